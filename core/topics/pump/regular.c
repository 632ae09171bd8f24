/* The run of the word, with its loop highlighted in the diagram. */
#include "topics/pump/regular.h"

#include "report/json.h"
#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "theory/pumping/loops.h"
#include "topics/common/diagram.h"
#include "topics/common/inputs.h"
#include "topics/common/rejection.h"
#include "topics/common/spelling.h"
#include "topics/kinds/kinds.h"
#include "topics/pump/parts.h"

#define MAX_LISTED 2000
#define MAX_OFFERED 12
#define LONGEST_RUN_SHOWN 40

typedef struct
{
  OgdenParts parts;
  OgdenAutomaton *nfa;
  guint owner;
  OgdenWord *word;
  OgdenNumbers path;
  guint loop[2];
  guint times;

} Run;

static void
run_free (gpointer data)
{
  Run *run = data;

  ogden_parts_clear (&run->parts);
  g_clear_pointer (&run->nfa, ogden_automaton_unref);
  g_clear_pointer (&run->word, ogden_word_unref);
  ogden_numbers_clear (&run->path);
  g_free (run);
}

static guint32
get_state (const Run *run, guint moves)
{
  return moves > 0 ? run->nfa->transitions.items[run->path.items[moves - 1]].to : run->nfa->start;
}

static OgdenSplit
get_split (const Run *run, const guint *loop)
{
  guint n = run->word->length;
  OgdenSplit split = { { 0, 0, 0, n, n, n } };

  for (guint i = 0; i < loop[1]; i++)
    {
      guint length = run->nfa->transitions.items[run->path.items[i]].read.length;

      split.cuts[OGDEN_PART_X] += i < loop[0] ? length : 0;
      split.cuts[OGDEN_PART_Z] += length;
    }
  return split;
}

/* The states in a row, with the letters between them. */
static OgdenText *
spell_run (const Run *run, gboolean looped)
{
  OgdenText *text = ogden_text_new ();

  for (guint i = 0; i <= MIN (run->path.length, LONGEST_RUN_SHOWN); i++)
    {
      OgdenText *state = ogden_text_state (run->nfa, get_state (run, i), run->owner);

      if (i > 0)
        ogden_text_append (
            text,
            ogden_text_format (" $—{1}→$ ", ogden_text_label (run->nfa, run->path.items[i - 1], run->owner), NULL));
      ogden_text_append (text, looped && (i == run->loop[0] || i == run->loop[1])
                                   ? ogden_text_with_role (state, OGDEN_ROLE_CURRENT)
                                   : state);
    }
  return run->path.length > LONGEST_RUN_SHOWN ? ogden_text_join (text, " ", ogden_text_prose ("…")) : text;
}

static OgdenBlock *
draw (const Run *run, gboolean looped, guint times)
{
  g_autofree OgdenRole *states = g_new0 (OgdenRole, run->nfa->states.length);
  g_autofree OgdenRole *transitions = g_new0 (OgdenRole, run->nfa->transitions.length + 1);
  OgdenSplit split = get_split (run, run->loop), pumped;
  g_autoptr (OgdenWord) word = ogden_split_pump (&split, run->word, times, &pumped);
  OgdenBlock *column = ogden_block_new_column ();

  for (guint i = run->loop[0]; looped && i < run->loop[1]; i++)
    transitions[run->path.items[i]] = OGDEN_ROLE_CURRENT;
  if (looped)
    states[get_state (run, run->loop[0])] = OGDEN_ROLE_CURRENT;
  ogden_group_add (column, ogden_panel ("diagram", ogden_view_automaton (run->nfa, run->owner, states, transitions)));

  ogden_group_add (column, ogden_panel ("run", ogden_block_new_prose (spell_run (run, looped))));
  ogden_group_add (column, ogden_question_panel (
                               "word", ogden_parts_draw (&run->parts, run->word, looped ? &split : NULL, 1, TRUE, 0)));
  if (looped && times != 1)
    ogden_group_add (column, ogden_panel ("pumped", ogden_parts_draw (&run->parts, word, &pumped, times, TRUE,
                                                                      OGDEN_OWNER_DERIVED + 1)));
  return column;
}

