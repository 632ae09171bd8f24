/* Only the form counts, so any names pass. */
#include "topics/convert/answers.h"

#include "theory/automata/dfa.h"
#include "theory/automata/nfa.h"
#include "topics/convert/forms.h"
#include "topics/kinds/kinds.h"

#define MAX_FLAWS_SHOWN 100

static JsonObject *
describe_flaw (const OgdenGrammar *grammar, guint rule, OgdenFlaw flaw)
{
  static const char *const names[] = {
    NULL,   "useless", "empty",          "empty-start",         "uses-start",    "cycle",         "unit",
    "long", "mixed",   "left-recursive", "leading-nonterminal", "late-terminal", "common-prefix", "ll1-conflict"
  };
  g_autoptr (OgdenText) text = ogden_text_rule (grammar, rule, 1);
  g_autofree char *spelling = ogden_text_to_string (text, NULL);
  JsonObject *object = json_object_new ();

  json_object_set_int_member (object, "index", rule);
  json_object_set_string_member (object, "rule", spelling);
  json_object_set_string_member (object, "flaw", names[flaw]);
  return object;
}

static gboolean
check_rules (const OgdenDocument *document, OgdenReport *report, OgdenForm form, JsonArray *described)
{
  const OgdenGrammar *grammar = document->grammar;
  guint n_flawed;
  g_autofree OgdenFlaw *flaws = ogden_grammar_find_flaws (grammar, form, &n_flawed);
  OgdenBlock *table;

  if (n_flawed == 0)
    return TRUE;
  table = ogden_report_add_panel (report, "rules", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));
  ogden_block_with_caption (table, ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u rule breaks the form.",
                                                                   "%u rules break the form.", n_flawed),
                                                      n_flawed));
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (RULE, 1, r, 0);

      if (flaws[r] == OGDEN_FLAW_NONE)
        continue;
      json_array_add_object_element (described, describe_flaw (grammar, r, flaws[r]));
      if (report->marks[1]->len == MAX_FLAWS_SHOWN)
        continue;
      ogden_table_add (table, (OgdenLabel){ ogden_text_rule (grammar, r, 1), OGDEN_ROLE_WRONG, subject });
      ogden_table_add (table, OGDEN_LABEL (ogden_text_prose (ogden_flaw_explain (flaws[r]))));
      ogden_diagnostics_add (report->marks[1], OGDEN_SEVERITY_WARNING, ogden_document_find_span (document, subject),
                             NULL, "%s", ogden_flaw_explain (flaws[r]));
    }
  return FALSE;
}

/* A minimal automaton may have its trap state or lack it. */
static gboolean
is_minimal (const OgdenAutomaton *dfa, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) reached = ogden_automaton_trim (dfa, FALSE);
  g_autoptr (OgdenAutomaton) complete = ogden_dfa_complete (reached, budget, error);
  g_autoptr (OgdenAutomaton) minimal = complete != NULL ? ogden_dfa_minimize (complete, NULL, budget, error) : NULL;

  return minimal != NULL && reached->states.length == dfa->states.length &&
         (minimal->states.length == complete->states.length || dfa->states.length == 1);
}

gboolean
ogden_document_is_of_kind (const OgdenDocument *document, const char *form, OgdenBudget *budget, GError **error)
{
  const OgdenAutomaton *automaton = document->automaton;

  if (g_str_equal (form, "regex"))
    return ogden_document_is (document, OGDEN_TRAIT_EXPRESSION);
  if (g_str_equal (form, "pda"))
    return ogden_document_is (document, OGDEN_TRAIT_AUTOMATON);
  if (!g_str_has_suffix (form, "fa"))
    return ogden_document_get_context_free (document) != NULL;
  if (!ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) || !ogden_document_is_regular (document))
    return FALSE;
  return g_str_equal (form, "nfa") ||
         (ogden_automaton_is_dfa (automaton) && (g_str_equal (form, "dfa") || is_minimal (automaton, budget, error)));
}

gboolean
ogden_view_check_form (OgdenRequest *request, OgdenReport *report, const char *form, GError **error)
{
  GError *problem = NULL;
  gboolean holds = ogden_document_is_of_kind (request->documents[1], form, request->budget, &problem);
  JsonObject *json;
  JsonArray *flaws;

  if (problem != NULL)
    {
      g_propagate_error (error, problem);
      return FALSE;
    }
  flaws = json_array_new ();
  if (holds && ogden_form_find (form) != OGDEN_N_FORMS)
    holds = check_rules (request->documents[1], report, ogden_form_find (form), flaws);
  ogden_report_add_caption (report,
                            ogden_text_format ("{1}: {2}", ogden_text_prose (ogden_form_get_title (form)),
                                               ogden_text_with_role (ogden_text_prose (holds ? _ ("yes") : _ ("no")),
                                                                     holds ? OGDEN_ROLE_ADDED : OGDEN_ROLE_WRONG),
                                               NULL));
  json = json_object_new ();
  json_object_set_string_member (json, "name", form);
  json_object_set_boolean_member (json, "holds", holds);
  json_object_set_array_member (json, "flaws", flaws);
  json_object_set_object_member (report->json, "form", json);
  if (!holds)
    report->answer = OGDEN_ANSWER_NO;
  return TRUE;
}
