/* Words and pictures for the steps between expressions, finite automata and linear grammars. */
#include "topics/convert/regular.h"

#include "theory/automata/dfa.h"
#include "theory/automata/expressions.h"
#include "theory/automata/nfa.h"
#include "theory/grammar/classify.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/convert/regex-graph.h"
#include "topics/convert/regular-tables.h"
#include "topics/kinds/kinds.h"

/* Each step with expressions on its edges, or with a table of classes, is a whole picture: it counts this many times.
 */
#define PICTURE_WEIGHT 6
#define MAX_STATES_TO_TRY 12

static OgdenAutomaton *
tell_splitting (OgdenStory *story, const OgdenRegex *regex, OgdenBudget *budget, GError **error)
{
  static const char *const patterns[] = {
    [OGDEN_REGEX_STAR] = N_ ("The repetition {1} becomes a loop on a new state, with an $ε$-move in and one out."),
    [OGDEN_REGEX_PLUS] = N_ ("{1} becomes an edge between two new states, with an $ε$-move back to repeat it."),
    [OGDEN_REGEX_OPTION] = N_ ("{1} becomes an edge with an $ε$-move beside it."),
    [OGDEN_REGEX_CONCAT] = N_ ("The concatenation {1} becomes two edges in a row, through a new state."),
    [OGDEN_REGEX_UNION] = N_ ("The union {1} becomes two edges side by side."),
  };
  g_auto (OgdenRegexTrace) trace = { 0 };
  OgdenAutomaton *nfa = ogden_regex_to_nfa (regex, &trace, budget, error);

  if (nfa == NULL ||
      !ogden_story_begin (story, _ ("Split the expression"), PICTURE_WEIGHT * ((gsize) trace.steps.length + 1)))
    return nfa;
  ogden_story_tell (story, ogden_text_prose (_ ("Start with one edge that carries the whole expression.")),
                    ogden_view_regex_graph (nfa, regex, &trace, 0, OGDEN_NONE));
  for (guint i = 0; i < trace.steps.length; i++)
    {
      guint32 node = trace.edges.items[trace.steps.items[i]].node;

      ogden_story_tell (
          story, ogden_text_format (_ (patterns[regex->nodes.items[node].kind]), ogden_text_regex (regex, node), NULL),
          ogden_view_regex_graph (nfa, regex, &trace, i + 1, OGDEN_NONE));
    }
  return nfa;
}

static OgdenAutomaton *
tell_rules (OgdenStory *story, const OgdenGrammar *grammar)
{
  OgdenAutomaton *nfa =
      ogden_nfa_from_grammar (grammar, ogden_grammar_classify (grammar, NULL) == OGDEN_CLASS_LEFT_LINEAR);

  if (!ogden_story_begin (story, _ ("Rules become transitions"), grammar->n_rules))
    return nfa;
  ogden_story_build (story, nfa, NULL, NULL);
  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_story_reveal (story,
                        ogden_text_format (_ ("The rule {1} becomes the transition {2}."),
                                           ogden_text_rule (grammar, r, 0),
                                           ogden_text_command (nfa, r, FALSE, OGDEN_OWNER_MADE), NULL),
                        r + 1, NULL, 0);
  return nfa;
}

OgdenAutomaton *
ogden_tell_nfa (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) whole = NULL;
  OgdenAutomaton *nfa;

  if (ogden_document_is (document, OGDEN_TRAIT_EXPRESSION))
    return tell_splitting (story, document->regex, budget, error);
  if (ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) &&
      !ogden_automaton_require_start (document->automaton, error))
    return NULL;
  whole = ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) ? ogden_automaton_ref (document->automaton)
                                                              : tell_rules (story, document->grammar);
  if (ogden_automaton_get_longest_read (whole) <= 1)
    return g_steal_pointer (&whole);
  nfa = ogden_automaton_split_reads (whole);
  ogden_story_show (story, _ ("One letter at a time"),
                    ogden_text_prose (_ ("A transition that reads several letters goes through new states.")), nfa,
                    NULL);
  return nfa;
}

/* The end of the transitions of the states up to @state, which come in the order of their states. */
static guint
skip_state (const OgdenAutomaton *automaton, guint32 state, guint end)
{
  return end + ogden_automaton_get_leaving (automaton, state)->length;
}

