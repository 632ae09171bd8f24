/* The words and signs of a grammar file, and the messages about them. */
#include "formats/ebnf/ebnf.h"

OgdenSpan
ogden_ebnf_span (const OgdenEbnf *ebnf, const char *from)
{
  return (OgdenSpan){ from - ebnf->text, ebnf->p - ebnf->text };
}

static void
stop (OgdenEbnf *ebnf)
{
  ebnf->failed = TRUE;
  ebnf->p += strlen (ebnf->p);
}

void
ogden_ebnf_fail (OgdenEbnf *ebnf, OgdenSpan span, const char *advice, const char *message)
{
  if (!ebnf->failed && ebnf->diagnostics != NULL)
    ogden_diagnostics_add (ebnf->diagnostics, OGDEN_SEVERITY_ERROR, span, advice, "%s", message);
  stop (ebnf);
}

static const char *
skip_name (const OgdenEbnf *ebnf, const char *p)
{
  const char *start = p;

  while (*p == '_' || g_unichar_isalpha (g_utf8_get_char (p)) ||
         (p > start && *p != '\0' && !g_str_has_prefix (p, "->") &&
          (g_unichar_isalnum (g_utf8_get_char (p)) || strchr (ebnf->dialect->name_signs, *p) != NULL)))
    p = g_utf8_next_char (p);
  return p;
}

void
ogden_ebnf_fail_here (OgdenEbnf *ebnf, const char *advice)
{
  gboolean at_end = ogden_ebnf_peek (ebnf) == '\0';
  const char *end = at_end ? ebnf->p : MAX (skip_name (ebnf, ebnf->p), g_utf8_next_char (ebnf->p));
  g_autofree char *found = g_strndup (ebnf->p, end - ebnf->p);
  g_autofree char *message = at_end ? g_strdup (_ ("The text ends in the middle of a rule."))
                                    : g_strdup_printf (_ ("Unexpected “%s”."), found);

  ogden_ebnf_fail (ebnf, (OgdenSpan){ ebnf->p - ebnf->text, end - ebnf->text }, advice, message);
}

static void
fail_unclosed (OgdenEbnf *ebnf, const char *opener, const char *closer)
{
  g_autofree char *message = g_strdup_printf (_ ("This is never closed by “%s”."), closer);

  ogden_ebnf_fail (ebnf, (OgdenSpan){ opener - ebnf->text, opener + 1 - ebnf->text }, NULL, message);
}

void
ogden_ebnf_remark (OgdenEbnf *ebnf, OgdenSeverity severity, OgdenSpan span, const char *message)
{
  if (ebnf->diagnostics != NULL && !ebnf->failed && g_hash_table_add (ebnf->said, g_strdup (message)))
    ogden_diagnostics_add (ebnf->diagnostics, severity, span, NULL, "%s", message);
}

void
ogden_ebnf_ignore_predicate (OgdenEbnf *ebnf, const char *from)
{
  ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_WARNING, ogden_ebnf_span (ebnf, from),
                     _ ("A semantic predicate is not context-free. Predicates are ignored, so the grammar may derive "
                        "more words here than its own parser accepts."));
}

void
ogden_ebnf_ignore_case (OgdenEbnf *ebnf, const OgdenTerm *literal)
{
  for (const char *p = literal->name; p != NULL && *p != '\0'; p++)
    if (g_ascii_isalpha (*p))
      ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_HINT, literal->span,
                         _ ("Strings like this match in capitals and in small letters. Ogden takes each as it is "
                            "written."));
}

gboolean
ogden_ebnf_spend (OgdenEbnf *ebnf, guint64 work)
{
  if (!ebnf->failed && !ogden_budget_spend (ebnf->budget, work, &ebnf->error))
    stop (ebnf);
  return !ebnf->failed;
}

void
ogden_ebnf_skip_character (OgdenEbnf *ebnf)
{
  if (*ebnf->p != '\0')
    ebnf->p = g_utf8_next_char (ebnf->p);
}

void
ogden_ebnf_skip_line (OgdenEbnf *ebnf)
{
  ebnf->p = strchrnul (ebnf->p, '\n');
}

