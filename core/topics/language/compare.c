/* `compare`: a proof that two languages are equal or a word that tells them apart, and whether the second document has
 * a form. */
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/answers.h"
#include "topics/convert/forms.h"
#include "topics/convert/searches.h"
#include "topics/kinds/kinds.h"
#include "topics/proofs/proofs.h"

#define LONGEST_WITH_TREE 200

static gboolean
show_difference (OgdenRequest *request, OgdenReport *report, const OgdenSearch *search, GError **error)
{
  guint owner = search->in_first ? 0 : 1;
  const OgdenGrammar *grammar = ogden_document_get_context_free (request->documents[owner]);
  g_autoptr (OgdenTree) tree = NULL;

  report->answer = OGDEN_ANSWER_NO;
  report->word = ogden_word_ref (search->word);
  json_object_set_string_member (report->json, "verdict", "different");
  json_object_set_array_member (report->json, "word", ogden_json_word (search->word));
  json_object_set_int_member (report->json, "only_in", owner + 1);
  ogden_report_set_summary (
      report,
      ogden_text_format (search->in_first ? _ ("The languages differ: the first has {1}, and the second does not.")
                                          : _ ("The languages differ: the second has {1}, and the first does not."),
                         ogden_text_word_link (report->body, search->word, ogden_view_for_word (request->documents[0])),
                         NULL));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (grammar == NULL || search->word->length > LONGEST_WITH_TREE)
    return TRUE;
  tree = ogden_find_first_tree (grammar, search->word, request->budget, error);
  if (tree == NULL)
    return FALSE;
  ogden_report_add_panel (report, "tree", ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED))->tree.rule_owner =
      owner;
  report->tree = ogden_tree_ref (tree);
  return TRUE;
}

static gboolean
show_agreement (OgdenRequest *request, OgdenReport *report, OgdenComparison *comparison, GError **error)
{
  OgdenSearch *search = &comparison->search;

  json_object_set_string_member (report->json, "verdict", search->proved ? "equal" : "equal-up-to");
  if (!search->proved)
    ogden_report_set_summary (
        report, ogden_text_printf (_ ("The languages are equal up to length %u. A longer word may still differ."),
                                   search->searched - 1));
  if (!ogden_report_end_search (report, request, search, error))
    return FALSE;
  ogden_view_equality (request, report, comparison);
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_auto (OgdenComparison) comparison = { 0 };
  const char *form = ogden_request_get (request, "form");

  if (!ogden_compare_documents (request->documents[0], request->documents[1], ogden_request_get_effort (request),
                                &comparison, request->budget, error))
    return FALSE;
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Are these languages equal? If not, give a word that is in only one.")));
  if (comparison.search.word != NULL)
    json_object_set_boolean_member (report->json, "shortest", comparison.shortest);
  if (comparison.search.word != NULL ? !show_difference (request, report, &comparison.search, error)
                                     : !show_agreement (request, report, &comparison, error))
    return FALSE;
  return g_str_equal (form, "any") || ogden_view_check_form (request, report, form, error);
}

const OgdenOperation ogden_op_compare = {
  .name = "compare",
  .title = N_ ("Compare"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("prove that two languages are equal, or find a word that is in just one"),
  .usage = "FILE FILE",
  .min_documents = 2,
  .max_documents = 2,
  .options =
      (const OgdenOption[]){
          OGDEN_SEARCH_OPTION,
          { "form", OGDEN_OPTION_CHOICE, "FORM", N_ ("also check that the second one has this form"), N_ ("Form"),
            "any",
            (const OgdenChoice[]){ { "any", N_ ("Any form") }, OGDEN_GRAMMAR_FORMS, OGDEN_MACHINE_FORMS, { NULL } } },
          OGDEN_MINOR_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_document_has_language,
  .needs = OGDEN_NEEDS_LANGUAGE,
  .panels = "tree,rules,proof,grammar,automaton",
  .run = run,
};
