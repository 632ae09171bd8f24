/* Makes terms, and reads those that the formats spell alike. */
#include "formats/ebnf/ebnf.h"

#include "notation/scan/source.h"

/* Telling a format takes no budget, so it looks no further than this. */
#define MAX_TERMS_OF_TRIAL 100000

OgdenEbnf *
ogden_ebnf_new (const OgdenDialect *dialect, const char *text, GPtrArray *diagnostics, OgdenBudget *budget)
{
  OgdenEbnf *ebnf = g_new (OgdenEbnf, 1);

  *ebnf = (OgdenEbnf){ dialect, text, text, diagnostics, budget };
  ebnf->aliases = g_hash_table_new (g_str_hash, g_str_equal);
  ebnf->terms = g_ptr_array_new_with_free_func (g_free);
  ebnf->names = g_string_chunk_new (4096);
  ebnf->said = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  ebnf->levels = ogden_ebnf_term (ebnf, OGDEN_TERM_CHOICE, text, NULL);
  return ebnf;
}

void
ogden_ebnf_free (OgdenEbnf *ebnf)
{
  g_clear_error (&ebnf->error);
  g_free (ebnf->definitions.items);
  g_hash_table_unref (ebnf->aliases);
  g_ptr_array_unref (ebnf->terms);
  g_string_chunk_free (ebnf->names);
  g_hash_table_unref (ebnf->said);
  g_free (ebnf);
}

OgdenTerm *
ogden_ebnf_term (OgdenEbnf *ebnf, OgdenTermKind kind, const char *from, const char *name)
{
  OgdenTerm *term = g_new (OgdenTerm, 1);

  *term = (OgdenTerm){ kind, name, .span = ogden_ebnf_span (ebnf, from) };
  g_ptr_array_add (ebnf->terms, term);
  ogden_ebnf_spend (ebnf, 30);
  if (ebnf->diagnostics == NULL && ebnf->budget == NULL && ebnf->terms->len == MAX_TERMS_OF_TRIAL)
    ogden_ebnf_fail (ebnf, term->span, NULL, "");
  return term;
}

gboolean
ogden_term_add (OgdenTerm *parent, OgdenTerm *child)
{
  *(parent->last != NULL ? &parent->last->next : &parent->first) = child;
  parent->last = child;
  return TRUE;
}

OgdenTerm *
ogden_ebnf_letters (OgdenEbnf *ebnf, const char *from, gunichar first, gunichar last)
{
  OgdenTerm *term = ogden_ebnf_term (ebnf, OGDEN_TERM_LETTERS, from, NULL);

  term->min = first;
  term->max = MIN (last, OGDEN_LAST_LETTER);
  if (term->min > term->max)
    ogden_ebnf_fail (ebnf, term->span, NULL, _ ("This range has no characters."));
  return term;
}

OgdenTerm *
ogden_ebnf_repeat (OgdenEbnf *ebnf, OgdenTerm *term, guint min, guint max)
{
  OgdenTerm *repeat = ogden_ebnf_term (ebnf, OGDEN_TERM_REPEAT, ebnf->text + term->span.start, NULL);
  g_autofree char *message = NULL;

  repeat->min = min;
  repeat->max = max;
  ogden_term_add (repeat, term);
  if (min > max || (max != OGDEN_UNBOUNDED ? max : min) > OGDEN_MAX_REPEATS)
    {
      message = g_strdup_printf (_ ("The bounds of a repetition must be in order, and at most %d."), OGDEN_MAX_REPEATS);
      ogden_ebnf_fail (ebnf, repeat->span, NULL, message);
    }
  return repeat;
}

OgdenTerm *
ogden_ebnf_except (OgdenEbnf *ebnf, OgdenTerm *term, OgdenTerm *exception)
{
  OgdenTerm *except = ogden_ebnf_term (ebnf, OGDEN_TERM_EXCEPT, ebnf->text + term->span.start, NULL);

  ogden_term_add (except, term);
  ogden_term_add (except, exception);
  return except;
}

void
ogden_ebnf_define (OgdenEbnf *ebnf, OgdenTerm *head, OgdenTerm *body)
{
  OGDEN_PUSH (ebnf->definitions) = (OgdenDefinition){ head, body };
}

void
ogden_ebnf_add_built_in (OgdenEbnf *ebnf, const char *text, void (*read) (OgdenEbnf *ebnf))
{
  const char *own_text = ebnf->text, *own_place = ebnf->p;
  guint n_definitions = ebnf->definitions.length, n_terms = ebnf->terms->len;

  ebnf->text = ebnf->p = text;
  read (ebnf);
  ebnf->text = own_text;
  ebnf->p = own_place;
  for (guint i = n_definitions; i < ebnf->definitions.length; i++)
    ebnf->definitions.items[i].optional = TRUE;
  for (guint i = n_terms; i < ebnf->terms->len; i++)
    ((OgdenTerm *) ebnf->terms->pdata[i])->span = (OgdenSpan){ 0, 0 };
}

static gboolean
take_bar (OgdenEbnf *ebnf)
{
  char c = ogden_ebnf_peek (ebnf);

  if (c == '\0' || strchr (ebnf->dialect->bars, c) == NULL)
    return FALSE;
  ebnf->p++;
  return TRUE;
}

