/* Intersection with a regular language, in words and pictures; and the words that two other languages share. */
#include "theory/closure/intersection.h"

#include "notation/write.h"
#include "report/json.h"
#include "theory/automata/pushdown.h"
#include "theory/automata/top-down.h"
#include "theory/closure/complement.h"
#include "topics/combine/closures.h"
#include "topics/combine/worklist.h"
#include "topics/common/inputs.h"
#include "topics/common/spelling.h"
#include "topics/convert/pushdown.h"
#include "topics/convert/regular.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/machine.h"

#define MAX_SHARED_WORDS 100000
#define SHOWN_SHARED_WORDS 60
#define OWNER_OF_THE_TREE (OGDEN_OWNER_SOURCE + 2)

static gboolean
list_shared_words (OgdenRequest *request, OgdenLanguage *const *languages, GPtrArray *words, GError **error)
{
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (ogden_language_get_alphabet (languages[0]),
                                                                  ogden_language_get_alphabet (languages[1]));
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) first = ogden_slices_new (languages[0], sets), second = ogden_slices_new (languages[1], sets);
  guint limit = !request->pictures ? MAX_SHARED_WORDS : SHOWN_SHARED_WORDS;
  OgdenWordSet a, b;

  for (guint length = 0; length <= ogden_request_get_number (request, "max-length") && words->len <= limit; length++)
    {
      if (!ogden_slices_next (first, &a, request->budget, error) ||
          !ogden_slices_next (second, &b, request->budget, error))
        return FALSE;
      ogden_word_sets_begin (sets, request->budget);
      a = ogden_word_sets_intersection (sets, a, b);
      if (!ogden_word_sets_end (sets, error) ||
          !ogden_word_sets_list (sets, a, words, limit + 1, request->budget, error))
        return FALSE;
    }
  return words->len <= MAX_SHARED_WORDS ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("At most %u words are listed."), MAX_SHARED_WORDS);
}

static gboolean
show_shared_words (OgdenRequest *request, OgdenReport *report, GError **error)
{
  OgdenText *reason =
      ogden_text_format (_ ("The intersection of two context-free languages need not be context-free: $a^nb^nc^m ∩ "
                            "a^mb^nc^n = a^nb^nc^n$. For a grammar, one of the two must be regular."),
                         NULL);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  g_autoptr (OgdenLanguage) first = NULL, second = NULL;
  OgdenText *list;
  GString *listing;
  JsonArray *array;

  if (!request->forgiving && !ogden_request_has (request, "max-length"))
    return ogden_report_refuse (
        report, request,
        ogden_text_join (reason, " ",
                         ogden_text_prose (_ ("With --max-length N, the words that they share are listed."))),
        error);
  ogden_report_add_caption (report, reason);
  first = ogden_language_new (request->documents[0], request->budget, error);
  second = first != NULL ? ogden_language_new (request->documents[1], request->budget, error) : NULL;
  if (second == NULL || !list_shared_words (request, (OgdenLanguage *[]){ first, second }, words, error))
    return FALSE;
  list = ogden_text_new ();
  listing = g_string_new (NULL);
  json_object_set_array_member (report->json, "words", array = json_array_new ());
  for (guint i = 0; i < words->len; i++)
    {
      g_autofree char *typed = ogden_write_word (words->pdata[i], request->empty);

      g_string_append_printf (listing, "%s\n", typed);
      json_array_add_array_element (array, ogden_json_word (words->pdata[i]));
      if (i <= SHOWN_SHARED_WORDS)
        ogden_text_join (list, "   ",
                         i < SHOWN_SHARED_WORDS ? ogden_text_word (words->pdata[i]) : ogden_text_prose ("…"));
    }
  report->listing = g_string_free (listing, FALSE);
  ogden_report_set_summary (report, ogden_text_printf (words->len > 0
                                                           ? _ ("The words that both languages have, up to length %u.")
                                                           : _ ("The languages share no word up to length %u."),
                                                       ogden_request_get_number (request, "max-length")));
  ogden_report_add_panel (report, "words",
                          ogden_block_with_caption (ogden_block_new_prose (list), ogden_text_copy (report->summary)));
  return TRUE;
}

