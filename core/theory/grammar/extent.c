/* Looks at the graph in which a nonterminal points to the symbols of its useful rules, a component at a time. */
#include "theory/grammar/extent.h"

#include "base/components.h"
#include "theory/grammar/sets.h"

static int
compare_rules (gconstpointer a, gconstpointer b, gpointer component_of_rule)
{
  return (int) ((const guint32 *) component_of_rule)[*(const guint32 *) a] -
         (int) ((const guint32 *) component_of_rule)[*(const guint32 *) b];
}

OgdenExtent
ogden_grammar_find_extent (const OgdenGrammar *grammar)
{
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (grammar);
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (grammar);
  g_autofree guint32 *component_of_rule = g_new0 (guint32, grammar->n_rules + 1);
  g_autofree guint64 *longest = g_new0 (guint64, grammar->n_symbols); /* by component */
  g_autofree guint32 *components = NULL;
  g_auto (OgdenNumbers) edges = { 0 };
  g_auto (OgdenNumbers) rules = { 0 };
  OgdenExtent extent = { .has_empty_word = ogden_rounds_has (nullable, grammar->start), .pumping = OGDEN_NONE };

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      if (useful[r])
        OGDEN_PUSH (rules) = r;
      for (guint i = 0; useful[r] && i < grammar->rules[r].n_right; i++)
        {
          OGDEN_PUSH (edges) = grammar->rules[r].head;
          OGDEN_PUSH (edges) = grammar->rules[r].right[i];
        }
    }
  extent.empty = rules.length == 0;
  components = ogden_find_components (grammar->n_symbols, &edges);
  for (guint r = 0; r < grammar->n_rules; r++)
    component_of_rule[r] = components[grammar->rules[r].head];
  for (OgdenSymbol terminal = 0; terminal < grammar->n_terminals; terminal++)
    longest[components[terminal]] = 1;
  if (rules.length > 1)
    g_qsort_with_data (rules.items, (int) rules.length, sizeof (guint32), compare_rules, component_of_rule);

  /* The longest words come from the rules that leave a component. One that stays in it, and would be longer, pumps. */
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < rules.length && extent.pumping == OGDEN_NONE; i++)
      {
        const OgdenRule *rule = &grammar->rules[rules.items[i]];
        guint32 own = components[rule->head];
        guint64 outside = 0;
        guint inside = 0;

        for (guint j = 0; j < rule->n_right; j++)
          if (components[rule->right[j]] == own)
            inside++;
          else
            outside += longest[components[rule->right[j]]];
        longest[own] = MIN (OGDEN_NONE, MAX (longest[own], outside));
        if (inside > 0 && (outside > 0 || (inside > 1 && longest[own] > 0)))
          extent.pumping = rule->head;
      }
  extent.longest = longest[components[grammar->start]];
  return extent;
}
