/* Only the text near the view is coloured, so that a long document types as fast as a short one. */
#include "editor/editor.h"

#include "editor/zoom.h"
#include "widgets/widgets.h"

#define BYTES_AT_ONCE 16384
#define LINES_AROUND 60
#define MAX_COLOURED_CHARACTERS 12000

struct _OgdenEditor
{
  GtkSourceView parent_instance;
  GtkTextBuffer *buffer;
  GtkTextTag *token_tags[OGDEN_TOKEN_REGION];
  GtkTextTag *problems[OGDEN_SEVERITY_ERROR + 1];
  GtkTextTag *highlight;
  GtkTextTag *match;
  char *sought;

  OgdenDocument *document; /* NULL while it would be of another text */
  GPtrArray *marks;
  OgdenSpan coloured;
  int first_coloured; /* the same place in characters */
  guint first_token;
  int coloured_line;
  OgdenSubject pointed[2]; /* a symbol, and the rule around it */

  char *loading;
  gsize n_loaded;
  guint load_source;
  gboolean partial;
  gboolean quiet;
};

G_DEFINE_FINAL_TYPE (OgdenEditor, ogden_editor, GTK_SOURCE_TYPE_VIEW)

static GtkTextIter
iter_at (OgdenEditor *self, guint32 byte)
{
  guint32 from = byte >= self->coloured.start ? self->coloured.start : 0;
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_offset (self->buffer, &iter,
                                      (from > 0 ? self->first_coloured : 0) +
                                          (int) g_utf8_strlen (self->document->text + from, byte - from));
  return iter;
}

static void
tag_span (OgdenEditor *self, GtkTextTag *tag, OgdenSpan span)
{
  GtkTextIter start, end;

  if (span.end < self->coloured.start || span.start > self->coloured.end)
    return;
  start = iter_at (self, MAX (span.start, self->coloured.start));
  end = iter_at (self, MIN (span.end, self->coloured.end));
  if (span.start == span.end && span.start > 0 && !gtk_text_iter_starts_line (&start))
    gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (self->buffer, tag, &start, &end);
}

/* GTK shapes all the lines of the range again, whether they had the tag or not. */
static void
untag (OgdenEditor *self, GtkTextTag *tag)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_start_iter (self->buffer, &end);
  while (!gtk_text_iter_is_end (&end) &&
         (gtk_text_iter_has_tag (&end, tag) || gtk_text_iter_forward_to_tag_toggle (&end, tag)))
    {
      start = end;
      gtk_text_iter_forward_to_tag_toggle (&end, tag);
      gtk_text_buffer_remove_tag (self->buffer, tag, &start, &end);
    }
}

/* The tokens in the coloured part, one after the other from @i = 0; then NULL. */
static const OgdenToken *
token_at (OgdenEditor *self, guint i)
{
  const GArray *tokens = self->document != NULL ? self->document->tokens : NULL;
  const OgdenToken *token = tokens != NULL && self->first_token + i < tokens->len
                                ? &g_array_index (tokens, OgdenToken, self->first_token + i)
                                : NULL;

  return token != NULL && token->span.start < self->coloured.end ? token : NULL;
}

static int
first_visible_line (OgdenEditor *self)
{
  GdkRectangle view;
  GtkTextIter top;

  gtk_text_view_get_visible_rect (GTK_TEXT_VIEW (self), &view);
  /* Until they are measured, all lines are at the top, and GTK would name the last. */
  if (view.y <= 0)
    return 0;
  gtk_text_view_get_line_at_y (GTK_TEXT_VIEW (self), &top, view.y, NULL);
  return gtk_text_iter_get_line (&top);
}

