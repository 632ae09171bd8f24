/* Short facts are chips, and longer ones sentences. Links go to a problem, fix it, or show a word. The labels stay,
 * and only those whose text has changed are laid out again. */
#include "editor/facts.h"

#include "widgets/markup.h"
#include "widgets/widgets.h"
#include "widgets/wrap-layout.h"

#define MAX_PROBLEMS 12
#define MAX_CHIPS 6
#define MAX_CHIP_LENGTH 42

struct _OgdenFacts
{
  GtkBox parent_instance;
  GtkLabel *problems;
  GtkWidget *facts; /* holds the rest */
  GtkLabel *chips[MAX_CHIPS];
  GtkLabel *sentences;
  GtkLabel *words_heading;
  GtkLabel *words;
  OgdenSession *session;
  guint slot;
  OgdenEditor *editor;
};

G_DEFINE_FINAL_TYPE (OgdenFacts, ogden_facts, GTK_TYPE_BOX)

/* Adds the errors among @diagnostics, which may be NULL, or else the warnings and hints. */
static void
add_problems (GPtrArray *problems, const GPtrArray *diagnostics, gboolean errors)
{
  for (guint i = 0; diagnostics != NULL && i < diagnostics->len; i++)
    {
      OgdenDiagnostic *diagnostic = diagnostics->pdata[i];
      gboolean is_error = diagnostic->severity == OGDEN_SEVERITY_ERROR;

      if (is_error == errors)
        g_ptr_array_add (problems, diagnostic);
    }
}

/* The errors come first. The list borrows its diagnostics. */
static GPtrArray *
list_problems (OgdenFacts *self)
{
  const OgdenDocument *document = self->session->documents[self->slot];
  const GPtrArray *own = document != NULL ? document->diagnostics : NULL;
  const GPtrArray *marks = ogden_session_get_marks (self->session, self->slot);
  GPtrArray *problems = g_ptr_array_new ();

  add_problems (problems, own, TRUE);
  add_problems (problems, marks, TRUE);
  add_problems (problems, own, FALSE);
  add_problems (problems, marks, FALSE);
  return problems;
}

static void
append_problem (GString *out, const OgdenDiagnostic *problem, guint number, const char *text)
{
  static const OgdenRole roles[] = { OGDEN_ROLE_CURRENT, OGDEN_ROLE_CHANGED, OGDEN_ROLE_WRONG };
  const char *names[] = { _ ("Hint"), _ ("Warning"), _ ("Error") };
  g_autofree char *joined = g_strjoin (" ", problem->message, problem->advice, NULL);
  g_autoptr (OgdenText) sentence = ogden_text_prose (joined);
  g_autofree char *markup = ogden_text_to_markup (sentence, NULL);
  g_autofree char *place = NULL;
  guint line, column;

  ogden_locate (text, problem->span.start, &line, &column);
  place = g_strdup_printf (_ ("line %u"), line);
  g_string_append_printf (out, "%s<span weight='bold' color='#%06x'>%s</span>, <a href='show %u'>%s</a>: %s",
                          out->len > 0 ? "\n" : "", ogden_get_screen_theme ()->ink[roles[problem->severity]],
                          names[problem->severity], number, place, markup);
  if (problem->replacement != NULL)
    {
      g_autofree char *title = g_markup_escape_text (problem->fix_title, -1);

      g_string_append_printf (out, " <a href='fix %u'>%s</a>", number, title);
    }
}

static void
show (GtkLabel *label, const char *markup)
{
  if (!g_str_equal (gtk_label_get_label (label), markup))
    gtk_label_set_markup (label, markup);
  gtk_widget_set_visible (GTK_WIDGET (label), *markup != '\0');
}

/* The markup of the facts, by where they go. */
typedef struct
{
  const OgdenBlock *links;
  GPtrArray *chips;
  GString *sentences;
  GString *words;
} Sorted;

static gboolean
is_short (const OgdenText *fact)
{
  g_autofree char *plain = ogden_text_to_string (fact, NULL);

  return g_utf8_strlen (plain, -1) <= MAX_CHIP_LENGTH;
}

