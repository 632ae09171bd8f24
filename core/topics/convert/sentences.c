/* What each change of a conversion does, and why. */
#include "topics/convert/conversion-private.h"

static const struct
{
  const char *title;
  const char *idle;
} wording[] = {
  [OGDEN_PASS_START] = { N_ ("New start symbol") },
  [OGDEN_PASS_SPLIT] = { N_ ("Split long rules"), N_ ("No rule has more than two symbols.") },
  [OGDEN_PASS_EPSILON] = { N_ ("Remove ε-rules"), N_ ("No $ε$-rule has to be removed.") },
  [OGDEN_PASS_CYCLES] = { N_ ("Merge cycles"), N_ ("The unit rules form no cycle.") },
  [OGDEN_PASS_UNITS] = { N_ ("Remove unit rules"), N_ ("There is no unit rule.") },
  [OGDEN_PASS_USELESS] = { N_ ("Remove useless symbols"), N_ ("Every symbol is generating and reachable.") },
  [OGDEN_PASS_WRAP] = { N_ ("Wrap terminals"), N_ ("No terminal has to be wrapped.") },
  [OGDEN_PASS_SPLIT_NULLABLE] = { N_ ("Split rules with many nullable symbols") },
  [OGDEN_PASS_LEFT_RECURSION] = { N_ ("Remove left recursion"), N_ ("There is no left recursion.") },
  [OGDEN_PASS_REVERSE] = { N_ ("Reverse the automata"), N_ ("No rule starts with a nonterminal.") },
  [OGDEN_PASS_SUBSTITUTE] = { N_ ("Put terminals first"), N_ ("No rule starts with a nonterminal.") },
  [OGDEN_PASS_FACTOR] = { N_ ("Left factoring"), N_ ("There is no common prefix to take out.") },
  [OGDEN_PASS_LEFT_CORNERS] = { N_ ("Start from the left corners"), N_ ("There is no left recursion.") },
  [OGDEN_PASS_WRAP_LATE] = { N_ ("Wrap terminals"), N_ ("No terminal has to be wrapped.") },
};

char *
ogden_pass_dup_title (const OgdenPass *pass)
{
  return pass->again ? g_strdup_printf (_ ("%s (again)"), _ (wording[pass->kind].title))
                     : g_strdup (_ (wording[pass->kind].title));
}

