/* Warnings about a grammar that reads well but has nonterminals that take part in no word. */
#include "notation/grammar/private.h"

/* For each symbol, the rules that have it on the right: a list for each, linked through the occurrences. */
static gboolean *
find_generating (const OgdenGrammar *grammar)
{
  gboolean *generating = g_new0 (gboolean, grammar->n_symbols + 1);
  g_autofree guint32 *missing = g_new0 (guint32, grammar->n_rules + 1),
                     *last = g_new0 (guint32, grammar->n_symbols + 1);
  g_auto (OgdenNumbers) links = { 0 }, ready = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      for (guint i = 0; i < grammar->rules[r].n_right; i++)
        {
          OgdenSymbol symbol = grammar->rules[r].right[i];

          if (ogden_grammar_is_terminal (grammar, symbol))
            continue;
          missing[r]++;
          OGDEN_PUSH (links) = r;
          OGDEN_PUSH (links) = last[symbol];
          last[symbol] = links.length;
        }
      if (missing[r] == 0)
        OGDEN_PUSH (ready) = grammar->rules[r].head;
    }
  while (ready.length > 0)
    {
      OgdenSymbol symbol = ready.items[--ready.length];

      for (guint32 link = generating[symbol] ? 0 : last[symbol]; link != 0; link = links.items[link - 1])
        if (--missing[links.items[link - 2]] == 0)
          OGDEN_PUSH (ready) = grammar->rules[links.items[link - 2]].head;
      generating[symbol] = TRUE;
    }
  return generating;
}

/* A rule with a long left side is taken to apply once its first symbol is reached, and terminals always are. */
static gboolean *
find_reachable (const OgdenGrammar *grammar)
{
  gboolean *reached = g_new0 (gboolean, grammar->n_symbols + 1);
  g_auto (OgdenNumbers) waiting = { 0 };

  OGDEN_PUSH (waiting) = grammar->start;
  for (OgdenSymbol t = 0; t < grammar->n_terminals; t++)
    OGDEN_PUSH (waiting) = t;
  while (waiting.length > 0)
    {
      OgdenSymbol symbol = waiting.items[--waiting.length];
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, symbol, &n_rules);

      for (guint k = 0; !reached[symbol] && k < n_rules; k++)
        for (guint i = 0; i < grammar->rules[rules[k]].n_right; i++)
          OGDEN_PUSH (waiting) = grammar->rules[rules[k]].right[i];
      reached[symbol] = TRUE;
    }
  return reached;
}

static void
report_unreachable (OgdenSource *source, const OgdenGrammar *grammar, const OgdenRulePart *item)
{
  const char *start = ogden_grammar_get_name (grammar, grammar->start);
  gboolean capitals = item->name[0] != '\0' && item->name[1] != '\0';

  for (const char *p = item->name; *p != '\0' && capitals; p++)
    capitals = g_ascii_islower (*p) ? ogden_alphabet_find (grammar->terminals, (char[]){ *p, '\0' }) != OGDEN_NONE
                                    : ogden_grammar_find_nonterminal (grammar, (char[]){ *p, '\0' }) != OGDEN_NONE;
  ogden_source_say (source, OGDEN_SEVERITY_WARNING, item->range,
                    capitals ? _ ("If this left side is several symbols, put spaces between them.")
                             : _ ("Use it in a rule, or choose the start symbol with %start."),
                    _ ("“%s” cannot be reached from the start symbol “%s”."), item->name, start);
}

void
ogden_lint_grammar (const OgdenGrammarText *text, const OgdenGrammar *grammar, OgdenRange start)
{
  OgdenSource *source = text->source;
  g_autofree gboolean *generating = grammar->context_free ? find_generating (grammar) : NULL,
                      *reached = find_reachable (grammar);
  g_autofree gboolean *defined = g_new0 (gboolean, grammar->n_symbols + 1),
                      *told = g_new0 (gboolean, grammar->n_symbols + 1);

  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i < grammar->rules[r].n_left; i++)
      defined[grammar->rules[r].left[i]] = TRUE;
  told[grammar->start] = !defined[grammar->start];
  if (!defined[grammar->start])
    ogden_source_say (source, OGDEN_SEVERITY_WARNING, start, _ ("Give it a rule, or check its spelling."),
                      _ ("The start symbol “%s” has no rules, so the language is empty."),
                      ogden_grammar_get_name (grammar, grammar->start));
  for (guint r = 0; r < text->rules.length; r++)
    for (guint32 i = text->rules.items[r].first_item; i < text->rules.items[r].end_item; i++)
      {
        const OgdenRulePart *item = &text->items.items[i];
        OgdenSymbol symbol = item->kind == OGDEN_RULE_PART_NONTERMINAL
                                 ? ogden_grammar_find_nonterminal (grammar, item->name)
                                 : OGDEN_NONE;

        if (symbol == OGDEN_NONE || told[symbol] || (defined[symbol] && i >= text->rules.items[r].right_item))
          continue;
        told[symbol] = TRUE;
        if (!defined[symbol])
          ogden_source_offer_quotes (source,
                                     ogden_source_say (source, OGDEN_SEVERITY_WARNING, item->range,
                                                       _ ("Give it a rule, or put it in quotes if it is a terminal."),
                                                       _ ("“%s” has no rules."), item->name),
                                     item->range);
        else if (generating != NULL && !generating[symbol])
          ogden_source_say (source, OGDEN_SEVERITY_WARNING, item->range,
                            _ ("Give it a rule that lets a derivation end."),
                            symbol == grammar->start ? _ ("“%s” derives no word, so the language is empty.")
                                                     : _ ("“%s” derives no word."),
                            item->name);
        else if (!reached[symbol])
          report_unreachable (source, grammar, item);
      }
}
