/* Reads words and tree numbers, and picks a word when none is typed. */
#include "topics/common/inputs.h"

#include <string.h>

#include "base/bits.h"
#include "notation/read.h"
#include "notation/write.h"
#include "report/json.h"
#include "topics/common/rejection.h"

#define SECONDS_TO_PICK 0.25
#define LONGEST_PICKED 64
/* A count with more digits is shown as a power of ten. */
#define MAX_DIGITS_SHOWN 30

gboolean
ogden_applies_to_context_free (const OgdenDocument *document)
{
  return ogden_document_get_context_free (document) != NULL;
}

typedef struct
{
  OgdenLanguage *language;
  OgdenBudget *budget;
} Judge;

static gboolean
accept_cut (const OgdenWord *word, gpointer data, GError **error)
{
  const Judge *judge = data;
  gboolean member = FALSE;

  return ogden_language_contains (judge->language, word, &member, judge->budget, error) && member;
}

OgdenWord *
ogden_language_read_word (OgdenLanguage *language, const char *text, OgdenBudget *budget, GError **error)
{
  Judge judge = { language, budget };

  return ogden_read_word (text, ogden_language_get_alphabet (language), accept_cut, &judge, budget, error);
}

/* A word tells more if it has about five letters, if its tree uses many rules, and if it has a few trees. */
static int
rate_word (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget)
{
  const OgdenGrammar *grammar = ogden_language_get_grammar (language);
  g_autoptr (OgdenParse) parse = grammar != NULL ? ogden_language_parse (language, word, budget, NULL) : NULL;
  g_autoptr (OgdenTrees) trees = parse != NULL ? ogden_trees_new (parse->forest, budget, NULL) : NULL;
  g_autoptr (OgdenTree) tree = trees != NULL ? ogden_trees_get_nth (trees, 0, budget, NULL) : NULL;
  g_autofree OgdenBits *used = NULL;
  int rating = -ABS ((int) word->length * 2 - 11);

  if (tree == NULL)
    return rating;
  used = ogden_bits_new (grammar->n_rules);
  for (guint i = 0; i < tree->n_nodes; i++)
    if (tree->nodes[i].rule != OGDEN_NONE && ogden_bits_add (used, tree->nodes[i].rule))
      rating += 3;
  return rating + (ogden_trees_get_count (trees) != NULL && mpz_cmp_ui (ogden_trees_get_count (trees), 2) == 0 ? 5 : 0);
}

static OgdenWord *
pick_word (OgdenLanguage *language, OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_PICK);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  const OgdenWord *best = NULL;
  int best_rating = G_MININT;

  if (ogden_language_list_first (language, words, 60, 12, 7, budget, NULL) && words->len < 2)
    ogden_language_list_first (language, words, 3, 1, LONGEST_PICKED, budget, NULL);
  for (guint i = 0; i < words->len; i++)
    {
      int rating = rate_word (language, words->pdata[i], budget);

      if (rating > best_rating)
        {
          best = words->pdata[i];
          best_rating = rating;
        }
    }
  return best != NULL ? ogden_word_over (best, ogden_language_get_alphabet (language))
                      : ogden_word_new (ogden_language_get_alphabet (language), NULL, 0);
}

const OgdenWord *
ogden_request_get_word (OgdenRequest *request, OgdenLanguage *language, OgdenReport *report, GError **error)
{
  const char *text = request->words->len > 0 ? request->words->pdata[0] : request->documents[0]->word;

  if (text != NULL)
    report->word = ogden_language_read_word (language, text, request->budget, error);
  else if (request->forgiving)
    report->word = pick_word (language, request->budget);
  else
    g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("This needs a word. Write '' for the empty word."));
  return report->word;
}

gulong
ogden_plural_of (const char *digits)
{
  gsize length = strlen (digits);

  return length <= 3 ? g_ascii_strtoull (digits, NULL, 10) : 1000 + g_ascii_strtoull (digits + length - 3, NULL, 10);
}

