/* Looks for one word with a tree for each action of a conflict, after Isradisaikul and Myers (2015).
 *
 * Beside its item, each side has the symbols that it still has to derive after the conflict. Equal first symbols
 * cancel, and otherwise one of them is expanded. A side with none left grows outwards, which gives it more. The search
 * is over when nothing is left and both sides are whole trees of the same nonterminal. Small trees are tried first. */
#include "base/heap.h"
#include "theory/tables/example-search.h"

/* A side with more symbols left is not followed. */
#define MAX_REST 24

typedef struct
{
  OgdenSides sides;
  guint32 lengths[2];
  OgdenSymbol rests[2][MAX_REST];
} Configuration;

typedef struct
{
  OgdenExampleSearch *search;
  const OgdenSets *sets;
  OgdenTuples *seen;
  OgdenTreeEdits edits;
  OgdenHeap waiting;
  OgdenHeapEntry current;
} Walk;

/* Adds the first terminals of a rest. Returns whether it is nullable, so that anything may come next. */
static gboolean
add_first (const OgdenSets *sets, const Configuration *c, guint side, OgdenBits *set)
{
  for (guint i = 0; i < c->lengths[side]; i++)
    {
      OgdenSymbol symbol = c->rests[side][i];

      if (ogden_grammar_is_terminal (sets->grammar, symbol))
        ogden_bits_add (set, symbol);
      else
        ogden_bits_add_all (set, ogden_sets_get_first (sets, symbol), sets->width);
      if (!sets->slots->nullable[symbol])
        return FALSE;
    }
  return TRUE;
}

/* Whether the two rests can still start alike, and with the lookahead if that has not come yet. */
static gboolean
is_promising (const Walk *walk, const Configuration *c)
{
  guint width = walk->sets->width;
  g_autofree OgdenBits *firsts = g_new0 (OgdenBits, 2 * (gsize) width);
  gboolean open[] = { add_first (walk->sets, c, 0, firsts), add_first (walk->sets, c, 1, firsts + width) };

  if (c->sides.wanting != 0)
    return (open[0] || ogden_bits_has (firsts, walk->search->lookahead)) &&
           (open[1] || ogden_bits_has (firsts + width, walk->search->lookahead));
  for (guint i = 0; i < width; i++)
    if ((firsts[i] & firsts[width + i]) != 0)
      return TRUE;
  return open[0] || open[1];
}

static void
visit (Walk *walk, const Configuration *c, OgdenTreeEdit edit, guint64 cost)
{
  guint32 numbers[5 + 2 * MAX_REST] = { c->sides.state, c->sides.slots[0], c->sides.slots[1], c->sides.wanting,
                                        c->lengths[0] };

  memcpy (numbers + 5, c->rests[0], c->lengths[0] * sizeof (guint32));
  memcpy (numbers + 5 + c->lengths[0], c->rests[1], c->lengths[1] * sizeof (guint32));
  if (!is_promising (walk, c) ||
      ogden_tuples_add (walk->seen, numbers, 5 + c->lengths[0] + c->lengths[1]) < walk->edits.length)
    return;
  ogden_heap_add (&walk->waiting, walk->current.key + cost, walk->edits.length);
  edit.before = walk->edits.length > 0 ? walk->current.item : OGDEN_NONE;
  OGDEN_PUSH (walk->edits) = edit;
}

static Configuration
get_current (const Walk *walk)
{
  guint length;
  const guint32 *numbers = ogden_tuples_get (walk->seen, walk->current.item, &length);
  Configuration c = { { numbers[0], { numbers[1], numbers[2] }, numbers[3] }, { numbers[4], length - 5 - numbers[4] } };

  memcpy (c.rests[0], numbers + 5, c.lengths[0] * sizeof (guint32));
  memcpy (c.rests[1], numbers + 5 + c.lengths[0], c.lengths[1] * sizeof (guint32));
  return c;
}

/* Puts what is after the dot of @slot into a rest, at @place. FALSE if it does not fit. */
static gboolean
insert (const Walk *walk, Configuration *c, guint side, guint place, guint32 slot)
{
  for (const OgdenSlot *s = &walk->sets->slots->slots[slot]; s->next != OGDEN_NONE; s++, place++)
    {
      if (c->lengths[side] == MAX_REST)
        return FALSE;
      memmove (c->rests[side] + place + 1, c->rests[side] + place, (c->lengths[side]++ - place) * sizeof (guint32));
      c->rests[side][place] = s->next;
    }
  return TRUE;
}

static void
drop_first (Configuration *c, guint side)
{
  memmove (c->rests[side], c->rests[side] + 1, --c->lengths[side] * sizeof (guint32));
}

static void
expand (Walk *walk, const Configuration *c, guint side)
{
  const OgdenGrammar *grammar = walk->sets->grammar;
  guint n_rules = 0;
  const guint32 *rules = c->lengths[side] > 0 && ogden_is_nonterminal (grammar, c->rests[side][0])
                             ? ogden_grammar_get_rules_of (grammar, c->rests[side][0], &n_rules)
                             : NULL;

  for (guint k = 0; k < n_rules; k++)
    {
      guint32 slot = walk->sets->slots->of_rule[rules[k]];
      Configuration next = *c;

      /* Against an empty rest, only vanishing helps. */
      if (slot == OGDEN_NONE || (c->lengths[1 - side] == 0 && !walk->sets->slots->slots[slot].nullable))
        continue;
      drop_first (&next, side);
      if (insert (walk, &next, side, 0, slot))
        visit (walk, &next, (OgdenTreeEdit){ 0, OGDEN_EDIT_EXPAND, 1U << side, slot },
               MAX (2 * grammar->rules[rules[k]].n_right, 2) - 1);
    }
}

