/* Prose, rules, rows and columns as LaTeX, and what makes a box fit the page. */
#include "report/latex.h"

#include <math.h>
#include <string.h>

/* In ems: where a line of rules wraps, and the width of prose that stands beside something. */
#define RULE_LINE 22.0
#define PARAGRAPH 20.0
#define LEADING 1.5
/* More lines of rules or of a table than this may break across pages. */
#define MAX_UNBROKEN 12
/* TeX's buffer holds a line of the source of 200,000 bytes, and people read far less. */
#define SOURCE_LINE 100

void
ogden_latex_begin_slot (OgdenLatex *latex)
{
  g_string_append (latex->out, latex->overlays ? OGDEN_SLOT_START : "");
}

void
ogden_latex_end_slot (OgdenLatex *latex)
{
  g_string_append (latex->out, latex->overlays ? OGDEN_SLOT_END : "");
}

guint
ogden_latex_begin_fit (OgdenLatex *latex, double width, double height, gboolean is_picture)
{
  const char *most = latex->max_width != NULL ? latex->max_width : "\\linewidth";
  const char *page = latex->overlays ? ".65\\textheight" : ".85\\textheight";
  gboolean stretches = is_picture && latex->stretches;
  guint n_braces = 0;

  if (latex->n_fits++ > 0)
    return 0;
  if (!latex->any_height && (stretches || height > (latex->overlays ? 0.75 : 1) * OGDEN_LATEX_LOW))
    {
      g_string_append_printf (latex->out, "\\resizebox*{!}{\\ifdim\\totalheight>%s %s\\else\\totalheight\\fi}{%%\n",
                              page, page);
      n_braces++;
    }
  if (stretches)
    g_string_append_printf (latex->out, "\\resizebox{%s}{!}{%%\n", most);
  else if (width > OGDEN_LATEX_NARROW || latex->max_width != NULL)
    g_string_append_printf (latex->out, "\\resizebox{\\ifdim\\width>%s %s\\else\\width\\fi}{!}{%%\n", most, most);
  else
    return n_braces;
  return n_braces + 1;
}

void
ogden_latex_end_fit (OgdenLatex *latex, guint n_braces)
{
  latex->n_fits--;
  while (n_braces-- > 0)
    g_string_append_c (latex->out, '}');
}

/* Turns spaces since @start into line ends. A slot is compared line by line, so there a paragraph stays one line. */
static void
wrap_source (OgdenLatex *latex, gsize start)
{
  for (gsize i = start, line = start; i + 1 < latex->out->len && !latex->overlays; i++)
    if (latex->out->str[i] == ' ' && i - line > SOURCE_LINE && latex->out->str[i - 1] != '\\')
      {
        latex->out->str[i] = '\n';
        line = i;
      }
}

static void
write_prose (OgdenLatex *latex, OgdenText *text)
{
  gboolean needs_box = latex->n_boxes > 0 && ogden_latex_guess_width (text) > PARAGRAPH;
  gsize start = latex->out->len;

  if (needs_box)
    g_string_append_printf (latex->out, "\\parbox[t]{%.0fem}{\\raggedright ", PARAGRAPH);
  ogden_latex_begin_slot (latex);
  ogden_latex_append_label (latex, &OGDEN_LABEL (text), OGDEN_LATEX_TEXT);
  ogden_latex_end_slot (latex);
  wrap_source (latex, start);
  g_string_append (latex->out, needs_box ? "}" : "");
}

/* A sign is hidden with what it leads to. */
static void
write_side (OgdenLatex *latex, const char *sign, OgdenRole sign_role, const OgdenLabel *label)
{
  ogden_latex_begin_slot (latex);
  if (sign != NULL)
    g_string_append_printf (latex->out, sign_role == OGDEN_ROLE_HIDDEN ? "\\mathrel{\\phantom{%s}} " : "%s ", sign);
  ogden_latex_append_label (latex, label, OGDEN_LATEX_MATH);
  ogden_latex_end_slot (latex);
}

static void
write_rule_line (OgdenLatex *latex, const OgdenRuleLine *line)
{
  double left = ogden_latex_guess_width (line->left.text), used = left;

  write_side (latex, NULL, OGDEN_ROLE_PLAIN, &line->left);
  g_string_append (latex->out, " &");
  for (guint k = 0; k < line->alternatives->len; k++)
    {
      const OgdenLabel *right = &g_array_index (line->alternatives, OgdenLabel, k);
      double width = ogden_latex_guess_width (right->text) + 1;

      if (k > 0 && used + width > RULE_LINE)
        {
          g_string_append (latex->out, " \\\\\n    &\\;\\;");
          used = left;
        }
      g_string_append (latex->out, k > 0 ? " " : "");
      write_side (latex, k > 0 ? "\\mid" : "\\to", k > 0 ? right->role : line->left.role, right);
      used += width;
    }
}

