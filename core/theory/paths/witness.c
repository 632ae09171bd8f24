/* Earley's items on a graph, taken shortest first as in Knuth's version of Dijkstra's search. An item (r, i, u, v) says
 * that the first i symbols of rule r lead from u to v. The first whole item for (A, u, v) is a shortest one. */
#include "theory/paths/witness.h"

#include "base/heap.h"
#include "base/tuples.h"
#include "theory/parsing/trees.h"
#include "theory/paths/edges.h"

#define LONGEST ((guint64) 1 << 62)

typedef struct
{
  guint64 length;
  guint32 before;  /* one symbol earlier, or OGDEN_NONE */
  guint32 child;   /* for that symbol: an edge, or a whole item */
  guint32 sibling; /* chains the items that wait for a call, or that answer it */
  gboolean settled;
} Item;

typedef struct
{
  guint32 waiting;
  guint32 answers;
} Call;

struct _OgdenWitnesses
{
  const OgdenGrammar *grammar;
  const OgdenGraph *graph;
  OgdenSymbol *terminals;
  guint32 *first_edge; /* for each vertex; the others follow through @next_edge */
  guint32 *next_edge;
  guint32 *seen_at; /* for each terminal: 1 more than a vertex that an edge with it leaves */
  OgdenTuples *item_keys;
  OgdenTuples *call_keys; /* (A, u) */
  OgdenTuples *triples;
  OgdenNumbers best; /* the item of each triple */
  OGDEN_VECTOR (Item) items;
  OGDEN_VECTOR (Call) calls;
  OgdenHeap heap;
};

OgdenWitnesses *
ogden_witnesses_new (const OgdenGrammar *grammar, const OgdenGraph *graph)
{
  OgdenWitnesses w = { grammar,
                       graph,
                       ogden_graph_match_labels (graph, grammar),
                       g_new (guint32, graph->vertices.length + 1),
                       g_new (guint32, graph->edges.length + 1),
                       g_new0 (guint32, grammar->n_symbols),
                       ogden_tuples_new (),
                       ogden_tuples_new (),
                       ogden_tuples_new () };

  for (guint32 v = 0; v < graph->vertices.length; v++)
    w.first_edge[v] = OGDEN_NONE;
  for (guint32 k = graph->edges.length; k-- > 0;)
    {
      w.next_edge[k] = w.first_edge[graph->edges.items[k].from];
      w.first_edge[graph->edges.items[k].from] = k;
    }
  return g_memdup2 (&w, sizeof w);
}

void
ogden_witnesses_free (OgdenWitnesses *witnesses)
{
  g_free (witnesses->terminals);
  g_free (witnesses->first_edge);
  g_free (witnesses->next_edge);
  g_free (witnesses->seen_at);
  ogden_tuples_free (witnesses->item_keys);
  ogden_tuples_free (witnesses->call_keys);
  ogden_tuples_free (witnesses->triples);
  g_free (witnesses->best.items);
  g_free (witnesses->items.items);
  g_free (witnesses->calls.items);
  g_free (witnesses->heap.entries.items);
  g_free (witnesses);
}

typedef struct
{
  guint32 rule;
  guint32 done;
  guint32 from;
  guint32 to;
} Key;

static Key
get_key (const OgdenWitnesses *w, guint32 item)
{
  const guint32 *key = ogden_tuples_get (w->item_keys, item, NULL);

  return (Key){ key[0], key[1], key[2], key[3] };
}

static void
offer (OgdenWitnesses *w, Key key, Item way)
{
  guint32 item = ogden_tuples_add (w->item_keys, (guint32[]){ key.rule, key.done, key.from, key.to }, 4);

  if (item == w->items.length)
    OGDEN_PUSH (w->items) = way;
  else if (way.length < w->items.items[item].length)
    w->items.items[item] = way;
  else
    return;
  ogden_heap_add (&w->heap, way.length, item);
}

static void
advance (OgdenWitnesses *w, guint32 item, guint32 child, guint64 length, guint32 to)
{
  Key key = get_key (w, item);

  offer (w, (Key){ key.rule, key.done + 1, key.from, to },
         (Item){ MIN (LONGEST, w->items.items[item].length + length), item, child });
}

static void
mark_terminals (OgdenWitnesses *w, guint32 vertex)
{
  for (guint32 k = w->first_edge[vertex]; k != OGDEN_NONE; k = w->next_edge[k])
    if (w->terminals[w->graph->edges.items[k].label] != OGDEN_NONE)
      w->seen_at[w->terminals[w->graph->edges.items[k].label]] = vertex + 1;
}

static gboolean
can_start (const OgdenWitnesses *w, const OgdenRule *rule, guint32 vertex)
{
  return rule->n_right == 0 || !ogden_grammar_is_terminal (w->grammar, rule->right[0]) ||
         w->seen_at[rule->right[0]] == vertex + 1;
}

