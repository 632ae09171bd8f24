/* Conversions against the brute-force oracle, and against forms that are checked here by their definitions. */
#include <string.h>

#include "notation/read.h"
#include "notation/write.h"
#include "oracle.h"
#include "theory/normal/conversion.h"
#include "theory/parsing/parser.h"
#include "theory/parsing/trees.h"

#define LENGTH 4

static const OgdenTarget targets[] = {
  { OGDEN_FORM_REDUCED },
  { OGDEN_FORM_EPSILON_FREE },
  { OGDEN_FORM_ACYCLIC },
  { OGDEN_FORM_UNIT_FREE },
  { OGDEN_FORM_WEAK_CNF },
  { OGDEN_FORM_CNF, OGDEN_METHOD_SPLIT_FIRST },
  { OGDEN_FORM_CNF, OGDEN_METHOD_EPSILON_FIRST },
  { OGDEN_FORM_CNF, OGDEN_METHOD_SIPSER },
  { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_ORDERING, .max_rules = 300 },
  { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_BLUM_KOCH },
  { OGDEN_FORM_GNF, OGDEN_METHOD_ORDERING, .max_rules = 300 },
  { OGDEN_FORM_GNF, OGDEN_METHOD_BLUM_KOCH },
};

/* The symbols with a rule made of such symbols, starting from the first @n_given. */
static gboolean *
close_symbols (const OgdenGrammar *grammar, guint n_given)
{
  gboolean *in = g_new0 (gboolean, grammar->n_symbols);

  for (guint s = 0; s < n_given; s++)
    in[s] = TRUE;
  for (guint round = 0; round < grammar->n_symbols; round++)
    for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
      {
        gboolean all = TRUE;

        for (guint i = 0; i < rule->n_right; i++)
          all &= in[rule->right[i]];
        in[rule->head] |= all;
      }
  return in;
}

/* Whether A ⇒⁺ αBβ, by Warshall, where α and β are nullable if @bare_left and @bare_right say so. */
static gboolean *
relate (const OgdenGrammar *grammar, gboolean bare_left, gboolean bare_right)
{
  guint n = grammar->n_symbols;
  g_autofree gboolean *nullable = close_symbols (grammar, 0);
  gboolean *leads = g_new0 (gboolean, n * n);

  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (guint i = 0; i < rule->n_right; i++)
      {
        gboolean fits = TRUE;

        for (guint k = 0; k < rule->n_right; k++)
          fits &= k == i || nullable[rule->right[k]] || !(k < i ? bare_left : bare_right);
        leads[rule->head * n + rule->right[i]] |= fits;
      }
  for (guint via = 0; via < n; via++)
    for (guint a = 0; a < n; a++)
      for (guint b = 0; leads[a * n + via] && b < n; b++)
        leads[a * n + b] |= leads[via * n + b];
  return leads;
}

/* The shape of each rule, with t for a terminal, S for the start symbol and N for another one, must match. */
static gboolean
has_shapes (const OgdenGrammar *grammar, const char *pattern, gboolean guards_empty)
{
  g_autoptr (GString) all = g_string_new (NULL);
  g_autofree char *whole = g_strdup_printf ("^((%s);)*$", pattern);

  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    {
      if (guards_empty && rule->n_right == 0 && rule->head != grammar->start)
        return FALSE;
      for (guint i = 0; i < rule->n_right; i++)
        g_string_append_c (all, rule->right[i] < grammar->n_terminals ? 't'
                                : rule->right[i] == grammar->start    ? 'S'
                                                                      : 'N');
      g_string_append_c (all, ';');
    }
  if (guards_empty && strchr (all->str, 'S') != NULL && (all->str[0] == ';' || strstr (all->str, ";;") != NULL))
    return FALSE;
  return g_regex_match_simple (whole, all->str, 0, 0);
}

static gboolean
two_rules_start_alike (const OgdenGrammar *grammar)
{
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (const OgdenRule *other = grammar->rules; other < rule; other++)
      if (rule->head == other->head && rule->n_right > 0 && other->n_right > 0 && rule->right[0] == other->right[0])
        return TRUE;
  return FALSE;
}

