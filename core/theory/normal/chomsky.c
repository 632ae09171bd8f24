/* The passes that give a part of a rule a name of its own: a new start, splitting and wrapping. */
#include "base/groups.h"
#include "theory/normal/rewriting.h"

/* A rule with more variants than this is split before ε-rules go, unless the method says otherwise. */
#define MAX_VARIANTS 64

void
ogden_add_start (OgdenRewriting *work)
{
  ogden_rewriting_restart (work, OGDEN_CHANGE_NEW_START);
}

typedef struct
{
  OgdenTuples *pairs;
  OgdenNumbers symbols; /* the nonterminal whose one rule is each pair */
} Tails;

/* A → X₀X₁…Xₙ becomes A → X₀A₁, A₁ → X₁A₂, … Rules that end alike share the ends of their chains. */
static void
split (OgdenRewriting *work, guint32 version, Tails *tails)
{
  OgdenRule rule = ogden_rewriting_get (work, version);
  g_autofree OgdenSymbol *chain = g_new (OgdenSymbol, rule.n_right);
  guint known = rule.n_right - 1;
  guint32 place = version, pair;
  OgdenChange *change = ogden_rewriting_begin (work, OGDEN_CHANGE_SPLIT, rule.head, OGDEN_NONE);

  chain[0] = rule.head;
  chain[known] = rule.right[known];
  while (known > 1 && tails->symbols.length > 0 &&
         (pair = ogden_tuples_find (tails->pairs, (const guint32[]){ rule.right[known - 1], chain[known] }, 2)) !=
             OGDEN_NONE)
    chain[--known] = tails->symbols.items[pair];
  for (guint i = 1; i < known; i++)
    chain[i] = ogden_rewriting_number (work, ogden_grammar_builder_get_name (work->names, rule.head), OGDEN_NONE);
  change->number = version;
  for (guint i = 1; i + 1 < rule.n_right; i++)
    OGDEN_PUSH (change->symbols) = chain[i];
  ogden_rewriting_remove (work, version);
  for (guint i = 0; i < known; i++)
    {
      const OgdenSymbol right[] = { rule.right[i], chain[i + 1] };

      ogden_rewriting_draft (work, chain[i], right, 2);
      ogden_rewriting_add (work, i == 0 ? &place : NULL, version, OGDEN_NONE);
      if (i > 0 && ogden_tuples_add (tails->pairs, right, 2) == tails->symbols.length)
        OGDEN_PUSH (tails->symbols) = chain[i];
    }
}

/* With @nullable, only the rules that have too many variants. */
static void
split_rules (OgdenRewriting *work, const OgdenRounds *nullable)
{
  g_auto (OgdenNumbers) versions = { 0 };
  Tails tails = { ogden_tuples_new () };

  ogden_rewriting_list (work, OGDEN_NONE, &versions);
  for (guint i = 0; i < versions.length && work->error == NULL; i++)
    {
      OgdenRule rule = ogden_rewriting_get (work, versions.items[i]);

      if (rule.n_right > 2 && (nullable == NULL || ogden_count_variants (&rule, nullable) > MAX_VARIANTS))
        split (work, versions.items[i], &tails);
    }
  ogden_tuples_free (tails.pairs);
  ogden_numbers_clear (&tails.symbols);
}

void
ogden_split_long_rules (OgdenRewriting *work)
{
  split_rules (work, NULL);
}

void
ogden_split_nullable_rules (OgdenRewriting *work)
{
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (ogden_rewriting_look (work)->grammar);

  split_rules (work, nullable);
}

/* T with the terminal as its subscript, where a name can hold that; else X with a number. */
static OgdenSymbol
name_wrapper (OgdenRewriting *work, OgdenSymbol terminal)
{
  const char *name = ogden_grammar_get_name (work->source, terminal);
  g_autofree char *wish = g_strconcat ("T_", name, NULL);

  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    if (!g_unichar_isalnum (g_utf8_get_char (p)))
      return ogden_rewriting_number (work, "X", OGDEN_NONE);
  return ogden_rewriting_name (work, wish, OGDEN_NONE);
}

/* Rewrites the rules in which @terminal stands at position @from or later, and is not alone. Each of @versions is
 * moved on to the new rule. */
static void
wrap (OgdenRewriting *work, guint32 *const *versions, guint n_versions, OgdenSymbol terminal, guint from)
{
  guint32 first = OGDEN_NONE;

  for (guint k = 0; k < n_versions; k++)
    {
      guint32 place = *versions[k];
      OgdenRule rule = ogden_rewriting_get (work, place);
      guint i = from;

      if (work->conversion->versions.items[place].died != OGDEN_NONE)
        continue;
      while (i < rule.n_right && rule.right[i] != terminal)
        i++;
      if (!ogden_rewriting_spend (work, i + 1) || rule.n_right < 2 || i == rule.n_right)
        continue;
      if (first == OGDEN_NONE)
        {
          if (work->wrappers[terminal] == 0)
            work->wrappers[terminal] = name_wrapper (work, terminal);
          ogden_rewriting_begin (work, OGDEN_CHANGE_WRAP, work->wrappers[terminal], terminal)->number = from;
          first = place;
        }
      ogden_rewriting_draft (work, rule.head, rule.right, rule.n_right);
      for (; i < rule.n_right; i++)
        if (rule.right[i] == terminal)
          work->draft.items[i + 1] = work->wrappers[terminal];
      ogden_rewriting_remove (work, place);
      ogden_rewriting_add (work, versions[k], place, OGDEN_NONE);
    }
  if (first == OGDEN_NONE)
    return;
  ogden_rewriting_draft (work, work->wrappers[terminal], &terminal, 1);
  ogden_rewriting_add (work, NULL, first, OGDEN_NONE);
}

static void
wrap_all (OgdenRewriting *work, guint from)
{
  g_auto (OgdenNumbers) versions = { 0 }, uses = { 0 }; /* a symbol and the place of its rule in turn */
  g_auto (OgdenGroups) by_terminal = { 0 };
  g_autoptr (GPtrArray) own = g_ptr_array_new ();

  ogden_rewriting_list (work, OGDEN_NONE, &versions);
  for (guint k = 0; k < versions.length; k++)
    for (guint i = from; i < ogden_rewriting_get (work, versions.items[k]).n_right; i++)
      {
        OGDEN_PUSH (uses) = ogden_rewriting_get (work, versions.items[k]).right[i];
        OGDEN_PUSH (uses) = k;
      }
  by_terminal = ogden_group_by (uses.items, 2, uses.length / 2, work->source->n_terminals);
  for (OgdenSymbol terminal = 0; terminal < work->source->n_terminals && uses.length > 0 && work->error == NULL;
       terminal++)
    {
      g_ptr_array_set_size (own, 0);
      OGDEN_GROUP_FOREACH (use, by_terminal, terminal)
        g_ptr_array_add (own, &versions.items[uses.items[2 * *use + 1]]);
      wrap (work, (guint32 *const *) own->pdata, own->len, terminal, from);
    }
}

void
ogden_wrap_terminals (OgdenRewriting *work)
{
  wrap_all (work, 0);
}

void
ogden_wrap_late_terminals (OgdenRewriting *work)
{
  wrap_all (work, 1);
}
