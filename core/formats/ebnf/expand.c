/* Spells terms out as plain rules. A group, a repetition or a class becomes a nonterminal named after its rule, as in
 * list_1, and equal ones share it. A macro becomes a nonterminal for each list of arguments. */
#include "base/tuples.h"
#include "formats/ebnf/expansion.h"
#include "notation/write.h"

#define MAX_MACRO_USES 10000
/* Alternatives are lists of symbols, each followed by this. In a new nonterminal's, ITSELF stands for it. */
#define END OGDEN_NONE
#define ITSELF (OGDEN_NONE - 1)

/* A definition to spell out for one nonterminal. */
typedef struct
{
  const OgdenDefinition *definition;
  OgdenSymbol head;
  guint32 use; /* of a macro: its name and then its arguments, in @uses. Else OGDEN_NONE */
} Task;

typedef struct
{
  OgdenEbnf *ebnf;
  OgdenVocabulary *vocabulary;
  OgdenGrammarBuilder *builder;
  OGDEN_VECTOR (Task) tasks;
  Task task;
  guint n_helpers_of_task;
  guint n_actions;
  OgdenTuples *helpers; /* their alternatives */
  OgdenNumbers helper_heads;
  OgdenTuples *uses; /* of macros and of optional definitions */
  OgdenNumbers use_heads;
  OgdenNumbers action_heads;
} Expansion;

static void expand (Expansion *x, const OgdenTerm *term, OgdenNumbers *out);

static OgdenSymbol
make_nonterminal (Expansion *x, const char *stem, guint *count)
{
  for (;;)
    {
      g_autofree char *name = g_strdup_printf ("%s_%u", stem, ++*count);

      if (ogden_vocabulary_find (x->vocabulary, name) == NULL && !ogden_grammar_builder_has_name (x->builder, name))
        return ogden_grammar_builder_nonterminal (x->builder, name);
    }
}

static OgdenSymbol
find_helper (Expansion *x, const OgdenNumbers *alternatives)
{
  guint32 number = ogden_tuples_add (x->helpers, alternatives->items, alternatives->length);

  ogden_ebnf_spend (x->ebnf, 50 + 10 * (guint64) alternatives->length);
  if (number == x->helper_heads.length)
    {
      OgdenSymbol head = make_nonterminal (x, x->task.definition->head->name, &x->n_helpers_of_task);

      OGDEN_PUSH (x->helper_heads) = head;
    }
  return x->helper_heads.items[number];
}

/* Adds a sequence that derives what the alternatives do: the only one, or else a nonterminal. */
static void
add_as_sequence (Expansion *x, const OgdenNumbers *alternatives, OgdenNumbers *out)
{
  guint n = 0;

  for (guint i = 0; i < alternatives->length; i++)
    n += alternatives->items[i] == END;
  if (n != 1)
    OGDEN_PUSH (*out) = find_helper (x, alternatives);
  for (guint i = 0; n == 1 && i + 1 < alternatives->length; i++)
    OGDEN_PUSH (*out) = alternatives->items[i];
}

static gboolean
expand_terminals (Expansion *x, const OgdenTerm *term, OgdenNumbers *alternatives)
{
  g_autoptr (OgdenAlphabet) terminals = ogden_alphabet_new ();

  if (!ogden_vocabulary_list (x->vocabulary, term, terminals))
    return FALSE;
  for (guint i = 0; i < ogden_alphabet_get_size (terminals); i++)
    {
      OGDEN_PUSH (*alternatives) = ogden_grammar_builder_terminal (x->builder, ogden_alphabet_get_name (terminals, i));
      OGDEN_PUSH (*alternatives) = END;
    }
  return TRUE;
}

