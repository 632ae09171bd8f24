/* The LL(1) table, and the ACTION and GOTO table, and the steps that fill them. */
#include "topics/tables/tables.h"

#define MAX_ROWS 120
#define MAX_COLUMNS 60
#define MAX_ACTIONS_IN_CELL 6
#define MAX_ENTRIES_OF_ROW 40
#define MAX_NUMBERED_RULES 100

/* A table as far as it is filled: rule by rule for LL(1), and else state by state. */
typedef struct
{
  const OgdenParseTable *table;
  guint32 filling; /* the rule or the state; OGDEN_NONE when it is full */
  OgdenTableCell current;
  gboolean links;
  OgdenBlock *block;
} Grid;

gboolean
ogden_parse_table_is_drawable (const OgdenParseTable *table)
{
  const OgdenGrammar *grammar = table->grammar;

  if (table->automaton == NULL)
    return grammar->n_symbols - grammar->n_terminals <= MAX_ROWS && grammar->n_terminals < MAX_COLUMNS;
  return table->automaton->n_states <= MAX_ROWS && grammar->n_symbols < MAX_COLUMNS;
}

static OgdenRole
get_role (const Grid *grid, guint32 filled_by)
{
  return filled_by < grid->filling    ? OGDEN_ROLE_PLAIN
         : filled_by == grid->filling ? OGDEN_ROLE_ADDED
                                      : OGDEN_ROLE_HIDDEN;
}

/* What precedence took out stands in brackets. */
static void
add_losers (const Grid *grid, OgdenTableCell cell, OgdenText *text)
{
  const OgdenParseTable *table = grid->table;

  OGDEN_GROUP_FOREACH (i, table->resolutions_by_state, cell.row)
    {
      const OgdenResolution *resolution = &table->resolutions.items[*i];
      OgdenText *losers;

      if (resolution->cell.lookahead != cell.lookahead)
        continue;
      losers = ogden_text_new ();
      if (resolution->winner != OGDEN_ACTION_SHIFT)
        ogden_text_append (
            losers,
            ogden_text_printf ("s%u", table->automaton->gotos
                                          .items[ogden_item_sets_find_goto (table->automaton, cell.row, cell.lookahead)]
                                          .to));
      if (resolution->winner != OGDEN_ACTION_REDUCE)
        ogden_text_join (losers, "/", ogden_text_printf ("r%u", resolution->rule + 1));
      ogden_text_join (text, " ",
                       ogden_text_with_role (ogden_text_format ("({1})", losers, NULL),
                                             cell.row > grid->filling ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_MUTED));
      if (grid->links)
        ogden_block_add_tip (grid->block, OGDEN_CELL_SUBJECT (cell), ogden_explain_resolution (table, resolution));
    }
}

static void
link_cell (const Grid *grid, OgdenTableCell cell, const OgdenActions *actions)
{
  const OgdenParseTable *table = grid->table;

  for (guint i = 0; i < actions->length; i++)
    if (actions->items[i].kind == OGDEN_ACTION_SHIFT)
      ogden_block_add_highlight (grid->block, OGDEN_CELL_SUBJECT (cell),
                                 OGDEN_STATE_SUBJECT (actions->items[i].number));
    else if (actions->items[i].kind != OGDEN_ACTION_ACCEPT)
      ogden_block_add_highlight (grid->block, OGDEN_CELL_SUBJECT (cell),
                                 OGDEN_SUBJECT (RULE, 0, actions->items[i].number, 0));
  for (guint i = 0; actions->length > 1 && i < table->conflicts.length; i++)
    if (table->conflicts.items[i].row == cell.row && table->conflicts.items[i].lookahead == cell.lookahead)
      {
        g_autofree char *number = g_strdup_printf ("%u", i + 1);

        ogden_block_add_click (grid->block, OGDEN_CELL_SUBJECT (cell), NULL, "part", "conflicts", "conflict", number,
                               NULL);
      }
}

