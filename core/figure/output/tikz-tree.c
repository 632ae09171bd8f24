/* A tree as named nodes and the edges between them, at the places that its scene gave the labels. */
#include <string.h>

#include "figure/layout/layout.h"
#include "figure/output/tikz.h"

/* Node i of the tree is place 2i, and the leaf that is added below it is place 2i + 1. */
typedef struct
{
  gboolean found;
  double x0;
  double x1;
  double baseline;
  guint depth;
  char name[16]; /* empty unless it has been written */
} Place;

typedef struct
{
  OgdenTikz tikz;
  const OgdenTreeBlock *block;
  Place *places;
  double *rows; /* the baseline of each depth */
  guint n_written;
} Tree;

OgdenLabel
ogden_tree_block_make_label (const OgdenTreeBlock *block, guint32 node)
{
  const OgdenNodeStyle *style = &block->styles[node];
  OgdenText *text = style->label != NULL ? ogden_text_copy (style->label)
                                         : ogden_text_symbol (block->tree->grammar, block->tree->nodes[node].symbol);

  return (OgdenLabel){ text, style->role };
}

OgdenLabel
ogden_tree_block_make_leaf (const OgdenTreeBlock *block, guint32 node)
{
  const OgdenTreeNode *parent = &block->tree->nodes[node];
  OgdenRole role = block->styles[node].role;

  if (parent->rule != OGDEN_NONE && block->styles[node].folded)
    {
      gboolean hidden = parent->size > 1 && block->styles[node + 1].role == OGDEN_ROLE_HIDDEN;

      return (OgdenLabel){ ogden_text_yield (block, node), hidden ? OGDEN_ROLE_HIDDEN : role };
    }
  if (parent->rule != OGDEN_NONE && parent->size == 1)
    return (OgdenLabel){ ogden_text_empty_word (), block->empty_roles != NULL ? block->empty_roles[node] : role };
  return OGDEN_LABEL (NULL);
}

void
ogden_tikz_add_tree_node_options (const OgdenTikz *tikz, GString *options, OgdenRole role, gboolean circled)
{
  ogden_tikz_add_line_options (tikz, options, role, 0);
  if (circled)
    ogden_tikz_add_option (options, "draw, rounded corners=.65em, minimum size=1.4em");
  if (role == OGDEN_ROLE_CURRENT || role == OGDEN_ROLE_CHANGED)
    ogden_tikz_add_fill_option (tikz, options, role, OGDEN_PAINT_TINT);
  else if (role == OGDEN_ROLE_WRONG && !circled)
    ogden_tikz_add_option (options, "draw");
}

static gboolean
is_of_node (const Tree *t, const OgdenSceneItem *item)
{
  return item->subject.kind == OGDEN_SUBJECT_NODE && item->subject.owner == t->block->owner &&
         item->subject.a < t->block->tree->n_nodes;
}

static Place *
place_of (const Tree *t, guint32 node, gboolean leaf)
{
  return &t->places[2 * (gsize) node + (leaf ? 1 : 0)];
}

/* A label may be several items on one baseline. Notes are in smaller type. */
static void
find_places (Tree *t)
{
  const OgdenScene *scene = t->tikz.scene;

  for (guint i = t->tikz.first_item; i < scene->items.length; i++)
    {
      const OgdenSceneItem *item = &scene->items.items[i];
      Place *place;

      if (item->kind != OGDEN_SCENE_ITEM_TEXT || item->size != (float) OGDEN_EM || !is_of_node (t, item))
        continue;
      place = place_of (t, item->subject.a, FALSE);
      if (place->found && item->origin.y > place->baseline + 1)
        place++;
      *place = (Place){ TRUE, place->found ? place->x0 : item->box.x0, item->box.x1, item->origin.y };
    }
}

static void
find_rows (Tree *t)
{
  for (guint32 i = 0; i < t->block->tree->n_nodes; i++)
    for (guint leaf = 0; leaf < 2; leaf++)
      {
        Place *place = place_of (t, i, leaf);
        double *row;

        place->depth = (i > 0 ? place_of (t, t->block->tree->nodes[i].parent, FALSE)->depth + 1 : 0) + leaf;
        row = &t->rows[place->depth];
        if (place->found && (*row == 0 || place->baseline < *row))
          *row = place->baseline;
      }
}

static OgdenPoint
point_of (const Place *place)
{
  return OGDEN_POINT ((place->x0 + place->x1) / 2, place->baseline);
}

/* That of a nonterminal is in a box, which keeps a number from being read as an exponent. */
static void
write_note (const Tree *t, const Place *place, const OgdenNodeStyle *style)
{
  gboolean boxed = t->block->tree->nodes[style - t->block->styles].rule != OGDEN_NONE;

  if (style->note->n_runs == 0 || style->note->runs[0].role == OGDEN_ROLE_HIDDEN)
    return;
  g_string_append_printf (t->tikz.out, "  \\node[right=.1em, scale=.75%s] at (%s.east) {",
                          boxed ? ", draw, very thin, rounded corners=.2em" : "", place->name);
  ogden_latex_append_label (t->tikz.latex, &OGDEN_LABEL (style->note), OGDEN_LATEX_TEXT);
  g_string_append (t->tikz.out, "};\n");
}

