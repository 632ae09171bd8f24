/* Reads the transition table of a finite automaton: a column for each letter, and a row for each state. */
#include "formats/automata/automata.h"
#include "formats/automata/draft.h"
#include "notation/scan/source.h"

#define MAX_TITLES 4
#define LONG_TEXT 100000
#define ROWS_AT_A_GLANCE 16

enum
{
  START = 1 << 0,
  FINAL = 1 << 1
};

/* The first cells of a row. */
typedef struct
{
  char *name;
  guint marks;
  guint next; /* the cell after the name */
} Head;

typedef struct
{
  char separator;
  GPtrArray *rows;
  OgdenDeclared declared;
  guint header;       /* its row */
  guint first_letter; /* its cell in the header */
  guint n_columns;    /* of letters */
  GHashTable *states; /* the names that have a row */
} Table;

static void
head_clear (Head *head)
{
  g_free (head->name);
}

static void
table_clear (Table *table)
{
  g_clear_pointer (&table->rows, g_ptr_array_unref);
  g_clear_pointer (&table->states, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Head, head_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Table, table_clear)

static const OgdenRow *
get_row (const Table *table, guint i)
{
  return table->rows->pdata[i];
}

/* The name in a cell, without blanks and marks. */
static char *
strip_marks (const char *cell, guint *marks)
{
  static const struct
  {
    const char *sign;
    guint marks;
  } signs[] = {
    { "<->", START | FINAL }, { "↔", START | FINAL }, { "-->", START }, { "->", START },       { "=>", START },
    { "→", START },           { "⇒", START },         { ">", START },   { "(start)", START },  { "(initial)", START },
    { "*", FINAL },           { "<-", FINAL },        { "←", FINAL },   { "(accept)", FINAL }, { "(final)", FINAL },
  };
  g_autoptr (GString) tight = g_string_new (NULL);
  const char *start, *end;

  for (const char *p = cell; *p != '\0'; p++)
    if (*p != ' ')
      g_string_append_c (tight, *p);
  start = tight->str;
  end = start + tight->len;
  for (guint i = 0; i < G_N_ELEMENTS (signs);)
    {
      gssize length = (gssize) strlen (signs[i].sign);

      if (end - start >= length && memcmp (start, signs[i].sign, length) == 0)
        start += length;
      else if (end - start >= length && strchr ("*(", *signs[i].sign) != NULL &&
               memcmp (end - length, signs[i].sign, length) == 0)
        end -= length;
      else
        {
          i++;
          continue;
        }
      *marks |= signs[i].marks;
      i = 0;
    }
  return g_strndup (start, end - start);
}

/* Marks may have cells of their own. */
static Head
read_head (const OgdenRow *row)
{
  Head head = { g_strdup ("") };

  while (*head.name == '\0' && head.next < row->cells.length)
    {
      g_free (head.name);
      head.name = strip_marks (row->cells.items[head.next++].text, &head.marks);
    }
  return head;
}

/* Without the empty cells at its end. */
static guint
measure (const OgdenRow *row)
{
  guint length = row->cells.length;

  while (length > 0 && *row->cells.items[length - 1].text == '\0')
    length--;
  return length;
}

static gboolean
fits (const Table *table, const OgdenRow *row, const Head *head)
{
  return *head->name != '\0' && row->cells.length >= head->next + table->n_columns &&
         measure (row) <= head->next + table->n_columns;
}

static gboolean
is_corner (const char *cell)
{
  g_autofree char *lower = g_utf8_strdown (cell, -1);

  return ogden_is_among (cell, " δ delta q q\\σ q/σ ") || g_str_has_prefix (cell, "δ") ||
         strstr (lower, "state") != NULL || strstr (lower, "состояни") != NULL;
}

static gboolean
is_nothing (const char *name)
{
  return *name == '\0' || ogden_is_among (name, " ∅ ø φ ϕ - -- --- {} {∅} _ none ");
}

/* START or FINAL for a column that says yes or no to that, and 0 for a letter. */
static guint
get_column_mark (const Table *table, guint column)
{
  const char *heading = get_row (table, table->header)->cells.items[table->first_letter + column].text;

  if (strlen (heading) < 5)
    return 0;
  return ogden_is_among (heading, " final final? accept accept? accepting accepting? ") ? FINAL
         : ogden_is_among (heading, " initial initial? start? ")                        ? START
                                                                                        : 0;
}

/* A set is one state if it has a row. */
static GStrv
list_targets (const Table *table, const char *cell)
{
  guint marks = 0;
  g_autofree char *name = strip_marks (cell, &marks);

  if (g_hash_table_contains (table->states, name))
    return g_strdupv ((char *[]){ name, NULL });
  return ogden_split_names (is_nothing (name) ? "" : marks != 0 ? name : cell);
}

/* Whether this row can be the header, going by its own cells and the shape of the next row. */
static gboolean
choose_header (Table *table, guint index)
{
  const OgdenRow *header = get_row (table, index), *next = get_row (table, index + 1);
  g_auto (Head) head = read_head (next);
  guint length = measure (header), first = 0;

  while (first < length && *header->cells.items[first].text == '\0')
    first++;
  for (guint i = first; i < length; i++)
    if (ogden_has_arrow (header->cells.items[i].text) || *header->cells.items[i].text == '\0' ||
        (i == first + 1 && strchr (":=", *header->cells.items[i].text) != NULL))
      return FALSE;
  table->header = index;
  table->first_letter = first + 1;
  /* The corner may be empty, or missing. */
  if (!is_corner (header->cells.items[first].text) &&
      (measure (next) >= head.next + length - first || (first >= head.next && table->separator != ' ')))
    table->first_letter = first;
  table->n_columns = length - table->first_letter;
  return table->n_columns > 0 && fits (table, next, &head);
}

static void
collect_states (Table *table)
{
  g_clear_pointer (&table->states, g_hash_table_unref);
  table->states = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = table->header + 1; i < table->rows->len; i++)
    g_hash_table_add (table->states, read_head (get_row (table, i)).name);
}

