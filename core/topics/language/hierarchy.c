/* `hierarchy`: the place of a document among Chomsky's classes, and the questions that can be decided there. */
#include "theory/language/unrestricted.h"
#include "topics/kinds/kinds.h"

#include "topics/common/inputs.h"
#include "topics/common/story.h"
#include "topics/kinds/grammar.h"
#include "topics/kinds/machine.h"

/* The rings are numbered as OgdenClass is, and the last holds both kinds of regular grammar. */
#define REGULAR OGDEN_CLASS_LEFT_LINEAR
#define WIDTH 36.0
#define BAND 2.2
#define MARGIN 0.7

static const char *
get_ring_name (OgdenClass ring)
{
  static const char *const names[] = { N_ ("Type 0: unrestricted"), N_ ("Type 1: context-sensitive"),
                                       N_ ("Type 2: context-free"), N_ ("Linear"), N_ ("Type 3: regular") };

  return _ (names[ring]);
}

static OgdenBlock *
draw_rings (OgdenClass current)
{
  OgdenBlock *sketch = ogden_block_new_sketch ();
  double height = (REGULAR + 1) * BAND + REGULAR * MARGIN;

  for (OgdenClass ring = 0; ring <= REGULAR; ring++)
    {
      OgdenRole role = ring == current ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
      double inset = ring * MARGIN, y = (ring + 0.5) * BAND;

      ogden_sketch_add (sketch, OGDEN_STROKE_ROUNDED, (OgdenLabel){ NULL, role }, 2,
                        (double[]){ inset, ring * BAND, WIDTH - inset, height - inset });
      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER, OGDEN_LABEL (ogden_text_prose (get_ring_name (ring))), 1,
                        (double[]){ inset + MARGIN, y });
      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_BEFORE,
                        (OgdenLabel){ ogden_text_prose (ogden_class_get_machine (ring)), OGDEN_ROLE_MUTED }, 1,
                        (double[]){ WIDTH - inset - MARGIN, y });
    }
  return sketch;
}

static void
tell_rings (OgdenStory *story, OgdenClass last, const OgdenText *obstacle)
{
  static const char *const sentences[] = {
    N_ ("Every grammar is of type 0."),
    N_ ("No rule shortens the form, so it is context-sensitive."),
    N_ ("Each left side is one nonterminal, so it is context-free."),
    N_ ("No right side has two nonterminals, so it is linear."),
    N_ ("The nonterminals stand at the same end of all right sides, so it is regular."),
  };

  if (!ogden_story_begin (story, _ ("Class"), REGULAR))
    return;
  /* A context-free grammar may have ε-rules, and still its language is context-sensitive. */
  for (OgdenClass ring = 0; ring <= last; ring++)
    if (ring != OGDEN_CLASS_CONTEXT_SENSITIVE || ring == last)
      ogden_story_tell (story, ogden_text_as_answer (ogden_text_prose (_ (sentences[ring]))), draw_rings (ring));
  if (obstacle != NULL)
    ogden_story_tell (story, ogden_text_as_answer (ogden_text_copy (obstacle)), draw_rings (last));
}

static OgdenText *
say (gboolean yes)
{
  return ogden_text_prose (yes ? _ ("yes") : _ ("no"));
}

static gboolean
decide (const OgdenRequest *request, OgdenReport *report, OgdenBlock *table, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenGrammar) grammar = ogden_document_require_grammar (document, request->budget, error);
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, request->quick ? 0.5 : 10);
  OgdenExtent extent;

  if (grammar == NULL)
    return FALSE;
  extent = ogden_grammar_find_extent (grammar);
  ogden_add_fact (table, _ ("Empty"), say (extent.empty));
  ogden_add_fact (table, _ ("Finite"), say (extent.pumping == OGDEN_NONE));
  ogden_add_fact (table, _ ("Contains the empty word"), say (extent.has_empty_word));
  ogden_add_fact (
      table, _ ("Language"),
      ogden_explain_extent (grammar, extent, ogden_document_is (document, OGDEN_TRAIT_GRAMMAR), report->json, budget));
  return TRUE;
}

