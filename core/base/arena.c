/* Each block is twice as large as the last, up to a size that huge pages can serve. */
#include "base/arena.h"

#define FIRST_BLOCK 4096
#define MAX_DOUBLINGS 11

void
ogden_arena_grow (OgdenArena *arena, gsize size)
{
  arena->left = MAX (size, (gsize) FIRST_BLOCK << MIN (arena->blocks.length, MAX_DOUBLINGS));
  arena->next = ogden_vector_resize (NULL, arena->left, 1);
  OGDEN_PUSH (arena->blocks) = arena->next;
}

void
ogden_arena_take_over (OgdenArena *arena, OgdenArena *other)
{
  for (guint i = 0; i < other->blocks.length; i++)
    OGDEN_PUSH (arena->blocks) = other->blocks.items[i];
  g_free (other->blocks.items);
  *other = (OgdenArena){ 0 };
}

void
ogden_arena_clear (OgdenArena *arena)
{
  for (guint i = 0; i < arena->blocks.length; i++)
    g_free (arena->blocks.items[i]);
  g_free (arena->blocks.items);
}
