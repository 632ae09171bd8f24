/* The legend of a tree under Ogden's lemma: each sign, and what it means. */
#include "topics/pump/proof.h"

#define LINE_HEIGHT 1.5
#define COLUMN_WIDTH 19.0

/* Adds the meaning of entry @number, and sets @x and @y to the middle of its sign. */
static void
add_meaning (OgdenBlock *sketch, guint n_columns, guint number, const char *meaning, double *x, double *y)
{
  guint row = number / n_columns;

  *x = number % n_columns * COLUMN_WIDTH;
  *y = row * LINE_HEIGHT;
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER, OGDEN_LABEL (ogden_text_prose (meaning)), 1,
                    (double[]){ *x + 1.2, *y });
}

OgdenBlock *
ogden_proof_draw_legend (const OgdenProof *proof)
{
  OgdenBlock *sketch = ogden_block_new_sketch ();
  guint n_columns = proof->links ? 1 : 2; /* in the window it stands beside the trees, and not below them */
  double x, y;

  add_meaning (sketch, n_columns, 0,
               proof->marked != NULL ? _ ("marked letters below a node") : _ ("letters below a node"), &x, &y);
  ogden_sketch_add (sketch, OGDEN_STROKE_ROUNDED, (OgdenLabel){ ogden_text_format ("$n$", NULL), OGDEN_ROLE_MUTED }, 2,
                    (double[]){ x - 0.45, y - 0.45, x + 0.45, y + 0.45 })
      ->faint = TRUE;
  add_meaning (sketch, n_columns, 1, _ ("path to the most marks"), &x, &y);
  ogden_sketch_add (sketch, OGDEN_STROKE_LINE, OGDEN_LABEL (NULL), 2, (double[]){ x - 0.6, y, x + 0.6, y })->heavy =
      TRUE;
  add_meaning (sketch, n_columns, 2, _ ("branch point"), &x, &y);
  ogden_sketch_add (sketch, OGDEN_STROKE_CIRCLE, OGDEN_LABEL (NULL), 2,
                    (double[]){ x - 0.55, y - 0.55, x + 0.55, y + 0.55 });
  if (proof->marked != NULL)
    {
      add_meaning (sketch, n_columns, 3, _ ("marked letter"), &x, &y);
      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, OGDEN_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "•")), 1,
                        (double[]){ x, y });
    }
  return ogden_panel ("legend", sketch);
}
