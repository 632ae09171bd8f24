/* Every view of every example, under each choice that the window offers: it draws, it steps, its clicks lead somewhere,
 * and a command can show the same. */
#include "asking.h"
#include "base/file.h"
#include "figure/layout/compose.h"
#include "formats/readers.h"
#include "report/report.h"
#include "request/command-line.h"

#define MAX_CLICKS 3

static OgdenLayouter *layouter;

static OgdenDocument *
read_example (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", name, NULL);
  g_autoptr (GBytes) bytes = ogden_load_file (path, NULL);

  return ogden_read_bytes (name, bytes, NULL, NULL, NULL);
}

static OgdenReport *
run (OgdenRequest *request, TestCaller caller, GError **error)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  OgdenReport *report;

  test_prepare (request, caller);
  request->steps = TRUE;
  request->budget = budget;
  report = ogden_request_run (request, error);
  request->budget = NULL;
  return report;
}

static void
assert_runs (const OgdenRequest *request, const GError *error, const char *what)
{
  g_autofree char *command =
      error != NULL
          ? ogden_request_to_command (request, (const char *[]){ request->documents[0]->name, "SECOND" }, NULL)
          : NULL;

  if (error != NULL)
    g_test_fail_printf ("%s, %s: %s", command, what, error->message);
  if (error != NULL)
    g_printerr ("%s, %s: %s\n", command, what, error->message);
}

static void
follow (const OgdenRequest *shown, const OgdenReport *report, char **settings)
{
  g_autoptr (OgdenRequest) request = ogden_request_new (shown->operation);
  g_autoptr (OgdenReport) next = NULL;
  g_autoptr (GError) error = NULL;

  ogden_request_repeat (request, shown, report);
  for (char **pair = settings; *pair != NULL; pair += 2)
    if (g_str_equal (pair[0], "view") || g_str_equal (pair[0], "word"))
      return;
    else if (!g_str_equal (pair[0], "step"))
      {
        g_assert_nonnull (ogden_operation_find_option (request->operation, pair[0]));
        ogden_request_set (request, pair[0], pair[1]);
      }
  next = run (request, TEST_FOR_WINDOW, &error);
  assert_runs (request, error, "after a click");
  g_assert_true (next == NULL || next->body->group.children->len > 0);
}

/* All but prose lies in a panel, whose name the operation declares. */
static void
check_panels (const OgdenOperation *operation, const OgdenBlock *block)
{
  g_auto (GStrv) declared = g_strsplit (operation->panels, ",", -1);

  if (block->panel != NULL && !g_strv_contains ((const char *const *) declared, block->panel))
    g_test_fail_printf ("%s does not declare its panel “%s”", operation->name, block->panel);
  if (block->panel != NULL)
    g_assert_nonnull (ogden_panel_get_title (block->panel));
  if (block->panel != NULL || block->on_screen || block->kind == OGDEN_BLOCK_PROSE)
    return;
  if (block->kind != OGDEN_BLOCK_GROUP)
    g_test_fail_printf ("%s has a block of kind %u outside its panels", operation->name, block->kind);
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    check_panels (operation, block->group.children->pdata[i]);
}

static void
check_block (const OgdenRequest *request, const OgdenReport *report, const OgdenBlock *block)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenScene) scene =
      ogden_scene_new (block, &(OgdenSceneOptions){ .on_screen = TRUE }, layouter, NULL, &error);
  g_autoptr (GArray) picks = NULL;

  g_assert_no_error (error);
  check_panels (request->operation, block);
  picks = ogden_scene_list_picks (scene);
  for (guint i = picks->len, n_clicks = 0; i-- > 0 && n_clicks < MAX_CLICKS;)
    {
      const OgdenPick *pick = &g_array_index (picks, OgdenPick, i);
      g_autoptr (GArray) links =
          ogden_block_find_links (block, pick->outer.kind != OGDEN_SUBJECT_NONE ? pick->outer : pick->inner);

      for (guint k = 0; k < links->len; k++)
        if (g_array_index (links, OgdenLink, k).settings != NULL && n_clicks++ < MAX_CLICKS)
          follow (request, report, g_array_index (links, OgdenLink, k).settings);
    }
}

