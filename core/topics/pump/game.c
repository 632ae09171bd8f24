/* `game`: the pumping game on any language. */
#include "topics/pump/game.h"

#include "notation/write.h"
#include "report/json.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"
#include "topics/pump/patterns.h"

#define SECONDS_TO_OPEN 3.0
#define SECONDS_TO_OPEN_QUICKLY 0.25
#define SECONDS_TO_PROVE 5.0
#define SECONDS_TO_PROVE_QUICKLY 1.0
#define LARGER_P_TRIED 8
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

static const char *
get_marks (const OgdenRequest *request, OgdenLemma lemma)
{
  return counts_marks (lemma) ? ogden_request_get (request, "marks") : NULL;
}

static const char *
get_typed_word (const OgdenRequest *request)
{
  return request->words->len > 0 ? request->words->pdata[0] : request->documents[0]->word;
}

static OgdenBudget *
allow_search (const OgdenRequest *request)
{
  return ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_OPEN_QUICKLY : SECONDS_TO_OPEN);
}

/* Reads the word and the marks as the user gave them. Sets @reason if it is against the rules. */
static gboolean
read_move (OgdenRequest *request, OgdenReport *report, const OgdenRules *rules, const char *typed, gboolean **marked,
           OgdenText **reason, GError **error)
{
  g_autofree guint *marks = NULL;
  gboolean member;

  report->word = ogden_read_move (rules->language, typed, get_marks (request, rules->lemma), rules->p,
                                  request->forgiving, marked, rules->budget, error);
  if (report->word == NULL || !ogden_language_contains (rules->language, report->word, &member, rules->budget, error))
    return FALSE;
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

/* The written proof, if the word is a pattern that wins for every large p. */
static OgdenBlock *
prove (const OgdenRequest *request, const OgdenRules *rules, const OgdenMatch *match, JsonObject *json)
{
  g_autoptr (OgdenBudget) budget =
      ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_PROVE_QUICKLY : SECONDS_TO_PROVE);
  const char *typed = get_typed_word (request);
  g_auto (OgdenFamily) family = { 0 };
  g_auto (OgdenPumpingProof) proof = { 0 };
  gboolean proved = typed != NULL &&
                    (rules->lemma == OGDEN_LEMMA_REGULAR || ogden_language_get_grammar (rules->language) == NULL) &&
                    ogden_read_family (rules->language, typed, get_marks (request, rules->lemma), &family, budget) &&
                    ogden_prove_pumping (rules->language, &family, rules->lemma, rules->max_times, &proof, budget);

  json_object_set_boolean_member (json, "proved", proved);
  if (proved)
    json_object_set_int_member (json, "least_p", proof.least_p);
  return proved ? ogden_view_pumping_proof (request->documents[0], match, &family, &proof) : NULL;
}

/* A word that wins for one p often loses for the next. */
static OgdenText *
try_larger_p (const OgdenRequest *request, OgdenRules rules)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_TO_OPEN_QUICKLY);
  guint last = rules.p + LARGER_P_TRIED;

  rules.budget = budget;
  while (get_typed_word (request) != NULL && rules.p++ < last)
    {
      g_autofree gboolean *marked = NULL;
      g_autoptr (OgdenWord) word =
          ogden_read_move (rules.language, get_typed_word (request), get_marks (request, rules.lemma), rules.p, FALSE,
                           &marked, budget, NULL);
      g_autofree guint *marks = word != NULL ? ogden_marks_count (marked, word->length) : NULL;
      gboolean member = FALSE;
      g_autoptr (OgdenGame) game = marks != NULL && marks[word->length] >= rules.p &&
                                           ogden_language_contains (rules.language, word, &member, budget, NULL) &&
                                           member
                                       ? ogden_game_play (&rules, word, marked, NULL)
                                       : NULL;

      if (game == NULL)
        break;
      if (game->counts[OGDEN_SURVIVES] > 0)
        return ogden_text_format (
            _ ("With $p = {1}$ the split {2} survives."), ogden_text_number (rules.p),
            ogden_text_split (word, &ogden_game_get_best_split (game)->split, rules.lemma == OGDEN_LEMMA_REGULAR),
            NULL);
    }
  return NULL;
}

