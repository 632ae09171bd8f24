/* Slides as one figure for beamer. The LaTeX of a slide is a skeleton with slots: a cell, a sentence, the statements of
 * a picture. Slides in a row that have the same skeleton share it, and each line of a slot is written once, inside
 * \only<…> unless all of them have it. */
#include <string.h>

#include "figure/output/tikz.h"

typedef struct
{
  char *text;
  GArray *slides; /* the numbers of those that have it, in order */
} Line;

static void
line_clear (gpointer data)
{
  Line *line = data;

  g_free (line->text);
  g_array_unref (line->slides);
}

/* Of the pieces of a slide, those with even numbers are its skeleton, and the others its slots. */
static gboolean
have_same_skeleton (char **first, char **second)
{
  guint n = g_strv_length (first);

  if (g_strv_length (second) != n)
    return FALSE;
  for (guint i = 0; i < n; i += 2)
    if (!g_str_equal (first[i], second[i]))
      return FALSE;
  return TRUE;
}

/* The lines of every slide keep their order, so a node is still defined before its edges. */
static void
merge_slot (GArray *lines, const char *slot, guint slide)
{
  g_auto (GStrv) texts = g_strsplit (slot, "\n", -1);
  guint next = 0;

  for (char **text = texts; *text != NULL; text++)
    {
      guint at = next;

      if (**text == '\0')
        continue;
      while (at < lines->len && !g_str_equal (g_array_index (lines, Line, at).text, *text))
        at++;
      if (at == lines->len)
        {
          at = next;
          g_array_insert_vals (lines, at, &(Line){ g_strdup (*text), g_array_new (FALSE, FALSE, sizeof (guint)) }, 1);
        }
      g_array_append_val (g_array_index (lines, Line, at).slides, slide);
      next = at + 1;
    }
}

/* Such as <1-3,5>. */
static void
append_specification (GString *out, const GArray *slides)
{
  for (guint start = 0, end = 1; start < slides->len; start = end++)
    {
      while (end < slides->len && g_array_index (slides, guint, end) == g_array_index (slides, guint, end - 1) + 1)
        end++;
      g_string_append_printf (out, "%c%u", start == 0 ? '<' : ',', g_array_index (slides, guint, start));
      if (end - start > 1)
        g_string_append_printf (out, "-%u", g_array_index (slides, guint, end - 1));
    }
  g_string_append_c (out, '>');
}

static void
append_slot (GString *out, const GArray *lines, guint n_slides, gboolean is_picture)
{
  for (guint i = 0; i < lines->len; i++)
    {
      const Line *line = &g_array_index (lines, Line, i);
      int indent = is_picture ? (int) strspn (line->text, " ") : 0;

      g_string_append (out, i > 0 && !is_picture && strlen (line->text) > 60 ? "%\n" : "");
      if (line->slides->len == n_slides)
        g_string_append (out, line->text);
      else
        {
          g_string_append_printf (out, "%*s\\only", indent, "");
          append_specification (out, line->slides);
          g_string_append_printf (out, "{%s}", line->text + indent);
        }
      g_string_append (out, is_picture ? "\n" : "");
    }
}

static gboolean
append_slides (GString *out, const GPtrArray *pieces, guint from, guint to, OgdenBudget *budget, GError **error)
{
  char **first = pieces->pdata[from];

  for (guint k = 0; first[k] != NULL; k++)
    {
      g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
      gboolean is_picture = FALSE;

      g_array_set_clear_func (lines, line_clear);
      if (k % 2 == 0)
        g_string_append (out, first[k]);
      for (guint i = from; i < to && k % 2 == 1; i++)
        {
          const char *slot = ((char **) pieces->pdata[i])[k];

          merge_slot (lines, slot, i + 1);
          is_picture |= g_str_has_suffix (slot, "\n");
          if (!ogden_budget_spend (budget, strlen (slot) + 100 * (guint64) lines->len, error))
            return FALSE;
        }
      append_slot (out, lines, to - from, is_picture);
    }
  return TRUE;
}

gboolean
ogden_merge_overlays (GString *out, const GPtrArray *slides, OgdenBudget *budget, GError **error)
{
  g_autoptr (GPtrArray) pieces = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  for (guint i = 0; i < slides->len; i++)
    g_ptr_array_add (pieces, g_strsplit_set (slides->pdata[i], OGDEN_SLOT_START OGDEN_SLOT_END, -1));
  for (guint from = 0, to = 1; from < pieces->len; from = to++)
    {
      gboolean alone;

      while (to < pieces->len && have_same_skeleton (pieces->pdata[from], pieces->pdata[to]))
        to++;
      alone = from == 0 && to == pieces->len;
      if (!alone)
        g_string_append_printf (out, to - from > 1 ? "\\only<%u-%u>{%%\n" : "\\only<%u>{%%\n", from + 1, to);
      if (!append_slides (out, pieces, from, to, budget, error))
        return FALSE;
      g_string_append (out, alone ? "" : to < pieces->len ? "}%\n" : "}");
    }
  return TRUE;
}
