/* Sets of symbols, and the stages of a conversion. Each stage starts from the student's own grammar. */
#include "formats/readers.h"
#include "notation/write.h"
#include "theory/normal/conversion.h"
#include "topics/convert/forms.h"
#include "topics/practice/constructions.h"
#include "topics/practice/marking.h"

#define MAX_RULES 80
#define MAX_FLAWS_NAMED 4
#define SECONDS_TO_MARK 1.5

typedef enum
{
  NULLABLE,
  GENERATING,
  USEFUL,
} Property;

typedef struct
{
  const OgdenGrammar *grammar;
  Property property;
  const OgdenRounds *generating;
} Symbols;

static OgdenText *
explain_absence (guint32 member, gpointer data)
{
  static const char *const reasons[] = {
    N_ ("{1} is not nullable: each of its rules has a terminal, or a nonterminal that is not nullable."),
    N_ ("{1} derives no word: each of its rules has a nonterminal that derives none."),
    N_ ("The start symbol does not reach {1} by rules whose symbols all derive words."),
  };
  const Symbols *symbols = data;
  OgdenSymbol symbol = symbols->grammar->n_terminals + member;
  gboolean barren = symbols->property == USEFUL && !ogden_rounds_has (symbols->generating, symbol);

  return ogden_text_format (_ (reasons[barren ? GENERATING : symbols->property]),
                            ogden_text_symbol (symbols->grammar, symbol), NULL);
}

/* Adds a row to @table. */
static gboolean
ask_for_symbols (OgdenQuiz *quiz, const OgdenGrammar *grammar, Property property, OgdenBlock *table)
{
  static const char *const texts[][4] = {
    { N_ ("Nullable"), N_ ("Which nonterminals are nullable?"), N_ ("Start with those that have an $ε$-rule."),
      N_ ("If all the symbols on the right of a rule are nullable, so is its left side. Repeat until nothing "
          "changes.") },
    { N_ ("Generating"), N_ ("Which nonterminals derive some word?"),
      N_ ("Start with those that have a rule with no nonterminal on its right."),
      N_ ("If all the symbols on the right of a rule derive words, so does its left side. Repeat until nothing "
          "changes.") },
    { N_ ("Useful"), N_ ("Which nonterminals are useful?"),
      N_ ("First cross out the rules with a nonterminal that derives no word."),
      N_ ("The useful ones are those that the start symbol reaches by the rules that are left.") },
  };
  g_autoptr (OgdenRounds) generating = ogden_grammar_find_generating (grammar);
  g_autoptr (OgdenRounds) found = property == NULLABLE     ? ogden_grammar_find_nullable (grammar)
                                  : property == GENERATING ? ogden_grammar_find_generating (grammar)
                                                           : ogden_grammar_find_reachable (grammar, generating);
  g_auto (OgdenMembers) members = ogden_members_of_nonterminals (grammar);
  OgdenText *list = ogden_text_new ();

  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    if (ogden_rounds_has (found, s) && ogden_rounds_has (generating, s))
      ogden_text_join (list, ", ", ogden_text_symbol (grammar, s));
  if (list->n_runs == 0)
    ogden_text_append (list, ogden_text_literal (OGDEN_FACE_MATH, "∅"));
  ogden_table_add (table, OGDEN_LABEL (ogden_text_prose (_ (texts[property][0]))));
  ogden_table_add (table, OGDEN_ANSWER_LABEL (list, OGDEN_ROLE_PLAIN));
  return ogden_quiz_ask (
      quiz, (OgdenQuestion){
                ogden_text_prose (_ (texts[property][1])), ogden_text_format (_ (texts[property][2]), NULL),
                ogden_text_prose (_ (texts[property][3])), .table = table, .cell = table->table.cells->len - 1,
                .members = &members, .why_not = explain_absence, .data = &(Symbols){ grammar, property, generating } });
}

static OgdenBlock *
new_table (void)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_GRID, 2, "rl");

  table->table.n_header_columns = 1;
  return table;
}

static gboolean
allow_rules (const OgdenGrammar *grammar, GError **error)
{
  return grammar->n_rules <= MAX_RULES ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("This is too large to do by hand: the limit is %u rules."),
                     MAX_RULES);
}

gboolean
ogden_practise_symbols (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  OgdenBlock *table;

  if (!allow_rules (grammar, error))
    return FALSE;
  table = ogden_report_add_question (report, "table", new_table ());
  for (Property property = NULLABLE; property <= USEFUL; property++)
    ask_for_symbols (quiz, grammar, property, table);
  ogden_report_set_task (report,
                         ogden_text_prose (_ ("Find the nullable, the generating and the useful nonterminals.")));
  ogden_report_set_summary (report, ogden_text_prose (_ ("All three sets are right.")));
  return TRUE;
}

