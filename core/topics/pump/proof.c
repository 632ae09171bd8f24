/* The tree gains one thing at each step, and keeps room for those to come. */
#include "topics/pump/proof.h"

#include "base/number.h"

#define MAX_NODES_DRAWN 3000
#define MAX_PICKABLE 400

typedef enum
{
  SCENE_WORD,
  SCENE_COUNTS,
  SCENE_PATH,
  SCENE_BRANCH_POINTS,
  SCENE_STACKS,
  SCENE_REPEAT,
  SCENE_CUT,
  SCENE_DOWN,
  SCENE_UP,
  SCENE_CONDITIONS,
} Scene;

static const Scene ogden_scenes[] = { SCENE_WORD, SCENE_COUNTS, SCENE_PATH, SCENE_BRANCH_POINTS, SCENE_REPEAT,
                                      SCENE_CUT,  SCENE_DOWN,   SCENE_UP,   SCENE_CONDITIONS };
static const Scene turchin_scenes[] = { SCENE_STACKS, SCENE_REPEAT, SCENE_CUT, SCENE_DOWN, SCENE_UP, SCENE_CONDITIONS };

void
ogden_proof_free (OgdenProof *proof)
{
  ogden_parts_clear (&proof->parts);
  g_clear_pointer (&proof->word, ogden_word_unref);
  g_clear_pointer (&proof->tree, ogden_tree_unref);
  g_free (proof->marked);
  g_free (proof->marks);
  g_free (proof);
}

/* With no piece between them, @repeat is one node twice. */
static void
shade (const OgdenProof *proof, OgdenBlock *block, OgdenRepeat repeat, guint times, guint word_owner)
{
  OgdenSplit split = ogden_repeat_get_split (repeat, block->tree.tree);
  const guint32 tops[] = { 0, repeat.upper, repeat.lower, OGDEN_NONE };

  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    {
      guint depth = MIN (part, OGDEN_PART_V - part);

      /* An empty part is shaded too, or there would be a hole on its side of the path. */
      if (tops[depth] != tops[depth + 1])
        ogden_tree_block_add_region (
            block, (OgdenRegion){ tops[depth], tops[depth + 1], split.cuts[part], split.cuts[part + 1],
                                  ogden_parts_label (&proof->parts, part, &split, times, word_owner) });
    }
}

static void
show_marks (const OgdenProof *proof, OgdenBlock *block, Scene scene)
{
  const OgdenTree *tree = proof->tree;
  g_auto (OgdenNumbers) path = { 0 };

  for (guint32 node = 0; node < tree->n_nodes; node++)
    {
      guint count = ogden_node_count_marks (&tree->nodes[node], proof->marks);

      if (tree->nodes[node].rule != OGDEN_NONE)
        block->tree.styles[node].note =
            ogden_text_with_role (ogden_text_as_answer (ogden_text_number (count)),
                                  scene >= SCENE_COUNTS ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN);
      else if (proof->marked != NULL && count > 0)
        block->tree.styles[node].note = ogden_text_literal (OGDEN_FACE_MATH, "•");
    }
  ogden_tree_follow_marks (tree, proof->marks, &path);
  for (guint i = 0; scene >= SCENE_PATH && i < path.length; i++)
    {
      block->tree.styles[path.items[i]].heavy = TRUE;
      block->tree.styles[path.items[i]].circled =
          scene >= SCENE_BRANCH_POINTS && ogden_tree_is_branch_point (tree, proof->marks, path.items[i]);
    }
}

/* A click on either node of a repeat picks it. */
static void
offer_repeats (const OgdenProof *proof, OgdenBlock *block)
{
  g_autoptr (GArray) repeats = ogden_tree_list_repeats (proof->tree, MAX_PICKABLE);

  for (guint i = 0; i < 2 * repeats->len; i++)
    {
      OgdenRepeat repeat = g_array_index (repeats, OgdenRepeat, i / 2);
      OgdenSplit split = ogden_repeat_get_split (repeat, proof->tree);
      g_autofree char *pair = g_strdup_printf ("%u,%u", repeat.upper + 1, repeat.lower + 1);

      ogden_block_add_click (block, OGDEN_SUBJECT (NODE, OGDEN_OWNER_TREE, i % 2 == 0 ? repeat.upper : repeat.lower, 0),
                             ogden_text_split (proof->word, &split, FALSE), "pair", pair, NULL);
    }
}

