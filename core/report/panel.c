/* The names of panels, and ways through the body that holds them. */
#include "report/panel.h"

#include "base/error.h"

static const struct
{
  const char *name;
  const char *title;
} panels[] = {
  { "answer", N_ ("Answer") },
  { "automaton", N_ ("Automaton") },
  { "branches", N_ ("Branches") },
  { "brackets", N_ ("Brackets") },
  { "cases", N_ ("Cases") },
  { "chart", N_ ("Chart") },
  { "choices", N_ ("Choices") },
  { "classes", N_ ("Classes") },
  { "conditions", N_ ("Conditions") },
  { "configurations", N_ ("Configurations") },
  { "details", N_ ("Details") },
  { "diagram", N_ ("Diagram") },
  { "facts", N_ ("Properties") },
  { "forms", N_ ("Derivation") },
  { "formula", N_ ("Formula") },
  { "given", N_ ("Given") },
  { "grammar", N_ ("Grammar") },
  { "graph", N_ ("Graph") },
  { "groups", N_ ("Shared mistakes") },
  { "legend", N_ ("Legend") },
  { "merged", N_ ("Merged states") },
  { "pairs", N_ ("Pairs") },
  { "part", N_ ("Ambiguous part") },
  { "path", N_ ("Path") },
  { "proof", N_ ("Proof") },
  { "pumped", N_ ("Pumped") },
  { "repeats", N_ ("Repeats") },
  { "result", N_ ("Result") },
  { "results", N_ ("Results") },
  { "rules", N_ ("Rules") },
  { "run", N_ ("Run") },
  { "schematic", N_ ("Schematic") },
  { "sets", N_ ("FIRST and FOLLOW") },
  { "solution", N_ ("A solution") },
  { "space-time", N_ ("Space and time") },
  { "stack", N_ ("Stack") },
  { "stacks", N_ ("Stacks") },
  { "table", N_ ("Table") },
  { "tape", N_ ("Input") },
  { "tapes", N_ ("Tape") },
  { "task", N_ ("Task") },
  { "tree", N_ ("Tree") },
  { "trees", N_ ("Trees") },
  { "word", N_ ("Word") },
  { "words", N_ ("Words") },
  { "worklist", N_ ("Worklist") },
};

OgdenBlock *
ogden_panel (const char *name, OgdenBlock *block)
{
  block->panel = name;
  return block;
}

OgdenBlock *
ogden_question_panel (const char *name, OgdenBlock *block)
{
  block->question = TRUE;
  return ogden_panel (name, block);
}

const char *
ogden_panel_get_title (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (panels); i++)
    if (g_str_equal (panels[i].name, name))
      return _ (panels[i].title);
  return NULL;
}

static gboolean
holds_panels (const OgdenBlock *block)
{
  return block->kind == OGDEN_BLOCK_GROUP && block->panel == NULL && !block->on_screen;
}

static void
collect_panels (const OgdenBlock *block, GPtrArray *found)
{
  if (block->panel != NULL)
    g_ptr_array_add (found, (gpointer) block);
  for (guint i = 0; holds_panels (block) && i < block->group.children->len; i++)
    collect_panels (block->group.children->pdata[i], found);
}

GPtrArray *
ogden_list_panels (const OgdenBlock *body)
{
  GPtrArray *found = g_ptr_array_new ();

  collect_panels (body, found);
  return found;
}

gboolean
ogden_has_panel (const OgdenBlock *body, const char *name)
{
  for (guint i = 0; holds_panels (body) && i < body->group.children->len; i++)
    if (ogden_has_panel (body->group.children->pdata[i], name))
      return TRUE;
  return g_strcmp0 (body->panel, name) == 0;
}

OgdenBlock *
ogden_filter_panels (const OgdenBlock *body, OgdenKeepFunc keep, gconstpointer data)
{
  OgdenBlock *kept;

  if (!holds_panels (body))
    return keep (body, data) ? ogden_block_ref (body) : ogden_block_new_column ();
  kept = body->group.horizontal ? ogden_block_new_row () : ogden_block_new_column ();
  kept->links = body->links != NULL ? g_array_ref (body->links) : NULL;
  for (guint i = 0; i < body->group.children->len; i++)
    {
      g_autoptr (OgdenBlock) child = ogden_filter_panels (body->group.children->pdata[i], keep, data);

      if (!holds_panels (child) || child->group.children->len > 0)
        ogden_group_add (kept, g_steal_pointer (&child));
    }
  return kept;
}
