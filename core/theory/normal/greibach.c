/* Two ways to be rid of left recursion in an ε-free grammar, and the substitutions that then put terminals first. */
#include "theory/normal/rewriting.h"

static OgdenSymbol
get_leading (const OgdenRewriting *work, guint32 version)
{
  OgdenRule rule = ogden_rewriting_get (work, version);

  return rule.n_right > 0 && !ogden_grammar_is_terminal (work->source, rule.right[0]) ? rule.right[0] : OGDEN_NONE;
}

static gboolean
keeps_empty_rules (const OgdenRewriting *work)
{
  return work->target->method == OGDEN_METHOD_DRAGON || work->target->form == OGDEN_FORM_LL1;
}

static gboolean
is_exponential (const OgdenRewriting *work)
{
  return work->target->method == OGDEN_METHOD_ORDERING || keeps_empty_rules (work) ||
         (work->target->method == OGDEN_METHOD_DEFAULT && work->target->form == OGDEN_FORM_NO_LEFT_RECURSION);
}

/* Each rule @head → @leading γ among @own becomes @head → βγ, for each rule @leading → β. */
static void
substitute (OgdenRewriting *work, OgdenSymbol head, OgdenSymbol leading, const OgdenNumbers *own)
{
  g_auto (OgdenNumbers) theirs = { 0 };
  double n_more = 0;

  ogden_rewriting_list (work, leading, &theirs);
  for (guint i = 0; i < own->length; i++)
    n_more += get_leading (work, own->items[i]) == leading ? theirs.length - 1.0 : 0;
  if (is_exponential (work) &&
      !ogden_rewriting_allow (work, n_more, work->target->form == OGDEN_FORM_GNF ? "blum-koch" : "left-corner"))
    return;
  ogden_rewriting_begin (work, OGDEN_CHANGE_SUBSTITUTE, head, leading);
  for (guint i = 0; i < own->length && work->error == NULL; i++)
    {
      guint32 place = own->items[i];
      OgdenRule rule = ogden_rewriting_get (work, place);

      if (get_leading (work, place) != leading)
        continue;
      ogden_rewriting_remove (work, place);
      for (guint k = 0; k < theirs.length; k++)
        {
          OgdenRule first = ogden_rewriting_get (work, theirs.items[k]);

          ogden_rewriting_draft (work, head, first.right, first.n_right);
          ogden_rewriting_extend (work, rule.right + 1, rule.n_right - 1);
          ogden_rewriting_add (work, &place, own->items[i], theirs.items[k]);
        }
    }
}

/* A → Aα | β becomes A → β | βA′ and A′ → α | αA′. The Dragon book makes it A → βA′ and A′ → αA′ | ε. Returns A′, or
 * OGDEN_NONE if there is no α or no β. */
static OgdenSymbol
turn (OgdenRewriting *work, OgdenSymbol head, const OgdenNumbers *own)
{
  g_autofree char *wish = g_strconcat (ogden_grammar_builder_get_name (work->names, head), "'", NULL);
  OgdenSymbol tail = OGDEN_NONE;
  guint32 recursive = OGDEN_NONE;
  guint n_others = 0;
  gboolean with_empty = keeps_empty_rules (work);

  for (guint i = own->length; i-- > 0;)
    if (get_leading (work, own->items[i]) == head)
      recursive = own->items[i];
    else
      n_others++;
  if (recursive == OGDEN_NONE)
    return OGDEN_NONE;
  if (n_others > 0)
    tail = ogden_rewriting_name (work, wish, head);
  ogden_rewriting_begin (work, with_empty && tail != OGDEN_NONE ? OGDEN_CHANGE_TURN_WITH_EMPTY : OGDEN_CHANGE_TURN,
                         head, tail);
  for (guint i = 0; i < own->length; i++)
    {
      guint32 version = own->items[i], place = version;
      OgdenRule rule = ogden_rewriting_get (work, version);
      gboolean is_recursive = get_leading (work, version) == head;

      if (is_recursive || with_empty)
        ogden_rewriting_remove (work, version);
      if (tail == OGDEN_NONE)
        continue;
      ogden_rewriting_draft (work, is_recursive ? tail : head, rule.right + is_recursive, rule.n_right - is_recursive);
      if (is_recursive && !with_empty)
        ogden_rewriting_add (work, NULL, version, OGDEN_NONE);
      ogden_rewriting_extend (work, &tail, 1);
      ogden_rewriting_add (work, is_recursive ? NULL : &place, version, is_recursive ? OGDEN_NONE : recursive);
    }
  if (with_empty && tail != OGDEN_NONE)
    {
      ogden_rewriting_draft (work, tail, NULL, 0);
      ogden_rewriting_add (work, NULL, recursive, OGDEN_NONE);
    }
  return tail;
}

