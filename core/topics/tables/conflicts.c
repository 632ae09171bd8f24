/* Says why a cell has two actions, with a tree for each. */
#include "notation/write.h"
#include "theory/tables/examples.h"
#include "topics/common/trees.h"
#include "topics/tables/tables.h"

/* How many configurations the search for an ambiguous word tries: for the conflict that is shown, and for all that
 * JSON lists together. */
#define EFFORT 30000
#define EFFORT_FOR_ALL 1000000
#define MIN_EFFORT 300
#define SECONDS_FOR_ONE 2.0
#define SECONDS_FOR_ALL 5.0

OgdenText *
ogden_explain_resolution (const OgdenParseTable *table, const OgdenResolution *resolution)
{
  const char *pattern;

  if (resolution->winner == OGDEN_ACTION_ERROR)
    pattern = _ ("{1} after {2} is an error, since their level is not associative.");
  else if (resolution->winner == OGDEN_ACTION_SHIFT)
    pattern = resolution->by_associativity ? _ ("{1} is shifted after {2}, since their level associates to the right.")
                                           : _ ("{1} is shifted, since it has a higher precedence than {2}.");
  else
    pattern = resolution->by_associativity ? _ ("{2} is reduced before {1}, since their level associates to the left.")
                                           : _ ("{2} is reduced, since it has a higher precedence than {1}.");
  return ogden_text_format (pattern, ogden_text_lookahead (table->grammar, resolution->cell.lookahead),
                            ogden_text_rule (table->grammar, resolution->rule, 0), NULL);
}

/* With a dot where the parser stands. */
static OgdenText *
spell_place (const OgdenWord *word, guint position)
{
  OgdenText *text = position > 0 ? ogden_text_subword (word, 0, position) : ogden_text_new ();

  ogden_text_join (text, " ", ogden_text_literal (OGDEN_FACE_MATH, "•"));
  return position < word->length ? ogden_text_join (text, " ", ogden_text_subword (word, position, word->length))
                                 : text;
}

static OgdenBlock *
draw_tree (const OgdenRequest *request, const OgdenParseTable *table, const OgdenExample *example, guint side)
{
  const OgdenTree *tree = example->trees[side];
  g_autoptr (OgdenWord) word = ogden_tree_get_word (tree);
  OgdenBlock *block = ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED + 1 + side);

  block->tree.styles[example->nodes[side]].role = OGDEN_ROLE_CURRENT;
  block->tree.styles[example->nodes[side]].circled = TRUE;
  for (guint32 i = 0; i < tree->n_nodes; i++)
    if (tree->nodes[i].rule == OGDEN_NONE && tree->nodes[i].start == example->positions[side])
      block->tree.styles[i].role = OGDEN_ROLE_CHANGED;
  return ogden_block_with_caption (block, ogden_text_format ("{1}:  {2}",
                                                             ogden_text_action (table->grammar, example->actions[side]),
                                                             spell_place (word, example->positions[side]), NULL));
}

static const char *
explain_kind (OgdenTableMethod method, OgdenExampleKind kind)
{
  if (kind == OGDEN_EXAMPLE_AMBIGUOUS)
    return _ ("The grammar is ambiguous here: one word has a tree for each action.");
  if (kind == OGDEN_EXAMPLE_LOOKAHEAD)
    return _ ("These two words are the same up to the dot and the lookahead, but need different actions.");
  if (kind == OGDEN_EXAMPLE_NONE)
    return _ ("No example was found within the limits.");
  if (kind == OGDEN_EXAMPLE_MERGED)
    return method == OGDEN_TABLE_LALR
               ? _ ("Only the merging of states causes this: the two words start differently, and canonical LR(1) "
                    "keeps them apart.")
               : _ ("The two words start differently but reach the same state. Canonical LR(1) keeps them apart.");
  return method == OGDEN_TABLE_SLR ? _ ("In this state no word has that lookahead after the reduction. FOLLOW allows "
                                        "too much, and LALR does not have this conflict.")
                                   : _ ("In this state no word has that lookahead after the reduction. LR(0) does not "
                                        "look ahead, and LALR does not have this conflict.");
}

