/* The parts of the window, for the files that it is split into. */
#pragma once

#include "files/drafts.h"
#include "widgets/switcher.h"
#include "window/window.h"

struct _OgdenWindow
{
  AdwApplicationWindow parent_instance;
  GtkWidget *header;
  GtkLabel *name;
  GtkWidget *present;
  OgdenSwitcher *groups;

  AdwTabView *tabs;
  GtkRevealer *toast;
  GMenu *recent;
  GtkMenuButton *export_button;

  OgdenTab *front;
  guint toast_timer;
  GCancellable *cancellable;
  GQueue openings; /* files open one after the other, so that their tabs keep their order */
  gboolean presenting;

  OgdenDrafts *drafts;
  guint draft_timer;
  guint64 draft_serial;
  gboolean drafts_fail;
};

void ogden_window_add_actions (OgdenWindow *self);
/* Takes the keys of a presentation. */
void ogden_window_listen_to_remote (OgdenWindow *self);
void ogden_window_set_presenting (OgdenWindow *self, gboolean presenting);
OgdenTab *ogden_window_get_nth_tab (OgdenWindow *self, int n);

/* The tab of an exercise, which is added if there is none. */
OgdenTab *ogden_window_find_exercise (OgdenWindow *self, const char *key, const char *path, const char *text);
/* Opens an exercise as its text. */
void ogden_window_open_to_edit (OgdenWindow *self, const char *path);

void ogden_window_restore_drafts (OgdenWindow *self);
/* Writes them within a moment. */
void ogden_window_touch_drafts (OgdenWindow *self);
/* The handlers of the window's "close-request" and of the tabs' "close-page". */
gboolean ogden_window_confirm_close (OgdenWindow *self);
gboolean ogden_window_confirm_close_tab (OgdenWindow *self, AdwTabPage *page);
