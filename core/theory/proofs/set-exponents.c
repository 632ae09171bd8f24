/* A pattern becomes a grammar that counts how often each power is repeated, and its conditions a formula on those
 * counts. Where the blocks are single letters, a word variable is itself a₁^v₁ … aₖ^vₖ, being a part of such a word. */
#include "theory/proofs/set-notation.h"

#define NODE(i) (&t->set->nodes.items[i])
#define MAX_COPIES 4
#define MAX_FORMULA 100000

typedef struct
{
  const OgdenSet *set;
  const GPtrArray *blocks;
  OgdenGrammarBuilder *builder;
  const gboolean *exact;
  guint n_letters;
  GArray *counters; /* OgdenPowers, for each rule */
  guint n_dimensions;
  OgdenNumbers factors;
  gboolean *stands; /* for each word variable: it is a factor, and not only backwards */
  GString *formula;
} Translation;

static OgdenSymbol
get_block_letter (const Translation *t, guint block)
{
  return ogden_alphabet_find (t->set->letters, ogden_word_get_name (t->blocks->pdata[block], 0));
}

/* How many letters of a single word are marked in @letters. */
static gboolean
write_count (Translation *t, guint32 word, const gboolean *letters)
{
  const OgdenSetNode *node = NODE (word);

  if (node->kind == OGDEN_SET_CONCAT)
    return write_count (t, node->a, letters) && write_count (t, node->b, letters);
  if (node->kind == OGDEN_SET_LETTER && letters[node->value])
    g_string_append (t->formula, " + 1");
  for (guint b = 0; node->varies && b < t->blocks->len; b++)
    if (get_block_letter (t, b) != OGDEN_NONE && letters[get_block_letter (t, b)])
      g_string_append_printf (t->formula, " + v%u_%u", node->value, b);
  return node->varies ? node->kind <= OGDEN_SET_REVERSED && t->stands[node->value]
                      : node->kind <= OGDEN_SET_LETTER && node->kind != OGDEN_SET_NOTHING;
}

static gboolean
write_measure (Translation *t, guint32 word, const gboolean *letters)
{
  gboolean done;

  g_string_append (t->formula, "(0");
  done = write_count (t, word, letters);
  g_string_append_c (t->formula, ')');
  return done;
}

static gboolean write_formula (Translation *t, guint32 index);

static gboolean
write_operation (Translation *t, guint32 a, const char *sign, guint32 b)
{
  gboolean done;

  g_string_append_c (t->formula, '(');
  done = write_formula (t, a);
  g_string_append (t->formula, sign);
  done = done && write_formula (t, b);
  g_string_append_c (t->formula, ')');
  return done;
}

static gboolean
write_membership (Translation *t, const OgdenSetNode *node)
{
  g_autofree gboolean *letters = g_new0 (gboolean, t->n_letters + 1);
  gboolean done = ogden_set_is_star_of_letters (t->set, node->b, letters);

  g_string_append_printf (t->formula, "(%u <= ", NODE (node->b)->value);
  done = done && write_measure (t, node->a, letters);
  for (OgdenSymbol a = 0; a < t->n_letters; a++)
    letters[a] = !letters[a];
  g_string_append (t->formula, " and 0 = ");
  done = done && write_measure (t, node->a, letters);
  g_string_append_c (t->formula, ')');
  return done;
}

/* A number or a condition. */
static gboolean
write_formula (Translation *t, guint32 index)
{
  static const char *const signs[] = {
    [OGDEN_SET_PLUS] = " + ",     [OGDEN_SET_MINUS] = " - ", [OGDEN_SET_EQUAL] = " = ", [OGDEN_SET_LESS] = " < ",
    [OGDEN_SET_AT_MOST] = " <= ", [OGDEN_SET_AND] = " and ", [OGDEN_SET_OR] = " or "
  };
  const OgdenSetNode *node = NODE (index);
  g_autofree gboolean *letters = g_new0 (gboolean, t->n_letters + 1);
  int constant;

  if (t->formula->len > MAX_FORMULA)
    return FALSE;
  if (ogden_set_get_constant (t->set, index, &constant))
    {
      g_string_append_printf (t->formula, constant < 0 ? "(%d)" : "%d", constant);
      return TRUE;
    }
  switch (node->kind)
    {
    case OGDEN_SET_NUMBER:
      g_string_append_printf (t->formula, "v%u_0", node->value);
      return TRUE;
    case OGDEN_SET_TIMES:
      return ogden_set_get_constant (t->set, node->a, &constant)
                 ? write_operation (t, node->a, " * ", node->b)
                 : ogden_set_get_constant (t->set, node->b, &constant) && write_operation (t, node->b, " * ", node->a);
    case OGDEN_SET_MOD:
      return ogden_set_get_constant (t->set, node->b, &constant) && constant > 0 &&
             write_operation (t, node->a, " mod ", node->b);
    case OGDEN_SET_LENGTH:
    case OGDEN_SET_COUNT:
      for (OgdenSymbol a = 0; a < t->n_letters; a++)
        letters[a] = node->kind == OGDEN_SET_LENGTH || a == NODE (node->b)->value;
      return (node->kind == OGDEN_SET_LENGTH || NODE (node->b)->kind == OGDEN_SET_LETTER) &&
             write_measure (t, node->a, letters);
    case OGDEN_SET_MEMBER:
      return write_membership (t, node);
    case OGDEN_SET_NOT:
      g_string_append (t->formula, "(not ");
      return write_formula (t, node->a) && g_string_append_c (t->formula, ')') != NULL;
    default:
      return signs[node->kind] != NULL && write_operation (t, node->a, signs[node->kind], node->b);
    }
}

