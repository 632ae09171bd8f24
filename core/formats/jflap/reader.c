/* Opens the files of JFLAP 4 to 8. Many were only ever drawn, so labels are read as their authors meant them. */
#include <libxml/parser.h>
#include <math.h>

#include "formats/jflap/jflap.h"
#include "formats/jflap/turing.h"
#include "notation/scan/source.h"
#include "notation/write.h"

/* The parser of XML takes no budget, and its tree is many times the size of the text. */
#define MAX_XML_BYTES (8 * 1024 * 1024)

#define XML_FOREACH(child, parent, name)                                                                               \
  for (xmlNode * (child) = find_from ((parent) != NULL ? (parent)->children : NULL, name); (child) != NULL;            \
       (child) = find_from ((child)->next, name))

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

typedef struct
{
  GStringChunk *strings;
  GPtrArray *notes;
  GHashTable *said;
  GHashTable *states; /* from id to state plus 1 */
  OgdenAutomaton *automaton;
  gboolean lists; /* a comma in a label separates letters */
} Reader;

gboolean
ogden_looks_like_xml (const char *text)
{
  text += strspn (text, " \t\n");
  return g_str_has_prefix (text, "<?xml") || g_str_has_prefix (text, "<!--") || g_str_has_prefix (text, "<!DOCTYPE") ||
         (g_str_has_prefix (text, "<structure") && strstr (text, "</") != NULL);
}

static void G_GNUC_PRINTF (4, 5) note (Reader *r, OgdenSeverity severity, const char *advice, const char *format, ...)
{
  va_list arguments;
  char *message;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (g_hash_table_add (r->said, message) && r->notes != NULL && r->notes->len < 100)
    ogden_diagnostics_add (r->notes, severity, (OgdenSpan){ 0, 0 }, advice, "%s", message);
}

/* The text directly inside, or "". References to entities are left out. */
static const char *
text_among (Reader *r, const xmlNode *node)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (; node != NULL; node = node->next)
    if ((node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE) && node->content != NULL)
      g_string_append (text, (const char *) node->content);
  return g_string_chunk_insert_const (r->strings, text->str);
}

static const char *
text_of (Reader *r, const xmlNode *node)
{
  return text_among (r, node != NULL ? node->children : NULL);
}

static const char *
trimmed (Reader *r, const char *text)
{
  g_autofree char *copy = g_strdup (text);

  return g_string_chunk_insert_const (r->strings, g_strstrip (copy));
}

static const xmlNode *
attribute_of (const xmlNode *node, const char *name)
{
  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (g_str_equal ((const char *) attribute->name, name))
      return attribute->children;
  return NULL;
}

/* JFLAP 8 calls most elements "structure", and puts the name in their type. NULL finds any element. */
static xmlNode *
find_from (xmlNode *node, const char *name)
{
  for (; node != NULL; node = node->next)
    if (node->type == XML_ELEMENT_NODE)
      {
        const xmlNode *type = g_str_equal ((const char *) node->name, "structure") ? attribute_of (node, "type") : NULL;

        if (name == NULL || g_strcmp0 ((const char *) (type != NULL ? type->content : node->name), name) == 0)
          return node;
      }
  return NULL;
}

static xmlNode *
child_of (const xmlNode *parent, const char *name)
{
  return find_from (parent != NULL ? parent->children : NULL, name);
}

static const char *
field (Reader *r, const xmlNode *parent, const char *name)
{
  return text_of (r, child_of (parent, name));
}

static gboolean
read_position (Reader *r, const xmlNode *node, OgdenPosition *position)
{
  position->x = g_ascii_strtod (field (r, node, "x"), NULL) * OGDEN_POINTS_PER_JFLAP_PIXEL;
  position->y = g_ascii_strtod (field (r, node, "y"), NULL) * OGDEN_POINTS_PER_JFLAP_PIXEL;
  if (child_of (node, "x") != NULL && isfinite (position->x) && isfinite (position->y))
    return TRUE;
  *position = (OgdenPosition){ 0, 0 };
  return FALSE;
}

static gboolean
is_typed_empty (Reader *r, const char *text)
{
  if (!g_str_equal (text, "λ") && !g_str_equal (text, "ε") && !g_str_equal (text, "ϵ"))
    return FALSE;
  note (r, OGDEN_SEVERITY_HINT, _ ("JFLAP itself takes it for a letter. For that, put it in quotes."),
        _ ("A typed “%s” is read as the empty word."), text);
  return TRUE;
}

