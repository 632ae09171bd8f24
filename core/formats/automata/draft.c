/* Labels, declarations and start states, which the readers of automata treat alike. */
#include "formats/automata/draft.h"

#include "notation/automaton/writer.h"
#include "notation/scan/source.h"

#define MAX_DIAGNOSTICS 20

OgdenDraft
ogden_draft_new (GPtrArray *diagnostics)
{
  return (OgdenDraft){ ogden_automaton_new (NULL), { 0 }, g_string_new (NULL), diagnostics };
}

void
ogden_draft_clear (OgdenDraft *draft)
{
  ogden_automaton_unref (draft->automaton);
  ogden_numbers_clear (&draft->starts);
  g_string_free (draft->settings, TRUE);
}

gboolean
ogden_draft_can_say (const OgdenDraft *draft)
{
  return draft->diagnostics->len < MAX_DIAGNOSTICS;
}

void
ogden_draft_say (OgdenDraft *draft, OgdenSeverity severity, OgdenSpan span, const char *advice, const char *format, ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  if (!ogden_draft_can_say (draft) &&
      (severity != OGDEN_SEVERITY_ERROR || ogden_diagnostics_have_error (draft->diagnostics)))
    return;
  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  ogden_diagnostics_add (draft->diagnostics, severity, span, advice, "%s", message);
}

gboolean
ogden_is_among (const char *word, const char *words)
{
  g_autofree char *lower = g_utf8_strdown (word, -1), *key = g_strconcat (" ", lower, " ", NULL);

  return strchr (word, ' ') == NULL && strstr (words, key) != NULL;
}

gboolean
ogden_has_arrow (const char *text)
{
  return strstr (text, "->") != NULL || strstr (text, "→") != NULL || strstr (text, "⇒") != NULL ||
         strstr (text, "=>") != NULL || strstr (text, ":=") != NULL;
}

GStrv
ogden_split_names (const char *list)
{
  g_auto (GStrv) parts = g_strsplit_set (list, "{},;\" \t", -1);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint i = 0; parts[i] != NULL; i++)
    if (*parts[i] != '\0')
      g_strv_builder_add (names, parts[i]);
  return g_strv_builder_end (names);
}

/* 0-9 or [a-z] */
static gboolean
read_range (OgdenDraft *draft, const char *name, OgdenNumbers *letters)
{
  const char *p = name + (strlen (name) == 5 && name[0] == '[' && name[4] == ']');

  if (strlen (p) != (p > name ? 4 : 3) || p[1] != '-' || p[0] >= p[2] || !g_ascii_isalnum (p[0]) ||
      !g_ascii_isalnum (p[2]) || (p[0] & 0x60) != (p[2] & 0x60))
    return FALSE;
  for (char c = p[0]; c <= p[2]; c++)
    OGDEN_PUSH (*letters) = ogden_alphabet_add (draft->automaton->letters, (char[]){ c, '\0' });
  return TRUE;
}

gboolean
ogden_draft_read_label (OgdenDraft *draft, const char *label, OgdenNumbers *letters)
{
  gboolean list = *label != ',' && !g_str_has_suffix (label, ",") && strstr (label, "','") == NULL, plain = TRUE;
  g_auto (GStrv) parts = g_strsplit (label, ",", list ? -1 : 1);

  letters->length = 0;
  for (guint i = 0; parts[i] != NULL; i++)
    {
      char *name = g_strstrip (parts[i]);
      gsize length = strlen (name);

      if (length > 2 && strchr ("'\"", *name) != NULL && name[length - 1] == *name)
        {
          name[length - 1] = '\0';
          OGDEN_PUSH (*letters) = ogden_alphabet_add (draft->automaton->letters, name + 1);
        }
      else if (ogden_name_is_empty_word (name) || g_str_equal (name, "ϵ"))
        OGDEN_PUSH (*letters) = OGDEN_NONE;
      else if (length > 0 && !read_range (draft, name, letters))
        {
          OGDEN_PUSH (*letters) = ogden_alphabet_add (draft->automaton->letters, name);
          plain &= (length == 1 || strpbrk (name, "*+|/\\[,& ") == NULL) && strstr (name, "Σ") == NULL &&
                   !ogden_name_is_like_epsilon (name) && !(length > 1 && strspn (name, "abc01") == length);
        }
    }
  return plain;
}

void
ogden_draft_doubt_label (OgdenDraft *draft, const char *label, OgdenSpan span)
{
  ogden_draft_say (draft, OGDEN_SEVERITY_WARNING, span,
                   _ ("For a choice of letters put commas between them. Expressions and outputs are not read here."),
                   _ ("Each name in the label “%s” is read as one letter."), label);
}

