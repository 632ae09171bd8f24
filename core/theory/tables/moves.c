/* The predictive parser and the shift-reduce parser, as the textbooks give them. */
#include "theory/tables/moves.h"

static guint32
push (OgdenParserRun *run, guint32 below, OgdenSymbol symbol, guint32 state)
{
  guint32 depth = below != OGDEN_NONE ? run->entries.items[below].depth + 1 : 0;

  OGDEN_PUSH (run->entries) = (OgdenStackEntry){ symbol, state, below, depth, run->moves.length - 1 };
  return run->entries.length - 1;
}

/* OGDEN_NONE for a letter that the grammar does not have. */
static guint32
get_lookahead (const OgdenParserRun *run, guint32 position)
{
  guint n_terminals = run->table->grammar->n_terminals;

  if (position == run->word->length)
    return n_terminals;
  return run->word->letters[position] < n_terminals ? run->word->letters[position] : OGDEN_NONE;
}

static void
list_actions (const OgdenParserRun *run, OgdenParserMove *move, OgdenActions *actions)
{
  const OgdenParseTable *table = run->table;
  const OgdenStackEntry *top = &run->entries.items[move->top];

  actions->length = 0;
  move->cell = (OgdenTableCell){ OGDEN_NONE, get_lookahead (run, move->position) };
  if (move->cell.lookahead == OGDEN_NONE)
    return;
  if (table->automaton != NULL || ogden_is_nonterminal (table->grammar, top->symbol))
    {
      move->cell.row = table->automaton != NULL ? top->state : top->symbol;
      ogden_parse_table_get_actions (table, move->cell, actions);
    }
  else if (top->symbol == ogden_lookahead_to_symbol (table->grammar, move->cell.lookahead))
    OGDEN_PUSH (*actions) = (OgdenAction){ top->below == OGDEN_NONE ? OGDEN_ACTION_ACCEPT : OGDEN_ACTION_MATCH };
}

/* Returns the new top of the stack. */
static guint32
perform (OgdenParserRun *run, const OgdenParserMove *move)
{
  const OgdenItemSets *automaton = run->table->automaton;
  const OgdenRule *rule;
  guint32 top = move->top;

  if (move->action.kind == OGDEN_ACTION_SHIFT)
    return push (run, top, move->cell.lookahead, move->action.number);
  if (move->action.kind == OGDEN_ACTION_MATCH)
    return run->entries.items[top].below;
  rule = &run->table->grammar->rules[move->action.number];
  if (move->action.kind == OGDEN_ACTION_PREDICT)
    {
      top = run->entries.items[top].below;
      for (guint i = rule->n_right; i-- > 0;)
        top = push (run, top, rule->right[i], OGDEN_NONE);
      return top;
    }
  for (guint i = 0; i < rule->n_right; i++)
    top = run->entries.items[top].below;
  return push (
      run, top, rule->head,
      automaton->gotos.items[ogden_item_sets_find_goto (automaton, run->entries.items[top].state, rule->head)].to);
}

/* Without reading, a parser goes on for ever once it has the same row on top as at an earlier move, and has not
 * touched what was below that since. @open holds the moves of which the latter is true, the latest last. */
static gboolean
repeats_itself (const OgdenParserRun *run, const OgdenParserMove *move, OgdenNumbers *open)
{
  const OgdenStackEntry *entries = run->entries.items, *top = &entries[move->top];

  while (open->length > 0 && entries[run->moves.items[open->items[open->length - 1]].top].depth > top->depth)
    open->length--;
  for (guint i = 0; i < open->length; i++)
    {
      const OgdenParserMove *earlier = &run->moves.items[open->items[i]];
      guint32 entry = move->top;

      if (earlier->cell.row != move->cell.row)
        continue;
      while (entries[entry].depth > entries[earlier->top].depth)
        entry = entries[entry].below;
      /* An LR parser looks at the state that a reduction uncovers, so that must be the same too. */
      if (run->table->automaton == NULL || entry == earlier->top || top->below == entries[earlier->top].below)
        return TRUE;
    }
  OGDEN_PUSH (*open) = run->moves.length;
  return FALSE;
}

static OgdenAction
choose (OgdenParserRun *run, const OgdenActions *actions, const OgdenNumbers *choices)
{
  guint choice = 0;

  if (actions->length == 0)
    return (OgdenAction){ OGDEN_ACTION_ERROR };
  if (actions->length > 1 && run->n_choices < choices->length)
    choice = MIN (choices->items[run->n_choices], actions->length - 1);
  run->n_choices += actions->length > 1;
  return actions->items[choice];
}

