#include "editor/proposals.h"

#define MAX_PROPOSALS 50
#define GRAMMARS (1U << OGDEN_KIND_GRAMMAR)
#define AUTOMATA (1U << OGDEN_KIND_AUTOMATON)
#define ALL (~0U)

static const struct
{
  const char *name;
  guint kinds;
  const char *remark;
} settings[] = {
  { "%start ", GRAMMARS | AUTOMATA, N_ ("start symbol or state") },
  { "%final ", AUTOMATA, N_ ("final states") },
  { "%word ", ALL, N_ ("word to show") },
  { "%stack ", AUTOMATA, N_ ("initial stack") },
  { "%accept ", AUTOMATA, N_ ("way to accept") },
  { "%regex ", 1U << OGDEN_KIND_REGEX, N_ ("regular expression") },
  { "%notation ", GRAMMARS | AUTOMATA, N_ ("how to read symbols") },
  { "%states ", AUTOMATA, N_ ("more states") },
  { "%alphabet ", AUTOMATA, N_ ("more letters") },
  { "%end ", AUTOMATA, N_ ("end marker") },
  { "%position ", AUTOMATA, N_ ("place of a state") },
  { "%bend ", AUTOMATA, N_ ("curve of an edge") },
  { "%loop ", AUTOMATA, N_ ("direction of a loop") },
  { "%note ", AUTOMATA, N_ ("text on the diagram") },
  { "%columns ", 1U << OGDEN_KIND_GRAPH, N_ ("order of the columns") },
};

static const struct
{
  const char *setting;
  const char *values[5];
} choices[] = {
  { "%accept ", { "final-state", "empty-stack", "both", "command" } },
  { "%notation ", { "letters", "words", "ebnf" } },
};

static gboolean
is_name_character (gunichar c)
{
  return g_unichar_isalnum (c) || c == '_' || c == '\'';
}

const char *
ogden_proposals_find_prefix (const char *line)
{
  const char *start = line + strlen (line), *angle = strrchr (line, '<');

  if (angle != NULL && strpbrk (angle, ">|") == NULL && is_name_character (g_utf8_get_char (angle + 1)))
    return angle;
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    if (g_str_has_prefix (line, choices[i].setting))
      return line + strlen (choices[i].setting);
  while (start > line && is_name_character (g_utf8_get_char (g_utf8_prev_char (start))))
    start = g_utf8_prev_char (start);
  return start == line + 1 && *line == '%' ? line : start;
}

static void
clear_proposal (gpointer proposal)
{
  g_free (((OgdenProposal *) proposal)->text);
}

/* Adds the @length bytes of @text if they continue @prefix and are not there yet. */
static void
propose (GArray *proposals, const char *prefix, const char *text, gsize length, const char *remark)
{
  OgdenProposal proposal = { .remark = remark };

  if (proposals->len == MAX_PROPOSALS || length <= strlen (prefix) || strncmp (text, prefix, strlen (prefix)) != 0)
    return;
  for (guint i = 0; i < proposals->len; i++)
    {
      const char *other = g_array_index (proposals, OgdenProposal, i).text;

      if (strncmp (other, text, length) == 0 && other[length] == '\0')
        return;
    }
  proposal.text = g_strndup (text, length);
  g_array_append_val (proposals, proposal);
}

/* A text with errors or with no rules may yet become any kind. */
static void
propose_settings (GArray *proposals, const OgdenDocument *document, const char *prefix)
{
  guint kinds = document == NULL || ogden_document_is_broken (document) ? ALL : 1U << document->kind;

  for (guint i = 0; i < G_N_ELEMENTS (settings); i++)
    if ((settings[i].kinds & kinds) != 0)
      propose (proposals, prefix, settings[i].name, strlen (settings[i].name), _ (settings[i].remark));
}

/* Names are proposed as they were typed, with their quotes or angle brackets. */
static void
propose_names (GArray *proposals, const OgdenDocument *document, const char *prefix, gboolean asked)
{
  gsize n_typed = strlen (prefix);

  for (guint i = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);
      const char *text = document->text + token->span.start;
      gsize length = token->span.end - token->span.start;

      if (token->kind > OGDEN_TOKEN_STATE)
        continue;
      if (!asked && length == n_typed && strncmp (text, prefix, length) == 0)
        {
          g_array_set_size (proposals, 0);
          return;
        }
      propose (proposals, prefix, text, length, "");
    }
}

static gboolean
is_in_comment (const char *line)
{
  return *line == '#' || g_str_has_prefix (line, "//") || strstr (line, " //") != NULL;
}

GArray *
ogden_proposals_list (const OgdenDocument *document, const char *line, gboolean asked)
{
  GArray *proposals = g_array_new (FALSE, FALSE, sizeof (OgdenProposal));
  const char *prefix = ogden_proposals_find_prefix (line);

  g_array_set_clear_func (proposals, clear_proposal);
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    if (g_str_has_prefix (line, choices[i].setting))
      {
        for (const char *const *value = choices[i].values; *value != NULL; value++)
          propose (proposals, prefix, *value, strlen (*value), "");
        return proposals;
      }
  if (*prefix == '%')
    propose_settings (proposals, document, prefix);
  else if (document != NULL && (asked || (g_utf8_strlen (prefix, -1) >= 2 && !is_in_comment (line))))
    propose_names (proposals, document, prefix, asked);
  return proposals;
}
