/* Writes the .jff files of JFLAP 7, where each symbol is one character and the stack starts as Z. */
#include <libxml/tree.h>
#include <math.h>

#include "base/xml.h"
#include "formats/jflap/jflap.h"
#include "theory/automata/nfa.h"
#include "theory/automata/pushdown.h"

#define GRID_STEP 130.0

typedef struct
{
  xmlNode *root;
  GPtrArray *notices;
} Writer;

typedef gboolean (*Fits) (gunichar c);

static void G_GNUC_PRINTF (2, 3) notify (Writer *w, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  if (w->notices != NULL)
    g_ptr_array_add (w->notices, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

static xmlNode *
add (xmlNode *parent, const char *name, const char *text)
{
  g_autofree char *content = text != NULL && *text != '\0' ? ogden_xml_make_valid (text) : NULL;

  return xmlNewTextChild (parent, NULL, (const xmlChar *) name, (const xmlChar *) content);
}

static gboolean
fits_letter (gunichar c)
{
  return (c == ' ' || g_unichar_isgraph (c)) && c <= 0xFFFF && c != U'λ' && c != U'ε' && c != U'ϵ';
}

/* In a finite automaton [ starts a range. */
static gboolean
fits_finite (gunichar c)
{
  return fits_letter (c) && c != '[';
}

static gboolean
fits_nonterminal (gunichar c)
{
  return fits_letter (c) && g_unichar_isupper (c);
}

/* To Java, Roman numerals and circled capitals are capitals too. */
static gboolean
fits_terminal (gunichar c)
{
  return fits_letter (c) && !g_unichar_isupper (c) && !(c >= U'Ⅰ' && c <= U'Ⅿ') && !(c >= U'Ⓐ' && c <= U'Ⓩ');
}

static gboolean
fits_operand (gunichar c)
{
  return fits_letter (c) && (c >= 128 || strchr ("()*+!", (int) c) == NULL) && c != U'ø' && c != U'∅';
}

/* JFLAP's readers take Z, and ours a z, for the first symbol of the stack. */
static gboolean
fits_stack (gunichar c)
{
  return fits_letter (c) && c != 'Z' && c != 'z';
}

static gunichar
find_free_character (const char *name, Fits fits, GHashTable *taken, gunichar *next)
{
  gunichar first = g_utf8_get_char (name), wishes[] = { first, g_unichar_toupper (first), g_unichar_tolower (first) };

  for (guint i = 0; i < G_N_ELEMENTS (wishes); i++)
    if (fits (wishes[i]) && g_hash_table_add (taken, GUINT_TO_POINTER (wishes[i])))
      return wishes[i];
  /* Java's characters have 16 bits. */
  for (; *next < 0xD800; ++*next)
    if (g_unichar_isalpha (*next) && fits (*next) && g_hash_table_add (taken, GUINT_TO_POINTER (*next)))
      return *next;
  return 0;
}

/* A character for each name, which is the name itself where that @fits. @bottom, unless OGDEN_NONE, becomes Z. */
static gunichar *
assign_characters (Writer *w, const OgdenAlphabet *names, Fits fits, OgdenSymbol bottom, GError **error)
{
  guint n = ogden_alphabet_get_size (names);
  g_autofree gunichar *characters = g_new0 (gunichar, n + 1);
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  gunichar next = 'A';

  for (OgdenSymbol s = 0; s < n; s++)
    {
      const char *name = ogden_alphabet_get_name (names, s);
      gunichar c = g_utf8_get_char (name);

      if (*g_utf8_next_char (name) == '\0' && (s == bottom ? c == 'Z' : fits (c)))
        g_hash_table_add (taken, GUINT_TO_POINTER (characters[s] = c));
    }
  for (OgdenSymbol s = 0; s < n; s++)
    {
      const char *name = ogden_alphabet_get_name (names, s);
      char spelled[8] = { 0 };

      if (characters[s] != 0)
        continue;
      characters[s] = s == bottom ? 'Z' : find_free_character (name, fits, taken, &next);
      if (characters[s] == 0)
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("JFLAP has too few characters for %u symbols."), n);
          return NULL;
        }
      g_unichar_to_utf8 (characters[s], spelled);
      notify (w, _ ("For JFLAP, “%s” is renamed to “%s”."), name, spelled);
    }
  return g_steal_pointer (&characters);
}

