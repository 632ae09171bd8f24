/* What a diagram asks in a popover: a name, a label, or a choice from the menu of a part. */
#include "canvas/diagram-private.h"

#define MAX_STATES_IN_MENU 100
#define N_FIELDS 3

static void
pop_up (OgdenDiagram *self, GtkWidget *popover, OgdenBox box)
{
  OgdenPoint origin = self->held->origin;

  ogden_canvas_pop_up (self->canvas, GTK_POPOVER (popover),
                       OGDEN_BOX (box.x0 + origin.x, box.y0 + origin.y, box.x1 + origin.x, box.y1 + origin.y));
}

static const char *
get_answer (GtkWidget *form, int field)
{
  return gtk_editable_get_text (GTK_EDITABLE (gtk_grid_get_child_at (GTK_GRID (form), 2 * field, 1)));
}

static GArray *
make_edits (OgdenDiagram *self, GtkWidget *form, GError **error)
{
  const OgdenDocument *document = self->held->document;
  gboolean has_fields = gtk_grid_get_child_at (GTK_GRID (form), 2, 1) != NULL;
  g_autofree char *text =
      has_fields ? ogden_edit_join_fields (document, get_answer (form, 0), get_answer (form, 1), get_answer (form, 2))
                 : g_strdup (get_answer (form, 0));

  if (self->target != OGDEN_NONE)
    return ogden_edit_add_transition (document, self->hit.index, self->target, text, error);
  if (self->hit.kind == OGDEN_HIT_STATE)
    return ogden_edit_rename_state (document, self->hit.index, text, error);
  return ogden_edit_relabel_transition (document, self->hit.index, text, error);
}

static void
answered (OgdenDiagram *self, GtkWidget *entry)
{
  GError *error = NULL;

  g_object_steal_data (G_OBJECT (gtk_widget_get_parent (entry)), "edited");
  if (ogden_diagram_commit (self, make_edits (self, gtk_widget_get_parent (entry), &error), &error))
    gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_ancestor (entry, GTK_TYPE_POPOVER)));
  else
    gtk_widget_add_css_class (entry, "error");
}

/* A click beside the popover keeps what was typed, as Enter does. Only Escape drops it. */
static void
form_closed (OgdenDiagram *self, GtkPopover *popover)
{
  GtkWidget *form = gtk_popover_get_child (popover);
  GError *error = NULL;

  if (g_object_steal_data (G_OBJECT (form), "edited") != NULL)
    ogden_diagram_commit (self, make_edits (self, form, &error), &error);
}

static void
form_edited (GObject *form)
{
  g_object_set_data (form, "edited", form);
}

static gboolean
form_key_pressed (GObject *form, guint key)
{
  if (key == GDK_KEY_Escape)
    g_object_steal_data (form, "edited");
  return FALSE;
}

static GtkWidget *
make_note (const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL);

  gtk_widget_add_css_class (label, "caption");
  return label;
}

/* Field i has its title in row 0 and its entry in row 1, both in column 2i. Signs stand between the entries. */
static void
ask (OgdenDiagram *self, int n, const char *const *titles, const char *const *texts, const char *advice, OgdenBox place)
{
  GtkGrid *form = g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, "child", form, NULL);
  GtkWidget *done =
      g_object_new (GTK_TYPE_BUTTON, "label", self->target != OGDEN_NONE ? _ ("Add") : _ ("Change"), NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  gboolean is_name = self->hit.kind == OGDEN_HIT_STATE && self->target == OGDEN_NONE;

  for (int i = 0; i < n; i++)
    {
      GtkWidget *entry =
          g_object_new (GTK_TYPE_ENTRY, "text", texts[i], "placeholder-text",
                        is_name || ogden_automaton_is_turing (self->held->automaton) ? NULL : OGDEN_EMPTY,
                        "width-chars", 6, "max-width-chars", n > 1 ? 6 : 20, "hexpand", TRUE, NULL);

      ogden_widget_set_name_for_reader (entry, titles[i]);
      ogden_connect (entry, "activate", answered, self);
      ogden_connect (entry, "changed", form_edited, form);
      gtk_grid_attach (form, make_note (titles[i]), 2 * i, 0, 1, 1);
      gtk_grid_attach (form, entry, 2 * i, 1, 1, 1);
      if (i > 0)
        gtk_grid_attach (form, gtk_label_new (i == 1 ? "," : "→"), 2 * i - 1, 1, 1, 1);
    }
  if (advice != NULL)
    gtk_grid_attach (form, make_note (advice), 0, 2, 2 * n, 1);
  gtk_grid_attach (form, done, 2 * n - 1, 1, 1, 1);
  gtk_widget_add_css_class (done, "suggested-action");
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (form), keys);
  ogden_connect (keys, "key-pressed", form_key_pressed, form);
  ogden_connect (done, "clicked", answered, self);
  ogden_connect (popover, "closed", form_closed, self);
  pop_up (self, popover, place);
  gtk_widget_grab_focus (gtk_grid_get_child_at (form, 0, 1));
}

static void
ask_for_fields (OgdenDiagram *self, const char *const *fields, OgdenBox place)
{
  /* Translators: what a transition of a pushdown automaton reads, pops and pushes. */
  const char *titles[N_FIELDS] = { _ ("Read"), _ ("Pop"), _ ("Push") };

  ask (self, N_FIELDS, titles, fields,
       _ ("For example a, Z → AZ, with the top of the stack first.\nTab goes to the next field, and Enter ends."),
       place);
}

