/* `brackets`: a context-free language as h(D ∩ R). */
#include "topics/combine/bracket-string.h"

#include "notation/write.h"
#include "report/json.h"
#include "theory/normal/conversion.h"
#include "topics/common/diagram.h"
#include "topics/common/inputs.h"
#include "topics/kinds/machine.h"

static void
describe (const OgdenBrackets *brackets, JsonObject *json, const char *empty)
{
  const OgdenAlphabet *names = brackets->grammar->terminals;
  g_autofree char *grammar = ogden_write_grammar (brackets->grammar, empty),
                  *automaton = ogden_write_automaton (brackets->neighbours, empty);
  JsonArray *pairs = json_array_new ();
  JsonObject *h = json_object_new ();

  for (OgdenSymbol b = 0; b < brackets->images.length; b++)
    {
      if (b % 2 == 0)
        json_array_add_array_element (pairs, ogden_json_names (names, (OgdenSymbol[]){ b, b + 1 }, 2));
      json_object_set_array_member (h, ogden_alphabet_get_name (names, b),
                                    ogden_json_names (brackets->cnf->terminals, &brackets->images.items[b],
                                                      brackets->images.items[b] != OGDEN_NONE));
    }
  json_object_set_array_member (json, "pairs", pairs);
  json_object_set_object_member (json, "h", h);
  json_object_set_string_member (json, "grammar", grammar);
  json_object_set_string_member (json, "automaton", automaton);
}

/* Sets @tree to the first tree of the word in the CNF, if there is a word and it has one. */
static gboolean
show_word (OgdenRequest *request, OgdenReport *report, const OgdenBrackets *brackets, OgdenTree **tree, GError **error)
{
  g_autoptr (OgdenTrees) trees = NULL;
  g_autoptr (OgdenTree) bracketed = NULL;
  g_autoptr (OgdenWord) string = NULL;

  if (request->words->len == 0 && !request->forgiving)
    return TRUE;
  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  if (trees == NULL)
    return TRUE;
  *tree = ogden_find_first_tree (brackets->cnf, report->word, request->budget, error);
  if (*tree == NULL)
    return FALSE;
  bracketed = ogden_brackets_get_tree (brackets, *tree);
  string = ogden_tree_get_word (bracketed);
  if (request->json)
    json_object_set_array_member (report->json, "brackets", ogden_json_word (string));
  ogden_report_add (report, !request->pictures
                                ? ogden_panel ("brackets", ogden_block_new_prose (ogden_text_word (string)))
                                : ogden_view_bracket_string (*tree, bracketed, OGDEN_NONE));
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  const char *part = ogden_request_get (request, "part");
  gboolean ready = ogden_grammar_is_in_form (grammar, OGDEN_FORM_CNF);
  g_autoptr (OgdenGrammar) converted =
      ready ? ogden_grammar_ref (grammar) : ogden_grammar_to_form (grammar, OGDEN_FORM_CNF, request->budget, error);
  g_autoptr (OgdenGrammar) cnf = converted != NULL ? ogden_grammar_compact (converted) : NULL;
  g_autoptr (OgdenBrackets) brackets = cnf != NULL ? ogden_brackets_new (cnf) : NULL;
  g_autoptr (OgdenTree) tree = NULL;
  OgdenStory *story;

  if (brackets == NULL || (g_str_equal (part, "all") && !show_word (request, report, brackets, &tree, error)))
    return FALSE;
  ogden_report_set_task (
      report,
      ogden_text_format (_ ("Write the language as $h(D ∩ R)$, where $D$ is the balanced strings of brackets."), NULL));
  story = ogden_story_new (request, report);
  if (!ready)
    ogden_story_show (story, _ ("Chomsky normal form"),
                      ogden_text_prose (_ ("First bring the grammar into Chomsky normal form.")), NULL, cnf);
  ogden_tell_brackets (story, brackets, tree);
  if (g_str_equal (part, "grammar"))
    return ogden_report_show_grammar (report, request, brackets->grammar, error);
  if (g_str_equal (part, "automaton"))
    return ogden_report_show_automaton (report, request, brackets->neighbours, error);
  if (request->json)
    describe (brackets, report->json, request->empty);
  if (report->summary == NULL)
    ogden_report_set_summary (
        report,
        ogden_text_format (_ ("The language is $h(D ∩ R)$, where $D$ is the balanced strings of brackets."), NULL));
  ogden_report_add_question (report, "rules", ogden_view_bracket_rules (brackets));
  ogden_report_add_caption (report, ogden_text_format (_ ("$h$ sends every other bracket to $ε$."), NULL));
  if (tree == NULL || request->listing)
    ogden_report_add_panel (
        report, "automaton",
        ogden_block_with_caption (ogden_view_automaton (brackets->neighbours, OGDEN_OWNER_DERIVED, NULL, NULL),
                                  ogden_text_format (_ ("The automaton of $R$"), NULL)));
  return TRUE;
}

const OgdenOperation ogden_op_brackets = {
  .name = "brackets",
  .title = N_ ("Brackets"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("give the Chomsky–Schützenberger form, and the bracket string of a word"),
  .usage = "FILE [WORD]",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "part", OGDEN_OPTION_CHOICE, "P", N_ ("give only the bracket grammar or the automaton of R, as a document"),
            N_ ("Show"), "all",
            (const OgdenChoice[]){ { "all", N_ ("The bracket string") },
                                   { "grammar", N_ ("Grammar") },
                                   { "automaton", N_ ("The regular language") },
                                   { NULL } } },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "tree,brackets,rules,automaton,result,word",
  .run = run,
};
