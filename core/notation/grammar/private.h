/* The stages of reading a grammar: find the rules in the lines, cut their sides into symbols, build the model. */
#pragma once

#include "notation/grammar/reader.h"

typedef enum
{
  OGDEN_RULE_PART_TERMINAL,
  OGDEN_RULE_PART_NONTERMINAL,
  OGDEN_RULE_PART_EMPTY,
  OGDEN_RULE_PART_BAR,
  OGDEN_RULE_PART_OPERATOR, /* of EBNF */
  OGDEN_RULE_PART_CLASS,    /* any one of several letters: [a-z_], 0..9 */
  OGDEN_RULE_PART_POWER,    /* of the symbol before it: ^2, ² */
} OgdenRulePartKind;

typedef struct
{
  OgdenRulePartKind kind;
  gboolean quoted;
  OgdenRange range;
  const char *name; /* from ogden_source_string */
  gboolean implied; /* dots stand for it, and @range is theirs */
} OgdenRulePart;

/* A left side with all its alternatives. */
typedef struct
{
  OgdenRange left;
  OgdenRange right;
  gboolean separated; /* a mark separated it from the next rule on its line */
  gboolean several;   /* the left side is cut into symbols */
  guint32 first_item; /* the items of the left side are from here up to @right_item, and the rest up to @end_item */
  guint32 right_item;
  guint32 end_item;
} OgdenRuleText;

/* The name after a %prec, which is taken out of its line before the rules are found. */
typedef struct
{
  OgdenSpan span;
  const char *name;
} OgdenRuleLevel;

typedef enum
{
  OGDEN_NOTATION_GUESSED,
  OGDEN_NOTATION_LETTERS,
  OGDEN_NOTATION_WORDS,
  OGDEN_NOTATION_EBNF,
} OgdenNotation;

typedef struct
{
  OgdenSource *source;
  OgdenNotation notation;
  OgdenArrow arrow;
  OgdenRange start; /* the name of the start symbol, where %start or a line in words gives it; else empty */
  OGDEN_VECTOR (OgdenRuleText) rules;
  OGDEN_VECTOR (OgdenRulePart) items;
  OGDEN_VECTOR (OgdenRuleLevel) rule_levels;
} OgdenGrammarText;

static inline gboolean
ogden_item_is_bare (const OgdenRulePart *item)
{
  return item->kind == OGDEN_RULE_PART_TERMINAL && !item->quoted;
}

/* The character of a terminal that has just one, else 0. */
static inline gunichar
ogden_item_get_character (const OgdenRulePart *item)
{
  return item->kind == OGDEN_RULE_PART_TERMINAL && *g_utf8_next_char (item->name) == '\0' ? g_utf8_get_char (item->name)
                                                                                          : 0;
}

void ogden_take_rule_levels (OgdenGrammarText *text);
/* Reads the lines that declare precedence. The symbols must have been cut. */
void ogden_read_levels (const OgdenGrammarText *text, OgdenGrammarBuilder *builder);
void ogden_find_rules (OgdenGrammarText *text);
/* Whether @line, which is no rule, states a start symbol other than the first left side. It then sets the start.
 * @left_sides holds their strings. */
gboolean ogden_read_stated_start (OgdenGrammarText *text, OgdenRange line, GHashTable *left_sides);
/* Takes off the `;`, `,` or `.` that ends a rule, unless it is a terminal. There must be a rule. */
void ogden_drop_closing_marks (OgdenGrammarText *text);
/* Turns slashes into bars where they separate alternatives. */
void ogden_read_slashes (OgdenGrammarText *text);
/* Whether two rules have the same left side. */
gboolean ogden_repeats_left_side (const OgdenGrammarText *text);
void ogden_cut_symbols (OgdenGrammarText *text);
/* Where the name in angle brackets that starts at @i ends, or 0. */
guint32 ogden_skip_angled (const OgdenSource *source, guint32 i, guint32 to);
/* Where the exponent at @i ends, or 0: ^2, ^{2} or ², below 1000. */
guint32 ogden_skip_exponent (const OgdenSource *source, guint32 i, guint32 to, guint *count);
/* Not if the notation is set, if the grammar has signs of arithmetic, or if some ^ has no letter and number around it.
 */
gboolean ogden_may_have_powers (const OgdenGrammarText *text);
/* Where the dots at @i end, or 0: two, three or more, or an ellipsis. */
guint32 ogden_skip_dots (const OgdenSource *source, guint32 i, guint32 to);
/* Writes out the alternatives that the dots of `0 | 2 | … | 8` stand for, as items in the place of the dots. */
void ogden_expand_ellipses (OgdenGrammarText *text);
/* The first bare bracket or sign that seems to be EBNF, or NULL. */
const OgdenRulePart *ogden_find_bare_ebnf (const OgdenGrammarText *text);
/* Offers to spell the grammar so that its bare brackets and signs are EBNF. */
void ogden_offer_ebnf (const OgdenGrammarText *text, OgdenDiagnostic *hint);
void ogden_hint_at_formulas (const OgdenGrammarText *text);
/* Warns of the nonterminals that have no rules, derive no word, or cannot be reached. */
void ogden_lint_grammar (const OgdenGrammarText *text, const OgdenGrammar *grammar, OgdenRange start);
