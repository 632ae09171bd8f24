/* Reads an automaton: the symbols in the fields of its transitions, its settings, and what it leaves unsaid. */
#include <math.h>

#include "base/tuples.h"
#include "notation/automaton/private.h"

#define AT(i) ogden_source_at (source, i)
#define MAX_COORDINATE 1e6

typedef struct
{
  OgdenAutomatonText text;
  OgdenSource *source;
  OgdenAutomaton *automaton;
  GArray *places;
  gboolean words;
  const char *end_marker; /* from %end, or NULL */
  GHashTable *alone;      /* what is a whole field somewhere */
  OgdenTuples *seen;      /* the transitions so far */
  GArray *mentions;       /* OgdenRange: where each state is first named */
  GHashTable *spellings;  /* of each stack symbol, by its name with a flat subscript */
  OgdenNumbers declared;  /* the letters of %alphabet, once they are read */
} Reader;

OgdenSymbol
ogden_imply_initial_stack (const OgdenAutomaton *automaton)
{
  static const char *const names[] = { "Z", "Z0", "Z₀", "Z_0", "$", "z", "z0", "z₀", "⊥" };
  OgdenSymbol symbol = OGDEN_NONE;

  for (guint i = 0; i < G_N_ELEMENTS (names) && symbol == OGDEN_NONE; i++)
    symbol = ogden_automaton_find_unpushed (automaton, names[i]);
  return symbol;
}

OgdenAcceptance
ogden_imply_acceptance (const OgdenAutomaton *automaton)
{
  for (guint t = 0; t < automaton->transitions.length; t++)
    if (automaton->transitions.items[t].to == OGDEN_NONE)
      return OGDEN_ACCEPT_COMMAND;
  return !automaton->pushdown || ogden_automaton_has_final_state (automaton) ? OGDEN_ACCEPT_FINAL_STATE
                                                                             : OGDEN_ACCEPT_EMPTY_STACK;
}

static guint32
read_state (Reader *r, OgdenRange range)
{
  OgdenSource *source = r->source;
  const char *name = ogden_range_is_empty (range) ? "q" : ogden_get_state_name (source, range);
  guint32 state = ogden_automaton_add_state (r->automaton, *name != '\0' ? name : "?");

  if (state == r->mentions->len)
    g_array_append_val (r->mentions, range);
  if (ogden_range_is_empty (range))
    return state;
  if (AT (range.from) == OGDEN_GLYPH_OPEN_QUOTE)
    ogden_source_report_open_quote (source, range.from);
  else if (*name == '\0' || ogden_skip_state (source, range.from, range.to) < range.to)
    ogden_source_offer_quotes (source,
                               ogden_source_say (source, OGDEN_SEVERITY_ERROR, range,
                                                 _ ("If it is one name, put it in quotes."),
                                                 _ ("This is not the name of a state.")),
                               range);
  ogden_source_add_token (source, OGDEN_TOKEN_STATE, range, OGDEN_SUBJECT (STATE, 0, state, 0));
  return state;
}

/* Whether the field is unquoted, and says one of these. */
static gboolean
says (Reader *r, OgdenRange range, const char *first, const char *second)
{
  const char *text = ogden_source_string (r->source, range);

  return ogden_source_find (r->source, range, OGDEN_GLYPH_QUOTED) == range.to &&
         (g_strcmp0 (text, first) == 0 || g_strcmp0 (text, second) == 0);
}

/* Where the symbol at @i ends. A run of letters is one symbol if it is a word or a token name, unless they all stand
 * alone too. A capital keeps its digits if the two stand alone together, as Z0 does. */
