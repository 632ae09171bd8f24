/* Cuts the sides of rules into symbols. Nonterminals are the names that have rules. Terminals are letters in a grammar
 * written without spaces and words in one written with them, but a run whose letters all stand alone is cut. */
#include "base/tuples.h"
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)
#define KEY(c) GUINT_TO_POINTER (c)

typedef struct
{
  OgdenGrammarText *text;
  OgdenSource *source;
  gboolean spaced;
  gboolean vocabulary; /* there are no spaces, but whole alternatives are words: `N -> girl | boy` */
  gboolean powers;     /* a^2 and a² are aa */
  gboolean final;      /* the last pass, which gives hints. Those before it only find what stands alone */
  OgdenTuples *trie;   /* (node, glyph), whose number plus 1 is the next node */
  GByteArray *ends;    /* for each of those, the kind of the name that ends there plus 1, or 0 */
  GHashTable *angled;  /* the names that have rules in angle brackets */
  GHashTable *alone;   /* letters that stand alone */
  GHashTable *loose;   /* letters that stand alone, or came out of a run that was cut */
  GHashTable *told;    /* names that have had a hint */
} Cutter;

static void
add_name (Cutter *c, OgdenRange range, OgdenRulePartKind kind)
{
  guint32 node = 0;

  for (guint32 i = range.from; i < range.to; i++)
    {
      node = ogden_tuples_add (c->trie, (guint32[]){ node, ogden_source_at (c->source, i) }, 2) + 1;
      if (node > c->ends->len)
        g_byte_array_append (c->ends, (guint8[]){ 0 }, 1);
    }
  if (node > 0)
    c->ends->data[node - 1] = (guint8) (kind + 1);
}

/* Where the longest known name at @i ends, or 0. With @whole it may not end inside a word. */
static guint32
match_name (Cutter *c, guint32 i, guint32 to, gboolean whole, OgdenRulePartKind *kind)
{
  OgdenSource *source = c->source;
  guint32 end = 0;

  for (guint32 node = 0; i < to && ogden_source_spend (source, 5); i++)
    {
      node = ogden_tuples_find (c->trie, (guint32[]){ node, AT (i) }, 2) + 1;
      if (node == 0)
        break;
      if (c->ends->data[node - 1] != 0 &&
          !(whole && i + 1 < to && ogden_glyph_is_word (AT (i)) && ogden_glyph_is_word (AT (i + 1))))
        {
          end = i + 1;
          *kind = c->ends->data[node - 1] - 1;
        }
    }
  return end;
}

static gboolean
is_name (Cutter *c, OgdenRange range)
{
  OgdenRulePartKind kind;

  return match_name (c, range.from, range.to, FALSE, &kind) == range.to;
}

static guint32
add_item (Cutter *c, OgdenRulePartKind kind, guint32 from, guint32 to)
{
  OgdenRange range = { from, to };

  if (c->final)
    OGDEN_PUSH (c->text->items) = (OgdenRulePart){ kind, ogden_source_at (c->source, from) == OGDEN_GLYPH_QUOTED, range,
                                                   ogden_source_string (c->source, range) };
  else if (to == from + 1)
    g_hash_table_add (c->loose, KEY (ogden_source_at (c->source, from)));
  return to;
}

static gboolean
all_in (const Cutter *c, GHashTable *letters, OgdenRange range)
{
  for (guint32 i = range.from; i < range.to; i++)
    if (!g_hash_table_contains (letters, KEY (ogden_source_at (c->source, i))))
      return FALSE;
  return TRUE;
}

static gboolean
should_hint (Cutter *c, OgdenRange range)
{
  return c->final && c->text->notation == OGDEN_NOTATION_GUESSED &&
         g_hash_table_add (c->told, (gpointer) ogden_source_string (c->source, range));
}

static void
hint_at_cut (Cutter *c, OgdenRange range)
{
  if (should_hint (c, range))
    ogden_source_offer_quotes (
        c->source,
        ogden_source_say (c->source, OGDEN_SEVERITY_HINT, range, _ ("If it is one terminal, put it in quotes."),
                          _ ("“%s” is read as several symbols."), ogden_source_string (c->source, range)),
        range);
}

