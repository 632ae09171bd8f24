/* What readers ask of scanned text, and how they report on it. */
#include "notation/scan/source.h"

#define MAX_DIAGNOSTICS 1000
#define MAX_SHAFT 24

gboolean
ogden_glyph_is_subscript (gunichar c)
{
  return (c >= U'₀' && c <= U'₉') || (c >= U'ₐ' && c <= U'ₜ') || (c >= U'ᵢ' && c <= U'ᵥ') || c == U'ⱼ';
}

gboolean
ogden_glyph_is_word (gunichar c)
{
  if (c < 128)
    return g_ascii_isalnum (c) || c == '_' || c == '\'';
  return c < OGDEN_GLYPH_QUOTED && (g_unichar_isalnum (c) || g_unichar_ismark (c));
}

int
ogden_raised_digit (gunichar c)
{
  static const gunichar digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

  for (int i = 0; c > 127 && i < 10; i++)
    if (digits[i] == c)
      return i;
  return -1;
}

gboolean
ogden_name_is_empty_word (const char *name)
{
  static const char *const spellings[] = { "ε",   "λ",       "Λ",      "eps",     "epsilon", "lambda",
                                           "Eps", "Epsilon", "Lambda", "EPSILON", "%empty",  NULL };

  return g_strv_contains (spellings, name);
}

gboolean
ogden_name_is_like_epsilon (const char *name)
{
  return g_strv_contains ((const char *const[]){ "Є", "Ԑ", "ԑ", "∈", "∊", "ℰ", NULL }, name);
}

gboolean
ogden_name_is_well_known (const char *name)
{
  static const char *const names[] = {
    "id",         "num",   "if",   "then", "else",  "while",   "do",     "for",   "begin",  "end",
    "int",        "float", "real", "bool", "char",  "string",  "void",   "true",  "false",  "not",
    "and",        "or",    "var",  "let",  "print", "return",  "number", "digit", "letter", "ident",
    "identifier", "const", "name", "op",   "other", "nil",     "null",   "mod",   "div",    "sin",
    "cos",        "atom",  "expr", "stmt", "cond",  "integer", "relop",  "eof",   "skip",   ":=",
    "==",         "<=",    ">=",   "!=",   "&&",    "->",      "=>",     "::=",   NULL,
  };

  return g_strv_contains (names, name);
}

gboolean
ogden_glyph_is_small (gunichar c)
{
  return g_unichar_isalpha (c) && !g_unichar_isupper (c) && !ogden_glyph_is_subscript (c);
}

gboolean
ogden_source_is_wordlike (const OgdenSource *source, OgdenRange range)
{
  for (guint32 i = range.from + 2; i < range.to; i++)
    if (g_unichar_isalpha (ogden_source_at (source, i - 2)) && ogden_glyph_is_small (ogden_source_at (source, i - 1)) &&
        ogden_glyph_is_small (ogden_source_at (source, i)) &&
        ogden_source_at (source, i) != ogden_source_at (source, i - 1) &&
        ogden_source_at (source, i) != ogden_source_at (source, i - 2) &&
        ogden_source_at (source, i - 1) != ogden_source_at (source, i - 2) &&
        !(ogden_source_at (source, i - 1) >= 'a' && ogden_source_at (source, i - 1) <= 'c' &&
          ogden_source_at (source, i) >= 'a' && ogden_source_at (source, i) <= 'd'))
      return TRUE;
  return FALSE;
}

guint32
ogden_source_match (const OgdenSource *source, guint32 i, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text), i++)
    if (ogden_source_at (source, i) != g_utf8_get_char (text))
      return 0;
  return i;
}

/* Where `->`, `---->` or `==>` at @i ends, or 0. */
static guint32
skip_drawn_arrow (const OgdenSource *source, guint32 i)
{
  gunichar shaft = ogden_source_at (source, i);
  guint32 tip = i;

  while (ogden_glyph_is_one_of (shaft, "-=") && ogden_source_at (source, tip) == shaft && tip - i < MAX_SHAFT)
    tip++;
  return tip > i && (ogden_source_at (source, tip) == '>' || (shaft == '-' && ogden_source_at (source, tip) == U'→'))
             ? tip + 1
             : 0;
}

