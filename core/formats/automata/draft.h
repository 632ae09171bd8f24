/* An automaton while one of the readers in this folder puts it together, and what those readers share. */
#pragma once

#include "base/budget.h"
#include "formats/markup/markup.h"
#include "model/automaton.h"

/* Of a table or a list of triples. */
#define OGDEN_MAX_TABLE_BYTES (4 * 1024 * 1024)

typedef struct
{
  OgdenAutomaton *automaton;
  OgdenNumbers starts;
  GString *settings; /* lines that go into the translation as they are */
  GPtrArray *diagnostics;
} OgdenDraft;

OgdenDraft ogden_draft_new (GPtrArray *diagnostics);
void ogden_draft_clear (OgdenDraft *draft);
/* Whether there is room for another message. */
gboolean ogden_draft_can_say (const OgdenDraft *draft);
void ogden_draft_say (OgdenDraft *draft, OgdenSeverity severity, OgdenSpan span, const char *advice, const char *format,
                      ...) G_GNUC_PRINTF (5, 6);
/* The letters that a label lists, as in `a, b` or `0-9`, with OGDEN_NONE for ε. FALSE if one of them looks like an
 * expression or an output, of which ogden_draft_doubt_label then tells. */
gboolean ogden_draft_read_label (OgdenDraft *draft, const char *label, OgdenNumbers *letters);
void ogden_draft_doubt_label (OgdenDraft *draft, const char *label, OgdenSpan span);
/* The text in Ogden's notation, or NULL after an error. With no start state @first is taken, and @advice says how to
 * choose one; several get a new state before them. */
char *ogden_draft_finish (OgdenDraft *draft, guint32 first, OgdenSpan span, const char *advice);

/* Whether @word is one of the lower-case @words, which have a space on each side. */
gboolean ogden_is_among (const char *word, const char *words);
/* Whether @text has a sign of a rule or a transition in Ogden's own notation. */
gboolean ogden_has_arrow (const char *text);
/* The names in `{p, q}`, `p,q` or `p q`. */
GStrv ogden_split_names (const char *list);

typedef enum
{
  OGDEN_DECLARES_START = 1 << 0,
  OGDEN_DECLARES_FINAL = 1 << 1,
  OGDEN_DECLARES_SETTING = 1 << 2, /* in a line with % */
} OgdenDeclared;

/* Takes the lines such as `%start p` and `Final states: q, r` out of the @rows of @text, into @draft unless NULL. */
OgdenDeclared ogden_take_declarations (GPtrArray *rows, const char *text, OgdenDraft *draft);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenDraft, ogden_draft_clear)
