/* Finds the neighbours in a plan, the distances between its nodes, and a walk through them. */
#include "figure/layout/skeleton.h"

/* The bit of the step with most nodes, and among those with most edges. */
static guint64
find_fullest_step (const OgdenPlan *plan)
{
  guint64 fullest = 1, most = 0;

  for (guint64 step = 1; step != 0; step <<= 1)
    {
      guint64 size = 0;

      for (guint i = 0; i < plan->nodes.length; i++)
        size += (plan->nodes.items[i].steps & step) != 0 ? plan->edges.length + 1 : 0;
      for (guint i = 0; i < plan->edges.length; i++)
        size += (plan->edges.items[i].steps & step) != 0;
      if (size > most)
        {
          most = size;
          fullest = step;
        }
    }
  return fullest;
}

/* Floyd and Warshall's algorithm. A distance of @n stands for no path. */
static void
complete_distances (guint *distances, guint n)
{
  guint longest = 0;

  for (guint via = 0; via < n; via++)
    for (guint a = 0; a < n; a++)
      for (guint b = 0; b < n; b++)
        distances[a * n + b] = MIN (distances[a * n + b], distances[a * n + via] + distances[via * n + b]);
  for (guint i = 0; i < n * n; i++)
    if (distances[i] < n)
      longest = MAX (longest, distances[i]);
  for (guint i = 0; i < n * n; i++)
    distances[i] = MIN (distances[i], longest + 1);
}

/* The first node not yet seen that an edge leads to from the latest node that has such an edge; or else any. */
static guint
find_next (const OgdenPlan *plan, guint64 step, const guint *walk, guint length, const gboolean *seen)
{
  guint next = 0;

  while (length-- > 0)
    for (const OgdenPlanEdge *edge = plan->edges.items; edge < plan->edges.items + plan->edges.length; edge++)
      if (edge->from == walk[length] && !seen[edge->to] && (edge->steps & step) != 0)
        return edge->to;
  while (seen[next])
    next++;
  return next;
}

OgdenSkeleton
ogden_skeleton_from_plan (const OgdenPlan *plan)
{
  guint n = plan->nodes.length;
  guint64 step = find_fullest_step (plan);
  OgdenSkeleton skeleton = { n, .distances = g_new0 (guint, (gsize) n * n), .walk = g_new0 (guint, n) };
  g_autofree gboolean *seen = g_new0 (gboolean, n);

  for (guint i = n; i-- > 0;)
    if (plan->nodes.items[i].initial)
      skeleton.start = i;
  for (guint i = 0; i < n * n; i++)
    skeleton.distances[i] = i / n == i % n ? 0 : n;
  for (const OgdenPlanEdge *edge = plan->edges.items; edge < plan->edges.items + plan->edges.length; edge++)
    if ((edge->steps & step) != 0 && skeleton.distances[edge->from * n + edge->to] == n)
      {
        skeleton.distances[edge->from * n + edge->to] = skeleton.distances[edge->to * n + edge->from] = 1;
        OGDEN_PUSH (skeleton.bones) = (OgdenBone){ edge->from, edge->to };
      }
  complete_distances (skeleton.distances, n);
  for (guint i = 0; i < n; i++)
    {
      skeleton.walk[i] = i == 0 ? skeleton.start : find_next (plan, step, skeleton.walk, i, seen);
      seen[skeleton.walk[i]] = TRUE;
    }
  return skeleton;
}

void
ogden_skeleton_clear (OgdenSkeleton *skeleton)
{
  g_free (skeleton->bones.items);
  g_free (skeleton->distances);
  g_free (skeleton->walk);
}
