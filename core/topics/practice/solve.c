/* `solve`: the task of an exercise, and feedback and hints on one answer. */
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/exercise.h"

#define SECONDS_TO_MARK 8.0
#define SECONDS_TO_REPAIR 3.0

/* FALSE if there is no further hint. */
static gboolean
add_hints (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model, const OgdenMarking *marking,
           guint owner)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_TO_REPAIR);
  OgdenText *hints[OGDEN_N_HINTS] = { NULL }, *shown = ogden_text_new ();
  g_autofree char *string = NULL;
  gboolean found = ogden_find_repair (model, marking, owner, hints, budget);

  if (!found)
    ogden_text_append (
        shown, ogden_text_prose (
                   _ ("No single change was found that repairs it. Follow the word above through your answer.")));
  for (guint i = 0; i < OGDEN_N_HINTS && hints[i] != NULL; i++)
    if (i < ogden_request_get_number (request, "hint"))
      ogden_text_join (shown, " ", hints[i]);
    else
      ogden_text_free (hints[i]);
  string = ogden_text_to_string (shown, NULL);
  json_object_set_string_member (report->json, "hint", string);
  ogden_report_add_caption (report, ogden_text_join (ogden_text_literal (OGDEN_FACE_STRONG, _ ("Hint:")), " ", shown));
  return found && ogden_request_get_number (request, "hint") < OGDEN_N_HINTS;
}

static void
offer_help (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model,
            const OgdenMarking *marking, guint owner, gboolean can_hint)
{
  guint level = ogden_request_get_number (request, "hint");
  g_autoptr (OgdenBlock) buttons = ogden_block_new_buttons ();
  g_autofree char *next = g_strdup_printf ("%u", level + 1),
                  *word = marking->word != NULL ? ogden_word_to_string (marking->word) : NULL;

  if (can_hint)
    ogden_buttons_add (buttons, level == 0 ? _ ("Hint") : _ ("Next Hint"), "hint", next, NULL);
  if (word != NULL && owner == 0 && ogden_view_for_word (marking->answer) != NULL)
    ogden_buttons_add (buttons, _ ("Try the Word"), "word", *word != '\0' ? word : request->empty, "view",
                       ogden_view_for_word (marking->answer), NULL);
  if (model->solution != NULL && !can_hint && marking->grade != OGDEN_GRADE_UNREADABLE &&
      !ogden_request_has (request, "solution"))
    ogden_buttons_add (buttons, _ ("Show a Solution"), "solution", "true", NULL);
  if (buttons->prose->n_runs > 0)
    ogden_report_add (report, g_steal_pointer (&buttons));
}

static void
give_verdict (OgdenReport *report, const OgdenMarking *marking)
{
  g_autofree char *feedback = ogden_text_to_string (marking->feedback, NULL);
  OgdenText *grade = ogden_text_grade (marking->grade);

  report->answer = ogden_marking_passes (marking)          ? OGDEN_ANSWER_YES
                   : marking->grade == OGDEN_GRADE_UNKNOWN ? OGDEN_ANSWER_UNKNOWN
                                                           : OGDEN_ANSWER_NO;
  json_object_set_string_member (report->json, "verdict", ogden_grade_get_name (marking->grade));
  json_object_set_string_member (report->json, "feedback", feedback);
  if (marking->word != NULL)
    json_object_set_array_member (report->json, "word", ogden_json_word (marking->word));
  grade->runs[0].face = OGDEN_FACE_STRONG;
  ogden_report_set_summary (report, ogden_text_join (grade, " – ", ogden_text_copy (marking->feedback)));
}

static gboolean
set_solution (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model, GError **error)
{
  g_autofree char *text = ogden_write_solution (model, request, error);

  return text != NULL && ogden_report_set_result (report, text, request->budget, error);
}

/* An automaton with no states has not been begun either. */
static gboolean
is_begun (const OgdenDocument *answer)
{
  return answer != NULL && (answer->grammar == NULL || answer->grammar->n_rules > 0) &&
         (answer->automaton == NULL || answer->automaton->states.length > 0);
}

/* The two documents may come in either order. The window has the student's answer first. */
static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  guint owner = ogden_document_is_exercise (request->documents[1]) &&
                        (request->links || !ogden_document_is_exercise (request->documents[0]))
                    ? 0
                    : 1;
  const OgdenDocument *exercise = request->documents[1 - owner], *answer = request->documents[owner];
  g_autoptr (OgdenBudget) budget =
      ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_MARK / 2 : SECONDS_TO_MARK);
  g_auto (OgdenModelAnswer) model = { 0 };
  g_autoptr (OgdenMarking) marking = NULL;
  OgdenBlock *row;
  gboolean can_hint;

  if (!ogden_document_is_exercise (exercise))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ (OGDEN_NEEDS_EXERCISE));
  if (!ogden_model_answer_init (&model, exercise, request, error))
    return FALSE;
  ogden_report_set_task (report, ogden_text_task (exercise->exercise.task));
  ogden_report_set_summary (report, ogden_text_copy (report->task));
  if (!request->links || owner == 1)
    ogden_report_add_caption (report, ogden_text_copy (report->task));
  row = ogden_report_add (report, ogden_block_new_row ());
  if (exercise->exercise.given || exercise->exercise.practice != NULL)
    ogden_group_add (row, ogden_view_document (exercise, "given"));
  if (ogden_request_has (request, "solution") && model.solution != NULL)
    ogden_group_add (row, ogden_view_document (model.solution, "solution"))->question = FALSE;
  if (answer == NULL && ogden_request_has (request, "solution") && !request->links &&
      !set_solution (request, report, &model, error))
    return FALSE;
  marking = answer != NULL ? ogden_mark_answer (&model, answer, budget) : NULL;
  if (marking != NULL)
    ogden_view_marking (request, report, &model, marking, owner, row);
  if (marking == NULL || (request->links && !is_begun (answer)))
    {
      report->answer = request->links ? OGDEN_ANSWER_UNKNOWN : OGDEN_ANSWER_YES;
      if (request->links)
        ogden_report_add_caption (
            report, ogden_text_prose (owner == 1 ? _ ("Type an answer into the second document to try the exercise.")
                                                 : _ ("Your answer is checked as you type or draw it.")));
      return TRUE;
    }
  give_verdict (report, marking);
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  can_hint = marking->word != NULL &&
             (ogden_request_get_number (request, "hint") == 0 || add_hints (request, report, &model, marking, owner));
  if (request->links)
    offer_help (request, report, &model, marking, owner, can_hint);
  return ogden_budget_check (request->budget, error);
}

const OgdenOperation ogden_op_solve = {
  .name = "solve",
  .title = N_ ("Exercises"),
  .topic = OGDEN_TOPIC_PRACTICE,
  .summary = N_ ("show the task of an exercise, and give feedback and hints on an answer"),
  .usage = "EXERCISE [ANSWER]",
  .min_documents = 1,
  .max_documents = 2,
  .options =
      (const OgdenOption[]){
          { "hint", OGDEN_OPTION_NUMBER, "N", N_ ("1 says where to look, 2 what is at fault, and 3 gives a repair"),
            .maximum = OGDEN_N_HINTS, .transient = TRUE },
          { "solution", OGDEN_OPTION_FLAG, NULL, N_ ("show a solution"), .transient = TRUE },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .panels = "given,answer,tree,solution",
  .takes_exercise = TRUE,
  .run = run,
};
