/* Whether the word in the toolbar is in the language, whatever the view makes of it. */
#pragma once

#include "request/operation.h"

typedef struct
{
  OgdenAnswer answer;
  OgdenText *text; /* NULL if there is no word */
} OgdenVerdict;

/* @report may be NULL. */
OgdenVerdict ogden_judge_word (const OgdenRequest *request, const OgdenReport *report, OgdenBudget *budget);
