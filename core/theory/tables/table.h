/* The table of an LL(1) or an LR parser, and its conflicts. It never changes once it is made. */
#pragma once

#include "theory/tables/item-sets.h"

typedef enum
{
  OGDEN_ACTION_SHIFT, /* and go to the state @number */
  OGDEN_ACTION_ACCEPT,
  OGDEN_ACTION_REDUCE,  /* by the rule @number */
  OGDEN_ACTION_PREDICT, /* the rule @number */
  OGDEN_ACTION_MATCH,
  OGDEN_ACTION_ERROR,
} OgdenActionKind;

typedef struct
{
  OgdenActionKind kind;
  guint32 number;
} OgdenAction;

typedef OGDEN_VECTOR (OgdenAction) OgdenActions;

/* A row is a state, or in an LL(1) table a nonterminal. */
typedef struct
{
  guint32 row;
  guint32 lookahead;
} OgdenTableCell;

/* What precedence made of a conflict between a shift and a reduction. */
typedef struct
{
  OgdenTableCell cell;
  guint32 rule;
  OgdenActionKind winner; /* SHIFT, REDUCE or ERROR */
  gboolean by_associativity;
} OgdenResolution;

typedef struct
{
  OgdenTableMethod method;
  OgdenSets *sets;
  const OgdenGrammar *grammar;
  OgdenItemSets *automaton; /* NULL for LL(1) */
  /* On which lookaheads each rule is predicted, or each reduction of the automaton is made. */
  OgdenBits *lookaheads;
  OGDEN_VECTOR (OgdenTableCell) conflicts; /* the cells with several actions, in order */
  OGDEN_VECTOR (OgdenResolution) resolutions;
  OgdenGroups resolutions_by_state;
} OgdenParseTable;

OgdenParseTable *ogden_parse_table_new (const OgdenSets *sets, OgdenTableMethod method, OgdenBudget *budget,
                                        GError **error);
OgdenParseTable *ogden_parse_table_ref (const OgdenParseTable *table);
void ogden_parse_table_unref (OgdenParseTable *table);
/* Sets @actions to those of a cell, in Bison's order of preference: a shift, and then the rules in their order. */
void ogden_parse_table_get_actions (const OgdenParseTable *table, OgdenTableCell cell, OgdenActions *actions);
/* Whether precedence took the shift out of this cell. */
gboolean ogden_parse_table_drops_shift (const OgdenParseTable *table, OgdenTableCell cell);
/* Whether it has no conflict even without precedence, so that the grammar is in the class of its method. */
gboolean ogden_parse_table_is_deterministic (const OgdenParseTable *table);

/* "ll1", "lalr"; and "LL(1)", "LALR". */
const char *ogden_table_method_get_name (OgdenTableMethod method);
const char *ogden_table_method_get_title (OgdenTableMethod method);

static inline OgdenBits *
ogden_parse_table_get_lookaheads (const OgdenParseTable *table, guint32 rule_or_reduction)
{
  return table->lookaheads + (gsize) rule_or_reduction * table->sets->width;
}

static inline void
ogden_actions_clear (OgdenActions *actions)
{
  g_clear_pointer (&actions->items, g_free);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenParseTable, ogden_parse_table_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenActions, ogden_actions_clear)