/* Its name is its first letters and its number, as E1 or t4. */
static void
write_node (Tree *t, Place *place, guint number, OgdenLabel label, const OgdenNodeStyle *style)
{
  g_autoptr (OgdenText) text = label.text;
  g_autoptr (GString) options = g_string_new (NULL);
  const char *stem = text != NULL && text->n_runs > 0 ? text->runs[0].string : "";
  int length = 0;

  if (text == NULL || !place->found || label.role == OGDEN_ROLE_HIDDEN)
    return;
  while (length < 4 && g_ascii_isalpha (stem[length]))
    length++;
  g_snprintf (place->name, sizeof place->name, "%.*s%u", MAX (length, 1), length > 0 ? stem : "t", number);
  ogden_tikz_add_tree_node_options (&t->tikz, options, label.role, style != NULL && style->circled);
  ogden_tikz_append_command (t->tikz.out, "  \\node", options);
  g_string_append_printf (t->tikz.out, " (%s)", place->name);
  ogden_tikz_append_point (&t->tikz, " at ", point_of (place));
  g_string_append (t->tikz.out, " {");
  ogden_latex_append_label (t->tikz.latex, &label, label.role == OGDEN_ROLE_REMOVED ? 0 : OGDEN_LATEX_UNMARKED);
  g_string_append (t->tikz.out, "};\n");
  if (style != NULL && style->note != NULL)
    write_note (t, place, style);
}

/* Plain edges from one parent share a statement, which is collected in @fan. */
static void
write_edge (const Tree *t, GString *fan, const Place *from, const Place *to, OgdenRole role, gboolean heavy)
{
  g_autoptr (GString) options = g_string_new (NULL);
  gboolean drops = to->baseline > t->rows[to->depth] + 1 && fabs (point_of (to).x - point_of (from).x) > 0.5;

  if (to->name[0] == '\0' || from->name[0] == '\0')
    return;
  ogden_tikz_add_line_options (&t->tikz, options, role, heavy ? OGDEN_PAINT_HEAVY : ogden_paint_for_line (role));
  if (!drops)
    {
      ogden_tikz_append_command (fan, " edge", options);
      g_string_append_printf (fan, " (%s.north)", to->name);
      return;
    }
  ogden_tikz_append_command (t->tikz.out, "  \\draw", options);
  g_string_append_printf (t->tikz.out, " (%s.south)", from->name);
  ogden_tikz_append_point (&t->tikz, " -- ", OGDEN_POINT (point_of (to).x, t->rows[to->depth] - 0.9 * OGDEN_EM));
  g_string_append_printf (t->tikz.out, " -- (%s.north);\n", to->name);
}

static void
write_edges_from (const Tree *t, guint32 node)
{
  const OgdenTreeNode *nodes = t->block->tree->nodes;
  const Place *from = place_of (t, node, FALSE), *leaf = place_of (t, node, TRUE);
  OgdenLabel label = ogden_tree_block_make_leaf (t->block, node);
  g_autoptr (GString) fan = g_string_new (NULL);

  ogden_text_free (label.text);
  if (t->block->styles[node].folded && leaf->name[0] != '\0')
    {
      ogden_tikz_add_line_options (&t->tikz, fan, label.role, 0);
      ogden_tikz_append_command (t->tikz.out, "  \\draw", fan);
      g_string_append_printf (t->tikz.out, " (%s.south) -- (%s.north west) -- (%s.north east) -- cycle;\n", from->name,
                              leaf->name, leaf->name);
      return;
    }
  write_edge (t, fan, from, leaf, label.role, FALSE);
  for (guint32 child = node + 1; child < node + nodes[node].size; child += nodes[child].size)
    write_edge (t, fan, from, place_of (t, child, FALSE), t->block->styles[child].role, t->block->styles[child].heavy);
  if (fan->len > 0)
    g_string_append_printf (t->tikz.out, "  \\path (%s.south)%s;\n", from->name, fan->str);
}

/* The shading, braces and labels of the regions: all but the nodes, their marks and their edges. */
static gboolean
is_of_region (const Tree *t, const OgdenSceneItem *item)
{
  if (item->kind == OGDEN_SCENE_ITEM_TEXT)
    return !is_of_node (t, item);
  if (item->kind != OGDEN_SCENE_ITEM_PATH || (item->paint & OGDEN_PAINT_LOOSE) != 0)
    return FALSE;
  return (item->paint & (OGDEN_PAINT_TINT | OGDEN_PAINT_THIN)) != 0 ||
         (item->count > 1 && t->tikz.scene->knots.items[item->first + 1].curved);
}

void
ogden_tikz_write_tree (const OgdenTikz *tikz, const OgdenTreeBlock *block)
{
  guint32 n_nodes = block->tree->n_nodes;
  g_autofree Place *places = g_new0 (Place, 2 * (gsize) n_nodes);
  g_autofree double *rows = g_new0 (double, (gsize) n_nodes + 1);
  Tree t = { *tikz, block, places, rows };

  find_places (&t);
  find_rows (&t);
  t.tikz.origin = point_of (place_of (&t, 0, FALSE));
  ogden_tikz_begin (&t.tikz, "x=1em, y=1em, anchor=base, inner sep=.2em, text height=.7em, text depth=.2em");
  for (guint i = tikz->first_item; block->regions->len > 0 && i < tikz->scene->items.length; i++)
    if (is_of_region (&t, &tikz->scene->items.items[i]))
      ogden_tikz_write_item (&t.tikz, &tikz->scene->items.items[i]);
  for (guint32 i = 0; i < n_nodes; i++)
    {
      if (place_of (&t, i, FALSE)->found)
        write_node (&t, place_of (&t, i, FALSE), ++t.n_written, ogden_tree_block_make_label (block, i),
                    &block->styles[i]);
      if (place_of (&t, i, TRUE)->found)
        write_node (&t, place_of (&t, i, TRUE), ++t.n_written, ogden_tree_block_make_leaf (block, i), NULL);
    }
  for (guint32 i = 0; i < n_nodes; i++)
    if (place_of (&t, i, FALSE)->name[0] != '\0')
      write_edges_from (&t, i);
  ogden_tikz_end (&t.tikz);
}
