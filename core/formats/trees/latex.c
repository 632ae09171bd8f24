/* Reads the trees of two LaTeX packages: \Tree [.S [.A a ] b ] of qtree, and [S [A [a]] [b]] of forest. */
#include "formats/markup/markup.h"
#include "formats/trees/brackets.h"
#include "formats/trees/trees.h"

#define BLANKS " \t\n"

/* Past blanks and comments. */
static const char *
skip_gaps (const char *p)
{
  for (p += strspn (p, BLANKS); *p == '%';)
    {
      p = strchrnul (p, '\n');
      p += strspn (p, BLANKS);
    }
  return p;
}

/* The first of @stops that is outside braces, or the end of the text. */
static const char *
skip_until (const char *p, const char *stops)
{
  for (guint depth = 0; *p != '\0' && (depth > 0 || strchr (stops, *p) == NULL); p++)
    if (*p == '\\' && p[1] != '\0')
      p++;
    else
      depth += (*p == '{') - (*p == '}' && depth > 0);
  return p;
}

/* The first @command that is not in a comment, and that is not the start of a longer one. */
static const char *
find_command (const char *p, const char *command)
{
  for (; *(p += strcspn (p, "\\%/")) != '\0'; p++)
    if (g_str_has_prefix (p, command) && !g_ascii_isalpha (p[strlen (command)]))
      return p;
    else if (*p == '%' || (p[0] == '/' && p[1] == '/'))
      p = strchrnul (p, '\n') - 1;
    else if (*p == '\\' && p[1] != '\0')
      p++;
  return NULL;
}

static void
refuse_extra_bracket (OgdenBrackets *b, const char *p)
{
  if (*p == ']' || *p == '[')
    ogden_diagnostics_add (b->diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ p - b->text, p - b->text + 1 },
                           _ ("Remove this, or a closing bracket before it."),
                           _ ("Unexpected text after the end of the tree."));
}

static gboolean
detect_qtree (const char *text)
{
  const char *command = find_command (text, "\\Tree");

  return command != NULL && *skip_gaps (command + strlen ("\\Tree")) == '[';
}

static const char *
skip_qtree_word (const char *p)
{
  return skip_until (p, BLANKS "[]%");
}

/* \qroof{some words}.NP */
static const char *
read_roof (OgdenBrackets *b, const char *p)
{
  const char *words = p + strlen ("\\qroof"), *dot = skip_until (words, "." BLANKS), *end = skip_qtree_word (dot);
  g_autofree char *label = ogden_strip_markup (dot + (*dot == '.'), end, TRUE),
                  *leaves = ogden_strip_markup (words, dot, TRUE);

  ogden_brackets_open (b, p, label, TRUE);
  ogden_brackets_add_words (b, leaves);
  ogden_brackets_close (b);
  return end;
}

/* tikz-qtree names a node by \node(x){NP}; */
static char *
read_qtree_name (const char *p, const char **end)
{
  gboolean node = g_str_has_prefix (p, "\\node");
  const char *start = node ? skip_until (p, "{;") : p, *stop = node ? skip_until (start, ";") : skip_qtree_word (p);

  *end = stop + (node && *stop == ';');
  return ogden_strip_markup (start, stop, TRUE);
}

static const char *
read_qtree_item (OgdenBrackets *b, const char *p)
{
  g_autofree char *name = NULL;
  const char *end = p + 1;

  if (g_str_has_prefix (p, "\\qroof{"))
    return read_roof (b, p);
  if (g_str_has_prefix (p, "\\edge"))
    {
      end = skip_until (p, ";");
      return end + (*end == ';');
    }
  if (*p == '!' && p[1] != '\0' && strchr ("\\{", p[1]) != NULL)
    return skip_qtree_word (p);
  if (*p == '[')
    {
      const char *dot = skip_gaps (p + 1);

      name = *dot == '.' ? read_qtree_name (dot + 1, &end) : g_strdup ("");
      ogden_brackets_open (b, p, name, g_str_has_prefix (skip_gaps (end), "\\edge[roof]"));
    }
  else if (*p == ']')
    {
      ogden_brackets_close (b);
      /* The label may be repeated here. */
      end = p[1] == '.' ? skip_qtree_word (p + 1) : end;
    }
  else
    {
      name = read_qtree_name (p, &end);
      ogden_brackets_add_words (b, name);
    }
  return end;
}

