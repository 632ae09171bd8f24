/* `game`: the pumping game on any language. */
#include "topics/pump/game.h"

#include "base/ranges.h"
#include "notation/read.h"
#include "notation/set/reader.h"
#include "notation/write.h"
#include "report/json.h"
#include "theory/language/membership.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"

#define SECONDS_TO_OPEN 3.0
#define SECONDS_TO_OPEN_QUICKLY 0.25
#define MAX_SURVIVORS_LISTED 1000

/* After the first, in the order of OgdenLemma. */
static const OgdenChoice variants[] = {
  { "auto", N_ ("By the marks") },  { "plain", N_ ("Pumping lemma") },   { "ogden", N_ ("Ogden’s lemma") },
  { "strong", N_ ("Strong form") }, { "regular", N_ ("Regular lemma") }, { NULL },
};

static gboolean
plays (const OgdenRequest *request, const char *side)
{
  return g_str_equal (ogden_request_get (request, "side"), side);
}

static gboolean
for_table (const OgdenRequest *request, const char *choice)
{
  return plays (request, "both");
}

static OgdenLemma
get_lemma (const OgdenRequest *request)
{
  for (OgdenLemma lemma = 0; lemma <= OGDEN_LEMMA_REGULAR; lemma++)
    if (g_str_equal (ogden_request_get (request, "variant"), variants[lemma + 1].name))
      return lemma;
  return ogden_request_has (request, "marks") ? OGDEN_LEMMA_OGDEN : OGDEN_LEMMA_PLAIN;
}

/* Writes the number in group 2 of the match, if it has p and no other variable. Group 1 stands before it. */
static gboolean
put_value (const GMatchInfo *info, GString *out, gpointer p)
{
  g_autofree char *before = g_match_info_fetch (info, 1), *typed = g_match_info_fetch (info, 2);
  g_autofree char *plain = g_utf8_normalize (typed, -1, G_NORMALIZE_NFKC);
  g_autoptr (OgdenSet) number = ogden_read_number (g_strdelimit (g_strdelimit (plain, "{", '('), "}", ')'));
  guint32 value = number != NULL && number->variables.length == 1 && g_str_equal (number->variables.items[0].name, "p")
                      ? ogden_set_evaluate (number, GPOINTER_TO_UINT (p))
                      : OGDEN_NONE;

  if (value == OGDEN_NONE)
    g_string_append_printf (out, "%s%s", before, typed);
  else
    g_string_append_printf (out, *before == '^' || !g_str_is_ascii (typed) ? "^{%u}" : "%u", value);
  return FALSE;
}

static char *
put_p (const char *pattern, const char *text, guint p)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  char *replaced = g_regex_replace_eval (regex, text, -1, 0, 0, put_value, GUINT_TO_POINTER (p), NULL);

  return replaced != NULL ? replaced : g_strdup (text);
}

/* Exponents: ^p, ^2p, ^p!, ^(2p+1), ^{p^2} and ᵖ. */
#define EXPONENT "(?|(\\^)(\\((?:[^()]++|(?2))*\\)|\\{[^{}]*\\}|\\d*p!?)|()([⁰¹²³⁴-⁹⁺⁻]*+ᵖ[⁰¹²³⁴-⁹⁺⁻ᵖ]*))"
/* The ends of ranges: p+1..2p. */
#define POSITION "()([^,.]+)"