/* An edge list has the same shape. A table has marks or a corner, and most names in its cells have a row. */
static gboolean
is_convincing (Table *table, gboolean whole, gboolean is_long)
{
  const OgdenRow *header = get_row (table, table->header);
  guint n_rows = table->rows->len - table->header - 1, n_fitting = 0, n_marked[FINAL + 2] = { 0 }, n_known = 0,
        n_unknown = 0;
  gboolean corner = table->first_letter > 0 && is_corner (header->cells.items[table->first_letter - 1].text);

  collect_states (table);
  for (guint i = table->header + 1; i < table->rows->len; i++)
    {
      const OgdenRow *row = get_row (table, i);
      g_auto (Head) head = read_head (row);

      if (ogden_has_arrow (head.name) || strpbrk (head.name, ":=") != NULL)
        return FALSE;
      n_fitting += fits (table, row, &head);
      n_marked[head.marks]++;
      for (guint c = 0; c < table->n_columns && head.next + c < row->cells.length; c++)
        {
          const char *cell = row->cells.items[head.next + c].text;
          g_auto (GStrv) targets = get_column_mark (table, c) == 0 ? list_targets (table, cell) : NULL;

          if (ogden_has_arrow (cell))
            return FALSE;
          for (guint k = 0; targets != NULL && targets[k] != NULL; k++)
            ++*(g_hash_table_contains (table->states, targets[k]) ? &n_known : &n_unknown);
        }
    }
  if (2 * n_fitting < n_rows || 4 * g_hash_table_size (table->states) < 3 * n_rows ||
      (n_rows > 1 && n_marked[START] == n_rows))
    return FALSE;
  /* A long edge list is not worth reading to its end for a mark. */
  if (!whole)
    return !is_long || corner || table->declared != 0 || n_marked[0] < n_rows;
  if (n_marked[START] + n_marked[START | FINAL] > 0 && (corner || (n_marked[FINAL] > 0 && n_known > 0)))
    return TRUE;
  return n_known > n_unknown && (corner || table->declared != 0 || n_marked[0] < n_rows) &&
         (corner || n_rows + table->n_columns > 2);
}

static gboolean
try_separator (Table *table, const char *text, guint max_rows)
{
  gboolean whole;

  table_clear (table);
  table->rows = ogden_split_table (text, table->separator, max_rows);
  whole = table->rows->len < max_rows;
  table->declared = ogden_take_declarations (table->rows, text, NULL);
  for (guint i = 0; i <= MAX_TITLES && i + 1 < table->rows->len; i++)
    {
      const OgdenRow *row = get_row (table, i);
      g_autofree char *line = ogden_strip_markup (text + row->span.start, text + row->span.end, FALSE);

      if (ogden_has_arrow (line))
        break;
      if (choose_header (table, i) && is_convincing (table, whole, strnlen (text, LONG_TEXT) == LONG_TEXT))
        return TRUE;
    }
  return FALSE;
}

static gboolean
find_table (Table *table, const char *text)
{
  for (const char *separator = OGDEN_CELL_SEPARATORS; *separator != '\0'; separator++)
    {
      table->separator = *separator;
      if ((*separator != '&' || strstr (text, "\\\\") != NULL) && try_separator (table, text, ROWS_AT_A_GLANCE) &&
          try_separator (table, text, G_MAXUINT))
        return TRUE;
    }
  return FALSE;
}

static gboolean
detect (const char *text)
{
  g_auto (Table) table = { 0 };

  return strlen (text) <= OGDEN_MAX_TABLE_BYTES && find_table (&table, text);
}

static void
mark_state (OgdenDraft *draft, guint32 state, guint marks)
{
  draft->automaton->states.items[state].final |= (marks & FINAL) != 0;
  if ((marks & START) != 0)
    OGDEN_PUSH (draft->starts) = state;
}

