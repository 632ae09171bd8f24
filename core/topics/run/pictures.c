/* The pictures and the sentences of a run. */
#include "topics/run/pictures.h"

#include "theory/automata/top-down.h"
#include "theory/parsing/derivation.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/kinds/kinds.h"
#include "topics/run/branches.h"

#define ROWS_ON_A_SLIDE 16
#define CELLS_OF_THE_TAPE 30
#define CELLS_OF_THE_STACK 12
#define MAX_MOVES_WITH_A_TREE 400
#define OWNER_OF_THE_TREE (OGDEN_OWNER_DERIVED + 1)

typedef struct
{
  OgdenStretchOfRun run;
  gboolean looks_ahead;
  guint rule_owner;
  guint stack_height;
  OgdenBranches *branches;     /* or NULL */
  OgdenDerivation *derivation; /* the one that the run follows, or NULL */
  OgdenNumbers rewritten;      /* for each configuration: the steps of the derivation so far */
} Show;

static const OgdenMove *
get_move (const Show *show, guint i)
{
  return &g_array_index (show->run.moves, OgdenMove, i);
}

OgdenText *
ogden_explain_ending (const OgdenMachine *machine, OgdenConfiguration end, guint owner)
{
  static const char *const accepting[] = {
    N_ ("The word is read, and {1} is final."),
    N_ ("The word is read, and the stack is empty."),
    N_ ("The word is read, {1} is final, and the stack is empty."),
    N_ ("The word is read, and an accept command applies."),
  };
  const OgdenAutomaton *automaton = machine->automaton;
  OgdenAcceptance way = automaton->acceptance;
  OgdenText *state = ogden_text_state (automaton, end.state, owner);
  g_auto (OgdenNumbers) moves = { 0 };

  if (ogden_machine_is_accepting (machine, end))
    return ogden_text_format (_ (accepting[way]), state, NULL);
  if (end.position == machine->word->length)
    return ogden_text_format (way == OGDEN_ACCEPT_COMMAND ? _ ("The word is read, but no accept command applies.")
                              : way == OGDEN_ACCEPT_EMPTY_STACK || automaton->states.items[end.state].final
                                  ? _ ("The word is read, but the stack is not empty.")
                                  : _ ("The word is read, but {1} is not final."),
                              state, NULL);
  ogden_machine_list_moves (machine, end, &moves);
  return ogden_text_format (
      machine->word->letters[end.position] >= ogden_alphabet_get_size (automaton->letters)
          ? _ ("The letter {1} at position {2} is not in the alphabet.")
      : moves.length > 0
          ? _ ("From {3} the automaton can keep moving, but it never reads the letter {1} at position {2}.")
          : _ ("No transition applies to {3}, so the letter {1} at position {2} is not read."),
      ogden_text_with_role (ogden_text_subword (machine->word, end.position, end.position + 1), OGDEN_ROLE_WRONG),
      ogden_text_number (end.position + 1), ogden_text_configuration (machine, end, owner), state, NULL);
}

static gboolean
rewrites (const Show *show, guint i)
{
  return show->derivation != NULL && i > 0 && show->rewritten.items[i] > show->rewritten.items[i - 1];
}

static OgdenText *
spell_rule (const Show *show, guint i)
{
  const OgdenTree *tree = show->derivation->tree;

  return ogden_text_rule (tree->grammar, tree->nodes[show->derivation->order[show->rewritten.items[i] - 1]].rule,
                          show->rule_owner);
}

static OgdenText *
spell_form (const Show *show, guint i)
{
  g_auto (OgdenNumbers) form = { 0 };

  ogden_derivation_get_form (show->derivation, show->rewritten.items[i], &form);
  for (guint k = 0; k < form.length; k++)
    form.items[k] = show->derivation->tree->nodes[form.items[k]].symbol;
  return ogden_text_format (i > 0 ? "$⇒$ {1}" : "{1}",
                            ogden_text_symbols (show->derivation->tree->grammar, form.items, form.length), NULL);
}

static OgdenText *
spell_command (const Show *show, guint i)
{
  return ogden_text_command (show->run.machine->automaton, get_move (show, i)->transition, show->looks_ahead,
                             show->run.owner);
}

