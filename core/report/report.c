/* Reports, their steps, and the worked example that the steps make. */
#include "report/report.h"

static void
stage_clear (gpointer data)
{
  g_free (((OgdenStage *) data)->title);
}

OgdenReport *
ogden_report_new (const char *title)
{
  OgdenReport *report = g_atomic_rc_box_new0 (OgdenReport);

  report->title = g_strdup (title);
  report->body = ogden_block_new_column ();
  report->stages = g_array_new (FALSE, TRUE, sizeof (OgdenStage));
  g_array_set_clear_func (report->stages, stage_clear);
  report->marks[0] = ogden_diagnostics_new ();
  report->marks[1] = ogden_diagnostics_new ();
  report->notices = g_ptr_array_new_with_free_func (g_free);
  report->json = json_object_new ();
  return report;
}

static void
report_clear (gpointer data)
{
  OgdenReport *report = data;

  ogden_report_set_steps (report, 0, NULL, NULL, NULL);
  g_free (report->title);
  ogden_text_free (report->headline);
  ogden_text_free (report->summary);
  ogden_text_free (report->task);
  g_clear_pointer (&report->word, ogden_word_unref);
  g_clear_pointer (&report->given, ogden_block_unref);
  ogden_block_unref (report->body);
  g_free (report->pager.current);
  g_free (report->pager.total);
  g_array_unref (report->stages);
  g_free (report->listing);
  g_clear_pointer (&report->result, ogden_document_unref);
  g_ptr_array_unref (report->marks[0]);
  g_ptr_array_unref (report->marks[1]);
  g_ptr_array_unref (report->notices);
  json_object_unref (report->json);
  g_clear_pointer (&report->tree, ogden_tree_unref);
}

void
ogden_report_unref (OgdenReport *report)
{
  g_atomic_rc_box_release_full (report, report_clear);
}

OgdenBlock *
ogden_report_add (OgdenReport *report, OgdenBlock *block)
{
  return ogden_group_add (report->body, block);
}

OgdenBlock *
ogden_report_add_panel (OgdenReport *report, const char *name, OgdenBlock *block)
{
  return ogden_report_add (report, ogden_panel (name, block));
}

OgdenBlock *
ogden_report_add_question (OgdenReport *report, const char *name, OgdenBlock *block)
{
  return ogden_report_add (report, ogden_question_panel (name, block));
}

OgdenBlock *
ogden_report_add_caption (OgdenReport *report, OgdenText *text)
{
  return ogden_report_add (report, ogden_block_new_prose (text));
}

void
ogden_report_add_notice (OgdenReport *report, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (report->notices, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
ogden_report_set_headline (OgdenReport *report, OgdenText *headline)
{
  ogden_text_free (report->headline);
  report->headline = headline;
}

void
ogden_report_set_summary (OgdenReport *report, OgdenText *summary)
{
  ogden_text_free (report->summary);
  report->summary = summary;
}

void
ogden_report_set_task (OgdenReport *report, OgdenText *task)
{
  ogden_text_free (report->task);
  report->task = task;
}

void
ogden_report_set_steps (OgdenReport *report, guint n_steps, OgdenStepFunc func, gpointer data, GDestroyNotify destroy)
{
  if (report->steps.destroy != NULL)
    report->steps.destroy (report->steps.data);
  report->n_steps = n_steps;
  report->steps = (OgdenStepSource){ func, data, destroy };
}

void
ogden_report_add_stage (OgdenReport *report, const char *title, guint first_step)
{
  OgdenStage stage = { g_strdup (title), first_step };

  g_array_append_val (report->stages, stage);
}

OgdenStep
ogden_report_get_step (const OgdenReport *report, guint index, OgdenStepStyle style)
{
  return report->steps.func (report->steps.data, index, style);
}

void
ogden_step_clear (OgdenStep *step)
{
  g_clear_pointer (&step->sentence, ogden_text_free);
  g_clear_pointer (&step->question, ogden_text_free);
  g_clear_pointer (&step->block, ogden_block_unref);
}

static void
add_heading (OgdenBlock *column, const char *title)
{
  ogden_group_add (column, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, title)));
}

static OgdenBlock *
compose_worked_example (const OgdenReport *report, guint n_steps, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenBlock) column = ogden_block_new_column ();
  guint stage = 0;

  if (report->given != NULL)
    ogden_group_add (column, ogden_block_ref (report->given));
  for (guint i = 0; i < n_steps; i++)
    {
      OgdenStep step;

      if (!ogden_budget_check (budget, error))
        return NULL;
      for (; stage < report->stages->len && g_array_index (report->stages, OgdenStage, stage).first_step <= i; stage++)
        add_heading (column, g_array_index (report->stages, OgdenStage, stage).title);
      step = ogden_report_get_step (report, i, OGDEN_STEP_WORKED);
      ogden_text_free (step.question);
      ogden_group_add (column,
                       ogden_block_new_prose (ogden_text_append (ogden_text_printf ("%u. ", i + 1), step.sentence)));
      if (step.block != NULL)
        ogden_group_add (column, step.block);
    }
  if (n_steps > 0)
    add_heading (column, _ ("Result"));
  ogden_group_add (column, ogden_block_ref (report->body));
  return g_steal_pointer (&column);
}

OgdenBlock *
ogden_report_compose (const OgdenReport *report, guint step, gboolean all_steps, OgdenBudget *budget, GError **error)
{
  OgdenBlock *column;
  OgdenStep slide;

  if (step == 0)
    return (all_steps && report->n_steps > 0) || report->given != NULL
               ? compose_worked_example (report, all_steps ? report->n_steps : 0, budget, error)
               : ogden_block_ref (report->body);
  if (step > report->n_steps)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   g_dngettext (GETTEXT_PACKAGE, "There is no step %u: this has %u step.",
                                "There is no step %u: this has %u steps.", report->n_steps),
                   step, report->n_steps);
      return NULL;
    }
  column = ogden_block_new_column ();
  slide = ogden_report_get_step (report, step - 1, OGDEN_STEP_SLIDE);
  ogden_text_free (slide.question);
  if (slide.block != NULL)
    ogden_group_add (column, slide.block);
  ogden_group_add (column, ogden_block_new_prose (slide.sentence));
  return column;
}
