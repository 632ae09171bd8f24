/* `pump`: why a word pumps in this grammar or automaton. */
#include "base/ranges.h"
#include "report/json.h"
#include "theory/normal/conversion.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"
#include "topics/pump/proof.h"
#include "topics/pump/regular.h"

/* Unless a tree is asked for, the first that has a repeat among this many is taken. */
#define MAX_TREES_TRIED 200
#define MAX_LISTED 2000
#define MAX_OFFERED 12
#define MAX_RULES_SHOWN 60

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_applies_to_context_free (document) || ogden_document_is (document, OGDEN_TRAIT_REGULAR);
}

static gboolean
is (const OgdenRequest *request, const char *option, const char *value)
{
  return g_strcmp0 (ogden_request_get (request, option), value) == 0;
}

static gboolean
for_grammars (const OgdenRequest *request, const char *choice)
{
  return ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR);
}

static gboolean
is_turchin (const OgdenRequest *request)
{
  return g_str_has_prefix (ogden_request_get (request, "method"), "turchin");
}

static gboolean
for_ogden (const OgdenRequest *request, const char *choice)
{
  return for_grammars (request, choice) && !is_turchin (request);
}

static void
choose_repeat (const OgdenRequest *request, OgdenProof *proof)
{
  gboolean last = is (request, "method", "turchin-last");

  proof->choosing = !proof->turchin ? OGDEN_CHOSEN_BY_PROOF : last ? OGDEN_CHOSEN_LAST_PAIR : OGDEN_CHOSEN_FIRST_PAIR;
  proof->repeat = proof->turchin ? ogden_tree_find_turchin_pair (proof->tree, last)
                                 : ogden_tree_find_proof_repeat (proof->tree, proof->marks, proof->lemma);
  if (proof->repeat.upper != OGDEN_NONE)
    return;
  proof->choosing = OGDEN_CHOSEN_ANYHOW;
  proof->repeat = ogden_tree_find_best_repeat (proof->tree, proof->marks, proof->lemma);
}

static gboolean
take_pair (const OgdenRequest *request, OgdenProof *proof, GError **error)
{
  const char *typed = ogden_request_get (request, "pair");
  g_auto (GStrv) numbers = typed != NULL ? g_strsplit (typed, ",", 2) : NULL;
  guint64 upper, lower;

  if (numbers != NULL && g_strv_length (numbers) == 2 &&
      g_ascii_string_to_unsigned (numbers[0], 10, 1, G_MAXINT, &upper, NULL) &&
      g_ascii_string_to_unsigned (numbers[1], 10, 1, G_MAXINT, &lower, NULL) &&
      ogden_tree_is_repeat (proof->tree, (OgdenRepeat){ upper - 1, lower - 1 }))
    {
      proof->repeat = (OgdenRepeat){ upper - 1, lower - 1 };
      proof->choosing = OGDEN_CHOSEN_BY_USER;
      return TRUE;
    }
  return typed == NULL || request->forgiving ||
         ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a pair that repeats. --all lists them."), typed);
}

/* Sets the tree, carried through @conversion unless that is NULL, and its repeat if it has one. */
static gboolean
choose_tree (OgdenRequest *request, OgdenReport *report, OgdenTrees *trees, const OgdenConversion *conversion,
             OgdenProof *proof, GError **error)
{
  const char *asked = ogden_request_get (request, "index");
  mpz_srcptr count = ogden_trees_get_count (trees);
  guint n_tried = asked != NULL                                              ? 1
                  : count != NULL && mpz_cmp_ui (count, MAX_TREES_TRIED) < 0 ? mpz_get_ui (count)
                                                                             : MAX_TREES_TRIED;

  /* If none has one, the first is shown. */
  for (guint i = 0; i < n_tried + (n_tried > 1) && proof->repeat.upper == OGDEN_NONE; i++)
    {
      g_autofree char *number = asked != NULL ? g_strdup (asked) : g_strdup_printf ("%u", i % n_tried + 1);
      g_autoptr (OgdenTree) tree = ogden_request_get_tree (request, report, trees, number, error);

      g_clear_pointer (&proof->tree, ogden_tree_unref);
      if (tree != NULL)
        proof->tree = conversion != NULL ? ogden_conversion_carry_tree (conversion, tree, NULL, request->budget, error)
                                         : ogden_tree_ref (tree);
      if (proof->tree == NULL)
        return FALSE;
      g_free (report->pager.current);
      report->pager.current = g_steal_pointer (&number);
      choose_repeat (request, proof);
    }
  json_object_set_string_member (report->json, "index", report->pager.current);
  return take_pair (request, proof, error);
}

