/* Automata as tables, as triples, in DOT and in Automatarium's JSON. */
#pragma once

#include "formats/common/format.h"

extern const OgdenFileFormat ogden_format_table;
extern const OgdenFileFormat ogden_format_triples;
extern const OgdenFileFormat ogden_format_dot;
extern const OgdenFileFormat ogden_format_automatarium;
