/* Places on the slider are the steps 1 to n, and then n + 1 for the result, which the session calls step 0. */
#include "tab/step-bar.h"

#include "services/services.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define MILLISECONDS_PER_STEP 1300
#define MAX_STAGES 24
#define PEEK 60

struct _OgdenStepBar
{
  GtkBox parent_instance;
  GtkScrolledWindow *strip;
  GtkWidget *stages;
  GtkLabel *sentence;
  GtkWidget *zoom;
  GtkWidget *controls;
  GtkButton *play;
  GtkAdjustment *place;
  GtkLabel *count;
  OgdenSession *session;
  char *stage_titles;
  guint player;
  guint settling;
  gboolean updating;
  gboolean presenting;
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

static void
stage_chosen (OgdenStepBar *self, GObject *button)
{
  stop_playing (self);
  go_to (self, GPOINTER_TO_UINT (g_object_get_data (button, "place")));
}

static void
add_stage (OgdenStepBar *self, const char *title)
{
  GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", title, "has-frame", FALSE, NULL);

  ogden_connect (button, "clicked", stage_chosen, self);
  gtk_toggle_button_set_group (GTK_TOGGLE_BUTTON (button), (gpointer) gtk_widget_get_first_child (self->stages));
  gtk_box_append (GTK_BOX (self->stages), button);
}

/* With a little of its neighbours, so that the strip is seen to go on. */
static gboolean
show_present_stage (gpointer data)
{
  OgdenStepBar *self = data;
  graphene_rect_t box;

  for (GtkWidget *button = gtk_widget_get_first_child (self->stages); button;
       button = gtk_widget_get_next_sibling (button))
    if (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button)) &&
        gtk_widget_compute_bounds (button, self->stages, &box))
      gtk_adjustment_clamp_page (gtk_scrolled_window_get_hadjustment (self->strip), box.origin.x - PEEK,
                                 box.origin.x + box.size.width + PEEK);
  self->settling = 0;
  return G_SOURCE_REMOVE;
}

static void
update_stages (OgdenStepBar *self, const GArray *stages, guint n)
{
  g_autoptr (GString) titles = g_string_new (NULL);
  GtkWidget *button;

  for (guint i = 0; i < n; i++)
    g_string_append_printf (titles, "%s\n", g_array_index (stages, OgdenStage, i).title);
  if (g_strcmp0 (titles->str, self->stage_titles) != 0)
    {
      g_free (self->stage_titles);
      self->stage_titles = g_strdup (titles->str);
      ogden_widget_remove_children (self->stages);
      for (guint i = 0; i <= n; i++)
        add_stage (self, i < n ? g_array_index (stages, OgdenStage, i).title : _ ("Result"));
    }
  button = gtk_widget_get_first_child (self->stages);
  for (guint i = 0; i <= n; i++, button = gtk_widget_get_next_sibling (button))
    {
      guint first = 1 + (i < n ? g_array_index (stages, OgdenStage, i).first_step : count_steps (self));
      guint next = 1 + (i + 1 < n ? g_array_index (stages, OgdenStage, i + 1).first_step : count_steps (self));

      g_object_set_data (G_OBJECT (button), "place", GUINT_TO_POINTER (first));
      if (first <= get_place (self) && (i == n || get_place (self) < next))
        gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button), TRUE);
    }
}

static void
update (OgdenStepBar *self)
{
  const OgdenReport *report = ogden_session_get_report (self->session);
  guint n = count_steps (self), place = get_place (self);
  gboolean staged = n > 0 && report->stages->len > 0 && report->stages->len <= MAX_STAGES;
  g_autofree char *count = place <= n ? g_strdup_printf ("%u / %u", place, n) : g_strdup (_ ("Result"));

  ogden_label_show_text (self->sentence, self->session->sentence);
  gtk_widget_set_visible (self->controls, n > 0 && !self->presenting);
  gtk_widget_set_visible (GTK_WIDGET (self->strip), staged && !self->presenting);
  gtk_label_set_label (self->count, count);
  self->updating = TRUE;
  gtk_adjustment_configure (self->place, place, 1, n + 1, 1, 5, 0);
  self->updating = FALSE;
  if (staged)
    update_stages (self, report->stages, report->stages->len);
  /* New buttons have their places only after the next frame. */
  if (staged && self->settling == 0)
    self->settling = g_timeout_add (50, show_present_stage, self);
}

static void
dispose (GObject *object)
{
  OgdenStepBar *self = OGDEN_STEP_BAR (object);

  g_clear_handle_id (&self->player, g_source_remove);
  g_clear_handle_id (&self->settling, g_source_remove);
  g_clear_pointer (&self->stage_titles, g_free);
  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_STEP_BAR);
  G_OBJECT_CLASS (ogden_step_bar_parent_class)->dispose (object);
}

static void
ogden_step_bar_class_init (OgdenStepBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("step-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, strip);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, stages);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, sentence);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, zoom);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, controls);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, play);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, place);
  gtk_widget_class_bind_template_child (widget_class, OgdenStepBar, count);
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
  go_to (self, by == 1 && get_place (self) > count_steps (self) ? 1 : (gint64) get_place (self) + by);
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
ogden_step_bar_set_presenting (OgdenStepBar *self, gboolean presenting)
{
  self->presenting = presenting;
  gtk_widget_set_visible (self->zoom, !presenting);
  gtk_label_set_xalign (self->sentence, presenting ? 0.5F : 0);
  /* Its font changes, and the window may be measured before GTK has noticed that. */
  gtk_widget_queue_resize (GTK_WIDGET (self->sentence));
  update (self);
}