/* Configurations @first up to @end. Those after @current are hidden; with OGDEN_NONE none stands out. */
static OgdenBlock *
show_chain (const Show *show, guint first, guint end, guint current)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, show->derivation != NULL ? 4 : 3, "l");

  for (guint i = first; i < end; i++)
    {
      gboolean hidden = i > current;
      OgdenRole plain = hidden ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN;
      OgdenSubject subject = OGDEN_SUBJECT (CELL, show->run.owner, i, 0);
      g_autofree char *step = g_strdup_printf ("%u", i + 1);

      ogden_table_add (table, (OgdenLabel){ ogden_text_literal (OGDEN_FACE_MATH, i > 0                ? "⊢"
                                                                                 : show->run.at_start ? ""
                                                                                                      : "…"),
                                            plain, subject });
      ogden_table_add (table, (OgdenLabel){ ogden_text_configuration (
                                                show->run.machine, get_move (show, i)->configuration, show->run.owner),
                                            i == current ? OGDEN_ROLE_CURRENT : plain, subject, .answer = i > 0 });
      ogden_table_add (table, (OgdenLabel){ i > 0 ? spell_command (show, i) : NULL, hidden ? plain : OGDEN_ROLE_MUTED,
                                            .answer = i > 0 });
      if (show->derivation != NULL)
        ogden_table_add (
            table, (OgdenLabel){ i == 0 || rewrites (show, i) ? spell_form (show, i) : NULL, plain, .answer = i > 0 });
      ogden_block_add_click (table, subject, NULL, "step", step, NULL);
    }
  return ogden_question_panel ("configurations", table);
}

static OgdenBlock *
show_tape (const Show *show, guint position)
{
  const OgdenWord *word = show->run.machine->word;
  OgdenBlock *tape = ogden_block_new_word (NULL, 0);
  guint first = position - (word->length > CELLS_OF_THE_TAPE ? position % CELLS_OF_THE_TAPE : position),
        end = MIN (word->length, first + CELLS_OF_THE_TAPE);

  tape->word.boxed = TRUE;
  if (first > 0)
    ogden_word_block_add_letter (tape, OGDEN_LABEL (ogden_text_prose ("…")));
  tape->word.head = tape->word.letters->len + position - first;
  for (guint i = first; i < end; i++)
    ogden_word_block_add_letter (tape, (OgdenLabel){ ogden_text_subword (word, i, i + 1),
                                                     i < position    ? OGDEN_ROLE_MUTED
                                                     : i == position ? OGDEN_ROLE_CURRENT
                                                                     : OGDEN_ROLE_PLAIN,
                                                     OGDEN_SUBJECT (SPAN, 0, i, i + 1) });
  ogden_word_block_add_letter (
      tape, (OgdenLabel){ ogden_text_literal (OGDEN_FACE_MATH, end < word->length ? "…"
                                                               : show->looks_ahead || ogden_style_get ()->commands
                                                                   ? ogden_style_get ()->end_marker
                                                                   : " "),
                          position == word->length ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN });
  return ogden_panel ("tape", ogden_block_with_caption (tape, ogden_text_prose (_ ("Input"))));
}

/* Hidden cells above the top keep the bottom in its place from step to step. */
static OgdenBlock *
show_stack (const Show *show, const OgdenMove *move)
{
  const OgdenAutomaton *automaton = show->run.machine->automaton;
  guint pushed = move->transition != OGDEN_NONE ? automaton->transitions.items[move->transition].push.length : 0;
  OgdenBlock *block = ogden_block_new_word (NULL, 0);
  g_auto (OgdenNumbers) stack = { 0 };

  block->word.boxed = block->word.upright = TRUE;
  ogden_machine_list_stack (show->run.machine, move->configuration.stack, CELLS_OF_THE_STACK + 1, &stack);
  for (guint i = stack.length; i < show->stack_height; i++)
    ogden_word_block_add_letter (block, (OgdenLabel){ ogden_text_prose (" "), OGDEN_ROLE_HIDDEN });
  for (guint i = 0; i < MIN (stack.length, CELLS_OF_THE_STACK); i++)
    ogden_word_block_add_letter (block, (OgdenLabel){ ogden_text_stack_symbol (automaton, stack.items[i]),
                                                      i < pushed ? OGDEN_ROLE_ADDED : OGDEN_ROLE_PLAIN });
  ogden_word_block_add_letter (
      block, (OgdenLabel){ ogden_text_literal (OGDEN_FACE_MATH, stack.length > CELLS_OF_THE_STACK ? "⋮" : "∇"),
                           OGDEN_ROLE_MUTED });
  return ogden_panel ("stack", ogden_block_with_caption (block, ogden_text_prose (_ ("Stack"))));
}

