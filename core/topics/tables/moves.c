/* A run of a table on a word: the stack, the input and the action of each move, beside the growing tree. */
#include "theory/tables/moves.h"
#include "theory/parsing/parser.h"
#include "topics/common/trees.h"
#include "topics/tables/tables.h"

#define MOVES_ON_A_SLIDE 16
#define MAX_MOVES_DRAWN 80
#define MAX_MOVES_LISTED 10000
#define MAX_ENTRIES 10
#define MAX_LETTERS 16
#define MAX_CHARACTERS 32
#define MAX_NODES_DRAWN 2000

typedef struct
{
  OgdenParserRun *run;
  OgdenBlock *tree;   /* whole, or NULL where an LR run ends in several trees or the tree is too large */
  OgdenNumbers moves; /* of its nodes */
  gboolean with_table;
  gboolean with_automaton;
  gboolean links;
} Showing;

static void
showing_free (gpointer data)
{
  Showing *showing = data;

  ogden_parser_run_unref (showing->run);
  g_clear_pointer (&showing->tree, ogden_block_unref);
  ogden_numbers_clear (&showing->moves);
  g_free (showing);
}

/* The topmost entries, the top last. Returns their number, which is smaller where names are long. */
static guint
list_stack (const OgdenParserRun *run, guint32 top, guint32 entries[MAX_ENTRIES])
{
  guint n = 0, width = 0;

  for (guint32 at = top; n < MIN (run->entries.items[top].depth + 1, MAX_ENTRIES) && width < MAX_CHARACTERS;
       n++, at = run->entries.items[at].below)
    if (run->entries.items[at].depth > 0)
      width += g_utf8_strlen (ogden_grammar_get_name (run->table->grammar, run->entries.items[at].symbol), -1);
  for (guint i = n; i-- > 0; top = run->entries.items[top].below)
    entries[i] = top;
  return n;
}

/* As in the Dragon book, an LL stack has its top on the left, and an LR stack on the right. */
static OgdenText *
spell_stack (const OgdenParserRun *run, guint32 top)
{
  const OgdenGrammar *grammar = run->table->grammar;
  guint32 entries[MAX_ENTRIES] = { 0 }, n = list_stack (run, top, entries);
  gboolean is_lr = run->table->automaton != NULL, cut = run->entries.items[top].depth >= n;
  OgdenText *text = is_lr && cut ? ogden_text_prose ("…") : ogden_text_new ();

  for (guint i = 0; i < n; i++)
    {
      const OgdenStackEntry *entry = &run->entries.items[entries[is_lr ? i : n - 1 - i]];

      if (entry->depth > 0)
        ogden_text_join (text, " ", ogden_text_symbol (grammar, entry->symbol));
      else if (!is_lr)
        ogden_text_join (text, " ", ogden_text_lookahead (grammar, grammar->n_terminals));
      if (is_lr)
        ogden_text_join (
            text, " ",
            ogden_text_with_subject (ogden_text_with_role (ogden_text_number (entry->state),
                                                           i + 1 < n ? OGDEN_ROLE_MUTED : OGDEN_ROLE_PLAIN),
                                     OGDEN_STATE_SUBJECT (entry->state)));
    }
  return !is_lr && cut ? ogden_text_join (text, " ", ogden_text_prose ("…")) : text;
}

static OgdenText *
spell_input (const OgdenParserRun *run, guint position)
{
  guint end = position;
  OgdenText *text;

  for (guint width = 0; end < MIN (run->word->length, position + MAX_LETTERS) && width < MAX_CHARACTERS; end++)
    width += 1 + g_utf8_strlen (ogden_word_get_name (run->word, end), -1);
  text = position < end ? ogden_text_subword (run->word, position, end) : ogden_text_new ();

  return ogden_text_join (text, " ",
                          end < run->word->length
                              ? ogden_text_prose ("…")
                              : ogden_text_lookahead (run->table->grammar, run->table->grammar->n_terminals));
}

/* The value of --choose that makes the same choices before the move, and then this one. */
static char *
list_choices (const OgdenParserRun *run, guint32 move, guint choice)
{
  GString *list = g_string_new (NULL);
  g_auto (OgdenActions) actions = { 0 };

  for (const OgdenParserMove *earlier = run->moves.items; earlier < run->moves.items + move; earlier++)
    {
      if (earlier->n_actions < 2)
        continue;
      ogden_parse_table_get_actions (run->table, earlier->cell, &actions);
      for (guint i = 0; i < actions.length; i++)
        if (actions.items[i].kind == earlier->action.kind && actions.items[i].number == earlier->action.number)
          g_string_append_printf (list, "%u,", i + 1);
    }
  g_string_append_printf (list, "%u", choice + 1);
  return g_string_free (list, FALSE);
}

