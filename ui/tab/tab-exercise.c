/* A tab in which an exercise is being solved: its task above the editor, and the record of the student's progress. The
 * editor has the answer or, for a construction, the document to do it on. */
#include "files/chooser.h"
#include "files/drafts.h"
#include "files/progress.h"
#include "files/shipped.h"
#include "notation/edit.h"
#include "notation/exercise.h"
#include "services/services.h"
#include "tab/exercise-list.h"
#include "tab/tab-private.h"
#include "topics/practice/exercise.h"
#include "topics/practice/practice.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

struct _OgdenSolving
{
  char *key;
  char *path; /* or NULL */
  char *next; /* the key of the one after it, or NULL */
  OgdenExercise settings;
  char *start; /* the text that the editor starts with */
  gboolean solved;
  gboolean begun;
  GtkWidget *solved_mark;
  GtkWidget *back;
  GtkWidget *go_on;
};

void
ogden_solving_free (OgdenSolving *solving)
{
  g_free (solving->key);
  g_free (solving->path);
  g_free (solving->next);
  ogden_exercise_clear (&solving->settings);
  g_free (solving->start);
  g_free (solving);
}

static const OgdenOperation *
get_own_view (const OgdenSolving *solving)
{
  return ogden_operation_find (solving->settings.practice != NULL ? "practice" : "solve");
}

/* The student may have gone on to another word, document or construction. */
static gboolean
shows_the_exercise (OgdenTab *self)
{
  const OgdenSolving *solving = self->solving;
  const OgdenRequest *request = self->session->outcome->request;
  g_autofree char *construction = NULL;

  if (self->session->outdated || request->operation != get_own_view (solving) || self->session->outcome->failed)
    return FALSE;
  if (solving->settings.practice == NULL)
    return TRUE;
  construction =
      g_strjoin (" ", ogden_request_get (request, "construction"), ogden_request_get (request, "method"), NULL);
  return g_str_has_prefix (construction, solving->settings.practice) && *self->session->word == '\0' &&
         g_str_equal (self->session->texts[0], solving->start);
}

static void
follow_progress (OgdenTab *self)
{
  OgdenSolving *solving = self->solving;
  const OgdenReport *report =
      self->session->outcome != NULL && shows_the_exercise (self) ? self->session->outcome->report : NULL;
  const char *answer = solving->settings.practice == NULL ? self->session->texts[0]
                       : report != NULL                   ? report->progress->entries
                                                          : NULL;

  solving->solved |= report != NULL && report->answer == OGDEN_ANSWER_YES;
  solving->begun |= answer != NULL && *answer != '\0' && !g_str_equal (answer, solving->start);
  if (answer != NULL && solving->begun)
    ogden_progress_note (solving->key, answer, solving->solved);
  gtk_widget_set_visible (solving->solved_mark, solving->solved);
  gtk_widget_set_visible (solving->go_on, solving->solved && solving->next != NULL);
  gtk_widget_set_visible (solving->back, ogden_session_get_view (self->session) != get_own_view (solving));
}

static void
go_back (OgdenTab *self)
{
  const OgdenSolving *solving = self->solving;
  g_auto (GStrv) words = g_strsplit (solving->settings.practice != NULL ? solving->settings.practice : "", " ", 2);

  ogden_session_set_view (self->session, get_own_view (solving));
  if (words[0] != NULL)
    ogden_session_apply (self->session, (const char *[]){ "construction", words[0], words[1] != NULL ? "method" : NULL,
                                                          words[1], NULL });
}

static void
go_on (OgdenTab *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.exercise", "s", self->solving->next);
}

static char *
make_start (const OgdenExercise *settings, const char *text)
{
  const char *form = settings->require != NULL ? settings->require : "";
  g_autofree char *rest = ogden_remove_exercise_lines (text);
  const char *body = rest;

  while (g_str_has_prefix (body, "//") && strchr (body, '\n') != NULL)
    body = strchr (body, '\n') + 1;
  return g_strdup (settings->practice != NULL      ? body
                   : g_str_equal (form, "pda")     ? OGDEN_BLANK_AUTOMATON "%stack Z\n%accept final-state\n"
                   : g_str_has_suffix (form, "fa") ? OGDEN_BLANK_AUTOMATON
                                                   : "");
}

