/* Tabs, and opening files into them. */
#include "files/recent.h"
#include "notation/exercise.h"
#include "services/services.h"
#include "tab/export-popover.h"
#include "widgets/widgets.h"
#include "window/examples.h"
#include "window/shortcuts.h"
#include "window/window-private.h"

/* A narrower header bar has no room for the name of the document and the button that presents. */
#define WIDTH_OF_FULL_HEADER 800

typedef struct
{
  char *path;
  char **settings;
  gboolean create;
  gboolean to_edit; /* an exercise opens as its text */
} Opening;

G_DEFINE_FINAL_TYPE (OgdenWindow, ogden_window, ADW_TYPE_APPLICATION_WINDOW)

static void
opening_free (gpointer data)
{
  Opening *opening = data;

  g_free (opening->path);
  g_strfreev (opening->settings);
  g_free (opening);
}

/* The groups that have a view for the document. */
static void
show_groups (OgdenWindow *self)
{
  OgdenSession *session = ogden_tab_get_session (self->front);
  const OgdenDocument *document = ogden_session_get_document (session);
  g_autoptr (GMenu) items = g_menu_new ();
  guint chosen = OGDEN_NONE;

  for (OgdenTopic group = 0; group < OGDEN_N_TOPICS; group++)
    if (document == NULL || ogden_choose_view_in_group (group, document) != NULL)
      {
        g_autofree char *action = g_strdup_printf ("tab.enter-group(%u)", group);

        if (group == ogden_session_get_view (session)->topic)
          chosen = (guint) g_menu_model_get_n_items (G_MENU_MODEL (items));
        g_menu_append (items, ogden_get_group_title (group), action);
      }
  ogden_switcher_show (self->groups, G_MENU_MODEL (items), chosen);
  gtk_widget_set_sensitive (GTK_WIDGET (self->groups), document != NULL);
}

static void
tab_changed (OgdenWindow *self, OgdenTab *tab)
{
  OgdenEditorPane *pane = ogden_tab_get_pane (tab, 0);
  g_autofree char *title =
      g_strconcat (ogden_editor_pane_is_modified (pane) ? "• " : "", ogden_editor_pane_get_title (pane), NULL);
  g_autofree char *whole = g_strconcat (title, " – Ogden", NULL);

  /* A closed tab lives on while the tab bar animates, and can still change. */
  if (self->tabs == NULL || !gtk_widget_is_ancestor (GTK_WIDGET (tab), GTK_WIDGET (self->tabs)))
    return;
  adw_tab_page_set_title (adw_tab_view_get_page (self->tabs, GTK_WIDGET (tab)), title);
  if (tab == self->front && g_strcmp0 (gtk_window_get_title (GTK_WINDOW (self)), whole) != 0)
    {
      gtk_window_set_title (GTK_WINDOW (self), whole);
      gtk_label_set_text (self->name, title);
    }
  if (tab == self->front)
    show_groups (self);
  ogden_window_touch_drafts (self);
}

static void
front_changed (OgdenWindow *self)
{
  AdwTabPage *page = self->tabs != NULL ? adw_tab_view_get_selected_page (self->tabs) : NULL;

  ogden_close_popovers (self);
  if (self->front != NULL)
    ogden_session_set_active (ogden_tab_get_session (self->front), FALSE);
  g_clear_object (&self->front);
  if (page != NULL)
    self->front = OGDEN_TAB (g_object_ref (adw_tab_page_get_child (page)));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "tab", page != NULL ? ogden_tab_get_actions (self->front) : NULL);
  if (page == NULL)
    return;
  /* The tab view would lay out only itself again, which can cost a blank frame: see divider_moved() in tab.c. */
  gtk_widget_queue_resize (GTK_WIDGET (self->tabs));
  ogden_tab_set_presenting (self->front, self->presenting);
  ogden_session_set_active (ogden_tab_get_session (self->front), TRUE);
}

static void
resized (OgdenWindow *self)
{
  int width, height;
  gboolean wide;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  wide = width >= WIDTH_OF_FULL_HEADER || gtk_window_is_maximized (GTK_WINDOW (self));
  gtk_widget_set_visible (GTK_WIDGET (self->name), wide);
  gtk_widget_set_visible (self->present, wide);
}

