/* A list of more than a few members is followed, in the same allocation, by an open hash table of twice its capacity.
 */
#include "theory/paths/vertex-set.h"

#include <string.h>

#define MAX_PLAIN_LIST 8

void
ogden_vertex_set_clear (OgdenVertexSet *set)
{
  if (set->capacity != 0)
    g_free (set->list);
  *set = (OgdenVertexSet){ 0 };
}

/* A slot holds a vertex plus 1, or 0. */
static guint32 *
find_slot (const OgdenVertexSet *set, guint32 vertex)
{
  guint32 *slots = set->list + set->capacity, mask = 2 * set->capacity - 1,
          i = (vertex * 0x9E3779B97F4A7C15U) >> 32 & mask;

  while (slots[i] != 0 && slots[i] != vertex + 1)
    i = (i + 1) & mask;
  return &slots[i];
}

gboolean
ogden_vertex_set_has (const OgdenVertexSet *set, guint32 vertex)
{
  if (set->capacity == OGDEN_DENSE)
    return ogden_bits_has (set->bits, vertex);
  if (set->capacity > MAX_PLAIN_LIST)
    return *find_slot (set, vertex) != 0;
  for (guint i = 0; i < set->count; i++)
    if (ogden_vertex_set_peek (set)[i] == vertex)
      return TRUE;
  return FALSE;
}

static void
put (OgdenVertexSet *set, guint32 vertex)
{
  if (set->capacity == OGDEN_DENSE)
    ogden_bits_add (set->bits, vertex);
  else if (set->capacity == 0)
    set->near[set->count] = vertex;
  else
    set->list[set->count] = vertex;
  if (set->capacity > MAX_PLAIN_LIST && set->capacity != OGDEN_DENSE)
    *find_slot (set, vertex) = vertex + 1;
  set->count++;
}

static void
resize (OgdenVertexSet *set, guint32 capacity, gsize width)
{
  OgdenVertexSet old = *set;
  gsize bytes = (gsize) capacity * sizeof (guint32) * (capacity > MAX_PLAIN_LIST ? 3 : 1);

  *set = (OgdenVertexSet){ 0, bytes >= width * sizeof (OgdenBits) ? OGDEN_DENSE : capacity };
  set->list = g_malloc0 (MIN (bytes, width * sizeof (OgdenBits)));
  for (guint i = 0; i < old.count; i++)
    put (set, ogden_vertex_set_peek (&old)[i]);
  ogden_vertex_set_clear (&old);
}

/* @vertex is not in the set. */
static void
add_new (OgdenVertexSet *set, guint32 vertex, gsize width)
{
  if (set->count == MAX (set->capacity, G_N_ELEMENTS (set->near)))
    resize (set, MAX (MAX_PLAIN_LIST, 2 * set->capacity), width);
  put (set, vertex);
}

gboolean
ogden_vertex_set_add (OgdenVertexSet *set, guint32 vertex, gsize width)
{
  if (ogden_vertex_set_has (set, vertex))
    return FALSE;
  add_new (set, vertex, width);
  return TRUE;
}

/* Without an instruction for it that every processor has, this beats the compiler's call. */
static inline guint32
count_bits (OgdenBits x)
{
  x -= x >> 1 & 0x5555555555555555U;
  x = (x & 0x3333333333333333U) + (x >> 2 & 0x3333333333333333U);
  return ((x + (x >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56;
}

static void
add_bits (OgdenVertexSet *set, OgdenVertexSet *fresh, const OgdenBits *bits, gsize width)
{
  if (set->capacity != OGDEN_DENSE)
    resize (set, OGDEN_DENSE, width);
  for (gsize i = 0; i < width; i++)
    {
      OgdenBits word = bits[i] & ~set->bits[i];
      guint32 count;

      if (word == 0)
        continue;
      count = count_bits (word);
      set->bits[i] |= word;
      set->count += count;
      if (fresh->capacity != OGDEN_DENSE && fresh->count + count > MAX_PLAIN_LIST)
        resize (fresh, OGDEN_DENSE, width);
      if (fresh->capacity == OGDEN_DENSE)
        {
          fresh->bits[i] |= word;
          fresh->count += count;
        }
      else
        for (; word != 0; word &= word - 1)
          add_new (fresh, i * 64 + __builtin_ctzll (word), width);
    }
}

gsize
ogden_vertex_set_add_all (OgdenVertexSet *set, OgdenVertexSet *fresh, const OgdenVertexSet *other, gsize width)
{
  if (set == other)
    return 1;
  if (other->capacity == OGDEN_DENSE && (set->capacity == OGDEN_DENSE || other->count > width / 2))
    {
      add_bits (set, fresh, other->bits, width);
      return width;
    }
  /* A few members in a bit set must not make another set dense. */
  if (other->capacity == OGDEN_DENSE)
    {
      OGDEN_BITS_FOREACH (vertex, other->bits, width)
        if (ogden_vertex_set_add (set, vertex, width))
          add_new (fresh, vertex, width);
      return width;
    }
  for (guint i = 0; i < other->count; i++)
    if (ogden_vertex_set_add (set, ogden_vertex_set_peek (other)[i], width))
      add_new (fresh, ogden_vertex_set_peek (other)[i], width);
  return 4 * (gsize) other->count + 4;
}

void
ogden_vertex_set_list (const OgdenVertexSet *set, OgdenNumbers *members, gsize width)
{
  members->length = 0;
  for (guint i = 0; set->capacity != OGDEN_DENSE && i < set->count; i++)
    OGDEN_PUSH (*members) = ogden_vertex_set_peek (set)[i];
  for (gsize i = 0; set->capacity == OGDEN_DENSE && i < width; i++)
    for (OgdenBits word = set->bits[i]; word != 0; word &= word - 1)
      OGDEN_PUSH (*members) = i * 64 + __builtin_ctzll (word);
}