typedef struct
{
  OgdenQuiz *quiz;
  OgdenRequest *request;
  OgdenGrammar *grammar; /* after the stages so far */
  OgdenModelAnswer model;
} Stages;

static OgdenText *
judge_grammar (const char *entry, gpointer data)
{
  Stages *stages = data;
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (stages->request->budget, SECONDS_TO_MARK);
  g_autoptr (GBytes) bytes = g_bytes_new (entry, strlen (entry));
  g_autoptr (OgdenMarking) marking = ogden_mark_bytes (&stages->model, _ ("entry"), bytes, budget);

  if (!ogden_marking_passes (marking))
    return ogden_text_copy (marking->feedback);
  if (marking->grade == OGDEN_GRADE_PROBABLY_CORRECT)
    ogden_quiz_doubt (stages->quiz, ogden_text_copy (marking->feedback));
  ogden_grammar_unref (stages->grammar);
  stages->grammar = ogden_grammar_ref (marking->answer->grammar);
  return NULL;
}

static OgdenText *
list_flaws (const OgdenGrammar *grammar, OgdenForm form)
{
  g_autofree OgdenFlaw *flaws = ogden_grammar_find_flaws (grammar, form, NULL);
  OgdenText *list = ogden_text_new ();

  for (guint r = 0, count = 0; r < grammar->n_rules && count <= MAX_FLAWS_NAMED; r++)
    if (flaws[r] != OGDEN_FLAW_NONE)
      ogden_text_join (list, ",  ",
                       count++ < MAX_FLAWS_NAMED ? ogden_text_rule (grammar, r, OGDEN_OWNER_DERIVED)
                                                 : ogden_text_prose ("…"));
  return ogden_text_format (_ ("Look at {1}."), list, NULL);
}

static const char *
get_advice (OgdenForm form)
{
  switch (form)
    {
    case OGDEN_FORM_NEW_START:
      return _ ("Put a rule $S_0 → S$ first, with a new start symbol $S_0$.");
    case OGDEN_FORM_SHORT_RULES:
      return _ ("Replace $A → X_1X_2…X_n$ by $A → X_1B$ and $B → X_2…X_n$, with a new $B$, and repeat.");
    case OGDEN_FORM_EPSILON_FREE:
      return _ ("Add each way to leave nullable symbols out of a rule, and drop the $ε$-rules. If $ε$ is in the "
                "language, a start symbol that is on no right side keeps it.");
    case OGDEN_FORM_UNIT_FREE:
      return _ ("If unit rules lead from $A$ to $B$, give $A$ the other rules of $B$. Then drop the unit rules.");
    case OGDEN_FORM_REDUCED:
      return _ ("Drop every rule that has a symbol which is not useful.");
    case OGDEN_FORM_NO_LEFT_RECURSION:
      return _ ("Take the nonterminals in order, and replace an earlier one at the start of a rule by its right sides. "
                "Then replace $A → Aα | β$ by $A → β | βB$ and $B → α | αB$, with a new $B$.");
    case OGDEN_FORM_GNF:
      return _ ("Replace a nonterminal at the start of a rule by its right sides, until a terminal stands there. Give "
                "each later terminal a nonterminal of its own.");
    default:
      return _ ("Give a terminal $a$ that does not stand alone a new rule $T → a$, and write $T$ in its place.");
    }
}

static OgdenMethod
get_method (const OgdenRequest *request, OgdenForm form)
{
  const char *name = ogden_request_get (request, "method");

  if (form == OGDEN_FORM_GNF || form == OGDEN_FORM_NO_LEFT_RECURSION)
    return OGDEN_METHOD_ORDERING;
  if (g_strcmp0 (name, "split-first") == 0)
    return form == OGDEN_FORM_CNF ? OGDEN_METHOD_SPLIT_FIRST : OGDEN_METHOD_EPSILON_FIRST;
  return g_strcmp0 (name, "sipser") == 0 && form == OGDEN_FORM_CNF ? OGDEN_METHOD_SIPSER : OGDEN_METHOD_EPSILON_FIRST;
}

static OgdenConversion *
convert (const OgdenRequest *request, const OgdenGrammar *grammar, OgdenForm form, GError **error)
{
  return ogden_convert (grammar, &(OgdenTarget){ form, get_method (request, form), .max_rules = OGDEN_MAX_QUESTIONS },
                        request->budget, error);
}

static OgdenText *
keep_lines (const char *string)
{
  g_auto (GStrv) lines = g_strsplit (string, "\n", -1);
  OgdenText *text = ogden_text_new ();

  for (char **line = lines; *line != NULL; line++)
    ogden_text_join (text, "\n", ogden_text_prose (*line));
  return text;
}