static OgdenText *
explain_loop (const Run *run)
{
  return ogden_parts_format (
      &run->parts, _ ("The run is in {6} twice. It reads {1} before that loop, {2} on it, and {3} after it."),
      ogden_text_as_answer (ogden_text_state (run->nfa, get_state (run, run->loop[0]), run->owner)), NULL);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Run *run = data;
  guint times = index < 2 ? 1 : index == 2 ? 0 : MAX (run->times, 2);
  OgdenText *sentence =
      index == 0
          ? ogden_text_format (
                _ ("Follow an accepting run. With $p = {1}$ states, one must repeat within the first $p$ letters."),
                ogden_text_number (run->nfa->states.length), NULL)
      : index == 1 ? explain_loop (run)
                   : ogden_text_format (index == 2 ? _ ("Leave the loop out: a run on {1}.")
                                                   : _ ("Or go around it again: a run on {1}."),
                                        ogden_parts_spell_pumped (&run->parts, ogden_text_number (times), TRUE), NULL);

  return (OgdenStep){ sentence, style == OGDEN_STEP_SLIDE || index == 0 ? draw (run, index > 0, times) : NULL };
}

/* Takes the loop in the option "pair", and lists the others. */
static gboolean
choose_loop (const OgdenRequest *request, OgdenReport *report, Run *run, const OgdenNumbers *loops, GError **error)
{
  gboolean all = ogden_request_has (request, "all"), found = !ogden_request_has (request, "pair");
  g_autoptr (OgdenBlock) table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "ll");
  g_autoptr (JsonArray) described = json_array_new ();

  for (guint i = 0; i < loops->length; i += 2)
    {
      g_autofree char *pair = g_strdup_printf ("%u,%u", loops->items[i] + 1, loops->items[i + 1] + 1);
      gboolean asked = g_strcmp0 (pair, ogden_request_get (request, "pair")) == 0;
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, i, 0);
      OgdenSplit split;
      JsonObject *object;

      if (i == 0 || asked)
        memcpy (run->loop, loops->items + i, sizeof run->loop);
      found |= asked;
      if (!all && i >= 2 * MAX_OFFERED)
        continue;
      split = get_split (run, loops->items + i);
      ogden_table_add_row (table, ogden_text_prose (pair),
                           ogden_text_with_subject (ogden_text_split (run->word, &split, TRUE), subject));
      ogden_block_add_click (table, subject, NULL, "pair", pair, NULL);
      if (!all || !request->json)
        continue;
      object = json_object_new ();
      json_object_set_string_member (object, "pair", pair);
      json_object_set_array_member (object, "parts", ogden_json_split (run->word, &split));
      json_array_add_object_element (described, object);
    }
  if (!found && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a pair that repeats. --all lists them."),
                       ogden_request_get (request, "pair"));
  if (all)
    json_object_set_array_member (report->json, "all", json_array_ref (described));
  table->on_screen = !all;
  ogden_block_with_caption (table, ogden_text_prose (_ ("All repeats")));
  ogden_report_add_panel (report, "repeats", g_steal_pointer (&table));
  return TRUE;
}

static gboolean
show_loop (const OgdenRequest *request, OgdenReport *report, const Run *run, GError **error)
{
  OgdenSplit split = get_split (run, run->loop);
  g_autoptr (OgdenText) checked = ogden_report_pump (report, request, run->word, &split, TRUE, error);
  guint p = run->nfa->states.length;
  OgdenBlock *column;

  if (checked == NULL)
    return FALSE;
  column = draw (run, TRUE, run->times);
  g_ptr_array_insert (report->body->group.children, 0, column);
  ogden_report_set_summary (report, explain_loop (run));
  json_object_set_int_member (report->json, "states", p);

  ogden_group_add (column, ogden_block_new_prose (ogden_text_copy (report->summary)));
  ogden_group_add (
      column,
      ogden_block_new_prose (ogden_parts_format (
          &run->parts, split.cuts[OGDEN_PART_Z] <= p ? "$|{1}{2}| = {6} ≤ p = {7}$" : "$|{1}{2}| = {6} > p = {7}$",
          ogden_text_number (split.cuts[OGDEN_PART_Z]), ogden_text_number (p), NULL)));
  ogden_group_add (column, ogden_block_new_prose (g_steal_pointer (&checked)));
  return TRUE;
}

