/* An automaton as a diagram and as a table. State q has the subject STATE (owner, q), and transition t TRANSITION
 * (owner, t). @states and @transitions hold a role for each, or are NULL. */
#pragma once

#include "model/automaton.h"
#include "report/block.h"

/* Adds to the labels of an edge that has @n_before such items. A few share each line, with commas. */
void ogden_edge_add_item (OgdenGraphEdge *edge, OgdenLabel item, guint n_before);
/* Node q is state q. */
OgdenBlock *ogden_view_diagram (const OgdenAutomaton *automaton, guint owner, const OgdenRole *states,
                                const OgdenRole *transitions);
/* A list of commands. With @compact, the hidden ones take no room. */
OgdenBlock *ogden_view_commands (const OgdenAutomaton *automaton, guint owner, const OgdenRole *transitions,
                                 gboolean compact);
/* A finite automaton as a row for each state and a column for each label; a pushdown automaton as its commands. Rows
 * and columns are sorted as in order.h. The cells are answers. */
OgdenBlock *ogden_view_table (const OgdenAutomaton *automaton, guint owner);
/* Whether its diagram is small enough to be read, and to be laid out at once. */
gboolean ogden_automaton_is_drawable (const OgdenAutomaton *automaton);
/* The diagram if it is drawable, else the commands. */
OgdenBlock *ogden_view_automaton (const OgdenAutomaton *automaton, guint owner, const OgdenRole *states,
                                  const OgdenRole *transitions);
