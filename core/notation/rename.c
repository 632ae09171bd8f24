/* How a name must be written depends on the whole text, and only the reader knows. So the ways to write it are tried
 * from the plainest on, and the first text that reads back as the same model is the result. */
#include "notation/rename.h"

#include "notation/read.h"
#include "notation/scan/source.h"
#include "notation/write.h"

typedef struct
{
  const OgdenDocument *document;
  OgdenSubject subject;
  const char *old_name;
  const char *name;
} Renaming;

typedef struct
{
  gboolean enclosed; /* "name" or <name> */
  gboolean spaced;   /* a S b for aSb */
  gboolean declared; /* with a setting for what the old name implied */
} Spelling;

static gboolean
is_symbol (const OgdenToken *token)
{
  return token->kind == OGDEN_TOKEN_TERMINAL || token->kind == OGDEN_TOKEN_NONTERMINAL;
}

OgdenSubject
ogden_rename_find_subject (const OgdenDocument *document, guint32 byte)
{
  OgdenSubject found = OGDEN_NO_SUBJECT;

  for (guint i = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);

      if ((is_symbol (token) || token->kind == OGDEN_TOKEN_STATE) && token->span.start <= byte &&
          byte <= token->span.end)
        found = token->subject;
    }
  return found;
}

static const char *
find_name (const OgdenAlphabet *alphabet, OgdenSubject subject)
{
  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (alphabet); s++)
    if (ogden_subject_for_symbol (ogden_alphabet_get_name (alphabet, s), FALSE).a == subject.a)
      return ogden_alphabet_get_name (alphabet, s);
  return NULL;
}

const char *
ogden_rename_get_name (const OgdenDocument *document, OgdenSubject subject)
{
  const OgdenAutomaton *automaton = document->automaton;
  const char *letter;

  if (document->grammar != NULL && subject.kind == OGDEN_SUBJECT_SYMBOL)
    return find_name (subject.b ? document->grammar->terminals : document->grammar->nonterminals, subject);
  if (automaton != NULL && subject.kind == OGDEN_SUBJECT_STATE)
    return ogden_alphabet_get_name (automaton->state_names, subject.a);
  if (automaton == NULL || subject.kind != OGDEN_SUBJECT_SYMBOL)
    return NULL;
  letter = find_name (automaton->letters, subject);
  return letter != NULL ? letter : find_name (automaton->stack_symbols, subject);
}

static gboolean
has (const OgdenAlphabet *alphabet, const char *name)
{
  return ogden_alphabet_find (alphabet, name) != OGDEN_NONE;
}

static gboolean
renames_state (const Renaming *r)
{
  return r->subject.kind == OGDEN_SUBJECT_STATE;
}

static gboolean
renames_nonterminal (const Renaming *r)
{
  return r->document->grammar != NULL && !r->subject.b;
}

static gboolean
renames_letter (const Renaming *r)
{
  return !renames_state (r) && !renames_nonterminal (r) && has (ogden_document_get_alphabet (r->document), r->old_name);
}

static gboolean
is_taken (const Renaming *r)
{
  const OgdenGrammar *grammar = r->document->grammar;
  const OgdenAutomaton *automaton = r->document->automaton;

  if (grammar != NULL)
    return has (grammar->terminals, r->name) || has (grammar->nonterminals, r->name);
  if (renames_state (r))
    return has (automaton->state_names, r->name);
  return has (automaton->letters, r->name) || has (automaton->stack_symbols, r->name);
}

/* In an automaton a letter and a stack symbol of one name are renamed together. */
static gboolean
is_renamed (const Renaming *r, const OgdenToken *token)
{
  return token->subject.kind == r->subject.kind && token->subject.a == r->subject.a &&
         (r->document->automaton != NULL || token->subject.b == r->subject.b);
}

static void
append_name (GString *out, const Renaming *r, gboolean enclosed)
{
  if (!enclosed)
    g_string_append (out, r->name);
  else if (renames_nonterminal (r) && r->document->kind == OGDEN_KIND_GRAMMAR)
    g_string_append_printf (out, "<%s>", r->name);
  else
    ogden_append_quoted (out, r->name);
}

/* An automaton whose first stack symbol is Z need not say so, and a grammar with spaces need not say that its
 * terminals are words. */
static void
append_setting (GString *out, const Renaming *r, gboolean enclosed)
{
  if (out->len > 0 && out->str[out->len - 1] != '\n')
    g_string_append_c (out, '\n');
  if (r->document->automaton == NULL)
    g_string_append (out, "%notation words");
  else
    append_name (g_string_append (out, "%stack "), r, enclosed);
  g_string_append_c (out, '\n');
}

