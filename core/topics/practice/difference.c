/* Lists the short words on which an answer is wrong, and looks for a simple way to say what they are. */
#include "topics/kinds/kinds.h"
#include "topics/practice/marking.h"

#define SURVEYED_LENGTH 8
#define FEW 3
#define SECONDS_TO_SURVEY 0.5
#define SECONDS_TO_PROVE 0.15

enum
{
  MISSING,
  EXTRA,
};

typedef struct
{
  GPtrArray *words[2]; /* the first FEW + 1 of each kind */
  GString *counts;     /* of each kind and length */
  gboolean whole;
} Survey;

/* The words of @set that are not in @common, which is a part of it. */
static void
list_others (OgdenWordSets *sets, OgdenWordSet set, OgdenWordSet common, GPtrArray *words)
{
  gboolean in_first;

  while (set != common && words->len <= FEW && !ogden_word_sets_failed (sets))
    {
      OgdenWord *word = ogden_word_sets_find_difference (sets, set, common, &in_first);

      g_ptr_array_add (words, word);
      common = ogden_word_sets_union (sets, common, ogden_word_sets_single (sets, word->letters, word->length));
    }
}

static void
take_survey (Survey *survey, OgdenLanguage *const languages[2], OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_SURVEY);
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (ogden_language_get_alphabet (languages[0]),
                                                                  ogden_language_get_alphabet (languages[1]));
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) first = ogden_slices_new (languages[0], sets), second = ogden_slices_new (languages[1], sets);
  OgdenWordSet slices[2], common;

  for (guint length = 0; length <= SURVEYED_LENGTH; length++)
    {
      if (!ogden_slices_next (first, &slices[MISSING], budget, NULL) ||
          !ogden_slices_next (second, &slices[EXTRA], budget, NULL))
        return;
      ogden_word_sets_begin (sets, budget);
      common = ogden_word_sets_intersection (sets, slices[MISSING], slices[EXTRA]);
      list_others (sets, slices[MISSING], common, survey->words[MISSING]);
      list_others (sets, slices[EXTRA], common, survey->words[EXTRA]);
      if (!ogden_word_sets_end (sets, NULL))
        return;
      g_string_append_printf (survey->counts, "%lu ", mpz_get_ui (ogden_word_sets_count (sets, common)));
      g_string_append_printf (survey->counts, "%lu ", mpz_get_ui (ogden_word_sets_count (sets, slices[EXTRA])));
    }
  survey->whole = TRUE;
}

static OgdenText *
list_words (const GPtrArray *words)
{
  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < words->len; i++)
    ogden_text_join (list, ", ", ogden_text_word (words->pdata[i]));
  return list;
}

/* The language of @document with @words added. NULL if it has no grammar to add them to. */
static OgdenDocument *
add_words (const OgdenDocument *document, const OgdenGrammar *grammar, const GPtrArray *words)
{
  g_autoptr (OgdenGrammarBuilder) builder = NULL;
  g_autoptr (OgdenGrammar) larger = NULL;
  OgdenSymbol start;

  if (words->len == 0 || grammar == NULL)
    return words->len == 0 ? ogden_document_ref (document) : NULL;
  builder = ogden_grammar_builder_new_from (grammar);
  start = ogden_grammar_builder_fresh (builder, "S");
  ogden_grammar_builder_set_start (builder, start);
  ogden_grammar_builder_add (builder, start, &grammar->start, 1);
  ogden_grammar_builder_add_rules (builder, grammar);
  for (guint i = 0; i < words->len; i++)
    {
      g_auto (OgdenNumbers) right = { 0 };

      for (guint k = 0; k < ((const OgdenWord *) words->pdata[i])->length; k++)
        OGDEN_PUSH (right) = ogden_grammar_builder_terminal (builder, ogden_word_get_name (words->pdata[i], k));
      ogden_grammar_builder_add (builder, start, right.items, right.length);
    }
  larger = ogden_grammar_builder_finish (builder);
  return ogden_document_for_grammar (larger);
}

