/* A second start hands its files to the first, which opens them as tabs. */
#include "window/application.h"

#include <glib-unix.h>
#include <gtksourceview/gtksource.h>

#include "figure/layout/layouter.h"
#include "files/shipped.h"
#include "services/services.h"
#include "window/examples.h"
#include "window/shortcuts.h"
#include "window/window.h"

#define MILLISECONDS_BEFORE_ICON 400

static void
follow_style (void)
{
  g_autofree char *style = g_settings_get_string (ogden_get_settings (), "style");

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

static OgdenWindow *
find_window (GApplication *application)
{
  for (const GList *each = gtk_application_get_windows (GTK_APPLICATION (application)); each; each = each->next)
    if (OGDEN_IS_WINDOW (each->data))
      return each->data;
  return NULL;
}

static gboolean
asked_to_end (gpointer application)
{
  if (find_window (application) != NULL)
    ogden_window_end (find_window (application));
  return G_SOURCE_CONTINUE;
}

/* Any question makes it read its folders, and it may be asked from any thread. */
static void
load_icon_theme (gpointer theme)
{
  gtk_icon_theme_has_icon (theme, OGDEN_APP_ID);
}

/* Painting the icon in all its sizes can wait until the first figure is there. */
static gboolean
set_window_icon (gpointer unused)
{
  gtk_window_set_default_icon_name (OGDEN_APP_ID);
  return G_SOURCE_REMOVE;
}

static void
start_up (GApplication *application)
{
  gtk_source_init ();
  ogden_worker_start (load_icon_theme, g_object_ref (gtk_icon_theme_get_for_display (gdk_display_get_default ())),
                      g_object_unref);
  g_timeout_add (MILLISECONDS_BEFORE_ICON, set_window_icon, NULL);
  /* A blinking cursor keeps the frame clock running, and each key would wait for its next tick. */
  g_object_set (gtk_settings_get_default (), "gtk-cursor-blink", FALSE, NULL);
  ogden_shortcuts_install (GTK_APPLICATION (application));
  g_signal_connect (ogden_get_settings (), "changed::style", follow_style, NULL);
  follow_style ();
  g_unix_signal_add (SIGTERM, asked_to_end, application);
  g_unix_signal_add (SIGINT, asked_to_end, application);
}

static int
check_options (GApplication *application, GVariantDict *options)
{
  const OgdenOperation *view;
  const char *name;

  if (!g_variant_dict_lookup (options, "view", "&s", &name))
    return -1;
  view = ogden_operation_find (name);
  if (view != NULL && view->title != NULL)
    return -1;
  g_printerr (_ ("ogden: error: “%s” is not a view. “ogden --help” lists the commands.\n"), name);
  return 2;
}

static void
welcome_to_first_example (OgdenTab *tab)
{
  g_auto (GStrv) names = ogden_shipped_list ("examples");
  g_autofree char *example = ogden_shipped_dup_text ("examples", names[0]);
  OgdenEditorPane *pane = ogden_tab_get_pane (tab, 0);

  if (ogden_editor_pane_get_path (pane) == NULL && g_str_equal (ogden_tab_get_session (tab)->texts[0], example))
    ogden_editor_pane_welcome (pane);
}

/* GLib would take any name with a colon, such as hw1:task2.ogden, for a URI. */
static char *
resolve_argument (GApplicationCommandLine *line, const char *name)
{
  gboolean is_uri = g_uri_peek_scheme (name) != NULL && strstr (name, ":/") == strchr (name, ':');
  g_autoptr (GFile) file = is_uri ? g_file_new_for_uri (name) : NULL;
  char *path = file != NULL ? g_file_get_path (file) : NULL;

  return path != NULL ? path : g_canonicalize_filename (name, g_application_command_line_get_cwd (line));
}

static int
handle_command_line (GApplication *application, GApplicationCommandLine *line)
{
  GVariantDict *options = g_application_command_line_get_options_dict (line);
  g_auto (GStrv) arguments = g_application_command_line_get_arguments (line, NULL);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) settings = NULL;
  OgdenWindow *window = find_window (application);
  const char *value;

  if (g_variant_dict_lookup (options, "word", "&s", &value))
    g_strv_builder_add_many (builder, "word", *value != '\0' ? value : OGDEN_EMPTY, NULL);
  if (g_variant_dict_lookup (options, "view", "&s", &value))
    g_strv_builder_add_many (builder, "view", value, NULL);
  settings = g_strv_builder_end (builder);
  if (window == NULL)
    window = ogden_window_new (GTK_APPLICATION (application), arguments[1] == NULL);
  for (char **name = arguments + 1; *name != NULL; name++)
    {
      g_autofree char *path = resolve_argument (line, *name);
      /* The standard input of a second start is not ours to read. */
      gboolean piped = g_str_equal (*name, "-") && !g_application_command_line_get_is_remote (line) && !isatty (0);

      ogden_window_open (window, piped ? "/dev/fd/0" : path, settings, !g_str_equal (*name, "-"));
    }
  if (arguments[1] == NULL && ogden_window_get_tab (window) != NULL)
    {
      ogden_session_apply (ogden_tab_get_session (ogden_window_get_tab (window)), (const char *const *) settings);
      welcome_to_first_example (ogden_window_get_tab (window));
    }
  gtk_window_present (GTK_WINDOW (window));
  return 0;
}

GApplication *
ogden_application_new (void)
{
  GApplication *application = G_APPLICATION (adw_application_new (OGDEN_APP_ID, G_APPLICATION_HANDLES_COMMAND_LINE));

  g_set_prgname (OGDEN_APP_ID);
  g_set_application_name ("Ogden");
  g_application_add_main_option (application, "word", 0, 0, G_OPTION_ARG_STRING, _ ("open the window with this word"),
                                 "W");
  g_application_add_main_option (application, "view", 0, 0, G_OPTION_ARG_STRING,
                                 _ ("open the window on the view of this command"), "V");
  g_signal_connect (application, "startup", G_CALLBACK (start_up), NULL);
  g_signal_connect (application, "handle-local-options", G_CALLBACK (check_options), NULL);
  g_signal_connect (application, "command-line", G_CALLBACK (handle_command_line), NULL);
  return application;
}

static void
warm_up (gpointer layouter)
{
  g_autoptr (OgdenType) type = ogden_layouter_ref_type (layouter, "");

  ogden_layouter_start (layouter);
  ogden_type_shape (type, OGDEN_STYLE_ITALIC, "S");
  ogden_type_shape (type, OGDEN_STYLE_UPRIGHT, "a");
}

static void
free_nothing (gpointer unused)
{
}

int
ogden_application_run (GApplication *application, int argc, char **argv)
{
  int status;

  /* The canvas is painted by Cairo anyway, and setting up OpenGL takes longer than all the rest of the start. */
  if (g_getenv ("GSK_RENDERER") == NULL)
    {
      g_setenv ("GSK_RENDERER", "cairo", FALSE);
      if (gtk_get_minor_version () < 14)
        g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
    }
  /* Graphviz and the fonts of the figures load while GTK starts. */
  ogden_worker_start (warm_up, ogden_get_layouter (), free_nothing);
  status = g_application_run (application, argc, argv);
  ogden_worker_finish ();
  g_object_unref (application);
  ogden_services_stop ();
  return status == 1 ? 2 : status;
}
