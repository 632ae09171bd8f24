/* Reads the numbers and conditions of set notation, by recursive descent to a limited depth. */
#include "notation/set/private.h"

#define AT(i) ogden_source_at (reader->source, i)
#define JOIN(kind, a, b) ogden_set_join (reader, OGDEN_SET_##kind, a, b)
#define CONSTANT(value) ogden_set_leaf (reader, OGDEN_SET_CONSTANT, value)
#define MOD "mod % \\bmod \\mod \\pmod"
#define NOT_IN "∉ \\notin \\not∈"
#define KEYWORDS "and or not in mod is prime even odd where for"

/* What a raised character is on the line, or 0. */
static gunichar
lower (gunichar c)
{
  gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

  if (c < 128 || c > 0x10FFFF || ogden_glyph_is_subscript (c) || c == U'ᴿ' ||
      !(g_unichar_type (c) == G_UNICODE_MODIFIER_LETTER || (c >= 0x2070 && c <= 0x207F) || c == U'²' || c == U'³' ||
        c == U'¹') ||
      g_unichar_fully_decompose (c, TRUE, plain, G_N_ELEMENTS (plain)) != 1 || plain[0] == c)
    return 0;
  return ogden_fold_character (plain[0]);
}

static guint32 read_length (OgdenSetReader *reader);

static guint32
read_constant (OgdenSetReader *reader, guint32 end)
{
  guint64 value = 0;

  for (; reader->at < end && ogden_glyph_is_digit (AT (reader->at)) && !reader->failed; reader->at++)
    if ((value = value * 10 + AT (reader->at) - '0') > G_MAXINT32)
      ogden_set_fail (reader, reader->at, _ ("The number that starts at “%s” is too large."), NULL);
  return CONSTANT (value);
}

static guint32
read_variable (OgdenSetReader *reader, guint32 end)
{
  OgdenRange name = { reader->at, end };
  guint32 variable = ogden_set_declare (reader, name, FALSE);

  if (reader->set->variables.items[variable].is_word)
    ogden_set_fail (reader, name.from, _ ("“%s” is a word. Expected a number."), _ ("The length of w is |w|."));
  ogden_source_add_token (reader->source, OGDEN_TOKEN_NONTERMINAL, name,
                          ogden_subject_for_symbol (reader->set->variables.items[variable].name, FALSE));
  reader->at = end;
  return ogden_set_leaf (reader, OGDEN_SET_NUMBER, variable);
}

static guint32
read_enclosed (OgdenSetReader *reader, guint32 (*read) (OgdenSetReader *), const char *closer)
{
  guint32 node = ogden_set_descend (reader) ? read (reader) : CONSTANT (0);

  reader->depth--;
  ogden_set_expect (reader, closer);
  return node;
}

/* The raised glyphs are lowered in place, and read as a sum. */
static guint32
read_raised (OgdenSetReader *reader)
{
  guint32 whole_end = reader->end, node;

  for (reader->end = reader->at; lower (AT (reader->end)) != 0; reader->end++)
    reader->source->glyphs.items[reader->end].c = lower (AT (reader->end));
  node = ogden_set_read_sum (reader);
  if (ogden_set_peek (reader) != 0)
    ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”."), NULL);
  reader->end = whole_end;
  return node;
}

/* In 0^21^3 the 1 is the next base, and in a^2n the n belongs to the exponent. */
static guint32
read_bare_exponent (OgdenSetReader *reader)
{
  guint32 end = reader->at, node;

  if (g_unichar_isalpha (AT (end)))
    return read_variable (reader, ogden_source_skip_letter (reader->source, end, reader->end));
  while (ogden_glyph_is_digit (AT (end)) && (end == reader->at || AT (end + 1) != '^'))
    end++;
  if (end == reader->at)
    ogden_set_fail (reader, end, _ ("“%s” is not an exponent."), _ ("Write a^n, a^3 or a^(2n+1)."));
  node = read_constant (reader, end);
  if (ogden_glyph_is_one_of (AT (end), "ijklmnpq") && AT (end + 1) != '^' && !reader->failed)
    return JOIN (TIMES, node, read_variable (reader, end + 1));
  return node;
}

