/* Texts: making them from symbols, words and patterns. */
#include "report/text.h"

#include <string.h>

/* A longer word or form is shown by its two ends. */
#define MAX_SYMBOLS 160

gboolean
ogden_run_is_empty_word (const OgdenRun *run)
{
  return run->face == OGDEN_FACE_VARIABLE && run->plain == NULL && g_str_equal (run->string, OGDEN_EMPTY);
}

OgdenText *
ogden_text_new (void)
{
  return g_new0 (OgdenText, 1);
}

/* Takes the strings of @run. The array doubles at each power of two. */
static OgdenRun *
push (OgdenText *text, OgdenRun run)
{
  if ((text->n_runs & (text->n_runs - 1)) == 0)
    text->runs = g_renew (OgdenRun, text->runs, MAX (1, text->n_runs * 2));
  text->runs[text->n_runs] = run;
  return &text->runs[text->n_runs++];
}

static OgdenRun *
add_run (OgdenText *text, OgdenFace face, OgdenScript script, const char *string, gsize length)
{
  return push (text, (OgdenRun){ .string = g_strndup (string, length), .face = face, .script = script });
}

OgdenText *
ogden_text_copy (const OgdenText *text)
{
  OgdenText *copy;

  if (text == NULL)
    return NULL;
  copy = ogden_text_new ();
  for (guint i = 0; i < text->n_runs; i++)
    {
      OgdenRun *run = push (copy, text->runs[i]);

      run->string = g_strdup (run->string);
      run->plain = g_strdup (run->plain);
    }
  return copy;
}

void
ogden_text_free (OgdenText *text)
{
  if (text == NULL)
    return;
  for (guint i = 0; i < text->n_runs; i++)
    {
      g_free (text->runs[i].string);
      g_free (text->runs[i].plain);
    }
  g_free (text->runs);
  g_free (text);
}

OgdenText *
ogden_text_literal (OgdenFace face, const char *string)
{
  OgdenText *text = ogden_text_new ();

  if (*string != '\0')
    add_run (text, face, OGDEN_SCRIPT_NONE, string, strlen (string));
  return text;
}

OgdenText *
ogden_text_prose (const char *string)
{
  return ogden_text_literal (OGDEN_FACE_PROSE, string);
}

OgdenText *
ogden_text_printf (const char *format, ...)
{
  g_autofree char *string = NULL;
  va_list arguments;

  va_start (arguments, format);
  string = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return ogden_text_prose (string);
}

OgdenText *
ogden_text_number (guint64 number)
{
  g_autofree char *digits = g_strdup_printf ("%" G_GUINT64_FORMAT, number);

  return ogden_text_literal (OGDEN_FACE_MATH, digits);
}

OgdenText *
ogden_text_empty_word (void)
{
  return ogden_text_literal (OGDEN_FACE_VARIABLE, OGDEN_EMPTY);
}

static gboolean
is_lowered (gunichar c)
{
  return g_unichar_isdigit (c) || (c >= 0x2080 && c <= 0x209C) || (c >= 0x1D62 && c <= 0x1D6A);
}

/* What @rest, the part of a name after its first letters, shows as a subscript; or NULL if it is none. */
static char *
read_subscript (const char *rest, gsize length, gboolean short_stem)
{
  if (length > 3 && g_str_has_prefix (rest, "_{") && rest[length - 1] == '}')
    return g_strndup (rest + 2, length - 3);
  if (length > 1 && rest[0] == '_' && short_stem)
    return g_strndup (rest + 1, length - 1);
  if (length > 1 && rest[0] == '_')
    {
      rest++;
      length--;
    }
  for (const char *p = rest; p < rest + length; p = g_utf8_next_char (p))
    if (!is_lowered (g_utf8_get_char (p)))
      return NULL;
  return g_utf8_normalize (rest, (gssize) length, G_NORMALIZE_NFKC);
}

static void
add_primes (OgdenText *text, const char *typed, gsize count)
{
  GString *primes;

  if (count == 0)
    return;
  primes = g_string_new (NULL);
  for (gsize i = 0; i < count; i++)
    g_string_append (primes, "′");
  push (text, (OgdenRun){ .string = g_string_free (primes, FALSE),
                          .plain = g_strndup (typed, count),
                          .face = OGDEN_FACE_MATH });
}

