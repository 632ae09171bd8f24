/* The controls show what the text says or implies, and changing one edits the text. */
#include "canvas/machine-bar.h"

#include "notation/edit.h"
#include "widgets/widgets.h"
#include "widgets/wrap-layout.h"

struct _OgdenMachineBar
{
  GtkBox parent_instance;
  OgdenDiagram *diagram;
  GtkToggleButton *tools[OGDEN_N_TOOLS];
  GtkDropDown *kind;
  GtkDropDown *acceptance;
  GtkWidget *stack;
  gboolean stack_typed; /* the entry has a text that is not in the document yet */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (OgdenMachineBar, ogden_machine_bar, GTK_TYPE_BOX)

/* In the order of the list. */
enum
{
  FINITE,
  PUSHDOWN,
  TURING
};

static guint
get_kind (const OgdenAutomaton *automaton)
{
  return ogden_automaton_is_turing (automaton) ? TURING : automaton->pushdown ? PUSHDOWN : FINITE;
}

/* Accepting by command is offered only to a machine that does, or has such a command. */
static void
show_acceptance (OgdenMachineBar *self, const OgdenAutomaton *automaton)
{
  GtkStringList *ways = GTK_STRING_LIST (gtk_drop_down_get_model (self->acceptance));
  gboolean listed = g_list_model_get_n_items (G_LIST_MODEL (ways)) > OGDEN_ACCEPT_COMMAND;
  gboolean offered = automaton->acceptance == OGDEN_ACCEPT_COMMAND;

  for (guint t = 0; t < automaton->transitions.length; t++)
    offered |= automaton->transitions.items[t].to == OGDEN_NONE;
  if (offered && !listed)
    gtk_string_list_append (ways, _ ("Command"));
  else if (listed && !offered)
    gtk_string_list_remove (ways, OGDEN_ACCEPT_COMMAND);
  gtk_drop_down_set_selected (self->acceptance, automaton->acceptance);
}

static void
update (OgdenMachineBar *self)
{
  const OgdenDocument *document = self->diagram != NULL ? ogden_diagram_get_document (self->diagram) : NULL;
  g_autofree char *stack = document != NULL ? ogden_edit_get_stack (document) : NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), document != NULL);
  if (document == NULL)
    return;
  self->updating = TRUE;
  gtk_toggle_button_set_active (self->tools[ogden_diagram_get_tool (self->diagram)], TRUE);
  gtk_drop_down_set_selected (self->kind, get_kind (document->automaton));
  if (get_kind (document->automaton) != TURING)
    show_acceptance (self, document->automaton);
  if (!self->stack_typed)
    ogden_editable_show (self->stack, stack);
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->acceptance)), document->automaton->pushdown);
  gtk_widget_set_visible (gtk_widget_get_parent (self->stack), document->automaton->pushdown);
  self->updating = FALSE;
}

/* While the text has an error, the diagram is of an earlier one. */
static void
session_drawn (OgdenMachineBar *self, OgdenSession *session)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self), !session->outdated);
}

static void
tool_toggled (OgdenMachineBar *self)
{
  for (OgdenTool tool = 0; tool < OGDEN_N_TOOLS && !self->updating; tool++)
    if (gtk_toggle_button_get_active (self->tools[tool]))
      ogden_diagram_set_tool (self->diagram, tool);
}

static void
tidy (OgdenMachineBar *self)
{
  ogden_diagram_tidy (self->diagram);
}

/* The document to edit, or NULL. */
static const OgdenDocument *
get_editable (OgdenMachineBar *self)
{
  return self->diagram != NULL && ogden_diagram_is_editable (self->diagram) ? ogden_diagram_get_document (self->diagram)
                                                                            : NULL;
}

/* A choice that cannot be made is taken back. */
static void
choice_made (OgdenMachineBar *self, GParamSpec *property, GtkDropDown *list)
{
  const OgdenDocument *document = get_editable (self);
  guint choice = gtk_drop_down_get_selected (list);
  GError *error = NULL;
  GArray *edits;

  if (self->updating || document == NULL || choice == GTK_INVALID_LIST_POSITION)
    return;
  if (list == self->kind && choice == get_kind (document->automaton))
    return;
  if (list != self->kind)
    edits = ogden_edit_set_acceptance (document, choice, &error);
  else if (choice == TURING || get_kind (document->automaton) == TURING)
    edits = ogden_edit_set_turing (document, choice == TURING, choice == PUSHDOWN, &error);
  else
    edits = ogden_edit_set_pushdown (document, choice == PUSHDOWN, &error);
  if (!ogden_diagram_apply (self->diagram, edits, &error))
    update (self);
}

