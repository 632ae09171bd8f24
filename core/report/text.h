/* A line of text as runs, each with a face, a role and a subject. It is never a markup string, so a user's symbol
 * stays text in every format. A function that is passed an OgdenText * without const takes it over. */
#pragma once

#include "base/subject.h"
#include "model/grammar.h"

/* What an item means in its figure. A theme turns it into ink. */
typedef enum
{
  OGDEN_ROLE_PLAIN,
  OGDEN_ROLE_MUTED,   /* beside the point */
  OGDEN_ROLE_HIDDEN,  /* takes its room but is not shown: a later step, or a gap in a worksheet */
  OGDEN_ROLE_CURRENT, /* what this step is about, or what was picked */
  OGDEN_ROLE_ADDED,   /* also: right, accepted */
  OGDEN_ROLE_REMOVED, /* struck through */
  OGDEN_ROLE_CHANGED, /* rewritten, or where two things differ */
  OGDEN_ROLE_WRONG,   /* breaks the form, conflicts, rejected */
  OGDEN_ROLE_PART_1,  /* the five parts of a pumped word, of which 2 and 4 are pumped */
  OGDEN_ROLE_PART_2,
  OGDEN_ROLE_PART_3,
  OGDEN_ROLE_PART_4,
  OGDEN_ROLE_PART_5,
  OGDEN_N_ROLES,
} OgdenRole;

typedef enum
{
  OGDEN_FACE_PROSE,
  OGDEN_FACE_STRONG,
  OGDEN_FACE_TERMINAL,    /* upright */
  OGDEN_FACE_NONTERMINAL, /* italic */
  OGDEN_FACE_VARIABLE,    /* italic: a state, a letter in a formula, the empty word */
  OGDEN_FACE_MATH,        /* upright: arrows, signs and digits */
} OgdenFace;

typedef enum
{
  OGDEN_SCRIPT_NONE,
  OGDEN_SCRIPT_SUB,
  OGDEN_SCRIPT_SUPER,
} OgdenScript;

typedef struct
{
  char *string; /* a prime is U+2032 */
  char *plain;  /* how plain text spells the run, as the user typed it; NULL if @string and @script say it */
  OgdenFace face;
  OgdenScript script;
  OgdenRole role; /* PLAIN takes the role of what holds the text, and so does no subject */
  OgdenSubject subject;
  gboolean answer; /* a worksheet has a gap in its place */
} OgdenRun;

typedef struct
{
  guint n_runs;
  OgdenRun *runs;
} OgdenText;

/* The empty word is a run of its own, which writers spell as the user prefers. */
#define OGDEN_EMPTY "ε"
gboolean ogden_run_is_empty_word (const OgdenRun *run);

OgdenText *ogden_text_new (void);
OgdenText *ogden_text_copy (const OgdenText *text);
void ogden_text_free (OgdenText *text);

OgdenText *ogden_text_literal (OgdenFace face, const char *string);
OgdenText *ogden_text_prose (const char *string);
OgdenText *ogden_text_printf (const char *format, ...) G_GNUC_PRINTF (1, 2);
OgdenText *ogden_text_number (guint64 number);
OgdenText *ogden_text_empty_word (void);
/* A name with its primes and subscript set properly: q0, S₀, A_1, E'. */
OgdenText *ogden_text_name (OgdenFace face, const char *name);
OgdenText *ogden_text_letter (const OgdenAlphabet *alphabet, OgdenSymbol letter);
/* Letters @start up to @end, or ε. The middle of a very long stretch is left out. */
OgdenText *ogden_text_subword (const OgdenWord *word, guint start, guint end);
OgdenText *ogden_text_word (const OgdenWord *word);
OgdenText *ogden_text_symbol (const OgdenGrammar *grammar, OgdenSymbol symbol);
/* A sentential form, or ε. */
OgdenText *ogden_text_symbols (const OgdenGrammar *grammar, const OgdenSymbol *symbols, guint n_symbols);
/* What stands between two symbols of a form: nothing or a space. */
OgdenText *ogden_text_symbol_gap (const OgdenGrammar *grammar);
/* A → α, with the rule of @owner as its subject. */
OgdenText *ogden_text_rule (const OgdenGrammar *grammar, guint rule, guint owner);

/* A sentence or a formula from a pattern of ours, never of the user's. {1} to {9} stand for the texts that follow,
 * up to NULL. Between two $ letters are variables, ε is the empty word, and _ or ^ lowers or raises the next
 * character, {n} or (group):  ogden_text_format (_("So $ux^{1}zy^{1}v$ is {2}."), k, word, NULL). */
OgdenText *ogden_text_format (const char *pattern, ...) G_GNUC_NULL_TERMINATED;

/* These change @text and return it. */
OgdenText *ogden_text_append (OgdenText *text, OgdenText *more);
/* Appends @item, after @separator unless @text is empty. */
OgdenText *ogden_text_join (OgdenText *text, const char *separator, OgdenText *item);
OgdenText *ogden_text_with_role (OgdenText *text, OgdenRole role);
OgdenText *ogden_text_with_subject (OgdenText *text, OgdenSubject subject);
OgdenText *ogden_text_as_answer (OgdenText *text);

/* As plain text, with hidden runs as spaces. @empty spells the empty word; NULL is ε. */
char *ogden_text_to_string (const OgdenText *text, const char *empty);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenText, ogden_text_free)
