/* Turing machines run as a plain simulator does, and their conversions keep the language. */
#include "formats/readers.h"
#include "formats/writers.h"
#include "machines.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/turing/run.h"

#define MAX_RULES 30
#define MAX_MOVES 300
#define MAX_CONFIGURATIONS 3000
#define CELLS (2 * MAX_MOVES + 20)
#define ORIGIN (MAX_MOVES + 5)
#define FINAL 3

typedef struct
{
  int from, to, moves[2];
  char read[2], written[2];
} Rule;

typedef struct
{
  int n_tapes, n_rules;
  OgdenTapeKind tape;
  gboolean by_halting;
  Rule rules[MAX_RULES];
} Machine;

typedef struct
{
  int state, heads[2];
  char tapes[2][CELLS];
} Configuration;

typedef struct
{
  gboolean known, accepted;
  guint moves;
  Configuration last;
} Outcome;

static gboolean
has_rival (const Machine *m, const Rule *rule)
{
  for (int i = 0; i < m->n_rules; i++)
    if (m->rules[i].from == rule->from && memcmp (m->rules[i].read, rule->read, m->n_tapes) == 0)
      return TRUE;
  return FALSE;
}

static Machine
make_machine (GRand *random, int n_tapes, OgdenTapeKind tape, gboolean deterministic)
{
  Machine m = { n_tapes, 0, tape, g_rand_int_range (random, 0, 4) == 0 };

  for (int i = 0; i < (n_tapes == 1 ? 11 : MAX_RULES); i++)
    {
      Rule rule = { g_rand_int_range (random, 0, FINAL), g_rand_int_range (random, 0, FINAL + (i % 3 == 0)) };

      for (int k = 0; k < n_tapes; k++)
        {
          rule.read[k] = "ab_"[g_rand_int_range (random, 0, 3)];
          rule.written[k] = "ab_"[g_rand_int_range (random, 0, 3)];
          rule.moves[k] = g_rand_int_range (random, -1, 2);
        }
      if (!deterministic || !has_rival (&m, &rule))
        m.rules[m.n_rules++] = rule;
    }
  return m;
}

static char *
spell (const Machine *m)
{
  static const char *const tapes[] = { "%tape two-way", "%tape one-way", "%bounded" };
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%%tapes %d\n%s\n%%alphabet a b\n%%states q0 q1 q2 q3\n%%start q0\n%s\n", m->n_tapes,
                   tapes[m->tape], m->by_halting ? "%accept halting" : "%final q3");
  for (const Rule *rule = m->rules; rule < m->rules + m->n_rules; rule++)
    {
      g_string_append_printf (text, "q%d -> q%d : ", rule->from, rule->to);
      for (int k = 0; k < m->n_tapes; k++)
        g_string_append_printf (text, "%c -> %c, %c%s", rule->read[k], rule->written[k], "LSR"[rule->moves[k] + 1],
                                k + 1 < m->n_tapes ? "; " : "\n");
    }
  return g_string_free (text, FALSE);
}

static gboolean
try_rule (const Machine *m, const Rule *rule, int length, Configuration *c)
{
  gboolean bounded = m->tape == OGDEN_TAPE_BOUNDED;

  if (rule->from != c->state)
    return FALSE;
  for (int k = 0; k < m->n_tapes; k++)
    {
      int head = c->heads[k], next = head + rule->moves[k];

      if (c->tapes[k][ORIGIN + head] != rule->read[k] || (bounded && (next < -1 || next > length)))
        return FALSE;
      if (!bounded || (head >= 0 && head < length))
        c->tapes[k][ORIGIN + head] = rule->written[k];
      c->heads[k] = m->tape == OGDEN_TAPE_ONE_WAY ? MAX (next, 0) : next;
    }
  c->state = rule->to;
  return TRUE;
}