static OgdenBlock *
excuse (void)
{
  return ogden_block_new_prose (ogden_text_with_role (
      ogden_text_printf (_ ("The tree has more than %u nodes, and is not drawn."), MAX_NODES_DRAWN), OGDEN_ROLE_MUTED));
}

static void
highlight (OgdenBlock *block, guint32 node)
{
  const OgdenTree *tree = block->tree.tree;

  block->tree.styles[node].label =
      ogden_text_with_role (ogden_text_symbol (tree->grammar, tree->nodes[node].symbol), OGDEN_ROLE_CURRENT);
}

static OgdenBlock *
draw_tree (const OgdenProof *proof, Scene scene)
{
  OgdenBlock *block;

  if (proof->tree->n_nodes > MAX_NODES_DRAWN)
    return excuse ();
  block = ogden_question_panel ("tree", ogden_block_new_tree (proof->tree, OGDEN_OWNER_TREE, proof->rule_owner));
  block->tree.baseline = TRUE;

  if (!proof->turchin)
    show_marks (proof, block, scene);
  if (proof->repeat.upper == OGDEN_NONE)
    return block;
  shade (proof, block, proof->repeat, 1, 0);
  for (guint i = 0; scene < SCENE_CUT && i < block->tree.regions->len; i++)
    g_array_index (block->tree.regions, OgdenRegion, i).label.role = OGDEN_ROLE_HIDDEN;
  if (scene < SCENE_REPEAT)
    return block;
  highlight (block, proof->repeat.upper);
  highlight (block, proof->repeat.lower);
  if (proof->links)
    offer_repeats (proof, block);
  return block;
}

OgdenBlock *
ogden_proof_draw_tree (const OgdenProof *proof)
{
  return draw_tree (proof, SCENE_CUT);
}

OgdenBlock *
ogden_proof_draw_word (const OgdenProof *proof, gboolean cut)
{
  OgdenSplit split = cut ? ogden_repeat_get_split (proof->repeat, proof->tree) : (OgdenSplit){ { 0 } };
  OgdenBlock *word = ogden_parts_draw (&proof->parts, proof->word, cut ? &split : NULL, 1, FALSE, 0);

  if (proof->links && !proof->turchin)
    ogden_block_with_caption (word, ogden_text_prose (_ ("Click letters to mark them")));
  return ogden_question_panel ("word",
                               ogden_word_block_with_marks (word, proof->marked, proof->links && !proof->turchin));
}

OgdenBlock *
ogden_proof_draw_pumped (const OgdenProof *proof, guint times)
{
  OgdenRepeat repeat = proof->repeat, grafted;
  guint64 piece = proof->tree->nodes[repeat.upper].size - proof->tree->nodes[repeat.lower].size;
  g_autoptr (OgdenTree) tree = NULL;
  OgdenBlock *block;

  if (proof->tree->n_nodes - piece + piece * times > MAX_NODES_DRAWN)
    return excuse ();
  tree = ogden_tree_pump (proof->tree, repeat, times, &grafted);
  block = ogden_panel ("pumped", ogden_block_new_tree (tree, OGDEN_OWNER_PUMPED, proof->rule_owner));
  shade (proof, block, grafted, times, OGDEN_OWNER_PUMPED);
  for (guint copy = 0; copy <= times; copy++)
    highlight (block, repeat.upper + copy * (repeat.lower - repeat.upper));
  return block;
}

static OgdenText *
spell_constant (OgdenConstant constant)
{
  guint value = ogden_constant_get_value (constant);

  return ogden_text_format (value < G_MAXUINT ? "$p = {1}^{2} = {3}$" : "$p = {1}^{2}$",
                            ogden_text_number (constant.base), ogden_text_number (constant.exponent),
                            ogden_text_number (value), NULL);
}

static void
add_condition (const OgdenProof *proof, OgdenBlock *table, OgdenText *title, const char *pattern, guint number,
               gboolean holds)
{
  OgdenText *shown = ogden_text_as_answer (ogden_text_number (number));

  ogden_table_add (table, OGDEN_LABEL (title));
  ogden_table_add (table, OGDEN_LABEL (ogden_parts_format (&proof->parts, pattern, shown, NULL)));
  ogden_table_add (table, ogden_label_yes_or_no (holds));
}

