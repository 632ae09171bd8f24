/* Each change of an input cancels the work on the last one, and starts again. */
#include "session/session.h"

#include <string.h>

#include "services/services.h"
#include "services/worker.h"
#include "topics/practice/exercise.h"

#define SWAP(a, b)                                                                                                     \
  G_STMT_START                                                                                                         \
  {                                                                                                                    \
    gpointer swapped = (a);                                                                                            \
    (a) = (b);                                                                                                         \
    (b) = swapped;                                                                                                     \
  }                                                                                                                    \
  G_STMT_END

G_DEFINE_FINAL_TYPE (OgdenSession, ogden_session, G_TYPE_OBJECT)

static void receive (gpointer target, OgdenNews *news);

static OgdenJob *
job_new (OgdenSession *self, GCancellable **cancellable)
{
  OgdenJob *job = g_new0 (OgdenJob, 1);

  ogden_cancel (cancellable);
  *cancellable = g_cancellable_new ();
  job->cancellable = g_object_ref (*cancellable);
  job->tell = receive;
  job->target = self;
  return job;
}

static GHashTable *
options_new (GHashTable *from)
{
  GHashTable *options = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  GHashTableIter each;
  gpointer key, value;

  if (from != NULL)
    for (g_hash_table_iter_init (&each, from); g_hash_table_iter_next (&each, &key, &value);)
      g_hash_table_insert (options, g_strdup (key), g_strdup (value));
  return options;
}

static void
start (OgdenSession *self)
{
  OgdenJob *job = job_new (self, &self->work);

  for (guint i = 0; i < 2; i++)
    if (self->unread[i])
      job->texts[i] = g_ref_string_acquire (self->texts[i]);
    else if (self->documents[i] != NULL)
      job->documents[i] = ogden_document_ref (self->documents[i]);
  job->view = self->wish;
  job->with_second = self->second_shown && self->result_of != ogden_session_get_view (self);
  job->exercise = g_strdup (self->exercise);
  job->word = g_strdup (self->word);
  job->list = g_strdup (self->list);
  job->options = options_new (self->options);
  job->outcome = self->outdated ? ogden_outcome_new (NULL) : ogden_outcome_ref (self->outcome);
  job->step = self->step;
  job->presenting = self->presenting;
  job->font = g_settings_get_string (ogden_get_settings (), "font");
  job->layouter = ogden_get_layouter ();
  self->busy = TRUE;
  self->started = g_get_monotonic_time ();
  ogden_job_start (job);
}

static void
changed (OgdenSession *self, gboolean outdates)
{
  self->outdated |= outdates;
  if (self->n_holds > 0)
    return;
  if (self->active)
    start (self);
  g_signal_emit_by_name (self, "edited");
}

static void
store_text (OgdenSession *self, guint slot, const char *text)
{
  g_ref_string_release (self->texts[slot]);
  self->texts[slot] = g_ref_string_new (text);
  self->unread[slot] = TRUE;
}

static void
receive_document (OgdenSession *self, OgdenNews *news)
{
  guint slot = news->slot;

  SWAP (self->documents[slot], news->document);
  self->unread[slot] = FALSE;
  ogden_cancel (&self->searches[slot]);
  if (self->documents[slot] != NULL && !ogden_document_is_broken (self->documents[slot]))
    {
      OgdenJob *job = job_new (self, &self->searches[slot]);

      job->documents[slot] = ogden_document_ref (self->documents[slot]);
      ogden_job_start_facts (job);
    }
  g_signal_emit_by_name (self, "read", slot);
}

/* The result comes as a document already, so nothing has to be worked out again. */
static void
take_result (OgdenSession *self)
{
  const OgdenReport *report = ogden_session_get_report (self);
  OgdenNews news = { .slot = 1 };

  if (report == NULL || report->result == NULL || self->result_of != self->outcome->request->operation)
    return;
  store_text (self, 1, report->result->text);
  g_signal_emit_by_name (self, "edited");
  news.document = ogden_document_ref (report->result);
  receive_document (self, &news);
  g_clear_pointer (&news.document, ogden_document_unref);
}

