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

gboolean
ogden_set_equal (const OgdenSet *a, const OgdenSet *b)
{
  gboolean same = a->root == b->root && a->nodes.length == b->nodes.length &&
                  a->variables.length == b->variables.length &&
                  ogden_alphabet_get_size (a->letters) == ogden_alphabet_get_size (b->letters) &&
                  memcmp (a->nodes.items, b->nodes.items, a->nodes.length * sizeof *a->nodes.items) == 0;

  for (OgdenSymbol letter = 0; same && letter < ogden_alphabet_get_size (a->letters); letter++)
    same = g_str_equal (ogden_alphabet_get_name (a->letters, letter), ogden_alphabet_get_name (b->letters, letter));
  for (guint v = 0; same && v < a->variables.length; v++)
    same = a->variables.items[v].scope == b->variables.items[v].scope;
  return same;
}