OgdenTerm *
ogden_ebnf_read_choice (OgdenEbnf *ebnf)
{
  OgdenTerm *choice = ogden_ebnf_term (ebnf, OGDEN_TERM_CHOICE, ebnf->p, NULL);

  if (++ebnf->depth > OGDEN_MAX_NESTING)
    {
      g_autofree char *message = g_strdup_printf (_ ("Brackets can be nested at most %d deep."), OGDEN_MAX_NESTING);

      ogden_ebnf_fail (ebnf, choice->span, _ ("Give the inner part a rule of its own."), message);
    }
  do
    {
      ogden_term_add (choice, ogden_ebnf_term (ebnf, OGDEN_TERM_SEQUENCE, ebnf->p, NULL));
      while (ogden_ebnf_peek (ebnf) != '\0' && ebnf->dialect->read_term (ebnf, choice->last))
        continue;
    }
  while (take_bar (ebnf));
  ebnf->depth--;
  return choice;
}

OgdenTerm *
ogden_ebnf_read_group (OgdenEbnf *ebnf, const char *closer)
{
  OgdenTerm *choice = ogden_ebnf_read_choice (ebnf);

  ogden_ebnf_expect (ebnf, closer);
  return choice;
}

void
ogden_ebnf_read_arguments (OgdenEbnf *ebnf, OgdenTerm *name, const char *closer)
{
  do
    ogden_term_add (name, ogden_ebnf_read_choice (ebnf));
  while (ogden_ebnf_take (ebnf, ","));
  ogden_ebnf_expect (ebnf, closer);
}

OgdenTerm *
ogden_ebnf_read_repetition (OgdenEbnf *ebnf, OgdenTerm *term)
{
  if (ogden_ebnf_take (ebnf, "?"))
    return ogden_ebnf_repeat (ebnf, term, 0, 1);
  if (ogden_ebnf_take (ebnf, "*"))
    return ogden_ebnf_repeat (ebnf, term, 0, OGDEN_UNBOUNDED);
  return ogden_ebnf_take (ebnf, "+") ? ogden_ebnf_repeat (ebnf, term, 1, OGDEN_UNBOUNDED) : term;
}

/* The two dots of 'a'..'z', or the ellipsis of "a" … "z". */
static gboolean
take_range_sign (OgdenEbnf *ebnf)
{
  const char *before = ebnf->p;

  if ((ogden_ebnf_take (ebnf, "...") || ogden_ebnf_take (ebnf, "..") || ogden_ebnf_take (ebnf, "…")) &&
      (ogden_ebnf_peek (ebnf) == '"' || *ebnf->p == '\''))
    return TRUE;
  if (!ebnf->failed)
    ebnf->p = before;
  return FALSE;
}

OgdenTerm *
ogden_ebnf_read_literal (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p, *first = ogden_ebnf_read_quoted (ebnf), *last;

  if (g_utf8_strlen (first, -1) != 1 || !take_range_sign (ebnf))
    return *first != '\0' ? ogden_ebnf_term (ebnf, OGDEN_TERM_LITERAL, from, first)
                          : ogden_ebnf_term (ebnf, OGDEN_TERM_SEQUENCE, from, NULL);
  last = ogden_ebnf_read_quoted (ebnf);
  return ogden_ebnf_letters (ebnf, from, g_utf8_get_char (first),
                             g_utf8_strlen (last, -1) == 1 ? g_utf8_get_char (last) : 0);
}

static gunichar
read_member (OgdenEbnf *ebnf)
{
  if (ebnf->p[0] != '#' || ebnf->p[1] != 'x' || !g_ascii_isxdigit (ebnf->p[2]))
    return ogden_ebnf_read_character (ebnf);
  ebnf->p += 2;
  return ogden_ebnf_read_number (ebnf, 16, 0);
}

/* \d, \s and \w, and their complements \D, \S and \W. NULL if none comes next. */
static OgdenTerm *
read_named_class (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p, *bounds;
  OgdenTerm *choice;

  if (!ebnf->dialect->has_escapes || from[0] != '\\' || from[1] == '\0' || strchr ("dswDSW", from[1]) == NULL)
    return NULL;
  bounds = g_ascii_tolower (from[1]) == 'd' ? "09" : g_ascii_tolower (from[1]) == 's' ? "\t\r  " : "09AZ__az";
  ebnf->p += 2;
  choice = ogden_ebnf_term (ebnf, OGDEN_TERM_CHOICE, from, NULL);
  for (; *bounds != '\0'; bounds += 2)
    ogden_term_add (choice, ogden_ebnf_letters (ebnf, from, bounds[0], bounds[1]));
  return g_ascii_islower (from[1])
             ? choice
             : ogden_ebnf_except (ebnf, ogden_ebnf_letters (ebnf, from, 0, OGDEN_LAST_LETTER), choice);
}

static OgdenTerm *
read_range (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  gunichar first = read_member (ebnf);

  if (ebnf->p[0] != '-' || ebnf->p[1] == ']' || ebnf->p[1] == '\0')
    return ogden_ebnf_letters (ebnf, from, first, first);
  ebnf->p++;
  return ogden_ebnf_letters (ebnf, from, first, read_member (ebnf));
}

OgdenTerm *
ogden_ebnf_read_class (OgdenEbnf *ebnf)
{
  const char *from = ebnf->p;
  gboolean negated = from[1] == '^';
  OgdenTerm *choice = ogden_ebnf_term (ebnf, OGDEN_TERM_CHOICE, from, NULL);

  if (!ebnf->failed)
    ebnf->p += 1 + negated;
  while (*ebnf->p != ']' && *ebnf->p != '\n' && *ebnf->p != '\0')
    {
      OgdenTerm *named = read_named_class (ebnf);

      ogden_term_add (choice, named != NULL ? named : read_range (ebnf));
    }
  ogden_ebnf_expect (ebnf, "]");
  return negated ? ogden_ebnf_except (ebnf, ogden_ebnf_letters (ebnf, from, 0, OGDEN_LAST_LETTER), choice) : choice;
}
