/* Splits the edges that carry expressions, and eliminates states. */
#include "theory/automata/expressions.h"

#include "base/tuples.h"

void
ogden_regex_trace_clear (OgdenRegexTrace *trace)
{
  g_free (trace->edges.items);
  g_free (trace->steps.items);
}

/* An edge with OGDEN_NONE for its node is an ε-move. */
static void
add_edge (OgdenRegexTrace *trace, guint32 from, guint32 node, guint32 to)
{
  OGDEN_PUSH (trace->edges) = (OgdenRegexEdge){ from, to, node, trace->steps.length, OGDEN_NONE };
}

/* @next chains the states from left to right, which is how they are numbered in the end. */
static guint32
insert_state (OgdenNumbers *next, guint32 after)
{
  guint32 follower = next->items[after];

  OGDEN_PUSH (*next) = follower;
  return next->items[after] = next->length - 1;
}

static void
split_edge (OgdenRegexTrace *trace, OgdenNumbers *next, OgdenRegexEdge edge, OgdenRegexNode node)
{
  guint32 first, last;

  if (node.kind == OGDEN_REGEX_UNION || node.kind == OGDEN_REGEX_OPTION)
    {
      add_edge (trace, edge.from, node.a, edge.to);
      add_edge (trace, edge.from, node.kind == OGDEN_REGEX_UNION ? node.b : OGDEN_NONE, edge.to);
      return;
    }
  first = insert_state (next, edge.from);
  if (node.kind == OGDEN_REGEX_CONCAT)
    {
      add_edge (trace, edge.from, node.a, first);
      add_edge (trace, first, node.b, edge.to);
      return;
    }
  last = node.kind == OGDEN_REGEX_PLUS ? insert_state (next, first) : first;
  add_edge (trace, edge.from, OGDEN_NONE, first);
  add_edge (trace, first, node.a, last);
  if (last != first)
    add_edge (trace, last, OGDEN_NONE, first);
  add_edge (trace, last, OGDEN_NONE, edge.to);
}

static OgdenAutomaton *
read_off (const OgdenRegex *regex, OgdenRegexTrace *trace, const OgdenNumbers *next, OgdenBudget *budget,
          GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_automaton_new (regex->letters);
  g_autofree guint32 *renamed = g_new0 (guint32, next->length);
  g_autoptr (OgdenTuples) made = ogden_tuples_new ();

  for (guint32 q = 0; q != OGDEN_NONE; q = next->items[q])
    {
      if (!ogden_budget_spend (budget, 100, error))
        return NULL;
      renamed[q] = ogden_automaton_add_fresh_state (nfa, NULL);
    }
  nfa->start = 0;
  nfa->states.items[renamed[1]].final = TRUE;
  for (guint k = 0; k < trace->edges.length; k++)
    {
      OgdenRegexEdge *edge = &trace->edges.items[k];
      OgdenRegexNode node =
          edge->node != OGDEN_NONE ? regex->nodes.items[edge->node] : (OgdenRegexNode){ OGDEN_REGEX_EMPTY };
      OgdenSymbol letter = node.kind == OGDEN_REGEX_LETTER ? node.a : OGDEN_NONE;
      guint before = ogden_tuples_get_size (made);

      edge->from = renamed[edge->from];
      edge->to = renamed[edge->to];
      if (edge->died == OGDEN_NONE && node.kind != OGDEN_REGEX_NOTHING &&
          ogden_tuples_add (made, (guint32[]){ edge->from, letter, edge->to }, 3) == before)
        ogden_automaton_connect (nfa, edge->from, letter, edge->to);
    }
  return g_steal_pointer (&nfa);
}

OgdenAutomaton *
ogden_regex_to_nfa (const OgdenRegex *regex, OgdenRegexTrace *trace, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenRegexTrace) own = { 0 };
  g_auto (OgdenNumbers) next = { 0 };

  trace = trace != NULL ? trace : &own;
  OGDEN_PUSH (next) = 1;
  OGDEN_PUSH (next) = OGDEN_NONE;
  add_edge (trace, 0, regex->root, 1);
  for (guint k = 0; k < trace->edges.length; k++)
    {
      OgdenRegexEdge edge = trace->edges.items[k];

      if (!ogden_budget_spend (budget, 20, error))
        return NULL;
      if (edge.node == OGDEN_NONE || regex->nodes.items[edge.node].kind <= OGDEN_REGEX_LETTER)
        continue;
      OGDEN_PUSH (trace->steps) = k;
      trace->edges.items[k].died = trace->steps.length;
      split_edge (trace, &next, edge, regex->nodes.items[edge.node]);
    }
  return read_off (regex, trace, &next, budget, error);
}

