/* Left factoring, and the left-corner transform, which removes left recursion in polynomial size (Moore, 2000). */
#include "base/groups.h"
#include "theory/normal/rewriting.h"

#define MIN_RULES_TO_GROUP 10

/* For each symbol, whether it is its own left corner. */
static gboolean *
find_left_recursive (const OgdenGrammar *grammar, const OgdenLeads *leads)
{
  gboolean *recursive = g_new0 (gboolean, grammar->n_symbols);

  for (guint edge = 0; edge < leads->rules.length; edge++)
    recursive[leads->edges.items[2 * edge]] |= ogden_leads_is_on_cycle (leads, edge);
  return recursive;
}

/* As in A → BAc with B nullable. The left-corner transform cannot have a nullable symbol on a cycle either. */
gboolean
ogden_has_hidden_left_recursion (const OgdenGrammar *grammar, OgdenMethod method)
{
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_FIRST);
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (grammar);

  for (guint edge = 0; edge < leads.rules.length; edge++)
    {
      gboolean is_first = edge == 0 || leads.rules.items[edge - 1] != leads.rules.items[edge];

      if (ogden_leads_is_on_cycle (&leads, edge) &&
          (!is_first ||
           (method == OGDEN_METHOD_LEFT_CORNER && ogden_rounds_has (nullable, leads.edges.items[2 * edge]))))
        return TRUE;
    }
  return !ogden_grammar_is_in_form (grammar, OGDEN_FORM_ACYCLIC);
}

static guint
measure_common_prefix (const OgdenRewriting *work, const GArray *versions)
{
  OgdenRule first = ogden_rewriting_get (work, g_array_index (versions, guint32, 0));
  guint length = first.n_right;

  for (guint i = 1; i < versions->len; i++)
    {
      OgdenRule other = ogden_rewriting_get (work, g_array_index (versions, guint32, i));
      guint same = 0;

      while (same < MIN (length, other.n_right) && other.right[same] == first.right[same])
        same++;
      length = same;
    }
  return length;
}

/* A → αβ | αγ becomes A → αA′ and A′ → β | γ. Returns A′, which has a number where primes would pile up. */
static OgdenSymbol
factor (OgdenRewriting *work, const GArray *versions, OgdenSymbol after)
{
  guint32 place = g_array_index (versions, guint32, 0);
  OgdenRule first = ogden_rewriting_get (work, place);
  guint length = measure_common_prefix (work, versions);
  g_autofree char *wish = g_strconcat (ogden_grammar_builder_get_name (work->names, first.head), "'", NULL);
  OgdenSymbol tail = strstr (wish, "'''") != NULL || after != first.head ? ogden_rewriting_number (work, wish, after)
                                                                         : ogden_rewriting_name (work, wish, after);
  OgdenChange *change = ogden_rewriting_begin (work, OGDEN_CHANGE_FACTOR, first.head, tail);

  for (guint i = 0; i < length; i++)
    OGDEN_PUSH (change->symbols) = first.right[i];
  ogden_rewriting_draft (work, first.head, first.right, length);
  ogden_rewriting_extend (work, &tail, 1);
  ogden_rewriting_add (work, &place, g_array_index (versions, guint32, 0), g_array_index (versions, guint32, 1));
  for (guint i = 0; i < versions->len; i++)
    {
      guint32 version = g_array_index (versions, guint32, i);
      OgdenRule rule = ogden_rewriting_get (work, version);

      ogden_rewriting_remove (work, version);
      ogden_rewriting_draft (work, tail, rule.right + length, rule.n_right - length);
      ogden_rewriting_add (work, NULL, version, OGDEN_NONE);
    }
  return tail;
}

/* Factors each group of rules with one first symbol, and adds the new nonterminals to @waiting. */
static void
factor_rules_of (OgdenRewriting *work, OgdenSymbol head, OgdenNumbers *waiting)
{
  g_autoptr (GHashTable) by_first = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_auto (OgdenNumbers) own = { 0 };
  OgdenSymbol after = head;

  ogden_rewriting_list (work, head, &own);
  for (guint i = 0; i < own.length; i++)
    {
      OgdenRule rule = ogden_rewriting_get (work, own.items[i]);
      gpointer key = GUINT_TO_POINTER (rule.n_right > 0 ? rule.right[0] : OGDEN_NONE);
      GArray *group = g_hash_table_lookup (by_first, key);

      if (group == NULL)
        {
          group = g_array_new (FALSE, FALSE, sizeof (guint32));
          g_hash_table_insert (by_first, key, group);
          g_ptr_array_add (groups, group);
        }
      g_array_append_val (group, own.items[i]);
    }
  for (guint i = 0; i < groups->len && work->error == NULL; i++)
    if (((GArray *) groups->pdata[i])->len > 1)
      {
        after = factor (work, groups->pdata[i], after);
        OGDEN_PUSH (*waiting) = after;
      }
}

/* The transform copies each rule for each nonterminal of its cycle, so many rules that leave the cycle become one. */
static void
group_other_rules (OgdenRewriting *work, OgdenSymbol head, const guint32 *component)
{
  g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_auto (OgdenNumbers) own = { 0 };

  ogden_rewriting_list (work, head, &own);
  for (guint i = 0; i < own.length; i++)
    {
      OgdenRule rule = ogden_rewriting_get (work, own.items[i]);

      if (rule.n_right > 0 && component[rule.right[0]] != component[head])
        g_array_append_val (others, own.items[i]);
    }
  if (others->len >= MIN_RULES_TO_GROUP && work->error == NULL)
    factor (work, others, head);
}