static gboolean
meets_definition (const OgdenGrammar *grammar, OgdenForm form)
{
  static const char *const shapes[OGDEN_N_FORMS] = {
    [OGDEN_FORM_EPSILON_FREE] = "\\w*",    [OGDEN_FORM_UNIT_FREE] = "|t|\\w\\w+", [OGDEN_FORM_CNF] = "|t|[SN][SN]",
    [OGDEN_FORM_WEAK_CNF] = "|t|[SN][SN]", [OGDEN_FORM_GNF] = "|t[SN]*",          [OGDEN_FORM_NEW_START] = "[tN]*",
    [OGDEN_FORM_SHORT_RULES] = "\\w{0,2}", [OGDEN_FORM_WRAPPED] = "t|[SN]*",
  };
  guint n = grammar->n_symbols;
  g_autofree gboolean *leads = NULL;
  g_autofree gboolean *generating = NULL;

  if (form == OGDEN_FORM_LEFT_FACTORED)
    return !two_rules_start_alike (grammar);
  if (shapes[form] != NULL)
    return has_shapes (grammar, shapes[form],
                       form == OGDEN_FORM_EPSILON_FREE || form == OGDEN_FORM_CNF || form == OGDEN_FORM_GNF);
  leads = relate (grammar, form != OGDEN_FORM_REDUCED, form == OGDEN_FORM_ACYCLIC);
  generating = close_symbols (grammar, grammar->n_terminals);
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (const OgdenSymbol *s = rule->left; s < rule->right + rule->n_right; s++)
      if (form == OGDEN_FORM_REDUCED ? !generating[*s] || (*s != grammar->start && !leads[grammar->start * n + *s])
                                     : leads[*s * n + *s])
        return FALSE;
  return TRUE;
}

static void
check_reads_back (const OgdenGrammar *result)
{
  g_autoptr (OgdenGrammar) compact = ogden_grammar_compact (result);
  g_autofree char *text = ogden_write_grammar (compact, "ε");
  g_autoptr (OgdenDocument) document = ogden_read_text ("", text, NULL, NULL);
  g_autofree char *before = test_spell_grammar (compact);
  g_autofree char *after = test_spell_grammar (document->grammar);

  g_assert_cmpstr (before, ==, after);
  g_assert_cmpstr (ogden_grammar_get_name (compact, compact->start), ==,
                   ogden_grammar_get_name (document->grammar, document->grammar->start));
}

static void
check_trees (const OgdenConversion *conversion, GHashTable *language, guint seed)
{
  g_autoptr (GList) words = g_hash_table_get_keys (language);

  for (const GList *item = words; item != NULL; item = item->next != NULL ? item->next->next : NULL)
    {
      g_autoptr (OgdenWord) word = test_word (conversion->source->terminals, item->data);
      g_autoptr (OgdenParse) parse = ogden_parse (conversion->source, word, NULL, NULL);
      g_autoptr (OgdenTrees) trees = ogden_trees_new (parse->forest, NULL, NULL);
      mpz_srcptr count = ogden_trees_get_count (trees);
      g_autoptr (OgdenTree) tree = ogden_trees_get_nth (
          trees, seed % (count != NULL && mpz_cmp_ui (count, 9) < 0 ? MAX (mpz_get_ui (count), 1) : 9), NULL, NULL);
      g_autofree guint32 *origins = NULL;
      g_autoptr (OgdenTree) carried = ogden_conversion_carry_tree (conversion, tree, &origins, NULL, NULL);

      test_assert_for (test_tree_derives (carried, word), seed, conversion->source, (char *) item->data);
      for (guint32 i = 0; i < carried->n_nodes; i++)
        if (carried->nodes[i].rule == OGDEN_NONE)
          g_assert_cmpuint (tree->nodes[origins[i]].start, ==, carried->nodes[i].start);
    }
}

static void
check_target (const OgdenGrammar *grammar, const OgdenTarget *target, GHashTable *language, guint length, guint seed)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenConversion) conversion = ogden_convert (grammar, target, NULL, &error);
  const char *name = ogden_form_get_name (target->form);

  if (target->max_rules > 0 && g_error_matches (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT))
    return;
  g_assert_no_error (error);
  for (guint pass = 0; pass < conversion->passes.length; pass++)
    {
      guint end = ogden_conversion_get_pass_end (conversion, pass);
      g_auto (OgdenSnapshot) stage = ogden_conversion_look (conversion, end);
      OgdenForm form = ogden_pass_get_form (conversion->passes.items[pass].kind);
      g_autoptr (GHashTable) words = NULL;

      test_assert_for (form == OGDEN_N_FORMS || meets_definition (stage.grammar, form), seed, grammar, name);
      if (conversion->changes.items[end - 1].kind == OGDEN_CHANGE_NOTHING)
        continue;
      words = test_language (stage.grammar, length);
      test_assert_for (test_find_difference (language, words) == NULL, seed, grammar, name);
    }
  test_assert_for (meets_definition (conversion->result, target->form), seed, grammar, name);
  check_reads_back (conversion->result);
  check_trees (conversion, language, seed);
}

