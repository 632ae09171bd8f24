/* walk SEED LENGTH uses the window at random, with real keys and clicks from xdotool. It runs in the window's own
 * process, so it knows where the parts of the figure are, and closes each dialog before a key can reach it. It fails
 * if an action is refused or does not have its effect. */
#include <stdio.h>

#include "base/file.h"
#include "files/shipped.h"
#include "services/services.h"
#include "widgets/widgets.h"
#include "window/application.h"
#include "window/examples.h"
#include "window/window.h"

static GRand *generator;
static guint n_actions;
static OgdenWindow *window;
static guint n_keys_received, n_clicks_received;

#define ANY(items) ((items)[below (G_N_ELEMENTS (items))])

static guint
below (guint n)
{
  return (guint) g_rand_int_range (generator, 0, (int) n);
}

static OgdenSession *
get_session (void)
{
  return ogden_tab_get_session (ogden_window_get_tab (window));
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

/* Handles events for so long, but only while *@condition holds. */
static void
run_while (const gboolean *condition, guint milliseconds)
{
  gboolean expired = FALSE;
  guint timer = g_timeout_add_once (milliseconds, set_flag, &expired);

  while (*condition && !expired)
    g_main_context_iteration (NULL, TRUE);
  if (!expired)
    g_source_remove (timer);
}

/* One time in four, the next action comes while work still runs. */
static void
let_it_work (void)
{
  g_autoptr (OgdenSession) session = NULL;

  run_while (&(gboolean){ TRUE }, 8);
  session = g_object_ref (get_session ());
  if (below (4) > 0)
    run_while (&session->busy, 200);
}

/* @parameter may be NULL. */
static void
activate (const char *name, GVariant *parameter)
{
  g_autoptr (GVariant) owned = parameter != NULL ? g_variant_ref_sink (parameter) : NULL;

  puts (name);
  if (!gtk_widget_activate_action_variant (GTK_WIDGET (window), name, owned))
    g_error ("The window has no action %s", name);
}

static void
assert_session_has_text_of_editor (guint slot)
{
  OgdenEditor *editor = ogden_editor_pane_get_editor (ogden_tab_get_pane (ogden_window_get_tab (window), slot));
  g_autofree char *text = ogden_buffer_dup_text (gtk_text_view_get_buffer (GTK_TEXT_VIEW (editor)));

  g_assert_cmpstr (get_session ()->texts[slot], ==, text);
}

G_GNUC_PRINTF (1, 2)
static void
xdotool (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("xdotool ");
  g_auto (GStrv) argv = NULL;
  g_autoptr (GError) error = NULL;
  va_list arguments;
  int status;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);
  puts (line->str);
  argv = g_strsplit (line->str, " ", -1);
  if (g_spawn_sync (NULL, argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_LEAVE_DESCRIPTORS_OPEN, NULL, NULL, NULL, NULL,
                    &status, &error))
    g_spawn_check_wait_status (status, &error);
  g_assert_no_error (error);
}

/* The window fills the screen, so its coordinates are nearly those of the screen. */
static graphene_point_t
to_screen (GtkWidget *widget, double x, double y)
{
  graphene_point_t point;
  double left, top;

  g_assert_true (gtk_widget_compute_point (widget, GTK_WIDGET (window), &GRAPHENE_POINT_INIT (x, y), &point));
  gtk_native_get_surface_transform (GTK_NATIVE (window), &left, &top);
  return GRAPHENE_POINT_INIT (MAX (point.x + left, 0), MAX (point.y + top, 0));
}

