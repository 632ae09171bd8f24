/* Reads the JSON that the editor Automatarium exports. There a label is a set of characters, a stack field is one
 * symbol, and a pushdown automaton accepts in a final state with an empty stack. */
#include <json-glib/json-glib.h>

#include "formats/automata/automata.h"
#include "formats/automata/draft.h"
#include "notation/scan/source.h"

/* The parser of JSON takes no budget, and recurses. */
#define MAX_JSON_BYTES (8 * 1024 * 1024)
#define POINTS_PER_PIXEL 0.6
#define RANGE_ORDER "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef struct
{
  OgdenDraft *draft;
  const char *text;
  GHashTable *states; /* from id to state plus 1 */
} Reader;

static gboolean
detect (const char *text)
{
  const char *p = text + strspn (text, " \t\n");

  return *p == '{' && p[1 + strspn (p + 1, " \t\n")] == '"' && strstr (p, "\"transitions\"") != NULL &&
         (strstr (p, "\"projectType\"") != NULL || strstr (p, "\"isFinal\"") != NULL);
}

static JsonNode *
get_member (JsonNode *node, const char *name)
{
  return node != NULL && JSON_NODE_HOLDS_OBJECT (node) ? json_object_get_member (json_node_get_object (node), name)
                                                       : NULL;
}

static gboolean
holds (JsonNode *node, GType type)
{
  return node != NULL && JSON_NODE_HOLDS_VALUE (node) && json_node_get_value_type (node) == type;
}

static const char *
get_string (JsonNode *node, const char *name)
{
  return holds (get_member (node, name), G_TYPE_STRING) ? json_node_get_string (get_member (node, name)) : "";
}

static GList *
list_elements (JsonNode *node, const char *name)
{
  JsonNode *array = get_member (node, name);

  return array != NULL && JSON_NODE_HOLDS_ARRAY (array) ? json_array_get_elements (json_node_get_array (array)) : NULL;
}

static char *
get_id (JsonNode *node, const char *name)
{
  JsonNode *id = get_member (node, name);

  return holds (id, G_TYPE_INT64) || holds (id, G_TYPE_DOUBLE) ? g_strdup_printf ("%.17g", json_node_get_double (id))
                                                               : g_strdup (get_string (node, name));
}

static guint32
find_state (const Reader *r, JsonNode *node, const char *name)
{
  g_autofree char *id = get_id (node, name);

  return GPOINTER_TO_UINT (g_hash_table_lookup (r->states, id)) - 1;
}

static gboolean
read_position (JsonNode *node, OgdenPosition *position)
{
  JsonNode *x = get_member (node, "x"), *y = get_member (node, "y");

  if (!(holds (x, G_TYPE_INT64) || holds (x, G_TYPE_DOUBLE)) || !(holds (y, G_TYPE_INT64) || holds (y, G_TYPE_DOUBLE)))
    return FALSE;
  *position =
      (OgdenPosition){ json_node_get_double (x) * POINTS_PER_PIXEL, json_node_get_double (y) * POINTS_PER_PIXEL };
  return TRUE;
}

/* Where @word first stands, since the parser keeps no places. */
static OgdenSpan
locate (const Reader *r, const char *word)
{
  const char *found = ogden_draft_can_say (r->draft) ? strstr (r->text, word) : NULL;

  return found != NULL ? (OgdenSpan){ found - r->text, found - r->text + strlen (word) } : (OgdenSpan){ 0, 0 };
}

