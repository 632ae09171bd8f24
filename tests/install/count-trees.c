/* Prints what Ogden finds for a word: count-trees 'S -> SS | a' aaaa */
#include <ogden.h>
#include <stdio.h>
#include <string.h>

int
main (int argc, char **argv)
{
  char *messages = NULL, *json = NULL;
  OgdenDoc *grammar = argc == 3 ? ogden_doc_read (argv[1], strlen (argv[1]), &messages) : NULL;
  OgdenStatus status = OGDEN_BAD_INPUT;

  if (grammar != NULL)
    status = ogden_doc_run (grammar, "parse", NULL, (const char *[]){ argv[2], NULL }, NULL, 0, &json);
  printf ("%s%s", messages != NULL ? messages : "", json != NULL ? json : "");
  ogden_free (json);
  ogden_free (messages);
  ogden_doc_free (grammar);
  return (int) status;
}