static void
test_random (gconstpointer data)
{
  for (guint seed = 0; seed < (g_test_thorough () ? 5000 : 250); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed * G_N_ELEMENTS (targets) + GPOINTER_TO_UINT (data));
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 4, 2);
      g_autoptr (GHashTable) language = test_language (grammar, LENGTH);
      g_auto (OgdenTarget) target = { OGDEN_FORM_CNF };

      if (GPOINTER_TO_UINT (data) < G_N_ELEMENTS (targets))
        target = targets[GPOINTER_TO_UINT (data)];
      else
        for (int n = g_rand_int_range (random, 1, 8); n > 0; n--)
          OGDEN_PUSH (target.passes) = g_rand_int_range (random, 0, OGDEN_N_CNF_PASSES);
      if (seed % 2 == 0)
        OGDEN_PUSH (target.order) = grammar->n_symbols - 1;
      check_target (grammar, &target, language, LENGTH, seed);
    }
}

static void
test_forms (void)
{
  for (guint seed = 0; seed < 1000; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (OgdenGrammar) grammar = test_random_grammar (random, 3, 2);

      /* test-tables.c has the definition of LL(1). */
      for (OgdenForm form = 0; form < OGDEN_N_FORMS; form++)
        test_assert_for (form == OGDEN_FORM_LL1 ||
                             ogden_grammar_is_in_form (grammar, form) == meets_definition (grammar, form),
                         seed, grammar, ogden_form_get_name (form));
    }
}

static void
test_known_counts (void)
{
  static const char *const cases[][2] = {
    { "S>(S)S|", "1010205" },
    { "S>BB|C;B>b|;C>c", "1210" },
    { "S>XXT;X>;T>cba", "00010" },
    { "S>aSaSaSb|c", "01000001" },
    { "S>A|a;A>B|b;B>S|c", "030" },
    { "S>Aa|b;A>BS|c;B>|d", "0123456" },
    { "S>aSb", "000" },
    { "S>aA|bD;A>a", "0010" },
    { "S>AB|aAB;A>bB|aBC|;B>AS|bA|a;C>b", "0226" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (OgdenGrammar) grammar = test_grammar (cases[i][0]);
      guint length = strlen (cases[i][1]) - 1;
      g_autoptr (GHashTable) language = test_language (grammar, length);
      g_autoptr (GList) words = g_hash_table_get_keys (language);
      g_autofree char *counts = g_strnfill (length + 1, '0');

      for (const GList *item = words; item != NULL; item = item->next)
        counts[strlen (item->data)]++;
      g_assert_cmpstr (counts, ==, cases[i][1]);
      for (guint p = 0; p < G_N_ELEMENTS (targets); p++)
        check_target (grammar, &targets[p], language, length, i);
    }
}

static void
assert_converts (const char *spelling, OgdenForm form, const char *expected)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar (spelling);
  g_autoptr (OgdenGrammar) result = ogden_grammar_to_form (grammar, form, NULL, NULL);
  g_autofree char *spelled = test_spell_grammar (result);

  g_assert_cmpstr (spelled, ==, expected);
}

static void
test_known_results (void)
{
  assert_converts ("S>ab|bAC;A>CB;B>aSA;C>bC|d", OGDEN_FORM_REDUCED, "S > a b");
  assert_converts ("S>bAc|AcB;A>abC;B>Ea;C>BD;D>CCa;E>Fbb;F>a", OGDEN_FORM_REDUCED, "");
  assert_converts ("S>XXT;X>;T>cba", OGDEN_FORM_EPSILON_FREE, "S > T; T > c b a");
  assert_converts ("S>aS|", OGDEN_FORM_EPSILON_FREE, "S0 > S; S0 >; S > a S; S > a");
  assert_converts ("E>E+T|T;T>x", OGDEN_FORM_NO_LEFT_RECURSION, "E > T; E > T E'; E' > + T; E' > + T E'; T > x");
}

