/* Reads and replaces files, with messages that name the file and the cause. */
#include "files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "notation/read.h"

#define LARGEST_FILE ((gsize) 256 * 1024 * 1024)
#define CHUNK 65536

static gboolean
fail_with_errno (const char *format, const char *path, GError **error)
{
  const char *cause = g_strerror (errno);
  g_autofree char *name = g_filename_display_name (path);

  return ogden_fail (error, OGDEN_ERROR_INPUT, format, name, cause);
}

GBytes *
ogden_load_file (const char *path, GError **error)
{
  int file = g_str_equal (path, "-") ? dup (STDIN_FILENO) : open (path, O_RDONLY | O_CLOEXEC);
  g_autoptr (GString) data = g_string_new (NULL);
  gssize count = -1;

  while (file >= 0 && count != 0 && data->len <= LARGEST_FILE)
    {
      gsize before = data->len;

      g_string_set_size (data, before + CHUNK);
      count = read (file, data->str + before, CHUNK);
      if (count < 0)
        break;
      g_string_truncate (data, before + count);
    }
  if (count < 0)
    fail_with_errno (_ ("Cannot read “%s”: %s."), path, error);
  else if (count > 0)
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("“%s” is larger than the limit of 256 MiB."), path);
  if (file >= 0)
    close (file);
  return count == 0 ? g_string_free_to_bytes (g_steal_pointer (&data)) : NULL;
}

char *
ogden_load_text (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = ogden_load_file (path, error);

  return bytes != NULL ? ogden_decode (bytes, NULL, error) : NULL;
}

gboolean
ogden_store_file (const char *path, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *target = NULL;
  g_autoptr (GError) problem = NULL;
  struct stat old = { .st_mode = 0666 };

  if (g_str_equal (path, "-"))
    return ((size == 0 || fwrite (data, size, 1, stdout) == 1) && fflush (stdout) == 0) ||
           fail_with_errno (_ ("Cannot write “%s”: %s."), path, error);
  /* A link stays a link, and a file keeps its mode. What is not a plain file, such as a device, is never replaced. */
  target = realpath (path, NULL);
  if (target != NULL && stat (target, &old) == 0 && !S_ISREG (old.st_mode))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), path, _ ("It is not a plain file"));
  if (target != NULL && access (target, W_OK) != 0)
    return fail_with_errno (_ ("Cannot write “%s”: %s."), path, error);
  if (g_file_set_contents_full (target != NULL ? target : path, size > 0 ? data : "", (gssize) size,
                                G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                                (int) (old.st_mode & 0777), &problem))
    return TRUE;
  return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), path,
                     strrchr (problem->message, ':') != NULL ? strrchr (problem->message, ':') + 2 : problem->message);
}
