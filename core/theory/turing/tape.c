/* A tape is an array of bytes, which doubles when the head reaches an end. */
#include "theory/turing/tape.h"

static void
allocate (OgdenTape *tape, gint64 first, gint64 end, OgdenSymbol blank)
{
  guint8 *cells = g_malloc (end - first);

  memset (cells, (int) blank, end - first);
  if (tape->cells != NULL)
    memcpy (cells + (tape->first - first), tape->cells, tape->end - tape->first);
  g_free (tape->cells);
  tape->cells = cells;
  tape->first = first;
  tape->end = end;
}

OgdenTuringConfiguration
ogden_turing_start (const OgdenAutomaton *machine, OgdenString input)
{
  const OgdenTuringSettings *settings = &machine->turing;
  OgdenTuringConfiguration c = { machine, machine->start };

  for (guint k = 0; k < settings->n_tapes; k++)
    {
      OgdenTape *tape = &c.tapes[k];

      allocate (tape, -1, (gint64) input.length + 1, settings->blank);
      for (guint i = 0; k == 0 && i < input.length; i++)
        tape->cells[i + 1] = input.items[i];
      tape->rightmost = k == 0 && input.length > 0 ? input.length - 1 : 0;
      if (settings->tape != OGDEN_TAPE_BOUNDED)
        continue;
      tape->leftmost = -1;
      tape->rightmost = input.length;
      tape->cells[0] = settings->end_markers[0];
      tape->cells[input.length + 1] = settings->end_markers[1];
      tape->head = settings->starts_on_marker ? -1 : 0;
    }
  return c;
}

OgdenTuringConfiguration
ogden_turing_copy (const OgdenTuringConfiguration *c)
{
  OgdenTuringConfiguration copy = *c;

  for (guint k = 0; k < c->machine->turing.n_tapes; k++)
    copy.tapes[k].cells = g_memdup2 (c->tapes[k].cells, c->tapes[k].end - c->tapes[k].first);
  return copy;
}

void
ogden_turing_clear (OgdenTuringConfiguration *c)
{
  for (guint k = 0; k < OGDEN_MAX_TAPES; k++)
    g_clear_pointer (&c->tapes[k].cells, g_free);
}

gboolean
ogden_turing_applies (const OgdenTuringConfiguration *c, const OgdenTransition *t)
{
  const OgdenState *state = &c->machine->states.items[c->state];

  for (guint k = 0; k < t->pop.length; k++)
    {
      const OgdenTape *tape = &c->tapes[k];
      gint64 next = tape->head + ogden_move_get_offset (t->moves.items[k]);

      if (tape->cells[tape->head - tape->first] != t->pop.items[k] ||
          (c->machine->turing.tape == OGDEN_TAPE_BOUNDED && (next < tape->leftmost || next > tape->rightmost)))
        return FALSE;
    }
  return !state->rejecting && !(state->final && c->machine->acceptance == OGDEN_ACCEPT_FINAL_STATE);
}

guint32
ogden_turing_find_transition (const OgdenTuringConfiguration *c)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (c->machine, c->state);
  OgdenSymbol symbol = c->tapes[0].cells[c->tapes[0].head - c->tapes[0].first];

  for (guint i = 0; i < leaving->length; i++)
    {
      const OgdenTransition *t = &c->machine->transitions.items[leaving->items[i]];

      if (t->pop.items[0] == symbol && ogden_turing_applies (c, t))
        return leaving->items[i];
    }
  return OGDEN_NONE;
}

/* On a one-way tape, a move to the left from the first cell stays there. */
static void
place_head (OgdenTape *tape, gint64 head, const OgdenTuringSettings *settings)
{
  gint64 size = tape->end - tape->first;

  tape->head = settings->tape == OGDEN_TAPE_ONE_WAY ? MAX (head, 0) : head;
  tape->leftmost = MIN (tape->leftmost, tape->head);
  tape->rightmost = MAX (tape->rightmost, tape->head);
  if (tape->head < tape->first)
    allocate (tape, tape->first - size, tape->end, settings->blank);
  else if (tape->head >= tape->end)
    allocate (tape, tape->first, tape->end + size, settings->blank);
}

