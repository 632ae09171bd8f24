/* Chooses the constructions that take a document to a form. */
#include "topics/convert/machines.h"

#include "topics/common/inputs.h"
#include "topics/convert/pushdown.h"
#include "topics/convert/regular.h"
#include "topics/convert/thompson.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/machine.h"

/* Who converts such a file to a grammar wants to see it in Ogden's notation, even if it happens to be regular. */
static gboolean
is_foreign_grammar (const OgdenDocument *document)
{
  return document->translation != NULL && !g_str_equal (document->format, "jflap");
}

/* The methods of a form, the default first; NULL where the document cannot be taken there. */
static const char *const *
list_methods (const OgdenDocument *document, const char *to)
{
  static const char *const none[] = { NULL }, *const pda[] = { "one-state", "three-state", NULL },
                           *const nfa[] = { "with-epsilon", "without-epsilon", NULL },
                           *const nfa_of_regex[] = { "with-epsilon", "without-epsilon", "thompson", "glushkov", NULL },
                           *const minimal[] = { "partial", "complete", "table-filling", NULL },
                           *const dfa_of_regex[] = { "partial", "complete", "thompson", NULL },
                           *const dfa[] = { "partial", "complete", NULL }, *const regex[] = { "elimination", NULL },
                           *const linear[] = { "right-linear", "left-linear", NULL },
                           *const triples[] = { "triples", NULL }, *const same[] = { "as-written", NULL },
                           *const linear_or_same[] = { "right-linear", "left-linear", "as-written", NULL },
                           *const same_or_linear[] = { "as-written", "right-linear", "left-linear", NULL };

  if (!ogden_document_is_context_free (document))
    return NULL;
  if (g_str_equal (to, "pda"))
    return ogden_document_is (document, OGDEN_TRAIT_GRAMMAR) ? pda : none;
  if (g_str_equal (to, "grammar") && document->kind == OGDEN_KIND_GRAMMAR)
    return !ogden_document_is_regular (document) ? same
           : is_foreign_grammar (document)       ? same_or_linear
                                                 : linear_or_same;
  if (!ogden_document_is_regular (document))
    return g_str_equal (to, "grammar") && ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) ? triples : NULL;
  if (g_str_equal (to, "dfa") || g_str_equal (to, "min-dfa"))
    return *to != 'd' ? minimal : ogden_document_is (document, OGDEN_TRAIT_EXPRESSION) ? dfa_of_regex : dfa;
  if (g_str_equal (to, "nfa") && ogden_document_is (document, OGDEN_TRAIT_EXPRESSION))
    return nfa_of_regex;
  return g_str_equal (to, "nfa")       ? nfa
         : g_str_equal (to, "regex")   ? regex
         : g_str_equal (to, "grammar") ? linear
                                       : NULL;
}

gboolean
ogden_machine_offers (const OgdenDocument *document, const char *to, const char *method_or_null)
{
  const char *const *methods = list_methods (document, to);

  return methods != NULL && (method_or_null == NULL || g_strv_contains (methods, method_or_null));
}

static OgdenAutomaton *
make_pda (OgdenStory *story, const OgdenRequest *request, const char *method, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenAutomaton) pda = NULL;
  OgdenAcceptance target;

  if (ogden_document_is (document, OGDEN_TRAIT_GRAMMAR))
    pda = ogden_tell_top_down (story, document->grammar, g_str_equal (method, "three-state"), request->budget, error);
  else if (ogden_document_is_regular (document))
    pda = ogden_tell_nfa (story, document, request->budget, error);
  else if (ogden_automaton_require_start (document->automaton, error))
    pda = ogden_automaton_ref (document->automaton);
  if (pda == NULL)
    return NULL;
  target = pda->acceptance;
  for (OgdenAcceptance a = 0; a <= OGDEN_ACCEPT_COMMAND; a++)
    if (a != OGDEN_ACCEPT_BOTH && g_strcmp0 (ogden_request_get (request, "accept"), ogden_acceptance_get_name (a)) == 0)
      target = a;
  return ogden_tell_acceptance (story, pda, target);
}

/* The way of the Dragon book: Thompson's construction, subsets named by letters, and perhaps table filling. That needs
 * a trap state, and keeps it. */