OgdenArrow
ogden_source_match_arrow (const OgdenSource *source, guint32 i, guint32 *end)
{
  static const struct
  {
    const char *text;
    OgdenArrow arrow;
  } arrows[] = {
    { "→", OGDEN_ARROW_PLAIN },  { "::==", OGDEN_ARROW_BNF },  { "::=", OGDEN_ARROW_BNF },
    { ":: =", OGDEN_ARROW_BNF }, { ": : =", OGDEN_ARROW_BNF }, { ": :=", OGDEN_ARROW_BNF },
    { "⩴", OGDEN_ARROW_BNF },    { "∷=", OGDEN_ARROW_BNF },    { "∷ =", OGDEN_ARROW_BNF },
    { "⇒", OGDEN_ARROW_DOUBLE }, { ":=", OGDEN_ARROW_ASSIGN }, { "≔", OGDEN_ARROW_ASSIGN },
    { ":", OGDEN_ARROW_COLON },  { "=", OGDEN_ARROW_EQUALS },
  };
  gunichar c = ogden_source_at (source, i);

  *end = i + 1;
  if (c < 0x2000 && c != '-' && c != ':' && c != '=')
    return OGDEN_ARROW_NONE;
  if (skip_drawn_arrow (source, i) != 0)
    {
      *end = skip_drawn_arrow (source, i);
      return c == '-' ? OGDEN_ARROW_PLAIN : OGDEN_ARROW_DOUBLE;
    }
  for (guint k = 0; k < G_N_ELEMENTS (arrows); k++)
    {
      guint32 after = ogden_source_match (source, i, arrows[k].text);

      if (after != 0)
        {
          *end = after;
          return arrows[k].arrow;
        }
    }
  return OGDEN_ARROW_NONE;
}

guint32
ogden_source_find (const OgdenSource *source, OgdenRange range, gunichar c)
{
  while (range.from < range.to && ogden_source_at (source, range.from) != c)
    range.from++;
  return range.from;
}

guint32
ogden_source_skip_letter (const OgdenSource *source, guint32 i, guint32 to)
{
  gboolean named = ogden_glyph_is_word (ogden_source_at (source, i)) && ogden_source_at (source, i) != '_';

  for (i++; i < to; i++)
    {
      gunichar c = ogden_source_at (source, i);

      if (named && c == '_' && i + 1 < to && ogden_glyph_is_digit (ogden_source_at (source, i + 1)))
        while (i + 1 < to && ogden_glyph_is_digit (ogden_source_at (source, i + 1)))
          i++;
      else if (c != '\'' && !ogden_glyph_is_subscript (c) &&
               !(c > 127 && c < OGDEN_GLYPH_QUOTED && g_unichar_ismark (c)))
        break;
    }
  return i;
}

guint32
ogden_source_skip_word (const OgdenSource *source, guint32 i, guint32 to)
{
  while (i < to && ogden_glyph_is_word (ogden_source_at (source, i)))
    i++;
  return i;
}

guint32
ogden_source_skip_letter_range (const OgdenSource *source, guint32 i, guint32 to)
{
  static const char *const signs[] = { "-", "...", "..", "…" };
  gunichar low = ogden_source_at (source, i), high;
  guint32 last = 0;

  for (guint k = 0; k < G_N_ELEMENTS (signs) && last == 0 && i + 2 < to; k++)
    last = ogden_source_match (source, i + 1, signs[k]);
  if (last == 0 || last >= to)
    return 0;
  high = ogden_source_at (source, last);
  return g_unichar_isalnum (low) && g_unichar_type (low) == g_unichar_type (high) && low < high && high - low < 64
             ? last + 1
             : 0;
}

gboolean
ogden_source_is_bullet (const OgdenSource *source, guint32 i)
{
  gunichar c = ogden_source_at (source, i);

  return (ogden_glyph_is_one_of (c, "-*+>") && ogden_source_at (source, i + 1) == ' ') || c == U'•' || c == U'▪' ||
         c == U'◦' || c == U'●';
}

gboolean
ogden_source_is_wide_gap (const OgdenSource *source, guint32 i)
{
  const OgdenGlyph *glyph = &source->glyphs.items[i];
  const char *text = source->document->text, *first = text + glyph->span.start;

  return glyph->c == ' ' && (*first == '\t' || g_utf8_next_char (first) < text + glyph->span.end);
}

OgdenRange
ogden_source_trim (const OgdenSource *source, OgdenRange range)
{
  while (range.from < range.to && ogden_glyph_is_blank (ogden_source_at (source, range.from)))
    range.from++;
  while (range.from < range.to && ogden_glyph_is_blank (ogden_source_at (source, range.to - 1)))
    range.to--;
  return range;
}

