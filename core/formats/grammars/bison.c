/* Reads the files of Bison and Yacc, and rules from them without the rest. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

typedef struct
{
  GHashTable *tokens;
  GHashTable *aliases;
  OgdenTerm *with_action; /* the sequence that so far ends in an action */
} Reader;

static gboolean
is_quote (char c)
{
  return c == '"' || c == '\'';
}

/* A name, a character or a string. Only a string can be an alias, so a character never takes one's place. */
static OgdenTerm *
read_symbol (OgdenEbnf *ebnf)
{
  Reader *reader = ebnf->reader;
  char c = ogden_ebnf_peek (ebnf);
  OgdenTerm *term = is_quote (c) ? ogden_ebnf_read_literal (ebnf) : ogden_ebnf_read_name (ebnf);
  const char *token = c == '"' && term->name != NULL ? g_hash_table_lookup (reader->aliases, term->name) : NULL;

  if (term->name == NULL)
    {
      ogden_ebnf_fail (ebnf, term->span, NULL, _ ("A token cannot be empty."));
      term->name = "";
    }
  if (token != NULL)
    term->name = token;
  if (token != NULL || (!is_quote (c) && g_hash_table_contains (reader->tokens, term->name)))
    term->kind = OGDEN_TERM_TOKEN;
  return term;
}

/* `name:` or `name[label]:` */
static gboolean
at_rule (OgdenEbnf *ebnf)
{
  const char *start = ebnf->p;
  gboolean found = ogden_ebnf_take_name (ebnf) != NULL;

  if (found && ogden_ebnf_peek (ebnf) == '[')
    ogden_ebnf_skip_past (ebnf, "]");
  found = found && ogden_ebnf_peek (ebnf) == ':';
  ebnf->p = start;
  return found;
}

static gboolean
at_symbol (OgdenEbnf *ebnf)
{
  char c = ogden_ebnf_peek (ebnf);

  return is_quote (c) || ((g_unichar_isalpha (g_utf8_get_char (ebnf->p)) || c == '_') && !at_rule (ebnf));
}

/* An action that something follows is in the middle of its rule. */
static void
settle_action (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  Reader *reader = ebnf->reader;

  if (g_steal_pointer (&reader->with_action) == sequence)
    ogden_term_add (sequence, ogden_ebnf_term (ebnf, OGDEN_TERM_ACTION, ebnf->p, NULL));
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  Reader *reader = ebnf->reader;
  const char *from = ebnf->p;

  if (*from == '{')
    {
      settle_action (ebnf, sequence);
      ogden_ebnf_skip_code (ebnf);
      reader->with_action = sequence;
    }
  else if (ogden_ebnf_take (ebnf, "%?"))
    {
      ogden_ebnf_skip_code (ebnf);
      ogden_ebnf_ignore_predicate (ebnf, from);
    }
  else if (*from == '<' || *from == '[')
    ogden_ebnf_skip_code (ebnf);
  else if (ogden_ebnf_take_word (ebnf, "%prec"))
    sequence->level = read_symbol (ebnf);
  else if (ogden_ebnf_take (ebnf, "%dprec") || ogden_ebnf_take (ebnf, "%expect-rr") ||
           ogden_ebnf_take (ebnf, "%expect"))
    ebnf->p += strspn (ebnf->p, " \t0123456789");
  else if (at_symbol (ebnf))
    {
      settle_action (ebnf, sequence);
      ogden_term_add (sequence, read_symbol (ebnf));
    }
  else
    return ogden_ebnf_take (ebnf, "%empty") || ogden_ebnf_take (ebnf, "%merge") || ogden_ebnf_take (ebnf, "=");
  return TRUE;
}

/* Types and the numbers of tokens. */
static void
skip_attributes (OgdenEbnf *ebnf)
{
  for (char c = ogden_ebnf_peek (ebnf); c == '<' || c == ',' || g_ascii_isdigit (c); c = ogden_ebnf_peek (ebnf))
    if (c == '<')
      ogden_ebnf_skip_code (ebnf);
    else
      ebnf->p += strspn (ebnf->p, c == ',' ? "," : "0123456789xXabcdefABCDEF");
}

/* `"alias"` or `_("alias")` */
static void
read_alias (OgdenEbnf *ebnf, const char *token)
{
  Reader *reader = ebnf->reader;
  gboolean translated = ogden_ebnf_take (ebnf, "_(");

  if (ogden_ebnf_peek (ebnf) == '"')
    g_hash_table_insert (reader->aliases, (gpointer) ogden_ebnf_read_quoted (ebnf), (gpointer) token);
  if (translated)
    ogden_ebnf_expect (ebnf, ")");
}

/* The list after %token, or after %left and its like, which has a @level. */
static void
read_tokens (OgdenEbnf *ebnf, OgdenTerm *level)
{
  Reader *reader = ebnf->reader;

  for (skip_attributes (ebnf); at_symbol (ebnf); skip_attributes (ebnf))
    {
      OgdenTerm *token = read_symbol (ebnf);

      if (token->kind == OGDEN_TERM_NAME)
        g_hash_table_add (reader->tokens, (gpointer) token->name);
      skip_attributes (ebnf);
      if (level != NULL)
        ogden_term_add (level, token);
      else
        read_alias (ebnf, token->name);
    }
}

