/* Reads the parser rules of ANTLR 4. Its lexer rules are terminals. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

static gboolean
is_token (const char *name)
{
  return g_unichar_isupper (g_utf8_get_char (name));
}

static void
skip_code_if (OgdenEbnf *ebnf, char opener)
{
  if (ogden_ebnf_peek (ebnf) == opener)
    ogden_ebnf_skip_code (ebnf);
}

/* The `left=` of `left=expr`, or the `args+=` of `args+=expr` */
static void
skip_label (OgdenEbnf *ebnf)
{
  if (ogden_ebnf_at_definition (ebnf, "=") || ogden_ebnf_at_definition (ebnf, "+="))
    {
      ogden_ebnf_take_name (ebnf);
      ogden_ebnf_take (ebnf, "+");
      ogden_ebnf_take (ebnf, "=");
    }
}

static OgdenTerm *
read_name (OgdenEbnf *ebnf)
{
  OgdenTerm *term = ogden_ebnf_read_name (ebnf);
  gboolean *reads_end = ebnf->reader;

  if (g_str_equal (term->name, "EOF"))
    {
      term->kind = OGDEN_TERM_SEQUENCE;
      *reads_end = TRUE;
    }
  else if (is_token (term->name))
    term->kind = OGDEN_TERM_TOKEN;
  skip_code_if (ebnf, '[');
  return term;
}

static OgdenTerm *
read_atom (OgdenEbnf *ebnf)
{
  char c = ogden_ebnf_peek (ebnf);
  const char *from = ebnf->p;

  if (c == '\'')
    return ogden_ebnf_read_literal (ebnf);
  if (ogden_ebnf_take (ebnf, "."))
    return ogden_ebnf_term (ebnf, OGDEN_TERM_ANY_TOKEN, from, NULL);
  if (!ogden_ebnf_take (ebnf, "("))
    return read_name (ebnf);
  if (ogden_ebnf_at_definition (ebnf, "{") && ogden_ebnf_take_word (ebnf, "options"))
    ogden_ebnf_skip_code (ebnf);
  ogden_ebnf_take (ebnf, ":");
  return ogden_ebnf_read_group (ebnf, ")");
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  const char *from = ebnf->p;
  OgdenTerm *atom, *term;

  if (strchr (";|)", *from) != NULL)
    return FALSE;
  if (*from == '{' || *from == '<')
    {
      ogden_ebnf_skip_code (ebnf);
      if (*from == '{' && ogden_ebnf_take (ebnf, "?"))
        ogden_ebnf_ignore_predicate (ebnf, from);
      return TRUE;
    }
  if (ogden_ebnf_take (ebnf, "#"))
    return ogden_ebnf_read_name (ebnf) != NULL;
  skip_label (ebnf);
  if (ogden_ebnf_take (ebnf, "~"))
    {
      term = ogden_ebnf_term (ebnf, OGDEN_TERM_ANY_TOKEN, from, NULL);
      atom = ogden_ebnf_except (ebnf, term, read_atom (ebnf));
    }
  else
    atom = read_atom (ebnf);
  skip_code_if (ebnf, '<');
  term = ogden_ebnf_read_repetition (ebnf, atom);
  /* A repetition that is not greedy has the same words. */
  if (term != atom)
    ogden_ebnf_take (ebnf, "?");
  return ogden_term_add (sequence, term);
}

/* All that matters of a lexer rule is whether it names a literal, as in PLUS : '+' ; */
static void
read_lexer_rule (OgdenEbnf *ebnf, const char *name)
{
  const char *literal = ogden_ebnf_peek (ebnf) == '\'' ? ogden_ebnf_read_quoted (ebnf) : NULL;

  if (literal != NULL && (ogden_ebnf_peek (ebnf) == ';' || *ebnf->p == '-' || *ebnf->p == '{'))
    g_hash_table_insert (ebnf->aliases, (gpointer) literal, (gpointer) name);
  for (char c = ogden_ebnf_peek (ebnf); c != ';' && c != '\0'; c = ogden_ebnf_peek (ebnf))
    if (c == '\'')
      ogden_ebnf_read_quoted (ebnf);
    else if (c == '{')
      ogden_ebnf_skip_code (ebnf);
    else if (c != '[')
      ogden_ebnf_skip_character (ebnf);
    else
      while (*ebnf->p != ']' && *ebnf->p != '\0')
        ogden_ebnf_read_character (ebnf);
}

