/* Sets states, stacks, commands and expressions. */
#include "topics/common/spelling.h"
#include "report/style.h"
#include "topics/common/order.h"

#define MAX_STATES 24
#define MAX_SYMBOLS 40
#define MAX_REGEX_RUNS 600

static OgdenText *
sign (const char *string)
{
  return ogden_text_literal (OGDEN_FACE_MATH, string);
}

OgdenText *
ogden_text_state (const OgdenAutomaton *automaton, guint32 state, guint owner)
{
  const char *name = state != OGDEN_NONE ? ogden_automaton_get_state_name (automaton, state) : NULL;

  if (name == NULL)
    return sign ("√");
  return ogden_text_with_subject (
      ogden_text_name (g_ascii_isdigit (*name) || g_str_equal (name, "∅") ? OGDEN_FACE_MATH : OGDEN_FACE_VARIABLE,
                       name),
      OGDEN_SUBJECT (STATE, owner, state, 0));
}

OgdenText *
ogden_text_states (const OgdenAutomaton *automaton, const guint32 *states, guint n_states, guint owner)
{
  OgdenText *list = ogden_text_new ();
  guint32 shown[MAX_STATES];

  for (guint i = 0; i < MIN (n_states, MAX_STATES); i++)
    shown[i] = states[i];
  ogden_sort_states_by_name (automaton, shown, MIN (n_states, MAX_STATES));
  for (guint i = 0; i < MIN (n_states, MAX_STATES + 1); i++)
    ogden_text_join (list, ", ", i < MAX_STATES ? ogden_text_state (automaton, shown[i], owner) : sign ("…"));
  return ogden_text_append (ogden_text_append (sign ("{"), list), sign ("}"));
}

OgdenText *
ogden_text_stack_symbol (const OgdenAutomaton *automaton, OgdenSymbol symbol)
{
  const char *name = ogden_alphabet_get_name (automaton->stack_symbols, symbol);

  if (ogden_alphabet_find (automaton->letters, name) != OGDEN_NONE)
    return ogden_text_letter (automaton->stack_symbols, symbol);
  return ogden_text_with_subject (
      ogden_text_name (g_unichar_isalpha (g_utf8_get_char (name)) ? OGDEN_FACE_NONTERMINAL : OGDEN_FACE_TERMINAL, name),
      ogden_subject_for_symbol (name, FALSE));
}

/* Whether it is one character, perhaps with primes, or a capital with digits. */
static gboolean
is_short (const char *name)
{
  const char *rest = g_utf8_next_char (name);

  return rest[strspn (rest, g_ascii_isupper (*name) ? "'0123456789" : "'")] == '\0';
}

static OgdenText *
spell (const OgdenAutomaton *automaton, const OgdenAlphabet *alphabet, OgdenString symbols)
{
  OgdenText *text = symbols.length > 0 ? ogden_text_new () : ogden_text_empty_word ();
  guint shown = MIN (symbols.length, MAX_SYMBOLS);
  gboolean gaps = FALSE;

  for (guint i = 0; i < shown; i++)
    gaps |= !is_short (ogden_alphabet_get_name (alphabet, symbols.items[i]));
  for (guint i = 0; i < shown; i++)
    ogden_text_join (text, gaps ? " " : "",
                     alphabet == automaton->stack_symbols ? ogden_text_stack_symbol (automaton, symbols.items[i])
                                                          : ogden_text_letter (alphabet, symbols.items[i]));
  return shown < symbols.length ? ogden_text_append (text, sign ("…")) : text;
}

OgdenText *
ogden_text_stack (const OgdenAutomaton *automaton, OgdenString symbols, gboolean at_bottom)
{
  if (at_bottom && symbols.length == 0)
    return sign ("∇");
  return ogden_text_append (spell (automaton, automaton->stack_symbols, symbols), sign (at_bottom ? "∇" : ""));
}

static OgdenText *
spell_input (const OgdenAutomaton *automaton, const OgdenTransition *t)
{
  OgdenText *text = t->at_end ? sign (ogden_style_get ()->end_marker) : spell (automaton, automaton->letters, t->read);

  return automaton->pushdown
             ? ogden_text_format ("{1}, {2}", text, ogden_text_stack (automaton, t->pop, t->at_bottom), NULL)
             : text;
}

static OgdenText *
spell_tape_symbols (const OgdenAutomaton *machine, OgdenString symbols)
{
  OgdenText *text = ogden_text_new ();

  for (guint k = 0; k < symbols.length; k++)
    ogden_text_join (text, ", ", ogden_text_letter (machine->stack_symbols, symbols.items[k]));
  return text;
}

/* X, R */
static OgdenText *
spell_turing_result (const OgdenAutomaton *machine, const OgdenTransition *t)
{
  OgdenText *text = spell_tape_symbols (machine, t->push);

  for (guint k = 0; k < t->moves.length; k++)
    ogden_text_join (text, ", ", ogden_text_prose (ogden_move_get_name (t->moves.items[k])));
  return text;
}

