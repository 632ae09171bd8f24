/* What is made from the table of operations: help, the manual page, and completion for the shell. */
#pragma once

#include "request/operation.h"

/* With @operation NULL, of the program as a whole. */
char *ogden_write_help (const OgdenOperation *operation);
char *ogden_write_manual (void);
/* What can follow @words, the arguments so far, up to NULL: one a line. Nothing where a file or free text comes next.
 */
char *ogden_write_completions (char **words);
