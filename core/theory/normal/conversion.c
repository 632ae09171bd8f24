/* Which passes each form and method takes. */
#include "theory/normal/rewriting.h"

static const struct
{
  void (*run) (OgdenRewriting *work);
  OgdenForm form;
  const char *name;
} passes[] = {
  [OGDEN_PASS_START] = { ogden_add_start, OGDEN_FORM_NEW_START, "start" },
  [OGDEN_PASS_SPLIT] = { ogden_split_long_rules, OGDEN_FORM_SHORT_RULES, "split" },
  [OGDEN_PASS_EPSILON] = { ogden_remove_empty_rules, OGDEN_FORM_EPSILON_FREE, "epsilon" },
  [OGDEN_PASS_CYCLES] = { ogden_merge_cycles, OGDEN_N_FORMS, "cycles" },
  [OGDEN_PASS_UNITS] = { ogden_remove_unit_rules, OGDEN_FORM_UNIT_FREE, "units" },
  [OGDEN_PASS_USELESS] = { ogden_remove_useless, OGDEN_FORM_REDUCED, "useless" },
  [OGDEN_PASS_WRAP] = { ogden_wrap_terminals, OGDEN_FORM_WRAPPED, "wrap" },
  [OGDEN_PASS_SPLIT_NULLABLE] = { ogden_split_nullable_rules, OGDEN_N_FORMS, "split-nullable" },
  [OGDEN_PASS_LEFT_RECURSION] = { ogden_remove_left_recursion, OGDEN_FORM_NO_LEFT_RECURSION, "left-recursion" },
  [OGDEN_PASS_REVERSE] = { ogden_reverse_automata, OGDEN_FORM_NO_LEFT_RECURSION, "reverse" },
  [OGDEN_PASS_SUBSTITUTE] = { ogden_substitute_leading, OGDEN_N_FORMS, "substitute" },
  [OGDEN_PASS_WRAP_LATE] = { ogden_wrap_late_terminals, OGDEN_FORM_GNF, "wrap" },
  [OGDEN_PASS_FACTOR] = { ogden_factor_left, OGDEN_N_FORMS, "left-factor" },
  [OGDEN_PASS_LEFT_CORNERS] = { ogden_transform_left_corners, OGDEN_FORM_NO_LEFT_RECURSION, "left-corner" },
};

#define P(name) OGDEN_PASS_##name
#define END OGDEN_N_PASSES

