/* Runs one command: loads its files, runs its request, and writes the report. */
#pragma once

#include "arguments.h"

/* The report in the format that the arguments ask for, or NULL once standard error says why not. @first, unless it is
 * NULL, stands for the content of the first file. */
GBytes *ogden_command_produce (const OgdenArguments *arguments, GBytes *first, OgdenLayouter *layouter, int *status);
/* Returns the exit status. */
int ogden_command_run (const OgdenOperation *operation, char **argv);