typedef const char *(*ReadItem) (OgdenBrackets *b, const char *p);

/* The tree after the first @command, or else at the first bracket. */
static char *
read_tree (const char *text, const char *command, ReadItem read_item, GPtrArray *diagnostics, OgdenBudget *budget,
           GError **error)
{
  g_auto (OgdenBrackets) b = { text, diagnostics, g_string_new (NULL) };
  const char *p = find_command (text, command);

  for (p = skip_until (p != NULL ? p : text, "[%"); *p == '%';)
    p = skip_until (skip_gaps (p), "[%");
  while (*p != '\0' && (b.out->len == 0 || b.open.length > 0))
    {
      if (!ogden_budget_spend (budget, 100, error))
        return NULL;
      p = skip_gaps (read_item (&b, p));
    }
  refuse_extra_bracket (&b, p);
  return ogden_brackets_finish (&b, find_command (p, command));
}

static char *
read_qtree (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  return read_tree (text, "\\Tree", read_qtree_item, diagnostics, budget, error);
}

/* Without its environment, only options tell forest from Ogden's own brackets. */
static gboolean
detect_forest (const char *text)
{
  const char *p = skip_gaps (text), *last = strrchr (p, ']');

  if (find_command (text, "\\begin{forest}") != NULL)
    return TRUE;
  return *p == '[' && last != NULL && *skip_gaps (last + 1) == '\0' &&
         g_regex_match_simple (
             "\\[[^\\[\\]\\s,\"']++,\\s*+(?:(?:draw|roof|circle|phantom|baseline|no edge)\\s*+[,\\[\\]]|"
             "(?:name|tier|fill|edge|edge label|for tree|align|calign|label|[ls] sep)\\s*+=)",
             p, G_REGEX_RAW, 0);
}

static gboolean
has_roof (const char *options, const char *end)
{
  g_autofree char *list = g_strndup (options, end - options);

  return strstr (list, "roof") != NULL || strstr (list, "triangle") != NULL;
}

/* A node with no children is a leaf. A roof over it makes a triangle of its parent. */
static const char *
read_forest_item (OgdenBrackets *b, const char *p)
{
  const char *start, *options, *end;
  g_autofree char *name = NULL;

  if (*p == ']')
    ogden_brackets_close (b);
  /* What stands between nodes is code for TikZ. */
  if (*p != '[')
    return skip_until (p + (*p == ']'), b->open.length > 0 ? "[]%" : "[]%\\" BLANKS);
  start = skip_gaps (p + 1);
  options = skip_until (start, ",[]%");
  for (end = skip_until (options, "[]%"); *end == '%';)
    end = skip_until (skip_gaps (end), "[]%");
  name = ogden_strip_markup (start, options, TRUE);
  if (*end != ']' || b->open.length == 0)
    {
      const char *child = *end == '[' ? skip_until (end + 1, ",[]") : end, *child_end = skip_until (child, "[]");

      ogden_brackets_open (b, p, name, *child_end == ']' && has_roof (child, child_end));
      return end;
    }
  (has_roof (options, end) ? ogden_brackets_add_words : ogden_brackets_add_leaf) (b, name);
  return end + 1;
}

static char *
read_forest (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  return read_tree (text, "\\begin{forest}", read_forest_item, diagnostics, budget, error);
}

const OgdenFileFormat ogden_format_qtree = { "qtree", "qtree", detect_qtree, read_qtree };
const OgdenFileFormat ogden_format_forest = { "forest", "forest", detect_forest, read_forest };
