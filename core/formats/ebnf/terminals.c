/* Which terminals a term stands for: literals and their aliases, ranges, and exceptions such as `letter - "x"`. */
#include "formats/ebnf/expansion.h"

/* A wider range, such as all of Unicode, is cut down to ASCII and the characters that the grammar names. */
#define MAX_RANGE 256
/* Through how many definitions the sides of an exception are followed. */
#define MAX_DEPTH 200

static char *
dup_key (const OgdenVocabulary *vocabulary, const char *name)
{
  return vocabulary->ebnf->dialect->ignores_case ? g_ascii_strdown (name, -1) : g_strdup (name);
}

const GPtrArray *
ogden_vocabulary_find (const OgdenVocabulary *vocabulary, const char *name)
{
  g_autofree char *key = dup_key (vocabulary, name);

  return g_hash_table_lookup (vocabulary->definitions, key);
}

static void
add_definition (OgdenVocabulary *vocabulary, OgdenDefinition *definition)
{
  GPtrArray *list = (GPtrArray *) ogden_vocabulary_find (vocabulary, definition->head->name);

  if (list == NULL)
    {
      list = g_ptr_array_new ();
      g_hash_table_insert (vocabulary->definitions, dup_key (vocabulary, definition->head->name), list);
    }
  if (list->len == 0 || !definition->optional)
    g_ptr_array_add (list, definition);
}

static void
add_letters (OgdenVocabulary *vocabulary, gunichar first, gunichar last)
{
  for (gunichar c = MAX (first, 128); last - first < MAX_RANGE && c <= last; c++)
    OGDEN_PUSH (vocabulary->letters) = c;
}

void
ogden_vocabulary_init (OgdenVocabulary *vocabulary, OgdenEbnf *ebnf)
{
  *vocabulary = (OgdenVocabulary){
    ebnf,
    g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_ptr_array_unref),
    g_hash_table_new (g_str_hash, g_str_equal),
    ogden_alphabet_new (),
  };
  for (guint i = 0; i < ebnf->definitions.length; i++)
    add_definition (vocabulary, &ebnf->definitions.items[i]);
  for (gunichar c = 1; c < 128; c++)
    if (g_unichar_isprint (c) || c == '\t' || c == '\n' || c == '\r')
      OGDEN_PUSH (vocabulary->letters) = c;
  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      const OgdenTerm *term = ebnf->terms->pdata[i];

      if (term->kind == OGDEN_TERM_TOKEN)
        g_hash_table_add (vocabulary->tokens, (gpointer) term->name);
      else if (term->kind == OGDEN_TERM_LETTERS && ogden_ebnf_spend (ebnf, MAX_RANGE))
        add_letters (vocabulary, term->min, term->max);
      else if (term->kind == OGDEN_TERM_LITERAL && g_utf8_strlen (term->name, -1) == 1)
        add_letters (vocabulary, g_utf8_get_char (term->name), g_utf8_get_char (term->name));
    }
  ogden_numbers_make_set (&vocabulary->letters);
  for (guint i = 0; i < ebnf->terms->len; i++)
    {
      const OgdenTerm *term = ebnf->terms->pdata[i];

      if (term->kind == OGDEN_TERM_TOKEN || term->kind == OGDEN_TERM_LITERAL)
        ogden_alphabet_add (vocabulary->all, ogden_vocabulary_get_terminal (vocabulary, term));
    }
}

void
ogden_vocabulary_clear (OgdenVocabulary *vocabulary)
{
  g_hash_table_unref (vocabulary->definitions);
  g_hash_table_unref (vocabulary->tokens);
  ogden_alphabet_unref (vocabulary->all);
  ogden_numbers_clear (&vocabulary->letters);
}

/* A line end cannot be typed in a word or seen in a tree, so it is the terminal \n. */
static const char *
spell_out_controls (const OgdenVocabulary *vocabulary, const char *literal)
{
  g_autofree char *escaped = NULL;

  for (const char *p = literal; *p != '\0' && escaped == NULL; p++)
    if (g_ascii_iscntrl (*p))
      escaped = g_strescape (literal, NULL);
  return escaped != NULL ? g_string_chunk_insert_const (vocabulary->ebnf->names, escaped) : literal;
}

const char *
ogden_vocabulary_get_terminal (const OgdenVocabulary *vocabulary, const OgdenTerm *term)
{
  const char *token = g_hash_table_lookup (vocabulary->ebnf->aliases, term->name);
  g_autofree char *quoted = NULL;

  if (term->kind != OGDEN_TERM_LITERAL)
    return term->name;
  if (token != NULL && g_hash_table_contains (vocabulary->tokens, token))
    return token;
  if (!g_hash_table_contains (vocabulary->tokens, term->name))
    return spell_out_controls (vocabulary, term->name);
  /* The literal 'x' is not the token x. */
  quoted = g_strdup_printf ("‘%s’", term->name);
  return g_string_chunk_insert_const (vocabulary->ebnf->names, quoted);
}

