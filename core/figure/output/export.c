/* From a report to the bytes of a file. */
#include "figure/output/export.h"

#include <cairo-pdf.h>
#include <string.h>

#include "base/xml.h"
#include "figure/output/writers.h"
#include "report/records.h"

/* Pango and Fontconfig do not survive a failed allocation, so there must be room before they start. */
#define MEMORY_FOR_FONTS (12 << 20)
#define MAX_SLIDES 5000
#define MAX_PNG_SIDE 32767
/* Readers show no larger page, and Cairo's coordinates end not far above it. */
#define MAX_PAGE_SIDE 14400.0
/* A4, in points. */
#define PAPER_WIDTH 595.28
#define PAPER_HEIGHT 841.89
#define MARGIN 56.0
#define SLIDE_GAP (0.6 * OGDEN_EM)

typedef struct
{
  const OgdenReport *report;
  const OgdenExportOptions *options;
  OgdenSceneOptions scene_options;
  const OgdenTheme *theme;
  OgdenLayouter *layouter;
  OgdenBudget *budget;
  GString *out;
} Export;

gboolean
ogden_format_from_extension (const char *extension, OgdenFormat *format)
{
  static const char *const extensions[] = { "svg", "pdf", "png", "tex", "dot", "html" };

  for (guint i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (g_ascii_strcasecmp (extension, extensions[i]) == 0)
      {
        *format = (OgdenFormat) i;
        return TRUE;
      }
  return FALSE;
}

static double
scale_for (const OgdenExportOptions *options, double width)
{
  if (options->font_size > 0)
    return MIN (options->font_size / OGDEN_EM, options->width > 0 ? options->width / width : INFINITY);
  return options->width > 0 ? options->width / width : 1;
}

static OgdenScene *
lay_out (const Export *e, const OgdenBlock *block, GError **error)
{
  return ogden_scene_new (block, &e->scene_options, e->layouter, e->budget, error);
}

static cairo_status_t
append_bytes (void *out, const unsigned char *data, unsigned int length)
{
  g_string_append_len (out, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static gboolean
finish_cairo (cairo_t *cr, cairo_surface_t *surface, GError **error)
{
  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  cairo_surface_finish (surface);
  status = status != CAIRO_STATUS_SUCCESS ? status : cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return status == CAIRO_STATUS_SUCCESS ||
         ogden_fail (error, OGDEN_ERROR_FAILED, _ ("The figure could not be painted: %s."),
                     cairo_status_to_string (status));
}

static gboolean
write_png (const Export *e, const OgdenScene *scene, GError **error)
{
  double scale = scale_for (e->options, scene->width) * (e->options->scale > 0 ? e->options->scale : 2) * 96 / 72;
  double width = ceil (scene->width * scale - 0.001), height = ceil (scene->height * scale - 0.001);
  cairo_surface_t *surface;
  cairo_t *cr;

  if (MAX (width, height) > MAX_PNG_SIDE)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This figure would be %.0f by %.0f pixels, which is too large for PNG. Choose a smaller "
                          "scale or width, or write it as SVG."),
                       width, height);
  if (!ogden_budget_allow (e->budget, (guint64) (width * height), 4, error))
    return FALSE;
  surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, MAX ((int) width, 1), MAX ((int) height, 1));
  cr = cairo_create (surface);
  ogden_cairo_set_colour (cr, e->theme->paper, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  ogden_scene_paint (scene, cr, &(OgdenPaintOptions){ .theme = e->theme, .pixel = 1 / scale });
  cairo_surface_write_to_png_stream (surface, append_bytes, e->out);
  return finish_cairo (cr, surface, error);
}

static void
write_svg (const Export *e, const OgdenScene *scene, double scale, const OgdenText *description, const char *source)
{
  g_autofree char *string = description != NULL ? ogden_text_to_string (description, e->options->empty) : NULL;

  ogden_write_svg (e->out, scene,
                   &(OgdenSvgOptions){ e->theme, scale, !e->options->live_text, e->report->title,
                                       string != NULL ? string : e->report->title, source });
}

/* Pages of one size. Each has its figure at the same corner and its sentence at the same height. */
typedef struct
{
  GPtrArray *figures;
  GPtrArray *sentences; /* empty if the one page is not a step */
  double width;
  double figure_height;
  double height;
} Slides;

static void
slides_clear (Slides *slides)
{
  g_ptr_array_unref (slides->figures);
  g_ptr_array_unref (slides->sentences);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Slides, slides_clear)

static gboolean
add_scene (const Export *e, GPtrArray *scenes, const OgdenBlock *block, double *width, double *height, GError **error)
{
  OgdenScene *scene = block != NULL ? lay_out (e, block, error) : NULL;

  if (scene == NULL)
    return FALSE;
  g_ptr_array_add (scenes, scene);
  *width = MAX (*width, scene->width);
  *height = MAX (*height, scene->height);
  return TRUE;
}

static gboolean
make_slides (const Export *e, gboolean stepped, Slides *slides, GError **error)
{
  double sentence_height = 0;

  *slides = (Slides){ g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_scene_unref),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_scene_unref) };
  for (guint i = 0; e->report->sheets != NULL && i < e->report->sheets->len; i++)
    if (!add_scene (e, slides->figures, e->report->sheets->pdata[i], &slides->width, &slides->height, error))
      return FALSE;
  if (slides->figures->len > 0)
    return TRUE;
  if (!stepped || e->report->n_steps == 0 || e->options->step > 0)
    {
      g_autoptr (OgdenBlock) block = ogden_report_compose (e->report, e->options->step, FALSE, e->budget, error);

      if (!add_scene (e, slides->figures, block, &slides->width, &slides->figure_height, error))
        return FALSE;
      slides->height = slides->figure_height;
      return TRUE;
    }
  if (e->report->n_steps > MAX_SLIDES)
    return ogden_fail (error, OGDEN_ERROR_LIMIT,
                       _ ("This has %u steps, and a file can have a page for at most %u. Choose one step."),
                       e->report->n_steps, MAX_SLIDES);
  if (e->report->given != NULL)
    {
      g_autoptr (OgdenBlock) nothing = ogden_block_new_column ();

      if (!add_scene (e, slides->figures, e->report->given, &slides->width, &slides->figure_height, error) ||
          !add_scene (e, slides->sentences, nothing, &slides->width, &sentence_height, error))
        return FALSE;
    }
  for (guint i = 0; i < e->report->n_steps; i++)
    {
      g_auto (OgdenStep) step = ogden_report_get_step (e->report, i, OGDEN_STEP_SLIDE);
      g_autoptr (OgdenBlock) sentence = ogden_block_new_prose (g_steal_pointer (&step.sentence));

      if (step.block == NULL)
        step.block = ogden_block_new_column ();
      if (!add_scene (e, slides->figures, step.block, &slides->width, &slides->figure_height, error) ||
          !add_scene (e, slides->sentences, sentence, &slides->width, &sentence_height, error))
        return FALSE;
    }
  slides->height = slides->figure_height + SLIDE_GAP + sentence_height;
  return TRUE;
}