static gboolean
follow_textbook (OgdenStory *story, OgdenRequest *request, OgdenReport *report, gboolean minimal, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_document_is (request->documents[0], OGDEN_TRAIT_EXPRESSION)
                                       ? ogden_tell_thompson (story, request, NULL, error)
                                       : ogden_tell_nfa (story, request->documents[0], request->budget, error);
  g_autoptr (OgdenAutomaton) dfa = nfa != NULL ? ogden_tell_lettered_dfa (story, nfa, request->budget, error) : NULL;
  OgdenBlock *table = NULL;
  g_autoptr (OgdenAutomaton) result = dfa != NULL && minimal
                                          ? ogden_tell_minimal_dfa (story, dfa, TRUE, &table, request->budget, error)
                                          : g_steal_pointer (&dfa);

  if (table != NULL)
    ogden_report_add_panel (report, "details", table);
  return result != NULL && ogden_report_show_automaton (report, request, result, error);
}

static gboolean
convert_regular (OgdenStory *story, OgdenRequest *request, OgdenReport *report, const char *to, const char *method,
                 GError **error)
{
  OgdenBudget *budget = request->budget;
  g_autoptr (OgdenAutomaton) nfa = (g_str_equal (to, "grammar") ? ogden_tell_small_nfa : ogden_tell_nfa) (
                                 story, request->documents[0], budget, error),
                             made = NULL;
  g_autoptr (OgdenGrammar) grammar = NULL;
  g_autoptr (OgdenRegex) regex = NULL;

  if (nfa == NULL)
    return FALSE;
  if (g_str_equal (to, "regex"))
    {
      regex = ogden_tell_regex (story, request, nfa, error);
      return regex != NULL && ogden_report_show_regex (report, request, regex, error);
    }
  if (g_str_equal (to, "min-dfa"))
    made = ogden_tell_minimal_dfa (story, nfa, g_str_equal (method, "complete"), NULL, budget, error);
  else if (g_str_equal (to, "dfa"))
    made = ogden_tell_dfa (story, nfa, g_str_equal (method, "complete"), budget, error);
  else
    made = g_str_equal (method, "with-epsilon") ? ogden_automaton_ref (nfa)
                                                : ogden_tell_empty_moves (story, nfa, budget, error);
  if (made == NULL || !g_str_equal (to, "grammar"))
    return made != NULL && ogden_report_show_automaton (report, request, made, error);
  grammar = ogden_tell_linear_grammar (story, made, g_str_equal (method, "left-linear"));
  return ogden_report_show_grammar (report, request, grammar, error);
}

static gboolean
refuse (const OgdenDocument *document, const char *to, const char *method, GError **error)
{
  const char *const *methods = list_methods (document, to);
  g_autofree char *list = methods != NULL ? g_strjoinv (", ", (char **) methods) : NULL;

  if (methods == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                       g_str_equal (to, "pda") || g_str_equal (to, "grammar") ? _ (OGDEN_NEEDS_CONTEXT_FREE)
                                                                              : _ (OGDEN_NEEDS_REGULAR));
  if (*methods == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("This conversion has no methods, so leave out --method."));
  return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a value of %s%s. Choose from: %s."), method, "--",
                     "method", list);
}

gboolean
ogden_machine_convert (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const char *to = ogden_request_get (request, "to"), *method = ogden_request_get (request, "method");
  g_autoptr (OgdenAutomaton) pda = NULL;
  g_autoptr (OgdenGrammar) grammar = NULL;
  OgdenStory *story;

  if (request->forgiving && !ogden_machine_offers (document, to, method))
    method = NULL;
  if (!ogden_machine_offers (document, to, method))
    return refuse (document, to, method, error);
  method = method != NULL ? method : *list_methods (document, to);
  method = method != NULL ? method : "";
  if (g_str_equal (method, "as-written"))
    return ogden_report_show_grammar (report, request, document->grammar, error);
  story = ogden_story_new (request, report);
  if (g_str_equal (to, "pda"))
    {
      pda = make_pda (story, request, method, error);
      return pda != NULL && ogden_report_show_automaton (report, request, pda, error);
    }
  if (g_str_equal (method, "table-filling") || (g_str_equal (method, "thompson") && g_str_equal (to, "dfa")))
    return follow_textbook (story, request, report, g_str_equal (to, "min-dfa"), error);
  if (g_str_equal (method, "thompson") || g_str_equal (method, "glushkov"))
    return (*method == 't' ? ogden_view_thompson : ogden_view_glushkov) (story, request, report, error);
  if (ogden_document_is_regular (document))
    return convert_regular (story, request, report, to, method, error);
  if (ogden_automaton_require_start (document->automaton, error))
    grammar = ogden_tell_triples (story, document->automaton, request->budget, error);
  return grammar != NULL && ogden_report_show_grammar (report, request, grammar, error);
}
