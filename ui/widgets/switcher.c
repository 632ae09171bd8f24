/* It asks for the width of the row, and can do with that of the menu. */
#include "widgets/switcher.h"

#include "widgets/widgets.h"

struct _OgdenSwitcher
{
  GtkWidget parent_instance;
  GtkWidget *row;
  GtkMenuButton *menu;
  char *titles; /* of the buttons, a line each */
};

G_DEFINE_FINAL_TYPE (OgdenSwitcher, ogden_switcher, GTK_TYPE_WIDGET)

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural, int *minimum_baseline,
         int *natural_baseline)
{
  OgdenSwitcher *self = OGDEN_SWITCHER (widget);

  gtk_widget_measure (GTK_WIDGET (self->menu), orientation, -1, minimum, NULL, NULL, NULL);
  gtk_widget_measure (self->row, orientation, -1, NULL, natural, NULL, NULL);
  *minimum = MIN (*minimum, *natural);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenSwitcher *self = OGDEN_SWITCHER (widget);
  gboolean fits = ogden_widget_get_natural_width (self->row) <= width;

  gtk_widget_set_child_visible (self->row, fits);
  gtk_widget_set_child_visible (GTK_WIDGET (self->menu), !fits);
  ogden_widget_place (fits ? self->row : GTK_WIDGET (self->menu), 0, 0, 0, height);
}

static void
dispose (GObject *object)
{
  ogden_widget_remove_children (object);
  g_clear_pointer (&OGDEN_SWITCHER (object)->titles, g_free);
  G_OBJECT_CLASS (ogden_switcher_parent_class)->dispose (object);
}

static void
ogden_switcher_class_init (OgdenSwitcherClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WIDGET_CLASS (class)->measure = measure;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "switcher");
}

static void
ogden_switcher_init (OgdenSwitcher *self)
{
  self->row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 2);
  self->menu = GTK_MENU_BUTTON (gtk_menu_button_new ());
  gtk_widget_set_parent (self->row, GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->menu), GTK_WIDGET (self));
}

static char *
dup_attribute (GMenuModel *items, int index, const char *name)
{
  char *value = NULL;

  g_menu_model_get_item_attribute (items, index, name, "s", &value);
  return value;
}

static void
rebuild (OgdenSwitcher *self, GMenuModel *items)
{
  ogden_widget_remove_children (self->row);
  for (int i = 0; i < g_menu_model_get_n_items (items); i++)
    {
      g_autofree char *title = dup_attribute (items, i, G_MENU_ATTRIBUTE_LABEL);
      g_autofree char *action = dup_attribute (items, i, G_MENU_ATTRIBUTE_ACTION);
      g_autoptr (GVariant) target = g_menu_model_get_item_attribute_value (items, i, G_MENU_ATTRIBUTE_TARGET, NULL);

      gtk_box_append (GTK_BOX (self->row),
                      g_object_new (GTK_TYPE_BUTTON, "label", title, "has-frame", FALSE, "focus-on-click", FALSE,
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_TAB, "action-target", target, "action-name",
                                    action, NULL));
    }
  gtk_menu_button_set_menu_model (self->menu, items);
}

void
ogden_switcher_show (OgdenSwitcher *self, GMenuModel *items, guint chosen)
{
  g_autoptr (GString) titles = g_string_new (NULL);
  guint place = 0;

  for (int i = 0; i < g_menu_model_get_n_items (items); i++)
    {
      g_autofree char *title = dup_attribute (items, i, G_MENU_ATTRIBUTE_LABEL);

      g_string_append_printf (titles, "%s\n", title);
    }
  if (g_strcmp0 (titles->str, self->titles) != 0)
    {
      g_free (self->titles);
      self->titles = g_strdup (titles->str);
      rebuild (self, items);
    }
  for (GtkWidget *button = gtk_widget_get_first_child (self->row); button != NULL;
       button = gtk_widget_get_next_sibling (button), place++)
    {
      const char *title = gtk_button_get_label (GTK_BUTTON (button));

      ogden_widget_set_class (button, "chosen", place == chosen);
      gtk_accessible_update_state (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_STATE_SELECTED, place == chosen, -1);
      if (place == chosen && g_strcmp0 (gtk_menu_button_get_label (self->menu), title) != 0)
        gtk_menu_button_set_label (self->menu, title);
    }
}
