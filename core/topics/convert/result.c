/* The body of a conversion: both grammars, the check, and one word's tree before and after. */
#include "theory/grammar/extent.h"
#include "theory/language/compare.h"
#include "topics/common/inputs.h"
#include "topics/common/rejection.h"
#include "topics/common/trees.h"
#include "topics/convert/answers.h"
#include "topics/convert/conversion-private.h"
#include "topics/convert/searches.h"
#include "topics/kinds/kinds.h"
#include "topics/tables/tables.h"

#define CHECKED_LENGTH 8
#define SECONDS_TO_CHECK 0.25
#define SECONDS_TO_CHECK_QUICKLY 0.01
#define MANY_RULES 1000
#define MAX_CONFLICTS_NAMED 5
#define MAX_LINKED_NODES 5000

static OgdenBudget *
allow_check (const OgdenRequest *request)
{
  return ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_CHECK_QUICKLY : SECONDS_TO_CHECK);
}

static gboolean
check_words (const OgdenRequest *request, OgdenReport *report, OgdenLanguage *before, OgdenLanguage *after,
             gboolean in_form, GError **error)
{
  g_autoptr (OgdenBudget) budget = allow_check (request);
  g_auto (OgdenSearch) search = { 0 };

  if (!ogden_compare_languages (before, after, CHECKED_LENGTH, &search, budget, error))
    return FALSE;
  if (search.word == NULL && !search.proved && !ogden_document_is (report->result, OGDEN_TRAIT_GRAMMAR))
    ogden_decide_equality (request->documents[0], report->result, &search, budget);
  if (search.word != NULL || !in_form)
    return ogden_fail (error, OGDEN_ERROR_FAILED, "%s",
                       _ ("The result failed its check. This is a bug in Ogden; please report it."));
  if (search.searched > 0 && !search.proved)
    json_object_set_int_member (report->json, "checked_length", search.searched - 1);
  if (report->answer == OGDEN_ANSWER_NO)
    return TRUE;
  ogden_report_add_caption (
      report,
      search.proved ? ogden_text_prose (_ ("Checked: the result has the form, and the language is the same."))
      : search.searched == 0
          ? ogden_text_prose (_ ("Checked: the result has the form."))
          : ogden_text_printf (_ ("Checked: the result has the form, and the words up to length %u are the same."),
                               search.searched - 1));
  return TRUE;
}

static void
add_remark (OgdenReport *report, OgdenText *remark)
{
  g_ptr_array_add (report->notices, ogden_text_to_string (remark, NULL));
  ogden_report_add_caption (report, remark);
}

/* No method makes every grammar LL(1). */
static gboolean
list_remaining_conflicts (const OgdenRequest *request, OgdenReport *report, const OgdenGrammar *grammar, GError **error)
{
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, request->budget, error);
  g_autoptr (OgdenParseTable) table =
      sets != NULL ? ogden_parse_table_new (sets, OGDEN_TABLE_LL1, request->budget, error) : NULL;
  g_auto (OgdenActions) actions = { 0 };

  if (table == NULL)
    return FALSE;
  if (request->json)
    ogden_describe_conflicts (request, report, table);
  if (table->conflicts.length == 0)
    return TRUE;
  report->answer = OGDEN_ANSWER_NO;
  ogden_report_set_summary (
      report,
      ogden_text_printf (g_dngettext (GETTEXT_PACKAGE,
                                      "The result has the same language, but is not LL(1): %u conflict remains.",
                                      "The result has the same language, but is not LL(1): %u conflicts remain.",
                                      table->conflicts.length),
                         table->conflicts.length));
  add_remark (report, ogden_text_copy (report->summary));
  for (guint i = 0; i < MIN (table->conflicts.length, MAX_CONFLICTS_NAMED); i++)
    {
      ogden_parse_table_get_actions (table, table->conflicts.items[i], &actions);
      add_remark (report, ogden_text_format (_ ("With {1} next, both {2} and {3} apply."),
                                             ogden_text_lookahead (grammar, table->conflicts.items[i].lookahead),
                                             ogden_text_rule (grammar, actions.items[0].number, 1),
                                             ogden_text_rule (grammar, actions.items[1].number, 1), NULL));
    }
  return TRUE;
}

