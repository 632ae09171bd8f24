/* A set of vertices that is a short list, a list with a hash index, or a bit set: whichever is smallest. All sets that
 * meet have one width, the words of a bit set of all vertices. A set of zero bytes is empty. */
#pragma once

#include "base/bits.h"
#include "base/vector.h"

#define OGDEN_DENSE G_MAXUINT32

typedef struct
{
  guint32 count;
  guint32 capacity; /* 0 while the members are @near; OGDEN_DENSE for @bits */
  union
  {
    guint32 near[2];
    guint32 *list;
    OgdenBits *bits;
  };
} OgdenVertexSet;

void ogden_vertex_set_clear (OgdenVertexSet *set);
gboolean ogden_vertex_set_has (const OgdenVertexSet *set, guint32 vertex);
/* TRUE if it is new. */
gboolean ogden_vertex_set_add (OgdenVertexSet *set, guint32 vertex, gsize width);
/* Adds the members of @other to @set, and the new ones also to @fresh. Returns the work that it did. The count of a
 * dense @other may be too high. */
gsize ogden_vertex_set_add_all (OgdenVertexSet *set, OgdenVertexSet *fresh, const OgdenVertexSet *other, gsize width);
/* Sets @members, in no fixed order. */
void ogden_vertex_set_list (const OgdenVertexSet *set, OgdenNumbers *members, gsize width);

/* The members of a set that is not dense. */
static inline const guint32 *
ogden_vertex_set_peek (const OgdenVertexSet *set)
{
  return set->capacity == 0 ? set->near : set->list;
}
