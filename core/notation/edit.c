/* Edits of the states and the transitions of an automaton. */
#include "notation/patch.h"

/* A name goes with what separates it from the name before it, or, until one has been kept, from the name after it. */
static void
remove_from_list (OgdenPatch *patch, const OgdenSetting *setting, const gboolean *states)
{
  const OgdenToken *mention = ogden_patch_find_mention (patch, setting, 0), *next;
  guint32 previous_end = 0;
  gboolean kept = FALSE;

  for (; mention != NULL; mention = next)
    {
      OgdenSpan span = mention->span;

      next = ogden_patch_find_mention (patch, setting, span.end);
      if (!states[mention->subject.a])
        kept = TRUE;
      else if (kept)
        ogden_edits_add (patch->edits, (OgdenSpan){ previous_end, span.end }, "");
      else
        ogden_edits_add (patch->edits, (OgdenSpan){ span.start, next != NULL ? next->span.start : span.end }, "");
      previous_end = span.end;
    }
}

static void
remove_from_lists (OgdenPatch *patch, const char *name, const gboolean *states)
{
  for (guint i = 0; i < patch->source->settings.length; i++)
    if (g_str_equal (patch->source->settings.items[i].name, name))
      remove_from_list (patch, &patch->source->settings.items[i], states);
}

static gboolean
check_name (const OgdenAutomaton *automaton, const char *name, GError **error)
{
  if (*name == '\0')
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("A state needs a name."));
  return ogden_alphabet_find (automaton->state_names, name) == OGDEN_NONE ||
         ogden_fail (error, OGDEN_ERROR_INPUT, _ ("A state named “%s” already exists."), name);
}

GArray *
ogden_edit_add_state (const OgdenDocument *document, const char *name, OgdenPosition position,
                      const OgdenPosition *layout, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  g_autoptr (GString) fresh = g_string_new (name != NULL ? name : "q0");

  for (guint n = 1; name == NULL && ogden_alphabet_find (patch.automaton->state_names, fresh->str) != OGDEN_NONE; n++)
    g_string_printf (fresh, "q%u", n);
  if (!check_name (patch.automaton, fresh->str, error))
    return NULL;
  ogden_patch_pin_states (&patch, NULL, layout);
  ogden_patch_place_state (&patch, OGDEN_NONE, fresh->str, position);
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_rename_state (const OgdenDocument *document, guint32 state, const char *name, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  g_autoptr (GString) spelled = g_string_new (NULL);
  g_autofree gboolean *named = g_new0 (gboolean, document->places->len + 1);

  if (g_str_equal (name, ogden_automaton_get_state_name (patch.automaton, state)))
    return ogden_patch_finish (&patch, error);
  if (!check_name (patch.automaton, name, error))
    return NULL;
  ogden_spell_state (spelled, name);
  for (guint i = 0, t = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);

      if (token->kind != OGDEN_TOKEN_STATE || token->subject.a != state)
        continue;
      ogden_edits_add (patch.edits, token->span, spelled->str);
      for (;
           t < document->places->len && g_array_index (document->places, OgdenPlace, t).line.start <= token->span.start;
           t++)
        named[t] = token->span.end <= g_array_index (document->places, OgdenPlace, t).line.end;
    }
  for (guint k = 0; k < ogden_automaton_get_leaving (patch.automaton, state)->length; k++)
    if (!named[ogden_automaton_get_leaving (patch.automaton, state)->items[k]])
      {
        g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                     _ ("The commands leave this state out, so it has no name to change."));
        return NULL;
      }
  patch.renamed = state;
  patch.start = state == patch.automaton->start ? name : patch.start;
  return ogden_patch_finish (&patch, error);
}

