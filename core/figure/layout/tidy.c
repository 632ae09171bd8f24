/* Tidy trees. Going through pre-order backwards meets each node after all that are below it. */
#include "figure/layout/tidy.h"

#define FOREACH_CHILD(child, nodes, v)                                                                                 \
  for (guint32 child = (v) + 1; (child) < (v) + (nodes)[v].size; (child) += (nodes)[child].size)

typedef struct
{
  double place;    /* among its siblings */
  double modifier; /* moves all below it */
  double shift;    /* with @change: the moves of subtrees that are still to be spread over the siblings between them */
  double change;
  guint32 thread; /* the next node on the outline, from a leaf */
  guint32 ancestor;
  guint32 last_child;
  guint32 number; /* among its siblings */
} Walker;

typedef struct
{
  OgdenTidyNode *nodes;
  Walker *w;
} Tidy;

static guint32
next_on_left (const Tidy *t, guint32 v)
{
  return t->nodes[v].size > 1 ? v + 1 : t->w[v].thread;
}

static guint32
next_on_right (const Tidy *t, guint32 v)
{
  return t->nodes[v].size > 1 ? t->w[v].last_child : t->w[v].thread;
}

static void
move_subtree (Walker *from, Walker *to, double shift)
{
  double share = shift / (to->number - from->number);

  from->change += share;
  to->change -= share;
  to->shift += shift;
  to->place += shift;
  to->modifier += shift;
}

/* Pushes the subtree of @v clear of those of its left siblings, by walking down the outlines that face each other
 * (inner) and those that do not (outer), with the sum of the modifiers above each. */
static void
push_clear (Tidy *t, guint32 v, guint32 left_sibling, guint32 *default_ancestor)
{
  Walker *w = t->w;
  guint32 inner_right = v, outer_right = v, inner_left = left_sibling, outer_left = t->nodes[v].parent + 1;
  double sum_inner_right = w[v].modifier, sum_outer_right = w[v].modifier;
  double sum_inner_left = w[inner_left].modifier, sum_outer_left = w[outer_left].modifier;

  while (next_on_right (t, inner_left) != OGDEN_NONE && next_on_left (t, inner_right) != OGDEN_NONE)
    {
      double shift;

      inner_left = next_on_right (t, inner_left);
      inner_right = next_on_left (t, inner_right);
      outer_left = next_on_left (t, outer_left);
      outer_right = next_on_right (t, outer_right);
      w[outer_right].ancestor = v;
      shift = w[inner_left].place + sum_inner_left + t->nodes[inner_left].right -
              (w[inner_right].place + sum_inner_right - t->nodes[inner_right].left);
      if (shift > 0)
        {
          guint32 ancestor = w[inner_left].ancestor;

          move_subtree (&w[t->nodes[ancestor].parent == t->nodes[v].parent ? ancestor : *default_ancestor], &w[v],
                        shift);
          sum_inner_right += shift;
          sum_outer_right += shift;
        }
      sum_inner_left += w[inner_left].modifier;
      sum_inner_right += w[inner_right].modifier;
      sum_outer_left += w[outer_left].modifier;
      sum_outer_right += w[outer_right].modifier;
    }
  if (next_on_right (t, inner_left) != OGDEN_NONE && next_on_right (t, outer_right) == OGDEN_NONE)
    {
      w[outer_right].thread = next_on_right (t, inner_left);
      w[outer_right].modifier += sum_inner_left - sum_outer_right;
    }
  if (next_on_left (t, inner_right) != OGDEN_NONE && next_on_left (t, outer_left) == OGDEN_NONE)
    {
      w[outer_left].thread = next_on_left (t, inner_right);
      w[outer_left].modifier += sum_inner_right - sum_outer_left;
      *default_ancestor = v;
    }
}

/* A parent stands over its middle child, so that the edge is upright; or else between its outer children. */
static double
middle_of_children (const OgdenTidyNode *nodes, guint32 v, guint n_children)
{
  guint number = 0;
  double last = 0;

  FOREACH_CHILD (child, nodes, v)
  {
    if (n_children % 2 == 1 && number++ == n_children / 2)
      return nodes[child].x;
    last = nodes[child].x;
  }
  return (nodes[v + 1].x + last) / 2;
}

/* Leaves @v's place over its children. Its own parent moves it from there. */
static void
place_children (Tidy *t, guint32 v, guint32 *children)
{
  guint32 default_ancestor = v + 1;
  double shift = 0, change = 0;
  guint n = 0;

  FOREACH_CHILD (child, t->nodes, v)
  {
    Walker *w = &t->w[child];

    w->number = n;
    if (n > 0)
      {
        double place = t->w[children[n - 1]].place + t->nodes[children[n - 1]].right + t->nodes[child].left;

        w->modifier = place - w->place;
        w->place = place;
        push_clear (t, child, children[n - 1], &default_ancestor);
      }
    children[n++] = child;
    t->w[v].last_child = child;
  }
  for (guint i = n; i-- > 0;)
    {
      Walker *w = &t->w[children[i]];

      w->place += shift;
      w->modifier += shift;
      change += w->change;
      shift += w->shift + change;
      t->nodes[children[i]].x = w->place;
    }
  t->w[v].place = middle_of_children (t->nodes, v, n);
}

void
ogden_tidy_compact (OgdenTidyNode *nodes, guint n_nodes)
{
  g_autofree Walker *w = g_new (Walker, n_nodes);
  g_autofree guint32 *children = g_new (guint32, n_nodes);
  Tidy t = { nodes, w };

  for (guint32 v = n_nodes; v-- > 0;)
    {
      w[v] = (Walker){ .thread = OGDEN_NONE, .ancestor = v };
      if (nodes[v].size > 1)
        place_children (&t, v, children);
    }
  for (guint32 v = 0; v < n_nodes; v++)
    {
      double above = v > 0 ? w[nodes[v].parent].modifier : 0;

      nodes[v].x = w[v].place + above;
      w[v].modifier += above;
    }
}

void
ogden_tidy_in_strips (OgdenTidyNode *nodes, guint n_nodes)
{
  /* How far each subtree reaches from its root. At first an x counts from the parent. */
  g_autofree double *left = g_new (double, n_nodes), *right = g_new (double, n_nodes);

  for (guint32 v = n_nodes; v-- > 0;)
    {
      double end = 0, middle;
      guint n = 0;

      FOREACH_CHILD (child, nodes, v)
      {
        nodes[child].x = end + left[child];
        end = nodes[child].x + right[child];
        n++;
      }
      middle = n > 0 ? middle_of_children (nodes, v, n) : 0;
      FOREACH_CHILD (child, nodes, v)
      nodes[child].x -= middle;
      left[v] = MAX (nodes[v].left, middle);
      right[v] = MAX (nodes[v].right, end - middle);
    }
  for (guint32 v = 0; v < n_nodes; v++)
    nodes[v].x = v > 0 ? nodes[v].x + nodes[nodes[v].parent].x : 0;
}
