/* Labels as LaTeX: prose and formulas in turn, in the colours and with the marks of their roles. */
#include <math.h>
#include <string.h>

#include "report/latex.h"

#define EM_SPACE 0x2003
#define MAX_RUNS_IN_LIST 16

static const char *const colours[OGDEN_N_ROLES][2] = {
  { "ogden-plain", "ogden-plain-tint" },     { "ogden-muted", "ogden-muted-tint" },
  { "ogden-hidden", "ogden-hidden-tint" },   { "ogden-current", "ogden-current-tint" },
  { "ogden-added", "ogden-added-tint" },     { "ogden-removed", "ogden-removed-tint" },
  { "ogden-changed", "ogden-changed-tint" }, { "ogden-wrong", "ogden-wrong-tint" },
  { "ogden-part1", "ogden-part1-tint" },     { "ogden-part2", "ogden-part2-tint" },
  { "ogden-part3", "ogden-part3-tint" },     { "ogden-part4", "ogden-part4-tint" },
  { "ogden-part5", "ogden-part5-tint" },
};

const char *
ogden_latex_get_colour (OgdenRole role)
{
  return colours[role][0];
}

const char *
ogden_latex_use_ink (OgdenLatex *latex, OgdenRole role)
{
  latex->inks |= 1U << role;
  return colours[role][0];
}

const char *
ogden_latex_use_tint (OgdenLatex *latex, OgdenRole role)
{
  latex->tints |= 1U << role;
  return colours[role][1];
}

static gboolean
is_prose (const OgdenRun *run)
{
  return run->face == OGDEN_FACE_PROSE || run->face == OGDEN_FACE_STRONG;
}

static double
guess_character (gunichar c, gboolean in_prose)
{
  if (c == ' ' || c == ',')
    return 0.35;
  if (c == EM_SPACE || (!in_prose && ogden_latex_is_operator (c)))
    return c == EM_SPACE ? 1 : 1.25;
  return g_unichar_isupper (c) ? 0.82 : 0.55;
}

double
ogden_latex_guess_width (const OgdenText *text)
{
  double width = 0;

  for (guint i = 0; text != NULL && i < text->n_runs; i++)
    for (const char *p = text->runs[i].string; *p != '\0'; p = g_utf8_find_next_char (p, NULL))
      width += guess_character (g_utf8_get_char_validated (p, -1) & 0xFFFF, is_prose (&text->runs[i])) *
               (text->runs[i].script != OGDEN_SCRIPT_NONE ? 0.8 : 1);
  return width;
}

static void
append_prose (OgdenLatex *latex, const OgdenRun *run)
{
  static const char *const scripts[] = { "", "\\textsubscript{", "\\textsuperscript{" };

  g_string_append (latex->out, scripts[run->script]);
  g_string_append (latex->out, run->face == OGDEN_FACE_STRONG ? "\\textbf{" : "");
  ogden_latex_append_string (latex, run->string);
  g_string_append (latex->out, run->face == OGDEN_FACE_STRONG ? "}" : "");
  g_string_append (latex->out, run->script != OGDEN_SCRIPT_NONE ? "}" : "");
}

static gboolean
is_operator (const OgdenRun *run)
{
  return run->face == OGDEN_FACE_MATH && ogden_latex_is_operator (g_utf8_get_char (run->string));
}

/* Whether prose between two formulas makes them one: a space beside a sign, or a comma, as in A, B. TeX breaks no line
 * at a comma in a formula, so a long list stays prose. */
static gboolean
joins_formulas (const OgdenText *text, guint i)
{
  const OgdenRun *run = &text->runs[i];

  if (i == 0 || i + 1 == text->n_runs || is_prose (run - 1) || is_prose (run + 1))
    return FALSE;
  if (g_str_equal (run->string, " "))
    return is_operator (run - 1) || is_operator (run + 1);
  return g_str_equal (run->string, ", ") && text->n_runs <= MAX_RUNS_IN_LIST;
}

static void
append_runs (OgdenLatex *latex, const OgdenText *text, gboolean in_math)
{
  for (guint start = 0, end = 1; start < text->n_runs; start = end++)
    if (is_prose (&text->runs[start]))
      {
        g_string_append (latex->out, in_math ? "\\text{" : "");
        append_prose (latex, &text->runs[start]);
        g_string_append (latex->out, in_math ? "}" : "");
      }
    else
      {
        while (end < text->n_runs && (!is_prose (&text->runs[end]) || joins_formulas (text, end)))
          end++;
        g_string_append (latex->out, in_math ? "" : "$");
        ogden_latex_append_formula (latex, text->runs + start, end - start);
        g_string_append (latex->out, in_math ? "" : "$");
      }
}

