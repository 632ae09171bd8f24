/* Reads JFLAP's Turing machines. Its building blocks, its signs ~ and !a, and its variables are all spelled out: a
 * state of the result is an innermost state together with the values of the variables. */
#include "formats/jflap/turing.h"

#include <math.h>

#include "base/tuples.h"
#include "notation/automaton/reader.h"
#include "notation/automaton/writer.h"

#define MAX_BLOCKS 5000
#define MAX_DEPTH 30
/* States times combinations of symbols times transitions. */
#define MAX_WORK 20000000

/* A state, which may hold a machine of its own. */
typedef struct
{
  xmlNode *node;
  guint32 parent;
  guint32 initial; /* of the machine inside, or OGDEN_NONE */
  OgdenNumbers leaving;
} Block;

typedef struct
{
  guint32 to;
  const char *read[OGDEN_MAX_TAPES];
  const char *write[OGDEN_MAX_TAPES];
  OgdenHeadMove moves[OGDEN_MAX_TAPES];
} Arrow;

typedef struct
{
  GStringChunk *strings;
  OGDEN_VECTOR (Block) blocks;
  OGDEN_VECTOR (Arrow) arrows;
  OgdenAlphabet *variables;
  OgdenAutomaton *machine;
  OgdenTuples *states; /* a block, and then the value of each variable or OGDEN_NONE. The block OGDEN_NONE accepts */
  gboolean is_plain;   /* it has no building blocks and no variables */
  guint64 work;
  GError *error;
} Reader;

static xmlNode *
find_element (xmlNode *node, const char *name)
{
  while (node != NULL && (node->type != XML_ELEMENT_NODE || !g_str_equal ((const char *) node->name, name)))
    node = node->next;
  return node;
}

/* Takes @text. */
static const char *
keep (Reader *r, xmlChar *text)
{
  const char *kept = g_string_chunk_insert_const (r->strings, text != NULL ? (const char *) text : "");

  xmlFree (text);
  return kept;
}

static const char *
get_attribute (Reader *r, xmlNode *node, const char *name)
{
  return keep (r, xmlGetProp (node, (const xmlChar *) name));
}

/* Of the child with this name for @tape, from 0; NULL if there is none. */
static const char *
get_field (Reader *r, xmlNode *parent, const char *name, guint tape)
{
  for (xmlNode *node = find_element (parent->children, name); node != NULL; node = find_element (node->next, name))
    if (MAX (g_ascii_strtoull (get_attribute (r, node, "tape"), NULL, 10), 1) == tape + 1)
      return keep (r, xmlNodeGetContent (node));
  return NULL;
}

static void
fail_as_too_large (Reader *r)
{
  if (r->error == NULL)
    g_set_error_literal (&r->error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                         _ ("With its building blocks and variables spelled out, this machine is too large."));
}

static void
read_arrow (Reader *r, xmlNode *node, GHashTable *ids)
{
  guint32 from = GPOINTER_TO_UINT (g_hash_table_lookup (ids, get_field (r, node, "from", 0))) - 1;
  Arrow arrow = { GPOINTER_TO_UINT (g_hash_table_lookup (ids, get_field (r, node, "to", 0))) - 1 };
  gboolean between_blocks = *get_attribute (r, node, "block") == 't';

  if (from == OGDEN_NONE || arrow.to == OGDEN_NONE)
    {
      g_set_error (&r->error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                   _ ("The transition in line %d of the JFLAP file has a state that the file does not list."),
                   node->line);
      return;
    }
  for (guint k = 0; k < r->machine->turing.n_tapes; k++)
    {
      const char *read = get_field (r, node, "read", k), *write = get_field (r, node, "write", k),
                 *move = get_field (r, node, "move", k);

      arrow.read[k] = read != NULL && *read != '\0' ? read : "□";
      arrow.write[k] = between_blocks ? "~" : write != NULL && *write != '\0' ? write : "□";
      arrow.moves[k] = between_blocks || move == NULL ? OGDEN_MOVE_STAY : ogden_move_find (move);
      if (arrow.moves[k] == OGDEN_N_MOVES && r->error == NULL)
        g_set_error (&r->error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                     _ ("The move in line %d of the JFLAP file is not L, R or S."), node->line);
      if (strchr (arrow.read[k] + 1, '}') != NULL)
        ogden_alphabet_add (r->variables, strchr (arrow.read[k] + 1, '}') + 1);
    }
  g_assert (r->blocks.items != NULL);
  OGDEN_PUSH (r->blocks.items[from].leaving) = r->arrows.length;
  OGDEN_PUSH (r->arrows) = arrow;
}

