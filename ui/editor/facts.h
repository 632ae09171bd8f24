/* What stands under an editor: the problems of the text, and the facts about its language. */
#pragma once

#include "editor/editor.h"
#include "session/session.h"

#define OGDEN_TYPE_FACTS (ogden_facts_get_type ())
G_DECLARE_FINAL_TYPE (OgdenFacts, ogden_facts, OGDEN, FACTS, GtkBox)

void ogden_facts_attach (OgdenFacts *self, OgdenSession *session, guint slot, OgdenEditor *editor);