/* At a conflict the other actions follow, each a link that takes it. */
static OgdenText *
spell_actions (const Showing *showing, guint32 number, OgdenBlock *links)
{
  const OgdenParserRun *run = showing->run;
  const OgdenParserMove *move = &run->moves.items[number];
  OgdenText *text = ogden_text_action (run->table->grammar, move->action);
  g_auto (OgdenActions) actions = { 0 };

  if (move->n_actions > 1 && move->action.kind != OGDEN_ACTION_ERROR)
    ogden_parse_table_get_actions (run->table, move->cell, &actions);
  for (guint i = 0; i < actions.length; i++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED + 1, number, i);
      OgdenText *other;

      if (actions.items[i].kind == move->action.kind && actions.items[i].number == move->action.number)
        continue;
      other = ogden_text_with_role (
          ogden_text_format (_ ("(or {1})"), ogden_text_action (run->table->grammar, actions.items[i]), NULL),
          OGDEN_ROLE_CHANGED);
      for (guint k = 0; k < other->n_runs; k++)
        other->runs[k].subject = subject;
      ogden_text_join (text, "  ", other);
      if (showing->links)
        {
          g_autofree char *choices = list_choices (run, number, i);

          ogden_block_add_tip (links, subject, ogden_text_prose (_ ("Click to take this action instead.")));
          ogden_block_add_click (links, subject, NULL, "choose", choices, NULL);
        }
    }
  return text;
}

static void
add_move (const Showing *showing, OgdenBlock *table, guint32 number, OgdenRole role)
{
  const OgdenParserMove *move = &showing->run->moves.items[number];
  OgdenText *texts[] = { spell_stack (showing->run, move->top), spell_input (showing->run, move->position),
                         spell_actions (showing, number, table) };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      for (guint k = 0; role != OGDEN_ROLE_PLAIN && k < texts[i]->n_runs; k++)
        texts[i]->runs[k].role = OGDEN_ROLE_PLAIN;
      ogden_table_add (table,
                       (OgdenLabel){ texts[i],
                                     i == 2 && role == OGDEN_ROLE_PLAIN && move->action.kind == OGDEN_ACTION_ERROR
                                         ? OGDEN_ROLE_WRONG
                                         : role,
                                     .answer = number > 0 || i == 2 });
    }
}

static OgdenBlock *
new_moves (const Showing *showing)
{
  OgdenBlock *table =
      ogden_block_new_table (OGDEN_TABLE_RULED, 3, showing->run->table->automaton != NULL ? "lrl" : "rrl");

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Stack")), ogden_text_prose (_ ("Input")),
                       ogden_text_prose (_ ("Action")));
  return table;
}

/* The middle of a long run is left out. */
static OgdenBlock *
draw_moves (const Showing *showing, guint max_moves)
{
  guint n = showing->run->moves.length;
  OgdenBlock *table = new_moves (showing);

  for (guint32 i = 0; i < n; i++)
    {
      if (n > max_moves && i == max_moves / 2)
        {
          ogden_table_add_row (table, ogden_text_literal (OGDEN_FACE_MATH, "⋮"), NULL, NULL);
          i = n - max_moves / 2;
        }
      add_move (showing, table, i, OGDEN_ROLE_PLAIN);
    }
  return table;
}

static OgdenRole
get_role (guint32 made_by, guint32 now)
{
  return made_by < now ? OGDEN_ROLE_PLAIN : made_by == now ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;
}

/* An LL parser makes a node when it expands the parent, and an LR parser when it shifts or reduces the node itself. */
static OgdenBlock *
draw_growing_tree (const Showing *showing, guint32 now)
{
  const OgdenTreeBlock *whole = &showing->tree->tree;
  OgdenBlock *block = ogden_block_new_tree (whole->tree, whole->owner, 0);
  const guint32 *moves = showing->moves.items;

  block->tree.baseline = whole->baseline;
  block->tree.tidy = whole->tidy;
  block->tree.empty_roles = g_new (OgdenRole, whole->tree->n_nodes);
  for (guint32 i = 0; i < whole->tree->n_nodes; i++)
    {
      if (showing->run->table->automaton != NULL)
        block->tree.styles[i].role = get_role (moves[i], now);
      else if (i > 0)
        block->tree.styles[i].role = get_role (moves[whole->tree->nodes[i].parent], now);
      block->tree.styles[i].circled = moves[i] == now;
      block->tree.empty_roles[i] = get_role (moves[i], now);
    }
  return block;
}