static void
choose_coloured_part (OgdenEditor *self)
{
  const char *text = self->document->text, *from, *to;
  const GArray *tokens = self->document->tokens;
  guint low = 0, high = tokens->len;
  GtkTextIter start, end;

  self->coloured_line = first_visible_line (self);
  gtk_text_buffer_get_iter_at_line (self->buffer, &start, MAX (0, self->coloured_line - LINES_AROUND / 2));
  gtk_text_buffer_get_iter_at_line (self->buffer, &end, self->coloured_line + 2 * LINES_AROUND);
  self->first_coloured = gtk_text_iter_get_offset (&start);
  from = g_utf8_offset_to_pointer (text, self->first_coloured);
  to = g_utf8_offset_to_pointer (from,
                                 MIN (gtk_text_iter_get_offset (&end) - self->first_coloured, MAX_COLOURED_CHARACTERS));
  self->coloured = (OgdenSpan){ from - text, to - text };
  while (low < high)
    if (g_array_index (tokens, OgdenToken, (low + high) / 2).span.start < self->coloured.start)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  self->first_token = low;
}

static void
underline (OgdenEditor *self, const GPtrArray *diagnostics)
{
  for (guint i = 0; diagnostics != NULL && i < diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = diagnostics->pdata[i];

      tag_span (self, self->problems[diagnostic->severity], diagnostic->span);
    }
}

static void
mark_matches (OgdenEditor *self)
{
  gsize length = self->sought != NULL ? strlen (self->sought) : 0;
  const char *text;

  untag (self, self->match);
  if (length == 0 || self->document == NULL || self->loading != NULL)
    return;
  text = self->document->text;
  for (const char *at = strstr (text + self->coloured.start, self->sought);
       at != NULL && at < text + self->coloured.end; at = strstr (at + length, self->sought))
    tag_span (self, self->match, (OgdenSpan){ at - text, at - text + length });
}

/* Changing a tag makes GTK lay its lines out again, so a token that has its colour is left alone. */
static void
colour_range (OgdenEditor *self, GtkTextTag *tag, GtkTextIter *at, glong n_characters)
{
  GtkTextIter start = *at, change = *at;
  gboolean coloured = tag != NULL && gtk_text_iter_has_tag (at, tag);

  gtk_text_iter_forward_chars (at, (int) n_characters);
  for (guint k = 0; k < G_N_ELEMENTS (self->token_tags) && !coloured; k++)
    if (gtk_text_iter_has_tag (&start, self->token_tags[k]))
      gtk_text_buffer_remove_tag (self->buffer, self->token_tags[k], &start, at);
  if (n_characters > 1 && gtk_text_iter_forward_to_tag_toggle (&change, NULL) &&
      gtk_text_iter_compare (&change, at) < 0)
    {
      gtk_text_buffer_remove_all_tags (self->buffer, &start, at);
      coloured = FALSE;
    }
  if (tag != NULL && !coloured)
    gtk_text_buffer_apply_tag (self->buffer, tag, &start, at);
}

static void
colour_syntax (OgdenEditor *self)
{
  const OgdenToken *token;
  const char *text;
  GtkTextIter at;
  guint32 done;

  if (self->document == NULL || self->loading != NULL)
    return;
  choose_coloured_part (self);
  for (guint k = 0; k < G_N_ELEMENTS (self->problems); k++)
    untag (self, self->problems[k]);
  untag (self, self->highlight);
  text = self->document->text;
  done = self->coloured.start;
  at = iter_at (self, done);
  for (guint i = 0; (token = token_at (self, i)) != NULL; i++)
    if (token->kind != OGDEN_TOKEN_REGION && token->span.start >= done)
      {
        if (token->span.start > done)
          colour_range (self, NULL, &at, g_utf8_strlen (text + done, token->span.start - done));
        done = MIN (token->span.end, self->coloured.end);
        colour_range (self, self->token_tags[token->kind], &at,
                      g_utf8_strlen (text + token->span.start, done - token->span.start));
      }
  if (done < self->coloured.end)
    colour_range (self, NULL, &at, g_utf8_strlen (text + done, self->coloured.end - done));
  underline (self, self->document->diagnostics);
  underline (self, self->marks);
  mark_matches (self);
}

static void
scrolled (OgdenEditor *self)
{
  if (ABS (first_visible_line (self) - self->coloured_line) > LINES_AROUND / 3)
    colour_syntax (self);
}

