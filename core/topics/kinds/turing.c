/* What can be said of a Turing machine without running it for long. */
#include "topics/kinds/turing.h"

#include "report/json.h"
#include "theory/turing/run.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/kinds/grammar.h"

static const char *
get_kind (const OgdenAutomaton *machine)
{
  return machine->turing.tape == OGDEN_TAPE_BOUNDED ? _ ("Linear bounded automaton") : _ ("Turing machine");
}

OgdenText *
ogden_sum_up_turing_machine (const OgdenAutomaton *machine)
{
  return ogden_text_printf (
      g_dngettext (GETTEXT_PACKAGE, "%s with %u state.", "%s with %u states.", machine->states.length),
      get_kind (machine), machine->states.length);
}

static OgdenText *
list_symbols (const OgdenAlphabet *alphabet)
{
  OgdenText *list = ogden_text_new ();

  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (alphabet); s++)
    ogden_text_join (list, " ", ogden_text_letter (alphabet, s));
  return list;
}

static void
add_conventions (OgdenBlock *table, const OgdenAutomaton *machine)
{
  const OgdenTuringSettings *settings = &machine->turing;
  const char *pattern = settings->tape == OGDEN_TAPE_TWO_WAY   ? _ ("{1}, infinite on both sides")
                        : settings->tape == OGDEN_TAPE_ONE_WAY ? _ ("{1}, infinite to the right")
                                                               : _ ("{1}, between {2} and {3}");

  ogden_add_fact (table, _ ("Tapes"),
                  ogden_text_format (pattern, ogden_text_number (settings->n_tapes),
                                     ogden_text_letter (machine->stack_symbols, settings->end_markers[0]),
                                     ogden_text_letter (machine->stack_symbols, settings->end_markers[1]), NULL));
  ogden_add_fact (table, _ ("Tape symbols"), list_symbols (machine->stack_symbols));
  ogden_add_fact (table, _ ("Blank"), ogden_text_letter (machine->stack_symbols, settings->blank));
}

gboolean
ogden_view_check_turing (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenAutomaton *machine = request->documents[0]->automaton;
  OgdenBlock *facts = report->body;
  guint32 pair[2];
  gboolean has_choice = ogden_turing_find_choice (machine, pair);

  json_object_set_boolean_member (report->json, "deterministic", !has_choice);
  if (!brief)
    {
      ogden_report_add_panel (report, "table", ogden_view_commands (machine, 0, NULL, FALSE));
      facts = ogden_report_add_panel (report, "facts", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));
    }
  ogden_add_fact (facts, _ ("Machine"), ogden_text_literal (OGDEN_FACE_STRONG, get_kind (machine)));
  ogden_add_fact (facts, "", ogden_text_prose (has_choice ? _ ("Nondeterministic.") : _ ("Deterministic.")));
  if (!brief && has_choice)
    ogden_add_fact (facts, "",
                    ogden_text_format (_ ("Both {1} and {2} can apply."),
                                       ogden_text_command (machine, pair[0], FALSE, 0),
                                       ogden_text_command (machine, pair[1], FALSE, 0), NULL));
  ogden_add_fact (facts, "",
                  ogden_text_prose (machine->acceptance == OGDEN_ACCEPT_HALTING ? _ ("Accepts by halting.")
                                                                                : _ ("Accepts by final state.")));
  ogden_add_fact (facts, "", ogden_text_format (_ ("Input letters: {1}"), list_symbols (machine->letters), NULL));
  if (!brief)
    add_conventions (facts, machine);
  ogden_add_fact (facts, _ ("Shortest words"),
                  ogden_list_shortest_words (request, request->documents[0], report->body, report->json));
  return ogden_budget_check (request->budget, error);
}

static JsonArray *
list_names (const OgdenAlphabet *alphabet, const OgdenString *symbols)
{
  JsonArray *names = json_array_new ();

  for (guint i = 0; i < (symbols != NULL ? symbols->length : ogden_alphabet_get_size (alphabet)); i++)
    json_array_add_string_element (names, ogden_alphabet_get_name (alphabet, symbols != NULL ? symbols->items[i] : i));
  return names;
}

static JsonObject *
describe_transition (const OgdenAutomaton *machine, const OgdenTransition *t)
{
  JsonObject *object = json_object_new ();
  JsonArray *moves = json_array_new ();

  for (guint k = 0; k < t->moves.length; k++)
    json_array_add_string_element (moves, ogden_move_get_name (t->moves.items[k]));
  json_object_set_string_member (object, "from", ogden_automaton_get_state_name (machine, t->from));
  json_object_set_string_member (object, "to", ogden_automaton_get_state_name (machine, t->to));
  json_object_set_array_member (object, "read", list_names (machine->stack_symbols, &t->pop));
  json_object_set_array_member (object, "write", list_names (machine->stack_symbols, &t->push));
  json_object_set_array_member (object, "move", moves);
  return object;
}

void
ogden_view_describe_turing (JsonObject *object, const OgdenDocument *document)
{
  static const char *const tapes[] = { "two-way", "one-way", "bounded" };
  const OgdenAutomaton *machine = document->automaton;
  JsonArray *transitions = json_array_new (), *finals = json_array_new ();

  for (guint i = 0; i < machine->transitions.length; i++)
    json_array_add_object_element (transitions, describe_transition (machine, &machine->transitions.items[i]));
  for (guint32 q = 0; q < machine->states.length; q++)
    if (machine->states.items[q].final)
      json_array_add_string_element (finals, ogden_automaton_get_state_name (machine, q));
  json_object_set_string_member (object, "kind", "turing");
  json_object_set_array_member (object, "alphabet", list_names (machine->letters, NULL));
  json_object_set_array_member (object, "tape_symbols", list_names (machine->stack_symbols, NULL));
  json_object_set_string_member (object, "blank",
                                 ogden_alphabet_get_name (machine->stack_symbols, machine->turing.blank));
  json_object_set_int_member (object, "tapes", machine->turing.n_tapes);
  json_object_set_string_member (object, "tape", tapes[machine->turing.tape]);
  json_object_set_string_member (object, "accept", ogden_acceptance_get_name (machine->acceptance));
  json_object_set_array_member (object, "states", list_names (machine->state_names, NULL));
  json_object_set_string_member (
      object, "start", machine->start != OGDEN_NONE ? ogden_automaton_get_state_name (machine, machine->start) : NULL);
  json_object_set_array_member (object, "final", finals);
  json_object_set_array_member (object, "transitions", transitions);
}
