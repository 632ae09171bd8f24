/* Renames a symbol or a state everywhere in the text of a grammar, a tree or an automaton. */
#pragma once

#include "base/budget.h"
#include "model/document.h"

/* The symbol or state whose text holds @byte or ends there; else a subject of no kind. */
OgdenSubject ogden_rename_find_subject (const OgdenDocument *document, guint32 byte);
/* Its name, or NULL if @document is broken, is of another kind, or has no such symbol or state. */
const char *ogden_rename_get_name (const OgdenDocument *document, OgdenSubject subject);
/* A text that reads as @document, but with @name for @subject, which must have a name. Comments and layout stay.
 * Fails with OGDEN_ERROR_INPUT if @name is taken or cannot be written there. */
char *ogden_rename (const OgdenDocument *document, OgdenSubject subject, const char *name, OgdenBudget *budget,
                    GError **error);