/* The machine of a block is an element that is named by its tag, here or further out. */
static xmlNode *
find_inner_machine (Reader *r, xmlNode *block)
{
  const char *tag = get_field (r, block, "tag", 0);
  xmlNode *inner = NULL;

  for (xmlNode *around = block->parent;
       tag != NULL && inner == NULL && around != NULL && around->type == XML_ELEMENT_NODE; around = around->parent)
    inner = find_element (around->children, tag);
  return inner;
}

/* Returns its initial block, or OGDEN_NONE. */
static guint32
read_machine (Reader *r, xmlNode *machine, guint32 parent, guint depth)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  guint32 initial = OGDEN_NONE;

  if (depth > MAX_DEPTH || r->blocks.length > MAX_BLOCKS)
    fail_as_too_large (r);
  for (xmlNode *node = xmlFirstElementChild (machine); node != NULL && r->error == NULL;
       node = xmlNextElementSibling (node))
    {
      guint32 number = r->blocks.length, inner;

      if (find_element (node, "state") != node && find_element (node, "block") != node)
        continue;
      OGDEN_PUSH (r->blocks) = (Block){ node, parent, OGDEN_NONE };
      g_hash_table_insert (ids, (gpointer) get_attribute (r, node, "id"), GUINT_TO_POINTER (number + 1));
      initial = find_element (node->children, "initial") != NULL ? number : initial;
      inner = find_inner_machine (r, node) != NULL ? read_machine (r, find_inner_machine (r, node), number, depth + 1)
                                                   : OGDEN_NONE;
      r->blocks.items[number].initial = inner;
    }
  for (xmlNode *node = find_element (machine->children, "transition"); node != NULL && r->error == NULL;
       node = find_element (node->next, "transition"))
    read_arrow (r, node, ids);
  return initial;
}

/* The symbols that a field names: a, !a, or a,b}w. */
static char **
list_names (const char *field)
{
  g_autofree char *list = g_strdup (field + (field[0] == '!' && field[1] != '\0'));
  char *brace = strchr (list + 1, '}');

  if (brace != NULL)
    *brace = '\0';
  return g_strsplit (list, brace != NULL ? "," : "\n", -1);
}

static void
collect_symbols (Reader *r, const char *field)
{
  g_auto (GStrv) names = list_names (field);

  for (char **name = names; *name != NULL; name++)
    if (**name != '\0' && !g_str_equal (*name, "~") && ogden_alphabet_find (r->variables, *name) == OGDEN_NONE)
      ogden_alphabet_add (r->machine->stack_symbols, *name);
}

static OgdenSymbol
get_value (const Reader *r, const char *name, const guint32 *values)
{
  OgdenSymbol variable = ogden_alphabet_find (r->variables, name);

  return variable != OGDEN_NONE ? values[variable] : ogden_alphabet_find (r->machine->stack_symbols, name);
}

/* 0 if the arrow does not apply. Otherwise a symbol counts for more than !a, and that for more than ~. */
static guint
match (Reader *r, const Arrow *arrow, const OgdenSymbol *symbols, const guint32 *values)
{
  guint strength = 1;

  r->work++;
  for (guint k = 0; k < r->machine->turing.n_tapes; k++)
    {
      g_auto (GStrv) names = list_names (arrow->read[k]);
      gboolean negated = arrow->read[k][0] == '!' && arrow->read[k][1] != '\0', named = FALSE;

      if (g_str_equal (arrow->read[k], "~"))
        continue;
      for (char **name = names; *name != NULL; name++)
        named |= get_value (r, *name, values) == symbols[k];
      if (named == negated)
        return 0;
      strength += negated ? 1 : 2;
    }
  return strength;
}

static void
append_name (Reader *r, GString *name, guint32 block)
{
  xmlNode *node = r->blocks.items[block].node;

  if (r->blocks.items[block].parent != OGDEN_NONE)
    append_name (r, name, r->blocks.items[block].parent);
  g_string_append (name, name->len > 0 ? "." : "");
  if (*get_attribute (r, node, "name") != '\0')
    g_string_append (name, get_attribute (r, node, "name"));
  else
    g_string_append_printf (name, "q%s", get_attribute (r, node, "id"));
}

