/* Prints the status of calls with a NULL command, and the JSON with a flag left out, off and on. */
#include <ogden.h>
#include <stdio.h>

int
main (void)
{
  static const char *const options[][3] = { { NULL }, { "count", "false", NULL }, { "count", "true", NULL } };
  OgdenDoc *grammar = ogden_doc_read ("S -> a", 6, NULL);

  printf ("%d\n", (int) ogden_doc_run (grammar, NULL, NULL, NULL, NULL, 0, NULL));
  for (int i = 0; i < 3; i++)
    {
      char *json = NULL;

      ogden_doc_run (grammar, "words", NULL, NULL, options[i], 0, &json);
      printf ("%s", json);
      ogden_free (json);
    }
  ogden_doc_free (grammar);
  return 0;
}