static gboolean
intersect_automaton (OgdenStory *story, OgdenRequest *request, OgdenReport *report, const OgdenDocument *document,
                     const OgdenAutomaton *nfa, GError **error)
{
  g_autoptr (OgdenAutomaton) first = NULL, result = NULL;

  if (ogden_document_is_regular (document))
    first = ogden_tell_small_nfa (story, document, request->budget, error);
  else if (!ogden_automaton_require_start (document->automaton, error))
    return FALSE;
  else if (document->automaton->acceptance == OGDEN_ACCEPT_FINAL_STATE &&
           !ogden_automaton_looks_ahead (document->automaton))
    first = ogden_automaton_ref (document->automaton);
  else if ((first = ogden_pda_make_plain (document->automaton, FALSE, request->budget, error)) != NULL)
    ogden_story_show (story, _ ("Prepare the automaton"),
                      ogden_text_prose (_ ("Make it accept by final state, and never look ahead.")), first, NULL);
  result = first != NULL ? ogden_automaton_intersect (first, nfa, request->budget, error) : NULL;
  if (result == NULL)
    return FALSE;
  if (ogden_story_begin (story, _ ("Pairs of states"), result->states.length))
    {
      ogden_story_build (story, result, NULL, NULL);
      for (guint32 q = 0, end = 0; q < result->states.length; q++)
        ogden_story_reveal (
            story,
            ogden_text_format (
                _ ("From {1} both automata read each letter together. A pair is final if both of its states are."),
                ogden_text_state (result, q, OGDEN_OWNER_MADE), NULL),
            end += ogden_automaton_get_leaving (result, q)->length, NULL, 0);
    }
  return ogden_report_show_automaton (report, request, result, error);
}

/* Each leaf stands between the states of the triple above it. */
static OgdenBlock *
show_tree (const OgdenTree *tree, const GArray *triples, const OgdenAutomaton *nfa)
{
  OgdenBlock *block = ogden_block_new_tree (tree, OWNER_OF_THE_TREE, OGDEN_OWNER_DERIVED);

  block->tree.baseline = TRUE;
  for (guint32 i = 1; i < tree->n_nodes; i++)
    if (ogden_grammar_is_terminal (tree->grammar, tree->nodes[i].symbol))
      {
        OgdenTriple above = g_array_index (triples, OgdenTriple,
                                           tree->nodes[tree->nodes[i].parent].symbol - tree->grammar->n_terminals);

        block->tree.styles[i].label = ogden_text_format (
            "{1} {2} {3}",
            ogden_text_with_role (ogden_text_state (nfa, above.from, OGDEN_OWNER_SOURCE), OGDEN_ROLE_MUTED),
            ogden_text_symbol (tree->grammar, tree->nodes[i].symbol),
            ogden_text_with_role (ogden_text_state (nfa, above.to, OGDEN_OWNER_SOURCE), OGDEN_ROLE_MUTED), NULL);
      }
  return block;
}

static gboolean
add_word (OgdenRequest *request, OgdenReport *report, const OgdenGrammar *result, const GArray *triples,
          const OgdenAutomaton *nfa, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (result);
  g_autoptr (GError) problem = NULL;
  g_autoptr (OgdenTree) tree = NULL;

  if (request->words->len == 0 && (!request->forgiving || result->n_rules == 0))
    return TRUE;
  if (ogden_request_get_word (request, language, report, error) == NULL)
    return FALSE;
  tree = ogden_find_first_tree (result, report->word, request->budget, &problem);
  if (problem != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&problem));
      return FALSE;
    }
  ogden_report_set_accepted (report, tree != NULL);
  report->answer = tree != NULL ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  if (tree == NULL)
    ogden_report_add_caption (
        report, ogden_text_format (_ ("The word {1} is not in the language."), ogden_text_word (report->word), NULL));
  else
    ogden_report_add_panel (report, "tree", show_tree (tree, triples, nfa));
  report->tree = g_steal_pointer (&tree);
  if (request->listing)
    g_clear_pointer (&report->result, ogden_document_unref);
  return TRUE;
}

