/* The layout of trees. What is shown is a tree of its own: it lacks what is folded away, and has a leaf more for each
 * empty rule and each triangle. Its levels are rows, and edges run only in the bands between rows, so that no edge
 * can cross a label. */
#include "figure/layout/layout.h"
#include "figure/layout/tidy.h"

/* Graphviz takes more time than a keystroke allows on a larger tree. */
#define MAX_FOR_GRAPHVIZ 150
#define MAX_YIELD 24
#define PAD (0.5 * OGDEN_EM)
#define LEVEL (2.6 * OGDEN_EM)
#define HALF_HEIGHT (0.62 * OGDEN_EM)

typedef enum
{
  SHOWN_NODE,
  SHOWN_EMPTY,
  SHOWN_YIELD,
} ShownKind;

typedef struct
{
  ShownKind kind;
  guint32 node; /* for an added leaf: its parent */
  guint32 depth;
  OgdenText *text;
  double half; /* of the label's width */
  double y;
} Shown;

typedef struct
{
  OgdenPen *pen;
  const OgdenTreeBlock *block;
  gboolean baseline;
  OGDEN_VECTOR (Shown) shown;
  OGDEN_VECTOR (OgdenTidyNode) places;
  guint32 *shown_of; /* for each node of the tree; the root of its triangle if it is folded away */
  GPtrArray *texts;  /* of the symbols, then the others that were made here */
  guint n_levels;
  double *rows;
} Tree;

OgdenText *
ogden_text_yield (const OgdenTreeBlock *block, guint32 node)
{
  const OgdenTree *tree = block->tree;
  guint limit = !block->short_yields                                     ? MAX_YIELD
                : ogden_alphabet_needs_spaces (tree->grammar->terminals) ? 6
                                                                         : MAX_YIELD / 2;
  guint kept = (limit + 2) / 3;
  g_auto (OgdenNumbers) leaves = { 0 };
  OgdenText *text;

  for (guint32 i = node; i < node + tree->nodes[node].size; i++)
    if (tree->nodes[i].rule == OGDEN_NONE)
      OGDEN_PUSH (leaves) = tree->nodes[i].symbol;
  if (leaves.length <= limit)
    return ogden_text_symbols (tree->grammar, leaves.items, leaves.length);
  text = ogden_text_symbols (tree->grammar, leaves.items, kept);
  ogden_text_append (text, ogden_text_literal (OGDEN_FACE_MATH, " … "));
  return ogden_text_append (text, ogden_text_symbols (tree->grammar, leaves.items + leaves.length - kept, kept));
}

static gboolean
has_regions (const OgdenTreeBlock *block)
{
  return block->regions != NULL && block->regions->len > 0;
}

gboolean
ogden_layout_tree_needs_graphviz (const OgdenTreeBlock *block)
{
  return !block->tidy && !block->baseline && !has_regions (block) && block->tree->n_nodes > 1 &&
         block->tree->n_nodes <= MAX_FOR_GRAPHVIZ;
}

static void
add_shown (Tree *t, ShownKind kind, guint32 node, guint32 parent, OgdenText *text)
{
  const OgdenText *note = kind == SHOWN_NODE ? t->block->styles[node].note : NULL;
  double half = ogden_pen_measure (t->pen, text, OGDEN_EM) / 2;
  double room = MAX (half, kind == SHOWN_YIELD ? 0.7 * OGDEN_EM : 0.3 * OGDEN_EM) + PAD;
  double beside = note != NULL ? ogden_pen_measure (t->pen, note, OGDEN_SMALL) + 0.7 * OGDEN_EM : 0;
  guint32 depth = parent != OGDEN_NONE ? t->shown.items[parent].depth + 1 : 0;

  OGDEN_PUSH (t->shown) = (Shown){ kind, node, depth, text, half };
  OGDEN_PUSH (t->places) = (OgdenTidyNode){ parent, 1, room, room + beside };
  t->n_levels = MAX (t->n_levels, depth + 1);
}

static OgdenText *
keep (Tree *t, OgdenText *text)
{
  g_ptr_array_add (t->texts, text);
  return text;
}

