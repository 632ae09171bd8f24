/* From arguments to output and an exit status. */
#include "command.h"

#include <locale.h>
#include <string.h>

#include "base/file.h"
#include "formats/readers.h"
#include "formats/writers.h"
#include "help.h"
#include "notation/read.h"
#include "notation/write.h"
#include "registry/source.h"
#include "report/json.h"
#include "report/plain.h"
#include "report/records.h"
#include "terminal.h"
#include "topics/practice/practice.h"
#include "topics/worksheet.h"

static char *
load_text (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = ogden_load_file (path, error);

  return bytes != NULL ? ogden_decode_text (bytes, NULL, error) : NULL;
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

      request->documents[i] = ogden_read_bytes (
          name, contents->pdata[i], ogden_arguments_get (arguments, "input-format"), request->budget, error);
      if (request->documents[i] == NULL)
        {
          g_prefix_error (error, "%s: ", name);
          return FALSE;
        }
      ogden_terminal_show_diagnostics (request->documents[i], request->documents[i]->diagnostics,
                                       i == 0 ? arguments->lines_before : 0);
    }
  return TRUE;
}

static GBytes *
render_foreign (OgdenWriteFunc write, const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
  GBytes *bytes = write (document, notices, budget, error);

  for (guint i = 0; bytes != NULL && i < notices->len; i++)
    ogden_terminal_say ("ogden: %s\n", (const char *) notices->pdata[i]);
  return bytes;
}

static GBytes *
render_document (const OgdenArguments *arguments, const OgdenReport *report, GError **error)
{
  const OgdenRequest *request = arguments->request;
  OgdenWriteFunc write = ogden_find_writer (ogden_arguments_get_format (arguments));
  gboolean shows_input =
      g_str_equal (request->operation->name, "draw") || g_str_equal (request->operation->name, "check");
  const OgdenDocument *document = report->result != NULL ? report->result : shows_input ? request->documents[0] : NULL;

  if (report->progress != NULL && write == NULL)
    return ogden_take_text (ogden_write_entries (request->documents[0]->text, report->progress->entries));
  if (document == NULL && report->tree != NULL && g_str_equal (ogden_arguments_get_format (arguments), "ogden"))
    return ogden_take_text (ogden_write_tree (report->tree, request->empty));
  if (document == NULL)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“ogden %s” makes no document. Write a figure or text."),
                   request->operation->name);
      return NULL;
    }
  return write != NULL ? render_foreign (write, document, request->budget, error)
                       : ogden_take_text (g_strdup (ogden_document_get_native (document)->text));
}

static GBytes *
render (const OgdenArguments *arguments, const OgdenReport *report, OgdenLayouter *layouter, GError **error)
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
  if (g_str_equal (format, "csv"))
    return ogden_take_text (ogden_report_to_csv (report, options.empty, error));
  if (!ogden_format_from_extension (format, &options.format))
    return render_document (arguments, report, error);
  /* A worksheet carries no source, since that would open as the answer. */
  if (ogden_arguments_get (arguments, "blank") == NULL && arguments->request->documents[0] != NULL)
    source = ogden_request_to_source (arguments->request, options.step);
  options.source = source;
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
  if (request->json && ogden_arguments_get (arguments, "output") == NULL)
    {
      g_autoptr (GBytes) bytes = ogden_take_text (ogden_error_to_json (error, broken));

      ogden_store_file ("-", bytes, NULL);
    }
  return broken != NULL ? OGDEN_EXIT_BAD_INPUT : ogden_terminal_fail (error);
}

static void
show_remarks (const OgdenRequest *request, const OgdenReport *report)
{
  for (guint i = 0; i < G_N_ELEMENTS (request->documents) && request->documents[i] != NULL; i++)
    ogden_terminal_show_diagnostics (request->documents[i], report->marks[i], 0);
  for (guint i = 0; i < report->notices->len; i++)
    ogden_terminal_say ("ogden: %s\n", (const char *) report->notices->pdata[i]);
}

/* A figure of a tree that does not exist would replace a good one, so the reason goes to standard error instead. */
static gboolean
has_nothing_to_draw (const OgdenArguments *arguments, const OgdenReport *report)
{
  return !arguments->request->json && ogden_arguments_get (arguments, "output") != NULL && report->rejected;
}

static GBytes *
produce (const OgdenArguments *arguments, const GPtrArray *contents, OgdenLayouter *layouter, int *status,
         GError **error)
{
  OgdenRequest *request = arguments->request;
  g_autoptr (OgdenBudget) budget = ogden_terminal_start_work (ogden_arguments_get_seconds (arguments));
  g_autoptr (OgdenBudget) for_writing = NULL;
  g_autoptr (OgdenReport) report = NULL;

  request->budget = budget;
  report = read_documents (arguments, contents, error) ? ogden_request_run (request, error) : NULL;
  if (report == NULL)
    return NULL;
  *status = report->answer;
  if (ogden_arguments_get (arguments, "blank") != NULL)
    ogden_report_make_worksheet (report, request, ogden_arguments_get (arguments, "steps") != NULL);
  show_remarks (request, report);
  if (has_nothing_to_draw (arguments, report))
    {
      g_autofree char *reason = ogden_block_to_text (report->body, request->empty, NULL, NULL);

      ogden_terminal_say ("ogden: %s\n%s", _ ("The word is not in the language, so nothing was written."), reason);
      return NULL;
    }
  /* What was found before a limit is still worth writing. */
  for_writing = ogden_terminal_start_work (MAX (budget->seconds, 5));
  request->budget = for_writing;
  return render (arguments, report, layouter, error);
}

GBytes *
ogden_command_produce (const OgdenArguments *arguments, GBytes *first, OgdenLayouter *layouter, int *status)
{
  g_autoptr (GPtrArray) contents = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  g_autoptr (GError) error = NULL;
  GBytes *bytes = NULL;

  for (guint i = 0; i < arguments->files->len && error == NULL; i++)
    {
      GBytes *content =
          i == 0 && first != NULL ? g_bytes_ref (first) : ogden_load_file (arguments->files->pdata[i], &error);

      if (content != NULL)
        g_ptr_array_add (contents, content);
    }
  if (error == NULL && load_words (arguments, &error))
    bytes = produce (arguments, contents, layouter, status, &error);
  ogden_terminal_say ("%s", "");
  if (error != NULL)
    *status = fail (arguments, error);
  return bytes;
}

int
ogden_command_run (const OgdenOperation *operation, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenArguments) arguments = ogden_arguments_parse (operation, NULL, argv, &error);
  g_autoptr (OgdenLayouter) layouter = ogden_layouter_new ();
  g_autoptr (GBytes) bytes = NULL;
  const char *output = NULL;
  int status = 0;

  if (arguments == NULL)
    return ogden_terminal_fail (error);
  /* JSON holds messages too, and is the same in every locale. */
  if (arguments->request->json)
    setlocale (LC_MESSAGES, "C");
  if (ogden_arguments_get (arguments, "help") != NULL)
    bytes = ogden_take_text (ogden_write_help (operation));
  else
    {
      bytes = ogden_command_produce (arguments, NULL, layouter, &status);
      output = ogden_arguments_get (arguments, "output");
    }
  return bytes == NULL || ogden_terminal_store (output != NULL ? output : "-", bytes, &error)
             ? status
             : ogden_terminal_fail (error);
}