/* The longest left side and the longest alternative, which cannot wrap. */
static double
guess_rules_width (const GArray *lines)
{
  double left = 0, right = 0;

  for (guint i = 0; i < lines->len; i++)
    {
      const OgdenRuleLine *line = &g_array_index (lines, OgdenRuleLine, i);

      left = fmax (left, ogden_latex_guess_width (line->left.text));
      for (guint k = 0; k < line->alternatives->len; k++)
        right = fmax (right, ogden_latex_guess_width (g_array_index (line->alternatives, OgdenLabel, k).text));
    }
  return left + right;
}

static void
write_rule_lines (OgdenLatex *latex, const GArray *lines, guint from, guint to)
{
  for (guint i = from; i < to; i++)
    {
      g_string_append (latex->out, i > from ? " \\\\\n  " : "\n  ");
      write_rule_line (latex, &g_array_index (lines, OgdenRuleLine, i));
    }
}

/* Whether rules can be align*, which cannot shrink or stand in a box. */
static gboolean
is_displayed (const OgdenLatex *latex, const OgdenBlock *block)
{
  return block->kind == OGDEN_BLOCK_RULES && latex->n_boxes == 0 && latex->max_width == NULL && !latex->overlays &&
         guess_rules_width (block->rules) <= OGDEN_LATEX_NARROW;
}

static void
write_rules (OgdenLatex *latex, const OgdenBlock *block)
{
  const GArray *lines = block->rules;
  guint piece = latex->n_boxes > 0 || latex->overlays ? lines->len : MAX_UNBROKEN;

  if (lines->len > 0 && is_displayed (latex, block))
    {
      gsize start = latex->out->len;
      gboolean breaks;

      g_string_append (latex->out, "\\begin{align*}");
      write_rule_lines (latex, lines, 0, lines->len);
      g_string_append (latex->out, "\n\\end{align*}");
      breaks = lines->len > MAX_UNBROKEN || latex->out->len - start > (gsize) MAX_UNBROKEN * SOURCE_LINE;
      if (breaks)
        g_string_append_c (g_string_insert (latex->out, (gssize) start, "{\\allowdisplaybreaks\n"), '}');
      return;
    }
  for (guint from = 0; from < lines->len; from += piece)
    {
      guint to = MIN (from + piece, lines->len), fit;

      g_string_append (latex->out, from > 0 ? "\\par\\noindent\n" : "");
      fit = ogden_latex_begin_fit (latex, guess_rules_width (lines), LEADING * (to - from), FALSE);
      g_string_append (latex->out, "$\\begin{aligned}[t]");
      write_rule_lines (latex, lines, from, to);
      g_string_append (latex->out, "\n\\end{aligned}$");
      ogden_latex_end_fit (latex, fit);
    }
}

/* The children that a file shows. */
static GPtrArray *
list_shown (const OgdenBlock *group)
{
  GPtrArray *shown = g_ptr_array_new ();

  for (guint i = 0; i < group->group.children->len; i++)
    {
      OgdenBlock *child = group->group.children->pdata[i];
      g_autoptr (GPtrArray) inner = child->kind == OGDEN_BLOCK_GROUP ? list_shown (child) : NULL;

      if (!child->on_screen && (inner == NULL || inner->len > 0 || child->caption != NULL))
        g_ptr_array_add (shown, child);
    }
  return shown;
}

/* Whether it needs page breaks, and so cannot stand beside anything. */
static gboolean
is_tall (const OgdenBlock *block)
{
  for (guint i = 0; block->kind == OGDEN_BLOCK_GROUP && i < block->group.children->len; i++)
    if (is_tall (block->group.children->pdata[i]))
      return TRUE;
  if (block->kind == OGDEN_BLOCK_TABLE)
    return block->table.cells->len > 2 * MAX_UNBROKEN * block->table.n_columns;
  return block->kind == OGDEN_BLOCK_RULES && block->rules->len > 2 * MAX_UNBROKEN;
}

static gboolean
is_row (const OgdenBlock *block, const GPtrArray *shown)
{
  return block->group.horizontal && shown->len > 1 && !is_tall (block);
}

static gboolean
starts_with_display (const OgdenLatex *latex, const OgdenBlock *block)
{
  while (block->kind == OGDEN_BLOCK_GROUP && block->caption == NULL && !block->group.horizontal &&
         block->group.children->len > 0)
    block = block->group.children->pdata[0];
  return block->caption == NULL && is_displayed (latex, block);
}

/* What stands between two children of a column. A display continues the paragraph that leads to it, and a heading
 * stays with what follows. */
static const char *
choose_break (const OgdenLatex *latex, const OgdenBlock *above, const OgdenBlock *below)
{
  const OgdenText *prose = above->kind == OGDEN_BLOCK_PROSE ? above->prose : NULL;

  if (latex->n_boxes > 0)
    return " \\\\ \\noalign{\\medskip}\n";
  if (prose != NULL && starts_with_display (latex, below))
    return "\n";
  if (prose != NULL && prose->n_runs == 1 && prose->runs[0].face == OGDEN_FACE_STRONG)
    return "\\par\\nopagebreak\\medskip\n";
  return "\\par\\medskip\n";
}

