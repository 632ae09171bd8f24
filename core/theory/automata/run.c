/* Knuth's version of Dijkstra's search, over stretches of runs that leave the stack as they found it.
 *
 * A transition is cut into phases: read, pop each symbol, test the bottom, push each symbol. A place is a state or a
 * phase, with a position in the word. A level is the place just after a push, with the pushed symbol: what happens
 * above that symbol does not depend on what lies below. An item says that a place is reached on a level, and in how few
 * moves. Items are taken in the order of the shortest whole run to them, so the first that accepts is the best. */
#include "theory/automata/run.h"

#include "base/heap.h"

#define GROUND 0
#define MAX_LAST_CONFIGURATIONS 500

/* A number of moves: itself if it is small, else BIG plus an index into a pool. */
typedef guint64 Length;
#define BIG ((Length) 1 << 62)

typedef struct
{
  guint32 transition; /* OGDEN_NONE in a state */
  guint32 phase;      /* the phases done; in a state, that state */
  guint32 position;
} Place;

typedef struct
{
  Length length;   /* from the start of its level */
  guint32 before;  /* the item that it goes on from, on the same level; or OGDEN_NONE */
  guint32 inner;   /* the item of the next level up whose pop led here, or OGDEN_NONE */
  guint32 move;    /* the transition that began in the step from @before, or OGDEN_NONE */
  guint32 sibling; /* chains the callers or the exits of a level */
  gboolean settled;
} Item;

typedef struct
{
  Length prefix;  /* the shortest run to its start */
  guint32 opener; /* the item in which that run pushed the symbol */
  OgdenSymbol symbol;
  guint32 callers;
  guint32 exits;
} Level;

struct _OgdenFoldedRun
{
  OgdenMachine *machine;
  OgdenTransition setup; /* builds the first stack; it has the number after the last transition */
  OgdenNumbers first_stack;
  OgdenTuples *item_keys; /* a level and a place */
  OgdenTuples *level_keys;
  OGDEN_VECTOR (Item) items;
  OGDEN_VECTOR (Level) levels;
  OgdenHeap heap;
  OGDEN_VECTOR (__mpz_struct) pool;

  /* The run is @forced, then the moves to the item @last, then @tail. */
  OgdenNumbers forced;
  guint32 last;
  OgdenNumbers tail;
  OgdenConfiguration folded_end;
  OgdenConfiguration end;
  gboolean accepts;
  mpz_t length;
};

static void
add_length_to (const OgdenFoldedRun *run, mpz_ptr sum, Length length)
{
  if (length >= BIG)
    mpz_add (sum, sum, &run->pool.items[length - BIG]);
  else
    {
      OGDEN_NUMBER (small);

      mpz_import (small, 1, 1, sizeof length, 0, 0, &length);
      mpz_add (sum, sum, small);
    }
}

static Length
add_lengths (OgdenFoldedRun *run, Length a, Length b)
{
  mpz_ptr sum;

  if (a + b < BIG || a == 0 || b == 0)
    return a + b;
  sum = &OGDEN_PUSH (run->pool);
  mpz_init (sum);
  add_length_to (run, sum, a);
  add_length_to (run, sum, b);
  return BIG + run->pool.length - 1;
}

static int
compare_lengths (gconstpointer data, Length a, Length b)
{
  const OgdenFoldedRun *run = data;

  return a >= BIG && b >= BIG ? mpz_cmp (&run->pool.items[a - BIG], &run->pool.items[b - BIG]) : (a > b) - (a < b);
}

static const OgdenTransition *
get_transition (const OgdenFoldedRun *run, guint32 number)
{
  const OgdenAutomaton *automaton = run->machine->automaton;

  return number < automaton->transitions.length ? &automaton->transitions.items[number] : &run->setup;
}

static guint32
get_level (const OgdenFoldedRun *run, guint32 item)
{
  return *ogden_tuples_get (run->item_keys, item, NULL);
}

static Place
get_place (const OgdenFoldedRun *run, guint32 item)
{
  const guint32 *key = ogden_tuples_get (run->item_keys, item, NULL);

  return (Place){ key[1], key[2], key[3] };
}

/* A transition with no phase left is in its target. */
static Place
normalize (const OgdenFoldedRun *run, Place place)
{
  const OgdenTransition *t = get_transition (run, place.transition);

  return place.phase == t->pop.length + t->at_bottom + t->push.length ? (Place){ OGDEN_NONE, t->to, place.position }
                                                                      : place;
}

static Place
get_next_place (const OgdenFoldedRun *run, guint32 item)
{
  Place place = get_place (run, item);

  place.phase++;
  return normalize (run, place);
}