static void
list_repeats (const OgdenRequest *request, OgdenReport *report, const OgdenProof *proof)
{
  gboolean all = ogden_request_has (request, "all");
  g_autoptr (GArray) repeats = ogden_tree_list_repeats (proof->tree, all ? MAX_LISTED : MAX_OFFERED);
  OgdenBlock *table = ogden_report_add_panel (report, "repeats", ogden_block_new_table (OGDEN_TABLE_RULED, 5, "lllcc"));
  g_autoptr (JsonArray) described = json_array_new ();

  table->on_screen = !all && !ogden_request_shows (request, "repeats", FALSE);
  table->table.n_header_rows = 1;
  ogden_block_with_caption (
      table,
      ogden_text_prose (repeats->len < (all ? MAX_LISTED : MAX_OFFERED) ? _ ("All repeats") : _ ("The first repeats")));
  ogden_table_add_row (table, ogden_text_prose (_ ("Pair")), ogden_text_new (), ogden_text_prose (_ ("Split")),
                       ogden_text_prose (_ ("Ogden’s lemma")), ogden_text_prose (_ ("Strong form")));
  for (guint i = 0; i < repeats->len; i++)
    {
      OgdenRepeat repeat = g_array_index (repeats, OgdenRepeat, i);
      OgdenSplit split = ogden_repeat_get_split (repeat, proof->tree);
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_TREE, repeat.upper, repeat.lower);
      g_autofree char *pair = g_strdup_printf ("%u,%u", repeat.upper + 1, repeat.lower + 1);
      gboolean chosen = repeat.upper == proof->repeat.upper && repeat.lower == proof->repeat.lower;

      ogden_table_add (
          table, (OgdenLabel){ ogden_text_prose (pair), chosen ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN, subject });
      ogden_table_add (table,
                       OGDEN_LABEL (ogden_text_symbol (proof->tree->grammar, proof->tree->nodes[repeat.upper].symbol)));
      ogden_table_add (table,
                       OGDEN_LABEL (ogden_text_with_subject (ogden_text_split (proof->word, &split, FALSE), subject)));
      for (OgdenLemma lemma = OGDEN_LEMMA_OGDEN; lemma <= OGDEN_LEMMA_STRONG; lemma++)
        ogden_table_add (table, ogden_label_yes_or_no (ogden_split_is_proper (&split, lemma, proof->marks) &&
                                                       ogden_split_get_size (&split, lemma, proof->marks) <=
                                                           ogden_constant_get_value (ogden_grammar_get_constant (
                                                               proof->tree->grammar, lemma))));
      ogden_block_add_click (table, subject, NULL, "pair", pair, NULL);
      ogden_block_add_highlight (table, subject, OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, repeat.upper, 0));
      ogden_block_add_highlight (table, subject, OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, repeat.lower, 0));
      if (request->json)
        {
          JsonObject *object = json_object_new ();

          json_object_set_string_member (object, "pair", pair);
          json_object_set_array_member (object, "parts", ogden_json_split (proof->word, &split));
          json_array_add_object_element (described, object);
        }
    }
  if (all)
    json_object_set_array_member (report->json, "all", json_array_ref (described));
}

/* The schematic comes only when it is asked for. */
static void
show_figures (const OgdenRequest *request, OgdenReport *report, const OgdenProof *proof)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());
  gboolean schematic = ogden_request_shows (request, "schematic", FALSE);

  if (schematic)
    ogden_group_add (row, ogden_proof_draw_schematic (proof, 1));
  if (schematic && proof->times != 1 && ogden_request_has (request, "times"))
    ogden_group_add (row, ogden_proof_draw_schematic (proof, proof->times));
  ogden_group_add (row, ogden_proof_draw_tree (proof));
  if (ogden_request_shows (request, "pumped", request->pictures))
    ogden_group_add (row, ogden_proof_draw_pumped (proof, proof->times));
  if (request->pictures && !proof->turchin)
    ogden_report_add (report, ogden_proof_draw_legend (proof));
  if (request->pictures && proof->turchin)
    ogden_report_add (report, ogden_proof_draw_stacks (proof, TRUE));
}

