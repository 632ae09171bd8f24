/* A line is %, a name, and the rest of the line. Bison has a %require of its own, whose value is in quotes. */
#include "notation/exercise.h"

#include <string.h>

typedef enum
{
  TASK,
  REQUIRE,
  PRACTICE,
  GIVEN,
  ENTRY,
  N_SETTINGS,
} Setting;

typedef struct
{
  Setting setting;
  const char *start; /* at the % */
  const char *value;
  const char *end;
} Line;

/* The first such line from @line->end on. */
static gboolean
find_line (const char *text, Line *line)
{
  static const char *const names[] = { "task", "require", "practice", "given", "entry" };

  for (const char *p = strchr (line->end, '%'); p != NULL; p = strchr (p + 1, '%'))
    {
      const char *before = p, *value = p + 1 + strspn (p + 1, G_CSET_a_2_z G_CSET_A_2_Z);

      while (before > text && (before[-1] == ' ' || before[-1] == '\t'))
        before--;
      if ((before > text && before[-1] != '\n') || strchr (" \t\n:", *value) == NULL)
        continue;
      for (Setting setting = 0; setting < N_SETTINGS; setting++)
        if (strlen (names[setting]) == (gsize) (value - p - 1) &&
            g_ascii_strncasecmp (p + 1, names[setting], value - p - 1) == 0 &&
            (setting != REQUIRE || value[strspn (value, " \t")] != '"'))
          {
            *line = (Line){ setting, p, value, strchrnul (p, '\n') };
            return TRUE;
          }
    }
  return FALSE;
}

char *
ogden_blank_exercise_lines (const char *text)
{
  char *copy = NULL;

  for (Line line = { .end = text }; find_line (text, &line);)
    {
      copy = copy != NULL ? copy : g_strdup (text);
      memset (copy + (line.start - text), ' ', line.end - line.start);
    }
  return copy;
}

char *
ogden_remove_exercise_lines (const char *text)
{
  GString *rest = g_string_new (NULL);
  const char *from = text;

  for (Line line = { .end = text }; find_line (text, &line); from = line.end + (*line.end == '\n'))
    g_string_append_len (rest, from, line.start - from);
  return g_string_free (g_string_append (rest, from), FALSE);
}

static char *
finish (GString *lines)
{
  return lines != NULL ? g_string_free (lines, FALSE) : NULL;
}

OgdenExercise
ogden_read_exercise (const char *text)
{
  GString *values[N_SETTINGS] = { NULL };
  gboolean given = FALSE;

  for (Line line = { .end = text }; find_line (text, &line);)
    {
      const char *start = line.value + (*line.value == ':');
      g_autofree char *value = g_strstrip (g_strndup (start, line.end - start));
      GString **all = &values[line.setting];

      if (line.setting == GIVEN)
        given = TRUE;
      else if (*all == NULL)
        *all = g_string_new (value);
      else
        g_string_append_printf (*all, "\n%s", value);
    }
  return (OgdenExercise){ finish (values[TASK]), finish (values[REQUIRE]), finish (values[PRACTICE]),
                          finish (values[ENTRY]), given };
}

void
ogden_document_read_exercise (OgdenDocument *document, const char *text)
{
  g_free (document->text);
  document->text = g_strdup (text);
  document->exercise = ogden_read_exercise (text);
  for (Line line = { .end = text }; document->format == NULL && find_line (text, &line);)
    {
      OgdenToken token = { OGDEN_TOKEN_SETTING, { line.start - text, line.value - text } };

      g_array_append_val (document->tokens, token);
    }
}
