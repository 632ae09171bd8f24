/* `ambiguity`: a word with two trees, or a proof that there is none. */
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/searches.h"
#include "topics/kinds/grammar.h"
#include "topics/proofs/proofs.h"

#define LONGEST_WITH_WHOLE_TREES 20

/* Up to the first node whose rule or children differ, the two trees have the same nodes under the same numbers. */
static guint32
find_parting (const OgdenTree *a, const OgdenTree *b)
{
  for (guint32 node = 0; node < MIN (a->n_nodes, b->n_nodes); node++)
    {
      guint32 twin = node + 1;

      if (a->nodes[node].rule != b->nodes[node].rule)
        return node;
      OGDEN_TREE_FOREACH_CHILD (child, a, node)
        {
          if (a->nodes[child].end != b->nodes[twin].end)
            return node;
          twin += b->nodes[twin].size;
        }
    }
  return 0;
}

static void
add_pair (const OgdenRequest *request, OgdenReport *report, const char *panel, OgdenTree *const trees[2], guint32 top)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ()), *blocks[2];

  for (guint i = 0; i < 2; i++)
    {
      g_auto (OgdenNumbers) rules = { 0 };
      g_autoptr (OgdenTree) part = NULL;

      for (guint32 node = top; node < top + trees[i]->nodes[top].size; node++)
        if (trees[i]->nodes[node].rule != OGDEN_NONE)
          OGDEN_PUSH (rules) = trees[i]->nodes[node].rule;
      part = ogden_tree_new (trees[i]->grammar, trees[i]->nodes[top].symbol, rules.items, rules.length);
      blocks[i] = ogden_group_add (
          row, ogden_panel (panel, ogden_view_tree (request, part, OGDEN_OWNER_DERIVED + (top > 0 ? 2 : 0) + i)));
    }
  ogden_mark_difference (blocks[0], blocks[1]);
}

static void
show_part (const OgdenRequest *request, OgdenReport *report, OgdenTree *const trees[2])
{
  guint32 top = find_parting (trees[0], trees[1]);
  const OgdenTreeNode *node = &trees[0]->nodes[top];
  JsonObject *json = json_object_new ();
  gboolean whole = report->word->length <= LONGEST_WITH_WHOLE_TREES || top == 0;

  json_object_set_string_member (json, "nonterminal", ogden_grammar_get_name (trees[0]->grammar, node->symbol));
  json_object_set_int_member (json, "start", node->start);
  json_object_set_int_member (json, "end", node->end);
  json_object_set_object_member (report->json, "part", json);
  if (node->end - node->start < report->word->length)
    ogden_report_add_caption (report,
                              ogden_text_format (_ ("The ambiguous part is {1}, which {2} derives in two ways."),
                                                 ogden_text_subword (report->word, node->start, node->end),
                                                 ogden_text_symbol (trees[0]->grammar, node->symbol), NULL));
  if (ogden_request_shows (request, "tree", whole))
    add_pair (request, report, "tree", trees, 0);
  if (ogden_request_shows (request, "part", !whole))
    add_pair (request, report, "part", trees, top);
}

static gboolean
show_two_trees (OgdenRequest *request, OgdenReport *report, gboolean shortest, GError **error)
{
  g_autoptr (OgdenParse) parse = ogden_parse (request->documents[0]->grammar, report->word, request->budget, error);
  g_autoptr (OgdenTrees) trees = parse != NULL ? ogden_trees_new (parse->forest, request->budget, error) : NULL;
  g_autoptr (OgdenTree) first = trees != NULL ? ogden_trees_get_nth (trees, 0, request->budget, error) : NULL;
  g_autoptr (OgdenTree) second = first != NULL ? ogden_trees_get_nth (trees, 1, request->budget, error) : NULL;

  if (second == NULL)
    return FALSE;
  json_object_set_array_member (report->json, "word", ogden_json_word (report->word));
  json_object_set_int_member (report->json, "length", report->word->length);
  json_object_set_boolean_member (report->json, "shortest", shortest);
  ogden_json_set_tree_count (report->json, trees);
  ogden_report_set_summary (
      report,
      ogden_text_format (shortest ? _ ("The grammar is ambiguous: {1} has {2}, and no shorter word has two.")
                                  : _ ("The grammar is ambiguous: {1} has {2}. A shorter word may have two as well."),
                         ogden_text_word_link (report->body, report->word, "forest"),
                         ogden_text_tree_count (trees, FALSE), NULL));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  show_part (request, report, (OgdenTree *[]){ first, second });
  return TRUE;
}

static void
show_proof (const OgdenRequest *request, OgdenReport *report, const OgdenAmbiguity *ambiguity)
{
  static const char *const methods[] = { "finite", "lalr", "lr1", "reversed-lr1", "no-overlap" };
  JsonObject *json = json_object_new ();

  json_object_set_string_member (json, "method", methods[ambiguity->reason]);
  json_object_set_object_member (report->json, "proof", json);
  ogden_report_set_summary (report, ogden_text_printf (_ ("The grammar is unambiguous: %s."),
                                                       ogden_explain_unambiguity (ambiguity->reason, FALSE)));
  if (request->links && (ambiguity->reason == OGDEN_UNAMBIGUOUS_LALR || ambiguity->reason == OGDEN_UNAMBIGUOUS_LR1))
    ogden_buttons_add (ogden_report_add (report, ogden_block_new_buttons ()), _ ("Show the Table"), "view", "lr",
                       "method", methods[ambiguity->reason], "part", "table", NULL);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_auto (OgdenAmbiguity) ambiguity = { 0 };
  OgdenSearch *search = &ambiguity.search;

  if (!ogden_decide_ambiguity (request->documents[0]->grammar, ogden_request_get_effort (request), &ambiguity,
                               request->budget, error))
    return FALSE;
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Is this grammar ambiguous? If so, give a word with two trees.")));
  if (search->word != NULL)
    {
      report->word = ogden_word_ref (search->word);
      return show_two_trees (request, report, ambiguity.shortest, error);
    }
  json_object_set_null_member (report->json, "word");
  json_object_set_boolean_member (report->json, "unambiguous", search->proved);
  report->answer = OGDEN_ANSWER_NO;
  if (search->proved)
    show_proof (request, report, &ambiguity);
  else
    ogden_report_set_summary (
        report,
        ogden_text_printf (_ ("No word up to length %u has two trees. A longer one still may."), search->searched - 1));
  return ogden_report_end_search (report, request, search, error);
}

const OgdenOperation ogden_op_ambiguity = {
  .name = "ambiguity",
  .title = N_ ("Ambiguity"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("find a word with two trees, or prove that there is none"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ OGDEN_SEARCH_OPTION, OGDEN_TREE_OPTIONS, OGDEN_SHOW_OPTION, { NULL } },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "tree,part",
  .run = run,
};
