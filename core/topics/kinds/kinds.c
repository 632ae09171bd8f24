/* The table of kinds. */
#include "topics/kinds/kinds.h"

#include "topics/kinds/grammar.h"
#include "topics/kinds/graph.h"
#include "topics/kinds/machine.h"
#include "topics/kinds/set.h"

const OgdenKindViews *
ogden_kind_get_views (OgdenKind kind)
{
  static const OgdenKindViews views[] = {
    [OGDEN_KIND_GRAMMAR] = { ogden_view_check_grammar, ogden_view_draw_grammar, ogden_view_describe_grammar },
    [OGDEN_KIND_TREE] = { ogden_view_check_tree, ogden_view_draw_grammar, ogden_view_describe_grammar },
    [OGDEN_KIND_AUTOMATON] = { ogden_machine_check, ogden_machine_draw, ogden_machine_describe_json },
    [OGDEN_KIND_REGEX] = { ogden_machine_check, ogden_machine_draw, ogden_machine_describe_json },
    [OGDEN_KIND_GRAPH] = { ogden_view_check_graph, ogden_view_draw_graph, ogden_view_describe_graph },
    [OGDEN_KIND_SET] = { ogden_view_check_set, ogden_view_draw_set, ogden_view_describe_set },
  };

  return &views[kind];
}

const char *
ogden_view_for_word (const OgdenDocument *document)
{
  if (document->automaton != NULL || document->regex != NULL)
    return "run";
  if (document->set != NULL)
    return "parse";
  return document->kind == OGDEN_KIND_GRAMMAR ? (document->grammar->context_free ? "tree" : "derive") : NULL;
}

const char *
ogden_explain_acceptance (const OgdenDocument *document)
{
  return document->automaton != NULL ? ogden_automaton_explain_acceptance (document->automaton) : NULL;
}
