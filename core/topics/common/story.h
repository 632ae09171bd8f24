/* The steps of a construction that goes through stages, each of which builds an automaton or a grammar bit by bit.
 * Sentences are made at once, and pictures when they are asked for. */
#pragma once

#include "request/operation.h"

/* The report owns it. */
typedef struct _OgdenStory OgdenStory;

OgdenStory *ogden_story_new (const OgdenRequest *request, OgdenReport *report);
/* Starts a stage of about @n_steps. FALSE if they need not be told: nobody asks, or they are too many. */
gboolean ogden_story_begin (OgdenStory *story, const char *title, gsize n_steps);
/* What the stage builds: at most one of @automaton and @grammar. @source, or NULL, stands beside it. */
void ogden_story_build (OgdenStory *story, const OgdenAutomaton *automaton, const OgdenGrammar *grammar,
                        const OgdenAutomaton *source);
/* A step that adds the transitions or rules up to @end, and highlights some states of the source. */
void ogden_story_reveal (OgdenStory *story, OgdenText *sentence, guint end, const guint32 *highlighted,
                         guint n_highlighted);
/* A step with a picture of its own, which is the panel "result". */
void ogden_story_tell (OgdenStory *story, OgdenText *sentence, OgdenBlock *block);
/* Puts @table beside the picture of the latest step, as the panel "details". */
void ogden_story_add_table (OgdenStory *story, OgdenBlock *table);
guint ogden_story_count_steps (const OgdenStory *story);
/* The steps of the stage are made by @func, which gets @data. */
void ogden_story_delegate (OgdenStory *story, guint n_steps, OgdenStepFunc func, gpointer data, GDestroyNotify destroy);
/* A whole stage that is one step, which shows the automaton or the grammar. */
void ogden_story_show (OgdenStory *story, const char *title, OgdenText *sentence, const OgdenAutomaton *automaton,
                       const OgdenGrammar *grammar);

/* The owners of what a stage builds and of its source. */
#define OGDEN_OWNER_MADE OGDEN_OWNER_DERIVED
#define OGDEN_OWNER_SOURCE (OGDEN_OWNER_DERIVED + 1)
