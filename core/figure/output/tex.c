/* A report as a LaTeX file: its blocks, after the colours and the fonts that they turn out to need. */
#include "figure/output/tikz.h"

/* TeX's largest length is 16383 points, and it has memory for only so many paths. */
#define MAX_SIDE 12000.0
#define MAX_ITEMS 20000
#define MAX_OVERLAYS 500

/* XeLaTeX and LuaLaTeX have \Umathcode. They keep the document's font if that has the letter Ж, number 1046. */
#define CYRILLIC_PACKAGES "\\ifdefined\\Umathcode\\usepackage{fontspec}\\else\\usepackage[T2A]{fontenc}\\fi"
#define CYRILLIC_FONT                                                                                                  \
  "\\ifdefined\\Umathcode\\iffontchar\\font1046 \\else\\fontspec{CMU Serif}\\fi"                                       \
  "\\else\\fontencoding{T2A}\\selectfont\\fi\n"

typedef struct
{
  OgdenLatex latex;
  const OgdenExportOptions *options;
  const OgdenTheme *theme;
  OgdenLayouter *layouter;
  gboolean has_forest;
} Tex;

static gboolean
is_dark (const Tex *tex)
{
  return tex->options->theme == OGDEN_THEME_DARK;
}

/* In the fonts of LaTeX, whatever --font says. */
static OgdenScene *
lay_out (const Tex *tex, const OgdenBlock *block, GError **error)
{
  return ogden_scene_new (block, &(OgdenSceneOptions){ .empty = tex->options->empty }, tex->layouter, tex->latex.budget,
                          error);
}

static gboolean
count_caption_items (const Tex *tex, const OgdenBlock *block, guint *n_items, GError **error)
{
  g_autoptr (OgdenBlock) caption = ogden_block_new_prose (ogden_text_copy (block->caption));
  g_autoptr (OgdenScene) scene = lay_out (tex, caption, error);

  *n_items = scene != NULL ? scene->items.length : 0;
  return scene != NULL;
}

static gboolean
write_picture (OgdenLatex *latex, const OgdenBlock *block, GError **error)
{
  Tex *tex = latex->user_data;
  g_autoptr (OgdenScene) scene = lay_out (tex, block, error);
  OgdenTikz tikz = { latex, latex->out, scene, .dark = is_dark (tex) };
  gboolean for_forest = block->kind == OGDEN_BLOCK_TREE && tex->options->tex_forest && block->tree.regions->len == 0;
  double spread = for_forest ? 1.5 : 1.1;
  OgdenBox bounds;
  guint fit;

  if (scene == NULL || (block->caption != NULL && !count_caption_items (tex, block, &tikz.first_item, error)))
    return FALSE;
  tikz.first_item += block->framed ? 1 : 0;
  if (MAX (scene->width, scene->height) > MAX_SIDE || scene->items.length > MAX_ITEMS)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This figure is too large for TeX. Fold parts of it, or write it as SVG or PDF."));
  bounds = ogden_tikz_get_bounds (&tikz);
  if (bounds.x1 <= bounds.x0 || bounds.y1 <= bounds.y0)
    return TRUE;
  tikz.origin = OGDEN_POINT (bounds.x0, bounds.y1);
  tex->has_forest |= for_forest;
  fit = ogden_latex_begin_fit (latex, spread * (bounds.x1 - bounds.x0) / OGDEN_EM,
                               spread * (bounds.y1 - bounds.y0) / OGDEN_EM, TRUE);
  if (for_forest)
    ogden_write_tree_for_forest (latex, &block->tree);
  else if (block->kind == OGDEN_BLOCK_TREE)
    ogden_tikz_write_tree (&tikz, &block->tree);
  else if (block->kind == OGDEN_BLOCK_GRAPH)
    ogden_tikz_write_graph (&tikz, &block->graph);
  else
    ogden_tikz_write_items (&tikz);
  ogden_latex_end_fit (latex, fit);
  return TRUE;
}

/* Takes what has been written so far. */
static char *
take_text (OgdenLatex *latex)
{
  char *text = g_strdup (latex->out->str);

  g_string_truncate (latex->out, 0);
  return text;
}

