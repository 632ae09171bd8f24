/* Reads a tree typed in brackets: [S [A a] b]. A ^ after a label makes its subtree a triangle. */
#include "notation/grammar/reader.h"

#define AT(i) ogden_source_at (source, i)

typedef struct
{
  guint32 bracket; /* its glyph */
  guint32 first;   /* its symbol among those waiting; its children's follow */
  guint32 number;  /* among the nonterminal nodes */
} Open;

typedef struct
{
  OgdenSource *source;
  OgdenGrammarBuilder *builder;
  OGDEN_VECTOR (Open) open;
  OgdenNumbers waiting;
  OgdenNumbers rules; /* in pre-order */
  GArray *triangles;
  guint32 n_nodes;
  gboolean has_leaves; /* ε counts as one */
} Reader;

/* A tree starts with a bracket. So may a rule, [p,A,q] → …, but its arrow is outside all brackets. */
gboolean
ogden_looks_like_tree (const OgdenSource *source)
{
  guint first = 0;
  int depth = 0;

  while (first < source->lines.length && first < 3 && AT (source->lines.items[first].range.from) != '[')
    first++;
  if (first >= source->lines.length || first == 3)
    return FALSE;
  for (guint l = 0; l < source->lines.length; l++)
    for (guint32 i = source->lines.items[l].range.from, end; i < source->lines.items[l].range.to; i++)
      {
        OgdenArrow arrow = depth <= 0 ? ogden_source_match_arrow (source, i, &end) : OGDEN_ARROW_NONE;

        if (arrow != OGDEN_ARROW_NONE && (arrow < OGDEN_ARROW_COLON || l >= first))
          return FALSE;
        depth += (AT (i) == '[') - (AT (i) == ']');
      }
  return TRUE;
}

static guint32
skip_name (const OgdenSource *source, guint32 i)
{
  if (AT (i) == OGDEN_GLYPH_QUOTED)
    return i + 1;
  while (!ogden_glyph_is_one_of (AT (i), " \n[]") && AT (i) < OGDEN_GLYPH_QUOTED)
    i++;
  return i;
}

static guint32
open_node (Reader *r, guint32 bracket)
{
  OgdenSource *source = r->source;
  guint32 from = bracket + (AT (bracket + 1) == ' ' ? 2 : 1), end;
  OgdenRange label;
  const char *name;

  /* The qtree package of LaTeX writes [.S */
  if (AT (from) == '.' && ogden_glyph_is_word (AT (from + 1)))
    from++;
  end = skip_name (source, from);
  label = OGDEN_RANGE (from, end > from + 1 && AT (end - 1) == '^' ? end - 1 : end);
  end += AT (end) == '^';
  if (label.to < end)
    g_array_append_val (r->triangles, r->n_nodes);
  name = ogden_source_string (source, label);
  if (*name == '\0')
    ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (bracket, bracket + 1),
                      _ ("Write it directly after the bracket, as in [S a b]."), _ ("This node has no label."));
  ogden_source_add_token (source, OGDEN_TOKEN_NONTERMINAL, label, ogden_subject_for_symbol (name, FALSE));
  OGDEN_PUSH (r->open) = (Open){ bracket, r->waiting.length, r->rules.length };
  OGDEN_PUSH (r->waiting) = ogden_grammar_builder_nonterminal (r->builder, name);
  OGDEN_PUSH (r->rules) = OGDEN_NONE;
  r->n_nodes++;
  return end;
}

static void
close_node (Reader *r)
{
  Open node;

  g_assert (r->open.length > 0);
  node = r->open.items[--r->open.length];
  r->rules.items[node.number] = ogden_grammar_builder_add (
      r->builder, r->waiting.items[node.first], r->waiting.items + node.first + 1, r->waiting.length - node.first - 1);
  r->waiting.length = node.first + 1;
}

