/* The actions win.…, which buttons, menus and keys call. */
#include "files/chooser.h"
#include "help/help-window.h"
#include "notation/edit.h"
#include "tab/exercise-list.h"
#include "widgets/widgets.h"
#include "window/examples.h"
#include "window/gallery.h"
#include "window/preferences.h"
#include "window/shortcuts.h"
#include "window/window-private.h"

static void
add_tab (OgdenWindow *self, const char *title, const char *text)
{
  OgdenTab *tab = ogden_window_add_tab (self);

  ogden_editor_pane_show_text (ogden_tab_get_pane (tab, 0), title, text);
  ogden_window_show_tab (self, tab);
}

static void
new_tab (OgdenWindow *self)
{
  add_tab (self, NULL, "");
}

static void
new_with (OgdenWindow *self, GVariant *parameter)
{
  const char *title, *text;

  g_variant_get (parameter, "(&s&s)", &title, &text);
  add_tab (self, title, text);
  ogden_editor_pane_forget_origin (ogden_tab_get_pane (self->front, 0));
}

/* The tab in front if nothing has been typed in it, else a new one. */
static OgdenTab *
find_empty_tab (OgdenWindow *self)
{
  const OgdenSession *session = self->front != NULL ? ogden_tab_get_session (self->front) : NULL;

  return session != NULL && session->exercise == NULL && *session->texts[0] == '\0' && *session->texts[1] == '\0' &&
                 *session->word == '\0' && ogden_editor_pane_get_path (ogden_tab_get_pane (self->front, 0)) == NULL
             ? self->front
             : ogden_window_add_tab (self);
}

static void
new_automaton (OgdenWindow *self)
{
  OgdenTab *tab = find_empty_tab (self);

  ogden_editor_pane_show_text (ogden_tab_get_pane (tab, 0), NULL, OGDEN_BLANK_AUTOMATON);
  ogden_session_set_view (ogden_tab_get_session (tab), ogden_operation_find ("draw"));
  ogden_window_show_tab (self, tab);
  gtk_widget_grab_focus (GTK_WIDGET (ogden_tab_get_canvas (tab)));
}

static void
show_example (OgdenWindow *self, GVariant *name)
{
  OgdenTab *tab = find_empty_tab (self);

  ogden_example_show (g_variant_get_string (name, NULL), tab);
  ogden_window_show_tab (self, tab);
}

static void
list_exercises (OgdenWindow *self)
{
  ogden_show_page (GTK_WINDOW (self), _ ("Exercises"), ogden_exercise_list_new (GTK_WIDGET (self)), TRUE);
}

static void
show_exercise (OgdenWindow *self, GVariant *parameter)
{
  const char *key = g_variant_get_string (parameter, NULL);
  g_autofree char *text = ogden_exercise_dup_text (key);

  ogden_window_show_tab (self, ogden_window_find_exercise (self, key, NULL, text));
}

static void
edit_exercise (OgdenWindow *self)
{
  const char *path;

  if (self->front == NULL || ogden_tab_get_exercise (self->front, &path) == NULL)
    return;
  if (path != NULL)
    ogden_window_open_to_edit (self, path);
  else
    add_tab (self, NULL, ogden_tab_get_session (self->front)->exercise);
}

static void
file_chosen (gpointer self, const char *path)
{
  if (path != NULL)
    ogden_window_open (self, path, NULL, FALSE);
}

static void
open_file (OgdenWindow *self)
{
  ogden_choose_file (self, _ ("Open"), NULL,
                     self->front != NULL ? ogden_editor_pane_get_path (ogden_tab_get_pane (self->front, 0)) : NULL,
                     file_chosen);
}

static void
open_uri (OgdenWindow *self, GVariant *uri)
{
  g_autofree char *path = g_filename_from_uri (g_variant_get_string (uri, NULL), NULL, NULL);

  file_chosen (self, path);
}

/* In the pane that has the focus, or else in the first. */
static void
open_search (OgdenWindow *self, gboolean replacing)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  GtkWidget *pane = focus != NULL ? gtk_widget_get_ancestor (focus, OGDEN_TYPE_EDITOR_PANE) : NULL;

  if (self->front != NULL && !self->presenting)
    ogden_editor_pane_find (pane != NULL ? OGDEN_EDITOR_PANE (pane) : ogden_tab_get_pane (self->front, 0), replacing);
}

static void
find (OgdenWindow *self)
{
  open_search (self, FALSE);
}

static void
replace (OgdenWindow *self)
{
  open_search (self, TRUE);
}

static void
close_tab (OgdenWindow *self)
{
  if (self->front != NULL)
    adw_tab_view_close_page (self->tabs, adw_tab_view_get_selected_page (self->tabs));
}

static void
present (OgdenWindow *self)
{
  ogden_window_set_presenting (self, !self->presenting);
}

static void
toast (OgdenWindow *self, GVariant *message)
{
  ogden_window_toast (self, g_variant_get_string (message, NULL));
}

static void
show_help (OgdenWindow *self)
{
  ogden_help_show (GTK_WIDGET (self), NULL);
}

static void
show_about (OgdenWindow *self)
{
  ogden_show_about (self, "application-name", "Ogden", "application-icon", OGDEN_APP_ID, "version", OGDEN_VERSION,
                    "license-type", GTK_LICENSE_GPL_3_0, "comments",
                    _ ("Ogden shows context-free grammars and automata at work."), NULL);
}

void
ogden_window_add_actions (OgdenWindow *self)
{
  static const OgdenAction actions[] = {
    { "new", G_CALLBACK (new_tab) },
    { "new-with", G_CALLBACK (new_with), "(ss)" },
    { "new-automaton", G_CALLBACK (new_automaton) },
    { "open", G_CALLBACK (open_file) },
    { "open-uri", G_CALLBACK (open_uri), "s" },
    { "examples", G_CALLBACK (ogden_gallery_show) },
    { "example", G_CALLBACK (show_example), "s" },
    { "exercises", G_CALLBACK (list_exercises) },
    { "exercise", G_CALLBACK (show_exercise), "s" },
    { "edit-exercise", G_CALLBACK (edit_exercise) },
    { "find", G_CALLBACK (find) },
    { "replace", G_CALLBACK (replace) },
    { "close-tab", G_CALLBACK (close_tab) },
    { "present", G_CALLBACK (present) },
    { "toast", G_CALLBACK (toast), "s" },
    { "preferences", G_CALLBACK (ogden_preferences_show) },
    { "shortcuts", G_CALLBACK (ogden_shortcuts_show) },
    { "help", G_CALLBACK (show_help) },
    { "about", G_CALLBACK (show_about) },
  };

  ogden_add_actions (self, actions, G_N_ELEMENTS (actions), self);
}