/* The tree as far as configuration @i has grown it. With @highlighted, what that move made or read stands out. */
static OgdenBlock *
show_tree (const Show *show, guint i, gboolean highlighted)
{
  const OgdenDerivation *derivation = show->derivation;
  const OgdenTree *tree = derivation->tree;
  OgdenBlock *block = ogden_block_new_tree (tree, OWNER_OF_THE_TREE, show->rule_owner);
  guint done = show->rewritten.items[i], position = get_move (show, i)->configuration.position;
  guint32 newest = highlighted && rewrites (show, i) ? done - 1 : OGDEN_NONE;
  gboolean reads = highlighted && i > 0 && position > get_move (show, i - 1)->configuration.position;

  block->tree.empty_roles = g_new0 (OgdenRole, tree->n_nodes);
  for (guint32 node = 0; node < tree->n_nodes; node++)
    {
      guint32 made = node > 0 ? derivation->step[tree->nodes[node].parent] : 0, own = derivation->step[node];
      gboolean read = reads && ogden_grammar_is_terminal (tree->grammar, tree->nodes[node].symbol) &&
                      tree->nodes[node].end == position;

      if (node > 0)
        block->tree.styles[node].role = made >= done             ? OGDEN_ROLE_HIDDEN
                                        : made == newest || read ? OGDEN_ROLE_CURRENT
                                                                 : OGDEN_ROLE_PLAIN;
      block->tree.empty_roles[node] = own >= done     ? OGDEN_ROLE_HIDDEN
                                      : own == newest ? OGDEN_ROLE_CURRENT
                                                      : OGDEN_ROLE_PLAIN;
    }
  return ogden_panel ("tree", block);
}

/* The automaton with moves @first up to @end highlighted, and the state that they lead to. NULL if it is too large. */
static OgdenBlock *
show_automaton (const Show *show, guint first, guint end)
{
  const OgdenAutomaton *automaton = show->run.machine->automaton;
  g_autofree OgdenRole *states = NULL, *transitions = NULL;
  guint32 state = get_move (show, end - 1)->configuration.state;

  if (!ogden_automaton_is_drawable (automaton) && automaton->transitions.length > 2 * ROWS_ON_A_SLIDE)
    return NULL;
  states = g_new0 (OgdenRole, automaton->states.length);
  transitions = g_new0 (OgdenRole, automaton->transitions.length + 1);
  for (guint i = MAX (first, 1); i < end; i++)
    transitions[get_move (show, i)->transition] = OGDEN_ROLE_CURRENT;
  if (state != OGDEN_NONE)
    states[state] = end < show->run.moves->len || show->run.ending == NULL ? OGDEN_ROLE_CURRENT
                    : show->run.accepts                                    ? OGDEN_ROLE_ADDED
                                                                           : OGDEN_ROLE_WRONG;
  return ogden_panel ("diagram", ogden_view_automaton (automaton, show->run.owner, states, transitions));
}

static OgdenText *
tell_move (const Show *show, guint i)
{
  const OgdenMachine *machine = show->run.machine;
  OgdenConfiguration now = get_move (show, i)->configuration;
  guint before = i > 0 ? get_move (show, i - 1)->configuration.position : 0;

  if (i == 0)
    return ogden_text_format (show->run.at_start ? _ ("Start in {1}.") : _ ("Continue from {1}."),
                              ogden_text_configuration (machine, now, show->run.owner), NULL);
  if (rewrites (show, i))
    return ogden_text_format (_ ("Apply {1}, which is the rule {2}."), spell_command (show, i), spell_rule (show, i),
                              NULL);
  if (now.position > before)
    return ogden_text_format (_ ("Read {2} by {1}."), spell_command (show, i),
                              ogden_text_subword (machine->word, before, now.position), NULL);
  return ogden_text_format (_ ("Apply {1}."), spell_command (show, i), NULL);
}

