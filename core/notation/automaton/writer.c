/* Writes automata and regular expressions. A name goes in quotes unless it is sure to read back as itself. */
#include "notation/automaton/writer.h"
#include "notation/automaton/private.h"

/* Whether it starts with a letter or a digit, and goes on with those, primes, and @others. */
static gboolean
is_plain_word (const char *name, const char *others)
{
  for (const char *p = name; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (ogden_fold_character (c) != c ||
          !(p == name ? g_unichar_isalnum (c) : ogden_glyph_is_word (c) || ogden_glyph_is_one_of (c, others)))
        return FALSE;
    }
  return *name != '\0' && strstr (name, ",'") == NULL;
}

static gboolean
is_bare_symbol (const char *name, gboolean words, const char *signs)
{
  if (name[1] == '\0' && strchr (signs, name[0]) != NULL)
    return TRUE;
  return is_plain_word (name, "") && !ogden_name_is_empty_word (name) && !g_str_equal (name, "Σ") &&
         ogden_raised_digit (g_utf8_get_char (name)) < 0 && !ogden_glyph_is_subscript (g_utf8_get_char (name)) &&
         (words || ogden_name_is_one_letter (name));
}

/* A set of states, {q0,q1}, is bare in transitions, but could be taken for a list in a setting. */
static void
spell_state (GString *out, const char *name, gboolean set_allowed)
{
  gsize length = strlen (name);
  g_autofree char *inside =
      length > 2 && name[0] == '{' && name[length - 1] == '}' ? g_strndup (name + 1, length - 2) : NULL;

  if ((is_plain_word (name, "") && !g_str_equal (name, "accept")) || g_str_equal (name, "∅") ||
      (set_allowed && inside != NULL && is_plain_word (inside, ",")))
    g_string_append (out, name);
  else
    ogden_append_quoted (out, name);
}

void
ogden_spell_state (GString *out, const char *name)
{
  spell_state (out, name, FALSE);
}

void
ogden_spell_position (GString *out, OgdenPosition position)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint k = 0; k < 2; k++)
    {
      double value = CLAMP (k == 0 ? position.x : position.y, -1e6, 1e6);

      g_string_append_printf (out, " %s",
                              g_ascii_formatd (buffer, sizeof buffer, "%.10g",
                                               (double) (gint64) (value * 100 + (value < 0 ? -0.5 : 0.5)) / 100));
    }
}

/* Stack symbols are run together, as in textbooks, where nothing could be taken for a longer name. */
static void
spell_symbols (GString *out, const OgdenSpeller *speller, const OgdenAlphabet *alphabet, OgdenString symbols)
{
  gboolean tight = !speller->words && alphabet != speller->automaton->letters;

  for (guint i = 0; tight && i < symbols.length; i++)
    {
      const char *name = ogden_alphabet_get_name (alphabet, symbols.items[i]);

      tight = ogden_name_is_one_letter (name) &&
              (g_ascii_isupper (*name) || strchr ("abc$+#", *name) != NULL ||
               (g_ascii_isdigit (*name) &&
                (i == 0 || g_ascii_isdigit (*ogden_alphabet_get_name (alphabet, symbols.items[i - 1])))));
    }
  for (guint i = 0; i < symbols.length; i++)
    {
      const char *name = ogden_alphabet_get_name (alphabet, symbols.items[i]);

      g_string_append (out, i > 0 && !tight ? " " : "");
      if (is_bare_symbol (name, speller->words, "$+*#!@"))
        g_string_append (out, name);
      else
        ogden_append_quoted (out, name);
    }
}

void
ogden_spell_stack (GString *out, const OgdenSpeller *speller, OgdenString symbols, gboolean at_bottom)
{
  spell_symbols (out, speller, speller->automaton->stack_symbols, symbols);
  g_string_append (out, at_bottom ? "∇" : symbols.length == 0 ? speller->empty : "");
}

