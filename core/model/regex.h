/* Regular expressions, as an array of nodes in which operands come first. A node may be the operand of several.
 * Whoever makes one fills it in; once it is shared it never changes. */
#pragma once

#include "base/vector.h"
#include "model/word.h"

/* The most nodes that an expression may have when it is written out. */
#define OGDEN_MAX_REGEX_SIZE 2000000

typedef enum
{
  OGDEN_REGEX_NOTHING, /* ∅ */
  OGDEN_REGEX_EMPTY,   /* ε */
  OGDEN_REGEX_LETTER,  /* a: the letter */
  OGDEN_REGEX_STAR,    /* a: the operand, as for the next two */
  OGDEN_REGEX_PLUS,
  OGDEN_REGEX_OPTION,
  OGDEN_REGEX_CONCAT, /* a, b: the operands, as for the next */
  OGDEN_REGEX_UNION,
} OgdenRegexKind;

typedef struct
{
  OgdenRegexKind kind;
  guint32 a;
  guint32 b;
  guint32 size; /* when written out; it stops growing just past OGDEN_MAX_REGEX_SIZE */
  gboolean nullable;
} OgdenRegexNode;

typedef struct
{
  OgdenAlphabet *letters;
  OGDEN_VECTOR (OgdenRegexNode) nodes;
  guint32 root;
} OgdenRegex;

/* With the letters of @letters, or NULL, under their own numbers. */
OgdenRegex *ogden_regex_new (const OgdenAlphabet *letters);
void ogden_regex_unref (OgdenRegex *regex);
/* Returns the number of the new node. */
guint32 ogden_regex_add (OgdenRegex *regex, OgdenRegexKind kind, guint32 a, guint32 b);

/* Gets a letter, with @sign 0; or one of the signs ( ) | * + ? ε ∅. FALSE stops the walk. */
typedef gboolean (*OgdenRegexFunc) (gunichar sign, OgdenSymbol letter, gpointer user_data);
/* Goes through the subexpression from left to right, with the brackets that it needs. With @basic, + and ? are spelled
 * out by the other signs. */
void ogden_regex_spell (const OgdenRegex *regex, guint32 node, gboolean basic, OgdenRegexFunc func, gpointer user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenRegex, ogden_regex_unref)
