/* Reads an automaton drawn in DOT: final states are double circles, and an arrow from nowhere marks the start. */
#include "notation/graph/dot.h"

#include <libxml/HTMLparser.h>

#include "formats/automata/automata.h"
#include "formats/automata/draft.h"
#include "notation/automaton/reader.h"
#include "notation/scan/source.h"

typedef struct
{
  OgdenDraft *draft;
  const OgdenDot *dot;
  guint32 *states;    /* of each node; OGDEN_NONE for one that only marks the start */
  GRegex *markup;     /* a line break, a tag or an entity */
  GRegex *stack_move; /* a, X -> Y */
  GHashTable *popped; /* the names that are a whole field of popping */
} Reader;

static gboolean
detect (const char *text)
{
  return ogden_looks_like_dot (text) && strcasestr (text, "digraph") != NULL &&
         g_regex_match_simple ("\\b(shape\"?\\s*=\\s*\"?doublecircle|peripheries\"?\\s*=\\s*\"?2)", text, G_REGEX_RAW,
                               0);
}

static void
append_entity (GString *out, const char *entity)
{
  g_autofree char *html = g_strconcat ("<p>", entity, NULL);
  xmlDoc *page =
      htmlReadDoc ((const xmlChar *) html, NULL, "UTF-8", HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET);
  xmlChar *text = xmlNodeGetContent (xmlDocGetRootElement (page));

  g_string_append (out, text != NULL && *text != '\0' && g_utf8_validate ((const char *) text, -1, NULL)
                            ? (const char *) text
                            : entity);
  xmlFree (text);
  xmlFreeDoc (page);
}

static gboolean
replace_markup (const GMatchInfo *match, GString *out, gpointer data)
{
  g_autofree char *whole = g_match_info_fetch (match, 0);

  if (*whole == '&')
    append_entity (out, whole);
  else if (*whole == '\\' || g_ascii_strncasecmp (whole, "<br", 3) == 0)
    g_string_append_c (out, whole[1] == '\\' ? '\\' : '\n');
  return FALSE;
}

static char *
show_label (const Reader *r, const char *label)
{
  char *shown = g_regex_replace_eval (r->markup, label, -1, 0, 0, replace_markup, NULL, NULL);

  return g_strstrip (shown != NULL ? shown : g_strdup (label));
}

static gboolean
is_final (const OgdenDotNode *node)
{
  return g_str_equal (node->shape, "doublecircle") || g_str_equal (node->peripheries, "2");
}

static gboolean
looks_like_nowhere (const OgdenDotNode *node)
{
  return node->invisible || *node->name == '\0' || ogden_is_among (node->shape, " point none plaintext plain ") ||
         ogden_is_among (node->name + strspn (node->name, "_"), " start start0 init initial ");
}

/* A node marks the start if it looks so, nothing leads to it, and its edges read nothing. */
static void
read_states (Reader *r)
{
  const OgdenDot *dot = r->dot;
  g_autofree gboolean *used = g_new0 (gboolean, dot->nodes.length + 1);

  for (guint i = 0; i < dot->edges.length; i++)
    {
      const OgdenDotEdge *edge = &dot->edges.items[i];
      const char *shape = dot->nodes.items[edge->from].shape;
      g_autofree char *label = show_label (r, edge->label);

      used[edge->to] |= !edge->invisible;
      used[edge->from] |= *label != '\0' && !(ogden_is_among (label, " start ") && strstr (shape, "circle") == NULL);
    }
  for (guint i = 0; i < dot->nodes.length; i++)
    {
      const OgdenDotNode *node = &dot->nodes.items[i];
      g_autofree char *label = g_strdelimit (show_label (r, node->label), "\n", ' ');
      const char *name = *label != '\0' && !g_str_equal (label, "\\N") ? label : node->name;

      r->states[i] = OGDEN_NONE;
      if (!used[i] && looks_like_nowhere (node) && (!is_final (node) || node->invisible))
        continue;
      if (ogden_alphabet_find (r->draft->automaton->state_names, name) != OGDEN_NONE)
        name = node->name;
      r->states[i] = ogden_automaton_add_fresh_state (r->draft->automaton, *name != '\0' ? name : NULL);
      r->draft->automaton->states.items[r->states[i]].final = is_final (node);
    }
}

/* Names with blanks between them, or else characters. Z0 is one symbol if it is popped somewhere. */
static OgdenString
read_stack (Reader *r, const char *field, OgdenNumbers *out)
{
  gboolean spaced = strchr (field, ' ') != NULL;

  for (const char *p = field, *end; *p != '\0'; p = end + strspn (end, " "))
    {
      g_autofree char *name = NULL;

      end = spaced || ogden_name_is_empty_word (p) ? strchrnul (p, ' ') : g_utf8_next_char (p);
      while (ogden_glyph_is_subscript (g_utf8_get_char (end)) || *end == '\'')
        end = g_utf8_next_char (end);
      name = g_strndup (p, end + MIN (strspn (end, "_0123456789"), 8) - p);
      if (g_ascii_isalpha (*p) && g_hash_table_contains (r->popped, name))
        end = p + strlen (name);
      name[end - p] = '\0';
      if (!ogden_name_is_empty_word (name) && !g_str_equal (name, "ϵ"))
        OGDEN_PUSH (*out) = ogden_alphabet_add (r->draft->automaton->stack_symbols, name);
    }
  return OGDEN_STRING (out->items, out->length);
}

