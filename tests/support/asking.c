/* Requests for tests. */
#include "asking.h"

#include <string.h>

#include "formats/readers.h"
#include "report/json.h"
#include "report/plain.h"
#include "topics/worksheet.h"

static void
write_out (const OgdenReport *report)
{
  g_free (ogden_block_to_text (report->body, NULL, NULL, NULL));
  g_assert_nonnull (report->summary);
  for (guint i = 0; i < 2 * MIN (report->n_steps, 200); i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i / 2, i % 2 ? OGDEN_STEP_WORKED : OGDEN_STEP_SLIDE);
      g_autofree char *sentence = ogden_text_to_string (step.sentence, NULL);

      g_assert_cmpstr (sentence, !=, "");
      g_assert_false (g_regex_match_simple ("\\{[1-9]\\}", sentence, 0, 0));
      g_assert_true (step.block != NULL || i % 2 == 1);
      if (step.block != NULL)
        g_free (ogden_block_to_text (step.block, NULL, NULL, NULL));
    }
}

void
test_prepare (OgdenRequest *request, TestCaller caller)
{
  request->listing = caller == TEST_FOR_TEXT;
  request->json = caller == TEST_FOR_JSON;
  request->pictures = caller == TEST_FOR_FIGURE || caller == TEST_FOR_WINDOW;
  request->links = request->forgiving = request->quick = request->caption = caller == TEST_FOR_WINDOW;
}

OgdenReport *
test_ask (TestCaller caller, const char *line, const char *first, const char *second, GError **error)
{
  g_auto (GStrv) items = g_strsplit (line, " ", -1);
  g_autoptr (OgdenRequest) request = ogden_request_new (ogden_operation_find (items[0]));
  g_autoptr (OgdenBudget) budget = ogden_budget_new (600, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (GError) problem = NULL;
  gboolean blank = FALSE;
  OgdenReport *report;

  request->documents[0] = ogden_read_any ("first", first, NULL, NULL, NULL);
  request->documents[1] = second != NULL ? ogden_read_any ("second", second, NULL, NULL, NULL) : NULL;
  test_prepare (request, caller);
  request->budget = budget;
  request->steps = TRUE;
  for (char **item = items + 1; *item != NULL; item++)
    {
      g_auto (GStrv) setting = g_strsplit (*item, "=", 2);

      if (g_str_equal (*item, "blank"))
        blank = TRUE;
      else if (g_str_equal (*item, "stepless"))
        request->steps = FALSE;
      else if (g_strv_length (setting) == 2)
        ogden_request_set (request, setting[0], setting[1]);
      else
        g_ptr_array_add (request->words, g_strdup (*item));
    }
  report = ogden_request_run (request, error != NULL ? error : &problem);
  if (problem != NULL)
    g_error ("“%s” fails on “%s”: %s", line, first, problem->message);
  if (report != NULL && blank)
    ogden_report_make_worksheet (report, request, TRUE);
  if (report != NULL && request->steps)
    write_out (report);
  return report;
}

static void
assert_has (const char *text, const char *part)
{
  if (strstr (text, part) == NULL)
    g_error ("“%s” is not in “%s”", part, text);
}

void
test_assert_json_has (const OgdenReport *report, const char *part)
{
  g_autofree char *json = ogden_report_to_json (report, FALSE, NULL, NULL, NULL);

  assert_has (g_strdelimit (json, "\"", '\''), part);
}

void
test_assert_shows (const OgdenReport *report, guint step, const char *part)
{
  g_autoptr (OgdenBlock) block = ogden_report_compose (report, step, FALSE, NULL, NULL);
  g_autofree char *text = ogden_block_to_text (block, NULL, NULL, NULL);

  assert_has (text, part);
}

void
test_assert_refused (const char *line, const char *document, OgdenError code, const char *part)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (test_ask (TEST_FOR_TEXT, line, document, NULL, &error));
  g_assert_error (error, OGDEN_ERROR, (int) code);
  assert_has (error->message, part);
}

void
test_assert_answers (const char *line, const char *first, const char *second, OgdenAnswer answer, const char *part)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_JSON, line, first, second, NULL);

  test_assert_json_has (report, part);
  g_assert_cmpint (report->answer, ==, answer);
}
