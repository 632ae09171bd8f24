/* What the two halves of the parser share: the stack, and the forest as it grows.
 *
 * A level is all that happens between two letters. parser.c takes it as an LR(1) parser would, for as long as there
 * is one action. Where there are several, it undoes the level, and general.c takes all of them at once. That leaves
 * one merged node on the stack, with an edge for each symbol that ends there, like a set of Earley's parser. So the
 * stack never has more than a node a level where it forks, however many LR(1) states the grammar has. */
#pragma once

#include "theory/parsing/lr.h"
#include "theory/parsing/parser.h"

#define OGDEN_MERGED (OGDEN_NONE - 1)

typedef struct
{
  guint32 state;
  guint32 level;
  guint32 label; /* the forest node between it and the node below. In a merged node: its number among those */
  guint32 below; /* OGDEN_NONE at the bottom, or OGDEN_MERGED */
} OgdenStackNode;

typedef struct _OgdenGeneral OgdenGeneral;

typedef struct
{
  OgdenLr *lr;
  guint32 n_letters;
  OgdenBudget *budget;
  gboolean outline;

  OgdenStackNode top; /* not on the stack until something is pushed over it */
  OGDEN_VECTOR (OgdenStackNode) stack;
  guint32 floor; /* merged nodes may point to any node below this one. From here up it is a plain stack */

  OGDEN_VECTOR (OgdenForestNode) nodes;
  OGDEN_VECTOR (OgdenPackedNode) packed;
  guint32 root;
  OgdenGeneral *general; /* NULL until a level needs it */
} OgdenParsing;

/* Takes the level of the top, which has just been shifted, where @next is a lookahead with some action. Afterwards
 * the top is ready to be pushed: @state is where shifting @next leads. At the end of the word it sets the root. */
gboolean ogden_parsing_take_general_level (OgdenParsing *parsing, OgdenSymbol shifted, OgdenSymbol next, guint32 *state,
                                           GError **error);
void ogden_general_free (OgdenGeneral *general);
