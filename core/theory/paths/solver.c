/* The worklist of triples, a row at a time. There is a relation on vertices for each nonterminal, and for each prefix
 * of a right side that a nonterminal follows. Row u of a relation holds the vertices that it leads to from u, and
 * exists only once it is needed. In each round the rows pass on their fresh members.
 *
 * The vertices are dealt out to parts, one for each core, and a part changes only the rows of its own vertices. A round
 * has two halves, so that no part reads what another is writing: in the first no row changes, and in the second the
 * parts read from each other only what they wrote down in the first. */
#include "theory/paths/solver.h"

#include "base/parallel.h"
#include "theory/paths/edges.h"
#include "theory/paths/pages.h"
#include "theory/paths/prefixes.h"

#define MAX_PARTS 4
#define ROWS_WORTH_THREADS 200
#define FEW_TERMINALS 4
#define FEW_PREFIXES 4
#define MAX_WAITING 256

typedef struct
{
  guint32 relation; /* a nonterminal, or n_symbols more than the number of a prefix */
  guint32 vertex;
  OgdenVertexSet members;
  guint32 fresh; /* 1 more than the number of its last note in the part's log, or 0 */
} Row;

/* Vertices that wait for a row of the last symbol of @prefix. */
typedef struct _Waiting Waiting;
struct _Waiting
{
  Waiting *next;
  guint32 prefix;
  guint16 length;
  guint16 capacity;
  guint32 origins[];
};

/* A set for a relation or a prefix, as a stretch of a list of chunks. */
typedef struct
{
  guint32 number;
  guint32 vertex;
  guint32 start;
  guint32 length;
} Note;

typedef struct
{
  OGDEN_VECTOR (Note) notes;
  OgdenChunks chunks;
} Notes;

typedef struct _Solver Solver;

typedef struct
{
  const Solver *solver;
  OgdenArena arena;
  OgdenPages rows;
  OgdenPages waitlists; /* of its own vertices, for the rows of any part */
  OGDEN_VECTOR (Row *) queue;
  Notes log;     /* the fresh members of the rows in the queue; a note's number is what the row had as fresh before */
  Notes news;    /* the fresh members of its rows of nonterminals */
  Notes asked;   /* vertices that need a row of a nonterminal */
  Notes reached; /* where a prefix leads from one of its vertices */
  Notes todo;
  OgdenUnion sum;
  OgdenChunks fresh;
  OgdenNumbers terminals;
  OgdenBudget *budget;
  GError *error;
  char padding[64]; /* two cores must not write to one line of the cache */
} Part;

struct _Solver
{
  OgdenPrefixes prefixes;
  OgdenEdges edges;
  guint n_parts;
  Part *parts;
};

static Part *
get_owner (const Solver *s, guint32 index)
{
  return &s->parts[index % s->n_parts];
}

static gboolean
spend (Part *part, guint64 work)
{
  return part->error == NULL && ogden_budget_spend (part->budget, work, &part->error);
}

/* Takes the part's union, unless it is empty. */
static void
write_down (Part *part, Notes *notes, guint32 number, guint32 vertex)
{
  Note note = { number, vertex, notes->chunks.length };

  note.length = ogden_union_take (&part->sum, &notes->chunks);
  if (note.length > 0)
    OGDEN_PUSH (notes->notes) = note;
}

static void
forget (Notes *notes)
{
  notes->notes.length = notes->chunks.length = 0;
}

static Row *
row_new (Part *part, guint32 relation, guint32 vertex)
{
  Row *row = ogden_arena_take (&part->arena, sizeof *row);

  *row = (Row){ relation, vertex };
  return row;
}

