/* The ways to decide and list a language: by parsing, by a search through sentential forms, by a formula, and by
 * running a machine. */
#include "theory/language/language.h"

#include "theory/language/grammar-slices.h"
#include "theory/language/membership.h"
#include "theory/language/set-slices.h"
#include "theory/language/unrestricted.h"
#include "theory/turing/run.h"

typedef struct
{
  gboolean (*contains) (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                        GError **error);
  OgdenWordSet (*next_slice) (OgdenSlices *slices, OgdenBudget *budget, GError **error);
} Method;

struct _OgdenLanguage
{
  const Method *method;
  const OgdenAlphabet *alphabet;
  OgdenDocument *document; /* that of a set or a machine, or NULL */
  OgdenGrammar *grammar;   /* or NULL */
  OgdenParser *parser;     /* NULL until it is needed */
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
  return language->alphabet;
}

const OgdenGrammar *
ogden_language_get_grammar (const OgdenLanguage *language)
{
  return language->grammar != NULL && language->grammar->context_free ? language->grammar : NULL;
}

const OgdenSet *
ogden_language_get_set (const OgdenLanguage *language)
{
  return language->document != NULL ? language->document->set : NULL;
}

static gboolean
contains_by_parsing (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                     GError **error)
{
  g_autoptr (OgdenParse) parse = ogden_language_parse (language, word, budget, error);

  *member = parse != NULL && parse->forest != NULL;
  if (!*member)
    return parse != NULL;
  language->member = ogden_word_ref (word);
  language->parse_of_member = g_steal_pointer (&parse);
  return TRUE;
}

static OgdenWordSet
list_by_rules (OgdenSlices *slices, OgdenBudget *budget, GError **error)
{
  if (slices->of_grammar == NULL)
    slices->of_grammar = ogden_grammar_slices_new (slices->language->grammar, slices->sets);
  return ogden_grammar_slices_next (slices->of_grammar, budget, error);
}

static gboolean
contains_by_search (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                    GError **error)
{
  return ogden_grammar_search_word (language->grammar, word, member, NULL, budget, error);
}

static OgdenWordSet
list_by_search (OgdenSlices *slices, OgdenBudget *budget, GError **error)
{
  return ogden_grammar_search_length (slices->language->grammar, slices->length - 1, slices->sets, budget, error);
}

static gboolean
contains_by_formula (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                     GError **error)
{
  return ogden_set_contains (language->document->set, word, member, budget, error);
}

static OgdenWordSet
list_by_formula (OgdenSlices *slices, OgdenBudget *budget, GError **error)
{
  if (slices->of_set == NULL)
    slices->of_set = ogden_set_slices_new (slices->language->document->set, slices->sets);
  return ogden_set_slices_next (slices->of_set, budget, error);
}

OgdenLanguage *
ogden_language_new_for_grammar (const OgdenGrammar *grammar)
{
  static const Method parsing = { contains_by_parsing, list_by_rules }, search = { contains_by_search, list_by_search };
  OgdenLanguage language = { grammar->context_free ? &parsing : &search, grammar->terminals, NULL,
                             ogden_grammar_ref (grammar) };

  return g_memdup2 (&language, sizeof language);
}

OgdenLanguage *
ogden_language_new_for_set (const OgdenDocument *document)
{
  static const Method formula = { contains_by_formula, list_by_formula };
  OgdenLanguage language = { &formula, document->set->letters, ogden_document_ref (document) };

  return g_memdup2 (&language, sizeof language);
}

static gboolean
contains_by_running (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                     GError **error)
{
  return ogden_turing_decide (language->document->automaton, word, member, budget, error);
}

/* Runs the machine on each word of the length in turn. */
static OgdenWordSet
list_by_running (OgdenSlices *slices, OgdenBudget *budget, GError **error)
{
  const OgdenAlphabet *alphabet = slices->language->alphabet;
  guint length = slices->length - 1, n_letters = ogden_alphabet_get_size (alphabet), place = 0;
  g_autofree OgdenSymbol *letters = g_new0 (OgdenSymbol, length + 1);
  OgdenWordSet set = OGDEN_NO_WORDS;

  while (n_letters > 0 || length == 0)
    {
      g_autoptr (OgdenWord) word = ogden_word_new (alphabet, letters, length),
                            sorted = ogden_word_over (word, ogden_word_sets_get_alphabet (slices->sets));
      gboolean member;

      if (!ogden_budget_spend (budget, 1000, error) ||
          !contains_by_running (slices->language, word, &member, budget, error))
        return OGDEN_NONE;
      if (member)
        set = ogden_word_sets_union (slices->sets, set, ogden_word_sets_single (slices->sets, sorted->letters, length));
      for (place = 0; place < length && ++letters[place] == n_letters; place++)
        letters[place] = 0;
      if (place == length || ogden_word_sets_failed (slices->sets))
        break;
    }
  return set;
}

OgdenLanguage *
ogden_language_new_for_machine (const OgdenDocument *document)
{
  static const Method running = { contains_by_running, list_by_running };
  OgdenLanguage language = { &running, document->automaton->letters, ogden_document_ref (document) };

  return g_memdup2 (&language, sizeof language);
}

gboolean
ogden_language_contains (OgdenLanguage *language, const OgdenWord *word, gboolean *member, OgdenBudget *budget,
                         GError **error)
{
  return language->method->contains (language, word, member, budget, error);
}

static OgdenParse *
parse_word (OgdenLanguage *language, const OgdenWord *word, gboolean outline, OgdenBudget *budget, GError **error)
{
  OgdenParse *known = word == language->member ? g_steal_pointer (&language->parse_of_member) : NULL;

  forget_member (language);
  if (known != NULL)
    return known;
  if (language->parser == NULL)
    language->parser = ogden_parser_new (language->grammar, budget, error);
  return language->parser != NULL
             ? (outline ? ogden_parser_outline : ogden_parser_parse) (language->parser, word, budget, error)
             : NULL;
}

OgdenParse *
ogden_language_parse (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  return parse_word (language, word, FALSE, budget, error);
}

OgdenParse *
ogden_language_outline (OgdenLanguage *language, const OgdenWord *word, OgdenBudget *budget, GError **error)
{
  return parse_word (language, word, TRUE, budget, error);
}

OgdenSlices *
ogden_slices_new (OgdenLanguage *language, OgdenWordSets *sets)
{
  return g_memdup2 (&(OgdenSlices){ language, sets }, sizeof (OgdenSlices));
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
  *set = slices->language->method->next_slice (slices, budget, error);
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