static void
describe (JsonObject *json, const OgdenProof *proof)
{
  g_autofree char *pair = g_strdup_printf ("%u,%u", proof->repeat.upper + 1, proof->repeat.lower + 1);
  g_autofree char *name =
      ogden_grammar_dup_unique_name (proof->tree->grammar, proof->tree->nodes[proof->repeat.upper].symbol);

  ogden_json_set_marks (json, proof->marked, proof->word->length);
  json_object_set_string_member (json, "nonterminal", name);
  json_object_set_string_member (json, "pair", pair);
}

static gboolean
show_proof (const OgdenRequest *request, OgdenReport *report, const OgdenProof *proof, GError **error)
{
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  g_autoptr (OgdenText) checked = ogden_report_pump (report, request, proof->word, &split, FALSE, error);
  g_autoptr (OgdenBlock) conditions = NULL;
  OgdenBlock *word;

  if (checked == NULL)
    return FALSE;
  if (request->json)
    describe (report->json, proof);
  conditions = ogden_proof_draw_conditions (proof, report->json);
  ogden_report_set_summary (report,
                            ogden_text_join (ogden_proof_explain_choice (proof), " ",
                                             ogden_parts_format (&proof->parts, "{1}{2}{3}{4}{5}$ = ${6}",
                                                                 ogden_text_split (proof->word, &split, FALSE), NULL)));
  word = ogden_report_add (report, ogden_proof_draw_word (proof, TRUE));
  if (request->links)
    ogden_word_block_keep_steady (word);
  show_figures (request, report, proof);
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (proof->turchin)
    ogden_report_add_caption (report, ogden_proof_explain_pair (proof));
  ogden_report_add_caption (report, g_steal_pointer (&checked));
  ogden_report_add (report, g_steal_pointer (&conditions));
  if (ogden_request_has (request, "all") || ogden_request_shows (request, "repeats", request->links))
    list_repeats (request, report, proof);
  return TRUE;
}

static gboolean
convert (const OgdenRequest *request, OgdenReport *report, OgdenConversion **conversion, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  OgdenForm form = is_turchin (request) ? OGDEN_FORM_GNF : OGDEN_FORM_CNF;
  OgdenText *reason;

  if ((form == OGDEN_FORM_CNF && !ogden_request_has (request, "cnf")) || ogden_grammar_is_in_form (grammar, form))
    return TRUE;
  *conversion = ogden_convert (grammar, &(OgdenTarget){ form }, request->budget, error);
  if (*conversion == NULL)
    return FALSE;
  reason = ogden_text_prose (form == OGDEN_FORM_CNF
                                 ? _ ("Chomsky normal form")
                                 : _ ("Turchin pairs need Greibach normal form, so the grammar was converted."));
  if ((*conversion)->result->n_rules <= MAX_RULES_SHOWN)
    ogden_report_add_question (
        report, "grammar",
        ogden_block_with_caption (ogden_block_new_grammar ((*conversion)->result, OGDEN_OWNER_CONVERTED, NULL),
                                  reason));
  else
    ogden_report_add_caption (report, reason);
  return TRUE;
}