typedef struct
{
  OgdenRegex *regex;
  OgdenTuples *known; /* the nodes, so that equal expressions are one */
  OgdenRegexTrace *trace;
  OgdenTuples *pairs;
  OgdenNumbers latest;    /* for each pair of states: its edge */
  OgdenNumbers *touching; /* for each state: its edges, dead ones too */
} Eliminator;

enum
{
  NOTHING,
  EMPTY
};

static guint32
intern (Eliminator *e, OgdenRegexKind kind, guint32 a, guint32 b)
{
  guint32 node = ogden_tuples_add (e->known, (guint32[]){ kind, a, b }, 3);

  return node < e->regex->nodes.length ? node : ogden_regex_add (e->regex, kind, a, b);
}

static guint32
concatenate (Eliminator *e, guint32 a, guint32 b)
{
  if (a == EMPTY || (a == b && e->regex->nodes.items[a].kind == OGDEN_REGEX_STAR))
    return b;
  return b == EMPTY ? a : intern (e, OGDEN_REGEX_CONCAT, a, b);
}

/* The star of x, if @node is xx* or x*x; else OGDEN_NONE. */
static guint32
find_star_of_plus (const Eliminator *e, guint32 node)
{
  const OgdenRegexNode *nodes = e->regex->nodes.items, *n = &nodes[node];

  if (n->kind != OGDEN_REGEX_CONCAT)
    return OGDEN_NONE;
  if (nodes[n->b].kind == OGDEN_REGEX_STAR && nodes[n->b].a == n->a)
    return n->b;
  return nodes[n->a].kind == OGDEN_REGEX_STAR && nodes[n->a].a == n->b ? n->a : OGDEN_NONE;
}

static guint32
unite (Eliminator *e, guint32 a, guint32 b)
{
  OgdenRegexNode first = e->regex->nodes.items[a];
  guint32 other = a == EMPTY ? b : b == EMPTY ? a : OGDEN_NONE;

  if (a == b || (first.kind == OGDEN_REGEX_UNION && (first.a == b || first.b == b)))
    return a;
  if (other == OGDEN_NONE)
    return intern (e, OGDEN_REGEX_UNION, a, b);
  if (e->regex->nodes.items[other].nullable)
    return other;
  return find_star_of_plus (e, other) != OGDEN_NONE ? find_star_of_plus (e, other)
                                                    : intern (e, OGDEN_REGEX_UNION, EMPTY, other);
}

static guint32
repeat (Eliminator *e, guint32 a)
{
  if (e->regex->nodes.items[a].kind == OGDEN_REGEX_UNION && e->regex->nodes.items[a].a == EMPTY)
    a = e->regex->nodes.items[a].b;
  return a == EMPTY || e->regex->nodes.items[a].kind == OGDEN_REGEX_STAR ? a : intern (e, OGDEN_REGEX_STAR, a, 0);
}

/* Adds an edge, or makes @node another choice on the one that is there. */
static void
join (Eliminator *e, guint32 from, guint32 node, guint32 to)
{
  guint32 pair = ogden_tuples_add (e->pairs, (guint32[]){ from, to }, 2);

  if (pair >= e->latest.length)
    OGDEN_PUSH (e->latest) = OGDEN_NONE;
  else
    {
      OgdenRegexEdge *old = &e->trace->edges.items[e->latest.items[pair]];

      old->died = e->trace->steps.length;
      node = unite (e, old->node, node);
    }
  e->latest.items[pair] = OGDEN_PUSH (e->touching[from]) = e->trace->edges.length;
  if (to != from)
    OGDEN_PUSH (e->touching[to]) = e->trace->edges.length;
  add_edge (e->trace, from, node, to);
}

/* About how much the expressions grow if @state goes. It also forgets the dead edges of the state. */
static double
weigh (Eliminator *e, guint32 state)
{
  OgdenNumbers *edges = &e->touching[state];
  double count[2] = { 0 }, size[2] = { 0 }, loop = 0;
  guint kept = 0;

  for (guint i = 0; i < edges->length; i++)
    {
      const OgdenRegexEdge *edge = &e->trace->edges.items[edges->items[i]];

      if (edge->died != OGDEN_NONE)
        continue;
      edges->items[kept++] = edges->items[i];
      if (edge->from == edge->to)
        loop = e->regex->nodes.items[edge->node].size;
      else
        {
          count[edge->from == state]++;
          size[edge->from == state] += e->regex->nodes.items[edge->node].size;
        }
    }
  edges->length = kept;
  return size[0] * (count[1] - 1) + size[1] * (count[0] - 1) + loop * (count[0] * count[1] - 1) +
         (size[0] + size[1] + loop) / 1000;
}