/* Takes the @doomed transitions out of the line that holds those from @first up to @end. */
static void
prune_line (OgdenPatch *patch, guint first, guint end, const gboolean *doomed)
{
  const OgdenPlace *places = (const OgdenPlace *) (gconstpointer) patch->document->places->data;
  OgdenSpeller speller = ogden_patch_get_speller (patch, patch->automaton);
  gboolean kept = FALSE;

  for (guint t = first, next; t < end; t = next)
    {
      g_autoptr (GString) rest = g_string_new (NULL);
      gboolean hit = FALSE;

      for (next = t; next < end && places[next].item.start == places[t].item.start; next++)
        if (doomed[next])
          hit = TRUE;
        else
          ogden_spell_label (g_string_append (rest, rest->len == 0                                 ? ""
                                                    : ogden_automaton_is_turing (patch->automaton) ? " | "
                                                                                                   : ", "),
                             &speller, &patch->automaton->transitions.items[next]);
      if (hit && rest->len > 0)
        ogden_edits_add (patch->edits, places[t].item, rest->str);
      else if (hit)
        ogden_edits_add (patch->edits,
                         kept ? (OgdenSpan){ places[t - 1].item.end, places[t].item.end }
                              : (OgdenSpan){ places[t].item.start, places[next].item.start },
                         "");
      kept |= rest->len > 0;
    }
}

static void
delete_transitions (OgdenPatch *patch, const gboolean *doomed)
{
  const GArray *places = patch->document->places;

  for (guint first = 0, end; first < places->len; first = end)
    {
      guint n_doomed = 0;

      for (end = first; end < places->len && g_array_index (places, OgdenPlace, end).line.start ==
                                                 g_array_index (places, OgdenPlace, first).line.start;
           end++)
        n_doomed += doomed[end] ? 1 : 0;
      if (n_doomed == end - first)
        ogden_patch_remove_line (patch, g_array_index (places, OgdenPlace, first).line);
      else if (n_doomed > 0)
        prune_line (patch, first, end, doomed);
    }
}

static void
delete_transition (OgdenPatch *patch, guint32 transition)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, patch->automaton->transitions.length);

  doomed[transition] = TRUE;
  delete_transitions (patch, doomed);
}

GArray *
ogden_edit_set_start (const OgdenDocument *document, guint32 state, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenSetting *setting = ogden_patch_find_setting (&patch, "start");
  g_autoptr (GString) line = g_string_new ("%start ");

  patch.start = ogden_automaton_get_state_name (patch.automaton, state);
  ogden_spell_state (line, patch.start);
  if (setting != NULL)
    ogden_edits_add (patch.edits, ogden_patch_get_span (&patch, setting), line->str);
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_toggle_final (const OgdenDocument *document, guint32 state, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenSetting *setting = ogden_patch_find_setting (&patch, "final");
  const char *name = ogden_automaton_get_state_name (patch.automaton, state);
  OgdenSpan line = setting != NULL ? ogden_patch_get_span (&patch, setting) : (OgdenSpan){ 0, 0 };

  if (patch.automaton->states.items[state].final)
    {
      g_autofree gboolean *states = g_new0 (gboolean, patch.automaton->states.length);

      states[state] = TRUE;
      remove_from_lists (&patch, "final", states);
    }
  else if (setting == NULL || document->text[line.end - 1] == '}')
    ogden_append_setting (patch.head, "%final", name);
  else
    {
      g_autoptr (GString) item =
          g_string_new (ogden_source_find (patch.source, setting->value, ',') < setting->value.to ? ", " : " ");

      ogden_spell_state (item, name);
      ogden_edits_add (patch.edits, (OgdenSpan){ line.end, line.end }, item->str);
    }
  return ogden_patch_finish (&patch, error);
}

/* An edge that loses its last transition loses its shape too. */
static void
delete_bends (OgdenPatch *patch, const gboolean *doomed)
{
  for (guint i = 0; i < patch->source->settings.length; i++)
    {
      const OgdenSetting *setting = &patch->source->settings.items[i];
      const OgdenNumbers *leaving;
      gboolean used = FALSE;
      OgdenRange names[2];
      OgdenBend bend;

      if (!ogden_parse_bend (patch->source, patch->automaton, setting, &bend, names))
        continue;
      leaving = ogden_automaton_get_leaving (patch->automaton, bend.from);
      for (guint k = 0; k < leaving->length; k++)
        used |= !doomed[leaving->items[k]] && patch->automaton->transitions.items[leaving->items[k]].to == bend.to;
      if (!used)
        ogden_patch_remove_line (patch, ogden_patch_get_span (patch, setting));
    }
}

static void
delete_mentions (OgdenPatch *patch, const gboolean *states)
{
  remove_from_lists (patch, "final", states);
  remove_from_lists (patch, "states", states);
  for (guint i = 0; i < patch->source->settings.length; i++)
    {
      const OgdenSetting *setting = &patch->source->settings.items[i];
      const OgdenToken *mention;

      if (!g_str_equal (setting->name, "position") && !g_str_equal (setting->name, "start"))
        continue;
      mention = ogden_patch_find_mention (patch, setting, 0);
      if (mention != NULL && states[mention->subject.a])
        ogden_patch_remove_line (patch, ogden_patch_get_span (patch, setting));
    }
}

GArray *
ogden_edit_delete (const OgdenDocument *document, const gboolean *states, const gboolean *transitions,
                   const OgdenPosition *layout, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenAutomaton *automaton = patch.automaton;
  g_autofree gboolean *doomed = g_new0 (gboolean, automaton->transitions.length + 1);

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      doomed[k] = transitions[k] || states[t->from] || (t->to != OGDEN_NONE && states[t->to]);
    }
  patch.deleted = states;
  if (automaton->start != OGDEN_NONE && states[automaton->start])
    patch.start = NULL;
  delete_transitions (&patch, doomed);
  delete_bends (&patch, doomed);
  delete_mentions (&patch, states);
  ogden_patch_pin_states (&patch, states, layout);
  return ogden_patch_finish (&patch, error);
}