static void
hint_at_whole (Cutter *c, OgdenRange range)
{
  g_autoptr (GString) spaced = NULL;

  if (!should_hint (c, range))
    return;
  spaced = g_string_new (NULL);
  for (guint32 i = range.from, end; i < range.to; i = end)
    {
      end = ogden_source_skip_letter (c->source, i, range.to);
      g_string_append_printf (spaced, "%s%s", i > range.from ? " " : "",
                              ogden_source_string (c->source, OGDEN_RANGE (i, end)));
    }
  ogden_source_offer (
      c->source,
      ogden_source_say (
          c->source, OGDEN_SEVERITY_HINT, range,
          _ ("If it is several symbols, put spaces between them. If it is a nonterminal, give it a rule."),
          _ ("“%s” is read as one terminal."), ogden_source_string (c->source, range)),
      _ ("Insert Spaces"), range, "%s", spaced->str);
}

static gboolean
is_sign (gunichar c)
{
  return c < OGDEN_GLYPH_QUOTED && !ogden_glyph_is_word (c) && !ogden_glyph_is_one_of (c, " \n|()[]{},;") &&
         c != U'⟨' && c != U'⟩';
}

static gboolean
is_whole_alternative (const OgdenSource *source, OgdenRange run, OgdenRange side)
{
  OgdenRange before = ogden_source_trim (source, OGDEN_RANGE (side.from, run.from));
  OgdenRange after = ogden_source_trim (source, OGDEN_RANGE (run.to, side.to));

  return (ogden_range_is_empty (before) || AT (before.to - 1) == '|') &&
         (ogden_range_is_empty (after) || AT (after.from) == '|');
}

/* Takes one symbol of text without spaces. A well-known token name is one, unless its letters also stand alone. */
static guint32
cut_letter (Cutter *c, guint32 i, OgdenRange range)
{
  OgdenSource *source = c->source;
  OgdenRulePartKind kind = g_unichar_isupper (AT (i)) ? OGDEN_RULE_PART_NONTERMINAL : OGDEN_RULE_PART_TERMINAL;
  guint32 name_end = match_name (c, i, range.to, FALSE, &kind);
  gboolean (*in_run) (gunichar) = ogden_glyph_is_small (AT (i)) ? ogden_glyph_is_small : is_sign;
  OgdenRange run = { i, i };

  if (i == range.from || !in_run (AT (i - 1)))
    while (run.to < range.to && in_run (AT (run.to)))
      run.to++;
  if (run.to == i + 1 && !c->final && !c->spaced)
    g_hash_table_add (c->alone, KEY (AT (i)));
  if (run.to > MAX (i + 1, name_end) && c->text->notation == OGDEN_NOTATION_GUESSED && !c->spaced)
    {
      gboolean known = ogden_name_is_well_known (ogden_source_string (source, run));

      if ((known || (c->vocabulary && is_whole_alternative (source, run, range))) && !all_in (c, c->alone, run))
        return add_item (c, OGDEN_RULE_PART_TERMINAL, i, run.to);
      if (known || (name_end == 0 && ogden_source_is_wordlike (source, run) && !all_in (c, c->alone, run)))
        hint_at_cut (c, run);
    }
  if (name_end != 0 && !ogden_glyph_is_word (AT (name_end - 1)))
    return add_item (c, kind, i, name_end);
  return add_item (c, kind, i, ogden_source_skip_letter (source, MAX (name_end, i + 1) - 1, range.to));
}

/* The symbols that a word would be cut into. */
typedef struct
{
  guint n_symbols;
  guint n_unknown;     /* those that are not seen elsewhere in the grammar */
  guint n_never_alone; /* letters that never occur by themselves */
  guint max_small_run; /* the most in a row that are not capitals */
  gboolean has_capital;
  gboolean has_unknown_capital;
  gboolean capitalized;
  gboolean wordlike;
} Pieces;

