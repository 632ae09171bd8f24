/* The answers of a class: the files that some paths name, each with its marking. */
#pragma once

#include "topics/practice/marking.h"

typedef struct
{
  char *path;
  char *name; /* the path as UTF-8 */
  OgdenMarking *marking;
  guint group; /* from 1 for answers that share a mistake, the largest group first; else 0 */
} OgdenPaper;

typedef struct
{
  OGDEN_VECTOR (OgdenPaper) papers;
  guint n_groups;
} OgdenPile;

/* Adds a file, or the files in a folder and its subfolders by name. Hidden ones are left out. */
gboolean ogden_pile_add (OgdenPile *pile, const char *path, OgdenBudget *budget, GError **error);
/* Each answer gets @seconds of its own, so this fails only if @budget is cancelled. With @remember, an answer that was
 * marked for the same exercise in the last call is not marked again. */
gboolean ogden_pile_mark (OgdenPile *pile, const OgdenModelAnswer *model, double seconds, gboolean remember,
                          OgdenBudget *budget, GError **error);
void ogden_pile_clear (OgdenPile *pile);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPile, ogden_pile_clear)
