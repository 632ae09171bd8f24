/* Reads `{ a^n b^n | n >= 1 }`: the braces, the patterns, and the operations on sets. A name is a word variable if its
 * braces say somewhere that it is in a set; any other character of a pattern is a letter. */
#include "notation/set/reader.h"
#include "notation/set/private.h"

#define AT(i) ogden_source_at (reader->source, i)
#define NODE(i) (reader->set->nodes.items[i])
#define JOIN(kind, a, b) ogden_set_join (reader, OGDEN_SET_##kind, a, b)
#define LONG_EXPONENT N_ ("Put a letter like this in quotes, and a long exponent in brackets: a^(n+1).")
#define SET_SIGNS "∪ ∩ ∖ \\setminus"
#define ENDS_PATTERN "| : , ; } ) = != ≠ <> < > ≤ ≥ ∈ ∉ ∧ ∨ & in not and or where for \\notin \\not " SET_SIGNS

/* `M = { a^n | n > 0 }`, but not the rule of EBNF `M = { a | b }` */
static gboolean
has_set_builder (const OgdenSource *source, OgdenRange line)
{
  guint32 bar = MIN (ogden_source_find (source, line, '|'), ogden_source_find (source, line, ':'));

  if (source->lines.length > 3 || ogden_source_find (source, line, OGDEN_GLYPH_QUOTED) < line.to)
    return FALSE;
  for (guint32 i = bar; i < line.to; i++)
    {
      gunichar c = ogden_source_at (source, i);

      if (c == U'∈' || c == U'≥' || c == U'≤' || c == U'≠' || c == '=' || ogden_source_match (source, i, " in ") != 0 ||
          ogden_source_match (source, i, " > ") != 0 || ogden_source_match (source, i, " < ") != 0 ||
          (c == '>' && ogden_glyph_is_digit (ogden_source_at (source, i + 1))))
        return TRUE;
    }
  return FALSE;
}

/* Where the formula starts in a line such as L = { … }, or 0. */
static guint32
find_formula (const OgdenSource *source, OgdenRange line)
{
  guint32 start = line.from, brace;

  if (ogden_source_at (source, start) == 'L' || ogden_source_at (source, start) == U'Σ' ||
      (g_unichar_isalpha (ogden_source_at (source, start)) && has_set_builder (source, line)))
    {
      start = ogden_source_find (source, OGDEN_RANGE (start, MIN (line.to, start + 8)), '=');
      if (ogden_source_at (source, start++) != '=')
        return 0;
    }
  for (brace = start; ogden_glyph_is_one_of (ogden_source_at (source, brace), " (");)
    brace++;
  return ogden_source_at (source, brace) == '{' || ogden_source_match (source, brace, "\\{") != 0 ||
                 (ogden_source_at (source, brace) == U'Σ' && start > line.from)
             ? start
             : 0;
}

gboolean
ogden_looks_like_set (const OgdenSource *source)
{
  gboolean found = FALSE;
  guint32 end;

  for (guint i = 0; i < source->lines.length; i++)
    {
      OgdenRange line = source->lines.items[i].range;

      found |= find_formula (source, line) != 0;
      for (guint32 k = line.from; k < line.to; k++)
        {
          OgdenArrow arrow = ogden_source_match_arrow (source, k, &end);

          if (arrow == OGDEN_ARROW_PLAIN || arrow == OGDEN_ARROW_BNF || (arrow == OGDEN_ARROW_EQUALS && !found))
            return FALSE;
        }
    }
  return found;
}

/* Declares the names in the list that ends before glyph @end, as in: u, v ∈. */
static void
declare_list (OgdenSetReader *reader, guint32 first, guint32 end)
{
  for (;;)
    {
      guint32 start, before;

      while (end > first && ogden_glyph_is_blank (AT (end - 1)))
        end--;
      for (start = end; start > first && ogden_glyph_is_word (AT (start - 1));)
        start--;
      for (before = start; before > first && ogden_glyph_is_blank (AT (before - 1));)
        before--;
      if (start == end || !g_unichar_isalpha (AT (start)) || ogden_set_skip_name (reader, start) != end ||
          !(before == first || ogden_glyph_is_one_of (AT (before - 1), "|:,;(&") || AT (before - 1) == U'∧' ||
            (before < start && g_unichar_islower (AT (before - 1)))))
        return;
      ogden_set_declare (reader, OGDEN_RANGE (start, end), TRUE);
      if (AT (before - 1) != ',')
        return;
      end = before - 1;
    }
}

