/* `paths`: the pairs of vertices that are joined by a path whose labels the grammar derives. */
#include "notation/scan/source.h"
#include "report/json.h"
#include "theory/paths/indices.h"
#include "theory/paths/query.h"
#include "theory/paths/witness.h"
#include "topics/combine/closures.h"
#include "topics/combine/worklist.h"
#include "topics/common/inputs.h"
#include "topics/kinds/graph.h"
#include "topics/kinds/machine.h"

#define PAIRS_ON_A_PAGE 48
#define PAIRS_IN_A_ROW 6
#define MAX_SHOWN_EDGES 100
#define MAX_VERTICES_IN_STEPS 20
#define OWNER_OF_THE_TREE (OGDEN_OWNER_SOURCE + 2)

typedef struct
{
  OgdenRequest *request;
  OgdenReport *report;
  guint graph_owner;
  const OgdenGrammar *grammar;
  const OgdenGraph *graph;
  const OgdenPairs *pairs;
  guint64 count;
  OgdenWitnesses *witnesses; /* NULL if no path is wanted */
  JsonArray *listed_pairs;
  JsonArray *listed_paths;
} Query;

static gboolean
find_vertex (const OgdenRequest *request, const OgdenGraph *graph, const char *option, guint32 *vertex, GError **error)
{
  const char *name = ogden_request_get (request, option);

  *vertex = name != NULL ? ogden_graph_find_vertex (graph, name) : OGDEN_NONE;
  return name == NULL || *vertex != OGDEN_NONE ||
         ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The graph has no vertex “%s”."), name);
}

static void
append_name (GString *out, const char *name, char after)
{
  if (strpbrk (name, " \t\"") != NULL)
    ogden_append_quoted (out, name);
  else
    g_string_append (out, name);
  g_string_append_c (out, after);
}

/* A line of the listing or, if that is NULL, an entry of "pairs" and perhaps one of "paths". */
static gboolean
list_pair (const Query *q, guint32 from, guint32 to, GString *listing, GError **error)
{
  const OgdenGraph *graph = q->graph;
  g_auto (OgdenNumbers) edges = { 0 }, vertices = { 0 }, labels = { 0 };
  g_autoptr (OgdenTree) tree =
      q->witnesses != NULL ? ogden_witnesses_find (q->witnesses, from, to, &edges, q->request->budget, error) : NULL;
  JsonObject *path;

  if (q->witnesses != NULL && tree == NULL)
    return FALSE;
  if (listing != NULL)
    {
      append_name (listing, ogden_graph_get_name (graph, from), ' ');
      append_name (listing, ogden_graph_get_name (graph, to), tree != NULL ? '\t' : '\n');
      for (guint i = 0; i < edges.length; i++)
        {
          append_name (listing, ogden_graph_get_name (graph, graph->edges.items[edges.items[i]].from), ' ');
          append_name (listing, ogden_alphabet_get_name (graph->labels, graph->edges.items[edges.items[i]].label), ' ');
        }
      if (tree != NULL)
        append_name (listing, ogden_graph_get_name (graph, to), '\n');
      return ogden_budget_spend (q->request->budget, 20, error);
    }
  json_array_add_array_element (
      q->listed_pairs,
      ogden_json_names (graph->names, (guint32[]){ graph->vertices.items[from], graph->vertices.items[to] }, 2));
  if (tree == NULL)
    return ogden_budget_spend (q->request->budget, 200, error);
  OGDEN_PUSH (vertices) = graph->vertices.items[from];
  for (guint i = 0; i < edges.length; i++)
    {
      OGDEN_PUSH (vertices) = graph->vertices.items[graph->edges.items[edges.items[i]].to];
      OGDEN_PUSH (labels) = graph->edges.items[edges.items[i]].label;
    }
  path = json_object_new ();
  json_object_set_array_member (path, "vertices", ogden_json_names (graph->names, vertices.items, vertices.length));
  json_object_set_array_member (path, "word", ogden_json_names (graph->labels, labels.items, labels.length));
  json_array_add_object_element (q->listed_paths, path);
  return ogden_budget_spend (q->request->budget, 200 * (guint64) vertices.length, error);
}

