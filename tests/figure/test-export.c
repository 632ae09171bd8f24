/* Every sample in every format, checked by the programs that read those formats.
 * With OGDEN_KEEP_SAMPLES=FOLDER the files stay there, to be looked at. */
#include <glib/gstdio.h>
#include <libxml/parser.h>
#include <string.h>

#include "samples.h"

static OgdenLayouter *layouter;
static char *folder;

static char *
export_text (const OgdenReport *report, OgdenExportOptions options, gsize *size)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ogden_export (report, &options, layouter, NULL, &error);
  GString *text;

  g_assert_no_error (error);
  text = g_string_new_len (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
  if (size != NULL)
    *size = text->len;
  return g_string_free (text, FALSE);
}

static char *
export_file (const OgdenReport *report, OgdenExportOptions options, const char *name, const char *extension)
{
  char *path = g_strdup_printf ("%s/%s.%s", folder, name, extension);
  gsize size;
  g_autofree char *data = export_text (report, options, &size);

  g_assert_true (g_file_set_contents (path, data, (gssize) size, NULL));
  return path;
}

static gboolean
have (const char *program)
{
  g_autofree char *path = g_find_program_in_path (program);

  if (path == NULL)
    g_test_skip_printf ("%s is not installed", program);
  return path != NULL;
}

static char *
run (const char *const *argv)
{
  g_autofree char *complaints = NULL;
  char *output = NULL;
  int status;

  g_assert_true (g_spawn_sync (folder, (char **) argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, &complaints,
                               &status, NULL));
  if (status != 0)
    g_error ("%s failed on %s:\n%s\n%s", argv[0], argv[g_strv_length ((char **) argv) - 1], output, complaints);
  return output;
}

static char *
text_of_xml (const char *path)
{
  xmlDoc *document = xmlReadFile (path, NULL, XML_PARSE_NONET);
  xmlChar *content;
  char *text;

  g_assert_nonnull (document);
  content = xmlNodeGetContent (xmlDocGetRootElement (document));
  text = g_strdup ((char *) content);
  xmlFree (content);
  xmlFreeDoc (document);
  return text;
}

/* The share of the ink in either picture that has no ink near it in the other. */
static double
compare_ink (const char *first_path, const char *second_path)
{
  cairo_surface_t *pictures[] = { cairo_image_surface_create_from_png (first_path),
                                  cairo_image_surface_create_from_png (second_path) };
  int width = MIN (cairo_image_surface_get_width (pictures[0]), cairo_image_surface_get_width (pictures[1]));
  int height = MIN (cairo_image_surface_get_height (pictures[0]), cairo_image_surface_get_height (pictures[1]));
  guint inked = 0, lonely = 0;

#define GREEN(k, x, y)                                                                                                 \
  cairo_image_surface_get_data (pictures[k])[(y) *cairo_image_surface_get_stride (pictures[k]) + 4 * (x) + 1]
  for (int k = 0; k < 2; k++)
    for (int y = 3; y < height - 3; y++)
      for (int x = 3; x < width - 3; x++)
        if (GREEN (k, x, y) < 140)
          {
            gboolean near = FALSE;

            for (int i = 0; i < 49; i++)
              near |= GREEN (1 - k, x + i % 7 - 3, y + i / 7 - 3) < 200;
            inked++;
            lonely += !near;
          }
  cairo_surface_destroy (pictures[0]);
  cairo_surface_destroy (pictures[1]);
  g_assert_cmpuint (inked, >, 500);
  return (double) lonely / inked;
}

static void
test_svg_looks_like_png (void)
{
  for (guint i = 0; sample_names[i] != NULL && have ("rsvg-convert"); i++)
    for (guint outline = 0; outline < 2; outline++)
      {
        g_autoptr (OgdenReport) report = sample_report (sample_names[i]);
        g_autofree char *png = export_file (report, (OgdenExportOptions){ OGDEN_FORMAT_PNG }, sample_names[i], "png");
        g_autofree char *svg = export_file (report, (OgdenExportOptions){ .live_text = !outline }, sample_names[i],
                                            outline ? "outline.svg" : "svg");
        g_autofree char *rendered = g_strconcat (svg, ".png", NULL);

        g_free (text_of_xml (svg));
        g_free (run (
            (const char *[]){ "rsvg-convert", "-b", "white", "-d", "192", "-p", "192", "-o", rendered, svg, NULL }));
        g_test_message ("%s", svg);
        /* Real text flows in the reader's own way. */
        g_assert_cmpfloat (compare_ink (png, rendered), <, outline ? 0.01 : 0.2);
      }
}

