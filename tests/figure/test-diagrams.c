/* How automata and forests are laid out. */
#include "asking.h"
#include "flaws.h"
#include "samples.h"
#include "topics/common/order.h"

static OgdenLayouter *layouter;

static OgdenScene *
lay_out (const OgdenBlock *block)
{
  g_autoptr (GError) error = NULL;
  OgdenScene *scene = ogden_scene_new (block, &(OgdenSceneOptions){ 0 }, layouter, NULL, &error);
  g_autofree char *flaw = NULL;

  g_assert_no_error (error);
  flaw = scene_find_flaw (scene);
  g_assert_cmpstr (flaw, ==, NULL);
  return scene;
}

/* The last graph in @block, or NULL. */
static const OgdenBlock *
find_graph (const OgdenBlock *block)
{
  const OgdenBlock *graph = block->kind == OGDEN_BLOCK_GRAPH ? block : NULL;

  for (guint i = block->kind == OGDEN_BLOCK_GROUP ? block->group.children->len : 0; graph == NULL && i-- > 0;)
    graph = find_graph (block->group.children->pdata[i]);
  return graph;
}

static OgdenScene *
draw (const char *line, const char *document)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_FIGURE, line, document, NULL, NULL);

  return lay_out (find_graph (report->body));
}

static OgdenPoint
centre_of (const OgdenScene *scene, guint node)
{
  return ogden_box_centre (scene->items.items[scene->graph_nodes.items[node].outline].box);
}

static void
test_chain (void)
{
  g_autoptr (OgdenScene) scene = draw ("draw", "p -> p : a\np -> q : b\nq -> r : a\nr -> q : b\n%final r");
  const OgdenSceneEdge *edges = scene->graph_edges.items;

  for (guint i = 1; i < 3; i++)
    {
      g_assert_cmpfloat (centre_of (scene, i).y, ==, centre_of (scene, 0).y);
      g_assert_cmpfloat (centre_of (scene, i).x, >, centre_of (scene, i - 1).x);
    }
  g_assert_cmpfloat (scene->graph_nodes.items[0].entry_angle, ==, 180);
  g_assert_true (edges[0].course == OGDEN_COURSE_LOOP && edges[0].angle == 90);
  g_assert_true (edges[1].course == OGDEN_COURSE_STRAIGHT && edges[1].label_left && edges[1].label_place == 0.5);
  for (guint i = 2; i < 4; i++)
    g_assert_true (edges[i].course == OGDEN_COURSE_BEND && edges[i].angle == 20 && edges[i].label_left);
}

static void
test_textbook_automata (void)
{
  static const char *const expressions[] = { "%regex (a|b)*abb", "%regex (a|b)*a(a|b)(a|b)", "%regex (0|1(01*0)*1)*",
                                             "%regex (ab|ba)*(aa|bb)c?" };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (expressions); i++)
    {
      g_autoptr (OgdenScene) scene = draw (i % 2 == 0 ? "convert to=nfa" : "convert to=min-dfa", expressions[i / 2]);

      g_assert_cmpuint (scene_count_crossings (scene), ==, 0);
      g_assert_cmpfloat (scene->height, <, scene->width);
      for (guint q = 1; q < scene->graph_nodes.length; q++)
        g_assert_cmpfloat (centre_of (scene, q).x, >=, centre_of (scene, 0).x);
    }
}

static void
test_positions (void)
{
  g_autoptr (OgdenScene) scene = draw ("draw", "p -> q : a\n%position p 100 0\n%position q 0 0");

  g_assert_cmpfloat_with_epsilon (centre_of (scene, 0).x - centre_of (scene, 1).x, 100, 0.001);
  g_assert_cmpfloat (scene->graph_nodes.items[0].entry_angle, ==, 90);
}

