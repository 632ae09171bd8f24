/* An exercise as its document states it, and what is shown of one and of a marked answer. */
#pragma once

#include "topics/practice/marking.h"

#define OGDEN_NEEDS_EXERCISE N_ ("This needs an exercise: a document with a line that starts with %task.")

gboolean ogden_document_is_exercise (const OgdenDocument *document);
/* Fails if a setting of @exercise is not valid. @request gives the budget. */
gboolean ogden_model_answer_init (OgdenModelAnswer *model, const OgdenDocument *exercise, const OgdenRequest *request,
                                  GError **error);
void ogden_model_answer_clear (OgdenModelAnswer *model);

/* A document that is graded as correct. */
char *ogden_write_solution (const OgdenModelAnswer *model, const OgdenRequest *request, GError **error);

/* A task as prose, with what stands between two $ set as a formula. */
OgdenText *ogden_text_task (const char *task);
/* The document as one panel, which is not linked to an editor. */
OgdenBlock *ogden_view_document (const OgdenDocument *document, const char *panel);
/* Adds the answer and, for an extra word, its tree with the rules that it uses highlighted; or the rules that break the
 * form. @owner is that of the answer. */
void ogden_view_marking (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model,
                         const OgdenMarking *marking, guint owner, OgdenBlock *row);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenModelAnswer, ogden_model_answer_clear)
