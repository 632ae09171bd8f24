/* Reads the notation of busy beaver contests: 1RB1LB_1LA1RZ. A row is a state, from A on, and has three characters for
 * each symbol, from the blank 0 on. A state with no row halts, and so does ---, which counts as 1RZ. */
#include "formats/turing/turing.h"
#include "notation/automaton/writer.h"

/* The first line that is no comment or setting. */
static const char *
find_machine (const char *p)
{
  for (p += strspn (p, " \t\n"); *p == '%' || *p == '#' || g_str_has_prefix (p, "//"); p += strspn (p, " \t\n"))
    p = strchrnul (p, '\n');
  return p;
}

static gboolean
is_entry (const char *p)
{
  return g_str_has_prefix (p, "---") ||
         (g_ascii_isdigit (p[0]) && (p[1] == 'L' || p[1] == 'R') && g_ascii_isupper (p[2]));
}

static gboolean
detect (const char *text)
{
  const char *p = find_machine (text);

  return g_ascii_isdigit (*p) && is_entry (p) && is_entry (p + 3) &&
         p[strspn (p, G_CSET_A_2_Z G_CSET_DIGITS "-")] == '_';
}

static char *
read_busy_beaver (const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  const char *start = find_machine (text), *p = start;
  g_autoptr (GString) out = g_string_append (g_string_new_len (text, start - text), "%blank 0\n");
  char state = 'A', symbol = '0', last_symbol = (char) ('0' + MIN (strcspn (p, "_ \t\n") / 3, 10));

  for (; is_entry (p) && symbol < last_symbol && state < 'Z'; p += *p == '_' && symbol == '0')
    {
      const char *entry = *p == '-' ? "1RZ" : p;

      g_string_append_printf (out, "%c -> %c : %c -> %c, %c\n", state, entry[2], symbol, entry[0], entry[1]);
      p += 3;
      if (++symbol == last_symbol && *p == '_')
        {
          state++;
          symbol = '0';
        }
    }
  if (symbol == last_symbol && *find_machine (p) == '\0')
    return g_string_free (g_string_append (g_steal_pointer (&out), p), FALSE);
  ogden_diagnostics_add (diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ p - text, strchrnul (p, '\n') - text },
                         _ ("Each state needs an entry such as 1RB for each symbol, and _ stands between states."),
                         _ ("This is not a valid transition."));
  return NULL;
}

const OgdenFileFormat ogden_format_busy_beaver = { "busy-beaver", N_ ("Busy beaver"), detect, read_busy_beaver };
