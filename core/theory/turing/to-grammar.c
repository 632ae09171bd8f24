/* The grammar of a Turing machine guesses a word and simulates the machine on a copy. A cell is a nonterminal [a,X]: a
 * is the letter that it first held, and X what it holds now. The state stands before the cell under the head. */
#include "theory/turing/grammars.h"

typedef struct
{
  const OgdenAutomaton *machine;
  OgdenGrammarBuilder *builder;
  guint n_letters;
  guint n_origins; /* the letters; then no letter, or on a bounded tape the left and the right end */
  guint n_symbols;
  OgdenSymbol *cells; /* for each origin and tape symbol, or OGDEN_NONE where there is no such cell */
  OgdenSymbol *states;
  OgdenSymbol *leftwards; /* for each state: it stands after the cell that the head goes to. Or OGDEN_NONE */
  OgdenSymbol left;
  OgdenSymbol right;
} Writer;

#define SIDE(...)                                                                                                      \
  (const OgdenSymbol[]){ __VA_ARGS__ }, sizeof ((const OgdenSymbol[]){ __VA_ARGS__ }) / sizeof (OgdenSymbol)

static gboolean
is_bounded (const Writer *w)
{
  return w->machine->turing.tape == OGDEN_TAPE_BOUNDED;
}

static OgdenSymbol
get_cell (const Writer *w, guint origin, OgdenSymbol symbol)
{
  return w->cells[origin * w->n_symbols + symbol];
}

/* A cell holds what it held at first, or what a transition writes. An end marker stays. */
static gboolean
can_hold (const Writer *w, guint origin, OgdenSymbol symbol)
{
  const OgdenAutomaton *machine = w->machine;

  if (origin >= w->n_letters && is_bounded (w))
    return symbol == machine->turing.end_markers[origin - w->n_letters];
  for (guint i = 0; i < machine->transitions.length; i++)
    if (machine->transitions.items[i].push.items[0] == symbol)
      return TRUE;
  return symbol == (origin < w->n_letters ? ogden_alphabet_find (machine->stack_symbols,
                                                                 ogden_alphabet_get_name (machine->letters, origin))
                                          : machine->turing.blank);
}

static void
name_symbols (Writer *w)
{
  const OgdenAutomaton *machine = w->machine;

  for (guint origin = 0; origin < w->n_origins; origin++)
    for (OgdenSymbol s = 0; s < w->n_symbols; s++)
      {
        g_autofree char *name = g_strdup_printf (
            "[%s,%s]", origin < w->n_letters ? ogden_alphabet_get_name (machine->letters, origin) : "ε",
            ogden_alphabet_get_name (machine->stack_symbols, s));

        w->cells[origin * w->n_symbols + s] =
            can_hold (w, origin, s) ? ogden_grammar_builder_fresh (w->builder, name) : OGDEN_NONE;
      }
  for (guint32 q = 0; q < machine->states.length; q++)
    {
      w->states[q] = ogden_grammar_builder_fresh (w->builder, ogden_automaton_get_state_name (machine, q));
      w->leftwards[q] = OGDEN_NONE;
    }
  w->left = ogden_grammar_builder_fresh (w->builder, "L");
  w->right = ogden_grammar_builder_fresh (w->builder, "R");
}

