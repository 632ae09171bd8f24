/* The CYK table in both layouts, and the steps that fill it. */
#pragma once

#include "request/operation.h"
#include "theory/normal/cyk.h"

/* Of a longer word the table is not drawn. */
#define OGDEN_LONGEST_DRAWN_CYK 60

/* Adds the table to the body, with the tree of the entry in the option "entry". @rule_owner owns
 * the rules of its grammar. Takes @table. */
gboolean ogden_view_cyk (const OgdenRequest *request, OgdenReport *report, OgdenCyk *table, guint rule_owner,
                         GError **error);

/* Only the table, of a word that is not empty. A cell has the subject CELL (OGDEN_OWNER_DERIVED, start, end). */
OgdenBlock *ogden_view_cyk_table (const OgdenCyk *table);
OgdenText *ogden_ask_for_cyk_cell (const OgdenWord *word, guint start, guint end);
OgdenText *ogden_explain_cyk_verdict (const OgdenCyk *table);
