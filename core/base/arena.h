/* Many small pieces of memory that are all freed together. */
#pragma once

#include "base/vector.h"
#include <string.h>

/* Start it as { 0 }. */
typedef struct
{
  OGDEN_VECTOR (char *) blocks;
  char *next;
  gsize left;
} OgdenArena;

void ogden_arena_grow (OgdenArena *arena, gsize size);
/* Moves the pieces of @other, which needs no clearing afterwards. */
void ogden_arena_take_over (OgdenArena *arena, OgdenArena *other);
void ogden_arena_clear (OgdenArena *arena);

/* Filled with zeros, and aligned for a pointer. */
static inline gpointer
ogden_arena_take (OgdenArena *arena, gsize size)
{
  size = (size + 7) / 8 * 8;
  if (G_UNLIKELY (size > arena->left))
    ogden_arena_grow (arena, size);
  arena->left -= size;
  arena->next += size;
  return memset (arena->next - size, 0, size);
}
