/* A gesture works on the document that was drawn when it began. */
#include "canvas/diagram.h"

#include "figure/output/paint.h"
#include "notation/edit.h"
#include "widgets/widgets.h"

#define RIM_INSIDE 4.5
#define RIM_OUTSIDE 6.0
#define MAX_STATES_IN_MENU 100

typedef enum
{
  ASK_NAME,
  ASK_LABEL,
  ASK_NEW_LABEL,
} Question;

struct _OgdenDiagram
{
  GObject parent_instance;
  OgdenSession *session;
  OgdenCanvas *canvas;
  OgdenEditor *editor;

  OgdenDocument *document;
  OgdenPoint origin;
  OgdenBox *boxes; /* of the states, in the scene */
  OgdenPosition *layout;
  OgdenSubject subject;
  guint32 target;
  OgdenPoint point;
  OgdenPoint grip; /* where in the state it is held */
  enum
  {
    RESTING,
    MOVING,
    CONNECTING
  } drag;
  Question question;
};

G_DEFINE_FINAL_TYPE (OgdenDiagram, ogden_diagram, G_TYPE_OBJECT)

static gboolean
is_editable (OgdenDiagram *self, OgdenPoint *origin)
{
  const OgdenSession *session = self->session;

  return session->scene != NULL && !session->outdated && !session->busy && session->documents[0]->automaton != NULL &&
         ogden_scene_get_diagram_origin (session->scene, origin);
}

/* Notes what is drawn now. */
static gboolean
begin (OgdenDiagram *self, OgdenPick pick, OgdenPoint point)
{
  const OgdenScene *scene = ogden_canvas_get_scene (self->canvas);
  guint n_states;

  if (self->drag != RESTING || !is_editable (self, &self->origin))
    return FALSE;
  g_clear_pointer (&self->document, ogden_document_unref);
  self->document = ogden_document_ref (self->session->documents[0]);
  n_states = self->document->automaton->states.length;
  self->boxes = g_renew (OgdenBox, self->boxes, n_states + 1);
  self->layout = g_renew (OgdenPosition, self->layout, n_states + 1);
  for (const OgdenSceneItem *item = scene->items.items + scene->items.length; item-- > scene->items.items;)
    if (item->kind == OGDEN_SCENE_ITEM_ELLIPSE && item->subject.kind == OGDEN_SUBJECT_STATE &&
        item->subject.a < n_states)
      {
        OgdenPoint centre = ogden_box_centre (item->box);

        self->boxes[item->subject.a] = item->box;
        self->layout[item->subject.a] = (OgdenPosition){ centre.x - self->origin.x, centre.y - self->origin.y };
      }
  self->subject = pick.outer.kind != OGDEN_SUBJECT_NONE ? pick.outer : pick.inner;
  self->point = point;
  if (self->subject.kind == OGDEN_SUBJECT_STATE)
    self->point = ogden_box_centre (self->boxes[self->subject.a]);
  return TRUE;
}

/* Takes @edits. A menu or a question can outlive the text that it was about, and then does nothing. */
static gboolean
apply (OgdenDiagram *self, GArray *edits, GError **error)
{
  g_autofree char *text = edits != NULL ? ogden_edits_apply (edits, self->document->text) : NULL;

  if (edits == NULL)
    {
      ogden_toast (self->canvas, (*error)->message);
      g_clear_error (error);
      return FALSE;
    }
  g_array_unref (edits);
  ogden_canvas_hold (self->canvas);
  if (self->drag == MOVING || g_str_equal (self->document->text, self->session->texts[0]))
    ogden_editor_replace (self->editor, text);
  return TRUE;
}

/* The state whose outline is at most @reach away. @depth is how far inside it the point lies. */
static guint32
find_state (OgdenDiagram *self, OgdenPoint point, double reach, double *depth)
{
  for (guint32 state = 0; state < self->document->automaton->states.length; state++)
    {
      OgdenBox box = self->boxes[state];
      OgdenPoint centre = ogden_box_centre (box);
      double a = centre.x - box.x0, b = centre.y - box.y0;

      *depth = (1 - hypot ((point.x - centre.x) / a, (point.y - centre.y) / b)) * b;
      if (*depth >= -reach)
        return state;
    }
  return OGDEN_NONE;
}

