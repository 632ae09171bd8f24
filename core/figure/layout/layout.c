/* The layout of groups, prose, rules and sketches. */
#include "figure/layout/layout.h"

#define ROW_GAP (2.5 * OGDEN_EM)
#define COLUMN_GAP (0.9 * OGDEN_EM)
#define RULE_LEADING (1.45 * OGDEN_EM)

static void
layout_group (OgdenPen *pen, const OgdenGroupBlock *group, double measure)
{
  gboolean after_prose = FALSE, first = TRUE;
  double next = 0;

  if (group->horizontal && group->children->len > 0)
    measure = MIN (measure, MAX (measure / group->children->len, 22 * OGDEN_EM));
  for (guint i = 0; i < group->children->len && ogden_pen_spend (pen, 100); i++)
    {
      const OgdenBlock *child = group->children->pdata[i];
      gboolean prose = child->kind == OGDEN_BLOCK_PROSE && child->caption == NULL;
      guint mark = ogden_pen_mark (pen);
      OgdenPoint size;

      ogden_layout_block (pen, child, measure);
      if (ogden_pen_mark (pen) == mark)
        continue;
      if (!first)
        next += group->horizontal && !child->framed        ? ROW_GAP
                : prose && after_prose                     ? COLUMN_GAP * 0.6
                : child->caption != NULL && !child->framed ? COLUMN_GAP * 1.7
                                                           : COLUMN_GAP;
      size = ogden_pen_place (pen, mark, group->horizontal ? next : 0, group->horizontal ? 0 : next);
      next += group->horizontal ? size.x : size.y;
      after_prose = prose;
      first = FALSE;
    }
}

/* A sign is hidden or struck out with what it leads to, and otherwise plain. */
static OgdenLabel
sign_before (OgdenText *sign, OgdenRole role)
{
  return (OgdenLabel){ sign, role == OGDEN_ROLE_HIDDEN || role == OGDEN_ROLE_MUTED ? role : OGDEN_ROLE_PLAIN };
}

/*  Left → first | second
 *       | third            */
