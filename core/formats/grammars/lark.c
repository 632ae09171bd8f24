/* Reads the rules of Lark. What its lexer matches is a terminal. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

static gboolean
is_token (const char *name)
{
  return g_unichar_isupper (g_utf8_get_char (name + strspn (name, "_")));
}

/* `name:`, `?name:`, `name.2:` or `name{x, y}:` */
static gboolean
at_rule (OgdenEbnf *ebnf)
{
  const char *start = ebnf->p;
  gboolean found;

  ebnf->p += strspn (ebnf->p, "!?");
  found = !g_ascii_isspace (*ebnf->p) && ogden_ebnf_take_name (ebnf) != NULL;
  if (found && *ebnf->p == '{')
    {
      ebnf->p += strcspn (ebnf->p, "}\n");
      ebnf->p += *ebnf->p == '}';
    }
  found = found && ebnf->p[strspn (ebnf->p, ".-0123456789 \t")] == ':';
  ebnf->p = start;
  return found;
}

/* It is named as it is written. */
static OgdenTerm *
read_pattern (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p++;

  while (*ebnf->p != '/' && *ebnf->p != '\0')
    ebnf->p += ebnf->p[0] == '\\' && ebnf->p[1] != '\0' ? 2 : 1;
  ogden_ebnf_expect (ebnf, "/");
  ebnf->p += strspn (ebnf->p, "imslux");
  return ogden_ebnf_term (ebnf, OGDEN_TERM_LITERAL, from,
                          g_string_chunk_insert_len (ebnf->names, from, ebnf->p - from));
}

static OgdenTerm *
read_atom (OgdenEbnf *ebnf)
{
  OgdenTerm *term;

  if (ogden_ebnf_take (ebnf, "("))
    return ogden_ebnf_read_group (ebnf, ")");
  if (ogden_ebnf_take (ebnf, "["))
    return ogden_ebnf_repeat (ebnf, ogden_ebnf_read_group (ebnf, "]"), 0, 1);
  if (*ebnf->p == '/')
    {
      term = read_pattern (ebnf);
      ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_HINT, term->span,
                         _ ("A regular expression in a rule is one terminal, which is typed as it is written here."));
      return term;
    }
  if (*ebnf->p == '"')
    {
      term = ogden_ebnf_read_literal (ebnf);
      if (*ebnf->p == 'i' && ogden_ebnf_take_word (ebnf, "i"))
        ogden_ebnf_ignore_case (ebnf, term);
      return term;
    }
  term = ogden_ebnf_read_name (ebnf);
  if (is_token (term->name))
    term->kind = OGDEN_TERM_TOKEN;
  else if (*ebnf->p == '{' && ogden_ebnf_take (ebnf, "{"))
    ogden_ebnf_read_arguments (ebnf, term, "}");
  return term;
}

static guint
read_count (OgdenEbnf *ebnf)
{
  if (!g_ascii_isdigit (ogden_ebnf_peek (ebnf)))
    ogden_ebnf_fail_here (ebnf, _ ("Expected a number."));
  return ogden_ebnf_read_number (ebnf, 10, 0);
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  OgdenTerm *term;

  if (strchr ("|)]},%", *ebnf->p) != NULL || at_rule (ebnf))
    return FALSE;
  if (ogden_ebnf_take (ebnf, "->"))
    return ogden_ebnf_read_name (ebnf) != NULL;
  term = read_atom (ebnf);
  if (ogden_ebnf_take (ebnf, "~"))
    {
      guint min = read_count (ebnf);

      term = ogden_ebnf_repeat (ebnf, term, min, ogden_ebnf_take (ebnf, "..") ? read_count (ebnf) : min);
    }
  else if (!at_rule (ebnf))
    term = ogden_ebnf_read_repetition (ebnf, term);
  return ogden_term_add (sequence, term);
}

