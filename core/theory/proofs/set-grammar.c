/* Each pattern gets a nonterminal. What a grammar cannot say is left out, so its language may be larger. */
#include "theory/proofs/set-notation.h"

#define NODE(i) (&set->nodes.items[i])
#define MAX_CONSTANT 10000
#define MAX_COPIES 64

typedef struct
{
  const OgdenSet *set;
  OgdenGrammarBuilder *builder;
  gboolean *exact;
  guint n_letters;
  OgdenSymbol anything;
} Writer;

gboolean
ogden_set_get_constant (const OgdenSet *set, guint32 node, int *value)
{
  const OgdenSetNode *own = NODE (node);
  int a, b;

  if (own->kind == OGDEN_SET_CONSTANT)
    *value = (int) MIN (own->value, MAX_CONSTANT);
  else if (own->kind >= OGDEN_SET_PLUS && own->kind <= OGDEN_SET_TIMES && ogden_set_get_constant (set, own->a, &a) &&
           ogden_set_get_constant (set, own->b, &b))
    *value = own->kind == OGDEN_SET_PLUS ? a + b : own->kind == OGDEN_SET_MINUS ? a - b : a * b;
  else
    return FALSE;
  return ABS (*value) < MAX_CONSTANT;
}

static gboolean
mark_letters (const OgdenSet *set, guint32 node, gboolean *letters)
{
  if (NODE (node)->kind == OGDEN_SET_UNION)
    return mark_letters (set, NODE (node)->a, letters) && mark_letters (set, NODE (node)->b, letters);
  if (NODE (node)->kind == OGDEN_SET_LETTER)
    letters[NODE (node)->value] = TRUE;
  return NODE (node)->kind == OGDEN_SET_LETTER;
}

gboolean
ogden_set_is_star_of_letters (const OgdenSet *set, guint32 node, gboolean *letters)
{
  return NODE (node)->kind == OGDEN_SET_STAR && NODE (node)->value <= 1 && mark_letters (set, NODE (node)->a, letters);
}

static void
add_copies (const Writer *w, OgdenSymbol head, OgdenSymbol base, guint n_copies)
{
  OgdenSymbol right[MAX_COPIES];

  for (guint i = 0; i < n_copies; i++)
    right[i] = base;
  ogden_grammar_builder_add (w->builder, head, right, n_copies);
}

static gboolean
write_repetition (const Writer *w, OgdenSymbol head, const OgdenSetNode *node)
{
  OgdenSymbol base = w->n_letters + node->a;
  int times = (int) node->value;
  gboolean known = (node->kind == OGDEN_SET_STAR || ogden_set_get_constant (w->set, node->b, &times)) && times >= 0 &&
                   times <= MAX_COPIES;

  add_copies (w, head, base, known ? times : 0);
  if (!known || node->kind == OGDEN_SET_STAR)
    ogden_grammar_builder_add (w->builder, head, (OgdenSymbol[]){ base, head }, 2);
  return known && w->exact[node->a];
}

static void
list_factors (const OgdenSet *set, guint32 node, OgdenNumbers *factors)
{
  if (NODE (node)->kind != OGDEN_SET_CONCAT || !NODE (node)->varies)
    OGDEN_PUSH (*factors) = node;
  else
    {
      list_factors (set, NODE (node)->a, factors);
      list_factors (set, NODE (node)->b, factors);
    }
}

