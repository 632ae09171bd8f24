/* A file that changes on disk is read again if nothing would be lost. Otherwise the user decides. */
#include "editor/editor-pane.h"

#include "base/file.h"
#include "editor/completion.h"
#include "editor/editor-split.h"
#include "editor/facts.h"
#include "editor/rename-bar.h"
#include "editor/search-bar.h"
#include "editor/symbol-row.h"
#include "editor/title.h"
#include "editor/welcome.h"
#include "files/chooser.h"
#include "files/drafts.h"
#include "files/recent.h"
#include "help/help-window.h"
#include "help/manual.h"
#include "help/page-view.h"
#include "services/services.h"
#include "widgets/widgets.h"

#define GUIDE_HEIGHT 400
#define WELCOME_HEIGHT 180

struct _OgdenEditorPane
{
  GtkBox parent_instance;
  GtkWidget *header;
  GtkLabel *heading;
  GtkWidget *notice;
  GtkLabel *notice_label;
  GtkWidget *conflict;
  OgdenEditor *editor;
  OgdenEditorSplit *split;
  OgdenSearchBar *search_bar;
  OgdenRenameBar *rename_bar;
  GtkOverlay *overlay;
  OgdenCompletion *completion;
  OgdenSymbolRow *symbols;
  GtkWidget *facts_scroller;
  OgdenFacts *facts;
  OgdenWelcome *welcome;
  GtkToggleButton *guide_button;
  GtkWidget *guide_scroller;
  OgdenPageView *guide;

  OgdenSession *session;
  guint slot;
  char *title;         /* of its file, or given to it; else NULL or "" */
  char *content_title; /* what the text suggests, or NULL */
  char *path;
  char *checksum; /* of the file, as it was last read or written; "" if there was none */
  gboolean foreign;
  char *clean; /* a GRefString: the text that needs no saving, or NULL */
  GFileMonitor *monitor;
  GCancellable *reading;
  GCancellable *writing;
  OgdenSavedFunc saved;
  gpointer saved_data;
};

G_DEFINE_FINAL_TYPE (OgdenEditorPane, ogden_editor_pane, GTK_TYPE_BOX)

static const char *
get_text (OgdenEditorPane *self)
{
  return self->session->texts[self->slot];
}

static const OgdenDocument *
get_document (OgdenEditorPane *self)
{
  return self->session->documents[self->slot];
}

static gboolean
has_own_title (OgdenEditorPane *self)
{
  return self->title != NULL && *self->title != '\0';
}

static void
show_title (OgdenEditorPane *self)
{
  g_autofree char *heading =
      g_strconcat (ogden_editor_pane_is_modified (self) ? "• " : "", ogden_editor_pane_get_title (self), NULL);

  gtk_label_set_text (self->heading, heading);
  g_signal_emit_by_name (self, "file-changed");
}

/* TRUE if the title has changed. */
static gboolean
follow_content (OgdenEditorPane *self)
{
  g_autofree char *old = self->content_title;

  self->content_title = ogden_title_from_text (get_text (self), get_document (self));
  return g_strcmp0 (old, self->content_title) != 0;
}

static void
file_changed (OgdenEditorPane *self)
{
  follow_content (self);
  show_title (self);
}

static void
set_clean (OgdenEditorPane *self, const char *text)
{
  g_clear_pointer (&self->clean, g_ref_string_release);
  self->clean = text != NULL ? g_ref_string_new (text) : NULL;
  file_changed (self);
}

static void
set_string (char **place, const char *value)
{
  char *copy = g_strdup (value);

  g_free (*place);
  *place = copy;
}

static void
load (OgdenEditorPane *self, const char *text)
{
  gboolean too_long = strlen (text) >= OGDEN_MAX_EDITED_BYTES;

  ogden_editor_pane_show_notice (self,
                                 too_long ? _ ("This text is too long to edit here. Only its start is shown.") : NULL);
  ogden_editor_load (self->editor, text);
  ogden_session_set_text (self->session, self->slot, text);
}

static void
take_text (OgdenEditorPane *self, const OgdenTransfer *file)
{
  set_string (&self->checksum, file->checksum);
  if (!ogden_editor_replace (self->editor, file->text))
    load (self, file->text);
  set_clean (self, file->text);
  gtk_widget_set_visible (self->conflict, FALSE);
}

static void
disk_checked (gpointer data, OgdenTransfer *file)
{
  OgdenEditorPane *self = data;

  if (file->text == NULL)
    set_clean (self, NULL);
  else if (g_str_equal (file->checksum, self->checksum))
    set_clean (self, file->text);
  else if (!ogden_editor_pane_is_modified (self) || g_str_equal (file->text, get_text (self)))
    take_text (self, file);
  else
    gtk_widget_set_visible (self->conflict, TRUE);
}

