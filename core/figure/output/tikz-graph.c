/* A graph as named nodes, and edges that are straight, bent or loops wherever its scene has them so. */
#include <string.h>

#include "figure/output/tikz.h"

#define STATE_SIZE (2.4 * OGDEN_EM)
#define MAX_NAME 12

typedef struct
{
  OgdenTikz tikz;
  const OgdenGraphBlock *graph;
  const OgdenSceneGraph *drawn;
  GPtrArray *names;
} Graph;

static const OgdenGraphNode *
node_at (const Graph *g, guint i)
{
  return &g_array_index (g->graph->nodes, OgdenGraphNode, i);
}

static const OgdenSceneNode *
drawn_node (const Graph *g, guint i)
{
  return &g->tikz.scene->graph_nodes.items[g->drawn->first_node + i];
}

static const OgdenSceneItem *
outline_of (const Graph *g, guint i)
{
  return &g->tikz.scene->items.items[drawn_node (g, i)->outline];
}

static gboolean
is_state (const OgdenGraphNode *node)
{
  return node->shape == OGDEN_SHAPE_CIRCLE || node->shape == OGDEN_SHAPE_DOUBLE_CIRCLE;
}

/* TikZ has no ellipse without a library, so a state with a long name is a rectangle with round ends. */
static gboolean
is_circle (const Graph *g, guint i)
{
  OgdenBox box = outline_of (g, i)->box;

  return is_state (node_at (g, i)) && box.x1 - box.x0 < box.y1 - box.y0 + 1;
}

/* NULL for a node that is only text. */
static const char *
style_of (const Graph *g, guint i)
{
  if (is_state (node_at (g, i)))
    return is_circle (g, i) ? "state" : "long state";
  if (node_at (g, i)->shape == OGDEN_SHAPE_DOT)
    return "dot";
  return node_at (g, i)->shape == OGDEN_SHAPE_TEXT ? NULL : "box";
}

static char *
list_options (const Graph *g)
{
  static const char *const styles[][2] = {
    { "state", "circle, draw, minimum size=2.4em, inner sep=.1em" },
    { "long state", "draw, rounded corners=1.15em, minimum size=2.4em, inner xsep=.6em" },
    { "box", "draw, rounded corners=.25em, minimum height=1.6em, inner xsep=.4em" },
    { "dot", "circle, fill, inner sep=0, minimum size=.4em" },
  };
  /* TeX sets formulas a little wider than the scene does. */
  GString *options = g_string_new ("x=1.1em, y=1.1em, >=stealth, auto, inner sep=.2em");

  for (guint k = 0; k < G_N_ELEMENTS (styles); k++)
    {
      gboolean used = g->tikz.latex->overlays;

      for (guint i = 0; i < g->graph->nodes->len && !used; i++)
        used = g_strcmp0 (style_of (g, i), styles[k][0]) == 0;
      if (used)
        g_string_append_printf (options, ",\n    %s/.style={%s}", styles[k][0], styles[k][1]);
    }
  return g_string_free (options, FALSE);
}

/* A node is named by the letters and digits of its label. Where that is taken, or hidden, it is n-NUMBER. */
static void
name_nodes (Graph *g)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < g->graph->nodes->len; i++)
    {
      const OgdenLabel *label = &node_at (g, i)->label;
      const OgdenText *text = label->role != OGDEN_ROLE_HIDDEN ? label->text : NULL;
      GString *name = g_string_new (NULL);

      for (guint k = 0; text != NULL && k < text->n_runs; k++)
        for (const char *p = text->runs[k].string; *p != '\0' && text->runs[k].role != OGDEN_ROLE_HIDDEN; p++)
          if (g_ascii_isalnum (*p))
            g_string_append_c (name, *p);
      if (name->len == 0 || name->len > MAX_NAME || g_str_equal (name->str, "cycle") ||
          g_hash_table_contains (taken, name->str))
        g_string_printf (name, "n-%u", i + 1);
      g_ptr_array_add (g->names, g_string_free (name, FALSE));
      g_hash_table_add (taken, g->names->pdata[i]);
    }
}

static void
write_lines (const Graph *g, const OgdenGraphNode *node)
{
  g_string_append (g->tikz.out, "\\begin{tabular}{@{}l@{}}\\multicolumn{1}{@{}c@{}}{");
  ogden_latex_append_label (g->tikz.latex, &node->label, OGDEN_LATEX_UNMARKED);
  g_string_append_c (g->tikz.out, '}');
  for (guint i = 0; i < node->lines->len; i++)
    {
      g_string_append (g->tikz.out, " \\\\\n    {}");
      ogden_latex_append_label (g->tikz.latex, &g_array_index (node->lines, OgdenLabel, i), OGDEN_LATEX_TEXT);
    }
  g_string_append (g->tikz.out, "\\end{tabular}");
}

