/* Places nodes on a grid by threshold accepting, a kind of simulated annealing: a random move is kept unless it makes
 * the drawing worse by more than a threshold, which sinks to nothing. The seed is fixed, and so is the result. */
#include "figure/layout/patterns.h"
#include "figure/layout/route.h"

#define FIRST_THRESHOLD 12.0
#define LENGTH_COST 4.0
#define CROSSING_COST 14.0
#define BACKWARDS_COST 1.5
/* For each node to the left of the start, or in its column. */
#define BEFORE_START_COST 7.0
#define BESIDE_START_COST 0.3
/* An edge along a row can pass a node in an arc, and any other has less room to. */
#define PASSING_IN_ROW_COST 4.0
#define PASSING_COST 12.0

typedef struct
{
  const OgdenSkeleton *skeleton;
  OgdenPoint *places;
  guint n_rows;
  guint n_columns;
  GRand *random;
} Grid;

/* Level edges look best, then upright ones and short diagonals. */
static double
cost_of_shape (const Grid *grid, OgdenBone bone)
{
  const OgdenSkeleton *skeleton = grid->skeleton;
  OgdenPoint a = grid->places[bone.a], b = grid->places[bone.b];
  double dx = fabs (a.x - b.x), dy = fabs (a.y - b.y);
  double slant = dy == 0 ? 0 : dx == 0 ? 1 : dy == 1 && dx <= 1 ? 0.7 : 2;
  double deeper = (double) ogden_skeleton_get_distance (skeleton, skeleton->start, bone.b) -
                  ogden_skeleton_get_distance (skeleton, skeleton->start, bone.a);

  return LENGTH_COST * sqrt (dx * dx + dy * dy) + slant + (deeper * (b.x - a.x) < 0 ? BACKWARDS_COST : 0);
}

static double
cost_of_passing (const Grid *grid, OgdenBone bone, guint node)
{
  OgdenPoint a = grid->places[bone.a], b = grid->places[bone.b], p = grid->places[node];

  if (node == bone.a || node == bone.b ||
      !ogden_box_is_crossed (OGDEN_BOX (p.x - 0.3, p.y - 0.3, p.x + 0.3, p.y + 0.3), a, b))
    return 0;
  return a.y == b.y ? PASSING_IN_ROW_COST : PASSING_COST;
}

static double
cost_of_start (const Grid *grid)
{
  double x = grid->places[grid->skeleton->start].x, cost = 0;

  for (guint i = 0; i < grid->skeleton->n_nodes; i++)
    cost += grid->places[i].x < x ? BEFORE_START_COST : grid->places[i].x == x ? BESIDE_START_COST : 0;
  return cost;
}

static gboolean
touches (OgdenBone bone, OgdenBone moved)
{
  return bone.a == moved.a || bone.a == moved.b || bone.b == moved.a || bone.b == moved.b;
}

/* All the costs that depend on where the two nodes of @moved are. They may be the same node. It gives up when the sum
 * is over @limit. */
static double
cost_around (const Grid *grid, OgdenBone moved, double limit)
{
  const OgdenBone *bones = grid->skeleton->bones.items;
  const OgdenPoint *at = grid->places;
  guint n_bones = grid->skeleton->bones.length;
  double cost = cost_of_start (grid);

  for (guint i = 0; i < n_bones; i++)
    if (touches (bones[i], moved))
      cost += cost_of_shape (grid, bones[i]);
  for (guint i = 0; i < n_bones && cost <= limit; i++)
    {
      if (!touches (bones[i], moved))
        {
          cost += cost_of_passing (grid, bones[i], moved.a);
          cost += moved.b != moved.a ? cost_of_passing (grid, bones[i], moved.b) : 0;
          continue;
        }
      for (guint node = 0; node < grid->skeleton->n_nodes; node++)
        cost += cost_of_passing (grid, bones[i], node);
      for (guint k = 0; k < n_bones; k++)
        if ((k > i || !touches (bones[k], moved)) &&
            ogden_lines_cross (at[bones[i].a], at[bones[i].b], at[bones[k].a], at[bones[k].b]))
          cost += CROSSING_COST;
    }
  return cost;
}