static void
list_shown (Tree *t)
{
  const OgdenTree *tree = t->block->tree;

  g_ptr_array_set_size (t->texts, tree->grammar->n_symbols);
  for (guint32 i = 0; i < tree->n_nodes && ogden_pen_spend (t->pen, 50); i++)
    {
      const OgdenTreeNode *node = &tree->nodes[i];
      const OgdenNodeStyle *style = &t->block->styles[i];
      guint32 here = t->shown.length;

      if (t->texts->pdata[node->symbol] == NULL)
        t->texts->pdata[node->symbol] = ogden_text_symbol (tree->grammar, node->symbol);
      t->shown_of[i] = here;
      add_shown (t, SHOWN_NODE, i, i > 0 ? t->shown_of[node->parent] : OGDEN_NONE,
                 style->label != NULL ? style->label : t->texts->pdata[node->symbol]);
      if (node->rule != OGDEN_NONE && style->folded)
        {
          add_shown (t, SHOWN_YIELD, i, here, keep (t, ogden_text_yield (t->block, i)));
          for (guint32 k = 1; k < node->size; k++)
            t->shown_of[++i] = here;
        }
      else if (node->rule != OGDEN_NONE && node->size == 1)
        add_shown (t, SHOWN_EMPTY, i, here, keep (t, ogden_text_empty_word ()));
    }
  for (guint32 i = t->places.length; i-- > 1;)
    t->places.items[t->places.items[i].parent].size += t->places.items[i].size;
}

/* Graphviz may ignore the order that it was asked for. Pre-order meets each row from left to right. */
static gboolean
keeps_order (const Tree *t)
{
  g_autofree double *ends = g_new (double, t->n_levels);

  for (guint i = 0; i < t->n_levels; i++)
    ends[i] = -INFINITY;
  for (guint i = 0; i < t->places.length; i++)
    {
      const OgdenTidyNode *place = &t->places.items[i];

      if (place->x - place->left < ends[t->shown.items[i].depth] - 2)
        return FALSE;
      ends[t->shown.items[i].depth] = place->x + place->right;
    }
  return TRUE;
}

/* Graphviz settles on any of several places for a parent of two that cost it the same. This takes the middle one,
 * as far as the neighbours in the row allow. */
static void
centre_parents (Tree *t)
{
  OgdenTidyNode *places = t->places.items;
  g_autofree guint32 *before = g_new0 (guint32, t->places.length), *seen = g_new0 (guint32, t->n_levels);

  for (guint32 v = 0; v < t->places.length; v++)
    {
      before[v] = seen[t->shown.items[v].depth];
      seen[t->shown.items[v].depth] = v;
    }
  for (guint level = t->n_levels; level-- > 0;)
    for (guint32 v = seen[level], after = 0;; after = v, v = before[v])
      {
        guint32 last = v + 1, n = 1;

        for (; places[v].size > 1 && last + places[last].size < v + places[v].size; n++)
          last += places[last].size;
        if (places[v].size > 1 && (n % 2 == 0 || n == 1))
          {
            double least = before[v] > 0 ? places[before[v]].x + places[before[v]].right + places[v].left : -INFINITY;
            double most = after > 0 ? places[after].x - places[after].left - places[v].right : INFINITY;

            places[v].x =
                CLAMP ((places[v + 1].x + places[last].x) / 2, MIN (least, places[v].x), MAX (most, places[v].x));
          }
        if (before[v] == 0)
          break;
      }
}

static gboolean
place_by_graphviz (Tree *t)
{
  OgdenTidyNode *places = t->places.items;
  g_auto (OgdenPlan) plan = { .downwards = TRUE, .ordered = TRUE, .nodes_only = TRUE, .node_gap = 2, .rank_gap = 18 };

  for (guint32 v = 0; v < t->places.length; v++)
    OGDEN_PUSH (plan.nodes) = (OgdenPlanNode){ .width = 2 * places[v].right - 2, .height = OGDEN_EM };
  for (guint32 v = 0; v < t->places.length; v++)
    {
      guint n = 0, number = 0;

      for (guint32 child = v + 1; child < v + places[v].size; child += places[child].size)
        n++;
      for (guint32 child = v + 1; child < v + places[v].size; child += places[child].size, number++)
        OGDEN_PUSH (plan.edges) = (OgdenPlanEdge){ .from = v, .to = child, .weight = 2 * number + 1 == n ? 20 : 1 };
    }
  if (!ogden_layouter_run (t->pen->layouter, &plan, t->pen->budget, &t->pen->error))
    return FALSE;
  for (guint32 v = 0; v < t->places.length; v++)
    places[v].x = plan.nodes.items[v].centre.x;
  if (!keeps_order (t))
    return FALSE;
  centre_parents (t);
  return TRUE;
}

