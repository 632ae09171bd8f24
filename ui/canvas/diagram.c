/* Follows what the canvas shows, and turns clicks and keys into edits. */
#include "canvas/diagram-private.h"

#define GAP_TO_A_NEW_STATE (6 * OGDEN_EM)

G_DEFINE_FINAL_TYPE (OgdenDiagram, ogden_diagram, G_TYPE_OBJECT)

static void
scene_shown (OgdenDiagram *self)
{
  const OgdenScene *scene = ogden_canvas_get_scene (self->canvas);
  const OgdenOutcome *outcome = self->session->outcome;
  const OgdenDocument *document = outcome != NULL ? outcome->request->documents[0] : NULL;
  g_autoptr (OgdenDrawing) before = self->shown;

  self->shown = scene != NULL && document != NULL ? ogden_drawing_new (scene, document) : NULL;
  if (self->shown != NULL && before != NULL)
    ogden_drawing_inherit_selection (self->shown, before);
  if (self->shown != NULL || before != NULL)
    g_signal_emit_by_name (self, "changed");
}

static void
select_all (OgdenDiagram *self)
{
  if (self->shown != NULL)
    ogden_drawing_select_all (self->shown, TRUE);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
finalize (GObject *object)
{
  OgdenDiagram *self = OGDEN_DIAGRAM (object);

  ogden_diagram_end_batch (self);
  g_clear_pointer (&self->shown, ogden_drawing_unref);
  g_clear_pointer (&self->held, ogden_drawing_unref);
  G_OBJECT_CLASS (ogden_diagram_parent_class)->finalize (object);
}

static void
ogden_diagram_class_init (OgdenDiagramClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("changed", OGDEN_TYPE_DIAGRAM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ogden_diagram_init (OgdenDiagram *self)
{
}

OgdenDiagram *
ogden_diagram_new (OgdenSession *session, OgdenCanvas *canvas, OgdenEditor *editor)
{
  OgdenDiagram *self = g_object_new (OGDEN_TYPE_DIAGRAM, NULL);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  self->session = session;
  self->canvas = canvas;
  self->editor = editor;
  /* Under the name that it has in a text, the window finds it for Ctrl+A in any keyboard layout. */
  ogden_add_actions (actions, &(OgdenAction){ "select-all", G_CALLBACK (select_all) }, 1, self);
  gtk_widget_insert_action_group (GTK_WIDGET (canvas), "selection", G_ACTION_GROUP (actions));
  ogden_connect (canvas, "shown", scene_shown, self);
  ogden_connect (canvas, "paint", ogden_diagram_paint, self);
  scene_shown (self);
  return self;
}

const OgdenDocument *
ogden_diagram_get_document (OgdenDiagram *self)
{
  return self->shown != NULL ? self->shown->document : NULL;
}

static gboolean
is_current (OgdenDiagram *self, const OgdenDrawing *drawing)
{
  return drawing != NULL && g_str_equal (drawing->typed, self->session->texts[0]);
}

gboolean
ogden_diagram_is_editable (OgdenDiagram *self)
{
  return is_current (self, self->shown);
}

gboolean
ogden_diagram_hold (OgdenDiagram *self, OgdenHit hit, OgdenPoint point)
{
  if (self->drag != OGDEN_DRAG_NONE || !ogden_diagram_is_editable (self))
    return FALSE;
  g_clear_pointer (&self->held, ogden_drawing_unref);
  self->held = ogden_drawing_ref (self->shown);
  self->hit = hit;
  self->start = self->pointer = point;
  self->target = OGDEN_NONE;
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  return TRUE;
}

/* A menu or a question can outlive the text that it was about, and then does nothing. */
static gboolean
apply (OgdenDiagram *self, const OgdenDrawing *drawing, GArray *edits, GError **error)
{
  g_autofree char *text = edits != NULL ? ogden_edits_apply (edits, drawing->document->text) : NULL;

  if (edits == NULL)
    {
      ogden_toast (self->canvas, (*error)->message);
      g_clear_error (error);
      return FALSE;
    }
  g_array_unref (edits);
  if (self->batch != NULL || is_current (self, drawing))
    ogden_editor_replace (self->editor, text);
  return TRUE;
}

gboolean
ogden_diagram_apply (OgdenDiagram *self, GArray *edits, GError **error)
{
  return apply (self, self->shown, edits, error);
}

gboolean
ogden_diagram_commit (OgdenDiagram *self, GArray *edits, GError **error)
{
  ogden_canvas_hold (self->canvas);
  return apply (self, self->held, edits, error);
}

double
ogden_diagram_get_zoom (OgdenDiagram *self)
{
  return 1 / (ogden_canvas_to_scene (self->canvas, 1, 0).x - ogden_canvas_to_scene (self->canvas, 0, 0).x);
}

OgdenTool
ogden_diagram_get_tool (OgdenDiagram *self)
{
  return self->tool;
}

void
ogden_diagram_set_tool (OgdenDiagram *self, OgdenTool tool)
{
  if (tool == self->tool)
    return;
  self->tool = tool;
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  g_signal_emit_by_name (self, "changed");
}

const char *
ogden_tool_get_hint (OgdenTool tool)
{
  static const char *const hints[OGDEN_N_TOOLS] = {
    N_ ("Drag a state to move it, or an arrow to bend it. Double-click to edit."),
    N_ ("Click to add a state. Right-click a state to make it final or the start."),
    N_ ("Drag from one state to another. Click a state for a loop, or right-click to make it final."),
    N_ ("Click a state or a transition to delete it."),
  };

  return _ (hints[tool]);
}

void
ogden_diagram_delete_selection (OgdenDiagram *self)
{
  const OgdenDrawing *held = self->held;
  GError *error = NULL;

  if (ogden_drawing_get_first_selected (held).kind == OGDEN_HIT_NOTHING)
    return;
  ogden_diagram_commit (
      self, ogden_edit_delete (held->document, held->selected_states, held->selected_transitions, held->layout, &error),
      &error);
}

static gboolean
hold_at (OgdenDiagram *self, OgdenPoint in_scene)
{
  OgdenPoint point;

  if (self->shown == NULL)
    return FALSE;
  point = ogden_drawing_from_scene (self->shown, in_scene);
  return ogden_diagram_hold (self, ogden_drawing_hit (self->shown, point), point);
}

static void
select_only (OgdenDiagram *self)
{
  ogden_drawing_select_all (self->held, FALSE);
  ogden_drawing_select (self->held, self->hit, TRUE);
}

static void
toggle_selected (OgdenDiagram *self)
{
  ogden_drawing_select (self->held, self->hit, !ogden_drawing_is_selected (self->held, self->hit));
}

gboolean
ogden_diagram_click (OgdenDiagram *self, OgdenPoint point, int n_presses, GdkModifierType modifiers)
{
  if (!hold_at (self, point))
    return FALSE;
  if ((modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0)
    toggle_selected (self);
  else if (n_presses % 2 == 0)
    {
      /* With another tool, the first click has done the work. */
      if (self->tool == OGDEN_TOOL_SELECT || (self->tool != OGDEN_TOOL_DELETE && self->hit.kind == OGDEN_HIT_LABEL))
        ogden_diagram_edit (self);
    }
  else
    {
      select_only (self);
      if (self->tool == OGDEN_TOOL_STATE && self->hit.kind == OGDEN_HIT_NOTHING)
        ogden_diagram_place_state (self);
      else if (self->tool == OGDEN_TOOL_TRANSITION && self->hit.kind == OGDEN_HIT_STATE)
        ogden_diagram_ask_for_transition (self, self->hit.index);
      else if (self->tool == OGDEN_TOOL_DELETE)
        ogden_diagram_delete_selection (self);
    }
  return TRUE;
}

gboolean
ogden_diagram_show_menu (OgdenDiagram *self, OgdenPoint point)
{
  if (!hold_at (self, point))
    return FALSE;
  ogden_drawing_focus (self->held, self->hit);
  ogden_diagram_pop_up_menu (self);
  return TRUE;
}

/* Holds the part that the keyboard has gone to, or else one that is selected. */
static gboolean
hold_pick (OgdenDiagram *self, OgdenPick pick)
{
  OgdenSubject subject =
      pick.inner.kind == OGDEN_SUBJECT_TRANSITION || pick.outer.kind == OGDEN_SUBJECT_NONE ? pick.inner : pick.outer;
  const OgdenDrawing *shown = self->shown;
  OgdenHit hit = ogden_drawing_get_first_selected (shown);
  OgdenBox box = OGDEN_BOX (0, 0, 0, 0);

  if (subject.kind == OGDEN_SUBJECT_STATE && subject.a < shown->automaton->states.length)
    hit = (OgdenHit){ OGDEN_HIT_STATE, subject.a };
  else if (subject.kind == OGDEN_SUBJECT_TRANSITION && subject.a < shown->automaton->transitions.length)
    hit = (OgdenHit){ OGDEN_HIT_LABEL, subject.a };
  if (hit.kind != OGDEN_HIT_NOTHING)
    box = hit.kind == OGDEN_HIT_STATE ? ogden_drawing_get_node_box (shown, hit.index) : shown->labels[hit.index];
  return ogden_diagram_hold (self, hit, ogden_box_centre (box));
}

/* The keys that act on the part that is held, and on the selection if that has it. */
static gboolean
press_key_on_part (OgdenDiagram *self, guint key, GdkModifierType modifiers)
{
  int x = (key == GDK_KEY_Right) - (key == GDK_KEY_Left), y = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  gboolean deletes = key == GDK_KEY_Delete || key == GDK_KEY_KP_Delete || key == GDK_KEY_BackSpace;

  if (key == GDK_KEY_space && modifiers == GDK_CONTROL_MASK)
    toggle_selected (self);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2)
    ogden_diagram_edit (self);
  else if (deletes)
    {
      ogden_drawing_focus (self->held, self->hit);
      ogden_diagram_delete_selection (self);
    }
  else if ((x != 0 || y != 0) && modifiers == GDK_SHIFT_MASK)
    {
      ogden_drawing_focus (self->held, self->hit);
      ogden_diagram_nudge (self, x, y);
    }
  else
    return FALSE;
  return TRUE;
}

gboolean
ogden_diagram_press_key (OgdenDiagram *self, OgdenPick pick, guint key, GdkModifierType modifiers)
{
  if (self->shown == NULL || !hold_pick (self, pick))
    return FALSE;
  if (key == GDK_KEY_Insert)
    ogden_diagram_add_state (self);
  else if (gdk_keyval_to_lower (key) == GDK_KEY_a && (modifiers & GDK_CONTROL_MASK) != 0)
    ogden_drawing_select_all (self->held, (modifiers & GDK_SHIFT_MASK) == 0);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    {
      ogden_drawing_focus (self->held, self->hit);
      ogden_diagram_pop_up_menu (self);
    }
  else if (key == GDK_KEY_Escape && self->tool != OGDEN_TOOL_SELECT)
    ogden_diagram_set_tool (self, OGDEN_TOOL_SELECT);
  else if (key == GDK_KEY_Escape && ogden_drawing_get_first_selected (self->held).kind != OGDEN_HIT_NOTHING)
    ogden_drawing_select_all (self->held, FALSE);
  else
    return self->hit.kind != OGDEN_HIT_NOTHING && press_key_on_part (self, key, modifiers);
  return TRUE;
}

gboolean
ogden_diagram_add_state (OgdenDiagram *self)
{
  if (!ogden_diagram_hold (self, (OgdenHit){ OGDEN_HIT_NOTHING }, OGDEN_POINT (0, 0)))
    return FALSE;
  for (guint32 q = 0; q < self->held->automaton->states.length; q++)
    {
      OgdenBox box = ogden_drawing_get_node_box (self->held, q);

      if (box.x1 + GAP_TO_A_NEW_STATE > self->start.x)
        self->start = OGDEN_POINT (box.x1 + GAP_TO_A_NEW_STATE, ogden_box_centre (box).y);
    }
  ogden_diagram_place_state (self);
  ogden_canvas_fit (self->canvas, FALSE);
  return TRUE;
}

void
ogden_diagram_tidy (OgdenDiagram *self)
{
  GError *error = NULL;

  if (ogden_diagram_is_editable (self))
    ogden_diagram_apply (self, ogden_edit_tidy (self->shown->document, &error), &error);
  ogden_canvas_fit (self->canvas, FALSE);
}