static gboolean
refuse (const OgdenRequest *request, OgdenReport *report, const gboolean *marked, OgdenText *reason, GError **error)
{
  g_autofree char *message = ogden_text_to_string (reason, request->empty);
  g_auto (OgdenParts) parts = ogden_parts_for_request (request);

  report->answer = OGDEN_ANSWER_NO;
  ogden_report_set_summary (report, reason);
  if (!request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", message);
  if (report->word != NULL)
    ogden_report_add_panel (
        report, "word",
        ogden_word_block_with_marks (ogden_parts_draw (&parts, report->word, NULL, 1, FALSE, 0), marked, TRUE));
  ogden_report_add_caption (report, ogden_text_copy (reason));
  return TRUE;
}

static gboolean
counts_marks (OgdenLemma lemma)
{
  return lemma == OGDEN_LEMMA_OGDEN || lemma == OGDEN_LEMMA_STRONG;
}

/* Reads the word and the marks as the user gave them. Sets @reason if it is against the rules. */
static gboolean
read_move (OgdenRequest *request, OgdenReport *report, const OgdenRules *rules, const char *typed, gboolean **marked,
           OgdenText **reason, GError **error)
{
  g_autofree char *text = put_p (EXPONENT, typed, rules->p);
  g_autofree char *ranges =
      ogden_request_has (request, "marks") ? put_p (POSITION, ogden_request_get (request, "marks"), rules->p) : NULL;
  g_autofree guint *marks = NULL;
  gboolean member;

  report->word = ogden_language_read_word (rules->language, text, rules->budget, error);
  if (report->word == NULL || !ogden_language_contains (rules->language, report->word, &member, rules->budget, error))
    return FALSE;
  if (ranges != NULL && counts_marks (rules->lemma))
    {
      *marked = ogden_ranges_parse (ranges, report->word->length, request->forgiving ? NULL : error);
      if (*marked == NULL && !request->forgiving)
        return FALSE;
    }
  marks = ogden_marks_count (*marked, report->word->length);
  if (!member || marks[report->word->length] < rules->p)
    *reason = ogden_text_format (!member           ? _ ("The word must be in the language, and {1} is not.")
                                 : *marked != NULL ? _ ("At least $p = {2}$ positions must be marked.")
                                                   : _ ("The word must have at least $p = {2}$ letters."),
                                 ogden_text_word (report->word), ogden_text_number (rules->p), NULL);
  return TRUE;
}

static JsonObject *
describe_verdict (const OgdenGame *game, const OgdenVerdict *verdict)
{
  JsonObject *object = json_object_new ();

  json_object_set_array_member (object, "parts", ogden_json_split (game->word, &verdict->split));
  if (verdict->beaten_by != 0)
    json_object_set_int_member (object, "beaten_by", __builtin_ctz (verdict->beaten_by));
  else
    json_object_set_null_member (object, "beaten_by");
  return object;
}

static void
describe (JsonObject *json, const OgdenMatch *match, gboolean all)
{
  const OgdenGame *game = match->game;
  JsonArray *cases = json_array_new (), *listed = json_array_new ();

  for (guint i = 0; i < game->cases.length; i++)
    {
      JsonObject *object = describe_verdict (game, &game->verdicts.items[game->cases.items[i].example]);

      json_object_set_int_member (object, "splits", game->cases.items[i].n_splits);
      json_array_add_object_element (cases, object);
    }
  for (guint i = 0; i < game->verdicts.length; i++)
    if (json_array_get_length (listed) < MAX_SURVIVORS_LISTED * (all ? 100 : 1) &&
        (all || ogden_verdict_get_fate (&game->verdicts.items[i]) == OGDEN_SURVIVES))
      json_array_add_object_element (listed, describe_verdict (game, &game->verdicts.items[i]));
  json_object_set_array_member (json, "word", ogden_json_word (game->word));
  ogden_json_set_marks (json, game->marked, game->word->length);
  json_object_set_int_member (json, "p", match->p);
  json_object_set_string_member (json, "variant", variants[match->lemma + 1].name);
  json_object_set_int_member (json, "max_times", match->max_times);
  json_object_set_int_member (json, "splits", game->verdicts.length);
  json_object_set_int_member (json, "surviving", game->counts[OGDEN_SURVIVES]);
  json_object_set_int_member (json, "undecided", game->counts[OGDEN_UNDECIDED]);
  json_object_set_array_member (json, "cases", cases);
  json_object_set_array_member (json, all ? "all" : "survivors", listed);
}

static gboolean
show_game (OgdenRequest *request, OgdenReport *report, const OgdenRules *rules, OgdenGame *game, GError **error)
{
  g_autoptr (OgdenMatch) match = g_memdup2 (&(OgdenMatch){ game, ogden_parts_for_request (request), rules->lemma,
                                                           rules->p, rules->max_times, request->links },
                                            sizeof (OgdenMatch));

  g_clear_pointer (&report->word, ogden_word_unref);
  report->word = ogden_word_ref (game->word);
  report->answer = game->counts[OGDEN_SURVIVES] > 0    ? OGDEN_ANSWER_NO
                   : game->counts[OGDEN_UNDECIDED] > 0 ? OGDEN_ANSWER_UNKNOWN
                                                       : OGDEN_ANSWER_YES;
  ogden_report_set_task (
      report, ogden_text_join (
                  ogden_match_state_rules (match), " ",
                  ogden_text_format (_ ("For each case, find a $k$ that pumps the word out of the language."), NULL)));
  if (request->json)
    describe (report->json, match, ogden_request_has (request, "all"));
  if (plays (request, "eloise"))
    return ogden_view_choosing (request, report, match, rules->language, error);
  if (plays (request, "abelard"))
    return ogden_view_splitting (request, report, match, error);
  ogden_view_cases (report, g_steal_pointer (&match), ogden_request_has (request, "all"));
  if (report->answer == OGDEN_ANSWER_YES && rules->lemma != OGDEN_LEMMA_REGULAR &&
      ogden_language_get_grammar (rules->language) != NULL)
    ogden_report_add_caption (
        report,
        ogden_text_format (_ ("This language is context-free, so your opponent wins with a larger $p$."), NULL));
  return TRUE;
}

/* The word that the window showed before the user began to mark it. */
static char *
recall_word (const OgdenRequest *request, OgdenRules rules, OgdenBudget *budget)
{
  g_autoptr (OgdenGame) game = NULL;

  rules.budget = budget;
  if (g_str_equal (ogden_request_get (request, "variant"), "auto"))
    rules.lemma = OGDEN_LEMMA_PLAIN;
  game = ogden_game_open (&rules, NULL, NULL);
  return game != NULL ? ogden_write_word (game->word, request->empty) : NULL;
}

/* Ogden makes the moves that the user has not made: the word, and where the user splits it the marks too. */
static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_autoptr (OgdenBudget) to_open =
      ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_OPEN_QUICKLY : SECONDS_TO_OPEN);
  OgdenRules rules = { language, get_lemma (request), ogden_request_get_number (request, "p"),
                       ogden_request_get_number (request, "max-times"), request->budget };
  const char *typed = request->words->len > 0 ? request->words->pdata[0] : request->documents[0]->word;
  g_autofree gboolean *marked = NULL;
  g_autofree char *recalled = NULL;
  g_autoptr (GError) problem = NULL;
  OgdenText *reason = NULL;
  OgdenGame *game;

  if (!request->forgiving && ogden_request_has (request, "marks") && (typed == NULL || !counts_marks (rules.lemma)))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("--marks needs a word, and the variant ogden or strong."));
  if (plays (request, "both") && !request->forgiving &&
      (ogden_request_has (request, "split") || ogden_request_has (request, "draft") ||
       ogden_request_has (request, "times")))
    ogden_request_set (request, "side", ogden_request_has (request, "times") ? "eloise" : "abelard");
  if (language != NULL && typed == NULL && ogden_request_has (request, "marks"))
    recalled = recall_word (request, rules, to_open);
  typed = typed != NULL ? typed : recalled;
  if (language == NULL || (typed != NULL && !read_move (request, report, &rules, typed, &marked, &reason, error)))
    return FALSE;
  if (reason != NULL)
    return refuse (request, report, marked, reason, error);
  if (typed != NULL && (marked != NULL || !counts_marks (rules.lemma) || !plays (request, "abelard")))
    game = ogden_game_play (&rules, report->word, marked, &problem);
  else
    {
      rules.budget = to_open;
      game = ogden_game_open (&rules, report->word, &problem);
    }
  if (game != NULL)
    return show_game (request, report, &rules, game, error);
  if (problem == NULL)
    return refuse (
        request, report, NULL,
        ogden_text_format (_ ("No word with at least $p = {1}$ letters was found."), ogden_text_number (rules.p), NULL),
        error);
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}