/* The same test as a user's answer gets. */
static gboolean
check_result (const OgdenRequest *request, OgdenReport *report, const OgdenConversion *conversion, GError **error)
{
  g_autoptr (OgdenLanguage) before = ogden_language_new_for_grammar (conversion->source);
  g_autoptr (OgdenLanguage) after = ogden_language_new_for_grammar (conversion->result);

  if (conversion->form == OGDEN_FORM_LL1)
    return list_remaining_conflicts (request, report, conversion->result, error) &&
           check_words (request, report, before, after, TRUE, error);
  return check_words (request, report, before, after, ogden_grammar_is_in_form (conversion->result, conversion->form),
                      error);
}

gboolean
ogden_report_check_machine (OgdenReport *report, const OgdenRequest *request, const char *form, GError **error)
{
  g_autoptr (OgdenBudget) budget = allow_check (request);
  g_autoptr (GError) problem = NULL;
  g_autoptr (OgdenLanguage) before =
      report->result != NULL ? ogden_language_new (request->documents[0], budget, NULL) : NULL;
  g_autoptr (OgdenLanguage) after = before != NULL ? ogden_language_new (report->result, budget, NULL) : NULL;
  gboolean in_form = after != NULL && ogden_document_is_of_kind (report->result, form, budget, &problem);

  return after == NULL || problem != NULL || check_words (request, report, before, after, in_form, error);
}

static void
link_trees (const OgdenShowing *showing, OgdenBlock *row, OgdenBlock *after, const guint32 *origins)
{
  const OgdenConversion *conversion = showing->conversion;
  const OgdenTree *tree = after->tree.tree;
  const OgdenNumbers *versions = &conversion->snapshots.items[conversion->snapshots.length - 1].versions;

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      OgdenSubject own = OGDEN_SUBJECT (NODE, after->tree.owner, i, 0);
      OgdenSubject other = OGDEN_SUBJECT (NODE, after->tree.owner - 1, origins[i], 0);

      if (origins[i] == OGDEN_NONE)
        after->tree.styles[i].role = OGDEN_ROLE_ADDED;
      if (!showing->links || tree->n_nodes > MAX_LINKED_NODES)
        continue;
      if (tree->nodes[i].rule != OGDEN_NONE)
        ogden_block_add_highlight (row, own, ogden_showing_get_subject (showing, versions->items[tree->nodes[i].rule]));
      if (origins[i] == OGDEN_NONE)
        continue;
      ogden_block_add_highlight (row, own, other);
      ogden_block_add_highlight (row, other, own);
    }
}

/* The nodes that the conversion made stand out on the right, and those that it dropped fade on the left. */
static gboolean
show_trees (OgdenRequest *request, OgdenReport *report, const OgdenShowing *showing, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (showing->conversion->source);
  g_autoptr (GError) problem = NULL;
  const OgdenWord *word = ogden_request_get_word (request, language, report, &problem);
  g_autoptr (OgdenTree) tree =
      word != NULL ? ogden_find_first_tree (showing->conversion->source, word, request->budget, &problem) : NULL;
  g_autofree guint32 *origins = NULL;
  g_autoptr (OgdenTree) carried =
      tree != NULL ? ogden_conversion_carry_tree (showing->conversion, tree, &origins, request->budget, &problem)
                   : NULL;
  OgdenBlock *row, *before, *after;

  if (problem != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&problem));
      return FALSE;
    }
  if (carried == NULL)
    {
      ogden_report_add_caption (report,
                                ogden_text_format (_ ("{1} is not in the language, so it has no tree to follow."),
                                                   ogden_text_word (word), NULL));
      return TRUE;
    }
  row = ogden_report_add (report, ogden_block_new_row ());
  before = ogden_group_add (row, ogden_panel ("tree", ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED)));
  after = ogden_group_add (row, ogden_panel ("tree", ogden_view_tree (request, carried, OGDEN_OWNER_DERIVED + 1)));
  ogden_block_with_caption (before, ogden_text_format (_ ("{1} before"), ogden_text_word (word), NULL));
  ogden_block_with_caption (after, ogden_text_format (_ ("{1} after"), ogden_text_word (word), NULL));
  before->tree.rule_owner = showing->typed ? 0 : OGDEN_OWNER_DERIVED;
  after->tree.rule_owner = 1;
  for (guint32 i = 0; i < tree->n_nodes; i++)
    before->tree.styles[i].role = OGDEN_ROLE_MUTED;
  for (guint32 i = 0; i < carried->n_nodes; i++)
    if (origins[i] != OGDEN_NONE)
      before->tree.styles[origins[i]].role = OGDEN_ROLE_PLAIN;
  link_trees (showing, row, after, origins);
  report->tree = ogden_tree_ref (carried);
  return TRUE;
}

