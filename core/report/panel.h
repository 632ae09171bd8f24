/* A panel is one thing that could stand alone in lecture notes: a tree, a grammar, a table, a diagram. The body of a
 * report, and each step, is named panels in rows and columns. The prose between them is the caption. */
#pragma once

#include "report/link.h"

/* These make @block a panel, and return it. @name is one of those in panel.c, and panels may share one. */
OgdenBlock *ogden_panel (const char *name, OgdenBlock *block);
OgdenBlock *ogden_question_panel (const char *name, OgdenBlock *block);

/* Translated. NULL if no panel has this name. */
const char *ogden_panel_get_title (const char *name);
/* The panels of @body in the order of reading. @body owns them. */
GPtrArray *ogden_list_panels (const OgdenBlock *body);
gboolean ogden_has_panel (const OgdenBlock *body, const char *name);

typedef gboolean (*OgdenKeepFunc) (const OgdenBlock *block, gconstpointer data);

/* The rows and columns of @body, with only those of its panels and of the lines of its caption that @keep accepts. */
OgdenBlock *ogden_filter_panels (const OgdenBlock *body, OgdenKeepFunc keep, gconstpointer data);