/* The first line of a form is its default. */
static const struct
{
  OgdenForm form;
  OgdenMethod method;
  OgdenPassKind passes[8];
} recipes[] = {
  { OGDEN_FORM_REDUCED, OGDEN_METHOD_DEFAULT, { P (USELESS), END } },
  { OGDEN_FORM_EPSILON_FREE, OGDEN_METHOD_SPLIT_FIRST, { P (SPLIT_NULLABLE), P (EPSILON), END } },
  { OGDEN_FORM_EPSILON_FREE, OGDEN_METHOD_EPSILON_FIRST, { P (EPSILON), END } },
  { OGDEN_FORM_ACYCLIC, OGDEN_METHOD_SPLIT_FIRST, { P (SPLIT_NULLABLE), P (EPSILON), P (CYCLES), END } },
  { OGDEN_FORM_ACYCLIC, OGDEN_METHOD_EPSILON_FIRST, { P (EPSILON), P (CYCLES), END } },
  { OGDEN_FORM_UNIT_FREE, OGDEN_METHOD_SPLIT_FIRST, { P (SPLIT_NULLABLE), P (EPSILON), P (CYCLES), P (UNITS), END } },
  { OGDEN_FORM_UNIT_FREE, OGDEN_METHOD_EPSILON_FIRST, { P (EPSILON), P (CYCLES), P (UNITS), END } },
  { OGDEN_FORM_CNF, OGDEN_METHOD_SPLIT_FIRST, { P (SPLIT), P (EPSILON), P (UNITS), P (USELESS), P (WRAP), END } },
  { OGDEN_FORM_CNF,
    OGDEN_METHOD_EPSILON_FIRST,
    { P (EPSILON), P (WRAP), P (SPLIT), P (CYCLES), P (UNITS), P (USELESS), END } },
  { OGDEN_FORM_CNF, OGDEN_METHOD_SIPSER, { P (START), P (EPSILON), P (UNITS), P (SPLIT), P (WRAP), END } },
  { OGDEN_FORM_WEAK_CNF, OGDEN_METHOD_DEFAULT, { P (SPLIT), P (UNITS), P (USELESS), P (WRAP), END } },
  { OGDEN_FORM_NO_LEFT_RECURSION,
    OGDEN_METHOD_ORDERING,
    { P (SPLIT_NULLABLE), P (EPSILON), P (CYCLES), P (LEFT_RECURSION), END } },
  { OGDEN_FORM_NO_LEFT_RECURSION,
    OGDEN_METHOD_BLUM_KOCH,
    { P (SPLIT_NULLABLE), P (EPSILON), P (UNITS), P (REVERSE), END } },
  { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_DRAGON, { P (LEFT_RECURSION), END } },
  { OGDEN_FORM_NO_LEFT_RECURSION, OGDEN_METHOD_LEFT_CORNER, { P (FACTOR), P (LEFT_CORNERS), END } },
  { OGDEN_FORM_LEFT_FACTORED, OGDEN_METHOD_DEFAULT, { P (FACTOR), END } },
  { OGDEN_FORM_LL1, OGDEN_METHOD_DEFAULT, { P (USELESS), P (LEFT_RECURSION), P (FACTOR), END } },
  { OGDEN_FORM_GNF,
    OGDEN_METHOD_BLUM_KOCH,
    { P (SPLIT_NULLABLE), P (EPSILON), P (UNITS), P (REVERSE), P (SUBSTITUTE), P (USELESS), P (WRAP_LATE), END } },
  { OGDEN_FORM_GNF,
    OGDEN_METHOD_ORDERING,
    { P (SPLIT_NULLABLE), P (EPSILON), P (CYCLES), P (LEFT_RECURSION), P (SUBSTITUTE), P (WRAP_LATE), END } },
  { OGDEN_FORM_NEW_START, OGDEN_METHOD_DEFAULT, { P (START), END } },
  { OGDEN_FORM_SHORT_RULES, OGDEN_METHOD_DEFAULT, { P (SPLIT), END } },
  { OGDEN_FORM_WRAPPED, OGDEN_METHOD_DEFAULT, { P (WRAP), END } },
};

gboolean
ogden_form_has_method (OgdenForm form, OgdenMethod method)
{
  for (guint i = 0; i < G_N_ELEMENTS (recipes); i++)
    if (recipes[i].form == form && recipes[i].method == method)
      return TRUE;
  return FALSE;
}

const char *
ogden_pass_get_name (OgdenPassKind kind)
{
  return passes[kind].name;
}

OgdenForm
ogden_pass_get_form (OgdenPassKind kind)
{
  return passes[kind].form;
}

void
ogden_target_clear (OgdenTarget *target)
{
  ogden_numbers_clear (&target->passes);
  ogden_numbers_clear (&target->order);
}

static gboolean
has_run (const OgdenConversion *conversion, OgdenPassKind kind)
{
  for (guint i = 0; i < conversion->passes.length; i++)
    if (conversion->passes.items[i].kind == kind)
      return TRUE;
  return FALSE;
}

/* A pass with nothing to do says so, but for the precaution that no textbook has. */
static void
run_pass (OgdenRewriting *work, OgdenPassKind kind, gboolean fixing)
{
  OgdenConversion *conversion = work->conversion;
  gboolean again = fixing && has_run (conversion, kind);
  OgdenPass pass = { kind, conversion->changes.length, again, fixing && !again };

  if (work->error != NULL)
    return;
  OGDEN_PUSH (conversion->passes) = pass;
  passes[kind].run (work);
  if (conversion->changes.length == pass.first_change && kind == OGDEN_PASS_SPLIT_NULLABLE)
    conversion->passes.length--;
  else if (conversion->changes.length == pass.first_change)
    ogden_rewriting_begin (work, OGDEN_CHANGE_NOTHING, OGDEN_NONE, OGDEN_NONE);
}

/* In the default order no pass undoes an earlier one, so once through it fixes all that the course's order left. */
static void
follow_course (OgdenRewriting *work)
{
  static const OgdenPassKind safe[] = { P (SPLIT), P (EPSILON), P (UNITS), P (USELESS), P (WRAP) };

  for (guint i = 0; i < work->target->passes.length; i++)
    run_pass (work, work->target->passes.items[i], FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (safe) && work->error == NULL; i++)
    if ((safe[i] != OGDEN_PASS_USELESS || has_run (work->conversion, safe[i])) &&
        !ogden_grammar_is_in_form (ogden_rewriting_look (work)->grammar, passes[safe[i]].form))
      run_pass (work, safe[i], TRUE);
}

