/* Finds the start symbol where a line beside the rules states it: `Start symbol: M`, or `G = (V, T, P, M)`. */
#include "notation/grammar/private.h"

#define AT(i) ogden_source_at (source, i)

static gboolean
speaks_of_start (OgdenSource *source, OgdenRange line)
{
  static const char *const words[] = { "start", "initial", "axiom", "аксиом", "начальн", "стартов" };
  g_autofree char *lower = g_utf8_strdown (ogden_source_string (source, line), -1);

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (strstr (lower, words[i]) != NULL)
      return TRUE;
  return FALSE;
}

/* What follows the last comma of `G = (…, …, …, M)`. Empty for any other line. */
static OgdenRange
find_end_of_tuple (const OgdenSource *source, OgdenRange line)
{
  guint32 end = line.to - (AT (line.to - 1) == '.' || AT (line.to - 1) == ',') - 1, last = end;
  guint n_commas = 0;

  if (AT (line.from) != 'G' || !(ogden_glyph_is_one_of (AT (end), ")>") || AT (end) == U'⟩'))
    return OGDEN_RANGE (end, end);
  for (guint32 i = line.from; i < end; i++)
    if (AT (i) == ',' && ++n_commas >= 3)
      last = i + 1;
  return OGDEN_RANGE (last, end);
}

/* The only left side that @range names, or an empty range. */
static OgdenRange
find_only_left_side (OgdenSource *source, OgdenRange range, GHashTable *left_sides)
{
  OgdenRange found = { 0, 0 };

  for (guint32 i = range.from, end; i < range.to; i = MAX (end, i + 1))
    {
      end = MAX (ogden_skip_angled (source, i, range.to), ogden_source_skip_word (source, i, range.to));
      if (end == i || !g_hash_table_contains (left_sides, ogden_source_string (source, OGDEN_RANGE (i, end))))
        continue;
      if (!ogden_range_is_empty (found))
        return OGDEN_RANGE (0, 0);
      found = OGDEN_RANGE (i, end);
    }
  return found;
}

gboolean
ogden_read_stated_start (OgdenGrammarText *text, OgdenRange line, GHashTable *left_sides)
{
  OgdenSource *source = text->source;
  gboolean in_words = speaks_of_start (source, line);
  OgdenRange name = find_only_left_side (source, in_words ? line : find_end_of_tuple (source, line), left_sides);
  const char *first = ogden_source_string (source, text->rules.items[0].left);

  if (ogden_range_is_empty (name) || !ogden_range_is_empty (text->start) || ogden_source_string (source, name) == first)
    return FALSE;
  text->start = name;
  ogden_source_offer (source,
                      ogden_source_say (source, OGDEN_SEVERITY_HINT, name,
                                        _ ("Without this line, the first left side would be the start."),
                                        _ ("“%s” is read as the start symbol."), ogden_source_typed (source, name)),
                      _ ("Make It a Setting"), line, "%%start %s", ogden_source_typed (source, name));
  return TRUE;
}
