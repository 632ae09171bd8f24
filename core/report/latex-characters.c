/* How LaTeX spells each character, in the fonts that every installation has. */
#include <string.h>

#include "report/latex.h"

typedef struct
{
  const char *character;
  const char *latex;
} Spelling;

/* clang-format off */
static const Spelling in_text[] = {
  { "\\", "\\textbackslash{}" }, { "{", "\\{" }, { "}", "\\}" }, { "$", "\\textup{\\$}" }, { "&", "\\&" }, { "#", "\\#" },
  { "%", "\\%" }, { "_", "\\_" }, { "^", "\\textasciicircum{}" }, { "~", "\\textasciitilde{}" },
  { "\"", "\\texttt{\\char34}" }, { "[", "{[}" }, { "]", "{]}" }, { "*", "{*}" }, { "`", "{}`{}" },
  { "“", "``" }, { "”", "''" }, { "‘", "{}`" }, { "’", "'" }, { "–", "--" }, { "—", "---" },
  { "…", "\\dots{}" }, { "␣", "\\textvisiblespace{}" }, { "\u00a0", "~" }, { "\u2009", "\\," }, { "\u202f", "\\," },
  { "\u2002", "\\enspace{}" }, { "\u2003", "\\quad{}" }, { "ß", "\\ss{}" }, { "æ", "\\ae{}" }, { "Æ", "\\AE{}" },
  { "ø", "\\o{}" }, { "Ø", "\\O{}" }, { "œ", "\\oe{}" }, { "ł", "\\l{}" }, { "Ł", "\\L{}" }, { "§", "\\S{}" },
  { "ο", "o" },
};

static const Spelling in_math[] = {
  { "<", "<" }, { ">", ">" }, { "|", "|" }, { "′", "{}'" }, { "″", "{}''" }, { "−", "-" }, { "·", "\\cdot" },
  { "→", "\\to" }, { "←", "\\gets" }, { "↔", "\\leftrightarrow" }, { "⇒", "\\Rightarrow" }, { "⇐", "\\Leftarrow" },
  { "⇔", "\\Leftrightarrow" }, { "↦", "\\mapsto" }, { "↑", "\\uparrow" }, { "↓", "\\downarrow" },
  { "⟶", "\\longrightarrow" }, { "⇝", "\\rightsquigarrow" }, { "⊢", "\\vdash" }, { "⊣", "\\dashv" }, { "⊥", "\\bot" },
  { "⊤", "\\top" }, { "∇", "\\nabla" }, { "√", "\\surd" }, { "✓", "\\checkmark" }, { "✗", "\\times" },
  { "✕", "\\times" }, { "×", "\\times" }, { "∈", "\\in" }, { "∉", "\\notin" }, { "⊆", "\\subseteq" },
  { "⊂", "\\subset" }, { "⊇", "\\supseteq" }, { "∪", "\\cup" }, { "∩", "\\cap" }, { "∖", "\\setminus" },
  { "∅", "\\emptyset" }, { "≤", "\\le" }, { "≥", "\\ge" }, { "⩽", "\\leqslant" }, { "⩾", "\\geqslant" },
  { "≠", "\\ne" }, { "≈", "\\approx" }, { "≡", "\\equiv" }, { "∼", "\\sim" }, { "∞", "\\infty" }, { "⟨", "\\langle" },
  { "⟩", "\\rangle" }, { "‹", "\\langle" }, { "›", "\\rangle" }, { "∀", "\\forall" }, { "∃", "\\exists" },
  { "¬", "\\neg" }, { "∧", "\\wedge" }, { "∨", "\\vee" }, { "∘", "\\circ" }, { "•", "\\bullet" }, { "∗", "\\ast" },
  { "±", "\\pm" }, { "÷", "\\div" }, { "⋯", "\\cdots" }, { "⋮", "\\vdots" }, { "∣", "\\mid" }, { "□", "\\square" },
  { "⌈", "\\lceil" }, { "⌉", "\\rceil" }, { "⌊", "\\lfloor" }, { "⌋", "\\rfloor" }, { "ℕ", "\\mathbb{N}" },
  { "ℓ", "\\ell" }, { "α", "\\alpha" }, { "β", "\\beta" }, { "γ", "\\gamma" }, { "δ", "\\delta" },
  { "ε", "\\varepsilon" }, { "ϵ", "\\epsilon" }, { "ζ", "\\zeta" }, { "η", "\\eta" }, { "θ", "\\theta" },
  { "ι", "\\iota" }, { "κ", "\\kappa" }, { "λ", "\\lambda" }, { "μ", "\\mu" }, { "ν", "\\nu" }, { "ξ", "\\xi" },
  { "π", "\\pi" }, { "ρ", "\\rho" }, { "σ", "\\sigma" }, { "ς", "\\varsigma" }, { "τ", "\\tau" }, { "υ", "\\upsilon" },
  { "φ", "\\varphi" }, { "ϕ", "\\phi" }, { "χ", "\\chi" }, { "ψ", "\\psi" }, { "ω", "\\omega" }, { "Γ", "\\Gamma" },
  { "Δ", "\\Delta" }, { "Θ", "\\Theta" }, { "Λ", "\\Lambda" }, { "Ξ", "\\Xi" }, { "Π", "\\Pi" }, { "Σ", "\\Sigma" },
  { "Υ", "\\Upsilon" }, { "Φ", "\\Phi" }, { "Ψ", "\\Psi" }, { "Ω", "\\Omega" },
};
/* clang-format on */

