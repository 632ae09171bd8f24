/* Keeps the widgets in step with the session, and highlights in all of them what is pointed at in one. */
#include "files/drafts.h"
#include "services/services.h"
#include "tab/tab-private.h"
#include "widgets/widgets.h"

/* The frame that shows a key waits this long for its figure. */
#define MICROSECONDS_TO_WAIT 8000
#define MILLISECONDS_BEFORE_PROGRESS 250
#define LEAST_WIDTH 360
#define LEAST_HEIGHT 300
/* Below this width, and more with a second pane, the panes do not stand side by side. */
#define NARROW_WIDTH 860
/* From this height on, the prose of a presentation is set larger still. */
#define TALL_HEIGHT 1600
#define PANE_WIDTH 300
#define PANE_HEIGHT 170

G_DEFINE_FINAL_TYPE (OgdenTab, ogden_tab, GTK_TYPE_BOX)

static void
highlight (OgdenTab *self, const GArray *subjects)
{
  ogden_board_highlight (self->board, subjects);
  ogden_word_bar_highlight (ogden_toolbar_get_word_bar (self->toolbar), subjects);
  for (guint slot = 0; slot < 2; slot++)
    ogden_editor_highlight (ogden_editor_pane_get_editor (ogden_tab_get_pane (self, slot)), subjects, slot);
}

static void
editor_pointed (OgdenTab *self, OgdenEditor *editor)
{
  g_autoptr (GArray) subjects =
      ogden_editor_list_pointed (editor, editor == ogden_editor_pane_get_editor (self->second));

  ogden_explorer_add_highlights (ogden_board_get_panel (self->board)->explorer, subjects);
  highlight (self, subjects);
}

static void
changed (OgdenTab *self)
{
  g_signal_emit_by_name (self, "changed");
}

static void
list_edited (OgdenTab *self, GtkTextBuffer *buffer)
{
  g_autofree char *list = ogden_buffer_dup_text (buffer);

  ogden_session_set_list (self->session, list);
}

static OgdenEntryBar *
get_entry_bar (OgdenTab *self)
{
  if (adw_bin_get_child (self->entry_holder) == NULL)
    {
      OgdenEntryBar *bar = g_object_new (OGDEN_TYPE_ENTRY_BAR, NULL);

      adw_bin_set_child (self->entry_holder, GTK_WIDGET (bar));
      ogden_entry_bar_attach (bar, self->session);
      ogden_connect (bar, "edited", changed, self);
    }
  return OGDEN_ENTRY_BAR (adw_bin_get_child (self->entry_holder));
}

static void
arrange (OgdenTab *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->first), !self->session->presenting);
  gtk_widget_set_visible (GTK_WIDGET (self->second), !self->session->presenting && self->session->second_shown);
  gtk_widget_set_visible (GTK_WIDGET (self->toolbar),
                          !self->session->presenting && !gtk_widget_get_visible (self->blank));
  ogden_tab_arrange_exercises (self);
  gtk_widget_set_visible (GTK_WIDGET (self->step_bar), !gtk_widget_get_visible (self->blank) &&
                                                           !gtk_widget_get_visible (GTK_WIDGET (self->exercises)));
  if (ogden_session_get_view (self->session) == ogden_operation_find ("practice"))
    get_entry_bar (self);
  gtk_widget_set_visible (self->list_holder, gtk_widget_get_visible (GTK_WIDGET (self->toolbar)) &&
                                                 ogden_session_get_view (self->session)->words == OGDEN_WORDS_MANY);
}

/* GtkPaned lays out only itself again. If a scroll bar comes or goes in it meanwhile, GTK 4.8 leaves the widgets around
 * it without an allocation, and paints a blank frame. */
static void
divider_moved (GtkWidget *paned)
{
  gtk_widget_queue_resize (paned);
}

static void
turn_panes (gpointer data)
{
  OgdenTab *self = data;
  GtkOrientation orientation = self->narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL;

  self->turning = 0;
  g_object_set (self->outer, "orientation", orientation, "position", self->narrow ? PANE_HEIGHT : PANE_WIDTH, NULL);
  g_object_set (self->inner, "orientation", orientation, "position-set", FALSE, NULL);
  ogden_step_bar_set_narrow (self->step_bar, self->narrow);
  ogden_widget_set_class (self, "tall", self->tall);
}

static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural, int *minimum_baseline,
         int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH : LEAST_HEIGHT;
}

/* Widgets must not change while they are allocated. */
static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenTab *self = OGDEN_TAB (widget);
  gboolean narrow = width < NARROW_WIDTH + (self->session->second_shown ? PANE_WIDTH : 0) && width < 2 * height;

  if ((narrow != self->narrow || (height >= TALL_HEIGHT) != self->tall) && self->turning == 0)
    self->turning = g_idle_add_once (turn_panes, self);
  self->narrow = narrow;
  self->tall = height >= TALL_HEIGHT;
  ogden_widget_place (self->outer, 0, 0, width, height);
}