static gboolean
eliminate (Eliminator *e, guint32 state, OgdenBudget *budget, GError **error)
{
  const OgdenNumbers *edges = &e->touching[state];
  guint32 loop = EMPTY;

  OGDEN_PUSH (e->trace->steps) = state;
  for (guint i = 0; i < edges->length; i++)
    {
      OgdenRegexEdge *edge = &e->trace->edges.items[edges->items[i]];

      edge->died = e->trace->steps.length;
      loop = edge->from == edge->to ? repeat (e, edge->node) : loop;
    }
  for (guint i = 0; i < edges->length; i++)
    for (guint k = 0; k < edges->length; k++)
      {
        OgdenRegexEdge in = e->trace->edges.items[edges->items[i]], out = e->trace->edges.items[edges->items[k]];

        if (!ogden_budget_spend (budget, 30, error))
          return FALSE;
        if (in.from != state && out.to != state)
          join (e, in.from, concatenate (e, concatenate (e, in.node, loop), out.node), out.to);
      }
  return TRUE;
}

static gboolean
eliminate_all (Eliminator *e, guint n_states, const OgdenNumbers *order, OgdenBudget *budget, GError **error)
{
  g_autofree gboolean *gone = g_new0 (gboolean, n_states);

  for (guint round = 0; round < n_states; round++)
    {
      guint32 lightest = 0;
      double least = G_MAXDOUBLE;

      for (guint32 q = 0; q < n_states; q++)
        {
          double weight = gone[q] ? G_MAXDOUBLE : weigh (e, q);

          lightest = weight < least ? q : lightest;
          least = MIN (least, weight);
        }
      lightest = round < order->length ? order->items[round] : lightest;
      gone[lightest] = TRUE;
      if (!ogden_budget_spend (budget, 10 * (guint64) n_states, error) || !eliminate (e, lightest, budget, error))
        return FALSE;
    }
  return TRUE;
}

OgdenRegex *
ogden_nfa_to_regex (const OgdenAutomaton *nfa, const OgdenNumbers *order, OgdenRegexTrace *trace, OgdenBudget *budget,
                    GError **error)
{
  guint n = nfa->states.length;
  g_auto (OgdenRegexTrace) own = { 0 };
  g_autoptr (OgdenRegex) regex = ogden_regex_new (nfa->letters);
  g_autoptr (OgdenTuples) known = ogden_tuples_new (), pairs = ogden_tuples_new ();
  g_autofree OgdenNumbers *touching = g_new0 (OgdenNumbers, n + 2);
  Eliminator e = { regex, known, trace != NULL ? trace : &own, pairs, .touching = touching };
  guint32 last;
  gboolean done;

  intern (&e, OGDEN_REGEX_NOTHING, 0, 0);
  intern (&e, OGDEN_REGEX_EMPTY, 0, 0);
  join (&e, n, EMPTY, nfa->start);
  for (guint k = 0; k < nfa->transitions.length; k++)
    {
      const OgdenTransition *t = &nfa->transitions.items[k];
      guint32 node = EMPTY;

      for (guint i = 0; i < t->read.length; i++)
        node = concatenate (&e, node, intern (&e, OGDEN_REGEX_LETTER, t->read.items[i], 0));
      join (&e, t->from, node, t->to);
    }
  for (guint32 q = 0; q < n; q++)
    if (nfa->states.items[q].final)
      join (&e, q, EMPTY, n + 1);
  done = eliminate_all (&e, n, order, budget, error);
  last = ogden_tuples_find (pairs, (guint32[]){ n, n + 1 }, 2);
  regex->root = last != OGDEN_NONE ? e.trace->edges.items[e.latest.items[last]].node : NOTHING;
  for (guint32 q = 0; q < n + 2; q++)
    ogden_numbers_clear (&touching[q]);
  ogden_numbers_clear (&e.latest);
  if (done && regex->nodes.items[regex->root].size > OGDEN_MAX_REGEX_SIZE)
    done = ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("The expression would have more than %u symbols."),
                       OGDEN_MAX_REGEX_SIZE);
  return done ? g_steal_pointer (&regex) : NULL;
}