OgdenSpan
ogden_source_span (const OgdenSource *source, OgdenRange range)
{
  const OgdenGlyph *glyphs = source->glyphs.items;
  guint32 start = glyphs[MIN (range.from, source->glyphs.length - 1)].span.start;

  return (OgdenSpan){ start, ogden_range_is_empty (range) ? start : glyphs[range.to - 1].span.end };
}

const char *
ogden_source_string (OgdenSource *source, OgdenRange range)
{
  g_string_truncate (source->scratch, 0);
  for (guint32 i = range.from; i < range.to; i++)
    {
      const OgdenGlyph *glyph = &source->glyphs.items[i];

      if (glyph->c == OGDEN_GLYPH_QUOTED)
        ogden_unquote (source->document->text + glyph->span.start, source->scratch);
      else
        g_string_append_unichar (source->scratch, glyph->c == OGDEN_GLYPH_OPEN_QUOTE ? '"' : glyph->c);
    }
  return g_string_chunk_insert_const (source->strings, source->scratch->str);
}

const char *
ogden_source_typed (OgdenSource *source, OgdenRange range)
{
  OgdenSpan span = ogden_source_span (source, range);

  g_string_truncate (source->scratch, 0);
  g_string_append_len (source->scratch, source->document->text + span.start, span.end - span.start);
  return g_string_chunk_insert_const (source->strings, source->scratch->str);
}

OgdenSetting *
ogden_source_take_setting (OgdenSource *source, const char *name)
{
  OgdenSetting *found = NULL;

  for (guint i = 0; i < source->settings.length; i++)
    {
      OgdenSetting *setting = &source->settings.items[i];

      if (!g_str_equal (setting->name, name))
        continue;
      if (found != NULL && ogden_source_string (source, found->value) != ogden_source_string (source, setting->value))
        {
          OgdenRange line = { found->key.from, MAX (found->key.to, found->value.to) };

          ogden_source_offer (source,
                              ogden_source_say (source, OGDEN_SEVERITY_WARNING, line,
                                                _ ("Remove one of the two lines."),
                                                _ ("%%%s is set again below, so this line is ignored."), name),
                              _ ("Remove the Line"), line, "%s", "");
        }
      setting->used = TRUE;
      found = setting;
    }
  return found;
}

void
ogden_source_reject_settings (OgdenSource *source, const char *known)
{
  g_autofree char *advice = g_strdup_printf (_ ("The settings here are %s. A comment starts with //."), known);

  for (guint i = 0; i < source->settings.length; i++)
    if (!source->settings.items[i].used)
      ogden_source_say (source, OGDEN_SEVERITY_WARNING, source->settings.items[i].key, advice,
                        _ ("“%s” is not a setting here, so this line is ignored."),
                        ogden_source_typed (source, source->settings.items[i].key));
}

void
ogden_source_add_token (OgdenSource *source, OgdenTokenKind kind, OgdenRange range, OgdenSubject subject)
{
  OgdenToken token = { kind, ogden_source_span (source, range), subject };

  g_array_append_val (source->document->tokens, token);
}

/* Nobody reads more than a screen of them. The first error is always kept, since it decides what the document is. */
static GPtrArray *
list_for (OgdenSource *source, OgdenSeverity severity)
{
  GPtrArray *list = source->document->diagnostics;

  if (list->len < (severity == OGDEN_SEVERITY_ERROR ? 2 * MAX_DIAGNOSTICS : MAX_DIAGNOSTICS))
    return list;
  g_ptr_array_set_size (source->dropped, 0);
  return source->dropped;
}

OgdenDiagnostic *
ogden_source_say (OgdenSource *source, OgdenSeverity severity, OgdenRange range, const char *advice, const char *format,
                  ...)
{
  g_autofree char *message = NULL;
  va_list arguments;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return ogden_diagnostics_add (list_for (source, severity), severity, ogden_source_span (source, range), advice, "%s",
                                message);
}

void
ogden_source_offer (OgdenSource *source, OgdenDiagnostic *diagnostic, const char *title, OgdenRange range,
                    const char *format, ...)
{
  g_autofree char *replacement = NULL;
  va_list arguments;

  va_start (arguments, format);
  replacement = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  ogden_diagnostic_offer_edit (diagnostic, title, ogden_source_span (source, range), replacement);
}

void
ogden_source_offer_quotes (OgdenSource *source, OgdenDiagnostic *diagnostic, OgdenRange range)
{
  g_autoptr (GString) quoted = g_string_new (NULL);

  ogden_append_quoted (quoted, ogden_source_string (source, range));
  ogden_source_offer (source, diagnostic, _ ("Add Quotes"), range, "%s", quoted->str);
}

