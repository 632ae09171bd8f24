/* What a tab shows, as a file, on the clipboard, or as the command that draws it. The settings say how. */
#pragma once

#include "tab/tab.h"

void ogden_tab_export (OgdenTab *tab);
/* The extension of @path picks the format. */
void ogden_tab_export_to (OgdenTab *tab, const char *path);
void ogden_tab_copy (OgdenTab *tab);
void ogden_tab_copy_command (OgdenTab *tab);
