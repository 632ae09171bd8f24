/* All that a tab shows, with no widget in it: the inputs, and what has been worked out from them so far.
 *
 * Signals: "edited" when an input changes; "read" and "described", with the slot, for a new document and new facts;
 * "advanced" now and then in long work; "answered" for a new outcome; "drawn" when the work is over, with a new page
 * or without. */
#pragma once

#include "session/job.h"

#define OGDEN_TYPE_SESSION (ogden_session_get_type ())
G_DECLARE_FINAL_TYPE (OgdenSession, ogden_session, OGDEN, SESSION, GObject)

/* Others only read it. */
struct _OgdenSession
{
  GObject parent_instance;

  char *texts[2]; /* GRefStrings */
  char *exercise; /* the text of the one that the first text is an answer to, or NULL */
  char *word;
  char *list; /* words, one on each line */
  const OgdenOperation *wish;
  GHashTable *entries_of_texts;
  GHashTable *options;
  guint step;
  const OgdenOperation *result_of; /* the view whose result the second text follows, or NULL */
  gboolean second_shown;
  gboolean presenting;

  OgdenDocument *documents[2]; /* NULL for a blank text */
  gboolean unread[2];          /* the document is of an earlier text */
  OgdenReport *facts[2];
  OgdenOutcome *outcome;
  OgdenPage *page;
  gboolean outdated; /* the outcome is of earlier inputs */
  gboolean busy;
  gint64 started;
  double fraction; /* of long work; negative where that is not known */

  /*< private >*/
  gboolean active;
  guint n_holds;
  const OgdenOperation *last_views[OGDEN_N_TOPICS];
  GCancellable *work;
  GCancellable *searches[2];
};

OgdenSession *ogden_session_new (void);
/* Only the session in front works. */
void ogden_session_set_active (OgdenSession *self, gboolean active);
void ogden_session_stop (OgdenSession *self);

void ogden_session_set_text (OgdenSession *self, guint slot, const char *text);
void ogden_session_set_exercise (OgdenSession *self, const char *text);
void ogden_session_set_word (OgdenSession *self, const char *word);
void ogden_session_set_list (OgdenSession *self, const char *list);
void ogden_session_set_view (OgdenSession *self, const OgdenOperation *view);
/* The view of the group that was last used. If the present view is in the group, the next one. */
void ogden_session_set_group (OgdenSession *self, OgdenTopic group);
/* An option of the present view. NULL or "" unsets it. */
void ogden_session_set_option (OgdenSession *self, const char *name, const char *value);
/* Unsets all options of the present view. */
void ogden_session_reset_options (OgdenSession *self);
/* From 1, or 0 for the result. */
void ogden_session_set_step (OgdenSession *self, guint step);
/* The settings of a link. */
void ogden_session_apply (OgdenSession *self, const char *const *settings);
/* A second text that is not shown takes no part. */
void ogden_session_show_second (OgdenSession *self, gboolean shown);
void ogden_session_set_presenting (OgdenSession *self, gboolean presenting);
/* Makes the second text the result of the present view, now and after each change, until it is edited. */
void ogden_session_follow_result (OgdenSession *self);

/* The first document as it last was when it had no errors, or NULL. */
const OgdenDocument *ogden_session_get_document (OgdenSession *self);
const OgdenOperation *ogden_session_get_view (OgdenSession *self);
const char *ogden_session_get_option (OgdenSession *self, const char *name);
/* The report, unless there is none or it only tells of an error. */
const OgdenReport *ogden_session_get_report (OgdenSession *self);
/* All that the panels on screen show, as one block, with the links between them. NULL before the first. */
const OgdenBlock *ogden_session_get_figure (OgdenSession *self);
/* Settings that bring back the word, the view, its options and the step. */
char **ogden_session_dup_settings (OgdenSession *self);
/* The diagnostics that the present view adds to the text in @slot, or NULL. */
GPtrArray *ogden_session_get_marks (OgdenSession *self, guint slot);
