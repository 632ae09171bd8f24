/* `convert --to grammar` for a Turing machine, and `convert --to lba` for a grammar. */
#include "theory/grammar/classify.h"
#include "theory/normal/conversion.h"
#include "theory/turing/grammars.h"
#include "topics/common/inputs.h"
#include "topics/common/story.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/machine.h"
#include "topics/turing/turing.h"

gboolean
ogden_turing_offers (const OgdenDocument *document, const char *to)
{
  if (ogden_document_is (document, OGDEN_TRAIT_TURING))
    return g_strcmp0 (to, "grammar") == 0 && document->automaton->turing.n_tapes == 1;
  return g_strcmp0 (to, "lba") == 0 && ogden_document_is (document, OGDEN_TRAIT_GRAMMAR) &&
         ogden_grammar_classify (document->grammar, NULL) >= OGDEN_CLASS_CONTEXT_SENSITIVE;
}

static gboolean
make_grammar (OgdenRequest *request, OgdenReport *report, GError **error)
{
  static const char *const sentences[] = {
    N_ ("Guess a word. A cell $[a,X]$ remembers its letter $a$ and holds $X$, and the state stands before the cell "
        "under the head."),
    N_ ("Each transition becomes a rule for each letter that its cell may remember. A primed state still has to go one "
        "cell to the left."),
    N_ ("These rules take a primed state to the left, and add a blank cell where the head needs one."),
    N_ ("Once the machine accepts, $F$ goes to the left end, and $G$ turns each cell back into its letter."),
  };
  const OgdenAutomaton *machine = request->documents[0]->automaton;
  OgdenStory *story = ogden_story_new (request, report);
  g_autoptr (OgdenGrammar) grammar = NULL;
  guint ends[G_N_ELEMENTS (sentences)];

  grammar = ogden_automaton_require_start (machine, error)
                ? ogden_turing_to_grammar (machine, ends, request->budget, error)
                : NULL;
  if (grammar == NULL)
    return FALSE;
  ends[3] = grammar->n_rules;
  if (ogden_story_begin (story, _ ("Grammar"), G_N_ELEMENTS (sentences)))
    {
      ogden_story_build (story, NULL, grammar, NULL);
      for (guint i = 0; i < G_N_ELEMENTS (sentences); i++)
        ogden_story_reveal (story, ogden_text_format (_ (sentences[i]), NULL), ends[i], NULL, 0);
    }
  return ogden_report_show_grammar (report, request, grammar, error);
}

static gboolean
make_lba (OgdenRequest *request, OgdenReport *report, GError **error)
{
  static const char *const sentences[] = {
    N_ ("The automaton undoes a derivation. It guesses a place on the tape, and afterwards goes back to the left end."),
    N_ ("There it reads the right side of a rule and writes the left side over it. Cells that are left over get "
        "blanks, which it skips."),
    N_ ("It accepts when only the start symbol is left."),
  };
  const OgdenGrammar *typed = request->documents[0]->grammar;
  gboolean shrinks = typed->context_free && !ogden_grammar_is_in_form (typed, OGDEN_FORM_EPSILON_FREE);
  OgdenStory *story = ogden_story_new (request, report);
  g_autoptr (OgdenGrammar) grammar =
      shrinks ? ogden_grammar_to_form (typed, OGDEN_FORM_EPSILON_FREE, request->budget, error)
              : ogden_grammar_ref (typed);
  guint ends[G_N_ELEMENTS (sentences)];
  g_autoptr (OgdenAutomaton) lba =
      grammar != NULL ? ogden_grammar_to_lba (grammar, ends, request->budget, error) : NULL;

  if (lba == NULL)
    return FALSE;
  if (shrinks)
    ogden_story_show (story, _ ("Remove ε-rules"), ogden_text_prose (_ ("No rule may shorten the form.")), NULL,
                      grammar);
  ends[2] = lba->transitions.length;
  if (ogden_story_begin (story, _ ("Linear bounded automaton"), G_N_ELEMENTS (sentences)))
    {
      ogden_story_build (story, lba, NULL, NULL);
      for (guint i = 0; i < G_N_ELEMENTS (sentences); i++)
        ogden_story_reveal (story, ogden_text_prose (_ (sentences[i])), ends[i], NULL, 0);
    }
  return ogden_report_show_automaton (report, request, lba, error);
}

gboolean
ogden_turing_convert (OgdenRequest *request, OgdenReport *report, GError **error)
{
  return (ogden_document_is (request->documents[0], OGDEN_TRAIT_TURING) ? make_grammar : make_lba) (request, report,
                                                                                                    error);
}
