/* `ambiguity`: a shortest word with two trees. */
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/searches.h"

static gboolean
show_two_trees (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenParse) parse = ogden_parse (request->documents[0]->grammar, report->word, request->budget, error);
  g_autoptr (OgdenTrees) trees = parse != NULL ? ogden_trees_new (parse->forest, request->budget, error) : NULL;
  OgdenBlock *row, *blocks[2];

  if (trees == NULL)
    return FALSE;
  ogden_json_set_tree_count (report->json, trees);
  ogden_report_set_summary (
      report, ogden_text_format (_ ("The grammar is ambiguous: {1} has {2}, and no shorter word has two."),
                                 ogden_text_word_link (report->body, report->word, "forest"),
                                 ogden_text_tree_count (trees, FALSE), NULL));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  row = ogden_report_add (report, ogden_block_new_row ());
  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (trees, i, request->budget, error);

      if (tree == NULL)
        return FALSE;
      blocks[i] = ogden_group_add (row, ogden_panel ("tree", ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED + i)));
    }
  ogden_mark_difference (blocks[0], blocks[1]);
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenBudget) budget = ogden_request_allow_search (request);
  g_auto (OgdenSearch) search = { 0 };

  if (!ogden_find_ambiguous_word (request->documents[0]->grammar, ogden_request_get_number (request, "max-length"),
                                  &search, budget, error))
    return FALSE;
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Is this grammar ambiguous? If so, give a word with two trees.")));
  if (search.word != NULL)
    {
      report->word = ogden_word_ref (search.word);
      json_object_set_array_member (report->json, "word", ogden_json_word (search.word));
      json_object_set_int_member (report->json, "length", search.word->length);
      return show_two_trees (request, report, error);
    }
  json_object_set_null_member (report->json, "word");
  json_object_set_boolean_member (report->json, "unambiguous", search.proved);
  report->answer = OGDEN_ANSWER_NO;
  ogden_report_set_summary (
      report, search.proved ? ogden_text_prose (
                                  _ ("The grammar is unambiguous: its language is finite, and each word has one tree."))
                            : ogden_text_printf (_ ("No word up to length %u has two trees. A longer one still may."),
                                                 search.searched - 1));
  return ogden_report_end_search (report, request, &search, error);
}

const OgdenOperation ogden_op_ambiguity = {
  .name = "ambiguity",
  .title = N_ ("Ambiguity"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("look for a shortest word with two trees"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ OGDEN_SEARCH_OPTION, OGDEN_TREE_OPTIONS, OGDEN_SHOW_OPTION, { NULL } },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "tree",
  .run = run,
};
