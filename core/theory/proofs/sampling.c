/* A tree is drawn from the top, with an allowance of nodes that each rule shares out among its children. Trees come in
 * turn bushy, where the allowance is shared at random, and deep, where one child gets it all. Each tree weights the
 * rules anew, so that some use a few rules again and again. Half of them take the shortest way to a random nonterminal
 * first, since in a large grammar most are rarely reached. */
#include "theory/proofs/sampling.h"

#include "base/tuples.h"
#include "theory/grammar/sets.h"
#include "theory/grammar/shortest.h"

#define MAX_NODES 100000
#define MAX_ALLOWANCE 400

struct _OgdenSampler
{
  OgdenGrammar *grammar;
  OgdenShortest *shortest;
  OgdenRounds *reachable;
  gboolean *grows; /* for each symbol: there is a choice of rules at it or below it */
  GRand *random;
  guint32 weighting;
  gboolean deep;
};

/* A nonterminal that is still to be rewritten. While @way is above 0, it takes that many rules on the way down. */
typedef struct
{
  OgdenSymbol symbol;
  guint allowance;
  guint way;
} Open;

static void
find_growing (OgdenSampler *self)
{
  const OgdenGrammar *grammar = self->grammar;
  g_auto (OgdenOccurrences) uses = ogden_grammar_find_occurrences (grammar);
  g_auto (OgdenNumbers) found = { 0 };

  for (OgdenSymbol symbol = grammar->n_terminals; symbol < grammar->n_symbols; symbol++)
    {
      guint n_rules;

      ogden_grammar_get_rules_of (grammar, symbol, &n_rules);
      self->grows[symbol] = n_rules > 1;
      if (n_rules > 1)
        OGDEN_PUSH (found) = symbol;
    }
  for (guint i = 0; i < found.length; i++)
    for (guint32 k = uses.starts[found.items[i]]; k < uses.starts[found.items[i] + 1]; k++)
      if (!self->grows[grammar->rules[uses.rules[k]].head])
        self->grows[OGDEN_PUSH (found) = grammar->rules[uses.rules[k]].head] = TRUE;
}

OgdenSampler *
ogden_sampler_new (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenRounds) generating = ogden_grammar_find_generating (grammar);
  OgdenSampler *self = g_new (OgdenSampler, 1);

  *self = (OgdenSampler){ ogden_grammar_ref (grammar), ogden_grammar_find_shortest (grammar),
                          ogden_grammar_find_reachable (grammar, generating), g_new0 (gboolean, grammar->n_symbols),
                          g_rand_new_with_seed (1) };
  find_growing (self);
  return self;
}

void
ogden_sampler_free (OgdenSampler *sampler)
{
  ogden_grammar_unref (sampler->grammar);
  g_free (sampler->shortest);
  ogden_rounds_free (sampler->reachable);
  g_free (sampler->grows);
  g_rand_free (sampler->random);
  g_free (sampler);
}

/* 0 for a useless rule. One that ends the growth is unlikely while much of the allowance is left. */
static double
weigh (const OgdenSampler *self, guint32 number, guint allowance)
{
  const OgdenRule *rule = &self->grammar->rules[number];
  guint32 mixed = (number + 1) * self->weighting * 2654435761U;
  gboolean grows = FALSE;

  for (guint i = 0; i < rule->n_right; i++)
    {
      if (!ogden_rounds_has (self->reachable, rule->right[i]))
        return 0;
      grows |= self->grows[rule->right[i]];
    }
  return (double) (1U << ((mixed >> 30) * 2)) / (grows ? 1 : allowance * allowance);
}

static guint32
choose_rule (OgdenSampler *self, Open open)
{
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (self->grammar, open.symbol, &n_rules);
  guint32 chosen = self->shortest[open.symbol].rule;
  double total = 0;

  for (guint r = 0; open.allowance > 0 && r < n_rules; r++)
    {
      double weight = weigh (self, rules[r], open.allowance);

      total += weight;
      if (g_rand_double (self->random) * total < weight)
        chosen = rules[r];
    }
  return chosen;
}

static void
share_out (OgdenSampler *self, Open *children, guint n_children, guint allowance)
{
  guint n_growing = 0;

  for (guint i = 0; i < n_children; i++)
    n_growing += self->grows[children[i].symbol];
  for (guint i = 0; i < n_children && allowance > 0; i++)
    if (self->grows[children[i].symbol])
      {
        guint share = n_growing == 1 ? allowance
                      : self->deep   ? (g_rand_int_range (self->random, 0, (int) n_growing) == 0) * allowance
                                   : (guint) g_rand_int_range (self->random, 0, (int) (2 * allowance / n_growing) + 1);

        children[i].allowance = share;
        allowance -= share;
        n_growing--;
      }
}

/* Appends the rules of a tree in pre-order. @way lists the nonterminals from the goal up to below the top. */
static gboolean
grow (OgdenSampler *self, Open top, const OgdenNumbers *way, OgdenNumbers *rules)
{

  OGDEN_VECTOR (Open) agenda = { 0 };

  OGDEN_PUSH (agenda) = top;
  while (agenda.length > 0 && rules->length < MAX_NODES)
    {
      Open open = agenda.items[--agenda.length];
      guint32 number = open.way > 0 ? self->reachable->rule[way->items[open.way - 1]] : choose_rule (self, open);
      const OgdenRule *rule = &self->grammar->rules[number];
      guint first = agenda.length;

      OGDEN_PUSH (*rules) = number;
      for (guint i = rule->n_right; i-- > 0;)
        if (!ogden_grammar_is_terminal (self->grammar, rule->right[i]))
          OGDEN_PUSH (agenda) = (Open){ rule->right[i] };
      if (open.way == 0 && open.allowance > 0)
        share_out (self, agenda.items + first, agenda.length - first, open.allowance - 1);
      for (guint i = first; open.way > 0 && i < agenda.length; i++)
        if (agenda.items[i].symbol == way->items[open.way - 1])
          {
            agenda.items[i] = (Open){ agenda.items[i].symbol, open.allowance, open.way - 1 };
            break;
          }
    }
  g_free (agenda.items);
  return agenda.length == 0;
}

