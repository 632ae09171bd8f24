/* The sentences and the picture for a rejected word. */
#include "topics/common/rejection.h"

#include "report/json.h"
#include "theory/parsing/nearest.h"
#include "topics/common/inputs.h"

#define MAX_EXPECTED 12
#define LETTERS_EACH_SIDE 20
/* The search for a nearest word is cubic, so it is not even begun for a longer word. */
#define MAX_LENGTH_FOR_NEAREST 300

OgdenText *
ogden_explain_emptiness (const OgdenGrammar *grammar)
{
  guint n_rules;

  ogden_grammar_get_rules_of (grammar, grammar->start, &n_rules);
  return ogden_text_format (
      n_rules == 0 ? _ ("The language is empty: {1} has no rules.")
                   : _ ("The language is empty: no derivation from {1} ever gets rid of all nonterminals."),
      ogden_text_symbol (grammar, grammar->start), NULL);
}

static OgdenText *
list_expected (const OgdenGrammar *grammar, const OgdenParse *parse)
{
  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < MIN (parse->expected.length, MAX_EXPECTED); i++)
    ogden_text_join (list, "  ", ogden_text_symbol (grammar, parse->expected.items[i]));
  if (parse->expected.length > MAX_EXPECTED)
    ogden_text_join (list, "  ", ogden_text_prose ("…"));
  return list;
}

OgdenText *
ogden_explain_rejection (const OgdenGrammar *grammar, const OgdenWord *word, const OgdenParse *parse, JsonObject *json)
{
  guint at = parse->position;
  OgdenText *text;

  json_object_set_int_member (json, "position", at);
  json_object_set_array_member (json, "expected",
                                ogden_json_symbols (grammar, parse->expected.items, parse->expected.length));
  json_object_set_boolean_member (json, "could_end", parse->could_end);
  if (parse->expected.length == 0 && !parse->could_end)
    return ogden_text_prose (_ ("The language is empty."));
  if (at == word->length)
    text = ogden_text_prose (_ ("The word ends too soon."));
  else
    text = ogden_text_format (ogden_alphabet_find (grammar->terminals, ogden_word_get_name (word, at)) == OGDEN_NONE
                                  ? _ ("The letter {1} at position {2} is not in the alphabet.")
                                  : _ ("Unexpected letter {1} at position {2}."),
                              ogden_text_with_role (ogden_text_subword (word, at, at + 1), OGDEN_ROLE_WRONG),
                              ogden_text_number (at + 1), NULL);
  if (parse->expected.length == 0)
    return ogden_text_join (text, " ", ogden_text_prose (_ ("The word must end before it.")));
  return ogden_text_join (text, " ",
                          ogden_text_format (parse->could_end ? _ ("The word could end there, or continue with:  {1}")
                                                              : _ ("It could continue with:  {1}"),
                                             list_expected (grammar, parse), NULL));
}

OgdenText *
ogden_explain_nearest (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBlock *block, JsonObject *json,
                       OgdenBudget *budget)
{
  guint distance = 0;
  g_autoptr (OgdenWord) nearest =
      word->length <= MAX_LENGTH_FOR_NEAREST ? ogden_find_nearest_word (grammar, word, &distance, budget, NULL) : NULL;

  if (nearest == NULL)
    return NULL;
  json_object_set_array_member (json, "nearest", ogden_json_word (nearest));
  json_object_set_int_member (json, "distance", distance);
  return ogden_text_format (g_dngettext (GETTEXT_PACKAGE, "A nearest word of the language, {2} change away:  {1}",
                                         "A nearest word of the language, {2} changes away:  {1}", distance),
                            ogden_text_word_link (block, nearest, NULL), ogden_text_number (distance), NULL);
}

static OgdenBlock *
show_place (const OgdenWord *word, guint at)
{
  OgdenBlock *block = ogden_block_new_word (NULL, 0);
  guint first = at - MIN (at, LETTERS_EACH_SIDE), end = MIN (word->length, at + LETTERS_EACH_SIDE);

  if (first > 0)
    ogden_word_block_add_letter (block, OGDEN_LABEL (ogden_text_prose ("…")));
  block->word.head = block->word.letters->len + at - first;
  for (guint i = first; i < end; i++)
    ogden_word_block_add_letter (block, (OgdenLabel){ ogden_text_subword (word, i, i + 1),
                                                      i < at    ? OGDEN_ROLE_PLAIN
                                                      : i == at ? OGDEN_ROLE_WRONG
                                                                : OGDEN_ROLE_MUTED,
                                                      OGDEN_SUBJECT (SPAN, 0, i, i + 1) });
  if (end < word->length)
    ogden_word_block_add_letter (block, OGDEN_LABEL (ogden_text_prose ("…")));
  return block;
}

void
ogden_report_reject (OgdenReport *report, const OgdenRequest *request, OgdenLanguage *language, const OgdenParse *parse)
{
  const OgdenGrammar *grammar = ogden_language_get_grammar (language);
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, request->quick ? 0.05 : 1);
  OgdenText *reason = ogden_explain_rejection (grammar, report->word, parse, report->json);
  OgdenText *nearest = ogden_explain_nearest (grammar, report->word, report->body, report->json, budget);

  report->answer = OGDEN_ANSWER_NO;
  report->rejected = TRUE;
  ogden_report_set_summary (
      report, ogden_text_format (_ ("The word {1} is not in the language."), ogden_text_word (report->word), NULL));
  if (parse->expected.length == 0 && !parse->could_end)
    {
      ogden_text_free (reason);
      reason = ogden_explain_emptiness (grammar);
    }
  else if (report->word->length > 0)
    ogden_report_add_panel (report, "word", show_place (report->word, parse->position));
  ogden_report_add_caption (report, reason);
  if (nearest != NULL)
    ogden_report_add_caption (report, nearest);
}
