/* Writes requests as JSON, and reads that back. */
#include "registry/source.h"

#include "notation/read.h"
#include "registry/operations.h"

#define SOURCE_VERSION 1

char *
ogden_request_to_source (const OgdenRequest *request, guint step)
{
  JsonObject *object = json_object_new (), *options = json_object_new ();
  JsonArray *documents = json_array_new (), *words = json_array_new ();
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);

  for (guint i = 0; i < G_N_ELEMENTS (request->documents) && request->documents[i] != NULL; i++)
    json_array_add_string_element (documents, ogden_document_get_native (request->documents[i])->text);
  for (guint i = 0; i < request->words->len; i++)
    json_array_add_string_element (words, request->words->pdata[i]);
  for (const OgdenOption *option = request->operation->options; option != NULL && option->name != NULL; option++)
    if (ogden_request_has (request, option->name) && g_str_equal (option->name, "from") &&
        request->documents[0] == NULL)
      json_array_add_string_element (documents, ogden_request_get (request, option->name));
    else if (ogden_request_has (request, option->name))
      json_object_set_string_member (options, option->name, ogden_request_get (request, option->name));
  json_object_set_int_member (object, "version", SOURCE_VERSION);
  json_object_set_string_member (object, "view", request->operation->name);
  json_object_set_array_member (object, "documents", documents);
  json_object_set_array_member (object, "words", words);
  json_object_set_object_member (object, "options", options);
  json_object_set_int_member (object, "step", step);
  json_node_take_object (root, object);
  return json_to_string (root, FALSE);
}

/* Adds the strings of the list @name to @strings. */
static void
read_strings (JsonReader *reader, const char *name, GPtrArray *strings)
{
  int count =
      json_reader_read_member (reader, name) && json_reader_is_array (reader) ? json_reader_count_elements (reader) : 0;

  for (int i = 0; i < count; i++)
    {
      const char *string = json_reader_read_element (reader, i) ? json_reader_get_string_value (reader) : NULL;

      if (string != NULL)
        g_ptr_array_add (strings, g_strdup (string));
      json_reader_end_element (reader);
    }
  json_reader_end_member (reader);
}

static const char *
read_string (JsonReader *reader, const char *name)
{
  const char *string = json_reader_read_member (reader, name) ? json_reader_get_string_value (reader) : NULL;

  json_reader_end_member (reader);
  return string;
}

static gint64
read_number (JsonReader *reader, const char *name)
{
  gint64 number = json_reader_read_member (reader, name) ? json_reader_get_int_value (reader) : 0;

  json_reader_end_member (reader);
  return number;
}

/* json-glib recurses on nesting, and a source has little. */
static gboolean
is_shallow (const char *json)
{
  guint n_opened = 0;
  gboolean quoted = FALSE;

  for (; *json != '\0'; json++)
    if (quoted && *json == '\\' && json[1] != '\0')
      json++;
    else if (*json == '"')
      quoted = !quoted;
    else if (!quoted && *json == '\'')
      return FALSE;
    else
      n_opened += !quoted && (*json == '[' || *json == '{');
  return n_opened < 100;
}

OgdenRequest *
ogden_request_from_source (const char *source, guint *step, OgdenBudget *budget, GError **error)
{
  g_autoptr (JsonNode) root = is_shallow (source) ? json_from_string (source, NULL) : NULL;
  g_autoptr (JsonReader) reader = root != NULL && JSON_NODE_HOLDS_OBJECT (root) ? json_reader_new (root) : NULL;
  const char *view = reader != NULL ? read_string (reader, "view") : NULL;
  const OgdenOperation *operation = view != NULL ? ogden_operation_find (view) : NULL;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (OgdenRequest) request = NULL;

  if (reader != NULL)
    read_strings (reader, "documents", texts);
  if (operation == NULL || texts->len == 0 || read_number (reader, "version") != SOURCE_VERSION)
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                           _ ("The source in this figure is damaged, or comes from a newer Ogden."));
      return NULL;
    }
  request = ogden_request_new (operation);
  for (guint i = 0; i < MIN (texts->len, G_N_ELEMENTS (request->documents)); i++)
    {
      request->documents[i] = ogden_read_text (_ ("figure"), texts->pdata[i], budget, error);
      if (request->documents[i] == NULL)
        return NULL;
    }
  read_strings (reader, "words", request->words);
  *step = (guint) read_number (reader, "step");
  if (json_reader_read_member (reader, "options") && json_reader_is_object (reader))
    for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
      ogden_request_set (request, option->name, read_string (reader, option->name));
  return g_steal_pointer (&request);
}
