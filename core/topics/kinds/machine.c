/* The facts, the drawing and the JSON of automata and regular expressions, as inputs and as results. */
#include "topics/kinds/machine.h"

#include "notation/write.h"
#include "report/json.h"
#include "theory/automata/determinism.h"
#include "theory/automata/nfa.h"
#include "topics/common/diagram.h"
#include "topics/common/inputs.h"
#include "topics/common/spelling.h"
#include "topics/kinds/grammar.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/turing.h"

#define MAX_CONFLICTS 200
#define LISTED_CONFLICTS 12
#define MAX_DIAGRAM_TRANSITIONS 3000
#define MAX_SHOWN_RULES 2000

const char *
ogden_automaton_explain_acceptance (const OgdenAutomaton *automaton)
{
  static const char *const sentences[] = { N_ ("The automaton accepts by final state."),
                                           N_ ("The automaton accepts by empty stack."),
                                           N_ ("The automaton accepts by final state and empty stack together."),
                                           N_ ("The automaton accepts by an accept command.") };

  return automaton->pushdown ? _ (sentences[automaton->acceptance]) : NULL;
}

JsonArray *
ogden_json_names (const OgdenAlphabet *alphabet, const OgdenSymbol *symbols, guint n_symbols)
{
  JsonArray *array = json_array_sized_new (n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    json_array_add_string_element (array, ogden_alphabet_get_name (alphabet, symbols != NULL ? symbols[i] : i));
  return array;
}

static JsonArray *
list_alphabet (const OgdenAlphabet *alphabet)
{
  return ogden_json_names (alphabet, NULL, ogden_alphabet_get_size (alphabet));
}

void
ogden_json_set_state (JsonObject *object, const char *key, const OgdenAutomaton *automaton, guint32 state)
{
  if (state == OGDEN_NONE)
    json_object_set_null_member (object, key);
  else
    json_object_set_string_member (object, key, ogden_automaton_get_state_name (automaton, state));
}

static JsonObject *
describe_transition (const OgdenAutomaton *automaton, const OgdenTransition *t)
{
  JsonObject *object = json_object_new ();

  ogden_json_set_state (object, "from", automaton, t->from);
  ogden_json_set_state (object, "to", automaton, t->to);
  json_object_set_array_member (object, "read", ogden_json_names (automaton->letters, t->read.items, t->read.length));
  if (!automaton->pushdown)
    return object;
  json_object_set_array_member (object, "pop",
                                ogden_json_names (automaton->stack_symbols, t->pop.items, t->pop.length));
  json_object_set_array_member (object, "push",
                                ogden_json_names (automaton->stack_symbols, t->push.items, t->push.length));
  json_object_set_boolean_member (object, "stays", t->stays);
  json_object_set_boolean_member (object, "at_end", t->at_end);
  json_object_set_boolean_member (object, "at_bottom", t->at_bottom);
  return object;
}

static void
describe_automaton (JsonObject *object, const OgdenAutomaton *automaton)
{
  JsonArray *finals = json_array_new (), *transitions = json_array_new ();

  json_object_set_boolean_member (object, "pushdown", automaton->pushdown);
  json_object_set_array_member (object, "states", list_alphabet (automaton->state_names));
  ogden_json_set_state (object, "start", automaton, automaton->start);
  for (guint32 q = 0; q < automaton->states.length; q++)
    if (automaton->states.items[q].final)
      json_array_add_string_element (finals, ogden_automaton_get_state_name (automaton, q));
  json_object_set_array_member (object, "final", finals);
  json_object_set_string_member (object, "accept", ogden_acceptance_get_name (automaton->acceptance));
  if (automaton->pushdown)
    json_object_set_array_member (
        object, "stack",
        ogden_json_names (automaton->stack_symbols, automaton->initial.items, automaton->initial.length));
  for (guint k = 0; k < automaton->transitions.length; k++)
    json_array_add_object_element (transitions, describe_transition (automaton, &automaton->transitions.items[k]));
  json_object_set_array_member (object, "transitions", transitions);
}

static void
describe_machine (JsonObject *object, const OgdenDocument *document)
{
  json_object_set_string_member (object, "kind", ogden_kind_get_name (document->kind));
  json_object_set_array_member (object, "alphabet", list_alphabet (ogden_document_get_alphabet (document)));
}

void
ogden_view_describe_automaton (JsonObject *object, const OgdenDocument *document)
{
  describe_machine (object, document);
  describe_automaton (object, document->automaton);
}

void
ogden_view_describe_regex (JsonObject *object, const OgdenDocument *document)
{
  g_autofree char *text = ogden_write_regex (document->regex, NULL);

  describe_machine (object, document);
  json_object_set_string_member (object, "expression", g_strchomp (strchr (text, ' ') + 1));
}

static const char *
get_class (const OgdenAutomaton *automaton, gboolean deterministic)
{
  if (automaton->pushdown)
    return deterministic ? _ ("deterministic pushdown automaton") : _ ("nondeterministic pushdown automaton");
  if (ogden_automaton_has_empty_moves (automaton))
    return _ ("finite automaton with ε-moves");
  return deterministic ? _ ("deterministic finite automaton") : _ ("nondeterministic finite automaton");
}

static OgdenText *
sum_up (const OgdenAutomaton *automaton)
{
  guint n = automaton->states.length, m = automaton->transitions.length;
  OgdenText *text = ogden_text_format (
      automaton->pushdown ? _ ("A pushdown automaton with {1} and {2}.") : _ ("A finite automaton with {1} and {2}."),
      ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u state", "%u states", n), n),
      ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u transition", "%u transitions", m), m), NULL);

  return automaton->pushdown
             ? ogden_text_join (text, " ", ogden_text_prose (ogden_automaton_explain_acceptance (automaton)))
             : text;
}

/* Sets "deterministic" and "clashes".  */
static gboolean
find_conflicts (const OgdenAutomaton *automaton, OgdenNumbers *pairs, OgdenReport *report, OgdenBudget *budget,
                GError **error)
{
  JsonArray *conflicts;

  if (!ogden_automaton_find_conflicts (automaton, MAX_CONFLICTS, pairs, budget, error))
    return FALSE;
  conflicts = json_array_new ();
  for (guint i = 0; i < pairs->length; i++)
    {
      if (i % 2 == 0)
        json_array_add_array_element (conflicts, json_array_new ());
      json_array_add_int_element (json_array_get_array_element (conflicts, i / 2), pairs->items[i]);
    }
  json_object_set_boolean_member (report->json, "deterministic", pairs->length == 0);
  json_object_set_array_member (report->json, "clashes", conflicts);
  return TRUE;
}

OgdenText *
ogden_explain_conflict (const OgdenAutomaton *automaton, const guint32 *pair)
{
  gboolean moves = ogden_automaton_looks_ahead (automaton);

  return ogden_text_format (_ ("{1} conflicts with {2}."), ogden_text_command (automaton, pair[0], moves, 0),
                            ogden_text_command (automaton, pair[1], moves, 0), NULL);
}

/* The roles of the transitions. Pointing at one highlights those that it conflicts with. */
static OgdenRole *
highlight_conflicts (const OgdenAutomaton *automaton, const OgdenNumbers *pairs, OgdenBlock *block)
{
  OgdenRole *roles = g_new0 (OgdenRole, automaton->transitions.length + 1);

  for (guint i = 0; i < pairs->length; i++)
    {
      roles[pairs->items[i]] = OGDEN_ROLE_WRONG;
      ogden_block_add_highlight (block, OGDEN_SUBJECT (TRANSITION, 0, pairs->items[i], 0),
                                 OGDEN_SUBJECT (TRANSITION, 0, pairs->items[i ^ 1], 0));
    }
  return roles;
}

OgdenText *
ogden_list_letters (const OgdenAlphabet *alphabet)
{
  OgdenText *text = NULL;

  for (OgdenSymbol a = 0; a < MIN (ogden_alphabet_get_size (alphabet), 100); a++)
    text = ogden_text_join (text != NULL ? text : ogden_text_new (), "  ", ogden_text_letter (alphabet, a));
  return text != NULL && ogden_alphabet_get_size (alphabet) > 100 ? ogden_text_join (text, "  ", ogden_text_prose ("…"))
                                                                  : text;
}

static void
add_automaton_facts (OgdenBlock *facts, const OgdenAutomaton *automaton, const OgdenNumbers *pairs, gboolean brief)
{
  g_auto (OgdenNumbers) finals = { 0 };

  for (guint i = 0; i < MIN (pairs->length / 2, brief ? 1 : LISTED_CONFLICTS); i++)
    ogden_add_fact (facts, "", ogden_explain_conflict (automaton, &pairs->items[2 * i]));
  if (automaton->pushdown)
    ogden_add_fact (facts, _ ("Acceptance"), ogden_text_prose (ogden_automaton_explain_acceptance (automaton)));
  if (brief)
    return;
  for (guint32 q = 0; q < automaton->states.length; q++)
    if (automaton->states.items[q].final)
      OGDEN_PUSH (finals) = q;
  if (automaton->start != OGDEN_NONE)
    ogden_add_fact (facts, _ ("Start"), ogden_text_state (automaton, automaton->start, 0));
  if (finals.length > 0)
    ogden_add_fact (facts, _ ("Final states"), ogden_text_states (automaton, finals.items, finals.length, 0));
  if (automaton->pushdown)
    ogden_add_fact (
        facts, _ ("Initial stack"),
        ogden_text_stack (automaton, OGDEN_STRING (automaton->initial.items, automaton->initial.length), FALSE));
}

/* Returns where the further facts go. */
static OgdenBlock *
begin_facts (OgdenReport *report, const char *class, gboolean brief)
{
  OgdenBlock *facts =
      brief ? report->body
            : ogden_report_add_panel (report, "facts", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));

  ogden_add_fact (facts, _ ("Class"), ogden_text_literal (OGDEN_FACE_STRONG, class));
  return facts;
}

static gboolean
add_language_facts (OgdenRequest *request, gboolean brief, OgdenReport *report, OgdenBlock *facts, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenBudget) budget = ogden_request_allow_extras (request);
  g_autoptr (OgdenGrammar) grammar = ogden_document_require_grammar (document, budget, NULL);
  OgdenExtent extent;
  OgdenText *size;

  if (!brief)
    ogden_add_fact (facts, _ ("Alphabet"), ogden_list_letters (ogden_document_get_alphabet (document)));
  if (grammar == NULL)
    return ogden_budget_check (request->budget, error);
  extent = ogden_grammar_find_extent (grammar);
  size = ogden_explain_extent (grammar, extent, FALSE, report->json, budget);
  if (brief && extent.pumping != OGDEN_NONE)
    g_clear_pointer (&size, ogden_text_free);
  ogden_add_fact (facts, _ ("Language"), size);
  ogden_add_fact (facts, _ ("Shortest words"),
                  ogden_list_shortest_words (request, document, report->body, report->json));
  return ogden_budget_check (request->budget, error);
}

