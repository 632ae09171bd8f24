/* A grammar of any class, and the builder that makes one. A finished grammar never changes. */
#pragma once

#include "model/precedence.h"
#include "model/word.h"

typedef struct
{
  OgdenSymbol head; /* the first symbol of the left side: all of it in a context-free rule */
  guint n_left;
  guint n_right;
  const OgdenSymbol *left;
  const OgdenSymbol *right; /* directly after the left side, so @left runs over both */
} OgdenRule;

/* Terminals are the symbols below n_terminals, so a letter of a word over @terminals is its own symbol.
 * A terminal and a nonterminal may have the same name. No rule stands twice. */
typedef struct
{
  OgdenAlphabet *terminals;
  OgdenAlphabet *nonterminals;
  guint n_terminals;
  guint n_symbols;
  OgdenSymbol start;
  guint n_rules;
  OgdenRule *rules;
  gboolean context_free;       /* every left side is one nonterminal */
  OgdenPrecedence *precedence; /* NULL where none is declared */

  /*< private >*/
  OgdenSymbol *sides;
  guint32 *by_head;
  guint32 *by_head_start;
} OgdenGrammar;

OgdenGrammar *ogden_grammar_ref (const OgdenGrammar *grammar);
void ogden_grammar_unref (OgdenGrammar *grammar);
const char *ogden_grammar_get_name (const OgdenGrammar *grammar, OgdenSymbol symbol);
/* The name, in angle brackets for a nonterminal that is named like a terminal: no two symbols share it. */
char *ogden_grammar_dup_unique_name (const OgdenGrammar *grammar, OgdenSymbol symbol);
/* The nonterminal of that name, or OGDEN_NONE. */
OgdenSymbol ogden_grammar_find_nonterminal (const OgdenGrammar *grammar, const char *name);
/* The same grammar without the symbols that no rule mentions. The rules keep their numbers. */
OgdenGrammar *ogden_grammar_compact (const OgdenGrammar *grammar);

static inline gboolean
ogden_grammar_is_terminal (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  return symbol < grammar->n_terminals;
}

/* The numbers of the rules with this head, in order. */
static inline const guint32 *
ogden_grammar_get_rules_of (const OgdenGrammar *grammar, OgdenSymbol head, guint *n_rules)
{
  *n_rules = grammar->by_head_start[head + 1] - grammar->by_head_start[head];
  return grammar->by_head + grammar->by_head_start[head];
}

typedef struct _OgdenGrammarBuilder OgdenGrammarBuilder;

OgdenGrammarBuilder *ogden_grammar_builder_new (void);
/* Starts with the letters of @terminals under their own numbers. */
OgdenGrammarBuilder *ogden_grammar_builder_new_over (const OgdenAlphabet *terminals);
/* Starts with the symbols and the start symbol of @grammar under their own numbers, and with no rules. */
OgdenGrammarBuilder *ogden_grammar_builder_new_from (const OgdenGrammar *grammar);
void ogden_grammar_builder_free (OgdenGrammarBuilder *builder);
/* These find the symbol, or add it. Finishing moves the terminals to the front and otherwise keeps the order, so
 * the numbers hold in the grammar unless a terminal was added after a nonterminal. */
OgdenSymbol ogden_grammar_builder_terminal (OgdenGrammarBuilder *builder, const char *name);
OgdenSymbol ogden_grammar_builder_nonterminal (OgdenGrammarBuilder *builder, const char *name);
/* Whether a symbol of either kind has this name. */
gboolean ogden_grammar_builder_has_name (const OgdenGrammarBuilder *builder, const char *name);
/* A new nonterminal: @wish if no symbol has that name, else @wish with primes or a subscript. */
OgdenSymbol ogden_grammar_builder_fresh (OgdenGrammarBuilder *builder, const char *wish);
const char *ogden_grammar_builder_get_name (const OgdenGrammarBuilder *builder, OgdenSymbol symbol);
/* Without it the start is the first nonterminal on the left of the first rule. */
void ogden_grammar_builder_set_start (OgdenGrammarBuilder *builder, OgdenSymbol start);
/* These return the number of the rule. A rule that is there already keeps its number, and is not added. */
guint ogden_grammar_builder_add (OgdenGrammarBuilder *builder, OgdenSymbol head, const OgdenSymbol *right,
                                 guint n_right);
guint ogden_grammar_builder_add_general (OgdenGrammarBuilder *builder, const OgdenSymbol *left, guint n_left,
                                         const OgdenSymbol *right, guint n_right);
/* Every rule of the context-free @grammar that the builder was started from. */
void ogden_grammar_builder_add_rules (OgdenGrammarBuilder *builder, const OgdenGrammar *grammar);
/* A level of precedence above all others, and the name that gives a rule its level, as %prec does. */
void ogden_grammar_builder_add_level (OgdenGrammarBuilder *builder, OgdenAssociativity associativity,
                                      const char *const *names, guint n_names);
void ogden_grammar_builder_set_rule_precedence (OgdenGrammarBuilder *builder, guint rule, const char *name);
guint ogden_grammar_builder_get_n_rules (const OgdenGrammarBuilder *builder);
/* The grammar so far. The builder stays usable, and must still be freed. */
OgdenGrammar *ogden_grammar_builder_finish (OgdenGrammarBuilder *builder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenGrammar, ogden_grammar_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenGrammarBuilder, ogden_grammar_builder_free)
