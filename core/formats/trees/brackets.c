/* Writes a tree in Ogden's brackets, and reports what can be wrong with a tree in any notation. */
#include "formats/trees/brackets.h"

#include "notation/scan/source.h"

void
ogden_brackets_clear (OgdenBrackets *b)
{
  g_string_free (b->out, TRUE);
  ogden_numbers_clear (&b->open);
}

static void
append_name (GString *out, const char *name)
{
  if (name[strspn (name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS)] == '\0' || g_str_equal (name, "ε") ||
      g_str_equal (name, "λ"))
    g_string_append (out, name);
  else
    ogden_append_quoted (out, name);
}

static void
fail (OgdenBrackets *b, guint32 place, const char *message)
{
  if (!ogden_diagnostics_have_error (b->diagnostics))
    ogden_diagnostics_add (b->diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ place, place + (b->out->len > 0) }, NULL,
                           "%s", message);
}

void
ogden_brackets_open (OgdenBrackets *b, const char *bracket, const char *label, gboolean triangle)
{
  append_name (g_string_append (b->out, b->out->len > 0 ? " [" : "["), label);
  g_string_append (b->out, triangle ? "^" : "");
  OGDEN_PUSH (b->open) = bracket - b->text;
  if (*label == '\0')
    fail (b, bracket - b->text, _ ("This node has no label."));
}

void
ogden_brackets_add_leaf (OgdenBrackets *b, const char *name)
{
  if (*name != '\0')
    append_name (g_string_append_c (b->out, ' '), name);
}

void
ogden_brackets_add_words (OgdenBrackets *b, const char *words)
{
  g_auto (GStrv) parts = g_strsplit (words, " ", -1);

  for (guint i = 0; parts[i] != NULL; i++)
    ogden_brackets_add_leaf (b, parts[i]);
}

void
ogden_brackets_close (OgdenBrackets *b)
{
  g_string_append_c (b->out, ']');
  b->open.length--;
}

char *
ogden_brackets_finish (OgdenBrackets *b, const char *next)
{
  if (b->open.length > 0)
    fail (b, b->open.items[b->open.length - 1], _ ("This bracket is never closed."));
  if (b->out->len == 0)
    fail (b, 0, _ ("There is no tree here."));
  if (ogden_diagnostics_have_error (b->diagnostics))
    return NULL;
  if (next != NULL)
    ogden_diagnostics_add (b->diagnostics, OGDEN_SEVERITY_WARNING, (OgdenSpan){ next - b->text, next - b->text + 1 },
                           _ ("Put each tree in a file of its own."), _ ("Only the first tree is read."));
  return g_strconcat (b->out->str, "\n", NULL);
}
