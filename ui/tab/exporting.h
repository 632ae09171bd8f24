/* What a tab shows, as a file, on the clipboard, or as the command that draws it. The settings say how. */
#pragma once

#include "tab/tab.h"

void ogden_tab_export (OgdenTab *tab);
/* Only the panels with this name. */
void ogden_tab_export_panel (OgdenTab *tab, const char *name);
void ogden_tab_copy (OgdenTab *tab);
void ogden_tab_copy_command (OgdenTab *tab);