static void
expand_alternatives (Expansion *x, const OgdenTerm *term, OgdenNumbers *alternatives)
{
  if (term->kind == OGDEN_TERM_CHOICE ||
      (term->kind == OGDEN_TERM_SEQUENCE && term->first != NULL && term->first == term->last))
    for (const OgdenTerm *child = term->first; child != NULL; child = child->next)
      expand_alternatives (x, child, alternatives);
  else if (term->kind == OGDEN_TERM_LETTERS || term->kind == OGDEN_TERM_ANY_TOKEN)
    expand_terminals (x, term, alternatives);
  else if (term->kind != OGDEN_TERM_EXCEPT)
    {
      expand (x, term, alternatives);
      OGDEN_PUSH (*alternatives) = END;
    }
  else if (!expand_terminals (x, term, alternatives))
    {
      ogden_ebnf_remark (x->ebnf, OGDEN_SEVERITY_WARNING, term->span,
                         _ ("An exception is applied only where both of its sides are single terminals. Others are "
                            "ignored, so the grammar may derive more words here than it should."));
      expand_alternatives (x, term->first, alternatives);
    }
}

/* The nonterminal for `A tail | ε`, or for `A tail | A` unless @optional, where A is any of the alternatives. */
static OgdenSymbol
find_repeater (Expansion *x, const OgdenNumbers *alternatives, OgdenSymbol tail, gboolean optional)
{
  g_auto (OgdenNumbers) rules = { 0 };

  for (guint i = 0; i < alternatives->length; i++)
    {
      if (alternatives->items[i] == END && tail != OGDEN_NONE)
        OGDEN_PUSH (rules) = tail;
      OGDEN_PUSH (rules) = alternatives->items[i];
    }
  for (guint i = 0; !optional && i < alternatives->length; i++)
    OGDEN_PUSH (rules) = alternatives->items[i];
  if (optional)
    OGDEN_PUSH (rules) = END;
  return find_helper (x, &rules);
}

static void
expand_repeat (Expansion *x, const OgdenTerm *repeat, OgdenNumbers *out)
{
  g_auto (OgdenNumbers) alternatives = { 0 };
  gboolean unbounded = repeat->max == OGDEN_UNBOUNDED;
  OgdenSymbol tail = OGDEN_NONE;

  expand_alternatives (x, repeat->first, &alternatives);
  for (guint i = unbounded ? 1 : 0; i < repeat->min && ogden_ebnf_spend (x->ebnf, 10 * (guint64) alternatives.length);
       i++)
    add_as_sequence (x, &alternatives, out);
  if (unbounded)
    tail = find_repeater (x, &alternatives, ITSELF, repeat->min == 0);
  for (guint i = repeat->min; !unbounded && i < repeat->max && !x->ebnf->failed; i++)
    tail = find_repeater (x, &alternatives, tail, TRUE);
  if (tail != OGDEN_NONE)
    OGDEN_PUSH (*out) = tail;
}

static const char *
get_parameter_name (const OgdenTerm *parameter)
{
  while (parameter->first != NULL)
    parameter = parameter->first;
  return parameter->name;
}

static OgdenSymbol
find_argument (const Expansion *x, const char *name)
{
  guint i = 1;

  for (const OgdenTerm *parameter = x->task.definition->head->first; parameter != NULL;
       parameter = parameter->next, i++)
    if (g_strcmp0 (get_parameter_name (parameter), name) == 0)
      return ogden_tuples_get (x->uses, x->task.use, NULL)[i];
  return OGDEN_NONE;
}

static guint
count_children (const OgdenTerm *term)
{
  guint n = 0;

  for (const OgdenTerm *child = term->first; child != NULL; child = child->next)
    n++;
  return n;
}

/* The nonterminal for a macro with these arguments, or for an optional definition. */
static OgdenSymbol
find_use (Expansion *x, const OgdenTerm *name, const OgdenDefinition *definition)
{
  g_auto (OgdenNumbers) use = { 0 };
  guint32 number, count = x->use_heads.length;

  OGDEN_PUSH (use) = definition - x->ebnf->definitions.items;
  for (const OgdenTerm *argument = name->first; argument != NULL; argument = argument->next)
    {
      g_auto (OgdenNumbers) alternatives = { 0 };

      expand_alternatives (x, argument, &alternatives);
      OGDEN_PUSH (use) = alternatives.length == 2 && alternatives.items[0] != END ? alternatives.items[0]
                                                                                  : find_helper (x, &alternatives);
    }
  number = ogden_tuples_add (x->uses, use.items, use.length);
  if (number == x->use_heads.length)
    {
      OgdenSymbol head = name->first == NULL ? ogden_grammar_builder_nonterminal (x->builder, definition->head->name)
                                             : make_nonterminal (x, name->name, &count);

      OGDEN_PUSH (x->use_heads) = head;
      OGDEN_PUSH (x->tasks) = (Task){ definition, head, number };
    }
  if (number >= MAX_MACRO_USES)
    ogden_ebnf_fail (x->ebnf, name->span, NULL, _ ("This macro keeps using itself with new arguments."));
  return x->use_heads.items[number];
}