/* Entering a block enters the machine inside. Only a plain machine keeps its positions. */
static guint32
find_state (Reader *r, guint32 *key)
{
  g_autoptr (GString) name = g_string_new (key[0] == OGDEN_NONE ? "accept" : NULL);
  guint n_variables = ogden_alphabet_get_size (r->variables);
  const char *x, *y;
  OgdenState *state;
  guint32 number;

  while (key[0] != OGDEN_NONE && r->blocks.items[key[0]].initial != OGDEN_NONE)
    key[0] = r->blocks.items[key[0]].initial;
  number = ogden_tuples_add (r->states, key, 1 + n_variables);
  if (number < r->machine->states.length)
    return number;
  if (key[0] != OGDEN_NONE)
    append_name (r, name, key[0]);
  for (guint v = 0; v < n_variables; v++)
    if (key[1 + v] != OGDEN_NONE)
      g_string_append_printf (name, "_%s", ogden_alphabet_get_name (r->machine->stack_symbols, key[1 + v]));
  ogden_automaton_add_fresh_state (r->machine, name->str);
  state = &r->machine->states.items[number];
  state->final = key[0] == OGDEN_NONE || (r->blocks.items[key[0]].parent == OGDEN_NONE &&
                                          find_element (r->blocks.items[key[0]].node->children, "final") != NULL);
  x = key[0] != OGDEN_NONE && r->is_plain ? get_field (r, r->blocks.items[key[0]].node, "x", 0) : NULL;
  y = x != NULL ? get_field (r, r->blocks.items[key[0]].node, "y", 0) : NULL;
  if (y != NULL)
    state->position = (OgdenPosition){ g_ascii_strtod (x, NULL) * OGDEN_POINTS_PER_JFLAP_PIXEL,
                                       g_ascii_strtod (y, NULL) * OGDEN_POINTS_PER_JFLAP_PIXEL };
  state->placed = y != NULL && isfinite (state->position.x) && isfinite (state->position.y);
  return number;
}

static void
follow (Reader *r, guint32 from, const guint32 *key, const Arrow *arrow, const OgdenSymbol *symbols)
{
  guint n_tapes = r->machine->turing.n_tapes;
  g_autofree guint32 *next = g_memdup2 (key, (1 + ogden_alphabet_get_size (r->variables)) * sizeof *key);
  OgdenSymbol written[OGDEN_MAX_TAPES], moves[OGDEN_MAX_TAPES];

  next[0] = arrow->to;
  for (guint k = 0; k < n_tapes; k++)
    {
      const char *brace = strchr (arrow->read[k] + 1, '}');

      if (brace != NULL)
        next[1 + ogden_alphabet_find (r->variables, brace + 1)] = symbols[k];
      written[k] = get_value (r, arrow->write[k], next + 1);
      written[k] = written[k] != OGDEN_NONE ? written[k] : symbols[k];
      moves[k] = arrow->moves[k];
    }
  ogden_automaton_add (r->machine, (OgdenTransition){ from, find_state (r, next), .pop = { symbols, n_tapes },
                                                      .push = { written, n_tapes }, .moves = { moves, n_tapes } });
}

/* Where a machine halts, the arrows of the block around it apply. If the outermost block is final, that accepts. */
static void
add_transitions (Reader *r, guint32 state, const guint32 *key, const OgdenSymbol *symbols)
{
  Arrow accepting = { OGDEN_NONE };
  guint32 outermost = key[0];

  g_assert (r->blocks.items != NULL);

  for (guint32 block = key[0]; block != OGDEN_NONE; outermost = block, block = r->blocks.items[block].parent)
    {
      const OgdenNumbers *leaving = &r->blocks.items[block].leaving;
      guint best = 0;

      for (guint i = 0; i < leaving->length; i++)
        {
          guint strength = match (r, &r->arrows.items[leaving->items[i]], symbols, key + 1);

          best = MAX (best, strength);
        }
      for (guint i = 0; best > 0 && i < leaving->length; i++)
        if (match (r, &r->arrows.items[leaving->items[i]], symbols, key + 1) == best)
          follow (r, state, key, &r->arrows.items[leaving->items[i]], symbols);
      if (best > 0)
        return;
    }
  for (guint k = 0; k < OGDEN_MAX_TAPES; k++)
    {
      accepting.read[k] = accepting.write[k] = "~";
      accepting.moves[k] = OGDEN_MOVE_STAY;
    }
  if (outermost != key[0] && find_element (r->blocks.items[outermost].node->children, "final") != NULL)
    follow (r, state, key, &accepting, symbols);
}