static gboolean
write_children (OgdenLatex *latex, const GPtrArray *children, gboolean horizontal, GError **error)
{
  for (guint i = 0; i < children->len; i++)
    {
      if (i > 0)
        g_string_append (latex->out,
                         horizontal ? "\\qquad\n" : choose_break (latex, children->pdata[i - 1], children->pdata[i]));
      if (!ogden_latex_append_block (latex, children->pdata[i], error))
        return FALSE;
    }
  return TRUE;
}

/* Boxes in a paragraph, so that those for which the line is too short go to the next. With a width, or in a slide,
 * the row is scaled as a whole. */
static gboolean
write_row (OgdenLatex *latex, const GPtrArray *children, GError **error)
{
  gboolean wraps = latex->n_boxes == 0 && latex->max_width == NULL && !latex->overlays, done;
  guint fit = wraps ? 0 : ogden_latex_begin_fit (latex, INFINITY, INFINITY, TRUE);

  g_string_append (latex->out, wraps ? "{\\raggedright\\setlength{\\lineskip}{1em}%\n" : "");
  latex->n_boxes++;
  done = write_children (latex, children, TRUE, error);
  latex->n_boxes--;
  if (wraps)
    g_string_append (latex->out, "\\par}");
  else
    ogden_latex_end_fit (latex, fit);
  return done;
}

static gboolean
write_content (OgdenLatex *latex, const OgdenBlock *block, const GPtrArray *shown, GError **error)
{
  switch (block->kind)
    {
    case OGDEN_BLOCK_GROUP:
      if (is_row (block, shown))
        return write_row (latex, shown, error);
      return write_children (latex, shown, FALSE, error);
    case OGDEN_BLOCK_PROSE:
      write_prose (latex, block->prose);
      return TRUE;
    case OGDEN_BLOCK_RULES:
      write_rules (latex, block);
      return TRUE;
    case OGDEN_BLOCK_TABLE:
      return ogden_latex_append_table (latex, &block->table, error);
    default:
      return latex->picture (latex, block, error);
    }
}

/* In a box, a caption and what it names are the rows of a tabular, and so are the children of a column. */
static gboolean
write_stack (OgdenLatex *latex, const OgdenBlock *block, const GPtrArray *shown, GError **error)
{
  guint fit = ogden_latex_begin_fit (latex, INFINITY, latex->overlays ? INFINITY : 0, FALSE);
  gboolean done;

  if (block->framed)
    g_string_append (latex->out,
                     block->frame.role == OGDEN_ROLE_CURRENT ? "{\\setlength{\\fboxrule}{1.2pt}\\fbox{" : "{\\fbox{");
  g_string_append (latex->out, block->framed ? "\\begin{tabular}[t]{l}\n" : "\\begin{tabular}[t]{@{}l@{}}\n");
  if (block->caption != NULL)
    {
      write_prose (latex, block->caption);
      g_string_append (latex->out, " \\\\ \\noalign{\\smallskip}\n");
    }
  done = write_content (latex, block, shown, error);
  g_string_append (latex->out, block->framed ? "\n\\end{tabular}}}" : "\n\\end{tabular}");
  ogden_latex_end_fit (latex, fit);
  return done;
}

static gboolean
write_paragraphs (OgdenLatex *latex, const OgdenBlock *block, const GPtrArray *shown, GError **error)
{
  if (block->caption != NULL)
    {
      g_string_append (latex->out, "\\noindent ");
      write_prose (latex, block->caption);
      g_string_append (latex->out, is_displayed (latex, block) ? "\n" : "\\par\\nopagebreak\\smallskip\n");
    }
  if (block->kind != OGDEN_BLOCK_GROUP ? !is_displayed (latex, block) : is_row (block, shown))
    g_string_append (latex->out, block->kind == OGDEN_BLOCK_PROSE ? "\\noindent " : "\\noindent\n");
  return write_content (latex, block, shown, error);
}

gboolean
ogden_latex_append_block (OgdenLatex *latex, const OgdenBlock *block, GError **error)
{
  g_autoptr (GPtrArray) shown = block->kind == OGDEN_BLOCK_GROUP ? list_shown (block) : g_ptr_array_new ();
  gsize before = latex->out->len;
  gboolean done;

  if (latex->n_boxes == 0)
    done = write_paragraphs (latex, block, shown, error);
  else if (block->caption != NULL || block->framed || (shown->len > 1 && !is_row (block, shown)))
    done = write_stack (latex, block, shown, error);
  else
    done = write_content (latex, block, shown, error);
  return done && ogden_budget_spend (latex->budget, 10 * (latex->out->len - before), error);
}
