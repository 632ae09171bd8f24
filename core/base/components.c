/* Tarjan's algorithm, with a stack of its own. */
#include "base/components.h"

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