static gboolean
write_pdf (const Export *e, GError **error)
{
  g_auto (Slides) slides;
  g_autofree char *title = ogden_make_printable (e->report->title != NULL ? e->report->title : "");
  OgdenPaintOptions paint = { .theme = e->theme };
  gboolean on_paper = e->report->sheets != NULL;
  cairo_surface_t *surface;
  cairo_t *cr;
  double scale;

  if (!make_slides (e, e->options->all_steps, &slides, error))
    return FALSE;
  scale = MIN (scale_for (e->options, slides.width), MAX_PAGE_SIDE / MAX (slides.width, slides.height));
  surface = on_paper ? cairo_pdf_surface_create_for_stream (append_bytes, e->out, PAPER_WIDTH, PAPER_HEIGHT)
                     : cairo_pdf_surface_create_for_stream (append_bytes, e->out, MAX (slides.width * scale, 3),
                                                            MAX (slides.height * scale, 3));
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Ogden");
  /* Cairo would write the time, and the same input would give other bytes. */
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
  cr = cairo_create (surface);
  for (guint i = 0; i < slides.figures->len; i++)
    {
      cairo_identity_matrix (cr);
      if (e->options->theme == OGDEN_THEME_DARK)
        {
          ogden_cairo_set_colour (cr, e->theme->paper, 1);
          cairo_paint (cr);
        }
      if (on_paper)
        {
          const OgdenScene *sheet = slides.figures->pdata[i];

          cairo_translate (cr, MARGIN, MARGIN);
          scale = MIN (1, MIN ((PAPER_WIDTH - 2 * MARGIN) / sheet->width, (PAPER_HEIGHT - 2 * MARGIN) / sheet->height));
        }
      cairo_scale (cr, scale, scale);
      ogden_scene_paint (slides.figures->pdata[i], cr, &paint);
      cairo_translate (cr, 0, slides.figure_height + SLIDE_GAP);
      if (i < slides.sentences->len)
        ogden_scene_paint (slides.sentences->pdata[i], cr, &paint);
      cairo_show_page (cr);
    }
  return finish_cairo (cr, surface, error);
}

static const char html_style[] =
    "body{margin:2rem auto;max-width:64rem;padding:0 1rem;font:1.15rem/1.4 'CMU Serif',serif}\n"
    "h1{font-size:1.4rem}svg{display:block;max-width:100%;height:auto}section{margin:1rem 0}\n"
    "nav{position:sticky;top:0;display:flex;gap:.6rem;align-items:center;padding:.5rem 0;background:inherit}\n"
    "nav[hidden]{display:none}button{font:inherit;padding:.2rem .9rem}input{flex:1}\n"
    ".sentence{min-height:4.5rem}@media print{nav{display:none}section[hidden]{display:block}}\n";