static guint32
skip_symbol (Reader *r, guint32 i, OgdenRange field)
{
  OgdenSource *source = r->source;
  guint32 letter_end = ogden_source_skip_letter (source, i, field.to), digits_end = letter_end;
  OgdenRange word = { i, i > field.from && ogden_glyph_is_word (AT (i - 1))
                             ? i
                             : ogden_source_skip_word (source, i, field.to) };
  gboolean apart = !r->words;

  if (AT (i) >= OGDEN_GLYPH_QUOTED)
    return i + 1;
  for (guint32 k = word.from; k < word.to && apart; k++)
    apart = g_hash_table_contains (r->alone, ogden_source_string (source, OGDEN_RANGE (k, k + 1)));
  if (word.to > letter_end && !apart &&
      (r->words || ogden_source_is_wordlike (source, word) ||
       ogden_name_is_well_known (ogden_source_string (source, word))))
    return word.to;
  while (digits_end < field.to && digits_end < i + 8 && ogden_glyph_is_digit (AT (digits_end)))
    digits_end++;
  for (; digits_end > letter_end && g_unichar_isalpha (AT (i)) && !(apart && word.to > i); digits_end--)
    if (g_hash_table_contains (r->alone, ogden_source_string (source, OGDEN_RANGE (i, digits_end))))
      return digits_end;
  return letter_end;
}

/* Z₀, Z_0 and Z0 are one stack symbol, which is called as it was first spelled. */
static const char *
unify_subscript (Reader *r, const char *name)
{
  const char *flat = ogden_flatten_subscript (r->source, name);

  if (!g_hash_table_contains (r->spellings, flat))
    g_hash_table_insert (r->spellings, (gpointer) flat, (gpointer) name);
  return g_hash_table_lookup (r->spellings, flat);
}

static void
read_symbols (Reader *r, OgdenRange field, OgdenAlphabet *alphabet, OgdenNumbers *out)
{
  OgdenSource *source = r->source;
  const char *whole = ogden_source_string (source, field);

  out->length = 0;
  if (*whole == '\0' || says (r, field, ogden_name_is_empty_word (whole) ? whole : NULL, "_"))
    {
      if (!ogden_range_is_empty (field))
        ogden_source_add_token (source, OGDEN_TOKEN_EMPTY, field, OGDEN_NO_SUBJECT);
      return;
    }
  for (guint32 i = field.from, end; i < field.to && ogden_source_spend (source, 50); i = end)
    {
      const char *name;
      gboolean terminal;

      end = AT (i) == ' ' ? i + 1 : skip_symbol (r, i, field);
      name = ogden_source_string (source, OGDEN_RANGE (i, end));
      if (alphabet != r->automaton->letters && !r->words && AT (i) < OGDEN_GLYPH_QUOTED)
        name = unify_subscript (r, name);
      terminal = alphabet == r->automaton->letters || ogden_alphabet_find (r->automaton->letters, name) != OGDEN_NONE;
      if (AT (i) == OGDEN_GLYPH_OPEN_QUOTE)
        ogden_source_report_open_quote (source, i);
      else if (AT (i) == U'∇' || AT (i) == U'⊣')
        ogden_source_offer_quotes (
            source,
            ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (i, end),
                              _ ("The end marker ⊣ is a whole input field, and the bottom ∇ ends a stack field."),
                              _ ("Unexpected “%s”."), name),
            OGDEN_RANGE (i, end));
      else if (AT (i) != ' ' && *name != '\0')
        {
          OGDEN_PUSH (*out) = ogden_alphabet_add (alphabet, name);
          ogden_source_add_token (source, terminal ? OGDEN_TOKEN_TERMINAL : OGDEN_TOKEN_NONTERMINAL,
                                  OGDEN_RANGE (i, end), ogden_subject_for_symbol (name, terminal));
        }
    }
}

/* TRUE if the field ends with the bottom. */
static gboolean
read_stack (Reader *r, OgdenRange field, OgdenNumbers *out)
{
  OgdenSource *source = r->source;
  guint32 end = field.to;

  if (field.to > field.from && AT (end - 1) == U'∇')
    end--;
  else if (field.to >= field.from + 3 && ogden_source_match (source, end - 3, "_|_") != 0)
    end -= 3;
  read_symbols (r, ogden_source_trim (source, OGDEN_RANGE (field.from, end)), r->automaton->stack_symbols, out);
  return end < field.to;
}