static Pieces
survey_pieces (Cutter *c, OgdenRange word)
{
  OgdenSource *source = c->source;
  Pieces pieces = { .capitalized = g_unichar_isupper (AT (word.from)),
                    .wordlike = ogden_source_is_wordlike (source, word) };
  guint small_run = 0;

  for (guint32 i = word.from, end; i < word.to; i = end)
    {
      OgdenRulePartKind kind;
      guint32 name_end = match_name (c, i, word.to, FALSE, &kind);
      gboolean capital = g_unichar_isupper (AT (i));
      gboolean known = name_end != 0 || g_hash_table_contains (c->loose, KEY (AT (i)));

      end = ogden_source_skip_letter (source, MAX (name_end, i + 1) - 1, word.to);
      small_run = capital ? 0 : small_run + 1;
      pieces.n_symbols++;
      pieces.n_unknown += !known;
      pieces.n_never_alone += name_end == 0 && !g_hash_table_contains (c->alone, KEY (AT (i)));
      pieces.max_small_run = MAX (pieces.max_small_run, small_run);
      pieces.has_capital |= capital;
      pieces.has_unknown_capital |= capital && !known;
    }
  return pieces;
}

/* `aSb`, but not `toString`, `NUM` or `t_A` */
static gboolean
is_sentential_form (const Cutter *c, OgdenRange word, const Pieces *pieces)
{
  if (pieces->wordlike || ogden_source_find (c->source, word, '_') < word.to)
    return FALSE;
  return pieces->has_capital && pieces->max_small_run <= 3 && !(pieces->capitalized && pieces->has_unknown_capital);
}

/* `not` beside n, o and t, or `Sx` with an x that never occurs by itself */
static gboolean
could_be_one_name (const Pieces *pieces)
{
  return pieces->wordlike || (pieces->capitalized && pieces->n_never_alone > 0);
}

/* `AB`, or `ax` beside a */
static gboolean
could_be_several_symbols (const Pieces *pieces)
{
  if (pieces->capitalized)
    return pieces->n_symbols <= 3 && pieces->max_small_run == 0;
  return 2 * pieces->n_unknown <= pieces->n_symbols && !pieces->wordlike;
}

/* Whether a word of a grammar with spaces is several symbols: `ab` beside a and b, or `aSb`. */
static gboolean
should_cut_word (Cutter *c, OgdenRange word)
{
  Pieces pieces = survey_pieces (c, word);
  gboolean well_known = ogden_name_is_well_known (ogden_source_string (c->source, word));
  gboolean cut = pieces.n_unknown == 0 || is_sentential_form (c, word, &pieces);

  if (cut && (well_known || could_be_one_name (&pieces)))
    hint_at_cut (c, word);
  else if (!cut && !well_known && could_be_several_symbols (&pieces))
    hint_at_whole (c, word);
  return cut;
}

static guint32
cut_word (Cutter *c, guint32 i, OgdenRange range)
{
  OgdenSource *source = c->source;
  OgdenRange word = { i, ogden_source_skip_word (source, i, range.to) };
  guint32 letter_end = ogden_source_skip_letter (source, i, word.to), digits_end = letter_end;
  gboolean capital = g_unichar_isupper (AT (i)), guessing = c->text->notation == OGDEN_NOTATION_GUESSED;

  for (guint32 k = letter_end; c->powers && k < word.to; k++)
    if (ogden_raised_digit (AT (k)) >= 0)
      word.to = k;
  while (digits_end < word.to && ogden_glyph_is_digit (AT (digits_end)))
    digits_end++;
  if (word.to == i + 1 && !c->final)
    g_hash_table_add (c->alone, KEY (AT (i)));
  if (letter_end == word.to ||
      (capital && digits_end == word.to && !(guessing && is_name (c, OGDEN_RANGE (i, letter_end)))))
    return add_item (c, capital ? OGDEN_RULE_PART_NONTERMINAL : OGDEN_RULE_PART_TERMINAL, i, word.to);
  if (!guessing || !should_cut_word (c, word))
    return add_item (c, OGDEN_RULE_PART_TERMINAL, i, word.to);
  while (i < word.to)
    i = cut_letter (c, i, word);
  return i;
}

