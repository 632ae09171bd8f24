/* Right-nulled, binarised GLR parsing (BRNGLR), for the levels at which the parser has a choice. The stack is a graph,
 * a level is a position in the word, and the result is a shared packed forest. All reductions are made at once.
 *
 * A reduction walks down the stack one edge at a time, and all that reach one node with one dotted rule go on as
 * one. That is the binarisation: it keeps the work cubic, and they share the forest node made there.
 *
 * A rule is reduced as soon as the rest of it is nullable, which is what right-nulled means. So no reduction is by the
 * empty word: nullable symbols are stepped over, and their part of the forest comes straight from the grammar. */
#include "theory/parsing/parser-private.h"

#define INITIAL_ENTRIES 64
/* 2⁶⁴ divided by the golden ratio. The high bits of a product with it are well mixed (Fibonacci hashing). */
#define GOLDEN_MULTIPLIER 0x9E3779B97F4A7C15U

typedef struct
{
  guint32 below;
  OgdenSymbol symbol;
  guint32 label;
} Edge;

/* The part of a rule from @slot on reaches from the stack node @node to this level, as the forest node @rest. */
typedef struct
{
  guint32 node;
  guint32 slot;
  guint32 rest;
} Walk;

/* The forest node that reaches from a stack node to this level. A key is a slot, or n_slots plus a symbol. */
typedef struct
{
  guint32 level_after; /* its level plus 1. An entry of another level counts as free, so none is ever cleared */
  guint32 node;
  guint32 key;
  guint32 made;
} Entry;

typedef struct
{
  guint32 parent;
  OgdenPackedNode packed;
} Family;

struct _OgdenGeneral
{
  OGDEN_VECTOR (Edge) edges; /* of all merged nodes */
  OgdenNumbers first_edges;  /* where those of each start, and where the last end */
  OgdenTuples *empty_keys;   /* a key and a level */
  OgdenNumbers empty_nodes;
  guint32 n_filled;

  /* Of this level only. */
  OGDEN_VECTOR (Edge) new_edges;
  OGDEN_VECTOR (Walk) walks;
  OGDEN_VECTOR (Family) families;
  OgdenNumbers states;
  Entry *entries; /* a hash table with open addressing, at most a quarter full */
  guint32 mask;   /* its size, a power of two, minus 1 */
  guint32 n_entries;
};

static OgdenGeneral *
general_new (void)
{
  OgdenGeneral *g = g_new0 (OgdenGeneral, 1);

  OGDEN_PUSH (g->first_edges) = 0;
  g->empty_keys = ogden_tuples_new ();
  g->mask = INITIAL_ENTRIES - 1;
  g->entries = g_new0 (Entry, INITIAL_ENTRIES);
  return g;
}

void
ogden_general_free (OgdenGeneral *general)
{
  g_free (general->edges.items);
  g_free (general->first_edges.items);
  ogden_tuples_free (general->empty_keys);
  g_free (general->empty_nodes.items);
  g_free (general->new_edges.items);
  g_free (general->walks.items);
  g_free (general->families.items);
  g_free (general->states.items);
  g_free (general->entries);
  g_free (general);
}

/* Only the key is mixed. A walk meets stack nodes that lie together, so their entries for one key share cache lines. */
static inline guint32
first_probe (guint32 node, guint32 key)
{
  return node + (guint32) (key * GOLDEN_MULTIPLIER >> 32);
}

/* Double hashing, so that two such runs of entries that collide do not collide again. The shifts put the key above the
 * busy bits of the node, and keep the top 26 bits of the product. An odd step reaches every entry. */
static inline guint32
probe_step (guint32 node, guint32 key)
{
  return (guint32) (((guint64) key << 24 ^ node) * GOLDEN_MULTIPLIER >> 38) | 1;
}

/* The entry for @node and @key on this level, or the free one where it belongs. */
static inline Entry *
find_entry (const OgdenGeneral *g, guint32 level_after, guint32 node, guint32 key)
{
  for (guint32 i = first_probe (node, key);; i += probe_step (node, key))
    {
      Entry *entry = &g->entries[i & g->mask];

      if (entry->level_after != level_after || (entry->node == node && entry->key == key))
        return entry;
    }
}

