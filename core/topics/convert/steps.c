/* The grammar at each change, with what came and went marked in place. */
#include "topics/convert/conversion-private.h"

#define MAX_SOURCES 24

OgdenSubject
ogden_showing_get_subject (const OgdenShowing *showing, guint32 version)
{
  gboolean typed = showing->typed && version < showing->conversion->source->n_rules;

  return OGDEN_SUBJECT (RULE, typed ? 0 : OGDEN_OWNER_DERIVED, version, 0);
}

static OgdenText *
spell_right (const OgdenShowing *showing, guint32 version)
{
  const OgdenRule *rule = &showing->conversion->versions.items[version].rule;

  return ogden_text_with_subject (ogden_text_symbols (showing->conversion->result, rule->right, rule->n_right),
                                  ogden_showing_get_subject (showing, version));
}

OgdenText *
ogden_showing_spell (const OgdenShowing *showing, guint32 version)
{
  OgdenSymbol head = showing->conversion->versions.items[version].rule.head;

  return ogden_text_with_subject (ogden_text_format ("{1}$ → ${2}",
                                                     ogden_text_symbol (showing->conversion->result, head),
                                                     spell_right (showing, version), NULL),
                                  ogden_showing_get_subject (showing, version));
}

void
ogden_showing_link_sources (const OgdenShowing *showing, OgdenBlock *block, OgdenSubject subject, guint32 version)
{
  g_autoptr (OgdenTuples) sources = NULL;
  OgdenText *lists[2] = { NULL }; /* the rules on the way, and those of the source */

  if (!showing->links)
    return;
  sources = ogden_tuples_new ();
  ogden_tuples_add (sources, &version, 1);
  for (guint next = 0; next < ogden_tuples_get_size (sources) && next < 20 * MAX_SOURCES; next++)
    {
      guint32 source = *ogden_tuples_get (sources, next, NULL);
      const guint32 *from = showing->conversion->versions.items[source].from;
      gboolean given = source < showing->conversion->source->n_rules;

      for (guint i = 0; i < 2 && from[i] != OGDEN_NONE; i++)
        ogden_tuples_add (sources, from + i, 1);
      if (!given && next > MAX_SOURCES)
        continue;
      if (!ogden_subject_equal (subject, ogden_showing_get_subject (showing, source)))
        ogden_block_add_highlight (block, subject, ogden_showing_get_subject (showing, source));
      /* The rules of the second pane are pointed at in its editor, which shows no tips. */
      if (subject.owner != 1 && next > 0 && (given || next <= 4))
        lists[given] = ogden_text_join (lists[given] != NULL ? lists[given] : ogden_text_new (), ",  ",
                                        ogden_showing_spell (showing, source));
    }
  if (lists[TRUE] == NULL)
    ogden_text_free (lists[FALSE]);
  else
    ogden_block_add_tip (block, subject,
                         ogden_text_format (lists[FALSE] != NULL ? _ ("From {1}, by way of {2}") : _ ("From {1}"),
                                            lists[TRUE], lists[FALSE], NULL));
}

/* @roles has one for each version, and so has @flawed unless it is NULL. Of too many, those around the first that
 * stands out are shown. */
static OgdenBlock *
draw_versions (const OgdenShowing *showing, const OgdenNumbers *versions, const OgdenRole *roles,
               const gboolean *flawed)
{
  OgdenBlock *rules = ogden_block_new_rules (), *column;
  OgdenSymbol head = OGDEN_NONE;
  guint first = 0, end;

  while (first < versions->length && roles[first] <= OGDEN_ROLE_HIDDEN)
    first++;
  first = first == versions->length || first < OGDEN_MAX_RULES_SHOWN / 2 || versions->length <= OGDEN_MAX_RULES_SHOWN
              ? 0
              : first - 10;
  end = MIN (versions->length, first + OGDEN_MAX_RULES_SHOWN);
  for (guint i = first; i < end; i++)
    {
      guint32 version = versions->items[i];
      OgdenSubject subject = ogden_showing_get_subject (showing, version);
      OgdenRuleLine *line;

      if (showing->conversion->versions.items[version].rule.head != head)
        {
          head = showing->conversion->versions.items[version].rule.head;
          ogden_rules_add_line (rules, (OgdenLabel){ ogden_text_symbol (showing->conversion->result, head), roles[i] });
        }
      line = &g_array_index (rules->rules, OgdenRuleLine, rules->rules->len - 1);
      if (line->left.role != roles[i] || roles[i] != OGDEN_ROLE_REMOVED)
        line->left.role = OGDEN_ROLE_PLAIN;
      ogden_rules_add_alternative (rules, (OgdenLabel){ spell_right (showing, version), roles[i], subject,
                                                        .flawed = flawed != NULL && flawed[i] });
      ogden_showing_link_sources (showing, rules, subject, version);
    }
  if (end - first == versions->length && end > 0)
    return rules;
  column = ogden_block_new_column ();
  ogden_group_add (column, rules);
  ogden_group_add (column, ogden_block_new_prose (ogden_text_with_role (
                               end == 0 ? ogden_text_prose (_ ("There are no rules."))
                                        : ogden_text_printf (_ ("These are rules %u to %u of %u."), first + 1, end,
                                                             versions->length),
                               OGDEN_ROLE_MUTED)));
  return column;
}

