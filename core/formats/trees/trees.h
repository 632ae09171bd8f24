/* Trees as the Penn Treebank and the LaTeX packages qtree and forest write them. */
#pragma once

#include "formats/common/format.h"

extern const OgdenFileFormat ogden_format_penn;
extern const OgdenFileFormat ogden_format_qtree;
extern const OgdenFileFormat ogden_format_forest;
