/* Reads a Turing machine with a transition a line: `p a X R q`, or `p a q X R`. As in Morphett's simulator, a semicolon
 * starts a comment, and where there is a star it stands for any other state or symbol, or for no change. */
#include "base/tuples.h"
#include "formats/turing/turing.h"
#include "notation/automaton/writer.h"

#define MAX_LINES_TO_DETECT 200

enum
{
  FROM,
  READ,
  WRITE,
  MOVE,
  TO,
  N_FIELDS
};

typedef struct
{
  char **fields; /* NULL for a line that is no transition */
  OgdenSpan span;
} Line;

static void
line_clear (gpointer data)
{
  g_strfreev (((Line *) data)->fields);
}

static gboolean
is_move (const char *field)
{
  return g_str_equal (field, "*") || ogden_move_find (field) != OGDEN_N_MOVES;
}

/* Blanks separate the fields, or commas do, perhaps in brackets. A ! after them is a breakpoint. */
static char **
split_line (const char *line)
{
  g_autoptr (GPtrArray) fields = g_ptr_array_new_with_free_func (g_free);
  g_auto (GStrv) parts = g_strsplit (line, ",", N_FIELDS + 1);
  gboolean commas = g_strv_length (parts) == N_FIELDS;
  const char *separators = commas ? " \t,()\u00A0" : " \t";

  for (const char *p = line + strspn (line, " \t("); *p != '\0' && fields->len <= N_FIELDS + 1;
       p += strspn (p, separators))
    {
      gsize length = MAX (strcspn (p, commas ? " \t,)" : " \t"), 1);

      g_ptr_array_add (fields, g_utf8_make_valid (p, (gssize) length));
      p += length;
    }
  if (fields->len == N_FIELDS + 1 && g_str_equal (fields->pdata[N_FIELDS], "!"))
    g_ptr_array_remove_index (fields, N_FIELDS);
  if (fields->len != N_FIELDS || g_str_equal (fields->pdata[READ], "->") || g_str_equal (fields->pdata[READ], "→"))
    return NULL;
  g_ptr_array_add (fields, NULL);
  return (char **) g_ptr_array_free (g_steal_pointer (&fields), FALSE);
}

/* @settings, unless NULL, gets the lines that start with %. */
static GArray *
split_lines (const char *text, guint max_lines, GString *settings)
{
  GArray *lines = g_array_new (FALSE, FALSE, sizeof (Line));

  g_array_set_clear_func (lines, line_clear);
  for (const char *p = text + strspn (text, " \t\n"); *p != '\0' && lines->len < max_lines;
       p = strchrnul (p, '\n'), p += strspn (p, " \t\n"))
    {
      g_autoptr (GString) line = g_string_new_len (p, (gssize) MIN (strcspn (p, *p == '%' ? "\n" : ";\n"), 1000));
      const char *comment = strstr (line->str, " //");

      g_string_replace (g_string_truncate (line, comment != NULL ? (gsize) (comment - line->str) : line->len), "\u00A0",
                        " ", 0);
      if (*p == '%' && settings != NULL)
        g_string_append_printf (settings, "%s\n", line->str);
      if (*p != '%' && *p != ';' && *p != '#' && !g_str_has_prefix (p, "//") && !g_str_has_prefix (p, "```"))
        g_array_append_vals (lines, &(Line){ split_line (line->str), { p - text, strchrnul (p, '\n') - text } }, 1);
    }
  return lines;
}

static guint
count_moves (const GArray *lines, guint column)
{
  guint count = 0;

  for (guint i = 0; i < lines->len; i++)
    count += g_array_index (lines, Line, i).fields != NULL && is_move (g_array_index (lines, Line, i).fields[column]);
  return count;
}

static gboolean
detect (const char *text)
{
  g_autoptr (GArray) lines = split_lines (text, MAX_LINES_TO_DETECT, NULL);

  for (guint i = 0; i < lines->len; i++)
    {
      char **fields = g_array_index (lines, Line, i).fields;

      if (fields != NULL && i == 0 && (strpbrk (fields[FROM], "{=:>(") != NULL || strpbrk (fields[READ], "=:") != NULL))
        return FALSE;
    }
  return 5 * MAX (count_moves (lines, MOVE), count_moves (lines, TO)) > 4 * lines->len;
}