/* Before the left-corner transform, only the nonterminals that it will copy are factored. */
void
ogden_factor_left (OgdenRewriting *work)
{
  const OgdenGrammar *grammar = ogden_rewriting_look (work)->grammar;
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_FIRST);
  g_autofree gboolean *recursive = find_left_recursive (grammar, &leads);

  for (OgdenSymbol head = grammar->n_terminals; head < grammar->n_symbols; head++)
    {
      g_auto (OgdenNumbers) waiting = { 0 };

      if (recursive[head] || work->target->method != OGDEN_METHOD_LEFT_CORNER)
        OGDEN_PUSH (waiting) = head;
      for (guint i = 0; i < waiting.length && work->error == NULL; i++)
        factor_rules_of (work, waiting.items[i], &waiting);
      if (recursive[head] && work->target->method == OGDEN_METHOD_LEFT_CORNER)
        group_other_rules (work, head, leads.component);
    }
}

/* [A,X], which derives what is left of an A after its left corner X. */
static OgdenSymbol
find_rest (OgdenRewriting *work, OgdenSymbol owner, OgdenSymbol corner, OgdenSymbol *last)
{
  OgdenConversion *conversion = work->conversion;
  guint32 number = ogden_tuples_add (conversion->states, (const guint32[]){ owner, corner }, 2);

  if (number == conversion->state_symbols.length)
    {
      g_autofree char *wish = g_strdup_printf ("[%s,%s]", ogden_grammar_builder_get_name (work->names, owner),
                                               ogden_grammar_builder_get_name (work->names, corner));

      *last = ogden_rewriting_name (work, wish, *last);
      OGDEN_PUSH (conversion->state_symbols) = *last;
    }
  return conversion->state_symbols.items[number];
}

/* For each rule B → Xβ of the cycle: [A,X] → β[A,B], also [A,X] → β if B is A, and A → X[A,X] if X is outside the
 * cycle. */
static void
transform (OgdenRewriting *work, OgdenSymbol owner, const OgdenNumbers *versions, const guint32 *component)
{
  OgdenSymbol last = owner;

  ogden_rewriting_begin (work, OGDEN_CHANGE_LEFT_CORNERS, owner, OGDEN_NONE);
  for (guint i = 0; i < versions->length && work->error == NULL; i++)
    {
      OgdenRule rule = ogden_rewriting_get (work, versions->items[i]);
      OgdenSymbol rest = find_rest (work, owner, rule.right[0], &last),
                  above = find_rest (work, owner, rule.head, &last);

      if (component[rule.right[0]] != component[owner])
        {
          ogden_rewriting_draft (work, owner, (const OgdenSymbol[]){ rule.right[0], rest }, 2);
          ogden_rewriting_add (work, NULL, versions->items[i], OGDEN_NONE);
        }
      ogden_rewriting_draft (work, rest, rule.right + 1, rule.n_right - 1);
      if (rule.head == owner)
        ogden_rewriting_add (work, NULL, versions->items[i], OGDEN_NONE);
      ogden_rewriting_extend (work, &above, 1);
      ogden_rewriting_add (work, NULL, versions->items[i], OGDEN_NONE);
    }
}

/* A nonterminal that stands only first in the rules of its own cycle is not needed afterwards. */
static gboolean *
find_needed (const OgdenGrammar *grammar, const guint32 *component)
{
  gboolean *needed = g_new0 (gboolean, grammar->n_symbols);

  needed[grammar->start] = TRUE;
  for (const OgdenRule *rule = grammar->rules; rule < grammar->rules + grammar->n_rules; rule++)
    for (guint i = 0; i < rule->n_right; i++)
      needed[rule->right[i]] |= i > 0 || component[rule->right[i]] != component[rule->head];
  return needed;
}

void
ogden_transform_left_corners (OgdenRewriting *work)
{
  const OgdenGrammar *grammar = ogden_rewriting_look (work)->grammar;
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_FIRST);
  g_auto (OgdenGroups) cycles = ogden_group_by (leads.component, 1, grammar->n_symbols, grammar->n_symbols);
  g_autofree gboolean *recursive = find_left_recursive (grammar, &leads),
                      *needed = find_needed (grammar, leads.component);

  for (guint c = 0; cycles.starts[c] < grammar->n_symbols && work->error == NULL; c++)
    {
      g_auto (OgdenNumbers) versions = { 0 }, own = { 0 };
      OgdenChange *change;

      if (!recursive[cycles.items[cycles.starts[c]]])
        continue;
      OGDEN_GROUP_FOREACH (member, cycles, c)
        {
          ogden_rewriting_list (work, *member, &own);
          for (guint i = 0; i < own.length; i++)
            OGDEN_PUSH (versions) = own.items[i];
        }
      OGDEN_GROUP_FOREACH (member, cycles, c)
        if (needed[*member])
          transform (work, *member, &versions, leads.component);
      change = ogden_rewriting_begin (work, OGDEN_CHANGE_DROP_RECURSIVE, OGDEN_NONE, OGDEN_NONE);
      OGDEN_GROUP_FOREACH (member, cycles, c)
        OGDEN_PUSH (change->symbols) = *member;
      for (guint i = 0; i < versions.length; i++)
        ogden_rewriting_remove (work, versions.items[i]);
    }
}
