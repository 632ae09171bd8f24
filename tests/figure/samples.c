/* The sample reports. */
#include "samples.h"

const char *const sample_names[] = { "trees",    "pumping", "text",   "tables",  "words",
                                     "automata", "forest",  "sketch", "awkward", NULL };

static OgdenLabel
math (const char *pattern, OgdenRole role)
{
  g_autofree char *formula = g_strdup_printf ("$%s$", pattern);

  return (OgdenLabel){ ogden_text_format (formula, NULL), role };
}

static OgdenBlock *
tree_of (const char *spelling, const guint32 *rules, guint n_rules)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar (spelling);
  g_autoptr (OgdenTree) tree = ogden_tree_new (grammar, grammar->start, rules, n_rules);

  return ogden_block_new_tree (tree, 2, 0);
}

static void
add_trees (OgdenBlock *row)
{
  for (guint i = 0; i < 4; i++)
    {
      OgdenBlock *block =
          ogden_group_add (row, tree_of ("S>S+S|SS|(S)|x|", (guint32[]){ 0, 2, 1, 3, 4, 1, 3, 0, 3, 3 }, 10));

      block->tree.tidy = i == 1;
      block->tree.baseline = i == 2;
      block->tree.styles[1].folded = i == 3;
      for (guint k = 9; i == 3 && k < block->tree.tree->n_nodes; k++)
        block->tree.styles[k].role = k < 12 ? OGDEN_ROLE_CURRENT : k < 16 ? OGDEN_ROLE_CHANGED : OGDEN_ROLE_HIDDEN;
      ogden_block_with_caption (block, ogden_text_printf ("Tree %u", i + 1));
    }
}

static void
add_pumping (OgdenBlock *row)
{
  for (guint i = 0; i < 2; i++)
    {
      OgdenBlock *block = ogden_group_add (
          row, tree_of (i == 0 ? "S>cAd;A>aBb|e;B>Ax" : "S>A;A>aB|e;B>A", (guint32[]){ 0, 1, 3, 1, 3, 2 }, 6));
      const OgdenTreeNode *nodes = block->tree.tree->nodes;
      guint32 outer = 2 - i, inner = outer + 3;
      guint32 cuts[] = { 0, nodes[outer].start, nodes[inner].start, nodes[inner].end, nodes[outer].end, nodes[0].end };
      guint32 tops[] = { 0, outer, inner, outer, 0 }, holes[] = { outer, inner, OGDEN_NONE, inner, outer };

      for (guint k = 0; k < 5; k++)
        ogden_tree_block_add_region (block, (OgdenRegion){ tops[k], holes[k], cuts[k], cuts[k + 1],
                                                           math ((char[]){ "uxzyv"[k], 0 }, OGDEN_ROLE_PART_1 + k) });
      block->tree.styles[outer].circled = block->tree.styles[inner].circled = TRUE;
      for (guint32 k = inner; k != OGDEN_NONE; k = nodes[k].parent)
        {
          block->tree.styles[k].heavy = TRUE;
          block->tree.styles[k].note = ogden_text_number (nodes[k].end - nodes[k].start);
        }
    }
}

