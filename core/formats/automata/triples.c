/* Reads a finite automaton with a transition a line, `p a q`. Its start and final states tell it from an edge list. */
#include "formats/automata/automata.h"
#include "formats/automata/draft.h"

#define ROWS_AT_A_GLANCE 16

static const char *
get_cell (const GPtrArray *rows, guint row, guint column)
{
  return ((const OgdenRow *) rows->pdata[row])->cells.items[column].text;
}

static gboolean
is_triple (const OgdenRow *row)
{
  const OgdenCell *cells = row->cells.items;

  return row->cells.length == 3 && *cells[0].text != '\0' && *cells[1].text != '\0' && *cells[2].text != '\0';
}

static guint
count_triples (const GPtrArray *rows)
{
  guint count = 0;

  for (guint i = 0; i < rows->len; i++)
    count += is_triple (rows->pdata[i]);
  return count;
}

/* The one that gives the most triples. */
static char
choose_separator (const char *text)
{
  char best = ' ';
  guint most = 0;

  for (const char *separator = "\t;, "; *separator != '\0'; separator++)
    {
      g_autoptr (GPtrArray) rows = ogden_split_table (text, *separator, ROWS_AT_A_GLANCE);

      ogden_take_declarations (rows, text, NULL);
      if (count_triples (rows) > most)
        best = *separator;
      most = MAX (most, count_triples (rows));
    }
  return best;
}

/* S -> a, S : a or S = a. A transition may still read = or a colon, once another has shown what the lines are. */
static gboolean
has_rules (const GPtrArray *rows)
{
  for (guint i = 0, n_triples = 0; i < rows->len; i++)
    {
      const OgdenRow *row = rows->pdata[i];

      for (guint c = 0; c < row->cells.length; c++)
        if (ogden_has_arrow (get_cell (rows, i, c)) ||
            (c <= 1 && (n_triples == 0 || c == 0) && strpbrk (get_cell (rows, i, c), ":=|") != NULL))
          return TRUE;
      n_triples += is_triple (row);
    }
  return FALSE;
}

static gboolean
has_triples (const char *text, char separator, guint max_rows, OgdenDeclared *declared)
{
  g_autoptr (GPtrArray) rows = ogden_split_table (text, separator, max_rows);

  *declared = ogden_take_declarations (rows, text, NULL);
  return rows->len > 0 && 2 * count_triples (rows) >= rows->len && !has_rules (rows);
}

/* A long edge list is not split just to find that it declares nothing. */
static gboolean
could_declare (const char *text)
{
  for (const char *p = text; p != NULL; p = strchr (p, '\n'))
    {
      p += strspn (p, " \t\n");
      if (*p == '%' || g_ascii_strncasecmp (p, "final", 5) == 0 || g_ascii_strncasecmp (p, "accept", 6) == 0 ||
          (*p == 'F' && p[1 + strspn (p + 1, " ")] == '='))
        return TRUE;
    }
  return FALSE;
}

static gboolean
detect (const char *text)
{
  OgdenDeclared declared;
  char separator;

  if (strlen (text) > OGDEN_MAX_TABLE_BYTES || !could_declare (text) || strstr (text, "%columns") != NULL)
    return FALSE;
  separator = choose_separator (text);
  /* The first rows may all be declarations. */
  return has_triples (text, separator, 4 * ROWS_AT_A_GLANCE, &declared) &&
         has_triples (text, separator, G_MAXUINT, &declared) &&
         (declared & (OGDEN_DECLARES_FINAL | OGDEN_DECLARES_SETTING)) != 0;
}

static gboolean
is_header (const GPtrArray *rows, guint i)
{
  return ogden_is_among (get_cell (rows, i, 0), " from source src state ") &&
         (ogden_is_among (get_cell (rows, i, 1), " to target dst next ") ||
          ogden_is_among (get_cell (rows, i, 2), " to target dst next "));
}

/* `p a q` or `p q a`: the column with more names of states. It adds the states of the first column. */
static guint
find_target_column (OgdenDraft *draft, const GPtrArray *rows)
{
  guint n_states[3] = { 0 };

  for (guint i = 0; i < rows->len; i++)
    if (is_triple (rows->pdata[i]) && is_header (rows, i))
      return ogden_is_among (get_cell (rows, i, 1), " to target dst next ") ? 1 : 2;
    else if (is_triple (rows->pdata[i]))
      ogden_automaton_add_state (draft->automaton, get_cell (rows, i, 0));
  for (guint i = 0; i < rows->len; i++)
    for (guint c = 1; c < 3 && is_triple (rows->pdata[i]); c++)
      n_states[c] += ogden_alphabet_find (draft->automaton->state_names, get_cell (rows, i, c)) != OGDEN_NONE;
  if (n_states[1] == n_states[2] && rows->len > 0)
    ogden_draft_say (draft, OGDEN_SEVERITY_HINT, ((const OgdenRow *) rows->pdata[0])->span,
                     _ ("If the letter comes last, add the header “from to label”."),
                     _ ("These lines are read as a state, a letter and the next state."));
  return n_states[1] > n_states[2] ? 1 : 2;
}

static char *
read_triples (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenDraft) draft = ogden_draft_new (diagnostics);
  g_auto (OgdenNumbers) letters = { 0 };
  g_autoptr (GPtrArray) rows = NULL;
  guint32 first = OGDEN_NONE;
  guint target;

  if (strlen (text) > OGDEN_MAX_TABLE_BYTES)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A document can have at most %d MB of text."),
                   OGDEN_MAX_TABLE_BYTES >> 20);
      return NULL;
    }
  rows = ogden_split_table (text, choose_separator (text), G_MAXUINT);
  ogden_take_declarations (rows, text, &draft);
  target = find_target_column (&draft, rows);
  for (guint i = 0; i < rows->len; i++)
    {
      const OgdenRow *row = rows->pdata[i];
      guint32 from, to;

      if (!ogden_budget_spend (budget, 300, error))
        return NULL;
      if (!is_triple (row))
        ogden_draft_say (&draft, OGDEN_SEVERITY_ERROR, row->span,
                         _ ("Write a transition as in “p a q”, or start a comment with #."),
                         _ ("This is not a valid transition."));
      if (!is_triple (row) || is_header (rows, i))
        continue;
      from = ogden_automaton_add_state (draft.automaton, get_cell (rows, i, 0));
      to = ogden_automaton_add_state (draft.automaton, get_cell (rows, i, target));
      first = first == OGDEN_NONE ? from : first;
      if (!ogden_draft_read_label (&draft, get_cell (rows, i, 3 - target), &letters))
        ogden_draft_doubt_label (&draft, get_cell (rows, i, 3 - target), row->cells.items[3 - target].span);
      for (guint k = 0; k < letters.length; k++)
        ogden_automaton_connect (draft.automaton, from, letters.items[k], to);
    }
  /* As in Ogden's own notation, the first state needs no %start. */
  if (draft.starts.length == 0 && first != OGDEN_NONE)
    OGDEN_PUSH (draft.starts) = first;
  return ogden_draft_finish (&draft, OGDEN_NONE, (OgdenSpan){ 0, 0 }, NULL);
}

const OgdenFileFormat ogden_format_triples = { "triples", N_ ("Transitions as triples"), detect, read_triples };
