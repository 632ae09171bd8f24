/* Checks the settings of an exercise, finds its solution, and draws tasks and answers. */
#include "topics/practice/exercise.h"

#include "notation/exercise.h"
#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/answers.h"
#include "topics/convert/forms.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/practice.h"

#define SECONDS_TO_SOLVE 2.0
#define LONGEST_WITH_TREE 60
#define MAX_RULES_SHOWN 200

gboolean
ogden_document_is_exercise (const OgdenDocument *document)
{
  return document != NULL && document->exercise.task != NULL;
}

static gboolean
has_form (const OgdenDocument *document, const char *form, OgdenBudget *budget)
{
  return ogden_document_is_of_kind (document, form, budget, NULL) &&
         (ogden_form_find (form) == OGDEN_N_FORMS ||
          ogden_grammar_is_in_form (document->grammar, ogden_form_find (form)));
}

/* As the window would convert it, which takes the method of the textbooks where that stays small. */
static OgdenDocument *
find_solution (const OgdenDocument *exercise, const char *form, const OgdenRequest *whole)
{
  extern const OgdenOperation ogden_op_convert;
  g_autoptr (OgdenBudget) budget = ogden_budget_new_part (whole->budget, SECONDS_TO_SOLVE);
  g_autoptr (OgdenRequest) request = ogden_request_new (&ogden_op_convert);
  g_autoptr (OgdenReport) report = NULL;

  if (form == NULL || has_form (exercise, form, budget))
    return ogden_document_ref (exercise);
  request->documents[0] = ogden_document_ref (exercise);
  request->budget = budget;
  request->empty = whole->empty;
  request->forgiving = request->quick = TRUE;
  ogden_request_set (request, "to", form);
  if (g_str_equal (form, "pda") && ogden_document_is (exercise, OGDEN_TRAIT_GRAMMAR))
    ogden_request_set (request, "method", "three-state");
  report = ogden_request_run (request, NULL);
  return report != NULL && report->result != NULL && has_form (report->result, form, budget)
             ? ogden_document_ref (report->result)
             : NULL;
}

static gboolean
check_setting (const OgdenDocument *exercise, const char *name, const char *value, const OgdenChoice *choices,
               GError **error)
{
  g_autofree char *word = value != NULL ? g_strndup (value, strcspn (value, " ")) : NULL;

  if (word == NULL ||
      ogden_option_check (&(OgdenOption){ name, OGDEN_OPTION_CHOICE, name, .choices = choices, .positional = TRUE },
                          word, error))
    return TRUE;
  g_prefix_error (error, "%s: ", exercise->name);
  return FALSE;
}

gboolean
ogden_model_answer_init (OgdenModelAnswer *model, const OgdenDocument *exercise, const OgdenRequest *request,
                         GError **error)
{
  static const OgdenChoice forms[] = { { "any" }, OGDEN_GRAMMAR_FORMS, OGDEN_MACHINE_FORMS, { NULL } };
  const OgdenExercise *settings = &exercise->exercise;
  g_autoptr (OgdenLanguage) language = NULL;

  if (!check_setting (exercise, "%require", settings->require, forms, error) ||
      !check_setting (exercise, "%practice", settings->practice, ogden_op_practice.options[0].choices, error))
    return FALSE;
  language = ogden_language_new (exercise, request->budget, error);
  if (language == NULL)
    return FALSE;
  model->document = exercise;
  for (const OgdenChoice *form = forms + 1;
       settings->require != NULL && settings->practice == NULL && form->name != NULL; form++)
    if (strncmp (settings->require, form->name, strlen (form->name)) == 0 &&
        strchr (" ", settings->require[strlen (form->name)]) != NULL)
      model->form = form->name;
  model->solution = find_solution (exercise, model->form, request);
  return TRUE;
}

void
ogden_model_answer_clear (OgdenModelAnswer *model)
{
  g_clear_pointer (&model->solution, ogden_document_unref);
}

char *
ogden_write_solution (const OgdenModelAnswer *model, const OgdenRequest *request, GError **error)
{
  g_autoptr (OgdenReport) solved = NULL;

  if (model->solution == NULL)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, "%s", _ ("No solution in the required form was found."));
      return NULL;
    }
  if (model->document->exercise.practice == NULL)
    return ogden_remove_exercise_lines (model->solution->text);
  solved = ogden_practise_exercise (model->document, NULL, TRUE, request, error);
  return solved != NULL ? ogden_write_entries (model->document->text, solved->progress->entries) : NULL;
}

/* The longer of two names that start alike comes first. */
static char *
replace_latex (const char *formula)
{
  static const char *const names[][2] = {
    { "\\{", "{" },          { "\\}", "}" },       { "\\mid", "|" },    { "\\geq", "≥" },
    { "\\ge", "≥" },         { "\\leq", "≤" },     { "\\le", "≤" },     { "\\neq", "≠" },
    { "\\ne", "≠" },         { "\\in", "∈" },      { "\\cup", "∪" },    { "\\to", "→" },
    { "\\varepsilon", "ε" }, { "\\epsilon", "ε" }, { "\\lambda", "λ" }, { "\\,", " " },
  };
  GString *plain = g_string_new (formula);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_string_replace (plain, names[i][0], names[i][1], 0);
  return g_string_free (plain, FALSE);
}

