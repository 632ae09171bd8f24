/* A run, configuration by configuration. Where there is a choice, any move will do from which the run gets as far. */
#include "request/command-line.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/constructions.h"
#include "topics/practice/entries.h"
#include "topics/run/pictures.h"
#include "topics/turing/turing.h"

#define MAX_MOVES 40

typedef struct
{
  OgdenMachine *machine;
  OgdenBudget *budget;
  const OgdenFoldedRun *best;
  OgdenNumbers moves; /* so far */
  OgdenConfiguration now;
} Run;

static gboolean
is_spelled (const Run *run, const char *entry, OgdenConfiguration configuration)
{
  const OgdenAutomaton *automaton = run->machine->automaton;
  g_autoptr (OgdenText) text = ogden_text_configuration (run->machine, configuration, 0);
  g_autoptr (OgdenText) state = ogden_text_state (automaton, configuration.state, 0);
  g_autofree char *whole = ogden_text_to_string (text, NULL), *name = ogden_text_to_string (state, NULL);

  if (ogden_entry_matches (entry, name))
    return !automaton->pushdown || configuration.state == OGDEN_NONE;
  if (configuration.state == OGDEN_NONE)
    return FALSE;
  whole[strlen (whole) - 1] = '\0';
  return ogden_entry_matches (entry, whole + 1);
}

static gboolean
gets_as_far (const Run *run)
{
  g_autoptr (OgdenFoldedRun) rest = ogden_find_run (run->machine, &run->moves, run->budget, NULL);

  return rest != NULL && ogden_run_accepts (rest) == ogden_run_accepts (run->best) &&
         ogden_run_get_end (rest).position == ogden_run_get_end (run->best).position;
}

static OgdenText *
judge_configuration (const char *entry, gpointer data)
{
  Run *run = data;
  g_auto (OgdenNumbers) moves = { 0 };
  const char *pattern = _ ("No transition leads there from {1}.");

  ogden_machine_list_moves (run->machine, run->now, &moves);
  for (guint i = 0; i < moves.length; i++)
    {
      OgdenConfiguration next = ogden_machine_move (run->machine, run->now, moves.items[i]);

      if (!is_spelled (run, entry, next))
        continue;
      OGDEN_PUSH (run->moves) = moves.items[i];
      if (gets_as_far (run))
        {
          run->now = next;
          return NULL;
        }
      run->moves.length--;
      pattern = ogden_run_accepts (run->best)
                    ? _ ("That move is allowed, but no run accepts after it.")
                    : _ ("That move is allowed, but another one lets the automaton read more.");
    }
  return ogden_text_format (pattern, ogden_text_configuration (run->machine, run->now, 0), NULL);
}

static gboolean
ask_for_move (OgdenQuiz *quiz, Run *run, const OgdenMove *move, OgdenBlock *table)
{
  const OgdenAutomaton *automaton = run->machine->automaton;
  guint cell = table->table.cells->len + 1;
  OgdenQuestion question = {
    ogden_text_format (
        automaton->pushdown
            ? _ ("What comes after {1}? Enter the state, the rest of the word and the stack, with commas.")
            : _ ("What comes after {1}? Enter the next state."),
        ogden_text_configuration (run->machine, run->now, 0), NULL),
    ogden_text_format (_ ("Look at the transitions that leave {1}."), ogden_text_state (automaton, run->now.state, 0),
                       NULL),
    ogden_text_format (_ ("Apply {1}."), ogden_text_command (automaton, move->transition, FALSE, 0), NULL),
    .table = table,
    .cell = cell,
    .judge = judge_configuration,
    .data = run,
  };
  OgdenLabel *label;

  ogden_table_add (table, OGDEN_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "⊢")));
  ogden_table_add (
      table, OGDEN_ANSWER_LABEL (ogden_text_configuration (run->machine, move->configuration, 0), OGDEN_ROLE_PLAIN));
  if (!ogden_quiz_ask (quiz, question))
    return FALSE;
  label = &g_array_index (table->table.cells, OgdenLabel, cell);
  ogden_text_free (label->text);
  label->text = ogden_text_configuration (run->machine, run->now, 0);
  return TRUE;
}