static void
spell_input (GString *out, const OgdenSpeller *speller, const OgdenTransition *t)
{
  spell_symbols (out, speller, speller->automaton->letters, t->read);
  g_string_append (out, t->at_end ? "⊣" : t->read.length == 0 ? speller->empty : "");
  if (speller->automaton->pushdown)
    ogden_spell_stack (g_string_append (out, ", "), speller, t->pop, t->at_bottom);
}

static void
spell_tape_symbol (GString *out, const char *name, gboolean is_blank)
{
  if (is_bare_symbol (name, TRUE, "$+*#!@[]") || g_str_equal (name, "⊢") || g_str_equal (name, "⊣") ||
      (is_blank &&
       (g_str_equal (name, "_") || g_str_equal (name, "□") || g_str_equal (name, "⊔") || g_str_equal (name, "␣"))))
    g_string_append (out, name);
  else
    ogden_append_quoted (out, name);
}

static void
spell_tape_symbols (GString *out, const OgdenAutomaton *machine, OgdenString symbols, const char *separator)
{
  for (guint k = 0; k < symbols.length; k++)
    spell_tape_symbol (g_string_append (out, k > 0 ? separator : ""),
                       ogden_alphabet_get_name (machine->stack_symbols, symbols.items[k]),
                       symbols.items[k] == machine->turing.blank);
}

static void
spell_turing_result (GString *out, const OgdenAutomaton *machine, const OgdenTransition *t)
{
  spell_tape_symbols (out, machine, t->push, ", ");
  for (guint k = 0; k < t->moves.length; k++)
    g_string_append_printf (out, ", %s", ogden_move_get_name (t->moves.items[k]));
}

void
ogden_append_turing_line (GString *out, const char *from, const char *to, const char *read, const char *written,
                          OgdenHeadMove move)
{
  ogden_spell_state (out, from);
  ogden_spell_state (g_string_append (out, " -> "), to);
  spell_tape_symbol (g_string_append (out, " : "), read, TRUE);
  spell_tape_symbol (g_string_append (out, " -> "), written, TRUE);
  g_string_append_printf (out, ", %s\n", ogden_move_get_name (move));
}

void
ogden_append_state_setting (GString *out, const char *setting, const char *state)
{
  ogden_spell_state (g_string_append_c (g_string_append (out, setting), ' '), state);
  g_string_append_c (out, '\n');
}

void
ogden_spell_label (GString *out, const OgdenSpeller *speller, const OgdenTransition *t)
{
  if (ogden_automaton_is_turing (speller->automaton))
    {
      spell_tape_symbols (out, speller->automaton, t->pop, ", ");
      spell_turing_result (g_string_append (out, " -> "), speller->automaton, t);
      return;
    }
  spell_input (out, speller, t);
  if (speller->automaton->pushdown && t->to != OGDEN_NONE)
    ogden_spell_stack (g_string_append (out, " -> "), speller, t->push, t->at_bottom);
  g_string_append (out, t->stays ? ", _" : "");
}

void
ogden_spell_transition (GString *out, const OgdenSpeller *speller, const OgdenTransition *t, const char *from,
                        const char *to, OgdenSpelling spelling)
{
  gboolean delta = spelling == OGDEN_SPELLING_DELTA;

  if (spelling == OGDEN_SPELLING_ARROWS || (delta && t->stays))
    {
      spell_state (out, from, TRUE);
      g_string_append (out, to == NULL ? " -> √" : " -> ");
      if (to != NULL)
        spell_state (out, to, TRUE);
      ogden_spell_label (g_string_append (out, " : "), speller, t);
      return;
    }
  ogden_spell_state (g_string_append (out, delta ? "δ(" : "("), from);
  if (ogden_automaton_is_turing (speller->automaton))
    {
      spell_tape_symbols (g_string_append (out, ", "), speller->automaton, t->pop, ", ");
      ogden_spell_state (g_string_append (out, delta ? ") = (" : ") -> ("), to);
      spell_turing_result (g_string_append (out, ", "), speller->automaton, t);
      g_string_append_c (out, ')');
      return;
    }
  spell_input (g_string_append (out, ", "), speller, t);
  g_string_append (out, delta ? ") = " : ") -> ");
  if (to == NULL)
    g_string_append (out, "√");
  else if (!speller->automaton->pushdown && g_str_equal (to, "∅"))
    ogden_append_quoted (out, to);
  else if (!speller->automaton->pushdown)
    ogden_spell_state (out, to);
  else
    {
      ogden_spell_state (g_string_append_c (out, '('), to);
      g_string_append (out, delta ? ", " : t->stays || t->read.length == 0 ? ", _, " : ", →, ");
      ogden_spell_stack (out, speller, t->push, t->at_bottom);
      g_string_append_c (out, ')');
    }
}

