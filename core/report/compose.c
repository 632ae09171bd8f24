/* What a file shows of a report: its panels, one step, or the worked example that all steps make. */
#include "report/report.h"

static void
add_heading (OgdenBlock *column, const char *title)
{
  ogden_group_add (column, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, title)));
}

static gboolean
is_panel (const OgdenBlock *block, gconstpointer data)
{
  return block->panel != NULL && !block->on_screen;
}

static void
refuse_panels (const OgdenReport *report, const OgdenBlock *body, GError **error)
{
  g_autoptr (GPtrArray) panels = ogden_list_panels (body);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  g_autofree char *asked = g_strjoinv (",", report->shown);
  g_autofree char *present = NULL;

  for (guint i = 0; i < panels->len; i++)
    {
      const char *name = ((const OgdenBlock *) panels->pdata[i])->panel;

      if (!g_ptr_array_find_with_equal_func (names, name, g_str_equal, NULL))
        g_ptr_array_add (names, (gpointer) name);
    }
  present = g_strjoinv (", ", (char **) names->pdata);
  g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("This result has no panel “%s”. It has: %s."), asked, present);
}

/* @body as it is to be written. A bare panel that stands alone loses its title too. */
static OgdenBlock *
choose (const OgdenReport *report, const OgdenBlock *body, GError **error)
{
  g_autoptr (OgdenBlock) chosen = ogden_report_choose_panels (report, body);
  g_autoptr (OgdenBlock) bare = ogden_filter_panels (chosen, is_panel, NULL);
  g_autoptr (GPtrArray) panels = ogden_list_panels (bare);
  g_autoptr (GPtrArray) all = ogden_list_panels (body);

  if (panels->len == 0 && all->len > 0 && report->shown != NULL)
    {
      refuse_panels (report, body, error);
      return NULL;
    }
  if (!report->bare || panels->len == 0)
    return g_steal_pointer (&chosen);
  return panels->len == 1 ? ogden_block_without_caption (panels->pdata[0]) : g_steal_pointer (&bare);
}

static OgdenBlock *
compose_worked_example (const OgdenReport *report, guint n_steps, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenBlock) column = ogden_block_new_column ();
  g_autoptr (OgdenBlock) result = choose (report, report->body, n_steps == 0 ? error : NULL);
  guint stage = 0;

  if (result == NULL && n_steps == 0)
    return NULL;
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
  if (n_steps > 0 && result != NULL)
    add_heading (column, _ ("Result"));
  if (result != NULL)
    ogden_group_add (column, g_steal_pointer (&result));
  return g_steal_pointer (&column);
}

OgdenBlock *
ogden_report_compose (const OgdenReport *report, guint step, gboolean all_steps, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenBlock) column = NULL;
  g_auto (OgdenStep) slide = { 0 };
  const OgdenStyle *style;

  if (step == 0)
    return (all_steps && report->n_steps > 0) || report->given != NULL
               ? compose_worked_example (report, all_steps ? report->n_steps : 0, budget, error)
               : choose (report, report->body, error);
  if (step > report->n_steps)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   g_dngettext (GETTEXT_PACKAGE, "There is no step %u: this has %u step.",
                                "There is no step %u: this has %u steps.", report->n_steps),
                   step, report->n_steps);
      return NULL;
    }
  column = ogden_block_new_column ();
  style = ogden_style_use (report->style);
  slide = report->steps.func (report->steps.data, step - 1, OGDEN_STEP_SLIDE);
  ogden_style_use (style);
  if (slide.block != NULL)
    ogden_group_add (column, g_steal_pointer (&slide.block));
  ogden_group_add (column, ogden_block_new_prose (g_steal_pointer (&slide.sentence)));
  return choose (report, column, error);
}