static gboolean
list_pairs (Query *q, GError **error)
{
  g_autoptr (GString) listing = q->request->listing ? g_string_new (NULL) : NULL;
  g_auto (OgdenNumbers) targets = { 0 };
  guint64 done = 0;

  if (!ogden_budget_allow (q->request->budget, q->count, listing != NULL ? 16 : 300, error))
    return FALSE;
  q->listed_pairs = json_array_new ();
  json_object_set_array_member (q->report->json, "pairs", q->listed_pairs);
  q->listed_paths = q->witnesses != NULL ? json_array_new () : NULL;
  if (q->listed_paths != NULL)
    json_object_set_array_member (q->report->json, "paths", q->listed_paths);
  for (guint32 from = 0; from < q->graph->vertices.length && q->count > 0; from++)
    {
      ogden_pairs_list (q->pairs, from, &targets);
      ogden_budget_set_fraction (q->request->budget, (double) (done += targets.length) / (double) q->count);
      for (guint i = 0; i < targets.length; i++)
        if (!list_pair (q, from, targets.items[i], listing, error))
          return FALSE;
    }
  q->report->listing = listing != NULL ? g_string_free (g_steal_pointer (&listing), FALSE) : NULL;
  return TRUE;
}

/* The page that holds pair @chosen, from 0. A click on a pair chooses it. */
static OgdenBlock *
show_pairs (const Query *q, guint64 chosen)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, MIN (q->count, PAIRS_IN_A_ROW), "l");
  guint64 first = chosen / PAIRS_ON_A_PAGE * PAIRS_ON_A_PAGE, end = MIN (q->count, first + PAIRS_ON_A_PAGE);
  guint32 from, to;

  for (guint64 i = first; i < end; i++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED, i - first, 0);
      g_autofree char *number = g_strdup_printf ("%" G_GUINT64_FORMAT, i + 1);

      ogden_pairs_get (q->pairs, i, &from, &to);
      ogden_table_add (table, (OgdenLabel){ ogden_text_format ("({1}, {2})", ogden_text_vertex (q->graph, from),
                                                               ogden_text_vertex (q->graph, to), NULL),
                                            i == chosen && q->witnesses != NULL ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN,
                                            subject });
      ogden_block_add_click (table, subject, NULL, "pair", number, NULL);
    }
  while (table->table.cells->len % table->table.n_columns != 0)
    ogden_table_add (table, OGDEN_LABEL (NULL));
  if (end - first < q->count)
    ogden_block_cut_short (table, ogden_text_format (_ ("Pairs {1} to {2} of {3}"), ogden_text_number (first + 1),
                                                     ogden_text_number (end), ogden_text_number (q->count), NULL));
  return ogden_panel ("pairs", table);
}

static OgdenText *
spell_path (const OgdenGraph *graph, guint32 from, const OgdenNumbers *edges)
{
  OgdenText *text = ogden_text_vertex (graph, from);

  for (guint i = 0; i < MIN (edges->length, MAX_SHOWN_EDGES); i++)
    ogden_text_append (text,
                       ogden_text_format (" –{1}$→$ {2}",
                                          ogden_text_letter (graph->labels, graph->edges.items[edges->items[i]].label),
                                          ogden_text_vertex (graph, graph->edges.items[edges->items[i]].to), NULL));
  return ogden_text_format (edges->length > MAX_SHOWN_EDGES ? "{1} …" : "{1}", text, NULL);
}