/* { x w y w^R z | w ∈ {a,b}* }, where x, y and z have no variables. */
static gboolean
write_mirror (const Writer *w, OgdenSymbol head, const OgdenSetNode *builder)
{
  const OgdenSet *set = w->set;
  const OgdenSetNode *condition = builder->b != OGDEN_NONE ? NODE (builder->b) : NULL;
  g_autofree gboolean *letters = g_new0 (gboolean, w->n_letters + 1);
  g_auto (OgdenNumbers) factors = { 0 };
  guint ends[2], n_ends = 0;
  OgdenSymbol mirror, middle;

  if (condition == NULL || condition->kind != OGDEN_SET_MEMBER || NODE (condition->a)->kind != OGDEN_SET_WORD ||
      !ogden_set_is_star_of_letters (set, condition->b, letters))
    return FALSE;
  list_factors (set, builder->a, &factors);
  for (guint i = 0; i < factors.length; i++)
    {
      const OgdenSetNode *factor = NODE (factors.items[i]);
      gboolean is_word = (factor->kind == OGDEN_SET_WORD || factor->kind == OGDEN_SET_REVERSED) &&
                         factor->value == NODE (condition->a)->value;

      if (is_word ? n_ends == 2 : !w->exact[factors.items[i]])
        return FALSE;
      if (is_word)
        ends[n_ends++] = i;
    }
  if (n_ends < 2 || NODE (factors.items[ends[0]])->kind == NODE (factors.items[ends[1]])->kind)
    return FALSE;
  for (guint i = 0; i < factors.length; i++)
    factors.items[i] += w->n_letters;
  mirror = ogden_grammar_builder_fresh (w->builder, "W");
  middle = ogden_grammar_builder_fresh (w->builder, "M");
  ogden_grammar_builder_add (w->builder, middle, factors.items + ends[0] + 1, ends[1] - ends[0] - 1);
  if (NODE (condition->b)->value == 0)
    ogden_grammar_builder_add (w->builder, mirror, &middle, 1);
  for (OgdenSymbol a = 0; a < w->n_letters; a++)
    for (guint inner = 0; letters[a] && inner <= NODE (condition->b)->value; inner++)
      ogden_grammar_builder_add (w->builder, mirror, (OgdenSymbol[]){ a, inner == 0 ? mirror : middle, a }, 3);
  factors.items[ends[0]] = mirror;
  memmove (factors.items + ends[0] + 1, factors.items + ends[1] + 1, (factors.length - ends[1] - 1) * sizeof (guint32));
  ogden_grammar_builder_add (w->builder, head, factors.items, factors.length - (ends[1] - ends[0]));
  return TRUE;
}

/* Returns whether the rules are exact. */
static gboolean
write_node (const Writer *w, OgdenSymbol head, const OgdenSetNode *node)
{
  const OgdenSymbol operands[] = { w->n_letters + node->a, w->n_letters + node->b };

  switch (node->kind)
    {
    case OGDEN_SET_NOTHING:
      return TRUE;
    case OGDEN_SET_EMPTY:
    case OGDEN_SET_LETTER:
      ogden_grammar_builder_add (w->builder, head, &node->value, node->kind == OGDEN_SET_LETTER);
      return TRUE;
    case OGDEN_SET_WORD:
    case OGDEN_SET_REVERSED:
      ogden_grammar_builder_add (w->builder, head, &w->anything, 1);
      return FALSE;
    case OGDEN_SET_CONCAT:
      ogden_grammar_builder_add (w->builder, head, operands, 2);
      return w->exact[node->a] && w->exact[node->b];
    case OGDEN_SET_UNION:
      ogden_grammar_builder_add (w->builder, head, operands, 1);
      ogden_grammar_builder_add (w->builder, head, operands + 1, 1);
      return w->exact[node->a] && w->exact[node->b];
    case OGDEN_SET_POWER:
    case OGDEN_SET_STAR:
      return write_repetition (w, head, node);
    default:
      if (node->kind == OGDEN_SET_BUILDER && write_mirror (w, head, node))
        return TRUE;
      if (node->kind <= OGDEN_SET_BUILDER)
        ogden_grammar_builder_add (w->builder, head, operands, 1);
      return FALSE;
    }
}

OgdenGrammarBuilder *
ogden_set_write_rules (const OgdenSet *set, gboolean *exact)
{
  Writer w = { set, ogden_grammar_builder_new_over (set->letters), exact, ogden_alphabet_get_size (set->letters) };

  for (guint32 node = 0; node < set->nodes.length; node++)
    ogden_grammar_builder_fresh (w.builder, node == set->root ? "L" : "P");
  w.anything = ogden_grammar_builder_fresh (w.builder, "Σ");
  ogden_grammar_builder_add (w.builder, w.anything, NULL, 0);
  for (OgdenSymbol a = 0; a < w.n_letters; a++)
    ogden_grammar_builder_add (w.builder, w.anything, (OgdenSymbol[]){ a, w.anything }, 2);
  for (guint32 node = 0; node < set->nodes.length; node++)
    exact[node] = write_node (&w, w.n_letters + node, NODE (node));
  ogden_grammar_builder_set_start (w.builder, w.n_letters + set->root);
  return w.builder;
}

OgdenGrammar *
ogden_set_to_grammar (const OgdenSet *set, gboolean *exact)
{
  g_autofree gboolean *each = g_new0 (gboolean, set->nodes.length);
  g_autoptr (OgdenGrammarBuilder) builder = ogden_set_write_rules (set, each);

  *exact = each[set->root];
  return ogden_grammar_builder_finish (builder);
}
