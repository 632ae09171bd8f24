/* window MODE [ARGUMENT…] starts the real window with the arguments, and prints times in milliseconds, a line each.
 *
 *   start   says "painted" once the first figure is, and ends
 *   keys    for each key that arrives: the time to the frame with its verdict, and to the frame with its figure
 *   pan     the time of each frame while the figure pans and zooms
 *   motion  the time of each frame while one tree moves to the next
 *   cancel  the time from stopping the work until it has ended
 *
 * In the end all but the first print "busy" and the longest time that the main thread did not listen. */
#include <stdio.h>
#include <unistd.h>

#include "base/file.h"
#include "widgets/widgets.h"
#include "window/application.h"
#include "window/window.h"

#define N_FRAMES 240
#define N_TURNS 20

static const char *mode;
static OgdenWindow *window;
static gint64 key_time, verdict_time, frame_time, awake_since, longest_busy;
static guint n_frames;
static gboolean ready;

static double
since (gint64 time)
{
  return (double) (g_get_monotonic_time () - time) / 1000;
}

static int
timed_poll (GPollFD *files, guint n_files, int timeout)
{
  int result;

  if (awake_since > 0)
    longest_busy = MAX (longest_busy, g_get_monotonic_time () - awake_since);
  result = g_poll (files, n_files, timeout);
  awake_since = ready ? g_get_monotonic_time () : 0;
  return result;
}

static void
finish (void)
{
  printf ("busy %.2f\n", (double) longest_busy / 1000);
  _exit (0);
}

static gboolean
key_pressed (GtkEventController *controller, guint key)
{
  if (key == GDK_KEY_Escape)
    finish ();
  key_time = g_get_monotonic_time ();
  verdict_time = 0;
  return FALSE;
}

static void
frame_began (void)
{
  frame_time = g_get_monotonic_time ();
}

static gboolean
move_figure (gpointer canvas)
{
  if (n_frames++ == N_FRAMES)
    finish ();
  /* From the whole figure in to readable type, and then along it. */
  if (n_frames == 1)
    ogden_canvas_fit (canvas, TRUE);
  if (n_frames < N_FRAMES / 2 && ogden_canvas_from_scene (canvas, OGDEN_BOX (0, 0, 100, 0)).width < 150)
    ogden_canvas_zoom (canvas, 1.1);
  ogden_canvas_pan (canvas, n_frames % 40 < 20 ? 12 : -12, 0);
  return G_SOURCE_REMOVE;
}

static gboolean
turn_tree (gpointer unused)
{
  if (n_frames++ == N_TURNS)
    finish ();
  gtk_widget_activate_action (GTK_WIDGET (window), "tab.turn", "i", n_frames % 2 == 0 ? 1 : -1);
  return G_SOURCE_CONTINUE;
}

static gboolean
cancel_work (gpointer session)
{
  gint64 start = g_get_monotonic_time ();

  if (!OGDEN_SESSION (session)->busy)
    g_error ("The work ended before it could be stopped.");
  ogden_session_stop (session);
  ogden_worker_finish ();
  printf ("%.2f\n", since (start));
  finish ();
  return G_SOURCE_REMOVE;
}

static void
frame_painted (void)
{
  OgdenTab *tab = ogden_window_get_tab (window);
  OgdenSession *session = tab != NULL ? ogden_tab_get_session (tab) : NULL;
  gboolean cancels = g_str_equal (mode, "cancel");

  if (session == NULL || (!ready && !cancels && (session->busy || session->page == NULL)))
    return;
  if (!ready)
    puts ("painted");
  if (g_str_equal (mode, "start"))
    _exit (0);
  if (cancels && !ready)
    g_timeout_add (1500, cancel_work, session);
  if (g_str_equal (mode, "motion") && !ready)
    g_timeout_add (300, turn_tree, NULL);
  if ((g_str_equal (mode, "pan") || g_str_equal (mode, "motion")) && ready)
    printf ("%.2f\n", since (frame_time));
  if (g_str_equal (mode, "pan"))
    g_idle_add (move_figure, ogden_tab_get_canvas (tab));
  ready = TRUE;
  if (key_time > 0 && verdict_time == 0 && !session->outdated)
    verdict_time = g_get_monotonic_time () - key_time;
  if (key_time > 0 && !session->busy)
    {
      printf ("%.2f %.2f\n", (double) verdict_time / 1000, since (key_time));
      key_time = 0;
    }
}

static void
window_mapped (GtkWidget *widget)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  window = OGDEN_WINDOW (widget);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (key_pressed), NULL);
  gtk_widget_add_controller (widget, keys);
  g_signal_connect (gtk_widget_get_frame_clock (widget), "before-paint", frame_began, NULL);
  g_signal_connect_after (gtk_widget_get_frame_clock (widget), "after-paint", frame_painted, NULL);
}

static void
window_added (GtkApplication *application, GtkWindow *added)
{
  g_signal_connect (added, "map", G_CALLBACK (window_mapped), NULL);
}

int
main (int argc, char **argv)
{
  GApplication *application;

  g_assert_cmpint (argc, >, 1);
  mode = argv[1];
  setvbuf (stdout, NULL, _IOLBF, 0);
  ogden_use_locale ();
  application = ogden_application_new ();
  g_signal_connect (application, "window-added", G_CALLBACK (window_added), NULL);
  g_main_context_set_poll_func (NULL, timed_poll);
  return ogden_application_run (application, argc - 1, argv + 1);
}