static void
adjustment_changed (OgdenEditor *self)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));

  if (adjustment != NULL)
    ogden_connect (adjustment, "value-changed", scrolled, self);
}

static void
set_colour (GtkTextTag *tag, const char *property, guint32 colour)
{
  GdkRGBA rgba = ogden_rgba (colour);

  g_object_set (tag, property, &rgba, NULL);
}

static void
style_changed (OgdenEditor *self)
{
  static const OgdenRole inks[] = {
    [OGDEN_TOKEN_TERMINAL] = OGDEN_ROLE_ADDED, [OGDEN_TOKEN_NONTERMINAL] = OGDEN_ROLE_CURRENT,
    [OGDEN_TOKEN_STATE] = OGDEN_ROLE_PART_5,   [OGDEN_TOKEN_EMPTY] = OGDEN_ROLE_CHANGED,
    [OGDEN_TOKEN_OPERATOR] = OGDEN_ROLE_MUTED, [OGDEN_TOKEN_SETTING] = OGDEN_ROLE_PART_5,
    [OGDEN_TOKEN_COMMENT] = OGDEN_ROLE_MUTED,  [OGDEN_TOKEN_TITLE] = OGDEN_ROLE_MUTED,
  };
  static const OgdenRole underlines[] = { OGDEN_ROLE_CURRENT, OGDEN_ROLE_CHANGED, OGDEN_ROLE_WRONG };
  const OgdenTheme *theme = ogden_get_screen_theme ();

  for (guint k = 0; k < G_N_ELEMENTS (self->token_tags); k++)
    set_colour (self->token_tags[k], "foreground-rgba", theme->ink[inks[k]]);
  for (guint k = 0; k < G_N_ELEMENTS (self->problems); k++)
    set_colour (self->problems[k], "underline-rgba", theme->ink[underlines[k]]);
  set_colour (self->problems[OGDEN_SEVERITY_ERROR], "background-rgba", theme->tint[OGDEN_ROLE_WRONG]);
  set_colour (self->highlight, "background-rgba", theme->light);
  set_colour (self->match, "background-rgba", theme->tint[OGDEN_ROLE_CHANGED]);
}