static void
guess_word (const Writer *w, OgdenSymbol start)
{
  const OgdenAutomaton *machine = w->machine;
  OgdenSymbol word = ogden_grammar_builder_fresh (w->builder, "W"), state = w->states[machine->start];
  OgdenSymbol marker = get_cell (w, w->n_letters, machine->turing.end_markers[0]);

  if (!is_bounded (w))
    ogden_grammar_builder_add (w->builder, start, SIDE (w->left, state, word));
  else if (machine->turing.starts_on_marker)
    ogden_grammar_builder_add (w->builder, start, SIDE (w->left, state, marker, word));
  else
    ogden_grammar_builder_add (w->builder, start, SIDE (w->left, marker, state, word));
  for (OgdenSymbol a = 0; a < w->n_letters; a++)
    ogden_grammar_builder_add (
        w->builder, word,
        SIDE (get_cell (w, a,
                        ogden_alphabet_find (machine->stack_symbols, ogden_alphabet_get_name (machine->letters, a))),
              word));
  if (is_bounded (w))
    ogden_grammar_builder_add (w->builder, word,
                               SIDE (get_cell (w, w->n_letters + 1, machine->turing.end_markers[1]), w->right));
  else
    ogden_grammar_builder_add (w->builder, word, SIDE (w->right));
}

static gboolean
applies (const Writer *w, const OgdenTransition *t, guint origin)
{
  const OgdenState *state = &w->machine->states.items[t->from];

  if (state->rejecting || (state->final && w->machine->acceptance == OGDEN_ACCEPT_FINAL_STATE) ||
      get_cell (w, origin, t->pop.items[0]) == OGDEN_NONE)
    return FALSE;
  return !is_bounded (w) || origin < w->n_letters ||
         t->moves.items[0] != (origin == w->n_letters ? OGDEN_MOVE_LEFT : OGDEN_MOVE_RIGHT);
}

static void
simulate (const Writer *w, const OgdenTransition *t, guint origin)
{
  OgdenSymbol before = get_cell (w, origin, t->pop.items[0]), from = w->states[t->from];
  OgdenSymbol after = is_bounded (w) && origin >= w->n_letters ? before : get_cell (w, origin, t->push.items[0]);

  if (t->moves.items[0] == OGDEN_MOVE_LEFT && w->leftwards[t->to] == OGDEN_NONE)
    {
      g_autofree char *name = g_strconcat (ogden_automaton_get_state_name (w->machine, t->to), "'", NULL);

      w->leftwards[t->to] = ogden_grammar_builder_fresh (w->builder, name);
    }
  if (t->moves.items[0] == OGDEN_MOVE_RIGHT)
    ogden_grammar_builder_add_general (w->builder, SIDE (from, before), SIDE (after, w->states[t->to]));
  else
    ogden_grammar_builder_add_general (
        w->builder, SIDE (from, before),
        SIDE (t->moves.items[0] == OGDEN_MOVE_LEFT ? w->leftwards[t->to] : w->states[t->to], after));
}

/* Lets @mover pass each cell to the left, and become @result. */
static void
pass_cells (const Writer *w, OgdenSymbol mover, OgdenSymbol result)
{
  for (guint i = 0; i < w->n_origins * w->n_symbols; i++)
    if (w->cells[i] != OGDEN_NONE)
      ogden_grammar_builder_add_general (w->builder, SIDE (w->cells[i], mover), SIDE (result, w->cells[i]));
}

static void
carry_head (const Writer *w, guint32 q)
{
  OgdenSymbol blank = get_cell (w, w->n_letters, w->machine->turing.blank), state = w->states[q];

  if (!is_bounded (w))
    ogden_grammar_builder_add_general (w->builder, SIDE (state, w->right), SIDE (state, blank, w->right));
  if (w->leftwards[q] == OGDEN_NONE)
    return;
  pass_cells (w, w->leftwards[q], state);
  if (w->machine->turing.tape == OGDEN_TAPE_TWO_WAY)
    ogden_grammar_builder_add_general (w->builder, SIDE (w->left, w->leftwards[q]), SIDE (w->left, state, blank));
  else if (!is_bounded (w))
    ogden_grammar_builder_add_general (w->builder, SIDE (w->left, w->leftwards[q]), SIDE (w->left, state));
}