static void
add_string (xmlNode *parent, const char *name, const gunichar *characters, OgdenString symbols)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < symbols.length; i++)
    g_string_append_unichar (text, characters[symbols.items[i]]);
  add (parent, name, text->str);
}

static void
add_production (Writer *w, const gunichar *characters, const OgdenRule *rule)
{
  xmlNode *production = add (w->root, "production", NULL);

  add_string (production, "left", characters, OGDEN_STRING (rule->left, rule->n_left));
  add_string (production, "right", characters, OGDEN_STRING (rule->right, rule->n_right));
}

static gboolean
write_grammar (Writer *w, const OgdenGrammar *grammar, GError **error)
{
  g_autofree gunichar *small = assign_characters (w, grammar->terminals, fits_terminal, OGDEN_NONE, error),
                      *capitals = small != NULL ? assign_characters (w, grammar->nonterminals, fits_nonterminal,
                                                                     OGDEN_NONE, error)
                                                : NULL,
                      *characters = g_new0 (gunichar, grammar->n_symbols);
  guint first = 0;

  if (capitals == NULL)
    return FALSE;
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    characters[s] = ogden_grammar_is_terminal (grammar, s) ? small[s] : capitals[s - grammar->n_terminals];
  add (w->root, "type", "grammar");
  while (first < grammar->n_rules && (grammar->rules[first].head != grammar->start || grammar->rules[first].n_left > 1))
    first++;
  add_production (w, characters,
                  first < grammar->n_rules ? &grammar->rules[first]
                                           : &(OgdenRule){ grammar->start, 1, 1, &grammar->start, &grammar->start });
  if (first > 0 || grammar->n_rules == 0)
    notify (w, _ ("JFLAP takes the start symbol from the first rule, so a rule of “%s” is put first."),
            ogden_grammar_get_name (grammar, grammar->start));
  for (guint r = 0; r < grammar->n_rules; r++)
    if (r != first)
      add_production (w, characters, &grammar->rules[r]);
  return TRUE;
}

typedef struct
{
  GString *text;
  const gunichar *characters;
  OgdenBudget *budget;
  GError **error;
  gboolean failed;
} Expression;

static gboolean
write_regex_part (gunichar sign, OgdenSymbol letter, gpointer data)
{
  Expression *e = data;

  g_string_append_unichar (e->text, sign == 0 ? e->characters[letter] : sign == '|' ? '+' : sign == U'ε' ? '!' : sign);
  e->failed = !ogden_budget_spend (e->budget, 5, e->error) ||
              (e->text->len > 8 * OGDEN_MAX_REGEX_SIZE &&
               !ogden_fail (e->error, OGDEN_ERROR_LIMIT, _ ("The expression would have more than %u symbols."),
                            OGDEN_MAX_REGEX_SIZE));
  return !e->failed;
}

/* The node of @out for an operation on its nodes @a and @b, with no ∅ inside and with ε only in unions. */
static guint32
add_simplified (OgdenRegex *out, OgdenRegexKind kind, guint32 a, guint32 b)
{
  OgdenRegexKind first = out->nodes.items[a].kind;

  if (kind == OGDEN_REGEX_UNION || kind == OGDEN_REGEX_CONCAT)
    {
      OgdenRegexKind second = out->nodes.items[b].kind,
                     neutral = kind == OGDEN_REGEX_UNION ? OGDEN_REGEX_NOTHING : OGDEN_REGEX_EMPTY;

      if (first == neutral || second == neutral)
        return first == neutral ? b : a;
      if (first == OGDEN_REGEX_NOTHING || second == OGDEN_REGEX_NOTHING)
        return first == OGDEN_REGEX_NOTHING ? a : b;
    }
  else if (first == OGDEN_REGEX_NOTHING || first == OGDEN_REGEX_EMPTY)
    return kind == OGDEN_REGEX_PLUS ? a : ogden_regex_add (out, OGDEN_REGEX_EMPTY, 0, 0);
  return ogden_regex_add (out, kind, a, b);
}

