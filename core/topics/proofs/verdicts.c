/* The order of the methods: short words, since most wrong answers fail on one; proofs; the rest of the search by
 * length; and random words. */
#include "theory/grammar/extent.h"
#include "topics/convert/searches.h"
#include "topics/kinds/kinds.h"
#include "topics/proofs/proofs.h"

#define SHORT_LENGTH 6
#define SECONDS_FOR_SHORT_WORDS 0.05
#define SECONDS_TO_SEARCH 3.0
#define SECONDS_TO_PROVE 3.0
#define MAX_SAMPLED_LENGTH 400

OgdenEffort
ogden_request_get_effort (const OgdenRequest *request)
{
  gboolean asked = ogden_request_has (request, "max-length");

  return (OgdenEffort){ ogden_request_get_number (request, "max-length"), asked, asked ? G_MAXINT : SECONDS_TO_SEARCH,
                        request->quick ? SECONDS_TO_PROVE / 3 : SECONDS_TO_PROVE };
}

static gboolean
is_settled (const OgdenSearch *search)
{
  return search->word != NULL || search->proved;
}

static guint
get_longest (OgdenEffort effort)
{
  return effort.strict_length ? effort.max_length : G_MAXUINT;
}

/* Starts @search anew. */
static gboolean
search_by_length (OgdenLanguage *const languages[2], guint max_length, double seconds, OgdenSearch *search,
                  OgdenBudget *whole, GError **error)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, seconds);

  ogden_search_clear (search);
  search->searched = 0;
  return ogden_compare_languages (languages[0], languages[1], max_length, search, budget, error);
}

static gboolean
is_finite (const OgdenLanguage *language)
{
  const OgdenGrammar *grammar = ogden_language_get_grammar (language);

  return grammar != NULL && ogden_grammar_find_extent (grammar).pumping == OGDEN_NONE;
}

static gboolean
compare_languages (OgdenLanguage *const languages[2], OgdenEffort effort, OgdenComparison *comparison,
                   OgdenBudget *whole, GError **error)
{
  OgdenSearch *search = &comparison->search;
  OgdenEquality *equality = &comparison->equality;
  gboolean finite = is_finite (languages[0]) && is_finite (languages[1]);
  g_autoptr (OgdenBudget) to_prove = NULL, to_sample = NULL;

  if (!search_by_length (languages, finite ? effort.max_length : MIN (effort.max_length, SHORT_LENGTH),
                         finite ? effort.seconds_to_search : SECONDS_FOR_SHORT_WORDS, search, whole, error))
    return FALSE;
  if (is_settled (search))
    return TRUE;
  to_prove = ogden_budget_new_part (whole, effort.seconds_to_prove);
  *equality = ogden_prove_equality (languages[0], languages[1], to_prove);
  if (ogden_equality_is_proved (equality))
    {
      ogden_search_clear (search);
      *search = (OgdenSearch){ .proved = TRUE, .searched = effort.max_length + 1 };
      return TRUE;
    }
  if (!finite && !search_by_length (languages, effort.max_length, effort.seconds_to_search, search, whole, error))
    return FALSE;
  if (is_settled (search))
    return TRUE;
  to_sample = ogden_budget_new_part (whole, effort.seconds_to_prove);
  if (equality->word == NULL && search->searched <= get_longest (effort))
    ogden_sample_difference (languages[0], languages[1], MIN (get_longest (effort), MAX_SAMPLED_LENGTH), equality,
                             to_sample);
  if (equality->word != NULL && equality->word->length <= get_longest (effort))
    {
      search->word = ogden_word_ref (equality->word);
      search->in_first = equality->in_first;
      comparison->shortest = equality->shortest;
    }
  return TRUE;
}

/* Work that may be left out ends in silence, also when it is cancelled. */
static gboolean
check_cancelled (OgdenBudget *budget, GError **error)
{
  g_autoptr (GError) problem = NULL;

  return ogden_budget_check (budget, &problem) || ogden_keep_if_limit (&problem, error);
}

gboolean
ogden_compare_documents (const OgdenDocument *first, const OgdenDocument *second, OgdenEffort effort,
                         OgdenComparison *comparison, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenLanguage) a = ogden_language_new (first, budget, error);
  g_autoptr (OgdenLanguage) b = a != NULL ? ogden_language_new (second, budget, error) : NULL;

  if (b == NULL)
    return FALSE;
  comparison->shortest = TRUE;
  comparison->same_formula = first->set != NULL && second->set != NULL && ogden_set_equal (first->set, second->set);
  if (comparison->same_formula)
    {
      comparison->search = (OgdenSearch){ .proved = TRUE, .searched = effort.max_length + 1 };
      return TRUE;
    }
  comparison->both_regular = ogden_decide_equality (first, second, &comparison->search, budget);
  return comparison->both_regular ||
         (compare_languages ((OgdenLanguage *[]){ a, b }, effort, comparison, budget, error) &&
          check_cancelled (budget, error));
}

void
ogden_comparison_clear (OgdenComparison *comparison)
{
  ogden_search_clear (&comparison->search);
  ogden_equality_clear (&comparison->equality);
}

static gboolean
search_for_two_trees (const OgdenGrammar *grammar, guint max_length, double seconds, OgdenSearch *search,
                      OgdenBudget *whole, GError **error)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole, seconds);

  ogden_search_clear (search);
  search->searched = 0;
  return ogden_find_ambiguous_word (grammar, max_length, search, budget, error);
}

/* A table costs less than any search, so here the proofs come first, unless the search can go through all words. */
gboolean
ogden_decide_ambiguity (const OgdenGrammar *grammar, OgdenEffort effort, OgdenAmbiguity *ambiguity, OgdenBudget *budget,
                        GError **error)
{
  OgdenSearch *search = &ambiguity->search;
  gboolean finite = ogden_grammar_find_extent (grammar).pumping == OGDEN_NONE;
  g_autoptr (OgdenBudget) to_prove = ogden_budget_new_part (budget, effort.seconds_to_prove), to_sample = NULL;

  ambiguity->shortest = TRUE;
  if (!finite)
    ambiguity->reason = ogden_prove_unambiguous (grammar, to_prove);
  if (ambiguity->reason == OGDEN_UNAMBIGUOUS_UNKNOWN &&
      !search_for_two_trees (grammar, effort.max_length, effort.seconds_to_search, search, budget, error))
    return FALSE;
  if (finite && !is_settled (search))
    ambiguity->reason =
        ogden_prove_unambiguous (grammar, to_sample = ogden_budget_new_part (budget, effort.seconds_to_prove));
  if (ambiguity->reason != OGDEN_UNAMBIGUOUS_UNKNOWN)
    {
      ogden_search_clear (search);
      *search = (OgdenSearch){ .proved = TRUE, .searched = effort.max_length + 1 };
    }
  if (is_settled (search) || search->searched > get_longest (effort))
    return TRUE;
  g_clear_pointer (&to_sample, ogden_budget_free);
  to_sample = ogden_budget_new_part (budget, 2 * effort.seconds_to_prove);
  search->word = ogden_sample_ambiguous_word (grammar, MIN (get_longest (effort), MAX_SAMPLED_LENGTH), to_sample);
  ambiguity->shortest = FALSE;
  return check_cancelled (budget, error);
}

void
ogden_ambiguity_clear (OgdenAmbiguity *ambiguity)
{
  ogden_search_clear (&ambiguity->search);
}
