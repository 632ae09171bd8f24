/* From text to glyphs: characters in their plain form, LaTeX, quotes, comments and settings. */
#include "notation/scan/source.h"

gunichar
ogden_fold_character (gunichar c)
{
  gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

  if (c < 128)
    return c == '\n' || (c > ' ' && c != 127) ? c : ' ';
  /* Mathematical alphabets, and the full-width forms of ASCII. */
  if ((c >= 0x1D400 && c <= 0x1D7FF) || (c >= 0xFF01 && c <= 0xFF5E) || c == U'ℎ')
    if (g_unichar_fully_decompose (c, TRUE, plain, G_N_ELEMENTS (plain)) == 1)
      c = plain[0];
  switch (c)
    {
    case U'∣':
    case U'│':
    case U'¦':
    case U'ǀ':
    case U'⏐':
      return '|';
    case U'′':
    case U'’':
    case U'ʹ':
    case U'ʼ':
    case U'´':
      return '\'';
    case U'−':
    case U'–':
    case U'—':
    case U'‐':
    case U'‑':
      return '-';
    case U'∗':
    case U'⋆':
      return '*';
    case U'ϵ':
    case U'ɛ':
    case U'Ɛ':
    case U'ℇ':
      return U'ε';
    case U'⟶':
    case U'➔':
    case U'➝':
    case U'➞':
    case U'➜':
    case U'⭢':
    case U'↦':
    case U'🡒':
    case U'🡪':
    case 0xF0AE:
    case 0xF0E0: /* the arrows of the Symbol and Wingdings fonts, as slides paste them */
      return U'→';
    case U'⟹':
      return U'⇒';
    case 0x2329:
    case 0x3008:
      return U'⟨';
    case 0x232A:
    case 0x3009:
      return U'⟩';
    default:
      return g_unichar_type (c) == G_UNICODE_FORMAT ? 0 : g_unichar_isspace (c) ? ' ' : c;
    }
}

static const char *
closers_of (gunichar c)
{
  switch (c)
    {
    case '"':
      return "\"";
    case '\'':
      return "'";
    case U'“':
    case U'”':
    case U'„':
      return "”“\"";
    case U'‘':
    case U'’':
      return "’'";
    case U'«':
      return "»";
    default:
      return NULL;
    }
}

/* The character that the escape at @p stands for, or 0 if the backslash is only itself. */
static gunichar
read_escape (const char *p, gboolean first, const char **end)
{
  gunichar c = 0;

  *end = p + 2;
  if (p[1] == 'n' || p[1] == 't')
    return p[1] == 'n' ? '\n' : '\t';
  /* BNF has no escapes, and writes a backslash as "\". */
  if (p[1] == '\\' || ((p[1] == '"' || p[1] == '\'') && !(first && strchr (" \n|)", p[2]) != NULL)))
    return (gunichar) p[1];
  if (p[1] != 'u')
    return 0;
  for (guint i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (p[i]))
        return 0;
      c = c * 16 + (gunichar) g_ascii_xdigit_value (p[i]);
    }
  *end = p + 6;
  return g_unichar_validate (c) ? c : 0;
}

gsize
ogden_unquote (const char *text, GString *content)
{
  const char *closers = closers_of (g_utf8_get_char (text)), *inside, *next;

  if (closers == NULL)
    return 0;
  inside = g_utf8_next_char (text);
  for (const char *p = inside; *p != '\0' && *p != '\n'; p = next)
    {
      gunichar c = *p == '\\' ? read_escape (p, p == inside, &next) : 0;

      if (c == 0)
        {
          gboolean tripled = p == inside && p[0] == text[0] && p[1] == text[0];

          c = g_utf8_get_char (p);
          next = g_utf8_next_char (p);
          if (!tripled && g_utf8_strchr (closers, -1, c) != NULL)
            return next - text;
        }
      if (content != NULL)
        g_string_append_unichar (content, c);
    }
  return 0;
}