OgdenBlock *
ogden_showing_draw_grammar (const OgdenShowing *showing, guint n_changes)
{
  g_auto (OgdenNumbers) versions = { 0 };
  g_autofree OgdenRole *roles = NULL;

  ogden_conversion_list_versions (showing->conversion, n_changes, n_changes, &versions);
  roles = g_new0 (OgdenRole, versions.length + 1);

  return draw_versions (showing, &versions, roles, NULL);
}

static OgdenRole
get_role (const OgdenShowing *showing, guint index, guint32 number)
{
  const OgdenChange *change = &showing->conversion->changes.items[index];
  const OgdenVersion *version = &showing->conversion->versions.items[number];
  gboolean rewrites = change->kind == OGDEN_CHANGE_WRAP || change->kind == OGDEN_CHANGE_MERGE;

  if (version->died == index + 1)
    return OGDEN_ROLE_REMOVED;
  if (version->born == index + 1)
    return rewrites && (change->kind != OGDEN_CHANGE_WRAP || version->rule.head != change->symbol) ? OGDEN_ROLE_CHANGED
                                                                                                   : OGDEN_ROLE_ADDED;
  return change->kind == OGDEN_CHANGE_VARIANTS && change->number == number ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
}

/* A rule that was rewritten in place shows only as what it became. */
static void
list_shown (const OgdenShowing *showing, guint index, OgdenNumbers *versions)
{
  const OgdenConversion *conversion = showing->conversion;
  guint kept = 0;

  ogden_conversion_list_versions (conversion, index, index + 1, versions);
  for (guint i = 0; i < versions->length; i++)
    {
      const OgdenVersion *version = &conversion->versions.items[versions->items[i]];

      if (i + 1 == versions->length || version->next != versions->items[i + 1] ||
          get_role (showing, index, version->next) != OGDEN_ROLE_CHANGED ||
          conversion->versions.items[version->next].from[0] != versions->items[i])
        versions->items[kept++] = versions->items[i];
    }
  versions->length = kept;
}

/* The grammar after this many changes, of which the last is marked. */
static OgdenBlock *
draw_slide_grammar (const OgdenShowing *showing, guint n_changes)
{
  g_auto (OgdenSnapshot) after = ogden_conversion_look (showing->conversion, n_changes);
  g_auto (OgdenNumbers) versions = { 0 };
  guint n_flawed;
  g_autofree OgdenFlaw *flaws = ogden_grammar_find_flaws (after.grammar, showing->conversion->form, &n_flawed);
  g_autofree OgdenRole *roles = NULL;
  g_autofree gboolean *flawed = NULL;
  OgdenBlock *block;

  if (n_changes > 0)
    list_shown (showing, n_changes - 1, &versions);
  else
    ogden_conversion_list_versions (showing->conversion, 0, 0, &versions);
  roles = g_new0 (OgdenRole, versions.length + 1);
  flawed = g_new0 (gboolean, versions.length + 1);
  for (guint i = 0, r = 0; i < versions.length; i++)
    {
      roles[i] = n_changes > 0 ? get_role (showing, n_changes - 1, versions.items[i]) : OGDEN_ROLE_PLAIN;
      if (r < after.versions.length && after.versions.items[r] == versions.items[i])
        flawed[i] = flaws[r++] != OGDEN_FLAW_NONE;
    }
  block = draw_versions (showing, &versions, roles, flawed);
  for (guint r = 0; showing->links && r < MIN (after.versions.length, OGDEN_MAX_RULES_SHOWN); r++)
    if (flaws[r] != OGDEN_FLAW_NONE)
      ogden_block_add_tip (block, ogden_showing_get_subject (showing, after.versions.items[r]),
                           ogden_text_prose (ogden_flaw_explain (flaws[r])));
  return ogden_block_with_caption (
      block, n_flawed == 0 ? ogden_text_prose (_ ("No rule breaks the form."))
                           : ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "%u rule breaks the form.",
                                                             "%u rules break the form.", n_flawed),
                                                n_flawed));
}