static OgdenAutomaton *
tell_trimming (OgdenStory *story, const OgdenAutomaton *automaton, gboolean live)
{
  OgdenAutomaton *trimmed = ogden_automaton_trim (automaton, live);

  if (trimmed->states.length < automaton->states.length)
    ogden_story_show (
        story, _ ("Remove useless states"),
        ogden_text_prose (live ? _ ("Remove the states that lie on no way from the start to a final state.")
                               : _ ("Remove the states that the start state does not reach.")),
        trimmed, NULL);
  return trimmed;
}

OgdenAutomaton *
ogden_tell_empty_moves (OgdenStory *story, const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) result = NULL;
  g_autofree gboolean *seen = g_new0 (gboolean, nfa->states.length);

  if (!ogden_automaton_has_empty_moves (nfa))
    return ogden_automaton_ref (nfa);
  result = ogden_nfa_remove_empty_moves (nfa, budget, error);
  if (result == NULL)
    return NULL;
  if (!ogden_story_begin (story, _ ("Remove ε-moves"), nfa->states.length))
    return tell_trimming (story, result, FALSE);
  ogden_story_build (story, result, NULL, nfa);
  for (guint32 q = 0, end = 0; q < nfa->states.length; q++)
    {
      g_auto (OgdenNumbers) closure = { 0 };

      OGDEN_PUSH (closure) = q;
      ogden_nfa_close (nfa, &closure, seen);
      end = skip_state (result, q, end);
      ogden_story_reveal (
          story,
          ogden_text_format (
              _ ("By $ε$-moves {1} reaches {2}. It gets their other transitions, and is final if one of them is."),
              ogden_text_state (nfa, q, OGDEN_OWNER_MADE),
              ogden_text_with_role (
                  ogden_text_as_answer (ogden_text_states (nfa, closure.items, closure.length, OGDEN_OWNER_SOURCE)),
                  OGDEN_ROLE_ADDED),
              NULL),
          end, closure.items, closure.length);
    }
  return tell_trimming (story, result, FALSE);
}

static OgdenText *
name_subset (const OgdenAutomaton *nfa, const OgdenAutomaton *dfa, const OgdenTuples *subsets, guint32 state)
{
  guint n;
  const guint32 *states = ogden_tuples_get (subsets, state, &n);
  OgdenText *set = ogden_text_states (nfa, states, n, OGDEN_OWNER_SOURCE);

  return *ogden_automaton_get_state_name (dfa, state) == '{'
             ? set
             : ogden_text_format ("{1} $=$ {2}", ogden_text_state (dfa, state, OGDEN_OWNER_MADE), set, NULL);
}

/* Takes @dfa. Its states become A, B, C, … as in the Dragon book, if the alphabet is long enough. */
static OgdenAutomaton *
name_by_letters (OgdenAutomaton *dfa)
{
  g_autoptr (OgdenAutomaton) old = dfa;
  OgdenAutomaton *named;

  if (dfa == NULL || dfa->states.length > 'Z' - 'A')
    return g_steal_pointer (&old);
  named = ogden_automaton_new_without_states (dfa);
  for (guint32 q = 0; q < dfa->states.length; q++)
    {
      ogden_automaton_add_state (named, (const char[]){ (char) ('A' + q), '\0' });
      named->states.items[q].final = dfa->states.items[q].final;
    }
  for (guint k = 0; k < dfa->transitions.length; k++)
    ogden_automaton_add (named, dfa->transitions.items[k]);
  named->start = dfa->start;
  return named;
}