/* The lookahead itself must be the first to cancel. */
static gboolean
cancel (Walk *walk, const Configuration *c)
{
  Configuration next = *c;

  if (c->rests[0][0] != c->rests[1][0] ||
      (c->sides.wanting != 0 &&
       c->rests[0][0] != ogden_lookahead_to_symbol (walk->sets->grammar, walk->search->lookahead)))
    return FALSE;
  drop_first (&next, 0);
  drop_first (&next, 1);
  next.sides.wanting = 0;
  visit (walk, &next, (OgdenTreeEdit){ 0, OGDEN_EDIT_CANCEL, OGDEN_BOTH_SIDES }, 0);
  return TRUE;
}

static void
add_parents (Walk *walk, const Configuration *c, guint moving)
{
  g_auto (OgdenNumbers) parents = { 0 };

  ogden_list_parents (walk->search, c->sides.state, c->sides.slots[moving & 1 ? 0 : 1], &parents);
  for (guint i = 0; i < parents.length; i++)
    {
      Configuration next = *c;
      gboolean fits = TRUE;

      for (guint side = 0; side < 2; side++)
        if (moving >> side & 1)
          {
            next.sides.slots[side] = ogden_enter_parent (walk->search, parents.items[i]);
            fits &= insert (walk, &next, side, next.lengths[side], parents.items[i] + 1);
          }
      if (fits)
        visit (walk, &next, (OgdenTreeEdit){ 0, OGDEN_EDIT_PARENT, moving, parents.items[i] },
               1 + 2 * ogden_measure_siblings (walk->search, parents.items[i]));
    }
}

static gboolean
is_in_front (const Walk *walk, const Configuration *c, guint side)
{
  return walk->sets->slots->slots[c->sides.slots[side]].dot == 0;
}

/* For a side with nothing left. To go back, it may have to wait for the other one to get a parent. */
static void
grow (Walk *walk, const Configuration *c, guint side)
{
  const OgdenItemSets *automaton = walk->search->table->automaton;
  guint moving = is_in_front (walk, c, side) ? side : 1 - side;

  if (is_in_front (walk, c, moving))
    {
      if (c->sides.slots[moving] != 0)
        add_parents (walk, c, automaton != NULL ? 1U << moving : OGDEN_BOTH_SIDES);
      return;
    }
  OGDEN_GROUP_FOREACH (step, automaton->arriving, c->sides.state)
    {
      Configuration next = *c;

      next.sides = (OgdenSides){ automaton->gotos.items[*step].from,
                                 { c->sides.slots[0] - 1, c->sides.slots[1] - 1 },
                                 c->sides.wanting };
      visit (walk, &next, (OgdenTreeEdit){ 0, OGDEN_EDIT_BACK }, 1);
    }
}

static gboolean
is_unified (const Walk *walk, const Configuration *c)
{
  const OgdenSlot *slots = walk->sets->slots->slots;
  const OgdenRule *rules = walk->sets->grammar->rules;
  const guint32 *at = c->sides.slots;

  if (c->lengths[0] + c->lengths[1] > 0 || !is_in_front (walk, c, 0) || !is_in_front (walk, c, 1))
    return FALSE;
  return at[0] == at[1] || (at[0] != 0 && at[1] != 0 && rules[slots[at[0]].rule].head == rules[slots[at[1]].rule].head);
}

/* From here on both sides have the same parents. */
static gboolean
finish (Walk *walk, const Configuration *c, OgdenTreeEdits *path)
{
  OgdenSides sides = { c->sides.state, { c->sides.slots[0], c->sides.slots[0] }, c->sides.wanting };

  ogden_trace_edits (&walk->edits, walk->current.item, path);
  if (ogden_find_context (walk->search, sides, path))
    return TRUE;
  path->length = 0;
  return FALSE;
}

static void
visit_next (Walk *walk, const Configuration *c)
{
  if (c->lengths[0] > 0 && c->lengths[1] > 0 && cancel (walk, c) &&
      !ogden_is_nonterminal (walk->sets->grammar, c->rests[0][0]))
    return;
  for (guint side = 0; side < 2; side++)
    if (c->lengths[side] == 0)
      grow (walk, c, side);
    else
      expand (walk, c, side);
}

gboolean
ogden_find_unifying_context (OgdenExampleSearch *search, OgdenSides sides, guint effort, OgdenTreeEdits *path)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();
  Walk walk = { search, search->table->sets, seen };
  Configuration c = { { sides.state, { sides.slots[0], sides.slots[1] }, OGDEN_BOTH_SIDES } };
  gboolean found = FALSE;

  if (insert (&walk, &c, 0, 0, sides.slots[0]) && insert (&walk, &c, 1, 0, sides.slots[1]))
    visit (&walk, &c, (OgdenTreeEdit){ 0 }, 0);
  while (!found && !search->gave_up && walk.waiting.entries.length > 0 && walk.edits.length < effort)
    {
      walk.current = ogden_heap_take (&walk.waiting);
      c = get_current (&walk);
      if (is_unified (&walk, &c))
        found = finish (&walk, &c, path);
      else
        visit_next (&walk, &c);
      search->gave_up |= !ogden_budget_spend (search->budget, 500, NULL);
    }
  g_free (walk.edits.items);
  g_free (walk.waiting.entries.items);
  return found;
}
