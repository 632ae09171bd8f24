/* Takes --figure-caption, --alt, --file and --rejected out of a fence's command. */
#include "fence-command.h"

#include <string.h>

#include "markdown.h"
#include "registry/operations.h"

void
ogden_fence_command_clear (OgdenFenceCommand *command)
{
  g_strfreev (command->typed);
  g_clear_pointer (&command->arguments, g_ptr_array_unref);
}

/* Where the value of --NAME or --NAME=VALUE goes, if it is an option of notes. */
static const char **
find_value (OgdenFenceCommand *command, const char *argument)
{
  g_autofree char *name = g_strndup (argument, strcspn (argument, "="));

  if (g_str_equal (name, "--figure-caption"))
    return &command->caption;
  if (g_str_equal (name, "--alt"))
    return &command->alt;
  return g_str_equal (name, "--file") ? &command->file : NULL;
}

gboolean
ogden_fence_command_read (OgdenFenceCommand *command, const char *text, GError **error)
{
  gboolean options_ended = FALSE;
  const char *name = "draw";
  char **next;

  command->arguments = g_ptr_array_new ();
  next = command->typed = ogden_markdown_split_command (text, error);
  if (next == NULL)
    return FALSE;
  if (*next != NULL && !g_str_has_prefix (*next, "--"))
    name = *next++;
  command->operation = ogden_operation_find (name);
  if (command->operation == NULL || command->operation->title == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a command. “ogden --help” lists them."), name);
  for (; *next != NULL; next++)
    {
      const char **value = options_ended ? NULL : find_value (command, *next), *equals = strchr (*next, '=');

      options_ended |= g_str_equal (*next, "--");
      if (value != NULL && equals == NULL && next[1] == NULL)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("--%s needs a value: %s."), *next + 2,
                           value == &command->file ? "FILE" : "TEXT");
      if (value != NULL)
        *value = equals != NULL ? equals + 1 : *++next;
      else if (!options_ended && g_str_equal (*next, "--rejected"))
        command->rejected = TRUE;
      else
        g_ptr_array_add (command->arguments, *next);
    }
  return TRUE;
}