gboolean
ogden_view_check_automaton (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenAutomaton *automaton = request->documents[0]->automaton;
  g_auto (OgdenNumbers) pairs = { 0 };
  g_autofree OgdenRole *roles = NULL;
  OgdenBlock *facts;

  if (!find_conflicts (automaton, &pairs, report, request->budget, error))
    return FALSE;
  roles = highlight_conflicts (automaton, &pairs, report->body);
  if (!brief)
    ogden_report_add_panel (report, "table", ogden_view_commands (automaton, 0, roles, FALSE));
  facts = begin_facts (report, get_class (automaton, pairs.length == 0), brief);
  add_automaton_facts (facts, automaton, &pairs, brief);
  return add_language_facts (request, brief, report, facts, error);
}

gboolean
ogden_view_check_regex (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  if (!brief)
    ogden_report_add (report, ogden_show_regex (request->documents[0], 0));
  return add_language_facts (request, brief, report, begin_facts (report, _ ("regular expression"), brief), error);
}

OgdenBlock *
ogden_show_automaton (const OgdenDocument *document, guint owner)
{
  return ogden_panel ("diagram", ogden_view_automaton (document->automaton, owner, NULL, NULL));
}

OgdenBlock *
ogden_show_regex (const OgdenDocument *document, guint owner)
{
  return ogden_panel ("formula", ogden_block_new_prose (ogden_text_regex (document->regex, document->regex->root)));
}

