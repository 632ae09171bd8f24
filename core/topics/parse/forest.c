/* `forest`: all trees of a word at once. */
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/parse/forest-chart.h"
#include "topics/parse/forest-graph.h"
#include "topics/parse/forest-trees.h"

static void
add_graph (const OgdenRequest *request, OgdenReport *report, OgdenTrees *trees, const OgdenTree *tree)
{
  gboolean folded = FALSE;

  ogden_report_add_panel (report, "graph",
                          ogden_view_forest (request, trees, tree, ogden_request_has (request, "index"), &folded));
  if (ogden_trees_get_count (trees) == NULL)
    ogden_text_join (report->summary, " ", ogden_text_prose (_ ("A dashed edge closes a cycle.")));
  if (folded && request->links)
    ogden_text_join (report->summary, " ", ogden_text_prose (_ ("Click a stacked box to unfold it.")));
  else if (folded)
    ogden_report_add_notice (report, "%s", _ ("The forest is too large to draw whole. --unfold opens more of it."));
}

static void
add_chart_and_tree (const OgdenRequest *request, OgdenReport *report, const OgdenSpans *spans)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());
  OgdenBlock *chart = request->pictures ? ogden_view_chart (spans) : ogden_view_chart_table (spans);
  OgdenBlock *tree = ogden_view_current_tree (request, spans);

  if (!chart->cut_short)
    ogden_block_with_caption (chart,
                              ogden_text_format (_ ("Chart: {1}"), ogden_text_tree_count (spans->trees, FALSE), NULL));
  ogden_block_with_caption (tree, ogden_text_printf (_ ("Tree %s"), report->pager.current));
  ogden_group_add (row, ogden_panel ("chart", chart));
  ogden_group_add (row, ogden_panel ("tree", tree));
}

/* Takes @block, which is NULL after an error. */
static gboolean
add_cards (OgdenReport *report, const char *name, OgdenBlock *block)
{
  if (block != NULL)
    ogden_report_add_panel (report, name, block);
  return block != NULL;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenTrees) trees = NULL;
  g_autoptr (OgdenTree) tree = NULL;
  g_autoptr (OgdenSpans) spans = NULL;

  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  ogden_report_set_task (
      report, ogden_text_format (_ ("Find all derivation trees of {1}."), ogden_text_word (report->word), NULL));
  if (trees == NULL || request->json)
    return TRUE;
  tree = ogden_request_get_tree (request, report, trees, ogden_request_get (request, "index"), error);
  spans = tree != NULL ? ogden_spans_new (request, trees, tree, error) : NULL;
  if (spans == NULL)
    return FALSE;

  /* Only the graph can be unfolded. */
  if (ogden_request_has (request, "unfold") && !ogden_request_has (request, "show"))
    ogden_request_set (request, "show", "graph");
  ogden_report_set_summary (report,
                            ogden_text_format (_ ("The forest of {1} holds {2}."), ogden_text_word (report->word),
                                               ogden_text_tree_count (trees, request->listing), NULL));
  if (ogden_trees_get_count (trees) == NULL && ogden_request_shows (request, "chart", TRUE))
    ogden_text_join (report->summary, " ", ogden_text_format (_ ("A bar with $↺$ derives itself."), NULL));
  if (request->listing)
    ogden_report_add_caption (report, ogden_text_copy (report->summary));
  add_chart_and_tree (request, report, spans);
  if (ogden_request_shows (request, "choices", TRUE) &&
      !add_cards (report, "choices", ogden_view_choices (request, spans, error)))
    return FALSE;
  if (ogden_request_shows (request, "graph", FALSE))
    add_graph (request, report, trees, tree);
  else if (request->links && spans->bars.items[spans->selected].n_alternatives > 1)
    ogden_text_join (report->summary, " ",
                     ogden_text_prose (_ ("Click a bar to see its alternatives, and an alternative to take it.")));
  return !ogden_request_shows (request, "trees", FALSE) ||
         add_cards (report, "trees", ogden_view_first_trees (request, spans, error));
}

const OgdenOperation ogden_op_forest = {
  .name = "forest",
  .title = N_ ("Forest"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("show all trees of a word at once"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "index", OGDEN_OPTION_TEXT, "K", N_ ("highlight the K-th tree, from 1"), .transient = TRUE },
          { "entry", OGDEN_OPTION_TEXT, "I,N,A", N_ ("show the alternatives of A over the N letters from position I"),
            .transient = TRUE },
          { "unfold", OGDEN_OPTION_TEXT, "SPANS",
            N_ ("in the graph of a large forest, open the nodes with these spans: 0-5,2-4"), .transient = TRUE },
          OGDEN_MINOR_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "chart,tree,choices,trees,graph,word",
  .optional_panels = "chart,tree,choices,trees,graph",
  .run = run,
};