/* Signs between spaces are one terminal, such as := or <=. */
static guint32
cut_signs (Cutter *c, guint32 i, OgdenRange range)
{
  OgdenSource *source = c->source;
  OgdenRange run = { i, i };

  if (i == range.from || !is_sign (AT (i - 1)))
    while (run.to < range.to && is_sign (AT (run.to)) &&
           (run.to == i || !(AT (run.to) == '<' && g_unichar_isalpha (AT (run.to + 1)))))
      run.to++;
  if (run.to == i + 1 && !c->final)
    g_hash_table_add (c->alone, KEY (AT (i)));
  if (run.to > i + 1 && (c->text->notation != OGDEN_NOTATION_GUESSED || !all_in (c, c->alone, run)))
    {
      gboolean apart = (i == range.from || ogden_glyph_is_one_of (AT (i - 1), " \n|")) &&
                       (run.to == range.to || ogden_glyph_is_one_of (AT (run.to), " \n|"));

      if (apart || ogden_name_is_well_known (ogden_source_string (source, run)))
        return add_item (c, OGDEN_RULE_PART_TERMINAL, i, run.to);
    }
  return add_item (c, OGDEN_RULE_PART_TERMINAL, i, ogden_source_skip_letter (source, i, range.to));
}

static const char *
angled_name (OgdenSource *source, guint32 from, guint32 to)
{
  return ogden_source_string (source, ogden_source_trim (source, OGDEN_RANGE (from + 1, to - 1)));
}

/* `<if statement>`, but not `< E >`, `<a->` or `<a "b">` */
static gboolean
could_be_angled_name (const OgdenSource *source, OgdenRange range)
{
  gunichar first = AT (range.from + 1), last = AT (range.to - 2);

  return (g_unichar_isalnum (first) || first == '[') && last != ' ' && last != '-' &&
         ogden_source_find (source, range, OGDEN_GLYPH_QUOTED) == range.to;
}

/* Where the nonterminal in angle brackets at @i ends, or 0 if the brackets are terminals, as in S → <S>S. */
static guint32
match_angled (Cutter *c, guint32 i, guint32 to)
{
  OgdenSource *source = c->source;
  guint32 end = ogden_skip_angled (source, i, to);
  gboolean in_use = g_hash_table_size (c->angled) > 0 || c->text->notation > OGDEN_NOTATION_LETTERS;

  if (end == 0 || g_hash_table_contains (c->angled, angled_name (source, i, end)) ||
      (end == i + 3 && AT (i + 1) == OGDEN_GLYPH_QUOTED))
    return end;
  if (!could_be_angled_name (source, OGDEN_RANGE (i, end)))
    return 0;
  for (guint32 k = i + 1; !in_use && k < end - 1; k++)
    {
      OgdenRulePartKind kind;

      if ((k == i + 1 || !ogden_glyph_is_word (AT (k - 1)) || g_unichar_isupper (AT (k))) &&
          match_name (c, k, end - 1, ogden_source_is_wordlike (source, OGDEN_RANGE (k, MIN (k + 4, end))), &kind) != 0)
        {
          if (should_hint (c, OGDEN_RANGE (i, i + 1)))
            ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, end),
                              _ ("If this is a nonterminal, write it as on the left of its rule."),
                              _ ("These angle brackets are read as terminals."));
          return 0;
        }
    }
  return end;
}

