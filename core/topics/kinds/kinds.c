/* The table of kinds, and the constructions that its rows name. */
#include "topics/kinds/kinds.h"

#include "theory/automata/dfa.h"
#include "theory/automata/expressions.h"
#include "theory/automata/nfa.h"
#include "theory/automata/pushdown.h"
#include "theory/automata/triples.h"
#include "topics/kinds/grammar.h"
#include "topics/kinds/graph.h"
#include "topics/kinds/machine.h"
#include "topics/kinds/set.h"
#include "topics/kinds/turing.h"

static gboolean
has_context_free_rules (const OgdenDocument *document)
{
  return document->grammar->context_free;
}

static gboolean
has_stack (const OgdenDocument *document)
{
  return document->automaton->pushdown;
}

static gboolean
has_tape (const OgdenDocument *document)
{
  return ogden_automaton_is_turing (document->automaton);
}

static OgdenLanguage *
language_of_machine (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_automaton_require_start (document->automaton, error) ? ogden_language_new_for_machine (document) : NULL;
}

static OgdenGrammar *
grammar_as_typed (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_grammar_ref (document->grammar);
}

static OgdenGrammar *
grammar_of_nfa (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_document_get_nfa (document, budget, error);

  return nfa != NULL ? ogden_nfa_to_grammar (nfa, FALSE) : NULL;
}

static OgdenGrammar *
grammar_of_pda (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) simple = NULL;

  if (ogden_automaton_require_start (document->automaton, error))
    simple = ogden_pda_make_simple (document->automaton, budget, error);
  return simple != NULL ? ogden_pda_to_grammar (simple, FALSE, NULL, budget, error) : NULL;
}

static OgdenLanguage *
language_of_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenGrammar) grammar = ogden_document_get_row (document)->get_grammar (document, budget, error);

  return grammar != NULL ? ogden_language_new_for_grammar (grammar) : NULL;
}

static OgdenLanguage *
language_of_set (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_language_new_for_set (document);
}

static OgdenAutomaton *
nfa_as_typed (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_automaton_require_start (document->automaton, error) ? ogden_automaton_split_reads (document->automaton)
                                                                    : NULL;
}

static OgdenAutomaton *
nfa_of_regex (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_regex_to_nfa (document->regex, NULL, budget, error);
}

static OgdenAutomaton *
nfa_of_linear_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  gboolean left_linear = ogden_grammar_classify (document->grammar, NULL) == OGDEN_CLASS_LEFT_LINEAR;
  g_autoptr (OgdenAutomaton) nfa = ogden_nfa_from_grammar (document->grammar, left_linear);

  return ogden_automaton_split_reads (nfa);
}

#define CONTEXT_FREE (OGDEN_TRAIT_LANGUAGE | OGDEN_TRAIT_CONTEXT_FREE)