/* Looks ahead to the closing brace. */
static void
declare_words (OgdenSetReader *reader)
{
  guint32 first = reader->at;

  for (guint depth = 1; depth > 0 && ogden_set_peek (reader) != 0; reader->at++)
    {
      guint32 sign = reader->at;

      depth += (AT (sign) == '{') - (AT (sign) == '}');
      if (depth != 1 || !ogden_set_sees (reader, OGDEN_SET_IN))
        continue;
      reader->at += AT (sign) == 'i' ? 2 : 1;
      if (!ogden_set_sees (reader, OGDEN_SET_NATURALS))
        declare_list (reader, first, sign);
      reader->at = sign;
    }
  reader->at = first;
}

gboolean
ogden_set_mentions (const OgdenSetReader *reader, guint32 node, guint32 variable)
{
  if (node == OGDEN_NONE || !NODE (node).varies)
    return FALSE;
  if (NODE (node).a == OGDEN_NONE)
    return NODE (node).value == variable;
  return ogden_set_mentions (reader, NODE (node).a, variable) || ogden_set_mentions (reader, NODE (node).b, variable);
}

static void
note_domains (OgdenSetReader *reader, guint32 condition)
{
  for (; NODE (condition).kind == OGDEN_SET_AND; condition = NODE (condition).a)
    note_domains (reader, NODE (condition).b);
  if (NODE (condition).kind == OGDEN_SET_MEMBER && NODE (NODE (condition).a).kind == OGDEN_SET_WORD &&
      !NODE (NODE (condition).b).varies)
    reader->set->variables.items[NODE (NODE (condition).a).value].domain = NODE (condition).b;
}

/* Whether a node from @first on is a letter of that name. */
static gboolean
is_letter (const OgdenSetReader *reader, const char *name, guint32 first)
{
  OgdenSymbol letter = ogden_alphabet_find (reader->set->letters, name);

  for (guint32 node = first; letter != OGDEN_NONE && node < reader->set->nodes.length; node++)
    if (NODE (node).kind == OGDEN_SET_LETTER && NODE (node).value == letter)
      return TRUE;
  return FALSE;
}

static void
check_variables (OgdenSetReader *reader, guint32 first, guint32 first_letter, guint32 pattern)
{
  const OgdenSet *set = reader->set;

  for (guint32 v = first; v < set->variables.length && !reader->failed; v++)
    {
      const OgdenSetVariable *variable = &set->variables.items[v];
      guint32 place = reader->places.items[v];
      gboolean mentioned = ogden_set_mentions (reader, pattern, v);

      if (variable->scope != reader->scope)
        continue;
      for (guint32 other = first; other < set->variables.length; other++)
        if (other != v && g_str_equal (set->variables.items[other].name, variable->name))
          ogden_set_fail (reader, reader->places.items[other], _ ("“%s” is used both inside and outside these braces."),
                          _ ("Inner braces have variables of their own. Use another name."));
      if (is_letter (reader, variable->name, first_letter) && mentioned && !variable->is_word)
        ogden_source_say (reader->source, OGDEN_SEVERITY_WARNING, OGDEN_RANGE (place, place + 1), _ (LONG_EXPONENT),
                          _ ("“%s” is both a variable and a letter."), variable->name);
      else if (is_letter (reader, variable->name, first_letter))
        ogden_set_fail (reader, place, _ ("“%s” is both a variable and a letter."),
                        variable->is_word ? _ ("Use another name.") : _ ("Say where it comes from, as in w ∈ {a,b}*."));
      if (mentioned || reader->failed)
        continue;
      if (variable->is_word)
        ogden_set_fail (reader, place, _ ("The word “%s” does not appear before the bar."),
                        _ ("Write the parts of the word there, as in { u u^R | u ∈ {a,b}* }."));
      else
        ogden_source_say (reader->source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (place, place + 1), NULL,
                          _ ("“%s” does not appear in any exponent, so it is read as “for some number”."),
                          variable->name);
    }
}