static gboolean
intersect_grammar (OgdenStory *story, OgdenRequest *request, OgdenReport *report, const OgdenGrammar *source,
                   const OgdenAutomaton *nfa, GError **error)
{
  gboolean direct = g_str_equal (ogden_request_get (request, "method"), "direct");
  g_autoptr (OgdenGrammar) grammar = direct ? ogden_grammar_ref (source)
                                            : ogden_tell_weak_cnf (story, source, request->budget, error),
                           result = NULL;
  g_autoptr (OgdenWorklist) worklist =
      !direct && grammar != NULL ? ogden_worklist_new (grammar, nfa, request->budget, error) : NULL;
  g_autoptr (GArray) triples = g_array_new (FALSE, FALSE, sizeof (OgdenTriple));
  g_autoptr (OgdenAutomaton) names = NULL;

  if (direct)
    result = ogden_grammar_intersect (grammar, nfa, triples, request->budget, error);
  else if (worklist != NULL)
    {
      ogden_tell_worklist (story, worklist);
      result = ogden_worklist_get_grammar (worklist, triples, request->budget, error);
    }
  if (result == NULL)
    return FALSE;
  names = ogden_pda_new_for_grammar (grammar);
  ogden_tell_triple_rules (story, result, triples, names, nfa,
                           _ ("{1} derives the words of the grammar that lead from the start to a final state."),
                           _ ("{1} derives the words of {3} that lead from {2} to {4}."));
  return ogden_report_show_grammar (report, request, result, error) &&
         add_word (request, report, result, triples, nfa, error);
}

gboolean
ogden_view_intersection (OgdenRequest *request, OgdenReport *report, GError **error)
{
  guint filter = ogden_document_is_regular (request->documents[1]) ? 1 : 0;
  const OgdenDocument *other = request->documents[1 - filter];
  g_autoptr (OgdenAutomaton) nfa = NULL;
  OgdenStory *story;

  if (!ogden_document_is_regular (request->documents[filter]))
    return show_shared_words (request, report, error);
  if (!ogden_document_is_context_free (other))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s: %s", other->name, _ (OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE));
  story = ogden_story_new (request, report);
  nfa = ogden_tell_small_nfa (story, request->documents[filter], request->budget, error);
  if (nfa == NULL)
    return FALSE;
  return ogden_document_is (other, OGDEN_TRAIT_GRAMMAR)
             ? intersect_grammar (story, request, report, other->grammar, nfa, error)
             : intersect_automaton (story, request, report, other, nfa, error);
}

/* The complement is taken over the letters of both languages. */
gboolean
ogden_view_difference (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *first = request->documents[0];
  const OgdenAlphabet *letters = ogden_document_get_alphabet (first);
  g_autoptr (OgdenAutomaton) nfa = NULL, widened = NULL, dfa = NULL, complement = NULL;
  OgdenStory *story;

  if (!ogden_document_is_regular (request->documents[1]))
    return ogden_report_refuse (report, request,
                                ogden_text_prose (_ ("The difference of two context-free languages need not be "
                                                     "context-free. The second language must be regular.")),
                                error);
  story = ogden_story_new (request, report);
  nfa = ogden_tell_small_nfa (story, request->documents[1], request->budget, error);
  if (nfa == NULL)
    return FALSE;
  widened = ogden_automaton_copy (nfa);
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
    ogden_alphabet_add (widened->letters, ogden_alphabet_get_name (letters, a));
  dfa = ogden_tell_dfa (story, widened, TRUE, request->budget, error);
  if (dfa == NULL)
    return FALSE;
  complement = ogden_dfa_complement (dfa);
  ogden_story_show (
      story, _ ("Complement"),
      ogden_text_prose (
          _ ("Swap the final states with the others. The difference is the intersection with this complement.")),
      complement, NULL);
  return ogden_document_is (first, OGDEN_TRAIT_GRAMMAR)
             ? intersect_grammar (story, request, report, first->grammar, complement, error)
             : intersect_automaton (story, request, report, first, complement, error);
}
