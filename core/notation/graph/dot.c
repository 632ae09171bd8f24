/* Reads the edges and their labels from Graphviz's DOT language. Graphviz's own parser keeps global state and gives no
 * places, so it is not used. */
#include "notation/graph/reader.h"

/* A token is one of these, or else a character. */
enum
{
  END = 0,
  NAME = 256,
  QUOTED,
  ARROW,
  UNCLOSED
};

typedef struct
{
  int kind;
  const char *start;
  const char *end;
} Token;

/* A pair of braces, with the statement that is under way in it. */
typedef struct
{
  guint32 label;       /* from edge [label=…] */
  guint32 first_named; /* where its vertices start among all that were named */
  guint32 first_end;   /* where the ends of its statement start among those of all open statements */
} Scope;

typedef struct
{
  OgdenGraphReader *reader;
  Token token;
  gboolean directed;
  OGDEN_VECTOR (Scope) scopes;
  OgdenNumbers ends; /* each is a stretch of the named vertices: two numbers */
} Parser;

static const char *
skip_gaps (OgdenGraphReader *reader, const char *p)
{
  for (;;)
    {
      const char *end;

      while (g_unichar_isspace (g_utf8_get_char (p)))
        p = g_utf8_next_char (p);
      if (*p == '#' || (p[0] == '/' && p[1] == '/'))
        end = strchrnul (p, '\n');
      else if (p[0] == '/' && p[1] == '*' && strstr (p + 2, "*/") != NULL)
        end = strstr (p + 2, "*/") + 2;
      else
        return p;
      if (reader != NULL)
        ogden_graph_reader_add_token (reader, OGDEN_TOKEN_COMMENT, p, end, OGDEN_NONE);
      p = end;
    }
}

static Token
scan (const char *start)
{
  const char *p = start + 1;

  if (*start == '"' || *start == '<')
    {
      for (int depth = 1; depth > 0; p++)
        {
          if (*p == '\0')
            return (Token){ UNCLOSED, start, start + 1 };
          depth += *start == '"' ? -(*p == '"') : (*p == '<') - (*p == '>');
          p += *start == '"' && *p == '\\' && p[1] != '\0';
        }
      return (Token){ QUOTED, start, p };
    }
  if (*start == '-' && (*p == '>' || *p == '-'))
    return (Token){ ARROW, start, p + 1 };
  for (p = start + (*start == '-'); g_ascii_isalnum (*p) || *p == '_' || *p == '.' ||
                                    ((guchar) *p >= 0x80 && !g_unichar_isspace (g_utf8_get_char (p)));)
    p = g_utf8_next_char (p);
  return p > start ? (Token){ NAME, start, p } : (Token){ *start, start, start + (*start != '\0') };
}

static gboolean
is_keyword (Token token, const char *word)
{
  return token.kind == NAME && (gsize) (token.end - token.start) == strlen (word) &&
         g_ascii_strncasecmp (token.start, word, strlen (word)) == 0;
}

/* The brace that opens the graph, or a token that is END. */
static Token
scan_head (const char *text, gboolean *directed)
{
  Token token = scan (skip_gaps (NULL, text));

  if (is_keyword (token, "strict"))
    token = scan (skip_gaps (NULL, token.end));
  *directed = is_keyword (token, "digraph");
  if (!*directed && !is_keyword (token, "graph"))
    return (Token){ END };
  token = scan (skip_gaps (NULL, token.end));
  if (token.kind == NAME || token.kind == QUOTED)
    token = scan (skip_gaps (NULL, token.end));
  return token.kind == '{' ? token : (Token){ END };
}

gboolean
ogden_looks_like_dot (const char *text)
{
  gboolean directed;

  return scan_head (text, &directed).kind != END;
}

/* Returns the token that it leaves. */
static Token
advance (Parser *p)
{
  Token left = p->token;

  p->token = scan (skip_gaps (p->reader, left.end));
  return left;
}

static gboolean
accept (Parser *p, int kind)
{
  if (p->token.kind != kind)
    return FALSE;
  advance (p);
  return TRUE;
}

static gboolean
at_name (const Parser *p)
{
  return p->token.kind == NAME || p->token.kind == QUOTED;
}

static gboolean
fail (Parser *p)
{
  ogden_graph_reader_say (
      p->reader, OGDEN_SEVERITY_ERROR, p->token.start, p->token.end, _ ("Write an edge as in 0 -> 1 [label=a]."),
      p->token.kind == UNCLOSED || p->token.kind == END ? _ ("A quote or a bracket of the DOT graph is never closed.")
                                                        : _ ("Unexpected text in the DOT graph."));
  return FALSE;
}

/* OGDEN_NONE for an empty label. */
static guint32
add_name (Parser *p, Token token, OgdenTokenKind kind)
{
  GString *name = g_string_truncate (p->reader->scratch, 0);
  guint quoted = token.kind == QUOTED;
  guint32 number;

  for (const char *c = token.start + quoted; c < token.end - quoted; c++)
    if (*c == '\\' && c[1] == '\n')
      c++;
    else
      g_string_append_c (name, *c == '\\' && (c[1] == '"' || c[1] == '\\') ? *++c : *c);
  /* Spaces round a label only keep it off its edge. */
  if (kind == OGDEN_TOKEN_TERMINAL && g_string_set_size (name, strlen (g_strstrip (name->str)))->len == 0)
    return OGDEN_NONE;
  if (kind == OGDEN_TOKEN_TERMINAL && name->len > 1 && strchr (name->str, ',') != NULL)
    ogden_graph_reader_say (p->reader, OGDEN_SEVERITY_WARNING, token.start, token.end,
                            _ ("For several labels, write an edge for each."),
                            _ ("This is read as one label, with its comma."));
  number = ogden_graph_reader_add_name (p->reader);
  ogden_graph_reader_add_token (p->reader, kind, token.start, token.end, number);
  return number;
}