/* “finite automaton” and “Unambiguous.” become “Finite automaton” and “Unambiguous”. */
static char *
write_chip (const OgdenText *fact, const OgdenBlock *links)
{
  g_autoptr (OgdenText) chip = ogden_text_copy (fact);
  OgdenRun *first = &chip->runs[0], *last = &chip->runs[chip->n_runs - 1];

  if (first->face == OGDEN_FACE_STRONG && *first->string != '\0')
    {
      GString *capital = g_string_new (g_utf8_next_char (first->string));

      g_string_prepend_unichar (capital, g_unichar_totitle (g_utf8_get_char (first->string)));
      g_free (first->string);
      first->string = g_string_free (capital, FALSE);
      first->face = OGDEN_FACE_PROSE;
    }
  if (last->face == OGDEN_FACE_PROSE && g_str_has_suffix (last->string, "."))
    last->string[strlen (last->string) - 1] = '\0';
  return ogden_text_to_markup (chip, links);
}

/* Only the list of words starts with a link. */
static gboolean
is_list_of_words (const char *markup)
{
  return g_str_has_prefix (markup, "<a ");
}

static void
sort_facts (Sorted *sorted, const OgdenBlock *block)
{
  g_autofree char *markup = NULL;

  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    sort_facts (sorted, block->group.children->pdata[i]);
  if (block->kind != OGDEN_BLOCK_PROSE || block->prose->n_runs == 0)
    return;
  markup = ogden_text_to_markup (block->prose, sorted->links);
  if (is_list_of_words (markup))
    g_string_assign (sorted->words, markup);
  else if (is_short (block->prose) && block->prose->runs[0].face <= OGDEN_FACE_STRONG && sorted->chips->len < MAX_CHIPS)
    g_ptr_array_add (sorted->chips, write_chip (block->prose, sorted->links));
  else
    g_string_append_printf (sorted->sentences, "%s%s", sorted->sentences->len > 0 ? "\n" : "", markup);
}

/* GTK remembers the sizes, so the text is shaped while the figure is still being worked out, and not after. */
static void
measure_early (GtkWidget *widget)
{
  graphene_rect_t bounds;
  int width, min_width;

  if (!gtk_widget_get_mapped (widget) || !gtk_widget_compute_bounds (widget, widget, &bounds))
    return;
  width = (int) bounds.size.width + gtk_widget_get_margin_start (widget) + gtk_widget_get_margin_end (widget);
  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &min_width, NULL, NULL, NULL);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, -1, NULL, NULL, NULL, NULL);
  /* It is too narrow before its first allocation, and just after a label has appeared. */
  if (width >= min_width)
    gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, width, NULL, NULL, NULL, NULL);
}

static void
show_problems (OgdenFacts *self)
{
  const OgdenDocument *document = self->session->documents[self->slot];
  g_autoptr (GPtrArray) problems = list_problems (self);
  g_autoptr (GString) markup = g_string_new (NULL);

  for (guint i = 0; i < MIN (problems->len, MAX_PROBLEMS); i++)
    append_problem (markup, problems->pdata[i], i, document->text);
  if (problems->len > MAX_PROBLEMS)
    g_string_append (markup, "\n…");
  show (self->problems, markup->str);
  gtk_widget_set_visible (self->facts, document != NULL);
  gtk_widget_set_sensitive (self->facts, document != NULL && !ogden_document_is_broken (document));
}

static void
show_facts (OgdenFacts *self)
{
  const OgdenReport *facts = self->session->facts[self->slot];
  g_autoptr (GPtrArray) chips = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) sentences = g_string_new (NULL);
  g_autoptr (GString) words = g_string_new (NULL);

  if (facts != NULL && self->session->documents[self->slot] != NULL)
    sort_facts (&(Sorted){ facts->body, chips, sentences, words }, facts->body);
  for (guint i = 0; i < MAX_CHIPS; i++)
    {
      const char *markup = i < chips->len ? chips->pdata[i] : "";

      show (self->chips[i], markup);
      /* A word after a colon is a witness against the grammar. */
      ogden_widget_set_class (self->chips[i], "witness", strstr (markup, ": <a ") != NULL);
    }
  show (self->sentences, sentences->str);
  show (self->words, words->str);
  gtk_widget_set_visible (GTK_WIDGET (self->words_heading), words->len > 0);
  measure_early (GTK_WIDGET (self));
}

