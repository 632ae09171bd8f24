/* An export runs the request again, as the command would, so both give the same bytes. */
#include "tab/exporting.h"

#include "base/file.h"
#include "files/chooser.h"
#include "registry/source.h"
#include "report/plain.h"
#include "report/records.h"
#include "request/command-line.h"
#include "services/services.h"
#include "topics/worksheet.h"
#include "widgets/widgets.h"

#define POINTS_PER_CENTIMETRE (72 / 2.54)

typedef struct
{
  OgdenOutcome *outcome;
  OgdenExportOptions options;
  char *font;
  char *format;
  char *path; /* NULL for the clipboard */
  gboolean blank;
  OgdenLayouter *layouter;
  GBytes *bytes;
  GError *error;
} Export;

static void
export_free (Export *export)
{
  ogden_outcome_unref (export->outcome);
  g_free (export->font);
  g_free (export->format);
  g_free (export->path);
  g_clear_pointer (&export->bytes, g_bytes_unref);
  g_clear_error (&export->error);
  g_free (export);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Export, export_free)

static gboolean
has_figure (OgdenTab *tab)
{
  OgdenSession *session = ogden_tab_get_session (tab);

  /* A figure that is nearly there is worth the wait of a blink. */
  ogden_worker_await (&session->busy, g_get_monotonic_time () + 100 * G_TIME_SPAN_MILLISECOND);
  if (ogden_session_get_report (session) != NULL && !session->outdated && session->page != NULL)
    return TRUE;
  ogden_toast (tab, _ ("There is no figure to export."));
  return FALSE;
}

static Export *
export_new (OgdenTab *tab, const char *path)
{
  GSettings *settings = ogden_get_settings ();
  OgdenSession *session = ogden_tab_get_session (tab);
  Export *export = g_new0 (Export, 1);
  const char *dot = path != NULL ? strrchr (path, '.') : NULL;
  gboolean all_steps = g_settings_get_boolean (settings, "all-steps");
  g_autofree char *theme = g_settings_get_string (settings, "theme");
  OgdenRequest *request;

  export->outcome = ogden_outcome_new (session->outcome->request->operation);
  export->font = g_settings_get_string (settings, "font");
  export->format = dot != NULL ? g_ascii_strdown (dot + 1, -1) : g_settings_get_string (settings, "format");
  export->path = g_strdup (path);
  export->layouter = ogden_get_layouter ();
  export->options = (OgdenExportOptions){
    .step = all_steps || g_str_equal (export->format, "html") ? 0 : session->page->step,
    .all_steps = all_steps,
    .width = g_settings_get_double (settings, "width") * POINTS_PER_CENTIMETRE,
    .font_size = g_settings_get_double (settings, "font-size"),
    .live_text = g_settings_get_boolean (settings, "live-text") && g_str_equal (export->format, "svg"),
    .standalone = g_settings_get_boolean (settings, "standalone") && g_str_equal (export->format, "tex"),
    .theme = g_str_equal (theme, "dark")   ? OGDEN_THEME_DARK
             : g_str_equal (theme, "grey") ? OGDEN_THEME_GREY
                                           : OGDEN_THEME_PRINT,
    .font = export->font,
    .empty = export->outcome->empty,
  };
  request = export->outcome->request;
  ogden_request_repeat (request, session->outcome->request, session->outcome->report);
  /* The choice of panels is about the result. */
  if (export->options.step > 0 || all_steps)
    ogden_request_set (request, "show", NULL);
  request->pictures = ogden_format_from_extension (export->format, &export->options.format);
  request->listing = !request->pictures;
  request->caption = request->pictures && g_settings_get_boolean (settings, "caption");
  export->blank = g_settings_get_boolean (settings, "blank");
  request->steps = all_steps || export->blank || export->options.step > 0 || g_str_equal (export->format, "html");

  return export;
}

