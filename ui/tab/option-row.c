/* The controls are made once for a view, so that the one in use keeps the focus. They show what the request took. */
#include "tab/option-row.h"

#include "widgets/widgets.h"

typedef struct
{
  const OgdenOption *option;
  GtkWidget *control;
  GtkWidget *holder;
  GPtrArray *choices; /* those in its list now */
} Control;

struct _OgdenOptionRow
{
  GtkBox parent_instance;
  OgdenSession *session;
  const OgdenOperation *view;
  GPtrArray *controls;
  GtkWidget *result;
  OgdenOptions which;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (OgdenOptionRow, ogden_option_row, GTK_TYPE_BOX)

static void
control_free (gpointer data)
{
  g_ptr_array_unref (((Control *) data)->choices);
  g_free (data);
}

static GtkAdjustment *
get_adjustment (const Control *c)
{
  return GTK_IS_RANGE (c->control) ? gtk_range_get_adjustment (GTK_RANGE (c->control))
                                   : gtk_spin_button_get_adjustment (GTK_SPIN_BUTTON (c->control));
}

static char *
read_control (const Control *c)
{
  guint selected;

  switch (c->option->type)
    {
    case OGDEN_OPTION_FLAG:
      return g_strdup (gtk_check_button_get_active (GTK_CHECK_BUTTON (c->control)) ? "true" : "");
    case OGDEN_OPTION_NUMBER:
      return g_strdup_printf ("%.0f", gtk_adjustment_get_value (get_adjustment (c)));
    case OGDEN_OPTION_CHOICE:
      selected = gtk_drop_down_get_selected (GTK_DROP_DOWN (c->control));
      return g_strdup (selected < c->choices->len ? ((const OgdenChoice *) c->choices->pdata[selected])->name : "");
    default:
      return g_strdup (gtk_editable_get_text (GTK_EDITABLE (c->control)));
    }
}

static void
changed (OgdenOptionRow *self, GObject *control)
{
  const Control *c = g_object_get_data (control, "control");
  g_autofree char *value = self->updating ? NULL : read_control (c);

  if (value != NULL && self->view == ogden_session_get_view (self->session))
    ogden_session_set_option (self->session, c->option->name, value);
}

static void
selected (OgdenOptionRow *self, GParamSpec *property, GObject *control)
{
  changed (self, control);
}

static GtkWidget *
make_number_control (OgdenOptionRow *self, const OgdenOption *option)
{
  GtkWidget *control;

  if (self->which == OGDEN_OPTIONS_PROMINENT && option->slider_end > 0)
    {
      control = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, option->minimum, option->slider_end, 1);
      g_object_set (control, "width-request", 170, "draw-value", TRUE, "value-pos", GTK_POS_LEFT, NULL);
      return control;
    }
  control = gtk_spin_button_new_with_range (option->minimum, option->maximum, 1);
  g_object_set (control, "width-chars", 3, "max-width-chars", 3, NULL);
  return control;
}

static GtkWidget *
make_control (OgdenOptionRow *self, const OgdenOption *option)
{
  GtkWidget *control;

  switch (option->type)
    {
    case OGDEN_OPTION_FLAG:
      control = gtk_check_button_new_with_label (_ (option->title));
      ogden_connect (control, "toggled", changed, self);
      return control;
    case OGDEN_OPTION_NUMBER:
      control = make_number_control (self, option);
      ogden_connect (control, "value-changed", changed, self);
      return control;
    case OGDEN_OPTION_CHOICE:
      control = gtk_drop_down_new_from_strings ((const char *const[]){ NULL });
      ogden_connect (control, "notify::selected", selected, self);
      return control;
    default:
      control = g_object_new (GTK_TYPE_ENTRY, "width-chars", 10, "max-width-chars", 12, NULL);
      ogden_connect (control, "changed", changed, self);
      return control;
    }
}