static void
accept_in (const Writer *w, guint32 q, OgdenSymbol accepted)
{
  const OgdenState *state = &w->machine->states.items[q];
  const OgdenNumbers *leaving = ogden_automaton_get_leaving (w->machine, q);

  if (state->final && !state->rejecting && w->machine->acceptance == OGDEN_ACCEPT_FINAL_STATE)
    ogden_grammar_builder_add (w->builder, w->states[q], SIDE (accepted));
  for (guint i = 0;
       w->machine->acceptance == OGDEN_ACCEPT_HALTING && !state->rejecting && i < w->n_origins * w->n_symbols; i++)
    {
      gboolean halts = w->cells[i] != OGDEN_NONE;

      for (guint k = 0; k < leaving->length; k++)
        {
          const OgdenTransition *t = &w->machine->transitions.items[leaving->items[k]];

          halts &= t->pop.items[0] != i % w->n_symbols || !applies (w, t, i / w->n_symbols);
        }
      if (halts)
        ogden_grammar_builder_add_general (w->builder, SIDE (w->states[q], w->cells[i]), SIDE (accepted, w->cells[i]));
    }
}

/* F goes to the left end and becomes G, which turns each cell back into its letter. */
static void
leave_word (const Writer *w, OgdenSymbol accepted)
{
  OgdenSymbol cleaner = ogden_grammar_builder_fresh (w->builder, "G");

  pass_cells (w, accepted, accepted);
  ogden_grammar_builder_add_general (w->builder, SIDE (w->left, accepted), SIDE (cleaner));
  for (guint i = 0; i < w->n_origins * w->n_symbols; i++)
    if (w->cells[i] != OGDEN_NONE && i / w->n_symbols < w->n_letters)
      ogden_grammar_builder_add_general (w->builder, SIDE (cleaner, w->cells[i]), SIDE (i / w->n_symbols, cleaner));
    else if (w->cells[i] != OGDEN_NONE)
      ogden_grammar_builder_add_general (w->builder, SIDE (cleaner, w->cells[i]), SIDE (cleaner));
  ogden_grammar_builder_add_general (w->builder, SIDE (cleaner, w->right), NULL, 0);
}

OgdenGrammar *
ogden_turing_to_grammar (const OgdenAutomaton *machine, guint ends[3], OgdenBudget *budget, GError **error)
{
  guint n_letters = ogden_alphabet_get_size (machine->letters),
        n_symbols = ogden_alphabet_get_size (machine->stack_symbols);
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_over (machine->letters);
  g_autofree OgdenSymbol *cells = g_new0 (OgdenSymbol, (gsize) (n_letters + 2) * n_symbols),
                         *states = g_new0 (OgdenSymbol, 2 * (gsize) machine->states.length);
  Writer w = { machine,   builder, n_letters, n_letters + (machine->turing.tape == OGDEN_TAPE_BOUNDED ? 2 : 1),
               n_symbols, cells,   states,    states + machine->states.length };
  OgdenSymbol start = ogden_grammar_builder_fresh (builder, "S"), accepted;

  if (!ogden_budget_allow (budget,
                           (guint64) w.n_origins *
                               (2 * (guint64) n_symbols * machine->states.length + machine->transitions.length),
                           500, error))
    return NULL;
  name_symbols (&w);
  guess_word (&w, start);
  ends[0] = ogden_grammar_builder_get_n_rules (builder);
  for (guint i = 0; i < machine->transitions.length; i++)
    for (guint origin = 0; origin < w.n_origins; origin++)
      if (applies (&w, &machine->transitions.items[i], origin))
        simulate (&w, &machine->transitions.items[i], origin);
  ends[1] = ogden_grammar_builder_get_n_rules (builder);
  for (guint32 q = 0; q < machine->states.length; q++)
    carry_head (&w, q);
  ends[2] = ogden_grammar_builder_get_n_rules (builder);
  accepted = ogden_grammar_builder_fresh (builder, "F");
  for (guint32 q = 0; q < machine->states.length; q++)
    accept_in (&w, q, accepted);
  leave_word (&w, accepted);
  return ogden_grammar_builder_finish (builder);
}
