/* `ll` and `lr`: a table, the item sets that it comes from, its conflicts, and its run on a word. */
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/tables/tables.h"

#define SECONDS_TO_MERGE 0.5

typedef enum
{
  PART_STATES = 1 << 0,
  PART_TABLE = 1 << 1,
  PART_CONFLICTS = 1 << 2,
  PART_RUN = 1 << 3,
} Part;

static const OgdenChoice parts[] = { { "states", N_ ("Item sets") },
                                     { "table", N_ ("Table") },
                                     { "conflicts", N_ ("Conflicts") },
                                     { "run", N_ ("Run") },
                                     { NULL } };

/* The window has room for one part at a time. A command shows all that bear on its arguments. */
static guint
choose_parts (OgdenRequest *request, const OgdenParseTable *table)
{
  guint construction = (table->automaton != NULL ? PART_STATES : 0) | PART_TABLE;

  if (request->forgiving && !ogden_request_has (request, "part"))
    ogden_request_set (request, "part", request->words->len > 0 ? "run" : "table");
  for (guint i = 0; parts[i].name != NULL; i++)
    if (g_strcmp0 (ogden_request_get (request, "part"), parts[i].name) == 0)
      return 1U << i;
  if (request->words->len == 0)
    return construction | PART_CONFLICTS;
  return PART_RUN | (ogden_request_has (request, "show") && !request->steps ? construction : 0);
}

static OgdenText *
sum_up (const OgdenParseTable *table)
{
  const char *title = ogden_table_method_get_title (table->method);
  guint n_conflicts = table->conflicts.length, n_resolved = table->resolutions.length;
  OgdenText *text = ogden_text_printf (
      ogden_parse_table_is_deterministic (table) ? _ ("The grammar is %s.") : _ ("The grammar is not %s."), title);

  if (table->automaton != NULL)
    ogden_text_join (text, " ",
                     ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "The table has %u state.",
                                                     "The table has %u states.", table->automaton->n_states),
                                        table->automaton->n_states));
  if (n_resolved > 0)
    ogden_text_join (text, " ",
                     ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "Precedence resolves %u conflict.",
                                                     "Precedence resolves %u conflicts.", n_resolved),
                                        n_resolved));
  if (n_conflicts > 0)
    ogden_text_join (text, " ",
                     ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u cell has a conflict.",
                                                     "%u cells have a conflict.", n_conflicts),
                                        n_conflicts));
  else if (n_resolved > 0)
    ogden_text_join (text, " ", ogden_text_prose (_ ("None remains.")));
  return text;
}

static gboolean
read_numbers (const OgdenRequest *request, const OgdenParseTable *table, guint32 *state, guint *conflict,
              GError **error)
{
  *state = table->automaton != NULL && ogden_request_has (request, "state")
               ? ogden_request_get_number (request, "state")
               : OGDEN_NONE;
  *conflict = ogden_request_has (request, "conflict") ? ogden_request_get_number (request, "conflict") - 1 : 0;
  if (*state != OGDEN_NONE && *state >= table->automaton->n_states)
    {
      *state = OGDEN_NONE;
      if (!request->forgiving)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The states are numbered from 0 to %u."),
                           table->automaton->n_states - 1);
    }
  if (*conflict >= table->conflicts.length && ogden_request_has (request, "conflict") && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("There is no such conflict: the table has %u."),
                       table->conflicts.length);
  *conflict = *conflict < table->conflicts.length ? *conflict : 0;
  return TRUE;
}

static void
show_states (const OgdenRequest *request, OgdenReport *report, OgdenStory *story, const OgdenParseTable *table,
             guint32 state)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_TO_MERGE);
  g_autoptr (OgdenBlock) merged =
      table->method >= OGDEN_TABLE_LALR ? ogden_view_merged_states (table, report->json, budget) : NULL;
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());

  ogden_group_add (row, ogden_question_panel (
                            "automaton", ogden_view_item_sets (table, state, state == OGDEN_NONE, request->links)));
  if (merged != NULL && state == OGDEN_NONE)
    ogden_group_add (row, ogden_panel ("merged", ogden_block_with_caption (g_steal_pointer (&merged),
                                                                           ogden_text_prose (_ ("Merged states")))));
  if (state != OGDEN_NONE && request->links)
    ogden_buttons_add (ogden_report_add (report, ogden_block_new_buttons ()), _ ("Show All States"), "state", "", NULL);
  ogden_tell_item_sets (story, table);
}

static void
offer_parts (const OgdenRequest *request, const OgdenParseTable *table, OgdenBlock *buttons)
{
  if (table->conflicts.length > 0)
    ogden_buttons_add (buttons, _ ("Explain the Conflicts"), "part", "conflicts", NULL);
  if (request->words->len > 0)
    ogden_buttons_add (buttons, _ ("Run the Parser on This Word"), "part", "run", NULL);
}

static void
show_table (const OgdenRequest *request, OgdenReport *report, OgdenStory *story, const OgdenParseTable *table,
            guint32 state)
{
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ());

  ogden_group_add (row,
                   ogden_question_panel (
                       "table", ogden_view_parse_table (table, (OgdenTableCell){ state, OGDEN_NONE }, request->links)));
  if (table->automaton != NULL && ogden_parse_table_is_drawable (table))
    ogden_group_add (row, ogden_question_panel ("rules", ogden_view_numbered_rules (table->sets)));
  else if (ogden_parse_table_is_drawable (table))
    ogden_group_add (row, ogden_panel ("sets", ogden_view_sets (table->sets)));
  if (table->resolutions.length > 0)
    ogden_report_add_caption (report, ogden_text_prose (_ ("The actions that precedence took out are in brackets.")));
  if (request->links && (table->conflicts.length > 0 || request->words->len > 0))
    offer_parts (request, table, ogden_report_add (report, ogden_block_new_buttons ()));
  ogden_tell_parse_table (story, table);
}