void
ogden_turing_move (OgdenTuringConfiguration *c, const OgdenTransition *t)
{
  const OgdenTuringSettings *settings = &c->machine->turing;

  for (guint k = 0; k < t->pop.length; k++)
    {
      OgdenTape *tape = &c->tapes[k];

      /* End markers stay as they are. */
      if (settings->tape != OGDEN_TAPE_BOUNDED || (tape->head > tape->leftmost && tape->head < tape->rightmost))
        tape->cells[tape->head - tape->first] = t->push.items[k];
      place_head (tape, tape->head + ogden_move_get_offset (t->moves.items[k]), settings);
    }
  c->state = t->to;
  c->moves++;
}

/* How many of at most @max cells from @cell on, in the direction of @step, hold the same symbol. It compares eight at
 * a time. */
static gint64
count_equal (const guint8 *cell, int step, gint64 max)
{
  guint64 pattern = *cell * G_GUINT64_CONSTANT (0x0101010101010101), eight;
  gint64 n = 0;

  for (; n + 8 <= max; n += 8)
    {
      memcpy (&eight, step > 0 ? cell + n : cell - n - 7, sizeof eight);
      if (eight != pattern)
        break;
    }
  while (n < max && cell[n * step] == *cell)
    n++;
  return n;
}

/* A sweep stays among the cells that were visited, and off the two at their ends. */
void
ogden_turing_sweep (OgdenTuringConfiguration *c, const OgdenTransition *t, guint64 max_moves)
{
  OgdenTape *tape = &c->tapes[0];
  int step = ogden_move_get_offset (t->moves.items[0]);
  guint8 *cell = tape->cells + (tape->head - tape->first);
  gint64 n;

  if (t->from != t->to || step == 0 || t->pop.length > 1 || tape->head == tape->leftmost ||
      tape->head == tape->rightmost)
    {
      ogden_turing_move (c, t);
      return;
    }
  n = count_equal (
      cell, step,
      (gint64) MIN ((guint64) (step > 0 ? tape->rightmost - tape->head : tape->head - tape->leftmost), max_moves));
  if (t->push.items[0] != t->pop.items[0])
    memset (step > 0 ? cell : cell - n + 1, (int) t->push.items[0], n);
  tape->head += n * step;
  c->moves += n;
}

gboolean
ogden_turing_accepts (const OgdenTuringConfiguration *c)
{
  const OgdenState *state = &c->machine->states.items[c->state];

  return !state->rejecting && (state->final || c->machine->acceptance == OGDEN_ACCEPT_HALTING);
}

void
ogden_turing_find_content (const OgdenTuringConfiguration *c, guint tape, gint64 *first, gint64 *end)
{
  int marker = c->machine->turing.tape == OGDEN_TAPE_BOUNDED;

  *first = c->tapes[tape].leftmost + marker;
  *end = c->tapes[tape].rightmost + 1 - marker;
  while (*end > *first && ogden_turing_read (c, tape, *end - 1) == c->machine->turing.blank)
    --*end;
  while (*first < *end && ogden_turing_read (c, tape, *first) == c->machine->turing.blank)
    ++*first;
}

/* The state, and for each tape the place of its head, its length and its cells. */
void
ogden_turing_pack (const OgdenTuringConfiguration *c, OgdenNumbers *numbers)
{
  OgdenTapeKind kind = c->machine->turing.tape;

  OGDEN_PUSH (*numbers) = c->state;
  for (guint k = 0; k < c->machine->turing.n_tapes; k++)
    {
      const OgdenTape *tape = &c->tapes[k];
      gint64 first, end;

      ogden_turing_find_content (c, k, &first, &end);
      if (first == end)
        first = end = tape->head;
      first = kind == OGDEN_TAPE_TWO_WAY ? MIN (first, tape->head) : tape->leftmost;
      end = kind == OGDEN_TAPE_BOUNDED ? tape->rightmost + 1 : MAX (end, tape->head + 1);
      OGDEN_PUSH (*numbers) = tape->head - first;
      OGDEN_PUSH (*numbers) = end - first;
      for (gint64 i = first; i < end; i++)
        OGDEN_PUSH (*numbers) = ogden_turing_read (c, k, i);
    }
}

OgdenTuringConfiguration
ogden_turing_unpack (const OgdenAutomaton *machine, const guint32 *numbers)
{
  OgdenTuringConfiguration c = { machine, *numbers++ };

  for (guint k = 0; k < machine->turing.n_tapes; k++, numbers += 2 + numbers[1])
    {
      c.tapes[k] = (OgdenTape){ g_malloc (numbers[1]), 0, numbers[1], numbers[0], 0, (gint64) numbers[1] - 1 };
      for (guint i = 0; i < numbers[1]; i++)
        c.tapes[k].cells[i] = numbers[2 + i];
    }
  return c;
}
