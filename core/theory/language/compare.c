/* Both questions are undecidable, so a search proves something only where the languages are finite, or the grammars
 * are the same. */
#include "theory/language/compare.h"

#include "base/tuples.h"
#include "theory/grammar/extent.h"
#include "theory/grammar/sets.h"

void
ogden_search_clear (OgdenSearch *search)
{
  g_clear_pointer (&search->word, ogden_word_unref);
  g_clear_error (&search->stopped);
}

static gboolean
finish (OgdenSearch *search, OgdenBudget *budget, GError **error)
{
  ogden_budget_set_fraction (budget, -1);
  return ogden_keep_if_limit (&search->stopped, error);
}

/* No word is longer than this; OGDEN_NONE if that is not known. */
static guint32
find_bound (const OgdenGrammar *grammar)
{
  OgdenExtent extent;

  if (grammar == NULL)
    return OGDEN_NONE;
  extent = ogden_grammar_find_extent (grammar);
  return extent.pumping == OGDEN_NONE ? extent.longest : OGDEN_NONE;
}

/* Adds the useful rules of @grammar to @rules, and returns how many there are. A terminal is its number in @alphabet,
 * and the nonterminals are numbered after those as a search from the start symbol meets them. */
static guint
add_renamed_rules (const OgdenGrammar *grammar, const OgdenAlphabet *alphabet, OgdenTuples *rules)
{
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  g_autoptr (OgdenTuples) met = ogden_tuples_new ();
  g_auto (OgdenNumbers) renamed = { 0 };
  guint count = 0;

  ogden_tuples_add (met, &grammar->start, 1);
  for (guint32 next = 0; next < ogden_tuples_get_size (met); next++)
    {
      guint n_rules;
      const guint32 *own = ogden_grammar_get_rules_of (grammar, *ogden_tuples_get (met, next, NULL), &n_rules);

      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &grammar->rules[own[r]];

          if (!useful[own[r]])
            continue;
          renamed.length = 0;
          for (const OgdenSymbol *s = rule->left; s < rule->right + rule->n_right; s++)
            OGDEN_PUSH (renamed) = ogden_grammar_is_terminal (grammar, *s)
                                       ? ogden_alphabet_find (alphabet, ogden_grammar_get_name (grammar, *s))
                                       : ogden_alphabet_get_size (alphabet) + ogden_tuples_add (met, s, 1);
          ogden_tuples_add (rules, renamed.items, renamed.length);
          count++;
        }
    }
  return count;
}

static gboolean
same_but_for_names (const OgdenGrammar *first, const OgdenGrammar *second, const OgdenAlphabet *alphabet)
{
  g_autoptr (OgdenTuples) rules = ogden_tuples_new ();
  guint count = add_renamed_rules (first, alphabet, rules);

  return add_renamed_rules (second, alphabet, rules) == count && ogden_tuples_get_size (rules) == count;
}

gboolean
ogden_compare_languages (OgdenLanguage *first, OgdenLanguage *second, guint max_length, OgdenSearch *search,
                         OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammars[] = { ogden_language_get_grammar (first), ogden_language_get_grammar (second) };
  guint32 bounds[] = { find_bound (grammars[0]), find_bound (grammars[1]) };
  g_autoptr (OgdenAlphabet) alphabet =
      ogden_alphabet_new_sorted (ogden_language_get_alphabet (first), ogden_language_get_alphabet (second));
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) slices_of_first = ogden_slices_new (first, sets);
  g_autoptr (OgdenSlices) slices_of_second = ogden_slices_new (second, sets);
  OgdenWordSet a, b;

  search->proved =
      grammars[0] != NULL && grammars[1] != NULL && same_but_for_names (grammars[0], grammars[1], alphabet);
  for (; search->searched <= max_length && !search->proved; search->searched++)
    {
      ogden_budget_set_fraction (budget, search->searched / (max_length + 1.0));
      if (!ogden_slices_next (slices_of_first, &a, budget, &search->stopped) ||
          !ogden_slices_next (slices_of_second, &b, budget, &search->stopped))
        break;
      if (a != b)
        {
          search->word = ogden_word_sets_find_difference (sets, a, b, &search->in_first);
          break;
        }
      search->proved = search->searched >= MAX (bounds[0], bounds[1]);
    }
  return finish (search, budget, error);
}

gboolean
ogden_find_ambiguous_word (const OgdenGrammar *grammar, guint max_length, OgdenSearch *search, OgdenBudget *budget,
                           GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (grammar);
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (grammar->terminals, NULL);
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, TRUE);
  g_autoptr (OgdenSlices) slices = ogden_slices_new (language, sets);
  guint32 bound = find_bound (grammar);
  OgdenWordSet set;

  for (; search->searched <= max_length && !search->proved; search->searched++)
    {
      ogden_budget_set_fraction (budget, search->searched / (max_length + 1.0));
      if (!ogden_slices_next (slices, &set, budget, &search->stopped))
        break;
      search->word = ogden_word_sets_find_repeated (sets, set);
      if (search->word != NULL)
        break;
      search->proved = search->searched >= bound;
    }
  return finish (search, budget, error);
}
