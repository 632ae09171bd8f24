/* Checks that the second document, a user's answer, has a form. */
#pragma once

#include "request/operation.h"

/* Says so in the report and sets "form" in its JSON. The rules that break the form are marked, there and in the
 * document's text; the answer is then no. */
gboolean ogden_view_check_form (OgdenRequest *request, OgdenReport *report, const char *form, GError **error);
/* Whether it is the kind of document that the form asks for. FALSE with @error set means unknown. */
gboolean ogden_document_is_of_kind (const OgdenDocument *document, const char *form, OgdenBudget *budget,
                                    GError **error);
