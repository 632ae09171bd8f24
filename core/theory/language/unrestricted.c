/* A set of symbols is solid if no rule makes them fewer, so each will take a letter of the word. A terminal that no
 * rule rewrites is a wall: it stays for good, and what happens on its two sides is independent. */
#include "theory/language/unrestricted.h"

#include <string.h>

#include "base/tuples.h"

/* Where the forms may grow without end, the search gives up when it holds or has tried this many symbols. */
#define MAX_HELD 20000000
#define MAX_TRIED 200000000

typedef struct
{
  const OgdenGrammar *grammar;
  guint length;
  const OgdenWord *goal; /* or NULL for any word */
  gboolean *solid;
  gboolean *rewritten; /* it stands on some left side */
  OgdenTuples *forms;
  OgdenNumbers ways; /* for each form: the form before, the rule and its position */
  guint64 n_held;
  guint64 n_tried;
  gboolean bounded; /* a form grows only by gaining solid symbols */
} Search;

static void
search_clear (Search *s)
{
  g_free (s->solid);
  g_free (s->rewritten);
  ogden_tuples_free (s->forms);
  g_free (s->ways.items);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static guint
count_solid (const Search *s, const OgdenSymbol *symbols, guint n)
{
  guint count = 0;

  for (guint i = 0; i < n; i++)
    count += s->solid[symbols[i]];
  return count;
}

/* The left side of a rule that loses solid symbols gives up its nonterminals, or else its terminals. */
static gboolean
soften (Search *s, const OgdenRule *rule)
{
  gboolean changed = FALSE;

  for (guint terminals = 0; terminals < 2; terminals++)
    {
      if (count_solid (s, rule->left, rule->n_left) <= count_solid (s, rule->right, rule->n_right))
        break;
      for (guint i = 0; i < rule->n_left; i++)
        s->solid[rule->left[i]] &= !terminals && ogden_grammar_is_terminal (s->grammar, rule->left[i]);
      changed = TRUE;
    }
  return changed;
}

static gboolean
prepare (Search *s, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = s->grammar;

  s->solid = g_new0 (gboolean, grammar->n_symbols);
  s->rewritten = g_new0 (gboolean, grammar->n_symbols);
  s->forms = ogden_tuples_new ();
  for (OgdenSymbol symbol = 0; symbol < grammar->n_symbols; symbol++)
    s->solid[symbol] = TRUE;
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint r = 0; r < grammar->n_rules; r++)
        changed |= soften (s, &grammar->rules[r]);
      if (!ogden_budget_spend (budget, 10 * (guint64) grammar->n_rules, error))
        return FALSE;
    }
  s->bounded = TRUE;
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    {
      for (guint i = 0; i < rule->n_left; i++)
        s->rewritten[rule->left[i]] = TRUE;
      s->bounded &= rule->n_right <= rule->n_left ||
                    count_solid (s, rule->right, rule->n_right) > count_solid (s, rule->left, rule->n_left);
    }
  ogden_tuples_add (s->forms, &grammar->start, 1);
  for (guint i = 0; i < 3; i++)
    OGDEN_PUSH (s->ways) = OGDEN_NONE;
  return TRUE;
}

/* Whether the word has no room for its solid symbols, or lacks its walls in their order. */
static gboolean
is_hopeless (const Search *s, const OgdenNumbers *form)
{
  gboolean anchored = TRUE;
  guint used = 0;

  for (guint i = 0; i < form->length; i++)
    {
      OgdenSymbol symbol = form->items[i];

      anchored &= !s->rewritten[symbol];
      for (; s->goal != NULL && !s->rewritten[symbol] && used < s->length && s->goal->letters[used] != symbol; used++)
        if (anchored)
          return TRUE;
      used += s->solid[symbol];
      if (used > s->length)
        return TRUE;
    }
  for (guint i = 1;
       s->goal != NULL && i <= MIN (form->length, s->length) && !s->rewritten[form->items[form->length - i]]; i++)
    if (form->items[form->length - i] != s->goal->letters[s->length - i])
      return TRUE;
  return FALSE;
}

/* The first nonterminal must go some time, so the stretch between walls that holds it may as well be rewritten first.
 * Returns where it ends. */
static guint
find_first_stretch (const Search *s, const OgdenNumbers *form, guint *start)
{
  guint end = 0;

  while (end < form->length && ogden_grammar_is_terminal (s->grammar, form->items[end]))
    end++;
  for (*start = end < form->length ? end : 0; *start > 0 && s->rewritten[form->items[*start - 1]];)
    --*start;
  while (end < form->length && s->rewritten[form->items[end]])
    end++;
  return end;
}

