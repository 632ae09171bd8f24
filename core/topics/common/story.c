/* Keeps the stages, and makes the picture of a step. */
#include "topics/common/story.h"

#include "topics/common/diagram.h"

#define MAX_STEPS 300
#define MAX_RULES_ON_A_SLIDE 400

typedef struct
{
  OgdenAutomaton *automaton;
  OgdenGrammar *grammar;
  OgdenAutomaton *source;
  OgdenStepFunc func;
  gpointer data;
  GDestroyNotify destroy;
} Stage;

typedef struct
{
  OgdenText *sentence;
  OgdenBlock *block;
  OgdenBlock *table;
  guint stage;
  guint first; /* it adds the transitions or rules from @first up to @end */
  guint end;
  OgdenNumbers highlighted;
} Scene;

struct _OgdenStory
{
  OgdenReport *report;
  gboolean wanted;
  guint revealed;
  OGDEN_VECTOR (Stage) stages;
  OGDEN_VECTOR (Scene) scenes;
};

static void
story_free (gpointer data)
{
  OgdenStory *story = data;

  for (guint i = 0; i < story->stages.length; i++)
    {
      g_clear_pointer (&story->stages.items[i].automaton, ogden_automaton_unref);
      g_clear_pointer (&story->stages.items[i].grammar, ogden_grammar_unref);
      g_clear_pointer (&story->stages.items[i].source, ogden_automaton_unref);
      if (story->stages.items[i].destroy != NULL)
        story->stages.items[i].destroy (story->stages.items[i].data);
    }
  for (guint i = 0; i < story->scenes.length; i++)
    {
      ogden_text_free (story->scenes.items[i].sentence);
      g_clear_pointer (&story->scenes.items[i].block, ogden_block_unref);
      g_clear_pointer (&story->scenes.items[i].table, ogden_block_unref);
      g_free (story->scenes.items[i].highlighted.items);
    }
  g_free (story->stages.items);
  g_free (story->scenes.items);
  g_free (story);
}

static OgdenRole *
make_roles (const Scene *scene, guint n, OgdenRole earlier)
{
  OgdenRole *roles = g_new0 (OgdenRole, n + 1);

  for (guint i = 0; i < n; i++)
    roles[i] = i < scene->first ? earlier : i < scene->end ? OGDEN_ROLE_ADDED : OGDEN_ROLE_HIDDEN;
  return roles;
}

static OgdenBlock *
show_rules (const OgdenGrammar *grammar, const Scene *scene, OgdenStepStyle style)
{
  g_autoptr (OgdenGrammarBuilder) builder = NULL;
  g_autoptr (OgdenGrammar) part = NULL;

  if (style == OGDEN_STEP_SLIDE && grammar->n_rules <= MAX_RULES_ON_A_SLIDE)
    {
      g_autofree OgdenRole *roles = make_roles (scene, grammar->n_rules, OGDEN_ROLE_PLAIN);

      return ogden_block_new_grammar (grammar, OGDEN_OWNER_MADE, roles);
    }
  builder = ogden_grammar_builder_new_from (grammar);
  for (guint r = scene->first; r < MIN (scene->end, scene->first + MAX_RULES_ON_A_SLIDE); r++)
    ogden_grammar_builder_add_general (builder, grammar->rules[r].left, grammar->rules[r].n_left,
                                       grammar->rules[r].right, grammar->rules[r].n_right);
  part = ogden_grammar_builder_finish (builder);
  return ogden_block_new_grammar (part, OGDEN_OWNER_SOURCE + 1, NULL);
}

/* A state shows from the first transition that touches it, and all do in the end. */
static OgdenBlock *
show_transitions (const OgdenAutomaton *automaton, const Scene *scene, OgdenStepStyle style)
{
  guint n = automaton->transitions.length;
  g_autofree OgdenRole *roles = make_roles (scene, n, style == OGDEN_STEP_SLIDE ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN),
                       *states = g_new0 (OgdenRole, automaton->states.length);

  if (style == OGDEN_STEP_WORKED)
    return scene->first < scene->end ? ogden_view_commands (automaton, OGDEN_OWNER_MADE, roles, TRUE) : NULL;
  for (guint32 q = 0; q < automaton->states.length; q++)
    states[q] = q == automaton->start || scene->end == n ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN;
  for (guint k = 0; k < scene->end; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      states[t->from] = states[t->to != OGDEN_NONE ? t->to : t->from] = OGDEN_ROLE_PLAIN;
    }
  return ogden_view_automaton (automaton, OGDEN_OWNER_MADE, states, roles);
}

