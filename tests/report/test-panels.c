/* Panels, steps, and what a worksheet keeps of them. */
#include "report/answers.h"
#include "report/json.h"
#include "report/plain.h"

static OgdenBlock *
say (const char *words)
{
  return ogden_block_new_prose (ogden_text_prose (words));
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  OgdenText *sentence = ogden_text_format ("It gives {1}.", ogden_text_as_answer (ogden_text_prose ("secret")), NULL);

  return (OgdenStep){ sentence, ogden_panel ("result", say ("secret")),
                      index == 1 ? ogden_text_prose ("What next?") : NULL };
}

static OgdenReport *
make_report (const char *answer)
{
  OgdenReport *report = ogden_report_new ("Sums");
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());
  OgdenBlock *table =
      ogden_group_add (row, ogden_question_panel ("table", ogden_block_new_table (OGDEN_TABLE_GRID, 3, "l")));

  ogden_table_add (table, (OgdenLabel){ ogden_text_prose ("1 + 1"), OGDEN_ROLE_CURRENT });
  ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_prose (answer), OGDEN_ROLE_ADDED));
  ogden_table_add (table, OGDEN_LABEL (ogden_text_prose ("end")));
  ogden_group_add (row, ogden_panel ("tree", say ("secret")));
  ogden_report_add_caption (report, ogden_text_prose ("The secret is checked."));
  ogden_report_set_summary (report, ogden_text_prose ("secret"));
  ogden_report_set_task (report, ogden_text_prose ("Add."));
  ogden_report_set_steps (report, 2, make_step, NULL, NULL);
  ogden_report_add_stage (report, "First", 0);
  json_object_set_string_member (report->json, "sum", "secret");
  return report;
}

static gboolean
is_tree (const OgdenBlock *block, gconstpointer data)
{
  return g_strcmp0 (block->panel, "tree") == 0;
}

static void
test_panels (void)
{
  g_autoptr (OgdenReport) report = make_report ("2");
  g_autoptr (GPtrArray) panels = ogden_list_panels (report->body);
  g_autoptr (OgdenBlock) kept = ogden_filter_panels (report->body, is_tree, NULL);
  g_autofree char *text = ogden_block_to_text (kept, NULL, NULL, NULL);

  g_assert_cmpuint (panels->len, ==, 2);
  g_assert_cmpstr (((OgdenBlock *) panels->pdata[0])->panel, ==, "table");
  g_assert_cmpstr (((OgdenBlock *) panels->pdata[1])->panel, ==, "tree");
  g_assert_cmpstr (text, ==, "secret\n");
}

static void
test_steps (void)
{
  g_autoptr (OgdenReport) report = make_report ("2");
  g_autoptr (GError) error = NULL;
  g_autofree char *one = ogden_report_to_text (report, 2, FALSE, NULL, NULL, NULL);
  g_autofree char *all = ogden_report_to_text (report, 0, TRUE, NULL, NULL, NULL);

  g_assert_cmpstr (one, ==, "secret\n\nIt gives secret.\n");
  g_assert_true (g_str_has_prefix (all, "First\n\n1. It gives secret.\n\nsecret\n\n2. It gives secret.\n"));
  g_assert_null (ogden_report_to_text (report, 3, FALSE, NULL, NULL, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
}

static char *
write_worksheet (const char *answer, gboolean as_json)
{
  g_autoptr (OgdenReport) report = make_report (answer);

  ogden_report_remove_answers (report, say ("Given."), FALSE);
  return as_json ? ogden_report_to_json (report, TRUE, NULL, NULL, NULL)
                 : ogden_report_to_text (report, 0, TRUE, NULL, NULL, NULL);
}

static void
test_worksheet (void)
{
  g_autofree char *text = write_worksheet ("secret", FALSE);
  g_autofree char *json = write_worksheet ("secret", TRUE);

  g_assert_true (g_str_has_prefix (text, "Add.\n\nGiven.\n"));
  g_assert_nonnull (strstr (text, "1 + 1"));
  g_assert_null (strstr (text, "secret"));
  g_assert_cmpstr (json, ==, "{\"task\":\"Add.\",\"steps\":[\"It gives ________.\",\"What next?\"]}\n");
}

static void
test_gaps_are_alike (void)
{
  g_autofree char *of_none = write_worksheet ("", FALSE);
  g_autofree char *of_long = write_worksheet ("a long, long answer", FALSE);

  g_assert_cmpstr (of_none, ==, of_long);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/report/panels-are-listed-and-chosen-by-name", test_panels);
  g_test_add_func ("/report/steps-come-alone-or-as-a-worked-example", test_steps);
  g_test_add_func ("/worksheet/keeps-the-question-and-no-answer", test_worksheet);
  g_test_add_func ("/worksheet/a-gap-does-not-tell-the-size-of-its-answer", test_gaps_are_alike);
  return g_test_run ();
}