/* A folder holds answers to grade, and so does anything that is dropped on their table. */
static gboolean
dropped (OgdenWindow *self, const GValue *value)
{
  gboolean grading =
      self->front != NULL && ogden_session_get_view (ogden_tab_get_session (self->front))->words == OGDEN_WORDS_FILES;
  g_autoptr (GString) answers = g_string_new (NULL);

  for (const GSList *each = g_value_get_boxed (value); each != NULL; each = each->next)
    {
      const char *path = g_file_peek_path (each->data);

      if (path != NULL && self->front != NULL && g_utf8_validate (path, -1, NULL) &&
          (grading || g_file_test (path, G_FILE_TEST_IS_DIR)))
        g_string_append_printf (answers, "%s%s", answers->len > 0 ? "\n" : "", path);
      else
        ogden_window_open (self, path, NULL, FALSE);
    }
  if (answers->len > 0)
    ogden_tab_grade (self->front, answers->str);
  return TRUE;
}

static void
dispose (GObject *object)
{
  OgdenWindow *self = OGDEN_WINDOW (object);

  ogden_cancel (&self->cancellable);
  g_queue_clear_full (&self->openings, opening_free);
  g_clear_handle_id (&self->draft_timer, g_source_remove);
  if (self->tabs != NULL)
    g_signal_handlers_disconnect_by_data (self->tabs, self);
  g_clear_pointer (&self->drafts, ogden_drafts_unref);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "tab", NULL);
  g_clear_object (&self->front);
  g_clear_handle_id (&self->toast_timer, g_source_remove);
  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_WINDOW);
  G_OBJECT_CLASS (ogden_window_parent_class)->dispose (object);
}

