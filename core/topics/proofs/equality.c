/* A proof of equality as panels: the common automaton, the sets of exponents, or the claims of an induction. */
#include "report/json.h"
#include "theory/proofs/approximation.h"
#include "topics/common/diagram.h"
#include "topics/convert/forms.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/set.h"
#include "topics/proofs/proofs.h"

#define MAX_PARTS_SHOWN 12
#define SECONDS_TO_DRAW 0.2

static const char *const method_names[] = { NULL, "automata", "counting", "induction" };

static void
add_automaton (OgdenReport *report, const OgdenAutomaton *dfa, const char *title)
{
  if (ogden_automaton_is_drawable (dfa))
    ogden_report_add_panel (
        report, "automaton",
        ogden_block_with_caption (ogden_view_diagram (dfa, OGDEN_OWNER_DERIVED, NULL, NULL), ogden_text_prose (title)));
}

static void
show_common_automaton (const OgdenRequest *request, OgdenReport *report)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_TO_DRAW);
  const OgdenDocument *regular = request->documents[!ogden_document_is_regular (request->documents[0])];
  g_autoptr (OgdenAutomaton) nfa =
      request->pictures && ogden_document_is_regular (regular) ? ogden_document_get_nfa (regular, budget, NULL) : NULL;
  g_autoptr (OgdenAutomaton) dfa = nfa != NULL ? ogden_nfa_make_minimal (nfa, budget, NULL) : NULL;

  if (dfa != NULL)
    add_automaton (report, dfa, _ ("The minimal automaton of both"));
}

/* Each period gets a variable: a^(i+j+1) b^j. */
static OgdenText *
spell_linear (const GPtrArray *blocks, const OgdenLinear *linear)
{
  OgdenText *word = ogden_text_new ();

  for (guint b = 0; b < blocks->len; b++)
    {
      g_autoptr (OgdenText) exponent = ogden_text_new ();
      gboolean is_one;

      for (guint i = 0; i < linear->periods.length; i++)
        {
          g_autofree char *name = i < 3 ? g_strdup_printf ("%c", 'i' + i) : g_strdup_printf ("i%u", i - 2);

          ogden_text_add_term (exponent, (int) linear->periods.items[i].at[b],
                               ogden_text_literal (OGDEN_FACE_VARIABLE, name));
        }
      is_one = exponent->n_runs == 0 && linear->base.at[b] == 1;
      ogden_text_add_term (exponent, (int) linear->base.at[b], NULL);
      if (exponent->n_runs > 0)
        ogden_text_append (word, ogden_text_block (blocks->pdata[b], is_one ? NULL : g_steal_pointer (&exponent)));
    }
  return word->n_runs > 0 ? word : ogden_text_append (word, ogden_text_empty_word ());
}

static OgdenText *
spell_exponents (const OgdenRequest *request, const OgdenEquality *equality, guint side)
{
  const OgdenSemilinear *set = &equality->exponents[side];
  OgdenText *text;

  if (request->documents[side]->kind == OGDEN_KIND_SET)
    return ogden_text_set (request->documents[side]->set);
  text = set->length > 0 ? ogden_text_new () : ogden_text_format ("$∅$", NULL);
  for (guint i = 0; i < MIN (set->length, MAX_PARTS_SHOWN + 1); i++)
    ogden_text_join (text, ",  ",
                     i < MAX_PARTS_SHOWN ? spell_linear (equality->blocks, &set->items[i]) : ogden_text_prose ("…"));
  return text;
}

static void
show_exponents (const OgdenRequest *request, OgdenReport *report, const OgdenEquality *equality, JsonObject *json)
{
  OgdenBlock *table = ogden_report_add_panel (report, "proof", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));
  JsonArray *blocks = json_array_new ();

  ogden_block_with_caption (
      table, ogden_text_prose (_ ("The words. A variable such as i counts the rounds of a recursion: 0, 1, 2, …")));
  ogden_table_add_row (table, ogden_text_prose (_ ("First")), spell_exponents (request, equality, 0));
  ogden_table_add_row (table, ogden_text_prose (_ ("Second")), spell_exponents (request, equality, 1));
  if (equality->conditions.length > 0)
    ogden_table_add_row (table, ogden_text_prose (_ ("Both")),
                         ogden_text_format (_ ("{1} where {2}"), ogden_text_named_blocks (equality->blocks),
                                            ogden_text_conditions (&equality->conditions), NULL));
  for (guint b = 0; b < equality->blocks->len; b++)
    json_array_add_array_element (blocks, ogden_json_word (equality->blocks->pdata[b]));
  json_object_set_array_member (json, "blocks", blocks);
}

/* Without the start symbol that joins them. */
static OgdenBlock *
draw_joint_grammar (const OgdenInclusionProof *proof)
{
  const OgdenGrammar *joint = proof->joint.grammar;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (joint);
  g_autoptr (OgdenGrammar) both = NULL;

  ogden_grammar_builder_set_start (builder, proof->joint.starts[0]);
  for (const OgdenRule *rule = joint->rules; rule < joint->rules + joint->n_rules; rule++)
    if (rule->head != joint->start)
      ogden_grammar_builder_add (builder, rule->head, rule->right, rule->n_right);
  both = ogden_grammar_builder_finish (builder);
  return ogden_block_with_caption (ogden_block_new_grammar (both, OGDEN_OWNER_DERIVED, NULL),
                                   proof->form == OGDEN_N_FORMS
                                       ? ogden_text_prose (_ ("Both grammars"))
                                       : ogden_text_printf (_ ("Both grammars, converted: %s"),
                                                            ogden_form_get_title (ogden_form_get_name (proof->form))));
}