/* Sets @passed. The sets that the stage needs come first, in @sets. */
static gboolean
ask_for_stage (Stages *stages, OgdenForm form, OgdenBlock *sets, gboolean *passed, GError **error)
{
  g_autoptr (OgdenGrammar) grammar = ogden_grammar_compact (stages->grammar);
  g_autoptr (OgdenConversion) conversion = convert (stages->request, grammar, form, error);
  g_autofree char *start = ogden_write_grammar (grammar, stages->request->empty);
  g_autofree char *answer =
      conversion != NULL ? ogden_write_grammar (conversion->result, stages->request->empty) : NULL;

  if (conversion == NULL)
    return FALSE;
  *passed = form == OGDEN_FORM_EPSILON_FREE ? ask_for_symbols (stages->quiz, grammar, NULLABLE, sets)
            : form == OGDEN_FORM_REDUCED    ? ask_for_symbols (stages->quiz, grammar, GENERATING, sets) &&
                                               ask_for_symbols (stages->quiz, grammar, USEFUL, sets)
                                         : TRUE;
  if (!*passed)
    return TRUE;
  stages->model.form = ogden_form_get_name (form);
  stages->model.solution = ogden_document_for_grammar (conversion->result);
  *passed = ogden_quiz_ask (
      stages->quiz,
      (OgdenQuestion){ ogden_text_join (ogden_text_prose (_ ("Edit the grammar.")), " ", ogden_form_explain (form)),
                       list_flaws (grammar, form), ogden_text_format (get_advice (form), NULL),
                       keep_lines (g_strchomp (answer)), .judge = judge_grammar, .data = stages, .start = start });
  g_clear_pointer (&stages->model.solution, ogden_document_unref);
  return TRUE;
}

/* The forms that the method goes through, of which the last is @form. */
static gboolean
list_stages (const OgdenRequest *request, OgdenForm form, OgdenNumbers *forms, GError **error)
{
  g_autoptr (OgdenConversion) conversion = convert (request, request->documents[0]->grammar, form, error);

  for (guint i = 0; conversion != NULL && i + 1 < conversion->passes.length; i++)
    if (ogden_pass_get_form (conversion->passes.items[i].kind) != OGDEN_N_FORMS)
      OGDEN_PUSH (*forms) = ogden_pass_get_form (conversion->passes.items[i].kind);
  OGDEN_PUSH (*forms) = form;
  return conversion != NULL;
}

static void
add_stage (OgdenBlock *list, OgdenForm form, const char *mark, OgdenRole role)
{
  ogden_table_add (list, (OgdenLabel){ ogden_text_prose (ogden_form_get_title (ogden_form_get_name (form))), role });
  ogden_table_add (list, (OgdenLabel){ ogden_text_prose (mark), OGDEN_ROLE_MUTED });
}

static gboolean
go_through_stages (Stages *stages, const OgdenNumbers *forms, OgdenBlock *row, GError **error)
{
  g_autoptr (OgdenBlock) sets = new_table (), list = ogden_block_new_table (OGDEN_TABLE_PLAIN, 2, "l");
  gboolean passed = TRUE;

  for (const guint32 *form = forms->items; form < forms->items + forms->length; form++)
    if (!passed || ogden_grammar_is_in_form (stages->grammar, *form))
      add_stage (list, *form, passed ? _ ("nothing to do") : "", OGDEN_ROLE_MUTED);
    else
      {
        ogden_block_unref (sets);
        sets = new_table ();
        if (!ask_for_stage (stages, *form, sets, &passed, error))
          return FALSE;
        add_stage (list, *form, passed ? _ ("done") : "", passed ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_CURRENT);
      }
  ogden_group_add (
      row, ogden_question_panel ("grammar", ogden_block_with_caption (
                                                ogden_block_new_grammar (stages->grammar, OGDEN_OWNER_DERIVED, NULL),
                                                ogden_text_prose (_ ("Your grammar so far")))));
  if (!passed && sets->table.cells->len > 0)
    ogden_group_add (row, ogden_question_panel ("table", g_steal_pointer (&sets)));
  ogden_group_add (row, ogden_question_panel ("details", ogden_block_with_caption (g_steal_pointer (&list),
                                                                                   ogden_text_prose (_ ("Stages")))));
  return TRUE;
}

gboolean
ogden_practise_stages (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  const char *name = ogden_request_get (request, "construction");
  Stages stages = { quiz, request, ogden_grammar_ref (request->documents[0]->grammar), { request->documents[0] } };
  g_auto (OgdenNumbers) forms = { 0 };
  gboolean done = allow_rules (stages.grammar, error) && list_stages (request, ogden_form_find (name), &forms, error) &&
                  go_through_stages (&stages, &forms, ogden_report_add (report, ogden_block_new_row ()), error);

  ogden_grammar_unref (stages.grammar);
  ogden_report_set_task (
      report, ogden_text_printf (_ ("%s: convert the following, and keep its language."), ogden_form_get_title (name)));
  ogden_report_set_summary (report,
                            ogden_text_printf (_ ("%s: the grammar has this form."), ogden_form_get_title (name)));
  return done;
}