/* After the opening brace. Braces with no variable and no condition are just the union of what they hold. */
static guint32
read_braces (OgdenSetReader *reader)
{
  guint32 outer = reader->scope, scope = ++reader->n_scopes;
  guint32 first = reader->set->variables.length, first_node = reader->set->nodes.length;
  guint32 pattern, condition = OGDEN_NONE, node;
  OgdenRange typed = { reader->at, 0 };
  gboolean plus_unites = reader->plus_unites;

  if (ogden_set_take (reader, "}"))
    return ogden_set_leaf (reader, OGDEN_SET_NOTHING, 0);
  reader->scope = scope;
  reader->plus_unites = FALSE;
  declare_words (reader);
  pattern = ogden_set_read_pattern (reader);
  while (ogden_set_take (reader, ","))
    pattern = JOIN (UNION, pattern, ogden_set_read_pattern (reader));
  typed.to = reader->at;
  if (NODE (pattern).kind == OGDEN_SET_WORD && ogden_set_take (reader, OGDEN_SET_IN))
    condition = JOIN (MEMBER, pattern, ogden_set_read_language (reader));
  if (ogden_set_take (reader, "| : ;") || ogden_set_sees (reader, "where for"))
    {
      node = ogden_set_read_conditions (reader);
      condition = condition != OGDEN_NONE ? JOIN (AND, condition, node) : node;
    }
  ogden_set_expect (reader, "}");
  if (!ogden_set_fail_at_lost_exponents (reader, typed, pattern))
    check_variables (reader, first, first_node, pattern);
  reader->plus_unites = plus_unites;
  reader->scope = outer;
  if (condition == OGDEN_NONE && !NODE (pattern).varies)
    return pattern;
  if (condition != OGDEN_NONE && !reader->failed)
    note_domains (reader, condition);
  node = JOIN (BUILDER, pattern, condition);
  NODE (node).value = scope;
  return node;
}

static guint32
read_letter (OgdenSetReader *reader)
{
  gunichar c = ogden_set_peek (reader);
  OgdenRange range = { reader->at, reader->at + 1 };
  const char *name;

  if (g_unichar_isalpha (c))
    range.to = ogden_source_skip_letter (reader->source, reader->at, reader->end);
  name = ogden_source_string (reader->source, range);
  if (c == OGDEN_GLYPH_OPEN_QUOTE || ogden_glyph_is_one_of (c, "^*+-\\/!") || c == U'…' || c == U'Σ' ||
      ogden_source_match (reader->source, reader->at, "..") != 0 || g_unichar_type (c) == G_UNICODE_MODIFIER_LETTER)
    ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”."),
                    c == U'Σ' ? _ ("Define it in a line above, as in Σ = {a, b}.") : _ (LONG_EXPONENT));
  reader->at = range.to;
  if (*name == '\0' || (c != OGDEN_GLYPH_QUOTED && ogden_name_is_empty_word (name)))
    {
      ogden_source_add_token (reader->source, OGDEN_TOKEN_EMPTY, range, OGDEN_NO_SUBJECT);
      return ogden_set_leaf (reader, OGDEN_SET_EMPTY, 0);
    }
  if (c == 'w' && ogden_alphabet_find (reader->set->letters, name) == OGDEN_NONE)
    ogden_source_say (reader->source, OGDEN_SEVERITY_WARNING, range, _ ("Say where it comes from, as in w ∈ {a,b}*."),
                      _ ("“%s” is read as a letter, not as a word."), name);
  ogden_source_add_token (reader->source, OGDEN_TOKEN_TERMINAL, range, ogden_subject_for_symbol (name, TRUE));
  return ogden_set_leaf (reader, OGDEN_SET_LETTER, ogden_alphabet_add (reader->set->letters, name));
}

static guint32
read_group (OgdenSetReader *reader)
{
  gboolean outer = reader->plus_unites;
  guint32 node;

  reader->plus_unites = ogden_set_plus_unites (reader);
  node = ogden_set_read_language (reader);
  while (ogden_set_take (reader, reader->plus_unites ? "| +" : "|"))
    node = JOIN (UNION, node, ogden_set_read_language (reader));
  ogden_set_expect (reader, ")");
  reader->plus_unites = outer;
  return node;
}

static guint32
read_base (OgdenSetReader *reader)
{
  guint32 end, node, variable = ogden_set_find_word (reader, &end);

  if (variable != OGDEN_NONE)
    {
      ogden_source_add_token (reader->source, OGDEN_TOKEN_NONTERMINAL, OGDEN_RANGE (reader->at, end),
                              ogden_subject_for_symbol (reader->set->variables.items[variable].name, FALSE));
      reader->at = end;
      return ogden_set_leaf (reader, OGDEN_SET_WORD, variable);
    }
  if (reader->alphabet != OGDEN_NONE && ogden_set_take (reader, "Σ"))
    return reader->alphabet;
  if (ogden_set_take (reader, "∅"))
    return ogden_set_leaf (reader, OGDEN_SET_NOTHING, 0);
  node = ogden_set_read_class (reader);
  if (node != OGDEN_NONE)
    return node;
  if (!ogden_set_sees (reader, "{ ("))
    return read_letter (reader);
  ogden_set_warn_of_second_set (reader);
  node = !ogden_set_descend (reader)    ? ogden_set_leaf (reader, OGDEN_SET_NOTHING, 0)
         : ogden_set_take (reader, "{") ? read_braces (reader)
                                        : (ogden_set_take (reader, "("), read_group (reader));
  reader->depth--;
  return node;
}

