/* Path queries, against a naive fixed point over shortest lengths. */
#include "machines.h"
#include "oracle.h"
#include "theory/paths/indices.h"
#include "theory/paths/query.h"
#include "theory/paths/vertex-set.h"
#include "theory/paths/witness.h"

#define FAR 1000000
#define QUERY "S -> aSb | ab"
#define CYCLES "0 a 1\n1 a 2\n2 a 0\n2 b 3\n3 b 2\n"

/* The length of a shortest path from u to v for the rule, by the lengths so far, is at @row[v]. */
static void
follow_rule (const OgdenRule *rule, const guint *lengths, guint n, guint u, guint *row)
{
  g_autofree guint *before = g_new0 (guint, n);

  for (guint v = 0; v < n; v++)
    row[v] = v == u ? 0 : FAR;
  for (guint i = 0; i < rule->n_right; i++)
    {
      for (guint v = 0; v < n; v++)
        {
          before[v] = row[v];
          row[v] = FAR;
        }
      for (guint m = 0; m < n; m++)
        for (guint v = 0; before[m] < FAR && v < n; v++)
          row[v] = MIN (row[v], before[m] + lengths[(rule->right[i] * n + m) * n + v]);
    }
}

static guint *
find_lengths (const OgdenGrammar *grammar, const OgdenGraph *graph)
{
  guint n = graph->vertices.length, *lengths = g_new0 (guint, grammar->n_symbols * n * n);
  g_autofree guint *row = g_new0 (guint, n);

  for (guint i = 0; i < grammar->n_symbols * n * n; i++)
    lengths[i] = FAR;
  for (const OgdenEdge *edge = graph->edges.items; edge < graph->edges.items + graph->edges.length; edge++)
    for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
      if (g_str_equal (ogden_grammar_get_name (grammar, a), ogden_alphabet_get_name (graph->labels, edge->label)))
        lengths[(a * n + edge->from) * n + edge->to] = 1;
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint i = 0; i < grammar->n_rules * n; i++)
        {
          guint *known = lengths + (grammar->rules[i / n].head * n + i % n) * n;

          follow_rule (&grammar->rules[i / n], lengths, n, i % n, row);
          for (guint v = 0; v < n; v++)
            {
              changed |= row[v] < known[v];
              known[v] = MIN (known[v], row[v]);
            }
        }
    }
  return lengths;
}

static OgdenGraph *
make_graph (GRand *random, int n_vertices, int n_edges)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (OgdenDocument) document = NULL;

  for (int k = 0; k < n_edges; k++)
    {
      g_string_append_printf (text, "%d ", g_rand_int_range (random, 0, k % 4 == 0 ? 2 : n_vertices));
      g_string_append_printf (text, "%c ", "aabbc"[g_rand_int_range (random, 0, 5)]);
      g_string_append_printf (text, "%d\n", g_rand_int_range (random, 0, n_vertices));
    }
  document = test_read (text->str);
  return ogden_graph_new (document->edges, (OgdenColumns){ 0, 1, 2 }, FALSE);
}

static void
check_pairs (const OgdenGrammar *grammar, const OgdenGraph *graph, const guint *lengths, guint32 from, guint32 to,
             guint seed)
{
  g_autoptr (OgdenPairs) pairs = ogden_find_pairs (grammar, graph, from, to, NULL, NULL);
  g_auto (OgdenNumbers) targets = { 0 };
  guint n = graph->vertices.length, count = 0;

  for (guint32 u = 0; u < n; u++)
    {
      guint i = 0;

      ogden_pairs_list (pairs, u, &targets);
      for (guint32 v = 0; v < n; v++)
        if (lengths[u * n + v] < FAR && (from == OGDEN_NONE || u == from) && (to == OGDEN_NONE || v == to))
          test_assert_for (i < targets.length && targets.items[i++] == v, seed, grammar,
                           ogden_graph_get_name (graph, u));
      test_assert_for (i == targets.length, seed, grammar, ogden_graph_get_name (graph, u));
      count += i;
    }
  g_assert_cmpuint (ogden_pairs_count (pairs), ==, count);
}

static void
check_witness (OgdenWitnesses *witnesses, const OgdenGraph *graph, guint32 from, guint32 to, guint length)
{
  g_auto (OgdenNumbers) edges = { 0 }, labels = { 0 };
  g_autoptr (OgdenTree) tree = ogden_witnesses_find (witnesses, from, to, &edges, NULL, NULL);
  g_autoptr (OgdenWord) word = NULL, spelled = NULL;

  g_assert_cmpuint (tree != NULL ? edges.length : FAR, ==, length);
  if (tree == NULL)
    return;
  for (guint i = 0; i < edges.length; i++)
    {
      g_assert_cmpuint (graph->edges.items[edges.items[i]].from, ==, from);
      from = graph->edges.items[edges.items[i]].to;
      OGDEN_PUSH (labels) = graph->edges.items[edges.items[i]].label;
    }
  g_assert_cmpuint (from, ==, to);
  word = ogden_word_new (graph->labels, labels.items, labels.length);
  spelled = ogden_word_over (word, tree->grammar->terminals);
  g_assert_true (test_tree_derives (tree, spelled));
}

