/* Shaping with Pango, without hinting, so that a measure holds at every zoom and in every format. */
#include "figure/scene/type.h"

#include <pango/pangocairo.h>

#define SHAPING_SIZE (128.0 * PANGO_SCALE)
#define MAX_PIECES 100000

struct _OgdenType
{
  GMutex lock;
  char *family;
  char **families;
  PangoLayout *layout; /* made when it is first needed, since that loads the list of fonts */
  GHashTable *pieces[OGDEN_N_STYLES];
  GHashTable *faces;
};

char *
ogden_make_printable (const char *string)
{
  g_autofree char *valid = g_utf8_make_valid (string, -1);
  GString *out = g_string_new (NULL);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean unfit = g_unichar_iscntrl (c) || c == 0x2028 || c == 0x2029 || c == 0xFFFE || c == 0xFFFF;

      g_string_append_unichar (out, c < 0x20 ? 0x2400 + c : unfit ? 0xFFFD : c);
    }
  return g_string_free (out, FALSE);
}

static void
piece_free (gpointer data)
{
  OgdenPiece *piece = data;

  g_free (piece->string);
  g_free (piece->glyphs);
  g_free (piece);
}

OgdenType *
ogden_type_new (const char *family)
{
  OgdenType *type = g_atomic_rc_box_new0 (OgdenType);
  g_autoptr (GStrvBuilder) families = g_strv_builder_new ();

  g_mutex_init (&type->lock);
  type->family = g_strdup (family);
  if (family != NULL && *family != '\0')
    g_strv_builder_add (families, family);
  g_strv_builder_add_many (families, "CMU Serif", "Latin Modern Roman", "Latin Modern Math", "serif", NULL);
  type->families = g_strv_builder_end (families);
  for (guint i = 0; i < OGDEN_N_STYLES; i++)
    type->pieces[i] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, piece_free);
  type->faces = g_hash_table_new_full (NULL, NULL, (GDestroyNotify) cairo_font_face_destroy, NULL);
  return type;
}

OgdenType *
ogden_type_ref (OgdenType *type)
{
  return g_atomic_rc_box_acquire (type);
}

static void
type_clear (gpointer data)
{
  OgdenType *type = data;

  for (guint i = 0; i < OGDEN_N_STYLES; i++)
    g_hash_table_unref (type->pieces[i]);
  g_hash_table_unref (type->faces);
  g_clear_object (&type->layout);
  g_strfreev (type->families);
  g_free (type->family);
  g_mutex_clear (&type->lock);
}

void
ogden_type_unref (OgdenType *type)
{
  g_atomic_rc_box_release_full (type, type_clear);
}

gboolean
ogden_type_serves (OgdenType *type, const char *family)
{
  guint n_pieces;

  g_mutex_lock (&type->lock);
  n_pieces =
      g_hash_table_size (type->pieces[OGDEN_STYLE_UPRIGHT]) + g_hash_table_size (type->pieces[OGDEN_STYLE_ITALIC]);
  g_mutex_unlock (&type->lock);
  return n_pieces < MAX_PIECES && g_strcmp0 (type->family, family) == 0;
}

const char *const *
ogden_type_get_families (const OgdenType *type)
{
  return (const char *const *) type->families;
}

static PangoLayout *
layout_new (void)
{
  g_autoptr (PangoFontMap) map = pango_cairo_font_map_new ();
  PangoContext *context = pango_font_map_create_context (map);
  cairo_font_options_t *options = cairo_font_options_create ();
  PangoAttrList *attributes = pango_attr_list_new ();
  PangoLayout *layout;

  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  pango_context_set_language (context, pango_language_from_string ("en"));
  layout = pango_layout_new (context);
  g_object_unref (context);
  /* A ligature would turn the two symbols -- into a dash. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("liga=0,clig=0"));
  pango_layout_set_attributes (layout, attributes);
  pango_attr_list_unref (attributes);
  return layout;
}

static void
add_glyphs (OgdenType *type, OgdenPiece *piece, const PangoGlyphItem *run)
{
  PangoFont *font = run->item->analysis.font;
  cairo_scaled_font_t *scaled = font != NULL ? pango_cairo_font_get_scaled_font (PANGO_CAIRO_FONT (font)) : NULL;
  cairo_font_face_t *face = scaled != NULL ? cairo_scaled_font_get_font_face (scaled) : NULL;

  if (face != NULL && !g_hash_table_contains (type->faces, face))
    g_hash_table_add (type->faces, cairo_font_face_reference (face));
  piece->glyphs = g_renew (OgdenFontGlyph, piece->glyphs, piece->n_glyphs + run->glyphs->num_glyphs);
  for (int i = 0; i < run->glyphs->num_glyphs; i++)
    {
      const PangoGlyphInfo *info = &run->glyphs->glyphs[i];

      if (face != NULL && info->glyph != PANGO_GLYPH_EMPTY)
        piece->glyphs[piece->n_glyphs++] =
            (OgdenFontGlyph){ face, (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0 ? 0 : info->glyph,
                              (float) (piece->width + info->geometry.x_offset / SHAPING_SIZE),
                              (float) (info->geometry.y_offset / SHAPING_SIZE) };
      piece->width += info->geometry.width / SHAPING_SIZE;
    }
}

static OgdenPiece *
piece_new (OgdenType *type, OgdenTypeStyle style, const char *string)
{
  OgdenPiece *piece = g_new0 (OgdenPiece, 1);
  PangoFontDescription *font = pango_font_description_new ();
  g_autofree char *families = g_strjoinv (",", type->families);
  PangoLayoutLine *line;
  PangoRectangle ink;

  if (type->layout == NULL)
    type->layout = layout_new ();
  piece->string = ogden_make_printable (string);
  piece->style = style;
  pango_font_description_set_family (font, families);
  pango_font_description_set_absolute_size (font, SHAPING_SIZE);
  pango_font_description_set_style (font, style == OGDEN_STYLE_ITALIC ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_weight (font, style == OGDEN_STYLE_BOLD ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (type->layout, font);
  pango_font_description_free (font);
  pango_layout_set_text (type->layout, piece->string, -1);
  line = pango_layout_get_line_readonly (type->layout, 0);
  for (const GSList *run = line->runs; run != NULL; run = run->next)
    add_glyphs (type, piece, run->data);
  if (style == OGDEN_STYLE_ITALIC)
    {
      pango_layout_line_get_extents (line, &ink, NULL);
      piece->overhang = CLAMP (((double) ink.x + ink.width) / SHAPING_SIZE - piece->width, 0, 0.25);
    }
  return piece;
}

const OgdenPiece *
ogden_type_shape (OgdenType *type, OgdenTypeStyle style, const char *string)
{
  OgdenPiece *piece;

  g_mutex_lock (&type->lock);
  piece = g_hash_table_lookup (type->pieces[style], string);
  if (piece == NULL)
    {
      piece = piece_new (type, style, string);
      g_hash_table_insert (type->pieces[style], g_strdup (string), piece);
    }
  g_mutex_unlock (&type->lock);
  return piece;
}
