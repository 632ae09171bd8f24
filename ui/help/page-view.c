/* CommonMark has no tables, so their lines are set aside first, and cmark reads each cell by itself. All text is
 * escaped on its way into a label. */
#include "help/page-view.h"

#include <cmark.h>

#include "help/manual.h"
#include "widgets/widgets.h"

#define MIN_TEXT_CHARS 12
#define MAX_UNBROKEN_CELL_CHARS 12

struct _OgdenPageView
{
  GtkBox parent_instance;
  GPtrArray *headings;
};

G_DEFINE_FINAL_TYPE (OgdenPageView, ogden_page_view, GTK_TYPE_BOX)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cmark_node, cmark_node_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cmark_iter, cmark_iter_free)

static void
append_escaped (GString *out, const char *before, const char *text, const char *after)
{
  g_autofree char *escaped = g_markup_escape_text (text, -1);

  g_string_append_printf (out, "%s%s%s", before, escaped, after);
}

/* Where a link leads in the manual, or NULL. A translation reaches an English page as ../name.md. */
static const char *
find_target (const char *url)
{
  const char *target = g_str_has_prefix (url, "../") ? url + strlen ("../") : url;
  g_autofree char *page = g_strndup (target, strcspn (target, "#"));

  return *target == '#' || ogden_manual_has_page (page) ? target : NULL;
}

static void
append_inline (GString *out, cmark_node *node, gboolean entering)
{
  switch (cmark_node_get_type (node))
    {
    case CMARK_NODE_TEXT:
    case CMARK_NODE_HTML_INLINE:
      append_escaped (out, "", cmark_node_get_literal (node), "");
      break;
    case CMARK_NODE_CODE:
      append_escaped (out, "<span face='monospace' size='92%' insert_hyphens='false'>", cmark_node_get_literal (node),
                      "</span>");
      break;
    case CMARK_NODE_SOFTBREAK:
    case CMARK_NODE_LINEBREAK:
      g_string_append_c (out, ' ');
      break;
    case CMARK_NODE_EMPH:
    case CMARK_NODE_IMAGE:
      g_string_append (out, entering ? "<i>" : "</i>");
      break;
    case CMARK_NODE_STRONG:
      g_string_append (out, entering ? "<b>" : "</b>");
      break;
    case CMARK_NODE_LINK:
      if (find_target (cmark_node_get_url (node)) == NULL)
        break;
      if (entering)
        append_escaped (out, "<a href=\"", find_target (cmark_node_get_url (node)), "\">");
      else
        g_string_append (out, "</a>");
      break;
    default:
      break;
    }
}

static gboolean
link_chosen (OgdenPageView *self, const char *target)
{
  g_signal_emit_by_name (self, "link", target);
  return TRUE;
}

/* The label of all the text inside @block. */
static GtkWidget *
label_new (OgdenPageView *self, cmark_node *block, GtkAccessibleRole role)
{
  g_autoptr (cmark_iter) iter = cmark_iter_new (block);
  g_autoptr (GString) markup = g_string_new (NULL);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "accessible-role", role, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars", MIN_TEXT_CHARS, NULL);
  cmark_event_type event;

  while ((event = cmark_iter_next (iter)) != CMARK_EVENT_DONE)
    append_inline (markup, cmark_iter_get_node (iter), event == CMARK_EVENT_ENTER);
  gtk_label_set_markup (GTK_LABEL (label), markup->str);
  ogden_connect (label, "activate-link", link_chosen, self);
  return label;
}

static GtkWidget *
heading_new (OgdenPageView *self, cmark_node *block)
{
  static const char *const classes[] = { "title-1", "title-3", "heading" };
  GtkWidget *label = label_new (self, block, GTK_ACCESSIBLE_ROLE_HEADING);

  gtk_widget_add_css_class (label, classes[CLAMP (cmark_node_get_heading_level (block), 1, 3) - 1]);
  g_ptr_array_add (self->headings, label);
  return label;
}

static GtkWidget *
code_new (cmark_node *block)
{
  g_autofree char *code = g_strchomp (g_strdup (cmark_node_get_literal (block)));
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", code, "xalign", 0.0, "selectable", TRUE, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars", MIN_TEXT_CHARS, NULL);

  gtk_widget_add_css_class (label, "code");
  return label;
}

static void add_blocks (OgdenPageView *self, GtkBox *box, cmark_node *parent);

static GtkWidget *
list_new (OgdenPageView *self, cmark_node *list)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 4, NULL);
  int row = 0;

  for (cmark_node *item = cmark_node_first_child (list); item != NULL; item = cmark_node_next (item), row++)
    {
      g_autofree char *number = g_strdup_printf ("%d.", cmark_node_get_list_start (list) + row);
      const char *mark = cmark_node_get_list_type (list) == CMARK_ORDERED_LIST ? number : "•";
      GtkBox *content = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

      add_blocks (self, content, item);
      gtk_grid_attach (grid, g_object_new (GTK_TYPE_LABEL, "label", mark, "yalign", 0.0, NULL), 0, row, 1, 1);
      gtk_grid_attach (grid, GTK_WIDGET (content), 1, row, 1, 1);
    }
  return GTK_WIDGET (grid);
}