/* a^2^n is a^(2^n). */
static guint32
read_tower (OgdenSetReader *reader)
{
  guint32 node = read_bare_exponent (reader), above;

  if (reader->at + 1 >= reader->end || AT (reader->at) != '^' || ogden_glyph_is_one_of (AT (reader->at + 1), "R*+"))
    return node;
  above = ogden_set_descend (reader) ? ogden_set_read_exponent (reader) : OGDEN_NONE;
  reader->depth--;
  return above != OGDEN_NONE ? JOIN (RAISE, node, above) : node;
}

guint32
ogden_set_read_exponent (OgdenSetReader *reader)
{
  if (reader->at < reader->end && lower (AT (reader->at)) != 0 && !reader->failed)
    return read_raised (reader);
  if (!ogden_set_take (reader, "^"))
    return OGDEN_NONE;
  if (ogden_set_take (reader, "("))
    return read_enclosed (reader, ogden_set_read_sum, ")");
  if (ogden_set_take (reader, "{"))
    return read_enclosed (reader, ogden_set_read_sum, "}");
  if (ogden_set_take (reader, "|"))
    return read_length (reader);
  return read_tower (reader);
}

/* The letters that are counted: a in #a(w), #_a(w), #_{ab}(w) and |w|_a. */
static guint32
read_counted (OgdenSetReader *reader, gboolean one)
{
  guint32 whole_end = reader->end, node;

  ogden_set_take (reader, "_");
  if (ogden_set_take (reader, "{"))
    return read_enclosed (reader, ogden_set_read_single_word, "}");
  reader->end = one ? MIN (reader->at + 1, whole_end)
                    : ogden_source_find (reader->source, OGDEN_RANGE (MIN (reader->at + 1, whole_end), whole_end), '(');
  node = ogden_set_read_single_word (reader);
  reader->end = whole_end;
  return node;
}

/* |w| or |w|_a. */
static guint32
read_length (OgdenSetReader *reader)
{
  guint32 word = read_enclosed (reader, ogden_set_read_single_word, "|");

  if (!reader->set->nodes.items[word].varies)
    ogden_set_fail (reader, reader->at - 1, _ ("Expected a word variable before this “%s”."),
                    _ ("Say where it comes from, as in w ∈ {a,b}*."));
  return AT (reader->at) == '_' ? JOIN (COUNT, word, read_counted (reader, TRUE)) : JOIN (LENGTH, word, OGDEN_NONE);
}

static guint32
read_count (OgdenSetReader *reader)
{
  guint32 counted = read_counted (reader, FALSE), word;

  ogden_set_expect (reader, "(");
  word = read_enclosed (reader, ogden_set_read_single_word, ")");
  if (!reader->set->nodes.items[word].varies)
    ogden_set_fail (reader, reader->at - 1, _ ("Expected a word variable before this “%s”."),
                    _ ("Say where it comes from, as in w ∈ {a,b}*."));
  return JOIN (COUNT, word, counted);
}

static gboolean
sees_variable (OgdenSetReader *reader)
{
  return g_unichar_isalpha (ogden_set_peek (reader)) && lower (AT (reader->at)) == 0 &&
         !ogden_set_sees (reader, KEYWORDS);
}

