/* Signs, names and errors in set notation. */
#include "notation/set/private.h"

#define AT(i) ogden_source_at (reader->source, i)

gunichar
ogden_set_peek (OgdenSetReader *reader)
{
  while (reader->at < reader->end && ogden_glyph_is_blank (AT (reader->at)))
    reader->at++;
  reader->failed |= !ogden_source_spend (reader->source, 5);
  return reader->at < reader->end && !reader->failed ? AT (reader->at) : 0;
}

static gboolean
is_ascii_letter (gunichar c)
{
  return c < 128 && g_ascii_isalpha ((char) c);
}

/* The glyph after the spelling that comes next, or 0. */
static guint32
find_spelling (OgdenSetReader *reader, const char *spellings)
{
  for (const char *p = spellings; *p != '\0' && ogden_set_peek (reader) != 0; p += strspn (p, " "))
    {
      guint32 i = reader->at;
      gboolean is_word = g_ascii_isalpha (*p);

      for (; *p != '\0' && *p != ' ' && i < reader->end && AT (i) == g_utf8_get_char (p); p = g_utf8_next_char (p))
        i++;
      if ((*p == '\0' || *p == ' ') &&
          !(is_word && (is_ascii_letter (AT (i)) || is_ascii_letter (AT (reader->at - 1)))))
        return i;
      p += strcspn (p, " ");
    }
  return 0;
}

gboolean
ogden_set_sees (OgdenSetReader *reader, const char *spellings)
{
  return find_spelling (reader, spellings) != 0;
}

gboolean
ogden_set_take (OgdenSetReader *reader, const char *spellings)
{
  guint32 end = find_spelling (reader, spellings);

  if (end == 0)
    return FALSE;
  ogden_source_add_token (reader->source, OGDEN_TOKEN_OPERATOR, OGDEN_RANGE (reader->at, end), OGDEN_NO_SUBJECT);
  reader->at = end;
  return TRUE;
}

void
ogden_set_fail (OgdenSetReader *reader, guint32 at, const char *format, const char *advice)
{
  OgdenRange range = at < reader->end ? OGDEN_RANGE (at, at + 1) : OGDEN_RANGE (reader->end - 1, reader->end);

  if (!reader->failed)
    ogden_source_say (reader->source, OGDEN_SEVERITY_ERROR, range, advice,
                      at < reader->end ? format : _ ("The text ends too early, after “%s”."),
                      ogden_source_string (reader->source, range));
  reader->failed = TRUE;
}

void
ogden_set_expect (OgdenSetReader *reader, const char *closer)
{
  g_autofree char *advice = NULL;

  if (ogden_set_take (reader, closer))
    return;
  advice = g_strdup_printf (_ ("Expected “%s”."), closer);
  ogden_set_fail (reader, reader->at, _ ("Unexpected “%s”."), advice);
}

gboolean
ogden_set_descend (OgdenSetReader *reader)
{
  if (++reader->depth > OGDEN_MAX_NESTING)
    ogden_set_fail (reader, reader->at, _ ("The brackets are nested too deeply at “%s”."), NULL);
  return !reader->failed;
}

static guint32
add (OgdenSetReader *reader, OgdenSetKind kind, guint32 a, guint32 b, guint32 value)
{
  if (reader->set->nodes.length >= OGDEN_MAX_SET_NODES)
    ogden_set_fail (reader, MIN (reader->at, reader->end - 1), _ ("The formula becomes too long at “%s”."),
                    _ ("Write a long list of words as a grammar."));
  return ogden_set_add (reader->set, kind, a, b, value);
}

guint32
ogden_set_join (OgdenSetReader *reader, OgdenSetKind kind, guint32 a, guint32 b)
{
  return add (reader, kind, a, b, 0);
}

guint32
ogden_set_leaf (OgdenSetReader *reader, OgdenSetKind kind, guint32 value)
{
  return add (reader, kind, OGDEN_NONE, OGDEN_NONE, value);
}

guint32
ogden_set_skip_name (const OgdenSetReader *reader, guint32 at)
{
  guint32 end = ogden_source_skip_letter (reader->source, at, reader->end);

  while (end < reader->end && ogden_glyph_is_digit (AT (end)))
    end++;
  return end;
}

static guint32
find_variable (const OgdenSetReader *reader, OgdenRange name)
{
  const char *spelling = ogden_source_string (reader->source, name);

  for (guint32 i = 0; i < reader->set->variables.length; i++)
    if (reader->set->variables.items[i].scope == reader->scope &&
        g_str_equal (reader->set->variables.items[i].name, spelling))
      return i;
  return OGDEN_NONE;
}

guint32
ogden_set_declare (OgdenSetReader *reader, OgdenRange name, gboolean is_word)
{
  guint32 variable = find_variable (reader, name);

  if (variable != OGDEN_NONE)
    return variable;
  ogden_source_spend (reader->source, reader->set->variables.length);
  OGDEN_PUSH (reader->set->variables) =
      (OgdenSetVariable){ g_strdup (ogden_source_string (reader->source, name)), reader->scope, is_word, OGDEN_NONE };
  OGDEN_PUSH (reader->places) = name.from;
  return reader->set->variables.length - 1;
}

guint32
ogden_set_find_word (OgdenSetReader *reader, guint32 *end)
{
  if (!g_unichar_isalpha (ogden_set_peek (reader)))
    return OGDEN_NONE;
  for (*end = MIN (ogden_set_skip_name (reader, reader->at), reader->at + 16); *end > reader->at; --*end)
    {
      guint32 variable = find_variable (reader, OGDEN_RANGE (reader->at, *end));

      if (variable != OGDEN_NONE && reader->set->variables.items[variable].is_word)
        return variable;
    }
  return OGDEN_NONE;
}