/* A band is taller where its edges run far to the side, so that they stay apart. */
static void
place_rows (Tree *t)
{
  const OgdenTidyNode *places = t->places.items;

  for (guint32 v = 1; v < t->places.length; v++)
    {
      double *band = &t->rows[t->shown.items[v].depth];

      *band =
          MAX (*band, CLAMP (2 * HALF_HEIGHT + fabs (places[v].x - places[places[v].parent].x) / 5, LEVEL, 3 * LEVEL));
    }
  for (guint i = 1; i < t->n_levels; i++)
    t->rows[i] += t->rows[i - 1];
  for (guint32 v = 0; v < t->places.length; v++)
    t->shown.items[v].y = t->rows[t->baseline && places[v].size == 1 ? t->n_levels - 1 : t->shown.items[v].depth];
}

static double
ring_half_width (const Shown *shown)
{
  return MAX (shown->half + 0.27 * OGDEN_EM, 0.72 * OGDEN_EM);
}

static gboolean
is_circled (const Tree *t, guint32 v)
{
  return t->shown.items[v].kind == SHOWN_NODE && t->block->styles[t->shown.items[v].node].circled;
}

static double
half_height (const Tree *t, guint32 v)
{
  return is_circled (t, v) ? 0.72 * OGDEN_EM : HALF_HEIGHT;
}

static OgdenRole
role_of (const Tree *t, const Shown *shown)
{
  const OgdenTreeBlock *block = t->block;

  if (shown->kind == SHOWN_EMPTY && block->empty_roles != NULL)
    return block->empty_roles[shown->node];
  if (shown->kind == SHOWN_YIELD && block->tree->nodes[shown->node].size > 1 &&
      block->styles[shown->node + 1].role == OGDEN_ROLE_HIDDEN)
    return OGDEN_ROLE_HIDDEN;
  return block->styles[shown->node].role;
}

static void
draw_edge (const Tree *t, guint32 v, OgdenRole role)
{
  const Shown *shown = &t->shown.items[v];
  guint32 parent = t->places.items[v].parent;
  double x = t->places.items[v].x, bottom = shown->y - half_height (t, v), half = MAX (shown->half, 0.7 * OGDEN_EM);
  OgdenPoint from = { t->places.items[parent].x, t->shown.items[parent].y + half_height (t, parent) };
  gboolean heavy = shown->kind == SHOWN_NODE && t->block->styles[shown->node].heavy;
  guint paint = OGDEN_PAINT_LINE | (heavy ? OGDEN_PAINT_HEAVY : ogden_paint_for_line (role));
  double bend = t->rows[shown->depth] - half_height (t, v);

  if (shown->kind == SHOWN_YIELD)
    ogden_pen_lines (t->pen, (OgdenPoint[]){ from, { x - half, bottom }, { x + half, bottom } }, 3, role,
                     paint | OGDEN_PAINT_CLOSED);
  else if (bend < bottom && fabs (x - from.x) > 0.01)
    ogden_pen_lines (t->pen, (OgdenPoint[]){ from, { x, bend }, { x, bottom } }, 3, role, paint);
  else
    ogden_pen_line (t->pen, from, OGDEN_POINT (x, bottom), role, paint);
}

/* The box keeps a number from being read as an exponent. */
static void
draw_note (const Tree *t, OgdenLabel note, double x, double y, gboolean boxed)
{
  double width = ogden_pen_measure (t->pen, note.text, OGDEN_SMALL), pad = boxed ? 0.2 * OGDEN_EM : 0;
  OgdenRole role =
      note.role != OGDEN_ROLE_HIDDEN && note.text->n_runs > 0 && note.text->runs[0].role != OGDEN_ROLE_PLAIN
          ? note.text->runs[0].role
          : note.role;

  if (boxed)
    ogden_pen_shape (t->pen, OGDEN_SCENE_ITEM_RECTANGLE,
                     OGDEN_BOX (x, y - 0.45 * OGDEN_EM, x + width + 2 * pad, y + 0.45 * OGDEN_EM), role,
                     OGDEN_PAINT_LINE | OGDEN_PAINT_THIN | OGDEN_PAINT_TINT)
        ->size = 0.3F * OGDEN_EM;
  note.role = note.role == OGDEN_ROLE_HIDDEN ? note.role : OGDEN_ROLE_PLAIN;
  ogden_pen_label (t->pen, &note, x + pad, y + (OGDEN_AXIS + 0.03) * OGDEN_SMALL, OGDEN_ANCHOR_START, OGDEN_SMALL);
}

