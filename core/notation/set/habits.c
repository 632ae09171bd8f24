/* What books and their readers write in set notation besides its own signs: read as meant, or with a message. */
#include "notation/set/private.h"

#define AT(i) ogden_source_at (reader->source, i)

static guint32
skip_blanks (const OgdenSetReader *reader, guint32 i)
{
  while (i < reader->end && ogden_glyph_is_blank (AT (i)))
    i++;
  return i;
}

/* Whether @c stands in the formula as a name of its own, outside an exponent. */
static gboolean
is_named_elsewhere (OgdenSetReader *reader, gunichar c)
{
  for (guint32 i = reader->at; i < reader->end && ogden_source_spend (reader->source, 1); i++)
    if (AT (i) == c && !g_unichar_isalpha (AT (i - 1)) && !g_unichar_isalpha (AT (i + 1)) && AT (i - 1) != '^' &&
        AT (i - 2) != '^')
      return TRUE;
  return FALSE;
}

gboolean
ogden_set_take_reversal (OgdenSetReader *reader, gboolean after_word)
{
  static const char small[] = "^r ^{r} ^(r) ʳ", transposed[] = "^T ^{T} ᵀ ^⊤ ^{⊤}";

  if (ogden_set_take (reader, "^R ^{R} ^(R) ᴿ ^{rev} ^rev ^\\mathcal{R} ^{\\mathcal{R}}"))
    return TRUE;
  return after_word &&
         ((ogden_set_sees (reader, small) && !is_named_elsewhere (reader, 'r') && ogden_set_take (reader, small)) ||
          (ogden_set_sees (reader, transposed) && !is_named_elsewhere (reader, 'T') &&
           ogden_set_take (reader, transposed)));
}

gboolean
ogden_set_plus_unites (OgdenSetReader *reader)
{
  guint32 plus = 0;
  guint depth = 1, n_pluses = 0, n_others = 0;

  for (guint32 i = reader->at; i < reader->end && depth > 0 && ogden_source_spend (reader->source, 1); i++)
    {
      depth += ogden_glyph_is_one_of (AT (i), "({") - ogden_glyph_is_one_of (AT (i), ")}");
      if (depth != 1 || AT (i) != '+' || AT (i - 1) == '^')
        n_others += depth > 0 && !ogden_glyph_is_blank (AT (i));
      else if (ogden_glyph_is_one_of (AT (skip_blanks (reader, i + 1)), ")|+*"))
        return FALSE;
      else if (n_pluses++ == 0)
        plus = i;
    }
  /* (0+1) is beyond doubt. */
  if (n_pluses > 0 && n_others > n_pluses + 1 && AT (plus - 1) != ' ')
    ogden_source_offer (reader->source,
                        ogden_source_say (reader->source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (plus, plus + 1),
                                          _ ("For “one or more”, write ^+."), _ ("This “+” is read as a union.")),
                        _ ("Read as One or More"), OGDEN_RANGE (plus, plus + 1), "^+");
  return n_pluses > 0;
}

guint32
ogden_set_read_class (OgdenSetReader *reader)
{
  OgdenSource *source = reader->source;
  guint32 open = reader->at, close = open + 1, node = OGDEN_NONE;

  while (AT (open) == '[' && close < reader->end && g_unichar_isalnum (AT (close)))
    close = MAX (close + 1, ogden_source_skip_letter_range (source, close, reader->end));
  if (close < open + 3 || close >= reader->end || AT (close) != ']' || !ogden_glyph_is_one_of (AT (close + 1), "*+^"))
    return OGDEN_NONE;
  for (guint32 i = open + 1, end; i < close; i = end)
    {
      end = MAX (i + 1, ogden_source_skip_letter_range (source, i, close));
      for (gunichar c = AT (i); c <= AT (end - 1) && !reader->failed; c++)
        {
          char name[8] = { 0 };
          guint32 letter;

          g_unichar_to_utf8 (c, name);
          letter = ogden_set_leaf (reader, OGDEN_SET_LETTER, ogden_alphabet_add (reader->set->letters, name));
          node = node == OGDEN_NONE ? letter : ogden_set_join (reader, OGDEN_SET_UNION, node, letter);
        }
    }
  ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (open, close + 1),
                    _ ("If these signs are terminals, put them in quotes."), _ ("“%s” is read as a range of letters."),
                    ogden_source_string (source, OGDEN_RANGE (open + 1, close)));
  reader->at = close + 1;
  return node;
}

/* Where <, ≤ or <= at @i ends, or 0. */
static guint32
skip_less (const OgdenSetReader *reader, guint32 i)
{
  if (AT (i) == U'≤' || AT (i) == U'⩽')
    return i + 1;
  return AT (i) != '<' || AT (i + 1) == '>' ? 0 : AT (i + 1) == '=' ? i + 2 : i + 1;
}

