/* What every reader starts from: the text as lines of glyphs, without comments, and its settings.
 * A glyph is a character in its one plain form, however it was typed: `𝑆` is S, `\mid` is a bar, `′` is a prime. */
#pragma once

#include "base/budget.h"
#include "base/vector.h"
#include "model/document.h"

#define OGDEN_MAX_TEXT_BYTES (32 * 1024 * 1024)
#define OGDEN_MAX_NESTING 200

/* Glyphs that are not characters. Any stretch of blanks is one ' ', and every line ends with '\n'. */
enum
{
  OGDEN_GLYPH_QUOTED = 0x110000, /* a whole text in quotes */
  OGDEN_GLYPH_OPEN_QUOTE,        /* a quote that nothing closes */
};

typedef struct
{
  gunichar c;
  OgdenSpan span;
} OgdenGlyph;

/* Glyphs @from up to @to. */
typedef struct
{
  guint32 from;
  guint32 to;
} OgdenRange;

#define OGDEN_RANGE(from, to) ((OgdenRange){ (from), (to) })

/* Never empty, and with no blank at either end. */
typedef struct
{
  OgdenRange range;
  guint indent;
} OgdenLine;

typedef struct
{
  char name[16]; /* in lower case, without the % */
  OgdenRange key;
  OgdenRange value;
  gboolean used;
} OgdenSetting;

typedef struct
{
  OgdenDocument *document;
  OGDEN_VECTOR (OgdenGlyph) glyphs; /* the first is '\n', so it is safe to look one back and one ahead */
  OGDEN_VECTOR (OgdenLine) lines;
  OGDEN_VECTOR (OgdenSetting) settings;
  GStringChunk *strings;
  GString *scratch;
  GPtrArray *dropped; /* the last diagnostic past the limit on their number */
  OgdenBudget *budget;
  GError *error; /* once it is set, readers stop early and their result is dropped */
} OgdenSource;

typedef enum
{
  OGDEN_ARROW_NONE,
  OGDEN_ARROW_PLAIN,  /* -> → */
  OGDEN_ARROW_BNF,    /* ::= */
  OGDEN_ARROW_DOUBLE, /* => */
  OGDEN_ARROW_ASSIGN, /* := */
  OGDEN_ARROW_COLON,
  OGDEN_ARROW_EQUALS,
  OGDEN_N_ARROWS,
} OgdenArrow;

/* Scans the text of @document, and gives it the tokens of comments and settings. */
OgdenSource *ogden_source_new (OgdenDocument *document, OgdenBudget *budget);
void ogden_source_free (OgdenSource *source);

static inline gunichar
ogden_source_at (const OgdenSource *source, guint32 i)
{
  return source->glyphs.items[i].c;
}

static inline gboolean
ogden_source_spend (OgdenSource *source, guint64 work)
{
  return source->error == NULL && ogden_budget_spend (source->budget, work, &source->error);
}

static inline gboolean
ogden_range_is_empty (OgdenRange range)
{
  return range.from >= range.to;
}

static inline gboolean
ogden_glyph_is_blank (gunichar c)
{
  return c == ' ' || c == '\n';
}

static inline gboolean
ogden_glyph_is_digit (gunichar c)
{
  return c >= '0' && c <= '9';
}

/* Whether @c is one of the ASCII characters in @set. */
static inline gboolean
ogden_glyph_is_one_of (gunichar c, const char *set)
{
  return c > 0 && c < 128 && strchr (set, (int) c) != NULL;
}

