/* Finds repeats, and grafts them. */
#include "theory/pumping/repeats.h"

#include "base/tuples.h"
#include "theory/parsing/nearest.h"

OgdenConstant
ogden_grammar_get_constant (const OgdenGrammar *grammar, OgdenLemma lemma)
{
  OgdenConstant constant = { 2, 1 };
  guint n_rules;

  for (guint r = 0; r < grammar->n_rules; r++)
    constant.base = MAX (constant.base, grammar->rules[r].n_right);
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      ogden_grammar_get_rules_of (grammar, s, &n_rules);
      constant.exponent += n_rules > 0;
    }
  if (lemma == OGDEN_LEMMA_STRONG)
    constant.exponent = 2 * constant.exponent + 1;
  return constant;
}

guint
ogden_constant_get_value (OgdenConstant constant)
{
  guint64 value = 1;

  for (guint i = 0; i < constant.exponent && value < G_MAXUINT; i++)
    value *= constant.base;
  return MIN (value, G_MAXUINT);
}

void
ogden_tree_follow_marks (const OgdenTree *tree, const guint *marks, OgdenNumbers *path)
{
  path->length = 0;
  for (guint32 node = 0, best; node != OGDEN_NONE; node = best)
    {
      guint most = 0;

      OGDEN_PUSH (*path) = node;
      best = OGDEN_NONE;
      OGDEN_TREE_FOREACH_CHILD (child, tree, node)
        if (ogden_node_count_marks (&tree->nodes[child], marks) > most)
          most = ogden_node_count_marks (&tree->nodes[best = child], marks);
    }
}

gboolean
ogden_tree_is_branch_point (const OgdenTree *tree, const guint *marks, guint32 node)
{
  guint n_marked = 0;

  OGDEN_TREE_FOREACH_CHILD (child, tree, node)
    n_marked += ogden_node_count_marks (&tree->nodes[child], marks) > 0;
  return n_marked > 1;
}

OgdenSplit
ogden_repeat_get_split (OgdenRepeat repeat, const OgdenTree *tree)
{
  const OgdenTreeNode *upper = &tree->nodes[repeat.upper], *lower = &tree->nodes[repeat.lower];

  return (OgdenSplit){ { 0, upper->start, lower->start, lower->end, upper->end, tree->nodes[0].end } };
}

gboolean
ogden_tree_is_repeat (const OgdenTree *tree, OgdenRepeat repeat)
{
  const OgdenTreeNode *upper, *lower;

  if (repeat.lower >= tree->n_nodes || repeat.upper >= repeat.lower)
    return FALSE;
  upper = &tree->nodes[repeat.upper];
  lower = &tree->nodes[repeat.lower];
  return repeat.lower < repeat.upper + upper->size && upper->symbol == lower->symbol &&
         upper->end - upper->start > lower->end - lower->start;
}

static gboolean
is_proper (const OgdenTree *tree, OgdenRepeat repeat, OgdenLemma lemma, const guint *marks)
{
  OgdenSplit split = ogden_repeat_get_split (repeat, tree);

  return ogden_split_is_proper (&split, lemma, marks);
}

/* The lowest node with a symbol leaves most to x and y, so no other has to be tried below an upper one. */
OgdenRepeat
ogden_tree_find_proof_repeat (const OgdenTree *tree, const guint *marks, OgdenLemma lemma)
{
  g_autofree guint32 *lowest = g_new0 (guint32, tree->grammar->n_symbols);
  g_auto (OgdenNumbers) path = { 0 };

  ogden_tree_follow_marks (tree, marks, &path);
  for (guint i = path.length; i-- > 0;)
    {
      OgdenRepeat repeat = { path.items[i], lowest[tree->nodes[path.items[i]].symbol] };

      if (!ogden_tree_is_branch_point (tree, marks, repeat.upper))
        continue;
      if (repeat.lower == 0)
        lowest[tree->nodes[repeat.upper].symbol] = repeat.upper;
      else if (is_proper (tree, repeat, lemma, marks))
        return repeat;
    }
  return OGDEN_NO_REPEAT;
}

/* For each node, the nearest one above it that makes a repeat with it, or OGDEN_NONE. With @same, that gets the nearest
 * one with its symbol. */
