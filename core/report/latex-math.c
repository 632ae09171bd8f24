/* Runs of symbols as a formula, such as A'_1 \to aB \ast \mathrm{id}. */
#include <string.h>

#include "report/latex.h"

#define PRIME 0x2032
/* In runs. TeX breaks a formula only at a sign, so a long word is given places to break. */
#define MAX_UNBROKEN 50
#define BETWEEN_BREAKS 10

typedef struct
{
  OgdenLatex *latex;
  gboolean at_start;
  gboolean space_before;  /* a space has been read, and not yet written */
  gboolean after_sign;    /* TeX puts a space after what was written last */
  gboolean after_command; /* a letter would become a part of its name */
  gboolean has_script[3]; /* of the last symbol, by OgdenScript. TeX allows one of each */
} Formula;

gboolean
ogden_latex_is_operator (gunichar c)
{
  return g_utf8_strchr ("+-−*∗=<>:·×→←↔⇒⇐⇔↦⟶⇝⊢∈∉⊆⊂⊇∪∩∖≤≥⩽⩾≠≈≡∼∧∨∘∣", -1, c) != NULL;
}

/* Writes what separates the next symbol from the last. */
static void
begin_symbol (Formula *f, gboolean is_sign, gboolean starts_with_letter)
{
  if (f->space_before && !is_sign && !f->after_sign)
    g_string_append (f->latex->out, "\\;");
  else if (!f->at_start && (f->space_before || (f->after_command && starts_with_letter)))
    g_string_append_c (f->latex->out, ' ');
  *f = (Formula){ .latex = f->latex, .after_sign = is_sign };
}

static void
append_symbol (Formula *f, const char *spelling, gboolean is_sign)
{
  begin_symbol (f, is_sign, g_ascii_isalnum (*spelling));
  g_string_append (f->latex->out, spelling);
  f->after_command = *spelling == '\\' && g_ascii_isalpha (spelling[strlen (spelling) - 1]);
}

static void
append_in_command (Formula *f, const char *command, const char *string)
{
  begin_symbol (f, FALSE, FALSE);
  g_string_append_printf (f->latex->out, "\\%s{", command);
  ogden_latex_append_string (f->latex, string);
  g_string_append_c (f->latex->out, '}');
}

static void
begin_script (Formula *f, OgdenScript script)
{
  if (f->has_script[script])
    append_symbol (f, "{}", FALSE);
  f->has_script[script] = TRUE;
  f->at_start = f->after_command = FALSE;
}

static gboolean
stands_for_itself (gunichar c)
{
  return c < 0x7F && (g_ascii_isalnum (c) || strchr ("+-=()[]/,.;:!?@", (int) c) != NULL);
}

static void
append_character (Formula *f, gunichar c, OgdenFace face)
{
  char itself[8] = { 0 };
  const char *spelling = ogden_latex_spell_in_math (c);
  gboolean is_sign = ogden_latex_is_operator (c);

  g_unichar_to_utf8 (c, itself);
  if (spelling == NULL && !stands_for_itself (c))
    append_in_command (f, face == OGDEN_FACE_NONTERMINAL || face == OGDEN_FACE_VARIABLE ? "textit" : "text", itself);
  else
    append_symbol (f, spelling != NULL ? spelling : itself, is_sign);
  f->after_sign |= c == ',' || c == ';';
}

static gboolean
is_alphanumeric (const char *string)
{
  while (g_ascii_isalnum (*string))
    string++;
  return *string == '\0';
}

/* Signs, digits, and the letters of a formula of ours. */
static void
append_characters (Formula *f, const char *string, OgdenFace face)
{
  for (const char *p = string; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean repeats_prime = p > string && g_utf8_get_char (g_utf8_prev_char (p)) == PRIME;

      if (c == ' ')
        f->space_before = TRUE;
      else if (c == PRIME || (c == '*' && !f->at_start && !f->space_before))
        {
          if (c != PRIME || !repeats_prime)
            begin_script (f, OGDEN_SCRIPT_SUPER);
          g_string_append (f->latex->out, c == PRIME ? "'" : "^*");
        }
      else if (c == '|' && f->space_before && p[1] == ' ')
        append_symbol (f, "\\mid", TRUE);
      else
        append_character (f, c, face);
    }
}

static gboolean
has_word (const char *string)
{
  for (const char *p = string; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_isalpha (g_utf8_get_char (p)) && g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (p))))
      return TRUE;
  return FALSE;
}

/* A terminal of one small letter is italic, as in a textbook. Any other is upright, to tell it from a nonterminal. */
static void
append_run (Formula *f, const OgdenRun *run)
{
  gboolean is_empty = f->latex->empty != NULL && ogden_run_is_empty_word (run);
  g_autofree char *string = g_utf8_make_valid (is_empty ? f->latex->empty : run->string, -1);
  gboolean upright = run->face == OGDEN_FACE_TERMINAL || run->face == OGDEN_FACE_MATH;
  gboolean is_name = run->face == OGDEN_FACE_TERMINAL || run->face == OGDEN_FACE_NONTERMINAL ||
                     (run->face == OGDEN_FACE_VARIABLE && run->plain != NULL);
  gboolean is_number = string[strspn (string, "0123456789")] == '\0';
  gboolean is_single = g_utf8_strlen (string, -1) == 1;

  if (is_number || (!is_name && !(upright && has_word (string))))
    append_characters (f, string, run->face);
  else if (is_single && !(upright && g_ascii_isupper (*string)))
    append_character (f, g_utf8_get_char (string), run->face);
  else if (is_alphanumeric (string))
    append_in_command (f, upright ? "mathrm" : "mathit", string);
  else
    append_in_command (f, upright ? "text" : "textit", string);
}

static void
append_script (Formula *f, const OgdenRun *runs, guint n_runs)
{
  GString *out = f->latex->out;
  Formula inner = { .latex = f->latex, .at_start = TRUE };
  gsize start;

  begin_script (f, runs->script);
  g_string_append_c (out, runs->script == OGDEN_SCRIPT_SUB ? '_' : '^');
  start = out->len;
  for (guint i = 0; i < n_runs; i++)
    append_run (&inner, &runs[i]);
  if (out->len - start != 1 || !g_ascii_isalnum (out->str[start]))
    g_string_append_c (g_string_insert_c (out, (gssize) start, '{'), '}');
}

void
ogden_latex_append_formula (OgdenLatex *latex, const OgdenRun *runs, guint n_runs)
{
  Formula f = { .latex = latex, .at_start = TRUE };
  guint next_break = n_runs > MAX_UNBROKEN ? BETWEEN_BREAKS : G_MAXUINT;

  for (guint start = 0, end = 1; start < n_runs; start = end++)
    if (runs[start].script == OGDEN_SCRIPT_NONE)
      {
        if (start >= next_break && runs[start].face == OGDEN_FACE_TERMINAL)
          {
            append_symbol (&f, "\\hfil\\allowbreak\\hfilneg", FALSE);
            next_break = start + BETWEEN_BREAKS;
          }
        append_run (&f, &runs[start]);
      }
    else
      {
        while (end < n_runs && runs[end].script == runs[start].script)
          end++;
        append_script (&f, runs + start, end - start);
      }
  if (f.space_before || f.at_start)
    g_string_append (latex->out, f.after_sign || !f.space_before ? "{}" : "\\;");
}