/* The plain form of a character; 0 for one that is invisible. */
gunichar ogden_fold_character (gunichar c);
/* Whether it can be part of a name: a letter, a digit, a mark, a prime or _. */
gboolean ogden_glyph_is_word (gunichar c);
gboolean ogden_glyph_is_subscript (gunichar c);
/* The value of ⁰ to ⁹, else -1. */
int ogden_raised_digit (gunichar c);
/* One character, perhaps with primes and subscripts. */
gboolean ogden_name_is_one_letter (const char *name);
gboolean ogden_glyph_is_small (gunichar c);
/* Whether @name is a usual token of programming languages: id, if, := and so on. */
gboolean ogden_name_is_well_known (const char *name);
/* Whether @name spells the empty word: ε, λ, eps and so on. */
gboolean ogden_name_is_empty_word (const char *name);
/* Whether @name is a letter that is typed for ε by those who lack it: Є, ∈. */
gboolean ogden_name_is_like_epsilon (const char *name);
/* The length in bytes of the text in quotes at @text, or 0. Appends what it stands for to @content, unless NULL. */
gsize ogden_unquote (const char *text, GString *content);
void ogden_append_quoted (GString *out, const char *name);
/* Whether the LaTeX command at @p is known. @shown gets its character, or 0 if it shows none. */
gboolean ogden_find_latex_command (const char *p, const char **end, gunichar *shown);

/* The arrow that starts at glyph @i; @end gets the glyph after it. */
OgdenArrow ogden_source_match_arrow (const OgdenSource *source, guint32 i, guint32 *end);
/* The glyph after @text if that stands at @i, else 0. */
guint32 ogden_source_match (const OgdenSource *source, guint32 i, const char *text);
/* The first @c in @range, or its end. */
guint32 ogden_source_find (const OgdenSource *source, OgdenRange range, gunichar c);
/* Where the letter at @i ends, with its accents, primes and subscript. */
guint32 ogden_source_skip_letter (const OgdenSource *source, guint32 i, guint32 to);
guint32 ogden_source_skip_word (const OgdenSource *source, guint32 i, guint32 to);
/* Where `a-z`, `0..9` or `0…9` at @i ends, or 0. The first and the last glyph are the ends of the range. */
guint32 ogden_source_skip_letter_range (const OgdenSource *source, guint32 i, guint32 to);
/* Whether glyph @i could mark an item of a list. */
gboolean ogden_source_is_bullet (const OgdenSource *source, guint32 i);
/* Whether glyph @i is a tab or several blanks. */
gboolean ogden_source_is_wide_gap (const OgdenSource *source, guint32 i);
/* Whether it could be a word of a language: it has three different letters in a row, and not only a, b and c. */
gboolean ogden_source_is_wordlike (const OgdenSource *source, OgdenRange range);
OgdenRange ogden_source_trim (const OgdenSource *source, OgdenRange range);
OgdenSpan ogden_source_span (const OgdenSource *source, OgdenRange range);
/* The glyphs as a string, with quotes taken off. Equal strings are one pointer, which lasts as long as the source. */
const char *ogden_source_string (OgdenSource *source, OgdenRange range);
/* The same for the text as it was typed. */
const char *ogden_source_typed (OgdenSource *source, OgdenRange range);

/* The setting of that name, or NULL. Where it stands twice the last one counts, and the user is told. */
OgdenSetting *ogden_source_take_setting (OgdenSource *source, const char *name);
/* Warns of the settings that nobody took. @known lists the right ones. */
void ogden_source_reject_settings (OgdenSource *source, const char *known);

void ogden_source_add_token (OgdenSource *source, OgdenTokenKind kind, OgdenRange range, OgdenSubject subject);
OgdenDiagnostic *ogden_source_say (OgdenSource *source, OgdenSeverity severity, OgdenRange range, const char *advice,
                                   const char *format, ...) G_GNUC_PRINTF (5, 6);
/* Offers to put the formatted text in place of @range. @title names the action, as in “Remove the Comma”. */
void ogden_source_offer (OgdenSource *source, OgdenDiagnostic *diagnostic, const char *title, OgdenRange range,
                         const char *format, ...) G_GNUC_PRINTF (5, 6);
void ogden_source_offer_quotes (OgdenSource *source, OgdenDiagnostic *diagnostic, OgdenRange range);
void ogden_source_report_open_quote (OgdenSource *source, guint32 i);
/* Marks @range as a title, and says so: as a warning if it is @suspect. */
void ogden_source_skip_title (OgdenSource *source, OgdenRange range, gboolean suspect);
/* Warns of a symbol in the tokens that looks like another one, but has letters of another script. */
void ogden_source_find_lookalikes (OgdenSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenSource, ogden_source_free)
