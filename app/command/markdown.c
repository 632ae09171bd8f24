/* Fences as CommonMark has them: three or more backticks or tildes, closed by at least as many. */
#include "markdown.h"

#include <string.h>

#define BEFORE_FENCE " \t>"

static void
fence_clear (gpointer data)
{
  OgdenFence *fence = data;

  g_free (fence->indent);
  g_free (fence->command);
  g_free (fence->body);
}

static gsize
count_marks (const char *text)
{
  return strspn (text, *text == '~' ? "~" : "`");
}

static gboolean
closes (const char *line, const char *opening)
{
  const char *marks = line + strspn (line, BEFORE_FENCE), *rest = marks + count_marks (marks);

  return *marks == *opening && count_marks (marks) >= count_marks (opening) && rest[strspn (rest, " \t")] == '\0';
}

static void
append_without_indent (GString *body, const char *line, const char *indent)
{
  while (*indent != '\0' && *line == *indent++)
    line++;
  g_string_append_c (g_string_append (body, line), '\n');
}

GArray *
ogden_markdown_find_fences (char **lines)
{
  GArray *fences = g_array_new (FALSE, FALSE, sizeof (OgdenFence));

  g_array_set_clear_func (fences, fence_clear);
  for (guint i = 0; lines[i] != NULL; i++)
    {
      const char *opening = lines[i] + strspn (lines[i], BEFORE_FENCE), *info = opening + count_marks (opening);
      OgdenFence fence = { .first_line = i };
      GString *body;

      if (count_marks (opening) < 3 || (*opening == '`' && strchr (info, '`') != NULL))
        continue;
      info += strspn (info, " \t");
      fence.indent = g_strndup (lines[i], opening - lines[i]);
      body = g_string_new (NULL);
      while (lines[i + 1] != NULL && !(fence.closed = closes (lines[++i], opening)))
        append_without_indent (body, lines[i], fence.indent);
      fence.n_lines = i + 1 - fence.first_line;
      fence.body = g_string_free (body, FALSE);
      if (g_ascii_strncasecmp (info, "ogden", 5) == 0 && (info[5] == '\0' || g_ascii_isspace (info[5])))
        {
          fence.command = g_strstrip (g_strdup (info + 5));
          g_array_append_val (fences, fence);
        }
      else
        fence_clear (&fence);
    }
  return fences;
}

char *
ogden_markdown_escape (const char *text)
{
  GString *out = g_string_new (NULL);

  for (; *text != '\0'; text++)
    g_string_append_c (g_string_append (out, strchr ("\\`*_[]<>&$~^", *text) != NULL ? "\\" : ""), *text);
  return g_string_free (out, FALSE);
}