/* The first row that fits is that of a document. */
static const OgdenKindRow rows[] = {
  { OGDEN_KIND_GRAMMAR, has_context_free_rules, CONTEXT_FREE | OGDEN_TRAIT_GRAMMAR, "tree", "tree", ogden_show_grammar,
    ogden_view_draw_grammar, ogden_view_check_grammar, ogden_view_describe_grammar, language_of_grammar,
    grammar_as_typed, nfa_of_linear_grammar },
  { OGDEN_KIND_GRAMMAR, NULL, OGDEN_TRAIT_LANGUAGE | OGDEN_TRAIT_GRAMMAR, "derive", "derive", ogden_show_grammar,
    ogden_view_draw_grammar, ogden_view_check_grammar, ogden_view_describe_grammar, language_of_grammar,
    grammar_as_typed },
  { OGDEN_KIND_TREE, NULL, OGDEN_TRAIT_TREE, "tree", NULL, ogden_show_grammar, ogden_view_draw_grammar,
    ogden_view_check_tree, ogden_view_describe_grammar },
  { OGDEN_KIND_AUTOMATON, has_tape, OGDEN_TRAIT_LANGUAGE | OGDEN_TRAIT_TURING, "draw", "run", ogden_show_automaton,
    ogden_view_draw_automaton, ogden_view_check_turing, ogden_view_describe_turing, language_of_machine },
  { OGDEN_KIND_AUTOMATON, has_stack, CONTEXT_FREE | OGDEN_TRAIT_AUTOMATON, "draw", "run", ogden_show_automaton,
    ogden_view_draw_automaton, ogden_view_check_automaton, ogden_view_describe_automaton, language_of_grammar,
    grammar_of_pda },
  { OGDEN_KIND_AUTOMATON, NULL, CONTEXT_FREE | OGDEN_TRAIT_REGULAR | OGDEN_TRAIT_AUTOMATON, "draw", "run",
    ogden_show_automaton, ogden_view_draw_automaton, ogden_view_check_automaton, ogden_view_describe_automaton,
    language_of_grammar, grammar_of_nfa, nfa_as_typed },
  { OGDEN_KIND_REGEX, NULL, CONTEXT_FREE | OGDEN_TRAIT_REGULAR | OGDEN_TRAIT_EXPRESSION, "draw", "run",
    ogden_show_regex, ogden_view_draw_regex, ogden_view_check_regex, ogden_view_describe_regex, language_of_grammar,
    grammar_of_nfa, nfa_of_regex },
  { OGDEN_KIND_SET, NULL, OGDEN_TRAIT_LANGUAGE, "game", "parse", ogden_show_set, ogden_view_draw_set,
    ogden_view_check_set, ogden_view_describe_set, language_of_set },
  { OGDEN_KIND_GRAPH, NULL, OGDEN_TRAIT_GRAPH, "draw", NULL, ogden_show_graph, ogden_view_draw_graph,
    ogden_view_check_graph, ogden_view_describe_graph },
};

const OgdenKindRow *
ogden_document_get_row (const OgdenDocument *document)
{
  const OgdenKindRow *row = rows;

  while (row->kind != document->kind || (row->matches != NULL && !row->matches (document)))
    row++;
  return row;
}

gboolean
ogden_document_is (const OgdenDocument *document, OgdenTraits traits)
{
  return document != NULL && !ogden_document_is_broken (document) &&
         (ogden_document_get_row (document)->traits & traits) != 0;
}

gboolean
ogden_document_has_language (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_LANGUAGE);
}

gboolean
ogden_document_is_context_free (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_CONTEXT_FREE);
}

gboolean
ogden_document_is_regular (const OgdenDocument *document)
{
  const OgdenGrammar *grammar = ogden_document_get_context_free (document);

  return grammar != NULL ? ogden_grammar_classify (grammar, NULL) > OGDEN_CLASS_LINEAR
                         : ogden_document_is (document, OGDEN_TRAIT_REGULAR);
}

OgdenLanguage *
ogden_language_new (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  if (ogden_document_has_language (document))
    return ogden_document_get_row (document)->get_language (document, budget, error);
  g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“%s” does not define a language."), document->name);
  return NULL;
}

OgdenGrammar *
ogden_document_require_grammar (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  if (ogden_document_is_context_free (document))
    return ogden_document_get_row (document)->get_grammar (document, budget, error);
  g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, "%s: %s", document->name, _ (OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE));
  return NULL;
}

OgdenAutomaton *
ogden_document_get_nfa (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  return ogden_document_get_row (document)->get_nfa (document, budget, error);
}

OgdenAutomaton *
ogden_document_get_dfa (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_document_get_nfa (document, budget, error);

  return nfa == NULL || ogden_automaton_is_dfa (nfa) ? g_steal_pointer (&nfa)
                                                     : ogden_nfa_determinize (nfa, NULL, budget, error);
}

const char *
ogden_view_for_word (const OgdenDocument *document)
{
  return ogden_document_is_broken (document) ? NULL : ogden_document_get_row (document)->word_view;
}

const char *
ogden_explain_acceptance (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) ? ogden_automaton_explain_acceptance (document->automaton)
                                                             : NULL;
}
