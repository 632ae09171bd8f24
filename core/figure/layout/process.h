/* One run of ogden-layout, the program in which Graphviz works. Its protocol is described in layout-program.c. */
#pragma once

#include "base/budget.h"

typedef struct _OgdenLayoutProcess OgdenLayoutProcess;

OgdenLayoutProcess *ogden_layout_process_new (GError **error);
/* Kills it, whatever it is doing, and waits until it is gone. */
void ogden_layout_process_free (OgdenLayoutProcess *process);
/* 0 once it has ended. */
GPid ogden_layout_process_get_id (OgdenLayoutProcess *process);
/* Whether it ended while it was waiting for a question. */
gboolean ogden_layout_process_has_ended (const OgdenLayoutProcess *process);
/* Fails if the process or @budget ends first. The process cannot be asked again after that. */
GBytes *ogden_layout_process_ask (OgdenLayoutProcess *process, const GString *question, OgdenBudget *budget,
                                  GError **error);
/* Sets the error for an answer that is missing or incomplete, and is FALSE. */
gboolean ogden_fail_to_lay_out (GError **error);
