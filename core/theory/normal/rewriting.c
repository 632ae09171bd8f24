/* Rules are never deleted, only dated, and each has its place for good. So every grammar on the way is a filter over
 * one list, and rules keep their order from step to step. */
#include "theory/normal/rewriting.h"

static const OgdenRuleList no_rules = { OGDEN_NONE, OGDEN_NONE, OGDEN_NONE };

static void
insert_list (OgdenRewriting *work, OgdenSymbol symbol, OgdenSymbol after)
{
  OgdenConversion *conversion = work->conversion;
  OgdenSymbol *link = after == OGDEN_NONE ? &conversion->first_list : &conversion->lists.items[after].next;

  conversion->lists.items[symbol].next = *link;
  *link = symbol;
  if (after == work->last_list)
    work->last_list = symbol;
}

void
ogden_rewriting_init (OgdenRewriting *work, OgdenConversion *conversion, const OgdenTarget *target, OgdenBudget *budget)
{
  const OgdenGrammar *source = conversion->source;

  *work = (OgdenRewriting){ .conversion = conversion,
                            .target = target,
                            .source = source,
                            .names = ogden_grammar_builder_new_from (source),
                            .start = source->start,
                            .last_list = OGDEN_NONE,
                            .spellings = ogden_tuples_new (),
                            .wrappers = g_new0 (OgdenSymbol, source->n_symbols),
                            .subscripts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                            .budget = budget };
  conversion->first_list = OGDEN_NONE;
  for (OgdenSymbol s = 0; s < source->n_symbols; s++)
    OGDEN_PUSH (conversion->lists) = no_rules;
  for (guint r = 0; r < source->n_rules; r++)
    {
      const OgdenRule *rule = &source->rules[r];

      if (conversion->lists.items[rule->head].first == OGDEN_NONE)
        insert_list (work, rule->head, work->last_list);
      ogden_rewriting_draft (work, rule->head, rule->right, rule->n_right);
      ogden_rewriting_add (work, NULL, OGDEN_NONE, OGDEN_NONE);
    }
}

void
ogden_rewriting_clear (OgdenRewriting *work)
{
  ogden_grammar_builder_free (work->names);
  ogden_tuples_free (work->spellings);
  ogden_numbers_clear (&work->latest);
  ogden_numbers_clear (&work->draft);
  ogden_numbers_clear (&work->order);
  g_free (work->wrappers);
  g_hash_table_unref (work->subscripts);
  g_clear_error (&work->error);
}

gboolean
ogden_rewriting_allow (OgdenRewriting *work, double n_more, const char *polynomial)
{
  guint most = work->target->max_rules > 0 ? work->target->max_rules : OGDEN_MAX_RULES;

  if (work->error == NULL && n_more > work->source->n_rules && work->n_rules + n_more > most + work->source->n_rules)
    g_set_error (
        &work->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
        _ ("This method is exponential: its next step would make up to %.15g rules. The polynomial one is %s."),
        work->n_rules + n_more, polynomial);
  return work->error == NULL;
}

static void
list_versions_of (const OgdenConversion *conversion, OgdenSymbol head, guint from, guint to, OgdenNumbers *versions)
{
  for (guint32 v = conversion->lists.items[head].first; v != OGDEN_NONE; v = conversion->versions.items[v].next)
    if (conversion->versions.items[v].born <= to && conversion->versions.items[v].died > from)
      OGDEN_PUSH (*versions) = v;
}

void
ogden_conversion_list_versions (const OgdenConversion *conversion, guint from, guint to, OgdenNumbers *versions)
{
  for (OgdenSymbol head = conversion->first_list; head != OGDEN_NONE; head = conversion->lists.items[head].next)
    list_versions_of (conversion, head, from, to, versions);
}

void
ogden_rewriting_list (OgdenRewriting *work, OgdenSymbol head, OgdenNumbers *versions)
{
  guint now = work->conversion->changes.length;

  versions->length = 0;
  if (head == OGDEN_NONE)
    ogden_conversion_list_versions (work->conversion, now, now, versions);
  else
    list_versions_of (work->conversion, head, now, now, versions);
  ogden_rewriting_spend (work, 10 + (head == OGDEN_NONE ? work->conversion->versions.length : versions->length) * 2);
}

static OgdenSnapshot
take_snapshot (const OgdenConversion *conversion, const OgdenGrammar *symbols, OgdenSymbol start, guint n_changes)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new_from (symbols);
  OgdenSnapshot snapshot = { 0 };

  ogden_conversion_list_versions (conversion, n_changes, n_changes, &snapshot.versions);
  for (guint i = 0; i < snapshot.versions.length; i++)
    {
      const OgdenRule *rule = &conversion->versions.items[snapshot.versions.items[i]].rule;

      ogden_grammar_builder_add (builder, rule->head, rule->right, rule->n_right);
    }
  ogden_grammar_builder_set_start (builder, start);
  snapshot.grammar = ogden_grammar_builder_finish (builder);
  return snapshot;
}

OgdenSnapshot
ogden_conversion_look (const OgdenConversion *conversion, guint n_changes)
{
  OgdenSymbol start = conversion->source->start;

  for (const OgdenChange *change = conversion->changes.items; change < conversion->changes.items + n_changes; change++)
    if (change->kind == OGDEN_CHANGE_NEW_START || change->kind == OGDEN_CHANGE_EMPTY_START)
      start = change->symbol;
  return take_snapshot (conversion, conversion->result, start, n_changes);
}