static gboolean
make_moves (OgdenQuiz *quiz, Run *run, OgdenBlock *table, GError **error)
{
  OGDEN_NUMBER (made);

  for (;; mpz_add_ui (made, made, 1))
    {
      g_autoptr (OgdenFoldedRun) rest = ogden_allow_questions (run->moves.length, error)
                                            ? ogden_find_run (run->machine, &run->moves, run->budget, error)
                                            : NULL;
      g_autoptr (GArray) moves = rest != NULL ? ogden_run_list (rest, made, 1, run->budget, error) : NULL;

      if (moves == NULL)
        return FALSE;
      if (moves->len < 2 || !ask_for_move (quiz, run, &g_array_index (moves, OgdenMove, 1), table))
        return TRUE;
    }
}

static gboolean
refuse_length (GError **error)
{
  return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("This is too large to do by hand: the limit is %u moves."),
                     MAX_MOVES);
}

static OgdenBlock *
add_panels (OgdenReport *report, const OgdenAutomaton *automaton, OgdenBlock *table)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());

  ogden_group_add (row, ogden_question_panel ("diagram", ogden_view_automaton (automaton, 0, NULL, NULL)));
  return ogden_group_add (row, ogden_question_panel ("configurations", table));
}

/* It has the one run that its view shows. */
static gboolean
run_turing_machine (OgdenQuiz *quiz, const OgdenRequest *request, OgdenReport *report, GError **error)
{
  extern const OgdenOperation ogden_op_run;
  g_autoptr (OgdenRequest) inner = ogden_request_new (&ogden_op_run);
  g_autoptr (OgdenReport) shown = NULL;
  g_autoptr (GPtrArray) panels = NULL;
  OgdenBlock *table = NULL;

  ogden_request_repeat (inner, request, report);
  inner->budget = request->budget;
  inner->style = request->style;
  shown = ogden_request_run (inner, error);
  if (shown == NULL)
    return FALSE;
  panels = ogden_list_panels (shown->body);
  for (guint i = 0; i < panels->len; i++)
    if (g_str_equal (((OgdenBlock *) panels->pdata[i])->panel, "configurations"))
      table = panels->pdata[i];
  if (table == NULL || table->table.cells->len > 2 * (MAX_MOVES + 1) || shown->answer == OGDEN_ANSWER_UNKNOWN)
    return refuse_length (error);
  add_panels (report, request->documents[0]->automaton, ogden_block_ref (table));
  for (guint cell = 0; cell < table->table.cells->len; cell++)
    if (g_array_index (table->table.cells, OgdenLabel, cell).answer)
      ogden_quiz_ask (
          quiz,
          (OgdenQuestion){ ogden_text_printf (_ ("What is the configuration after move %u?"), cell / 2),
                           ogden_text_prose (_ ("Look at the state in the line above, and at the symbol after it.")),
                           ogden_text_prose (_ (
                               "Write the new symbol, and put the new state before the cell that the head moves to.")),
                           .table = table, .cell = cell });
  ogden_report_set_summary (report, ogden_text_copy (shown->summary));
  return TRUE;
}

gboolean
ogden_practise_run (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenAutomaton *automaton = request->documents[0]->automaton;
  const OgdenWord *word = ogden_practice_get_word (request, report, error);
  g_autoptr (OgdenMachine) machine = NULL;
  g_autoptr (OgdenFoldedRun) best = NULL;
  OgdenBlock *table;
  gboolean done;
  Run run;

  if (word == NULL)
    return FALSE;
  ogden_report_set_task (
      report, ogden_text_format (_ ("Give a run on {1}. Is the word accepted?"), ogden_text_word (word), NULL));
  if (ogden_automaton_is_turing (automaton))
    return run_turing_machine (quiz, request, report, error);
  machine = ogden_machine_new (automaton, word);
  best = ogden_find_run (machine, NULL, request->budget, error);
  if (best == NULL)
    return FALSE;
  if (mpz_cmp_ui (ogden_run_get_length (best), MAX_MOVES) > 0)
    return refuse_length (error);
  run = (Run){ machine, request->budget, best, .now = ogden_machine_start (machine) };
  table = add_panels (report, automaton, ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "l"));
  ogden_table_add_row (table, NULL, ogden_text_configuration (machine, run.now, 0));
  done = make_moves (quiz, &run, table, error);
  ogden_numbers_clear (&run.moves);
  ogden_report_set_summary (report, ogden_explain_ending (machine, run.now, 0));
  return done;
}
