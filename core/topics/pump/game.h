/* The pumping game as a report: all splits as the outline of a proof, or one round between the user and Ogden. */
#pragma once

#include "theory/pumping/every-p.h"
#include "theory/pumping/game.h"
#include "topics/pump/parts.h"

typedef struct
{
  OgdenGame *game;
  OgdenParts parts;
  OgdenLemma lemma;
  guint p;
  guint max_times;
  gboolean links;
} OgdenMatch;

/* What the lemma asks of a split; and the same after p and the word. */
OgdenText *ogden_match_state_split (const OgdenMatch *match);
OgdenText *ogden_match_state_rules (const OgdenMatch *match);
/* The word with its marks, and unless @split is NULL its parts. */
OgdenBlock *ogden_match_draw_word (const OgdenMatch *match, const OgdenSplit *split, gboolean editable);
/* Exponent k is bit k. */
OgdenText *ogden_text_exponents (guint32 exponents);
/* The exponents that were tried: "k = 0, 2, 3, 4". */
OgdenText *ogden_match_spell_tried (const OgdenMatch *match);
/* The value of the option "split" for it. */
char *ogden_split_to_string (const OgdenSplit *split, gboolean regular);

/* The table of cases, or with the option "all" of splits, and a step for each case. The report takes the match, and the
 * @proof for every p or NULL. */
void ogden_view_cases (const OgdenRequest *request, OgdenReport *report, OgdenMatch *match, OgdenBlock *proof);
OgdenBlock *ogden_view_pumping_proof (const OgdenDocument *document, const OgdenMatch *match, const OgdenFamily *family,
                                      const OgdenPumpingProof *proof);
OgdenText *ogden_match_conclude_proof (const OgdenMatch *match);
/* The user chooses the word and has the option "times"; or splits it, with "split". */
gboolean ogden_view_choosing (const OgdenRequest *request, OgdenReport *report, const OgdenMatch *match,
                              OgdenLanguage *language, GError **error);
gboolean ogden_view_splitting (const OgdenRequest *request, OgdenReport *report, const OgdenMatch *match,
                               GError **error);
void ogden_match_free (OgdenMatch *match);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenMatch, ogden_match_free)
