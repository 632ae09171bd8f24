/* Splits as blocks, texts and JSON. */
#include "topics/pump/parts.h"

#include "report/json.h"
#include "theory/pumping/repeats.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"

#define MAX_RUNS_OF_LETTERS 60
#define LONGEST_PUMPED 5000000
#define SECONDS_TO_OFFER 1.0
#define SECONDS_TO_CHECK 2.0
#define SECONDS_TO_CHECK_QUICKLY 0.1

OgdenParts
ogden_parts_for_request (const OgdenRequest *request)
{
  g_auto (GStrv) names = g_strsplit (request->letters, ",", -1);
  OgdenParts parts;

  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    parts.names[part] = g_strdup (part < g_strv_length (names) ? names[part] : "");
  return parts;
}

void
ogden_parts_clear (OgdenParts *parts)
{
  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    g_clear_pointer (&parts->names[part], g_free);
}

static OgdenText *
spell_name (const OgdenParts *parts, OgdenPart part)
{
  return ogden_text_name (OGDEN_FACE_VARIABLE, parts->names[part]);
}

OgdenText *
ogden_parts_format (const OgdenParts *parts, const char *pattern, ...)
{
  OgdenText *more[4] = { NULL };
  va_list list;

  va_start (list, pattern);
  for (guint i = 0; i < G_N_ELEMENTS (more) && (i == 0 || more[i - 1] != NULL); i++)
    more[i] = va_arg (list, OgdenText *);
  va_end (list);
  return ogden_text_format (pattern, spell_name (parts, 0), spell_name (parts, 1), spell_name (parts, 2),
                            spell_name (parts, 3), spell_name (parts, 4), more[0], more[1], more[2], more[3], NULL);
}

OgdenLabel
ogden_parts_label (const OgdenParts *parts, OgdenPart part, const OgdenSplit *split, guint times, guint owner)
{
  OgdenText *name = spell_name (parts, part);

  return (OgdenLabel){
    part % 2 == 1 && times != 1 ? ogden_text_format ("${1}^{2}$", name, ogden_text_number (times), NULL) : name,
    ogden_part_get_role (part), OGDEN_SUBJECT (SPAN, owner, split->cuts[part], split->cuts[part + 1])
  };
}

OgdenText *
ogden_parts_spell_pumped (const OgdenParts *parts, OgdenText *times, gboolean regular)
{
  return ogden_parts_format (parts, regular ? "${1}{2}^{6}{3}$" : "${1}{2}^{6}{3}{4}^{6}{5}$", times, NULL);
}

OgdenBlock *
ogden_parts_draw (const OgdenParts *parts, const OgdenWord *word, const OgdenSplit *split, guint times,
                  gboolean regular, guint owner)
{
  OgdenBlock *block;

  if (word->length > OGDEN_LONGEST_DRAWN_WORD)
    return ogden_block_new_prose (split != NULL ? ogden_text_as_answer (ogden_text_split (word, split, regular))
                                                : ogden_text_powers (word, 0, word->length));
  block = ogden_block_new_word (word, owner);
  for (OgdenPart part = 0; split != NULL && part < (regular ? OGDEN_PART_Y : OGDEN_N_PARTS); part++)
    ogden_word_block_add_segment (block, split->cuts[part], split->cuts[part + 1],
                                  ogden_parts_label (parts, part, split, times, owner));
  return block;
}

OgdenBlock *
ogden_word_block_with_marks (OgdenBlock *block, const gboolean *marked, gboolean editable)
{
  if (block->kind != OGDEN_BLOCK_WORD)
    return block;
  if (marked != NULL)
    block->word.marked = g_memdup2 (marked, block->word.letters->len * sizeof *marked);
  block->word.marks_option = editable ? "marks" : NULL;
  return block;
}

void
ogden_word_block_keep_steady (OgdenBlock *block)
{
  if (block->kind != OGDEN_BLOCK_WORD)
    return;
  block->word.steady = TRUE;
  for (guint i = block->word.segments->len; i-- > 0;)
    if (g_array_index (block->word.segments, OgdenStretch, i).start ==
        g_array_index (block->word.segments, OgdenStretch, i).end)
      g_array_remove_index (block->word.segments, i);
}

OgdenText *
ogden_text_powers (const OgdenWord *word, guint start, guint end)
{
  OgdenText *text = start < end ? ogden_text_new () : ogden_text_empty_word ();

  for (guint i = start, next, n_runs = 0; i < end; i = next)
    {
      OgdenText *letter;

      if (n_runs++ == MAX_RUNS_OF_LETTERS)
        return ogden_text_join (text, " ", ogden_text_prose ("…"));
      for (next = i; next < end && word->letters[next] == word->letters[i];)
        next++;
      letter = ogden_text_subword (word, i, i + 1);
      ogden_text_join (text, ogden_alphabet_needs_spaces (word->alphabet) ? " " : "",
                       next - i > 1 ? ogden_text_format ("${1}^{2}$", letter, ogden_text_number (next - i), NULL)
                                    : letter);
    }
  return text;
}

