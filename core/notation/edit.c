/* Gestures on a diagram as edits of the text. Each is tried on a copy first: what the automaton would lose by it
 * without being asked, such as a state that was named only in a deleted line, is then written down. */
#include "notation/edit.h"

#include "notation/automaton/private.h"
#include "notation/read.h"

typedef struct
{
  const OgdenDocument *document;
  const OgdenAutomaton *automaton;
  OgdenDocument *scanned; /* owns what @source points into */
  OgdenSource *source;
  GArray *edits;
  GString *head;     /* new settings, which go before the first line that is no comment */
  GString *tail;     /* new lines at the end */
  guint32 gone;      /* the state that is deleted or renamed, or OGDEN_NONE */
  const char *start; /* the name that the start state must have afterwards, or NULL */
} Editor;

static void
edit_clear (gpointer edit)
{
  g_free (((OgdenEdit *) edit)->replacement);
}

static Editor
editor_begin (const OgdenDocument *document)
{
  const OgdenAutomaton *automaton = document->automaton;
  Editor e = { document,
               automaton,
               ogden_document_new (document->kind, "", document->text),
               NULL,
               g_array_new (FALSE, FALSE, sizeof (OgdenEdit)),
               g_string_new (NULL),
               g_string_new (NULL),
               OGDEN_NONE };

  e.source = ogden_source_new (e.scanned, NULL);
  e.start = automaton->start != OGDEN_NONE ? ogden_automaton_get_state_name (automaton, automaton->start) : NULL;
  g_array_set_clear_func (e.edits, edit_clear);
  return e;
}

