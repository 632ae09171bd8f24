/* The constructions that a student can do. Each adds its panels to the report, and asks its questions. */
#pragma once

#include "topics/practice/quiz.h"

/* More would not be done by hand. */
#define OGDEN_MAX_QUESTIONS 600

typedef gboolean OgdenConstruction (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error);

/* stages.c */
OgdenConstruction ogden_practise_symbols, ogden_practise_stages;
/* cyk.c */
OgdenConstruction ogden_practise_cyk;
/* tables.c */
OgdenConstruction ogden_practise_sets, ogden_practise_parse_table;
/* automata.c */
OgdenConstruction ogden_practise_subsets, ogden_practise_table_filling;
/* derivation.c, run.c and game.c */
OgdenConstruction ogden_practise_derivation, ogden_practise_run, ogden_practise_game;

/* Fails unless there are at most OGDEN_MAX_QUESTIONS. */
gboolean ogden_allow_questions (guint64 n_questions, GError **error);
/* The word of the request, which becomes that of the report. */
const OgdenWord *ogden_practice_get_word (OgdenRequest *request, OgdenReport *report, GError **error);
