/* A depth-first search counts each node after its children. A child that is still open closes a cycle. */
#include "theory/parsing/census.h"

typedef enum
{
  UNSEEN,
  OPEN,
  FINITE,
  INFINITE,
} State;

struct _OgdenCensus
{
  const OgdenForest *forest;
  guint8 *states;
  mpz_ptr counts;
};

void
ogden_census_free (OgdenCensus *census)
{
  ogden_number_array_free (census->counts, census->forest->n_nodes);
  g_free (census->states);
  g_free (census);
}

gboolean
ogden_census_count (const OgdenCensus *census, const guint32 *nodes, guint n_nodes, mpz_ptr count)
{
  mpz_set_ui (count, 1);
  for (guint i = 0; i < n_nodes; i++)
    if (ogden_forest_is_inner (census->forest, nodes[i]))
      {
        guint32 inner = nodes[i] - census->forest->word->length;

        if (census->states[inner] != FINITE)
          return FALSE;
        mpz_mul (count, count, census->counts + inner);
      }
  return TRUE;
}

static void
push_if_unseen (const OgdenCensus *census, guint32 node, OgdenNumbers *stack)
{
  if (ogden_forest_is_inner (census->forest, node) && census->states[node - census->forest->word->length] == UNSEEN)
    OGDEN_PUSH (*stack) = node - census->forest->word->length;
}

static State
add_up (OgdenCensus *census, guint32 inner, mpz_ptr product)
{
  const OgdenForest *forest = census->forest;

  for (guint32 p = forest->nodes[inner].first_packed; p < forest->nodes[inner + 1].first_packed; p++)
    {
      if (!ogden_census_count (census, (guint32[]){ forest->packed[p].left, forest->packed[p].right }, 2, product))
        return INFINITE;
      mpz_add (census->counts + inner, census->counts + inner, product);
    }
  return FINITE;
}

OgdenCensus *
ogden_census_new (const OgdenForest *forest, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenCensus) census = g_new0 (OgdenCensus, 1);
  g_auto (OgdenNumbers) stack = { 0 };
  OGDEN_NUMBER (product);

  *census = (OgdenCensus){ forest, g_new0 (guint8, forest->n_nodes + 1), ogden_number_array_new (forest->n_nodes) };
  push_if_unseen (census, forest->root, &stack);
  while (stack.length > 0)
    {
      guint32 inner = stack.items[stack.length - 1];
      guint32 first = forest->nodes[inner].first_packed, end = forest->nodes[inner + 1].first_packed;

      if (census->states[inner] == OPEN)
        census->states[inner] = add_up (census, inner, product);
      if (census->states[inner] != UNSEEN)
        {
          stack.length--;
          continue;
        }
      if (!ogden_budget_spend (budget, 50 * (guint64) (end - first), error))
        return NULL;
      census->states[inner] = OPEN;
      for (guint32 p = first; p < end; p++)
        {
          push_if_unseen (census, forest->packed[p].left, &stack);
          push_if_unseen (census, forest->packed[p].right, &stack);
        }
    }
  return g_steal_pointer (&census);
}