static void
add_text (OgdenBlock *row)
{
  g_autoptr (OgdenGrammar) grammar =
      test_grammar ("S>aSb|AB||AAAA|BBBB|ABAB|BABA|aaaaaaa|bbbbbbb|abababab;A>aA|a|B;B>b");
  OgdenRole roles[14] = { OGDEN_ROLE_CURRENT, OGDEN_ROLE_ADDED, OGDEN_ROLE_REMOVED, OGDEN_ROLE_CHANGED,
                          OGDEN_ROLE_WRONG,   OGDEN_ROLE_MUTED, OGDEN_ROLE_HIDDEN };
  OgdenBlock *column = ogden_group_add (row, ogden_block_new_column ());

  ogden_group_add (row, ogden_block_new_grammar (grammar, 0, roles));
  ogden_group_add (column, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, "Remove the empty rules")));
  ogden_group_add (
      column, ogden_block_new_prose (ogden_text_format (
                  "Since {1} is nullable and $|xy| ≥ 1$, the word $ux^kzy^kv ∈ L$ for each $k$, so {2} ⇒ {3} “stays”.",
                  ogden_text_name (OGDEN_FACE_NONTERMINAL, "E'"), ogden_text_name (OGDEN_FACE_NONTERMINAL, "S0"),
                  ogden_text_with_role (ogden_text_rule (grammar, 0, 0), OGDEN_ROLE_CURRENT), NULL)));
  ogden_group_add (column, ogden_block_new_prose (ogden_text_prose ("Only on the screen")))->on_screen = TRUE;
}

static void
add_tables (OgdenBlock *row)
{
  OgdenBlock *ruled = ogden_block_new_table (OGDEN_TABLE_RULED, 3, "lrw");

  for (OgdenTableStyle style = OGDEN_TABLE_GRID; style <= OGDEN_TABLE_PYRAMID; style++)
    {
      OgdenBlock *table = ogden_group_add (row, ogden_block_new_table (style, 4, "c"));

      for (guint i = 0; i < 20; i++)
        ogden_table_add (table, i % 4 > i / 4 ? OGDEN_LABEL (NULL)
                                : i >= 16     ? OGDEN_LABEL (ogden_text_literal (OGDEN_FACE_TERMINAL, "a"))
                                              : math (i % 3 == 0   ? "S, A"
                                                      : i % 3 == 1 ? "B"
                                                                   : "",
                                                  i == 9   ? OGDEN_ROLE_CURRENT
                                                      : i == 0 ? OGDEN_ROLE_HIDDEN
                                                               : OGDEN_ROLE_PLAIN));
    }
  ruled->table.n_header_rows = 1;
  ogden_table_add_row (ruled, ogden_text_prose ("Word"), ogden_text_prose ("Trees"), ogden_text_prose ("Why"));
  ogden_table_add_row (ruled, ogden_text_empty_word (), ogden_text_number (0),
                       ogden_text_prose ("No rule gives the empty word, and so this cell has to wrap."));
  ogden_table_add_row (ruled, ogden_text_prose ("[x]"), ogden_text_number (1430),
                       ogden_text_with_role (ogden_text_prose ("✓ accepted"), OGDEN_ROLE_ADDED));
  ogden_group_add (row, ruled);
}

static void
add_words (OgdenBlock *row)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>ab");
  g_autoptr (OgdenWord) word = test_word (grammar->terminals, "aababbab");
  static const guint cuts[] = { 0, 2, 3, 6, 6, 8 }, arcs[] = { 0, 5, 1, 2, 3, 4, 6, 7 };
  OgdenBlock *blocks[4];

  for (guint i = 0; i < 4; i++)
    blocks[i] = ogden_group_add (row, ogden_block_new_word (word, 0));
  for (guint k = 0; k < 5; k++)
    ogden_word_block_add_segment (blocks[0], cuts[k], cuts[k + 1],
                                  math (k == 1 ? "x^(k+1)" : (char[]){ "uxzyv"[k], 0 }, OGDEN_ROLE_PART_1 + k));
  blocks[0]->word.marked = g_new0 (gboolean, 8);
  blocks[0]->word.marked[2] = blocks[0]->word.marked[3] = TRUE;
  for (guint k = 0; k < 4; k++)
    ogden_word_block_add_arc (blocks[1], arcs[2 * k], arcs[2 * k + 1],
                              k == 1 ? math ("1", OGDEN_ROLE_CURRENT) : OGDEN_LABEL (NULL));
  blocks[2]->word.boxed = blocks[3]->word.boxed = blocks[3]->word.upright = TRUE;
  blocks[2]->word.head = 3;
  g_array_index (blocks[3]->word.letters, OgdenLabel, 0).role = OGDEN_ROLE_HIDDEN;
  g_array_index (blocks[3]->word.letters, OgdenLabel, 1).role = OGDEN_ROLE_CURRENT;
  ogden_word_block_add_segment (blocks[3], 3, 6, math ("Φ", OGDEN_ROLE_PART_2));
}

