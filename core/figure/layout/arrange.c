/* Several patterns propose places for the nodes. The most promising are drawn, each as tightly as it can be with
 * nothing covered, and the drawing with the lowest score is kept. If none is clean, dot's own curves are used. */
#include "figure/layout/arrange.h"

#include "figure/layout/patterns.h"
#include "figure/layout/route.h"
#include "figure/layout/spread.h"

#define MAX_NODES 48
#define MAX_EDGES 150
#define MAX_IN_ROW 9
#define MAX_ON_RING 12
#define FEWEST_FOR_DOT 8
#define MAX_LOOSENESS 5
/* The edges of all the proposals that are drawn, once two have been. */
#define EDGES_TO_TRY 140

/* A figure should fit the text of a page, in a frame of this width and shape. */
#define PAGE_WIDTH (33 * OGDEN_EM)
#define LANDSCAPE 1.7
/* A score is in the router's units, where a crossing costs about 30. These are for a point of length. */
#define LENGTH_COST 0.04
#define SIZE_COST 0.06
#define EXCESS_COST 0.1
#define SLANT_COST 1.5
#define SKEW_COST 1.5
#define LATE_START_COST 25.0

typedef struct
{
  OgdenPoint places[MAX_NODES];
  double estimate;
} Proposal;

typedef struct
{
  OgdenPlan *plan;
  OgdenSkeleton skeleton;
  OGDEN_VECTOR (Proposal) proposals;
  OgdenBudget *budget;
  GError **error;
  double best_score;
  GBytes *best;
} Contest;

