/* Finds the kind of a text from its content, and hands it to the reader of that kind. */
#include "notation/read.h"

#include "notation/graph/reader.h"
#include "notation/readers.h"

/* The first that claims a text reads it. A grammar can be typed in the most ways, so it takes what is left. */
static const struct
{
  OgdenKind kind;
  gboolean (*claims) (const OgdenSource *source);
  void (*read) (OgdenSource *source);
} readers[] = {
  { OGDEN_KIND_REGEX, ogden_looks_like_regex, ogden_read_regex },
  { OGDEN_KIND_SET, ogden_looks_like_set, ogden_read_set },
  { OGDEN_KIND_AUTOMATON, ogden_looks_like_automaton, ogden_read_automaton },
  { OGDEN_KIND_TREE, ogden_looks_like_tree, ogden_read_tree },
  { OGDEN_KIND_GRAMMAR, NULL, ogden_read_grammar },
};

/* In the order of the text, with a region before the tokens inside it. */
static int
compare_tokens (gconstpointer a, gconstpointer b)
{
  const OgdenToken *x = a, *y = b;

  if (x->span.start != y->span.start)
    return x->span.start < y->span.start ? -1 : 1;
  return (y->kind == OGDEN_TOKEN_REGION) - (x->kind == OGDEN_TOKEN_REGION);
}

static gboolean
read_source (OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenSource) source = ogden_source_new (document, budget);
  const OgdenSetting *word;
  guint k = 0;

  if (source->error == NULL)
    {
      word = ogden_source_take_setting (source, "word");
      if (word != NULL)
        document->word = g_strdup (ogden_source_typed (source, word->value));
      while (readers[k].claims != NULL && !readers[k].claims (source))
        k++;
      document->kind = readers[k].kind;
      if (document->kind != OGDEN_KIND_TREE)
        ogden_remove_remarks (source);
      readers[k].read (source);
    }
  if (source->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&source->error));
  return FALSE;
}

OgdenDocument *
ogden_read_text (const char *name, const char *text, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenDocument) document = NULL;
  gboolean graph;
  int limit;

  if (!g_utf8_validate (text, -1, NULL))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("The text is not valid UTF-8."));
      return NULL;
    }
  graph = ogden_looks_like_graph (text);
  limit = graph ? OGDEN_MAX_GRAPH_BYTES : OGDEN_MAX_TEXT_BYTES;
  if (strlen (text) > (gsize) limit)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A document can have at most %d MB of text."),
                   limit >> 20);
      return NULL;
    }
  document = ogden_document_new (graph ? OGDEN_KIND_GRAPH : OGDEN_KIND_GRAMMAR, name, text);
  if (!(graph ? ogden_read_graph : read_source) (document, budget, error))
    return NULL;
  g_array_sort (document->tokens, compare_tokens);
  ogden_diagnostics_sort (document->diagnostics);
  return g_steal_pointer (&document);
}

OgdenDocument *
ogden_read_bytes (const char *name, GBytes *bytes, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  g_autofree char *text = ogden_decode (bytes, notes, error);
  OgdenDocument *document = text != NULL ? ogden_read_text (name, text, budget, error) : NULL;

  if (document != NULL)
    {
      g_ptr_array_extend_and_steal (document->diagnostics, g_steal_pointer (&notes));
      ogden_diagnostics_sort (document->diagnostics);
    }
  return document;
}
