/* Glyphs are defined at the usual size of type, and numbered as they are first met. */
#include "figure/output/outlines.h"

#include "figure/output/writers.h"

/* Cairo keeps a path in 256ths of a device unit, so glyphs are traced this much larger. */
#define MAGNIFICATION 16.0

typedef struct
{
  const char *prefix;
  cairo_t *cr;
  GHashTable *numbers; /* from a glyph to its number, from 1; or to 0 if it has no ink */
  GString *definitions;
  GString *uses;
} Outlines;

static guint
hash_glyph (gconstpointer glyph)
{
  return ((const OgdenFontGlyph *) glyph)->index;
}

static gboolean
glyphs_equal (gconstpointer a, gconstpointer b)
{
  const OgdenFontGlyph *first = a, *second = b;

  return first->face == second->face && first->index == second->index;
}

static cairo_t *
tracer_new (void)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  cairo_font_options_t *unhinted = cairo_font_options_create ();
  cairo_t *cr = cairo_create (surface);

  cairo_font_options_set_hint_style (unhinted, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (unhinted, CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options (cr, unhinted);
  cairo_scale (cr, MAGNIFICATION, MAGNIFICATION);
  cairo_set_font_size (cr, OGDEN_EM);
  cairo_font_options_destroy (unhinted);
  cairo_surface_destroy (surface);
  return cr;
}

static void
append_pair (GString *out, const char *before, double x, const char *between, double y)
{
  ogden_append_number (g_string_append (out, before), x);
  ogden_append_number (g_string_append (out, between), y);
}

static void
append_path (GString *out, const cairo_path_t *path)
{
  static const char *const commands[] = {
    [CAIRO_PATH_MOVE_TO] = "M", [CAIRO_PATH_LINE_TO] = "L", [CAIRO_PATH_CURVE_TO] = "C", [CAIRO_PATH_CLOSE_PATH] = "Z"
  };

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      const cairo_path_data_t *data = &path->data[i];
      int next = i + data->header.length;

      /* Cairo moves back to the start of each closed contour. */
      if (data->header.type == CAIRO_PATH_MOVE_TO &&
          (next == path->num_data || path->data[next].header.type == CAIRO_PATH_MOVE_TO))
        continue;
      g_string_append (out, commands[data->header.type]);
      for (int k = 1; k < data->header.length; k++)
        append_pair (out, k > 1 ? " " : "", data[k].point.x, " ", data[k].point.y);
    }
}

/* Defines the glyph if it is new. */
static guint
get_number (const Outlines *o, const OgdenFontGlyph *glyph)
{
  g_autoptr (GString) data = NULL;
  gpointer known;
  cairo_path_t *path;
  guint number;

  if (g_hash_table_lookup_extended (o->numbers, glyph, NULL, &known))
    return GPOINTER_TO_UINT (known);
  cairo_new_path (o->cr);
  cairo_set_font_face (o->cr, glyph->face);
  cairo_glyph_path (o->cr, &(cairo_glyph_t){ glyph->index, 0, 0 }, 1);
  path = cairo_copy_path (o->cr);
  data = g_string_new (NULL);
  append_path (data, path);
  cairo_path_destroy (path);
  number = data->len > 0 ? g_hash_table_size (o->numbers) + 1 : 0;
  if (number > 0)
    g_string_append_printf (o->definitions, "<path id=\"%s%u\" d=\"%s\"/>\n", o->prefix, number, data->str);
  g_hash_table_insert (o->numbers, (gpointer) glyph, GUINT_TO_POINTER (number));
  return number;
}

static void
use_glyph (const Outlines *o, const OgdenFontGlyph *glyph, OgdenPoint at, double size)
{
  guint number = get_number (o, glyph);
  char scale[G_ASCII_DTOSTR_BUF_SIZE];

  if (number == 0)
    return;
  ogden_append_number (g_string_append (g_string_append (o->uses, "<use xlink:href='#"), o->prefix), number);
  if (size == OGDEN_EM)
    append_pair (o->uses, "' x=\"", at.x, "\" y=\"", at.y);
  else
    {
      append_pair (o->uses, "' transform=\"translate(", at.x, " ", at.y);
      g_string_append_printf (o->uses, ") scale(%s)", g_ascii_formatd (scale, sizeof scale, "%.3g", size / OGDEN_EM));
    }
  g_string_append (o->uses, "\"/>\n");
}

static void
use_glyphs (const Outlines *o, const OgdenScene *scene, const OgdenSceneItem *item)
{
  for (guint i = 0; i < item->count; i++)
    {
      const OgdenSetRun *run = &scene->runs.items[item->first + i];
      double size = ogden_set_run_get_size (run, item->size);
      OgdenPoint at = { item->origin.x + run->x, item->origin.y + ogden_set_run_get_drop (run, item->size) };

      for (const OgdenFontGlyph *glyph = run->piece->glyphs; glyph < run->piece->glyphs + run->piece->n_glyphs; glyph++)
        use_glyph (o, glyph, OGDEN_POINT (at.x + glyph->x * size, at.y + glyph->y * size), size);
    }
}

void
ogden_write_svg_outlines (GString *out, const OgdenScene *scene, const OgdenTheme *theme, const char *prefix)
{
  g_autoptr (GHashTable) numbers = g_hash_table_new (hash_glyph, glyphs_equal);
  g_autoptr (GString) uses = g_string_new (NULL);
  Outlines o = { prefix, tracer_new (), numbers, g_string_append (out, "<defs>\n"), uses };

  for (const OgdenSceneItem *item = scene->items.items; item < scene->items.items + scene->items.length; item++)
    {
      gboolean coloured = theme->ink[item->role] != theme->ink[OGDEN_ROLE_PLAIN];

      if (item->kind != OGDEN_SCENE_ITEM_TEXT || item->role == OGDEN_ROLE_HIDDEN)
        continue;
      if (coloured)
        g_string_append_printf (uses, "<g fill=\"#%06x\">\n", theme->ink[item->role]);
      use_glyphs (&o, scene, item);
      g_string_append (uses, coloured ? "</g>\n" : "");
    }
  g_string_append_printf (out, "</defs>\n<g fill=\"#%06x\">\n", theme->ink[OGDEN_ROLE_PLAIN]);
  g_string_append (g_string_append (out, uses->str), "</g>\n");
  cairo_destroy (o.cr);
}