static gboolean
describe (const OgdenRequest *request, OgdenReport *report, const OgdenParseTable *table, GError **error)
{
  JsonObject *grammar = json_object_new ();

  json_object_set_string_member (report->json, "method", ogden_table_method_get_name (table->method));
  if (table->automaton != NULL)
    json_object_set_int_member (report->json, "states", table->automaton->n_states);
  ogden_json_describe_grammar (grammar, table->grammar);
  json_object_set_object_member (report->json, "grammar", grammar);
  report->table_json = ogden_parse_table_to_json (table, request->budget, error);
  if (report->table_json == NULL)
    return FALSE;
  ogden_describe_conflicts (request, report, table);
  return ogden_budget_check (request->budget, error);
}

static gboolean
show_run (OgdenRequest *request, OgdenReport *report, OgdenStory *story, const OgdenParseTable *table, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (table->grammar);

  if (ogden_request_get_word (request, language, report, error) == NULL)
    return FALSE;
  ogden_report_set_task (report, ogden_text_format (_ ("Run the {1} parser on {2}."),
                                                    ogden_text_prose (ogden_table_method_get_title (table->method)),
                                                    ogden_text_word (report->word), NULL));
  return ogden_show_parser_run (request, report, story, table, error);
}

static gboolean
show (OgdenRequest *request, OgdenReport *report, OgdenTableMethod method, GError **error)
{
  g_autoptr (OgdenSets) sets = ogden_request_find_sets (request, report, error);
  g_autoptr (OgdenParseTable) table =
      sets != NULL ? ogden_parse_table_new (sets, method, request->budget, error) : NULL;
  OgdenStory *story = ogden_story_new (request, report);
  guint32 state;
  guint conflict, shown;

  if (table == NULL || !read_numbers (request, table, &state, &conflict, error) ||
      (request->json && !describe (request, report, table, error)))
    return FALSE;
  shown = choose_parts (request, table);
  report->answer = table->conflicts.length == 0 ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  ogden_report_set_summary (report, sum_up (table));
  ogden_report_set_task (report, ogden_text_printf (_ ("Build the %s table of this grammar. Does it have a conflict?"),
                                                    ogden_table_method_get_title (method)));
  if (shown & PART_STATES)
    show_states (request, report, story, table, state);
  if (shown & PART_TABLE)
    show_table (request, report, story, table, state);
  if (shown & PART_RUN && !show_run (request, report, story, table, error))
    return FALSE;
  ogden_report_add_verdict (report);
  if (shown & PART_CONFLICTS && table->conflicts.length > 0 && (!request->json || request->pictures))
    ogden_show_conflict (request, report, table, conflict);
  return TRUE;
}

static gboolean
run_ll (OgdenRequest *request, OgdenReport *report, GError **error)
{
  return show (request, report, OGDEN_TABLE_LL1, error);
}

static gboolean
run_lr (OgdenRequest *request, OgdenReport *report, GError **error)
{
  OgdenTableMethod method = OGDEN_TABLE_LR0;

  while (!g_str_equal (ogden_table_method_get_name (method), ogden_request_get (request, "method")))
    method++;
  return show (request, report, method, error);
}

/* clang-format off */
#define SHARED_OPTIONS                                                                                              \
  { "conflict", OGDEN_OPTION_NUMBER, "K", N_ ("explain the K-th conflict, from 1"), .minimum = 1,                   \
    .maximum = G_MAXINT, .transient = TRUE },                                                                       \
  { "choose", OGDEN_OPTION_TEXT, "LIST", N_ ("which action to take at each conflict of the run, as in 2,1"),        \
    .transient = TRUE },                                                                                            \
  OGDEN_MINOR_TREE_OPTIONS,                                                                                         \
  OGDEN_SHOW_OPTION
/* clang-format on */

const OgdenOperation ogden_op_ll = {
  .name = "ll",
  .title = N_ ("LL(1) Parser"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("build the LL(1) table, explain its conflicts, or run it on a word"),
  .usage = "FILE [WORD]",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "part", OGDEN_OPTION_CHOICE, "PART", N_ ("show only this part"), N_ ("Show"), NULL, parts + 1,
            .prominent = TRUE },
          SHARED_OPTIONS,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "table,sets,tree,run",
  .run = run_ll,
};

const OgdenOperation ogden_op_lr = {
  .name = "lr",
  .title = N_ ("LR Parser"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("build an LR table, explain its conflicts, or run it on a word"),
  .usage = "FILE [WORD]",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("the kind of table"), N_ ("Method"), "lalr",
            (const OgdenChoice[]){
                { "lr0", "LR(0)" }, { "slr", "SLR" }, { "lalr", "LALR" }, { "lr1", "LR(1)" }, { NULL } },
            .prominent = TRUE },
          { "part", OGDEN_OPTION_CHOICE, "PART", N_ ("show only this part"), N_ ("Show"), NULL, parts,
            .prominent = TRUE },
          { "state", OGDEN_OPTION_NUMBER, "N", N_ ("show this state with its neighbours"), .maximum = G_MAXINT,
            .transient = TRUE },
          SHARED_OPTIONS,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "automaton,merged,table,rules,tree,run",
  .run = run_lr,
};
