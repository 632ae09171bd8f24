/* Small SVG, and reading back the source that it carries. Its text is real, and either visible or laid over outlines.
 */
#include <libxml/parser.h>
#include <string.h>

#include "base/xml.h"
#include "figure/output/outlines.h"
#include "figure/output/writers.h"

#define NAMESPACE "urn:ogden:figure:1"
#define WHITE 0xffffff

void
ogden_append_number (GString *out, double number)
{
  gint64 hundredths = llround (fabs (number) * 100);
  char digits[32], *p = digits + sizeof digits;

  if (number < 0 && hundredths > 0)
    g_string_append_c (out, '-');
  if (hundredths % 10 != 0)
    *--p = (char) ('0' + hundredths % 10);
  if (hundredths % 100 != 0)
    {
      *--p = (char) ('0' + hundredths / 10 % 10);
      *--p = '.';
    }
  hundredths /= 100;
  do
    *--p = (char) ('0' + hundredths % 10);
  while ((hundredths /= 10) > 0);
  g_string_append_len (out, p, digits + sizeof digits - p);
}

static void
attribute (GString *out, const char *name, double value)
{
  g_string_append (g_string_append (g_string_append_c (out, ' '), name), "=\"");
  ogden_append_number (out, value);
  g_string_append_c (out, '"');
}

static void
colour (GString *out, const char *name, guint32 value)
{
  g_string_append_printf (out, " %s=\"#%06x\"", name, value);
}

static void
coordinates (GString *out, char command, double x, double y)
{
  ogden_append_number (g_string_append_c (out, command), x);
  ogden_append_number (g_string_append_c (out, ' '), y);
}

static void
write_path_data (GString *out, const OgdenScene *scene, const OgdenSceneItem *item)
{
  g_string_append (out, "<path d=\"");
  for (guint i = 0, in_curve = 0; i < item->count; i++)
    {
      const OgdenKnot *knot = &scene->knots.items[item->first + i];

      coordinates (out,
                   i == 0                ? 'M'
                   : !knot->curved       ? 'L'
                   : in_curve++ % 3 == 0 ? 'C'
                                         : ' ',
                   item->origin.x + knot->at.x, item->origin.y + knot->at.y);
    }
  g_string_append (out, (item->paint & OGDEN_PAINT_CLOSED) != 0 ? "Z\"" : "\"");
}

/* Shapes stand in a group that has no fill and a plain line. */
static void
write_shape (GString *out, const OgdenScene *scene, const OgdenSceneItem *item, const OgdenTheme *theme)
{
  OgdenBox box = item->box;
  guint32 fill;

  if (item->kind == OGDEN_SCENE_ITEM_PATH)
    write_path_data (out, scene, item);
  else if (item->kind == OGDEN_SCENE_ITEM_ELLIPSE)
    {
      attribute (g_string_append (out, "<ellipse"), "cx", ogden_box_centre (box).x);
      attribute (out, "cy", ogden_box_centre (box).y);
      attribute (out, "rx", (box.x1 - box.x0) / 2);
      attribute (out, "ry", (box.y1 - box.y0) / 2);
    }
  else
    {
      attribute (g_string_append (out, "<rect"), "x", box.x0);
      attribute (out, "y", box.y0);
      attribute (out, "width", box.x1 - box.x0);
      attribute (out, "height", box.y1 - box.y0);
      if (item->size > 0)
        attribute (out, "rx", item->size);
    }
  if (ogden_scene_item_get_fill (item, theme, &fill))
    colour (out, "fill", fill);
  if ((item->paint & OGDEN_PAINT_LINE) == 0)
    g_string_append (out, " stroke=\"none\"");
  else if (item->role != OGDEN_ROLE_PLAIN)
    colour (out, "stroke", theme->ink[item->role]);
  if ((item->paint & (OGDEN_PAINT_HEAVY | OGDEN_PAINT_THIN)) != 0)
    attribute (out, "stroke-width", ogden_scene_item_get_line_width (item));
  g_string_append (out, (item->paint & OGDEN_PAINT_DASHED) != 0 ? " stroke-dasharray=\"2.4 2.2\"/>\n" : "/>\n");
}

