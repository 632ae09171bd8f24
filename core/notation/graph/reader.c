/* Chooses between DOT and an edge list, and keeps the names, tokens and diagnostics of both. */
#include "notation/graph/reader.h"

#include "notation/graph/dot.h"
#include "notation/scan/source.h"

#define MAX_HIGHLIGHTED_BYTES 200000

gboolean
ogden_looks_like_graph (const char *text)
{
  return ogden_looks_like_dot (text) || ogden_looks_like_edge_list (text);
}

guint32
ogden_graph_reader_add_name (OgdenGraphReader *reader)
{
  g_autofree char *composed = NULL;

  if (g_str_is_ascii (reader->scratch->str))
    return ogden_alphabet_add (reader->list->names, reader->scratch->str);
  composed = g_utf8_normalize (reader->scratch->str, -1, G_NORMALIZE_NFC);
  g_string_truncate (reader->scratch, 0);
  for (const char *p = composed; *p != '\0'; p = g_utf8_next_char (p))
    if (ogden_fold_character (g_utf8_get_char (p)) != 0)
      g_string_append_unichar (reader->scratch, ogden_fold_character (g_utf8_get_char (p)));
  return ogden_alphabet_add (reader->list->names, reader->scratch->len > 0 ? reader->scratch->str : composed);
}

static OgdenSpan
get_span (const OgdenGraphReader *reader, const char *start, const char *end)
{
  return (OgdenSpan){ start - reader->document->text, end - reader->document->text };
}

void
ogden_graph_reader_add_token (OgdenGraphReader *reader, OgdenTokenKind kind, const char *start, const char *end,
                              guint32 name)
{
  OgdenToken token = { kind, get_span (reader, start, end) };

  if (!reader->highlighted &&
      (kind != OGDEN_TOKEN_TITLE || reader->document->tokens->len > OGDEN_MAX_GRAPH_DIAGNOSTICS))
    return;
  if (name != OGDEN_NONE)
    token.subject = kind == OGDEN_TOKEN_STATE
                        ? OGDEN_SUBJECT (STATE, 0, name, 0)
                        : ogden_subject_for_symbol (ogden_alphabet_get_name (reader->list->names, name), TRUE);
  g_array_append_val (reader->document->tokens, token);
}

void
ogden_graph_reader_say (OgdenGraphReader *reader, OgdenSeverity severity, const char *start, const char *end,
                        const char *advice, const char *message)
{
  GPtrArray *diagnostics = reader->document->diagnostics;

  if (diagnostics->len < OGDEN_MAX_GRAPH_DIAGNOSTICS ||
      (severity == OGDEN_SEVERITY_ERROR && !ogden_diagnostics_have_error (diagnostics)))
    ogden_diagnostics_add (diagnostics, severity, get_span (reader, start, end), advice, "%s", message);
}

gboolean
ogden_read_graph (OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenEdgeList) list = ogden_edge_list_new ();
  g_autoptr (GString) scratch = g_string_new (NULL);
  OgdenGraphReader reader = {
    document, list, scratch, strlen (document->text) <= MAX_HIGHLIGHTED_BYTES, budget, error
  };

  if (!(ogden_looks_like_dot (document->text) ? ogden_read_dot : ogden_read_edge_list) (&reader))
    return FALSE;
  ogden_budget_set_fraction (budget, -1);
  if (!ogden_document_is_broken (document))
    document->edges = g_steal_pointer (&list);
  return TRUE;
}
