/* The result of an operation: its verdict, the panels that show it, the steps that lead to it, and its JSON. */
#pragma once

#include <json-glib/json-glib.h>

#include "base/budget.h"
#include "model/document.h"
#include "report/panel.h"
#include "report/style.h"

/* The values are the command's exit status. */
typedef enum
{
  OGDEN_ANSWER_YES = 0,
  OGDEN_ANSWER_NO = 1,
  OGDEN_ANSWER_UNKNOWN = 3,
} OgdenAnswer;

typedef enum
{
  OGDEN_STEP_SLIDE,  /* seen alone: the whole figure, with what comes later hidden, so that nothing jumps */
  OGDEN_STEP_WORKED, /* one of a list in a worked example: only what changed */
} OgdenStepStyle;

typedef struct
{
  OgdenText *sentence; /* what happened, and why */
  OgdenBlock *block;   /* may be NULL in a worked example */
  OgdenText *question; /* what a worksheet asks in place of the sentence; NULL for the sentence with gaps */
} OgdenStep;

/* Steps are made when they are asked for, on any thread and in any order, from data that never changes. */
typedef OgdenStep (*OgdenStepFunc) (gconstpointer data, guint index, OgdenStepStyle style);

typedef struct
{
  OgdenStepFunc func;
  gpointer data;
  GDestroyNotify destroy;
} OgdenStepSource;

typedef struct
{
  char *title;
  guint first_step;
  gboolean is_task; /* it only shows what the construction starts from */
} OgdenStage;

/* Lets the window go through the values 1, 2, … of an option. */
typedef struct
{
  const char *option; /* NULL if there is no such option */
  char *current;
  char *total; /* decimal, or NULL for infinitely many */
} OgdenPager;

/* Where to look, which rule applies, and the answer. */
#define OGDEN_N_HINTS 3

/* Where a student stands in a construction. What there is none of is NULL. */
typedef struct
{
  guint number; /* of the question at hand, from 1; 0 when all are answered */
  OgdenText *prompt;
  char *text;             /* that its entry starts as */
  gboolean several_lines; /* it is a whole document */
  OgdenText *feedback;    /* on its entry if that is @wrong, and else on the latest one */
  gboolean wrong;
  OgdenText *hint;
  char *entries;
  guint n_right;
  gboolean unproved; /* some entry passed with no proof */
} OgdenProgress;

typedef struct
{
  OgdenAnswer answer;
  char *title;           /* names the figure */
  OgdenText *summary;    /* a sentence or two on the whole: the figure's description, and the step bar's at rest */
  OgdenText *task;       /* the question that it answers, as a worksheet asks it */
  OgdenWord *word;       /* the word that it is about, as it was cut; or NULL */
  OgdenText *membership; /* whether that word is in the language, in a few words; NULL if it was not decided */
  gboolean accepted;
  OgdenBlock *given; /* what a worksheet starts from, which files show before the steps and the body; or NULL */
  OgdenBlock *body;  /* a column of panels and of the lines of the caption */
  gboolean rejected; /* the word is not in the language, so there is only the reason to show */
  OgdenPager pager;
  OgdenProgress *progress; /* or NULL */
  GPtrArray *sheets;       /* NULL, or the panels that PDF and LaTeX give a page of paper each */
  OgdenBlock *records;     /* NULL, or the table that CSV has. HTML then has the tables as text */

  const OgdenStyle *style;
  char **shown;  /* the names of the panels to write; NULL for all */
  gboolean bare; /* write the panels without the caption, unless there is nothing else */

  guint n_steps;
  GArray *stages; /* OgdenStage, perhaps none */

  char *listing;         /* if set, plain text is just this: what a script or another command reads */
  OgdenDocument *result; /* the document that it made, or NULL. Plain text is then that document */
  GPtrArray *marks[2];   /* more diagnostics for each input document */
  GPtrArray *notices;    /* strings: what the user should know besides, for standard error */

  JsonObject *json;
  char *table_json; /* NULL, or the key "table" already written out, since json-glib is too slow for a million cells */
  OgdenTree *tree;  /* the tree that it shows, or NULL. It is the key "tree", kept apart since json-glib recurses */

  /*< private >*/
  OgdenStepSource steps;
} OgdenReport;

OgdenReport *ogden_report_new (const char *title);
void ogden_report_unref (OgdenReport *report);

/* These add to the body, and return what they added: a row or an aid for the screen, a panel, a line of the caption. */
OgdenBlock *ogden_report_add (OgdenReport *report, OgdenBlock *block);
OgdenBlock *ogden_report_add_panel (OgdenReport *report, const char *name, OgdenBlock *block);
OgdenBlock *ogden_report_add_question (OgdenReport *report, const char *name, OgdenBlock *block);
OgdenBlock *ogden_report_add_caption (OgdenReport *report, OgdenText *text);
void ogden_report_add_notice (OgdenReport *report, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Makes the summary a line of the caption, unless one says as much. */
void ogden_report_add_verdict (OgdenReport *report);
/* Records whether the word is in the language, also as the key "accepted". */
void ogden_report_set_accepted (OgdenReport *report, gboolean accepted);
OgdenText *ogden_text_membership (gboolean accepted);
void ogden_report_set_summary (OgdenReport *report, OgdenText *summary);
void ogden_report_set_task (OgdenReport *report, OgdenText *task);

void ogden_report_set_steps (OgdenReport *report, guint n_steps, OgdenStepFunc func, gpointer data,
                             GDestroyNotify destroy);
void ogden_report_add_stage (OgdenReport *report, const char *title, guint first_step);
/* The caller clears the step. */
OgdenStep ogden_report_get_step (const OgdenReport *report, guint index, OgdenStepStyle style);
void ogden_step_clear (OgdenStep *step);
/* Of @body, the panels that are to be shown and the caption. */
OgdenBlock *ogden_report_choose_panels (const OgdenReport *report, const OgdenBlock *body);
/* What a file shows, as one block. With @step from 1: that slide, with its sentence below. Else with @all_steps: the
 * worked example, which ends with the body. Else the body. It heeds @shown and @bare, and fails if no panel is left. */
OgdenBlock *ogden_report_compose (const OgdenReport *report, guint step, gboolean all_steps, OgdenBudget *budget,
                                  GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenReport, ogden_report_unref)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenStep, ogden_step_clear)
