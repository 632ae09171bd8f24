/* The forms that a context-free grammar can be in, and the rules that keep it out of one. */
#pragma once

#include "base/vector.h"
#include "model/grammar.h"

typedef enum
{
  OGDEN_FORM_REDUCED,
  OGDEN_FORM_EPSILON_FREE,
  OGDEN_FORM_ACYCLIC,
  OGDEN_FORM_UNIT_FREE,
  OGDEN_FORM_CNF,
  OGDEN_FORM_WEAK_CNF,
  OGDEN_FORM_NO_LEFT_RECURSION,
  OGDEN_FORM_GNF,
  OGDEN_FORM_LEFT_FACTORED,
  OGDEN_FORM_LL1,
  /* What single stages on the way to CNF achieve. */
  OGDEN_FORM_NEW_START,
  OGDEN_FORM_SHORT_RULES,
  OGDEN_FORM_WRAPPED,
  OGDEN_N_FORMS, /* also: no form */
} OgdenForm;

typedef enum
{
  OGDEN_FLAW_NONE,
  OGDEN_FLAW_USELESS,
  OGDEN_FLAW_EMPTY,
  OGDEN_FLAW_EMPTY_START, /* S → ε, with S on a right side */
  OGDEN_FLAW_USES_START,
  OGDEN_FLAW_CYCLE,
  OGDEN_FLAW_UNIT,
  OGDEN_FLAW_LONG,
  OGDEN_FLAW_MIXED, /* a terminal that is not alone */
  OGDEN_FLAW_LEFT_RECURSIVE,
  OGDEN_FLAW_LEADING_NONTERMINAL,
  OGDEN_FLAW_LATE_TERMINAL,
  OGDEN_FLAW_COMMON_PREFIX,
  OGDEN_FLAW_LL1_CONFLICT,
} OgdenFlaw;

/* "reduced", "epsilon-free" and so on. */
const char *ogden_form_get_name (OgdenForm form);
/* OGDEN_N_FORMS if there is none of that name. */
OgdenForm ogden_form_find (const char *name);

/* For each rule, how it breaks the form. @n_flawed, or NULL, gets the number of those that do. */
OgdenFlaw *ogden_grammar_find_flaws (const OgdenGrammar *grammar, OgdenForm form, guint *n_flawed);
gboolean ogden_grammar_is_in_form (const OgdenGrammar *grammar, OgdenForm form);

static inline gboolean
ogden_rule_is_unit (const OgdenGrammar *grammar, const OgdenRule *rule)
{
  return rule->n_right == 1 && !ogden_grammar_is_terminal (grammar, rule->right[0]);
}

typedef enum
{
  OGDEN_LEADS_BY_UNIT, /* A → B */
  OGDEN_LEADS_ALONE,   /* A → αBβ, where α and β are nullable */
  OGDEN_LEADS_FIRST,   /* A → αBβ, where α is nullable: B is a left corner of A */
} OgdenLeading;

/* A graph on the nonterminals. An edge lies on a cycle if both of its ends are in one component. */
typedef struct
{
  OgdenNumbers edges; /* A and B in turn */
  OgdenNumbers rules; /* the rule of each edge */
  guint32 *component; /* for each symbol; sinks come first */
} OgdenLeads;

OgdenLeads ogden_grammar_find_leads (const OgdenGrammar *grammar, OgdenLeading leading);
void ogden_leads_clear (OgdenLeads *leads);

static inline gboolean
ogden_leads_is_on_cycle (const OgdenLeads *leads, guint edge)
{
  return leads->component[leads->edges.items[2 * edge]] == leads->component[leads->edges.items[2 * edge + 1]];
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenLeads, ogden_leads_clear)
