/* A word that Ogden picked stands in the entry as its placeholder. */
#include "tab/word-bar.h"

#include "base/number.h"
#include "services/services.h"
#include "topics/kinds/kinds.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define MAX_DIGITS_OF_TOTAL 7
#define LONGEST_PLACEHOLDER 200

struct _OgdenWordBar
{
  GtkBox parent_instance;
  GtkEntry *entry;
  GtkLabel *verdict;
  GtkWidget *pager;
  GtkEntry *number;
  GtkLabel *total;
  OgdenSession *session;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (OgdenWordBar, ogden_word_bar, GTK_TYPE_BOX)

static const OgdenPager *
get_pager (OgdenWordBar *self)
{
  const OgdenReport *report = ogden_session_get_report (self->session);

  return report != NULL && report->pager.option != NULL ? &report->pager : NULL;
}

/* A word is typed to be seen, so a view that has no use for one gives way. */
static void
typed (OgdenWordBar *self)
{
  const OgdenDocument *document = self->session->outcome != NULL ? self->session->outcome->request->documents[0] : NULL;
  const char *view = document != NULL ? ogden_view_for_word (document) : NULL;
  gboolean unused = document != NULL && ogden_session_get_view (self->session)->words == OGDEN_WORDS_NONE;

  if (!self->updating)
    ogden_session_apply (self->session,
                         (const char *const[]){ "word", gtk_editable_get_text (GTK_EDITABLE (self->entry)),
                                                unused ? "view" : NULL, view != NULL ? view : "parse", NULL });
}

static void
show_page (OgdenWordBar *self, mpz_ptr page)
{
  g_autofree char *digits = NULL;
  OGDEN_NUMBER (total);

  mpz_sub_ui (page, page, 1);
  if (get_pager (self)->total != NULL && mpz_set_str (total, get_pager (self)->total, 10) == 0 && mpz_sgn (total) > 0)
    mpz_mod (page, page, total);
  if (mpz_sgn (page) < 0)
    return;
  mpz_add_ui (page, page, 1);
  digits = ogden_number_to_string (page);
  ogden_session_set_option (self->session, get_pager (self)->option, digits);
}

static void
number_typed (OgdenWordBar *self)
{
  OGDEN_NUMBER (page);

  if (get_pager (self) != NULL && mpz_set_str (page, gtk_editable_get_text (GTK_EDITABLE (self->number)), 10) == 0)
    show_page (self, page);
}

static void
show_inputs (OgdenWordBar *self)
{
  self->updating = TRUE;
  ogden_editable_show (self->entry, self->session->word);
  self->updating = FALSE;
}

static void
show_verdict (OgdenWordBar *self, const OgdenVerdict *verdict)
{
  g_autofree char *text = ogden_text_to_markup (verdict->text, NULL);
  const char *sign = verdict->answer == OGDEN_ANSWER_YES ? "✓" : verdict->answer == OGDEN_ANSWER_NO ? "✗" : "?";
  g_autofree char *markup = *text != '\0' ? g_strconcat (sign, " ", text, NULL) : g_strdup ("");

  ogden_label_show_markup (self->verdict, markup);
  ogden_widget_set_class (self->verdict, "success", verdict->answer == OGDEN_ANSWER_YES);
  ogden_widget_set_class (self->verdict, "error", verdict->answer == OGDEN_ANSWER_NO);
}

static void
answered (OgdenWordBar *self)
{
  const OgdenReport *report = self->session->outcome->report;
  const OgdenPager *pager = get_pager (self);
  gboolean picked = report->word != NULL && report->word->length <= LONGEST_PLACEHOLDER &&
                    *self->session->word == '\0' &&
                    self->session->outcome->request->operation->words != OGDEN_WORDS_NONE;
  g_autofree char *word = picked ? ogden_word_to_string (report->word) : NULL;
  g_autofree char *total = NULL;

  show_inputs (self);
  show_verdict (self, &self->session->outcome->verdict);
  ogden_entry_show_placeholder (self->entry, word == NULL ? "" : *word == '\0' ? self->session->outcome->empty : word);
  gtk_widget_set_visible (self->pager, pager != NULL && g_strcmp0 (pager->total, "1") != 0);
  if (pager == NULL)
    return;
  total = pager->total == NULL                          ? g_strdup ("/ ∞")
          : strlen (pager->total) > MAX_DIGITS_OF_TOTAL ? g_strdup ("/ …")
                                                        : g_strconcat ("/ ", pager->total, NULL);
  ogden_editable_show (self->number, pager->current);
  gtk_editable_set_width_chars (GTK_EDITABLE (self->number), (int) CLAMP (strlen (pager->current), 2, 10));
  gtk_label_set_label (self->total, total);
}

static void
drawn (OgdenWordBar *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->verdict), !self->session->outdated);
}

