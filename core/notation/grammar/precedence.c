/* Reads the declarations of precedence: the lines %left, %right, %nonassoc and %precedence, and %prec in a rule. */
#include "notation/grammar/private.h"
#include "notation/scan/remarks.h"

#define AT(i) ogden_source_at (source, i)

/* Where the name at @i ends: a text in quotes, or all up to a blank or one of @stops. */
static guint32
skip_name (const OgdenSource *source, guint32 i, const char *stops)
{
  if (AT (i) == OGDEN_GLYPH_QUOTED)
    return i + 1;
  while (!ogden_glyph_is_blank (AT (i)) && AT (i) != OGDEN_GLYPH_QUOTED && !ogden_glyph_is_one_of (AT (i), stops))
    i++;
  return i;
}

void
ogden_take_rule_levels (OgdenGrammarText *text)
{
  OgdenSource *source = text->source;

  for (guint l = 0; l < source->lines.length; l++)
    for (guint32 i = source->lines.items[l].range.from; i < source->lines.items[l].range.to; i++)
      {
        guint32 from = AT (i) == ' ' ? ogden_source_match (source, i, " %prec ") : 0;
        OgdenRange name = { from, from != 0 ? skip_name (source, from, "|;") : 0 };

        if (ogden_range_is_empty (name))
          continue;
        OGDEN_PUSH (text->rule_levels) =
            (OgdenRuleLevel){ ogden_source_span (source, name), ogden_source_string (source, name) };
        ogden_source_add_token (source, OGDEN_TOKEN_SETTING, OGDEN_RANGE (i + 1, from - 1), OGDEN_NO_SUBJECT);
        ogden_source_remove (source, OGDEN_RANGE (i + 1, name.to));
      }
  if (text->rule_levels.length > 0)
    ogden_source_close_gaps (source);
}

/* The names that a level may have: the terminals, and those after %prec. */
static GHashTable *
collect_usable_names (const OgdenGrammarText *text)
{
  GHashTable *names = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < text->items.length; i++)
    if (text->items.items[i].kind == OGDEN_RULE_PART_TERMINAL)
      g_hash_table_add (names, (gpointer) text->items.items[i].name);
  for (guint i = 0; i < text->rule_levels.length; i++)
    g_hash_table_add (names, (gpointer) text->rule_levels.items[i].name);
  return names;
}

static void
read_level (OgdenSource *source, OgdenRange line, GHashTable *usable, GHashTable *declared, GPtrArray *names)
{
  for (guint32 i = line.from, end; i < line.to; i = end + (AT (end) == ' '))
    {
      OgdenRange range = { i, skip_name (source, i, "") };
      const char *name;

      end = range.to;
      /* `%left +, -` and `%left '+', '-'` */
      if (end < line.to && AT (end - 1) == ',' && AT (i - 1) == OGDEN_GLYPH_QUOTED && end == i + 1)
        continue;
      range.to -= end < line.to && end > i + 1 && AT (end - 1) == ',';
      name = ogden_source_string (source, range);
      if (*name == '\0')
        continue;
      if (!g_hash_table_add (declared, (gpointer) name))
        ogden_source_say (source, OGDEN_SEVERITY_ERROR, range, _ ("Keep it on one of the two lines."),
                          _ ("“%s” already has a precedence."), name);
      else if (!g_hash_table_contains (usable, name))
        ogden_source_say (source, OGDEN_SEVERITY_HINT, range,
                          _ ("Separate the terminals by spaces, and spell them as in the rules."),
                          _ ("“%s” has a precedence, but no rule uses it."), name);
      ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, range, ogden_subject_for_symbol (name, TRUE));
      g_ptr_array_add (names, (gpointer) name);
    }
}

void
ogden_read_levels (const OgdenGrammarText *text, OgdenGrammarBuilder *builder)
{
  OgdenSource *source = text->source;
  g_autoptr (GHashTable) usable = NULL;
  g_autoptr (GHashTable) declared = g_hash_table_new (NULL, NULL);

  for (guint s = 0; s < source->settings.length; s++)
    for (OgdenAssociativity associativity = 0; associativity < OGDEN_N_ASSOCIATIVITIES; associativity++)
      if (g_str_equal (source->settings.items[s].name, ogden_associativity_get_keyword (associativity)))
        {
          g_autoptr (GPtrArray) names = g_ptr_array_new ();

          if (usable == NULL)
            usable = collect_usable_names (text);
          source->settings.items[s].used = TRUE;
          read_level (source, source->settings.items[s].value, usable, declared, names);
          ogden_grammar_builder_add_level (builder, associativity, (const char *const *) names->pdata, names->len);
        }
  for (guint i = 0; i < text->rule_levels.length; i++)
    if (!g_hash_table_contains (declared, text->rule_levels.items[i].name))
      ogden_diagnostics_add (source->document->diagnostics, OGDEN_SEVERITY_WARNING, text->rule_levels.items[i].span,
                             _ ("Give it one on a line that starts with %left, %right or %nonassoc."),
                             _ ("“%s” has no precedence."), text->rule_levels.items[i].name);
}
