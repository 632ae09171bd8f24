/* Each class is a test that every rule must pass. */
#include "theory/grammar/classify.h"

static guint
count_nonterminals (const OgdenGrammar *grammar, const OgdenSymbol *symbols, guint n)
{
  guint count = 0;

  for (guint i = 0; i < n; i++)
    count += !ogden_grammar_is_terminal (grammar, symbols[i]);
  return count;
}

gboolean
ogden_grammar_has_on_right (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_right; i++)
      if (grammar->rules[r].right[i] == symbol)
        return TRUE;
  return FALSE;
}

static gboolean
fits (const OgdenGrammar *grammar, const OgdenRule *rule, OgdenClass class)
{
  switch (class)
    {
    case OGDEN_CLASS_CONTEXT_SENSITIVE:
      return rule->n_right >= rule->n_left || (rule->n_left == 1 && rule->head == grammar->start &&
                                               !ogden_grammar_has_on_right (grammar, grammar->start));
    case OGDEN_CLASS_CONTEXT_FREE:
      return rule->n_left == 1 && !ogden_grammar_is_terminal (grammar, rule->head);
    case OGDEN_CLASS_LINEAR:
      return count_nonterminals (grammar, rule->right, rule->n_right) <= 1;
    case OGDEN_CLASS_LEFT_LINEAR:
      return rule->n_right == 0 || count_nonterminals (grammar, rule->right + 1, rule->n_right - 1) == 0;
    case OGDEN_CLASS_RIGHT_LINEAR:
      return rule->n_right == 0 || count_nonterminals (grammar, rule->right, rule->n_right - 1) == 0;
    default:
      return TRUE;
    }
}

static guint32
find_obstacle (const OgdenGrammar *grammar, OgdenClass class)
{
  for (guint r = 0; r < grammar->n_rules; r++)
    if (!fits (grammar, &grammar->rules[r], class))
      return r;
  return OGDEN_NONE;
}

OgdenClass
ogden_grammar_classify (const OgdenGrammar *grammar, guint32 *obstacle)
{
  OgdenClass class = grammar->context_free ? OGDEN_CLASS_RIGHT_LINEAR : OGDEN_CLASS_CONTEXT_SENSITIVE;

  while (find_obstacle (grammar, class) != OGDEN_NONE)
    class --;
  if (obstacle != NULL)
    *obstacle = class > OGDEN_CLASS_LINEAR
                    ? OGDEN_NONE
                    : find_obstacle (grammar, class == OGDEN_CLASS_LINEAR ? OGDEN_CLASS_RIGHT_LINEAR : class + 1);
  return class;
}

const char *
ogden_class_get_name (OgdenClass class)
{
  static const char *const names[] = { "unrestricted", "context-sensitive", "context-free",
                                       "linear",       "left-linear",       "right-linear" };

  return names[class];
}
