/* One text and what it means: a model, the place of each of its parts, and the problems found in reading it. */
#pragma once

#include "base/diagnostic.h"
#include "base/subject.h"
#include "model/automaton.h"
#include "model/graph.h"
#include "model/regex.h"
#include "model/set.h"
#include "model/tree.h"

typedef enum
{
  OGDEN_KIND_GRAMMAR,
  OGDEN_KIND_TREE, /* typed in brackets */
  OGDEN_KIND_AUTOMATON,
  OGDEN_KIND_REGEX,
  OGDEN_KIND_SET, /* a language in set notation */
  OGDEN_KIND_GRAPH,
} OgdenKind;

typedef enum
{
  OGDEN_TOKEN_TERMINAL,
  OGDEN_TOKEN_NONTERMINAL, /* also a stack symbol, or a variable */
  OGDEN_TOKEN_STATE,       /* also a vertex */
  OGDEN_TOKEN_EMPTY,       /* the empty word */
  OGDEN_TOKEN_OPERATOR,
  OGDEN_TOKEN_SETTING,
  OGDEN_TOKEN_COMMENT,
  OGDEN_TOKEN_TITLE,  /* a line that was skipped */
  OGDEN_TOKEN_REGION, /* not tinted: the whole text of a rule or transition, around other tokens */
} OgdenTokenKind;

typedef struct
{
  OgdenTokenKind kind;
  OgdenSpan span;
  OgdenSubject subject; /* with owner 0 */
} OgdenToken;

typedef enum
{
  OGDEN_SPELLING_ARROWS,   /* p -> q : a, A -> B */
  OGDEN_SPELLING_DELTA,    /* δ(p, a, A) = (q, B) */
  OGDEN_SPELLING_COMMANDS, /* (p, a, A) -> (q, →, B) */
} OgdenSpelling;

/* Where a transition stands. A line may hold several items, and an item that is a range, as 0-9, several transitions.
 */
typedef struct
{
  OgdenSpelling spelling;
  OgdenSpan line; /* without its comment */
  OgdenSpan item;
} OgdenPlace;

/* What makes a document an exercise, or a student's work on one. What is not set is NULL. */
typedef struct
{
  char *task;
  char *require;  /* the name of a form */
  char *practice; /* the construction to do, and perhaps its method */
  char *entries;  /* the lines of %entry */
  gboolean given; /* the document is what the student starts from, so it is not hidden */
} OgdenExercise;

void ogden_exercise_clear (OgdenExercise *exercise);

/* The reader fills it in; after that it never changes. A document with an error has no model. */
typedef struct _OgdenDocument OgdenDocument;
struct _OgdenDocument
{
  OgdenKind kind;
  char *name; /* for messages: a file name */
  char *text; /* UTF-8 with \n for line ends. Spans point into it */
  char *word; /* from %word, or NULL */
  OgdenExercise exercise;
  GArray *tokens;
  GPtrArray *diagnostics;

  OgdenGrammar *grammar; /* of a grammar; of a tree, the rules that it uses */
  OgdenTree *tree;
  GArray *triangles; /* the nodes of @tree that were typed as triangles, as guint32; or NULL */
  OgdenAutomaton *automaton;
  GArray *places; /* OgdenPlace, for each transition of @automaton */
  OgdenRegex *regex;
  OgdenEdgeList *edges;
  OgdenSet *set;

  const char *format;         /* the name of another program's format; NULL for Ogden's own notation */
  OgdenDocument *translation; /* of such a text, into Ogden's notation. It owns the model; there are no tokens here */
};

/* With no model, tokens or diagnostics yet. */
OgdenDocument *ogden_document_new (OgdenKind kind, const char *name, const char *text);
OgdenDocument *ogden_document_ref (const OgdenDocument *document);
void ogden_document_unref (OgdenDocument *document);
/* Shares the kind and the model of @translation. */
void ogden_document_take_translation (OgdenDocument *document, OgdenDocument *translation);
/* The document in Ogden's own notation: its translation, or itself. */
const OgdenDocument *ogden_document_get_native (const OgdenDocument *document);
gboolean ogden_document_is_broken (const OgdenDocument *document);
/* The letters that its words are made of, or NULL if it is broken or a graph. */
const OgdenAlphabet *ogden_document_get_alphabet (const OgdenDocument *document);
/* Its grammar if it is a context-free grammar, else NULL. */
const OgdenGrammar *ogden_document_get_context_free (const OgdenDocument *document);
/* Where @subject first stands in the text, whatever its owner; an empty span at 0 if nowhere. */
OgdenSpan ogden_document_find_span (const OgdenDocument *document, OgdenSubject subject);
/* "grammar", "tree", "automaton", "regex", "language" or "graph". */
const char *ogden_kind_get_name (OgdenKind kind);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenDocument, ogden_document_unref)

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenExercise, ogden_exercise_clear)