OgdenText *
ogden_text_label (const OgdenAutomaton *automaton, guint32 transition, guint owner)
{
  const OgdenTransition *t = &automaton->transitions.items[transition];
  OgdenText *text = ogden_automaton_is_turing (automaton)
                        ? ogden_text_format (ogden_style_get ()->label, spell_tape_symbols (automaton, t->pop),
                                             spell_turing_result (automaton, t), NULL)
                        : spell_input (automaton, t);

  if (automaton->pushdown && t->to != OGDEN_NONE)
    {
      text = ogden_text_format (ogden_style_get ()->label, text, ogden_text_stack (automaton, t->push, t->at_bottom),
                                NULL);
      if (t->stays || ogden_style_get ()->commands)
        text = ogden_text_format (t->stays || t->read.length == 0 ? "{1}, _" : "{1}, $→$", text, NULL);
    }
  return ogden_text_with_subject (text, OGDEN_SUBJECT (TRANSITION, owner, transition, 0));
}

OgdenText *
ogden_text_command (const OgdenAutomaton *automaton, guint32 transition, gboolean moves, guint owner)
{
  const OgdenTransition *t = &automaton->transitions.items[transition];
  OgdenText *target = ogden_text_state (automaton, t->to, owner);

  if (ogden_automaton_is_turing (automaton))
    return ogden_text_with_subject (
        ogden_text_format ("$δ$({1}, {2}) $=$ ({3}, {4})", ogden_text_state (automaton, t->from, owner),
                           spell_tape_symbols (automaton, t->pop), target, spell_turing_result (automaton, t), NULL),
        OGDEN_SUBJECT (TRANSITION, owner, transition, 0));

  if (automaton->pushdown && t->to != OGDEN_NONE)
    target = ogden_text_format (!moves && !ogden_style_get ()->commands ? "({1}, {2})"
                                : t->stays || t->read.length == 0       ? "({1}, _, {2})"
                                                                        : "({1}, $→$, {2})",
                                target, ogden_text_stack (automaton, t->push, t->at_bottom), NULL);
  return ogden_text_with_subject (ogden_text_format ("({1}, {2}) $→$ {3}", ogden_text_state (automaton, t->from, owner),
                                                     spell_input (automaton, t), target, NULL),
                                  OGDEN_SUBJECT (TRANSITION, owner, transition, 0));
}

OgdenText *
ogden_text_configuration (const OgdenMachine *machine, OgdenConfiguration configuration, guint owner)
{
  const OgdenAutomaton *automaton = machine->automaton;
  const OgdenWord *word = machine->word;
  OgdenText *text = ogden_text_state (automaton, configuration.state, owner);
  g_auto (OgdenNumbers) stack = { 0 };
  OgdenString rest = { 0 };

  if (configuration.state == OGDEN_NONE)
    return text;
  if (configuration.position < word->length)
    rest = OGDEN_STRING (word->letters + configuration.position, word->length - configuration.position);
  ogden_text_join (text, ", ",
                   ogden_text_with_subject (spell (automaton, word->alphabet, rest),
                                            OGDEN_SUBJECT (SPAN, 0, configuration.position, word->length)));
  ogden_machine_list_stack (machine, configuration.stack, MAX_SYMBOLS + 1, &stack);
  if (automaton->pushdown)
    ogden_text_join (
        text, ", ",
        ogden_text_stack (automaton, OGDEN_STRING (stack.items, stack.length),
                          (automaton->acceptance == OGDEN_ACCEPT_COMMAND || ogden_style_get ()->commands) &&
                              stack.length <= MAX_SYMBOLS));
  return ogden_text_format (ogden_style_get ()->configuration, text, NULL);
}

typedef struct
{
  const OgdenRegex *regex;
  OgdenText *text;
  gboolean after_letter;
} RegexSetter;

static gboolean
set_regex_part (gunichar c, OgdenSymbol letter, gpointer data)
{
  RegexSetter *s = data;
  char string[8] = { 0 };

  g_unichar_to_utf8 (c, string);
  if (s->text->n_runs >= MAX_REGEX_RUNS)
    {
      ogden_text_append (s->text, sign (" …"));
      return FALSE;
    }
  if (c == 0 && s->after_letter && ogden_alphabet_needs_spaces (s->regex->letters))
    ogden_text_append (s->text, sign (" "));
  ogden_text_append (s->text, c == 0      ? ogden_text_letter (s->regex->letters, letter)
                              : c == U'ε' ? ogden_text_empty_word ()
                              : c == '+'  ? sign ("⁺")
                              : c == '|'  ? sign (" | ")
                                          : sign (string));
  s->after_letter = c == 0;
  return TRUE;
}

OgdenText *
ogden_text_regex (const OgdenRegex *regex, guint32 node)
{
  RegexSetter setter = { regex, node != OGDEN_NONE ? ogden_text_new () : ogden_text_empty_word () };

  if (node != OGDEN_NONE)
    ogden_regex_spell (regex, node, FALSE, set_regex_part, &setter);
  return setter.text;
}
