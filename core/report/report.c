/* Reports and their steps. */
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
progress_free (OgdenProgress *progress)
{
  ogden_text_free (progress->prompt);
  ogden_text_free (progress->feedback);
  ogden_text_free (progress->hint);
  g_free (progress->text);
  g_free (progress->entries);
  g_free (progress);
}

static void
report_clear (gpointer data)
{
  OgdenReport *report = data;

  ogden_report_set_steps (report, 0, NULL, NULL, NULL);
  g_free (report->title);
  ogden_text_free (report->membership);
  ogden_text_free (report->summary);
  ogden_text_free (report->task);
  g_clear_pointer (&report->word, ogden_word_unref);
  g_clear_pointer (&report->given, ogden_block_unref);
  ogden_block_unref (report->body);
  g_clear_pointer (&report->progress, progress_free);
  g_clear_pointer (&report->sheets, g_ptr_array_unref);
  g_clear_pointer (&report->records, ogden_block_unref);
  g_free (report->pager.current);
  g_free (report->pager.total);
  g_array_unref (report->stages);
  g_free (report->listing);
  g_free (report->table_json);
  g_strfreev (report->shown);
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
ogden_report_add_verdict (OgdenReport *report)
{
  g_autofree char *verdict = ogden_text_to_string (report->summary, NULL);

  for (guint i = 0; i < report->body->group.children->len; i++)
    {
      const OgdenBlock *block = report->body->group.children->pdata[i];
      g_autofree char *line = block->kind == OGDEN_BLOCK_PROSE ? ogden_text_to_string (block->prose, NULL) : NULL;

      if (line != NULL && strstr (line, verdict) != NULL)
        return;
    }
  if (report->summary != NULL)
    ogden_report_add_caption (report, ogden_text_copy (report->summary));
}

void
ogden_report_add_notice (OgdenReport *report, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (report->notices, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

OgdenText *
ogden_text_membership (gboolean accepted)
{
  return ogden_text_prose (accepted ? _ ("Accepted") : _ ("Rejected"));
}

void
ogden_report_set_accepted (OgdenReport *report, gboolean accepted)
{
  ogden_text_free (report->membership);
  report->membership = ogden_text_membership (accepted);
  report->accepted = accepted;
  json_object_set_boolean_member (report->json, "accepted", accepted);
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

static gboolean
is_shown (const OgdenBlock *block, gconstpointer names)
{
  return block->panel == NULL || g_strv_contains (names, block->panel);
}

OgdenBlock *
ogden_report_choose_panels (const OgdenReport *report, const OgdenBlock *body)
{
  return report->shown != NULL ? ogden_filter_panels (body, is_shown, report->shown) : ogden_block_ref (body);
}

OgdenStep
ogden_report_get_step (const OgdenReport *report, guint index, OgdenStepStyle style)
{
  const OgdenStyle *before = ogden_style_use (report->style);
  OgdenStep step = report->steps.func (report->steps.data, index, style);
  g_autoptr (OgdenBlock) whole = step.block;

  ogden_style_use (before);
  if (whole != NULL)
    step.block = ogden_report_choose_panels (report, whole);
  return step;
}

void
ogden_step_clear (OgdenStep *step)
{
  g_clear_pointer (&step->sentence, ogden_text_free);
  g_clear_pointer (&step->question, ogden_text_free);
  g_clear_pointer (&step->block, ogden_block_unref);
}
