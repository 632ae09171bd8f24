/* The stages of reading an automaton: find the fields of each transition, then their symbols. And the pieces of the
 * writer that edits need too. */
#pragma once

#include "notation/automaton/reader.h"

typedef struct
{
  OgdenSpelling spelling;
  OgdenRange line;
  OgdenRange item;
  OgdenRange from; /* empty where the only state is left out, as is @to */
  OgdenRange to;
  OgdenRange read;
  OgdenRange pop;
  OgdenRange push;
  gboolean stacked; /* it has a stack part */
  gboolean stays;
  gboolean accepts;
  guint32 first_field; /* of a Turing machine: what its tapes read, what they write, and their moves */
} OgdenTransitionText;

typedef struct
{
  OgdenSource *source;
  gboolean pushdown;
  OGDEN_VECTOR (OgdenTransitionText) transitions;
  guint n_tapes; /* 0 unless it is a Turing machine */
  OGDEN_VECTOR (OgdenRange) fields;
} OgdenAutomatonText;

void ogden_find_transitions (OgdenAutomatonText *text);
/* Where the name of a state at @i ends. It may be a group in brackets, with commas and blanks: {q0, q1}. */
guint32 ogden_skip_state (const OgdenSource *source, guint32 i, guint32 to);
/* The name without its quotes, or the blanks in its brackets. */
const char *ogden_get_state_name (OgdenSource *source, OgdenRange range);

void ogden_report_shape (OgdenSource *source, OgdenRange range, const char *example);

/* turing-lines.c */
OgdenHeadMove ogden_source_get_move (OgdenSource *source, OgdenRange range);
void ogden_read_turing_label (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange label);
/* For the inside of δ(…) and one tuple on its right. */
void ogden_read_turing_result (OgdenAutomatonText *text, OgdenTransitionText t, OgdenRange left_side, OgdenRange item);
/* 0 if they are not those of a Turing machine. */
guint ogden_count_tapes (OgdenSource *source, OgdenRange left_side, OgdenRange item);

/* turing.c */
gboolean ogden_is_turing_setting (const char *name);
/* 0 unless a setting says that this is a Turing machine. */
guint ogden_read_number_of_tapes (OgdenSource *source);
void ogden_choose_blank (const OgdenAutomatonText *text, OgdenAutomaton *machine);
/* @symbols gets three for each tape, in the order of the fields. */
void ogden_read_turing_fields (const OgdenAutomatonText *text, guint32 first_field, OgdenAutomaton *machine,
                               OgdenSymbol *symbols);
/* Once its states and transitions are known. */
void ogden_finish_turing_machine (OgdenSource *source, OgdenAutomaton *machine);
void ogden_hint_at_turing_machine (const OgdenAutomatonText *text);

/* Warns of what is allowed but seldom meant. @mentions has the OgdenRange where each state is first named. */
void ogden_lint_automaton (OgdenSource *source, const OgdenAutomaton *automaton, const GArray *mentions,
                           gboolean words);
/* The name with plain digits for its subscript: Z0 for Z₀ and Z_0. It lasts as long as the source. */
const char *ogden_flatten_subscript (OgdenSource *source, const char *name);

/* Reads a %bend or a %loop about states that @automaton has. FALSE if it is neither, or is not well formed. @names gets
 * the places of the two states; the second is empty in a %loop, and for √. */
gboolean ogden_parse_bend (OgdenSource *source, const OgdenAutomaton *automaton, const OgdenSetting *setting,
                           OgdenBend *bend, OgdenRange *names);
/* Reads all of them, once the states are known. */
void ogden_read_bends (OgdenSource *source, OgdenAutomaton *automaton);

typedef struct
{
  const OgdenAutomaton *automaton;
  const char *empty;
  gboolean words; /* the text has %notation words, so that long names need no quotes */
} OgdenSpeller;

void ogden_spell_state (GString *out, const char *name);
void ogden_spell_position (GString *out, OgdenPosition position);
/* The whole setting, without its line end. */
void ogden_spell_bend (GString *out, const OgdenAutomaton *automaton, OgdenBend bend);
void ogden_spell_stack (GString *out, const OgdenSpeller *speller, OgdenString symbols, gboolean at_bottom);
/* What follows the colon. */
void ogden_spell_label (GString *out, const OgdenSpeller *speller, const OgdenTransition *transition);
/* A whole line, without its end. Where @spelling cannot say it, it is spelled with an arrow. */
void ogden_spell_transition (GString *out, const OgdenSpeller *speller, const OgdenTransition *transition,
                             const char *from, const char *to, OgdenSpelling spelling);
