/* Edits that change only how an automaton is drawn: %position, %bend and %loop. */
#include <math.h>

#include "notation/patch.h"

void
ogden_patch_place_state (OgdenPatch *patch, guint32 state, const char *name, OgdenPosition position)
{
  g_autoptr (GString) numbers = g_string_new (NULL);
  gboolean placed = state != OGDEN_NONE && patch->automaton->states.items[state].placed;

  ogden_spell_position (numbers, position);
  for (guint i = patch->source->settings.length; placed && i-- > 0;)
    {
      const OgdenSetting *setting = &patch->source->settings.items[i];
      const OgdenToken *mention =
          g_str_equal (setting->name, "position") ? ogden_patch_find_mention (patch, setting, 0) : NULL;

      if (mention != NULL && mention->subject.a == state)
        {
          ogden_edits_add (patch->edits, (OgdenSpan){ mention->span.end, ogden_patch_get_span (patch, setting).end },
                           numbers->str);
          return;
        }
    }
  ogden_spell_state (g_string_append (patch->tail, "%position "), name);
  g_string_append_printf (patch->tail, "%s\n", numbers->str);
}

void
ogden_patch_pin_states (OgdenPatch *patch, const gboolean *except, const OgdenPosition *layout)
{
  for (guint32 q = 0; layout != NULL && q < patch->automaton->states.length; q++)
    if ((except == NULL || !except[q]) && !patch->automaton->states.items[q].placed)
      ogden_patch_place_state (patch, q, ogden_automaton_get_state_name (patch->automaton, q), layout[q]);
}

GArray *
ogden_edit_move_states (const OgdenDocument *document, const gboolean *states, OgdenPosition by,
                        const OgdenPosition *layout, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);

  ogden_patch_pin_states (&patch, states, layout);
  for (guint32 q = 0; q < patch.automaton->states.length; q++)
    if (states[q])
      ogden_patch_place_state (&patch, q, ogden_automaton_get_state_name (patch.automaton, q),
                               (OgdenPosition){ layout[q].x + by.x, layout[q].y + by.y });
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_bend (const OgdenDocument *document, OgdenBend bend, const OgdenPosition *layout, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  g_autoptr (GString) line = g_string_new (NULL);
  gboolean unwritten = !isnan (bend.angle);

  if (unwritten)
    ogden_spell_bend (line, patch.automaton, bend);
  for (guint i = 0; i < patch.source->settings.length; i++)
    {
      const OgdenSetting *setting = &patch.source->settings.items[i];
      OgdenRange names[2];
      OgdenBend old;

      if (!ogden_parse_bend (patch.source, patch.automaton, setting, &old, names) || old.from != bend.from ||
          old.to != bend.to)
        continue;
      if (unwritten)
        ogden_edits_add (patch.edits, ogden_patch_get_span (&patch, setting), line->str);
      else
        ogden_patch_remove_line (&patch, ogden_patch_get_span (&patch, setting));
      unwritten = FALSE;
    }
  ogden_patch_pin_states (&patch, NULL, layout);
  if (unwritten)
    g_string_append_printf (patch.tail, "%s\n", line->str);
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_tidy (const OgdenDocument *document, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);

  ogden_patch_unset (&patch, "position");
  ogden_patch_unset (&patch, "bend");
  ogden_patch_unset (&patch, "loop");
  return ogden_patch_finish (&patch, error);
}