static void
test_random (void)
{
  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);
      g_autoptr (OgdenGraph) graph =
          seed % 40 == 0 ? make_graph (random, 200, 300) : make_graph (random, 7, 3 + (int) seed % 12);
      g_autoptr (OgdenWitnesses) witnesses = ogden_witnesses_new (grammar, graph);
      g_autofree guint *all = find_lengths (grammar, graph);
      guint n = graph->vertices.length;
      const guint *lengths = all + grammar->start * n * n;

      check_pairs (grammar, graph, lengths, OGDEN_NONE, OGDEN_NONE, seed);
      check_pairs (grammar, graph, lengths, seed % n, OGDEN_NONE, seed);
      check_pairs (grammar, graph, lengths, OGDEN_NONE, seed % n, seed);
      check_pairs (grammar, graph, lengths, seed / 7 % n, seed % n, seed);
      for (guint u = 0; u < MIN (n, 7); u++)
        for (guint v = 0; v < MIN (n, 7); v++)
          check_witness (witnesses, graph, u, v, lengths[u * n + v]);
    }
}

/* Sets of every size, in a universe wide enough for each form of them. */
static void
test_sets (void)
{
  enum
  {
    N = 20000
  };
  guint32 width = ogden_bits_width (N);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree guint8 *in = g_malloc0 (N);
      OgdenArena arena = { 0 };
      OgdenVertexSet set = { 0 };
      OgdenChunks fresh = { 0 };
      guint count = 0;

      for (guint n = 1U << seed % 12; n > 0; n--)
        {
          guint32 v = g_rand_int_range (random, 0, N / 20) * 20;
          OgdenChunk chunk = ogden_chunk_of (v);

          ogden_vertex_set_add (&set, &chunk, 1, &fresh, width, &arena);
          count += !in[v];
          in[v] = TRUE;
          g_assert_cmpuint (fresh.length, ==, count);
        }
      for (guint32 v = 0; v < N; v += 10)
        g_assert_cmpint (ogden_vertex_set_get (&set, v / 64, width) >> v % 64 & 1, ==, in[v]);
      g_assert_cmpuint (ogden_vertex_set_count (&set), ==, count);
      g_free (fresh.items);
      ogden_arena_clear (&arena);
    }
}

/* Enough labels and vertices for the look-up by edges and for the threads. The oracle gets a rule for each index. */
static void
test_indices (void)
{
  static const char *const queries[][3] = {
    { "S -> S S | a | ε", " | call_i S ret_i", "" },
    { "S -> B S A | ε", " | call_i S ret_i", "\nA -> a S ret_0 | a | ε\nB -> S call_1 | ε" },
    { "S -> a", " | S ret_i | call_i a call_i S S", "" },
  };

  for (guint seed = 0; seed < 12; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      const char *const *query = queries[seed % G_N_ELEMENTS (queries)];
      g_autofree char *once = g_strconcat (query[0], query[1], query[2], NULL);
      g_autoptr (GString) each = g_string_new (query[0]), edges = g_string_new (NULL);
      g_autoptr (OgdenDocument) indexed = test_read (once), plain = NULL, list = NULL;
      g_autoptr (OgdenGraph) graph = NULL;
      g_autoptr (OgdenGrammar) filled = NULL;
      g_autofree guint *lengths = NULL;

      for (char index[] = "_0"; index[1] < '6'; index[1]++)
        g_string_replace (g_string_append (each, query[1]), "_i", index, 0);
      for (guint k = 0; k < 400; k++)
        {
          g_string_append_printf (edges, "%d\t", g_rand_int_range (random, 0, 260));
          g_string_append_printf (edges,
                                  k % 3 == 0   ? "%d\ta\n"
                                  : k % 3 == 1 ? "%d\tcall_i\t%u\n"
                                               : "%d\tret_i\t%u\n",
                                  g_rand_int_range (random, 0, 260), k / 3 % 6);
        }
      plain = test_read (g_string_append (each, query[2])->str);
      list = test_read (edges->str);
      graph = ogden_graph_new (list->edges, (OgdenColumns){ 0, 2, 1 }, FALSE);
      filled = ogden_grammar_fill_indices (indexed->grammar, graph, NULL, NULL);
      lengths = find_lengths (plain->grammar, graph);
      check_pairs (filled, graph, lengths + plain->grammar->start * graph->vertices.length * graph->vertices.length,
                   OGDEN_NONE, OGDEN_NONE, seed);
    }
}

