/* Runs an operation on documents that are given as text. */
#pragma once

#include "registry/operations.h"
#include "topics/kinds/kinds.h"

typedef enum
{
  TEST_FOR_TEXT,
  TEST_FOR_JSON,
  TEST_FOR_FIGURE,
  TEST_FOR_WINDOW,
} TestCaller;

/* Sets the options that the command, or the window, would. */
void test_prepare (OgdenRequest *request, TestCaller caller);

/* @line is the operation and then, split by spaces, words, option=value, or just "blank" or "stepless". @second and
 * @error may be NULL; without @error it must succeed. The body and each step in both styles are written out on the way.
 */
OgdenReport *test_ask (TestCaller caller, const char *line, const char *first, const char *second, GError **error);
/* Asserts that the JSON of the report, with single quotes for double ones, has @part in it. */
void test_assert_json_has (const OgdenReport *report, const char *part);
/* The same for the plain text of a step, from 1, or with 0 of the body. */
void test_assert_shows (const OgdenReport *report, guint step, const char *part);
/* Asserts that the request fails with this code, and a message that has @part in it. */
void test_assert_refused (const char *line, const char *document, OgdenError code, const char *part);
/* Asks for JSON, and asserts the answer and a part of the JSON. */
void test_assert_answers (const char *line, const char *first, const char *second, OgdenAnswer answer,
                          const char *part);
