/* FIRST and FOLLOW, and the LL(1) and LR tables, row by row. */
#include "topics/tables/tables.h"
#include "topics/practice/constructions.h"

#define MAX_RULES_NAMED 6

typedef struct
{
  const OgdenSets *sets;
  const OgdenParseTable *table;
  guint32 row;
  guint32 column; /* a lookahead; in FIRST and FOLLOW, the column of the table */
} Cell;

enum
{
  NULLABLE = 1,
  FIRST,
  FOLLOW,
};

/* Those of @symbol, or with @on_the_right those that have it on their right. */
static OgdenText *
point_at_rules (const OgdenGrammar *grammar, OgdenSymbol symbol, gboolean on_the_right)
{
  g_autoptr (OgdenText) list = ogden_text_new ();

  for (guint r = 0, count = 0; r < grammar->n_rules && count <= MAX_RULES_NAMED; r++)
    {
      gboolean found = !on_the_right && grammar->rules[r].head == symbol;

      for (guint i = 0; on_the_right && i < grammar->rules[r].n_right; i++)
        found |= grammar->rules[r].right[i] == symbol;
      if (found)
        ogden_text_join (list, ",  ",
                         count++ < MAX_RULES_NAMED ? ogden_text_rule (grammar, r, 0) : ogden_text_prose ("…"));
    }
  return list->n_runs > 0 ? ogden_text_format (_ ("Look at {1}."), g_steal_pointer (&list), NULL)
                          : ogden_text_prose (_ ("It is on no right side."));
}

static OgdenText *
explain_member (guint32 member, gpointer data)
{
  const Cell *cell = data;
  const OgdenGrammar *grammar = cell->sets->grammar;
  const char *pattern = cell->column == FIRST ? _ ("No word of {1} starts with {2}.")
                                              : _ ("In no sentential form does {2} come directly after {1}.");

  if (cell->column == NULLABLE)
    pattern = member == 0
                  ? _ ("{1} is not nullable: each of its rules has a terminal, or a nonterminal that is not nullable.")
                  : _ ("{1} has a rule in which every symbol is nullable, or which is empty.");
  else if (member > grammar->n_terminals)
    pattern = cell->column == FIRST ? _ ("{1} does not derive $ε$.") : _ ("A FOLLOW set never holds $ε$.");
  return ogden_text_format (pattern, ogden_text_symbol (grammar, cell->row),
                            ogden_text_lookahead (grammar, MIN (member, grammar->n_terminals)), NULL);
}

/* The lookaheads, and then ε, which many books put into FIRST. */
static OgdenMembers
list_lookaheads (const OgdenGrammar *grammar)
{
  OgdenMembers members = ogden_members_new ();

  for (guint32 lookahead = 0; lookahead <= grammar->n_terminals; lookahead++)
    ogden_members_add (&members, ogden_text_lookahead (grammar, lookahead));
  for (const char *const *marker = (const char *const[]){ "$", "⊣", "#", "-|", "EOF", NULL }; *marker != NULL; marker++)
    ogden_members_spell (&members, "%s", *marker);
  ogden_members_add (&members, ogden_text_empty_word ());
  return members;
}

static OgdenMembers
list_yes_and_no (void)
{
  OgdenMembers members = ogden_members_new ();

  ogden_members_add (&members, ogden_text_prose (_ ("yes")));
  ogden_members_spell (&members, "y");
  ogden_members_spell (&members, "yes");
  ogden_members_spell (&members, "Yes");
  ogden_members_add (&members, ogden_text_prose (_ ("no")));
  ogden_members_spell (&members, "n");
  ogden_members_spell (&members, "no");
  ogden_members_spell (&members, "No");
  return members;
}

