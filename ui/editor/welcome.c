#include "editor/welcome.h"

#include "services/services.h"

#define KEY "welcome"

struct _OgdenWelcome
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (OgdenWelcome, ogden_welcome, GTK_TYPE_BOX)

static void
dismiss (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_settings_set_boolean (ogden_get_settings (), KEY, FALSE);
  gtk_widget_set_visible (widget, FALSE);
}

static void
ogden_welcome_class_init (OgdenWelcomeClass *class)
{
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (class), OGDEN_RESOURCE ("welcome.ui"));
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "welcome.dismiss", NULL, dismiss);
}

static void
ogden_welcome_init (OgdenWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
ogden_welcome_offer (OgdenWelcome *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), g_settings_get_boolean (ogden_get_settings (), KEY));
}
