/* Finds the kind of a text from its content, and hands it to the reader of that kind. */
#include "notation/read.h"

#include "notation/automaton/reader.h"
#include "notation/exercise.h"
#include "notation/grammar/reader.h"
#include "notation/graph/reader.h"
#include "notation/scan/remarks.h"
#include "notation/set/reader.h"

typedef struct
{
  OgdenKind kind;
  gboolean (*detect) (const OgdenSource *source);
  void (*remove_remarks) (OgdenSource *source); /* NULL where every word is content */
  void (*read) (OgdenSource *source); /* gives the document tokens, diagnostics and, without errors, a model */
} Reader;

/* The first that detects its kind reads the text. A grammar can be typed in the most ways, so it takes what is left.
 * Graphs have no row: they may be too long to scan, and are read from the bytes of the text. */
static const Reader readers[] = {
  { OGDEN_KIND_REGEX, ogden_looks_like_regex, ogden_remove_regex_remarks, ogden_read_regex },
  { OGDEN_KIND_SET, ogden_looks_like_set, ogden_remove_line_remarks, ogden_read_set },
  { OGDEN_KIND_AUTOMATON, ogden_looks_like_automaton, ogden_remove_line_remarks, ogden_read_automaton },
  { OGDEN_KIND_TREE, ogden_looks_like_tree, NULL, ogden_read_tree },
  { OGDEN_KIND_GRAMMAR, NULL, ogden_remove_line_remarks, ogden_read_grammar },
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
  const Reader *reader = readers;

  if (source->error == NULL)
    {
      word = ogden_source_take_setting (source, "word");
      if (word != NULL)
        document->word = g_strdup (ogden_source_typed (source, word->value));
      while (reader->detect != NULL && !reader->detect (source))
        reader++;
      document->kind = reader->kind;
      if (reader->remove_remarks != NULL)
        reader->remove_remarks (source);
      reader->read (source);
    }
  if (source->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&source->error));
  return FALSE;
}

gboolean
ogden_check_text (const char *text, int max_bytes, GError **error)
{
  if (!g_utf8_validate (text, -1, NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The text is not valid UTF-8."));
  if (strlen (text) > (gsize) max_bytes)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("A document can have at most %d MB of text."), max_bytes >> 20);
  return TRUE;
}

OgdenDocument *
ogden_read_text (const char *name, const char *text, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenDocument) document = NULL;
  g_autofree char *blanked = ogden_blank_exercise_lines (text);
  gboolean graph = g_utf8_validate (text, -1, NULL) && ogden_looks_like_graph (blanked != NULL ? blanked : text);

  if (!ogden_check_text (text, graph ? OGDEN_MAX_GRAPH_BYTES : OGDEN_MAX_TEXT_BYTES, error))
    return NULL;
  document = ogden_document_new (graph ? OGDEN_KIND_GRAPH : OGDEN_KIND_GRAMMAR, name, blanked != NULL ? blanked : text);
  if (!(graph ? ogden_read_graph : read_source) (document, budget, error))
    return NULL;
  if (blanked != NULL)
    ogden_document_read_exercise (document, text);
  g_array_sort (document->tokens, compare_tokens);
  ogden_diagnostics_sort (document->diagnostics);
  return g_steal_pointer (&document);
}
