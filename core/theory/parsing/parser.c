/* The parser's main loop, and the levels that have one action at each moment. */
#include "theory/parsing/parser-private.h"

#define STRETCH 1024
#define MAX_RESERVED (1 << 21)

struct _OgdenParser
{
  OgdenLr *lr;
};

typedef enum
{
  SHIFTED,
  FORKED,
  STOPPED
} Outcome;

/* The last node for the empty word that each nonterminal got, so that A → BB shares its B. */
typedef struct
{
  guint32 level_after;
  guint32 node;
} EmptyNode;

OgdenParser *
ogden_parser_new (const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  OgdenParser parser = { ogden_lr_new (grammar, budget, error) };

  return parser.lr != NULL ? g_memdup2 (&parser, sizeof parser) : NULL;
}

void
ogden_parser_free (OgdenParser *parser)
{
  if (parser != NULL)
    ogden_lr_free (parser->lr);
  g_free (parser);
}

void
ogden_parse_free (OgdenParse *parse)
{
  if (parse == NULL)
    return;
  g_clear_pointer (&parse->forest, ogden_forest_unref);
  ogden_numbers_clear (&parse->expected);
  g_free (parse);
}

static inline guint32
add_node (OgdenParsing *p, OgdenSymbol symbol, guint32 below, OgdenPackedNode packed)
{
  /* Adding 1 turns OGDEN_NONE into 0. */
  if (p->outline && packed.left + 1 <= p->n_letters && packed.right + 1 <= p->n_letters)
    return 0;
  OGDEN_PUSH (p->nodes) = (OgdenForestNode){ symbol, p->stack.items[below].level, p->top.level, p->packed.length };
  OGDEN_PUSH (p->packed) = packed;
  return p->n_letters + p->nodes.length - 1;
}

/* Only reads the nodes that it pops, so that the level can be undone. FALSE if it meets a merged node. */
static inline gboolean
reduce (OgdenParsing *p, guint32 number, EmptyNode *empty_nodes)
{
  const OgdenRule *rule = &p->lr->slots->grammar->rules[number];
  OgdenPackedNode packed = { number, p->top.label, OGDEN_NONE };
  guint32 below = p->top.below, label;

  if (rule->n_right == 0)
    {
      below = p->stack.length;
      OGDEN_PUSH (p->stack) = p->top;
      packed.left = OGDEN_NONE;
    }
  g_assert (p->stack.items != NULL);
  for (guint i = 1; i < rule->n_right; i++)
    {
      const OgdenStackNode *popped = &p->stack.items[below];

      if (popped->below == OGDEN_MERGED)
        return FALSE;
      packed.right = i == 1 ? packed.left : add_node (p, OGDEN_NONE, below, packed);
      packed.left = popped->label;
      below = popped->below;
    }
  if (p->stack.items[below].level < p->top.level)
    label = add_node (p, rule->head, below, packed);
  else
    {
      EmptyNode *empty = &empty_nodes[rule->head - p->lr->slots->grammar->n_terminals];

      if (empty->level_after != p->top.level + 1)
        *empty = (EmptyNode){ p->top.level + 1, add_node (p, rule->head, below, packed) };
      label = empty->node;
    }
  p->top.state = ogden_lr_get_goto (p->lr, p->stack.items[below].state, rule->head);
  p->top.label = label;
  p->top.below = below;
  return TRUE;
}

/* Canonical LR(1) has an action only where the lookahead can be shifted in the end, so this does not loop. */
static inline Outcome
take_plain_level (OgdenParsing *p, OgdenSymbol next, EmptyNode *empty_nodes, guint32 *state, GError **error)
{
  OgdenStackNode top = p->top;
  guint32 height = p->stack.length, n_nodes = p->nodes.length, n_packed = p->packed.length;

  for (;;)
    {
      guint32 action = ogden_lr_get_action (p->lr, p->top.state, next);

      if (action % 4 == OGDEN_ACTION_SHIFT)
        {
          *state = action / 4;
          p->root = p->top.label;
          return SHIFTED;
        }
      if (action % 4 != OGDEN_ACTION_REDUCE || !reduce (p, action / 4, empty_nodes))
        break;
      if (!ogden_budget_spend (p->budget, 4, error))
        return STOPPED;
    }
  p->top = top;
  p->stack.length = height;
  p->nodes.length = n_nodes;
  p->packed.length = n_packed;
  return FORKED;
}

/* What was above the node below the top has been popped, so its place is used again. */
static inline void
shift (OgdenParsing *p, guint32 state)
{
  if (p->top.below == OGDEN_MERGED)
    p->floor = p->stack.length + 1;
  else
    p->stack.length = MAX (p->floor, p->top.below + 1);
  OGDEN_PUSH (p->stack) = p->top;
  p->top = (OgdenStackNode){ state, p->top.level + 1, p->top.level, p->stack.length - 1 };
}

static void
describe_rejection (const OgdenParsing *p, OgdenParse *parse)
{
  guint n_terminals = p->lr->slots->grammar->n_terminals;
  g_autofree OgdenBits *expected = ogden_lr_find_expected (p->lr, p->top.state);

  parse->position = p->top.level;
  parse->could_end = ogden_bits_has (expected, n_terminals);
  for (OgdenSymbol terminal = 0; terminal < n_terminals; terminal++)
    if (ogden_bits_has (expected, terminal))
      OGDEN_PUSH (parse->expected) = terminal;
}