static OgdenLabel
make_cell (const Grid *grid, OgdenTableCell cell)
{
  const OgdenParseTable *table = grid->table;
  g_auto (OgdenActions) actions = { 0 };
  OgdenLabel label = { ogden_text_new (), OGDEN_ROLE_PLAIN, OGDEN_CELL_SUBJECT (cell), TRUE };
  guint n_shown = 0;

  ogden_parse_table_get_actions (table, cell, &actions);
  for (guint i = 0; i < MIN (actions.length, MAX_ACTIONS_IN_CELL + 1); i++)
    {
      OgdenRole role = get_role (grid, table->automaton != NULL ? cell.row : actions.items[i].number);
      OgdenText *action =
          i < MAX_ACTIONS_IN_CELL ? ogden_text_short_action (table->grammar, actions.items[i]) : ogden_text_prose ("…");

      if (i > 0)
        action = ogden_text_append (ogden_text_prose (table->automaton != NULL ? "/" : " / "), action);
      for (guint k = 0; k < action->n_runs; k++)
        action->runs[k].subject = label.subject;
      n_shown += role != OGDEN_ROLE_HIDDEN;
      ogden_text_append (
          label.text, ogden_text_with_role (action, role == OGDEN_ROLE_ADDED && n_shown > 1 ? OGDEN_ROLE_PLAIN : role));
    }
  if (table->automaton != NULL)
    add_losers (grid, cell, label.text);
  if (n_shown > 1)
    label.role = OGDEN_ROLE_WRONG;
  else if (cell.row == grid->current.row && cell.lookahead == grid->current.lookahead)
    label.role = OGDEN_ROLE_CURRENT;
  if (grid->links)
    link_cell (grid, cell, &actions);
  return label;
}

static OgdenLabel
make_goto (const Grid *grid, guint32 state, OgdenSymbol symbol)
{
  const OgdenItemSets *automaton = grid->table->automaton;
  guint32 step = ogden_item_sets_find_goto (automaton, state, symbol);

  if (step == OGDEN_NONE)
    return OGDEN_ANSWER_LABEL (ogden_text_new (), OGDEN_ROLE_PLAIN);
  return (
      OgdenLabel){ ogden_text_with_role (ogden_text_number (automaton->gotos.items[step].to), get_role (grid, state)),
                   OGDEN_ROLE_PLAIN, OGDEN_STATE_SUBJECT (automaton->gotos.items[step].to), TRUE };
}

static OgdenLabel
make_row_header (const Grid *grid, guint32 row)
{
  OgdenRole role = row == grid->current.row ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
  g_autofree char *number = g_strdup_printf ("%u", row);

  if (grid->table->automaton == NULL)
    return (OgdenLabel){ ogden_text_symbol (grid->table->grammar, row), role };
  if (grid->links)
    ogden_block_add_click (grid->block, OGDEN_STATE_SUBJECT (row), NULL, "part", "states", "state", number, NULL);
  return (OgdenLabel){ ogden_text_number (row), role, OGDEN_STATE_SUBJECT (row) };
}

static OgdenBlock *
draw_whole (Grid *grid)
{
  const OgdenGrammar *grammar = grid->table->grammar;
  const OgdenItemSets *automaton = grid->table->automaton;
  g_auto (OgdenNumbers) useful = ogden_list_useful_nonterminals (grid->table->sets);
  guint n_gotos = automaton != NULL ? useful.length : 0;

  grid->block = ogden_block_new_table (OGDEN_TABLE_GRID, grammar->n_terminals + 2 + n_gotos, "rc");
  grid->block->table.n_header_rows = grid->block->table.n_header_columns = 1;
  ogden_table_add (grid->block, OGDEN_LABEL (NULL));
  for (guint32 lookahead = 0; lookahead <= grammar->n_terminals; lookahead++)
    ogden_table_add (grid->block,
                     (OgdenLabel){ ogden_text_lookahead (grammar, lookahead),
                                   lookahead == grid->current.lookahead ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN });
  for (guint i = 0; i < n_gotos; i++)
    ogden_table_add (grid->block, OGDEN_LABEL (ogden_text_symbol (grammar, useful.items[i])));
  for (guint k = 0; k < (automaton != NULL ? automaton->n_states : useful.length); k++)
    {
      guint32 row = automaton != NULL ? k : useful.items[k];

      ogden_table_add (grid->block, make_row_header (grid, row));
      for (guint32 lookahead = 0; lookahead <= grammar->n_terminals; lookahead++)
        ogden_table_add (grid->block, make_cell (grid, (OgdenTableCell){ row, lookahead }));
      for (guint i = 0; i < n_gotos; i++)
        ogden_table_add (grid->block, make_goto (grid, row, useful.items[i]));
    }
  return automaton != NULL ? ogden_block_with_caption (grid->block, ogden_text_prose (_ ("ACTION and GOTO")))
                           : grid->block;
}