static void
test_text_stays_text (void)
{
  g_autoptr (OgdenReport) report = sample_report ("awkward");
  const char *source = "S -> \"]]>\" | <a> &amp;\r\n\tслово\n";
  g_autofree char *path =
      export_file (report, (OgdenExportOptions){ .source = source, .font = "A\"'<font" }, "source", "svg");
  g_autofree char *text = text_of_xml (path),
                  *html = export_text (report, (OgdenExportOptions){ OGDEN_FORMAT_HTML }, NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_file_load_bytes (file, NULL, NULL, NULL);
  g_autofree char *read_back = ogden_svg_read_source (bytes, NULL);

  g_assert_nonnull (strstr (text, "</svg><script>" SAMPLE_AWKWARD));
  g_assert_nonnull (strstr (text, "Фраза"));
  g_assert_null (strstr (html, "</svg><script>"));
  g_assert_cmpstr (read_back, ==, source);
}

static void
test_other_svg_has_no_source (void)
{
  static const char *const files[] = {
    "", "S -> a", "<svg xmlns='http://www.w3.org/2000/svg'><metadata><source>x</source></metadata></svg>"
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new_static (files[i], strlen (files[i]));
      g_autoptr (GError) error = NULL;

      g_assert_null (ogden_svg_read_source (bytes, &error));
      g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
    }
}

static void
test_latex_compiles (void)
{
  g_autoptr (OgdenReport) all = ogden_report_new ("All");
  g_autofree char *whole = NULL, *part = NULL, *lecture = g_build_filename (folder, "lecture.tex", NULL);

  if (!have ("pdflatex"))
    return;
  for (guint i = 0; sample_names[i] != NULL; i++)
    {
      g_autoptr (OgdenReport) report = sample_report (sample_names[i]);

      ogden_report_add (all, ogden_block_ref (report->body));
    }
  whole = export_file (all, (OgdenExportOptions){ OGDEN_FORMAT_LATEX, .standalone = TRUE }, "whole", "tex");
  part = export_file (all, (OgdenExportOptions){ OGDEN_FORMAT_LATEX, .width = 200, .font_size = 10 }, "part", "tex");
  g_assert_true (g_str_has_suffix (part, "part.tex"));
  g_file_set_contents (lecture,
                       "\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\usepackage[T2A]{fontenc}"
                       "\\begin{document}\\input{part}\\input{part}\\end{document}",
                       -1, NULL);
  g_free (run ((const char *[]){ "pdflatex", "-halt-on-error", "-interaction=nonstopmode", whole, NULL }));
  g_free (run ((const char *[]){ "pdflatex", "-halt-on-error", "-interaction=nonstopmode", lecture, NULL }));
}

static void
test_dot_reads_back (void)
{
  static const char *const names[] = { "trees", "pumping", "automata", "forest", "awkward" };
  g_autoptr (OgdenReport) tables = sample_report ("tables");
  g_autoptr (GError) error = NULL;

  g_assert_null (ogden_export (tables, &(OgdenExportOptions){ OGDEN_FORMAT_DOT }, layouter, NULL, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT);
  for (guint i = 0; i < G_N_ELEMENTS (names) && have ("dot"); i++)
    {
      g_autoptr (OgdenReport) report = sample_report (names[i]);
      g_autofree char *path = export_file (report, (OgdenExportOptions){ OGDEN_FORMAT_DOT }, names[i], "dot");
      g_autofree char *svg = run ((const char *[]){ "dot", "-Tsvg", path, NULL });

      g_assert_nonnull (strstr (svg, i == 4 ? ">&lt;&amp;&quot;\\%_{#$^~</text>" : "</text>"));
    }
}

static void
test_same_bytes (void)
{
  g_autoptr (OgdenLayouter) fresh = ogden_layouter_new ();

  for (guint i = 0; sample_names[i] != NULL; i++)
    for (OgdenFormat format = OGDEN_FORMAT_SVG; format <= OGDEN_FORMAT_HTML; format++)
      {
        g_autoptr (OgdenReport) report = sample_report (sample_names[i]);
        g_autoptr (GBytes) first = ogden_export (report, &(OgdenExportOptions){ format }, layouter, NULL, NULL);
        g_autoptr (GBytes) second = ogden_export (report, &(OgdenExportOptions){ format }, fresh, NULL, NULL);

        g_assert_true (first != NULL ? g_bytes_equal (first, second) : format == OGDEN_FORMAT_DOT);
      }
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  g_autoptr (OgdenReport) report = sample_report (sample_names[index]);

  return (OgdenStep){ ogden_text_printf ("Sentence %u.", index + 1), ogden_block_ref (report->body) };
}

static void
test_a_page_a_step (void)
{
  g_autoptr (OgdenReport) report = ogden_report_new ("Steps");
  g_autofree char *pdf = NULL, *html = NULL, *page = NULL;
  g_auto (GStrv) sections = NULL;

  ogden_report_set_steps (report, 3, make_step, NULL, NULL);
  html = export_text (report, (OgdenExportOptions){ OGDEN_FORMAT_HTML }, NULL);
  sections = g_strsplit (html, "<section>", -1);
  g_assert_cmpuint (g_strv_length (sections), ==, 4);
  g_assert_nonnull (strstr (sections[3], "Sentence 3."));
  g_assert_null (strstr (html, "src="));
  if (!have ("pdftotext"))
    return;
  pdf = export_file (report, (OgdenExportOptions){ OGDEN_FORMAT_PDF, .all_steps = TRUE }, "steps", "pdf");
  page = run ((const char *[]){ "pdftotext", "-f", "3", "-l", "3", pdf, "-", NULL });
  g_assert_nonnull (strstr (page, "Sentence 3."));
  g_assert_null (strstr (page, "Sentence 2."));
}

static void
test_sizes_and_omissions (void)
{
  g_autoptr (OgdenReport) report = sample_report ("text");
  g_autofree char *wide = export_text (report, (OgdenExportOptions){ .width = 226.77 }, NULL);
  g_autofree char *grey = export_text (report, (OgdenExportOptions){ .theme = OGDEN_THEME_GREY, .empty = "λ" }, NULL);

  g_assert_nonnull (strstr (wide, "width=\"226.77pt\""));
  g_assert_null (strstr (wide, "screen"));
  g_assert_null (strstr (grey, "ε"));
  g_assert_nonnull (strstr (grey, "λ"));
  for (const char *p = grey; (p = strstr (p, "=\"#")) != NULL; p += 3)
    g_assert_true (strncmp (p + 3, p + 5, 2) == 0 && strncmp (p + 3, p + 7, 2) == 0);
}

int
main (int argc, char **argv)
{
  const char *keep = g_getenv ("OGDEN_KEEP_SAMPLES");
  int status;

  g_test_init (&argc, &argv, NULL);
  layouter = ogden_layouter_new ();
  folder = keep != NULL ? g_strdup (keep) : g_dir_make_tmp ("ogden-figures-XXXXXX", NULL);
  g_test_add_func ("/export/svg-looks-like-png", test_svg_looks_like_png);
  g_test_add_func ("/export/text-stays-text", test_text_stays_text);
  g_test_add_func ("/export/other-svg-has-no-source", test_other_svg_has_no_source);
  g_test_add_func ("/export/latex-compiles", test_latex_compiles);
  g_test_add_func ("/export/dot-reads-back", test_dot_reads_back);
  g_test_add_func ("/export/same-input-gives-same-bytes", test_same_bytes);
  g_test_add_func ("/export/a-page-a-step", test_a_page_a_step);
  g_test_add_func ("/export/sizes-and-omissions", test_sizes_and_omissions);
  status = g_test_run ();
  if (keep == NULL)
    g_free (run ((const char *[]){ "rm", "-r", folder, NULL }));
  ogden_layouter_free (layouter);
  g_free (folder);
  return status;
}