/* {1} is the change's symbol, {2} its other one, {3} its list of symbols, and {4} its rule or its round. */
static const char *
choose_pattern (const OgdenConversion *conversion, const OgdenChange *change)
{
  gboolean none = change->symbols.length == 0;

  switch (change->kind)
    {
    case OGDEN_CHANGE_NULLABLE:
      return change->number == 1
                 ? _ ("A nonterminal is nullable if it derives $ε$. Round 1 finds those with an $ε$-rule: {3}.")
                 : _ ("Round {4} finds those with a rule made only of nullable symbols: {3}.");
    case OGDEN_CHANGE_GENERATING:
      return none ? _ ("Every rule has a nonterminal on its right side, so no nonterminal derives a word.")
             : change->number == 1
                 ? _ ("A nonterminal is generating if it derives a word. Round 1 finds those with a rule made only of "
                      "terminals: {3}.")
                 : _ ("Round {4} finds those with a rule made only of terminals and generating symbols: {3}.");
    case OGDEN_CHANGE_REACHABLE:
      return none ? _ ("The start symbol reaches no other nonterminal.")
             : change->number == 1
                 ? _ ("A symbol is reachable if the start symbol leads to it. Round 1 finds those in its rules: {3}.")
                 : _ ("Round {4} finds those in the rules of reachable symbols: {3}.");
    case OGDEN_CHANGE_DROP_BARREN:
      return _ ("No word derives from {3}. A rule with such a symbol is useless, and is removed.");
    case OGDEN_CHANGE_DROP_UNREACHABLE:
      return _ ("The start symbol never leads to {3}. The rules of such a symbol are useless, and are removed.");
    case OGDEN_CHANGE_DROP_ONLY_EMPTY:
      return _ ("Only $ε$ derived from {3}, and now nothing does. A rule with such a symbol is removed.");
    case OGDEN_CHANGE_NEW_START:
      return _ ("The new start symbol {1} derives what {2} does, and is on no right side.");
    case OGDEN_CHANGE_EMPTY_START:
      return _ ("The language has $ε$, and {2} is on a right side. The new start symbol {1} keeps $ε$.");
    case OGDEN_CHANGE_KEEP_EMPTY:
      return _ ("The language has $ε$, and {1} is on no right side, so {1} → $ε$ may keep it.");
    case OGDEN_CHANGE_VARIANTS:
      return _ ("{4} has nullable symbols: {3}. Add the rule with each choice of them left out, unless nothing "
                "or just {1} remains.");
    case OGDEN_CHANGE_DROP_EMPTY:
      return _ ("The shorter rules now do the work of the $ε$-rules, so these are removed.");
    case OGDEN_CHANGE_UNIT_GRAPH:
      return _ ("Each unit rule is an edge of this graph. Nonterminals on one cycle derive the same words.");
    case OGDEN_CHANGE_MERGE:
      return none ? _ ("{1} → {1} changes nothing, so it is removed.")
                  : _ ("{1} is on a cycle with {3}, so it takes their place everywhere.");
    case OGDEN_CHANGE_INHERIT:
      return none ? _ ("{1} → {1} changes nothing, so it is removed.")
                  : _ ("Unit rules lead from {1} to {3}. In their place {1} gets the other rules that it finds there.");
    case OGDEN_CHANGE_SPLIT:
      return _ ("{4} is too long. It becomes a chain of rules with two symbols each, through {3}.");
    case OGDEN_CHANGE_WRAP:
      return change->number == 0 ? _ ("{1} derives just {2}, and takes its place wherever that is not alone.")
                                 : _ ("{1} derives just {2}, and takes its place wherever that is not first.");
    case OGDEN_CHANGE_CORNER_GRAPH:
      return _ ("An edge leads from each nonterminal to those that its rules start with. A cycle is left recursion.");
    case OGDEN_CHANGE_NUMBERING:
      return _ (
          "Take the nonterminals in the order {3}. There is no left recursion once each leads only to later ones.");
    case OGDEN_CHANGE_SUBSTITUTE:
      return _ ("Where a rule of {1} starts with {2}, put each right side of {2} in its place.");
    case OGDEN_CHANGE_TURN:
      return change->other == OGDEN_NONE
                 ? _ ("Every rule of {1} starts with {1}, so it derives no word, and its rules are removed.")
                 : _ ("{1} → {1}$γ$ | $β$ derives $β$ and then any number of $γ$. So does {1} → $β$ | $β${2} with {2} "
                      "→ "
                      "$γ$ | $γ${2}, which has no left recursion.");
    case OGDEN_CHANGE_TURN_WITH_EMPTY:
      return _ ("{1} → {1}$α$ | $β$ derives $β$ and then any number of $α$. So does {1} → $β${2} with {2} → $α${2} | "
                "$ε$, which has no left recursion.");
    case OGDEN_CHANGE_FACTOR:
      if (change->symbols.length == 0)
        return _ ("The rules of {1} that do not lead back to it go to {2}, so that they are copied only as one.");
      return _ (
          "Several rules of {1} start with {3}. They become one rule, and {2} derives what came after that prefix.");
    case OGDEN_CHANGE_LEFT_CORNERS:
      return _ ("Build {1} from the bottom: first a left corner $X$ that is not left-recursive, and then [{1},$X$], "
                "the rest of {1} after $X$. Each rule $B → Xβ$ leads on from $X$ to $B$.");
    case OGDEN_CHANGE_DROP_RECURSIVE:
      return _ ("The new rules do the work of the old rules of {3}, so these are removed.");
    case OGDEN_CHANGE_AUTOMATON:
      return _ ("Rewrite the first symbol of {1} until it is a terminal. Each rule is an edge, labelled with what it "
                "leaves behind, so a path spells the result from its end.");
    case OGDEN_CHANGE_REVERSE:
      return _ ("Reversed, the automaton spells the same from the start, with a terminal first. Its edges are the new "
                "rules for {1}.");
    case OGDEN_CHANGE_DROP_STATES:
      return none ? _ ("Each nonterminal that stands in a label now has rules that start with a terminal.")
                  : _ ("No label has {3}. The automata have done the work of their rules, so these are removed.");
    default:
      return _ (wording[conversion->passes.items[change->pass].kind].idle);
    }
}

static OgdenText *
spell_symbol (const OgdenConversion *conversion, OgdenSymbol symbol)
{
  return symbol != OGDEN_NONE ? ogden_text_symbol (conversion->result, symbol) : ogden_text_new ();
}

OgdenText *
ogden_showing_explain (const OgdenShowing *showing, guint index)
{
  const OgdenConversion *conversion = showing->conversion;
  const OgdenChange *change = &conversion->changes.items[index];
  const OgdenPass *pass = &conversion->passes.items[change->pass];
  gboolean of_rule = change->kind == OGDEN_CHANGE_VARIANTS || change->kind == OGDEN_CHANGE_SPLIT;
  OgdenText *symbol = spell_symbol (conversion, change->symbol);
  OgdenText *symbols = change->kind == OGDEN_CHANGE_FACTOR
                           ? ogden_text_symbols (conversion->result, change->symbols.items, change->symbols.length)
                           : ogden_text_symbol_list (conversion->result, &change->symbols);
  OgdenText *sentence = ogden_text_new ();

  if (index == pass->first_change && (pass->again || pass->unasked))
    ogden_text_append (sentence,
                       ogden_text_prose (pass->again
                                             ? _ ("A later stage undid this one, so it is repeated.")
                                             : _ ("The order that was given lacks this stage, which the form needs.")));
  return ogden_text_join (
      sentence, " ",
      ogden_text_format (choose_pattern (conversion, change),
                         change->kind == OGDEN_CHANGE_WRAP ? ogden_text_as_answer (symbol) : symbol,
                         spell_symbol (conversion, change->other),
                         change->kind != OGDEN_CHANGE_NUMBERING ? ogden_text_as_answer (symbols) : symbols,
                         of_rule ? ogden_showing_spell (showing, change->number) : ogden_text_number (change->number),
                         NULL));
}