static Call *
ask (OgdenWitnesses *w, OgdenSymbol symbol, guint32 vertex)
{
  guint32 call = ogden_tuples_add (w->call_keys, (guint32[]){ symbol, vertex }, 2);
  guint n;
  const guint32 *rules = ogden_grammar_get_rules_of (w->grammar, symbol, &n);

  if (call < w->calls.length)
    return &w->calls.items[call];
  OGDEN_PUSH (w->calls) = (Call){ OGDEN_NONE, OGDEN_NONE };
  mark_terminals (w, vertex);
  for (guint i = 0; i < n; i++)
    if (can_start (w, &w->grammar->rules[rules[i]], vertex))
      offer (w, (Key){ rules[i], 0, vertex, vertex }, (Item){ 0, OGDEN_NONE, OGDEN_NONE });
  return &w->calls.items[call];
}

/* Returns the work that it did. */
static guint
take (OgdenWitnesses *w, guint32 item)
{
  Key key = get_key (w, item);
  const OgdenRule *rule = &w->grammar->rules[key.rule];
  gboolean whole = key.done == rule->n_right;
  guint work = 1;
  Call *call;

  if (!whole && ogden_grammar_is_terminal (w->grammar, rule->right[key.done]))
    {
      for (guint32 k = w->first_edge[key.to]; k != OGDEN_NONE; k = w->next_edge[k], work++)
        if (w->terminals[w->graph->edges.items[k].label] == rule->right[key.done])
          advance (w, item, k, 1, w->graph->edges.items[k].to);
      return work;
    }
  if (whole && ogden_tuples_add (w->triples, (guint32[]){ rule->head, key.from, key.to }, 3) < w->best.length)
    return work;
  if (whole)
    OGDEN_PUSH (w->best) = item;
  call = whole ? ask (w, rule->head, key.from) : ask (w, rule->right[key.done], key.to);
  w->items.items[item].sibling = whole ? call->answers : call->waiting;
  *(whole ? &call->answers : &call->waiting) = item;
  for (guint32 other = whole ? call->waiting : call->answers; other != OGDEN_NONE;
       other = w->items.items[other].sibling, work++)
    {
      guint32 answer = whole ? item : other;

      advance (w, whole ? other : item, answer, w->items.items[answer].length, get_key (w, answer).to);
    }
  return work;
}

/* What is left to do is a stack of pairs: whether it is an edge, and that edge or a whole item. */
static OgdenTree *
build_tree (const OgdenWitnesses *w, guint32 root, OgdenNumbers *edges, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenNumbers) todo = { 0 }, rules = { 0 };

  OGDEN_PUSH (todo) = root;
  for (OGDEN_PUSH (todo) = FALSE; todo.length > 0;)
    {
      guint32 is_edge = todo.items[--todo.length], item = todo.items[--todo.length];

      if (!ogden_budget_spend (budget, 30, error))
        return NULL;
      if (w->items.items[root].length > OGDEN_MAX_TREE_NODES || rules.length > OGDEN_MAX_TREE_NODES)
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("The tree of a shortest path has more than %u nodes."),
                       OGDEN_MAX_TREE_NODES);
          return NULL;
        }
      if (is_edge)
        {
          OGDEN_PUSH (*edges) = item;
          continue;
        }
      OGDEN_PUSH (rules) = get_key (w, item).rule;
      for (; w->items.items[item].before != OGDEN_NONE; item = w->items.items[item].before)
        {
          Key key = get_key (w, item);

          OGDEN_PUSH (todo) = w->items.items[item].child;
          OGDEN_PUSH (todo) = ogden_grammar_is_terminal (w->grammar, w->grammar->rules[key.rule].right[key.done - 1]);
        }
    }
  return ogden_tree_new (w->grammar, w->grammar->start, rules.items, rules.length);
}

OgdenTree *
ogden_witnesses_find (OgdenWitnesses *witnesses, guint32 from, guint32 to, OgdenNumbers *edges, OgdenBudget *budget,
                      GError **error)
{
  OgdenWitnesses *w = witnesses;
  guint32 goal[] = { w->grammar->start, from, to }, triple;

  edges->length = 0;
  ask (w, w->grammar->start, from);
  while ((triple = ogden_tuples_find (w->triples, goal, 3)) == OGDEN_NONE && w->heap.entries.length > 0)
    {
      guint32 item = ogden_heap_take (&w->heap).item;

      if (w->items.items[item].settled)
        continue;
      w->items.items[item].settled = TRUE;
      if (!ogden_budget_spend (budget, 40 * (guint64) take (w, item), error))
        return NULL;
    }
  return triple != OGDEN_NONE ? build_tree (w, w->best.items[triple], edges, budget, error) : NULL;
}
