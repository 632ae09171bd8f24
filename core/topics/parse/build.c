/* `build`: a derivation made by hand, move by move, perhaps towards a word. */
#include <string.h>

#include "report/json.h"
#include "topics/common/growth.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"

/* A nonterminal node, in pre-order. */
typedef struct
{
  OgdenSymbol symbol;
  guint32 rule;
  guint32 move;
} Entry;

/* A move is P:R, which rewrites the P-th open nonterminal by rule R of the document. Both count from 1. */
static gboolean
make_move (const OgdenGrammar *grammar, GArray *entries, const char *move, guint number, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (move, ":", -1);
  guint64 place = 0, rule = 0;

  if (g_strv_length (parts) == 2 && g_ascii_string_to_unsigned (parts[0], 10, 1, G_MAXUINT, &place, NULL) &&
      g_ascii_string_to_unsigned (parts[1], 10, 1, MAX (1, grammar->n_rules), &rule, NULL))
    for (guint i = 0; i < entries->len && grammar->n_rules > 0; i++)
      {
        Entry *entry = &g_array_index (entries, Entry, i);
        const OgdenRule *applied = &grammar->rules[rule - 1];

        if (entry->rule != OGDEN_NONE || --place > 0)
          continue;
        if (applied->head != entry->symbol)
          break;
        *entry = (Entry){ entry->symbol, rule - 1, number };
        for (guint j = applied->n_right; j-- > 0;)
          if (!ogden_grammar_is_terminal (grammar, applied->right[j]))
            g_array_insert_vals (entries, i + 1, &(Entry){ applied->right[j], OGDEN_NONE }, 1);
        return TRUE;
      }
  return ogden_fail (
      error, OGDEN_ERROR_INPUT,
      _ ("The move “%s” cannot be made. P:R rewrites the P-th nonterminal of the form by the R-th rule."), move);
}

static OgdenDerivation *
replay (const OgdenGrammar *grammar, char **moves, GError **error)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autoptr (GArray) order = g_array_new (FALSE, TRUE, sizeof (guint32));
  g_auto (OgdenNumbers) rules = { 0 };
  g_autoptr (OgdenTree) tree = NULL;

  g_array_append_vals (entries, &(Entry){ grammar->start, OGDEN_NONE }, 1);
  for (guint i = 0; moves[i] != NULL; i++)
    if (!make_move (grammar, entries, moves[i], i, error))
      return NULL;
  for (guint i = 0; i < entries->len; i++)
    OGDEN_PUSH (rules) = g_array_index (entries, Entry, i).rule;
  tree = ogden_tree_new (grammar, grammar->start, rules.items, rules.length);
  g_array_set_size (order, g_strv_length (moves));
  for (guint32 node = 0, i = 0; node < tree->n_nodes;
       i += !ogden_grammar_is_terminal (grammar, tree->nodes[node++].symbol))
    if (tree->nodes[node].rule != OGDEN_NONE)
      g_array_index (order, guint32, g_array_index (entries, Entry, i).move) = node;
  return ogden_derivation_new (tree, g_steal_pointer (&order));
}

/* Returns the leftmost open node, or OGDEN_NONE. */
static guint32
offer_moves (OgdenBlock *block, const char *moves)
{
  const OgdenTree *tree = block->tree.tree;
  guint32 leftmost = OGDEN_NONE, place = 0;

  for (guint32 node = 0; node < tree->n_nodes; node++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (tree->grammar, tree->nodes[node].symbol, &n_rules);

      if (tree->nodes[node].rule != OGDEN_NONE || ogden_grammar_is_terminal (tree->grammar, tree->nodes[node].symbol))
        continue;
      place++;
      leftmost = MIN (leftmost, node);
      block->tree.styles[node].circled = TRUE;
      for (guint r = 0; r < n_rules; r++)
        {
          g_autofree char *more = g_strdup_printf ("%s%s%u:%u", moves, *moves != '\0' ? "," : "", place, rules[r] + 1);

          ogden_block_add_click (block, OGDEN_SUBJECT (NODE, block->tree.owner, node, 0),
                                 ogden_text_rule (tree->grammar, rules[r], 0), "moves", more, "hint", "", NULL);
        }
    }
  return leftmost;
}

static void
offer_buttons (OgdenReport *report, const char *moves, gboolean can_hint)
{
  g_autofree char *before = g_strndup (moves, strrchr (moves, ',') != NULL ? strrchr (moves, ',') - moves : 0);
  OgdenBlock *buttons;

  if (*moves == '\0' && !can_hint)
    return;
  buttons = ogden_report_add (report, ogden_block_new_buttons ());
  if (*moves != '\0')
    {
      ogden_buttons_add (buttons, _ ("Undo"), "moves", before, "hint", "", NULL);
      ogden_buttons_add (buttons, _ ("Start Again"), "moves", "", "hint", "", NULL);
    }
  if (can_hint)
    ogden_buttons_add (buttons, _ ("Hint"), "hint", "true", NULL);
}

