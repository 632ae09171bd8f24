/* Each change is tried on a copy first: what the automaton would lose by it without being asked, such as a state that
 * was named only in a deleted line, or the way that it accepts, is then written down. */
#include "notation/patch.h"

#include "notation/read.h"

static void
edit_clear (gpointer edit)
{
  g_free (((OgdenEdit *) edit)->replacement);
}

OgdenPatch
ogden_patch_begin (const OgdenDocument *document)
{
  const OgdenAutomaton *automaton = document->automaton;
  OgdenPatch patch = { document,
                       automaton,
                       ogden_document_new (document->kind, "", document->text),
                       NULL,
                       g_array_new (FALSE, FALSE, sizeof (OgdenEdit)),
                       g_string_new (NULL),
                       g_string_new (NULL),
                       OGDEN_NONE,
                       .pushdown = automaton->pushdown,
                       .acceptance = automaton->acceptance };

  patch.source = ogden_source_new (patch.scanned, NULL);
  patch.start = automaton->start != OGDEN_NONE ? ogden_automaton_get_state_name (automaton, automaton->start) : NULL;
  g_array_set_clear_func (patch.edits, edit_clear);
  return patch;
}

void
ogden_patch_clear (OgdenPatch *patch)
{
  ogden_source_free (patch->source);
  ogden_document_unref (patch->scanned);
  g_array_unref (patch->edits);
  g_string_free (patch->head, TRUE);
  g_string_free (patch->tail, TRUE);
}

/* Keeps later places first. Of two insertions at one place, the one made first comes first in the text. */
void
ogden_edits_add (GArray *edits, OgdenSpan span, const char *replacement)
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
void
ogden_patch_remove_line (OgdenPatch *patch, OgdenSpan span)
{
  const char *text = patch->document->text;
  guint32 start = find_line_start (text, span.start);

  span.end += strspn (text + span.end, " \t");
  if ((text[span.end] == '\n' || text[span.end] == '\0') && start + strspn (text + start, " \t") == span.start)
    span = (OgdenSpan){ start, find_next_line (text, span.end) };
  ogden_edits_add (patch->edits, span, "");
}

OgdenSpan
ogden_patch_get_span (const OgdenPatch *patch, const OgdenSetting *setting)
{
  return ogden_source_span (patch->source, OGDEN_RANGE (setting->key.from, MAX (setting->key.to, setting->value.to)));
}

const OgdenSetting *
ogden_patch_find_setting (const OgdenPatch *patch, const char *name)
{
  for (guint i = patch->source->settings.length; i-- > 0;)
    if (g_str_equal (patch->source->settings.items[i].name, name))
      return &patch->source->settings.items[i];
  return NULL;
}

const OgdenToken *
ogden_patch_find_mention (const OgdenPatch *patch, const OgdenSetting *setting, guint32 from)
{
  OgdenSpan line = ogden_patch_get_span (patch, setting);

  for (guint i = 0; i < patch->document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (patch->document->tokens, OgdenToken, i);

      if (token->kind == OGDEN_TOKEN_STATE && token->span.start >= MAX (from, line.start) &&
          token->span.end <= line.end)
        return token;
    }
  return NULL;
}

OgdenSpeller
ogden_patch_get_speller (const OgdenPatch *patch, const OgdenAutomaton *automaton)
{
  const OgdenSetting *notation = ogden_patch_find_setting (patch, "notation");

  return (OgdenSpeller){ automaton, strstr (patch->document->text, "λ") != NULL ? "λ" : "ε",
                         notation != NULL &&
                             g_str_equal (ogden_source_string (patch->source, notation->value), "words") };
}

static GArray *
collect_edits (const OgdenPatch *patch)
{
  const char *text = patch->document->text;
  const OgdenSource *source = patch->source;
  GArray *edits = g_array_new (FALSE, FALSE, sizeof (OgdenEdit));
  guint32 end = strlen (text), top = patch->document->places->len > 0
                                         ? g_array_index (patch->document->places, OgdenPlace, 0).line.start
                                         : end;
  g_autofree char *tail = g_strconcat (end > 0 && text[end - 1] != '\n' ? "\n" : "", patch->tail->str, NULL);

  g_array_set_clear_func (edits, edit_clear);
  if (source->settings.length > 0)
    top = MIN (top, ogden_patch_get_span (patch, &source->settings.items[0]).start);
  top = find_line_start (text, top);
  if (patch->head->len > 0)
    ogden_edits_add (edits, (OgdenSpan){ top, top }, patch->head->str);
  for (guint i = patch->edits->len; i-- > 0;)
    ogden_edits_add (edits, g_array_index (patch->edits, OgdenEdit, i).span,
                     g_array_index (patch->edits, OgdenEdit, i).replacement);
  if (patch->tail->len > 0)
    ogden_edits_add (edits, (OgdenSpan){ end, end }, tail);
  return edits;
}

