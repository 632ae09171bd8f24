/* Writes grammars, words and trees. The reader guesses much, so a grammar or a word is written in the plainest style
 * that the reader is seen to read back. */
#include "notation/write.h"

#include "notation/read.h"
#include "notation/scan/source.h"

#define LINE_WIDTH 100

typedef enum
{
  STYLE_LETTERS,  /* S -> aSb */
  STYLE_SPACES,   /* E -> E + id, with quotes and angle brackets where a name calls for them */
  STYLE_WORDS,    /* the same under %notation words */
  STYLE_EXPLICIT, /* every terminal in quotes, and every nonterminal in angle brackets */
} Style;

/* Whether each character stays itself and is part of a name, or one of @others. */
static gboolean
is_made_of (const char *name, const char *others)
{
  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (ogden_fold_character (c) != c || (!ogden_glyph_is_word (c) && !ogden_glyph_is_one_of (c, others)) ||
          (c == '\'' && (p == name || ogden_glyph_is_one_of ((guchar) p[-1], others))))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_bare_terminal (const OgdenGrammar *grammar, const char *name)
{
  gunichar c = g_utf8_get_char (name);

  if (ogden_name_is_empty_word (name) || ogden_grammar_find_nonterminal (grammar, name) != OGDEN_NONE ||
      g_unichar_isupper (c))
    return FALSE;
  if (ogden_glyph_is_word (c))
    return is_made_of (name, "");
  if (ogden_name_is_one_letter (name))
    return g_unichar_isgraph (c) && ogden_fold_character (c) == c && g_utf8_strchr ("|\"`\\“”„‘«″→⇒⟨", -1, c) == NULL;
  return strspn (name, "+*=<>!&:") == strlen (name);
}

static char *
spell_symbol (const OgdenGrammar *grammar, OgdenSymbol symbol, gboolean defined, Style style)
{
  const char *name = ogden_grammar_get_name (grammar, symbol);
  GString *out = g_string_new (NULL);
  gsize length = strlen (name);
  gboolean triple =
      length > 2 && name[0] == '[' && strchr (name, ']') == name + length - 1 && is_made_of (name, "[],$#");

  if (ogden_grammar_is_terminal (grammar, symbol))
    {
      if (style != STYLE_EXPLICIT && is_bare_terminal (grammar, name))
        g_string_append (out, name);
      else
        ogden_append_quoted (out, name);
    }
  else if (style != STYLE_EXPLICIT && !ogden_name_is_empty_word (name) &&
           (defined ? triple || is_made_of (name, "")
                    : g_unichar_isupper (g_utf8_get_char (name)) && ogden_name_is_one_letter (name)))
    g_string_append (out, name);
  else if (style != STYLE_EXPLICIT && is_made_of (name, " -[],") && name[0] != ' ' && name[length - 1] != ' ' &&
           strstr (name, "  ") == NULL)
    g_string_append_printf (out, "<%s>", name);
  else
    {
      g_string_append_c (out, '<');
      ogden_append_quoted (out, name);
      g_string_append_c (out, '>');
    }
  return g_string_free (out, FALSE);
}

static void
append_side (GString *out, GPtrArray *spellings, const OgdenSymbol *symbols, guint n, Style style)
{
  for (guint i = 0; i < n; i++)
    g_string_append (i > 0 && style != STYLE_LETTERS ? g_string_append_c (out, ' ') : out,
                     spellings->pdata[symbols[i]]);
}

static void
append_levels (GString *out, const OgdenPrecedence *precedence)
{
  for (guint level = 1; precedence != NULL && level <= precedence->associativities.length; level++)
    {
      g_string_append_printf (out, "%%%s",
                              ogden_associativity_get_keyword (precedence->associativities.items[level - 1]));
      for (guint i = 0; i < precedence->levels.length; i++)
        if (precedence->levels.items[i] == level)
          ogden_append_quoted (g_string_append_c (out, ' '), ogden_alphabet_get_name (precedence->names, i));
      g_string_append_c (out, '\n');
    }
}

/* NULL if the names do not suit the style. */
static char *
write_in_style (const OgdenGrammar *grammar, const char *empty, Style style)
{
  g_autoptr (GPtrArray) spellings = g_ptr_array_new_with_free_func (g_free);
  g_autofree gboolean *defined = g_new0 (gboolean, grammar->n_symbols + 1);
  GString *out;
  gsize line = 0;
  int indent = 0;

  for (guint r = 0; r < grammar->n_rules; r++)
    defined[grammar->rules[r].head] |= grammar->rules[r].n_left == 1;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      g_ptr_array_add (spellings, spell_symbol (grammar, s, defined[s], style));
      if (style == STYLE_LETTERS && !ogden_name_is_one_letter (spellings->pdata[s]))
        return NULL;
    }
  out = g_string_new (style >= STYLE_WORDS ? "%notation words\n" : NULL);
  if (grammar->n_rules == 0 || grammar->rules[0].head != grammar->start)
    g_string_append_printf (out, "%%start %s\n", (char *) spellings->pdata[grammar->start]);
  append_levels (out, grammar->precedence);
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      const char *level = ogden_precedence_get_rule_name (grammar->precedence, r);

      if (r == 0 || rule[-1].n_left != rule->n_left ||
          memcmp (rule[-1].left, rule->left, rule->n_left * sizeof (OgdenSymbol)) != 0)
        {
          line = g_string_append (out, r > 0 ? "\n" : "")->len;
          append_side (out, spellings, rule->left, rule->n_left, style);
          indent = (int) MIN (g_utf8_strlen (out->str + line, -1), 20) + 1;
          g_string_append (out, " ->");
        }
      else if (out->len - line + 2 * rule->n_right > LINE_WIDTH)
        {
          line = out->len + 1;
          g_string_append_printf (out, "\n%*s |", indent, "");
        }
      else
        g_string_append (out, " |");
      g_string_append_c (out, ' ');
      append_side (out, spellings, rule->right, rule->n_right, style);
      if (rule->n_right == 0)
        g_string_append (out, empty);
      if (level != NULL)
        ogden_append_quoted (g_string_append (out, " %prec "), level);
    }
  return g_string_free (g_string_append (out, grammar->n_rules > 0 ? "\n" : ""), FALSE);
}