gboolean
ogden_practise_sets (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  static const char *const texts[][2] = {
    [NULLABLE] = { N_ ("Is {1} nullable? Enter yes or no."),
                   N_ ("It is if some right side has only nullable symbols, or none.") },
    [FIRST] = { N_ ("What is FIRST({1})?"), N_ ("Take FIRST of the first symbol of each right side, and while that "
                                                "symbol is nullable, of the next too.") },
    [FOLLOW] = { N_ ("What is FOLLOW({1})?"),
                 N_ ("Take FIRST of what comes after it. If that is nullable or empty, add FOLLOW of the left side. "
                     "The end marker follows the start symbol.") },
  };
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  g_autoptr (OgdenSets) sets = ogden_allow_questions (15 * (guint64) grammar->n_symbols, error)
                                   ? ogden_request_find_sets (request, report, error)
                                   : NULL;
  g_auto (OgdenNumbers) heads = { 0 };
  g_auto (OgdenMembers) answers = list_yes_and_no (), lookaheads = list_lookaheads (grammar);
  OgdenBlock *table;

  if (sets == NULL)
    return FALSE;
  heads = ogden_list_useful_nonterminals (sets);
  table = ogden_report_add_question (report, "sets", ogden_view_sets (sets));
  table->table.style = OGDEN_TABLE_GRID;
  table->table.n_header_columns = 1;
  for (guint column = NULLABLE; column <= FOLLOW; column++)
    for (guint i = 0; i < heads.length; i++)
      {
        Cell cell = { sets, NULL, heads.items[i], column };

        lookaheads.optional =
            column == FIRST && sets->slots->nullable[cell.row] ? grammar->n_terminals + 1 : OGDEN_NONE;
        ogden_quiz_ask (quiz, (OgdenQuestion){
                                  ogden_text_format (_ (texts[column][0]), ogden_text_symbol (grammar, cell.row), NULL),
                                  point_at_rules (grammar, cell.row, column == FOLLOW),
                                  ogden_text_prose (_ (texts[column][1])), .table = table,
                                  .cell = (i + 1) * table->table.n_columns + column,
                                  .members = column == NULLABLE ? &answers : &lookaheads, .why_not = explain_member,
                                  .data = &cell });
      }
  ogden_report_set_task (
      report, ogden_text_prose (_ ("Find the nullable nonterminals, and FIRST and FOLLOW of each nonterminal.")));
  ogden_report_set_summary (report, ogden_text_prose (_ ("All the sets are right.")));
  return TRUE;
}

/* With a space between all its symbols, so that it may be typed with or without. */
static char *
spell_right_side (const OgdenGrammar *grammar, const OgdenRule *rule)
{
  GString *right = g_string_new (rule->n_right == 0 ? OGDEN_EMPTY : NULL);

  for (guint i = 0; i < rule->n_right; i++)
    g_string_append_printf (right, "%s ", ogden_grammar_get_name (grammar, rule->right[i]));
  return g_string_free (right, FALSE);
}

/* Member r is rule r. A right side alone stands for a rule of @row. */
static OgdenMembers
list_predictions (const OgdenGrammar *grammar, OgdenSymbol row)
{
  OgdenMembers members = ogden_members_new ();

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      g_autofree char *right = spell_right_side (grammar, &grammar->rules[r]);

      ogden_members_add (&members, ogden_text_rule (grammar, r, 0));
      ogden_members_spell (&members, "%s → %s", ogden_grammar_get_name (grammar, grammar->rules[r].head), right);
      if (grammar->rules[r].head == row)
        ogden_members_spell (&members, "%s", right);
    }
  return members;
}

static OgdenText *
explain_prediction (guint32 r, gpointer data)
{
  const Cell *cell = data;
  const OgdenGrammar *grammar = cell->sets->grammar;
  guint32 slot = cell->sets->slots->of_rule[r];
  const char *pattern = grammar->rules[r].head != cell->row ? _ ("The row of {3} has only rules of {3}.")
                        : slot == OGDEN_NONE                ? _ ("{1} is useless, so it is in no cell.")
                        : cell->sets->slots->slots[slot].nullable
                            ? _ ("The right side of {1} cannot start with {2}, and {2} is not in FOLLOW({3}).")
                            : _ ("The right side of {1} cannot start with {2}, and is not nullable.");

  return ogden_text_format (pattern, ogden_text_rule (grammar, r, 0), ogden_text_lookahead (grammar, cell->column),
                            ogden_text_symbol (grammar, cell->row), NULL);
}