static void
editor_clear (Editor *e)
{
  ogden_source_free (e->source);
  ogden_document_unref (e->scanned);
  g_array_unref (e->edits);
  g_string_free (e->head, TRUE);
  g_string_free (e->tail, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Editor, editor_clear)

/* Keeps later places first. Of two insertions at one place, the one made first comes first in the text. */
static void
add_edit (GArray *edits, OgdenSpan span, const char *replacement)
{
  OgdenEdit edit = { span, g_strdup (replacement) };
  guint i = 0;

  while (i < edits->len && (g_array_index (edits, OgdenEdit, i).span.start > span.start ||
                            (g_array_index (edits, OgdenEdit, i).span.start == span.start &&
                             g_array_index (edits, OgdenEdit, i).span.end > span.end)))
    i++;
  g_array_insert_val (edits, i, edit);
}

char *
ogden_edits_apply (const GArray *edits, const char *text)
{
  GString *out = g_string_new (text);

  for (guint i = 0; i < edits->len; i++)
    {
      const OgdenEdit *edit = &g_array_index (edits, OgdenEdit, i);

      g_string_insert (g_string_erase (out, edit->span.start, edit->span.end - edit->span.start), edit->span.start,
                       edit->replacement);
    }
  return g_string_free (out, FALSE);
}

static guint32
find_line_start (const char *text, guint32 offset)
{
  while (offset > 0 && text[offset - 1] != '\n')
    offset--;
  return offset;
}

static guint32
find_next_line (const char *text, guint32 offset)
{
  offset += strcspn (text + offset, "\n");
  return offset + (text[offset] == '\n');
}

/* A comment on the line stays. */
static void
remove_line (Editor *e, OgdenSpan span)
{
  const char *text = e->document->text;
  guint32 start = find_line_start (text, span.start);

  span.end += strspn (text + span.end, " \t");
  if ((text[span.end] == '\n' || text[span.end] == '\0') && start + strspn (text + start, " \t") == span.start)
    span = (OgdenSpan){ start, find_next_line (text, span.end) };
  add_edit (e->edits, span, "");
}

static OgdenSpan
span_of_setting (const Editor *e, const OgdenSetting *setting)
{
  return ogden_source_span (e->source, OGDEN_RANGE (setting->key.from, MAX (setting->key.to, setting->value.to)));
}

static const OgdenSetting *
find_setting (const Editor *e, const char *name)
{
  for (guint i = e->source->settings.length; i-- > 0;)
    if (g_str_equal (e->source->settings.items[i].name, name))
      return &e->source->settings.items[i];
  return NULL;
}

/* Where the setting names @state, or an empty span. */
static OgdenSpan
find_mention (const Editor *e, const OgdenSetting *setting, guint32 state, guint32 from)
{
  OgdenSpan line = span_of_setting (e, setting);

  for (guint i = 0; i < e->document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (e->document->tokens, OgdenToken, i);

      if (token->kind == OGDEN_TOKEN_STATE && token->subject.a == state &&
          token->span.start >= MAX (from, line.start) && token->span.end <= line.end)
        return token->span;
    }
  return (OgdenSpan){ 0, 0 };
}

static void
remove_from_lists (Editor *e, const char *name, guint32 state)
{
  const char *text = e->document->text;

  for (guint i = 0; i < e->source->settings.length; i++)
    for (OgdenSpan span = { 0, 0 }; g_str_equal (e->source->settings.items[i].name, name) &&
                                    (span = find_mention (e, &e->source->settings.items[i], state, span.end)).end != 0;)
      {
        guint32 start = span.start;

        while (text[span.end] != ',' && strchr (" ,", text[start - 1]) != NULL)
          start--;
        add_edit (e->edits,
                  (OgdenSpan){ start, span.end + (text[span.end] == ',' ? strspn (text + span.end, ", ") : 0) }, "");
      }
}

static void
add_setting (GString *out, const char *setting, const char *state)
{
  ogden_spell_state (g_string_append_c (g_string_append (out, setting), ' '), state);
  g_string_append_c (out, '\n');
}

static OgdenSpeller
speller_for (const Editor *e, const OgdenAutomaton *automaton)
{
  const OgdenSetting *notation = find_setting (e, "notation");

  return (OgdenSpeller){ automaton, strstr (e->document->text, "λ") != NULL ? "λ" : "ε",
                         notation != NULL && g_str_equal (ogden_source_string (e->source, notation->value), "words") };
}

static GArray *
collect_edits (const Editor *e)
{
  const char *text = e->document->text;
  const OgdenSource *source = e->source;
  GArray *edits = g_array_new (FALSE, FALSE, sizeof (OgdenEdit));
  guint32 end = strlen (text),
          top = e->document->places->len > 0 ? g_array_index (e->document->places, OgdenPlace, 0).line.start : end;
  g_autofree char *tail = g_strconcat (end > 0 && text[end - 1] != '\n' ? "\n" : "", e->tail->str, NULL);

  g_array_set_clear_func (edits, edit_clear);
  if (source->settings.length > 0)
    top = MIN (top, span_of_setting (e, &source->settings.items[0]).start);
  top = find_line_start (text, top);
  if (e->head->len > 0)
    add_edit (edits, (OgdenSpan){ top, top }, e->head->str);
  for (guint i = e->edits->len; i-- > 0;)
    add_edit (edits, g_array_index (e->edits, OgdenEdit, i).span, g_array_index (e->edits, OgdenEdit, i).replacement);
  if (e->tail->len > 0)
    add_edit (edits, (OgdenSpan){ end, end }, tail);
  return edits;
}

static OgdenDocument *
read_or_fail (const char *text, GError **error)
{
  g_autoptr (OgdenDocument) document = ogden_read_text ("", text, NULL, error);

  for (guint i = 0; document != NULL && i < document->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = document->diagnostics->pdata[i];

      if (diagnostic->severity == OGDEN_SEVERITY_ERROR)
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, "%s %s", diagnostic->message, diagnostic->advice);
          return NULL;
        }
    }
  return g_steal_pointer (&document);
}

static GArray *
editor_finish (Editor *e, GError **error)
{
  const OgdenAutomaton *before = e->automaton, *after;
  g_autoptr (GArray) edits = collect_edits (e);
  g_autofree char *text = ogden_edits_apply (edits, e->document->text),
                  *marked = g_strconcat (OGDEN_BLANK_AUTOMATON, text, NULL);
  g_autoptr (OgdenDocument) plain = ogden_read_text ("", text, NULL, NULL), result = read_or_fail (marked, error);
  OgdenSpeller speller = speller_for (e, before);

  if (result == NULL || plain == NULL)
    return NULL;
  after = result->automaton;
  if (after == NULL)
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                           _ ("After this change the text would no longer read as an automaton."));
      return NULL;
    }
  if (plain->kind != OGDEN_KIND_AUTOMATON)
    g_string_append (e->head, OGDEN_BLANK_AUTOMATON);
  if (e->start != NULL &&
      (after->start == OGDEN_NONE || !g_str_equal (ogden_automaton_get_state_name (after, after->start), e->start)))
    add_setting (e->head, "%start", e->start);
  for (guint32 q = 0; q < before->states.length; q++)
    if (q != e->gone &&
        ogden_alphabet_find (after->state_names, ogden_automaton_get_state_name (before, q)) == OGDEN_NONE)
      add_setting (e->head, "%states", ogden_automaton_get_state_name (before, q));
  if (before->pushdown && (!after->pushdown || (before->initial.length > 0 && after->initial.length == 0)))
    {
      ogden_spell_stack (g_string_append (e->head, "%stack "), &speller,
                         OGDEN_STRING (before->initial.items, before->initial.length), FALSE);
      g_string_append_c (e->head, '\n');
    }
  return collect_edits (e);
}

