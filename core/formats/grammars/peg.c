/* Tells a parsing expression grammar, which looks context-free and is not. */
#include "formats/ebnf/ebnf.h"
#include "formats/grammars/grammars.h"

static const OgdenDialect dialect = { { "#", "//" }, { { "/*", "*/" } }, "-", "/" };

static gboolean
detect (const char *text)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, NULL, NULL);

  return (ogden_ebnf_at_definition (ebnf, "<-") || ogden_ebnf_at_definition (ebnf, "←")) &&
         !ogden_ebnf_at_definition (ebnf, "<->");
}

static char *
read_peg (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEbnf) ebnf = ogden_ebnf_new (&dialect, text, diagnostics, budget);

  ogden_ebnf_fail (
      ebnf, ogden_ebnf_read_name (ebnf)->span,
      _ ("If the order of the alternatives does not matter, write -> for each arrow and | for each slash."),
      _ ("This is a parsing expression grammar. Its ordered choice is not context-free."));
  return NULL;
}

const OgdenFileFormat ogden_format_peg = { "peg", "PEG", detect, read_peg };
