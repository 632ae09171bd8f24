/* What the text before the cursor can be completed to: a setting, its value, or a name of the document. */
#pragma once

#include "model/document.h"

typedef struct
{
  char *text;
  const char *remark;
} OgdenProposal;

/* The end of @line that a proposal replaces. @line is the text from the start of a line up to the cursor. */
const char *ogden_proposals_find_prefix (const char *line);
/* An array of OgdenProposal. @document may be NULL. Unless the user has @asked, names are proposed only for two or
 * more characters that are not a name themselves. */
GArray *ogden_proposals_list (const OgdenDocument *document, const char *line, gboolean asked);
