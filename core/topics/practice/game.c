/* The pumping game for one p: the student names a word, and then beats a split of each kind. */
#include "topics/pump/game.h"
#include "notation/write.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/constructions.h"
#include "topics/pump/patterns.h"

#define P 3
#define MAX_TIMES 4
#define MAX_LETTERS 60
#define SECONDS_TO_OPEN 3.0

typedef struct
{
  OgdenRules rules;
  OgdenGame *game; /* with the student's word */
  const OgdenSplit *split;
  OgdenLabel *cell;
} Match;

static OgdenText *
spell_split (const Match *match, const OgdenWord *word, const OgdenSplit *split)
{
  return ogden_text_split (word, split, match->rules.lemma == OGDEN_LEMMA_REGULAR);
}

static OgdenText *
judge_word (const char *entry, gpointer data)
{
  Match *match = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenWord) word =
      ogden_read_move (match->rules.language, entry, NULL, P, FALSE, NULL, match->rules.budget, &error);
  g_autoptr (OgdenGame) game = NULL;
  gboolean member;

  if (word == NULL || !ogden_language_contains (match->rules.language, word, &member, match->rules.budget, &error))
    return ogden_text_prose (error->message);
  if (!member)
    return ogden_text_format (_ ("The word {1} is not in the language."), ogden_text_word (word), NULL);
  if (word->length < P || word->length > MAX_LETTERS)
    return ogden_text_printf (_ ("The word must have from %u to %u letters."), P, MAX_LETTERS);
  game = ogden_game_play (&match->rules, word, NULL, &error);
  if (game == NULL)
    return ogden_text_prose (error->message);
  if (game->counts[OGDEN_BEATEN] < game->verdicts.length)
    return ogden_text_format (_ ("Your opponent splits it as {1}, and no $k$ up to {2} is known to beat that."),
                              spell_split (match, word, &ogden_game_get_best_split (game)->split),
                              ogden_text_number (MAX_TIMES), NULL);
  match->game = g_steal_pointer (&game);
  return NULL;
}

static OgdenText *
judge_exponent (const char *entry, gpointer data)
{
  const Match *match = data;
  g_autofree char *digits = g_strstrip (g_strdup (entry + strspn (entry, "k= ")));
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenWord) pumped = NULL;
  gboolean member;
  guint64 times;

  if (!g_ascii_string_to_unsigned (digits, 10, 0, OGDEN_MAX_TIMES, &times, NULL))
    return ogden_text_printf (_ ("Enter a number from 0 to %u."), OGDEN_MAX_TIMES);
  pumped = ogden_split_pump (match->split, match->game->word, times, NULL);
  if (!ogden_language_contains (match->rules.language, pumped, &member, match->rules.budget, &error))
    return ogden_text_prose (error->message);
  if (member)
    return ogden_text_format (_ ("With $k = {1}$ the word is {2}, which is in the language."),
                              ogden_text_number (times), ogden_text_powers (pumped, 0, pumped->length), NULL);
  ogden_text_free (match->cell->text);
  match->cell->text = ogden_text_number (times);
  return NULL;
}

static void
ask_for_exponents (OgdenQuiz *quiz, Match *match, OgdenBlock *table)
{
  const OgdenGame *game = match->game;

  table->table.n_header_rows = table->table.n_header_columns = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Split")), ogden_text_format ("$k$", NULL));
  for (guint i = 0; i < game->cases.length; i++)
    {
      const OgdenVerdict *verdict = &game->verdicts.items[game->cases.items[i].example];
      guint times = __builtin_ctz (verdict->beaten_by);

      match->split = &verdict->split;
      ogden_table_add (table, OGDEN_LABEL (spell_split (match, game->word, match->split)));
      ogden_table_add (table, OGDEN_ANSWER_LABEL (ogden_text_number (times), OGDEN_ROLE_PLAIN));
      match->cell = ogden_table_get_cell (&table->table, i + 1, 1);
      ogden_quiz_ask (
          quiz, (OgdenQuestion){ ogden_text_format (_ ("Which $k$ pumps {1} out of the language?"),
                                                    spell_split (match, game->word, match->split), NULL),
                                 ogden_text_prose (_ ("See which letters the pumped parts have, and which they lack.")),
                                 ogden_text_prose (times == 0 ? _ ("Pump down.") : _ ("Pump up.")), .table = table,
                                 .cell = 2 * i + 3, .judge = judge_exponent, .data = match });
    }
}

/* A game that is won: by the context-free lemma if that can be, and else by the regular one. */
static OgdenGame *
open_game (OgdenRules *rules, const OgdenDocument *document)
{
  OgdenBudget *whole = rules->budget;

  for (guint regular = ogden_document_is_context_free (document); regular < 2 && !ogden_document_is_regular (document);
       regular++)
    {
      g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, SECONDS_TO_OPEN);
      g_autoptr (OgdenGame) game = NULL;

      rules->lemma = regular ? OGDEN_LEMMA_REGULAR : OGDEN_LEMMA_PLAIN;
      rules->budget = budget;
      game = ogden_game_open (rules, NULL, NULL);
      rules->budget = whole;
      if (game != NULL && game->counts[OGDEN_BEATEN] == game->verdicts.length)
        return g_steal_pointer (&game);
    }
  return NULL;
}

gboolean
ogden_practise_game (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  Match match = { { language, OGDEN_LEMMA_PLAIN, P, MAX_TIMES, request->budget } };
  g_autoptr (OgdenGame) model = language != NULL ? open_game (&match.rules, request->documents[0]) : NULL;
  g_autofree char *word = model != NULL ? ogden_write_word (model->word, request->empty) : NULL;
  OgdenMatch rules = { .lemma = match.rules.lemma };

  if (model == NULL)
    return language != NULL && ogden_budget_check (request->budget, error) &&
           ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("No word was found that wins the pumping game with p = %u."), P);
  rules.parts = ogden_parts_for_request (request);
  ogden_report_set_task (report, ogden_text_format (_ ("Win the pumping game with $p = {1}$. You name a word. {2}"),
                                                    ogden_text_number (P), ogden_match_state_split (&rules), NULL));
  ogden_parts_clear (&rules.parts);
  ogden_report_add_question (
      report, "word",
      ogden_block_with_caption (ogden_block_new_prose (ogden_text_copy (report->task)), ogden_text_prose (_ ("Task"))));
  if (ogden_quiz_ask (
          quiz,
          (OgdenQuestion){
              ogden_text_format (_ ("Which word do you name? You may write powers, as in a^p b^p."), NULL),
              ogden_text_prose (_ ("Take a word that only just meets the condition of the language.")),
              ogden_text_format (
                  _ ("Make its runs of one letter about $p$ long, so that the pumped parts cannot reach them all."),
                  NULL),
              ogden_text_prose (word), .judge = judge_word, .data = &match }))
    {
      ask_for_exponents (
          quiz, &match, ogden_report_add_question (report, "cases", ogden_block_new_table (OGDEN_TABLE_GRID, 2, "lc")));
      ogden_game_unref (match.game);
    }
  ogden_report_set_summary (
      report, ogden_text_format (_ ("You have won with $p = {1}$. A proof must do the same for every $p$."),
                                 ogden_text_number (P), NULL));
  return TRUE;
}
