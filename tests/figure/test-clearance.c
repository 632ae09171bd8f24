/* In every view of every example, and in some of its steps, no labels overlap, no line crosses a label, and nothing is
 * clipped. */
#include "asking.h"
#include "base/file.h"
#include "figure/layout/compose.h"
#include "flaws.h"
#include "formats/readers.h"

/* These panels of these operations show only when they are asked for. */
static const char *const extra_panels[][2] = { { "forest", "trees,graph" },
                                               { "pump", "schematic" },
                                               { "pump", "stacks" } };

static OgdenLayouter *layouter;

static OgdenDocument *
read_example (const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", name, NULL);
  g_autoptr (GBytes) bytes = ogden_load_file (path, NULL);

  return ogden_read_bytes (name, bytes, NULL, NULL, NULL);
}

/* @view is the operation, the example and any option. @step is 0 for the body. */
static void
check_block (const OgdenBlock *block, const char *view, guint step)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenScene) scene =
      ogden_scene_new (block, &(OgdenSceneOptions){ .on_screen = TRUE }, layouter, NULL, &error);
  g_autofree char *flaw = NULL;

  g_assert_no_error (error);
  flaw = scene_find_flaw (scene);
  if (flaw == NULL)
    return;
  g_test_message ("%s, step %u: %s", view, step, flaw);

  g_test_fail ();
}

/* test-gallery.c checks that each view runs. One that does not suit the example has no scene to check. */
static gboolean
check_view (const OgdenOperation *view, const OgdenDocument *document, const OgdenOption *option, const char *value)
{
  g_autoptr (OgdenRequest) request = ogden_request_new (view);
  g_autoptr (OgdenBudget) budget = ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, NULL);
  g_autoptr (OgdenReport) report = NULL;
  g_autofree char *name = g_strjoin (" ", view->name, document->name, value, NULL);

  request->documents[0] = ogden_document_ref (document);
  if (view->max_documents > 1)
    request->documents[1] = read_example (g_str_equal (view->name, "paths") ? "64-graph.ogden" : "62-even.ogden");
  if (option != NULL && option->offered != NULL &&
      !(option->offered (request, NULL) && option->offered (request, value)))
    return FALSE;
  if (option != NULL)
    ogden_request_set (request, option->name, value);
  test_prepare (request, TEST_FOR_WINDOW);
  request->steps = TRUE;
  request->budget = budget;
  report = ogden_request_run (request, NULL);
  request->budget = NULL;
  if (report == NULL)
    return FALSE;
  check_block (report->body, name, 0);
  for (guint i = report->n_steps / 4; i < report->n_steps; i += 1 + report->n_steps / 3)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_SLIDE);

      if (step.block != NULL)
        check_block (step.block, name, i + 1);
    }
  return TRUE;
}

/* A game on an unrestricted grammar runs to the time limit. */
static gboolean
suits (const OgdenOperation *view, const OgdenDocument *document)
{
  return view->title != NULL && ogden_operation_applies (view, document) &&
         (!g_str_equal (view->name, "game") || document->grammar == NULL || document->grammar->context_free);
}

/* The choices of these two change what is searched for, and not how it is drawn. */
static gboolean
choices_matter (const OgdenOperation *view)
{
  return !g_str_equal (view->name, "compare") && !g_str_equal (view->name, "game");
}

static void
check_example (gconstpointer name)
{
  g_autoptr (OgdenDocument) document = read_example (name);
  guint n_checked = 0;

  for (const OgdenOperation *const *view = ogden_operations (); *view != NULL; view++)
    if (suits (*view, document))
      {
        n_checked += check_view (*view, document, NULL, NULL);
        for (guint i = 0; i < G_N_ELEMENTS (extra_panels); i++)
          if (g_str_equal ((*view)->name, extra_panels[i][0]))
            n_checked += check_view (*view, document, ogden_operation_find_option (*view, "show"), extra_panels[i][1]);
        for (const OgdenOption *option = (*view)->options; option != NULL && option->name != NULL; option++)
          for (const OgdenChoice *choice = option->choices; choice != NULL && choice->name != NULL; choice++)
            if (option->title != NULL && choices_matter (*view))
              n_checked += check_view (*view, document, option, choice->name);
      }
  g_assert_cmpuint (n_checked, >, 0);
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
        g_autofree char *claim = g_strconcat ("/clearance/nothing-is-covered-or-clipped-in/", name, NULL);

        g_test_add_data_func_full (claim, g_strdup (name), check_example, g_free);
      }
  layouter = ogden_layouter_new ();
  status = g_test_run ();
  ogden_layouter_free (layouter);
  return status;
}
