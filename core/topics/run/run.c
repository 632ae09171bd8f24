/* `run`: a shortest accepting run of an automaton, or else the run that gets furthest. */
#include "notation/read.h"
#include "report/json.h"
#include "theory/automata/top-down.h"
#include "topics/kinds/kinds.h"

#include "topics/common/inputs.h"
#include "topics/kinds/machine.h"
#include "topics/run/pictures.h"
#include "topics/turing/turing.h"

#define MOVES_IN_A_FIGURE 200
#define MOVES_IN_A_LIST 10000
#define MAX_COMMANDS 50000
/* Each configuration in JSON spells out the rest of the word, and the stack. */
#define MAX_SYMBOLS_IN_JSON 3000000

static gboolean
has_three_states (const OgdenRequest *request)
{
  return g_str_equal (ogden_request_get (request, "method"), "three-state");
}

static OgdenAutomaton *
get_automaton (const OgdenRequest *request, GError **error)
{
  const OgdenDocument *document = request->documents[0];

  if (ogden_document_is (document, OGDEN_TRAIT_GRAMMAR))
    return ogden_grammar_to_pda (document->grammar, has_three_states (request), request->budget, error);
  if (!ogden_document_is (document, OGDEN_TRAIT_AUTOMATON))
    return ogden_document_get_nfa (document, request->budget, error);
  return ogden_automaton_require_start (document->automaton, error) ? ogden_automaton_ref (document->automaton) : NULL;
}

static gboolean
read_branch (const char *text, OgdenMachine *machine, OgdenNumbers *branch, GError **error)
{
  g_auto (GStrv) numbers = g_strsplit (text != NULL ? text : "", ",", -1);
  OgdenConfiguration configuration = ogden_machine_start (machine);
  guint n = machine->automaton->transitions.length;
  guint64 number;

  for (guint i = 0; numbers[i] != NULL; i++)
    {
      guint32 k = g_ascii_string_to_unsigned (g_strstrip (numbers[i]), 10, 1, G_MAXINT64, &number, NULL) ? 0 : n;

      while (k < n && ogden_machine_get_number (machine, k) != number - 1)
        k++;
      if (k == n || !ogden_machine_can_move (machine, configuration, k))
        return ogden_fail (error, OGDEN_ERROR_INPUT,
                           _ ("In --branch, “%s” is not the number of a transition that applies at move %u."),
                           numbers[i], i + 1);
      configuration = ogden_machine_move (machine, configuration, OGDEN_PUSH (*branch) = k);
    }
  return TRUE;
}

static guint
get_page_size (const OgdenRequest *request, const OgdenWord *word)
{
  if (ogden_request_has (request, "moves"))
    return ogden_request_get_number (request, "moves");
  if (request->json)
    return CLAMP (MAX_SYMBOLS_IN_JSON / (word->length + 1), 1, MOVES_IN_A_LIST);
  return request->listing ? MOVES_IN_A_LIST : MOVES_IN_A_FIGURE;
}

/* Sets @skip to the moves before the page, and the pager where there are several. */
static gboolean
turn_to_page (const OgdenRequest *request, OgdenReport *report, mpz_srcptr length, guint size, mpz_ptr skip,
              GError **error)
{
  const char *page = ogden_request_get (request, "page");
  g_autofree char *total = NULL;
  OGDEN_NUMBER (n_pages);

  mpz_cdiv_q_ui (n_pages, length, size);
  mpz_add_ui (n_pages, n_pages, mpz_sgn (n_pages) == 0);
  total = ogden_number_to_string (n_pages);
  if (mpz_set_str (skip, page, 10) != 0 || mpz_sgn (skip) <= 0 || mpz_cmp (skip, n_pages) > 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("There is no page “%s”: the pages of this run go from 1 to %s."),
                       page, total);
  if (mpz_cmp_ui (n_pages, 1) > 0)
    report->pager = (OgdenPager){ "page", ogden_number_to_string (skip), g_steal_pointer (&total) };
  mpz_sub_ui (skip, skip, 1);
  mpz_mul_ui (skip, skip, size);
  return TRUE;
}

static gboolean
describe_configurations (const OgdenMachine *machine, const GArray *moves, JsonObject *json, OgdenBudget *budget,
                         GError **error)
{
  JsonArray *list = json_array_new ();
  g_auto (OgdenNumbers) stack = { 0 };

  json_object_set_array_member (json, "word", ogden_json_word (machine->word));
  json_object_set_array_member (json, "configurations", list);
  for (guint i = 0; i < moves->len; i++)
    {
      const OgdenMove *move = &g_array_index (moves, OgdenMove, i);
      JsonObject *object;

      /* An accept command leads to no configuration. */
      if (move->configuration.state == OGDEN_NONE)
        break;
      object = json_object_new ();
      json_array_add_object_element (list, object);
      ogden_machine_list_stack (machine, move->configuration.stack, G_MAXUINT, &stack);
      ogden_json_set_state (object, "state", machine->automaton, move->configuration.state);
      json_object_set_array_member (
          object, "rest", ogden_json_subword (machine->word, move->configuration.position, machine->word->length));
      json_object_set_array_member (object, "stack",
                                    ogden_json_names (machine->automaton->stack_symbols, stack.items, stack.length));
      if (i + 1 < moves->len)
        json_object_set_int_member (object, "transition",
                                    (gint64) ogden_machine_get_number (machine, move[1].transition));
      if (!ogden_budget_spend (budget, 50 * ((guint64) stack.length + machine->word->length + 1), error))
        return FALSE;
    }
  return TRUE;
}

