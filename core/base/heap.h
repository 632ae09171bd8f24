/* A priority queue of numbered items. Of equal keys, the item with the lower number comes first. */
#pragma once

#include "base/vector.h"

typedef struct
{
  guint64 key;
  guint32 item;
} OgdenHeapEntry;

/* Start it as { 0 }, and end it with g_free on its entries' items. */
typedef struct
{
  OGDEN_VECTOR (OgdenHeapEntry) entries;
  int (*compare) (gconstpointer data, guint64 a, guint64 b); /* NULL if keys are plain numbers */
  gconstpointer data;
} OgdenHeap;

void ogden_heap_add (OgdenHeap *heap, guint64 key, guint32 item);
/* The heap must not be empty. */
OgdenHeapEntry ogden_heap_take (OgdenHeap *heap);
