/* The operations convert, cyk, compare, words and ambiguity. */
#include "asking.h"
#include "notation/write.h"
#include "oracle.h"

#define CHOMSKY "S -> AB | aAB\nA -> bB | aBC | λ\nB -> AS | bA | a\nC -> b"
#define GREIBACH "S -> S+S | D\nD -> D0 | D1 | 1 | (S)"
#define CYK "S -> A'A | BB' | SS\nA -> A'A | A'D | c\nD -> CB'\nB -> BB' | A'D | c\nC -> A'D | c\nA' -> a\nB' -> b"

static void
test_every_step (void)
{
  static const char *const lines[] = {
    "convert to=reduced",
    "convert to=unit-free",
    "convert to=cnf",
    "convert to=cnf method=sipser blank",
    "convert to=cnf stages=units,wrap,epsilon",
    "convert to=gnf",
    "convert to=gnf method=ordering",
    "convert to=no-left-recursion",
    "cyk",
    "cyk layout=pyramid blank",
  };

  for (guint seed = 0; seed < 200; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");
      g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, lines[seed % G_N_ELEMENTS (lines)], text, NULL, NULL);
      g_autoptr (GHashTable) before = test_language (grammar, 3);
      g_autoptr (GHashTable) after = report->result != NULL ? test_language (report->result->grammar, 3) : NULL;

      test_assert_for (after == NULL || test_find_difference (before, after) == NULL, seed, grammar, "");
    }
}

static void
test_rounds (void)
{
  g_autoptr (OgdenReport) nullable =
      test_ask (TEST_FOR_TEXT, "convert to=epsilon-free",
                "S -> aBC | AE\nA -> bC | λ\nB -> ACA\nC -> λ\nE -> CA\nD -> bE | c", NULL, NULL);
  g_autoptr (OgdenReport) barren =
      test_ask (TEST_FOR_TEXT, "convert to=reduced",
                "S -> bAc | AcB\nA -> abC\nB -> Ea\nC -> BD\nD -> CCa\nE -> Fbb\nF -> a", NULL, NULL);

  test_assert_shows (nullable, 2, ": C, A.");
  test_assert_shows (nullable, 3, ": B, E.");
  test_assert_shows (nullable, 4, ": S.");
  test_assert_shows (barren, 4, ": B.");
  test_assert_shows (barren, 0, "empty");
}

static void
test_options (void)
{
  test_assert_answers ("convert to=cnf stages=units,epsilon", CHOMSKY, NULL, OGDEN_ANSWER_YES, "'again':true");
  test_assert_answers ("convert to=gnf order=D,S", GREIBACH, NULL, OGDEN_ANSWER_YES, "'name':'left-recursion'");
  test_assert_answers ("convert to=cnf", "%regex ab*", NULL, OGDEN_ANSWER_YES, "'kind':'grammar'");
  test_assert_refused ("convert", CHOMSKY, OGDEN_ERROR_INPUT, "--to");
  test_assert_refused ("convert to=gnf method=sipser", CHOMSKY, OGDEN_ERROR_INPUT, "blum-koch, ordering");
  test_assert_refused ("convert to=gnf stages=split", CHOMSKY, OGDEN_ERROR_INPUT, "--stages");
  test_assert_refused ("convert to=cnf stages=split,fold", CHOMSKY, OGDEN_ERROR_INPUT, "“fold”");
  test_assert_refused ("convert to=gnf order=Q", CHOMSKY, OGDEN_ERROR_INPUT, "“Q”");
  test_assert_refused ("convert to=cnf method=sipser", "S -> ABABABABABABABABABABABAB\nA -> a | ε\nB -> b | ε",
                       OGDEN_ERROR_LIMIT, "split-first");
}

/* Each passes the check that convert gives its result. */
static void
test_machines (void)
{
  static const char *const sources[] = { "%regex a(b+cc)*",
                                         "%regex ∅",
                                         "%regex ε",
                                         "S -> aS",
                                         "S -> Sab | ε",
                                         "S -> aa | aaaaa",
                                         "%final q\np -> q : ab\nq -> p : ε" };
  static const char *const lines[] = { "convert to=pda",
                                       "convert to=nfa",
                                       "convert to=dfa",
                                       "convert to=min-dfa",
                                       "convert to=min-dfa method=complete",
                                       "convert to=regex",
                                       "convert to=grammar" };

  for (guint i = 0; i < G_N_ELEMENTS (sources) * G_N_ELEMENTS (lines); i++)
    ogden_report_unref (
        test_ask (TEST_FOR_JSON, lines[i % G_N_ELEMENTS (lines)], sources[i / G_N_ELEMENTS (lines)], NULL, NULL));
}

static gboolean
lights (const OgdenReport *report, OgdenSubject from, OgdenSubject to)
{
  g_autoptr (GArray) links = ogden_block_find_links (report->body, from);

  for (guint i = 0; i < links->len; i++)
    if (ogden_subject_equal (g_array_index (links, OgdenLink, i).other, to))
      return TRUE;
  return FALSE;
}

