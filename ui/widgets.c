/* Markup from runs, messages, and the choice of a file. */
#include "widgets.h"

#include "figure/type.h"
#include "services.h"

/* A label with more would hold up the main thread, and nobody reads it. */
#define MOST_BYTES_IN_LABEL 1500

const OgdenTheme *
ogden_get_screen_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  gboolean dark = adw_style_manager_get_dark (style);

  if (adw_style_manager_get_high_contrast (style))
    return ogden_theme_get (dark ? OGDEN_THEME_CONTRAST_DARK : OGDEN_THEME_CONTRAST);
  return ogden_theme_get (dark ? OGDEN_THEME_DARK : OGDEN_THEME_LIGHT);
}

GdkRGBA
ogden_rgba (guint32 colour)
{
  return (GdkRGBA){ (float) (colour >> 16) / 255, (float) (colour >> 8 & 0xff) / 255, (float) (colour & 0xff) / 255,
                    1 };
}

static char **
find_click (const OgdenBlock *block, OgdenSubject subject)
{
  g_autoptr (GArray) links =
      block != NULL && subject.kind != OGDEN_SUBJECT_NONE ? ogden_block_find_links (block, subject) : NULL;

  for (guint i = 0; links != NULL && i < links->len; i++)
    if (g_array_index (links, OgdenLink, i).kind == OGDEN_LINK_CLICK)
      return g_strdupv (g_array_index (links, OgdenLink, i).settings);
  return NULL;
}

static void
append_run (GString *out, const OgdenRun *run, const char *string)
{
  g_autofree char *printable = ogden_make_printable (string);
  g_autofree char *escaped = g_markup_escape_text (printable, -1);

  g_string_append (out, "<span");
  if (run->face == OGDEN_FACE_STRONG)
    g_string_append (out, " weight='bold'");
  else if (run->face != OGDEN_FACE_PROSE)
    g_string_append (out, " face='serif'");
  if (run->face == OGDEN_FACE_NONTERMINAL || run->face == OGDEN_FACE_VARIABLE)
    g_string_append (out, " style='italic'");
  /* Pango 1.50 warns of sub and sup at the end of a line. */
  if (run->script != OGDEN_SCRIPT_NONE)
    g_string_append_printf (out, " size='75%%' rise='%s'", run->script == OGDEN_SCRIPT_SUB ? "-2pt" : "4pt");
  g_string_append_printf (out, ">%s</span>", escaped);
}

char *
ogden_text_to_markup (const OgdenText *text, const OgdenBlock *block)
{
  g_autofree char *empty = g_settings_get_string (ogden_get_settings (), "empty");
  GString *out = g_string_new (NULL);
  gsize n_bytes = 0;

  for (guint i = 0, next; text != NULL && i < text->n_runs; i = next)
    {
      OgdenSubject subject = text->runs[i].subject;
      g_auto (GStrv) click = find_click (block, subject);

      if (click != NULL)
        g_string_append_printf (out, "<a href='%u %u %u %u'>", subject.kind, subject.owner, subject.a, subject.b);
      for (next = i; next < text->n_runs && ogden_subject_equal (text->runs[next].subject, subject); next++)
        {
          const OgdenRun *run = &text->runs[next];

          n_bytes += strlen (run->string);
          if (n_bytes <= MOST_BYTES_IN_LABEL)
            append_run (out, run, ogden_run_is_empty_word (run) ? empty : run->string);
        }
      g_string_append (out, click != NULL ? "</a>" : "");
      if (n_bytes > MOST_BYTES_IN_LABEL)
        return g_string_free (g_string_append (out, "…"), FALSE);
    }
  return g_string_free (out, FALSE);
}

char **
ogden_markup_follow_link (const OgdenBlock *block, const char *uri)
{
  guint32 numbers[4];
  char *rest = (char *) uri;

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    numbers[i] = (guint32) g_ascii_strtoull (rest, &rest, 10);
  return find_click (block, (OgdenSubject){ numbers[0], numbers[1], numbers[2], numbers[3] });
}

void
ogden_label_show_text (GtkLabel *label, const OgdenText *text)
{
  g_autofree char *markup = ogden_text_to_markup (text, NULL);

  gtk_label_set_markup (label, markup);
}

void
ogden_widget_set_name_for_reader (gpointer widget, const char *name)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
ogden_widget_set_class (gpointer widget, const char *class, gboolean set)
{
  (set ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, class);
}

void
ogden_widget_remove_children (gpointer widget)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child (widget)) != NULL;)
    gtk_widget_unparent (child);
}

void
ogden_editable_show (gpointer editable, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (editable), text))
    gtk_editable_set_text (editable, text);
}

void
ogden_entry_show_placeholder (GtkEntry *entry, const char *text)
{
  if (g_strcmp0 (gtk_entry_get_placeholder_text (entry), text) != 0)
    gtk_entry_set_placeholder_text (entry, text);
}

void
ogden_menu_append_text (GMenu *menu, const char *text, const char *detailed_action)
{
  g_autoptr (GString) title = g_string_new (text);

  g_string_replace (title, "_", "__", 0);
  g_menu_append (menu, title->str, detailed_action);
}

char *
ogden_buffer_dup_text (GtkTextBuffer *buffer)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  return gtk_text_buffer_get_slice (buffer, &start, &end, TRUE);
}

void
ogden_add_actions (gpointer map, const OgdenAction *actions, guint n_actions, gpointer target)
{
  for (guint i = 0; i < n_actions; i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (actions[i].name, (const GVariantType *) actions[i].type);

      ogden_connect (action, "activate", actions[i].handler, target);
      g_action_map_add_action (map, G_ACTION (action));
    }
}

static gboolean
place_of_value (GValue *place, GVariant *value, gpointer data)
{
  const char *const *values = data;

  for (guint i = 0; values[i] != NULL; i++)
    if (g_str_equal (values[i], g_variant_get_string (value, NULL)))
      g_value_set_uint (place, i);
  return TRUE;
}

static GVariant *
value_in_place (const GValue *place, const GVariantType *type, gpointer values)
{
  return g_value_get_uint (place) < g_strv_length (values)
             ? g_variant_new_string (((char **) values)[g_value_get_uint (place)])
             : NULL;
}

void
ogden_bind_choice (const char *key, gpointer object, const char *const *values)
{
  g_settings_bind_with_mapping (ogden_get_settings (), key, object, "selected", G_SETTINGS_BIND_DEFAULT, place_of_value,
                                value_in_place, (gpointer) values, NULL);
}

AdwPreferencesPage *
ogden_show_list_window (GtkWindow *parent, const char *title)
{
  AdwPreferencesWindow *window = g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", title, "transient-for", parent,
                                               "destroy-with-parent", TRUE, NULL);
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());

  adw_preferences_window_add (window, page);
  gtk_window_present (GTK_WINDOW (window));
  return page;
}

void
ogden_toast (gpointer widget, const char *message)
{
  gtk_widget_activate_action (widget, "win.toast", "s", message);
}

void
ogden_alert (gpointer widget, const char *heading, const char *message)
{
  GtkWidget *dialog = adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, message);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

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