static OgdenText *
judge (const OgdenRequest *request, OgdenReport *report, OgdenBlock *picture, guint32 open, const OgdenTree *completion)
{
  const OgdenWord *target = report->word;
  guint32 next = 1;

  if (target == NULL)
    return ogden_text_prose (open == OGDEN_NONE
                                 ? _ ("The derivation is complete.")
                                 : _ ("Click a circled nonterminal and pick a rule. Type a word to aim for."));
  json_object_set_boolean_member (report->json, "reachable", completion != NULL);
  report->answer = completion != NULL ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  if (completion == NULL)
    return ogden_text_format (picture->tree.tree->nodes[0].rule == OGDEN_NONE
                                  ? _ ("The word {1} is not in the language.")
                                  : _ ("{1} can no longer be reached from this form."),
                              ogden_text_word (target), NULL);
  if (open == OGDEN_NONE)
    return ogden_text_format (_ ("You have derived {1}."), ogden_text_word (target), NULL);
  if (!ogden_request_has (request, "hint"))
    return ogden_text_format (_ ("{1} can still be reached. Click a circled nonterminal and pick a rule."),
                              ogden_text_word (target), NULL);
  while (completion->nodes[next].rule == OGDEN_NONE)
    next++;
  picture->tree.styles[open].role = OGDEN_ROLE_CURRENT;
  json_object_set_int_member (report->json, "hint", completion->nodes[next].rule + 1);
  return ogden_text_format (_ ("Apply {1} to the leftmost nonterminal."),
                            ogden_text_rule (picture->tree.tree->grammar, completion->nodes[next].rule, 0), NULL);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  const char *moves = ogden_request_get (request, "moves");
  g_auto (GStrv) list = g_strsplit (moves, ",", -1);
  g_autoptr (OgdenDerivation) derivation = replay (grammar, list, error);
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (grammar);
  g_autoptr (OgdenTree) completion = NULL;
  g_auto (OgdenNumbers) form = { 0 };
  GError *problem = NULL;
  OgdenBlock *row, *picture;
  guint32 open;

  if (derivation == NULL)
    return FALSE;
  ogden_derivation_get_form (derivation, derivation->n_steps, &form);
  for (guint i = 0; i < form.length; i++)
    form.items[i] = derivation->tree->nodes[form.items[i]].symbol;
  if (request->words->len > 0 && ogden_request_get_word (request, language, report, &problem) != NULL)
    completion = ogden_complete_form (grammar, &form, report->word, request->budget, &problem);
  if (problem != NULL)
    {
      g_propagate_error (error, problem);
      return FALSE;
    }

  picture = ogden_view_tree (request, derivation->tree, OGDEN_OWNER_DERIVED);
  open = offer_moves (picture, moves);
  row = ogden_report_add (report, ogden_block_new_row ());
  ogden_group_add (row, ogden_panel ("tree", picture));
  ogden_group_add (row, ogden_panel ("forms", ogden_view_forms (derivation, OGDEN_OWNER_DERIVED)));
  offer_buttons (report, moves, completion != NULL && open != OGDEN_NONE);
  ogden_report_set_summary (report, judge (request, report, picture, open, completion));
  if (request->listing && report->word != NULL)
    ogden_report_add_caption (report, ogden_request_has (request, "hint")
                                          ? ogden_text_copy (report->summary)
                                          : ogden_text_prose (completion == NULL   ? _ ("out of reach")
                                                              : open == OGDEN_NONE ? _ ("derived")
                                                                                   : _ ("within reach")));
  if (report->word != NULL)
    ogden_report_set_task (report,
                           ogden_text_format (_ ("Give a derivation of {1}."), ogden_text_word (report->word), NULL));
  json_object_set_array_member (report->json, "form", ogden_json_symbols (grammar, form.items, form.length));
  return TRUE;
}

const OgdenOperation ogden_op_build = {
  .name = "build",
  .title = N_ ("Build by Hand"),
  .topic = OGDEN_TOPIC_PRACTICE,
  .summary = N_ ("make a derivation move by move, and see whether a word can still be reached"),
  .usage = "FILE [WORD]",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "moves", OGDEN_OPTION_TEXT, "P:R,…",
            N_ ("rewrite the P-th nonterminal of the form by the R-th rule, and so on"), .fallback = "",
            .transient = TRUE },
          { "hint", OGDEN_OPTION_FLAG, NULL, N_ ("name a move that leads to the word"), .transient = TRUE },
          OGDEN_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "tree,forms",
  .run = run,
};
