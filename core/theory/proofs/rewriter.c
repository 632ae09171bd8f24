/* Parses a sentential form as CYK would, with claims as further rules. The form is a path of edges. A claim that puts
 * several symbols for one adds a detour beside that edge. */
#include "theory/proofs/induction-private.h"

#define MAX_NODES 48
#define MAX_CHILDREN (2 * OGDEN_MAX_CASE_LENGTH)

/* A symbol that a stretch of the form can become. An edge has no rule, and only the first of a detour has a claim. */
typedef struct
{
  OgdenSymbol symbol;
  guint32 cost;
  gboolean is_edge;
  gboolean inside;
  guint32 rule;
  guint32 claim;
  OgdenUse use;
  guint32 first_child;
  guint32 n_children;
} Item;

/* What is being matched, from the node @from: the right side of a rule, the left of a claim, or with neither the goal.
 */
typedef struct
{
  const OgdenSymbol *symbols;
  Item result;
  guint from;
  guint32 children[MAX_CHILDREN];
} Match;

struct _OgdenRewriter
{
  const OgdenGrammar *grammar;
  const OgdenClaims *claims;
  OgdenRounds *nullable;
  OgdenBudget *budget;
  const OgdenOffer *offers;
  guint n_nodes;
  gboolean letter_before[MAX_NODES];
  gboolean letter_after[MAX_NODES];
  guint64 *ends; /* for each node and symbol: where its items end */
  guint32 *best; /* for each node, symbol and such an end: the cheapest item */
  OGDEN_VECTOR (Item) items;
  OgdenNumbers children;
  OgdenNumbers rules;
  guint32 whole; /* the item for the goal */
  gboolean changed;
  gboolean stopped;
};

OgdenRewriter *
ogden_rewriter_new (const OgdenJointGrammar *joint, guint side, const OgdenClaims *claims, OgdenBudget *budget)
{
  const OgdenGrammar *grammar = joint->grammar;
  OgdenRewriter *self = g_new (OgdenRewriter, 1);

  *self = (OgdenRewriter){ grammar,
                           claims,
                           ogden_grammar_find_nullable (grammar),
                           budget,
                           .ends = g_new0 (guint64, (gsize) MAX_NODES * grammar->n_symbols),
                           .best = g_new0 (guint32, (gsize) MAX_NODES * MAX_NODES * grammar->n_symbols) };
  for (guint32 r = 0; r < grammar->n_rules; r++)
    if (grammar->rules[r].head != grammar->start && (grammar->rules[r].head >= joint->first_of_second) == (side == 0))
      OGDEN_PUSH (self->rules) = r;
  return self;
}

void
ogden_rewriter_free (OgdenRewriter *rewriter)
{
  ogden_rounds_free (rewriter->nullable);
  g_free (rewriter->ends);
  g_free (rewriter->best);
  g_free (rewriter->items.items);
  g_free (rewriter->children.items);
  g_free (rewriter->rules.items);
  g_free (rewriter);
}

static gsize
locate (const OgdenRewriter *self, guint node, OgdenSymbol symbol)
{
  return (gsize) node * self->grammar->n_symbols + symbol;
}

static guint32
store (OgdenRewriter *self, Item item, const guint32 *children)
{
  item.first_child = self->children.length;
  for (guint i = 0; i < item.n_children; i++)
    OGDEN_PUSH (self->children) = children[i];
  OGDEN_PUSH (self->items) = item;
  return self->items.length - 1;
}

static void
offer_item (OgdenRewriter *self, guint from, guint to, Item item, const guint32 *children)
{
  gsize at = locate (self, from, item.symbol);

  if (self->ends[at] >> to & 1 && self->items.items[self->best[at * MAX_NODES + to]].cost <= item.cost)
    return;
  self->ends[at] |= G_GUINT64_CONSTANT (1) << to;
  self->best[at * MAX_NODES + to] = store (self, item, children);
  self->changed = TRUE;
}