void
ogden_append_quoted (GString *out, const char *name)
{
  g_string_append_c (out, '"');
  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (c == '\n' || c == '\t')
        g_string_append (out, c == '\n' ? "\\n" : "\\t");
      else if (g_unichar_iscntrl (c) || c == 0x2028 || c == 0x2029 ||
               (c == '"' && p == name && ogden_glyph_is_one_of ((guchar) p[1], " |)")))
        g_string_append_printf (out, "\\u%04X", c);
      else if (c == '"' || c == '\\')
        g_string_append_printf (out, "\\%c", *p);
      else
        g_string_append_unichar (out, c);
    }
  g_string_append_c (out, '"');
}

/* A command stands for a glyph, or is one of these. */
enum
{
  VANISHES = 1,
  WRAPS,
  SWALLOWS
};

static const struct
{
  const char *names;
  gunichar c;
} commands[] = {
  { " to rightarrow longrightarrow mapsto rarr ", U'→' },
  { " Rightarrow Longrightarrow ", U'⇒' },
  { " mid vert textbar ", '|' },
  { " epsilon varepsilon eps ", U'ε' },
  { " lambda ", U'λ' },
  { " Lambda ", U'Λ' },
  { " alpha ", U'α' },
  { " beta ", U'β' },
  { " gamma ", U'γ' },
  { " delta ", U'δ' },
  { " sigma ", U'σ' },
  { " Sigma ", U'Σ' },
  { " Gamma ", U'Γ' },
  { " Delta ", U'Δ' },
  { " langle ", U'⟨' },
  { " rangle ", U'⟩' },
  { " lbrace ", '{' },
  { " rbrace ", '}' },
  { " lbrack ", '[' },
  { " rbrack ", ']' },
  { " lt ", '<' },
  { " gt ", '>' },
  { " dashv ", U'⊣' },
  { " vdash ", U'⊢' },
  { " nabla triangledown ", U'∇' },
  { " bot perp ", U'⊥' },
  { " top ", U'⊤' },
  { " surd sqrt checkmark ", U'√' },
  { " cup ", U'∪' },
  { " cap ", U'∩' },
  { " emptyset varnothing ", U'∅' },
  { " cdot ", U'·' },
  { " circ ", U'∘' },
  { " times ", U'×' },
  { " div ", U'÷' },
  { " ast star ", '*' },
  { " land wedge ", U'∧' },
  { " lor vee ", U'∨' },
  { " neg lnot ", U'¬' },
  { " forall ", U'∀' },
  { " exists ", U'∃' },
  { " le leq leqslant ", U'≤' },
  { " ge geq geqslant ", U'≥' },
  { " ne neq ", U'≠' },
  { " in ", U'∈' },
  { " dots ldots cdots ", U'…' },
  { " prime ", '\'' },
  { " colon ", ':' },
  { " sharp ", '#' },
  { " quad qquad enspace space thinspace ", ' ' },
  { " newline cr ", '\n' },
  { " left middle right big Big bigl bigm bigr Bigl Bigm Bigr nonumber notag displaystyle item noindent ", VANISHES },
  { " text textit textrm textsf texttt textbf emph mbox mathit mathrm mathsf mathtt mathbf operatorname ", WRAPS },
  { " begin end label tag hspace ", SWALLOWS },
};

/* The meaning of the LaTeX command at @p, or 0. */
static gunichar
find_command (const char *p, const char **end)
{
  char key[24];
  int length = 0;

  while (length < 20 && g_ascii_isalpha (p[1 + length]))
    length++;
  *end = p + 1 + length;
  g_snprintf (key, sizeof key, " %.*s ", length, p + 1);
  for (guint i = 0; length > 1 && i < G_N_ELEMENTS (commands); i++)
    if (strstr (commands[i].names, key) != NULL)
      return commands[i].c;
  return 0;
}

gboolean
ogden_find_latex_command (const char *p, const char **end, gunichar *shown)
{
  gunichar c = find_command (p, end);

  *shown = c > SWALLOWS ? c : 0;
  return c != 0;
}