static void
read_states (Reader *r, JsonNode *root)
{
  OgdenAutomaton *automaton = r->draft->automaton;
  g_autoptr (GList) states = list_elements (root, "states"), comments = list_elements (root, "comments");
  const char *prefix = get_string (get_member (root, "config"), "statePrefix");
  OgdenPosition position;

  for (GList *l = states; l != NULL; l = l->next)
    {
      char *id = get_id (l->data, "id");
      g_autofree char *numbered = g_strconcat (*prefix != '\0' ? prefix : "q", id, NULL);
      const char *name = get_string (l->data, "name");
      guint32 q = ogden_automaton_add_fresh_state (automaton, *name != '\0' ? name : numbered);
      JsonNode *final = get_member (l->data, "isFinal");

      automaton->states.items[q].final = holds (final, G_TYPE_BOOLEAN) && json_node_get_boolean (final);
      automaton->states.items[q].placed = read_position (l->data, &automaton->states.items[q].position);
      g_hash_table_insert (r->states, id, GUINT_TO_POINTER (q + 1));
    }
  for (GList *l = comments; l != NULL; l = l->next)
    if (*get_string (l->data, "text") != '\0' && read_position (l->data, &position))
      OGDEN_PUSH (automaton->notes) = (OgdenNote){ g_strdup (get_string (l->data, "text")), position };
  if (find_state (r, root, "initialState") != OGDEN_NONE)
    OGDEN_PUSH (r->draft->starts) = find_state (r, root, "initialState");
}

static void
add_letter (OgdenAlphabet *set, const char *start, gsize length)
{
  g_autofree char *name = g_strndup (start, length);

  ogden_alphabet_add (set, name);
}

static gboolean
excludes (const char *label)
{
  return label[0] == '!' && label[1] != '\0';
}

/* Its characters and ranges, without the ! of an exclusion. */
static OgdenAlphabet *
list_letters (const char *label)
{
  OgdenAlphabet *set = ogden_alphabet_new ();

  for (const char *p = label + excludes (label); *p != '\0'; p = g_utf8_next_char (p))
    if (p[0] == '[' && g_ascii_isalnum (p[1]) && p[2] == '-' && g_ascii_isalnum (p[3]) && p[4] == ']')
      {
        for (const char *c = strchr (RANGE_ORDER, p[1]); *c != '\0' && strchr (c, p[3]) != NULL; c++)
          add_letter (set, c, 1);
        p += 4;
      }
    else if (!g_ascii_isspace (*p) && !(excludes (label) && strchr ("()", *p) != NULL))
      add_letter (set, p, g_utf8_next_char (p) - p);
  return set;
}

static OgdenString
read_stack (Reader *r, const char *name, OgdenSymbol *symbol)
{
  if (*name == '\0')
    return OGDEN_STRING (NULL, 0);
  if (*g_utf8_next_char (name) != '\0' && ogden_alphabet_find (r->draft->automaton->stack_symbols, name) == OGDEN_NONE)
    ogden_draft_say (r->draft, OGDEN_SEVERITY_WARNING, locate (r, name), NULL,
                     _ ("“%s” is read as one stack symbol, as Automatarium does."), name);
  *symbol = ogden_alphabet_add (r->draft->automaton->stack_symbols, name);
  return OGDEN_STRING (symbol, 1);
}

static void
read_transition (Reader *r, JsonNode *node)
{
  OgdenAutomaton *automaton = r->draft->automaton;
  OgdenTransition t = { find_state (r, node, "from"), find_state (r, node, "to") };
  const char *label = get_string (node, "read");
  g_autoptr (OgdenAlphabet) listed = list_letters (label);
  const OgdenAlphabet *candidates = excludes (label) ? automaton->letters : listed;
  OgdenSymbol pop, push, letter;

  if (t.from == OGDEN_NONE || t.to == OGDEN_NONE || !holds (get_member (node, "read"), G_TYPE_STRING))
    {
      ogden_draft_say (r->draft, OGDEN_SEVERITY_ERROR, locate (r, "\"transitions\""),
                       _ ("Export the file again from Automatarium."),
                       _ ("A transition has no label, or a state that the file does not list."));
      return;
    }
  if (automaton->pushdown)
    {
      t.pop = read_stack (r, get_string (node, "pop"), &pop);
      t.push = read_stack (r, get_string (node, "push"), &push);
    }
  if (excludes (label))
    ogden_draft_say (r->draft, OGDEN_SEVERITY_WARNING, locate (r, label),
                     _ ("Automatarium also takes any other character."),
                     _ ("“%s” is read as the other letters that the file names."), label);
  else if (ogden_alphabet_get_size (listed) == 0)
    ogden_automaton_add (automaton, t);
  t.read = OGDEN_STRING (&letter, 1);
  for (guint i = 0; i < ogden_alphabet_get_size (candidates); i++)
    {
      const char *name = ogden_alphabet_get_name (candidates, i);

      letter = ogden_alphabet_find (automaton->letters, name);
      if (!excludes (label) || ogden_alphabet_find (listed, name) == OGDEN_NONE)
        ogden_automaton_add (automaton, t);
    }
}

