/* The pattern of a builder is matched by backtracking. That binds its word variables, and says what each exponent must
 * come to. The numbers are then sought by halving their ranges, where interval arithmetic rules whole ranges out, even
 * those with no end. Only what it cannot rule out below a bound is unknown. */
#include "theory/language/membership.h"

#include <string.h>

#include "theory/language/intervals.h"

#define NODE(i) (&m->set->nodes.items[i])
#define MAX_TRIED 1048576.0
#define MAX_WORDS_TRIED 4096

typedef struct
{
  const OgdenSymbol *letters;
  guint length;
} Span;

typedef struct
{
  OgdenInterval range;
  gboolean bound; /* a word: it is @word, or that backwards */
  gboolean reversed;
  Span word;
} Value;

typedef struct
{
  guint32 exponent;
  OgdenInterval count;
} Demand;

typedef struct
{
  const OgdenSet *set;
  Value *values;
  OGDEN_VECTOR (Demand) demands;
  OgdenBudget *budget;
  GError *error;
} Matcher;

/* One builder on one word. */
typedef struct
{
  Matcher *matcher;
  const OgdenSetNode *builder;
  Span text;
  guint first_demand;
} Attempt;

/* What is left to match: @node or, where @since is a position, more copies of what the base of @node matched from
 * there. */
typedef struct _Rest Rest;
struct _Rest
{
  guint32 node;
  guint32 since;
  const Rest *next;
};

static OgdenTruth accepts (Matcher *m, guint32 index, Span text);
static OgdenTruth match (const Attempt *attempt, const Rest *rest, guint at);

static gboolean
spend (Matcher *m, guint64 work)
{
  return m->error == NULL && ogden_budget_spend (m->budget, work, &m->error);
}

static OgdenSymbol
get_letter (const Value *value, gboolean reversed, guint i)
{
  return value->word.letters[value->reversed != reversed ? value->word.length - 1 - i : i];
}

/* Appends a single word. FALSE if a variable in it is not bound. */
static gboolean
spell (Matcher *m, guint32 index, OgdenNumbers *letters)
{
  const OgdenSetNode *node = NODE (index);

  if (node->kind == OGDEN_SET_CONCAT)
    return spell (m, node->a, letters) && spell (m, node->b, letters);
  if (node->kind == OGDEN_SET_LETTER)
    OGDEN_PUSH (*letters) = node->value;
  if (!node->varies)
    return TRUE;
  for (guint i = 0; m->values[node->value].bound && i < m->values[node->value].word.length; i++)
    OGDEN_PUSH (*letters) = get_letter (&m->values[node->value], node->kind == OGDEN_SET_REVERSED, i);
  return spend (m, letters->length + 10) && m->values[node->value].bound;
}

static gboolean
stands_at (Span text, guint at, Span part)
{
  return part.length <= text.length - at &&
         (part.length == 0 || memcmp (text.letters + at, part.letters, part.length * sizeof (OgdenSymbol)) == 0);
}

static OgdenInterval
measure (Matcher *m, const OgdenSetNode *node)
{
  g_auto (OgdenNumbers) word = { 0 };
  g_auto (OgdenNumbers) part = { 0 };
  double count = 0;

  if (!spell (m, node->a, &word) || (node->kind == OGDEN_SET_COUNT && !spell (m, node->b, &part)))
    return OGDEN_INTERVAL (0, INFINITY);
  for (guint i = 0; i < word.length; i++)
    count += stands_at ((Span){ word.items, word.length }, i, (Span){ part.items, part.length });
  return OGDEN_INTERVAL (count, count);
}

static OgdenInterval
evaluate (Matcher *m, guint32 index)
{
  const OgdenSetNode *node = index != OGDEN_NONE ? NODE (index) : NULL;

  if (node == NULL || !spend (m, 4))
    return OGDEN_INTERVAL (0, INFINITY);
  if (node->kind == OGDEN_SET_CONSTANT)
    return OGDEN_INTERVAL (node->value, node->value);
  if (node->kind == OGDEN_SET_NUMBER)
    return m->values[node->value].range;
  if (node->kind == OGDEN_SET_LENGTH || node->kind == OGDEN_SET_COUNT)
    return measure (m, node);
  return ogden_interval_combine (node->kind, evaluate (m, node->a), evaluate (m, node->b));
}

