/* Edge lists and DOT, as people and programs write them. */
#include "machines.h"
#include "notation/read.h"

#define TWO "0|a|1 1|b|2 "

static void
test_forms (void)
{
  /* The text, its edges, and "message" if the user is told something. */
  static const char *const cases[][3] = {
    { "0 a 1\n1 b 2", TWO },
    { "0 1 a\n1 2 b", TWO },
    { "0 a 1, 1 b 2", TWO },
    { "```\n0, a, 1\n1, b, 2;\n```", TWO },
    { "0,,a,1\n1,,b,2", TWO },
    { "  0\ta\t1\n\n1 \u00A0b  2 // last\n", TWO },
    { "0, a, 1,\n1; b; 2\n,,\n", TWO },
    { "\"0\",\"a\",\"1\"\n\"1\",\"b\",\"2\"\n", TWO },
    { "sep=;\nFrom;To;Label\n0;1;a\nFrom;To;Label\n1;2;b\n", TWO },
    { ",label,source,target,weight\n7,a,0,1,0.5\n8,b,1,2,\n", TWO },
    { "# target label source\n1 a 0\n2 b 1\n", TWO },
    { "%columns to from label\n1 0 a\n2 1 b\n", TWO },
    { "My first graph\n0 a 1\n1 b 2", TWO, "message" },
    { "Exercise 3: paths\nu l v\n0 a 1\n1 b 2", TWO, "message" },
    { ",0,a,1\n,1,b,2\n", TWO },
    { "My first graph\nx,a,y\ny,b,z", "x|a|y y|b|z ", "message" },
    { "x a y\n1 b 2\n2 b 3\n3 a x", "x|a|y 1|b|2 2|b|3 3|a|x " },
    { "0 ( 1\n1 , 2\n2 ) 0", "0|(|1 1|,|2 2|)|0 " },
    { "New York,road,\"Paris, \"\"TX\"\"\"\n", "New York|road|Paris, \"TX\" " },
    { "<http://x/a> <http://x/p> <http://x/b> .\n", "<http://x/a>|<http://x/p>|<http://x/b> " },
    { "ex:a rdf:type ex:b\n", "ex:a|rdf:type|ex:b " },
    { "digraph { 0 -> 1 [label=a]; 1 -> 2 [color=red, label=\" b \"] }", TWO },
    { "// c\nstrict digraph \"g\" {\n rankdir=LR; node [label=x]\n edge [label=a] 0:e -> \"1\" /* d */\n subgraph s { "
      "edge [label=b] 1 -> 2 } }",
      TWO },
    { "digraph { s -> 0; 0 -> {1 2} -> 3 [label=a] }", "0|a|1 0|a|2 1|a|3 2|a|3 ", "message" },
    { "head,relation,tail\n0,a,1\n1,b,2", TWO },
    { "tail,label,head\n0,a,1\n1,b,2", TWO },
    { "head,label,tail\n1,a,0\n2,b,1", TWO, "message" },
    { "digraph { 0,1->2 [label=\"a\"+\"b\"] }", "0|ab|2 1|ab|2 " },
    { "strict digraph { 0->1 [label=b] 0->1 [label=a] 1 -> subgraph s { 2 } [label=b] }", TWO },
    { "digraph { 1a -> v1.2 [label=a] }", "1a|a|v1.2 " },
    { "graph { p -- q [label=a] }", "p|a|q q|a|p " },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = test_read (cases[i][0]);
      g_autoptr (OgdenGraph) graph =
          ogden_graph_new (document->edges, ogden_edge_list_guess_columns (document->edges), FALSE);
      g_autoptr (GString) edges = g_string_new (NULL);

      for (const OgdenEdge *edge = graph->edges.items; edge < graph->edges.items + graph->edges.length; edge++)
        g_string_append_printf (edges, "%s|%s|%s ", ogden_graph_get_name (graph, edge->from),
                                ogden_alphabet_get_name (graph->labels, edge->label),
                                ogden_graph_get_name (graph, edge->to));
      g_test_message ("%s", cases[i][0]);
      g_assert_cmpstr (edges->str, ==, cases[i][1]);
      g_assert_cmpstr (document->diagnostics->len > 0 ? "message" : NULL, ==, cases[i][2]);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "0 a 1\n1 b\n2 a 3\n", "test:2:1" },
    { "\t1\ta\n1\t2\tb\n", "test:1:2" },
    { "0 1\n1 2\n", "test:1:1" },
    { "0 a\n1 b 2\n2 a 3\n", "test:1:1" },
    { "0,a,1\n1,,2\n2,a,3\n", "test:2:1" },
    { "from,label,to\n0,a,\n1,a,\n", "test:2:1" },
    { "0 a 1 5\n1 b 2 7\n", "test:1:1" },
    { "%columns from to\n0 a 1\n", "test:1:1" },
    { "digraph {\n 0 -> [label=a] }", "test:2:7" },
    { "digraph { 0 -> 1 [label=\"a] }", "test:1:25" },
    { "digraph { 0 -> 1 [label=a]", "test:1:27" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("test", cases[i][0], NULL, NULL);
      g_autofree char *message = ogden_diagnostic_format (document->diagnostics->pdata[0], "test", 0, document->text);

      g_assert_true (ogden_document_is_broken (document));
      g_assert_cmpint (document->kind, ==, OGDEN_KIND_GRAPH);
      g_assert_true (g_str_has_prefix (message, cases[i][1]));
    }
}

static void
test_other_kinds (void)
{
  static const char *const texts[] = {
    "S -> a",
    "S : a",
    "S: a b",
    "S = a",
    "S ::= a",
    "S:a b c",
    "[S a b]",
    "p -a-> q",
    "{ a^n }",
    "My first grammar\nS = a",
    "graph -> a b",
    "1. S = a",
    "δ(p, a) = q",
    "My first grammar\nS : a",
    "%regex a\nan old title",
    "",
    "S \\to a",
    "δ(p, a, Z)",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (OgdenDocument) document = ogden_read_text ("test", texts[i], NULL, NULL);

      if (document->kind == OGDEN_KIND_GRAPH)
        g_error ("“%s” is read as a graph", texts[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  g_test_add_func ("/graph/reads-each-form", test_forms);
  g_test_add_func ("/graph/errors-have-their-place", test_errors);
  g_test_add_func ("/graph/leaves-other-kinds-alone", test_other_kinds);
  return g_test_run ();
}