static void
write_node (const Graph *g, guint i)
{
  const OgdenGraphNode *node = node_at (g, i);
  const OgdenSceneItem *outline = outline_of (g, i);
  gboolean is_text = node->shape == OGDEN_SHAPE_TEXT;
  OgdenRole role = is_text ? node->label.role : outline->role;
  g_autoptr (GString) options = g_string_new (role != OGDEN_ROLE_HIDDEN ? style_of (g, i) : NULL);

  if (role != OGDEN_ROLE_HIDDEN && !is_text)
    {
      if (node->shape == OGDEN_SHAPE_DOUBLE_CIRCLE || node->shape == OGDEN_SHAPE_STACKED_BOX)
        {
          ogden_tikz_add_option (options, g->tikz.dark ? "double=ogden-paper" : "double");
          ogden_tikz_add_option (options, "double distance=.15em");
          g->tikz.latex->paper |= g->tikz.dark;
        }
      ogden_tikz_add_line_options (&g->tikz, options, role, outline->paint);
      ogden_tikz_add_fill_option (&g->tikz, options, role, outline->paint & OGDEN_PAINT_TINT);
    }
  else if (role == OGDEN_ROLE_HIDDEN && is_state (node))
    ogden_tikz_append_length (options, "circle, minimum size=", STATE_SIZE);
  ogden_tikz_append_command (g->tikz.out, "  \\node", options);
  g_string_append_printf (g->tikz.out, " (%s)", (char *) g->names->pdata[i]);
  ogden_tikz_append_point (&g->tikz, " at ", ogden_box_centre (outline->box));
  g_string_append (g->tikz.out, " {");
  if (node->lines != NULL && role != OGDEN_ROLE_HIDDEN)
    write_lines (g, node);
  else if (node->shape != OGDEN_SHAPE_DOT && role != OGDEN_ROLE_HIDDEN)
    ogden_latex_append_label (g->tikz.latex, &node->label, is_text ? OGDEN_LATEX_TEXT : OGDEN_LATEX_UNMARKED);
  g_string_append (g->tikz.out, "};\n");
}

static void
write_entry (const Graph *g, guint i)
{
  int angle = (int) lround (drawn_node (g, i)->entry_angle);

  if (node_at (g, i)->initial && outline_of (g, i)->role != OGDEN_ROLE_HIDDEN)
    g_string_append_printf (g->tikz.out, "  \\draw[<-] (%s.%d) -- ++(%d:1.5);\n", (char *) g->names->pdata[i], angle,
                            angle);
}

static void
add_loop_options (const Graph *g, GString *options, guint node, int angle)
{
  static const char *const loops[] = { "loop right", "loop above", "loop left", "loop below" };
  gboolean on_short_side = !is_circle (g, node) && angle % 180 != 90;
  int spread = on_short_side ? 8 : 20;

  if (angle % 90 == 0 && !on_short_side)
    ogden_tikz_add_option (options, loops[angle / 90 % 4]);
  else
    g_string_append_printf (ogden_tikz_add_option (options, "loop"), ", out=%d, in=%d, distance=2.2em", angle + spread,
                            angle - spread);
}

/* The labels of an edge are the lines of one node. */
static void
write_labels (const Graph *g, const OgdenGraphEdge *edge)
{
  g_string_append (g->tikz.out, " {");
  for (guint k = 0; k < edge->labels->len; k++)
    {
      const OgdenLabel *label = &g_array_index (edge->labels, OgdenLabel, k);
      gboolean shown_by_edge = edge->labels->len == 1 && label->role == edge->role;

      g_string_append (g->tikz.out, k > 0 ? " \\\\ " : "");
      ogden_latex_append_label (g->tikz.latex, label, shown_by_edge ? OGDEN_LATEX_UNMARKED : OGDEN_LATEX_TEXT);
    }
  g_string_append_c (g->tikz.out, '}');
}

