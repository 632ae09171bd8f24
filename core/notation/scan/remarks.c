/* Takes out what people write beside a rule or a transition with no comment sign: its number, or a remark in words. */
#include "notation/scan/remarks.h"

#define AT(i) ogden_source_at (source, i)
#define REMOVED 0

typedef OGDEN_VECTOR (OgdenRange) Ranges;

/* Whether a blank separates glyph @i from something before it that could end a rule or a transition. */
static gboolean
follows_an_end (const OgdenSource *source, OgdenRange line, guint32 i)
{
  return i >= line.from + 2 && AT (i - 1) == ' ' && !ogden_glyph_is_one_of (AT (i - 2), "|=:,") && AT (i - 2) != U'→' &&
         AT (i - 2) != U'⇒' && !(AT (i - 2) == '>' && ogden_glyph_is_one_of (AT (i - 3), "-="));
}

/* Where `(2)`, `[2]` or `[0.25]` at @i ends, if an alternative ends with it. Else 0. */
static guint32
skip_number (const OgdenSource *source, OgdenRange line, guint32 i)
{
  guint32 end = i + 1;

  if (!ogden_glyph_is_one_of (AT (i), "([") || !follows_an_end (source, line, i) || !ogden_glyph_is_digit (AT (end)))
    return 0;
  while (ogden_glyph_is_digit (AT (end)) || AT (end) == '.')
    end++;
  if (AT (end++) != (AT (i) == '(' ? ')' : ']'))
    return 0;
  return end == line.to || AT (end + (AT (end) == ' ')) == '|' ? end : 0;
}

void
ogden_source_remove (OgdenSource *source, OgdenRange range)
{
  for (guint32 i = range.from - 1; i < range.to; i++)
    source->glyphs.items[i].c = REMOVED;
}

static void
remove_remark (OgdenSource *source, OgdenRange range)
{
  ogden_source_add_token (source, OGDEN_TOKEN_COMMENT, range, OGDEN_NO_SUBJECT);
  ogden_source_remove (source, range);
}

static void
hint_at_remark (OgdenSource *source, OgdenRange range)
{
  ogden_source_offer_quotes (source,
                             ogden_source_say (source, OGDEN_SEVERITY_HINT, range,
                                               _ ("If it belongs to the line, put it in quotes. If not, make it a "
                                                  "comment with //."),
                                               _ ("“%s” is skipped as a remark."), ogden_source_typed (source, range)),
                             range);
}

/* Numbers go if they stand apart in the margin, if together they count 1, 2, 3, or if they are all probabilities. */
static void
remove_numbers (OgdenSource *source)
{
  Ranges numbers = { 0 };
  gboolean counting = TRUE, weights = TRUE, told = FALSE;

  for (guint l = 0; l < source->lines.length; l++)
    for (guint32 i = source->lines.items[l].range.from, end; i < source->lines.items[l].range.to; i++)
      if ((end = skip_number (source, source->lines.items[l].range, i)) != 0)
        {
          const char *digits = ogden_source_string (source, OGDEN_RANGE (i + 1, end - 1));

          OGDEN_PUSH (numbers) = OGDEN_RANGE (i, end);
          counting &= g_ascii_strtod (digits, NULL) == numbers.length;
          weights &= g_str_has_prefix (digits, "0.") || g_str_equal (digits, "1.0");
        }
  for (guint k = 0; k < numbers.length; k++)
    {
      OgdenRange range = numbers.items[k];
      gboolean margin =
          AT (range.from) == '(' && AT (range.to) == '\n' && ogden_source_is_wide_gap (source, range.from - 1);

      if (!margin && !(numbers.length > 1 && (counting || weights)))
        continue;
      if (!margin && !told)
        hint_at_remark (source, range);
      told |= !margin;
      remove_remark (source, range);
    }
  g_free (numbers.items);
}

/* Where a remark could start: at the bracket that the line's end closes, or at a comment sign of other languages. */
static guint32
find_remark (const OgdenSource *source, OgdenRange line)
{
  static const char *const signs[] = { "# ", "% ", "-- ", "; ", "- " };
  guint32 open = line.to - 1;

  while (open > line.from && !ogden_glyph_is_one_of (AT (open - 1), "()|") && AT (open - 1) != OGDEN_GLYPH_QUOTED)
    open--;
  if (AT (line.to - 1) == ')' && AT (open - 1) == '(' && AT (open) != ' ' && follows_an_end (source, line, open - 1))
    return open - 1;
  for (guint32 i = open; i < line.to; i++)
    for (guint k = 0; k < G_N_ELEMENTS (signs) && follows_an_end (source, line, i); k++)
      if (ogden_source_match (source, i, signs[k]) != 0 &&
          (!ogden_glyph_is_one_of (AT (i), ";-") || AT (i + 1) == '-' || ogden_source_is_wide_gap (source, i - 1)))
        return i;
  return line.to;
}

/* Whether it has a word of a language, of which “loop” is one too. */
static gboolean
has_prose (const OgdenSource *source, OgdenRange range)
{
  guint run = 0;

  for (guint32 i = range.from; i < range.to && run < 4; i++)
    run = ogden_glyph_is_small (AT (i)) && (run > 0 || (AT (i) > 'd' && AT (i) < 'x' && AT (i + 1) != AT (i))) ? run + 1
                                                                                                               : 0;
  return run == 4 || ogden_source_is_wordlike (source, range);
}