/* Only a word that is found, or a search that ends, settles anything here. */
static void
search (const OgdenRequest *request, OgdenReport *report, OgdenBlock *table)
{
  g_autoptr (OgdenBudget) budget = ogden_request_allow_extras (request);
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], budget, NULL);
  g_autoptr (OgdenWord) empty = ogden_word_new (ogden_document_get_alphabet (request->documents[0]), NULL, 0);
  gboolean member = FALSE,
           settled = language != NULL && ogden_language_contains (language, empty, &member, budget, NULL);
  OgdenText *words = ogden_list_shortest_words (request, request->documents[0], report->body, report->json);
  gboolean inhabited = words != NULL || member;
  const char *undecidable = _ ("unknown: no algorithm decides this for such grammars");

  json_object_set_null_member (report->json, "empty");
  json_object_set_null_member (report->json, "finite");
  json_object_set_null_member (report->json, "has_empty_word");
  if (inhabited)
    json_object_set_boolean_member (report->json, "empty", FALSE);
  if (settled)
    json_object_set_boolean_member (report->json, "has_empty_word", member);
  ogden_add_fact (table, _ ("Empty"), inhabited ? say (FALSE) : ogden_text_prose (undecidable));
  ogden_add_fact (table, _ ("Finite"), ogden_text_prose (undecidable));
  ogden_add_fact (table, _ ("Contains the empty word"), settled ? say (member) : ogden_text_prose (_ ("unknown")));
  ogden_add_fact (table, _ ("Shortest words"), words);
}

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_GRAMMAR | OGDEN_TRAIT_CONTEXT_FREE | OGDEN_TRAIT_TURING);
}

static OgdenClass
classify_machine (const OgdenDocument *document)
{
  if (ogden_document_is (document, OGDEN_TRAIT_TURING))
    return document->automaton->turing.tape == OGDEN_TAPE_BOUNDED ? OGDEN_CLASS_CONTEXT_SENSITIVE
                                                                  : OGDEN_CLASS_UNRESTRICTED;
  return ogden_document_is_regular (document) ? OGDEN_CLASS_RIGHT_LINEAR : OGDEN_CLASS_CONTEXT_FREE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const OgdenGrammar *grammar = document->grammar;
  guint32 rule = OGDEN_NONE;
  OgdenClass class = grammar != NULL ? ogden_grammar_classify (grammar, &rule) : classify_machine (document);
  OgdenClass ring = MIN (class, REGULAR);
  OgdenText *obstacle = ogden_explain_class (grammar, class, rule);
  OgdenBlock *table;

  json_object_set_string_member (report->json, "class",
                                 grammar == NULL && ring == REGULAR ? "regular" : ogden_class_get_name (class));
  json_object_set_int_member (report->json, "type", ring < OGDEN_CLASS_LINEAR ? (int) ring : (int) ring - 1);
  if (rule != OGDEN_NONE)
    json_object_set_int_member (report->json, "obstacle", rule);
  if (grammar != NULL)
    tell_rings (ogden_story_new (request, report), ring, obstacle);
  ogden_report_set_summary (
      report, ogden_text_prose (
                  _ ("The class follows from the form of the text. The language itself may lie in a narrower one.")));
  ogden_report_set_task (report, ogden_text_prose (_ ("Mark the narrowest class that this belongs to by its form.")));
  ogden_report_add_question (report, "classes", draw_rings (ring));
  table = ogden_report_add_panel (report, "facts", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));
  ogden_add_fact (table, _ ("Class"), ogden_text_literal (OGDEN_FACE_STRONG, get_ring_name (ring)));
  ogden_add_fact (table, "", obstacle);
  ogden_add_fact (table, _ ("Machine"), ogden_text_prose (ogden_class_get_machine (class)));
  if (class >= OGDEN_CLASS_CONTEXT_FREE)
    return decide (request, report, table, error);
  search (request, report, table);
  return ogden_budget_check (request->budget, error);
}

const OgdenOperation ogden_op_hierarchy = {
  .name = "hierarchy",
  .title = N_ ("Hierarchy"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("place a document in Chomsky's hierarchy, and say whether its language is empty or finite"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .applies = applies,
  .needs = N_ ("This needs a grammar, an automaton or a regular expression."),
  .options = (const OgdenOption[]){ OGDEN_SHOW_OPTION, { NULL } },
  .panels = "classes,facts,result",
  .run = run,
};