/* Shows the task, and leaves the editor and the view as they are. */
static void
begin (OgdenTab *self, const char *key, const char *path, const char *text)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (OGDEN_RESOURCE ("task.ui"));
  g_autoptr (JsonObject) progress = ogden_progress_read ();
  OgdenSolving *solving = self->solving = g_new (OgdenSolving, 1);
  g_autoptr (OgdenText) task = NULL;

  *solving = (OgdenSolving){ g_strdup (key),
                             g_strdup (path),
                             ogden_exercise_dup_next (key),
                             ogden_read_exercise (text),
                             .solved = ogden_json_get_flag (ogden_json_get_object (progress, key), "solved"),
                             .solved_mark = GTK_WIDGET (gtk_builder_get_object (builder, "solved")),
                             GTK_WIDGET (gtk_builder_get_object (builder, "back")),
                             GTK_WIDGET (gtk_builder_get_object (builder, "next")) };
  solving->start = make_start (&solving->settings, text);
  task = ogden_text_task (solving->settings.task != NULL ? solving->settings.task : "");
  ogden_label_show_text (GTK_LABEL (gtk_builder_get_object (builder, "task")), task);
  gtk_box_prepend (GTK_BOX (self->first), GTK_WIDGET (gtk_builder_get_object (builder, "card")));
  ogden_connect (solving->back, "clicked", go_back, self);
  ogden_connect (solving->go_on, "clicked", go_on, self);
  ogden_session_set_exercise (self->session, text);
  ogden_connect (self->session, "edited", follow_progress, self);
  ogden_connect (self->session, "answered", follow_progress, self);
}

void
ogden_tab_show_exercise (OgdenTab *self, const char *key, const char *path, const char *text)
{
  g_autoptr (JsonObject) progress = ogden_progress_read ();
  JsonObject *record = ogden_json_get_object (progress, key);
  const char *answer = ogden_json_get_string (record, "answer");
  g_autofree char *title = path != NULL ? g_filename_display_basename (path) : ogden_dup_comment (text, 0);
  gboolean by_steps;

  begin (self, key, path, text);
  by_steps = self->solving->settings.practice != NULL;
  ogden_editor_pane_show_text (self->first, title, record != NULL && !by_steps ? answer : self->solving->start);
  go_back (self);
  if (by_steps)
    ogden_session_set_option (self->session, "entries", answer);
}

const char *
ogden_tab_get_exercise (OgdenTab *self, const char **path)
{
  if (path != NULL)
    *path = self->solving != NULL ? self->solving->path : NULL;
  return self->solving != NULL ? self->solving->key : NULL;
}

void
ogden_tab_write_exercise (OgdenTab *self, JsonObject *draft)
{
  JsonObject *exercise = self->solving != NULL ? json_object_new () : NULL;
  g_autofree char *uri =
      exercise != NULL && self->solving->path != NULL ? g_filename_to_uri (self->solving->path, NULL, NULL) : NULL;

  if (exercise == NULL)
    return;
  json_object_set_string_member (exercise, "key", self->solving->key);
  json_object_set_string_member (exercise, "file", uri != NULL ? uri : "");
  json_object_set_string_member (exercise, "text", self->session->exercise);
  json_object_set_object_member (draft, "exercise", exercise);
}

void
ogden_tab_read_exercise (OgdenTab *self, JsonObject *draft)
{
  JsonObject *exercise = ogden_json_get_object (draft, "exercise");
  g_autofree char *path = g_filename_from_uri (ogden_json_get_string (exercise, "file"), NULL, NULL);

  if (exercise != NULL)
    begin (self, ogden_json_get_string (exercise, "key"), path, ogden_json_get_string (exercise, "text"));
}

/* It is made anew each time, so that it shows the progress as it is. */
void
ogden_tab_arrange_exercises (OgdenTab *self)
{
  gboolean listing = ogden_session_get_view (self->session) == ogden_operation_find ("solve") &&
                     !ogden_document_is_exercise (ogden_session_get_document (self->session)) &&
                     (self->solving == NULL || self->solving->settings.practice != NULL);

  if (listing != gtk_widget_get_visible (GTK_WIDGET (self->exercises)))
    adw_bin_set_child (self->exercises, listing ? GTK_WIDGET (ogden_exercise_list_new (GTK_WIDGET (self))) : NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->exercises), listing);
}

void
ogden_tab_grade (OgdenTab *self, const char *paths)
{
  if (paths != NULL)
    ogden_session_apply (self->session, (const char *[]){ "view", "grade", "answers", paths, NULL });
}

void
ogden_tab_choose_answers (OgdenTab *self)
{
  ogden_choose_folder (self, _ ("Choose a Folder of Answers"), (OgdenPathFunc) ogden_tab_grade);
}

static void
entries_saved (gpointer self, OgdenTransfer *file)
{
  if (file->error != NULL)
    ogden_alert (self, _ ("The Document Was Not Saved"), file->error->message);
  else
    ogden_toast (self, _ ("Your answer was saved."));
}

static void
save_entries (gpointer data, const char *path)
{
  OgdenTab *self = data;
  const OgdenReport *report = ogden_session_get_report (self->session);
  g_autofree char *text = report != NULL && report->progress != NULL
                              ? ogden_write_entries (self->session->texts[0], report->progress->entries)
                              : NULL;

  if (path != NULL && text != NULL)
    ogden_disk_write (path, text, NULL, self->cancellable, entries_saved, self);
}

void
ogden_tab_save_answer (OgdenTab *self)
{
  if (self->solving == NULL || self->solving->settings.practice == NULL)
    {
      ogden_editor_pane_save (self->first, TRUE, NULL, NULL);
      return;
    }
  go_back (self);
  ogden_choose_file (self, _ ("Save"), "answer.ogden", self->solving->path, save_entries);
}
