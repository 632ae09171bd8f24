/* From arguments to output and an exit status. */
#include "command.h"

#include <string.h>

#include "base/file.h"
#include "help.h"
#include "notation/jflap.h"
#include "notation/read.h"
#include "notation/write.h"
#include "ops/command-line.h"
#include "report/json.h"
#include "report/plain.h"
#include "terminal.h"

static char *
load_text (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = ogden_load_file (path, error);

  return bytes != NULL ? ogden_decode (bytes, NULL, error) : NULL;
}

static gboolean
load_words (const OgdenArguments *arguments, GError **error)
{
  const char *one = ogden_arguments_get (arguments, "word-file"), *many = ogden_arguments_get (arguments, "words-from");
  char *word = one != NULL ? load_text (one, error) : NULL;
  g_autofree char *list = NULL;
  g_auto (GStrv) lines = NULL;

  if (one != NULL && word == NULL)
    return FALSE;
  if (word != NULL)
    g_ptr_array_add (arguments->request->words, word);
  if (many == NULL)
    return TRUE;
  list = load_text (many, error);
  if (list == NULL)
    return FALSE;
  /* An empty line is the empty word, as in the list that another program writes; those at the end are only line ends.
   */
  lines = g_strsplit (g_strchomp (list), "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    g_ptr_array_add (arguments->request->words, g_strdup (*line));
  return TRUE;
}

static gboolean
read_documents (const OgdenArguments *arguments, const GPtrArray *contents, GError **error)
{
  OgdenRequest *request = arguments->request;

  for (guint i = 0; i < contents->len; i++)
    {
      const char *path = arguments->files->pdata[i];
      g_autofree char *name = g_filename_display_name (g_str_equal (path, "-") ? "<stdin>" : path);

      request->documents[i] = ogden_read_bytes (name, contents->pdata[i], request->budget, error);
      if (request->documents[i] == NULL)
        {
          g_prefix_error (error, "%s: ", name);
          return FALSE;
        }
      ogden_terminal_show_diagnostics (request->documents[i], request->documents[i]->diagnostics);
    }
  return TRUE;
}

static GBytes *
render_jflap (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  GBytes *bytes = ogden_write_jflap (document, notices, budget, error);

  for (guint i = 0; bytes != NULL && i < notices->len; i++)
    ogden_terminal_say ("ogden: %s\n", (const char *) notices->pdata[i]);
  return bytes;
}

static GBytes *
render_document (const OgdenArguments *arguments, const OgdenReport *report, GError **error)
{
  const OgdenRequest *request = arguments->request;
  gboolean shows_input =
      g_str_equal (request->operation->name, "draw") || g_str_equal (request->operation->name, "check");
  const OgdenDocument *document = report->result != NULL ? report->result : shows_input ? request->documents[0] : NULL;

  if (document == NULL && report->json_tree != NULL && g_str_equal (ogden_arguments_get_format (arguments), "ogden"))
    return ogden_take_text (ogden_write_tree (report->json_tree, request->empty));
  if (document == NULL)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“ogden %s” makes no document. Write a figure or text."),
                   request->operation->name);
      return NULL;
    }
  return g_str_equal (ogden_arguments_get_format (arguments), "jff") ? render_jflap (document, request->budget, error)
                                                                     : ogden_take_text (g_strdup (document->text));
}

GBytes *
ogden_command_render (const OgdenArguments *arguments, const OgdenReport *report, OgdenLayouter *layouter,
                      GError **error)
{
  const char *format = ogden_arguments_get_format (arguments);
  OgdenExportOptions options = ogden_arguments_get_export (arguments);
  OgdenBudget *budget = arguments->request->budget;
  g_autofree char *source = NULL;

  if (g_str_equal (format, "text"))
    return ogden_take_text (
        ogden_report_to_text (report, options.step, options.all_steps, options.empty, budget, error));
  if (g_str_equal (format, "json"))
    return ogden_take_text (ogden_report_to_json (report, options.all_steps, options.empty, budget, error));
  if (!ogden_format_from_extension (format, &options.format))
    return render_document (arguments, report, error);
  options.source = source = ogden_request_to_source (arguments->request, options.step);
  return ogden_export (report, &options, layouter, budget, error);
}