/* By custom a name in capitals is a token, so that needs no message. */
static OgdenSymbol
find_undefined (Expansion *x, const OgdenTerm *name)
{
  g_autofree char *capitals = g_utf8_strup (name->name, -1);
  g_autofree char *message = g_strdup_printf (_ ("“%s” has no rules here, so it is read as a terminal."), name->name);

  if (x->ebnf->dialect->keeps_undefined_names)
    return ogden_grammar_builder_nonterminal (x->builder, name->name);
  if (!g_str_equal (capitals, name->name) || strlen (capitals) == 1)
    ogden_ebnf_remark (x->ebnf, OGDEN_SEVERITY_WARNING, name->span, message);
  return ogden_grammar_builder_terminal (x->builder, name->name);
}

static OgdenSymbol
find_name (Expansion *x, const OgdenTerm *name)
{
  const GPtrArray *definitions = ogden_vocabulary_find (x->vocabulary, name->name);
  const OgdenDefinition *definition = definitions != NULL ? definitions->pdata[0] : NULL;
  OgdenSymbol argument = find_argument (x, name->name);

  if (argument != OGDEN_NONE)
    return argument;
  if (definition == NULL)
    return find_undefined (x, name);
  if (count_children (definition->head) != count_children (name))
    ogden_ebnf_fail (x->ebnf, name->span, NULL, _ ("The number of arguments is not that of the definition."));
  else if (definition->optional || name->first != NULL)
    return find_use (x, name, definition);
  return ogden_grammar_builder_nonterminal (x->builder, definition->head->name);
}

static void
expand (Expansion *x, const OgdenTerm *term, OgdenNumbers *out)
{
  g_auto (OgdenNumbers) alternatives = { 0 };

  if (!ogden_ebnf_spend (x->ebnf, 50))
    return;
  if (term->kind == OGDEN_TERM_NAME)
    OGDEN_PUSH (*out) = find_name (x, term);
  else if (term->kind == OGDEN_TERM_TOKEN || term->kind == OGDEN_TERM_LITERAL)
    OGDEN_PUSH (*out) =
        ogden_grammar_builder_terminal (x->builder, ogden_vocabulary_get_terminal (x->vocabulary, term));
  else if (term->kind == OGDEN_TERM_SEQUENCE)
    for (const OgdenTerm *child = term->first; child != NULL; child = child->next)
      expand (x, child, out);
  else if (term->kind == OGDEN_TERM_REPEAT)
    expand_repeat (x, term, out);
  else if (term->kind == OGDEN_TERM_ACTION)
    {
      OgdenSymbol head = make_nonterminal (x, "action", &x->n_actions);

      OGDEN_PUSH (x->action_heads) = head;
      OGDEN_PUSH (*out) = head;
    }
  else
    {
      expand_alternatives (x, term, &alternatives);
      add_as_sequence (x, &alternatives, out);
    }
}

static void
add_rules (Expansion *x, OgdenSymbol head, const guint32 *alternatives, guint length, const OgdenTerm *level)
{
  g_auto (OgdenNumbers) right = { 0 };

  for (guint i = 0; i < length && ogden_ebnf_spend (x->ebnf, 20); i++)
    if (alternatives[i] != END)
      OGDEN_PUSH (right) = alternatives[i] == ITSELF ? head : alternatives[i];
    else
      {
        guint rule = ogden_grammar_builder_add (x->builder, head, right.items, right.length);

        if (level != NULL)
          ogden_grammar_builder_set_rule_precedence (x->builder, rule,
                                                     ogden_vocabulary_get_terminal (x->vocabulary, level));
        right.length = 0;
      }
}

