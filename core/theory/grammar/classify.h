/* The place of a grammar in Chomsky's hierarchy, by the form of its rules. */
#pragma once

#include "model/grammar.h"

/* From the widest. A grammar that is both right- and left-linear counts as right-linear. */
typedef enum
{
  OGDEN_CLASS_UNRESTRICTED,
  OGDEN_CLASS_CONTEXT_SENSITIVE, /* no rule shortens, but for S → ε with S on no right side */
  OGDEN_CLASS_CONTEXT_FREE,
  OGDEN_CLASS_LINEAR,
  OGDEN_CLASS_LEFT_LINEAR,
  OGDEN_CLASS_RIGHT_LINEAR,
} OgdenClass;

/* The narrowest class. @obstacle gets the first rule that keeps the grammar out of the next one (for a linear
 * grammar, out of the right-linear ones), or OGDEN_NONE; it may be NULL. */
OgdenClass ogden_grammar_classify (const OgdenGrammar *grammar, guint32 *obstacle);
/* "context-free" and so on, not translated. */
const char *ogden_class_get_name (OgdenClass class);
gboolean ogden_grammar_has_on_right (const OgdenGrammar *grammar, OgdenSymbol symbol);
