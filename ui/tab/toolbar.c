/* Where the row is short of room, the views become a menu, and then the prominent options join the others. */
#include "tab/toolbar.h"

#include "tab/option-row.h"
#include "tab/panel-chooser.h"
#include "widgets/switcher.h"
#include "widgets/widgets.h"

#define GAP 8
#define LEAST_WIDTH_OF_WORD 300

struct _OgdenToolbar
{
  GtkWidget parent_instance;
  OgdenSession *session;
  OgdenSwitcher *views;
  OgdenOptionRow *prominent;
  OgdenWordBar *word_bar;
  GtkMenuButton *options;
};

G_DEFINE_FINAL_TYPE (OgdenToolbar, ogden_toolbar, GTK_TYPE_WIDGET)

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural, int *minimum_baseline,
         int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_VERTICAL)
    gtk_widget_measure (GTK_WIDGET (OGDEN_TOOLBAR (widget)->options), orientation, -1, minimum, natural, NULL, NULL);
}

static int
with_gap (int width)
{
  return width > 0 ? width + GAP : 0;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenToolbar *self = OGDEN_TOOLBAR (widget);
  int options = ogden_widget_get_natural_width (self->options),
      prominent = ogden_widget_get_natural_width (self->prominent);
  int views, all_views, word = 0, rest;

  gtk_widget_measure (GTK_WIDGET (self->views), GTK_ORIENTATION_HORIZONTAL, -1, &views, &all_views, NULL, NULL);
  if (gtk_widget_get_visible (GTK_WIDGET (self->word_bar)))
    word = MIN (ogden_widget_get_natural_width (self->word_bar),
                LEAST_WIDTH_OF_WORD + ogden_word_bar_get_pager_width (self->word_bar));
  rest = width - options - with_gap (word) - with_gap (views);
  if (with_gap (prominent) > rest)
    prominent = 0;
  if (all_views - views <= rest - with_gap (prominent))
    views = all_views;
  gtk_widget_set_child_visible (GTK_WIDGET (self->prominent), prominent > 0);
  if (gtk_widget_get_visible (GTK_WIDGET (self->views)))
    ogden_widget_place (self->views, 0, 0, views, height);
  if (prominent > 0)
    ogden_widget_place (self->prominent, with_gap (views), 0, prominent, height);
  rest = with_gap (views) + with_gap (prominent);
  if (word > 0)
    ogden_widget_place (self->word_bar, rest, 0, width - rest - with_gap (options), height);
  ogden_widget_place (self->options, width - options, 0, options, height);
}

static void
empty_options (gpointer popover)
{
  if (!gtk_widget_get_visible (popover))
    gtk_popover_set_child (popover, NULL);
  g_object_unref (popover);
}

static void
options_closed (GtkPopover *popover)
{
  g_idle_add_once (empty_options, g_object_ref (popover));
}

/* The controls are made anew each time, so that they cost nothing while it is closed. */
static void
fill_options (GtkMenuButton *button, gpointer data)
{
  OgdenToolbar *self = data;
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);
  GtkWidget *reset = g_object_new (GTK_TYPE_BUTTON, "label", _ ("Reset the Options"), "action-name", "tab.reset", NULL);
  gboolean shown = gtk_widget_get_child_visible (GTK_WIDGET (self->prominent));

  gtk_widget_add_css_class (box, "option-list");
  gtk_box_append (GTK_BOX (box),
                  GTK_WIDGET (ogden_option_row_new (self->session, shown ? OGDEN_OPTIONS_OTHER : OGDEN_OPTIONS_ALL)));
  gtk_box_append (GTK_BOX (box), ogden_panel_chooser_new (self->session));
  gtk_box_append (GTK_BOX (box), reset);
  gtk_popover_set_child (gtk_menu_button_get_popover (button), box);
}

static gboolean
has_options (const OgdenOperation *view)
{
  for (const OgdenOption *option = view->options; option != NULL && option->name != NULL; option++)
    if (option->title != NULL)
      return TRUE;
  return view->optional_panels != NULL;
}

static void
show_views (OgdenToolbar *self)
{
  const OgdenDocument *document = ogden_session_get_document (self->session);
  const OgdenOperation *view = ogden_session_get_view (self->session);
  g_autoptr (GPtrArray) views = document != NULL ? ogden_list_views (view->topic, document) : g_ptr_array_new ();
  g_autoptr (GMenu) items = g_menu_new ();
  guint chosen = OGDEN_NONE;

  for (guint i = 0; i < views->len; i++)
    {
      const OgdenOperation *each = views->pdata[i];
      g_autofree char *action = g_strconcat ("tab.view::", each->name, NULL);

      g_menu_append (items, _ (each->title), action);
      chosen = each == view ? i : chosen;
    }
  ogden_switcher_show (self->views, G_MENU_MODEL (items), chosen);
  gtk_widget_set_visible (GTK_WIDGET (self->views), views->len > 1 || view->topic != OGDEN_TOPIC_CONVERT);
  /* A word that is typed beside a drawing runs it. */
  gtk_widget_set_visible (GTK_WIDGET (self->word_bar),
                          ogden_operation_takes_words (view) || view->topic == OGDEN_TOPIC_RUN);
  gtk_widget_set_sensitive (GTK_WIDGET (self->options), has_options (view));
}

static void
dispose (GObject *object)
{
  OgdenToolbar *self = OGDEN_TOOLBAR (object);

  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  ogden_widget_remove_children (self);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (ogden_toolbar_parent_class)->dispose (object);
}

static void
ogden_toolbar_class_init (OgdenToolbarClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WIDGET_CLASS (class)->measure = measure;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_TOOLBAR);
}

static void
ogden_toolbar_init (OgdenToolbar *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "tools");
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

void
ogden_toolbar_attach (OgdenToolbar *self, OgdenSession *session)
{
  self->session = g_object_ref (session);
  self->views = g_object_new (OGDEN_TYPE_SWITCHER, NULL);
  self->prominent = ogden_option_row_new (session, OGDEN_OPTIONS_PROMINENT);
  self->word_bar = g_object_new (OGDEN_TYPE_WORD_BAR, NULL);
  self->options =
      g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Opt_ions"), "use-underline", TRUE, "has-frame", FALSE, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->views), GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->prominent), GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->word_bar), GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->options), GTK_WIDGET (self));
  gtk_menu_button_set_popover (self->options, gtk_popover_new ());
  g_signal_connect (gtk_menu_button_get_popover (self->options), "closed", G_CALLBACK (options_closed), NULL);
  gtk_menu_button_set_create_popup_func (self->options, fill_options, self, NULL);
  ogden_word_bar_attach (self->word_bar, session);

  ogden_connect (session, "answered", show_views, self);
  ogden_connect (session, "edited", show_views, self);
}

OgdenWordBar *
ogden_toolbar_get_word_bar (OgdenToolbar *self)
{
  return self->word_bar;
}

void
ogden_toolbar_show_options (OgdenToolbar *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self->options)))
    gtk_widget_activate (GTK_WIDGET (self->options));
}
