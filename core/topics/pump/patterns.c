/* A pattern is read by putting in a value for p, and is found to be linear by trying several. */
#include "topics/pump/patterns.h"

#include "base/ranges.h"
#include "notation/set/reader.h"
#include "notation/write.h"
#include "theory/language/membership.h"
#include "topics/common/inputs.h"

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

OgdenWord *
ogden_read_move (OgdenLanguage *language, const char *word, const char *marks, guint p, gboolean lenient,
                 gboolean **marked, OgdenBudget *budget, GError **error)
{
  g_autofree char *text = put_p (EXPONENT, word, p), *ranges = marks != NULL ? put_p (POSITION, marks, p) : NULL;
  g_autoptr (OgdenWord) read = ogden_language_read_word (language, text, budget, error);

  if (read != NULL && ranges != NULL)
    *marked = ogden_ranges_parse (ranges, read->length, lenient ? NULL : error);
  return ranges == NULL || *marked != NULL || lenient ? g_steal_pointer (&read) : NULL;
}

static gboolean
fit_at (OgdenLanguage *language, const char *word, const char *marks, guint p, OgdenFamily *family, OgdenBudget *budget)
{
  g_autofree gboolean *marked = NULL, *marked_next = NULL;
  g_autoptr (OgdenWord) own = ogden_read_move (language, word, marks, p, FALSE, &marked, budget, NULL);
  g_autoptr (OgdenWord) next =
      own != NULL ? ogden_read_move (language, word, marks, p + 1, FALSE, &marked_next, budget, NULL) : NULL;

  return next != NULL &&
         ogden_family_fit (family, p, (const OgdenWord *[]){ own, next }, (const gboolean *[]){ marked, marked_next });
}

/* Small values come first, so that p! is refused before it is huge. */
gboolean
ogden_read_family (OgdenLanguage *language, const char *word, const char *marks, OgdenFamily *family,
                   OgdenBudget *budget)
{
  static const guint values[] = { 5, 6, 7, 22, 59 };
  gboolean linear = fit_at (language, word, marks, values[0], family, budget);

  for (guint i = 1; linear && i < G_N_ELEMENTS (values); i++)
    {
      g_auto (OgdenFamily) again = { 0 };

      linear = fit_at (language, word, marks, values[i], &again, budget) && ogden_family_equal (family, &again);
    }
  return linear;
}

static void
append_affine (GString *out, OgdenAffine value)
{
  if (value.per_p > 0)
    g_string_append_printf (out, value.per_p > 1 ? "%dp" : "p", value.per_p);
  if (value.constant != 0)
    g_string_append_printf (out, value.per_p > 0 ? "%+d" : "%d", value.constant);
}

char *
ogden_write_family (const OgdenFamily *family)
{
  GString *out = g_string_new (NULL);

  for (guint b = 0; b < family->blocks->len; b++)
    {
      OgdenAffine exponent = ogden_family_get_exponent (family, b);
      g_autofree char *block = ogden_write_word (family->blocks->pdata[b], NULL);
      gboolean is_sum = exponent.per_p > 0 && exponent.constant != 0;

      g_string_append_printf (out, g_utf8_strlen (block, -1) > 1 ? "%s(%s)" : "%s%s", b > 0 ? " " : "", block);
      if (exponent.per_p == 0 && exponent.constant == 1)
        continue;
      g_string_append (out, is_sum ? "^(" : "^");
      append_affine (out, exponent);
      g_string_append (out, is_sum ? ")" : "");
    }
  return g_string_free (out, FALSE);
}

char *
ogden_write_family_marks (const OgdenFamily *family)
{
  GString *out = g_string_new (NULL);
  OgdenAffine before = { 0 };
  gboolean all = TRUE;

  for (const OgdenSegment *s = family->segments; s < family->segments + family->n_segments; s++)
    {
      OgdenAffine end = { before.per_p + s->length.per_p, before.constant + s->length.constant };

      all &= s->marked;
      if (s->marked)
        {
          append_affine (g_string_append (out, out->len > 0 ? "," : ""),
                         (OgdenAffine){ before.per_p, before.constant + 1 });
          append_affine (g_string_append (out, ".."), end);
        }
      before = end;
    }
  return g_string_free (out, all);
}