static void
grow_entries (OgdenGeneral *g, guint32 level_after)
{
  g_autofree Entry *old = g->entries;
  guint32 n_old = g->mask + 1;

  g->mask = n_old * 2 - 1;
  g->entries = g_new0 (Entry, (gsize) n_old * 2);
  for (guint32 i = 0; i < n_old; i++)
    if (old[i].level_after == level_after)
      *find_entry (g, level_after, old[i].node, old[i].key) = old[i];
}

static guint32
add_node (OgdenParsing *p, guint32 key, guint32 start, guint32 end)
{
  guint n_slots = p->lr->slots->n_slots;

  OGDEN_PUSH (p->nodes) = (OgdenForestNode){ key >= n_slots ? key - n_slots : OGDEN_NONE, start, end, 0 };
  return p->n_letters + p->nodes.length - 1;
}

static guint32
get_empty (OgdenParsing *p, guint32 key, guint32 level)
{
  OgdenGeneral *g = p->general;
  guint32 number = ogden_tuples_add (g->empty_keys, (guint32[]){ key, level }, 2);

  if (number == g->empty_nodes.length)
    OGDEN_PUSH (g->empty_nodes) = add_node (p, key, level, level);
  g_assert (g->empty_nodes.items != NULL);
  return g->empty_nodes.items[number];
}

static guint32
get_empty_symbol (OgdenParsing *p, OgdenSymbol symbol, guint32 level)
{
  return symbol == OGDEN_NONE ? OGDEN_NONE : get_empty (p, p->lr->slots->n_slots + symbol, level);
}

static guint32
get_empty_rest (OgdenParsing *p, guint32 slot, guint32 level)
{
  const OgdenSlot *rest = &p->lr->slots->slots[slot];

  if (rest[0].next == OGDEN_NONE || rest[1].next == OGDEN_NONE)
    return get_empty_symbol (p, rest[0].next, level);
  return get_empty (p, slot, level);
}

static void
add_empty_family (OgdenParsing *p, guint32 parent, guint32 slot, guint32 level)
{
  const OgdenSlot *dotted = &p->lr->slots->slots[slot];
  guint32 left = get_empty_symbol (p, dotted->next, level);
  guint32 right = left == OGDEN_NONE ? OGDEN_NONE : get_empty_rest (p, slot + 1, level);

  OGDEN_PUSH (p->general->families) = (Family){ parent, { dotted->rule, left, right } };
}

/* Gives the nodes for the empty word their packed nodes, which may ask for more such nodes. */
static void
fill_empty_nodes (OgdenParsing *p)
{
  OgdenGeneral *g = p->general;
  const OgdenSlots *slots = p->lr->slots;

  for (; g->n_filled < g->empty_nodes.length; g->n_filled++)
    {
      const guint32 *tuple = ogden_tuples_get (g->empty_keys, g->n_filled, NULL);
      guint32 key = tuple[0], level = tuple[1], node = g->empty_nodes.items[g->n_filled];
      const guint32 *rules = NULL;
      guint n_rules = 0;

      if (key < slots->n_slots)
        add_empty_family (p, node, key, level);
      else
        rules = ogden_grammar_get_rules_of (slots->grammar, key - slots->n_slots, &n_rules);
      for (guint r = 0; r < n_rules; r++)
        if (slots->of_rule[rules[r]] != OGDEN_NONE && slots->slots[slots->of_rule[rules[r]]].nullable)
          add_empty_family (p, node, slots->of_rule[rules[r]], level);
      p->lr->work += n_rules + 20;
    }
}

