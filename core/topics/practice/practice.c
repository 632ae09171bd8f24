/* `practice`: the student does a construction, and each entry is checked. */
#include "topics/practice/practice.h"

#include "notation/exercise.h"
#include "theory/automata/dfa.h"
#include "topics/common/inputs.h"
#include "topics/convert/forms.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/constructions.h"

static gboolean
is_nondeterministic (const OgdenDocument *document)
{
  return ogden_document_is_regular (document) &&
         (document->automaton == NULL || !ogden_automaton_is_dfa (document->automaton));
}

static gboolean
is_machine (const OgdenDocument *document)
{
  return ogden_document_is (document, OGDEN_TRAIT_AUTOMATON | OGDEN_TRAIT_TURING);
}

static const OgdenChoice names[] = {
  { "cnf", N_ ("Chomsky normal form") },
  { "gnf", N_ ("Greibach normal form") },
  { "reduced", N_ ("Reduced") },
  { "epsilon-free", N_ ("Without ε-rules") },
  { "unit-free", N_ ("Without unit rules") },
  { "no-left-recursion", N_ ("Without left recursion") },
  { "symbols", N_ ("Nullable and useful symbols") },
  { "derivation", N_ ("Derivation") },
  { "cyk", N_ ("CYK table") },
  { "sets", N_ ("FIRST and FOLLOW") },
  { "ll", N_ ("LL(1) table") },
  { "lr", N_ ("LR table") },
  { "run", N_ ("Run") },
  { "subsets", N_ ("Subset construction") },
  { "table-filling", N_ ("Table filling") },
  { "pumping", N_ ("Pumping game") },
  { NULL },
};

/* In the order of @names. */
static const struct
{
  OgdenConstruction *run;
  gboolean (*applies) (const OgdenDocument *document);
  const char *view;    /* that shows it: an operation, or else a form of `convert`; NULL for its own name */
  const char *methods; /* with a space after each; the first is the default */
} constructions[] = {
  { ogden_practise_stages, ogden_applies_to_context_free, NULL, "split-first epsilon-first sipser " },
  { ogden_practise_stages, ogden_applies_to_context_free },
  { ogden_practise_stages, ogden_applies_to_context_free },
  { ogden_practise_stages, ogden_applies_to_context_free },
  { ogden_practise_stages, ogden_applies_to_context_free },
  { ogden_practise_stages, ogden_applies_to_context_free },
  { ogden_practise_symbols, ogden_applies_to_context_free },
  { ogden_practise_derivation, ogden_applies_to_context_free, "derive" },
  { ogden_practise_cyk, ogden_applies_to_context_free },
  { ogden_practise_sets, ogden_applies_to_context_free },
  { ogden_practise_parse_table, ogden_applies_to_context_free },
  { ogden_practise_parse_table, ogden_applies_to_context_free, NULL, "slr lr0 lalr lr1 " },
  { ogden_practise_run, is_machine },
  { ogden_practise_subsets, is_nondeterministic, "dfa" },
  { ogden_practise_table_filling, ogden_document_is_regular, "min-dfa" },
  { ogden_practise_game, ogden_document_has_language, "game" },
};

static const OgdenChoice methods[] = {
  { "split-first", N_ ("Split first") },
  { "epsilon-first", N_ ("ε-rules first") },
  { "sipser", N_ ("Sipser") },
  { "lr0", "LR(0)" },
  { "slr", "SLR" },
  { "lalr", "LALR" },
  { "lr1", "LR(1)" },
  { NULL },
};

gboolean
ogden_allow_questions (guint64 n_questions, GError **error)
{
  return n_questions <= OGDEN_MAX_QUESTIONS ||
         ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("This is too large to do by hand: the limit is %u entries."),
                     OGDEN_MAX_QUESTIONS);
}

const OgdenWord *
ogden_practice_get_word (OgdenRequest *request, OgdenReport *report, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);

  return language != NULL ? ogden_request_get_word (request, language, report, error) : NULL;
}

/* The one that the request names, or else the first that applies. */
static guint
find_construction (const OgdenRequest *request)
{
  guint found = G_N_ELEMENTS (constructions) - 1;

  for (guint i = G_N_ELEMENTS (constructions); i-- > 0;)
    if (g_strcmp0 (names[i].name, ogden_request_get (request, "construction")) == 0)
      return i;
    else if (constructions[i].applies (request->documents[0]))
      found = i;
  return found;
}

static gboolean
has_method (guint construction, const char *method)
{
  g_autofree char *listed = g_strconcat (method, " ", NULL);

  return constructions[construction].methods != NULL && strstr (constructions[construction].methods, listed) != NULL;
}

static gboolean
offers_construction (const OgdenRequest *request, const char *choice)
{
  for (guint i = 0; choice != NULL && i < G_N_ELEMENTS (constructions); i++)
    if (g_str_equal (names[i].name, choice))
      return constructions[i].applies (request->documents[0]);
  return TRUE;
}

static gboolean
offers_method (const OgdenRequest *request, const char *choice)
{
  return has_method (find_construction (request), choice != NULL ? choice : "");
}

char **
ogden_find_practice (const OgdenRequest *request)
{
  const char *view = request->operation->name, *method = ogden_request_get (request, "method");

  if (g_str_equal (view, "convert"))
    view = ogden_request_get (request, "to");
  for (guint i = 0; i < G_N_ELEMENTS (constructions); i++)
    if (g_strcmp0 (constructions[i].view != NULL ? constructions[i].view : names[i].name, view) == 0 &&
        constructions[i].applies (request->documents[0]))
      return g_strdupv ((char **) (const char *[]){ "view", "practice", "construction", names[i].name, "method",
                                                    method != NULL && has_method (i, method) ? method : "", NULL });
  return NULL;
}

