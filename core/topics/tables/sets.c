/* `sets`: the nullable nonterminals, FIRST and FOLLOW, round by round, and a derivation for each member. */
#include "theory/grammar/sets.h"
#include "theory/parsing/derivation.h"
#include "theory/tables/partial-tree.h"
#include "topics/common/growth.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/tables/tables.h"

/* Past this many pairs of a symbol and a terminal there are no steps and no links. */
#define MAX_TRACED 4000
#define MAX_LISTED 2000000
#define MAX_ROWS_DRAWN 200
#define MAX_MEMBERS_DRAWN 40
#define MAX_FORMS_IN_TIP 12

typedef enum
{
  NULLABLE,
  FIRST,
  FOLLOW,
  DONE,
} Phase;

typedef struct
{
  Phase phase;
  guint round;
} Moment;

typedef struct
{
  OgdenSets *sets;
  OgdenRounds *nullable;
  GPtrArray *reasons; /* for each lookahead, if there are few */
  guint n_rounds[DONE];
  guint max_rows;
  guint max_members;
} Rounds;

static void
rounds_free (gpointer data)
{
  Rounds *rounds = data;

  ogden_sets_unref (rounds->sets);
  ogden_rounds_free (rounds->nullable);
  g_ptr_array_unref (rounds->reasons);
  g_free (rounds);
}

static guint32
number_set (const OgdenSets *sets, Phase phase, OgdenSymbol symbol)
{
  return phase == FIRST ? symbol : ogden_sets_number_follow (sets, symbol);
}

static const OgdenBits *
get_set (const OgdenSets *sets, Phase phase, OgdenSymbol symbol)
{
  return phase == FIRST ? ogden_sets_get_first (sets, symbol) : ogden_sets_get_follow (sets, symbol);
}

static OgdenReason
get_reason (const Rounds *rounds, Phase phase, OgdenSymbol symbol, guint32 lookahead)
{
  return ((OgdenReason *) rounds->reasons->pdata[lookahead])[number_set (rounds->sets, phase, symbol)];
}

static gboolean
is_nullable (const OgdenSets *sets, OgdenSymbol symbol)
{
  return sets->slots->nullable[symbol] && ogden_is_useful (sets, symbol);
}

static Rounds *
rounds_new (const OgdenSets *sets, gboolean traced, gboolean whole)
{
  const OgdenGrammar *grammar = sets->grammar;
  Rounds *rounds = g_new (Rounds, 1);

  *rounds =
      (Rounds){ ogden_sets_ref (sets), ogden_grammar_find_nullable (grammar), g_ptr_array_new_with_free_func (g_free),
                { 1, 1, 1 },           whole ? G_MAXUINT : MAX_ROWS_DRAWN,    whole ? G_MAXUINT : MAX_MEMBERS_DRAWN };
  if (!traced || (guint64) (grammar->n_terminals + 1) * grammar->n_symbols > MAX_TRACED)
    return rounds;
  for (guint32 lookahead = 0; lookahead <= grammar->n_terminals; lookahead++)
    g_ptr_array_add (rounds->reasons, ogden_sets_trace (sets, lookahead));
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      if (is_nullable (sets, s))
        rounds->n_rounds[NULLABLE] = MAX (rounds->n_rounds[NULLABLE], rounds->nullable->round[s]);
      for (Phase phase = FIRST; phase <= FOLLOW; phase++)
        OGDEN_BITS_FOREACH (lookahead, get_set (sets, phase, s), sets->width)
          rounds->n_rounds[phase] = MAX (rounds->n_rounds[phase], get_reason (rounds, phase, s, lookahead).round);
    }
  return rounds;
}

static OgdenRole
get_role (Moment found, Moment now)
{
  if (found.phase != now.phase)
    return found.phase < now.phase ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN;
  return found.round < now.round ? OGDEN_ROLE_PLAIN : found.round == now.round ? OGDEN_ROLE_ADDED : OGDEN_ROLE_HIDDEN;
}

static OgdenSubject
get_member_subject (const OgdenSets *sets, Phase phase, OgdenSymbol symbol, guint32 lookahead)
{
  return OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED + 1, number_set (sets, phase, symbol), lookahead);
}

