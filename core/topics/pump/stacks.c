/* The stack at the moment of a node is that node, and then the later children of each node above it. */
#include "topics/pump/proof.h"

#define MAX_MOMENTS 80
#define HEIGHT 1.5

/* Top first. */
static void
list_stack (const OgdenTree *tree, guint32 node, OgdenNumbers *stack)
{
  stack->length = 0;
  for (; node < tree->n_nodes; node += tree->nodes[node].size)
    OGDEN_PUSH (*stack) = node;
}

/* Φ, Ψ and Θ have the colours of what they go on to derive: z, y and v. */
static OgdenPart
get_part (const OgdenProof *proof, guint32 node)
{
  const OgdenTreeNode *nodes = proof->tree->nodes;

  return node >= proof->repeat.upper + nodes[proof->repeat.upper].size   ? OGDEN_PART_V
         : node >= proof->repeat.lower + nodes[proof->repeat.lower].size ? OGDEN_PART_Y
         : node >= proof->repeat.lower                                   ? OGDEN_PART_Z
         : node >= proof->repeat.upper                                   ? OGDEN_PART_X
                                                                         : OGDEN_PART_U;
}

static OgdenText *
spell_stack (const OgdenProof *proof, OgdenPart part)
{
  g_auto (OgdenNumbers) stack = { 0 };
  guint kept = 0;

  list_stack (proof->tree, proof->repeat.lower, &stack);
  for (guint i = 0; i < stack.length; i++)
    if (get_part (proof, stack.items[i]) == part)
      stack.items[kept++] = proof->tree->nodes[stack.items[i]].symbol;
  return ogden_text_symbols (proof->tree->grammar, stack.items, kept);
}

OgdenText *
ogden_proof_explain_pair (const OgdenProof *proof)
{
  return ogden_text_format (
      _ ("After {1} and after {2} letters the stack is $ΦΘ$ and $ΦΨΘ$, with $Φ = {3}$, $Ψ = {4}$ and $Θ = {5}$."),
      ogden_text_number (proof->tree->nodes[proof->repeat.upper].start),
      ogden_text_number (proof->tree->nodes[proof->repeat.lower].start), spell_stack (proof, OGDEN_PART_Z),
      spell_stack (proof, OGDEN_PART_Y), spell_stack (proof, OGDEN_PART_V), NULL);
}

/* Names are at most this many ems wide. */
static double
measure_cells (const OgdenTree *tree)
{
  glong longest = 1;

  for (guint32 node = 0; node < tree->n_nodes; node++)
    longest = MAX (longest, g_utf8_strlen (ogden_grammar_get_name (tree->grammar, tree->nodes[node].symbol), -1));
  return 1.3 + 0.45 * (double) longest;
}

/* Returns how far it reaches to the right. At the two moments of the pair it names Φ, Ψ and Θ beside the stack. */
static double
draw_moment (const OgdenProof *proof, OgdenBlock *sketch, guint32 moment, gboolean paired, double x, double width)
{
  static const char *const names[] = { [OGDEN_PART_Z] = "$Φ$", [OGDEN_PART_Y] = "$Ψ$", [OGDEN_PART_V] = "$Θ$" };
  const OgdenTree *tree = proof->tree;
  gboolean of_pair = moment == proof->repeat.upper || moment == proof->repeat.lower;
  gboolean between = moment >= proof->repeat.upper && moment <= proof->repeat.lower;
  g_auto (OgdenNumbers) stack = { 0 };

  list_stack (tree, moment, &stack);
  for (guint i = 0, first = 0; i < stack.length; i++)
    {
      guint32 node = stack.items[i];
      OgdenPart part = of_pair && i == 0 ? OGDEN_PART_Z : get_part (proof, node);
      OgdenRole role =
          paired && (of_pair || (between && part == OGDEN_PART_V)) ? ogden_part_get_role (part) : OGDEN_ROLE_PLAIN;
      OgdenSubject subject = OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, node, 0);
      double y = -HEIGHT * (stack.length - i);

      ogden_sketch_add (sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, role, subject }, 4,
                        (double[]){ x, y, x + width, y, x + width, y + HEIGHT, x, y + HEIGHT });
      ogden_sketch_add (
          sketch, OGDEN_STROKE_TEXT,
          (OgdenLabel){ ogden_text_with_subject (ogden_text_symbol (tree->grammar, tree->nodes[node].symbol), subject),
                        OGDEN_ROLE_PLAIN, subject },
          1, (double[]){ x + width / 2, y + HEIGHT / 2 });
      if (!paired || !of_pair || (i > 0 && i + 1 < stack.length && get_part (proof, stack.items[i + 1]) == part))
        continue;
      ogden_sketch_add (
          sketch, OGDEN_STROKE_LINE, (OgdenLabel){ NULL, role }, 2,
          (double[]){ x + width + 0.25, y - HEIGHT * (i - first) + 0.15, x + width + 0.25, y + HEIGHT - 0.15 });
      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER, (OgdenLabel){ ogden_text_format (names[part], NULL), role }, 1,
                        (double[]){ x + width + 0.45, y + HEIGHT * (1.0 - (i - first)) / 2 });
      first = i + 1;
    }
  return x + width + (of_pair ? 1.7 : 0.35);
}

OgdenBlock *
ogden_proof_draw_stacks (const OgdenProof *proof, gboolean paired)
{
  const OgdenTree *tree = proof->tree;
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, tree);
  OgdenBlock *sketch = ogden_panel ("stacks", ogden_block_new_sketch ());
  double x = 0, width = measure_cells (tree), part_start = 0;

  if (proof->word->length > MAX_MOMENTS)
    return ogden_block_cut_short (sketch,
                                  ogden_text_printf (_ ("Stacks are drawn for words up to length %u."), MAX_MOMENTS));
  for (guint32 node = 0; node < tree->n_nodes; node++)
    {
      guint position = tree->nodes[node].start;
      OgdenPart part = get_part (proof, node);
      double next;

      if (tree->nodes[node].rule == OGDEN_NONE)
        continue;
      next = draw_moment (proof, sketch, node, paired, x, width);
      ogden_sketch_add (sketch, OGDEN_STROKE_TEXT,
                        (OgdenLabel){ ogden_text_subword (proof->word, position, position + 1), OGDEN_ROLE_PLAIN,
                                      OGDEN_SUBJECT (SPAN, 0, position, position + 1) },
                        1, (double[]){ x + width / 2, 0.9 });
      part_start = position == split.cuts[part] ? x : part_start;
      if (paired && position + 1 == split.cuts[part + 1])
        ogden_sketch_add (sketch, OGDEN_STROKE_BRACE, ogden_parts_label (&proof->parts, part, &split, 1, 0), 2,
                          (double[]){ part_start, 1.6, x + width, 1.6 });
      x = next;
    }
  return ogden_block_with_caption (sketch, ogden_text_prose (_ ("The stack before each letter")));
}
