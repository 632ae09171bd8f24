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

OgdenGrammar *
ogden_grammar_combine (OgdenClosure closure, const OgdenGrammar *first, const OgdenGrammar *second)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autofree OgdenSymbol *one = copy_symbols (builder, first),
                         *two = second != NULL ? copy_symbols (builder, second) : NULL;
  OgdenSymbol start =
      closure == OGDEN_CLOSURE_REVERSE
          ? one[first->start]
          : ogden_grammar_builder_fresh (builder, ogden_grammar_builder_has_name (builder, "S") ? "S₀" : "S");
  OgdenSymbol starts[] = { one[first->start], second != NULL ? two[second->start] : start };

  ogden_grammar_builder_set_start (builder, start);
  if (closure != OGDEN_CLOSURE_REVERSE)
    ogden_grammar_builder_add (builder, start, starts, closure == OGDEN_CLOSURE_UNION ? 1 : 2);
  if (closure == OGDEN_CLOSURE_UNION || closure == OGDEN_CLOSURE_STAR)
    ogden_grammar_builder_add (builder, start, starts + 1, closure == OGDEN_CLOSURE_UNION);
  copy_rules (builder, first, one, closure == OGDEN_CLOSURE_REVERSE);
  if (second != NULL)
    copy_rules (builder, second, two, FALSE);
  return ogden_grammar_builder_finish (builder);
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

OgdenAutomaton *
ogden_nfa_combine (OgdenClosure closure, const OgdenAutomaton *first, const OgdenAutomaton *second)
{
  OgdenAutomaton *result = ogden_automaton_new (NULL);
  guint32 hub;

  copy_automaton (result, first, closure == OGDEN_CLOSURE_REVERSE, NULL);
  if (second != NULL)
    copy_finals (result, second, copy_automaton (result, second, FALSE, NULL));
  result->start = closure == OGDEN_CLOSURE_CONCAT ? first->start : ogden_automaton_add_fresh_state (result, "s");
  hub = second != NULL ? first->states.length + second->start : result->start;
  if (closure == OGDEN_CLOSURE_UNION || closure == OGDEN_CLOSURE_STAR)
    ogden_automaton_connect (result, result->start, OGDEN_NONE, first->start);
  if (closure == OGDEN_CLOSURE_UNION)
    {
      ogden_automaton_connect (result, result->start, OGDEN_NONE, hub);
      copy_finals (result, first, 0);
      return result;
    }
  if (closure != OGDEN_CLOSURE_CONCAT)
    result->states.items[closure == OGDEN_CLOSURE_STAR ? hub : first->start].final = TRUE;
  for (guint32 q = 0; q < first->states.length; q++)
    if (first->states.items[q].final)
      ogden_automaton_connect (result, closure == OGDEN_CLOSURE_REVERSE ? hub : q, OGDEN_NONE,
                               closure == OGDEN_CLOSURE_REVERSE ? q : hub);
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
