/* `run` for a Turing machine. Any move is reached from the last of a few configurations that are kept on the way. */
#include "notation/read.h"
#include "report/json.h"
#include "topics/common/diagram.h"
#include "topics/common/inputs.h"
#include "topics/common/spelling.h"
#include "topics/kinds/kinds.h"
#include "topics/turing/turing.h"

#define N_KEPT 80
#define MAX_KEPT_BYTES (64 * 1024 * 1024)
#define CONFIGURATIONS_ON_A_SLIDE 12
#define CONFIGURATIONS_DRAWN 24
#define CONFIGURATIONS_LISTED 1000
#define MAX_OUTPUT_IN_JSON 10000000
/* Of a run with no known end. */
#define MAX_MOVES_SHOWN 100000
#define SECONDS_WHEN_QUICK 1.0

typedef struct
{
  OgdenTuringRun *run;
  guint64 n_moves; /* that are shown */
  GArray *kept;    /* configurations at even distances, with the first and the last */
  gboolean with_branches;
} Showing;

static void
showing_free (gpointer data)
{
  Showing *showing = data;

  g_array_unref (showing->kept);
  ogden_turing_run_unref (showing->run);
  g_free (showing);
}

static gboolean
keep_configurations (Showing *showing, guint n, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenTuringConfiguration) c = ogden_turing_copy (&showing->run->first);

  g_array_set_clear_func (showing->kept, (GDestroyNotify) ogden_turing_clear);
  for (guint i = 0; i <= n; i++)
    {
      OgdenTuringConfiguration copy;

      if (i > 0 && !ogden_turing_run_advance (showing->run, &c, showing->n_moves / n * i + showing->n_moves % n * i / n,
                                              budget, error))
        return FALSE;
      copy = ogden_turing_copy (&c);
      g_array_append_val (showing->kept, copy);
    }
  return TRUE;
}

static OgdenTuringConfiguration
seek (const Showing *showing, guint64 moves)
{
  const OgdenTuringConfiguration *nearest =
      &g_array_index (showing->kept, OgdenTuringConfiguration, showing->kept->len - 1);
  OgdenTuringConfiguration c;

  while (nearest->moves > moves)
    nearest--;
  c = ogden_turing_copy (nearest);
  ogden_turing_run_advance (showing->run, &c, moves, NULL, NULL);
  return c;
}

/* Those after @current are hidden, unless that is past them all. */
static void
list_configurations (const Showing *showing, OgdenBlock *table, guint64 first, guint64 end, guint64 current)
{
  g_auto (OgdenTuringConfiguration) c = seek (showing, first);

  for (guint64 i = first; i < end; ogden_turing_run_advance (showing->run, &c, ++i, NULL, NULL))
    {
      ogden_table_add (table,
                       (OgdenLabel){ ogden_text_number (i), i <= current ? OGDEN_ROLE_MUTED : OGDEN_ROLE_HIDDEN });
      ogden_table_add (table, (OgdenLabel){ ogden_text_turing_configuration (&c),
                                            i < current    ? OGDEN_ROLE_PLAIN
                                            : i == current ? OGDEN_ROLE_CURRENT
                                                           : OGDEN_ROLE_HIDDEN,
                                            .answer = i > 0 });
    }
}

static OgdenBlock *
draw_diagram (const OgdenAutomaton *machine, guint32 state, guint32 transition)
{
  g_autofree OgdenRole *states = g_new0 (OgdenRole, machine->states.length),
                       *transitions = g_new0 (OgdenRole, machine->transitions.length + 1);

  states[state] = OGDEN_ROLE_CURRENT;
  if (transition != OGDEN_NONE)
    transitions[transition] = OGDEN_ROLE_CURRENT;
  return ogden_panel ("diagram", ogden_view_diagram (machine, 0, states, transitions));
}

static OgdenText *
explain_loop (const OgdenTuringRun *run)
{
  const char *pattern =
      run->end == OGDEN_TURING_REPEATS
          ? _ ("The machine does not halt: after move {1} it is in the same configuration as after move {2}.")
      : run->shift > 0 ? _ ("The machine does not halt: after move {1} it sees the same as after move {2}, but further "
                            "to the right on the blank tape.")
                       : _ ("The machine does not halt: after move {1} it sees the same as after move {2}, but further "
                            "to the left on the blank tape.");

  return ogden_text_format (pattern, ogden_text_number (run->last.moves), ogden_text_number (run->repeated), NULL);
}