/* If few words differ, each language gets those that it lacks. They are all if the two are then equal. */
static OgdenText *
describe_few (const Survey *survey, const OgdenDocument *const documents[2], OgdenLanguage *const languages[2],
              OgdenBudget *budget)
{
  guint n_missing = survey->words[MISSING]->len, n_extra = survey->words[EXTRA]->len;
  g_autoptr (OgdenDocument) model =
      add_words (documents[0], ogden_language_get_grammar (languages[0]), survey->words[EXTRA]);
  g_autoptr (OgdenDocument) answer =
      add_words (documents[1], ogden_language_get_grammar (languages[1]), survey->words[MISSING]);
  g_auto (OgdenComparison) comparison = { 0 };
  OgdenText *text;

  if (model == NULL || answer == NULL ||
      !ogden_compare_documents (model, answer,
                                (OgdenEffort){ 2 * SURVEYED_LENGTH, FALSE, SECONDS_TO_PROVE, SECONDS_TO_PROVE },
                                &comparison, budget, NULL) ||
      comparison.search.word != NULL || comparison.search.searched <= SURVEYED_LENGTH)
    return NULL;
  text = ogden_text_format (
      n_extra == 0     ? g_dngettext (GETTEXT_PACKAGE, "Only {1} is missing.", "Only {1} are missing.", n_missing)
      : n_missing == 0 ? g_dngettext (GETTEXT_PACKAGE, "Only {2} is extra.", "Only {2} are extra.", n_extra)
                       : _ ("All is right but that the answer lacks {1} and has {2}."),
      list_words (survey->words[MISSING]), list_words (survey->words[EXTRA]), NULL);
  return comparison.search.proved ? text
                                  : ogden_text_join (text, " ",
                                                     ogden_text_printf (_ ("That was checked up to length %u."),
                                                                        comparison.search.searched - 1));
}

static OgdenText *
describe_inclusion (gboolean extra, OgdenLanguage *const languages[2], OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_PROVE);
  g_auto (OgdenEquality) equality = ogden_prove_equality (languages[0], languages[1], budget);

  if (equality.inclusions[extra ? 0 : 1].method == OGDEN_PROOF_NONE)
    return ogden_text_printf (
        extra ? _ ("No word up to length %u is missing.") : _ ("No word up to length %u is extra."), SURVEYED_LENGTH);
  return ogden_text_prose (extra ? _ ("No word is missing.") : _ ("No word is extra."));
}

static OgdenText *
name_word (const OgdenWord *word, gboolean extra, const OgdenAlphabet *alphabet)
{
  OgdenText *text = ogden_text_format (extra ? _ ("The answer has the word {1}, which is not in the language.")
                                             : _ ("The answer lacks the word {1}."),
                                       ogden_text_word (word), NULL);

  for (guint i = 0; i < word->length; i++)
    if (ogden_alphabet_find (alphabet, ogden_word_get_name (word, i)) == OGDEN_NONE)
      return ogden_text_join (
          text, " ",
          ogden_text_format (_ ("The language has no letter {1}."), ogden_text_subword (word, i, i + 1), NULL));
  return text;
}

static OgdenText *
describe (const OgdenDocument *const documents[2], const OgdenMarking *marking, Survey *survey, OgdenBudget *budget)
{
  g_autoptr (OgdenLanguage) model = ogden_language_new (documents[0], budget, NULL),
                            answer = ogden_language_new (documents[1], budget, NULL);
  OgdenLanguage *const languages[] = { model, answer };
  const GPtrArray *others = survey->words[marking->extra ? MISSING : EXTRA];
  OgdenText *text = NULL;
  guint n_words;

  if (model != NULL && answer != NULL)
    take_survey (survey, languages, budget);
  n_words = survey->words[MISSING]->len + survey->words[EXTRA]->len;
  if (survey->whole && n_words >= 1 && n_words <= FEW)
    text = describe_few (survey, documents, languages, budget);
  if (text != NULL)
    return text;
  text = name_word (marking->word, marking->extra, ogden_document_get_alphabet (documents[0]));
  if (others->len > 0)
    return ogden_text_join (text, " ",
                            name_word (others->pdata[0], !marking->extra, ogden_document_get_alphabet (documents[0])));
  return survey->whole ? ogden_text_join (text, " ", describe_inclusion (marking->extra, languages, budget)) : text;
}

void
ogden_describe_difference (const OgdenDocument *model, OgdenMarking *marking, OgdenBudget *budget)
{
  g_autoptr (GPtrArray) missing = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_autoptr (GPtrArray) extra = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_autoptr (GString) counts = g_string_new (NULL);
  g_autoptr (OgdenText) mistake = NULL;

  marking->feedback = describe ((const OgdenDocument *[]){ model, marking->answer }, marking,
                                &(Survey){ { missing, extra }, counts }, budget);
  mistake = ogden_text_format ("{1}; {2}; {3}; {4}", ogden_text_word (marking->word), list_words (missing),
                               list_words (extra), ogden_text_prose (counts->str), NULL);
  marking->mistake = ogden_text_to_string (mistake, NULL);
  /* An extra word has a tree in the answer, which shows more than a missing word can. */
  if (!marking->extra && extra->len > 0)
    {
      ogden_word_unref (marking->word);
      marking->word = ogden_word_ref (extra->pdata[0]);
      marking->extra = TRUE;
    }
}
