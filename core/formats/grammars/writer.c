/* Writes a grammar for Bison, or in the EBNF of the W3C. Both take only plain names, so others are replaced. */
#include "formats/grammars/grammars.h"

typedef struct
{
  const OgdenGrammar *grammar;
  GPtrArray *spellings; /* of each symbol */
  GHashTable *taken;
  GPtrArray *notices;
  GString *out;
} Writer;

static gboolean
is_plain (const char *name)
{
  return (g_ascii_isalpha (*name) || *name == '_') &&
         name[strspn (name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_")] == '\0';
}

/* A plain name like @name that no symbol has. */
static char *
make_name (Writer *w, const char *name, const char *stem)
{
  g_autofree char *ascii = g_strcanon (g_str_to_ascii (name, "C"), G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '_');
  g_autofree char *base = g_strconcat (g_ascii_isalpha (*ascii) ? "" : stem, ascii, NULL);
  char *made = g_strdup (base);

  for (guint n = 2; g_hash_table_contains (w->taken, made); n++)
    {
      g_free (made);
      made = g_strdup_printf ("%s_%u", base, n);
    }
  g_hash_table_add (w->taken, made);
  if (w->notices != NULL)
    g_ptr_array_add (w->notices, g_strdup_printf (_ ("“%s” is written as “%s”."), name, made));
  return made;
}

/* The terminals are spelled by @quote, unless that gives NULL. Plain names are kept first, so none is taken from them.
 */
static void
spell_symbols (Writer *w, char *(*quote) (const char *name))
{
  const OgdenGrammar *grammar = w->grammar;

  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      const char *name = ogden_grammar_get_name (grammar, s);
      char *spelling = ogden_grammar_is_terminal (grammar, s) ? quote (name) : NULL;

      if (spelling == NULL && is_plain (name) && !g_hash_table_contains (w->taken, name))
        {
          spelling = g_strdup (name);
          g_hash_table_add (w->taken, spelling);
        }
      g_ptr_array_add (w->spellings, spelling);
    }
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    if (w->spellings->pdata[s] == NULL)
      w->spellings->pdata[s] = make_name (w, ogden_grammar_get_name (grammar, s), "N");
}

static void
append_right_side (Writer *w, guint32 r, const char *empty)
{
  const OgdenRule *rule = &w->grammar->rules[r];

  for (guint i = 0; i < rule->n_right; i++)
    g_string_append_printf (w->out, " %s", (char *) w->spellings->pdata[rule->right[i]]);
  if (rule->n_right == 0)
    g_string_append_printf (w->out, " %s", empty);
}

static char *
quote_for_bison (const char *name)
{
  gboolean character = name[1] == '\0';
  g_autoptr (GString) high_bytes = g_string_new (NULL);
  g_autofree char *escaped = NULL;

  if (is_plain (name) && !character)
    return NULL;
  for (guint c = 128; c < 256; c++)
    g_string_append_c (high_bytes, (char) c);
  escaped = g_strescape (name, high_bytes->str);
  return g_strdup_printf (character ? "'%s%s'" : "\"%s%s\"", character && *name == '\'' ? "\\" : "", escaped);
}

/* A level may be named after no terminal. */
static void
append_level_name (Writer *w, const char *name)
{
  OgdenSymbol terminal = ogden_alphabet_find (w->grammar->terminals, name);
  g_autofree char *quoted = quote_for_bison (name);

  g_string_append_printf (w->out, " %s",
                          terminal != OGDEN_NONE ? (char *) w->spellings->pdata[terminal]
                          : quoted != NULL       ? quoted
                                                 : name);
}

static void
append_declarations (Writer *w)
{
  const OgdenPrecedence *precedence = w->grammar->precedence;

  for (OgdenSymbol t = 0; t < w->grammar->n_terminals; t++)
    if (is_plain (w->spellings->pdata[t]))
      g_string_append_printf (w->out, "%%token %s\n", (char *) w->spellings->pdata[t]);
  for (guint level = 1; precedence != NULL && level <= precedence->associativities.length; level++)
    {
      g_string_append_printf (w->out, "%%%s",
                              ogden_associativity_get_keyword (precedence->associativities.items[level - 1]));
      for (guint i = 0; i < precedence->levels.length; i++)
        if (precedence->levels.items[i] == level)
          append_level_name (w, ogden_alphabet_get_name (precedence->names, i));
      g_string_append_c (w->out, '\n');
    }
  g_string_append_printf (w->out, "%%start %s\n\n%%%%\n", (char *) w->spellings->pdata[w->grammar->start]);
}

/* A name with no rules would be a token, so it gets one that derives nothing. */
static void
append_missing_rules (Writer *w)
{
  for (OgdenSymbol s = w->grammar->n_terminals; s < w->grammar->n_symbols; s++)
    {
      const char *name = w->spellings->pdata[s];
      guint n_rules;

      ogden_grammar_get_rules_of (w->grammar, s, &n_rules);
      if (n_rules == 0)
        g_string_append_printf (w->out, "\n%s: %s;\n", name, name);
    }
}

/* The rules keep their order, which decides conflicts. */
static void
append_bison (Writer *w)
{
  const OgdenGrammar *grammar = w->grammar;

  if (ogden_alphabet_find (grammar->terminals, "error") == OGDEN_NONE)
    g_hash_table_add (w->taken, (gpointer) "error");
  spell_symbols (w, quote_for_bison);
  append_declarations (w);
  for (guint r = 0; r < grammar->n_rules; r++)
    {
      OgdenSymbol head = grammar->rules[r].head;
      const char *level = ogden_precedence_get_rule_name (grammar->precedence, r);

      if (r == 0 || grammar->rules[r - 1].head != head)
        g_string_append_printf (w->out, "\n%s\n  :", (char *) w->spellings->pdata[head]);
      else
        g_string_append (w->out, "  |");
      append_right_side (w, r, "%empty");
      if (level != NULL)
        {
          g_string_append (w->out, " %prec");
          append_level_name (w, level);
        }
      g_string_append (w->out, r + 1 == grammar->n_rules || grammar->rules[r + 1].head != head ? "\n  ;\n" : "\n");
    }
  append_missing_rules (w);
}

/* A string has no escapes, so one that neither quote can hold goes character by character. */
static char *
quote_for_ebnf (const char *name)
{
  gboolean printable = TRUE;
  GString *codes;

  for (const char *p = name; *p != '\0'; p++)
    printable &= !g_ascii_iscntrl (*p);
  if (printable && (strchr (name, '"') == NULL || strchr (name, '\'') == NULL))
    return g_strdup_printf (strchr (name, '"') == NULL ? "\"%s\"" : "'%s'", name);
  codes = g_string_new (NULL);
  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_printf (codes, "%s#x%X", p > name ? " " : "", g_utf8_get_char (p));
  return g_string_free (codes, FALSE);
}

static void
append_ebnf_rule (Writer *w, OgdenSymbol head)
{
  const char *name = w->spellings->pdata[head];
  guint n_rules;
  const guint32 *rules = ogden_grammar_get_rules_of (w->grammar, head, &n_rules);

  g_string_append_printf (w->out, "%s ::=", name);
  for (guint i = 0; i < n_rules; i++)
    {
      if (i > 0)
        g_string_append_printf (w->out, "\n%*s |", (int) strlen (name) + 2, "");
      append_right_side (w, rules[i], "\"\"");
    }
  g_string_append_printf (w->out, "%s%s\n", n_rules == 0 ? " " : "", n_rules == 0 ? name : "");
}

static void
append_ebnf (Writer *w)
{
  spell_symbols (w, quote_for_ebnf);
  g_string_append (w->out, "/* EBNF in the notation of the W3C */\n");
  append_ebnf_rule (w, w->grammar->start);
  for (OgdenSymbol s = w->grammar->n_terminals; s < w->grammar->n_symbols; s++)
    if (s != w->grammar->start)
      append_ebnf_rule (w, s);
}

static GBytes *
write_grammar (const OgdenDocument *document, void (*append) (Writer *w), GPtrArray *notices, GError **error)
{
  g_autoptr (GPtrArray) spellings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  Writer w = { document->grammar, spellings, taken, notices };

  if (document->kind != OGDEN_KIND_GRAMMAR || !document->grammar->context_free)
    {
      g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                           _ ("Only a context-free grammar can be written in this format."));
      return NULL;
    }
  w.out = g_string_new (NULL);
  append (&w);
  return g_string_free_to_bytes (w.out);
}

GBytes *
ogden_write_bison (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error)
{
  return write_grammar (document, append_bison, notices, error);
}

GBytes *
ogden_write_ebnf (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error)
{
  return write_grammar (document, append_ebnf, notices, error);
}