char *
ogden_write_entries (const char *text, const char *entries)
{
  g_autofree char *document = g_strchomp (ogden_remove_exercise_lines (text));
  g_auto (GStrv) lines = g_strsplit (entries, "\n", -1);
  GString *out = g_string_append_c (g_string_new (document), '\n');

  for (char **line = lines; *line != NULL; line++)
    if (**line != '\0')
      g_string_append_printf (out, "%%entry %s\n", *line);
  return g_string_free (out, FALSE);
}

static void
tell (OgdenReport *report, const char *key, const OgdenText *text, gboolean as_caption)
{
  g_autofree char *string = ogden_text_to_string (text, NULL);

  if (text == NULL)
    return;
  json_object_set_string_member (report->json, key, string);
  if (as_caption)
    ogden_report_add_caption (report, ogden_text_copy (text));
}

/* The window has a place of its own for all this. */
static void
sum_up (const OgdenRequest *request, OgdenReport *report)
{
  const OgdenProgress *progress = report->progress;
  g_autoptr (OgdenText) prompt = progress->prompt != NULL
                                     ? ogden_text_format (_ ("Question {1}: {2}"), ogden_text_number (progress->number),
                                                          ogden_text_copy (progress->prompt), NULL)
                                     : NULL;

  report->answer = progress->number == 0 ? OGDEN_ANSWER_YES : OGDEN_ANSWER_NO;
  json_object_set_boolean_member (report->json, "finished", progress->number == 0);
  json_object_set_int_member (report->json, "right", progress->n_right);
  json_object_set_string_member (report->json, "entries", progress->entries);
  if (progress->number != 0)
    json_object_set_int_member (report->json, "question", progress->number);
  tell (report, "prompt", prompt, !request->links);
  tell (report, "feedback", progress->feedback, !request->links && (progress->wrong || progress->unproved));
  tell (report, "hint", progress->hint, !request->links);
  if (progress->number != 0)
    ogden_report_set_summary (report, ogden_text_copy (report->task));
  else if (!request->links)
    ogden_report_add_caption (report, ogden_text_copy (report->summary));
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  guint i = find_construction (request);
  const char *method = ogden_request_get (request, "method"), *known = constructions[i].methods;
  g_autofree char *first = known != NULL ? g_strndup (known, strcspn (known, " ")) : NULL;
  g_autoptr (OgdenQuiz) quiz = NULL;

  if (!ogden_request_has (request, "construction") && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Name a construction, as in “ogden practice cyk FILE”."));
  if (!constructions[i].applies (request->documents[0]))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("%s: this does not apply to “%s”."), _ (names[i].title),
                       request->documents[0]->name);
  if (method != NULL && !has_method (i, method))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("%s: there is no method “%s”."), _ (names[i].title), method);
  ogden_request_set (request, "construction", names[i].name);
  if (method == NULL)
    ogden_request_set (request, "method", first);
  quiz = ogden_quiz_new (request, report, error);
  if (quiz == NULL || !constructions[i].run (quiz, request, report, error) ||
      !ogden_budget_check (request->budget, error))
    return FALSE;
  ogden_quiz_finish (quiz);
  sum_up (request, report);
  return TRUE;
}

OgdenReport *
ogden_practise_exercise (const OgdenDocument *exercise, const char *entries, gboolean solution,
                         const OgdenRequest *whole, GError **error)
{
  g_autoptr (OgdenRequest) request = ogden_request_new (&ogden_op_practice);
  g_auto (GStrv) words = g_strsplit (exercise->exercise.practice, " ", 2);

  request->documents[0] = ogden_document_ref (exercise);
  request->budget = whole->budget;
  request->style = whole->style;
  request->letters = whole->letters;
  request->pictures = TRUE;
  ogden_request_set (request, "construction", words[0]);
  ogden_request_set (request, "method", words[0] != NULL ? words[1] : NULL);
  ogden_request_set (request, "entries", entries);
  ogden_request_set (request, "solution", solution ? "true" : NULL);
  return ogden_request_run (request, error);
}

const OgdenOperation ogden_op_practice = {
  .name = "practice",
  .title = N_ ("Try It Myself"),
  .topic = OGDEN_TOPIC_PRACTICE,
  .summary = N_ ("do a construction yourself, and have each entry checked"),
  .usage = "CONSTRUCTION FILE [WORD]",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "construction", OGDEN_OPTION_CHOICE, "CONSTRUCTION", N_ ("what to do"), N_ ("Construction"), NULL, names,
            .positional = TRUE, .offered = offers_construction, .prominent = TRUE, .restarts = TRUE },
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("the order of the stages, or the kind of table"), N_ ("Method"),
            NULL, methods, .offered = offers_method, .prominent = TRUE, .restarts = TRUE },
          { "entries", OGDEN_OPTION_TEXT, "LINES", N_ ("the entries so far, each after the number of its question"),
            .transient = TRUE },
          { "at", OGDEN_OPTION_NUMBER, "N", N_ ("go to this question"), .minimum = 1, .maximum = G_MAXINT,
            .transient = TRUE },
          { "hint", OGDEN_OPTION_NUMBER, "N", N_ ("1 says where to look, 2 which rule applies, and 3 gives the answer"),
            .maximum = OGDEN_N_HINTS, .transient = TRUE },
          { "solution", OGDEN_OPTION_FLAG, NULL, N_ ("fill in all the answers"), .transient = TRUE },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_document_has_language,
  .needs = OGDEN_NEEDS_LANGUAGE,
  .panels = "grammar,table,sets,details,automaton,rules,forms,diagram,configurations,word,cases",
  .run = run,
};
