/* Text to document, to report, to page. */
#include "session/job.h"

#include <string.h>

#include "formats/readers.h"
#include "services/services.h"
#include "services/worker.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/marking.h"

/* The longer search for facts waits for a pause in the typing. */
#define MICROSECONDS_OF_PAUSE 300000
#define MICROSECONDS_OF_NAP 10000

OgdenOutcome *
ogden_outcome_new (const OgdenOperation *operation)
{
  OgdenOutcome *outcome = g_atomic_rc_box_new0 (OgdenOutcome);
  g_autofree char *textbook = g_settings_get_string (ogden_get_settings (), "textbook");
  const OgdenStyle *style = ogden_style_find (textbook);
  gboolean own = style == ogden_styles ();

  outcome->empty = own ? g_settings_get_string (ogden_get_settings (), "empty") : g_strdup (style->empty);
  outcome->letters = own ? g_settings_get_string (ogden_get_settings (), "letters") : g_strdup (style->letters);
  outcome->request = ogden_request_new (operation);
  outcome->request->style = style;
  outcome->request->empty = outcome->empty;
  outcome->request->letters = outcome->letters;
  return outcome;
}

OgdenOutcome *
ogden_outcome_ref (OgdenOutcome *outcome)
{
  return g_atomic_rc_box_acquire (outcome);
}

static void
outcome_clear (gpointer data)
{
  OgdenOutcome *outcome = data;

  g_clear_pointer (&outcome->report, ogden_report_unref);
  ogden_request_free (outcome->request);
  g_strfreev (outcome->shown);
  ogden_text_free (outcome->verdict.text);
  g_free (outcome->empty);
  g_free (outcome->letters);
}

void
ogden_outcome_unref (OgdenOutcome *outcome)
{
  g_atomic_rc_box_release_full (outcome, outcome_clear);
}

static void
news_free (gpointer data)
{
  OgdenNews *news = data;

  g_clear_pointer (&news->document, ogden_document_unref);
  g_clear_pointer (&news->facts, ogden_report_unref);
  g_clear_pointer (&news->outcome, ogden_outcome_unref);
  g_clear_pointer (&news->page, ogden_page_unref);
  g_free (news);
}

static void
job_free (gpointer data)
{
  OgdenJob *job = data;

  for (guint i = 0; i < 2; i++)
    {
      g_clear_pointer (&job->texts[i], g_ref_string_release);
      g_clear_pointer (&job->documents[i], ogden_document_unref);
    }
  g_object_unref (job->cancellable);
  g_clear_pointer (&job->options, g_hash_table_unref);
  g_clear_pointer (&job->outcome, ogden_outcome_unref);
  g_free (job->exercise);
  g_free (job->word);
  g_free (job->list);
  g_free (job->font);
  g_free (job);
}

static void
tell (const OgdenJob *job, OgdenNews news)
{
  ogden_worker_post (job->cancellable, (OgdenReceiveFunc) job->tell, job->target, g_memdup2 (&news, sizeof news),
                     news_free);
}

static OgdenBudget *
budget_new (const OgdenJob *job)
{
  return ogden_budget_new (OGDEN_DEFAULT_SECONDS, OGDEN_DEFAULT_BYTES, job->cancellable);
}

static gboolean
is_blank (const char *text)
{
  return text[strspn (text, " \t\n")] == '\0';
}

/* Another program's text works as it is, but only Ogden's notation is coloured and linked to the figures. */
static void
offer_translation (OgdenDocument *document)
{
  OgdenDiagnostic *hint =
      ogden_diagnostics_add (document->diagnostics, OGDEN_SEVERITY_HINT, (OgdenSpan){ 0, 0 }, NULL, _ ("Read as %s."),
                             _ (ogden_file_format_find (document->format)->title));

  ogden_diagnostic_offer_edit (hint, _ ("Convert to Ogden’s Notation"), (OgdenSpan){ 0, strlen (document->text) },
                               document->translation->text);
  ogden_diagnostics_sort (document->diagnostics);
}

/* A text that cannot be read at all is a document with that error. */
static OgdenDocument *
read_text (const char *text, OgdenBudget *budget)
{
  g_autoptr (GError) error = NULL;
  OgdenDocument *document = is_blank (text) ? NULL : ogden_read_any (_ ("document"), text, NULL, budget, &error);

  if (document != NULL && document->translation != NULL)
    offer_translation (document);
  if (error == NULL)
    return document;
  document = ogden_document_new (OGDEN_KIND_GRAMMAR, _ ("document"), text);
  ogden_diagnostics_add (document->diagnostics, OGDEN_SEVERITY_ERROR, (OgdenSpan){ 0, 0 }, NULL, "%s", error->message);
  return document;
}

