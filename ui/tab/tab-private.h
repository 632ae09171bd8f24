/* The parts of a tab, for its actions. */
#pragma once

#include "board/board.h"
#include "tab/entry-bar.h"
#include "tab/step-bar.h"
#include "tab/tab.h"
#include "tab/toolbar.h"
#include <adwaita.h>

typedef struct _OgdenSolving OgdenSolving;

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
  AdwBin *entry_holder; /* its child is made when it is first needed */
  AdwBin *exercises;
  OgdenSolving *solving; /* NULL unless an exercise is being solved */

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

/* tab-exercise.c */

void ogden_solving_free (OgdenSolving *solving);
void ogden_tab_write_exercise (OgdenTab *self, JsonObject *draft);
void ogden_tab_read_exercise (OgdenTab *self, JsonObject *draft);
/* Shows the list of exercises in place of the figure where the view has none to show. */
void ogden_tab_arrange_exercises (OgdenTab *self);
void ogden_tab_choose_answers (OgdenTab *self);
void ogden_tab_save_answer (OgdenTab *self);
