/* `tree`: a derivation tree of a word, several side by side, or a tree typed in brackets. */
#include "formats/readers.h"
#include "topics/common/growth.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/kinds/kinds.h"

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_TREE) || ogden_applies_to_context_free (document);
}

static gboolean
for_grammars (const OgdenRequest *request, const char *choice)
{
  return ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR);
}

/* A worksheet keeps the shape of a tree, and asks for its inner labels. */
static gboolean
finish_panel (const OgdenRequest *request, OgdenBlock *block, GError **error)
{
  const OgdenTree *tree = block->tree.tree;

  ogden_question_panel ("tree", block);
  for (guint32 i = 1; i < tree->n_nodes; i++)
    block->tree.styles[i].answer = tree->nodes[i].rule != OGDEN_NONE;
  return !ogden_request_has (request, "fold") || ogden_fold_tree (block, ogden_request_get (request, "fold"), error);
}

static void
set_task (OgdenReport *report)
{
  ogden_report_set_task (
      report, ogden_text_format (_ ("Complete a derivation tree of {1}."), ogden_text_word (report->word), NULL));
}

static gboolean
finish_single (OgdenRequest *request, OgdenReport *report, OgdenBlock *block, GError **error)
{
  const OgdenTree *tree = block->tree.tree;

  block->tree.fold_option = "fold";
  report->tree = ogden_tree_ref (tree);
  if (request->steps)
    ogden_report_set_growth (report, ogden_derivation_new (tree, ogden_tree_list_rewritings (tree, FALSE)),
                             OGDEN_ORDER_LEFTMOST, block, FALSE);
  return finish_panel (request, block, error);
}

static gboolean
show_typed_tree (OgdenRequest *request, OgdenReport *report, const OgdenDocument *document, GError **error)
{
  OgdenBlock *block = ogden_report_add (report, ogden_view_tree (request, document->tree, OGDEN_OWNER_DERIVED));

  for (guint i = 0; document->triangles != NULL && i < document->triangles->len; i++)
    block->tree.styles[g_array_index (document->triangles, guint32, i)].folded = TRUE;
  report->word = ogden_tree_get_word (document->tree);
  set_task (report);
  ogden_report_set_summary (
      report, ogden_text_format (_ ("A tree whose leaves spell {1}."), ogden_text_word (report->word), NULL));
  return finish_single (request, report, block, error);
}

static gboolean
show_option_tree (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenDocument) document =
      ogden_read_any ("--from", ogden_request_get (request, "from"), NULL, request->budget, error);

  if (document == NULL)
    return FALSE;
  if (document->tree != NULL)
    return show_typed_tree (request, report, document, error);
  for (guint i = 0; (document->kind == OGDEN_KIND_TREE || document->format != NULL) && i < document->diagnostics->len;
       i++)
    {
      const OgdenDiagnostic *problem = document->diagnostics->pdata[i];
      guint line, column;

      ogden_locate (document->text, problem->span.start, &line, &column);
      if (problem->severity == OGDEN_SEVERITY_ERROR)
        return ogden_fail (error, OGDEN_ERROR_INPUT, "--from:%u:%u: %s %s", line, column, problem->message,
                           problem->advice != NULL ? problem->advice : "");
    }
  return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("--from takes a tree in brackets, such as [S [A a] b]."));
}

/* The numbers of the trees to show. With "next", the one after the last is added; after the last of all, the first. */
static char **
list_numbers (const OgdenRequest *request, const OgdenTrees *trees)
{
  const char *given = ogden_request_has (request, "index") ? ogden_request_get (request, "index") : "1";
  mpz_srcptr count = ogden_trees_get_count (trees);
  g_autofree char *following = NULL;
  g_autofree char *both = NULL;
  OGDEN_NUMBER (next);

  if (!ogden_request_has (request, "next") || mpz_set_str (next, given, 10) != 0 ||
      (count != NULL && mpz_cmp_ui (count, 1) == 0))
    return g_strsplit (given, ",", -1);
  if (count != NULL)
    mpz_mod (next, next, count);
  mpz_add_ui (next, next, 1);
  following = ogden_number_to_string (next);
  both = g_strconcat (given, ",", following, NULL);
  return g_strsplit (both, ",", -1);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenTrees) trees = NULL;
  g_auto (GStrv) numbers = NULL;
  OgdenBlock *row, **blocks;

  if (ogden_request_has (request, "from") == (request->documents[0] != NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                       _ ("Give either a file and a word, or --from and a tree in brackets."));
  if (request->documents[0] == NULL)
    return show_option_tree (request, report, error);
  if (ogden_document_is (request->documents[0], OGDEN_TRAIT_TREE))
    return show_typed_tree (request, report, request->documents[0], error);
  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  set_task (report);
  if (trees == NULL)
    return TRUE;

  numbers = list_numbers (request, trees);
  row = ogden_report_add (report, ogden_block_new_row ());
  for (guint i = 0; numbers[i] != NULL; i++)
    {
      g_autoptr (OgdenTree) tree = ogden_request_get_tree (request, report, trees, numbers[i], error);

      if (tree == NULL)
        return FALSE;
      ogden_group_add (row, ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED + i));
    }
  blocks = (OgdenBlock **) row->group.children->pdata;
  json_object_set_string_member (report->json, "index", report->pager.current);
  if (numbers[1] == NULL)
    {
      ogden_report_set_summary (
          report, ogden_text_format (_ ("Tree {1} of {2}, which has {3}."), ogden_text_prose (report->pager.current),
                                     ogden_text_word (report->word), ogden_text_tree_count (trees, FALSE), NULL));
      return finish_single (request, report, blocks[0], error);
    }

  ogden_report_set_summary (report, ogden_text_format (_ ("Trees of {1}. The marked nodes are where they differ."),
                                                       ogden_text_word (report->word), NULL));
  report->tree = ogden_tree_ref (blocks[0]->tree.tree);
  for (guint i = 0; numbers[i] != NULL; i++)
    {
      ogden_block_with_caption (blocks[i], ogden_text_printf (_ ("Tree %s"), numbers[i]));
      if (i > 0)
        ogden_mark_difference (blocks[0], blocks[i]);
      if (!finish_panel (request, blocks[i], error))
        return FALSE;
    }
  return TRUE;
}

const OgdenOperation ogden_op_tree = {
  .name = "tree",
  .title = N_ ("Tree"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("draw a derivation tree of a word"),
  .usage = "FILE WORD",
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "index", OGDEN_OPTION_TEXT, "K", N_ ("take the K-th tree, from 1; with 1,2 draw several side by side"),
            .transient = TRUE },
          { "next", OGDEN_OPTION_FLAG, NULL, N_ ("draw the next tree beside it"), N_ ("Two trees"),
            .offered = for_grammars, .prominent = TRUE },
          { "fold", OGDEN_OPTION_TEXT, "NODES",
            N_ ("draw these subtrees as triangles: nonterminals, node numbers in pre-order, or depth=N"),
            .bare = "depth=1", .transient = TRUE },
          { "from", OGDEN_OPTION_TEXT, "TEXT", N_ ("draw a tree typed in brackets, with no file: [S [A a] b]") },
          OGDEN_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = N_ ("This needs a context-free grammar, or a tree in brackets."),
  .panels = "tree,word",
  .run = run,
};
