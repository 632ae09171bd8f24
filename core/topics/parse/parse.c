/* `parse`: which of some words are in the language, and why the others are not. */
#include "base/parallel.h"
#include "notation/write.h"
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/common/rejection.h"
#include "topics/kinds/kinds.h"

#define SECONDS_FOR_NEAREST 1.0
#define MAX_SHOWN 200
#define WORDS_WORTH_THREADS 16

typedef struct
{
  OgdenRequest *request;
  OgdenLanguage *language;
  OgdenBudget *extras; /* for the nearest words, all together */
  OgdenBlock *table;
} Batch;

/* What is known of one word. */
typedef struct
{
  const char *typed;
  JsonObject *json;
  OgdenWord *word; /* NULL if cutting it reached a limit */
  gboolean member;
  OgdenText *remark;
  GError *limit;
  gboolean settled; /* more time would not change it */
} Result;

static void
clear_result (gpointer data)
{
  Result *result = data;

  g_clear_pointer (&result->word, ogden_word_unref);
  g_clear_pointer (&result->remark, ogden_text_free);
  g_clear_error (&result->limit);
}

static gboolean
decide (const Batch *batch, Result *result, OgdenBudget *budget, GError **error)
{
  const OgdenWord *word = result->word;
  JsonObject *json = result->json;
  const OgdenGrammar *grammar = ogden_language_get_grammar (batch->language);
  gboolean counted = ogden_applies_to_context_free (batch->request->documents[0]);
  g_autoptr (OgdenParse) parse = NULL;
  g_autoptr (OgdenTrees) trees = NULL;

  if (grammar == NULL)
    return ogden_language_contains (batch->language, word, &result->member, budget, error);
  parse = ogden_language_outline (batch->language, word, budget, error);
  if (parse == NULL)
    return FALSE;
  result->member = parse->forest != NULL;
  if (result->member && counted)
    {
      trees = ogden_trees_new (parse->forest, budget, error);
      if (trees == NULL)
        return FALSE;
      result->remark = ogden_text_tree_count (trees, batch->request->listing);
    }
  else if (!result->member)
    {
      OgdenText *nearest = ogden_explain_nearest (grammar, word, batch->table, json, batch->extras);

      result->remark = ogden_explain_rejection (grammar, word, parse, json);
      if (nearest != NULL)
        ogden_text_join (result->remark, "  —  ", nearest);
    }
  if (counted)
    ogden_json_set_tree_count (json, trees);
  return TRUE;
}

/* A limit is part of the result, and no failure. */
static gboolean
test_word (const Batch *batch, Result *result, OgdenBudget *budget, GError **error)
{
  clear_result (result);
  result->word = ogden_language_read_word (batch->language, result->typed, budget, &result->limit);
  if (batch->request->json && result->word != NULL)
    json_object_set_array_member (result->json, "word", ogden_json_word (result->word));
  else if (batch->request->json)
    json_object_set_null_member (result->json, "word");
  if (result->word != NULL && decide (batch, result, budget, &result->limit))
    json_object_set_boolean_member (result->json, "accepted", result->member);
  else
    json_object_set_null_member (result->json, "accepted");
  return ogden_keep_if_limit (&result->limit, error);
}

/* What the cores share while each word has its first turn. */
typedef struct
{
  Batch *batches; /* one for each worker, made when it starts */
  GArray *results;
  const OgdenBudget *whole;
  int n_slow;
} Turns;

/* One slow word must not take the time of all the others. It first gets a share, and at the end what is left. */
static void
take_first_turn (guint number, guint worker, gpointer data)
{
  Turns *turns = data;
  Batch *batch = &turns->batches[worker];
  Result *result = &g_array_index (turns->results, Result, number);
  g_autoptr (OgdenBudget) rest = ogden_budget_new_for_thread (turns->whole);
  g_autoptr (OgdenBudget) share =
      rest != NULL ? ogden_budget_new_part (rest, rest->seconds / (8 << MIN (g_atomic_int_get (&turns->n_slow), 5)))
                   : NULL;

  if (batch->language == NULL && worker > 0)
    batch->language = ogden_language_new (batch->request->documents[0], share, NULL);
  result->settled = batch->language != NULL && ogden_budget_check (rest, NULL) &&
                    test_word (batch, result, share, NULL) &&
                    (result->limit == NULL || ogden_budget_check (share, NULL));
  if (!result->settled)
    g_atomic_int_inc (&turns->n_slow);
}

