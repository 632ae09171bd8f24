/* Words as patterns in p: how one is recognised from its instances, and how one is chosen. */
#include "theory/pumping/every-p-private.h"

#define MAX_PER_P 6
#define MAX_CONSTANT 4
#define WORDS_TRIED 5

OgdenAffine
ogden_family_get_exponent (const OgdenFamily *family, guint block)
{
  OgdenAffine total = { 0 };

  for (const OgdenSegment *s = family->segments; s < family->segments + family->n_segments; s++)
    if (s->block == block)
      total = (OgdenAffine){ total.per_p + s->length.per_p, total.constant + s->length.constant };
  return total;
}

static gboolean
is_marked (const gboolean *marked, guint position)
{
  return marked == NULL || marked[position];
}

static guint
measure_run (const OgdenWord *word, const gboolean *marked, guint start)
{
  guint end = start;

  while (end < word->length && word->letters[end] == word->letters[start] &&
         is_marked (marked, end) == is_marked (marked, start))
    end++;
  return end - start;
}

gboolean
ogden_family_fit (OgdenFamily *family, guint p, const OgdenWord *const words[2], const gboolean *const marked[2])
{
  guint at[2] = { 0 };

  *family = (OgdenFamily){ ogden_blocks_new () };
  while (at[0] < words[0]->length && at[1] < words[1]->length && family->n_segments < OGDEN_MAX_SEGMENTS)
    {
      int first = (int) measure_run (words[0], marked[0], at[0]),
          second = (int) measure_run (words[1], marked[1], at[1]);

      if (second < first || words[0]->letters[at[0]] != words[1]->letters[at[1]] ||
          is_marked (marked[0], at[0]) != is_marked (marked[1], at[1]))
        return FALSE;
      if (at[0] == 0 || words[0]->letters[at[0]] != words[0]->letters[at[0] - 1])
        g_ptr_array_add (family->blocks, ogden_word_new (words[0]->alphabet, words[0]->letters + at[0], 1));
      family->segments[family->n_segments++] = (OgdenSegment){ family->blocks->len - 1,
                                                               { second - first, first - (second - first) * (int) p },
                                                               is_marked (marked[0], at[0]) };
      at[0] += first;
      at[1] += second;
    }
  return at[0] == words[0]->length && at[1] == words[1]->length && at[0] > 0 &&
         family->blocks->len <= OGDEN_MAX_PUMPED_BLOCKS;
}

gboolean
ogden_family_equal (const OgdenFamily *a, const OgdenFamily *b)
{
  gboolean same =
      a->n_segments == b->n_segments && memcmp (a->segments, b->segments, a->n_segments * sizeof *a->segments) == 0;

  for (guint i = 0; same && i < a->blocks->len; i++)
    same = g_str_equal (ogden_word_get_name (a->blocks->pdata[i], 0), ogden_word_get_name (b->blocks->pdata[i], 0));
  return same;
}

void
ogden_family_clear (OgdenFamily *family)
{
  g_clear_pointer (&family->blocks, g_ptr_array_unref);
}

typedef struct
{
  OgdenPumpingSetting setting;
  gboolean can_win;
  OgdenFamily *chosen;
} Chooser;

/* The vectors (c₁, …, cₙ, d₁, …, dₙ) for which the exponents cᵢp + dᵢ are in the language at a few values of p. */
static isl_set *
find_candidates (const Chooser *c, guint n, gboolean all_grow)
{
  static const guint values[] = { 50, 51, 1003 };
  g_autoptr (GString) formula = g_string_new (all_grow ? "true" : "(false");
  isl_set *candidates;

  for (guint b = 0; !all_grow && b < n; b++)
    g_string_append_printf (formula, b + 1 < n ? " or e%u = 0" : " or e%u = 0)", b);
  g_string_append (formula, " and 0 < 0");
  for (guint b = 0; b < n; b++)
    g_string_append_printf (formula, " + e%u", b);
  for (guint b = 0; b < n; b++)
    g_string_append_printf (formula, " and %d <= e%u <= %d and 0 <= e%u <= %d and e%u + e%u > 0", all_grow, b,
                            MAX_PER_P, n + b, MAX_CONSTANT, b, n + b);
  candidates = ogden_arithmetic_read (c->setting.arithmetic, 2 * n, "", formula->str);
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    {
      g_string_truncate (formula, 0);
      for (guint b = 0; b < n; b++)
        g_string_append_printf (formula, "%s%u * e%u + e%u", b > 0 ? ", " : "", values[i], b, n + b);
      candidates = isl_set_intersect (candidates,
                                      ogden_set_pull_back (isl_set_copy (c->setting.exponents), 2 * n, formula->str));
    }
  return candidates;
}