static void
extend_rows (Part *part, guint32 relation, const OgdenNumbers *origins, const OgdenChunk *chunks, guint n_chunks)
{
  gpointer *page = NULL;

  for (guint i = 0; i < origins->length && spend (part, 10 + n_chunks); i++)
    {
      guint32 u = origins->items[i], start = part->log.chunks.length;
      Row *row;

      if (i == 0 || u / 64 != origins->items[i - 1] / 64)
        page = ogden_pages_get (&part->rows, relation, u / 64, &part->arena);
      row = page[u % 64] = page[u % 64] != NULL ? page[u % 64] : row_new (part, relation, u);
      ogden_vertex_set_add (&row->members, chunks, n_chunks, &part->log.chunks, part->solver->edges.width,
                            &part->arena);
      if (part->log.chunks.length == start)
        continue;
      if (row->fresh == 0)
        OGDEN_PUSH (part->queue) = row;
      OGDEN_PUSH (part->log.notes) = (Note){ row->fresh, u, start, part->log.chunks.length - start };
      row->fresh = part->log.notes.length;
    }
}

static void
follow_terminal (Part *part, guint32 longer, Note from)
{
  const Solver *s = part->solver;

  if (longer == OGDEN_NONE)
    return;
  spend (part, ogden_edges_follow (&s->edges, s->prefixes.all.items[longer].last, part->todo.chunks.items + from.start,
                                   from.length, &part->sum));
  write_down (part, &part->todo, longer, 0);
}

/* Where many terminals may come next, only those on the edges at hand are tried. */
static void
follow_terminals (Part *part, Note from)
{
  const OgdenPrefixes *prefixes = &part->solver->prefixes;
  const OgdenPrefix *prefix = &prefixes->all.items[from.number];

  if (prefix->n_by_terminal <= FEW_TERMINALS)
    {
      for (guint32 longer = prefix->by_terminal; longer != OGDEN_NONE; longer = prefixes->all.items[longer].sibling)
        follow_terminal (part, longer, from);
      return;
    }
  spend (part, ogden_edges_list_terminals (&part->solver->edges, part->todo.chunks.items + from.start, from.length,
                                           &part->terminals));
  for (guint i = 0; i < part->terminals.length; i++)
    follow_terminal (part, ogden_prefixes_find (prefixes, from.number, part->terminals.items[i]), from);
}

/* The prefix leads from each of @origins to these vertices. It goes on over terminals at once, and is not stored there.
 */
static void
reach (Part *part, guint32 number, const OgdenNumbers *origins, const OgdenChunk *chunks, guint n_chunks)
{
  const OgdenPrefixes *prefixes = &part->solver->prefixes;
  Note at = { number, 0, 0, n_chunks };

  forget (&part->todo);
  for (guint i = 0; i < n_chunks && prefixes->all.items[number].n_by_terminal > 0; i++)
    OGDEN_PUSH (part->todo.chunks) = chunks[i];
  while (part->error == NULL)
    {
      const OgdenPrefix *prefix = &prefixes->all.items[at.number];

      if (prefix->whole)
        extend_rows (part, prefix->head, origins, chunks, at.length);
      if (prefix->by_nonterminal != OGDEN_NONE)
        extend_rows (part, prefixes->n_symbols + at.number, origins, chunks, at.length);
      follow_terminals (part, at);
      if (part->todo.notes.length == 0)
        return;
      at = part->todo.notes.items[--part->todo.notes.length];
      chunks = part->todo.chunks.items + at.start;
      part->todo.chunks.length = at.start + at.length;
    }
}

/* Looking further down the list would cost more than another entry for the prefix does. */
static void
wait_for_row (Part *part, gpointer *list, guint32 prefix, guint32 origin)
{
  Waiting *entry = *list;

  for (guint i = 1; entry != NULL && entry->prefix != prefix; i++)
    entry = i < FEW_PREFIXES ? entry->next : NULL;
  if (entry == NULL || entry->length == entry->capacity)
    {
      guint capacity = entry != NULL ? MIN (2 * entry->capacity, MAX_WAITING) : 2;

      entry = ogden_arena_take (&part->arena, sizeof *entry + capacity * sizeof *entry->origins);
      *entry = (Waiting){ *list, prefix, 0, capacity };
      *list = entry;
    }
  entry->origins[entry->length++] = origin;
}

