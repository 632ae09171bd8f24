/* What the readers of patterns and of conditions share. After the first error they stop early, and their nodes mean
 * nothing. */
#pragma once

#include "notation/scan/source.h"

typedef struct
{
  OgdenSource *source;
  OgdenSet *set;
  guint32 at;
  guint32 end;
  guint depth;
  gboolean failed;
  guint32 scope; /* of the innermost braces, or 0 */
  guint32 n_scopes;
  guint32 alphabet;    /* what Σ stands for, or OGDEN_NONE */
  OgdenNumbers places; /* for each variable: the glyph where it first stands */
} OgdenSetReader;

/* The next glyph that is not blank, or 0 at the end and after an error. */
gunichar ogden_set_peek (OgdenSetReader *reader);
/* Passes the first of @spellings, which are split by spaces, that comes next. A word must be whole. */
gboolean ogden_set_take (OgdenSetReader *reader, const char *spellings);
/* The same without passing it. */
gboolean ogden_set_sees (OgdenSetReader *reader, const char *spellings);
void ogden_set_expect (OgdenSetReader *reader, const char *closer);
/* Reports the first error, at glyph @at. %s in @format is what stands there. */
void ogden_set_fail (OgdenSetReader *reader, guint32 at, const char *format, const char *advice);
/* Call it on the way into anything that nests, and lower the depth on the way out. */
gboolean ogden_set_descend (OgdenSetReader *reader);
guint32 ogden_set_join (OgdenSetReader *reader, OgdenSetKind kind, guint32 a, guint32 b);
guint32 ogden_set_leaf (OgdenSetReader *reader, OgdenSetKind kind, guint32 value);

/* Where the name of a variable at glyph @at ends: after its letter, digits, subscript and primes. */
guint32 ogden_set_skip_name (const OgdenSetReader *reader, guint32 at);
/* The variable of this scope with that name, which is added if it is new. */
guint32 ogden_set_declare (OgdenSetReader *reader, OgdenRange name, gboolean is_word);
/* The word variable of this scope that comes next, or OGDEN_NONE. @end gets the glyph after it. */
guint32 ogden_set_find_word (OgdenSetReader *reader, guint32 *end);

#define OGDEN_SET_IN "∈ in"
#define OGDEN_SET_NATURALS "ℕ₀ ℕ_0 ℕ N_0 N₀ N0 N \\mathbb{N}_0 \\mathbb{N} \\N"

guint32 ogden_set_read_pattern (OgdenSetReader *reader);
/* One with no choices and no exponents. */
guint32 ogden_set_read_single_word (OgdenSetReader *reader);
/* Patterns joined by ∪, ∩ and ∖. */
guint32 ogden_set_read_language (OgdenSetReader *reader);
/* What follows a ^, or stands raised. OGDEN_NONE if neither comes next. */
guint32 ogden_set_read_exponent (OgdenSetReader *reader);
guint32 ogden_set_read_sum (OgdenSetReader *reader);
guint32 ogden_set_read_conditions (OgdenSetReader *reader);
