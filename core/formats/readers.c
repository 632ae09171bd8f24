/* The table of other programs' file formats. Each has a folder under core/formats, and a row here. */
#include "formats/readers.h"

#include "formats/jflap/jflap.h"
#include "notation/read.h"

typedef struct
{
  const char *name;
  /* Both get the file as UTF-8 with \n for line ends. */
  gboolean (*detect) (const char *text);
  /* Returns the same document in Ogden's notation. @notes may be NULL. */
  char *(*read) (const char *text, GPtrArray *notes, GError **error);
} FileFormat;

/* The first that detects its format reads the file. */
static const FileFormat formats[] = {
  { "JFLAP", ogden_looks_like_xml, ogden_read_jflap },
};

char *
ogden_decode (GBytes *bytes, GPtrArray *notes, GError **error)
{
  g_autofree char *text = ogden_decode_text (bytes, notes, error);

  for (guint i = 0; text != NULL && i < G_N_ELEMENTS (formats); i++)
    if (formats[i].detect (text))
      {
        g_debug ("Reading a file of %s", formats[i].name);
        return formats[i].read (text, notes, error);
      }
  return g_steal_pointer (&text);
}

OgdenDocument *
ogden_read_bytes (const char *name, GBytes *bytes, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  g_autofree char *text = ogden_decode (bytes, notes, error);
  OgdenDocument *document = text != NULL ? ogden_read_text (name, text, budget, error) : NULL;

  if (document != NULL)
    {
      g_ptr_array_extend_and_steal (document->diagnostics, g_steal_pointer (&notes));
      ogden_diagnostics_sort (document->diagnostics);
    }
  return document;
}
