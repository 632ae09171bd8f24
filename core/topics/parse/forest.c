/* `forest`: all trees of a word at once. */
#include "topics/common/inputs.h"
#include "topics/parse/forest-graph.h"

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenTrees) trees = NULL;
  g_autoptr (OgdenTree) tree = NULL;
  gboolean folded = FALSE;
  OgdenText *summary;

  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  ogden_report_set_task (
      report, ogden_text_format (_ ("Find all derivation trees of {1}."), ogden_text_word (report->word), NULL));
  if (trees == NULL || request->json)
    return TRUE;
  tree = ogden_request_get_tree (request, report, trees, ogden_request_get (request, "index"), error);
  if (tree == NULL)
    return FALSE;

  summary = ogden_text_format (_ ("The forest of {1} holds {2}."), ogden_text_word (report->word),
                               ogden_text_tree_count (trees, request->listing), NULL);
  if (request->listing)
    ogden_report_add_caption (report, ogden_text_copy (summary));
  ogden_report_add_panel (report, "graph",
                          ogden_view_forest (request, trees, tree, ogden_request_has (request, "index"), &folded));
  if (ogden_trees_get_count (trees) == NULL)
    ogden_text_join (summary, " ", ogden_text_prose (_ ("A dashed edge closes a cycle.")));
  if (request->links && (ogden_trees_get_count (trees) == NULL || mpz_cmp_ui (ogden_trees_get_count (trees), 1) > 0))
    ogden_text_join (summary, " ",
                     ogden_text_prose (_ ("Click a dot to highlight a tree that takes that alternative.")));
  if (folded && request->links)
    ogden_text_join (summary, " ", ogden_text_prose (_ ("Click a stacked box to unfold it.")));
  else if (folded)
    ogden_report_add_notice (report, "%s", _ ("The forest is too large to draw whole. --unfold opens more of it."));
  ogden_report_set_summary (report, summary);
  return TRUE;
}

const OgdenOperation ogden_op_forest = {
  .name = "forest",
  .title = N_ ("Forest"),
  .summary = N_ ("draw the shared forest of all trees of a word"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "index", OGDEN_OPTION_TEXT, "K", N_ ("highlight the K-th tree, from 1"), .transient = TRUE },
          { "unfold", OGDEN_OPTION_TEXT, "SPANS", N_ ("in a large forest, open the nodes with these spans: 0-5,2-4"),
            .transient = TRUE },
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "graph,word",
  .run = run,
};