/* Where the alternative at @i ends, if it is only a spelling of the empty word. Else 0. */
static guint32
match_empty (Cutter *c, guint32 i, guint32 to)
{
  OgdenSource *source = c->source;
  guint32 end = ogden_source_find (source, OGDEN_RANGE (i, MIN (to, i + 12)), '|');
  OgdenRange range = ogden_source_trim (source, OGDEN_RANGE (i, end));
  const char *name;
  gboolean alike;

  if ((end < to && AT (end) != '|') || ogden_source_find (source, range, OGDEN_GLYPH_QUOTED) < range.to)
    return 0;
  name = ogden_source_string (source, range);
  alike = ogden_name_is_like_epsilon (name) && c->text->notation == OGDEN_NOTATION_GUESSED;
  if (!(alike || ogden_name_is_empty_word (name)) || is_name (c, range))
    return 0;
  if (alike && should_hint (c, range))
    ogden_source_offer_quotes (source,
                               ogden_source_say (source, OGDEN_SEVERITY_HINT, range,
                                                 _ ("If it is a terminal, put it in quotes."),
                                                 _ ("A typed “%s” is read as the empty word."), name),
                               range);
  return range.to;
}

/* `a-z` or `0..7` as a whole alternative, but not `a-b`, which may be a difference. Returns where it ends, or 0. */
static guint32
match_bare_range (Cutter *c, guint32 i, guint32 to)
{
  OgdenSource *source = c->source;
  guint32 end = ogden_source_skip_letter_range (source, i, to);
  gboolean ends_alternative, ends_alphabet;

  if (end == 0)
    return 0;
  ends_alternative = end == to || AT (end + (AT (end) == ' ')) == '|';
  ends_alphabet = ogden_glyph_is_one_of (AT (end - 1), "zZ9") || AT (end - 1) == U'я';
  if (!ends_alternative || (AT (i + 1) == '-' && !ends_alphabet))
    return 0;
  return is_name (c, OGDEN_RANGE (end - 1, end)) ? 0 : end;
}

/* The `+` of `[0-9]+`, but not that of `[0-9]+E` */
static gboolean
is_repetition_sign (const OgdenSource *source, guint32 i, guint32 to)
{
  return i < to && ogden_glyph_is_one_of (AT (i), "*+?") &&
         (i + 1 == to || ogden_glyph_is_one_of (AT (i + 1), " |\n["));
}

/* `[a-z_]`, but not `[E-T]` where both are nonterminals. Returns where it ends, or 0. */
static guint32
match_bracketed_class (Cutter *c, guint32 i, guint32 to)
{
  OgdenSource *source = c->source;
  gboolean has_range = FALSE;
  guint32 k = i + 1;

  while (k < to && AT (k) < OGDEN_GLYPH_QUOTED && !ogden_glyph_is_one_of (AT (k), "[]|, \n"))
    {
      guint32 end = ogden_source_skip_letter_range (source, k, to);

      has_range |= end != 0 && !(is_name (c, OGDEN_RANGE (k, k + 1)) && is_name (c, OGDEN_RANGE (end - 1, end)));
      k = MAX (end, k + 1);
    }
  if (!has_range || k >= to || AT (k) != ']' || AT (i + 1) == '^' || is_name (c, OGDEN_RANGE (i, k + 1)))
    return 0;
  return is_repetition_sign (source, k + 1, to) ? k + 2 : k + 1;
}

/* Where the class of letters at @i ends, or 0. @first says that an alternative starts there. */
static guint32
match_class (Cutter *c, guint32 i, guint32 to, gboolean first)
{
  if (ogden_source_at (c->source, i) == '[')
    return match_bracketed_class (c, i, to);
  return first && c->text->notation == OGDEN_NOTATION_GUESSED ? match_bare_range (c, i, to) : 0;
}

/* Where the exponent at @i ends, if it belongs to a letter or a name directly before it. Else 0. */
static guint32
match_power (Cutter *c, guint32 i, OgdenRange range)
{
  OgdenSource *source = c->source;
  guint32 end;
  guint count;

  if (!c->powers || i == range.from || !ogden_glyph_is_word (AT (i - 1)) || ogden_raised_digit (AT (i - 1)) >= 0 ||
      (end = ogden_skip_exponent (source, i, range.to, &count)) == 0)
    return 0;
  if (c->final && c->text->items.items[c->text->items.length - 1].kind > OGDEN_RULE_PART_NONTERMINAL)
    return 0;
  /* a⁰ is ε, and adds nothing to the alphabet. */
  if (c->final && count == 0)
    c->text->items.items[c->text->items.length - 1].kind = OGDEN_RULE_PART_EMPTY;
  if (should_hint (c, OGDEN_RANGE (i, i + 1)))
    ogden_source_offer_quotes (source,
                               ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, end),
                                                 _ ("If it is a terminal, put it in quotes."),
                                                 _ ("“%s” is read as a power of the symbol before it."),
                                                 ogden_source_typed (source, OGDEN_RANGE (i, end))),
                               OGDEN_RANGE (i, i + 1));
  return end;
}

