/* Links: those that an operation adds, and those that trees and marked words have by themselves. */
#include "report/link.h"

#include "base/ranges.h"

static void
link_clear (gpointer data)
{
  OgdenLink *link = data;

  ogden_text_free (link->text);
  g_strfreev (link->settings);
}

static GArray *
links_new (void)
{
  GArray *links = g_array_new (FALSE, TRUE, sizeof (OgdenLink));

  g_array_set_clear_func (links, link_clear);
  return links;
}

static void
add (GArray **links, OgdenLink link)
{
  if (*links == NULL)
    *links = links_new ();
  g_array_append_val (*links, link);
}

static char **
collect_settings (va_list list)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const char *item = va_arg (list, const char *); item != NULL; item = va_arg (list, const char *))
    g_strv_builder_add (builder, item);
  return g_strv_builder_end (builder);
}

void
ogden_block_add_highlight (OgdenBlock *block, OgdenSubject subject, OgdenSubject other)
{
  add (&block->links, (OgdenLink){ .kind = OGDEN_LINK_HIGHLIGHT, .subject = subject, .other = other });
}

void
ogden_block_add_tip (OgdenBlock *block, OgdenSubject subject, OgdenText *tip)
{
  add (&block->links, (OgdenLink){ .kind = OGDEN_LINK_TIP, .subject = subject, .text = tip });
}

void
ogden_block_add_click (OgdenBlock *block, OgdenSubject subject, OgdenText *title, ...)
{
  va_list list;

  va_start (list, title);
  add (&block->links,
       (OgdenLink){ .kind = OGDEN_LINK_CLICK, .subject = subject, .text = title, .settings = collect_settings (list) });
  va_end (list);
}

void
ogden_block_add_drag (OgdenBlock *block, OgdenSubject span, ...)
{
  va_list list;

  va_start (list, span);
  add (&block->links, (OgdenLink){ .kind = OGDEN_LINK_DRAG, .subject = span, .settings = collect_settings (list) });
  va_end (list);
}

OgdenBlock *
ogden_block_new_buttons (void)
{
  OgdenBlock *buttons = ogden_block_new_prose (ogden_text_new ());

  buttons->on_screen = TRUE;
  return buttons;
}

void
ogden_buttons_add (OgdenBlock *buttons, const char *title, ...)
{
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, buttons->prose->n_runs, OGDEN_NONE);
  va_list list;

  ogden_text_join (
      buttons->prose, "   ",
      ogden_text_with_subject (ogden_text_with_role (ogden_text_prose (title), OGDEN_ROLE_CURRENT), subject));
  va_start (list, title);
  add (&buttons->links,
       (OgdenLink){ .kind = OGDEN_LINK_CLICK, .subject = subject, .settings = collect_settings (list) });
  va_end (list);
}

static char **
set_ranges (const char *option, const gboolean *members, guint n)
{
  char **settings = g_new0 (char *, 3);

  settings[0] = g_strdup (option);
  settings[1] = ogden_ranges_format (members, n);
  return settings;
}

static void
find_tree_links (const OgdenTreeBlock *block, OgdenSubject subject, GArray **found)
{
  const OgdenTree *tree = block->tree;
  const OgdenTreeNode *node;
  g_autofree gboolean *folded = NULL;

  if (subject.kind != OGDEN_SUBJECT_NODE || subject.owner != block->owner || subject.a >= tree->n_nodes)
    return;
  node = &tree->nodes[subject.a];
  if (node->end > node->start)
    add (found, (OgdenLink){ OGDEN_LINK_HIGHLIGHT, subject, OGDEN_SUBJECT (SPAN, 0, node->start, node->end) });
  if (node->rule == OGDEN_NONE)
    return;
  add (found, (OgdenLink){ OGDEN_LINK_HIGHLIGHT, subject, OGDEN_SUBJECT (RULE, block->rule_owner, node->rule, 0) });
  if (block->fold_option == NULL)
    return;
  folded = g_new (gboolean, tree->n_nodes);
  for (guint i = 0; i < tree->n_nodes; i++)
    folded[i] = block->styles[i].folded != (i == subject.a);
  add (found, (OgdenLink){ .kind = OGDEN_LINK_DOUBLE_CLICK,
                           .subject = subject,
                           .settings = set_ranges (block->fold_option, folded, tree->n_nodes) });
}