static gboolean
show_path (const Query *q, const OgdenAutomaton *drawn, guint64 chosen, OgdenBlock *row, OgdenBlock *column,
           GError **error)
{
  g_auto (OgdenNumbers) edges = { 0 };
  g_autoptr (OgdenTree) tree = NULL;
  g_autofree OgdenRole *vertex_roles = NULL, *edge_roles = NULL;
  gboolean typed = q->request->documents[1 - q->graph_owner]->grammar == q->grammar;
  OgdenBlock *picture;
  guint32 from, to;

  ogden_pairs_get (q->pairs, chosen, &from, &to);
  tree = ogden_witnesses_find (q->witnesses, from, to, &edges, q->request->budget, error);
  if (tree == NULL)
    return FALSE;
  if (drawn != NULL)
    {
      vertex_roles = g_new0 (OgdenRole, q->graph->vertices.length);
      edge_roles = g_new0 (OgdenRole, q->graph->edges.length + 1);
      vertex_roles[from] = vertex_roles[to] = OGDEN_ROLE_CURRENT;
      for (guint i = 0; i < edges.length; i++)
        edge_roles[edges.items[i]] = OGDEN_ROLE_CURRENT;
      ogden_group_add (
          column, ogden_panel ("graph", ogden_view_graph (q->graph, drawn, q->graph_owner, vertex_roles, edge_roles)));
    }
  ogden_group_add (column,
                   ogden_panel ("path", ogden_block_new_prose (ogden_text_format (
                                            _ ("A shortest path:  {1}"), spell_path (q->graph, from, &edges), NULL))));
  if (edges.length > MAX_SHOWN_EDGES)
    return TRUE;
  picture = ogden_group_add (
      row, ogden_panel (
               "tree", ogden_block_new_tree (tree, OWNER_OF_THE_TREE, typed ? 1 - q->graph_owner : OWNER_OF_THE_TREE)));
  for (guint32 node = 0; node < tree->n_nodes; node++)
    for (guint i = tree->nodes[node].start; drawn != NULL && i < tree->nodes[node].end; i++)
      ogden_block_add_highlight (picture, OGDEN_SUBJECT (NODE, OWNER_OF_THE_TREE, node, 0),
                                 OGDEN_SUBJECT (TRANSITION, OGDEN_OWNER_DERIVED, edges.items[i], 0));
  return TRUE;
}

static gboolean
show_answer (const Query *q, const OgdenAutomaton *drawn, GError **error)
{
  const char *pair = ogden_request_get (q->request, "pair");
  OgdenBlock *row = ogden_report_add (q->report, ogden_block_new_row ()),
             *column = ogden_group_add (row, ogden_block_new_column ());
  guint64 chosen = 1;

  if (pair != NULL && (q->count == 0 || !g_ascii_string_to_unsigned (pair, 10, 1, q->count, &chosen, NULL)) &&
      !q->request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("There is no pair number “%s”."), pair);
  chosen = MAX (chosen, 1);
  ogden_group_add (column, q->count > 0 ? show_pairs (q, chosen - 1)
                                        : ogden_block_new_prose (ogden_text_copy (q->report->summary)));
  if (q->count > 0 && q->witnesses != NULL)
    {
      q->report->pager = (OgdenPager){ "pair", g_strdup_printf ("%" G_GUINT64_FORMAT, chosen),
                                       g_strdup_printf ("%" G_GUINT64_FORMAT, q->count) };
      return show_path (q, drawn, chosen - 1, row, column, error);
    }
  if (drawn != NULL)
    ogden_group_add (column, ogden_panel ("graph", ogden_view_graph (q->graph, drawn, q->graph_owner, NULL, NULL)));
  return TRUE;
}

static gboolean
tell_steps (const Query *q, const OgdenAutomaton *drawn, GError **error)
{
  OgdenStory *story = ogden_story_new (q->request, q->report);
  g_autoptr (OgdenGrammar) weak = NULL;
  g_autoptr (OgdenWorklist) worklist = NULL;

  if (drawn == NULL || drawn->states.length > MAX_VERTICES_IN_STEPS)
    {
      ogden_story_begin (story, _ ("Worklist"), G_MAXSIZE);
      return TRUE;
    }
  weak = ogden_tell_weak_cnf (story, q->grammar, q->request->budget, error);
  worklist = weak != NULL ? ogden_worklist_new (weak, drawn, q->request->budget, error) : NULL;
  if (worklist != NULL)
    ogden_tell_worklist (story, worklist);
  return worklist != NULL;
}