static void
answered (OgdenDiagram *self, GtkWidget *entry)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (entry));
  guint32 index = self->subject.a;
  GError *error = NULL;
  GArray *edits = self->question == ASK_NAME ? ogden_edit_rename_state (self->document, index, text, &error)
                  : self->question == ASK_LABEL
                      ? ogden_edit_relabel_transition (self->document, index, text, &error)
                      : ogden_edit_add_transition (self->document, index, self->target, text, &error);

  if (apply (self, edits, &error))
    gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_ancestor (entry, GTK_TYPE_POPOVER)));
  else
    gtk_widget_add_css_class (entry, "error");
}

static void
ask (OgdenDiagram *self, Question question)
{
  const OgdenAutomaton *automaton = self->document->automaton;
  g_autofree char *text = question == ASK_NAME ? g_strdup (ogden_automaton_get_state_name (automaton, self->subject.a))
                          : question == ASK_LABEL ? ogden_edit_get_label (self->document, self->subject.a)
                                                  : g_strdup ("");
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", text, "placeholder-text",
                                   question == ASK_NAME ? _ ("Name") : _ ("a, b   or   a, Z -> AZ"), NULL);

  self->question = question;
  ogden_widget_set_name_for_reader (entry, question == ASK_NAME ? _ ("Name") : _ ("Label"));
  ogden_connect (entry, "activate", answered, self);
  ogden_canvas_pop_up (self->canvas, g_object_new (GTK_TYPE_POPOVER, "child", entry, NULL),
                       ogden_box_around (self->point, OGDEN_EM, 1.5 * OGDEN_EM));
  gtk_widget_grab_focus (entry);
}

static OgdenPosition
position_of (OgdenDiagram *self, OgdenPoint point)
{
  return (OgdenPosition){ round (point.x - self->origin.x), round (point.y - self->origin.y) };
}

static void
edit (OgdenDiagram *self)
{
  GError *error = NULL;

  if (self->subject.kind == OGDEN_SUBJECT_STATE || self->subject.kind == OGDEN_SUBJECT_TRANSITION)
    ask (self, self->subject.kind == OGDEN_SUBJECT_STATE ? ASK_NAME : ASK_LABEL);
  else
    apply (self, ogden_edit_add_state (self->document, NULL, position_of (self, self->point), self->layout, &error),
           &error);
}

static void
delete_subject (OgdenDiagram *self)
{
  GError *error = NULL;

  if (self->subject.kind == OGDEN_SUBJECT_STATE)
    apply (self, ogden_edit_delete_state (self->document, self->subject.a, &error), &error);
  else if (self->subject.kind == OGDEN_SUBJECT_TRANSITION)
    apply (self, ogden_edit_delete_transition (self->document, self->subject.a, &error), &error);
}

static void
make_start (OgdenDiagram *self)
{
  GError *error = NULL;

  apply (self, ogden_edit_set_start (self->document, self->subject.a, &error), &error);
}

static void
toggle_final (OgdenDiagram *self)
{
  GError *error = NULL;

  apply (self, ogden_edit_toggle_final (self->document, self->subject.a, &error), &error);
}

static void
connect_to (OgdenDiagram *self, GVariant *state)
{
  self->target = g_variant_get_uint32 (state);
  ask (self, ASK_NEW_LABEL);
}

static void
paint (OgdenDiagram *self, cairo_t *cr)
{
  const OgdenTheme *theme = ogden_get_screen_theme ();
  OgdenPoint from, tip = self->point;
  double angle;

  if (self->drag != CONNECTING)
    return;
  from = ogden_box_centre (self->boxes[self->subject.a]);
  angle = atan2 (tip.y - from.y, tip.x - from.x);
  from = ogden_point_towards (from, angle, from.y - self->boxes[self->subject.a].y0);
  ogden_cairo_set_colour (cr, theme->ink[OGDEN_ROLE_CURRENT], 1);
  cairo_set_line_width (cr, 1);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, tip.x, tip.y);
  for (int side = -1; side <= 1; side += 2)
    {
      OgdenPoint barb = ogden_point_towards (tip, angle + side * 0.87 * G_PI, 6);

      cairo_move_to (cr, tip.x, tip.y);
      cairo_line_to (cr, barb.x, barb.y);
    }
  cairo_stroke (cr);
}