static gboolean
problem_chosen (OgdenFacts *self, const char *uri)
{
  g_autoptr (GPtrArray) problems = list_problems (self);
  guint64 number = g_ascii_strtoull (strchr (uri, ' '), NULL, 10);
  const OgdenDiagnostic *problem = number < problems->len ? problems->pdata[number] : NULL;
  g_autoptr (GString) text = NULL;

  if (problem == NULL || self->session->unread[self->slot])
    return TRUE;
  ogden_editor_select (self->editor, problem->span);
  if (g_str_has_prefix (uri, "show"))
    return TRUE;
  text = g_string_new (self->session->texts[self->slot]);
  g_string_erase (text, problem->edit.start, problem->edit.end - problem->edit.start);
  ogden_editor_replace (self->editor, g_string_insert (text, problem->edit.start, problem->replacement)->str);
  return TRUE;
}

static gboolean
fact_chosen (OgdenFacts *self, const char *uri)
{
  g_auto (GStrv) settings = ogden_markup_follow_link (self->session->facts[self->slot]->body, uri);

  if (settings != NULL)
    ogden_session_apply (self->session, (const char *const *) settings);
  return TRUE;
}

static GtkLabel *
add_label (OgdenFacts *self, gpointer box, GCallback chosen)
{
  /* With no minimum width, GTK would break the text after every letter to find one, at each key. */
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", 18, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "visible", FALSE, NULL);

  ogden_connect (label, "activate-link", chosen, self);
  gtk_box_append (box, GTK_WIDGET (label));
  return label;
}

static void
add_chips (OgdenFacts *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_set_layout_manager (row, g_object_new (OGDEN_TYPE_WRAP_LAYOUT, NULL));
  gtk_widget_add_css_class (row, "chips");
  gtk_box_append (GTK_BOX (self->facts), row);
  for (guint i = 0; i < MAX_CHIPS; i++)
    {
      self->chips[i] = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "visible", FALSE, NULL);
      ogden_connect (self->chips[i], "activate-link", fact_chosen, self);
      gtk_box_append (GTK_BOX (row), GTK_WIDGET (self->chips[i]));
    }
}

static void
ogden_facts_class_init (OgdenFactsClass *class)
{
}

static void
ogden_facts_init (OgdenFacts *self)
{
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "facts");
  self->problems = add_label (self, self, G_CALLBACK (problem_chosen));
  self->facts = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  gtk_box_append (GTK_BOX (self), self->facts);
  add_chips (self);
  self->sentences = add_label (self, self->facts, G_CALLBACK (fact_chosen));
  self->words_heading = add_label (self, self->facts, G_CALLBACK (fact_chosen));
  self->words = add_label (self, self->facts, G_CALLBACK (fact_chosen));
  g_object_set (self->words, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_label_set_text (self->words_heading, _ ("Shortest words"));
  gtk_widget_add_css_class (GTK_WIDGET (self->words_heading), "remark");
  gtk_widget_add_css_class (GTK_WIDGET (self->sentences), "sentences");
}

/* GTK may hold on to the widget for a while after its tab, and so its session, is gone. */
static void
follow_style (OgdenFacts *self)
{
  if (gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
    show_problems (self);
}

void
ogden_facts_attach (OgdenFacts *self, OgdenSession *session, guint slot, OgdenEditor *editor)
{
  self->session = session;
  self->slot = slot;
  self->editor = editor;
  ogden_connect (session, "read", show_problems, self);
  ogden_connect (session, "described", show_facts, self);
  ogden_connect (session, "answered", show_problems, self);
  ogden_connect (adw_style_manager_get_default (), "notify::dark", follow_style, self);
  show_problems (self);
}
