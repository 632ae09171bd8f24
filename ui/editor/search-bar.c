/* The current match is the selection of the editor. Matches do not overlap, and are counted from the start. */
#include "editor/search-bar.h"

#include "services/services.h"
#include "widgets/widgets.h"

struct _OgdenSearchBar
{
  GtkBox parent_instance;
  GtkEditable *sought;
  GtkLabel *count;
  GtkWidget *replace_row;
  GtkEditable *replacement;
  OgdenEditor *editor;
  GtkTextBuffer *buffer;
};

G_DEFINE_FINAL_TYPE (OgdenSearchBar, ogden_search_bar, GTK_TYPE_BOX)

typedef struct
{
  GArray *starts;    /* of the matches, in characters, as int */
  int length;        /* of each */
  guint n_before;    /* how many start before the selection */
  gboolean selected; /* the one after those is the selection */
} Matches;

static void
matches_clear (Matches *matches)
{
  g_array_unref (matches->starts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Matches, matches_clear)

static Matches
find_matches (OgdenSearchBar *self)
{
  const char *sought = gtk_editable_get_text (self->sought);
  g_autofree char *text = ogden_buffer_dup_text (self->buffer);
  Matches matches = { g_array_new (FALSE, FALSE, sizeof (int)), (int) g_utf8_strlen (sought, -1) };
  const char *counted = text;
  GtkTextIter start, end;
  int offset = 0, from, to;

  gtk_text_buffer_get_selection_bounds (self->buffer, &start, &end);
  from = gtk_text_iter_get_offset (&start);
  to = gtk_text_iter_get_offset (&end);
  for (const char *at = strstr (text, sought); *sought != '\0' && at != NULL;
       at = strstr (at + strlen (sought), sought))
    {
      offset += (int) g_utf8_strlen (counted, at - counted);
      counted = at;
      g_array_append_val (matches.starts, offset);
      matches.n_before += offset < from;
      matches.selected |= offset == from && offset + matches.length == to;
    }
  return matches;
}

static void
show_count (OgdenSearchBar *self)
{
  g_auto (Matches) matches = find_matches (self);
  g_autofree char *count =
      g_strdup_printf ("%u / %u", matches.selected ? matches.n_before + 1 : 0, matches.starts->len);

  gtk_label_set_text (self->count, matches.length > 0 ? count : "");
  ogden_widget_set_class (self->sought, "error", matches.length > 0 && matches.starts->len == 0);
}

static void
text_edited (OgdenSearchBar *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    show_count (self);
}

/* Selects the next match for 1 and the previous one for -1. For 0, a match at the selection will do. */
static void
move (OgdenSearchBar *self, int direction)
{
  g_auto (Matches) matches = find_matches (self);
  guint n = matches.starts->len, index = matches.n_before;
  GtkTextIter start, end;

  if (direction < 0)
    index += n - 1;
  else if (direction > 0 && matches.selected)
    index++;
  if (n > 0)
    {
      int offset = g_array_index (matches.starts, int, index % n);

      gtk_text_buffer_get_iter_at_offset (self->buffer, &start, offset);
      gtk_text_buffer_get_iter_at_offset (self->buffer, &end, offset + matches.length);
      gtk_text_buffer_select_range (self->buffer, &start, &end);
      gtk_text_view_scroll_to_mark (GTK_TEXT_VIEW (self->editor), gtk_text_buffer_get_insert (self->buffer), 0.1, FALSE,
                                    0, 0);
    }
  show_count (self);
}

static void
sought_changed (OgdenSearchBar *self)
{
  ogden_editor_mark_matches (self->editor, gtk_editable_get_text (self->sought));
  move (self, 0);
}

static void
go_to_next (GtkWidget *widget, const char *action, GVariant *parameter)
{
  move (OGDEN_SEARCH_BAR (widget), 1);
}

static void
go_to_previous (GtkWidget *widget, const char *action, GVariant *parameter)
{
  move (OGDEN_SEARCH_BAR (widget), -1);
}

static void
replace (GtkWidget *widget, const char *action, GVariant *parameter)
{
  OgdenSearchBar *self = OGDEN_SEARCH_BAR (widget);
  g_auto (Matches) matches = find_matches (self);

  if (matches.selected && gtk_text_view_get_editable (GTK_TEXT_VIEW (self->editor)))
    {
      gtk_text_buffer_begin_user_action (self->buffer);
      gtk_text_buffer_delete_selection (self->buffer, TRUE, TRUE);
      gtk_text_buffer_insert_at_cursor (self->buffer, gtk_editable_get_text (self->replacement), -1);
      gtk_text_buffer_end_user_action (self->buffer);
    }
  move (self, 0);
}

static void
replace_all (GtkWidget *widget, const char *action, GVariant *parameter)
{
  OgdenSearchBar *self = OGDEN_SEARCH_BAR (widget);
  const char *sought = gtk_editable_get_text (self->sought);
  g_autofree char *text = ogden_buffer_dup_text (self->buffer);
  g_auto (GStrv) pieces = NULL;
  g_autofree char *replaced = NULL;

  if (*sought == '\0' || !gtk_widget_get_visible (self->replace_row))
    return;
  pieces = g_strsplit (text, sought, -1);
  replaced = g_strjoinv (gtk_editable_get_text (self->replacement), pieces);
  if (!ogden_editor_replace (self->editor, replaced))
    ogden_toast (self, _ ("The text would be too long to edit here."));
}

static void
close_bar (GtkWidget *widget, const char *action, GVariant *parameter)
{
  OgdenSearchBar *self = OGDEN_SEARCH_BAR (widget);

  gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  gtk_widget_set_visible (widget, FALSE);
  ogden_editor_mark_matches (self->editor, "");
}

static void
entry_activated (OgdenSearchBar *self, GtkEditable *entry)
{
  gtk_widget_activate_action (GTK_WIDGET (self), entry == self->sought ? "search.next" : "search.replace", NULL);
}

static void
dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), OGDEN_TYPE_SEARCH_BAR);
  G_OBJECT_CLASS (ogden_search_bar_parent_class)->dispose (object);
}