static void
ask_for_label (OgdenDiagram *self, const char *label, OgdenBox place)
{
  ask (self, 1, (const char *[]){ _ ("Label") }, &label,
       ogden_automaton_is_turing (self->held->automaton)
           ? _ ("What is read, what is written and the move: a → X, R\nThe blank is _, and the moves are L, R and S.")
       : self->held->automaton->pushdown ? NULL
                                         : _ ("A letter, or several with commas: a, b"),
       place);
}

void
ogden_diagram_ask_for_transition (OgdenDiagram *self, guint32 target)
{
  OgdenBox place = ogden_drawing_get_node_box (self->held, target);

  self->target = target;
  if (self->held->automaton->pushdown)
    ask_for_fields (self, (const char *[N_FIELDS]){ "", "", "" }, place);
  else
    ask_for_label (self, "", place);
}

static void
relabel (OgdenDiagram *self)
{
  const OgdenDrawing *held = self->held;
  const OgdenTransition *t = &held->automaton->transitions.items[self->hit.index];
  gboolean has_fields = held->automaton->pushdown && !t->stays && t->to != OGDEN_NONE;
  g_auto (GStrv) fields = has_fields ? ogden_edit_get_fields (held->document, self->hit.index) : NULL;
  g_autofree char *label = has_fields ? NULL : ogden_edit_get_label (held->document, self->hit.index);

  if (has_fields)
    ask_for_fields (self, (const char *const *) fields, held->labels[self->hit.index]);
  else
    ask_for_label (self, label, held->labels[self->hit.index]);
}

void
ogden_diagram_edit (OgdenDiagram *self)
{
  if (self->hit.kind == OGDEN_HIT_NOTHING)
    ogden_diagram_place_state (self);
  else if (self->hit.kind == OGDEN_HIT_STATE)
    ask (self, 1, (const char *[]){ _ ("Name") },
         (const char *[]){ ogden_automaton_get_state_name (self->held->automaton, self->hit.index) }, NULL,
         ogden_drawing_get_node_box (self->held, self->hit.index));
  else
    relabel (self);
}

static void
make_start (OgdenDiagram *self)
{
  GError *error = NULL;

  ogden_diagram_commit (self, ogden_edit_set_start (self->held->document, self->hit.index, &error), &error);
}

static void
toggle_final (OgdenDiagram *self)
{
  GError *error = NULL;

  ogden_diagram_commit (self, ogden_edit_toggle_final (self->held->document, self->hit.index, &error), &error);
}

static void
connect_to (OgdenDiagram *self, GVariant *state)
{
  if (self->hit.kind == OGDEN_HIT_STATE && g_variant_get_uint32 (state) < self->held->automaton->states.length)
    ogden_diagram_ask_for_transition (self, g_variant_get_uint32 (state));
}

static void
reset_curve (OgdenDiagram *self)
{
  ogden_diagram_set_angle (self, NAN);
}

static void
offer_for_state (OgdenDiagram *self, GMenu *menu)
{
  const OgdenAutomaton *automaton = self->held->automaton;
  g_autoptr (GMenu) targets = g_menu_new ();

  g_menu_append (menu, _ ("_Rename…"), "diagram.edit");
  if (automaton->start != self->hit.index)
    g_menu_append (menu, _ ("Make It the _Start"), "diagram.start");
  g_menu_append (menu, automaton->states.items[self->hit.index].final ? _ ("Make It Not _Final") : _ ("Make It _Final"),
                 "diagram.final");
  for (guint state = 0; state < MIN (automaton->states.length, MAX_STATES_IN_MENU); state++)
    {
      g_autofree char *action = g_strdup_printf ("diagram.connect(uint32 %u)", state);

      ogden_menu_append_text (targets, ogden_automaton_get_state_name (automaton, state), action);
    }
  g_menu_append_submenu (menu, _ ("Add a _Transition To"), G_MENU_MODEL (targets));
  g_menu_append (menu, _ ("_Delete"), "diagram.delete");
}

static void
offer_for_transition (OgdenDiagram *self, GMenu *menu)
{
  g_menu_append (menu, _ ("Change the _Label…"), "diagram.edit");
  if (ogden_drawing_get_edge (self->held, self->hit.index)->course != OGDEN_COURSE_FREE)
    g_menu_append (menu, _ ("_Reset the Curve"), "diagram.reset-curve");
  g_menu_append (menu, _ ("_Delete"), "diagram.delete");
}

void
ogden_diagram_pop_up_menu (OgdenDiagram *self)
{
  static const OgdenAction actions[] = {
    { "edit", G_CALLBACK (ogden_diagram_edit) }, { "start", G_CALLBACK (make_start) },
    { "final", G_CALLBACK (toggle_final) },      { "connect", G_CALLBACK (connect_to), "u" },
    { "reset-curve", G_CALLBACK (reset_curve) }, { "delete", G_CALLBACK (ogden_diagram_delete_selection) },
    { "tidy", G_CALLBACK (ogden_diagram_tidy) },
  };
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  g_autoptr (GMenu) menu = g_menu_new ();

  if (self->hit.kind == OGDEN_HIT_STATE)
    offer_for_state (self, menu);
  else if (self->hit.kind != OGDEN_HIT_NOTHING)
    offer_for_transition (self, menu);
  else
    {
      g_menu_append (menu, _ ("_Add a State"), "diagram.edit");
      g_menu_append (menu, _ ("_Select All"), "selection.select-all");
      g_menu_append (menu, _ ("_Tidy"), "diagram.tidy");
    }
  ogden_add_actions (group, actions, G_N_ELEMENTS (actions), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self->canvas), "diagram", G_ACTION_GROUP (group));
  pop_up (self, gtk_popover_menu_new_from_model (G_MENU_MODEL (menu)), ogden_box_around (self->start, 2, 2));
}