static guint32
reverse (OgdenSetReader *reader, guint32 index)
{
  OgdenSetNode node = NODE (index);
  guint32 a, b = node.b;

  if (node.kind == OGDEN_SET_WORD || node.kind == OGDEN_SET_REVERSED)
    return ogden_set_leaf (reader, node.kind == OGDEN_SET_WORD ? OGDEN_SET_REVERSED : OGDEN_SET_WORD, node.value);
  if (node.a == OGDEN_NONE || reader->failed)
    return index;
  a = reverse (reader, node.a);
  if (node.kind <= OGDEN_SET_DIFFERENCE)
    b = reverse (reader, b);
  index = node.kind == OGDEN_SET_CONCAT ? JOIN (CONCAT, b, a) : ogden_set_join (reader, node.kind, a, b);
  NODE (index).value = node.value;
  return index;
}

/* Whether a + or * comes directly after a base. */
static gboolean
takes_sign (OgdenSetReader *reader, guint32 base_end, const char *raised, const char *plain)
{
  return ogden_set_take (reader, raised) || (reader->at == base_end && ogden_set_take (reader, plain));
}

static guint32
read_factor (OgdenSetReader *reader)
{
  guint32 node = read_base (reader), base_end = reader->at;

  while (reader->at < reader->end && !reader->failed)
    {
      guint32 at = reader->at, exponent = OGDEN_NONE;
      gboolean plus = AT (at) == U'⁺' || AT (at) == '+' || AT (at) == '^';

      if (ogden_set_take_reversal (reader, NODE (node).varies))
        {
          node = reverse (reader, node);
          continue;
        }
      plus = plus && takes_sign (reader, base_end, "^+ ^{+} ⁺", reader->plus_unites ? "" : "+");
      if (!plus && !takes_sign (reader, base_end, "^* ^{*}", "*") &&
          (exponent = ogden_set_read_exponent (reader)) == OGDEN_NONE)
        break;
      if (NODE (node).varies && NODE (node).chooses)
        ogden_set_fail (reader, at, _ ("The part that this “%s” repeats has both a variable and a choice."),
                        _ ("Put it in braces of its own, or move the variable out."));
      node = ogden_set_join (reader, exponent != OGDEN_NONE ? OGDEN_SET_POWER : OGDEN_SET_STAR, node, exponent);
      NODE (node).value = plus;
    }
  return node;
}

/* A minus, a backslash or a U is a sign only before braces. */
static gboolean
sees_loose_sign (OgdenSetReader *reader)
{
  guint32 at = reader->at;
  gboolean found = ogden_glyph_is_one_of (ogden_set_peek (reader), "-\\U");

  reader->at += found;
  found = found && ogden_set_sees (reader, "{ (");
  reader->at = at;
  return found;
}

guint32
ogden_set_read_pattern (OgdenSetReader *reader)
{
  guint32 node = OGDEN_NONE;

  while (ogden_set_peek (reader) != 0 && !ogden_set_sees (reader, ENDS_PATTERN) && !sees_loose_sign (reader) &&
         !(reader->plus_unites && ogden_set_sees (reader, "+")))
    if (!ogden_set_take (reader, "· ∘ ⋅"))
      node = node == OGDEN_NONE ? read_factor (reader) : JOIN (CONCAT, node, read_factor (reader));
  if (node != OGDEN_NONE)
    return node;
  ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”. Expected a word."), _ ("Write ε for the empty word."));
  return ogden_set_leaf (reader, OGDEN_SET_EMPTY, 0);
}

guint32
ogden_set_read_single_word (OgdenSetReader *reader)
{
  guint32 first = reader->set->nodes.length, at = reader->at, node = ogden_set_read_pattern (reader);
  gboolean single = !NODE (node).chooses;

  for (guint32 i = first; i < reader->set->nodes.length; i++)
    single &= NODE (i).kind <= OGDEN_SET_CONCAT;
  if (!single)
    ogden_set_fail (reader, at, _ ("Expected a single word at “%s”, with no exponent and no choice."), NULL);
  return node;
}

static guint32
read_intersection (OgdenSetReader *reader)
{
  guint32 node = ogden_set_read_pattern (reader);

  while (ogden_set_take (reader, "∩"))
    node = JOIN (INTERSECTION, node, ogden_set_read_pattern (reader));
  return node;
}

