/* Judges entries, chooses the question at hand, and shows the tables as far as they are filled in. */
#include "topics/practice/quiz.h"

#include "topics/practice/entries.h"

#define OWNER_OF_QUESTIONS (OGDEN_OWNER_DERIVED + 20)
#define MAX_ENTRY_BYTES 20000
#define MAX_LETTERS_IN_CELL 24
#define EMPTY_CELL "\u2003\u2003"

typedef struct
{
  OgdenQuestion question;
  char *start;
  const char *entry; /* NULL if there is none */
  gboolean right;
  gboolean optional; /* its answer is an empty cell, which need not be entered */
  OgdenText *feedback;
} Asked;

struct _OgdenQuiz
{
  OgdenRequest *request;
  OgdenReport *report;
  GHashTable *entries;
  guint latest;
  OGDEN_VECTOR (Asked) asked; /* question n is at n - 1 */
  OgdenText *doubt;
};

static const char *
get_entries (const OgdenRequest *request)
{
  return ogden_request_has (request, "entries") ? ogden_request_get (request, "entries")
                                                : request->documents[0]->exercise.entries;
}

OgdenQuiz *
ogden_quiz_new (OgdenRequest *request, OgdenReport *report, GError **error)
{
  OgdenQuiz quiz = { request, report };

  quiz.entries = ogden_entries_read (get_entries (request), &quiz.latest, error);
  return quiz.entries != NULL ? g_memdup2 (&quiz, sizeof quiz) : NULL;
}

void
ogden_quiz_free (OgdenQuiz *quiz)
{
  for (guint i = 0; i < quiz->asked.length; i++)
    {
      Asked *asked = &quiz->asked.items[i];

      ogden_text_free (asked->question.prompt);
      ogden_text_free (asked->question.where);
      ogden_text_free (asked->question.rule);
      ogden_text_free (asked->question.answer);
      g_clear_pointer (&asked->question.table, ogden_block_unref);
      ogden_text_free (asked->feedback);
      g_free (asked->start);
    }
  g_free (quiz->asked.items);
  g_hash_table_unref (quiz->entries);
  ogden_text_free (quiz->doubt);
  g_free (quiz);
}

static OgdenLabel *
get_cell (const OgdenQuestion *question)
{
  g_assert (question->table != NULL);
  return &g_array_index (question->table->table.cells, OgdenLabel, question->cell);
}

/* What is muted in a cell is a remark on the answer. */
static OgdenText *
take_answer (const OgdenLabel *cell)
{
  OgdenText *answer = ogden_text_new ();

  g_assert (cell->answer);
  for (guint i = 0; i < cell->text->n_runs; i++)
    if (cell->text->runs[i].role != OGDEN_ROLE_MUTED)
      ogden_text_append (answer, ogden_text_copy (&(OgdenText){ 1, &cell->text->runs[i] }));
  return answer;
}

static OgdenText *
judge_set (const OgdenQuestion *question, const char *entry, const char *answer)
{
  g_auto (OgdenNumbers) typed = { 0 }, right = { 0 };
  g_autofree char *stranger = ogden_members_read (question->members, entry, &typed);
  guint n_missing;

  if (stranger != NULL)
    return ogden_text_printf (_ ("“%s” cannot stand here."), stranger);
  g_free (ogden_members_read (question->members, answer, &right));
  for (guint i = 0, k = 0; i < typed.length; i++)
    {
      while (k < right.length && right.items[k] < typed.items[i])
        k++;
      if (k == right.length || right.items[k] != typed.items[i])
        return question->why_not (typed.items[i], question->data);
    }
  n_missing = right.length - typed.length;
  if (n_missing == 0)
    return NULL;
  if (typed.length == 0)
    return ogden_text_prose (_ ("The answer is not empty."));
  return ogden_text_printf (g_dngettext (GETTEXT_PACKAGE, "That belongs here, but %u more is missing.",
                                         "That belongs here, but %u more are missing.", n_missing),
                            n_missing);
}

static OgdenText *
judge (const OgdenQuestion *question, const char *entry, const char *answer)
{
  if (strlen (entry) > MAX_ENTRY_BYTES)
    return ogden_text_prose (_ ("This entry is too long."));
  if (question->judge != NULL)
    return question->judge (entry, question->data);
  if (question->members != NULL)
    return judge_set (question, entry, answer);
  return ogden_entry_matches (entry, answer)
             ? NULL
             : ogden_text_format (_ ("That does not follow. {1}"), ogden_text_copy (question->rule), NULL);
}

gboolean
ogden_quiz_ask (OgdenQuiz *quiz, OgdenQuestion question)
{
  gpointer number = GUINT_TO_POINTER (quiz->asked.length + 1);
  Asked asked = { question, g_strdup (question.start) };
  g_autofree char *answer = NULL;

  if (question.table != NULL)
    ogden_block_ref (question.table);
  if (question.answer == NULL)
    asked.question.answer = take_answer (get_cell (&question));
  answer = ogden_text_to_string (asked.question.answer, NULL);
  asked.optional = *answer == '\0';
  if (ogden_request_has (quiz->request, "solution"))
    g_hash_table_insert (quiz->entries, number, g_strdup (answer));
  asked.entry = g_hash_table_lookup (quiz->entries, number);
  asked.feedback = asked.entry != NULL ? judge (&question, asked.entry, answer) : NULL;
  asked.right = asked.entry != NULL && asked.feedback == NULL;
  if (quiz->doubt != NULL)
    asked.feedback = g_steal_pointer (&quiz->doubt);
  OGDEN_PUSH (quiz->asked) = asked;
  return asked.right;
}

