/* Reads the grammars of nearley. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

/* What @builtin "whitespace.ne" and "number.ne" provide. */
static const char built_in[] = "_ -> wschar:*  __ -> wschar:+  wschar -> [ \\t\\n]\n"
                               "unsigned_int -> [0-9]:+  int -> [-+]:? unsigned_int\n"
                               "unsigned_decimal -> unsigned_int (\".\" unsigned_int):?\n"
                               "decimal -> \"-\":? unsigned_decimal  percentage -> decimal \"%\"\n"
                               "jsonfloat -> decimal ([eE] int):?\n";

/* `name ->` or `name[x, y] ->` */
static gboolean
at_rule (OgdenEbnf *ebnf)
{
  const char *start = ebnf->p;
  gboolean found = ogden_ebnf_take_name (ebnf) != NULL;

  if (found && *ebnf->p == '[')
    {
      ebnf->p += strcspn (ebnf->p, "]\n");
      ebnf->p += *ebnf->p == ']';
    }
  if (found && strchr ("-=", ogden_ebnf_peek (ebnf)) != NULL)
    ebnf->p += strspn (ebnf->p, "-=");
  found = found && *ebnf->p == '>';
  ebnf->p = start;
  return found;
}

static OgdenTerm *
read_name (OgdenEbnf *ebnf)
{
  OgdenTerm *term = ogden_ebnf_read_name (ebnf);

  if (g_str_equal (term->name, "null"))
    term->kind = OGDEN_TERM_SEQUENCE;
  else if (*ebnf->p == '[' && ogden_ebnf_take (ebnf, "["))
    ogden_ebnf_read_arguments (ebnf, term, "]");
  return term;
}

static OgdenTerm *
read_atom (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  OgdenTerm *term;

  if (ogden_ebnf_take (ebnf, "("))
    return ogden_ebnf_read_group (ebnf, ")");
  if (ogden_ebnf_take (ebnf, "."))
    return ogden_ebnf_letters (ebnf, from, 0, OGDEN_LAST_LETTER);
  if (*from == '[')
    return ogden_ebnf_read_class (ebnf);
  if (*from == '"')
    {
      term = ogden_ebnf_read_literal (ebnf);
      if (*ebnf->p == 'i' && ogden_ebnf_take_word (ebnf, "i"))
        ogden_ebnf_ignore_case (ebnf, term);
      return term;
    }
  ebnf->p += *from == '%' || *from == '$';
  term = read_name (ebnf);
  if (*from == '%')
    term->kind = OGDEN_TERM_TOKEN;
  return term;
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  const char *from = ebnf->p;
  OgdenTerm *term;

  if (strchr ("|)],@", *from) != NULL || at_rule (ebnf))
    return FALSE;
  if (g_str_has_prefix (from, "{%"))
    {
      ogden_ebnf_skip_past (ebnf, "%}");
      if (g_strstr_len (from, ebnf->p - from, "reject") != NULL)
        ogden_ebnf_ignore_predicate (ebnf, from);
      return TRUE;
    }
  term = read_atom (ebnf);
  return ogden_term_add (sequence, ogden_ebnf_take (ebnf, ":") ? ogden_ebnf_read_repetition (ebnf, term) : term);
}

static void
read_setting (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  gboolean includes = g_str_has_prefix (from, "@include");

  if (g_str_has_prefix (from, "@{%"))
    ogden_ebnf_skip_past (ebnf, "%}");
  else
    ogden_ebnf_skip_line (ebnf);
  if (includes)
    ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_WARNING, ogden_ebnf_span (ebnf, from), _ (OGDEN_NO_IMPORTS));
}

static void
read_rules (OgdenEbnf *ebnf)
{
  while (ogden_ebnf_peek (ebnf) != '\0')
    if (*ebnf->p == '@')
      read_setting (ebnf);
    else
      {
        OgdenTerm *head = read_name (ebnf);

        ogden_ebnf_peek (ebnf);
        ebnf->p += strspn (ebnf->p, "-=");
        ogden_ebnf_expect (ebnf, ">");
        ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
      }
}

static void
read_file (OgdenEbnf *ebnf)
{
  read_rules (ebnf);
  if (ogden_has_line_starting (ebnf->text, "@builtin"))
    ogden_ebnf_add_built_in (ebnf, built_in, read_rules);
}

static const OgdenDialect dialect = {
  { "#" }, .name_signs = "?+", .bars = "|", .has_escapes = TRUE, .read_term = read_term
};

static gboolean
needs_nearley (const OgdenEbnf *ebnf)
{
  gboolean quotes = FALSE, own_signs = FALSE;

  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      const OgdenTerm *term = ebnf->terms->pdata[i];

      quotes |= term->kind == OGDEN_TERM_LITERAL;
      own_signs |= term->kind == OGDEN_TERM_SEQUENCE && term->name != NULL;
      if (term->kind == OGDEN_TERM_REPEAT && (term->first->kind != OGDEN_TERM_NAME || quotes))
        return TRUE;
      own_signs |= term->kind == OGDEN_TERM_REPEAT || (term->kind == OGDEN_TERM_NAME && term->first != NULL);
    }
  return quotes && own_signs;
}

static gboolean
detect (const char *text)
{
  static const char *const settings[] = { "@{%", "@builtin", "@include", "@lexer", "@preprocessor" };
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);

  ogden_ebnf_peek (ebnf);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    if (g_str_has_prefix (ebnf->p, settings[i]))
      return TRUE;
  if (!at_rule (ebnf))
    return FALSE;
  if (strstr (text, "{%") != NULL && strstr (text, "%}") != NULL)
    return TRUE;
  read_rules (ebnf);
  return !ebnf->failed && needs_nearley (ebnf);
}

static char *
read_nearley (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_nearley = { "nearley", "nearley", detect, read_nearley };