/* The target's order, then the other nonterminals by first occurrence. Returns the rank of each symbol, from 1. */
static guint32 *
number_nonterminals (const OgdenRewriting *work, const OgdenGrammar *grammar, OgdenNumbers *order)
{
  guint32 *rank = g_new0 (guint32, grammar->n_symbols);
  g_auto (OgdenNumbers) all = { 0 };
  guint n_rules;

  for (guint i = 0; i < work->target->order.length; i++)
    OGDEN_PUSH (all) = work->target->order.items[i];
  for (guint r = 0; r < grammar->n_rules; r++)
    for (guint i = 0; i <= grammar->rules[r].n_right; i++)
      OGDEN_PUSH (all) = grammar->rules[r].left[i];
  for (guint i = 0; i < all.length; i++)
    {
      ogden_grammar_get_rules_of (grammar, all.items[i], &n_rules);
      if (n_rules > 0 && rank[all.items[i]] == 0)
        {
          OGDEN_PUSH (*order) = all.items[i];
          rank[all.items[i]] = order->length;
        }
    }
  return rank;
}

/* Afterwards a rule of Aᵢ starts with a terminal or a later Aⱼ. Where the aim is not GNF, an earlier Aⱼ that does not
 * lead back to Aᵢ can stay. */
void
ogden_remove_left_recursion (OgdenRewriting *work)
{
  const OgdenGrammar *grammar = ogden_rewriting_look (work)->grammar;
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_FIRST);
  g_auto (OgdenNumbers) order = { 0 };
  g_auto (OgdenNumbers) own = { 0 };
  g_autofree guint32 *rank = number_nonterminals (work, grammar, &order);
  gboolean sparing = work->conversion->form != OGDEN_FORM_GNF;
  OgdenChange *numbering;

  if (leads.rules.length == 0 || (sparing && ogden_grammar_is_in_form (grammar, OGDEN_FORM_NO_LEFT_RECURSION)))
    return;
  ogden_rewriting_begin (work, OGDEN_CHANGE_CORNER_GRAPH, OGDEN_NONE, OGDEN_NONE);
  numbering = ogden_rewriting_begin (work, OGDEN_CHANGE_NUMBERING, OGDEN_NONE, OGDEN_NONE);
  for (guint i = 0; i < order.length; i++)
    {
      OGDEN_PUSH (numbering->symbols) = order.items[i];
      OGDEN_PUSH (work->order) = order.items[order.length - 1 - i];
    }
  for (guint i = 0; i < order.length && work->error == NULL;)
    {
      OgdenSymbol head = order.items[i], earliest = head, tail;

      ogden_rewriting_list (work, head, &own);
      for (guint k = 0; k < own.length; k++)
        {
          OgdenSymbol leading = get_leading (work, own.items[k]);

          if (leading < grammar->n_symbols && rank[leading] > 0 && rank[leading] < rank[earliest] &&
              (!sparing || leads.component[leading] == leads.component[head]))
            earliest = leading;
        }
      if (earliest != head)
        {
          substitute (work, head, earliest, &own);
          continue;
        }
      tail = turn (work, head, &own);
      if (tail != OGDEN_NONE)
        OGDEN_PUSH (work->order) = tail;
      i++;
    }
}

void
ogden_substitute_leading (OgdenRewriting *work)
{
  g_auto (OgdenNumbers) own = { 0 };

  for (guint i = 0; i < work->order.length && work->error == NULL;)
    {
      OgdenSymbol leading = OGDEN_NONE;

      ogden_rewriting_list (work, work->order.items[i], &own);
      for (guint k = 0; k < own.length && leading == OGDEN_NONE; k++)
        leading = get_leading (work, own.items[k]);
      if (leading != OGDEN_NONE)
        substitute (work, work->order.items[i], leading, &own);
      else
        i++;
    }
}

static gboolean
is_plain_name (const char *name)
{
  while (g_unichar_isalpha (g_utf8_get_char (name)))
    name = g_utf8_next_char (name);
  return *name == '\0';
}

/* State C of the automaton of B becomes B_C, which derives what can follow a leading C in B. */
static OgdenSymbol
name_state (OgdenRewriting *work, OgdenSymbol owner, OgdenSymbol state, OgdenSymbol after)
{
  const char *first = ogden_grammar_builder_get_name (work->names, owner);
  const char *second = ogden_grammar_builder_get_name (work->names, state);
  g_autofree char *wish = g_strconcat (first, "_", second, NULL);
  OgdenSymbol symbol = is_plain_name (first) && is_plain_name (second) ? ogden_rewriting_name (work, wish, after)
                                                                       : ogden_rewriting_number (work, first, after);

  ogden_tuples_add (work->conversion->states, (const guint32[]){ owner, state }, 2);
  OGDEN_PUSH (work->conversion->state_symbols) = symbol;
  OGDEN_PUSH (work->order) = symbol;
  return symbol;
}

/* Names the states that leftmost rewriting reaches from @owner, and lists the rules that are their edges. @owner itself
 * needs a name only if an edge comes back to it. */
