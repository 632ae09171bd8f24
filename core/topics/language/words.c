/* `words`: the language in order of length, or how many words it has of each. */
#include "notation/write.h"
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"

#define MAX_LISTED 2000000
#define SHOWN_PER_LENGTH 12
#define SECONDS_IF_QUICK 2.0

typedef struct
{
  OgdenRequest *request;
  OgdenBlock *table;
  GString *listing;
  JsonArray *words;
  JsonArray *counts;
  guint n_listed;
} Output;

static void
add_row (Output *out, guint length, const char *count, const GPtrArray *words)
{

  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < MIN (words->len, SHOWN_PER_LENGTH); i++)
    ogden_text_join (
        list, "   ",
        ogden_text_word_link (out->table, words->pdata[i], ogden_view_for_word (out->request->documents[0])));
  if (words->len > SHOWN_PER_LENGTH)
    ogden_text_join (list, "   ", ogden_text_prose ("…"));
  ogden_table_add (out->table, OGDEN_LABEL (ogden_text_number (length)));
  ogden_table_add (out->table, (OgdenLabel){ ogden_text_literal (OGDEN_FACE_MATH, count), .answer = TRUE });
  if (out->table->table.n_columns > 2)
    ogden_table_add (out->table, (OgdenLabel){ list, .answer = TRUE });
  else
    ogden_text_free (list);
}

static gboolean
add_length (Output *out, OgdenWordSets *sets, OgdenWordSet set, guint length, GError **error)
{
  const OgdenRequest *request = out->request;
  gboolean only_count = ogden_request_has (request, "count"), all = !only_count && !request->pictures;
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_autofree char *count = ogden_number_to_string (ogden_word_sets_count (sets, set));

  if (all && mpz_cmp_ui (ogden_word_sets_count (sets, set), MAX_LISTED - out->n_listed) > 0)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("At most %u words are listed; --count has no such limit."),
                       MAX_LISTED);
  if (!ogden_word_sets_list (sets, set, words,
                             only_count ? 0
                             : all      ? MAX_LISTED
                                        : SHOWN_PER_LENGTH + 1,
                             request->budget, error))
    return FALSE;
  out->n_listed += words->len;
  json_array_add_string_element (out->counts, count);
  if (only_count)
    g_string_append_printf (out->listing, "%u\t%s\n", length, count);
  for (guint i = 0; all && i < words->len; i++)
    {
      g_autofree char *typed = request->listing ? ogden_write_word (words->pdata[i], request->empty) : NULL;

      if (typed != NULL)
        g_string_append_c (g_string_append (out->listing, typed), '\n');
      else
        json_array_add_array_element (out->words, ogden_json_word (words->pdata[i]));
      if (!ogden_budget_spend (request->budget, (guint64) length * 30, error))
        return FALSE;
    }
  add_row (out, length, count, words);
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_autoptr (OgdenAlphabet) alphabet =
      ogden_alphabet_new_sorted (ogden_document_get_alphabet (request->documents[0]), NULL);
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) slices = language != NULL ? ogden_slices_new (language, sets) : NULL;
  g_autoptr (JsonArray) words = json_array_new ();
  g_autoptr (GError) problem = NULL;
  g_autoptr (OgdenBudget) share = request->quick ? ogden_budget_new_part (request->budget, SECONDS_IF_QUICK) : NULL;
  gboolean only_count = ogden_request_has (request, "count");
  guint max_length = ogden_request_get_number (request, "max-length"), length = 0;
  Output out;
  OgdenWordSet set;

  if (language == NULL)
    return FALSE;
  out = (Output){ request,
                  ogden_report_add_question (report, "words",
                                             ogden_block_new_table (OGDEN_TABLE_RULED, only_count ? 2 : 3, "rrw")),
                  g_string_new (NULL), words, json_array_new () };
  out.table->table.n_header_rows = 1;
  ogden_table_add_row (out.table, ogden_text_prose (_ ("Length")), ogden_text_prose (_ ("Count")),
                       only_count ? NULL : ogden_text_prose (_ ("Words")));
  while (length <= max_length && ogden_slices_next (slices, &set, share != NULL ? share : request->budget, &problem) &&
         add_length (&out, sets, set, length, &problem))
    ogden_budget_set_fraction (request->budget, ++length / (max_length + 1.0));

  ogden_report_set_task (report, ogden_text_prose (only_count ? _ ("Count the words of each length.")
                                                              : _ ("List the words of each length.")));
  report->listing = g_string_free (out.listing, FALSE);
  json_object_set_array_member (report->json, "counts", out.counts);
  if (!only_count)
    json_object_set_array_member (report->json, "words", json_array_ref (words));
  if (!ogden_keep_if_limit (&problem, error))
    return FALSE;
  ogden_report_set_summary (
      report, problem == NULL
                  ? ogden_text_printf (_ ("The distinct words of each length up to %u."), max_length)
                  : ogden_text_printf (_ ("The words from length %u on are unknown. %s"), length, problem->message));
  if (problem != NULL)
    {
      report->answer = OGDEN_ANSWER_UNKNOWN;
      ogden_report_add_notice (report, _ ("The words from length %u on are unknown. %s"), length, problem->message);
    }
  else if (out.n_listed == 0 && !only_count)
    ogden_report_add_notice (report, _ ("The language has no word up to length %u."), max_length);
  return TRUE;
}

const OgdenOperation ogden_op_words = {
  .name = "words",
  .title = N_ ("Words"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("list the words of the language, shortest first"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options =
      (const OgdenOption[]){
          { "max-length", OGDEN_OPTION_NUMBER, "N", N_ ("go up to this length"), N_ ("Up to length"), "8",
            .maximum = G_MAXINT, .prominent = TRUE },
          { "count", OGDEN_OPTION_FLAG, NULL, N_ ("give only the number of words of each length"), N_ ("Counts only") },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_document_has_language,
  .needs = OGDEN_NEEDS_LANGUAGE,
  .panels = "words",
  .run = run,
};
