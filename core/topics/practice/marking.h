/* Marks one answer against a model answer, and says what is wrong with it. */
#pragma once

#include "topics/proofs/proofs.h"

#define OGDEN_MAX_ANSWER_BYTES (1 << 20)

typedef enum
{
  OGDEN_GRADE_CORRECT,
  OGDEN_GRADE_PROBABLY_CORRECT,
  OGDEN_GRADE_WRONG,
  OGDEN_GRADE_WRONG_FORM,
  OGDEN_GRADE_UNREADABLE,
  OGDEN_GRADE_UNKNOWN,
  OGDEN_N_GRADES,
} OgdenGrade;

typedef struct
{
  const OgdenDocument *document;
  const char *form;        /* or NULL */
  OgdenDocument *solution; /* NULL, or the same language in that form, by one of Ogden's conversions */
} OgdenModelAnswer;

/* It is reference-counted, and never changes once it is made. */
typedef struct
{
  OgdenGrade grade;
  OgdenText *feedback;
  OgdenDocument *answer; /* NULL if it could not be read at all */
  OgdenWord *word;       /* on which it is wrong, or NULL */
  gboolean extra;        /* the answer has that word */
  char *mistake;         /* the same for answers that go wrong in the same way; or NULL */
} OgdenMarking;

/* marking.c */

/* These take their time from @budget, and never fail: past a limit the grade is unknown. */
OgdenMarking *ogden_mark_answer (const OgdenModelAnswer *model, const OgdenDocument *answer, OgdenBudget *budget);
OgdenMarking *ogden_mark_bytes (const OgdenModelAnswer *model, const char *name, GBytes *bytes, OgdenBudget *budget);
OgdenMarking *ogden_marking_for_error (const GError *error);
OgdenMarking *ogden_marking_ref (const OgdenMarking *marking);
void ogden_marking_unref (OgdenMarking *marking);
gboolean ogden_marking_passes (const OgdenMarking *marking);
/* "correct", "probably-correct" and so on. */
const char *ogden_grade_get_name (OgdenGrade grade);
OgdenText *ogden_text_grade (OgdenGrade grade);
/* With no text. */
OgdenDocument *ogden_document_for_grammar (const OgdenGrammar *grammar);

/* difference.c */

/* Gives a marking that has a word its feedback and its mistake. */
void ogden_describe_difference (const OgdenDocument *model, OgdenMarking *marking, OgdenBudget *budget);

/* repair.c */

/* Looks for one rule, transition or final state to change, after which no difference is found. Sets the hints on it:
 * where to look, what kind of change it is, and the change. FALSE if none was found. */
gboolean ogden_find_repair (const OgdenModelAnswer *model, const OgdenMarking *marking, guint owner,
                            OgdenText *hints[OGDEN_N_HINTS], OgdenBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenMarking, ogden_marking_unref)