static graphene_point_t
find_place_on_figure (void)
{
  OgdenCanvas *canvas = ogden_tab_get_canvas (ogden_window_get_tab (window));
  const OgdenScene *scene = ogden_canvas_get_scene (canvas);
  g_autoptr (GArray) picks = scene != NULL ? ogden_scene_list_picks (scene) : NULL;
  int width = gtk_widget_get_width (GTK_WIDGET (canvas)), height = gtk_widget_get_height (GTK_WIDGET (canvas));
  GdkRectangle box = { (int) below (width + 1), (int) below (height + 1), 0, 0 };
  graphene_point_t place;

  if (picks != NULL && picks->len > 0 && below (5) > 0)
    box = ogden_canvas_from_scene (canvas, g_array_index (picks, OgdenPick, below (picks->len)).box);
  place = to_screen (GTK_WIDGET (canvas), CLAMP (box.x + box.width / 2.0, 0, width),
                     CLAMP (box.y + box.height / 2.0, 0, height));
  return GRAPHENE_POINT_INIT (place.x, MAX (place.y, 70));
}

static void
use_pointer (void)
{
  static const char *const gestures[] = { "click --delay 0 1",
                                          "click --delay 0 1",
                                          "click --delay 0 1",
                                          "click --repeat 2 --delay 20 1",
                                          "click --delay 0 3",
                                          "click --delay 0 5",
                                          "keydown ctrl click --delay 0 4 keyup ctrl" };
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
  double x = to_screen (middle, below (2) == 0 ? -1 : gtk_widget_get_width (middle), 0).x;

  if (x < 100 || x > 1100)
    return;
  xdotool ("mousemove %.0f 400 mousedown 1", x);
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
  xdotool ("mousemove %u %u click --delay 0 1", 20 + below (1160), 70 + (below (2) == 0 ? below (140) : below (670)));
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
  guint slot = below (4) == 0;
  OgdenEditorPane *pane = ogden_tab_get_pane (ogden_window_get_tab (window), slot);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (ogden_editor_pane_get_editor (pane)));
  GtkTextIter at;

  gtk_text_buffer_get_iter_at_offset (buffer, &at, (int) below (gtk_text_buffer_get_char_count (buffer) * 3 / 2 + 1));
  if (below (4) == 0)
    gtk_text_buffer_backspace (buffer, &at, TRUE, TRUE);
  else
    gtk_text_buffer_insert (buffer, &at, ANY (pieces), -1);
  assert_session_has_text_of_editor (slot);
}

static void
choose_view (void)
{
  guint group = below (OGDEN_N_TOPICS);

  for (guint i = below (group == OGDEN_TOPIC_LANGUAGE ? 8 : 5) + 1; i > 0; i--)
    activate ("tab.group", g_variant_new_int32 ((int) group));
}

static void
open_example (void)
{
  g_auto (GStrv) names = ogden_shipped_list ("examples");
  const char *name = names[below (g_strv_length (names))];
  g_autofree char *text = ogden_shipped_dup_text ("examples", name);
  guint slot = 0;

  puts (name);
  if (below (4) == 0)
    {
      OgdenEditorPane *pane;

      slot = below (2);
      pane = ogden_tab_get_pane (ogden_window_get_tab (window), slot);
      g_assert_true (ogden_editor_replace (ogden_editor_pane_get_editor (pane), text));
    }
  else
    {
      activate ("win.close-tab", NULL);
      activate ("win.example", g_variant_new_string (name));
      /* Some examples open beside another one. */
      slot = g_str_equal (get_session ()->texts[1], text);
    }
  g_assert_cmpstr (get_session ()->texts[slot], ==, text);
}

static void
use_menu (void)
{
  static const char *const actions[] = { "win.new",         "win.new-automaton", "win.examples",      "win.preferences",
                                         "win.shortcuts",   "win.about",         "win.present",       "tab.stop",
                                         "tab.open-result", "tab.open-result",   "tab.second-in-tab", "tab.tidy",
                                         "tab.maximise",    "tab.options",       "tab.reset" };
  static const char *const preferences[][2] = {
    { "empty", "λ" },    { "empty", "ε" },    { "style", "dark" }, { "style", "light" }, { "format", "tex" },
    { "format", "png" }, { "format", "svg" }, { "font", "Sans" },  { "font", "" },       { "letters", "x1,y1,z,y2,x2" }
  };
  const char *const *preference = ANY (preferences);

  if (below (3) == 0)
    {
      printf ("%s=%s\n", preference[0], preference[1]);
      g_assert_true (g_settings_set_string (ogden_get_settings (), preference[0], preference[1]));
    }
  else
    activate (ANY (actions), NULL);
}

