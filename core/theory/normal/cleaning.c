/* Removes useless symbols, ε-rules, cycles and unit rules. */
#include "theory/grammar/classify.h"
#include "theory/normal/rewriting.h"

/* A change for each round of the set in the last snapshot. */
static void
record_rounds (OgdenRewriting *work, OgdenChangeKind kind, const OgdenSnapshot *snapshot)
{
  OgdenConversion *conversion = work->conversion;
  guint first = conversion->changes.length, n_rounds = MAX (snapshot->rounds->n_rounds, 1);

  for (guint round = 1; round <= n_rounds; round++)
    ogden_rewriting_begin (work, kind, OGDEN_NONE, OGDEN_NONE)->number = round;
  for (OgdenSymbol s = snapshot->grammar->n_terminals; s < snapshot->grammar->n_symbols; s++)
    if (ogden_rounds_has (snapshot->rounds, s) && snapshot->rounds->round[s] > 0)
      OGDEN_PUSH (conversion->changes.items[first + snapshot->rounds->round[s] - 1].symbols) = s;
}

/* Removes each rule with a nonterminal that @kept lacks and that @among, unless it is NULL, has. */
static void
drop_rules (OgdenRewriting *work, OgdenChangeKind kind, const OgdenSnapshot *snapshot, const OgdenRounds *kept,
            const OgdenRounds *among, guint n_among)
{
  const OgdenGrammar *grammar = snapshot->grammar;
  OgdenChange *change = NULL;

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      gboolean dropped = FALSE;

      for (const OgdenSymbol *s = rule->left; s < rule->right + rule->n_right; s++)
        if (!ogden_grammar_is_terminal (grammar, *s) && !ogden_rounds_has (kept, *s) &&
            (among == NULL || (*s < n_among && ogden_rounds_has (among, *s))))
          {
            change = change != NULL ? change : ogden_rewriting_begin (work, kind, OGDEN_NONE, OGDEN_NONE);
            OGDEN_PUSH (change->symbols) = *s;
            dropped = TRUE;
          }
      if (dropped)
        ogden_rewriting_remove (work, snapshot->versions.items[r]);
    }
  if (change != NULL)
    ogden_numbers_make_set (&change->symbols);
}

/* Dropping what derives no word can cut symbols off, so that goes first. */
void
ogden_remove_useless (OgdenRewriting *work)
{
  OgdenSnapshot *snapshot = ogden_rewriting_look (work);

  if (work->conversion->form != OGDEN_FORM_REDUCED && ogden_grammar_is_in_form (snapshot->grammar, OGDEN_FORM_REDUCED))
    return;
  snapshot->rounds = ogden_grammar_find_generating (snapshot->grammar);
  record_rounds (work, OGDEN_CHANGE_GENERATING, snapshot);
  drop_rules (work, OGDEN_CHANGE_DROP_BARREN, snapshot, snapshot->rounds, NULL, 0);
  snapshot = ogden_rewriting_look (work);
  snapshot->rounds = ogden_grammar_find_reachable (snapshot->grammar, NULL);
  /* A last round that finds only terminals is not worth a step. */
  snapshot->rounds->n_rounds = 0;
  for (OgdenSymbol s = snapshot->grammar->n_terminals; s < snapshot->grammar->n_symbols; s++)
    if (ogden_rounds_has (snapshot->rounds, s))
      snapshot->rounds->n_rounds = MAX (snapshot->rounds->n_rounds, snapshot->rounds->round[s]);
  record_rounds (work, OGDEN_CHANGE_REACHABLE, snapshot);
  drop_rules (work, OGDEN_CHANGE_DROP_UNREACHABLE, snapshot, snapshot->rounds, NULL, 0);
}

/* Of n equal nullable symbols in a row, only how many stay matters. */
double
ogden_count_variants (const OgdenRule *rule, const OgdenRounds *nullable)
{
  double count = 1;

  for (guint i = 0, run = 1; i < rule->n_right; i++, run++)
    if (i + 1 == rule->n_right || rule->right[i + 1] != rule->right[i])
      {
        count = MIN (count * (ogden_rounds_has (nullable, rule->right[i]) ? run + 1 : 1), 1e300);
        run = 0;
      }
  return count;
}

/* Counts on to the next choice of symbols to leave out. In a row of equal ones, the last go first. */
static gboolean
next_variant (const OgdenRule *rule, const OgdenRounds *nullable, gboolean *omitted)
{
  for (guint i = rule->n_right; i-- > 0;)
    if (ogden_rounds_has (nullable, rule->right[i]) && !omitted[i])
      {
        omitted[i] = TRUE;
        while (i + 1 < rule->n_right && rule->right[i + 1] == rule->right[i])
          i++;
        while (++i < rule->n_right)
          omitted[i] = FALSE;
        return TRUE;
      }
  return FALSE;
}

