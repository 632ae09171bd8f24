/* Each function is written twice: for the current libraries, and for those of Debian 12. */
#include "widgets/compat.h"

#include <glib/gi18n-lib.h>

#if ADW_CHECK_VERSION(1, 5, 0)

GObject *
ogden_show_alert (GtkWindow *parent, const char *heading, const char *body, const OgdenResponse *responses,
                  const char *default_id)
{
  AdwAlertDialog *dialog = ADW_ALERT_DIALOG (adw_alert_dialog_new (heading, body));

  for (const OgdenResponse *response = responses; response->id != NULL; response++)
    {
      adw_alert_dialog_add_response (dialog, response->id, _ (response->label));
      adw_alert_dialog_set_response_appearance (dialog, response->id, response->appearance);
    }
  g_object_set (dialog, "close-response", responses[0].id, "default-response", default_id, NULL);
  adw_dialog_present (ADW_DIALOG (dialog), GTK_WIDGET (parent));
  return G_OBJECT (dialog);
}

void
ogden_show_page (GtkWindow *parent, const char *title, AdwPreferencesPage *page, gboolean searchable)
{
  AdwPreferencesDialog *dialog =
      g_object_new (ADW_TYPE_PREFERENCES_DIALOG, "title", title, "search-enabled", searchable, NULL);

  adw_preferences_dialog_add (dialog, page);
  adw_dialog_present (ADW_DIALOG (dialog), GTK_WIDGET (parent));
}

void
ogden_close_dialog (GtkWidget *widget)
{
  adw_dialog_close (ADW_DIALOG (gtk_widget_get_ancestor (widget, ADW_TYPE_DIALOG)));
}

#else

GObject *
ogden_show_alert (GtkWindow *parent, const char *heading, const char *body, const OgdenResponse *responses,
                  const char *default_id)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  for (const OgdenResponse *response = responses; response->id != NULL; response++)
    {
      adw_message_dialog_add_response (dialog, response->id, _ (response->label));
      adw_message_dialog_set_response_appearance (dialog, response->id, response->appearance);
    }
  g_object_set (dialog, "close-response", responses[0].id, "default-response", default_id, NULL);
  gtk_window_present (GTK_WINDOW (dialog));
  return G_OBJECT (dialog);
}

void
ogden_show_page (GtkWindow *parent, const char *title, AdwPreferencesPage *page, gboolean searchable)
{
  AdwPreferencesWindow *window = g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", title, "transient-for", parent,
                                               "destroy-with-parent", TRUE, "search-enabled", searchable, NULL);

  adw_preferences_window_add (window, page);
  gtk_window_present (GTK_WINDOW (window));
}

void
ogden_close_dialog (GtkWidget *widget)
{
  gtk_window_close (GTK_WINDOW (gtk_widget_get_root (widget)));
}

#endif

typedef struct
{
  GtkWidget *widget;
  OgdenFileFunc chosen;
  gpointer data;
} FileRequest;

/* @owner keeps it. */
static void
attach_request (gpointer owner, FileRequest request)
{
  g_object_set_data_full (owner, "request", g_memdup2 (&request, sizeof request), g_free);
}

static void
answer_request (gpointer owner, GFile *file)
{
  const FileRequest *request = g_object_get_data (owner, "request");

  request->chosen (request->widget, file, request->data);
}

#if GTK_CHECK_VERSION(4, 10, 0)

GtkWidget *
ogden_font_button_new (void)
{
  GtkWidget *button = gtk_font_dialog_button_new (gtk_font_dialog_new ());

  g_object_set (button, "level", GTK_FONT_LEVEL_FAMILY, "use-font", TRUE, NULL);
  return button;
}

static void
cancel_and_unref (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  g_object_unref (cancellable);
}

static void
file_dialog_closed (GObject *dialog, GAsyncResult *result, gpointer data)
{
  g_autoptr (GCancellable) cancellable = data;
  gboolean saving = gtk_file_dialog_get_initial_name (GTK_FILE_DIALOG (dialog)) != NULL;
  g_autoptr (GFile) file = saving ? gtk_file_dialog_save_finish (GTK_FILE_DIALOG (dialog), result, NULL)
                           : gtk_file_dialog_get_filters (GTK_FILE_DIALOG (dialog)) == NULL
                               ? gtk_file_dialog_select_folder_finish (GTK_FILE_DIALOG (dialog), result, NULL)
                               : gtk_file_dialog_open_finish (GTK_FILE_DIALOG (dialog), result, NULL);

  if (!g_cancellable_is_cancelled (cancellable))
    answer_request (dialog, file);
}

void
ogden_show_file_dialog (GtkWidget *widget, const char *title, const char *name, GFile *folder, GListModel *filters,
                        OgdenFileFunc chosen, gpointer data)
{
  GtkWindow *parent = GTK_WINDOW (gtk_widget_get_root (widget));
  g_autoptr (GtkFileDialog) dialog = g_object_new (GTK_TYPE_FILE_DIALOG, "title", title, "initial-name", name,
                                                   "initial-folder", folder, "filters", filters, NULL);
  GCancellable *cancellable = g_cancellable_new ();

  attach_request (dialog, (FileRequest){ widget, chosen, data });
  g_object_set_data_full (G_OBJECT (widget), "file-dialog", g_object_ref (cancellable), cancel_and_unref);
  if (name != NULL)
    gtk_file_dialog_save (dialog, parent, cancellable, file_dialog_closed, cancellable);
  else if (filters == NULL)
    gtk_file_dialog_select_folder (dialog, parent, cancellable, file_dialog_closed, cancellable);
  else
    gtk_file_dialog_open (dialog, parent, cancellable, file_dialog_closed, cancellable);
}

#else

GtkWidget *
ogden_font_button_new (void)
{
  return g_object_new (GTK_TYPE_FONT_BUTTON, "level", GTK_FONT_CHOOSER_LEVEL_FAMILY, "use-font", TRUE, NULL);
}

static void
file_dialog_closed (GObject *widget, int response)
{
  g_autoptr (GObject) dialog = g_object_steal_data (widget, "file-dialog");
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (dialog)) : NULL;

  answer_request (dialog, file);
}

void
ogden_show_file_dialog (GtkWidget *widget, const char *title, const char *name, GFile *folder, GListModel *filters,
                        OgdenFileFunc chosen, gpointer data)
{
  GtkFileChooserAction action = name != NULL      ? GTK_FILE_CHOOSER_ACTION_SAVE
                                : filters != NULL ? GTK_FILE_CHOOSER_ACTION_OPEN
                                                  : GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER;
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (title, GTK_WINDOW (gtk_widget_get_root (widget)), action, NULL, NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  if (name != NULL)
    gtk_file_chooser_set_current_name (chooser, name);
  for (guint i = 0; filters != NULL && i < g_list_model_get_n_items (filters); i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (filters, i);

      gtk_file_chooser_add_filter (chooser, filter);
    }
  attach_request (dialog, (FileRequest){ widget, chosen, data });
  g_object_set_data_full (G_OBJECT (widget), "file-dialog", dialog, g_object_unref);
  g_signal_connect_object (dialog, "response", G_CALLBACK (file_dialog_closed), widget, G_CONNECT_SWAPPED);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

#endif
