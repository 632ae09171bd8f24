/* A regular expression on a line of its own, with no %regex. */
#pragma once

#include "formats/common/format.h"

extern const OgdenFileFormat ogden_format_expression;
