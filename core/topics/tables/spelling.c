/* Lookaheads, items and actions in words. */
#include "topics/tables/tables.h"

#define MAX_USELESS_NAMED 10

static OgdenText *
sign (const char *string)
{
  return ogden_text_literal (OGDEN_FACE_MATH, string);
}

OgdenText *
ogden_text_lookahead (const OgdenGrammar *grammar, guint32 lookahead)
{
  const char *markers[] = { ogden_style_get ()->end_marker, "⊣", "$", "#" };

  if (lookahead < grammar->n_terminals)
    return ogden_text_symbol (grammar, lookahead);
  for (guint i = 0; i < G_N_ELEMENTS (markers); i++)
    if (ogden_alphabet_find (grammar->terminals, markers[i]) == OGDEN_NONE)
      return sign (markers[i]);
  return ogden_text_prose (_ ("(end)"));
}

OgdenText *
ogden_text_lookaheads (const OgdenSets *sets, const OgdenBits *set, guint max)
{
  OgdenText *list = ogden_text_new ();
  guint count = 0;

  OGDEN_BITS_FOREACH (lookahead, set, sets->width)
    {
      if (count++ == max)
        return ogden_text_join (list, " ", sign ("…"));
      ogden_text_join (list, " ", ogden_text_lookahead (sets->grammar, lookahead));
    }
  return count > 0 ? list : ogden_text_append (list, sign ("∅"));
}

static OgdenText *
spell_added_start (const OgdenGrammar *grammar)
{
  g_autoptr (GString) name = g_string_new (ogden_grammar_get_name (grammar, grammar->start));

  do
    g_string_append_c (name, '\'');
  while (ogden_grammar_find_nonterminal (grammar, name->str) != OGDEN_NONE);
  return ogden_text_name (OGDEN_FACE_NONTERMINAL, name->str);
}

OgdenText *
ogden_text_item (const OgdenSets *sets, guint32 slot)
{
  const OgdenGrammar *grammar = sets->grammar;
  const OgdenSlot *item = &sets->slots->slots[slot];
  OgdenRule rule =
      slot < OGDEN_FIRST_OWN_SLOT ? (OgdenRule){ .n_right = 1, .right = &grammar->start } : grammar->rules[item->rule];
  OgdenText *text = slot < OGDEN_FIRST_OWN_SLOT ? spell_added_start (grammar) : ogden_text_symbol (grammar, rule.head);

  ogden_text_append (text, sign (" → "));
  if (item->dot > 0)
    ogden_text_append (ogden_text_append (text, ogden_text_symbols (grammar, rule.right, item->dot)),
                       ogden_text_symbol_gap (grammar));
  ogden_text_append (text, sign ("•"));
  if (item->dot < rule.n_right)
    ogden_text_append (ogden_text_append (text, ogden_text_symbol_gap (grammar)),
                       ogden_text_symbols (grammar, rule.right + item->dot, rule.n_right - item->dot));
  return slot < OGDEN_FIRST_OWN_SLOT ? text : ogden_text_with_subject (text, OGDEN_SUBJECT (RULE, 0, item->rule, 0));
}

OgdenText *
ogden_text_item_set (guint32 state)
{
  g_autofree char *name = g_strdup_printf ("I%u", state);

  return ogden_text_with_subject (ogden_text_name (OGDEN_FACE_VARIABLE, name), OGDEN_STATE_SUBJECT (state));
}

OgdenText *
ogden_text_short_action (const OgdenGrammar *grammar, OgdenAction action)
{
  if (action.kind == OGDEN_ACTION_PREDICT)
    return ogden_text_rule (grammar, action.number, 0);
  if (action.kind == OGDEN_ACTION_SHIFT)
    return ogden_text_printf ("s%u", action.number);
  return action.kind == OGDEN_ACTION_REDUCE ? ogden_text_printf ("r%u", action.number + 1) : ogden_text_prose ("acc");
}

OgdenText *
ogden_text_action (const OgdenGrammar *grammar, OgdenAction action)
{
  switch (action.kind)
    {
    case OGDEN_ACTION_SHIFT:
      return ogden_text_printf (_ ("shift %u"), action.number);
    case OGDEN_ACTION_ACCEPT:
      return ogden_text_prose (_ ("accept"));
    case OGDEN_ACTION_REDUCE:
      return ogden_text_format (_ ("reduce by {1}"), ogden_text_rule (grammar, action.number, 0), NULL);
    case OGDEN_ACTION_PREDICT:
      return ogden_text_format (_ ("apply {1}"), ogden_text_rule (grammar, action.number, 0), NULL);
    case OGDEN_ACTION_MATCH:
      return ogden_text_prose (_ ("match"));
    default:
      return ogden_text_prose (_ ("error"));
    }
}

JsonNode *
ogden_json_lookahead (const OgdenGrammar *grammar, guint32 lookahead)
{
  return lookahead < grammar->n_terminals
             ? json_node_init_string (json_node_alloc (), ogden_grammar_get_name (grammar, lookahead))
             : json_node_new (JSON_NODE_NULL);
}

gboolean
ogden_is_useful (const OgdenSets *sets, OgdenSymbol nonterminal)
{
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (sets->grammar, nonterminal, &n_rules);

  for (guint k = 0; k < n_rules; k++)
    if (sets->slots->of_rule[rules[k]] != OGDEN_NONE)
      return TRUE;
  return FALSE;
}

OgdenNumbers
ogden_list_useful_nonterminals (const OgdenSets *sets)
{
  g_autofree OgdenBits *listed = ogden_bits_new (sets->grammar->n_symbols);
  OgdenNumbers heads = { 0 };

  for (guint r = 0; r < sets->grammar->n_rules; r++)
    if (sets->slots->of_rule[r] != OGDEN_NONE && ogden_bits_add (listed, sets->grammar->rules[r].head))
      OGDEN_PUSH (heads) = sets->grammar->rules[r].head;
  return heads;
}

OgdenSets *
ogden_request_find_sets (const OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  OgdenSets *sets = ogden_sets_new (grammar, request->budget, error);
  g_autoptr (OgdenText) names = ogden_text_new ();
  guint count = 0;

  for (OgdenSymbol s = grammar->n_terminals; sets != NULL && s < grammar->n_symbols && count <= MAX_USELESS_NAMED; s++)
    if (!ogden_is_useful (sets, s))
      ogden_text_join (names, ", ", count++ < MAX_USELESS_NAMED ? ogden_text_symbol (grammar, s) : sign ("…"));
  if (count > 0)
    {
      OgdenText *remark = ogden_text_format (_ ("Useless symbols are left out, with the rules that have them: {1}."),
                                             g_steal_pointer (&names), NULL);

      g_ptr_array_add (report->notices, ogden_text_to_string (remark, request->empty));
      ogden_report_add_caption (report, remark);
    }
  return sets;
}
