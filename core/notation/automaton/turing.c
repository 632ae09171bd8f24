/* Reads the symbols of a Turing machine, its settings, and what it leaves unsaid. */
#include "notation/automaton/private.h"
#include "notation/automaton/reader.h"

#define AT(i) ogden_source_at (source, i)

static gboolean
is_usual_blank (const char *name)
{
  return g_str_equal (name, "_") || g_str_equal (name, "□") || g_str_equal (name, "⊔") || g_str_equal (name, "␣");
}

guint
ogden_read_number_of_tapes (OgdenSource *source)
{
  const OgdenSetting *tapes = ogden_source_take_setting (source, "tapes");
  guint64 n = 1;
  gboolean stated = ogden_source_take_setting (source, "turing") != NULL || tapes != NULL;

  for (guint i = 0; i < source->settings.length; i++)
    stated |= ogden_is_turing_setting (source->settings.items[i].name);
  if (tapes != NULL &&
      !g_ascii_string_to_unsigned (ogden_source_string (source, tapes->value), 10, 1, OGDEN_MAX_TAPES, &n, NULL))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, tapes->value, NULL, _ ("A machine can have from 1 to %d tapes."),
                      OGDEN_MAX_TAPES);
  return stated ? MAX (n, 1) : 0;
}

gboolean
ogden_is_turing_setting (const char *name)
{
  static const char *const names[] = { "turing", "tapes", "tape", "blank", "bounded", "reject", NULL };

  return g_strv_contains (names, name);
}

/* Books that have no sign for the blank write B or Δ. */
void
ogden_choose_blank (const OgdenAutomatonText *text, OgdenAutomaton *machine)
{
  OgdenSource *source = text->source;
  const OgdenSetting *setting = ogden_source_take_setting (source, "blank");
  const OgdenRange *letter = NULL;
  const char *name =
      setting != NULL && !ogden_range_is_empty (setting->value) ? ogden_source_string (source, setting->value) : NULL;
  gboolean bounded = FALSE;

  for (guint i = 0; i < source->settings.length; i++)
    bounded |= g_str_equal (source->settings.items[i].name, "bounded");
  for (guint i = 0; name == NULL && i < text->fields.length; i++)
    {
      const char *field = AT (text->fields.items[i].from) != OGDEN_GLYPH_QUOTED
                              ? ogden_source_string (source, text->fields.items[i])
                              : "";

      if (is_usual_blank (field))
        name = field;
      else if (letter == NULL && !bounded && (g_str_equal (field, "B") || g_str_equal (field, "Δ")))
        letter = &text->fields.items[i];
    }
  if (name == NULL && letter != NULL)
    {
      name = ogden_source_string (source, *letter);
      ogden_diagnostic_offer_edit (ogden_source_say (source, OGDEN_SEVERITY_HINT, *letter,
                                                     _ ("If it is not, name the blank with %blank."),
                                                     _ ("“%s” is read as the blank."), name),
                                   _ ("Use Another Blank"), (OgdenSpan){ 0, 0 }, "%blank _\n");
    }
  machine->turing = (OgdenTuringSettings){ text->n_tapes, .blank = ogden_alphabet_add (machine->stack_symbols,
                                                                                       name != NULL ? name : "□") };
}

static OgdenSymbol
read_symbol (OgdenSource *source, OgdenAutomaton *machine, OgdenRange field)
{
  const char *name = ogden_source_string (source, field);
  gboolean bare = AT (field.from) != OGDEN_GLYPH_QUOTED;

  if (AT (field.from) == OGDEN_GLYPH_OPEN_QUOTE)
    ogden_source_report_open_quote (source, field.from);
  else if (*name == '\0' || (bare && ogden_name_is_empty_word (name) &&
                             ogden_alphabet_find (machine->stack_symbols, name) != machine->turing.blank))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, field, _ ("For the blank, write _."),
                      _ ("A Turing machine reads and writes one symbol in each move."));
  ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, field, ogden_subject_for_symbol (name, TRUE));
  return *name == '\0' || (bare && is_usual_blank (name)) ? machine->turing.blank
                                                          : ogden_alphabet_add (machine->stack_symbols, name);
}

