/* The few lines under the editor. It has no title, so it is neither a view nor a command. */
#include "theory/normal/forms.h"
#include "theory/tables/table.h"
#include "topics/kinds/grammar.h"
#include "topics/kinds/kinds.h"

static void
add_normal_form (OgdenReport *report, const OgdenGrammar *grammar)
{
  guint n_flawed;

  g_free (ogden_grammar_find_flaws (grammar, OGDEN_FORM_CNF, &n_flawed));
  ogden_report_add_caption (report, ogden_text_prose (n_flawed == 0 ? _ ("In CNF") : _ ("Not in CNF")));
}

/* A grammar in one LR class is in all the later ones too. A class that is not decided in time is not named. */
static void
add_parser_classes (const OgdenRequest *request, OgdenReport *report, const OgdenGrammar *grammar)
{
  g_autoptr (OgdenBudget) budget = ogden_request_allow_extras (request);
  g_autoptr (OgdenSets) sets = ogden_sets_new (grammar, budget, NULL);
  g_autoptr (OgdenText) within = ogden_text_new (), outside = ogden_text_new ();
  gboolean holds = FALSE, has_conflicts = FALSE;

  for (OgdenTableMethod method = OGDEN_TABLE_LL1; sets != NULL && method < OGDEN_N_TABLE_METHODS; method++)
    {
      OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED + 1, method, 0);

      if (!holds || method == OGDEN_TABLE_LR0)
        {
          g_autoptr (OgdenParseTable) table = ogden_parse_table_new (sets, method, budget, NULL);

          if (table == NULL)
            break;
          holds = ogden_parse_table_is_deterministic (table);
          has_conflicts = table->conflicts.length > 0;
        }
      ogden_text_join (holds ? within : outside, ", ",
                       ogden_text_with_subject (ogden_text_prose (ogden_table_method_get_title (method)), subject));
      ogden_block_add_click (report->body, subject, NULL, "view", method == OGDEN_TABLE_LL1 ? "ll" : "lr", "part",
                             has_conflicts ? "conflicts" : "table", method != OGDEN_TABLE_LL1 ? "method" : NULL,
                             ogden_table_method_get_name (method), NULL);
    }
  if (within->n_runs > 0)
    ogden_report_add_caption (report, ogden_text_format (_ ("Is {1}"), g_steal_pointer (&within), NULL));
  if (outside->n_runs > 0)
    ogden_report_add_caption (report, ogden_text_format (_ ("Not {1}"), g_steal_pointer (&outside), NULL));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenDocument *document = request->documents[0];

  if (!ogden_document_get_row (document)->check (request, TRUE, report, error))
    return FALSE;
  if (document->kind == OGDEN_KIND_GRAMMAR && document->grammar->context_free)
    {
      add_normal_form (report, document->grammar);
      add_parser_classes (request, report, document->grammar);
    }
  return TRUE;
}

const OgdenOperation ogden_op_facts = {
  .name = "facts",
  .min_documents = 1,
  .max_documents = 1,
  .options = (const OgdenOption[]){ { "at-once", OGDEN_OPTION_FLAG }, { NULL } },
  .run = run,
};
