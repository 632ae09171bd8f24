/* A form is a list of flaws that no rule may have. */
#include "theory/normal/forms.h"

#include "base/components.h"
#include "theory/grammar/classify.h"
#include "theory/grammar/sets.h"
#include "theory/tables/table.h"

static const struct
{
  const char *name;
  OgdenFlaw flaws[5]; /* up to OGDEN_FLAW_NONE */
} forms[] = {
  [OGDEN_FORM_REDUCED] = { "reduced", { OGDEN_FLAW_USELESS } },
  [OGDEN_FORM_EPSILON_FREE] = { "epsilon-free", { OGDEN_FLAW_EMPTY, OGDEN_FLAW_EMPTY_START } },
  [OGDEN_FORM_ACYCLIC] = { "acyclic", { OGDEN_FLAW_CYCLE } },
  [OGDEN_FORM_UNIT_FREE] = { "unit-free", { OGDEN_FLAW_UNIT } },
  [OGDEN_FORM_CNF] = { "cnf",
                       { OGDEN_FLAW_EMPTY, OGDEN_FLAW_EMPTY_START, OGDEN_FLAW_UNIT, OGDEN_FLAW_LONG,
                         OGDEN_FLAW_MIXED } },
  [OGDEN_FORM_WEAK_CNF] = { "weak-cnf", { OGDEN_FLAW_UNIT, OGDEN_FLAW_LONG, OGDEN_FLAW_MIXED } },
  [OGDEN_FORM_NO_LEFT_RECURSION] = { "no-left-recursion", { OGDEN_FLAW_LEFT_RECURSIVE } },
  [OGDEN_FORM_GNF] = { "gnf",
                       { OGDEN_FLAW_EMPTY, OGDEN_FLAW_EMPTY_START, OGDEN_FLAW_LEADING_NONTERMINAL,
                         OGDEN_FLAW_LATE_TERMINAL } },
  [OGDEN_FORM_LEFT_FACTORED] = { "left-factored", { OGDEN_FLAW_COMMON_PREFIX } },
  [OGDEN_FORM_LL1] = { "ll1", { OGDEN_FLAW_LL1_CONFLICT } },
  [OGDEN_FORM_NEW_START] = { "new-start", { OGDEN_FLAW_USES_START } },
  [OGDEN_FORM_SHORT_RULES] = { "short-rules", { OGDEN_FLAW_LONG } },
  [OGDEN_FORM_WRAPPED] = { "wrapped", { OGDEN_FLAW_MIXED } },
};

const char *
ogden_form_get_name (OgdenForm form)
{
  return forms[form].name;
}

OgdenForm
ogden_form_find (const char *name)
{
  OgdenForm form = 0;

  while (form < OGDEN_N_FORMS && g_strcmp0 (forms[form].name, name) != 0)
    form++;
  return form;
}

OgdenLeads
ogden_grammar_find_leads (const OgdenGrammar *grammar, OgdenLeading leading)
{
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (grammar);
  OgdenLeads leads = { 0 };

  for (guint r = 0; r < grammar->n_rules; r++)
    {
      const OgdenRule *rule = &grammar->rules[r];
      guint solid_end = rule->n_right;

      if (leading == OGDEN_LEADS_BY_UNIT && rule->n_right != 1)
        continue;
      while (solid_end > 0 && ogden_rounds_has (nullable, rule->right[solid_end - 1]))
        solid_end--;
      for (guint i = 0; i < rule->n_right && !ogden_grammar_is_terminal (grammar, rule->right[i]); i++)
        {
          if (leading == OGDEN_LEADS_FIRST || i + 1 >= solid_end)
            {
              OGDEN_PUSH (leads.edges) = rule->head;
              OGDEN_PUSH (leads.edges) = rule->right[i];
              OGDEN_PUSH (leads.rules) = r;
            }
          if (!ogden_rounds_has (nullable, rule->right[i]))
            break;
        }
    }
  leads.component = ogden_find_components (grammar->n_symbols, &leads.edges);
  return leads;
}

void
ogden_leads_clear (OgdenLeads *leads)
{
  ogden_numbers_clear (&leads->edges);
  ogden_numbers_clear (&leads->rules);
  g_clear_pointer (&leads->component, g_free);
}

static gboolean
has_symbol (const OgdenRule *rule, guint from, OgdenSymbol least, OgdenSymbol end)
{
  for (guint i = from; i < rule->n_right; i++)
    if (rule->right[i] >= least && rule->right[i] < end)
      return TRUE;
  return FALSE;
}

