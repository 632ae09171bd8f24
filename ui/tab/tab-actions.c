/* The actions tab.…, which buttons, menus and keys call. */
#include "editor/zoom.h"
#include "files/chooser.h"
#include "session/moves.h"
#include "tab/exporting.h"
#include "tab/tab-private.h"
#include "topics/practice/practice.h"
#include "widgets/widgets.h"

#define ZOOM_STEP 1.25

static void
step (OgdenTab *self, GVariant *by)
{
  ogden_step_bar_move (self->step_bar, g_variant_get_int32 (by));
}

static void
play (OgdenTab *self)
{
  ogden_step_bar_toggle_play (self->step_bar);
}

static void
turn (OgdenTab *self, GVariant *by)
{
  ogden_word_bar_turn (ogden_toolbar_get_word_bar (self->toolbar), g_variant_get_int32 (by));
}

static void
zoom_figure (OgdenTab *self, GVariant *by)
{
  if (g_variant_get_int32 (by) == 0)
    ogden_canvas_fit (ogden_tab_get_canvas (self), TRUE);
  else
    ogden_canvas_zoom (ogden_tab_get_canvas (self), pow (ZOOM_STEP, g_variant_get_int32 (by)));
}

static void
zoom (OgdenTab *self, GVariant *by)
{
  if (OGDEN_IS_EDITOR (gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)))))
    ogden_editor_zoom (g_variant_get_int32 (by));
  else
    zoom_figure (self, by);
}

static void
view (OgdenTab *self, GVariant *name)
{
  ogden_session_set_view (self->session, ogden_operation_find (g_variant_get_string (name, NULL)));
}

static void
group (OgdenTab *self, GVariant *place)
{
  ogden_session_set_group (self->session, CLAMP (g_variant_get_int32 (place), 0, OGDEN_N_TOPICS - 1));
}

/* A click on the present group changes nothing. */
static void
enter_group (OgdenTab *self, GVariant *place)
{
  if (g_variant_get_int32 (place) != (int) ogden_session_get_view (self->session)->topic)
    group (self, place);
}

static void
options (OgdenTab *self)
{
  ogden_toolbar_show_options (self->toolbar);
}

static void
reset (OgdenTab *self)
{
  ogden_session_reset_options (self->session);
}

static void
maximise (OgdenTab *self)
{
  ogden_board_toggle_maximised (self->board);
}

static void
export_panel (OgdenTab *self, GVariant *name)
{
  ogden_tab_export_panel (self, g_variant_get_string (name, NULL));
}

static void
focus (OgdenTab *self, GVariant *part)
{
  const char *name = g_variant_get_string (part, NULL);
  gboolean second = g_str_equal (name, "second");

  if (self->session->presenting)
    return;
  if (second)
    ogden_session_show_second (self->session, TRUE);
  if (second || g_str_equal (name, "editor"))
    gtk_widget_grab_focus (GTK_WIDGET (ogden_editor_pane_get_editor (ogden_tab_get_pane (self, second))));
  else if (g_str_equal (name, "figure"))
    ogden_board_focus (self->board);
  else if (gtk_widget_get_visible (self->list_holder))
    gtk_widget_grab_focus (GTK_WIDGET (self->list));
  else
    ogden_word_bar_focus (ogden_toolbar_get_word_bar (self->toolbar));
}

static void
toggle_second (OgdenTab *self)
{
  ogden_session_show_second (self->session, !self->session->second_shown);
}

/* The second pane is for the result unless the user has something there. */
static void
open_result (OgdenTab *self)
{
  const OgdenReport *report = ogden_session_get_report (self->session);

  if (report == NULL || report->result == NULL)
    return;
  if (*self->session->texts[1] != '\0' && self->session->result_of == NULL)
    {
      gtk_widget_activate_action (GTK_WIDGET (self), "win.new-with", "(ss)", _ ("Result"), report->result->text);
      return;
    }
  ogden_editor_pane_show_text (self->second, _ ("Result"), "");
  ogden_session_follow_result (self->session);
}

static void
second_in_tab (OgdenTab *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.new-with", "(ss)", ogden_editor_pane_get_title (self->second),
                              self->session->texts[1]);
}

