/* Cells are filled by length, and then by start. Cell (start, length) counts both from 1 wherever a user sees it. */
#include "topics/parse/cyk-table.h"

#include "topics/common/trees.h"

/* Hovering explains each cell of a word up to this length. */
#define LONGEST_LINKED 30
#define MAX_REASONS 8
#define MAX_RULES_SHOWN 60

typedef struct
{
  OgdenCyk *table;
  guint rule_owner;
  gboolean pyramid;
  gboolean links;
} Chart;

typedef struct
{
  guint start;
  guint end;
} Cell;

static guint
get_step (const Chart *chart, Cell cell)
{
  guint n = chart->table->word->length, shorter = cell.end - cell.start - 1;

  return shorter * n - shorter * (shorter - 1) / 2 + cell.start;
}

static Cell
get_cell (const Chart *chart, guint step)
{
  guint length = 1;

  for (guint in_row = chart->table->word->length; step >= in_row; in_row--, length++)
    step -= in_row;
  return (Cell){ step, step + length };
}

static OgdenSubject
get_subject (Cell cell)
{
  return OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED, cell.start, cell.end);
}

/* Appends a rule and a split for each way in which the cell is filled. */
static void
list_reasons (const Chart *chart, Cell cell, OgdenNumbers *reasons)
{
  for (guint middle = cell.start + 1; middle <= cell.end; middle++)
    for (guint r = 0; r < chart->table->grammar->n_rules; r++)
      if (ogden_cyk_applies (chart->table, r, cell.start, middle, cell.end))
        {
          OGDEN_PUSH (*reasons) = r;
          OGDEN_PUSH (*reasons) = middle;
        }
}

static OgdenText *
explain (const Chart *chart, Cell cell, const OgdenNumbers *reasons)
{
  const OgdenWord *word = chart->table->word;
  OgdenText *list = ogden_text_new ();

  for (guint i = 0; i < MIN (reasons->length, 2 * MAX_REASONS); i += 2)
    {
      guint middle = reasons->items[i + 1];

      ogden_text_join (list, i > 0 && reasons->items[i - 1] == middle ? ", " : "; ",
                       ogden_text_rule (chart->table->grammar, reasons->items[i], chart->rule_owner));
      if (middle < cell.end && (i + 2 == reasons->length || reasons->items[i + 3] != middle))
        list = ogden_text_format (_ ("{1} with {2}$ · ${3}"), list, ogden_text_subword (word, cell.start, middle),
                                  ogden_text_subword (word, middle, cell.end), NULL);
    }
  if (reasons->length > 2 * MAX_REASONS)
    ogden_text_join (list, " ", ogden_text_prose ("…"));
  return ogden_text_format (reasons->length > 0          ? _ ("{1} is derived by {2}.")
                            : cell.end == cell.start + 1 ? _ ("No rule has {1} as its right side.")
                                                         : _ ("No split of {1} fits the right side of a rule."),
                            ogden_text_subword (word, cell.start, cell.end), list, NULL);
}

static void
highlight_reason (const Chart *chart, OgdenBlock *block, OgdenSubject subject, Cell cell, const guint32 *reason)
{
  ogden_block_add_highlight (block, subject, OGDEN_SUBJECT (RULE, chart->rule_owner, reason[0], 0));
  if (reason[1] == cell.end)
    return;
  ogden_block_add_highlight (block, subject, get_subject ((Cell){ cell.start, reason[1] }));
  ogden_block_add_highlight (block, subject, get_subject ((Cell){ reason[1], cell.end }));
}

static void
link_cell (const Chart *chart, OgdenBlock *block, Cell cell, const OgdenNumbers *reasons)
{
  OgdenSubject subject = get_subject (cell);

  ogden_block_add_tip (block, subject, explain (chart, cell, reasons));
  ogden_block_add_highlight (block, subject, OGDEN_SUBJECT (SPAN, 0, cell.start, cell.end));
  for (guint i = 0; i < reasons->length; i += 2)
    highlight_reason (chart, block, subject, cell, reasons->items + i);
}

static void
link_entry (const Chart *chart, OgdenBlock *block, OgdenSubject subject, Cell cell, const OgdenNumbers *reasons)
{
  const OgdenGrammar *grammar = chart->table->grammar;
  g_autofree char *entry =
      g_strdup_printf ("%u,%u,%s", cell.start + 1, cell.end - cell.start, ogden_grammar_get_name (grammar, subject.b));

  for (guint i = 0; i < reasons->length; i += 2)
    if (grammar->rules[reasons->items[i]].head == subject.b)
      highlight_reason (chart, block, subject, cell, reasons->items + i);
  ogden_block_add_highlight (block, subject, OGDEN_SUBJECT (SPAN, 0, cell.start, cell.end));
  ogden_block_add_click (block, subject, NULL, "entry", entry, NULL);
}