static OgdenText *
explain_end (const OgdenTuringRun *run)
{
  gulong n = run->last.moves % 1000000;
  const char *pattern;

  if (run->end == OGDEN_TURING_REPEATS || run->end == OGDEN_TURING_DRIFTS)
    return explain_loop (run);
  if (run->end == OGDEN_TURING_ACCEPTS)
    pattern = g_dngettext (GETTEXT_PACKAGE, "The machine accepts in {2} after {1} move.",
                           "The machine accepts in {2} after {1} moves.", n);
  else if (run->configurations != NULL)
    pattern =
        run->end == OGDEN_TURING_REJECTS
            ? _ ("No branch accepts: all {3} configurations that can be reached were tried. This is a longest branch.")
            : _ ("Unknown: none of the first {3} configurations accepts, and there are more.");
  else if (run->end == OGDEN_TURING_REJECTS)
    pattern = g_dngettext (GETTEXT_PACKAGE, "The machine halts in {2} after {1} move, and does not accept.",
                           "The machine halts in {2} after {1} moves, and does not accept.", n);
  else
    pattern = _ ("Unknown: by move {1} the machine has neither halted nor been seen to repeat itself.");
  return ogden_text_format (pattern, ogden_text_number (run->last.moves),
                            ogden_text_state (run->machine, run->last.state, 0),
                            ogden_text_number (run->branches.length), NULL);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Showing *showing = data;
  const OgdenAutomaton *machine = showing->run->machine;
  g_auto (OgdenTuringConfiguration) c = seek (showing, index);
  guint32 next = ogden_turing_run_get_next (showing->run, &c);
  guint64 first = index - index % CONFIGURATIONS_ON_A_SLIDE;
  OgdenStep step = { next != OGDEN_NONE
                         ? ogden_text_format (_ ("Move {1} is {2}."), ogden_text_number ((guint64) index + 1),
                                              ogden_text_as_answer (ogden_text_command (machine, next, FALSE, 0)), NULL)
                         : explain_end (showing->run) };
  OgdenBlock *row;

  if (style == OGDEN_STEP_WORKED)
    {
      step.block = ogden_panel ("configurations", ogden_block_new_prose (ogden_text_turing_configuration (&c)));
      return step;
    }
  step.block = ogden_block_new_column ();
  ogden_group_add (step.block, ogden_panel ("tapes", ogden_view_tapes (&c)));
  row = ogden_group_add (step.block, ogden_block_new_row ());
  if (ogden_automaton_is_drawable (machine))
    ogden_group_add (row, draw_diagram (machine, c.state, next));
  if (showing->n_moves > MAX_MOVES_SHOWN)
    ogden_group_add (row, ogden_panel ("space-time", ogden_view_space_time (showing->kept, index)));
  else
    list_configurations (
        showing,
        ogden_group_add (row, ogden_panel ("configurations", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "rl"))),
        first, MIN (first + CONFIGURATIONS_ON_A_SLIDE, showing->n_moves + 1), index);
  if (showing->with_branches)
    ogden_group_add (row, ogden_panel ("branches", ogden_view_turing_branches (showing->run, index)));
  return step;
}

static OgdenWord *
get_output (const OgdenTuringConfiguration *c)
{
  gint64 first, end;
  OgdenSymbol *symbols;

  ogden_turing_find_content (c, 0, &first, &end);
  symbols = g_new (OgdenSymbol, end - first + 1);
  for (gint64 i = first; i < end; i++)
    symbols[i - first] = ogden_turing_read (c, 0, i);
  return ogden_word_new_take (c->machine->stack_symbols, symbols, end - first);
}

static void
describe (const OgdenTuringRun *run, OgdenReport *report)
{
  static const char *const ends[] = { "unknown", "accept", "reject", "loop", "loop" };
  const OgdenTape *tape = &run->last.tapes[0];
  g_autofree char *moves = g_strdup_printf ("%" G_GUINT64_FORMAT, run->last.moves);
  g_autoptr (OgdenWord) output = tape->rightmost - tape->leftmost < MAX_OUTPUT_IN_JSON ? get_output (&run->last) : NULL;

  json_object_set_string_member (report->json, "end", ends[run->end]);
  json_object_set_string_member (report->json, "moves", moves);
  json_object_set_string_member (report->json, "state", ogden_automaton_get_state_name (run->machine, run->last.state));
  json_object_set_array_member (report->json, "tape", output != NULL ? ogden_json_word (output) : NULL);
}

