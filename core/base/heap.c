/* A binary heap. */
#include "base/heap.h"

static gboolean
comes_first (const OgdenHeap *heap, OgdenHeapEntry a, OgdenHeapEntry b)
{
  int order = heap->compare != NULL ? heap->compare (heap->data, a.key, b.key) : (a.key > b.key) - (a.key < b.key);

  return order != 0 ? order < 0 : a.item < b.item;
}

void
ogden_heap_add (OgdenHeap *heap, guint64 key, guint32 item)
{
  OgdenHeapEntry entry = { key, item }, *entries;
  guint i = heap->entries.length;

  OGDEN_PUSH (heap->entries) = entry;
  for (entries = heap->entries.items; i > 0 && comes_first (heap, entry, entries[(i - 1) / 2]); i = (i - 1) / 2)
    entries[i] = entries[(i - 1) / 2];
  entries[i] = entry;
}

OgdenHeapEntry
ogden_heap_take (OgdenHeap *heap)
{
  OgdenHeapEntry *entries = heap->entries.items, first = entries[0], moved = entries[--heap->entries.length];
  guint i = 0;

  for (guint child = 1; child < heap->entries.length; i = child, child = 2 * i + 1)
    {
      child += child + 1 < heap->entries.length && comes_first (heap, entries[child + 1], entries[child]);
      if (!comes_first (heap, entries[child], moved))
        break;
      entries[i] = entries[child];
    }
  entries[i] = moved;
  return first;
}
