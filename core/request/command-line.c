/* Repeats requests, and writes them as commands. */
#include "request/command-line.h"

#include <string.h>

#include "notation/write.h"

void
ogden_request_repeat (OgdenRequest *request, const OgdenRequest *shown, const OgdenReport *report)
{
  const OgdenOperation *operation = request->operation;

  for (guint i = 0; i < G_N_ELEMENTS (shown->documents) && shown->documents[i] != NULL; i++)
    request->documents[i] = ogden_document_ref (shown->documents[i]);
  for (guint i = 0; i < shown->words->len; i++)
    g_ptr_array_add (request->words, g_strdup (shown->words->pdata[i]));
  if (request->words->len == 0 && report->word != NULL && operation->words != OGDEN_WORDS_NONE &&
      request->documents[0]->tree == NULL)
    g_ptr_array_add (request->words, ogden_write_word (report->word, request->empty));
  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (ogden_request_has (shown, option->name))
      ogden_request_set (request, option->name, ogden_request_get (shown, option->name));
}

static void
append_argument (GString *line, const char *argument)
{
  gboolean plain =
      *argument != '\0' && argument[strspn (argument, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./,:=+")] == '\0';
  g_autofree char *quoted = plain ? NULL : g_shell_quote (argument);

  g_string_append_printf (line, " %s", plain ? argument : quoted);
}

static void
append_option (GString *line, const char *name, const char *value)
{
  g_string_append_printf (line, " --%s", name);
  if (value != NULL)
    append_argument (line, value);
}

char *
ogden_request_to_command (const OgdenRequest *request, const char *const *files, const char *const *more)
{
  const OgdenOperation *operation = request->operation;
  const OgdenStyle *style = request->style != NULL ? request->style : ogden_styles ();
  GString *line = g_string_new ("ogden");
  g_autoptr (GString) words = g_string_new (NULL);
  gboolean dashed = FALSE;

  append_argument (line, operation->name);
  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (option->positional && ogden_request_get (request, option->name) != NULL)
      append_argument (line, ogden_request_get (request, option->name));
  for (guint i = 0; i < operation->max_documents && request->documents[i] != NULL; i++)
    append_argument (line, files[i]);
  for (guint i = 0; operation->words != OGDEN_WORDS_NONE && i < request->words->len; i++)
    {
      append_argument (words, request->words->pdata[i]);
      dashed |= *(const char *) request->words->pdata[i] == '-';
    }
  if (!dashed)
    g_string_append (line, words->str);
  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (!option->positional && ogden_request_has (request, option->name))
      append_option (line, option->name,
                     option->type == OGDEN_OPTION_FLAG ? NULL : ogden_request_get (request, option->name));

  if (request->caption)
    append_option (line, "caption", NULL);
  if (style != ogden_styles ())
    append_option (line, "style", style->name);
  if (!g_str_equal (request->empty, style->empty))
    append_option (line, "empty", request->empty);
  if (!g_str_equal (request->letters, style->letters))
    append_option (line, "letters", request->letters);
  for (; more != NULL && *more != NULL; more++)
    append_argument (line, *more);
  if (dashed)
    g_string_append_printf (line, " --%s", words->str);
  return g_string_free (line, FALSE);
}
