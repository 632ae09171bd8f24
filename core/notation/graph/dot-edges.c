/* Takes the edges of a labelled graph from DOT. */
#include "notation/graph/dot.h"
#include "notation/graph/reader.h"

/* Puts the name into the scratch string. Spaces round a label only keep it off its edge. */
static const char *
spell (OgdenGraphReader *reader, const char *text, gboolean label)
{
  GString *name = g_string_assign (reader->scratch, text);

  g_string_replace (name, "\\\\", "\\", 0);
  return label ? g_string_set_size (name, strlen (g_strstrip (name->str)))->str : name->str;
}

static void
warn (OgdenGraphReader *reader, const OgdenDot *dot, const OgdenDotEdge *edge, const char *advice, const char *message)
{
  OgdenSpan span;

  if (reader->document->diagnostics->len >= OGDEN_MAX_GRAPH_DIAGNOSTICS)
    return;
  span = ogden_dot_locate (dot, edge);
  ogden_diagnostics_add (reader->document->diagnostics, OGDEN_SEVERITY_WARNING, span, advice, "%s", message);
}

static void
add_cells (OgdenEdgeList *list, guint32 from, guint32 label, guint32 to)
{
  OGDEN_PUSH (list->cells) = list->lone.items[from];
  OGDEN_PUSH (list->cells) = label;
  OGDEN_PUSH (list->cells) = list->lone.items[to];
}

static void
add_edge (OgdenGraphReader *reader, const OgdenDot *dot, const OgdenDotEdge *edge)
{
  const char *name = spell (reader, edge->label, TRUE);
  guint32 label;

  if (*name == '\0')
    {
      warn (reader, dot, edge, _ ("Write an edge as in 0 -> 1 [label=a]."),
            _ ("This edge has no label, so it is left out."));
      return;
    }
  if (name[1] != '\0' && strchr (name, ',') != NULL)
    warn (reader, dot, edge, _ ("For several labels, write an edge for each."),
          _ ("This is read as one label, with its comma."));
  label = ogden_graph_reader_add_name (reader);
  add_cells (reader->list, edge->from, label, edge->to);
  if (!dot->directed)
    add_cells (reader->list, edge->to, label, edge->from);
}

static void
highlight (OgdenGraphReader *reader, const OgdenDotMention *mention)
{
  const char *text = reader->document->text;
  gboolean comment = mention->role == OGDEN_DOT_COMMENT, label = mention->role == OGDEN_DOT_LABEL;
  guint32 name = comment ? OGDEN_NONE : ogden_alphabet_find (reader->list->names, spell (reader, mention->text, label));

  if (comment || name != OGDEN_NONE)
    ogden_graph_reader_add_token (reader,
                                  comment ? OGDEN_TOKEN_COMMENT
                                  : label ? OGDEN_TOKEN_TERMINAL
                                          : OGDEN_TOKEN_STATE,
                                  text + mention->span.start, text + mention->span.end, name);
}

gboolean
ogden_read_dot (OgdenGraphReader *reader)
{
  OgdenDocument *document = reader->document;
  g_autoptr (OgdenDot) dot = ogden_dot_parse (document->text, document->diagnostics, reader->budget, reader->error);

  if (dot == NULL)
    return ogden_document_is_broken (document);
  reader->list->settled = TRUE;
  for (guint i = 0; i < dot->nodes.length; i++)
    {
      spell (reader, dot->nodes.items[i].name, FALSE);
      OGDEN_PUSH (reader->list->lone) = ogden_graph_reader_add_name (reader);
    }
  for (guint i = 0; i < dot->edges.length; i++)
    {
      if (!ogden_budget_spend (reader->budget, 50, reader->error))
        return FALSE;
      add_edge (reader, dot, &dot->edges.items[i]);
    }
  for (guint i = 0; reader->highlighted && i < dot->mentions.length; i++)
    highlight (reader, &dot->mentions.items[i]);
  return TRUE;
}
