/* What must hold of every layout, on random trees and automata; and what becomes of the Graphviz process. */
#include <signal.h>

#include "figure/layout/layouter.h"
#include "flaws.h"
#include "samples.h"

static OgdenLayouter *layouter;

static OgdenScene *
lay_out (const OgdenBlock *block)
{
  g_autoptr (GError) error = NULL;
  OgdenScene *scene = ogden_scene_new (block, &(OgdenSceneOptions){ 0 }, layouter, NULL, &error);

  g_assert_no_error (error);
  return scene;
}

static void
assert_labels_are_clear (const OgdenScene *scene, guint seed)
{
  g_autofree char *flaw = scene_find_flaw (scene);

  if (flaw != NULL)
    g_error ("For seed %u, %s", seed, flaw);
}

static OgdenBlock *
random_tree (GRand *random, guint n_rules)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>SS|SaS|aSSSb|S|a|");
  g_autofree guint32 *rules = g_new (guint32, n_rules);
  g_autoptr (OgdenTree) tree = NULL;
  static const int opened[] = { 1, 1, 2, 0, -1, -1 };
  OgdenBlock *block;
  guint n = 0;

  for (int open = 1; n < n_rules && open > 0; open += opened[rules[n++]])
    rules[n] = g_rand_int_range (random, 0, 10) < 4 || open == 1 ? g_rand_int_range (random, 0, 4)
                                                                 : g_rand_int_range (random, 4, 6);
  tree = ogden_tree_new (grammar, grammar->start, rules, n);
  block = ogden_block_new_tree (tree, 2, 0);
  for (guint i = 1; i < tree->n_nodes; i++)
    {
      block->tree.styles[i].folded = g_rand_int_range (random, 0, 25) == 0;
      if (g_rand_int_range (random, 0, 6) == 0)
        block->tree.styles[i].label = ogden_text_printf ("%.*s", g_rand_int_range (random, 1, 12), "Expressions");
      if (g_rand_int_range (random, 0, 8) == 0)
        block->tree.styles[i].note = ogden_text_number (g_rand_int_range (random, 0, 2000));
    }
  return block;
}

static void
test_random_trees (void)
{
  for (guint seed = 0; seed < 450; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenBlock) block = random_tree (random, 1 + seed / 8);
      const OgdenTree *tree = block->tree.tree;
      g_autofree OgdenPoint *places = g_new0 (OgdenPoint, tree->n_nodes);
      g_autoptr (OgdenScene) scene = NULL;

      block->tree.tidy = seed % 3 == 1;
      block->tree.baseline = seed % 3 == 2;
      scene = lay_out (block);
      assert_labels_are_clear (scene, seed);
      for (guint i = scene->items.length; i-- > 0;)
        if (scene->items.items[i].kind == OGDEN_SCENE_ITEM_TEXT)
          places[scene->items.items[i].subject.a] = ogden_box_centre (scene->items.items[i].box);
      for (guint32 v = 0; v < tree->n_nodes; v += block->tree.styles[v].folded ? tree->nodes[v].size : 1)
        {
          double last = -INFINITY;

          g_assert_cmpuint (ogden_scene_pick (scene, places[v]).outer.a, ==, v);
          OGDEN_TREE_FOREACH_CHILD (child, tree, v)
            {
              if (!block->tree.styles[v].folded && (places[child].x <= last || places[child].y <= places[v].y))
                g_error ("Children are out of order for seed %u", seed);
              last = places[child].x;
            }
        }
    }
}

static void
test_random_automata (void)
{
  for (guint seed = 0; seed < 150; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenBlock) block = sample_automaton (random, 1 + seed / 6, 2 + seed / 3);
      g_autoptr (OgdenScene) scene = lay_out (block);

      assert_labels_are_clear (scene, seed);
    }
}