void
ogden_read_turing_fields (const OgdenAutomatonText *text, guint32 first_field, OgdenAutomaton *machine,
                          OgdenSymbol *symbols)
{
  guint k = text->n_tapes;

  for (guint i = 0; i < 3 * k; i++)
    {
      OgdenRange field = text->fields.items[first_field + i];

      if (i >= 2 * k)
        symbols[i] = ogden_source_get_move (text->source, field);
      else if (i >= k && field.from == text->fields.items[first_field + i - k].from)
        symbols[i] = symbols[i - k];
      else
        symbols[i] = read_symbol (text->source, machine, field);
    }
}

static gboolean
find_end_markers (OgdenAutomaton *machine, const char *left, const char *right)
{
  if (ogden_alphabet_find (machine->stack_symbols, left) == OGDEN_NONE &&
      ogden_alphabet_find (machine->stack_symbols, right) == OGDEN_NONE)
    return FALSE;
  machine->turing.end_markers[0] = ogden_alphabet_add (machine->stack_symbols, left);
  machine->turing.end_markers[1] = ogden_alphabet_add (machine->stack_symbols, right);
  return TRUE;
}

/* Without end markers, a blank on each side does their work. */
static void
read_bounds (OgdenSource *source, OgdenAutomaton *machine, OgdenRange names)
{
  OgdenTuringSettings *settings = &machine->turing;
  guint32 gap = ogden_source_find (source, names, ' ');
  const OgdenNumbers *leaving =
      machine->start != OGDEN_NONE ? ogden_automaton_get_leaving (machine, machine->start) : NULL;

  settings->tape = OGDEN_TAPE_BOUNDED;
  settings->end_markers[0] = settings->end_markers[1] = settings->blank;
  if (gap < names.to)
    {
      settings->end_markers[0] = read_symbol (source, machine, OGDEN_RANGE (names.from, gap));
      settings->end_markers[1] = read_symbol (source, machine, OGDEN_RANGE (gap + 1, names.to));
    }
  else if (!ogden_range_is_empty (names))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, names, NULL, _ ("Name both end markers, as in %s, or neither."),
                      "%bounded [ ]");
  else if (!find_end_markers (machine, "⊢", "⊣") && !find_end_markers (machine, "[", "]"))
    find_end_markers (machine, "<", ">");
  settings->starts_on_marker = leaving != NULL && leaving->length > 0 && settings->end_markers[0] != settings->blank;
  for (guint i = 0; settings->starts_on_marker && i < leaving->length; i++)
    settings->starts_on_marker = machine->transitions.items[leaving->items[i]].pop.items[0] == settings->end_markers[0];
}

static void
read_tape (OgdenSource *source, OgdenAutomaton *machine)
{
  const OgdenSetting *tape = ogden_source_take_setting (source, "tape"),
                     *bounded = ogden_source_take_setting (source, "bounded");
  const char *kind = tape != NULL ? ogden_source_string (source, tape->value) : "two-way";

  if (g_str_equal (kind, "one-way"))
    machine->turing.tape = OGDEN_TAPE_ONE_WAY;
  else if (tape != NULL && !g_str_equal (kind, "two-way"))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, tape->value, _ ("Write two-way or one-way."),
                      _ ("There is no such kind of tape."));
  if (bounded != NULL)
    read_bounds (source, machine, bounded->value);
}

