/* Makes exercises of even difficulty. A seed gives the same one on every machine. */
#pragma once

#include "request/operation.h"

/* Up to one with no name. */
extern const OgdenChoice ogden_exercise_topics[];

/* The text of an exercise. It takes a few milliseconds. */
char *ogden_make_exercise (const char *topic, guint32 seed);