static void
read_disk (OgdenEditorPane *self, OgdenTransferFunc done)
{
  ogden_cancel (&self->reading);
  self->reading = g_cancellable_new ();
  if (self->path != NULL && !self->foreign && self->writing == NULL)
    ogden_disk_read (self->path, self->reading, done, self);
}

static void
disk_changed (OgdenEditorPane *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || event == G_FILE_MONITOR_EVENT_DELETED)
    read_disk (self, disk_checked);
}

static void
set_file (OgdenEditorPane *self, const char *path, const char *checksum, gboolean foreign)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;

  set_string (&self->path, path);
  set_string (&self->checksum, checksum != NULL ? checksum : "");
  self->foreign = foreign;
  ogden_cancel (&self->reading);
  g_clear_object (&self->monitor);
  gtk_widget_set_visible (self->conflict, FALSE);
  if (file == NULL)
    return;
  g_free (self->title);
  self->title = g_filename_display_basename (self->path);
  self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor != NULL)
    ogden_connect (self->monitor, "changed", disk_changed, self);
}

static void
show_notes (OgdenEditorPane *self, GPtrArray *notes)
{
  g_autofree char *joined = ogden_join_lines (notes);

  if (notes->len > 0)
    ogden_editor_pane_show_notice (self, joined);
}

static void
finish_saving (OgdenEditorPane *self, gboolean saved)
{
  OgdenSavedFunc done = self->saved;

  self->saved = NULL;
  if (done != NULL)
    done (self->saved_data, saved);
}

static void
written (gpointer data, OgdenTransfer *file)
{
  OgdenEditorPane *self = data;

  g_clear_object (&self->writing);
  if (file->conflict)
    gtk_widget_set_visible (self->conflict, TRUE);
  else if (file->error != NULL)
    ogden_alert (self, _ ("The Document Was Not Saved"), file->error->message);
  else if (file->foreign)
    {
      show_notes (self, file->notes);
      ogden_toast (self, _ ("A copy was saved for JFLAP."));
    }
  else
    {
      set_file (self, file->path, file->checksum, FALSE);
      set_clean (self, file->text);
      ogden_recent_add (file->path);
    }
  finish_saving (self, file->error == NULL && !file->conflict && !ogden_editor_pane_is_modified (self));
}

static void
write_to (OgdenEditorPane *self, const char *path, const char *checksum)
{
  if (path == NULL || self->writing != NULL)
    {
      finish_saving (self, FALSE);
      return;
    }
  ogden_cancel (&self->reading);
  self->writing = g_cancellable_new ();
  ogden_disk_write (path, get_text (self), checksum, self->writing, written, self);
}

static void
name_chosen (gpointer self, const char *path)
{
  write_to (self, path, NULL);
}

static void
overwrite (OgdenEditorPane *self)
{
  write_to (self, self->path, NULL);
}

static void
reloaded (gpointer self, OgdenTransfer *file)
{
  if (file->text != NULL)
    take_text (self, file);
  else
    ogden_alert (self, _ ("The File Was Not Opened"), file->error->message);
}

static void
reload (OgdenEditorPane *self)
{
  read_disk (self, reloaded);
}

static void
dismiss (OgdenEditorPane *self)
{
  ogden_editor_pane_show_notice (self, NULL);
}

static void
edited (OgdenEditorPane *self)
{
  g_autofree char *text = ogden_buffer_dup_text (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->editor)));

  ogden_session_set_text (self->session, self->slot, text);
  if (!self->session->unread[self->slot])
    ogden_editor_show_document (self->editor, self->session->documents[self->slot], NULL);
  file_changed (self);
}

static void
show_document (OgdenEditorPane *self)
{
  if (!self->session->unread[self->slot])
    ogden_editor_show_document (self->editor, self->session->documents[self->slot],
                                ogden_session_get_marks (self->session, self->slot));
}

static void
document_read (OgdenEditorPane *self, guint slot)
{
  if (slot != self->slot)
    return;
  if (slot == 1 && self->session->result_of != NULL && g_strcmp0 (self->clean, get_text (self)) != 0)
    {
      load (self, get_text (self));
      set_clean (self, get_text (self));
    }
  show_document (self);
  ogden_completion_set_document (self->completion, get_document (self));
  if (follow_content (self))
    show_title (self);
}

