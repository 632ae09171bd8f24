/* `grade`: a verdict and feedback for each answer to an exercise, and the mistakes that several share. */
#include "report/json.h"
#include "topics/practice/exercise.h"
#include "topics/practice/pile.h"

#define SECONDS_FOR_ONE 8.0
#define ROWS_ON_SCREEN 300
#define MAX_FILES_NAMED 8
#define MAX_LETTERS_QUOTED 2000

static OgdenBlock *
new_table (const char *alignment, const char *const *headings)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, g_strv_length ((char **) headings), alignment);

  table->table.n_header_rows = 1;
  for (; *headings != NULL; headings++)
    ogden_table_add (table, OGDEN_LABEL (ogden_text_prose (*headings)));
  return table;
}

static OgdenText *
spell_group (const OgdenPaper *paper)
{
  return paper->group > 0 ? ogden_text_number (paper->group) : NULL;
}

/* The same in every language, for scripts and spreadsheets. */
static void
describe (const OgdenPile *pile, OgdenReport *report)
{
  JsonArray *results = json_array_new ();

  json_object_set_array_member (report->json, "results", results);
  report->records = new_table ("l", (const char *[]){ "file", "verdict", "feedback", "group", "answer", NULL });
  for (const OgdenPaper *paper = pile->papers.items; paper < pile->papers.items + pile->papers.length; paper++)
    {
      const OgdenMarking *marking = paper->marking;
      const char *text = marking->answer != NULL ? ogden_document_get_native (marking->answer)->text : "";
      g_autofree char *feedback = ogden_text_to_string (marking->feedback, NULL);
      g_autofree char *quoted =
          g_strchomp (g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_LETTERS_QUOTED)));
      JsonObject *result = json_object_new ();

      json_array_add_object_element (results, result);
      json_object_set_string_member (result, "file", paper->name);
      json_object_set_string_member (result, "verdict", ogden_grade_get_name (marking->grade));
      json_object_set_string_member (result, "feedback", feedback);
      if (marking->word != NULL)
        {
          json_object_set_array_member (result, "word", ogden_json_word (marking->word));
          json_object_set_boolean_member (result, "extra", marking->extra);
        }
      if (paper->group > 0)
        json_object_set_int_member (result, "group", paper->group);
      ogden_table_add_row (report->records, ogden_text_prose (paper->name),
                           ogden_text_prose (ogden_grade_get_name (marking->grade)), ogden_text_prose (feedback),
                           spell_group (paper), ogden_text_prose (quoted));
    }
}

/* The length of the folder that all files are in. */
static gsize
measure_folder (const OgdenPile *pile)
{
  const char *first = pile->papers.items[0].name;
  gsize length = strlen (first);

  for (guint i = 0; i < pile->papers.length; i++)
    while (length > 0 && (first[length - 1] != '/' || strncmp (first, pile->papers.items[i].name, length) != 0))
      length--;
  return length;
}

/* The window has room for the feedback of one row, @chosen, from 1. */
static OgdenBlock *
show_results (const OgdenRequest *request, const OgdenPile *pile, guint chosen)
{
  gboolean brief = request->links && chosen > 0;
  OgdenBlock *table = new_table (
      "llcw", (const char *[]){ _ ("File"), _ ("Verdict"), _ ("Group"), brief ? NULL : _ ("Feedback"), NULL });
  guint first = request->links && chosen > 0 ? (chosen - 1) / ROWS_ON_SCREEN * ROWS_ON_SCREEN : 0;
  guint end = request->links ? MIN (pile->papers.length, first + ROWS_ON_SCREEN) : pile->papers.length;
  gsize folder = request->listing ? 0 : measure_folder (pile);

  for (guint i = first; i < end; i++)
    {
      const OgdenPaper *paper = &pile->papers.items[i];
      OgdenSubject subject = OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED, i, 0);
      OgdenText *texts[] = { ogden_text_prose (paper->name + folder), ogden_text_grade (paper->marking->grade),
                             spell_group (paper), brief ? NULL : ogden_text_copy (paper->marking->feedback) };
      g_autofree char *number = g_strdup_printf ("%u", i + 1);

      for (guint k = 0; k < table->table.n_columns; k++)
        {
          for (guint r = 0; texts[k] != NULL && r < texts[k]->n_runs; r++)
            texts[k]->runs[r].subject = subject;
          ogden_table_add (
              table,
              (OgdenLabel){ texts[k], i + 1 == chosen && k == 0 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN, subject });
        }
      if (request->links)
        ogden_block_add_click (table, subject, NULL, "row", number, NULL);
    }
  return end - first == pile->papers.length
             ? table
             : ogden_block_cut_short (
                   table, ogden_text_printf (_ ("Answers %u to %u of %u"), first + 1, end, pile->papers.length));
}

