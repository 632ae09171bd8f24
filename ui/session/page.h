/* One step of a report, or its result, taken apart for the window: a scene for each panel, and the prose around them.
 * It is reference-counted, and never changes once it is made. */
#pragma once

#include "figure/layout/compose.h"
#include "request/operation.h"

#define OGDEN_MAX_PANELS 8

typedef struct
{
  const char *name; /* "" for a block that is no panel of the report */
  OgdenText *title;
  OgdenScene *scene;
} OgdenPagePanel;

typedef struct
{
  guint step;         /* from 1, or 0 for the result */
  guint stage;        /* the place of its stage in the report, or OGDEN_NONE */
  OgdenBlock *figure; /* all that it shows, with the links */
  OgdenPagePanel panels[OGDEN_MAX_PANELS];
  guint n_panels;
  gboolean starts_with_document; /* it was added for a presentation */
  OgdenText *sentence;           /* what the step does, or the summary of the result */
  OgdenText *commentary;         /* the prose between the panels, a line each */
  GPtrArray *offers;             /* OgdenText: lines of links that only the window has */
  guint first_neighbour;         /* the first of the steps around this one in its stage */
  GPtrArray *neighbours;         /* OgdenText: their sentences */
} OgdenPage;

typedef struct
{
  const OgdenRequest *request;
  const OgdenReport *report;
  char **shown;        /* the panels of the result that the user chose, or NULL */
  gboolean presenting; /* the document gets a panel, and what is only for editing is left out */
  OgdenSceneOptions options;
  OgdenLayouter *layouter;
} OgdenPageSource;

/* A panel that cannot be laid out gives a line of commentary that says why. */
OgdenPage *ogden_page_new (const OgdenPageSource *source, guint step, OgdenBudget *budget);
OgdenPage *ogden_page_ref (OgdenPage *page);
void ogden_page_unref (OgdenPage *page);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenPage, ogden_page_unref)