/* OGDEN_NONE for a letter that the grammar does not have. */
static inline OgdenSymbol
get_lookahead (const OgdenGrammar *grammar, const OgdenWord *word, guint32 level)
{
  if (level == word->length)
    return grammar->n_symbols;
  return word->letters[level] < grammar->n_terminals ? word->letters[level] : OGDEN_NONE;
}

/* Goes on while the levels are plain, for a stretch or until the automaton has had to grow. Nothing else can point to
 * its copy of the parser's state, which the compiler can therefore keep in registers. */
static Outcome
take_plain_levels (OgdenParsing *parsing, const OgdenWord *word, EmptyNode *empty_nodes, GError **error)
{
  OgdenParsing p = *parsing;
  const OgdenGrammar *grammar = p.lr->slots->grammar;
  guint32 end = MIN (p.n_letters, p.top.level + STRETCH), state = 0;
  Outcome outcome = SHIFTED;

  while (outcome == SHIFTED && p.top.level <= end)
    {
      OgdenSymbol next = get_lookahead (grammar, word, p.top.level);

      outcome = next == OGDEN_NONE ? FORKED : take_plain_level (&p, next, empty_nodes, &state, error);
      if (outcome == SHIFTED)
        shift (&p, state);
      if (outcome == SHIFTED && G_UNLIKELY (p.lr->work > 0))
        break;
    }
  *parsing = p;
  return outcome;
}

static gboolean
read_letters (OgdenParsing *p, const OgdenWord *word, OgdenParse *parse, GError **error)
{
  const OgdenGrammar *grammar = p->lr->slots->grammar;
  g_autofree EmptyNode *empty_nodes = g_new0 (EmptyNode, grammar->n_symbols - grammar->n_terminals);

  while (p->top.level <= word->length)
    {
      guint32 first = p->top.level, state = 0;
      Outcome outcome = take_plain_levels (p, word, empty_nodes, error);

      if (outcome == STOPPED)
        return FALSE;
      if (outcome == FORKED)
        {
          guint32 i = p->top.level;
          OgdenSymbol next = get_lookahead (grammar, word, i);

          if (next == OGDEN_NONE || ogden_lr_get_action (p->lr, p->top.state, next) == OGDEN_ACTION_REJECT)
            {
              describe_rejection (p, parse);
              return TRUE;
            }
          if (!ogden_parsing_take_general_level (p, i > 0 ? word->letters[i - 1] : OGDEN_NONE, next, &state, error))
            return FALSE;
          shift (p, state);
        }
      ogden_budget_set_fraction (p->budget, (double) p->top.level / (word->length + 1));
      if (!ogden_budget_spend (p->budget, p->lr->work + 4 * (guint64) (p->top.level - first), error))
        return FALSE;
      p->lr->work = 0;
    }

  parse->forest = ogden_forest_new (grammar, word);
  parse->forest->root = p->root;
  parse->forest->n_nodes = p->nodes.length;
  OGDEN_PUSH (p->nodes) = (OgdenForestNode){ .first_packed = p->packed.length };
  parse->forest->nodes = g_steal_pointer (&p->nodes.items);
  parse->forest->packed = g_steal_pointer (&p->packed.items);
  return TRUE;
}

/* Room that is never written costs nothing, and spares a long word's forest from being moved as it grows. */
static void
reserve_forest (OgdenParsing *p)
{
  guint32 capacity = MIN (p->n_letters, MAX_RESERVED / 8) * 8;

  if (!ogden_budget_allow (p->budget, capacity, sizeof (OgdenForestNode) + sizeof (OgdenPackedNode), NULL))
    return;
  p->nodes.items = ogden_vector_resize (NULL, capacity, sizeof (OgdenForestNode));
  p->packed.items = ogden_vector_resize (NULL, capacity, sizeof (OgdenPackedNode));
  p->nodes.capacity = p->packed.capacity = capacity;
}

static OgdenParse *
parse_word (OgdenParser *parser, const OgdenWord *word, gboolean outline, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenWord) letters = ogden_word_over (word, parser->lr->slots->grammar->terminals);
  g_autoptr (OgdenParse) parse = g_new0 (OgdenParse, 1);
  OgdenParsing parsing = { .lr = parser->lr,
                           .n_letters = word->length,
                           .budget = budget,
                           .outline = outline && word->length > 0,
                           .top = { 0, 0, OGDEN_NONE, OGDEN_NONE } };
  gboolean finished;

  if (!outline)
    reserve_forest (&parsing);
  finished = read_letters (&parsing, letters, parse, error);
  ogden_budget_set_fraction (budget, -1);
  g_free (parsing.stack.items);
  g_free (parsing.nodes.items);
  g_free (parsing.packed.items);
  g_clear_pointer (&parsing.general, ogden_general_free);
  return finished ? g_steal_pointer (&parse) : NULL;
}

OgdenParse *
ogden_parser_parse (OgdenParser *parser, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  return parse_word (parser, word, FALSE, budget, error);
}

OgdenParse *
ogden_parser_outline (OgdenParser *parser, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  return parse_word (parser, word, TRUE, budget, error);
}

OgdenParse *
ogden_parse (const OgdenGrammar *grammar, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenParser) parser = ogden_parser_new (grammar, budget, error);

  return parser != NULL ? ogden_parser_parse (parser, word, budget, error) : NULL;
}