/* The ends of 0-9, [a-z] or 0..9. */
static gboolean
match_range (const OgdenSource *source, OgdenRange field, gunichar *low, gunichar *high)
{
  if (field.to > field.from + 2 && AT (field.from) == '[' && AT (field.to - 1) == ']')
    field = OGDEN_RANGE (field.from + 1, field.to - 1);
  if (field.to < field.from + 3)
    return FALSE;
  *low = AT (field.from);
  *high = AT (field.to - 1);
  return ogden_source_skip_letter_range (source, field.from, field.to) == field.to;
}

static void
add_transition (Reader *r, const OgdenTransitionText *text, OgdenTransition t)
{
  OgdenPlace place = { text->spelling, ogden_source_span (r->source, text->line),
                       ogden_source_span (r->source, text->item) };
  OgdenString strings[] = {
    OGDEN_STRING (((guint32[]){ t.from, t.to, t.stays, t.at_end, t.at_bottom, t.read.length, t.pop.length }), 7),
    t.read, t.pop, t.push, t.moves
  };
  g_auto (OgdenNumbers) key = { 0 };
  guint before = ogden_tuples_get_size (r->seen);
  gboolean shared = text->spelling == OGDEN_SPELLING_ARROWS || ogden_source_at (r->source, text->item.to) != '\n';

  for (guint k = 0; k < G_N_ELEMENTS (strings); k++)
    for (guint i = 0; i < strings[k].length; i++)
      OGDEN_PUSH (key) = strings[k].items[i];
  if (ogden_tuples_add (r->seen, key.items, key.length) < before)
    ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, text->item, _ ("Remove it."),
                      _ ("This transition is a duplicate."));
  ogden_source_add_token (r->source, OGDEN_TOKEN_REGION, shared ? text->item : text->line,
                          OGDEN_SUBJECT (TRANSITION, 0, r->automaton->transitions.length, 0));
  g_array_append_val (r->places, place);
  ogden_automaton_add (r->automaton, t);
}

static void
hint_at_label (Reader *r, OgdenRange field, guint n_letters)
{
  const char *label = ogden_source_string (r->source, field);

  if (n_letters > 1 && ogden_source_find (r->source, field, ' ') == field.to)
    ogden_source_offer_quotes (
        r->source,
        ogden_source_say (r->source, OGDEN_SEVERITY_HINT, field,
                          _ ("For a choice of letters put commas between them, and for one letter put it in quotes."),
                          _ ("“%s” is read as several letters in a row."), label),
        field);
  else if (says (r, field, r->automaton->pushdown ? "e" : NULL, ogden_name_is_like_epsilon (label) ? label : NULL))
    ogden_source_offer (r->source,
                        ogden_source_say (r->source, OGDEN_SEVERITY_HINT, field,
                                          _ ("For the empty word, write ε, λ or eps."), _ ("“%s” is read as a letter."),
                                          label),
                        _ ("Replace with ε"), field, "ε");
}

static void
read_alphabet (Reader *r, OgdenRange list)
{
  OgdenSource *source = r->source;
  g_auto (OgdenNumbers) letters = { 0 };

  if (list.to > list.from + 2 && AT (list.from) == '{' && AT (list.to - 1) == '}')
    list = OGDEN_RANGE (list.from + 1, list.to - 1);
  for (guint32 i = list.from, end; i < list.to; i = end + 1)
    {
      end = ogden_source_find (source, OGDEN_RANGE (i, list.to), ',');
      read_symbols (r, ogden_source_trim (source, OGDEN_RANGE (i, end)), r->automaton->letters, &letters);
      for (guint k = 0; k < letters.length; k++)
        OGDEN_PUSH (r->declared) = letters.items[k];
    }
}

