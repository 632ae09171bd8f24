/* Chooses, by the kind of a document, how its language is decided and listed. */
#include "theory/language/language.h"

#include "theory/automata/language.h"
#include "theory/language/grammar-slices.h"
#include "theory/language/membership.h"
#include "theory/language/set-slices.h"
#include "theory/language/unrestricted.h"

struct _OgdenLanguage
{
  OgdenDocument *document; /* or NULL */
  OgdenGrammar *grammar;
  OgdenParser *parser; /* NULL until it is needed */
  /* The last word that was found to be in the language. It is often parsed next, as when it was one of several cuts. */
  OgdenWord *member;
  OgdenParse *parse_of_member;
};

struct _OgdenSlices
{
  OgdenLanguage *language;
  OgdenWordSets *sets;
  OgdenGrammarSlices *of_grammar;
  OgdenSetSlices *of_set;
  guint length;
};

gboolean
ogden_document_has_language (const OgdenDocument *document)
{
  return document->automaton != NULL || document->regex != NULL || document->set != NULL ||
         (document->kind == OGDEN_KIND_GRAMMAR && document->grammar != NULL);
}

OgdenLanguage *
ogden_language_new_for_grammar (const OgdenGrammar *grammar)
{
  OgdenLanguage *language = g_new0 (OgdenLanguage, 1);

  language->grammar = ogden_grammar_ref (grammar);
  return language;
}

OgdenLanguage *
ogden_language_new (const OgdenDocument *document, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenLanguage) language = g_new0 (OgdenLanguage, 1);

  language->document = ogden_document_ref (document);
  if (!ogden_document_has_language (document))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“%s” does not define a language."), document->name);
      return NULL;
    }
  if (document->set != NULL || (document->grammar != NULL && !document->grammar->context_free))
    return g_steal_pointer (&language);
  language->grammar = document->grammar != NULL ? ogden_grammar_ref (document->grammar)
                                                : ogden_machine_get_grammar (document, budget, error);
  return language->grammar != NULL ? g_steal_pointer (&language) : NULL;
}

static void
forget_member (OgdenLanguage *language)
{
  g_clear_pointer (&language->member, ogden_word_unref);
  g_clear_pointer (&language->parse_of_member, ogden_parse_free);
}

void
ogden_language_free (OgdenLanguage *language)
{
  if (language == NULL)
    return;
  g_clear_pointer (&language->document, ogden_document_unref);
  g_clear_pointer (&language->grammar, ogden_grammar_unref);
  ogden_parser_free (language->parser);
  forget_member (language);
  g_free (language);
}

const OgdenAlphabet *
ogden_language_get_alphabet (const OgdenLanguage *language)
{
  return language->document != NULL ? ogden_document_get_alphabet (language->document) : language->grammar->terminals;
}

const OgdenGrammar *
ogden_language_get_grammar (const OgdenLanguage *language)
{
  return language->grammar;
}

gboolean
ogden_language_contains (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                         GError **error)
{
  g_autoptr (OgdenParse) parse = NULL;

  if (language->grammar == NULL && language->document->set != NULL)
    return ogden_set_contains (language->document->set, word, member, budget, error);
  if (language->grammar == NULL)
    return ogden_grammar_search_word (language->document->grammar, word, member, NULL, budget, error);
  parse = ogden_language_parse (language, word, budget, error);
  *member = parse != NULL && parse->forest != NULL;
  if (!*member)
    return parse != NULL;
  language->member = ogden_word_ref (word);
  language->parse_of_member = g_steal_pointer (&parse);
  return TRUE;
}

OgdenParse *
ogden_language_parse (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  OgdenParse *known = word == language->member ? g_steal_pointer (&language->parse_of_member) : NULL;

  forget_member (language);
  if (known != NULL)
    return known;
  if (language->parser == NULL)
    language->parser = ogden_parser_new (language->grammar, budget, error);
  return language->parser != NULL ? ogden_parser_parse (language->parser, word, budget, error) : NULL;
}

OgdenSlices *
ogden_slices_new (OgdenLanguage *language, OgdenWordSets *sets)
{
  OgdenSlices slices = { language, sets,
                         language->grammar != NULL ? ogden_grammar_slices_new (language->grammar, sets) : NULL };

  if (language->grammar == NULL && language->document->set != NULL)
    slices.of_set = ogden_set_slices_new (language->document->set, sets);
  return g_memdup2 (&slices, sizeof slices);
}

void
ogden_slices_free (OgdenSlices *slices)
{
  if (slices == NULL)
    return;
  g_clear_pointer (&slices->of_grammar, ogden_grammar_slices_free);
  g_clear_pointer (&slices->of_set, ogden_set_slices_free);
  g_free (slices);
}

gboolean
ogden_slices_next (OgdenSlices *slices, OgdenWordSet *set, OgdenBudget *budget, GError **error)
{
  if (slices->length++ > OGDEN_MAX_LISTED_LENGTH)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("Words are listed up to length %u."), OGDEN_MAX_LISTED_LENGTH);
  ogden_word_sets_begin (slices->sets, budget);
  *set = slices->of_grammar != NULL ? ogden_grammar_slices_next (slices->of_grammar, budget, error)
         : slices->of_set != NULL   ? ogden_set_slices_next (slices->of_set, budget, error)
                                    : ogden_grammar_search_length (slices->language->document->grammar,
                                                                   slices->length - 1, slices->sets, budget, error);
  return ogden_word_sets_end (slices->sets, *set != OGDEN_NONE ? error : NULL) && *set != OGDEN_NONE;
}

gboolean
ogden_language_list_first (OgdenLanguage *language, GPtrArray *words, guint limit, guint per_length, guint max_length,
                           OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new_sorted (ogden_language_get_alphabet (language), NULL);
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (alphabet, FALSE);
  g_autoptr (OgdenSlices) slices = ogden_slices_new (language, sets);
  OgdenWordSet set;

  for (guint length = 0; length <= max_length && words->len < limit; length++)
    if (!ogden_slices_next (slices, &set, budget, error) ||
        !ogden_word_sets_list (sets, set, words, MIN (limit, words->len + per_length), budget, error))
      return FALSE;
  return TRUE;
}
