/* A language in set notation, as one array of nodes: patterns, numbers and conditions. Children come before parents. */
#pragma once

#include "base/vector.h"
#include "model/word.h"

/* Whatever walks the nodes may recurse, since there are at most this many. */
#define OGDEN_MAX_SET_NODES 4000

typedef enum
{
  /* Patterns, which stand for words. */
  OGDEN_SET_NOTHING,
  OGDEN_SET_EMPTY,
  OGDEN_SET_LETTER,   /* @value */
  OGDEN_SET_WORD,     /* the variable @value */
  OGDEN_SET_REVERSED, /* the same, backwards */
  OGDEN_SET_CONCAT,
  OGDEN_SET_UNION,
  OGDEN_SET_INTERSECTION,
  OGDEN_SET_DIFFERENCE,
  OGDEN_SET_POWER,   /* @a, as many times as the number @b */
  OGDEN_SET_STAR,    /* @a, at least @value times */
  OGDEN_SET_BUILDER, /* { @a | @b }, where @b may be OGDEN_NONE. It has the variables of scope @value to itself */
  /* Numbers. */
  OGDEN_SET_CONSTANT, /* @value */
  OGDEN_SET_NUMBER,   /* the variable @value */
  OGDEN_SET_PLUS,
  OGDEN_SET_MINUS,
  OGDEN_SET_TIMES,
  OGDEN_SET_MOD,
  OGDEN_SET_RAISE,
  OGDEN_SET_FACTORIAL,
  OGDEN_SET_LENGTH, /* of the single word @a */
  OGDEN_SET_COUNT,  /* how often the single word @b stands in it */
  /* Conditions. */
  OGDEN_SET_EQUAL,
  OGDEN_SET_LESS,
  OGDEN_SET_AT_MOST,
  OGDEN_SET_PRIME,
  OGDEN_SET_MEMBER, /* the single word @a fits the pattern @b */
  OGDEN_SET_NOT,
  OGDEN_SET_AND,
  OGDEN_SET_OR,
} OgdenSetKind;

typedef struct
{
  OgdenSetKind kind;
  guint32 a; /* nodes, or OGDEN_NONE */
  guint32 b;
  guint32 value;
  gboolean varies;  /* it has a variable that is not of a builder inside it */
  gboolean chooses; /* a pattern that can be several words for the same values of those variables */
} OgdenSetNode;

typedef struct
{
  char *name;
  guint32 scope;
  gboolean is_word; /* else it ranges over 0, 1, 2, … */
  guint32 domain;   /* of a word: a pattern that it must fit, or OGDEN_NONE */
} OgdenSetVariable;

/* Whoever makes one fills it in; once it is shared it never changes. */
typedef struct
{
  OgdenAlphabet *letters;
  OGDEN_VECTOR (OgdenSetNode) nodes;
  OGDEN_VECTOR (OgdenSetVariable) variables;
  guint32 root;
} OgdenSet;

OgdenSet *ogden_set_new (void);
void ogden_set_free (OgdenSet *set);
/* Whether they are written alike, but for the names of variables. */
gboolean ogden_set_equal (const OgdenSet *a, const OgdenSet *b);
/* Returns the number of the new node. */
guint32 ogden_set_add (OgdenSet *set, OgdenSetKind kind, guint32 a, guint32 b, guint32 value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSet, ogden_set_free)