/* Three letters in a row are a word that Ogden does not know, and not a product. */
static guint32
read_operand (OgdenSetReader *reader)
{
  gunichar c = ogden_set_peek (reader);
  guint32 at = reader->at;

  if (ogden_glyph_is_digit (c))
    return read_constant (reader, reader->end);
  if (ogden_set_take (reader, "("))
    return read_enclosed (reader, ogden_set_read_sum, ")");
  if (ogden_set_take (reader, "|"))
    return read_length (reader);
  if (ogden_set_take (reader, "# \\#"))
    return read_count (reader);
  if ((c == 'n' || c == 'N') && at + 3 < reader->end && AT (at + 1) == '_' && AT (at + 3) == '(')
    {
      reader->at++;
      return read_count (reader);
    }
  if (sees_variable (reader) &&
      !(at + 2 < reader->end && g_unichar_islower (AT (at + 1)) && g_unichar_islower (AT (at + 2))))
    return read_variable (reader, ogden_set_skip_name (reader, at));
  ogden_set_fail (reader, at, _ ("Unexpected “%s”. Expected a number."),
                  _ ("Numbers are made of variables, + - * ^ ! mod, |w| and #a(w)."));
  return CONSTANT (0);
}

static guint32
read_power (OgdenSetReader *reader)
{
  guint32 node = read_operand (reader), exponent;

  if (AT (reader->at) == '!' && AT (reader->at + 1) != '=' && ogden_set_take (reader, "!"))
    node = JOIN (FACTORIAL, node, OGDEN_NONE);
  exponent = ogden_set_read_exponent (reader);
  return exponent != OGDEN_NONE ? JOIN (RAISE, node, exponent) : node;
}

static guint32
read_product (OgdenSetReader *reader)
{
  guint32 node = read_power (reader);

  for (;;)
    if (ogden_set_take (reader, MOD))
      node = JOIN (MOD, node, read_power (reader));
    else if (ogden_set_take (reader, "* · × ⋅") || sees_variable (reader) || ogden_set_sees (reader, "# \\#") ||
             (ogden_set_sees (reader, "(") && !ogden_set_sees (reader, "(mod")) ||
             (ogden_set_sees (reader, "|") && ogden_glyph_is_digit (AT (reader->at - 1))))
      node = JOIN (TIMES, node, read_power (reader));
    else
      return node;
}

guint32
ogden_set_read_sum (OgdenSetReader *reader)
{
  guint32 node = ogden_set_sees (reader, "-") ? CONSTANT (0) : read_product (reader);

  for (;;)
    if (ogden_set_take (reader, "+"))
      node = JOIN (PLUS, node, read_product (reader));
    else if (ogden_set_take (reader, "-"))
      node = JOIN (MINUS, node, read_product (reader));
    else
      return node;
}

static guint32
both (OgdenSetReader *reader, guint32 a, guint32 b)
{
  return a == OGDEN_NONE ? b : JOIN (AND, a, b);
}

static guint32
negate_if (OgdenSetReader *reader, gboolean negated, guint32 node)
{
  return negated ? JOIN (NOT, node, OGDEN_NONE) : node;
}

/* "prime", "even" or "odd", as it stands in the text. */
static guint32
make_property (OgdenSetReader *reader, gunichar initial, guint32 number)
{
  guint32 remainder;

  if (initial == 'p')
    return JOIN (PRIME, number, OGDEN_NONE);
  remainder = JOIN (MOD, number, CONSTANT (2));
  return JOIN (EQUAL, remainder, CONSTANT (initial == 'o'));
}

static guint32
read_congruence (OgdenSetReader *reader, guint32 left)
{
  guint32 right = ogden_set_read_sum (reader), modulus;
  OgdenSetNode last = reader->set->nodes.items[right];

  if (ogden_set_take (reader, "(mod"))
    modulus = read_enclosed (reader, ogden_set_read_sum, ")");
  else if (last.kind == OGDEN_SET_MOD)
    {
      right = last.a;
      modulus = last.b;
    }
  else
    {
      ogden_set_expect (reader, "(mod");
      return right;
    }
  left = JOIN (MOD, left, modulus);
  return JOIN (EQUAL, left, JOIN (MOD, right, modulus));
}

typedef enum
{
  AT_MOST,
  AT_LEAST,
  UNEQUAL,
  CONGRUENT,
  LESS,
  GREATER,
  EQUAL,
  NO_RELATION
} Relation;

