/* `derive`: the leftmost or the rightmost derivation of a word, or a shortest one where there is no tree. */
#include "report/json.h"
#include "topics/common/growth.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/kinds/kinds.h"
#include "topics/parse/layers.h"

static gboolean
describe_forms (const OgdenDerivation *derivation, JsonObject *json, OgdenBudget *budget, GError **error)
{
  JsonArray *forms = json_array_new ();
  g_auto (OgdenNumbers) form = { 0 };

  json_object_set_array_member (json, "forms", forms);
  for (guint n = 0; n <= derivation->n_steps; n++)
    {
      ogden_derivation_get_form (derivation, n, &form);
      for (guint i = 0; i < form.length; i++)
        form.items[i] = derivation->tree->nodes[form.items[i]].symbol;
      json_array_add_array_element (forms, ogden_json_symbols (derivation->tree->grammar, form.items, form.length));
      if (!ogden_budget_spend (budget, (guint64) form.length * 50 + n, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  gboolean rightmost = ogden_request_has (request, "rightmost");
  g_autoptr (OgdenTrees) trees = NULL;
  g_autoptr (OgdenTree) tree = NULL;
  g_autoptr (OgdenBlock) picture = NULL;
  OgdenDerivation *derivation;
  OgdenBlock *row;

  if (!ogden_document_is_context_free (request->documents[0]))
    return ogden_view_shortest_derivation (request, report, error);
  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  ogden_report_set_task (report, ogden_text_format (rightmost ? _ ("Give a rightmost derivation of {1}.")
                                                              : _ ("Give a leftmost derivation of {1}."),
                                                    ogden_text_word (report->word), NULL));
  if (trees == NULL)
    return TRUE;
  tree = ogden_request_get_tree (request, report, trees, ogden_request_get (request, "index"), error);
  if (tree == NULL)
    return FALSE;

  derivation = ogden_derivation_new (tree, ogden_tree_list_rewritings (tree, rightmost));
  picture = ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED);
  row = ogden_report_add (report, ogden_block_new_row ());
  if (request->pictures && !ogden_request_has (request, "no-tree"))
    ogden_group_add (row, ogden_panel ("tree", ogden_block_ref (picture)));
  ogden_group_add (row, ogden_question_panel ("forms", ogden_view_forms (derivation, OGDEN_OWNER_DERIVED)));
  ogden_report_set_growth (report, derivation, rightmost ? OGDEN_ORDER_RIGHTMOST : OGDEN_ORDER_LEFTMOST, picture, TRUE);
  ogden_report_set_summary (
      report,
      ogden_text_format (rightmost ? g_dngettext (GETTEXT_PACKAGE, "A rightmost derivation of {1}, in {2} step.",
                                                  "A rightmost derivation of {1}, in {2} steps.", derivation->n_steps)
                                   : g_dngettext (GETTEXT_PACKAGE, "A leftmost derivation of {1}, in {2} step.",
                                                  "A leftmost derivation of {1}, in {2} steps.", derivation->n_steps),
                         ogden_text_word (report->word), ogden_text_number (derivation->n_steps), NULL));
  return !request->json || describe_forms (derivation, report->json, request->budget, error);
}

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_GRAMMAR);
}

static gboolean
offers_order (const OgdenRequest *request, const char *choice)
{
  return request->documents[0] != NULL && ogden_applies_to_context_free (request->documents[0]);
}

const OgdenOperation ogden_op_derive = {
  .name = "derive",
  .title = N_ ("Derivation"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("show a derivation of a word"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          OGDEN_INDEX_OPTION,
          { "rightmost", OGDEN_OPTION_FLAG, NULL, N_ ("rewrite the rightmost nonterminal each time"), N_ ("Rightmost"),
            .offered = offers_order, .prominent = TRUE },
          { "no-tree", OGDEN_OPTION_FLAG, NULL, N_ ("draw only the sentential forms") },
          OGDEN_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = N_ ("This needs a grammar."),
  .panels = "tree,forms,graph,word",
  .run = run,
};