/* JFLAP has no ∅, and takes no empty word in a concatenation. */
static OgdenRegex *
simplify (const OgdenRegex *regex)
{
  OgdenRegex *out = ogden_regex_new (regex->letters);
  g_autofree guint32 *images = g_new0 (guint32, regex->nodes.length);

  for (guint i = 0; i < regex->nodes.length; i++)
    {
      OgdenRegexNode node = regex->nodes.items[i];

      images[i] =
          node.kind <= OGDEN_REGEX_LETTER
              ? ogden_regex_add (out, node.kind, node.a, 0)
              : add_simplified (out, node.kind, images[node.a], node.kind >= OGDEN_REGEX_CONCAT ? images[node.b] : 0);
    }
  out->root = images[regex->root];
  return out;
}

static gboolean
write_regex (Writer *w, const OgdenRegex *regex, OgdenBudget *budget, GError **error)
{
  g_autofree gunichar *characters = assign_characters (w, regex->letters, fits_operand, OGDEN_NONE, error);
  g_autoptr (GString) text = g_string_new (NULL);
  Expression expression = { text, characters, budget, error };

  if (characters == NULL)
    return FALSE;
  ogden_regex_spell (regex, regex->root, TRUE, write_regex_part, &expression);
  add (w->root, "type", "re");
  add (w->root, "expression", text->str);
  return !expression.failed;
}

/* Whether a label of several letters could be taken for a list or a range. */
static gboolean
has_doubtful_label (const OgdenAutomaton *automaton)
{
  for (const OgdenTransition *t = automaton->transitions.items;
       t != NULL && t < automaton->transitions.items + automaton->transitions.length; t++)
    for (guint i = 0; t->read.length > 1 && i < t->read.length; i++)
      if (strchr (",[.", *ogden_alphabet_get_name (automaton->letters, t->read.items[i])) != NULL)
        return TRUE;
  return FALSE;
}

/* A file does not say how it accepts: by final state if there is one, else by empty stack. */
static OgdenAutomaton *
adapt (Writer *w, const OgdenAutomaton *automaton, OgdenBudget *budget, GError **error)
{
  gboolean doubtful = has_doubtful_label (automaton), by_stack = automaton->acceptance == OGDEN_ACCEPT_EMPTY_STACK;
  gboolean plain = !ogden_automaton_looks_ahead (automaton) && !ogden_pda_tests_bottom (automaton) &&
                   (by_stack ? automaton->initial.length == 1 && !doubtful
                             : automaton->acceptance == OGDEN_ACCEPT_FINAL_STATE && automaton->initial.length <= 1);
  g_autoptr (OgdenAutomaton) converted = NULL;
  OgdenAutomaton *result;

  if (plain)
    converted = ogden_automaton_ref (automaton);
  else if (ogden_automaton_require_start (automaton, error))
    converted = ogden_pda_make_plain (automaton, automaton->initial.length > 1, budget, error);
  if (converted == NULL)
    return NULL;
  if (!plain)
    notify (w, _ ("For JFLAP, the automaton is converted to one that accepts by final state, starts with one stack "
                  "symbol, and "
                  "never looks ahead."));
  if (doubtful)
    notify (w, _ ("For JFLAP, transitions that read several letters go through new states."));
  result = doubtful ? ogden_automaton_split_reads (converted) : ogden_automaton_copy (converted);
  if (plain && by_stack)
    {
      for (guint32 q = 0; q < result->states.length; q++)
        result->states.items[q].final = FALSE;
      notify (w, _ ("The file has no final states. When JFLAP asks, choose to accept by empty stack."));
    }
  else if (result->pushdown && !ogden_automaton_has_final_state (result))
    {
      guint32 final = ogden_automaton_add_fresh_state (result, "f");

      result->states.items[final].final = TRUE;
      notify (w, _ ("For JFLAP, a final state that nothing reaches is added."));
    }
  return result;
}

static void
add_position (xmlNode *node, OgdenPosition position, OgdenPosition origin)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  add (node, "x",
       g_ascii_formatd (number, sizeof number, "%.2f", (position.x - origin.x) / OGDEN_POINTS_PER_JFLAP_PIXEL));
  add (node, "y",
       g_ascii_formatd (number, sizeof number, "%.2f", (position.y - origin.y) / OGDEN_POINTS_PER_JFLAP_PIXEL));
}