static void
place_state (Editor *e, guint32 state, const char *name, OgdenPosition position)
{
  g_autoptr (GString) numbers = g_string_new (NULL);

  ogden_spell_position (numbers, position);
  for (guint i = e->source->settings.length;
       state != OGDEN_NONE && e->automaton->states.items[state].placed && i-- > 0;)
    {
      const OgdenSetting *setting = &e->source->settings.items[i];
      OgdenSpan mention =
          g_str_equal (setting->name, "position") ? find_mention (e, setting, state, 0) : (OgdenSpan){ 0, 0 };

      if (mention.end != 0)
        {
          add_edit (e->edits, (OgdenSpan){ mention.end, span_of_setting (e, setting).end }, numbers->str);
          return;
        }
    }
  ogden_spell_state (g_string_append (e->tail, "%position "), name);
  g_string_append_printf (e->tail, "%s\n", numbers->str);
}

static void
pin_states (Editor *e, guint32 except, const OgdenPosition *layout)
{
  for (guint32 q = 0; layout != NULL && q < e->automaton->states.length; q++)
    if (q != except && !e->automaton->states.items[q].placed)
      place_state (e, q, ogden_automaton_get_state_name (e->automaton, q), layout[q]);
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
  g_auto (Editor) e = editor_begin (document);
  g_autoptr (GString) fresh = g_string_new (name != NULL ? name : "q0");

  for (guint n = 1; name == NULL && ogden_alphabet_find (e.automaton->state_names, fresh->str) != OGDEN_NONE; n++)
    g_string_printf (fresh, "q%u", n);
  if (!check_name (e.automaton, fresh->str, error))
    return NULL;
  pin_states (&e, OGDEN_NONE, layout);
  place_state (&e, OGDEN_NONE, fresh->str, position);
  return editor_finish (&e, error);
}

GArray *
ogden_edit_move_state (const OgdenDocument *document, guint32 state, OgdenPosition position,
                       const OgdenPosition *layout, GError **error)
{
  g_auto (Editor) e = editor_begin (document);

  pin_states (&e, state, layout);
  place_state (&e, state, ogden_automaton_get_state_name (e.automaton, state), position);
  return editor_finish (&e, error);
}

GArray *
ogden_edit_rename_state (const OgdenDocument *document, guint32 state, const char *name, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  g_autoptr (GString) spelled = g_string_new (NULL);
  g_autofree gboolean *named = g_new0 (gboolean, document->places->len + 1);

  if (g_str_equal (name, ogden_automaton_get_state_name (e.automaton, state)))
    return collect_edits (&e);
  if (!check_name (e.automaton, name, error))
    return NULL;
  ogden_spell_state (spelled, name);
  for (guint i = 0, t = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);

      if (token->kind != OGDEN_TOKEN_STATE || token->subject.a != state)
        continue;
      add_edit (e.edits, token->span, spelled->str);
      for (;
           t < document->places->len && g_array_index (document->places, OgdenPlace, t).line.start <= token->span.start;
           t++)
        named[t] = token->span.end <= g_array_index (document->places, OgdenPlace, t).line.end;
    }
  for (guint k = 0; k < ogden_automaton_get_leaving (e.automaton, state)->length; k++)
    if (!named[ogden_automaton_get_leaving (e.automaton, state)->items[k]])
      {
        g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                     _ ("The commands leave this state out, so it has no name to change."));
        return NULL;
      }
  e.gone = state;
  e.start = state == e.automaton->start ? name : e.start;
  return editor_finish (&e, error);
}

