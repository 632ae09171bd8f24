/* Runs one command: loads its files, runs its request, and writes the report. */
#pragma once

#include "arguments.h"

/* The report in the format that the arguments ask for. The request has its documents and its budget. */
GBytes *ogden_command_render (const OgdenArguments *arguments, const OgdenReport *report, OgdenLayouter *layouter,
                              GError **error);
/* Returns the exit status. */
int ogden_command_run (const OgdenOperation *operation, char **argv);
