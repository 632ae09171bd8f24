/* The command on the fence of a block, sorted into the options of notes and the arguments of the operation. */
#pragma once

#include "request/operation.h"

typedef struct
{
  const OgdenOperation *operation;
  GStrv typed;
  GPtrArray *arguments; /* this and the strings below point into @typed */
  const char *caption;
  const char *alt;
  const char *file;
  gboolean rejected;
} OgdenFenceCommand;

/* @command starts as zeros, and is cleared by the caller even if this fails. */
gboolean ogden_fence_command_read (OgdenFenceCommand *command, const char *text, GError **error);
void ogden_fence_command_clear (OgdenFenceCommand *command);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenFenceCommand, ogden_fence_command_clear)