/* Adds the factor base*, and starts the equation for its count. */
static gboolean
add_counted (Translation *t, OgdenSymbol base)
{
  OgdenSymbol head = ogden_grammar_builder_fresh (t->builder, "C");

  if (t->n_dimensions == OGDEN_MAX_DIMENSIONS)
    return FALSE;
  ogden_grammar_builder_add (t->builder, head, NULL, 0);
  g_array_set_size (t->counters, ogden_grammar_builder_add (t->builder, head, (OgdenSymbol[]){ base, head }, 2) + 1);
  g_array_index (t->counters, OgdenPowers, t->counters->len - 1).at[t->n_dimensions] = 1;
  g_string_append_printf (t->formula, " and e%u = ", t->n_dimensions++);
  OGDEN_PUSH (t->factors) = head;
  return TRUE;
}

static gboolean
add_word (Translation *t, const OgdenSetNode *node)
{
  t->stands[node->value] |= node->kind == OGDEN_SET_WORD;
  for (guint i = 0; i < t->blocks->len; i++)
    {
      guint b = node->kind == OGDEN_SET_WORD ? i : t->blocks->len - 1 - i;

      if (((const OgdenWord *) t->blocks->pdata[b])->length > 1 || get_block_letter (t, b) == OGDEN_NONE ||
          !add_counted (t, get_block_letter (t, b)))
        return FALSE;
      g_string_append_printf (t->formula, "v%u_%u", node->value, b);
    }
  return TRUE;
}

/* Adds the factors of a pattern. The conditions of its builders are left for later, in @conditions. */
static gboolean
add_pattern (Translation *t, guint32 index, OgdenNumbers *conditions, gboolean copied)
{
  const OgdenSetNode *node = NODE (index);
  int times = 0;

  if (t->exact[index] && t->factors.length < OGDEN_MAX_SET_NODES)
    {
      OGDEN_PUSH (t->factors) = t->n_letters + index;
      return TRUE;
    }
  switch (node->kind)
    {
    case OGDEN_SET_WORD:
    case OGDEN_SET_REVERSED:
      return add_word (t, node);
    case OGDEN_SET_CONCAT:
      return add_pattern (t, node->a, conditions, copied) && add_pattern (t, node->b, conditions, copied);
    case OGDEN_SET_BUILDER:
      /* A second copy would need variables of its own. */
      for (guint i = 0; i < conditions->length; i++)
        copied |= conditions->items[i] == index;
      OGDEN_PUSH (*conditions) = index;
      return !copied && add_pattern (t, node->a, conditions, FALSE);
    case OGDEN_SET_POWER:
      if (t->exact[node->a])
        return add_counted (t, t->n_letters + node->a) && write_formula (t, node->b);
      if (!ogden_set_get_constant (t->set, node->b, &times) || times < 1 || times > MAX_COPIES ||
          NODE (node->a)->chooses)
        return FALSE;
      while (times > 0 && add_pattern (t, node->a, conditions, TRUE))
        times--;
      return times == 0;
    default:
      return FALSE;
    }
}

/* Every variable is at least 0. A word variable must stand forwards somewhere, or its letters may be in any order. */
static gboolean
declare_variables (Translation *t, const OgdenNumbers *builders, GString *hidden)
{
  for (guint v = 0; v < t->set->variables.length; v++)
    {
      const OgdenSetVariable *variable = &t->set->variables.items[v];

      for (guint i = 0; i < builders->length; i++)
        if (variable->is_word && variable->scope == NODE (builders->items[i])->value && !t->stands[v])
          return FALSE;
      for (guint b = 0; b < (variable->is_word ? t->blocks->len : 1); b++)
        {
          g_string_append_printf (hidden, "%sv%u_%u", hidden->len > 0 ? ", " : "", v, b);
          g_string_append_printf (t->formula, " and v%u_%u >= 0", v, b);
        }
    }
  return TRUE;
}