static guint32 *
find_uppers (const OgdenTree *tree, guint32 **same)
{
  g_autofree guint32 *latest = g_new (guint32, tree->grammar->n_symbols), *above = g_new (guint32, tree->n_nodes);
  guint32 *uppers = g_new (guint32, tree->n_nodes);

  for (OgdenSymbol s = 0; s < tree->grammar->n_symbols; s++)
    latest[s] = OGDEN_NONE;
  for (guint32 node = 0; node < tree->n_nodes; node++)
    {
      guint32 upper = latest[tree->nodes[node].symbol];

      while (upper != OGDEN_NONE && upper + tree->nodes[upper].size <= node)
        upper = above[upper];
      above[node] = upper;
      uppers[node] =
          upper == OGDEN_NONE || ogden_tree_is_repeat (tree, (OgdenRepeat){ upper, node }) ? upper : uppers[upper];
      latest[tree->nodes[node].symbol] = node;
    }
  if (same != NULL)
    *same = g_steal_pointer (&above);
  return uppers;
}

OgdenRepeat
ogden_tree_find_best_repeat (const OgdenTree *tree, const guint *marks, OgdenLemma lemma)
{
  g_autofree guint32 *uppers = find_uppers (tree, NULL);
  OgdenRepeat best = OGDEN_NO_REPEAT;
  guint64 least = G_MAXUINT64;
  g_auto (OgdenNumbers) path = { 0 };

  ogden_tree_follow_marks (tree, marks, &path);
  for (guint32 node = 0, leaf = path.items[path.length - 1]; node < tree->n_nodes; node++)
    {
      OgdenRepeat repeat = { uppers[node], node };
      guint64 n_unmet;

      if (repeat.upper == OGDEN_NONE)
        continue;
      n_unmet = !is_proper (tree, repeat, OGDEN_LEMMA_OGDEN, marks) + !is_proper (tree, repeat, lemma, marks);
      n_unmet = 2 * n_unmet + (leaf < node || leaf >= node + tree->nodes[node].size);
      if ((n_unmet << 32 | tree->nodes[repeat.upper].size) < least)
        {
          least = n_unmet << 32 | tree->nodes[repeat.upper].size;
          best = repeat;
        }
    }
  return best;
}

OgdenRepeat
ogden_tree_find_turchin_pair (const OgdenTree *tree, gboolean last)
{
  g_autofree guint32 *uppers = find_uppers (tree, NULL);
  OgdenRepeat pair = OGDEN_NO_REPEAT;

  for (guint32 node = 0; node < tree->n_nodes; node++)
    if (uppers[node] != OGDEN_NONE && (pair.upper == OGDEN_NONE || (last && uppers[node] > pair.upper)))
      pair = (OgdenRepeat){ uppers[node], node };
  return pair;
}

GArray *
ogden_tree_list_repeats (const OgdenTree *tree, guint limit)
{
  g_autofree guint32 *same = NULL, *uppers = find_uppers (tree, &same);
  GArray *repeats = g_array_new (FALSE, FALSE, sizeof (OgdenRepeat));

  for (guint32 node = 0; node < tree->n_nodes; node++)
    for (guint32 upper = uppers[node]; upper != OGDEN_NONE && repeats->len < limit; upper = same[upper])
      g_array_append_vals (repeats, &(OgdenRepeat){ upper, node }, 1);
  return repeats;
}

static void
append_rules (OgdenNumbers *rules, const OgdenTree *tree, guint32 from, guint32 to, guint times)
{
  for (guint copy = 0; copy < times; copy++)
    for (guint32 node = from; node < to; node++)
      if (tree->nodes[node].rule != OGDEN_NONE)
        OGDEN_PUSH (*rules) = tree->nodes[node].rule;
}

/* In pre-order a tree falls into five stretches, just as its word does. */
OgdenTree *
ogden_tree_pump (const OgdenTree *tree, OgdenRepeat repeat, guint times, OgdenRepeat *grafted)
{
  const guint32 cuts[] = { 0,
                           repeat.upper,
                           repeat.lower,
                           repeat.lower + tree->nodes[repeat.lower].size,
                           repeat.upper + tree->nodes[repeat.upper].size,
                           tree->n_nodes };
  g_auto (OgdenNumbers) rules = { 0 };

  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    append_rules (&rules, tree, cuts[part], cuts[part + 1], part % 2 == 1 ? times : 1);
  *grafted = (OgdenRepeat){ repeat.upper, repeat.upper + times * (repeat.lower - repeat.upper) };
  return ogden_tree_new (tree->grammar, tree->nodes[0].symbol, rules.items, rules.length);
}