static void
layout_rules (OgdenPen *pen, const GArray *lines, double measure)
{
  g_autoptr (OgdenText) arrow = ogden_text_literal (OGDEN_FACE_MATH, "→");
  g_autoptr (OgdenText) bar = ogden_text_literal (OGDEN_FACE_MATH, "|");
  double space = 0.4 * OGDEN_EM, indent = ogden_pen_measure (pen, arrow, OGDEN_EM) + 2 * space, left = 0, y = 0;
  double bar_room = ogden_pen_measure (pen, bar, OGDEN_EM) + 2 * space;

  for (guint i = 0; i < lines->len; i++)
    {
      double width = ogden_pen_measure (pen, g_array_index (lines, OgdenRuleLine, i).left.text, OGDEN_EM);

      left = MAX (left, width);
    }
  for (guint i = 0; i < lines->len && ogden_pen_spend (pen, 100); i++)
    {
      const OgdenRuleLine *line = &g_array_index (lines, OgdenRuleLine, i);
      OgdenLabel sign = sign_before (arrow, line->left.role);
      double x = indent;

      ogden_pen_label (pen, &line->left, 0, y, OGDEN_ANCHOR_END, OGDEN_EM);
      ogden_pen_label (pen, &sign, indent / 2, y, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
      for (guint k = 0; k < line->alternatives->len && ogden_pen_spend (pen, 100); k++)
        {
          const OgdenLabel *right = &g_array_index (line->alternatives, OgdenLabel, k);
          gboolean wraps = k > 0 && left + x + bar_room + ogden_pen_measure (pen, right->text, OGDEN_EM) > measure;

          sign = sign_before (bar, right->role);
          y += wraps ? RULE_LEADING : 0;
          if (k > 0)
            ogden_pen_label (pen, &sign, wraps ? indent / 2 : x + bar_room / 2, y, OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
          x = k == 0 || wraps ? indent : x + bar_room;
          x += ogden_pen_label (pen, right, x, y, OGDEN_ANCHOR_START, OGDEN_EM);
        }
      y += RULE_LEADING;
    }
}

/* Centres the label on the far side of @point from where the brace lies. */
static void
label_brace (OgdenPen *pen, const OgdenLabel *label, OgdenPoint from, OgdenPoint to)
{
  OgdenPoint point = ogden_pen_brace (pen, from, to, label->role);
  double angle = atan2 (to.y - from.y, to.x - from.x) + G_PI / 2;
  double reach = ogden_pen_measure (pen, label->text, OGDEN_EM) / 2 + 3;

  ogden_pen_label (pen, label, point.x + cos (angle) * reach, point.y + (sin (angle) * 0.65 + OGDEN_AXIS) * OGDEN_EM,
                   OGDEN_ANCHOR_MIDDLE, OGDEN_EM);
}

static void
layout_stroke (OgdenPen *pen, const OgdenStroke *stroke, OgdenPoint *points)
{
  OgdenRole role = stroke->label.role;
  guint n = stroke->n_points, weight = stroke->heavy ? OGDEN_PAINT_HEAVY : stroke->faint ? OGDEN_PAINT_THIN : 0;
  guint line = OGDEN_PAINT_LINE | weight | ogden_paint_for_line (role);
  double size = stroke->faint ? OGDEN_SMALL : OGDEN_EM;
  guint area = OGDEN_PAINT_LINE | weight | OGDEN_PAINT_CLOSED | (role != OGDEN_ROLE_PLAIN ? OGDEN_PAINT_TINT : 0);
  OgdenPoint centre = { 0, 0 };
  OgdenAnchor anchor = OGDEN_ANCHOR_MIDDLE;
  OgdenSceneItem *item = NULL;

  for (guint i = 0; i < n; i++)
    centre = OGDEN_POINT (centre.x + points[i].x / n, centre.y + points[i].y / n);
  switch (stroke->kind)
    {
    case OGDEN_STROKE_ARROW:
    case OGDEN_STROKE_LINE:
    case OGDEN_STROKE_DASHED:
      if (stroke->kind == OGDEN_STROKE_ARROW && n > 1)
        {
          ogden_pen_strut (pen, ogden_box_around (points[n - 1], 0, 0));
          points[n - 1] = ogden_pen_arrowhead (pen, points[n - 2], points[n - 1], role);
        }
      item =
          ogden_pen_lines (pen, points, n, role, line | (stroke->kind == OGDEN_STROKE_DASHED ? OGDEN_PAINT_DASHED : 0));
      centre.y -= 0.7 * OGDEN_EM;
      break;
    case OGDEN_STROKE_AREA:
      item = ogden_pen_lines (pen, points, n, role, area);
      break;
    case OGDEN_STROKE_ROUNDED:
    case OGDEN_STROKE_CIRCLE:
      item = ogden_pen_shape (
          pen, OGDEN_SCENE_ITEM_RECTANGLE,
          ogden_box_join (ogden_box_around (points[0], 0, 0), ogden_box_around (points[n - 1], 0, 0)), role, area);
      item->size = MIN (stroke->kind == OGDEN_STROKE_CIRCLE ? INFINITY : 0.3 * OGDEN_EM,
                        MIN (item->box.x1 - item->box.x0, item->box.y1 - item->box.y0) / 2);
      break;
    case OGDEN_STROKE_BRACE:
      label_brace (pen, &stroke->label, points[0], points[n - 1]);
      return;
    default:
      anchor = stroke->kind == OGDEN_STROKE_TEXT_AFTER    ? OGDEN_ANCHOR_START
               : stroke->kind == OGDEN_STROKE_TEXT_BEFORE ? OGDEN_ANCHOR_END
                                                          : anchor;
    }
  if (item != NULL)
    item->subject = stroke->label.subject;
  ogden_pen_label (pen, &stroke->label, centre.x, centre.y + OGDEN_AXIS * size, anchor, size);
}

static void
layout_sketch (OgdenPen *pen, const GArray *strokes)
{
  for (guint i = 0; i < strokes->len && ogden_pen_spend (pen, 100); i++)
    {
      const OgdenStroke *stroke = &g_array_index (strokes, OgdenStroke, i);
      g_autofree OgdenPoint *points = g_new (OgdenPoint, stroke->n_points);

      for (guint k = 0; k < stroke->n_points; k++)
        points[k] = OGDEN_POINT (stroke->points[2 * k] * OGDEN_EM, stroke->points[2 * k + 1] * OGDEN_EM);
      if (stroke->n_points > 0)
        layout_stroke (pen, stroke, points);
    }
}

static void
layout_content (OgdenPen *pen, const OgdenBlock *block, double measure)
{
  switch (block->kind)
    {
    case OGDEN_BLOCK_GROUP:
      layout_group (pen, &block->group, measure);
      break;
    case OGDEN_BLOCK_PROSE:
      ogden_pen_paragraph (pen, &OGDEN_LABEL (block->prose), 0, 0, measure);
      break;
    case OGDEN_BLOCK_RULES:
      layout_rules (pen, block->rules, measure);
      break;
    case OGDEN_BLOCK_TABLE:
      ogden_layout_table (pen, &block->table, measure);
      break;
    case OGDEN_BLOCK_TREE:
      ogden_layout_tree (pen, &block->tree);
      break;
    case OGDEN_BLOCK_GRAPH:
      ogden_layout_graph (pen, &block->graph);
      break;
    case OGDEN_BLOCK_WORD:
      ogden_layout_word (pen, &block->word);
      break;
    case OGDEN_BLOCK_SKETCH:
      layout_sketch (pen, block->sketch);
      break;
    }
}

/* Item @first becomes a card behind all that follows it. */
static void
fit_frame (OgdenPen *pen, guint first, const OgdenLabel *frame)
{
  OgdenBox box = ogden_box_grow (ogden_pen_get_bounds (pen, first + 1), 0.7 * OGDEN_EM, 0.4 * OGDEN_EM);
  OgdenSceneItem *item = &pen->scene->items.items[first];

  item->box = box;
  item->size = 0.4F * OGDEN_EM;
  item->paint = OGDEN_PAINT_LINE | (frame->role == OGDEN_ROLE_CURRENT ? OGDEN_PAINT_HEAVY : OGDEN_PAINT_THIN);
  item->subject = frame->subject;
}

void
ogden_layout_block (OgdenPen *pen, const OgdenBlock *block, double measure)
{
  guint first = ogden_pen_mark (pen), mark;
  GArray *outer_links = pen->clickable;
  gboolean picture =
      block->kind == OGDEN_BLOCK_TREE || block->kind == OGDEN_BLOCK_GRAPH || block->kind == OGDEN_BLOCK_WORD;
  gboolean shows_links = pen->options->on_screen && !picture &&
                         (block->on_screen || block->kind == OGDEN_BLOCK_PROSE || block->kind == OGDEN_BLOCK_GROUP);
  double top = 0;

  if (block->on_screen && !pen->options->on_screen)
    return;
  if (block->framed)
    ogden_pen_shape (pen, OGDEN_SCENE_ITEM_RECTANGLE, OGDEN_NO_BOX, block->frame.role, OGDEN_PAINT_LOOSE);
  mark = ogden_pen_mark (pen);
  pen->clickable = shows_links && outer_links != NULL ? g_array_copy (outer_links) : NULL;
  if (shows_links)
    ogden_pen_add_links (pen, block);
  pen->quiet = FALSE;
  if (block->caption != NULL)
    {
      ogden_pen_paragraph (pen, &OGDEN_LABEL (block->caption), 0, 0, measure);
      top = ogden_pen_place (pen, mark, 0, 0).y + 0.5 * OGDEN_EM;
      mark = ogden_pen_mark (pen);
    }
  pen->quiet = picture;
  layout_content (pen, block, measure);
  if (block->caption != NULL)
    ogden_pen_place (pen, mark, 0, top);
  if (block->framed)
    fit_frame (pen, first, &block->frame);
  g_clear_pointer (&pen->clickable, g_array_unref);
  pen->clickable = outer_links;
}

gboolean
ogden_layout_needs_graphviz (const OgdenBlock *block)
{
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    if (ogden_layout_needs_graphviz (block->group.children->pdata[i]))
      return TRUE;
  if (block->kind == OGDEN_BLOCK_TREE)
    return ogden_layout_tree_needs_graphviz (&block->tree);
  return block->kind == OGDEN_BLOCK_GRAPH && ogden_layout_graph_needs_graphviz (&block->graph);
}
