/* GMP's integers with automatic clean-up. */
#pragma once

#include <glib.h>
#include <gmp.h>

/* `OGDEN_NUMBER (total);` declares an mpz_t that is 0, and is cleared at the end of the scope. */
#define OGDEN_NUMBER(name)                                                                                             \
  __attribute__ ((cleanup (ogden_number_clear))) mpz_t name;                                                           \
  mpz_init (name)

static inline void
ogden_number_clear (mpz_t *number)
{
  mpz_clear (*number);
}

/* In decimal. */
static inline char *
ogden_number_to_string (mpz_srcptr number)
{
  return mpz_get_str (g_malloc (mpz_sizeinbase (number, 10) + 2), 10, number);
}

/* @n numbers, all 0. */
static inline mpz_ptr
ogden_number_array_new (gsize n)
{
  mpz_ptr numbers = g_malloc_n (n + 1, sizeof (mpz_t));

  for (gsize i = 0; i < n; i++)
    mpz_init (numbers + i);
  return numbers;
}

static inline void
ogden_number_array_free (mpz_ptr numbers, gsize n)
{
  for (gsize i = 0; i < n; i++)
    mpz_clear (numbers + i);
  g_free (numbers);
}
