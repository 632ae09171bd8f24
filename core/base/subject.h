/* What a piece of text or of a figure stands for. Pointing at it highlights all that stands for the same. */
#pragma once

#include <glib.h>

typedef enum
{
  OGDEN_SUBJECT_NONE,
  OGDEN_SUBJECT_SYMBOL,     /* a: the hash of its name; b: 1 for a terminal. The same in every document */
  OGDEN_SUBJECT_RULE,       /* a: its index */
  OGDEN_SUBJECT_SPAN,       /* letters a up to b of the word. A span highlights the spans inside it */
  OGDEN_SUBJECT_NODE,       /* a: its index in a tree, forest or graph */
  OGDEN_SUBJECT_STATE,      /* a: its index */
  OGDEN_SUBJECT_TRANSITION, /* a: its index */
  OGDEN_SUBJECT_CELL,       /* a, b: its place in a table */
  OGDEN_SUBJECT_OTHER,      /* a, b: whatever the operation likes */
} OgdenSubjectKind;

/* Owners 0 and 1 are the first and the second input document; the word belongs to owner 0.
 * An operation numbers what it makes itself from here. */
#define OGDEN_OWNER_DERIVED 2

typedef struct
{
  guint16 kind;
  guint16 owner;
  guint32 a;
  guint32 b;
} OgdenSubject;

#define OGDEN_SUBJECT(kind, owner, a, b)                                                                               \
  ((OgdenSubject){ OGDEN_SUBJECT_##kind, (guint16) (owner), (guint32) (a), (guint32) (b) })
#define OGDEN_NO_SUBJECT OGDEN_SUBJECT (NONE, 0, 0, 0)

static inline OgdenSubject
ogden_subject_for_symbol (const char *name, gboolean terminal)
{
  guint32 hash = 2166136261U;

  for (; *name != '\0'; name++)
    hash = (hash ^ (guchar) *name) * 16777619U;
  return OGDEN_SUBJECT (SYMBOL, 0, hash, terminal ? 1 : 0);
}

static inline gboolean
ogden_subject_equal (OgdenSubject x, OgdenSubject y)
{
  return x.kind == y.kind && x.owner == y.owner && x.a == y.a && x.b == y.b;
}

static inline gboolean
ogden_subject_highlights (OgdenSubject highlighted, OgdenSubject item)
{
  if (highlighted.kind == OGDEN_SUBJECT_SPAN && item.kind == OGDEN_SUBJECT_SPAN)
    return highlighted.owner == item.owner && highlighted.a <= item.a && item.b <= highlighted.b;
  return highlighted.kind != OGDEN_SUBJECT_NONE && ogden_subject_equal (highlighted, item);
}