static void
add_control (OgdenOptionRow *self, const OgdenOption *option)
{
  Control *c = g_new0 (Control, 1);

  *c =
      (Control){ option, make_control (self, option), gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6), g_ptr_array_new () };
  g_object_set_data (G_OBJECT (c->control), "control", c);
  g_ptr_array_add (self->controls, c);
  ogden_widget_set_name_for_reader (c->control, _ (option->title));
  gtk_widget_set_tooltip_text (c->holder, _ (option->help));
  /* In the toolbar a choice speaks for itself. */
  if (option->type != OGDEN_OPTION_FLAG &&
      (option->type != OGDEN_OPTION_CHOICE || self->which != OGDEN_OPTIONS_PROMINENT))
    gtk_box_append (GTK_BOX (c->holder),
                    g_object_new (GTK_TYPE_LABEL, "label", _ (option->title), "xalign", 0.0, "hexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (c->holder), c->control);
  gtk_box_append (GTK_BOX (self), c->holder);
}

/* A number with a slider is among the others too, for values beyond its end. */
static gboolean
takes (OgdenOptionRow *self, const OgdenOption *option)
{
  if (self->which == OGDEN_OPTIONS_PROMINENT)
    return option->prominent;
  return self->which == OGDEN_OPTIONS_ALL || !option->prominent || option->slider_end > 0;
}

static void
rebuild (OgdenOptionRow *self, const OgdenOperation *view)
{
  self->view = view;
  ogden_widget_remove_children (self);
  g_ptr_array_set_size (self->controls, 0);
  for (const OgdenOption *option = view->options; option != NULL && option->name != NULL; option++)
    if (option->title != NULL && takes (self, option))
      add_control (self, option);
  self->result = g_object_new (GTK_TYPE_BUTTON, "label", _ ("Open the _Result"), "use-underline", TRUE, "action-name",
                               "tab.open-result", NULL);
  gtk_box_append (GTK_BOX (self), self->result);
}

/* FALSE if there is nothing to choose. */
static gboolean
show_choices (Control *c, const OgdenRequest *request, const char *value)
{
  GtkDropDown *list = GTK_DROP_DOWN (c->control);
  GtkStringList *titles = GTK_STRING_LIST (gtk_drop_down_get_model (list));
  guint n = 0, place = 0;

  for (const OgdenChoice *choice = c->option->choices; choice->name != NULL; choice++)
    if (c->option->offered == NULL || c->option->offered (request, choice->name))
      {
        if (n >= c->choices->len || c->choices->pdata[n] != choice)
          {
            gtk_string_list_splice (titles, n, c->choices->len - n,
                                    (const char *const[]){ choice->title ? _ (choice->title) : choice->name, NULL });
            g_ptr_array_set_size (c->choices, (int) n);
            g_ptr_array_add (c->choices, (gpointer) choice);
          }
        place = g_str_equal (choice->name, value) ? n : place;
        n++;
      }
  if (n < c->choices->len)
    gtk_string_list_splice (titles, n, c->choices->len - n, NULL);
  g_ptr_array_set_size (c->choices, (int) n);
  gtk_drop_down_set_selected (list, place);
  return n > 1;
}

static void
show_control (OgdenOptionRow *self, Control *c, const OgdenRequest *request)
{
  const char *taken = ogden_request_get (request, c->option->name);
  const char *typed = ogden_session_get_option (self->session, c->option->name);
  gboolean offered = c->option->offered == NULL || c->option->offered (request, NULL);

  if (c->option->type == OGDEN_OPTION_FLAG)
    gtk_check_button_set_active (GTK_CHECK_BUTTON (c->control), ogden_request_has (request, c->option->name));
  else if (c->option->type == OGDEN_OPTION_CHOICE)
    offered &= show_choices (c, request, taken != NULL ? taken : "");
  else if (c->option->type == OGDEN_OPTION_NUMBER)
    gtk_adjustment_set_value (get_adjustment (c), ogden_request_get_number (request, c->option->name));
  else
    {
      ogden_editable_show (c->control, typed != NULL ? typed : "");
      ogden_entry_show_placeholder (GTK_ENTRY (c->control), taken != NULL ? taken : "");
    }
  gtk_widget_set_visible (c->holder, offered);
}

static void
update (OgdenOptionRow *self)
{
  const OgdenOutcome *outcome = self->session->outcome;
  gboolean any = FALSE;

  if (self->session->outdated)
    return;
  self->updating = TRUE;
  if (outcome->request->operation != self->view)
    rebuild (self, outcome->request->operation);
  for (guint i = 0; i < self->controls->len; i++)
    show_control (self, self->controls->pdata[i], outcome->request);
  self->updating = FALSE;
  gtk_widget_set_visible (self->result, self->which != OGDEN_OPTIONS_OTHER && outcome->report->result != NULL &&
                                            !(self->session->second_shown && self->session->result_of == self->view));

  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self)); child;
       child = gtk_widget_get_next_sibling (child))
    any |= gtk_widget_get_visible (child);
  gtk_widget_set_visible (GTK_WIDGET (self), any);
}

static void
dispose (GObject *object)
{
  OgdenOptionRow *self = OGDEN_OPTION_ROW (object);

  self->updating = TRUE;
  G_OBJECT_CLASS (ogden_option_row_parent_class)->dispose (object);
  g_clear_pointer (&self->controls, g_ptr_array_unref);
}

static void
ogden_option_row_class_init (OgdenOptionRowClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
}

static void
ogden_option_row_init (OgdenOptionRow *self)
{
  self->controls = g_ptr_array_new_with_free_func (control_free);

  gtk_widget_add_css_class (GTK_WIDGET (self), "options");
}

OgdenOptionRow *
ogden_option_row_new (OgdenSession *session, OgdenOptions which)
{
  OgdenOptionRow *self =
      g_object_new (OGDEN_TYPE_OPTION_ROW, "spacing", 6, "orientation",
                    which == OGDEN_OPTIONS_PROMINENT ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, NULL);

  self->session = session;
  self->which = which;
  ogden_connect (session, "answered", update, self);
  update (self);
  return self;
}
