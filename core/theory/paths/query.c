/* The worklist of triples, a row at a time. There is a relation on vertices for each symbol, and for each proper prefix
 * of a right side, so the grammar needs no normal form. Row u of a relation holds the vertices that it leads to from u,
 * and is worked out only once it is asked for. The worklist holds the rows that have fresh members: these are passed on
 * together, a machine word at a time where rows are dense. A query to one vertex runs backwards from it. */
#include "theory/paths/query.h"

#include <string.h>

#include "theory/grammar/sets.h"
#include "theory/paths/vertex-set.h"

/* The relation of a prefix, followed by @symbol, is part of the relation @target. */
typedef struct
{
  OgdenSymbol symbol;
  guint32 target;
  OgdenVertexSet *waiting; /* for each v: the rows u whose prefix has reached v, if @symbol is a nonterminal */
} Step;

typedef struct
{
  OgdenVertexSet *rows; /* NULL while all are empty */
  OgdenVertexSet *fresh;
  OgdenBits *marks; /* a terminal: the vertices that have such an edge; a nonterminal: the rows that were asked for */
  OgdenNumbers firsts; /* a nonterminal: the first step of each rule, or OGDEN_NONE for an empty one */
  OgdenNumbers uses;   /* a nonterminal: the steps that have it as their symbol */
  guint32 next;        /* a prefix: its step */
} Relation;

struct _OgdenPairs
{
  guint n;
  gsize width;
  guint32 from;
  guint32 to;
  gboolean backwards;
  OgdenVertexSet *rows;
};

typedef struct
{
  const OgdenGrammar *grammar;
  guint n;
  gsize width;
  OGDEN_VECTOR (Relation) relations; /* those of the symbols first */
  Step *steps;
  guint n_steps;
  OgdenNumbers asked; /* nonterminal and vertex in turn, not yet started */
  OgdenNumbers queue; /* relation and vertex in turn */
  OgdenNumbers members;
  OgdenVertexSet image; /* of the set @source, under the edges of the terminal @followed */
  OgdenBits *source;
  OgdenSymbol followed;
  guint64 work;
  OgdenBudget *budget;
  GError **error;
} Solver;

static void
free_sets (OgdenVertexSet *sets, guint n)
{
  for (guint v = 0; sets != NULL && v < n; v++)
    if (sets[v].capacity != 0)
      ogden_vertex_set_clear (&sets[v]);
  g_free (sets);
}

static void
solver_clear (Solver *s)
{
  for (guint i = 0; i < s->relations.length; i++)
    {
      Relation *relation = &s->relations.items[i];

      free_sets (relation->rows, s->n);
      free_sets (relation->fresh, s->n);
      g_free (relation->marks);
      g_free (relation->firsts.items);
      g_free (relation->uses.items);
    }
  for (guint i = 0; i < s->n_steps; i++)
    free_sets (s->steps[i].waiting, s->n);
  g_free (s->relations.items);
  g_free (s->steps);
  g_free (s->asked.items);
  g_free (s->queue.items);
  g_free (s->members.items);
  ogden_vertex_set_clear (&s->image);
  g_free (s->source);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Solver, solver_clear)

/* The sets are made when the first is needed. Their pages cost nothing until they are written. */
static inline OgdenVertexSet *
get_set (const Solver *s, OgdenVertexSet **sets, guint32 vertex)
{
  if (G_UNLIKELY (*sets == NULL))
    *sets = g_new0 (OgdenVertexSet, s->n);
  return &(*sets)[vertex];
}

OgdenSymbol *
ogden_graph_match_labels (const OgdenGraph *graph, const OgdenGrammar *grammar)
{
  OgdenSymbol *terminals = g_new0 (OgdenSymbol, ogden_alphabet_get_size (graph->labels) + 1);

  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (graph->labels); a++)
    terminals[a] = ogden_alphabet_find (grammar->terminals, ogden_alphabet_get_name (graph->labels, a));
  return terminals;
}

static void
add_rule (Solver *s, const OgdenRule *rule, gboolean backwards)
{
  OGDEN_PUSH (s->relations.items[rule->head].firsts) = rule->n_right > 0 ? s->n_steps : OGDEN_NONE;
  for (guint i = 0; i < rule->n_right; i++)
    {
      OgdenSymbol symbol = rule->right[backwards ? rule->n_right - 1 - i : i];

      OGDEN_PUSH (s->relations.items[symbol].uses) = s->n_steps;
      s->steps[s->n_steps++] = (Step){ symbol, i + 1 < rule->n_right ? s->relations.length : rule->head };
      if (i + 1 < rule->n_right)
        OGDEN_PUSH (s->relations) = (Relation){ .next = s->n_steps };
    }
}

