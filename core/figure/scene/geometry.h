/* Points, boxes and Bézier curves. Lengths are points at a type size of 12, and y runs downwards. */
#pragma once

#include <glib.h>
#include <math.h>

#define OGDEN_EM 12.0

typedef struct
{
  double x;
  double y;
} OgdenPoint;

typedef struct
{
  double x0;
  double y0;
  double x1;
  double y1;
} OgdenBox;

#define OGDEN_POINT(x, y) ((OgdenPoint){ (x), (y) })
#define OGDEN_BOX(x0, y0, x1, y1) ((OgdenBox){ (x0), (y0), (x1), (y1) })
/* Joined to any box, it gives that box. */
#define OGDEN_NO_BOX OGDEN_BOX (INFINITY, INFINITY, -INFINITY, -INFINITY)

static inline OgdenBox
ogden_box_around (OgdenPoint centre, double width, double height)
{
  return OGDEN_BOX (centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2);
}

static inline OgdenPoint
ogden_box_centre (OgdenBox box)
{
  return OGDEN_POINT ((box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2);
}

static inline OgdenBox
ogden_box_join (OgdenBox a, OgdenBox b)
{
  return OGDEN_BOX (MIN (a.x0, b.x0), MIN (a.y0, b.y0), MAX (a.x1, b.x1), MAX (a.y1, b.y1));
}

static inline OgdenBox
ogden_box_grow (OgdenBox box, double x, double y)
{
  return OGDEN_BOX (box.x0 - x, box.y0 - y, box.x1 + x, box.y1 + y);
}

static inline gboolean
ogden_box_meets (OgdenBox a, OgdenBox b)
{
  return a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;
}

static inline double
ogden_point_distance (OgdenPoint a, OgdenPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline OgdenPoint
ogden_point_between (OgdenPoint a, OgdenPoint b, double t)
{
  return OGDEN_POINT (a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t);
}

static inline OgdenPoint
ogden_point_towards (OgdenPoint from, double angle, double length)
{
  return OGDEN_POINT (from.x + cos (angle) * length, from.y + sin (angle) * length);
}

/* The point at @t on the cubic curve with these four control points. */
static inline OgdenPoint
ogden_curve_at (const OgdenPoint *p, double t)
{
  double u = 1 - t, a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;

  return OGDEN_POINT (a * p[0].x + b * p[1].x + c * p[2].x + d * p[3].x,
                      a * p[0].y + b * p[1].y + c * p[2].y + d * p[3].y);
}

/* Whether the line from @a to @b enters @box: some part of it must lie between both pairs of sides. */
static inline gboolean
ogden_box_is_crossed (OgdenBox box, OgdenPoint a, OgdenPoint b)
{
  OgdenPoint centre = ogden_box_centre (box);
  double dx = b.x - a.x, dy = b.y - a.y;

  if (MAX (a.x, b.x) <= box.x0 || MIN (a.x, b.x) >= box.x1 || MAX (a.y, b.y) <= box.y0 || MIN (a.y, b.y) >= box.y1)
    return FALSE;
  return fabs (dx * (centre.y - a.y) - dy * (centre.x - a.x)) <=
         (fabs (dx) * (box.y1 - box.y0) + fabs (dy) * (box.x1 - box.x0)) / 2;
}
