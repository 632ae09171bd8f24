/* Nested triangles. Each copy of the repeated piece is a triangle with a notch, into which the next one fits:
 *
 *            S
 *          ╱ A ╲
 *        ╱ ╱ A ╲ ╲
 *       u  x  z  y  v
 */
#include "topics/pump/proof.h"

#define SLOPE 0.8 /* half the width of a triangle, by its height */
#define STEP 3.6  /* from one apex down to the next, and the height of the innermost triangle */
#define MAX_COPIES 6
#define MAX_CHARACTERS_SHOWN 8

static void
add_text (OgdenBlock *sketch, OgdenLabel label, double x, double y)
{
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, label, 1, (double[]){ x, y });
}

/* The name of a part above its base, and with @spelled its letters below. */
static void
add_foot (const OgdenProof *proof, OgdenBlock *sketch, OgdenPart part, double x, double y, gboolean spelled)
{
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  OgdenLabel name = ogden_parts_label (&proof->parts, part, &split, 1, 0);
  g_autoptr (OgdenText) letters = ogden_text_powers (proof->word, split.cuts[part], split.cuts[part + 1]);
  g_autofree char *string = ogden_text_to_string (letters, NULL);

  add_text (sketch, name, x - 0.8 * SLOPE * ((x > 0) - (x < 0)), y - 0.8);
  if (spelled)
    add_text (sketch,
              (OgdenLabel){ g_utf8_strlen (string, -1) > MAX_CHARACTERS_SHOWN ? ogden_text_prose ("…")
                                                                              : g_steal_pointer (&letters),
                            OGDEN_ROLE_PLAIN, name.subject },
              x, y + 0.8);
}

static OgdenLabel
label_node (const OgdenProof *proof, guint32 node)
{
  return (OgdenLabel){ ogden_text_symbol (proof->tree->grammar, proof->tree->nodes[node].symbol), OGDEN_ROLE_PLAIN,
                       OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, node, 0) };
}

/* The two flanks of a triangle, whose notch starts a step below its apex. */
static void
add_flanks (const OgdenProof *proof, OgdenBlock *sketch, OgdenPart left, double top, double height, gboolean spelled)
{
  for (int side = -1; side <= 1; side += 2)
    {
      OgdenPart part = side < 0 ? left : OGDEN_PART_V - left;
      double outer = side * height * SLOPE, inner = side * (height - STEP) * SLOPE;

      ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, ogden_part_get_role (part) }, 4,
                        (double[]){ 0, top, outer, top + height, inner, top + height, 0, top + STEP });
      add_foot (proof, sketch, part, (outer + inner) / 2, top + height, spelled);
    }
}

/* Each copy of the piece hangs a step lower than the one before, and covers the room for its letters. */
OgdenBlock *
ogden_proof_draw_schematic (const OgdenProof *proof, guint times)
{
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  OgdenBlock *sketch = ogden_panel ("schematic", ogden_block_new_sketch ());
  guint copies = MIN (times, MAX_COPIES);
  double last = (copies + 1) * STEP;

  add_flanks (proof, sketch, OGDEN_PART_U, 0, 3 * STEP, TRUE);
  for (guint copy = 1; copy <= copies; copy++)
    add_flanks (proof, sketch, OGDEN_PART_X, copy * STEP, 2 * STEP, copy == copies);
  ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, OGDEN_ROLE_PART_3 }, 3,
                    (double[]){ 0, last, -STEP * SLOPE, last + STEP, STEP * SLOPE, last + STEP });
  add_foot (proof, sketch, OGDEN_PART_Z, 0, last + STEP, TRUE);
  add_text (sketch, label_node (proof, 0), 0, -0.7);
  for (guint copy = 0; copy <= copies; copy++)
    ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER,
                      label_node (proof, copy < copies ? proof->repeat.upper : proof->repeat.lower), 1,
                      (double[]){ 0.25, (copy + 1) * STEP - 0.45 });
  return ogden_block_with_caption (
      sketch, copies == 1 ? ogden_parts_format (&proof->parts, "{1}{2}{3}{4}{5}$ = ${6}",
                                                ogden_text_split (proof->word, &split, FALSE), NULL)
                          : ogden_parts_spell_pumped (&proof->parts, ogden_text_number (copies), FALSE));
}