static gboolean
has_property (gpointer object, const char *name)
{
  return g_object_class_find_property (G_OBJECT_GET_CLASS (object), name) != NULL;
}

/* A question about unsaved text is answered with Discard. */
static void
close_dialog (GtkWidget *dialog)
{
  g_autofree char *response = NULL;

  if (has_property (dialog, "close-response"))
    g_object_get (dialog, "close-response", &response, NULL);
  if (g_strcmp0 (response, "cancel") == 0)
    g_object_set (dialog, "close-response", "discard", NULL);
  if (GTK_IS_WINDOW (dialog))
    gtk_window_close (GTK_WINDOW (dialog));
  else
    ogden_close_dialog (dialog);
}

/* A dialog is a window of its own or, from libadwaita 1.5, a part of the main window. */
static void
close_dialogs (void)
{
  g_autoptr (GListModel) inner = NULL;
  GListModel *lists[2] = { gtk_window_get_toplevels () };

  if (has_property (window, "dialogs"))
    g_object_get (window, "dialogs", &inner, NULL);
  lists[1] = inner;
  for (guint k = 0; k < G_N_ELEMENTS (lists) && lists[k] != NULL; k++)
    for (guint i = g_list_model_get_n_items (lists[k]); i-- > 0;)
      {
        g_autoptr (GtkWidget) dialog = g_list_model_get_item (lists[k], i);

        if (dialog != NULL && dialog != GTK_WIDGET (window) && gtk_widget_get_visible (dialog))
          close_dialog (dialog);
      }
}

static gboolean
count_event (GtkEventController *counter, GdkEvent *event)
{
  n_keys_received += gdk_event_get_event_type (event) == GDK_KEY_PRESS;
  n_clicks_received += gdk_event_get_event_type (event) == GDK_BUTTON_PRESS;
  return GDK_EVENT_PROPAGATE;
}

static void
await_window (GtkApplication *application)
{
  GtkEventController *counter = gtk_event_controller_legacy_new ();

  window = OGDEN_WINDOW (gtk_application_get_active_window (application));
  gtk_event_controller_set_propagation_phase (counter, GTK_PHASE_CAPTURE);
  g_signal_connect (counter, "event", G_CALLBACK (count_event), NULL);
  gtk_widget_add_controller (GTK_WIDGET (window), counter);
  while (!gtk_window_is_active (GTK_WINDOW (window)) || get_session ()->busy)
    g_main_context_iteration (NULL, TRUE);
}

static gboolean
walk (gpointer application)
{
  static void (*const actions[]) (void) = { use_pointer,    use_pointer,  use_pointer, use_pointer, click_anywhere,
                                            click_anywhere, press_key,    press_key,   press_key,   press_key,
                                            press_key,      press_key,    edit_text,   choose_view, choose_view,
                                            choose_view,    open_example, use_menu,    drag_divider };
  guint done = 0;

  await_window (application);
  for (; done < n_actions; done++)
    {
      /* A file chooser could write anywhere. */
      g_action_map_remove_action (G_ACTION_MAP (ogden_tab_get_actions (ogden_window_get_tab (window))), "open-second");
      g_action_map_remove_action (G_ACTION_MAP (ogden_tab_get_actions (ogden_window_get_tab (window))), "export-panel");
      g_action_map_remove_action (G_ACTION_MAP (ogden_tab_get_actions (ogden_window_get_tab (window))), "save-second");
      ANY (actions) ();
      let_it_work ();
      close_dialogs ();
    }
  ogden_window_end (window);
  printf ("%u actions, %u keys, %u clicks\n", done, n_keys_received, n_clicks_received);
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
  generator = g_rand_new_with_seed ((guint32) g_ascii_strtoull (argv[1], NULL, 10));
  n_actions = (guint) g_ascii_strtoull (argv[2], NULL, 10);
  application = ogden_application_new ();
  g_idle_add (walk, application);
  status = ogden_application_run (application, 1, argv);
  g_rand_free (generator);
  return status;
}