static void
ogden_search_bar_class_init (OgdenSearchBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("search-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenSearchBar, sought);
  gtk_widget_class_bind_template_child (widget_class, OgdenSearchBar, count);
  gtk_widget_class_bind_template_child (widget_class, OgdenSearchBar, replace_row);
  gtk_widget_class_bind_template_child (widget_class, OgdenSearchBar, replacement);
  gtk_widget_class_bind_template_callback (widget_class, sought_changed);
  gtk_widget_class_bind_template_callback (widget_class, entry_activated);
  gtk_widget_class_install_action (widget_class, "search.next", NULL, go_to_next);
  gtk_widget_class_install_action (widget_class, "search.previous", NULL, go_to_previous);
  gtk_widget_class_install_action (widget_class, "search.replace", NULL, replace);
  gtk_widget_class_install_action (widget_class, "search.replace-all", NULL, replace_all);
  gtk_widget_class_install_action (widget_class, "search.close", NULL, close_bar);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_SHIFT_MASK, "search.previous", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_CONTROL_MASK, "search.replace-all", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "search.close", NULL);
}

static void
ogden_search_bar_init (OgdenSearchBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
ogden_search_bar_attach (OgdenSearchBar *self, OgdenEditor *editor)
{
  self->editor = editor;
  self->buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (editor));
  ogden_connect (editor, "edited", text_edited, self);
}

void
ogden_search_bar_open (OgdenSearchBar *self, gboolean replacing)
{
  GtkTextIter start, end;

  if (gtk_text_buffer_get_selection_bounds (self->buffer, &start, &end) &&
      gtk_text_iter_get_line (&start) == gtk_text_iter_get_line (&end))
    {
      g_autofree char *selected = gtk_text_iter_get_text (&start, &end);

      ogden_editable_show (self->sought, selected);
    }
  gtk_widget_set_visible (self->replace_row, replacing);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->sought));
  sought_changed (self);
}
