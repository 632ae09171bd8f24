/* The reports of `check`, `draw` and the facts for a grammar. */
#include "topics/kinds/grammar.h"

#include "report/json.h"
#include "theory/grammar/sets.h"
#include "theory/language/compare.h"
#include "topics/common/inputs.h"
#include "topics/common/rejection.h"
#include "topics/kinds/kinds.h"

#define N_SHORTEST 8
#define LONGEST_SHORTEST 64
#define MAX_LISTED_SYMBOLS 60
#define AMBIGUITY_LENGTH 12

const char *
ogden_class_get_title (OgdenClass class)
{
  static const char *const titles[] = { N_ ("unrestricted grammar"), N_ ("context-sensitive grammar"),
                                        N_ ("context-free grammar"), N_ ("linear context-free grammar"),
                                        N_ ("left-linear grammar"),  N_ ("right-linear grammar") };

  return _ (titles[class]);
}

const char *
ogden_class_get_machine (OgdenClass class)
{
  static const char *const machines[] = { N_ ("Turing machine"),     N_ ("linear bounded automaton"),
                                          N_ ("pushdown automaton"), N_ ("one-turn pushdown automaton"),
                                          N_ ("finite automaton"),   N_ ("finite automaton") };

  return _ (machines[class]);
}

OgdenText *
ogden_explain_class (const OgdenGrammar *grammar, OgdenClass class, guint32 obstacle)
{
  static const char *const patterns[] = {
    N_ ("It is not context-sensitive, since {1} shortens the form."),
    N_ ("It is not context-free, since the left side of {1} is not one nonterminal."),
    N_ ("It is not linear, since {1} has several nonterminals on the right."),
    N_ ("It is not right-linear, since the nonterminal in {1} is not last."),
  };

  return obstacle != OGDEN_NONE ? ogden_text_format (_ (patterns[class]), ogden_text_rule (grammar, obstacle, 0), NULL)
                                : NULL;
}

static char *
count_words (const OgdenGrammar *grammar, guint32 longest, OgdenBudget *budget)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (grammar);
  g_autoptr (OgdenWordSets) sets = ogden_word_sets_new (grammar->terminals, FALSE);
  g_autoptr (OgdenSlices) slices = ogden_slices_new (language, sets);
  OgdenWordSet set;
  OGDEN_NUMBER (total);

  for (guint length = 0; length <= longest; length++)
    {
      if (longest > OGDEN_MAX_LISTED_LENGTH || !ogden_slices_next (slices, &set, budget, NULL))
        return NULL;
      mpz_add (total, total, ogden_word_sets_count (sets, set));
    }
  return ogden_number_to_string (total);
}

OgdenText *
ogden_explain_extent (const OgdenGrammar *grammar, OgdenExtent extent, gboolean typed, JsonObject *json,
                      OgdenBudget *budget)
{
  g_autofree char *size = extent.pumping == OGDEN_NONE ? count_words (grammar, extent.longest, budget) : NULL;

  json_object_set_boolean_member (json, "empty", extent.empty);
  json_object_set_boolean_member (json, "finite", extent.pumping == OGDEN_NONE);
  json_object_set_boolean_member (json, "has_empty_word", extent.has_empty_word);
  if (size != NULL)
    json_object_set_string_member (json, "size", size);
  if (extent.empty)
    return typed ? ogden_explain_emptiness (grammar) : ogden_text_prose (_ ("The language is empty."));
  if (extent.pumping != OGDEN_NONE)
    return ogden_text_prose (_ ("The language is infinite."));
  if (size == NULL)
    return ogden_text_prose (_ ("The language is finite, but too large to count."));
  return ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "The language is finite: it has %s word.",
                                         "The language is finite: it has %s words.", ogden_plural_of (size)),
                            size);
}

OgdenBudget *
ogden_request_allow_extras (const OgdenRequest *request)
{
  return ogden_budget_new_part (request->budget, ogden_request_has (request, "at-once") ? 0.005 : 0.5);
}