static OgdenString
read_symbols (Reader *r, const char *text, OgdenAlphabet *alphabet, OgdenNumbers *out)
{
  out->length = 0;
  for (const char *p = is_typed_empty (r, text) ? "" : text; *p != '\0'; p = g_utf8_next_char (p))
    {
      g_autofree char *name = g_strndup (p, g_utf8_next_char (p) - p);

      OGDEN_PUSH (*out) = ogden_alphabet_add (alphabet, name);
    }
  return OGDEN_STRING (out->items, out->length);
}

static guint32
add_state (Reader *r, const char *id, const char *name)
{
  g_autofree char *numbered = g_strconcat ("q", trimmed (r, id), NULL);
  const char *wish = *trimmed (r, name) != '\0' ? trimmed (r, name) : numbered;
  guint32 state = ogden_automaton_add_fresh_state (r->automaton, wish);

  if (!g_str_equal (wish, ogden_automaton_get_state_name (r->automaton, state)))
    note (r, OGDEN_SEVERITY_HINT, _ ("Rename it as you like."),
          _ ("Several states are called “%s”, so the later ones get primes."), wish);
  g_hash_table_insert (r->states, (gpointer) trimmed (r, id), GUINT_TO_POINTER (state + 1));
  return state;
}

/* OGDEN_NONE if there is none. JFLAP 8 has the id in an element of its own. */
static guint32
find_state (Reader *r, const xmlNode *node)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (
             r->states, trimmed (r, text_of (r, child_of (node, "id") != NULL ? child_of (node, "id") : node)))) -
         1;
}

static void
add_note (Reader *r, const char *text, OgdenPosition position)
{
  if (*trimmed (r, text) != '\0')
    OGDEN_PUSH (r->automaton->notes) = (OgdenNote){ g_strdup (trimmed (r, text)), position };
}

static void
add_reading (Reader *r, OgdenTransition t, const char *label)
{
  g_auto (OgdenNumbers) letters = { 0 };
  gsize length = strlen (label);
  gboolean range = length == 5 && label[0] == '[' && label[2] == '-' && label[4] == ']',
           dots = length == 4 && label[1] == '.' && label[2] == '.';

  if (!r->automaton->pushdown && (range || dots) && label[range ? 1 : 0] < label[3])
    {
      if (dots)
        note (r, OGDEN_SEVERITY_HINT, _ ("JFLAP itself reads it letter by letter."),
              _ ("The label “%s” is read as a range of letters."), label);
      for (int c = (guchar) label[range ? 1 : 0]; c <= (guchar) label[3]; c++)
        ogden_automaton_connect (r->automaton, t.from,
                                 ogden_alphabet_add (r->automaton->letters, (char[]){ (char) c, '\0' }), t.to);
      return;
    }
  t.read = read_symbols (r, label, r->automaton->letters, &letters);
  if (letters.length > 1 && strpbrk (label, "*+|(") != NULL)
    note (r, OGDEN_SEVERITY_WARNING, _ ("Give each part of it a transition of its own."),
          _ ("The label “%s” looks like a regular expression, but is read letter by letter, as JFLAP does."), label);
  else if (strchr (label, ' ') != NULL)
    note (r, OGDEN_SEVERITY_WARNING, _ ("If the empty word was meant, write ε."),
          _ ("The space in the label “%s” is read as a letter, as JFLAP does."), label);
  ogden_automaton_add (r->automaton, t);
}

static gboolean
read_transitions (Reader *r, const xmlNode *parent, const char *element, const char *input, GError **error)
{
  g_auto (OgdenNumbers) pop = { 0 }, push = { 0 };

  r->lists = TRUE;
  XML_FOREACH (node, parent, element)
    {
      const char *label = trimmed (r, field (r, node, input));

      r->lists &= *label != ',' && !g_str_has_suffix (label, ",") && strstr (label, ",,") == NULL;
    }
  XML_FOREACH (node, parent, element)
    {
      OgdenTransition t = { find_state (r, child_of (node, "from")), find_state (r, child_of (node, "to")) };
      const char *label = field (r, node, input);
      g_auto (GStrv) parts = r->lists && strchr (label, ',') != NULL ? g_strsplit (label, ",", -1) : NULL;

      if (t.from == OGDEN_NONE || t.to == OGDEN_NONE)
        return ogden_fail (error, OGDEN_ERROR_INPUT,
                           _ ("The transition in line %d of the JFLAP file has a state that the file does not list."),
                           node->line);
      if (r->automaton->pushdown)
        {
          t.pop = read_symbols (r, field (r, node, "pop"), r->automaton->stack_symbols, &pop);
          t.push = read_symbols (r, field (r, node, "push"), r->automaton->stack_symbols, &push);
        }
      if (parts == NULL)
        add_reading (r, t, label);
      else
        note (r, OGDEN_SEVERITY_HINT, _ ("JFLAP itself reads it letter by letter, with the comma."),
              _ ("The label “%s” is read as a transition for each letter."), label);
      for (guint i = 0; parts != NULL && parts[i] != NULL; i++)
        add_reading (r, t, g_strstrip (parts[i]));
    }
  return TRUE;
}

