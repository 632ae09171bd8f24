/* Alternatives and whole trees are cards, in rows that are about as wide as a page. */
#include "topics/parse/forest-trees.h"

#include "theory/parsing/census.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"

#define MAX_CARDS 12
#define MAX_NODES_ON_CARDS 600
#define MAX_SWITCHED_NODES 2000
/* In ems. */
#define PAGE_WIDTH 50.0
#define SCREEN_WIDTH 58.0

static OgdenText *
spell_arrow (const OgdenSpans *spans, OgdenBlock *block, guint32 node, guint32 alternative, gboolean forwards)
{
  const OgdenBar *bar = &spans->bars.items[spans->alternatives.items[alternative].bar];
  guint32 next = (alternative - bar->first + (forwards ? 1 : bar->n_alternatives - 1)) % bar->n_alternatives;
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_OF_THE_TREE, node, forwards);

  ogden_spans_link_alternative (spans, block, subject, bar->first + next, node);
  return ogden_text_with_subject (ogden_text_prose (forwards ? "  ›" : "‹  "), subject);
}

/* "‹ 1/3 ›": a click on the left goes to the alternative before, and one on the rest to the next. */
static OgdenText *
spell_switch (const OgdenSpans *spans, OgdenBlock *block, guint32 node, guint32 alternative)
{
  const OgdenBar *bar = &spans->bars.items[spans->alternatives.items[alternative].bar];
  OgdenText *text = ogden_text_printf ("%u/%u", alternative - bar->first + 1, bar->n_alternatives);

  if (spans->for_links != NULL)
    text =
        ogden_text_format ("{1}{2}{3}", spell_arrow (spans, block, node, alternative, FALSE),
                           ogden_text_with_subject (text, OGDEN_SUBJECT (OTHER, OGDEN_OWNER_OF_THE_TREE, node, TRUE)),
                           spell_arrow (spans, block, node, alternative, TRUE), NULL);
  return ogden_text_with_role (text, OGDEN_ROLE_CHANGED);
}

OgdenBlock *
ogden_view_current_tree (const OgdenRequest *request, const OgdenSpans *spans)
{
  OgdenBlock *block = ogden_view_tree (request, spans->tree, OGDEN_OWNER_OF_THE_TREE);

  for (guint32 node = 0; node < MIN (spans->tree->n_nodes, MAX_SWITCHED_NODES); node++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (NODE, OGDEN_OWNER_OF_THE_TREE, node, 0);
      guint32 taken = ogden_spans_find_taken (spans, node);
      guint32 bar = taken != OGDEN_NONE ? spans->alternatives.items[taken].bar : OGDEN_NONE;

      if (bar == OGDEN_NONE)
        continue;
      if (spans->bars.items[bar].n_alternatives > 1)
        block->tree.styles[node].note = spell_switch (spans, block, node, taken);
      ogden_spans_link_bar (spans, block, subject, bar);
      ogden_block_add_highlight (block, subject, OGDEN_SUBJECT (CELL, OGDEN_OWNER_OF_BARS, bar, 0));
    }
  return block;
}

typedef struct
{
  OgdenBlock *column;
  OgdenBlock *row;
  double limit;
  double used;
  guint least; /* cards in a row */
} Grid;

static Grid
grid_new (const OgdenRequest *request)
{
  return (Grid){ ogden_block_new_column (), .limit = request->links ? SCREEN_WIDTH : PAGE_WIDTH };
}

/* @width is a guess, in ems. Returns the subject of the card. */
static OgdenSubject
add_card (Grid *grid, OgdenBlock *card, OgdenText *title, gboolean current, double width)
{
  /* Large trees stand three abreast, since a tower of them fits no page. */
  if (grid->row == NULL || (grid->used + width > grid->limit && grid->row->group.children->len >= grid->least))
    {
      grid->row = ogden_group_add (grid->column, ogden_block_new_row ());
      grid->used = 0;
    }
  grid->used += width;
  card->framed = TRUE;
  card->frame = (OgdenLabel){ NULL, current ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_MUTED,
                              OGDEN_SUBJECT (OTHER, card->tree.owner, 0, 0) };
  card->tree.tidy = TRUE;
  ogden_group_add (grid->row, ogden_block_with_caption (card, title));
  return card->frame.subject;
}

static double
guess_width (const OgdenTree *tree, guint32 node, double per_leaf, guint max_leaves)
{
  double width = 0;
  guint n_leaves = 0;

  for (guint32 i = node; i < node + tree->nodes[node].size && n_leaves < max_leaves; i++)
    if (tree->nodes[i].size == 1)
      {
        width += per_leaf +
                 0.55 * (double) g_utf8_strlen (ogden_grammar_get_name (tree->grammar, tree->nodes[i].symbol), -1);
        n_leaves++;
      }
  return width;
}

