/* Between the files that look for the example of a conflict.
 *
 * Both trees are built outwards from the two items of the conflict, one for each side. An item whose dot is in front
 * gets a parent: an item of the same state with its left side after the dot. Otherwise both sides go back over the
 * symbol before their dots, to a state that leads to this one. So they share the stack. An LL(1) parser has no states,
 * and there both sides get the same parent. */
#pragma once

#include "theory/grammar/shortest.h"
#include "theory/tables/examples.h"

#define OGDEN_BOTH_SIDES 3

typedef enum
{
  OGDEN_EDIT_BACK,
  OGDEN_EDIT_PARENT, /* with the slot @slot */
  OGDEN_EDIT_EXPAND, /* the first symbol after the dots, by the rule of @slot */
  OGDEN_EDIT_CANCEL, /* that symbol is the same on both sides, and derives the same word */
} OgdenTreeEditKind;

/* What leads to a configuration of a search. */
typedef struct
{
  guint32 before; /* OGDEN_NONE for a first one */
  OgdenTreeEditKind kind;
  guint sides; /* a bit for each */
  guint32 slot;
} OgdenTreeEdit;

typedef OGDEN_VECTOR (OgdenTreeEdit) OgdenTreeEdits;

/* Where the two sides are. */
typedef struct
{
  guint32 state;
  guint32 slots[2];
  guint32 wanting; /* a bit for each side that does not have the lookahead after the conflict yet */
} OgdenSides;

typedef struct
{
  const OgdenParseTable *table;
  const OgdenShortest *shortest;
  guint32 lookahead;
  OgdenBudget *budget;
  guint32 closed_state; /* whose items @closure has, or OGDEN_NONE */
  OgdenItemClosure closure;
  gboolean gave_up;
} OgdenExampleSearch;

/* Sets @parents to the slots that can be the parent of @slot in the state. */
void ogden_list_parents (OgdenExampleSearch *search, guint32 state, guint32 slot, OgdenNumbers *parents);
/* The slot that a side is at once it has this parent. */
guint32 ogden_enter_parent (const OgdenExampleSearch *search, guint32 parent);
/* The length of the shortest word that the rule of @slot derives without the symbol after its dot. */
guint64 ogden_measure_siblings (const OgdenExampleSearch *search, guint32 slot);
/* Appends the edits that lead to configuration @last, in order. */
void ogden_trace_edits (const OgdenTreeEdits *edits, guint32 last, OgdenTreeEdits *path);

/* context.c. Appends the edits that lead both sides to the start symbol. FALSE if there are none. */
gboolean ogden_find_context (OgdenExampleSearch *search, OgdenSides first, OgdenTreeEdits *path);
/* unify.c. The same, such that both trees have one word. */
gboolean ogden_find_unifying_context (OgdenExampleSearch *search, OgdenSides sides, guint effort, OgdenTreeEdits *path);