static OgdenSpan
locate (const Reader *r, const OgdenDotEdge *edge)
{
  return ogden_draft_can_say (r->draft) ? ogden_dot_locate (r->dot, edge) : (OgdenSpan){ 0, 0 };
}

static void
read_line_of_label (Reader *r, const OgdenDotEdge *edge, const char *line)
{
  g_auto (GStrv) fields = g_regex_split (r->stack_move, line, 0);
  g_auto (OgdenNumbers) letters = { 0 }, pop = { 0 }, push = { 0 };
  OgdenTransition t = { r->states[edge->from], r->states[edge->to] };
  gboolean stacked = g_strv_length (fields) > 3;

  if (stacked ? strpbrk (fields[3], ",;|/") != NULL : ogden_has_arrow (line))
    {
      ogden_draft_say (r->draft, OGDEN_SEVERITY_ERROR, locate (r, edge),
                       _ ("Write a move of a pushdown automaton as “a, X -> Y”, one on each line of the label."),
                       _ ("This is not a valid transition."));
      return;
    }
  if (stacked)
    {
      t.pop = read_stack (r, fields[2], &pop);
      t.push = read_stack (r, fields[3], &push);
    }
  if (!ogden_draft_read_label (r->draft, stacked ? fields[1] : line, &letters))
    ogden_draft_doubt_label (r->draft, line, locate (r, edge));
  for (guint i = 0; i < letters.length; i++)
    {
      t.read = OGDEN_STRING (&letters.items[i], letters.items[i] != OGDEN_NONE);
      ogden_automaton_add (r->draft->automaton, t);
    }
}

static GStrv
split_label (const Reader *r, const OgdenDotEdge *edge)
{
  g_autofree char *label = show_label (r, edge->label);
  GStrv lines = g_strsplit (label, "\n", -1);

  for (guint i = 0; lines[i] != NULL; i++)
    g_strstrip (lines[i]);
  return lines;
}

static void
find_popped (Reader *r, const OgdenDotEdge *edge)
{
  g_auto (GStrv) lines = split_label (r, edge);

  for (guint i = 0; lines[i] != NULL; i++)
    {
      g_autoptr (GMatchInfo) match = NULL;

      if (g_regex_match (r->stack_move, lines[i], 0, &match))
        g_hash_table_add (r->popped, g_match_info_fetch (match, 2));
    }
}

static void
read_edge (Reader *r, const OgdenDotEdge *edge)
{
  g_auto (GStrv) lines = split_label (r, edge);

  if (edge->invisible || r->states[edge->to] == OGDEN_NONE)
    return;
  if (r->states[edge->from] == OGDEN_NONE)
    OGDEN_PUSH (r->draft->starts) = r->states[edge->to];
  else if (lines[0] == NULL)
    ogden_draft_say (r->draft, OGDEN_SEVERITY_WARNING, locate (r, edge), _ ("If the empty word was meant, write ε."),
                     _ ("This edge has no label, so it is left out."));
  else
    for (guint i = 0; lines[i] != NULL; i++)
      read_line_of_label (r, edge, lines[i]);
}

static char *
read_drawing (OgdenDraft *draft, const OgdenDot *dot, OgdenBudget *budget, GError **error)
{
  g_autofree guint32 *states = g_new (guint32, dot->nodes.length + 1);
  g_autoptr (GRegex) markup = g_regex_new ("&(#?\\w{1,8});|\\\\[nlr\\\\]|(?i)</?(?:br|sub|sup|i|b|font)\\b[^<>]*>", 0,
                                           0, NULL),
                     stack_move = g_regex_new ("^(,|[^, ]++) *+, *+([^,]+?) *+(?:->|→|/|;) *+(.*)$", 0, 0, NULL);
  g_autoptr (GHashTable) popped = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader r = { draft, dot, states, markup, stack_move, popped };
  OgdenAutomaton *automaton = draft->automaton;

  read_states (&r);
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < dot->edges.length; i++)
      {
        if (!ogden_budget_spend (budget, 500 + 10 * strlen (dot->edges.items[i].label), error))
          return NULL;
        (pass == 0 ? find_popped : read_edge) (&r, &dot->edges.items[i]);
      }
  automaton->pushdown = g_hash_table_size (popped) > 0;
  automaton->acceptance = ogden_imply_acceptance (automaton);
  if (draft->starts.length > 0)
    automaton->start = draft->starts.items[0];
  if (ogden_imply_initial_stack (automaton) != OGDEN_NONE)
    OGDEN_PUSH (automaton->initial) = ogden_imply_initial_stack (automaton);
  return ogden_draft_finish (draft, automaton->transitions.length > 0 ? automaton->transitions.items[0].from : 0,
                             (OgdenSpan){ 0, 0 }, _ ("Mark it by an edge from a node with shape=point."));
}

static char *
read_dot (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenDraft) draft = ogden_draft_new (diagnostics);
  g_autoptr (OgdenDot) dot = ogden_dot_parse (text, diagnostics, budget, error);

  if (dot != NULL && !dot->directed)
    ogden_draft_say (&draft, OGDEN_SEVERITY_WARNING, (OgdenSpan){ 0, 0 }, _ ("Write digraph for an automaton."),
                     _ ("Each edge of this undirected graph is read as a transition from left to right."));
  return dot != NULL ? read_drawing (&draft, dot, budget, error) : NULL;
}

const OgdenFileFormat ogden_format_dot = { "dot", N_ ("Automaton in DOT"), detect, read_dot };
