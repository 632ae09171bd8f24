/* For each start i and nonterminal A the table has a set of bits: the ends j with A ⇒* w[i…j). Starts are filled from
 * the last to the first, and ends in rising order. Once B is known to reach from i to k, a rule A → BC gives A all the
 * ends of C from k at once, 64 to a machine word; an entry that is not there costs nothing.
 *
 * The ends are filled a stripe at a time. The sets of one stripe lie together, so that they stay in the cache, and the
 * stripe of A is gathered in registers over all earlier k. */
#include "theory/normal/cyk.h"

#define STRIPE_WORDS 4
#define STRIPE_BITS (STRIPE_WORDS * 64)

static guint
count_nonterminals (const OgdenCyk *table)
{
  return table->grammar->n_symbols - table->grammar->n_terminals;
}

/* Stripe s has a row for each nonterminal and each start, as far as a word of that start can end in it. */
static OgdenBits *
get_stripe (const OgdenCyk *table, gsize stripe, OgdenSymbol symbol, gsize start)
{
  gsize n_rows = MIN ((stripe + 1) * STRIPE_BITS, table->word->length + 1);

  return table->ends + STRIPE_WORDS * (stripe * (stripe + 1) / 2 * STRIPE_BITS * count_nonterminals (table) +
                                       (symbol - table->grammar->n_terminals) * n_rows + start);
}

gboolean
ogden_cyk_has (const OgdenCyk *table, OgdenSymbol symbol, guint start, guint end)
{
  return ogden_bits_has (get_stripe (table, end / STRIPE_BITS, symbol, start), end % STRIPE_BITS);
}

typedef struct
{
  OgdenCyk *table;
  OgdenNumbers pairs;   /* the rules A → BC, by B */
  guint32 *first_pair;  /* for each symbol, and one more */
  OgdenNumbers leading; /* the symbols that have such rules */
  OgdenBits *live;      /* for each nonterminal: the starts from which it reaches into the present stripe */
} Filler;

static OgdenBits *
get_live (const Filler *filler, OgdenSymbol symbol)
{
  return filler->live + (symbol - filler->table->grammar->n_terminals) * filler->table->width;
}

/* Applies a rule at all splits that lie in earlier stripes. Returns the work done. */
static guint
join_earlier (const Filler *filler, const OgdenRule *rule, gsize stripe, guint start)
{
  const OgdenBits *seconds = get_stripe (filler->table, stripe, rule->right[1], 0);
  const OgdenBits *live = get_live (filler, rule->right[1]);
  OgdenBits *target = get_stripe (filler->table, stripe, rule->head, start), sum[STRIPE_WORDS] = { 0 };
  guint work = 1;

  for (gsize s = start / STRIPE_BITS; s < stripe; s++)
    {
      const OgdenBits *firsts = get_stripe (filler->table, s, rule->right[0], start);

      for (gsize w = s * STRIPE_WORDS; w < (s + 1) * STRIPE_WORDS; w++)
        for (OgdenBits splits = *firsts++ & live[w]; splits != 0; splits &= splits - 1, work++)
          {
            const OgdenBits *second = seconds + (w * 64 + __builtin_ctzll (splits)) * STRIPE_WORDS;

#pragma GCC unroll 4
            for (guint i = 0; i < STRIPE_WORDS; i++)
              sum[i] |= second[i];
          }
    }
  ogden_bits_add_all (target, sum, STRIPE_WORDS);
  return work;
}

/* The splits within the stripe depend on each other, so they go in rising order. */
static guint
join_within (const Filler *filler, gsize stripe, guint start)
{
  const OgdenCyk *table = filler->table;
  const OgdenGrammar *grammar = table->grammar;
  OgdenBits *rows = get_stripe (table, stripe, grammar->n_terminals, 0), pending[STRIPE_WORDS] = { 0 };
  gsize step = get_stripe (table, stripe, grammar->n_terminals + 1, 0) - rows;
  guint work = 1;

  for (guint i = 0; i < filler->leading.length; i++)
    ogden_bits_add_all (pending, get_stripe (table, stripe, filler->leading.items[i], start), STRIPE_WORDS);
  OGDEN_BITS_FOREACH (bit, pending, STRIPE_WORDS)
    for (guint i = 0; i < filler->leading.length; i++, work++)
      {
        OgdenSymbol first = filler->leading.items[i];

        if (!ogden_bits_has (rows + (first - grammar->n_terminals) * step + start * STRIPE_WORDS, bit))
          continue;
        for (guint p = filler->first_pair[first]; p < filler->first_pair[first + 1]; p++, work++)
          {
            const OgdenRule *rule = &grammar->rules[filler->pairs.items[p]];
            OgdenBits *target = rows + (rule->head - grammar->n_terminals) * step + start * STRIPE_WORDS;
            const OgdenBits *second =
                rows + (rule->right[1] - grammar->n_terminals) * step + (stripe * STRIPE_BITS + bit) * STRIPE_WORDS;

#pragma GCC unroll 4
            for (guint w = 0; w < STRIPE_WORDS; w++)
              {
                pending[w] |= second[w];
                target[w] |= second[w];
              }
          }
      }
  return work;
}

