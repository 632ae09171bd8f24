/* A topic has a pattern, which fixes the size of its exercises. The gaps in it are filled at random until every stage
 * has something to do and the solution has the usual size. Nothing here depends on the clock. */
#include "topics/practice/variants.h"

#include "notation/read.h"
#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "theory/normal/conversion.h"
#include "theory/normal/cyk.h"
#include "theory/tables/table.h"

/* GRand can be seeded otherwise from the environment, so this is SplitMix64. */
static guint
choose (guint64 *state, guint n)
{
  guint64 z = *state += 0x9E3779B97F4A7C15U;

  z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
  z = (z ^ z >> 27) * 0x94D049BB133111EBU;
  return (z ^ z >> 31) % n;
}

static gboolean
is_between (guint64 value, guint least, guint most)
{
  return value >= least && value <= most;
}

static gboolean
is_reduced (const OgdenGrammar *grammar, guint n_rules)
{
  return grammar->n_rules == n_rules && ogden_grammar_is_in_form (grammar, OGDEN_FORM_REDUCED);
}

static gboolean
suits_cnf (const OgdenDocument *document)
{
  g_autoptr (OgdenConversion) conversion =
      ogden_convert (document->grammar, &(OgdenTarget){ OGDEN_FORM_CNF }, NULL, NULL);
  guint n_useless;
  g_autofree OgdenFlaw *flaws = ogden_grammar_find_flaws (document->grammar, OGDEN_FORM_REDUCED, &n_useless);

  return n_useless == 2 && is_between (conversion->result->n_rules, 18, 21);
}

static gboolean
suits_gnf (const OgdenDocument *document)
{
  g_autoptr (OgdenConversion) conversion =
      ogden_convert (document->grammar, &(OgdenTarget){ OGDEN_FORM_GNF, OGDEN_METHOD_ORDERING }, NULL, NULL);

  return is_between (conversion->result->n_rules, 18, 22);
}

static gboolean
suits_cyk (const OgdenDocument *document)
{
  g_autoptr (OgdenWord) word = ogden_read_word (document->word, document->grammar->terminals, NULL, NULL, NULL, NULL);
  g_autoptr (OgdenCyk) table = ogden_cyk_new (document->grammar, word, NULL, NULL);
  guint lengths = 0;

  for (guint end = 1; end <= word->length; end++)
    for (guint start = 0; start < end; start++)
      for (OgdenSymbol s = table->grammar->n_terminals; s < table->grammar->n_symbols; s++)
        lengths |= (guint) !!ogden_cyk_has (table, s, start, end) << (end - start - 1);
  return is_reduced (document->grammar, 8) && table->accepted && lengths + 1 == 1U << word->length &&
         is_between (ogden_cyk_count (table), 18, 21) && strstr (document->word, "ab") != NULL &&
         strstr (document->word, "ba") != NULL;
}

/* The number of rows, or 0 if there is a conflict. */
static guint
count_rows (const OgdenGrammar *grammar, OgdenTableMethod method)
{
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, NULL, NULL);
  g_autoptr (OgdenParseTable) table = ogden_parse_table_new (sets, method, NULL, NULL);

  return table->conflicts.length > 0 ? 0
         : table->automaton != NULL  ? table->automaton->n_states
                                     : grammar->n_symbols - grammar->n_terminals;
}

static gboolean
suits_ll (const OgdenDocument *document)
{
  return is_reduced (document->grammar, 6) && document->grammar->n_terminals == 4 &&
         count_rows (document->grammar, OGDEN_TABLE_LL1) > 0;
}

static gboolean
suits_lr (const OgdenDocument *document)
{
  return is_reduced (document->grammar, 5) && document->grammar->n_terminals == 3 &&
         is_between (count_rows (document->grammar, OGDEN_TABLE_SLR), 9, 10) &&
         count_rows (document->grammar, OGDEN_TABLE_LR0) == 0;
}

static gboolean
suits_subsets (const OgdenDocument *document)
{
  g_autoptr (OgdenAutomaton) live = ogden_automaton_trim (document->automaton, TRUE);
  g_autoptr (OgdenAutomaton) dfa = ogden_nfa_determinize (document->automaton, NULL, NULL, NULL);

  return live->states.length == 4 && live->transitions.length == 7 && dfa->states.length == 5;
}