static OgdenText *
sum_up (const OgdenFoldedRun *shown, gboolean accepted, gboolean chosen)
{
  g_autofree char *length = ogden_number_to_string (ogden_run_get_length (shown));
  OgdenText *moves =
      ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%s move", "%s moves", ogden_plural_of (length)), length);

  if (!accepted)
    return ogden_text_format (chosen ? _ ("The word is rejected. This branch takes {1}.")
                                     : _ ("The word is rejected. A run that gets furthest takes {1}."),
                              moves, NULL);
  return ogden_text_format (!chosen ? _ ("The word is accepted. A shortest run takes {1}.")
                            : ogden_run_accepts (shown)
                                ? _ ("The word is accepted. This branch takes {1}.")
                                : _ ("The word is accepted, but not on this branch, which takes {1}."),
                            moves, NULL);
}

static void
give_verdict (OgdenReport *report, const OgdenMachine *machine, const OgdenFoldedRun *shown, gboolean accepted,
              gboolean chosen, mpz_srcptr skip)
{
  g_autofree char *length = ogden_number_to_string (ogden_run_get_length (shown)),
                  *skipped = ogden_number_to_string (skip);
  const char *way = ogden_automaton_explain_acceptance (machine->automaton);

  report->answer = accepted ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  ogden_report_set_summary (report, sum_up (shown, accepted, chosen));
  if (way != NULL)
    ogden_text_join (report->summary, " ", ogden_text_prose (way));
  ogden_report_set_accepted (report, accepted);
  json_object_set_string_member (report->json, "accept", ogden_acceptance_get_name (machine->automaton->acceptance));
  json_object_set_string_member (report->json, "moves", length);
  json_object_set_string_member (report->json, "skipped", skipped);
  json_object_set_int_member (report->json, "read", ogden_run_get_end (shown).position);
}

/* The run that begins with the moves of the option "branch". NULL with no error if there are none. */
static OgdenFoldedRun *
find_chosen_run (const OgdenRequest *request, OgdenMachine *machine, GError **error)
{
  g_auto (OgdenNumbers) branch = { 0 };
  gboolean fits =
      read_branch (ogden_request_get (request, "branch"), machine, &branch, request->forgiving ? NULL : error);

  if (branch.length == 0 || !(fits || request->forgiving))
    return NULL;
  return ogden_find_run (machine, &branch, request->budget, error);
}

static void
add_caption (const OgdenRequest *request, OgdenReport *report, const OgdenText *ending)
{
  OgdenText *text = ogden_text_copy (ending);

  if (report->pager.option != NULL)
    ogden_report_add_caption (report, ogden_text_printf (_ ("This is page %s of %s of the run."), report->pager.current,
                                                         report->pager.total));
  /* Where there are links, the summary is on the screen already. */
  if (!request->links)
    ogden_text_join (text, " ", ogden_text_copy (report->summary));
  ogden_report_add_caption (report, text);
}

/* Takes *@machine, unless it fails first. */
static gboolean
show_run (OgdenRequest *request, OgdenReport *report, OgdenMachine **machine, const OgdenFoldedRun *best,
          OgdenFoldedRun *shown, GError **error)
{
  gboolean typed = ogden_document_is (request->documents[0], OGDEN_TRAIT_AUTOMATON);
  OgdenStretchOfRun stretch = { *machine, .owner = typed ? 0 : OGDEN_OWNER_DERIVED };
  guint size = get_page_size (request, report->word);
  g_autoptr (OgdenText) ending = NULL;
  OGDEN_NUMBER (skip);

  if (!turn_to_page (request, report, ogden_run_get_length (shown), size, skip, error))
    return FALSE;
  stretch.moves = ogden_run_list (shown, skip, size, request->budget, error);
  if (stretch.moves == NULL)
    return FALSE;
  give_verdict (report, *machine, shown, ogden_run_accepts (best), shown != best, skip);
  ending = ogden_explain_ending (*machine, ogden_run_get_end (shown), stretch.owner);
  stretch.accepts = ogden_run_accepts (shown);
  stretch.at_start = mpz_sgn (skip) == 0;
  stretch.with_branches = ogden_request_has (request, "branches") && !ogden_request_has (request, "no-branches");
  mpz_add_ui (skip, skip, size);
  if (mpz_cmp (skip, ogden_run_get_length (shown)) >= 0)
    stretch.ending = ogden_text_as_answer (ogden_text_copy (ending));
  *machine = NULL;
  ogden_report_show_run (report, request, stretch);
  add_caption (request, report, ending);
  return !request->json ||
         describe_configurations (stretch.machine, stretch.moves, report->json, request->budget, error);
}

