/* The answer to a path query is a set for each vertex. A query to one vertex runs backwards from it. */
#include "theory/paths/query.h"

#include "theory/paths/solver.h"

struct _OgdenPairs
{
  guint n;
  guint32 from;
  guint32 to;
  gboolean backwards;
  OgdenVertexSet *rows;
  OgdenArena arena;
  guint64 *before; /* for each vertex and one more: the number of pairs that start at earlier ones */
};

static gboolean
has (const OgdenPairs *pairs, guint32 row, guint32 member)
{
  return ogden_vertex_set_get (&pairs->rows[row], member / 64, ogden_bits_width (pairs->n)) >> member % 64 & 1;
}

static guint32
count_row (const OgdenPairs *pairs, guint32 from)
{
  if (pairs->to == OGDEN_NONE)
    return ogden_vertex_set_count (&pairs->rows[from]);
  return pairs->backwards ? has (pairs, pairs->to, from) : has (pairs, from, pairs->to);
}

OgdenPairs *
ogden_find_pairs (const OgdenGrammar *grammar, const OgdenGraph *graph, guint32 from, guint32 to, OgdenBudget *budget,
                  GError **error)
{
  OgdenPairs pairs = { graph->vertices.length, from, to, from == OGDEN_NONE && to != OGDEN_NONE };

  pairs.rows =
      ogden_solve_paths (grammar, graph, pairs.backwards ? to : from, pairs.backwards, &pairs.arena, budget, error);
  if (pairs.rows == NULL)
    {
      ogden_arena_clear (&pairs.arena);
      return NULL;
    }
  pairs.before = g_new0 (guint64, pairs.n + 1);
  for (guint32 v = 0; v < pairs.n; v++)
    pairs.before[v + 1] = pairs.before[v] + count_row (&pairs, v);
  return g_memdup2 (&pairs, sizeof pairs);
}

void
ogden_pairs_free (OgdenPairs *pairs)
{
  ogden_arena_clear (&pairs->arena);
  g_free (pairs->rows);
  g_free (pairs->before);
  g_free (pairs);
}

guint64
ogden_pairs_count (const OgdenPairs *pairs)
{
  return pairs->before[pairs->n];
}

void
ogden_pairs_list (const OgdenPairs *pairs, guint32 from, OgdenNumbers *targets)
{
  const OgdenVertexSet *row = &pairs->rows[from];

  targets->length = 0;
  if (pairs->to != OGDEN_NONE && count_row (pairs, from) > 0)
    OGDEN_PUSH (*targets) = pairs->to;
  for (guint32 i = 0; i < row->capacity && pairs->to == OGDEN_NONE; i++)
    OGDEN_CHUNK_FOREACH (vertex, row->slots[i])
      OGDEN_PUSH (*targets) = vertex;
  if (row->capacity < ogden_bits_width (pairs->n))
    ogden_numbers_make_set (targets);
}

void
ogden_pairs_get (const OgdenPairs *pairs, guint64 index, guint32 *from, guint32 *to)
{
  g_auto (OgdenNumbers) targets = { 0 };

  for (*from = 0; index >= pairs->before[*from + 1];)
    ++*from;
  index -= pairs->before[*from];
  ogden_pairs_list (pairs, *from, &targets);
  *to = index < targets.length ? targets.items[index] : OGDEN_NONE;
}
