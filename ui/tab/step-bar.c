/* Places on the slider are the steps 1 to n, and then n + 1 for the result, which the session calls step 0. */
#include "tab/step-bar.h"

#include "services/services.h"
#include "topics/practice/practice.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define MILLISECONDS_PER_STEP 1300
/* With more steps than the slider has pixels, a number can be typed. */
#define MAX_STEPS_TO_SLIDE 200

struct _OgdenStepBar
{
  GtkBox parent_instance;
  GtkWidget *slider;
  GtkWidget *number;
  GtkWidget *result;
  GtkLabel *sentence;
  GtkWidget *try;
  GtkWidget *zoom;
  GtkWidget *controls;
  GtkButton *play;
  GtkAdjustment *place;

  OgdenSession *session;

  guint player;

  gboolean updating;
  gboolean narrow;
};

G_DEFINE_FINAL_TYPE (OgdenStepBar, ogden_step_bar, GTK_TYPE_BOX)

static guint
count_steps (OgdenStepBar *self)
{
  const OgdenReport *report = ogden_session_get_report (self->session);

  return report != NULL ? report->n_steps : 0;
}

static guint
get_place (OgdenStepBar *self)
{
  guint step = self->session->step;

  return step >= 1 && step <= count_steps (self) ? step : count_steps (self) + 1;
}

static void
go_to (OgdenStepBar *self, gint64 place)
{
  ogden_session_set_step (self->session, place > count_steps (self) ? 0 : (guint) MAX (place, count_steps (self) > 0));
}

static void
stop_playing (OgdenStepBar *self)
{
  g_clear_handle_id (&self->player, g_source_remove);
  gtk_button_set_icon_name (self->play, "media-playback-start-symbolic");
}

static gboolean
play_on (gpointer data)
{
  OgdenStepBar *self = data;

  if (!self->session->busy)
    go_to (self, get_place (self) + 1);
  if (get_place (self) > count_steps (self))
    stop_playing (self);
  return G_SOURCE_CONTINUE;
}

static void
slid (OgdenStepBar *self)
{
  if (!self->updating)
    go_to (self, (gint64) (gtk_adjustment_get_value (self->place) + 0.5));
}

/* At a step: its number and stage. At the result: the summary, unless the commentary is the same. */
static OgdenText *
spell_place (const OgdenPage *page, const OgdenOutcome *outcome)
{
  const OgdenReport *report = outcome->report;
  g_autofree char *summary = ogden_text_to_string (page->sentence, NULL);
  g_autofree char *commentary = ogden_text_to_string (page->commentary, NULL);
  OgdenText *text;

  if (page->step == 0)
    return page->n_panels == 0 && *commentary == '\0' ? ogden_text_new ()
           : strstr (commentary, summary) != NULL     ? ogden_text_new ()
                                                      : ogden_text_copy (page->sentence);
  text = ogden_text_printf (_ ("Step %u of %u"), page->step, report->n_steps);
  if (page->stage < report->stages->len)
    ogden_text_join (text, " · ", ogden_text_prose (g_array_index (report->stages, OgdenStage, page->stage).title));
  return text;
}

static void
update (OgdenStepBar *self)
{
  const OgdenSession *session = self->session;
  guint n = count_steps (self), place = get_place (self);
  g_auto (GStrv) practice =
      ogden_session_get_report (self->session) != NULL ? ogden_find_practice (session->outcome->request) : NULL;
  g_autoptr (OgdenText) text = session->outdated ? NULL : spell_place (session->page, session->outcome);

  gtk_widget_set_visible (self->try, practice != NULL && !self->narrow && !session->presenting);
  ogden_widget_set_class (self->sentence, "large", session->presenting);
  if (text != NULL)
    ogden_label_show_text (self->sentence, text);
  gtk_widget_set_visible (self->controls, n > 0);
  gtk_widget_set_visible (self->slider, !self->narrow);
  gtk_widget_set_visible (self->number, n > MAX_STEPS_TO_SLIDE && !self->narrow);
  gtk_widget_set_visible (self->zoom, !self->narrow && !session->presenting);
  gtk_widget_set_sensitive (self->result, place <= n);
  self->updating = TRUE;
  gtk_adjustment_configure (self->place, place, 1, n + 1, 1, 5, 0);
  self->updating = FALSE;
}

static void
dispose (GObject *object)
{
  OgdenStepBar *self = OGDEN_STEP_BAR (object);

  g_clear_handle_id (&self->player, g_source_remove);

  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_STEP_BAR);
  G_OBJECT_CLASS (ogden_step_bar_parent_class)->dispose (object);
}

static void
ogden_step_bar_class_init (OgdenStepBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("step-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, slider);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, number);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, result);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, sentence);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, try);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, zoom);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, controls);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, play);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, place);

  gtk_widget_class_bind_template_callback (widget_class, slid);
}

static void
ogden_step_bar_init (OgdenStepBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ogden_bin_measure_width_first (ADW_BIN (gtk_widget_get_parent (GTK_WIDGET (self->sentence))));
}

void
ogden_step_bar_attach (OgdenStepBar *self, OgdenSession *session)
{
  self->session = session;
  ogden_connect (session, "drawn", update, self);
  update (self);
}

void
ogden_step_bar_move (OgdenStepBar *self, int by)
{
  stop_playing (self);
  go_to (self, by == 1 && get_place (self) > count_steps (self) && !self->session->presenting
                   ? 1
                   : (gint64) get_place (self) + by);
}

void
ogden_step_bar_toggle_play (OgdenStepBar *self)
{
  if (self->player != 0 || count_steps (self) == 0)
    {
      stop_playing (self);
      return;
    }
  go_to (self, get_place (self) % (count_steps (self) + 1) + 1);
  self->player = g_timeout_add (MILLISECONDS_PER_STEP, play_on, self);
  gtk_button_set_icon_name (self->play, "media-playback-pause-symbolic");
}

void
ogden_step_bar_set_narrow (OgdenStepBar *self, gboolean narrow)
{
  self->narrow = narrow;
  update (self);
}