static OgdenUse
classify (const OgdenRewriter *self, guint from, guint to, gboolean inside)
{
  return self->letter_before[from] || self->letter_after[to] ? OGDEN_USE_SHORTER
         : inside                                            ? OGDEN_USE_SMALLER
                                                             : OGDEN_USE_ANY;
}

static void
complete (OgdenRewriter *self, const Match *match, guint to, guint32 cost)
{
  Item item = match->result;

  item.cost = cost;
  if (item.claim != OGDEN_NONE)
    {
      item.use = classify (self, match->from, to,
                           self->items.items[match->children[self->claims->items[item.claim].position]].inside);
      if (item.use > self->offers[item.claim].allowed)
        return;
    }
  if (item.symbol != OGDEN_NONE)
    offer_item (self, match->from, to, item, match->children);
  else if (to == self->n_nodes - 1 && (self->whole == OGDEN_NONE || cost < self->items.items[self->whole].cost))
    self->whole = store (self, item, match->children);
}

static void
extend (OgdenRewriter *self, Match *match, guint n_matched, guint node, guint32 cost)
{
  gsize at;

  if (n_matched == match->result.n_children)
    {
      complete (self, match, node, cost);
      return;
    }
  at = locate (self, node, match->symbols[n_matched]);
  self->stopped = self->stopped || !ogden_budget_spend (self->budget, 5, NULL);
  for (guint64 ends = self->ends[at]; ends != 0 && !self->stopped; ends &= ends - 1)
    {
      guint end = __builtin_ctzll (ends);

      match->children[n_matched] = self->best[at * MAX_NODES + end];
      extend (self, match, n_matched + 1, end, cost + self->items.items[match->children[n_matched]].cost);
    }
}

static void
try_side (OgdenRewriter *self, guint from, const OgdenSymbol *symbols, Item result)
{
  Match match;

  if (result.n_children > MAX_CHILDREN || (result.n_children > 0 && self->ends[locate (self, from, symbols[0])] == 0))
    return;
  match.symbols = symbols;
  match.result = result;
  match.from = from;
  extend (self, &match, 0, from, result.cost);
}

static gboolean
is_detour (const OgdenRewriter *self, guint32 claim, OgdenSymbol symbol)
{
  const OgdenClaim *own = &self->claims->items[claim];

  return own->right.length > 1 && own->left.items[0] == symbol && self->offers[claim].allowed != OGDEN_USE_NEVER;
}

/* The nodes of the detours lie between the two ends of their edge. */
static void
add_edges (OgdenRewriter *self, const OgdenCaseForm *form, guint n_offers)
{
  guint n_letters = 0, n_before = 0;

  for (guint i = 0; i < form->length; i++)
    n_letters += !ogden_rounds_has (self->nullable, form->symbols[i]);
  self->n_nodes = 1;
  self->letter_before[0] = FALSE;
  self->letter_after[0] = n_letters > 0;
  for (guint i = 0; i < form->length; i++)
    {
      guint from = self->n_nodes - 1, to = from + 1,
            n_through = n_before + !ogden_rounds_has (self->nullable, form->symbols[i]), inner = to;
      guint end = 0;

      for (; end < n_offers && to + OGDEN_MAX_CASE_LENGTH + form->length - i < MAX_NODES; end++)
        to += is_detour (self, end, form->symbols[i]) ? self->claims->items[end].right.length - 1 : 0;
      for (; self->n_nodes <= to; self->n_nodes++)
        {
          self->letter_before[self->n_nodes] = (self->n_nodes == to ? n_through : n_before) > 0;
          self->letter_after[self->n_nodes] = n_through < n_letters;
        }
      offer_item (self, from, to, (Item){ form->symbols[i], 0, TRUE, form->inside[i], OGDEN_NONE, OGDEN_NONE }, NULL);
      for (guint32 claim = 0; claim < end; claim++)
        {
          const OgdenNumbers *right = &self->claims->items[claim].right;
          OgdenUse use = classify (self, from, to, form->inside[i]);

          for (guint k = 0, node = from;
               is_detour (self, claim, form->symbols[i]) && use <= self->offers[claim].allowed && k < right->length;
               k++)
            {
              guint next = k + 1 < right->length ? inner++ : to;

              offer_item (self, node, next,
                          (Item){ right->items[k], k == 0 ? self->offers[claim].cost : 0, TRUE, FALSE, OGDEN_NONE,
                                  k == 0 ? claim : OGDEN_NONE, use },
                          NULL);
              node = next;
            }
        }
      n_before = n_through;
    }
}

