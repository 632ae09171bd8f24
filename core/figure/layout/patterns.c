/* A row, a ring, and the layout of least stress. The grid is in grid.c. */
#include "figure/layout/patterns.h"

#define STRESS_ROUNDS 60

void
ogden_place_in_row (const OgdenSkeleton *skeleton, gboolean by_number, OgdenPoint *places)
{
  for (guint i = 0; i < skeleton->n_nodes; i++)
    if (by_number)
      places[i] = OGDEN_POINT (i == skeleton->start ? 0 : i + (i < skeleton->start), 0);
    else
      places[skeleton->walk[i]] = OGDEN_POINT (i, 0);
}

void
ogden_place_on_ring (const OgdenSkeleton *skeleton, OgdenPoint *places)
{
  guint n = skeleton->n_nodes;
  double radius = 0.55 / sin (G_PI / MAX (n, 2));

  for (guint i = 0; i < n; i++)
    places[skeleton->walk[i]] = ogden_point_towards (OGDEN_POINT (0, 0), G_PI + 2 * G_PI * i / n, radius);
}

/* Each other node wants @node at the right distance from itself. It goes to the mean of those wishes, in which near
 * nodes weigh more. */
static void
relax (const OgdenSkeleton *skeleton, guint node, OgdenPoint *places)
{
  OgdenPoint sum = { 0, 0 };
  double total = 0;

  for (guint other = 0; other < skeleton->n_nodes; other++)
    if (other != node)
      {
        double wanted = ogden_skeleton_get_distance (skeleton, node, other), weight = 1 / (wanted * wanted);
        double actual = ogden_point_distance (places[other], places[node]);
        OgdenPoint wish = ogden_point_between (places[other], places[node], wanted / MAX (actual, 0.001));

        sum = OGDEN_POINT (sum.x + weight * wish.x, sum.y + weight * wish.y);
        total += weight;
      }
  if (total > 0)
    places[node] = OGDEN_POINT (sum.x / total, sum.y / total);
}

/* Turns the places until their middle lies to the right of the start. */
static void
turn_start_left (const OgdenSkeleton *skeleton, OgdenPoint *places)
{
  OgdenPoint start = places[skeleton->start], sum = { 0, 0 };
  double angle;

  for (guint i = 0; i < skeleton->n_nodes; i++)
    sum = OGDEN_POINT (sum.x + places[i].x - start.x, sum.y + places[i].y - start.y);
  angle = atan2 (sum.y, sum.x);
  for (guint i = 0; i < skeleton->n_nodes; i++)
    places[i] = OGDEN_POINT (places[i].x * cos (angle) + places[i].y * sin (angle),
                             places[i].y * cos (angle) - places[i].x * sin (angle));
}

void
ogden_place_by_stress (const OgdenSkeleton *skeleton, OgdenPoint *places)
{
  for (guint i = 0; i < skeleton->n_nodes; i++)
    places[skeleton->walk[i]] = OGDEN_POINT (ogden_skeleton_get_distance (skeleton, skeleton->start, skeleton->walk[i]),
                                             3.0 * i / skeleton->n_nodes);
  for (guint round = 0; round < STRESS_ROUNDS; round++)
    for (guint i = 0; i < skeleton->n_nodes; i++)
      relax (skeleton, i, places);
  turn_start_left (skeleton, places);
  /* An edge between two places may be shorter than a unit, and labels need a little more than one. */
  for (guint i = 0; i < skeleton->n_nodes; i++)
    places[i] = OGDEN_POINT (places[i].x * 1.15, places[i].y * 1.15);
}