/* Adds the rule without each choice of its nullable symbols, but neither A → ε nor A → A. */
static void
add_variants (OgdenRewriting *work, const OgdenSnapshot *snapshot, guint r)
{
  const OgdenRule *rule = &snapshot->grammar->rules[r];
  g_autofree gboolean *omitted = g_new0 (gboolean, rule->n_right + 1);
  guint32 version = snapshot->versions.items[r], place = version;
  OgdenChange *change = ogden_rewriting_begin (work, OGDEN_CHANGE_VARIANTS, rule->head, OGDEN_NONE);

  while (next_variant (rule, snapshot->rounds, omitted) && ogden_rewriting_spend (work, rule->n_right))
    {
      guint32 reason = OGDEN_NONE;

      ogden_rewriting_draft (work, rule->head, NULL, 0);
      for (guint i = 0; i < rule->n_right; i++)
        if (omitted[i])
          reason = snapshot->versions.items[snapshot->rounds->rule[rule->right[i]]];
        else
          ogden_rewriting_extend (work, rule->right + i, 1);
      if (work->draft.length > 2 || (work->draft.length == 2 && work->draft.items[1] != rule->head))
        ogden_rewriting_add (work, &place, version, reason);
    }
  if (change->added.length == 0)
    {
      work->conversion->changes.length--;
      return;
    }
  change->number = version;
  for (guint i = 0; i < rule->n_right; i++)
    if (ogden_rounds_has (snapshot->rounds, rule->right[i]))
      OGDEN_PUSH (change->symbols) = rule->right[i];
  ogden_numbers_make_set (&change->symbols);
}

static void
keep_empty_word (OgdenRewriting *work, const OgdenSnapshot *snapshot)
{
  guint32 reason = snapshot->versions.items[snapshot->rounds->rule[work->start]];

  if (ogden_grammar_has_on_right (snapshot->grammar, work->start))
    ogden_rewriting_restart (work, OGDEN_CHANGE_EMPTY_START);
  else
    ogden_rewriting_begin (work, OGDEN_CHANGE_KEEP_EMPTY, work->start, OGDEN_NONE);
  ogden_rewriting_draft (work, work->start, NULL, 0);
  ogden_rewriting_add (work, NULL, reason, OGDEN_NONE);
}

void
ogden_remove_empty_rules (OgdenRewriting *work)
{
  OgdenSnapshot *snapshot = ogden_rewriting_look (work);
  const OgdenGrammar *grammar = snapshot->grammar;
  g_autoptr (OgdenRounds) generating = NULL;
  const OgdenRounds *nullable;
  double n_more = 0;

  if (ogden_grammar_is_in_form (grammar, OGDEN_FORM_EPSILON_FREE))
    return;
  nullable = snapshot->rounds = ogden_grammar_find_nullable (grammar);
  for (guint r = 0; r < grammar->n_rules; r++)
    n_more += grammar->rules[r].n_right > 2 ? ogden_count_variants (&grammar->rules[r], nullable) - 1 : 0;
  if (!ogden_rewriting_allow (work, n_more, "split-first"))
    return;
  record_rounds (work, OGDEN_CHANGE_NULLABLE, snapshot);
  if (ogden_rounds_has (nullable, work->start))
    keep_empty_word (work, snapshot);
  for (guint r = 0; r < grammar->n_rules && work->error == NULL; r++)
    add_variants (work, snapshot, r);
  ogden_rewriting_begin (work, OGDEN_CHANGE_DROP_EMPTY, OGDEN_NONE, OGDEN_NONE);
  for (guint r = 0; r < grammar->n_rules; r++)
    if (grammar->rules[r].n_right == 0 && grammar->rules[r].head != work->start)
      ogden_rewriting_remove (work, snapshot->versions.items[r]);

  snapshot = ogden_rewriting_look (work);
  generating = ogden_grammar_find_generating (snapshot->grammar);
  drop_rules (work, OGDEN_CHANGE_DROP_ONLY_EMPTY, snapshot, generating, nullable, grammar->n_symbols);
}

