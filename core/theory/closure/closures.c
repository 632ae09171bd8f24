/* Each construction copies its operands under fresh names, and adds a few rules or ε-moves. */
#include "theory/closure/closures.h"

/* The symbol in @builder of each symbol of @grammar. */
static OgdenSymbol *
copy_symbols (OgdenGrammarBuilder *builder, const OgdenGrammar *grammar)
{
  OgdenSymbol *renamed = g_new0 (OgdenSymbol, grammar->n_symbols);

  /* The names that are free go first, so that no other takes them by its primes. */
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    {
      const char *name = ogden_grammar_get_name (grammar, s);

      renamed[s] = ogden_grammar_is_terminal (grammar, s)           ? ogden_grammar_builder_terminal (builder, name)
                   : ogden_grammar_builder_has_name (builder, name) ? OGDEN_NONE
                                                                    : ogden_grammar_builder_nonterminal (builder, name);
    }
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    if (renamed[s] == OGDEN_NONE)
      renamed[s] = ogden_grammar_builder_fresh (builder, ogden_grammar_get_name (grammar, s));
  return renamed;
}

static void
copy_rules (OgdenGrammarBuilder *builder, const OgdenGrammar *grammar, const OgdenSymbol *renamed, gboolean reversed)
{
  g_auto (OgdenNumbers) right = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];

      right.length = 0;
      for (guint i = 0; i < rule->n_right; i++)
        OGDEN_PUSH (right) = renamed[rule->right[reversed ? rule->n_right - 1 - i : i]];
      ogden_grammar_builder_add (builder, renamed[rule->head], right.items, right.length);
    }
}

static OgdenSymbol
add_start_symbol (OgdenGrammarBuilder *builder)
{
  OgdenSymbol start = ogden_grammar_builder_fresh (builder, ogden_grammar_builder_has_name (builder, "S") ? "S₀" : "S");

  ogden_grammar_builder_set_start (builder, start);
  return start;
}

/* S → S₁ | S₂ */
static void
add_union_rules (OgdenGrammarBuilder *builder, OgdenSymbol first, OgdenSymbol second)
{
  OgdenSymbol start = add_start_symbol (builder);

  ogden_grammar_builder_add (builder, start, &first, 1);
  ogden_grammar_builder_add (builder, start, &second, 1);
}

/* S → S₁ S₂ */
static void
add_concatenation_rule (OgdenGrammarBuilder *builder, OgdenSymbol first, OgdenSymbol second)
{
  ogden_grammar_builder_add (builder, add_start_symbol (builder), (OgdenSymbol[]){ first, second }, 2);
}

/* S → S₁ S | ε */
static void
add_star_rules (OgdenGrammarBuilder *builder, OgdenSymbol first)
{
  OgdenSymbol start = add_start_symbol (builder);

  ogden_grammar_builder_add (builder, start, (OgdenSymbol[]){ first, start }, 2);
  ogden_grammar_builder_add (builder, start, &start, 0);
}

/* A → αᴿ for each rule A → α */
static OgdenGrammar *
reverse_grammar (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autofree OgdenSymbol *renamed = copy_symbols (builder, grammar);

  ogden_grammar_builder_set_start (builder, renamed[grammar->start]);
  copy_rules (builder, grammar, renamed, TRUE);
  return ogden_grammar_builder_finish (builder);
}

static OgdenGrammar *
star_grammar (const OgdenGrammar *grammar)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autofree OgdenSymbol *renamed = copy_symbols (builder, grammar);

  add_star_rules (builder, renamed[grammar->start]);
  copy_rules (builder, grammar, renamed, FALSE);
  return ogden_grammar_builder_finish (builder);
}

