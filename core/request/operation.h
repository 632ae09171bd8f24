/* An operation declares its name, inputs and options once. Its command, help, completion and view come from that. */
#pragma once

#include "report/report.h"

typedef struct _OgdenRequest OgdenRequest;

typedef enum
{
  OGDEN_OPTION_FLAG,
  OGDEN_OPTION_NUMBER, /* from @minimum to @maximum */
  OGDEN_OPTION_CHOICE,
  OGDEN_OPTION_TEXT,
} OgdenOptionType;

typedef struct
{
  const char *name;
  const char *title; /* marked with N_ */
} OgdenChoice;

typedef struct
{
  const char *name; /* without the dashes */
  OgdenOptionType type;
  const char *placeholder;    /* for its value in the help: "N" */
  const char *help;           /* marked with N_ */
  const char *title;          /* marked with N_: the label of its control in the window. NULL for no control */
  const char *fallback;       /* its value when it is not given, or NULL */
  const OgdenChoice *choices; /* up to one with no name */
  guint minimum;
  guint maximum;
  gboolean positional; /* the command takes it before the files, with no name */
  gboolean transient;  /* it points into one result, so the window unsets it when a document or the word changes */
  /* Whether the window offers the option (@choice is NULL), or that choice of it, for this request. NULL for always. */
  gboolean (*offered) (const OgdenRequest *request, const char *choice);
  const char *bare;   /* its value where the command line gives it with none, or NULL if it needs one */
  gboolean restarts;  /* the window unsets the transient options when it changes, so it stands before them */
  gboolean prominent; /* its control is in the toolbar, and not among the other options */
  guint slider_end;   /* of a prominent number: the toolbar has a slider that goes up to this */
} OgdenOption;

/* Every operation with panels has it. */
#define OGDEN_SHOW_OPTION                                                                                              \
  {                                                                                                                    \
    "show", OGDEN_OPTION_TEXT, "PANELS", N_ ("show only these panels")                                                 \
  }

typedef enum
{
  OGDEN_WORDS_NONE,
  OGDEN_WORDS_OPTIONAL,
  OGDEN_WORDS_ONE,
  OGDEN_WORDS_MANY,
  OGDEN_WORDS_FILES, /* any number of paths in place of words */
} OgdenWords;

/* The parts of the course, by which the window sorts its views. */
typedef enum
{
  OGDEN_TOPIC_PARSE,
  OGDEN_TOPIC_CONVERT,
  OGDEN_TOPIC_RUN,
  OGDEN_TOPIC_PUMP,
  OGDEN_TOPIC_LANGUAGE,
  OGDEN_TOPIC_PRACTICE,
  OGDEN_N_TOPICS,
} OgdenTopic;

typedef struct
{
  const char *name;
  const char *title; /* marked with N_: the name of its view */
  OgdenTopic topic;
  const char *summary; /* marked with N_: one line of help */
  const char *usage;   /* what follows the name in the help: "FILE WORD" */
  guint min_documents;
  guint max_documents;
  OgdenWords words;
  const char *panels;          /* the names of those that it can show, with commas */
  const char *optional_panels; /* those of them that the window lets the user of a grammar switch on and off */
  const OgdenOption *options;  /* up to one with no name */
  gboolean takes_exercise;     /* the window gives it the exercise that is being solved, as its last document */
  /* Whether it makes sense for this first document, which is not broken. NULL for any. */
  gboolean (*applies) (const OgdenDocument *document);
  const char *needs; /* marked with N_: the sentence that says what it applies to */
  /* Fills in the report. The documents are not broken, and the options have been checked against their types.
   * It may fail with OGDEN_ERROR_LIMIT, or keep what it has and answer OGDEN_ANSWER_UNKNOWN. */
  gboolean (*run) (OgdenRequest *request, OgdenReport *report, GError **error);
} OgdenOperation;

const OgdenOption *ogden_operation_find_option (const OgdenOperation *operation, const char *name);
gboolean ogden_operation_applies (const OgdenOperation *operation, const OgdenDocument *document);

static inline gboolean
ogden_operation_takes_words (const OgdenOperation *operation)
{
  return operation->words != OGDEN_WORDS_NONE && operation->words != OGDEN_WORDS_FILES;
}

gboolean ogden_option_check (const OgdenOption *option, const char *value, GError **error);

#define OGDEN_DEFAULT_LETTERS "u,x,z,y,v"

struct _OgdenRequest
{
  const OgdenOperation *operation;
  OgdenDocument *documents[2]; /* owned; NULL where there is none */
  GPtrArray *words;            /* strings, as typed */
  GHashTable *options;         /* name to value; a flag that is set is "true" */

  /* What is wanted besides the verdict and the main panels. An operation may leave out the rest, to save work. */
  gboolean json;     /* the keys of JSON that are as large as the result */
  gboolean listing;  /* plain text with all of a long result: every word, pair and digit */
  gboolean pictures; /* the trees and diagrams that illustrate a result */
  gboolean links;    /* clicks, tips, and the aids that go with them */
  gboolean steps;

  gboolean forgiving; /* a missing word or option is chosen, and an option that does not fit is ignored */
  gboolean quick;   /* checks and hints that can be left out get little time, and a method that blows up stops early */
  gboolean caption; /* pictures come with the verdict and the commentary */
  const OgdenStyle *style; /* or NULL */
  const char *empty;       /* "ε" or "λ", for the documents that it writes */
  const char *letters;     /* the names of the five parts of a pumped word, with commas: "u,x,z,y,v" */
  OgdenBudget *budget;     /* not owned */
};

OgdenRequest *ogden_request_new (const OgdenOperation *operation);
void ogden_request_free (OgdenRequest *request);
/* NULL or "" unsets it. */
void ogden_request_set (OgdenRequest *request, const char *option, const char *value);
/* Whether it was given. For a flag, that is its value. */
gboolean ogden_request_has (const OgdenRequest *request, const char *option);
/* Its value, else its fallback, else NULL or 0. */
const char *ogden_request_get (const OgdenRequest *request, const char *option);
guint ogden_request_get_number (const OgdenRequest *request, const char *option);
/* Whether the option "show" names this panel; @by_default if it is not given. */
gboolean ogden_request_shows (const OgdenRequest *request, const char *panel, gboolean by_default);
/* Checks the request against what the operation declares, and runs it. */
OgdenReport *ogden_request_run (OgdenRequest *request, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenRequest, ogden_request_free)