static void
add_entry (const Grid *grid, OgdenText *symbol, OgdenLabel entry)
{
  guint n_entries = grid->block->table.cells->len / 2;

  if (entry.text->n_runs > 0 && n_entries < MAX_ENTRIES_OF_ROW)
    {
      ogden_table_add (grid->block, OGDEN_LABEL (symbol));
      ogden_table_add (grid->block, entry);
      return;
    }
  if (entry.text->n_runs > 0 && n_entries == MAX_ENTRIES_OF_ROW)
    ogden_table_add_row (grid->block, ogden_text_prose ("…"), NULL);
  ogden_text_free (symbol);
  ogden_text_free (entry.text);
}

/* The current cell comes first, so that it is never left out. */
static OgdenBlock *
draw_row (Grid *grid, guint32 row)
{
  const OgdenGrammar *grammar = grid->table->grammar;
  gboolean is_lr = grid->table->automaton != NULL;

  grid->block = ogden_block_new_table (OGDEN_TABLE_RULED, 2, "l");
  if (grid->current.lookahead != OGDEN_NONE)
    add_entry (grid, ogden_text_lookahead (grammar, grid->current.lookahead),
               make_cell (grid, (OgdenTableCell){ row, grid->current.lookahead }));
  for (guint32 lookahead = 0;
       lookahead <= grammar->n_terminals && grid->block->table.cells->len <= 2 * MAX_ENTRIES_OF_ROW; lookahead++)
    if (lookahead != grid->current.lookahead)
      add_entry (grid, ogden_text_lookahead (grammar, lookahead), make_cell (grid, (OgdenTableCell){ row, lookahead }));
  for (OgdenSymbol s = grammar->n_terminals; is_lr && s < grammar->n_symbols; s++)
    add_entry (grid, ogden_text_symbol (grammar, s), make_goto (grid, row, s));
  return ogden_block_cut_short (
      grid->block, ogden_text_format (_ ("The table is too large to draw. Its row {1}:"),
                                      is_lr ? ogden_text_number (row) : ogden_text_symbol (grammar, row), NULL));
}

OgdenBlock *
ogden_view_parse_table (const OgdenParseTable *table, OgdenTableCell current, gboolean links)
{
  Grid grid = { table, OGDEN_NONE, current, links };

  if (ogden_parse_table_is_drawable (table))
    return draw_whole (&grid);
  return draw_row (&grid, current.row != OGDEN_NONE  ? current.row
                          : table->automaton != NULL ? 0
                                                     : table->grammar->start);
}

OgdenBlock *
ogden_view_numbered_rules (const OgdenSets *sets)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "rl");

  for (guint r = 0; r < MIN (sets->grammar->n_rules, MAX_NUMBERED_RULES); r++)
    if (sets->slots->of_rule[r] != OGDEN_NONE)
      ogden_table_add_row (table, ogden_text_printf ("(%u)", r + 1), ogden_text_rule (sets->grammar, r, 0));
  if (sets->grammar->n_rules > MAX_NUMBERED_RULES)
    ogden_table_add_row (table, NULL, ogden_text_prose ("…"));
  return table;
}

static OgdenText *
spell_set (const OgdenSets *sets, const OgdenBits *set)
{
  return ogden_text_as_answer (ogden_text_lookaheads (sets, set, MAX_COLUMNS));
}

