/* Small grammars for tests, and brute-force answers about them that share no code with the algorithms. */
#pragma once

#include "model/tree.h"

/* From "S>aSb|;A>a": every character is a symbol, and capitals are nonterminals. */
OgdenGrammar *test_grammar (const char *spelling);
/* Up to @n_nonterminals of S, A, B, … over the first @n_terminals of a, b, c, …, with empty rules and cycles. */
OgdenGrammar *test_random_grammar (GRand *random, guint n_nonterminals, guint n_terminals);
/* As test_grammar reads it, but with spaces between symbols. */
char *test_spell_grammar (const OgdenGrammar *grammar);
/* Every character is a letter. */
OgdenWord *test_word (const OgdenAlphabet *alphabet, const char *letters);
/* All strings over these letters up to the length, shortest first and then in order. */
GPtrArray *test_all_strings (const char *letters, guint max_length);

/* The set of the words up to the length, each with its letters run together. Terminals must be single bytes. */
GHashTable *test_language (const OgdenGrammar *grammar, guint max_length);
/* A word in one set and not in the other, or NULL. */
const char *test_find_difference (GHashTable *first, GHashTable *second);

#define TEST_INFINITE G_MAXUINT64
/* The number of trees. */
guint64 test_count_trees (const OgdenGrammar *grammar, const OgdenWord *word);
/* Whether each node follows a rule, the root is the start symbol, and the leaves spell the word. */
gboolean test_tree_derives (const OgdenTree *tree, const OgdenWord *word);

/* Fails the test with the seed and the grammar unless the claim holds. */
#define test_assert_for(claim, seed, grammar, detail)                                                                  \
  G_STMT_START                                                                                                         \
  {                                                                                                                    \
    if (!(claim))                                                                                                      \
      g_error ("%s: “%s” fails for seed %u, grammar %s, at “%s”", G_STRLOC, #claim, (guint) (seed),                    \
               test_spell_grammar (grammar), detail);                                                                  \
  }                                                                                                                    \
  G_STMT_END