OgdenDocument *
ogden_read_edited (const char *text, GError **error)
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

void
ogden_append_setting (GString *out, const char *setting, const char *state)
{
  ogden_spell_state (g_string_append_c (g_string_append (out, setting), ' '), state);
  g_string_append_c (out, '\n');
}

void
ogden_patch_set (OgdenPatch *patch, const char *name, const char *value)
{
  const OgdenSetting *setting = ogden_patch_find_setting (patch, name);
  g_autofree char *line = g_strdup_printf ("%%%s %s", name, value);

  if (setting != NULL)
    ogden_edits_add (patch->edits, ogden_patch_get_span (patch, setting), line);
  else
    g_string_append_printf (patch->head, "%s\n", line);
}

void
ogden_patch_unset (OgdenPatch *patch, const char *name)
{
  for (guint i = 0; i < patch->source->settings.length; i++)
    if (g_str_equal (patch->source->settings.items[i].name, name))
      ogden_patch_remove_line (patch, ogden_patch_get_span (patch, &patch->source->settings.items[i]));
}

static gboolean
loses_name (const OgdenPatch *patch, guint32 state)
{
  return state == patch->renamed || (patch->deleted != NULL && patch->deleted[state]);
}

static char *
spell_initial_stack (const OgdenPatch *patch, const OgdenAutomaton *automaton)
{
  OgdenSpeller speller = ogden_patch_get_speller (patch, automaton);
  GString *out = g_string_new (NULL);

  ogden_spell_stack (out, &speller, OGDEN_STRING (automaton->initial.items, automaton->initial.length), FALSE);
  return g_string_free (out, FALSE);
}

/* %stack is also what makes an automaton pushdown when no transition does. */
static void
keep_stack (OgdenPatch *patch, const OgdenAutomaton *after)
{
  g_autofree char *wanted = spell_initial_stack (patch, patch->automaton), *got = spell_initial_stack (patch, after);

  if (patch->pushdown && !patch->sets_stack && (!after->pushdown || !g_str_equal (wanted, got)))
    ogden_patch_set (patch, "stack", wanted);
}

static void
keep_acceptance (OgdenPatch *patch, const OgdenAutomaton *after)
{
  OgdenAutomaton with_stack = *after;
  OgdenAcceptance got = after->acceptance;

  with_stack.pushdown |= patch->pushdown;
  if (ogden_patch_find_setting (patch, "accept") == NULL)
    got = ogden_imply_acceptance (&with_stack);
  if (got != patch->acceptance)
    ogden_patch_set (patch, "accept", ogden_acceptance_get_name (patch->acceptance));
}

GArray *
ogden_patch_finish (OgdenPatch *patch, GError **error)
{
  const OgdenAutomaton *before = patch->automaton, *after;
  g_autoptr (GArray) edits = collect_edits (patch);
  g_autofree char *text = ogden_edits_apply (edits, patch->document->text),
                  *marked = g_strconcat (OGDEN_BLANK_AUTOMATON, text, NULL);
  g_autoptr (OgdenDocument) plain = ogden_read_text ("", text, NULL, NULL), result = ogden_read_edited (marked, error);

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
    g_string_append (patch->head, OGDEN_BLANK_AUTOMATON);
  if (patch->start != NULL &&
      (after->start == OGDEN_NONE || !g_str_equal (ogden_automaton_get_state_name (after, after->start), patch->start)))
    ogden_append_setting (patch->head, "%start", patch->start);
  for (guint32 q = 0; q < before->states.length; q++)
    if (!loses_name (patch, q) &&
        ogden_alphabet_find (after->state_names, ogden_automaton_get_state_name (before, q)) == OGDEN_NONE)
      ogden_append_setting (patch->head, "%states", ogden_automaton_get_state_name (before, q));
  if (ogden_automaton_is_turing (before) && !ogden_automaton_is_turing (after) && !patch->sets_kind)
    g_string_append (patch->head, "%turing\n");
  if (!ogden_automaton_is_turing (before) && !patch->sets_kind)
    {
      keep_stack (patch, after);
      keep_acceptance (patch, after);
    }
  return collect_edits (patch);
}
