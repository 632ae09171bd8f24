/* Languages in set notation. */
#include "model/set.h"

OgdenSet *
ogden_set_new (void)
{
  OgdenSet *set = g_new0 (OgdenSet, 1);

  set->letters = ogden_alphabet_new ();
  return set;
}

void
ogden_set_free (OgdenSet *set)
{
  for (guint i = 0; i < set->variables.length; i++)
    g_free (set->variables.items[i].name);
  g_free (set->variables.items);
  g_free (set->nodes.items);
  ogden_alphabet_unref (set->letters);
  g_free (set);
}

guint32
ogden_set_add (OgdenSet *set, OgdenSetKind kind, guint32 a, guint32 b, guint32 value)
{
  OgdenSetNode node = { kind, a, b, value };
  const guint32 children[] = { a, b };

  node.varies = kind == OGDEN_SET_WORD || kind == OGDEN_SET_REVERSED || kind == OGDEN_SET_NUMBER;
  node.chooses =
      kind == OGDEN_SET_NOTHING || (kind >= OGDEN_SET_UNION && kind <= OGDEN_SET_BUILDER && kind != OGDEN_SET_POWER);
  for (guint i = 0; i < 2 && kind != OGDEN_SET_BUILDER; i++)
    if (children[i] != OGDEN_NONE)
      {
        node.varies |= set->nodes.items[children[i]].varies;
        node.chooses |= set->nodes.items[children[i]].chooses;
      }
  OGDEN_PUSH (set->nodes) = node;
  return set->nodes.length - 1;
}