/* The trees of the entries on an LR stack. */
static OgdenBlock *
draw_forest (const OgdenParserRun *run, guint32 top)
{
  OgdenBlock *row = ogden_block_new_row ();
  guint32 entries[MAX_ENTRIES] = { 0 }, n = list_stack (run, top, entries);

  for (guint i = 0; i < n; i++)
    if (run->entries.items[entries[i]].depth > 0)
      {
        g_auto (OgdenNumbers) moves = { 0 };
        g_autoptr (OgdenTree) tree = ogden_parser_run_get_tree (run, entries[i], &moves);

        ogden_group_add (row, ogden_block_new_tree (tree, OGDEN_OWNER_DERIVED + 3 + i, 0));
      }
  return row;
}

static void
add_tree (const Showing *showing, OgdenBlock *row, guint32 now)
{
  const OgdenParserRun *run = showing->run;
  guint32 top = run->moves.items[MIN (now + 1, run->moves.length - 1)].top;

  if (showing->tree != NULL)
    ogden_group_add (row, ogden_panel ("tree", now < run->moves.length ? draw_growing_tree (showing, now)
                                                                       : ogden_block_ref (showing->tree)));
  else if (run->table->automaton != NULL && run->moves.length <= MAX_NODES_DRAWN && run->entries.items[top].depth > 0)
    ogden_group_add (row, ogden_panel ("tree", draw_forest (run, top)));
}

static OgdenText *
explain_move (const OgdenParserRun *run, const OgdenParserMove *move)
{
  static const char *const patterns[] = {
    [OGDEN_ACTION_SHIFT] = N_ ("In state {1} with {2} next: {3}. The terminal and that state go on the stack."),
    [OGDEN_ACTION_ACCEPT] = N_ ("The whole input has been read, and the parser accepts."),
    [OGDEN_ACTION_REDUCE] = N_ ("In state {1} with {2} next: {3}. Its right side leaves the stack, and GOTO gives the "
                                "state for its left side."),
    [OGDEN_ACTION_PREDICT] = N_ ("With {1} on top and {2} next: {3}. Its right side takes the place of {1}."),
    [OGDEN_ACTION_MATCH] = N_ ("{2} is on top and next in the input, so both are removed."),
    [OGDEN_ACTION_ERROR] = N_ ("The cell for {1} and {2} is empty, so the parser stops."),
  };
  const OgdenGrammar *grammar = run->table->grammar;
  const OgdenStackEntry *top = &run->entries.items[move->top];
  const char *pattern = _ (patterns[move->action.kind]);

  if (move->action.kind == OGDEN_ACTION_ERROR && run->endless)
    pattern =
        run->table->automaton != NULL
            ? _ ("The parser is back at {1} without having read anything, so it would go on for ever.")
            : _ ("The parser is back at {1} without having read anything: left recursion makes it go on for ever.");
  else if (move->action.kind == OGDEN_ACTION_ERROR && move->cell.row == OGDEN_NONE)
    pattern = move->cell.lookahead == OGDEN_NONE ? _ ("{2} is not a terminal of the grammar, so the parser stops.")
                                                 : _ ("{1} is on top, but {2} is next, so the parser stops.");
  return ogden_text_format (pattern,
                            run->table->automaton != NULL ? ogden_text_number (top->state)
                            : top->depth > 0              ? ogden_text_symbol (grammar, top->symbol)
                                                          : ogden_text_lookahead (grammar, grammar->n_terminals),
                            move->position < run->word->length
                                ? ogden_text_subword (run->word, move->position, move->position + 1)
                                : ogden_text_lookahead (grammar, grammar->n_terminals),
                            ogden_text_as_answer (ogden_text_action (grammar, move->action)), NULL);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Showing *showing = data;
  const OgdenParserRun *run = showing->run;
  const OgdenParserMove *move = &run->moves.items[index];
  OgdenStep step = { explain_move (run, move) };
  guint32 first = index / MOVES_ON_A_SLIDE * MOVES_ON_A_SLIDE;
  OgdenBlock *moves;

  if (style == OGDEN_STEP_WORKED)
    return step;
  step.block = ogden_block_new_row ();
  moves = ogden_group_add (step.block, ogden_panel ("run", new_moves (showing)));
  for (guint32 i = first; i < MIN (run->moves.length, first + MOVES_ON_A_SLIDE); i++)
    add_move (showing, moves, i, get_role (i, index));
  add_tree (showing, step.block, index);
  if (showing->with_table)
    ogden_group_add (step.block, ogden_panel ("table", ogden_view_parse_table (run->table, move->cell, FALSE)));
  if (showing->with_automaton)
    ogden_group_add (
        step.block,
        ogden_panel ("automaton", ogden_view_item_sets (run->table, run->entries.items[move->top].state, TRUE, FALSE)));
  return step;
}