/* How often a power or a star may repeat its base. */
static OgdenInterval
get_counts (Matcher *m, const OgdenSetNode *node)
{
  return node->kind == OGDEN_SET_STAR ? OGDEN_INTERVAL (node->value, INFINITY) : evaluate (m, node->b);
}

static gboolean
fits (const Value *value, gboolean reversed, Span text, guint at)
{
  if (value->word.length > text.length - at)
    return FALSE;
  for (guint i = 0; i < value->word.length; i++)
    if (get_letter (value, reversed, i) != text.letters[at + i])
      return FALSE;
  return TRUE;
}

static void reach (Matcher *m, guint32 index, Span text, guint at, OgdenNumbers *ends, gboolean *doubt);

/* Moves a set of positions over one match of a pattern. FALSE if that leaves it as it was. */
static gboolean
advance (Matcher *m, guint32 index, Span text, OgdenNumbers *positions, gboolean *doubt)
{
  g_auto (OgdenNumbers) from = *positions;

  *positions = (OgdenNumbers){ 0 };
  for (guint i = 0; i < from.length; i++)
    reach (m, index, text, from.items[i], positions, doubt);
  if (positions->length > 1)
    ogden_numbers_make_set (positions);
  return spend (m, 20) && (from.length != positions->length ||
                           !stands_at ((Span){ from.items, from.length }, 0, (Span){ positions->items, from.length }));
}

/* Past the least count, each position is gone on from just once. */
static void
reach_repeated (Matcher *m, const OgdenSetNode *node, Span text, guint at, OgdenNumbers *ends, gboolean *doubt)
{
  OgdenInterval counts = get_counts (m, node);
  g_auto (OgdenNumbers) positions = { 0 };
  g_autofree guint8 *seen = g_new0 (guint8, text.length + 1);

  *doubt |= node->kind == OGDEN_SET_POWER && counts.low != counts.high;
  OGDEN_PUSH (positions) = at;
  for (guint count = 0; count < counts.low && advance (m, node->a, text, &positions, doubt);)
    count++;
  for (guint more = 0; MAX (counts.low, 0) + more <= counts.high && positions.length > 0 && spend (m, 5); more++)
    {
      guint kept = 0;

      for (guint i = 0; i < positions.length; i++)
        if (!seen[positions.items[i]])
          seen[OGDEN_PUSH (*ends) = positions.items[kept++] = positions.items[i]] = TRUE;
      positions.length = kept;
      advance (m, node->a, text, &positions, doubt);
    }
}

/* Appends where a match of the pattern from @at can end, binding nothing. With @doubt set, it may have added too many.
 */
static void
reach (Matcher *m, guint32 index, Span text, guint at, OgdenNumbers *ends, gboolean *doubt)
{
  const OgdenSetNode *node = NODE (index);
  g_auto (OgdenNumbers) middles = { 0 };

  if (!spend (m, 3) || node->kind == OGDEN_SET_NOTHING)
    return;
  if (node->kind == OGDEN_SET_EMPTY || node->kind == OGDEN_SET_LETTER)
    {
      if (node->kind == OGDEN_SET_EMPTY || (at < text.length && text.letters[at] == node->value))
        OGDEN_PUSH (*ends) = at + (node->kind == OGDEN_SET_LETTER);
    }
  else if (node->kind <= OGDEN_SET_REVERSED && m->values[node->value].bound)
    {
      if (fits (&m->values[node->value], node->kind == OGDEN_SET_REVERSED, text, at))
        OGDEN_PUSH (*ends) = at + m->values[node->value].word.length;
    }
  else if (node->kind == OGDEN_SET_CONCAT || node->kind == OGDEN_SET_UNION)
    {
      OGDEN_PUSH (middles) = at;
      if (node->kind == OGDEN_SET_CONCAT)
        advance (m, node->a, text, &middles, doubt);
      else
        reach (m, node->a, text, at, ends, doubt);
      for (guint i = 0; i < middles.length; i++)
        reach (m, node->b, text, middles.items[i], ends, doubt);
    }
  else if (node->kind == OGDEN_SET_POWER || node->kind == OGDEN_SET_STAR)
    reach_repeated (m, node, text, at, ends, doubt);
  else
    for (guint end = at; end <= text.length && spend (m, 3); end++)
      {
        OgdenTruth truth =
            node->kind <= OGDEN_SET_REVERSED ? OGDEN_MAYBE : accepts (m, index, (Span){ text.letters + at, end - at });

        *doubt |= truth == OGDEN_MAYBE;
        if (truth != OGDEN_FALSE)
          OGDEN_PUSH (*ends) = end;
      }
}

