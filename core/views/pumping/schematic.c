/* Nested triangles. Each copy of the repeated piece is a triangle with a notch, into which the next one fits:
 *
 *            S
 *          ╱ A ╲
 *        ╱ ╱ A ╲ ╲
 *       u  x  z  y  v
 */
#include "views/pumping/proof.h"

#define SLOPE 0.8 /* half the width of a triangle, by its height */
#define STEP 3.4  /* from one apex down to the next */
#define GAP 0.85  /* from the middle of a symbol to its triangle */
#define MOST_COPIES 6

/* How tall each triangle is, how far the next one's apex is below its own, and how wide the notch is. */
typedef struct
{
  double top;
  double bottom;
  double half;
  double notch;
} Tier;

static void
add_foot (const OgdenProof *proof, OgdenBlock *sketch, OgdenPart part, double x0, double x1, double y)
{
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  OgdenLabel name = ogden_parts_label (&proof->parts, part, &split, 1, 0), letters = name;

  letters.text = ogden_text_powers (proof->word, split.cuts[part], split.cuts[part + 1]);
  letters.role = proof->blank ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN;
  if (letters.text->n_runs > 10)
    {
      ogden_text_free (letters.text);
      letters.text = ogden_text_prose ("…");
    }
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, name, 1, (double[]){ (x0 + x1) / 2 * 0.93, y - 0.8 });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, letters, 1, (double[]){ (x0 + x1) / 2, y + 0.8 });
}

static void
add_symbol (const OgdenProof *proof, OgdenBlock *sketch, guint32 node, double y)
{
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT,
                    (OgdenLabel){ ogden_text_symbol (proof->tree->grammar, proof->tree->nodes[node].symbol),
                                  OGDEN_ROLE_PLAIN, OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, node, 0) },
                    1, (double[]){ 0, y });
}

/* The two flanks of a triangle whose notch reaches up to @apex. */
static void
add_flanks (const OgdenProof *proof, OgdenBlock *sketch, OgdenPart left, Tier tier, double apex)
{
  for (int side = -1; side <= 1; side += 2)
    {
      OgdenPart part = side < 0 ? left : OGDEN_PART_V - left;

      ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, ogden_part_get_role (part) }, 6,
                        (double[]){ 0, tier.top, side * tier.half, tier.bottom, side * tier.notch, tier.bottom,
                                    side * GAP, apex + 2 * GAP, side * GAP, apex + GAP, 0, apex });
      add_foot (proof, sketch, part, side * tier.notch, side * tier.half, tier.bottom);
    }
}

OgdenBlock *
ogden_proof_draw_schematic (const OgdenProof *proof, guint times)
{
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  OgdenBlock *sketch = ogden_block_new_sketch ();
  guint copies = MIN (times, MOST_COPIES);
  double step = STEP + GAP, inner = 3.4, top = GAP;

  /* The first copy of the piece fills the notch of the outer triangle; each further one hangs lower by a step. */
  add_symbol (proof, sketch, 0, 0);
  for (guint level = 0; level <= copies; level++, top += step)
    {
      double height = inner + (level == 0 ? 2 : 1) * step;

      add_flanks (proof, sketch, level == 0 ? OGDEN_PART_U : OGDEN_PART_X,
                  (Tier){ top, top + height, height * SLOPE, (height - step) * SLOPE }, top + step - 2 * GAP);
      add_symbol (proof, sketch, level == 0 && copies > 0 ? proof->repeat.upper : proof->repeat.lower,
                  top + step - GAP);
    }
  ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, OGDEN_ROLE_PART_3 }, 3,
                    (double[]){ 0, top, -inner * SLOPE, top + inner, inner * SLOPE, top + inner });
  add_foot (proof, sketch, OGDEN_PART_Z, -inner * SLOPE, inner * SLOPE, top + inner);
  return ogden_block_with_caption (
      sketch, copies == 1
                  ? ogden_parts_format (&proof->parts, proof->blank ? "{1}{2}{3}{4}{5}" : "{1}{2}{3}{4}{5}$ = ${6}",
                                        ogden_text_split (proof->word, &split, FALSE), NULL)
                  : ogden_parts_spell_pumped (&proof->parts, ogden_text_number (copies), FALSE));
}