OgdenParserRun *
ogden_parser_run_new (const OgdenParseTable *table, const OgdenWord *word, const OgdenNumbers *choices,
                      OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenParserRun) run = g_atomic_rc_box_new0 (OgdenParserRun);
  g_auto (OgdenActions) actions = { 0 };
  g_auto (OgdenNumbers) open = { 0 };
  OgdenParserMove move = { 0 };

  run->table = ogden_parse_table_ref (table);
  run->word = ogden_word_over (word, table->grammar->terminals);
  move.top = push (run, OGDEN_NONE, table->grammar->n_symbols, 0);
  if (table->automaton == NULL)
    move.top = push (run, move.top, table->grammar->start, OGDEN_NONE);
  while (ogden_budget_spend (budget, 50 + open.length, error))
    {
      gboolean chosen = run->n_choices < choices->length;

      list_actions (run, &move, &actions);
      move.n_actions = actions.length;
      move.action = choose (run, &actions, choices);
      if (chosen || (move.action.kind != OGDEN_ACTION_REDUCE && move.action.kind != OGDEN_ACTION_PREDICT))
        open.length = 0;
      else if (repeats_itself (run, &move, &open))
        {
          run->endless = TRUE;
          move.action.kind = OGDEN_ACTION_ERROR;
        }
      OGDEN_PUSH (run->moves) = move;
      run->accepted = move.action.kind == OGDEN_ACTION_ACCEPT;
      if (run->accepted || move.action.kind == OGDEN_ACTION_ERROR)
        return g_steal_pointer (&run);
      move.top = perform (run, &move);
      move.position += move.action.kind == OGDEN_ACTION_SHIFT || move.action.kind == OGDEN_ACTION_MATCH;
    }
  return NULL;
}

OgdenParserRun *
ogden_parser_run_ref (const OgdenParserRun *run)
{
  return g_atomic_rc_box_acquire ((gpointer) run);
}

static void
run_clear (gpointer data)
{
  OgdenParserRun *run = data;

  ogden_parse_table_unref (run->table);
  ogden_word_unref (run->word);
  g_free (run->entries.items);
  g_free (run->moves.items);
}

void
ogden_parser_run_unref (OgdenParserRun *run)
{
  g_atomic_rc_box_release_full (run, run_clear);
}

/* The moves of an LL run visit the nodes in pre-order. */
static OgdenTree *
get_ll_tree (const OgdenParserRun *run, OgdenNumbers *moves)
{
  const OgdenGrammar *grammar = run->table->grammar;
  g_auto (OgdenNumbers) rules = { 0 };
  OgdenTree *tree;

  for (guint32 i = 0; i < run->moves.length; i++)
    if (run->moves.items[i].action.kind == OGDEN_ACTION_PREDICT)
      OGDEN_PUSH (rules) = run->moves.items[i].action.number;
  tree = ogden_tree_new (grammar, grammar->start, rules.items, rules.length);
  for (guint32 i = 0; i < tree->n_nodes; i++)
    OGDEN_PUSH (*moves) = i + 1 < run->moves.length ? i : OGDEN_NONE;
  return tree;
}

/* The children of an entry were on top of the stack before the move that pushed it. */
static OgdenTree *
get_lr_tree (const OgdenParserRun *run, guint32 root, OgdenNumbers *moves)
{
  const OgdenGrammar *grammar = run->table->grammar;
  g_auto (OgdenNumbers) waiting = { 0 }, rules = { 0 };

  OGDEN_PUSH (waiting) = root;
  while (waiting.length > 0)
    {
      guint32 number = run->entries.items[waiting.items[--waiting.length]].move;
      const OgdenParserMove *move = &run->moves.items[number];

      OGDEN_PUSH (*moves) = number;
      if (move->action.kind != OGDEN_ACTION_REDUCE)
        continue;
      OGDEN_PUSH (rules) = move->action.number;
      for (guint32 i = 0, child = move->top; i < grammar->rules[move->action.number].n_right;
           i++, child = run->entries.items[child].below)
        OGDEN_PUSH (waiting) = child;
    }
  return ogden_tree_new (grammar, run->entries.items[root].symbol, rules.items, rules.length);
}

OgdenTree *
ogden_parser_run_get_tree (const OgdenParserRun *run, guint32 entry, OgdenNumbers *moves)
{
  return run->table->automaton == NULL ? get_ll_tree (run, moves) : get_lr_tree (run, entry, moves);
}
