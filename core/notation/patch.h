/* A change to the text of an automaton while it is put together. The functions of notation/edit.h are made of these. */
#pragma once

#include "notation/automaton/private.h"
#include "notation/edit.h"

typedef struct
{
  const OgdenDocument *document;
  const OgdenAutomaton *automaton;
  OgdenDocument *scanned; /* owns what @source points into */
  OgdenSource *source;
  GArray *edits;
  GString *head; /* new settings, which go before the first line that is no comment */
  GString *tail; /* new lines at the end */

  /* What must hold afterwards. */
  guint32 renamed;         /* the state that loses its name, or OGDEN_NONE */
  const gboolean *deleted; /* for each state, or NULL */
  const char *start;       /* the name of the start state, or NULL */
  gboolean pushdown;
  OgdenAcceptance acceptance;
  gboolean sets_kind;  /* it becomes a Turing machine, or stops being one */
  gboolean sets_stack; /* else the initial stack stays */
} OgdenPatch;

OgdenPatch ogden_patch_begin (const OgdenDocument *document);
/* The edits, with the settings that keep what the text only implied. NULL if the new text has an error. */
GArray *ogden_patch_finish (OgdenPatch *patch, GError **error);
void ogden_patch_clear (OgdenPatch *patch);

void ogden_edits_add (GArray *edits, OgdenSpan span, const char *replacement);
void ogden_patch_remove_line (OgdenPatch *patch, OgdenSpan span);
/* Names of settings are given without the %. */
const OgdenSetting *ogden_patch_find_setting (const OgdenPatch *patch, const char *name);
/* Rewrites the setting, or adds it. */
void ogden_patch_set (OgdenPatch *patch, const char *name, const char *value);
/* Removes each line with this setting. */
void ogden_patch_unset (OgdenPatch *patch, const char *name);
OgdenSpan ogden_patch_get_span (const OgdenPatch *patch, const OgdenSetting *setting);
/* The first state that the setting names from the offset @from on, or NULL. */
const OgdenToken *ogden_patch_find_mention (const OgdenPatch *patch, const OgdenSetting *setting, guint32 from);
OgdenSpeller ogden_patch_get_speller (const OgdenPatch *patch, const OgdenAutomaton *automaton);
/* A line such as `%start q0`. */
void ogden_append_setting (GString *out, const char *setting, const char *state);
/* Fails with the first error in @text. */
OgdenDocument *ogden_read_edited (const char *text, GError **error);

/* @state is OGDEN_NONE for a new one. */
void ogden_patch_place_state (OgdenPatch *patch, guint32 state, const char *name, OgdenPosition position);
/* Gives the states that have no position the one in @layout. Both arrays may be NULL. */
void ogden_patch_pin_states (OgdenPatch *patch, const gboolean *except, const OgdenPosition *layout);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPatch, ogden_patch_clear)