static void
check_view (const OgdenOperation *view, const OgdenDocument *document, const OgdenOption *option, const char *value)
{
  g_autoptr (OgdenRequest) shown = ogden_request_new (view), again = ogden_request_new (view);
  g_autoptr (OgdenReport) report = NULL, printed = NULL;
  g_autoptr (GError) error = NULL;

  shown->documents[0] = ogden_document_ref (document);
  if (view->max_documents > 1)
    shown->documents[1] = read_example (g_str_equal (view->name, "paths") ? "64-graph.ogden" : "62-even.ogden");
  if (option != NULL && option->offered != NULL &&
      !(option->offered (shown, NULL) && (option->choices == NULL || option->offered (shown, value))))
    return;
  if (option != NULL)
    ogden_request_set (shown, option->name, value);
  report = run (shown, TEST_FOR_WINDOW, &error);
  assert_runs (shown, error, "in the window");
  if (report == NULL)
    return;
  check_block (shown, report, report->body);
  for (guint i = 0; i < report->n_steps; i += 1 + report->n_steps / 3)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_SLIDE);

      g_assert_cmpuint (step.sentence->n_runs, >, 0);
      if (option == NULL)
        check_block (shown, report, step.block);
    }
  /* The window shows why a move is against the rules, or why there is no complement, and a command refuses. */
  if ((g_str_equal (view->name, "game") && report->task == NULL) ||
      (g_strcmp0 (value, "complement") == 0 && report->result == NULL))
    return;
  ogden_request_repeat (again, shown, report);
  printed = run (again, TEST_FOR_FIGURE, &error);
  assert_runs (again, error, "as a command");
  if (printed != NULL && printed->n_steps != report->n_steps)
    assert_runs (again, &(GError){ .message = (char *) "it has other steps" }, "as a command");
}

/* A path query needs the labels of the graph, and a game on an unrestricted grammar runs to the time limit. Practice
 * refuses what is too large to do by hand, and has exercises of its own. */
static gboolean
suits (const OgdenOperation *view, const OgdenDocument *document)
{
  if (view->title == NULL || view->topic == OGDEN_TOPIC_PRACTICE || !ogden_operation_applies (view, document))
    return FALSE;
  if (g_str_equal (view->name, "paths"))
    return document->kind != OGDEN_KIND_GRAPH &&
           ogden_alphabet_find (ogden_document_get_alphabet (document), "a") != OGDEN_NONE;
  return !g_str_equal (view->name, "game") || document->grammar == NULL || document->grammar->context_free;
}

static void
check_example (gconstpointer name)
{
  g_autoptr (OgdenDocument) document = read_example (name);

  for (const OgdenOperation *const *view = ogden_operations (); *view != NULL; view++)
    if (suits (*view, document))
      {
        check_view (*view, document, NULL, NULL);
        for (const OgdenOption *option = (*view)->options; option != NULL && option->name != NULL; option++)
          for (const OgdenChoice *choice = option->choices; choice != NULL && choice->name != NULL; choice++)
            if (option->title != NULL && !g_str_equal ((*view)->name, "compare") &&
                !g_str_equal ((*view)->name, "game"))
              check_view (*view, document, option, choice->name);
      }
}

int
main (int argc, char **argv)
{
  g_autofree char *path = NULL;
  g_autoptr (GDir) folder = NULL;
  int status;

  g_test_init (&argc, &argv, NULL);
  path = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", NULL);
  folder = g_dir_open (path, 0, NULL);
  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".ogden"))
      {
        g_autofree char *claim = g_strconcat ("/gallery/every-view-works-on/", name, NULL);

        g_test_add_data_func_full (claim, g_strdup (name), check_example, g_free);
      }
  layouter = ogden_layouter_new ();
  status = g_test_run ();
  ogden_layouter_free (layouter);
  return status;
}
