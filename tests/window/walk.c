/* walk SEED LENGTH uses the window at random, with real keys and clicks from xdotool. It runs in the window's own
 * process, so it knows where the parts of the figure are, and shuts each dialog before a key can reach it. */
#include <stdio.h>

#include "base/file.h"
#include "services/services.h"
#include "window/application.h"
#include "window/examples.h"
#include "window/window.h"

static GRand *chance;
static guint n_actions;
static OgdenWindow *window;

#define ANY(items) ((items)[below (G_N_ELEMENTS (items))])

static guint
below (guint n)
{
  return (guint) g_rand_int_range (chance, 0, (int) n);
}

static OgdenSession *
get_session (void)
{
  return ogden_tab_get_session (ogden_window_get_tab (window));
}

/* At times the next action comes while work still runs. */
static void
let_it_work (void)
{
  gint64 start = g_get_monotonic_time (), patience = below (4) == 0 ? 0 : 200000;

  for (gint64 spent = 0; spent < 8000 || (get_session ()->busy && spent < patience);
       spent = g_get_monotonic_time () - start)
    if (!g_main_context_iteration (NULL, FALSE))
      g_usleep (500);
}

G_GNUC_PRINTF (1, 2)
static void
xdotool (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("xdotool ");
  g_auto (GStrv) argv = NULL;
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);
  puts (line->str);
  argv = g_strsplit (line->str, " ", -1);
  g_assert_true (g_spawn_sync (NULL, argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL, NULL, NULL,
                               NULL, NULL, NULL));
}

/* The window fills the screen, so its coordinates are nearly those of the screen. */
static graphene_point_t
find_place_on_figure (void)
{
  OgdenCanvas *canvas = ogden_tab_get_canvas (ogden_window_get_tab (window));
  const OgdenScene *scene = ogden_canvas_get_scene (canvas);
  g_autoptr (GArray) picks = scene != NULL ? ogden_scene_list_picks (scene) : NULL;
  int width = gtk_widget_get_width (GTK_WIDGET (canvas)), height = gtk_widget_get_height (GTK_WIDGET (canvas));
  GdkRectangle box = { (int) below (width + 1), (int) below (height + 1), 0, 0 };
  double x = 0, y = 0, left, top;

  if (picks != NULL && picks->len > 0 && below (5) > 0)
    box = ogden_canvas_from_scene (canvas, g_array_index (picks, OgdenPick, below (picks->len)).box);
  gtk_widget_translate_coordinates (GTK_WIDGET (canvas), GTK_WIDGET (window), CLAMP (box.x + box.width / 2.0, 0, width),
                                    CLAMP (box.y + box.height / 2.0, 0, height), &x, &y);
  gtk_native_get_surface_transform (GTK_NATIVE (window), &left, &top);
  return GRAPHENE_POINT_INIT (x + left, MAX (y + top, 70));
}

static void
use_pointer (void)
{
  static const char *const gestures[] = { "click 1",
                                          "click 1",
                                          "click 1",
                                          "click --repeat 2 --delay 20 1",
                                          "click 3",
                                          "click 5",
                                          "keydown ctrl click 4 keyup ctrl" };
  graphene_point_t from = find_place_on_figure (), to = find_place_on_figure ();

  if (below (5) > 0)
    {
      xdotool ("mousemove %.0f %.0f %s", from.x, from.y, ANY (gestures));
      return;
    }
  xdotool ("mousemove %.0f %.0f mousedown 1 mousemove_relative 9 0", from.x + 28 * below (2), from.y);
  let_it_work ();
  xdotool ("mousemove %.0f %.0f mouseup 1", to.x, to.y);
}

/* The dividers run along the two sides of the tools and the figure. */
static void
drag_divider (void)
{
  GtkWidget *canvas = GTK_WIDGET (ogden_tab_get_canvas (ogden_window_get_tab (window)));
  GtkWidget *middle = gtk_paned_get_start_child (GTK_PANED (gtk_widget_get_ancestor (canvas, GTK_TYPE_PANED)));
  double x = 0, y = 0, left, top;

  gtk_widget_translate_coordinates (middle, GTK_WIDGET (window), below (2) == 0 ? -1 : gtk_widget_get_width (middle), 0,
                                    &x, &y);
  gtk_native_get_surface_transform (GTK_NATIVE (window), &left, &top);
  if (x < 100 || x > 1100)
    return;
  xdotool ("mousemove %.0f 400 mousedown 1", x + left);
  for (guint i = 0; i < 3; i++)
    {
      let_it_work ();
      xdotool ("mousemove %u 400", 20 + below (1160));
    }
  xdotool ("mouseup 1");
}

static void
click_anywhere (void)
{
  xdotool ("mousemove %u %u click 1", 20 + below (1160), 70 + (below (2) == 0 ? below (140) : below (670)));
}

static void
press_key (void)
{
  static const char *const keys[] = {
    "ctrl+1",     "ctrl+2",      "ctrl+3",       "ctrl+3",       "ctrl+4",     "F9",     "alt+Right", "alt+Right",
    "alt+Left",   "alt+Up",      "alt+Down",     "Down",         "shift+Down", "Up",     "Right",     "Left",
    "Home",       "End",         "Return",       "Return",       "space",      "Delete", "Insert",    "Escape",
    "Tab",        "ctrl+z",      "ctrl+z",       "ctrl+shift+z", "BackSpace",  "ctrl+0", "ctrl+plus", "ctrl+minus",
    "ctrl+Prior", "shift+Right", "ctrl+shift+c", "ctrl+shift+k", "shift+F10",  "a",      "b",         "S",
  };

  xdotool ("key --delay 0 %s", ANY (keys));
}

