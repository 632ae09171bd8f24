/* The JSON writer. */
#include "report/json.h"

#include "base/vector.h"

JsonArray *
ogden_json_subword (const OgdenWord *word, guint start, guint end)
{
  JsonArray *array = json_array_sized_new (end - start);
  guint n_letters = ogden_alphabet_get_size (word->alphabet);
  g_autofree JsonNode **nodes = end - start > n_letters ? g_new0 (JsonNode *, n_letters + 1) : NULL;

  /* A long word shares one node for each letter. */
  for (guint i = start; i < end; i++)
    {
      JsonNode **node = nodes != NULL ? &nodes[word->letters[i]] : NULL;

      if (node == NULL)
        json_array_add_string_element (array, ogden_word_get_name (word, i));
      else
        {
          *node = *node != NULL ? json_node_ref (*node)
                                : json_node_init_string (json_node_alloc (), ogden_word_get_name (word, i));
          json_array_add_element (array, *node);
        }
    }
  return array;
}

JsonArray *
ogden_json_word (const OgdenWord *word)
{
  return ogden_json_subword (word, 0, word->length);
}

static void
add_symbol (JsonArray *array, const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  g_autofree char *name = ogden_grammar_dup_unique_name (grammar, symbol);

  json_array_add_string_element (array, name);
}

JsonArray *
ogden_json_symbols (const OgdenGrammar *grammar, const OgdenSymbol *symbols, guint n_symbols)
{
  JsonArray *array = json_array_sized_new (n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    add_symbol (array, grammar, symbols[i]);
  return array;
}

void
ogden_json_describe_grammar (JsonObject *object, const OgdenGrammar *grammar)
{
  g_autofree char *start = ogden_grammar_dup_unique_name (grammar, grammar->start);
  JsonArray *terminals = json_array_new (), *nonterminals = json_array_new (), *rules = json_array_new ();

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    add_symbol (ogden_grammar_is_terminal (grammar, s) ? terminals : nonterminals, grammar, s);
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      JsonObject *rule = json_object_new ();

      json_object_set_array_member (rule, "left",
                                    ogden_json_symbols (grammar, grammar->rules[r].left, grammar->rules[r].n_left));
      json_object_set_array_member (rule, "right",
                                    ogden_json_symbols (grammar, grammar->rules[r].right, grammar->rules[r].n_right));
      json_array_add_object_element (rules, rule);
    }
  json_object_set_string_member (object, "start", start);
  json_object_set_array_member (object, "nonterminals", nonterminals);
  json_object_set_array_member (object, "terminals", terminals);
  json_object_set_array_member (object, "rules", rules);
}

JsonArray *
ogden_json_diagnostics (const OgdenDocument *document, const GPtrArray *diagnostics)
{
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = diagnostics->pdata[i];
      JsonObject *object = json_object_new ();
      guint line, column;

      ogden_locate (document->text, diagnostic->span.start, &line, &column);
      json_object_set_string_member (object, "severity", ogden_severity_get_name (diagnostic->severity));
      json_object_set_int_member (object, "line", line);
      json_object_set_int_member (object, "column", column);
      json_object_set_string_member (object, "message", diagnostic->message);
      if (diagnostic->advice != NULL)
        json_object_set_string_member (object, "advice", diagnostic->advice);
      json_array_add_object_element (array, object);
    }
  return array;
}

/* Takes @node. */
static void
append_node (GString *out, JsonNode *node)
{
  g_autoptr (JsonGenerator) generator = json_generator_new ();
  g_autoptr (JsonNode) root = node;
  g_autoptr (GString) text = g_string_new (NULL);

  json_generator_set_root (generator, root);
  /* json-glib 1.6 escapes every control character but the last. */
  g_string_replace (json_generator_to_gstring (generator, text), "\x1F", "\\u001f", 0);
  g_string_append_len (out, text->str, (gssize) text->len);
}

GPtrArray *
ogden_json_quote_symbols (const OgdenGrammar *grammar)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      GString *name = g_string_new (NULL);

      append_node (name, json_node_init_string (json_node_alloc (), ogden_grammar_get_name (grammar, s)));
      g_ptr_array_add (names, g_string_free (name, FALSE));
    }
  return names;
}

/* Adds a member to the object that @out ends with, all but its value and the closing brace. */
static void
reopen (GString *out, const char *key)
{
  g_string_truncate (out, out->len - 1);
  g_string_append_printf (out, "%s\"%s\":", out->len > 1 ? "," : "", key);
}

static void
append_tree (GString *out, const OgdenTree *tree)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_auto (OgdenNumbers) ends = { 0 };

  for (OgdenSymbol s = 0; s < tree->grammar->n_symbols; s++)
    {
      g_autofree char *name = ogden_grammar_dup_unique_name (tree->grammar, s);
      GString *quoted = g_string_new (NULL);

      append_node (quoted, json_node_init_string (json_node_alloc (), name));
      g_ptr_array_add (names, g_string_free (quoted, FALSE));
    }
  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      const OgdenTreeNode *node = &tree->nodes[i];

      g_string_append (out, i > 0 && node->parent != i - 1 ? ",{\"symbol\":" : "{\"symbol\":");
      g_string_append (out, names->pdata[node->symbol]);
      g_string_append (out, node->rule == OGDEN_NONE ? "}" : ",\"children\":[");
      if (node->rule != OGDEN_NONE)
        OGDEN_PUSH (ends) = i + node->size;
      for (; ends.length > 0 && ends.items[ends.length - 1] == i + 1; ends.length--)
        g_string_append (out, "]}");
    }
}

static JsonArray *
list_sentences (const OgdenReport *report, const char *empty, OgdenBudget *budget, GError **error)
{
  g_autoptr (JsonArray) sentences = json_array_new ();

  for (guint i = 0; i < report->n_steps; i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_WORKED);
      g_autofree char *sentence = ogden_text_to_string (step.sentence, empty);

      json_array_add_string_element (sentences, sentence);
      if (!ogden_budget_check (budget, error))
        return NULL;
    }
  return g_steal_pointer (&sentences);
}

char *
ogden_report_to_json (const OgdenReport *report, gboolean all_steps, const char *empty, OgdenBudget *budget,
                      GError **error)
{
  g_autoptr (JsonArray) sentences = all_steps ? list_sentences (report, empty, budget, error) : NULL;
  GString *out;

  if (all_steps && sentences == NULL)
    return NULL;
  out = g_string_new (NULL);
  append_node (out, json_node_init_object (json_node_alloc (), report->json));
  if (report->table_json != NULL)
    {
      reopen (out, "table");
      g_string_append_c (g_string_append (out, report->table_json), '}');
    }
  if (report->tree != NULL)
    {
      reopen (out, "tree");
      append_tree (out, report->tree);
      g_string_append_c (out, '}');
    }
  if (sentences != NULL)
    {
      reopen (out, "steps");
      append_node (out, json_node_init_array (json_node_alloc (), sentences));
      g_string_append_c (out, '}');
    }
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}

char *
ogden_error_to_json (const GError *error, const OgdenDocument *broken)
{
  g_autoptr (OgdenReport) report = ogden_report_new ("");

  json_object_set_string_member (
      report->json, g_error_matches (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT) ? "unknown" : "error", error->message);
  if (broken != NULL)
    json_object_set_array_member (report->json, "problems", ogden_json_diagnostics (broken, broken->diagnostics));
  return ogden_report_to_json (report, FALSE, NULL, NULL, NULL);
}