static OgdenBlock *
states_new (guint n)
{
  OgdenBlock *graph = ogden_block_new_graph ();

  for (guint i = 0; i < n; i++)
    {
      g_autofree char *name = g_strdup_printf ("q%u", i);

      ogden_graph_block_add_node (
          graph, i + 1 == n ? OGDEN_SHAPE_DOUBLE_CIRCLE : OGDEN_SHAPE_CIRCLE,
          (OgdenLabel){ ogden_text_name (OGDEN_FACE_VARIABLE, name), OGDEN_ROLE_PLAIN, OGDEN_SUBJECT (STATE, 0, i, 0) })
          ->initial = i == 0;
    }
  return graph;
}

OgdenBlock *
sample_automaton (GRand *random, guint n_states, guint n_transitions)
{
  OgdenBlock *graph = states_new (n_states);

  for (guint i = 0; i < n_transitions; i++)
    {
      guint to = i + 1 < n_states ? i + 1 : (guint) g_rand_int_range (random, 0, (int) n_states);
      guint from =
          g_rand_int_range (random, MAX (0, (int) to - 3), (int) (i + 1 < n_states ? to : MIN (to + 3, n_states)));

      ogden_graph_block_add_label (graph, from, to,
                                   math (g_rand_boolean (random) ? "a" : "b, A → ε", OGDEN_ROLE_PLAIN));
    }
  return graph;
}

static void
add_automata (OgdenBlock *row)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  OgdenBlock *column = ogden_group_add (row, ogden_block_new_column ());
  static const guint ends[] = { 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 1, 0, 2, 2, 3 };

  for (guint placed = 0; placed < 2; placed++)
    {
      OgdenBlock *graph = ogden_group_add (column, states_new (4));

      for (guint i = 0; i < G_N_ELEMENTS (ends); i += 2)
        ogden_graph_block_add_label (
            graph, ends[i], ends[i + 1],
            math (i % 4 == 0 ? "a, Z → AZ" : "ε, ε → ε", i == 4 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN));
      g_array_index (graph->graph.nodes, OgdenGraphNode, 1).label.role = OGDEN_ROLE_CURRENT;
      for (guint i = 0; placed && i < 3; i++)
        {
          OgdenGraphNode *node = &g_array_index (graph->graph.nodes, OgdenGraphNode, i);

          node->placed = TRUE;
          node->x = 120.0 * i;
        }
    }
  ogden_group_add (column, sample_automaton (random, 8, 16));
}

static void
add_forest (OgdenBlock *row)
{
  static const char *const labels[] = { "S_(0,3)", "",        "",  "S_(0,2)", "S_(1,3)", "S_(0,1)",
                                        "S_(1,2)", "S_(2,3)", "a", "a",       "a" };
  static const guint ends[] = { 0, 1, 0, 2, 1, 5, 1, 4, 2, 3, 2, 7, 3, 5, 3, 6, 4, 6, 4, 7, 5, 8, 6, 9, 7, 10, 7, 7 };
  OgdenBlock *graph = ogden_group_add (row, ogden_block_new_graph ());

  graph->graph.downwards = graph->graph.ordered = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (labels); i++)
    ogden_graph_block_add_node (graph,
                                i > 7                ? OGDEN_SHAPE_TEXT
                                : i == 4             ? OGDEN_SHAPE_STACKED_BOX
                                : *labels[i] == '\0' ? OGDEN_SHAPE_DOT
                                                     : OGDEN_SHAPE_BOX,
                                math (labels[i], i < 2 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN))
        ->rank = i > 7;
  for (guint i = 0; i < G_N_ELEMENTS (ends); i += 2)
    {
      OgdenGraphEdge *edge =
          ogden_graph_block_add_edge (graph, ends[i], ends[i + 1], i == 0 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN);

      edge->headless = i < 4;
      edge->dashed = ends[i] == ends[i + 1];
    }
}

