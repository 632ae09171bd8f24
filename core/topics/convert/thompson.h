/* Thompson's and Glushkov's constructions, in words and pictures. Each shows its result in the report. */
#pragma once

#include "topics/common/story.h"

gboolean ogden_view_thompson (OgdenStory *story, const OgdenRequest *request, OgdenReport *report, GError **error);
gboolean ogden_view_glushkov (OgdenStory *story, const OgdenRequest *request, OgdenReport *report, GError **error);
/* Only the steps, for a construction that goes on from there. @picture, or NULL, gets the last one if it is drawn. */
OgdenAutomaton *ogden_tell_thompson (OgdenStory *story, const OgdenRequest *request, OgdenBlock **picture,
                                     GError **error);
