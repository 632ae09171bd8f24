/* The table of other programs' file formats. Each has a folder under core/formats, and a row here. */
#include "formats/readers.h"

#include "formats/automata/automata.h"
#include "formats/expression/expression.h"
#include "formats/grammars/grammars.h"
#include "formats/jflap/jflap.h"
#include "formats/trees/trees.h"
#include "formats/turing/turing.h"
#include "notation/exercise.h"
#include "notation/read.h"
#include "notation/scan/source.h"

/* The first that detects its format reads the text. */
static const OgdenFileFormat *const formats[] = {
  &ogden_format_jflap,
  &ogden_format_automatarium,
  &ogden_format_dot,

  /* Grammars. */
  &ogden_format_antlr,
  &ogden_format_bison,
  &ogden_format_lark,
  &ogden_format_nltk,
  &ogden_format_nearley,
  &ogden_format_abnf,
  &ogden_format_ebnf,
  &ogden_format_peg,

  /* Those that have the fewest signs of their own. */
  &ogden_format_busy_beaver,
  &ogden_format_quintuples,
  &ogden_format_turing_table,
  &ogden_format_qtree,
  &ogden_format_forest,
  &ogden_format_penn,
  &ogden_format_table,
  &ogden_format_triples,
  &ogden_format_expression,
  NULL,
};

const OgdenFileFormat *const *
ogden_file_formats (void)
{
  return formats;
}

const OgdenFileFormat *
ogden_file_format_find (const char *name)
{
  const OgdenFileFormat *const *format = formats;

  while (*format != NULL && !g_str_equal ((*format)->name, name))
    format++;
  return *format;
}

const OgdenFileFormat *
ogden_file_format_detect (const char *text)
{
  const OgdenFileFormat *const *format = formats;

  /* Only a graph may be longer, and its reader takes the text as it is. */
  if (strlen (text) > OGDEN_MAX_TEXT_BYTES || !g_utf8_validate (text, -1, NULL))
    return NULL;
  while (*format != NULL && !(*format)->detect (text))
    format++;
  return *format;
}

static gboolean
is_part_of_name (char c)
{
  return g_ascii_isalnum (c) || c == '_' || (guchar) c >= 0x80;
}

/* The first place where @text has the name that stands at @span of @translation; else an empty span at 0. */
static OgdenSpan
find_same_name (const char *text, const char *translation, OgdenSpan span)
{
  g_autofree char *name = g_strndup (translation + span.start, span.end - span.start);
  gsize length = strlen (g_strstrip (g_strdelimit (name, "<>\"", ' ')));

  for (const char *p = length > 0 ? strstr (text, name) : NULL; p != NULL; p = strstr (p + length, name))
    if ((p == text || !is_part_of_name (p[-1])) && !is_part_of_name (p[length]))
      return (OgdenSpan){ p - text, p - text + length };
  return (OgdenSpan){ 0, 0 };
}

/* Warnings about the meaning, such as of a useless symbol, are found in the translation. Its hints are about its
 * spelling, which the user has not chosen. */
static void
carry_diagnostics_back (OgdenDocument *document)
{
  const OgdenDocument *translation = document->translation;

  for (guint i = 0; i < translation->diagnostics->len; i++)
    {
      const OgdenDiagnostic *found = translation->diagnostics->pdata[i];

      if (found->severity != OGDEN_SEVERITY_HINT)
        ogden_diagnostics_add (document->diagnostics, found->severity,
                               find_same_name (document->text, translation->text, found->span), found->advice, "%s",
                               found->message);
    }
}

static OgdenDocument *
read_foreign (const char *name, const char *text, const OgdenFileFormat *format, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenDocument) document = ogden_document_new (OGDEN_KIND_GRAMMAR, name, text);
  g_autoptr (GError) problem = NULL;
  g_autofree char *translated = NULL;

  if (!ogden_check_text (text, OGDEN_MAX_TEXT_BYTES, error))
    return NULL;
  document->format = format->name;
  translated = format->read (text, document->diagnostics, budget, &problem);
  if (problem != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&problem));
      return NULL;
    }
  if (translated != NULL && !ogden_document_is_broken (document))
    {
      OgdenDocument *translation = ogden_read_text (name, translated, budget, error);

      if (translation == NULL)
        return NULL;
      ogden_document_take_translation (document, translation);
      carry_diagnostics_back (document);
    }
  ogden_diagnostics_sort (document->diagnostics);
  return g_steal_pointer (&document);
}

OgdenDocument *
ogden_read_any (const char *name, const char *text, const char *format, OgdenBudget *budget, GError **error)
{
  g_autofree char *blanked = ogden_blank_exercise_lines (text);
  const char *rest = blanked != NULL ? blanked : text;
  const OgdenFileFormat *found = format != NULL ? ogden_file_format_find (format) : ogden_file_format_detect (rest);
  OgdenDocument *document;

  if (found == NULL && format != NULL && !g_str_equal (format, OGDEN_OWN_FORMAT))
    {
      g_autoptr (GString) names = g_string_new (OGDEN_OWN_FORMAT);

      for (const OgdenFileFormat *const *known = formats; *known != NULL; known++)
        g_string_append_printf (names, ", %s", (*known)->name);
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("There is no format “%s”. The formats are: %s."), format,
                   names->str);
      return NULL;
    }
  if (found == NULL)
    return ogden_read_text (name, text, budget, error);
  document = read_foreign (name, rest, found, budget, error);
  if (document != NULL && blanked != NULL)
    ogden_document_read_exercise (document, text);
  return document;
}

OgdenDocument *
ogden_read_bytes (const char *name, GBytes *bytes, const char *format, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) notes = ogden_diagnostics_new ();
  g_autofree char *text = ogden_decode_text (bytes, notes, error);
  OgdenDocument *document = text != NULL ? ogden_read_any (name, text, format, budget, error) : NULL;

  if (document != NULL)
    {
      g_ptr_array_extend_and_steal (document->diagnostics, g_steal_pointer (&notes));
      ogden_diagnostics_sort (document->diagnostics);
    }
  return document;
}