OgdenText *
ogden_text_split (const OgdenWord *word, const OgdenSplit *split, gboolean regular)
{
  OgdenText *text = ogden_text_new ();

  for (OgdenPart part = 0; part < (regular ? OGDEN_PART_Y : OGDEN_N_PARTS); part++)
    ogden_text_join (text, " · ",
                     ogden_text_with_role (ogden_text_powers (word, split->cuts[part], split->cuts[part + 1]),
                                           part % 2 == 1 ? ogden_part_get_role (part) : OGDEN_ROLE_PLAIN));
  return text;
}

JsonArray *
ogden_json_split (const OgdenWord *word, const OgdenSplit *split)
{
  JsonArray *array = json_array_new ();

  for (OgdenPart part = 0; part < OGDEN_N_PARTS; part++)
    json_array_add_array_element (array, ogden_json_subword (word, split->cuts[part], split->cuts[part + 1]));
  return array;
}

void
ogden_json_set_marks (JsonObject *object, const gboolean *marked, guint length)
{
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < length; i++)
    if (marked == NULL || marked[i])
      json_array_add_int_element (array, i);
  json_object_set_array_member (object, "marks", array);
}

OgdenLabel
ogden_label_yes_or_no (gboolean holds)
{
  return OGDEN_ANSWER_LABEL (ogden_text_prose (holds ? _ ("yes") : _ ("no")),
                             holds ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_MUTED);
}

gboolean
ogden_split_allow (const OgdenSplit *split, guint times, GError **error)
{
  guint64 grown = ogden_split_get_length (split, OGDEN_PART_X, OGDEN_PART_X) +
                  ogden_split_get_length (split, OGDEN_PART_Y, OGDEN_PART_Y);

  return grown * times <= LONGEST_PUMPED ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("Pumping adds at most %u letters."), LONGEST_PUMPED);
}

OgdenText *
ogden_report_pump (OgdenReport *report, const OgdenRequest *request, const OgdenWord *word, const OgdenSplit *split,
                   gboolean regular, GError **error)
{
  guint times = ogden_request_get_number (request, "times");
  g_autoptr (OgdenWord) pumped =
      ogden_split_allow (split, times, error) ? ogden_split_pump (split, word, times, NULL) : NULL;
  g_autoptr (OgdenLanguage) language =
      pumped != NULL ? ogden_language_new (request->documents[0], request->budget, error) : NULL;
  g_autoptr (OgdenBudget) budget =
      ogden_budget_new_part (request->budget, request->quick ? SECONDS_TO_CHECK_QUICKLY : SECONDS_TO_CHECK);
  g_auto (OgdenParts) parts = ogden_parts_for_request (request);
  gboolean member, known = language != NULL && ogden_language_contains (language, pumped, &member, budget, NULL);

  if (language == NULL)
    return NULL;
  if (request->json)
    {
      json_object_set_array_member (report->json, "parts", ogden_json_split (word, split));
      json_object_set_int_member (report->json, "times", times);
      json_object_set_array_member (report->json, "pumped", ogden_json_word (pumped));
    }
  if (known)
    json_object_set_boolean_member (report->json, "checked", member);
  else
    json_object_set_null_member (report->json, "checked");
  return ogden_text_format (!known   ? _ ("{1}$ = ${2} is too long for the parser to check at once.")
                            : member ? _ ("The parser accepts {1}$ = ${2}.")
                                     : _ ("The parser rejects {1}$ = ${2}."),
                            ogden_parts_spell_pumped (&parts, ogden_text_number (times), regular),
                            ogden_text_powers (pumped, 0, pumped->length), NULL);
}

gboolean
ogden_report_offer_pumpable (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                             OgdenText *reason, GError **error)
{
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (request->budget, SECONDS_TO_OFFER);
  g_autoptr (GError) problem = NULL;
  g_autoptr (OgdenWord) word = ogden_find_shortest_pumpable (grammar, budget, &problem);

  report->answer = OGDEN_ANSWER_NO;
  ogden_report_set_summary (report, reason);
  ogden_report_add_caption (report, ogden_text_copy (reason));
  json_object_set_null_member (report->json, "parts");
  json_object_set_null_member (report->json, "pumped");
  if (word != NULL)
    {
      json_object_set_array_member (report->json, "shortest", ogden_json_word (word));
      ogden_report_add_caption (report, ogden_text_format (_ ("A shortest word that pumps is {1}."),
                                                           ogden_text_word_link (report->body, word, NULL), NULL));
    }
  else if (problem == NULL)
    ogden_report_add_caption (report, ogden_text_prose (_ ("The language is finite, so no word pumps.")));
  return ogden_keep_if_limit (&problem, error);
}