/* Links can be added to the table from one thread only, and a few words are not worth a second parser. */
static void
take_first_turns (const Batch *batch, GArray *results)
{
  guint n_workers = batch->request->links || results->len < WORDS_WORTH_THREADS ? 1 : ogden_count_workers ();
  g_autofree Batch *batches = g_new0 (Batch, n_workers);
  Turns turns = { batches, results, batch->request->budget };

  batches[0] = *batch;
  for (guint i = 1; i < n_workers; i++)
    batches[i] = (Batch){ batch->request, NULL, ogden_budget_new_for_thread (batch->extras), ogden_block_new_row () };
  if (n_workers > 1)
    ogden_do_in_parallel (results->len, take_first_turn, &turns, batch->request->budget);
  for (guint i = 0; i < results->len && n_workers == 1; i++)
    take_first_turn (i, 0, &turns);
  for (guint i = 1; i < n_workers; i++)
    {
      ogden_language_free (batches[i].language);
      ogden_budget_free (batches[i].extras);
      ogden_block_unref (batches[i].table);
    }
}

static gboolean
test_words (const Batch *batch, GArray *results, GError **error)
{
  if (results->len > 1)
    take_first_turns (batch, results);
  for (guint i = 0; i < results->len; i++)
    if (!g_array_index (results, Result, i).settled &&
        !test_word (batch, &g_array_index (results, Result, i), batch->request->budget, error))
      return FALSE;
  return TRUE;
}

static OgdenText *
show_word (const Batch *batch, const Result *result)
{
  const OgdenRequest *request = batch->request;

  if (result->word == NULL)
    return ogden_text_printf (
        "%.*s",
        (int) (g_utf8_offset_to_pointer (result->typed, MIN (g_utf8_strlen (result->typed, -1), MAX_SHOWN)) -
               result->typed),
        result->typed);
  return request->links ? ogden_text_word_link (batch->table, result->word, ogden_view_for_word (request->documents[0]))
                        : ogden_text_word (result->word);
}

static OgdenAnswer
add_row (const Batch *batch, Result *result)
{
  static const char *const verdicts[] = {
    [OGDEN_ANSWER_YES] = N_ ("accepted"), [OGDEN_ANSWER_NO] = N_ ("rejected"), [OGDEN_ANSWER_UNKNOWN] = N_ ("unknown")
  };
  static const OgdenRole roles[] = { [OGDEN_ANSWER_YES] = OGDEN_ROLE_ADDED,
                                     [OGDEN_ANSWER_NO] = OGDEN_ROLE_WRONG,
                                     [OGDEN_ANSWER_UNKNOWN] = OGDEN_ROLE_MUTED };
  OgdenAnswer answer = result->limit != NULL ? OGDEN_ANSWER_UNKNOWN
                       : result->member      ? OGDEN_ANSWER_YES
                                             : OGDEN_ANSWER_NO;

  ogden_table_add (batch->table, OGDEN_LABEL (show_word (batch, result)));
  ogden_table_add (batch->table,
                   (OgdenLabel){ ogden_text_prose (_ (verdicts[answer])), roles[answer], .answer = TRUE });
  ogden_table_add (batch->table, (OgdenLabel){ result->limit != NULL ? ogden_text_prose (result->limit->message)
                                                                     : g_steal_pointer (&result->remark),
                                               .answer = TRUE });
  return answer;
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
  JsonArray *rows = json_array_new ();
  g_autoptr (GArray) results = g_array_new (FALSE, FALSE, sizeof (Result));
  guint counts[OGDEN_ANSWER_UNKNOWN + 1] = { 0 };

  json_object_set_array_member (report->json, "results", rows);
  g_array_set_clear_func (results, clear_result);
  if (language == NULL)
    return FALSE;
  if (!typed && request->forgiving)
    suggest_words (request, language);
  for (guint i = 0; i < words->len; i++)
    {
      Result result = { words->pdata[i], json_object_new () };

      json_array_add_object_element (rows, result.json);
      g_array_append_val (results, result);
    }
  if (!test_words (&batch, results, error))
    return FALSE;
  for (guint i = 0; i < results->len; i++)
    counts[add_row (&batch, &g_array_index (results, Result, i))]++;
  if (ogden_explain_acceptance (request->documents[0]) != NULL)
    ogden_report_add_caption (report, ogden_text_prose (ogden_explain_acceptance (request->documents[0])));
  ogden_report_set_task (report, ogden_text_prose (_ ("Decide for each word whether it is in the language.")));
  report->answer = counts[OGDEN_ANSWER_NO] > 0        ? OGDEN_ANSWER_NO
                   : counts[OGDEN_ANSWER_UNKNOWN] > 0 ? OGDEN_ANSWER_UNKNOWN
                                                      : OGDEN_ANSWER_YES;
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