static void
ask_for_ll_row (OgdenQuiz *quiz, Cell cell, OgdenBlock *block, guint first)
{
  const OgdenGrammar *grammar = cell.sets->grammar;
  g_auto (OgdenMembers) members = list_predictions (grammar, cell.row);

  for (cell.column = 0; cell.column <= grammar->n_terminals; cell.column++)
    ogden_quiz_ask (
        quiz,
        (OgdenQuestion){
            ogden_text_format (_ ("Which rules are in the row of {1} under {2}? Enter nothing for none."),
                               ogden_text_symbol (grammar, cell.row), ogden_text_lookahead (grammar, cell.column),
                               NULL),
            point_at_rules (grammar, cell.row, FALSE),
            ogden_text_prose (_ (
                "A rule goes under FIRST of its right side, and if that is nullable, under FOLLOW of its left side.")),
            .table = block, .cell = first + cell.column, .members = &members, .why_not = explain_prediction,
            .data = &cell });
}

/* A shift to each state, a reduction by each rule, and accepting. With @gotos, only the states. */
static OgdenMembers
list_actions (const OgdenParseTable *table, gboolean gotos)
{
  const OgdenGrammar *grammar = table->grammar;
  OgdenMembers members = ogden_members_new ();

  for (guint32 state = 0; state < table->automaton->n_states; state++)
    {
      ogden_members_add (&members, ogden_text_printf (gotos ? "%u" : "s%u", state));
      ogden_members_spell (&members, gotos ? "I%u" : "shift %u", state);
      ogden_members_spell (&members, gotos ? "g %u" : "S %u", state);
      ogden_members_spell (&members, gotos ? "goto %u" : "s %u", state);
    }
  if (gotos)
    return members;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      g_autofree char *right = spell_right_side (grammar, &grammar->rules[r]);

      ogden_members_add (&members, ogden_text_printf ("r%u", r + 1));
      for (const char *const *verb = (const char *const[]){ "r", "R", "reduce", NULL }; *verb != NULL; verb++)
        {
          ogden_members_spell (&members, "%s %u", *verb, r + 1);
          ogden_members_spell (&members, "%s %s → %s", *verb, ogden_grammar_get_name (grammar, grammar->rules[r].head),
                               right);
        }
    }
  ogden_members_add (&members, ogden_text_prose ("acc"));
  ogden_members_spell (&members, "accept");
  return members;
}

/* The column is a symbol. */
static OgdenText *
explain_goto (guint32 state, gpointer data)
{
  const Cell *cell = data;

  return ogden_text_format (_ ("No edge with {2} leads from {1} to {3}."), ogden_text_item_set (cell->row),
                            ogden_text_symbol (cell->sets->grammar, cell->column), ogden_text_item_set (state), NULL);
}

static OgdenText *
explain_action (guint32 member, gpointer data)
{
  const Cell *cell = data;
  const OgdenItemSets *automaton = cell->table->automaton;
  const OgdenGrammar *grammar = cell->sets->grammar;
  guint32 rule = member - automaton->n_states;
  gboolean complete = FALSE;

  OGDEN_GROUP_FOREACH (i, cell->table->resolutions_by_state, cell->row)
    if (cell->table->resolutions.items[*i].cell.lookahead == cell->column)
      return ogden_explain_resolution (cell->table, &cell->table->resolutions.items[*i]);
  if (member < automaton->n_states)
    return cell->column < grammar->n_terminals ? explain_goto (member, data)
                                               : ogden_text_prose (_ ("The end marker is never shifted."));
  if (rule == grammar->n_rules)
    return ogden_text_format (_ ("The parser accepts only at the end, in the state with {1}."),
                              ogden_text_item (cell->sets, OGDEN_ACCEPTING_SLOT), NULL);
  for (guint32 i = automaton->first_reduction.items[cell->row]; i < automaton->first_reduction.items[cell->row + 1];
       i++)
    complete |= automaton->reductions.items[i].rule == rule;
  return ogden_text_format (!complete ? _ ("{1} has no item of {2} with the dot at the end.")
                            : cell->table->method == OGDEN_TABLE_SLR
                                ? _ ("{3} is not in FOLLOW of the left side of {2}.")
                                : _ ("In {1}, {3} is not a lookahead of {2}."),
                            ogden_text_item_set (cell->row), ogden_text_rule (grammar, rule, 0),
                            ogden_text_lookahead (grammar, cell->column), NULL);
}

