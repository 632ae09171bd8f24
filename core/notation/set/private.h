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
  gboolean plus_unites; /* in the innermost round brackets, + stands between words, as in (0+1) */
  guint32 alphabet;     /* what Σ stands for, or OGDEN_NONE */
  OgdenNumbers places;  /* for each variable: the glyph where it first stands */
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

/* Passes a sign of reversal: ^R, and after a word variable also ^r and ^T, unless those are numbers. */
gboolean ogden_set_take_reversal (OgdenSetReader *reader, gboolean after_word);
/* Whether each + in the round brackets that were just opened stands between two words. */
gboolean ogden_set_plus_unites (OgdenSetReader *reader);
/* `[ab]` or `[a-z]` before a star or a power; OGDEN_NONE if none comes next. */
guint32 ogden_set_read_class (OgdenSetReader *reader);
/* Where `1 ≤ i, j ≤ n` comes next, offers to bound both variables on both sides. */
void ogden_set_hint_at_shared_bounds (OgdenSetReader *reader);
/* Whether @pattern has numbers that stand as letters, as in `anbn`. If so it fails, and offers to raise them. */
gboolean ogden_set_fail_at_lost_exponents (OgdenSetReader *reader, OgdenRange pattern, guint32 pattern_node);
/* Where the formula that runs up to @end ends, without a full stop and the number of an equation. */
guint32 ogden_set_trim_formula (OgdenSetReader *reader, guint32 end);
/* Warns of a set that follows another on a new line, with no sign between them. */
void ogden_set_warn_of_second_set (OgdenSetReader *reader);
/* Whether the pattern @node has that variable, anywhere in it. */
gboolean ogden_set_mentions (const OgdenSetReader *reader, guint32 node, guint32 variable);