static void
do_task (Expansion *x, Task task)
{
  x->task = task;
  x->n_helpers_of_task = 0;
  for (const OgdenTerm *sequence = task.definition->body->first; sequence != NULL; sequence = sequence->next)
    {
      g_auto (OgdenNumbers) alternatives = { 0 };

      expand_alternatives (x, sequence, &alternatives);
      add_rules (x, task.head, alternatives.items, alternatives.length, sequence->level);
    }
}

static void
add_levels (Expansion *x)
{
  for (const OgdenTerm *level = x->ebnf->levels->first; level != NULL; level = level->next)
    {
      g_autoptr (GPtrArray) names = g_ptr_array_new ();

      for (const OgdenTerm *term = level->first; term != NULL; term = term->next)
        g_ptr_array_add (names, (gpointer) ogden_vocabulary_get_terminal (x->vocabulary, term));
      if (names->len > 0)
        ogden_grammar_builder_add_level (x->builder, level->min, (const char *const *) names->pdata, names->len);
    }
}

/* Finds the definitions that exceptions use. */
static void
try_exceptions (Expansion *x)
{
  g_autoptr (OgdenAlphabet) terminals = ogden_alphabet_new ();
  GPtrArray *diagnostics = g_steal_pointer (&x->ebnf->diagnostics);

  for (guint i = 0; i < x->ebnf->terms->len; i++)
    if (((OgdenTerm *) x->ebnf->terms->pdata[i])->kind == OGDEN_TERM_EXCEPT)
      ogden_vocabulary_list (x->vocabulary, x->ebnf->terms->pdata[i], terminals);
  x->ebnf->diagnostics = diagnostics;
}

static void
expand_all (Expansion *x)
{
  OgdenEbnf *ebnf = x->ebnf;

  try_exceptions (x);

  for (guint i = 0; i < ebnf->definitions.length; i++)
    {
      const OgdenDefinition *definition = &ebnf->definitions.items[i];
      const OgdenDefinition *first = ogden_vocabulary_find (x->vocabulary, definition->head->name)->pdata[0];

      if (!definition->optional && definition->head->first == NULL)
        OGDEN_PUSH (x->tasks) =
            (Task){ definition, ogden_grammar_builder_nonterminal (x->builder, first->head->name), OGDEN_NONE };
    }
  if (x->tasks.length == 0)
    ogden_ebnf_fail (ebnf, (OgdenSpan){ 0, 0 }, NULL, _ ("There are no rules here."));
  else
    ogden_grammar_builder_set_start (x->builder, ebnf->start != NULL
                                                     ? ogden_grammar_builder_nonterminal (x->builder, ebnf->start)
                                                     : x->tasks.items[0].head);
  for (guint i = 0; i < x->tasks.length && !ebnf->failed; i++)
    do_task (x, x->tasks.items[i]);
  for (guint i = 0; i < x->helper_heads.length; i++)
    {
      guint length;
      const guint32 *alternatives = ogden_tuples_get (x->helpers, i, &length);

      add_rules (x, x->helper_heads.items[i], alternatives, length, NULL);
    }
  for (guint i = 0; i < x->action_heads.length; i++)
    ogden_grammar_builder_add (x->builder, x->action_heads.items[i], NULL, 0);
  add_levels (x);
}

char *
ogden_ebnf_finish (OgdenEbnf *ebnf, GError **error)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (OgdenTuples) helpers = ogden_tuples_new (), uses = ogden_tuples_new ();
  g_autoptr (OgdenGrammar) grammar = NULL;
  g_auto (OgdenVocabulary) vocabulary = { 0 };
  Expansion x = { ebnf, &vocabulary, builder, .helpers = helpers, .uses = uses };

  ogden_vocabulary_init (&vocabulary, ebnf);
  if (!ebnf->failed)
    expand_all (&x);
  g_free (x.tasks.items);
  g_free (x.helper_heads.items);
  g_free (x.use_heads.items);
  g_free (x.action_heads.items);
  if (ebnf->error != NULL)
    g_propagate_error (error, g_steal_pointer (&ebnf->error));
  if (ebnf->failed)
    return NULL;
  grammar = ogden_grammar_builder_finish (builder);
  return ogden_write_grammar (grammar, "ε");
}
