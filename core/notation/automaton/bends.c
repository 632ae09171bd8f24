/* The settings that shape an edge: `%bend p q 30` and `%loop p 90`. They declare no state, and one that cannot be read
 * is only a warning, so they never change the machine. */
#include <math.h>

#include "notation/automaton/private.h"

#define MAX_BEND 90
#define MAX_DIRECTION 360

static gboolean
is_about_an_edge (const OgdenSetting *setting)
{
  return g_str_equal (setting->name, "bend") || g_str_equal (setting->name, "loop");
}

/* Takes a name off the front of @rest. */
static OgdenRange
take_name (const OgdenSource *source, OgdenRange *rest)
{
  OgdenRange name = { rest->from, ogden_skip_state (source, rest->from, rest->to) };

  *rest = ogden_source_trim (source, OGDEN_RANGE (name.to, rest->to));
  return name;
}

static gboolean
find_state (OgdenSource *source, const OgdenAutomaton *automaton, OgdenRange name, guint32 *state)
{
  if (ogden_range_is_empty (name))
    return FALSE;
  *state = ogden_alphabet_find (automaton->state_names, ogden_get_state_name (source, name));
  return *state != OGDEN_NONE;
}

gboolean
ogden_parse_bend (OgdenSource *source, const OgdenAutomaton *automaton, const OgdenSetting *setting, OgdenBend *bend,
                  OgdenRange *names)
{
  gboolean loop = g_str_equal (setting->name, "loop");
  OgdenRange rest = setting->value;
  char *end;

  if (!is_about_an_edge (setting))
    return FALSE;
  names[0] = take_name (source, &rest);
  names[1] = loop ? OGDEN_RANGE (0, 0) : take_name (source, &rest);
  if (!find_state (source, automaton, names[0], &bend->from) || ogden_range_is_empty (rest))
    return FALSE;
  if (loop)
    bend->to = bend->from;
  else if (names[1].to == names[1].from + 1 && ogden_source_at (source, names[1].from) == U'√')
    {
      bend->to = OGDEN_NONE;
      names[1] = OGDEN_RANGE (0, 0);
    }
  else if (!find_state (source, automaton, names[1], &bend->to) || bend->to == bend->from)
    return FALSE;
  bend->angle = g_ascii_strtod (ogden_source_string (source, rest), &end);
  return *end == '\0' && fabs (bend->angle) <= (loop ? MAX_DIRECTION : MAX_BEND);
}

void
ogden_read_bends (OgdenSource *source, OgdenAutomaton *automaton)
{
  for (guint i = 0; i < source->settings.length; i++)
    {
      OgdenSetting *setting = &source->settings.items[i];
      OgdenRange names[2];
      OgdenBend bend;

      if (!is_about_an_edge (setting))
        continue;
      setting->used = TRUE;
      if (!ogden_parse_bend (source, automaton, setting, &bend, names))
        {
          ogden_source_say (source, OGDEN_SEVERITY_WARNING, setting->key,
                            g_str_equal (setting->name, "loop")
                                ? _ ("Name a state and a direction in degrees, as in %loop p 90.")
                                : _ ("Name two different states and an angle from -90 to 90, as in %bend p q 30."),
                            _ ("This line does not describe an edge, so it is ignored."));
          continue;
        }
      ogden_source_add_token (source, OGDEN_TOKEN_STATE, names[0], OGDEN_SUBJECT (STATE, 0, bend.from, 0));
      if (!ogden_range_is_empty (names[1]))
        ogden_source_add_token (source, OGDEN_TOKEN_STATE, names[1], OGDEN_SUBJECT (STATE, 0, bend.to, 0));
      if (bend.from == bend.to)
        bend.angle = fmod (bend.angle + 360, 360);
      OGDEN_PUSH (automaton->bends) = bend;
    }
}

void
ogden_spell_bend (GString *out, const OgdenAutomaton *automaton, OgdenBend bend)
{
  g_string_append (out, bend.from == bend.to ? "%loop " : "%bend ");
  ogden_spell_state (out, ogden_automaton_get_state_name (automaton, bend.from));
  if (bend.to == OGDEN_NONE)
    g_string_append (out, " √");
  else if (bend.to != bend.from)
    ogden_spell_state (g_string_append_c (out, ' '), ogden_automaton_get_state_name (automaton, bend.to));
  g_string_append_printf (out, " %ld", lround (bend.angle));
}