/* It recurses as deep as the lists of the manual are nested. */
static void
add_blocks (OgdenPageView *self, GtkBox *box, cmark_node *parent)
{
  for (cmark_node *block = cmark_node_first_child (parent); block != NULL; block = cmark_node_next (block))
    {
      cmark_node_type type = cmark_node_get_type (block);

      if (type == CMARK_NODE_HEADING)
        gtk_box_append (box, heading_new (self, block));
      else if (type == CMARK_NODE_CODE_BLOCK)
        gtk_box_append (box, code_new (block));
      else if (type == CMARK_NODE_LIST)
        gtk_box_append (box, list_new (self, block));
      else if (type == CMARK_NODE_PARAGRAPH || type == CMARK_NODE_BLOCK_QUOTE)
        {
          GtkWidget *label = label_new (self, block, GTK_ACCESSIBLE_ROLE_LABEL);

          ogden_widget_set_class (label, "notice", type == CMARK_NODE_BLOCK_QUOTE);
          gtk_box_append (box, label);
        }
    }
}

/* Shows the Markdown in @pending, and empties it. */
static void
flush (OgdenPageView *self, GString *pending)
{
  g_autoptr (cmark_node) document = cmark_parse_document (pending->str, pending->len, CMARK_OPT_DEFAULT);

  add_blocks (self, GTK_BOX (self), document);
  g_string_truncate (pending, 0);
}

static GtkWidget *
cell_new (OgdenPageView *self, const char *markdown, gboolean header)
{
  /* As a heading, a cell such as “1. …” or “- 5” cannot be taken for a list. */
  g_autoptr (GString) line = g_string_append (g_string_new ("# "), markdown);
  g_autoptr (cmark_node) cell = NULL;
  GtkWidget *label;

  g_string_replace (line, "\\|", "|", 0);
  cell = cmark_parse_document (line->str, line->len, CMARK_OPT_DEFAULT);
  label = label_new (self, cell, GTK_ACCESSIBLE_ROLE_LABEL);
  gtk_label_set_width_chars (GTK_LABEL (label), (int) MIN (g_utf8_strlen (gtk_label_get_text (GTK_LABEL (label)), -1),
                                                           MAX_UNBROKEN_CELL_CHARS));
  ogden_widget_set_class (label, "header", header);
  return label;
}

/* Adds the table that starts at @line, and returns the line after it. Its second line is only a rule. */
static char **
add_table (OgdenPageView *self, char **line)
{
  g_autoptr (GRegex) bar = g_regex_new ("(?<!\\\\)\\|", 0, 0, NULL);
  GtkWidget *grid = gtk_grid_new ();

  for (int row = 0; *line != NULL && **line == '|'; line++, row++)
    {
      g_auto (GStrv) cells = g_regex_split (bar, *line + 1, 0);

      for (int column = 0; row != 1 && cells[column] != NULL && cells[column + 1] != NULL; column++)
        gtk_grid_attach (GTK_GRID (grid), cell_new (self, cells[column], row == 0), column, row, 1, 1);
    }
  gtk_widget_add_css_class (grid, "table");
  gtk_box_append (GTK_BOX (self), grid);
  return line;
}

static void
finalize (GObject *object)
{
  g_ptr_array_unref (OGDEN_PAGE_VIEW (object)->headings);
  G_OBJECT_CLASS (ogden_page_view_parent_class)->finalize (object);
}

static void
ogden_page_view_class_init (OgdenPageViewClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  g_signal_new ("link", OGDEN_TYPE_PAGE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ogden_page_view_init (OgdenPageView *self)
{
  self->headings = g_ptr_array_new ();
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "manual");
}

void
ogden_page_view_show (OgdenPageView *self, const char *markdown)
{
  g_auto (GStrv) lines = g_strsplit (markdown, "\n", -1);
  g_autoptr (GString) pending = g_string_new (NULL);
  gboolean in_code = FALSE;

  g_ptr_array_set_size (self->headings, 0);
  ogden_widget_remove_children (self);
  for (char **line = lines; *line != NULL;)
    if (!in_code && **line == '|')
      {
        flush (self, pending);
        line = add_table (self, line);
      }
    else
      {
        in_code ^= g_str_has_prefix (*line, "```");
        g_string_append_printf (pending, "%s\n", *line);
        line++;
      }
  flush (self, pending);
}

GtkWidget *
ogden_page_view_get_heading (OgdenPageView *self, guint number)
{
  return number < self->headings->len ? self->headings->pdata[number] : NULL;
}