OgdenText *
ogden_list_shortest_words (const OgdenRequest *request, const OgdenDocument *document, OgdenBlock *block,
                           JsonObject *json)
{
  g_autoptr (OgdenBudget) budget = ogden_request_allow_extras (request);
  g_autoptr (OgdenLanguage) language =
      ogden_document_has_language (document) ? ogden_language_new (document, budget, NULL) : NULL;
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  JsonArray *array = json_array_new ();
  const char *gap;
  OgdenText *text;

  json_object_set_array_member (json, "shortest_words", array);
  if (language != NULL)
    ogden_language_list_first (language, words, N_SHORTEST + 1, N_SHORTEST + 1, LONGEST_SHORTEST, budget, NULL);
  if (words->len == 0)
    return NULL;
  text = ogden_text_new ();
  gap = ogden_alphabet_needs_spaces (ogden_language_get_alphabet (language)) ? "  ·  " : "   ";
  for (guint i = 0; i < MIN (words->len, N_SHORTEST); i++)
    {
      ogden_text_join (text, gap, ogden_text_word_link (block, words->pdata[i], ogden_view_for_word (document)));
      json_array_add_array_element (array, ogden_json_word (words->pdata[i]));
    }
  return words->len > N_SHORTEST ? ogden_text_join (text, gap, ogden_text_prose ("…")) : text;
}

const char *
ogden_explain_unambiguity (OgdenUnambiguity reason, gboolean brief)
{
  static const char *const reasons[][2] = {
    { N_ ("its language is finite, and each word has one tree"), N_ ("finite") },
    { N_ ("its LALR table has no conflict, so a parser never has a choice"), N_ ("it is LALR") },
    { N_ ("its LR(1) table has no conflict, so a parser never has a choice"), N_ ("it is LR(1)") },
    { N_ ("with each right side reversed it is LR(1), so a parser that reads from the right never has a choice"),
      N_ ("its reversal is LR(1)") },
    { N_ ("no two rules of a nonterminal share a word, and no rule can split a word in two ways"),
      N_ ("no rules overlap") },
  };

  return _ (reasons[reason][brief]);
}

/* Says only what a proof or a search within the budget showed. */
static OgdenText *
describe_ambiguity (const OgdenRequest *request, const OgdenGrammar *grammar, OgdenReport *report)
{
  g_autoptr (OgdenBudget) to_prove = ogden_request_allow_extras (request), to_search = NULL;
  OgdenUnambiguity reason = ogden_prove_unambiguous (grammar, to_prove);
  g_auto (OgdenSearch) search = { .proved = reason != OGDEN_UNAMBIGUOUS_UNKNOWN };

  to_search = ogden_request_allow_extras (request);
  if (!search.proved && (!ogden_find_ambiguous_word (grammar, AMBIGUITY_LENGTH, &search, to_search, NULL) ||
                         (search.word == NULL && search.searched == 0)))
    return NULL;
  if (search.word != NULL)
    return ogden_text_format (_ ("Ambiguous: {1}"), ogden_text_word_link (report->body, search.word, "tree"), NULL);
  return search.proved ? ogden_text_printf (_ ("Unambiguous: %s."), ogden_explain_unambiguity (reason, TRUE))
                       : ogden_text_printf (_ ("No word up to length %u has two trees."), search.searched - 1);
}

/* The symbols from @first up to @end that @set holds or, with @lacking, lacks. With no set, all of them. */
static OgdenText *
list_symbols (const OgdenGrammar *grammar, OgdenSymbol first, OgdenSymbol end, const OgdenRounds *set, gboolean lacking)
{
  OgdenText *list = NULL;
  guint count = 0;

  for (OgdenSymbol s = first; s < end && count <= MAX_LISTED_SYMBOLS; s++)
    if (set == NULL || ogden_rounds_has (set, s) != lacking)
      list = ogden_text_join (list != NULL ? list : ogden_text_new (), "  ",
                              count++ < MAX_LISTED_SYMBOLS ? ogden_text_symbol (grammar, s) : ogden_text_prose ("…"));
  return list;
}

void
ogden_add_fact (OgdenBlock *place, const char *title, OgdenText *fact)
{
  if (fact != NULL && place->kind == OGDEN_BLOCK_TABLE)
    ogden_table_add_row (place, ogden_text_with_role (ogden_text_prose (title), OGDEN_ROLE_MUTED), fact);
  else if (fact != NULL)
    ogden_group_add (place, ogden_block_new_prose (fact));
}