static void
add_words (const OgdenJob *job, OgdenRequest *request)
{
  g_auto (GStrv) lines = NULL;

  if (ogden_operation_takes_words (request->operation) && !is_blank (job->word))
    g_ptr_array_add (request->words, g_strdup (job->word));
  if (request->operation->words != OGDEN_WORDS_MANY)
    return;
  lines = g_strsplit (job->list, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    if (!is_blank (*line))
      g_ptr_array_add (request->words, g_strdup (*line));
}

/* What was chosen for another document, or beside another choice, may not fit any more. It is then left out. */
static void
add_options (const OgdenJob *job, OgdenRequest *request)
{
  /* Where the window starts from other values than the command. */
  static const char *const defaults[][2] = { { "run branches", "true" },
                                             { "paths witness", "true" },

                                             { "pump show", "grammar,word,tree,pumped,legend,stacks,diagram,run" } };
  const OgdenOption *options = request->operation->options;

  for (const OgdenOption *option = options; option != NULL && option->name != NULL; option++)
    {
      g_autofree char *key = g_strconcat (request->operation->name, " ", option->name, NULL);
      const char *value = g_hash_table_lookup (job->options, key);

      for (guint i = 0; i < G_N_ELEMENTS (defaults) && value == NULL; i++)
        if (g_str_equal (defaults[i][0], key))
          value = defaults[i][1];
      /* The user starts on the side that can win. */
      if (value == NULL && g_str_equal (key, "game side"))
        value = ogden_document_is_context_free (request->documents[0]) ? "abelard" : "eloise";
      ogden_request_set (request, option->name, value);
    }
  for (const OgdenOption *option = options; option != NULL && option->name != NULL; option++)
    {
      const char *value = ogden_request_get (request, option->name);

      if (ogden_request_has (request, option->name) && option->offered != NULL && option->title != NULL &&
          !(option->offered (request, NULL) && (option->choices == NULL || option->offered (request, value))))
        ogden_request_set (request, option->name, NULL);
    }
}

static OgdenReport *
report_error (const GError *error)
{
  OgdenReport *report = ogden_report_new ("");

  report->answer = OGDEN_ANSWER_UNKNOWN;
  ogden_report_add_caption (report, ogden_text_prose (error->message));
  return report;
}

static gboolean
is_usable (const OgdenDocument *document)
{
  return document != NULL && !ogden_document_is_broken (document);
}

/* The option "show" comes to name only panels that are there, so that it can stand in a command. */
static void
take_shown (OgdenOutcome *outcome)
{
  g_auto (GStrv) wished = g_steal_pointer (&outcome->report->shown);
  g_autoptr (GStrvBuilder) present = g_strv_builder_new ();
  g_autofree char *names = NULL;

  for (char **name = wished; name != NULL && *name != NULL && !outcome->report->rejected; name++)
    if (ogden_has_panel (outcome->report->body, *name))
      g_strv_builder_add (present, *name);
  outcome->shown = g_strv_builder_end (present);
  names = g_strjoinv (",", outcome->shown);
  ogden_request_set (outcome->request, "show", names);
  if (*names == '\0')
    g_clear_pointer (&outcome->shown, g_strfreev);
}

/* An answer that has not been begun is a grammar with no rules. */
static OgdenDocument *
make_empty_answer (void)
{
  g_autoptr (OgdenGrammarBuilder) builder = ogden_grammar_builder_new ();
  g_autoptr (OgdenGrammar) grammar = NULL;

  ogden_grammar_builder_set_start (builder, ogden_grammar_builder_nonterminal (builder, "S"));
  grammar = ogden_grammar_builder_finish (builder);
  return ogden_document_for_grammar (grammar);
}

/* Also chooses the operation. FALSE if a document that it needs is not there, or broken. */
static gboolean
add_documents (const OgdenJob *job, OgdenRequest *request, OgdenBudget *budget)
{
  OgdenDocument **last;

  if (is_usable (job->documents[0]))
    request->documents[0] = ogden_document_ref (job->documents[0]);
  else if (job->documents[0] == NULL && job->exercise != NULL)
    request->documents[0] = make_empty_answer ();
  else
    return FALSE;
  request->operation = ogden_choose_view (job->view, request->documents[0]);
  last = &request->documents[request->operation->max_documents > 1];
  if (request->operation->takes_exercise && job->exercise != NULL)
    {
      g_clear_pointer (last, ogden_document_unref);
      *last = read_text (job->exercise, budget);
    }
  else if (request->operation->max_documents > 1 && job->with_second && job->documents[1] != NULL)
    {
      if (!is_usable (job->documents[1]))
        return FALSE;
      *last = ogden_document_ref (job->documents[1]);
    }
  return request->documents[0] != NULL;
}

/* FALSE if there is nothing to run it on. */
static gboolean
run_request (const OgdenJob *job, OgdenBudget *budget)
{
  OgdenOutcome *outcome = job->outcome;
  OgdenRequest *request = outcome->request;
  g_autoptr (GError) error = NULL;

  if (!add_documents (job, request, budget))
    return FALSE;
  request->pictures = request->links = request->steps = TRUE;
  request->forgiving = request->quick = TRUE;
  add_words (job, request);
  add_options (job, request);
  request->budget = budget;
  outcome->report = ogden_request_run (request, &error);
  request->budget = NULL;
  outcome->failed = outcome->report == NULL;
  outcome->verdict = ogden_judge_word (request, outcome->report, budget);
  if (outcome->failed)
    outcome->report = report_error (error);
  take_shown (outcome);
  tell (job, (OgdenNews){ OGDEN_NEWS_OUTCOME, .outcome = ogden_outcome_ref (outcome) });
  return TRUE;
}

/* A construction opens at its start, and all else at its result. */
static void
draw (const OgdenJob *job)
{
  const OgdenOutcome *outcome = job->outcome;
  guint step = job->step == OGDEN_OPENING_STEP ? outcome->report->result != NULL : job->step;
  OgdenPageSource source = { outcome->request,
                             outcome->report,
                             outcome->shown,
                             job->presenting,
                             { .on_screen = !job->presenting, .font = job->font, .empty = outcome->empty },
                             job->layouter };
  g_autoptr (OgdenBudget) budget = budget_new (job);

  tell (job, (OgdenNews){ OGDEN_NEWS_PAGE,
                          .page = ogden_page_new (&source, step <= outcome->report->n_steps ? step : 0, budget) });
}

static void
tell_progress (double fraction, gpointer data)
{
  OgdenJob *job = data;

  if (g_get_monotonic_time () < job->next_progress)
    return;
  job->next_progress = g_get_monotonic_time () + MICROSECONDS_OF_PAUSE;
  tell (job, (OgdenNews){ OGDEN_NEWS_PROGRESS, .fraction = fraction });
}

static void
run (gpointer data)
{
  OgdenJob *job = data;
  g_autoptr (OgdenBudget) budget = budget_new (job);

  job->next_progress = g_get_monotonic_time () + MICROSECONDS_OF_PAUSE;
  budget->progress = tell_progress;
  budget->progress_data = job;
  for (guint i = 0; i < 2; i++)
    if (job->texts[i] != NULL)
      {
        OgdenDocument *document = job->documents[i] = read_text (job->texts[i], budget);

        tell (job, (OgdenNews){ OGDEN_NEWS_DOCUMENT, i, document != NULL ? ogden_document_ref (document) : NULL });
      }
  if (job->outcome->report != NULL || run_request (job, budget))
    draw (job);
  else
    tell (job, (OgdenNews){ OGDEN_NEWS_PAGE });
}

void
ogden_job_start (OgdenJob *job)
{
  ogden_worker_start (run, job, job_free);
}

static void
find_facts (gpointer data)
{
  const OgdenJob *job = data;
  guint slot = job->documents[0] == NULL;
  g_autoptr (OgdenRequest) request = ogden_request_new (ogden_operation_find ("facts"));
  g_autoptr (OgdenBudget) budget = budget_new (job);

  request->documents[0] = ogden_document_ref (job->documents[slot]);
  request->links = TRUE;
  request->budget = budget;
  ogden_request_set (request, "at-once", "true");
  tell (job, (OgdenNews){ OGDEN_NEWS_FACTS, slot, .facts = ogden_request_run (request, NULL) });
  for (guint slept = 0; slept < MICROSECONDS_OF_PAUSE; slept += MICROSECONDS_OF_NAP)
    {
      if (g_cancellable_is_cancelled (job->cancellable))
        return;
      g_usleep (MICROSECONDS_OF_NAP);
    }
  ogden_request_set (request, "at-once", NULL);
  tell (job, (OgdenNews){ OGDEN_NEWS_FACTS, slot, .facts = ogden_request_run (request, NULL) });
}

void
ogden_job_start_facts (OgdenJob *job)
{
  ogden_worker_start (find_facts, job, job_free);
}
