/* Tries small changes, the smallest first. Each must pass the words that earlier ones failed on, which is quick, before
 * it is compared with the model. */
#include "theory/proofs/induction.h"
#include "topics/common/spelling.h"
#include "topics/convert/answers.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/marking.h"

#define LONGEST_INVENTED 3
#define SECONDS_TO_COMPARE 0.1

typedef struct
{
  const OgdenModelAnswer *model;
  GPtrArray *words;
  OgdenNumbers members; /* for each word, whether it is in the language */
  guint owner;
  OgdenText **hints;
  OgdenBudget *budget;
} Search;

static gboolean
is_over (const Search *s)
{
  return s->hints[0] != NULL || !ogden_budget_check (s->budget, NULL);
}

static gboolean
is_repaired (Search *s, const OgdenDocument *changed)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (changed, s->budget, NULL);
  g_auto (OgdenComparison) comparison = { 0 };
  gboolean member;

  for (guint i = s->words->len; i-- > 0;)
    if (language == NULL || !ogden_language_contains (language, s->words->pdata[i], &member, s->budget, NULL) ||
        !member != !s->members.items[i])
      return FALSE;
  if (!ogden_compare_documents (s->model->document, changed,
                                (OgdenEffort){ 14, FALSE, SECONDS_TO_COMPARE, SECONDS_TO_COMPARE }, &comparison,
                                s->budget, NULL))
    return FALSE;
  if (comparison.search.word == NULL)
    return comparison.search.proved || comparison.search.searched > 10;
  g_ptr_array_add (s->words, ogden_word_ref (comparison.search.word));
  OGDEN_PUSH (s->members) = comparison.search.in_first;
  return FALSE;
}

/* Takes the texts. Either of @old and @new may be NULL. */
static void
give_hints (Search *s, OgdenText *where, OgdenText *old, OgdenText *new)
{
  s->hints[0] = where;
  s->hints[1] = old == NULL ? ogden_text_prose (_ ("One is missing."))
                            : ogden_text_format (_ ("The fault is in {1}."), ogden_text_copy (old), NULL);
  s->hints[2] = old == NULL
                    ? ogden_text_format (_ ("Add {1}."), new, NULL)
                    : ogden_text_format (new == NULL ? _ ("Remove {1}.") : _ ("Replace {1} by {2}."), old, new, NULL);
}

/* Drops rule @old unless that is OGDEN_NONE, and adds @head → @right unless @right is NULL. */
static void
try_rule (Search *s, const OgdenGrammar *grammar, guint32 old, OgdenSymbol head, const OgdenNumbers *right)
{
  OgdenForm form = s->model->form != NULL ? ogden_form_find (s->model->form) : OGDEN_N_FORMS;
  g_autoptr (OgdenGrammarBuilder) builder = NULL;
  g_autoptr (OgdenGrammar) changed = NULL;
  g_autoptr (OgdenDocument) document = NULL;
  guint new = OGDEN_NONE;

  if (is_over (s))
    return;
  builder = ogden_grammar_builder_new_from (grammar);
  for (guint r = 0; r < grammar->n_rules; r++)
    if (r != old)
      ogden_grammar_builder_add (builder, grammar->rules[r].head, grammar->rules[r].right, grammar->rules[r].n_right);
  if (right != NULL)
    new = ogden_grammar_builder_add (builder, head, right->items, right->length);
  changed = ogden_grammar_builder_finish (builder);
  document = ogden_document_for_grammar (changed);
  if ((form != OGDEN_N_FORMS && ogden_grammar_is_in_form (grammar, form) &&
       !ogden_grammar_is_in_form (changed, form)) ||
      !is_repaired (s, document))
    return;
  give_hints (s, ogden_text_format (_ ("Look at the rules of {1}."), ogden_text_symbol (grammar, head), NULL),
              old != OGDEN_NONE ? ogden_text_rule (grammar, old, s->owner) : NULL,
              right != NULL ? ogden_text_rule (changed, new, OGDEN_OWNER_DERIVED + 1) : NULL);
}

/* Each right side that differs from that of rule @r by a symbol, or by the order of two. */
static void
try_near_rules (Search *s, const OgdenGrammar *grammar, guint32 r, guint32 old)
{
  const OgdenRule *rule = &grammar->rules[r];
  g_auto (OgdenNumbers) right = { 0 };

  for (guint i = 0; i <= rule->n_right && !is_over (s); i++)
    for (guint n_old = 0; n_old <= MIN (2, rule->n_right - i); n_old++)
      for (OgdenSymbol symbol = n_old == 2 ? grammar->n_symbols : 0; symbol <= grammar->n_symbols; symbol++)
        {
          ogden_form_replace (&right, 0, right.length, rule->right, rule->n_right);
          if (n_old == 2)
            ogden_form_replace (&right, i, 2, (OgdenSymbol[]){ rule->right[i + 1], rule->right[i] }, 2);
          else
            ogden_form_replace (&right, i, n_old, &symbol, symbol < grammar->n_symbols);
          try_rule (s, grammar, old, rule->head, &right);
        }
}