static OgdenTruth
test (Matcher *m, guint32 index)
{
  const OgdenSetNode *node = NODE (index);
  g_auto (OgdenNumbers) word = { 0 };
  OgdenTruth first, second;

  if (node->kind == OGDEN_SET_MEMBER)
    return spell (m, node->a, &word) ? accepts (m, node->b, (Span){ word.items, word.length }) : OGDEN_MAYBE;
  if (node->kind < OGDEN_SET_MEMBER)
    return ogden_interval_test (node->kind, evaluate (m, node->a), evaluate (m, node->b));
  first = test (m, node->a);
  if (node->kind == OGDEN_SET_NOT)
    return OGDEN_TRUE - first;
  if (first == (node->kind == OGDEN_SET_AND ? OGDEN_FALSE : OGDEN_TRUE))
    return first;
  second = test (m, node->b);
  return node->kind == OGDEN_SET_AND ? MIN (first, second) : MAX (first, second);
}

/* Whether the exponents and the condition hold for all values in the present ranges, for none, or that is open. */
static OgdenTruth
judge (const Attempt *attempt)
{
  Matcher *m = attempt->matcher;
  OgdenTruth truth = OGDEN_TRUE, more;

  for (guint i = attempt->first_demand; i < m->demands.length; i++)
    {
      OgdenInterval count = m->demands.items[i].count, value = evaluate (m, m->demands.items[i].exponent);

      if (value.high < count.low || value.low > count.high)
        return OGDEN_FALSE;
      truth = value.low < count.low || value.high > count.high ? OGDEN_MAYBE : truth;
    }
  more = attempt->builder->b != OGDEN_NONE ? test (m, attempt->builder->b) : OGDEN_TRUE;
  return MIN (truth, more);
}

static OgdenTruth solve (const Attempt *attempt, double bound);

/* A word that the pattern repeats 0 times is free. Short ones are tried; that none of them fits proves nothing. */
static OgdenTruth
try_words (const Attempt *attempt, Value *value, double bound)
{
  guint n_letters = ogden_alphabet_get_size (attempt->matcher->set->letters);
  g_auto (OgdenNumbers) word = { 0 };
  OgdenTruth truth = OGDEN_MAYBE;

  for (guint n = 0; n < MIN (bound, MAX_WORDS_TRIED) && truth != OGDEN_TRUE && spend (attempt->matcher, 10); n++)
    {
      word.length = 0;
      for (guint rest = n; rest > 0 && n_letters > 0; rest = (rest - 1) / n_letters)
        OGDEN_PUSH (word) = (rest - 1) % n_letters;
      *value = (Value){ .bound = TRUE, .word = { word.items, word.length } };
      truth = solve (attempt, bound);
    }
  value->bound = FALSE;
  return MAX (truth, OGDEN_MAYBE);
}

/* Halves the widest range that starts below @bound. A range with no end counts as reaching to twice its start. */
static OgdenTruth
solve (const Attempt *attempt, double bound)
{
  Matcher *m = attempt->matcher;
  OgdenTruth truth = spend (m, 10) ? judge (attempt) : OGDEN_FALSE, upper;
  Value *widest = NULL, *free_word = NULL;
  OgdenInterval whole;
  double middle;

  for (guint v = 0; truth == OGDEN_MAYBE && v < m->set->variables.length; v++)
    {
      Value *value = &m->values[v];

      if (m->set->variables.items[v].scope != attempt->builder->value)
        continue;
      if (m->set->variables.items[v].is_word)
        free_word = value->bound ? free_word : value;
      else if (value->range.low < value->range.high && value->range.low < bound &&
               (widest == NULL || value->range.high - value->range.low > widest->range.high - widest->range.low ||
                (value->range.high == INFINITY && value->range.low < widest->range.low)))
        widest = value;
    }
  if (widest == NULL)
    return free_word != NULL ? try_words (attempt, free_word, bound) : truth;
  whole = widest->range;
  middle = whole.high == INFINITY ? 2 * whole.low : floor ((whole.low + whole.high) / 2);
  widest->range.high = middle;
  truth = solve (attempt, bound);
  widest->range = OGDEN_INTERVAL (middle + 1, whole.high);
  upper = truth != OGDEN_TRUE ? solve (attempt, bound) : truth;
  widest->range = whole;
  return MAX (truth, upper);
}

