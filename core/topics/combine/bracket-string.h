/* The three pieces of the Chomsky–Schützenberger form, and a tree beside its bracket string. */
#pragma once

#include "theory/closure/brackets.h"
#include "topics/common/story.h"

/* The numbered rules, each with its bracket rule and what h makes of its brackets. */
OgdenBlock *ogden_view_bracket_rules (const OgdenBrackets *brackets);
/* @tree is of the CNF, and @bracketed its tree of the bracket grammar. Only the brackets of the nodes up to @current
 * show, and its own stand out; OGDEN_NONE shows all. */
OgdenBlock *ogden_view_bracket_string (const OgdenTree *tree, const OgdenTree *bracketed, guint32 current);
/* The stages for the rules and for R and, unless @tree is NULL, a step for each of its nodes. */
void ogden_tell_brackets (OgdenStory *story, const OgdenBrackets *brackets, const OgdenTree *tree);
