/* Powers, sums and conditions on exponents, as they are written on a blackboard. */
#include "topics/proofs/proofs.h"

OgdenText *
ogden_text_block (const OgdenWord *block, OgdenText *exponent)
{
  if (exponent == NULL)
    return ogden_text_word (block);
  return ogden_text_format (block->length > 1 ? "$({1})^{2}$" : "${1}^{2}$", ogden_text_word (block), exponent, NULL);
}

void
ogden_text_add_term (OgdenText *sum, int factor, OgdenText *variable)
{
  OgdenText *term;

  if (factor == 0)
    {
      g_clear_pointer (&variable, ogden_text_free);
      return;
    }
  term = variable != NULL && ABS (factor) == 1 ? ogden_text_new () : ogden_text_number (ABS (factor));
  if (factor < 0 || sum->n_runs > 0)
    ogden_text_append (sum, ogden_text_literal (OGDEN_FACE_MATH, factor < 0 ? "−" : "+"));
  ogden_text_append (sum, variable != NULL ? ogden_text_append (term, variable) : term);
}

/* They must not be taken for k, p or a part of the word. */
static OgdenText *
name_exponent (guint block)
{
  static const char *const names[OGDEN_MAX_BLOCKS] = { "n", "m", "r", "s", "t", "g", "h", "f" };

  return ogden_text_literal (OGDEN_FACE_VARIABLE, names[block]);
}

OgdenText *
ogden_text_named_blocks (const GPtrArray *blocks)
{
  OgdenText *text = ogden_text_new ();

  for (guint b = 0; b < blocks->len; b++)
    ogden_text_append (text, ogden_text_block (blocks->pdata[b], name_exponent (b)));
  return text;
}

/* The terms with this sign. */
static OgdenText *
spell_side (const OgdenCondition *condition, int sign)
{
  OgdenText *sum = ogden_text_new ();

  for (guint b = 0; b < OGDEN_MAX_BLOCKS; b++)
    ogden_text_add_term (sum, MAX (sign * condition->factors[b], 0), name_exponent (b));
  ogden_text_add_term (sum, MAX (sign * condition->constant, 0), NULL);
  return sum->n_runs > 0 ? sum : ogden_text_append (sum, ogden_text_number (0));
}

OgdenText *
ogden_text_condition (const OgdenCondition *condition)
{
  OgdenCondition own = *condition;
  gboolean strict = !own.is_equality && own.constant == -1;
  guint first = 0;
  int sign;

  own.constant += strict;
  while (first + 1 < OGDEN_MAX_BLOCKS && own.factors[first] == 0)
    first++;
  sign = own.factors[first] < 0 ? -1 : 1;
  if (own.modulus > 0)
    return ogden_text_format ("{1} $≡$ {2} (mod {3})", spell_side (&own, sign), spell_side (&own, -sign),
                              ogden_text_number (own.modulus), NULL);
  return ogden_text_format (own.is_equality ? "{1}\u00a0$=$\u00a0{2}"
                            : sign > 0      ? (strict ? "{1} $>$ {2}" : "{1} $≥$ {2}")
                                            : (strict ? "{1} $<$ {2}" : "{1} $≤$ {2}"),
                            spell_side (&own, sign), spell_side (&own, -sign), NULL);
}

OgdenText *
ogden_text_conditions (const OgdenConditions *conditions)
{
  OgdenText *text = ogden_text_new ();

  for (guint i = 0; i < conditions->length; i++)
    {
      OgdenText *condition = ogden_text_condition (&conditions->items[i]);

      text = i == 0 ? ogden_text_append (text, condition)
                    : ogden_text_format (conditions->items[i].first ? _ ("{1}, or {2}") : _ ("{1} and {2}"), text,
                                         condition, NULL);
    }
  return text;
}