/* With @block, the cell and its symbols get their links there. */
static OgdenText *
spell_cell (const Chart *chart, Cell cell, OgdenBlock *block)
{
  const OgdenGrammar *grammar = chart->table->grammar;
  OgdenText *text = ogden_text_new ();
  g_auto (OgdenNumbers) reasons = { 0 };

  if (block != NULL)
    {
      list_reasons (chart, cell, &reasons);
      link_cell (chart, block, cell, &reasons);
    }
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    if (ogden_cyk_has (chart->table, s, cell.start, cell.end))
      {
        OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED + 1, get_step (chart, cell), s);

        ogden_text_join (text, ", ", ogden_text_with_subject (ogden_text_symbol (grammar, s), subject));
        if (block != NULL)
          link_entry (chart, block, subject, cell, &reasons);
      }
  return text->n_runs > 0 ? text : ogden_text_append (text, ogden_text_literal (OGDEN_FACE_MATH, "∅"));
}

static OgdenLabel
label_letter (const Chart *chart, guint position, gboolean numbered)
{
  OgdenSubject subject = OGDEN_SUBJECT (SPAN, 0, position, position + 1);
  OgdenText *letter =
      ogden_text_with_subject (ogden_text_subword (chart->table->word, position, position + 1), subject);

  return (OgdenLabel){ numbered ? ogden_text_format ("{1}  {2}", letter, ogden_text_number (position + 1), NULL)
                                : letter,
                       OGDEN_ROLE_PLAIN, subject };
}

/* @roles has one for each cell, in the order of the steps. */
static OgdenBlock *
draw_table (const Chart *chart, const OgdenRole *roles)
{
  guint n = chart->table->word->length;
  OgdenBlock *block = ogden_block_new_table (chart->pyramid ? OGDEN_TABLE_PYRAMID : OGDEN_TABLE_GRID, n + 1, "rc");

  block->table.n_header_columns = 1;
  block->table.n_header_rows = !chart->pyramid;
  for (guint length = 0; !chart->pyramid && length <= n; length++)
    ogden_table_add (block,
                     OGDEN_LABEL (length > 0 ? ogden_text_number (length) : ogden_text_prose (_ ("start \\ length"))));
  for (guint row = 0; row < n; row++)
    {
      ogden_table_add (block, chart->pyramid ? (OgdenLabel){ ogden_text_number (n - row), OGDEN_ROLE_MUTED }
                                             : label_letter (chart, row, TRUE));
      for (guint column = 0; column < n; column++)
        {
          Cell cell = chart->pyramid ? (Cell){ column, column + n - row } : (Cell){ row, row + column + 1 };
          OgdenRole role = cell.end > n ? OGDEN_ROLE_PLAIN : roles[get_step (chart, cell)];
          gboolean linked = chart->links && n <= LONGEST_LINKED && role != OGDEN_ROLE_HIDDEN;

          ogden_table_add (block, cell.end > n ? OGDEN_LABEL (NULL)
                                               : (OgdenLabel){ spell_cell (chart, cell, linked ? block : NULL), role,
                                                               get_subject (cell), .answer = TRUE });
        }
    }
  for (guint i = 0; chart->pyramid && i <= n; i++)
    ogden_table_add (block, i > 0 ? label_letter (chart, i - 1, FALSE) : OGDEN_LABEL (NULL));
  return block;
}

static guint
count_cells (const Chart *chart)
{
  return chart->table->word->length * (chart->table->word->length + 1) / 2;
}

OgdenText *
ogden_ask_for_cyk_cell (const OgdenWord *word, guint start, guint end)
{
  return ogden_text_format (_ ("Which nonterminals derive {1}, at {2}?"), ogden_text_subword (word, start, end),
                            end == start + 1 ? ogden_text_number (end) : ogden_text_printf ("%u–%u", start + 1, end),
                            NULL);
}