char *
ogden_draft_finish (OgdenDraft *draft, guint32 first, OgdenSpan span, const char *advice)
{
  OgdenAutomaton *automaton = draft->automaton;
  g_autofree char *text = NULL;
  gboolean several = FALSE;

  if (automaton->states.length == 0 && !ogden_diagnostics_have_error (draft->diagnostics))
    ogden_draft_say (draft, OGDEN_SEVERITY_ERROR, span, NULL, _ ("This automaton has no states."));
  if (ogden_diagnostics_have_error (draft->diagnostics))
    return NULL;
  automaton->start = draft->starts.length > 0 ? draft->starts.items[0] : first;
  if (draft->starts.length == 0 && first != OGDEN_NONE)
    ogden_draft_say (draft, OGDEN_SEVERITY_WARNING, span, advice, _ ("No start state is marked, so “%s” is taken."),
                     ogden_automaton_get_state_name (automaton, first));
  for (guint i = 0; i < draft->starts.length; i++)
    several |= draft->starts.items[i] != automaton->start;
  if (several)
    {
      automaton->start = ogden_automaton_add_fresh_state (automaton, "start");
      for (guint i = 0; i < draft->starts.length; i++)
        ogden_automaton_connect (automaton, automaton->start, OGDEN_NONE, draft->starts.items[i]);
      ogden_draft_say (draft, OGDEN_SEVERITY_HINT, span, NULL,
                       _ ("There are several start states, so a new one leads to each by ε."));
    }
  text = ogden_write_automaton (automaton, "ε");
  return g_strconcat (draft->settings->str, text, NULL);
}

static void
declare (OgdenDraft *draft, const char *key, OgdenDeclared what, const char *value)
{
  g_auto (GStrv) names = ogden_split_names (value);

  for (guint i = 0; names[i] != NULL && !g_str_equal (names[i], "∅"); i++)
    if (ogden_is_among (key, " alphabet σ "))
      ogden_alphabet_add (draft->automaton->letters, names[i]);
    else
      {
        guint32 state = ogden_automaton_add_state (draft->automaton, names[i]);

        draft->automaton->states.items[state].final |= what == OGDEN_DECLARES_FINAL;
        if (what == OGDEN_DECLARES_START)
          OGDEN_PUSH (draft->starts) = state;
      }
}

/* With no %, colon or = only `final q` is a declaration, since `final a q` is a transition. */
static gboolean
read_declaration (const char *line, OgdenDraft *draft, OgdenDeclared *declared)
{
  gboolean setting = *line == '%';
  gsize length = strcspn (line + setting, " \t:=,;");
  g_autofree char *key = g_strndup (line + setting, length);
  const char *value = line + setting + length;
  OgdenDeclared what = ogden_is_among (key, " start initial init ")                ? OGDEN_DECLARES_START
                       : ogden_is_among (key, " final finals accept accepting f ") ? OGDEN_DECLARES_FINAL
                                                                                   : 0;
  gboolean signed_off = setting;

  if (what == 0 && !ogden_is_among (key, " states q alphabet σ transitions "))
    {
      if (setting && draft != NULL)
        g_string_append_printf (draft->settings, "%s\n", line);
      return setting;
    }
  value += strspn (value, " \t");
  if (g_ascii_strncasecmp (value, "state", 5) == 0 && strchr (" :=", value[5 + (value[5] == 's')]) != NULL)
    value += 5 + (value[5] == 's');
  value += strspn (value, " \t");
  signed_off |= *value == ':' || *value == '=';
  value += strspn (value, ":= \t");
  if (!signed_off && (length <= 2 || strpbrk (value, " \t,;|") != NULL))
    return FALSE;
  *declared |= what | (setting && what != 0 ? OGDEN_DECLARES_SETTING : 0);
  if (draft != NULL)
    declare (draft, key, what, value);
  return TRUE;
}

OgdenDeclared
ogden_take_declarations (GPtrArray *rows, const char *text, OgdenDraft *draft)
{
  OgdenDeclared declared = 0;
  guint n_kept = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      OgdenRow *row = rows->pdata[i];
      g_autofree char *line = ogden_strip_markup (text + row->span.start, text + row->span.end, FALSE);

      if (!ogden_has_arrow (line) && read_declaration (line, draft, &declared))
        continue;
      rows->pdata[i] = rows->pdata[n_kept];
      rows->pdata[n_kept++] = row;
    }
  g_ptr_array_set_size (rows, (int) n_kept);
  return declared;
}
