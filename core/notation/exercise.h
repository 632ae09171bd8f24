/* The settings of an exercise. Their lines are free text, and may stand in a document of any kind or format, so they
 * are taken out before a reader sees it. */
#pragma once

#include "model/document.h"

/* A copy of @text in which those lines are blanks, so that all else keeps its place. NULL if it has none. */
char *ogden_blank_exercise_lines (const char *text);
/* A copy without them. */
char *ogden_remove_exercise_lines (const char *text);
/* Gives @document, which was read from the blanked copy, its whole @text and the settings. */
void ogden_document_read_exercise (OgdenDocument *document, const char *text);
/* Only the settings of a text. */
OgdenExercise ogden_read_exercise (const char *text);
