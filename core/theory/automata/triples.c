/* First finds, from the start on, which triples derive a word; then makes the rules of those that the start needs.
 * A call (p, B) asks where B can be taken off from p. An item (t, i, q) says that after transition t the first i
 * symbols that it pushed can be taken off, ending in q. */
#include "theory/automata/triples.h"

#include "base/tuples.h"

#define MAX_RULES_OF_A_PART 24

typedef struct
{
  OgdenNumbers transitions;
  OgdenNumbers triples;
  OgdenNumbers waiting; /* items */
  gboolean asked;
} Call;

/* Lists are chained backwards through a number; OGDEN_NONE ends them. */
typedef struct
{
  guint32 item; /* one symbol earlier */
  guint32 triple;
  guint32 next;
} Way;

typedef struct
{
  guint32 ways;
  guint32 sibling; /* of a whole item: another one of its triple */
  guint32 n_rules; /* the right sides that it stands for */
  OgdenSymbol name;
} Item;

typedef struct
{
  guint32 items;
  OgdenSymbol name;
} Triple;

typedef struct
{
  const OgdenAutomaton *pda;
  OgdenTuples *call_keys;
  OgdenTuples *item_keys;
  OgdenTuples *triple_keys;
  OGDEN_VECTOR (Call) calls;
  OGDEN_VECTOR (Item) items;
  OGDEN_VECTOR (Triple) triples;
  OGDEN_VECTOR (Way) ways;
  OgdenGrammarBuilder *builder;
  OgdenNumbers agenda; /* for each nonterminal: twice its triple, or twice its item plus 1 */
  GArray *meanings;
  OgdenBudget *budget;
  GError **error;
} Finder;