static void
read_cell (const Table *table, OgdenDraft *draft, guint32 state, guint column, const OgdenCell *cell)
{
  const OgdenCell *heading = &get_row (table, table->header)->cells.items[table->first_letter + column];
  g_auto (GStrv) targets = list_targets (table, cell->text);
  g_auto (OgdenNumbers) letters = { 0 };

  if (get_column_mark (table, column) != 0)
    {
      if (ogden_is_among (cell->text, " yes y true t 1 + * x ✓ ✔ да "))
        mark_state (draft, state, get_column_mark (table, column));
      else if (!is_nothing (cell->text) && !ogden_is_among (cell->text, " no n false 0 ✗ нет "))
        ogden_draft_say (draft, OGDEN_SEVERITY_ERROR, cell->span, NULL, _ ("Write yes or no in this column."));
      return;
    }
  ogden_draft_read_label (draft, heading->text, &letters);
  for (guint k = 0; targets[k] != NULL; k++)
    {
      guint32 target = ogden_automaton_add_state (draft->automaton, targets[k]);

      if (!g_hash_table_contains (table->states, targets[k]) && strpbrk (targets[k], "()/") != NULL)
        {
          ogden_draft_say (draft, OGDEN_SEVERITY_ERROR, cell->span,
                           _ ("Tables with a stack, a tape or outputs are not read."),
                           _ ("This cell is not a state or a set of states."));
          return;
        }
      if (!g_hash_table_contains (table->states, targets[k]))
        ogden_draft_say (draft, OGDEN_SEVERITY_WARNING, cell->span, _ ("Check its spelling."),
                         _ ("The state “%s” has no row."), targets[k]);
      for (guint i = 0; i < letters.length; i++)
        ogden_automaton_connect (draft->automaton, state, letters.items[i], target);
    }
}

/* Returns its state. */
static guint32
read_row (const Table *table, OgdenDraft *draft, const OgdenRow *row)
{
  g_auto (Head) head = read_head (row);
  guint32 state;

  if (!fits (table, row, &head))
    {
      ogden_draft_say (draft, OGDEN_SEVERITY_ERROR, row->span,
                       _ ("Write - where there is no transition, and start a comment with #."),
                       _ ("This row does not have a state and one cell for each letter."));
      return OGDEN_NONE;
    }
  state = ogden_automaton_add_state (draft->automaton, head.name);
  if (ogden_automaton_get_leaving (draft->automaton, state)->length > 0)
    ogden_draft_say (draft, OGDEN_SEVERITY_WARNING, row->span, _ ("Check its spelling."),
                     _ ("The state “%s” has several rows, and all of them count."), head.name);
  mark_state (draft, state, head.marks);
  for (guint c = 0; c < table->n_columns; c++)
    read_cell (table, draft, state, c, &row->cells.items[head.next + c]);
  return state;
}

static void
read_header (const Table *table, OgdenDraft *draft)
{
  const OgdenCell *headings = get_row (table, table->header)->cells.items + table->first_letter;
  g_auto (OgdenNumbers) letters = { 0 };

  for (guint i = 0; i < table->header; i++)
    ogden_draft_say (draft, OGDEN_SEVERITY_HINT, get_row (table, i)->span, NULL,
                     _ ("This line above the table is skipped as a title."));
  for (guint c = 0; c < table->n_columns; c++)
    if (get_column_mark (table, c) == 0 && !ogden_draft_read_label (draft, headings[c].text, &letters))
      ogden_draft_doubt_label (draft, headings[c].text, headings[c].span);
}

static char *
read_table (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenDraft) draft = ogden_draft_new (diagnostics);
  g_auto (Table) table = { 0 };
  g_autoptr (GPtrArray) all_rows = NULL;
  guint32 first = OGDEN_NONE;

  if (strlen (text) > OGDEN_MAX_TABLE_BYTES || !find_table (&table, text))
    {
      ogden_draft_say (
          &draft, OGDEN_SEVERITY_ERROR, (OgdenSpan){ 0, 0 },
          _ ("Write the letters in the first row, and mark the start state with -> and final states with *."),
          _ ("This is not a transition table of at most %d MB."), OGDEN_MAX_TABLE_BYTES >> 20);
      return NULL;
    }
  all_rows = ogden_split_table (text, table.separator, G_MAXUINT);
  ogden_take_declarations (all_rows, text, &draft);
  read_header (&table, &draft);
  for (guint i = table.header + 1; i < table.rows->len; i++)
    {
      guint32 state = read_row (&table, &draft, get_row (&table, i));

      first = first == OGDEN_NONE ? state : first;
      if (!ogden_budget_spend (budget, 300 * (guint64) table.n_columns, error))
        return NULL;
    }
  return ogden_draft_finish (&draft, first, get_row (&table, table.header + 1)->span,
                             _ ("Put -> before the start state."));
}

const OgdenFileFormat ogden_format_table = { "table", N_ ("Transition table"), detect, read_table };
