/* Each bracket has the node that made it as its subject, so pointing at either highlights both. */
#include "topics/combine/bracket-string.h"

#define OWNER_OF_THE_CNF OGDEN_OWNER_SOURCE
#define OWNER_OF_THE_TREE (OGDEN_OWNER_SOURCE + 1)
#define MAX_DRAWN_BRACKETS 400

OgdenBlock *
ogden_view_bracket_rules (const OgdenBrackets *brackets)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 4, "rl");

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_format ("$n$", NULL), ogden_text_prose (_ ("Chomsky normal form")),
                       ogden_text_prose (_ ("With brackets")), ogden_text_format ("$h$", NULL));
  for (guint r = 0; r < brackets->cnf->n_rules; r++)
    {
      OgdenSymbol open = brackets->cnf->rules[r].n_right > 0 ? brackets->grammar->rules[r].right[0] : OGDEN_NONE;

      ogden_table_add (table,
                       OGDEN_LABEL (open != OGDEN_NONE ? ogden_text_number (open / OGDEN_N_BRACKETS + 1) : NULL));
      ogden_table_add (table, OGDEN_LABEL (ogden_text_rule (brackets->cnf, r, OWNER_OF_THE_CNF)));
      ogden_table_add (table, (OgdenLabel){ ogden_text_rule (brackets->grammar, r, OWNER_OF_THE_CNF), .answer = TRUE });
      ogden_table_add (
          table,
          (OgdenLabel){ open != OGDEN_NONE && brackets->images.items[open] != OGDEN_NONE
                            ? ogden_text_format ("{1} $↦$ {2}", ogden_text_symbol (brackets->grammar, open),
                                                 ogden_text_symbol (brackets->cnf, brackets->images.items[open]), NULL)
                            : NULL,
                        .answer = TRUE });
    }
  return table;
}

static OgdenRole
get_role (guint32 node, guint32 current)
{
  return node < current ? OGDEN_ROLE_PLAIN : node == current ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;
}

static OgdenBlock *
show_string (const OgdenTree *tree, const OgdenTree *bracketed, guint32 current)
{
  OgdenBlock *block = ogden_block_new_word (NULL, 0);
  g_autofree guint32 *twins = g_new0 (guint32, bracketed->n_nodes);
  g_auto (OgdenNumbers) open = { 0 };

  for (guint32 i = 0, node = 0; i < bracketed->n_nodes; i++)
    {
      const OgdenTreeNode *leaf = &bracketed->nodes[i];
      OgdenSubject subject;
      OgdenRole role;

      if (leaf->rule != OGDEN_NONE)
        {
          while (tree->nodes[node].rule == OGDEN_NONE)
            node++;
          twins[i] = node++;
          continue;
        }
      subject = OGDEN_SUBJECT (NODE, OWNER_OF_THE_TREE, twins[leaf->parent], 0);
      role = get_role (subject.a, current);
      ogden_word_block_add_letter (
          block, (OgdenLabel){ ogden_text_with_subject (ogden_text_symbol (bracketed->grammar, leaf->symbol), subject),
                               role, subject });
      if (leaf->symbol % 2 == 0)
        OGDEN_PUSH (open) = leaf->start;
      else if (open.length > 0)
        ogden_word_block_add_arc (block, open.items[--open.length], leaf->start, (OgdenLabel){ NULL, role, subject });
      if (leaf->symbol % OGDEN_N_BRACKETS == OGDEN_BRACKET_OPEN_SQUARE && tree->nodes[subject.a].size == 2)
        ogden_word_block_add_segment (
            block, leaf->start, leaf->start + 1,
            (OgdenLabel){ ogden_text_symbol (tree->grammar, tree->nodes[subject.a + 1].symbol), role, subject });
    }
  return block;
}

OgdenBlock *
ogden_view_bracket_string (const OgdenTree *tree, const OgdenTree *bracketed, guint32 current)
{
  g_autoptr (OgdenWord) word = ogden_tree_get_word (bracketed);
  OgdenBlock *row, *picture;

  if (word->length == 0 || word->length > MAX_DRAWN_BRACKETS)
    return ogden_panel ("brackets", ogden_block_new_prose (ogden_text_word (word)));
  row = ogden_block_new_row ();
  picture = ogden_group_add (
      row, ogden_question_panel ("tree", ogden_block_new_tree (tree, OWNER_OF_THE_TREE, OWNER_OF_THE_CNF)));
  for (guint32 node = 0; node < tree->n_nodes; node++)
    if (tree->nodes[node].rule != OGDEN_NONE)
      {
        picture->tree.styles[node].note =
            ogden_text_number (bracketed->grammar->rules[tree->nodes[node].rule].right[0] / OGDEN_N_BRACKETS + 1);
        picture->tree.styles[node].role = node == current ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
      }
  ogden_group_add (row, ogden_panel ("brackets", show_string (tree, bracketed, current)));
  return row;
}

typedef struct
{
  OgdenTree *tree;
  OgdenTree *bracketed;
  GArray *order;
} Walk;

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Walk *walk = data;
  guint32 node = g_array_index (walk->order, guint32, index);

  return (OgdenStep){ ogden_text_format (_ ("Apply {1}."),
                                         ogden_text_as_answer (ogden_text_rule (
                                             walk->bracketed->grammar, walk->tree->nodes[node].rule, OWNER_OF_THE_CNF)),
                                         NULL),
                      style == OGDEN_STEP_SLIDE ? ogden_view_bracket_string (walk->tree, walk->bracketed, node)
                                                : NULL };
}

static void
walk_free (gpointer data)
{
  Walk *walk = data;

  ogden_tree_unref (walk->tree);
  ogden_tree_unref (walk->bracketed);
  g_array_unref (walk->order);
  g_free (walk);
}

void
ogden_tell_brackets (OgdenStory *story, const OgdenBrackets *brackets, const OgdenTree *tree)
{
  static const char *const patterns[] = {
    N_ ("The rule {1} stays as it is."),
    N_ ("The rule {1} becomes two empty pairs of brackets, and $h$ sends the first bracket to the letter."),
    N_ ("In the rule {1}, each child goes into a pair of brackets."),
  };
  const OgdenGrammar *cnf = brackets->cnf;
  Walk walk;

  if (ogden_story_begin (story, _ ("With brackets"), cnf->n_rules))
    {
      ogden_story_build (story, NULL, brackets->grammar, NULL);
      for (guint r = 0; r < cnf->n_rules; r++)
        ogden_story_reveal (
            story,
            ogden_text_format (_ (patterns[cnf->rules[r].n_right]), ogden_text_rule (cnf, r, OWNER_OF_THE_CNF), NULL),
            r + 1, NULL, 0);
    }
  ogden_story_show (
      story, _ ("The regular language"),
      ogden_text_format (
          _ ("$R$ looks at neighbours only. The state of a nonterminal waits for the first bracket of one of "
             "its rules, and the final state for a closing bracket."),
          NULL),
      brackets->neighbours, NULL);
  if (tree == NULL || !ogden_story_begin (story, _ ("The bracket string"), tree->n_nodes))
    return;
  walk = (Walk){ ogden_tree_ref (tree), ogden_brackets_get_tree (brackets, tree),
                 ogden_tree_list_rewritings (tree, FALSE) };
  ogden_story_delegate (story, walk.order->len, make_step, g_memdup2 (&walk, sizeof walk), walk_free);
}
