/* Strings shaped into glyphs by Pango, once each. Painting a piece needs only Cairo, so any thread can do it. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef enum
{
  OGDEN_STYLE_UPRIGHT,
  OGDEN_STYLE_ITALIC,
  OGDEN_STYLE_BOLD,
  OGDEN_N_STYLES,
} OgdenTypeStyle;

typedef struct
{
  cairo_font_face_t *face;
  guint32 index;
  float x;
  float y;
} OgdenFontGlyph;

/* Lengths are in ems. */
typedef struct
{
  char *string; /* valid UTF-8 with no control character, so every format can hold it */
  OgdenTypeStyle style;
  double width;
  double overhang; /* how far the ink leans past the width */
  guint n_glyphs;
  OgdenFontGlyph *glyphs;
} OgdenPiece;

/* A family and the pieces set in it, which last as long as it does. Threads may share it. */
typedef struct _OgdenType OgdenType;

/* @family may be NULL. */
OgdenType *ogden_type_new (const char *family);
OgdenType *ogden_type_ref (OgdenType *type);
void ogden_type_unref (OgdenType *type);
/* Whether it is of @family, and has not yet gathered so many pieces that a fresh one should take over. */
gboolean ogden_type_serves (OgdenType *type, const char *family);
/* The family and its fallbacks, up to NULL. */
const char *const *ogden_type_get_families (const OgdenType *type);
const OgdenPiece *ogden_type_shape (OgdenType *type, OgdenTypeStyle style, const char *string);

/* @string with each control character as its picture, such as ␀, and with what is not Unicode as U+FFFD. */
char *ogden_make_printable (const char *string);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenType, ogden_type_unref)