/* Nothing leads to the last state. */
static gboolean
suits_minimising (const OgdenDocument *document)
{
  g_autoptr (OgdenAutomaton) reached = ogden_automaton_trim (document->automaton, FALSE);
  g_autoptr (GPtrArray) rounds = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (OgdenAutomaton) minimal =
      reached->states.length == 6 ? ogden_dfa_minimize (reached, rounds, NULL, NULL) : NULL;

  return minimal != NULL && minimal->states.length == 4 && rounds->len == 3;
}

/* In a pattern [abc] is one of these characters. W, X, Y and Z are the letters a to d in some order. I and J are two
 * factors, not both 1; after ~, a letter is repeated that many times. */
#define DFA_ROW(q) "q" #q " -> q[012345] : a\nq" #q " -> q[012345] : b\n"

static const struct
{
  const char *formula;
  const char *grammar;
} languages[] = {
  { "${ W^(In)X^mY^(Jm)Z^n | n ≥ 0, m ≥ 1 }$", "S -> W~ISZ | A\nA -> XAY~J | XY~J\n" },
  { "${ W^(In)X^(n+Jm)Y^m | n ≥ 1, m ≥ 0 }$", "S -> AB\nA -> W~IAX | W~IX\nB -> X~JBY | ε\n" },
  { "${ W^(n+m)X^(Jm)Y^(In) | n ≥ 0, m ≥ 1 }$", "S -> WSY~I | A\nA -> WAX~J | WX~J\n" },
};

const OgdenChoice ogden_exercise_topics[] = {
  { "grammar", N_ ("Write a grammar") },
  { "cnf", N_ ("Chomsky normal form") },
  { "gnf", N_ ("Greibach normal form") },
  { "cyk", N_ ("CYK table") },
  { "sets", N_ ("FIRST and FOLLOW") },
  { "ll", N_ ("LL(1) table") },
  { "lr", N_ ("SLR table") },
  { "dfa", N_ ("Subset construction") },
  { "min-dfa", N_ ("Minimal automaton") },
  { "pda", N_ ("Pushdown automaton") },
  { "pumping", N_ ("Pumping game") },
  { NULL },
};

#define LL_PATTERN "S -> AB[abcd] | [abcd][SAB]\nA -> [abcd][SAB] | ε\nB -> [abcd][SAB][abcd] | ε\n"

/* In the order of the topics. */
static const struct
{
  const char *task;
  const char *pattern; /* without a model answer it is followed by one of the languages */
  gboolean (*suits) (const OgdenDocument *document);
} topics[] = {
  { N_ ("Write a context-free grammar for %s."), "%require grammar\n" },
  { N_ ("Convert this grammar to Chomsky normal form."),
    "%require cnf\n%given\nS -> [ab][AB][SAB] | [AB] | [ab]C\nA -> [SAB][ab] | ε\nB -> [SAB][ab][AB] | [ab]\nC -> "
    "[ab]C\n",
    suits_cnf },
  { N_ ("Convert this grammar to Greibach normal form."),
    "%require gnf\n%given\nS -> A[abc] | [abc]B\nA -> S[abcB] | [abc][abc]\nB -> [abc][SAB] | ε\n", suits_gnf },
  { N_ ("Fill in the CYK table of the word %s."),
    "%practice cyk\n%word [ab][ab][ab][ab][ab]\nS -> [ABC][ABC] | [ABC][ABC]\nA -> [ABC][ABC] | a\nB -> [ABC][ABC] | "
    "b\nC -> [ABC][ABC] | [ab]\n",
    suits_cyk },
  { N_ ("Find the nullable nonterminals, and FIRST and FOLLOW of each nonterminal."), "%practice sets\n" LL_PATTERN,
    suits_ll },
  { N_ ("Build the LL(1) table of this grammar."), "%practice ll\n" LL_PATTERN, suits_ll },
  { N_ ("Build the SLR table of this grammar."),
    "%practice lr slr\nS -> [abcS][abcA][abcSA] | [abc]A\nA -> [abcA][abcS] | [abc] | [abc][abcSA]\n", suits_lr },
  { N_ ("Give a deterministic automaton for the language of this one."),
    "%require dfa\n%given\n%start q0\n%final q3\nq0 -> q[01] : a\nq0 -> q[012] : [ab]\nq1 -> q[0123] : [ab]\nq[01] -> "
    "q2 : ε\nq2 -> q[123] : a\nq2 -> q[013] : b\nq3 -> q[0123] : [ab]\n",
    suits_subsets },
  { N_ ("Give the minimal automaton for the language of this one."),
    "%require min-dfa\n%given\n%start q0\n%final q[123] q[45]\n" DFA_ROW (0) DFA_ROW (1) DFA_ROW (2) DFA_ROW (3)
        DFA_ROW (4) DFA_ROW (5) DFA_ROW (6),
    suits_minimising },
  { N_ ("Give a pushdown automaton for %s."), "%require pda\n" },
  { N_ ("Use the pumping lemma to show that this language is not context-free."),
    "%practice pumping\n{ W^(In) X^(n+[012]) Y^(Jn) | n >= [01] }\n" },
};

