/* Many splits pump to one word, so each word is tested once. */
#include "theory/pumping/game.h"

#include <string.h>

#include "base/tuples.h"

/* Of each length the prover looks at this many words, and plays those with the fewest blocks. */
#define WORDS_SEEN 512
#define WORDS_PLAYED 24

typedef struct
{
  const OgdenRules *rules;
  OgdenTuples *tested;
  OgdenNumbers fates; /* of each tested word */
  GError *error;
} Referee;

static void
referee_clear (Referee *referee)
{
  ogden_tuples_free (referee->tested);
  ogden_numbers_clear (&referee->fates);
  g_clear_error (&referee->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Referee, referee_clear)

static gboolean
spend (Referee *referee, guint64 work)
{
  return referee->error == NULL && ogden_budget_spend (referee->rules->budget, work, &referee->error);
}

static OgdenFate
test_word (Referee *referee, const OgdenWord *word)
{
  guint32 number = ogden_tuples_add (referee->tested, word->letters, word->length);
  gboolean member = FALSE;

  if (number < referee->fates.length)
    return referee->fates.items[number];
  if (ogden_language_contains (referee->rules->language, word, &member, referee->rules->budget, NULL))
    return OGDEN_PUSH (referee->fates) = member ? OGDEN_SURVIVES : OGDEN_BEATEN;
  if (referee->error == NULL)
    ogden_budget_check (referee->rules->budget, &referee->error);
  return OGDEN_PUSH (referee->fates) = OGDEN_UNDECIDED;
}

static void
judge (Referee *referee, OgdenGame *game, const OgdenSplit *split)
{
  OgdenVerdict verdict = { *split };

  for (guint k = 0; k <= referee->rules->max_times && spend (referee, 30 + game->word->length); k += k == 0 ? 2 : 1)
    {
      g_autoptr (OgdenWord) pumped = ogden_split_pump (split, game->word, k, NULL);
      OgdenFate fate = test_word (referee, pumped);

      verdict.beaten_by |= (guint32) (fate == OGDEN_BEATEN) << k;
      verdict.unknown |= (guint32) (fate == OGDEN_UNDECIDED) << k;
    }
  OGDEN_PUSH (game->verdicts) = verdict;
  game->counts[ogden_verdict_get_fate (&verdict)]++;
}

static guint
count_unbeaten (const OgdenGame *game)
{
  return game->counts[OGDEN_SURVIVES] + game->counts[OGDEN_UNDECIDED];
}

/* Stops once @enough splits are unbeaten. */
static OgdenGame *
play (Referee *referee, const OgdenWord *word, const gboolean *marked, guint enough)
{
  const OgdenRules *rules = referee->rules;
  OgdenGame *game = g_atomic_rc_box_new0 (OgdenGame);
  g_autofree guint *marks = ogden_marks_count (marked, word->length);
  guint n = word->length, *cuts;
  gboolean regular = rules->lemma == OGDEN_LEMMA_REGULAR;
  OgdenSplit split = { { [OGDEN_N_PARTS] = n } };

  game->word = ogden_word_ref (word);
  game->marked = marked != NULL ? g_memdup2 (marked, n * sizeof *marked) : NULL;
  cuts = split.cuts;
  for (cuts[1] = 0; cuts[1] < n; cuts[1]++)
    for (cuts[4] = regular ? n : cuts[1] + 1; cuts[4] <= n; cuts[4]++)
      for (cuts[2] = cuts[1]; cuts[2] <= cuts[4]; cuts[2]++)
        {
          if (ogden_split_get_size (&split, rules->lemma, marks) > rules->p)
            {
              cuts[4] = n;
              break;
            }
          for (cuts[3] = regular ? n : cuts[2]; cuts[3] <= cuts[4]; cuts[3]++)
            if (!spend (referee, 2) || count_unbeaten (game) >= enough)
              return game;
            else if (ogden_split_is_proper (&split, rules->lemma, marks))
              judge (referee, game, &split);
        }
  return game;
}

static OgdenCase
classify (const OgdenVerdict *verdict, const guint32 *block_of)
{
  OgdenCase found = { ogden_verdict_get_fate (verdict), FALSE, OGDEN_NONE };

  for (OgdenPart part = OGDEN_PART_X; part <= OGDEN_PART_Y; part += 2)
    {
      guint start = verdict->split.cuts[part], end = verdict->split.cuts[part + 1];

      if (start == end)
        continue;
      if (block_of[start] != block_of[end - 1])
        return (OgdenCase){ found.fate, TRUE, block_of[start], block_of[start] + 1 };
      found.first = MIN (found.first, block_of[start]);
      found.last = block_of[start];
    }
  return found;
}

static int
compare_cases (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenCase *x = a, *y = b;

  return x->fate != y->fate         ? (int) x->fate - (int) y->fate
         : x->crosses != y->crosses ? x->crosses - y->crosses
         : x->first != y->first     ? (int) x->first - (int) y->first
                                    : (int) x->last - (int) y->last;
}

static guint32
get_lowest_bit (guint32 bits)
{
  return bits & -bits;
}

/* A typical split has x and y both short and not empty. */
static guint
rate_example (const OgdenVerdict *verdict)
{
  guint x = ogden_split_get_length (&verdict->split, OGDEN_PART_X, OGDEN_PART_X);
  guint y = ogden_split_get_length (&verdict->split, OGDEN_PART_Y, OGDEN_PART_Y);

  return (x == 0 ? 4 : x) + (y == 0 ? 3 : y);
}

static void
sort_into_cases (OgdenGame *game)
{
  g_autofree guint32 *block_of = g_new (guint32, game->word->length + 1);
  g_autoptr (OgdenTuples) known = ogden_tuples_new ();

  for (guint i = 0; i <= game->word->length; i++)
    {
      if (i == 0 || i == game->word->length || game->word->letters[i] != game->word->letters[i - 1])
        OGDEN_PUSH (game->blocks) = i;
      block_of[i] = game->blocks.length - 1;
    }
  for (guint32 v = 0; v < game->verdicts.length; v++)
    {
      const OgdenVerdict *verdict = &game->verdicts.items[v];
      OgdenCase found = classify (verdict, block_of), *own;
      guint32 number =
          ogden_tuples_add (known, (const guint32[]){ found.fate, found.crosses, found.first, found.last }, 4);

      if (number >= game->cases.length)
        {
          found.example = v;
          found.common = G_MAXUINT32;
          OGDEN_PUSH (game->cases) = found;
        }
      own = &game->cases.items[number];
      own->n_splits++;
      if (rate_example (verdict) < rate_example (&game->verdicts.items[own->example]))
        own->example = v;
      if ((own->exponents & verdict->beaten_by) == 0)
        own->exponents |= get_lowest_bit (verdict->beaten_by);
      own->common &= verdict->beaten_by;
    }
  for (guint i = 0; i < game->cases.length; i++)
    if (game->cases.items[i].common != 0)
      game->cases.items[i].exponents = get_lowest_bit (game->cases.items[i].common);
  if (game->cases.length > 0)
    g_qsort_with_data (game->cases.items, (int) game->cases.length, sizeof (OgdenCase), compare_cases, NULL);
}

OgdenGame *
ogden_game_play (const OgdenRules *rules, const OgdenWord *word, const gboolean *marked, GError **error)
{
  g_auto (Referee) referee = { rules, ogden_tuples_new () };
  g_autoptr (OgdenGame) game = play (&referee, word, marked, G_MAXUINT);

  if (referee.error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&referee.error));
      return NULL;
    }
  sort_into_cases (game);
  return g_steal_pointer (&game);
}

