/* libFuzzer's way into each reader; OGDEN_FUZZ names one. Beyond not crashing, a reader must give either a model or a
 * error, spans that the editor can use, and a model that is written so that it reads back. */
#include <stdint.h>

#include "base/ranges.h"
#include "figure/output/export.h"
#include "formats/jflap/jflap.h"
#include "formats/readers.h"
#include "markdown.h"
#include "notation/automaton/reader.h"
#include "notation/edit.h"
#include "notation/grammar/reader.h"
#include "notation/graph/reader.h"
#include "notation/read.h"
#include "notation/set/reader.h"
#include "notation/write.h"
#include "registry/source.h"

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

static OgdenBudget *budget;

static void
check_span (const char *text, OgdenSpan span)
{
  g_assert_true (span.start <= span.end && span.end <= strlen (text));
  g_assert_true (g_utf8_validate (text + span.start, span.end - span.start, NULL));
  g_assert_true ((text[span.start] & 0xC0) != 0x80);
}

static char *
write_document (const OgdenDocument *document)
{
  return document->tree != NULL        ? ogden_write_tree (document->tree, OGDEN_EMPTY)
         : document->grammar != NULL   ? ogden_write_grammar (document->grammar, OGDEN_EMPTY)
         : document->automaton != NULL ? ogden_write_automaton (document->automaton, OGDEN_EMPTY)
         : document->regex != NULL     ? ogden_write_regex (document->regex, OGDEN_EMPTY)
                                       : NULL;
}

static void
check_reading_back (const OgdenDocument *document)
{
  g_autofree char *written = write_document (document);
  g_autoptr (OgdenDocument) again = written != NULL ? ogden_read_text ("again", written, budget, NULL) : NULL;
  g_autofree char *rewritten = again != NULL && !ogden_document_is_broken (again) ? write_document (again) : NULL;

  if (again != NULL)
    g_assert_cmpstr (written, ==, rewritten);
}

static OgdenDocument *
check_document (const char *text, const char *format)
{
  OgdenDocument *document = ogden_read_any ("fuzz", text, format, budget, NULL);

  if (document == NULL)
    return NULL;
  if (document->kind != OGDEN_KIND_GRAPH)
    g_assert_true (ogden_document_is_broken (document) == (ogden_document_get_alphabet (document) == NULL));
  for (guint i = 0; i < document->tokens->len; i++)
    check_span (text, g_array_index (document->tokens, OgdenToken, i).span);
  for (guint i = 0; i < document->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = document->diagnostics->pdata[i];
      g_autofree char *message = ogden_diagnostic_format (diagnostic, "fuzz", 0, text);

      g_assert_true (g_utf8_validate (message, -1, NULL));
      check_span (text, diagnostic->span);
      check_span (text, diagnostic->edit);
    }
  if (!ogden_document_is_broken (document))
    check_reading_back (document);
  return document;
}

/* Keeps a fuzzer with its own reader, where it would wander off to the others. */
static gboolean
is_claimed (const char *text, gboolean (*claims) (const OgdenSource *source))
{
  g_autoptr (OgdenDocument) document = ogden_document_new (OGDEN_KIND_GRAMMAR, "fuzz", text);
  g_autoptr (OgdenSource) source = ogden_source_new (document, budget);

  return source->error == NULL && claims (source);
}

static void
fuzz_grammar (const char *text)
{
  g_autoptr (OgdenDocument) document = check_document (text, OGDEN_OWN_FORMAT);

  (void) document;
}

static void
fuzz_expression (const char *text)
{
  g_autofree char *regex = g_strconcat ("%regex ", text, NULL);

  fuzz_grammar (regex);
  if (is_claimed (text, ogden_looks_like_tree))
    fuzz_grammar (text);
}

static void
check_edits (const OgdenDocument *document, GArray *edits)
{
  g_autofree char *edited = edits != NULL ? ogden_edits_apply (edits, document->text) : NULL;

  g_assert_true (edited == NULL || g_utf8_validate (edited, -1, NULL));
  g_clear_pointer (&edits, g_array_unref);
}