/* The guide takes the place of the facts. It is made when it is first shown. */
static void
arrange_footer (OgdenEditorPane *self)
{
  gboolean guiding = gtk_toggle_button_get_active (self->guide_button);
  int welcome_height = gtk_widget_get_visible (GTK_WIDGET (self->welcome)) ? WELCOME_HEIGHT : 0;

  if (guiding && gtk_widget_get_first_child (GTK_WIDGET (self->guide)) == NULL)
    {
      g_autofree char *text = ogden_manual_dup_text (OGDEN_MANUAL_GUIDE);

      ogden_page_view_show (self->guide, text);
    }
  gtk_widget_set_visible (self->guide_scroller, guiding);
  gtk_widget_set_visible (self->facts_scroller, !guiding);
  ogden_editor_split_set_extra_height (self->split, guiding ? GUIDE_HEIGHT : welcome_height);
}

static void
guide_link_chosen (OgdenEditorPane *self, const char *target)
{
  ogden_help_show (GTK_WIDGET (self), target);
}

static void
rename_symbol (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ogden_rename_bar_open (OGDEN_EDITOR_PANE (widget)->rename_bar);
}

static void
dispose (GObject *object)
{
  OgdenEditorPane *self = OGDEN_EDITOR_PANE (object);

  ogden_cancel (&self->reading);
  ogden_cancel (&self->writing);
  g_clear_object (&self->monitor);
  g_clear_pointer (&self->title, g_free);
  g_clear_pointer (&self->content_title, g_free);
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->checksum, g_free);
  g_clear_pointer (&self->clean, g_ref_string_release);
  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_EDITOR_PANE);
  G_OBJECT_CLASS (ogden_editor_pane_parent_class)->dispose (object);
}

