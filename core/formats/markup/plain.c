/* Takes the markup of LaTeX and Markdown off a short piece of text. */
#include "formats/markup/markup.h"
#include "notation/scan/source.h"

const char *
ogden_skip_group (const char *p, const char *end)
{
  char opener = *p, closer = opener == '{' ? '}' : ']';

  for (int depth = 0; p < end; p++)
    if (*p == '\\' && p + 1 < end)
      p++;
    else if ((depth += (*p == opener) - (*p == closer)) == 0)
      return p + 1;
  return end;
}

/* Commands that Ogden's own notation has no use for: what they show, and how many arguments show nothing. */
static const struct
{
  const char *names;
  const char *shown;
  guint n_hidden;
} commands[] = {
  { " leftarrow gets ", "←", 0 },
  { " leftrightarrow ", "↔", 0 },
  { " phi varphi Phi ", "φ", 0 },
  { " textbackslash backslash ", "\\", 0 },
  { " textasciicircum ", "^", 0 },
  { " textasciitilde ", "~", 0 },
  { " hline toprule midrule bottomrule centering bf it rm sc tt em small large textsc boldsymbol bm ensuremath "
    "underline ",
    "", 0 },
  { " cline cmidrule color textcolor cellcolor rowcolor phantom hphantom caption label hspace vspace end ", "", 1 },
  { " multicolumn multirow ", "", 2 },
};

static const char *
append_command (GString *out, const char *p, const char *end)
{
  const char *after = p + 1, *known_end;
  g_autofree char *key = NULL;
  gunichar c;

  while (after < end && g_ascii_isalpha (*after))
    after++;
  key = g_strdup_printf (" %.*s ", (int) (after - p - 1), p + 1);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (strstr (commands[i].names, key) != NULL)
      {
        g_string_append (out, commands[i].shown);
        for (guint k = 0; k < commands[i].n_hidden && after < end && *after == '{'; k++)
          after = ogden_skip_group (after, end);
        return after;
      }
  /* An unknown command stays, so that it is seen. */
  if (!ogden_find_latex_command (p, &known_end, &c))
    g_string_append_len (out, p, after - p);
  else if (c != 0)
    g_string_append_unichar (out, c);
  return after;
}

static const char *
append_escape (GString *out, const char *p)
{
  if (strchr (",;: \\", p[1]) != NULL)
    g_string_append_c (out, ' ');
  else if (p[1] >= '0' && p[1] <= '2') /* qtree's bar levels */
    g_string_append_len (out, "''", p[1] - '0');
  else if (strchr ("!()", p[1]) == NULL)
    g_string_append_c (out, p[1]);
  return p + 2;
}

char *
ogden_strip_markup (const char *start, const char *end, gboolean latex)
{
  GString *out = g_string_new (NULL);
  const char *dollar = memchr (start, '$', end - start);
  gboolean formula = dollar != NULL && memchr (dollar + 1, '$', end - dollar - 1) != NULL;
  gboolean grouping = latex || (formula && memchr (start, '\\', end - start) != NULL), subscript = FALSE;

  for (const char *p = start; p < end;)
    if (*p == '\\' && p + 1 < end && g_ascii_isalpha (p[1]))
      p = append_command (out, p, end);
    else if (*p == '\\' && p + 1 < end && (guchar) p[1] < 0x80)
      p = append_escape (out, p);
    else if (!latex && p + 1 < end && p[0] == '*' && p[1] == '*')
      p += 2;
    else
      {
        gunichar c = ogden_fold_character (g_utf8_get_char (p));
        gboolean brace = (c == '{' || c == '}') && (grouping || subscript || (p > start && p[-1] == '_'));

        subscript = brace ? c == '{' : subscript;
        if (c != 0 && !brace && !(c == '$' && formula) && !(c == '`' && !latex) && !(c == '^' && (latex || formula)))
          g_string_append_unichar (out, c == '\n' || (c == '~' && latex) ? ' ' : c);
        p = g_utf8_next_char (p);
      }
  return g_strstrip (g_string_free (out, FALSE));
}