static void
list_letter (const OgdenVocabulary *vocabulary, gunichar c, OgdenAlphabet *terminals)
{
  char name[8] = { 0 };

  g_unichar_to_utf8 (c == 0 ? 0x2400 : c, name);
  if (g_unichar_validate (c))
    ogden_alphabet_add (terminals, spell_out_controls (vocabulary, name));
}

static void
list_range (const OgdenVocabulary *vocabulary, const OgdenTerm *range, gboolean excepted, OgdenAlphabet *terminals)
{
  gboolean wide = range->max - range->min >= MAX_RANGE;

  for (gunichar c = range->min; c <= range->max && (!wide || (excepted && c < 128)); c++)
    list_letter (vocabulary, c, terminals);
  for (guint i = 0; wide && i < vocabulary->letters.length; i++)
    if (vocabulary->letters.items[i] >= range->min && vocabulary->letters.items[i] <= range->max)
      list_letter (vocabulary, vocabulary->letters.items[i], terminals);
  if (wide && !excepted)
    ogden_ebnf_remark (vocabulary->ebnf, OGDEN_SEVERITY_WARNING, range->span,
                       _ ("A class of more than 256 characters is read as those of them that are in ASCII or that the "
                          "grammar names."));
}

static gboolean list (const OgdenVocabulary *vocabulary, const OgdenTerm *term, gboolean excepted, guint depth,
                      OgdenAlphabet *terminals);

static gboolean
list_name (const OgdenVocabulary *vocabulary, const OgdenTerm *name, gboolean excepted, guint depth,
           OgdenAlphabet *terminals)
{
  const GPtrArray *definitions = ogden_vocabulary_find (vocabulary, name->name);
  gboolean listed = definitions != NULL && name->first == NULL;

  /* An exception takes the terminals, and may leave no use for the name. */
  if (listed && definitions->len == 1 && definitions->pdata[0] != vocabulary->ebnf->definitions.items)
    ((OgdenDefinition *) definitions->pdata[0])->optional = TRUE;
  for (guint i = 0; listed && i < definitions->len; i++)
    listed = list (vocabulary, ((OgdenDefinition *) definitions->pdata[i])->body, excepted, depth + 1, terminals);
  return listed;
}

static gboolean
list_difference (const OgdenVocabulary *vocabulary, const OgdenTerm *except, gboolean excepted, guint depth,
                 OgdenAlphabet *terminals)
{
  g_autoptr (OgdenAlphabet) kept = ogden_alphabet_new (), dropped = ogden_alphabet_new ();

  if (!list (vocabulary, except->first, excepted, depth + 1, kept) ||
      !list (vocabulary, except->last, TRUE, depth + 1, dropped))
    return FALSE;
  for (guint i = 0; i < ogden_alphabet_get_size (kept); i++)
    if (ogden_alphabet_find (dropped, ogden_alphabet_get_name (kept, i)) == OGDEN_NONE)
      ogden_alphabet_add (terminals, ogden_alphabet_get_name (kept, i));
  return TRUE;
}

static gboolean
list (const OgdenVocabulary *vocabulary, const OgdenTerm *term, gboolean excepted, guint depth,
      OgdenAlphabet *terminals)
{
  gboolean listed = TRUE;

  if (depth > MAX_DEPTH || !ogden_ebnf_spend (vocabulary->ebnf, 1000))
    return FALSE;
  switch (term->kind)
    {
    case OGDEN_TERM_TOKEN:
    case OGDEN_TERM_LITERAL:
      ogden_alphabet_add (terminals, ogden_vocabulary_get_terminal (vocabulary, term));
      return TRUE;
    case OGDEN_TERM_LETTERS:
      list_range (vocabulary, term, excepted, terminals);
      return TRUE;
    case OGDEN_TERM_ANY_TOKEN:
      for (guint i = 0; i < ogden_alphabet_get_size (vocabulary->all); i++)
        ogden_alphabet_add (terminals, ogden_alphabet_get_name (vocabulary->all, i));
      return TRUE;
    case OGDEN_TERM_NAME:
      return list_name (vocabulary, term, excepted, depth, terminals);
    case OGDEN_TERM_SEQUENCE:
      return term->first != NULL && term->first == term->last &&
             list (vocabulary, term->first, excepted, depth + 1, terminals);
    case OGDEN_TERM_CHOICE:
      for (const OgdenTerm *child = term->first; listed && child != NULL; child = child->next)
        listed = list (vocabulary, child, excepted, depth + 1, terminals);
      return listed;
    case OGDEN_TERM_EXCEPT:
      return list_difference (vocabulary, term, excepted, depth, terminals);
    case OGDEN_TERM_REPEAT:
    case OGDEN_TERM_ACTION:
    default:
      return FALSE;
    }
}

gboolean
ogden_vocabulary_list (const OgdenVocabulary *vocabulary, const OgdenTerm *term, OgdenAlphabet *terminals)
{
  return list (vocabulary, term, FALSE, 0, terminals);
}