/* The fresh members of the row of a prefix take the rows of the nonterminal that makes it @longer, and wait for more.
 */
static void
join (Part *part, const Row *row, guint32 longer)
{
  OgdenSymbol symbol = part->solver->prefixes.all.items[longer].last;

  for (const OgdenChunk *chunk = part->fresh.items; chunk < part->fresh.items + part->fresh.length; chunk++)
    {
      gpointer *rows = ogden_pages_find (&get_owner (part->solver, chunk->index)->rows, symbol, chunk->index);
      gpointer *waitlists = ogden_pages_get (&part->waitlists, symbol, chunk->index, &part->arena);
      guint64 work = 20;

      OGDEN_CHUNK_FOREACH (v, *chunk)
        {
          const Row *next = rows != NULL ? rows[v % 64] : NULL;

          if (next != NULL)
            ogden_union_add (&part->sum, next->members.slots, next->members.capacity);
          else if (waitlists[v % 64] == NULL)
            OGDEN_PUSH (part->asked.notes) = (Note){ symbol, v };
          wait_for_row (part, &waitlists[v % 64], longer, row->vertex);
          work += next != NULL ? 4 + next->members.capacity : 4;
        }
      if (!spend (part, work))
        break;
    }
  write_down (part, &part->reached, longer, row->vertex);
}

static void
do_first_half (guint number, guint worker, gpointer solver)
{
  const Solver *s = solver;
  Part *part = &s->parts[number];

  forget (&part->news);
  forget (&part->asked);
  forget (&part->reached);
  for (guint i = 0; i < part->queue.length && spend (part, 20); i++)
    {
      Row *row = part->queue.items[i];

      for (; row->fresh != 0; row->fresh = part->log.notes.items[row->fresh - 1].number)
        ogden_union_add (&part->sum, part->log.chunks.items + part->log.notes.items[row->fresh - 1].start,
                         part->log.notes.items[row->fresh - 1].length);
      if (row->relation < s->prefixes.n_symbols)
        write_down (part, &part->news, row->relation, row->vertex);
      else
        {
          part->fresh.length = 0;
          ogden_union_take (&part->sum, &part->fresh);
          for (guint32 longer = s->prefixes.all.items[row->relation - s->prefixes.n_symbols].by_nonterminal;
               longer != OGDEN_NONE; longer = s->prefixes.all.items[longer].sibling)
            join (part, row, longer);
        }
    }
  part->queue.length = 0;
  forget (&part->log);
}

static void
start_row (Part *part, OgdenSymbol symbol, guint32 vertex)
{
  gpointer *slot = &ogden_pages_get (&part->rows, symbol, vertex / 64, &part->arena)[vertex % 64];
  OgdenChunk itself = ogden_chunk_of (vertex);

  if (*slot != NULL || !spend (part, 50))
    return;
  *slot = row_new (part, symbol, vertex);
  reach (part, symbol, &(OgdenNumbers){ &vertex, 1 }, &itself, 1);
}

static void
pass_on (Part *part, const Notes *news)
{
  for (const Note *note = news->notes.items; note < news->notes.items + news->notes.length; note++)
    {
      gpointer *page = ogden_pages_find (&part->waitlists, note->number, note->vertex / 64);

      for (Waiting *entry = page != NULL ? page[note->vertex % 64] : NULL; entry != NULL; entry = entry->next)
        reach (part, entry->prefix, &(OgdenNumbers){ entry->origins, entry->length }, news->chunks.items + note->start,
               note->length);
    }
}