static void
dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), OGDEN_TYPE_WORD_BAR);
  G_OBJECT_CLASS (ogden_word_bar_parent_class)->dispose (object);
}

static void
ogden_word_bar_class_init (OgdenWordBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("word-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenWordBar, entry);
  gtk_widget_class_bind_template_child (widget_class, OgdenWordBar, verdict);
  gtk_widget_class_bind_template_child (widget_class, OgdenWordBar, pager);
  gtk_widget_class_bind_template_child (widget_class, OgdenWordBar, number);
  gtk_widget_class_bind_template_child (widget_class, OgdenWordBar, total);
  gtk_widget_class_bind_template_callback (widget_class, typed);
  gtk_widget_class_bind_template_callback (widget_class, number_typed);
}

static void
ogden_word_bar_init (OgdenWordBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
ogden_word_bar_attach (OgdenWordBar *self, OgdenSession *session)
{
  self->session = session;
  ogden_connect (session, "edited", show_inputs, self);
  ogden_connect (session, "answered", answered, self);
  ogden_connect (session, "drawn", drawn, self);
}

void
ogden_word_bar_focus (OgdenWordBar *self)
{
  const OgdenDocument *document = ogden_session_get_document (self->session);

  if (!gtk_widget_get_visible (GTK_WIDGET (self)) && document != NULL && ogden_view_for_word (document) != NULL)
    ogden_session_set_view (self->session, ogden_operation_find (ogden_view_for_word (document)));
  if (gtk_widget_is_visible (GTK_WIDGET (self->entry)))
    gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

int
ogden_word_bar_get_pager_width (OgdenWordBar *self)
{
  return ogden_widget_get_natural_width (self->pager);
}

void
ogden_word_bar_turn (OgdenWordBar *self, int by)
{
  const OgdenPager *pager = get_pager (self);
  const char *wished = pager != NULL ? ogden_session_get_option (self->session, pager->option) : NULL;
  OGDEN_NUMBER (page);

  if (pager == NULL || mpz_set_str (page, wished != NULL ? wished : pager->current, 10) != 0)
    return;
  (by < 0 ? mpz_sub_ui : mpz_add_ui) (page, page, 1);
  show_page (self, page);
}

/* The bytes of @text that spell these letters; none if the word was typed in another way, such as with powers. */
static OgdenSpan
find_letters (const char *text, const OgdenWord *word, guint start, guint end)
{
  OgdenSpan span = { 0, 0 };

  for (guint i = 0; i < MIN (end, word->length); i++)
    {
      const char *name = ogden_word_get_name (word, i);

      span.end += *name != ' ' ? strspn (text + span.end, " ") : 0;
      if (strncmp (text + span.end, name, strlen (name)) != 0)
        return (OgdenSpan){ 0, 0 };
      if (i == start)
        span.start = span.end;
      span.end += strlen (name);
    }
  return span;
}

void
ogden_word_bar_highlight (OgdenWordBar *self, const GArray *subjects)
{
  const OgdenReport *report = ogden_session_get_report (self->session);
  const char *text = *self->session->word != '\0' ? self->session->word : gtk_entry_get_placeholder_text (self->entry);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  guint32 colour = ogden_get_screen_theme ()->light;

  for (guint i = 0; report != NULL && report->word != NULL && text != NULL && i < subjects->len; i++)
    {
      OgdenSubject subject = g_array_index (subjects, OgdenSubject, i);
      PangoAttribute *attribute;
      OgdenSpan span;

      if (subject.kind != OGDEN_SUBJECT_SPAN || subject.owner != 0 ||
          subject.a >= MIN (subject.b, report->word->length))
        continue;
      span = find_letters (text, report->word, subject.a, subject.b);
      attribute = pango_attr_background_new ((colour >> 16) * 257, (colour >> 8 & 0xff) * 257, (colour & 0xff) * 257);
      attribute->start_index = span.start;
      attribute->end_index = span.end;
      pango_attr_list_insert (attributes, attribute);
    }
  gtk_entry_set_attributes (self->entry, attributes);
}
