/* A slide has the automaton with its new edges, the rules, and the triples that wait. */
#include "topics/combine/worklist.h"

#include "theory/normal/conversion.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"

/* With more triples, a slide draws only the edges that it is about. */
#define MAX_DRAWN_TRIPLES 48
#define MAX_WAITING 12
#define MAX_SHOWN_RULES 40
#define OWNER_OF_RULES (OGDEN_OWNER_SOURCE + 1)

OgdenGrammar *
ogden_tell_weak_cnf (OgdenStory *story, const OgdenGrammar *grammar, OgdenBudget *budget, GError **error)
{
  OgdenGrammar *result;

  if (ogden_grammar_is_in_form (grammar, OGDEN_FORM_WEAK_CNF))
    return ogden_grammar_ref (grammar);
  result = ogden_grammar_to_form (grammar, OGDEN_FORM_WEAK_CNF, budget, error);
  if (result != NULL)
    ogden_story_show (
        story, _ ("Weak Chomsky normal form"),
        ogden_text_format (_ ("The worklist needs rules of the forms $A → BC$, $A → a$ and $A → ε$."), NULL), NULL,
        result);
  return result;
}

static OgdenText *
spell_triple (const OgdenWorklist *w, guint32 triple)
{
  const guint32 *key = ogden_tuples_get (w->triples, triple, NULL);

  return ogden_text_with_subject (ogden_text_format ("[{1}, {2}, {3}]",
                                                     ogden_text_state (w->nfa, key[0], OGDEN_OWNER_SOURCE),
                                                     ogden_text_symbol (w->grammar, key[1]),
                                                     ogden_text_state (w->nfa, key[2], OGDEN_OWNER_SOURCE), NULL),
                                  OGDEN_SUBJECT (OTHER, OGDEN_OWNER_SOURCE, triple, 0));
}

static gboolean
combines (const OgdenInference *inference)
{
  return inference->parts[1] != OGDEN_NONE;
}

static OgdenText *
explain (const OgdenWorklist *w, const OgdenInference *inference)
{
  OgdenText *rule = ogden_text_rule (w->grammar, inference->rule, OWNER_OF_RULES),
            *made = ogden_text_with_role (ogden_text_as_answer (spell_triple (w, inference->triple)), OGDEN_ROLE_ADDED);

  if (combines (inference))
    return ogden_text_format (_ ("Take {3}. By the rule {1}, the triples {4} and {5} combine into {2}."), rule, made,
                              spell_triple (w, MAX (inference->parts[0], inference->parts[1])),
                              spell_triple (w, inference->parts[0]), spell_triple (w, inference->parts[1]), NULL);
  if (inference->parts[0] == OGDEN_NONE)
    return ogden_text_format (_ ("The rule {1} gives the loop {2}."), rule, made, NULL);
  return ogden_text_format (_ ("The rule {1} and the edge {3} give {2}."), rule, made,
                            ogden_text_command (w->nfa, inference->parts[0], FALSE, OGDEN_OWNER_SOURCE), NULL);
}

static OgdenBlock *
show_edges (const OgdenWorklist *w, const OgdenInference *inference)
{
  g_autofree OgdenRole *roles = g_new0 (OgdenRole, w->nfa->transitions.length + 1);
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();
  g_auto (OgdenNumbers) counts = { 0 };
  OgdenBlock *block;
  guint first;

  if (!combines (inference) && inference->parts[0] != OGDEN_NONE)
    roles[inference->parts[0]] = OGDEN_ROLE_CURRENT;
  block = ogden_view_diagram (w->nfa, OGDEN_OWNER_SOURCE, NULL, roles);
  first = block->graph.edges->len;
  for (guint32 triple = 0; triple < w->firsts.length; triple++)
    {
      const guint32 *key = ogden_tuples_get (w->triples, triple, NULL);
      gboolean part = combines (inference) && (triple == inference->parts[0] || triple == inference->parts[1]);
      OgdenRole role = triple == inference->triple  ? OGDEN_ROLE_ADDED
                       : part                       ? OGDEN_ROLE_CURRENT
                       : triple < inference->triple ? OGDEN_ROLE_MUTED
                                                    : OGDEN_ROLE_HIDDEN;
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_SOURCE, triple, 0);
      guint32 pair;

      if (w->firsts.length > MAX_DRAWN_TRIPLES && role <= OGDEN_ROLE_HIDDEN)
        continue;
      pair = ogden_tuples_add (pairs, (guint32[]){ key[0], key[2] }, 2);
      if (pair >= counts.length)
        {
          OGDEN_PUSH (counts) = 0;
          ogden_graph_block_add_edge (block, key[0], key[2], role)->dashed = TRUE;
        }
      ogden_edge_add_item (
          &g_array_index (block->graph.edges, OgdenGraphEdge, first + pair),
          (OgdenLabel){ ogden_text_with_subject (ogden_text_symbol (w->grammar, key[1]), subject), role, subject },
          counts.items[pair]++);
    }
  return block;
}

static OgdenBlock *
show_waiting (const OgdenWorklist *w, const OgdenInference *inference)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 1, "l");
  guint32 first = combines (inference) ? MAX (inference->parts[0], inference->parts[1]) : 0;

  for (guint32 triple = first; triple <= inference->triple; triple++)
    {
      if (triple == first + MAX_WAITING && triple < inference->triple)
        {
          ogden_table_add_row (table, ogden_text_literal (OGDEN_FACE_MATH, "⋮"));
          triple = inference->triple;
        }
      ogden_table_add (table, (OgdenLabel){ spell_triple (w, triple), triple == inference->triple ? OGDEN_ROLE_ADDED
                                                                      : triple == first && combines (inference)
                                                                          ? OGDEN_ROLE_CURRENT
                                                                          : OGDEN_ROLE_PLAIN });
    }
  return ogden_block_with_caption (table, ogden_text_prose (_ ("Worklist")));
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const OgdenWorklist *w = data;
  const OgdenInference *inference = &w->inferences.items[w->firsts.items[index]];
  OgdenStep step = { explain (w, inference) };
  g_autofree OgdenRole *roles = g_new0 (OgdenRole, w->grammar->n_rules);

  step.question = ogden_text_format (_ ("Which triple does the rule {1} give next?"),
                                     ogden_text_rule (w->grammar, inference->rule, OWNER_OF_RULES), NULL);
  if (index + 1 == w->firsts.length)
    ogden_text_join (step.sentence, " ", ogden_text_prose (_ ("The triples that are left give nothing new.")));
  if (style == OGDEN_STEP_WORKED)
    return step;
  roles[inference->rule] = OGDEN_ROLE_CURRENT;
  step.block = ogden_block_new_row ();
  if (w->grammar->n_rules <= MAX_SHOWN_RULES)
    ogden_group_add (step.block, ogden_panel ("grammar", ogden_block_new_grammar (w->grammar, OWNER_OF_RULES, roles)));
  if (ogden_automaton_is_drawable (w->nfa))
    ogden_group_add (step.block, ogden_panel ("automaton", show_edges (w, inference)));
  ogden_group_add (step.block, ogden_panel ("worklist", show_waiting (w, inference)));
  return step;
}

void
ogden_tell_worklist (OgdenStory *story, const OgdenWorklist *worklist)
{
  /* These steps cost nothing until they are shown. */
  if (ogden_story_begin (story, _ ("Worklist"), (worklist->firsts.length + 9) / 10))
    ogden_story_delegate (story, worklist->firsts.length, make_step, ogden_worklist_ref (worklist),
                          (GDestroyNotify) ogden_worklist_unref);
}