void
ogden_ebnf_skip_past (OgdenEbnf *ebnf, const char *closer)
{
  const char *end = *ebnf->p != '\0' ? strstr (ebnf->p + 1, closer) : NULL;

  if (end != NULL)
    ebnf->p = end + strlen (closer);
  else
    fail_unclosed (ebnf, ebnf->p, closer);
}

static gboolean
starts_with (const char *p, const char *sign)
{
  return sign != NULL && *p == *sign && strncmp (p, sign, strlen (sign)) == 0;
}

static gboolean
skip_comment (OgdenEbnf *ebnf)
{
  const OgdenDialect *dialect = ebnf->dialect;
  const char *start = ebnf->p;

  for (guint i = 0; ebnf->p == start && i < G_N_ELEMENTS (dialect->line_comments); i++)
    if (starts_with (start, dialect->line_comments[i]))
      ogden_ebnf_skip_line (ebnf);
  for (guint i = 0; ebnf->p == start && i < G_N_ELEMENTS (dialect->block_comments); i++)
    if (starts_with (start, dialect->block_comments[i][0]))
      {
        ebnf->p++;
        ogden_ebnf_skip_past (ebnf, dialect->block_comments[i][1]);
      }
  if (ebnf->p == start && starts_with (start, "```"))
    ogden_ebnf_skip_line (ebnf);
  return ebnf->p > start;
}

char
ogden_ebnf_peek (OgdenEbnf *ebnf)
{
  if (ebnf->failed)
    stop (ebnf);
  do
    while (g_ascii_isspace (*ebnf->p) || starts_with (ebnf->p, "\\\n") || starts_with (ebnf->p, "\uFEFF") ||
           ((guchar) *ebnf->p >= 0x80 && g_unichar_isspace (g_utf8_get_char (ebnf->p))))
      ebnf->p = g_utf8_next_char (ebnf->p);
  while (skip_comment (ebnf));
  return *ebnf->p;
}

gboolean
ogden_ebnf_take (OgdenEbnf *ebnf, const char *sign)
{
  if (ogden_ebnf_peek (ebnf) != *sign || !starts_with (ebnf->p, sign))
    return FALSE;
  ebnf->p += strlen (sign);
  return TRUE;
}

gboolean
ogden_ebnf_take_word (OgdenEbnf *ebnf, const char *word)
{
  return ogden_ebnf_peek (ebnf) == *word && skip_name (ebnf, ebnf->p + (*word == '%')) == ebnf->p + strlen (word) &&
         ogden_ebnf_take (ebnf, word);
}

void
ogden_ebnf_expect (OgdenEbnf *ebnf, const char *sign)
{
  g_autofree char *advice = NULL;

  if (ogden_ebnf_take (ebnf, sign))
    return;
  advice = g_strdup_printf (_ ("Expected “%s”."), sign);
  ogden_ebnf_fail_here (ebnf, advice);
}

const char *
ogden_ebnf_take_name (OgdenEbnf *ebnf)
{
  const char *start;

  ogden_ebnf_peek (ebnf);
  start = ebnf->p;
  ebnf->p = skip_name (ebnf, start);
  return ebnf->p > start ? g_string_chunk_insert_len (ebnf->names, start, ebnf->p - start) : NULL;
}

gboolean
ogden_ebnf_at_definition (OgdenEbnf *ebnf, const char *sign)
{
  const char *start;
  gboolean found;

  ogden_ebnf_peek (ebnf);
  start = ebnf->p;
  ebnf->p = skip_name (ebnf, start);
  found = ebnf->p > start && ogden_ebnf_take (ebnf, sign);
  if (!ebnf->failed)
    ebnf->p = start;
  return found;
}

OgdenTerm *
ogden_ebnf_read_name (OgdenEbnf *ebnf)
{
  const char *name = ogden_ebnf_take_name (ebnf);

  if (name != NULL)
    return ogden_ebnf_term (ebnf, OGDEN_TERM_NAME, ebnf->p - strlen (name), name);
  ogden_ebnf_fail_here (ebnf, _ ("Expected a name."));
  return ogden_ebnf_term (ebnf, OGDEN_TERM_NAME, ebnf->p, "");
}

