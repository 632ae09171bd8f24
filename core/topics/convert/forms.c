/* Titles and explanations of forms. */
#include "topics/convert/forms.h"

#define MAX_LISTED 30

const char *
ogden_form_get_title (const char *name)
{
  static const OgdenChoice forms[] = { OGDEN_GRAMMAR_FORMS,
                                       OGDEN_MACHINE_FORMS,
                                       { "lba", N_ ("Linear bounded automaton") } };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    if (g_str_equal (forms[i].name, name))
      return _ (forms[i].title);
  return name;
}

OgdenText *
ogden_form_explain (OgdenForm form)
{
  static const char *const aims[] = {
    [OGDEN_FORM_REDUCED] = N_ ("The aim: every rule is used in the tree of some word."),
    [OGDEN_FORM_EPSILON_FREE] = N_ ("The aim: no rule is empty, but for that of a start symbol on no right side."),
    [OGDEN_FORM_ACYCLIC] =
        N_ ("The aim: no nonterminal derives just itself. The $ε$-rules go first, as they can hide that."),
    [OGDEN_FORM_UNIT_FREE] = N_ ("The aim: no rule is $A → B$. The $ε$-rules go first, as that can make such rules."),
    [OGDEN_FORM_CNF] =
        N_ ("The aim: every rule is $A → BC$ or $A → a$. Only a start symbol on no right side may derive $ε$."),
    [OGDEN_FORM_WEAK_CNF] = N_ ("The aim: every rule is $A → BC$, $A → a$ or $A → ε$."),
    [OGDEN_FORM_NO_LEFT_RECURSION] = N_ ("The aim: no nonterminal derives a form that starts with itself."),
    [OGDEN_FORM_GNF] =
        N_ ("The aim: every rule is $A → aB_1…B_k$. Only a start symbol on no right side may derive $ε$."),
    [OGDEN_FORM_LEFT_FACTORED] = N_ ("The aim: no two rules of a nonterminal start with the same symbol."),
    [OGDEN_FORM_LL1] = N_ ("The aim: the next terminal always tells which rule to apply."),
    [OGDEN_FORM_NEW_START] = N_ ("The aim: the start symbol is on no right side."),
    [OGDEN_FORM_SHORT_RULES] = N_ ("The aim: no right side has more than two symbols."),
    [OGDEN_FORM_WRAPPED] = N_ ("The aim: every terminal stands alone."),
  };

  return ogden_text_format (_ (aims[form]), NULL);
}

const char *
ogden_flaw_explain (OgdenFlaw flaw)
{
  static const char *const sentences[] = {
    [OGDEN_FLAW_USELESS] = N_ ("No tree of a word uses this rule."),
    [OGDEN_FLAW_EMPTY] = N_ ("Only the start symbol may have an empty rule."),
    [OGDEN_FLAW_EMPTY_START] = N_ ("The start symbol may have an empty rule only if it is on no right side."),
    [OGDEN_FLAW_USES_START] = N_ ("The start symbol is on the right side."),
    [OGDEN_FLAW_CYCLE] = N_ ("Through this rule a nonterminal derives just itself."),
    [OGDEN_FLAW_UNIT] = N_ ("The right side is a single nonterminal."),
    [OGDEN_FLAW_LONG] = N_ ("The right side has more than two symbols."),
    [OGDEN_FLAW_MIXED] = N_ ("A terminal must stand alone."),
    [OGDEN_FLAW_LEFT_RECURSIVE] = N_ ("Through this rule a nonterminal derives a form that starts with itself."),
    [OGDEN_FLAW_LEADING_NONTERMINAL] = N_ ("The right side must start with a terminal."),
    [OGDEN_FLAW_LATE_TERMINAL] = N_ ("Only the first symbol may be a terminal."),
    [OGDEN_FLAW_COMMON_PREFIX] = N_ ("Another rule of this nonterminal starts with the same symbol."),
    [OGDEN_FLAW_LL1_CONFLICT] = N_ ("This rule shares a cell of the LL(1) table with another."),
  };

  return _ (sentences[flaw]);
}

OgdenText *
ogden_text_symbol_list (const OgdenGrammar *grammar, const OgdenNumbers *symbols)
{
  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < MIN (symbols->length, MAX_LISTED + 1); i++)
    ogden_text_join (list, ", ",
                     i < MAX_LISTED ? ogden_text_symbol (grammar, symbols->items[i]) : ogden_text_prose ("…"));
  return list;
}