static JsonObject *
describe_inclusion (const OgdenInclusionProof *proof)
{
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "method", method_names[proof->method]);
  if (proof->method == OGDEN_PROOF_INDUCTION)
    json_object_set_array_member (object, "claims", ogden_json_claims (proof));
  return object;
}

static void
show_inclusions (OgdenReport *report, const OgdenEquality *equality)
{
  const OgdenInclusionProof *proofs = equality->inclusions;
  guint n_claims = 0;

  for (guint side = 0; side < 2; side++)
    if (proofs[side].method == OGDEN_PROOF_AUTOMATA && (side == 0 || proofs[0].method != OGDEN_PROOF_AUTOMATA))
      add_automaton (report, proofs[side].dfa,
                     proofs[1 - side].method == OGDEN_PROOF_AUTOMATA ? _ ("The minimal automaton of both")
                     : side == 0 ? _ ("The automaton of the second, which accepts each word of the first")
                                 : _ ("The automaton of the first, which accepts each word of the second"));
    else if (proofs[side].method == OGDEN_PROOF_INDUCTION)
      {
        if (n_claims == 0 || proofs[0].form != proofs[1].form)
          ogden_report_add_panel (report, "grammar", draw_joint_grammar (&proofs[side]));
        ogden_report_add_panel (
            report, "proof",
            ogden_block_with_caption (ogden_view_claims (&proofs[side], n_claims + 1),
                                      ogden_text_prose (side == 0 ? _ ("Each word of the first is in the second")
                                                                  : _ ("Each word of the second is in the first"))));
        n_claims += proofs[side].claims.length;
      }
  if (n_claims > 0)
    ogden_report_add_caption (
        report,
        ogden_text_format (_ ("A claim says that its right side derives each word of its left side. Its cases replace "
                              "a nonterminal, the marked one if there are several, by each of its right sides. In a "
                              "case, $⇐$ undoes a rule, $⇐^*$ several, and $⊆_1$ uses "
                              "claim 1. A claim comes back to itself only for a shorter word or a smaller tree."),
                           NULL));
}

static const char *
sum_up (const OgdenComparison *comparison, const char **method)
{
  const OgdenInclusionProof *proofs = comparison->equality.inclusions;
  OgdenProofMethod own = comparison->both_regular ? OGDEN_PROOF_AUTOMATA : MAX (proofs[0].method, proofs[1].method);

  if (comparison->same_formula)
    {
      *method = "same-formula";
      return _ ("The languages are equal: the formulas are the same but for names.");
    }
  *method = own != OGDEN_PROOF_NONE ? method_names[own] : comparison->search.searched == 0 ? "same-rules" : "finite";
  if (own == OGDEN_PROOF_AUTOMATA)
    return _ ("The languages are equal: both are regular, and their automata agree everywhere.");
  if (own == OGDEN_PROOF_COUNTING)
    return _ ("The languages are equal: all their words have one shape, and the two have the same exponents.");
  if (own == OGDEN_PROOF_INDUCTION)
    return _ ("The languages are equal: each is included in the other, by induction on the rules.");
  return comparison->search.searched == 0
             ? _ ("The languages are equal: the useful rules are the same but for names.")
             : _ ("The languages are equal: both are finite, and all their words were compared.");
}

static void
describe_proof (const OgdenRequest *request, OgdenReport *report, const OgdenComparison *comparison)
{
  const OgdenEquality *equality = &comparison->equality;
  JsonObject *json = json_object_new ();
  const char *method;

  ogden_report_set_summary (report, ogden_text_prose (sum_up (comparison, &method)));
  ogden_report_add_verdict (report);
  json_object_set_object_member (report->json, "proof", json);
  json_object_set_string_member (json, "method", method);
  if (comparison->both_regular)
    show_common_automaton (request, report);
  if (equality->blocks != NULL)
    show_exponents (request, report, equality, json);
  if (ogden_equality_is_proved (equality) && equality->blocks == NULL)
    {
      JsonArray *inclusions = json_array_new ();

      for (guint side = 0; side < 2; side++)
        json_array_add_object_element (inclusions, describe_inclusion (&equality->inclusions[side]));
      json_object_set_array_member (json, "inclusions", inclusions);
      show_inclusions (report, equality);
    }
}

void
ogden_view_equality (const OgdenRequest *request, OgdenReport *report, const OgdenComparison *comparison)
{
  const OgdenInclusionProof *proofs = comparison->equality.inclusions;
  guint side = proofs[0].method == OGDEN_PROOF_NONE;

  if (comparison->search.proved)
    describe_proof (request, report, comparison);
  else if (proofs[side].method != OGDEN_PROOF_NONE && proofs[side].method != OGDEN_PROOF_COUNTING)
    {
      json_object_set_int_member (report->json, "included", side + 1);
      ogden_report_add_caption (
          report,
          ogden_text_prose (
              side == 0
                  ? _ ("It is proved that each word of the first is in the second, but not the other way round.")
                  : _ ("It is proved that each word of the second is in the first, but not the other way round.")));
      show_inclusions (report, &comparison->equality);
    }
}