/* Without it the page shows all steps, one below the other. */
static const char html_script[] =
    "const steps=document.querySelectorAll('section'),$=id=>document.getElementById(id);let at=0;\n"
    "function show(n){at=Math.max(0,Math.min(steps.length-1,n||0));steps.forEach((s,i)=>s.hidden=i!=at);\n"
    "$('slider').value=at+1;$('count').value=(at+1)+' / '+steps.length;\n"
    "$('back').disabled=at==0;$('next').disabled=at==steps.length-1}\n"
    "$('back').onclick=()=>show(at-1);$('next').onclick=()=>show(at+1);$('slider').oninput=e=>show(e.target.value-1);\n"
    "onkeydown=e=>{const n={ArrowLeft:at-1,PageUp:at-1,ArrowRight:at+1,PageDown:at+1,Home:0,End:steps.length}[e.key];\n"
    "if(n!==undefined&&!e.altKey){e.preventDefault();show(n)}};\n"
    "(onhashchange=()=>show(location.hash.slice(1)-1))();document.querySelector('nav').hidden=steps.length<2;\n";

static gboolean
write_html (const Export *e, GError **error)
{
  g_auto (Slides) slides;
  const char *title = e->report->title != NULL ? e->report->title : "Ogden";
  double scale;

  if (!make_slides (e, TRUE, &slides, error))
    return FALSE;
  scale = e->options->width > 0 || e->options->font_size > 0 ? scale_for (e->options, slides.width) : 1.25;
  ogden_append_xml (g_string_append (e->out, "<!DOCTYPE html>\n<html>\n<meta charset=\"utf-8\">\n<meta "
                                             "name=\"viewport\" content=\"width=device-width\">\n<title>"),
                    title);
  g_string_append_printf (
      e->out, "</title>\n<style>\nhtml{color-scheme:%s}body{color:#%06x;background:#%06x}\n%s</style>\n<h1>",
      e->options->theme == OGDEN_THEME_DARK ? "dark" : "light", e->theme->ink[OGDEN_ROLE_PLAIN], e->theme->paper,
      html_style);
  ogden_append_xml (e->out, title);
  ogden_append_xml (g_string_append (e->out, "</h1>\n<nav hidden><button id=\"back\">"), _ ("Back"));
  ogden_append_xml (g_string_append (e->out, "</button><button id=\"next\">"), _ ("Next"));
  g_string_append_printf (e->out, "</button><input id=\"slider\" type=\"range\" min=\"1\" max=\"%u\" aria-label=\"",
                          slides.figures->len);
  ogden_append_xml (e->out, _ ("Step"));
  g_string_append (e->out, "\"><output id=\"count\"></output></nav>\n<main aria-live=\"polite\">\n");
  for (guint i = 0; i < slides.figures->len; i++)
    {
      const OgdenScene *sentence = i < slides.sentences->len ? slides.sentences->pdata[i] : NULL;

      g_string_append (e->out, "<section>\n");
      if (sentence != NULL)
        {
          g_string_append (e->out, "<div class=\"sentence\">");
          write_svg (e, sentence, scale, sentence->block->prose, NULL);
          g_string_append (e->out, "</div>\n");
        }
      write_svg (e, slides.figures->pdata[i], scale, e->report->summary, NULL);
      g_string_append (e->out, "</section>\n");
    }
  g_string_append_printf (e->out, "</main>\n<script>\n%s</script>\n</html>\n", html_script);
  return TRUE;
}

static gboolean
write_single (const Export *e, GError **error)
{
  g_autoptr (OgdenBlock) block =
      ogden_report_compose (e->report, e->options->step, e->options->all_steps, e->budget, error);
  g_autoptr (OgdenScene) scene = NULL;

  if (block == NULL)
    return FALSE;
  if (e->options->format == OGDEN_FORMAT_DOT)
    return ogden_write_dot (e->out, block, e->report->title, e->theme, e->options->empty, error);
  scene = lay_out (e, block, error);
  if (scene == NULL)
    return FALSE;
  if (e->options->format == OGDEN_FORMAT_PNG)
    return write_png (e, scene, error);
  g_string_append (e->out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  write_svg (e, scene, scale_for (e->options, scene->width), e->report->summary, e->options->source);
  return TRUE;
}

GBytes *
ogden_export (const OgdenReport *report, const OgdenExportOptions *options, OgdenLayouter *layouter,
              OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  Export e = {
    report, options, { .font = options->font, .empty = options->empty }, ogden_theme_get (options->theme), layouter,
    budget, out
  };
  gboolean done;

  if (!ogden_budget_allow (budget, MEMORY_FOR_FONTS, 1, error))
    return NULL;
  if (options->width > 0 && options->font_size > 0)
    e.scene_options.measure = MAX (options->width * OGDEN_EM / options->font_size - OGDEN_EM, 10 * OGDEN_EM);
  if (options->format == OGDEN_FORMAT_HTML && report->records != NULL)
    {
      ogden_append_tables_as_html (out, report, options->empty);
      done = TRUE;
    }
  else if (options->format == OGDEN_FORMAT_PDF)
    done = write_pdf (&e, error);
  else if (options->format == OGDEN_FORMAT_HTML)
    done = write_html (&e, error);
  else if (options->format == OGDEN_FORMAT_LATEX)
    done = ogden_write_latex (out, report, options, layouter, budget, error);
  else
    done = write_single (&e, error);
  return done ? g_string_free_to_bytes (g_steal_pointer (&out)) : NULL;
}