typedef struct
{
  OgdenSource *source;
  const char *text;
  gboolean latex;         /* the text has LaTeX commands */
  gboolean aligned;       /* and an & in it aligns */
  gboolean dollars;       /* in this line a $ opens or closes a formula */
  gboolean code;          /* this line ends with a stretch of Markdown's code */
  const char *emphasis;   /* the mark of Markdown that this line is set in, or NULL */
  gboolean single_quotes; /* this line has had a text in single quotes */
  gboolean unclosed[2];   /* no block comment of that kind is closed from here on */
  guint64 braces;         /* a bit for each open brace, under a leading 1: whether it belongs to a command */
  guint32 first;          /* glyph of this line */
  guint indent;
} Scanner;

static void
add_span_token (Scanner *s, OgdenTokenKind kind, const char *from, const char *to)
{
  OgdenToken token = { kind, { from - s->text, to - s->text }, OGDEN_NO_SUBJECT };

  g_array_append_val (s->source->document->tokens, token);
}

static gunichar
last_glyph (const Scanner *s)
{
  return ogden_source_at (s->source, s->source->glyphs.length - 1);
}

/* Its \n is there already, and stops whatever looks ahead. */
static void
end_line (Scanner *s)
{
  OgdenSource *source = s->source;
  OgdenRange range = ogden_source_trim (source, OGDEN_RANGE (s->first, source->glyphs.length - 1));
  guint32 key_end = range.from + 1;
  OgdenSetting setting = { 0 };

  if (ogden_source_at (source, range.from) != '%' || ogden_source_match (source, range.from, "%empty"))
    {
      OGDEN_PUSH (source->lines) = (OgdenLine){ range, s->indent };
      return;
    }
  while (key_end < range.to && ogden_glyph_is_word (ogden_source_at (source, key_end)))
    key_end++;
  setting.key = OGDEN_RANGE (range.from, key_end);
  setting.value = ogden_source_trim (source, OGDEN_RANGE (key_end, range.to));
  for (guint32 i = range.from + 1, n = 0; i < key_end && n + 1 < sizeof setting.name; i++)
    setting.name[n++] = g_ascii_tolower ((char) MIN (ogden_source_at (source, i), '~'));
  /* `%start: S` and `%start = S`. */
  if (setting.value.to - setting.value.from > 2 && !g_str_equal (setting.name, "word") &&
      ogden_glyph_is_one_of (ogden_source_at (source, setting.value.from), ":=") &&
      ogden_source_at (source, setting.value.from + 1) == ' ')
    setting.value.from += 2;
  OGDEN_PUSH (source->settings) = setting;
  ogden_source_add_token (source, OGDEN_TOKEN_SETTING, setting.key, OGDEN_NO_SUBJECT);
}

static void
emit (Scanner *s, gunichar c, const char *from, const char *to)
{
  OgdenSource *source = s->source;
  gboolean fresh = source->glyphs.length == s->first;

  if (c == ' ' && fresh)
    s->indent += *from == '\t' ? 8 : 1;
  else if (c == ' ' && last_glyph (s) == ' ')
    source->glyphs.items[source->glyphs.length - 1].span.end = to - s->text;
  else if (c != 0 && !(c == '\n' && fresh))
    {
      OGDEN_PUSH (source->glyphs) = (OgdenGlyph){ c, { from - s->text, to - s->text } };
      if (c == '\n')
        end_line (s);
    }
  if (c == '\n')
    {
      s->first = source->glyphs.length;
      s->indent = 0;
    }
}

/* Markup that shows nothing goes into the span of the glyph before it, so that edits keep it whole. */
static const char *
absorb (Scanner *s, const char *to)
{
  if (s->source->glyphs.length > s->first)
    s->source->glyphs.items[s->source->glyphs.length - 1].span.end = to - s->text;
  return to;
}

/* These return the place after what they took, or NULL if it is not theirs. */
static const char *
scan_comment (Scanner *s, const char *p)
{
  gboolean fresh = s->source->glyphs.length == s->first, round = *p == '(';
  const char *end = NULL;

  if (!ogden_glyph_is_blank (last_glyph (s)))
    return NULL;
  if ((p[0] == '/' && p[1] == '/') ||
      (fresh && (*p == '#' || (*p == '%' && strchr (" %\n", p[1]) != NULL) || g_str_has_prefix (p, "```"))))
    end = p + strcspn (p, "\n");
  else if ((round || *p == '/') && p[1] == '*' && strchr (" \n", p[2]) != NULL && !s->unclosed[round] &&
           !(round && p[2] == ' ' && g_ascii_isupper (p[3]) && !g_ascii_islower (p[4])))
    {
      end = strstr (p + 2, round ? " *)" : "*/");
      s->unclosed[round] = end == NULL;
      end = end != NULL ? end + (round ? 3 : 2) : NULL;
    }
  if (end != NULL)
    add_span_token (s, OGDEN_TOKEN_COMMENT, p, end);
  return end;
}

