/* Goes through the tokens of DOT before libcgraph parses them. That library takes no budget and keeps no places, and
 * one statement such as {a b c} -> {d e f} can make it build any number of edges. */
#include "notation/graph/dot.h"
#include "notation/scan/source.h"

#define MAX_GROUP_EDGES 1000000
#define MAX_MENTIONS 100000
#define MAX_NAME_BYTES 16000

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

/* A pair of braces, with the statement that is under way in it. Sizes are upper bounds. */
typedef struct
{
  guint64 first_node; /* how many were named before it; 0 if it has a name, since it may then be opened again */
  guint64 tails;      /* the size of the end before the arrow, or 0 */
  guint64 size;       /* of the end that is being read */
  gboolean joined;    /* an arrow or a comma has just been read */
} Scope;

typedef struct
{
  OgdenDot *dot;
  const char *text;
  Token before[2]; /* the nearest first */
  Scope scopes[OGDEN_MAX_NESTING + 1];
  guint depth;
  gboolean in_attributes;
  guint64 n_nodes;
  guint64 n_group_edges;
} Screen;

static void
mention (OgdenDot *dot, const char *text, OgdenDotRole role, Token token)
{
  gssize quote = token.kind == QUOTED;

  if (dot != NULL && dot->mentions.length < MAX_MENTIONS)
    OGDEN_PUSH (dot->mentions) = (OgdenDotMention){
      role,
      { token.start - text, token.end - text },
      g_string_chunk_insert_len (dot->strings, token.start + quote, token.end - token.start - 2 * quote),
    };
}

static const char *
skip_gaps (OgdenDot *dot, const char *text, const char *p)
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
      mention (dot, text, OGDEN_DOT_COMMENT, (Token){ NAME, p, end });
      p = end;
    }
}

static Token
scan (const char *start)
{
  const char *p = start + 1;

  if (start[0] == '/' && start[1] == '*')
    return (Token){ UNCLOSED, start, start + 2 };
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
  Token token = scan (skip_gaps (NULL, text, text));

  if (is_keyword (token, "strict"))
    token = scan (skip_gaps (NULL, text, token.end));
  *directed = is_keyword (token, "digraph");
  if (!*directed && !is_keyword (token, "graph"))
    return (Token){ END };
  token = scan (skip_gaps (NULL, text, token.end));
  if (token.kind == NAME || token.kind == QUOTED)
    token = scan (skip_gaps (NULL, text, token.end));
  return token.kind == '{' ? token : (Token){ END };
}

gboolean
ogden_looks_like_dot (const char *text)
{
  gboolean directed;

  return scan_head (text, &directed).kind != END;
}

static void
count_end (Screen *s, guint64 size)
{
  Scope *scope = &s->scopes[s->depth];

  if (!scope->joined)
    scope->tails = scope->size = 0;
  scope->joined = FALSE;
  scope->size += size;
  if (scope->tails * scope->size > 1)
    s->n_group_edges += scope->tails * size;
}

static void
note_name (Screen *s, Token token)
{
  int before = s->before[0].kind;

  if (s->in_attributes && before == '=' && is_keyword (s->before[1], "label"))
    mention (s->dot, s->text, OGDEN_DOT_LABEL, token);
  if (s->in_attributes || before == '=' || before == ':' || before == '+' || s->depth == 0 ||
      is_keyword (token, "subgraph") || is_keyword (s->before[0], "subgraph"))
    return;
  mention (s->dot, s->text, before == ARROW ? OGDEN_DOT_HEAD : OGDEN_DOT_NODE, token);
  s->n_nodes++;
  count_end (s, 1);
}

static void
note_token (Screen *s, Token token)
{
  Scope *scope = &s->scopes[s->depth];

  if (token.kind == NAME || token.kind == QUOTED)
    note_name (s, token);
  else if (token.kind == '[' || token.kind == ']')
    s->in_attributes = token.kind == '[';
  else if (token.kind == '{')
    s->scopes[++s->depth] = (Scope){ is_keyword (s->before[1], "subgraph") ? 0 : s->n_nodes };
  else if (token.kind == '}' && s->depth > 0)
    {
      s->depth--;
      count_end (s, s->n_nodes - scope->first_node);
    }
  else if (token.kind == ARROW)
    *scope = (Scope){ scope->first_node, scope->size, 0, TRUE };
  else if (token.kind == ',' && !s->in_attributes)
    scope->joined = TRUE;
  s->before[1] = s->before[0];
  s->before[0] = token;
}

/* Graphviz would cut names such as 1a and v1.2 in two, and refuse an arrow of the other kind. */
static void
copy_token (GString *out, Token token, gboolean directed)
{
  gboolean quote = token.kind == NAME && (g_ascii_isdigit (*token.start) || *token.start == '-' ||
                                          memchr (token.start, '.', token.end - token.start) != NULL);

  g_string_append (out, quote ? " \"" : " ");
  if (token.kind == ARROW)
    g_string_append (out, directed ? "->" : "--");
  else
    g_string_append_len (out, token.start, token.end - token.start);
  g_string_append (out, quote ? "\"" : "");
}

static gboolean
is_within_limits (const Screen *s, Token token, GError **error)
{
  if (s->depth == OGDEN_MAX_NESTING)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("Subgraphs can be nested at most %d deep."), OGDEN_MAX_NESTING - 2);
  if (token.end - token.start > MAX_NAME_BYTES)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("A name or a label in DOT can have at most %d bytes."),
                       MAX_NAME_BYTES);
  return s->n_group_edges <= MAX_GROUP_EDGES ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("Arrows between groups of vertices can make at most %d edges."),
                     MAX_GROUP_EDGES);
}

char *
ogden_dot_screen (OgdenDot *dot, const char *text, GPtrArray *diagnostics, OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  Screen s = { dot, text };
  Token token = { END, text, text };
  gboolean closed = FALSE;

  scan_head (text, &dot->directed);
  for (;;)
    {
      const char *gap = token.end;

      token = scan (skip_gaps (dot, text, gap));
      for (; gap < token.start; gap++)
        if (*gap == '\n')
          g_string_append_c (out, '\n');
      if (closed || token.kind == END || token.kind == UNCLOSED || token.kind == '@')
        break;
      note_token (&s, token);
      if (!is_within_limits (&s, token, error) || !ogden_budget_spend (budget, 20, error))
        return NULL;
      copy_token (out, token, dot->directed);
      closed = token.kind == '}' && s.depth == 0;
    }
  if (closed && token.kind == END)
    return g_string_free (g_steal_pointer (&out), FALSE);
  ogden_diagnostics_add (diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ token.start - text, token.end - text },
                         _ ("Write an edge as in 0 -> 1 [label=a]."), "%s",
                         token.kind == END || token.kind == UNCLOSED
                             ? _ ("A quote or a bracket of the DOT graph is never closed.")
                             : _ ("Unexpected text in the DOT graph."));
  return NULL;
}
