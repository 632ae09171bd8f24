/* A control for each option that the present view offers. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_OPTION_ROW (ogden_option_row_get_type ())
G_DECLARE_FINAL_TYPE (OgdenOptionRow, ogden_option_row, OGDEN, OPTION_ROW, GtkBox)

typedef enum
{
  OGDEN_OPTIONS_PROMINENT, /* in a row, for the toolbar */
  OGDEN_OPTIONS_OTHER,     /* in a column */
  OGDEN_OPTIONS_ALL,
} OgdenOptions;

/* @session outlives it. */
OgdenOptionRow *ogden_option_row_new (OgdenSession *session, OgdenOptions which);
