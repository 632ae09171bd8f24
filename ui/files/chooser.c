/* The dialog belongs to the widget that asked, and goes with it. */
#include "files/chooser.h"

#include "widgets/widgets.h"

static void
file_chosen (GObject *widget, int response, GtkFileChooser *chooser)
{
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;
  g_autofree char *path = file != NULL ? g_file_get_path (file) : NULL;
  g_autoptr (GObject) spent = g_object_steal_data (widget, "chooser");
  OgdenPathFunc chosen = (OgdenPathFunc) g_object_get_data (G_OBJECT (chooser), "chosen");

  chosen (widget, path);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *const *patterns)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  for (; *patterns != NULL; patterns++)
    gtk_file_filter_add_pattern (filter, *patterns);
  gtk_file_chooser_add_filter (chooser, filter);
}

void
ogden_choose_file (gpointer widget, const char *title, const char *name, const char *near, OgdenPathFunc chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (widget)),
      name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_autofree char *folder = near != NULL ? g_path_get_dirname (near) : NULL;
  g_autoptr (GFile) start = folder != NULL ? g_file_new_for_path (folder) : NULL;

  if (start != NULL)
    gtk_file_chooser_set_current_folder (chooser, start, NULL);
  if (name != NULL)
    gtk_file_chooser_set_current_name (chooser, name);
  else
    {
      add_filter (chooser, _ ("All files"), (const char *const[]){ "*", NULL });
      add_filter (chooser, _ ("Ogden and JFLAP files"), (const char *const[]){ "*.ogden", "*.jff", "*.jflap", NULL });
    }
  g_object_set_data (G_OBJECT (dialog), "chosen", (gpointer) chosen);
  g_object_set_data_full (widget, "chooser", dialog, g_object_unref);
  ogden_connect (dialog, "response", file_chosen, widget);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}
