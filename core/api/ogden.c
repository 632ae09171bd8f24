/* The public functions, on top of the table of operations. An OgdenDoc is an OgdenDocument. */
#include "api/ogden.h"

#include <locale.h>

#include "formats/readers.h"
#include "registry/operations.h"
#include "report/json.h"

#define MAX_MESSAGES 100

const char *
ogden_version (void)
{
  return OGDEN_VERSION;
}

OgdenDoc *
ogden_doc_read (const void *data, size_t size, char **messages)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, data != NULL ? size : 0);
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenDocument) document = ogden_read_bytes ("document", bytes, NULL, budget, &error);
  g_autoptr (GString) all = g_string_new (error != NULL ? error->message : NULL);

  for (guint i = 0; document != NULL && i < MIN (document->diagnostics->len, MAX_MESSAGES); i++)
    {
      g_autofree char *one =
          ogden_diagnostic_format (document->diagnostics->pdata[i], document->name, 0, document->text);

      g_string_append (all, one);
    }
  if (messages != NULL)
    *messages = g_strdup (all->str);
  return document != NULL && !ogden_document_is_broken (document) ? (OgdenDoc *) g_steal_pointer (&document) : NULL;
}

void
ogden_doc_free (OgdenDoc *doc)
{
  if (doc != NULL)
    ogden_document_unref ((OgdenDocument *) doc);
}

static gboolean
turns_off (const char *value)
{
  g_autofree char *lower = g_ascii_strdown (value, -1);

  return g_strv_contains ((const char *const[]){ "false", "no", "off", "0", NULL }, lower);
}

static gboolean
fill_in (OgdenRequest *request, const char *const *words, const char *const *options, GError **error)
{
  for (; words != NULL && *words != NULL; words++)
    {
      if (!g_utf8_validate (*words, -1, NULL))
        return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("A word is not UTF-8 text."));
      g_ptr_array_add (request->words, g_strdup (*words));
    }
  for (; options != NULL && *options != NULL; options += 2)
    {
      const OgdenOption *option = ogden_operation_find_option (request->operation, options[0]);

      if (option == NULL)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“ogden %s” has no option --%s."), request->operation->name,
                           options[0]);
      if (options[1] == NULL || !g_utf8_validate (options[1], -1, NULL))
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The value of --%s is not UTF-8 text."), options[0]);
      ogden_request_set (request, options[0],
                         option->type == OGDEN_OPTION_FLAG && turns_off (options[1]) ? NULL : options[1]);
    }
  return TRUE;
}

static OgdenStatus
run (OgdenRequest *request, const char *command, const char *const *words, const char *const *options, char **json)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenReport) report = NULL;

  if (request->operation == NULL || request->operation->title == NULL)
    g_set_error (&error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“%s” is not a command. “ogden --help” lists them."),
                 command);
  else if (fill_in (request, words, options, &error))
    report = ogden_request_run (request, &error);
  if (report != NULL && (*json = ogden_report_to_json (report, FALSE, NULL, NULL, &error)) != NULL)
    return (OgdenStatus) report->answer;
  *json = ogden_error_to_json (error, NULL);
  return g_error_matches (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT) ? OGDEN_UNKNOWN : OGDEN_BAD_INPUT;
}

OgdenStatus
ogden_doc_run (const OgdenDoc *doc, const char *command, const OgdenDoc *second, const char *const *words,
               const char *const *options, double seconds, char **json)
{
  g_autoptr (OgdenRequest) request = ogden_request_new (command != NULL ? ogden_operation_find (command) : NULL);
  g_autoptr (OgdenBudget) budget =
      ogden_budget_new (seconds > 0 ? seconds : OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  /* JSON is the same in every locale. This changes only that of this thread. */
  locale_t plain = newlocale (LC_ALL_MASK, "C", (locale_t) 0), before = uselocale (plain);
  g_autofree char *written = NULL;
  OgdenStatus status;

  request->documents[0] = doc != NULL ? ogden_document_ref ((const OgdenDocument *) doc) : NULL;
  request->documents[1] = second != NULL ? ogden_document_ref ((const OgdenDocument *) second) : NULL;
  request->json = TRUE;
  request->budget = budget;
  status = run (request, command != NULL ? command : "", words, options, &written);
  uselocale (before);
  freelocale (plain);
  if (json != NULL)
    *json = g_steal_pointer (&written);
  return status;
}

void
ogden_free (char *text)
{
  g_free (text);
}