static const char *
look_up (const Spelling *table, gsize n, gunichar c)
{
  for (gsize i = 0; i < n; i++)
    if (g_utf8_get_char (table[i].character) == c)
      return table[i].latex;
  return NULL;
}

static gboolean
is_cyrillic (gunichar c)
{
  return (c > 0x400 && c <= 0x45F && c != 0x40D && c != 0x450 && c != 0x45D) || c == 0x490 || c == 0x491 || c == 0xAB ||
         c == 0xBB;
}

/* A Latin letter with an accent, or a raised or lowered character. */
static gboolean
append_composed (GString *out, gunichar c)
{
  static const char *const accents[] = { "`", "'", "^", "~", "=", NULL, "u", ".", "\"", NULL, "r", "H", "v" };
  gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
  gsize n = g_unichar_fully_decompose (c, TRUE, parts, G_N_ELEMENTS (parts));
  gboolean lowered = (c >= 0x2080 && c <= 0x209C) || (c >= 0x1D62 && c <= 0x1D65) || c == 0x2C7C;
  gboolean raised = (c >= 0x2070 && c <= 0x207F) || c == 0xB2 || c == 0xB3 || c == 0xB9 ||
                    g_unichar_type (c) == G_UNICODE_MODIFIER_LETTER;
  const char *accent = n != 2                                      ? NULL
                       : parts[1] == 0x327                         ? "c"
                       : parts[1] - 0x300 < G_N_ELEMENTS (accents) ? accents[parts[1] - 0x300]
                                                                   : NULL;

  if (parts[0] > 0x7F || !(g_ascii_isalnum (parts[0]) || strchr ("+=()", (int) parts[0]) != NULL))
    return FALSE;
  if (accent != NULL)
    g_string_append_printf (out, "\\%s{%s%c}", accent, parts[0] == 'i' ? "\\" : "", (char) parts[0]);
  else if (n == 1 && (lowered || raised))
    g_string_append_printf (out, "\\text%sscript{%c}", lowered ? "sub" : "super", (char) parts[0]);
  return accent != NULL || (n == 1 && (lowered || raised));
}

const char *
ogden_latex_spell_in_math (gunichar c)
{
  static const Spelling ascii[] = { { "*", "\\ast" },        { "{", "\\{" },   { "}", "\\}" }, { "#", "\\#" },
                                    { "$", "\\$" },          { "&", "\\&" },   { "%", "\\%" }, { "_", "\\_" },
                                    { "\\", "\\backslash" }, { "…", "\\dots" } };
  const char *spelling = look_up (ascii, G_N_ELEMENTS (ascii), c);

  return spelling != NULL ? spelling : look_up (in_math, G_N_ELEMENTS (in_math), c);
}

static void
append_character (OgdenLatex *latex, gunichar c)
{
  const char *text = g_ascii_isalnum (MIN (c, 0x7F)) ? NULL : look_up (in_text, G_N_ELEMENTS (in_text), c);
  const char *math = g_ascii_isalnum (MIN (c, 0x7F)) ? NULL : look_up (in_math, G_N_ELEMENTS (in_math), c);

  latex->cyrillic |= is_cyrillic (c);
  if (text != NULL)
    g_string_append (latex->out, text);
  else if (math != NULL)
    g_string_append_printf (latex->out, "$%s$", math);
  else if ((c >= 0x20 && c < 0x7F) || is_cyrillic (c))
    g_string_append_unichar (latex->out, c);
  else if (c < 0x80 || !append_composed (latex->out, c))
    g_string_append_printf (latex->out, "\\texttt{\\footnotesize U+%04X}", c);
}

/* As -- is a dash, and '' a quotation mark. */
static gboolean
starts_ligature (const char *p)
{
  return (*p == '-' || *p == '\'' || *p == ',') && p[1] == *p;
}

void
ogden_latex_append_string (OgdenLatex *latex, const char *string)
{
  g_autofree char *valid = g_utf8_make_valid (string, -1);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      gsize n_gaps = strspn (p, "_");

      if (n_gaps > 3)
        {
          g_string_append_printf (latex->out, "\\underline{\\hspace{%uem}}", (guint) MIN (n_gaps / 2, 20));
          p += n_gaps - 1;
        }
      else if (*p == ' ' || *p == '\n')
        g_string_append (latex->out, p > valid && p[-1] == ' ' ? "\\ " : " ");
      else
        append_character (latex, g_utf8_get_char (p));
      if (starts_ligature (p))
        g_string_append (latex->out, "\\kern0pt");
    }
}