static void
test_fixed_courses (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (OgdenBlock) block = sample_automaton (random, 2, 1);
  OgdenGraphEdge *edge = &g_array_index (block->graph.edges, OgdenGraphEdge, 0);
  g_autoptr (OgdenScene) scene = NULL;

  edge->course = OGDEN_COURSE_BEND;
  edge->angle = -35;
  edge = ogden_graph_block_add_edge (block, 1, 1, OGDEN_ROLE_PLAIN);
  edge->course = OGDEN_COURSE_LOOP;
  edge->angle = 0;
  scene = lay_out (block);
  g_assert_cmpfloat (scene->graph_edges.items[0].angle, ==, -35);
  g_assert_cmpfloat (scene->items.items[scene->graph_edges.items[0].line].box.y0, >, centre_of (scene, 0).y);
  g_assert_cmpfloat (scene->items.items[scene->graph_edges.items[1].line].box.x0, >, centre_of (scene, 1).x);
}

/* Any state may lead to any other, so most of these cannot be drawn without crossings. */
static void
test_random_dfas (void)
{
  for (guint seed = 0; seed < 40; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (OgdenScene) first = NULL, second = NULL;
      guint n = 2 + seed / 3;

      for (guint k = 0; k < 2 * n; k++)
        g_string_append_printf (text, "q%u -> q%d : %c\n", k / 2, g_rand_int_range (random, 0, (int) n), "ab"[k % 2]);
      g_test_message ("Seed %u", seed);
      first = draw ("draw", text->str);
      ogden_layouter_free (layouter);
      layouter = ogden_layouter_new ();
      second = draw ("draw", text->str);
      for (guint q = 0; q < n; q++)
        g_assert_cmpfloat (ogden_point_distance (centre_of (first, q), centre_of (second, q)), ==, 0);
    }
}

static void
assert_states_stay (const char *line, const char *document)
{
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_WINDOW, line, document, NULL, NULL);
  g_autoptr (OgdenScene) first = NULL;

  g_assert_cmpuint (report->n_steps, >, 3);
  for (guint i = 0; i < report->n_steps; i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_SLIDE);
      g_autoptr (OgdenScene) scene = lay_out (find_graph (step.block));

      first = first != NULL ? first : ogden_scene_ref (scene);
      g_assert_cmpuint (scene->graph_nodes.length, ==, first->graph_nodes.length);
      for (guint q = 0; q < scene->graph_nodes.length; q++)
        g_assert_cmpfloat (ogden_point_distance (centre_of (scene, q), centre_of (first, q)), <, 0.001);
    }
}

static void
test_constructions (void)
{
  assert_states_stay ("convert to=regex", "p -> q : a\nq -> r : b\nr -> p : a\nq -> q : a\nr -> r : b\n%final r");
  assert_states_stay ("convert to=nfa", "%regex (a|bc)*ab?");
  assert_states_stay ("convert to=dfa", "p -> p : a, b\np -> q : a\nq -> r : b\n%final r");
}

static void
test_natural_order (void)
{
  static const char *const names[] = {
    "", "2", "10", "q", "q02", "q2", "q2a", "q10", "q99999999999999999999999", "r1"
  };
  const char *document = "s -> q10 : c, ε, a\ns -> q2 : b, a\n";
  g_autoptr (OgdenReport) diagram = test_ask (TEST_FOR_FIGURE, "draw", document, NULL, NULL);
  g_autoptr (OgdenReport) report = test_ask (TEST_FOR_FIGURE, "draw table=true", document, NULL, NULL);
  const OgdenBlock *table = report->body->group.children->pdata[0];
  g_autoptr (GString) cells = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    for (guint k = 0; k < G_N_ELEMENTS (names); k++)
      g_assert_cmpint (ogden_compare_names (names[i], names[k]) < 0, ==, i < k);
  test_assert_shows (diagram, 0, "a, c, ε");
  g_assert_cmpint (table->kind, ==, OGDEN_BLOCK_TABLE);
  for (guint i = 1; i < table->table.cells->len; i++)
    {
      g_autofree char *cell = ogden_text_to_string (g_array_index (table->table.cells, OgdenLabel, i).text, NULL);

      g_string_append_printf (cells, "%s|", cell);
    }
  g_assert_cmpstr (cells->str, ==, "a|b|c|ε|→ s|q2, q10|q2|q10|q10|q2|||||q10|||||");
}