static gboolean
show_no_loop (OgdenRequest *request, OgdenReport *report, OgdenLanguage *language, const Run *run, gboolean accepted,
              GError **error)
{
  g_autoptr (OgdenParse) parse = NULL;
  g_autoptr (OgdenGrammar) grammar = NULL;

  if (accepted)
    {
      grammar = ogden_nfa_to_grammar (run->nfa, FALSE);
      ogden_report_add_panel (report, "diagram", ogden_view_automaton (run->nfa, run->owner, NULL, NULL));
      return ogden_report_offer_pumpable (report, request, grammar,
                                          ogden_text_prose (_ ("The shortest run of this word meets no state twice.")),
                                          error);
    }
  parse = ogden_language_parse (language, run->word, request->budget, error);
  if (parse != NULL)
    ogden_report_reject (report, request, language, parse);
  return parse != NULL;
}

/* The minimal one, with no trap state and with plain names. */
static OgdenAutomaton *
make_small_dfa (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) dfa = ogden_document_get_dfa (document, budget, error);
  g_autoptr (OgdenAutomaton) complete = dfa != NULL ? ogden_dfa_complete (dfa, budget, error) : NULL;
  g_autoptr (OgdenAutomaton) minimal = complete != NULL ? ogden_dfa_minimize (complete, NULL, budget, error) : NULL;
  g_autoptr (OgdenAutomaton) live = minimal != NULL ? ogden_automaton_trim (minimal, TRUE) : NULL;
  OgdenAutomaton *renamed;

  if (live == NULL)
    return NULL;
  renamed = ogden_automaton_new (live->letters);
  renamed->start = live->start;
  for (guint32 state = 0; state < live->states.length; state++)
    {
      ogden_automaton_add_fresh_state (renamed, NULL);
      renamed->states.items[state].final = live->states.items[state].final;
    }
  for (guint t = 0; t < live->transitions.length; t++)
    ogden_automaton_add (renamed, live->transitions.items[t]);
  return renamed;
}

gboolean
ogden_view_regular_pumping (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  gboolean typed = ogden_document_is (document, OGDEN_TRAIT_AUTOMATON);
  g_autoptr (OgdenLanguage) language = ogden_language_new (document, request->budget, error);
  Run *run = g_new0 (Run, 1);
  g_auto (OgdenNumbers) loops = { 0 };
  gboolean accepted;

  ogden_report_set_steps (report, 0, make_step, run, run_free);
  if (language == NULL || ogden_request_get_word (request, language, report, error) == NULL)
    return FALSE;
  run->nfa = (typed ? ogden_document_get_nfa : make_small_dfa) (document, request->budget, error);
  if (run->nfa == NULL)
    return FALSE;
  run->parts = ogden_parts_for_request (request);
  run->owner = typed && ogden_automaton_get_longest_read (document->automaton) <= 1 ? 0 : OGDEN_OWNER_DERIVED;
  run->word = ogden_word_over (report->word, run->nfa->letters);
  run->times = ogden_request_get_number (request, "times");
  ogden_report_set_task (
      report, ogden_text_format (_ ("Split {1} into parts that can be pumped."), ogden_text_word (report->word), NULL));
  if (!ogden_nfa_find_path (run->nfa, run->word, &accepted, &run->path, request->budget, error))
    return FALSE;
  json_object_set_array_member (report->json, "word", ogden_json_word (run->word));
  ogden_report_set_accepted (report, accepted);
  ogden_path_list_loops (run->nfa, &run->path, MAX_LISTED, &loops);
  if (loops.length == 0)
    return show_no_loop (request, report, language, run, accepted, error);
  report->n_steps = request->steps ? 4 : 0;
  return choose_loop (request, report, run, &loops, error) && show_loop (request, report, run, error);
}
