/* Fills the tables, resolves conflicts by precedence as Bison does, and lists those that remain. */
#include "theory/tables/table.h"

static gboolean
allocate_lookaheads (OgdenParseTable *table, guint n_sets, OgdenBudget *budget, GError **error)
{
  if (!ogden_budget_allow (budget, (guint64) n_sets * table->sets->width, sizeof (OgdenBits), error))
    return FALSE;
  table->lookaheads = g_new0 (OgdenBits, (gsize) n_sets * table->sets->width + 1);
  return TRUE;
}

/* Adds the cells of a row that two of its sets share. @seen starts with the lookaheads of the row's other actions. */
static void
find_conflicts (OgdenParseTable *table, guint32 row, const guint32 *numbers, guint32 first, guint n, OgdenBits *seen)
{
  guint width = table->sets->width;
  OgdenBits *twice = seen + width;

  for (guint k = 0; k < n; k++)
    {
      const OgdenBits *set = ogden_parse_table_get_lookaheads (table, numbers != NULL ? numbers[k] : first + k);

      for (guint i = 0; i < width; i++)
        twice[i] |= seen[i] & set[i];
      ogden_bits_add_all (seen, set, width);
    }
  OGDEN_BITS_FOREACH (lookahead, twice, width)
    OGDEN_PUSH (table->conflicts) = (OgdenTableCell){ row, lookahead };
  memset (seen, 0, 2 * sizeof (OgdenBits) * width);
}

/* A → α is predicted on FIRST (α), and on FOLLOW (A) too if α is nullable. */
static gboolean
fill_ll (OgdenParseTable *table, OgdenBits *scratch, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = table->grammar;
  const OgdenSets *sets = table->sets;

  if (!allocate_lookaheads (table, grammar->n_rules, budget, error))
    return FALSE;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      guint32 slot = sets->slots->of_rule[r];

      if (slot == OGDEN_NONE)
        continue;
      ogden_sets_add_first_of_rest (sets, slot, ogden_parse_table_get_lookaheads (table, r));
      if (sets->slots->slots[slot].nullable)
        ogden_bits_add_all (ogden_parse_table_get_lookaheads (table, r),
                            ogden_sets_get_follow (sets, grammar->rules[r].head), sets->width);
    }
  for (OgdenSymbol head = grammar->n_terminals; head < grammar->n_symbols; head++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, head, &n_rules);

      find_conflicts (table, head, rules, 0, n_rules, scratch);
      if (!ogden_budget_spend (budget, (guint64) sets->width * (n_rules + 10), error))
        return FALSE;
    }
  return TRUE;
}

/* The methods differ only in the lookaheads on which they reduce. */
static gboolean
find_lookaheads (OgdenParseTable *table, OgdenBudget *budget, GError **error)
{
  const OgdenSets *sets = table->sets;
  OgdenItemSets *automaton = table->automaton;

  if (!allocate_lookaheads (table, automaton->reductions.length, budget, error))
    return FALSE;
  if (table->method == OGDEN_TABLE_LALR)
    return ogden_find_lalr_lookaheads (automaton, table->lookaheads, budget, error);
  for (guint i = 0; i < automaton->reductions.length; i++)
    {
      const OgdenReduction *reduction = &automaton->reductions.items[i];
      OgdenBits *set = ogden_parse_table_get_lookaheads (table, i);

      if (table->method == OGDEN_TABLE_LR1)
        memcpy (set, ogden_tuples_get (automaton->lookahead_sets, reduction->lookaheads, NULL),
                sets->width * sizeof *set);
      else if (table->method == OGDEN_TABLE_SLR)
        ogden_bits_add_all (set, ogden_sets_get_follow (sets, table->grammar->rules[reduction->rule].head),
                            sets->width);
      else
        {
          memset (set, 0xFF, (sets->width - 1) * sizeof *set);
          set[sets->width - 1] = ((OgdenBits) 1 << (table->grammar->n_terminals + 1) % 64) - 1;
        }
    }
  return TRUE;
}

