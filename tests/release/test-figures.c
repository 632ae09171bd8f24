/* The SVG files that a release saved open with their documents, word, options and step. */
#include "base/file.h"
#include "figure/output/export.h"
#include "registry/source.h"
#include "request/command-line.h"

typedef struct
{
  const char *figure;
  const char *examples[2];
  guint step;
  const char *command;
} Case;

static const Case cases[] = {
  { "tree", { "10-expressions" }, 0, "ogden tree A 'x+x*x' --index 2" },
  { "step", { "31-chomsky" }, 3, "ogden convert A --to cnf --method sipser" },
  { "two-documents", { "63-query", "62-even" }, 0, "ogden combine intersect A B --method worklist" },
  { "outlines", { "50-pumping" }, 0, "ogden pump A aabbccdd --marks 1-2,7-8 --show tree" },
  { "forest", { "13-brackets" }, 0, "ogden forest A '(())'" },
};

static GBytes *
load (const char *folder, const char *name, const char *extension)
{
  g_autofree char *file = g_strconcat (name, extension, NULL);
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "release", "1.0.0", folder, file, NULL);

  return ogden_load_file (path, NULL);
}

static void
test_figure_opens (gconstpointer data)
{
  const Case *saved = data;
  g_autoptr (GBytes) svg = load ("figures", saved->figure, ".svg");
  g_autofree char *source = ogden_svg_read_source (svg, NULL);
  guint step = 0;
  g_autoptr (OgdenRequest) request = ogden_request_from_source (source, &step, NULL, NULL);
  g_autofree char *command = ogden_request_to_command (request, (const char *[]){ "A", "B" }, NULL);

  g_assert_cmpstr (command, ==, saved->command);
  g_assert_cmpuint (step, ==, saved->step);
  for (guint i = 0; i < G_N_ELEMENTS (saved->examples) && saved->examples[i] != NULL; i++)
    {
      g_autoptr (GBytes) text = load ("examples", saved->examples[i], ".ogden");

      g_assert_cmpmem (request->documents[i]->text, strlen (request->documents[i]->text), g_bytes_get_data (text, NULL),
                       g_bytes_get_size (text));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *claim = g_strconcat ("/release/a-saved-figure-opens/", cases[i].figure, NULL);

      g_test_add_data_func (claim, &cases[i], test_figure_opens);
    }
  return g_test_run ();
}