OgdenText *
ogden_text_count_of_trees (mpz_srcptr count, gboolean every_digit)
{
  g_autofree char *digits = count != NULL ? ogden_number_to_string (count) : NULL;

  if (digits == NULL)
    return ogden_text_prose (_ ("infinitely many trees"));
  if (every_digit || strlen (digits) <= MAX_DIGITS_SHOWN)
    return ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%s tree", "%s trees", ogden_plural_of (digits)), digits);
  return ogden_text_format (_ ("about ${1}·10^{2}$ trees"), ogden_text_printf ("%c.%.2s", digits[0], digits + 1),
                            ogden_text_number (strlen (digits) - 1), NULL);
}

OgdenText *
ogden_text_tree_count (const OgdenTrees *trees, gboolean every_digit)
{
  return ogden_text_count_of_trees (ogden_trees_get_count (trees), every_digit);
}

void
ogden_json_set_tree_count (JsonObject *object, const OgdenTrees *trees)
{
  g_autofree char *digits = trees != NULL ? ogden_trees_dup_count (trees) : g_strdup ("0");

  json_object_set_string_member (object, "trees", digits != NULL ? digits : "infinite");
}

gboolean
ogden_request_parse (OgdenRequest *request, OgdenReport *report, OgdenTrees **trees, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (request->documents[0]->grammar);
  const OgdenWord *word = ogden_request_get_word (request, language, report, error);
  g_autoptr (OgdenParse) parse = word != NULL ? ogden_language_parse (language, word, request->budget, error) : NULL;

  *trees = parse != NULL && parse->forest != NULL ? ogden_trees_new (parse->forest, request->budget, error) : NULL;
  if (parse == NULL || (parse->forest != NULL && *trees == NULL))
    return FALSE;
  if (request->json)
    json_object_set_array_member (report->json, "word", ogden_json_word (word));
  ogden_report_set_accepted (report, *trees != NULL);
  ogden_json_set_tree_count (report->json, *trees);
  if (*trees == NULL)
    ogden_report_reject (report, request, language, parse);
  else
    ogden_text_join (report->membership, " · ", ogden_text_tree_count (*trees, FALSE));
  return TRUE;
}

OgdenTree *
ogden_request_get_tree (OgdenRequest *request, OgdenReport *report, OgdenTrees *trees, const char *number,
                        GError **error)
{
  g_autofree char *total = ogden_trees_dup_count (trees);
  OGDEN_NUMBER (index);

  number = number != NULL ? number : "1";
  if (mpz_set_str (index, number, 10) != 0 || mpz_sgn (index) <= 0)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("Trees are numbered 1, 2, 3, …, so “%s” names none."),
                   number);
      return NULL;
    }
  if (total != NULL && mpz_cmp (index, ogden_trees_get_count (trees)) > 0)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("There is no tree %s: the last one is number %s."), number,
                   total);
      return NULL;
    }
  if (report->pager.option == NULL)
    report->pager = (OgdenPager){ "index", ogden_number_to_string (index), g_steal_pointer (&total) };
  mpz_sub_ui (index, index, 1);
  return ogden_trees_get (trees, index, request->budget, error);
}

OgdenText *
ogden_text_word_link (OgdenBlock *block, const OgdenWord *word, const char *view)
{
  g_autofree char *typed = ogden_write_word (word, OGDEN_EMPTY);
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, G_MAXUINT16, ogden_subject_for_symbol (typed, TRUE).a, word->length);
  g_autoptr (GArray) known =
      block->links != NULL && block->links->len < 1000 ? ogden_block_find_links (block, subject) : NULL;

  if (known == NULL || known->len == 0)
    ogden_block_add_click (block, subject, NULL, "word", typed, view != NULL ? "view" : NULL, view, NULL);
  return ogden_text_with_subject (ogden_text_word (word), subject);
}

gboolean
ogden_report_set_result (OgdenReport *report, const char *text, OgdenBudget *budget, GError **error)
{
  report->result = ogden_read_text (_ ("result"), text, budget, error);
  return report->result != NULL;
}

gboolean
ogden_report_set_result_grammar (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                                 GError **error)
{
  g_autoptr (OgdenGrammar) compact = ogden_grammar_compact (grammar);
  g_autofree char *text = ogden_write_grammar (compact, request->empty);

  if (request->json)
    {
      json_object_set_string_member (report->json, "kind", "grammar");
      ogden_json_describe_grammar (report->json, compact);
    }
  return ogden_report_set_result (report, text, request->budget, error);
}
