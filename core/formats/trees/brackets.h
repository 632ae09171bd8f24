/* Writes a tree in Ogden's brackets while one of the readers in this folder goes through it. */
#pragma once

#include "base/diagnostic.h"
#include "base/vector.h"

typedef struct
{
  const char *text; /* the original */
  GPtrArray *diagnostics;
  GString *out;
  OgdenNumbers open; /* the places of the open brackets in the original */
} OgdenBrackets;

void ogden_brackets_clear (OgdenBrackets *b);
/* An empty @label is an error. */
void ogden_brackets_open (OgdenBrackets *b, const char *bracket, const char *label, gboolean triangle);
void ogden_brackets_add_leaf (OgdenBrackets *b, const char *name);
/* A leaf for each word. */
void ogden_brackets_add_words (OgdenBrackets *b, const char *words);
void ogden_brackets_close (OgdenBrackets *b);
/* The translation, or NULL after an error. @next is where another tree starts, or NULL. */
char *ogden_brackets_finish (OgdenBrackets *b, const char *next);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenBrackets, ogden_brackets_clear)