static void
add_sketch (OgdenBlock *row)
{
  OgdenBlock *sketch = ogden_group_add (row, ogden_block_new_sketch ());

  ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, OGDEN_ROLE_PART_1 }, 3,
                    (double[]){ 6, 0, 0, 8, 12, 8 });
  ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, OGDEN_ROLE_PART_2 }, 3,
                    (double[]){ 6, 3, 2.5, 8, 9.5, 8 });
  ogden_sketch_add (sketch, OGDEN_STROKE_DASHED, OGDEN_LABEL (NULL), 2, (double[]){ 6, 0, 6, 3 });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, math ("S", OGDEN_ROLE_PLAIN), 1, (double[]){ 6, -0.7 });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER, math ("A", OGDEN_ROLE_PLAIN), 1, (double[]){ 6.4, 2.8 });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_BEFORE, math ("h", OGDEN_ROLE_PLAIN), 1, (double[]){ -1.3, 4 });
  ogden_sketch_add (sketch, OGDEN_STROKE_BRACE, math ("xzy", OGDEN_ROLE_PART_2), 2, (double[]){ 2.5, 8.3, 9.5, 8.3 });
  ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, OGDEN_LABEL (NULL), 2, (double[]){ -1, 8, -1, 0 });
  ogden_sketch_add (sketch, OGDEN_STROKE_LINE, OGDEN_LABEL (NULL), 2, (double[]){ -1.3, 8, -0.7, 8 });
  ogden_sketch_add (sketch, OGDEN_STROKE_ROUNDED, math ("Ψ", OGDEN_ROLE_PART_4), 2, (double[]){ 11, 1, 14, 3 });
}

static void
add_awkward (OgdenReport *report)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  OgdenSymbol right[] = { ogden_grammar_builder_terminal (builder, SAMPLE_AWKWARD),
                          ogden_grammar_builder_terminal (builder, "слово"),
                          ogden_grammar_builder_terminal (builder, "é\001漢") };
  g_autoptr (OgdenGrammar) grammar = NULL;
  g_autoptr (OgdenTree) tree = NULL;

  ogden_grammar_builder_add (builder, ogden_grammar_builder_nonterminal (builder, "Фраза"), right, 3);
  grammar = ogden_grammar_builder_finish (builder);
  tree = ogden_tree_new (grammar, grammar->start, (guint32[]){ 0 }, 1);
  ogden_report_add (report, ogden_block_new_tree (tree, 2, 0));
  ogden_report_add (report, ogden_block_new_grammar (grammar, 0, NULL));
  ogden_report_add_caption (report, ogden_text_prose ("Дерево «слова» </svg><script>" SAMPLE_AWKWARD));
}

OgdenReport *
sample_report (const char *name)
{
  static void (*const makers[]) (OgdenBlock *) = { add_trees, add_pumping,  add_text,   add_tables,
                                                   add_words, add_automata, add_forest, add_sketch };
  OgdenReport *report = ogden_report_new (g_str_equal (name, "awkward") ? SAMPLE_AWKWARD : name);
  gboolean flows = g_str_equal (name, "text") || g_str_equal (name, "tables");

  ogden_report_set_summary (report, ogden_text_prose ("A sample."));
  for (guint i = 0; i < G_N_ELEMENTS (makers); i++)
    if (g_str_equal (name, sample_names[i]))
      makers[i](flows ? report->body : ogden_report_add (report, ogden_block_new_row ()));
  if (g_str_equal (name, "awkward"))
    add_awkward (report);
  return report;
}
