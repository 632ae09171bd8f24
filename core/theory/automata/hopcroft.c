/* Hopcroft's algorithm. The states of each class lie together in one array, with those that are marked at the front. */
#include "theory/automata/hopcroft.h"

typedef struct
{
  guint32 first;
  guint32 unmarked;
  guint32 end;
} Class;

typedef struct
{
  guint32 *states;
  guint32 *places; /* of each state in @states */
  guint32 *class_of;
  Class *classes;
  guint n_classes;
  OgdenNumbers touched; /* the classes with marks */
} Partition;

static void
mark (Partition *p, guint32 state)
{
  Class *class = &p->classes[p->class_of[state]];
  guint32 other = p->states[class->unmarked];

  if (class->unmarked == class->first)
    OGDEN_PUSH (p->touched) = p->class_of[state];
  p->states[p->places[state]] = other;
  p->places[other] = p->places[state];
  p->states[class->unmarked] = state;
  p->places[state] = class->unmarked++;
}

/* Separates the marked states from the others. The smaller half becomes the new class, and only it need be a splitter.
 */
static void
split (Partition *p)
{
  while (p->touched.length > 0)
    {
      Class *class = &p->classes[p->touched.items[--p->touched.length]], part = *class;

      if (class->unmarked < class->end)
        {
          if (class->unmarked - class->first <= class->end - class->unmarked)
            part.end = class->first = class->unmarked;
          else
            part.first = class->end = class->unmarked;
          part.unmarked = part.first;
          for (guint32 i = part.first; i < part.end; i++)
            p->class_of[p->states[i]] = p->n_classes;
          p->classes[p->n_classes++] = part;
        }
      class->unmarked = class->first;
    }
}

guint
ogden_dfa_find_classes (const OgdenAutomaton *dfa, const guint32 *table, guint32 *classes, OgdenBudget *budget,
                        GError **error)
{
  gsize n = dfa->states.length, width = ogden_alphabet_get_size (dfa->letters);
  g_autofree guint32 *states = NULL, *places = NULL, *last = NULL, *earlier = NULL;
  g_autofree Class *ranges = NULL;
  g_auto (OgdenNumbers) splitter = { 0 };
  gboolean going = TRUE;
  guint count = 0;
  Partition p;

  if (!ogden_budget_allow (budget, n * (2 * width + 6), sizeof (guint32), error))
    return 0;
  states = g_new (guint32, n);
  places = g_new (guint32, n);
  ranges = g_new (Class, n);
  p = (Partition){ states, places, classes, ranges, 1 };
  ranges[0] = (Class){ 0, 0, n };
  /* For each state and letter, a list of the states that lead there, linked by their numbers plus 1. */
  last = g_new0 (guint32, n * width + 1);
  earlier = g_new (guint32, n * width + 1);
  for (guint32 q = 0; q < n; q++)
    {
      states[q] = places[q] = q;
      classes[q] = 0;
      for (gsize a = 0; a < width; a++)
        {
          earlier[q * width + a] = last[table[q * width + a] * width + a];
          last[table[q * width + a] * width + a] = q + 1;
        }
    }
  for (guint32 q = 0; q < n; q++)
    if (dfa->states.items[q].final)
      mark (&p, q);
  split (&p);
  for (guint32 c = 1; c < p.n_classes && going; c++)
    {
      splitter.length = 0;
      for (guint32 i = ranges[c].first; i < ranges[c].end; i++)
        OGDEN_PUSH (splitter) = states[i];
      for (gsize a = 0; a < width && (going = ogden_budget_spend (budget, 20 * (guint64) splitter.length, error)); a++)
        {
          for (guint i = 0; i < splitter.length; i++)
            for (guint32 link = last[splitter.items[i] * width + a]; link != 0; link = earlier[(link - 1) * width + a])
              mark (&p, link - 1);
          split (&p);
        }
    }
  ogden_numbers_clear (&p.touched);
  memset (places, 0xFF, n * sizeof *places);
  for (guint32 q = 0; q < n; q++)
    {
      if (places[classes[q]] == OGDEN_NONE)
        places[classes[q]] = count++;
      classes[q] = places[classes[q]];
    }
  return going ? count : 0;
}
