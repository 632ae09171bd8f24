/* An LR(1) parser finds at most one tree, from the left or from the right. Where neither table will do, the regular
 * approximations may still show that no word fits two rules, or one rule in two ways (Brabrand, Giegerich and Møller,
 * 2010). */
#include "theory/proofs/unambiguity.h"

#include "base/tuples.h"
#include "theory/automata/dfa.h"
#include "theory/closure/closures.h"
#include "theory/parsing/parser.h"
#include "theory/parsing/trees.h"
#include "theory/proofs/approximation.h"
#include "theory/proofs/sampling.h"
#include "theory/tables/examples.h"

#define MAX_RULES_TO_APPROXIMATE 200
#define N_SAMPLES_AT_FIRST 2000
#define N_SAMPLES 100000
#define EFFORT_FOR_A_CONFLICT 5000
#define MAX_CONFLICTS_TRIED 200

/* Merging states never makes a shift conflict with a reduction. */
static gboolean
may_be_lr1 (const OgdenParseTable *lalr)
{
  g_auto (OgdenActions) actions = { 0 };

  for (guint i = 0; i < lalr->conflicts.length; i++)
    {
      ogden_parse_table_get_actions (lalr, lalr->conflicts.items[i], &actions);
      if (actions.length > 0 && actions.items[0].kind != OGDEN_ACTION_REDUCE)
        return FALSE;
    }
  return TRUE;
}

static OgdenUnambiguity
use_tables (const OgdenGrammar *grammar, OgdenBudget *budget)
{
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, budget, NULL);
  g_autoptr (OgdenParseTable) lalr = sets != NULL ? ogden_parse_table_new (sets, OGDEN_TABLE_LALR, budget, NULL) : NULL;
  g_autoptr (OgdenParseTable) lr1 = NULL;

  if (lalr != NULL && ogden_parse_table_is_deterministic (lalr))
    return OGDEN_UNAMBIGUOUS_LALR;
  lr1 = lalr != NULL && may_be_lr1 (lalr) ? ogden_parse_table_new (sets, OGDEN_TABLE_LR1, budget, NULL) : NULL;
  return lr1 != NULL && ogden_parse_table_is_deterministic (lr1) ? OGDEN_UNAMBIGUOUS_LR1 : OGDEN_UNAMBIGUOUS_UNKNOWN;
}

/* Adds the pairs of states that one letter leads to from the pair (p, q), each with @stage. */
static void
add_successors (const OgdenAutomaton *a, guint32 p, const OgdenAutomaton *b, guint32 q, guint32 stage,
                OgdenTuples *seen)
{
  const OgdenNumbers *from_p = ogden_automaton_get_leaving (a, p), *from_q = ogden_automaton_get_leaving (b, q);

  for (guint i = 0; i < from_p->length; i++)
    for (guint k = 0; k < from_q->length; k++)
      {
        const OgdenTransition *s = &a->transitions.items[from_p->items[i]],
                              *t = &b->transitions.items[from_q->items[k]];

        if (s->read.items[0] == t->read.items[0])
          ogden_tuples_add (seen, (guint32[]){ s->to, t->to, stage }, 3);
      }
}

/* Whether two runs on one word both accept, or that is unknown. In the last stage, 1, they are in @first and @second.
 * Two ways to split a word x·yz = xy·z have a stage 0 before that, for y: the run that is late is still in @first. */
static gboolean
may_meet (const OgdenAutomaton *first, const OgdenAutomaton *second, gboolean splits, OgdenBudget *budget)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();

  for (guint32 p = 0; splits && p < first->states.length; p++)
    if (first->states.items[p].final)
      add_successors (first, p, second, second->start, 0, seen);
  if (!splits)
    ogden_tuples_add (seen, (guint32[]){ first->start, second->start, 1 }, 3);
  for (guint32 i = 0; i < ogden_tuples_get_size (seen); i++)
    {
      const guint32 *pair = ogden_tuples_get (seen, i, NULL);
      guint32 p = pair[0], q = pair[1], stage = pair[2];
      const OgdenAutomaton *own = splits && stage == 1 ? second : first;

      if (!ogden_budget_spend (budget, 100, NULL) ||
          (stage == 1 && own->states.items[p].final && second->states.items[q].final))
        return TRUE;
      if (stage == 0 && first->states.items[p].final)
        ogden_tuples_add (seen, (guint32[]){ second->start, q, 1 }, 3);
      add_successors (own, p, second, q, stage, seen);
    }
  return FALSE;
}

static gboolean
may_overlap (const OgdenApproximation *around, OgdenString first, OgdenString second, gboolean splits,
             OgdenBudget *budget)
{
  g_autoptr (OgdenAutomaton) a = ogden_approximate_form (around, first, budget, NULL);
  g_autoptr (OgdenAutomaton) b = a != NULL ? ogden_approximate_form (around, second, budget, NULL) : NULL;

  return b == NULL || may_meet (a, b, splits, budget);
}

