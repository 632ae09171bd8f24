/* A figure is named by a checksum of all that it depends on, so one that is there already need not be made again. */
#include "notes.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

#include "base/file.h"
#include "command.h"
#include "fence-command.h"
#include "markdown.h"
#include "notation/read.h"
#include "terminal.h"

#define DIGITS_IN_NAME 12
#define NAME_OF_FIGURE "^[a-z]+-[0-9a-f]{12}\\.[a-z]+$"

typedef struct
{
  const char *input;
  char *output; /* absolute, since the blocks run in the folder of the input */
  char *folder_name;
  char *folder;
  GPtrArray *options; /* for every block */
  OgdenLayouter *layouter;
  const OgdenFence *last_document; /* an empty block takes this, or else @last_file */
  char *last_file;
  GHashTable *figures;
  guint n_made;
  GString *out;
  int status;
} Notes;

static void
notes_clear (Notes *notes)
{
  g_free (notes->output);
  g_free (notes->folder_name);
  g_free (notes->folder);
  g_free (notes->last_file);
  g_ptr_array_unref (notes->options);
  ogden_layouter_free (notes->layouter);
  g_hash_table_unref (notes->figures);
  g_string_free (notes->out, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Notes, notes_clear)

static void
add_to_sum (GChecksum *sum, const char *text)
{
  g_checksum_update (sum, (const guchar *) text, (gssize) strlen (text) + 1);
}

static void
add_file_to_sum (GChecksum *sum, const char *path)
{
  g_autoptr (GBytes) bytes = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? ogden_load_file (path, NULL) : NULL;

  if (bytes != NULL && g_bytes_get_size (bytes) > 0)
    g_checksum_update (sum, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
}

/* An argument may name a file, alone or as in a=FILE. */
static char *
name_figure (const Notes *notes, char **argv, const char *view, const char *format)
{
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);

  add_to_sum (sum, OGDEN_VERSION);
  add_to_sum (sum, _ ("Result"));
  add_to_sum (sum, notes->last_document != NULL ? notes->last_document->body : "");
  if (notes->last_file != NULL)
    add_file_to_sum (sum, notes->last_file);
  for (; *argv != NULL; argv++)
    {
      g_auto (GStrv) parts = g_strsplit_set (*argv, "=,", -1);

      add_to_sum (sum, *argv);
      for (char **part = parts; *part != NULL; part++)
        add_file_to_sum (sum, *part);
    }
  return g_strdup_printf ("%s-%.*s.%s", view, DIGITS_IN_NAME, g_checksum_get_string (sum),
                          g_str_equal (format, "text") ? "txt" : format);
}

static void
append_listing (GString *out, const char *indent, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GString) marks = g_string_new ("```");

  while (strstr (text, marks->str) != NULL)
    g_string_append_c (marks, '`');
  g_string_append_printf (out, "%stext\n", marks->str);
  for (char **line = lines; *line != NULL && (line[1] != NULL || **line != '\0'); line++)
    g_string_append_printf (out, "%s%s\n", indent, *line);
  g_string_append_printf (out, "%s%s\n", indent, marks->str);
}

/* The caption of a picture follows a hard line break, since pandoc makes the alt text of a lone picture its caption. */
static void
append_figure (Notes *notes, const OgdenFence *fence, const OgdenFenceCommand *command, const OgdenRequest *request,
               const char *name)
{
  g_autofree char *path = g_build_filename (notes->folder, name, NULL);
  g_autofree char *folder = g_uri_escape_string (notes->folder_name, NULL, TRUE);
  g_autofree char *title =
      g_strjoin (": ", _ (request->operation->title), request->words->len > 0 ? request->words->pdata[0] : NULL, NULL);
  g_autofree char *alt = ogden_markdown_escape (command->alt != NULL ? command->alt : title);
  g_autofree char *text = NULL;
  gboolean is_link = FALSE;

  g_string_append (notes->out, fence->prefix);
  if ((!request->pictures || g_str_has_suffix (name, ".dot")) && g_file_get_contents (path, &text, NULL, NULL))
    append_listing (notes->out, fence->indent, text);
  else if (g_str_has_suffix (name, ".tex"))
    g_string_append_printf (notes->out, "\\input{%s/%s}\n", notes->folder_name, name);
  else
    {
      g_string_append_printf (notes->out, "%s[%s](%s/%s)%s\n", g_str_has_suffix (name, ".html") ? "" : "!", alt, folder,
                              name, command->caption != NULL ? "\\" : "");
      is_link = TRUE;
    }
  if (command->caption != NULL && !is_link)
    g_string_append_printf (notes->out, "%s\n", fence->indent);
  if (command->caption != NULL)
    g_string_append_printf (notes->out, "%s%s\n", fence->indent, command->caption);
}

