/* The letters stand on the last row, and every other node above all that it leads to or spans. Each starts over the
 * middle of its span, and may slide along its row to where fewer edges cross or pass through nodes. Of a few variants
 * of spacing, the one whose edges come out best is kept.
 *
 * A dot hangs just below the node that leads to it, and so does a leaf that is not on the last row. */
#include "figure/layout/spans.h"

#include "figure/layout/arrange.h"
#include "figure/layout/route.h"

#define GAP (0.7 * OGDEN_EM)
#define LEAST_ROOM (1.7 * OGDEN_EM)
/* The edges of all the variants that are tried, once one has been clean. */
#define EDGES_TO_TRY 300
/* With more edges than this, nodes stay where they start and all edges are straight. */
#define MAX_EDGES_TO_IMPROVE 400
#define MAX_EDGES_FOR_DOT 200
#define SLIDING_ROUNDS 4
#define PASSING_COST 2.5
#define CROSSING_COST 1.0
#define DRIFT_COST 0.025 /* for a point of distance from where a node belongs */

/* The rows of one level, from the bottom. */
enum
{
  ROW_OF_LEAVES,
  ROW_OF_DOTS,
  ROW_OF_SYMBOLS,
  ROWS_IN_LEVEL,
};

/* One way to lay the graph out. */
typedef struct
{
  double looseness;
  double lean;     /* how far a dot goes from its node towards the middle of its children, as a share of the way */
  gboolean slides; /* which spoils the symmetry */
  double cost;     /* in the units of the router */
} Variant;

static const Variant variants[] = {
  { 0, 0.9, FALSE, 0 }, { 1, 1.5, FALSE, 10 }, { 1, 0.9, TRUE, 50 },  { 2, 0.9, FALSE, 25 }, { 0, 0.9, TRUE, 40 },
  { 2, 1.5, TRUE, 65 }, { 3, 0.5, TRUE, 80 },  { 4, 0.9, TRUE, 100 }, { 6, 0.9, TRUE, 150 },
};

typedef struct
{
  guint parent; /* the node that it hangs from, or OGDEN_NONE */
  guint level;
  guint row;
  double home; /* where it belongs, from its parent if it has one */
} Seat;

typedef struct
{
  OgdenPlan *plan;
  const OgdenGraphNode *nodes;
  const OgdenGraphEdge *edges;
  guint n;
  Seat *seats;
  guint *order;      /* of the nodes: by row from the top, then from the left */
  OgdenNumbers cuts; /* the places in the word where some span starts or ends */
  double *cut_x;
} Spans;

static void
spans_clear (Spans *s)
{
  g_free (s->seats);
  g_free (s->order);
  g_free (s->cuts.items);
  g_free (s->cut_x);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Spans, spans_clear)

static gboolean
hangs (const OgdenGraphNode *node)
{
  return node->shape == OGDEN_SHAPE_DOT || (node->shape == OGDEN_SHAPE_TEXT && node->rank == 0);
}

static guint
find_owner (const Spans *s, guint node)
{
  while (s->seats[node].parent != OGDEN_NONE)
    node = s->seats[node].parent;
  return node;
}

static gboolean
spans_more (const OgdenGraphNode *outer, const OgdenGraphNode *inner)
{
  return outer->start <= inner->start && inner->start < inner->end && inner->end <= outer->end &&
         inner->end - inner->start < outer->end - outer->start;
}

/* TRUE if @upper had to rise. */
static gboolean
raise_above (Spans *s, guint upper, guint lower)
{
  if (upper == lower || s->seats[upper].level > s->seats[lower].level)
    return FALSE;
  s->seats[upper].level = s->seats[lower].level + 1;
  return TRUE;
}