OgdenSnapshot *
ogden_rewriting_look (OgdenRewriting *work)
{
  OgdenConversion *conversion = work->conversion;
  g_autoptr (OgdenGrammar) symbols = ogden_grammar_builder_finish (work->names);

  OGDEN_PUSH (conversion->snapshots) = take_snapshot (conversion, symbols, work->start, conversion->changes.length);
  ogden_rewriting_spend (work, (guint64) work->n_rules * 50);
  return &conversion->snapshots.items[conversion->snapshots.length - 1];
}

void
ogden_snapshot_clear (OgdenSnapshot *snapshot)
{
  g_clear_pointer (&snapshot->grammar, ogden_grammar_unref);
  ogden_numbers_clear (&snapshot->versions);
  g_clear_pointer (&snapshot->rounds, ogden_rounds_free);
}

static OgdenSymbol
add_symbol (OgdenRewriting *work, const char *wish)
{
  OGDEN_PUSH (work->conversion->lists) = no_rules;
  return ogden_grammar_builder_fresh (work->names, wish);
}

OgdenSymbol
ogden_rewriting_name (OgdenRewriting *work, const char *wish, OgdenSymbol after)
{
  OgdenSymbol symbol = add_symbol (work, wish);

  insert_list (work, symbol, after != OGDEN_NONE ? after : work->last_list);
  return symbol;
}

/* The letters that @name starts with. */
static char *
dup_stem (const char *name)
{
  const char *end = name;

  while (g_unichar_isalpha (g_utf8_get_char (end)))
    end = g_utf8_next_char (end);
  return end > name ? g_strndup (name, end - name) : g_strdup ("X");
}

OgdenSymbol
ogden_rewriting_number (OgdenRewriting *work, const char *like, OgdenSymbol after)
{
  char *stem = dup_stem (like);
  guint subscript = GPOINTER_TO_UINT (g_hash_table_lookup (work->subscripts, stem));
  g_autoptr (GString) name = g_string_new (NULL);

  do
    g_string_printf (name, "%s%u", stem, ++subscript);
  while (ogden_grammar_builder_has_name (work->names, name->str));
  g_hash_table_insert (work->subscripts, stem, GUINT_TO_POINTER (subscript));
  return ogden_rewriting_name (work, name->str, after);
}

void
ogden_rewriting_restart (OgdenRewriting *work, OgdenChangeKind kind)
{
  g_autofree char *stem = dup_stem (ogden_grammar_builder_get_name (work->names, work->start));
  g_autofree char *wish = g_strconcat (stem, "0", NULL);
  OgdenSymbol old = work->start;

  work->start = add_symbol (work, wish);
  insert_list (work, work->start, OGDEN_NONE);
  ogden_rewriting_begin (work, kind, work->start, old);
  ogden_rewriting_draft (work, work->start, &old, 1);
  ogden_rewriting_add (work, NULL, OGDEN_NONE, OGDEN_NONE);
}

OgdenChange *
ogden_rewriting_begin (OgdenRewriting *work, OgdenChangeKind kind, OgdenSymbol symbol, OgdenSymbol other)
{
  OgdenConversion *conversion = work->conversion;

  OGDEN_PUSH (conversion->changes) =
      (OgdenChange){ kind, conversion->passes.length - 1, conversion->snapshots.length - 1, symbol, other };
  return &conversion->changes.items[conversion->changes.length - 1];
}

void
ogden_rewriting_draft (OgdenRewriting *work, OgdenSymbol head, const OgdenSymbol *right, guint n_right)
{
  work->draft.length = 0;
  OGDEN_PUSH (work->draft) = head;
  ogden_rewriting_extend (work, right, n_right);
}

void
ogden_rewriting_extend (OgdenRewriting *work, const OgdenSymbol *more, guint n_more)
{
  for (guint i = 0; i < n_more; i++)
    OGDEN_PUSH (work->draft) = more[i];
}

void
ogden_rewriting_add (OgdenRewriting *work, guint32 *place, guint32 from, guint32 also_from)
{
  OgdenConversion *conversion = work->conversion;
  guint32 spelling = ogden_tuples_add (work->spellings, work->draft.items, work->draft.length);
  guint32 now = conversion->changes.length, version = conversion->versions.length, after, *link;
  OgdenRuleList *list = &conversion->lists.items[work->draft.items[0]];
  OgdenSymbol *sides;

  ogden_rewriting_spend (work, 60 + work->draft.length * 2);
  if (spelling == work->latest.length)
    OGDEN_PUSH (work->latest) = version;
  else if (conversion->versions.items[work->latest.items[spelling]].died == OGDEN_NONE)
    return;
  work->latest.items[spelling] = version;
  work->n_rules++;
  sides = g_memdup2 (work->draft.items, work->draft.length * sizeof (OgdenSymbol));
  OGDEN_PUSH (conversion->versions) =
      (OgdenVersion){ { sides[0], 1, work->draft.length - 1, sides, sides + 1 }, now, OGDEN_NONE, { from, also_from } };
  after = place != NULL ? *place : list->last;
  link = after != OGDEN_NONE ? &conversion->versions.items[after].next : &list->first;
  conversion->versions.items[version].next = *link;
  *link = version;
  if (after == list->last)
    list->last = version;
  if (place != NULL)
    *place = version;
  if (now > 0)
    OGDEN_PUSH (conversion->changes.items[now - 1].added) = version;
}

void
ogden_rewriting_remove (OgdenRewriting *work, guint32 version)
{
  OgdenConversion *conversion = work->conversion;

  conversion->versions.items[version].died = conversion->changes.length;
  OGDEN_PUSH (conversion->changes.items[conversion->changes.length - 1].removed) = version;
  work->n_rules--;
}
