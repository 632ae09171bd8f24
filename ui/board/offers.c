/* The runs of one subject are a button if a click on it does something, and else a label. */
#include "board/offers.h"

#include "widgets/markup.h"
#include "widgets/widgets.h"
#include "widgets/wrap-layout.h"

struct _OgdenOffers
{
  GtkBox parent_instance;
  OgdenSession *session;
  int width;
  char *shown; /* as markup */
};

G_DEFINE_FINAL_TYPE (OgdenOffers, ogden_offers, GTK_TYPE_BOX)

static void
clicked (OgdenOffers *self, GObject *button)
{
  const OgdenSubject *subject = g_object_get_data (button, "subject");
  g_auto (GStrv) settings = ogden_find_click (ogden_session_get_figure (self->session), *subject);

  if (settings != NULL && !self->session->outdated)
    ogden_session_apply (self->session, (const char *const *) settings);
}

static void
add_part (OgdenOffers *self, const OgdenText *part, const OgdenBlock *figure)
{
  g_auto (GStrv) settings = ogden_find_click (figure, part->runs[0].subject);
  g_autofree char *markup = g_strstrip (ogden_text_to_markup (part, NULL));
  g_autofree char *plain = g_strstrip (ogden_text_to_string (part, NULL));
  GtkWidget *label, *button;

  if (*plain == '\0')
    return;
  label = g_object_new (GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "max-width-chars", self->width, "wrap",
                        TRUE, NULL);
  if (settings == NULL)
    {
      gtk_box_append (GTK_BOX (self), label);
      return;
    }
  button = g_object_new (GTK_TYPE_BUTTON, "child", label, NULL);
  ogden_widget_set_name_for_reader (button, plain);
  g_object_set_data_full (G_OBJECT (button), "subject", g_memdup2 (&part->runs[0].subject, sizeof (OgdenSubject)),
                          g_free);
  ogden_connect (button, "clicked", clicked, self);
  gtk_box_append (GTK_BOX (self), button);
}

static void
add_line (OgdenOffers *self, const OgdenText *line, const OgdenBlock *figure)
{
  for (guint first = 0, end = 0; first < line->n_runs; first = end)
    {
      while (end < line->n_runs && ogden_subject_equal (line->runs[end].subject, line->runs[first].subject))
        end++;
      add_part (self, &(OgdenText){ end - first, line->runs + first }, figure);
    }
}

static void
finalize (GObject *object)
{
  g_free (OGDEN_OFFERS (object)->shown);
  G_OBJECT_CLASS (ogden_offers_parent_class)->finalize (object);
}

static void
ogden_offers_class_init (OgdenOffersClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
}

static void
ogden_offers_init (OgdenOffers *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), g_object_new (OGDEN_TYPE_WRAP_LAYOUT, NULL));
  gtk_widget_add_css_class (GTK_WIDGET (self), "offers");
}

OgdenOffers *
ogden_offers_new (OgdenSession *session, int width)
{
  OgdenOffers *self = g_object_new (OGDEN_TYPE_OFFERS, "visible", FALSE, NULL);

  self->session = session;
  self->width = width;
  return self;
}

void
ogden_offers_show (OgdenOffers *self, const OgdenPage *page)
{
  g_autoptr (GString) all = g_string_new (NULL);

  for (guint i = 0; page != NULL && i < page->offers->len; i++)
    {
      g_autofree char *markup = ogden_text_to_markup (page->offers->pdata[i], page->figure);

      g_string_append (all, markup);
    }
  gtk_widget_set_visible (GTK_WIDGET (self), all->len > 0);
  if (page == NULL || g_strcmp0 (all->str, self->shown) == 0)
    return;
  g_free (self->shown);
  self->shown = g_strdup (all->str);
  ogden_widget_remove_children (self);
  for (guint i = 0; i < page->offers->len; i++)
    add_line (self, page->offers->pdata[i], page->figure);
}
