/* The shortest way from the items of a conflict out to the start symbol, on which the lookahead comes next. */
#include "base/heap.h"
#include "theory/tables/example-search.h"

void
ogden_list_parents (OgdenExampleSearch *search, guint32 state, guint32 slot, OgdenNumbers *parents)
{
  const OgdenSets *sets = search->table->sets;
  OgdenSymbol head = sets->grammar->rules[sets->slots->slots[slot].rule].head;

  parents->length = 0;
  if (search->table->automaton == NULL)
    {
      OGDEN_GROUP_FOREACH (parent, sets->by_next, head)
        OGDEN_PUSH (*parents) = *parent;
      return;
    }
  if (search->closed_state != state)
    ogden_item_sets_close (search->table->automaton, state, FALSE, &search->closure);
  search->closed_state = state;
  for (guint i = 0; i < search->closure.slots.length; i++)
    if (sets->slots->slots[search->closure.slots.items[i]].next == head)
      OGDEN_PUSH (*parents) = search->closure.slots.items[i];
  search->gave_up |= !ogden_budget_spend (search->budget, 5 * (guint64) search->closure.slots.length, NULL);
}

guint32
ogden_enter_parent (const OgdenExampleSearch *search, guint32 parent)
{
  return search->table->automaton != NULL ? parent : parent - search->table->sets->slots->slots[parent].dot;
}

guint64
ogden_measure_siblings (const OgdenExampleSearch *search, guint32 slot)
{
  const OgdenSlot *own = &search->table->sets->slots->slots[slot];
  guint64 length = 0;

  for (const OgdenSlot *s = own - own->dot; s->next != OGDEN_NONE; s++)
    length += s != own ? search->shortest[s->next].length : 0;
  return MIN (length, OGDEN_SHORTEST_CAP);
}

void
ogden_trace_edits (const OgdenTreeEdits *edits, guint32 last, OgdenTreeEdits *path)
{
  g_auto (OgdenNumbers) backwards = { 0 };

  for (; edits->items[last].before != OGDEN_NONE; last = edits->items[last].before)
    OGDEN_PUSH (backwards) = last;
  while (backwards.length > 0)
    OGDEN_PUSH (*path) = edits->items[backwards.items[--backwards.length]];
}

typedef struct
{
  OgdenExampleSearch *search;
  OgdenTuples *seen;
  OgdenTreeEdits edits;
  OgdenHeap waiting;
  OgdenHeapEntry current;
} Walk;

static void
visit (Walk *walk, OgdenSides sides, OgdenTreeEdit edit, guint64 cost)
{
  guint32 numbers[] = { sides.state, sides.slots[0], sides.slots[1], sides.wanting };

  if (ogden_tuples_add (walk->seen, numbers, G_N_ELEMENTS (numbers)) < walk->edits.length)
    return;
  ogden_heap_add (&walk->waiting, walk->current.key + cost, walk->edits.length);
  OGDEN_PUSH (walk->edits) = edit;
}

/* A side that wants the lookahead takes only a parent that has it next, or that lets it come later. */
static void
visit_parents (Walk *walk, OgdenSides sides, guint moving)
{
  const OgdenSets *sets = walk->search->table->sets;
  g_auto (OgdenNumbers) parents = { 0 };

  ogden_list_parents (walk->search, sides.state, sides.slots[moving & 1 ? 0 : 1], &parents);
  for (guint i = 0; i < parents.length; i++)
    {
      guint32 parent = parents.items[i];
      OgdenSides next = sides;

      if (ogden_sets_rest_starts_with (sets, parent + 1, walk->search->lookahead))
        next.wanting &= ~moving;
      else if ((sides.wanting & moving) != 0 && !sets->slots->slots[parent + 1].nullable)
        continue;
      for (guint side = 0; side < 2; side++)
        if (moving >> side & 1)
          next.slots[side] = ogden_enter_parent (walk->search, parent);
      visit (walk, next, (OgdenTreeEdit){ walk->current.item, OGDEN_EDIT_PARENT, moving, parent },
             1 + 10 * ogden_measure_siblings (walk->search, parent));
    }
}

static void
visit_next (Walk *walk, OgdenSides sides)
{
  const OgdenParseTable *table = walk->search->table;
  guint in_front = 0;

  for (guint side = 0; side < 2; side++)
    if (sides.slots[side] != 0 && table->sets->slots->slots[sides.slots[side]].dot == 0)
      in_front |= 1U << side;
  if (in_front == OGDEN_BOTH_SIDES && table->automaton != NULL &&
      (sides.slots[0] != sides.slots[1] || sides.wanting == 1 || sides.wanting == 2))
    in_front = 1;
  if (in_front != 0)
    {
      visit_parents (walk, sides, in_front);
      return;
    }
  OGDEN_GROUP_FOREACH (step, table->automaton->arriving, sides.state)
    visit (walk,
           (OgdenSides){
               table->automaton->gotos.items[*step].from, { sides.slots[0] - 1, sides.slots[1] - 1 }, sides.wanting },
           (OgdenTreeEdit){ walk->current.item, OGDEN_EDIT_BACK }, 0);
}

gboolean
ogden_find_context (OgdenExampleSearch *search, OgdenSides first, OgdenTreeEdits *path)
{
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();
  Walk walk = { search, seen };
  gboolean found = FALSE;

  visit (&walk, first, (OgdenTreeEdit){ OGDEN_NONE }, 0);
  while (!found && !search->gave_up && walk.waiting.entries.length > 0)
    {
      const guint32 *numbers;

      walk.current = ogden_heap_take (&walk.waiting);
      numbers = ogden_tuples_get (seen, walk.current.item, NULL);
      if (numbers[1] == 0 && numbers[2] == 0)
        found = numbers[3] == 0;
      else
        visit_next (&walk, (OgdenSides){ numbers[0], { numbers[1], numbers[2] }, numbers[3] });
      search->gave_up |= !ogden_budget_spend (search->budget, 200, NULL);
    }
  if (found)
    ogden_trace_edits (&walk.edits, walk.current.item, path);
  g_free (walk.edits.items);
  g_free (walk.waiting.entries.items);
  return found;
}