static gboolean
make_figure (Notes *notes, const OgdenFenceCommand *command, OgdenArguments *arguments, const char *name,
             GError **error)
{
  g_autofree char *path = g_build_filename (notes->folder, name, NULL);
  g_autoptr (GBytes) document = NULL;
  g_autoptr (GBytes) figure = NULL;
  int status = 0;

  g_hash_table_add (notes->figures, g_strdup (name));
  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return TRUE;
  if (notes->last_document != NULL)
    {
      document = g_bytes_new (notes->last_document->body, strlen (notes->last_document->body));
      arguments->lines_before = notes->last_document->first_line + 1;
    }
  figure = ogden_command_produce (arguments, document, notes->layouter, &status);
  if (figure == NULL || status == OGDEN_EXIT_UNKNOWN)
    {
      notes->status = MAX (notes->status, status);
      return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                         status == OGDEN_ANSWER_NO
                             ? _ ("This block gave no figure. Add --rejected to show why the word is rejected.")
                             : _ ("This block gave no figure."));
    }
  if (command->rejected && status != OGDEN_ANSWER_NO)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("This block has --rejected, but nothing is rejected."));
  notes->n_made++;
  g_mkdir_with_parents (notes->folder, 0777);
  return ogden_terminal_store (path, figure, error);
}

static gboolean
choose_document (Notes *notes, const OgdenFence *fence, const OgdenFenceCommand *command, GError **error)
{
  gboolean has_body = fence->body[strspn (fence->body, " \t\n")] != '\0';
  gboolean has_typed_tree =
      g_strv_contains ((const char *const *) command->typed, "--from") && command->operation->min_documents == 0;

  if (has_body && command->file != NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("A block with --file must be empty."));
  if (has_body || has_typed_tree || command->file != NULL)
    {
      notes->last_document = has_body && !has_typed_tree ? fence : NULL;
      g_free (notes->last_file);
      notes->last_file = g_strdup (command->file);
    }
  return TRUE;
}

/* A command with -o refuses to draw a rejected word, and one without it draws the reason. */
static char **
list_arguments (const Notes *notes, const OgdenFenceCommand *command)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  if (command->rejected)
    g_strv_builder_add_many (builder, "--format", "svg", "--caption", NULL);
  else
    g_strv_builder_add_many (builder, "-o", "figure.svg", NULL);
  for (guint i = 0; i < notes->options->len; i++)
    g_strv_builder_add (builder, notes->options->pdata[i]);
  for (guint i = 0; i < command->arguments->len; i++)
    g_strv_builder_add (builder, command->arguments->pdata[i]);
  return g_strv_builder_end (builder);
}

static gboolean
convert_block (Notes *notes, const OgdenFence *fence, GError **error)
{
  g_auto (OgdenFenceCommand) command = { 0 };
  g_auto (GStrv) argv = NULL;
  g_autoptr (OgdenArguments) arguments = NULL;
  g_autofree char *name = NULL;

  if (!fence->closed)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("This block is never closed."));
  if (!ogden_fence_command_read (&command, fence->command, error) || !choose_document (notes, fence, &command, error))
    return FALSE;
  argv = list_arguments (notes, &command);
  arguments = ogden_arguments_parse (command.operation, notes->last_document != NULL ? notes->input : notes->last_file,
                                     argv, error);
  if (arguments == NULL)
    return FALSE;
  name = name_figure (notes, argv, command.operation->name, ogden_arguments_get_format (arguments));
  if (!make_figure (notes, &command, arguments, name, error))
    return FALSE;
  append_figure (notes, fence, &command, arguments->request, name);
  return TRUE;
}

/* Goes on after a block that fails, so that all errors are told at once. */
static void
convert (Notes *notes, char **lines)
{
  g_autoptr (GArray) fences = ogden_markdown_find_fences (lines);

  for (guint i = 0, k = 0; lines[i] != NULL && notes->status != OGDEN_EXIT_INTERRUPTED;)
    {
      const OgdenFence *fence = k < fences->len ? &g_array_index (fences, OgdenFence, k) : NULL;
      g_autoptr (GError) error = NULL;

      if (fence == NULL || fence->first_line != i)
        {
          g_string_append_printf (notes->out, "%s%s", lines[i], lines[i + 1] != NULL ? "\n" : "");
          i++;
          continue;
        }
      if (!convert_block (notes, fence, &error))
        {
          ogden_terminal_say ("%s:%u:1: error: %s\n", notes->input, i + 1, error->message);
          notes->status = MAX (notes->status, OGDEN_EXIT_BAD_INPUT);
        }
      i += fence->n_lines;
      k++;
    }
}