void
ogden_set_hint_at_shared_bounds (OgdenSetReader *reader)
{
  OgdenSource *source = reader->source;
  guint32 start = skip_blanks (reader, reader->at),
          i = skip_blanks (reader, ogden_source_skip_word (source, start, reader->end));
  OgdenRange lower = { start, skip_less (reader, i) }, upper;
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  g_autoptr (GString) both = g_string_new (NULL);

  if (i == start || lower.to == 0 || !ogden_glyph_is_digit (AT (start)))
    return;
  for (i = lower.to; g_unichar_isalpha (AT (i = skip_blanks (reader, i))); i++)
    {
      guint32 end = ogden_set_skip_name (reader, i);

      g_ptr_array_add (names, (gpointer) ogden_source_string (source, OGDEN_RANGE (i, end)));
      i = skip_blanks (reader, end);
      if (AT (i) != ',')
        break;
    }
  if (names->len < 2 || skip_less (reader, i) == 0)
    return;
  upper = OGDEN_RANGE (i, ogden_source_skip_word (source, skip_blanks (reader, skip_less (reader, i)), reader->end));
  if (!ogden_glyph_is_one_of (AT (skip_blanks (reader, upper.to)), ",;}"))
    return;
  for (guint n = 0; n < names->len; n++)
    g_string_append_printf (both, "%s%s %s %s", n > 0 ? ", " : "", ogden_source_typed (source, lower),
                            (const char *) names->pdata[n], ogden_source_typed (source, upper));
  ogden_source_offer (source,
                      ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (start, upper.to),
                                        _ ("To bound each variable on both sides, repeat the bounds."),
                                        _ ("These are read as separate conditions, each with one bound.")),
                      _ ("Repeat the Bounds"), OGDEN_RANGE (start, upper.to), "%s", both->str);
}

/* Whether glyph @i is the name of a number of this scope that no exponent of the pattern has. */
static gboolean
is_lost_exponent (OgdenSetReader *reader, guint32 i, guint32 pattern_node)
{
  const char *name = ogden_source_string (reader->source, OGDEN_RANGE (i, i + 1));

  for (guint32 v = 0; v < reader->set->variables.length && AT (i) != OGDEN_GLYPH_QUOTED; v++)
    {
      const OgdenSetVariable *variable = &reader->set->variables.items[v];

      if (variable->scope == reader->scope && !variable->is_word && g_str_equal (variable->name, name))
        return !ogden_set_mentions (reader, pattern_node, v);
    }
  return FALSE;
}

gboolean
ogden_set_fail_at_lost_exponents (OgdenSetReader *reader, OgdenRange pattern, guint32 pattern_node)
{
  OgdenSource *source = reader->source;
  g_autoptr (GString) raised = g_string_new (NULL);
  gboolean found = FALSE;

  pattern = ogden_source_trim (source, pattern);
  for (guint32 i = pattern.from; i < pattern.to && ogden_source_spend (source, reader->set->nodes.length); i++)
    {
      gboolean after_base = i > pattern.from && (g_unichar_isalnum (AT (i - 1)) || AT (i - 1) == ')') &&
                            !is_lost_exponent (reader, i - 1, pattern_node);
      /* The 2 of b2n, but not the 1 of 0n1n. */
      gboolean factor =
          after_base && ogden_glyph_is_digit (AT (i)) && AT (i) > '1' && is_lost_exponent (reader, i + 1, pattern_node);
      gboolean starts = factor || (after_base && is_lost_exponent (reader, i, pattern_node));

      g_string_append_printf (raised, "%s%s", starts ? "^" : "",
                              ogden_source_typed (source, OGDEN_RANGE (i, i + 1 + factor)));
      i += factor;
      found |= starts;
    }
  if (!found || reader->failed)
    return FALSE;
  ogden_source_offer (source,
                      ogden_source_say (source, OGDEN_SEVERITY_ERROR, pattern,
                                        _ ("Pasting often drops superscripts. Write ^ before each exponent."),
                                        _ ("The exponents seem to be lost. Did you mean “%s”?"), raised->str),
                      _ ("Raise the Exponents"), pattern, "%s", raised->str);
  reader->failed = TRUE;
  return TRUE;
}

guint32
ogden_set_trim_formula (OgdenSetReader *reader, guint32 end)
{
  OgdenSource *source = reader->source;
  guint32 open = end - 1, before;

  while (AT (end - 1) == ')' && open > reader->at && (ogden_glyph_is_digit (AT (open - 1)) || AT (open - 1) == '.'))
    open--;
  before = open > reader->at + 2 && open < end - 1 && AT (open - 1) == '(' && AT (open - 2) == ' ' ? open - 2 : end;
  before -= ogden_glyph_is_one_of (AT (before - 1), ".,;") && before > reader->at + 1 ? 1 : 0;
  before = ogden_source_trim (source, OGDEN_RANGE (reader->at, before)).to;
  if (before == end ||
      !(AT (before - 1) == '}' || (before + 1 == end && ogden_glyph_is_one_of (AT (before - 1), "*)"))))
    return end;
  ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, OGDEN_RANGE (before, end), OGDEN_NO_SUBJECT);
  if (AT (end - 1) == ')')
    ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (open - 1, end),
                      _ ("If it belongs to the words, leave out its brackets."), _ ("“%s” is skipped as a remark."),
                      ogden_source_typed (source, OGDEN_RANGE (open - 1, end)));
  return before;
}

void
ogden_set_warn_of_second_set (OgdenSetReader *reader)
{
  OgdenRange brace = { reader->at, reader->at + 1 };
  guint32 before = ogden_source_trim (reader->source, OGDEN_RANGE (0, reader->at)).to;

  if (AT (reader->at) != '{' || reader->depth > 0 || before == 0 || AT (before - 1) != '}' ||
      ogden_source_find (reader->source, OGDEN_RANGE (before, reader->at), '\n') == reader->at)
    return;
  ogden_source_offer (reader->source,
                      ogden_source_say (reader->source, OGDEN_SEVERITY_WARNING, brace,
                                        _ ("For a union write ∪ between them, and for a concatenation ·."),
                                        _ ("This set is concatenated with the one on the line above.")),
                      _ ("Make It a Union"), OGDEN_RANGE (reader->at, reader->at), "∪ ");
}