static gboolean
has_long_names (const OgdenAlphabet *alphabet)
{
  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (alphabet); s++)
    if (!ogden_name_is_one_letter (ogden_alphabet_get_name (alphabet, s)) &&
        is_bare_symbol (ogden_alphabet_get_name (alphabet, s), TRUE, ""))
      return TRUE;
  return FALSE;
}

static void
write_turing_settings (GString *out, const OgdenAutomaton *machine)
{
  const OgdenTuringSettings *settings = &machine->turing;

  spell_tape_symbols (g_string_append (out, "%blank "), machine, OGDEN_STRING (&settings->blank, 1), "");
  if (settings->n_tapes > 1)
    g_string_append_printf (out, "\n%%tapes %u", settings->n_tapes);
  if (settings->tape == OGDEN_TAPE_BOUNDED)
    spell_tape_symbols (g_string_append (out, "\n%bounded "), machine, OGDEN_STRING (settings->end_markers, 2), " ");
  g_string_append (out, settings->tape == OGDEN_TAPE_ONE_WAY ? "\n%tape one-way\n" : "\n");
  if (machine->acceptance == OGDEN_ACCEPT_HALTING)
    g_string_append (out, "%accept halting\n");
  for (guint32 q = 0; q < machine->states.length; q++)
    if (machine->states.items[q].rejecting)
      ogden_append_state_setting (out, "%reject", ogden_automaton_get_state_name (machine, q));
}

static void
write_settings (GString *out, const OgdenSpeller *speller)
{
  const OgdenAutomaton *automaton = speller->automaton;
  g_autofree gboolean *named = g_new0 (gboolean, automaton->states.length + 1),
                      *read = g_new0 (gboolean, ogden_alphabet_get_size (automaton->letters) + 1);
  g_autoptr (GString) finals = g_string_new (NULL), others = g_string_new (NULL), letters = g_string_new (NULL);
  gboolean all_read = TRUE;

  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      named[t->from] = named[t->to != OGDEN_NONE ? t->to : t->from] = TRUE;
      for (guint i = 0; i < t->read.length; i++)
        read[t->read.items[i]] = TRUE;
    }
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      if (automaton->states.items[q].final)
        spell_state (g_string_append_c (finals, ' '), ogden_automaton_get_state_name (automaton, q), named[q]);
      if (!named[q] && !automaton->states.items[q].placed)
        ogden_spell_state (g_string_append_c (others, ' '), ogden_automaton_get_state_name (automaton, q));
    }
  for (OgdenSymbol s = 0; s < ogden_alphabet_get_size (automaton->letters); s++)
    {
      all_read &= read[s];
      spell_symbols (g_string_append_c (letters, ' '), speller, automaton->letters, OGDEN_STRING (&s, 1));
    }
  g_string_append (out, speller->words ? "%notation words\n" : "");
  if (ogden_automaton_is_turing (automaton))
    write_turing_settings (out, automaton);
  if (!all_read || ogden_automaton_is_turing (automaton))
    g_string_append_printf (out, "%%alphabet%s\n", letters->str);
  if (others->len > 0)
    g_string_append_printf (out, "%%states%s\n", others->str);
  if (automaton->start == OGDEN_NONE)
    g_string_append (out, "%start ?\n");
  else if (automaton->transitions.length == 0 || automaton->transitions.items[0].from != automaton->start)
    {
      spell_state (g_string_append (out, "%start "), ogden_automaton_get_state_name (automaton, automaton->start),
                   TRUE);
      g_string_append_c (out, '\n');
    }
  if (finals->len > 0 || !automaton->pushdown)
    g_string_append_printf (out, "%%final%s\n", finals->str);
  if (automaton->pushdown)
    {
      ogden_spell_stack (g_string_append (out, "%stack "), speller,
                         OGDEN_STRING (automaton->initial.items, automaton->initial.length), FALSE);
      g_string_append_printf (out, "\n%%accept %s\n", ogden_acceptance_get_name (automaton->acceptance));
    }
}