void
ogden_source_report_open_quote (OgdenSource *source, guint32 i)
{
  OgdenRange word = { i + 1, i + 1 };
  OgdenDiagnostic *diagnostic = ogden_source_say (
      source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (i, i + 1),
      _ ("Close it on the same line. The quote itself is written '\"' or \"'\"."), _ ("This quote is never closed."));
  g_autoptr (GString) quoted = g_string_new (NULL);

  while (!ogden_glyph_is_blank (ogden_source_at (source, word.to)) && word.to - i < 64)
    word.to++;
  ogden_append_quoted (quoted, ogden_range_is_empty (word) ? ogden_source_typed (source, OGDEN_RANGE (i, i + 1))
                                                           : ogden_source_string (source, word));
  ogden_source_offer (source, diagnostic, _ ("Close the Quote"), OGDEN_RANGE (i, word.to), "%s", quoted->str);
}

void
ogden_source_skip_title (OgdenSource *source, OgdenRange range, gboolean suspect)
{
  OgdenDiagnostic *diagnostic;

  ogden_source_add_token (source, OGDEN_TOKEN_TITLE, range, OGDEN_NO_SUBJECT);
  if (suspect)
    diagnostic =
        ogden_source_say (source, OGDEN_SEVERITY_WARNING, range,
                          _ ("If it is a rule, give it the same arrow as the others. If not, start it with //."),
                          _ ("This line is skipped as a title, though it starts with a nonterminal."));
  else
    diagnostic = ogden_source_say (source, OGDEN_SEVERITY_HINT, range, _ ("Start it with // to make it a comment."),
                                   _ ("This line is skipped as a title."));
  ogden_source_offer (source, diagnostic, _ ("Make It a Comment"), OGDEN_RANGE (range.from, range.from), "// ");
}

/* @name with Latin letters in place of the Cyrillic and Greek ones that look the same. */
static char *
latinize (const char *name, gsize length)
{
  static const gunichar others[] = U"АВЕКМНОРСТХУЅІЈаеорсухѕіјΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
  static const char latin[] = "ABEKMHOPCTXYSIJaeopcyxsijABEZHIKMNOPTYXo";
  GString *out = g_string_new (NULL);

  for (const char *p = name; p < name + length; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      for (guint i = 0; c > 127 && others[i] != 0; i++)
        if (others[i] == c)
          c = (gunichar) latin[i];
      g_string_append_unichar (out, c);
    }
  return g_string_free (out, FALSE);
}

void
ogden_source_find_lookalikes (OgdenSource *source)
{
  const OgdenDocument *document = source->document;
  g_autoptr (GHashTable) by_look = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) told = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  /* In UTF-8, Greek and Cyrillic capitals start with these bytes. */
  if (strpbrk (document->text, "\xCE\xD0\xD1") == NULL)
    return;
  for (guint i = 0; i < document->tokens->len && ogden_source_spend (source, 40); i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);
      g_autofree char *name = NULL, *look = NULL;
      const char *first;

      if (token->kind > OGDEN_TOKEN_STATE)
        continue;
      name = g_strndup (document->text + token->span.start, token->span.end - token->span.start);
      look = latinize (name, strlen (name));
      first = g_hash_table_lookup (by_look, look);
      if (first == NULL)
        g_hash_table_insert (by_look, g_steal_pointer (&look), g_steal_pointer (&name));
      else if (!g_str_equal (first, name) && g_hash_table_add (told, g_strdup (name)))
        ogden_diagnostic_offer_edit (
            ogden_diagnostics_add (
                list_for (source, OGDEN_SEVERITY_WARNING), OGDEN_SEVERITY_WARNING, token->span,
                _ ("If they are one symbol, type both in the same keyboard layout."),
                g_str_equal (look, name)
                    ? _ ("This “%s” is in Latin letters, and the “%s” before it is not, so they are two symbols.")
                    : _ ("This “%s” has a Cyrillic or Greek letter, so it is not the same symbol as the “%s” before "
                         "it."),
                name, first),
            _ ("Use the Earlier Symbol"), token->span, first);
    }
}

gboolean
ogden_name_is_one_letter (const char *name)
{
  for (name = g_utf8_next_char (name); *name != '\0'; name = g_utf8_next_char (name))
    if (*name != '\'' && !ogden_glyph_is_subscript (g_utf8_get_char (name)))
      return FALSE;
  return TRUE;
}
