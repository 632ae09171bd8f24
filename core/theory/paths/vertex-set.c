/* A table is at most three quarters full, and smaller than the width unless it is the plain array. */
#include "theory/paths/vertex-set.h"

static inline OgdenChunk *
find_slot (const OgdenVertexSet *set, guint32 index, guint32 width)
{
  guint32 mask = set->capacity - 1, i;

  if (set->capacity == width)
    return &set->slots[index];
  for (i = (index * 0x9E3779B97F4A7C15U) >> 32 & mask; set->slots[i].bits != 0 && set->slots[i].index != index;)
    i = (i + 1) & mask;
  return &set->slots[i];
}

OgdenBits
ogden_vertex_set_get (const OgdenVertexSet *set, guint32 index, guint32 width)
{
  return set->capacity > 0 ? find_slot (set, index, width)->bits : 0;
}

static void
make_room (OgdenVertexSet *set, guint32 length, guint32 width, OgdenArena *arena)
{
  OgdenVertexSet old = *set;

  for (set->capacity = 2; 4 * (guint64) length > 3 * (guint64) set->capacity;)
    set->capacity *= 2;
  if (2 * (guint64) set->capacity > width)
    set->capacity = width;
  set->slots = ogden_arena_take (arena, set->capacity * sizeof (OgdenChunk));
  for (guint32 i = 0; i < old.capacity; i++)
    if (old.slots[i].bits != 0)
      *find_slot (set, old.slots[i].index, width) = old.slots[i];
}

void
ogden_vertex_set_add (OgdenVertexSet *set, const OgdenChunk *chunks, guint n_chunks, OgdenChunks *fresh, guint32 width,
                      OgdenArena *arena)
{
  if (set->capacity < MIN (n_chunks, width))
    make_room (set, n_chunks, width, arena);
  for (const OgdenChunk *chunk = chunks; chunk < chunks + n_chunks; chunk++)
    {
      OgdenChunk *slot = find_slot (set, chunk->index, width);
      OgdenBits before = slot->bits, added = chunk->bits & ~before;

      if (added == 0)
        continue;
      *slot = (OgdenChunk){ before | added, chunk->index };
      if (fresh != NULL)
        OGDEN_PUSH (*fresh) = (OgdenChunk){ added, chunk->index };
      set->length += before == 0;
      if (set->capacity < width && 4 * set->length > 3 * set->capacity)
        make_room (set, set->length, width, arena);
    }
}

guint32
ogden_vertex_set_count (const OgdenVertexSet *set)
{
  guint32 count = 0;

  for (guint32 i = 0; i < set->capacity; i++)
    count += set->slots[i].bits != 0 ? __builtin_popcountll (set->slots[i].bits) : 0;
  return count;
}

OgdenUnion
ogden_union_new (guint32 width)
{
  return (OgdenUnion){ g_new0 (OgdenBits, width), g_new0 (guint32, width + 1) };
}

void
ogden_union_clear (OgdenUnion *sum)
{
  g_free (sum->words);
  g_free (sum->used);
}

guint
ogden_union_take (OgdenUnion *sum, OgdenChunks *out)
{
  guint n_used = sum->n_used;

  for (guint i = 0; i < n_used; i++)
    {
      OGDEN_PUSH (*out) = (OgdenChunk){ sum->words[sum->used[i]], sum->used[i] };
      sum->words[sum->used[i]] = 0;
    }
  sum->n_used = 0;
  return n_used;
}