static void
second_read (gpointer data, OgdenTransfer *file)
{
  OgdenTab *self = data;

  if (file->text == NULL)
    ogden_alert (self, _ ("The File Was Not Opened"), file->error->message);
  else if (!ogden_editor_pane_is_modified (self->second))
    ogden_editor_pane_show_file (self->second, file);
  /* What was typed there stays within reach of undo, or else in a tab of its own. */
  else if (!ogden_editor_replace (ogden_editor_pane_get_editor (self->second), file->text))
    {
      second_in_tab (self);
      ogden_editor_pane_show_file (self->second, file);
    }
  ogden_session_show_second (self->session, TRUE);
}

static void
second_chosen (gpointer data, const char *path)
{
  if (path != NULL)
    ogden_disk_read (path, OGDEN_TAB (data)->cancellable, second_read, data);
}

static void
open_second (OgdenTab *self)
{
  ogden_choose_file (self, _ ("Open"), NULL, ogden_editor_pane_get_path (self->first), second_chosen);
}

static OgdenEditorPane *
get_pane_in_use (OgdenTab *self)
{
  return (gtk_widget_get_state_flags (GTK_WIDGET (self->second)) & GTK_STATE_FLAG_FOCUS_WITHIN) != 0 ? self->second
                                                                                                     : self->first;
}

static void
save (OgdenTab *self)
{
  ogden_editor_pane_save (get_pane_in_use (self), FALSE, NULL, NULL);
}

static void
save_as (OgdenTab *self)
{
  ogden_editor_pane_save (get_pane_in_use (self), TRUE, NULL, NULL);
}

static void
save_second (OgdenTab *self)
{
  ogden_editor_pane_save (self->second, TRUE, NULL, NULL);
}

static void
undo (OgdenTab *self)
{
  if (!ogden_moves_undo (self->session))
    gtk_widget_activate_action (GTK_WIDGET (ogden_editor_pane_get_editor (self->first)), "text.undo", NULL);
}

static void
redo (OgdenTab *self)
{
  if (!ogden_moves_redo (self->session))
    gtk_widget_activate_action (GTK_WIDGET (ogden_editor_pane_get_editor (self->first)), "text.redo", NULL);
}

static void
tidy (OgdenTab *self)
{
  ogden_diagram_tidy (ogden_board_get_panel (self->board)->diagram);
}

static void
try_it (OgdenTab *self)
{
  g_auto (GStrv) settings =
      ogden_session_get_report (self->session) != NULL ? ogden_find_practice (self->session->outcome->request) : NULL;

  if (settings != NULL)
    ogden_session_apply (self->session, (const char *const *) settings);
}

static void
stop (OgdenTab *self)
{
  ogden_session_stop (self->session);
}

void
ogden_tab_add_actions (OgdenTab *self)
{
  static const OgdenAction actions[] = {
    { "step", G_CALLBACK (step), "i" },
    { "play", G_CALLBACK (play) },
    { "turn", G_CALLBACK (turn), "i" },
    { "zoom", G_CALLBACK (zoom), "i" },
    { "zoom-figure", G_CALLBACK (zoom_figure), "i" },
    { "view", G_CALLBACK (view), "s" },
    { "group", G_CALLBACK (group), "i" },
    { "enter-group", G_CALLBACK (enter_group), "i" },
    { "options", G_CALLBACK (options) },
    { "reset", G_CALLBACK (reset) },
    { "maximise", G_CALLBACK (maximise) },
    { "export-panel", G_CALLBACK (export_panel), "s" },
    { "focus", G_CALLBACK (focus), "s" },
    { "second", G_CALLBACK (toggle_second) },
    { "open-result", G_CALLBACK (open_result) },
    { "second-in-tab", G_CALLBACK (second_in_tab) },
    { "open-second", G_CALLBACK (open_second) },
    { "save", G_CALLBACK (save) },
    { "save-as", G_CALLBACK (save_as) },
    { "save-second", G_CALLBACK (save_second) },
    { "undo", G_CALLBACK (undo) },
    { "redo", G_CALLBACK (redo) },
    { "tidy", G_CALLBACK (tidy) },
    { "stop", G_CALLBACK (stop) },
    { "try", G_CALLBACK (try_it) },
    { "choose-answers", G_CALLBACK (ogden_tab_choose_answers) },
    { "save-answer", G_CALLBACK (ogden_tab_save_answer) },
    { "export", G_CALLBACK (ogden_tab_export) },
    { "copy", G_CALLBACK (ogden_tab_copy) },
    { "copy-command", G_CALLBACK (ogden_tab_copy_command) },
  };

  self->actions = g_simple_action_group_new ();
  ogden_add_actions (self->actions, actions, G_N_ELEMENTS (actions), self);
}
