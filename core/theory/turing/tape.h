/* A configuration of a Turing machine, and its moves. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

/* Cells are numbered from the first letter of the input. The tape holds those from @first up to @end, and grows. */
typedef struct
{
  guint8 *cells;
  gint64 first;
  gint64 end;
  gint64 head;
  gint64 leftmost; /* no cell outside these two has been visited or held input */
  gint64 rightmost;
} OgdenTape;

typedef struct
{
  const OgdenAutomaton *machine;
  guint32 state;
  guint64 moves;
  OgdenTape tapes[OGDEN_MAX_TAPES];
} OgdenTuringConfiguration;

/* @input holds tape symbols. */
OgdenTuringConfiguration ogden_turing_start (const OgdenAutomaton *machine, OgdenString input);
OgdenTuringConfiguration ogden_turing_copy (const OgdenTuringConfiguration *c);
void ogden_turing_clear (OgdenTuringConfiguration *c);

static inline OgdenSymbol
ogden_turing_read (const OgdenTuringConfiguration *c, guint tape, gint64 cell)
{
  const OgdenTape *t = &c->tapes[tape];

  return cell >= t->first && cell < t->end ? t->cells[cell - t->first] : c->machine->turing.blank;
}

/* No transition applies in a final or a rejecting state, or if it would leave a bounded tape. */
gboolean ogden_turing_applies (const OgdenTuringConfiguration *c, const OgdenTransition *t);
/* The first transition that applies, or OGDEN_NONE. */
guint32 ogden_turing_find_transition (const OgdenTuringConfiguration *c);
void ogden_turing_move (OgdenTuringConfiguration *c, const OgdenTransition *t);
/* Makes this move, and where it is a loop over equal symbols makes it again at once, up to @max_moves in all. */
void ogden_turing_sweep (OgdenTuringConfiguration *c, const OgdenTransition *t, guint64 max_moves);
/* For one in which no transition applies. */
gboolean ogden_turing_accepts (const OgdenTuringConfiguration *c);
/* The cells from the first to the last that is not blank, without end markers. If there are none, @end is @first. */
void ogden_turing_find_content (const OgdenTuringConfiguration *c, guint tape, gint64 *first, gint64 *end);

/* Appends numbers that are equal for two configurations exactly if these are the same but for a shift of a tape. */
void ogden_turing_pack (const OgdenTuringConfiguration *c, OgdenNumbers *numbers);
OgdenTuringConfiguration ogden_turing_unpack (const OgdenAutomaton *machine, const guint32 *numbers);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenTuringConfiguration, ogden_turing_clear)