static void
test_hidden_keeps_its_room (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  g_autoptr (OgdenBlock) block = random_tree (random, 20);
  g_autoptr (OgdenScene) whole = lay_out (block);
  g_autoptr (OgdenScene) begun = NULL;
  g_autoptr (GArray) picks = NULL;

  for (guint i = 0; i < block->tree.tree->n_nodes; i++)
    block->tree.styles[i].role = i == 0 ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;
  begun = lay_out (block);
  picks = ogden_scene_list_picks (begun);
  g_assert_cmpfloat (begun->width, ==, whole->width);
  g_assert_cmpfloat (begun->height, ==, whole->height);
  g_assert_cmpuint (picks->len, ==, 1);
  g_assert_cmpfloat (ogden_scene_pick (whole, ogden_box_centre (g_array_index (picks, OgdenPick, 0).box)).box.x0, ==,
                     g_array_index (picks, OgdenPick, 0).box.x0);
}

static void
count_visit (const OgdenSceneItem *item, OgdenBox box, gpointer count)
{
  ++*(guint *) count;
}

static void
test_deep_tree (void)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>aS|a");
  g_autofree guint32 *rules = g_new0 (guint32, 50000);
  g_autoptr (OgdenTree) tree = ogden_tree_new (grammar, grammar->start, rules, 50000);
  g_autoptr (OgdenBlock) block = ogden_block_new_tree (tree, 2, 0);

  for (guint baseline = 0; baseline < 2; baseline++)
    {
      g_autoptr (OgdenScene) scene = NULL;
      guint near = 0, far = 0;

      block->tree.baseline = baseline;
      scene = lay_out (block);
      ogden_scene_visit (scene, ogden_box_around (OGDEN_POINT (scene->width / 2, scene->height / 2), 800, 600), 0,
                         count_visit, &near);
      ogden_scene_visit (scene, OGDEN_BOX (0, 0, scene->width, scene->height), scene->height / 100, count_visit, &far);
      g_assert_cmpfloat (scene->height, >, 50000 * OGDEN_EM);
      g_assert_true (near > 20 && near < 200);
      g_assert_true (baseline || far < 2000);
    }
}

static gpointer
kill_soon (gpointer process)
{
  g_usleep (50000);
  kill (GPOINTER_TO_INT (process), SIGKILL);
  return NULL;
}

/* The process is stopped first, so that it can never answer. */
static void
test_losing_the_process (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1000);

  for (int crash = 0; crash < 2; crash++)
    {
      g_autoptr (OgdenBlock) seen = sample_automaton (random, 9, 12), fresh = sample_automaton (random, 10, 13);
      g_autoptr (OgdenBudget) budget = ogden_budget_new (crash ? 600 : 0.1, OGDEN_DEFAULT_BYTES, NULL);
      g_autoptr (GError) error = NULL;
      GThread *killer = NULL;
      GPid process;

      ogden_scene_unref (lay_out (seen));
      process = ogden_layouter_get_process (layouter);
      kill (process, SIGSTOP);
      ogden_scene_unref (lay_out (seen));
      if (crash)
        killer = g_thread_new ("killer", kill_soon, GINT_TO_POINTER (process));
      {
        g_autoptr (OgdenScene) scene = ogden_scene_new (fresh, &(OgdenSceneOptions){ 0 }, layouter, budget, &error);

        /* A process that dies before it is asked is simply replaced. */
        g_assert_true (scene != NULL
                           ? crash
                           : g_error_matches (error, OGDEN_ERROR, crash ? OGDEN_ERROR_FAILED : OGDEN_ERROR_LIMIT));
      }
      g_clear_pointer (&killer, g_thread_join);
      ogden_scene_unref (lay_out (fresh));
      g_assert_cmpint (ogden_layouter_get_process (layouter), !=, process);
    }
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  layouter = ogden_layouter_new ();
  g_test_add_func ("/layout/trees-keep-order-and-never-overlap", test_random_trees);
  g_test_add_func ("/layout/nothing-covers-a-transition", test_random_automata);
  g_test_add_func ("/layout/hidden-keeps-its-room", test_hidden_keeps_its_room);
  g_test_add_func ("/layout/deep-tree-shows-only-what-is-visible", test_deep_tree);
  g_test_add_func ("/layout/losing-the-process-costs-one-figure", test_losing_the_process);
  status = g_test_run ();
  ogden_layouter_free (layouter);
  return status;
}