static gboolean
answer (Query *q, GError **error)
{
  OgdenRequest *request = q->request;
  g_autofree char *digits = g_strdup_printf ("%" G_GUINT64_FORMAT, q->count);
  gboolean pictures = request->pictures || request->steps;
  g_autoptr (OgdenAutomaton) drawn = pictures ? ogden_graph_to_automaton (q->graph) : NULL;
  g_autoptr (OgdenWitnesses) witnesses = NULL;

  json_object_set_int_member (q->report->json, "count", (gint64) q->count);
  q->report->answer = q->count > 0 ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  ogden_report_set_summary (
      q->report,
      ogden_text_prose (q->count > 0
                            ? _ ("The pairs of vertices that are joined by a path whose labels the grammar derives.")
                            : _ ("No path has labels that the grammar derives.")));
  ogden_report_set_task (
      q->report,
      ogden_text_prose (_ ("Find all pairs of vertices that are joined by a path whose labels the grammar derives.")));
  if (q->count == 0 && request->listing && !ogden_request_has (request, "count"))
    ogden_report_add_notice (q->report, "%s", _ ("No path has labels that the grammar derives."));
  if (request->steps && !tell_steps (q, drawn, error))
    return FALSE;
  if (ogden_request_has (request, "count"))
    {
      q->report->listing = g_strconcat (digits, "\n", NULL);
      ogden_report_add_caption (
          q->report,
          ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%s pair", "%s pairs", ogden_plural_of (digits)), digits));
      return TRUE;
    }
  if (ogden_request_has (request, "witness") || ogden_request_has (request, "pair"))
    witnesses = ogden_witnesses_new (q->grammar, q->graph);
  q->witnesses = witnesses;
  return (!pictures || show_answer (q, drawn, error)) && (request->pictures || list_pairs (q, error));
}

static void
warn_of_indices (const Query *q, const OgdenGrammar *typed)
{
  OgdenSymbol literal = ogden_grammar_find_literal_index (typed, q->graph);

  if (literal != OGDEN_NONE)
    ogden_report_add_notice (q->report,
                             _ ("An edge has the label “%s” itself, so that terminal stands for no other label."),
                             ogden_grammar_get_name (typed, literal));
  if (q->grammar != typed &&
      (q->request->documents[1 - q->graph_owner]->grammar != typed || ogden_grammar_has_index_on_nonterminal (typed)))
    ogden_report_add_notice (
        q->report, "%s",
        _ ("An index ties only the terminals within one rule of a grammar. Elsewhere it may take different values."));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  Query q = { request, report, ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAPH) ? 0 : 1 };
  g_autoptr (OgdenGrammar) typed = NULL, grammar = NULL;
  g_autoptr (OgdenGraph) graph = NULL;
  g_autoptr (OgdenPairs) pairs = NULL;
  guint32 from, to;

  if (!ogden_document_is (request->documents[q.graph_owner], OGDEN_TRAIT_GRAPH))
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("“%s” is not a labelled graph. Write an edge a line, as in “0 a 1”."),
                       request->documents[1]->name);
  typed = ogden_document_require_grammar (request->documents[1 - q.graph_owner], request->budget, error);
  q.graph = graph =
      typed != NULL ? ogden_request_get_graph (request, report, request->documents[q.graph_owner], typed, error) : NULL;
  q.grammar = grammar = graph != NULL ? ogden_grammar_fill_indices (typed, graph, request->budget, error) : NULL;
  if (grammar == NULL || !find_vertex (request, graph, "from", &from, error) ||
      !find_vertex (request, graph, "to", &to, error))
    return FALSE;
  warn_of_indices (&q, typed);
  ogden_report_warn_of_missing_labels (report, graph, grammar);
  q.pairs = pairs = ogden_find_pairs (grammar, graph, from, to, request->budget, error);
  if (pairs == NULL)
    return FALSE;
  q.count = ogden_pairs_count (pairs);
  return answer (&q, error);
}

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_GRAPH | OGDEN_TRAIT_CONTEXT_FREE);
}

const OgdenOperation ogden_op_paths = {
  .name = "paths",
  .title = N_ ("Paths"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("find the pairs of vertices that are joined by a path whose labels the grammar derives"),
  .usage = "GRAMMAR GRAPH",
  .min_documents = 2,
  .max_documents = 2,
  .options =
      (const OgdenOption[]){
          { "from", OGDEN_OPTION_TEXT, "V", N_ ("only the paths from this vertex"), N_ ("From") },
          { "to", OGDEN_OPTION_TEXT, "V", N_ ("only the paths to this vertex"), N_ ("To") },
          { "count", OGDEN_OPTION_FLAG, NULL, N_ ("give only the number of pairs"), N_ ("Counts only") },
          { "witness", OGDEN_OPTION_FLAG, NULL, N_ ("give a shortest path for each pair") },
          { "pair", OGDEN_OPTION_TEXT, "K", N_ ("in a figure: draw the path of the K-th pair"), .transient = TRUE },
          { "reverse-edges", OGDEN_OPTION_FLAG, NULL, N_ ("add an edge a_r against each edge a"),
            N_ ("Reverse edges") },
          { "columns", OGDEN_OPTION_TEXT, "from,label,to", N_ ("the order of the columns in the graph") },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE,
  .panels = "pairs,graph,path,tree,grammar,automaton,worklist,result",
  .run = run,
};
