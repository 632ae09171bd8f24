/* Walks the rows and columns of a figure. They only give the order: the window arranges the panels by their shapes. */
#include "session/page.h"

#include "topics/kinds/kinds.h"

#define MAX_NEIGHBOURS 9

typedef struct
{
  const OgdenPageSource *source;
  OgdenPage *page;
  GPtrArray *blocks; /* those that become panels */
} Walk;

static gboolean
holds_prose_or_panels (const OgdenBlock *block)
{
  if (block->kind != OGDEN_BLOCK_GROUP)
    return block->kind == OGDEN_BLOCK_PROSE || block->panel != NULL;
  for (guint i = 0; i < block->group.children->len; i++)
    if (holds_prose_or_panels (block->group.children->pdata[i]))
      return TRUE;
  return block->panel != NULL || block->group.children->len == 0;
}

static const OgdenStage *
get_stage (const OgdenReport *report, guint stage)
{
  return stage < report->stages->len ? &g_array_index (report->stages, OgdenStage, stage) : NULL;
}

/* The window shows the title of the stage elsewhere. */
static void
add_line (const Walk *walk, const OgdenText *line)
{
  const OgdenStage *stage = get_stage (walk->source->report, walk->page->stage);
  g_autofree char *string = ogden_text_to_string (line, NULL);

  if (stage == NULL || !g_str_equal (stage->title, string))
    ogden_text_join (walk->page->commentary, "\n", ogden_text_copy (line));
}

static void
sort_out (const Walk *walk, const OgdenBlock *block, gboolean offered)
{
  offered = offered || block->on_screen;
  if (offered && walk->source->presenting)
    return;
  if (block->panel != NULL || !holds_prose_or_panels (block))
    g_ptr_array_add (walk->blocks, ogden_block_ref (block));
  else if (block->kind == OGDEN_BLOCK_PROSE && offered)
    g_ptr_array_add (walk->page->offers, ogden_text_copy (block->prose));
  else if (block->kind == OGDEN_BLOCK_PROSE)
    add_line (walk, block->prose);
  else
    {
      if (block->caption != NULL)
        add_line (walk, block->caption);
      for (guint i = 0; i < block->group.children->len; i++)
        sort_out (walk, block->group.children->pdata[i], offered);
    }
}

static void
add_document (const Walk *walk)
{
  static const char *const documents[] = { "grammar", "diagram", "formula", NULL };
  const OgdenDocument *document = walk->source->request->documents[0];
  const OgdenStyle *before;

  for (guint i = 0; i < walk->blocks->len; i++)
    {
      const OgdenBlock *block = walk->blocks->pdata[i];

      if (block->panel != NULL && g_strv_contains (documents, block->panel))
        return;
    }
  before = ogden_style_use (walk->source->request->style);
  g_ptr_array_insert (walk->blocks, 0, ogden_document_get_row (document)->show (document, 0));
  ogden_style_use (before);
  walk->page->starts_with_document = TRUE;
}

/* What is too much for a panel each shares the last one. */
static void
join_surplus (GPtrArray *blocks)
{
  OgdenBlock *column;

  if (blocks->len <= OGDEN_MAX_PANELS)
    return;
  column = ogden_block_new_column ();
  while (blocks->len >= OGDEN_MAX_PANELS)
    ogden_group_add (column, g_ptr_array_steal_index (blocks, OGDEN_MAX_PANELS - 1));
  g_ptr_array_add (blocks, column);
}

static void
add_panel (const Walk *walk, OgdenBlock *block, OgdenBudget *budget)
{
  g_autoptr (OgdenBlock) content = ogden_block_without_caption (block);
  g_autoptr (GError) error = NULL;
  OgdenScene *scene = ogden_scene_new (content, &walk->source->options, walk->source->layouter, budget, &error);
  const char *title = block->panel != NULL ? ogden_panel_get_title (block->panel) : "";

  if (scene == NULL)
    ogden_text_join (walk->page->commentary, "\n", ogden_text_prose (error->message));
  else
    walk->page->panels[walk->page->n_panels++] =
        (OgdenPagePanel){ block->panel != NULL ? block->panel : "",
                          block->caption != NULL && content->caption == NULL ? ogden_text_copy (block->caption)
                                                                             : ogden_text_prose (title),
                          scene };
}

static guint
find_stage (const OgdenReport *report, guint step)
{
  guint stage = OGDEN_NONE;

  for (guint i = 0; i < report->stages->len && get_stage (report, i)->first_step < step; i++)
    stage = i;
  return stage;
}

static void
list_neighbours (OgdenPage *page, const OgdenReport *report)
{
  const OgdenStage *next = get_stage (report, page->stage + 1);
  guint first = get_stage (report, page->stage)->first_step, end = next != NULL ? next->first_step : report->n_steps;

  if (end - first < 2)
    return;
  first += (page->step - 1 - first) / MAX_NEIGHBOURS * MAX_NEIGHBOURS;
  page->first_neighbour = first + 1;
  for (guint i = first; i < MIN (end, first + MAX_NEIGHBOURS); i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_WORKED);

      g_ptr_array_add (page->neighbours, g_steal_pointer (&step.sentence));
    }
}

static gboolean
is_shown (const OgdenBlock *block, gconstpointer names)
{
  return names == NULL || block->panel == NULL || g_strv_contains (names, block->panel);
}

OgdenPage *
ogden_page_new (const OgdenPageSource *source, guint step, OgdenBudget *budget)
{
  const OgdenReport *report = source->report;
  OgdenPage *page = g_atomic_rc_box_new0 (OgdenPage);
  g_autoptr (GPtrArray) blocks = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_block_unref);
  Walk walk = { source, page, blocks };
  OgdenStep slide = step > 0 ? ogden_report_get_step (report, step - 1, OGDEN_STEP_SLIDE) : (OgdenStep){ 0 };

  ogden_text_free (slide.question);
  *page = (OgdenPage){
    .step = step,
    .stage = find_stage (report, step),
    .figure = slide.block != NULL ? slide.block : ogden_filter_panels (report->body, is_shown, source->shown),
    .sentence = step > 0                  ? slide.sentence
                : report->summary != NULL ? ogden_text_copy (report->summary)
                                          : ogden_text_new (),
    .commentary = ogden_text_new (),
    .offers = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_text_free),
    .neighbours = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_text_free),
  };
  sort_out (&walk, page->figure, FALSE);
  if (source->presenting)
    add_document (&walk);
  join_surplus (blocks);
  for (guint i = 0; i < blocks->len; i++)
    add_panel (&walk, blocks->pdata[i], budget);
  if (page->stage != OGDEN_NONE && !source->presenting)
    list_neighbours (page, report);
  return page;
}

OgdenPage *
ogden_page_ref (OgdenPage *page)
{
  return g_atomic_rc_box_acquire (page);
}

static void
page_clear (gpointer data)
{
  OgdenPage *page = data;

  for (guint i = 0; i < page->n_panels; i++)
    {
      ogden_text_free (page->panels[i].title);
      ogden_scene_unref (page->panels[i].scene);
    }
  ogden_block_unref (page->figure);
  ogden_text_free (page->sentence);
  ogden_text_free (page->commentary);
  g_ptr_array_unref (page->offers);
  g_ptr_array_unref (page->neighbours);
}

void
ogden_page_unref (OgdenPage *page)
{
  g_atomic_rc_box_release_full (page, page_clear);
}