/* A state that nothing leaves may say by its name what it is: q_accept, halt-reject, yes. */
static void
read_acceptance (OgdenSource *source, OgdenAutomaton *machine)
{
  const OgdenSetting *setting = ogden_source_take_setting (source, "accept");
  const char *way = setting != NULL ? ogden_source_string (source, setting->value) : "";
  gboolean has_finals = ogden_automaton_has_final_state (machine);

  for (guint32 q = 0; !has_finals && q < machine->states.length; q++)
    {
      g_autofree char *name = g_ascii_strdown (ogden_automaton_get_state_name (machine, q), -1);

      if (ogden_automaton_get_leaving (machine, q)->length > 0)
        continue;
      machine->states.items[q].rejecting |= strstr (name, "rej") != NULL || g_str_has_suffix (name, "no");
      machine->states.items[q].final = strstr (name, "acc") != NULL || g_str_has_suffix (name, "yes") ||
                                       g_str_equal (name, "qf") || g_str_equal (name, "q_f");
    }
  if (g_str_has_prefix (way, "halt") || (setting == NULL && !ogden_automaton_has_final_state (machine)))
    machine->acceptance = OGDEN_ACCEPT_HALTING;
  else if (setting != NULL && !g_str_has_prefix (way, "final"))
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, setting->value,
                      _ ("Write final-state or halting. Final states are listed with %final."),
                      _ ("This is not a known acceptance mode."));
}

/* A symbol that the machine writes over another is its own mark, unless it is a usual letter. */
void
ogden_imply_letters (OgdenAutomaton *machine)
{
  const OgdenTuringSettings *settings = &machine->turing;
  guint n_symbols = ogden_alphabet_get_size (machine->stack_symbols);
  g_autofree gboolean *marks = g_new0 (gboolean, n_symbols);

  for (guint i = 0; i < machine->transitions.length; i++)
    {
      const OgdenTransition *t = &machine->transitions.items[i];

      for (guint k = 0; k < settings->n_tapes; k++)
        {
          gboolean copied = FALSE;

          for (guint other = 0; other < settings->n_tapes; other++)
            copied |= t->pop.items[other] == t->push.items[k];
          marks[t->push.items[k]] |= !copied;
        }
    }
  for (OgdenSymbol s = 0; s < n_symbols; s++)
    {
      const char *name = ogden_alphabet_get_name (machine->stack_symbols, s);
      gboolean is_marker =
          settings->tape == OGDEN_TAPE_BOUNDED && (s == settings->end_markers[0] || s == settings->end_markers[1]);

      if (s != settings->blank && !is_marker &&
          (!marks[s] || (name[1] == '\0' && strchr ("0123456789abc", *name) != NULL)))
        ogden_alphabet_add (machine->letters, name);
    }
}

void
ogden_finish_turing_machine (OgdenSource *source, OgdenAutomaton *machine)
{
  gboolean declared = FALSE;

  for (guint i = 0; i < source->settings.length; i++)
    declared |= g_str_equal (source->settings.items[i].name, "alphabet");
  read_tape (source, machine);
  read_acceptance (source, machine);
  if (!declared)
    ogden_imply_letters (machine);
  for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (machine->letters); a++)
    ogden_alphabet_add (machine->stack_symbols, ogden_alphabet_get_name (machine->letters, a));
  if (ogden_alphabet_get_size (machine->stack_symbols) > OGDEN_MAX_TAPE_SYMBOLS)
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (0, 0), NULL,
                      _ ("A machine can have at most %d tape symbols."), OGDEN_MAX_TAPE_SYMBOLS);
  ogden_source_reject_settings (source, "%turing, %tapes, %tape, %blank, %bounded, %start, %final, %reject, %accept, "
                                        "%states, %alphabet, %position, %bend, %loop, %note, %word");
}

void
ogden_hint_at_turing_machine (const OgdenAutomatonText *text)
{
  for (guint i = 0; i < text->transitions.length; i++)
    {
      const char *pushed = ogden_source_string (text->source, text->transitions.items[i].push);

      if (text->transitions.items[i].spelling != OGDEN_SPELLING_ARROWS || *pushed == '\0' || pushed[1] != '\0' ||
          strchr ("LRS", *pushed) == NULL)
        return;
    }
  if (text->transitions.length > 0)
    ogden_diagnostic_offer_edit (
        ogden_source_say (text->source, OGDEN_SEVERITY_HINT, text->transitions.items[0].item,
                          _ ("For a Turing machine, add the line %turing."),
                          _ ("This is read as a pushdown automaton, although every transition ends in L, R or S.")),
        _ ("Read as a Turing Machine"), (OgdenSpan){ 0, 0 }, "%turing\n");
}