/* A dashed edge closes a cycle, and may lead upwards. */
static gboolean
find_rows (Spans *s, OgdenBudget *budget, GError **error)
{
  gboolean changed = TRUE;

  for (guint i = 0; i < s->n; i++)
    s->seats[i] = (Seat){ OGDEN_NONE, s->nodes[i].rank == 0 };
  for (guint i = 0; i < s->plan->edges.length; i++)
    if (hangs (&s->nodes[s->edges[i].to]) && s->edges[i].from < s->edges[i].to)
      s->seats[s->edges[i].to].parent = s->edges[i].from;
  for (guint round = 0; changed && round < s->n; round++)
    {
      if (!ogden_budget_spend (budget, (guint64) s->n * s->n, error))
        return FALSE;
      changed = FALSE;
      for (guint i = s->plan->edges.length; i-- > 0;)
        if (!s->edges[i].dashed)
          changed |= raise_above (s, find_owner (s, s->edges[i].from), find_owner (s, s->edges[i].to));
      for (guint i = s->n; i-- > 0;)
        for (guint k = 0; k < s->n && !hangs (&s->nodes[i]); k++)
          if (!hangs (&s->nodes[k]) && spans_more (&s->nodes[i], &s->nodes[k]))
            changed |= raise_above (s, i, k);
    }
  for (guint i = 0; i < s->n; i++)
    s->seats[i].row =
        ROWS_IN_LEVEL * s->seats[find_owner (s, i)].level + (!hangs (&s->nodes[i])                  ? ROW_OF_SYMBOLS
                                                             : s->nodes[i].shape == OGDEN_SHAPE_DOT ? ROW_OF_DOTS
                                                                                                    : ROW_OF_LEAVES);
  return TRUE;
}

static guint
find_cut (const Spans *s, guint place)
{
  guint cut = 0;

  while (cut + 1 < s->cuts.length && s->cuts.items[cut] < place)
    cut++;
  return cut;
}

static double
middle_of (const Spans *s, guint node)
{
  return (s->cut_x[find_cut (s, s->nodes[node].start)] + s->cut_x[find_cut (s, s->nodes[node].end)]) / 2;
}

/* Makes each span as wide as the nodes that stand side by side over it, and the word wide enough for the height. */
static void
measure_word (Spans *s, double looseness)
{
  guint n_levels = 0;
  double pitch;

  for (guint i = 0; i < s->n; i++)
    n_levels = MAX (n_levels, s->seats[i].level);
  pitch = MAX (1.6, 2.4 * n_levels / s->cuts.length) * (1 + 0.55 * looseness) * OGDEN_EM;
  for (guint cut = 0; cut < s->cuts.length; cut++)
    s->cut_x[cut] = cut * pitch;
  for (guint i = s->n; i-- > 0;)
    {
      guint first = find_cut (s, s->nodes[i].start), last = find_cut (s, s->nodes[i].end);
      double lack = s->cut_x[first] - s->cut_x[last];

      for (guint k = 0; k < s->n; k++)
        if (s->seats[k].row == s->seats[i].row && s->nodes[k].start == s->nodes[i].start &&
            s->nodes[k].end == s->nodes[i].end)
          lack += s->plan->nodes.items[k].width + GAP * (1 + looseness);
      for (guint cut = first + 1; cut < s->cuts.length && lack > 0 && first < last; cut++)
        s->cut_x[cut] += lack * MIN (1, (double) (cut - first) / (last - first));
    }
}

/* A dot leans towards its children, and a leaf towards its letter. */
static double
find_home (const Spans *s, guint node, double lean)
{
  guint parent = s->seats[node].parent, n_children = 0, n_before = 0, n_after = 0;
  double sum = 0;

  if (parent == OGDEN_NONE)
    return middle_of (s, node);
  for (const OgdenGraphEdge *edge = s->edges; edge < s->edges + s->plan->edges.length; edge++)
    {
      sum += edge->from == node ? middle_of (s, edge->to) - middle_of (s, parent) : 0;
      n_children += edge->from == node;
      n_before += edge->from == parent && s->nodes[edge->to].start < s->nodes[node].start;
      n_after += edge->from == parent && s->nodes[edge->to].start > s->nodes[node].start;
    }
  if (n_children == 0)
    return ((double) n_before - n_after) * OGDEN_EM;
  return lean * sum / n_children;
}

static double
wanted_x (const Spans *s, guint node)
{
  guint parent = s->seats[node].parent;

  return s->seats[node].home + (parent != OGDEN_NONE ? s->plan->nodes.items[parent].centre.x : 0);
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const Spans *s = data;

  return (int) s->seats[*(const guint *) b].row - (int) s->seats[*(const guint *) a].row;
}

static int
compare_wishes (gconstpointer a, gconstpointer b, gpointer data)
{
  double difference = wanted_x (data, *(const guint *) a) - wanted_x (data, *(const guint *) b);

  return (difference > 0) - (difference < 0);
}

