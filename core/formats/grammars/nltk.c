/* Reads the context-free and probabilistic grammars of NLTK, and refuses those with features. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

static gboolean
at_features (const OgdenEbnf *ebnf)
{
  return *ebnf->p == '[' && !g_ascii_isdigit (ebnf->p[1]) && ebnf->p[1] != '.';
}

static OgdenTerm *
read_nonterminal (OgdenEbnf *ebnf)
{
  OgdenTerm *term = ogden_ebnf_read_name (ebnf);

  if (at_features (ebnf))
    ogden_ebnf_fail (ebnf, (OgdenSpan){ ebnf->p - ebnf->text, ebnf->p + 1 - ebnf->text },
                     _ ("Write a nonterminal for each combination of values, such as NP_sg and NP_pl."),
                     _ ("This is a feature grammar, which is not context-free in general."));
  return term;
}

static gboolean
read_term (OgdenEbnf *ebnf, OgdenTerm *sequence)
{
  const char *from = ebnf->p;

  if (*from == '|' || *from == '%' || ogden_ebnf_at_definition (ebnf, "->"))
    return FALSE;
  if (*from != '[' || at_features (ebnf))
    return ogden_term_add (sequence,
                           *from == '"' || *from == '\'' ? ogden_ebnf_read_literal (ebnf) : read_nonterminal (ebnf));
  ogden_ebnf_skip_past (ebnf, "]");
  ogden_ebnf_remark (ebnf, OGDEN_SEVERITY_HINT, ogden_ebnf_span (ebnf, from), _ ("Probabilities are ignored."));
  return TRUE;
}

static void
read_file (OgdenEbnf *ebnf)
{
  while (ogden_ebnf_peek (ebnf) != '\0')
    if (ogden_ebnf_take (ebnf, "%"))
      {
        ogden_ebnf_expect (ebnf, "start");
        ebnf->start = read_nonterminal (ebnf)->name;
      }
    else
      {
        OgdenTerm *head = read_nonterminal (ebnf);

        ogden_ebnf_expect (ebnf, "->");
        ogden_ebnf_define (ebnf, head, ogden_ebnf_read_choice (ebnf));
      }
}

static const OgdenDialect dialect = {
  { "#" }, .name_signs = "/^<>-", .bars = "|", .keeps_undefined_names = TRUE, .read_term = read_term
};

/* Whether a line starts like `NP[NUM=?n] ->` or `S[+INV] ->`. The brackets of a triple [p,A,q] have no such signs. */
static gboolean
has_features (const char *text)
{
  for (const char *p = text; *p != '\0'; p = strchrnul (p, '\n'))
    {
      const char *bracket;
      gsize length;

      p += strspn (p, " \t\n");
      for (bracket = p; g_ascii_isalnum (*bracket) || *bracket == '_';)
        bracket++;
      if (bracket == p || *bracket != '[')
        continue;
      length = strcspn (bracket, "]\n");
      if ((memchr (bracket, '=', length) != NULL || bracket[1] == '+' || bracket[1] == '-') &&
          g_strstr_len (bracket, strchrnul (bracket, '\n') - bracket, "->") != NULL)
        return TRUE;
    }
  return FALSE;
}

/* Ogden's own notation reads most such files alike. It does not take a name such as NP/NP. */
static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) ebnf = NULL;
  gboolean own_signs;

  if (has_features (text) || ogden_has_line_starting (text, "% start "))
    return TRUE;
  if (strpbrk (text, "'\"") == NULL)
    return FALSE;
  ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);
  read_file (ebnf);
  own_signs = strstr (text, " [0.") != NULL || strstr (text, " [1.") != NULL || strstr (text, " \\\n") != NULL;
  for (guint i = 0; i < ebnf->definitions.length; i++)
    own_signs |= strpbrk (ebnf->definitions.items[i].head->name, "/^<") != NULL;
  for (guint i = 0; own_signs && !ebnf->failed && i < ebnf->terms->len; i++)
    if (((OgdenTerm *) ebnf->terms->pdata[i])->kind == OGDEN_TERM_LITERAL)
      return TRUE;
  return FALSE;
}

static char *
read_nltk (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  read_file (ebnf);
  return ogden_ebnf_finish (ebnf, error);
}

const OgdenFileFormat ogden_format_nltk = { "nltk", "NLTK", detect, read_nltk };
