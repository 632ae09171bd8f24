/* Sets of vertices as bit sets of which only the words that are not zero are kept. */
#pragma once

#include "base/arena.h"
#include "base/bits.h"

/* Members among the vertices from 64 × @index on. */
typedef struct __attribute__ ((packed, aligned (4)))
{
  OgdenBits bits;
  guint32 index;
} OgdenChunk;

/* A list, in which an index may stand more than once. */
typedef OGDEN_VECTOR (OgdenChunk) OgdenChunks;

#define OGDEN_CHUNK_FOREACH(vertex, chunk)                                                                             \
  for (OgdenBits rest = (chunk).bits, vertex;                                                                          \
       rest != 0 && ((vertex) = (chunk).index * 64 + __builtin_ctzll (rest), TRUE); rest &= rest - 1)

static inline OgdenChunk
ogden_chunk_of (guint32 vertex)
{
  return (OgdenChunk){ (OgdenBits) 1 << vertex % 64, vertex / 64 };
}

/* An open hash table of chunks, where an empty slot has no bits. Once it has a slot for each index it is a plain array.
 * @width is the number of indices. A set of zero bytes is empty. */
typedef struct
{
  OgdenChunk *slots;
  guint32 length;
  guint32 capacity;
} OgdenVertexSet;

/* The members with this index. */
OgdenBits ogden_vertex_set_get (const OgdenVertexSet *set, guint32 index, guint32 width);
/* Appends the members that are new to @fresh, unless that is NULL. */
void ogden_vertex_set_add (OgdenVertexSet *set, const OgdenChunk *chunks, guint n_chunks, OgdenChunks *fresh,
                           guint32 width, OgdenArena *arena);
guint32 ogden_vertex_set_count (const OgdenVertexSet *set);

/* A union in the making: a whole bit set, and the indices that are in use. */
typedef struct
{
  OgdenBits *words;
  guint32 *used;
  guint32 n_used;
} OgdenUnion;

OgdenUnion ogden_union_new (guint32 width);
void ogden_union_clear (OgdenUnion *sum);
/* Appends it to @out with each index once, and leaves it empty. Returns the number of chunks. */
guint ogden_union_take (OgdenUnion *sum, OgdenChunks *out);

static inline void
ogden_union_add (OgdenUnion *sum, const OgdenChunk *chunks, guint n_chunks)
{
  guint32 n_used = sum->n_used;

  for (const OgdenChunk *chunk = chunks; chunk < chunks + n_chunks; chunk++)
    {
      OgdenChunk more = *chunk;
      OgdenBits before = sum->words[more.index];

      sum->used[n_used] = more.index;
      n_used += (before == 0) & (more.bits != 0);
      sum->words[more.index] = before | more.bits;
    }
  sum->n_used = n_used;
}