static gboolean
read_choices (const char *text, OgdenNumbers *choices, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text != NULL ? text : "", ",", -1);

  for (char **part = parts; *part != NULL; part++)
    {
      guint64 number;

      if (!g_ascii_string_to_unsigned (g_strstrip (*part), 10, 1, G_MAXUINT32, &number, NULL))
        return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Write the choices as numbers from 1, as in 2,1."));
      OGDEN_PUSH (*choices) = number - 1;
    }
  return TRUE;
}

static void
describe (const OgdenParserRun *run, JsonObject *json)
{
  JsonObject *object = json_object_new ();
  JsonArray *moves = json_array_new ();

  json_object_set_array_member (json, "word", ogden_json_word (run->word));
  json_object_set_object_member (json, "run", object);
  json_object_set_string_member (object, "end", run->accepted ? "accept" : run->endless ? "loop" : "error");
  json_object_set_int_member (object, "position", run->moves.items[run->moves.length - 1].position);
  json_object_set_int_member (object, "length", run->moves.length);
  json_object_set_array_member (object, "moves", moves);
  for (guint i = 0; i < MIN (run->moves.length, MAX_MOVES_LISTED); i++)
    json_array_add_object_element (moves, ogden_json_action (run->moves.items[i].action));
}

/* With conflicts or precedence a table may miss a word of the language, so the general parser has the last word. */
static gboolean
give_verdict (const OgdenRequest *request, OgdenReport *report, const OgdenParserRun *run, GError **error)
{
  gboolean member = run->accepted;
  OgdenText *summary;

  if (!member && !ogden_parse_table_is_deterministic (run->table))
    {
      g_autoptr (OgdenParse) parse = ogden_parse (run->table->grammar, run->word, request->budget, error);

      if (parse == NULL)
        return FALSE;
      member = parse->forest != NULL;
    }
  ogden_report_set_accepted (report, member);
  report->answer = member ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  summary = run->accepted ? ogden_text_format (g_dngettext (GETTEXT_PACKAGE, "The parser accepts {1} in {2} move.",
                                                            "The parser accepts {1} in {2} moves.", run->moves.length),
                                               ogden_text_word (run->word), ogden_text_number (run->moves.length), NULL)
                          : explain_move (run, &run->moves.items[run->moves.length - 1]);
  if (member && !run->accepted)
    ogden_text_join (
        summary, " ",
        ogden_text_prose (run->n_choices > 0
                              ? _ ("Yet the word is in the language: it needs another action at a conflict.")
                              : _ ("Yet the word is in the language: precedence took out an action that it needs.")));
  ogden_report_set_summary (report, summary);
  return TRUE;
}

gboolean
ogden_show_parser_run (OgdenRequest *request, OgdenReport *report, OgdenStory *story, const OgdenParseTable *table,
                       GError **error)
{
  g_auto (OgdenNumbers) choices = { 0 };
  g_autoptr (OgdenParserRun) run = read_choices (ogden_request_get (request, "choose"), &choices, error)
                                       ? ogden_parser_run_new (table, report->word, &choices, request->budget, error)
                                       : NULL;
  gboolean is_lr = table->automaton != NULL;
  Showing *showing;
  OgdenBlock *row;

  if (run == NULL || !give_verdict (request, report, run, error))
    return FALSE;
  showing = g_new (Showing, 1);
  *showing = (Showing){ ogden_parser_run_ref (run), .links = request->links };
  showing->with_table = ogden_request_shows (request, "table", ogden_parse_table_is_drawable (table));
  showing->with_automaton = is_lr && ogden_request_shows (request, "automaton", !showing->with_table);
  if ((run->accepted || !is_lr) && run->moves.length <= MAX_NODES_DRAWN)
    {
      g_autoptr (OgdenTree) tree =
          ogden_parser_run_get_tree (run, run->moves.items[run->moves.length - 1].top, &showing->moves);

      showing->tree = ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED);
      report->tree = run->accepted ? ogden_tree_ref (tree) : NULL;
    }
  row = ogden_report_add (report, ogden_block_new_row ());
  ogden_group_add (
      row, ogden_question_panel ("run", draw_moves (showing, request->listing ? MAX_MOVES_LISTED : MAX_MOVES_DRAWN)));
  add_tree (showing, row, run->moves.length);
  if (request->links && !is_lr && run->endless)
    ogden_offer_ll1 (ogden_report_add (report, ogden_block_new_buttons ()));
  else if (request->links && run->n_choices > 0)
    ogden_report_add_caption (report, ogden_text_prose (_ ("Click an action in brackets to take it instead.")));
  if (request->json)
    describe (run, report->json);
  if (ogden_story_begin (story, _ ("Run"), run->moves.length))
    ogden_story_delegate (story, run->moves.length, make_step, showing, showing_free);
  else
    showing_free (showing);
  return TRUE;
}