/* In `E || E`, two bars between two nonterminals are an operator. */
static gboolean
is_double_bar (Cutter *c, guint32 i, OgdenRange range)
{
  OgdenSource *source = c->source;
  const OgdenRulePart *items = c->text->items.items;
  OgdenRange rest;
  OgdenRulePartKind kind;

  if (!c->final || i == range.from || i + 2 >= range.to || AT (i + 1) != '|' || c->text->items.length == 0 ||
      items[c->text->items.length - 1].kind != OGDEN_RULE_PART_NONTERMINAL)
    return FALSE;
  rest = ogden_source_trim (source, OGDEN_RANGE (i + 2, range.to));
  if (match_name (c, rest.from, rest.to, c->spaced, &kind) == 0 && match_angled (c, rest.from, rest.to) == 0)
    return FALSE;
  if (should_hint (c, OGDEN_RANGE (i, i + 2)))
    ogden_source_offer (source,
                        ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (i, i + 2),
                                          _ ("For an empty alternative, write ε between them."),
                                          _ ("These two bars are read as one terminal.")),
                        _ ("Insert ε"), OGDEN_RANGE (i, i + 2), "| ε |");
  return TRUE;
}

static void
cut_side (Cutter *c, OgdenRange range, gboolean right)
{
  OgdenSource *source = c->source;
  gboolean fresh = right;

  for (guint32 i = range.from, end; i < range.to && ogden_source_spend (source, 20);)
    {
      gunichar glyph = AT (i);
      OgdenRulePartKind kind;

      if (ogden_glyph_is_blank (glyph))
        {
          i++;
          continue;
        }
      if (glyph == '|')
        i = is_double_bar (c, i, range) ? add_item (c, OGDEN_RULE_PART_TERMINAL, i, i + 2)
                                        : add_item (c, OGDEN_RULE_PART_BAR, i, i + 1);
      else if (glyph == OGDEN_GLYPH_OPEN_QUOTE)
        {
          if (c->final)
            ogden_source_report_open_quote (source, i);
          i++;
        }
      else if (glyph == OGDEN_GLYPH_QUOTED)
        i = add_item (c,
                      *ogden_source_string (source, OGDEN_RANGE (i, i + 1)) == '\0' ? OGDEN_RULE_PART_EMPTY
                                                                                    : OGDEN_RULE_PART_TERMINAL,
                      i, i + 1);
      else if (fresh && (end = match_empty (c, i, range.to)) != 0)
        i = add_item (c, OGDEN_RULE_PART_EMPTY, i, end);
      else if (right && (end = match_class (c, i, range.to, fresh)) != 0)
        i = add_item (c, OGDEN_RULE_PART_CLASS, i, end);
      else if (right && (end = match_power (c, i, range)) != 0)
        i = add_item (c, OGDEN_RULE_PART_POWER, i, end);
      else if ((end = match_angled (c, i, range.to)) != 0)
        {
          add_item (c, OGDEN_RULE_PART_NONTERMINAL, i, end);
          if (c->final)
            c->text->items.items[c->text->items.length - 1].name = angled_name (source, i, end);
          i = end;
        }
      else if (!c->spaced)
        i = cut_letter (c, i, range);
      else if ((end = match_name (c, i, range.to, TRUE, &kind)) != 0)
        i = add_item (c, kind, i, end);
      else
        i = ogden_glyph_is_word (glyph) ? cut_word (c, i, range) : cut_signs (c, i, range);
      fresh = right && glyph == '|';
    }
}