/* Only the table of a finite automaton has cells to fill in. */
static void
add_table (OgdenReport *report, const OgdenAutomaton *automaton, guint owner)
{
  OgdenBlock *table = ogden_report_add_panel (report, "table", ogden_view_table (automaton, owner));

  table->question = owner == 0 && table->table.style == OGDEN_TABLE_GRID;
}

/* Notes stand where they were put if the states do, and else below the diagram. */
static void
add_notes (OgdenReport *report, OgdenBlock *diagram, const OgdenAutomaton *automaton)
{
  gboolean placed = FALSE;

  for (guint32 q = 0; q < automaton->states.length; q++)
    placed |= automaton->states.items[q].placed;
  for (guint i = 0; i < automaton->notes.length; i++)
    {
      const OgdenNote *note = &automaton->notes.items[i];
      g_autofree char *line = g_strdelimit (g_strdup (note->text), "\n\r\t", ' ');
      OgdenGraphNode *node;

      if (!placed || g_utf8_strlen (line, -1) > 24)
        {
          ogden_report_add_caption (report, ogden_text_with_role (ogden_text_prose (line), OGDEN_ROLE_MUTED));
          continue;
        }
      node = ogden_graph_block_add_node (diagram, OGDEN_SHAPE_TEXT,
                                         (OgdenLabel){ ogden_text_prose (line), OGDEN_ROLE_MUTED });
      node->placed = TRUE;
      node->x = note->position.x;
      node->y = note->position.y;
    }
}