OgdenBlock *
ogden_proof_draw_conditions (const OgdenProof *proof, JsonObject *json)
{
  static const struct
  {
    const char *key, *title, *premise, *proper, *bounded;
  } lemmas[] = {
    { "plain", N_ ("Pumping lemma"), N_ ("the word is long enough: ${6} ≥ p$"), N_ ("{2}{4} is not empty"),
      "$|{2}{3}{4}| = {6} ≤ p$" },
    { "ogden", N_ ("Ogden’s lemma"), N_ ("there are enough marks: ${6} ≥ p$"), N_ ("{2}{4} has a mark"),
      N_ ("{2}{3}{4} has few marks: ${6} ≤ p$") },
    { "strong", N_ ("Strong form"), N_ ("there are enough marks: ${6} ≥ p$"),
      N_ ("each of {1}, {2}, {3} has a mark, or each of {3}, {4}, {5}"), N_ ("{2}{3}{4} has few marks: ${6} ≤ p$") },
  };
  OgdenSplit split = ogden_repeat_get_split (proof->repeat, proof->tree);
  OgdenBlock *table = ogden_panel ("conditions", ogden_block_new_table (OGDEN_TABLE_RULED, 3, "lll"));
  JsonObject *all = json_object_new ();

  for (OgdenLemma lemma = 0; lemma <= (proof->turchin ? OGDEN_LEMMA_PLAIN : OGDEN_LEMMA_STRONG); lemma++)
    {
      OgdenConstant constant = ogden_grammar_get_constant (proof->tree->grammar, lemma);
      guint p = ogden_constant_get_value (constant), size = ogden_split_get_size (&split, lemma, proof->marks);
      guint given = lemma == OGDEN_LEMMA_PLAIN ? proof->word->length : proof->marks[proof->word->length];
      gboolean proper = ogden_split_is_proper (&split, lemma, proof->marks);
      JsonObject *own = json_object_new ();
      g_autofree char *digits = NULL;
      OGDEN_NUMBER (exact);

      add_condition (proof, table, ogden_text_literal (OGDEN_FACE_STRONG, _ (lemmas[lemma].title)),
                     _ (lemmas[lemma].premise), given, given >= p);
      add_condition (proof, table, spell_constant (constant), _ (lemmas[lemma].proper), 0, proper);
      add_condition (proof, table, NULL, _ (lemmas[lemma].bounded), size, size <= p);
      if (proof->turchin)
        add_condition (proof, table, ogden_text_literal (OGDEN_FACE_STRONG, _ ("Second lemma")), "$|{1}{2}| = {6} ≤ p$",
                       split.cuts[OGDEN_PART_Z], split.cuts[OGDEN_PART_Z] <= p);
      mpz_ui_pow_ui (exact, constant.base, constant.exponent);
      digits = ogden_number_to_string (exact);
      json_object_set_string_member (own, "p", digits);
      json_object_set_boolean_member (own, "premise", given >= p);
      json_object_set_boolean_member (own, "proper", proper);
      json_object_set_boolean_member (own, "bounded", size <= p);
      json_object_set_object_member (all, lemmas[lemma].key, own);
    }
  if (json != NULL)
    json_object_set_object_member (json, "conditions", all);
  else
    json_object_unref (all);
  return table;
}

static OgdenText *
spell_repeated (const OgdenProof *proof)
{
  return ogden_text_as_answer (
      ogden_text_symbol (proof->tree->grammar, proof->tree->nodes[proof->repeat.upper].symbol));
}

OgdenText *
ogden_proof_explain_choice (const OgdenProof *proof)
{
  static const char *const reasons[] = {
    [OGDEN_CHOSEN_BY_PROOF] = N_ ("Going up the branch points, {6} repeats."),
    [OGDEN_CHOSEN_ANYHOW] =
        N_ ("There are too few letters or marks for the proof to find a repeat, but {6} repeats all the same."),
    [OGDEN_CHOSEN_BY_USER] = N_ ("The two chosen nodes are both {6}."),
    [OGDEN_CHOSEN_FIRST_PAIR] = N_ ("The first Turchin pair has {6} on top. It ends early, so {1}{2} is short; {4} and "
                                    "{5} are short or can be pumped again."),
    [OGDEN_CHOSEN_LAST_PAIR] =
        N_ ("The last Turchin pair has {6} on top. No pair lies inside it, so {2}{3}{4} is short."),
  };

  return ogden_parts_format (&proof->parts, _ (reasons[proof->choosing]), spell_repeated (proof), NULL);
}

static guint
get_times (const OgdenProof *proof, Scene scene)
{
  return scene == SCENE_DOWN ? 0 : MAX (proof->times, 2);
}

