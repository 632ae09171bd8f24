/* GLib escapes the text. It writes any control character as a reference, which XML 1.0 forbids, so those go first. */
#include "base/xml.h"

#define REPLACEMENT_CHARACTER 0xFFFD

static gboolean
is_xml_character (gunichar c)
{
  return c < ' ' ? c == '\t' || c == '\n' || c == '\r' : c != 0xFFFE && c != 0xFFFF;
}

char *
ogden_xml_make_valid (const char *text)
{
  g_autofree char *utf8 = g_utf8_make_valid (text, -1);
  GString *valid = g_string_new (NULL);

  for (const char *p = utf8; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      g_string_append_unichar (valid, is_xml_character (c) ? c : REPLACEMENT_CHARACTER);
    }
  return g_string_free (valid, FALSE);
}

void
ogden_append_xml (GString *out, const char *text)
{
  g_autofree char *valid = ogden_xml_make_valid (text);
  g_autofree char *escaped = g_markup_escape_text (valid, -1);

  /* A parser would turn a bare carriage return into a line feed. */
  for (const char *p = escaped; *p != '\0'; p++)
    if (*p == '\r')
      g_string_append (out, "&#13;");
    else
      g_string_append_c (out, *p);
}
