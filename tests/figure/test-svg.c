/* An SVG does not depend on its reader's fonts, or on the other figures of a page. */
#include <glib/gstdio.h>
#include <string.h>

#include "figure/output/writers.h"
#include "samples.h"

static OgdenLayouter *layouter;

static char *
write_svg (const OgdenBlock *block, OgdenThemeName theme, gboolean outlines)
{
  g_autoptr (OgdenScene) scene = ogden_scene_new (block, &(OgdenSceneOptions){ 0 }, layouter, NULL, NULL);
  GString *out = g_string_new (NULL);

  ogden_write_svg (out, scene,
                   &(OgdenSvgOptions){ .theme = ogden_theme_get (theme), .scale = 1, .outline_text = outlines });
  return g_string_free (out, FALSE);
}

static char *
write_prose (const char *prose, OgdenRole role, OgdenThemeName theme, gboolean outlines)
{
  g_autoptr (OgdenBlock) block = ogden_block_new_prose (ogden_text_with_role (ogden_text_prose (prose), role));

  return write_svg (block, theme, outlines);
}

static guint
count (const char *text, const char *part)
{
  guint n = 0;

  for (const char *p = strstr (text, part); p != NULL; p = strstr (p + 1, part))
    n++;
  return n;
}

static void
test_glyphs (void)
{
  g_autofree char *svg = write_prose ("banana band", OGDEN_ROLE_PLAIN, OGDEN_THEME_PRINT, TRUE);
  g_autofree char *hidden = write_prose ("banana", OGDEN_ROLE_HIDDEN, OGDEN_THEME_PRINT, TRUE);

  g_assert_cmpuint (count (svg, "<path id="), ==, 4);
  g_assert_cmpuint (count (svg, "<use "), ==, 10);
  g_assert_cmpuint (count (svg, ">banana band</text>"), ==, 1);
  g_assert_cmpuint (count (hidden, "<path") + count (hidden, "<use") + count (hidden, "<text"), ==, 0);
}

static void
test_ids (void)
{
  g_autofree char *first = write_prose ("ab", OGDEN_ROLE_PLAIN, OGDEN_THEME_PRINT, TRUE);
  g_autofree char *second = write_prose ("ba", OGDEN_ROLE_PLAIN, OGDEN_THEME_PRINT, TRUE);
  g_auto (GStrv) parts = g_strsplit (first, " id=\"", -1);

  g_assert_cmpuint (g_strv_length (parts), ==, 3);
  for (char **part = parts + 1; *part != NULL; part++)
    g_assert_null (strstr (second, g_strdelimit (*part, "\"", '\0')));
}

static void
test_dark (void)
{
  for (guint outlines = 0; outlines < 2; outlines++)
    {
      g_autofree char *dark = write_prose ("a", OGDEN_ROLE_PLAIN, OGDEN_THEME_DARK, outlines);
      g_autofree char *print = write_prose ("a", OGDEN_ROLE_PLAIN, OGDEN_THEME_PRINT, outlines);
      g_autofree char *ink =
          g_strdup_printf ("fill=\"#%06x\"", ogden_theme_get (OGDEN_THEME_DARK)->ink[OGDEN_ROLE_PLAIN]);

      g_assert_cmpuint (count (dark, "<rect"), ==, 1);
      g_assert_cmpuint (count (dark, ink), ==, 1);
      g_assert_cmpuint (count (print, "<rect"), ==, 0);
    }
}

/* A digest of the PNG that librsvg makes, with the machine's fonts or with none. */
static char *
render (const char *folder, const char *svg, gboolean with_fonts)
{
  g_autofree char *source = g_build_filename (folder, "figure.svg", NULL);
  g_autofree char *picture = g_build_filename (folder, "figure.png", NULL);
  g_autofree char *config = g_build_filename (folder, "fonts.conf", NULL);
  g_auto (GStrv) environment = g_get_environ ();
  g_autofree char *png = NULL;
  gsize size;
  int status;

  g_assert_true (g_file_set_contents (source, svg, -1, NULL) &&
                 g_file_set_contents (config, "<fontconfig/>", -1, NULL));
  if (!with_fonts)
    environment = g_environ_setenv (environment, "FONTCONFIG_FILE", config, TRUE);
  g_assert_true (g_spawn_sync (NULL, (char *[]){ (char *) "rsvg-convert", (char *) "-o", picture, source, NULL },
                               environment, G_SPAWN_SEARCH_PATH | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, NULL, NULL,
                               &status, NULL));
  g_assert_cmpint (status, ==, 0);
  g_assert_true (g_file_get_contents (picture, &png, &size, NULL));
  g_assert_cmpint (g_remove (source) + g_remove (picture) + g_remove (config), ==, 0);
  return g_compute_checksum_for_data (G_CHECKSUM_SHA256, (guchar *) png, size);
}

/* Visible text does change, which shows that the fonts are really gone. */
static void
test_no_fonts (void)
{
  g_autofree char *program = g_find_program_in_path ("rsvg-convert"), *folder = NULL;
  g_autoptr (OgdenReport) report = sample_report ("automata");

  if (program == NULL)
    {
      g_test_skip ("rsvg-convert is not installed");
      return;
    }
  folder = g_dir_make_tmp ("ogden-svg-XXXXXX", NULL);
  for (guint outlines = 0; outlines < 2; outlines++)
    {
      g_autofree char *svg = write_svg (report->body, OGDEN_THEME_PRINT, outlines);
      g_autofree char *with = render (folder, svg, TRUE), *without = render (folder, svg, FALSE);

      g_assert_cmpint (g_str_equal (with, without), ==, outlines);
    }
  g_rmdir (folder);
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  layouter = ogden_layouter_new ();
  g_test_add_func ("/svg/each-glyph-is-defined-once-under-real-text", test_glyphs);
  g_test_add_func ("/svg/two-figures-share-no-id", test_ids);
  g_test_add_func ("/svg/a-dark-figure-has-its-own-paper", test_dark);
  g_test_add_func ("/svg/outlines-need-no-fonts", test_no_fonts);
  status = g_test_run ();
  ogden_layouter_free (layouter);
  return status;
}
