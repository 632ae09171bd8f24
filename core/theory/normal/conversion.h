/* Converts a context-free grammar to a form by small changes, each of which keeps the language, and remembers them.
 * All grammars of one conversion number their symbols alike, and as the source does; some symbols may be unused. */
#pragma once

#include "base/budget.h"
#include "base/tuples.h"
#include "model/tree.h"
#include "theory/grammar/sets.h"
#include "theory/normal/forms.h"

typedef enum
{
  OGDEN_PASS_START,
  OGDEN_PASS_SPLIT,
  OGDEN_PASS_EPSILON,
  OGDEN_PASS_CYCLES,
  OGDEN_PASS_UNITS,
  OGDEN_PASS_USELESS,
  OGDEN_PASS_WRAP,
  OGDEN_N_CNF_PASSES,
  OGDEN_PASS_SPLIT_NULLABLE = OGDEN_N_CNF_PASSES, /* only the rules from which removing ε-rules would make many */
  OGDEN_PASS_LEFT_RECURSION,
  OGDEN_PASS_REVERSE,
  OGDEN_PASS_SUBSTITUTE,
  OGDEN_PASS_WRAP_LATE, /* the terminals that are not first */
  OGDEN_PASS_FACTOR,
  OGDEN_PASS_LEFT_CORNERS,
  OGDEN_N_PASSES,
} OgdenPassKind;

typedef enum
{
  OGDEN_METHOD_DEFAULT, /* polynomial, but for removing left recursion */
  OGDEN_METHOD_SPLIT_FIRST,
  OGDEN_METHOD_EPSILON_FIRST,
  OGDEN_METHOD_SIPSER,
  OGDEN_METHOD_BLUM_KOCH,
  OGDEN_METHOD_ORDERING,
  OGDEN_METHOD_DRAGON,
  OGDEN_METHOD_LEFT_CORNER,
} OgdenMethod;

typedef struct
{
  OgdenForm form;
  OgdenMethod method;
  OgdenNumbers passes; /* for CNF: a course's own order, in place of the method's */
  OgdenNumbers order;  /* the nonterminals that come first where they are numbered */
  guint max_rules;     /* an exponential pass refuses to go past this; 0 for OGDEN_MAX_RULES */
} OgdenTarget;

#define OGDEN_MAX_RULES 100000

typedef enum
{
  OGDEN_CHANGE_NOTHING,
  OGDEN_CHANGE_NULLABLE, /* round @number of a set, which finds @symbols; none if the set is empty */
  OGDEN_CHANGE_GENERATING,
  OGDEN_CHANGE_REACHABLE,
  OGDEN_CHANGE_DROP_BARREN, /* the rules with @symbols go */
  OGDEN_CHANGE_DROP_UNREACHABLE,
  OGDEN_CHANGE_DROP_ONLY_EMPTY,
  OGDEN_CHANGE_NEW_START,   /* @symbol → @other */
  OGDEN_CHANGE_EMPTY_START, /* @symbol → @other | ε */
  OGDEN_CHANGE_KEEP_EMPTY,  /* @symbol → ε */
  OGDEN_CHANGE_VARIANTS,    /* of rule @number, without some of @symbols */
  OGDEN_CHANGE_DROP_EMPTY,
  OGDEN_CHANGE_UNIT_GRAPH,
  OGDEN_CHANGE_MERGE,   /* @symbols become @symbol */
  OGDEN_CHANGE_INHERIT, /* @symbol gets the rules of @symbols */
  OGDEN_CHANGE_SPLIT,   /* rule @number, by the chain @symbols */
  OGDEN_CHANGE_WRAP,    /* @symbol → @other, from position @number on */
  OGDEN_CHANGE_CORNER_GRAPH,
  OGDEN_CHANGE_NUMBERING,       /* @symbols */
  OGDEN_CHANGE_SUBSTITUTE,      /* for a leading @other in the rules of @symbol */
  OGDEN_CHANGE_TURN,            /* the left recursion of @symbol into right recursion of @other, or OGDEN_NONE */
  OGDEN_CHANGE_AUTOMATON,       /* of @symbol, with the states @symbols */
  OGDEN_CHANGE_REVERSE,         /* the same, read as rules */
  OGDEN_CHANGE_DROP_STATES,     /* @symbols needed no automaton. Trees are reversed here, all at once */
  OGDEN_CHANGE_TURN_WITH_EMPTY, /* as TURN, but @other ends by an ε-rule */
  OGDEN_CHANGE_FACTOR,          /* the rules of @symbol that start with @symbols go on in @other */
  OGDEN_CHANGE_LEFT_CORNERS,    /* @symbol gets rules that start from its left corners */
  OGDEN_CHANGE_DROP_RECURSIVE,  /* the old rules of @symbols, which are left corners of one another, go */
} OgdenChangeKind;

