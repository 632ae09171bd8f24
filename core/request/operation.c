/* Requests: checking one against its operation, and running it. */
#include "request/operation.h"

const OgdenOption *
ogden_operation_find_option (const OgdenOperation *operation, const char *name)
{
  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (g_str_equal (option->name, name))
      return option;
  return NULL;
}

gboolean
ogden_operation_applies (const OgdenOperation *operation, const OgdenDocument *document)
{
  return !ogden_document_is_broken (document) && (operation->applies == NULL || operation->applies (document));
}

OgdenRequest *
ogden_request_new (const OgdenOperation *operation)
{
  OgdenRequest *request = g_new0 (OgdenRequest, 1);

  request->operation = operation;
  request->words = g_ptr_array_new_with_free_func (g_free);
  request->options = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  request->empty = OGDEN_EMPTY;
  request->letters = OGDEN_DEFAULT_LETTERS;
  return request;
}

void
ogden_request_free (OgdenRequest *request)
{
  g_clear_pointer (&request->documents[0], ogden_document_unref);
  g_clear_pointer (&request->documents[1], ogden_document_unref);
  g_ptr_array_unref (request->words);
  g_hash_table_unref (request->options);
  g_free (request);
}

void
ogden_request_set (OgdenRequest *request, const char *option, const char *value)
{
  if (value == NULL || *value == '\0')
    g_hash_table_remove (request->options, option);
  else
    g_hash_table_insert (request->options, g_strdup (option), g_strdup (value));
}

gboolean
ogden_request_has (const OgdenRequest *request, const char *option)
{
  return g_hash_table_contains (request->options, option);
}

const char *
ogden_request_get (const OgdenRequest *request, const char *option)
{
  const char *value = g_hash_table_lookup (request->options, option);
  const OgdenOption *declared = ogden_operation_find_option (request->operation, option);

  return value != NULL || declared == NULL ? value : declared->fallback;
}

guint
ogden_request_get_number (const OgdenRequest *request, const char *option)
{
  const char *value = ogden_request_get (request, option);

  return value != NULL ? (guint) g_ascii_strtoull (value, NULL, 10) : 0;
}

/* NULL for all that the operation shows by itself. */
static char **
list_shown (const OgdenRequest *request)
{
  const char *names = ogden_request_get (request, "show");
  char **list = names != NULL && !g_str_equal (names, "all") ? g_strsplit (names, ",", -1) : NULL;

  for (char **name = list; name != NULL && *name != NULL; name++)
    g_strstrip (*name);
  return list;
}

gboolean
ogden_request_shows (const OgdenRequest *request, const char *panel, gboolean by_default)
{
  g_auto (GStrv) names = list_shown (request);

  return names != NULL ? g_strv_contains ((const char *const *) names, panel) : by_default;
}

static gboolean
check_panels (const OgdenRequest *request, GError **error)
{
  g_auto (GStrv) names = list_shown (request);
  g_auto (GStrv) known = names != NULL ? g_strsplit (request->operation->panels, ",", -1) : NULL;
  g_autofree char *list = known != NULL ? g_strjoinv (", ", known) : NULL;

  for (char **name = names; name != NULL && *name != NULL; name++)
    if (!g_strv_contains ((const char *const *) known, *name))
      return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a value of %s%s. Choose from: %s."), *name, "--",
                         "show", list);
  return TRUE;
}

gboolean
ogden_option_check (const OgdenOption *option, const char *value, GError **error)
{
  g_autoptr (GString) names = NULL;

  if (option->type == OGDEN_OPTION_NUMBER &&
      !g_ascii_string_to_unsigned (value, 10, option->minimum, option->maximum, NULL, NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("--%s takes a whole number from %u to %u, not “%s”."), option->name,
                       option->minimum, option->maximum, value);
  if (option->type != OGDEN_OPTION_CHOICE)
    return TRUE;
  names = g_string_new (NULL);
  for (const OgdenChoice *choice = option->choices; choice->name != NULL; choice++)
    {
      if (g_str_equal (choice->name, value))
        return TRUE;
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", choice->name);
    }
  return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a value of %s%s. Choose from: %s."), value,
                     option->positional ? "" : "--", option->positional ? option->placeholder : option->name,
                     names->str);
}

static gboolean
check_request (const OgdenRequest *request, GError **error)
{
  const OgdenOperation *operation = request->operation;

  for (guint i = 0; i < G_N_ELEMENTS (request->documents); i++)
    {
      const OgdenDocument *document = request->documents[i];

      if (document == NULL && i < operation->min_documents)
        return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                           i == 0 ? _ ("This needs a document.") : _ ("This needs a second document."));
      if (document != NULL && ogden_document_is_broken (document))
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” has errors."), document->name);
    }
  if (request->documents[0] != NULL && !ogden_operation_applies (operation, request->documents[0]))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ (operation->needs));
  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (ogden_request_has (request, option->name) &&
        !ogden_option_check (option, ogden_request_get (request, option->name), error))
      return FALSE;
  return check_panels (request, error);
}

OgdenReport *
ogden_request_run (OgdenRequest *request, GError **error)
{
  const OgdenOperation *operation = request->operation;
  g_autoptr (OgdenReport) report = ogden_report_new (operation->title != NULL ? _ (operation->title) : operation->name);
  const OgdenStyle *before = ogden_style_use (request->style);
  gboolean done = check_request (request, error) && operation->run (request, report, error);

  ogden_style_use (before);
  if (!done)
    return NULL;
  report->style = request->style;
  report->shown = list_shown (request);
  report->bare = request->pictures && !request->caption;
  if (request->caption)
    ogden_report_add_verdict (report);

  return g_steal_pointer (&report);
}
