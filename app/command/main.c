/* `ogden`: runs a command, or becomes the desktop program. It does not link GTK, so that commands start quickly. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "command.h"
#include "help.h"
#include "memory-cap.h"
#include "notes.h"
#include "registry/operations.h"
#include "terminal.h"

static int
print (char *text)
{
  int status = fputs (text, stdout) >= 0 && fflush (stdout) == 0 ? 0 : OGDEN_EXIT_BAD_INPUT;

  g_free (text);
  return status;
}

/* A name with no dot or slash that is no file is more likely a mistyped command than a new document. */
static gboolean
looks_like_command (const char *argument)
{
  return argument[0] != '-' && strpbrk (argument, "./") == NULL && !g_file_test (argument, G_FILE_TEST_EXISTS);
}

static int
open_window (char **argv)
{
  g_autofree char *program = ogden_find_own_file ("app/desktop", OGDEN_LIBEXECDIR, "ogden-desktop");

  argv[0] = program;
  execv (argv[0], argv);
  ogden_terminal_say (_ ("ogden: error: Cannot start “%s”: %s.\n"), argv[0], g_strerror (errno));
  return OGDEN_EXIT_BAD_INPUT;
}

int
main (int argc, char **argv)
{
  const char *first = argc > 1 ? argv[1] : "--";
  const OgdenOperation *operation = ogden_operation_find (first);

  ogden_use_locale ();
  ogden_fit_memory_cap ();
  if (operation != NULL && operation->title != NULL)
    return ogden_command_run (operation, argv + 2);
  if (g_str_equal (first, "notes") && !g_strv_contains ((const char *const *) argv, "--help"))
    return ogden_notes_run (argv + 2);
  if (g_str_equal (first, "notes") || g_str_equal (first, "--help") || g_str_equal (first, "-h") ||
      g_str_equal (first, "help"))
    return print (ogden_write_help (NULL));
  if (g_str_equal (first, "--version"))
    return print (g_strdup ("ogden " OGDEN_VERSION "\n"));
  if (g_str_equal (first, "--internal-manual"))
    return print (ogden_write_manual ());
  if (g_str_equal (first, "--internal-complete"))
    return print (ogden_write_completions (argv + 2));
  if (!looks_like_command (first))
    return open_window (argv);
  ogden_terminal_say (_ ("ogden: error: “%s” is neither a command nor a file. “ogden --help” lists the commands.\n"),
                      first);
  return OGDEN_EXIT_BAD_INPUT;
}