/* Takes the @doomed transitions out of the line that holds those from @first up to @end. */
static void
prune_line (Editor *e, guint first, guint end, const gboolean *doomed)
{
  const OgdenPlace *places = (const OgdenPlace *) (gconstpointer) e->document->places->data;
  OgdenSpeller speller = speller_for (e, e->automaton);
  gboolean kept = FALSE;

  for (guint t = first, next; t < end; t = next)
    {
      g_autoptr (GString) rest = g_string_new (NULL);
      gboolean hit = FALSE;

      for (next = t; next < end && places[next].item.start == places[t].item.start; next++)
        if (doomed[next])
          hit = TRUE;
        else
          ogden_spell_label (g_string_append (rest, rest->len > 0 ? ", " : ""), &speller,
                             &e->automaton->transitions.items[next]);
      if (hit && rest->len > 0)
        add_edit (e->edits, places[t].item, rest->str);
      else if (hit)
        add_edit (e->edits,
                  kept ? (OgdenSpan){ places[t - 1].item.end, places[t].item.end }
                       : (OgdenSpan){ places[t].item.start, places[next].item.start },
                  "");
      kept |= rest->len > 0;
    }
}

static void
delete_transitions (Editor *e, const gboolean *doomed)
{
  const GArray *places = e->document->places;

  for (guint first = 0, end; first < places->len; first = end)
    {
      guint n_doomed = 0;

      for (end = first; end < places->len && g_array_index (places, OgdenPlace, end).line.start ==
                                                 g_array_index (places, OgdenPlace, first).line.start;
           end++)
        n_doomed += doomed[end] ? 1 : 0;
      if (n_doomed == end - first)
        remove_line (e, g_array_index (places, OgdenPlace, first).line);
      else if (n_doomed > 0)
        prune_line (e, first, end, doomed);
    }
}

static void
delete_transition (Editor *e, guint32 transition)
{
  g_autofree gboolean *doomed = g_new0 (gboolean, e->automaton->transitions.length);

  doomed[transition] = TRUE;
  delete_transitions (e, doomed);
}

GArray *
ogden_edit_delete_transition (const OgdenDocument *document, guint32 transition, GError **error)
{
  g_auto (Editor) e = editor_begin (document);

  delete_transition (&e, transition);
  return editor_finish (&e, error);
}

GArray *
ogden_edit_delete_state (const OgdenDocument *document, guint32 state, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  g_autofree gboolean *doomed = g_new0 (gboolean, e.automaton->transitions.length + 1);

  for (guint t = 0; t < e.automaton->transitions.length; t++)
    doomed[t] = e.automaton->transitions.items[t].from == state || e.automaton->transitions.items[t].to == state;
  delete_transitions (&e, doomed);
  remove_from_lists (&e, "final", state);
  remove_from_lists (&e, "states", state);
  for (const OgdenSetting *s = e.source->settings.items;
       e.source->settings.length > 0 && s < e.source->settings.items + e.source->settings.length; s++)
    if ((g_str_equal (s->name, "position") || g_str_equal (s->name, "start")) &&
        find_mention (&e, s, state, 0).end != 0)
      remove_line (&e, span_of_setting (&e, s));
  e.gone = state;
  e.start = state == e.automaton->start ? NULL : e.start;
  return editor_finish (&e, error);
}

GArray *
ogden_edit_set_start (const OgdenDocument *document, guint32 state, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  const OgdenSetting *setting = find_setting (&e, "start");
  g_autoptr (GString) line = g_string_new ("%start ");

  e.start = ogden_automaton_get_state_name (e.automaton, state);
  ogden_spell_state (line, e.start);
  if (setting != NULL)
    add_edit (e.edits, span_of_setting (&e, setting), line->str);
  return editor_finish (&e, error);
}

