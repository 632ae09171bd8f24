/* From the bytes of a file to UTF-8 text with \n for line ends. */
#include "formats/jflap/jflap.h"
#include "notation/read.h"
#include "notation/scan/source.h"

static gboolean
is_high_letter (guchar byte)
{
  return byte >= 0xC0 && byte != 0xD7 && byte != 0xF7;
}

/* Cyrillic letters stand together, and accented Latin ones stand among plain letters. */
static const char *
guess_code_page (const guchar *data, gsize size)
{
  gsize cyrillic = 0, latin = 0;

  for (gsize i = 0; i < size; i++)
    if (is_high_letter (data[i]))
      {
        guchar before = i > 0 ? data[i - 1] : ' ', after = i + 1 < size ? data[i + 1] : ' ';

        if (g_ascii_islower (before) || g_ascii_islower (after))
          latin++;
        else
          cyrillic++;
      }
  return cyrillic > latin ? "Windows-1251" : "Windows-1252";
}

static const char *
guess_encoding (const guchar *data, gsize size)
{
  gsize zeros[2] = { 0, 0 };

  if (size >= 4 && memcmp (data, "\xFF\xFE\0\0", 4) == 0)
    return "UTF-32LE";
  if (size >= 4 && memcmp (data, "\0\0\xFE\xFF", 4) == 0)
    return "UTF-32BE";
  if (size >= 2 && (memcmp (data, "\xFF\xFE", 2) == 0 || memcmp (data, "\xFE\xFF", 2) == 0))
    return data[0] == 0xFF ? "UTF-16LE" : "UTF-16BE";
  for (const guchar *p = data; (p = memchr (p, 0, data + size - p)) != NULL; p++)
    zeros[(p - data) % 2]++;
  if (MAX (zeros[0], zeros[1]) > size / 16 + 4 * MIN (zeros[0], zeros[1]))
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  return g_utf8_validate_len ((const char *) data, size, NULL) ? "UTF-8" : guess_code_page (data, size);
}

/* Drops byte-order marks, a terminal's colours and the end-of-file mark of DOS, and unifies line ends. FALSE if it is
 * not text at all. */
static gboolean
tidy (char *text, gsize length)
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
  const guchar *data = g_bytes_get_data (bytes, &size);
  g_autofree char *text = NULL;
  const char *encoding;

  if (size == 0)
    return g_strdup ("");
  if (size > 4 * (gsize) OGDEN_MAX_TEXT_BYTES)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A document can have at most %d MB of text."),
                   OGDEN_MAX_TEXT_BYTES >> 20);
      return NULL;
    }
  encoding = guess_encoding (data, size);
  if (g_str_equal (encoding, "UTF-8"))
    text = g_strndup ((const char *) data, length = size);
  else
    text = g_convert ((const char *) data, (gssize) size, "UTF-8", encoding, NULL, &length, NULL);
  if (text == NULL || g_str_has_prefix (text, "%PDF-") || g_str_has_prefix (text, "{\\rtf") || !tidy (text, length))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("This is not a plain text file. Copy the text out of it, or save it as UTF-8 text."));
      return NULL;
    }
  if (notes != NULL && encoding[0] == 'W')
    ogden_diagnostics_add (notes, OGDEN_SEVERITY_HINT, (OgdenSpan){ 0, 0 },
                           _ ("If letters look wrong, save the file as UTF-8."),
                           _ ("The file is not UTF-8, and is read as %s."), encoding);
  return g_steal_pointer (&text);
}

char *
ogden_decode (GBytes *bytes, GPtrArray *notes, GError **error)
{
  g_autofree char *text = ogden_decode_text (bytes, notes, error);

  return text != NULL && ogden_looks_like_xml (text) ? ogden_read_jflap (text, notes, error) : g_steal_pointer (&text);
}
