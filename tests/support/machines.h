/* Random automata and expressions for tests, brute-force answers about them, and a short way to run operations. */
#pragma once

#include "asking.h"
#include "request/operation.h"

/* The text of an automaton over a and b. A pushdown one has every feature: lookahead, long labels, any way to accept.
 */
char *test_random_automaton (GRand *random, gboolean pushdown);
/* An expression over a and b that GRegex reads as Ogden does, but for ε and ∅. */
char *test_random_regex (GRand *random, guint depth);

/* Fails the test if the text has a fault. */
OgdenDocument *test_read (const char *text);

/* A configuration as "state|rest|stack", with single bytes for letters and a byte from 1 for each stack symbol. */
char *test_start (const OgdenAutomaton *automaton, const char *word);
/* NULL if the transition does not apply; "√" after an accept command. */
char *test_move (const OgdenAutomaton *automaton, const char *configuration, guint transition);
gboolean test_is_accepting (const OgdenAutomaton *automaton, const char *configuration);
/* The moves of a shortest accepting run whose stack stays low, or -1. @furthest gets the most letters read. */
int test_search_run (const OgdenAutomaton *automaton, const char *word, guint *furthest);

/* The words up to the length, as test_language gives them, from any document that has a language. */
GHashTable *test_words_of (const OgdenDocument *document, guint max_length);
/* Fails the test, naming @context, unless the two sets are equal. */
void test_assert_same_words (GHashTable *expected, GHashTable *got, const char *context);

/* Runs an operation on one or two texts, and for the window makes each step in both styles. @settings is "name=value"
 * with spaces between; "word=…" is the word. */
OgdenReport *test_try (const char *operation, const char *first, const char *second, const char *settings,
                       TestCaller caller, GError **error);
/* The same, for JSON. It must not fail. */
OgdenReport *test_operate (const char *operation, const char *first, const char *second, const char *settings);
/* One member of the JSON, written out. The string lasts until the next call. */
const char *test_json (const OgdenReport *report, const char *key);
