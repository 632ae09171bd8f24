/* Path queries, against a naive fixed point over shortest lengths. */
#include "machines.h"
#include "oracle.h"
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
  gsize width = ogden_bits_width (N);

  for (guint seed = 0; seed < 100; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree guint8 *in = g_malloc0 (N);
      OgdenVertexSet sets[3] = { 0 };
      guint counts[4] = { 0 };

      for (guint k = 0; k < 2; k++)
        for (guint n = 1U << (k == 0 ? seed % 10 : seed / 10); n > 0; n--)
          {
            guint32 v = g_rand_int_range (random, 0, N / 20) * 20;

            g_assert_cmpint (ogden_vertex_set_add (&sets[k], v, width), ==, !(in[v] >> k & 1));
            in[v] |= 1 << k;
          }
      ogden_vertex_set_add_all (&sets[0], &sets[2], &sets[1], width);
      for (guint32 v = 0; v < N; v += 10)
        {
          g_assert_cmpint (ogden_vertex_set_has (&sets[0], v), ==, in[v] != 0);
          g_assert_cmpint (ogden_vertex_set_has (&sets[2], v), ==, in[v] == 2);
          counts[in[v]]++;
        }
      g_assert_cmpuint (sets[0].count, ==, counts[1] + counts[2] + counts[3]);
      g_assert_cmpuint (sets[2].count, ==, counts[2]);
      for (guint k = 0; k < 3; k++)
        ogden_vertex_set_clear (&sets[k]);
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

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paths/agree-with-the-fixed-point", test_random);
  g_test_add_func ("/paths/sets-in-every-form", test_sets);
  g_test_add_func ("/paths/trees-and-cycles", test_large);
  g_test_add_func ("/paths/operation", test_operation);
  return g_test_run ();
}