/* Puts @kept in the place of each symbol of its component. */
static void
merge (OgdenRewriting *work, const guint32 *component, OgdenSymbol kept)
{
  g_auto (OgdenNumbers) versions = { 0 };
  OgdenChange *change;

  ogden_rewriting_list (work, OGDEN_NONE, &versions);
  change = ogden_rewriting_begin (work, OGDEN_CHANGE_MERGE, kept, OGDEN_NONE);
  for (guint i = 0; i < versions.length; i++)
    {
      guint32 version = versions.items[i], place = version;
      OgdenRule rule = ogden_rewriting_get (work, version);
      gboolean renamed = FALSE, loop;

      ogden_rewriting_draft (work, rule.head, rule.right, rule.n_right);
      for (OgdenSymbol *s = work->draft.items; s < work->draft.items + work->draft.length; s++)
        if (component[*s] == component[kept] && *s != kept)
          {
            OGDEN_PUSH (change->symbols) = *s;
            *s = kept;
            renamed = TRUE;
          }
      loop = rule.n_right == 1 && work->draft.items[0] == kept && work->draft.items[1] == kept;
      if (renamed || loop)
        ogden_rewriting_remove (work, version);
      if (renamed && !loop)
        ogden_rewriting_add (work, work->draft.items[0] == rule.head ? &place : NULL, version, OGDEN_NONE);
    }
  ogden_numbers_make_set (&change->symbols);
}

/* The start symbol stands for its cycle, and otherwise the first that has rules. */
void
ogden_merge_cycles (OgdenRewriting *work)
{
  const OgdenGrammar *grammar = ogden_rewriting_look (work)->grammar;
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_BY_UNIT);
  g_autofree gboolean *merged = g_new0 (gboolean, grammar->n_symbols);
  guint first = work->conversion->changes.length;

  for (guint edge = 0; edge < leads.rules.length && work->error == NULL; edge++)
    {
      OgdenSymbol head = leads.edges.items[2 * edge];

      if (!ogden_leads_is_on_cycle (&leads, edge) || merged[leads.component[head]])
        continue;
      if (work->conversion->changes.length == first)
        ogden_rewriting_begin (work, OGDEN_CHANGE_UNIT_GRAPH, OGDEN_NONE, OGDEN_NONE);
      merged[leads.component[head]] = TRUE;
      merge (work, leads.component, leads.component[head] == leads.component[work->start] ? work->start : head);
    }
}

/* Gives @head the other rules of all that its unit rules lead to, each in the place of the one that leads there. */
static void
inherit (OgdenRewriting *work, OgdenSymbol head, OgdenSymbol *seen_by)
{
  g_auto (OgdenNumbers) own = { 0 };
  g_auto (OgdenNumbers) theirs = { 0 };
  OgdenChange *change;

  ogden_rewriting_list (work, head, &own);
  change = ogden_rewriting_begin (work, OGDEN_CHANGE_INHERIT, head, OGDEN_NONE);
  seen_by[head] = head;
  for (guint i = 0, next = 0; i < own.length; i++)
    {
      OgdenRule unit = ogden_rewriting_get (work, own.items[i]);
      guint32 place = own.items[i];

      if (!ogden_rule_is_unit (work->source, &unit))
        continue;
      ogden_rewriting_remove (work, own.items[i]);
      if (seen_by[unit.right[0]] != head)
        OGDEN_PUSH (change->symbols) = unit.right[0];
      seen_by[unit.right[0]] = head;
      for (; next < change->symbols.length && work->error == NULL; next++)
        {
          ogden_rewriting_list (work, change->symbols.items[next], &theirs);
          for (guint k = 0; k < theirs.length; k++)
            {
              OgdenRule rule = ogden_rewriting_get (work, theirs.items[k]);

              ogden_rewriting_draft (work, head, rule.right, rule.n_right);
              if (!ogden_rule_is_unit (work->source, &rule))
                ogden_rewriting_add (work, &place, own.items[i], theirs.items[k]);
              else if (seen_by[rule.right[0]] != head)
                {
                  seen_by[rule.right[0]] = head;
                  OGDEN_PUSH (change->symbols) = rule.right[0];
                }
            }
        }
    }
}

static int
compare_components (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint32 *component = data;

  return (int) component[*(const OgdenSymbol *) a] - (int) component[*(const OgdenSymbol *) b];
}

/* Sinks first: but on a cycle, what a unit rule leads to then has no unit rules left. */
void
ogden_remove_unit_rules (OgdenRewriting *work)
{
  const OgdenGrammar *grammar = ogden_rewriting_look (work)->grammar;
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_BY_UNIT);
  g_autofree OgdenSymbol *seen_by = g_new (OgdenSymbol, grammar->n_symbols);
  g_auto (OgdenNumbers) heads = { 0 };

  if (leads.rules.length == 0)
    return;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    seen_by[s] = OGDEN_NONE;
  for (guint edge = 0; edge < leads.rules.length; edge++)
    OGDEN_PUSH (heads) = leads.edges.items[2 * edge];
  ogden_numbers_make_set (&heads);
  g_qsort_with_data (heads.items, (int) heads.length, sizeof (OgdenSymbol), compare_components, leads.component);
  ogden_rewriting_begin (work, OGDEN_CHANGE_UNIT_GRAPH, OGDEN_NONE, OGDEN_NONE);
  for (guint i = 0; i < heads.length && work->error == NULL; i++)
    inherit (work, heads.items[i], seen_by);
}