static void
explore (OgdenRewriting *work, const OgdenGrammar *grammar, OgdenSymbol owner, OgdenNumbers *states,
         OgdenNumbers *edges)
{
  OgdenSymbol last = owner;

  OGDEN_PUSH (*states) = owner;
  for (guint next = 0; next < states->length; next++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (grammar, states->items[next], &n_rules);

      for (guint r = 0; r < n_rules; r++)
        {
          const OgdenRule *rule = &grammar->rules[rules[r]];

          if (rule->n_right == 0)
            continue;
          OGDEN_PUSH (*edges) = rules[r];
          if (ogden_grammar_is_terminal (grammar, rule->right[0]) ||
              ogden_conversion_find_state (work->conversion, owner, rule->right[0]) != OGDEN_NONE)
            continue;
          last = name_state (work, owner, rule->right[0], last);
          if (rule->right[0] != owner)
            OGDEN_PUSH (*states) = rule->right[0];
        }
    }
}

/* Read backwards, the edge C → Dβ gives B_D → βB_C, and C → aβ gives B → aβB_C. Where C is B, the word may end. */
static void
reverse (OgdenRewriting *work, const OgdenSnapshot *snapshot, OgdenSymbol owner, const OgdenNumbers *edges)
{
  const OgdenGrammar *grammar = snapshot->grammar;

  for (guint i = 0; i < edges->length && work->error == NULL; i++)
    {
      const OgdenRule *rule = &grammar->rules[edges->items[i]];
      guint32 version = snapshot->versions.items[edges->items[i]];
      gboolean inner = !ogden_grammar_is_terminal (grammar, rule->right[0]);
      OgdenSymbol rest = ogden_conversion_find_state (work->conversion, owner, rule->head);

      ogden_rewriting_draft (work,
                             inner ? ogden_conversion_find_state (work->conversion, owner, rule->right[0]) : owner,
                             rule->right + inner, rule->n_right - inner);
      if (rule->head == owner && inner)
        {
          ogden_rewriting_remove (work, version);
          ogden_rewriting_add (work, NULL, version, OGDEN_NONE);
        }
      ogden_rewriting_extend (work, &rest, 1);
      if (rest != OGDEN_NONE)
        ogden_rewriting_add (work, NULL, version, OGDEN_NONE);
    }
}

/* Blum and Koch's method, for a grammar without ε-rules and unit rules. A nonterminal is needed if it is the start
 * symbol, or stands in a label. Its automaton is that of the grammar before any was reversed. */
void
ogden_reverse_automata (OgdenRewriting *work)
{
  const OgdenSnapshot *snapshot = ogden_rewriting_look (work);
  const OgdenGrammar *grammar = snapshot->grammar;
  g_autofree gboolean *needed = g_new0 (gboolean, grammar->n_symbols);
  g_auto (OgdenLeads) leads = ogden_grammar_find_leads (grammar, OGDEN_LEADS_FIRST);
  g_auto (OgdenNumbers) queue = { 0 };
  OgdenChange *change;

  if (leads.rules.length == 0 || !ogden_allow_reversing (work, grammar))
    return;
  ogden_rewriting_begin (work, OGDEN_CHANGE_CORNER_GRAPH, OGDEN_NONE, OGDEN_NONE);
  OGDEN_PUSH (queue) = work->start;
  needed[work->start] = TRUE;
  for (guint next = 0; next < queue.length && work->error == NULL; next++)
    {
      g_auto (OgdenNumbers) states = { 0 };
      g_auto (OgdenNumbers) edges = { 0 };
      guint n_named = work->order.length;

      explore (work, grammar, queue.items[next], &states, &edges);
      for (guint i = 0; i < edges.length; i++)
        {
          const OgdenRule *rule = &grammar->rules[edges.items[i]];

          for (const OgdenSymbol *s = rule->right + 1; s < rule->right + rule->n_right; s++)
            if (!ogden_grammar_is_terminal (grammar, *s) && !needed[*s])
              needed[OGDEN_PUSH (queue) = *s] = TRUE;
        }
      if (work->order.length == n_named)
        continue;
      for (OgdenChangeKind kind = OGDEN_CHANGE_AUTOMATON; kind <= OGDEN_CHANGE_REVERSE; kind++)
        {
          change = ogden_rewriting_begin (work, kind, queue.items[next], OGDEN_NONE);
          for (guint i = 0; i < states.length; i++)
            OGDEN_PUSH (change->symbols) = states.items[i];
        }
      reverse (work, snapshot, queue.items[next], &edges);
    }
  change = ogden_rewriting_begin (work, OGDEN_CHANGE_DROP_STATES, OGDEN_NONE, OGDEN_NONE);
  for (guint r = 0; r < grammar->n_rules; r++)
    if (!needed[grammar->rules[r].head])
      {
        OGDEN_PUSH (change->symbols) = grammar->rules[r].head;
        ogden_rewriting_remove (work, snapshot->versions.items[r]);
      }
  ogden_numbers_make_set (&change->symbols);
}