/* Spaces separate the members, since a comma may be one. */
static OgdenText *
list_members (const Rounds *rounds, Phase phase, OgdenSymbol symbol, Moment now)
{
  const OgdenSets *sets = rounds->sets;
  OgdenText *list = ogden_text_new ();
  guint count = 0;

  OGDEN_BITS_FOREACH (lookahead, get_set (sets, phase, symbol), sets->width)
    {
      OgdenText *member = ogden_text_lookahead (sets->grammar, lookahead);

      if (now.phase != DONE)
        ogden_text_with_role (member,
                              get_role ((Moment){ phase, get_reason (rounds, phase, symbol, lookahead).round }, now));
      for (guint i = 0; i < member->n_runs; i++)
        member->runs[i].subject = get_member_subject (sets, phase, symbol, lookahead);
      ogden_text_join (list, "  ", member);
      if (++count == rounds->max_members)
        return ogden_text_join (list, "  ", ogden_text_prose ("…"));
    }
  return count > 0 ? list
                   : ogden_text_with_role (ogden_text_append (list, ogden_text_literal (OGDEN_FACE_MATH, "∅")),
                                           get_role ((Moment){ phase, 0 }, now));
}

static OgdenBlock *
draw_sets (const Rounds *rounds, Moment now)
{
  const OgdenGrammar *grammar = rounds->sets->grammar;
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 4, grammar->n_terminals > 12 ? "lcww" : "lcll");
  g_auto (OgdenNumbers) heads = ogden_list_useful_nonterminals (rounds->sets);

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, NULL, ogden_text_prose (_ ("Nullable")), ogden_text_prose ("FIRST"),
                       ogden_text_prose ("FOLLOW"));
  for (guint i = 0; i < heads.length; i++)
    {
      OgdenSymbol s = heads.items[i];
      gboolean nullable = is_nullable (rounds->sets, s);

      if (i == rounds->max_rows)
        return ogden_block_cut_short (table, ogden_text_printf (_ ("The first %u nonterminals"), rounds->max_rows));
      ogden_table_add (table, OGDEN_LABEL (ogden_text_symbol (grammar, s)));
      ogden_table_add (
          table, (OgdenLabel){ ogden_text_prose (nullable ? _ ("yes") : _ ("no")),
                               get_role ((Moment){ NULLABLE, nullable ? rounds->nullable->round[s] : G_MAXUINT }, now),
                               get_member_subject (rounds->sets, FIRST, s, OGDEN_NONE), TRUE });
      for (Phase phase = FIRST; phase <= FOLLOW; phase++)
        ogden_table_add (table, OGDEN_ANSWER_LABEL (list_members (rounds, phase, s, now), OGDEN_ROLE_PLAIN));
    }
  return table;
}

OgdenBlock *
ogden_view_sets (const OgdenSets *sets)
{
  Rounds *rounds = rounds_new (sets, FALSE, FALSE);
  OgdenBlock *block = draw_sets (rounds, (Moment){ DONE });

  rounds_free (rounds);
  return block;
}

static OgdenText *
name_set (const OgdenSets *sets, guint32 number)
{
  const OgdenGrammar *grammar = sets->grammar;
  gboolean is_first = number <= grammar->n_symbols;

  return ogden_text_format (
      is_first ? "FIRST({1})" : "FOLLOW({1})",
      ogden_text_symbol (grammar, is_first ? number : number - grammar->n_symbols - 1 + grammar->n_terminals), NULL);
}

static OgdenText *
explain_inclusion (const OgdenSets *sets, const OgdenInclusion *inclusion)
{
  guint32 rule = sets->slots->slots[inclusion->slot].rule;

  if (inclusion->slot < OGDEN_FIRST_OWN_SLOT)
    return ogden_text_prose (_ ("the input ends after the start symbol"));
  if (inclusion->from < sets->grammar->n_terminals)
    return ogden_text_format (_ ("by {1}"), ogden_text_rule (sets->grammar, rule, 0), NULL);
  return ogden_text_format (_ ("from {2}, by {1}"), ogden_text_rule (sets->grammar, rule, 0),
                            name_set (sets, inclusion->from), NULL);
}