/* Breadth first, a move at a time. */
static Outcome
simulate (const Machine *m, const char *word)
{
  g_autoptr (GHashTable) seen =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (Outcome));
  Outcome now = { 0 };

  memset (now.last.tapes, '_', sizeof now.last.tapes);
  for (int i = 0; word[i] != '\0'; i++)
    now.last.tapes[0][ORIGIN + i] = word[i];
  g_array_append_val (queue, now);
  for (guint i = 0; i < queue->len; i++)
    {
      gboolean halts = TRUE;

      now = g_array_index (queue, Outcome, i);
      if (now.moves == MAX_MOVES || i == MAX_CONFIGURATIONS)
        return now;
      for (const Rule *rule = m->rules; rule < m->rules + m->n_rules; rule++)
        {
          Outcome next = { .moves = now.moves + 1, .last = now.last };

          if (!try_rule (m, rule, (int) strlen (word), &next.last))
            continue;
          halts = FALSE;
          if (g_hash_table_add (seen, g_bytes_new (&next.last, sizeof next.last)))
            g_array_append_val (queue, next);
        }
      now.accepted = halts && (m->by_halting || now.last.state == FINAL);
      if (now.accepted)
        break;
    }
  now.known = TRUE;
  return now;
}

static void
check_run (const Machine *m, const OgdenAutomaton *machine, const char *letters, gboolean deterministic, guint *ends)
{
  g_autoptr (OgdenWord) word = test_word (machine->stack_symbols, letters);
  Outcome expected = simulate (m, letters);
  /* Where the plain simulator gives up, so may this one, and soon. */
  g_autoptr (OgdenBudget) budget = expected.known ? NULL : ogden_budget_new (0.002, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenTuringRun) run =
      ogden_turing_run_new (machine, OGDEN_STRING (word->letters, word->length), budget, NULL);
  g_autofree char *text = spell (m);

  ends[run->end]++;
  if (expected.known ? run->end == OGDEN_TURING_UNKNOWN || expected.accepted != (run->end == OGDEN_TURING_ACCEPTS)
                     : run->end == OGDEN_TURING_ACCEPTS && run->last.moves < expected.moves)
    g_error ("The verdict on “%s” is wrong for\n%s", letters, text);
  if (expected.accepted || (deterministic && run->end == OGDEN_TURING_REJECTS && expected.known))
    g_assert_cmpuint (run->last.moves, ==, expected.moves);
  for (int cell = -MAX_MOVES; deterministic && expected.accepted && cell < MAX_MOVES; cell++)
    {
      OgdenSymbol symbol = ogden_turing_read (&run->last, 0, cell);

      g_assert_cmpint (symbol == machine->turing.blank ? '_'
                                                       : *ogden_alphabet_get_name (machine->stack_symbols, symbol),
                       ==, expected.last.tapes[0][ORIGIN + cell]);
    }
}

static void
test_runs (void)
{
  g_autoptr (GPtrArray) words = test_all_strings ("ab", 2);
  guint ends[OGDEN_TURING_DRIFTS + 1] = { 0 };

  g_ptr_array_add (words, g_strdup ("aaaaabbbbba"));
  for (guint seed = 0; seed < 480; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      Machine m = make_machine (random, seed % 4 == 3 ? 2 : 1, seed % 3, seed % 5 != 0);
      g_autofree char *text = spell (&m);
      g_autoptr (OgdenDocument) document = test_read (text);

      for (guint i = 0; i < words->len; i++)
        check_run (&m, document->automaton, words->pdata[i], seed % 5 != 0, ends);
    }
  for (OgdenTuringEnd end = OGDEN_TURING_ACCEPTS; end <= OGDEN_TURING_DRIFTS; end++)
    g_assert_cmpuint (ends[end], >, 20);
}

/* What the document says of a word, which it may fail to decide only if the word is not in the language. */
static void
assert_verdict (const OgdenDocument *document, const char *letters, gboolean expected, const char *context)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (document, NULL, NULL);
  g_autoptr (OgdenWord) word = test_word (ogden_document_get_alphabet (document), letters);
  g_autoptr (OgdenBudget) budget = expected ? NULL : ogden_budget_new (0.005, OGDEN_DEFAULT_BYTES, NULL);
  gboolean member = FALSE;

  ogden_language_contains (language, word, &member, budget, NULL);
  if (member != expected)
    g_error ("The verdict on “%s” changes for\n%s", letters, context);
}