OgdenBlock *
ogden_view_cyk_table (const OgdenCyk *table)
{
  Chart chart = { (OgdenCyk *) table, 0, g_str_equal (ogden_style_get ()->cyk_layout, "pyramid") };
  g_autofree OgdenRole *roles = g_new0 (OgdenRole, count_cells (&chart));

  return draw_table (&chart, roles);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Chart *chart = data;
  const OgdenGrammar *grammar = chart->table->grammar;
  Cell cell = get_cell (chart, index);
  g_autofree OgdenRole *roles = g_new0 (OgdenRole, count_cells (chart));
  g_autofree OgdenRole *rule_roles = g_new0 (OgdenRole, grammar->n_rules + 1);
  g_auto (OgdenNumbers) reasons = { 0 };
  OgdenText *question = ogden_ask_for_cyk_cell (chart->table->word, cell.start, cell.end);
  OgdenBlock *row;

  list_reasons (chart, cell, &reasons);
  if (style == OGDEN_STEP_WORKED)
    return (OgdenStep){ explain (chart, cell, &reasons), NULL, question };
  for (guint i = index; i < count_cells (chart); i++)
    roles[i] = i == index ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;
  for (guint i = 0; i < reasons.length; i += 2)
    {
      guint middle = reasons.items[i + 1];

      rule_roles[reasons.items[i]] = OGDEN_ROLE_CURRENT;
      if (middle == cell.end)
        continue;
      roles[get_step (chart, (Cell){ cell.start, middle })] = OGDEN_ROLE_PART_2;
      roles[get_step (chart, (Cell){ middle, cell.end })] = OGDEN_ROLE_PART_3;
    }
  row = ogden_block_new_row ();
  ogden_group_add (row, ogden_question_panel ("table", draw_table (chart, roles)));
  if (grammar->n_rules <= MAX_RULES_SHOWN)
    ogden_group_add (
        row, ogden_question_panel ("grammar", ogden_block_new_grammar (grammar, chart->rule_owner, rule_roles)));
  return (OgdenStep){ explain (chart, cell, &reasons), row, question };
}

static void
chart_free (gpointer data)
{
  ogden_cyk_free (((Chart *) data)->table);
  g_free (data);
}

static gboolean
read_entry (const OgdenCyk *table, const char *typed, Cell *cell, OgdenSymbol *symbol)
{
  g_auto (GStrv) parts = g_strsplit (typed, ",", 3);
  guint64 start, length;

  if (g_strv_length (parts) != 3 || !g_ascii_string_to_unsigned (parts[0], 10, 1, table->word->length, &start, NULL) ||
      !g_ascii_string_to_unsigned (parts[1], 10, 1, table->word->length - start + 1, &length, NULL))
    return FALSE;
  *cell = (Cell){ start - 1, start - 1 + length };
  *symbol = ogden_grammar_find_nonterminal (table->grammar, parts[2]);
  return *symbol != OGDEN_NONE && ogden_cyk_has (table, *symbol, cell->start, cell->end);
}

/* Marks the cells that the tree uses. */
static OgdenBlock *
draw_tree (const OgdenRequest *request, const Chart *chart, Cell cell, OgdenSymbol symbol, OgdenRole *roles)
{
  g_autoptr (OgdenTree) tree = ogden_cyk_get_tree (chart->table, symbol, cell.start, cell.end);
  OgdenBlock *block;

  /* Its letters are those of the whole word, so that pointing at a node highlights the right ones. */
  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      tree->nodes[i].start += cell.start;
      tree->nodes[i].end += cell.start;
    }
  block = ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED);
  block->tree.rule_owner = chart->rule_owner;
  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      Cell own = { tree->nodes[i].start, tree->nodes[i].end };

      roles[get_step (chart, own)] = OGDEN_ROLE_CURRENT;
      ogden_block_add_highlight (block, OGDEN_SUBJECT (NODE, OGDEN_OWNER_DERIVED, i, 0), get_subject (own));
    }
  return block;
}

gboolean
ogden_view_cyk (const OgdenRequest *request, OgdenReport *report, OgdenCyk *table, guint rule_owner, GError **error)
{
  const char *layout =
      ogden_request_has (request, "layout") ? ogden_request_get (request, "layout") : ogden_style_get ()->cyk_layout;
  Chart *chart =
      g_memdup2 (&(Chart){ table, rule_owner, g_str_equal (layout, "pyramid"), request->links }, sizeof (Chart));
  const char *entry = ogden_request_get (request, "entry");
  g_autofree OgdenRole *roles = g_new0 (OgdenRole, count_cells (chart));
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ()), *tree = NULL;
  OgdenSymbol symbol;
  Cell cell;

  ogden_report_set_steps (report, request->steps ? count_cells (chart) : 0, make_step, chart, chart_free);
  for (guint length = 1; request->steps && length <= table->word->length; length++)
    {
      g_autofree char *title = g_strdup_printf (_ ("Length %u"), length);

      ogden_report_add_stage (report, title, get_step (chart, (Cell){ 0, length }));
    }
  if (entry != NULL && read_entry (table, entry, &cell, &symbol))
    tree = draw_tree (request, chart, cell, symbol, roles);
  else if (entry != NULL && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("The table has no entry “%s”. Give a start, a length and a nonterminal, as in 1,3,S."),
                       entry);
  else if (table->accepted)
    roles[count_cells (chart) - 1] = OGDEN_ROLE_ADDED;
  ogden_group_add (row, ogden_question_panel ("table", draw_table (chart, roles)));
  if (tree != NULL)
    ogden_group_add (row, ogden_panel ("tree", tree));
  return TRUE;
}