static void
fuzz_automaton (const char *text)
{
  g_autoptr (OgdenDocument) document =
      is_claimed (text, ogden_looks_like_automaton) ? check_document (text, OGDEN_OWN_FORMAT) : NULL;

  if (document == NULL || document->automaton == NULL || document->automaton->transitions.length == 0)
    return;
  check_edits (document, ogden_edit_rename_state (document, 0, "renamed", NULL));
  check_edits (document, ogden_edit_delete_state (document, 0, NULL));
  check_edits (document, ogden_edit_relabel_transition (document, 0, "a", NULL));
}

static void
fuzz_set (const char *text)
{
  if (is_claimed (text, ogden_looks_like_set))
    fuzz_grammar (text);
}

static void
fuzz_graph (const char *text)
{
  if (ogden_looks_like_graph (text))
    fuzz_grammar (text);
}

static void
fuzz_jflap (const char *xml)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  g_autofree char *text = ogden_read_jflap (xml, notes, NULL);
  g_autoptr (OgdenDocument) document = text != NULL ? check_document (text, OGDEN_OWN_FORMAT) : NULL;

  /* Only an expression can be ill-formed in the file itself. */
  if (document != NULL && document->kind != OGDEN_KIND_REGEX)
    g_assert_false (ogden_document_is_broken (document));
}

/* Another program's format, whatever the text looks like. Every detector sees the text too. */
static void
fuzz_format (const char *text, const OgdenFileFormat *format)
{
  g_autoptr (OgdenDocument) document = check_document (text, format->name);

  for (const OgdenFileFormat *const *other = ogden_file_formats (); *other != NULL; other++)
    (*other)->detect (text);
  (void) document;
}

/* The first line is the word, and each other a letter. */
static void
fuzz_word (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new ();
  g_autoptr (OgdenWord) word = NULL;

  if (lines[0] == NULL)
    return;
  for (char **line = lines + 1; *line != NULL; line++)
    if (**line != '\0')
      ogden_alphabet_add (alphabet, *line);
  word = ogden_read_word (lines[0], alphabet, NULL, NULL, budget, NULL);
  for (guint i = 0; word != NULL && i < MIN (word->length, 1000); i++)
    g_assert_true (g_utf8_validate (ogden_word_get_name (word, i), -1, NULL));
  g_free (ogden_ranges_parse (lines[0], 20, NULL));
}

/* What carries a document: any encoding, Markdown, and an exported figure. */
static void
fuzz_carrier (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autofree char *source = ogden_svg_read_source (bytes, NULL);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GArray) fences = ogden_markdown_find_fences (lines);
  guint step;
  g_autoptr (OgdenRequest) request = ogden_request_from_source (source != NULL ? source : text, &step, budget, NULL);

  for (guint i = 0; i < fences->len; i++)
    {
      const OgdenFence *fence = &g_array_index (fences, OgdenFence, i);

      g_assert_cmpuint (fence->first_line + fence->n_lines, <=,
                        i + 1 < fences->len ? fence[1].first_line : g_strv_length (lines));
      g_strfreev (ogden_markdown_split_command (fence->command, NULL));
    }
  g_assert_true (request == NULL || request->documents[0] != NULL);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  static const struct
  {
    const char *name;
    void (*fuzz) (const char *text);
  } targets[] = { { "grammar", fuzz_grammar }, { "expression", fuzz_expression }, { "automaton", fuzz_automaton },
                  { "set", fuzz_set },         { "graph", fuzz_graph },           { "jflap", fuzz_jflap },
                  { "word", fuzz_word },       { "carrier", fuzz_carrier } };
  const char *name = g_getenv ("OGDEN_FUZZ");
  const OgdenFileFormat *format = name != NULL ? ogden_file_format_find (name) : NULL;
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autofree char *text = ogden_decode_text (bytes, NULL, NULL);

  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  budget = ogden_budget_new (1, (gsize) 200 << 20, NULL);
  g_assert_true (text == NULL || g_utf8_validate (text, -1, NULL));
  for (guint i = 0; i < G_N_ELEMENTS (targets) && text != NULL; i++)
    if (g_strcmp0 (name, targets[i].name) == 0)
      targets[i].fuzz (text);
  if (text != NULL && format != NULL)
    fuzz_format (text, format);
  ogden_budget_free (budget);
  return 0;
}
