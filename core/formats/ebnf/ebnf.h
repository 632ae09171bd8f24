/* What the readers of other programs' grammars share. Each parses its text into definitions whose right sides are
 * terms, as in EBNF; expand.c turns those into plain rules. */
#pragma once

#include "formats/common/format.h"
#include "model/grammar.h"

#define OGDEN_MAX_REPEATS 1000
#define OGDEN_LAST_LETTER 0x10FFFF
#define OGDEN_UNBOUNDED G_MAXUINT
#define OGDEN_NO_IMPORTS N_ ("Other files are not read. Paste their rules into this one.")

typedef enum
{
  OGDEN_TERM_NAME,      /* of a definition; the children are the arguments of a macro */
  OGDEN_TERM_TOKEN,     /* a terminal under its own name */
  OGDEN_TERM_LITERAL,   /* a terminal in quotes */
  OGDEN_TERM_LETTERS,   /* one of the characters from @min to @max */
  OGDEN_TERM_ANY_TOKEN, /* any terminal of the grammar */
  OGDEN_TERM_SEQUENCE,
  OGDEN_TERM_CHOICE,
  OGDEN_TERM_REPEAT, /* its child, from @min to @max times */
  OGDEN_TERM_EXCEPT, /* its first child, but not its second */
  OGDEN_TERM_ACTION, /* code in the middle of a rule, which a parser generator makes an empty nonterminal */
} OgdenTermKind;

typedef struct _OgdenTerm OgdenTerm;
struct _OgdenTerm
{
  OgdenTermKind kind;
  const char *name;
  guint min;
  guint max;
  OgdenSpan span;
  OgdenTerm *level; /* of a sequence: the terminal that %prec names */
  OgdenTerm *first; /* child */
  OgdenTerm *last;
  OgdenTerm *next; /* sibling */
};

typedef struct
{
  OgdenTerm *head;   /* a name; the children are the parameters of a macro */
  OgdenTerm *body;   /* a choice */
  gboolean optional; /* it is left out unless a rule uses it */
} OgdenDefinition;

typedef struct _OgdenEbnf OgdenEbnf;

typedef struct
{
  const char *line_comments[3]; /* what starts a comment that runs to the end of its line */
  const char *block_comments[2][2];
  const char *name_signs;         /* what a name may have beside letters, digits and _ */
  const char *bars;               /* each of these signs separates alternatives */
  gboolean has_escapes;           /* whether \n and \" are escapes in quotes */
  gboolean ignores_case;          /* of names */
  gboolean keeps_undefined_names; /* as nonterminals. Otherwise they are terminals */
  /* Reads the next term of @sequence and adds it. FALSE where the sequence ends. */
  gboolean (*read_term) (OgdenEbnf *ebnf, OgdenTerm *sequence);
} OgdenDialect;

struct _OgdenEbnf
{
  const OgdenDialect *dialect;
  const char *text;
  const char *p; /* the next character. After an error it stays at the end of the text */
  GPtrArray *diagnostics;
  OgdenBudget *budget;
  GError *error;
  gboolean failed;
  guint depth;
  gpointer reader; /* the state of the format's own reader */

  OGDEN_VECTOR (OgdenDefinition) definitions;
  const char *start;   /* NULL for the first definition */
  GHashTable *aliases; /* from a literal to the token that it stands for */
  OgdenTerm *levels;   /* of precedence: sequences of terminals, each with its associativity in @min */
  GPtrArray *terms;
  GStringChunk *names;
  GHashTable *said;
};

