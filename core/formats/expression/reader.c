/* Tells a bare regular expression from other text, and has the reader of %regex read it. */
#include "notation/graph/reader.h"
#include "formats/expression/expression.h"
#include "formats/markup/markup.h"
#include "notation/read.h"
#include "notation/scan/source.h"

#define SETTING "%regex "
#define MAX_DETECTED_BYTES 100000

/* The first line from @p on that is not empty, a comment or %word. */
static const char *
skip_comments (const char *p)
{
  for (p += strspn (p, " \t\n"); *p == '#' || g_str_has_prefix (p, "//") || g_str_has_prefix (p, "```") ||
                                 g_str_has_prefix (p, "% ") || g_str_has_prefix (p, "%word");
       p += strspn (p, " \t\n"))
    p = strchrnul (p, '\n');
  return p;
}

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, 0, 0);
}

static gboolean
detect (const char *text)
{
  const char *start = skip_comments (text), *end = strchrnul (start, '\n'),
             *comment = g_strstr_len (start, end - start, " //");
  g_autofree char *line = NULL;

  if (start == end || end - start > MAX_DETECTED_BYTES || *skip_comments (end) != '\0' ||
      strchr ("%*+|{", *start) != NULL)
    return FALSE;
  line = ogden_strip_markup (start, comment != NULL ? comment : end, FALSE);
  /* The signs of rules, sets and edges; a tree; prose; an edge such as 0 + 1. */
  if (matches ("->|[→⇒=:;,∈]|^\\{|\\^\\{?\\pL|^\\[[^\\]]*[ \\[]|\\pL{3} \\pL{3}", line) ||
      (matches ("^\\w++\\s++\\S++\\s++\\w++$", line) && ogden_looks_like_edge_list (text)))
    return FALSE;
  return *line == '[' ? matches ("\\][*+]", line) : matches ("[*+|∪⁺]|\\w U \\w|\\) ?U ?\\(", line);
}

/* From a place in the translation, which has the setting at @inserted. */
static OgdenSpan
move_back (OgdenSpan span, guint32 inserted)
{
  guint32 length = strlen (SETTING);

  return (OgdenSpan){ span.start - MIN (span.start - MIN (span.start, inserted), length),
                      span.end - MIN (span.end - MIN (span.end, inserted), length) };
}

static char *
read_expression (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  int inserted = (int) (skip_comments (text) - text);
  g_autofree char *translated = g_strdup_printf ("%.*s%s%s", inserted, text, SETTING, text + inserted);
  g_autoptr (OgdenDocument) document = ogden_read_text ("", translated, budget, error);

  if (document == NULL)
    return NULL;
  /* Here the spelling is the user's own, so the hints count too. The caller finds the warnings of a translation. */
  for (guint i = 0; i < document->diagnostics->len; i++)
    {
      const OgdenDiagnostic *found = document->diagnostics->pdata[i];
      OgdenDiagnostic *copy;

      if (found->severity == OGDEN_SEVERITY_WARNING)
        continue;
      copy = ogden_diagnostics_add (diagnostics, found->severity, move_back (found->span, inserted), found->advice,
                                    "%s", found->message);
      if (found->replacement != NULL)
        ogden_diagnostic_offer_edit (copy, found->fix_title, move_back (found->edit, inserted), found->replacement);
    }
  return ogden_document_is_broken (document) ? NULL : g_steal_pointer (&translated);
}

const OgdenFileFormat ogden_format_expression = { "regex", N_ ("Regular expression"), detect, read_expression };