static char *
finish_automaton (Reader *r, const char *first_symbol)
{
  OgdenAutomaton *automaton = r->automaton;

  if (automaton->pushdown && *first_symbol == '\0')
    {
      gboolean small = ogden_automaton_find_unpushed (automaton, "z") != OGDEN_NONE &&
                       ogden_automaton_find_unpushed (automaton, "Z") == OGDEN_NONE;

      first_symbol = small ? "z" : "Z";
      if (small)
        note (r, OGDEN_SEVERITY_HINT, _ ("JFLAP itself starts with Z. For that, change the line %stack."),
              _ ("The stack starts with “z”, since that is popped but never put there."));
    }
  if (automaton->pushdown)
    {
      OGDEN_PUSH (automaton->initial) = ogden_alphabet_add (automaton->stack_symbols, first_symbol);
      automaton->acceptance =
          ogden_automaton_has_final_state (automaton) ? OGDEN_ACCEPT_FINAL_STATE : OGDEN_ACCEPT_EMPTY_STACK;
    }
  return ogden_write_automaton (automaton, "λ");
}

static char *
read_automaton (Reader *r, const xmlNode *root, GError **error)
{
  const xmlNode *parent = child_of (root, "automaton") != NULL ? child_of (root, "automaton") : root;
  OgdenPosition position;

  XML_FOREACH (node, parent, "state")
    {
      guint32 q = add_state (r, text_among (r, attribute_of (node, "id")), text_among (r, attribute_of (node, "name")));
      gboolean placed = read_position (r, node, &position);

      r->automaton->states.items[q] = (OgdenState){ child_of (node, "final") != NULL, placed, position };
      if (child_of (node, "initial") != NULL)
        r->automaton->start = q;
      add_note (r, field (r, node, "label"), (OgdenPosition){ position.x, position.y + 30 });
    }
  XML_FOREACH (node, parent, "note")
    {
      read_position (r, node, &position);
      add_note (r, field (r, node, "text"), position);
    }
  return read_transitions (r, parent, "transition", "read", error) ? finish_automaton (r, "") : NULL;
}

static char *
read_automaton_8 (Reader *r, const xmlNode *panel, const xmlNode *graph, const xmlNode *machine, GError **error)
{
  const xmlNode *bottom = child_of (machine, "BOS_symbol");
  OgdenPosition position;
  guint32 q;

  XML_FOREACH (node, child_of (machine, "state_set"), "state")
    add_state (r, field (r, node, "id"), field (r, node, "name"));
  XML_FOREACH (node, child_of (machine, "final_states"), "state")
    if ((q = find_state (r, node)) != OGDEN_NONE)
      r->automaton->states.items[q].final = TRUE;
  r->automaton->start = find_state (r, child_of (child_of (machine, "start_state"), "state"));
  XML_FOREACH (node, child_of (graph, "state_point_map"), "state_point")
    if ((q = find_state (r, child_of (node, "state"))) != OGDEN_NONE)
      r->automaton->states.items[q].placed =
          read_position (r, child_of (node, "point"), &r->automaton->states.items[q].position);
  XML_FOREACH (node, child_of (panel, "note_map"), NULL)
    {
      read_position (r, child_of (node, "point") != NULL ? child_of (node, "point") : node, &position);
      add_note (r, field (r, node, child_of (node, "text") != NULL ? "text" : "value"), position);
    }
  if (!read_transitions (r, child_of (machine, "transition_set"), NULL, "input", error))
    return NULL;
  return finish_automaton (
      r, trimmed (r, text_of (r, child_of (bottom, NULL) != NULL ? child_of (bottom, NULL) : bottom)));
}

