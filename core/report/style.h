/* The conventions of a textbook. A style is to notation what a locale is to language, and like that it belongs to a
 * thread: requests and reports put theirs in force while they make texts. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *name;
  const char *title;         /* marked with N_ */
  const char *empty;         /* the empty word */
  const char *letters;       /* the five parts of a pumped word */
  const char *label;         /* a pattern for a transition: {1} is what it reads and pops, {2} what it pushes */
  const char *configuration; /* a pattern for the brackets around one */
  const char *end_marker;
  const char *cyk_layout;
  gboolean commands; /* a transition always says whether the head moves, and a stack ends in its bottom marker */
} OgdenStyle;

/* All of them, up to one with no name. The first is Ogden's own. */
const OgdenStyle *ogden_styles (void);
/* NULL if there is none of this name. */
const OgdenStyle *ogden_style_find (const char *name);

const OgdenStyle *ogden_style_get (void);
/* Puts @style in force on this thread, and returns the one that was. NULL is Ogden's own. */
const OgdenStyle *ogden_style_use (const OgdenStyle *style);