/* Through the control points of the scene's curve, from the border of one node to that of the other. */
static void
write_curve (const Graph *g, const OgdenGraphEdge *edge, const OgdenSceneItem *line)
{
  static const char *const in_curve[] = { " .. controls ", " and ", " .. " };

  g_string_append_printf (g->tikz.out, " (%s)", (char *) g->names->pdata[edge->from]);
  for (guint i = 1, n_curved = 0; i < line->count; i++)
    {
      const OgdenKnot *knot = &g->tikz.scene->knots.items[line->first + i];
      const char *joint = knot->curved ? in_curve[n_curved++ % 3] : " -- ";

      if (i + 1 < line->count)
        ogden_tikz_append_point (&g->tikz, joint,
                                 OGDEN_POINT (line->origin.x + knot->at.x, line->origin.y + knot->at.y));
      else
        g_string_append_printf (g->tikz.out, "%s(%s)", joint, (char *) g->names->pdata[edge->to]);
    }
}

static void
write_edge (const Graph *g, guint i)
{
  const OgdenGraphEdge *edge = &g_array_index (g->graph->edges, OgdenGraphEdge, i);
  const OgdenSceneEdge *drawn = &g->tikz.scene->graph_edges.items[g->drawn->first_edge + i];
  const OgdenSceneItem *line = &g->tikz.scene->items.items[drawn->line];
  guint n_labels = edge->labels != NULL && drawn->end_label > drawn->first_label ? edge->labels->len : 0;
  g_autoptr (GString) options = g_string_new (edge->headless ? "" : "->");
  g_autoptr (GString) course = g_string_new (NULL);
  g_autoptr (GString) label = g_string_new (n_labels > 1 ? "align=center" : "");
  int angle = (int) lround (drawn->angle);

  if (line->role == OGDEN_ROLE_HIDDEN)
    return;
  ogden_tikz_add_line_options (&g->tikz, options, line->role, line->paint);
  if (n_labels > 1 && line->role != OGDEN_ROLE_PLAIN)
    g_string_append (ogden_tikz_add_option (label, "text="), ogden_latex_use_ink (g->tikz.latex, OGDEN_ROLE_PLAIN));
  ogden_tikz_append_command (g->tikz.out, drawn->course == OGDEN_COURSE_FREE ? "  \\draw" : "  \\path", options);
  if (drawn->course == OGDEN_COURSE_FREE)
    {
      write_curve (g, edge, line);
      if (n_labels > 0)
        {
          /* On the same path, the label would take the arrowhead. */
          ogden_tikz_append_point (&g->tikz, ";\n  \\path ",
                                   ogden_box_centre (ogden_scene_edge_get_label_box (g->tikz.scene, drawn)));
          ogden_tikz_append_command (g->tikz.out, " node", label);
          write_labels (g, edge);
        }
      g_string_append (g->tikz.out, ";\n");
      return;
    }
  if (drawn->course == OGDEN_COURSE_LOOP)
    add_loop_options (g, course, edge->from, angle);
  else if (drawn->course == OGDEN_COURSE_BEND && angle != 0)
    g_string_printf (course, "bend %s=%d", angle > 0 ? "left" : "right", abs (angle));
  if (!drawn->label_left && drawn->course != OGDEN_COURSE_LOOP)
    ogden_tikz_add_option (label, "swap");
  if (fabs (drawn->label_place - 0.5) > 0.01 && drawn->course != OGDEN_COURSE_LOOP)
    ogden_append_number (ogden_tikz_add_option (label, "pos="), drawn->label_place);
  g_string_append_printf (g->tikz.out, " (%s)", (char *) g->names->pdata[edge->from]);
  ogden_tikz_append_command (g->tikz.out, " edge", course);
  if (n_labels > 0)
    {
      ogden_tikz_append_command (g->tikz.out, " node", label);
      write_labels (g, edge);
    }
  g_string_append_printf (g->tikz.out, " (%s);\n", (char *) g->names->pdata[edge->to]);
}

void
ogden_tikz_write_graph (const OgdenTikz *tikz, const OgdenGraphBlock *graph)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  Graph g = { *tikz, graph, ogden_scene_find_graph (tikz->scene, graph), names };
  g_autofree char *options = NULL;

  if (g.drawn == NULL || graph->nodes->len == 0)
    {
      ogden_tikz_write_items (tikz);
      return;
    }
  g.tikz.origin = ogden_box_centre (outline_of (&g, 0)->box);
  name_nodes (&g);
  options = list_options (&g);
  ogden_tikz_begin (&g.tikz, options);
  for (guint i = 0; i < graph->nodes->len; i++)
    write_node (&g, i);
  for (guint i = 0; i < graph->nodes->len; i++)
    write_entry (&g, i);
  for (guint i = 0; i < graph->edges->len; i++)
    write_edge (&g, i);
  ogden_tikz_end (&g.tikz);
}
