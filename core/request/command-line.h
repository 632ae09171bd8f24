/* A request as the command that makes it. */
#pragma once

#include "request/operation.h"

/* Gives @request, a new one of the same operation, the documents, words and options of @shown, and the word that Ogden
 * picked for its @report. So a command can show what the window did. */
void ogden_request_repeat (OgdenRequest *request, const OgdenRequest *shown, const OgdenReport *report);
/* A line for the shell. @files names the file of each document. @more, up to NULL, are further arguments such as
 * "--step", "3", "-o", "tree.svg"; it may be NULL.  */
char *ogden_request_to_command (const OgdenRequest *request, const char *const *files, const char *const *more);
