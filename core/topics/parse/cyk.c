/* `cyk`: the table of a word, by the grammar or by its Chomsky normal form. */
#include "topics/parse/cyk-table.h"

#include "report/json.h"
#include "theory/normal/conversion.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"

/* JSON lists the cells of a table with at most this many entries. */
#define MAX_LISTED_ENTRIES 200000
#define MAX_RULES_SHOWN 200

static JsonArray *
describe_cells (const OgdenCyk *table)
{
  const OgdenGrammar *grammar = table->grammar;
  JsonArray *cells = json_array_new ();
  g_auto (OgdenNumbers) symbols = { 0 };

  for (guint start = 0; start < table->word->length; start++)
    for (guint end = start + 1; end <= table->word->length; end++)
      {
        JsonObject *cell;

        symbols.length = 0;
        for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
          if (ogden_cyk_has (table, s, start, end))
            OGDEN_PUSH (symbols) = s;
        if (symbols.length == 0)
          continue;
        cell = json_object_new ();
        json_object_set_int_member (cell, "start", start);
        json_object_set_int_member (cell, "length", end - start);
        json_object_set_array_member (cell, "symbols", ogden_json_symbols (grammar, symbols.items, symbols.length));
        json_array_add_object_element (cells, cell);
      }
  return cells;
}

static void
describe (const OgdenRequest *request, OgdenReport *report, const OgdenCyk *table, gboolean converted)
{
  guint64 n_entries = ogden_cyk_count (table);
  JsonObject *grammar = json_object_new ();

  ogden_json_describe_grammar (grammar, table->grammar);
  json_object_set_array_member (report->json, "word", ogden_json_word (table->word));
  ogden_report_set_accepted (report, table->accepted);
  json_object_set_boolean_member (report->json, "converted", converted);
  json_object_set_object_member (report->json, "grammar", grammar);
  json_object_set_int_member (report->json, "entries", (gint64) n_entries);
  if (ogden_request_has (request, "count"))
    return;
  if (n_entries <= MAX_LISTED_ENTRIES)
    json_object_set_array_member (report->json, "cells", describe_cells (table));
  else
    ogden_report_add_notice (report, _ ("The cells are left out, because they have more than %u entries."),
                             MAX_LISTED_ENTRIES);
}

OgdenText *
ogden_explain_cyk_verdict (const OgdenCyk *table)
{
  const char *pattern =
      table->word->length == 0
          ? (table->accepted ? _ ("The empty word has no table. It is in the language, by {1} → $ε$.")
                             : _ ("The empty word has no table. It is not in the language, for lack of {1} → $ε$."))
      : table->accepted ? _ ("The cell of the whole word has {1}, so {2} is in the language.")
                        : _ ("The cell of the whole word lacks {1}, so {2} is not in the language.");

  return ogden_text_format (pattern, ogden_text_symbol (table->grammar, table->grammar->start),
                            ogden_text_word (table->word), NULL);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *typed = request->documents[0]->grammar;
  gboolean converted = !ogden_grammar_is_in_form (typed, OGDEN_FORM_CNF);
  g_autoptr (OgdenLanguage) language = ogden_language_new_for_grammar (typed);
  const OgdenWord *word = ogden_request_get_word (request, language, report, error);
  g_autoptr (OgdenGrammar) grammar = word == NULL ? NULL
                                     : converted ? ogden_grammar_to_form (typed, OGDEN_FORM_CNF, request->budget, error)
                                                 : ogden_grammar_ref (typed);
  g_autoptr (OgdenCyk) table = grammar != NULL ? ogden_cyk_new (grammar, word, request->budget, error) : NULL;
  guint owner = converted ? OGDEN_OWNER_DERIVED : 0;

  if (table == NULL)
    return FALSE;
  report->answer = table->accepted ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  ogden_report_set_summary (report, ogden_explain_cyk_verdict (table));
  ogden_report_set_task (report, ogden_text_format (_ ("Fill in the CYK table of {1}. Is the word in the language?"),
                                                    ogden_text_word (word), NULL));
  if (request->json)
    describe (request, report, table, converted);
  if (converted)
    ogden_report_add_caption (report,
                              ogden_text_prose (_ ("CYK needs Chomsky normal form, so the grammar was converted.")));
  if (converted && grammar->n_rules <= MAX_RULES_SHOWN)
    ogden_report_add_question (report, "grammar",
                               ogden_block_with_caption (ogden_block_new_grammar (grammar, owner, NULL),
                                                         ogden_text_prose (_ ("Chomsky normal form"))));
  if (word->length > OGDEN_LONGEST_DRAWN_CYK || ogden_request_has (request, "count"))
    {
      guint64 n_entries = ogden_cyk_count (table);

      ogden_report_add_caption (
          report, ogden_text_format (_ ("Entries in the table: {1}."), ogden_text_number (n_entries), NULL));
      if (!ogden_request_has (request, "count"))
        ogden_report_add_caption (
            report, ogden_text_printf (_ ("Tables are drawn for words up to length %u."), OGDEN_LONGEST_DRAWN_CYK));
    }
  else if (word->length > 0 && !ogden_view_cyk (request, report, g_steal_pointer (&table), owner, error))
    return FALSE;

  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  return TRUE;
}

const OgdenOperation ogden_op_cyk = {
  .name = "cyk",
  .title = N_ ("CYK Table"),
  .topic = OGDEN_TOPIC_PARSE,
  .summary = N_ ("fill the CYK table of a word"),
  .usage = "FILE WORD",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_ONE,
  .options =
      (const OgdenOption[]){
          { "layout", OGDEN_OPTION_CHOICE, "L", N_ ("a row for each start, or a pyramid over the word"), N_ ("Layout"),
            NULL, (const OgdenChoice[]){ { "rows", N_ ("Rows") }, { "pyramid", N_ ("Pyramid") }, { NULL } } },
          { "entry", OGDEN_OPTION_TEXT, "I,N,A", N_ ("show the tree of A in the cell with start I and length N"),
            .transient = TRUE },
          { "count", OGDEN_OPTION_FLAG, NULL, N_ ("give only the verdict and the number of entries") },
          OGDEN_MINOR_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_applies_to_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE,
  .panels = "grammar,table,tree",
  .run = run,
};
