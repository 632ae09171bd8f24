/* The formula is set from its nodes, so it shows how the text was read. */
#include "topics/kinds/set.h"

#include "topics/kinds/grammar.h"
#include "topics/kinds/machine.h"

#define MAX_RUNS 4000

/* How each kind is written, how tightly it binds, and how tightly its two parts must. */
static const struct
{
  const char *pattern;
  guint binding;
  guint needs[2];
} shapes[] = {
  [OGDEN_SET_NOTHING] = { "$∅$", 9 },
  [OGDEN_SET_EMPTY] = { "$ε$", 9 },
  [OGDEN_SET_LETTER] = { "{1}", 9 },
  [OGDEN_SET_WORD] = { "{1}", 9 },
  [OGDEN_SET_REVERSED] = { "${1}^R$", 8 },
  [OGDEN_SET_CONCAT] = { "{1}$ ${2}", 7, { 7, 7 } },
  [OGDEN_SET_UNION] = { "{1}$ ∪ ${2}", 5, { 5, 6 } },
  [OGDEN_SET_INTERSECTION] = { "{1}$ ∩ ${2}", 6, { 6, 6 } },
  [OGDEN_SET_DIFFERENCE] = { "{1}$ \\ ${2}", 5, { 5, 6 } },
  [OGDEN_SET_POWER] = { "${1}^{2}$", 8, { 9, 0 } },
  [OGDEN_SET_STAR] = { "{1}$*$", 8, { 9 } },
  [OGDEN_SET_BUILDER] = { "${ {1} | {2} }$", 9 },
  [OGDEN_SET_CONSTANT] = { "{1}", 9 },
  [OGDEN_SET_NUMBER] = { "{1}", 9 },
  [OGDEN_SET_PLUS] = { "{1}$ + ${2}", 5, { 5, 6 } },
  [OGDEN_SET_MINUS] = { "{1}$ − ${2}", 5, { 5, 6 } },
  [OGDEN_SET_TIMES] = { "{1}$·${2}", 7, { 7, 8 } },
  [OGDEN_SET_MOD] = { "{1} mod {2}", 6, { 7, 8 } },
  [OGDEN_SET_RAISE] = { "${1}^{2}$", 8, { 9, 0 } },
  [OGDEN_SET_FACTORIAL] = { "{1}$!$", 8, { 9 } },
  [OGDEN_SET_LENGTH] = { "$|{1}|$", 9 },
  [OGDEN_SET_COUNT] = { "$#_{2}({1})$", 9 },
  [OGDEN_SET_EQUAL] = { "{1}$ = ${2}", 4 },
  [OGDEN_SET_LESS] = { "{1}$ < ${2}", 4 },
  [OGDEN_SET_AT_MOST] = { "{1}$ ≤ ${2}", 4 },
  [OGDEN_SET_PRIME] = { "prime({1})", 9 },
  [OGDEN_SET_MEMBER] = { "{1}$ ∈ ${2}", 4 },
  [OGDEN_SET_NOT] = { "$¬${1}", 4, { 9 } },
  [OGDEN_SET_AND] = { "{1}$, ${2}", 2, { 2, 2 } },
  [OGDEN_SET_OR] = { "{1}$ ∨ ${2}", 1, { 1, 1 } },
};

static OgdenText *spell (const OgdenSet *set, guint32 index, guint needs, gboolean raised);

static gboolean
is_list (const OgdenSet *set, guint32 index)
{
  const OgdenSetNode *node = &set->nodes.items[index];

  return node->kind == OGDEN_SET_UNION ? is_list (set, node->a) && is_list (set, node->b) : !node->chooses;
}

static OgdenText *
spell_list (const OgdenSet *set, guint32 index)
{
  const OgdenSetNode *node = &set->nodes.items[index];

  return node->kind == OGDEN_SET_UNION ? ogden_text_join (spell_list (set, node->a), ", ", spell_list (set, node->b))
                                       : spell (set, index, 0, FALSE);
}

