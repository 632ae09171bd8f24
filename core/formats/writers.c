/* The table of the formats that documents can be written in. */
#include "formats/writers.h"

#include "formats/grammars/grammars.h"
#include "formats/jflap/jflap.h"

static const struct
{
  const char *name;
  OgdenWriteFunc write;
} writers[] = {
  { "jff", ogden_write_jflap },
  { "bison", ogden_write_bison },
  { "y", ogden_write_bison },
  { "ebnf", ogden_write_ebnf },
};

OgdenWriteFunc
ogden_find_writer (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (writers); i++)
    if (g_ascii_strcasecmp (writers[i].name, name) == 0)
      return writers[i].write;
  return NULL;
}