static OgdenTree *
draw (OgdenSampler *self, OgdenSymbol goal, guint allowance)
{
  const OgdenGrammar *grammar = self->grammar;
  g_auto (OgdenNumbers) way = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };

  if (self->shortest[grammar->start].rule == OGDEN_NONE)
    return NULL;
  for (; goal != grammar->start && ogden_rounds_has (self->reachable, goal);
       goal = grammar->rules[self->reachable->rule[goal]].head)
    OGDEN_PUSH (way) = goal;
  return grow (self, (Open){ grammar->start, allowance, way.length }, &way, &rules)
             ? ogden_tree_new (grammar, grammar->start, rules.items, rules.length)
             : NULL;
}

OgdenTree *
ogden_sampler_get_shortest (OgdenSampler *sampler)
{
  return draw (sampler, sampler->grammar->start, 0);
}

static void
append_rules (const OgdenTree *tree, guint32 from, guint32 to, OgdenNumbers *rules)
{
  for (guint32 i = from; i < to; i++)
    if (tree->nodes[i].rule != OGDEN_NONE)
      OGDEN_PUSH (*rules) = tree->nodes[i].rule;
}

/* The tree with the subtree of @inner in the place of @node; or, where they are the same node, a shortest one. */
static OgdenTree *
replace (OgdenSampler *self, const OgdenTree *tree, guint32 node, guint32 inner)
{
  g_auto (OgdenNumbers) rules = { 0 };

  append_rules (tree, 0, node, &rules);
  if (inner == node)
    grow (self, (Open){ tree->nodes[node].symbol }, NULL, &rules);
  else
    append_rules (tree, inner, inner + tree->nodes[inner].size, &rules);
  append_rules (tree, node + tree->nodes[node].size, tree->n_nodes, &rules);
  return ogden_tree_new (self->grammar, self->grammar->start, rules.items, rules.length);
}

/* A tree with a shorter word that also passes, by a change at @node; or NULL. */
static OgdenTree *
shrink_at (OgdenSampler *self, const OgdenTree *tree, guint32 node, OgdenWordTest test, gpointer data,
           OgdenBudget *budget)
{
  const OgdenTreeNode *nodes = tree->nodes;
  guint length = nodes[node].end - nodes[node].start;

  for (guint32 inner = node; length > self->shortest[nodes[node].symbol].length && inner < node + nodes[node].size;
       inner++)
    if (nodes[inner].symbol == nodes[node].symbol && (inner == node || nodes[inner].end - nodes[inner].start < length))
      {
        g_autoptr (OgdenTree) smaller = replace (self, tree, node, inner);
        g_autoptr (OgdenWord) word = ogden_tree_get_word (smaller);

        if (!ogden_budget_spend (budget, 30 * (guint64) tree->n_nodes, NULL))
          return NULL;
        if (test (word, data))
          return g_steal_pointer (&smaller);
      }
  return NULL;
}

static OgdenWord *
shrink (OgdenSampler *self, const OgdenTree *found, OgdenWordTest test, gpointer data, OgdenBudget *budget)
{
  g_autoptr (OgdenTree) tree = ogden_tree_ref (found);

  for (gboolean changed = TRUE; changed && ogden_budget_check (budget, NULL);)
    {
      changed = FALSE;
      for (guint32 node = 0; node < tree->n_nodes; node++)
        {
          OgdenTree *smaller =
              tree->nodes[node].rule != OGDEN_NONE ? shrink_at (self, tree, node, test, data, budget) : NULL;

          if (smaller == NULL)
            continue;
          ogden_tree_unref (tree);
          tree = smaller;
          changed = TRUE;
        }
    }
  return ogden_tree_get_word (tree);
}

OgdenWord *
ogden_sampler_find (OgdenSampler *sampler, OgdenWordTest test, gpointer data, guint n_words, guint max_length,
                    OgdenBudget *budget)
{
  const OgdenGrammar *grammar = sampler->grammar;
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();

  for (guint i = 0; i < n_words && ogden_budget_spend (budget, 5000, NULL); i++)
    {
      guint n_seen = ogden_tuples_get_size (seen), most = i % 16 == 15 ? MAX_ALLOWANCE : 8U << (i / 16 % 4);
      OgdenSymbol goal = g_rand_int_range (sampler->random, (int) grammar->n_terminals, (int) grammar->n_symbols);
      g_autoptr (OgdenTree) tree = NULL;
      g_autoptr (OgdenWord) word = NULL;

      sampler->deep = i % 2 == 1;
      sampler->weighting = i % 3 == 0 ? 0 : g_rand_int (sampler->random);
      tree = draw (sampler, i % 4 < 2 ? goal : grammar->start, g_rand_int_range (sampler->random, 1, (int) most));
      word = tree != NULL ? ogden_tree_get_word (tree) : NULL;
      if (word != NULL && word->length <= max_length &&
          ogden_tuples_add (seen, word->letters, word->length) == n_seen && test (word, data))
        return shrink (sampler, tree, test, data, budget);
    }
  return NULL;
}
