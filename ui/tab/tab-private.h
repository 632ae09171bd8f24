/* The parts of a tab, for its actions. */
#pragma once

#include "board/board.h"
#include "tab/step-bar.h"
#include "tab/tab.h"
#include "tab/toolbar.h"

struct _OgdenTab
{
  GtkBox parent_instance;
  OgdenEditorPane *first;
  OgdenEditorPane *second;
  GtkPaned *outer;
  GtkPaned *inner;
  OgdenToolbar *toolbar;
  GtkWidget *list_holder;
  GtkTextView *list;
  OgdenBoard *board;
  GtkWidget *working;
  GtkLabel *progress;
  GtkWidget *blank;
  OgdenStepBar *step_bar;

  OgdenSession *session;

  GSimpleActionGroup *actions;
  GCancellable *cancellable;

  guint progress_timer;
  guint tick;
  guint turning;
  gboolean tall;
  gboolean narrow; /* the panes stand above and below the figure */
};

void ogden_tab_add_actions (OgdenTab *self);