static double
room_between (const Spans *s, guint a, guint b)
{
  return MAX ((s->plan->nodes.items[a].width + s->plan->nodes.items[b].width) / 2 + GAP, LEAST_ROOM);
}

/* Nodes that want the same place are pushed apart: each goes halfway between where pushing all to the right and
 * pushing all to the left would put it. */
static void
fill_row (Spans *s, guint *row, guint length, double y)
{
  double x = -INFINITY;

  g_qsort_with_data (row, (int) length, sizeof *row, compare_wishes, s);
  for (guint i = 0; i < length; i++)
    {
      x = MAX (wanted_x (s, row[i]), x + (i > 0 ? room_between (s, row[i - 1], row[i]) : 0));
      s->plan->nodes.items[row[i]].centre = OGDEN_POINT (x / 2, y);
    }
  x = INFINITY;
  for (guint i = length; i-- > 0;)
    {
      x = MIN (wanted_x (s, row[i]), x - (i + 1 < length ? room_between (s, row[i], row[i + 1]) : 0));
      s->plan->nodes.items[row[i]].centre.x += x / 2;
    }
}

/* The way down to a row from the one above. Dots that @spread far from their node need more, and so does the row below
 * them, so that their edges can part. */
static double
find_drop (guint row, guint above, double spread, double looseness)
{
  if (row % ROWS_IN_LEVEL == ROW_OF_LEAVES)
    return 1.7 * OGDEN_EM;
  if (row % ROWS_IN_LEVEL == ROW_OF_DOTS)
    return MAX (2.3 * OGDEN_EM, 0.4 * spread);
  return (row < ROWS_IN_LEVEL ? 2.7 : (above % ROWS_IN_LEVEL == ROW_OF_DOTS ? 4 : 3) + 0.5 * MIN (looseness, 2)) *
         OGDEN_EM;
}

static void
fill_rows (Spans *s, const Variant *variant)
{
  double y = 0;

  measure_word (s, variant->looseness);
  for (guint i = 0; i < s->n; i++)
    {
      s->seats[i].home = find_home (s, i, variant->lean);
      s->order[i] = i;
    }
  g_qsort_with_data (s->order, (int) s->n, sizeof *s->order, compare_rows, s);
  for (guint first = 0, end = 0; first < s->n; first = end)
    {
      guint row = s->seats[s->order[first]].row;
      double spread = 0;

      for (; end < s->n && s->seats[s->order[end]].row == row; end++)
        spread = MAX (spread, fabs (s->seats[s->order[end]].home));
      y += first > 0 ? find_drop (row, s->seats[s->order[first - 1]].row, spread, variant->looseness) : 0;
      fill_row (s, s->order + first, end - first, y);
    }
}

static double
cost_of_passing (const OgdenPlan *plan, const OgdenPlanEdge *edge, guint node)
{
  const OgdenPlanNode *nodes = plan->nodes.items;

  return node != edge->from && node != edge->to &&
                 ogden_box_is_crossed (ogden_plan_node_get_box (&nodes[node], 2.5), nodes[edge->from].centre,
                                       nodes[edge->to].centre)
             ? PASSING_COST
             : 0;
}

/* What depends on the place of @node, if all edges are straight. */
static double
cost_of_node (const Spans *s, guint node)
{
  const OgdenPlanNode *nodes = s->plan->nodes.items;
  const OgdenPlanEdge *edges = s->plan->edges.items, *end = edges + s->plan->edges.length;
  gboolean leaf = s->seats[node].row % ROWS_IN_LEVEL == ROW_OF_LEAVES;
  double cost = (leaf ? 3 : 1) * DRIFT_COST * fabs (nodes[node].centre.x - wanted_x (s, node));

  for (const OgdenPlanEdge *edge = edges; edge < end; edge++)
    {
      cost += cost_of_passing (s->plan, edge, node);
      if (edge->from != node && edge->to != node)
        continue;
      if (s->seats[edge->to].parent == node)
        cost += DRIFT_COST * fabs (nodes[edge->to].centre.x - wanted_x (s, edge->to)) / 2;
      for (guint i = 0; i < s->n; i++)
        cost += cost_of_passing (s->plan, edge, i);
      for (const OgdenPlanEdge *other = edges; other < end; other++)
        if (ogden_lines_cross (nodes[edge->from].centre, nodes[edge->to].centre, nodes[other->from].centre,
                               nodes[other->to].centre))
          cost += CROSSING_COST;
    }
  return cost;
}

