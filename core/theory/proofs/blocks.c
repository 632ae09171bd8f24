/* A regular language is bounded exactly if no state of its DFA lies on two cycles. */
#include "theory/proofs/blocks.h"

#include "base/components.h"
#include "base/groups.h"
#include "base/tuples.h"

#define MAX_STATES 60
#define MAX_PLACES 100

GPtrArray *
ogden_blocks_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
}

OgdenWord *
ogden_blocks_spell (const GPtrArray *blocks, const OgdenAlphabet *letters, const OgdenPowers *exponents)
{
  g_auto (OgdenNumbers) word = { 0 };

  for (guint b = 0; b < blocks->len; b++)
    {
      const OgdenWord *block = blocks->pdata[b];

      for (guint64 i = 0; i < (guint64) exponents->at[b] * block->length; i++)
        OGDEN_PUSH (word) = block->letters[i % block->length];
    }
  return ogden_word_new (letters, word.items, word.length);
}

/* A place is a position in a block, and they are numbered through all blocks. From the start of a block a word may also
 * skip to the start of the next, and the last place is the end. */
typedef struct
{
  const char *letter; /* NULL at the end */
  guint32 next;       /* after that letter */
  guint32 skip;       /* or OGDEN_NONE */
  guint32 block;
} Place;

typedef OGDEN_VECTOR (Place) Places;

static Places
list_places (const GPtrArray *blocks)
{
  Places places = { 0 };

  for (guint b = 0; b < blocks->len; b++)
    {
      const OgdenWord *block = blocks->pdata[b];
      guint32 first = places.length;

      for (guint i = 0; i < block->length; i++)
        OGDEN_PUSH (places) = (Place){ ogden_word_get_name (block, i), first + (i + 1) % block->length,
                                       i == 0 ? first + block->length : OGDEN_NONE, b };
    }
  OGDEN_PUSH (places) = (Place){ NULL, OGDEN_NONE, OGDEN_NONE };
  return places;
}

static void
add_with_skips (const Places *places, OgdenNumbers *set, guint32 place)
{
  for (; place != OGDEN_NONE; place = places->items[place].skip)
    OGDEN_PUSH (*set) = place;
}

/* Follows the DFA together with the set of places where the word may be. A pair is that set, and then the state. */
static gboolean
blocks_hold (const GPtrArray *blocks, const OgdenAutomaton *dfa, OgdenBudget *budget)
{
  Places places = list_places (blocks);
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_auto (OgdenNumbers) next = { 0 };
  gboolean hold = TRUE;

  add_with_skips (&places, &next, 0);
  OGDEN_PUSH (next) = dfa->start;
  ogden_tuples_add (pairs, next.items, next.length);
  for (guint32 number = 0; hold && number < ogden_tuples_get_size (pairs); number++)
    {
      guint n;
      const guint32 *stored = ogden_tuples_get (pairs, number, &n);
      g_autofree guint32 *pair = g_memdup2 (stored, n * sizeof *stored);
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (dfa, pair[n - 1]);

      hold = n > 1 && (!dfa->states.items[pair[n - 1]].final || pair[n - 2] == places.length - 1) &&
             ogden_budget_spend (budget, 20 * (guint64) n * (leaving->length + 1), NULL);
      for (guint k = 0; hold && k < leaving->length; k++)
        {
          const OgdenTransition *t = &dfa->transitions.items[leaving->items[k]];

          next.length = 0;
          for (guint i = 0; i + 1 < n; i++)
            if (g_strcmp0 (places.items[pair[i]].letter, ogden_alphabet_get_name (dfa->letters, t->read.items[0])) == 0)
              add_with_skips (&places, &next, places.items[pair[i]].next);
          if (next.length > 1)
            ogden_numbers_make_set (&next);
          OGDEN_PUSH (next) = t->to;
          ogden_tuples_add (pairs, next.items, next.length);
        }
    }
  g_free (places.items);
  return hold;
}

/* The letters once round the cycle through @state, or none. FALSE if the way branches. */
static gboolean
read_cycle (const OgdenAutomaton *dfa, const guint32 *component, guint32 state, OgdenNumbers *letters)
{
  guint32 q = state;

  do
    {
      const OgdenNumbers *leaving = ogden_automaton_get_leaving (dfa, q);
      guint before = letters->length;

      for (guint k = 0; k < leaving->length; k++)
        if (component[dfa->transitions.items[leaving->items[k]].to] == component[state])
          {
            OGDEN_PUSH (*letters) = dfa->transitions.items[leaving->items[k]].read.items[0];
            q = dfa->transitions.items[leaving->items[k]].to;
          }
      if (letters->length > before + 1)
        return FALSE;
    }
  while (q != state);
  return TRUE;
}