/* Arguments, results, options and actions stand between the name of a rule and its colon. */
static void
skip_to_colon (OgdenEbnf *ebnf)
{
  for (char c = ogden_ebnf_peek (ebnf); c != ':' && c != '\0'; c = ogden_ebnf_peek (ebnf))
    if (c == '[' || c == '{')
      ogden_ebnf_skip_code (ebnf);
    else if (ogden_ebnf_take (ebnf, "@") || ogden_ebnf_take (ebnf, ",") || ogden_ebnf_take_word (ebnf, "throws"))
      ogden_ebnf_read_name (ebnf);
    else if (!ogden_ebnf_take_word (ebnf, "returns") && !ogden_ebnf_take_word (ebnf, "locals") &&
             !ogden_ebnf_take_word (ebnf, "options"))
      break;
  ogden_ebnf_expect (ebnf, ":");
}

/* The start is the first rule that reads EOF, or else the first rule. */
static void
read_rule (OgdenEbnf *ebnf)
{
  OgdenTerm *head = ogden_ebnf_read_name (ebnf);
  gboolean reads_end = FALSE;

  skip_to_colon (ebnf);
  ebnf->reader = &reads_end;
  if (is_token (head->name))
    read_lexer_rule (ebnf, head->name);
  else
    ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
  ebnf->reader = NULL;
  ogden_ebnf_expect (ebnf, ";");
  if (ebnf->start == NULL && reads_end)
    ebnf->start = head->name;
}

static gboolean
take_header (OgdenEbnf *ebnf)
{
  if (!ogden_ebnf_take_word (ebnf, "lexer"))
    ogden_ebnf_take_word (ebnf, "parser");
  return ogden_ebnf_take_word (ebnf, "grammar") && ogden_ebnf_take_name (ebnf) != NULL && ogden_ebnf_take (ebnf, ";");
}

/* `options {…}`, `tokens {…}`, `@parser::members {…}`, `catch […] {…}` */
static gboolean
skip_block (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;

  if (ogden_ebnf_take (ebnf, "@"))
    do
      ogden_ebnf_read_name (ebnf);
    while (ogden_ebnf_take (ebnf, "::"));
  else if (ogden_ebnf_at_definition (ebnf, "{"))
    ogden_ebnf_read_name (ebnf);
  else if (ogden_ebnf_take_word (ebnf, "catch"))
    skip_code_if (ebnf, '[');
  if (ebnf->p == from)
    return FALSE;
  skip_code_if (ebnf, '{');
  return TRUE;
}

/* A rule that others use is not the start, although it may end at EOF, as a statement may. */
static void
check_start (OgdenEbnf *ebnf)
{
  guint n_mentions = 0;

  for (guint i = 0; i < ebnf->terms->len; i++)
    n_mentions += g_strcmp0 (((OgdenTerm *) ebnf->terms->pdata[i])->name, ebnf->start) == 0;
  if (n_mentions > 1)
    ebnf->start = NULL;
}

static void
read_file (OgdenEbnf *ebnf)
{
  if (!take_header (ebnf))
    ebnf->p = ebnf->text;
  while (ogden_ebnf_peek (ebnf) != '\0')
    {
      const char *from = ebnf->p;

      if (ogden_ebnf_take_word (ebnf, "import"))
        {
          ogden_ebnf_skip_past (ebnf, ";");
          ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_WARNING, ogden_ebnf_span (ebnf, from), _ (OGDEN_NO_IMPORTS));
        }
      else if (ogden_ebnf_take_word (ebnf, "mode"))
        ogden_ebnf_skip_past (ebnf, ";");
      else if (!ogden_ebnf_take_word (ebnf, "fragment") && !skip_block (ebnf))
        read_rule (ebnf);
    }
  check_start (ebnf);
  if (ebnf->definitions.length == 0)
    ogden_ebnf_fail (ebnf, (OgdenSpan){ 0, 0 }, _ ("Open the parser grammar that goes with it."),
                     _ ("This file has only lexer rules, which Ogden reads as terminals."));
}

static const OgdenDialect dialect = {
  { "//" }, { { "/*", "*/" } }, "", "|", .has_escapes = TRUE, .read_term = read_term
};

static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);

  if (ogden_ebnf_at_definition (ebnf, ":"))
    return strchr (text, ';') != NULL && (strstr (text, "-> skip") != NULL || strstr (text, "-> channel") != NULL ||
                                          ogden_has_line_starting (text, "fragment "));
  return take_header (ebnf);
}

static char *
read_antlr (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_antlr = { "antlr", "ANTLR", detect, read_antlr };