static void
test_blum_koch_size (void)
{
  g_autoptr (OgdenGrammar) grammar = test_grammar ("S>S+S|D;D>D0|D1|1|(S)");
  g_autoptr (OgdenConversion) conversion = ogden_convert (grammar, &(OgdenTarget){ OGDEN_FORM_GNF }, NULL, NULL);
  g_auto (OgdenSnapshot) unwrapped =
      ogden_conversion_look (conversion, conversion->passes.items[conversion->passes.length - 1].first_change);

  g_assert_cmpuint (unwrapped.grammar->n_rules, ==, 14);
}

static void
assert_sizes (const char *text, OgdenForm form, guint max_rules, OgdenMethod exponential)
{
  g_autoptr (OgdenDocument) document = ogden_read_text ("", text, NULL, NULL);
  g_autoptr (OgdenGrammar) result = ogden_grammar_to_form (document->grammar, form, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (result->n_rules, <=, max_rules);
  g_assert_true (ogden_grammar_is_in_form (result, form));
  g_assert_null (
      ogden_convert (document->grammar, &(OgdenTarget){ form, exponential, .max_rules = 5000 }, NULL, &error));
  g_assert_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT);
}

static void
test_polynomial (void)
{
  g_autoptr (GString) nullable = g_string_new ("S ->");
  g_autoptr (GString) levels = g_string_new (NULL);

  for (guint i = 0; i < 40; i++)
    g_string_append_printf (nullable, " N%u", i);
  for (guint i = 0; i < 40; i++)
    g_string_append_printf (nullable, "\nN%u -> 't%u' | ε", i, i);
  assert_sizes (nullable->str, OGDEN_FORM_CNF, 2000, OGDEN_METHOD_EPSILON_FIRST);
  assert_sizes (nullable->str, OGDEN_FORM_EPSILON_FREE, 200, OGDEN_METHOD_EPSILON_FIRST);
  for (guint i = 0; i < 20; i++)
    g_string_append_printf (levels, "E%u -> E%u 'o%u' E%u | E%u\n", i, i, i, i + 1, i + 1);
  g_string_append (levels, "E20 -> '(' E0 ')' | 'x'");
  assert_sizes (levels->str, OGDEN_FORM_GNF, 4000, OGDEN_METHOD_ORDERING);
}

static void
test_awkward_names (void)
{
  g_autoptr (OgdenDocument) document = ogden_read_text (
      "", "S -> S 'A' S1 \"S'\" | T_a '|' 'a' S0 | ε\nS1 -> 'S0' | S\nT_a -> 'T1' 'a'\nS0 -> 'b'", NULL, NULL);

  for (guint p = 0; p < G_N_ELEMENTS (targets); p++)
    {
      g_autoptr (OgdenConversion) conversion = ogden_convert (document->grammar, &targets[p], NULL, NULL);
      const OgdenGrammar *result = conversion->result;

      check_reads_back (result);
      for (OgdenSymbol s = document->grammar->n_symbols; s < result->n_symbols; s++)
        g_assert_cmpuint (ogden_alphabet_find (result->terminals, ogden_grammar_get_name (result, s)), ==, OGDEN_NONE);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/forms/match-their-definitions", test_forms);
  g_test_add_func ("/conversion/keeps-known-counts", test_known_counts);
  g_test_add_func ("/conversion/gives-known-results", test_known_results);
  g_test_add_func ("/conversion/blum-koch-gives-14-rules", test_blum_koch_size);
  g_test_add_func ("/conversion/defaults-are-polynomial", test_polynomial);
  g_test_add_func ("/conversion/new-names-never-conflict", test_awkward_names);
  for (guint p = 0; p <= G_N_ELEMENTS (targets); p++)
    {
      g_autofree char *path =
          g_strdup_printf ("/conversion/every-stage-holds/%u-%s", p,
                           p < G_N_ELEMENTS (targets) ? ogden_form_get_name (targets[p].form) : "course");

      g_test_add_data_func (path, GUINT_TO_POINTER (p), test_random);
    }
  return g_test_run ();
}
