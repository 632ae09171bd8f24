/* The first few views are buttons, and the rest a menu. */
#include "tab/view-bar.h"

#include "tab/option-row.h"
#include "topics/kinds/kinds.h"
#include "widgets/widgets.h"
#include "widgets/wrap-layout.h"

#define N_BUTTONS 5

struct _OgdenViewBar
{
  GtkBox parent_instance;
  GtkWidget *buttons;
  GtkMenuButton *more;
  OgdenOptionRow *options;
  GtkLabel *notices;
  GPtrArray *views;
  OgdenSession *session;
};

G_DEFINE_FINAL_TYPE (OgdenViewBar, ogden_view_bar, GTK_TYPE_BOX)

static void show_present (OgdenViewBar *self);

static GPtrArray *
list_views (const OgdenDocument *document)
{
  GPtrArray *views = g_ptr_array_new ();
  static const char *const minor[] = { "run", "draw" };

  for (const OgdenOperation *const *each = ogden_operations (); *each != NULL; each++)
    if ((*each)->title != NULL && ogden_operation_applies (*each, document))
      g_ptr_array_add (views, (gpointer) *each);
  /* For a grammar, the one is about its automaton and the other repeats the editor. */
  for (guint i = 0; i < G_N_ELEMENTS (minor) && ogden_document_is (document, OGDEN_TRAIT_GRAMMAR | OGDEN_TRAIT_TREE);
       i++)
    if (g_ptr_array_remove (views, (gpointer) ogden_operation_find (minor[i])))
      g_ptr_array_add (views, (gpointer) ogden_operation_find (minor[i]));
  /* The view that it opens in comes first. */
  if (g_ptr_array_remove (views, (gpointer) ogden_choose_view (NULL, document)))
    g_ptr_array_insert (views, 0, (gpointer) ogden_choose_view (NULL, document));
  return views;
}

static void
clicked (OgdenViewBar *self, GObject *button)
{
  ogden_session_set_view (self->session, g_object_get_data (button, "view"));
  show_present (self);
}

static void
rebuild (OgdenViewBar *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  ogden_widget_remove_children (self->buttons);
  for (guint i = 0; i < self->views->len; i++)
    {
      const OgdenOperation *view = self->views->pdata[i];
      g_autofree char *action = g_strconcat ("tab.view::", view->name, NULL);
      GtkWidget *button;

      if (i >= N_BUTTONS)
        {
          g_menu_append (menu, _ (view->title), action);
          continue;
        }
      button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (view->title), "has-frame", FALSE, NULL);
      g_object_set_data (G_OBJECT (button), "view", (gpointer) view);
      ogden_connect (button, "clicked", clicked, self);
      gtk_box_append (GTK_BOX (self->buttons), button);
    }
  self->more = g_object_new (GTK_TYPE_MENU_BUTTON, "menu-model", menu, "has-frame", FALSE, "visible",
                             self->views->len > N_BUTTONS, NULL);
  gtk_box_append (GTK_BOX (self->buttons), GTK_WIDGET (self->more));
}

static void
show_present (OgdenViewBar *self)
{
  const OgdenOperation *view = ogden_session_get_view (self->session);
  gboolean in_menu = TRUE;
  const char *title;

  if (self->more == NULL)
    return;
  for (GtkWidget *button = gtk_widget_get_first_child (self->buttons); GTK_IS_TOGGLE_BUTTON (button);
       button = gtk_widget_get_next_sibling (button))
    {
      gboolean present = g_object_get_data (G_OBJECT (button), "view") == view;

      gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), present);
      in_menu &= !present;
    }
  title = in_menu ? _ (view->title) : _ ("More");
  if (g_strcmp0 (gtk_menu_button_get_label (self->more), title) != 0)
    gtk_menu_button_set_label (self->more, title);
  ogden_widget_set_class (self->more, "present", in_menu);
}

static void
answered (OgdenViewBar *self)
{
  GPtrArray *views = list_views (self->session->outcome->request->documents[0]);
  g_autofree char *notices = ogden_join_lines (self->session->outcome->report->notices);
  gboolean same =
      views->len == self->views->len && memcmp (views->pdata, self->views->pdata, views->len * sizeof (gpointer)) == 0;

  g_ptr_array_unref (self->views);
  self->views = views;
  if (!same)
    rebuild (self);
  show_present (self);
  gtk_label_set_label (self->notices, notices);
  gtk_widget_set_visible (GTK_WIDGET (self->notices), *notices != '\0');
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (OGDEN_VIEW_BAR (object)->views);
  G_OBJECT_CLASS (ogden_view_bar_parent_class)->finalize (object);
}

static void
ogden_view_bar_class_init (OgdenViewBarClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
ogden_view_bar_init (OgdenViewBar *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
  self->views = g_ptr_array_new ();
  self->buttons = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  self->options = g_object_new (OGDEN_TYPE_OPTION_ROW, NULL);
  gtk_widget_set_layout_manager (self->buttons, g_object_new (OGDEN_TYPE_WRAP_LAYOUT, NULL));
  gtk_widget_add_css_class (self->buttons, "views");
  gtk_box_append (GTK_BOX (self), self->buttons);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->options));
  self->notices = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "visible", FALSE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->notices), "notice");
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->notices));
}

void
ogden_view_bar_attach (OgdenViewBar *self, OgdenSession *session)
{
  self->session = session;
  ogden_option_row_attach (self->options, session);
  ogden_connect (session, "answered", answered, self);
  ogden_connect (session, "edited", show_present, self);
}

void
ogden_view_bar_choose (OgdenViewBar *self, guint place)
{
  if (place < self->views->len)
    ogden_session_set_view (self->session, self->views->pdata[place]);
}
