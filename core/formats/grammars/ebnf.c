/* Reads EBNF in the spellings of ISO 14977, of the W3C and of Wirth. Published grammars mix them, so one reader takes
 * all three. It reads twice, since the defined names tell `odd bit` from two names, and `[sign]` from a class. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"
#include "notation/scan/source.h"

#define MAX_WORDS_IN_NAME 8

typedef struct
{
  GHashTable *defined; /* by the first reading; empty during it */
  gboolean has_long_names;
  gboolean has_commas;
  gboolean has_terminators;
  gboolean is_w3c;        /* its rules have ::= */
  gboolean is_stated;     /* by %notation ebnf */
  gboolean has_own_signs; /* it has something that Ogden's own notation lacks */
} Reader;

static gboolean
is_quote (char c)
{
  return c == '"' || c == '\'';
}

/* Words on one line, with single spaces between them. At most @max_words are read. */
static const char *
take_words (OgdenEbnf *ebnf, guint max_words)
{
  g_autoptr (GString) words = g_string_new (ogden_ebnf_take_name (ebnf));

  for (guint n = 1; words->len > 0 && n < max_words; n++)
    {
      const char *word = ebnf->p;

      while (*word != '\n' && g_unichar_isspace (g_utf8_get_char (word)))
        word = g_utf8_next_char (word);
      if (g_unichar_isalpha (g_utf8_get_char (word)))
        g_string_append_printf (words, " %s", ogden_ebnf_take_name (ebnf));
      else if (g_ascii_isdigit (*word))
        {
          ebnf->p = word + strspn (word, "0123456789-");
          g_string_append_len (g_string_append_c (words, ' '), word, ebnf->p - word);
        }
      else
        break;
    }
  return words->len > 0 && !ebnf->failed ? g_string_chunk_insert_const (ebnf->names, words->str) : NULL;
}

static const char *
take_angled (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  gsize length = strcspn (from + 1, "<>\n");

  if (length == 0 || from[length + 1] != '>')
    return NULL;
  ebnf->p += length + 2;
  return g_string_chunk_insert_len (ebnf->names, from + 1, (gssize) length);
}

/* The left side and its sign, after a number such as [12a] that the W3C gives rules. NULL if none comes next. */
static OgdenTerm *
take_head (OgdenEbnf *ebnf, guint max_words)
{
  Reader *reader = ebnf->reader;
  const char *start = ebnf->p, *from, *name;
  gboolean numbered =
      start[0] == '[' && g_ascii_isdigit (start[1]) && start[strspn (start + 1, "0123456789abc") + 1] == ']';

  if (numbered)
    ogden_ebnf_skip_past (ebnf, "]");
  ogden_ebnf_peek (ebnf);
  from = ebnf->p;
  name = *from == '<' ? take_angled (ebnf) : take_words (ebnf, max_words);
  if (name != NULL && (ogden_ebnf_take (ebnf, "::=") || ogden_ebnf_take (ebnf, ":=") || ogden_ebnf_take (ebnf, "=")))
    {
      reader->is_w3c = ebnf->p[-2] == ':';
      reader->has_own_signs |= numbered || (*from != '<' && strchr (name, ' ') != NULL && strlen (name) > 5);
      return ogden_ebnf_term (ebnf, OGDEN_TERM_NAME, from, name);
    }
  ebnf->p = start;
  return NULL;
}

static gboolean
at_rule (OgdenEbnf *ebnf)
{
  const char *start = ebnf->p, *before = start;
  gboolean found;

  while (before > ebnf->text && (before[-1] == ' ' || before[-1] == '\t'))
    before--;
  found = take_head (ebnf, before > ebnf->text && before[-1] == '\n' ? MAX_WORDS_IN_NAME : 1) != NULL;
  ebnf->p = start;
  return found;
}

/* The most words that are a defined name. Else one, or all of them where commas separate names. */
static OgdenTerm *
read_name (OgdenEbnf *ebnf)
{
  Reader *reader = ebnf->reader;
  const char *from = ebnf->p, *name = *from == '<' ? take_angled (ebnf) : NULL;

  for (guint n = MAX_WORDS_IN_NAME; name == NULL && n > 0 && reader->has_long_names; n--)
    {
      name = take_words (ebnf, n);
      if (name == NULL || !g_hash_table_contains (reader->defined, name))
        {
          name = NULL;
          ebnf->p = from;
        }
    }
  if (name == NULL)
    name = take_words (ebnf, reader->has_commas ? MAX_WORDS_IN_NAME : 1);
  if (name == NULL)
    return ogden_ebnf_read_name (ebnf);
  return ogden_ebnf_term (ebnf,
                          ogden_name_is_empty_word (name) && !g_hash_table_contains (reader->defined, name)
                              ? OGDEN_TERM_SEQUENCE
                              : OGDEN_TERM_NAME,
                          from, name);
}