/* The flaws that show in the rule itself. */
static gboolean
shows_flaw (const OgdenGrammar *grammar, const OgdenRule *rule, OgdenFlaw flaw)
{
  switch (flaw)
    {
    case OGDEN_FLAW_EMPTY:
      return rule->n_right == 0 && rule->head != grammar->start;
    case OGDEN_FLAW_EMPTY_START:
      return rule->n_right == 0 && rule->head == grammar->start && ogden_grammar_has_on_right (grammar, rule->head);
    case OGDEN_FLAW_USES_START:
      return has_symbol (rule, 0, grammar->start, grammar->start + 1);
    case OGDEN_FLAW_UNIT:
      return ogden_rule_is_unit (grammar, rule);
    case OGDEN_FLAW_LONG:
      return rule->n_right > 2;
    case OGDEN_FLAW_MIXED:
      return rule->n_right > 1 && has_symbol (rule, 0, 0, grammar->n_terminals);
    case OGDEN_FLAW_LEADING_NONTERMINAL:
      return rule->n_right > 0 && !ogden_grammar_is_terminal (grammar, rule->right[0]);
    case OGDEN_FLAW_LATE_TERMINAL:
      return has_symbol (rule, 1, 0, grammar->n_terminals);
    default:
      return FALSE;
    }
}

static void
mark_common_prefixes (const OgdenGrammar *grammar, OgdenFlaw *flaws)
{
  g_autofree guint32 *last_rule = g_new0 (guint32, grammar->n_symbols); /* that starts with each symbol, plus 1 */

  for (OgdenSymbol head = grammar->n_terminals; head < grammar->n_symbols; head++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, head, &n_rules);

      for (guint k = 0; k < n_rules; k++)
        {
          guint32 *last = grammar->rules[rules[k]].n_right > 0 ? &last_rule[grammar->rules[rules[k]].right[0]] : NULL;

          if (last != NULL && *last > 0 && grammar->rules[*last - 1].head == head)
            flaws[*last - 1] = flaws[rules[k]] = OGDEN_FLAW_COMMON_PREFIX;
          if (last != NULL)
            *last = rules[k] + 1;
        }
    }
}

static void
mark_ll1_conflicts (const OgdenGrammar *grammar, OgdenFlaw *flaws)
{
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, NULL, NULL);
  g_autoptr (OgdenParseTable) table = ogden_parse_table_new (sets, OGDEN_TABLE_LL1, NULL, NULL);
  g_auto (OgdenActions) actions = { 0 };

  for (guint i = 0; i < table->conflicts.length; i++)
    {
      ogden_parse_table_get_actions (table, table->conflicts.items[i], &actions);
      for (guint k = 0; k < actions.length; k++)
        flaws[actions.items[k].number] = OGDEN_FLAW_LL1_CONFLICT;
    }
}

static void
mark_flaw (const OgdenGrammar *grammar, OgdenFlaw flaw, OgdenFlaw *flaws)
{
  g_autofree gboolean *useful = flaw == OGDEN_FLAW_USELESS ? ogden_grammar_find_useful_rules (grammar) : NULL;
  g_auto (OgdenLeads) leads = { 0 };

  if (flaw == OGDEN_FLAW_COMMON_PREFIX)
    mark_common_prefixes (grammar, flaws);
  if (flaw == OGDEN_FLAW_LL1_CONFLICT)
    mark_ll1_conflicts (grammar, flaws);
  if (flaw == OGDEN_FLAW_CYCLE || flaw == OGDEN_FLAW_LEFT_RECURSIVE)
    leads = ogden_grammar_find_leads (grammar, flaw == OGDEN_FLAW_CYCLE ? OGDEN_LEADS_ALONE : OGDEN_LEADS_FIRST);
  for (guint edge = 0; edge < leads.rules.length; edge++)
    if (ogden_leads_is_on_cycle (&leads, edge))
      flaws[leads.rules.items[edge]] = flaw;
  for (guint r = 0; r < grammar->n_rules; r++)
    if (flaws[r] == OGDEN_FLAW_NONE && (useful != NULL ? !useful[r] : shows_flaw (grammar, &grammar->rules[r], flaw)))
      flaws[r] = flaw;
}

OgdenFlaw *
ogden_grammar_find_flaws (const OgdenGrammar *grammar, OgdenForm form, guint *n_flawed)
{
  OgdenFlaw *flaws = g_new0 (OgdenFlaw, grammar->n_rules + 1);
  guint count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (forms[form].flaws) && forms[form].flaws[i] != OGDEN_FLAW_NONE; i++)
    mark_flaw (grammar, forms[form].flaws[i], flaws);
  for (guint r = 0; r < grammar->n_rules; r++)
    count += flaws[r] != OGDEN_FLAW_NONE;
  if (n_flawed != NULL)
    *n_flawed = count;
  return flaws;
}

gboolean
ogden_grammar_is_in_form (const OgdenGrammar *grammar, OgdenForm form)
{
  guint n_flawed;

  g_free (ogden_grammar_find_flaws (grammar, form, &n_flawed));
  return n_flawed == 0;
}