char *
ogden_write_automaton (const OgdenAutomaton *automaton, const char *empty)
{
  OgdenSpeller speller = { automaton, empty != NULL ? empty : "ε",
                           has_long_names (automaton->letters) || has_long_names (automaton->stack_symbols) };
  OgdenSpelling spelling = ogden_automaton_looks_ahead (automaton) ? OGDEN_SPELLING_COMMANDS : OGDEN_SPELLING_ARROWS;
  GString *out = g_string_new (NULL);
  const char *gap = "\n";

  write_settings (out, &speller);
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];

      if (k > 0 && !automaton->pushdown && !ogden_automaton_is_turing (automaton) && t[-1].from == t->from &&
          t[-1].to == t->to)
        ogden_spell_label (g_string_append (g_string_truncate (out, out->len - 1), ", "), &speller, t);
      else
        ogden_spell_transition (out, &speller, t, ogden_automaton_get_state_name (automaton, t->from),
                                t->to != OGDEN_NONE ? ogden_automaton_get_state_name (automaton, t->to) : NULL,
                                spelling);
      g_string_append_c (out, '\n');
    }
  for (guint32 q = 0; q < automaton->states.length; q++)
    if (automaton->states.items[q].placed)
      {
        spell_state (g_string_append (g_string_append (out, gap), "%position "),
                     ogden_automaton_get_state_name (automaton, q), TRUE);
        ogden_spell_position (out, automaton->states.items[q].position);
        g_string_append_c (out, '\n');
        gap = "";
      }
  for (guint i = 0; i < automaton->bends.length; i++)
    {
      ogden_spell_bend (out, automaton, automaton->bends.items[i]);
      g_string_append_c (out, '\n');
    }
  for (guint i = 0; i < automaton->notes.length; i++)
    {
      ogden_spell_position (g_string_append (out, "%note"), automaton->notes.items[i].position);
      ogden_append_quoted (g_string_append_c (out, ' '), automaton->notes.items[i].text);
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}

typedef struct
{
  GString *out;
  const OgdenRegex *regex;
  const char *empty;
} RegexWriter;

static gboolean
write_regex_part (gunichar sign, OgdenSymbol letter, gpointer data)
{
  RegexWriter *w = data;
  const char *name = sign == 0 ? ogden_alphabet_get_name (w->regex->letters, letter) : NULL;

  if (sign == '+' || sign == U'ε')
    g_string_append (w->out, sign == '+' ? "^{+}" : w->empty);
  else if (sign != 0)
    g_string_append_unichar (w->out, sign);
  else if (is_bare_symbol (name, FALSE, "#@!=,:;<>-") && !g_str_equal (name, "Ø"))
    {
      /* The letters e, p, s must not spell the empty word. */
      gboolean risky = g_str_has_suffix (w->out->str + w->out->len - 2, "ep") ||
                       g_str_has_suffix (w->out->str + w->out->len - 2, "Ep") ||
                       g_str_has_suffix (w->out->str + w->out->len - 2, "EP") ||
                       g_str_has_suffix (w->out->str + w->out->len - 4, "ambd");

      g_string_append (g_string_append (w->out, risky ? " " : ""), name);
    }
  else
    ogden_append_quoted (w->out, name);
  return TRUE;
}

char *
ogden_write_regex (const OgdenRegex *regex, const char *empty)
{
  RegexWriter w = { g_string_new ("%regex "), regex, empty != NULL ? empty : "ε" };

  ogden_regex_spell (regex, regex->root, FALSE, write_regex_part, &w);
  return g_string_free (g_string_append_c (w.out, '\n'), FALSE);
}