/* All that matters of a terminal's definition is whether it names a literal, as in PLUS: "+" */
static void
read_terminal (OgdenEbnf *ebnf, const char *name)
{
  guint n_terms = ebnf->terms->len;
  GPtrArray *diagnostics = ebnf->diagnostics;
  guint n_messages = diagnostics != NULL ? diagnostics->len : 0;
  const OgdenTerm *body = ogden_ebnf_read_choice (ebnf), *only = body->first->first;

  if (body->first == body->last && only != NULL && only->next == NULL && only->kind == OGDEN_TERM_LITERAL)
    g_hash_table_insert (ebnf->aliases, (gpointer) only->name, (gpointer) name);
  g_ptr_array_set_size (ebnf->terms, (gint) n_terms);
  if (diagnostics != NULL && !ebnf->failed && diagnostics->len > n_messages)
    {
      g_ptr_array_set_size (diagnostics, (gint) n_messages);
      g_hash_table_remove_all (ebnf->said);
    }
}

static void
read_rule (OgdenEbnf *ebnf)
{
  OgdenTerm *head;

  ebnf->p += strspn (ebnf->p, "!?");
  head = ogden_ebnf_read_name (ebnf);
  if (ogden_ebnf_take (ebnf, "{"))
    ogden_ebnf_read_arguments (ebnf, head, "}");
  ebnf->p += strspn (ebnf->p, ".-0123456789");
  ogden_ebnf_expect (ebnf, ":");
  if (is_token (head->name))
    read_terminal (ebnf, head->name);
  else
    ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
  if (g_str_equal (head->name, "start"))
    ebnf->start = head->name;
}

static void
read_file (OgdenEbnf *ebnf)
{
  while (ogden_ebnf_peek (ebnf) != '\0')
    if (ogden_ebnf_take_word (ebnf, "%ignore"))
      read_terminal (ebnf, "");
    else if (ogden_ebnf_take_word (ebnf, "%import") || ogden_ebnf_take_word (ebnf, "%declare"))
      ogden_ebnf_skip_line (ebnf);
    else if (!ogden_ebnf_take_word (ebnf, "%extend") && !ogden_ebnf_take_word (ebnf, "%override"))
      read_rule (ebnf);
}

static const OgdenDialect dialect = {
  { "//", "#" }, .name_signs = "", .bars = "|", .has_escapes = TRUE, .read_term = read_term
};

/* Ogden's own notation reads `a: "x" a | "y"` alike, so that is left to it. */
static gboolean
needs_lark (const OgdenEbnf *ebnf)
{
  gboolean quotes = FALSE, tokens = FALSE, operators = FALSE;

  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      const OgdenTerm *term = ebnf->terms->pdata[i];

      quotes |= term->kind == OGDEN_TERM_LITERAL && ebnf->text[term->span.start] == '"';
      tokens |= term->kind == OGDEN_TERM_TOKEN && term->name[1] != '\0';
      operators |= term->kind == OGDEN_TERM_REPEAT;
    }
  /* `name{x}:` or `name.2:` */
  for (guint i = 0; i < ebnf->definitions.length; i++)
    if (ebnf->definitions.items[i].head->first != NULL || ebnf->text[ebnf->definitions.items[i].head->span.end] == '.')
      return TRUE;
  if (strstr (ebnf->text, ": /") != NULL && (quotes || tokens))
    return TRUE;
  return (quotes || tokens) &&
         (strstr (ebnf->text, " -> ") != NULL || strchr (ebnf->text, '~') != NULL ||
          (tokens && (ebnf->start != NULL || g_hash_table_size (ebnf->aliases) > 0 || (quotes && operators))));
}

static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);

  if (ogden_has_line_starting (text, "%import ") || ogden_has_line_starting (text, "%ignore ") ||
      ogden_has_line_starting (text, "%declare "))
    return TRUE;
  if (ogden_ebnf_peek (ebnf) == '\0' || !at_rule (ebnf))
    return FALSE;
  if (ogden_has_line_starting (text, "?") || ogden_has_line_starting (text, "!"))
    return TRUE;
  read_file (ebnf);
  return !ebnf->failed && ebnf->definitions.length > 0 && needs_lark (ebnf);
}

static char *
read_lark (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_lark = { "lark", "Lark", detect, read_lark };