/* With all letters marked, and then where the lemma has marks with those of each block. */
static gboolean
try_word (Chooser *c, GPtrArray *blocks, const OgdenPowers *point)
{
  gboolean has_marks = c->setting.lemma == OGDEN_LEMMA_OGDEN || c->setting.lemma == OGDEN_LEMMA_STRONG,
           in_letters = TRUE;

  for (guint marked = 0; marked <= (has_marks ? blocks->len : 0); marked++)
    {
      OgdenFamily family = { blocks, blocks->len };
      g_auto (OgdenPumpingProof) proof = { 0 };
      gboolean wins;

      for (guint b = 0; b < blocks->len; b++)
        {
          family.segments[b] = (OgdenSegment){ b,
                                               { (int) point->at[b], (int) point->at[blocks->len + b] },
                                               marked == 0 || marked == b + 1 };
          in_letters &= ((const OgdenWord *) blocks->pdata[b])->length == 1;
        }
      wins = c->can_win && in_letters && ogden_prove_pumping_in (&c->setting, &family, &proof);
      if (wins || c->chosen->blocks == NULL)
        {
          ogden_family_clear (c->chosen);
          *c->chosen = family;
          g_ptr_array_ref (blocks);
        }
      if (wins)
        return TRUE;
    }
  return FALSE;
}

/* The shortest words first, and those in which all blocks grow before the others. */
static gboolean
try_blocks (Chooser *c, GPtrArray *blocks)
{
  guint32 weights[2 * OGDEN_MAX_PUMPED_BLOCKS];

  for (guint i = 0; i < 2 * blocks->len; i++)
    weights[i] = i < blocks->len ? 2 : 1;
  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (OgdenVectors) candidates = find_candidates (c, blocks->len, round == 0);
      OgdenPowers point = { 0 };

      for (guint i = 0; i < (c->can_win ? WORDS_TRIED : 1) && ogden_set_find_least (candidates, weights, &point); i++)
        {
          isl_set *tried = isl_set_copy (candidates);

          if (try_word (c, blocks, &point))
            {
              isl_set_free (tried);
              return TRUE;
            }
          for (guint d = 0; d < 2 * blocks->len; d++)
            tried = isl_set_fix_si (tried, isl_dim_set, d, (int) point.at[d]);
          candidates = isl_set_subtract (candidates, tried);
        }
    }
  return FALSE;
}

/* NULL if there are not enough letters for the shape, whose digits are their numbers. */
static GPtrArray *
make_shape (const OgdenAlphabet *letters, const char *shape)
{
  g_autoptr (GPtrArray) blocks = ogden_blocks_new ();

  for (; *shape != '\0'; shape++)
    {
      OgdenSymbol letter = *shape - '0';

      if (letter >= ogden_alphabet_get_size (letters))
        return NULL;
      g_ptr_array_add (blocks, ogden_word_new (letters, &letter, 1));
    }
  return g_steal_pointer (&blocks);
}

/* A language that is not bounded is tried on the shapes that textbooks use, and then only a word that wins counts. */
gboolean
ogden_choose_family (const OgdenLanguage *language, OgdenLemma lemma, guint max_times, OgdenFamily *family,
                     gboolean *wins, OgdenBudget *budget)
{
  static const char *const shapes[] = { "01", "010", "012", "0101", "01201" };
  g_autoptr (GPtrArray) bound = ogden_language_find_blocks (language, budget);
  g_autoptr (OgdenAlphabet) letters = ogden_alphabet_new_sorted (ogden_language_get_alphabet (language), NULL);
  g_autoptr (OgdenArithmetic) arithmetic = ogden_arithmetic_new (budget);
  Chooser c = { { arithmetic, NULL, bound, lemma, max_times },
                lemma == OGDEN_LEMMA_REGULAR || ogden_language_get_grammar (language) == NULL,
                family };

  *wins = FALSE;
  for (guint i = 0; !*wins && i < (bound != NULL ? 1 : c.can_win * G_N_ELEMENTS (shapes)); i++)
    {
      g_autoptr (GPtrArray) blocks = bound != NULL ? g_ptr_array_ref (bound) : make_shape (letters, shapes[i]);
      g_autoptr (OgdenVectors) exponents = blocks != NULL && blocks->len > 0 && blocks->len <= OGDEN_MAX_PUMPED_BLOCKS
                                               ? ogden_language_find_exponents (language, blocks, arithmetic, budget)
                                               : NULL;

      c.setting.exponents = exponents;
      *wins = exponents != NULL && try_blocks (&c, blocks);
    }
  return *wins || (bound != NULL && family->blocks != NULL);
}
