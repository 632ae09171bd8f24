/* Checks that the second document, a user's answer, has a form. */
#pragma once

#include "ops/operation.h"

/* Says so in the report and sets "form" in its JSON. The rules that break the form are marked, there and in the
 * document's text; the answer is then no. */
gboolean ogden_view_check_form (OgdenRequest *request, OgdenReport *report, const char *form, GError **error);