static char *
write_text (const Renaming *r, Spelling spelling)
{
  const char *text = r->document->text;
  GString *out = g_string_new (NULL);
  gboolean after_symbol = FALSE;
  guint32 done = 0;

  for (guint i = 0; i < r->document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (r->document->tokens, OgdenToken, i);

      if (token->kind == OGDEN_TOKEN_REGION || token->span.start < done)
        continue;
      if (spelling.spaced && after_symbol && is_symbol (token) && token->span.start == done)
        g_string_append_c (out, ' ');
      g_string_append_len (out, text + done, token->span.start - done);
      if (is_renamed (r, token))
        append_name (out, r, spelling.enclosed);
      else
        g_string_append_len (out, text + token->span.start, token->span.end - token->span.start);
      done = token->span.end;
      after_symbol = is_symbol (token);
    }
  g_string_append (out, text + done);
  if (spelling.declared)
    append_setting (out, r, spelling.enclosed);
  return g_string_free (out, FALSE);
}

/* Whether @after is @before, with the new name for the old one if it is @affected. */
static gboolean
same_names (const Renaming *r, const OgdenAlphabet *before, const OgdenAlphabet *after, gboolean affected)
{
  if (ogden_alphabet_get_size (before) != ogden_alphabet_get_size (after))
    return FALSE;
  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (before); s++)
    {
      const char *name = ogden_alphabet_get_name (before, s);

      if (affected && g_str_equal (name, r->old_name))
        name = r->name;
      if (!g_str_equal (name, ogden_alphabet_get_name (after, s)))
        return FALSE;
    }
  return TRUE;
}

static gboolean
same_symbols (OgdenString x, OgdenString y)
{
  return x.length == y.length && (x.length == 0 || memcmp (x.items, y.items, x.length * sizeof *x.items) == 0);
}

static gboolean
same_rule (const OgdenRule *x, const OgdenRule *y)
{
  return same_symbols (OGDEN_STRING (x->left, x->n_left), OGDEN_STRING (y->left, y->n_left)) &&
         same_symbols (OGDEN_STRING (x->right, x->n_right), OGDEN_STRING (y->right, y->n_right));
}

/* The names of the other nonterminals are not compared: those that EBNF makes, such as list_1, follow their owner. */
static gboolean
same_grammar (const Renaming *r, const OgdenGrammar *x, const OgdenGrammar *y)
{
  if (x->n_symbols != y->n_symbols || x->n_rules != y->n_rules || x->start != y->start ||
      !same_names (r, x->terminals, y->terminals, !renames_nonterminal (r)))
    return FALSE;
  for (guint i = 0; i < x->n_rules; i++)
    if (!same_rule (&x->rules[i], &y->rules[i]))
      return FALSE;
  return !renames_nonterminal (r) ||
         ogden_grammar_find_nonterminal (x, r->old_name) == ogden_grammar_find_nonterminal (y, r->name);
}

static gboolean
same_transition (const OgdenTransition *x, const OgdenTransition *y)
{
  return x->from == y->from && x->to == y->to && x->stays == y->stays && x->at_end == y->at_end &&
         x->at_bottom == y->at_bottom && same_symbols (x->read, y->read) && same_symbols (x->pop, y->pop) &&
         same_symbols (x->push, y->push);
}

static gboolean
same_automaton (const Renaming *r, const OgdenAutomaton *x, const OgdenAutomaton *y)
{
  if (!same_names (r, x->state_names, y->state_names, renames_state (r)) ||
      !same_names (r, x->letters, y->letters, !renames_state (r)) ||
      !same_names (r, x->stack_symbols, y->stack_symbols, !renames_state (r)))
    return FALSE;
  if (x->pushdown != y->pushdown || x->acceptance != y->acceptance || x->start != y->start ||
      x->transitions.length != y->transitions.length)
    return FALSE;
  for (guint q = 0; q < x->states.length; q++)
    if (x->states.items[q].final != y->states.items[q].final || x->states.items[q].placed != y->states.items[q].placed)
      return FALSE;
  for (guint i = 0; i < x->transitions.length; i++)
    if (!same_transition (&x->transitions.items[i], &y->transitions.items[i]))
      return FALSE;
  return same_symbols (OGDEN_STRING (x->initial.items, x->initial.length),
                       OGDEN_STRING (y->initial.items, y->initial.length));
}