/* Sets *@label, unless that is NULL, if the attributes have one. */
static gboolean
read_attributes (Parser *p, guint32 *label)
{
  while (accept (p, '['))
    while (!accept (p, ']'))
      {
        Token key;

        if (!at_name (p))
          return fail (p);
        key = advance (p);
        if (!accept (p, '=') || !at_name (p))
          return fail (p);
        if (label != NULL && (is_keyword (key, "label") || g_str_has_prefix (key.start, "\"label\"")))
          *label = add_name (p, p->token, OGDEN_TOKEN_TERMINAL);
        advance (p);
        if (!accept (p, ','))
          accept (p, ';');
      }
  return TRUE;
}

static void
add_edge (OgdenEdgeList *list, guint32 from, guint32 label, guint32 to)
{
  OGDEN_PUSH (list->cells) = from;
  OGDEN_PUSH (list->cells) = label;
  OGDEN_PUSH (list->cells) = to;
}

static Scope *
get_scope (const Parser *p)
{
  return &p->scopes.items[p->scopes.length - 1];
}

/* After an end of a statement, which is the vertices that were named from @first on. */
static gboolean
go_on (Parser *p, guint32 first, Token last)
{
  OgdenEdgeList *list = p->reader->list;
  const Scope *scope = get_scope (p);
  guint32 label = scope->label;
  gboolean edges;

  OGDEN_PUSH (p->ends) = first;
  OGDEN_PUSH (p->ends) = list->lone.length;
  if (accept (p, ARROW))
    return at_name (p) || p->token.kind == '{' || fail (p);
  edges = p->ends.length > scope->first_end + 2;
  if (!read_attributes (p, edges ? &label : NULL))
    return FALSE;
  if (edges && label == OGDEN_NONE)
    ogden_graph_reader_say (p->reader, OGDEN_SEVERITY_WARNING, last.start, last.end,
                            _ ("Write an edge as in 0 -> 1 [label=a]."),
                            _ ("This edge has no label, so it is left out."));
  for (const guint32 *end = p->ends.items + scope->first_end;
       label != OGDEN_NONE && end + 2 < p->ends.items + p->ends.length; end += 2)
    for (guint32 from = end[0]; from < end[1]; from++)
      for (guint32 to = end[2]; to < end[3]; to++)
        {
          if (!ogden_budget_spend (p->reader->budget, 10, p->reader->error))
            return FALSE;
          add_edge (list, list->lone.items[from], label, list->lone.items[to]);
          if (!p->directed)
            add_edge (list, list->lone.items[to], label, list->lone.items[from]);
        }
  p->ends.length = scope->first_end;
  return TRUE;
}

static gboolean
read_item (Parser *p)
{
  OgdenEdgeList *list = p->reader->list;
  Token token = p->token;

  if (accept (p, ';') || accept (p, ','))
    return TRUE;
  if (accept (p, '{'))
    {
      Scope inner = { get_scope (p)->label, list->lone.length, p->ends.length };

      OGDEN_PUSH (p->scopes) = inner;
      return TRUE;
    }
  if (accept (p, '}'))
    return --p->scopes.length == 0 || go_on (p, p->scopes.items[p->scopes.length].first_named, token);
  if (!at_name (p))
    return fail (p);
  advance (p);
  if (is_keyword (token, "subgraph"))
    return accept (p, NAME) || accept (p, QUOTED) || p->token.kind == '{' || fail (p);
  if (is_keyword (token, "edge") || is_keyword (token, "node") || is_keyword (token, "graph"))
    return read_attributes (p, is_keyword (token, "edge") ? &get_scope (p)->label : NULL);
  if (accept (p, '='))
    return accept (p, NAME) || accept (p, QUOTED) || fail (p);
  while (accept (p, ':'))
    if (!accept (p, NAME) && !accept (p, QUOTED))
      return fail (p);
  OGDEN_PUSH (list->lone) = add_name (p, token, OGDEN_TOKEN_STATE);
  return go_on (p, list->lone.length - 1, token);
}

gboolean
ogden_read_dot (OgdenGraphReader *reader)
{
  g_autoptr (GError) problem = NULL;
  GError **error = reader->error;
  Parser p = { reader };
  gboolean going = TRUE;

  reader->error = &problem;
  reader->list->settled = TRUE;
  skip_gaps (reader, reader->document->text);
  p.token = scan_head (reader->document->text, &p.directed);
  g_assert (p.token.end != NULL);
  advance (&p);
  for (OGDEN_PUSH (p.scopes) = (Scope){ OGDEN_NONE }; going && p.scopes.length > 0;)
    going = ogden_budget_spend (reader->budget, 60, &problem) && read_item (&p);
  if (going && p.token.kind != END)
    fail (&p);
  g_free (p.scopes.items);
  g_free (p.ends.items);
  reader->error = error;
  if (problem == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}