static Relation
take_relation (OgdenSetReader *reader)
{
  static const char *const spellings[] = { "<= ≤ ⩽ =<", ">= ≥ ⩾", "!= ≠ <> /= \\not=", "≡ \\equiv", "<", ">", "== =" };
  Relation relation = 0;

  while (relation < NO_RELATION && !ogden_set_take (reader, spellings[relation]))
    relation++;
  return relation;
}

static guint32
relate (OgdenSetReader *reader, Relation relation, guint32 left, guint32 right)
{
  gboolean turned = relation == AT_LEAST || relation == GREATER;
  OgdenSetKind kind = relation == EQUAL || relation == UNEQUAL  ? OGDEN_SET_EQUAL
                      : relation == LESS || relation == GREATER ? OGDEN_SET_LESS
                                                                : OGDEN_SET_AT_MOST;

  return negate_if (reader, relation == UNEQUAL,
                    ogden_set_join (reader, kind, turned ? right : left, turned ? left : right));
}

/* Numbers or words with commas between them. */
static void
read_list (OgdenSetReader *reader, guint32 (*read) (OgdenSetReader *), OgdenNumbers *items)
{
  do
    OGDEN_PUSH (*items) = read (reader);
  while (ogden_set_take (reader, ","));
}

/* Whether a list of variables comes next, and not the next condition: j, k ≥ 1 after 0 ≤ i is the next one, but the m
 * in 0 ≤ n, m is not. */
static gboolean
sees_last_items (OgdenSetReader *reader)
{
  guint32 at = reader->at;
  gboolean only_names = FALSE;

  while (ogden_set_peek (reader) == ',')
    {
      reader->at++;
      if (!sees_variable (reader))
        break;
      reader->at = ogden_set_skip_name (reader, reader->at);
      only_names = ogden_set_sees (reader, "} ; ) and or ∧ ∨");
    }
  reader->at = at;
  return only_names;
}

static guint32
read_comparisons (OgdenSetReader *reader, const OgdenNumbers *firsts)
{
  guint32 node = OGDEN_NONE, previous = OGDEN_NONE, right;
  Relation relation;

  while ((relation = take_relation (reader)) != NO_RELATION)
    {
      const guint32 *lefts = previous == OGDEN_NONE ? firsts->items : &previous;
      guint n_lefts = previous == OGDEN_NONE ? firsts->length : 1;

      if (relation == CONGRUENT && n_lefts == 1)
        return both (reader, node, read_congruence (reader, *lefts));
      do
        {
          right = ogden_set_read_sum (reader);
          for (guint i = 0; i < n_lefts; i++)
            node = both (reader, node, relate (reader, relation, lefts[i], right));
        }
      while (sees_last_items (reader) && ogden_set_take (reader, ","));
      if (relation == CONGRUENT)
        break;
      previous = right;
    }
  if (node == OGDEN_NONE || relation == CONGRUENT)
    ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”. Expected a comparison."), _ ("Use = ≠ < ≤ > or ≥."));
  return node != OGDEN_NONE ? node : firsts->items[0];
}

static guint32
read_number_condition (OgdenSetReader *reader)
{
  g_auto (OgdenNumbers) numbers = { 0 };
  guint32 node = OGDEN_NONE;
  gboolean negated;
  gunichar initial;

  ogden_set_hint_at_shared_bounds (reader);
  read_list (reader, ogden_set_read_sum, &numbers);
  if (ogden_set_take (reader, OGDEN_SET_IN))
    {
      if (!ogden_set_take (reader, OGDEN_SET_NATURALS))
        ogden_set_fail (reader, reader->at, _ ("A number can only be in ℕ, not in “%s”."), _ ("Use = ≠ < ≤ > or ≥."));
      for (guint i = 0, least = ogden_set_take (reader, "+ ^+ ⁺ _+"); i < numbers.length; i++)
        node = both (reader, node, relate (reader, AT_LEAST, numbers.items[i], CONSTANT (least)));
      return node;
    }
  if (!ogden_set_take (reader, "is") && !ogden_set_sees (reader, "prime even odd"))
    return read_comparisons (reader, &numbers);
  negated = ogden_set_take (reader, "not");
  initial = ogden_set_peek (reader);
  if (!ogden_set_take (reader, "prime even odd"))
    ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”."), _ ("A number can be prime, even or odd."));
  for (guint i = 0; i < numbers.length; i++)
    node = both (reader, node, negate_if (reader, negated, make_property (reader, initial, numbers.items[i])));
  return node;
}