/* Each character is a symbol, and capitals are nonterminals, but for the symbols that JFLAP 8 lists. */
static gboolean
read_side (Reader *r, OgdenGrammarBuilder *builder, const char *text, const xmlNode *root, OgdenNumbers *out)
{
  gboolean has_nonterminal = FALSE;

  out->length = 0;
  for (const char *p = is_typed_empty (r, text) ? "" : text; *p != '\0';)
    {
      g_autofree char *letter = g_strndup (p, g_utf8_next_char (p) - p);
      const char *name = NULL;
      gboolean variable = g_unichar_isupper (g_utf8_get_char (p));

      for (guint k = 0; k < 2; k++)
        XML_FOREACH (node, child_of (root, k == 0 ? "terminal_alph" : "variable_alph"), NULL)
          {
            const char *listed = text_of (r, node);

            if (*listed != '\0' && g_str_has_prefix (p, listed) && (name == NULL || strlen (listed) >= strlen (name)))
              {
                name = listed;
                variable = k == 1;
              }
          }
      p += strlen (name != NULL ? name : letter);
      if (name == NULL && *letter == ' ' && child_of (root, "terminal_alph") != NULL)
        continue;
      OGDEN_PUSH (*out) = (variable ? ogden_grammar_builder_nonterminal
                                    : ogden_grammar_builder_terminal) (builder, name != NULL ? name : letter);
      has_nonterminal |= variable;
    }
  return has_nonterminal;
}

static char *
read_grammar (Reader *r, const xmlNode *root, GError **error)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (OgdenGrammar) grammar = NULL;
  g_auto (OgdenNumbers) left = { 0 }, right = { 0 };
  const xmlNode *set = child_of (root, "production_set");
  const char *start = trimmed (r, field (r, child_of (root, "start_var"), "value"));

  /* The rules of the start symbol go first, since those of JFLAP 8 come in no order. */
  for (guint pass = 0; pass < 2; pass++)
    XML_FOREACH (node, set != NULL ? set : root, set != NULL ? NULL : "production")
      {
        const char *head = field (r, node, set != NULL ? "lhs" : "left"),
                   *body = field (r, node, set != NULL ? "rhs" : "right");

        if (g_str_equal (head, start) != (pass == 0) || (*head == '\0' && *body == '\0'))
          continue;
        if (!read_side (r, builder, head, root, &left))
          {
            g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                         _ ("The left side “%s” in line %d of the JFLAP file has no nonterminal."), head, node->line);
            return NULL;
          }
        if (strchr (body, '|') != NULL)
          note (r, OGDEN_SEVERITY_WARNING, _ ("If it was meant as a choice, give each side a production of its own."),
                _ ("The | in “%s → %s” is read as a terminal, as JFLAP does."), head, body);
        read_side (r, builder, body, root, &right);
        ogden_grammar_builder_add_general (builder, left.items, left.length, right.items, right.length);
      }
  if (*start != '\0' || ogden_grammar_builder_get_n_rules (builder) == 0)
    ogden_grammar_builder_set_start (builder,
                                     ogden_grammar_builder_nonterminal (builder, *start != '\0' ? start : "S"));
  grammar = ogden_grammar_builder_finish (builder);
  return ogden_write_grammar (grammar, "λ");
}

static char *
read_expression (const char *expression)
{
  GString *out = g_string_new (*expression != '\0' ? "%regex " : "%regex λ");

  for (const char *p = expression; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      g_autofree char *letter = g_strndup (p, g_utf8_next_char (p) - p);

      if (c == '+' || c == '!' || c == U'ø' || c == U'∅')
        g_string_append (out, c == '+' ? "|" : c == '!' ? "λ" : "∅");
      else if (c == U'λ' || c == U'ε' || ogden_glyph_is_one_of (c, "()*") ||
               (g_ascii_isalnum (*p) && g_ascii_strncasecmp (p, "eps", 3) != 0 &&
                g_ascii_strncasecmp (p, "lambda", 6) != 0))
        g_string_append (out, letter);
      else
        ogden_append_quoted (out, letter);
    }
  return g_string_free (g_string_append_c (out, '\n'), FALSE);
}