static void
ask_for_lr_row (OgdenQuiz *quiz, Cell cell, const OgdenNumbers *heads, OgdenBlock *block, guint first)
{
  const OgdenGrammar *grammar = cell.sets->grammar;
  g_auto (OgdenMembers) actions = list_actions (cell.table, FALSE), states = list_actions (cell.table, TRUE);
  const char *rule = cell.table->method == OGDEN_TABLE_LR0
                         ? _ ("An edge is a shift. An item with the dot at the end reduces on every lookahead.")
                     : cell.table->method == OGDEN_TABLE_SLR
                         ? _ ("An edge is a shift. An item with the dot at the end reduces on FOLLOW of its left side.")
                         : _ ("An edge is a shift. An item with the dot at the end reduces on its lookaheads.");

  for (guint i = 0; i <= grammar->n_terminals + heads->length; i++)
    {
      gboolean is_goto = i > grammar->n_terminals;

      cell.column = is_goto ? heads->items[i - grammar->n_terminals - 1] : i;
      ogden_quiz_ask (
          quiz,
          (OgdenQuestion){
              ogden_text_format (is_goto ? _ ("Which state is in row {1} under {2}? Enter nothing for none.")
                                         : _ ("What is in row {1} under {2}? Enter as in s4, r2 or acc, or nothing."),
                                 ogden_text_number (cell.row),
                                 is_goto ? ogden_text_symbol (grammar, cell.column)
                                         : ogden_text_lookahead (grammar, cell.column),
                                 NULL),
              ogden_text_format (_ ("Look at {1} and the edges that leave it."), ogden_text_item_set (cell.row), NULL),
              ogden_text_prose (is_goto ? _ ("An edge with a nonterminal goes into GOTO.") : rule), .table = block,
              .cell = first + i, .members = is_goto ? &states : &actions,
              .why_not = is_goto ? explain_goto : explain_action, .data = &cell });
    }
}

static void
show_aids (const OgdenParseTable *table, OgdenBlock *row)
{
  if (table->automaton != NULL)
    {
      ogden_group_add (row, ogden_panel ("automaton", ogden_view_item_sets (table, OGDEN_NONE, TRUE, FALSE)));
      ogden_group_add (row, ogden_question_panel ("rules", ogden_view_numbered_rules (table->sets)));
    }
  else
    ogden_group_add (row, ogden_panel ("sets", ogden_view_sets (table->sets)));
}

gboolean
ogden_practise_parse_table (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const char *name = ogden_request_get (request, "method");
  g_autoptr (OgdenSets) sets = ogden_request_find_sets (request, report, error);
  g_autoptr (OgdenParseTable) table = NULL;
  g_auto (OgdenNumbers) heads = { 0 };
  OgdenTableMethod method = OGDEN_TABLE_LL1;
  OgdenBlock *row, *block;
  guint n_rows;

  while (name != NULL && !g_str_equal (ogden_table_method_get_name (method), name))
    method++;
  table = sets != NULL ? ogden_parse_table_new (sets, method, request->budget, error) : NULL;
  if (table == NULL)
    return FALSE;
  heads = ogden_list_useful_nonterminals (sets);
  n_rows = table->automaton != NULL ? table->automaton->n_states : heads.length;
  if (!ogden_allow_questions (
          ogden_parse_table_is_drawable (table) ? (guint64) n_rows * (sets->grammar->n_symbols + 1) : G_MAXUINT, error))
    return FALSE;
  row = ogden_report_add (report, ogden_block_new_row ());
  block = ogden_group_add (row, ogden_question_panel ("table", ogden_view_parse_table (table, OGDEN_NO_CELL, FALSE)));
  show_aids (table, row);
  for (guint i = 0; i < n_rows; i++)
    if (table->automaton != NULL)
      ask_for_lr_row (quiz, (Cell){ sets, table, i }, &heads, block, (i + 1) * block->table.n_columns + 1);
    else
      ask_for_ll_row (quiz, (Cell){ sets, table, heads.items[i] }, block, (i + 1) * block->table.n_columns + 1);
  ogden_report_set_task (report, ogden_text_printf (_ ("Build the %s table of this grammar. Does it have a conflict?"),
                                                    ogden_table_method_get_title (method)));
  ogden_report_set_summary (report, ogden_text_printf (ogden_parse_table_is_deterministic (table)
                                                           ? _ ("The grammar is %s.")
                                                           : _ ("The grammar is not %s."),
                                                       ogden_table_method_get_title (method)));
  return TRUE;
}