/* The words whose trees have a repeat are context-free themselves. Their grammar has these versions of each symbol. */
typedef enum
{
  SOLID,       /* it derives a word that is not empty */
  ABOVE,       /* its tree has the repeat */
  BETWEEN,     /* it is on the way down to the lower node, whose symbol goes with it */
  BETWEEN_DUE, /* the same, and a letter beside the way is still to come */
} Duty;

typedef struct
{
  const OgdenGrammar *grammar;
  OgdenGrammarBuilder *builder;
  OgdenTuples *versions; /* version n is the symbol n_symbols + n */
  OgdenNumbers right;
} Annotator;

static OgdenSymbol
get_version (Annotator *self, Duty duty, OgdenSymbol symbol, OgdenSymbol goal)
{
  guint n_known = ogden_tuples_get_size (self->versions);
  guint32 number = ogden_tuples_add (self->versions, (const guint32[]){ duty, symbol, goal }, 3);

  if (number == n_known)
    ogden_grammar_builder_fresh (self->builder, "V");
  return self->grammar->n_symbols + number;
}

/* Adds @rule for the version @head, with each of its symbols in turn taking the duty over. */
static void
hand_down (Annotator *self, OgdenSymbol head, const OgdenRule *rule, Duty duty, OgdenSymbol goal)
{
  self->right.length = 0;
  for (guint i = 0; i < rule->n_right; i++)
    OGDEN_PUSH (self->right) = rule->right[i];
  for (guint i = 0; i < rule->n_right; i++)
    {
      self->right.items[i] = get_version (self, duty, rule->right[i], goal);
      ogden_grammar_builder_add (self->builder, head, self->right.items, rule->n_right);
      for (guint k = 0; duty == BETWEEN_DUE && k < rule->n_right; k++)
        if (k != i)
          {
            self->right.items[i] = get_version (self, BETWEEN, rule->right[i], goal);
            self->right.items[k] = get_version (self, SOLID, rule->right[k], 0);
            ogden_grammar_builder_add (self->builder, head, self->right.items, rule->n_right);
            self->right.items[k] = rule->right[k];
          }
      self->right.items[i] = rule->right[i];
    }
}

static gboolean
define_version (Annotator *self, guint32 number, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = self->grammar;
  const guint32 *version = ogden_tuples_get (self->versions, number, NULL);
  OgdenSymbol head = grammar->n_symbols + number, symbol = version[1], goal = version[2];
  Duty duty = version[0];
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (grammar, symbol, &n_rules);

  if ((duty == SOLID && ogden_grammar_is_terminal (grammar, symbol)) || (duty == BETWEEN && symbol == goal))
    ogden_grammar_builder_add (self->builder, head, &symbol, 1);
  if (duty == ABOVE)
    ogden_grammar_builder_add (self->builder, head, &(OgdenSymbol){ get_version (self, BETWEEN_DUE, symbol, symbol) },
                               1);
  for (guint r = 0; r < n_rules; r++)
    {
      guint64 length = grammar->rules[rules[r]].n_right + 1;

      if (!ogden_budget_spend (budget, length * length * (length + 30), error) ||
          !ogden_budget_allow (budget, length * length, length * sizeof (OgdenSymbol), error))
        return FALSE;
      hand_down (self, head, &grammar->rules[rules[r]], duty, goal);
    }
  return TRUE;
}

OgdenWord *
ogden_find_shortest_pumpable (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  g_autoptr (OgdenTuples) versions = ogden_tuples_new ();
  g_autoptr (OgdenWord) empty = ogden_word_new (grammar->terminals, NULL, 0);
  g_autoptr (OgdenGrammar) annotated = NULL;
  Annotator self = { grammar, builder, versions };
  gboolean done = TRUE;
  guint length;

  ogden_grammar_builder_add_rules (builder, grammar);
  ogden_grammar_builder_set_start (builder, get_version (&self, ABOVE, grammar->start, 0));
  for (guint32 next = 0; done && next < ogden_tuples_get_size (versions); next++)
    done = define_version (&self, next, budget, error);
  ogden_numbers_clear (&self.right);
  annotated = done ? ogden_grammar_builder_finish (builder) : NULL;
  return done ? ogden_find_nearest_word (annotated, empty, &length, budget, error) : NULL;
}
