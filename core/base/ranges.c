/* Reads and writes lists of positions and ranges. */
#include "base/ranges.h"

#include <string.h>

static gboolean
parse_range (const char *item, guint64 *first, guint64 *last)
{
  char *rest = NULL;

  if (!g_ascii_isdigit (*item))
    return FALSE;
  *first = *last = g_ascii_strtoull (item, &rest, 10);
  if (*rest == '\0')
    return TRUE;
  if (*rest == '-')
    rest++;
  else if (g_str_has_prefix (rest, "–") || g_str_has_prefix (rest, ".."))
    rest += *rest == '.' ? 2 : strlen ("–");
  else
    return FALSE;
  return g_ascii_string_to_unsigned (rest, 10, *first, G_MAXUINT64, last, NULL);
}

gboolean *
ogden_ranges_parse (const char *text, guint n, GError **error)
{
  g_autofree gboolean *members = g_new0 (gboolean, n + 1);
  g_auto (GStrv) items = g_strsplit_set (g_str_equal (text, "none") ? "" : text, ", ", -1);

  for (char **item = items; *item != NULL; item++)
    {
      guint64 first, last;

      if (**item == '\0')
        continue;
      if (!parse_range (*item, &first, &last))
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                       _ ("“%s” is not a position or a range. Write them as in 1,4-6."), *item);
          return NULL;
        }
      if (first < 1 || last > n)
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                       _ ("“%s” is out of range: the positions go from 1 to %u."), *item, n);
          return NULL;
        }
      for (guint64 i = first; i <= last; i++)
        members[i - 1] = TRUE;
    }
  return g_steal_pointer (&members);
}

char *
ogden_ranges_format (const gboolean *members, guint n)
{
  GString *out = g_string_new (NULL);

  for (guint i = 0; i < n; i++)
    {
      guint first = i;

      if (!members[i])
        continue;
      while (i + 1 < n && members[i + 1])
        i++;
      g_string_append_printf (out, "%s%u", out->len > 0 ? "," : "", first + 1);
      if (i > first)
        g_string_append_printf (out, "-%u", i + 1);
    }
  if (out->len == 0)
    g_string_append (out, "none");
  return g_string_free (out, FALSE);
}
