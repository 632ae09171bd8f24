/* Lists of diagnostics, and their form on a terminal. */
#include "base/diagnostic.h"

#include <string.h>

/* The most characters of a line that are shown on each side of the place. */
#define CONTEXT 60

static void
diagnostic_free (gpointer data)
{
  OgdenDiagnostic *diagnostic = data;

  g_free (diagnostic->message);
  g_free (diagnostic->advice);
  g_free (diagnostic->replacement);
  g_free (diagnostic->fix_title);
  g_free (diagnostic);
}

GPtrArray *
ogden_diagnostics_new (void)
{
  return g_ptr_array_new_with_free_func (diagnostic_free);
}

OgdenDiagnostic *
ogden_diagnostics_add (GPtrArray *diagnostics, OgdenSeverity severity, OgdenSpan span, const char *advice,
                       const char *format, ...)
{
  OgdenDiagnostic *diagnostic = g_new0 (OgdenDiagnostic, 1);
  va_list arguments;

  va_start (arguments, format);
  diagnostic->message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  diagnostic->severity = severity;
  diagnostic->span = span;
  diagnostic->advice = g_strdup (advice);
  g_ptr_array_add (diagnostics, diagnostic);
  return diagnostic;
}

gboolean
ogden_diagnostics_have_error (const GPtrArray *diagnostics)
{
  for (guint i = 0; i < diagnostics->len; i++)
    if (((const OgdenDiagnostic *) diagnostics->pdata[i])->severity == OGDEN_SEVERITY_ERROR)
      return TRUE;
  return FALSE;
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  guint32 x = (*(const OgdenDiagnostic *const *) a)->span.start;
  guint32 y = (*(const OgdenDiagnostic *const *) b)->span.start;

  return (x > y) - (x < y);
}

void
ogden_diagnostics_sort (GPtrArray *diagnostics)
{
  g_ptr_array_sort (diagnostics, compare_places);
}

void
ogden_diagnostic_offer_edit (OgdenDiagnostic *diagnostic, const char *title, OgdenSpan edit, const char *replacement)
{
  g_free (diagnostic->replacement);
  g_free (diagnostic->fix_title);
  diagnostic->replacement = g_strdup (replacement);
  diagnostic->fix_title = g_strdup (title);
  diagnostic->edit = edit;
}

const char *
ogden_severity_get_name (OgdenSeverity severity)
{
  static const char *const names[] = { "hint", "warning", "error" };

  return names[severity];
}

void
ogden_locate (const char *text, gsize offset, guint *line, guint *column)
{
  *line = 1;
  *column = 1;
  for (gsize i = 0; i < offset && text[i] != '\0'; i++)
    if (text[i] == '\n')
      {
        (*line)++;
        *column = 1;
      }
    else if ((text[i] & 0xC0) != 0x80)
      (*column)++;
}

static void
append_excerpt (GString *out, const char *text, OgdenSpan span)
{
  const char *place = text + strnlen (text, span.start);
  const char *first = place;
  g_autoptr (GString) carets = g_string_new (NULL);
  guint shown = 0;

  for (guint i = 0; i < CONTEXT && first > text && first[-1] != '\n'; i++)
    first = g_utf8_prev_char (first);
  g_string_append (out, "    ");
  for (const char *p = first; *p != '\0' && *p != '\n' && shown < CONTEXT; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      guint width = g_unichar_iswide (c) ? 2 : g_unichar_iszerowidth (c) ? 0 : 1;

      g_string_append_unichar (out, g_unichar_iscntrl (c) ? ' ' : c);
      shown += p >= place;
      for (guint i = 0; i < width && (p < place || p < text + span.end); i++)
        g_string_append_c (carets, p < place ? ' ' : '^');
    }
  g_string_append_printf (out, "\n    %s%s\n", carets->str, g_str_has_suffix (carets->str, "^") ? "" : "^");
}

char *
ogden_diagnostic_format (const OgdenDiagnostic *diagnostic, const char *file_name, guint lines_before, const char *text)
{
  GString *out = g_string_new (NULL);
  guint line, column;

  ogden_locate (text, diagnostic->span.start, &line, &column);
  g_string_append_printf (out, "%s:%u:%u: %s: %s\n", file_name, lines_before + line, column,
                          ogden_severity_get_name (diagnostic->severity), diagnostic->message);
  append_excerpt (out, text, diagnostic->span);
  if (diagnostic->advice != NULL)
    g_string_append_printf (out, "    %s\n", diagnostic->advice);
  return g_string_free (out, FALSE);
}