/* That of its %prec, or else of its last terminal; 0 for none. */
static guint
get_rule_level (const OgdenGrammar *grammar, guint32 r)
{
  const char *name = ogden_precedence_get_rule_name (grammar->precedence, r);

  for (guint i = grammar->rules[r].n_right; name == NULL && i-- > 0;)
    if (ogden_grammar_is_terminal (grammar, grammar->rules[r].right[i]))
      name = ogden_grammar_get_name (grammar, grammar->rules[r].right[i]);
  return name != NULL ? ogden_precedence_get_level (grammar->precedence, name) : 0;
}

/* The higher level wins. On one level %left reduces, %right shifts, and %nonassoc does neither. */
static void
resolve (OgdenParseTable *table, guint32 state, guint32 reduction, OgdenBits *shifts)
{
  static const OgdenActionKind winners[] = { OGDEN_ACTION_REDUCE, OGDEN_ACTION_SHIFT, OGDEN_ACTION_ERROR };
  const OgdenGrammar *grammar = table->grammar;
  guint32 rule = table->automaton->reductions.items[reduction].rule;
  guint level = get_rule_level (grammar, rule);
  OgdenBits *reduces = ogden_parse_table_get_lookaheads (table, reduction);

  if (level == 0)
    return;
  OGDEN_BITS_FOREACH (terminal, shifts, table->sets->width)
    {
      OgdenAssociativity associativity = grammar->precedence->associativities.items[level - 1];
      guint other = terminal < grammar->n_terminals && ogden_bits_has (reduces, terminal)
                        ? ogden_precedence_get_level (grammar->precedence, ogden_grammar_get_name (grammar, terminal))
                        : 0;
      OgdenActionKind winner;

      if (other == 0 || (other == level && associativity == OGDEN_ASSOCIATE_UNSTATED))
        continue;
      winner = other == level ? winners[associativity] : other > level ? OGDEN_ACTION_SHIFT : OGDEN_ACTION_REDUCE;
      if (winner != OGDEN_ACTION_SHIFT)
        ogden_bits_remove (shifts, terminal);
      if (winner != OGDEN_ACTION_REDUCE)
        ogden_bits_remove (reduces, terminal);
      OGDEN_PUSH (table->resolutions) = (OgdenResolution){ { state, terminal }, rule, winner, other == level };
    }
}

static gboolean
fill_lr (OgdenParseTable *table, OgdenBits *shifts, OgdenBudget *budget, GError **error)
{
  const OgdenItemSets *automaton = table->automaton =
      ogden_item_sets_new (table->sets, table->method == OGDEN_TABLE_LR1, budget, error);

  if (automaton == NULL || !find_lookaheads (table, budget, error))
    return FALSE;
  for (guint32 state = 0; state < automaton->n_states; state++)
    {
      guint32 first = automaton->first_reduction.items[state], end = automaton->first_reduction.items[state + 1];

      if (first == end)
        continue;
      for (guint32 i = automaton->first_goto.items[state]; i < automaton->first_goto.items[state + 1]; i++)
        if (ogden_grammar_is_terminal (table->grammar, automaton->gotos.items[i].symbol))
          ogden_bits_add (shifts, automaton->gotos.items[i].symbol);
      if (ogden_item_sets_accepts (automaton, state))
        ogden_bits_add (shifts, table->grammar->n_terminals);
      for (guint32 i = first; i < end && table->grammar->precedence != NULL; i++)
        resolve (table, state, i, shifts);
      find_conflicts (table, state, NULL, first, end - first, shifts);
      if (!ogden_budget_spend (budget, 100 + (guint64) table->sets->width * 10 * (end - first), error))
        return FALSE;
    }
  table->resolutions_by_state =
      OGDEN_GROUP_BY (table->resolutions.items, cell.row, table->resolutions.length, automaton->n_states);
  return TRUE;
}

