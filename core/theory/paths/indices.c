/* The index is what follows the last underscore, apart from the suffix of a reverse edge. */
#include "theory/paths/indices.h"

#define LETTERS "ijk"
#define N_LETTERS 3

typedef struct
{
  const char *start;
  const char *end;
} Index;

static Index
find_index (const char *name)
{
  const char *end =
      name + strlen (name) - (g_str_has_suffix (name, OGDEN_REVERSE_SUFFIX) ? strlen (OGDEN_REVERSE_SUFFIX) : 0);
  const char *bar = g_strrstr_len (name, end - name, "_");

  return (Index){ bar != NULL && bar > name ? bar + 1 : end, end };
}

static char *
replace_index (const char *name, const char *value)
{
  Index index = find_index (name);

  return g_strdup_printf ("%.*s%s%s", (int) (index.start - name), name, value, index.end);
}

static OgdenSymbol
find_indexed (const OgdenGrammar *grammar, const char *label, guint letter)
{
  Index index = find_index (label);
  g_autofree char *name = index.start < index.end ? replace_index (label, (char[]){ LETTERS[letter], '\0' }) : NULL;

  return name != NULL ? ogden_alphabet_find (grammar->terminals, name) : OGDEN_NONE;
}

gboolean
ogden_grammar_has_indexed (const OgdenGrammar *grammar, const char *label)
{
  for (guint letter = 0; letter < N_LETTERS; letter++)
    if (find_indexed (grammar, label, letter) != OGDEN_NONE)
      return TRUE;
  return FALSE;
}

OgdenSymbol
ogden_grammar_find_literal_index (const OgdenGrammar *grammar, const OgdenGraph *graph)
{
  for (guint k = 0; k < N_LETTERS * ogden_alphabet_get_size (graph->labels); k++)
    {
      const char *label = ogden_alphabet_get_name (graph->labels, k / N_LETTERS);
      OgdenSymbol a = find_indexed (grammar, label, k % N_LETTERS);

      if (a != OGDEN_NONE && ogden_alphabet_find (grammar->terminals, label) == OGDEN_NONE &&
          ogden_alphabet_find (graph->labels, ogden_grammar_get_name (grammar, a)) != OGDEN_NONE)
        return a;
    }
  return OGDEN_NONE;
}

gboolean
ogden_grammar_has_index_on_nonterminal (const OgdenGrammar *grammar)
{
  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      Index index = find_index (ogden_grammar_get_name (grammar, s));

      if (index.end == index.start + 1 && strchr (LETTERS, *index.start) != NULL)
        return TRUE;
    }
  return FALSE;
}

/* For each symbol, the values of its index on the edges; NULL for one that is taken as it is. */
static GPtrArray **
collect_values (const OgdenGrammar *grammar, const OgdenAlphabet *labels)
{
  GPtrArray **values = g_new0 (GPtrArray *, grammar->n_symbols);

  for (guint k = 0; k < N_LETTERS * ogden_alphabet_get_size (labels); k++)
    {
      const char *label = ogden_alphabet_get_name (labels, k / N_LETTERS);
      Index index = find_index (label);
      OgdenSymbol a = find_indexed (grammar, label, k % N_LETTERS);

      if (a == OGDEN_NONE || ogden_alphabet_find (labels, ogden_grammar_get_name (grammar, a)) != OGDEN_NONE)
        continue;
      if (values[a] == NULL)
        values[a] = g_ptr_array_new_with_free_func (g_free);
      g_ptr_array_add (values[a], g_strndup (index.start, index.end - index.start));
    }
  return values;
}

typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenAlphabet *labels;
  GPtrArray **values;
  OgdenGrammarBuilder *builder;
} Filling;

static guint
get_letter (const OgdenGrammar *grammar, OgdenSymbol terminal)
{
  return *find_index (ogden_grammar_get_name (grammar, terminal)).start - *LETTERS;
}

/* A rule with a terminal that is on no edge is left out. */
static void
add_rule (const Filling *f, const OgdenRule *rule, const char *const chosen[N_LETTERS])
{
  g_auto (OgdenNumbers) right = { 0 };

  for (const OgdenSymbol *symbol = rule->right; symbol < rule->right + rule->n_right; symbol++)
    {
      const char *name = ogden_grammar_get_name (f->grammar, *symbol);
      g_autofree char *filled =
          f->values[*symbol] != NULL ? replace_index (name, chosen[get_letter (f->grammar, *symbol)]) : NULL;

      if (filled != NULL && ogden_alphabet_find (f->labels, filled) == OGDEN_NONE)
        return;
      OGDEN_PUSH (right) = ogden_grammar_is_terminal (f->grammar, *symbol)
                               ? ogden_grammar_builder_terminal (f->builder, filled != NULL ? filled : name)
                               : ogden_grammar_builder_nonterminal (f->builder, name);
    }
  ogden_grammar_builder_add (
      f->builder, ogden_grammar_builder_nonterminal (f->builder, ogden_grammar_get_name (f->grammar, rule->head)),
      right.items, right.length);
}

static gboolean
fill_rule (const Filling *f, const OgdenRule *rule, OgdenBudget *budget, GError **error)
{
  const GPtrArray *ranges[N_LETTERS] = { NULL };
  guint64 n_choices = 1;

  for (guint i = 0; i < rule->n_right; i++)
    if (f->values[rule->right[i]] != NULL)
      ranges[get_letter (f->grammar, rule->right[i])] = f->values[rule->right[i]];
  for (guint letter = 0; letter < N_LETTERS; letter++)
    n_choices = MIN (n_choices * (ranges[letter] != NULL ? ranges[letter]->len : 1), G_MAXUINT32);
  if (!ogden_budget_allow (budget, n_choices, 100, error))
    return FALSE;
  for (guint64 choice = 0; choice < n_choices; choice++)
    {
      const char *chosen[N_LETTERS] = { NULL };
      guint64 rest = choice;

      for (guint letter = 0; letter < N_LETTERS; letter++)
        if (ranges[letter] != NULL)
          {
            chosen[letter] = ranges[letter]->pdata[rest % ranges[letter]->len];
            rest /= ranges[letter]->len;
          }
      add_rule (f, rule, chosen);
      if (!ogden_budget_spend (budget, 100 * (guint64) rule->n_right, error))
        return FALSE;
    }
  return TRUE;
}

OgdenGrammar *
ogden_grammar_fill_indices (const OgdenGrammar *grammar, const OgdenGraph *graph, OgdenBudget *budget, GError **error)
{
  g_autofree GPtrArray **values = collect_values (grammar, graph->labels);
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  Filling filling = { grammar, graph->labels, values, builder };
  gboolean any = FALSE, going = TRUE;

  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    any |= values[a] != NULL;
  if (!any)
    return ogden_grammar_ref (grammar);
  ogden_grammar_builder_set_start (
      builder, ogden_grammar_builder_nonterminal (builder, ogden_grammar_get_name (grammar, grammar->start)));
  for (guint r = 0; r < grammar->n_rules && going; r++)
    going = fill_rule (&filling, &grammar->rules[r], budget, error);
  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    g_clear_pointer (&values[a], g_ptr_array_unref);
  return going ? ogden_grammar_builder_finish (builder) : NULL;
}
