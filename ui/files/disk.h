/* Reading and writing documents, off the main thread. */
#pragma once

#include "request/operation.h"
#include "services/worker.h"

/* What is known of a file after it was read or written. The receiver may steal from it. */
typedef struct
{
  char *path;
  char *text;
  char *checksum;        /* of its bytes */
  gboolean foreign;      /* another program's file or a figure, which saving would not give back as it is */
  OgdenRequest *request; /* what an exported figure shows */
  guint step;
  GPtrArray *notes; /* strings that the user should see */
  gboolean missing;
  gboolean conflict; /* it was not written, since it is no longer what it was */
  GError *error;
} OgdenTransfer;

typedef void (*OgdenTransferFunc) (gpointer target, OgdenTransfer *transfer);

void ogden_disk_read (const char *path, GCancellable *cancellable, OgdenTransferFunc done, gpointer target);
/* A file that is there must have @checksum, unless that is NULL. A name that ends in .jff gives a JFLAP file. */
void ogden_disk_write (const char *path, const char *text, const char *checksum, GCancellable *cancellable,
                       OgdenTransferFunc done, gpointer target);