static gboolean
has_no_overlap (const OgdenGrammar *grammar, OgdenBudget *budget)
{
  g_autoptr (OgdenApproximation) around =
      grammar->n_rules <= MAX_RULES_TO_APPROXIMATE ? ogden_approximation_new (grammar, budget, NULL) : NULL;

  for (const OgdenRule *rule = grammar->rules; around != NULL && rule < grammar->rules + grammar->n_rules; rule++)
    {
      for (const OgdenRule *other = grammar->rules; other < rule; other++)
        if (other->head == rule->head && may_overlap (around, OGDEN_STRING (rule->right, rule->n_right),
                                                      OGDEN_STRING (other->right, other->n_right), FALSE, budget))
          return FALSE;
      for (guint cut = 1; cut < rule->n_right; cut++)
        if (may_overlap (around, OGDEN_STRING (rule->right, cut), OGDEN_STRING (rule->right + cut, rule->n_right - cut),
                         TRUE, budget))
          return FALSE;
    }
  return around != NULL;
}

OgdenUnambiguity
ogden_prove_unambiguous (const OgdenGrammar *grammar, OgdenBudget *budget)
{
  g_autoptr (OgdenGrammar) useful = ogden_grammar_keep_useful (grammar, grammar->terminals);
  g_autoptr (OgdenGrammar) reversed = NULL;
  OgdenUnambiguity reason = use_tables (useful, budget);

  if (reason != OGDEN_UNAMBIGUOUS_UNKNOWN)
    return reason;
  reversed = ogden_grammar_combine (OGDEN_CLOSURE_REVERSE, useful, NULL);
  if (use_tables (reversed, budget) != OGDEN_UNAMBIGUOUS_UNKNOWN)
    return OGDEN_UNAMBIGUOUS_REVERSED;
  return has_no_overlap (useful, budget) ? OGDEN_UNAMBIGUOUS_NO_OVERLAP : OGDEN_UNAMBIGUOUS_UNKNOWN;
}

typedef struct
{
  OgdenParser *parser;
  OgdenBudget *budget;
} Judge;

static gboolean
has_two_trees (const OgdenWord *word, gpointer data)
{
  const Judge *judge = data;
  g_autoptr (OgdenParse) parse = ogden_parser_parse (judge->parser, word, judge->budget, NULL);
  g_autoptr (OgdenTrees) trees =
      parse != NULL && parse->forest != NULL ? ogden_trees_new (parse->forest, judge->budget, NULL) : NULL;

  return trees != NULL && (ogden_trees_get_count (trees) == NULL || mpz_cmp_ui (ogden_trees_get_count (trees), 1) > 0);
}

static OgdenWord *
follow_conflicts (const OgdenGrammar *grammar, guint max_length, Judge *judge)
{
  g_autoptr (OgdenGrammar) plain = ogden_grammar_keep_useful (grammar, grammar->terminals);
  g_autoptr (OgdenSets) sets = ogden_sets_new (plain, judge->budget, NULL);
  g_autoptr (OgdenParseTable) table =
      sets != NULL ? ogden_parse_table_new (sets, OGDEN_TABLE_LALR, judge->budget, NULL) : NULL;

  for (guint i = 0; table != NULL && i < table->conflicts.length && ogden_budget_check (judge->budget, NULL);
       i += 1 + table->conflicts.length / MAX_CONFLICTS_TRIED)
    {
      g_auto (OgdenExample) example =
          ogden_find_example (table, table->conflicts.items[i], EFFORT_FOR_A_CONFLICT, judge->budget);
      g_autoptr (OgdenWord) word = example.kind != OGDEN_EXAMPLE_NONE ? ogden_tree_get_word (example.trees[0]) : NULL;

      if (word != NULL && word->length <= max_length && has_two_trees (word, judge))
        return g_steal_pointer (&word);
    }
  return NULL;
}

OgdenWord *
ogden_sample_ambiguous_word (const OgdenGrammar *grammar, guint max_length, OgdenBudget *budget)
{
  g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, budget, NULL);
  g_autoptr (OgdenSampler) sampler = ogden_sampler_new (grammar);
  Judge judge = { parser, budget };
  OgdenWord *word;

  if (parser == NULL)
    return NULL;
  word = ogden_sampler_find (sampler, has_two_trees, &judge, N_SAMPLES_AT_FIRST, max_length, budget);
  if (word == NULL)
    word = follow_conflicts (grammar, max_length, &judge);
  return word != NULL ? word
                      : ogden_sampler_find (sampler, has_two_trees, &judge, MIN (N_SAMPLES, 200 * grammar->n_rules),
                                            max_length, budget);
}
