/* The history is a stack of targets, with the present one on top. A target that starts with ? is a search. */
#include "help/help-window.h"

#include "help/manual.h"
#include "help/page-view.h"
#include "services/services.h"
#include "widgets/widgets.h"

#define WIDTH 860
#define HEIGHT 760
#define MARGIN 80

struct _OgdenHelpWindow
{
  AdwWindow parent_instance;
  GtkEditable *search;
  GtkScrolledWindow *scroller;
  GtkWidget *viewport;
  OgdenPageView *view;
  GPtrArray *history;
  guint heading; /* to scroll to, once the page is laid out */
};

G_DEFINE_FINAL_TYPE (OgdenHelpWindow, ogden_help_window, ADW_TYPE_WINDOW)

static const char *
get_target (OgdenHelpWindow *self)
{
  return self->history->len > 0 ? self->history->pdata[self->history->len - 1] : "";
}

static char *
dup_page (const char *target)
{
  return g_strndup (target, strcspn (target, "#"));
}

static gboolean
scroll_to_heading (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  OgdenHelpWindow *self = OGDEN_HELP_WINDOW (widget);
  GtkWidget *heading = self->heading > 0 ? ogden_page_view_get_heading (self->view, self->heading) : NULL;
  graphene_rect_t bounds;

  if (heading != NULL && gtk_widget_get_width (heading) == 0)
    return G_SOURCE_CONTINUE;
  if (heading != NULL && gtk_widget_compute_bounds (heading, GTK_WIDGET (self->view), &bounds))
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), bounds.origin.y);
  return G_SOURCE_REMOVE;
}

static void
show_target (OgdenHelpWindow *self)
{
  const char *target = get_target (self), *anchor = strchr (target, '#');
  gboolean searching = *target == '?';
  g_autofree char *page = dup_page (target);
  g_autofree char *text = searching ? ogden_manual_search (target + 1) : ogden_manual_dup_text (page);
  g_autofree char *title = NULL;

  ogden_editable_show (self->search, searching ? target + 1 : "");
  if (!searching)
    gtk_window_set_focus (GTK_WINDOW (self), self->viewport);
  ogden_page_view_show (self->view, text);
  title = g_strdup_printf (_ ("%s – Ogden Help"),
                           gtk_label_get_text (GTK_LABEL (ogden_page_view_get_heading (self->view, 0))));
  gtk_window_set_title (GTK_WINDOW (self), title);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "help.back", self->history->len > 1);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  self->heading = anchor != NULL && !searching ? ogden_manual_find_heading (page, anchor + 1) : 0;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_heading, NULL, NULL);
}

static void
go_to (OgdenHelpWindow *self, const char *target)
{
  g_autofree char *page = dup_page (get_target (self));

  g_ptr_array_add (self->history, g_strconcat (*target == '#' ? page : "", target, NULL));
  show_target (self);
}

static void
search_changed (OgdenHelpWindow *self)
{
  g_autofree char *target = g_strconcat ("?", gtk_editable_get_text (self->search), NULL);
  gboolean was_searching = *get_target (self) == '?', searching = target[1] != '\0';

  if (g_str_equal (target, get_target (self)) || (!was_searching && !searching))
    return;
  if (was_searching)
    g_ptr_array_remove_index (self->history, self->history->len - 1);
  if (searching)
    g_ptr_array_add (self->history, g_steal_pointer (&target));
  show_target (self);
}

static void
search_activated (OgdenHelpWindow *self)
{
  search_changed (self);
  gtk_widget_child_focus (GTK_WIDGET (self->view), GTK_DIR_TAB_FORWARD);
}

static void
search_stopped (OgdenHelpWindow *self)
{
  gtk_editable_set_text (self->search, "");
  gtk_widget_grab_focus (self->viewport);
}

static void
go_back (GtkWidget *widget, const char *action, GVariant *parameter)
{
  OgdenHelpWindow *self = OGDEN_HELP_WINDOW (widget);

  g_ptr_array_remove_index (self->history, self->history->len - 1);
  show_target (self);
}

static void
go_to_index (GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to (OGDEN_HELP_WINDOW (widget), OGDEN_MANUAL_INDEX);
}

static void
start_search (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (OGDEN_HELP_WINDOW (widget)->search));
}

static gboolean
scroll_by (GtkWidget *widget, GVariant *steps, gpointer unused)
{
  GtkAdjustment *adjustment = gtk_scrolled_window_get_vadjustment (OGDEN_HELP_WINDOW (widget)->scroller);

  gtk_adjustment_set_value (adjustment,
                            gtk_adjustment_get_value (adjustment) +
                                g_variant_get_int32 (steps) * gtk_adjustment_get_step_increment (adjustment));
  return TRUE;
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (OGDEN_HELP_WINDOW (object)->history);
  G_OBJECT_CLASS (ogden_help_window_parent_class)->finalize (object);
}

static void
ogden_help_window_class_init (OgdenHelpWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = finalize;
  g_type_ensure (OGDEN_TYPE_PAGE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("help-window.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenHelpWindow, search);
  gtk_widget_class_bind_template_child (widget_class, OgdenHelpWindow, scroller);
  gtk_widget_class_bind_template_child (widget_class, OgdenHelpWindow, viewport);
  gtk_widget_class_bind_template_child (widget_class, OgdenHelpWindow, view);
  gtk_widget_class_bind_template_callback (widget_class, go_to);
  gtk_widget_class_bind_template_callback (widget_class, search_changed);
  gtk_widget_class_bind_template_callback (widget_class, search_activated);
  gtk_widget_class_bind_template_callback (widget_class, search_stopped);
  gtk_widget_class_install_action (widget_class, "help.back", NULL, go_back);
  gtk_widget_class_install_action (widget_class, "help.index", NULL, go_to_index);
  gtk_widget_class_install_action (widget_class, "help.search", NULL, start_search);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, 0, scroll_by, "i", 1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Up, 0, scroll_by, "i", -1);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, GDK_ALT_MASK, "help.back", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Home, GDK_ALT_MASK, "help.index", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_f, GDK_CONTROL_MASK, "help.search", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
ogden_help_window_init (OgdenHelpWindow *self)
{
  self->history = g_ptr_array_new_with_free_func (g_free);
  gtk_widget_init_template (GTK_WIDGET (self));
}

static OgdenHelpWindow *
find_open_window (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *each = windows; each != NULL; each = each->next)
    if (OGDEN_IS_HELP_WINDOW (each->data))
      return each->data;
  return NULL;
}

void
ogden_help_show (GtkWidget *widget, const char *target)
{
  GtkWidget *parent = GTK_WIDGET (gtk_widget_get_root (widget));
  OgdenHelpWindow *self = find_open_window ();

  if (self == NULL)
    self = g_object_new (OGDEN_TYPE_HELP_WINDOW, "transient-for", parent, "default-width",
                         CLAMP (gtk_widget_get_width (parent) - MARGIN, WIDTH / 2, WIDTH), "default-height",
                         CLAMP (gtk_widget_get_height (parent) - MARGIN, HEIGHT / 2, HEIGHT), NULL);
  if (target != NULL || self->history->len == 0)
    go_to (self, target != NULL ? target : OGDEN_MANUAL_INDEX);
  gtk_window_present (GTK_WINDOW (self));
}