/* The byte of the document under the pointer, or OGDEN_NONE. */
static guint32
find_byte (OgdenEditor *self, int x, int y)
{
  const char *text = self->document != NULL && self->loading == NULL ? self->document->text : NULL;
  GtkTextIter iter;

  gtk_text_view_window_to_buffer_coords (GTK_TEXT_VIEW (self), GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  if (text == NULL || !gtk_text_view_get_iter_at_position (GTK_TEXT_VIEW (self), &iter, NULL, x, y))
    return OGDEN_NONE;
  return g_utf8_offset_to_pointer (text + self->coloured.start,
                                   gtk_text_iter_get_offset (&iter) - self->first_coloured) -
         text;
}

static void
point_at (OgdenEditor *self, guint32 byte)
{
  OgdenSubject pointed[2] = { OGDEN_NO_SUBJECT, OGDEN_NO_SUBJECT };
  const OgdenToken *token;

  for (guint i = 0; (token = token_at (self, i)) != NULL; i++)
    if (token->span.start <= byte && byte < token->span.end)
      pointed[token->kind == OGDEN_TOKEN_REGION] = token->subject;
  if (ogden_subject_equal (pointed[0], self->pointed[0]) && ogden_subject_equal (pointed[1], self->pointed[1]))
    return;
  self->pointed[0] = pointed[0];
  self->pointed[1] = pointed[1];
  g_signal_emit_by_name (self, "pointed");
}

static void
pointer_moved (OgdenEditor *self, double x, double y)
{
  point_at (self, find_byte (self, (int) x, (int) y));
}

/* The context menu acts on what was clicked, unless there is a selection. */
static void
menu_clicked (OgdenEditor *self, int n_presses, double x, double y)
{
  GtkTextIter iter;
  int buffer_x, buffer_y;

  gtk_text_view_window_to_buffer_coords (GTK_TEXT_VIEW (self), GTK_TEXT_WINDOW_WIDGET, (int) x, (int) y, &buffer_x,
                                         &buffer_y);
  if (!gtk_text_buffer_get_has_selection (self->buffer) &&
      gtk_text_view_get_iter_at_position (GTK_TEXT_VIEW (self), &iter, NULL, buffer_x, buffer_y))
    gtk_text_buffer_place_cursor (self->buffer, &iter);
}

static void
pointer_left (OgdenEditor *self)
{
  point_at (self, OGDEN_NONE);
}

static void
explain (GString *out, const GPtrArray *diagnostics, guint32 byte)
{
  for (guint i = 0; diagnostics != NULL && i < diagnostics->len && out->len < 1000; i++)
    {
      const OgdenDiagnostic *diagnostic = diagnostics->pdata[i];

      if (diagnostic->span.start <= byte && byte < diagnostic->span.end)
        g_string_append_printf (out, "%s%s %s", out->len > 0 ? "\n" : "", diagnostic->message,
                                diagnostic->advice != NULL ? diagnostic->advice : "");
    }
}

static gboolean
query_tooltip (GtkWidget *widget, int x, int y, gboolean keyboard, GtkTooltip *tooltip)
{
  OgdenEditor *self = OGDEN_EDITOR (widget);
  guint32 byte = keyboard ? OGDEN_NONE : find_byte (self, x, y);
  g_autoptr (GString) tip = g_string_new (NULL);
  const OgdenToken *token;

  if (byte == OGDEN_NONE)
    return FALSE;
  explain (tip, self->document->diagnostics, byte);
  explain (tip, self->marks, byte);
  for (guint i = 0; tip->len == 0 && (token = token_at (self, i)) != NULL; i++)
    if (token->kind == OGDEN_TOKEN_TITLE && token->span.start <= byte && byte < token->span.end)
      g_string_append (tip, _ ("This line is skipped as a title."));
  gtk_tooltip_set_text (tooltip, tip->str);
  return tip->len > 0;
}

static void
buffer_changed (OgdenEditor *self)
{
  if (self->loading != NULL)
    return;
  ogden_editor_show_document (self, NULL, NULL);
  if (!self->quiet)
    g_signal_emit_by_name (self, "edited");
}

/* Documents have only \n for line ends, whatever is pasted. */
static void
text_inserted (OgdenEditor *self, GtkTextIter *where, const char *text, int length)
{
  g_autoptr (GString) tidy = memchr (text, '\r', length) != NULL ? g_string_new_len (text, length) : NULL;

  if (tidy == NULL)
    return;
  g_signal_stop_emission_by_name (self->buffer, "insert-text");
  g_string_replace (tidy, "\r\n", "\n", 0);
  g_string_replace (tidy, "\r", "\n", 0);
  gtk_text_buffer_insert (self->buffer, where, tidy->str, (int) tidy->len);
}

static void
ogden_editor_dispose (GObject *object)
{
  OgdenEditor *self = OGDEN_EDITOR (object);

  g_clear_handle_id (&self->load_source, g_source_remove);
  g_clear_pointer (&self->loading, g_free);
  g_clear_pointer (&self->sought, g_free);
  ogden_editor_show_document (self, NULL, NULL);
  G_OBJECT_CLASS (ogden_editor_parent_class)->dispose (object);
}

static void
ogden_editor_constructed (GObject *object)
{
  OgdenEditor *self = OGDEN_EDITOR (object);

  G_OBJECT_CLASS (ogden_editor_parent_class)->constructed (object);
  self->buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (self));
  g_object_set (self->buffer, "highlight-matching-brackets", FALSE, "highlight-syntax", FALSE, "style-scheme", NULL,
                NULL);
  for (guint k = 0; k < G_N_ELEMENTS (self->token_tags); k++)
    self->token_tags[k] = gtk_text_buffer_create_tag (self->buffer, NULL, NULL);
  g_object_set (self->token_tags[OGDEN_TOKEN_NONTERMINAL], "weight", PANGO_WEIGHT_BOLD, NULL);
  g_object_set (self->token_tags[OGDEN_TOKEN_TITLE], "style", PANGO_STYLE_ITALIC, "weight", PANGO_WEIGHT_BOLD, NULL);
  for (guint k = 0; k < G_N_ELEMENTS (self->problems); k++)
    self->problems[k] = gtk_text_buffer_create_tag (self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
  self->highlight = gtk_text_buffer_create_tag (self->buffer, NULL, NULL);
  self->match = gtk_text_buffer_create_tag (self->buffer, NULL, NULL);
  ogden_connect (self->buffer, "changed", buffer_changed, self);
  ogden_connect (self->buffer, "insert-text", text_inserted, self);
  ogden_connect (adw_style_manager_get_default (), "notify", style_changed, self);
  style_changed (self);
}

static void
ogden_editor_class_init (OgdenEditorClass *class)
{
  G_OBJECT_CLASS (class)->constructed = ogden_editor_constructed;
  G_OBJECT_CLASS (class)->dispose = ogden_editor_dispose;
  GTK_WIDGET_CLASS (class)->query_tooltip = query_tooltip;
  g_signal_new ("edited", OGDEN_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("pointed", OGDEN_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ogden_editor_init (OgdenEditor *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *click = g_object_new (GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, "propagation-phase",
                                            GTK_PHASE_CAPTURE, NULL);

  ogden_connect (click, "pressed", menu_clicked, self);
  gtk_widget_add_controller (GTK_WIDGET (self), click);
  ogden_editor_zoom_attach (GTK_WIDGET (self));
  ogden_connect (motion, "motion", pointer_moved, self);
  ogden_connect (motion, "leave", pointer_left, self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "notify::vadjustment", G_CALLBACK (adjustment_changed), NULL);
}

static gboolean
load_more (gpointer data)
{
  OgdenEditor *self = data;
  const char *from = self->loading + self->n_loaded, *to = from + strnlen (from, BYTES_AT_ONCE);
  GtkTextIter iter;

  while ((*to & 0xC0) == 0x80)
    to++;
  gtk_text_buffer_begin_irreversible_action (self->buffer);
  if (self->n_loaded == 0)
    gtk_text_buffer_set_text (self->buffer, "", 0);
  gtk_text_buffer_get_end_iter (self->buffer, &iter);
  gtk_text_buffer_insert (self->buffer, &iter, from, (int) (to - from));
  gtk_text_buffer_end_irreversible_action (self->buffer);
  gtk_text_buffer_get_start_iter (self->buffer, &iter);
  gtk_text_buffer_place_cursor (self->buffer, &iter);
  self->n_loaded += to - from;
  gtk_text_view_set_editable (GTK_TEXT_VIEW (self), *to == '\0' && !self->partial);
  if (*to != '\0')
    return G_SOURCE_CONTINUE;
  g_clear_pointer (&self->loading, g_free);
  self->load_source = 0;
  colour_syntax (self);
  return G_SOURCE_REMOVE;
}

void
ogden_editor_load (OgdenEditor *self, const char *text)
{
  g_clear_handle_id (&self->load_source, g_source_remove);
  ogden_editor_show_document (self, NULL, NULL);
  g_free (self->loading);
  self->partial = strnlen (text, OGDEN_MAX_EDITED_BYTES) == OGDEN_MAX_EDITED_BYTES;
  self->loading = self->partial ? g_utf8_substring (text, 0, BYTES_AT_ONCE / 4) : g_strdup (text);
  self->n_loaded = 0;
  /* Above the priority at which GTK measures lines, which would otherwise come first. */
  if (load_more (self))
    self->load_source = g_idle_add_full (GTK_TEXT_VIEW_PRIORITY_VALIDATE - 1, load_more, self, NULL);
}

gboolean
ogden_editor_replace (OgdenEditor *self, const char *text)
{
  g_autofree char *old = NULL;
  gsize old_end, new_end = strlen (text), same = 0;
  GtkTextIter start, end;

  if (self->loading != NULL || self->partial || new_end >= OGDEN_MAX_EDITED_BYTES)
    return FALSE;
  old = ogden_buffer_dup_text (self->buffer);
  while (old[same] == text[same] && text[same] != '\0')
    same++;
  while ((text[same] & 0xC0) == 0x80)
    same--;
  for (old_end = strlen (old); MIN (old_end, new_end) > same && old[old_end - 1] == text[new_end - 1]; old_end--)
    new_end--;
  for (; (text[new_end] & 0xC0) == 0x80; old_end++)
    new_end++;
  if (old_end == same && new_end == same)
    return TRUE;
  gtk_text_buffer_get_iter_at_offset (self->buffer, &start, (int) g_utf8_strlen (old, (gssize) same));
  gtk_text_buffer_get_iter_at_offset (self->buffer, &end, (int) g_utf8_strlen (old, (gssize) old_end));
  self->quiet = TRUE;
  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete (self->buffer, &start, &end);
  gtk_text_buffer_insert (self->buffer, &start, text + same, (int) (new_end - same));
  gtk_text_buffer_end_user_action (self->buffer);
  self->quiet = FALSE;
  g_signal_emit_by_name (self, "edited");
  return TRUE;
}

void
ogden_editor_show_document (OgdenEditor *self, const OgdenDocument *document, GPtrArray *marks)
{
  if (marks != NULL && marks->len == 0)
    marks = NULL;
  if (document == self->document && marks == self->marks)
    return;
  g_clear_pointer (&self->document, ogden_document_unref);
  g_clear_pointer (&self->marks, g_ptr_array_unref);
  self->document = document != NULL ? ogden_document_ref (document) : NULL;
  self->marks = marks != NULL ? g_ptr_array_ref (marks) : NULL;
  self->coloured = (OgdenSpan){ 0, 0 };
  self->first_coloured = 0;
  colour_syntax (self);
}

void
ogden_editor_highlight (OgdenEditor *self, const GArray *subjects, guint owner)
{
  const OgdenToken *token;

  untag (self, self->highlight);
  for (guint i = 0; subjects->len > 0 && (token = token_at (self, i)) != NULL; i++)
    for (guint k = 0; k < subjects->len; k++)
      {
        OgdenSubject subject = token->subject;

        subject.owner = subject.kind != OGDEN_SUBJECT_SYMBOL ? owner : 0;
        if (ogden_subject_highlights (g_array_index (subjects, OgdenSubject, k), subject))
          tag_span (self, self->highlight, token->span);
      }
}

GArray *
ogden_editor_list_pointed (OgdenEditor *self, guint owner)
{
  GArray *subjects = g_array_new (FALSE, FALSE, sizeof (OgdenSubject));
  OgdenSubject subject = self->pointed[0];

  /* On a right side it is the rule that matters, and on the left the symbol. */
  if (subject.kind != OGDEN_SUBJECT_STATE && self->pointed[1].kind != OGDEN_SUBJECT_NONE)
    subject = self->pointed[1];
  subject.owner = subject.kind != OGDEN_SUBJECT_SYMBOL ? owner : 0;
  return subject.kind != OGDEN_SUBJECT_NONE ? g_array_append_val (subjects, subject) : subjects;
}

void
ogden_editor_select (OgdenEditor *self, OgdenSpan span)
{
  GtkTextIter start, end;

  if (self->document == NULL)
    return;
  start = iter_at (self, span.start);
  end = iter_at (self, span.end);
  gtk_text_buffer_select_range (self->buffer, &start, &end);
  gtk_text_view_scroll_mark_onscreen (GTK_TEXT_VIEW (self), gtk_text_buffer_get_insert (self->buffer));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

const OgdenDocument *
ogden_editor_get_document (OgdenEditor *self)
{
  return self->loading == NULL && !self->partial ? self->document : NULL;
}

void
ogden_editor_mark_matches (OgdenEditor *self, const char *sought)
{
  g_free (self->sought);
  self->sought = g_strdup (sought);
  mark_matches (self);
}
