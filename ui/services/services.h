/* What all tabs share: the preferences, and the process that lays out. */
#pragma once

#include <gio/gio.h>

#include "figure/output/export.h"

#define OGDEN_RESOURCE(name) "/org/ogden/Ogden/" name

GSettings *ogden_get_settings (void);
OgdenLayouter *ogden_get_layouter (void);
/* Once no work is left. */
void ogden_services_stop (void);