static gboolean
set_up (Solver *s, const OgdenGraph *graph, gboolean backwards)
{
  g_autofree OgdenSymbol *terminals = ogden_graph_match_labels (graph, s->grammar);
  g_autofree gboolean *useful = ogden_grammar_find_useful_rules (s->grammar);
  gsize size = 1;

  if (!ogden_budget_allow (s->budget, (guint64) s->grammar->n_symbols * s->width, sizeof (OgdenBits), s->error))
    return FALSE;
  for (OgdenSymbol symbol = 0; symbol < s->grammar->n_symbols; symbol++)
    OGDEN_PUSH (s->relations) = (Relation){ .marks = ogden_bits_new (s->n) };
  g_assert (s->relations.length > 0);
  for (guint r = 0; r < s->grammar->n_rules; r++)
    size += s->grammar->rules[r].n_right;
  s->steps = g_new0 (Step, size);
  for (guint r = 0; r < s->grammar->n_rules; r++)
    if (useful[r])
      add_rule (s, &s->grammar->rules[r], backwards);
  for (guint k = 0; k < graph->edges.length; k++)
    {
      OgdenEdge edge = graph->edges.items[k];
      guint32 from = backwards ? edge.to : edge.from;
      Relation *relation = terminals[edge.label] != OGDEN_NONE ? &s->relations.items[terminals[edge.label]] : NULL;

      if (!ogden_budget_spend (s->budget, 20, s->error))
        return FALSE;
      if (relation == NULL)
        continue;
      ogden_bits_add (relation->marks, from);
      ogden_vertex_set_add (get_set (s, &relation->rows, from), backwards ? edge.from : edge.to, s->width);
    }
  s->image = (OgdenVertexSet){ 0, OGDEN_DENSE, .bits = ogden_bits_new (s->n) };
  s->source = ogden_bits_new (s->n);
  s->followed = OGDEN_NONE;
  return TRUE;
}

static void
extend (Solver *s, guint32 target, guint32 row, const OgdenVertexSet *more)
{
  Relation *relation = &s->relations.items[target];
  OgdenVertexSet *fresh = get_set (s, &relation->fresh, row);
  gboolean queued = fresh->count > 0;

  s->work += ogden_vertex_set_add_all (get_set (s, &relation->rows, row), fresh, more, s->width);
  if (queued || fresh->count == 0)
    return;
  OGDEN_PUSH (s->queue) = target;
  OGDEN_PUSH (s->queue) = row;
}

static void
ask (Solver *s, OgdenSymbol symbol, guint32 vertex)
{
  if (!ogden_bits_add (s->relations.items[symbol].marks, vertex))
    return;
  OGDEN_PUSH (s->asked) = symbol;
  OGDEN_PUSH (s->asked) = vertex;
}

/* The prefix before @step leads from @row to @vertex. */
static void
take_step (Solver *s, Step *step, guint32 row, guint32 vertex)
{
  const Relation *next = &s->relations.items[step->symbol];

  s->work += 4;
  if (!ogden_grammar_is_terminal (s->grammar, step->symbol))
    {
      ask (s, step->symbol, vertex);
      ogden_vertex_set_add (get_set (s, &step->waiting, vertex), row, s->width);
    }
  if (next->rows != NULL && next->rows[vertex].count > 0)
    extend (s, step->target, row, &next->rows[vertex]);
}

static void
start_row (Solver *s, OgdenSymbol symbol, guint32 row)
{
  const OgdenNumbers *firsts = &s->relations.items[symbol].firsts;

  for (guint i = 0; i < firsts->length; i++)
    if (firsts->items[i] == OGDEN_NONE)
      extend (s, symbol, row, &(OgdenVertexSet){ 1, .near = { row } });
    else
      take_step (s, &s->steps[firsts->items[i]], row, row);
}

/* Sets the image to the ends of the edges that leave the dense set @from. Rows that waited for the same row come one
 * after the other, often with the same fresh members, and then it is already there. */
static void
follow_edges (Solver *s, OgdenSymbol terminal, const OgdenBits *from)
{
  const Relation *edges = &s->relations.items[terminal];
  OgdenBits *image = s->image.bits;
  guint64 work = 0;

  if (terminal == s->followed && memcmp (from, s->source, s->width * sizeof *from) == 0)
    return;
  s->followed = terminal;
  memcpy (s->source, from, s->width * sizeof *from);
  memset (image, 0, s->width * sizeof *image);
  for (gsize i = 0; i < s->width; i++)
    for (OgdenBits word = from[i] & edges->marks[i]; word != 0; word &= word - 1)
      {
        const OgdenVertexSet *ends = &edges->rows[i * 64 + __builtin_ctzll (word)];
        const guint32 *list = ogden_vertex_set_peek (ends);
        guint32 count = ends->count;

        work += count;
        if (ends->capacity == OGDEN_DENSE)
          ogden_bits_add_all (image, ends->bits, s->width);
        else
          for (guint32 k = 0; k < count; k++)
            image[list[k] / 64] |= (OgdenBits) 1 << list[k] % 64;
      }
  s->image.count = MIN (work, s->n);
  s->work += work + s->width;
}