/* Only the rules that the change is about. */
static OgdenBlock *
draw_difference (const OgdenShowing *showing, guint index)
{
  g_auto (OgdenNumbers) versions = { 0 };
  g_autofree OgdenRole *roles = NULL;
  guint kept = 0;

  list_shown (showing, index, &versions);
  roles = g_new0 (OgdenRole, versions.length + 1);
  for (guint i = 0; i < versions.length; i++)
    {
      const OgdenVersion *version = &showing->conversion->versions.items[versions.items[i]];

      roles[kept] = get_role (showing, index, versions.items[i]);
      if (roles[kept] != OGDEN_ROLE_PLAIN || version->died == index + 1)
        versions.items[kept++] = versions.items[i];
    }
  versions.length = kept;
  return draw_versions (showing, &versions, roles, NULL);
}

OgdenBlock *
ogden_showing_offer_check (OgdenForm form)
{
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, form, 0);
  OgdenBlock *block = ogden_block_new_prose (ogden_text_with_subject (
      ogden_text_printf (_ ("Check my answer: %s"), ogden_form_get_title (ogden_form_get_name (form))), subject));

  block->on_screen = TRUE;
  ogden_block_add_click (block, subject, NULL, "view", "compare", "form", ogden_form_get_name (form), NULL);
  return block;
}

static OgdenStep
show_change (const OgdenShowing *showing, guint index, OgdenStepStyle style)
{
  const OgdenConversion *conversion = showing->conversion;
  const OgdenChange *change = &conversion->changes.items[index];
  const OgdenPass *pass = &conversion->passes.items[change->pass];
  OgdenBlock *aid = ogden_showing_draw_aid (showing, index, style), *column = ogden_block_new_column (), *row;

  if (aid != NULL)
    ogden_panel ("details", aid);
  if (style == OGDEN_STEP_SLIDE)
    {
      g_autofree char *title = ogden_pass_dup_title (pass);

      ogden_group_add (column, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, title)));
      row = ogden_group_add (column, ogden_block_new_row ());
      ogden_group_add (row, ogden_panel ("grammar", draw_slide_grammar (showing, index + 1)));
      if (aid != NULL)
        ogden_group_add (row, aid);
      if (showing->links && ogden_pass_get_form (pass->kind) != OGDEN_N_FORMS)
        ogden_group_add (column, ogden_showing_offer_check (ogden_pass_get_form (pass->kind)));
      return (OgdenStep){ ogden_showing_explain (showing, index), column };
    }
  if (aid != NULL)
    ogden_group_add (column, aid);
  if (change->added.length + change->removed.length > 0)
    ogden_group_add (column, ogden_panel ("grammar", draw_difference (showing, index)));
  if (index + 1 == ogden_conversion_get_pass_end (conversion, change->pass) && index + 1 < conversion->changes.length &&
      change->kind != OGDEN_CHANGE_NOTHING)
    ogden_group_add (column,
                     ogden_block_with_caption (ogden_panel ("result", ogden_showing_draw_grammar (showing, index + 1)),
                                               ogden_text_prose (_ ("After this stage"))));
  if (column->group.children->len == 0)
    g_clear_pointer (&column, ogden_block_unref);
  return (OgdenStep){ ogden_showing_explain (showing, index), column };
}

/* The first step shows the task. */
static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenShowing *showing = data;
  OgdenBlock *column;

  if (index > 0)
    return show_change (showing, index - 1, style);
  column = ogden_block_new_column ();
  if (style == OGDEN_STEP_SLIDE)
    ogden_group_add (column, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, _ ("The grammar"))));
  ogden_group_add (column, ogden_panel ("grammar", draw_slide_grammar (showing, 0)));
  return (OgdenStep){ ogden_form_explain (showing->conversion->form), column };
}

static void
showing_free (gpointer data)
{
  ogden_conversion_unref (((OgdenShowing *) data)->conversion);
  g_free (data);
}

void
ogden_report_set_changes (OgdenReport *report, const OgdenShowing *showing)
{
  const OgdenConversion *conversion = ogden_conversion_ref (showing->conversion);

  ogden_report_set_steps (report, conversion->changes.length + 1, make_step, g_memdup2 (showing, sizeof *showing),
                          showing_free);
  ogden_report_add_stage (report, _ ("The grammar"), 0);
  g_array_index (report->stages, OgdenStage, 0).is_task = TRUE;
  for (guint i = 0; i < conversion->passes.length; i++)
    {
      g_autofree char *title = ogden_pass_dup_title (&conversion->passes.items[i]);

      ogden_report_add_stage (report, title, conversion->passes.items[i].first_change + 1);
    }
}