static const char *
style_attribute (OgdenTypeStyle style)
{
  return style == OGDEN_STYLE_ITALIC ? " font-style=\"italic\""
         : style == OGDEN_STYLE_BOLD ? " font-weight=\"bold\""
                                     : "";
}

static double
gap_after (const OgdenSetRun *run, double size)
{
  return run->advance - run->piece->width * ogden_set_run_get_size (run, size);
}

/* Runs flow after one another, so that a reader without the font still gets a sound line. With no @theme it has
 * no colour of its own. */
static void
write_text (GString *out, const OgdenScene *scene, const OgdenSceneItem *item, const OgdenTheme *theme)
{
  const OgdenSetRun *runs = scene->runs.items + item->first;
  gboolean single = item->count == 1 && runs[0].script == OGDEN_SCRIPT_NONE, in_span = FALSE;
  double drop = 0, width = item->box.x1 - item->box.x0 - gap_after (&runs[item->count - 1], item->size);

  attribute (g_string_append (out, "<text"), "x", item->origin.x + width * item->anchor / 2);
  attribute (out, "y", item->origin.y);
  if (item->anchor != OGDEN_ANCHOR_MIDDLE)
    g_string_append (out, item->anchor == OGDEN_ANCHOR_START ? " text-anchor=\"start\"" : " text-anchor=\"end\"");
  if (item->size != (float) OGDEN_EM)
    attribute (out, "font-size", item->size);
  if (theme != NULL && item->role != OGDEN_ROLE_PLAIN)
    colour (out, "fill", theme->ink[item->role]);
  g_string_append_c (g_string_append (out, single ? style_attribute (runs[0].piece->style) : ""), '>');
  for (guint i = 0; i < item->count; i++)
    {
      const OgdenSetRun *run = &runs[i];
      double dx = i > 0 ? gap_after (run - 1, item->size) : 0, dy = ogden_set_run_get_drop (run, item->size) - drop;

      if (!single && (i == 0 || dx > 0.2 || run->script != run[-1].script || run->piece->style != run[-1].piece->style))
        {
          g_string_append (out, in_span ? "</tspan>" : "");
          in_span = dx > 0.2 || dy != 0 || run->script != OGDEN_SCRIPT_NONE || run->piece->style != OGDEN_STYLE_UPRIGHT;
          g_string_append (g_string_append (out, in_span ? "<tspan" : ""), style_attribute (run->piece->style));
          if (dx > 0.2)
            attribute (out, "dx", dx);
          if (dy != 0)
            attribute (out, "dy", dy);
          if (run->script != OGDEN_SCRIPT_NONE)
            attribute (out, "font-size", ogden_set_run_get_size (run, item->size));
          g_string_append (out, in_span ? ">" : "");
          drop += dy;
        }
      ogden_append_xml (out, run->piece->string);
    }
  g_string_append (out, in_span ? "</tspan></text>\n" : "</text>\n");
}

static void
write_element (GString *out, const char *open, const char *text, const char *close)
{
  if (text == NULL)
    return;
  ogden_append_xml (g_string_append (out, open), text);
  g_string_append (out, close);
}

static void
write_families (GString *out, const OgdenType *type)
{
  g_string_append (out, " font-family=\"");
  for (const char *const *family = ogden_type_get_families (type); family[1] != NULL; family++)
    {
      g_autofree char *name = g_strdelimit (g_strdup (*family), "'\\\n", ' ');

      write_element (out, "'", name, "',");
    }
  g_string_append (out, "serif\"");
}

/* Over outlines the text is invisible, and is there to be searched, selected and read aloud. */
static void
write_texts (GString *out, const OgdenScene *scene, const OgdenSvgOptions *options)
{
  write_families (g_string_append (out, "<g"), scene->type);
  if (options->outline_text)
    g_string_append (out, " fill=\"none\" pointer-events=\"all\"");
  else
    colour (out, "fill", options->theme->ink[OGDEN_ROLE_PLAIN]);
  g_string_append (out, " font-size=\"12\" text-anchor=\"middle\" style=\"font-variant-ligatures:none\">\n");
  for (guint i = 0; i < scene->items.length; i++)
    if (scene->items.items[i].role != OGDEN_ROLE_HIDDEN && scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT)
      write_text (out, scene, &scene->items.items[i], options->outline_text ? NULL : options->theme);
  g_string_append (out, "</g>\n");
}