/* A declaration that says nothing about the grammar runs to the next one, or to a semicolon. */
static void
skip_declaration (OgdenEbnf *ebnf)
{
  for (char c = ogden_ebnf_peek (ebnf); c != '\0' && c != '%' && c != ';' && !at_rule (ebnf);
       c = ogden_ebnf_peek (ebnf))
    if (c == '{' || c == '<')
      ogden_ebnf_skip_code (ebnf);
    else if (is_quote (c))
      ogden_ebnf_read_quoted (ebnf);
    else if (ogden_ebnf_take_name (ebnf) == NULL)
      ogden_ebnf_skip_character (ebnf);
}

static void
read_declaration (OgdenEbnf *ebnf)
{
  const char *keyword = ogden_ebnf_read_name (ebnf)->name;

  for (OgdenAssociativity a = 0; a < OGDEN_N_ASSOCIATIVITIES; a++)
    if (g_str_equal (keyword, ogden_associativity_get_keyword (a)))
      {
        ogden_term_add (ebnf->levels, ogden_ebnf_term (ebnf, OGDEN_TERM_SEQUENCE, ebnf->p, NULL));
        ebnf->levels->last->min = a;
        read_tokens (ebnf, ebnf->levels->last);
      }
  if (g_str_equal (keyword, "token") || g_str_equal (keyword, "term"))
    read_tokens (ebnf, NULL);
  else if (g_str_equal (keyword, "start"))
    ebnf->start = ogden_ebnf_read_name (ebnf)->name;
  skip_declaration (ebnf);
}

static void
read_rule (OgdenEbnf *ebnf)
{
  OgdenTerm *head = ogden_ebnf_read_name (ebnf);

  if (ogden_ebnf_peek (ebnf) == '[')
    ogden_ebnf_skip_past (ebnf, "]");
  ogden_ebnf_expect (ebnf, ":");
  if (ebnf->failed)
    return;
  do
    {
      ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
      while (ogden_ebnf_take (ebnf, ";"))
        continue;
    }
  while (ogden_ebnf_take (ebnf, "|"));
}

/* A token may be declared after the rules that use it. */
static void
mark_tokens (OgdenEbnf *ebnf)
{
  Reader *reader = ebnf->reader;

  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      OgdenTerm *term = ebnf->terms->pdata[i];

      if (term->kind == OGDEN_TERM_NAME && g_hash_table_contains (reader->tokens, term->name))
        term->kind = OGDEN_TERM_TOKEN;
    }
}

static void
read_file (OgdenEbnf *ebnf)
{
  g_autoptr (GHashTable) tokens = g_hash_table_new (g_str_hash, g_str_equal),
                         aliases = g_hash_table_new (g_str_hash, g_str_equal);
  Reader reader = { tokens, aliases };

  ebnf->reader = &reader;
  g_hash_table_add (tokens, (gpointer) "error");
  /* The %% after the rules starts the epilogue, which is code. */
  while (ogden_ebnf_peek (ebnf) != '\0' && !(ebnf->definitions.length > 0 && g_str_has_prefix (ebnf->p, "%%")))
    if (g_str_has_prefix (ebnf->p, "%{"))
      ogden_ebnf_skip_past (ebnf, "%}");
    else if (ogden_ebnf_take (ebnf, "%%") || ogden_ebnf_take (ebnf, ";"))
      continue;
    else if (ogden_ebnf_take (ebnf, "%"))
      read_declaration (ebnf);
    else
      read_rule (ebnf);
  mark_tokens (ebnf);
  ebnf->reader = NULL;
}

static const OgdenDialect dialect = { { "//" }, { { "/*", "*/" } },  ".-",
                                      "|",      .has_escapes = TRUE, .read_term = read_term };

/* Rules alone are told by their actions: `{ $$ = $1; }`, `{ print (); }` */
static gboolean
has_action (const char *text)
{
  for (const char *p = strchr (text, '{'); p != NULL; p = strchr (p + 1, '{'))
    {
      g_autofree char *code = g_strndup (p, strcspn (p + 1, "{}") + 1);

      if (strstr (code, "$$") != NULL || strstr (code, "$1") != NULL || strstr (code, ");") != NULL)
        return TRUE;
    }
  return FALSE;
}

static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);
  gboolean declares = ogden_ebnf_peek (ebnf) == '%';

  if (!declares && !at_rule (ebnf))
    return FALSE;
  if (!ogden_has_line_starting (text, "%%") && !g_str_has_prefix (ebnf->p, "%{") && !has_action (text))
    return FALSE;
  /* LaTeX and Ogden's own settings start with % too. */
  read_file (ebnf);
  return ebnf->definitions.length > 0 || (ogden_has_line_starting (text, "%%") && strstr (text, "->") == NULL);
}

static char *
read_bison (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_bison = { "bison", "Bison", detect, read_bison };
