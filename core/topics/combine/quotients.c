/* Quotients and inverse homomorphisms, in words and pictures. */
#include "theory/closure/quotients.h"

#include "topics/combine/closures.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/convert/regular.h"
#include "topics/kinds/machine.h"

/* Its diagram, where each edge says what is read and what is written. */
static OgdenBlock *
show_transducer (const OgdenTransducer *transducer)
{
  const OgdenAutomaton *nfa = transducer->nfa;
  g_autoptr (OgdenAutomaton) states = ogden_automaton_new_like (nfa);
  OgdenBlock *block;

  if (!ogden_automaton_is_drawable (nfa))
    return ogden_view_automaton (nfa, OGDEN_OWNER_SOURCE, NULL, NULL);
  block = ogden_view_diagram (states, OGDEN_OWNER_SOURCE, NULL, NULL);
  for (guint k = 0; k < nfa->transitions.length; k++)
    {
      OgdenSymbol written = transducer->written.items[k];

      ogden_graph_block_add_label (
          block, nfa->transitions.items[k].from, nfa->transitions.items[k].to,
          OGDEN_LABEL (ogden_text_format ("{1} / {2}", ogden_text_label (nfa, k, OGDEN_OWNER_SOURCE),
                                          written != OGDEN_NONE ? ogden_text_letter (transducer->letters, written)
                                                                : ogden_text_empty_word (),
                                          NULL)));
    }
  return block;
}

static gboolean
translate (OgdenStory *story, OgdenRequest *request, OgdenReport *report, const OgdenTransducer *transducer,
           const char *purpose, GError **error)
{
  g_autoptr (OgdenGrammar) grammar = ogden_tell_grammar (story, request->documents[0], request->budget, error);
  g_autoptr (OgdenGrammar) result =
      grammar != NULL ? ogden_transducer_translate (transducer, grammar, request->budget, error) : NULL;

  if (result == NULL)
    return FALSE;
  if (ogden_story_begin (story, _ ("An automaton that writes"), 1))
    ogden_story_tell (story, ogden_text_prose (purpose), show_transducer (transducer));
  ogden_story_show (story, _ ("Triples"),
                    ogden_text_format (_ ("As in an intersection, $[p,A,q]$ stands for the words of $A$ that lead from "
                                          "$p$ to $q$. It derives what the automaton writes on the way."),
                                       NULL),
                    NULL, result);
  return ogden_report_show_grammar (report, request, result, error);
}

static gboolean
divide_automaton (OgdenStory *story, OgdenRequest *request, OgdenReport *report, const OgdenAutomaton *divisor,
                  gboolean left, GError **error)
{
  g_auto (OgdenNumbers) states = { 0 };
  g_autoptr (OgdenAutomaton) nfa = ogden_tell_small_nfa (story, request->documents[0], request->budget, error);
  g_autoptr (OgdenAutomaton) result =
      nfa != NULL ? ogden_nfa_divide (nfa, divisor, left, &states, request->budget, error) : NULL;

  if (result == NULL)
    return FALSE;
  if (ogden_story_begin (story, report->title, 1))
    {
      ogden_story_build (story, result, NULL, nfa);
      ogden_story_reveal (
          story,
          ogden_text_format (
              left ? _ ("The words of the second language lead from the start to {1}. A new start state has an "
                        "$ε$-move to each of these.")
                   : _ ("A word of the second language leads from each of {1} to a final state. These become the final "
                        "states."),
              ogden_text_as_answer (ogden_text_states (nfa, states.items, states.length, OGDEN_OWNER_SOURCE)), NULL),
          result->transitions.length, states.items, states.length);
    }
  return ogden_report_show_automaton (report, request, result, error);
}

gboolean
ogden_view_quotient (OgdenRequest *request, OgdenReport *report, gboolean left, GError **error)
{
  g_autoptr (OgdenAutomaton) divisor = NULL;
  g_auto (OgdenTransducer) transducer = { 0 };
  OgdenStory *story;

  if (!ogden_document_is_regular (request->documents[1]))
    return ogden_report_refuse (report, request,
                                ogden_text_prose (_ ("The quotient of two context-free languages need not be "
                                                     "context-free. The second language must be regular.")),
                                error);
  story = ogden_story_new (request, report);
  divisor = ogden_tell_small_nfa (story, request->documents[1], request->budget, error);
  if (divisor == NULL || ogden_document_is (request->documents[0], OGDEN_TRAIT_REGULAR))
    return divisor != NULL && divide_automaton (story, request, report, divisor, left, error);
  transducer = ogden_transducer_for_quotient (divisor, ogden_document_get_alphabet (request->documents[0]), left);
  return translate (story, request, report, &transducer,
                    left ? _ ("This automaton drops a word of the second language, and then copies the rest.")
                         : _ ("This automaton copies letters, and then drops a word of the second language."),
                    error);
}

gboolean
ogden_view_inverse_images (OgdenRequest *request, OgdenReport *report, const OgdenAlphabet *letters,
                           const OgdenImage *images, GError **error)
{
  OgdenStory *story = ogden_story_new (request, report);
  g_autoptr (OgdenAutomaton) nfa = NULL, result = NULL;
  g_auto (OgdenTransducer) transducer = { 0 };

  if (!ogden_document_is (request->documents[0], OGDEN_TRAIT_REGULAR))
    {
      transducer = ogden_transducer_for_images (letters, images);
      return translate (story, request, report, &transducer,
                        _ ("This automaton writes a letter each time that it has read its image. A letter whose image "
                           "is empty may stand anywhere."),
                        error);
    }
  nfa = ogden_tell_small_nfa (story, request->documents[0], request->budget, error);
  result = nfa != NULL ? ogden_nfa_map_back (nfa, letters, images, request->budget, error) : NULL;
  if (result == NULL)
    return FALSE;
  if (ogden_story_begin (story, report->title, result->transitions.length))
    {
      ogden_story_build (story, result, NULL, nfa);
      for (guint k = 0; k < result->transitions.length; k++)
        {
          const OgdenTransition *t = &result->transitions.items[k];

          ogden_story_reveal (
              story,
              ogden_text_format (_ ("The image of {1} is {2}, which leads from {3} to {4}."),
                                 ogden_text_letter (letters, t->read.items[0]),
                                 ogden_text_word (images[t->read.items[0]].word),
                                 ogden_text_state (nfa, t->from, OGDEN_OWNER_SOURCE),
                                 ogden_text_as_answer (ogden_text_state (nfa, t->to, OGDEN_OWNER_SOURCE)), NULL),
              k + 1, (guint32[]){ t->from, t->to }, 2);
        }
    }
  return ogden_report_show_automaton (report, request, result, error);
}
