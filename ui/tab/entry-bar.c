/* An entry becomes a part of the option "entries", and the report says what came of it. */
#include "tab/entry-bar.h"

#include "services/services.h"
#include "services/worker.h"
#include "topics/practice/entries.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

/* The next key belongs to the next question, so an entry waits this long for its verdict. */
#define MICROSECONDS_TO_WAIT 150000

struct _OgdenEntryBar
{
  GtkBox parent_instance;
  GtkLabel *prompt;
  GtkWidget *line;
  GtkWidget *lines_holder;
  GtkTextView *lines;
  GtkOrientable *buttons;
  GtkWidget *check;
  GtkWidget *hint_button;
  GtkWidget *again;
  GtkLabel *feedback;
  GtkLabel *hint;

  OgdenSession *session;
  char *question; /* tells the one on show from any other */
  char *restored;
};

G_DEFINE_FINAL_TYPE (OgdenEntryBar, ogden_entry_bar, GTK_TYPE_BOX)

static const OgdenProgress *
get_progress (OgdenEntryBar *self)
{
  const OgdenReport *report = ogden_session_get_report (self->session);

  return report != NULL ? report->progress : NULL;
}

static GtkWidget *
get_field (OgdenEntryBar *self)
{
  return gtk_widget_get_visible (self->lines_holder) ? GTK_WIDGET (self->lines) : self->line;
}

static void
focus_field (OgdenEntryBar *self)
{
  if (get_field (self) == self->line)
    gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->line));
  else
    gtk_widget_grab_focus (get_field (self));
}

char *
ogden_entry_bar_dup_text (OgdenEntryBar *self)
{
  if (self->restored != NULL || self->question == NULL)
    return g_strdup (self->restored != NULL ? self->restored : "");
  return get_field (self) == self->line ? g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->line)))
                                        : ogden_buffer_dup_text (gtk_text_view_get_buffer (self->lines));
}

void
ogden_entry_bar_set_text (OgdenEntryBar *self, const char *text)
{
  g_free (self->restored);
  self->restored = *text != '\0' ? g_strdup (text) : NULL;
}

static void
check (OgdenEntryBar *self)
{
  const OgdenProgress *progress = get_progress (self);
  g_autofree char *text = ogden_entry_bar_dup_text (self);
  g_autoptr (GString) entries = NULL;

  if (self->session->outdated || progress == NULL || progress->number == 0)
    return;
  entries = g_string_new (progress->entries);
  ogden_entries_add (entries, progress->number, text);
  focus_field (self);
  ogden_session_apply (self->session, (const char *[]){ "entries", entries->str, "at", "", "hint", "", NULL });
  ogden_worker_await (&self->session->busy, g_get_monotonic_time () + MICROSECONDS_TO_WAIT);
}

static guint
count_hints (OgdenEntryBar *self)
{
  const char *given = ogden_session_get_option (self->session, "hint");

  return given != NULL ? g_ascii_strtoull (given, NULL, 10) : 0;
}

static void
give_hint (OgdenEntryBar *self)
{
  g_autofree char *level = g_strdup_printf ("%u", MIN (count_hints (self) + 1, OGDEN_N_HINTS));

  focus_field (self);
  ogden_session_set_option (self->session, "hint", level);
}

static void
restart (OgdenEntryBar *self, const char *response)
{
  ogden_session_apply (self->session, (const char *[]){ "entries", "\n", "at", "", "hint", "", NULL });
}

static void
start_again (OgdenEntryBar *self)
{
  static const OgdenResponse responses[] = {
    { "cancel", N_ ("_Cancel") },
    { "discard", N_ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };

  ogden_connect (ogden_show_alert (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), _ ("Start Again?"),
                                   _ ("Your entries will be discarded."), responses, "cancel"),
                 "response::discard", restart, self);
}

static gboolean
key_pressed (OgdenEntryBar *self, guint key, guint code, GdkModifierType modifiers)
{
  if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || (modifiers & GDK_CONTROL_MASK) == 0)
    return GDK_EVENT_PROPAGATE;
  check (self);
  return GDK_EVENT_STOP;
}

static void
edited (OgdenEntryBar *self)
{
  g_signal_emit_by_name (self, "edited");
}

/* Someone who is typing the document or the word keeps the focus. */
static void
take_focus (OgdenEntryBar *self, gboolean entering)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (entering || focus == NULL || gtk_widget_is_ancestor (focus, GTK_WIDGET (self)) ||
      !(GTK_IS_TEXT (focus) || GTK_IS_TEXT_VIEW (focus)))
    focus_field (self);
}