void
ogden_quiz_doubt (OgdenQuiz *quiz, OgdenText *remark)
{
  quiz->doubt = remark;
}

static gboolean
is_in_the_way (const Asked *asked)
{
  return !asked->right && (!asked->optional || asked->entry != NULL);
}

/* The one that was asked for; else the first that is not right, from the latest entry on. 0 if all is done. */
static guint
choose_question (const OgdenQuiz *quiz)
{
  guint n = quiz->asked.length, at = ogden_request_get_number (quiz->request, "at");
  gboolean finished = TRUE;

  for (guint i = 0; i < n; i++)
    finished &= !is_in_the_way (&quiz->asked.items[i]);
  if (finished)
    return 0;
  if (at >= 1 && at <= n)
    return at;
  for (at = quiz->latest >= 1 && quiz->latest <= n ? quiz->latest : 1; quiz->asked.items[at - 1].right;)
    at = at % n + 1;
  return at;
}

static OgdenText *
quote (const char *entry)
{
  g_autofree char *start = g_utf8_substring (entry, 0, MIN (g_utf8_strlen (entry, -1), MAX_LETTERS_IN_CELL));

  return ogden_text_printf ("%s%s", *entry != '\0' ? start : "∅", strlen (start) < strlen (entry) ? "…" : "");
}

static void
show_cell (const OgdenQuiz *quiz, guint number, guint current)
{
  const Asked *asked = &quiz->asked.items[number - 1];
  OgdenLabel *cell = get_cell (&asked->question);
  g_autofree char *at = g_strdup_printf ("%u", number);

  cell->subject = OGDEN_SUBJECT (CELL, OWNER_OF_QUESTIONS, number, 0);
  cell->role = number == current ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_PLAIN;
  if (asked->right)
    {
      if (number == quiz->latest && number != current)
        cell->role = OGDEN_ROLE_ADDED;
      return;
    }
  ogden_text_free (cell->text);
  cell->text = asked->entry != NULL ? quote (asked->entry) : ogden_text_prose (number == current ? "?" : EMPTY_CELL);
  if (asked->entry != NULL)
    cell->role = OGDEN_ROLE_WRONG;
  if (quiz->request->links && current != 0)
    ogden_block_add_click (asked->question.table, cell->subject, NULL, "at", at, "hint", "", NULL);
}

/* The first two stay on show, since the second builds on the first. */
static OgdenText *
give_hints (const Asked *asked, guint level)
{
  const OgdenQuestion *question = &asked->question;

  if (level == 0)
    return NULL;
  if (level == 1)
    return ogden_text_copy (question->where);
  if (level == 2)
    return ogden_text_join (ogden_text_copy (question->where), " ", ogden_text_copy (question->rule));
  if (asked->optional)
    return ogden_text_prose (_ ("The answer: this cell stays empty."));
  return ogden_text_join (ogden_text_prose (_ ("The answer:")), asked->start != NULL ? "\n" : " ",
                          ogden_text_copy (question->answer));
}

static void
give_feedback (const OgdenQuiz *quiz, OgdenProgress *progress)
{
  const Asked *current = progress->number != 0 ? &quiz->asked.items[progress->number - 1] : NULL;
  const Asked *latest =
      quiz->latest >= 1 && quiz->latest <= quiz->asked.length ? &quiz->asked.items[quiz->latest - 1] : NULL;

  progress->wrong = current != NULL && current->entry != NULL && !current->right;
  if (progress->wrong)
    progress->feedback = ogden_text_copy (current->feedback);
  else if (latest != NULL && latest->right && !ogden_request_has (quiz->request, "at"))
    progress->feedback =
        latest->feedback != NULL ? ogden_text_copy (latest->feedback) : ogden_text_prose (_ ("Right."));
  if (current == NULL)
    return;
  progress->prompt = ogden_text_copy (current->question.prompt);
  progress->hint = give_hints (current, ogden_request_get_number (quiz->request, "hint"));
  progress->text = g_strdup (current->entry != NULL ? current->entry : current->start != NULL ? current->start : "");
  progress->several_lines = current->start != NULL;
}

void
ogden_quiz_finish (OgdenQuiz *quiz)
{
  OgdenProgress *progress = quiz->report->progress = g_new0 (OgdenProgress, 1);
  gboolean solved = ogden_request_has (quiz->request, "solution");
  GString *entries = g_string_new (solved ? NULL : get_entries (quiz->request));

  progress->number = choose_question (quiz);
  for (guint number = 1; number <= quiz->asked.length; number++)
    {
      const Asked *asked = &quiz->asked.items[number - 1];

      progress->n_right += asked->right;
      progress->unproved |= asked->right && asked->feedback != NULL;
      if (solved && !asked->optional)
        ogden_entries_add (entries, number, asked->entry);
      if (asked->question.table != NULL)
        show_cell (quiz, number, quiz->request->links || !quiz->request->pictures ? progress->number : 0);
    }
  progress->entries = g_string_free (entries, FALSE);
  give_feedback (quiz, progress);
}
