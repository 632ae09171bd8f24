/* Why a word of a regular language pumps: its run meets a state twice. */
#pragma once

#include "base/budget.h"
#include "model/automaton.h"

/* The transitions of a shortest accepting run of @nfa, whose transitions each read one letter or none. @word is
 * numbered as its letters are. */
gboolean ogden_nfa_find_path (const OgdenAutomaton *nfa, const OgdenWord *word, gboolean *accepted, OgdenNumbers *path,
                              OgdenBudget *budget, GError **error);
/* Appends the first @limit loops of such a run, as two numbers each: how many transitions come before the loop, and
 * before its end. The one that ends first comes first. */
void ogden_path_list_loops (const OgdenAutomaton *nfa, const OgdenNumbers *path, guint limit, OgdenNumbers *loops);