/* Small values of all variables go before large ones of any. */
static OgdenTruth
finish (const Attempt *attempt)
{
  OgdenTruth truth = OGDEN_MAYBE;

  for (guint bound = 16; bound <= MAX_TRIED && truth == OGDEN_MAYBE; bound *= 16)
    truth = solve (attempt, bound);
  return truth;
}

/* Goes on with @rest, given that @node has repeated its base so often. */
static OgdenTruth
demand (const Attempt *attempt, const OgdenSetNode *node, OgdenInterval count, const Rest *rest, guint at)
{
  Matcher *m = attempt->matcher;
  OgdenInterval possible = get_counts (m, node);
  OgdenTruth truth;

  if (possible.high < count.low || possible.low > count.high)
    return OGDEN_FALSE;
  if (node->kind == OGDEN_SET_STAR)
    return match (attempt, rest, at);
  if (NODE (node->b)->kind == OGDEN_SET_NUMBER)
    {
      Value *value = &m->values[NODE (node->b)->value];

      value->range = OGDEN_INTERVAL (MAX (possible.low, count.low), MIN (possible.high, count.high));
      truth = match (attempt, rest, at);
      value->range = possible;
      return truth;
    }
  OGDEN_PUSH (m->demands) = (Demand){ node->b, count };
  truth = match (attempt, rest, at);
  m->demands.length--;
  return truth;
}

/* The base has matched once, from @since to @at, and can only be the same word again. */
static OgdenTruth
match_copies (const Attempt *attempt, const Rest *rest, guint at)
{
  Matcher *m = attempt->matcher;
  Span copy = { attempt->text.letters + rest->since, at - rest->since };
  OgdenTruth best = OGDEN_FALSE;

  for (guint count = 1; best != OGDEN_TRUE && spend (m, 3); count++, at += copy.length)
    {
      OgdenTruth truth = demand (attempt, NODE (rest->node), OGDEN_INTERVAL (count, copy.length > 0 ? count : INFINITY),
                                 rest->next, at);

      best = MAX (best, truth);
      if (copy.length == 0 || !stands_at (attempt->text, at, copy))
        break;
    }
  return best;
}

/* For a pattern with no variables, or with @repeats for a power of one. */
static OgdenTruth
match_freely (const Attempt *attempt, const Rest *rest, guint at, gboolean repeats)
{
  Matcher *m = attempt->matcher;
  const OgdenSetNode *node = NODE (rest->node);
  g_auto (OgdenNumbers) ends = { 0 };
  OgdenTruth best = OGDEN_FALSE;
  gboolean doubt = FALSE, moving = TRUE;

  OGDEN_PUSH (ends) = at;
  for (guint count = 1; moving && best != OGDEN_TRUE; count++)
    {
      moving = advance (m, repeats ? node->a : rest->node, attempt->text, &ends, &doubt) && repeats;
      for (guint i = 0; i < ends.length && best != OGDEN_TRUE; i++)
        {
          OgdenTruth truth = repeats ? demand (attempt, node, OGDEN_INTERVAL (count, moving ? count : INFINITY),
                                               rest->next, ends.items[i])
                                     : match (attempt, rest->next, ends.items[i]);

          best = MAX (best, MIN (truth, doubt ? OGDEN_MAYBE : OGDEN_TRUE));
        }
    }
  return best;
}

static OgdenTruth
match_variable (const Attempt *attempt, const Rest *rest, guint at)
{
  const OgdenSetNode *node = &attempt->matcher->set->nodes.items[rest->node];
  Value *value = &attempt->matcher->values[node->value];
  gboolean reversed = node->kind == OGDEN_SET_REVERSED;
  OgdenTruth best = OGDEN_FALSE;

  if (value->bound)
    return fits (value, reversed, attempt->text, at) ? match (attempt, rest->next, at + value->word.length)
                                                     : OGDEN_FALSE;
  for (guint end = at; end <= attempt->text.length && best != OGDEN_TRUE; end++)
    {
      OgdenTruth truth;

      *value = (Value){ .bound = TRUE, .reversed = reversed, .word = { attempt->text.letters + at, end - at } };
      truth = match (attempt, rest->next, end);
      best = MAX (best, truth);
    }
  value->bound = FALSE;
  return best;
}

