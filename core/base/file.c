/* Files of the user, and our own. */
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_FILE_BYTES ((gsize) 256 * 1024 * 1024)
#define CHUNK 65536

static gboolean
fail_with_errno (const char *format, const char *path, GError **error)
{
  const char *cause = g_strerror (errno);
  g_autofree char *name = g_filename_display_name (path);

  return ogden_fail (error, OGDEN_ERROR_INPUT, format, name, cause);
}

/* The system's words for the code of @problem. GLib's own message names a temporary file that the user never saw. */
static const char *
describe_file_error (const GError *problem)
{
  static const int causes[] = { EACCES, EEXIST, EINVAL, EIO,    EISDIR,  ELOOP, EMFILE, ENAMETOOLONG, ENFILE,
                                ENODEV, ENOENT, ENOMEM, ENOSPC, ENOTDIR, ENXIO, EPERM,  EROFS,        ETXTBSY };

  for (guint i = 0; i < G_N_ELEMENTS (causes); i++)
    if (g_error_matches (problem, G_FILE_ERROR, (int) g_file_error_from_errno (causes[i])))
      return g_strerror (causes[i]);
  return problem->message;
}

GBytes *
ogden_load_file (const char *path, GError **error)
{
  int file = g_str_equal (path, "-") ? dup (STDIN_FILENO) : open (path, O_RDONLY | O_CLOEXEC);
  g_autoptr (GString) data = g_string_new (NULL);
  gssize count = -1;

  while (file >= 0 && count != 0 && data->len <= MAX_FILE_BYTES)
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
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), path, _ ("It is not a regular file"));
  if (target != NULL && access (target, W_OK) != 0)
    return fail_with_errno (_ ("Cannot write “%s”: %s."), path, error);
  if (g_file_set_contents_full (target != NULL ? target : path, size > 0 ? data : "", (gssize) size,
                                G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                                (int) (old.st_mode & 0777), &problem))
    return TRUE;
  return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), path, describe_file_error (problem));
}

GBytes *
ogden_take_text (char *text)
{
  return text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;
}

char *
ogden_dup_stem (const char *name)
{
  const char *dot = strrchr (name, '.');

  return g_strndup (name, dot != NULL && dot > name ? (gsize) (dot - name) : strlen (name));
}

char *
ogden_find_own_file (const char *built, const char *installed, const char *name)
{
  g_autofree char *folder = g_file_read_link ("/proc/self/exe", NULL);

  /* Programs lie one or two folders deep, in a build tree and under a prefix alike. */
  for (guint depth = 0; folder != NULL && depth <= 2 && strrchr (folder, '/') != NULL; depth++)
    {
      *strrchr (folder, '/') = '\0';
      for (guint i = 0; i < 2 && depth > 0; i++)
        {
          g_autofree char *path = g_strjoin ("/", folder, i == 0 ? built : installed, name, NULL);
          g_autofree char *mark = g_strconcat (folder, "/meson-info", NULL);

          if (g_file_test (path, G_FILE_TEST_EXISTS) && (i > 0 || g_file_test (mark, G_FILE_TEST_IS_DIR)))
            return g_steal_pointer (&path);
        }
    }
  return g_path_is_absolute (installed) ? g_build_filename (installed, name, NULL)
                                        : g_build_filename (OGDEN_PREFIX, installed, name, NULL);
}

void
ogden_use_locale (void)
{
  g_autofree char *folder = ogden_find_own_file ("po", OGDEN_LOCALEDIR, "");

  setlocale (LC_ALL, "");
  setlocale (LC_NUMERIC, "C");
  bindtextdomain (GETTEXT_PACKAGE, folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
