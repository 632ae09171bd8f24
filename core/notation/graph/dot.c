/* Has libcgraph parse DOT, and copies out what Ogden needs. The library has global state, so one thread uses it at a
 * time. */
#include "notation/graph/dot.h"

#include <cgraph.h>

static GMutex lock;
static GString *complaints; /* of libcgraph, while the lock is held */

typedef struct
{
  const char *rest;
  OgdenBudget *budget;
  GError *error;
} Input;

static int
collect_complaint (char *text) /* NOLINT(readability-non-const-parameter): the type is libcgraph's */
{
  g_string_append (complaints, text);
  return 0;
}

/* The text ends early when the budget does. */
static int
feed (void *channel, char *buffer, int size)
{
  Input *input = channel;
  gsize length = strnlen (input->rest, MIN (size, 512));

  if (input->error != NULL || !ogden_budget_spend (input->budget, 1000 * length, &input->error))
    return 0;
  memcpy (buffer, input->rest, length);
  input->rest += length;
  return (int) length;
}

static const char *
keep (OgdenDot *dot, const char *text)
{
  return text != NULL && *text != '\0' ? g_string_chunk_insert_const (dot->strings, text) : "";
}

static const char *
get (OgdenDot *dot, void *object, const char *attribute)
{
  return keep (dot, agget (object, (char *) attribute));
}

static int
compare_edges (const void *a, const void *b)
{
  guint32 x = ((const OgdenDotEdge *) a)->order, y = ((const OgdenDotEdge *) b)->order;

  return (x > y) - (x < y);
}

static void
copy_graph (OgdenDot *dot, Agraph_t *graph)
{
  g_autoptr (GHashTable) numbers = g_hash_table_new (NULL, NULL);

  for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
    {
      g_hash_table_insert (numbers, node, GUINT_TO_POINTER (dot->nodes.length));
      OGDEN_PUSH (dot->nodes) =
          (OgdenDotNode){ keep (dot, agnameof (node)), get (dot, node, "label"), get (dot, node, "shape"),
                          get (dot, node, "peripheries"), strstr (get (dot, node, "style"), "invis") != NULL };
    }
  for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
    for (Agedge_t *edge = agfstout (graph, node); edge != NULL; edge = agnxtout (graph, edge))
      OGDEN_PUSH (dot->edges) =
          (OgdenDotEdge){ GPOINTER_TO_UINT (g_hash_table_lookup (numbers, node)),
                          GPOINTER_TO_UINT (g_hash_table_lookup (numbers, aghead (edge))), get (dot, edge, "label"),
                          strstr (get (dot, edge, "style"), "invis") != NULL, AGSEQ (edge) };
  if (dot->edges.length > 0)
    qsort (dot->edges.items, dot->edges.length, sizeof (OgdenDotEdge), compare_edges);
}

static gboolean
run_parser (OgdenDot *dot, Input *input, GString *said)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  Agiodisc_t io = AgIoDisc;
  Agdisc_t discipline = AgDefaultDisc;
  agusererrf previous = agseterrf (collect_complaint);
  Agraph_t *graph;
  gboolean parsed;

  complaints = said;
  io.afread = feed;
  discipline.io = &io;
#ifdef OGDEN_HAS_AGREADLINE
  agreadline (1);
#endif
  graph = agread (input, &discipline);
  parsed = graph != NULL && input->error == NULL && strstr (said->str, "syntax error") == NULL;
  if (parsed)
    copy_graph (dot, graph);
  /* Reading on to the end leaves nothing in the library's buffer for the next text. */
  for (input->rest = ""; graph != NULL; graph = agread (input, &discipline))
    agclose (graph);
  agreseterrors ();
  agseterrf (previous);
  complaints = NULL;
  return parsed;
}

/* libcgraph says “syntax error in line 2 near '['”. */
static OgdenSpan
locate_complaint (const char *text, const char *said)
{
  const char *number = strstr (said, "in line "), *near = strstr (said, "near '"), *line = text, *end, *found;
  gsize length = near != NULL ? strcspn (near + 6, "'\n") : 0;

  for (guint64 n = number != NULL ? g_ascii_strtoull (number + 8, NULL, 10) : 1; n > 1 && strchr (line, '\n'); n--)
    line = strchr (line, '\n') + 1;
  end = strchrnul (line, '\n');
  found = length > 0 ? memmem (line, end - line, near + 6, length) : NULL;
  /* Where the token stands twice, either may be meant. */
  if (found != NULL && memmem (found + 1, end - found - 1, near + 6, length) == NULL)
    return (OgdenSpan){ found - text, found + length - text };
  return (OgdenSpan){ line - text, end - text };
}

OgdenDot *
ogden_dot_parse (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenDot) dot = g_new0 (OgdenDot, 1);
  g_autoptr (GString) said = g_string_new (NULL);
  g_autofree char *screened = NULL;
  Input input = { .budget = budget };

  dot->strings = g_string_chunk_new (1024);
  input.rest = screened = ogden_dot_screen (dot, text, diagnostics, budget, error);
  if (screened == NULL)
    return NULL;
  if (run_parser (dot, &input, said))
    return g_steal_pointer (&dot);
  if (input.error != NULL)
    g_propagate_error (error, input.error);
  else
    ogden_diagnostics_add (diagnostics, OGDEN_SEVERITY_ERROR, locate_complaint (text, said->str),
                           _ ("Write an edge as in 0 -> 1 [label=a]."), _ ("Unexpected text in the DOT graph."));
  return NULL;
}

void
ogden_dot_free (OgdenDot *dot)
{
  g_free (dot->nodes.items);
  g_free (dot->edges.items);
  g_free (dot->mentions.items);
  g_string_chunk_free (dot->strings);
  g_free (dot);
}

OgdenSpan
ogden_dot_locate (const OgdenDot *dot, const OgdenDotEdge *edge)
{
  OgdenSpan best = { 0, 0 };
  guint best_score = 0;

  for (guint i = 1; i < dot->mentions.length; i++)
    {
      const OgdenDotMention *m = &dot->mentions.items[i];
      guint score = 0;

      if (m->role == OGDEN_DOT_LABEL && *edge->label != '\0' && g_str_equal (m->text, edge->label))
        return m->span;
      if (m->role != OGDEN_DOT_LABEL && g_str_equal (m->text, dot->nodes.items[edge->to].name))
        score = m->role == OGDEN_DOT_HEAD && g_str_equal (m[-1].text, dot->nodes.items[edge->from].name) ? 2 : 1;
      best = score > best_score ? m->span : best;
      best_score = MAX (score, best_score);
    }
  return best;
}
