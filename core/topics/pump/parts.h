/* The five parts of a split in figures and sentences, under the names that the user prefers. */
#pragma once

#include "request/operation.h"
#include "theory/pumping/split.h"

/* Of a longer word no row of letters is drawn. */
#define OGDEN_LONGEST_DRAWN_WORD 200

typedef struct
{
  char *names[OGDEN_N_PARTS];
} OgdenParts;

OgdenParts ogden_parts_for_request (const OgdenRequest *request);
void ogden_parts_clear (OgdenParts *parts);

static inline OgdenRole
ogden_part_get_role (OgdenPart part)
{
  return (OgdenRole) (OGDEN_ROLE_PART_1 + part);
}

/* As ogden_text_format, where {1} to {5} are the names of the parts, and {6} to {9} the texts that follow. */
OgdenText *ogden_parts_format (const OgdenParts *parts, const char *pattern, ...) G_GNUC_NULL_TERMINATED;
/* The name of a part; of x and y, raised to @times unless that is 1. */
OgdenLabel ogden_parts_label (const OgdenParts *parts, OgdenPart part, const OgdenSplit *split, guint times,
                              guint owner);
/* u x² z y² v, or with @regular u x² z. */
OgdenText *ogden_parts_spell_pumped (const OgdenParts *parts, OgdenText *times, gboolean regular);
/* The word, and unless @split is NULL its parts. */
OgdenBlock *ogden_parts_draw (const OgdenParts *parts, const OgdenWord *word, const OgdenSplit *split, guint times,
                              gboolean regular, guint owner);
/* Puts a dot on the marked letters, unless @marked is NULL, and lets the user change them if @editable. */
OgdenBlock *ogden_word_block_with_marks (OgdenBlock *block, const gboolean *marked, gboolean editable);

/* Makes a word steady, for which it loses its empty parts. Any other block stays as it is. */
void ogden_word_block_keep_steady (OgdenBlock *block);

/* With runs of a letter as powers: a³bc². */
OgdenText *ogden_text_powers (const OgdenWord *word, guint start, guint end);
/* aa · a · b · a · aab, in the colours of the parts. */
OgdenText *ogden_text_split (const OgdenWord *word, const OgdenSplit *split, gboolean regular);
/* A list of five words. */
JsonArray *ogden_json_split (const OgdenWord *word, const OgdenSplit *split);
/* Sets "marks", with positions from 0. */
void ogden_json_set_marks (JsonObject *object, const gboolean *marked, guint length);
OgdenLabel ogden_label_yes_or_no (gboolean holds);
/* Pumps the word, and parses the result afresh by the first document. Returns the sentence on that, and sets "parts",
 * "times", "pumped" and "checked". */
OgdenText *ogden_report_pump (OgdenReport *report, const OgdenRequest *request, const OgdenWord *word,
                              const OgdenSplit *split, gboolean regular, GError **error);
/* Fails if pumping would make a word that is too long to handle. */
gboolean ogden_split_allow (const OgdenSplit *split, guint times, GError **error);
/* Makes the report that of a word that does not pump, and offers a shortest word of @grammar that does. */
gboolean ogden_report_offer_pumpable (OgdenReport *report, const OgdenRequest *request, const OgdenGrammar *grammar,
                                      OgdenText *reason, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenParts, ogden_parts_clear)