static void
add_symbols (OgdenBlock *table, const OgdenGrammar *grammar)
{
  g_autoptr (OgdenRounds) nullable = NULL;
  g_autoptr (OgdenRounds) generating = NULL;
  g_autoptr (OgdenRounds) reachable = NULL;

  ogden_add_fact (table, _ ("Start"), ogden_text_symbol (grammar, grammar->start));
  ogden_add_fact (table, _ ("Nonterminals"),
                  list_symbols (grammar, grammar->n_terminals, grammar->n_symbols, NULL, FALSE));
  ogden_add_fact (table, _ ("Terminals"), list_symbols (grammar, 0, grammar->n_terminals, NULL, FALSE));
  if (!grammar->context_free)
    return;
  nullable = ogden_grammar_find_nullable (grammar);
  generating = ogden_grammar_find_generating (grammar);
  reachable = ogden_grammar_find_reachable (grammar, NULL);
  ogden_add_fact (table, _ ("Nullable"),
                  list_symbols (grammar, grammar->n_terminals, grammar->n_symbols, nullable, FALSE));
  ogden_add_fact (table, _ ("Not generating"),
                  list_symbols (grammar, grammar->n_terminals, grammar->n_symbols, generating, TRUE));
  ogden_add_fact (table, _ ("Unreachable"),
                  list_symbols (grammar, grammar->n_terminals, grammar->n_symbols, reachable, TRUE));
}

OgdenBlock *
ogden_show_grammar (const OgdenDocument *document, guint owner)
{
  return ogden_panel ("grammar", ogden_block_new_grammar (document->grammar, owner, NULL));
}

gboolean
ogden_view_check_grammar (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  const OgdenGrammar *grammar = document->grammar;
  g_autoptr (OgdenBudget) budget = ogden_request_allow_extras (request);
  guint32 obstacle;
  OgdenClass class = ogden_grammar_classify (grammar, &obstacle);
  OgdenExtent extent = grammar->context_free ? ogden_grammar_find_extent (grammar) : (OgdenExtent){ 0 };
  OgdenText *size = grammar->context_free ? ogden_explain_extent (grammar, extent, TRUE, report->json, budget) : NULL;
  OgdenBlock *facts = report->body;

  json_object_set_string_member (report->json, "class", ogden_class_get_name (class));
  if (!brief)
    {
      ogden_report_add (report, ogden_show_grammar (request->documents[0], 0));
      facts = ogden_report_add_panel (report, "facts", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "lw"));
    }
  ogden_add_fact (facts, _ ("Class"), ogden_text_literal (OGDEN_FACE_STRONG, ogden_class_get_title (class)));
  if (!brief)
    {
      ogden_add_fact (facts, "", ogden_explain_class (grammar, class, obstacle));
      ogden_add_fact (facts, _ ("Machine"), ogden_text_prose (ogden_class_get_machine (class)));
      add_symbols (facts, grammar);
    }
  else if (extent.pumping != OGDEN_NONE)
    g_clear_pointer (&size, ogden_text_free);
  ogden_add_fact (facts, _ ("Language"), size);
  if (grammar->context_free && !extent.empty)
    ogden_add_fact (facts, _ ("Trees"), describe_ambiguity (request, grammar, report));
  ogden_add_fact (facts, _ ("Shortest words"),
                  ogden_list_shortest_words (request, document, report->body, report->json));
  return ogden_budget_check (request->budget, error);
}

gboolean
ogden_view_check_tree (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  g_autoptr (OgdenWord) word = ogden_tree_get_word (document->tree);

  ogden_report_add_caption (report,
                            ogden_text_format (_ ("A tree whose leaves spell {1}."), ogden_text_word (word), NULL));
  if (!brief)
    ogden_report_add (report, ogden_block_with_caption (ogden_show_grammar (document, 0),
                                                        ogden_text_prose (_ ("The rules that it uses"))));
  return TRUE;
}

OgdenText *
ogden_sum_up_grammar (const OgdenGrammar *grammar)
{
  return ogden_text_format (g_dngettext (GETTEXT_PACKAGE, "A grammar with {1} rule and the start symbol {2}.",
                                         "A grammar with {1} rules and the start symbol {2}.", grammar->n_rules),
                            ogden_text_number (grammar->n_rules), ogden_text_symbol (grammar, grammar->start), NULL);
}

gboolean
ogden_view_draw_grammar (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  OgdenBlock *table;

  ogden_report_set_summary (report, ogden_sum_up_grammar (grammar));
  if (!ogden_request_has (request, "table"))
    {
      ogden_report_add (report, ogden_show_grammar (request->documents[0], 0));
      return TRUE;
    }
  table = ogden_report_add_panel (report, "table", ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "rl"));
  for (guint r = 0; r < grammar->n_rules; r++)
    ogden_table_add_row (table, ogden_text_printf ("(%u)", r + 1), ogden_text_rule (grammar, r, 0));
  return TRUE;
}

void
ogden_view_describe_grammar (JsonObject *object, const OgdenDocument *document)
{
  ogden_json_describe_grammar (object, document->grammar);
}
