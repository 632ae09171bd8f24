/* There are at most 2⁷ ways to break the panels into lines, so all are tried. */
#include "board/arrangement.h"

/* An arrangement stays until another is this much better, so that a step or a key does not reshuffle the panels. */
#define WORTH_A_CHANGE 1.12
#define N_BISECTIONS 12

typedef struct
{
  const OgdenPanelShape *shapes;
  OgdenPoint room;
  double least_zoom;
  double most_zoom;
} Task;

/* In an arrangement in rows, x is along a line and y across it. */
static OgdenPoint
turn (const OgdenArrangement *a, OgdenPoint size)
{
  return a->in_columns ? OGDEN_POINT (size.y, size.x) : size;
}

static OgdenPoint
get_size (const OgdenArrangement *a, const OgdenPanelShape *shape, double zoom)
{
  OgdenPoint note = a->note_beside ? shape->note_beside : shape->note_below;

  if (a->note_beside)
    return OGDEN_POINT (shape->figure.x * zoom + shape->frame.x + note.x,
                        MAX (shape->figure.y * zoom, note.y) + shape->frame.y);
  return OGDEN_POINT (MAX (shape->figure.x * zoom, note.x) + shape->frame.x,
                      shape->figure.y * zoom + shape->frame.y + note.y);
}

static gboolean
ends_line (const OgdenArrangement *a, guint panel)
{
  return panel + 1 == a->n_panels || (a->breaks >> panel & 1) != 0;
}

static gboolean
fits (const OgdenArrangement *a, const Task *task, double zoom)
{
  OgdenPoint room = turn (a, task->room), line = { 0, 0 };

  for (guint i = 0; i < a->n_panels; i++)
    {
      OgdenPoint size = turn (a, get_size (a, &task->shapes[i], zoom));

      line = OGDEN_POINT (line.x + size.x, MAX (line.y, size.y));
      if (line.x > room.x || line.y > room.y)
        return FALSE;
      if (ends_line (a, i))
        {
          room.y -= line.y;
          line = OGDEN_POINT (0, 0);
        }
    }
  return TRUE;
}

/* Turns what each wants into what it gets of @total. What is spare goes by size. Where there is too little, the small
 * ones get what they want and the large ones equal shares. */
static void
share (double *sizes, guint n, double total)
{
  double sum = 0, level = 0;

  for (guint i = 0; i < n; i++)
    sum += sizes[i];
  for (guint round = 0; round < n && sum > total; round++)
    {
      double rest = total;
      guint n_large = 0;

      for (guint i = 0; i < n; i++)
        if (sizes[i] <= level)
          rest -= sizes[i];
        else
          n_large++;
      level = rest / MAX (n_large, 1);
    }
  for (guint i = 0; i < n; i++)
    sizes[i] = sum > total ? MIN (sizes[i], level) : sizes[i] * total / sum;
}

static void
place (OgdenArrangement *a, const Task *task, double zoom)
{
  OgdenPoint room = turn (a, task->room), at = { 0, 0 };
  double along[OGDEN_MAX_PANELS], across[OGDEN_MAX_PANELS] = { 0 };
  guint line = 0;

  for (guint i = 0, first = 0; i < a->n_panels; i++)
    {
      OgdenPoint size = turn (a, get_size (a, &task->shapes[i], zoom));

      along[i] = size.x;
      across[line] = MAX (across[line], size.y);
      if (ends_line (a, i))
        {
          share (along + first, i + 1 - first, room.x);
          first = i + 1;
          line++;
        }
    }
  share (across, line, room.y);
  line = 0;
  for (guint i = 0; i < a->n_panels; i++)
    {
      OgdenPoint from = turn (a, at), to = turn (a, OGDEN_POINT (at.x + along[i], at.y + across[line]));

      a->places[i] = OGDEN_BOX (round (from.x), round (from.y), round (to.x), round (to.y));
      at = ends_line (a, i) ? OGDEN_POINT (0, at.y + across[line++]) : OGDEN_POINT (at.x + along[i], at.y);
    }
}

/* The part of the figures that is in view, on average. To scroll down is less of a loss than to scroll sideways. */
static double
measure_in_view (const OgdenArrangement *a, const Task *task)
{
  double product = 1;

  for (guint i = 0; i < a->n_panels; i++)
    {
      OgdenPoint size = get_size (a, &task->shapes[i], task->least_zoom);
      double wide = MIN (1, (a->places[i].x1 - a->places[i].x0) / size.x);

      product *= wide * wide * MIN (1, (a->places[i].y1 - a->places[i].y0) / size.y);
    }
  return sqrt (product);
}

/* Fills in the zoom and the places, and returns how good they are. Room beyond the largest zoom counts a little. */
static double
try_out (OgdenArrangement *a, const Task *task)
{
  double low = 0, high = 3 * task->most_zoom, worth;

  for (guint i = 0; i < N_BISECTIONS; i++)
    *(fits (a, task, (low + high) / 2) ? &low : &high) = (low + high) / 2;
  a->zoom = low;
  place (a, task, CLAMP (low, task->least_zoom, task->most_zoom));
  worth = low < task->least_zoom ? task->least_zoom * measure_in_view (a, task)
                                 : MIN (low, task->most_zoom) + MAX (low - task->most_zoom, 0) / 20;
  /* A note is best beside the line that it is about. */
  return a->note_beside ? 1.1 * worth : worth;
}

void
ogden_arrange_panels (OgdenArrangement *arrangement, const OgdenPanelShape *shapes, guint n_panels, OgdenPoint room,
                      double least_zoom, double most_zoom)
{
  const Task task = { shapes, room, least_zoom, most_zoom };
  gboolean has_note = FALSE;
  double best = -1;

  for (guint i = 0; i < n_panels; i++)
    has_note |= shapes[i].note_below.y > 0;
  if (arrangement->n_panels == n_panels)
    best = WORTH_A_CHANGE * try_out (arrangement, &task);
  for (guint kind = 0; n_panels > 0 && kind < (has_note ? 4 : 2); kind++)
    for (guint breaks = 0; breaks < 1U << (n_panels - 1); breaks++)
      {
        OgdenArrangement other = { n_panels, breaks, .in_columns = kind % 2 == 1,
                                   .note_beside = kind >= 2 || !has_note };
        double worth = try_out (&other, &task);

        if (worth > best)
          {
            best = worth;
            *arrangement = other;
          }
      }
}