static int
pick (const Grid *grid, guint n)
{
  return g_rand_int_range (grid->random, 0, (int) n);
}

/* A place near @node itself, or near one of its neighbours. */
static OgdenPoint
pick_place (const Grid *grid, guint node)
{
  const OgdenSkeleton *skeleton = grid->skeleton;
  guint near = pick (grid, skeleton->n_nodes);
  OgdenPoint place;

  while (ogden_skeleton_get_distance (skeleton, node, near) > 1)
    near = near + 1 < skeleton->n_nodes ? near + 1 : 0;
  place.x = grid->places[near].x + (pick (grid, 5) - 2) / 2.0;
  place.y = grid->places[near].y + pick (grid, 3) - 1;
  return OGDEN_POINT (CLAMP (place.x, -1, grid->n_columns - 1.0), CLAMP (place.y, 0, grid->n_rows - 1.0));
}

/* Moves a node, or swaps it with the one that is in its way. */
static void
try_move (const Grid *grid, double threshold)
{
  guint node = pick (grid, grid->skeleton->n_nodes), n_in_way = 0;
  OgdenPoint from = grid->places[node], to = pick_place (grid, node);
  OgdenBone moved = { node, node };
  double limit;

  for (guint i = 0; i < grid->skeleton->n_nodes; i++)
    if (i != node && grid->places[i].y == to.y && fabs (grid->places[i].x - to.x) < 1)
      {
        moved.b = i;
        n_in_way++;
      }
  to = n_in_way > 0 ? grid->places[moved.b] : to;
  if (n_in_way > 1)
    return;
  limit = cost_around (grid, moved, INFINITY) + threshold;
  grid->places[moved.b] = from;
  grid->places[node] = to;
  if (cost_around (grid, moved, limit) <= limit)
    return;
  grid->places[moved.b] = to;
  grid->places[node] = from;
}

/* Fills the columns in turn, with the nodes that are nearest to the start first. */
static void
place_by_distance (const Grid *grid)
{
  const OgdenSkeleton *skeleton = grid->skeleton;

  for (guint distance = 0, cell = 0; cell < skeleton->n_nodes; distance++)
    for (guint i = 0; i < skeleton->n_nodes; i++)
      if (ogden_skeleton_get_distance (skeleton, skeleton->start, skeleton->walk[i]) == distance)
        {
          guint column = cell / grid->n_rows, row = cell++ % grid->n_rows;

          grid->places[skeleton->walk[i]] = OGDEN_POINT (floor (column * 1.3), row);
        }
}

/* A reader begins at the top. */
static void
turn_start_up (const Grid *grid)
{
  double below = 0;

  for (guint i = 0; i < grid->skeleton->n_nodes; i++)
    below += grid->places[i].y - grid->places[grid->skeleton->start].y;
  for (guint i = 0; i < grid->skeleton->n_nodes && below < 0; i++)
    grid->places[i].y = -grid->places[i].y;
}

gboolean
ogden_place_on_grid (const OgdenSkeleton *skeleton, guint n_rows, OgdenPoint *places, OgdenBudget *budget,
                     GError **error)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (n_rows);
  guint n = skeleton->n_nodes, n_moves = n * MIN (25 * n, 250);
  Grid grid = { skeleton, places, n_rows, 3 * n / (2 * n_rows) + 2, random };

  place_by_distance (&grid);
  for (guint i = 0; i < n_moves; i++)
    {
      double left = 1 - (double) i / n_moves;

      if (!ogden_budget_spend (budget, 10 * (guint64) (n + skeleton->bones.length), error))
        return FALSE;
      try_move (&grid, FIRST_THRESHOLD * left * left);
    }
  turn_start_up (&grid);
  return TRUE;
}