static void
ogden_window_class_init (OgdenWindowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (OGDEN_TYPE_SWITCHER);
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("window.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, header);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, name);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, present);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, groups);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, tabs);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, toast);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, recent);
  gtk_widget_class_bind_template_child (widget_class, OgdenWindow, export_button);
}

static void
ogden_window_init (OgdenWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  int width, height;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->cancellable = g_cancellable_new ();
  g_settings_get (ogden_get_settings (), "window-size", "(ii)", &width, &height);
  ogden_connect (self, "notify::default-width", resized, self);
  ogden_connect (self, "notify::maximized", resized, self);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  /* Alt with a digit chooses a group, and Control with Home or End belongs to the editor. */
  adw_tab_view_set_shortcuts (self->tabs,
                              ADW_TAB_VIEW_SHORTCUT_CONTROL_PAGE_UP | ADW_TAB_VIEW_SHORTCUT_CONTROL_PAGE_DOWN);
  gtk_menu_button_set_create_popup_func (self->export_button, ogden_export_popover_attach, NULL, NULL);
  ogden_recent_fill (self->recent);
  ogden_window_add_actions (self);
  ogden_shortcuts_attach (GTK_WINDOW (self));
  /* The editor would take a dropped file for its name. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (drop), GTK_PHASE_CAPTURE);
  ogden_connect (drop, "drop", dropped, self);

  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
  ogden_window_listen_to_remote (self);
  ogden_connect (self->tabs, "close-page", ogden_window_confirm_close_tab, self);
  ogden_connect (self->tabs, "page-reordered", ogden_window_touch_drafts, self);
  g_signal_connect (self, "close-request", G_CALLBACK (ogden_window_confirm_close), NULL);
}

OgdenWindow *
ogden_window_new (GtkApplication *application, gboolean with_example)
{
  OgdenWindow *self = g_object_new (OGDEN_TYPE_WINDOW, "application", application, NULL);

  ogden_window_restore_drafts (self);
  if (adw_tab_view_get_n_pages (self->tabs) == 0 && with_example)
    ogden_example_show (NULL, ogden_window_add_tab (self));
  ogden_connect (self->tabs, "notify::selected-page", front_changed, self);
  front_changed (self);
  if (self->front != NULL)
    ogden_window_show_tab (self, self->front);
  return self;
}

OgdenTab *
ogden_window_get_tab (OgdenWindow *self)
{
  return self->front;
}

OgdenTab *
ogden_window_get_nth_tab (OgdenWindow *self, int n)
{
  return n < adw_tab_view_get_n_pages (self->tabs)
             ? OGDEN_TAB (adw_tab_page_get_child (adw_tab_view_get_nth_page (self->tabs, n)))
             : NULL;
}

OgdenTab *
ogden_window_add_tab (OgdenWindow *self)
{
  OgdenTab *tab = g_object_new (OGDEN_TYPE_TAB, NULL);

  adw_tab_view_append (self->tabs, GTK_WIDGET (tab));
  ogden_connect (tab, "changed", tab_changed, self);
  tab_changed (self, tab);
  return tab;
}

void
ogden_window_show_tab (OgdenWindow *self, OgdenTab *tab)
{
  adw_tab_view_set_selected_page (self->tabs, adw_tab_view_get_page (self->tabs, GTK_WIDGET (tab)));
  gtk_widget_grab_focus (self->presenting ? GTK_WIDGET (ogden_tab_get_canvas (tab))
                                          : GTK_WIDGET (ogden_editor_pane_get_editor (ogden_tab_get_pane (tab, 0))));
}

static OgdenTab *
find_tab (OgdenWindow *self, const OgdenTransfer *file)
{
  OgdenTab *tab;

  for (int i = 0; !file->foreign && (tab = ogden_window_get_nth_tab (self, i)) != NULL; i++)
    if (g_strcmp0 (ogden_editor_pane_get_path (ogden_tab_get_pane (tab, 0)), file->path) == 0)
      return tab;
  return NULL;
}

OgdenTab *
ogden_window_find_exercise (OgdenWindow *self, const char *key, const char *path, const char *text)
{
  OgdenTab *tab;

  for (int i = 0; (tab = ogden_window_get_nth_tab (self, i)) != NULL; i++)
    if (g_strcmp0 (ogden_tab_get_exercise (tab, NULL), key) == 0)
      return tab;
  tab = ogden_window_add_tab (self);
  ogden_tab_show_exercise (tab, key, path, text);
  return tab;
}

/* NULL if the file has no task. */
static OgdenTab *
open_exercise (OgdenWindow *self, const OgdenTransfer *file)
{
  g_auto (OgdenExercise) settings = ogden_read_exercise (file->text);

  return settings.task != NULL ? ogden_window_find_exercise (self, file->checksum, file->path, file->text) : NULL;
}

static void
file_read (gpointer data, OgdenTransfer *file)
{
  OgdenWindow *self = data;
  Opening *opening = g_queue_pop_head (&self->openings);
  const Opening *next = g_queue_peek_head (&self->openings);
  gboolean failed = file->text == NULL && !(file->missing && opening->create);
  OgdenTab *tab = find_tab (self, file);

  if (tab == NULL && file->text != NULL && file->request == NULL && !opening->to_edit)
    tab = open_exercise (self, file);
  if (tab == NULL && !failed)
    {
      tab = ogden_window_add_tab (self);
      if (g_str_has_prefix (file->path, "/dev/fd/"))
        ogden_editor_pane_show_text (ogden_tab_get_pane (tab, 0), NULL, file->text != NULL ? file->text : "");
      else
        ogden_tab_show_file (tab, file);
    }
  if (tab != NULL && opening->settings != NULL)
    ogden_session_apply (ogden_tab_get_session (tab), (const char *const *) opening->settings);
  if (tab != NULL || self->front == NULL)
    ogden_window_show_tab (self, tab != NULL ? tab : ogden_window_add_tab (self));
  if (failed)
    ogden_alert (self, _ ("The File Was Not Opened"), file->error->message);
  else if ((ogden_editor_pane_get_path (ogden_tab_get_pane (tab, 0)) != NULL ||
            ogden_tab_get_exercise (tab, NULL) != NULL) &&
           !file->missing)
    ogden_recent_add (file->path);
  opening_free (opening);
  if (next != NULL)
    ogden_disk_read (next->path, self->cancellable, file_read, self);
}

static void
enqueue (OgdenWindow *self, Opening opening)
{
  g_queue_push_tail (&self->openings, g_memdup2 (&opening, sizeof opening));
  if (self->openings.length == 1)
    ogden_disk_read (opening.path, self->cancellable, file_read, self);
}

void
ogden_window_open (OgdenWindow *self, const char *path, char **settings, gboolean create)
{
  enqueue (self, (Opening){ g_strdup (path != NULL ? path : ""), g_strdupv (settings), create && path != NULL });
}

void
ogden_window_open_to_edit (OgdenWindow *self, const char *path)
{
  enqueue (self, (Opening){ g_strdup (path), .to_edit = TRUE });
}

static void
hide_toast (gpointer data)
{
  OgdenWindow *self = data;

  self->toast_timer = 0;
  gtk_revealer_set_reveal_child (self->toast, FALSE);
}

/* A new message takes the place of the last. It is no AdwToast, because libadwaita 1.2 crashes when one comes and goes
 * within a frame, as it does while the window is minimised. */
void
ogden_window_toast (OgdenWindow *self, const char *message)
{
  gtk_label_set_text (GTK_LABEL (gtk_revealer_get_child (self->toast)), message);
  gtk_revealer_set_reveal_child (self->toast, TRUE);
  g_clear_handle_id (&self->toast_timer, g_source_remove);
  self->toast_timer = g_timeout_add_once (g_utf8_strlen (message, -1) > 40 ? 6000 : 2000, hide_toast, self);
}