/* In a tree with a up and b down, the pairs are the vertices of one depth below the root. */
static void
test_large (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) tree = g_string_new (NULL), cycles = g_string_new (NULL);
  g_autofree guint *depths = g_new0 (guint, 4000);
  g_autoptr (OgdenReport) of_tree = NULL, of_cycles = NULL;
  gint64 sizes[100] = { 0 }, expected = 0;

  for (int v = 1; v < 4000; v++)
    {
      int parent = g_rand_int_range (random, 0, v);

      depths[v] = depths[parent] + 1;
      expected += 2 * sizes[depths[v]]++ + 1;
      g_string_append_printf (tree, "%d a %d\n%d b %d\n", v, parent, parent, v);
    }
  for (int i = 0; i < 257; i++)
    g_string_append_printf (cycles, "%d a %d\n", i, (i + 1) % 257);
  for (int i = 0; i < 256; i++)
    g_string_append_printf (cycles, "%d b %d\n", 256 + i, 256 + (i + 1) % 256);
  of_tree = test_operate ("paths", QUERY, tree->str, "count=true");
  of_cycles = test_operate ("paths", QUERY, cycles->str, "count=true");
  g_assert_cmpint (json_object_get_int_member (of_tree->json, "count"), ==, expected);
  g_assert_cmpstr (test_json (of_cycles, "count"), ==, "65792");
}

static void
test_operation (void)
{
  static const char *const cases[][4] = {
    { QUERY, CYCLES, "", "0 2\n0 3\n1 2\n1 3\n2 2\n2 3\n" },
    { CYCLES, QUERY, "from=1 witness=true", "1 2\t1 a 2 a 0 a 1 a 2 b 3 b 2 b 3 b 2\n1 3\t1 a 2 b 3\n" },
    { QUERY, CYCLES, "to=3 count=true", "3\n" },
    { QUERY, "10 9 a\n9 2 b\n9 a b\n", "", "10 2\n10 a\n" },
    { QUERY, "b a a\na b b\n", "columns=from,to,label", "b b\n" },
    { "S -> up up_r", "x up 'the root'\ny up 'the root'\n", "reverse-edges=true", "x x\nx y\ny x\ny y\n" },
    { "%regex a*", "p q,a,r\n", "", "\"p q\" \"p q\"\n\"p q\" r\nr r\n" },
    { "S -> bab", CYCLES, "", "" },
    { "S -> call_i S ret_i | a", "0 1 call_i 7\n1 2 a\n2 3 ret_i 7\n2 4 ret_i 8\n", "from=0 witness=true",
      "0 3\t0 call_7 1 a 2 ret_7 3\n" },
    { "S -> f_i g_j f_i_r", "0 f_x 1\n1 g_y 2\n3 f_x 2\n4 f_y 2\n", "reverse-edges=true", "0 3\n" },
    { "S -> f_i g_i", "from,to,label,index\n0,1,f_i,5\n1,2,g_i,5\n1,3,g_i,6\n", "", "0 2\n" },
    { "S -> f_i g_i", "0,1,\"f_i\",\"5\"\n1,2,\"g_i\",\"5\"\n1,3,\"g_i\",\"6\"\n", "", "0 2\n" },
    { "S -> 'go_i'", "0 go_i 1\n1 go_2 2\n", "", "0 1\n" },
  };
  static const char *const errors[][3] = {
    { "b a a\na b b\n", "", "--columns" },
    { "0 x 1\n", "", "--columns" },
    { CYCLES, "from=9", "no vertex" },
    { "S -> a", "", "not a labelled graph" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenReport) report = test_try ("paths", cases[i][0], cases[i][1], cases[i][2], TEST_FOR_TEXT, NULL);
      g_autoptr (OgdenReport) shown = test_try ("paths", cases[i][0], cases[i][1], cases[i][2], TEST_FOR_WINDOW, NULL);

      g_assert_cmpstr (report->listing, ==, cases[i][3]);
      g_assert_cmpint (shown->answer, ==, *cases[i][3] != '\0' ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO);
      g_assert_cmpuint (shown->n_steps, >, 0);
    }
  for (guint i = 0; i < G_N_ELEMENTS (errors); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (test_try ("paths", QUERY, errors[i][0], errors[i][1], TEST_FOR_TEXT, &error));
      g_assert_nonnull (strstr (error->message, errors[i][2]));
    }
}

static void
test_doubtful_indices (void)
{
  static const char *const cases[][3] = {
    { "S -> call_i B_i | a\nB_i -> S ret_i", "", "one rule" },
    { "%regex 'call_i' a 'ret_i'", "", "one rule" },
    { "S -> call_i S ret_i | a", "7 call_i 8\n", "itself" },
    { "S -> call_i S ret_i | a", "", NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *graph = g_strconcat ("1 call_1 2\n2 a 3\n3 ret_1 4\n", cases[i][1], NULL);
      g_autoptr (OgdenReport) report = test_try ("paths", cases[i][0], graph, "", TEST_FOR_TEXT, NULL);

      g_assert_cmpuint (report->notices->len > 0, ==, cases[i][2] != NULL);
      g_assert_true (cases[i][2] == NULL || strstr (report->notices->pdata[0], cases[i][2]) != NULL);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paths/agree-with-the-fixed-point", test_random);
  g_test_add_func ("/paths/sets-in-every-form", test_sets);
  g_test_add_func ("/paths/trees-and-cycles", test_large);
  g_test_add_func ("/paths/indexed-rules", test_indices);
  g_test_add_func ("/paths/operation", test_operation);
  g_test_add_func ("/paths/doubtful-indices", test_doubtful_indices);
  return g_test_run ();
}
