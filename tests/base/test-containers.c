/* Vectors, bit sets, heaps, tuples and components. */
#include "base/bits.h"
#include "base/components.h"
#include "base/heap.h"
#include "base/tuples.h"

static void
test_numbers_become_a_sorted_set (void)
{
  g_auto (OgdenNumbers) numbers = { 0 };

  for (guint i = 0; i < 1000; i++)
    OGDEN_PUSH (numbers) = i * 37 % 100;
  ogden_numbers_make_set (&numbers);
  g_assert_cmpuint (numbers.length, ==, 100);
  for (guint i = 0; i < numbers.length; i++)
    g_assert_cmpuint (numbers.items[i], ==, i);
}

static void
test_bits_cross_words (void)
{
  g_autofree OgdenBits *bits = ogden_bits_new (128), *other = ogden_bits_new (128);
  gsize width = ogden_bits_width (128);

  g_assert_true (ogden_bits_add (bits, 63));
  g_assert_false (ogden_bits_add (bits, 63));
  ogden_bits_add (other, 127);
  g_assert_true (ogden_bits_add_all (bits, other, width));
  g_assert_false (ogden_bits_add_all (bits, other, width));
  g_assert_cmpuint (ogden_bits_next (bits, width, 0), ==, 63);
  g_assert_cmpuint (ogden_bits_next (bits, width, 64), ==, 127);
  ogden_bits_remove (bits, 127);
  g_assert_cmpuint (ogden_bits_next (bits, width, 64), ==, G_MAXUINT32);
}

static void
test_a_heap_orders_by_key_and_then_item (void)
{
  OgdenHeap heap = { 0 };

  for (guint i = 0; i < 100; i++)
    ogden_heap_add (&heap, i * 37 % 100 / 10, i * 37 % 100);
  for (guint i = 0; i < 100; i++)
    {
      OgdenHeapEntry entry = ogden_heap_take (&heap);

      g_assert_cmpuint (entry.item, ==, i);
    }
  g_assert_cmpuint (heap.entries.length, ==, 0);
  g_free (heap.entries.items);
}

static void
test_tuples_keep_their_numbers (void)
{
  g_autoptr (OgdenTuples) tuples = ogden_tuples_new ();
  guint length;

  for (guint32 i = 0; i < 10000; i++)
    g_assert_cmpuint (ogden_tuples_add (tuples, (guint32[]){ i % 5000, 7 }, 2), ==, i % 5000);
  g_assert_cmpuint (ogden_tuples_get_size (tuples), ==, 5000);
  g_assert_cmpuint (ogden_tuples_find (tuples, (guint32[]){ 42, 7 }, 2), ==, 42);
  g_assert_cmpuint (ogden_tuples_find (tuples, (guint32[]){ 42, 7 }, 1), ==, OGDEN_NONE);
  g_assert_cmpuint (ogden_tuples_get (tuples, 42, &length)[0], ==, 42);
  g_assert_cmpuint (length, ==, 2);
}

static void
test_components_put_sinks_first (void)
{
  guint32 pairs[] = { 0, 1, 1, 2, 2, 1, 2, 3 };
  g_autofree guint32 *components = ogden_find_components (4, &(OgdenNumbers){ pairs, G_N_ELEMENTS (pairs) });
  const guint32 expected[] = { 2, 1, 1, 0 };

  g_assert_cmpmem (components, sizeof expected, expected, sizeof expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/containers/numbers-become-a-sorted-set", test_numbers_become_a_sorted_set);
  g_test_add_func ("/containers/bits-cross-words", test_bits_cross_words);
  g_test_add_func ("/containers/a-heap-orders-by-key-and-then-item", test_a_heap_orders_by_key_and_then_item);
  g_test_add_func ("/containers/tuples-keep-their-numbers", test_tuples_keep_their_numbers);
  g_test_add_func ("/containers/components-put-sinks-first", test_components_put_sinks_first);
  return g_test_run ();
}
