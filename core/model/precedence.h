/* What %left, %right, %nonassoc, %precedence and %prec declare. It resolves conflicts in LR tables, and changes neither
 * the language nor its trees. It goes by name, since a level may be named after no terminal, as UMINUS is. */
#pragma once

#include "base/vector.h"
#include "model/word.h"

typedef enum
{
  OGDEN_ASSOCIATE_LEFT,
  OGDEN_ASSOCIATE_RIGHT,
  OGDEN_ASSOCIATE_NEVER,
  OGDEN_ASSOCIATE_UNSTATED,
  OGDEN_N_ASSOCIATIVITIES,
} OgdenAssociativity;

typedef struct
{
  OgdenAlphabet *names;
  OgdenNumbers levels;          /* of each name: 1 binds least, and 0 is no level */
  OgdenNumbers associativities; /* of each level, the first at 0 */
  OgdenNumbers rule_names;      /* for the first rules, the name that %prec gives, or OGDEN_NONE */
} OgdenPrecedence;

OgdenPrecedence *ogden_precedence_new (void);
OgdenPrecedence *ogden_precedence_copy (const OgdenPrecedence *precedence);
void ogden_precedence_free (OgdenPrecedence *precedence);
/* A level above all others. A name that has a level already keeps it. */
void ogden_precedence_add_level (OgdenPrecedence *precedence, OgdenAssociativity associativity,
                                 const char *const *names, guint n_names);
void ogden_precedence_name_rule (OgdenPrecedence *precedence, guint rule, const char *name);

/* These take NULL, which declares nothing. */
guint ogden_precedence_get_level (const OgdenPrecedence *precedence, const char *name);
const char *ogden_precedence_get_rule_name (const OgdenPrecedence *precedence, guint rule);

/* "left", "right", "nonassoc" or "precedence". */
const char *ogden_associativity_get_keyword (OgdenAssociativity associativity);
