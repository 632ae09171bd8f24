/* Panels of random shapes in random rooms. */
#include "board/arrangement.h"

#define LEAST 1.1
#define MOST 1.85
#define N_ROUNDS 500

static double
get_area (OgdenBox box)
{
  return (box.x1 - box.x0) * (box.y1 - box.y0);
}

/* The zoom at which the figure fits into its place. */
static double
get_zoom (const OgdenPanelShape *shape, OgdenBox place)
{
  return MIN ((place.x1 - place.x0 + 1 - shape->frame.x) / shape->figure.x,
              (place.y1 - place.y0 + 1 - shape->frame.y) / shape->figure.y);
}

/* The zoom that one row, or one column, would give. */
static double
get_plain_zoom (const OgdenPanelShape *shapes, guint n, OgdenPoint room)
{
  OgdenPoint sum = { 0, 0 }, most = { 0, 0 }, frame = shapes[0].frame;

  for (guint i = 0; i < n; i++)
    {
      sum = OGDEN_POINT (sum.x + shapes[i].figure.x, sum.y + shapes[i].figure.y);
      most = OGDEN_POINT (MAX (most.x, shapes[i].figure.x), MAX (most.y, shapes[i].figure.y));
    }
  return MAX (MIN ((room.x - n * frame.x) / sum.x, (room.y - frame.y) / most.y),
              MIN ((room.x - frame.x) / most.x, (room.y - n * frame.y) / sum.y));
}

static void
test_panels_tile_the_room_and_beat_a_plain_row_or_column (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_fitted = 0;

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      guint n = (guint) g_rand_int_range (random, 1, OGDEN_MAX_PANELS + 1);
      OgdenPoint room = OGDEN_POINT (g_rand_int_range (random, 400, 3000), g_rand_int_range (random, 300, 2000));
      OgdenPanelShape shapes[OGDEN_MAX_PANELS] = { 0 };
      OgdenArrangement arrangement = { 0 };
      double area = 0, zoom = INFINITY, plain;

      for (guint i = 0; i < n; i++)
        shapes[i] =
            (OgdenPanelShape){ OGDEN_POINT (g_rand_int_range (random, 20, 500), g_rand_int_range (random, 20, 400)),
                               { 30, 60 } };
      ogden_arrange_panels (&arrangement, shapes, n, room, LEAST, MOST);
      for (guint i = 0; i < n; i++)
        {
          OgdenBox place = arrangement.places[i];

          g_assert_true (place.x0 >= 0 && place.y0 >= 0 && place.x1 <= room.x && place.y1 <= room.y);
          g_assert_cmpfloat (get_area (place), >, 0);
          for (guint k = 0; k < i; k++)
            g_assert_false (ogden_box_meets (place, arrangement.places[k]));
          area += get_area (place);
          zoom = MIN (zoom, get_zoom (&shapes[i], place));
        }
      g_assert_cmpfloat (area, ==, room.x * room.y);
      plain = get_plain_zoom (shapes, n, room);
      if (plain >= LEAST)
        g_assert_cmpfloat (zoom, >=, MIN (plain, MOST) - 0.01);
      n_fitted += plain >= LEAST;
    }
  g_assert_cmpuint (n_fitted, >, N_ROUNDS / 4);
}

static void
test_a_small_change_keeps_the_arrangement (void)
{
  OgdenPanelShape shapes[2] = { { { 200, 200 } }, { { 200, 200 } } };
  OgdenArrangement arrangement = { 0 };

  ogden_arrange_panels (&arrangement, shapes, 2, OGDEN_POINT (610, 600), LEAST, MOST);
  g_assert_cmpfloat (arrangement.places[1].x0, ==, 305);
  ogden_arrange_panels (&arrangement, shapes, 2, OGDEN_POINT (600, 610), LEAST, MOST);
  g_assert_cmpfloat (arrangement.places[1].x0, ==, 300);
  ogden_arrange_panels (&arrangement, shapes, 2, OGDEN_POINT (500, 700), LEAST, MOST);
  g_assert_cmpfloat (arrangement.places[1].y0, ==, 350);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/arrangement/panels-tile-the-room-and-beat-a-plain-row-or-column",
                   test_panels_tile_the_room_and_beat_a_plain_row_or_column);
  g_test_add_func ("/arrangement/a-small-change-keeps-the-arrangement", test_a_small_change_keeps_the_arrangement);
  return g_test_run ();
}