static gboolean
has_room (const Spans *s, guint node)
{
  for (guint i = 0; i < s->n; i++)
    if (i != node && s->seats[i].row == s->seats[node].row &&
        fabs (s->plan->nodes.items[i].centre.x - s->plan->nodes.items[node].centre.x) < room_between (s, i, node) - 1)
      return FALSE;
  return TRUE;
}

/* A node that does not hang stays over its span. */
static void
slide (Spans *s, guint node)
{
  static const double offsets[] = { 0, -0.5, 0.5, -1, 1, -1.7, 1.7, -2.6, 2.6, -3.8, 3.8 };
  double *x = &s->plan->nodes.items[node].centre.x, best_x = *x, best = cost_of_node (s, node);
  double reach = hangs (&s->nodes[node]) ? INFINITY
                                         : middle_of (s, node) - s->cut_x[find_cut (s, s->nodes[node].start)] -
                                               s->plan->nodes.items[node].width / 2;

  for (guint i = 0; i < G_N_ELEMENTS (offsets) && DRIFT_COST * fabs (offsets[i]) * OGDEN_EM < best; i++)
    {
      double cost;

      *x = wanted_x (s, node) + offsets[i] * OGDEN_EM;
      cost = fabs (offsets[i]) * OGDEN_EM <= MAX (reach, 0) && has_room (s, node) ? cost_of_node (s, node) : INFINITY;
      if (cost < best - 0.001)
        {
          best = cost;
          best_x = *x;
        }
    }
  *x = best_x;
}

static gboolean
slide_all (Spans *s, OgdenBudget *budget, GError **error)
{
  for (guint round = 0; round < SLIDING_ROUNDS; round++)
    for (guint i = 0; i < s->n && s->nodes[s->order[i]].rank == 0; i++)
      {
        if (!ogden_budget_spend (budget, 50 * (guint64) (s->n + s->plan->edges.length), error))
          return FALSE;
        slide (s, s->order[i]);
      }
  return TRUE;
}

gboolean
ogden_arrange_over_word (OgdenPlan *plan, const OgdenGraphBlock *graph, OgdenLayouter *layouter, OgdenBudget *budget,
                         GError **error)
{
  guint n = plan->nodes.length;
  double lowest = INFINITY;
  g_auto (Spans) s = {
    plan, (gpointer) graph->nodes->data, (gpointer) graph->edges->data, n, g_new0 (Seat, n), g_new0 (guint, n)
  };
  g_autoptr (GBytes) best = NULL;

  for (guint i = 0; i < n; i++)
    {
      OGDEN_PUSH (s.cuts) = s.nodes[i].start;
      OGDEN_PUSH (s.cuts) = s.nodes[i].end;
    }
  ogden_numbers_make_set (&s.cuts);
  s.cut_x = g_new0 (double, s.cuts.length + 1);
  if (!find_rows (&s, budget, error))
    return FALSE;
  if (plan->edges.length > MAX_EDGES_TO_IMPROVE)
    {
      fill_rows (&s, &variants[0]);
      return TRUE;
    }
  for (guint i = 0;
       i < G_N_ELEMENTS (variants) && (lowest >= OGDEN_OVERLAP_COST || i * plan->edges.length < EDGES_TO_TRY); i++)
    {
      OgdenRouting routing;

      if (variants[i].cost >= lowest)
        continue;
      fill_rows (&s, &variants[i]);
      if ((variants[i].slides && !slide_all (&s, budget, error)) || !ogden_route_edges (plan, &routing, budget, error))
        return FALSE;
      if (routing.cost + variants[i].cost < lowest)
        {
          lowest = routing.cost + variants[i].cost;
          g_clear_pointer (&best, g_bytes_unref);
          best = ogden_plan_save (plan);
        }
    }
  ogden_plan_restore (plan, best);
  if (lowest < OGDEN_OVERLAP_COST || plan->edges.length > MAX_EDGES_FOR_DOT)
    return TRUE;
  /* Dot's curves go round the nodes. It keeps the letters in order, though not the other nodes over their spans. */
  plan->ordered = FALSE;
  return ogden_arrange_by_dot (plan, layouter, budget, error);
}
