/* The language is checked first, and then the form. The entries of a construction are checked by doing it again. */
#include "topics/practice/marking.h"

#include "formats/readers.h"
#include "topics/convert/answers.h"
#include "topics/convert/forms.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/practice.h"

#define SEARCHED_LENGTH 16

static const struct
{
  const char *name;
  const char *title;
  OgdenRole role;
} grades[] = {
  { "correct", N_ ("correct"), OGDEN_ROLE_ADDED },
  { "probably-correct", N_ ("probably correct"), OGDEN_ROLE_PLAIN },
  { "wrong", N_ ("wrong"), OGDEN_ROLE_WRONG },
  { "wrong-form", N_ ("wrong form"), OGDEN_ROLE_CHANGED },
  { "unreadable", N_ ("unreadable"), OGDEN_ROLE_MUTED },
  { "unknown", N_ ("unknown"), OGDEN_ROLE_MUTED },
};

const char *
ogden_grade_get_name (OgdenGrade grade)
{
  return grades[grade].name;
}

OgdenText *
ogden_text_grade (OgdenGrade grade)
{
  return ogden_text_with_role (ogden_text_prose (_ (grades[grade].title)), grades[grade].role);
}

OgdenDocument *
ogden_document_for_grammar (const OgdenGrammar *grammar)
{
  OgdenDocument *document = ogden_document_new (OGDEN_KIND_GRAMMAR, _ ("document"), "");

  document->grammar = ogden_grammar_ref (grammar);
  return document;
}

OgdenMarking *
ogden_marking_ref (const OgdenMarking *marking)
{
  return g_atomic_rc_box_acquire ((gpointer) marking);
}

static void
marking_clear (gpointer data)
{
  OgdenMarking *marking = data;

  ogden_text_free (marking->feedback);
  g_clear_pointer (&marking->answer, ogden_document_unref);
  g_clear_pointer (&marking->word, ogden_word_unref);
  g_free (marking->mistake);
}

void
ogden_marking_unref (OgdenMarking *marking)
{
  g_atomic_rc_box_release_full (marking, marking_clear);
}

gboolean
ogden_marking_passes (const OgdenMarking *marking)
{
  return marking->grade <= OGDEN_GRADE_PROBABLY_CORRECT;
}

static void
give (OgdenMarking *marking, OgdenGrade grade, OgdenText *feedback)
{
  ogden_text_free (marking->feedback);
  marking->grade = grade;
  marking->feedback = feedback;
}

static void
give_error (OgdenMarking *marking, const GError *error)
{
  give (marking, error->code == OGDEN_ERROR_INPUT ? OGDEN_GRADE_UNREADABLE : OGDEN_GRADE_UNKNOWN,
        ogden_text_prose (error->message));
}

OgdenMarking *
ogden_marking_for_error (const GError *error)
{
  OgdenMarking *marking = g_atomic_rc_box_new0 (OgdenMarking);

  give_error (marking, error);
  return marking;
}

static gboolean
is_empty (const OgdenDocument *answer)
{
  return answer->text[strspn (answer->text, " \t\n")] == '\0' &&
         (answer->grammar == NULL || answer->grammar->n_rules == 0);
}

/* NULL if it has a language. */
static OgdenText *
find_reading_error (const OgdenDocument *answer)
{
  if (is_empty (answer))
    return ogden_text_prose (_ ("The answer is empty."));
  for (guint i = 0; i < answer->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = answer->diagnostics->pdata[i];
      guint line, column;

      if (diagnostic->severity != OGDEN_SEVERITY_ERROR)
        continue;
      ogden_locate (answer->text, diagnostic->span.start, &line, &column);
      return ogden_text_printf (_ ("Line %u, column %u: %s"), line, column, diagnostic->message);
    }
  return ogden_document_has_language (answer)
             ? NULL
             : ogden_text_prose (_ ("This is not a grammar, an automaton or an expression."));
}

/* An answer is most like the solution, so a proof is tried against that first. The budget is for all of it. */
static gboolean
compare (const OgdenModelAnswer *model, const OgdenDocument *answer, OgdenComparison *comparison, OgdenBudget *budget,
         GError **error)
{
  OgdenEffort effort = { SEARCHED_LENGTH, FALSE, budget->seconds / 12, budget->seconds / 8 };

  if (model->solution != NULL && model->solution != model->document)
    {
      if (!ogden_compare_documents (model->solution, answer, effort, comparison, budget, error))
        return FALSE;
      if (comparison->search.proved || comparison->search.word != NULL)
        return TRUE;
      ogden_comparison_clear (comparison);
      *comparison = (OgdenComparison){ 0 };
    }
  return ogden_compare_documents (model->document, answer, effort, comparison, budget, error);
}

/* A warning of the reader, such as a nonterminal without rules, is often the cause of the mistake. */
static void
add_warning (OgdenMarking *marking)
{
  for (guint i = 0; i < marking->answer->diagnostics->len; i++)
    {
      const OgdenDiagnostic *diagnostic = marking->answer->diagnostics->pdata[i];

      if (diagnostic->severity == OGDEN_SEVERITY_WARNING)
        {
          ogden_text_join (marking->feedback, " ", ogden_text_prose (diagnostic->message));
          return;
        }
    }
}