static void
offer (OgdenFoldedRun *run, guint32 level, Place place, Item way)
{
  guint32 item =
      ogden_tuples_add (run->item_keys, (guint32[]){ level, place.transition, place.phase, place.position }, 4);

  if (item == run->items.length)
    OGDEN_PUSH (run->items) = way;
  else if (!run->items.items[item].settled && compare_lengths (run, way.length, run->items.items[item].length) < 0)
    run->items.items[item] = way;
  else
    return;
  ogden_heap_add (&run->heap, add_lengths (run, run->levels.items[level].prefix, way.length), item);
}

static void
come_down (OgdenFoldedRun *run, guint32 caller, guint32 exit)
{
  offer (run, get_level (run, caller), get_next_place (run, exit),
         (Item){ add_lengths (run, run->items.items[caller].length, run->items.items[exit].length), caller, exit,
                 OGDEN_NONE });
}

/* These three return the work that they did. */
static guint
take_push (OgdenFoldedRun *run, OgdenHeapEntry entry, OgdenSymbol symbol)
{
  Place place = get_next_place (run, entry.item);
  guint32 level =
      ogden_tuples_add (run->level_keys, (guint32[]){ symbol, place.transition, place.phase, place.position }, 4);
  guint work = 1;

  if (level == run->levels.length)
    {
      OGDEN_PUSH (run->levels) = (Level){ entry.key, entry.item, symbol, OGDEN_NONE, OGDEN_NONE };
      offer (run, level, place, (Item){ 0, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE });
    }
  run->items.items[entry.item].sibling = run->levels.items[level].callers;
  run->levels.items[level].callers = entry.item;
  for (guint32 exit = run->levels.items[level].exits; exit != OGDEN_NONE; exit = run->items.items[exit].sibling, work++)
    come_down (run, entry.item, exit);
  return work;
}

static guint
take_pop (OgdenFoldedRun *run, guint32 item, Level *level)
{
  guint work = 1;

  run->items.items[item].sibling = level->exits;
  level->exits = item;
  for (guint32 caller = level->callers; caller != OGDEN_NONE; caller = run->items.items[caller].sibling, work++)
    come_down (run, caller, item);
  return work;
}

static guint
take_state (OgdenFoldedRun *run, guint32 item, guint32 level, Place place)
{
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (run->machine->automaton, place.phase);

  for (guint k = 0; k < leaving->length; k++)
    {
      const OgdenTransition *t = get_transition (run, leaving->items[k]);

      if ((t->pop.length == 0 || t->pop.items[0] == run->levels.items[level].symbol) &&
          ogden_machine_sees (run->machine, place.position, t))
        offer (run, level,
               normalize (run, (Place){ leaving->items[k], 0, place.position + (t->stays ? 0 : t->read.length) }),
               (Item){ add_lengths (run, run->items.items[item].length, 1), item, OGDEN_NONE, leaving->items[k] });
    }
  return leaving->length / 4 + 1;
}

static guint
take (OgdenFoldedRun *run, OgdenHeapEntry entry)
{
  guint32 level = get_level (run, entry.item);
  Place place = get_place (run, entry.item);
  const OgdenTransition *t = get_transition (run, place.transition);

  if (place.transition == OGDEN_NONE)
    {
      run->accepts = ogden_machine_is_accepting (
          run->machine, (OgdenConfiguration){ place.phase, place.position, level == GROUND ? OGDEN_EMPTY_STACK : 0 });
      if (run->accepts || run->last == OGDEN_NONE || place.position > get_place (run, run->last).position)
        run->last = entry.item;
      return run->accepts ? 1 : take_state (run, entry.item, level, place);
    }
  if (place.phase < t->pop.length)
    return t->pop.items[place.phase] == run->levels.items[level].symbol
               ? take_pop (run, entry.item, &run->levels.items[level])
               : 1;
  if (place.phase >= t->pop.length + t->at_bottom)
    return take_push (run, entry, t->push.items[t->pop.length + t->at_bottom + t->push.length - 1 - place.phase]);
  if (level == GROUND)
    offer (run, level, get_next_place (run, entry.item),
           (Item){ run->items.items[entry.item].length, entry.item, OGDEN_NONE, OGDEN_NONE });
  return 1;
}

static gboolean
search (OgdenFoldedRun *run, OgdenConfiguration start, OgdenBudget *budget, GError **error)
{
  ogden_machine_list_stack (run->machine, start.stack, G_MAXUINT, &run->first_stack);
  run->setup = (OgdenTransition){ .to = start.state, .push = { run->first_stack.items, run->first_stack.length } };
  ogden_tuples_add (run->level_keys, NULL, 0);
  OGDEN_PUSH (run->levels) = (Level){ 0, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE };
  offer (run, GROUND, normalize (run, (Place){ run->machine->automaton->transitions.length, 0, start.position }),
         (Item){ 0, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE });
  while (run->heap.entries.length > 0 && !run->accepts)
    {
      OgdenHeapEntry entry = ogden_heap_take (&run->heap);

      if (run->items.items[entry.item].settled)
        continue;
      run->items.items[entry.item].settled = TRUE;
      if (!ogden_budget_spend (budget, 40 * (guint64) take (run, entry), error))
        return FALSE;
    }
  return TRUE;
}