/* Where a kind has several spellings. It may move on to the child that has the parts. */
static const char *
choose_pattern (const OgdenSet *set, const OgdenSetNode **chosen, gboolean raised)
{
  const OgdenSetNode *node = *chosen, *a = node->a != OGDEN_NONE ? &set->nodes.items[node->a] : node;
  gboolean negated = node->kind == OGDEN_SET_NOT && (a->kind == OGDEN_SET_EQUAL || a->kind == OGDEN_SET_MEMBER);

  if (negated)
    node = *chosen = a;
  if (node->kind == OGDEN_SET_MEMBER && set->nodes.items[node->b].chooses)
    return negated ? "{1}$ ∉ ${2}" : shapes[node->kind].pattern;
  if (negated || node->kind == OGDEN_SET_MEMBER)
    return negated ? "{1}$ ≠ ${2}" : shapes[OGDEN_SET_EQUAL].pattern;
  if ((node->kind == OGDEN_SET_LESS || node->kind == OGDEN_SET_AT_MOST) && a->kind == OGDEN_SET_CONSTANT)
    return node->kind == OGDEN_SET_LESS ? "{2}$ > ${1}" : "{2}$ ≥ ${1}";
  if (node->kind == OGDEN_SET_TIMES && a->kind == OGDEN_SET_CONSTANT &&
      set->nodes.items[node->b].kind == OGDEN_SET_NUMBER)
    return "{1}{2}";
  if (node->kind == OGDEN_SET_RAISE && raised)
    return shapes[set->nodes.items[node->b].kind].binding == 9 ? "{1}^{2}" : "{1}^({2})";
  if (node->kind == OGDEN_SET_STAR && node->value > 0)
    return "${1}^+$";
  return node->kind == OGDEN_SET_BUILDER && node->b == OGDEN_NONE ? "${ {1} }$" : shapes[node->kind].pattern;
}

static OgdenText *
spell_leaf (const OgdenSet *set, const OgdenSetNode *node)
{
  const char *name = node->varies ? set->variables.items[node->value].name : NULL;

  if (name != NULL)
    return ogden_text_with_subject (ogden_text_name (OGDEN_FACE_VARIABLE, name),
                                    ogden_subject_for_symbol (name, FALSE));
  return node->kind == OGDEN_SET_LETTER ? ogden_text_letter (set->letters, node->value)
                                        : ogden_text_number (node->value);
}

static OgdenText *
spell (const OgdenSet *set, guint32 index, guint needs, gboolean raised)
{
  const OgdenSetNode *node = &set->nodes.items[index];
  const char *pattern = choose_pattern (set, &node, raised);
  gboolean raises = node->kind == OGDEN_SET_POWER || node->kind == OGDEN_SET_RAISE;
  OgdenText *first, *second, *text;

  if (node->kind == OGDEN_SET_UNION && is_list (set, index))
    return ogden_text_format ("${{1}}$", spell_list (set, index), NULL);
  first = node->a == OGDEN_NONE ? spell_leaf (set, node)
          : node->kind == OGDEN_SET_BUILDER && is_list (set, node->a)
              ? spell_list (set, node->a)
              : spell (set, node->a, shapes[node->kind].needs[0], raised);
  if (first->n_runs > MAX_RUNS)
    return first;
  second = node->b != OGDEN_NONE ? spell (set, node->b, shapes[node->kind].needs[1], raised || raises) : NULL;
  text = ogden_text_format (pattern, first, second, NULL);
  return shapes[node->kind].binding < needs ? ogden_text_format ("$({1})$", text, NULL) : text;
}

OgdenText *
ogden_text_set (const OgdenSet *set)
{
  OgdenText *text = spell (set, set->root, 0, FALSE);

  if (text->n_runs > MAX_RUNS)
    ogden_text_join (text, " ", ogden_text_prose ("…"));
  return set->nodes.items[set->root].chooses ? text : ogden_text_format ("${{1}}$", text, NULL);
}

OgdenBlock *
ogden_show_set (const OgdenDocument *document, guint owner)
{
  return ogden_panel ("formula", ogden_block_new_prose (ogden_text_set (document->set)));
}

gboolean
ogden_view_check_set (OgdenRequest *request, gboolean brief, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];
  OgdenText *words = ogden_list_shortest_words (request, document, report->body, report->json);

  ogden_report_add_caption (report, ogden_text_literal (OGDEN_FACE_STRONG, _ ("language in set notation")));
  ogden_report_add (report, ogden_show_set (document, 0));
  if (words != NULL)
    ogden_report_add_caption (report, words);
  return ogden_budget_check (request->budget, error);
}

gboolean
ogden_view_draw_set (OgdenRequest *request, OgdenReport *report, GError **error)
{
  ogden_report_set_summary (report, ogden_text_set (request->documents[0]->set));
  ogden_report_add (report, ogden_show_set (request->documents[0], 0));
  return TRUE;
}

void
ogden_view_describe_set (JsonObject *object, const OgdenDocument *document)
{
  g_autoptr (OgdenText) formula = ogden_text_set (document->set);
  g_autofree char *spelling = ogden_text_to_string (formula, NULL);

  json_object_set_array_member (
      object, "letters",
      ogden_json_names (document->set->letters, NULL, ogden_alphabet_get_size (document->set->letters)));
  json_object_set_string_member (object, "formula", spelling);
}