static guint32
read_leaf (Reader *r, guint32 i)
{
  OgdenSource *source = r->source;
  OgdenRange range = { i, skip_name (source, i) };
  const char *name = ogden_source_string (source, range);

  r->has_leaves = TRUE;
  if (*name == '\0' || (AT (i) != OGDEN_GLYPH_QUOTED && ogden_name_is_empty_word (name)))
    ogden_source_add_token (source, OGDEN_TOKEN_EMPTY, range, OGDEN_NO_SUBJECT);
  else
    {
      ogden_source_add_token (source, OGDEN_TOKEN_TERMINAL, range, ogden_subject_for_symbol (name, TRUE));
      OGDEN_PUSH (r->waiting) = ogden_grammar_builder_terminal (r->builder, name);
      r->n_nodes++;
    }
  return range.to;
}

static gboolean
read_line (Reader *r, OgdenRange line)
{
  OgdenSource *source = r->source;

  for (guint32 i = line.from; i < line.to && ogden_source_spend (source, 30);)
    if (AT (i) == ' ')
      i++;
    else if (r->open.length == 0 && r->n_nodes > 0)
      {
        ogden_source_offer (source,
                            ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (i, line.to),
                                              _ ("Remove this, or a closing bracket before it."),
                                              _ ("Unexpected text after the end of the tree.")),
                            _ ("Remove the Extra Text"), OGDEN_RANGE (i, line.to), "%s", "");
        return FALSE;
      }
    else if (AT (i) == OGDEN_GLYPH_OPEN_QUOTE)
      ogden_source_report_open_quote (source, i++);
    else if (AT (i) == '[')
      i = open_node (r, i);
    else if (AT (i) == ']')
      {
        close_node (r);
        i++;
      }
    else
      i = read_leaf (r, i);
  return TRUE;
}

/* The forest package puts each leaf in brackets too. */
static void
hint_at_forest (OgdenSource *source, guint32 end)
{
  guint32 first = ogden_source_find (source, OGDEN_RANGE (source->lines.items[0].range.from, end), '[');

  ogden_source_offer (source,
                      ogden_source_say (source, OGDEN_SEVERITY_HINT, OGDEN_RANGE (first, first + 1),
                                        _ ("Write a leaf without brackets, as in [S a b]."),
                                        _ ("This tree has no leaves, so it spells the empty word.")),
                      _ ("Read as a forest Tree"), OGDEN_RANGE (first, end), "\\begin{forest}\n%s\n\\end{forest}",
                      ogden_source_typed (source, OGDEN_RANGE (first, end)));
}

void
ogden_read_tree (OgdenSource *source)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (GArray) triangles = g_array_new (FALSE, FALSE, sizeof (guint32));
  Reader r = { .source = source, .builder = builder, .triangles = triangles };
  OgdenDocument *document = source->document;
  guint32 end = source->lines.items[source->lines.length - 1].range.to;

  for (guint l = 0; l < source->lines.length; l++)
    if (r.n_nodes == 0 && AT (source->lines.items[l].range.from) != '[')
      ogden_source_skip_title (source, source->lines.items[l].range, FALSE);
    else if (!read_line (&r, source->lines.items[l].range))
      break;
  if (r.open.length > 0)
    {
      g_autofree char *closers = g_strnfill (r.open.length, ']');
      guint32 bracket = r.open.items[r.open.length - 1].bracket;

      ogden_source_offer (source,
                          ogden_source_say (source, OGDEN_SEVERITY_ERROR, OGDEN_RANGE (bracket, bracket + 1),
                                            _ ("Add a ] where its subtree ends."), _ ("This bracket is never closed.")),
                          _ ("Close the Bracket"), OGDEN_RANGE (end, end), "%s", closers);
    }
  ogden_source_reject_settings (source, "%word");
  if (source->error == NULL && r.waiting.length > 0 && !ogden_document_is_broken (document))
    {
      if (!r.has_leaves && r.n_nodes > 1)
        hint_at_forest (source, end);
      ogden_grammar_builder_set_start (builder, r.waiting.items[0]);
      document->grammar = ogden_grammar_builder_finish (builder);
      document->tree = ogden_tree_new (document->grammar, document->grammar->start, r.rules.items, r.rules.length);
      document->triangles = triangles->len > 0 ? g_array_ref (triangles) : NULL;
    }
  g_free (r.open.items);
  ogden_numbers_clear (&r.waiting);
  ogden_numbers_clear (&r.rules);
}