/* NULL if the budget ends. Sets @width. */
static OgdenBlock *
draw_alternative (const OgdenSpans *spans, guint32 alternative, guint owner, double *width, OgdenBudget *budget)
{
  const OgdenBar *bar = &spans->bars.items[spans->selected];
  g_auto (OgdenNumbers) rules = { 0 };
  g_autoptr (OgdenTree) tree = NULL;
  OgdenBlock *block;

  if (!ogden_spans_append_rules (spans, alternative, &rules, budget))
    return NULL;
  tree = ogden_tree_new (spans->forest->grammar, bar->place.symbol, rules.items, rules.length);
  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      tree->nodes[i].start += bar->place.start;
      tree->nodes[i].end += bar->place.start;
    }
  block = ogden_block_new_tree (tree, owner, 0);
  block->tree.short_yields = TRUE;
  *width = 2.3;
  OGDEN_TREE_FOREACH_CHILD (child, tree, 0)
    {
      block->tree.styles[child].folded = tree->nodes[child].rule != OGDEN_NONE;
      *width += 1.5 + guess_width (tree, child, 0.1, ogden_alphabet_needs_spaces (tree->grammar->terminals) ? 6 : 12);
    }
  return block;
}

static OgdenText *
count_trees (const OgdenSpans *spans, const OgdenCensus *census, const OgdenAlternative *alternative)
{
  guint n_children = spans->forest->grammar->rules[alternative->rule].n_right;
  OGDEN_NUMBER (count);
  gboolean finite = ogden_census_count (
      census, n_children > 0 ? spans->children.items + alternative->first_child : NULL, n_children, count);

  return ogden_text_count_of_trees (finite ? count : NULL, FALSE);
}

static OgdenText *
name_choices (const OgdenSpans *spans)
{
  const OgdenBar *bar = &spans->bars.items[spans->selected];
  guint n = bar->n_alternatives;
  const char *pattern = n == OGDEN_MAX_ALTERNATIVES ? _ ("Some of the many ways to derive {2} from {3}")
                        : n > MAX_CARDS ? g_dngettext (GETTEXT_PACKAGE, "Some of the {1} way to derive {2} from {3}",
                                                       "Some of the {1} ways to derive {2} from {3}", n)
                                        : g_dngettext (GETTEXT_PACKAGE, "{1} way to derive {2} from {3}",
                                                       "{1} ways to derive {2} from {3}", n);

  return ogden_text_format (pattern, ogden_text_number (n),
                            ogden_text_subword (spans->forest->word, bar->place.start, bar->place.end),
                            ogden_text_symbol (spans->forest->grammar, bar->place.symbol), NULL);
}

OgdenBlock *
ogden_view_choices (const OgdenRequest *request, const OgdenSpans *spans, GError **error)
{
  const OgdenBar *bar = &spans->bars.items[spans->selected];
  g_autoptr (OgdenCensus) census = ogden_census_new (spans->forest, request->budget, error);
  guint32 taken = ogden_spans_find_taken (spans, bar->in_tree);
  guint32 first = taken != OGDEN_NONE ? taken - (taken - bar->first) % MAX_CARDS : bar->first;
  Grid grid;

  if (census == NULL)
    return NULL;
  grid = grid_new (request);
  for (guint32 a = first; a < MIN (first + MAX_CARDS, bar->first + bar->n_alternatives); a++)
    {
      double width;
      OgdenBlock *card = draw_alternative (spans, a, OGDEN_OWNER_OF_CARDS + a - first, &width, request->budget);
      OgdenSubject subject;

      if (card == NULL)
        break;
      subject = add_card (&grid, card, count_trees (spans, census, &spans->alternatives.items[a]), a == taken,
                          MAX (width, 8));
      ogden_spans_link_alternative (spans, card, subject, a, OGDEN_NONE);
      ogden_block_add_highlight (card, subject, OGDEN_SUBJECT (RULE, 0, spans->alternatives.items[a].rule, 0));
    }
  ogden_block_with_caption (grid.column, name_choices (spans))->cut_short = bar->n_alternatives > MAX_CARDS;
  if (!ogden_budget_check (request->budget, error))
    g_clear_pointer (&grid.column, ogden_block_unref);
  return grid.column;
}

OgdenBlock *
ogden_view_first_trees (const OgdenRequest *request, const OgdenSpans *spans, GError **error)
{
  mpz_srcptr count = ogden_trees_get_count (spans->trees);
  Grid grid = grid_new (request);
  guint n_shown = 0;

  grid.least = request->links ? 2 : 3;

  for (guint n_nodes = 0;
       n_shown < MAX_CARDS && n_nodes < MAX_NODES_ON_CARDS && (count == NULL || mpz_cmp_ui (count, n_shown) > 0);
       n_shown++)
    {
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (spans->trees, n_shown, request->budget, error);
      g_autofree char *number = g_strdup_printf ("%u", n_shown + 1);
      gboolean current = g_strcmp0 (ogden_request_get (request, "index"), number) == 0;
      OgdenBlock *card;

      if (tree == NULL)
        {
          ogden_block_unref (grid.column);
          return NULL;
        }
      card = ogden_view_tree (request, tree, OGDEN_OWNER_OF_CARDS + MAX_CARDS + n_shown);
      ogden_block_add_click (card,
                             add_card (&grid, card, ogden_text_printf (_ ("Tree %s"), number), current,
                                       3 + guess_width (tree, 0, 0.7, G_MAXUINT)),
                             NULL, "index", number, NULL);
      n_nodes += tree->n_nodes;
    }
  if (count == NULL || mpz_cmp_ui (count, n_shown) > 0)
    ogden_block_cut_short (grid.column,
                           ogden_text_format (_ ("The first {1}; the word has {2}"), ogden_text_number (n_shown),
                                              ogden_text_count_of_trees (count, FALSE), NULL));
  return grid.column;
}