static char *
read_structure (Reader *r, const xmlNode *root, GError **error)
{
  static const char *const others[][2] = {
    { "mealy", N_ ("a Mealy machine") },
    { "moore", N_ ("a Moore machine") },
    { "lsystem", N_ ("an L-system") },
  };
  const xmlNode *panel = root, *graph = root;
  const char *type = trimmed (r, attribute_of (root, "type") != NULL ? text_among (r, attribute_of (root, "type"))
                                                                     : field (r, root, "type"));

  while ((g_str_equal (type, "editor_panel") || g_str_equal (type, "transition_graph")) &&
         child_of (root, NULL) != NULL)
    {
      graph = root;
      XML_FOREACH (node, graph, NULL)
        root = attribute_of (node, "type") != NULL ? node : root;
      type = root != graph ? text_among (r, attribute_of (root, "type")) : "";
    }
  r->automaton->pushdown = g_str_equal (type, "pda");
  if (child_of (root, "state_set") != NULL && (g_str_equal (type, "fsa") || r->automaton->pushdown))
    return read_automaton_8 (r, panel, graph, root, error);
  if (g_str_equal (type, "fa") || r->automaton->pushdown)
    return read_automaton (r, root, error);
  if (g_str_has_prefix (type, "turing") && child_of (root, "state_set") == NULL)
    return ogden_read_jflap_turing ((xmlNode *) root, error);
  if (g_str_equal (type, "grammar"))
    return read_grammar (r, root, error);
  if (g_str_equal (type, "re") || (g_str_equal (type, "regex") && child_of (root, "expression") != NULL))
    return read_expression (field (r, root, "expression"));
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (g_str_equal (type, others[i][0]))
      {
        g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                     _ ("This JFLAP file holds %s (type “%s”). Ogden opens grammars, automata, Turing machines and "
                        "regular expressions."),
                     _ (others[i][1]), type);
        return NULL;
      }
  g_set_error (
      error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
      _ ("This JFLAP file has the type “%s”. Ogden opens grammars, automata, Turing machines and regular expressions."),
      type);
  return NULL;
}

/* Called where a document type starts, before any entity in it is declared. */
static void
refuse_document_type (void *context, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  ((xmlParserCtxt *) context)->_private = context;
  xmlStopParser (context);
}

static xmlDoc *
parse (const char *xml, GError **error)
{
  xmlParserCtxt *context;
  xmlDoc *document;
  const xmlError *problem;

  if (strlen (xml) > MAX_XML_BYTES)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A JFLAP file can have at most %d MB of text."),
                   MAX_XML_BYTES >> 20);
      return NULL;
    }
  xml += strspn (xml, " \t\n");
  context = xmlNewParserCtxt ();
  context->sax->internalSubset = refuse_document_type;
  document = xmlCtxtReadMemory (context, xml, (int) strlen (xml), NULL, "UTF-8",
                                XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC);
  problem = xmlCtxtGetLastError (context);
  if (context->_private != NULL)
    {
      g_clear_pointer (&document, xmlFreeDoc);
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("This XML file has a <!DOCTYPE>, which JFLAP never writes and Ogden does not load. Remove it."));
    }
  else if (document == NULL)
    {
      g_autofree char *message =
          g_utf8_make_valid (problem != NULL && problem->message != NULL ? problem->message : "", -1);

      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("The XML is damaged in line %d: %s. Save the file again in JFLAP."),
                   problem != NULL ? problem->line : 1, g_strstrip (message));
    }
  xmlFreeParserCtxt (context);
  return document;
}

char *
ogden_read_jflap (const char *xml, GPtrArray *notes, GError **error)
{
  g_autoptr (xmlDoc) document = parse (xml, error);
  const xmlNode *root = document != NULL ? xmlDocGetRootElement (document) : NULL;
  g_autoptr (GStringChunk) strings = g_string_chunk_new (256);
  g_autoptr (GHashTable) said = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                         states = g_hash_table_new (NULL, NULL);
  g_autoptr (OgdenAutomaton) automaton = ogden_automaton_new (NULL);
  Reader r = { strings, notes, said, states, automaton };

  if (root != NULL && g_str_equal ((const char *) root->name, "structure"))
    return read_structure (&r, root, error);
  if (document != NULL)
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                 _ ("This XML file is not a JFLAP file: it does not start with <structure>."));
  return NULL;
}

static char *
read_file (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  return ogden_budget_check (budget, error) ? ogden_read_jflap (text, diagnostics, error) : NULL;
}

const OgdenFileFormat ogden_format_jflap = { "jflap", "JFLAP", ogden_looks_like_xml, read_file };