/* terms.c. @diagnostics is NULL for a trial, which only sets @failed. */
OgdenEbnf *ogden_ebnf_new (const OgdenDialect *dialect, const char *text, GPtrArray *diagnostics, OgdenBudget *budget);
void ogden_ebnf_free (OgdenEbnf *ebnf);
/* A term for the text from @from to the next character. */
OgdenTerm *ogden_ebnf_term (OgdenEbnf *ebnf, OgdenTermKind kind, const char *from, const char *name);
OgdenTerm *ogden_ebnf_letters (OgdenEbnf *ebnf, const char *from, gunichar first, gunichar last);
OgdenTerm *ogden_ebnf_repeat (OgdenEbnf *ebnf, OgdenTerm *term, guint min, guint max);
OgdenTerm *ogden_ebnf_except (OgdenEbnf *ebnf, OgdenTerm *term, OgdenTerm *exception);
/* Returns TRUE, as read_term does. */
gboolean ogden_term_add (OgdenTerm *parent, OgdenTerm *child);
void ogden_ebnf_define (OgdenEbnf *ebnf, OgdenTerm *head, OgdenTerm *body);
/* Reads the definitions that a format has built in. They count only where the text uses them and has none. */
void ogden_ebnf_add_built_in (OgdenEbnf *ebnf, const char *text, void (*read) (OgdenEbnf *ebnf));
OgdenTerm *ogden_ebnf_read_choice (OgdenEbnf *ebnf);
/* A choice, and then @closer. */
OgdenTerm *ogden_ebnf_read_group (OgdenEbnf *ebnf, const char *closer);
/* Choices between commas, and then @closer, as the children of @name. */
void ogden_ebnf_read_arguments (OgdenEbnf *ebnf, OgdenTerm *name, const char *closer);
/* @term under the sign ?, * or + that comes next, if one does. */
OgdenTerm *ogden_ebnf_read_repetition (OgdenEbnf *ebnf, OgdenTerm *term);
/* A literal in either quotes, or a range of two, as in 'a'..'z'. */
OgdenTerm *ogden_ebnf_read_literal (OgdenEbnf *ebnf);
/* A class of characters, as in [a-z_] or [^#x20]. */
OgdenTerm *ogden_ebnf_read_class (OgdenEbnf *ebnf);

/* scan.c. Those that read skip blanks and comments first, and return what the next character is then. */
char ogden_ebnf_peek (OgdenEbnf *ebnf);
gboolean ogden_ebnf_take (OgdenEbnf *ebnf, const char *sign);
gboolean ogden_ebnf_take_word (OgdenEbnf *ebnf, const char *word);
void ogden_ebnf_expect (OgdenEbnf *ebnf, const char *sign);
/* NULL if no name comes next. */
const char *ogden_ebnf_take_name (OgdenEbnf *ebnf);
/* Whether a name and then @sign come next. */
gboolean ogden_ebnf_at_definition (OgdenEbnf *ebnf, const char *sign);
/* The name that must come next. */
OgdenTerm *ogden_ebnf_read_name (OgdenEbnf *ebnf);
/* What stands between the quotes that come next. */
const char *ogden_ebnf_read_quoted (OgdenEbnf *ebnf);
gunichar ogden_ebnf_read_character (OgdenEbnf *ebnf);
/* @otherwise if no digit comes next. */
guint ogden_ebnf_read_number (OgdenEbnf *ebnf, guint base, guint otherwise);
/* It stays at the end of the text, where any failure leaves the reader. */
void ogden_ebnf_skip_character (OgdenEbnf *ebnf);
void ogden_ebnf_skip_line (OgdenEbnf *ebnf);
/* Skips from the next character, an opening sign, past @closer. */
void ogden_ebnf_skip_past (OgdenEbnf *ebnf, const char *closer);
/* Skips code in the brackets that come next, with its own brackets, strings and comments. */
void ogden_ebnf_skip_code (OgdenEbnf *ebnf);
OgdenSpan ogden_ebnf_span (const OgdenEbnf *ebnf, const char *from);
/* An error ends the reading, and only the first is kept. */
void ogden_ebnf_fail (OgdenEbnf *ebnf, OgdenSpan span, const char *advice, const char *message);
void ogden_ebnf_fail_here (OgdenEbnf *ebnf, const char *advice);
/* Each message is said once, at its first place. */
void ogden_ebnf_remark (OgdenEbnf *ebnf, OgdenSeverity severity, OgdenSpan span, const char *message);
void ogden_ebnf_ignore_predicate (OgdenEbnf *ebnf, const char *from);
void ogden_ebnf_ignore_case (OgdenEbnf *ebnf, const OgdenTerm *literal);
gboolean ogden_ebnf_spend (OgdenEbnf *ebnf, guint64 work);
/* Whether a line of @text starts with @sign, after blanks. */
gboolean ogden_has_line_starting (const char *text, const char *sign);

/* expand.c. The grammar in Ogden's notation, as the function `read` of a format returns it. */
char *ogden_ebnf_finish (OgdenEbnf *ebnf, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenEbnf, ogden_ebnf_free)