typedef struct
{
  const OgdenAutomaton *automaton;
  OgdenBudget *budget;
} Judge;

static gboolean
accept_cut (const OgdenWord *word, gpointer data, GError **error)
{
  const Judge *judge = data;
  g_autoptr (OgdenMachine) machine = ogden_machine_new (judge->automaton, word);
  g_autoptr (OgdenFoldedRun) found = ogden_find_run (machine, NULL, judge->budget, error);

  return found != NULL && ogden_run_accepts (found);
}

/* A word that is typed is cut without the automaton's grammar, which can be far more work than the run. */
static gboolean
find_word (OgdenRequest *request, OgdenReport *report, const OgdenAutomaton *automaton, GError **error)
{
  const char *text = request->words->len > 0 ? request->words->pdata[0] : request->documents[0]->word;
  g_autoptr (OgdenLanguage) language = NULL;

  if (text != NULL)
    {
      report->word = ogden_read_word (text, automaton->letters, accept_cut, &(Judge){ automaton, request->budget },
                                      request->budget, error);
      return report->word != NULL;
    }
  language = ogden_language_new (request->documents[0], request->budget, error);
  return language != NULL && ogden_request_get_word (request, language, report, error) != NULL;
}

/* With one state there is a command for each rule and letter, so a large grammar gets only those that the word needs.
 */
static OgdenMachine *
make_machine_for_large_grammar (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (guint64));
  g_autoptr (OgdenAutomaton) automaton =
      language != NULL && ogden_request_get_word (request, language, report, error) != NULL
          ? ogden_grammar_to_pda_for_word (request->documents[0]->grammar, has_three_states (request), report->word,
                                           numbers, request->budget, error)
          : NULL;
  OgdenMachine *machine = automaton != NULL ? ogden_machine_new (automaton, report->word) : NULL;

  if (machine == NULL)
    return NULL;
  machine->numbers = g_steal_pointer (&numbers);
  ogden_report_add_caption (
      report, ogden_text_prose (_ ("The automaton is large, so it is made only for the letters of this word.")));
  return machine;
}

static OgdenMachine *
make_machine (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar =
      ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR) ? request->documents[0]->grammar : NULL;
  g_autoptr (OgdenAutomaton) automaton = NULL;

  if (grammar != NULL && (guint64) grammar->n_rules * grammar->n_terminals > MAX_COMMANDS)
    return make_machine_for_large_grammar (request, report, error);
  automaton = get_automaton (request, error);
  return automaton != NULL && find_word (request, report, automaton, error)
             ? ogden_machine_new (automaton, report->word)
             : NULL;
}

static gboolean
run_automaton (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenMachine) machine = make_machine (request, report, error);
  g_autoptr (OgdenFoldedRun) best = NULL;
  g_autoptr (OgdenFoldedRun) chosen = NULL;
  GError *problem = NULL;

  if (machine == NULL)
    return FALSE;
  best = ogden_find_run (machine, NULL, request->budget, error);
  if (best == NULL)
    return FALSE;
  chosen = find_chosen_run (request, machine, &problem);
  if (problem != NULL)
    {
      g_propagate_error (error, problem);
      return FALSE;
    }
  ogden_report_set_task (
      report, ogden_text_format (_ ("Give a run on {1}. Is the word accepted?"), ogden_text_word (report->word), NULL));
  return show_run (request, report, &machine, best, chosen != NULL ? chosen : best, error);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  return (ogden_document_is (request->documents[0], OGDEN_TRAIT_TURING) ? ogden_view_turing_run
                                                                        : run_automaton) (request, report, error);
}

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_CONTEXT_FREE | OGDEN_TRAIT_TURING);
}

static gboolean
offers_method (const OgdenRequest *request, const char *choice)
{
  return ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR);
}

const OgdenOperation ogden_op_run = {
  .name = "run",
  .title = N_ ("Run"),
  .topic = OGDEN_TOPIC_RUN,
  .summary = N_ ("run an automaton on a word"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("for a grammar: which of its automata to run"), N_ ("Method"),
            "one-state",
            (const OgdenChoice[]){
                { "one-state", N_ ("One state") }, { "three-state", N_ ("Three states") }, { NULL } },
            .offered = offers_method },
          { "branches", OGDEN_OPTION_FLAG, NULL, N_ ("also draw the tree of configurations, if the run has a choice") },
          { "no-branches", OGDEN_OPTION_FLAG, NULL, N_ ("leave out the tree of configurations"),
            N_ ("Hide the branches") },
          { "branch", OGDEN_OPTION_TEXT, "1,3,2", N_ ("start with the transitions of these numbers"),
            .transient = TRUE },
          { "page", OGDEN_OPTION_TEXT, "K", N_ ("list the K-th page of a long run"), .fallback = "1",
            .transient = TRUE },
          { "moves", OGDEN_OPTION_NUMBER, "N", N_ ("list this many moves on a page"), .minimum = 1,
            .maximum = 10000000 },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE,
  .panels = "diagram,configurations,tape,stack,tree,branches,tapes,space-time",
  .run = run,
};
