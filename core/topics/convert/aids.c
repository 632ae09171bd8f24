/* The figures beside the grammar: the rounds of a set, the graphs of unit rules and left corners, and the automata. */
#include "topics/convert/conversion-private.h"

#define MAX_NODES 40
#define MAX_EDGES 120
#define MAX_ROUNDS 40

static OgdenBlock *
draw_rounds (const OgdenShowing *showing, guint index, OgdenStepStyle style)
{
  const OgdenChange *change = &showing->conversion->changes.items[index], *first = change - (change->number - 1);
  const OgdenSnapshot *snapshot = &showing->conversion->snapshots.items[change->snapshot];
  guint n_rounds = snapshot->rounds->n_rounds, skipped = (change->number - 1) / MAX_ROUNDS * MAX_ROUNDS;
  OgdenBlock *table;

  if (n_rounds == 0 || (style == OGDEN_STEP_WORKED && change->number < n_rounds))
    return NULL;
  table = ogden_block_new_table (OGDEN_TABLE_RULED, 3, "rlw");
  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Round")),
                       ogden_text_prose (change->kind == OGDEN_CHANGE_NULLABLE     ? _ ("Nullable")
                                         : change->kind == OGDEN_CHANGE_GENERATING ? _ ("Generating")
                                                                                   : _ ("Reachable")),
                       ogden_text_prose (_ ("By the rules")));
  for (guint round = skipped + 1; round <= MIN (n_rounds, skipped + MAX_ROUNDS); round++)
    {
      const OgdenNumbers *found = &first[round - 1].symbols;
      OgdenRole role = round > change->number ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN;
      g_auto (OgdenNumbers) rules = { 0 };
      OgdenText *reasons = ogden_text_new ();

      for (guint i = 0; i < MIN (found->length, MAX_NODES); i++)
        OGDEN_PUSH (rules) = snapshot->rounds->rule[found->items[i]];
      ogden_numbers_make_set (&rules);
      for (guint i = 0; i < rules.length; i++)
        ogden_text_join (reasons, ",  ", ogden_showing_spell (showing, snapshot->versions.items[rules.items[i]]));
      ogden_table_add (table, (OgdenLabel){ ogden_text_number (round), role });
      ogden_table_add (table,
                       (OgdenLabel){ ogden_text_symbol_list (snapshot->grammar, found),
                                     round == change->number && style == OGDEN_STEP_SLIDE ? OGDEN_ROLE_CURRENT : role,
                                     .answer = TRUE });
      ogden_table_add (table, (OgdenLabel){ reasons, role, .answer = TRUE });
    }
  return ogden_question_panel ("details", table);
}

static OgdenBlock *
excuse (void)
{
  return ogden_block_new_prose (
      ogden_text_with_role (ogden_text_prose (_ ("The graph is too large to draw.")), OGDEN_ROLE_MUTED));
}

static OgdenLabel
label_symbol (const OgdenGrammar *grammar, OgdenSymbol symbol, OgdenRole role)
{
  return (OgdenLabel){ ogden_text_symbol (grammar, symbol), role,
                       ogden_subject_for_symbol (ogden_grammar_get_name (grammar, symbol), FALSE) };
}

/* The graph as it was when the pass began. Edges on cycles stand out, and those whose rules are gone fade. */
static OgdenBlock *
draw_leads (const OgdenShowing *showing, guint index, OgdenLeading leading)
{
  const OgdenChange *change = &showing->conversion->changes.items[index];
  const OgdenSnapshot *snapshot = &showing->conversion->snapshots.items[change->snapshot];
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (snapshot->grammar, leading);
  g_autoptr (OgdenTuples) nodes = ogden_tuples_new ();
  g_autoptr (OgdenTuples) drawn = ogden_tuples_new ();
  g_autoptr (OgdenBlock) graph = ogden_block_new_graph ();

  for (guint edge = 0; edge < leads.rules.length; edge++)
    {
      const OgdenSymbol *ends = leads.edges.items + 2 * edge;
      guint32 version = snapshot->versions.items[leads.rules.items[edge]], at[2];

      for (guint i = 0; i < 2; i++)
        if ((at[i] = ogden_tuples_add (nodes, ends + i, 1)) == graph->graph.nodes->len)
          ogden_graph_block_add_node (graph, OGDEN_SHAPE_CIRCLE,
                                      label_symbol (snapshot->grammar, ends[i],
                                                    ends[i] == change->symbol ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN));
      if (ogden_tuples_add (drawn, at, 2) == graph->graph.edges->len)
        ogden_graph_block_add_edge (graph, at[0], at[1],
                                    showing->conversion->versions.items[version].died <= index + 1 ? OGDEN_ROLE_MUTED
                                    : ogden_leads_is_on_cycle (&leads, edge)                       ? OGDEN_ROLE_WRONG
                                                                                                   : OGDEN_ROLE_PLAIN);
      if (graph->graph.nodes->len > MAX_NODES || graph->graph.edges->len > MAX_EDGES)
        return excuse ();
    }
  return ogden_block_with_caption (
      g_steal_pointer (&graph),
      ogden_text_prose (leading == OGDEN_LEADS_BY_UNIT ? _ ("Unit rules") : _ ("Left corners")));
}

