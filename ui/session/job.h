/* What follows from the inputs of a tab, worked out off the main thread and handed over piece by piece. */
#pragma once

#include "session/page.h"
#include "session/verdict.h"
#include "session/views.h"

/* A request, and what came of it. It is reference-counted, and never changes once it is handed over. */
typedef struct
{
  OgdenRequest *request;
  char *empty; /* the request points at these two */
  char *letters;
  OgdenReport *report; /* after an error it only says so */
  gboolean failed;
  char **shown; /* the panels of the result that the user chose, or NULL. The steps keep all of theirs */
  OgdenVerdict verdict;
} OgdenOutcome;

/* With the preferences filled in, and no documents. */
OgdenOutcome *ogden_outcome_new (const OgdenOperation *operation);
OgdenOutcome *ogden_outcome_ref (OgdenOutcome *outcome);
void ogden_outcome_unref (OgdenOutcome *outcome);

typedef enum
{
  OGDEN_NEWS_DOCUMENT, /* NULL for a text that is blank */
  OGDEN_NEWS_FACTS,
  OGDEN_NEWS_PROGRESS,
  OGDEN_NEWS_OUTCOME,
  OGDEN_NEWS_PAGE, /* NULL if a text is blank or broken */
} OgdenNewsKind;

/* The receiver swaps what it keeps for what it had, which is then freed off the main thread. */
typedef struct
{
  OgdenNewsKind kind;
  guint slot;
  OgdenDocument *document;
  OgdenReport *facts;
  OgdenOutcome *outcome;
  OgdenPage *page;
  double fraction;
} OgdenNews;

typedef void (*OgdenNewsFunc) (gpointer target, OgdenNews *news);

/* The step that a report opens on. */
#define OGDEN_OPENING_STEP G_MAXUINT

/* A job owns all that it points at but its target. */
typedef struct
{
  GCancellable *cancellable;
  OgdenNewsFunc tell;
  gpointer target;

  char *texts[2]; /* GRefStrings to read; where there is none, the document stands */
  OgdenDocument *documents[2];
  gboolean with_second; /* whether operations may take the second document */
  char *exercise;
  const OgdenOperation *view;
  char *word;
  char *list;
  GHashTable *options;   /* "VIEW OPTION" to its value */
  OgdenOutcome *outcome; /* a new one to fill in, or a finished one of which only another step is wanted */
  guint step;
  gboolean presenting;
  char *font;
  OgdenLayouter *layouter;
  gint64 next_progress;
} OgdenJob;

/* These take the job over. */
void ogden_job_start (OgdenJob *job);
/* The facts of its one document: first what is found at once, then what a longer search finds. */
void ogden_job_start_facts (OgdenJob *job);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenOutcome, ogden_outcome_unref)
