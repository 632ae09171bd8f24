/* `parse`: which of some words are in the language, and why the others are not. */
#include "notation/write.h"
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/rejection.h"
#include "topics/kinds/kinds.h"

#define SECONDS_FOR_NEAREST 1.0

typedef struct
{
  OgdenRequest *request;
  OgdenLanguage *language;
  OgdenBudget *extras; /* for the nearest words, all together */
  OgdenBlock *table;
} Batch;

/* Sets @member and @remark, and what JSON has besides. */
static gboolean
decide (const Batch *batch, const OgdenWord *word, JsonObject *json, gboolean *member, OgdenText **remark,
        GError **error)
{
  const OgdenGrammar *grammar = ogden_language_get_grammar (batch->language);
  gboolean counted = ogden_applies_to_context_free (batch->request->documents[0]);
  g_autoptr (OgdenParse) parse = NULL;
  g_autoptr (OgdenTrees) trees = NULL;

  if (grammar == NULL)
    return ogden_language_contains (batch->language, word, member, batch->request->budget, error);
  parse = ogden_language_parse (batch->language, word, batch->request->budget, error);
  if (parse == NULL)
    return FALSE;
  *member = parse->forest != NULL;
  if (*member && counted)
    {
      trees = ogden_trees_new (parse->forest, batch->request->budget, error);
      if (trees == NULL)
        return FALSE;
      *remark = ogden_text_tree_count (trees, batch->request->listing);
    }
  else if (!*member)
    {
      OgdenText *nearest = ogden_explain_nearest (grammar, word, batch->table, json, batch->extras);

      *remark = ogden_explain_rejection (grammar, word, parse, json);
      if (nearest != NULL)
        ogden_text_join (*remark, "  —  ", nearest);
    }
  if (counted)
    ogden_json_set_tree_count (json, trees);
  return TRUE;
}

static gboolean
test_word (const Batch *batch, const char *typed, JsonObject *json, OgdenAnswer *answer, GError **error)
{
  const OgdenRequest *request = batch->request;
  g_autoptr (GError) problem = NULL;
  g_autoptr (OgdenWord) word = ogden_language_read_word (batch->language, typed, request->budget, error);

  OgdenText *remark = NULL;
  gboolean member = FALSE;

  if (word == NULL)
    return FALSE;
  if (request->json)
    json_object_set_array_member (json, "word", ogden_json_word (word));
  if (!decide (batch, word, json, &member, &remark, &problem) && !ogden_keep_if_limit (&problem, error))
    return FALSE;
  *answer = problem != NULL ? OGDEN_ANSWER_UNKNOWN : member ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  if (problem != NULL)
    json_object_set_null_member (json, "accepted");
  else
    json_object_set_boolean_member (json, "accepted", member);

  ogden_table_add (batch->table,
                   OGDEN_LABEL (request->links ? ogden_text_word_link (batch->table, word,
                                                                       ogden_view_for_word (request->documents[0]))
                                               : ogden_text_word (word)));
  ogden_table_add (batch->table, (OgdenLabel){ ogden_text_prose (problem != NULL ? _ ("unknown")
                                                                 : member        ? _ ("accepted")
                                                                                 : _ ("rejected")),
                                               problem != NULL ? OGDEN_ROLE_MUTED
                                               : member        ? OGDEN_ROLE_ADDED
                                                               : OGDEN_ROLE_WRONG,
                                               .answer = TRUE });
  ogden_table_add (batch->table,
                   (OgdenLabel){ problem != NULL ? ogden_text_prose (problem->message) : remark, .answer = TRUE });
  return TRUE;
}

/* What is shown until words are typed. */
static void
suggest_words (OgdenRequest *request, OgdenLanguage *language)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, 0.25);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);

  ogden_language_list_first (language, words, 8, 3, 12, budget, NULL);
  for (guint i = 0; i < words->len; i++)
    g_ptr_array_add (request->words, ogden_write_word (words->pdata[i], request->empty));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_autoptr (OgdenBudget) extras = ogden_budget_new_part (request->budget, request->quick ? 0.05 : SECONDS_FOR_NEAREST);
  Batch batch = { request, language, extras,
                  ogden_report_add_question (
                      report, "table",
                      ogden_block_new_table (request->listing ? OGDEN_TABLE_PLAIN : OGDEN_TABLE_RULED, 3, "llw")) };
  const GPtrArray *words = request->words;
  gboolean typed = words->len > 0;
  JsonArray *results = json_array_new ();
  guint counts[OGDEN_ANSWER_UNKNOWN + 1] = { 0 };

  json_object_set_array_member (report->json, "results", results);
  if (language == NULL)
    return FALSE;
  if (!typed && request->forgiving)
    suggest_words (request, language);
  for (guint i = 0; i < words->len; i++)
    {
      JsonObject *json = json_object_new ();
      OgdenAnswer answer;

      json_array_add_object_element (results, json);
      if (!test_word (&batch, words->pdata[i], json, &answer, error))
        return FALSE;
      counts[answer]++;
    }
  if (ogden_explain_acceptance (request->documents[0]) != NULL)
    ogden_report_add_caption (report, ogden_text_prose (ogden_explain_acceptance (request->documents[0])));
  ogden_report_set_task (report, ogden_text_prose (_ ("Decide for each word whether it is in the language.")));
  report->answer = counts[OGDEN_ANSWER_NO] > 0        ? OGDEN_ANSWER_NO
                   : counts[OGDEN_ANSWER_UNKNOWN] > 0 ? OGDEN_ANSWER_UNKNOWN
                                                      : OGDEN_ANSWER_YES;
  ogden_report_set_headline (report, ogden_text_printf (_ ("%u of %u accepted"), counts[OGDEN_ANSWER_YES], words->len));
  ogden_report_set_summary (
      report,
      ogden_text_prose (typed ? _ ("Each word, and whether it is in the language.")
                              : _ ("Type some words, one on each line. These are the shortest of the language.")));
  return TRUE;
}

const OgdenOperation ogden_op_parse = {
  .name = "parse",
  .title = N_ ("Many Words"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("test whether words are in the language"),
  .usage = "FILE WORD…",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_MANY,
  .applies = ogden_document_has_language,
  .needs = OGDEN_NEEDS_LANGUAGE,
  .options = (const OgdenOption[]){ OGDEN_SHOW_OPTION, { NULL } },
  .panels = "table",
  .run = run,
};
