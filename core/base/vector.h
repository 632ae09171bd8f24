/* A typed array that grows, for the hot loops where a call into GArray for each item would show. */
#pragma once

#include <glib.h>

/* Start it as { 0 }, and end it with g_free on its items. */
#define OGDEN_VECTOR(Type)                                                                                             \
  struct                                                                                                               \
  {                                                                                                                    \
    Type *items;                                                                                                       \
    guint32 length;                                                                                                    \
    guint32 capacity;                                                                                                  \
  }

/* Like g_realloc_n. A large array asks for huge pages, since taking small ones costs more than filling them. */
gpointer ogden_vector_resize (gpointer items, gsize capacity, gsize item_size);

static inline gpointer
ogden_vector_grow (gpointer items, guint32 *capacity, gsize item_size)
{
  *capacity += *capacity / 2 + 16;
  return ogden_vector_resize (items, *capacity, item_size);
}

/* The new last item, not yet set: `OGDEN_PUSH (stack) = node`. It moves the items, so the value must not read them. */
#define OGDEN_PUSH(v)                                                                                                  \
  (*((void) (G_UNLIKELY ((v).length == (v).capacity) &&                                                                \
             ((v).items = ogden_vector_grow ((v).items, &(v).capacity, sizeof *(v).items))),                           \
     &(v).items[(v).length++]))

typedef OGDEN_VECTOR (guint32) OgdenNumbers;

static inline void
ogden_numbers_clear (OgdenNumbers *numbers)
{
  g_free (numbers->items);
  *numbers = (OgdenNumbers){ 0 };
}

/* Sorts them, and drops the repeats. */
void ogden_numbers_make_set (OgdenNumbers *numbers);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenNumbers, ogden_numbers_clear)