/* A line for each inclusion that brings something in. */
static void
add_findings (OgdenBlock *table, const Rounds *rounds, OgdenSymbol symbol, Moment now)
{
  const OgdenSets *sets = rounds->sets;
  g_auto (OgdenNumbers) used = { 0 };

  OGDEN_BITS_FOREACH (lookahead, get_set (sets, now.phase, symbol), sets->width)
    if (get_reason (rounds, now.phase, symbol, lookahead).round == now.round)
      OGDEN_PUSH (used) = get_reason (rounds, now.phase, symbol, lookahead).inclusion;
  ogden_numbers_make_set (&used);
  for (guint i = 0; i < used.length; i++)
    {
      OgdenText *members = ogden_text_new ();

      OGDEN_BITS_FOREACH (lookahead, get_set (sets, now.phase, symbol), sets->width)
        {
          OgdenReason reason = get_reason (rounds, now.phase, symbol, lookahead);

          if (reason.round == now.round && reason.inclusion == used.items[i])
            ogden_text_join (members, "  ", ogden_text_lookahead (sets->grammar, lookahead));
        }
      ogden_table_add_row (
          table,
          ogden_text_format (_ ("{1} gets {2}"), name_set (sets, number_set (sets, now.phase, symbol)), members, NULL),
          explain_inclusion (sets, &sets->inclusions.items[used.items[i]]));
    }
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  static const char *const sentences[DONE][2] = {
    { N_ ("A nonterminal is nullable if it derives $ε$. Round 1 finds those with an $ε$-rule."),
      N_ ("Round {1} finds those with a rule made only of nullable symbols.") },
    { N_ ("Round 1: FIRST($A$) gets each terminal that starts a rule of $A$, or has only nullable symbols before it."),
      N_ ("Round {1}: where $B$ starts a rule of $A$, or has only nullable symbols before it, FIRST($A$) gets what "
          "FIRST($B$) has.") },
    { N_ ("Round 1: FOLLOW($B$) gets the FIRST set of what comes after $B$ in a rule. The end marker follows the start "
          "symbol."),
      N_ ("Round {1}: where $B$ ends a rule of $A$, or has only nullable symbols after it, FOLLOW($B$) gets what "
          "FOLLOW($A$) has.") },
  };
  const Rounds *rounds = data;
  const OgdenGrammar *grammar = rounds->sets->grammar;
  OgdenBlock *row = ogden_block_new_row (), *details = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "l");
  Moment now = { NULLABLE, index + 1 };

  for (; now.phase < FOLLOW && now.round > rounds->n_rounds[now.phase]; now.phase++)
    now.round -= rounds->n_rounds[now.phase];
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    if (now.phase != NULLABLE)
      add_findings (details, rounds, s, now);
    else if (is_nullable (rounds->sets, s) && rounds->nullable->round[s] == now.round)
      ogden_table_add_row (
          details, ogden_text_format (_ ("{1} is nullable"), ogden_text_symbol (grammar, s), NULL),
          ogden_text_format (_ ("by {1}"), ogden_text_rule (grammar, rounds->nullable->rule[s], 0), NULL));
  if (details->table.cells->len == 0)
    ogden_table_add_row (details, ogden_text_prose (_ ("Nothing is found.")), NULL);
  if (style == OGDEN_STEP_SLIDE)
    ogden_group_add (row, ogden_panel ("sets", draw_sets (rounds, now)));
  ogden_group_add (row, ogden_panel ("details", details));
  return (OgdenStep){ ogden_text_format (_ (sentences[now.phase][now.round > 1]), ogden_text_number (now.round), NULL),
                      row };
}

/* One member of a set. For a nullable symbol the lookahead is OGDEN_NONE. */
typedef struct
{
  Phase phase;
  OgdenSymbol symbol;
  guint32 lookahead;
} Member;

static OgdenDerivation *
derive_member (const OgdenSets *sets, const OgdenShortest *shortest, Member member, guint32 *place)
{
  g_autofree OgdenReason *reasons = member.phase != NULLABLE ? ogden_sets_trace (sets, member.lookahead) : NULL;
  g_auto (OgdenPartialTree) empty = ogden_partial_tree_new (sets, shortest, member.symbol);
  g_autoptr (OgdenTree) tree = NULL;

  *place = 0;
  if (member.phase == NULLABLE)
    ogden_partial_tree_complete (&empty, 0, 1);
  tree = member.phase == NULLABLE
             ? ogden_partial_tree_finish (&empty, NULL)
             : ogden_sets_explain (sets, shortest, reasons, number_set (sets, member.phase, member.symbol), place);
  return tree != NULL ? ogden_derivation_new (tree, ogden_tree_list_rewritings (tree, FALSE)) : NULL;
}

