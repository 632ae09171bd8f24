/* Most reports have tested the word already. For the others it is tested here, briefly. */
#include "session/verdict.h"

#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"

#define SECONDS_TO_TEST 0.2

static OgdenVerdict
say (gboolean accepted, OgdenText *text)
{
  return (OgdenVerdict){ accepted ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO, text };
}

static OgdenVerdict
test_word (const OgdenRequest *request, const OgdenWord *known, OgdenBudget *whole)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_TEST);
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], budget, NULL);
  g_autoptr (OgdenWord) typed = language != NULL && known == NULL
                                    ? ogden_language_read_word (language, request->words->pdata[0], budget, NULL)
                                    : NULL;
  const OgdenWord *word = known != NULL ? known : typed;
  gboolean member;

  if (language != NULL && word != NULL && ogden_language_contains (language, word, &member, budget, NULL))
    return say (member, ogden_text_membership (member));
  return (OgdenVerdict){ OGDEN_ANSWER_UNKNOWN, ogden_text_prose (_ ("unknown")) };
}

OgdenVerdict
ogden_judge_word (const OgdenRequest *request, const OgdenReport *report, OgdenBudget *budget)
{
  const OgdenWord *word = report != NULL ? report->word : NULL;

  if (!ogden_operation_takes_words (request->operation) || request->operation->words == OGDEN_WORDS_MANY)
    return (OgdenVerdict){ 0 };
  if (word != NULL && report->membership != NULL)
    return say (report->accepted, ogden_text_copy (report->membership));
  /* With two documents it would not be clear which language is meant. */
  if ((word == NULL && request->words->len == 0) || request->operation->max_documents > 1 ||
      !ogden_document_has_language (request->documents[0]))
    return (OgdenVerdict){ 0 };
  return test_word (request, word, budget);
}