/* @line asks for the forest of a word of @length letters. */
static void
assert_forest (const char *line, const char *grammar, guint length, guint max_crossings)
{
  g_autoptr (OgdenScene) scene = draw (line, grammar);
  const GArray *nodes = scene->block->graph.nodes;
  g_autofree OgdenPoint *letters = g_new0 (OgdenPoint, length);

  for (guint i = 0; i < nodes->len; i++)
    if (g_array_index (nodes, OgdenGraphNode, i).rank > 0)
      letters[g_array_index (nodes, OgdenGraphNode, i).start] = centre_of (scene, i);
  for (guint i = 1; i < length; i++)
    g_assert_true (letters[i].y == letters[0].y && letters[i].x > letters[i - 1].x);
  for (guint i = 0; i < nodes->len; i++)
    {
      const OgdenGraphNode *node = &g_array_index (nodes, OgdenGraphNode, i);

      if (node->shape != OGDEN_SHAPE_BOX)
        continue;
      g_assert_cmpfloat (centre_of (scene, i).y, <, letters[0].y);
      g_assert_true (node->start == 0 || centre_of (scene, i).x > letters[node->start - 1].x);
      g_assert_true (node->end == length || centre_of (scene, i).x < letters[node->end].x);
    }
  g_test_message ("%s: %u crossings", line, scene_count_crossings (scene));
  g_assert_cmpuint (scene_count_crossings (scene), <=, max_crossings);
}

static void
test_forests (void)
{
  assert_forest ("forest show=graph x+x*x+x", "E -> E+E | E*E | (E) | x", 7, 10);
  assert_forest ("forest show=graph a^10", "S -> SS | a", 10, 6);
  assert_forest ("forest show=graph ab", "S -> AB\nA -> C | a\nC -> A\nB -> B | b", 2, 0);
  assert_forest ("forest show=graph dnvdnpdnpdnpdnpdnpdn", "S -> NV\nN -> dn | NP\nV -> vN | VP\nP -> pN", 20, 8);
}

/* Empty spans are shared by many nodes, so their edges are long and have little room. */
static void
test_crowded_forest (void)
{
  g_autoptr (OgdenScene) scene = draw ("forest show=graph aaaa", "S -> Sa | ε | Aa\nA -> ε | BAa\nB -> S | aA");
  const GArray *nodes = scene->block->graph.nodes;
  OgdenPoint letters[4] = { 0 };

  for (guint i = 0; i < nodes->len; i++)
    if (g_array_index (nodes, OgdenGraphNode, i).rank > 0)
      letters[g_array_index (nodes, OgdenGraphNode, i).start] = centre_of (scene, i);
  for (guint i = 1; i < G_N_ELEMENTS (letters); i++)
    g_assert_true (letters[i].y == letters[0].y && letters[i].x > letters[i - 1].x);
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  layouter = ogden_layouter_new ();
  g_test_add_func ("/diagrams/a-chain-is-a-row", test_chain);
  g_test_add_func ("/diagrams/textbook-automata-are-wide-and-uncrossed", test_textbook_automata);
  g_test_add_func ("/diagrams/positions-are-kept", test_positions);
  g_test_add_func ("/diagrams/an-edge-can-fix-its-course", test_fixed_courses);
  g_test_add_func ("/diagrams/random-dfas-are-clear-and-always-the-same", test_random_dfas);
  g_test_add_func ("/diagrams/states-stay-through-a-construction", test_constructions);
  g_test_add_func ("/diagrams/names-are-in-natural-order", test_natural_order);
  g_test_add_func ("/diagrams/forests-stand-over-their-words", test_forests);
  g_test_add_func ("/diagrams/a-crowded-forest-is-still-clear", test_crowded_forest);
  status = g_test_run ();
  ogden_layouter_free (layouter);
  return status;
}