static gboolean
is_bracketed (const OgdenSource *source, OgdenRange range)
{
  return range.to - range.from > 2 && AT (range.from) == '[' && ogden_source_find (source, range, ']') == range.to - 1;
}

/* The blanks of `1 … 9` */
static gboolean
is_beside_dots (const OgdenSource *source, guint32 i, OgdenRange range)
{
  return ogden_skip_dots (source, i + 1, range.to) != 0 || ogden_skip_dots (source, i - 1, i) != 0 ||
         (i > 1 && ogden_skip_dots (source, i - 2, i) == i);
}

/* Whether a space stands between two symbols. */
static gboolean
has_spaces (Cutter *c, OgdenRange range)
{
  OgdenSource *source = c->source;

  for (guint32 i = range.from; i < range.to;)
    {
      OgdenRulePartKind kind;

      if (AT (i) == ' ' && !ogden_glyph_is_one_of (AT (i - 1), "|\n") && !ogden_glyph_is_one_of (AT (i + 1), "|\n") &&
          !is_beside_dots (source, i, range))
        return TRUE;
      i = MAX (i + 1, AT (i) == '[' ? match_name (c, i, range.to, FALSE, &kind) : match_angled (c, i, range.to));
    }
  return FALSE;
}

static void
declare_terminals (Cutter *c)
{
  OgdenSource *source = c->source;

  for (guint s = 0; s < source->settings.length; s++)
    {
      OgdenSetting *setting = &source->settings.items[s];

      if (!g_str_equal (setting->name, "token"))
        continue;
      setting->used = TRUE;
      for (guint32 i = setting->value.from, end; i < setting->value.to; i = end + 1)
        {
          end = ogden_source_find (source, OGDEN_RANGE (i, setting->value.to), ' ');
          add_name (c, OGDEN_RANGE (i, end), OGDEN_RULE_PART_TERMINAL);
        }
    }
}

static void
collect_names (Cutter *c)
{
  OgdenSource *source = c->source;

  g_clear_pointer (&c->trie, ogden_tuples_free);
  c->trie = ogden_tuples_new ();
  g_byte_array_set_size (c->ends, 0);
  declare_terminals (c);
  for (guint r = 0; r < c->text->rules.length; r++)
    {
      OgdenRuleText *rule = &c->text->rules.items[r];
      OgdenRange left = rule->left;

      for (guint32 i = left.from, end; i < left.to; i = MAX (i + 1, end))
        if ((end = ogden_skip_angled (source, i, left.to)) != 0)
          {
            g_hash_table_add (c->angled, (gpointer) angled_name (source, i, end));
            rule->several = TRUE;
          }
        else if (AT (i) >= OGDEN_GLYPH_QUOTED || AT (i) == '|' || (AT (i) == ' ' && !is_bracketed (source, left)))
          rule->several = TRUE;
      if (!rule->several)
        add_name (c, left, OGDEN_RULE_PART_NONTERMINAL);
    }
}

static void
cut_rules (Cutter *c)
{
  OgdenGrammarText *text = c->text;

  for (guint r = 0; r < text->rules.length; r++)
    {
      OgdenRuleText *rule = &text->rules.items[r];

      rule->first_item = text->items.length;
      if (rule->several)
        cut_side (c, rule->left, FALSE);
      else if (!ogden_range_is_empty (rule->left))
        add_item (c, OGDEN_RULE_PART_NONTERMINAL, rule->left.from, rule->left.to);
      rule->right_item = text->items.length;
      cut_side (c, rule->right, TRUE);
      rule->end_item = text->items.length;
    }
}

/* Without spaces, a left side is several symbols if its capitals also occur apart from it: AB beside A and B, but not
 * Op or Expr. Once one is, so is every other that is no word, and A0 too if 0 is a letter. */
