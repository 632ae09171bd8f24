/* What the window and the other operations know of `practice`. */
#pragma once

#include "request/operation.h"

extern const OgdenOperation ogden_op_practice;

/* The settings of a link to doing by hand what @request shows, or NULL if that cannot be done. */
char **ogden_find_practice (const OgdenRequest *request);
/* Runs the construction that the %practice of @exercise names, with these entries, or with @solution the right ones.
 * @whole gives the budget and the style. */
OgdenReport *ogden_practise_exercise (const OgdenDocument *exercise, const char *entries, gboolean solution,
                                      const OgdenRequest *whole, GError **error);
/* A document to hand in: @text without the settings of an exercise, and the entries as %entry lines. */
char *ogden_write_entries (const char *text, const char *entries);