static OgdenText *
spell_derivation (const OgdenDerivation *derivation)
{
  OgdenText *text = ogden_text_new ();
  g_auto (OgdenNumbers) form = { 0 };

  for (guint n = 0; n <= derivation->n_steps; n++)
    {
      gboolean skips = n == MAX_FORMS_IN_TIP && n < derivation->n_steps;

      n = skips ? derivation->n_steps : n;
      ogden_derivation_get_form (derivation, n, &form);
      for (guint i = 0; i < form.length; i++)
        form.items[i] = derivation->tree->nodes[form.items[i]].symbol;
      ogden_text_join (text, skips ? " ⇒ … ⇒ " : " ⇒ ",
                       ogden_text_symbols (derivation->tree->grammar, form.items, form.length));
    }
  return text;
}

/* As --why takes it: "nullable A", "first A a", "follow A a", or "follow A" for the end marker. */
static char *
name_member (const OgdenGrammar *grammar, Member member)
{
  static const char *const phases[] = { "nullable", "first", "follow" };

  return g_strjoin (" ", phases[member.phase], ogden_grammar_get_name (grammar, member.symbol),
                    member.lookahead < grammar->n_terminals ? ogden_grammar_get_name (grammar, member.lookahead) : NULL,
                    NULL);
}

static GArray *
list_all_members (const OgdenSets *sets)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (Member));

  for (OgdenSymbol s = sets->grammar->n_terminals; s < sets->grammar->n_symbols; s++)
    {
      if (is_nullable (sets, s))
        g_array_append_vals (members, &(Member){ NULLABLE, s, OGDEN_NONE }, 1);
      for (Phase phase = FIRST; phase <= FOLLOW; phase++)
        OGDEN_BITS_FOREACH (lookahead, get_set (sets, phase, s), sets->width)
          g_array_append_vals (members, &(Member){ phase, s, lookahead }, 1);
    }
  return members;
}

static void
link_members (OgdenBlock *table, const OgdenSets *sets)
{
  g_autofree OgdenShortest *shortest = ogden_grammar_find_shortest (sets->grammar);
  g_autoptr (GArray) members = list_all_members (sets);

  for (guint i = 0; i < members->len; i++)
    {
      Member member = g_array_index (members, Member, i);
      OgdenSubject subject = get_member_subject (sets, MAX (member.phase, FIRST), member.symbol, member.lookahead);
      g_autofree char *name = name_member (sets->grammar, member);
      guint32 place;
      g_autoptr (OgdenDerivation) derivation = derive_member (sets, shortest, member, &place);

      if (derivation != NULL)
        ogden_block_add_tip (table, subject, spell_derivation (derivation));
      ogden_block_add_click (table, subject, NULL, "why", name, NULL);
    }
}

static void
show_member (const OgdenRequest *request, OgdenReport *report, const OgdenSets *sets, Member member)
{
  const OgdenGrammar *grammar = sets->grammar;
  g_autofree OgdenShortest *shortest = ogden_grammar_find_shortest (grammar);
  guint32 place;
  g_autoptr (OgdenDerivation) derivation = derive_member (sets, shortest, member, &place);
  const OgdenTree *tree = derivation != NULL ? derivation->tree : NULL;
  OgdenBlock *block;

  if (tree == NULL)
    {
      ogden_report_add_caption (report, ogden_text_prose (_ ("The derivation is too long to show.")));
      return;
    }
  block = ogden_report_add_panel (report, "tree", ogden_view_tree (request, tree, OGDEN_OWNER_DERIVED));
  block->tree.styles[place].role = OGDEN_ROLE_CURRENT;
  for (guint32 i = 0; i < tree->n_nodes; i++)
    if (tree->nodes[i].symbol == member.lookahead && member.lookahead < grammar->n_terminals &&
        tree->nodes[i].start == (member.phase == FIRST ? 0 : tree->nodes[place].end))
      block->tree.styles[i].role = OGDEN_ROLE_ADDED;
  ogden_block_with_caption (
      block, member.phase == NULLABLE
                 ? ogden_text_format (_ ("{1} is nullable"), ogden_text_symbol (grammar, member.symbol), NULL)
                 : ogden_text_format ("{1} $∈$ {2}", ogden_text_lookahead (grammar, member.lookahead),
                                      name_set (sets, number_set (sets, member.phase, member.symbol)), NULL));
  ogden_report_add_panel (report, "forms", ogden_view_forms (derivation, OGDEN_OWNER_DERIVED));
}

