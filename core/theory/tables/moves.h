/* The moves that a table makes on a word. */
#pragma once

#include "model/tree.h"
#include "theory/tables/table.h"

/* Stacks share their lower entries, so every move keeps its own. */
typedef struct
{
  OgdenSymbol symbol; /* at the bottom, the end marker */
  guint32 state;
  guint32 below; /* OGDEN_NONE at the bottom */
  guint32 depth;
  guint32 move; /* that pushed it */
} OgdenStackEntry;

typedef struct
{
  guint32 top;         /* of the stack before the move */
  guint32 position;    /* of the lookahead */
  OgdenTableCell cell; /* whose row is OGDEN_NONE where the table is not used */
  OgdenAction action;
  guint32 n_actions; /* in the cell */
} OgdenParserMove;

/* It never changes once it is made. */
typedef struct
{
  OgdenParseTable *table;
  OgdenWord *word;
  OGDEN_VECTOR (OgdenStackEntry) entries;
  OGDEN_VECTOR (OgdenParserMove) moves; /* the last one accepts or is an error */
  gboolean accepted;
  gboolean endless; /* it was stopped because it went on and on without reading */
  guint n_choices;  /* the moves whose cell has a conflict */

} OgdenParserRun;

/* At the k-th conflict it takes the action @choices[k], from 0; beyond those, the first. */
OgdenParserRun *ogden_parser_run_new (const OgdenParseTable *table, const OgdenWord *word, const OgdenNumbers *choices,
                                      OgdenBudget *budget, GError **error);
OgdenParserRun *ogden_parser_run_ref (const OgdenParserRun *run);
void ogden_parser_run_unref (OgdenParserRun *run);

/* The tree that an LL run makes, which has open nodes if it fails; or the tree of an entry on the stack of an LR run.
 * @moves gets for each node the move that expands, matches, shifts or reduces it, or OGDEN_NONE. */
OgdenTree *ogden_parser_run_get_tree (const OgdenParserRun *run, guint32 entry, OgdenNumbers *moves);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenParserRun, ogden_parser_run_unref)