/* How many words in @range read like prose and are not in @names. With @keep they are added. */
static guint
count_new_words (OgdenSource *source, OgdenRange range, GHashTable *names, gboolean keep)
{
  guint n_new = 0;

  for (guint32 i = range.from, end; i < range.to; i = MAX (end, i + 1))
    {
      const char *word;

      end = ogden_source_skip_word (source, i, range.to);
      if (!has_prose (source, OGDEN_RANGE (i, end)))
        continue;
      word = ogden_source_string (source, OGDEN_RANGE (i, end));
      n_new +=
          !g_hash_table_contains (names, word) && !ogden_name_is_well_known (word) && !ogden_name_is_empty_word (word);
      if (keep)
        g_hash_table_add (names, (gpointer) word);
    }
  return n_new;
}

static gboolean
has_arrow (const OgdenSource *source, OgdenRange range)
{
  for (guint32 i = range.from, end; i < range.to; i++)
    if (ogden_source_match_arrow (source, i, &end) == OGDEN_ARROW_PLAIN || AT (i) == '=' || AT (i) == ':')
      return TRUE;
  return FALSE;
}

/* `(base case)` or `# base case`, but not `; then -> x`, which is another rule. */
static gboolean
could_be_remark (const OgdenSource *source, OgdenRange remark)
{
  return has_prose (source, remark) && (AT (remark.from) == '(' || !has_arrow (source, remark));
}

/* `S -> a`, `| b` or `{ a^n }`, but not a title. */
static gboolean
could_be_rule (const OgdenSource *source, OgdenRange range)
{
  return AT (range.from) == '|' || AT (range.from) == '{' || has_arrow (source, range);
}

/* `S -> a    (base)` or `S -> ε (base)` */
static gboolean
is_set_apart (const OgdenSource *source, OgdenRange remark)
{
  return ogden_source_is_wide_gap (source, remark.from - 1) || AT (remark.from - 2) == U'ε' ||
         AT (remark.from - 2) == U'λ';
}

/* A remark has a word that stands nowhere else. It goes if it is set apart, has several such words or follows ε. */
static void
remove_prose (OgdenSource *source, const Ranges *lines, gboolean in_rules)
{
  g_autoptr (GHashTable) names = NULL;

  for (guint l = 0; l < lines->length && ogden_source_spend (source, 50); l++)
    {
      OgdenRange line = lines->items[l], remark = { find_remark (source, line), line.to };
      guint n_new;

      if (!could_be_remark (source, remark) ||
          (in_rules && !could_be_rule (source, OGDEN_RANGE (line.from, remark.from))))
        continue;
      if (names == NULL)
        {
          names = g_hash_table_new (NULL, NULL);
          for (guint k = 0; k < lines->length; k++)
            if (has_arrow (source, lines->items[k]) || AT (lines->items[k].from) == '|')
              count_new_words (source, OGDEN_RANGE (lines->items[k].from, find_remark (source, lines->items[k])), names,
                               TRUE);
        }
      n_new = count_new_words (source, remark, names, FALSE);
      if (n_new > 1 || (n_new == 1 && is_set_apart (source, remark)))
        {
          hint_at_remark (source, remark);
          remove_remark (source, remark);
        }
      else if (n_new == 1)
        ogden_source_offer (
            source,
            ogden_source_say (source, OGDEN_SEVERITY_HINT, remark, _ ("Start it with // to make it a comment."),
                              _ ("“%s” is read as several symbols."), ogden_source_typed (source, remark)),
            _ ("Make It a Comment"), OGDEN_RANGE (remark.from, remark.from), "// ");
    }
}

static OgdenRange
move_range (const guint32 *places, OgdenRange range)
{
  return OGDEN_RANGE (places[range.from], places[range.to]);
}

void
ogden_source_close_gaps (OgdenSource *source)
{
  g_autofree guint32 *places = g_new (guint32, source->glyphs.length + 1);
  guint32 n = 0;

  for (guint32 i = 0; i < source->glyphs.length; i++)
    {
      places[i] = n;
      if (AT (i) != REMOVED)
        source->glyphs.items[n++] = source->glyphs.items[i];
    }
  places[source->glyphs.length] = n;
  source->glyphs.length = n;
  for (guint l = 0; l < source->lines.length; l++)
    source->lines.items[l].range = move_range (places, source->lines.items[l].range);
  for (guint s = 0; s < source->settings.length; s++)
    {
      source->settings.items[s].key = move_range (places, source->settings.items[s].key);
      source->settings.items[s].value = move_range (places, source->settings.items[s].value);
    }
}

/* Whether the document sets %notation, which turns off guessing. */
static gboolean
has_notation_setting (const OgdenSource *source)
{
  for (guint s = 0; s < source->settings.length; s++)
    if (g_str_equal (source->settings.items[s].name, "notation"))
      return TRUE;
  return FALSE;
}

/* Looks at the values of %regex, and with @in_rules at the other lines too. */
static void
remove_remarks (OgdenSource *source, gboolean in_rules)
{
  guint n_tokens = source->document->tokens->len;
  Ranges lines = { 0 };

  if (has_notation_setting (source))
    return;
  for (guint s = 0; s < source->settings.length; s++)
    if (g_str_equal (source->settings.items[s].name, "regex") &&
        !ogden_range_is_empty (source->settings.items[s].value))
      OGDEN_PUSH (lines) = source->settings.items[s].value;
  for (guint l = 0; in_rules && l < source->lines.length; l++)
    OGDEN_PUSH (lines) = source->lines.items[l].range;
  remove_prose (source, &lines, in_rules);
  if (source->document->tokens->len > n_tokens)
    ogden_source_close_gaps (source);
  g_free (lines.items);
}

void
ogden_remove_line_remarks (OgdenSource *source)
{
  guint n_tokens = source->document->tokens->len;

  remove_numbers (source);
  if (source->document->tokens->len > n_tokens)
    ogden_source_close_gaps (source);
  remove_remarks (source, TRUE);
}

void
ogden_remove_regex_remarks (OgdenSource *source)
{
  remove_remarks (source, FALSE);
}