/* A script that asked for JSON gets one object, also where there is no answer. */
static int
fail (const OgdenArguments *arguments, const GError *error)
{
  const OgdenRequest *request = arguments->request;
  const OgdenDocument *broken = NULL;

  for (guint i = G_N_ELEMENTS (request->documents); i-- > 0;)
    if (request->documents[i] != NULL && ogden_document_is_broken (request->documents[i]))
      broken = request->documents[i];
  if (request->audience == OGDEN_FOR_JSON && ogden_arguments_get (arguments, "output") == NULL)
    {
      g_autoptr (OgdenReport) report = ogden_report_new ("");
      g_autoptr (GBytes) bytes = NULL;

      json_object_set_string_member (
          report->json, g_error_matches (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT) ? "unknown" : "error", error->message);
      if (broken != NULL)
        json_object_set_array_member (report->json, "problems", ogden_json_diagnostics (broken, broken->diagnostics));
      bytes = ogden_take_text (ogden_report_to_json (report, FALSE, NULL, NULL, NULL));
      ogden_store_file ("-", bytes, NULL);
    }
  return broken != NULL ? OGDEN_EXIT_BAD_INPUT : ogden_terminal_fail (error);
}

static void
show_remarks (const OgdenRequest *request, const OgdenReport *report)
{
  for (guint i = 0; i < G_N_ELEMENTS (request->documents) && request->documents[i] != NULL; i++)
    ogden_terminal_show_diagnostics (request->documents[i], report->marks[i]);
  for (guint i = 0; i < report->notices->len; i++)
    ogden_terminal_say ("ogden: %s\n", (const char *) report->notices->pdata[i]);
}

/* A figure of a tree that does not exist would replace a good one, so the reason goes to standard error instead. */
static gboolean
has_nothing_to_draw (const OgdenArguments *arguments, const OgdenReport *report)
{
  return arguments->request->audience != OGDEN_FOR_JSON && ogden_arguments_get (arguments, "output") != NULL &&
         json_object_has_member (report->json, "expected");
}

static int
run_request (const OgdenArguments *arguments, const GPtrArray *contents)
{
  OgdenRequest *request = arguments->request;
  const char *output = ogden_arguments_get (arguments, "output");
  g_autoptr (OgdenLayouter) layouter = request->audience == OGDEN_FOR_FIGURE ? ogden_layouter_new () : NULL;
  g_autoptr (OgdenBudget) budget = ogden_terminal_start_work (ogden_arguments_get_seconds (arguments));
  g_autoptr (OgdenBudget) for_writing = NULL;
  g_autoptr (OgdenReport) report = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (GError) error = NULL;

  request->budget = budget;
  if (read_documents (arguments, contents, &error))
    report = ogden_request_run (request, &error);
  if (report == NULL)
    return fail (arguments, error);
  show_remarks (request, report);
  if (has_nothing_to_draw (arguments, report))
    {
      g_autofree char *reason = ogden_block_to_text (report->body, request->empty, NULL, NULL);

      ogden_terminal_say ("ogden: %s\n%s", _ ("The word is not in the language, so nothing was written."), reason);
      return report->answer;
    }
  /* What was found before a limit is still worth writing. */
  request->budget = for_writing = ogden_terminal_start_work (MAX (budget->seconds, 5));
  bytes = ogden_command_render (arguments, report, layouter, &error);
  ogden_terminal_say ("%s", "");
  if (bytes == NULL || !ogden_store_file (output != NULL ? output : "-", bytes, &error))
    return fail (arguments, error);
  return report->answer;
}

int
ogden_command_run (const OgdenOperation *operation, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenArguments) arguments = ogden_arguments_parse (operation, argv, &error);
  g_autoptr (GPtrArray) contents = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);

  if (arguments == NULL)
    return ogden_terminal_fail (error);
  if (ogden_arguments_get (arguments, "help") != NULL)
    {
      g_autoptr (GBytes) help = ogden_take_text (ogden_write_help (operation));

      return ogden_store_file ("-", help, &error) ? 0 : ogden_terminal_fail (error);
    }
  for (guint i = 0; i < arguments->files->len && error == NULL; i++)
    {
      GBytes *bytes = ogden_load_file (arguments->files->pdata[i], &error);

      if (bytes != NULL)
        g_ptr_array_add (contents, bytes);
    }
  if (error != NULL || !load_words (arguments, &error))
    return fail (arguments, error);
  return run_request (arguments, contents);
}