static gboolean
means_the_same (const Renaming *r, const OgdenDocument *renamed)
{
  if (renamed->kind != r->document->kind || ogden_document_is_broken (renamed))
    return FALSE;
  return renamed->grammar != NULL ? same_grammar (r, r->document->grammar, renamed->grammar)
                                  : same_automaton (r, r->document->automaton, renamed->automaton);
}

/* Whether the old name is written "so" or <so>. */
static gboolean
was_enclosed (const Renaming *r)
{
  OgdenSpan span = ogden_document_find_span (r->document, r->subject);

  return span.end - span.start > strlen (r->old_name) && strchr ("<\"'", r->document->text[span.start]) != NULL;
}

/* Prefers a text that gets no more hints and warnings than the old one. */
static OgdenDocument *
find_spelling (const Renaming *r, OgdenBudget *budget, GError **error)
{
  static const Spelling changes[] = {
    { 0 },
    { .spaced = TRUE },
    { .enclosed = TRUE },
    { .enclosed = TRUE, .spaced = TRUE },
  };
  Spelling usual = { .enclosed = was_enclosed (r) };
  g_autoptr (OgdenDocument) second_best = NULL;

  usual.spaced = !usual.enclosed && !renames_state (r) && !ogden_name_is_one_letter (r->name);
  for (guint i = 0; i < 2 * G_N_ELEMENTS (changes); i++)
    {
      Spelling change = changes[i % G_N_ELEMENTS (changes)];
      Spelling spelling = { usual.enclosed != change.enclosed, usual.spaced != change.spaced,
                            i >= G_N_ELEMENTS (changes) };
      g_autofree char *text = write_text (r, spelling);
      g_autoptr (OgdenDocument) renamed = ogden_read_text (r->document->name, text, budget, error);

      if (renamed == NULL)
        return NULL;
      if (!means_the_same (r, renamed))
        continue;
      if (renamed->diagnostics->len <= r->document->diagnostics->len)
        return g_steal_pointer (&renamed);
      if (second_best == NULL)
        second_best = g_steal_pointer (&renamed);
    }
  if (second_best == NULL)
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                 _ ("With the name “%s” the text would have another meaning. Choose a different name."), r->name);
  return g_steal_pointer (&second_best);
}

/* Where the value of the last %word stands, or NULL. */
static const char *
find_word (const OgdenDocument *document)
{
  const char *found = NULL;

  for (guint i = 0; document->word != NULL && i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);

      if (token->kind == OGDEN_TOKEN_SETTING &&
          g_ascii_strncasecmp (document->text + token->span.start, "%word", strlen ("%word")) == 0)
        found = strstr (document->text + token->span.end, document->word);
    }
  return found;
}

/* The text of @renamed, with the new letter in its %word too. The letters have kept their numbers. */
static char *
rename_in_word (const Renaming *r, const OgdenDocument *renamed, OgdenBudget *budget)
{
  const OgdenAlphabet *letters = ogden_document_get_alphabet (r->document);
  const char *place = renames_letter (r) ? find_word (renamed) : NULL;
  g_autoptr (OgdenWord) word =
      place != NULL ? ogden_read_word (renamed->word, letters, NULL, NULL, budget, NULL) : NULL;
  g_autoptr (OgdenWord) new_word = NULL;
  g_autofree char *spelled = NULL;

  if (word == NULL || ogden_alphabet_get_size (word->alphabet) > ogden_alphabet_get_size (letters))
    return g_strdup (renamed->text);
  new_word = ogden_word_new (ogden_document_get_alphabet (renamed), word->letters, word->length);
  spelled = ogden_write_word (new_word, "ε");
  return g_strdup_printf ("%.*s%s%s", (int) (place - renamed->text), renamed->text, spelled,
                          place + strlen (renamed->word));
}

char *
ogden_rename (const OgdenDocument *document, OgdenSubject subject, const char *name, OgdenBudget *budget,
              GError **error)
{
  Renaming r = { document, subject, ogden_rename_get_name (document, subject), name };
  g_autoptr (OgdenDocument) renamed = NULL;

  g_return_val_if_fail (r.old_name != NULL, NULL);
  if (g_str_equal (name, r.old_name))
    return g_strdup (document->text);
  if (*name == '\0')
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("Type the new name."));
  else if (is_taken (&r))
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("The name “%s” is already in use."), name);
  else
    renamed = find_spelling (&r, budget, error);
  return renamed != NULL ? rename_in_word (&r, renamed, budget) : NULL;
}