static guint
find_place (const OgdenNumbers *states, OgdenSymbol symbol)
{
  guint place = 0;

  while (place < states->length && states->items[place] != symbol)
    place++;
  return place;
}

/* The state after those of the change is where a terminal has come first. */
static OgdenBlock *
draw_automaton (const OgdenShowing *showing, const OgdenChange *change, gboolean reversed)
{
  const OgdenConversion *conversion = showing->conversion;
  const OgdenSnapshot *snapshot = &conversion->snapshots.items[change->snapshot];
  const OgdenNumbers *states = &change->symbols;
  g_autoptr (OgdenBlock) graph = ogden_block_new_graph ();

  guint n_edges = 0;

  for (guint i = 0; i <= states->length; i++)
    {
      gboolean last = i == states->length;
      OgdenSymbol symbol = last       ? (reversed ? change->symbol : OGDEN_NONE)
                           : reversed ? ogden_conversion_find_state (conversion, change->symbol, states->items[i])
                                      : states->items[i];

      ogden_graph_block_add_node (graph, (reversed ? i == 0 : last) ? OGDEN_SHAPE_DOUBLE_CIRCLE : OGDEN_SHAPE_CIRCLE,
                                  symbol != OGDEN_NONE ? label_symbol (conversion->result, symbol, OGDEN_ROLE_PLAIN)
                                                       : OGDEN_LABEL (ogden_text_new ()))
          ->initial = reversed ? last : i == 0;
    }
  for (guint r = 0; r < snapshot->grammar->n_rules; r++)
    {
      const OgdenRule *rule = &snapshot->grammar->rules[r];
      OgdenSubject subject = ogden_showing_get_subject (showing, snapshot->versions.items[r]);
      guint from = find_place (states, rule->head), to, skip;

      if (from == states->length || rule->n_right == 0)
        continue;
      if (++n_edges > MAX_EDGES || states->length > MAX_NODES)
        return excuse ();
      to = find_place (states, rule->right[0]);
      skip = to < states->length;
      ogden_graph_block_add_label (
          graph, reversed ? to : from, reversed ? from : to,
          (OgdenLabel){ ogden_text_with_subject (
                            ogden_text_symbols (snapshot->grammar, rule->right + skip, rule->n_right - skip), subject),
                        OGDEN_ROLE_PLAIN, subject });
    }
  return ogden_block_with_caption (
      g_steal_pointer (&graph),
      ogden_text_format (reversed ? _ ("The automaton of {1}, reversed") : _ ("The automaton of {1}"),
                         ogden_text_symbol (conversion->result, change->symbol), NULL));
}

OgdenBlock *
ogden_showing_draw_aid (const OgdenShowing *showing, guint index, OgdenStepStyle style)
{
  const OgdenChange *change = &showing->conversion->changes.items[index];
  gboolean slide = style == OGDEN_STEP_SLIDE;
  OgdenBlock *both;

  switch (change->kind)
    {
    case OGDEN_CHANGE_NULLABLE:
    case OGDEN_CHANGE_GENERATING:
    case OGDEN_CHANGE_REACHABLE:
      return draw_rounds (showing, index, style);
    case OGDEN_CHANGE_MERGE:
    case OGDEN_CHANGE_INHERIT:
      return slide ? draw_leads (showing, index, OGDEN_LEADS_BY_UNIT) : NULL;
    case OGDEN_CHANGE_UNIT_GRAPH:
      return draw_leads (showing, index, OGDEN_LEADS_BY_UNIT);
    case OGDEN_CHANGE_NUMBERING:
      return slide ? draw_leads (showing, index, OGDEN_LEADS_FIRST) : NULL;
    case OGDEN_CHANGE_CORNER_GRAPH:
      return draw_leads (showing, index, OGDEN_LEADS_FIRST);
    case OGDEN_CHANGE_AUTOMATON:
      return draw_automaton (showing, change, FALSE);
    case OGDEN_CHANGE_REVERSE:
      if (!slide)
        return draw_automaton (showing, change, TRUE);
      both = ogden_block_new_column ();
      ogden_group_add (both, draw_automaton (showing, change, FALSE));
      ogden_group_add (both, draw_automaton (showing, change, TRUE));
      return both;
    default:
      return NULL;
    }
}