/* A name is letters, then primes and a subscript in either order. Any other name is set as it is. */
static OgdenText *
set_simple_name (OgdenFace face, const char *name)
{
  OgdenText *text = ogden_text_new ();
  const char *stem_end = name, *rest, *end = name + strlen (name), *rest_end = end;
  char *subscript;

  while (g_unichar_isalpha (g_utf8_get_char (stem_end)) && !is_lowered (g_utf8_get_char (stem_end)))
    stem_end = g_utf8_next_char (stem_end);
  rest = stem_end + strspn (stem_end, "'");
  while (rest_end > rest && rest_end[-1] == '\'')
    rest_end--;
  subscript = stem_end == name ? NULL : read_subscript (rest, rest_end - rest, g_utf8_next_char (name) == stem_end);
  if (subscript == NULL)
    stem_end = end;
  add_run (text, face, OGDEN_SCRIPT_NONE, name, stem_end - name)->plain = g_strndup (name, stem_end - name);
  if (subscript == NULL)
    return text;

  add_primes (text, stem_end, rest - stem_end);
  if (*subscript != '\0')
    push (text, (OgdenRun){ .string = subscript,
                            .plain = g_strndup (rest, rest_end - rest),
                            .face = g_unichar_isalpha (g_utf8_get_char (subscript)) ? face : OGDEN_FACE_MATH,
                            .script = OGDEN_SCRIPT_SUB });
  else
    g_free (subscript);
  add_primes (text, rest_end, end - rest_end);
  return text;
}

/* In a set, a pair or a triple each part is a name of its own. */
OgdenText *
ogden_text_name (OgdenFace face, const char *name)
{
  static const char signs[] = "{[(,)]}";
  OgdenText *text;

  if ((strcspn (name, "{[(") > 0 && strchr (name, ',') == NULL) || strlen (name) < 3 || strstr (name, "_{") != NULL)
    return set_simple_name (face, name);
  for (text = ogden_text_new (); *name != '\0';)
    {
      gsize n_signs = strspn (name, signs), length = strcspn (name + n_signs, signs);
      g_autofree char *part = g_strndup (name + n_signs, length);

      if (n_signs > 0)
        add_run (text, OGDEN_FACE_MATH, OGDEN_SCRIPT_NONE, name, n_signs);
      if (length > 0)
        ogden_text_append (text,
                           set_simple_name (g_unichar_isalpha (g_utf8_get_char (part)) ? face : OGDEN_FACE_MATH, part));
      name += n_signs + length;
    }
  return text;
}

OgdenText *
ogden_text_letter (const OgdenAlphabet *alphabet, OgdenSymbol letter)
{
  const char *name = ogden_alphabet_get_name (alphabet, letter);
  const char *after = *name != '\0' ? g_utf8_next_char (name) : name;
  OgdenText *text = ogden_text_new ();
  g_autofree char *subscript = NULL;

  /* A terminal is set as typed, but for a space, which would not show, and for subscript digits, which few fonts have.
   */
  if (*after != '\0' && !g_ascii_isdigit (*after) && *after != '_')
    subscript = read_subscript (after, strlen (after), FALSE);
  if (g_str_equal (name, " "))
    add_run (text, OGDEN_FACE_TERMINAL, OGDEN_SCRIPT_NONE, "␣", strlen ("␣"));
  else
    add_run (text, OGDEN_FACE_TERMINAL, OGDEN_SCRIPT_NONE, name,
             subscript != NULL ? (gsize) (after - name) : strlen (name));
  if (subscript != NULL)
    add_run (text, OGDEN_FACE_TERMINAL, OGDEN_SCRIPT_SUB, subscript, strlen (subscript))->plain = g_strdup (after);
  return ogden_text_with_subject (text, ogden_subject_for_symbol (name, TRUE));
}

OgdenText *
ogden_text_symbol (const OgdenGrammar *grammar, OgdenSymbol symbol)
{
  const char *name = ogden_grammar_get_name (grammar, symbol);
  g_autofree char *bracketed = NULL;

  if (ogden_grammar_is_terminal (grammar, symbol))
    return ogden_text_letter (grammar->terminals, symbol);
  if (strchr (name, ' ') != NULL && name[0] != '[')
    bracketed = g_strconcat ("⟨", name, "⟩", NULL);
  return ogden_text_with_subject (ogden_text_name (OGDEN_FACE_NONTERMINAL, bracketed != NULL ? bracketed : name),
                                  ogden_subject_for_symbol (name, FALSE));
}

/* Forms are set without spaces when each name is one letter, perhaps with primes. The first names decide,
 * so that a huge grammar costs no more than a small one. */
