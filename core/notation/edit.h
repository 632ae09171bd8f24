/* Each gesture on the diagram of an automaton, as small edits of its text that keep the user's comments and spelling.
 *
 * The document is an automaton that is not broken. Each function gives an array of OgdenEdit, perhaps empty, in which
 * later places come first, so they can be applied one after the other as one step to undo. What the text only implied,
 * such as the start state, the initial stack or the way to accept, is written down where the edit would change it. A
 * name or a label that cannot be used fails with OGDEN_ERROR_INPUT. */
#pragma once

#include "model/document.h"

typedef struct
{
  OgdenSpan span; /* in the document's text */
  char *replacement;
} OgdenEdit;

/* The text after the edits. */
char *ogden_edits_apply (const GArray *edits, const char *text);

/* @layout is NULL, or where each state is drawn now: those with no position yet are then pinned there, so that nothing
 * jumps. With @name NULL the state gets the next free one of q0, q1, … */
GArray *ogden_edit_add_state (const OgdenDocument *document, const char *name, OgdenPosition position,
                              const OgdenPosition *layout, GError **error);
/* @states says for each state whether it moves. This needs a @layout. */
GArray *ogden_edit_move_states (const OgdenDocument *document, const gboolean *states, OgdenPosition by,
                                const OgdenPosition *layout, GError **error);
/* Bends an edge or turns a loop. With the angle NAN the layout chooses again. */
GArray *ogden_edit_bend (const OgdenDocument *document, OgdenBend bend, const OgdenPosition *layout, GError **error);
GArray *ogden_edit_rename_state (const OgdenDocument *document, guint32 state, const char *name, GError **error);
/* Its transitions go with it. */
GArray *ogden_edit_delete_state (const OgdenDocument *document, guint32 state, GError **error);
/* The arrays say for each state and each transition whether it goes. */
GArray *ogden_edit_delete (const OgdenDocument *document, const gboolean *states, const gboolean *transitions,
                           const OgdenPosition *layout, GError **error);
GArray *ogden_edit_set_start (const OgdenDocument *document, guint32 state, GError **error);
GArray *ogden_edit_toggle_final (const OgdenDocument *document, guint32 state, GError **error);
/* Goes back to automatic layout. */
GArray *ogden_edit_tidy (const OgdenDocument *document, GError **error);

/* A label is typed as after the colon of `p -> q : …`: "a, b", or "a, Z -> AZ". An empty one is ε. */
GArray *ogden_edit_add_transition (const OgdenDocument *document, guint32 from, guint32 to, const char *label,
                                   GError **error);
GArray *ogden_edit_relabel_transition (const OgdenDocument *document, guint32 transition, const char *label,
                                       GError **error);
GArray *ogden_edit_delete_transition (const OgdenDocument *document, guint32 transition, GError **error);
/* The label as it would be typed, to start an edit with. */
char *ogden_edit_get_label (const OgdenDocument *document, guint32 transition);
/* What a transition of a pushdown automaton reads, pops and pushes. It must not be one that leaves the head in place.
 */
char **ogden_edit_get_fields (const OgdenDocument *document, guint32 transition);
/* The label with these fields. An empty one is ε, and a whole label that was typed as @read stays as it is. */
char *ogden_edit_join_fields (const OgdenDocument *document, const char *read, const char *pop, const char *push);

/* A new stack starts with Z. Taking the stack away fails while a transition uses it. */
GArray *ogden_edit_set_pushdown (const OgdenDocument *document, gboolean pushdown, GError **error);
/* Transitions cannot be carried over, so this fails while there are any. */
GArray *ogden_edit_set_turing (const OgdenDocument *document, gboolean turing, gboolean pushdown, GError **error);
GArray *ogden_edit_set_acceptance (const OgdenDocument *document, OgdenAcceptance acceptance, GError **error);
/* The initial stack as it is typed, top first; "" if it is empty. */
GArray *ogden_edit_set_stack (const OgdenDocument *document, const char *stack, GError **error);
char *ogden_edit_get_stack (const OgdenDocument *document);

/* The text of an automaton with no states, to start drawing in. */
#define OGDEN_BLANK_AUTOMATON "%final\n"