/* A cycle on which the word repeats, as (abab)*, lies in that of its root. */
static guint
measure_root (const OgdenNumbers *cycle)
{
  guint root = 1;

  while (root < cycle->length && (cycle->length % root != 0 || memcmp (cycle->items, cycle->items + root,
                                                                       (cycle->length - root) * sizeof (guint32)) != 0))
    root++;
  return root;
}

/* Twice over: the cycle from each of its letters, and the letters themselves. */
static void
add_cycle (GPtrArray *blocks, const OgdenAlphabet *letters, OgdenNumbers *cycle)
{
  guint length = cycle->length > 0 ? measure_root (cycle) : 0;

  cycle->length = length;
  for (guint i = 0; i < length; i++)
    {
      OgdenSymbol letter = cycle->items[i];

      OGDEN_PUSH (*cycle) = letter;
    }
  for (guint i = 0; i < 2 * length; i++)
    g_ptr_array_add (blocks, ogden_word_new (letters, cycle->items + i % length, i < length ? length : 1));
}

/* Enough blocks, most of them needless: each cycle, and each letter that leaves it. */
static GPtrArray *
list_all_blocks (const OgdenAutomaton *dfa)
{
  g_autoptr (GPtrArray) blocks = ogden_blocks_new ();
  g_auto (OgdenNumbers) edges = { 0 };
  g_autofree guint32 *component = NULL;
  g_auto (OgdenGroups) groups = { 0 };

  for (guint k = 0; k < dfa->transitions.length; k++)
    {
      OGDEN_PUSH (edges) = dfa->transitions.items[k].from;
      OGDEN_PUSH (edges) = dfa->transitions.items[k].to;
    }
  component = ogden_find_components (dfa->states.length, &edges);
  groups = ogden_group_by (component, 1, dfa->states.length, dfa->states.length);
  for (guint c = dfa->states.length; c-- > 0;)
    {
      g_auto (OgdenNumbers) cycle = { 0 };

      if (groups.starts[c] < groups.starts[c + 1] &&
          !read_cycle (dfa, component, groups.items[groups.starts[c]], &cycle))
        return NULL;
      add_cycle (blocks, dfa->letters, &cycle);
      for (const OgdenTransition *t = dfa->transitions.items; t < dfa->transitions.items + dfa->transitions.length; t++)
        if (component[t->from] == c && component[t->to] != c)
          g_ptr_array_add (blocks, ogden_word_new (dfa->letters, t->read.items, 1));
    }
  return g_steal_pointer (&blocks);
}

GPtrArray *
ogden_dfa_find_blocks (const OgdenAutomaton *dfa, OgdenBudget *budget)
{
  g_autoptr (GPtrArray) blocks = dfa->states.length <= MAX_STATES ? list_all_blocks (dfa) : NULL;

  if (blocks == NULL || !blocks_hold (blocks, dfa, budget))
    return NULL;
  /* Single letters go first, so that (ab)* is left rather than a*(ba)*b*. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint b = blocks->len; b-- > 0;)
      if (pass > 0 || ((OgdenWord *) blocks->pdata[b])->length == 1)
        {
          g_autoptr (OgdenWord) block = g_ptr_array_steal_index (blocks, b);

          if (!blocks_hold (blocks, dfa, budget))
            g_ptr_array_insert (blocks, (int) b, g_steal_pointer (&block));
        }
  return blocks->len <= OGDEN_MAX_BLOCKS ? g_steal_pointer (&blocks) : NULL;
}

/* The grammar of triples. A part is a symbol, or what follows a position in a rule, and [p, part, q] is a nonterminal.
 * Skips are made before a letter, and after the whole word. */
typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenPowers *counters;
  Places places;
  OgdenTuples *triples; /* (p, q, symbol) or (p, q, rule, position) */
  OgdenGrammarBuilder *builder;
  OGDEN_VECTOR (OgdenPowers) weights;
} Product;

