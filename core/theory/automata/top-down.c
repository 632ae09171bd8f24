/* The stack holds what is left of the sentential form: a nonterminal on top is rewritten, and a terminal is read. */
#include "theory/automata/top-down.h"

#include <string.h>

#include "base/bits.h"

#define BYTES_FOR_A_COMMAND 500

OgdenAutomaton *
ogden_pda_new_for_grammar (const OgdenGrammar *grammar)
{
  OgdenAutomaton *pda = ogden_automaton_new (grammar->terminals);

  pda->pushdown = TRUE;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    ogden_automaton_add_fresh_symbol (pda, ogden_grammar_get_name (grammar, s));
  return pda;
}

typedef struct
{
  OgdenAutomaton *pda;
  const OgdenGrammar *grammar;
  OgdenNumbers letters; /* in order */
  GArray *numbers;      /* NULL if all transitions are made */
} Maker;

static void
add (const Maker *m, guint64 number, OgdenTransition transition)
{
  ogden_automaton_add (m->pda, transition);
  if (m->numbers != NULL)
    g_array_append_val (m->numbers, number);
}

static void
add_matches (const Maker *m, guint32 q, guint64 first_number)
{
  for (const OgdenSymbol *a = m->letters.items; a < m->letters.items + m->letters.length; a++)
    add (m, first_number + *a, (OgdenTransition){ q, q, { a, 1 }, { a, 1 } });
}

static OgdenTransition
expansion (const OgdenRule *rule, guint32 q)
{
  return (OgdenTransition){ q, q, .pop = { &rule->head, 1 }, .push = { rule->right, rule->n_right } };
}

/* The terminal that a rule starts with, or OGDEN_NONE. */
static OgdenSymbol
get_first_terminal (const OgdenGrammar *grammar, const OgdenRule *rule)
{
  return rule->n_right > 0 && ogden_grammar_is_terminal (grammar, rule->right[0]) ? rule->right[0] : OGDEN_NONE;
}

/* Rules that start with a letter that is not at hand all get stuck at once, so two for each nonterminal stand for them.
 */
static gboolean *
find_always_kept (const Maker *m)
{
  const OgdenGrammar *grammar = m->grammar;
  gboolean *kept = g_new0 (gboolean, grammar->n_rules + 1);
  g_autofree guint *n_seen = g_new0 (guint, grammar->n_symbols);

  for (guint r = 0; r < grammar->n_rules; r++)
    kept[r] = m->numbers == NULL || get_first_terminal (grammar, &grammar->rules[r]) == OGDEN_NONE ||
              n_seen[grammar->rules[r].head]++ < 2;
  return kept;
}

static void
build_with_three_states (const Maker *m, const gboolean *kept, const OgdenBits *present)
{
  const OgdenGrammar *grammar = m->grammar;
  OgdenSymbol marker = ogden_automaton_add_fresh_symbol (m->pda, "Z");

  for (guint32 q = 0; q < 3; q++)
    ogden_automaton_add_fresh_state (m->pda, NULL);
  m->pda->states.items[2].final = TRUE;
  OGDEN_PUSH (m->pda->initial) = marker;
  add (m, 0,
       (OgdenTransition){ 0, 1, .pop = { &marker, 1 }, .push = { (OgdenSymbol[]){ grammar->start, marker }, 2 } });
  for (guint r = 0; r < grammar->n_rules; r++)
    if (kept[r] || ogden_bits_has (present, grammar->rules[r].right[0]))
      add (m, 1 + r, expansion (&grammar->rules[r], 1));
  add_matches (m, 1, 1 + grammar->n_rules);
  add (m, 1 + grammar->n_rules + grammar->n_terminals,
       (OgdenTransition){ 1, 2, .pop = { &marker, 1 }, .push = { &marker, 1 } });
}

/* @a is a letter, or n_terminals for the end of the word. */
static void
add_command (const Maker *m, guint r, OgdenSymbol a)
{
  OgdenTransition t = expansion (&m->grammar->rules[r], 0);

  t.stays = a < m->grammar->n_terminals;
  t.at_end = !t.stays;
  t.read = OGDEN_STRING (&a, t.stays);
  add (m, (guint64) r * (m->grammar->n_terminals + 1) + a, t);
}

static gboolean
build_with_one_state (const Maker *m, const gboolean *kept, const OgdenBits *present, OgdenBudget *budget,
                      GError **error)
{
  const OgdenGrammar *grammar = m->grammar;
  guint64 n_commands = (guint64) grammar->n_rules * (grammar->n_terminals + 1);

  if (m->numbers == NULL && budget != NULL && n_commands * BYTES_FOR_A_COMMAND > budget->bytes)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("With one state the automaton would have %.0f commands. The method three-state makes %u."),
                       (double) n_commands + grammar->n_terminals + 1, grammar->n_rules + grammar->n_terminals + 2);
  ogden_automaton_add_state (m->pda, "q");
  m->pda->acceptance = OGDEN_ACCEPT_COMMAND;
  OGDEN_PUSH (m->pda->initial) = grammar->start;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      for (guint i = 0; kept[r] && i <= m->letters.length; i++)
        add_command (m, r, i < m->letters.length ? m->letters.items[i] : grammar->n_terminals);
      if (!kept[r] && ogden_bits_has (present, grammar->rules[r].right[0]))
        add_command (m, r, grammar->rules[r].right[0]);
      if (!ogden_budget_spend (
              budget, (guint64) (30 + grammar->rules[r].n_right) * (kept[r] ? m->letters.length + 1 : 1), error))
        return FALSE;
    }
  add_matches (m, 0, n_commands);
  add (m, n_commands + grammar->n_terminals, (OgdenTransition){ 0, OGDEN_NONE, .at_end = TRUE, .at_bottom = TRUE });
  return TRUE;
}