/* Each right side of this length, as a new rule or in place of an old one. */
static void
try_short_rules (Search *s, const OgdenGrammar *grammar, guint length)
{
  OgdenSymbol symbols[LONGEST_INVENTED + 1] = { 0 };
  OgdenNumbers right = { symbols, length };

  while (symbols[length] == 0 && !is_over (s))
    {
      for (OgdenSymbol head = grammar->n_terminals; head < grammar->n_symbols; head++)
        try_rule (s, grammar, OGDEN_NONE, head, &right);
      for (guint32 r = 0; r < grammar->n_rules; r++)
        try_rule (s, grammar, r, grammar->rules[r].head, &right);
      for (guint i = 0; ++symbols[i] == grammar->n_symbols && i < length; i++)
        symbols[i] = 0;
    }
}

static void
repair_grammar (Search *s, const OgdenGrammar *typed)
{
  const OgdenAlphabet *letters = ogden_document_get_alphabet (s->model->document);
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (typed);
  g_autoptr (OgdenGrammar) grammar = NULL;

  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (letters); a++)
    ogden_grammar_builder_terminal (builder, ogden_alphabet_get_name (letters, a));
  ogden_grammar_builder_add_rules (builder, typed);
  grammar = ogden_grammar_builder_finish (builder);
  for (guint32 r = 0; r < grammar->n_rules; r++)
    try_rule (s, grammar, r, grammar->rules[r].head, NULL);
  try_short_rules (s, grammar, 0);
  for (guint32 r = 0; r < 2 * grammar->n_rules; r++)
    try_near_rules (s, grammar, r % grammar->n_rules, r < grammar->n_rules ? r : OGDEN_NONE);
  for (guint length = 1; length <= LONGEST_INVENTED; length++)
    try_short_rules (s, grammar, length);
}

/* Takes @changed. */
static gboolean
try_automaton (Search *s, OgdenAutomaton *changed)
{
  g_autoptr (OgdenDocument) document = ogden_document_new (OGDEN_KIND_AUTOMATON, "", "");

  document->automaton = changed;
  return !is_over (s) && is_repaired (s, document);
}

/* Drops transition @old unless that is OGDEN_NONE, and adds @new unless that is NULL. */
static void
try_transition (Search *s, const OgdenAutomaton *automaton, guint32 old, const OgdenTransition *new)
{
  g_autoptr (OgdenAutomaton) changed = is_over (s) ? NULL : ogden_automaton_new_like (automaton);

  if (changed == NULL)
    return;
  for (guint32 k = 0; k < automaton->transitions.length; k++)
    if (k != old)
      ogden_automaton_add (changed, automaton->transitions.items[k]);
  if (new != NULL)
    ogden_automaton_add (changed, *new);
  if (try_automaton (s, ogden_automaton_ref (changed)))
    give_hints (
        s,
        ogden_text_format (
            _ ("Look at the transitions that leave {1}."),
            ogden_text_state (automaton, new != NULL ? new->from : automaton->transitions.items[old].from, s->owner),
            NULL),
        old != OGDEN_NONE ? ogden_text_command (automaton, old, FALSE, s->owner) : NULL,
        new != NULL ? ogden_text_command (changed, changed->transitions.length - 1, FALSE, OGDEN_OWNER_DERIVED + 1)
                    : NULL);
}

static void
try_final_state (Search *s, const OgdenAutomaton *automaton, guint32 q)
{
  OgdenAutomaton *changed = ogden_automaton_copy (automaton);
  gboolean final = changed->states.items[q].final = !automaton->states.items[q].final;

  if (!try_automaton (s, changed))
    return;
  s->hints[0] = ogden_text_format (_ ("Look at {1}."), ogden_text_state (automaton, q, s->owner), NULL);
  s->hints[1] = ogden_text_prose (_ ("Its transitions are right."));
  s->hints[2] = ogden_text_format (final ? _ ("Make {1} final.") : _ ("{1} must not be final."),
                                   ogden_text_state (automaton, q, s->owner), NULL);
}

static void
repair_automaton (Search *s, const OgdenAutomaton *automaton)
{
  guint n_states = automaton->states.length, n_letters = ogden_alphabet_get_size (automaton->letters);

  for (guint32 q = 0; q < n_states && !is_over (s); q++)
    try_final_state (s, automaton, q);
  for (guint32 k = 0; k < automaton->transitions.length && !is_over (s); k++)
    {
      OgdenTransition moved = automaton->transitions.items[k];

      try_transition (s, automaton, k, NULL);
      for (moved.to = 0; moved.to < n_states; moved.to++)
        try_transition (s, automaton, k, &moved);
    }
  for (guint32 from = 0; from < n_states; from++)
    for (guint32 to = 0; to < n_states && !is_over (s); to++)
      for (OgdenSymbol a = 0; a < n_letters + automaton->pushdown; a++)
        try_transition (s, automaton, OGDEN_NONE, &(OgdenTransition){ from, to, OGDEN_STRING (&a, a < n_letters) });
}

gboolean
ogden_find_repair (const OgdenModelAnswer *model, const OgdenMarking *marking, guint owner,
                   OgdenText *hints[OGDEN_N_HINTS], OgdenBudget *budget)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_word_unref);
  Search s = { model, words, .owner = owner, hints, budget };

  g_ptr_array_add (words, ogden_word_ref (marking->word));
  OGDEN_PUSH (s.members) = !marking->extra;
  if (ogden_document_get_context_free (marking->answer) != NULL)
    repair_grammar (&s, marking->answer->grammar);
  else if (ogden_document_is (marking->answer, OGDEN_TRAIT_AUTOMATON))
    repair_automaton (&s, marking->answer->automaton);
  ogden_numbers_clear (&s.members);
  return hints[0] != NULL;
}
