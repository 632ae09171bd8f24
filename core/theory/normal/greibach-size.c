/* Counts the rules of Blum and Koch's method before any is made. The automaton of B has an edge for each rule of each
 * left corner of B. An edge C → aβ gives B a rule. An edge C → DEβ gives one that starts with E, which in Greibach
 * normal form becomes one for each rule of E. */
#include "theory/normal/rewriting.h"

#define BYTES_FOR_A_RULE 300

/* Sets @corners to @owner and its left corners, and marks them with @mark. */
static void
list_corners (const OgdenNumbers *leading, OgdenSymbol owner, guint32 *marks, guint32 mark, OgdenNumbers *corners)
{
  corners->length = 0;
  marks[OGDEN_PUSH (*corners) = owner] = mark;
  for (guint i = 0; i < corners->length; i++)
    {
      const OgdenNumbers *next = &leading[corners->items[i]];

      for (guint k = 0; k < next->length; k++)
        if (marks[next->items[k]] != mark)
          marks[OGDEN_PUSH (*corners) = next->items[k]] = mark;
    }
}

/* For each nonterminal that needs an automaton, the sum of the @weights of its corners. */
static double *
add_up (OgdenRewriting *work, const OgdenGrammar *grammar, const OgdenNumbers *leading, const gboolean *needed,
        const double *weights)
{
  double *sums = g_new0 (double, grammar->n_symbols);
  g_autofree guint32 *marks = g_new0 (guint32, grammar->n_symbols);
  g_auto (OgdenNumbers) corners = { 0 };

  for (OgdenSymbol owner = grammar->n_terminals; owner < grammar->n_symbols; owner++)
    if (needed[owner] && ogden_rewriting_spend (work, 10 * (guint64) corners.length))
      {
        list_corners (leading, owner, marks, owner + 1, &corners);
        for (guint i = 0; i < corners.length; i++)
          sums[owner] += weights[corners.items[i]];
      }
  return sums;
}

static double
count_rules (OgdenRewriting *work, const OgdenGrammar *grammar)
{
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar),
                      *needed = g_new0 (gboolean, grammar->n_symbols);
  g_autofree OgdenNumbers *leading = g_new0 (OgdenNumbers, grammar->n_symbols);
  g_autofree double *weights = g_new0 (double, grammar->n_symbols), *own = NULL, *all = NULL;
  double total = 0;

  needed[grammar->start] = TRUE;
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (guint i = 0; i < rule->n_right && useful[rule - grammar->rules]; i++)
      if (i > 0)
        needed[rule->right[i]] = TRUE;
      else if (ogden_grammar_is_terminal (grammar, rule->right[0]))
        weights[rule->head]++;
      else
        OGDEN_PUSH (leading[rule->head]) = rule->right[0];
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    ogden_numbers_make_set (&leading[s]);
  own = add_up (work, grammar, leading, needed, weights);
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    if (rule->n_right > 1 && useful[rule - grammar->rules] && !ogden_grammar_is_terminal (grammar, rule->right[0]))
      weights[rule->head] += work->target->form == OGDEN_FORM_GNF ? MAX (1, own[rule->right[1]]) : 1;
  all = add_up (work, grammar, leading, needed, weights);
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      total += all[s];
      ogden_numbers_clear (&leading[s]);
    }
  return total;
}

gboolean
ogden_allow_reversing (OgdenRewriting *work, const OgdenGrammar *grammar)
{
  double n_rules = count_rules (work, grammar);
  g_autofree char *size = g_format_size_full (MIN (n_rules * BYTES_FOR_A_RULE, 1e19), G_FORMAT_SIZE_IEC_UNITS);

  if (work->error == NULL && work->budget != NULL && n_rules * BYTES_FOR_A_RULE > (double) work->budget->bytes)
    g_set_error (&work->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                 _ ("The result would have about %.0f rules and take about %s, which is past the limit of memory."),
                 n_rules, size);
  return work->error == NULL;
}