/* A walk through the folded run. What is left is a stack of tasks, each an item and one of these. */
enum
{
  WHOLE, /* the moves to it from the start of its level */
  MOVE,  /* its own move */
  ENTER, /* the push that opens its level */
  LEAVE, /* the pop that closes its level */
};

static void
plan (OgdenNumbers *tasks, guint32 item, guint32 kind)
{
  OGDEN_PUSH (*tasks) = item;
  OGDEN_PUSH (*tasks) = kind;
}

static void
plan_parts (const OgdenFoldedRun *run, OgdenNumbers *tasks, guint32 number)
{
  const Item *item = &run->items.items[number];

  if (item->move != OGDEN_NONE)
    plan (tasks, number, MOVE);
  if (item->inner != OGDEN_NONE)
    {
      plan (tasks, item->inner, LEAVE);
      plan (tasks, item->inner, WHOLE);
      plan (tasks, item->inner, ENTER);
    }
  plan (tasks, item->before, WHOLE);
}

/* Passes over @skip moves, and over all that is no move after them. Returns the stack there. */
static guint32
seek (OgdenFoldedRun *run, OgdenNumbers *tasks, mpz_ptr skip)
{
  guint32 stack = OGDEN_EMPTY_STACK;
  OGDEN_NUMBER (length);

  for (guint32 item = run->last; item != OGDEN_NONE; item = run->levels.items[get_level (run, item)].opener)
    {
      plan (tasks, item, WHOLE);
      if (get_level (run, item) != GROUND)
        plan (tasks, item, ENTER);
    }
  while (tasks->length > 0 && (tasks->items[tasks->length - 1] != MOVE || mpz_sgn (skip) > 0))
    {
      guint32 kind = tasks->items[--tasks->length], item = tasks->items[--tasks->length];

      mpz_set_ui (length, kind == MOVE);
      if (kind == ENTER)
        stack = ogden_machine_push (run->machine, stack, run->levels.items[get_level (run, item)].symbol);
      else if (kind == LEAVE)
        stack = ogden_tuples_get (run->machine->stacks, stack, NULL)[1];
      else if (kind == WHOLE)
        add_length_to (run, length, run->items.items[item].length);
      if (mpz_cmp (length, skip) <= 0)
        mpz_sub (skip, skip, length);
      else
        plan_parts (run, tasks, item);
    }
  return stack;
}

/* Looks among the nearest configurations for one with no move. */
static void
find_tail (OgdenFoldedRun *run)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (OgdenMove));
  g_auto (OgdenNumbers) parents = { 0 }, moves = { 0 }, backwards = { 0 };
  guint32 at = 0;

  ogden_tuples_add (seen, (guint32[]){ run->end.state, run->end.stack }, 2);
  g_array_append_vals (found, &(OgdenMove){ OGDEN_NONE, run->end }, 1);
  for (OGDEN_PUSH (parents) = OGDEN_NONE;; at++)
    {
      if (at == MIN (found->len, MAX_LAST_CONFIGURATIONS))
        return;
      ogden_machine_list_moves (run->machine, g_array_index (found, OgdenMove, at).configuration, &moves);
      if (moves.length == 0)
        break;
      for (guint k = 0; k < moves.length && found->len < MAX_LAST_CONFIGURATIONS; k++)
        {
          OgdenMove next = { moves.items[k],
                             ogden_machine_move (run->machine, g_array_index (found, OgdenMove, at).configuration,
                                                 moves.items[k]) };

          if (ogden_tuples_add (seen, (guint32[]){ next.configuration.state, next.configuration.stack }, 2) <
              found->len)
            continue;
          g_array_append_val (found, next);
          OGDEN_PUSH (parents) = at;
        }
    }
  run->end = g_array_index (found, OgdenMove, at).configuration;
  for (; at != 0 && at < parents.length; at = parents.items[at])
    OGDEN_PUSH (backwards) = g_array_index (found, OgdenMove, at).transition;
  while (backwards.length > 0)
    OGDEN_PUSH (run->tail) = backwards.items[--backwards.length];
}

