/* A gap has one size whatever it replaces, and emphasis goes too, since both would hint at the answer. */
#include "report/answers.h"

#define LINES_FOR_A_STEP 2
#define LINES_FOR_A_STAGE 5
#define LINES_FOR_A_RESULT 8
#define GAP_IN_A_SENTENCE "________"
#define GAP_IN_A_FIGURE "\u2003\u2003\u2003"

static OgdenRole
without_emphasis (OgdenRole role)
{
  return role <= OGDEN_ROLE_HIDDEN ? role : OGDEN_ROLE_PLAIN;
}

/* One gap takes the place of neighbouring answers. Returns the number of gaps. */
static guint
clear_text (OgdenText **text)
{
  g_autoptr (OgdenText) old = g_steal_pointer (text);
  guint n_gaps = 0;

  if (old == NULL)
    return 0;
  *text = ogden_text_new ();
  for (guint i = 0; i < old->n_runs; i++)
    if (!old->runs[i].answer)
      ogden_text_append (*text, ogden_text_with_role (ogden_text_copy (&(OgdenText){ 1, &old->runs[i] }),
                                                      without_emphasis (old->runs[i].role)));
    else if (i == 0 || !old->runs[i - 1].answer)
      {
        ogden_text_append (*text, ogden_text_prose (GAP_IN_A_SENTENCE));
        n_gaps++;
      }
  return n_gaps;
}

static guint
clear_label (OgdenLabel *label)
{
  label->role = without_emphasis (label->role);
  label->flawed = FALSE;
  if (!label->answer)
    return clear_text (&label->text);
  ogden_text_free (label->text);
  *label = (OgdenLabel){ ogden_text_prose (GAP_IN_A_FIGURE), OGDEN_ROLE_HIDDEN, label->subject };
  return 1;
}

static guint
clear_labels (GArray *labels)
{
  guint n_gaps = 0;

  for (guint i = 0; i < labels->len; i++)
    n_gaps += clear_label (&g_array_index (labels, OgdenLabel, i));
  return n_gaps;
}

static guint
clear_tree (OgdenTreeBlock *block)
{
  guint n_gaps = 0;

  g_array_set_size (block->regions, 0);
  for (guint32 i = 0; i < block->tree->n_nodes; i++)
    {
      OgdenNodeStyle *style = &block->styles[i];

      g_clear_pointer (&style->label, ogden_text_free);
      if (style->note != NULL && style->note->n_runs > 0 && style->note->runs[0].answer)
        g_clear_pointer (&style->note, ogden_text_free);
      style->role = without_emphasis (style->role);
      style->circled = style->heavy = FALSE;
      style->label = style->answer ? ogden_text_prose ("□") : NULL;
      n_gaps += style->answer;
    }
  return n_gaps;
}

static guint
clear_graph (OgdenGraphBlock *graph)
{
  guint n_gaps = 0;

  for (guint i = 0; i < graph->nodes->len; i++)
    {
      OgdenGraphNode *node = &g_array_index (graph->nodes, OgdenGraphNode, i);

      n_gaps += clear_label (&node->label) + (node->lines != NULL ? clear_labels (node->lines) : 0);
    }
  for (guint i = 0; i < graph->edges->len; i++)
    {
      OgdenGraphEdge *edge = &g_array_index (graph->edges, OgdenGraphEdge, i);

      edge->role = without_emphasis (edge->role);
      n_gaps += clear_labels (edge->labels);
    }
  return n_gaps;
}

static guint
clear_block (OgdenBlock *block)
{
  guint n_gaps = clear_text (&block->caption);

  g_clear_pointer (&block->links, g_array_unref);
  switch (block->kind)
    {
    case OGDEN_BLOCK_GROUP:
      for (guint i = 0; i < block->group.children->len; i++)
        n_gaps += clear_block (block->group.children->pdata[i]);
      return n_gaps;
    case OGDEN_BLOCK_PROSE:
      return n_gaps + clear_text (&block->prose);
    case OGDEN_BLOCK_RULES:
      for (guint i = 0; i < block->rules->len; i++)
        {
          OgdenRuleLine *line = &g_array_index (block->rules, OgdenRuleLine, i);

          n_gaps += clear_label (&line->left) + clear_labels (line->alternatives);
        }
      return n_gaps;
    case OGDEN_BLOCK_TABLE:
      return n_gaps + clear_labels (block->table.cells);
    case OGDEN_BLOCK_TREE:
      return n_gaps + clear_tree (&block->tree);
    case OGDEN_BLOCK_GRAPH:
      return n_gaps + clear_graph (&block->graph);
    case OGDEN_BLOCK_WORD:
      g_array_set_size (block->word.segments, 0);
      g_array_set_size (block->word.arcs, 0);
      return n_gaps + clear_labels (block->word.letters);
    default:
      for (guint i = 0; i < block->sketch->len; i++)
        {
          OgdenLabel *label = &g_array_index (block->sketch, OgdenStroke, i).label;

          n_gaps += clear_label (label);
        }
      return n_gaps;
    }
}