static void
offer_next (OgdenReport *report, const OgdenParseTable *table, const OgdenExample *example)
{
  OgdenBlock *buttons = ogden_report_add (report, ogden_block_new_buttons ());

  for (guint side = 0; side < (example->kind == OGDEN_EXAMPLE_AMBIGUOUS ? 1U : 2U); side++)
    {
      g_autoptr (OgdenWord) word = ogden_tree_get_word (example->trees[side]);
      g_autofree char *text = ogden_write_word (word, NULL);

      ogden_buttons_add (buttons,
                         example->kind == OGDEN_EXAMPLE_AMBIGUOUS ? _ ("Run the Parser on This Word")
                         : side == 0                              ? _ ("Run on the First Word")
                                                                  : _ ("Run on the Second Word"),
                         "word", text, "part", "run", NULL);
    }
  if (table->automaton == NULL)
    ogden_offer_ll1 (buttons);
}

void
ogden_offer_ll1 (OgdenBlock *buttons)
{
  ogden_buttons_add (buttons, _ ("Try to Make the Grammar LL(1)"), "view", "convert", "to", "ll1", NULL);
}

/* The usual causes of a conflict between two rules of an LL(1) table, or NULL. */
static const char *
name_cause (const OgdenGrammar *grammar, const OgdenAction actions[2])
{
  const OgdenRule *first = &grammar->rules[actions[0].number], *second = &grammar->rules[actions[1].number];

  if ((first->n_right > 0 && first->right[0] == first->head) ||
      (second->n_right > 0 && second->right[0] == second->head))
    return _ ("The cause is left recursion.");
  if (first->n_right > 0 && second->n_right > 0 && first->right[0] == second->right[0])
    return _ ("The two rules start alike, which left factoring removes.");
  return NULL;
}

static const char *
introduce (const OgdenParseTable *table, const OgdenAction actions[2])
{
  if (table->automaton == NULL)
    return _ ("For {1} with {2} next, the parser can {3}, or {4}.");
  return actions[0].kind == OGDEN_ACTION_REDUCE
             ? _ ("A reduce/reduce conflict: in state {1} with {2} next, the parser can {3}, or {4}.")
             : _ ("A shift/reduce conflict: in state {1} with {2} next, the parser can {3}, or {4}.");
}

void
ogden_show_conflict (const OgdenRequest *request, OgdenReport *report, const OgdenParseTable *table, guint index)
{
  const OgdenGrammar *grammar = table->grammar;
  OgdenTableCell cell = table->conflicts.items[index];
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_FOR_ONE);
  g_auto (OgdenExample) example = ogden_find_example (table, cell, EFFORT, budget);
  OgdenText *sentence = ogden_text_format (
      introduce (table, example.actions),
      table->automaton != NULL ? ogden_text_number (cell.row) : ogden_text_symbol (grammar, cell.row),
      ogden_text_lookahead (grammar, cell.lookahead), ogden_text_action (grammar, example.actions[0]),
      ogden_text_action (grammar, example.actions[1]), NULL);
  const char *cause = table->automaton == NULL ? name_cause (grammar, example.actions) : NULL;
  OgdenBlock *row;

  if (cause != NULL)
    ogden_text_join (sentence, " ", ogden_text_prose (cause));
  ogden_report_add_caption (
      report, ogden_text_join (sentence, " ", ogden_text_prose (explain_kind (table->method, example.kind))));
  report->pager =
      (OgdenPager){ "conflict", g_strdup_printf ("%u", index + 1), g_strdup_printf ("%u", table->conflicts.length) };
  if (example.kind == OGDEN_EXAMPLE_NONE)
    return;
  row = ogden_report_add (report, ogden_block_new_row ());
  for (guint side = 0; side < 2; side++)
    ogden_group_add (row, ogden_panel ("tree", draw_tree (request, table, &example, side)));
  if (table->automaton != NULL && ogden_request_shows (request, "automaton", request->links))
    ogden_group_add (row, ogden_panel ("automaton", ogden_view_item_set (table, cell.row)));
  if (request->links)
    offer_next (report, table, &example);
}

