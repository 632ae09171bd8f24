/* The automaton of a non-contracting grammar undoes a derivation. It guesses a place and a rule, and writes the left
 * side over the right side. The cells that are left over get blanks, which it skips from then on. */
#include "theory/turing/grammars.h"

static void
add_move (OgdenAutomaton *lba, guint32 from, OgdenSymbol read, OgdenSymbol written, OgdenSymbol move, guint32 to)
{
  ogden_automaton_add (
      lba, (OgdenTransition){ from, to, .pop = { &read, 1 }, .push = { &written, 1 }, .moves = { &move, 1 } });
}

static guint32
add_state_that_skips_blanks (OgdenAutomaton *lba, const char *name)
{
  guint32 state = ogden_automaton_add_fresh_state (lba, name);

  add_move (lba, state, lba->turing.blank, lba->turing.blank, OGDEN_MOVE_RIGHT, state);
  return state;
}

static void
undo_rule (OgdenAutomaton *lba, const OgdenRule *rule, guint32 state, guint32 back)
{
  for (guint i = 0; i < rule->n_right; i++)
    {
      guint32 next = i + 1 < rule->n_right ? add_state_that_skips_blanks (lba, NULL) : back;

      add_move (lba, state, rule->right[i], i < rule->n_left ? rule->left[i] : lba->turing.blank,
                next == back ? OGDEN_MOVE_LEFT : OGDEN_MOVE_RIGHT, next);
      state = next;
    }
}

OgdenAutomaton *
ogden_grammar_to_lba (const OgdenGrammar *grammar, guint ends[2], OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) lba = ogden_automaton_new (grammar->terminals);
  OgdenTuringSettings *settings = &lba->turing;
  guint32 seek, back, check, accept;

  if (grammar->n_symbols + 3 > OGDEN_MAX_TAPE_SYMBOLS)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A machine can have at most %d tape symbols."),
                   OGDEN_MAX_TAPE_SYMBOLS);
      return NULL;
    }
  /* A symbol of the grammar is the tape symbol of the same number. */
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    ogden_automaton_add_fresh_symbol (lba, ogden_grammar_get_name (grammar, s));
  *settings = (OgdenTuringSettings){ 1, OGDEN_TAPE_BOUNDED, ogden_automaton_add_fresh_symbol (lba, "□") };
  settings->end_markers[0] = ogden_automaton_add_fresh_symbol (lba, "⊢");
  settings->end_markers[1] = ogden_automaton_add_fresh_symbol (lba, "⊣");
  lba->start = ogden_automaton_add_state (lba, "start");
  seek = ogden_automaton_add_state (lba, "seek");
  back = ogden_automaton_add_state (lba, "back");
  for (OgdenSymbol s = 0; s <= settings->blank; s++)
    {
      add_move (lba, lba->start, s, s, OGDEN_MOVE_STAY, seek);
      add_move (lba, seek, s, s, OGDEN_MOVE_RIGHT, seek);
      add_move (lba, back, s, s, OGDEN_MOVE_LEFT, back);
    }
  add_move (lba, back, settings->end_markers[0], settings->end_markers[0], OGDEN_MOVE_RIGHT, lba->start);
  ends[0] = lba->transitions.length;
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      undo_rule (lba, &grammar->rules[r], seek, back);
      if (!ogden_budget_spend (budget, 200 * (guint64) grammar->rules[r].n_right, error))
        return NULL;
    }
  ends[1] = lba->transitions.length;
  check = add_state_that_skips_blanks (lba, "check");
  accept = ogden_automaton_add_state (lba, "done");
  lba->states.items[accept].final = TRUE;
  add_move (lba, lba->start, grammar->start, grammar->start, OGDEN_MOVE_RIGHT, check);
  add_move (lba, check, settings->end_markers[1], settings->end_markers[1], OGDEN_MOVE_STAY, accept);
  for (guint r = 0; r < grammar->n_rules; r++)
    if (grammar->rules[r].n_right == 0)
      add_move (lba, lba->start, settings->end_markers[1], settings->end_markers[1], OGDEN_MOVE_STAY, accept);
  return g_steal_pointer (&lba);
}
