/* A conversion under way: what the passes use to change the grammar. Once @error is set, they stop early. */
#pragma once

#include "theory/normal/conversion.h"

typedef struct
{
  OgdenConversion *conversion;
  const OgdenTarget *target;
  const OgdenGrammar *source;
  OgdenGrammarBuilder *names; /* all symbols, and no rules */
  OgdenSymbol start;
  OgdenSymbol last_list;
  OgdenTuples *spellings; /* of all rules that there ever were */
  OgdenNumbers latest;    /* the last version of each of those */
  guint n_rules;
  OgdenNumbers draft;    /* the rule that is being put together: the head, then the right side */
  OgdenNumbers order;    /* the nonterminals in which leading ones are still to be substituted, in turn */
  OgdenSymbol *wrappers; /* for each terminal, or 0 */
  GHashTable *subscripts;
  OgdenBudget *budget;
  GError *error;
} OgdenRewriting;

void ogden_rewriting_init (OgdenRewriting *work, OgdenConversion *conversion, const OgdenTarget *target,
                           OgdenBudget *budget);
void ogden_rewriting_clear (OgdenRewriting *work);

static inline gboolean
ogden_rewriting_spend (OgdenRewriting *work, guint64 amount)
{
  return work->error == NULL && ogden_budget_spend (work->budget, amount, &work->error);
}

static inline OgdenRule
ogden_rewriting_get (const OgdenRewriting *work, guint32 version)
{
  return work->conversion->versions.items[version].rule;
}

/* Whether @n_more rules are within the target's limit. If not, it sets the error, which names the @polynomial method.
 */
gboolean ogden_rewriting_allow (OgdenRewriting *work, double n_more, const char *polynomial);
/* The grammar as it is now, which the conversion keeps. The pointer lasts until the next one is taken. */
OgdenSnapshot *ogden_rewriting_look (OgdenRewriting *work);
/* Sets @versions to the rules that @head has now, or with OGDEN_NONE to all rules. */
void ogden_rewriting_list (OgdenRewriting *work, OgdenSymbol head, OgdenNumbers *versions);

/* A new nonterminal, whose rules stand after those of @after, or last for OGDEN_NONE. */
OgdenSymbol ogden_rewriting_name (OgdenRewriting *work, const char *wish, OgdenSymbol after);
/* One that is named like @like, with the next free subscript. */
OgdenSymbol ogden_rewriting_number (OgdenRewriting *work, const char *like, OgdenSymbol after);
/* Begins the change that puts a new start symbol above the old one. */
void ogden_rewriting_restart (OgdenRewriting *work, OgdenChangeKind kind);

/* What follows belongs to this change. The pointer lasts until the next one begins. */
OgdenChange *ogden_rewriting_begin (OgdenRewriting *work, OgdenChangeKind kind, OgdenSymbol symbol, OgdenSymbol other);
void ogden_rewriting_draft (OgdenRewriting *work, OgdenSymbol head, const OgdenSymbol *right, guint n_right);
void ogden_rewriting_extend (OgdenRewriting *work, const OgdenSymbol *more, guint n_more);
/* Adds the draft, unless the grammar has it. It goes after version *@place, which then becomes the new one; or last,
 * if @place is NULL. */
void ogden_rewriting_add (OgdenRewriting *work, guint32 *place, guint32 from, guint32 also_from);
void ogden_rewriting_remove (OgdenRewriting *work, guint32 version);

/* The passes. */
void ogden_add_start (OgdenRewriting *work);
void ogden_remove_useless (OgdenRewriting *work);
void ogden_remove_empty_rules (OgdenRewriting *work);
void ogden_merge_cycles (OgdenRewriting *work);
void ogden_remove_unit_rules (OgdenRewriting *work);
void ogden_split_long_rules (OgdenRewriting *work);
void ogden_split_nullable_rules (OgdenRewriting *work);
void ogden_wrap_terminals (OgdenRewriting *work);
void ogden_wrap_late_terminals (OgdenRewriting *work);
void ogden_remove_left_recursion (OgdenRewriting *work);
void ogden_reverse_automata (OgdenRewriting *work);
void ogden_substitute_leading (OgdenRewriting *work);
void ogden_factor_left (OgdenRewriting *work);
void ogden_transform_left_corners (OgdenRewriting *work);

/* Whether ε-rules or cycles must go before left recursion can be removed by a method that could keep ε-rules. */
gboolean ogden_has_hidden_left_recursion (const OgdenGrammar *grammar, OgdenMethod method);

/* Whether the result of Blum and Koch's method on @grammar fits into memory. If not, it sets the error. */
gboolean ogden_allow_reversing (OgdenRewriting *work, const OgdenGrammar *grammar);

/* At most how many rules removing ε-rules makes of this one. */
double ogden_count_variants (const OgdenRule *rule, const OgdenRounds *nullable);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenRewriting, ogden_rewriting_clear)
