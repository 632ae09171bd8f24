/* This runs at each key, so it reads only the first lines of the text. */
#include "editor/title.h"

#define MAX_TITLE_LENGTH 60
#define MAX_RULE_LENGTH 28
#define MAX_LINE_BYTES 400

static const char *
skip_blanks (const char *text)
{
  return text + strspn (text, " \t\n");
}

/* The first line that is not blank and is no setting. */
static const char *
skip_settings (const char *text)
{
  const char *line = skip_blanks (text);

  while (*line == '%' && !g_str_has_prefix (line, "%regex"))
    line = skip_blanks (line + strcspn (line, "\n"));
  return line;
}

/* Up to @max_length characters of @line, with single spaces between its words; NULL if it has none. */
static char *
shorten (const char *line, glong max_length)
{
  g_autoptr (GString) out = g_string_new (NULL);
  glong length = 0;

  for (const char *at = line; *at != '\0' && *at != '\n' && at < line + MAX_LINE_BYTES; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gboolean blank = g_unichar_isspace (c) || !g_unichar_isprint (c);

      if (blank && (out->len == 0 || out->str[out->len - 1] == ' '))
        continue;
      if (!blank && length >= max_length)
        return g_strconcat (g_strchomp (out->str), "…", NULL);
      g_string_append_unichar (out, blank ? ' ' : c);
      length++;
    }
  return out->len > 0 ? g_strdup (g_strchomp (out->str)) : NULL;
}

static gboolean
starts_with_title (const OgdenDocument *document)
{
  return document != NULL && document->tokens->len > 0 &&
         g_array_index (document->tokens, OgdenToken, 0).kind == OGDEN_TOKEN_TITLE;
}

char *
ogden_title_from_comment (const char *text, const OgdenDocument *document)
{
  const char *line = skip_settings (text);

  if (*line == '#' || g_str_has_prefix (line, "//"))
    return shorten (line + strspn (line, "#/"), MAX_TITLE_LENGTH);
  return starts_with_title (document) ? shorten (line, MAX_TITLE_LENGTH) : NULL;
}

/* The first line of these says little. */
static const char *
describe_kind (const OgdenDocument *document)
{
  if (document == NULL)
    return NULL;
  if (document->kind == OGDEN_KIND_GRAPH)
    return _ ("Labelled graph");
  if (document->kind != OGDEN_KIND_AUTOMATON)
    return NULL;
  if (document->automaton == NULL || document->automaton->transitions.length == 0)
    return _ ("Automaton");
  if (ogden_automaton_is_turing (document->automaton))
    return _ ("Turing machine");
  return document->automaton->pushdown ? _ ("Pushdown automaton") : _ ("Finite automaton");
}

char *
ogden_title_from_text (const char *text, const OgdenDocument *document)
{
  char *comment = ogden_title_from_comment (text, document);
  const char *line = skip_settings (text);
  g_autofree char *start = NULL;
  GString *rule;

  if (comment != NULL || *skip_blanks (text) == '\0')
    return comment;
  if (describe_kind (document) != NULL)
    return g_strdup (describe_kind (document));
  start = shorten (g_str_has_prefix (line, "%regex") ? line + strlen ("%regex") : line, MAX_RULE_LENGTH);
  if (start == NULL)
    return NULL;
  rule = g_string_new (start);
  g_string_replace (rule, "->", "→", 1);
  return g_string_free (rule, FALSE);
}

/* Letters and digits stay, and each run of other characters becomes one hyphen. */
char *
ogden_title_to_stem (const char *title, const OgdenDocument *document)
{
  GString *stem = g_string_new (NULL);
  gboolean gap = FALSE;

  for (const char *at = title; at != NULL && *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      gboolean kept = g_unichar_isalnum (c) || g_unichar_ismark (c);

      if (kept && gap && stem->len > 0)
        g_string_append_c (stem, '-');
      if (kept)
        g_string_append_unichar (stem, g_unichar_tolower (c));
      gap = !kept;
    }
  if (stem->len == 0)
    g_string_append (stem, ogden_kind_get_name (document != NULL ? document->kind : OGDEN_KIND_GRAMMAR));
  return g_string_free (stem, FALSE);
}