static void
edit_text (void)
{
  static const char *const pieces[] = {
    "a", "b", "S",  "A",  " | ",           " | ε",           "\n", " -> ", "(", "\"", "é",
    "%", "<", "\r", "SS", "\nA -> aA | b", "\nq0 -> q1 : a", "^2"
  };
  OgdenEditorPane *pane = ogden_tab_get_pane (ogden_window_get_tab (window), below (4) == 0);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (ogden_editor_pane_get_editor (pane)));
  GtkTextIter at;

  gtk_text_buffer_get_iter_at_offset (buffer, &at, (int) below (gtk_text_buffer_get_char_count (buffer) * 3 / 2 + 1));
  if (below (4) == 0)
    gtk_text_buffer_backspace (buffer, &at, TRUE, TRUE);
  else
    gtk_text_buffer_insert (buffer, &at, ANY (pieces), -1);
}

static void
choose_view (void)
{
  gtk_widget_activate_action (GTK_WIDGET (window), "tab.view-in-place", "i", below (16));
}

static void
open_example (void)
{
  g_auto (GStrv) names = ogden_examples_list ();
  const char *name = names[below (g_strv_length (names))];
  g_autofree char *text = ogden_example_dup_text (name);

  puts (name);
  if (below (4) == 0)
    ogden_editor_replace (ogden_editor_pane_get_editor (ogden_tab_get_pane (ogden_window_get_tab (window), below (2))),
                          text);
  else
    {
      gtk_widget_activate_action (GTK_WIDGET (window), "win.close-tab", NULL);
      gtk_widget_activate_action (GTK_WIDGET (window), "win.example", "s", name);
    }
}

static void
use_menu (void)
{
  static const char *const actions[] = { "win.new",         "win.new-automaton", "win.examples",      "win.preferences",
                                         "win.shortcuts",   "win.about",         "win.present",       "tab.stop",
                                         "tab.open-result", "tab.open-result",   "tab.second-in-tab", "tab.tidy" };
  static const char *const preferences[][2] = {
    { "empty", "λ" },    { "empty", "ε" },    { "style", "dark" }, { "style", "light" }, { "format", "tex" },
    { "format", "png" }, { "format", "svg" }, { "font", "Sans" },  { "font", "" },       { "letters", "x1,y1,z,y2,x2" }
  };
  const char *const *preference = ANY (preferences);

  if (below (3) == 0)
    g_settings_set_string (ogden_get_settings (), preference[0], preference[1]);
  else
    gtk_widget_activate_action (GTK_WIDGET (window), ANY (actions), NULL);
}

static void
shut_dialogs (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWindow) dialog = g_list_model_get_item (windows, i);

      if (dialog == NULL || dialog == GTK_WINDOW (window) || !gtk_widget_get_visible (GTK_WIDGET (dialog)))
        continue;
      if (ADW_IS_MESSAGE_DIALOG (dialog) && adw_message_dialog_has_response (ADW_MESSAGE_DIALOG (dialog), "discard"))
        {
          gtk_widget_set_visible (GTK_WIDGET (dialog), FALSE);
          adw_message_dialog_response (ADW_MESSAGE_DIALOG (dialog), "discard");
          gtk_window_destroy (dialog);
        }
      else
        gtk_window_close (dialog);
    }
}

static gboolean
walk (gpointer application)
{
  static void (*const actions[]) (void) = { use_pointer,    use_pointer,  use_pointer, use_pointer, click_anywhere,
                                            click_anywhere, press_key,    press_key,   press_key,   press_key,
                                            press_key,      press_key,    edit_text,   choose_view, choose_view,
                                            choose_view,    open_example, use_menu,    drag_divider };
  guint done = 0;

  window = OGDEN_WINDOW (gtk_application_get_active_window (application));
  for (; done < n_actions; done++)
    {
      /* A file chooser could write anywhere. */
      g_action_map_remove_action (G_ACTION_MAP (ogden_tab_get_actions (ogden_window_get_tab (window))), "open-second");
      g_action_map_remove_action (G_ACTION_MAP (ogden_tab_get_actions (ogden_window_get_tab (window))), "save-second");
      ANY (actions) ();
      let_it_work ();
      shut_dialogs ();
    }
  ogden_window_end (window);
  printf ("%u actions\n", done);
  return G_SOURCE_REMOVE;
}

int
main (int argc, char **argv)
{
  GApplication *application;
  int status;

  g_assert_cmpint (argc, ==, 3);
  setvbuf (stdout, NULL, _IOLBF, 0);
  ogden_use_locale ();
  chance = g_rand_new_with_seed ((guint32) g_ascii_strtoull (argv[1], NULL, 10));
  n_actions = (guint) g_ascii_strtoull (argv[2], NULL, 10);
  application = ogden_application_new ();
  g_timeout_add (1000, walk, application);
  status = ogden_application_run (application, 1, argv);
  g_rand_free (chance);
  return status;
}