OgdenAutomaton *
ogden_grammar_to_pda_for_word (const OgdenGrammar *grammar, gboolean three_states, const OgdenWord *word,
                               GArray *numbers, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) pda = ogden_pda_new_for_grammar (grammar);
  g_autoptr (OgdenWord) letters = word != NULL ? ogden_word_over (word, grammar->terminals) : NULL;
  g_autofree OgdenBits *present = ogden_bits_new (grammar->n_terminals);
  Maker m = { pda, grammar, .numbers = numbers };
  g_autofree gboolean *kept = find_always_kept (&m);
  gboolean made = TRUE;

  for (guint i = 0; letters != NULL && i < letters->length; i++)
    ogden_bits_add (present, MIN (letters->letters[i], grammar->n_terminals));
  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    if (letters == NULL || ogden_bits_has (present, a))
      OGDEN_PUSH (m.letters) = a;
  pda->start = 0;
  if (three_states)
    build_with_three_states (&m, kept, present);
  else
    made = build_with_one_state (&m, kept, present, budget, error);
  ogden_numbers_clear (&m.letters);
  return made ? g_steal_pointer (&pda) : NULL;
}

OgdenAutomaton *
ogden_grammar_to_pda (const OgdenGrammar *grammar, gboolean three_states, OgdenBudget *budget, GError **error)
{
  return ogden_grammar_to_pda_for_word (grammar, three_states, NULL, NULL, budget, error);
}

typedef enum
{
  UNUSED,
  MATCHED,
  REWRITTEN
} Use;

/* What a loop does with the symbol that it pops; UNUSED if it is neither a match nor a rewriting. */
static Use
classify (const OgdenAutomaton *pda, const OgdenTransition *t)
{
  if (t->pop.length != 1 || t->at_bottom)
    return UNUSED;
  if (t->read.length == 0 || t->stays)
    return REWRITTEN;
  return t->read.length == 1 && t->push.length == 0 &&
                 g_str_equal (ogden_alphabet_get_name (pda->letters, t->read.items[0]),
                              ogden_alphabet_get_name (pda->stack_symbols, t->pop.items[0]))
             ? MATCHED
             : UNUSED;
}

/* The start symbol, if all work is done in loops on @state, and at most one move leads there and none back. */
static OgdenSymbol
find_start (const OgdenAutomaton *pda, guint32 state, Use *uses)
{
  OgdenString stack = { pda->initial.items, pda->initial.length };

  if (state != pda->start)
    {
      const OgdenTransition *t = &pda->transitions.items[ogden_automaton_get_leaving (pda, pda->start)->items[0]];

      if (t->read.length > 0 || t->pop.length != stack.length)
        return OGDEN_NONE;
      stack = t->push;
    }
  for (guint k = 0; k < pda->transitions.length; k++)
    {
      const OgdenTransition *t = &pda->transitions.items[k];
      Use use = classify (pda, t);

      if (t->from == state && t->to == state && use != UNUSED && uses[t->pop.items[0]] + use != MATCHED + REWRITTEN)
        uses[t->pop.items[0]] = use;
      else if (t->read.length > 0 || t->to == pda->start || (t->to == state && t->from != pda->start))
        return OGDEN_NONE;
    }
  for (guint i = 1; i < stack.length; i++)
    if (uses[stack.items[i]] != UNUSED)
      return OGDEN_NONE;
  return stack.length > 0 && uses[stack.items[0]] == REWRITTEN ? stack.items[0] : OGDEN_NONE;
}

OgdenGrammar *
ogden_pda_find_followed_grammar (const OgdenAutomaton *pda, OgdenNumbers *rules)
{
  guint n_symbols = ogden_alphabet_get_size (pda->stack_symbols);
  const OgdenNumbers *first = ogden_automaton_get_leaving (pda, pda->start);
  guint32 state = first->length == 1 ? pda->transitions.items[first->items[0]].to : pda->start;
  g_autofree Use *uses = g_new0 (Use, n_symbols + 1);
  g_autofree OgdenSymbol *renamed = g_new0 (OgdenSymbol, n_symbols + 1);
  OgdenSymbol start = state != OGDEN_NONE && pda->pushdown ? find_start (pda, state, uses) : OGDEN_NONE;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (pda->letters);
  g_auto (OgdenNumbers) right = { 0 };

  if (start == OGDEN_NONE)
    return NULL;
  for (OgdenSymbol s = 0; s < n_symbols; s++)
    renamed[s] = (uses[s] == MATCHED ? ogden_grammar_builder_terminal : ogden_grammar_builder_nonterminal) (
        builder, ogden_alphabet_get_name (pda->stack_symbols, s));
  ogden_grammar_builder_set_start (builder, renamed[start]);
  for (guint k = 0; k < pda->transitions.length; k++)
    {
      const OgdenTransition *t = &pda->transitions.items[k];

      right.length = 0;
      for (guint i = 0; i < t->push.length; i++)
        OGDEN_PUSH (right) = renamed[t->push.items[i]];
      OGDEN_PUSH (*rules) =
          t->from == state && t->to == state && classify (pda, t) == REWRITTEN
              ? ogden_grammar_builder_add (builder, renamed[t->pop.items[0]], right.items, right.length)
              : OGDEN_NONE;
    }
  return ogden_grammar_builder_finish (builder);
}
