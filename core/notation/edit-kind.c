/* Edits of the machine as a whole: whether it has a stack, what that starts with, and how it accepts. */
#include "notation/patch.h"

GArray *
ogden_edit_set_acceptance (const OgdenDocument *document, OgdenAcceptance acceptance, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);

  patch.acceptance = acceptance;
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_set_stack (const OgdenDocument *document, const char *stack, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  g_autofree char *typed = g_strstrip (g_strdelimit (g_strdup (stack), "\n\r", ' '));

  patch.pushdown = patch.sets_stack = TRUE;
  ogden_patch_set (&patch, "stack", *typed != '\0' ? typed : ogden_patch_get_speller (&patch, patch.automaton).empty);
  return ogden_patch_finish (&patch, error);
}

char *
ogden_edit_get_stack (const OgdenDocument *document)
{
  const OgdenAutomaton *automaton = document->automaton;
  OgdenSpeller speller = { automaton, "", FALSE };
  GString *out = g_string_new (NULL);

  ogden_spell_stack (out, &speller, OGDEN_STRING (automaton->initial.items, automaton->initial.length), FALSE);
  return g_string_free (out, FALSE);
}

static const OgdenPlace *
place_of (const OgdenPatch *patch, guint transition)
{
  return &g_array_index (patch->document->places, OgdenPlace, transition);
}

/* With a stack, commas separate the fields of one label. So `p -> q : a, b` becomes `p -> q : a | b`. */
static void
add_stack (OgdenPatch *patch)
{
  for (guint t = 1; t < patch->automaton->transitions.length; t++)
    {
      const OgdenPlace *before = place_of (patch, t - 1), *place = place_of (patch, t);

      if (place->spelling == OGDEN_SPELLING_ARROWS && before->line.start == place->line.start &&
          before->item.end < place->item.start)
        ogden_edits_add (patch->edits, (OgdenSpan){ before->item.end, place->item.start }, " | ");
    }
  patch->sets_stack = TRUE;
  ogden_patch_set (patch, "stack", "Z");
}

static gboolean
needs_stack (const OgdenAutomaton *automaton)
{
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      if (t->pop.length > 0 || t->push.length > 0 || t->at_bottom)
        return TRUE;
    }
  return ogden_automaton_looks_ahead (automaton);
}

/* Each line is written again, as a line for each of its transitions. */
static void
remove_stack (OgdenPatch *patch)
{
  OgdenAutomaton finite = *patch->automaton;
  OgdenSpeller speller = ogden_patch_get_speller (patch, &finite);
  g_autoptr (GString) lines = g_string_new (NULL);

  finite.pushdown = FALSE;
  for (guint k = 0; k < finite.transitions.length; k++)
    {
      const OgdenTransition *t = &finite.transitions.items[k];
      const OgdenPlace *place = place_of (patch, k);

      ogden_spell_transition (g_string_append_c (lines, '\n'), &speller, t,
                              ogden_automaton_get_state_name (&finite, t->from),
                              ogden_automaton_get_state_name (&finite, t->to), place->spelling);
      if (k + 1 < finite.transitions.length && place[1].line.start == place->line.start)
        continue;
      ogden_edits_add (patch->edits, place->line, lines->str + 1);
      g_string_truncate (lines, 0);
    }
  ogden_patch_unset (patch, "stack");
  ogden_patch_unset (patch, "accept");
  patch->acceptance = OGDEN_ACCEPT_FINAL_STATE;
}

GArray *
ogden_edit_set_pushdown (const OgdenDocument *document, gboolean pushdown, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);

  if (!pushdown && needs_stack (patch.automaton))
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                           _ ("Some transitions need a pushdown automaton. Change or delete them first."));
      return NULL;
    }
  patch.pushdown = pushdown;
  if (pushdown && !patch.automaton->pushdown)
    add_stack (&patch);
  else if (!pushdown && patch.automaton->pushdown)
    remove_stack (&patch);
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_set_turing (const OgdenDocument *document, gboolean turing, gboolean pushdown, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);

  if (patch.automaton->transitions.length > 0)
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                           _ ("A Turing machine has transitions of its own kind. Delete the transitions first."));
      return NULL;
    }
  for (const OgdenSetting *setting = patch.source->settings.items;
       setting < patch.source->settings.items + patch.source->settings.length; setting++)
    if (ogden_is_turing_setting (setting->name) || g_str_equal (setting->name, "stack") ||
        g_str_equal (setting->name, "accept"))
      ogden_patch_remove_line (&patch, ogden_patch_get_span (&patch, setting));
  patch.sets_kind = TRUE;
  g_string_append (patch.head, turing ? "%turing\n" : pushdown ? "%stack Z\n" : "");
  return ogden_patch_finish (&patch, error);
}
