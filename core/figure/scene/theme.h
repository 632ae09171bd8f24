/* What ink each role gets. */
#pragma once

#include "report/text.h"

typedef enum
{
  OGDEN_THEME_PRINT,
  OGDEN_THEME_GREY,
  OGDEN_THEME_LIGHT,
  OGDEN_THEME_DARK,
  OGDEN_THEME_CONTRAST,
  OGDEN_THEME_CONTRAST_DARK,
} OgdenThemeName;

/* Colours are 0xRRGGBB. */
typedef struct
{
  guint32 paper;
  guint32 light; /* behind what the pointer highlights */
  double weight; /* multiplies the width of lines */
  guint32 ink[OGDEN_N_ROLES];
  guint32 tint[OGDEN_N_ROLES];
} OgdenTheme;

const OgdenTheme *ogden_theme_get (OgdenThemeName name);
