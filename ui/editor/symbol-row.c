#include "editor/symbol-row.h"

#include "widgets/widgets.h"

static const struct
{
  const char *sign;
  const char *name;
  gboolean spaced;
} symbols[] = {
  { "→", N_ ("Insert an arrow"), TRUE },
  { "|", N_ ("Insert a bar between alternatives"), TRUE },
  { "ε", N_ ("Insert the empty word as epsilon") },
  { "λ", N_ ("Insert the empty word as lambda") },
  { "δ", N_ ("Insert the transition function delta") },
  { "∪", N_ ("Insert a union sign"), TRUE },
};

struct _OgdenSymbolRow
{
  GtkBox parent_instance;
  OgdenEditor *editor;
};

G_DEFINE_FINAL_TYPE (OgdenSymbolRow, ogden_symbol_row, GTK_TYPE_BOX)

/* A field elsewhere in the window asks for the signs by a style class, which an entry has above its text. */
static GtkWidget *
find_other_field (GtkWidget *row)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (row));
  GtkWidget *field = GTK_IS_TEXT (focus) ? gtk_widget_get_parent (focus) : focus;

  return field != NULL && gtk_widget_has_css_class (field, "takes-signs") ? focus : NULL;
}

static void
insert (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GtkTextView *view = GTK_TEXT_VIEW (OGDEN_SYMBOL_ROW (widget)->editor);
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  guint i = g_variant_get_uint32 (parameter);
  g_autofree char *text = NULL;
  GtkTextIter before, after;
  gboolean space_before, space_after;

  if (i >= G_N_ELEMENTS (symbols) || !gtk_text_view_get_editable (view))
    return;
  if (find_other_field (widget) != NULL)
    {
      g_signal_emit_by_name (find_other_field (widget), "insert-at-cursor", symbols[i].sign);
      return;
    }
  gtk_text_buffer_get_selection_bounds (buffer, &before, &after);
  space_before = gtk_text_iter_backward_char (&before) && !g_unichar_isspace (gtk_text_iter_get_char (&before));
  space_after = gtk_text_iter_get_char (&after) != ' ';
  text = g_strconcat (symbols[i].spaced && space_before ? " " : "", symbols[i].sign,
                      symbols[i].spaced && space_after ? " " : "", NULL);
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete_selection (buffer, TRUE, TRUE);
  gtk_text_buffer_insert_at_cursor (buffer, text, -1);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_view_scroll_mark_onscreen (view, gtk_text_buffer_get_insert (buffer));
  gtk_widget_grab_focus (GTK_WIDGET (view));
}

static void
ogden_symbol_row_class_init (OgdenSymbolRowClass *class)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "symbols.insert", "u", insert);
}

static void
ogden_symbol_row_init (OgdenSymbolRow *self)
{
  gtk_box_set_spacing (GTK_BOX (self), 4);
  for (guint i = 0; i < G_N_ELEMENTS (symbols); i++)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", gtk_label_new (symbols[i].sign), "tooltip-text",
                                        _ (symbols[i].name), "focus-on-click", FALSE, NULL);

      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", i);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "symbols.insert");
      ogden_widget_set_name_for_reader (button, _ (symbols[i].name));
      gtk_box_append (GTK_BOX (self), button);
    }
}

void
ogden_symbol_row_attach (OgdenSymbolRow *self, OgdenEditor *editor)
{
  self->editor = editor;
}