/* Whether a mark may go around it. Words must be free to break across lines, and a tick is a mark itself. */
static gboolean
takes_mark (const OgdenText *text)
{
  for (guint i = 0; i < text->n_runs; i++)
    if ((is_prose (&text->runs[i]) && strlen (text->runs[i].string) > 2) || strstr ("✓✗", text->runs[i].string) != NULL)
      return FALSE;
  return ogden_latex_guess_width (text) < OGDEN_LATEX_NARROW;
}

/* Only overlays may hold hidden text, since a later slide shows it. Elsewhere it could be the answer to a worksheet. */
static void
append_hidden (OgdenLatex *latex, const OgdenText *text, gboolean in_math)
{
  if (latex->overlays && g_utf8_get_char (text->runs[0].string) != EM_SPACE)
    {
      g_string_append (latex->out, "\\phantom{");
      append_runs (latex, text, in_math);
      g_string_append_c (latex->out, '}');
    }
  else
    g_string_append_printf (latex->out, "\\hspace*{%.0fem}", ceil (ogden_latex_guess_width (text)));
}

/* The mark shows the role in black and white. */
static void
append_marked (OgdenLatex *latex, const OgdenText *text, OgdenRole role, gboolean in_math)
{
  gboolean marked = takes_mark (text);
  const char *after = "";

  g_string_append_printf (latex->out, "\\textcolor{%s}{", ogden_latex_use_ink (latex, role));
  if (marked && role == OGDEN_ROLE_REMOVED)
    {
      g_string_append (latex->out, "\\mbox{\\sbox0{");
      after = "}\\rlap{\\rule[.5ex]{\\wd0}{.4pt}}\\usebox0}";
      in_math = FALSE;
    }
  else if (marked && (role == OGDEN_ROLE_CURRENT || role == OGDEN_ROLE_WRONG))
    {
      if (role == OGDEN_ROLE_CURRENT)
        g_string_append_printf (latex->out, "\\colorbox{%s}{", ogden_latex_use_tint (latex, role));
      else
        g_string_append (latex->out, "\\fbox{");
      after = "}";
      in_math = FALSE;
      latex->frames = TRUE;
    }
  else if (marked && (role == OGDEN_ROLE_ADDED || role == OGDEN_ROLE_CHANGED))
    {
      g_string_append (latex->out, "\\underline{");
      after = "}";
    }
  append_runs (latex, text, in_math);
  g_string_append_printf (latex->out, "%s}", after);
}

static OgdenRole
role_of (const OgdenLabel *label, guint run)
{
  OgdenRole own = label->text->runs[run].role;

  return own == OGDEN_ROLE_PLAIN || label->role == OGDEN_ROLE_HIDDEN ? label->role : own;
}

static void
append_parts (OgdenLatex *latex, const OgdenLabel *label, OgdenLatexMode mode)
{
  gboolean in_math = (mode & OGDEN_LATEX_MATH) != 0;

  for (guint start = 0, end = 0; label->text != NULL && start < label->text->n_runs; start = end)
    {
      OgdenRole role = role_of (label, start);
      OgdenText part;

      while (end < label->text->n_runs && role_of (label, end) == role)
        end++;
      part = (OgdenText){ end - start, label->text->runs + start };
      if (role == OGDEN_ROLE_HIDDEN)
        append_hidden (latex, &part, in_math);
      else if (role == OGDEN_ROLE_PLAIN || (role == label->role && (mode & OGDEN_LATEX_UNMARKED) != 0))
        append_runs (latex, &part, in_math);
      else
        append_marked (latex, &part, role, in_math);
    }
}

void
ogden_latex_append_label (OgdenLatex *latex, const OgdenLabel *label, OgdenLatexMode mode)
{
  gboolean flawed = label->flawed && label->role != OGDEN_ROLE_HIDDEN;

  if (flawed)
    g_string_append_printf (latex->out, "\\textcolor{%s}{\\underline{\\textcolor{%s}{",
                            ogden_latex_use_ink (latex, OGDEN_ROLE_WRONG),
                            ogden_latex_use_ink (latex, OGDEN_ROLE_PLAIN));
  append_parts (latex, label, mode);
  g_string_append (latex->out, flawed ? "}}}" : "");
}
