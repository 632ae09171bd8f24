/* Scenes as TikZ pictures. Lengths are in ems, so a picture takes the size of the text round it. */
#include "figure/output/writers.h"
#include "report/latex.h"

/* TeX's largest length is 16383 points, and it has memory for only so many paths. */
#define LARGEST 13000.0
#define MAX_ITEMS 20000

void
ogden_write_latex_colours (GString *out, const OgdenTheme *theme)
{
  for (OgdenRole role = OGDEN_ROLE_PLAIN; role < OGDEN_N_ROLES; role++)
    if (role != OGDEN_ROLE_HIDDEN)
      g_string_append_printf (out, "\\definecolor{%s}{HTML}{%06X}\\definecolor{%s-tint}{HTML}{%06X}%%\n",
                              ogden_latex_get_colour (role), theme->ink[role], ogden_latex_get_colour (role),
                              theme->tint[role]);
}

static void
point (GString *out, const char *before, double x, double y)
{
  ogden_append_number (g_string_append_c (g_string_append (out, before), '('), x);
  ogden_append_number (g_string_append_c (out, ','), y);
  g_string_append_c (out, ')');
}

static void
length (GString *out, const char *key, double value)
{
  ogden_append_number (g_string_append (out, key), value);
  g_string_append (out, "\\ogdenunit");
}

static void
write_style (GString *out, const OgdenSceneItem *item)
{
  const char *colour = ogden_latex_get_colour (item->role);

  g_string_append_printf (out, "\\path[draw=%s", (item->paint & OGDEN_PAINT_LINE) != 0 ? colour : "none");
  if ((item->paint & (OGDEN_PAINT_INK | OGDEN_PAINT_TINT)) != 0)
    g_string_append_printf (out, ",fill=%s%s", colour, (item->paint & OGDEN_PAINT_INK) != 0 ? "" : "-tint");
  else if ((item->paint & OGDEN_PAINT_PAPER) != 0)
    g_string_append (out, ",fill=white");
  if ((item->paint & (OGDEN_PAINT_HEAVY | OGDEN_PAINT_THIN)) != 0)
    length (out, ",line width=", ogden_scene_item_get_line_width (item));
  if (item->kind == OGDEN_SCENE_ITEM_RECTANGLE && item->size > 0)
    length (out, ",rounded corners=", item->size);
  g_string_append (out, (item->paint & OGDEN_PAINT_DASHED) != 0 ? ",densely dashed]" : "]");
}

static void
write_shape (GString *out, const OgdenScene *scene, const OgdenSceneItem *item)
{
  static const char *const in_curve[] = { " .. controls ", " and ", " .. " };
  OgdenPoint centre = ogden_box_centre (item->box);

  write_style (out, item);
  if (item->kind == OGDEN_SCENE_ITEM_RECTANGLE)
    {
      point (out, " ", item->box.x0, item->box.y0);
      point (out, " rectangle ", item->box.x1, item->box.y1);
    }
  else if (item->kind == OGDEN_SCENE_ITEM_ELLIPSE)
    {
      point (out, " ", centre.x, centre.y);
      ogden_append_number (g_string_append (out, " ellipse[x radius="), centre.x - item->box.x0);
      ogden_append_number (g_string_append (out, ",y radius="), centre.y - item->box.y0);
      g_string_append_c (out, ']');
    }
  for (guint i = 0, n_curved = 0; i < item->count; i++)
    {
      const OgdenKnot *knot = &scene->knots.items[item->first + i];

      point (out,
             i == 0         ? " "
             : knot->curved ? in_curve[n_curved++ % 3]
                            : " -- ",
             item->origin.x + knot->at.x, item->origin.y + knot->at.y);
    }
  g_string_append (out, item->kind == OGDEN_SCENE_ITEM_PATH && (item->paint & OGDEN_PAINT_CLOSED) != 0 ? " -- cycle;\n"
                                                                                                       : ";\n");
}

static void
write_text (GString *out, const OgdenScene *scene, const OgdenSceneItem *item)
{
  static const char *const anchors[] = { "base west", "base", "base east" };
  static const OgdenFace faces[] = { OGDEN_FACE_TERMINAL, OGDEN_FACE_NONTERMINAL, OGDEN_FACE_STRONG };

  g_string_append_printf (out, "\\node[anchor=%s", anchors[item->anchor]);
  if (item->role != OGDEN_ROLE_PLAIN)
    g_string_append_printf (out, ",text=%s", ogden_latex_get_colour (item->role));
  if (item->size != (float) OGDEN_EM)
    ogden_append_number (g_string_append (out, ",scale="), item->size / OGDEN_EM);
  point (out, "] at ", item->origin.x + (item->box.x1 - item->box.x0) * item->anchor / 2, item->origin.y);
  g_string_append (out, " {");
  for (const OgdenSetRun *run = scene->runs.items + item->first; run < scene->runs.items + item->first + item->count;
       run++)
    ogden_latex_append_run (out, run->piece->string, faces[run->piece->style], run->script);
  g_string_append (out, "};\n");
}

gboolean
ogden_write_tikz (GString *out, const OgdenScene *scene, GError **error)
{
  if (MAX (scene->width, scene->height) > LARGEST || scene->items.length > MAX_ITEMS)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This figure is too large for TeX. Fold parts of it, or write it as SVG or PDF."));
  g_string_append (
      out, "\\begin{tikzpicture}[x=\\ogdenunit,y=-\\ogdenunit,inner sep=0,outer sep=0,line cap=round,line join=round");
  length (out, ",line width=", ogden_scene_item_get_line_width (&(OgdenSceneItem){ 0 }));
  point (out, "]\n\\useasboundingbox (0,0) rectangle ", scene->width, scene->height);
  g_string_append (out, ";\n");
  for (guint i = 0; i < scene->items.length; i++)
    if (scene->items.items[i].role != OGDEN_ROLE_HIDDEN && scene->items.items[i].paint != 0)
      (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT ? write_text : write_shape) (out, scene,
                                                                                        &scene->items.items[i]);
  g_string_append (out, "\\end{tikzpicture}");
  return TRUE;
}