static const char *
scan_quote (Scanner *s, const char *p, gunichar c)
{
  gboolean single = c == '\'' || c == U'’';
  gunichar before = last_glyph (s);
  gsize length;

  if (closers_of (c) == NULL)
    return NULL;
  /* After a name it is a prime, but for the second quote of 'a'S'b'. */
  if (single && (ogden_glyph_is_word (before) || before == '^') &&
      !(s->single_quotes && p[1] != '\0' && strchr (" '\n", p[1]) == NULL && p[2] == '\'' && !g_ascii_isupper (p[1])))
    return NULL;
  length = ogden_unquote (p, NULL);
  if (length == 0 && ((single && ogden_glyph_is_one_of (before, "])}>")) || c == U'«'))
    return NULL;
  if (length == 0)
    ogden_source_spend (s->source, strcspn (p, "\n"));
  s->single_quotes |= single;
  emit (s, length > 0 ? OGDEN_GLYPH_QUOTED : OGDEN_GLYPH_OPEN_QUOTE, p, length > 0 ? p + length : g_utf8_next_char (p));
  return length > 0 ? p + length : g_utf8_next_char (p);
}

static const char *
scan_command (Scanner *s, const char *p)
{
  const char *end;
  gunichar c = find_command (p, &end);

  if (c == 0 && p[1] != '\0' && strchr ("\\,;:! []()|{}$&#%_", p[1]) != NULL)
    {
      end = p + 2;
      c = p[1] == '\\' ? '\n' : strchr (",;: ", p[1]) ? ' ' : strchr ("![]()", p[1]) ? VANISHES : (gunichar) p[1];
    }
  if (c == 0)
    return NULL;
  if (c == WRAPS && *end == '{')
    {
      s->braces = s->braces << 1 | 1;
      end++;
    }
  while (c == SWALLOWS && *end == '{' && end[strcspn (end, "}\n")] == '}')
    end += strcspn (end, "}") + 1;
  if (c > SWALLOWS)
    emit (s, c, p, end);
  return end;
}

static const char *
scan_markup (Scanner *s, const char *p)
{
  gboolean grouping;

  switch (*p)
    {
    case '\\':
      return s->latex ? scan_command (s, p) : NULL;
    case '$':
      return s->dollars ? p + 1 : NULL;
    case '`':
      return s->source->glyphs.length == s->first || s->code || p[1] == '\n' || p[1] == '\0' ? p + 1 : NULL;
    case '*':
    case '_':
      return s->emphasis != NULL && g_str_has_prefix (p, s->emphasis) ? absorb (s, p + strlen (s->emphasis)) : NULL;
    case '&':
      if (!s->aligned && !(s->latex && p[1] == '\\'))
        return NULL;
      emit (s, ' ', p, p + 1);
      return p + 1;
    case '^':
      return s->latex && (g_str_has_prefix (p, "^\\prime") || g_str_has_prefix (p, "^{\\prime"))
                 ? (s->braces = p[1] == '{' ? s->braces << 1 | 1 : s->braces, p + (p[1] == '{' ? 2 : 1))
                 : NULL;
    case '{':
      grouping =
          last_glyph (s) == '_' && ogden_glyph_is_word (ogden_source_at (s->source, s->source->glyphs.length - 2));
      s->braces = s->braces << 1 | (grouping ? 1 : 0);
      return grouping ? p + 1 : NULL;
    case '}':
      grouping = s->braces > 1 && (s->braces & 1) != 0;
      s->braces = MAX (s->braces >> 1, 1);
      return grouping ? absorb (s, p + 1) : NULL;
    default:
      return NULL;
    }
}