static gboolean
is_won (const OgdenGame *game)
{
  return game != NULL && count_unbeaten (game) == 0;
}

/* The prover marks all letters, or if the lemma counts marks, any p in a row, from the right. */
static void
try_word (Referee *referee, const OgdenWord *word, OgdenGame **best)
{
  const OgdenRules *rules = referee->rules;
  gboolean marking = rules->lemma == OGDEN_LEMMA_OGDEN || rules->lemma == OGDEN_LEMMA_STRONG;
  g_autofree gboolean *marked = g_new0 (gboolean, word->length + 1);

  for (guint end = word->length + 1; end >= rules->p && !is_won (*best) && referee->error == NULL; end--)
    {
      g_autoptr (OgdenGame) game = NULL;

      for (guint i = 0; i < word->length; i++)
        marked[i] = i < end && i + rules->p >= end;
      game =
          play (referee, word, end > word->length ? NULL : marked, *best != NULL ? count_unbeaten (*best) : G_MAXUINT);
      /* With too few marks for any split she would win a game that shows nothing. */
      if (referee->error == NULL && (game->verdicts.length > 0 || *best == NULL) &&
          (*best == NULL || count_unbeaten (game) < count_unbeaten (*best)))
        {
          g_clear_pointer (best, ogden_game_unref);
          *best = g_steal_pointer (&game);
        }
      if (!marking)
        break;
    }
}