static OgdenTruth
match (const Attempt *attempt, const Rest *rest, guint at)
{
  Matcher *m = attempt->matcher;
  const OgdenSetNode *node;
  OgdenTruth first, second;

  if (!spend (m, 5) || rest == NULL)
    return m->error == NULL && at == attempt->text.length ? finish (attempt) : OGDEN_FALSE;
  node = NODE (rest->node);
  if (rest->since != OGDEN_NONE)
    return match_copies (attempt, rest, at);
  if (node->kind == OGDEN_SET_LETTER)
    return at < attempt->text.length && attempt->text.letters[at] == node->value ? match (attempt, rest->next, at + 1)
                                                                                 : OGDEN_FALSE;
  if (!node->varies)
    return match_freely (attempt, rest, at, FALSE);
  if (node->kind <= OGDEN_SET_REVERSED)
    return match_variable (attempt, rest, at);
  if (node->kind == OGDEN_SET_CONCAT)
    return match (attempt, &(Rest){ node->a, OGDEN_NONE, &(Rest){ node->b, OGDEN_NONE, rest->next } }, at);
  first = node->kind == OGDEN_SET_UNION ? match (attempt, &(Rest){ node->a, OGDEN_NONE, rest->next }, at)
                                        : demand (attempt, node, OGDEN_INTERVAL (0, 0), rest->next, at);
  if (first == OGDEN_TRUE)
    return first;
  if (node->kind == OGDEN_SET_UNION)
    second = match (attempt, &(Rest){ node->b, OGDEN_NONE, rest->next }, at);
  else if (NODE (node->a)->chooses)
    second = match_freely (attempt, rest, at, TRUE);
  else
    second = match (attempt, &(Rest){ node->a, OGDEN_NONE, &(Rest){ rest->node, at, rest->next } }, at);
  return MAX (first, second);
}

static OgdenTruth
accepts (Matcher *m, guint32 index, Span text)
{
  const OgdenSetNode *node = NODE (index);
  g_auto (OgdenNumbers) ends = { 0 };
  gboolean doubt = FALSE;
  OgdenTruth first, second;

  if (node->kind == OGDEN_SET_BUILDER)
    return match (&(Attempt){ m, node, text, m->demands.length }, &(Rest){ node->a, OGDEN_NONE }, 0);
  if (node->kind < OGDEN_SET_UNION || node->kind > OGDEN_SET_DIFFERENCE)
    {
      reach (m, index, text, 0, &ends, &doubt);
      for (guint i = 0; i < ends.length; i++)
        if (ends.items[i] == text.length)
          return doubt ? OGDEN_MAYBE : OGDEN_TRUE;
      return OGDEN_FALSE;
    }
  first = accepts (m, node->a, text);
  if (first == (node->kind == OGDEN_SET_UNION ? OGDEN_TRUE : OGDEN_FALSE))
    return first;
  second = accepts (m, node->b, text);
  return node->kind == OGDEN_SET_UNION ? MAX (first, second)
                                       : MIN (first, node->kind == OGDEN_SET_DIFFERENCE ? OGDEN_TRUE - second : second);
}

static Value *
make_values (const OgdenSet *set, OgdenInterval range)
{
  Value *values = g_new0 (Value, set->variables.length + 1);

  for (guint v = 0; v < set->variables.length; v++)
    values[v].range = range;
  return values;
}

gboolean
ogden_set_contains (const OgdenSet *set, const OgdenWord *word, gboolean *member, OgdenBudget *budget, GError **error)
{
  static const OgdenSymbol no_letters[1];
  g_autoptr (OgdenWord) own = ogden_word_over (word, set->letters);
  g_autofree Value *values = make_values (set, OGDEN_INTERVAL (0, INFINITY));
  Matcher matcher = { set, values, .budget = budget };
  OgdenTruth truth = accepts (&matcher, set->root, (Span){ own->length > 0 ? own->letters : no_letters, own->length });

  g_free (matcher.demands.items);
  *member = truth == OGDEN_TRUE;
  if (matcher.error != NULL)
    {
      g_propagate_error (error, matcher.error);
      return FALSE;
    }
  return truth != OGDEN_MAYBE ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, "%s",
                     _ ("No small values of the variables fit the word, and large ones could not be ruled out."));
}

guint32
ogden_set_evaluate (const OgdenSet *set, guint32 variable)
{
  g_autofree Value *values = make_values (set, OGDEN_INTERVAL (variable, variable));
  OgdenInterval value = evaluate (&(Matcher){ set, values }, set->root);

  return value.low == value.high && value.low >= 0 && value.low <= G_MAXINT32 ? (guint32) value.low : OGDEN_NONE;
}
