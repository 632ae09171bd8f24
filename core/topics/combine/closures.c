/* Union, concatenation, star, reversal, substitution and complement, in words and pictures. Finite automata and
 * expressions give a finite automaton where they can, and all else a grammar. */
#include "topics/combine/closures.h"

#include "theory/automata/determinism.h"
#include "theory/closure/complement.h"
#include "topics/convert/pushdown.h"
#include "topics/convert/regular.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/machine.h"

static const char *const titles[] = { N_ ("Union"), N_ ("Concatenation"), N_ ("Star"), N_ ("Reversal") };

gboolean
ogden_report_refuse (OgdenReport *report, const OgdenRequest *request, OgdenText *reason, GError **error)
{
  g_autofree char *message = ogden_text_to_string (reason, request->empty);

  ogden_report_add_caption (report, reason);
  ogden_report_set_summary (report,
                            ogden_text_prose (_ ("The context-free languages are not closed under this operation.")));
  return request->forgiving || ogden_fail (error, OGDEN_ERROR_INPUT, "%s", message);
}

OgdenGrammar *
ogden_tell_grammar (OgdenStory *story, const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  OgdenGrammar *grammar = ogden_document_require_grammar (document, budget, error);

  if (grammar != NULL && !ogden_document_is (document, OGDEN_TRAIT_GRAMMAR))
    ogden_story_show (story, _ ("Grammar"), ogden_text_printf (_ ("First take a grammar for “%s”."), document->name),
                      NULL, grammar);
  return grammar;
}

static gboolean
is_finite_machine (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_REGULAR);
}

static gboolean
combine_automata (OgdenStory *story, OgdenRequest *request, OgdenReport *report, OgdenClosure closure, GError **error)
{
  static const char *const sentences[] = {
    N_ ("A new start state has an $ε$-move to each of the old ones."),
    N_ ("An $ε$-move leads from each final state of the first automaton to the start of the second, which alone has "
        "final states."),
    N_ ("A new start state is the only final one. An $ε$-move leads from it to the old start, and one back from each "
        "old final state."),
    N_ ("A new start state has an $ε$-move to each old final state, and the old start is final."),
  };
  g_autoptr (OgdenAutomaton) first = ogden_tell_nfa (story, request->documents[0], request->budget, error),
                             second = NULL, result = NULL;

  if (first == NULL || (closure < OGDEN_CLOSURE_STAR &&
                        (second = ogden_tell_nfa (story, request->documents[1], request->budget, error)) == NULL))
    return FALSE;
  result = ogden_nfa_combine (closure, first, second);
  if (ogden_story_begin (story, _ (titles[closure]), 2))
    {
      ogden_story_build (story, result, NULL, NULL);
      ogden_story_reveal (
          story,
          ogden_text_prose (closure == OGDEN_CLOSURE_REVERSE ? _ ("Reverse each transition.")
                            : second != NULL
                                ? _ ("Take the transitions of both, with primes on the states whose names are taken.")
                                : _ ("Keep the old transitions.")),
          first->transitions.length + (second != NULL ? second->transitions.length : 0), NULL, 0);
      ogden_story_reveal (story, ogden_text_format (_ (sentences[closure]), NULL), result->transitions.length, NULL, 0);
    }
  return ogden_report_show_automaton (report, request, result, error);
}