static void
finalize (GObject *object)
{
  OgdenDiagram *self = OGDEN_DIAGRAM (object);

  g_clear_pointer (&self->document, ogden_document_unref);
  g_free (self->boxes);
  g_free (self->layout);
  G_OBJECT_CLASS (ogden_diagram_parent_class)->finalize (object);
}

static void
ogden_diagram_class_init (OgdenDiagramClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
ogden_diagram_init (OgdenDiagram *self)
{
}

OgdenDiagram *
ogden_diagram_new (OgdenSession *session, OgdenCanvas *canvas, OgdenEditor *editor)
{
  OgdenDiagram *self = g_object_new (OGDEN_TYPE_DIAGRAM, NULL);

  self->session = session;
  self->canvas = canvas;
  self->editor = editor;
  ogden_connect (canvas, "paint", paint, self);
  return self;
}

static GtkTextBuffer *
get_buffer (OgdenDiagram *self)
{
  return gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->editor));
}

gboolean
ogden_diagram_begin_drag (OgdenDiagram *self, OgdenPoint point, gboolean shift)
{
  double depth = 0;
  guint32 state = begin (self, (OgdenPick){ 0 }, point) ? find_state (self, point, RIM_OUTSIDE, &depth) : OGDEN_NONE;
  OgdenPoint centre;

  if (state == OGDEN_NONE)
    return FALSE;
  centre = ogden_box_centre (self->boxes[state]);
  self->subject = OGDEN_SUBJECT (STATE, 0, state, 0);
  self->grip = OGDEN_POINT (point.x - centre.x, point.y - centre.y);
  self->drag = shift || depth < RIM_INSIDE ? CONNECTING : MOVING;
  if (self->drag == MOVING)
    gtk_text_buffer_begin_user_action (get_buffer (self));
  return TRUE;
}

void
ogden_diagram_drag (OgdenDiagram *self, OgdenPoint point)
{
  GError *error = NULL;

  self->point = point;
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  if (self->drag != MOVING || !ogden_scene_get_diagram_origin (ogden_canvas_get_scene (self->canvas), &self->origin))
    return;
  point = OGDEN_POINT (point.x - self->grip.x, point.y - self->grip.y);
  apply (self, ogden_edit_move_state (self->document, self->subject.a, position_of (self, point), self->layout, &error),
         &error);
}

void
ogden_diagram_end_drag (OgdenDiagram *self, OgdenPoint point)
{
  gboolean connecting = self->drag == CONNECTING;
  double depth;

  ogden_diagram_drag (self, point);
  self->drag = RESTING;
  self->target = connecting ? find_state (self, point, RIM_OUTSIDE, &depth) : OGDEN_NONE;
  if (!connecting)
    gtk_text_buffer_end_user_action (get_buffer (self));
  else if (self->target != OGDEN_NONE)
    ask (self, ASK_NEW_LABEL);
}

const char *
ogden_diagram_get_cursor (OgdenDiagram *self, OgdenPoint point)
{
  g_autoptr (OgdenDiagram) probe = g_object_new (OGDEN_TYPE_DIAGRAM, NULL);
  double depth;

  probe->session = self->session;
  if (!begin (probe, (OgdenPick){ 0 }, point) || find_state (probe, point, RIM_OUTSIDE, &depth) == OGDEN_NONE)
    return NULL;
  return depth < RIM_INSIDE ? "crosshair" : "move";
}

gboolean
ogden_diagram_edit (OgdenDiagram *self, OgdenPick pick, OgdenPoint point)
{
  if (!begin (self, pick, point))
    return FALSE;
  edit (self);
  return TRUE;
}

static void
offer (OgdenDiagram *self, GMenu *menu, GActionMap *actions, const char *title, const char *name, GCallback handler)
{
  g_autofree char *detailed = g_strconcat ("diagram.", name, NULL);

  ogden_add_actions (actions, &(OgdenAction){ name, handler, title == NULL ? "u" : NULL }, 1, self);
  if (title != NULL)
    g_menu_append (menu, title, detailed);
}