static OgdenAutomaton *
tell_subsets (OgdenStory *story, const OgdenAutomaton *nfa, gboolean by_letters, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuples) subsets = ogden_tuples_new ();
  OgdenAutomaton *dfa = ogden_nfa_determinize (nfa, subsets, budget, error);
  const guint32 *states;
  gboolean with_table;
  guint n;

  dfa = by_letters ? name_by_letters (dfa) : dfa;
  if (dfa != NULL)
    ogden_tell_closures (story, nfa);
  if (dfa == NULL || !ogden_story_begin (story, _ ("Subset construction"), dfa->transitions.length + 1))
    return dfa;
  ogden_story_build (story, dfa, NULL, nfa);
  with_table = MAX (dfa->states.length, ogden_alphabet_get_size (dfa->letters)) <= OGDEN_MAX_STATES_IN_TABLE;
  states = ogden_tuples_get (subsets, 0, &n);
  ogden_story_reveal (
      story,
      ogden_text_format (_ ("Each new state is a set of old ones, and is final if one of them is. Before any letter "
                            "the automaton can be in {1}."),
                         ogden_text_as_answer (name_subset (nfa, dfa, subsets, 0)), NULL),
      0, states, n);
  if (with_table)
    ogden_story_add_table (story, ogden_view_subset_table (nfa, dfa, subsets, 0));
  for (guint k = 0; k < dfa->transitions.length; k++)
    {
      const OgdenTransition *t = &dfa->transitions.items[k];

      states = ogden_tuples_get (subsets, t->to, &n);
      ogden_story_reveal (
          story,
          ogden_text_format (
              _ ("From {1} the letter {2} leads to {3}."),
              ogden_text_as_answer (name_subset (nfa, dfa, subsets, t->from)),
              ogden_text_label (dfa, k, OGDEN_OWNER_MADE),
              ogden_text_with_role (ogden_text_as_answer (name_subset (nfa, dfa, subsets, t->to)), OGDEN_ROLE_ADDED),
              NULL),
          k + 1, states, n);
      if (with_table)
        ogden_story_add_table (story, ogden_view_subset_table (nfa, dfa, subsets, k + 1));
    }
  return dfa;
}

static OgdenAutomaton *
tell_trap (OgdenStory *story, const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error)
{
  OgdenAutomaton *result = ogden_dfa_complete (dfa, budget, error);

  if (result != NULL && result != dfa)
    ogden_story_show (
        story, _ ("Add a trap state"),
        ogden_text_format (_ ("Each missing transition leads to the trap state {1}, which is never left."),
                           ogden_text_state (result, dfa->states.length, OGDEN_OWNER_MADE), NULL),
        result, NULL);
  return result;
}

OgdenAutomaton *
ogden_tell_dfa (OgdenStory *story, const OgdenAutomaton *nfa, gboolean complete, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) dfa =
      ogden_automaton_is_dfa (nfa) ? ogden_automaton_ref (nfa) : tell_subsets (story, nfa, FALSE, budget, error);

  return dfa != NULL && complete ? tell_trap (story, dfa, budget, error) : g_steal_pointer (&dfa);
}

OgdenAutomaton *
ogden_tell_lettered_dfa (OgdenStory *story, const OgdenAutomaton *nfa, OgdenBudget *budget, GError **error)
{
  return ogden_automaton_is_dfa (nfa) ? ogden_automaton_ref (nfa) : tell_subsets (story, nfa, TRUE, budget, error);
}

/* A row for each round, up to @current, with its classes. Those that it has just made stand out. */
static OgdenBlock *
show_rounds (const OgdenAutomaton *dfa, const GPtrArray *rounds, guint current)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 2, "rw");
  guint n = dfa->states.length;

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Length")), ogden_text_prose (_ ("Classes")));
  for (guint k = 0; k <= current; k++)
    {
      const guint32 *classes = rounds->pdata[k], *before = rounds->pdata[k - (k > 0)];
      OgdenText *list = ogden_text_new ();

      for (guint32 first = 0, next = 0; first < n; first++)
        {
          g_auto (OgdenNumbers) members = { 0 };
          gboolean split = FALSE;

          if (classes[first] != next)
            continue;
          for (guint32 q = 0; q < n; q++)
            if (classes[q] == next)
              OGDEN_PUSH (members) = q;
            else
              split |= before[q] == before[first];
          ogden_text_join (
              list, "   ",
              ogden_text_with_role (ogden_text_states (dfa, members.items, members.length, OGDEN_OWNER_SOURCE),
                                    split && k == current ? OGDEN_ROLE_CHANGED : OGDEN_ROLE_PLAIN));
          next++;
        }
      ogden_table_add_row (table, ogden_text_number (k), list);
    }
  return table;
}