static void
test_grammar_and_jflap (void)
{
  g_autoptr (GPtrArray) words = test_all_strings ("ab", 2);
  guint n_accepted = 0;

  for (guint seed = 0; seed < 60; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      Machine m = make_machine (random, 1, seed % 3, TRUE);
      g_autofree char *text = spell (&m);
      g_autoptr (OgdenDocument) document = test_read (text);
      g_autoptr (OgdenReport) report = test_operate ("convert", text, NULL, "to=grammar");
      g_autoptr (GPtrArray) notices = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (GBytes) saved =
          m.tape == OGDEN_TAPE_TWO_WAY ? ogden_find_writer ("jff") (document, notices, NULL, NULL) : NULL;
      g_autoptr (OgdenDocument) opened = saved != NULL ? ogden_read_bytes ("m.jff", saved, NULL, NULL, NULL) : NULL;

      for (guint i = 0; i < words->len; i++)
        {
          Outcome expected = simulate (&m, words->pdata[i]);

          if (!expected.known || expected.moves > 3)
            continue;
          n_accepted += expected.accepted;
          assert_verdict (report->result, words->pdata[i], expected.accepted, text);
          if (opened != NULL)
            assert_verdict (opened, words->pdata[i], expected.accepted, text);
        }
    }
  g_assert_cmpuint (n_accepted, >, 40);
}

static void
test_lba (void)
{
  g_autoptr (OgdenReport) abc = test_operate ("convert", "S -> aSBc | abc\ncB -> Bc\nbB -> bb", NULL, "to=lba");
  g_autoptr (GHashTable) words = test_words_of (abc->result, 6);

  g_assert_cmpuint (g_hash_table_size (words), ==, 2);
  g_assert_true (g_hash_table_contains (words, "abc") && g_hash_table_contains (words, "aabbcc"));
  for (guint seed = 0; seed < 60; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autofree char *text = ogden_write_grammar (grammar, "ε");
      g_autoptr (OgdenReport) report =
          test_try ("convert", text, NULL, "to=lba", seed % 9 == 0 ? TEST_FOR_WINDOW : TEST_FOR_JSON, NULL);
      g_autoptr (GHashTable) expected = test_language (grammar, 3), got = test_words_of (report->result, 3);

      test_assert_same_words (expected, got, text);
    }
}

static void
test_spellings (void)
{
  static const char *const spellings[] = {
    "%final h\nδ(p, a) = (p, b, R)\nδ(p, _) = (h, _, L)",
    "%turing\n%final h\np -> p : a -> b, R\np -> h : □ -> □, L",
    "%turing\n%final h\np -> p : a / b, R\np -> h : ⊔ ; ⊔, L",
    "%blank #\n%final h\np -> p : a ; b, R\np -> h : # -> #, L",
    "%final h\np a b R p\np _ _ L h",
    "| | a | _ |\n|---|---|---|\n| ->p | (p, b, R) | (h, _, L) |\n| *h | | |",
  };

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    test_assert_answers ("run aa", spellings[i], NULL, OGDEN_ANSWER_YES, "'moves':'3','state':'h','tape':['b','b']");
}

static void
test_known_machines (void)
{
  test_assert_answers ("run stepless", "1RB1LB_1LA0LC_1RZ1LD_1RD0RA", NULL, OGDEN_ANSWER_YES, "'moves':'107'");
  test_assert_answers ("run stepless", "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA", NULL, OGDEN_ANSWER_YES,
                       "'moves':'47176870'");
  test_assert_answers ("run a", "%turing\n%final h\np -> q : a -> a, R\nq -> p : _ -> _, L", NULL, OGDEN_ANSWER_NO,
                       "'end':'loop'");
  test_assert_answers ("run a", "%turing\n%final h\np -> p : a -> a, R\np -> p : _ -> a, R", NULL, OGDEN_ANSWER_NO,
                       "'end':'loop'");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/turing/runs-agree-with-a-plain-simulator", test_runs);
  g_test_add_func ("/turing/grammar-and-jflap-file-keep-the-language", test_grammar_and_jflap);
  g_test_add_func ("/turing/linear-bounded-automaton-keeps-the-language", test_lba);
  g_test_add_func ("/turing/spellings-give-one-machine", test_spellings);
  g_test_add_func ("/turing/known-machines", test_known_machines);
  return g_test_run ();
}