static guint
read_digits (OgdenEbnf *ebnf, guint base, guint max_digits, guint otherwise)
{
  guint value = 0, n = 0;

  for (; n < max_digits && (guint) g_ascii_xdigit_value (*ebnf->p) < base; n++)
    {
      value = value * base + g_ascii_xdigit_value (*ebnf->p++);
      value = MIN (value, OGDEN_LAST_LETTER + 1);
    }
  return n > 0 ? value : otherwise;
}

guint
ogden_ebnf_read_number (OgdenEbnf *ebnf, guint base, guint otherwise)
{
  return read_digits (ebnf, base, G_MAXUINT, otherwise);
}

gunichar
ogden_ebnf_read_character (OgdenEbnf *ebnf)
{
  static const char letters[] = "abfnrtv", meanings[] = "\a\b\f\n\r\t\v";
  gboolean escaped = ebnf->dialect->has_escapes && ebnf->p[0] == '\\' && ebnf->p[1] != '\0';
  gunichar c;

  ebnf->p += escaped;
  if (escaped && *ebnf->p >= '0' && *ebnf->p <= '7')
    return read_digits (ebnf, 8, 3, 0);
  c = g_utf8_get_char (ebnf->p);
  ogden_ebnf_skip_character (ebnf);
  if (escaped && (c == 'x' || c == 'u'))
    return read_digits (ebnf, 16, c == 'x' ? 2 : 4, c);
  return escaped && c < 128 && strchr (letters, (int) c) != NULL
             ? (gunichar) meanings[strchr (letters, (int) c) - letters]
             : c;
}

const char *
ogden_ebnf_read_quoted (OgdenEbnf *ebnf)
{
  const char quote[] = { ogden_ebnf_peek (ebnf), '\0' }, *start = ebnf->p;
  g_autoptr (GString) text = g_string_new (NULL);

  if (*quote == '\0')
    return "";
  for (ebnf->p++; *ebnf->p != *quote && *ebnf->p != '\n' && *ebnf->p != '\0';)
    {
      gunichar c = ogden_ebnf_read_character (ebnf);

      g_string_append_unichar (text, c == 0 ? 0x2400 : g_unichar_validate (c) ? c : 0xFFFD);
    }
  if (*ebnf->p == *quote)
    ebnf->p++;
  else
    fail_unclosed (ebnf, start, quote);
  return g_string_chunk_insert (ebnf->names, text->str);
}

/* A quote that its line does not close is an apostrophe, as in a lifetime of Rust. */
static const char *
skip_string_in_code (const char *quote)
{
  const char *p = quote + 1;

  while (*p != *quote && *p != '\n' && *p != '\0')
    p += p[0] == '\\' && p[1] != '\0' ? 2 : 1;
  return *p == *quote ? p + 1 : quote + 1;
}

void
ogden_ebnf_skip_code (OgdenEbnf *ebnf)
{
  char opener = ogden_ebnf_peek (ebnf);
  const char *start = ebnf->p, *closer = opener == '[' ? "]" : opener == '(' ? ")" : opener == '<' ? ">" : "}";
  guint depth = 0;

  while (ogden_ebnf_peek (ebnf) != '\0')
    {
      const char *p = ebnf->p;

      depth += *p == opener;
      depth -= *p == *closer;
      ebnf->p = *p == '"' || *p == '\'' ? skip_string_in_code (p) : g_utf8_next_char (p);
      if (depth == 0 || !ogden_ebnf_spend (ebnf, 5 + (*p == '"' || *p == '\'' ? 1000 : 0)))
        return;
    }
  fail_unclosed (ebnf, start, closer);
}

gboolean
ogden_has_line_starting (const char *text, const char *sign)
{
  for (const char *p = text; *p != '\0'; p = strchrnul (p, '\n'))
    {
      p += strspn (p, " \t\n");
      if (starts_with (p, sign))
        return TRUE;
    }
  return FALSE;
}
