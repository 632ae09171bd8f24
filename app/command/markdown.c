/* cmark says where the fenced blocks are. The rest of the text is never written back from its tree, so that it stays as
 * the lecturer typed it. */
#include "markdown.h"

#include <cmark.h>
#include <string.h>

#define FENCE_MARKS "`~"
#define BEFORE_TEXT " \t>"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (cmark_node, cmark_node_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cmark_iter, cmark_iter_free)

static void
fence_clear (gpointer data)
{
  OgdenFence *fence = data;

  g_free (fence->prefix);
  g_free (fence->indent);
  g_free (fence->command);
  g_free (fence->body);
}

static cmark_node *
parse (char **lines)
{
  g_autofree char *text = g_strjoinv ("\n", lines);

  /* cmark would end a line there, and count lines differently. */
  g_strdelimit (text, "\r", ' ');
  return cmark_parse_document (text, strlen (text), CMARK_OPT_DEFAULT);
}

static cmark_node *
next_of_type (cmark_iter *iter, cmark_node_type type)
{
  while (cmark_iter_next (iter) != CMARK_EVENT_DONE)
    if (cmark_node_get_type (cmark_iter_get_node (iter)) == type)
      return cmark_iter_get_node (iter);
  return NULL;
}

/* <div>, and not <!-- or <pre>, whose content is not Markdown. */
static gboolean
is_wrapping_tag (const char *text)
{
  return g_regex_match_simple ("^</?(?!pre\\b|script\\b|style\\b|textarea\\b)[a-z]", text, G_REGEX_CASELESS, 0);
}

/* To CommonMark a fence directly below <div> or <details> is a part of the HTML, but its author means a figure. This
 * turns the tags above such a fence into plain text, and returns whether there were any. */
static gboolean
disarm_tags (cmark_node *document, char **lines)
{
  g_autoptr (cmark_iter) iter = cmark_iter_new (document);
  gboolean changed = FALSE;

  for (cmark_node *html; (html = next_of_type (iter, CMARK_NODE_HTML_BLOCK)) != NULL;)
    {
      const char *literal = cmark_node_get_literal (html);

      if (strstr (literal, "```") == NULL && strstr (literal, "~~~") == NULL)
        continue;
      for (char **line = lines + cmark_node_get_start_line (html) - 1; *line != NULL; line++)
        {
          char *tag = *line + strspn (*line, BEFORE_TEXT);

          if (!is_wrapping_tag (tag))
            break;
          *tag = 'x';
          changed = TRUE;
        }
    }
  return changed;
}

static cmark_node *
parse_through_tags (char **lines)
{
  g_auto (GStrv) copy = g_strdupv (lines);
  cmark_node *document = parse (copy);

  while (disarm_tags (document, copy))
    {
      cmark_node_free (document);
      document = parse (copy);
    }
  return document;
}

static gboolean
is_marked_ogden (const char *info)
{
  return g_ascii_strncasecmp (info, "ogden", 5) == 0 && (info[5] == '\0' || g_ascii_isspace (info[5]));
}

/* A block also ends with its list item or quotation. Then the line after its body is not its own: it is no fence, or
 * it starts the next block. */
static gboolean
is_closed_at (cmark_node *code, char **lines, guint line, char mark)
{
  const char *text = lines[line] != NULL ? lines[line] + strspn (lines[line], BEFORE_TEXT) : "";
  cmark_node *next = NULL;

  for (cmark_node *node = code; node != NULL && next == NULL; node = cmark_node_parent (node))
    next = cmark_node_next (node);
  return *text == mark && (next == NULL || (guint) cmark_node_get_start_line (next) > line + 1);
}

/* The command is read from the line itself, since cmark takes the backslashes out of its copy. */
static void
add_fence (GArray *fences, cmark_node *code, char **lines)
{
  OgdenFence fence = { .first_line = (guint) cmark_node_get_start_line (code) - 1, .n_lines = 1 };
  const char *line = lines[fence.first_line], *marks = line + strcspn (line, FENCE_MARKS);
  const char *info = marks + strspn (marks, FENCE_MARKS " \t");

  if (!is_marked_ogden (info))
    return;
  fence.prefix = g_strndup (line, marks - line);
  fence.indent = g_strcanon (g_strdup (fence.prefix), BEFORE_TEXT, ' ');
  fence.command = g_strstrip (g_strdup (info + strlen ("ogden")));
  fence.body = g_strdup (cmark_node_get_literal (code));
  for (const char *p = fence.body; *p != '\0'; p++)
    fence.n_lines += *p == '\n';
  fence.closed = is_closed_at (code, lines, fence.first_line + fence.n_lines, *marks);
  fence.n_lines += fence.closed ? 1 : 0;
  g_array_append_val (fences, fence);
}

GArray *
ogden_markdown_find_fences (char **lines)
{
  GArray *fences = g_array_new (FALSE, FALSE, sizeof (OgdenFence));
  g_autoptr (cmark_node) document = parse_through_tags (lines);
  g_autoptr (cmark_iter) iter = cmark_iter_new (document);

  g_array_set_clear_func (fences, fence_clear);
  for (cmark_node *code; (code = next_of_type (iter, CMARK_NODE_CODE_BLOCK)) != NULL;)
    if (is_marked_ogden (cmark_node_get_fence_info (code)))
      add_fence (fences, code, lines);
  return fences;
}

/* As in "tree ab # the first tree", and not in "tree #ab", "tree #" or "tree # --steps". */
static gboolean
starts_comment (const char *command, const char *p)
{
  const char *next = p + 1 + strspn (p + 1, " \t");

  return (p == command || g_ascii_isspace (p[-1])) && next > p + 1 && *next != '\0' && !g_str_has_prefix (next, "--");
}

char **
ogden_markdown_split_command (const char *command, GError **error)
{
  g_autoptr (GString) escaped = g_string_new (NULL);
  char **arguments = NULL, quote = '\0';

  for (const char *p = command; *p != '\0'; p++)
    {
      if (*p == '#' && quote == '\0' && starts_comment (command, p))
        break;
      if (*p == '#' && quote == '\0')
        g_string_append_c (escaped, '\\');
      else if (*p == '\\' && quote != '\'' && p[1] != '\0')
        g_string_append_c (escaped, *p++);
      else if (*p == quote)
        quote = '\0';
      else if (quote == '\0' && (*p == '\'' || *p == '"'))
        quote = *p;
      g_string_append_c (escaped, *p);
    }
  if (escaped->len == 0)
    return g_new0 (char *, 1);
  return g_shell_parse_argv (escaped->str, NULL, &arguments, error) ? arguments : NULL;
}

char *
ogden_markdown_escape (const char *text)
{
  GString *out = g_string_new (NULL);

  for (; *text != '\0'; text++)
    g_string_append_c (g_string_append (out, strchr ("\\`*_[]<>&$~^", *text) != NULL ? "\\" : ""), *text);
  return g_string_free (out, FALSE);
}
