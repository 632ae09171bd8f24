/* A shortest word of each nonterminal, by Knuth's generalisation of Dijkstra's algorithm. */
#pragma once

#include "model/grammar.h"

typedef struct
{
  guint32 rule;   /* at the top of its tree; OGDEN_NONE for a terminal, and where there is no word */
  guint32 length; /* this and the number of nodes stop at OGDEN_SHORTEST_CAP */
  guint32 n_nodes;
} OgdenShortest;

#define OGDEN_SHORTEST_CAP (1U << 30)

/* One for each symbol. Of equally short words it takes that with the smallest tree. */
OgdenShortest *ogden_grammar_find_shortest (const OgdenGrammar *grammar);