OgdenParseTable *
ogden_parse_table_new (const OgdenSets *sets, OgdenTableMethod method, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenParseTable) table = g_atomic_rc_box_new0 (OgdenParseTable);
  g_autofree OgdenBits *scratch = g_new0 (OgdenBits, 2 * (gsize) sets->width);

  *table = (OgdenParseTable){ method, ogden_sets_ref (sets), sets->grammar };
  return (method == OGDEN_TABLE_LL1 ? fill_ll : fill_lr) (table, scratch, budget, error) ? g_steal_pointer (&table)
                                                                                         : NULL;
}

OgdenParseTable *
ogden_parse_table_ref (const OgdenParseTable *table)
{
  return g_atomic_rc_box_acquire ((gpointer) table);
}

static void
table_clear (gpointer data)
{
  OgdenParseTable *table = data;

  g_clear_pointer (&table->automaton, ogden_item_sets_free);
  ogden_sets_unref (table->sets);
  g_free (table->lookaheads);
  g_free (table->conflicts.items);
  g_free (table->resolutions.items);
  ogden_groups_clear (&table->resolutions_by_state);
}

void
ogden_parse_table_unref (OgdenParseTable *table)
{
  g_atomic_rc_box_release_full (table, table_clear);
}

gboolean
ogden_parse_table_drops_shift (const OgdenParseTable *table, OgdenTableCell cell)
{
  OGDEN_GROUP_FOREACH (i, table->resolutions_by_state, cell.row)
    if (table->resolutions.items[*i].cell.lookahead == cell.lookahead &&
        table->resolutions.items[*i].winner != OGDEN_ACTION_SHIFT)
      return TRUE;
  return FALSE;
}

static void
get_lr_actions (const OgdenParseTable *table, OgdenTableCell cell, OgdenActions *actions)
{
  const OgdenItemSets *automaton = table->automaton;
  gboolean at_end = cell.lookahead == table->grammar->n_terminals;
  guint32 shift = at_end ? OGDEN_NONE : ogden_item_sets_find_goto (automaton, cell.row, cell.lookahead);

  if (shift != OGDEN_NONE && !ogden_parse_table_drops_shift (table, cell))
    OGDEN_PUSH (*actions) = (OgdenAction){ OGDEN_ACTION_SHIFT, automaton->gotos.items[shift].to };
  if (at_end && ogden_item_sets_accepts (automaton, cell.row))
    OGDEN_PUSH (*actions) = (OgdenAction){ OGDEN_ACTION_ACCEPT };
  for (guint32 i = automaton->first_reduction.items[cell.row]; i < automaton->first_reduction.items[cell.row + 1]; i++)
    if (ogden_bits_has (ogden_parse_table_get_lookaheads (table, i), cell.lookahead))
      OGDEN_PUSH (*actions) = (OgdenAction){ OGDEN_ACTION_REDUCE, automaton->reductions.items[i].rule };
}

void
ogden_parse_table_get_actions (const OgdenParseTable *table, OgdenTableCell cell, OgdenActions *actions)
{
  guint n_rules;
  const guint32 *rules;

  actions->length = 0;
  if (table->automaton != NULL)
    {
      get_lr_actions (table, cell, actions);
      return;
    }
  rules = ogden_grammar_get_rules_of (table->grammar, cell.row, &n_rules);
  for (guint k = 0; k < n_rules; k++)
    if (ogden_bits_has (ogden_parse_table_get_lookaheads (table, rules[k]), cell.lookahead))
      OGDEN_PUSH (*actions) = (OgdenAction){ OGDEN_ACTION_PREDICT, rules[k] };
}

gboolean
ogden_parse_table_is_deterministic (const OgdenParseTable *table)
{
  return table->conflicts.length == 0 && table->resolutions.length == 0;
}

const char *
ogden_table_method_get_name (OgdenTableMethod method)
{
  static const char *const names[] = { "ll1", "lr0", "slr", "lalr", "lr1" };

  return names[method];
}

const char *
ogden_table_method_get_title (OgdenTableMethod method)
{
  static const char *const titles[] = { "LL(1)", "LR(0)", "SLR", "LALR", "LR(1)" };

  return titles[method];
}