void
ogden_rule_apply (const OgdenRule *rule, const OgdenNumbers *form, guint position, OgdenNumbers *result)
{
  result->length = 0;
  for (guint i = 0; i < position; i++)
    OGDEN_PUSH (*result) = form->items[i];
  for (guint i = 0; i < rule->n_right; i++)
    OGDEN_PUSH (*result) = rule->right[i];
  for (guint i = position + rule->n_left; i < form->length; i++)
    OGDEN_PUSH (*result) = form->items[i];
}

static gboolean
expand (Search *s, guint32 number, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenNumbers) form = { 0 }, next = { 0 };
  const guint32 *symbols = ogden_tuples_get (s->forms, number, &form.length);

  form.items = g_memdup2 (symbols, form.length * sizeof *symbols);
  for (guint position, end = find_first_stretch (s, &form, &position); position < end; position++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (s->grammar, form.items[position], &n_rules);

      for (guint k = 0; k < n_rules; k++)
        {
          const OgdenRule *rule = &s->grammar->rules[rules[k]];

          if (position + rule->n_left > form.length ||
              memcmp (rule->left, form.items + position, rule->n_left * sizeof *symbols) != 0)
            continue;
          ogden_rule_apply (rule, &form, position, &next);
          s->n_tried += next.length;
          if (!ogden_budget_spend (budget, 20 + 2 * (guint64) next.length, error))
            return FALSE;
          if (is_hopeless (s, &next) || ogden_tuples_add (s->forms, next.items, next.length) < s->ways.length / 3)
            continue;
          s->n_held += next.length;
          OGDEN_PUSH (s->ways) = number;
          OGDEN_PUSH (s->ways) = rules[k];
          OGDEN_PUSH (s->ways) = position;
        }
    }
  if (!s->bounded && (s->n_held > MAX_HELD || s->n_tried > MAX_TRIED))
    return ogden_fail (
        error, OGDEN_ERROR_LIMIT,
        _ ("The search gave up after %u sentential forms. Some rules shorten the form, so it may never end."),
        s->ways.length / 3);
  return ogden_budget_spend (budget, 10 + form.length, error);
}

gboolean
ogden_grammar_search_word (const OgdenGrammar *grammar, const OgdenWord *word, gboolean *member, OgdenNumbers *steps,
                           OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenWord) goal = ogden_word_over (word, grammar->terminals);
  g_auto (Search) s = { grammar, goal->length, goal };
  g_auto (OgdenNumbers) chain = { 0 };
  guint32 found = OGDEN_NONE;

  *member = FALSE;
  for (guint i = 0; i < goal->length; i++)
    if (goal->letters[i] >= grammar->n_terminals)
      return TRUE;
  if (!prepare (&s, budget, error))
    return FALSE;
  for (guint32 next = 0; next < s.ways.length / 3 && found == OGDEN_NONE; next++)
    {
      if (!expand (&s, next, budget, error))
        return FALSE;
      found = ogden_tuples_find (s.forms, goal->letters, goal->length);
    }
  *member = found != OGDEN_NONE;
  for (; steps != NULL && *member && found != 0; found = s.ways.items[3 * found])
    OGDEN_PUSH (chain) = found;
  while (chain.length > 0)
    {
      const guint32 *way = &s.ways.items[3 * chain.items[--chain.length]];

      OGDEN_PUSH (*steps) = way[1];
      OGDEN_PUSH (*steps) = way[2];
    }
  return TRUE;
}

OgdenWordSet
ogden_grammar_search_length (const OgdenGrammar *grammar, guint length, OgdenWordSets *sets, OgdenBudget *budget,
                             GError **error)
{
  g_auto (Search) s = { grammar, length };
  g_auto (OgdenNumbers) letters = { 0 };
  OgdenWordSet words = OGDEN_NO_WORDS;

  if (!prepare (&s, budget, error))
    return OGDEN_NONE;
  for (guint32 next = 0; next < s.ways.length / 3 && !ogden_word_sets_failed (sets); next++)
    {
      guint n;
      const guint32 *form = ogden_tuples_get (s.forms, next, &n);

      letters.length = 0;
      for (guint i = 0; n == length && i < n && ogden_grammar_is_terminal (grammar, form[i]); i++)
        OGDEN_PUSH (letters) =
            ogden_alphabet_find (ogden_word_sets_get_alphabet (sets), ogden_grammar_get_name (grammar, form[i]));
      if (n == length && letters.length == length)
        words = ogden_word_sets_union (sets, words, ogden_word_sets_single (sets, letters.items, length));
      if (!expand (&s, next, budget, error))
        return OGDEN_NONE;
    }
  return words;
}