static void
read_alphabets (Reader *r)
{
  for (guint i = 0; i < r->source->settings.length; i++)
    {
      OgdenSetting *setting = &r->source->settings.items[i];

      if (setting->used || !g_str_equal (setting->name, "alphabet"))
        continue;
      setting->used = TRUE;
      read_alphabet (r, setting->value);
    }
}

/* Σ stands for each letter of %alphabet, unless it is one of them. */
static gboolean
is_any_letter (Reader *r, OgdenRange field)
{
  if (!says (r, field, "Σ", NULL))
    return FALSE;
  read_alphabets (r);
  if (r->declared.length == 0)
    ogden_source_offer_quotes (
        r->source,
        ogden_source_say (r->source, OGDEN_SEVERITY_HINT, field,
                          _ ("For any letter, list the letters in a line such as %alphabet a b."),
                          _ ("“%s” is read as a letter."), "Σ"),
        field);
  return r->declared.length > 0 && ogden_alphabet_find (r->automaton->letters, "Σ") == OGDEN_NONE;
}

static void
read_turing_transition (Reader *r, const OgdenTransitionText *text, OgdenTransition t)
{
  OgdenSymbol symbols[3 * OGDEN_MAX_TAPES];
  gsize n = r->text.n_tapes;

  ogden_read_turing_fields (&r->text, text->first_field, r->automaton, symbols);
  t.pop = OGDEN_STRING (symbols, n);
  t.push = OGDEN_STRING (symbols + n, n);
  t.moves = OGDEN_STRING (symbols + 2 * n, n);
  add_transition (r, text, t);
}

static void
read_transition (Reader *r, const OgdenTransitionText *text, const OgdenTransitionText *previous)
{
  OgdenSource *source = r->source;
  g_auto (OgdenNumbers) read = { 0 }, pop = { 0 }, push = { 0 };
  const OgdenTransition *last = previous != NULL && previous->line.from == text->line.from
                                    ? &r->automaton->transitions.items[r->automaton->transitions.length - 1]
                                    : NULL;
  OgdenTransition t = { .from = last != NULL ? last->from : read_state (r, text->from) };
  gunichar low, high;
  gboolean any;

  t.to = text->accepts                                                                  ? OGDEN_NONE
         : last != NULL && last->to != OGDEN_NONE && previous->to.from == text->to.from ? last->to
                                                                                        : read_state (r, text->to);
  if (r->text.n_tapes > 0)
    {
      read_turing_transition (r, text, t);
      return;
    }
  t.at_end = says (r, text->read, "⊣", "-|") || says (r, text->read, r->end_marker, NULL);
  if (!text->stacked && match_range (source, text->read, &low, &high))
    {
      OgdenSymbol letter;

      t.read = OGDEN_STRING (&letter, 1);
      ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, text->read, OGDEN_NO_SUBJECT);
      for (gunichar c = low; c <= high; c++)
        {
          char name[8] = { 0 };

          g_unichar_to_utf8 (c, name);
          letter = ogden_alphabet_add (r->automaton->letters, name);
          add_transition (r, text, t);
        }
      return;
    }
  any = !t.at_end && is_any_letter (r, text->read);
  if (any)
    OGDEN_PUSH (read) = r->declared.items[0];
  else if (!t.at_end)
    read_symbols (r, text->read, r->automaton->letters, &read);
  hint_at_label (r, text->read, read.length);
  hint_at_label (r, text->pop, 0);
  hint_at_label (r, text->push, 0);
  t.at_bottom = read_stack (r, text->pop, &pop);
  if (read_stack (r, text->push, &push) && !t.at_bottom)
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, text->push, _ ("Leave it out, or pop it too."),
                      _ ("The bottom ∇ cannot be pushed on top of other symbols."));
  if (text->accepts && read.length > 0)
    {
      g_autofree char *setting = g_strdup_printf ("%%end %s\n", ogden_source_typed (source, text->read));

      ogden_diagnostic_offer_edit (ogden_source_say (source, OGDEN_SEVERITY_ERROR, text->read,
                                                     _ ("Write ⊣ here, or name your own end marker with %end."),
                                                     _ ("An accept command must see the end of the word.")),
                                   _ ("Set the End Marker"), (OgdenSpan){ 0, 0 }, setting);
    }
  if (text->stays && read.length > 1)
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, text->read, _ ("If it is one letter, put it in quotes."),
                      _ ("A transition that does not move the head can look at only one letter."));
  t.at_end |= text->accepts;
  t.stays = text->stays && read.length == 1;
  t.read = OGDEN_STRING (read.items, read.length);
  t.pop = OGDEN_STRING (pop.items, pop.length);
  t.push = OGDEN_STRING (push.items, push.length);
  r->automaton->pushdown |= t.at_end;
  add_transition (r, text, t);
  for (guint i = 1; any && i < r->declared.length && ogden_source_spend (source, 100); i++)
    {
      t.read = OGDEN_STRING (&r->declared.items[i], 1);
      add_transition (r, text, t);
    }
}