guint32
ogden_set_read_language (OgdenSetReader *reader)
{
  guint32 first = reader->set->nodes.length, at = reader->at, node = read_intersection (reader);

  while (ogden_set_sees (reader, SET_SIGNS) || sees_loose_sign (reader))
    {
      gboolean unites = ogden_set_sees (reader, "∪ U");

      if (!ogden_set_take (reader, SET_SIGNS))
        reader->at++;
      node = ogden_set_join (reader, unites ? OGDEN_SET_UNION : OGDEN_SET_DIFFERENCE, node, read_intersection (reader));
    }
  for (guint32 i = first; i < reader->set->nodes.length; i++)
    if ((NODE (i).kind == OGDEN_SET_INTERSECTION || NODE (i).kind == OGDEN_SET_DIFFERENCE) && NODE (i).varies)
      ogden_set_fail (reader, at, _ ("The sets that start at “%s” share a variable with the expression around them."),
                      _ ("Put each in braces of its own, or use a condition."));
  return node;
}

/* \{ and \} are braces, and \, and \; are spaces. */
static void
unescape_braces (OgdenSource *source)
{
  gboolean escaped = strstr (source->document->text, "\\}") != NULL;

  for (guint32 i = 0; escaped && i + 1 < source->glyphs.length; i++)
    if (ogden_source_at (source, i) == '\\' && ogden_glyph_is_one_of (ogden_source_at (source, i + 1), "{}#,; "))
      {
        source->glyphs.items[i].c = ' ';
        if (ogden_glyph_is_one_of (ogden_source_at (source, i + 1), ",;"))
          source->glyphs.items[i + 1].c = ' ';
      }
}

static void
read_lines (OgdenSetReader *reader)
{
  OgdenSource *source = reader->source;
  guint32 last = source->lines.items[source->lines.length - 1].range.to;

  for (guint i = 0; i < source->lines.length && !reader->failed; i++)
    {
      OgdenRange line = source->lines.items[i].range;
      gboolean defines_alphabet = AT (line.from) == U'Σ' && i + 1 < source->lines.length;

      reader->at = find_formula (source, ogden_source_trim (source, line));
      if (reader->at == 0)
        {
          ogden_source_skip_title (source, line, FALSE);
          continue;
        }
      reader->end = ogden_set_trim_formula (reader, defines_alphabet ? line.to : last);
      reader->set->root = ogden_set_read_language (reader);

      if (ogden_set_peek (reader) != 0)
        ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”."), _ ("Join sets by ∪, ∩ or ∖."));
      if (!defines_alphabet)
        return;
      reader->alphabet = reader->set->root;
    }
}

/* Settings that stand between the lines of the formula are not part of it. */
static void
blank_out_settings (OgdenSource *source)
{
  for (guint i = 0; i < source->settings.length; i++)
    for (guint32 k = source->settings.items[i].key.from;
         k < MAX (source->settings.items[i].value.to, source->settings.items[i].key.to); k++)
      source->glyphs.items[k].c = ' ';
}

void
ogden_read_set (OgdenSource *source)
{
  g_autoptr (OgdenSet) set = ogden_set_new ();
  OgdenSetReader reader = { source, set, .alphabet = OGDEN_NONE };

  ogden_source_reject_settings (source, "%word");
  blank_out_settings (source);
  unescape_braces (source);
  set->root = ogden_set_leaf (&reader, OGDEN_SET_NOTHING, 0);
  read_lines (&reader);
  for (guint32 v = 0; v < set->variables.length; v++)
    if (set->variables.items[v].scope == 0)
      ogden_set_fail (&reader, reader.places.items[v], _ ("The variable “%s” is used outside all braces."), NULL);
  if (!reader.failed)
    source->document->set = g_steal_pointer (&set);
  ogden_numbers_clear (&reader.places);
}

OgdenSet *
ogden_read_number (const char *text)
{
  g_autoptr (OgdenDocument) document = ogden_document_new (OGDEN_KIND_SET, "", text);
  g_autoptr (OgdenSource) source = ogden_source_new (document, NULL);
  g_autoptr (OgdenSet) set = ogden_set_new ();
  OgdenSetReader reader = { source, set, .alphabet = OGDEN_NONE };

  if (source->lines.length != 1)
    return NULL;
  reader.at = source->lines.items[0].range.from;
  reader.end = source->lines.items[0].range.to;
  set->root = ogden_set_read_sum (&reader);
  ogden_numbers_clear (&reader.places);
  return ogden_set_peek (&reader) == 0 && !reader.failed ? g_steal_pointer (&set) : NULL;
}
