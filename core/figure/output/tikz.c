/* What all TikZ pictures share: the environment, coordinates and options. */
#include "figure/output/tikz.h"

OgdenBox
ogden_tikz_get_bounds (const OgdenTikz *tikz)
{
  OgdenBox bounds = OGDEN_NO_BOX;

  for (guint i = tikz->first_item; i < tikz->scene->items.length; i++)
    if (tikz->scene->items.items[i].kind != OGDEN_SCENE_ITEM_ORIGIN)
      bounds = ogden_box_join (bounds, tikz->scene->items.items[i].box);
  return bounds.x0 <= bounds.x1 ? bounds : OGDEN_BOX (0, 0, 0, 0);
}

void
ogden_tikz_begin (const OgdenTikz *tikz, const char *options)
{
  OgdenBox bounds = ogden_tikz_get_bounds (tikz);

  g_string_append_printf (tikz->out, "\\begin{tikzpicture}[%s", options);
  if (tikz->latex->n_boxes > 0)
    g_string_append (tikz->out, ",\n    baseline={([yshift=-1em]current bounding box.north)}");
  g_string_append (tikz->out, "]\n");
  ogden_latex_begin_slot (tikz->latex);
  if (!tikz->latex->overlays)
    return;
  /* The picture keeps its size while its parts come and go. */
  ogden_tikz_append_point (tikz, "  \\useasboundingbox ", OGDEN_POINT (bounds.x0 - 4, bounds.y0 - 4));
  ogden_tikz_append_point (tikz, " rectangle ", OGDEN_POINT (bounds.x1 + 4, bounds.y1 + 4));
  g_string_append (tikz->out, ";\n");
}

void
ogden_tikz_end (const OgdenTikz *tikz)
{
  ogden_latex_end_slot (tikz->latex);
  g_string_append (tikz->out, "\\end{tikzpicture}");
}

/* To a twentieth of an em, which is about the width of a line. */
static void
append_ems (GString *out, const char *before, double length)
{
  ogden_append_number (g_string_append (out, before), round (length / OGDEN_EM * 20) / 20);
}

void
ogden_tikz_append_point (const OgdenTikz *tikz, const char *before, OgdenPoint point)
{
  append_ems (g_string_append (tikz->out, before), "(", point.x - tikz->origin.x);
  append_ems (tikz->out, ", ", tikz->origin.y - point.y);
  g_string_append_c (tikz->out, ')');
}

void
ogden_tikz_append_length (GString *out, const char *before, double length)
{
  append_ems (out, before, length);
  g_string_append (out, "em");
}

GString *
ogden_tikz_add_option (GString *options, const char *option)
{
  return g_string_append (g_string_append (options, options->len > 0 ? ", " : ""), option);
}

void
ogden_tikz_add_line_options (const OgdenTikz *tikz, GString *options, OgdenRole role, guint paint)
{
  if (role != OGDEN_ROLE_PLAIN)
    ogden_tikz_add_option (options, ogden_latex_use_ink (tikz->latex, role));
  if ((paint & OGDEN_PAINT_HEAVY) != 0)
    ogden_tikz_add_option (options, "very thick");
  if ((paint & OGDEN_PAINT_DASHED) != 0)
    ogden_tikz_add_option (options, "densely dashed");
}

void
ogden_tikz_add_fill_option (const OgdenTikz *tikz, GString *options, OgdenRole role, guint paint)
{
  if ((paint & OGDEN_PAINT_INK) != 0)
    ogden_tikz_add_option (options, "fill");
  else if ((paint & OGDEN_PAINT_TINT) != 0)
    g_string_append (ogden_tikz_add_option (options, "fill="), ogden_latex_use_tint (tikz->latex, role));
  else if ((paint & OGDEN_PAINT_PAPER) != 0)
    {
      ogden_tikz_add_option (options, tikz->dark ? "fill=ogden-paper" : "fill=white");
      tikz->latex->paper |= tikz->dark;
    }
}

void
ogden_tikz_append_command (GString *out, const char *command, const GString *options)
{
  g_string_append (out, command);
  if (options->len > 0)
    g_string_append_printf (out, "[%s]", options->str);
}
