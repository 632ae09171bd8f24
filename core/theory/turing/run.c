/* A deterministic machine is run in place, and one with a choice is searched breadth first.
 *
 * Loops are found as in Brent's algorithm: a configuration is saved after 1, 2, 4, … steps, and later ones are compared
 * with it. The same is done at the moments when the head reaches a new cell. If it does so again in the same state, and
 * the cells that it looked at in between stand behind it again, it will do the same for ever (Lin and Radó, 1965). */
#include "theory/turing/run.h"

gboolean
ogden_turing_find_choice (const OgdenAutomaton *machine, guint32 *pair)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();

  for (guint32 i = 0; i < machine->transitions.length; i++)
    {
      const OgdenTransition *t = &machine->transitions.items[i];
      guint32 key[1 + OGDEN_MAX_TAPES] = { t->from }, earlier;

      memcpy (key + 1, t->pop.items, t->pop.length * sizeof *key);
      earlier = ogden_tuples_add (seen, key, 1 + t->pop.length);
      if (earlier < i && pair != NULL)
        memcpy (pair, (const guint32[]){ earlier, i }, 2 * sizeof *pair);
      if (earlier < i)
        return TRUE;
    }
  return FALSE;
}

/* A saved configuration, and how far back the head has gone since. */
typedef struct
{
  OgdenTuringConfiguration saved;
  guint64 count;
  gint64 reach;
} Watch;

static void
save_now_and_then (Watch *watch, const OgdenTuringConfiguration *c)
{
  watch->count++;
  if ((watch->count & (watch->count - 1)) != 0)
    return;
  ogden_turing_clear (&watch->saved);
  watch->saved = ogden_turing_copy (c);
  watch->reach = c->tapes[0].head;
}

static gboolean
has_same_cells (const OgdenTuringConfiguration *earlier, const OgdenTuringConfiguration *later, guint tape, gint64 from,
                gint64 to, guint64 *work)
{
  gint64 shift = later->tapes[tape].head - earlier->tapes[tape].head, step = from <= to ? 1 : -1;

  for (gint64 i = from; i != to + step; i += step, ++*work)
    if (ogden_turing_read (earlier, tape, i) != ogden_turing_read (later, tape, i + shift))
      return FALSE;
  return TRUE;
}

static gboolean
repeats (const Watch *watch, const OgdenTuringConfiguration *c, guint64 *work)
{
  if (watch->count == 0 || watch->saved.state != c->state)
    return FALSE;
  for (guint k = 0; k < c->machine->turing.n_tapes; k++)
    {
      const OgdenTape *tape = &c->tapes[k];

      /* In a loop the visited cells stop growing, so until then the tapes need not be read. */
      if (watch->saved.tapes[k].head != tape->head || watch->saved.tapes[k].leftmost != tape->leftmost ||
          watch->saved.tapes[k].rightmost != tape->rightmost ||
          !has_same_cells (&watch->saved, c, k, tape->head, tape->leftmost, work) ||
          !has_same_cells (&watch->saved, c, k, tape->head, tape->rightmost, work))
        return FALSE;
    }
  return TRUE;
}

/* On a one-way tape, a head that was at the first cell may have hit the end, which a shifted one would not. */
static gboolean
drifts (const Watch *watch, const OgdenTuringConfiguration *c, guint64 *work)
{
  return watch->count > 0 && watch->saved.state == c->state &&
         (c->machine->turing.tape == OGDEN_TAPE_TWO_WAY || watch->reach > 0) &&
         has_same_cells (&watch->saved, c, 0, watch->reach, watch->saved.tapes[0].head, work);
}

/* @watches are for repeats, and for new cells on the left and on the right. Returns the one that shows a loop. */
static const Watch *
make_step (OgdenTuringConfiguration *c, const OgdenTransition *t, Watch watches[3], guint64 *work)
{
  const OgdenTape *tape = &c->tapes[0];
  gint64 leftmost = tape->leftmost, rightmost = tape->rightmost;
  guint64 before = c->moves;
  Watch *edge;

  ogden_turing_sweep (c, t, G_MAXUINT64);
  *work += (c->moves - before) / 16;
  watches[1].reach = MAX (watches[1].reach, tape->head);
  watches[2].reach = MIN (watches[2].reach, tape->head);
  if (repeats (&watches[0], c, work))
    return &watches[0];
  save_now_and_then (&watches[0], c);
  if (t->pop.length > 1 || (tape->head >= leftmost && tape->head <= rightmost))
    return NULL;
  edge = &watches[tape->head < leftmost ? 1 : 2];
  if (drifts (edge, c, work))
    return edge;
  save_now_and_then (edge, c);
  return NULL;
}

static void
run_in_place (OgdenTuringRun *run, OgdenBudget *budget)
{
  OgdenTuringConfiguration *c = &run->last;
  Watch watches[3] = { 0 };

  for (guint64 work = 5; run->end == OGDEN_TURING_UNKNOWN && ogden_budget_spend (budget, work, &run->stopped);)
    {
      guint32 transition = ogden_turing_find_transition (c);
      const Watch *loop;

      if (transition == OGDEN_NONE)
        {
          run->end = ogden_turing_accepts (c) ? OGDEN_TURING_ACCEPTS : OGDEN_TURING_REJECTS;
          break;
        }
      work = 5;
      loop = make_step (c, &run->machine->transitions.items[transition], watches, &work);
      if (loop != NULL)
        {
          run->end = loop == watches ? OGDEN_TURING_REPEATS : OGDEN_TURING_DRIFTS;
          run->repeated = loop->saved.moves;
          run->shift = c->tapes[0].head - loop->saved.tapes[0].head;
        }
    }
  for (guint i = 0; i < G_N_ELEMENTS (watches); i++)
    ogden_turing_clear (&watches[i].saved);
}