/* Both grammars, under the rules that @add_start_rules makes from their start symbols. */
static OgdenGrammar *
join_grammars (const OgdenGrammar *first, const OgdenGrammar *second,
               void (*add_start_rules) (OgdenGrammarBuilder *, OgdenSymbol, OgdenSymbol))
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autofree OgdenSymbol *one = copy_symbols (builder, first);
  g_autofree OgdenSymbol *two = copy_symbols (builder, second);

  add_start_rules (builder, one[first->start], two[second->start]);
  copy_rules (builder, first, one, FALSE);
  copy_rules (builder, second, two, FALSE);
  return ogden_grammar_builder_finish (builder);
}

OgdenGrammar *
ogden_grammar_combine (OgdenClosure closure, const OgdenGrammar *first, const OgdenGrammar *second)
{
  switch (closure)
    {
    case OGDEN_CLOSURE_UNION:
      return join_grammars (first, second, add_union_rules);
    case OGDEN_CLOSURE_CONCAT:
      return join_grammars (first, second, add_concatenation_rule);
    case OGDEN_CLOSURE_STAR:
      return star_grammar (first);
    case OGDEN_CLOSURE_REVERSE:
      return reverse_grammar (first);
    }
  g_assert_not_reached ();
}

OgdenGrammar *
ogden_grammar_substitute (const OgdenGrammar *grammar, const OgdenImage *images)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (grammar);
  g_autoptr (GPtrArray) renamed = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (OgdenGrammar) whole = NULL;
  g_auto (OgdenNumbers) right = { 0 };

  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    g_ptr_array_add (renamed, images[a].grammar != NULL ? copy_symbols (builder, images[a].grammar) : NULL);
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    {
      right.length = 0;
      for (const OgdenSymbol *s = rule->right; s < rule->right + rule->n_right; s++)
        {
          OgdenImage image = ogden_grammar_is_terminal (grammar, *s) ? images[*s] : (OgdenImage){ 0 };

          if (image.word == NULL)
            OGDEN_PUSH (right) =
                image.grammar != NULL ? ((OgdenSymbol *) renamed->pdata[*s])[image.grammar->start] : *s;
          for (guint i = 0; image.word != NULL && i < image.word->length; i++)
            OGDEN_PUSH (right) = ogden_grammar_builder_terminal (builder, ogden_word_get_name (image.word, i));
        }
      ogden_grammar_builder_add (builder, rule->head, right.items, right.length);
    }
  for (OgdenSymbol a = 0; a < grammar->n_terminals; a++)
    if (images[a].grammar != NULL)
      copy_rules (builder, images[a].grammar, renamed->pdata[a], FALSE);
  whole = ogden_grammar_builder_finish (builder);
  return ogden_grammar_compact (whole);
}

/* State q becomes the returned number plus q. With @images, each letter is read as its image. */
static guint32
copy_automaton (OgdenAutomaton *result, const OgdenAutomaton *nfa, gboolean reversed, const OgdenImage *images)
{
  guint32 base = result->states.length;
  g_auto (OgdenNumbers) read = { 0 };

  for (guint32 q = 0; q < nfa->states.length; q++)
    ogden_automaton_add_fresh_state (result, ogden_automaton_get_state_name (nfa, q));
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (nfa->letters); a++)
    if (images == NULL || images[a].word == NULL)
      ogden_alphabet_add (result->letters, ogden_alphabet_get_name (nfa->letters, a));
  for (guint k = 0; k < nfa->transitions.length; k++)
    {
      const OgdenTransition *t = &nfa->transitions.items[k];

      read.length = 0;
      for (guint i = 0; i < t->read.length; i++)
        {
          OgdenSymbol a = t->read.items[reversed ? t->read.length - 1 - i : i];
          const OgdenWord *image = images != NULL ? images[a].word : NULL;

          for (guint n = 0; n < (image != NULL ? image->length : 1); n++)
            OGDEN_PUSH (read) =
                ogden_alphabet_add (result->letters, image != NULL ? ogden_word_get_name (image, n)
                                                                   : ogden_alphabet_get_name (nfa->letters, a));
        }
      ogden_automaton_add (result, (OgdenTransition){ base + (reversed ? t->to : t->from),
                                                      base + (reversed ? t->from : t->to),
                                                      { read.items, read.length } });
    }
  return base;
}