gboolean
ogden_rewriter_read (OgdenRewriter *rewriter, const OgdenCaseForm *form, const OgdenOffer *offers, guint n_offers)
{
  OgdenRewriter *self = rewriter;
  const OgdenGrammar *grammar = self->grammar;

  memset (self->ends, 0, locate (self, self->n_nodes, 0) * sizeof *self->ends);
  self->items.length = self->children.length = 0;
  self->offers = offers;
  add_edges (self, form, n_offers);
  for (guint from = self->n_nodes; from-- > 0;)
    do
      {
        self->changed = FALSE;
        for (const guint32 *r = self->rules.items; r < self->rules.items + self->rules.length; r++)
          try_side (
              self, from, grammar->rules[*r].right,
              (Item){ grammar->rules[*r].head, 1, .rule = *r, OGDEN_NONE, .n_children = grammar->rules[*r].n_right });
        for (guint32 c = 0; c < n_offers; c++)
          {
            const OgdenClaim *claim = &self->claims->items[c];

            if (offers[c].allowed != OGDEN_USE_NEVER && claim->right.length == 1)
              try_side (self, from, claim->left.items,
                        (Item){ claim->right.items[0], offers[c].cost, .rule = OGDEN_NONE, c,
                                .n_children = claim->left.length });
          }
        self->stopped =
            self->stopped || !ogden_budget_spend (self->budget, 2 * (guint64) (grammar->n_rules + n_offers), NULL);
      }
    while (self->changed && !self->stopped);
  return !self->stopped;
}

/* Returns the number of edges up to the end of the item. */
static guint
write_detours (const OgdenRewriter *self, guint32 number, guint position, OgdenClaim *proof, OgdenNumbers *uses)
{
  const Item *item = &self->items.items[number];

  if (item->is_edge && item->claim != OGDEN_NONE)
    {
      OGDEN_PUSH (proof->rewrites) = (OgdenRewrite){ position, OGDEN_NONE, item->claim };
      OGDEN_PUSH (*uses) = item->use;
    }
  for (guint i = 0; i < item->n_children; i++)
    position = write_detours (self, self->children.items[item->first_child + i], position, proof, uses);
  return position + item->is_edge;
}

static void
write_reductions (const OgdenRewriter *self, guint32 number, guint position, OgdenClaim *proof, OgdenNumbers *uses)
{
  const Item *item = &self->items.items[number];

  for (guint i = 0; i < item->n_children; i++)
    write_reductions (self, self->children.items[item->first_child + i], position + i, proof, uses);
  if (item->is_edge || item->symbol == OGDEN_NONE)
    return;
  OGDEN_PUSH (proof->rewrites) = (OgdenRewrite){ position, item->rule, item->claim };
  OGDEN_PUSH (*uses) = item->use;
}

gboolean
ogden_rewriter_reach (OgdenRewriter *rewriter, const OgdenNumbers *goal, OgdenClaim *proof, OgdenNumbers *uses)
{
  rewriter->whole = OGDEN_NONE;
  try_side (rewriter, 0, goal->items, (Item){ OGDEN_NONE, .rule = OGDEN_NONE, OGDEN_NONE, .n_children = goal->length });
  if (rewriter->whole != OGDEN_NONE && proof != NULL)
    {
      write_detours (rewriter, rewriter->whole, 0, proof, uses);
      write_reductions (rewriter, rewriter->whole, 0, proof, uses);
    }
  return rewriter->whole != OGDEN_NONE;
}
