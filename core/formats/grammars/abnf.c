/* Reads ABNF, as RFC 5234 and RFC 7405 define it. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

static const char core_rules[] = "ALPHA = %d65-90 / %d97-122  BIT = %d48-49  CHAR = %d1-127  CR = %d13  LF = %d10\n"
                                 "CRLF = CR LF  CTL = %d0-31 / %d127  DIGIT = %d48-57  DQUOTE = %d34  HTAB = %d9\n"
                                 "HEXDIG = DIGIT / %d65-70 / %d97-102  LWSP = *([CRLF] WSP)  OCTET = %d0-255\n"
                                 "SP = %d32  VCHAR = %d33-126  WSP = SP / HTAB\n";

static guint
read_code (OgdenEbnf *ebnf, guint base)
{
  guint code = ogden_ebnf_read_number (ebnf, base, OGDEN_NONE);

  if (code == OGDEN_NONE)
    ogden_ebnf_fail_here (ebnf, _ ("Expected a number."));
  return code;
}

/* %x41, %x30-39 or %d13.10, after the letter of the base */
static OgdenTerm *
read_codes (OgdenEbnf *ebnf, const char *from, guint base)
{
  OgdenTerm *sequence = ogden_ebnf_term (ebnf, OGDEN_TERM_SEQUENCE, from, NULL);

  do
    {
      guint first = read_code (ebnf, base);
      guint last = *ebnf->p == '-' && ogden_ebnf_take (ebnf, "-") ? read_code (ebnf, base) : first;

      ogden_term_add (sequence, ogden_ebnf_letters (ebnf, from, first, last));
    }
  while (*ebnf->p == '.' && ogden_ebnf_take (ebnf, "."));
  return sequence;
}

/* What is said in words, as in <any text>, can only be a terminal. */
static OgdenTerm *
read_prose (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;

  ogden_ebnf_skip_past (ebnf, ">");
  return ogden_ebnf_term (ebnf, OGDEN_TERM_NAME, from,
                          ebnf->failed || ebnf->p - from == 2
                              ? "<>"
                              : g_string_chunk_insert_len (ebnf->names, from + 1, ebnf->p - from - 2));
}

static OgdenTerm *
read_element (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  char kind = *from == '%' ? g_ascii_tolower (from[1]) : '\0';
  OgdenTerm *term;

  if (ogden_ebnf_take (ebnf, "("))
    return ogden_ebnf_read_group (ebnf, ")");
  if (ogden_ebnf_take (ebnf, "["))
    return ogden_ebnf_repeat (ebnf, ogden_ebnf_read_group (ebnf, "]"), 0, 1);
  if (*ebnf->p == '<')
    return read_prose (ebnf);
  if (kind != '\0' && strchr ("bdxsi", kind) != NULL && !ebnf->failed)
    ebnf->p += 2;
  if (kind == 'b' || kind == 'd' || kind == 'x')
    return read_codes (ebnf, from, kind == 'b' ? 2 : kind == 'd' ? 10 : 16);
  if (*ebnf->p != '"')
    return ogden_ebnf_read_name (ebnf);
  term = ogden_ebnf_read_literal (ebnf);
  if (kind != 's')
    ogden_ebnf_ignore_case (ebnf, term);
  return term;
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  guint min, max;

  /* Some RFCs leave out the name before =/. */
  ebnf->p += g_str_has_prefix (ebnf->p, "=/");
  if (strchr ("/|)]", *ebnf->p) != NULL || ogden_ebnf_at_definition (ebnf, "="))
    return FALSE;
  min = max = ogden_ebnf_read_number (ebnf, 10, OGDEN_NONE);
  if (*ebnf->p == '*')
    {
      ebnf->p++;
      min = min != OGDEN_NONE ? min : 0;
      max = ogden_ebnf_read_number (ebnf, 10, OGDEN_UNBOUNDED);
    }
  if (min == OGDEN_NONE)
    return ogden_term_add (sequence, read_element (ebnf));
  return ogden_term_add (sequence, ogden_ebnf_repeat (ebnf, read_element (ebnf), min, max));
}

static void
read_rules (OgdenEbnf *ebnf)
{
  while (ogden_ebnf_peek (ebnf) != '\0')
    {
      OgdenTerm *head = ogden_ebnf_read_name (ebnf);

      ogden_ebnf_expect (ebnf, "=");
      ebnf->p += *ebnf->p == '/';
      ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
    }
}

static void
read_file (OgdenEbnf *ebnf)
{
  read_rules (ebnf);
  ogden_ebnf_add_built_in (ebnf, core_rules, read_rules);
}

static const OgdenDialect dialect = {
  { ";" }, .name_signs = "-", .bars = "/", .ignores_case = TRUE, .read_term = read_term
};

/* Outside quotes and comments: %x41, =/ or 1*DIGIT; and where quotes are used, a slash or a star before its operand */
static gboolean
has_own_signs (OgdenEbnf *ebnf, gboolean *certain)
{
  gboolean quotes = FALSE, likely = FALSE;

  for (char c = ogden_ebnf_peek (ebnf); c != '\0'; c = ogden_ebnf_peek (ebnf))
    {
      const char *p = ebnf->p, *name = ogden_ebnf_take_name (ebnf);

      if (name != NULL)
        quotes |= g_str_equal (name, "DIGIT") || g_str_equal (name, "ALPHA") || g_str_equal (name, "CRLF");
      else if (c == '"')
        quotes |= ogden_ebnf_read_quoted (ebnf) != NULL;
      else
        ogden_ebnf_skip_character (ebnf);
      *certain |= (c == '%' && (p[1] == 'x' || p[1] == 'd') && g_ascii_isxdigit (p[2])) || (c == '=' && p[1] == '/');
      likely |= c == '/' || ((c == '*' || g_ascii_isdigit (c)) && !g_ascii_isspace (p[1]) && p[1] != '\0' &&
                             g_ascii_isspace (p[-1]));
    }
  return *certain || (quotes && likely);
}

static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) scan = ogden_ebnf_new (&dialect, text, NULL, NULL),
                        trial = ogden_ebnf_new (&dialect, text, NULL, NULL);
  gboolean certain = FALSE, commented = text[strspn (text, " \t\n")] == ';';

  if (!ogden_ebnf_at_definition (scan, "=") || (!has_own_signs (scan, &certain) && !commented))
    return FALSE;
  read_rules (trial);
  return certain || commented || !trial->failed;
}

static char *
read_abnf (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_abnf = { "abnf", "ABNF", detect, read_abnf };
