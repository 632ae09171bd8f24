/* Compares names piece by piece, where a piece is a run of digits or one other byte. */
#include "topics/common/order.h"

#include <string.h>

#define DIGITS "0123456789"

static const char *
skip_zeros (const char *number)
{
  while (number[0] == '0' && g_ascii_isdigit (number[1]))
    number++;
  return number;
}

/* Compares the numbers that the two start with, and moves past them. */
static int
compare_numbers (const char **a, const char **b)
{
  const char *first = skip_zeros (*a), *second = skip_zeros (*b);
  gsize first_length = strspn (first, DIGITS), second_length = strspn (second, DIGITS);

  *a = first + first_length;
  *b = second + second_length;
  if (first_length != second_length)
    return first_length < second_length ? -1 : 1;
  return memcmp (first, second, first_length);
}

int
ogden_compare_names (const char *a, const char *b)
{
  const char *p = a, *q = b;
  int order = 0;

  while (order == 0 && (*p != '\0' || *q != '\0'))
    if (g_ascii_isdigit (*p) && g_ascii_isdigit (*q))
      order = compare_numbers (&p, &q);
    else
      order = (guchar) *p++ - (guchar) *q++;
  return order != 0 ? order : strcmp (a, b);
}

static int
compare_states (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenAutomaton *automaton = data;
  guint32 p = *(const guint32 *) a, q = *(const guint32 *) b;

  if (p == automaton->start || q == automaton->start)
    return (q == automaton->start) - (p == automaton->start);
  return ogden_compare_names (ogden_automaton_get_state_name (automaton, p),
                              ogden_automaton_get_state_name (automaton, q));
}

void
ogden_sort_states (const OgdenAutomaton *automaton, guint32 *states, guint n_states)
{
  g_qsort_with_data (states, (int) n_states, sizeof *states, compare_states, (gpointer) automaton);
}

static int
compare_transitions (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenAutomaton *automaton = data;
  OgdenString first = automaton->transitions.items[*(const guint32 *) a].read;
  OgdenString second = automaton->transitions.items[*(const guint32 *) b].read;

  if (first.length == 0 || second.length == 0)
    return (first.length == 0) - (second.length == 0);
  for (guint i = 0; i < MIN (first.length, second.length); i++)
    if (first.items[i] != second.items[i])
      return ogden_compare_names (ogden_alphabet_get_name (automaton->letters, first.items[i]),
                                  ogden_alphabet_get_name (automaton->letters, second.items[i]));
  return (first.length > second.length) - (first.length < second.length);
}

void
ogden_sort_transitions (const OgdenAutomaton *automaton, guint32 *transitions, guint n_transitions)
{
  g_qsort_with_data (transitions, (int) n_transitions, sizeof *transitions, compare_transitions, (gpointer) automaton);
}

static int
compare_state_names (gconstpointer a, gconstpointer b, gpointer automaton)
{
  return ogden_compare_names (ogden_automaton_get_state_name (automaton, *(const guint32 *) a),
                              ogden_automaton_get_state_name (automaton, *(const guint32 *) b));
}

void
ogden_sort_states_by_name (const OgdenAutomaton *automaton, guint32 *states, guint n_states)
{
  g_qsort_with_data (states, (int) n_states, sizeof *states, compare_state_names, (gpointer) automaton);
}