static void
receive (gpointer target, OgdenNews *news)
{
  OgdenSession *self = target;

  switch (news->kind)
    {
    case OGDEN_NEWS_DOCUMENT:
      receive_document (self, news);
      break;
    case OGDEN_NEWS_FACTS:
      SWAP (self->facts[news->slot], news->facts);
      g_signal_emit_by_name (self, "described", news->slot);
      break;
    case OGDEN_NEWS_PROGRESS:
      self->fraction = news->fraction;
      g_signal_emit_by_name (self, "advanced");
      break;
    case OGDEN_NEWS_OUTCOME:
      SWAP (self->outcome, news->outcome);
      self->outdated = FALSE;
      take_result (self);
      g_signal_emit_by_name (self, "answered");
      break;
    case OGDEN_NEWS_PAGE:
      if (news->page != NULL)
        {
          SWAP (self->page, news->page);
          self->step = self->page->step;
        }
      self->busy = FALSE;
      g_signal_emit_by_name (self, "drawn");
      break;
    }
}

static void
preference_changed (OgdenSession *self, const char *key)
{
  if (g_strv_contains ((const char *const[]){ "empty", "letters", "textbook", "font", NULL }, key))
    changed (self, TRUE);
}

static void
ogden_session_finalize (GObject *object)
{
  OgdenSession *self = OGDEN_SESSION (object);

  ogden_cancel (&self->work);
  for (guint i = 0; i < 2; i++)
    {
      ogden_cancel (&self->searches[i]);
      g_ref_string_release (self->texts[i]);
      g_clear_pointer (&self->documents[i], ogden_document_unref);
      g_clear_pointer (&self->facts[i], ogden_report_unref);
    }
  g_free (self->exercise);
  g_free (self->word);
  g_free (self->list);
  g_hash_table_unref (self->options);
  g_hash_table_unref (self->entries_of_texts);
  g_clear_pointer (&self->outcome, ogden_outcome_unref);
  g_clear_pointer (&self->page, ogden_page_unref);
  G_OBJECT_CLASS (ogden_session_parent_class)->finalize (object);
}

static void
ogden_session_class_init (OgdenSessionClass *class)
{
  static const char *const signals[] = { "read", "described", "edited", "advanced", "answered", "drawn" };

  G_OBJECT_CLASS (class)->finalize = ogden_session_finalize;
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_new (signals[i], OGDEN_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, i < 2,
                  G_TYPE_UINT);
}

static void
ogden_session_init (OgdenSession *self)
{
  self->texts[0] = g_ref_string_new ("");
  self->texts[1] = g_ref_string_new ("");
  self->word = g_strdup ("");
  self->list = g_strdup ("");
  self->entries_of_texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  self->options = options_new (NULL);
  self->step = OGDEN_OPENING_STEP;
  self->outdated = TRUE;
  g_signal_connect_object (ogden_get_settings (), "changed", G_CALLBACK (preference_changed), self, G_CONNECT_SWAPPED);
}

OgdenSession *
ogden_session_new (void)
{
  return g_object_new (OGDEN_TYPE_SESSION, NULL);
}

void
ogden_session_set_active (OgdenSession *self, gboolean active)
{
  if (self->active == active)
    return;
  self->active = active;
  if (active)
    changed (self, FALSE);
  else
    ogden_session_stop (self);
}

void
ogden_session_stop (OgdenSession *self)
{
  if (!self->busy)
    return;
  ogden_cancel (&self->work);
  self->busy = FALSE;
  self->outdated = TRUE;
  g_signal_emit_by_name (self, "drawn");
}

static gboolean
is_transient (gpointer key, gpointer value, gpointer unused)
{
  g_auto (GStrv) names = g_strsplit (key, " ", 2);

  return ogden_operation_find_option (ogden_operation_find (names[0]), names[1])->transient;
}

#define ENTRIES_KEY "practice entries"

