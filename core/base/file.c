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
#define MAX_LINKS 40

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

/* The descriptor that a name such as /dev/fd/3 stands for, or -1. */
static int
get_named_descriptor (const char *path)
{
  static const char *const folders[] = { "/dev/fd/", "/proc/self/fd/" };
  guint64 number;

  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    if (g_str_has_prefix (path, folders[i]) &&
        g_ascii_string_to_unsigned (path + strlen (folders[i]), 10, 0, G_MAXINT, &number, NULL))
      return (int) number;
  return -1;
}

/* Where symbolic links lead, even if no file is there yet. It stops at a descriptor, which /dev/stdout leads to. */
static char *
follow_links (const char *path)
{
  char *place = g_strdup (path);

  for (guint n_links = 0; n_links < MAX_LINKS && get_named_descriptor (place) < 0; n_links++)
    {
      g_autofree char *target = g_file_read_link (place, NULL), *folder = g_path_get_dirname (place);

      if (target == NULL)
        break;
      g_free (place);
      place = g_path_is_absolute (target) ? g_steal_pointer (&target) : g_build_filename (folder, target, NULL);
    }
  return place;
}

static gboolean
write_all (int file, const char *data, gsize size)
{
  for (gssize count; size > 0; data += count, size -= count)
    if ((count = write (file, data, size)) < 0)
      return FALSE;
  return TRUE;
}

/* A device or a pipe. A pipe that nobody reads is an error, and no reason to wait. */
static gboolean
write_to_device (const char *path, const char *data, gsize size)
{
  int file = open (path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
  gboolean written = file >= 0 && fcntl (file, F_SETFL, 0) == 0 && write_all (file, data, size);

  return file >= 0 && close (file) == 0 && written;
}

/* Renaming would separate a file from its other names, so it is overwritten. Its space is reserved first, and a
 * whole copy of the new contents lies beside it until they are on the disk. */
static gboolean
overwrite (const char *path, const char *data, gsize size)
{
  g_autofree char *spare_path = g_strconcat (path, ".XXXXXX", NULL);
  int spare = g_mkstemp_full (spare_path, O_WRONLY | O_CLOEXEC, 0600);
  int file = spare >= 0 && write_all (spare, data, size) && fsync (spare) == 0 ? open (path, O_WRONLY | O_CLOEXEC) : -1;
  gboolean reserved =
      file >= 0 && (size == 0 || fallocate (file, FALLOC_FL_KEEP_SIZE, 0, (off_t) size) == 0 || errno == EOPNOTSUPP);
  gboolean written =
      reserved && write_all (file, data, size) && ftruncate (file, (off_t) size) == 0 && fsync (file) == 0;
  int cause = errno;

  if (file >= 0)
    close (file);
  if (spare >= 0)
    close (spare);
  if (spare >= 0 && (written || !reserved))
    unlink (spare_path);
  errno = cause;
  return written;
}

gboolean
ogden_store_file (const char *path, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *target = g_str_equal (path, "-") ? g_strdup ("/dev/fd/1") : follow_links (path);
  g_autoptr (GError) problem = NULL;
  struct stat old = { .st_mode = S_IFREG | 0666 };
  gboolean written;

  if (get_named_descriptor (target) >= 0)
    written = write_all (get_named_descriptor (target), data, size);
  else if ((stat (target, &old) != 0 || access (target, W_OK) != 0) && errno != ENOENT)
    written = FALSE;
  else if (!S_ISREG (old.st_mode))
    written = write_to_device (target, data, size);
  else if (old.st_nlink > 1)
    written = overwrite (target, data, size);
  else
    return g_file_set_contents_full (target, size > 0 ? data : "", (gssize) size,
                                     G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                                     (int) (old.st_mode & 0777), &problem) ||
           ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), path, describe_file_error (problem));
  return written || fail_with_errno (_ ("Cannot write “%s”: %s."), path, error);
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
