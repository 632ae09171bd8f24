/* The steps of the worklist method: each finds a triple, which is a new edge on the automaton. */
#pragma once

#include "theory/closure/intersection.h"
#include "topics/common/story.h"

/* @grammar in weak CNF, with a stage that shows it unless it was in that form. */
OgdenGrammar *ogden_tell_weak_cnf (OgdenStory *story, const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
void ogden_tell_worklist (OgdenStory *story, const OgdenWorklist *worklist);
