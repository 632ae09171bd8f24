/* What the files that show a conversion share. */
#pragma once

#include "topics/convert/conversion.h"
#include "topics/convert/forms.h"

/* Of a larger grammar only a part is shown. */
#define OGDEN_MAX_RULES_SHOWN 300

typedef struct
{
  OgdenConversion *conversion;
  gboolean typed; /* the source is the first document, so its rules are those of owner 0 */
  gboolean links;
} OgdenShowing;

OgdenSubject ogden_showing_get_subject (const OgdenShowing *showing, guint32 version);
OgdenText *ogden_showing_spell (const OgdenShowing *showing, guint32 version);
/* Pointing at @subject in @block shows and highlights what the version was made of. */
void ogden_showing_link_sources (const OgdenShowing *showing, OgdenBlock *block, OgdenSubject subject, guint32 version);
/* The grammar after this many changes. */
OgdenBlock *ogden_showing_draw_grammar (const OgdenShowing *showing, guint n_changes);
OgdenBlock *ogden_showing_offer_check (OgdenForm form);
void ogden_report_set_changes (OgdenReport *report, const OgdenShowing *showing);

char *ogden_pass_dup_title (const OgdenPass *pass);
OgdenText *ogden_showing_explain (const OgdenShowing *showing, guint index);
/* The table or graph that goes with a change, or NULL. */
OgdenBlock *ogden_showing_draw_aid (const OgdenShowing *showing, guint index, OgdenStepStyle style);