const OgdenOperation ogden_op_game = {
  .name = "game",
  .title = N_ ("Game"),
  .topic = OGDEN_TOPIC_PUMP,
  .summary = N_ ("play the pumping game: try every split of a word"),
  .usage = "FILE [WORD] --p N",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "p", OGDEN_OPTION_NUMBER, "N", N_ ("the pumping length"), "p", "3", .minimum = 1, .maximum = 1000,
            .prominent = TRUE },
          { "variant", OGDEN_OPTION_CHOICE, "V", N_ ("the lemma; auto is ogden with marks, and else plain"),
            N_ ("Lemma"), "auto", variants },
          { "marks", OGDEN_OPTION_TEXT, "LIST", N_ ("the marked positions, from 1, as in 1,4-6; without it, all"),
            .transient = TRUE },
          { "side", OGDEN_OPTION_CHOICE, "S",
            N_ ("play one round, in which you choose the exponent (eloise) or the split (abelard)"), N_ ("Play"),
            "both",
            (const OgdenChoice[]){ { "both", N_ ("All splits") },
                                   { "eloise", N_ ("Choose the exponent") },
                                   { "abelard", N_ ("Choose the split") },
                                   { NULL } } },
          { "split", OGDEN_OPTION_TEXT, "CUTS", N_ ("the split: the number of letters before each cut"),
            .transient = TRUE },
          { "draft", OGDEN_OPTION_TEXT, "CUTS", N_ ("show this split without playing it"), .transient = TRUE },
          { "times", OGDEN_OPTION_NUMBER, "K", N_ ("the exponent"), .maximum = 100000, .transient = TRUE },
          { "max-times", OGDEN_OPTION_NUMBER, "K", N_ ("try the exponents up to this one"), N_ ("Largest k"), "4",
            .minimum = 2, .maximum = OGDEN_MAX_TIMES },
          { "all", OGDEN_OPTION_FLAG, NULL, N_ ("list each split, not the cases"), N_ ("Each split"),
            .offered = for_table },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_document_has_language,
  .needs = OGDEN_NEEDS_LANGUAGE,
  .panels = "word,cases,pumped",
  .run = run,
};