/* Entries belong to one text. They come back with it, so a slip in the editor can be undone. */
static void
swap_entries (OgdenSession *self, const char *text)
{
  const char *entries = g_hash_table_lookup (self->options, ENTRIES_KEY);

  if (entries != NULL)
    g_hash_table_insert (self->entries_of_texts, g_strdup (self->texts[0]), g_strdup (entries));
  g_hash_table_foreach_remove (self->options, is_transient, NULL);
  entries = g_hash_table_lookup (self->entries_of_texts, text);
  if (entries != NULL)
    g_hash_table_insert (self->options, g_strdup (ENTRIES_KEY), g_strdup (entries));
}

void
ogden_session_set_text (OgdenSession *self, guint slot, const char *text)
{
  if (g_str_equal (self->texts[slot], text))
    return;
  if (slot == 1)
    self->result_of = NULL;
  else
    swap_entries (self, text);
  store_text (self, slot, text);
  changed (self, TRUE);
}

static gboolean
replace (char **string, const char *value)
{
  char *copy = g_str_equal (*string, value) ? NULL : g_strdup (value);

  if (copy == NULL)
    return FALSE;
  g_free (*string);
  *string = copy;
  return TRUE;
}

void
ogden_session_set_exercise (OgdenSession *self, const char *text)
{
  g_free (self->exercise);
  self->exercise = g_strdup (text);
  changed (self, TRUE);
}

void
ogden_session_set_word (OgdenSession *self, const char *word)
{
  if (!replace (&self->word, word))
    return;
  g_hash_table_foreach_remove (self->options, is_transient, NULL);
  changed (self, TRUE);
}

void
ogden_session_set_list (OgdenSession *self, const char *list)
{
  if (replace (&self->list, list))
    changed (self, TRUE);
}

static void
store_option (OgdenSession *self, const OgdenOperation *view, const char *name, const char *value)
{
  g_autofree char *key = g_strconcat (view->name, " ", name, NULL);

  if (value == NULL || *value == '\0')
    g_hash_table_remove (self->options, key);
  else if (ogden_operation_find_option (view, name) != NULL)
    g_hash_table_insert (self->options, g_steal_pointer (&key), g_strdup (value));
}

void
ogden_session_set_view (OgdenSession *self, const OgdenOperation *view)
{
  const OgdenOperation *before = ogden_session_get_view (self);

  if (view == NULL || view->title == NULL || view == self->wish)
    return;
  /* The tree that was picked stays picked. */
  if (ogden_operation_find_option (before, "index") != NULL)
    store_option (self, view, "index", ogden_session_get_option (self, "index"));
  self->last_views[before->topic] = before;
  self->wish = view;
  self->step = OGDEN_OPENING_STEP;
  self->second_shown |= view->max_documents > 1 &&
                        (!view->takes_exercise || ogden_document_is_exercise (ogden_session_get_document (self)));
  changed (self, TRUE);
}

void
ogden_session_set_group (OgdenSession *self, OgdenTopic group)
{
  const OgdenDocument *document = ogden_session_get_document (self);
  g_autoptr (GPtrArray) views = document != NULL ? ogden_list_views (group, document) : NULL;
  guint place;

  if (views == NULL)
    return;
  if (g_ptr_array_find (views, ogden_session_get_view (self), &place))
    ogden_session_set_view (self, views->pdata[(place + 1) % views->len]);
  else if (g_ptr_array_find (views, self->last_views[group], NULL))
    ogden_session_set_view (self, self->last_views[group]);
  else
    ogden_session_set_view (self, ogden_choose_view_in_group (group, document));
}

void
ogden_session_set_option (OgdenSession *self, const char *name, const char *value)
{
  const OgdenOperation *view = ogden_session_get_view (self);
  const OgdenOption *option = ogden_operation_find_option (view, name);

  if (option != NULL && option->restarts && g_strcmp0 (value, ogden_session_get_option (self, name)) != 0)
    for (const OgdenOption *other = option; other->name != NULL; other++)
      if (other->transient)
        store_option (self, view, other->name, NULL);
  store_option (self, view, name, value);
  if (option != NULL && option->type == OGDEN_OPTION_CHOICE)
    self->step = OGDEN_OPENING_STEP;
  changed (self, TRUE);
}

