/* The Cairo painter. */
#include "figure/output/paint.h"

/* In pixels: type below this size is a grey bar, and a group of items below this size is one speck. */
#define SMALLEST_TYPE 3.0
#define GRAIN 6.0

typedef struct
{
  const OgdenScene *scene;
  cairo_t *cr;
  const OgdenPaintOptions *options;
  double opacity;
} Painter;

void
ogden_cairo_set_colour (cairo_t *cr, guint32 colour, double alpha)
{
  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0, (colour & 0xff) / 255.0, alpha);
}

void
ogden_cairo_rounded_box (cairo_t *cr, OgdenBox box, double radius)
{
  if (radius <= 0)
    {
      cairo_rectangle (cr, box.x0, box.y0, box.x1 - box.x0, box.y1 - box.y0);
      return;
    }
  cairo_new_sub_path (cr);
  cairo_arc (cr, box.x1 - radius, box.y0 + radius, radius, -G_PI / 2, 0);
  cairo_arc (cr, box.x1 - radius, box.y1 - radius, radius, 0, G_PI / 2);
  cairo_arc (cr, box.x0 + radius, box.y1 - radius, radius, G_PI / 2, G_PI);
  cairo_arc (cr, box.x0 + radius, box.y0 + radius, radius, G_PI, 3 * G_PI / 2);
  cairo_close_path (cr);
}

gboolean
ogden_scene_item_get_fill (const OgdenSceneItem *item, const OgdenTheme *theme, guint32 *colour)
{
  *colour = (item->paint & OGDEN_PAINT_INK) != 0    ? theme->ink[item->role]
            : (item->paint & OGDEN_PAINT_TINT) != 0 ? theme->tint[item->role]
                                                    : theme->paper;
  return (item->paint & (OGDEN_PAINT_INK | OGDEN_PAINT_TINT | OGDEN_PAINT_PAPER)) != 0;
}

/* Cairo's cost is by the call, so glyphs of one face and size go together, from whichever runs. */
static void
show_glyphs (const OgdenScene *scene, const OgdenSceneItem *item, cairo_t *cr)
{
  cairo_font_face_t *face = NULL;
  cairo_glyph_t placed[64];
  double face_size = 0;
  int n = 0;

  for (const OgdenSetRun *run = scene->runs.items + item->first; run < scene->runs.items + item->first + item->count;
       run++)
    {
      double size = ogden_set_run_get_size (run, item->size),
             y = item->origin.y + ogden_set_run_get_drop (run, item->size);

      for (guint i = 0; i < run->piece->n_glyphs; i++)
        {
          const OgdenFontGlyph *glyph = &run->piece->glyphs[i];

          if (glyph->face != face || size != face_size || n == G_N_ELEMENTS (placed))
            {
              cairo_show_glyphs (cr, placed, n);
              n = 0;
              cairo_set_font_face (cr, face = glyph->face);
              cairo_set_font_size (cr, face_size = size);
            }
          placed[n++] = (cairo_glyph_t){ glyph->index, item->origin.x + run->x + glyph->x * size, y + glyph->y * size };
        }
    }
  cairo_show_glyphs (cr, placed, n);
}

static gboolean
is_highlighted (const Painter *p, OgdenSubject subject)
{
  for (guint i = 0; i < p->options->n_highlighted; i++)
    if (ogden_subject_highlights (p->options->highlighted[i], subject))
      return TRUE;
  return FALSE;
}

static void
highlight_box (const Painter *p, OgdenBox box, double alpha)
{
  ogden_cairo_set_colour (p->cr, p->options->theme->light, alpha);
  ogden_cairo_rounded_box (p->cr, box, MIN (2.5, (box.x1 - box.x0) / 2));
  cairo_fill (p->cr);
}

static void
paint_text (const Painter *p, const OgdenSceneItem *item)
{
  if (item->size < SMALLEST_TYPE * p->options->pixel)
    {
      ogden_cairo_set_colour (p->cr, p->options->theme->ink[item->role], 0.4);
      ogden_cairo_rounded_box (p->cr, ogden_box_grow (item->box, 0, -item->size / 4), 0);
      cairo_fill (p->cr);
      return;
    }
  if (is_highlighted (p, item->subject) || is_highlighted (p, item->echo))
    highlight_box (p, ogden_box_grow (item->box, 1.6, 0.4), is_highlighted (p, item->subject) ? 1 : 0.45);
  for (guint i = 0; i < item->count && p->options->n_highlighted > 0; i++)
    {
      const OgdenSetRun *run = &p->scene->runs.items[item->first + i];

      if (is_highlighted (p, run->subject))
        highlight_box (p, ogden_box_grow (ogden_set_run_get_box (run, item), 1.2, 0.4), 1);
    }
  ogden_cairo_set_colour (p->cr, p->options->theme->ink[item->role], p->opacity);
  show_glyphs (p->scene, item, p->cr);
}