static OgdenProof *
start_proof (const OgdenRequest *request, const OgdenWord *word, GError **error)
{
  g_autoptr (OgdenProof) proof = g_new0 (OgdenProof, 1);

  *proof = (OgdenProof){ ogden_parts_for_request (request),
                         ogden_word_ref (word),
                         .lemma = is (request, "method", "strong") ? OGDEN_LEMMA_STRONG : OGDEN_LEMMA_OGDEN,
                         .turchin = is_turchin (request),
                         .repeat = OGDEN_NO_REPEAT,
                         .times = ogden_request_get_number (request, "times"),
                         .links = request->links };
  if (ogden_request_has (request, "marks") && !proof->turchin)
    {
      proof->marked =
          ogden_ranges_parse (ogden_request_get (request, "marks"), word->length, request->forgiving ? NULL : error);
      if (proof->marked == NULL && !request->forgiving)
        return NULL;
    }
  proof->marks = ogden_marks_count (proof->marked, word->length);
  return g_steal_pointer (&proof);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenTrees) trees = NULL;
  g_autoptr (OgdenConversion) conversion = NULL;
  g_autoptr (OgdenProof) proof = NULL;
  const OgdenProof *shown;

  if (!request->forgiving && ogden_request_has (request, "marks") && !for_ogden (request, NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("--marks needs a grammar, and the method ogden or strong."));
  /* Where one of these figures does not apply, all the others stand in for it. */
  if (is (request, "show", "stacks")
          ? !is_turchin (request) || !for_grammars (request, NULL)
          : !for_grammars (request, NULL) && (is (request, "show", "tree") || is (request, "show", "schematic") ||
                                              is (request, "show", "conditions")))
    ogden_request_set (request, "show", NULL);
  if (!for_grammars (request, NULL))
    return ogden_view_regular_pumping (request, report, error);
  if (!ogden_request_parse (request, report, &trees, error))
    return FALSE;
  ogden_report_set_task (report,
                         ogden_text_format (_ ("Find a repeated nonterminal in the tree of {1}, and split the word "
                                               "into five parts of which the second and the fourth can be pumped."),
                                            ogden_text_word (report->word), NULL));
  if (trees == NULL)
    return TRUE;
  proof = start_proof (request, report->word, error);
  if (proof == NULL || !convert (request, report, &conversion, error) ||
      !choose_tree (request, report, trees, conversion, proof, error))
    return FALSE;
  proof->rule_owner = conversion != NULL ? OGDEN_OWNER_CONVERTED : 0;
  report->tree = ogden_tree_ref (proof->tree);
  if (proof->repeat.upper == OGDEN_NONE)
    {
      ogden_report_add (report, ogden_proof_draw_tree (proof));
      return ogden_report_offer_pumpable (
          report, request, proof->tree->grammar,
          ogden_text_prose (_ ("No path of this tree repeats a nonterminal with a letter beside it.")), error);
    }
  shown = proof;
  ogden_report_set_proof (report, g_steal_pointer (&proof), request->steps);
  return show_proof (request, report, shown, error);
}

const OgdenOperation ogden_op_pump = {
  .name = "pump",
  .title = N_ ("Pump"),
  .topic = OGDEN_TOPIC_PUMP,
  .summary = N_ ("cut a word into the parts of a pumping lemma, and pump it"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "times", OGDEN_OPTION_NUMBER, "K", N_ ("pump this many times"), N_ ("Exponent"), "2", .maximum = 1000000,
            .prominent = TRUE, .slider_end = 6 },
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("how the repeat is found"), N_ ("Method"), "ogden",
            (const OgdenChoice[]){ { "ogden", N_ ("Ogden’s lemma") },
                                   { "strong", N_ ("Strong form") },
                                   { "turchin-first", N_ ("First Turchin pair") },
                                   { "turchin-last", N_ ("Last Turchin pair") },
                                   { NULL } },
            .offered = for_grammars },
          { "marks", OGDEN_OPTION_TEXT, "LIST", N_ ("the marked positions, from 1, as in 1,4-6; without it, all"),
            .transient = TRUE },
          { "cnf", OGDEN_OPTION_FLAG, NULL, N_ ("carry the tree into Chomsky normal form first"), N_ ("In CNF"),
            .offered = for_ogden },
          OGDEN_SHOW_OPTION,
          { "pair", OGDEN_OPTION_TEXT, "I,J", N_ ("take this repeat, as --all numbers it"), .transient = TRUE },
          { "all", OGDEN_OPTION_FLAG, NULL, N_ ("list all repeats"), N_ ("All repeats") },
          OGDEN_INDEX_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = N_ ("This needs a context-free grammar, a finite automaton or a regular expression."),
  .panels = "grammar,word,tree,pumped,legend,schematic,stacks,conditions,repeats,diagram,run",
  .optional_panels = "word,tree,pumped,legend,schematic,conditions,repeats",
  .run = run,
};