/* States with no position stand in a zigzag grid below the others. Returns the corner, since JFLAP has no negative
 * coordinates. */
static OgdenPosition
place_states (OgdenAutomaton *automaton)
{
  guint per_row = MAX (4, (guint) ceil (sqrt (automaton->states.length))), n = 0;
  OgdenPosition origin = { 0, 0 };
  double top = GRID_STEP / 2;

  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      const OgdenState *state = &automaton->states.items[q];

      top = state->placed ? MAX (top, state->position.y + GRID_STEP) : top;
      origin.x = state->position.x < 0 ? MIN (origin.x, state->position.x - GRID_STEP / 2) : origin.x;
      origin.y = state->position.y < 0 ? MIN (origin.y, state->position.y - GRID_STEP / 2) : origin.y;
    }
  for (guint32 q = 0; q < automaton->states.length; q++)
    if (!automaton->states.items[q].placed)
      {
        guint column = n % per_row, row = n++ / per_row;

        automaton->states.items[q].position =
            (OgdenPosition){ (column + 0.5) * GRID_STEP, top + (row + 0.4 * (column % 2)) * GRID_STEP };
      }
  return origin;
}

static void
write_states (xmlNode *parent, const OgdenAutomaton *automaton, OgdenPosition origin)
{
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      xmlNode *node = add (parent, "state", NULL);
      g_autofree char *id = g_strdup_printf ("%u", q),
                      *name = ogden_xml_make_valid (ogden_automaton_get_state_name (automaton, q));

      xmlNewProp (node, (const xmlChar *) "id", (const xmlChar *) id);
      xmlNewProp (node, (const xmlChar *) "name", (const xmlChar *) name);
      add_position (node, automaton->states.items[q].position, origin);
      if (q == automaton->start)
        add (node, "initial", NULL);
      if (automaton->states.items[q].final)
        add (node, "final", NULL);
    }
}

static gboolean
write_automaton (Writer *w, const OgdenAutomaton *source, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenAutomaton) automaton = adapt (w, source, budget, error);
  g_autofree gunichar *letters = NULL, *stack = NULL;
  OgdenPosition origin;
  xmlNode *parent;

  if (automaton != NULL)
    letters =
        assign_characters (w, automaton->letters, automaton->pushdown ? fits_letter : fits_finite, OGDEN_NONE, error);
  if (letters != NULL)
    stack = assign_characters (w, automaton->stack_symbols, fits_stack,
                               automaton->initial.length > 0 ? automaton->initial.items[0] : OGDEN_NONE, error);
  if (stack == NULL)
    return FALSE;
  add (w->root, "type", automaton->pushdown ? "pda" : "fa");
  parent = add (w->root, "automaton", NULL);
  origin = place_states (automaton);
  write_states (parent, automaton, origin);
  for (guint k = 0; k < automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &automaton->transitions.items[k];
      xmlNode *node = add (parent, "transition", NULL);
      g_autofree char *from = g_strdup_printf ("%u", t->from), *to = g_strdup_printf ("%u", t->to);

      if (!ogden_budget_spend (budget, 300, error))
        return FALSE;
      add (node, "from", from);
      add (node, "to", to);
      add_string (node, "read", letters, t->read);
      if (!automaton->pushdown)
        continue;
      add_string (node, "pop", stack, t->pop);
      add_string (node, "push", stack, t->push);
    }
  for (guint i = 0; i < source->notes.length; i++)
    {
      xmlNode *node = add (parent, "note", NULL);

      add (node, "text", source->notes.items[i].text);
      add_position (node, source->notes.items[i].position, origin);
    }
  return TRUE;
}

static gboolean
write_expression (Writer *w, const OgdenRegex *regex, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenRegex) simple = simplify (regex);
  g_autoptr (OgdenAutomaton) nothing = NULL;

  if (simple->nodes.items[simple->root].kind != OGDEN_REGEX_NOTHING)
    return write_regex (w, simple, budget, error);
  nothing = ogden_automaton_new (NULL);
  nothing->start = ogden_automaton_add_state (nothing, "q0");
  notify (w, _ ("JFLAP has no expression for the empty language, so it is saved as a finite automaton."));
  return write_automaton (w, nothing, budget, error);
}

