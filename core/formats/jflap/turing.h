/* Between the reader of JFLAP's files and its part for Turing machines. */
#pragma once

#include <libxml/tree.h>

#include "formats/jflap/jflap.h"

/* The machine of a <structure>, in Ogden's notation. */
char *ogden_read_jflap_turing (xmlNode *root, GError **error);