static void
draw_node (const Tree *t, guint32 v)
{
  const Shown *shown = &t->shown.items[v];
  const OgdenTreeNode *node = &t->block->tree->nodes[shown->node];
  const OgdenText *note = shown->kind == SHOWN_NODE ? t->block->styles[shown->node].note : NULL;
  OgdenLabel label = { shown->text, role_of (t, shown), OGDEN_SUBJECT (NODE, t->block->owner, shown->node, 0) };
  OgdenPoint centre = { t->places.items[v].x, shown->y };
  OgdenBox ring = ogden_box_around (centre, 2 * ring_half_width (shown), 1.44 * OGDEN_EM);
  OgdenSubject echo = OGDEN_NO_SUBJECT;
  guint mark;

  if (v > 0)
    draw_edge (t, v,
               t->block->styles[t->shown.items[t->places.items[v].parent].node].role == OGDEN_ROLE_HIDDEN
                   ? OGDEN_ROLE_HIDDEN
                   : label.role);
  if (v == 0 || t->places.items[v].size == 1)
    ogden_pen_strut (t->pen, ogden_box_grow (ring, -2, -2));
  if (is_circled (t, v))
    ogden_pen_shape (t->pen, OGDEN_SCENE_ITEM_RECTANGLE, ring, label.role,
                     OGDEN_PAINT_LINE | OGDEN_PAINT_PAPER | OGDEN_PAINT_LOOSE)
        ->size = 0.72F * OGDEN_EM;
  mark = ogden_pen_mark (t->pen);
  ogden_pen_label (t->pen, &label, centre.x, centre.y + OGDEN_AXIS * OGDEN_EM, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
  if (node->rule != OGDEN_NONE && shown->kind != SHOWN_YIELD)
    echo = OGDEN_SUBJECT (RULE, t->block->rule_owner, node->rule, 0);
  else if (node->end > node->start)
    echo = OGDEN_SUBJECT (SPAN, 0, node->start, node->end);
  for (guint i = mark; i < ogden_pen_mark (t->pen); i++)
    if (t->pen->scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT)
      t->pen->scene->items.items[i].echo = echo;
    else if (is_circled (t, v) && t->pen->scene->items.items[i].kind == OGDEN_SCENE_ITEM_RECTANGLE)
      {
        t->pen->scene->items.items[i].box = ogden_box_grow (ring, -0.3, -0.3);
        t->pen->scene->items.items[i].size = 0.72F * OGDEN_EM - 0.3F;
      }
  if (note != NULL)
    draw_note (t,
               (OgdenLabel){ (OgdenText *) note, label.role == OGDEN_ROLE_HIDDEN ? label.role : OGDEN_ROLE_MUTED,
                             label.subject },
               is_circled (t, v) ? ring.x1 + 1.5 : centre.x + shown->half + 3, centre.y, node->rule != OGDEN_NONE);
}

/* The left or the right edge of the subtree of @v, from its top down to below the leaves. */
static GArray *
trace_outline (const Tree *t, guint32 v, gboolean right)
{
  GArray *outline = g_array_new (FALSE, FALSE, sizeof (OgdenPoint));
  const OgdenTidyNode *places = t->places.items;
  OgdenPoint point;
  double reach;

  g_assert (places != NULL);
  point = OGDEN_POINT (places[v].x, t->rows[t->shown.items[v].depth] - OGDEN_EM);
  reach = places[v].x;
  g_array_append_val (outline, point);
  for (;;)
    {
      guint32 child = v + 1;

      /* It never narrows on the way down, so it is as calm as the triangle of a textbook. */
      reach = right ? MAX (reach, places[v].x + places[v].right) : MIN (reach, places[v].x - places[v].left);
      point = OGDEN_POINT (reach, t->rows[t->shown.items[v].depth] - 0.55 * OGDEN_EM);
      g_array_append_val (outline, point);
      if (places[v].size == 1)
        break;
      while (right && child + places[child].size < v + places[v].size)
        child += places[child].size;
      v = child;
    }
  point.y = t->rows[t->n_levels - 1] + 0.8 * OGDEN_EM;
  g_array_append_val (outline, point);
  return outline;
}

/* An empty part between an empty hole and its twin could lie on either side: the first of the two is the left one. */
static gboolean
lies_right (const OgdenTreeBlock *block, guint number)
{
  const OgdenRegion *region = &g_array_index (block->regions, OgdenRegion, number);
  const OgdenTreeNode *hole = &block->tree->nodes[region->hole];

  if (region->start < hole->start || region->end > hole->start)
    return region->end > hole->start;
  for (guint i = 0; i < number; i++)
    if (g_array_index (block->regions, OgdenRegion, i).top == region->top &&
        g_array_index (block->regions, OgdenRegion, i).hole == region->hole)
      return TRUE;
  return FALSE;
}

typedef struct
{
  const OgdenLabel *label;
  double x0;
  double x1;
} Foot;

static Foot
shade_region (const Tree *t, guint number)
{
  const OgdenRegion *region = &g_array_index (t->block->regions, OgdenRegion, number);
  gboolean holed = region->hole != OGDEN_NONE, right = holed && lies_right (t->block, number);
  guint32 top = t->shown_of[region->top], inner = holed ? t->shown_of[region->hole] : top;
  g_autoptr (GArray) outline = trace_outline (t, top, right);
  g_autoptr (GArray) back = trace_outline (t, inner, holed ? right : TRUE);
  double outer_x = g_array_index (outline, OgdenPoint, outline->len - 1).x,
         inner_x = g_array_index (back, OgdenPoint, back->len - 1).x;

  for (guint i = back->len; i-- > 0;)
    g_array_append_val (outline, g_array_index (back, OgdenPoint, i));
  for (guint32 v = t->places.items[inner].parent; v != OGDEN_NONE && v >= top; v = t->places.items[v].parent)
    g_array_append_vals (outline, &OGDEN_POINT (t->places.items[v].x, t->shown.items[v].y), 1);
  ogden_pen_lines (t->pen, (OgdenPoint *) (gpointer) outline->data, outline->len, region->label.role,
                   OGDEN_PAINT_TINT | OGDEN_PAINT_CLOSED)
      ->subject = region->label.subject;
  return (Foot){ &region->label, MIN (outer_x, inner_x), MAX (outer_x, inner_x) };
}

static int
compare_feet (gconstpointer a, gconstpointer b)
{
  double difference = ((const Foot *) a)->x0 + ((const Foot *) a)->x1 - ((const Foot *) b)->x0 - ((const Foot *) b)->x1;

  return (difference > 0.01) - (difference < -0.01);
}

/* A label that has no room under its part moves to the right. */
static void
draw_regions (const Tree *t)
{
  g_autoptr (GArray) feet = g_array_new (FALSE, FALSE, sizeof (Foot));
  double y = t->rows[t->n_levels - 1] + OGDEN_EM, end = -INFINITY;

  for (guint i = 0; i < t->block->regions->len; i++)
    g_array_append_vals (feet, (Foot[]){ shade_region (t, i) }, 1);
  g_array_sort (feet, compare_feet);
  for (guint i = 0; i < feet->len; i++)
    {
      const Foot *foot = &g_array_index (feet, Foot, i);
      double half = ogden_pen_measure (t->pen, foot->label->text, OGDEN_EM) / 2, x = (foot->x0 + foot->x1) / 2;

      if (foot->x1 - foot->x0 > 6)
        ogden_pen_brace (t->pen, OGDEN_POINT (foot->x0 + 1, y), OGDEN_POINT (foot->x1 - 1, y), foot->label->role);
      else
        ogden_pen_line (t->pen, OGDEN_POINT (x, y), OGDEN_POINT (x, y + 5), foot->label->role, OGDEN_PAINT_THIN);
      x = MAX (x, end + half);
      ogden_pen_label (t->pen, foot->label, x, y + 1.3 * OGDEN_EM, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
      end = x + half + 3;
    }
}

void
ogden_layout_tree (OgdenPen *pen, const OgdenTreeBlock *block)
{
  g_autofree guint32 *shown_of = g_new (guint32, block->tree->n_nodes);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_text_free);
  Tree t = {
    .pen = pen, .block = block, .baseline = block->baseline || has_regions (block), .shown_of = shown_of, .texts = texts
  };

  list_shown (&t);
  if (pen->error == NULL)
    {
      if (t.baseline)
        ogden_tidy_in_strips (t.places.items, t.places.length);
      else if (!ogden_layout_tree_needs_graphviz (block) || !place_by_graphviz (&t))
        ogden_tidy_compact (t.places.items, t.places.length);
      t.rows = g_new0 (double, t.n_levels);
      place_rows (&t);
      if (has_regions (block))
        draw_regions (&t);
      for (guint32 v = 0; v < t.shown.length && ogden_pen_spend (pen, 100); v++)
        draw_node (&t, v);
    }
  g_free (t.rows);
  g_free (t.shown.items);
  g_free (t.places.items);
}