/* After ^ or _ comes one character, or several in brackets. */
static void
append_formula (OgdenText *text, const char *formula)
{
  g_autofree char *plain = replace_latex (formula);
  OgdenScript script = OGDEN_SCRIPT_NONE;
  gboolean grouped = FALSE;

  for (const char *p = plain; *p != '\0'; p = g_utf8_next_char (p))
    {
      g_autofree char *sign = g_utf8_substring (p, 0, 1);
      gboolean is_letter = script == OGDEN_SCRIPT_NONE && *p >= 'a' && *p <= 'e', closes = *p == ')' || *p == '}';

      if (script == OGDEN_SCRIPT_NONE && (*p == '^' || *p == '_') && p[1] != '\0')
        {
          script = *p == '^' ? OGDEN_SCRIPT_SUPER : OGDEN_SCRIPT_SUB;
          grouped = p[1] == '(' || p[1] == '{';
          p += grouped;
          continue;
        }
      if (!grouped || !closes)
        {
          ogden_text_append (text, ogden_text_literal (is_letter                                 ? OGDEN_FACE_TERMINAL
                                                       : g_unichar_isalpha (g_utf8_get_char (p)) ? OGDEN_FACE_VARIABLE
                                                                                                 : OGDEN_FACE_MATH,
                                                       sign));
          text->runs[text->n_runs - 1].script = script;
        }
      grouped = grouped && !closes;
      script = grouped ? script : OGDEN_SCRIPT_NONE;
    }
}

OgdenText *
ogden_text_task (const char *task)
{
  g_autofree char *joined = g_strdelimit (g_strdup (task), "\n", ' ');
  g_auto (GStrv) pieces = g_strsplit (joined, "$", -1);
  OgdenText *text;

  if (g_strv_length (pieces) % 2 == 0)
    return ogden_text_prose (joined);
  text = ogden_text_new ();
  for (guint i = 0; pieces[i] != NULL; i++)
    if (i % 2 == 1)
      append_formula (text, pieces[i]);
    else
      ogden_text_append (text, ogden_text_prose (pieces[i]));
  return text;
}

OgdenBlock *
ogden_view_document (const OgdenDocument *document, const char *panel)
{
  return ogden_question_panel (panel, ogden_document_get_row (document)->show (document, OGDEN_OWNER_DERIVED + 2));
}

static void
mark_flaws (OgdenReport *report, const OgdenDocument *answer, OgdenForm form, guint owner, OgdenRole *roles)
{
  g_autofree OgdenFlaw *flaws = ogden_grammar_find_flaws (answer->grammar, form, NULL);

  for (guint r = 0; r < answer->grammar->n_rules; r++)
    {
      roles[r] = flaws[r] != OGDEN_FLAW_NONE ? OGDEN_ROLE_WRONG : OGDEN_ROLE_PLAIN;
      if (flaws[r] != OGDEN_FLAW_NONE && owner < G_N_ELEMENTS (report->marks))
        ogden_diagnostics_add (report->marks[owner], OGDEN_SEVERITY_WARNING,
                               ogden_document_find_span (answer, OGDEN_SUBJECT (RULE, owner, r, 0)), NULL, "%s",
                               ogden_flaw_explain (flaws[r]));
    }
}

void
ogden_view_marking (const OgdenRequest *request, OgdenReport *report, const OgdenModelAnswer *model,
                    const OgdenMarking *marking, guint owner, OgdenBlock *row)
{
  const OgdenDocument *answer = marking->answer;
  const OgdenGrammar *grammar = answer != NULL ? ogden_document_get_context_free (answer) : NULL;
  g_autofree OgdenRole *roles = NULL;
  g_autoptr (OgdenTree) tree = NULL;
  OgdenBlock *block;

  if (answer == NULL || ogden_document_is_broken (answer) ||
      (grammar != NULL && (grammar->n_rules == 0 || grammar->n_rules > MAX_RULES_SHOWN)))
    return;
  if (grammar == NULL)
    {
      block = ogden_group_add (row, ogden_panel ("answer", ogden_document_get_row (answer)->show (answer, owner)));
      if (block->kind == OGDEN_BLOCK_GRAPH)
        block->graph.editable = owner == 0 && answer->automaton != NULL;
      return;
    }
  roles = g_new0 (OgdenRole, grammar->n_rules);
  if (marking->grade == OGDEN_GRADE_WRONG_FORM && ogden_form_find (model->form) != OGDEN_N_FORMS)
    mark_flaws (report, answer, ogden_form_find (model->form), owner, roles);
  if (marking->word != NULL && marking->extra && marking->word->length <= LONGEST_WITH_TREE)
    tree = ogden_find_first_tree (grammar, marking->word, request->budget, NULL);
  for (guint32 i = 0; tree != NULL && i < tree->n_nodes; i++)
    if (tree->nodes[i].rule != OGDEN_NONE)
      roles[tree->nodes[i].rule] = OGDEN_ROLE_CURRENT;
  ogden_group_add (row, ogden_panel ("answer", ogden_block_new_grammar (grammar, owner, roles)));
  if (tree != NULL)
    ogden_group_add (row, ogden_panel ("tree", ogden_block_with_caption (
                                                   ogden_block_new_tree (tree, OGDEN_OWNER_DERIVED + 1, owner),
                                                   ogden_text_format (_ ("How it derives {1}"),
                                                                      ogden_text_word (marking->word), NULL))));
}