typedef struct
{
  guint64 state;
  char letters[4];
  guint factors[2];
} Chance;

static void
shuffle (Chance *chance)
{
  for (guint i = 0; i < 4; i++)
    {
      guint other = choose (&chance->state, i + 1);

      chance->letters[i] = chance->letters[other];
      chance->letters[other] = (char) ('a' + i);
    }
  chance->factors[0] = 1 + choose (&chance->state, 3);
  chance->factors[1] = chance->factors[0] == 1 ? 2 + choose (&chance->state, 2) : 1 + choose (&chance->state, 2);
}

static char *
fill_in (const char *pattern, Chance *chance)
{
  GString *text = g_string_new (NULL);

  for (const char *p = pattern; *p != '\0'; p++)
    if (*p == '[')
      {
        guint n = strcspn (p + 1, "]");

        g_string_append_c (text, p[1 + choose (&chance->state, n)]);
        p += n + 1;
      }
    else if (*p == '~')
      for (guint n = chance->factors[*++p - 'I']; n > 1; n--)
        g_string_append_c (text, text->str[text->len - 1]);
    else if (*p == 'I' || *p == 'J')
      g_string_append_printf (text, "%.0u", chance->factors[*p - 'I'] > 1 ? chance->factors[*p - 'I'] : 0);
    else
      g_string_append_c (text, *p >= 'W' && *p <= 'Z' ? chance->letters[*p - 'W'] : *p);
  g_string_replace (text, "^(n)", "^n", 0);
  g_string_replace (text, "^(n+0)", "^n", 0);
  return g_string_free (text, FALSE);
}

char *
ogden_make_exercise (const char *topic, guint32 seed)
{
  Chance chance = { seed };
  g_autoptr (OgdenDocument) document = NULL;
  g_autofree char *formula = NULL, *grammar = NULL;
  g_autoptr (GString) task = NULL;
  guint t = 0, language;

  while (!g_str_equal (ogden_exercise_topics[t].name, topic))
    t++;
  shuffle (&chance);
  do
    {
      g_autofree char *text = fill_in (topics[t].pattern, &chance);

      g_clear_pointer (&document, ogden_document_unref);
      document = ogden_read_text (topic, text, NULL, NULL);
    }
  while (topics[t].suits != NULL && !topics[t].suits (document));
  language = choose (&chance.state, G_N_ELEMENTS (languages));
  formula = fill_in (languages[language].formula, &chance);
  grammar = fill_in (document->exercise.given || document->exercise.practice != NULL ? "" : languages[language].grammar,
                     &chance);
  task = g_string_new (_ (topics[t].task));
  g_string_replace (task, "%s", document->word != NULL ? document->word : formula, 0);
  return g_strdup_printf ("// %s, %u\n%%task %s\n%s%s", _ (ogden_exercise_topics[t].title), seed, task->str,
                          document->text, grammar);
}