static OgdenBlock *
show_groups (const OgdenPile *pile)
{
  OgdenBlock *table =
      new_table ("rrww", (const char *[]){ _ ("Group"), _ ("Answers"), _ ("Mistake"), _ ("Files"), NULL });
  gsize folder = measure_folder (pile);

  for (guint group = 1; group <= pile->n_groups; group++)
    {
      OgdenText *files = ogden_text_new (), *mistake = NULL;
      guint count = 0;

      for (const OgdenPaper *paper = pile->papers.items; paper < pile->papers.items + pile->papers.length; paper++)
        if (paper->group == group && count++ <= MAX_FILES_NAMED)
          {
            mistake = mistake != NULL ? mistake : ogden_text_copy (paper->marking->feedback);
            ogden_text_join (files, ", ", ogden_text_prose (count <= MAX_FILES_NAMED ? paper->name + folder : "…"));
          }
      ogden_table_add_row (table, ogden_text_number (group), ogden_text_number (count), mistake, files);
    }
  return ogden_block_with_caption (table, ogden_text_prose (_ ("Shared mistakes")));
}

static void
sum_up (const OgdenPile *pile, OgdenReport *report)
{
  guint counts[OGDEN_N_GRADES] = { 0 };
  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < pile->papers.length; i++)
    counts[pile->papers.items[i].marking->grade]++;
  for (OgdenGrade grade = 0; grade < OGDEN_N_GRADES; grade++)
    if (counts[grade] > 0)
      ogden_text_join (
          list, ", ",
          ogden_text_format ("{1}: {2}", ogden_text_grade (grade), ogden_text_number (counts[grade]), NULL));
  report->answer = counts[OGDEN_GRADE_WRONG] + counts[OGDEN_GRADE_WRONG_FORM] + counts[OGDEN_GRADE_UNREADABLE] > 0
                       ? OGDEN_ANSWER_NO
                   : counts[OGDEN_GRADE_UNKNOWN] > 0 ? OGDEN_ANSWER_UNKNOWN
                                                     : OGDEN_ANSWER_YES;
  ogden_report_set_summary (report, list);
}

static void
show (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model, const OgdenPile *pile)
{
  guint chosen = MIN (ogden_request_get_number (request, "row"), pile->papers.length);
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());
  const OgdenPaper *paper = chosen > 0 ? &pile->papers.items[chosen - 1] : NULL;

  ogden_group_add (row, ogden_panel ("results", show_results (request, pile, chosen)));
  if (paper != NULL)
    {
      ogden_view_marking (request, report, model, paper->marking, OGDEN_OWNER_DERIVED, row);
      ogden_report_add_caption (
          report, ogden_text_format (
                      "{1}: {2} – {3}", ogden_text_literal (OGDEN_FACE_STRONG, paper->name + measure_folder (pile)),
                      ogden_text_grade (paper->marking->grade), ogden_text_copy (paper->marking->feedback), NULL));
      report->pager =
          (OgdenPager){ "row", g_strdup_printf ("%u", chosen), g_strdup_printf ("%u", pile->papers.length) };
      ogden_buttons_add (ogden_report_add (report, ogden_block_new_buttons ()), _ ("Show All Answers"), "row", "",
                         NULL);
      return;
    }
  if (pile->n_groups > 0)
    ogden_report_add_panel (report, "groups", show_groups (pile));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (request->links)
    ogden_report_add_caption (report, ogden_text_prose (_ ("Click a row to see that answer.")));
}

static gboolean
collect (const OgdenRequest *request, OgdenPile *pile, GError **error)
{
  g_auto (GStrv) more = g_strsplit (ogden_request_get (request, "answers"), "\n", -1);

  for (guint i = 0; i < request->words->len; i++)
    if (!ogden_pile_add (pile, request->words->pdata[i], request->budget, error))
      return FALSE;
  for (char **path = more; *path != NULL; path++)
    if (**path != '\0' && !ogden_pile_add (pile, *path, request->budget, error))
      return FALSE;
  return pile->papers.length > 0 ||
         ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                     request->links ? _ ("Drop a folder of answers here, or choose one.")
                                    : _ ("There are no answers. Name their files or folders."));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *exercise = request->documents[0];
  gboolean by_default = request->budget == NULL || request->budget->seconds == OGDEN_DEFAULT_SECONDS;
  g_auto (OgdenModelAnswer) model = { 0 };
  g_auto (OgdenPile) pile = { 0 };

  if (!ogden_model_answer_init (&model, exercise, request, error) || !collect (request, &pile, error) ||
      !ogden_pile_mark (&pile, &model, by_default ? SECONDS_FOR_ONE : request->budget->seconds,
                        request->forgiving || request->pictures, request->budget, error))
    return FALSE;
  if (ogden_document_is_exercise (exercise))
    ogden_report_set_task (report, ogden_text_task (exercise->exercise.task));
  describe (&pile, report);
  sum_up (&pile, report);
  show (request, report, &model, &pile);
  return TRUE;
}

const OgdenOperation ogden_op_grade = {
  .name = "grade",
  .title = N_ ("Grading"),
  .topic = OGDEN_TOPIC_PRACTICE,
  .summary = N_ ("grade the answers to an exercise, in files or folders"),
  .usage = "EXERCISE ANSWER…",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_FILES,
  .options =
      (const OgdenOption[]){
          { "answers", OGDEN_OPTION_TEXT, "PATHS", N_ ("more files or folders, one on each line"), .fallback = "",
            .restarts = TRUE },
          { "row", OGDEN_OPTION_NUMBER, "N", N_ ("show this answer with its counterexample"), .minimum = 1,
            .maximum = G_MAXINT, .transient = TRUE },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .panels = "results,groups,answer,tree",
  .takes_exercise = TRUE,
  .run = run,
};