gboolean
ogden_view_draw_regex (OgdenRequest *request, OgdenReport *report, GError **error)
{

  g_autoptr (OgdenAutomaton) nfa = ogden_document_get_nfa (request->documents[0], request->budget, error);

  if (nfa == NULL)
    return FALSE;
  ogden_report_set_summary (report, ogden_text_prose (_ ("The expression, and a finite automaton for it.")));
  ogden_report_add (report, ogden_show_regex (request->documents[0], 0));
  if (ogden_request_has (request, "table"))
    add_table (report, nfa, OGDEN_OWNER_DERIVED);
  else
    ogden_report_add_panel (report, "diagram", ogden_view_automaton (nfa, OGDEN_OWNER_DERIVED, NULL, NULL));
  return TRUE;
}

gboolean
ogden_view_draw_automaton (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenAutomaton *automaton = request->documents[0]->automaton;
  gboolean highlighted = ogden_request_has (request, "clashes") && !ogden_automaton_is_turing (automaton);
  gboolean listed = ogden_request_has (request, "table") || automaton->transitions.length > MAX_DIAGRAM_TRANSITIONS;
  g_auto (OgdenNumbers) pairs = { 0 };
  g_autofree OgdenRole *roles = NULL;
  OgdenBlock *diagram;

  if (highlighted && !find_conflicts (automaton, &pairs, report, request->budget, error))
    return FALSE;
  roles = highlight_conflicts (automaton, &pairs, report->body);
  ogden_report_set_summary (report,
                            (ogden_automaton_is_turing (automaton) ? ogden_sum_up_turing_machine : sum_up) (automaton));
  if (listed && highlighted)
    ogden_report_add_panel (report, "table", ogden_view_commands (automaton, 0, roles, FALSE));
  else if (listed)
    add_table (report, automaton, 0);
  else
    {
      diagram = ogden_report_add_panel (report, "diagram", ogden_view_diagram (automaton, 0, NULL, roles));
      diagram->graph.editable = TRUE;
      add_notes (report, diagram, automaton);
    }
  if (highlighted && pairs.length == 0)
    ogden_report_add_caption (report, ogden_text_prose (_ ("No two transitions apply to one configuration.")));
  for (guint i = 0; i < MIN (pairs.length / 2, LISTED_CONFLICTS); i++)
    ogden_report_add_caption (report, ogden_explain_conflict (automaton, &pairs.items[2 * i]));
  return TRUE;
}

static gboolean
set_machine_result (OgdenReport *report, const OgdenRequest *request, char *text, GError **error)
{
  gboolean done = ogden_report_set_result (report, text, request->budget, error);

  g_free (text);
  if (done && request->json && !ogden_document_is_broken (report->result))
    ogden_document_get_row (report->result)->describe (report->json, report->result);
  return done;
}

gboolean
ogden_report_show_automaton (OgdenReport *report, const OgdenRequest *request, const OgdenAutomaton *automaton,
                             GError **error)
{
  return ogden_report_show_automaton_as (report, request, automaton,
                                         ogden_view_automaton (automaton, OGDEN_OWNER_DERIVED, NULL, NULL), error);
}

gboolean
ogden_report_show_automaton_as (OgdenReport *report, const OgdenRequest *request, const OgdenAutomaton *automaton,
                                OgdenBlock *picture, GError **error)
{
  g_auto (OgdenNumbers) pairs = { 0 };

  ogden_report_set_summary (report,
                            (ogden_automaton_is_turing (automaton) ? ogden_sum_up_turing_machine : sum_up) (automaton));
  ogden_report_add_panel (report, "result", picture);
  if (!set_machine_result (report, request, ogden_write_automaton (automaton, request->empty), error))
    return FALSE;
  return !request->json || ogden_automaton_is_turing (automaton) ||
         find_conflicts (automaton, &pairs, report, request->budget, error);
}

gboolean
ogden_report_show_regex (OgdenReport *report, const OgdenRequest *request, const OgdenRegex *regex, GError **error)
{
  ogden_report_set_summary (report, ogden_text_prose (_ ("A regular expression for the language.")));
  ogden_report_add_panel (report, "result", ogden_block_new_prose (ogden_text_regex (regex, regex->root)));
  return set_machine_result (report, request, ogden_write_regex (regex, request->empty), error);
}

gboolean
ogden_report_show_grammar (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                           GError **error)
{
  gboolean empty = grammar->context_free && ogden_grammar_find_extent (grammar).empty;

  ogden_report_set_summary (report,
                            empty ? ogden_text_prose (_ ("The language is empty.")) : ogden_sum_up_grammar (grammar));
  if (empty)
    ogden_report_add_notice (report, "%s", _ ("The language is empty."));
  if (grammar->n_rules > 0 && grammar->n_rules <= MAX_SHOWN_RULES)
    ogden_report_add_panel (report, "result", ogden_block_new_grammar (grammar, OGDEN_OWNER_DERIVED, NULL));
  else
    ogden_report_add_caption (report, ogden_text_copy (report->summary));
  return ogden_report_set_result_grammar (report, request, grammar, error);
}