static void
render (gpointer data)
{
  Export *e = data;
  OgdenRequest *request = e->outcome->request;
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenReport) report = NULL;
  g_autofree char *source = NULL;

  request->budget = budget;
  report = ogden_request_run (request, &e->error);
  if (report == NULL)
    return;
  if (e->blank)
    ogden_report_make_worksheet (report, request, e->options.all_steps);
  else
    source = ogden_request_to_source (request, e->options.step);
  e->options.source = source;
  e->bytes = request->pictures ? ogden_export (report, &e->options, e->layouter, budget, &e->error)
             : g_str_equal (e->format, "csv")
                 ? ogden_take_text (ogden_report_to_csv (report, e->options.empty, &e->error))
                 : ogden_take_text (ogden_report_to_text (report, e->options.step, e->options.all_steps,
                                                          e->options.empty, budget, &e->error));
  if (e->bytes != NULL && e->path != NULL)
    ogden_store_file (e->path, e->bytes, &e->error);
}

static void
put_on_clipboard (GtkWidget *widget, const Export *export)
{
  static const char *const types[] = {
    [OGDEN_FORMAT_SVG] = "image/svg+xml", [OGDEN_FORMAT_PDF] = "application/pdf",   [OGDEN_FORMAT_PNG] = "image/png",
    [OGDEN_FORMAT_LATEX] = "text/x-tex",  [OGDEN_FORMAT_DOT] = "text/vnd.graphviz", [OGDEN_FORMAT_HTML] = "text/html",
  };
  OgdenFormat format = export->options.format;
  GdkContentProvider *kinds[2];
  g_autoptr (GdkContentProvider) all = NULL;
  guint n = 0;

  if (export->outcome->request->pictures)
    kinds[n++] = gdk_content_provider_new_for_bytes (types[format], export->bytes);
  if (format != OGDEN_FORMAT_PDF && format != OGDEN_FORMAT_PNG)
    {
      g_autofree char *text = g_strndup (g_bytes_get_data (export->bytes, NULL), g_bytes_get_size (export->bytes));

      kinds[n++] = gdk_content_provider_new_typed (G_TYPE_STRING, text);
    }
  all = gdk_content_provider_new_union (kinds, n);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (widget), all);
}

static void
rendered (gpointer tab, gpointer data)
{
  const Export *export = data;
  g_autofree char *name = export->path != NULL ? g_filename_display_basename (export->path) : NULL;
  g_autofree char *message = name != NULL ? g_strdup_printf (_ ("Exported “%s”"), name) : g_strdup (_ ("Copied"));

  if (export->error != NULL)
    {
      ogden_alert (tab, _ ("The Figure Was Not Exported"), export->error->message);
      return;
    }
  if (export->path == NULL)
    put_on_clipboard (tab, export);
  ogden_toast (tab, message);
}

/* @panel is NULL for all that are shown. */
static void
export_to (OgdenTab *tab, const char *path, const char *panel)
{
  g_autoptr (Export) export = has_figure (tab) ? export_new (tab, path) : NULL;

  if (export != NULL && panel != NULL)
    ogden_request_set (export->outcome->request, "show", panel);
  if (export != NULL && export->outcome->request->listing && !g_str_equal (export->format, "txt") &&
      !g_str_equal (export->format, "csv"))
    ogden_alert (tab, _ ("The Figure Was Not Exported"),
                 _ ("End the name in .svg, .pdf, .png, .tex, .dot, .html, .csv or .txt."));
  else if (export != NULL)
    ogden_worker_run (ogden_tab_get_cancellable (tab), render, rendered, tab, g_steal_pointer (&export),
                      (GDestroyNotify) export_free);
}

static void
path_chosen (gpointer tab, const char *path)
{
  if (path == NULL)
    return;
  g_object_set_data_full (tab, "last-export", g_strdup (path), g_free);
  export_to (tab, path, g_object_get_data (tab, "exported-panel"));
}

static char *
suggest_name (OgdenTab *tab)
{
  g_autofree char *format = g_settings_get_string (ogden_get_settings (), "format");

  return g_strconcat (ogden_session_get_view (ogden_tab_get_session (tab))->name, ".", format, NULL);
}

void
ogden_tab_export_panel (OgdenTab *tab, const char *name)
{
  g_autofree char *file = suggest_name (tab);
  const char *last = g_object_get_data (G_OBJECT (tab), "last-export");

  g_object_set_data_full (G_OBJECT (tab), "exported-panel", g_strdup (name), g_free);

  if (has_figure (tab))
    ogden_choose_file (tab, _ ("Export"), file,
                       last != NULL ? last : ogden_editor_pane_get_path (ogden_tab_get_pane (tab, 0)), path_chosen);
}

