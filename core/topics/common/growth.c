/* Shows derivations. */
#include "topics/common/growth.h"
#include "theory/parsing/trees.h"

#define MAX_FORMS 400
#define FORMS_ON_A_SLIDE 24
#define SYMBOLS_ON_A_LINE 120

typedef struct
{
  OgdenDerivation *derivation;
  OgdenOrder order;
  OgdenBlock *tree;
  gboolean with_forms;
} Growth;

/* The form after @n_steps. With @highlighted, what the last step made stands out. A long one is shown around that
 * place.
 */
static OgdenText *
spell_form (const OgdenDerivation *derivation, guint owner, guint n_steps, gboolean highlighted)
{
  const OgdenTree *tree = derivation->tree;
  guint32 rewritten = n_steps > 0 ? derivation->order[n_steps - 1] : 0;
  g_autoptr (OgdenText) gap = ogden_text_symbol_gap (tree->grammar);
  g_auto (OgdenNumbers) nodes = { 0 };
  guint first = 0, end;
  OgdenText *text;

  ogden_derivation_get_form (derivation, n_steps, &nodes);
  if (nodes.length == 0)
    return ogden_text_empty_word ();
  while (first + SYMBOLS_ON_A_LINE < nodes.length && nodes.items[first + SYMBOLS_ON_A_LINE / 2] < rewritten)
    first++;
  end = MIN (nodes.length, first + SYMBOLS_ON_A_LINE);
  text = ogden_text_prose (first > 0 ? "… " : "");
  for (guint i = first; i < end; i++)
    {
      const OgdenTreeNode *node = &tree->nodes[nodes.items[i]];
      OgdenText *symbol = ogden_text_with_subject (ogden_text_symbol (tree->grammar, node->symbol),
                                                   OGDEN_SUBJECT (NODE, owner, nodes.items[i], 0));

      if (i > first)
        ogden_text_append (text, ogden_text_copy (gap));
      ogden_text_append (
          text, highlighted && node->parent == rewritten ? ogden_text_with_role (symbol, OGDEN_ROLE_CURRENT) : symbol);
    }
  return ogden_text_append (text, ogden_text_prose (end < nodes.length ? " …" : ""));
}

static void
add_form (OgdenBlock *table, const OgdenDerivation *derivation, guint owner, guint n_steps, OgdenRole role)
{
  const OgdenTree *tree = derivation->tree;
  gboolean hidden = role == OGDEN_ROLE_HIDDEN, answer = n_steps > 0;

  ogden_table_add (table, (OgdenLabel){ ogden_text_literal (OGDEN_FACE_MATH, n_steps > 0 ? "⇒" : ""),
                                        hidden ? role : OGDEN_ROLE_PLAIN });
  ogden_table_add (table, (OgdenLabel){ spell_form (derivation, owner, n_steps, role == OGDEN_ROLE_CURRENT),
                                        hidden ? role : OGDEN_ROLE_PLAIN, .answer = answer });
  ogden_table_add (
      table,
      (OgdenLabel){ n_steps > 0 ? ogden_text_rule (tree->grammar, tree->nodes[derivation->order[n_steps - 1]].rule, 0)
                                : NULL,
                    hidden ? role : OGDEN_ROLE_MUTED, .answer = answer });
}

OgdenBlock *
ogden_view_forms (const OgdenDerivation *derivation, guint owner)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 3, "l");

  for (guint n = 0; n <= derivation->n_steps; n++)
    {
      if (derivation->n_steps > MAX_FORMS && n == FORMS_ON_A_SLIDE)
        {
          ogden_table_add_row (table, ogden_text_literal (OGDEN_FACE_MATH, "⋮"), NULL, NULL);
          n = derivation->n_steps - FORMS_ON_A_SLIDE;
        }
      add_form (table, derivation, owner, n, OGDEN_ROLE_PLAIN);
    }
  return table;
}

static OgdenRole
get_role (guint32 made_by, guint index)
{
  return made_by < index ? OGDEN_ROLE_PLAIN : made_by == index ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;
}

