/* Turing machines as books and simulators list them. */
#pragma once

#include "formats/common/format.h"

extern const OgdenFileFormat ogden_format_quintuples, ogden_format_turing_table, ogden_format_busy_beaver;
