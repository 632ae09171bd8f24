/* Tarjan's algorithm, with a stack of its own. */
#include "base/components.h"
#include "base/groups.h"

typedef struct
{
  guint32 next_edge; /* the first that has not been followed, or OGDEN_NONE */
  guint32 order;     /* in which the search reached it, from 1 */
  guint32 low;       /* the least order that it is known to reach among the open vertices */
} Vertex;

guint32 *
ogden_find_components (guint n_vertices, const OgdenNumbers *edges)
{
  guint32 *components = g_new (guint32, n_vertices + 1);
  g_autofree Vertex *vertices = g_new0 (Vertex, n_vertices + 1);
  g_autofree guint32 *following = g_new (guint32, edges->length / 2 + 1);
  g_auto (OgdenNumbers) path = { 0 };
  g_auto (OgdenNumbers) open = { 0 };
  guint32 n_reached = 0, n_components = 0;

  for (guint32 v = 0; v < n_vertices; v++)
    components[v] = vertices[v].next_edge = OGDEN_NONE;
  for (guint32 e = edges->length / 2; e-- > 0;)
    {
      following[e] = vertices[edges->items[2 * e]].next_edge;
      vertices[edges->items[2 * e]].next_edge = e;
    }
  for (guint32 root = 0; root < n_vertices; root++)
    {
      if (vertices[root].order == 0)
        OGDEN_PUSH (path) = root;
      while (path.length > 0)
        {
          guint32 v = path.items[path.length - 1];
          Vertex *vertex = &vertices[v];
          guint32 target = vertex->next_edge != OGDEN_NONE ? edges->items[2 * vertex->next_edge + 1] : OGDEN_NONE;

          if (vertex->order == 0)
            {
              vertex->order = vertex->low = ++n_reached;
              OGDEN_PUSH (open) = v;
            }
          if (target == OGDEN_NONE)
            {
              path.length--;
              while (vertex->low == vertex->order && components[v] == OGDEN_NONE && open.length > 0)
                components[open.items[--open.length]] = n_components;
              n_components += vertex->low == vertex->order;
            }
          else if (vertices[target].order == 0)
            OGDEN_PUSH (path) = target;
          else
            {
              if (components[target] == OGDEN_NONE)
                vertex->low = MIN (vertex->low, vertices[target].low);
              vertex->next_edge = following[vertex->next_edge];
            }
        }
    }
  return components;
}

gboolean
ogden_unite_along (OgdenBits *sets, guint n_sets, guint width, const OgdenNumbers *edges, OgdenBudget *budget,
                   GError **error)
{
  g_autofree guint32 *component = ogden_find_components (n_sets, edges);
  g_auto (OgdenGroups) members = ogden_group_by (component, 1, n_sets, n_sets);
  g_auto (OgdenGroups) leaving = ogden_group_by (edges->items, 2, edges->length / 2, n_sets);

  for (guint c = 0; c < n_sets && members.starts[c] < n_sets; c++)
    {
      OgdenBits *all = sets + (gsize) members.items[members.starts[c]] * width;

      OGDEN_GROUP_FOREACH (member, members, c)
        {
          ogden_bits_add_all (all, sets + (gsize) *member * width, width);
          OGDEN_GROUP_FOREACH (edge, leaving, *member)
            ogden_bits_add_all (all, sets + (gsize) edges->items[2 * *edge + 1] * width, width);
          if (!ogden_budget_spend (
                  budget, (guint64) width * (1 + leaving.starts[*member + 1] - leaving.starts[*member]), error))
            return FALSE;
        }
      OGDEN_GROUP_FOREACH (member, members, c)
        ogden_bits_add_all (sets + (gsize) *member * width, all, width);
    }
  return TRUE;
}
