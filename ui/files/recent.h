/* The files that were opened or saved lately. */
#pragma once

#include <gio/gio.h>

void ogden_recent_add (const char *path);
/* Keeps @menu filled with them. Each item calls win.open-uri. */
void ogden_recent_fill (GMenu *menu);
