/* Shows why a cell of a table has two actions: a tree for each, in whose word the parser must take that action. */
#pragma once

#include "model/tree.h"
#include "theory/tables/table.h"

typedef enum
{
  OGDEN_EXAMPLE_NONE,      /* the search ran out of time, or the trees would be too large */
  OGDEN_EXAMPLE_AMBIGUOUS, /* the two trees have the same word */
  OGDEN_EXAMPLE_LOOKAHEAD, /* two words that are the same up to and with the lookahead */
  OGDEN_EXAMPLE_MERGED,    /* two words with the same lookahead, whose different beginnings lead to one state */
  OGDEN_EXAMPLE_SPURIOUS,  /* in the word for a reduction, something else comes next: no word has the lookahead there */
} OgdenExampleKind;

typedef struct
{
  OgdenExampleKind kind;
  OgdenAction actions[2];
  OgdenTree *trees[2];
  guint32 nodes[2];     /* whose rule is reduced or predicted, or has the terminal that is shifted */
  guint32 positions[2]; /* how many letters have been read */
} OgdenExample;

/* For the first two actions of the cell. The search for an ambiguous word tries at most @effort configurations. */
OgdenExample ogden_find_example (const OgdenParseTable *table, OgdenTableCell cell, guint effort, OgdenBudget *budget);
void ogden_example_clear (OgdenExample *example);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenExample, ogden_example_clear)