static void
follow_recipe (OgdenRewriting *work)
{
  const OgdenTarget *target = work->target;
  const OgdenPassKind *recipe = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (recipes); i++)
    if (recipes[i].form == target->form && (recipe == NULL || recipes[i].method == target->method))
      recipe = recipes[i].passes;
  /* Removing ε-rules is only a means here. */
  if (target->form == OGDEN_FORM_NO_LEFT_RECURSION && ogden_grammar_is_in_form (work->source, target->form))
    recipe = NULL;
  if (recipe == NULL)
    run_pass (work, OGDEN_PASS_LEFT_RECURSION, FALSE);
  else if ((target->method >= OGDEN_METHOD_DRAGON || target->form == OGDEN_FORM_LL1) &&
           ogden_has_hidden_left_recursion (work->source, target->method))
    {
      run_pass (work, OGDEN_PASS_SPLIT_NULLABLE, FALSE);
      run_pass (work, OGDEN_PASS_EPSILON, FALSE);
      run_pass (work, OGDEN_PASS_CYCLES, FALSE);
    }
  for (; recipe != NULL && *recipe != END; recipe++)
    run_pass (work, *recipe, FALSE);
}

OgdenConversion *
ogden_convert (const OgdenGrammar *grammar, const OgdenTarget *target, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenConversion) conversion = g_atomic_rc_box_new0 (OgdenConversion);
  g_auto (OgdenRewriting) work = { 0 };

  conversion->source = ogden_grammar_ref (grammar);
  conversion->form = target->form;
  conversion->states = ogden_tuples_new ();
  ogden_rewriting_init (&work, conversion, target, budget);
  if (target->form == OGDEN_FORM_CNF && target->passes.length > 0)
    follow_course (&work);
  else
    follow_recipe (&work);
  if (work.error == NULL)
    conversion->result = ogden_grammar_ref (ogden_rewriting_look (&work)->grammar);
  if (work.error == NULL)
    return g_steal_pointer (&conversion);
  g_propagate_error (error, g_steal_pointer (&work.error));
  return NULL;
}

OgdenGrammar *
ogden_grammar_to_form (const OgdenGrammar *grammar, OgdenForm form, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenConversion) conversion = ogden_convert (grammar, &(OgdenTarget){ form }, budget, error);

  return conversion != NULL ? ogden_grammar_ref (conversion->result) : NULL;
}

OgdenConversion *
ogden_conversion_ref (const OgdenConversion *conversion)
{
  return g_atomic_rc_box_acquire ((gpointer) conversion);
}

static void
conversion_clear (gpointer data)
{
  OgdenConversion *conversion = data;

  for (guint i = 0; i < conversion->changes.length; i++)
    {
      ogden_numbers_clear (&conversion->changes.items[i].symbols);
      ogden_numbers_clear (&conversion->changes.items[i].added);
      ogden_numbers_clear (&conversion->changes.items[i].removed);
    }
  for (guint i = 0; i < conversion->versions.length; i++)
    g_free ((gpointer) conversion->versions.items[i].rule.left);
  for (guint i = 0; i < conversion->snapshots.length; i++)
    ogden_snapshot_clear (&conversion->snapshots.items[i]);
  g_free (conversion->passes.items);
  g_free (conversion->changes.items);
  g_free (conversion->versions.items);
  g_free (conversion->snapshots.items);
  g_free (conversion->lists.items);
  ogden_tuples_free (conversion->states);
  ogden_numbers_clear (&conversion->state_symbols);
  ogden_grammar_unref (conversion->source);
  g_clear_pointer (&conversion->result, ogden_grammar_unref);
}

void
ogden_conversion_unref (OgdenConversion *conversion)
{
  g_atomic_rc_box_release_full (conversion, conversion_clear);
}

guint
ogden_conversion_get_pass_end (const OgdenConversion *conversion, guint pass)
{
  return pass + 1 < conversion->passes.length ? conversion->passes.items[pass + 1].first_change
                                              : conversion->changes.length;
}

OgdenSymbol
ogden_conversion_find_state (const OgdenConversion *conversion, OgdenSymbol owner, OgdenSymbol state)
{
  guint32 number = ogden_tuples_find (conversion->states, (const guint32[]){ owner, state }, 2);

  return number != OGDEN_NONE ? conversion->state_symbols.items[number] : OGDEN_NONE;
}