static void
trace_shape (const Painter *p, const OgdenSceneItem *item)
{
  cairo_t *cr = p->cr;
  OgdenPoint o = item->origin, centre = ogden_box_centre (item->box);

  cairo_new_path (cr);
  if (item->kind == OGDEN_SCENE_ITEM_RECTANGLE)
    ogden_cairo_rounded_box (cr, item->box, item->size);
  else if (item->kind == OGDEN_SCENE_ITEM_ELLIPSE)
    {
      cairo_save (cr);
      cairo_translate (cr, centre.x, centre.y);
      cairo_scale (cr, centre.x - item->box.x0, centre.y - item->box.y0);
      cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
      cairo_restore (cr);
    }
  for (guint i = 0; i < item->count; i++)
    {
      const OgdenKnot *k = &p->scene->knots.items[item->first + i];

      if (k->curved)
        cairo_curve_to (cr, o.x + k[0].at.x, o.y + k[0].at.y, o.x + k[1].at.x, o.y + k[1].at.y, o.x + k[2].at.x,
                        o.y + k[2].at.y);
      else
        cairo_line_to (cr, o.x + k->at.x, o.y + k->at.y);
      i += k->curved ? 2 : 0;
    }
  if ((item->paint & OGDEN_PAINT_CLOSED) != 0)
    cairo_close_path (cr);
}

static void
paint_shape (const Painter *p, const OgdenSceneItem *item)
{
  const OgdenTheme *theme = p->options->theme;
  gboolean open = item->kind == OGDEN_SCENE_ITEM_PATH && (item->paint & OGDEN_PAINT_CLOSED) == 0,
           highlighted = is_highlighted (p, item->subject);
  guint32 fill;
  gboolean filled = ogden_scene_item_get_fill (item, theme, &fill);

  trace_shape (p, item);
  cairo_set_dash (p->cr, NULL, 0, 0);
  if (highlighted && (open || (item->paint & OGDEN_PAINT_INK) != 0))
    {
      ogden_cairo_set_colour (p->cr, theme->light, 1);
      cairo_set_line_width (p->cr, 5);
      cairo_stroke_preserve (p->cr);
    }
  else if (highlighted)
    {
      filled = TRUE;
      fill = theme->light;
    }
  if (filled)
    {
      ogden_cairo_set_colour (p->cr, fill, p->opacity);
      cairo_fill_preserve (p->cr);
    }
  if ((item->paint & OGDEN_PAINT_LINE) != 0)
    {
      if ((item->paint & OGDEN_PAINT_DASHED) != 0)
        cairo_set_dash (p->cr, (double[]){ 2.4, 2.2 }, 2, 0);
      ogden_cairo_set_colour (p->cr, theme->ink[item->role], p->opacity);
      cairo_set_line_width (p->cr,
                            MAX (ogden_scene_item_get_line_width (item) * theme->weight, 0.5 * p->options->pixel));
      cairo_stroke_preserve (p->cr);
    }
  cairo_new_path (p->cr);
}

static void
paint_item (const OgdenSceneItem *item, OgdenBox box, gpointer user_data)
{
  const Painter *p = user_data;

  if (item == NULL)
    {
      ogden_cairo_set_colour (p->cr, p->options->theme->ink[OGDEN_ROLE_MUTED], 0.6);
      ogden_cairo_rounded_box (p->cr, ogden_box_grow (box, p->options->pixel / 4, p->options->pixel / 4), 0);
      cairo_fill (p->cr);
    }
  else if (item->kind == OGDEN_SCENE_ITEM_TEXT)
    paint_text (p, item);
  else
    paint_shape (p, item);
}

/* The caller restores @cr. */
static void
begin_painting (cairo_t *cr)
{
  cairo_font_options_t *unhinted = cairo_font_options_create ();

  cairo_save (cr);
  cairo_font_options_set_hint_style (unhinted, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (unhinted, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (unhinted, CAIRO_ANTIALIAS_GRAY);
  cairo_set_font_options (cr, unhinted);
  cairo_font_options_destroy (unhinted);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
}

void
ogden_scene_paint (const OgdenScene *scene, cairo_t *cr, const OgdenPaintOptions *options)
{
  Painter painter = { scene, cr, options, 1 };
  OgdenBox area;

  begin_painting (cr);
  cairo_clip_extents (cr, &area.x0, &area.y0, &area.x1, &area.y1);
  ogden_scene_visit (scene, ogden_box_grow (area, 4, 4),
                     options->pixel > OGDEN_EM / SMALLEST_TYPE ? GRAIN * options->pixel : 0, paint_item, &painter);
  cairo_restore (cr);
}

void
ogden_scene_paint_items (const OgdenScene *scene, const OgdenSceneItem *items, const double *opacities, guint n_items,
                         cairo_t *cr, const OgdenPaintOptions *options)
{
  OgdenBox area;

  begin_painting (cr);
  cairo_clip_extents (cr, &area.x0, &area.y0, &area.x1, &area.y1);
  for (guint i = 0; i < n_items; i++)
    if (items[i].kind != OGDEN_SCENE_ITEM_ORIGIN && opacities[i] > 0 &&
        ogden_box_meets (ogden_box_grow (area, 4, 4), items[i].box))
      paint_item (&items[i], items[i].box, &(Painter){ scene, cr, options, opacities[i] });
  cairo_restore (cr);
}