static void
finder_clear (Finder *f)
{
  for (guint c = 0; c < f->calls.length; c++)
    {
      g_free (f->calls.items[c].transitions.items);
      g_free (f->calls.items[c].triples.items);
      g_free (f->calls.items[c].waiting.items);
    }
  ogden_tuples_free (f->call_keys);
  ogden_tuples_free (f->item_keys);
  ogden_tuples_free (f->triple_keys);
  g_free (f->calls.items);
  g_free (f->items.items);
  g_free (f->triples.items);
  g_free (f->ways.items);
  g_free (f->agenda.items);
  ogden_grammar_builder_free (f->builder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Finder, finder_clear)

/* The pointer lasts until the next call is added. */
static Call *
get_call (Finder *f, guint32 state, OgdenSymbol symbol)
{
  guint32 call = ogden_tuples_add (f->call_keys, (guint32[]){ state, symbol }, 2);

  if (call == f->calls.length)
    OGDEN_PUSH (f->calls) = (Call){ 0 };
  return &f->calls.items[call];
}

static Item *
get_item (Finder *f, guint32 transition, guint32 done, guint32 state)
{
  guint32 item = ogden_tuples_add (f->item_keys, (guint32[]){ transition, done, state }, 3);

  if (item == f->items.length)
    OGDEN_PUSH (f->items) = (Item){ OGDEN_NONE, OGDEN_NONE, 1, OGDEN_NONE };
  return &f->items.items[item];
}

static Call *
ask (Finder *f, guint32 state, OgdenSymbol symbol)
{
  Call *call = get_call (f, state, symbol);

  for (guint k = 0; !call->asked && k < call->transitions.length; k++)
    get_item (f, call->transitions.items[k], 0, f->pda->transitions.items[call->transitions.items[k]].to);
  call->asked = TRUE;
  return call;
}

static void
advance (Finder *f, guint32 item, guint32 triple)
{
  const guint32 *key = ogden_tuples_get (f->item_keys, item, NULL);
  Item *next = get_item (f, key[0], key[1] + 1, ogden_tuples_get (f->triple_keys, triple, NULL)[2]);

  OGDEN_PUSH (f->ways) = (Way){ item, triple, next->ways };
  next->ways = f->ways.length - 1;
}

/* Returns the work that it did. */
static guint
take_item (Finder *f, guint32 item)
{
  const guint32 *key = ogden_tuples_get (f->item_keys, item, NULL);
  const OgdenTransition *t = &f->pda->transitions.items[key[0]];
  guint32 triple;
  Call *call;

  if (key[1] < t->push.length)
    {
      call = ask (f, key[2], t->push.items[key[1]]);
      OGDEN_PUSH (call->waiting) = item;
      for (guint k = 0; k < call->triples.length; k++)
        advance (f, item, call->triples.items[k]);
      return call->triples.length;
    }
  call = get_call (f, t->from, t->pop.items[0]);
  triple = ogden_tuples_add (f->triple_keys, (guint32[]){ t->from, t->pop.items[0], key[2] }, 3);
  if (triple < f->triples.length)
    {
      f->items.items[item].sibling = f->triples.items[triple].items;
      f->triples.items[triple].items = item;
      return 0;
    }
  OGDEN_PUSH (f->triples) = (Triple){ item, OGDEN_NONE };
  OGDEN_PUSH (call->triples) = triple;
  for (guint k = 0; k < call->waiting.length; k++)
    advance (f, call->waiting.items[k], triple);
  return call->waiting.length;
}

static gboolean
is_part (const Finder *f, guint32 item)
{
  return f->items.items[item].n_rules > MAX_RULES_OF_A_PART;
}

static int
compare_progress (gconstpointer a, gconstpointer b, gpointer keys)
{
  return (int) ogden_tuples_get (keys, *(const guint32 *) a, NULL)[1] -
         (int) ogden_tuples_get (keys, *(const guint32 *) b, NULL)[1];
}

static void
count_rules (Finder *f)
{
  g_auto (OgdenNumbers) order = { 0 };

  for (guint32 item = 0; item < f->items.length; item++)
    if (f->items.items[item].ways != OGDEN_NONE)
      OGDEN_PUSH (order) = item;
  g_qsort_with_data (order.items, (int) order.length, sizeof *order.items, compare_progress, f->item_keys);
  for (guint i = 0; i < order.length; i++)
    {
      Item *item = &f->items.items[order.items[i]];

      item->n_rules = 0;
      for (guint32 w = item->ways; w != OGDEN_NONE; w = f->ways.items[w].next)
        item->n_rules += is_part (f, f->ways.items[w].item) ? 1 : f->items.items[f->ways.items[w].item].n_rules;
    }
}

static OgdenSymbol
add_nonterminal (Finder *f, OgdenTriple meaning, const char *middle, guint32 task)
{
  g_autofree char *name = g_strdup_printf ("[%s,%s,%s]", ogden_automaton_get_state_name (f->pda, meaning.from), middle,
                                           ogden_automaton_get_state_name (f->pda, meaning.to));

  OGDEN_PUSH (f->agenda) = task;
  if (f->meanings != NULL)
    g_array_append_val (f->meanings, meaning);
  return ogden_grammar_builder_fresh (f->builder, name);
}

static OgdenSymbol
name_triple (Finder *f, guint32 triple)
{
  const guint32 *key = ogden_tuples_get (f->triple_keys, triple, NULL);

  g_assert (triple < f->triples.length);
  if (f->triples.items[triple].name == OGDEN_NONE)
    f->triples.items[triple].name =
        add_nonterminal (f, (OgdenTriple){ key[0], key[1], key[2] },
                         ogden_alphabet_get_name (f->pda->stack_symbols, key[1]), triple * 2);
  return f->triples.items[triple].name;
}

/* A part is named by the number of its transition and the symbols that it covers. */
static OgdenSymbol
name_part (Finder *f, guint32 item)
{
  const guint32 *key = ogden_tuples_get (f->item_keys, item, NULL);

  if (f->items.items[item].name == OGDEN_NONE)
    {
      g_autofree char *middle = g_strdup_printf ("%u.%u", key[0] + 1, key[1]);

      f->items.items[item].name = add_nonterminal (
          f, (OgdenTriple){ f->pda->transitions.items[key[0]].from, OGDEN_NONE, key[2] }, middle, item * 2 + 1);
    }
  return f->items.items[item].name;
}

/* A rule for each chain of ways from @item back to the start of its transition, or to a part. */
static gboolean
add_rules (Finder *f, OgdenSymbol head, guint32 item)
{
  const OgdenTransition *t = &f->pda->transitions.items[*ogden_tuples_get (f->item_keys, item, NULL)];
  g_auto (OgdenNumbers) chain = { 0 }, right = { 0 };

  for (guint32 at = item;; at = f->ways.items[chain.items[chain.length - 1]].item)
    {
      if (f->items.items[at].ways != OGDEN_NONE && (at == item || !is_part (f, at)))
        {
          OGDEN_PUSH (chain) = f->items.items[at].ways;
          continue;
        }
      right.length = 0;
      if (f->items.items[at].ways != OGDEN_NONE)
        OGDEN_PUSH (right) = name_part (f, at);
      for (guint i = 0; f->items.items[at].ways == OGDEN_NONE && i < t->read.length; i++)
        OGDEN_PUSH (right) = t->read.items[i];
      for (guint i = chain.length; i-- > 0;)
        OGDEN_PUSH (right) = name_triple (f, f->ways.items[chain.items[i]].triple);
      ogden_grammar_builder_add (f->builder, head, right.items, right.length);
      if (!ogden_budget_spend (f->budget, 50 + 20 * (guint64) right.length, f->error))
        return FALSE;
      while (chain.length > 0 && f->ways.items[chain.items[chain.length - 1]].next == OGDEN_NONE)
        chain.length--;
      if (chain.length == 0)
        return TRUE;
      chain.items[chain.length - 1] = f->ways.items[chain.items[chain.length - 1]].next;
    }
}

static gboolean
add_rules_of (Finder *f, guint32 task)
{
  g_auto (OgdenNumbers) items = { 0 };

  if (task % 2 == 1)
    return add_rules (f, f->items.items[task / 2].name, task / 2);
  for (guint32 item = f->triples.items[task / 2].items; item != OGDEN_NONE; item = f->items.items[item].sibling)
    OGDEN_PUSH (items) = item;
  while (items.length > 0)
    if (!add_rules (f, f->triples.items[task / 2].name, items.items[--items.length]))
      return FALSE;
  return TRUE;
}

OgdenGrammar *
ogden_pda_to_grammar (const OgdenAutomaton *pda, gboolean only_final, GArray *triples, OgdenBudget *budget,
                      GError **error)
{
  g_auto (Finder) f = { pda,
                        ogden_tuples_new (),
                        ogden_tuples_new (),
                        ogden_tuples_new (),
                        .builder = ogden_grammar_builder_new_over (pda->letters),
                        .meanings = triples,
                        budget,
                        error };
  OgdenSymbol start = ogden_grammar_builder_fresh (f.builder, "S");
  const OgdenNumbers *whole;

  for (guint32 t = 0; t < pda->transitions.length; t++)
    {
      Call *call = get_call (&f, pda->transitions.items[t].from, pda->transitions.items[t].pop.items[0]);

      OGDEN_PUSH (call->transitions) = t;
    }
  ask (&f, pda->start, pda->initial.items[0]);
  for (guint32 item = 0; item < f.items.length; item++)
    if (!ogden_budget_spend (budget, 30 * ((guint64) take_item (&f, item) + 1), error))
      return NULL;
  count_rules (&f);

  ogden_grammar_builder_set_start (f.builder, start);
  if (triples != NULL)
    g_array_append_vals (triples, &(OgdenTriple){ pda->start, OGDEN_NONE, OGDEN_NONE }, 1);
  whole = &get_call (&f, pda->start, pda->initial.items[0])->triples;
  for (guint k = 0; k < whole->length; k++)
    if (!only_final || pda->states.items[ogden_tuples_get (f.triple_keys, whole->items[k], NULL)[2]].final)
      ogden_grammar_builder_add (f.builder, start, (OgdenSymbol[]){ name_triple (&f, whole->items[k]) }, 1);
  for (guint k = 0; k < f.agenda.length; k++)
    if (!add_rules_of (&f, f.agenda.items[k]))
      return NULL;
  return ogden_grammar_builder_finish (f.builder);
}