static gboolean
is_several (Cutter *c, OgdenRange left, gboolean unrestricted)
{
  OgdenSource *source = c->source;
  guint32 rest = ogden_source_skip_letter (source, left.from, left.to), digits_end = rest;
  gboolean capitals = FALSE, loose = TRUE;

  if (rest >= left.to || is_bracketed (source, left) || ogden_source_find (source, left, '_') < left.to)
    return FALSE;
  while (digits_end < left.to && (ogden_glyph_is_digit (AT (digits_end)) || ogden_raised_digit (AT (digits_end)) >= 0 ||
                                  ogden_glyph_is_one_of (AT (digits_end), "'^")))
    digits_end++;
  if (digits_end == left.to)
    return unrestricted && all_in (c, c->loose, left);
  for (guint32 i = left.from; i < left.to; i++)
    if (g_unichar_isupper (AT (i)))
      {
        capitals = TRUE;
        loose &= g_hash_table_contains (c->loose, KEY (AT (i)));
      }
  if (ogden_source_is_wordlike (source, left))
    return capitals && all_in (c, c->loose, left);
  return capitals && (loose || unrestricted || !g_unichar_isupper (AT (left.from)));
}

static void
find_long_left_sides (Cutter *c)
{
  gboolean unrestricted = FALSE;

  for (guint pass = 0; pass < 2; pass++)
    for (guint r = 1; r < c->text->rules.length; r++)
      {
        OgdenRuleText *rule = &c->text->rules.items[r];

        /* The first rule has the start symbol, under whatever name. */
        if (!rule->several && !ogden_range_is_empty (rule->left) && is_several (c, rule->left, unrestricted) &&
            ogden_source_string (c->source, rule->left) !=
                ogden_source_string (c->source, c->text->rules.items[0].left))
          rule->several = unrestricted = TRUE;
      }
  if (unrestricted)
    {
      collect_names (c);
      cut_rules (c);
    }
}

/* `boy`, but not `xyz` or `pqr` */
static gboolean
has_vowel (const OgdenSource *source, OgdenRange run)
{
  for (guint32 i = run.from; i < run.to; i++)
    if (AT (i) > 127 || ogden_glyph_is_one_of (AT (i), "aeiou"))
      return TRUE;
  return FALSE;
}

/* Whether several whole alternatives are words of a language, with letters that never stand alone. */
static gboolean
has_vocabulary (Cutter *c)
{
  OgdenSource *source = c->source;
  guint n_words = 0;

  for (guint r = 0; r < c->text->rules.length; r++)
    {
      OgdenRange side = c->text->rules.items[r].right;

      for (OgdenRange run = { side.from, side.from }; run.from < side.to; run.from = ++run.to)
        {
          while (run.to < side.to && ogden_glyph_is_small (AT (run.to)))
            run.to++;
          n_words += ogden_source_is_wordlike (source, run) && is_whole_alternative (source, run, side) &&
                     !all_in (c, c->alone, run) && !ogden_name_is_empty_word (ogden_source_string (source, run)) &&
                     has_vowel (source, run);
        }
    }
  return n_words > 1;
}

void
ogden_cut_symbols (OgdenGrammarText *text)
{
  g_autoptr (GHashTable) angled = g_hash_table_new (NULL, NULL), alone = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) loose = g_hash_table_new (NULL, NULL), told = g_hash_table_new (NULL, NULL);
  g_autoptr (GByteArray) ends = g_byte_array_new ();
  Cutter c = { .text = text,
               .source = text->source,
               .spaced = text->notation > OGDEN_NOTATION_LETTERS,
               .powers = ogden_may_have_powers (text),
               .ends = ends,
               .angled = angled,
               .alone = alone,
               .loose = loose,
               .told = told };

  collect_names (&c);
  for (guint r = 0; r < text->rules.length && text->notation == OGDEN_NOTATION_GUESSED && !c.spaced; r++)
    c.spaced = has_spaces (&c, text->rules.items[r].left) || has_spaces (&c, text->rules.items[r].right);
  cut_rules (&c);
  if (!c.spaced)
    find_long_left_sides (&c);
  c.vocabulary = !c.spaced && has_vocabulary (&c);
  c.final = TRUE;
  cut_rules (&c);
  ogden_tuples_free (c.trie);
}
