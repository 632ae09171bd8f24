/* Memory for vectors, and vectors of numbers as sets. */
#include "base/vector.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define HUGE_PAGE ((gsize) 2 << 20)

gpointer
ogden_vector_resize (gpointer items, gsize capacity, gsize item_size)
{
  char *start = g_realloc_n (items, capacity, item_size);

#ifdef MADV_HUGEPAGE
  if (capacity * item_size >= HUGE_PAGE)
    {
      gsize before = (guintptr) start % (gsize) sysconf (_SC_PAGESIZE);

      madvise (start - before, before + capacity * item_size, MADV_HUGEPAGE);
    }
#endif
  return start;
}

static int
compare_numbers (const void *a, const void *b)
{
  guint32 x = *(const guint32 *) a, y = *(const guint32 *) b;

  return (x > y) - (x < y);
}

void
ogden_numbers_make_set (OgdenNumbers *numbers)
{
  guint32 n_distinct = 1;

  if (numbers->length < 2)
    return;
  qsort (numbers->items, numbers->length, sizeof (guint32), compare_numbers);
  for (guint32 i = 1; i < numbers->length; i++)
    if (numbers->items[i] != numbers->items[n_distinct - 1])
      numbers->items[n_distinct++] = numbers->items[i];
  numbers->length = n_distinct;
}
