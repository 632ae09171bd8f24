/* A few rows show a window onto the proposals. It is drawn over the editor and is no popover, so it costs a key
 * little and cannot take the keyboard. */
#include "editor/completion.h"

#include "editor/proposals.h"
#include "widgets/widgets.h"

#define N_ROWS 5
#define MAX_LINE_LENGTH 2000
#define NOTHING (-1)

struct _OgdenCompletion
{
  GtkBox parent_instance;
  GtkWidget *rows[N_ROWS];
  GtkTextView *view;
  GtkTextBuffer *buffer;
  OgdenDocument *document;
  GArray *proposals;
  int n_replaced; /* characters before the cursor */
  int chosen;
  int first_shown;
  gboolean typed; /* the present user action has inserted one character */
};

G_DEFINE_FINAL_TYPE (OgdenCompletion, ogden_completion, GTK_TYPE_BOX)

static GtkTextIter
get_cursor (OgdenCompletion *self)
{
  GtkTextIter cursor;

  gtk_text_buffer_get_iter_at_mark (self->buffer, &cursor, gtk_text_buffer_get_insert (self->buffer));
  return cursor;
}

static void
dismiss (OgdenCompletion *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
show_rows (OgdenCompletion *self)
{
  self->first_shown = MAX (0, self->chosen - N_ROWS + 1);
  for (int i = 0; i < N_ROWS; i++)
    {
      int index = self->first_shown + i;
      const OgdenProposal *proposal;

      gtk_widget_set_visible (self->rows[i], index < (int) self->proposals->len);
      if (index >= (int) self->proposals->len)
        continue;
      proposal = &g_array_index (self->proposals, OgdenProposal, index);
      gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (self->rows[i])), proposal->text);
      gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (self->rows[i])), proposal->remark);
      ogden_widget_set_name_for_reader (self->rows[i], proposal->text);
      ogden_widget_set_class (self->rows[i], "chosen", index == self->chosen);
      gtk_accessible_update_state (GTK_ACCESSIBLE (self->rows[i]), GTK_ACCESSIBLE_STATE_SELECTED, index == self->chosen,
                                   -1);
    }
}

static void
propose (OgdenCompletion *self, gboolean asked)
{
  GtkTextIter cursor = get_cursor (self), start = cursor;
  gboolean inside_word = g_unichar_isalnum (gtk_text_iter_get_char (&cursor));
  g_autofree char *line = NULL;

  if (gtk_text_iter_get_line_offset (&cursor) > MAX_LINE_LENGTH || (inside_word && !asked) ||
      !gtk_text_view_get_editable (self->view))
    return;
  gtk_text_iter_set_line_offset (&start, 0);
  line = g_strchug (gtk_text_iter_get_text (&start, &cursor));
  g_clear_pointer (&self->proposals, g_array_unref);
  self->proposals = ogden_proposals_list (self->document, line, asked);
  self->n_replaced = (int) g_utf8_strlen (ogden_proposals_find_prefix (line), -1);
  self->chosen = asked ? 0 : NOTHING;
  if (self->proposals->len == 0)
    return;
  show_rows (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

static void
accept_proposal (OgdenCompletion *self, int index)
{
  g_autofree char *text = g_strdup (g_array_index (self->proposals, OgdenProposal, index).text);
  GtkTextIter cursor = get_cursor (self), start = cursor;

  gtk_text_iter_backward_chars (&start, self->n_replaced);
  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete (self->buffer, &start, &cursor);
  gtk_text_buffer_insert (self->buffer, &start, text, -1);
  /* A setting goes on to its values. */
  self->typed = *text == '%';
  gtk_text_buffer_end_user_action (self->buffer);
}

static void
text_inserted (OgdenCompletion *self, GtkTextIter *where, const char *text, int length)
{
  self->typed = g_utf8_strlen (text, length) == 1;
}

static void
action_ended (OgdenCompletion *self)
{
  if (self->typed && gtk_widget_is_focus (GTK_WIDGET (self->view)))
    propose (self, FALSE);
  self->typed = FALSE;
}

static gboolean
key_pressed (OgdenCompletion *self, guint key, guint code, GdkModifierType state)
{
  state &= gtk_accelerator_get_default_mod_mask ();
  if (key == GDK_KEY_space && state == GDK_CONTROL_MASK)
    {
      propose (self, TRUE);
      return TRUE;
    }
  if (!gtk_widget_get_visible (GTK_WIDGET (self)) || state != 0)
    return FALSE;
  if (key == GDK_KEY_Down || (key == GDK_KEY_Up && self->chosen != NOTHING))
    {
      int n = (int) self->proposals->len;

      self->chosen = (self->chosen + (key == GDK_KEY_Down ? 1 : n - 1)) % n;
      show_rows (self);
    }
  else if (key == GDK_KEY_Tab || ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->chosen != NOTHING))
    accept_proposal (self, MAX (self->chosen, 0));
  else if (key == GDK_KEY_Escape)
    dismiss (self);
  else
    return FALSE;
  return TRUE;
}

static void
row_clicked (OgdenCompletion *self, int n_presses, double x, double y, GtkEventController *click)
{
  for (int i = 0; i < N_ROWS; i++)
    if (self->rows[i] == gtk_event_controller_get_widget (click))
      accept_proposal (self, self->first_shown + i);
}

/* Under the word that is being typed, or above it where only that has room. */
static gboolean
find_place (OgdenCompletion *self, GtkWidget *child, GdkRectangle *place, GtkWidget *overlay)
{
  GtkTextIter start = get_cursor (self);
  GtkRequisition size;
  GdkRectangle word;

  gtk_text_iter_backward_chars (&start, self->n_replaced);
  gtk_text_view_get_iter_location (self->view, &start, &word);
  gtk_text_view_buffer_to_window_coords (self->view, GTK_TEXT_WINDOW_WIDGET, word.x, word.y, &word.x, &word.y);
  gtk_widget_get_preferred_size (child, NULL, &size);
  place->width = MIN (size.width, gtk_widget_get_width (overlay));
  place->height = size.height;
  place->x = CLAMP (word.x, 0, gtk_widget_get_width (overlay) - place->width);
  place->y = word.y + word.height;
  if (place->y + size.height > gtk_widget_get_height (overlay) && word.y >= size.height)
    place->y = word.y - size.height;
  return TRUE;
}

static void
finalize (GObject *object)
{
  OgdenCompletion *self = OGDEN_COMPLETION (object);

  g_clear_pointer (&self->document, ogden_document_unref);
  g_clear_pointer (&self->proposals, g_array_unref);
  G_OBJECT_CLASS (ogden_completion_parent_class)->finalize (object);
}

static void
ogden_completion_class_init (OgdenCompletionClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_LIST_BOX);
}