static void
copy_finals (OgdenAutomaton *result, const OgdenAutomaton *nfa, guint32 base)
{
  for (guint32 q = 0; q < nfa->states.length; q++)
    result->states.items[base + q].final = nfa->states.items[q].final;
}

/* An ε-move to @target from each final state of @nfa, which was copied first. */
static void
connect_finals (OgdenAutomaton *result, const OgdenAutomaton *nfa, guint32 target)
{
  for (guint32 q = 0; q < nfa->states.length; q++)
    if (nfa->states.items[q].final)
      ogden_automaton_connect (result, q, OGDEN_NONE, target);
}

/* A new start state leads to both old ones. */
static void
build_union (OgdenAutomaton *result, const OgdenAutomaton *first, const OgdenAutomaton *second)
{
  guint32 one = copy_automaton (result, first, FALSE, NULL);
  guint32 two = copy_automaton (result, second, FALSE, NULL);

  copy_finals (result, first, one);
  copy_finals (result, second, two);
  result->start = ogden_automaton_add_fresh_state (result, "s");
  ogden_automaton_connect (result, result->start, OGDEN_NONE, one + first->start);
  ogden_automaton_connect (result, result->start, OGDEN_NONE, two + second->start);
}

/* The final states of the first lead to the start of the second. */
static void
build_concatenation (OgdenAutomaton *result, const OgdenAutomaton *first, const OgdenAutomaton *second)
{
  guint32 one = copy_automaton (result, first, FALSE, NULL);
  guint32 two = copy_automaton (result, second, FALSE, NULL);

  copy_finals (result, second, two);
  result->start = one + first->start;
  connect_finals (result, first, two + second->start);
}

/* A new start state, the only final one, leads to the old start. The old final states lead back to it. */
static void
build_star (OgdenAutomaton *result, const OgdenAutomaton *nfa)
{
  copy_automaton (result, nfa, FALSE, NULL);
  result->start = ogden_automaton_add_fresh_state (result, "s");
  result->states.items[result->start].final = TRUE;
  ogden_automaton_connect (result, result->start, OGDEN_NONE, nfa->start);
  connect_finals (result, nfa, result->start);
}

/* Transitions turn around. A new start state leads to the old final states, and the old start is final. */
static void
build_reversal (OgdenAutomaton *result, const OgdenAutomaton *nfa)
{
  copy_automaton (result, nfa, TRUE, NULL);
  result->start = ogden_automaton_add_fresh_state (result, "s");
  result->states.items[nfa->start].final = TRUE;
  for (guint32 q = 0; q < nfa->states.length; q++)
    if (nfa->states.items[q].final)
      ogden_automaton_connect (result, result->start, OGDEN_NONE, q);
}

OgdenAutomaton *
ogden_nfa_combine (OgdenClosure closure, const OgdenAutomaton *first, const OgdenAutomaton *second)
{
  OgdenAutomaton *result = ogden_automaton_new (NULL);

  switch (closure)
    {
    case OGDEN_CLOSURE_UNION:
      build_union (result, first, second);
      break;
    case OGDEN_CLOSURE_CONCAT:
      build_concatenation (result, first, second);
      break;
    case OGDEN_CLOSURE_STAR:
      build_star (result, first);
      break;
    case OGDEN_CLOSURE_REVERSE:
      build_reversal (result, first);
      break;
    }
  return result;
}

OgdenAutomaton *
ogden_nfa_map (const OgdenAutomaton *nfa, const OgdenImage *images)
{
  OgdenAutomaton *result = ogden_automaton_new (NULL);

  copy_finals (result, nfa, copy_automaton (result, nfa, FALSE, images));
  result->start = nfa->start;
  return result;
}