static gboolean
wait_for_figure (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  OgdenTab *self = OGDEN_TAB (widget);

  ogden_worker_await (&self->session->busy, self->session->started + MICROSECONDS_TO_WAIT);
  self->tick = 0;
  return G_SOURCE_REMOVE;
}

static void
advanced (OgdenTab *self)
{
  double seconds = (double) (g_get_monotonic_time () - self->session->started) / G_USEC_PER_SEC;
  g_autofree char *text = self->session->fraction >= 0
                              ? g_strdup_printf (_ ("Working: %.0f%%, %.1f s"), self->session->fraction * 100, seconds)
                              : g_strdup_printf (_ ("Working: %.1f s"), seconds);

  gtk_label_set_text (self->progress, text);
}

static gboolean
show_working (gpointer data)
{
  OgdenTab *self = data;

  self->progress_timer = 0;
  gtk_label_set_text (self->progress, _ ("Working…"));
  gtk_widget_set_visible (self->working, self->session->busy);
  ogden_widget_set_class (self->board, "stale", self->session->busy);
  return G_SOURCE_REMOVE;
}

static void
edited (OgdenTab *self)
{
  if (self->session->busy && self->tick == 0)
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), wait_for_figure, NULL, NULL);
  if (self->session->busy && self->progress_timer == 0)
    self->progress_timer = g_timeout_add (MILLISECONDS_BEFORE_PROGRESS, show_working, self);
  arrange (self);
  changed (self);
}

static void
drawn (OgdenTab *self)
{
  OgdenSession *session = self->session;

  g_clear_handle_id (&self->progress_timer, g_source_remove);
  gtk_widget_set_visible (self->working, FALSE);
  gtk_widget_set_visible (self->blank,
                          !session->unread[0] &&
                              ((session->documents[0] == NULL && session->exercise == NULL) || session->page == NULL));
  ogden_widget_set_class (self->board, "stale", session->outdated);
  arrange (self);
}

static void
dispose (GObject *object)
{
  OgdenTab *self = OGDEN_TAB (object);

  if (self->session != NULL)
    {
      ogden_session_set_active (self->session, FALSE);
      g_signal_handlers_disconnect_by_data (self->board, self);
      ogden_board_detach (self->board);
      g_signal_handlers_disconnect_by_data (self->session, self);
    }
  ogden_cancel (&self->cancellable);
  g_clear_handle_id (&self->progress_timer, g_source_remove);
  g_clear_handle_id (&self->turning, g_source_remove);
  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_TAB);
  G_OBJECT_CLASS (ogden_tab_parent_class)->dispose (object);
  g_clear_pointer (&self->solving, ogden_solving_free);
  g_clear_object (&self->actions);
  g_clear_object (&self->session);
}

static void
ogden_tab_class_init (OgdenTabClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (OGDEN_TYPE_EDITOR_PANE);
  g_type_ensure (OGDEN_TYPE_TOOLBAR);
  g_type_ensure (OGDEN_TYPE_BOARD);
  g_type_ensure (OGDEN_TYPE_STEP_BAR);
  g_signal_new ("changed", OGDEN_TYPE_TAB, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("tab.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, first);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, second);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, outer);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, inner);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, toolbar);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, list_holder);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, list);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, board);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, working);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, progress);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, blank);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, step_bar);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, entry_holder);
  gtk_widget_class_bind_template_child (widget_class, OgdenTab, exercises);
  gtk_widget_class_bind_template_callback (widget_class, divider_moved);
}

static void
ogden_tab_init (OgdenTab *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->session = ogden_session_new ();
  self->cancellable = g_cancellable_new ();
  gtk_widget_set_layout_manager (GTK_WIDGET (self), gtk_custom_layout_new (NULL, measure, allocate));
  ogden_board_attach (self->board, self->session, ogden_editor_pane_get_editor (self->first));
  for (guint slot = 0; slot < 2; slot++)
    {
      OgdenEditorPane *pane = ogden_tab_get_pane (self, slot);

      ogden_editor_pane_attach (pane, self->session, slot);
      ogden_connect (pane, "file-changed", changed, self);
      ogden_connect (ogden_editor_pane_get_editor (pane), "pointed", editor_pointed, self);
    }
  ogden_toolbar_attach (self->toolbar, self->session);
  ogden_step_bar_attach (self->step_bar, self->session);
  ogden_connect (self->board, "pointed", highlight, self);
  ogden_connect (self->session, "edited", edited, self);
  ogden_connect (self->session, "advanced", advanced, self);
  ogden_connect (self->session, "drawn", drawn, self);
  ogden_connect (self->session, "answered", changed, self);
  ogden_connect (gtk_text_view_get_buffer (self->list), "changed", list_edited, self);
  ogden_tab_add_actions (self);
  arrange (self);
}

OgdenSession *
ogden_tab_get_session (OgdenTab *self)
{
  return self->session;
}

OgdenEditorPane *
ogden_tab_get_pane (OgdenTab *self, guint slot)
{
  return slot == 0 ? self->first : self->second;
}

OgdenCanvas *
ogden_tab_get_canvas (OgdenTab *self)
{
  return ogden_board_get_panel (self->board)->canvas;
}

GActionGroup *
ogden_tab_get_actions (OgdenTab *self)
{
  return G_ACTION_GROUP (self->actions);
}

GCancellable *
ogden_tab_get_cancellable (OgdenTab *self)
{
  return self->cancellable;
}

static void
show_words (OgdenTab *self, const OgdenRequest *request)
{
  g_autoptr (GString) words = g_string_new (NULL);

  for (guint i = 0; i < request->words->len; i++)
    g_string_append_printf (words, "%s%s", i > 0 ? "\n" : "",
                            *(char *) request->words->pdata[i] != '\0' ? (char *) request->words->pdata[i]
                                                                       : OGDEN_EMPTY);
  if (request->operation->words == OGDEN_WORDS_MANY)
    gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->list), words->str, -1);
  else if (ogden_operation_takes_words (request->operation))
    ogden_session_set_word (self->session, words->str);
}

