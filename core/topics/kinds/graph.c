/* A graph is drawn as an automaton is, or listed if it is large. */
#include "topics/kinds/graph.h"

#include "theory/paths/indices.h"
#include "topics/common/diagram.h"
#include "topics/kinds/grammar.h"
#include "topics/kinds/machine.h"

#define MAX_DRAWN_VERTICES 100
#define MAX_DRAWN_EDGES 200
#define MAX_LISTED_EDGES 200
#define MAX_EDGES_IN_JSON 100000

OgdenText *
ogden_text_vertex (const OgdenGraph *graph, guint32 vertex)
{
  const char *name = ogden_graph_get_name (graph, vertex);

  return ogden_text_name (g_ascii_isdigit (*name) ? OGDEN_FACE_MATH : OGDEN_FACE_VARIABLE, name);
}

OgdenAutomaton *
ogden_graph_to_automaton (const OgdenGraph *graph)
{
  OgdenAutomaton *automaton;

  if (graph->vertices.length > MAX_DRAWN_VERTICES || graph->edges.length > MAX_DRAWN_EDGES)
    return NULL;
  automaton = ogden_automaton_new (graph->labels);
  for (guint32 v = 0; v < graph->vertices.length; v++)
    ogden_automaton_add_state (automaton, ogden_graph_get_name (graph, v));
  for (guint k = 0; k < graph->edges.length; k++)
    ogden_automaton_connect (automaton, graph->edges.items[k].from, graph->edges.items[k].label,
                             graph->edges.items[k].to);
  return automaton;
}

OgdenBlock *
ogden_view_graph (const OgdenGraph *graph, const OgdenAutomaton *automaton, guint owner, const OgdenRole *vertices,
                  const OgdenRole *edges)
{
  OgdenBlock *block = ogden_view_diagram (automaton, OGDEN_OWNER_DERIVED, vertices, edges);

  for (guint32 v = 0; v < graph->vertices.length; v++)
    {
      OgdenSubject drawn = OGDEN_SUBJECT (STATE, OGDEN_OWNER_DERIVED, v, 0),
                   typed = OGDEN_SUBJECT (STATE, owner, graph->vertices.items[v], 0);

      ogden_block_add_highlight (block, drawn, typed);
      ogden_block_add_highlight (block, typed, drawn);
    }
  return block;
}

static gboolean
find_columns (const OgdenRequest *request, OgdenReport *report, const OgdenEdgeList *list, const OgdenGrammar *grammar,
              OgdenColumns *columns, GError **error)
{
  g_autofree gboolean *is_label = g_new0 (gboolean, ogden_alphabet_get_size (list->names) + 1);
  guint hits[3] = { 0 }, n = list->cells.length / 3;

  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    {
      const char *name = ogden_grammar_get_name (grammar, a);
      g_autofree char *forward = g_str_has_suffix (name, OGDEN_REVERSE_SUFFIX)
                                     ? g_strndup (name, strlen (name) - strlen (OGDEN_REVERSE_SUFFIX))
                                     : g_strdup (name);

      for (guint k = 0; k < 2; k++)
        if (ogden_alphabet_find (list->names, k == 0 ? name : forward) != OGDEN_NONE)
          is_label[ogden_alphabet_find (list->names, k == 0 ? name : forward)] = TRUE;
    }
  for (guint32 name = 0; name < ogden_alphabet_get_size (list->names); name++)
    is_label[name] |= ogden_grammar_has_indexed (grammar, ogden_alphabet_get_name (list->names, name));
  for (guint i = 0; i < list->cells.length; i++)
    hits[i % 3] += is_label[list->cells.items[i]];
  if (n == 0)
    return TRUE;
  if ((hits[1] == 0) != (hits[2] == 0) || (hits[1] == n) != (hits[2] == n))
    {
      *columns = hits[1] > hits[2] ? (OgdenColumns){ 0, 1, 2 } : (OgdenColumns){ 0, 2, 1 };
      if (hits[1] > 0 && hits[2] > 0)
        ogden_report_add_notice (
            report, _ ("Two columns hold terminals, and column %u is taken for the labels. --columns says otherwise."),
            columns->label + 1);
      return TRUE;
    }
  return ogden_fail (error, OGDEN_ERROR_INPUT, "%s %s",
                     hits[1] == 0
                         ? _ ("Neither the second nor the third column of the graph holds a terminal of the grammar.")
                         : _ ("Both the second and the third column of the graph hold terminals of the grammar."),
                     _ ("Say which has the labels: with --columns from,label,to or from,to,label, or with a header."));
}

void
ogden_report_warn_of_missing_labels (OgdenReport *report, const OgdenGraph *graph, const OgdenGrammar *grammar)
{
  for (OgdenSymbol a = 0; a < grammar->n_terminals && report->notices->len < 5; a++)
    {
      const char *name = ogden_grammar_get_name (grammar, a);

      if (ogden_alphabet_find (graph->labels, name) == OGDEN_NONE)
        ogden_report_add_notice (report,
                                 g_str_has_suffix (name, OGDEN_REVERSE_SUFFIX)
                                     ? _ ("No edge has the label “%s”. --reverse-edges adds such edges.")
                                     : _ ("No edge has the label “%s”."),
                                 name);
    }
}