static void
ogden_editor_pane_class_init (OgdenEditorPaneClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  g_type_ensure (OGDEN_TYPE_EDITOR);
  g_type_ensure (OGDEN_TYPE_EDITOR_SPLIT);
  g_type_ensure (OGDEN_TYPE_SEARCH_BAR);
  g_type_ensure (OGDEN_TYPE_RENAME_BAR);
  g_type_ensure (OGDEN_TYPE_COMPLETION);
  g_type_ensure (OGDEN_TYPE_SYMBOL_ROW);
  g_type_ensure (OGDEN_TYPE_FACTS);
  g_type_ensure (OGDEN_TYPE_WELCOME);
  g_type_ensure (OGDEN_TYPE_PAGE_VIEW);
  g_signal_new ("file-changed", OGDEN_TYPE_EDITOR_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("editor-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, header);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, heading);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, notice);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, notice_label);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, conflict);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, editor);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, split);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, search_bar);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, rename_bar);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, overlay);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, completion);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, symbols);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, facts_scroller);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, facts);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, welcome);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, guide_button);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, guide_scroller);
  gtk_widget_class_bind_template_child (widget_class, OgdenEditorPane, guide);
  gtk_widget_class_bind_template_callback (widget_class, arrange_footer);
  gtk_widget_class_bind_template_callback (widget_class, guide_link_chosen);
  gtk_widget_class_bind_template_callback (widget_class, edited);
  gtk_widget_class_bind_template_callback (widget_class, dismiss);
  gtk_widget_class_bind_template_callback (widget_class, reload);
  gtk_widget_class_bind_template_callback (widget_class, overwrite);
  gtk_widget_class_install_action (widget_class, "pane.rename", NULL, rename_symbol);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_F2, 0, "pane.rename", NULL);
}

static void
ogden_editor_pane_init (OgdenEditorPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->checksum = g_strdup ("");
  ogden_search_bar_attach (self->search_bar, self->editor);
  ogden_rename_bar_attach (self->rename_bar, self->editor);
  ogden_completion_attach (self->completion, self->overlay, self->editor);
  ogden_symbol_row_attach (self->symbols, self->editor);
}

void
ogden_editor_pane_attach (OgdenEditorPane *self, OgdenSession *session, guint slot)
{
  self->session = session;
  self->slot = slot;
  gtk_widget_set_visible (self->header, slot == 1);
  ogden_widget_set_name_for_reader (self->editor, slot == 0 ? _ ("Document") : _ ("Second document"));
  ogden_facts_attach (self->facts, session, slot, self->editor);
  ogden_connect (session, "read", document_read, self);
  ogden_connect (session, "answered", show_document, self);
  file_changed (self);
}

OgdenEditor *
ogden_editor_pane_get_editor (OgdenEditorPane *self)
{
  return self->editor;
}

void
ogden_editor_pane_welcome (OgdenEditorPane *self)
{
  ogden_welcome_offer (self->welcome);
}

void
ogden_editor_pane_find (OgdenEditorPane *self, gboolean replacing)
{
  ogden_search_bar_open (self->search_bar, replacing);
}

const char *
ogden_editor_pane_get_title (OgdenEditorPane *self)
{
  if (has_own_title (self))
    return self->title;
  if (self->content_title != NULL)
    return self->content_title;
  return self->slot == 0 ? _ ("New document") : _ ("Second document");
}

const char *
ogden_editor_pane_get_path (OgdenEditorPane *self)
{
  return self->path;
}

gboolean
ogden_editor_pane_is_modified (OgdenEditorPane *self)
{
  return self->clean != NULL ? !g_str_equal (self->clean, get_text (self)) : *get_text (self) != '\0';
}

void
ogden_editor_pane_show_text (OgdenEditorPane *self, const char *title, const char *text)
{
  gtk_widget_set_visible (GTK_WIDGET (self->welcome), FALSE);
  set_file (self, NULL, NULL, FALSE);
  load (self, text);
  follow_content (self);
  /* A title that only repeats the text goes on following it. */
  set_string (&self->title, g_strcmp0 (title, self->content_title) != 0 ? title : NULL);
  set_clean (self, text);
  show_document (self);
}

void
ogden_editor_pane_show_file (OgdenEditorPane *self, const OgdenTransfer *file)
{
  ogden_editor_pane_show_text (self, NULL, file->text != NULL ? file->text : "");
  set_file (self, file->path, file->checksum, file->foreign);
  show_notes (self, file->notes);
  file_changed (self);
}

void
ogden_editor_pane_forget_origin (OgdenEditorPane *self)
{
  set_clean (self, NULL);
}

void
ogden_editor_pane_show_notice (OgdenEditorPane *self, const char *notice)
{
  gtk_label_set_text (self->notice_label, notice != NULL ? notice : "");
  gtk_widget_set_visible (self->notice, notice != NULL);
}

static char *
suggest_stem (OgdenEditorPane *self)
{
  g_autofree char *comment = ogden_title_from_comment (get_text (self), get_document (self));

  if (self->path != NULL)
    return ogden_dup_stem (self->title);
  return ogden_title_to_stem (has_own_title (self) ? self->title : comment, get_document (self));
}

void
ogden_editor_pane_save (OgdenEditorPane *self, gboolean rename, OgdenSavedFunc done, gpointer data)
{
  g_autofree char *stem = suggest_stem (self);
  g_autofree char *name = g_strconcat (stem, ".ogden", NULL);

  finish_saving (self, FALSE);
  self->saved = done;
  self->saved_data = data;
  if (rename || self->path == NULL || self->foreign)
    ogden_choose_file (self, _ ("Save as .ogden, or as .jff for JFLAP"), name, self->path, name_chosen);
  else
    write_to (self, self->path, self->checksum);
}

JsonObject *
ogden_editor_pane_write_draft (OgdenEditorPane *self)
{
  JsonObject *draft = json_object_new ();
  g_autofree char *uri = self->path != NULL ? g_filename_to_uri (self->path, NULL, NULL) : NULL;
  /* A very long text that is safe in its file is read from there again, as if the file had changed. */
  gboolean left_out = uri != NULL && !self->foreign && strlen (get_text (self)) >= OGDEN_MAX_EDITED_BYTES &&
                      !ogden_editor_pane_is_modified (self);

  json_object_set_string_member (draft, "text", left_out ? "" : get_text (self));
  json_object_set_string_member (draft, "title", self->title != NULL ? self->title : "");
  json_object_set_string_member (draft, "content-title", self->content_title != NULL ? self->content_title : "");
  json_object_set_string_member (draft, "file", uri != NULL ? uri : "");
  json_object_set_string_member (draft, "checksum", left_out ? "" : self->checksum);
  json_object_set_boolean_member (draft, "foreign", self->foreign);
  json_object_set_boolean_member (draft, "modified", ogden_editor_pane_is_modified (self));
  return draft;
}

void
ogden_editor_pane_read_draft (OgdenEditorPane *self, JsonObject *draft)
{
  g_autofree char *path = g_filename_from_uri (ogden_json_get_string (draft, "file"), NULL, NULL);

  ogden_editor_pane_show_text (self, ogden_json_get_string (draft, "title"), ogden_json_get_string (draft, "text"));
  set_file (self, path, ogden_json_get_string (draft, "checksum"), ogden_json_get_flag (draft, "foreign"));
  if (ogden_json_get_flag (draft, "modified"))
    set_clean (self, NULL);
  /* A tab is not read until it comes to the front, and the title of an automaton needs that. */
  if (*ogden_json_get_string (draft, "content-title") != '\0')
    set_string (&self->content_title, ogden_json_get_string (draft, "content-title"));
  show_title (self);
  read_disk (self, disk_checked);
}