static void
show_grammars (OgdenReport *report, const OgdenShowing *showing)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());
  OgdenBlock *before = ogden_showing_draw_grammar (showing, 0);
  OgdenBlock *after = ogden_showing_draw_grammar (showing, showing->conversion->changes.length);

  ogden_group_add (row,
                   ogden_panel ("grammar", ogden_block_with_caption (before, ogden_text_prose (_ ("The grammar")))));
  ogden_group_add (row, ogden_panel ("result", ogden_block_with_caption (after, ogden_text_prose (report->title))));
}

static void
add_remarks (const OgdenRequest *request, OgdenReport *report, const OgdenConversion *conversion)
{
  const char *method = ogden_request_get (request, "method");
  gboolean late_split = g_strcmp0 (method, "epsilon-first") == 0 || g_strcmp0 (method, "sipser") == 0;

  if (ogden_grammar_find_extent (conversion->source).empty)
    add_remark (report, ogden_explain_emptiness (conversion->source));
  if (conversion->result->n_rules > MANY_RULES + 10 * conversion->source->n_rules &&
      (late_split || g_strcmp0 (method, "ordering") == 0))
    add_remark (report, ogden_text_printf (_ ("This method is exponential. The polynomial one is %s."),
                                           late_split ? "split-first" : "blum-koch"));
}

static void
describe_stages (OgdenReport *report, const OgdenConversion *conversion)
{
  JsonArray *stages = json_array_new ();

  for (guint i = 0; i < conversion->passes.length; i++)
    {
      JsonObject *stage = json_object_new ();
      g_auto (OgdenNumbers) versions = { 0 };
      guint end = ogden_conversion_get_pass_end (conversion, i);

      ogden_conversion_list_versions (conversion, end, end, &versions);
      json_object_set_string_member (stage, "name", ogden_pass_get_name (conversion->passes.items[i].kind));
      json_object_set_int_member (stage, "rules", versions.length);
      json_object_set_boolean_member (stage, "again", conversion->passes.items[i].again);
      json_array_add_object_element (stages, stage);
    }
  json_object_set_array_member (report->json, "stages", stages);
}

gboolean
ogden_view_conversion (OgdenRequest *request, OgdenReport *report, const OgdenConversion *conversion, GError **error)
{
  OgdenShowing showing = { (OgdenConversion *) conversion, conversion->source == request->documents[0]->grammar,
                           request->links };
  const OgdenNumbers *versions = &conversion->snapshots.items[conversion->snapshots.length - 1].versions;
  guint n_rules = conversion->result->n_rules;

  g_free (report->title);
  report->title = g_strdup (ogden_form_get_title (ogden_form_get_name (conversion->form)));
  ogden_report_set_summary (report,
                            ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%s: %u rule for the same language.",
                                                            "%s: %u rules for the same language.", n_rules),
                                               report->title, n_rules));
  if (request->steps)
    ogden_report_set_changes (report, &showing);
  show_grammars (report, &showing);
  add_remarks (request, report, conversion);
  if (!ogden_report_set_result_grammar (report, request, conversion->result, error) ||
      !check_result (request, report, conversion, error))
    return FALSE;
  if (request->json)
    describe_stages (report, conversion);
  if (showing.links)
    ogden_report_add (report, ogden_showing_offer_check (conversion->form));
  for (guint r = 0; r < MIN (versions->length, OGDEN_MAX_RULES_SHOWN); r++)
    ogden_showing_link_sources (&showing, report->body, OGDEN_SUBJECT (RULE, 1, r, 0), versions->items[r]);
  if (request->words->len > 0 || request->forgiving || (request->documents[0]->word != NULL && request->pictures))
    return show_trees (request, report, &showing, error);
  return TRUE;
}