static void
read_state_list (Reader *r, OgdenRange list, gboolean final, gboolean rejecting)
{
  OgdenSource *source = r->source;

  /* Braces round the list make it a set, unless a state has that name. */
  if (list.to > list.from + 1 && AT (list.from) == '{' && ogden_skip_state (source, list.from, list.to) == list.to &&
      AT (list.to - 1) == '}' &&
      ogden_alphabet_find (r->automaton->state_names, ogden_get_state_name (source, list)) == OGDEN_NONE)
    list = OGDEN_RANGE (list.from + 1, list.to - 1);
  for (guint32 i = list.from, end; i < list.to; i = end)
    {
      guint32 known = r->automaton->states.length, state;

      end = MAX (ogden_skip_state (source, i, list.to), i + 1);
      if (ogden_glyph_is_one_of (AT (i), " ,;"))
        continue;
      state = read_state (r, OGDEN_RANGE (i, end));
      r->automaton->states.items[state].final |= final;
      r->automaton->states.items[state].rejecting |= rejecting;
      if (state == known && final && r->automaton->transitions.length > 0)
        ogden_source_say (source, OGDEN_SEVERITY_WARNING, OGDEN_RANGE (i, end), _ ("Check its spelling."),
                          _ ("No transition uses the state “%s”."),
                          ogden_automaton_get_state_name (r->automaton, state));
    }
}

/* Reads two numbers, and returns the glyph after them, or 0. */
static guint32
read_position (OgdenSource *source, OgdenRange range, OgdenPosition *position)
{
  double *coordinates[] = { &position->x, &position->y };

  for (guint k = 0; k < 2; k++)
    {
      OgdenRange number = ogden_source_trim (source, range);
      char *end;

      number.to = ogden_source_find (source, number, ' ');
      *coordinates[k] = g_ascii_strtod (ogden_source_string (source, number), &end);
      if (ogden_range_is_empty (number) || (*end != '\0' && !g_str_equal (end, ",")) ||
          !(fabs (*coordinates[k]) <= MAX_COORDINATE))
        {
          ogden_source_say (source, OGDEN_SEVERITY_ERROR, number,
                            _ ("Write two numbers up to a million, such as 120 40.5."), _ ("This is not a position."));
          return 0;
        }
      range.from = number.to;
    }
  return range.from;
}

