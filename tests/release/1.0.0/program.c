/* Calls all that the header of this release declares, and prints a line of JSON for each answer. */
#include <stdio.h>
#include <string.h>

#include "ogden.h"

static OgdenDoc *
read_text (const char *text)
{
  char *messages = NULL;
  OgdenDoc *doc = ogden_doc_read (text, strlen (text), &messages);

  printf ("{\"read\": %d, \"has_messages\": %d}\n", doc != NULL, messages[0] != '\0');
  ogden_free (messages);
  return doc;
}

static void
ask (const OgdenDoc *doc, const char *command, const OgdenDoc *second, const char *word, const char *const *options)
{
  char *json = NULL;
  OgdenStatus status = ogden_doc_run (doc, command, second, (const char *[]){ word, NULL }, options, 0, &json);

  printf ("{\"status\": %d, \"json\": %.*s}\n", (int) status, (int) strcspn (json, "\n"), json);
  ogden_free (json);
}

int
main (void)
{
  OgdenDoc *grammar = read_text ("S -> SS | a"), *regex = read_text ("%regex a(aa)*"), *broken = read_text ("S -> \"a");

  ask (grammar, "parse", NULL, "aaaa", NULL);
  ask (grammar, "parse", NULL, "", NULL);
  ask (grammar, "tree", NULL, "aaa", (const char *[]){ "index", "2", NULL });
  ask (grammar, "derive", NULL, "aaa", (const char *[]){ "rightmost", "true", NULL });
  ask (grammar, "convert", NULL, NULL, (const char *[]){ "to", "gnf", NULL });
  ask (grammar, "compare", regex, NULL, NULL);
  ask (grammar, "combine", regex, NULL, (const char *[]){ "operation", "union", NULL });
  ask (grammar, "no-such-command", NULL, NULL, NULL);
  ask (grammar, "tree", NULL, "a", (const char *[]){ "no-such-option", "1", NULL });
  printf ("{\"status\": %d}\n",
          (int) ogden_doc_run (regex, "run", NULL, (const char *[]){ "aa", NULL }, NULL, 5, NULL));
  ogden_doc_free (broken);
  ogden_doc_free (regex);
  ogden_doc_free (grammar);
  ogden_free (NULL);
  return ogden_version ()[0] == '\0';
}