typedef struct
{
  OgdenChangeKind kind;
  guint32 pass;
  guint32 snapshot; /* the last one that was taken before it */
  OgdenSymbol symbol;
  OgdenSymbol other;
  guint32 number;
  OgdenNumbers symbols;
  OgdenNumbers added; /* versions */
  OgdenNumbers removed;
} OgdenChange;

/* A rule for as long as it is in the grammar: after @born changes, and before @died. The first ones are the rules of
 * the source, under their own numbers. */
typedef struct
{
  OgdenRule rule;
  guint32 born;
  guint32 died;
  guint32 from[2]; /* the versions that it was made of, or OGDEN_NONE */
  guint32 next;    /* with the same head */
} OgdenVersion;

typedef struct
{
  OgdenGrammar *grammar;
  OgdenNumbers versions; /* of its rules */
  OgdenRounds *rounds;   /* the set that was worked out on it, or NULL */
} OgdenSnapshot;

typedef struct
{
  OgdenPassKind kind;
  guint32 first_change;
  gboolean again;   /* a later pass undid it */
  gboolean unasked; /* the course's order lacks it */
} OgdenPass;

/* The rules of one head. */
typedef struct
{
  guint32 first;
  guint32 last;
  OgdenSymbol next;
} OgdenRuleList;

/* It never changes once it is made. */
typedef struct
{
  OgdenGrammar *source;
  OgdenGrammar *result;
  OgdenForm form;
  OGDEN_VECTOR (OgdenPass) passes;
  OGDEN_VECTOR (OgdenChange) changes;
  OGDEN_VECTOR (OgdenVersion) versions;
  OGDEN_VECTOR (OgdenSnapshot) snapshots;
  OgdenTuples *states; /* (B, C) for state C of the automaton of B */
  OgdenNumbers state_symbols;

  /*< private >*/
  OGDEN_VECTOR (OgdenRuleList) lists; /* for each symbol */
  OgdenSymbol first_list;
} OgdenConversion;

/* Fails with OGDEN_ERROR_LIMIT before an exponential pass makes too many rules. */
OgdenConversion *ogden_convert (const OgdenGrammar *grammar, const OgdenTarget *target, OgdenBudget *budget,
                                GError **error);
OgdenConversion *ogden_conversion_ref (const OgdenConversion *conversion);
void ogden_conversion_unref (OgdenConversion *conversion);
/* Just the result, by the default method. */
OgdenGrammar *ogden_grammar_to_form (const OgdenGrammar *grammar, OgdenForm form, OgdenBudget *budget, GError **error);

/* The tree of the result that @tree, a whole tree of the source, turns into. @origins, or NULL, gets for each of its
 * nodes the node of @tree that it was, or OGDEN_NONE; free it with g_free. */
OgdenTree *ogden_conversion_carry_tree (const OgdenConversion *conversion, const OgdenTree *tree, guint32 **origins,
                                        OgdenBudget *budget, GError **error);

/* Appends, in order, the versions that are there at some time from @from to @to changes. */
void ogden_conversion_list_versions (const OgdenConversion *conversion, guint from, guint to, OgdenNumbers *versions);
/* The grammar after this many changes. */
OgdenSnapshot ogden_conversion_look (const OgdenConversion *conversion, guint n_changes);
void ogden_snapshot_clear (OgdenSnapshot *snapshot);
/* The number of changes up to the end of a pass. */
guint ogden_conversion_get_pass_end (const OgdenConversion *conversion, guint pass);
/* The nonterminal for state @state of the automaton of @owner, or OGDEN_NONE. */
OgdenSymbol ogden_conversion_find_state (const OgdenConversion *conversion, OgdenSymbol owner, OgdenSymbol state);

gboolean ogden_form_has_method (OgdenForm form, OgdenMethod method);
/* "start", "split" and so on. */
const char *ogden_pass_get_name (OgdenPassKind kind);
/* The form that holds after it, or OGDEN_N_FORMS. */
OgdenForm ogden_pass_get_form (OgdenPassKind kind);
void ogden_target_clear (OgdenTarget *target);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenConversion, ogden_conversion_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenSnapshot, ogden_snapshot_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenTarget, ogden_target_clear)
