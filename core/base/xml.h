/* Users' text inside XML and HTML. */
#pragma once

#include <glib.h>

/* A copy with U+FFFD in place of what XML 1.0 cannot hold even when escaped: bad UTF-8 and most control characters. */
char *ogden_xml_make_valid (const char *text);
/* Appends @text, made valid and escaped. */
void ogden_append_xml (GString *out, const char *text);
