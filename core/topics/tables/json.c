/* A table as JSON. A real grammar has a million cells, so they are written out directly. */
#include "topics/tables/tables.h"

typedef struct
{
  const OgdenParseTable *table;
  GPtrArray *names;
  GString *out;
} Writer;

const char *
ogden_action_get_name (OgdenActionKind kind)
{
  static const char *const names[] = { "shift", "accept", "reduce", "predict", "match", "error" };

  return names[kind];
}

JsonObject *
ogden_json_action (OgdenAction action)
{
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "action", ogden_action_get_name (action.kind));
  if (action.kind == OGDEN_ACTION_SHIFT)
    json_object_set_int_member (object, "state", action.number);
  else if (action.kind == OGDEN_ACTION_REDUCE || action.kind == OGDEN_ACTION_PREDICT)
    json_object_set_int_member (object, "rule", action.number);
  return object;
}

/* After a comma, unless it is the first in its brackets. */
static void
append_item (GString *out, const char *item)
{
  if (out->str[out->len - 1] != '[' && out->str[out->len - 1] != '{')
    g_string_append_c (out, ',');
  g_string_append (out, item);
}

static void
append_number (GString *out, guint32 number)
{
  char digits[10], *first = digits + sizeof digits;

  do
    *--first = (char) ('0' + number % 10);
  while ((number /= 10) > 0);
  g_string_append_len (out, first, digits + sizeof digits - first);
}

static void
append_rule (const Writer *w, guint32 rule, const OgdenBits *lookaheads)
{
  append_item (w->out, "{\"rule\":");
  append_number (w->out, rule);
  g_string_append (w->out, ",\"on\":[");
  OGDEN_BITS_FOREACH (lookahead, lookaheads, w->table->sets->width)
    append_item (w->out, lookahead < w->table->grammar->n_terminals ? w->names->pdata[lookahead] : "null");
  g_string_append (w->out, "]}");
}

static void
append_gotos (const Writer *w, guint32 state, gboolean on_terminals)
{
  const OgdenItemSets *automaton = w->table->automaton;

  for (guint32 i = automaton->first_goto.items[state]; i < automaton->first_goto.items[state + 1]; i++)
    {
      const OgdenGoto *step = &automaton->gotos.items[i];

      if (ogden_grammar_is_terminal (w->table->grammar, step->symbol) != on_terminals ||
          (on_terminals && ogden_parse_table_drops_shift (w->table, (OgdenTableCell){ state, step->symbol })))
        continue;
      append_item (w->out, w->names->pdata[step->symbol]);
      append_number (g_string_append_c (w->out, ':'), step->to);
    }
}

static void
append_state (const Writer *w, guint32 state)
{
  const OgdenItemSets *automaton = w->table->automaton;

  append_item (w->out, "{\"shift\":{");
  append_gotos (w, state, TRUE);
  g_string_append (w->out, "},\"reduce\":[");
  for (guint32 i = automaton->first_reduction.items[state]; i < automaton->first_reduction.items[state + 1]; i++)
    append_rule (w, automaton->reductions.items[i].rule, ogden_parse_table_get_lookaheads (w->table, i));
  g_string_append (w->out, "],\"goto\":{");
  append_gotos (w, state, FALSE);
  g_string_append (w->out, ogden_item_sets_accepts (automaton, state) ? "},\"accept\":true}" : "},\"accept\":false}");
}

static void
append_nonterminal (const Writer *w, OgdenSymbol head)
{
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (w->table->grammar, head, &n_rules);

  append_item (w->out, w->names->pdata[head]);
  g_string_append (w->out, ":[");
  for (guint k = 0; k < n_rules; k++)
    append_rule (w, rules[k], ogden_parse_table_get_lookaheads (w->table, rules[k]));
  g_string_append_c (w->out, ']');
}

char *
ogden_parse_table_to_json (const OgdenParseTable *table, OgdenBudget *budget, GError **error)
{
  gboolean is_lr = table->automaton != NULL;
  g_autoptr (GPtrArray) names = ogden_json_quote_symbols (table->grammar);
  g_autoptr (GString) out = g_string_new (is_lr ? "[" : "{");
  guint32 end = is_lr ? table->automaton->n_states : table->grammar->n_symbols;

  for (guint32 row = is_lr ? 0 : table->grammar->n_terminals; row < end; row++)
    {
      gsize before = out->len;

      (is_lr ? append_state : append_nonterminal) (&(Writer){ table, names, out }, row);
      if (!ogden_budget_spend (budget, out->len - before, error))
        return NULL;
    }
  g_string_append_c (out, is_lr ? ']' : '}');
  return g_string_free (g_steal_pointer (&out), FALSE);
}
