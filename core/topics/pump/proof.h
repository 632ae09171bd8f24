/* A repeat in a tree, as the proof of a pumping lemma. */
#pragma once

#include "theory/pumping/repeats.h"
#include "topics/pump/parts.h"

#define OGDEN_OWNER_TREE OGDEN_OWNER_DERIVED
#define OGDEN_OWNER_PUMPED (OGDEN_OWNER_DERIVED + 1)
#define OGDEN_OWNER_CONVERTED (OGDEN_OWNER_DERIVED + 2)

typedef enum
{
  OGDEN_CHOSEN_BY_PROOF,
  OGDEN_CHOSEN_ANYHOW, /* no branch point repeats */
  OGDEN_CHOSEN_BY_USER,
  OGDEN_CHOSEN_FIRST_PAIR,
  OGDEN_CHOSEN_LAST_PAIR,
} OgdenChoosing;

/* It never changes once a report has it. */
typedef struct
{
  OgdenParts parts;
  OgdenWord *word;
  gboolean *marked; /* NULL if all are */
  guint *marks;
  OgdenTree *tree;
  guint rule_owner;
  OgdenLemma lemma;
  gboolean turchin;
  OgdenChoosing choosing;
  OgdenRepeat repeat;
  guint times;
  gboolean links;
} OgdenProof;

void ogden_proof_free (OgdenProof *proof);

/* The tree with all that the proof marks in it. Without a repeat that is the marks, the path and the branch points. */
OgdenBlock *ogden_proof_draw_tree (const OgdenProof *proof);
OgdenBlock *ogden_proof_draw_word (const OgdenProof *proof, gboolean cut);
OgdenBlock *ogden_proof_draw_pumped (const OgdenProof *proof, guint times);
/* What the marks in that tree mean. */
OgdenBlock *ogden_proof_draw_legend (const OgdenProof *proof);
/* Which conditions of each lemma hold. Sets "conditions" in @json. */
OgdenBlock *ogden_proof_draw_conditions (const OgdenProof *proof, JsonObject *json);
/* How the repeat was chosen. */
OgdenText *ogden_proof_explain_choice (const OgdenProof *proof);
/* The report owns the proof from here on, even if nobody asks for steps. */
void ogden_report_set_proof (OgdenReport *report, OgdenProof *proof, gboolean steps);

/* The textbook's nested triangles, with the piece between the two nodes so many times. */
OgdenBlock *ogden_proof_draw_schematic (const OgdenProof *proof, guint times);
/* The stacks of the prefix grammar over time. With @paired the pair and its Φ, Ψ and Θ are marked. */
OgdenBlock *ogden_proof_draw_stacks (const OgdenProof *proof, gboolean paired);
OgdenText *ogden_proof_explain_pair (const OgdenProof *proof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenProof, ogden_proof_free)