static char *
read_project (Reader *r, JsonNode *root, OgdenBudget *budget, GError **error)
{
  OgdenAutomaton *automaton = r->draft->automaton;
  g_autoptr (GList) transitions = list_elements (root, "transitions");
  const char *type = *get_string (root, "projectType") != '\0' ? get_string (root, "projectType")
                                                               : get_string (get_member (root, "config"), "type");

  automaton->pushdown = g_str_equal (type, "PDA");
  if (!automaton->pushdown && !g_str_equal (type, "FSA") && *type != '\0')
    {
      ogden_draft_say (r->draft, OGDEN_SEVERITY_ERROR, locate (r, type), NULL,
                       _ ("This Automatarium file has the type “%s”. Ogden opens FSA and PDA."), type);
      return NULL;
    }
  automaton->acceptance = automaton->pushdown ? OGDEN_ACCEPT_BOTH : OGDEN_ACCEPT_FINAL_STATE;
  read_states (r, root);
  for (GList *l = transitions; l != NULL; l = l->next)
    {
      g_autoptr (OgdenAlphabet) listed = list_letters (get_string (l->data, "read"));

      for (guint i = 0; i < ogden_alphabet_get_size (listed); i++)
        ogden_alphabet_add (automaton->letters, ogden_alphabet_get_name (listed, i));
    }
  for (GList *l = transitions; l != NULL; l = l->next)
    {
      if (!ogden_budget_spend (budget, 300 + 30 * (guint64) ogden_alphabet_get_size (automaton->letters), error))
        return NULL;
      read_transition (r, l->data);
    }
  return ogden_draft_finish (r->draft, OGDEN_NONE, (OgdenSpan){ 0, 0 }, NULL);
}

static gboolean
is_shallow (const char *text)
{
  int depth = 0;
  char quote = '\0';

  for (const char *p = text; *p != '\0' && depth <= OGDEN_MAX_NESTING; p++)
    if (quote != '\0' && *p == '\\' && p[1] != '\0')
      p++;
    else if (quote != '\0' ? *p == quote : *p == '"' || *p == '\'')
      quote = (char) (quote != '\0' ? '\0' : *p);
    else if (quote == '\0')
      depth = MAX (0, depth + (*p == '[' || *p == '{') - (*p == ']' || *p == '}'));
  return depth <= OGDEN_MAX_NESTING;
}

static OgdenSpan
find_line (const char *text, guint line)
{
  const char *p = text;

  for (; line > 1 && strchr (p, '\n') != NULL; line--)
    p = strchr (p, '\n') + 1;
  return (OgdenSpan){ p - text, strchrnul (p, '\n') - text };
}

static void
keep_line (JsonParser *parser, gpointer error, gpointer line)
{
  *(guint *) line = json_parser_get_current_line (parser);
}

static char *
read_json (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenDraft) draft = ogden_draft_new (diagnostics);
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GHashTable) states = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint line = 1;

  if (strlen (text) > MAX_JSON_BYTES || !is_shallow (text))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                   _ ("A JSON file can have at most %d MB of text, nested at most %d deep."), MAX_JSON_BYTES >> 20,
                   OGDEN_MAX_NESTING);
      return NULL;
    }
  g_signal_connect (parser, "error", G_CALLBACK (keep_line), &line);
  if (json_parser_load_from_data (parser, text, -1, NULL))
    return read_project (&(Reader){ &draft, text, states }, json_parser_get_root (parser), budget, error);
  ogden_draft_say (&draft, OGDEN_SEVERITY_ERROR, find_line (text, line), _ ("Export the file again from Automatarium."),
                   _ ("This is not valid JSON."));
  return NULL;
}

const OgdenFileFormat ogden_format_automatarium = { "automatarium", "Automatarium", detect, read_json };
