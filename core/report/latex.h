/* Blocks as the LaTeX that a lecturer would type: prose as text, rules in align*, tables in tabular. It has no # and
 * defines no command, so it can stand in a beamer frame. */
#pragma once

#include "base/budget.h"
#include "report/block.h"

/* In ems: the line of a beamer frame, and the height that it leaves for a figure. What may be larger is made to fit. */
#define OGDEN_LATEX_NARROW 24.0
#define OGDEN_LATEX_LOW 16.0

/* With overlays, these two enclose each part that may differ from slide to slide. */
#define OGDEN_SLOT_START "\001"
#define OGDEN_SLOT_END "\002"

typedef struct _OgdenLatex OgdenLatex;

/* Writes a block that only a picture can show, without its caption, between ogden_latex_begin_fit and _end_fit. */
typedef gboolean (*OgdenPictureFunc) (OgdenLatex *latex, const OgdenBlock *block, GError **error);

struct _OgdenLatex
{
  GString *out;
  const char *empty;     /* spells the empty word, or NULL */
  const char *max_width; /* a length of LaTeX's, or NULL for the line */
  gboolean stretches;    /* pictures also grow to @max_width */
  gboolean any_height;   /* nothing shrinks to the height of the page */
  gboolean overlays;
  OgdenPictureFunc picture;
  gpointer user_data;
  OgdenBudget *budget;

  /* What has been used so far, and so must be set up. */
  guint inks; /* a bit for each role */
  guint tints;
  gboolean paper;
  gboolean frames;
  gboolean lined_tables;
  gboolean cyrillic;

  /*< private >*/
  guint n_boxes; /* around what is being written. In a box there are no paragraphs, and no page breaks */
  guint n_fits;
};

/* latex.c */

gboolean ogden_latex_append_block (OgdenLatex *latex, const OgdenBlock *block, GError **error);
/* Around a box of about this size in ems. The first returns what the second takes. */
guint ogden_latex_begin_fit (OgdenLatex *latex, double width, double height, gboolean is_picture);
void ogden_latex_end_fit (OgdenLatex *latex, guint n_braces);
void ogden_latex_begin_slot (OgdenLatex *latex);
void ogden_latex_end_slot (OgdenLatex *latex);

/* latex-table.c */

gboolean ogden_latex_append_table (OgdenLatex *latex, const OgdenTableBlock *table, GError **error);

/* latex-text.c */

typedef enum
{
  OGDEN_LATEX_TEXT = 0,
  OGDEN_LATEX_MATH = 1 << 0,     /* it stands in a formula */
  OGDEN_LATEX_UNMARKED = 1 << 1, /* what holds it shows the label's own role */
} OgdenLatexMode;

void ogden_latex_append_label (OgdenLatex *latex, const OgdenLabel *label, OgdenLatexMode mode);
/* In ems, and seldom too small. @text may be NULL. */
double ogden_latex_guess_width (const OgdenText *text);
/* The name of a role's colour. Its tint has -tint after that. */
const char *ogden_latex_get_colour (OgdenRole role);
/* These return the name of the colour, and note that it must be defined. */
const char *ogden_latex_use_ink (OgdenLatex *latex, OgdenRole role);
const char *ogden_latex_use_tint (OgdenLatex *latex, OgdenRole role);

/* latex-math.c */

/* For math mode. Prose among the runs is only commas and spaces. */
void ogden_latex_append_formula (OgdenLatex *latex, const OgdenRun *runs, guint n_runs);
/* Whether TeX puts space around it. */
gboolean ogden_latex_is_operator (gunichar c);

/* latex-characters.c */

/* For text mode. A character that pdflatex has no glyph for is given by its number. */
void ogden_latex_append_string (OgdenLatex *latex, const char *string);
/* NULL for a character that stands for itself, and for one that only text mode has. */
const char *ogden_latex_spell_in_math (gunichar c);