static OgdenText *
explain_rule (const OgdenSets *sets, guint32 r)
{
  const OgdenGrammar *grammar = sets->grammar;
  g_autofree OgdenBits *first = g_new0 (OgdenBits, sets->width);
  guint32 slot = sets->slots->of_rule[r];
  const char *pattern;

  if (slot == OGDEN_NONE)
    return ogden_text_format (_ ("{1} is useless, so it is in no cell."), ogden_text_rule (grammar, r, 0), NULL);
  ogden_sets_add_first_of_rest (sets, slot, first);
  if (!sets->slots->slots[slot].nullable)
    pattern = _ ("{1} goes under what its right side can start with: {2}");
  else if (ogden_bits_next (first, sets->width, 0) == OGDEN_NONE)
    pattern = _ ("{1} derives only $ε$, so it goes under FOLLOW({3}): {4}");
  else
    pattern = _ (
        "{1} goes under what its right side can start with, {2}, and since that is nullable, under FOLLOW({3}): {4}");
  return ogden_text_format (pattern, ogden_text_rule (grammar, r, 0), spell_set (sets, first),
                            ogden_text_symbol (grammar, grammar->rules[r].head),
                            spell_set (sets, ogden_sets_get_follow (sets, grammar->rules[r].head)), NULL);
}

static OgdenText *
explain_state (const OgdenParseTable *table, guint32 state)
{
  const char *pattern = table->method == OGDEN_TABLE_LR0   ? _ ("{1} is complete, so reduce on every lookahead.")
                        : table->method == OGDEN_TABLE_SLR ? _ ("{1} is complete, so reduce on FOLLOW({2}): {3}.")
                                                           : _ ("{1} is complete, so reduce on its lookaheads: {3}.");
  const OgdenItemSets *automaton = table->automaton;
  OgdenText *text = ogden_text_printf (_ ("State %u."), state);
  g_autofree OgdenBits *before = g_new (OgdenBits, table->sets->width);

  if (automaton->first_goto.items[state] < automaton->first_goto.items[state + 1])
    ogden_text_join (
        text, " ",
        ogden_text_prose (_ ("An edge with a terminal is a shift, and one with a nonterminal goes into GOTO.")));
  if (ogden_item_sets_accepts (automaton, state))
    ogden_text_join (
        text, " ",
        ogden_text_format (_ ("{1} accepts at the end."), ogden_text_item (table->sets, OGDEN_ACCEPTING_SLOT), NULL));
  for (guint32 i = automaton->first_reduction.items[state]; i < automaton->first_reduction.items[state + 1]; i++)
    {
      guint32 r = automaton->reductions.items[i].rule;

      memcpy (before, ogden_parse_table_get_lookaheads (table, i), table->sets->width * sizeof *before);
      OGDEN_GROUP_FOREACH (k, table->resolutions_by_state, state)
        if (table->resolutions.items[*k].rule == r)
          ogden_bits_add (before, table->resolutions.items[*k].cell.lookahead);
      ogden_text_join (
          text, " ",
          ogden_text_format (
              pattern, ogden_text_item (table->sets, table->sets->slots->of_rule[r] + table->grammar->rules[r].n_right),
              ogden_text_symbol (table->grammar, table->grammar->rules[r].head), spell_set (table->sets, before),
              NULL));
    }
  OGDEN_GROUP_FOREACH (k, table->resolutions_by_state, state)
    ogden_text_join (text, " ", ogden_explain_resolution (table, &table->resolutions.items[*k]));
  return text;
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenParseTable *table = data;
  gboolean is_lr = table->automaton != NULL;
  OgdenStep step = { is_lr ? explain_state (table, index) : explain_rule (table->sets, index) };

  if (style == OGDEN_STEP_WORKED)
    return step;
  step.block = ogden_block_new_row ();
  ogden_group_add (step.block, ogden_panel ("table", draw_whole (&(Grid){ table, index, OGDEN_NO_CELL })));
  ogden_group_add (step.block, is_lr ? ogden_panel ("automaton", ogden_view_item_sets (table, index, FALSE, FALSE))
                                     : ogden_panel ("sets", ogden_view_sets (table->sets)));
  if (is_lr)
    ogden_group_add (step.block, ogden_panel ("rules", ogden_view_numbered_rules (table->sets)));
  return step;
}

void
ogden_tell_parse_table (OgdenStory *story, const OgdenParseTable *table)
{
  guint n_steps = table->automaton != NULL ? table->automaton->n_states : table->grammar->n_rules;

  if (ogden_parse_table_is_drawable (table) && ogden_story_begin (story, _ ("Table"), n_steps))
    ogden_story_delegate (story, n_steps, make_step, ogden_parse_table_ref (table),
                          (GDestroyNotify) ogden_parse_table_unref);
}