/* A line with stars applies only where no line with fewer does. */
static void
write_transitions (GString *out, const GArray *lines, const OgdenAlphabet *states, const OgdenAlphabet *symbols,
                   gboolean stars, OgdenBudget *budget)
{
  g_autoptr (OgdenTuples) covered = ogden_tuples_new ();

  for (guint pass = 0; pass < 4; pass++)
    for (guint i = 0, n_covered = ogden_tuples_get_size (covered); i < lines->len; i++)
      {
        char **f = g_array_index (lines, Line, i).fields;
        gboolean any_state = stars && g_str_equal (f[FROM], "*"), any_symbol = stars && g_str_equal (f[READ], "*");
        guint32 q = any_state ? 0 : ogden_alphabet_find (states, f[FROM]),
                end = any_state ? ogden_alphabet_get_size (states) : q + 1;

        for (; pass == 2U * any_state + any_symbol && q < end &&
               ogden_budget_spend (budget, 100 * (guint64) ogden_alphabet_get_size (symbols), NULL);
             q++)
          for (guint32 s = 0; s < ogden_alphabet_get_size (symbols); s++)
            {
              const char *from = ogden_alphabet_get_name (states, q), *read = ogden_alphabet_get_name (symbols, s);

              if ((any_symbol || g_str_equal (read, f[READ])) && !(any_state && g_str_has_prefix (from, "halt")) &&
                  ogden_tuples_add (covered, (const guint32[]){ q, s }, 2) >= n_covered)
                ogden_append_turing_line (out, from, stars && g_str_equal (f[TO], "*") ? from : f[TO], read,
                                          stars && g_str_equal (f[WRITE], "*") ? read : f[WRITE],
                                          g_str_equal (f[MOVE], "*") ? OGDEN_MOVE_STAY : ogden_move_find (f[MOVE]));
            }
      }
}

/* Morphett's files name their input in a comment. A star may read its symbols too. */
static void
read_initial_tape (const char *text, GString *out, OgdenAlphabet *symbols)
{
  const char *mark = strstr (text, "$INITIAL_TAPE:"), *p = mark != NULL ? mark + strlen ("$INITIAL_TAPE:") : "";
  g_autofree char *tape = g_strdelimit (g_strstrip (g_strndup (p, strcspn (p, "\n"))), " ", '_');

  if (*tape == '\0' || strchr (tape, '*') != NULL)
    return;
  g_string_append_printf (out, "%%word %s\n", tape);
  for (p = tape; *p != '\0'; p = g_utf8_next_char (p))
    {
      g_autofree char *symbol = g_strndup (p, g_utf8_next_char (p) - p);

      ogden_alphabet_add (symbols, symbol);
    }
}

static char *
read_quintuples (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) out = g_string_new ("%turing\n");
  g_autoptr (GArray) lines = split_lines (text, G_MAXUINT, out);
  g_autoptr (OgdenAlphabet) states = ogden_alphabet_new (), symbols = ogden_alphabet_new ();
  gboolean move_is_last = count_moves (lines, TO) > count_moves (lines, MOVE), stars = FALSE;

  for (guint i = 0; i < lines->len; i++)
    {
      const Line *line = &g_array_index (lines, Line, i);
      char **f = line->fields;

      if (f != NULL && move_is_last)
        memcpy (f + WRITE, (char *[]){ f[3], f[4], f[2] }, 3 * sizeof *f);
      if (f == NULL || !is_move (f[MOVE]))
        {
          ogden_diagnostics_add (
              diagnostics, OGDEN_SEVERITY_ERROR, line->span,
              _ ("Write the state, the symbol that is read, the one that is written, L, R or S, and the next state."),
              _ ("This is not a valid transition."));
          return NULL;
        }
      for (guint k = 0; k < N_FIELDS; k++)
        if (g_str_equal (f[k], "*"))
          stars = TRUE;
        else if (k != MOVE)
          ogden_alphabet_add (k == FROM || k == TO ? states : symbols, f[k]);
    }
  if (stars && strstr (out->str, "%blank") == NULL)
    ogden_alphabet_add (symbols, "_");
  if (ogden_alphabet_find (states, "0") != OGDEN_NONE && strstr (out->str, "%start") == NULL)
    g_string_append (out, "%start 0\n");
  read_initial_tape (text, out, symbols);
  write_transitions (out, lines, states, symbols, stars, budget);
  return ogden_budget_check (budget, error) ? g_string_free (g_steal_pointer (&out), FALSE) : NULL;
}

const OgdenFileFormat ogden_format_quintuples = { "quintuples", N_ ("Turing machine in five columns"), detect,
                                                  read_quintuples };