static OgdenStep
show_scene (const Stage *stage, const Scene *scene, OgdenStepStyle style)
{

  OgdenStep step = { ogden_text_copy (scene->sentence) };
  g_autofree OgdenRole *highlighted = NULL;
  OgdenBlock *both;

  if (scene->block != NULL)
    step.block = ogden_block_ref (scene->block);
  else if (stage->grammar != NULL)
    step.block = show_rules (stage->grammar, scene, style);
  else if (scene->first == OGDEN_NONE)
    step.block = ogden_view_automaton (stage->automaton, OGDEN_OWNER_MADE, NULL, NULL);
  else if (stage->automaton != NULL)
    step.block = show_transitions (stage->automaton, scene, style);
  if (scene->block == NULL && step.block != NULL)
    ogden_panel ("result", step.block);
  if (style == OGDEN_STEP_WORKED || stage->source == NULL || !ogden_automaton_is_drawable (stage->source))
    return step;
  highlighted = g_new0 (OgdenRole, stage->source->states.length);
  for (guint i = 0; i < scene->highlighted.length; i++)
    highlighted[scene->highlighted.items[i]] = OGDEN_ROLE_CURRENT;
  both = ogden_block_new_column ();
  ogden_group_add (
      both, ogden_panel ("automaton", ogden_view_diagram (stage->source, OGDEN_OWNER_SOURCE, highlighted, NULL)));
  if (step.block != NULL)
    ogden_group_add (both, step.block);
  step.block = both;
  return step;
}

/* A worked solution has the table of a stage only once, when it is full. */
static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenStory *story = data;
  const Scene *scene = &story->scenes.items[index];
  const Stage *stage = &story->stages.items[scene->stage];
  gboolean is_last = index + 1 == story->scenes.length || scene[1].stage != scene->stage;
  OgdenStep step =
      stage->func != NULL ? stage->func (stage->data, scene->first, style) : show_scene (stage, scene, style);
  OgdenBlock *both;

  if (scene->table == NULL || (style == OGDEN_STEP_WORKED && !is_last))
    return step;
  both = style == OGDEN_STEP_WORKED ? ogden_block_new_column () : ogden_block_new_row ();
  if (step.block != NULL)
    ogden_group_add (both, step.block);
  ogden_group_add (both, ogden_block_ref (scene->table));
  step.block = both;
  return step;
}

OgdenStory *
ogden_story_new (const OgdenRequest *request, OgdenReport *report)
{
  OgdenStory *story = g_new0 (OgdenStory, 1);

  story->report = report;
  story->wanted = request->steps;
  ogden_report_set_steps (report, 0, make_step, story, story_free);
  return story;
}

static Scene *
add_scene (OgdenStory *story, OgdenText *sentence)
{
  OGDEN_PUSH (story->scenes) = (Scene){ sentence, .stage = story->stages.length - 1 };
  story->report->n_steps = story->scenes.length;
  return &story->scenes.items[story->scenes.length - 1];
}

gboolean
ogden_story_begin (OgdenStory *story, const char *title, gsize n_steps)
{
  if (!story->wanted || n_steps == 0)
    return FALSE;
  ogden_report_add_stage (story->report, title, story->scenes.length);
  OGDEN_PUSH (story->stages) = (Stage){ 0 };
  story->revealed = 0;
  if (n_steps > MAX_STEPS)
    ogden_story_tell (story, ogden_text_prose (_ ("This stage is too large to show step by step.")),
                      ogden_block_new_column ());
  return n_steps <= MAX_STEPS;
}

void
ogden_story_build (OgdenStory *story, const OgdenAutomaton *automaton, const OgdenGrammar *grammar,
                   const OgdenAutomaton *source)
{
  story->stages.items[story->stages.length - 1] = (Stage){ automaton != NULL ? ogden_automaton_ref (automaton) : NULL,
                                                           grammar != NULL ? ogden_grammar_ref (grammar) : NULL,
                                                           source != NULL ? ogden_automaton_ref (source) : NULL };
}

void
ogden_story_reveal (OgdenStory *story, OgdenText *sentence, guint end, const guint32 *highlighted, guint n_highlighted)
{
  Scene *scene = add_scene (story, sentence);

  scene->first = story->revealed;
  scene->end = story->revealed = end;
  for (guint i = 0; i < n_highlighted; i++)
    OGDEN_PUSH (scene->highlighted) = highlighted[i];
}

void
ogden_story_tell (OgdenStory *story, OgdenText *sentence, OgdenBlock *block)
{
  add_scene (story, sentence)->block = ogden_panel ("result", block);
}

void
ogden_story_delegate (OgdenStory *story, guint n_steps, OgdenStepFunc func, gpointer data, GDestroyNotify destroy)
{
  story->stages.items[story->stages.length - 1] = (Stage){ .func = func, data, destroy };
  for (guint i = 0; i < n_steps; i++)
    add_scene (story, NULL)->first = i;
}

void
ogden_story_show (OgdenStory *story, const char *title, OgdenText *sentence, const OgdenAutomaton *automaton,
                  const OgdenGrammar *grammar)
{
  if (!ogden_story_begin (story, title, 1))
    {
      ogden_text_free (sentence);
      return;
    }
  ogden_story_build (story, automaton, grammar, NULL);
  if (grammar != NULL)
    ogden_story_reveal (story, sentence, grammar->n_rules, NULL, 0);
  else
    add_scene (story, sentence)->first = OGDEN_NONE;
}

void
ogden_story_add_table (OgdenStory *story, OgdenBlock *table)
{
  story->scenes.items[story->scenes.length - 1].table = ogden_panel ("details", table);
}

guint
ogden_story_count_steps (const OgdenStory *story)
{
  return story->scenes.length;
}
