/* Nothing is lost: every tab is kept as a draft, and only the user discards text. */
#include "files/progress.h"
#include "services/services.h"
#include "widgets/widgets.h"
#include "window/window-private.h"

#define MILLISECONDS_TO_DRAFT 1000

typedef struct
{
  OgdenDrafts *drafts;
  JsonArray *tabs;
  guint64 serial;
  GError *error;
  GError *progress_error;
} Writing;

static Writing *
writing_new (OgdenWindow *self)
{
  Writing writing = { ogden_drafts_ref (self->drafts), json_array_new (), ++self->draft_serial };
  OgdenTab *tab;

  for (int i = 0; (tab = ogden_window_get_nth_tab (self, i)) != NULL; i++)
    {
      JsonObject *draft = ogden_tab_write_draft (tab);

      json_object_set_boolean_member (draft, "in_front", tab == self->front);
      json_array_add_object_element (writing.tabs, draft);
    }
  return g_memdup2 (&writing, sizeof writing);
}

static void
writing_free (Writing *writing)
{
  ogden_drafts_unref (writing->drafts);
  json_array_unref (writing->tabs);
  g_clear_error (&writing->error);
  g_clear_error (&writing->progress_error);
  g_free (writing);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Writing, writing_free)

static void
write_drafts (gpointer data)
{
  Writing *writing = data;

  ogden_drafts_write (writing->drafts, writing->tabs, writing->serial, &writing->error);
  ogden_progress_write (&writing->progress_error);
}

static void
drafts_written (gpointer target, gpointer data)
{
  OgdenWindow *self = target;
  const GError *error = ((Writing *) data)->error, *progress_error = ((Writing *) data)->progress_error;
  g_autofree char *message =
      error != NULL ? g_strdup_printf (_ ("Drafts are not being saved. %s"), error->message) : NULL;

  if (error != NULL && !self->drafts_fail)
    ogden_window_toast (self, message);
  else if (progress_error != NULL && !self->drafts_fail)
    ogden_window_toast (self, progress_error->message);
  self->drafts_fail = error != NULL || progress_error != NULL;
}

static gboolean
drafts_due (gpointer data)
{
  OgdenWindow *self = data;

  self->draft_timer = 0;
  ogden_worker_run (self->cancellable, write_drafts, drafts_written, self, writing_new (self),
                    (GDestroyNotify) writing_free);
  return G_SOURCE_REMOVE;
}

void
ogden_window_touch_drafts (OgdenWindow *self)
{
  if (self->draft_timer == 0 && self->drafts != NULL)
    self->draft_timer = g_timeout_add (MILLISECONDS_TO_DRAFT, drafts_due, self);
}

void
ogden_window_restore_drafts (OgdenWindow *self)
{
  g_autoptr (JsonArray) drafts = json_array_new ();
  g_autoptr (GError) error = NULL;

  self->drafts = ogden_drafts_open (drafts, &error);
  for (guint i = 0; i < json_array_get_length (drafts); i++)
    {
      JsonObject *draft = json_array_get_object_element (drafts, i);
      OgdenTab *tab = ogden_window_add_tab (self);

      ogden_tab_read_draft (tab, draft);
      if (ogden_json_get_flag (draft, "in_front"))
        ogden_window_show_tab (self, tab);
    }
  if (error != NULL)
    ogden_window_toast (self, error->message);
}

/* One whose text would be lost with the tab, or NULL. */
static OgdenEditorPane *
find_modified (OgdenTab *tab)
{
  for (guint slot = 0; slot < 2; slot++)
    if (ogden_editor_pane_is_modified (ogden_tab_get_pane (tab, slot)))
      return ogden_tab_get_pane (tab, slot);
  return NULL;
}

static void
finish_closing (OgdenTab *tab, gboolean closes)
{
  OgdenWindow *self = OGDEN_WINDOW (gtk_widget_get_root (GTK_WIDGET (tab)));

  adw_tab_view_close_page_finish (self->tabs, adw_tab_view_get_page (self->tabs, GTK_WIDGET (tab)), closes);
  if (adw_tab_view_get_n_pages (self->tabs) == 0)
    ogden_window_show_tab (self, ogden_window_add_tab (self));
  ogden_window_touch_drafts (self);
}

static void
save_then_close (gpointer tab, gboolean saved)
{
  if (saved && find_modified (tab) != NULL)
    ogden_editor_pane_save (find_modified (tab), FALSE, save_then_close, tab);
  else
    finish_closing (tab, saved);
}

static void
closing_answered (OgdenTab *tab, const char *response)
{
  if (g_str_equal (response, "save"))
    save_then_close (tab, TRUE);
  else
    finish_closing (tab, g_str_equal (response, "discard"));
}

gboolean
ogden_window_confirm_close_tab (OgdenWindow *self, AdwTabPage *page)
{
  static const OgdenResponse responses[] = {
    { "cancel", N_ ("_Cancel") },
    { "discard", N_ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", N_ ("_Save"), ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  OgdenTab *tab = OGDEN_TAB (adw_tab_page_get_child (page));
  OgdenEditorPane *pane = find_modified (tab);
  g_autofree char *body = NULL;
  GObject *dialog;

  if (pane == NULL)
    {
      finish_closing (tab, TRUE);
      return GDK_EVENT_STOP;
    }
  body = g_strdup_printf (_ ("“%s” has unsaved changes."), ogden_editor_pane_get_title (pane));
  dialog = ogden_show_alert (GTK_WINDOW (self), _ ("Save the Changes?"), body, responses, "save");
  ogden_connect (dialog, "response", closing_answered, tab);
  return GDK_EVENT_STOP;
}

static void
keep_size (OgdenWindow *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  if (!self->presenting)
    g_settings_set (ogden_get_settings (), "window-size", "(ii)", width, height);
}

/* The tabs come back at the next start, so there is nothing to ask unless they cannot be kept. */
gboolean
ogden_window_confirm_close (OgdenWindow *self)
{
  static const OgdenResponse responses[] = {
    { "cancel", N_ ("_Cancel") },
    { "discard", N_ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  g_autoptr (Writing) writing = writing_new (self);
  gboolean modified = FALSE;
  GObject *dialog;
  OgdenTab *tab;

  write_drafts (writing);
  for (int i = 0; (tab = ogden_window_get_nth_tab (self, i)) != NULL; i++)
    modified |= find_modified (tab) != NULL;
  if (writing->error == NULL)
    keep_size (self);
  if (writing->error == NULL || !modified)
    return GDK_EVENT_PROPAGATE;
  dialog = ogden_show_alert (GTK_WINDOW (self), _ ("Unsaved Changes Will Be Lost"), writing->error->message, responses,
                             "cancel");
  ogden_connect (dialog, "response::discard", gtk_window_destroy, self);
  return GDK_EVENT_STOP;
}

void
ogden_window_end (OgdenWindow *self)
{
  g_autoptr (Writing) writing = writing_new (self);

  write_drafts (writing);
  gtk_window_destroy (GTK_WINDOW (self));
}
