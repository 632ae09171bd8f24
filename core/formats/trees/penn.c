/* Reads a tree in round brackets, as the Penn Treebank and NLTK write it: (S (NP owls) (VP hoot)). */
#include "formats/trees/brackets.h"
#include "formats/trees/trees.h"

static const char *
skip_blanks (const char *p)
{
  while (g_unichar_isspace (g_utf8_get_char (p)))
    p = g_utf8_next_char (p);
  return p;
}

static const char *
skip_name (const char *p)
{
  while (*p != '\0' && *p != '(' && *p != ')' && !g_unichar_isspace (g_utf8_get_char (p)))
    p = g_utf8_next_char (p);
  return p;
}

/* Between trees. The files of the Treebank start with lines of *x*. */
static const char *
skip_comments (const char *p)
{
  for (p = skip_blanks (p); *p == '#' || *p == ';' || g_str_has_prefix (p, "//") || g_str_has_prefix (p, "*x*") ||
                            g_str_has_prefix (p, "```");)
    p = skip_blanks (strchrnul (p, '\n'));
  return p;
}

/* The Treebank puts a pair of brackets with no label round each tree. */
static const char *
skip_wrapper (const char *p)
{
  return *p == '(' && *skip_blanks (p + 1) == '(' ? skip_blanks (p + 1) : p;
}

/* Whether nothing but comments stands outside the brackets. */
static gboolean
is_all_in_brackets (const char *p)
{
  int depth = 0;

  for (const char *start = p; *p != '\0'; p = depth == 0 ? skip_comments (p + 1) : p + 1)
    {
      if (depth == 0 && *p != '(' && *p != ')')
        return FALSE;
      depth = MAX (0, depth + (*p == '(') - (*p == ')'));
      if (p[1] == '\0' && depth > 0)
        return strstr (start, "->") == NULL && strstr (start, "→") == NULL && strchr (start, '=') == NULL;
    }
  return TRUE;
}

/* (a + b), (A | B) and (a (b + c)) are expressions, and (p, a, Z) is part of a command. */
static gboolean
detect (const char *text)
{
  const char *first = skip_comments (text), *bracket = skip_wrapper (first), *label, *end, *next;

  if (*bracket != '(')
    return FALSE;
  label = skip_blanks (bracket + 1);
  end = skip_name (label);
  next = skip_blanks (end);
  if (!g_unichar_isalpha (g_utf8_get_char (label)) || strcspn (label, ",+*|") < (gsize) (end - label) || *next == ')' ||
      (next == end && *next != '(') || strpbrk (first, " \t") == NULL || !is_all_in_brackets (first))
    return FALSE;
  if (strchr ("+|*,", *next) != NULL || g_str_has_prefix (next, "∪") || g_str_has_prefix (next, "U "))
    return FALSE;
  return g_unichar_isupper (g_utf8_get_char (label)) || end - label > 3 ||
         (strpbrk (first, "+*|") == NULL && strstr (first, "∪") == NULL);
}

static char *
read_word (const char *start, const char *end)
{
  static const char *const escapes[][2] = { { "-LRB-", "(" }, { "-RRB-", ")" }, { "-LSB-", "[" },
                                            { "-RSB-", "]" }, { "-LCB-", "{" }, { "-RCB-", "}" } };
  g_autofree char *word = g_strndup (start, end - start);

  for (guint i = 0; i < G_N_ELEMENTS (escapes); i++)
    if (g_str_equal (word, escapes[i][0]))
      return g_strdup (escapes[i][1]);
  return g_steal_pointer (&word);
}

/* Returns the place after the bracket, label or word at @p. */
static const char *
read_item (OgdenBrackets *b, const char *p)
{
  const char *start = *p == '(' ? skip_blanks (p + 1) : p, *end = skip_name (start);
  g_autofree char *name = *p == '(' ? g_strndup (start, end - start) : read_word (start, end);

  if (*p == '(')
    ogden_brackets_open (b, p, name, FALSE);
  else if (*p == ')')
    ogden_brackets_close (b);
  else
    ogden_brackets_add_leaf (b, name);
  return *p == ')' ? p + 1 : end;
}

static char *
read_penn (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenBrackets) b = { text, diagnostics, g_string_new (NULL) };
  const char *first = skip_comments (text), *p = skip_wrapper (first);
  gboolean wrapped = p > first;

  if (*p != '(')
    return ogden_brackets_finish (&b, NULL);
  do
    {
      if (!ogden_budget_spend (budget, 50, error))
        return NULL;
      p = skip_blanks (read_item (&b, p));
    }
  while (*p != '\0' && b.open.length > 0);
  if (wrapped && *p == '\0')
    OGDEN_PUSH (b.open) = first - text;
  else if (wrapped && *p != ')')
    ogden_brackets_open (&b, first, "", FALSE);
  p = skip_comments (p + (wrapped && *p == ')'));
  if (*p != '\0' && *p != '(')
    ogden_diagnostics_add (diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ p - text, strchrnul (p, '\n') - text },
                           _ ("Remove this, or a closing bracket before it."),
                           _ ("Unexpected text after the end of the tree."));
  return ogden_brackets_finish (&b, *p != '\0' ? p : NULL);
}

const OgdenFileFormat ogden_format_penn = { "penn", "Penn Treebank", detect, read_penn };