static void
spell_out_state (Reader *r, guint32 state)
{
  guint length, n_tapes = r->machine->turing.n_tapes, n_symbols = ogden_alphabet_get_size (r->machine->stack_symbols);
  const guint32 *stored = ogden_tuples_get (r->states, state, &length);
  g_autofree guint32 *key = g_memdup2 (stored, length * sizeof *key);
  OgdenSymbol symbols[OGDEN_MAX_TAPES] = { 0 };

  /* It counts through all that the heads can see. */
  for (guint k = 0; k < n_tapes && r->error == NULL;)
    {
      add_transitions (r, state, key, symbols);
      for (k = 0; k < n_tapes && ++symbols[k] == n_symbols; k++)
        symbols[k] = 0;
      if (++r->work + 100 * (guint64) r->machine->transitions.length > MAX_WORK)
        fail_as_too_large (r);
    }
}

static void
spell_out (Reader *r, guint32 initial)
{
  g_autofree guint32 *key = g_new (guint32, 1 + ogden_alphabet_get_size (r->variables));

  memset (key, 0xFF, (1 + ogden_alphabet_get_size (r->variables)) * sizeof *key);
  r->is_plain = ogden_alphabet_get_size (r->variables) == 0;
  for (guint i = 0; i < r->blocks.length; i++)
    r->is_plain &= r->blocks.items[i].parent == OGDEN_NONE;
  for (guint i = 0; i < r->arrows.length; i++)
    for (guint k = 0; k < r->machine->turing.n_tapes; k++)
      {
        collect_symbols (r, r->arrows.items[i].read[k]);
        collect_symbols (r, r->arrows.items[i].write[k]);
      }
  for (guint32 i = 0; r->is_plain && i < r->blocks.length; i++)
    {
      key[0] = i;
      find_state (r, key);
    }
  key[0] = initial;
  r->machine->start = initial != OGDEN_NONE ? find_state (r, key) : OGDEN_NONE;
  for (guint32 state = 0; state < r->machine->states.length && r->error == NULL; state++)
    spell_out_state (r, state);
}

char *
ogden_read_jflap_turing (xmlNode *root, GError **error)
{
  g_autoptr (GStringChunk) strings = g_string_chunk_new (256);
  g_autoptr (OgdenAlphabet) variables = ogden_alphabet_new ();
  g_autoptr (OgdenAutomaton) machine = ogden_automaton_new (NULL);
  g_autoptr (OgdenTuples) states = ogden_tuples_new ();
  Reader r = { strings, .variables = variables, .machine = machine, .states = states };
  const char *tapes = get_field (&r, root, "tapes", 0);
  guint64 n_tapes = tapes != NULL ? g_ascii_strtoull (tapes, NULL, 10) : 1;
  xmlNode *automaton = find_element (root->children, "automaton");
  guint32 initial = OGDEN_NONE;

  machine->turing = (OgdenTuringSettings){ n_tapes, .blank = ogden_alphabet_add (machine->stack_symbols, "□") };
  if (n_tapes < 1 || n_tapes > OGDEN_MAX_TAPES)
    g_set_error (&r.error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("A machine can have from 1 to %d tapes."),
                 OGDEN_MAX_TAPES);
  else
    initial = read_machine (&r, automaton != NULL ? automaton : root, OGDEN_NONE, 0);
  if (r.error == NULL)
    spell_out (&r, initial);
  for (guint i = 0; i < r.blocks.length; i++)
    ogden_numbers_clear (&r.blocks.items[i].leaving);
  g_free (r.blocks.items);
  g_free (r.arrows.items);
  ogden_imply_letters (machine);
  if (r.error == NULL)
    return ogden_write_automaton (machine, "λ");
  g_propagate_error (error, r.error);
  return NULL;
}
