/* Reads the table of a Turing machine: a row for each state, a column for each symbol, and cells such as (q1, X, R). */
#include "formats/markup/markup.h"
#include "formats/turing/turing.h"
#include "notation/automaton/writer.h"

#define MAX_TABLE_BYTES (4 * 1024 * 1024)
#define MAX_ROWS_TO_DETECT 6

/* The lines that start with %, and the text with those blanked out. */
static char *
take_settings (const char *text, GString *settings)
{
  char *rest = g_strdup (text);

  for (char *p = rest + strspn (rest, " \t\n"); *p != '\0'; p = strchrnul (p, '\n'), p += strspn (p, " \t\n"))
    if (*p == '%' && g_ascii_isalpha (p[1]))
      {
        gsize length = strcspn (p, "\n");

        g_string_append_c (g_string_append_len (settings, p, (gssize) length), '\n');
        memset (p, ' ', length);
      }
  return rest;
}

/* The fields of a cell, three for each transition; NULL if they do not come in threes with a move among them. */
static GPtrArray *
split_cell (const char *cell)
{
  g_auto (GStrv) parts = g_strsplit_set (cell, "(){},; ", -1);
  g_autoptr (GPtrArray) fields = g_ptr_array_new_with_free_func (g_free);

  for (char **part = parts; *part != NULL; part++)
    if (**part != '\0')
      g_ptr_array_add (fields, g_strdup (*part));
  if (fields->len == 1 &&
      (g_str_equal (cell, "-") || g_str_equal (cell, "—") || g_str_equal (cell, "–") || g_str_equal (cell, "∅")))
    g_ptr_array_set_size (fields, 0);
  for (guint i = 0; i < fields->len; i += 3)
    if (fields->len % 3 != 0 || (ogden_move_find (fields->pdata[i + 2]) == OGDEN_N_MOVES &&
                                 ogden_move_find (fields->pdata[i + 1]) == OGDEN_N_MOVES))
      return NULL;
  return g_steal_pointer (&fields);
}

static guint
count_transitions (const GPtrArray *rows)
{
  guint count = 0;

  for (guint r = 1; r < rows->len; r++)
    for (guint c = 1; c < ((OgdenRow *) rows->pdata[r])->cells.length; c++)
      {
        const char *cell = ((OgdenRow *) rows->pdata[r])->cells.items[c].text;
        g_autoptr (GPtrArray) fields = split_cell (cell);

        if (fields == NULL || (*cell == '{' && strchr (cell, '(') == NULL && fields->len > 0))
          return 0;
        count += fields->len / 3;
      }
  return count;
}

/* The first separator that makes a table with transitions in its first rows, or 0. */
static char
find_separator (const char *text)
{
  for (const char *separator = OGDEN_CELL_SEPARATORS; *separator != '\0'; separator++)
    {
      g_autoptr (GPtrArray) rows = *separator != '&' || strstr (text, "\\\\") != NULL
                                       ? ogden_split_table (text, *separator, MAX_ROWS_TO_DETECT)
                                       : g_ptr_array_new ();
      const OgdenRow *header = rows->len > 1 ? rows->pdata[0] : NULL;
      gboolean plausible = header != NULL && count_transitions (rows) > 0 &&
                           header->cells.length + 1 >= ((OgdenRow *) rows->pdata[1])->cells.length;

      for (guint c = 0; plausible && c < header->cells.length; c++)
        plausible = strstr (header->cells.items[c].text, "->") == NULL &&
                    strstr (header->cells.items[c].text, "→") == NULL &&
                    strchr (header->cells.items[c].text, '=') == NULL &&
                    (c == 0 || g_utf8_strlen (header->cells.items[c].text, -1) <= 5);
      if (plausible)
        return *separator;
    }
  return '\0';
}

static gboolean
detect (const char *text)
{
  g_autoptr (GString) settings = g_string_new (NULL);
  g_autofree char *rest = strlen (text) <= MAX_TABLE_BYTES ? take_settings (text, settings) : NULL;

  return rest != NULL && find_separator (rest) != '\0';
}

/* An arrow before a state makes it the start, and a star final. */
static const char *
read_state (const char *cell, GString *out)
{
  const char *name = cell + strspn (cell, "->*→ ");
  g_autofree char *marks = g_strndup (cell, name - cell);

  if (!g_utf8_validate (name, -1, NULL))
    return cell;
  if (strchr (marks, '>') != NULL || strstr (marks, "→") != NULL)
    ogden_append_state_setting (out, "%start", name);
  if (strchr (marks, '*') != NULL)
    ogden_append_state_setting (out, "%final", name);
  return name;
}

/* A cell is (q, X, R), or (X, R, q). */
static gboolean
read_row (const OgdenRow *row, const OgdenCell *symbols, guint n_symbols, GString *out, OgdenSpan *problem)
{
  const char *state = read_state (row->cells.items[0].text, out);

  *problem = row->span;
  for (guint c = 1; c < row->cells.length; c++)
    {
      g_autoptr (GPtrArray) fields = split_cell (row->cells.items[c].text);

      *problem = row->cells.items[c].span;
      if (fields == NULL || c > n_symbols)
        return FALSE;
      for (guint i = 0; i < fields->len; i += 3)
        {
          char **f = (char **) fields->pdata + i;
          gboolean state_is_first = ogden_move_find (f[2]) != OGDEN_N_MOVES;

          ogden_append_turing_line (out, state, f[state_is_first ? 0 : 2], symbols[c - 1].text,
                                    f[state_is_first ? 1 : 0], ogden_move_find (f[state_is_first ? 2 : 1]));
        }
    }
  return TRUE;
}

static char *
read_table (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) out = g_string_new ("%turing\n");
  g_autofree char *rest = take_settings (text, out);
  char separator = strlen (text) <= MAX_TABLE_BYTES ? find_separator (rest) : '\0';
  g_autoptr (GPtrArray) rows = separator != '\0' ? ogden_split_table (rest, separator, G_MAXUINT) : NULL;
  const OgdenRow *header = rows != NULL ? rows->pdata[0] : NULL;
  OgdenSpan problem = { 0, 0 };
  guint widest = 0, n_symbols;
  gboolean valid = rows != NULL;

  for (guint r = 1; valid && r < rows->len; r++)
    widest = MAX (widest, ((OgdenRow *) rows->pdata[r])->cells.length);
  /* The header may have a cell above the states, or not. */
  n_symbols = valid ? header->cells.length - (header->cells.length >= widest) : 0;
  for (guint r = 1; valid && r < rows->len; r++)
    {
      const OgdenRow *row = rows->pdata[r];

      valid = read_row (row, header->cells.items + header->cells.length - n_symbols, n_symbols, out, &problem);
      /* Between blanks, a cell that is left out would shift the others. */
      if (separator == ' ' && row->cells.length > 1 && row->cells.length <= n_symbols)
        valid = FALSE;
    }
  if (valid)
    return g_string_free (g_steal_pointer (&out), FALSE);
  ogden_diagnostics_add (diagnostics, OGDEN_SEVERITY_ERROR, problem,
                         _ ("Each symbol needs a cell such as (q1, X, R), or - where there is no transition."),
                         _ ("This is not a valid transition."));
  return NULL;
}

const OgdenFileFormat ogden_format_turing_table = { "turing-table", N_ ("Table of a Turing machine"), detect,
                                                    read_table };