static void
tell_combined_rules (OgdenStory *story, OgdenClosure closure, const OgdenGrammar *first, const OgdenGrammar *result)
{
  static const char *const patterns[] = {
    N_ ("The new start symbol {1} chooses one of the two languages."),
    N_ ("The new start symbol {1} derives a word of the first language, and then one of the second."),
    N_ ("The new start symbol {1} derives any number of words of the language in a row."),
  };
  guint n_new;

  if (!ogden_story_begin (story, _ (titles[closure]), closure == OGDEN_CLOSURE_REVERSE ? first->n_rules : 3))
    return;
  ogden_story_build (story, NULL, result, NULL);
  for (guint r = 0; closure == OGDEN_CLOSURE_REVERSE && r < first->n_rules; r++)
    ogden_story_reveal (
        story, ogden_text_format (_ ("Write the right side of {1} backwards."), ogden_text_rule (first, r, 0), NULL),
        r + 1, NULL, 0);
  if (closure == OGDEN_CLOSURE_REVERSE)
    return;
  ogden_grammar_get_rules_of (result, result->start, &n_new);
  ogden_story_reveal (story, ogden_text_format (_ (patterns[closure]), ogden_text_symbol (result, result->start), NULL),
                      n_new, NULL, 0);
  ogden_story_reveal (story, ogden_text_prose (_ ("Keep the rules of the first grammar.")), n_new + first->n_rules,
                      NULL, 0);
  if (closure != OGDEN_CLOSURE_STAR)
    ogden_story_reveal (story,
                        ogden_text_prose (_ ("Add the rules of the other, with primes on the names that are taken.")),
                        result->n_rules, NULL, 0);
}

gboolean
ogden_view_closure (OgdenRequest *request, OgdenReport *report, OgdenClosure closure, GError **error)
{
  OgdenStory *story = ogden_story_new (request, report);
  gboolean binary = closure < OGDEN_CLOSURE_STAR;
  g_autoptr (OgdenGrammar) first = NULL, second = NULL, result = NULL;

  if (is_finite_machine (request->documents[0]) && (!binary || is_finite_machine (request->documents[1])))
    return combine_automata (story, request, report, closure, error);
  first = ogden_tell_grammar (story, request->documents[0], request->budget, error);
  if (first == NULL ||
      (binary && (second = ogden_tell_grammar (story, request->documents[1], request->budget, error)) == NULL))
    return FALSE;
  result = ogden_grammar_combine (closure, first, second);
  tell_combined_rules (story, closure, first, result);
  return ogden_report_show_grammar (report, request, result, error);
}

/* a ↦ 01, b ↦ ε */
static OgdenText *
list_images (const OgdenAlphabet *letters, const OgdenImage *images)
{
  OgdenText *list = ogden_text_new ();

  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
    if (images[a].word != NULL || images[a].grammar != NULL)
      ogden_text_join (list, ", ",
                       images[a].word != NULL ? ogden_text_format ("{1} $↦$ {2}", ogden_text_letter (letters, a),
                                                                   ogden_text_word (images[a].word), NULL)
                                              : ogden_text_letter (letters, a));
  return list;
}

gboolean
ogden_view_substitution (OgdenRequest *request, OgdenReport *report, const OgdenImage *images, GError **error)
{
  const OgdenAlphabet *letters = ogden_document_get_alphabet (request->documents[0]);
  OgdenStory *story = ogden_story_new (request, report);
  g_autoptr (OgdenAutomaton) nfa = NULL, mapped = NULL;
  g_autoptr (OgdenGrammar) grammar = NULL, result = NULL;
  guint n_added = 0;
  gboolean only_words = TRUE;

  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
    {
      only_words &= images[a].grammar == NULL;
      n_added += images[a].grammar != NULL ? images[a].grammar->n_rules : 0;
    }
  if (only_words && is_finite_machine (request->documents[0]))
    {
      nfa = ogden_tell_nfa (story, request->documents[0], request->budget, error);
      if (nfa == NULL)
        return FALSE;
      mapped = ogden_nfa_map (nfa, images);
      ogden_story_show (
          story, _ ("Homomorphism"),
          ogden_text_format (_ ("Replace each letter by its image: {1}."), list_images (letters, images), NULL), mapped,
          NULL);
      return ogden_report_show_automaton (report, request, mapped, error);
    }
  grammar = ogden_tell_grammar (story, request->documents[0], request->budget, error);
  if (grammar == NULL)
    return FALSE;
  result = ogden_grammar_substitute (grammar, images);
  if (ogden_story_begin (story, only_words ? _ ("Homomorphism") : _ ("Substitution"), 2))
    {
      ogden_story_build (story, NULL, result, NULL);
      ogden_story_reveal (
          story,
          ogden_text_format (only_words ? _ ("Replace each letter by its image: {1}.")
                                        : _ ("Replace each of these letters by the start symbol of its grammar: {1}."),
                             list_images (letters, images), NULL),
          result->n_rules - n_added, NULL, 0);
      if (!only_words)
        ogden_story_reveal (
            story, ogden_text_prose (_ ("Add the rules of the other, with primes on the names that are taken.")),
            result->n_rules, NULL, 0);
    }
  return ogden_report_show_grammar (report, request, result, error);
}

