/* The text of an SVG as shapes, which look the same whatever fonts the reader has. */
#pragma once

#include "figure/scene/scene.h"
#include "figure/scene/theme.h"

/* Defines each glyph that shows once, with an id that starts with @prefix, and uses it wherever it stands. */
void ogden_write_svg_outlines (GString *out, const OgdenScene *scene, const OgdenTheme *theme, const char *prefix);