/* Ids start with a digest of the rest of the figure, so that figures in one HTML page do not share any. */
static void
insert_outlines (GString *out, gsize start, gsize place, const OgdenScene *scene, const OgdenTheme *theme)
{
  g_autofree char *digest =
      g_compute_checksum_for_string (G_CHECKSUM_MD5, out->str + start, (gssize) (out->len - start));
  g_autofree char *prefix = g_strdup_printf ("g%.10s-", digest);
  g_autoptr (GString) outlines = g_string_new (NULL);

  ogden_write_svg_outlines (outlines, scene, theme, prefix);
  g_string_insert_len (out, (gssize) place, outlines->str, (gssize) outlines->len);
}

/* No text lies under a shape, so all shapes can come first and share their attributes. */
void
ogden_write_svg (GString *out, const OgdenScene *scene, const OgdenSvgOptions *options)
{
  const OgdenSceneItem *items = scene->items.items;
  gsize start = out->len, after_shapes;

  g_string_append (out, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
  if (options->outline_text)
    g_string_append (out, " xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
  ogden_append_number (g_string_append (out, " width=\""), scene->width * options->scale);
  ogden_append_number (g_string_append (out, "pt\" height=\""), scene->height * options->scale);
  coordinates (g_string_append (out, "pt\" viewBox=\"0 0"), ' ', scene->width, scene->height);
  g_string_append (out, "\" role=\"img\" xml:space=\"preserve\">\n");
  write_element (out, "<title>", options->title, "</title>\n");
  write_element (out, "<desc>", options->description, "</desc>\n");
  write_element (out, "<metadata><ogden:source xmlns:ogden=\"" NAMESPACE "\">", options->source,
                 "</ogden:source></metadata>\n");
  /* On white paper a figure is transparent. Light ink needs its own paper. */
  if (options->theme->paper != WHITE)
    {
      attribute (g_string_append (out, "<rect"), "width", scene->width);
      attribute (out, "height", scene->height);
      colour (out, "fill", options->theme->paper);
      g_string_append (out, "/>\n");
    }
  colour (g_string_append (out, "<g fill=\"none\""), "stroke", options->theme->ink[OGDEN_ROLE_PLAIN]);
  attribute (out, "stroke-width", ogden_scene_item_get_line_width (&(OgdenSceneItem){ 0 }));
  g_string_append (out, " stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
  for (guint i = 0; i < scene->items.length; i++)
    if (items[i].role != OGDEN_ROLE_HIDDEN && items[i].kind != OGDEN_SCENE_ITEM_TEXT && items[i].paint != 0)
      write_shape (out, scene, &items[i], options->theme);
  after_shapes = g_string_append (out, "</g>\n")->len;
  write_texts (out, scene, options);
  if (options->outline_text)
    insert_outlines (out, start, after_shapes, scene, options->theme);
  g_string_append (out, "</svg>\n");
}

static xmlNode *
find_child (xmlNode *parent, const char *name)
{
  for (xmlNode *node = parent != NULL ? parent->children : NULL; node != NULL; node = node->next)
    if (node->type == XML_ELEMENT_NODE && g_str_equal (node->name, name))
      return node;
  return NULL;
}

char *
ogden_svg_read_source (GBytes *svg, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (svg, &size);
  xmlDoc *document =
      size > 0 && size < G_MAXINT
          ? xmlReadMemory (data, (int) size, NULL, NULL, XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING)
          : NULL;
  xmlNode *element =
      document != NULL ? find_child (find_child (xmlDocGetRootElement (document), "metadata"), "source") : NULL;
  GString *source = NULL;

  if (element != NULL && element->ns != NULL && g_strcmp0 ((const char *) element->ns->href, NAMESPACE) == 0)
    {
      source = g_string_new (NULL);
      /* Only its own text: no entity is followed. */
      for (const xmlNode *node = element->children; node != NULL; node = node->next)
        if (node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE)
          g_string_append (source, (const char *) node->content);
    }
  xmlFreeDoc (document);
  if (source != NULL)
    return g_string_free (source, FALSE);
  g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                       _ ("This picture holds no document. Only an SVG file that Ogden exported can be opened."));
  return NULL;
}
