/* The baseline for CYK: the triple loop of the textbook, with a byte for each entry. Reads a grammar in Chomsky normal
 * form, with lines like "S A B" and "A a" and the start symbol first, and a word. Prints the verdict and the number of
 * entries. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_RULES 100
#define LONGEST_WORD 100000

typedef struct
{
  int head;
  int left; /* the letter, in a rule with one */
  int right;
} Rule;

static Rule pairs[MAX_RULES], letters[MAX_RULES];
static int n_pairs, n_letters;
static char symbols[256], word[LONGEST_WORD + 1];

static int
number (char name)
{
  if (strchr (symbols, name) == NULL)
    symbols[strlen (symbols)] = name;
  return (int) (strchr (symbols, name) - symbols);
}

static void
read_grammar (FILE *file)
{
  char line[16];

  while (n_pairs + n_letters < MAX_RULES && fgets (line, sizeof line, file) != NULL)
    {
      int head = number (line[0]);

      if (line[3] == ' ')
        pairs[n_pairs++] = (Rule){ head, number (line[2]), number (line[4]) };
      else
        letters[n_letters++] = (Rule){ head, line[2] };
    }
}

/* The cell of the letters from i to j is kept at both (i, j) and (j, i), so the inner loop reads memory in order. */
static void
fill (bool *table, size_t n, size_t width)
{
#define CELL(i, j) (table + ((i) *n + (j)) * width)
  for (size_t i = 0; i < n; i++)
    for (int r = 0; r < n_letters; r++)
      CELL (i, i)[letters[r].head] |= word[i] == letters[r].left;
  for (size_t length = 2; length <= n; length++)
    for (size_t i = 0, j = length - 1; j < n; i++, j++)
      {
        for (size_t k = i; k < j; k++)
          for (int r = 0; r < n_pairs; r++)
            if (CELL (i, k)[pairs[r].left] && CELL (j, k + 1)[pairs[r].right])
              CELL (i, j)[pairs[r].head] = true;
        memcpy (CELL (j, i), CELL (i, j), width);
      }
}

int
main (int argc, char **argv)
{
  size_t n, width, n_entries = 0;
  bool *table;

  if (argc != 3 || freopen (argv[1], "r", stdin) == NULL)
    return 2;
  read_grammar (stdin);
  if (freopen (argv[2], "r", stdin) == NULL)
    return 2;
  n = fread (word, 1, LONGEST_WORD, stdin);
  width = strlen (symbols);
  table = n > 0 && width > 0 ? calloc (n * n, width) : NULL;
  if (table == NULL)
    return 2;
  fill (table, n, width);
  for (size_t i = 0; i < n; i++)
    for (size_t k = 0; k < (n - i) * width; k++)
      n_entries += CELL (i, i)[k];
  printf ("accepted=%d entries=%zu\n", CELL (0, n - 1)[0], n_entries);
  free (table);
  return 0;
}
