/* The rows are kept from step to step, and only those that differ are laid out again. */
#include "board/outline.h"

#include "board/offers.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define MAX_STAGES 12
#define RUNS_IN_TITLE 24

struct _OgdenOutline
{
  GtkBox parent_instance;
  OgdenSession *session;
  GtkWidget *stages; /* for each stage a row, and below one of them @steps */
  GtkWidget *steps;
  OgdenOffers *offers;
};

G_DEFINE_FINAL_TYPE (OgdenOutline, ogden_outline, GTK_TYPE_BOX)

static void
row_clicked (OgdenOutline *self, GObject *row)
{
  ogden_session_set_step (self->session, GPOINTER_TO_UINT (g_object_get_data (row, "step")));
}

static GtkWidget *
get_row_after (OgdenOutline *self, GtkWidget *box, GtkWidget *previous)
{
  GtkWidget *row = previous != NULL ? gtk_widget_get_next_sibling (previous) : gtk_widget_get_first_child (box);

  return row == self->steps ? gtk_widget_get_next_sibling (row) : row;
}

/* Fills in the row of @box after @previous, which may be NULL, and returns it. */
static GtkWidget *
show_row (OgdenOutline *self, GtkWidget *box, GtkWidget *previous, const char *markup, guint step, gboolean present)
{
  GtkWidget *row = get_row_after (self, box, previous);
  GtkLabel *label;

  if (row == NULL)
    {
      label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
      row = g_object_new (GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "focus-on-click", FALSE, NULL);
      ogden_connect (row, "clicked", row_clicked, self);
      gtk_box_append (GTK_BOX (box), row);
    }
  label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (row)));
  ogden_label_show_markup (label, markup);
  ogden_widget_set_name_for_reader (row, gtk_label_get_text (label));
  g_object_set_data (G_OBJECT (row), "step", GUINT_TO_POINTER (step));
  ogden_widget_set_class (row, "present", present);
  gtk_widget_set_visible (row, TRUE);
  return row;
}

static void
hide_rows_after (OgdenOutline *self, GtkWidget *box, GtkWidget *row)
{
  while ((row = get_row_after (self, box, row)) != NULL)
    gtk_widget_set_visible (row, FALSE);
}

static void
show_steps (OgdenOutline *self, const OgdenPage *page)
{
  GtkWidget *row = NULL;

  for (guint i = 0; i < page->neighbours->len; i++)
    {
      const OgdenText *sentence = page->neighbours->pdata[i];
      g_autofree char *markup =
          ogden_text_to_markup (&(OgdenText){ MIN (sentence->n_runs, RUNS_IN_TITLE), sentence->runs }, NULL);

      row = show_row (self, self->steps, row, g_strdelimit (markup, "\n", ' '), page->first_neighbour + i,
                      page->first_neighbour + i == page->step);
    }
  hide_rows_after (self, self->steps, row);
}

static void
ogden_outline_class_init (OgdenOutlineClass *class)
{
}

static void
ogden_outline_init (OgdenOutline *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "outline");
}

OgdenOutline *
ogden_outline_new (OgdenSession *session)
{
  OgdenOutline *self = g_object_new (OGDEN_TYPE_OUTLINE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  GtkWidget *title = g_object_new (GTK_TYPE_LABEL, "label", _ ("Stages"), "xalign", 0.0, NULL);

  self->session = session;
  self->stages = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->steps = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->offers = ogden_offers_new (session, 24);
  gtk_widget_add_css_class (title, "panel-header");
  gtk_widget_add_css_class (self->steps, "substeps");
  gtk_box_append (GTK_BOX (self->stages), self->steps);
  gtk_box_append (GTK_BOX (self), title);
  gtk_box_append (GTK_BOX (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->stages, "vexpand", TRUE,
                                                "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->offers));
  return self;
}

gboolean
ogden_outline_update (OgdenOutline *self)
{
  const OgdenPage *page = self->session->page;
  const OgdenReport *report = self->session->outcome->report;
  guint n = report->stages->len, present = MIN (page->stage, n);
  guint first = MIN (present, n - 1) / MAX_STAGES * MAX_STAGES;
  g_autofree char *result = g_markup_printf_escaped ("%s  %s", page->step == 0 ? "●" : "○", _ ("Result"));
  GtkWidget *row = NULL;

  if (n < 2 || report->n_steps == 0 || (page->step == 0 && report->result == NULL))
    return FALSE;
  for (guint i = first; i < MIN (n, first + MAX_STAGES); i++)
    {
      const OgdenStage *stage = &g_array_index (report->stages, OgdenStage, i);
      g_autofree char *markup = g_markup_printf_escaped ("%s  %s",
                                                         i < present    ? "✓"
                                                         : i == present ? "●"
                                                                        : "○",
                                                         stage->title);

      row = show_row (self, self->stages, row, markup, stage->first_step + 1, i == present);
      if (i == present)
        gtk_box_reorder_child_after (GTK_BOX (self->stages), self->steps, row);
    }
  hide_rows_after (self, self->stages, show_row (self, self->stages, row, result, 0, page->step == 0));
  show_steps (self, page);
  ogden_offers_show (self->offers, page->step > 0 ? page : NULL);
  return TRUE;
}
