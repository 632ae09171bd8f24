/* A pointer for each pair of a number and a vertex. Only the pages in use are kept, each for the vertices of a chunk.
 */
#pragma once

#include "base/arena.h"
#include "base/tuples.h"

typedef struct
{
  OgdenTuples *keys;
  OGDEN_VECTOR (gpointer *) pages;
} OgdenPages;

static inline OgdenPages
ogden_pages_new (void)
{
  return (OgdenPages){ ogden_tuples_new () };
}

/* 64 pointers, or NULL. */
static inline gpointer *
ogden_pages_find (const OgdenPages *pages, guint32 number, guint32 index)
{
  guint32 page = ogden_tuples_find (pages->keys, (guint32[]){ number, index }, 2);

  return page != OGDEN_NONE ? pages->pages.items[page] : NULL;
}

static inline gpointer *
ogden_pages_get (OgdenPages *pages, guint32 number, guint32 index, OgdenArena *arena)
{
  guint32 page = ogden_tuples_add (pages->keys, (guint32[]){ number, index }, 2);

  if (page == pages->pages.length)
    OGDEN_PUSH (pages->pages) = ogden_arena_take (arena, 64 * sizeof (gpointer));
  g_assert (pages->pages.items != NULL);
  return pages->pages.items[page];
}

static inline void
ogden_pages_clear (OgdenPages *pages)
{
  g_free (pages->pages.items);
  ogden_tuples_free (pages->keys);
}