static void
read_placement (Reader *r, const OgdenSetting *setting)
{
  OgdenRange value = setting->value;
  OgdenPosition position;
  gboolean note = g_str_equal (setting->name, "note");
  guint32 name_end = note ? value.from : ogden_skip_state (r->source, value.from, value.to),
          end = read_position (r->source, OGDEN_RANGE (name_end, value.to), &position), state;

  if (end != 0 && note)
    OGDEN_PUSH (r->automaton->notes) = (OgdenNote){
      g_strdup (ogden_source_string (r->source, ogden_source_trim (r->source, OGDEN_RANGE (end, value.to)))), position
    };
  else if (end != 0)
    {
      state = read_state (r, OGDEN_RANGE (value.from, name_end));
      r->automaton->states.items[state].placed = TRUE;
      r->automaton->states.items[state].position = position;
    }
}

/* The settings that may stand several times. States are declared before they are made final. */
static void
read_lists (Reader *r)
{
  read_alphabets (r);
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < r->source->settings.length; i++)
      {
        OgdenSetting *setting = &r->source->settings.items[i];

        if (g_str_equal (setting->name, pass == 0 ? "states" : "final"))
          read_state_list (r, setting->value, pass == 1, FALSE);
        else if (pass == 1 && g_str_equal (setting->name, "reject"))
          read_state_list (r, setting->value, FALSE, TRUE);
        else if (pass == 0 && (g_str_equal (setting->name, "position") || g_str_equal (setting->name, "note")))
          read_placement (r, setting);
        else
          continue;
        setting->used = TRUE;
      }
}

static void
read_start (Reader *r)
{
  const OgdenSetting *start = ogden_source_take_setting (r->source, "start");
  guint32 known = r->automaton->states.length;

  if (start == NULL)
    r->automaton->start = known > 0 ? 0 : OGDEN_NONE;
  else if (ogden_range_is_empty (start->value) || says (r, start->value, "?", NULL))
    ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, start->key,
                      _ ("Name a start state here before you run the automaton."), _ ("There is no start state."));
  else if ((r->automaton->start = read_state (r, start->value)) == known && r->automaton->transitions.length > 0)
    ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, start->value, _ ("Check its spelling."),
                      _ ("No transition uses the state “%s”."), ogden_automaton_get_state_name (r->automaton, known));
}

static void
read_acceptance (Reader *r, const OgdenSetting *setting)
{
  OgdenAutomaton *automaton = r->automaton;
  OgdenAcceptance implied = ogden_imply_acceptance (automaton);
  OgdenRange top = r->source->lines.length > 0
                       ? OGDEN_RANGE (r->source->lines.items[0].range.from, r->source->lines.items[0].range.from)
                       : OGDEN_RANGE (0, 0);
  g_autofree char *name =
      setting != NULL ? g_strdelimit (g_ascii_strdown (ogden_source_string (r->source, setting->value), -1), " _", '-')
                      : NULL;
  gboolean known = setting == NULL;

  automaton->acceptance = implied;
  for (OgdenAcceptance a = 0; name != NULL && strlen (name) >= 4 && a <= OGDEN_ACCEPT_COMMAND; a++)
    if (g_str_has_prefix (ogden_acceptance_get_name (a), name))
      {
        automaton->acceptance = a;
        known = TRUE;
      }
  automaton->pushdown |= automaton->acceptance != OGDEN_ACCEPT_FINAL_STATE;
  if (!known)
    ogden_source_say (r->source, OGDEN_SEVERITY_ERROR, setting->value,
                      _ ("Write final-state, empty-stack, both or command. Final states are listed with %final."),
                      _ ("This is not a known acceptance mode."));
  else if (setting != NULL && (implied == OGDEN_ACCEPT_COMMAND) != (automaton->acceptance == OGDEN_ACCEPT_COMMAND))
    ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, setting->value, _ ("Remove this line, or change it."), "%s",
                      implied == OGDEN_ACCEPT_COMMAND
                          ? _ ("With this acceptance mode, the accept commands never apply.")
                          : _ ("There is no accept command, so no word is accepted."));
  else if ((automaton->acceptance == OGDEN_ACCEPT_FINAL_STATE || automaton->acceptance == OGDEN_ACCEPT_BOTH) &&
           !ogden_automaton_has_final_state (automaton) && automaton->transitions.length > 0)
    ogden_source_say (r->source, OGDEN_SEVERITY_WARNING, setting != NULL ? setting->value : top,
                      _ ("List them in a line such as %final q1 q2."),
                      _ ("There are no final states, so no word is accepted."));
}