static guint
find_letter (const OgdenWordBlock *word, OgdenSubject subject)
{
  for (guint i = 0; i < word->letters->len; i++)
    if (subject.kind != OGDEN_SUBJECT_NONE &&
        ogden_subject_equal (g_array_index (word->letters, OgdenLabel, i).subject, subject))
      return i;
  return OGDEN_NONE;
}

/* The letter where the drag began flips, and those up to where it ended follow it. */
static char **
mark_letters (const OgdenWordBlock *word, OgdenSubject from, OgdenSubject to)
{
  guint first = word->marks_option != NULL ? find_letter (word, from) : OGDEN_NONE;
  guint last = first != OGDEN_NONE ? find_letter (word, to) : OGDEN_NONE;
  g_autofree gboolean *marked = NULL;
  gboolean value;

  if (last == OGDEN_NONE)
    return NULL;
  marked = word->marked != NULL ? g_memdup2 (word->marked, word->letters->len * sizeof *marked)
                                : g_new0 (gboolean, word->letters->len);
  value = !marked[first];
  for (guint i = MIN (first, last); i <= MAX (first, last); i++)
    marked[i] = value;
  for (guint i = 0; i < word->letters->len; i++)
    if (marked[i])
      return set_ranges (word->marks_option, marked, word->letters->len);
  /* Without its last mark the word is as it was before the first. */
  return g_strdupv ((char *[]){ (char *) word->marks_option, (char *) "", NULL });
}

static void
find_links (const OgdenBlock *block, OgdenSubject subject, GArray **found)
{
  char **marking = block->kind == OGDEN_BLOCK_WORD ? mark_letters (&block->word, subject, subject) : NULL;

  if (marking != NULL)
    add (found, (OgdenLink){ .kind = OGDEN_LINK_CLICK, .subject = subject, .settings = marking });
  for (guint i = 0; block->links != NULL && i < block->links->len; i++)
    {
      const OgdenLink *link = &g_array_index (block->links, OgdenLink, i);

      if (ogden_subject_equal (link->subject, subject))
        add (found,
             (OgdenLink){ link->kind, subject, link->other, ogden_text_copy (link->text), g_strdupv (link->settings) });
    }
  if (block->kind == OGDEN_BLOCK_TREE)
    find_tree_links (&block->tree, subject, found);
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    find_links (block->group.children->pdata[i], subject, found);
}

GArray *
ogden_block_find_links (const OgdenBlock *block, OgdenSubject subject)
{
  GArray *found = links_new ();

  find_links (block, subject, &found);
  return found;
}

static char **
find_dragged_span (const OgdenBlock *block, OgdenSubject from, OgdenSubject to)
{
  OgdenSubject span = OGDEN_SUBJECT (SPAN, from.owner, MIN (from.a, to.a), MAX (from.b, to.b));

  if (from.kind != OGDEN_SUBJECT_SPAN || to.kind != OGDEN_SUBJECT_SPAN || from.owner != to.owner)
    return NULL;
  for (guint i = 0; block->links != NULL && i < block->links->len; i++)
    {
      const OgdenLink *link = &g_array_index (block->links, OgdenLink, i);

      if (link->kind == OGDEN_LINK_DRAG && ogden_subject_equal (link->subject, span))
        return g_strdupv (link->settings);
    }
  return NULL;
}

char **
ogden_block_find_drag (const OgdenBlock *block, OgdenSubject from, OgdenSubject to)
{
  char **settings = block->kind == OGDEN_BLOCK_WORD ? mark_letters (&block->word, from, to) : NULL;

  if (settings == NULL)
    settings = find_dragged_span (block, from, to);
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len && settings == NULL; i++)
    settings = ogden_block_find_drag (block->group.children->pdata[i], from, to);
  return settings;
}
