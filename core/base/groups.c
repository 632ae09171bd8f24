/* A counting sort. */
#include "base/groups.h"

OgdenGroups
ogden_group_by (const guint32 *keys, gsize stride, guint n_items, guint n_keys)
{
  OgdenGroups groups = { g_new0 (guint32, (gsize) n_keys + 2), g_new0 (guint32, (gsize) n_items + 1) };

  for (guint i = 0; i < n_items; i++)
    if (keys[i * stride] < n_keys)
      groups.starts[keys[i * stride] + 2]++;
  for (guint key = 0; key < n_keys; key++)
    groups.starts[key + 2] += groups.starts[key + 1];
  for (guint i = 0; i < n_items; i++)
    if (keys[i * stride] < n_keys)
      groups.items[groups.starts[keys[i * stride] + 1]++] = i;
  return groups;
}

void
ogden_groups_clear (OgdenGroups *groups)
{
  g_clear_pointer (&groups->starts, g_free);
  g_clear_pointer (&groups->items, g_free);
}