/* [^<&], [#x20-#x7E], [a-z] and [eE], but not [sign], ["-"] or [ a b ] */
static gboolean
at_class (const OgdenEbnf *ebnf)
{
  const Reader *reader = ebnf->reader;
  g_autofree char *inside = g_strndup (ebnf->p + 1, strcspn (ebnf->p + 1, "[]\n"));
  gsize length = strlen (inside);

  if (inside[0] == '^' || g_str_has_prefix (inside, "#x") ||
      (length >= 3 && inside[1] == '-' && g_ascii_isalnum (inside[0]) && strchr (inside, ' ') == NULL &&
       !g_hash_table_contains (reader->defined, inside)))
    return TRUE;
  if (!reader->is_w3c || length == 0 || strchr (inside, ' ') != NULL || g_hash_table_contains (reader->defined, inside))
    return FALSE;
  return !(inside[0] == '<' && length > 2) && !(is_quote (inside[0]) && strchr (inside + 1, inside[0]) != NULL);
}

/* `? any letter ?` says in words what a terminal is. */
static OgdenTerm *
read_special (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  char *words;

  ogden_ebnf_skip_past (ebnf, "?");
  words = g_strstrip (g_string_chunk_insert_len (ebnf->names, from + 1, ebnf->failed ? 0 : ebnf->p - from - 2));
  return ogden_ebnf_term (ebnf, OGDEN_TERM_NAME, from, *words != '\0' ? words : "?");
}

static OgdenTerm *
read_primary (OgdenEbnf *ebnf)
{
  Reader *reader = ebnf->reader;
  char c = ogden_ebnf_peek (ebnf);
  const char *from = ebnf->p;

  reader->has_own_signs |= c == '?' || c == '#' || g_str_has_prefix (from, "\"\"\"\"") ||
                           g_str_has_prefix (from, "[^") || g_str_has_prefix (from, "[#x");
  if (ogden_ebnf_take (ebnf, "\"\"\"\""))
    return ogden_ebnf_term (ebnf, OGDEN_TERM_LITERAL, from, "\"");
  if (is_quote (c))
    return ogden_ebnf_read_literal (ebnf);
  if (c == '?')
    return read_special (ebnf);
  if (ogden_ebnf_take (ebnf, "#x"))
    {
      guint code = ogden_ebnf_read_number (ebnf, 16, OGDEN_NONE);

      return ogden_ebnf_letters (ebnf, from, code, code);
    }
  if (c == '[' && at_class (ebnf))
    return ogden_ebnf_read_class (ebnf);
  if (ogden_ebnf_take (ebnf, "["))
    return ogden_ebnf_repeat (ebnf, ogden_ebnf_read_group (ebnf, "]"), 0, 1);
  if (ogden_ebnf_take (ebnf, "("))
    return ogden_ebnf_read_group (ebnf, ")");
  if (ogden_ebnf_take (ebnf, "{"))
    return ogden_ebnf_repeat (ebnf, ogden_ebnf_read_group (ebnf, "}"), 0, OGDEN_UNBOUNDED);
  return read_name (ebnf);
}

/* A primary, with `3 *` before it or with ?, * or + after it. */
static OgdenTerm *
read_factor (OgdenEbnf *ebnf)
{
  Reader *reader = ebnf->reader;
  guint count = g_ascii_isdigit (ogden_ebnf_peek (ebnf)) ? ogden_ebnf_read_number (ebnf, 10, 0) : OGDEN_NONE;
  OgdenTerm *term;

  if (count != OGDEN_NONE)
    {
      reader->has_own_signs = TRUE;
      ogden_ebnf_expect (ebnf, "*");
      return ogden_ebnf_repeat (ebnf, read_primary (ebnf), count, count);
    }
  term = read_primary (ebnf);
  return ogden_ebnf_read_repetition (ebnf, term);
}

/* The W3C notes constraints on rules as in [ WFC: Element Type Match ]. */
static gboolean
at_constraint (const char *p)
{
  const char *word = p + 1 + strspn (p + 1, " ");

  return *p == '[' && (g_ascii_strncasecmp (word, "wfc:", 4) == 0 || g_ascii_strncasecmp (word, "vc:", 3) == 0);
}