/* For a game that has no proof: why not, or a word that has one. */
static void
advise (const OgdenRequest *request, OgdenReport *report, const OgdenRules *rules)
{
  g_autoptr (OgdenBudget) budget = allow_search (request);
  gboolean context_free = rules->lemma != OGDEN_LEMMA_REGULAR && ogden_language_get_grammar (rules->language) != NULL,
           wins = FALSE;
  OgdenText *loss = report->answer == OGDEN_ANSWER_YES ? try_larger_p (request, *rules) : NULL;
  g_auto (OgdenFamily) family = { 0 };

  if (report->answer == OGDEN_ANSWER_YES && context_free)
    ogden_report_add_caption (
        report,
        ogden_text_format (_ ("This language is context-free, so your opponent wins with a larger $p$."), NULL));
  if (loss != NULL)
    ogden_report_add_caption (report, loss);
  if (!context_free && request->links &&
      ogden_choose_family (rules->language, rules->lemma, rules->max_times, &family, &wins, budget) && wins)
    {
      g_autofree char *word = ogden_write_family (&family), *marks = ogden_write_family_marks (&family);
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED + 1, 0, 0);
      OgdenText *link =
          ogden_text_with_subject (ogden_text_with_role (ogden_text_prose (word), OGDEN_ROLE_CURRENT), subject);

      ogden_block_add_click (report->body, subject, NULL, "word", word, "variant", variants[rules->lemma + 1].name,
                             "marks", marks != NULL ? marks : "", NULL);
      ogden_report_add_caption (
          report, ogden_text_format (_ ("{1} wins for every large $p$. Click it for the proof."), link, NULL));
    }
}

static gboolean
show_game (OgdenRequest *request, OgdenReport *report, const OgdenRules *rules, OgdenGame *game, GError **error)
{
  g_autoptr (OgdenMatch) match = g_memdup2 (&(OgdenMatch){ game, ogden_parts_for_request (request), rules->lemma,
                                                           rules->p, rules->max_times, request->links },
                                            sizeof (OgdenMatch));

  g_autoptr (OgdenBlock) proof =
      plays (request, "both") || request->json ? prove (request, rules, match, report->json) : NULL;
  gboolean proved = proof != NULL;

  g_clear_pointer (&report->word, ogden_word_unref);
  report->word = ogden_word_ref (game->word);
  report->answer = game->counts[OGDEN_SURVIVES] > 0    ? OGDEN_ANSWER_NO
                   : game->counts[OGDEN_UNDECIDED] > 0 ? OGDEN_ANSWER_UNKNOWN
                                                       : OGDEN_ANSWER_YES;
  ogden_report_set_task (
      report, ogden_text_join (
                  ogden_match_state_rules (match), " ",
                  ogden_text_format (_ ("For each case, find a $k$ that pumps the word out of the language."), NULL)));
  if (!proved && !request->forgiving && g_strcmp0 (ogden_request_get (request, "show"), "proof") == 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                       report->answer == OGDEN_ANSWER_NO
                           ? _ ("A split of this word survives, so there is no proof to show.")
                           : _ ("No proof for every p was found with this word, so there is none to show."));
  if (request->json)
    describe (report->json, match, ogden_request_has (request, "all"));
  if (plays (request, "eloise"))
    return ogden_view_choosing (request, report, match, rules->language, error);
  if (plays (request, "abelard"))
    return ogden_view_splitting (request, report, match, error);
  ogden_view_cases (request, report, g_steal_pointer (&match), g_steal_pointer (&proof));
  if (!proved && (!request->json || request->pictures))
    advise (request, report, rules);
  return TRUE;
}

/* Makes a pattern in p the word of the request, if there is one that is in the language for this p too. */
static void
choose_pattern (OgdenRequest *request, const OgdenRules *rules)
{
  g_autoptr (OgdenBudget) budget = allow_search (request);
  g_auto (OgdenFamily) family = { 0 };
  gboolean wins, member = FALSE;
  g_autofree char *text = ogden_choose_family (rules->language, rules->lemma, rules->max_times, &family, &wins, budget)
                              ? ogden_write_family (&family)
                              : NULL;
  g_autofree char *marks = text != NULL ? ogden_write_family_marks (&family) : NULL;
  g_autoptr (OgdenWord) word =
      text != NULL ? ogden_read_move (rules->language, text, NULL, rules->p, FALSE, NULL, rules->budget, NULL) : NULL;

  if (word == NULL || (!wins && counts_marks (rules->lemma) && !ogden_request_has (request, "marks")) ||
      !ogden_language_contains (rules->language, word, &member, rules->budget, NULL) || !member)
    return;
  g_ptr_array_add (request->words, g_steal_pointer (&text));
  if (!ogden_request_has (request, "marks"))
    ogden_request_set (request, "marks", marks);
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
  g_autoptr (OgdenBudget) to_open = NULL;
  OgdenRules rules = { language, get_lemma (request), ogden_request_get_number (request, "p"),
                       ogden_request_get_number (request, "max-times"), request->budget };
  const char *typed = get_typed_word (request);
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
  if (language != NULL && typed == NULL)
    choose_pattern (request, &rules);
  typed = get_typed_word (request);
  to_open = allow_search (request);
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
  .summary = N_ ("play the pumping game: try every split of a word, and prove a win for every p"),
  .usage = "FILE [WORD] --p N",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "p", OGDEN_OPTION_NUMBER, "N", N_ ("the pumping length"), "p", "3", .minimum = 1, .maximum = 1000,
            .prominent = TRUE, .restarts = TRUE },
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
  .panels = "word,cases,pumped,proof",
  .run = run,
};
