/* Sets of small integers as plain arrays of machine words. The caller keeps the width. */
#pragma once

#include <glib.h>

typedef guint64 OgdenBits;

/* The number of words that hold @n_bits. Never 0. */
static inline gsize
ogden_bits_width (gsize n_bits)
{
  return n_bits / 64 + 1;
}

/* An empty set. Free it with g_free. */
static inline OgdenBits *
ogden_bits_new (gsize n_bits)
{
  return g_new0 (OgdenBits, ogden_bits_width (n_bits));
}

static inline gboolean
ogden_bits_has (const OgdenBits *bits, gsize i)
{
  return (gboolean) ((bits[i / 64] >> (i % 64)) & 1);
}

/* TRUE if @i is new. */
static inline gboolean
ogden_bits_add (OgdenBits *bits, gsize i)
{
  gboolean fresh = !ogden_bits_has (bits, i);

  bits[i / 64] |= (OgdenBits) 1 << (i % 64);
  return fresh;
}

static inline void
ogden_bits_remove (OgdenBits *bits, gsize i)
{
  bits[i / 64] &= ~((OgdenBits) 1 << (i % 64));
}

/* TRUE if @bits grew. */
static inline gboolean
ogden_bits_add_all (OgdenBits *bits, const OgdenBits *other, gsize width)
{
  OgdenBits fresh = 0;

  for (gsize i = 0; i < width; i++)
    {
      fresh |= other[i] & ~bits[i];
      bits[i] |= other[i];
    }
  return fresh != 0;
}

/* The least member that is at least @from, or G_MAXUINT32. */
static inline guint32
ogden_bits_next (const OgdenBits *bits, gsize width, gsize from)
{
  OgdenBits mask = ~(OgdenBits) 0 << (from % 64);

  for (gsize i = from / 64; i < width; i++, mask = ~(OgdenBits) 0)
    if ((bits[i] & mask) != 0)
      return (guint32) (i * 64 + (gsize) __builtin_ctzll (bits[i] & mask));
  return G_MAXUINT32;
}

#define OGDEN_BITS_FOREACH(i, bits, width)                                                                             \
  for (guint32 i = ogden_bits_next (bits, width, 0); (i) != G_MAXUINT32;                                               \
       (i) = ogden_bits_next (bits, width, (gsize) (i) + 1))