static guint32
read_word_condition (OgdenSetReader *reader)
{
  g_auto (OgdenNumbers) words = { 0 };
  guint32 node = OGDEN_NONE, pattern;
  gboolean negated;

  read_list (reader, ogden_set_read_single_word, &words);
  negated = ogden_set_take (reader, "not");
  if (ogden_set_take (reader, NOT_IN " != ≠ <> /= \\not="))
    negated = !negated;
  else if (!ogden_set_take (reader, OGDEN_SET_IN " == ="))
    ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”. Expected a comparison."), _ ("For words use = ≠ ∈ or ∉."));
  pattern = ogden_set_read_language (reader);
  for (guint i = 0; i < words.length; i++)
    node = both (reader, node, negate_if (reader, negated, JOIN (MEMBER, words.items[i], pattern)));
  return node;
}

/* Whether the bracket that comes next holds a condition, and not a number or a word. */
static gboolean
sees_group (OgdenSetReader *reader)
{
  guint32 at = reader->at;
  gboolean found = FALSE;

  for (guint depth = 0; ogden_set_peek (reader) != 0 && !found; reader->at++)
    {
      depth += (AT (reader->at) == '(') - (AT (reader->at) == ')');
      if (depth == 0)
        break;
      found = ogden_set_sees (reader, "= < > ≤ ≥ ≠ ≡ ⩽ ⩾ ∈ ∉ in prime even odd \\equiv \\notin");
    }
  reader->at = at;
  return found;
}

static guint32
read_condition (OgdenSetReader *reader)
{
  gboolean negated = FALSE;
  guint32 end;
  gunichar initial;

  while (ogden_set_take (reader, "not ¬ !"))
    negated = !negated;
  initial = ogden_set_peek (reader);
  if (initial == '(' && sees_group (reader) && ogden_set_take (reader, "("))
    return negate_if (reader, negated, read_enclosed (reader, ogden_set_read_conditions, ")"));
  if (ogden_set_take (reader, "prime even odd"))
    {
      ogden_set_expect (reader, "(");
      return negate_if (reader, negated,
                        make_property (reader, initial, read_enclosed (reader, ogden_set_read_sum, ")")));
    }
  return negate_if (reader, negated,
                    ogden_set_find_word (reader, &end) != OGDEN_NONE ? read_word_condition (reader)
                                                                     : read_number_condition (reader));
}

static guint32
read_conjunction (OgdenSetReader *reader)
{
  guint32 node = read_condition (reader);

  while (ogden_set_take (reader, "and ∧ && &"))
    node = JOIN (AND, node, read_condition (reader));
  return node;
}

/* A comma binds less tightly than "or", as in: i = j or j = k, i > 0. */
guint32
ogden_set_read_conditions (OgdenSetReader *reader)
{
  guint32 all = OGDEN_NONE;

  do
    {
      guint32 node;

      ogden_set_take (reader, "and where for");
      node = read_conjunction (reader);
      while (ogden_set_take (reader, "or ∨"))
        node = JOIN (OR, node, read_conjunction (reader));
      all = both (reader, all, node);
    }
  while (ogden_set_take (reader, ", ;") || ogden_set_sees (reader, "where for"));
  return all;
}