static void
add_unless_null (OgdenBlock *group, OgdenBlock *child)
{
  if (child != NULL)
    ogden_group_add (group, child);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Show *show = data;
  const OgdenMove *move = get_move (show, index);
  guint first = index / ROWS_ON_A_SLIDE * ROWS_ON_A_SLIDE;
  OgdenStep step = { index > 0 ? ogden_text_as_answer (tell_move (show, index)) : tell_move (show, index) };
  OgdenBlock *column, *row;

  if (index + 1 == show->run.moves->len && show->run.ending != NULL)
    ogden_text_join (step.sentence, " ", ogden_text_copy (show->run.ending));
  if (style == OGDEN_STEP_WORKED)
    {
      if (index > 0)
        step.block = ogden_panel (
            "configurations",
            ogden_block_new_prose (ogden_text_format (
                "{1} $⊢$ {2}", ogden_text_configuration (show->run.machine, move[-1].configuration, show->run.owner),
                ogden_text_configuration (show->run.machine, move->configuration, show->run.owner), NULL)));
      return step;
    }
  step.block = ogden_block_new_row ();
  column = ogden_group_add (step.block, ogden_block_new_column ());
  add_unless_null (column, show_automaton (show, index, index + 1));
  ogden_group_add (column, show_tape (show, move->configuration.position));
  row = ogden_group_add (column, ogden_block_new_row ());
  if (show->run.machine->automaton->pushdown)
    ogden_group_add (row, show_stack (show, move));
  ogden_group_add (row,
                   show_chain (show, first - (first > 0), MIN (show->run.moves->len, first + ROWS_ON_A_SLIDE), index));
  if (show->derivation != NULL)
    ogden_group_add (step.block, show_tree (show, index, TRUE));
  if (show->branches != NULL)
    ogden_group_add (step.block, ogden_panel ("branches", ogden_view_branches (show->branches, show->run.machine, index,
                                                                               show->run.owner)));
  return step;
}

static void
follow_grammar (Show *show)
{
  g_auto (OgdenNumbers) rules = { 0 }, applied = { 0 };
  g_autoptr (OgdenGrammar) grammar = ogden_pda_find_followed_grammar (show->run.machine->automaton, &rules);
  g_autoptr (OgdenTree) tree = NULL;

  if (grammar == NULL)
    return;
  for (guint i = 0; i < show->run.moves->len; i++)
    {
      if (i > 0 && rules.items[get_move (show, i)->transition] != OGDEN_NONE)
        OGDEN_PUSH (applied) = rules.items[get_move (show, i)->transition];
      OGDEN_PUSH (show->rewritten) = applied.length;
    }
  tree = ogden_tree_new (grammar, grammar->start, applied.items, applied.length);
  show->derivation = ogden_derivation_new (tree, ogden_tree_list_rewritings (tree, FALSE));
}

static void
show_free (gpointer data)
{
  Show *show = data;

  ogden_machine_free (show->run.machine);
  g_array_unref (show->run.moves);
  ogden_text_free (show->run.ending);
  g_clear_pointer (&show->branches, ogden_branches_free);
  g_clear_pointer (&show->derivation, ogden_derivation_free);
  g_free (show->rewritten.items);
  g_free (show);
}

void
ogden_report_show_run (OgdenReport *report, const OgdenRequest *request, OgdenStretchOfRun stretch)
{
  Show *show = g_new0 (Show, 1);

  guint n = stretch.moves->len;
  g_auto (OgdenNumbers) stack = { 0 };
  OgdenBlock *row = ogden_report_add (report, ogden_block_new_row ()),
             *column = ogden_group_add (row, ogden_block_new_column ());

  *show = (Show){ stretch, ogden_automaton_looks_ahead (stretch.machine->automaton),
                  ogden_document_is (request->documents[0], OGDEN_TRAIT_GRAMMAR) ? 0 : OWNER_OF_THE_TREE };
  for (guint i = 0; i < n && show->stack_height < CELLS_OF_THE_STACK; i++)
    {
      ogden_machine_list_stack (stretch.machine, get_move (show, i)->configuration.stack, CELLS_OF_THE_STACK, &stack);
      show->stack_height = MAX (show->stack_height, stack.length);
    }
  if (stretch.at_start && n <= MAX_MOVES_WITH_A_TREE)
    follow_grammar (show);
  if (stretch.at_start && stretch.with_branches)
    show->branches = ogden_branches_new (stretch.machine, stretch.moves);
  if (show->branches != NULL && !ogden_branches_fork (show->branches))
    g_clear_pointer (&show->branches, ogden_branches_free);
  ogden_report_set_steps (report, n, make_step, show, show_free);
  if (request->json)
    return;
  if (request->pictures)
    add_unless_null (column, show_automaton (show, 0, n));
  ogden_group_add (column, show_chain (show, 0, n, OGDEN_NONE));
  if (request->pictures && show->derivation != NULL)
    ogden_group_add (row, show_tree (show, n - 1, FALSE));
  if (show->branches != NULL)
    ogden_group_add (row,
                     ogden_panel ("branches", ogden_view_branches (show->branches, stretch.machine, n, stretch.owner)));
}