static void
pass_on_prefix (Solver *s, Step *step, guint32 row, const OgdenVertexSet *fresh)
{
  if (fresh->capacity == OGDEN_DENSE && ogden_grammar_is_terminal (s->grammar, step->symbol))
    {
      follow_edges (s, step->symbol, fresh->bits);
      extend (s, step->target, row, &s->image);
      return;
    }
  ogden_vertex_set_list (fresh, &s->members, s->width);
  for (guint i = 0; i < s->members.length; i++)
    take_step (s, step, row, s->members.items[i]);
}

static void
pass_on (Solver *s, guint32 number, guint32 row)
{
  const Relation *relation = &s->relations.items[number];
  OgdenVertexSet fresh = relation->fresh[row];

  relation->fresh[row] = (OgdenVertexSet){ 0 };
  if (number >= s->grammar->n_symbols)
    pass_on_prefix (s, &s->steps[relation->next], row, &fresh);
  for (guint k = 0; k < relation->uses.length; k++)
    {
      const Step *step = &s->steps[relation->uses.items[k]];

      if (step->waiting == NULL)
        continue;
      ogden_vertex_set_list (&step->waiting[row], &s->members, s->width);
      for (guint i = 0; i < s->members.length; i++)
        extend (s, step->target, s->members.items[i], &fresh);
    }
  ogden_vertex_set_clear (&fresh);
}

/* Rows are taken round by round, which lets their fresh members pile up. */
static gboolean
solve (Solver *s)
{
  g_auto (OgdenNumbers) round = { 0 };
  guint taken = 0;

  while (ogden_budget_spend (s->budget, s->work + 10, s->error))
    {
      OgdenNumbers empty = { round.items, 0, round.capacity };

      s->work = 0;
      if (s->asked.length > 0)
        {
          s->asked.length -= 2;
          start_row (s, s->asked.items[s->asked.length], s->asked.items[s->asked.length + 1]);
        }
      else if (taken < round.length)
        {
          pass_on (s, round.items[taken], round.items[taken + 1]);
          taken += 2;
        }
      else if (s->queue.length == 0)
        return TRUE;
      else
        {
          round = s->queue;
          s->queue = empty;
          taken = 0;
        }
    }
  return FALSE;
}

OgdenPairs *
ogden_find_pairs (const OgdenGrammar *grammar, const OgdenGraph *graph, guint32 from, guint32 to, OgdenBudget *budget,
                  GError **error)
{
  guint n = graph->vertices.length;
  OgdenPairs pairs = { n, ogden_bits_width (n), from, to, from == OGDEN_NONE && to != OGDEN_NONE };
  g_auto (Solver) s = { grammar, n, pairs.width, .budget = budget, error };
  guint32 only = pairs.backwards ? to : from;

  if (!set_up (&s, graph, pairs.backwards))
    return NULL;
  for (guint32 v = n; v-- > 0;)
    if (only == OGDEN_NONE || v == only)
      ask (&s, grammar->start, v);
  if (!solve (&s))
    return NULL;
  g_assert (grammar->start < s.relations.length);
  pairs.rows = g_steal_pointer (&s.relations.items[grammar->start].rows);
  return g_memdup2 (&pairs, sizeof pairs);
}

void
ogden_pairs_free (OgdenPairs *pairs)
{
  free_sets (pairs->rows, pairs->n);
  g_free (pairs);
}

static guint32
count_row (const OgdenPairs *pairs, guint32 from)
{
  if (pairs->rows == NULL || (pairs->from != OGDEN_NONE && from != pairs->from))
    return 0;
  if (pairs->to == OGDEN_NONE)
    return pairs->rows[from].count;
  return pairs->backwards ? ogden_vertex_set_has (&pairs->rows[pairs->to], from)
                          : ogden_vertex_set_has (&pairs->rows[from], pairs->to);
}

guint64
ogden_pairs_count (const OgdenPairs *pairs)
{
  guint64 count = 0;

  for (guint32 v = 0; v < pairs->n; v++)
    count += count_row (pairs, v);
  return count;
}

void
ogden_pairs_list (const OgdenPairs *pairs, guint32 from, OgdenNumbers *targets)
{
  targets->length = 0;
  if (count_row (pairs, from) == 0)
    return;
  if (pairs->to != OGDEN_NONE)
    OGDEN_PUSH (*targets) = pairs->to;
  else
    ogden_vertex_set_list (&pairs->rows[from], targets, pairs->width);
  if (pairs->rows[from].capacity != OGDEN_DENSE)
    ogden_numbers_make_set (targets);
}

void
ogden_pairs_get (const OgdenPairs *pairs, guint64 index, guint32 *from, guint32 *to)
{
  g_auto (OgdenNumbers) targets = { 0 };

  for (*from = 0; index >= count_row (pairs, *from); ++*from)
    index -= count_row (pairs, *from);
  ogden_pairs_list (pairs, *from, &targets);
  *to = index < targets.length ? targets.items[index] : OGDEN_NONE;
}
