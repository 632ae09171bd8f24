/* Sorts numbered items into groups by a small key, in linear time. */
#pragma once

#include <glib.h>

/* The items with key k are items[starts[k]] up to items[starts[k + 1]], in their order. */
typedef struct
{
  guint32 *starts;
  guint32 *items;
} OgdenGroups;

/* Item i has the key @keys[i * @stride]. One whose key is not below @n_keys is left out. */
OgdenGroups ogden_group_by (const guint32 *keys, gsize stride, guint n_items, guint n_keys);
/* The same for an array of structs, by one of their members. */
#define OGDEN_GROUP_BY(array, member, n_items, n_keys)                                                                 \
  ogden_group_by ((n_items) > 0 ? &(array)->member : NULL, sizeof *(array) / sizeof (guint32), n_items, n_keys)
void ogden_groups_clear (OgdenGroups *groups);

#define OGDEN_GROUP_FOREACH(item, groups, key)                                                                         \
  for (const guint32 *(item) = (groups).items + (groups).starts[key];                                                  \
       (item) < (groups).items + (groups).starts[(key) + 1]; (item)++)

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenGroups, ogden_groups_clear)
