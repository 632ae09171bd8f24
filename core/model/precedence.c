/* Levels of precedence. */
#include "model/precedence.h"

OgdenPrecedence *
ogden_precedence_new (void)
{
  OgdenPrecedence *precedence = g_new0 (OgdenPrecedence, 1);

  precedence->names = ogden_alphabet_new ();
  return precedence;
}

static void
copy_numbers (OgdenNumbers *to, const OgdenNumbers *from)
{
  for (guint i = 0; i < from->length; i++)
    OGDEN_PUSH (*to) = from->items[i];
}

OgdenPrecedence *
ogden_precedence_copy (const OgdenPrecedence *precedence)
{
  OgdenPrecedence *copy = g_new0 (OgdenPrecedence, 1);

  copy->names = ogden_alphabet_copy (precedence->names);
  copy_numbers (&copy->levels, &precedence->levels);
  copy_numbers (&copy->associativities, &precedence->associativities);
  copy_numbers (&copy->rule_names, &precedence->rule_names);
  return copy;
}

void
ogden_precedence_free (OgdenPrecedence *precedence)
{
  ogden_alphabet_unref (precedence->names);
  ogden_numbers_clear (&precedence->levels);
  ogden_numbers_clear (&precedence->associativities);
  ogden_numbers_clear (&precedence->rule_names);
  g_free (precedence);
}

static guint32
intern (OgdenPrecedence *precedence, const char *name)
{
  guint32 index = ogden_alphabet_add (precedence->names, name);

  while (precedence->levels.length <= index)
    OGDEN_PUSH (precedence->levels) = 0;
  return index;
}

void
ogden_precedence_add_level (OgdenPrecedence *precedence, OgdenAssociativity associativity, const char *const *names,
                            guint n_names)
{
  OGDEN_PUSH (precedence->associativities) = associativity;
  for (guint i = 0; i < n_names; i++)
    {
      guint32 index = intern (precedence, names[i]);

      if (precedence->levels.items[index] == 0)
        precedence->levels.items[index] = precedence->associativities.length;
    }
}

void
ogden_precedence_name_rule (OgdenPrecedence *precedence, guint rule, const char *name)
{
  while (precedence->rule_names.length <= rule)
    OGDEN_PUSH (precedence->rule_names) = OGDEN_NONE;
  precedence->rule_names.items[rule] = intern (precedence, name);
}

guint
ogden_precedence_get_level (const OgdenPrecedence *precedence, const char *name)
{
  guint32 index = precedence != NULL ? ogden_alphabet_find (precedence->names, name) : OGDEN_NONE;

  return index != OGDEN_NONE ? precedence->levels.items[index] : 0;
}

const char *
ogden_precedence_get_rule_name (const OgdenPrecedence *precedence, guint rule)
{
  if (precedence == NULL || rule >= precedence->rule_names.length || precedence->rule_names.items[rule] == OGDEN_NONE)
    return NULL;
  return ogden_alphabet_get_name (precedence->names, precedence->rule_names.items[rule]);
}

const char *
ogden_associativity_get_keyword (OgdenAssociativity associativity)
{
  static const char *const keywords[] = { "left", "right", "nonassoc", "precedence" };

  return keywords[associativity];
}