static guint
count_blocks (const OgdenWord *word)
{
  guint count = 0;

  for (guint i = 1; i < word->length; i++)
    count += word->letters[i] != word->letters[i - 1];
  return count;
}

static int
compare_blocks (gconstpointer a, gconstpointer b)
{
  return (int) count_blocks (*(OgdenWord *const *) a) - (int) count_blocks (*(OgdenWord *const *) b);
}

/* Up to a length of p² + 4p, which the words of the usual proofs stay within, or further until there is one. */
static void
try_words (Referee *referee, OgdenGame **best)
{
  const OgdenRules *rules = referee->rules;
  const OgdenAlphabet *letters = ogden_language_get_alphabet (rules->language);
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (letters, NULL);
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) slices = ogden_slices_new (rules->language, sets);
  guint64 longest = (guint64) rules->p * (rules->p + 4);
  OgdenWordSet set;

  for (guint length = 0; length <= (*best != NULL ? longest : longest + 100) && !is_won (*best); length++)
    {
      g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);

      if (referee->error != NULL || !ogden_slices_next (slices, &set, rules->budget, &referee->error) ||
          !ogden_word_sets_list (sets, set, words, length >= rules->p ? WORDS_SEEN : 0, rules->budget, &referee->error))
        return;
      g_ptr_array_sort (words, compare_blocks);
      for (guint i = 0; i < MIN (words->len, WORDS_PLAYED); i++)
        {
          g_autoptr (OgdenWord) word = ogden_word_over (words->pdata[i], letters);

          try_word (referee, word, best);
        }
    }
}

OgdenGame *
ogden_game_open (const OgdenRules *rules, const OgdenWord *word, GError **error)
{
  g_auto (Referee) referee = { rules, ogden_tuples_new () };
  g_autoptr (OgdenGame) best = NULL;

  if (word != NULL)
    try_word (&referee, word, &best);
  else
    try_words (&referee, &best);
  if (referee.error != NULL && (best == NULL || referee.error->code != OGDEN_ERROR_LIMIT))
    {
      g_propagate_error (error, g_steal_pointer (&referee.error));
      return NULL;
    }
  if (best != NULL)
    sort_into_cases (best);
  return g_steal_pointer (&best);
}

static void
game_clear (gpointer data)
{
  OgdenGame *game = data;

  ogden_word_unref (game->word);
  g_free (game->marked);
  g_free (game->verdicts.items);
  g_free (game->cases.items);
  ogden_numbers_clear (&game->blocks);
}

void
ogden_game_unref (OgdenGame *game)
{
  g_atomic_rc_box_release_full (game, game_clear);
}

static guint64
rate_weakness (const OgdenVerdict *verdict)
{
  return (guint64) (2 * __builtin_popcount (verdict->beaten_by) + (verdict->unknown != 0)) << 32 |
         rate_example (verdict);
}

const OgdenVerdict *
ogden_game_get_best_split (const OgdenGame *game)
{
  const OgdenVerdict *best = NULL;

  for (guint i = 0; i < game->verdicts.length; i++)
    if (best == NULL || rate_weakness (&game->verdicts.items[i]) < rate_weakness (best))
      best = &game->verdicts.items[i];
  return best;
}

const OgdenVerdict *
ogden_game_find_split (const OgdenGame *game, const OgdenSplit *split)
{
  for (guint i = 0; i < game->verdicts.length; i++)
    if (memcmp (&game->verdicts.items[i].split, split, sizeof *split) == 0)
      return &game->verdicts.items[i];
  return NULL;
}
