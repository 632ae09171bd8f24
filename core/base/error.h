/* The error domain of both libraries, and gettext for their messages. */
#pragma once

#include <glib/gi18n-lib.h>

#define OGDEN_ERROR (ogden_error_quark ())

typedef enum
{
  OGDEN_ERROR_INPUT,     /* a document, a word or an option that cannot be used */
  OGDEN_ERROR_LIMIT,     /* time, memory or a stated size ran out: the answer is unknown */
  OGDEN_ERROR_CANCELLED, /* nobody waits for the answer any more */
  OGDEN_ERROR_FAILED,    /* something outside failed, such as the layout process */
} OgdenError;

GQuark ogden_error_quark (void);

/* Sets the error and is FALSE, for `return ogden_fail (error, …)`. */
#define ogden_fail(error, code, ...) (g_set_error (error, OGDEN_ERROR, code, __VA_ARGS__), FALSE)

/* For work that may end early. If *@problem is NULL or a limit, it stays and this is TRUE; any other moves to @error.
 */
gboolean ogden_keep_if_limit (GError **problem, GError **error);

/* No symbol, rule, node or position. */
#define OGDEN_NONE G_MAXUINT32