static OgdenBlock *
show_top_part (const Growth *growth, guint index)
{
  const OgdenDerivation *derivation = growth->derivation;
  const OgdenTreeBlock *whole = &growth->tree->tree;
  OgdenBlock *block = ogden_block_new_tree (derivation->tree, whole->owner, whole->rule_owner);

  block->tree.baseline = whole->baseline;
  block->tree.tidy = whole->tidy;
  block->tree.fold_option = whole->fold_option;
  block->tree.empty_roles = g_new (OgdenRole, derivation->tree->n_nodes);
  for (guint32 i = 0; i < derivation->tree->n_nodes; i++)
    {
      block->tree.styles[i].role =
          i == 0 ? OGDEN_ROLE_PLAIN : get_role (derivation->step[derivation->tree->nodes[i].parent], index);
      block->tree.styles[i].folded = whole->styles[i].folded;
      block->tree.styles[i].circled = derivation->step[i] == index;
      block->tree.empty_roles[i] = get_role (derivation->step[i], index);
    }
  return block;
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  static const char *const patterns[] = { N_ ("Apply {1} to the leftmost nonterminal."),
                                          N_ ("Apply {1} to the rightmost nonterminal."), N_ ("Apply {1}.") };
  const Growth *growth = data;
  const OgdenDerivation *derivation = growth->derivation;
  const OgdenTree *tree = derivation->tree;
  guint owner = growth->tree->tree.owner, first = (index + 1) / FORMS_ON_A_SLIDE * FORMS_ON_A_SLIDE;
  OgdenStep step = { ogden_text_format (
      _ (patterns[growth->order]),
      ogden_text_as_answer (ogden_text_rule (tree->grammar, tree->nodes[derivation->order[index]].rule, 0)), NULL) };
  OgdenBlock *forms;

  if (style == OGDEN_STEP_WORKED)
    {
      step.block = ogden_panel ("forms", ogden_block_new_prose (ogden_text_format (
                                             "{1} $⇒$ {2}", spell_form (derivation, owner, index, FALSE),
                                             spell_form (derivation, owner, index + 1, TRUE), NULL)));
      return step;
    }
  step.block = ogden_block_new_row ();
  ogden_group_add (step.block, ogden_panel ("tree", show_top_part (growth, index)));
  if (!growth->with_forms)
    return step;
  forms = ogden_group_add (step.block, ogden_panel ("forms", ogden_block_new_table (OGDEN_TABLE_PLAIN, 3, "l")));
  for (guint n = first - (first > 0); n <= MIN (derivation->n_steps, first + FORMS_ON_A_SLIDE - 1); n++)
    add_form (forms, derivation, owner, n, get_role (n, index + 1));
  return step;
}

static void
growth_free (gpointer data)
{
  Growth *growth = data;

  ogden_derivation_free (growth->derivation);
  ogden_block_unref (growth->tree);
  g_free (growth);
}

void
ogden_report_set_growth (OgdenReport *report, OgdenDerivation *derivation, OgdenOrder order, const OgdenBlock *tree,
                         gboolean with_forms)
{
  Growth growth = { derivation, order, ogden_block_ref (tree), with_forms };

  ogden_report_set_steps (report, derivation->n_steps, make_step, g_memdup2 (&growth, sizeof growth), growth_free);
}

OgdenTree *
ogden_complete_form (const OgdenGrammar *grammar, const OgdenNumbers *form, const OgdenWord *word, OgdenBudget *budget,
                     GError **error)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  OgdenSymbol start = ogden_grammar_builder_fresh (builder, "S");
  g_autoptr (OgdenGrammar) extended = NULL;

  ogden_grammar_builder_add_rules (builder, grammar);
  ogden_grammar_builder_add (builder, start, form->items, form->length);
  ogden_grammar_builder_set_start (builder, start);
  extended = ogden_grammar_builder_finish (builder);
  return ogden_find_first_tree (extended, word, budget, error);
}