static gboolean
same_symbol (const OgdenGrammar *a, OgdenSymbol x, const OgdenGrammar *b, OgdenSymbol y)
{
  return ogden_grammar_is_terminal (a, x) == ogden_grammar_is_terminal (b, y) &&
         g_str_equal (ogden_grammar_get_name (a, x), ogden_grammar_get_name (b, y));
}

static gboolean
reads_back (const char *text, const OgdenGrammar *grammar)
{
  g_autoptr (OgdenDocument) document = ogden_read_text ("", text, NULL, NULL);
  const OgdenGrammar *read = document != NULL && document->kind == OGDEN_KIND_GRAMMAR ? document->grammar : NULL;

  if (read == NULL || read->n_rules != grammar->n_rules || !same_symbol (read, read->start, grammar, grammar->start))
    return FALSE;
  for (guint r = 0; r < read->n_rules; r++)
    {
      const OgdenRule *x = &read->rules[r], *y = &grammar->rules[r];

      if (x->n_left != y->n_left || x->n_right != y->n_right)
        return FALSE;
      for (guint i = 0; i < x->n_left + x->n_right; i++)
        if (!same_symbol (read, x->left[i], grammar, y->left[i]))
          return FALSE;
    }
  return TRUE;
}

char *
ogden_write_grammar (const OgdenGrammar *grammar, const char *empty)
{
  for (Style style = STYLE_LETTERS;; style++)
    {
      g_autofree char *text = write_in_style (grammar, empty != NULL ? empty : "ε", style);

      if (style == STYLE_EXPLICIT || (text != NULL && reads_back (text, grammar)))
        return g_steal_pointer (&text);
    }
}

static gboolean
note_doubt (const OgdenWord *word, gpointer doubt, GError **error)
{
  *(gboolean *) doubt = TRUE;
  return TRUE;
}

static gboolean
cuts_back (const char *text, const OgdenWord *word)
{
  gboolean doubt = FALSE;
  g_autoptr (OgdenWord) read = ogden_read_word (text, word->alphabet, note_doubt, &doubt, NULL, NULL);

  return read != NULL && !doubt && read->length == word->length &&
         (word->length == 0 || memcmp (read->letters, word->letters, word->length * sizeof (OgdenSymbol)) == 0);
}

char *
ogden_write_word (const OgdenWord *word, const char *empty)
{
  g_autofree char *plain = word->length > 0 ? ogden_word_to_string (word) : g_strdup (empty != NULL ? empty : "ε");
  g_autoptr (GString) out = NULL;

  if (strchr (plain, '\n') == NULL && cuts_back (plain, word))
    return g_steal_pointer (&plain);
  out = g_string_new (NULL);
  for (guint i = 0; i < word->length; i++)
    ogden_append_quoted (i > 0 ? g_string_append_c (out, ' ') : out, ogden_word_get_name (word, i));
  /* Where quotes are letters too, an escape tells the two apart. */
  if (word->length > 0 && !cuts_back (out->str, word) && !g_str_has_prefix (out->str, "\"\\u"))
    {
      gunichar first = g_utf8_get_char (ogden_word_get_name (word, 0));
      g_autofree char *escape = g_strdup_printf ("\\u%04X", first);

      if (first <= 0xFFFF)
        g_string_insert (g_string_erase (out, 1, out->str[1] == '\\' ? 2 : g_unichar_to_utf8 (first, NULL)), 1, escape);
    }
  return g_string_free (g_steal_pointer (&out), FALSE);
}

char *
ogden_write_tree (const OgdenTree *tree, const char *empty)
{
  GString *out = g_string_new (NULL);

  for (guint32 i = 0; i < tree->n_nodes; i++)
    {
      const OgdenTreeNode *node = &tree->nodes[i];
      const char *name = ogden_grammar_get_name (tree->grammar, node->symbol);
      gboolean terminal = ogden_grammar_is_terminal (tree->grammar, node->symbol);

      g_string_append (g_string_append (out, i > 0 ? " " : ""), terminal ? "" : "[");
      if (!ogden_name_is_empty_word (name) &&
          (is_made_of (name, "") || (name[1] == '\0' && strchr ("()+-*/=,;:.<>!?@#%~|{}", name[0]) != NULL)))
        g_string_append (out, name);
      else
        ogden_append_quoted (out, name);
      if (!terminal && node->size == 1)
        g_string_append_printf (out, "%s%s]", node->rule != OGDEN_NONE ? " " : "",
                                node->rule == OGDEN_NONE ? ""
                                : empty != NULL          ? empty
                                                         : "ε");
      for (guint32 k = i;
           k != 0 && tree->nodes[k].parent + tree->nodes[tree->nodes[k].parent].size == i + 1 && node->size == 1;
           k = tree->nodes[k].parent)
        g_string_append_c (out, ']');
    }
  return g_string_free (out, FALSE);
}
