/* The error domain. */
#include "base/error.h"

GQuark
ogden_error_quark (void)
{
  return g_quark_from_static_string ("ogden-error-quark");
}

gboolean
ogden_keep_if_limit (GError **problem, GError **error)
{
  if (*problem == NULL || g_error_matches (*problem, OGDEN_ERROR, OGDEN_ERROR_LIMIT))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (problem));
  return FALSE;
}