OgdenAutomaton *
ogden_tell_minimal_dfa (OgdenStory *story, const OgdenAutomaton *nfa, gboolean complete, OgdenBlock **table,
                        OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) dfa = ogden_tell_dfa (story, nfa, FALSE, budget, error);
  g_autoptr (OgdenAutomaton) reached = dfa != NULL ? tell_trimming (story, dfa, FALSE) : NULL;
  g_autoptr (OgdenAutomaton) total = dfa != NULL ? tell_trap (story, reached, budget, error) : NULL, minimal = NULL;
  g_autoptr (GPtrArray) rounds = g_ptr_array_new_with_free_func (g_free);
  gboolean filled =
      total != NULL && table != NULL && total->states.length > 1 && total->states.length <= OGDEN_MAX_STATES_IN_TABLE;
  gboolean told =
      total != NULL && ogden_story_begin (story, filled ? _ ("Fill in the table") : _ ("Refine the classes"),
                                          PICTURE_WEIGHT * (gsize) total->states.length);

  minimal = total != NULL ? ogden_dfa_minimize (total, told || filled ? rounds : NULL, budget, error) : NULL;
  if (minimal == NULL)
    return NULL;
  if (told)
    ogden_story_build (story, NULL, NULL, total);
  if (filled)
    *table = ogden_tell_table_filling (told ? story : NULL, total, rounds);
  for (guint k = 0; !filled && k < rounds->len; k++)
    ogden_story_tell (
        story,
        k == 0 ? ogden_text_prose (_ ("The empty word tells the final states from the others."))
               : ogden_text_printf (_ ("Split each class whose states some letter leads into different classes: a "
                                       "word of length %u tells them apart."),
                                    k),
        show_rounds (total, rounds, k));
  ogden_story_show (story, _ ("Merge the classes"),
                    ogden_text_prose (_ ("No class splits any more, so each becomes one state.")), minimal, NULL);
  return complete ? g_steal_pointer (&minimal) : tell_trimming (story, minimal, TRUE);
}

OgdenAutomaton *
ogden_tell_small_nfa (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_tell_nfa (story, document, budget, error), dfa = NULL;

  if (nfa == NULL)
    return NULL;
  if (ogden_document_is (document, OGDEN_TRAIT_EXPRESSION) && nfa->states.length <= MAX_STATES_TO_TRY)
    dfa = ogden_nfa_determinize (nfa, NULL, budget, NULL);
  return dfa != NULL && dfa->states.length <= nfa->states.length
             ? ogden_tell_minimal_dfa (story, nfa, FALSE, NULL, budget, error)
             : ogden_tell_empty_moves (story, nfa, budget, error);
}

/* A name may have commas of its own, as {p,q} has, so the longest one that fits is taken. A state of @nfa that is not
 * in @live is gone already. */
static gboolean
read_order (const OgdenRequest *request, const OgdenAutomaton *nfa, const OgdenAutomaton *live, OgdenNumbers *order,
            GError **error)
{
  const char *typed = ogden_request_get (request, "order");
  g_autofree gboolean *listed = g_new0 (gboolean, live->states.length);

  for (const char *rest = typed != NULL ? typed : ""; *(rest += strspn (rest, ", ")) != '\0';)
    {
      g_autofree char *name = g_strndup (rest, strcspn (rest, ", "));
      guint32 state;

      for (guint32 q = 0; q < nfa->states.length; q++)
        {
          const char *other = ogden_automaton_get_state_name (nfa, q);

          if (strlen (other) > strlen (name) && g_str_has_prefix (rest, other) &&
              strchr (", ", rest[strlen (other)]) != NULL)
            {
              g_free (name);
              name = g_strdup (other);
            }
        }
      if (ogden_alphabet_find (nfa->state_names, name) == OGDEN_NONE && !request->forgiving)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The automaton has no state “%s”."), name);
      state = ogden_alphabet_find (live->state_names, name);
      if (state != OGDEN_NONE && !listed[state])
        listed[OGDEN_PUSH (*order) = state] = TRUE;
      rest += strlen (name);
    }
  return TRUE;
}

