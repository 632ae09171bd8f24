/* The arguments of a command, sorted into its request, its files and the options that every command has. */
#pragma once

#include "figure/output/export.h"
#include "request/operation.h"

typedef struct
{
  OgdenRequest *request; /* without its documents */
  GPtrArray *files;
  guint lines_before; /* how many lines of the first file come before its document */
  GHashTable *common; /* the name of an option to its value */
} OgdenArguments;

/* Up to one with no name. */
const OgdenOption *ogden_common_options (void);

/* @argv is what follows the name of the command, up to NULL. @first_file, unless it is NULL, is not among them. */
OgdenArguments *ogden_arguments_parse (const OgdenOperation *operation, const char *first_file, char **argv,
                                       GError **error);
void ogden_arguments_free (OgdenArguments *arguments);
/* The value of a common option, or NULL. */
const char *ogden_arguments_get (const OgdenArguments *arguments, const char *name);
/* "text", "json", "ogden", "jff", or the extension of a figure. */
const char *ogden_arguments_get_format (const OgdenArguments *arguments);
double ogden_arguments_get_seconds (const OgdenArguments *arguments);
/* All but the format and the source. */
OgdenExportOptions ogden_arguments_get_export (const OgdenArguments *arguments);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenArguments, ogden_arguments_free)
