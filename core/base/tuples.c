/* An open hash table over one pool of integers, so that a tuple costs no allocation of its own. */
#include "base/tuples.h"

#include "base/vector.h"

struct _OgdenTuples
{
  OgdenNumbers pool;
  OgdenNumbers starts; /* one more than there are tuples */
  OgdenNumbers hashes;
  guint32 *slots; /* the number of a tuple plus 1, or 0 */
  guint32 mask;
};

OgdenTuples *
ogden_tuples_new (void)
{
  OgdenTuples *tuples = g_new0 (OgdenTuples, 1);

  OGDEN_PUSH (tuples->pool) = 0;
  OGDEN_PUSH (tuples->starts) = 1;
  tuples->mask = 15;
  tuples->slots = g_new0 (guint32, 16);
  return tuples;
}

void
ogden_tuples_free (OgdenTuples *tuples)
{
  if (tuples == NULL)
    return;
  ogden_numbers_clear (&tuples->pool);
  ogden_numbers_clear (&tuples->starts);
  ogden_numbers_clear (&tuples->hashes);
  g_free (tuples->slots);
  g_free (tuples);
}

guint
ogden_tuples_get_size (const OgdenTuples *tuples)
{
  return tuples->starts.length - 1;
}

const guint32 *
ogden_tuples_get (const OgdenTuples *tuples, guint32 number, guint *length)
{
  if (length != NULL)
    *length = tuples->starts.items[number + 1] - tuples->starts.items[number];
  return tuples->pool.items + tuples->starts.items[number];
}

static guint32
hash_items (const guint32 *items, guint length)
{
  guint64 hash = length;

  for (guint i = 0; i < length; i += 2)
    {
      hash = (hash + items[i] + (i + 1 < length ? (guint64) items[i + 1] << 32 : 0)) * 0x9E3779B97F4A7C15U;
      hash ^= hash >> 32;
    }
  return (guint32) (hash * 0x9E3779B97F4A7C15U >> 32);
}

/* Most tuples are short and were just written, and for those a loop is faster than memcmp. */
static inline gboolean
are_equal (const guint32 *items, const guint32 *other, guint length)
{
  guint i = 0;

  while (i < length && items[i] == other[i])
    i++;
  return i == length;
}

static guint32 *
find_slot (const OgdenTuples *tuples, const guint32 *items, guint length, guint32 hash)
{
  for (guint32 i = hash;; i++)
    {
      guint32 *slot = &tuples->slots[i & tuples->mask];
      const guint32 *other;
      guint other_length;

      if (*slot == 0)
        return slot;
      if (tuples->hashes.items[*slot - 1] != hash)
        continue;
      other = ogden_tuples_get (tuples, *slot - 1, &other_length);
      if (other_length == length && are_equal (items, other, length))
        return slot;
    }
}

static void
grow (OgdenTuples *tuples)
{
  g_free (tuples->slots);
  tuples->mask = tuples->mask * 2 + 1;
  tuples->slots = g_new0 (guint32, (gsize) tuples->mask + 1);
  for (guint32 number = 0; number < tuples->hashes.length; number++)
    {
      guint32 i = tuples->hashes.items[number];

      while (tuples->slots[i & tuples->mask] != 0)
        i++;
      tuples->slots[i & tuples->mask] = number + 1;
    }
}

guint32
ogden_tuples_find (const OgdenTuples *tuples, const guint32 *items, guint length)
{
  return *find_slot (tuples, items, length, hash_items (items, length)) - 1;
}

guint32
ogden_tuples_add (OgdenTuples *tuples, const guint32 *items, guint length)
{
  guint32 hash = hash_items (items, length);
  guint32 *slot = find_slot (tuples, items, length, hash);
  guint32 number = tuples->hashes.length;

  if (*slot != 0)
    return *slot - 1;
  *slot = number + 1;
  for (guint i = 0; i < length; i++)
    OGDEN_PUSH (tuples->pool) = items[i];
  OGDEN_PUSH (tuples->starts) = tuples->pool.length;
  OGDEN_PUSH (tuples->hashes) = hash;
  if (number >= tuples->mask / 2)
    grow (tuples);
  return number;
}
