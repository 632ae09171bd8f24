/* R looks at neighbours only, so a state of its automaton says which brackets may come next. */
#include "theory/closure/brackets.h"

static void
add_brackets (OgdenBrackets *b, OgdenGrammarBuilder *builder, const OgdenRule *rule)
{
  g_autofree char *digits = g_strdup_printf ("%u", b->images.length / OGDEN_N_BRACKETS + 1);

  for (OgdenBracketKind kind = 0; kind < OGDEN_N_BRACKETS; kind++)
    {
      g_autoptr (GString) name = g_string_new_len (&"[]()"[kind], 1);

      for (const char *digit = digits; *digit != '\0'; digit++)
        g_string_append_unichar (name, U'₀' + (*digit - '0'));
      ogden_grammar_builder_terminal (builder, name->str);
      OGDEN_PUSH (b->images) = kind == OGDEN_BRACKET_OPEN_SQUARE && rule->n_right == 1 ? rule->right[0] : OGDEN_NONE;
    }
}

static void
make_grammar (OgdenBrackets *b)
{
  const OgdenGrammar *cnf = b->cnf;
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  guint32 shift, n = 0;

  for (guint r = 0; r < cnf->n_rules; r++)
    if (cnf->rules[r].n_right > 0)
      add_brackets (b, builder, &cnf->rules[r]);
  shift = b->images.length - cnf->n_terminals;
  for (OgdenSymbol s = cnf->n_terminals; s < cnf->n_symbols; s++)
    ogden_grammar_builder_nonterminal (builder, ogden_grammar_get_name (cnf, s));
  ogden_grammar_builder_set_start (builder, cnf->start + shift);
  for (const OgdenRule *rule = cnf->rules; rule < cnf->rules + cnf->n_rules; rule++)
    {
      if (rule->n_right == 2)
        ogden_grammar_builder_add (
            builder, rule->head + shift,
            (OgdenSymbol[]){ n, rule->right[0] + shift, n + 1, n + 2, rule->right[1] + shift, n + 3 }, 6);
      else
        ogden_grammar_builder_add (builder, rule->head + shift, (OgdenSymbol[]){ n, n + 1, n + 2, n + 3 },
                                   4 * rule->n_right);
      n += rule->n_right > 0 ? OGDEN_N_BRACKETS : 0;
    }
  b->grammar = ogden_grammar_builder_finish (builder);
}

/* A state in which only @bracket may come. */
static guint32
expect (OgdenAutomaton *r, OgdenSymbol bracket, guint32 then)
{
  g_autofree char *name = g_strdup_printf ("%c%u", " pqr"[bracket % OGDEN_N_BRACKETS], bracket / OGDEN_N_BRACKETS + 1);
  guint32 state = ogden_automaton_add_fresh_state (r, name);

  ogden_automaton_connect (r, state, bracket, then);
  return state;
}

/* The state of a nonterminal waits for the [ of one of its rules, and the final state for any closing bracket. */
static void
make_automaton (OgdenBrackets *b)
{
  const OgdenGrammar *cnf = b->cnf;
  OgdenAutomaton *r = b->neighbours = ogden_automaton_new (b->grammar->terminals);
  guint32 closed, n = 0;

  for (OgdenSymbol s = cnf->n_terminals; s < cnf->n_symbols; s++)
    ogden_automaton_add_state (r, ogden_grammar_get_name (cnf, s));
  r->start = cnf->start - cnf->n_terminals;
  closed = ogden_automaton_add_fresh_state (r, "f");
  r->states.items[closed].final = TRUE;
  for (const OgdenRule *rule = cnf->rules; rule < cnf->rules + cnf->n_rules; rule++)
    {
      gboolean leaf = rule->n_right == 1;
      guint32 middle;

      if (rule->n_right == 0)
        {
          r->states.items[r->start].final = TRUE;
          continue;
        }
      middle = expect (r, n + OGDEN_BRACKET_OPEN_ROUND,
                       leaf ? expect (r, n + OGDEN_BRACKET_CLOSE_ROUND, closed) : rule->right[1] - cnf->n_terminals);
      ogden_automaton_connect (r, rule->head - cnf->n_terminals, n + OGDEN_BRACKET_OPEN_SQUARE,
                               leaf ? expect (r, n + OGDEN_BRACKET_CLOSE_SQUARE, middle)
                                    : rule->right[0] - cnf->n_terminals);
      ogden_automaton_connect (r, closed, n + OGDEN_BRACKET_CLOSE_SQUARE, middle);
      ogden_automaton_connect (r, closed, n + OGDEN_BRACKET_CLOSE_ROUND, closed);
      n += OGDEN_N_BRACKETS;
    }
}

OgdenBrackets *
ogden_brackets_new (const OgdenGrammar *cnf)
{
  OgdenBrackets *brackets = g_new0 (OgdenBrackets, 1);

  brackets->cnf = ogden_grammar_ref (cnf);
  make_grammar (brackets);
  make_automaton (brackets);
  return brackets;
}

void
ogden_brackets_free (OgdenBrackets *brackets)
{
  ogden_grammar_unref (brackets->cnf);
  ogden_grammar_unref (brackets->grammar);
  ogden_automaton_unref (brackets->neighbours);
  g_free (brackets->images.items);
  g_free (brackets);
}

OgdenTree *
ogden_brackets_get_tree (const OgdenBrackets *brackets, const OgdenTree *tree)
{
  g_auto (OgdenNumbers) rules = { 0 };

  for (guint32 node = 0; node < tree->n_nodes; node++)
    if (tree->nodes[node].rule != OGDEN_NONE)
      OGDEN_PUSH (rules) = tree->nodes[node].rule;
  return ogden_tree_new (brackets->grammar, brackets->grammar->start, rules.items, rules.length);
}