static void
stack_changed (OgdenMachineBar *self)
{
  self->stack_typed = !self->updating;
}

static void
stack_entered (OgdenMachineBar *self)
{
  const OgdenDocument *document = self->stack_typed ? get_editable (self) : NULL;
  const char *typed = gtk_editable_get_text (GTK_EDITABLE (self->stack));
  GError *error = NULL;

  if (!self->stack_typed)
    return;
  self->stack_typed = FALSE;
  if (document == NULL || !ogden_diagram_apply (self->diagram, ogden_edit_set_stack (document, typed, &error), &error))
    update (self);
}

static void
add_tools (OgdenMachineBar *self)
{
  const char *titles[OGDEN_N_TOOLS] = { _ ("Select"), _ ("State"), _ ("Transition"), _ ("Delete") };
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  for (OgdenTool tool = 0; tool < OGDEN_N_TOOLS; tool++)
    {
      self->tools[tool] =
          g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", titles[tool], "tooltip-text", ogden_tool_get_hint (tool),
                        "group", self->tools[0], "focus-on-click", FALSE, NULL);
      ogden_connect (self->tools[tool], "toggled", tool_toggled, self);
      gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->tools[tool]));
    }
  gtk_widget_add_css_class (box, "linked");
  gtk_box_append (GTK_BOX (self), box);
}

/* With no @title the control speaks for itself. */
static void
add_control (OgdenMachineBar *self, const char *title, const char *name, gpointer control)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

  if (title != NULL)
    gtk_box_append (GTK_BOX (box), gtk_label_new (title));
  ogden_widget_set_name_for_reader (control, name);
  gtk_widget_set_tooltip_text (control, name);
  gtk_box_append (GTK_BOX (box), control);
  gtk_box_append (GTK_BOX (self), box);
}

static void
dispose (GObject *object)
{
  g_clear_object (&OGDEN_MACHINE_BAR (object)->diagram);
  G_OBJECT_CLASS (ogden_machine_bar_parent_class)->dispose (object);
}

static void
ogden_machine_bar_class_init (OgdenMachineBarClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (class), OGDEN_TYPE_WRAP_LAYOUT);
}

static void
ogden_machine_bar_init (OgdenMachineBar *self)
{
  GtkWidget *tidy_button = gtk_button_new_with_label (_ ("Tidy"));
  GtkEventController *focus = gtk_event_controller_focus_new ();

  gtk_widget_add_css_class (GTK_WIDGET (self), "machine-bar");
  add_tools (self);
  gtk_widget_set_tooltip_text (tidy_button, _ ("Lay the diagram out automatically"));
  ogden_connect (tidy_button, "clicked", tidy, self);
  gtk_box_append (GTK_BOX (self), tidy_button);

  self->kind = GTK_DROP_DOWN (gtk_drop_down_new_from_strings (
      (const char *[]){ _ ("Finite Automaton"), _ ("Pushdown Automaton"), _ ("Turing Machine"), NULL }));
  /* In the order of OgdenAcceptance. */
  self->acceptance = GTK_DROP_DOWN (gtk_drop_down_new_from_strings (
      (const char *[]){ _ ("Final State"), _ ("Empty Stack"), _ ("Both at Once"), NULL }));
  self->stack =
      g_object_new (GTK_TYPE_ENTRY, "placeholder-text", OGDEN_EMPTY, "width-chars", 4, "max-width-chars", 4, NULL);
  add_control (self, NULL, _ ("The kind of machine"), self->kind);
  add_control (self, _ ("Accepts by"), _ ("How the automaton accepts"), self->acceptance);
  add_control (self, _ ("Stack starts with"), _ ("What the stack starts with, top first"), self->stack);
  ogden_connect (self->kind, "notify::selected", choice_made, self);
  ogden_connect (self->acceptance, "notify::selected", choice_made, self);
  ogden_connect (self->stack, "changed", stack_changed, self);
  ogden_connect (self->stack, "activate", stack_entered, self);
  ogden_connect (focus, "leave", stack_entered, self);
  gtk_widget_add_controller (self->stack, focus);
}

GtkWidget *
ogden_machine_bar_new (OgdenSession *session, OgdenDiagram *diagram)
{
  OgdenMachineBar *self = g_object_new (OGDEN_TYPE_MACHINE_BAR, NULL);

  self->diagram = g_object_ref (diagram);
  ogden_connect (diagram, "changed", update, self);
  ogden_connect (session, "drawn", session_drawn, self);
  update (self);
  return GTK_WIDGET (self);
}