static void
note_alone (Reader *r, OgdenRange stack_field)
{
  const char *name = ogden_source_string (r->source, stack_field);

  g_hash_table_add (r->alone, (gpointer) name);
  g_hash_table_add (r->alone, (gpointer) ogden_flatten_subscript (r->source, name));
}

static void
finish_automaton (Reader *r, const OgdenSetting *stack)
{
  if (stack != NULL)
    read_stack (r, stack->value, &r->automaton->initial);
  else if (ogden_imply_initial_stack (r->automaton) != OGDEN_NONE)
    OGDEN_PUSH (r->automaton->initial) = ogden_imply_initial_stack (r->automaton);
  read_acceptance (r, ogden_source_take_setting (r->source, "accept"));
  ogden_source_reject_settings (
      r->source,
      "%start, %final, %stack, %accept, %end, %states, %alphabet, %position, %bend, %loop, %note, %notation, %word");
}

void
ogden_read_automaton (OgdenSource *source)
{
  g_autoptr (OgdenAutomaton) automaton = ogden_automaton_new (NULL);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (OgdenPlace)),
                     mentions = g_array_new (FALSE, FALSE, sizeof (OgdenRange));
  g_autoptr (GHashTable) alone = g_hash_table_new (NULL, NULL), spellings = g_hash_table_new (NULL, NULL);
  g_autoptr (OgdenTuples) seen = ogden_tuples_new ();
  const OgdenSetting *stack = ogden_source_take_setting (source, "stack"),
                     *end = ogden_source_take_setting (source, "end"),
                     *notation = ogden_source_take_setting (source, "notation");
  Reader r = { { source, stack != NULL }, source, automaton, places, .alone = alone, .seen = seen, .mentions = mentions,
               .spellings = spellings };

  r.words = notation != NULL && says (&r, notation->value, "words", NULL);
  r.end_marker = end != NULL && !ogden_range_is_empty (end->value) ? ogden_source_string (source, end->value) : NULL;
  r.text.n_tapes = ogden_read_number_of_tapes (source);
  ogden_find_transitions (&r.text);
  if (r.text.n_tapes > 0)
    ogden_choose_blank (&r.text, automaton);
  else if (stack == NULL)
    ogden_hint_at_turing_machine (&r.text);
  automaton->pushdown = r.text.pushdown;
  if (stack != NULL)
    note_alone (&r, stack->value);
  for (guint k = 0; k < r.text.transitions.length; k++)
    {
      g_hash_table_add (alone, (gpointer) ogden_source_string (source, r.text.transitions.items[k].read));
      note_alone (&r, r.text.transitions.items[k].pop);
    }
  for (guint k = 0; k < r.text.transitions.length && ogden_source_spend (source, 300); k++)
    read_transition (&r, &r.text.transitions.items[k], k > 0 ? &r.text.transitions.items[k - 1] : NULL);
  g_free (r.text.transitions.items);
  g_free (r.text.fields.items);
  read_lists (&r);
  ogden_numbers_clear (&r.declared);
  read_start (&r);
  ogden_read_bends (source, automaton);
  if (r.text.n_tapes > 0)
    ogden_finish_turing_machine (source, automaton);
  else
    finish_automaton (&r, stack);
  ogden_source_find_lookalikes (source);
  if (source->error != NULL || ogden_document_is_broken (source->document))
    return;
  if (r.text.n_tapes == 0)
    ogden_lint_automaton (source, automaton, mentions, r.words);
  source->document->automaton = g_steal_pointer (&automaton);
  source->document->places = g_steal_pointer (&places);
}
