/* The list of operations. */
#pragma once

#include "request/operation.h"

/* All of them, in the order of the help and of the views, up to NULL. */
const OgdenOperation *const *ogden_operations (void);
const OgdenOperation *ogden_operation_find (const char *name);