static void
do_second_half (guint number, guint worker, gpointer solver)
{
  const Solver *s = solver;
  Part *part = &s->parts[number];

  for (guint i = 0; i < part->reached.notes.length; i++)
    {
      Note note = part->reached.notes.items[i];

      reach (part, note.number, &(OgdenNumbers){ &note.vertex, 1 }, part->reached.chunks.items + note.start,
             note.length);
    }
  for (const Part *other = s->parts; other < s->parts + s->n_parts; other++)
    {
      pass_on (part, &other->news);
      for (guint i = 0; i < other->asked.notes.length; i++)
        if (get_owner (s, other->asked.notes.items[i].vertex / 64) == part)
          start_row (part, other->asked.notes.items[i].number, other->asked.notes.items[i].vertex);
    }
}

static void
do_half (Solver *s, OgdenPieceFunc half, gboolean with_threads)
{
  if (with_threads)
    ogden_do_in_parallel (s->n_parts, half, s, NULL);
  for (guint i = 0; i < s->n_parts && !with_threads; i++)
    half (i, 0, s);
}

static gboolean
do_rounds (Solver *s, OgdenBudget *budget, GError **error)
{
  for (;;)
    {
      guint n_rows = 0;

      for (Part *part = s->parts; part < s->parts + s->n_parts; part++)
        {
          if (part->error != NULL)
            return g_propagate_error (error, g_steal_pointer (&part->error)), FALSE;
          n_rows += part->queue.length;
        }
      if (n_rows == 0)
        return TRUE;
      if (!ogden_budget_spend (budget, 100 * (guint64) n_rows, error))
        return FALSE;
      do_half (s, do_first_half, n_rows >= ROWS_WORTH_THREADS);
      do_half (s, do_second_half, n_rows >= ROWS_WORTH_THREADS);
    }
}

static void
part_clear (Part *part)
{
  Notes *all[] = { &part->log, &part->news, &part->asked, &part->reached, &part->todo };

  ogden_pages_clear (&part->rows);
  ogden_pages_clear (&part->waitlists);
  for (guint i = 0; i < G_N_ELEMENTS (all); i++)
    {
      g_free (all[i]->notes.items);
      g_free (all[i]->chunks.items);
    }
  g_free (part->queue.items);
  g_free (part->fresh.items);
  g_free (part->terminals.items);
  ogden_union_clear (&part->sum);
  ogden_budget_free (part->budget);
  g_clear_error (&part->error);
}

OgdenVertexSet *
ogden_solve_paths (const OgdenGrammar *grammar, const OgdenGraph *graph, guint32 only, gboolean backwards,
                   OgdenArena *arena, OgdenBudget *budget, GError **error)
{
  Part parts[MAX_PARTS];
  Solver s = { ogden_prefixes_new (grammar, backwards), ogden_edges_new (graph, grammar, backwards),
               CLAMP (ogden_count_workers (), 1, MAX_PARTS), parts };
  guint32 first = only != OGDEN_NONE ? only : 0, end = only != OGDEN_NONE ? only + 1 : graph->vertices.length;
  OgdenVertexSet *sets;

  g_assert (s.n_parts > 0);
  for (guint i = 0; i < s.n_parts; i++)
    parts[i] = (Part){ &s, .rows = ogden_pages_new (), ogden_pages_new (), .sum = ogden_union_new (s.edges.width),
                       .budget = ogden_budget_new_for_thread (budget) };
  for (guint32 v = first; v < end; v++)
    start_row (get_owner (&s, v / 64), grammar->start, v);
  sets = do_rounds (&s, budget, error) ? g_new0 (OgdenVertexSet, graph->vertices.length + 1) : NULL;
  for (guint32 v = first; v < end && sets != NULL; v++)
    {
      const Row *row = ogden_pages_find (&get_owner (&s, v / 64)->rows, grammar->start, v / 64)[v % 64];

      sets[v] = row->members;
    }
  for (guint i = 0; i < s.n_parts; i++)
    {
      ogden_arena_take_over (arena, &parts[i].arena);
      part_clear (&parts[i]);
    }
  ogden_prefixes_clear (&s.prefixes);
  ogden_edges_clear (&s.edges);
  return sets;
}