void
ogden_tab_show_file (OgdenTab *self, const OgdenTransfer *file)
{
  const OgdenRequest *request = file->request;

  ogden_editor_pane_show_file (self->first, file);
  if (request == NULL)
    return;
  if (request->documents[1] != NULL)
    {
      ogden_editor_pane_show_text (self->second, NULL, request->documents[1]->text);
      ogden_session_show_second (self->session, TRUE);
    }
  show_words (self, request);
  ogden_session_set_view (self->session, request->operation);
  /* A figure comes back as the command drew it, also where the window would start from something else. */
  if (g_str_equal (request->operation->name, "game"))
    ogden_session_set_option (self->session, "side", "both");
  if (g_str_equal (request->operation->name, "convert") && !ogden_request_has (request, "order"))
    ogden_session_set_option (self->session, "method", "blum-koch");
  for (const OgdenOption *option = request->operation->options; option != NULL && option->name != NULL; option++)
    if (ogden_request_has (request, option->name))
      ogden_session_set_option (self->session, option->name, ogden_request_get (request, option->name));
  ogden_session_set_step (self->session, file->step);
}

void
ogden_tab_set_presenting (OgdenTab *self, gboolean presenting)
{
  if (presenting == self->session->presenting)
    return;
  ogden_widget_set_class (self, "presenting", presenting);
  ogden_session_set_presenting (self->session, presenting);
  /* The result would give the answer away. */
  if (presenting && self->session->step == 0)
    ogden_session_set_step (self->session, 1);
  gtk_widget_grab_focus (GTK_WIDGET (ogden_tab_get_canvas (self)));
}

JsonObject *
ogden_tab_write_draft (OgdenTab *self)
{
  JsonObject *draft = json_object_new ();
  JsonArray *array = json_array_new ();
  g_auto (GStrv) settings = ogden_session_dup_settings (self->session);
  g_autofree char *entry =
      adw_bin_get_child (self->entry_holder) != NULL ? ogden_entry_bar_dup_text (get_entry_bar (self)) : NULL;

  for (char **each = settings; *each != NULL; each++)
    json_array_add_string_element (array, *each);
  json_object_set_object_member (draft, "first", ogden_editor_pane_write_draft (self->first));
  json_object_set_object_member (draft, "second", ogden_editor_pane_write_draft (self->second));
  json_object_set_boolean_member (draft, "second_shown", self->session->second_shown);
  json_object_set_string_member (draft, "list", self->session->list);
  json_object_set_array_member (draft, "settings", array);
  ogden_tab_write_exercise (self, draft);
  if (entry != NULL)
    json_object_set_string_member (draft, "entry", entry);
  return draft;
}

void
ogden_tab_read_draft (OgdenTab *self, JsonObject *draft)
{
  JsonArray *array = ogden_json_get_array (draft, "settings");
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) settings = NULL;

  for (guint i = 0; array != NULL && i < json_array_get_length (array); i++)
    if (json_node_get_value_type (json_array_get_element (array, i)) == G_TYPE_STRING)
      g_strv_builder_add (builder, json_array_get_string_element (array, i));
  settings = g_strv_builder_end (builder);
  ogden_editor_pane_read_draft (self->first, ogden_json_get_object (draft, "first"));
  ogden_editor_pane_read_draft (self->second, ogden_json_get_object (draft, "second"));
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->list), ogden_json_get_string (draft, "list"), -1);
  ogden_tab_read_exercise (self, draft);
  if (*ogden_json_get_string (draft, "entry") != '\0')
    ogden_entry_bar_set_text (get_entry_bar (self), ogden_json_get_string (draft, "entry"));
  ogden_session_apply (self->session, (const char *const *) settings);
  ogden_session_show_second (self->session, ogden_json_get_flag (draft, "second_shown"));
}
