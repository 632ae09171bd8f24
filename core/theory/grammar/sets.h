/* The nullable, generating and reachable symbols of a context-free grammar, and the rounds in which they are found. */
#pragma once

#include "base/groups.h"
#include "model/grammar.h"

typedef struct
{
  guint n_rounds;
  guint32 *round; /* for each symbol: the round that finds it, from 1; 0 if it is in from the start; or OGDEN_NONE */
  guint32 *rule;  /* the rule that brings it in */
} OgdenRounds;

/* The nonterminals that derive the empty word. */
OgdenRounds *ogden_grammar_find_nullable (const OgdenGrammar *grammar);
/* The symbols that derive some word. Terminals are in from the start. */
OgdenRounds *ogden_grammar_find_generating (const OgdenGrammar *grammar);
/* The symbols in some sentential form. With @within, only rules made of its symbols count. */
OgdenRounds *ogden_grammar_find_reachable (const OgdenGrammar *grammar, const OgdenRounds *within);
/* For each rule, whether some tree of a word uses it. */
gboolean *ogden_grammar_find_useful_rules (const OgdenGrammar *grammar);
/* The symbols that derive forms with one another, as groups below n_symbols. Each comes after those that it uses. */
OgdenGroups ogden_grammar_group_recursive (const OgdenGrammar *grammar);
void ogden_rounds_free (OgdenRounds *rounds);

static inline gboolean
ogden_rounds_has (const OgdenRounds *rounds, OgdenSymbol symbol)
{
  return rounds->round[symbol] != OGDEN_NONE;
}

gboolean ogden_rounds_has_all (const OgdenRounds *rounds, const OgdenSymbol *symbols, guint n_symbols);

/* The rules in whose right side each symbol stands, once for each place: rules[starts[s]] up to rules[starts[s + 1]].
 */
typedef struct
{
  guint32 *starts;
  guint32 *rules;
} OgdenOccurrences;

OgdenOccurrences ogden_grammar_find_occurrences (const OgdenGrammar *grammar);
void ogden_occurrences_clear (OgdenOccurrences *occurrences);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenRounds, ogden_rounds_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenOccurrences, ogden_occurrences_clear)
