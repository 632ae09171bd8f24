/* The error domain. */
#include "base/error.h"

GQuark
ogden_error_quark (void)
{
  return g_quark_from_static_string ("ogden-error-quark");
}