static gboolean
mark_language (const OgdenModelAnswer *model, OgdenMarking *marking, OgdenBudget *budget, GError **error)
{
  g_auto (OgdenComparison) comparison = { 0 };
  const OgdenSearch *search = &comparison.search;

  if (!compare (model, marking->answer, &comparison, budget, error))
    return FALSE;
  if (search->word != NULL)
    {
      marking->grade = OGDEN_GRADE_WRONG;
      marking->word = ogden_word_ref (search->word);
      marking->extra = !search->in_first;
      ogden_describe_difference (model->document, marking, budget);
      add_warning (marking);
    }
  else if (search->proved)
    give (marking, OGDEN_GRADE_CORRECT, ogden_text_prose (_ ("The language is right, and that is proved.")));
  else if (search->stopped != NULL && search->searched <= SEARCHED_LENGTH / 2)
    give (marking, OGDEN_GRADE_UNKNOWN,
          ogden_text_printf (_ ("The words could be compared only below length %u. %s"), search->searched,
                             search->stopped->message));
  else
    give (marking, OGDEN_GRADE_PROBABLY_CORRECT,
          ogden_text_printf (_ ("The words up to length %u are right, but no proof was found for all."),
                             search->searched - 1));
  return TRUE;
}

/* NULL if it has the form. Sets @flaw to the kind of the first. */
static OgdenText *
find_flaw (const OgdenDocument *answer, const char *form, OgdenFlaw *flaw, OgdenBudget *budget, GError **error)
{
  g_autofree OgdenFlaw *flaws = NULL;

  if (!ogden_document_is_of_kind (answer, form, budget, error))
    return ogden_text_printf (g_str_equal (form, "min-dfa") && ogden_document_is_of_kind (answer, "dfa", NULL, NULL)
                                  ? _ ("It must be in the form “%s”, and fewer states would do.")
                                  : _ ("It must be in the form “%s”."),
                              ogden_form_get_title (form));
  if (ogden_form_find (form) == OGDEN_N_FORMS)
    return NULL;
  flaws = ogden_grammar_find_flaws (answer->grammar, ogden_form_find (form), NULL);
  for (guint r = 0; r < answer->grammar->n_rules; r++)
    if ((*flaw = flaws[r]) != OGDEN_FLAW_NONE)
      return ogden_text_format (_ ("The rule {1} breaks the form. {2}"),
                                ogden_text_rule (answer->grammar, r, OGDEN_OWNER_DERIVED),
                                ogden_text_prose (ogden_flaw_explain (*flaw)), NULL);
  return NULL;
}

static void
mark_form (const char *form, OgdenMarking *marking, OgdenBudget *budget, GError **error)
{
  OgdenFlaw flaw = OGDEN_FLAW_NONE;
  OgdenText *feedback = find_flaw (marking->answer, form, &flaw, budget, error);

  if (feedback == NULL)
    return;
  give (marking, OGDEN_GRADE_WRONG_FORM, ogden_text_join (feedback, " ", ogden_text_copy (marking->feedback)));
  marking->mistake = g_strdup_printf ("form %u", flaw);
}

static void
mark_entries (const OgdenDocument *exercise, OgdenMarking *marking, OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenReport) report =
      ogden_practise_exercise (exercise, marking->answer->exercise.entries, FALSE,
                               &(OgdenRequest){ .budget = budget, .letters = OGDEN_DEFAULT_LETTERS }, error);
  const OgdenProgress *progress = report != NULL ? report->progress : NULL;

  if (progress == NULL)
    return;
  if (progress->number == 0)
    {
      give (marking, progress->unproved ? OGDEN_GRADE_PROBABLY_CORRECT : OGDEN_GRADE_CORRECT,
            ogden_text_prose (progress->unproved ? _ ("No entry was found to be wrong, but not all are proved right.")
                                                 : _ ("All entries are right.")));
      return;
    }
  give (marking, OGDEN_GRADE_WRONG,
        ogden_text_join (
            ogden_text_format (_ ("Question {1}: {2}"), ogden_text_number (progress->number),
                               ogden_text_copy (progress->prompt), NULL),
            " ", progress->wrong ? ogden_text_copy (progress->feedback) : ogden_text_prose (_ ("It has no entry."))));
  marking->mistake = ogden_text_to_string (marking->feedback, NULL);
}

OgdenMarking *
ogden_mark_answer (const OgdenModelAnswer *model, const OgdenDocument *answer, OgdenBudget *budget)
{
  OgdenMarking *marking = g_atomic_rc_box_new0 (OgdenMarking);
  gboolean by_entries = model->form == NULL && model->document->exercise.practice != NULL;
  g_autoptr (GError) error = NULL;

  marking->answer = ogden_document_ref (answer);
  marking->grade = OGDEN_GRADE_UNREADABLE;
  marking->feedback = find_reading_error (answer);
  if (marking->feedback == NULL && by_entries && answer->exercise.entries == NULL)
    marking->feedback = ogden_text_prose (_ ("The answer has no entries."));
  if (marking->feedback != NULL)
    return marking;
  if (mark_language (model, marking, budget, &error) && ogden_marking_passes (marking))
    {
      if (by_entries)
        mark_entries (model->document, marking, budget, &error);
      else if (model->form != NULL)
        mark_form (model->form, marking, budget, &error);
    }
  if (error != NULL)
    give_error (marking, error);
  return marking;
}

OgdenMarking *
ogden_mark_bytes (const OgdenModelAnswer *model, const char *name, GBytes *bytes, OgdenBudget *budget)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (OgdenDocument) answer = NULL;

  if (g_bytes_get_size (bytes) > OGDEN_MAX_ANSWER_BYTES)
    g_set_error (&error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, "%s", _ ("The answer is larger than the limit of 1 MiB."));
  else
    answer = ogden_read_bytes (name, bytes, NULL, budget, &error);
  return answer != NULL ? ogden_mark_answer (model, answer, budget) : ogden_marking_for_error (error);
}