OgdenFoldedRun *
ogden_find_run (OgdenMachine *machine, const OgdenNumbers *forced, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenFoldedRun) run = g_new0 (OgdenFoldedRun, 1);
  OgdenConfiguration start = ogden_machine_start (machine);
  g_auto (OgdenNumbers) tasks = { 0 };
  OGDEN_NUMBER (skip);
  Place place;

  *run = (OgdenFoldedRun){ machine, .item_keys = ogden_tuples_new (), ogden_tuples_new (), .last = OGDEN_NONE };
  run->heap = (OgdenHeap){ .compare = compare_lengths, run };
  mpz_init (run->length);
  for (guint i = 0; forced != NULL && i < forced->length; i++)
    start = ogden_machine_move (machine, start, OGDEN_PUSH (run->forced) = forced->items[i]);
  if (!search (run, start, budget, error))
    return NULL;
  add_length_to (run, run->length, run->levels.items[get_level (run, run->last)].prefix);
  add_length_to (run, run->length, run->items.items[run->last].length);
  mpz_set (skip, run->length);
  place = get_place (run, run->last);
  run->end = (OgdenConfiguration){ place.phase, place.position, seek (run, &tasks, skip) };
  /* An accept command only looks at the stack. */
  if (place.phase == OGDEN_NONE && mpz_sgn (run->length) > 0)
    {
      mpz_sub_ui (skip, run->length, 1);
      run->end.stack = seek (run, &tasks, skip);
    }
  run->folded_end = run->end;
  if (!run->accepts)
    find_tail (run);
  mpz_add_ui (run->length, run->length, run->forced.length + run->tail.length);
  return g_steal_pointer (&run);
}

void
ogden_run_free (OgdenFoldedRun *run)
{
  for (guint i = 0; i < run->pool.length; i++)
    mpz_clear (&run->pool.items[i]);
  mpz_clear (run->length);
  ogden_tuples_free (run->item_keys);
  ogden_tuples_free (run->level_keys);
  g_free (run->first_stack.items);
  g_free (run->items.items);
  g_free (run->levels.items);
  g_free (run->heap.entries.items);
  g_free (run->pool.items);
  g_free (run->forced.items);
  g_free (run->tail.items);
  g_free (run);
}

gboolean
ogden_run_accepts (const OgdenFoldedRun *run)
{
  return run->accepts;
}

mpz_srcptr
ogden_run_get_length (const OgdenFoldedRun *run)
{
  return run->length;
}

OgdenConfiguration
ogden_run_get_end (const OgdenFoldedRun *run)
{
  return run->end;
}

/* While there are moves to @skip, the list keeps only the latest configuration. */
static void
add_move (OgdenFoldedRun *run, GArray *moves, guint32 transition, mpz_ptr skip)
{
  OgdenMove *latest = &g_array_index (moves, OgdenMove, moves->len - 1);
  OgdenMove move = { transition, ogden_machine_move (run->machine, latest->configuration, transition) };

  if (mpz_sgn (skip) == 0)
    g_array_append_val (moves, move);
  else
    {
      latest->configuration = move.configuration;
      mpz_sub_ui (skip, skip, 1);
    }
}

GArray *
ogden_run_list (OgdenFoldedRun *run, mpz_srcptr skip, guint limit, OgdenBudget *budget, GError **error)
{
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (OgdenMove));
  g_auto (OgdenNumbers) tasks = { 0 };
  OGDEN_NUMBER (left);
  guint32 stack;

  mpz_set (left, skip);
  g_array_append_vals (moves, &(OgdenMove){ OGDEN_NONE, ogden_machine_start (run->machine) }, 1);
  for (guint i = 0; i < run->forced.length && (moves->len <= limit || mpz_sgn (left) > 0); i++)
    add_move (run, moves, run->forced.items[i], left);
  stack = seek (run, &tasks, left);
  if (mpz_cmp_ui (skip, run->forced.length) > 0)
    {
      Place place =
          tasks.length > 0 ? get_place (run, run->items.items[tasks.items[tasks.length - 2]].before) : (Place){ 0 };

      g_array_index (moves, OgdenMove, 0).configuration =
          tasks.length > 0 ? (OgdenConfiguration){ place.phase, place.position, stack } : run->folded_end;
    }
  while (tasks.length > 0 && moves->len <= limit)
    {
      guint32 kind = tasks.items[--tasks.length], item = tasks.items[--tasks.length];

      if (!ogden_budget_spend (budget, 10, error))
        return NULL;
      if (kind == MOVE)
        add_move (run, moves, run->items.items[item].move, left);
      else if (kind == WHOLE && run->items.items[item].length > 0)
        plan_parts (run, &tasks, item);
    }
  for (guint i = 0; i < run->tail.length && (moves->len <= limit || mpz_sgn (left) > 0); i++)
    add_move (run, moves, run->tail.items[i], left);
  return g_steal_pointer (&moves);
}