/* A click on a state that is left keeps the first @n_gone of the order, eliminates that state, and shows @step. */
static void
offer_states (OgdenBlock *graph, const OgdenAutomaton *states, const OgdenNumbers *order, guint n_gone, guint step)
{
  g_autoptr (GString) gone = g_string_new (NULL);
  g_autofree char *number = g_strdup_printf ("%u", step);

  for (guint i = 0; i < n_gone; i++)
    g_string_append_printf (gone, "%s,", ogden_automaton_get_state_name (states, order->items[i]));
  for (guint i = n_gone; i < order->length; i++)
    {
      g_autofree char *list = g_strconcat (gone->str, ogden_automaton_get_state_name (states, order->items[i]), NULL);

      ogden_block_add_click (graph, OGDEN_SUBJECT (STATE, OGDEN_OWNER_MADE, order->items[i], 0), NULL, "order", list,
                             "step", number, NULL);
    }
}

OgdenRegex *
ogden_tell_regex (OgdenStory *story, const OgdenRequest *request, const OgdenAutomaton *nfa, GError **error)
{
  g_autoptr (OgdenAutomaton) live = tell_trimming (story, nfa, TRUE), states = NULL;
  g_auto (OgdenRegexTrace) trace = { 0 };
  g_auto (OgdenNumbers) order = { 0 };
  OgdenRegex *regex = read_order (request, nfa, live, &order, error)
                          ? ogden_nfa_to_regex (live, &order, &trace, request->budget, error)
                          : NULL;
  guint32 final;

  if (regex == NULL ||
      !ogden_story_begin (story, _ ("Eliminate the states"), 2 * PICTURE_WEIGHT * (gsize) live->states.length))
    return regex;
  states = ogden_automaton_new_like (live);
  states->start = ogden_automaton_add_fresh_state (states, "s");
  final = ogden_automaton_add_fresh_state (states, "f");
  for (guint32 q = 0; q <= final; q++)
    states->states.items[q].final = q == final;
  for (guint i = 0; i <= trace.steps.length; i++)
    {
      guint32 next = i < trace.steps.length ? trace.steps.items[i] : OGDEN_NONE;
      OgdenBlock *graph = ogden_view_regex_graph (states, regex, &trace, i, next);
      OgdenText *sentence =
          i == 0 ? ogden_text_prose (
                       _ ("Add a new start and a new final state, and join parallel transitions into unions."))
                 : ogden_text_format (
                       _ ("Eliminate {1}: each path that enters it, follows its loop and leaves it becomes one edge."),
                       ogden_text_state (states, trace.steps.items[i - 1], OGDEN_OWNER_MADE), NULL);

      if (next != OGDEN_NONE)
        ogden_text_join (
            sentence, " ",
            ogden_text_format (_ ("Next comes {1}."), ogden_text_state (states, next, OGDEN_OWNER_MADE), NULL));
      if (request->links && i + 1 < trace.steps.length)
        ogden_text_join (sentence, " ", ogden_text_prose (_ ("Click another state to eliminate it instead.")));
      if (request->links)
        offer_states (graph, states, &trace.steps, i, ogden_story_count_steps (story) + 2);
      ogden_story_tell (story, sentence, graph);
    }
  return regex;
}

OgdenGrammar *
ogden_tell_linear_grammar (OgdenStory *story, const OgdenAutomaton *nfa, gboolean left)
{
  g_autoptr (OgdenAutomaton) live = tell_trimming (story, nfa, TRUE);
  OgdenGrammar *grammar = ogden_nfa_to_grammar (live, left);

  if (!ogden_story_begin (story, _ ("Transitions become rules"), MIN (grammar->n_rules, live->states.length + left)))
    return grammar;
  ogden_story_build (story, NULL, grammar, live);
  for (guint r = 0, n; r < grammar->n_rules; r += n)
    {
      guint32 q = grammar->rules[r].head - grammar->n_terminals;
      gboolean extra = q == live->states.length;
      OgdenText *head = ogden_text_symbol (grammar, grammar->rules[r].head);

      ogden_grammar_get_rules_of (grammar, grammar->rules[r].head, &n);
      ogden_story_reveal (
          story,
          extra ? ogden_text_format (_ ("{1} derives the words that lead to a final state."), head, NULL)
                : ogden_text_format (left ? _ ("{1} derives the words that lead from the start to {2}.")
                                          : _ ("{1} derives the words that lead from {2} to a final state."),
                                     head, ogden_text_state (live, q, OGDEN_OWNER_SOURCE), NULL),
          r + n, &q, !extra);
    }
  return grammar;
}
