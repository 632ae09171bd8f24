/* From models to text that reads back as exactly the same thing. */
#pragma once

#include "model/document.h"
#include "notation/automaton/writer.h"

/* @empty spells the empty word: "ε" or "λ". Neighbouring rules with one left side share a line. */
char *ogden_write_grammar (const OgdenGrammar *grammar, const char *empty);
/* Text that ogden_read_word cuts into the same letters. */
char *ogden_write_word (const OgdenWord *word, const char *empty);
/* In brackets, on one line: [S [A a] b]. */
char *ogden_write_tree (const OgdenTree *tree, const char *empty);
