/* Edge lists, and the graphs that they stand for. */
#include "model/graph.h"

#include <stdlib.h>
#include <string.h>

OgdenEdgeList *
ogden_edge_list_new (void)
{
  OgdenEdgeList *list = g_new0 (OgdenEdgeList, 1);

  list->names = ogden_alphabet_new ();
  return list;
}

void
ogden_edge_list_free (OgdenEdgeList *list)
{
  ogden_alphabet_unref (list->names);
  g_free (list->cells.items);
  g_free (list->lone.items);
  g_free (list);
}

gboolean
ogden_columns_parse (const char *text, OgdenColumns *columns, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, ",; \t-", -1);
  guint n = 0;

  *columns = (OgdenColumns){ 3, 3, 3 };
  for (char **word = words; *word != NULL; word++)
    {
      columns->from = g_ascii_strcasecmp (*word, "from") == 0 ? n : columns->from;
      columns->label = g_ascii_strcasecmp (*word, "label") == 0 ? n : columns->label;
      columns->to = g_ascii_strcasecmp (*word, "to") == 0 ? n : columns->to;
      n += **word != '\0';
    }
  return (n == 3 && MAX (columns->from, MAX (columns->label, columns->to)) < 3) ||
         ogden_fail (error, OGDEN_ERROR_INPUT,
                     _ ("“%s” is not an order of the columns, such as from,label,to or from,to,label."), text);
}

OgdenColumns
ogden_edge_list_guess_columns (const OgdenEdgeList *list)
{
  guint n = ogden_alphabet_get_size (list->names);
  g_autofree guint8 *columns = g_malloc0 (n + 1);
  guint shared[3] = { 0 }, distinct[3] = { 0 };

  for (guint i = 0; i < list->cells.length && !list->settled; i++)
    columns[list->cells.items[i]] |= 1 << i % 3;
  for (guint name = 0; name < n; name++)
    for (guint c = 1; c < 3; c++)
      {
        distinct[c] += columns[name] >> c & 1;
        shared[c] += columns[name] >> c & columns[name] & 1;
      }
  return (shared[1] != shared[2] ? shared[2] < shared[1] : distinct[2] < distinct[1]) ? (OgdenColumns){ 0, 2, 1 }
                                                                                      : (OgdenColumns){ 0, 1, 2 };
}

typedef struct
{
  guint64 value;
  guint32 name;
} Rank;

static int
compare_ranks (const void *a, const void *b)
{
  const Rank *x = a, *y = b;

  return x->value != y->value ? (x->value > y->value) - (x->value < y->value)
                              : (x->name > y->name) - (x->name < y->name);
}

/* Turns @numbers, which is 1 for the names of vertices, into the vertex of each of those names. */
static void
number_vertices (OgdenGraph *graph, guint32 *numbers)
{
  guint n_names = ogden_alphabet_get_size (graph->names), n = 0;
  g_autofree Rank *ranks = g_new (Rank, n_names + 1);

  for (guint32 name = 0; name < n_names; name++)
    {
      const char *text = ogden_alphabet_get_name (graph->names, name);

      if (numbers[name])
        ranks[n++] =
            (Rank){ text[strspn (text, "0123456789")] == '\0' ? g_ascii_strtoull (text, NULL, 10) : G_MAXUINT64, name };
    }
  qsort (ranks, n, sizeof *ranks, compare_ranks);
  for (guint32 v = 0; v < n; v++)
    numbers[OGDEN_PUSH (graph->vertices) = ranks[v].name] = v;
}

static void
add_reverse_edges (OgdenGraph *graph)
{
  guint n_labels = ogden_alphabet_get_size (graph->labels);
  g_autofree OgdenSymbol *against = g_new0 (OgdenSymbol, n_labels + 1);

  for (OgdenSymbol a = 0; a < n_labels; a++)
    {
      g_autofree char *name = g_strconcat (ogden_alphabet_get_name (graph->labels, a), OGDEN_REVERSE_SUFFIX, NULL);

      against[a] = ogden_alphabet_add (graph->labels, name);
    }
  for (guint k = 0, n = graph->edges.length; k < n; k++)
    {
      OgdenEdge edge = graph->edges.items[k];

      OGDEN_PUSH (graph->edges) = (OgdenEdge){ edge.to, against[edge.label], edge.from };
    }
}

OgdenGraph *
ogden_graph_new (const OgdenEdgeList *list, OgdenColumns columns, gboolean reverse)
{
  OgdenGraph *graph = g_new0 (OgdenGraph, 1);
  guint n_names = ogden_alphabet_get_size (list->names);
  g_autofree guint32 *vertices = g_new0 (guint32, n_names + 1), *labels = g_new0 (guint32, n_names + 1);

  graph->names = ogden_alphabet_ref (list->names);
  graph->labels = ogden_alphabet_new ();
  for (guint i = 0; i < list->cells.length; i++)
    vertices[list->cells.items[i]] |= i % 3 != columns.label;
  for (guint i = 0; i < list->lone.length; i++)
    vertices[list->lone.items[i]] = TRUE;
  number_vertices (graph, vertices);
  for (guint i = 0; i < list->cells.length; i += 3)
    {
      const guint32 *row = list->cells.items + i;
      guint32 *label = &labels[row[columns.label]];

      if (*label == 0)
        *label = ogden_alphabet_add (graph->labels, ogden_alphabet_get_name (list->names, row[columns.label])) + 1;
      OGDEN_PUSH (graph->edges) = (OgdenEdge){ vertices[row[columns.from]], *label - 1, vertices[row[columns.to]] };
    }
  if (reverse)
    add_reverse_edges (graph);
  return graph;
}

void
ogden_graph_free (OgdenGraph *graph)
{
  ogden_alphabet_unref (graph->names);
  ogden_alphabet_unref (graph->labels);
  g_free (graph->vertices.items);
  g_free (graph->edges.items);
  g_free (graph);
}

guint32
ogden_graph_find_vertex (const OgdenGraph *graph, const char *name)
{
  guint32 number = ogden_alphabet_find (graph->names, name);

  for (guint32 v = 0; v < graph->vertices.length; v++)
    if (graph->vertices.items[v] == number)
      return v;
  return OGDEN_NONE;
}
