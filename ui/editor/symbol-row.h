/* Buttons that type the signs which a keyboard lacks. */
#pragma once

#include "editor/editor.h"

#define OGDEN_TYPE_SYMBOL_ROW (ogden_symbol_row_get_type ())
G_DECLARE_FINAL_TYPE (OgdenSymbolRow, ogden_symbol_row, OGDEN, SYMBOL_ROW, GtkBox)

void ogden_symbol_row_attach (OgdenSymbolRow *self, OgdenEditor *editor);