static void
offer_for_state (OgdenDiagram *self, GMenu *menu, GActionMap *actions)
{
  const OgdenAutomaton *automaton = self->document->automaton;
  g_autoptr (GMenu) targets = g_menu_new ();

  offer (self, menu, actions, _ ("_Rename…"), "edit", G_CALLBACK (edit));
  if (automaton->start != self->subject.a)
    offer (self, menu, actions, _ ("Make It the _Start"), "start", G_CALLBACK (make_start));
  offer (self, menu, actions,
         automaton->states.items[self->subject.a].final ? _ ("Make It Not _Final") : _ ("Make It _Final"), "final",
         G_CALLBACK (toggle_final));
  offer (self, menu, actions, NULL, "connect", G_CALLBACK (connect_to));
  for (guint state = 0; state < MIN (automaton->states.length, MAX_STATES_IN_MENU); state++)
    {
      g_autofree char *action = g_strdup_printf ("diagram.connect(uint32 %u)", state);

      ogden_menu_append_text (targets, ogden_automaton_get_state_name (automaton, state), action);
    }
  g_menu_append_submenu (menu, _ ("Add a _Transition To"), G_MENU_MODEL (targets));
}

gboolean
ogden_diagram_show_menu (OgdenDiagram *self, OgdenPick pick, OgdenPoint point)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  GActionMap *actions = G_ACTION_MAP (group);
  gboolean on_part;

  if (!begin (self, pick, point))
    return FALSE;
  on_part = self->subject.kind == OGDEN_SUBJECT_STATE || self->subject.kind == OGDEN_SUBJECT_TRANSITION;
  if (self->subject.kind == OGDEN_SUBJECT_STATE)
    offer_for_state (self, menu, actions);
  else
    offer (self, menu, actions, on_part ? _ ("Change the _Label…") : _ ("_Add a State"), "edit", G_CALLBACK (edit));
  if (on_part)
    offer (self, menu, actions, _ ("_Delete"), "delete", G_CALLBACK (delete_subject));
  else
    offer (self, menu, actions, _ ("_Tidy"), "tidy", G_CALLBACK (ogden_diagram_tidy));
  gtk_widget_insert_action_group (GTK_WIDGET (self->canvas), "diagram", G_ACTION_GROUP (group));
  ogden_canvas_pop_up (self->canvas, GTK_POPOVER (gtk_popover_menu_new_from_model (G_MENU_MODEL (menu))),
                       ogden_box_around (point, 2, 2));
  return TRUE;
}

gboolean
ogden_diagram_delete (OgdenDiagram *self, OgdenPick pick)
{
  if (!begin (self, pick, OGDEN_POINT (0, 0)))
    return FALSE;
  delete_subject (self);
  return TRUE;
}

gboolean
ogden_diagram_nudge (OgdenDiagram *self, OgdenPick pick, double x, double y)
{
  GError *error = NULL;

  if (!begin (self, pick, OGDEN_POINT (0, 0)) || self->subject.kind != OGDEN_SUBJECT_STATE)
    return FALSE;
  return apply (self,
                ogden_edit_move_state (self->document, self->subject.a,
                                       position_of (self, OGDEN_POINT (self->point.x + x, self->point.y + y)),
                                       self->layout, &error),
                &error);
}

gboolean
ogden_diagram_add_state (OgdenDiagram *self)
{
  if (!begin (self, (OgdenPick){ 0 }, OGDEN_POINT (0, 0)))
    return FALSE;
  for (guint state = 0; state < self->document->automaton->states.length; state++)
    if (self->boxes[state].x1 + 6 * OGDEN_EM > self->point.x)
      self->point = OGDEN_POINT (self->boxes[state].x1 + 6 * OGDEN_EM, ogden_box_centre (self->boxes[state]).y);
  edit (self);
  ogden_canvas_fit (self->canvas, FALSE);
  return TRUE;
}

void
ogden_diagram_tidy (OgdenDiagram *self)
{
  GError *error = NULL;

  if (begin (self, (OgdenPick){ 0 }, OGDEN_POINT (0, 0)))
    apply (self, ogden_edit_tidy (self->document, &error), &error);
  ogden_canvas_fit (self->canvas, FALSE);
}
