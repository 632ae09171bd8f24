/* Splits a table in plain text, Markdown, CSV or LaTeX into cells with their places. It knows nothing of their meaning.
 */
#include "formats/markup/markup.h"
#include "notation/scan/source.h"

#define MAX_ROW_AT_A_GLANCE 20000

static void
row_free (gpointer data)
{
  OgdenRow *row = data;

  for (guint i = 0; i < row->cells.length; i++)
    g_free (row->cells.items[i].text);
  g_free (row->cells.items);
  g_free (row);
}

static gboolean
is_blank (const char *p)
{
  return ogden_glyph_is_blank (ogden_fold_character (g_utf8_get_char (p)));
}

static void
trim (const char **start, const char **end)
{
  while (*start < *end && is_blank (*start))
    *start = g_utf8_next_char (*start);
  while (*start < *end && is_blank (g_utf8_prev_char (*end)))
    *end = g_utf8_prev_char (*end);
}

static gboolean
is_separator (const char *p, char separator)
{
  gunichar c = g_utf8_get_char (p);

  if (separator == '|')
    return ogden_fold_character (c) == '|' || c == U'║' || c == U'┃';
  return separator == ' ' ? is_blank (p) : *p == separator;
}

/* A comment, a fence of Markdown, a spreadsheet's sep=, or a rule such as ---+--- or |:--|. */
static gboolean
is_decoration (const char *p, const char *end)
{
  guint n_dashes = 0;

  trim (&p, &end);
  if (p == end || g_str_has_prefix (p, "//") || g_str_has_prefix (p, "```") || g_str_has_prefix (p, "sep=") ||
      *p == '#' || (*p == '%' && !g_ascii_isalpha (p[1])))
    return TRUE;
  for (; p < end; p = g_utf8_next_char (p))
    {
      gunichar c = ogden_fold_character (g_utf8_get_char (p));

      if (ogden_glyph_is_one_of (c, "-=_") || (c >= 0x2500 && c < 0x2580))
        n_dashes++;
      else if (!ogden_glyph_is_one_of (c, " |+:"))
        return FALSE;
    }
  return n_dashes > 1;
}

static const char *
find_cell_end (const char *p, const char *end, char separator)
{
  gboolean quoted = FALSE, nests = separator == ',' || separator == ' ';
  int depth = 0;

  for (const char *start = p; p < end; p = g_utf8_next_char (p))
    if (*p == '\\' && p + 1 < end && (p[1] == separator && separator != ' '))
      p++;
    else if (*p == '"' && separator != '&')
      quoted = !quoted;
    else if (!quoted && depth == 0 && is_separator (p, separator) && !(separator == ' ' && p > start && p[-1] == ','))
      break;
    else if (nests && !quoted && strchr ("{[(", *p) != NULL && p + 1 < end && (*p == '{' || g_ascii_isalnum (p[1])))
      depth++;
    else if (depth > 0 && strchr ("}])", *p) != NULL)
      depth--;
  return p;
}

static void
add_cell (OgdenRow *row, const char *text, const char *start, const char *end, char separator)
{
  gssize quote;

  trim (&start, &end);
  quote = end - start >= 2 && *start == '"' && end[-1] == '"';
  if (start < end || separator != ' ')
    OGDEN_PUSH (row->cells) =
        (OgdenCell){ ogden_strip_markup (start + quote, end - quote, separator == '&'), { start - text, end - text } };
}

static void
add_row (GPtrArray *rows, const char *text, const char *start, const char *end, char separator)
{
  OgdenRow *row = g_new0 (OgdenRow, 1);
  const char *first = start, *last = end;
  gboolean filled = FALSE;

  trim (&first, &last);
  row->span = (OgdenSpan){ first - text, last - text };
  /* The bars at the two sides are a frame. */
  if (separator == '|' && first < last && is_separator (first, '|'))
    {
      start = g_utf8_next_char (first);
      end = start < last && is_separator (g_utf8_prev_char (last), '|') ? g_utf8_prev_char (last) : last;
    }
  for (const char *p = start, *stop;; p = g_utf8_next_char (stop))
    {
      stop = find_cell_end (p, end, separator);
      /* A double bar is one border. */
      if (separator != '|' || stop > p || p == start)
        add_cell (row, text, p, stop, separator);
      if (stop == end)
        break;
    }
  for (guint i = 0; i < row->cells.length; i++)
    filled |= *row->cells.items[i].text != '\0';
  if (filled)
    g_ptr_array_add (rows, row);
  else
    row_free (row);
}

/* Where the rows of the first tabular or array start and end, or else the whole text. */
static const char *
find_latex_body (const char *text, const char **end)
{
  const char *p = strstr (text, "\\begin{tabular}"), *stop;

  *end = text + strlen (text);
  p = p != NULL ? p : strstr (text, "\\begin{array}");
  if (p == NULL)
    return text;
  p = strchr (p, '}') + 1;
  p = *p == '[' ? ogden_skip_group (p, *end) : p;
  p += strspn (p, " ");
  p = *p == '{' ? ogden_skip_group (p, *end) : p;
  stop = strstr (p, "\\end{");
  *end = stop != NULL ? stop : *end;
  return p;
}

static void
split_latex (GPtrArray *rows, const char *text, guint max_rows)
{
  g_autofree char *bare = g_strdup (text);
  const char *end, *stop;

  for (char *p = bare; *p != '\0'; p++)
    if (*p == '\\' && p[1] != '\0')
      p++;
    else if (*p == '%')
      memset (p, ' ', strcspn (p, "\n"));
  for (const char *p = find_latex_body (bare, &end); p < end && rows->len < max_rows;)
    {
      stop = g_strstr_len (p, end - p, "\\\\");
      add_row (rows, bare, p, stop != NULL ? stop : end, '&');
      p = stop != NULL ? stop + 2 : end;
      p = p < end && *p == '[' ? ogden_skip_group (p, end) : p;
    }
}

GPtrArray *
ogden_split_table (const char *text, char separator, guint max_rows)
{
  GPtrArray *rows = g_ptr_array_new_with_free_func (row_free);

  if (separator == '&')
    {
      split_latex (rows, text, max_rows);
      return rows;
    }
  for (const char *p = text, *end; *p != '\0' && rows->len < max_rows; p = end + (*end == '\n'))
    {
      const char *comment;

      end = strchrnul (p, '\n');
      /* A long rule of a grammar would be cut into cells once for each separator. */
      if (max_rows != G_MAXUINT && end - p > MAX_ROW_AT_A_GLANCE)
        break;
      comment = g_strstr_len (p, end - p, " //");
      if (!is_decoration (p, end))
        add_row (rows, text, p, comment != NULL ? comment : end, separator);
    }
  return rows;
}
