/* The pen's shapes. Its text is in pen-text.c. */
#include "figure/layout/pen.h"

void
ogden_pen_clear (OgdenPen *pen)
{
  g_clear_error (&pen->error);
  g_clear_pointer (&pen->clickable, g_array_unref);
  g_free (pen->line.items);
}

gboolean
ogden_pen_spend (OgdenPen *pen, guint64 work)
{
  return pen->error == NULL && ogden_budget_spend (pen->budget, work, &pen->error);
}

guint
ogden_pen_mark (const OgdenPen *pen)
{
  return pen->scene->items.length;
}

OgdenBox
ogden_pen_get_bounds (const OgdenPen *pen, guint mark)
{
  OgdenBox bounds = OGDEN_NO_BOX;

  for (guint i = mark; i < pen->scene->items.length; i++)
    if ((pen->scene->items.items[i].paint & OGDEN_PAINT_LOOSE) == 0)
      bounds = ogden_box_join (bounds, pen->scene->items.items[i].box);
  return bounds.x0 <= bounds.x1 ? bounds : OGDEN_BOX (0, 0, 0, 0);
}

void
ogden_pen_shift (OgdenPen *pen, guint mark, double x, double y)
{
  for (guint i = mark; i < pen->scene->items.length; i++)
    {
      OgdenSceneItem *item = &pen->scene->items.items[i];

      item->origin = OGDEN_POINT (item->origin.x + x, item->origin.y + y);
      item->box = OGDEN_BOX (item->box.x0 + x, item->box.y0 + y, item->box.x1 + x, item->box.y1 + y);
    }
}

OgdenPoint
ogden_pen_place (OgdenPen *pen, guint mark, double x, double y)
{
  OgdenBox bounds = ogden_pen_get_bounds (pen, mark);

  ogden_pen_shift (pen, mark, x - bounds.x0, y - bounds.y0);
  return OGDEN_POINT (bounds.x1 - bounds.x0, bounds.y1 - bounds.y0);
}

OgdenSceneItem *
ogden_pen_shape (OgdenPen *pen, OgdenSceneItemKind kind, OgdenBox box, OgdenRole role, guint paint)
{
  OgdenSceneItem *item = &OGDEN_PUSH (pen->scene->items);

  *item = (OgdenSceneItem){ .kind = kind, .role = role, .paint = paint, .box = box };
  return item;
}

void
ogden_pen_strut (OgdenPen *pen, OgdenBox box)
{
  ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, box, OGDEN_ROLE_HIDDEN, 0);
}

OgdenSceneItem *
ogden_pen_lines (OgdenPen *pen, const OgdenPoint *points, guint n_points, OgdenRole role, guint paint)
{
  OgdenSceneItem *item = ogden_pen_shape (pen, OGDEN_SCENE_ITEM_PATH, OGDEN_NO_BOX, role, paint);

  item->first = pen->scene->knots.length;
  item->count = n_points;
  for (guint i = 0; i < n_points; i++)
    {
      OGDEN_PUSH (pen->scene->knots) = (OgdenKnot){ points[i], FALSE };
      item->box = ogden_box_join (item->box, ogden_box_around (points[i], 0, 0));
    }
  return item;
}

OgdenSceneItem *
ogden_pen_line (OgdenPen *pen, OgdenPoint from, OgdenPoint to, OgdenRole role, guint paint)
{
  return ogden_pen_lines (pen, (OgdenPoint[]){ from, to }, 2, role, paint | OGDEN_PAINT_LINE);
}

OgdenSceneItem *
ogden_pen_curves (OgdenPen *pen, const OgdenPoint *points, guint n_points, OgdenRole role, guint paint)
{
  OgdenSceneItem *item = ogden_pen_lines (pen, points, n_points, role, paint | OGDEN_PAINT_LINE);

  for (guint i = 1; i < n_points; i++)
    pen->scene->knots.items[item->first + i].curved = TRUE;
  item->box = OGDEN_NO_BOX;
  for (guint i = 0; i + 3 < n_points; i += 3)
    for (guint k = 0; k <= 12; k++)
      item->box = ogden_box_join (item->box, ogden_box_around (ogden_curve_at (points + i, k / 12.0), 0, 0));
  return item;
}

OgdenPoint
ogden_pen_arrowhead (OgdenPen *pen, OgdenPoint from, OgdenPoint tip, OgdenRole role)
{
  double back = atan2 (from.y - tip.y, from.x - tip.x), length = ogden_paint_for_line (role) != 0 ? 7.5 : 6.2;
  OgdenPoint notch = ogden_point_towards (tip, back, length * 0.68);
  OgdenPoint outline[] = { tip, ogden_point_towards (tip, back - 0.37, length), notch,
                           ogden_point_towards (tip, back + 0.37, length) };

  ogden_pen_lines (pen, outline, 4, role, OGDEN_PAINT_INK | OGDEN_PAINT_CLOSED | OGDEN_PAINT_LOOSE);
  return ogden_point_towards (tip, back, 4);
}

void
ogden_pen_arrow (OgdenPen *pen, OgdenPoint from, OgdenPoint tip, OgdenRole role)
{
  ogden_pen_strut (pen, ogden_box_around (tip, 0, 0));
  ogden_pen_line (pen, from, ogden_pen_arrowhead (pen, from, tip, role), role, ogden_paint_for_line (role));
}

/*  from ╰────╮╭────╯ to
 *            point        */
OgdenPoint
ogden_pen_brace (OgdenPen *pen, OgdenPoint from, OgdenPoint to, OgdenRole role)
{
  double length = ogden_point_distance (from, to), half = length / 2, r = MIN (3.2, length / 4), d = 2.4;
  double angle = atan2 (to.y - from.y, to.x - from.x);
  OgdenPoint side[] = { { 0, 0 },        { 0, d * 0.7 },  { r * 0.4, d },        { r, d },          { r, d },
                        { half - r, d }, { half - r, d }, { half - r * 0.4, d }, { half, d * 1.3 }, { half, 2 * d } };
  OgdenPoint points[19];

  for (guint i = 0; i < 19; i++)
    {
      OgdenPoint p = i < 10 ? side[i] : OGDEN_POINT (length - side[18 - i].x, side[18 - i].y);

      points[i] = ogden_point_towards (ogden_point_towards (from, angle, p.x), angle + G_PI / 2, p.y);
    }
  ogden_pen_curves (pen, points, 19, role, 0);
  return points[9];
}

guint
ogden_paint_for_line (OgdenRole role)
{
  return role == OGDEN_ROLE_CURRENT || role == OGDEN_ROLE_ADDED || role == OGDEN_ROLE_CHANGED ||
                 role == OGDEN_ROLE_WRONG
             ? OGDEN_PAINT_HEAVY
             : 0;
}