void
ogden_tab_export (OgdenTab *tab)
{
  ogden_tab_export_panel (tab, NULL);
}

void
ogden_tab_copy (OgdenTab *tab)
{
  export_to (tab, NULL, NULL);
}

static void
add_number (GStrvBuilder *arguments, const char *option, double number, const char *unit)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *value = g_strconcat (g_ascii_formatd (digits, sizeof digits, "%.10g", number), unit, NULL);

  if (number > 0)
    g_strv_builder_add_many (arguments, option, value, NULL);
}

static char **
list_arguments (const Export *export, const char *output)
{
  const OgdenExportOptions *options = &export->options;
  g_autoptr (GStrvBuilder) arguments = g_strv_builder_new ();
  const char *flags[] = { export->blank ? "--blank" : NULL, options->all_steps ? "--steps" : NULL,
                          options->live_text ? "--live-text" : NULL, options->standalone ? "--standalone" : NULL };

  add_number (arguments, "--step", options->step, "");
  add_number (arguments, "--width", options->width / POINTS_PER_CENTIMETRE, "cm");
  add_number (arguments, "--font-size", options->font_size, "pt");
  for (guint i = 0; i < G_N_ELEMENTS (flags); i++)
    if (flags[i] != NULL)
      g_strv_builder_add (arguments, flags[i]);
  if (options->theme != OGDEN_THEME_PRINT)
    g_strv_builder_add_many (arguments, "--theme", options->theme == OGDEN_THEME_GREY ? "grey" : "dark", NULL);
  if (*options->font != '\0')
    g_strv_builder_add_many (arguments, "--font", options->font, NULL);
  g_strv_builder_add_many (arguments, "-o", output, NULL);
  return g_strv_builder_end (arguments);
}

/* A text that is in no file comes with the command, as a here-document. */
static const char *
name_document (OgdenTab *tab, guint slot, const char *text, GString *redirections, GString *bodies)
{
  OgdenEditorPane *pane = ogden_tab_get_pane (tab, slot);
  g_autoptr (GString) end = g_string_new ("END");

  if (ogden_editor_pane_get_path (pane) != NULL && !ogden_editor_pane_is_modified (pane) &&
      g_strcmp0 (text, ogden_tab_get_session (tab)->exercise) != 0 &&
      !g_str_has_suffix (ogden_editor_pane_get_path (pane), ".svg"))
    return ogden_editor_pane_get_path (pane);
  while (strstr (text, end->str) != NULL)
    g_string_append_c (end, '_');
  g_string_append_printf (redirections, " %s<<'%s'", slot == 0 ? "" : "3", end->str);
  g_string_append_printf (bodies, "\n%s%s%s", text, g_str_has_suffix (text, "\n") ? "" : "\n", end->str);
  return slot == 0 ? "-" : "/dev/fd/3";
}

void
ogden_tab_copy_command (OgdenTab *tab)
{
  g_autoptr (Export) export = has_figure (tab) ? export_new (tab, NULL) : NULL;
  g_autoptr (GString) redirections = g_string_new (NULL);
  g_autoptr (GString) bodies = g_string_new (NULL);
  g_autofree char *name = suggest_name (tab);
  g_auto (GStrv) more = NULL;
  g_autofree char *line = NULL;
  g_autofree char *command = NULL;
  const char *files[2] = { NULL, NULL };

  if (export == NULL)
    return;
  for (guint i = 0;
       i < export->outcome->request->operation->max_documents && export->outcome->request->documents[i] != NULL; i++)
    files[i] = name_document (tab, i, export->outcome->request->documents[i]->text, redirections, bodies);
  more = list_arguments (export, name);
  line = ogden_request_to_command (export->outcome->request, files, (const char *const *) more);
  command = g_strconcat (line, redirections->str, bodies->str, bodies->len > 0 ? "\n" : "", NULL);
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (tab)), command);
  ogden_toast (tab, _ ("Copied"));
}