static GArray *
delete_one (const OgdenDocument *document, guint32 state, guint32 transition, GError **error)
{
  g_autofree gboolean *states = g_new0 (gboolean, document->automaton->states.length + 1);
  g_autofree gboolean *transitions = g_new0 (gboolean, document->automaton->transitions.length + 1);

  if (state != OGDEN_NONE)
    states[state] = TRUE;
  else
    transitions[transition] = TRUE;
  return ogden_edit_delete (document, states, transitions, NULL, error);
}

GArray *
ogden_edit_delete_state (const OgdenDocument *document, guint32 state, GError **error)
{
  return delete_one (document, state, OGDEN_NONE, error);
}

GArray *
ogden_edit_delete_transition (const OgdenDocument *document, guint32 transition, GError **error)
{
  return delete_one (document, OGDEN_NONE, transition, error);
}

/* The lines for the transitions that @label stands for, each after a line end. With arrows it is kept as typed. */
static char *
spell_lines (OgdenPatch *patch, guint32 from, guint32 to, const char *label, OgdenSpelling spelling, GError **error)
{
  const char *from_name = ogden_automaton_get_state_name (patch->automaton, from),
             *to_name = to != OGDEN_NONE ? ogden_automaton_get_state_name (patch->automaton, to) : NULL;
  OgdenSpeller speller = ogden_patch_get_speller (patch, patch->automaton);
  g_autofree char *typed = g_strstrip (g_strdelimit (g_strdup (label), "\n\r", ' ')), *text = NULL;
  g_autoptr (GString) out = g_string_new ("\n");
  g_autoptr (OgdenDocument) probe = NULL;

  ogden_spell_state (out, from_name);
  g_string_append (out, to_name != NULL ? " -> " : " -> √");
  if (to_name != NULL)
    ogden_spell_state (out, to_name);
  g_string_append_printf (out, " : %s", *typed != '\0' ? typed : speller.empty);
  if (spelling == OGDEN_SPELLING_ARROWS)
    return g_string_free (g_steal_pointer (&out), FALSE);
  /* The label is read below the rest of the text, which decides how it is cut into symbols. */
  text = g_strconcat (OGDEN_BLANK_AUTOMATON,
                      patch->automaton->pushdown && ogden_patch_find_setting (patch, "stack") == NULL ? "%stack\n" : "",
                      patch->document->text, out->str, NULL);
  probe = ogden_read_edited (text, error);
  if (probe == NULL)
    return NULL;
  speller.automaton = probe->automaton;
  g_string_truncate (out, 0);
  for (guint t = patch->automaton->transitions.length; t < probe->automaton->transitions.length; t++)
    ogden_spell_transition (g_string_append_c (out, '\n'), &speller, &probe->automaton->transitions.items[t], from_name,
                            to_name, spelling);
  return g_string_free (g_steal_pointer (&out), FALSE);
}