static gboolean
at_end_of_sequence (OgdenEbnf *ebnf)
{
  return strchr ("|!/)]};.", ogden_ebnf_peek (ebnf)) != NULL || at_rule (ebnf);
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  Reader *reader = ebnf->reader;
  const char *from = ebnf->p;
  OgdenTerm *term;

  if (at_end_of_sequence (ebnf))
    return FALSE;
  if (ogden_ebnf_take (ebnf, ","))
    {
      reader->has_commas = TRUE;
      return TRUE;
    }
  if (at_constraint (from))
    {
      ogden_ebnf_skip_past (ebnf, "]");
      ogden_ebnf_ignore_predicate (ebnf, from);
      return TRUE;
    }
  term = read_factor (ebnf);
  if (ogden_ebnf_take (ebnf, "-"))
    {
      reader->has_own_signs = TRUE;
      /* ISO writes “one or more” as { x }-, which excepts the empty word. */
      if (term->kind == OGDEN_TERM_REPEAT && (at_end_of_sequence (ebnf) || *ebnf->p == ','))
        term->min = 1;
      else
        term = ogden_ebnf_except (ebnf, term, read_factor (ebnf));
    }
  return ogden_term_add (sequence, term);
}

static const OgdenDialect dialect = {
  { "//" }, { { "/*", "*/" }, { "(*", "*)" } }, "-", "|!/", .read_term = read_term
};

static void
read_rules (OgdenEbnf *ebnf, Reader *reader)
{
  ebnf->reader = reader;
  reader->is_stated = ogden_ebnf_take (ebnf, "%notation ebnf");
  while (ogden_ebnf_peek (ebnf) != '\0')
    {
      OgdenTerm *head = take_head (ebnf, MAX_WORDS_IN_NAME);

      if (head == NULL)
        ogden_ebnf_fail_here (ebnf, _ ("Expected a rule, such as name = \"a\" | \"b\"."));
      else
        ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
      if (ogden_ebnf_take (ebnf, ";") || ogden_ebnf_take (ebnf, "."))
        reader->has_terminators = TRUE;
    }
  ebnf->reader = NULL;
}

static void
read_twice (OgdenEbnf *ebnf, Reader *reader)
{
  g_autoptr (OgdenEbnf) first = ogden_ebnf_new (&dialect, ebnf->text, NULL, ebnf->budget);

  read_rules (first, reader);
  for (guint i = 0; i < first->definitions.length; i++)
    {
      const char *name = first->definitions.items[i].head->name;

      g_hash_table_add (reader->defined, g_string_chunk_insert (ebnf->names, name));
      reader->has_long_names |= strchr (name, ' ') != NULL;
    }
  reader->has_own_signs = FALSE;
  read_rules (ebnf, reader);
}

/* Ogden's own notation reads EBNF whose terminals are all in quotes. With a bare token, such as NAME, it takes the
 * brackets for terminals, which a sign that only EBNF has rules out. */
static gboolean
needs_ebnf (const OgdenEbnf *ebnf, const Reader *reader)
{
  gboolean quotes = FALSE, operators = FALSE, tokens = FALSE, own_signs = reader->has_own_signs;

  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      const OgdenTerm *term = ebnf->terms->pdata[i];
      char first = ebnf->text[term->span.start];
      gboolean bare =
          term->kind == OGDEN_TERM_NAME && first != '<' && !g_hash_table_contains (reader->defined, term->name);

      quotes |= term->kind == OGDEN_TERM_LITERAL || (term->kind == OGDEN_TERM_LETTERS && first == '#');
      operators |= term->kind == OGDEN_TERM_REPEAT;
      own_signs |= (bare && strchr (term->name, '-') != NULL) || (term->kind == OGDEN_TERM_LETTERS && is_quote (first));
      tokens |= bare && strlen (term->name) > 1 && (reader->has_terminators || g_ascii_isupper (term->name[1]));
    }
  if (strstr (ebnf->text, "(*") != NULL && strstr (ebnf->text, "*)") != NULL)
    own_signs = TRUE;
  if (strstr (ebnf->text, "/*") != NULL && strstr (ebnf->text, "*/") != NULL)
    own_signs = TRUE;
  if (strstr (ebnf->text, "[^") != NULL)
    quotes = TRUE;
  return (quotes || reader->is_stated) &&
         (own_signs || (tokens && !reader->is_stated && (operators || reader->has_commas)));
}

static gboolean
detect (const char *text)
{
  g_autoptr (GHashTable) defined = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);
  Reader reader = { defined };

  read_twice (ebnf, &reader);
  /* After an error only a comment at the top, or several good rules, tell what was meant. */
  if (ebnf->failed)
    return ebnf->definitions.length > 0 && (g_str_has_prefix (text + strspn (text, " \t\n"), "(*") ||
                                            (ebnf->definitions.length > 3 && needs_ebnf (ebnf, &reader)));
  return needs_ebnf (ebnf, &reader);
}

static char *
read_ebnf (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (GHashTable) defined = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_twice (ebnf, &(Reader){ defined });
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_ebnf = { "ebnf", "EBNF", detect, read_ebnf };