static gboolean
is_question (const OgdenBlock *block, gconstpointer data)
{
  return block->question && !block->on_screen;
}

static OgdenBlock *
make_room (guint n_lines)
{
  OgdenBlock *room = ogden_block_new_table (OGDEN_TABLE_PLAIN, 1, "l");

  for (guint i = 0; i < n_lines; i++)
    ogden_table_add (room, (OgdenLabel){ ogden_text_prose (GAP_IN_A_FIGURE), OGDEN_ROLE_HIDDEN });
  return ogden_question_panel ("result", room);
}

/* Takes @body. @stages may be NULL. */
static OgdenBlock *
keep_questions (OgdenBlock *body, guint n_lines, const GArray *stages)
{
  OgdenBlock *column = ogden_block_new_column ();
  guint n_gaps = clear_block (ogden_group_add (column, ogden_filter_panels (body, is_question, NULL)));

  ogden_block_unref (body);
  if (n_gaps > 0)
    return column;
  if (stages == NULL || stages->len < 2)
    ogden_group_add (column, make_room (n_lines));
  else
    for (guint i = 0; i < stages->len; i++)
      {
        const OgdenStage *stage = &g_array_index (stages, OgdenStage, i);

        if (!stage->is_task)
          ogden_group_add (column,
                           ogden_block_with_caption (make_room (LINES_FOR_A_STAGE), ogden_text_prose (stage->title)));
      }
  return column;
}

static gboolean
has_words (const OgdenText *text)
{
  g_autofree char *string = ogden_text_to_string (text, NULL);

  return string[strspn (string, "_ ")] != '\0';
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenStepSource *source = data;
  OgdenStep step = source->func (source->data, index, style);

  if (step.question != NULL)
    {
      ogden_text_free (step.sentence);
      step.sentence = g_steal_pointer (&step.question);
    }
  if (clear_text (&step.sentence) > 0 && !has_words (step.sentence))
    {
      ogden_text_free (step.sentence);
      step.sentence = ogden_text_prose (_ ("What happens next?"));
    }
  if (step.block != NULL)
    step.block = keep_questions (step.block, LINES_FOR_A_STEP, NULL);
  return step;
}

static void
source_free (gpointer data)
{
  OgdenStepSource *source = data;

  if (source->destroy != NULL)
    source->destroy (source->data);
  g_free (source);
}

/* The word of a report can be its answer, so the task is all that stays. */
static void
reset_json (OgdenReport *report)
{
  g_autofree char *task = ogden_text_to_string (report->task, NULL);

  json_object_unref (report->json);
  g_clear_pointer (&report->table_json, g_free);
  report->json = json_object_new ();
  json_object_set_string_member (report->json, "task", task);
}

void
ogden_report_remove_answers (OgdenReport *report, OgdenBlock *given, gboolean by_stage)
{
  g_autoptr (OgdenBlock) whole = report->body;

  report->given = ogden_block_new_column ();
  ogden_group_add (report->given,
                   ogden_question_panel ("task", ogden_block_new_prose (ogden_text_copy (report->task))));
  ogden_group_add (report->given, given);
  /* The later steps of a construction are about what the earlier ones made, so it is asked for by stages. */
  if (!by_stage && report->result != NULL)
    report->n_steps = 0;
  by_stage = by_stage || report->n_steps == 0;
  report->body =
      keep_questions (ogden_report_choose_panels (report, whole), LINES_FOR_A_RESULT, by_stage ? report->stages : NULL);
  report->steps = (OgdenStepSource){ make_step, g_memdup2 (&report->steps, sizeof report->steps), source_free };
  ogden_report_set_summary (report, ogden_text_copy (report->task));
  g_clear_pointer (&report->membership, ogden_text_free);
  reset_json (report);
  g_clear_pointer (&report->listing, g_free);
  g_clear_pointer (&report->records, ogden_block_unref);
  for (guint i = report->sheets != NULL ? report->sheets->len : 0; i-- > 0;)
    if (!is_question (report->sheets->pdata[i], NULL))
      g_ptr_array_remove_index (report->sheets, i);
  g_clear_pointer (&report->word, ogden_word_unref);
  g_clear_pointer (&report->result, ogden_document_unref);
  g_clear_pointer (&report->tree, ogden_tree_unref);
  g_ptr_array_set_size (report->notices, 0);
  report->rejected = report->bare = FALSE;
  g_clear_pointer (&report->shown, g_strfreev);
}