static OgdenSymbol
find_triple (Product *product, const guint32 *key, guint length)
{
  g_autofree char *name = g_strdup_printf ("%u", ogden_tuples_add (product->triples, key, length));

  return ogden_grammar_builder_nonterminal (product->builder, name);
}

static void
add_weighted (Product *product, OgdenSymbol head, const OgdenSymbol *right, guint n_right, OgdenPowers weight)
{
  if (ogden_grammar_builder_add (product->builder, head, right, n_right) == product->weights.length)
    OGDEN_PUSH (product->weights) = weight;
}

static void
expand_symbol (Product *product, OgdenSymbol head, guint32 p, guint32 q, OgdenSymbol symbol)
{
  const Place *places = product->places.items;
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (product->grammar, symbol, &n_rules);

  for (guint r = 0; r < n_rules; r++)
    add_weighted (product, head, (OgdenSymbol[]){ find_triple (product, (guint32[]){ p, q, rules[r], 0 }, 4) }, 1,
                  product->counters != NULL ? product->counters[rules[r]] : (OgdenPowers){ 0 });
  for (; ogden_grammar_is_terminal (product->grammar, symbol) && p != OGDEN_NONE; p = places[p].skip)
    if (places[p].next == q && g_str_equal (places[p].letter, ogden_grammar_get_name (product->grammar, symbol)))
      {
        OgdenPowers weight = { 0 };

        weight.at[places[p].block] = places[p].skip != OGDEN_NONE;
        add_weighted (product, head, NULL, 0, weight);
      }
}

static void
expand_rest (Product *product, OgdenSymbol head, const guint32 key[4])
{
  const OgdenRule *rule = &product->grammar->rules[key[2]];
  const Place *places = product->places.items;

  if (key[3] == rule->n_right && key[0] == key[1])
    add_weighted (product, head, NULL, 0, (OgdenPowers){ 0 });
  for (guint32 middle = 0; key[3] < rule->n_right && middle + 1 < product->places.length; middle++)
    if (places[key[0]].block <= places[middle].block && places[middle].block <= places[key[1]].block &&
        (key[3] + 1 < rule->n_right || middle == key[1]))
      {
        OgdenSymbol first = find_triple (product, (guint32[]){ key[0], middle, rule->right[key[3]] }, 3);
        OgdenSymbol rest = find_triple (product, (guint32[]){ middle, key[1], key[2], key[3] + 1 }, 4);

        add_weighted (product, head, (OgdenSymbol[]){ first, rest }, 2, (OgdenPowers){ 0 });
      }
}

gboolean
ogden_grammar_find_exponents (const OgdenGrammar *grammar, const GPtrArray *blocks, const OgdenPowers *counters,
                              OgdenSemilinear *exponents, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuples) triples = ogden_tuples_new ();
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  Product product = { grammar, counters, list_places (blocks), triples, builder };
  OgdenSymbol start = find_triple (&product, (guint32[]){ 0 }, 1);
  gboolean done = product.places.length <= MAX_PLACES ||
                  ogden_fail (error, OGDEN_ERROR_LIMIT, "%s", _ ("The proof would be too large."));

  ogden_grammar_builder_set_start (builder, start);
  for (guint32 q = 0; q < MAX (product.places.length - 1, 1); q++)
    if (q == 0 || product.places.items[q].skip != OGDEN_NONE)
      add_weighted (&product, start, (OgdenSymbol[]){ find_triple (&product, (guint32[]){ 0, q, grammar->start }, 3) },
                    1, (OgdenPowers){ 0 });
  for (OgdenSymbol head = 1; done && head < ogden_tuples_get_size (triples); head++)
    {
      guint length;
      const guint32 *stored = ogden_tuples_get (triples, head, &length);
      guint32 key[4] = { 0 };

      memcpy (key, stored, length * sizeof *key);
      if (length == 3)
        expand_symbol (&product, head, key[0], key[1], key[2]);
      else
        expand_rest (&product, head, key);
      done = ogden_budget_spend (budget, 300 * (guint64) product.places.length, error);
    }
  if (done)
    {
      g_autoptr (OgdenGrammar) weighted = ogden_grammar_builder_finish (builder);

      done = ogden_grammar_sum_weights (weighted, product.weights.items, exponents, budget, error);
    }
  g_free (product.places.items);
  g_free (product.weights.items);
  return done;
}