OgdenGraph *
ogden_request_get_graph (const OgdenRequest *request, OgdenReport *report, const OgdenDocument *document,
                         const OgdenGrammar *grammar, GError **error)
{
  const char *asked = ogden_request_get (request, "columns");
  OgdenColumns columns = { 0, 1, 2 };

  if (asked != NULL && !ogden_columns_parse (asked, &columns, error))
    return NULL;
  if (asked != NULL && document->edges->settled)
    {
      ogden_report_add_notice (report, "%s", _ ("The graph names its own columns, so --columns is not used."));
      columns = (OgdenColumns){ 0, 1, 2 };
    }
  if (asked == NULL && !document->edges->settled &&
      !find_columns (request, report, document->edges, grammar, &columns, error))
    return NULL;
  return ogden_graph_new (document->edges, columns, ogden_request_has (request, "reverse-edges"));
}

static OgdenGraph *
guess_graph (const OgdenDocument *document)
{
  return ogden_graph_new (document->edges, ogden_edge_list_guess_columns (document->edges), FALSE);
}

static OgdenText *
sum_up (const OgdenGraph *graph)
{
  guint n = graph->vertices.length, m = graph->edges.length;

  return ogden_text_format (_ ("A labelled graph with {1} and {2}."),
                            ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u vertex", "%u vertices", n), n),
                            ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u edge", "%u edges", m), m), NULL);
}

void
ogden_view_describe_graph (JsonObject *object, const OgdenDocument *document)
{
  g_autoptr (OgdenGraph) graph = guess_graph (document);
  JsonArray *edges;

  json_object_set_int_member (object, "n_vertices", graph->vertices.length);
  json_object_set_int_member (object, "n_edges", graph->edges.length);
  json_object_set_array_member (object, "labels",
                                ogden_json_names (graph->labels, NULL, ogden_alphabet_get_size (graph->labels)));
  if (graph->edges.length > MAX_EDGES_IN_JSON)
    return;
  json_object_set_array_member (object, "edges", edges = json_array_new ());
  for (guint k = 0; k < graph->edges.length; k++)
    {
      JsonObject *edge = json_object_new ();

      json_object_set_string_member (edge, "from", ogden_graph_get_name (graph, graph->edges.items[k].from));
      json_object_set_string_member (edge, "label",
                                     ogden_alphabet_get_name (graph->labels, graph->edges.items[k].label));
      json_object_set_string_member (edge, "to", ogden_graph_get_name (graph, graph->edges.items[k].to));
      json_array_add_object_element (edges, edge);
    }
}

gboolean
ogden_view_check_graph (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenGraph) graph = guess_graph (document);
  OgdenText *labels = ogden_list_letters (graph->labels);

  ogden_report_add_caption (report, sum_up (graph));
  if (labels != NULL)
    ogden_report_add_caption (report, ogden_text_format (_ ("Labels:  {1}"), labels, NULL));
  if (!document->edges->settled && !brief)
    ogden_report_add_caption (
        report,
        ogden_text_printf (_ ("Column %u looks like the labels. A header or a line such as “%s” settles it."),
                           ogden_edge_list_guess_columns (document->edges).label + 1, "%columns from label to"));
  return TRUE;
}

static OgdenBlock *
list_edges (const OgdenGraph *graph)
{
  OgdenBlock *table = ogden_panel ("table", ogden_block_new_table (OGDEN_TABLE_RULED, 3, "l"));

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("From")), ogden_text_prose (_ ("Label")),
                       ogden_text_prose (_ ("To")));
  for (guint k = 0; k < MIN (graph->edges.length, MAX_LISTED_EDGES); k++)
    ogden_table_add_row (table, ogden_text_vertex (graph, graph->edges.items[k].from),
                         ogden_text_letter (graph->labels, graph->edges.items[k].label),
                         ogden_text_vertex (graph, graph->edges.items[k].to));
  if (graph->edges.length > MAX_LISTED_EDGES)
    ogden_block_cut_short (table,
                           ogden_text_printf (_ ("Only %u of %u are shown."), MAX_LISTED_EDGES, graph->edges.length));
  return table;
}
static OgdenBlock *
draw_or_list (const OgdenGraph *graph, guint owner)
{
  g_autoptr (OgdenAutomaton) automaton = ogden_graph_to_automaton (graph);

  return automaton != NULL ? ogden_panel ("diagram", ogden_view_graph (graph, automaton, owner, NULL, NULL))
                           : list_edges (graph);
}

OgdenBlock *
ogden_show_graph (const OgdenDocument *document, guint owner)
{
  g_autoptr (OgdenGraph) graph = guess_graph (document);

  return draw_or_list (graph, owner);
}

gboolean
ogden_view_draw_graph (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenGraph) graph = guess_graph (request->documents[0]);

  ogden_report_set_summary (report, sum_up (graph));
  ogden_report_add (report, ogden_request_has (request, "table") ? list_edges (graph) : draw_or_list (graph, 0));
  return TRUE;
}
