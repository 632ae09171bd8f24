/* A file is known by the checksum of its bytes: times can stay the same while the content changes. */
#include "files/disk.h"

#include <string.h>

#include "base/file.h"
#include "figure/output/export.h"
#include "formats/readers.h"
#include "formats/writers.h"
#include "notation/read.h"
#include "registry/source.h"

#define MAX_NOTES 8

static OgdenTransfer *
transfer_new (const char *path)
{
  OgdenTransfer *transfer = g_new0 (OgdenTransfer, 1);

  transfer->path = g_strdup (path);
  transfer->notes = g_ptr_array_new_with_free_func (g_free);
  return transfer;
}

static void
transfer_free (gpointer data)
{
  OgdenTransfer *transfer = data;

  g_free (transfer->path);
  g_free (transfer->text);
  g_free (transfer->checksum);
  g_clear_pointer (&transfer->request, ogden_request_free);
  g_ptr_array_unref (transfer->notes);
  g_clear_error (&transfer->error);
  g_free (transfer);
}

static gboolean
begins_with (GBytes *bytes, const char *mark)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size > 0 && memmem (data, MIN (size, 1024), mark, strlen (mark)) != NULL;
}

static gboolean
has_extension (const char *path, const char *extension)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL && g_ascii_strcasecmp (dot + 1, extension) == 0;
}

static OgdenWriteFunc
find_writer (const char *path)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL ? ogden_find_writer (dot + 1) : NULL;
}

static void
read_figure (OgdenTransfer *transfer, GBytes *bytes)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autofree char *source = ogden_svg_read_source (bytes, &transfer->error);

  if (source != NULL)
    transfer->request = ogden_request_from_source (source, &transfer->step, budget, &transfer->error);
  if (transfer->request != NULL)
    transfer->text = g_strdup (transfer->request->documents[0]->text);
}

static gboolean
has_message (const GPtrArray *diagnostics, const char *message)
{
  for (guint i = 0; i < diagnostics->len; i++)
    if (g_str_equal (((const OgdenDiagnostic *) diagnostics->pdata[i])->message, message))
      return TRUE;
  return FALSE;
}

static void
add_note (OgdenTransfer *transfer, const OgdenDiagnostic *note)
{
  g_ptr_array_add (transfer->notes, g_strjoin (" ", note->message, note->advice, NULL));
}

/* Another program's file is translated. One with errors stays as it is, and the editor shows them in their places. */
static void
translate (OgdenTransfer *transfer, const OgdenFileFormat *format)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenDocument) document = ogden_read_any ("", transfer->text, format->name, budget, &transfer->error);

  transfer->foreign = TRUE;
  if (document == NULL)
    g_clear_pointer (&transfer->text, g_free);
  if (document == NULL || document->translation == NULL)
    return;
  g_free (transfer->text);
  transfer->text = g_strdup (document->translation->text);
  for (guint i = 0; i < document->diagnostics->len && transfer->notes->len < MAX_NOTES; i++)
    {
      const OgdenDiagnostic *note = document->diagnostics->pdata[i];

      if (!has_message (document->translation->diagnostics, note->message))
        add_note (transfer, note);
    }
}

static void
read_document (OgdenTransfer *transfer, GBytes *bytes)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  const OgdenFileFormat *format;

  transfer->text = ogden_decode_text (bytes, notes, &transfer->error);
  for (guint i = 0; i < notes->len; i++)
    add_note (transfer, notes->pdata[i]);
  /* What the user typed and saved comes back as it was typed. */
  format = transfer->text != NULL && !has_extension (transfer->path, "ogden")
               ? ogden_file_format_detect (transfer->text)
               : NULL;
  if (format != NULL)
    translate (transfer, format);
}

static void
read_file (gpointer data)
{
  OgdenTransfer *transfer = data;
  g_autoptr (GBytes) bytes = ogden_load_file (transfer->path, &transfer->error);
  gboolean figure;

  transfer->missing = !g_file_test (transfer->path, G_FILE_TEST_EXISTS);
  if (bytes == NULL)
    return;
  figure = begins_with (bytes, "<svg ") && begins_with (bytes, "http://www.w3.org/2000/svg");
  transfer->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  /* Saving under such a name converts the text, which must not happen to the original. */
  transfer->foreign = figure || find_writer (transfer->path) != NULL;
  if (figure)
    read_figure (transfer, bytes);
  else
    read_document (transfer, bytes);
}

static GBytes *
encode (OgdenTransfer *transfer, OgdenWriteFunc write)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenDocument) document = NULL;

  if (write == NULL)
    return g_bytes_new (transfer->text, strlen (transfer->text));
  document = ogden_read_any ("", transfer->text, NULL, budget, &transfer->error);
  if (document != NULL && ogden_document_is_broken (document))
    g_set_error_literal (&transfer->error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                         _ ("A text with errors cannot be saved for another program."));
  return transfer->error == NULL ? write (document, transfer->notes, budget, &transfer->error) : NULL;
}

static void
write_file (gpointer data)
{
  OgdenTransfer *transfer = data;
  OgdenWriteFunc write = find_writer (transfer->path);
  g_autoptr (GBytes) old = transfer->checksum != NULL ? ogden_load_file (transfer->path, NULL) : NULL;
  g_autofree char *checksum = old != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, old) : NULL;
  g_autoptr (GBytes) bytes = NULL;

  transfer->conflict = checksum != NULL && !g_str_equal (checksum, transfer->checksum);
  transfer->foreign = write != NULL;
  bytes = transfer->conflict ? NULL : encode (transfer, write);
  if (bytes == NULL || !ogden_store_file (transfer->path, bytes, &transfer->error))
    return;
  g_free (transfer->checksum);
  transfer->checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
}

void
ogden_disk_read (const char *path, GCancellable *cancellable, OgdenTransferFunc done, gpointer target)
{
  ogden_worker_run (cancellable, read_file, (OgdenReceiveFunc) done, target, transfer_new (path), transfer_free);
}

void
ogden_disk_write (const char *path, const char *text, const char *checksum, GCancellable *cancellable,
                  OgdenTransferFunc done, gpointer target)
{
  OgdenTransfer *transfer = transfer_new (path);

  transfer->text = g_strdup (text);
  transfer->checksum = g_strdup (checksum);
  ogden_worker_run (cancellable, write_file, (OgdenReceiveFunc) done, target, transfer, transfer_free);
}