static gboolean
fill_stripe (const Filler *filler, gsize stripe, OgdenBudget *budget, GError **error)
{
  const OgdenCyk *table = filler->table;
  const OgdenGrammar *grammar = table->grammar;

  for (guint start = MIN ((stripe + 1) * STRIPE_BITS - 1, table->word->length); start-- > 0;)
    {
      guint64 work = grammar->n_rules;

      for (guint r = 0; (start + 1) / STRIPE_BITS == stripe && r < grammar->n_rules; r++)
        if (ogden_cyk_applies (table, r, start, start + 1, start + 1))
          ogden_bits_add (get_stripe (table, stripe, grammar->rules[r].head, start), (start + 1) % STRIPE_BITS);
      for (guint p = 0; start / STRIPE_BITS < stripe && p < filler->pairs.length; p++)
        work += join_earlier (filler, &grammar->rules[filler->pairs.items[p]], stripe, start);
      work += join_within (filler, stripe, start);
      for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
        if (ogden_bits_next (get_stripe (table, stripe, s, start), STRIPE_WORDS, 0) != OGDEN_NONE)
          ogden_bits_add (get_live (filler, s), start);
        else
          ogden_bits_remove (get_live (filler, s), start);
      if (!ogden_budget_spend (budget, work, error))
        return FALSE;
    }
  return TRUE;
}

static void
index_pairs (Filler *filler)
{
  const OgdenGrammar *grammar = filler->table->grammar;
  guint32 *first = filler->first_pair = g_new0 (guint32, grammar->n_symbols + 2);

  for (guint r = 0; r < grammar->n_rules; r++)
    if (grammar->rules[r].n_right == 2)
      {
        OGDEN_PUSH (filler->pairs) = r;
        if (first[grammar->rules[r].right[0] + 2]++ == 0)
          OGDEN_PUSH (filler->leading) = grammar->rules[r].right[0];
      }
  for (guint s = 2; s < grammar->n_symbols + 2; s++)
    first[s] += first[s - 1];
  for (guint r = 0; r < grammar->n_rules; r++)
    if (grammar->rules[r].n_right == 2)
      filler->pairs.items[first[grammar->rules[r].right[0] + 1]++] = r;
}

static gsize
count_words (const OgdenCyk *table)
{
  return get_stripe (table, table->word->length / STRIPE_BITS, table->grammar->n_symbols, 0) - table->ends;
}

OgdenCyk *
ogden_cyk_new (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenCyk) table = g_new0 (OgdenCyk, 1);
  gsize n_stripes = word->length / STRIPE_BITS + 1;
  gsize n_rows = (n_stripes - 1) * n_stripes / 2 * STRIPE_BITS + word->length + 1;
  Filler filler = { table };
  gboolean done = TRUE;

  table->grammar = ogden_grammar_ref (grammar);
  table->word = ogden_word_over (word, grammar->terminals);
  table->width = n_stripes * STRIPE_WORDS;
  if (!ogden_budget_allow (budget, n_rows, sizeof (OgdenBits) * STRIPE_WORDS * count_nonterminals (table), error))
    return NULL;
  table->ends = g_new0 (OgdenBits, n_rows * STRIPE_WORDS * count_nonterminals (table));
  filler.live = g_new0 (OgdenBits, table->width * count_nonterminals (table));
  index_pairs (&filler);
  for (gsize stripe = 0; done && stripe < n_stripes; stripe++)
    {
      double share = (double) stripe / (double) n_stripes;

      ogden_budget_set_fraction (budget, share * share * share);
      done = fill_stripe (&filler, stripe, budget, error);
    }
  ogden_numbers_clear (&filler.pairs);
  ogden_numbers_clear (&filler.leading);
  g_free (filler.first_pair);
  g_free (filler.live);
  table->accepted = word->length > 0 && ogden_cyk_has (table, grammar->start, 0, word->length);
  for (guint r = 0; word->length == 0 && r < grammar->n_rules; r++)
    table->accepted |= grammar->rules[r].n_right == 0;
  return done ? g_steal_pointer (&table) : NULL;
}

void
ogden_cyk_free (OgdenCyk *table)
{
  ogden_grammar_unref (table->grammar);
  ogden_word_unref (table->word);
  g_free (table->ends);
  g_free (table);
}

guint64
ogden_cyk_count (const OgdenCyk *table)
{
  guint64 count = 0;

  for (gsize i = count_words (table); i-- > 0;)
    count += __builtin_popcountll (table->ends[i]);
  return count;
}

gboolean
ogden_cyk_applies (const OgdenCyk *table, guint rule, guint start, guint middle, guint end)
{
  const OgdenRule *r = &table->grammar->rules[rule];

  if (middle == end)
    return r->n_right == 1 && end == start + 1 && r->right[0] == table->word->letters[start];
  return r->n_right == 2 && ogden_cyk_has (table, r->right[0], start, middle) &&
         ogden_cyk_has (table, r->right[1], middle, end);
}

typedef struct
{
  OgdenSymbol symbol;
  guint start;
  guint end;
} Entry;

static guint32
find_first_reason (const OgdenCyk *table, Entry entry, guint *middle)
{
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (table->grammar, entry.symbol, &n_rules);

  for (guint r = 0; r < n_rules; r++)
    for (*middle = entry.start + 1; *middle <= entry.end; ++*middle)
      if (ogden_cyk_applies (table, rules[r], entry.start, *middle, entry.end))
        return rules[r];
  return OGDEN_NONE;
}

OgdenTree *
ogden_cyk_get_tree (const OgdenCyk *table, OgdenSymbol symbol, guint start, guint end)
{
  OGDEN_VECTOR (Entry) waiting = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };

  OGDEN_PUSH (waiting) = (Entry){ symbol, start, end };
  while (waiting.length > 0)
    {
      Entry entry = waiting.items[--waiting.length];
      guint middle = entry.end;
      guint32 rule = OGDEN_PUSH (rules) = find_first_reason (table, entry, &middle);

      if (middle >= entry.end)
        continue;
      OGDEN_PUSH (waiting) = (Entry){ table->grammar->rules[rule].right[1], middle, entry.end };
      OGDEN_PUSH (waiting) = (Entry){ table->grammar->rules[rule].right[0], entry.start, middle };
    }
  g_free (waiting.items);
  return ogden_tree_new (table->grammar, symbol, rules.items, rules.length);
}