/* The `**` of `**S -> aS**` or `- **S** -> a**S**`, in the line from @first to @last. It opens a name, and pairs up. */
static const char *
find_emphasis (const char *first, const char *last)
{
  static const char *const marks[] = { "**", "__", "*" };

  first += last - first > 2 && strchr ("-*+>", *first) != NULL && first[1] == ' ' ? 2 : 0;
  for (guint m = 0; m < G_N_ELEMENTS (marks); m++)
    {
      gsize size = strlen (marks[m]), count = 0;

      if (!g_str_has_prefix (first, marks[m]) ||
          !(g_unichar_isalpha (g_utf8_get_char (first + size)) || first[size] == '<'))
        continue;
      for (const char *p = first; p < last; p += g_str_has_prefix (p, marks[m]) ? size : 1)
        count += g_str_has_prefix (p, marks[m]);
      /* A single star is also a terminal, and marks a final state. */
      return (size == 1 ? count == 2 && last[-1] == '*' : count % 2 == 0) ? marks[m] : NULL;
    }
  return NULL;
}

static void
begin_line (Scanner *s, const char *p)
{
  gsize length = strcspn (p, "\n"), count = 0;
  const char *first = p + strspn (p, " \t"), *last = p + length;

  while (last > first && strchr (" \t\r.,", last[-1]) != NULL)
    last--;
  for (gsize i = 0; i < length; i++)
    count += p[i] == '$' && (i == 0 || p[i - 1] != '\\');
  s->dollars = count > 0 && count % 2 == 0 &&
               ((*first == '$' && last[-1] == '$') || (s->latex && memchr (p, '\\', length) != NULL));
  s->code = last > first + 1 && last[-1] == '`' && memchr (first, '`', MIN (last - first - 1, 6)) != NULL;
  s->emphasis = find_emphasis (first, last);
  s->single_quotes = FALSE;
  s->braces = 1;
}

/* Whether a command stands outside quotes and comments, as far as a glance can tell. */
static gboolean
has_commands (const char *text)
{
  const char *end;

  for (const char *p = text; *(p += strcspn (p, "\\\"/")) != '\0';)
    if (*p == '\\' && find_command (p, &end) != 0)
      return TRUE;
    else if (p[0] == '/' && p[1] == '/' && (p == text || g_ascii_isspace (p[-1])))
      p += strcspn (p, "\n");
    else
      p += MAX (ogden_unquote (p, NULL), 1);
  return FALSE;
}

OgdenSource *
ogden_source_new (OgdenDocument *document, OgdenBudget *budget)
{
  OgdenSource *source = g_new0 (OgdenSource, 1);
  Scanner s = { .source = source, .text = document->text, .first = 1, .latex = has_commands (document->text) };
  const char *p = s.text;

  source->document = document;
  source->budget = budget;
  source->strings = g_string_chunk_new (1024);
  source->scratch = g_string_new (NULL);
  source->dropped = ogden_diagnostics_new ();
  OGDEN_PUSH (source->glyphs) = (OgdenGlyph){ '\n' };
  s.aligned = s.latex && (strstr (p, "\\begin") != NULL || strstr (p, "\\\\") != NULL);
  begin_line (&s, p);
  while (*p != '\0' && ogden_source_spend (source, 4))
    {
      gunichar c = g_utf8_get_char (p);
      const char *next = NULL;

      if (g_ascii_isalnum (*p) || ((next = scan_comment (&s, p)) == NULL && (next = scan_quote (&s, p, c)) == NULL &&
                                   (next = scan_markup (&s, p)) == NULL))
        {
          next = g_utf8_next_char (p);
          if (c == U'″')
            emit (&s, '\'', p, p);
          emit (&s, c == U'″' ? '\'' : ogden_fold_character (c), p, next);
        }
      p = next;
      if (c == '\n')
        begin_line (&s, p);
    }
  emit (&s, '\n', p, p);
  return source;
}

void
ogden_source_free (OgdenSource *source)
{
  g_free (source->glyphs.items);
  g_free (source->lines.items);
  g_free (source->settings.items);
  g_string_chunk_free (source->strings);
  g_string_free (source->scratch, TRUE);
  g_ptr_array_unref (source->dropped);
  g_clear_error (&source->error);
  g_free (source);
}
