/* Tables as CSV and as HTML. */
#include "report/records.h"

#include "base/xml.h"

static gboolean
is_table (gconstpointer block, gconstpointer unused)
{
  return ((const OgdenBlock *) block)->kind == OGDEN_BLOCK_TABLE;
}

static char *
spell_cell (const OgdenTableBlock *table, guint i, const char *empty)
{
  const OgdenLabel *label = &g_array_index (table->cells, OgdenLabel, i);

  return ogden_text_to_string (label->role != OGDEN_ROLE_HIDDEN ? label->text : NULL, empty);
}

static void
append_field (GString *out, const char *text)
{
  g_autoptr (GString) field = g_string_new (text);
  char first = text[strspn (text, " \t\r\n")];

  if (*text == '\t' || *text == '\r' || (first != '\0' && strchr ("=+-@", first) != NULL))
    g_string_prepend_c (field, '\'');
  g_string_replace (field, "\"", "\"\"", 0);
  g_string_append_printf (out, strpbrk (text, ",;\"\t\r\n") != NULL ? "\"%s\"" : "%s", field->str);
}

char *
ogden_report_to_csv (const OgdenReport *report, const char *empty, GError **error)
{
  g_autoptr (OgdenBlock) chosen = ogden_report_choose_panels (report, report->body);
  g_autoptr (GPtrArray) panels = ogden_list_panels (chosen);
  const OgdenBlock *block = report->shown == NULL ? report->records : NULL;
  GString *out;
  guint place;

  if (block == NULL && g_ptr_array_find_with_equal_func (panels, NULL, is_table, &place))
    block = panels->pdata[place];
  if (block == NULL)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, "%s", _ ("This result has no table to write as CSV."));
      return NULL;
    }
  out = g_string_new (NULL);
  for (guint i = 0; i < block->table.cells->len; i++)
    {
      g_autofree char *text = spell_cell (&block->table, i, empty);

      append_field (out, text);
      g_string_append (out, (i + 1) % block->table.n_columns == 0 ? "\r\n" : ",");
    }
  return g_string_free (out, FALSE);
}

static void
append_element (GString *out, const char *tag, const OgdenText *text, const char *empty)
{
  g_string_append_printf (out, "<%s>", tag);
  for (guint i = 0; text != NULL && i < text->n_runs; i++)
    {
      const OgdenRun *run = &text->runs[i];
      const char *element = run->script == OGDEN_SCRIPT_SUPER                                         ? "sup"
                            : run->script == OGDEN_SCRIPT_SUB                                         ? "sub"
                            : run->face == OGDEN_FACE_NONTERMINAL || run->face == OGDEN_FACE_VARIABLE ? "i"
                            : run->role == OGDEN_ROLE_ADDED                                           ? "ins"
                            : run->role == OGDEN_ROLE_WRONG || run->role == OGDEN_ROLE_CHANGED        ? "mark"
                                                                                                      : "span";

      g_string_append_printf (out, "<%s>", element);
      ogden_append_xml (out, empty != NULL && ogden_run_is_empty_word (run) ? empty : run->string);
      g_string_append_printf (out, "</%s>", element);
    }
  g_string_append_printf (out, "</%s>\n", tag);
}

static void
append_table (GString *out, const OgdenBlock *block, const char *empty)
{
  const OgdenTableBlock *table = &block->table;

  if (block->caption != NULL)
    append_element (out, "h2", block->caption, empty);
  g_string_append (out, "<table>\n");
  for (guint i = 0; i < table->cells->len; i++)
    {
      g_string_append (out, i % table->n_columns == 0 ? "<tr>" : "");
      append_element (out, i / table->n_columns < table->n_header_rows ? "th" : "td",
                      g_array_index (table->cells, OgdenLabel, i).text, empty);
      g_string_append (out, (i + 1) % table->n_columns == 0 ? "</tr>\n" : "");
    }
  g_string_append (out, "</table>\n");
}

void
ogden_append_tables_as_html (GString *out, const OgdenReport *report, const char *empty)
{
  g_autoptr (OgdenBlock) chosen = ogden_report_choose_panels (report, report->body);
  g_autoptr (GPtrArray) panels = ogden_list_panels (chosen);
  g_autoptr (OgdenText) title = ogden_text_prose (report->title);

  ogden_append_xml (g_string_append (out, "<!DOCTYPE html>\n<html>\n<meta charset=\"utf-8\">\n<title>"), report->title);
  g_string_append (out,
                   "</title>\n<style>\nbody{margin:2rem auto;max-width:64rem;padding:0 1rem;font:1rem/1.4 sans-serif}\n"
                   "table{border-collapse:collapse;width:100%}td,th{padding:.3rem "
                   ".6rem;text-align:left;vertical-align:top;border-bottom:1px solid #ccc}\n"
                   "ins{color:#16713a;text-decoration:none}mark{color:#b3261e;background:none}\n</style>\n");
  append_element (out, "h1", title, empty);
  append_element (out, "p", report->task, empty);
  append_element (out, "p", report->summary, empty);
  for (guint i = 0; i < panels->len; i++)
    if (is_table (panels->pdata[i], NULL))
      append_table (out, panels->pdata[i], empty);
  g_string_append (out, "</html>\n");
}