static void
add_branch (OgdenTuringRun *run, const OgdenTuringConfiguration *c, OgdenTuringBranch branch, OgdenBudget *budget)
{
  g_auto (OgdenNumbers) packed = { 0 };

  ogden_turing_pack (c, &packed);
  if (ogden_tuples_add (run->configurations, packed.items, packed.length) == run->branches.length)
    OGDEN_PUSH (run->branches) = branch;
  if (run->stopped == NULL)
    ogden_budget_spend (budget, 100 + 5 * (guint64) packed.length, &run->stopped);
}

/* Returns whether the configuration accepts. */
static gboolean
branch_out (OgdenTuringRun *run, guint32 number, OgdenBudget *budget)
{
  g_auto (OgdenTuringConfiguration) c =
      ogden_turing_unpack (run->machine, ogden_tuples_get (run->configurations, number, NULL));
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (run->machine, c.state);

  for (guint i = 0; i < leaving->length; i++)
    if (ogden_turing_applies (&c, &run->machine->transitions.items[leaving->items[i]]))
      {
        g_auto (OgdenTuringConfiguration) next = ogden_turing_copy (&c);

        ogden_turing_move (&next, &run->machine->transitions.items[leaving->items[i]]);
        add_branch (run, &next, (OgdenTuringBranch){ number, leaving->items[i] }, budget);
      }
  return ogden_turing_find_transition (&c) == OGDEN_NONE && ogden_turing_accepts (&c);
}

static void
search (OgdenTuringRun *run, OgdenBudget *budget)
{
  g_auto (OgdenNumbers) backwards = { 0 };
  guint32 number = 0;

  run->configurations = ogden_tuples_new ();
  add_branch (run, &run->first, (OgdenTuringBranch){ OGDEN_NONE }, budget);
  for (; run->stopped == NULL && run->end == OGDEN_TURING_UNKNOWN; number += run->end == OGDEN_TURING_UNKNOWN)
    if (branch_out (run, number, budget))
      run->end = OGDEN_TURING_ACCEPTS;
    else if (number + 1 == run->branches.length)
      run->end = OGDEN_TURING_REJECTS;
  for (; number > 0; number = run->branches.items[number].parent)
    OGDEN_PUSH (backwards) = number;
  while (backwards.length > 0)
    {
      OGDEN_PUSH (run->path) = number = backwards.items[--backwards.length];
      ogden_turing_move (&run->last, &run->machine->transitions.items[run->branches.items[number].transition]);
    }
}

OgdenTuringRun *
ogden_turing_run_new (const OgdenAutomaton *machine, OgdenString input, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenTuringRun) run = g_atomic_rc_box_new0 (OgdenTuringRun);

  run->machine = ogden_automaton_ref (machine);
  run->first = ogden_turing_start (machine, input);
  run->last = ogden_turing_copy (&run->first);
  if (ogden_turing_find_choice (machine, NULL))
    search (run, budget);
  else
    run_in_place (run, budget);
  return ogden_keep_if_limit (&run->stopped, error) ? g_steal_pointer (&run) : NULL;
}

OgdenTuringRun *
ogden_turing_run_ref (const OgdenTuringRun *run)
{
  return g_atomic_rc_box_acquire ((gpointer) run);
}

static void
run_clear (gpointer data)
{
  OgdenTuringRun *run = data;

  ogden_turing_clear (&run->first);
  ogden_turing_clear (&run->last);
  ogden_automaton_unref (run->machine);
  g_clear_error (&run->stopped);
  g_clear_pointer (&run->configurations, ogden_tuples_free);
  g_free (run->branches.items);
  g_free (run->path.items);
}

void
ogden_turing_run_unref (OgdenTuringRun *run)
{
  g_atomic_rc_box_release_full (run, run_clear);
}

guint32
ogden_turing_run_get_next (const OgdenTuringRun *run, const OgdenTuringConfiguration *c)
{
  if (c->moves >= run->last.moves)
    return OGDEN_NONE;
  return run->configurations != NULL ? run->branches.items[run->path.items[c->moves]].transition
                                     : ogden_turing_find_transition (c);
}

gboolean
ogden_turing_run_advance (const OgdenTuringRun *run, OgdenTuringConfiguration *c, guint64 moves, OgdenBudget *budget,
                          GError **error)
{
  while (c->moves < MIN (moves, run->last.moves))
    {
      guint64 before = c->moves;

      ogden_turing_sweep (c, &run->machine->transitions.items[ogden_turing_run_get_next (run, c)],
                          run->configurations != NULL ? 1 : moves - c->moves);
      if (!ogden_budget_spend (budget, 5 + (c->moves - before) / 16, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ogden_turing_decide (const OgdenAutomaton *machine, const OgdenWord *word, gboolean *accepted, OgdenBudget *budget,
                     GError **error)
{
  g_autoptr (OgdenWord) letters = ogden_word_over (word, machine->letters),
                        symbols = ogden_word_over (word, machine->stack_symbols);
  g_autoptr (OgdenTuringRun) run = NULL;

  *accepted = FALSE;
  for (guint i = 0; i < letters->length; i++)
    if (letters->letters[i] >= ogden_alphabet_get_size (machine->letters))
      return TRUE;
  run = ogden_turing_run_new (machine, OGDEN_STRING (symbols->letters, symbols->length), budget, error);
  if (run == NULL)
    return FALSE;
  *accepted = run->end == OGDEN_TURING_ACCEPTS;
  if (run->end == OGDEN_TURING_UNKNOWN)
    g_propagate_error (error, g_steal_pointer (&run->stopped));
  return run->end != OGDEN_TURING_UNKNOWN;
}
