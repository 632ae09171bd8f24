/* The parts of a tab, for its actions. */
#pragma once

#include "canvas/explorer.h"
#include "tab/step-bar.h"
#include "tab/tab.h"
#include "tab/view-bar.h"
#include "tab/word-bar.h"

struct _OgdenTab
{
  GtkBox parent_instance;
  OgdenEditorPane *first;
  OgdenEditorPane *second;
  GtkWidget *tools;
  OgdenWordBar *word_bar;
  OgdenViewBar *view_bar;
  GtkWidget *list_holder;
  GtkTextView *list;
  OgdenCanvas *canvas;
  GtkWidget *working;
  GtkLabel *progress;
  GtkWidget *blank;
  OgdenStepBar *step_bar;

  OgdenSession *session;
  OgdenDiagram *diagram;
  OgdenExplorer *explorer;
  GSimpleActionGroup *actions;
  GCancellable *cancellable;
  OgdenOutcome *drawn; /* what the canvas shows a step of */
  guint drawn_stage;
  guint progress_timer;
  guint tick;
  gboolean presenting;
};

void ogden_tab_add_actions (OgdenTab *self);
