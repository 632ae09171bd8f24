/* Each run is escaped, and a link names the subject that it stands for. */
#include "widgets/markup.h"

#include "figure/scene/type.h"
#include "services/services.h"

/* A label with more would hold up the main thread, and nobody reads it. */
#define MAX_BYTES_IN_LABEL 1500

char **
ogden_find_click (const OgdenBlock *block, OgdenSubject subject)
{
  g_autoptr (GArray) links =
      block != NULL && subject.kind != OGDEN_SUBJECT_NONE ? ogden_block_find_links (block, subject) : NULL;

  for (guint i = 0; links != NULL && i < links->len; i++)
    if (g_array_index (links, OgdenLink, i).kind == OGDEN_LINK_CLICK)
      return g_strdupv (g_array_index (links, OgdenLink, i).settings);
  return NULL;
}

static void
append_run (GString *out, const OgdenRun *run, const char *string)
{
  g_autofree char *printable =
      run->face == OGDEN_FACE_PROSE && g_str_equal (string, "\n") ? g_strdup (string) : ogden_make_printable (string);
  g_autofree char *escaped = g_markup_escape_text (printable, -1);

  g_string_append (out, "<span");
  if (run->face == OGDEN_FACE_STRONG)
    g_string_append (out, " weight='bold'");
  else if (run->face != OGDEN_FACE_PROSE)
    g_string_append (out, " face='serif'");
  if (run->face == OGDEN_FACE_NONTERMINAL || run->face == OGDEN_FACE_VARIABLE)
    g_string_append (out, " style='italic'");
  /* Pango 1.50 warns of sub and sup at the end of a line. */
  if (run->script != OGDEN_SCRIPT_NONE)
    g_string_append_printf (out, " size='75%%' rise='%s'", run->script == OGDEN_SCRIPT_SUB ? "-2pt" : "4pt");
  g_string_append_printf (out, ">%s</span>", escaped);
}

char *
ogden_text_to_markup (const OgdenText *text, const OgdenBlock *block)
{
  g_autofree char *empty = g_settings_get_string (ogden_get_settings (), "empty");
  GString *out = g_string_new (NULL);
  gsize n_bytes = 0;

  for (guint i = 0, next; text != NULL && i < text->n_runs; i = next)
    {
      OgdenSubject subject = text->runs[i].subject;
      g_auto (GStrv) click = ogden_find_click (block, subject);

      if (click != NULL)
        g_string_append_printf (out, "<a href='%u %u %u %u'>", subject.kind, subject.owner, subject.a, subject.b);
      for (next = i; next < text->n_runs && ogden_subject_equal (text->runs[next].subject, subject); next++)
        {
          const OgdenRun *run = &text->runs[next];

          n_bytes += strlen (run->string);
          if (n_bytes <= MAX_BYTES_IN_LABEL)
            append_run (out, run, ogden_run_is_empty_word (run) ? empty : run->string);
        }
      g_string_append (out, click != NULL ? "</a>" : "");
      if (n_bytes > MAX_BYTES_IN_LABEL)
        return g_string_free (g_string_append (out, "…"), FALSE);
    }
  return g_string_free (out, FALSE);
}

char **
ogden_markup_follow_link (const OgdenBlock *block, const char *uri)
{
  guint32 numbers[4];
  char *rest = (char *) uri;

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    numbers[i] = (guint32) g_ascii_strtoull (rest, &rest, 10);
  return ogden_find_click (block, (OgdenSubject){ numbers[0], numbers[1], numbers[2], numbers[3] });
}

void
ogden_label_show_text (GtkLabel *label, const OgdenText *text)
{
  g_autofree char *markup = ogden_text_to_markup (text, NULL);

  ogden_label_show_markup (label, markup);
}

/* Pango takes the rise of a script in points, so it is scaled with the type. */
static char *
enlarge_scripts (const char *markup)
{
  GString *large = g_string_new (markup);

  g_string_replace (large, " rise='4pt'>", " rise='10pt'>", 0);
  g_string_replace (large, " rise='-2pt'>", " rise='-4pt'>", 0);
  return g_string_free (large, FALSE);
}

void
ogden_label_show_markup (GtkLabel *label, const char *markup)
{
  g_autofree char *large = gtk_widget_has_css_class (GTK_WIDGET (label), "large") ? enlarge_scripts (markup) : NULL;

  if (!g_str_equal (gtk_label_get_label (label), large != NULL ? large : markup))
    gtk_label_set_markup (label, large != NULL ? large : markup);
}

GtkLabel *
ogden_paragraph_new (const char *class)
{
  /* With no minimum width, GTK would break the text after every letter to find one. */
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", 10, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (label), class);
  return label;
}