static GtkWidget *
row_new (OgdenCompletion *self)
{
  GtkWidget *row = g_object_new (GTK_TYPE_BOX, "spacing", 12, "accessible-role", GTK_ACCESSIBLE_ROLE_OPTION, NULL);
  GtkGesture *click = gtk_gesture_click_new ();

  for (guint i = 0; i < 2; i++)
    {
      GtkWidget *label =
          g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "xalign", (double) i, "hexpand", TRUE, NULL);

      gtk_widget_add_css_class (label, i == 0 ? "monospace" : "remark");
      gtk_box_append (GTK_BOX (row), label);
    }
  ogden_connect (click, "released", row_clicked, self);
  gtk_widget_add_controller (row, GTK_EVENT_CONTROLLER (click));
  return row;
}

static void
ogden_completion_init (OgdenCompletion *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "visible", FALSE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "proposals");
  ogden_widget_set_name_for_reader (self, _ ("Completions"));
  for (guint i = 0; i < N_ROWS; i++)
    {
      self->rows[i] = row_new (self);
      gtk_box_append (GTK_BOX (self), self->rows[i]);
    }
}

void
ogden_completion_attach (OgdenCompletion *self, GtkOverlay *overlay, OgdenEditor *editor)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->view = GTK_TEXT_VIEW (editor);
  self->buffer = gtk_text_view_get_buffer (self->view);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  ogden_connect (keys, "key-pressed", key_pressed, self);
  gtk_widget_add_controller (GTK_WIDGET (overlay), keys);
  ogden_connect (overlay, "get-child-position", find_place, self);
  ogden_connect (editor, "notify::has-focus", dismiss, self);
  ogden_connect (self->buffer, "changed", dismiss, self);
  ogden_connect (self->buffer, "notify::cursor-position", dismiss, self);
  ogden_connect (self->buffer, "insert-text", text_inserted, self);
  ogden_connect (self->buffer, "end-user-action", action_ended, self);
}

void
ogden_completion_set_document (OgdenCompletion *self, const OgdenDocument *document)
{
  g_clear_pointer (&self->document, ogden_document_unref);
  self->document = document != NULL ? ogden_document_ref (document) : NULL;
}