/* For a pattern, inside @builder unless that is OGDEN_NONE. */
static isl_set *
find_for_pattern (const OgdenSet *set, guint32 pattern, guint32 builder, const GPtrArray *blocks,
                  OgdenArithmetic *arithmetic, OgdenBudget *budget)
{
  g_autofree gboolean *exact = g_new0 (gboolean, set->nodes.length),
                      *stands = g_new0 (gboolean, set->variables.length + 1);
  g_autoptr (OgdenGrammarBuilder) rules = ogden_set_write_rules (set, exact);
  g_autoptr (GArray) counters = g_array_new (FALSE, TRUE, sizeof (OgdenPowers));
  g_autoptr (GString) formula = g_string_new ("true"), hidden = g_string_new (NULL);
  Translation translation = { set,      blocks,      rules, exact,  ogden_alphabet_get_size (set->letters),
                              counters, blocks->len, { 0 }, stands, formula },
              *t = &translation;
  OgdenSymbol start = ogden_grammar_builder_fresh (rules, "S");
  g_auto (OgdenNumbers) builders = { 0 };
  g_auto (OgdenSemilinear) counts = { 0 };
  g_autoptr (OgdenGrammar) grammar = NULL;
  gboolean done;

  if (builder != OGDEN_NONE)
    OGDEN_PUSH (builders) = builder;
  done = add_pattern (t, pattern, &builders, FALSE) && declare_variables (t, &builders, hidden);
  for (guint i = 0; done && i < builders.length; i++)
    if (NODE (builders.items[i])->b != OGDEN_NONE)
      {
        g_string_append (formula, " and ");
        done = write_formula (t, NODE (builders.items[i])->b);
      }
  ogden_grammar_builder_set_start (rules, start);
  g_array_set_size (counters, ogden_grammar_builder_add (rules, start, t->factors.items, t->factors.length) + 1);
  ogden_numbers_clear (&t->factors);
  grammar = ogden_grammar_builder_finish (rules);
  return done && ogden_grammar_find_exponents (grammar, blocks, (const OgdenPowers *) (gpointer) counters->data,
                                               &counts, budget, NULL)
             ? ogden_arithmetic_read_semilinear (arithmetic, &counts, blocks->len, t->n_dimensions, hidden->str,
                                                 formula->str)
             : NULL;
}

/* All ways to write a word are kept, so the operations on sets carry over to their exponents. */
static isl_set *
find_for_node (const OgdenSet *set, guint32 index, guint32 builder, const GPtrArray *blocks,
               OgdenArithmetic *arithmetic, OgdenBudget *budget)
{
  const OgdenSetNode *node = &set->nodes.items[index];
  isl_set *first, *second;

  if (node->kind == OGDEN_SET_BUILDER && builder == OGDEN_NONE)
    return find_for_node (set, node->a, index, blocks, arithmetic, budget);
  if (node->kind != OGDEN_SET_UNION &&
      (builder != OGDEN_NONE || (node->kind != OGDEN_SET_INTERSECTION && node->kind != OGDEN_SET_DIFFERENCE)))
    return find_for_pattern (set, index, builder, blocks, arithmetic, budget);
  first = find_for_node (set, node->a, builder, blocks, arithmetic, budget);
  second = first != NULL ? find_for_node (set, node->b, builder, blocks, arithmetic, budget) : NULL;
  return isl_set_coalesce ((node->kind == OGDEN_SET_UNION          ? isl_set_union
                            : node->kind == OGDEN_SET_INTERSECTION ? isl_set_intersect
                                                                   : isl_set_subtract) (first, second));
}

isl_set *
ogden_find_exponents (const OgdenGrammar *grammar, const OgdenSet *set, const GPtrArray *blocks, OgdenSemilinear *parts,
                      OgdenArithmetic *arithmetic, OgdenBudget *budget)
{
  g_auto (OgdenSemilinear) own = { 0 };

  parts = parts != NULL ? parts : &own;
  if (grammar == NULL)
    return find_for_node (set, set->root, OGDEN_NONE, blocks, arithmetic, budget);
  return ogden_grammar_find_exponents (grammar, blocks, NULL, parts, budget, NULL)
             ? ogden_arithmetic_read_semilinear (arithmetic, parts, blocks->len, blocks->len, "", "true")
             : NULL;
}
