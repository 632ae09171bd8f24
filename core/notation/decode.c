/* From the bytes of a file to UTF-8 text with \n for line ends. */
#include <uchardet.h>

#include "notation/read.h"
#include "notation/scan/source.h"

/* Empty if uchardet cannot name it. */
static char *
detect_encoding (const char *data, gsize size)
{
  uchardet_t detector = uchardet_new ();
  char *name;

  uchardet_handle_data (detector, data, size);
  uchardet_data_end (detector);
  name = g_strdup (uchardet_get_charset (detector));
  uchardet_delete (detector);
  return name;
}

/* Drops byte-order marks, a terminal's colours and the end-of-file mark of DOS, and unifies line ends. FALSE if it is
 * not text at all. */
static gboolean
normalize_text (char *text, gsize length)
{
  char *out = text;

  while (g_ascii_isprint (*out))
    out++;
  for (const char *p = out; p < text + length; p++)
    if (*p == '\r')
      {
        if (p[strspn (p, "\r") > 1 ? 2 : 1] != '\n')
          *out++ = '\n';
      }
    else if (*p == '\xEF' && strncmp (p, "\xEF\xBB\xBF", 3) == 0 && (out == text || out[-1] == '\n'))
      p += 2;
    else if (*p == '\xE2' && p[1] == '\x80' && (p[2] == '\xA8' || p[2] == '\xA9'))
      {
        *out++ = '\n';
        p += 2;
      }
    else if (*p == '\033' && p[1] == '[' && g_ascii_isalpha (p[2 + strspn (p + 2, "0123456789;")]))
      p += 2 + strspn (p + 2, "0123456789;");
    else if (*p == '\v' || *p == '\f' || *p == '\x1A')
      *out++ = '\n';
    else if ((guchar) *p < '\t')
      return FALSE;
    else
      *out++ = *p;
  *out = '\0';
  return TRUE;
}

char *
ogden_decode_text (GBytes *bytes, GPtrArray *notes, GError **error)
{
  gsize size, length = 0;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = NULL;
  g_autofree char *encoding = NULL;

  if (size == 0)
    return g_strdup ("");
  if (size > 4 * (gsize) OGDEN_MAX_TEXT_BYTES)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A document can have at most %d MB of text."),
                   OGDEN_MAX_TEXT_BYTES >> 20);
      return NULL;
    }
  if (g_utf8_validate_len (data, size, NULL))
    {
      text = g_strndup (data, size);
      length = size;
    }
  else
    {
      encoding = detect_encoding (data, size);
      if (*encoding != '\0')
        text = g_convert (data, (gssize) size, "UTF-8", encoding, NULL, &length, NULL);
      /* iconv lets code points above U+10FFFF through. */
      if (text != NULL && !g_utf8_validate_len (text, length, NULL))
        g_clear_pointer (&text, g_free);
    }
  if (text == NULL || g_str_has_prefix (text, "%PDF-") || g_str_has_prefix (text, "{\\rtf") ||
      !normalize_text (text, length))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("This is not a plain text file. Copy the text out of it, or save it as UTF-8 text."));
      return NULL;
    }
  /* UTF-16 and UTF-32 are named by their byte-order mark, so there is no doubt to mention. */
  if (notes != NULL && encoding != NULL && !g_str_has_prefix (encoding, "UTF-"))
    ogden_diagnostics_add (notes, OGDEN_SEVERITY_HINT, (OgdenSpan){ 0, 0 },
                           _ ("If letters look wrong, save the file as UTF-8."),
                           _ ("The file is not UTF-8, and is read as %s."), encoding);
  return g_steal_pointer (&text);
}