static OgdenText *
explain_scene (const OgdenProof *proof, Scene scene)
{
  OgdenConstant constant = ogden_grammar_get_constant (proof->tree->grammar, proof->lemma);

  switch (scene)
    {
    case SCENE_WORD:
      if (proof->marked == NULL)
        return ogden_text_prose (_ ("Take a tree of the word. Every letter counts as marked."));
      return ogden_text_format (_ ("Take a tree of the word. Marked positions: {1} of {2}."),
                                ogden_text_number (proof->marks[proof->word->length]),
                                ogden_text_number (proof->word->length), NULL);
    case SCENE_COUNTS:
      return ogden_text_prose (_ ("Count the marks below each node."));
    case SCENE_PATH:
      return ogden_text_prose (_ ("From the root, go each time to the child with the most marks."));
    case SCENE_BRANCH_POINTS:
      return ogden_text_format (
          _ ("A node is a branch point if two of its children have marks. Each divides the marks by "
             "at most {1}, so {2} marks would give {3} of them, which forces a repeat."),
          ogden_text_number (constant.base), spell_constant (constant), ogden_text_number (constant.exponent), NULL);
    case SCENE_STACKS:
      return ogden_text_prose (_ ("In the leftmost derivation each step yields one letter. What is left is a stack of "
                                  "nonterminals, rewritten at its top."));
    case SCENE_REPEAT:
      return proof->turchin ? ogden_text_join (ogden_proof_explain_choice (proof), " ",
                                               ogden_text_as_answer (ogden_proof_explain_pair (proof)))
                            : ogden_proof_explain_choice (proof);
    case SCENE_CUT:
      return ogden_parts_format (
          &proof->parts,
          _ ("The two subtrees cut the word into five: {7}$ ⇒* {1}{6}{5}$, {6}$ ⇒* {2}{6}{4}$ and "
             "{6}$ ⇒* {3}$."),
          spell_repeated (proof), ogden_text_symbol (proof->tree->grammar, proof->tree->nodes[0].symbol), NULL);
    case SCENE_DOWN:
      return ogden_parts_format (&proof->parts,
                                 _ ("Put the lower subtree in the place of the upper one: a tree of {1}{3}{5}."), NULL);
    case SCENE_UP:
      return ogden_text_format (
          _ ("Or repeat the piece between the two nodes: a tree of {1}."),
          ogden_parts_spell_pumped (&proof->parts, ogden_text_number (get_times (proof, scene)), FALSE), NULL);
    default:
      return ogden_text_format (_ ("So {1} is in the language for every $k$. The lemmas promise more only where their "
                                   "first line holds."),
                                ogden_parts_spell_pumped (&proof->parts, ogden_text_format ("$k$", NULL), FALSE), NULL);
    }
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenProof *proof = data;
  Scene scene = proof->turchin ? turchin_scenes[index] : ogden_scenes[index];
  gboolean grafts = scene == SCENE_DOWN || scene == SCENE_UP;
  OgdenBlock *column, *row;

  if (style == OGDEN_STEP_WORKED && (scene == SCENE_COUNTS || scene == SCENE_PATH || scene == SCENE_CONDITIONS ||
                                     (scene == SCENE_REPEAT && !proof->turchin)))
    return (OgdenStep){ explain_scene (proof, scene) };
  if (style == OGDEN_STEP_WORKED && grafts)
    return (OgdenStep){ explain_scene (proof, scene), ogden_proof_draw_pumped (proof, get_times (proof, scene)) };
  column = ogden_block_new_column ();
  row = ogden_group_add (column, ogden_block_new_row ());
  ogden_group_add (row, draw_tree (proof, scene));
  if (grafts)
    ogden_group_add (row, ogden_proof_draw_pumped (proof, get_times (proof, scene)));
  else if (scene == SCENE_CONDITIONS)
    ogden_group_add (row, ogden_proof_draw_conditions (proof, NULL));
  else if (proof->turchin)
    ogden_group_add (row, ogden_proof_draw_stacks (proof, scene > SCENE_STACKS));
  if (style == OGDEN_STEP_SLIDE && proof->links)
    ogden_group_add (column, ogden_proof_draw_word (proof, scene >= SCENE_CUT));
  return (OgdenStep){ explain_scene (proof, scene), column };
}

void
ogden_report_set_proof (OgdenReport *report, OgdenProof *proof, gboolean steps)
{
  guint n_steps = proof->turchin ? G_N_ELEMENTS (turchin_scenes) : G_N_ELEMENTS (ogden_scenes);

  ogden_report_set_steps (report, steps ? n_steps : 0, make_step, proof, (GDestroyNotify) ogden_proof_free);
}