static gboolean
answer_why (const OgdenRequest *request, OgdenReport *report, const OgdenSets *sets, GError **error)
{
  const char *why = ogden_request_get (request, "why");
  g_autoptr (GArray) members = list_all_members (sets);

  for (guint i = 0; i < members->len; i++)
    {
      g_autofree char *name = name_member (sets->grammar, g_array_index (members, Member, i));

      if (g_str_equal (name, why))
        {
          show_member (request, report, sets, g_array_index (members, Member, i));
          return TRUE;
        }
      if (!ogden_budget_spend (request->budget, 30, error))
        return FALSE;
    }
  return request->forgiving ||
         ogden_fail (error, OGDEN_ERROR_INPUT,
                     _ ("“%s” names no member of a set. Write it as in “first E id”, “follow E +” or “nullable E”."),
                     why);
}

static gboolean
describe (const OgdenSets *sets, JsonObject *json, OgdenBudget *budget, GError **error)
{
  const OgdenGrammar *grammar = sets->grammar;
  JsonArray *nullable = json_array_new ();
  JsonObject *maps[] = { [FIRST] = json_object_new (), [FOLLOW] = json_object_new () };

  json_object_set_array_member (json, "nullable", nullable);
  json_object_set_object_member (json, "first", maps[FIRST]);
  json_object_set_object_member (json, "follow", maps[FOLLOW]);
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      if (is_nullable (sets, s))
        json_array_add_string_element (nullable, ogden_grammar_get_name (grammar, s));
      for (Phase phase = FIRST; phase <= FOLLOW; phase++)
        {
          JsonArray *members = json_array_new ();

          json_object_set_array_member (maps[phase], ogden_grammar_get_name (grammar, s), members);
          OGDEN_BITS_FOREACH (lookahead, get_set (sets, phase, s), sets->width)
            json_array_add_element (members, ogden_json_lookahead (grammar, lookahead));
          if (!ogden_budget_spend (budget, 50 * (guint64) (1 + json_array_get_length (members)), error))
            return FALSE;
        }
    }
  return TRUE;
}

static void
set_steps (OgdenReport *report, Rounds *rounds)
{
  const char *titles[] = { _ ("Nullable"), "FIRST", "FOLLOW" };
  guint n_steps = 0;

  for (Phase phase = NULLABLE; phase < DONE && rounds->reasons->len > 0; n_steps += rounds->n_rounds[phase++])
    ogden_report_add_stage (report, titles[phase], n_steps);
  ogden_report_set_steps (report, n_steps, make_step, rounds, rounds_free);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenSets) sets = ogden_request_find_sets (request, report, error);
  Rounds *rounds;
  OgdenBlock *table;

  if (sets == NULL || (request->json && !describe (sets, report->json, request->budget, error)))
    return FALSE;
  rounds =
      rounds_new (sets, request->steps || request->links,
                  request->listing && (guint64) sets->grammar->n_terminals * sets->grammar->n_symbols < MAX_LISTED);
  set_steps (report, rounds);
  table = ogden_report_add_question (report, "sets", draw_sets (rounds, (Moment){ DONE }));
  if (request->links && rounds->reasons->len > 0)
    {
      link_members (table, sets);
      if (!ogden_request_has (request, "why"))
        ogden_report_add_caption (report, ogden_text_prose (_ ("Click a member of a set to see why it is there.")));
    }
  ogden_report_set_task (
      report, ogden_text_prose (_ ("Find the nullable nonterminals, and FIRST and FOLLOW of each nonterminal.")));
  ogden_report_set_summary (
      report,
      ogden_text_prose (_ (
          "FIRST has the terminals that a nonterminal’s words start with, and FOLLOW those that can come after it.")));
  return !ogden_request_has (request, "why") || answer_why (request, report, sets, error);
}

const OgdenOperation ogden_op_sets = {
  .name = "sets",
  .title = N_ ("FIRST and FOLLOW"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("find the nullable nonterminals, FIRST and FOLLOW"),
  .usage = "FILE",
  .min_documents = 1,
  .max_documents = 1,
  .options =
      (const OgdenOption[]){
          { "why", OGDEN_OPTION_TEXT, "MEMBER", N_ ("show a derivation for a member, such as “follow E +”"),
            .transient = TRUE },
          OGDEN_MINOR_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "sets,details,tree,forms",
  .run = run,
};