static gboolean
needs_gaps (const OgdenGrammar *grammar)
{
  if (ogden_alphabet_needs_spaces (grammar->terminals))
    return TRUE;
  if (!ogden_alphabet_needs_spaces (grammar->nonterminals))
    return FALSE;
  for (OgdenSymbol s = grammar->n_terminals; s < MIN (grammar->n_symbols, grammar->n_terminals + 32); s++)
    {
      const char *name = ogden_grammar_get_name (grammar, s);
      const char *rest = *name != '\0' ? g_utf8_next_char (name) : name;

      if (rest[strspn (rest, "'")] != '\0')
        return TRUE;
    }
  return FALSE;
}

OgdenText *
ogden_text_symbol_gap (const OgdenGrammar *grammar)
{
  return ogden_text_literal (OGDEN_FACE_MATH, needs_gaps (grammar) ? " " : "");
}

/* Symbols of @grammar, or if that is NULL, letters of @alphabet. */
static OgdenText *
sequence (const OgdenGrammar *grammar, const OgdenAlphabet *alphabet, const OgdenSymbol *symbols, guint n,
          gboolean gaps)
{
  OgdenText *text;

  if (n == 0)
    return ogden_text_empty_word ();
  text = ogden_text_new ();
  for (guint i = 0; i < n; i++)
    {
      if (n > MAX_SYMBOLS && i == MAX_SYMBOLS / 4)
        {
          add_run (text, OGDEN_FACE_MATH, OGDEN_SCRIPT_NONE, " … ", strlen (" … "));
          i = n - MAX_SYMBOLS / 4;
        }
      else if (i > 0 && gaps)
        add_run (text, OGDEN_FACE_MATH, OGDEN_SCRIPT_NONE, " ", 1);
      ogden_text_append (text, grammar != NULL ? ogden_text_symbol (grammar, symbols[i])
                                               : ogden_text_letter (alphabet, symbols[i]));
    }
  return text;
}

OgdenText *
ogden_text_subword (const OgdenWord *word, guint start, guint end)
{
  return sequence (NULL, word->alphabet, word->letters + start, end - start,
                   ogden_alphabet_needs_spaces (word->alphabet));
}

OgdenText *
ogden_text_word (const OgdenWord *word)
{
  return ogden_text_subword (word, 0, word->length);
}

OgdenText *
ogden_text_symbols (const OgdenGrammar *grammar, const OgdenSymbol *symbols, guint n_symbols)
{
  return sequence (grammar, NULL, symbols, n_symbols, n_symbols > 1 && needs_gaps (grammar));
}

OgdenText *
ogden_text_rule (const OgdenGrammar *grammar, guint rule, guint owner)
{
  const OgdenRule *r = &grammar->rules[rule];
  OgdenText *text = ogden_text_symbols (grammar, r->left, r->n_left);

  ogden_text_append (text, ogden_text_literal (OGDEN_FACE_MATH, " → "));
  ogden_text_append (text, ogden_text_symbols (grammar, r->right, r->n_right));
  return ogden_text_with_subject (text, OGDEN_SUBJECT (RULE, owner, rule, 0));
}

typedef struct
{
  OgdenText *text;
  OgdenText *arguments[9];
  guint n_arguments;
  gboolean math;
  gboolean can_extend; /* the last run came from the pattern */
} Formatter;

/* Adds the placeholder or the character at @p, and returns what follows it. */
static const char *
format_item (Formatter *f, const char *p, OgdenScript script)
{
  gunichar c = g_utf8_get_char (p);
  const char *next = g_utf8_next_char (p);
  OgdenFace face = !f->math ? OGDEN_FACE_PROSE : g_unichar_isalpha (c) ? OGDEN_FACE_VARIABLE : OGDEN_FACE_MATH;
  gboolean empty_word = f->math && c == 0x3B5;
  OgdenRun *last = f->can_extend ? &f->text->runs[f->text->n_runs - 1] : NULL;

  if (p[0] == '{' && p[1] >= '1' && p[1] < '1' + (int) f->n_arguments && p[2] == '}')
    {
      OgdenText **given = &f->arguments[p[1] - '1'];
      gboolean again = strstr (p + 3, (char[]){ '{', p[1], '}', '\0' }) != NULL;
      OgdenText *argument = again ? ogden_text_copy (*given) : g_steal_pointer (given);

      for (guint i = 0; i < argument->n_runs && script != OGDEN_SCRIPT_NONE; i++)
        argument->runs[i].script = script;
      ogden_text_append (f->text, argument);
      f->can_extend = FALSE;
      return p + 3;
    }
  if (last != NULL && last->face == face && last->script == script && !empty_word)
    {
      gsize length = strlen (last->string);

      last->string = g_realloc (last->string, length + (next - p) + 1);
      last->string[length + g_unichar_to_utf8 (c, last->string + length)] = '\0';
    }
  else
    add_run (f->text, face, script, p, next - p);
  f->can_extend = !empty_word;
  return next;
}