static gboolean
fits_tape (gunichar c)
{
  return fits_letter (c) && c != '~' && c != '!' && c != ' ';
}

/* An empty element is the blank. */
static void
write_tape_fields (xmlNode *node, const OgdenAutomaton *machine, const OgdenTransition *t, const gunichar *symbols,
                   guint tape)
{
  const char *names[] = { "read", "write", "move" };
  OgdenSymbol fields[] = { t->pop.items[tape], t->push.items[tape] };
  g_autofree char *number = g_strdup_printf ("%u", tape + 1);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      char text[8] = { 0 };
      xmlNode *field;

      if (i < 2 && fields[i] != machine->turing.blank)
        g_unichar_to_utf8 (symbols[fields[i]], text);
      field = add (node, names[i], i < 2 ? text : ogden_move_get_name (t->moves.items[tape]));
      if (machine->turing.n_tapes > 1)
        xmlNewProp (field, (const xmlChar *) "tape", (const xmlChar *) number);
    }
}

static gboolean
write_turing_machine (Writer *w, const OgdenAutomaton *source, GError **error)
{
  g_autoptr (OgdenAutomaton) machine = ogden_automaton_copy (source);
  g_autofree char *n_tapes = g_strdup_printf ("%u", machine->turing.n_tapes);
  g_autofree gunichar *symbols = NULL;
  xmlNode *parent;

  if (machine->turing.tape != OGDEN_TAPE_TWO_WAY)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("JFLAP has only tapes that are infinite on both sides."));
  symbols = assign_characters (w, machine->stack_symbols, fits_tape, OGDEN_NONE, error);
  if (symbols == NULL)
    return FALSE;
  if (machine->acceptance == OGDEN_ACCEPT_HALTING)
    notify (w, "%s",
            _ ("The file cannot say that the machine accepts by halting. Choose that in JFLAP’s preferences."));
  add (w->root, "type", "turing");
  if (machine->turing.n_tapes > 1)
    add (w->root, "tapes", n_tapes);
  parent = add (w->root, "automaton", NULL);
  write_states (parent, machine, place_states (machine));
  for (const OgdenTransition *t = machine->transitions.items;
       t < machine->transitions.items + machine->transitions.length; t++)
    {
      g_autofree char *from = g_strdup_printf ("%u", t->from), *to = g_strdup_printf ("%u", t->to);
      xmlNode *node;

      if (machine->states.items[t->from].rejecting)
        continue;
      node = add (parent, "transition", NULL);
      add (node, "from", from);
      add (node, "to", to);
      for (guint k = 0; k < machine->turing.n_tapes; k++)
        write_tape_fields (node, machine, t, symbols, k);
    }
  return TRUE;
}

GBytes *
ogden_write_jflap (const OgdenDocument *document, GPtrArray *notices, OgdenBudget *budget, GError **error)
{
  xmlDoc *xml = xmlNewDoc ((const xmlChar *) "1.0");
  Writer w = { xmlNewNode (NULL, (const xmlChar *) "structure"), notices };
  xmlChar *text = NULL;
  int length = 0;
  gboolean done;

  xmlDocSetRootElement (xml, w.root);
  if (document->automaton != NULL && ogden_automaton_is_turing (document->automaton))
    done = write_turing_machine (&w, document->automaton, error);
  else if (document->automaton != NULL)
    done = write_automaton (&w, document->automaton, budget, error);
  else if (document->regex != NULL)
    done = write_expression (&w, document->regex, budget, error);
  else if (document->kind == OGDEN_KIND_GRAMMAR && document->grammar != NULL)
    done = write_grammar (&w, document->grammar, error);
  else
    done = ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("A JFLAP file holds a grammar, an automaton or a regular expression."));
  if (done)
    xmlDocDumpFormatMemoryEnc (xml, &text, &length, "UTF-8", 1);
  xmlFreeDoc (xml);
  return done ? g_bytes_new_with_free_func (text, length, xmlFree, text) : NULL;
}
