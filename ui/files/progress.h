/* What the student has answered and solved, for each exercise. Any thread may call these. */
#pragma once

#include <json-glib/json-glib.h>

/* From the key of an exercise to an object with "solved" and "answer". The caller owns it. */
JsonObject *ogden_progress_read (void);
/* It is kept in memory until it is written. An exercise that was solved once stays solved. */
void ogden_progress_note (const char *key, const char *answer, gboolean solved);
/* Adds the notes to the file, which another Ogden may have changed. One that cannot be read is left as it is. */
gboolean ogden_progress_write (GError **error);