static void
show_question (OgdenEntryBar *self, const OgdenProgress *progress)
{
  g_autofree char *prompt = ogden_text_to_string (progress->prompt, NULL);
  g_autofree char *question = g_strdup_printf ("%u %s %s", progress->number, prompt, progress->text);
  g_autofree char *typed = ogden_entry_bar_dup_text (self), *restored = g_steal_pointer (&self->restored);
  const char *text = restored != NULL ? restored : progress->text;
  gboolean entering = self->question == NULL;

  if (g_strcmp0 (question, self->question) == 0)
    return;
  g_free (self->question);
  self->question = g_steal_pointer (&question);
  if (progress->several_lines && !(progress->wrong && g_str_has_prefix (typed, text) && !entering))
    gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->lines), text, -1);
  if (!progress->several_lines)
    {
      gtk_editable_set_text (GTK_EDITABLE (self->line), text);
      gtk_editable_set_position (GTK_EDITABLE (self->line), -1);
    }
  take_focus (self, entering);
}

static void
update (OgdenEntryBar *self)
{
  const OgdenProgress *progress = get_progress (self);
  gboolean asking = progress != NULL && progress->number != 0;
  g_autoptr (OgdenText) done = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), progress != NULL);
  if (self->session->outcome->request->operation != ogden_operation_find ("practice"))
    g_clear_pointer (&self->question, g_free);
  if (progress == NULL)
    return;
  if (!asking)
    done = ogden_text_join (ogden_text_literal (OGDEN_FACE_STRONG, _ ("Done.")), " ",
                            ogden_text_copy (self->session->outcome->report->summary));
  ogden_label_show_text (self->prompt, asking ? progress->prompt : done);
  ogden_label_show_text (self->feedback, progress->feedback);
  ogden_label_show_text (self->hint, progress->hint);
  ogden_widget_set_class (self->feedback, "error", progress->wrong);
  ogden_widget_set_class (self->feedback, "success", !progress->wrong);
  gtk_widget_set_visible (GTK_WIDGET (self->feedback), progress->feedback != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), progress->hint != NULL);
  gtk_widget_set_visible (self->line, asking && !progress->several_lines);
  gtk_widget_set_visible (self->lines_holder, asking && progress->several_lines);
  gtk_orientable_set_orientation (self->buttons, asking && progress->several_lines ? GTK_ORIENTATION_VERTICAL
                                                                                   : GTK_ORIENTATION_HORIZONTAL);
  gtk_widget_set_visible (self->check, asking);
  gtk_widget_set_visible (self->hint_button, asking);
  gtk_widget_set_sensitive (self->hint_button, count_hints (self) < OGDEN_N_HINTS);
  gtk_button_set_label (GTK_BUTTON (self->hint_button),
                        count_hints (self) < OGDEN_N_HINTS - 1 ? _ ("_Hint") : _ ("S_how the Answer"));
  gtk_widget_set_sensitive (self->again, progress->entries[strspn (progress->entries, "\n")] != '\0');
  if (asking)
    show_question (self, progress);
  else if (self->question != NULL)
    *self->question = '\0';
}

static void
dispose (GObject *object)
{
  OgdenEntryBar *self = OGDEN_ENTRY_BAR (object);

  g_clear_pointer (&self->question, g_free);
  g_clear_pointer (&self->restored, g_free);
  gtk_widget_dispose_template (GTK_WIDGET (self), OGDEN_TYPE_ENTRY_BAR);
  G_OBJECT_CLASS (ogden_entry_bar_parent_class)->dispose (object);
}

static void
ogden_entry_bar_class_init (OgdenEntryBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  g_signal_new ("edited", OGDEN_TYPE_ENTRY_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("entry-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, prompt);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, line);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, lines_holder);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, lines);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, buttons);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, check);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, hint_button);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, again);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, feedback);
  gtk_widget_class_bind_template_child (widget_class, OgdenEntryBar, hint);
  gtk_widget_class_bind_template_callback (widget_class, check);
  gtk_widget_class_bind_template_callback (widget_class, give_hint);
  gtk_widget_class_bind_template_callback (widget_class, start_again);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, edited);
}

static void
ogden_entry_bar_init (OgdenEntryBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ogden_connect (gtk_text_view_get_buffer (self->lines), "changed", edited, self);
}

void
ogden_entry_bar_attach (OgdenEntryBar *self, OgdenSession *session)
{
  self->session = session;
  ogden_connect (session, "answered", update, self);
  if (session->outcome != NULL)
    update (self);
}