static OgdenAutomaton *
complement_regular (OgdenStory *story, const OgdenRequest *request, GError **error)
{
  g_autoptr (OgdenAutomaton) nfa = ogden_tell_nfa (story, request->documents[0], request->budget, error);
  g_autoptr (OgdenAutomaton) dfa = nfa != NULL ? ogden_tell_dfa (story, nfa, TRUE, request->budget, error) : NULL;
  OgdenAutomaton *result = dfa != NULL ? ogden_dfa_complement (dfa) : NULL;

  if (result != NULL)
    ogden_story_show (story, _ ("Complement"),
                      ogden_text_prose (_ ("Each word has exactly one run, so swap the final states with the others.")),
                      result, NULL);
  return result;
}

static OgdenAutomaton *
complement_deterministic (OgdenStory *story, const OgdenRequest *request, GError **error)
{
  g_autoptr (OgdenAutomaton) stepwise =
      ogden_dpda_make_stepwise (request->documents[0]->automaton, request->budget, error);
  guint n_loops = 0;
  OgdenAutomaton *result = stepwise != NULL ? ogden_dpda_complement (stepwise, &n_loops, request->budget, error) : NULL;
  OgdenText *sentence;

  if (result == NULL)
    return NULL;
  ogden_story_show (
      story, _ ("Prepare the automaton"),
      ogden_text_prose (
          _ ("Make each command see one letter or the end, and one stack symbol or the bottom. Accept by command.")),
      stepwise, NULL);
  sentence = ogden_text_prose (
      _ ("Drop the accept commands. Wherever the automaton stops, read the rest of the word and accept."));
  if (n_loops > 0)
    ogden_text_join (
        sentence, " ",
        ogden_text_printf (
            g_dngettext (GETTEXT_PACKAGE,
                         "Do the same for the %u command after which it never reads again and never stops.",
                         "Do the same for the %u commands after which it never reads again and never stops.", n_loops),
            n_loops));
  ogden_story_show (story, _ ("Complement"), sentence, result, NULL);
  return result;
}

gboolean
ogden_view_complement (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  gboolean regular = ogden_document_is_regular (document);
  g_autoptr (OgdenAutomaton) result = NULL;
  g_auto (OgdenNumbers) conflict = { 0 };

  if (!regular && ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) &&
      !(ogden_automaton_require_start (document->automaton, error) &&
        ogden_automaton_find_conflicts (document->automaton, 1, &conflict, request->budget, error)))
    return FALSE;
  if (!regular && (!ogden_document_is (document, OGDEN_TRAIT_AUTOMATON) || conflict.length > 0))
    {
      OgdenText *reason = ogden_text_format (
          _ ("The complement of a context-free language need not be context-free: the words that are not of the form "
             "$a^nb^nc^n$ are a context-free language, and $a^nb^nc^n$ is not. This needs a regular language or a "
             "deterministic pushdown automaton."),
          NULL);

      return ogden_report_refuse (
          report, request,
          conflict.length > 0
              ? ogden_text_join (reason, " ", ogden_explain_conflict (document->automaton, conflict.items))
              : reason,
          error);
    }
  result =
      (regular ? complement_regular : complement_deterministic) (ogden_story_new (request, report), request, error);
  return result != NULL && ogden_report_show_automaton (report, request, result, error);
}