OgdenText *
ogden_text_format (const char *pattern, ...)
{
  Formatter f = { .text = ogden_text_new () };
  va_list list;

  va_start (list, pattern);
  while (f.n_arguments < G_N_ELEMENTS (f.arguments) &&
         (f.arguments[f.n_arguments] = va_arg (list, OgdenText *)) != NULL)
    f.n_arguments++;
  va_end (list);

  for (const char *p = pattern; *p != '\0';)
    {
      OgdenScript script = *p == '_' ? OGDEN_SCRIPT_SUB : OGDEN_SCRIPT_SUPER;

      if (*p == '$')
        {
          f.math = !f.math;
          p++;
        }
      else if (!f.math || (*p != '_' && *p != '^') || p[1] == '\0')
        p = format_item (&f, p, OGDEN_SCRIPT_NONE);
      else if (p[1] != '(')
        p = format_item (&f, p + 1, script);
      else
        {
          for (p += 2; *p != '\0' && *p != ')';)
            p = format_item (&f, p, script);
          p += *p == ')';
        }
    }
  for (guint i = 0; i < f.n_arguments; i++)
    ogden_text_free (f.arguments[i]);
  return f.text;
}

OgdenText *
ogden_text_append (OgdenText *text, OgdenText *more)
{
  for (guint i = 0; i < more->n_runs; i++)
    push (text, more->runs[i]);
  more->n_runs = 0;
  ogden_text_free (more);
  return text;
}

OgdenText *
ogden_text_join (OgdenText *text, const char *separator, OgdenText *item)
{
  if (text->n_runs > 0)
    ogden_text_append (text, ogden_text_prose (separator));
  return ogden_text_append (text, item);
}

OgdenText *
ogden_text_with_role (OgdenText *text, OgdenRole role)
{
  for (guint i = 0; i < text->n_runs; i++)
    text->runs[i].role = role;
  return text;
}

OgdenText *
ogden_text_with_subject (OgdenText *text, OgdenSubject subject)
{
  for (guint i = 0; i < text->n_runs; i++)
    text->runs[i].subject = subject;
  return text;
}

OgdenText *
ogden_text_as_answer (OgdenText *text)
{
  for (guint i = 0; i < text->n_runs; i++)
    text->runs[i].answer = TRUE;
  return text;
}

/* Appends the runs from @first that share its script, in Unicode's small digits if they are a number. */
static guint
append_script (GString *out, const OgdenText *text, guint first)
{
  static const gunichar raised[] = { 0x2070, 0xB9, 0xB2, 0xB3, 0x2074, 0x2075, 0x2076, 0x2077, 0x2078, 0x2079 };
  gboolean low = text->runs[first].script == OGDEN_SCRIPT_SUB;
  g_autoptr (GString) script = g_string_new (NULL);
  guint end = first;

  for (; end < text->n_runs && text->runs[end].script == text->runs[first].script; end++)
    g_string_append (script, text->runs[end].string);
  if (strspn (script->str, "0123456789") == script->len)
    for (const char *p = script->str; *p != '\0'; p++)
      g_string_append_unichar (out, low ? (gunichar) (0x2080 + *p - '0') : raised[*p - '0']);
  else
    g_string_append_printf (out, g_utf8_strlen (script->str, -1) == 1 ? "%c%s" : "%c(%s)", low ? '_' : '^',
                            script->str);
  return end;
}

char *
ogden_text_to_string (const OgdenText *text, const char *empty)
{
  GString *out = g_string_new (NULL);

  for (guint i = 0; text != NULL && i < text->n_runs;)
    {
      const OgdenRun *run = &text->runs[i++];
      gsize start = out->len;

      if (run->script == OGDEN_SCRIPT_SUPER || (run->script == OGDEN_SCRIPT_SUB && run->plain == NULL))
        i = append_script (out, text, i - 1);
      else if (empty != NULL && ogden_run_is_empty_word (run))
        g_string_append (out, empty);
      else
        g_string_append (out, run->plain != NULL ? run->plain : run->string);
      if (run->role == OGDEN_ROLE_HIDDEN)
        {
          int width = (int) g_utf8_strlen (out->str + start, -1);

          g_string_append_printf (g_string_truncate (out, start), "%*s", width, "");
        }
    }
  return g_string_free (out, FALSE);
}
