/* A construction that the student does. It asks its questions one after the other, and each is judged as it is asked,
 * so a later question can follow from the student's own earlier answer. Most answers are the marked cells of a table
 * that a view draws: the quiz takes them out, and puts back those that the student has got right. */
#pragma once

#include "request/operation.h"
#include "topics/practice/members.h"

typedef struct _OgdenQuiz OgdenQuiz;

/* NULL if the entry is right, else the reason. */
typedef OgdenText *(*OgdenJudgeFunc) (const char *entry, gpointer data);
/* Why a member does not belong to the answer. */
typedef OgdenText *(*OgdenWhyNotFunc) (guint32 member, gpointer data);

/* The quiz takes the texts. An entry is judged by @judge; else as a set of @members; else by its spelling. */
typedef struct
{
  OgdenText *prompt;
  OgdenText *where; /* the three hints */
  OgdenText *rule;
  OgdenText *answer; /* NULL for that of the cell */
  OgdenBlock *table; /* NULL, or where the answer stands */
  guint cell;
  OgdenJudgeFunc judge;
  const OgdenMembers *members;
  OgdenWhyNotFunc why_not;
  gpointer data;
  const char *start; /* for an entry of several lines: the text to edit */
} OgdenQuestion;

/* It takes its entries from the options of the request, or else from the document. */
OgdenQuiz *ogden_quiz_new (OgdenRequest *request, OgdenReport *report, GError **error);
void ogden_quiz_free (OgdenQuiz *quiz);
/* Whether the student has answered it, and rightly. */
gboolean ogden_quiz_ask (OgdenQuiz *quiz, OgdenQuestion question);
/* For a judge: the entry passes, but with no proof. Takes @remark. */
void ogden_quiz_doubt (OgdenQuiz *quiz, OgdenText *remark);
/* Takes the answers out of the tables, and tells the report where the student stands. */
void ogden_quiz_finish (OgdenQuiz *quiz);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenQuiz, ogden_quiz_free)
