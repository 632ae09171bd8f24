/* In a step the prose is a part of the note, and only the notices stay here. */
#include "board/commentary.h"

#include "board/offers.h"
#include "topics/pump/parts.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

struct _OgdenCommentary
{
  GtkBox parent_instance;
  OgdenSession *session;
  GtkLabel *word;
  GtkLabel *notices;
  GtkLabel *prose;
  OgdenOffers *offers;
  GtkButton *way_on;
  const char *action; /* of that button */
  const char *target;
};

G_DEFINE_FINAL_TYPE (OgdenCommentary, ogden_commentary, GTK_TYPE_BOX)

static gboolean
link_chosen (OgdenCommentary *self, const char *uri)
{
  g_auto (GStrv) settings = ogden_markup_follow_link (ogden_session_get_figure (self->session), uri);

  if (settings != NULL && !self->session->outdated)
    ogden_session_apply (self->session, (const char *const *) settings);
  return TRUE;
}

static void
go_on (OgdenCommentary *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), self->action, self->target != NULL ? "s" : NULL, self->target);
}

static void
ogden_commentary_class_init (OgdenCommentaryClass *class)
{
}

static void
ogden_commentary_init (OgdenCommentary *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "commentary");
}

OgdenCommentary *
ogden_commentary_new (OgdenSession *session)
{
  OgdenCommentary *self =
      g_object_new (OGDEN_TYPE_COMMENTARY, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL);

  self->session = session;
  self->word = ogden_paragraph_new ("large");
  self->notices = ogden_paragraph_new ("notice");
  self->prose = ogden_paragraph_new ("prose");
  self->offers = ogden_offers_new (session, 60);
  self->way_on = g_object_new (GTK_TYPE_BUTTON, "halign", GTK_ALIGN_START, "css-classes",
                               (const char *[]){ "pill", "suggested-action", NULL }, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->word));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->notices));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->prose));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->offers));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->way_on));
  ogden_connect (self->way_on, "clicked", go_on, self);
  ogden_connect (self->prose, "activate-link", link_chosen, self);
  return self;
}

static gboolean
has_own_options (OgdenSession *session)
{
  for (const OgdenOption *option = ogden_session_get_view (session)->options; option != NULL && option->name != NULL;
       option++)
    if (ogden_session_get_option (session, option->name) != NULL)
      return TRUE;
  return FALSE;
}

static void
offer (OgdenCommentary *self, const char *title, const char *action, const char *target)
{
  gtk_button_set_label (self->way_on, title);
  self->action = action;
  self->target = target;
}

/* The input that is most likely to be in the way. */
static void
offer_way_on (OgdenCommentary *self)
{
  const OgdenOutcome *outcome = self->session->outcome;
  const OgdenOperation *view = outcome->request->operation;

  if (view->words == OGDEN_WORDS_FILES)
    offer (self, _ ("Choose a Folder…"), "tab.choose-answers", NULL);
  else if (outcome->failed && view->max_documents > 1 && outcome->request->documents[1] == NULL)
    offer (self, _ ("Type the Second Document"), "tab.focus", "second");
  else if (outcome->failed && has_own_options (self->session))
    offer (self, _ ("Reset the Options"), "tab.reset", NULL);
  else if (view->words != OGDEN_WORDS_NONE && !(outcome->failed && view->topic == OGDEN_TOPIC_PRACTICE))
    offer (self, _ ("Type a Word"), "tab.focus", "word");
  else if (!outcome->failed && ogden_operation_find_option (view, "max-length") != NULL)
    offer (self, _ ("Change the Options"), "tab.options", NULL);
  else
    offer (self, _ ("Edit the Document"), "tab.focus", "editor");
}

/* The toolbar is gone in a presentation, so the word is here. */
static char *
spell_word (const OgdenOutcome *outcome)
{
  const OgdenWord *word = outcome->report->word;
  g_autoptr (OgdenText) text = word->length > 24 ? ogden_text_powers (word, 0, word->length) : ogden_text_word (word);

  text = ogden_text_format (outcome->verdict.answer == OGDEN_ANSWER_YES  ? "{1}$ ∈ L$"
                            : outcome->verdict.answer == OGDEN_ANSWER_NO ? "{1}$ ∉ L$"
                                                                         : "{1}",
                            text, NULL);
  return ogden_text_to_markup (text, NULL);
}

static gboolean
show (GtkLabel *label, const char *markup)
{
  ogden_label_show_markup (label, markup);
  gtk_widget_set_visible (GTK_WIDGET (label), *markup != '\0');
  return *markup != '\0';
}

gboolean
ogden_commentary_update (OgdenCommentary *self)
{
  const OgdenPage *page = self->session->page;
  const OgdenOutcome *outcome = self->session->outcome;
  gboolean presenting = self->session->presenting, alone = page->n_panels == 0, any = alone;
  const OgdenText *text = alone && page->commentary->n_runs == 0 ? page->sentence
                          : alone || page->step == 0             ? page->commentary
                                                                 : NULL;
  g_autofree char *prose = ogden_text_to_markup (text, presenting ? NULL : page->figure);
  g_autofree char *lines = ogden_join_lines (outcome->report->notices);
  g_autofree char *notices = g_markup_escape_text (presenting ? "" : lines, -1);
  g_autofree char *word = presenting && outcome->verdict.text != NULL && outcome->report->word != NULL
                              ? spell_word (outcome)
                              : g_strdup ("");

  ogden_widget_set_class (self, "alone", alone);
  ogden_widget_set_class (self->prose, "large", presenting);
  any |= show (self->word, word);
  any |= show (self->notices, notices);
  any |= show (self->prose, prose);
  ogden_offers_show (self->offers, page->step == 0 ? page : NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->way_on), alone && page->step == 0 && page->offers->len == 0 && !presenting);
  if (alone)
    offer_way_on (self);
  return any || gtk_widget_get_visible (GTK_WIDGET (self->offers));
}