static void
insert_below (OgdenPatch *patch, OgdenSpan line, const char *lines)
{
  guint32 end = line.end + strcspn (patch->document->text + line.end, "\n");

  ogden_edits_add (patch->edits, (OgdenSpan){ end, end }, lines);
}

GArray *
ogden_edit_add_transition (const OgdenDocument *document, guint32 from, guint32 to, const char *label, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenPlace *last =
      document->places->len > 0 ? &g_array_index (document->places, OgdenPlace, document->places->len - 1) : NULL;
  g_autofree char *lines =
      spell_lines (&patch, from, to, label, last != NULL ? last->spelling : OGDEN_SPELLING_ARROWS, error);

  if (lines == NULL)
    return NULL;
  if (last != NULL)
    insert_below (&patch, last->line, lines);
  else
    g_string_append_printf (patch.tail, "%s\n", lines + 1);
  return ogden_patch_finish (&patch, error);
}

GArray *
ogden_edit_relabel_transition (const OgdenDocument *document, guint32 transition, const char *label, GError **error)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenPlace *place = &g_array_index (document->places, OgdenPlace, transition);
  const OgdenPlace *neighbours[] = { transition > 0 ? place - 1 : NULL,
                                     transition + 1 < document->places->len ? place + 1 : NULL };
  const OgdenTransition *t = &patch.automaton->transitions.items[transition];
  g_autofree char *lines = spell_lines (&patch, t->from, t->to, label, place->spelling, error),
                  *typed = g_strstrip (g_strdelimit (g_strdup (label), "\n\r", ' '));
  gboolean shares_line = FALSE, shares_item = FALSE;

  if (lines == NULL)
    return NULL;
  for (guint k = 0; k < 2; k++)
    {
      shares_line |= neighbours[k] != NULL && neighbours[k]->line.start == place->line.start;
      shares_item |= neighbours[k] != NULL && neighbours[k]->item.start == place->item.start;
    }
  if (place->spelling == OGDEN_SPELLING_ARROWS && !shares_item)
    ogden_edits_add (patch.edits, place->item,
                     *typed != '\0' ? typed : ogden_patch_get_speller (&patch, patch.automaton).empty);
  else if (!shares_line)
    ogden_edits_add (patch.edits, place->line, lines + 1);
  else
    {
      delete_transition (&patch, transition);
      insert_below (&patch, place->line, lines);
    }
  return ogden_patch_finish (&patch, error);
}

char *
ogden_edit_get_label (const OgdenDocument *document, guint32 transition)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  OgdenSpeller speller = ogden_patch_get_speller (&patch, patch.automaton);
  GString *out = g_string_new (NULL);

  ogden_spell_label (out, &speller, &patch.automaton->transitions.items[transition]);
  return g_string_free (out, FALSE);
}

char **
ogden_edit_get_fields (const OgdenDocument *document, guint32 transition)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const OgdenTransition *t = &patch.automaton->transitions.items[transition];
  OgdenAutomaton finite = *patch.automaton;
  OgdenSpeller speller = ogden_patch_get_speller (&patch, &finite);
  GString *fields[] = { g_string_new (NULL), g_string_new (NULL), g_string_new (NULL) };
  char **strings = g_new0 (char *, G_N_ELEMENTS (fields) + 1);

  /* The label of a finite automaton is what it reads. */
  finite.pushdown = FALSE;
  ogden_spell_label (fields[0], &speller, t);
  ogden_spell_stack (fields[1], &speller, t->pop, t->at_bottom);
  ogden_spell_stack (fields[2], &speller, t->push, t->at_bottom);
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    strings[i] = g_string_free (fields[i], FALSE);
  return strings;
}

char *
ogden_edit_join_fields (const OgdenDocument *document, const char *read, const char *pop, const char *push)
{
  g_auto (OgdenPatch) patch = ogden_patch_begin (document);
  const char *empty = ogden_patch_get_speller (&patch, patch.automaton).empty;
  gboolean is_whole_label = *pop == '\0' && *push == '\0' && g_regex_match_simple (".,.*(->|→|/|;)", read, 0, 0);

  if (is_whole_label)
    return g_strdup (read);
  return g_strdup_printf ("%s, %s -> %s", *read != '\0' ? read : empty, *pop != '\0' ? pop : empty,
                          *push != '\0' ? push : empty);
}