/* overprint is as tall as the longest sentence, so the figure above it does not jump. */
static gboolean
write_overlays (OgdenLatex *latex, const OgdenReport *report, GError **error)
{
  g_autoptr (GPtrArray) figures = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) sentences = g_string_new ("\\par\\medskip\n\\begin{overprint}\n");

  if (report->n_steps > MAX_OVERLAYS)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This has %u steps, and a file can have a page for at most %u. Choose one step."),
                       report->n_steps, MAX_OVERLAYS);
  for (guint i = 0; i < report->n_steps; i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (report, i, OGDEN_STEP_SLIDE);
      g_autofree char *sentence = NULL;

      latex->overlays = TRUE;
      latex->n_boxes++;
      if (step.block != NULL && !ogden_latex_append_block (latex, step.block, error))
        return FALSE;
      latex->n_boxes--;
      latex->overlays = FALSE;
      g_ptr_array_add (figures, take_text (latex));
      ogden_latex_append_label (latex, &OGDEN_LABEL (step.sentence), OGDEN_LATEX_TEXT);
      sentence = take_text (latex);
      g_string_append_printf (sentences, "  \\onslide<%u>\\noindent %s\n", i + 1, sentence);
    }
  if (!ogden_merge_overlays (latex->out, figures, latex->budget, error))
    return FALSE;
  g_string_append_printf (latex->out, "%s\\end{overprint}", sentences->str);
  return TRUE;
}

static void
define_colour (GString *out, const char *name, const char *suffix, guint32 colour)
{
  g_string_append_printf (out, "\\definecolor{%s%s}{HTML}{%06X}%%\n", name, suffix, colour);
}

/* Empty for a figure in black, in the type of the document. */
static void
write_setup (GString *out, Tex *tex)
{
  const OgdenLatex *latex = &tex->latex;

  if (is_dark (tex))
    ogden_latex_use_ink (&tex->latex, OGDEN_ROLE_PLAIN);
  for (OgdenRole role = OGDEN_ROLE_PLAIN; role < OGDEN_N_ROLES; role++)
    {
      if ((latex->inks & (1U << role)) != 0)
        define_colour (out, ogden_latex_get_colour (role), "", tex->theme->ink[role]);
      if ((latex->tints & (1U << role)) != 0)
        define_colour (out, ogden_latex_get_colour (role), "-tint", tex->theme->tint[role]);
    }
  if (latex->paper)
    define_colour (out, "ogden-paper", "", tex->theme->paper);
  g_string_append (out, is_dark (tex) ? "\\color{ogden-plain}%\n" : "");
  g_string_append (out, latex->frames ? "\\setlength{\\fboxsep}{1.5pt}%\n" : "");
  g_string_append (out, latex->lined_tables ? "\\renewcommand{\\arraystretch}{1.25}%\n" : "");
  g_string_append (out, latex->cyrillic ? CYRILLIC_FONT : "");
  if (tex->options->font_size > 0)
    {
      ogden_append_number (g_string_append (out, "\\fontsize{"), tex->options->font_size);
      ogden_append_number (g_string_append (out, "}{"), tex->options->font_size * 1.2);
      g_string_append (out, "}\\selectfont\n");
    }
}

static char *
list_packages (const Tex *tex)
{
  return g_strconcat ("\\usepackage{amsmath,amssymb,tikz}", tex->has_forest ? "\\usepackage[linguistics]{forest}" : "",
                      tex->latex.cyrillic ? CYRILLIC_PACKAGES : "", NULL);
}