static guint32
add_entry (OgdenParsing *p, Entry *entry, guint32 node, guint32 key)
{
  OgdenGeneral *g = p->general;
  guint32 made = add_node (p, key, p->stack.items[node].level, p->top.level);

  *entry = (Entry){ p->top.level + 1, node, key, made };
  if (++g->n_entries > g->mask / 4)
    grow_entries (g, p->top.level + 1);
  if (key < p->lr->slots->n_slots)
    OGDEN_PUSH (g->walks) = (Walk){ node, key, made };
  else
    OGDEN_PUSH (g->new_edges) = (Edge){ node, key - p->lr->slots->n_slots, made };
  return made;
}

/* A dotted rule, and the forest node for what follows the symbol after its dot. */
typedef struct
{
  guint32 slot;
  guint32 rule;
  guint32 right;
  guint32 key; /* of the forest node that the symbol and @right make; OGDEN_NONE if the symbol stands for both */
} Arrival;

static inline Arrival
plan_arrival (const OgdenSlots *slots, guint32 slot, guint32 right)
{
  const OgdenSlot *dotted = &slots->slots[slot];
  guint32 key = dotted->dot == 0      ? slots->n_slots + slots->grammar->rules[dotted->rule].head
                : right != OGDEN_NONE ? slot
                                      : OGDEN_NONE;

  return (Arrival){ slot, dotted->rule, right, key };
}

/* The symbol after the dot starts at the stack node @node, as @left. */
G_ALWAYS_INLINE static inline void
arrive (OgdenParsing *p, Arrival arrival, guint32 node, guint32 left)
{
  OgdenGeneral *g = p->general;
  Entry *entry;
  guint32 made;

  if (arrival.key == OGDEN_NONE)
    {
      OGDEN_PUSH (g->walks) = (Walk){ node, arrival.slot, left };
      return;
    }
  entry = find_entry (g, p->top.level + 1, node, arrival.key);
  made = entry->level_after == p->top.level + 1 ? entry->made : add_entry (p, entry, node, arrival.key);
  OGDEN_PUSH (g->families) = (Family){ made, { arrival.rule, left, arrival.right } };
}

static inline gboolean
holds (const OgdenParsing *p, guint32 node, guint32 slot)
{
  return ogden_lr_holds (p->lr, p->stack.items[node].state, slot);
}

static void
walk_down (OgdenParsing *p, Walk walk)
{
  const OgdenGeneral *g = p->general;
  OgdenStackNode node = p->stack.items[walk.node];
  guint32 slot = walk.slot - 1;
  OgdenSymbol symbol = p->lr->slots->slots[slot].next;
  Arrival arrival = plan_arrival (p->lr->slots, slot, walk.rest);

  if (node.below != OGDEN_MERGED)
    {
      arrive (p, arrival, node.below, node.label);
      return;
    }
  for (guint32 e = g->first_edges.items[node.label], end = g->first_edges.items[node.label + 1]; e < end; e++)
    {
      Edge edge = g->edges.items[e];

      if (edge.symbol == symbol && holds (p, edge.below, slot))
        arrive (p, arrival, edge.below, edge.label);
    }
  if (p->lr->slots->nullable[symbol] && holds (p, walk.node, slot))
    arrive (p, arrival, walk.node, get_empty_symbol (p, symbol, node.level));
  p->lr->work += (guint64) (g->first_edges.items[node.label + 1] - g->first_edges.items[node.label]) * 4;
}

static guint32
get_state_above (OgdenParsing *p, Edge edge)
{
  if (edge.label < p->n_letters)
    return p->top.state;
  return ogden_lr_get_goto (p->lr, p->stack.items[edge.below].state, edge.symbol);
}

static void
start_reductions (OgdenParsing *p, Edge edge, OgdenSymbol next)
{
  guint32 number = get_state_above (p, edge);
  OgdenLrState state = p->lr->states.items[number];

  for (guint i = 0; i < state.n_kernel; i++)
    {
      OgdenLrItem item = state.kernel[i];

      if (p->lr->slots->slots[item.slot].nullable && ogden_lr_set_has (p->lr, item.lookaheads, next))
        arrive (p, plan_arrival (p->lr->slots, item.slot - 1, get_empty_rest (p, item.slot, p->top.level)), edge.below,
                edge.label);
    }
  p->lr->work += (guint64) state.n_kernel * 4;
}