static void
remove_old_figures (const Notes *notes)
{
  g_autoptr (GDir) folder = g_dir_open (notes->folder, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    if (!g_hash_table_contains (notes->figures, name) && g_regex_match_simple (NAME_OF_FIGURE, name, 0, 0))
      {
        g_autofree char *path = g_build_filename (notes->folder, name, NULL);

        g_unlink (path);
      }
}

static gboolean
is_same_file (const char *first, const char *second)
{
  GStatBuf a, b;

  return g_stat (first, &a) == 0 && g_stat (second, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static gboolean
is_markdown_name (const char *name)
{
  return g_regex_match_simple ("\\.(md|markdown|mdown|mkd|mkdn|mdx|qmd|rmd|txt)$", name, G_REGEX_CASELESS, 0);
}

/* An output with no extension is a folder, in which the Markdown keeps its name. */
static gboolean
place_output (Notes *notes, const char *output, GError **error)
{
  g_autofree char *last = g_path_get_basename (output);
  gboolean is_folder =
      g_str_has_suffix (output, "/") || strchr (last, '.') == NULL || g_file_test (output, G_FILE_TEST_IS_DIR);
  g_autofree char *name = is_folder ? g_path_get_basename (notes->input) : g_strdup (last);
  g_autofree char *stem = ogden_dup_stem (name);
  g_autofree char *given = is_folder ? g_strdup (output) : g_path_get_dirname (output);
  g_autofree char *place = g_canonicalize_filename (given, NULL);

  notes->output = g_build_filename (place, name, NULL);
  notes->folder_name = g_strconcat (stem, "-figures", NULL);
  notes->folder = g_build_filename (place, notes->folder_name, NULL);
  if (!is_folder && !is_markdown_name (name))
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("“ogden notes” writes Markdown, not “%s”. Write “%s.md”, and convert that with pandoc."),
                       name, stem);
  if (is_same_file (notes->input, notes->output))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("The output would replace the notes. Choose another name."));
  return g_mkdir_with_parents (place, 0777) == 0 ||
         ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Cannot write “%s”: %s."), given, g_strerror (errno));
}

static char *
start (Notes *notes, char **argv, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *text = NULL;
  g_autofree char *folder = NULL;
  const char *output = NULL;

  for (; *argv != NULL; argv++)
    if ((g_str_equal (*argv, "-o") || g_str_equal (*argv, "--output")) && argv[1] != NULL)
      output = *++argv;
    else if (notes->input == NULL && notes->options->len == 0 && !g_str_has_prefix (*argv, "--"))
      notes->input = *argv;
    else
      g_ptr_array_add (notes->options, *argv);
  if (notes->input == NULL || output == NULL)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("A file is missing: ogden %s %s"), "notes",
                   "FILE.md -o OUT");
      return NULL;
    }
  bytes = ogden_load_file (notes->input, error);
  text = bytes != NULL ? ogden_decode_text (bytes, NULL, error) : NULL;
  if (text == NULL || !place_output (notes, output, error))
    return NULL;
  folder = g_path_get_dirname (notes->input);
  if (g_chdir (folder) == 0)
    return g_steal_pointer (&text);
  g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("Cannot read “%s”: %s."), folder, g_strerror (errno));
  return NULL;
}

int
ogden_notes_run (char **argv)
{
  g_auto (Notes) notes = { .options = g_ptr_array_new (),
                           .layouter = ogden_layouter_new (),
                           .figures = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                           .out = g_string_new (NULL) };
  g_autoptr (GError) error = NULL;
  g_autofree char *text = start (&notes, argv, &error);
  g_auto (GStrv) lines = text != NULL ? g_strsplit (text, "\n", -1) : NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (GBytes) old = NULL;

  if (text == NULL)
    return ogden_terminal_fail (error);
  convert (&notes, lines);
  if (notes.status != 0)
    return notes.status;
  bytes = g_bytes_new (notes.out->str, notes.out->len);
  old = ogden_load_file (notes.output, NULL);
  if ((old == NULL || !g_bytes_equal (old, bytes)) && !ogden_terminal_store (notes.output, bytes, &error))
    return ogden_terminal_fail (error);
  remove_old_figures (&notes);
  ogden_terminal_say (_ ("Figures: %u made, %u kept.\n"), notes.n_made,
                      g_hash_table_size (notes.figures) - notes.n_made);
  return 0;
}