static void
contest_clear (Contest *contest)
{
  ogden_skeleton_clear (&contest->skeleton);
  g_free (contest->proposals.items);
  g_clear_pointer (&contest->best, g_bytes_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Contest, contest_clear)

static double
score_shape (OgdenBox bounds)
{
  double width = bounds.x1 - bounds.x0, height = bounds.y1 - bounds.y0;

  return SIZE_COST * sqrt (width * height) +
         EXCESS_COST * (MAX (0, MAX (width, LANDSCAPE * height) - PAGE_WIDTH) + MAX (0, height - width));
}

/* The part of the score that is known before the edges are drawn. */
static double
score_places (const Contest *contest)
{
  const OgdenPlanNode *nodes = contest->plan->nodes.items;
  double score = 0, leftmost = INFINITY;

  for (guint i = 0; i < contest->skeleton.bones.length; i++)
    {
      OgdenPoint a = nodes[contest->skeleton.bones.items[i].a].centre;
      OgdenPoint b = nodes[contest->skeleton.bones.items[i].b].centre;

      score += LENGTH_COST * ogden_point_distance (a, b) + (fabs (a.y - b.y) > 0.5 ? SLANT_COST : 0);
    }
  for (guint i = 0; i < contest->plan->nodes.length; i++)
    {
      gboolean aligned = FALSE;

      for (guint k = 0; k < contest->plan->nodes.length; k++)
        aligned |= k != i && (fabs (nodes[i].centre.y - nodes[k].centre.y) < 0.5 ||
                              fabs (nodes[i].centre.x - nodes[k].centre.x) < 0.5);
      score += aligned ? 0 : SKEW_COST;
      leftmost = MIN (leftmost, nodes[i].centre.x);
    }
  return score + (nodes[contest->skeleton.start].centre.x > leftmost + 0.5 ? LATE_START_COST : 0);
}

static OgdenBox
bound_nodes (const OgdenPlan *plan)
{
  OgdenBox bounds = OGDEN_NO_BOX;

  for (guint i = 0; i < plan->nodes.length; i++)
    bounds = ogden_box_join (bounds, ogden_plan_node_get_box (&plan->nodes.items[i], 0));
  return bounds;
}

/* The score that the tightest drawing would have if all its edges were straight. */
static double
estimate (const Contest *contest, const OgdenPoint *places)
{
  const OgdenBone *bones = contest->skeleton.bones.items;
  double score;

  ogden_spread (contest->plan, places, 0);
  score = score_places (contest) + score_shape (bound_nodes (contest->plan));
  for (guint i = 0; i < contest->skeleton.bones.length; i++)
    {
      OgdenPoint a = places[bones[i].a], b = places[bones[i].b];

      for (guint k = 0; k < i; k++)
        score += ogden_lines_cross (a, b, places[bones[k].a], places[bones[k].b]) ? 2 * OGDEN_CROSSING_COST : 0;
      for (guint k = 0; k < contest->skeleton.n_nodes; k++)
        if (k != bones[i].a && k != bones[i].b && ogden_box_is_crossed (ogden_box_around (places[k], 0.5, 0.5), a, b))
          score += OGDEN_CROSSING_COST;
    }
  return score;
}

static OgdenPoint *
propose (Contest *contest)
{
  OGDEN_PUSH (contest->proposals) = (Proposal){ 0 };
  return contest->proposals.items[contest->proposals.length - 1].places;
}

/* Dot places the bare skeleton, in ranks from left to right or from the top down. */
static gboolean
propose_ranks (Contest *contest, OgdenLayouter *layouter, gboolean downwards)
{
  const OgdenSkeleton *skeleton = &contest->skeleton;
  const double unit = 72;
  g_auto (OgdenPlan) bare = { .downwards = downwards, .nodes_only = TRUE, .node_gap = unit / 2, .rank_gap = unit / 2 };
  OgdenPoint *places = propose (contest);
  double middle = 0;

  for (guint i = 0; i < skeleton->n_nodes; i++)
    OGDEN_PUSH (bare.nodes) = (OgdenPlanNode){ .width = unit / 2, .height = unit / 2 };
  for (guint i = 0; i < skeleton->bones.length; i++)
    {
      OgdenBone bone = skeleton->bones.items[i];
      gboolean turned = bone.b == skeleton->start;

      OGDEN_PUSH (bare.edges) = (OgdenPlanEdge){ turned ? bone.b : bone.a, turned ? bone.a : bone.b, .weight = 1 };
    }
  if (!ogden_layouter_run (layouter, &bare, contest->budget, contest->error))
    return FALSE;
  for (guint i = 0; i < skeleton->n_nodes; i++)
    middle += bare.nodes.items[i].centre.x / skeleton->n_nodes;
  for (guint i = 0; i < skeleton->n_nodes; i++)
    {
      OgdenPoint centre = bare.nodes.items[i].centre;
      double x = bare.nodes.items[skeleton->start].centre.x > middle ? -centre.x : centre.x;

      places[i] = OGDEN_POINT (round (2 * x / unit + 0.01) / 2, round (2 * centre.y / unit + 0.01) / 2);
    }
  return TRUE;
}

static gboolean
propose_all (Contest *contest, OgdenLayouter *layouter)
{
  const OgdenSkeleton *skeleton = &contest->skeleton;
  guint n = skeleton->n_nodes, fewest_rows = MAX (2, (guint) sqrt (n / 2.0));

  if (n <= MAX_IN_ROW)
    ogden_place_in_row (skeleton, TRUE, propose (contest));
  if (n < 3)
    return TRUE;
  if (n <= MAX_IN_ROW)
    ogden_place_in_row (skeleton, FALSE, propose (contest));
  if (n <= MAX_ON_RING)
    ogden_place_on_ring (skeleton, propose (contest));
  for (guint n_rows = fewest_rows; n_rows <= fewest_rows + (n > 3) + (n > 7); n_rows++)
    if (!ogden_place_on_grid (skeleton, n_rows, propose (contest), contest->budget, contest->error))
      return FALSE;
  if (n > 3)
    ogden_place_by_stress (skeleton, propose (contest));
  return n < FEWEST_FOR_DOT || (propose_ranks (contest, layouter, FALSE) && propose_ranks (contest, layouter, TRUE));
}

/* Loosens the proposal until it is clean, or cannot win any more. */
static gboolean
draw (Contest *contest, const Proposal *proposal)
{
  for (guint looseness = 0; looseness <= MAX_LOOSENESS; looseness++)
    {
      OgdenRouting routing;
      double score;

      ogden_spread (contest->plan, proposal->places, looseness);
      score = score_places (contest);
      if (score + score_shape (bound_nodes (contest->plan)) >= contest->best_score)
        break;
      if (!ogden_route_edges (contest->plan, &routing, contest->budget, contest->error))
        return FALSE;
      score += routing.cost + score_shape (routing.bounds);
      if (score < contest->best_score - 0.01)
        {
          g_clear_pointer (&contest->best, g_bytes_unref);
          contest->best = ogden_plan_save (contest->plan);
          contest->best_score = score;
        }
      if (routing.n_overlaps == 0 && !routing.cramped)
        break;
      looseness += routing.n_overlaps > 6;
    }
  return TRUE;
}

static int
compare_estimates (gconstpointer a, gconstpointer b, gpointer unused)
{
  double difference = ((const Proposal *) a)->estimate - ((const Proposal *) b)->estimate;

  return (difference > 0.01) - (difference < -0.01);
}

/* Sets @clean if nothing is covered in the best drawing. */
static gboolean
hold_contest (OgdenPlan *plan, OgdenLayouter *layouter, gboolean *clean, OgdenBudget *budget, GError **error)
{
  g_auto (Contest) contest = { plan, ogden_skeleton_from_plan (plan), { 0 }, budget, error, INFINITY };
  Proposal *proposals;

  if (!propose_all (&contest, layouter))
    return FALSE;
  proposals = contest.proposals.items;
  for (guint i = 0; i < contest.proposals.length; i++)
    proposals[i].estimate = estimate (&contest, proposals[i].places);
  g_qsort_with_data (proposals, (int) contest.proposals.length, sizeof *proposals, compare_estimates, NULL);
  for (guint i = 0; i < contest.proposals.length && (i < 2 || i * plan->edges.length < EDGES_TO_TRY); i++)
    if ((i == 0 || compare_estimates (&proposals[i - 1], &proposals[i], NULL) != 0) && !draw (&contest, &proposals[i]))
      return FALSE;
  ogden_plan_restore (plan, contest.best);
  *clean = contest.best_score < OGDEN_OVERLAP_COST;
  return TRUE;
}

/* A node of no size before each initial one keeps room for its arrow, and pulls it to the front. */
gboolean
ogden_arrange_by_dot (OgdenPlan *plan, OgdenLayouter *layouter, OgdenBudget *budget, GError **error)
{
  guint n_nodes = plan->nodes.length, n_edges = plan->edges.length;
  gboolean done, labelled = FALSE;

  for (guint i = 0; i < n_edges; i++)
    {
      plan->edges.items[i].course = OGDEN_COURSE_FREE;
      plan->edges.items[i].count = 0;
      labelled |= plan->edges.items[i].label_size.x > 0;
    }
  for (guint i = 0; i < n_nodes; i++)
    if (plan->nodes.items[i].initial)
      {
        plan->nodes.items[i].entry_angle = plan->downwards ? 90 : 180;
        OGDEN_PUSH (plan->edges) = (OgdenPlanEdge){ .from = plan->nodes.length, .to = i, .weight = 50 };
        OGDEN_PUSH (plan->nodes) = (OgdenPlanNode){ .width = 2, .height = 2 };
      }
  plan->node_gap = (plan->downwards ? 1.1 : 2.2) * OGDEN_EM;
  plan->rank_gap = (labelled ? 2 : plan->downwards ? 1.5 : 2.8) * OGDEN_EM;
  done = ogden_layouter_run (layouter, plan, budget, error);
  plan->nodes.length = n_nodes;
  plan->edges.length = n_edges;
  return done && (labelled ? ogden_nudge_labels : ogden_straighten_edges) (plan, budget, error);
}

gboolean
ogden_arrange_needs_graphviz (guint n_nodes)
{
  return n_nodes >= FEWEST_FOR_DOT;
}

gboolean
ogden_arrange (OgdenPlan *plan, OgdenLayouter *layouter, OgdenBudget *budget, GError **error)
{
  gboolean clean = FALSE, fixed = FALSE;

  if (plan->nodes.length > MAX_NODES || plan->edges.length > MAX_EDGES)
    return ogden_arrange_by_dot (plan, layouter, budget, error);
  if (!hold_contest (plan, layouter, &clean, budget, error))
    return FALSE;
  for (guint i = 0; i < plan->edges.length; i++)
    fixed |= plan->edges.items[i].fixed;
  return clean || fixed || ogden_arrange_by_dot (plan, layouter, budget, error);
}