GArray *
ogden_edit_toggle_final (const OgdenDocument *document, guint32 state, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  const OgdenSetting *setting = find_setting (&e, "final");
  const char *name = ogden_automaton_get_state_name (e.automaton, state);
  OgdenSpan line = setting != NULL ? span_of_setting (&e, setting) : (OgdenSpan){ 0, 0 };

  if (e.automaton->states.items[state].final)
    remove_from_lists (&e, "final", state);
  else if (setting == NULL || document->text[line.end - 1] == '}')
    add_setting (e.head, "%final", name);
  else
    {
      g_autoptr (GString) item =
          g_string_new (ogden_source_find (e.source, setting->value, ',') < setting->value.to ? ", " : " ");

      ogden_spell_state (item, name);
      add_edit (e.edits, (OgdenSpan){ line.end, line.end }, item->str);
    }
  return editor_finish (&e, error);
}

GArray *
ogden_edit_tidy (const OgdenDocument *document, GError **error)
{
  g_auto (Editor) e = editor_begin (document);

  for (guint i = 0; i < e.source->settings.length; i++)
    if (g_str_equal (e.source->settings.items[i].name, "position"))
      remove_line (&e, span_of_setting (&e, &e.source->settings.items[i]));
  return editor_finish (&e, error);
}

/* The lines for the transitions that @label stands for, each after a line end. With arrows it is kept as typed. */
static char *
spell_lines (Editor *e, guint32 from, guint32 to, const char *label, OgdenSpelling spelling, GError **error)
{
  const char *from_name = ogden_automaton_get_state_name (e->automaton, from),
             *to_name = to != OGDEN_NONE ? ogden_automaton_get_state_name (e->automaton, to) : NULL;
  OgdenSpeller speller = speller_for (e, e->automaton);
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
  text =
      g_strconcat (OGDEN_BLANK_AUTOMATON, e->automaton->pushdown && find_setting (e, "stack") == NULL ? "%stack\n" : "",
                   e->document->text, out->str, NULL);
  probe = read_or_fail (text, error);
  if (probe == NULL)
    return NULL;
  speller.automaton = probe->automaton;
  g_string_truncate (out, 0);
  for (guint t = e->automaton->transitions.length; t < probe->automaton->transitions.length; t++)
    ogden_spell_transition (g_string_append_c (out, '\n'), &speller, &probe->automaton->transitions.items[t], from_name,
                            to_name, spelling);
  return g_string_free (g_steal_pointer (&out), FALSE);
}

static void
insert_below (Editor *e, OgdenSpan line, const char *lines)
{
  guint32 end = line.end + strcspn (e->document->text + line.end, "\n");

  add_edit (e->edits, (OgdenSpan){ end, end }, lines);
}

GArray *
ogden_edit_add_transition (const OgdenDocument *document, guint32 from, guint32 to, const char *label, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  const OgdenPlace *last =
      document->places->len > 0 ? &g_array_index (document->places, OgdenPlace, document->places->len - 1) : NULL;
  g_autofree char *lines =
      spell_lines (&e, from, to, label, last != NULL ? last->spelling : OGDEN_SPELLING_ARROWS, error);

  if (lines == NULL)
    return NULL;
  if (last != NULL)
    insert_below (&e, last->line, lines);
  else
    g_string_append_printf (e.tail, "%s\n", lines + 1);
  return editor_finish (&e, error);
}

GArray *
ogden_edit_relabel_transition (const OgdenDocument *document, guint32 transition, const char *label, GError **error)
{
  g_auto (Editor) e = editor_begin (document);
  const OgdenPlace *place = &g_array_index (document->places, OgdenPlace, transition);
  const OgdenPlace *neighbours[] = { transition > 0 ? place - 1 : NULL,
                                     transition + 1 < document->places->len ? place + 1 : NULL };
  const OgdenTransition *t = &e.automaton->transitions.items[transition];
  g_autofree char *lines = spell_lines (&e, t->from, t->to, label, place->spelling, error),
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
    add_edit (e.edits, place->item, *typed != '\0' ? typed : speller_for (&e, e.automaton).empty);
  else if (!shares_line)
    add_edit (e.edits, place->line, lines + 1);
  else
    {
      delete_transition (&e, transition);
      insert_below (&e, place->line, lines);
    }
  return editor_finish (&e, error);
}

char *
ogden_edit_get_label (const OgdenDocument *document, guint32 transition)
{
  g_auto (Editor) e = editor_begin (document);
  OgdenSpeller speller = speller_for (&e, e.automaton);
  GString *out = g_string_new (NULL);

  ogden_spell_label (out, &speller, &e.automaton->transitions.items[transition]);
  return g_string_free (out, FALSE);
}
