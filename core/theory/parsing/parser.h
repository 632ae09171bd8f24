/* The parser for every context-free grammar, as written: cubic in the word at most, and linear on LR(1) grammars. */
#pragma once

#include "base/budget.h"
#include "theory/parsing/forest.h"

/* It keeps the tables that it has built from word to word, so it belongs to one thread. */
typedef struct _OgdenParser OgdenParser;

typedef struct
{
  OgdenForest *forest;   /* NULL if the word is rejected, and then: */
  guint position;        /* no word of the language goes on like this one here. The length, if it is only too short */
  OgdenNumbers expected; /* the terminals that could have come there */
  gboolean could_end;    /* whether the word could have ended there */
} OgdenParse;

OgdenParser *ogden_parser_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error);
void ogden_parser_free (OgdenParser *parser);
/* @word may be over any alphabet. A rejected word is a result: it fails only when the budget ends. */
OgdenParse *ogden_parser_parse (OgdenParser *parser, const OgdenWord *word, OgdenBudget *budget, GError **error);
/* Its forest serves only to count the trees: the first letter stands for each part that was parsed with no choice. */
OgdenParse *ogden_parser_outline (OgdenParser *parser, const OgdenWord *word, OgdenBudget *budget, GError **error);
/* A whole parse, with a parser of its own. */
OgdenParse *ogden_parse (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget, GError **error);
void ogden_parse_free (OgdenParse *parse);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenParser, ogden_parser_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenParse, ogden_parse_free)