static JsonObject *
describe_cell (const OgdenParseTable *table, OgdenTableCell cell)
{
  JsonObject *object = json_object_new ();

  if (table->automaton != NULL)
    json_object_set_int_member (object, "state", cell.row);
  else
    json_object_set_string_member (object, "nonterminal", ogden_grammar_get_name (table->grammar, cell.row));
  json_object_set_member (object, "lookahead", ogden_json_lookahead (table->grammar, cell.lookahead));
  return object;
}

static JsonObject *
describe_example (const OgdenExample *example)
{
  static const char *const kinds[] = { NULL, "ambiguous", "lookahead", "merged", "spurious" };
  JsonObject *object = json_object_new ();
  JsonArray *words = json_array_new (), *positions = json_array_new ();

  json_object_set_string_member (object, "kind", kinds[example->kind]);
  json_object_set_array_member (object, "words", words);
  json_object_set_array_member (object, "positions", positions);
  for (guint side = 0; side < 2; side++)
    {
      g_autoptr (OgdenWord) word = ogden_tree_get_word (example->trees[side]);

      json_array_add_array_element (words, ogden_json_word (word));
      json_array_add_int_element (positions, example->positions[side]);
    }
  return object;
}

static JsonObject *
describe_conflict (const OgdenParseTable *table, OgdenTableCell cell, OgdenBudget *budget)
{
  JsonObject *object = describe_cell (table, cell);
  JsonArray *list = json_array_new ();
  g_auto (OgdenActions) actions = { 0 };
  g_auto (OgdenExample) example = { 0 };

  ogden_parse_table_get_actions (table, cell, &actions);
  for (guint i = 0; i < actions.length; i++)
    json_array_add_object_element (list, ogden_json_action (actions.items[i]));
  json_object_set_array_member (object, "actions", list);
  if (table->automaton != NULL && actions.length > 0)
    json_object_set_string_member (object, "kind",
                                   actions.items[0].kind == OGDEN_ACTION_REDUCE ? "reduce/reduce" : "shift/reduce");
  if (g_get_monotonic_time () < budget->deadline)
    example =
        ogden_find_example (table, cell, CLAMP (EFFORT_FOR_ALL / table->conflicts.length, MIN_EFFORT, EFFORT), budget);
  json_object_set_object_member (object, "example",
                                 example.kind != OGDEN_EXAMPLE_NONE ? describe_example (&example) : NULL);
  return object;
}

void
ogden_describe_conflicts (const OgdenRequest *request, OgdenReport *report, const OgdenParseTable *table)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (
      request->budget, MIN (SECONDS_FOR_ALL, request->budget != NULL ? request->budget->seconds / 2 : SECONDS_FOR_ALL));
  JsonArray *conflicts = json_array_new (), *resolved;

  json_object_set_array_member (report->json, "conflicts", conflicts);
  for (guint i = 0; i < table->conflicts.length && ogden_budget_spend (request->budget, 1000, NULL); i++)
    json_array_add_object_element (conflicts, describe_conflict (table, table->conflicts.items[i], budget));
  if (table->automaton == NULL)
    return;
  resolved = json_array_new ();
  json_object_set_array_member (report->json, "resolved", resolved);
  for (guint i = 0; i < table->resolutions.length && ogden_budget_spend (request->budget, 500, NULL); i++)
    {
      const OgdenResolution *resolution = &table->resolutions.items[i];
      JsonObject *object = describe_cell (table, resolution->cell);

      json_object_set_int_member (object, "rule", resolution->rule);
      json_object_set_string_member (object, "action", ogden_action_get_name (resolution->winner));
      json_array_add_object_element (resolved, object);
    }
}