static void
give_verdict (const OgdenTuringRun *run, OgdenReport *report)
{
  ogden_report_set_summary (report, explain_end (run));
  report->answer = run->end == OGDEN_TURING_UNKNOWN   ? OGDEN_ANSWER_UNKNOWN
                   : run->end == OGDEN_TURING_ACCEPTS ? OGDEN_ANSWER_YES
                                                      : OGDEN_ANSWER_NO;
  if (run->end != OGDEN_TURING_UNKNOWN)
    ogden_report_set_accepted (report, run->end == OGDEN_TURING_ACCEPTS);
  else
    json_object_set_null_member (report->json, "accepted");
  ogden_report_add_verdict (report);
  if (run->end == OGDEN_TURING_UNKNOWN)
    ogden_report_add_caption (report, ogden_text_prose (run->stopped->message));
  if (run->end == OGDEN_TURING_REJECTS && run->configurations == NULL && run->machine->turing.n_tapes == 1 &&
      run->machine->turing.tape != OGDEN_TAPE_BOUNDED && !run->machine->states.items[run->last.state].rejecting)
    ogden_report_add_caption (
        report,
        ogden_text_format (
            _ ("{1} has no transition for {2}."), ogden_text_state (run->machine, run->last.state, 0),
            ogden_text_stack_symbol (run->machine, ogden_turing_read (&run->last, 0, run->last.tapes[0].head)), NULL));
  if (run->configurations == NULL &&
      (run->end == OGDEN_TURING_ACCEPTS ||
       (run->end == OGDEN_TURING_REJECTS && !ogden_automaton_has_final_state (run->machine))))
    {
      g_autoptr (OgdenWord) output = get_output (&run->last);
      guint n_written = 0;

      ogden_report_add_caption (report, ogden_text_format (_ ("What is left on the tape, the output, is {1}."),
                                                           ogden_text_word (output), NULL));
      for (guint i = 0; i < output->length; i++)
        n_written += output->letters[i] != run->machine->turing.blank;
      if (output->length > CONFIGURATIONS_DRAWN)
        ogden_report_add_caption (
            report, ogden_text_format (_ ("Cells that are not blank: {1}."), ogden_text_number (n_written), NULL));
    }
}

static void
show (const OgdenRequest *request, OgdenReport *report, const Showing *showing)
{
  const OgdenTuringRun *run = showing->run;
  guint64 n = showing->n_moves + 1, max = ogden_request_has (request, "moves")
                                              ? ogden_request_get_number (request, "moves") + 1
                                          : request->pictures ? CONFIGURATIONS_DRAWN
                                                              : CONFIGURATIONS_LISTED;
  const OgdenTuringConfiguration *last =
      &g_array_index (showing->kept, OgdenTuringConfiguration, showing->kept->len - 1);
  OgdenBlock *row, *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "rl");
  gboolean is_long = n > CONFIGURATIONS_DRAWN;

  max = MIN (max, MAX_MOVES_SHOWN);
  list_configurations (showing, table, 0, n <= max ? n : max - 1, G_MAXUINT64);
  if (n > max)
    {
      ogden_table_add_row (table, NULL, ogden_text_literal (OGDEN_FACE_MATH, "⋮"));
      list_configurations (showing, table, n - 1, n, G_MAXUINT64);
    }
  if (request->pictures)
    ogden_report_add_panel (report, "tapes", ogden_view_tapes (last));
  row = ogden_report_add (report, ogden_block_new_row ());
  if (request->pictures && ogden_automaton_is_drawable (run->machine))
    ogden_group_add (row, draw_diagram (run->machine, last->state, OGDEN_NONE));
  if (ogden_request_shows (request, "configurations", !request->links || (!is_long && !showing->with_branches)))
    ogden_group_add (row, ogden_question_panel ("configurations", g_steal_pointer (&table)));
  g_clear_pointer (&table, ogden_block_unref);
  if (ogden_request_shows (request, "space-time", request->pictures && is_long))
    ogden_group_add (row, ogden_panel ("space-time", ogden_view_space_time (showing->kept, G_MAXUINT64)));
  if (showing->with_branches)
    ogden_group_add (row, ogden_panel ("branches", ogden_view_turing_branches (run, G_MAXUINT64)));
}