/* Moves the packed nodes of this level into the forest, those of each node together. */
static void
store_families (OgdenParsing *p, guint32 first_node)
{
  OgdenGeneral *g = p->general;
  guint32 end = p->packed.length;

  for (guint32 i = 0; i < g->families.length; i++)
    p->nodes.items[g->families.items[i].parent - p->n_letters].first_packed++;
  for (guint32 i = first_node; i < p->nodes.length; i++)
    {
      end += p->nodes.items[i].first_packed;
      p->nodes.items[i].first_packed = end;
    }
  while (p->packed.capacity < end)
    p->packed.items = ogden_vector_grow (p->packed.items, &p->packed.capacity, sizeof (OgdenPackedNode));
  p->packed.length = end;
  for (guint32 i = 0; i < g->families.length; i++)
    p->packed.items[--p->nodes.items[g->families.items[i].parent - p->n_letters].first_packed] =
        g->families.items[i].packed;
}

/* Only the edges above which @next can be read are kept. If that is one, and it has one action, the stack is plain
 * again. Returns the state after @next. */
static guint32
make_top (OgdenParsing *p, OgdenSymbol next)
{
  OgdenGeneral *g = p->general;
  guint32 first = g->edges.length, merged;

  g->states.length = 0;
  for (guint32 i = 0; i < g->new_edges.length; i++)
    {
      guint32 state = get_state_above (p, g->new_edges.items[i]);

      if (!ogden_lr_set_has (p->lr, p->lr->states.items[state].first, next))
        continue;
      OGDEN_PUSH (g->edges) = g->new_edges.items[i];
      if (g->states.length == 0 || g->states.items[g->states.length - 1] != state)
        OGDEN_PUSH (g->states) = state;
    }
  if (g->states.length == 0)
    OGDEN_PUSH (g->states) = 0;
  if (g->edges.length == first + 1)
    {
      guint32 action = ogden_lr_get_action (p->lr, g->states.items[0], next);

      p->root = g->edges.items[first].label;
      if (action % 4 == OGDEN_ACTION_SHIFT)
        {
          p->top =
              (OgdenStackNode){ g->states.items[0], p->top.level, p->root, g->edges.items[--g->edges.length].below };
          return action / 4;
        }
    }
  ogden_numbers_make_set (&g->states);
  merged = ogden_lr_merge (p->lr, g->states.items, g->states.length);
  p->top = (OgdenStackNode){ merged, p->top.level, g->first_edges.length - 1, OGDEN_MERGED };
  OGDEN_PUSH (g->first_edges) = g->edges.length;
  return ogden_lr_get_goto (p->lr, merged, next);
}

gboolean
ogden_parsing_take_general_level (OgdenParsing *parsing, OgdenSymbol shifted, OgdenSymbol next, guint32 *state,
                                  GError **error)
{
  OgdenGeneral *g = parsing->general != NULL ? parsing->general : general_new ();
  guint32 first_node = parsing->nodes.length;

  parsing->general = g;
  g->new_edges.length = g->families.length = g->n_entries = 0;
  if (shifted != OGDEN_NONE)
    OGDEN_PUSH (g->new_edges) = (Edge){ parsing->top.below, shifted, parsing->top.label };
  else if (parsing->n_letters == 0)
    parsing->root = get_empty_symbol (parsing, parsing->lr->slots->grammar->start, 0);

  for (guint32 done = 0; done < g->new_edges.length || g->walks.length > 0;)
    {
      if (g->walks.length > 0)
        walk_down (parsing, g->walks.items[--g->walks.length]);
      else
        start_reductions (parsing, g->new_edges.items[done++], next);
      if (!ogden_budget_spend (parsing->budget, parsing->lr->work + 10, error))
        return FALSE;
      parsing->lr->work = 0;
    }
  fill_empty_nodes (parsing);
  store_families (parsing, first_node);
  *state = make_top (parsing, next);
  return TRUE;
}