void
ogden_session_reset_options (OgdenSession *self)
{
  const OgdenOperation *view = ogden_session_get_view (self);

  for (const OgdenOption *option = view->options; option != NULL && option->name != NULL; option++)
    store_option (self, view, option->name, NULL);
  changed (self, TRUE);
}

void
ogden_session_set_step (OgdenSession *self, guint step)
{
  if (step == self->step)
    return;
  self->step = step;
  changed (self, FALSE);
}

void
ogden_session_apply (OgdenSession *self, const char *const *settings)
{
  self->n_holds++;
  /* A new word unsets options, so it goes first. */
  for (const char *const *pair = settings; pair[0] != NULL && pair[1] != NULL; pair += 2)
    if (g_str_equal (pair[0], "word"))
      ogden_session_set_word (self, pair[1]);
  for (const char *const *pair = settings; pair[0] != NULL && pair[1] != NULL; pair += 2)
    if (g_str_equal (pair[0], "view"))
      ogden_session_set_view (self, ogden_operation_find (pair[1]));
    else if (g_str_equal (pair[0], "step"))
      ogden_session_set_step (self, (guint) g_ascii_strtoull (pair[1], NULL, 10));
    else if (!g_str_equal (pair[0], "word"))
      ogden_session_set_option (self, pair[0], pair[1]);
  self->n_holds--;
  changed (self, FALSE);
}

void
ogden_session_show_second (OgdenSession *self, gboolean shown)
{
  if (shown == self->second_shown)
    return;
  self->second_shown = shown;
  changed (self, TRUE);
}

void
ogden_session_set_presenting (OgdenSession *self, gboolean presenting)
{
  self->presenting = presenting;
  changed (self, FALSE);
}

void
ogden_session_follow_result (OgdenSession *self)
{
  self->result_of = ogden_session_get_view (self);
  self->second_shown = TRUE;
  changed (self, TRUE);
}

const OgdenDocument *
ogden_session_get_document (OgdenSession *self)
{
  const OgdenDocument *document = self->documents[0];

  if (document != NULL && !ogden_document_is_broken (document))
    return document;
  return self->outcome != NULL ? self->outcome->request->documents[0] : NULL;
}

const OgdenOperation *
ogden_session_get_view (OgdenSession *self)
{
  return ogden_choose_view (self->wish, ogden_session_get_document (self));
}

const char *
ogden_session_get_option (OgdenSession *self, const char *name)
{
  g_autofree char *key = g_strconcat (ogden_session_get_view (self)->name, " ", name, NULL);

  return g_hash_table_lookup (self->options, key);
}

const OgdenReport *
ogden_session_get_report (OgdenSession *self)
{
  return self->outcome != NULL && !self->outcome->failed ? self->outcome->report : NULL;
}

const OgdenBlock *
ogden_session_get_figure (OgdenSession *self)
{
  return self->page != NULL ? self->page->figure : NULL;
}

char **
ogden_session_dup_settings (OgdenSession *self)
{
  const OgdenOperation *view = ogden_session_get_view (self);
  g_autoptr (GStrvBuilder) settings = g_strv_builder_new ();
  g_autofree char *step = g_strdup_printf ("%u", self->step);

  g_strv_builder_add_many (settings, "word", self->word, NULL);
  if (self->wish != NULL || self->outcome != NULL)
    g_strv_builder_add_many (settings, "view", view->name, NULL);
  for (const OgdenOption *option = view->options; option != NULL && option->name != NULL; option++)
    if (ogden_session_get_option (self, option->name) != NULL)
      g_strv_builder_add_many (settings, option->name, ogden_session_get_option (self, option->name), NULL);
  if (self->step != OGDEN_OPENING_STEP)
    g_strv_builder_add_many (settings, "step", step, NULL);
  return g_strv_builder_end (settings);
}

GPtrArray *
ogden_session_get_marks (OgdenSession *self, guint slot)
{
  const OgdenDocument *document = self->documents[slot];

  return document != NULL && self->outcome != NULL && self->outcome->request->documents[slot] == document
             ? self->outcome->report->marks[slot]
             : NULL;
}
