/* `compare`: a shortest word that tells two languages apart, and whether the second document has a form. */
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/answers.h"
#include "topics/convert/forms.h"
#include "topics/convert/searches.h"
#include "topics/kinds/kinds.h"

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
show_agreement (OgdenRequest *request, OgdenReport *report, OgdenSearch *search, gboolean decided, GError **error)
{
  json_object_set_string_member (report->json, "verdict", search->proved ? "equal" : "equal-up-to");
  ogden_report_set_summary (
      report,
      !search->proved
          ? ogden_text_printf (_ ("The languages are equal up to length %u. A longer word may still differ."),
                               search->searched - 1)
      : decided
          ? ogden_text_prose (_ ("The languages are equal: both are regular, and their automata agree everywhere."))
      : search->searched == 0
          ? ogden_text_prose (_ ("The languages are equal: the useful rules are the same but for names."))
          : ogden_text_prose (_ ("The languages are equal: both are finite, and all their words were compared.")));
  return ogden_report_end_search (report, request, search, error);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) first = ogden_language_new (request->documents[0], request->budget, error);
  g_autoptr (OgdenLanguage) second =
      first != NULL ? ogden_language_new (request->documents[1], request->budget, error) : NULL;
  g_auto (OgdenSearch) search = { 0 };
  gboolean decided =
      second != NULL && ogden_decide_equality (request->documents[0], request->documents[1], &search, request->budget);
  g_autoptr (OgdenBudget) budget = ogden_request_allow_search (request);
  const char *form = ogden_request_get (request, "form");

  if (second == NULL ||
      (!decided && !ogden_compare_languages (first, second, ogden_request_get_number (request, "max-length"), &search,
                                             budget, error)))
    return FALSE;
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Are these languages equal? If not, give a word that is in only one.")));
  if (search.word != NULL ? !show_difference (request, report, &search, error)
                          : !show_agreement (request, report, &search, decided, error))
    return FALSE;
  return g_str_equal (form, "any") || ogden_view_check_form (request, report, form, error);
}

const OgdenOperation ogden_op_compare = {
  .name = "compare",
  .title = N_ ("Compare"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("look for a shortest word that is in just one of two languages"),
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
  .panels = "tree,rules",
  .run = run,
};