/* The paper fits @block, with room for LaTeX's own spacing. Without a block it is a beamer frame. */
static gboolean
write_preamble (GString *out, const Tex *tex, const OgdenBlock *block, GError **error)
{
  const OgdenExportOptions *options = tex->options;
  g_autofree char *packages = list_packages (tex);
  g_autoptr (OgdenScene) scene = block != NULL ? lay_out (tex, block, error) : NULL;

  if (block != NULL && scene == NULL)
    return FALSE;
  g_string_append_printf (out, "\\documentclass%s\n%s\n", block != NULL ? "[12pt]{article}" : "{beamer}", packages);
  if (scene != NULL)
    {
      double scale = options->font_size > 0 ? options->font_size / OGDEN_EM : 1;

      if (tex->latex.stretches)
        scale = MAX (1.2 * options->text_widths, options->width / scene->width);
      scale = MAX (scale, 1) * (tex->has_forest ? 1.4 : 1);
      g_string_append_printf (out, "\\usepackage[margin=12pt,paperwidth=%dpt,paperheight=%dpt]{geometry}\n",
                              (int) MIN (scene->width * scale * 1.2 + 40, 16000),
                              (int) MIN (scene->height * scale * 1.3 + 80, 16000));
      g_string_append (out, "\\pagestyle{empty}\n");
    }
  if (is_dark (tex))
    {
      define_colour (out, "ogden-paper", "", tex->theme->paper);
      g_string_append (out, block != NULL ? "\\pagecolor{ogden-paper}\n"
                                          : "\\setbeamercolor{background canvas}{bg=ogden-paper}\n");
    }
  g_string_append (out, block != NULL ? "\\begin{document}\n\\raggedright\n" : "\\begin{document}\n\\begin{frame}\n");
  return TRUE;
}

/* --width as a length of LaTeX's, or NULL. */
static char *
spell_width (const OgdenExportOptions *options)
{
  GString *width;

  if (options->width <= 0 && options->text_widths <= 0)
    return NULL;
  width = g_string_new (NULL);
  if (options->text_widths != 1)
    ogden_append_number (width, MAX (options->text_widths > 0 ? options->text_widths : options->width, 0.01));
  if (options->text_widths > 0)
    g_string_append (width, options->of_page ? "\\textwidth" : "\\linewidth");
  else
    g_string_append (width, "bp");
  return g_string_free (width, FALSE);
}

gboolean
ogden_write_latex (GString *out, const OgdenReport *report, const OgdenExportOptions *options, OgdenLayouter *layouter,
                   OgdenBudget *budget, GError **error)
{
  gboolean overlays = options->overlays && options->all_steps && options->step == 0 && report->n_steps > 0;
  g_autoptr (GString) body = g_string_new (NULL);
  g_autoptr (GString) setup = g_string_new (NULL);
  g_autoptr (OgdenBlock) block = NULL;
  g_autofree char *width = spell_width (options), *packages = NULL;
  Tex tex = { .options = options, .theme = ogden_theme_get (options->theme), .layouter = layouter };

  tex.latex =
      (OgdenLatex){ .out = body,
                    .empty = options->empty,
                    .max_width = width,
                    .stretches = width != NULL && options->font_size <= 0,
                    .any_height = !overlays && report->sheets == NULL && (options->standalone || options->width > 0),
                    .picture = write_picture,
                    .user_data = &tex,
                    .budget = budget };
  if (overlays && !write_overlays (&tex.latex, report, error))
    return FALSE;
  for (guint i = 0; report->sheets != NULL && i < report->sheets->len; i++)
    {
      g_string_append (body, i > 0 ? "\\clearpage\n" : "");
      if (!ogden_latex_append_block (&tex.latex, report->sheets->pdata[i], error))
        return FALSE;
    }
  if (!overlays && report->sheets == NULL)
    {
      block = ogden_report_compose (report, options->step, options->all_steps, budget, error);
      if (block == NULL || !ogden_latex_append_block (&tex.latex, block, error))
        return FALSE;
    }
  write_setup (setup, &tex);
  packages = list_packages (&tex);
  if (!options->standalone)
    g_string_append_printf (out, "%% The preamble needs: %s\n", packages);
  else if (report->sheets != NULL)
    g_string_append_printf (out,
                            "\\documentclass[12pt,a4paper]{article}\n%s\n\\usepackage[margin=2cm]{geometry}\n\\begin{"
                            "document}\n\\raggedright\n",
                            packages);
  else if (!write_preamble (out, &tex, block, error))
    return FALSE;
  if (setup->len > 0)
    g_string_append_printf (out, "\\begingroup\n%s%s\\par\n\\endgroup\n", setup->str, body->str);
  else
    g_string_append_printf (out, "%s\\par\n", body->str);
  if (options->standalone)
    g_string_append (out, overlays ? "\\end{frame}\n\\end{document}\n" : "\\end{document}\n");
  return TRUE;
}