/* With no word the tape is blank. A word may have any tape symbol, so that a function can take several arguments. */
static gboolean
read_input (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const char *text = request->words->len > 0 ? request->words->pdata[0] : document->word;
  g_autoptr (OgdenLanguage) language =
      text == NULL && request->forgiving && document->automaton->acceptance != OGDEN_ACCEPT_HALTING
          ? ogden_language_new (document, request->budget, NULL)
          : NULL;
  g_autoptr (OgdenWord) word = NULL;

  if (language != NULL && ogden_request_get_word (request, language, report, NULL) != NULL)
    word = g_steal_pointer (&report->word);
  else
    word = ogden_read_word (text != NULL ? text : "", document->automaton->stack_symbols, NULL, NULL, request->budget,
                            error);
  if (word != NULL)
    report->word = ogden_word_over (word, document->automaton->stack_symbols);
  return word != NULL;
}

static gboolean
reject_foreign_symbol (OgdenReport *report, const OgdenAutomaton *machine)
{
  for (guint i = 0; i < report->word->length; i++)
    if (report->word->letters[i] >= ogden_alphabet_get_size (machine->stack_symbols))
      {
        report->answer = OGDEN_ANSWER_NO;
        report->rejected = TRUE;
        ogden_report_set_accepted (report, FALSE);
        ogden_report_set_summary (
            report,
            ogden_text_format (_ ("{1} is not a symbol of this machine. To add it, list it in a line %alphabet."),
                               ogden_text_subword (report->word, i, i + 1), NULL));
        ogden_report_add_verdict (report);
        return TRUE;
      }
  return FALSE;
}

gboolean
ogden_view_turing_run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenAutomaton *machine = request->documents[0]->automaton;
  /* Showing the run takes as long again as making it. */
  double seconds = request->budget != NULL ? request->budget->seconds * 0.45 : OGDEN_DEFAULT_SECONDS;
  g_autoptr (OgdenBudget) budget =
      ogden_budget_new_part (request->budget, request->quick ? MIN (seconds, SECONDS_WHEN_QUICK) : seconds);
  gboolean replayed = request->steps || !request->json;
  OgdenTuringRun *run;
  Showing *showing;
  gint64 size;

  if (!ogden_automaton_require_start (machine, error) || !read_input (request, report, error))
    return FALSE;
  json_object_set_array_member (report->json, "word", ogden_json_word (report->word));
  ogden_report_set_task (
      report, ogden_text_format (_ ("Give a run on {1}. Is the word accepted?"), ogden_text_word (report->word), NULL));
  if (reject_foreign_symbol (report, machine))
    return TRUE;
  run = ogden_turing_run_new (machine, OGDEN_STRING (report->word->letters, report->word->length), budget, error);
  if (run == NULL)
    return FALSE;
  showing = g_new (Showing, 1);
  *showing =
      (Showing){ run, run->end == OGDEN_TURING_UNKNOWN ? MIN (run->last.moves, MAX_MOVES_SHOWN) : run->last.moves,
                 g_array_new (FALSE, FALSE, sizeof (OgdenTuringConfiguration)) };
  showing->with_branches =
      run->configurations != NULL && !ogden_request_has (request, "no-branches") &&
      ogden_request_shows (request, "branches", request->links || ogden_request_has (request, "branches"));
  ogden_report_set_steps (report, replayed ? MIN (showing->n_moves + 1, G_MAXINT) : 0, make_step, showing,
                          showing_free);
  size = (run->last.tapes[0].end - run->last.tapes[0].first) * machine->turing.n_tapes;
  if (replayed &&
      !keep_configurations (showing, MIN (showing->n_moves, (guint64) CLAMP (MAX_KEPT_BYTES / size, 1, N_KEPT)),
                            request->budget, error))
    return FALSE;
  if (replayed)
    show (request, report, showing);
  give_verdict (run, report);
  if (request->json)
    describe (run, report);
  return TRUE;
}
