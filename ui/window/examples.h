/* Opens the examples that come with Ogden. */
#pragma once

#include "tab/tab.h"

/* With the view that suits it. NULL names the first. */
void ogden_example_show (const char *name, OgdenTab *tab);
