/* The list of operations, made from the names in meson.build. */
#include "registry/operations.h"

#include "registry/table.h"

#define DECLARE(name) extern const OgdenOperation ogden_op_##name;
#define LIST(name) &ogden_op_##name,

OGDEN_OPERATIONS (DECLARE)

const OgdenOperation *const *
ogden_operations (void)
{
  static const OgdenOperation *const operations[] = { OGDEN_OPERATIONS (LIST) NULL };

  return operations;
}

const OgdenOperation *
ogden_operation_find (const char *name)
{
  for (const OgdenOperation *const *operation = ogden_operations (); *operation != NULL; operation++)
    if (g_str_equal ((*operation)->name, name))
      return *operation;
  return NULL;
}
