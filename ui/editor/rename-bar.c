/* The text is read several times to find a spelling, so that is done off the main thread. */
#include "editor/rename-bar.h"

#include "notation/rename.h"
#include "services/services.h"
#include "services/worker.h"
#include "widgets/widgets.h"

#define MAX_SECONDS 20
#define MAX_BYTES ((gsize) 1024 * 1024 * 1024)

struct _OgdenRenameBar
{
  GtkBox parent_instance;
  GtkLabel *heading;
  GtkEditable *name;
  GtkLabel *problem;
  OgdenEditor *editor;
  OgdenSubject subject;
  GCancellable *work;
};

G_DEFINE_FINAL_TYPE (OgdenRenameBar, ogden_rename_bar, GTK_TYPE_BOX)

typedef struct
{
  OgdenDocument *document;
  OgdenSubject subject;
  char *name;
  OgdenBudget *budget;
  char *text;
  GError *error;
} Task;

static void
task_run (gpointer data)
{
  Task *task = data;

  task->text = ogden_rename (task->document, task->subject, task->name, task->budget, &task->error);
}

static void
task_free (gpointer data)
{
  Task *task = data;

  ogden_document_unref (task->document);
  ogden_budget_free (task->budget);
  g_free (task->name);
  g_free (task->text);
  g_clear_error (&task->error);
  g_free (task);
}

static void
show_problem (OgdenRenameBar *self, const char *message)
{
  gtk_label_set_text (self->problem, message != NULL ? message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), message != NULL);
}

/* Also when the text is edited, since the symbol may then be another one. */
static void
dismiss (OgdenRenameBar *self)
{
  ogden_cancel (&self->work);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
task_done (gpointer target, gpointer data)
{
  OgdenRenameBar *self = target;
  const Task *task = data;

  if (task->text == NULL)
    show_problem (self, task->error->message);
  else if (!ogden_editor_replace (self->editor, task->text))
    show_problem (self, _ ("The text would be too long to edit here."));
  else
    dismiss (self);
}

static void
apply (OgdenRenameBar *self)
{
  const OgdenDocument *document = ogden_editor_get_document (self->editor);
  Task *task;

  if (document == NULL || ogden_rename_get_name (document, self->subject) == NULL)
    return;
  ogden_cancel (&self->work);
  self->work = g_cancellable_new ();
  task = g_new0 (Task, 1);
  task->document = ogden_document_ref (document);
  task->subject = self->subject;
  task->name = g_strstrip (g_strdup (gtk_editable_get_text (self->name)));
  task->budget = ogden_budget_new (MAX_SECONDS, MAX_BYTES, self->work);
  ogden_worker_run (self->work, task_run, task_done, self, task, task_free);
}

static void
close_bar (GtkWidget *widget, const char *action, GVariant *parameter)
{
  dismiss (OGDEN_RENAME_BAR (widget));
}

static void
dispose (GObject *object)
{
  ogden_cancel (&OGDEN_RENAME_BAR (object)->work);
  gtk_widget_dispose_template (GTK_WIDGET (object), OGDEN_TYPE_RENAME_BAR);
  G_OBJECT_CLASS (ogden_rename_bar_parent_class)->dispose (object);
}

static void
ogden_rename_bar_class_init (OgdenRenameBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = dispose;
  gtk_widget_class_set_template_from_resource (widget_class, OGDEN_RESOURCE ("rename-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, OgdenRenameBar, heading);
  gtk_widget_class_bind_template_child (widget_class, OgdenRenameBar, name);
  gtk_widget_class_bind_template_child (widget_class, OgdenRenameBar, problem);
  gtk_widget_class_bind_template_callback (widget_class, apply);
  gtk_widget_class_install_action (widget_class, "rename.close", NULL, close_bar);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "rename.close", NULL);
}

static void
ogden_rename_bar_init (OgdenRenameBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
ogden_rename_bar_attach (OgdenRenameBar *self, OgdenEditor *editor)
{
  self->editor = editor;
  ogden_connect (gtk_text_view_get_buffer (GTK_TEXT_VIEW (editor)), "changed", dismiss, self);
}

static guint32
find_cursor (OgdenRenameBar *self, const char *text)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_selection_bounds (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->editor)), &start, &end);
  return g_utf8_offset_to_pointer (text, gtk_text_iter_get_offset (&start)) - text;
}

void
ogden_rename_bar_open (OgdenRenameBar *self)
{
  const OgdenDocument *document = ogden_editor_get_document (self->editor);
  g_autofree char *heading = NULL;
  const char *name = NULL;

  if (document != NULL && ogden_document_is_broken (document))
    {
      ogden_toast (self, _ ("Fix the errors in the text before renaming."));
      return;
    }
  if (document != NULL)
    {
      self->subject = ogden_rename_find_subject (document, find_cursor (self, document->text));
      name = ogden_rename_get_name (document, self->subject);
    }
  if (name == NULL)
    {
      dismiss (self);
      ogden_toast (self, _ ("Put the cursor on a symbol or a state of a grammar or an automaton."));
      return;
    }
  heading = g_strdup_printf (_ ("Rename “%s” everywhere"), name);
  gtk_label_set_text (self->heading, heading);
  gtk_editable_set_text (self->name, name);
  show_problem (self, NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}