static void
test_links (void)
{
  g_autoptr (OgdenReport) cnf = test_ask (TEST_FOR_WINDOW, "convert", "S -> c | aSb", NULL, NULL);
  g_autoptr (OgdenReport) cyk = test_ask (TEST_FOR_WINDOW, "cyk aacbcb", CYK, NULL, NULL);

  g_assert_true (lights (cnf, OGDEN_SUBJECT (RULE, 1, 2, 0), OGDEN_SUBJECT (RULE, 0, 1, 0)));
  g_assert_false (lights (cnf, OGDEN_SUBJECT (RULE, 1, 2, 0), OGDEN_SUBJECT (RULE, 0, 0, 0)));
  g_assert_true (lights (cnf, OGDEN_SUBJECT (NODE, 2, 0, 0), OGDEN_SUBJECT (NODE, 3, 0, 0)));
  g_assert_true (lights (cyk, OGDEN_SUBJECT (CELL, 2, 0, 6), OGDEN_SUBJECT (CELL, 2, 4, 6)));
  g_assert_false (lights (cyk, OGDEN_SUBJECT (CELL, 2, 0, 6), OGDEN_SUBJECT (CELL, 2, 3, 6)));
}

static void
test_cyk (void)
{
  test_assert_answers (
      "cyk aacbcb", CYK, NULL, OGDEN_ANSWER_YES,
      "'entries':27,'cells':[{'start':0,'length':1,'symbols':['A'']},{'start':0,'length':3,'symbols':['S','A']}");
  test_assert_answers ("cyk aax", CYK, NULL, OGDEN_ANSWER_NO, "'accepted':false");
  test_assert_answers ("cyk ε", "S -> (S)S | ε", NULL, OGDEN_ANSWER_YES, "'converted':true");
  test_assert_answers ("cyk a^700", "S -> SS | a", NULL, OGDEN_ANSWER_YES, "'entries':245350}");
  test_assert_refused ("cyk aacbcb entry=1,2,S", CYK, OGDEN_ERROR_INPUT, "1,2,S");
}

static void
test_answers (void)
{
  g_autoptr (OgdenReport) report =
      test_ask (TEST_FOR_WINDOW, "compare form=cnf", "S -> aSb | ab", "X -> AB | AXB\nA -> a\nB -> b", NULL);

  g_assert_cmpint (report->answer, ==, OGDEN_ANSWER_NO);
  g_assert_cmpuint (report->marks[1]->len, ==, 1);
  g_assert_cmpuint (((OgdenDiagnostic *) report->marks[1]->pdata[0])->span.start, ==, 10);
  test_assert_answers ("compare form=cnf", "S -> aSb | ab", "X -> AB | AY\nY -> XB\nA -> a\nB -> b", OGDEN_ANSWER_YES,
                       "'verdict':'equal','length':16");
  test_assert_answers ("compare form=cnf", CHOMSKY,
                       "S -> AS | XD | XY | YA | b | a\nA -> YS | XE\nE -> SC\nD -> AY\nC -> b\nX -> a\nY -> b",
                       OGDEN_ANSWER_NO, "'word':['a','a'],'only_in':1");
  test_assert_answers ("compare", GREIBACH,
                       "N -> 1X | (N)X | 1Y | (N)Y | 1 | (N)\nX -> +NX | +N\nY -> 0X | 0Y | 1Y | 0 | 1",
                       OGDEN_ANSWER_NO, "'word':['1','1','+','1']");
  test_assert_answers ("compare form=min-dfa", "%regex a*", "%final p q\np -> q : a\nq -> p : a", OGDEN_ANSWER_NO,
                       "'holds':false");
  test_assert_answers ("compare form=min-dfa", "%regex (aa)*", "%final p\np -> q : a\nq -> p : a", OGDEN_ANSWER_YES,
                       "'holds':true");
}

static void
test_proofs (void)
{
  test_assert_answers ("compare", "%regex a(b+cc)*", "S -> aA\nA -> bA | cB | λ\nB -> cA", OGDEN_ANSWER_YES, "'equal'");
  test_assert_answers ("compare", "S -> SS | a", "%regex aa*", OGDEN_ANSWER_YES, "'equal'");
  test_assert_answers ("compare", "S -> aSb | c", "T -> aTb | c", OGDEN_ANSWER_YES, "'equal'");
  test_assert_answers ("compare", "S -> AA\nA -> a | b", "S -> aa | ab | ba | bb", OGDEN_ANSWER_YES, "'equal'");
  test_assert_answers ("compare", "%regex (aaaaaaaaaaaaaaaaaaaa)*", "S -> ε", OGDEN_ANSWER_NO, "'only_in':1");
}

static void
test_searches (void)
{
  test_assert_answers ("words count=true max-length=6", CHOMSKY, NULL, OGDEN_ANSWER_YES,
                       "['0','2','2','6','14','30','62']");
  test_assert_answers ("words count=true max-length=7", GREIBACH, NULL, OGDEN_ANSWER_YES,
                       "['0','1','2','6','16','45','126','358']");
  test_assert_answers ("ambiguity", "S -> aB | bA\nA -> aS | bAA | a\nB -> bS | aBB | b", NULL, OGDEN_ANSWER_YES,
                       "['a','a','b','a','b','b']");
  test_assert_answers ("ambiguity", "S -> S(S) | λ", NULL, OGDEN_ANSWER_NO, "'length':16");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/makes-every-step", test_every_step);
  g_test_add_func ("/convert/shows-the-rounds", test_rounds);
  g_test_add_func ("/convert/checks-its-options", test_options);
  g_test_add_func ("/convert/machines-pass-the-check", test_machines);
  g_test_add_func ("/convert/links-rules-nodes-and-cells", test_links);
  g_test_add_func ("/cyk/gives-the-known-table", test_cyk);
  g_test_add_func ("/compare/checks-answers", test_answers);
  g_test_add_func ("/compare/says-equal-with-a-proof", test_proofs);
  g_test_add_func ("/searches/give-known-answers", test_searches);
  return g_test_run ();
}
