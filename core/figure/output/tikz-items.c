/* The items of a scene as TikZ statements, for pictures that have no nodes to name: words, schematics and regions. */
#include "figure/output/tikz.h"

/* As ogden_pen_brace draws one. */
#define KNOTS_OF_BRACE 19

static OgdenPoint
knot_at (const OgdenTikz *tikz, const OgdenSceneItem *item, guint i)
{
  OgdenPoint at = tikz->scene->knots.items[item->first + i].at;

  return OGDEN_POINT (item->origin.x + at.x, item->origin.y + at.y);
}

static gboolean
is_brace_below (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  OgdenPoint first, last;

  if (item->kind != OGDEN_SCENE_ITEM_PATH || item->count != KNOTS_OF_BRACE ||
      !tikz->scene->knots.items[item->first + 1].curved)
    return FALSE;
  first = knot_at (tikz, item, 0);
  last = knot_at (tikz, item, KNOTS_OF_BRACE - 1);
  return fabs (first.y - last.y) < 0.01 && first.x < last.x;
}

/* \underbrace is at least 1.8 em wide, so a shorter brace is squeezed. */
static void
write_brace (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  g_autoptr (GString) options = g_string_new ("inner sep=0");
  double width = item->box.x1 - item->box.x0, least = 1.8 * OGDEN_EM;

  ogden_tikz_add_line_options (tikz, options, item->role, 0);
  if (width < least)
    ogden_append_number (ogden_tikz_add_option (options, "xscale="), width / least);
  ogden_tikz_append_command (tikz->out, "  \\node", options);
  ogden_tikz_append_point (tikz, " at ", OGDEN_POINT (ogden_box_centre (item->box).x, item->box.y0 - 2));
  ogden_tikz_append_length (tikz->out, " {$\\underbrace{\\hspace{", fmax (width, least));
  g_string_append (tikz->out, "}}$};\n");
}

static void
write_path (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  static const char *const in_curve[] = { " .. controls ", " and ", " .. " };

  for (guint i = 0, n_curved = 0; i < item->count; i++)
    {
      const char *joint = i == 0 ? " " : " -- ";

      if (tikz->scene->knots.items[item->first + i].curved)
        joint = in_curve[n_curved++ % 3];
      ogden_tikz_append_point (tikz, joint, knot_at (tikz, item, i));
    }
  g_string_append (tikz->out, (item->paint & OGDEN_PAINT_CLOSED) != 0 ? " -- cycle" : "");
}

static void
write_shape (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  g_autoptr (GString) options = g_string_new (NULL);
  gboolean outlined = (item->paint & OGDEN_PAINT_LINE) != 0, inked = (item->paint & OGDEN_PAINT_INK) != 0;
  OgdenPoint centre = ogden_box_centre (item->box);

  if (outlined || inked)
    ogden_tikz_add_line_options (tikz, options, item->role, item->paint);
  ogden_tikz_add_fill_option (tikz, options, item->role, item->paint);
  if (item->kind == OGDEN_SCENE_ITEM_RECTANGLE && item->size > 0)
    ogden_tikz_append_length (ogden_tikz_add_option (options, "rounded corners="), "", item->size);
  ogden_tikz_append_command (tikz->out, outlined ? "  \\draw" : "  \\path", options);
  if (item->kind == OGDEN_SCENE_ITEM_RECTANGLE)
    {
      ogden_tikz_append_point (tikz, " ", OGDEN_POINT (item->box.x0, item->box.y0));
      ogden_tikz_append_point (tikz, " rectangle ", OGDEN_POINT (item->box.x1, item->box.y1));
    }
  else if (item->kind == OGDEN_SCENE_ITEM_ELLIPSE)
    {
      ogden_tikz_append_point (tikz, " ", centre);
      ogden_tikz_append_length (tikz->out, " ellipse (", centre.x - item->box.x0);
      ogden_tikz_append_length (tikz->out, " and ", centre.y - item->box.y0);
      g_string_append_c (tikz->out, ')');
    }
  else
    write_path (tikz, item);
  g_string_append (tikz->out, ";\n");
}

static gboolean
is_word (const OgdenSetRun *run)
{
  const char *string = run->piece->string;

  return run->piece->style != OGDEN_STYLE_ITALIC && g_unichar_isalpha (g_utf8_get_char (string)) &&
         g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (string)));
}

/* A scene knows only upright from italic. Upright pieces are taken for prose if there is a word among them. */
static OgdenText *
recover_text (const OgdenSetRun *runs, guint n_runs)
{
  OgdenText *text = ogden_text_new ();
  gboolean prose = FALSE;

  for (guint i = 0; i < n_runs; i++)
    prose |= is_word (&runs[i]);
  for (guint i = 0; i < n_runs; i++)
    {
      const OgdenPiece *piece = runs[i].piece;
      gboolean is_sign = g_str_equal (piece->string, " ") || g_str_has_prefix (piece->string, "′");
      OgdenFace face = is_sign || runs[i].script != OGDEN_SCRIPT_NONE ? OGDEN_FACE_MATH : OGDEN_FACE_TERMINAL;

      if (piece->style == OGDEN_STYLE_ITALIC)
        face = OGDEN_FACE_NONTERMINAL;
      else if (piece->style == OGDEN_STYLE_BOLD)
        face = OGDEN_FACE_STRONG;
      else if (prose && runs[i].script == OGDEN_SCRIPT_NONE)
        face = OGDEN_FACE_PROSE;
      if (*piece->string == '\0')
        continue;
      ogden_text_append (text, ogden_text_literal (face, piece->string));
      text->runs[text->n_runs - 1].script = runs[i].script;
    }
  return text;
}

static void
write_text (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  static const char *const anchors[] = { "anchor=base west", "", "anchor=base east" };
  g_autoptr (OgdenText) text = recover_text (tikz->scene->runs.items + item->first, item->count);
  g_autoptr (GString) options = g_string_new (anchors[item->anchor]);
  double x = item->origin.x + (item->box.x1 - item->box.x0) * item->anchor / 2;

  ogden_tikz_add_line_options (tikz, options, item->role, 0);
  if (item->size != (float) OGDEN_EM)
    ogden_append_number (ogden_tikz_add_option (options, "scale="), item->size / OGDEN_EM);
  ogden_tikz_append_command (tikz->out, "  \\node", options);
  ogden_tikz_append_point (tikz, " at ", OGDEN_POINT (x, item->origin.y));
  g_string_append (tikz->out, " {");
  ogden_latex_append_label (tikz->latex, &OGDEN_LABEL (text), OGDEN_LATEX_TEXT);
  g_string_append (tikz->out, "};\n");
}

void
ogden_tikz_write_item (const OgdenTikz *tikz, const OgdenSceneItem *item)
{
  if (item->role == OGDEN_ROLE_HIDDEN || item->paint == 0)
    return;
  if (item->kind == OGDEN_SCENE_ITEM_TEXT)
    write_text (tikz, item);
  else if (is_brace_below (tikz, item))
    write_brace (tikz, item);
  else
    write_shape (tikz, item);
}

void
ogden_tikz_write_items (const OgdenTikz *tikz)
{
  /* The text was placed as the scene measured it, so TeX must not spread it. */
  ogden_tikz_begin (tikz, "x=1em, y=1em, inner sep=0, anchor=base,\n"
                          "    execute at begin node={\\medmuskip=1mu \\thickmuskip=4mu}");
  for (guint i = tikz->first_item; i < tikz->scene->items.length; i++)
    ogden_tikz_write_item (tikz, &tikz->scene->items.items[i]);
  ogden_tikz_end (tikz);
}
