/* `convert`: the same language in another form. */

#include "topics/common/inputs.h"
#include "topics/common/trees.h"
#include "topics/convert/conversion.h"
#include "topics/convert/forms.h"
#include "topics/convert/lasso.h"
#include "topics/convert/machines.h"
#include "topics/kinds/kinds.h"
#include "topics/kinds/machine.h"
#include "topics/turing/turing.h"

/* An exponential method stops at this many rules in a quick request. */
#define MAX_RULES_WHEN_QUICK 5000
/* The most rules that are still worth following step by step. */
#define MAX_RULES_TO_FOLLOW 120

static const OgdenChoice forms[] = {
  OGDEN_GRAMMAR_FORMS, OGDEN_MACHINE_FORMS, { "lba", N_ ("Linear bounded automaton") }, { NULL }
};

/* The first ones are in the order of OgdenMethod. */
static const OgdenChoice methods[] = {
  { "split-first", N_ ("Split first") },
  { "epsilon-first", N_ ("ε-rules first") },
  { "sipser", N_ ("Sipser") },
  { "blum-koch", N_ ("Blum–Koch") },
  { "ordering", N_ ("Ordering") },
  { "dragon", N_ ("The Dragon book") },
  { "left-corner", N_ ("Left corners") },
  OGDEN_MACHINE_METHODS,
  { NULL },
};

static gboolean
is_lasso (const OgdenDocument *document, const char *to)
{
  return ogden_document_has_one_letter (document) && g_str_has_suffix (to, "dfa");
}

static gboolean
offers_form (const OgdenRequest *request, const char *to)
{
  const OgdenDocument *document = request->documents[0];

  if (to == NULL || ogden_turing_offers (document, to))
    return TRUE;
  if (!ogden_document_is_context_free (document))
    return FALSE;
  if (is_lasso (document, to))
    return TRUE;
  if (ogden_form_find (to) != OGDEN_N_FORMS)
    return ogden_document_is (document, OGDEN_TRAIT_GRAMMAR) && ogden_form_find (to) < OGDEN_FORM_NEW_START;
  return ogden_machine_offers (document, to, NULL);
}

/* A forgiving request takes the first form that is offered. */
static const char *
get_form_name (const OgdenRequest *request)
{
  const char *to = ogden_request_get (request, "to");

  for (const OgdenChoice *form = forms; request->forgiving && form->name != NULL; form++)
    if (to == NULL || !offers_form (request, to))
      to = form->name;
  return to;
}

static OgdenMethod
find_method (OgdenForm form, const char *name)
{
  for (OgdenMethod method = OGDEN_METHOD_SPLIT_FIRST; method <= OGDEN_METHOD_LEFT_CORNER; method++)
    if (g_strcmp0 (methods[method - OGDEN_METHOD_SPLIT_FIRST].name, name) == 0 && ogden_form_has_method (form, method))
      return method;
  return OGDEN_METHOD_DEFAULT;
}

static gboolean
has_method (const OgdenRequest *request, const char *name)
{
  const char *to = get_form_name (request);

  if (to == NULL)
    return FALSE;
  if (ogden_form_find (to) != OGDEN_N_FORMS)
    return find_method (ogden_form_find (to), name) != OGDEN_METHOD_DEFAULT;
  if (is_lasso (request->documents[0], to))
    return g_str_equal (name, "partial") || g_str_equal (name, "complete");
  return ogden_machine_offers (request->documents[0], to, name);
}

static gboolean
offers_method (const OgdenRequest *request, const char *choice)
{
  guint count = 0;

  if (choice != NULL)
    return has_method (request, choice);
  for (const OgdenChoice *method = methods; method->name != NULL; method++)
    count += has_method (request, method->name);
  return count > 1;
}

static gboolean
offers_acceptance (const OgdenRequest *request, const char *choice)
{
  return g_strcmp0 (get_form_name (request), "pda") == 0;
}

static gboolean
offers_stages (const OgdenRequest *request, const char *choice)
{
  return g_strcmp0 (get_form_name (request), "cnf") == 0;
}

static gboolean
offers_order (const OgdenRequest *request, const char *choice)
{
  OgdenForm form = ogden_form_find (get_form_name (request));
  OgdenMethod method = find_method (form, ogden_request_get (request, "method"));

  if (g_strcmp0 (get_form_name (request), "regex") == 0)
    return TRUE;
  /* Unless it may be left over from another conversion, an order alone asks for that method. */
  if (method == OGDEN_METHOD_DEFAULT)
    return form == OGDEN_FORM_NO_LEFT_RECURSION || (form == OGDEN_FORM_GNF && !request->forgiving);
  return method == OGDEN_METHOD_ORDERING || method == OGDEN_METHOD_DRAGON;
}

static gboolean
offers_trees (const OgdenRequest *request, const char *choice)
{
  return ogden_form_find (get_form_name (request)) != OGDEN_N_FORMS;
}

/* An option that does not bear on this conversion is an error, unless the request is forgiving. */
static gboolean
check_options (const OgdenRequest *request, GError **error)
{
  const char *method = ogden_request_get (request, "method");
  g_autoptr (GString) names = g_string_new (NULL);

  if (request->forgiving)
    return TRUE;
  if (!ogden_request_has (request, "to"))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Name a form with --to, as in --to cnf."));
  for (const OgdenOption *option = request->operation->options; option->name != NULL; option++)
    if (option->offered != NULL && option->offered != offers_method && ogden_request_has (request, option->name) &&
        !option->offered (request, NULL))
      return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("--%s does not apply to this form and method."), option->name);
  if (method != NULL && ogden_request_has (request, "stages"))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Give either --method or --stages."));
  if (method == NULL || has_method (request, method) ||
      (!offers_trees (request, NULL) && !offers_form (request, get_form_name (request))))
    return TRUE;
  for (const OgdenChoice *choice = methods; choice->name != NULL; choice++)
    if (has_method (request, choice->name))
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", choice->name);
  if (names->len == 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("This conversion has no methods, so leave out --method."));
  return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a value of %s%s. Choose from: %s."), method, "--",
                     "method", names->str);
}

static OgdenPassKind
find_pass (const char *name)
{
  static const struct
  {
    const char *start;
    OgdenPassKind pass;
  } others[] = { { "ε", OGDEN_PASS_EPSILON },      { "λ", OGDEN_PASS_EPSILON },  { "eps", OGDEN_PASS_EPSILON },
                 { "del", OGDEN_PASS_EPSILON },    { "unit", OGDEN_PASS_UNITS }, { "cycle", OGDEN_PASS_CYCLES },
                 { "bin", OGDEN_PASS_SPLIT },      { "term", OGDEN_PASS_WRAP },  { "reduce", OGDEN_PASS_USELESS },
                 { "new-start", OGDEN_PASS_START } };
  OgdenPassKind pass = 0;

  while (pass < OGDEN_N_CNF_PASSES && g_ascii_strcasecmp (ogden_pass_get_name (pass), name) != 0)
    pass++;
  for (guint i = 0; i < G_N_ELEMENTS (others); i++)
    if (g_ascii_strncasecmp (name, others[i].start, strlen (others[i].start)) == 0)
      pass = others[i].pass;
  return pass;
}

static char **
split_list (const OgdenRequest *request, const char *option, gboolean offered)
{
  const char *typed = offered && ogden_request_has (request, option) ? ogden_request_get (request, option) : "";

  return g_strsplit_set (typed, strchr (typed, ',') != NULL ? "," : " ", -1);
}

static gboolean
read_target (OgdenRequest *request, const OgdenGrammar *grammar, OgdenTarget *target, GError **error)
{
  g_auto (GStrv) stages = split_list (request, "stages", offers_stages (request, NULL));
  g_auto (GStrv) order = split_list (request, "order", offers_order (request, NULL));

  target->method = find_method (target->form, ogden_request_get (request, "method"));
  if (target->method == OGDEN_METHOD_DEFAULT && target->form == OGDEN_FORM_NO_LEFT_RECURSION)
    ogden_request_set (request, "method", "ordering");
  target->max_rules = request->quick ? MAX_RULES_WHEN_QUICK : 0;
  for (char **name = stages; *name != NULL; name++)
    if (*g_strstrip (*name) != '\0' && (OGDEN_PUSH (target->passes) = find_pass (*name)) == OGDEN_N_CNF_PASSES)
      return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is not a value of %s%s. Choose from: %s."), *name, "--",
                         "stages", "start, split, epsilon, cycles, units, useless, wrap");
  for (char **name = order; *name != NULL; name++)
    if (*g_strstrip (*name) != '\0' &&
        (OGDEN_PUSH (target->order) = ogden_grammar_find_nonterminal (grammar, *name)) == OGDEN_NONE)
      return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The grammar has no nonterminal “%s”."), *name);
  if (target->order.length > 0 && target->method != OGDEN_METHOD_DRAGON)
    target->method = OGDEN_METHOD_ORDERING;
  return TRUE;
}

/* With links, the way out of a method that blows up is one click. */
static gboolean
offer_polynomial (OgdenReport *report, const OgdenTarget *target, const GError *problem)
{
  gboolean greibach = ogden_form_has_method (target->form, OGDEN_METHOD_BLUM_KOCH);
  OgdenSubject subject = OGDEN_SUBJECT (OTHER, OGDEN_OWNER_DERIVED, 0, 0);

  report->answer = OGDEN_ANSWER_UNKNOWN;
  ogden_report_set_summary (report, ogden_text_prose (problem->message));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  ogden_report_add_caption (report,
                            ogden_text_with_subject (ogden_text_prose (_ ("Use the polynomial method")), subject));
  ogden_block_add_click (report->body, subject, NULL, "method", greibach ? "blum-koch" : "split-first", "stages", "",
                         NULL);
  return TRUE;
}

/* Where the method is left open, the one of the textbooks is taken if it stays small. Else NULL. */
static OgdenConversion *
try_ordering (OgdenRequest *request, const OgdenGrammar *grammar, const OgdenTarget *target)
{
  OgdenConversion *conversion;

  if (!request->forgiving || target->method != OGDEN_METHOD_DEFAULT ||
      !ogden_form_has_method (target->form, OGDEN_METHOD_BLUM_KOCH))
    return NULL;
  conversion = ogden_convert (
      grammar, &(OgdenTarget){ target->form, .method = OGDEN_METHOD_ORDERING, .max_rules = MAX_RULES_TO_FOLLOW },
      request->budget, NULL);
  ogden_request_set (request, "method", conversion != NULL ? "ordering" : NULL);
  return conversion;
}

static gboolean
convert_grammar (OgdenRequest *request, OgdenReport *report, OgdenForm form, GError **error)
{
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_auto (OgdenTarget) target = { form };
  g_autoptr (OgdenConversion) conversion = NULL;
  g_autoptr (GError) problem = NULL;

  if (language == NULL || !read_target (request, ogden_language_get_grammar (language), &target, error))
    return FALSE;
  conversion = try_ordering (request, ogden_language_get_grammar (language), &target);
  if (conversion == NULL)
    conversion = ogden_convert (ogden_language_get_grammar (language), &target, request->budget, &problem);
  if (conversion != NULL)
    return ogden_view_conversion (request, report, conversion, error);
  if (request->links && form != OGDEN_FORM_LL1 && problem->code == OGDEN_ERROR_LIMIT &&
      ogden_budget_check (request->budget, NULL))
    return offer_polynomial (report, &target, problem);
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const char *to;

  if (!check_options (request, error))
    return FALSE;
  ogden_request_set (request, "to", get_form_name (request));
  to = ogden_request_get (request, "to");
  ogden_report_set_task (
      report, ogden_text_printf (_ ("%s: convert the following, and keep its language."), ogden_form_get_title (to)));
  if (ogden_turing_offers (request->documents[0], to))
    return ogden_turing_convert (request, report, error);
  if (g_str_equal (to, "lba"))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("This needs a grammar in which no rule shortens the form."));
  if (!ogden_document_is_context_free (request->documents[0]))
    return ogden_fail (
        error, OGDEN_ERROR_INPUT, "%s",
        ogden_document_is (request->documents[0], OGDEN_TRAIT_TURING)
            ? _ ("A Turing machine converts only to an unrestricted grammar.")
            : _ ("This grammar is not context-free, so it converts only to a linear bounded automaton: lba."));
  if (ogden_form_find (to) != OGDEN_N_FORMS)
    return convert_grammar (request, report, ogden_form_find (to), error);
  return (is_lasso (request->documents[0], to)
              ? ogden_view_lasso (request, report, g_strcmp0 (ogden_request_get (request, "method"), "complete") == 0,
                                  error)
              : ogden_machine_convert (request, report, error)) &&
         ogden_report_check_machine (report, request, to, error);
}

static gboolean
applies (const OgdenDocument *document)
{
  return ogden_document_is_context_free (document) || ogden_turing_offers (document, "grammar") ||
         ogden_turing_offers (document, "lba");
}

const OgdenOperation ogden_op_convert = {
  .name = "convert",
  .title = N_ ("Convert"),
  .topic = OGDEN_TOPIC_CONVERT,
  .summary = N_ ("write the same language in another form"),
  .usage = "FILE [WORD] --to FORM",
  .min_documents = 1,
  .max_documents = 1,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "to", OGDEN_OPTION_CHOICE, "FORM", N_ ("the form to convert to"), N_ ("To"), NULL, forms,
            .offered = offers_form, .prominent = TRUE },
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("the construction to use"), N_ ("Method"), NULL, methods,
            .offered = offers_method, .prominent = TRUE },
          { "accept", OGDEN_OPTION_CHOICE, "HOW", N_ ("how the pushdown automaton accepts"), N_ ("Accept by"), NULL,
            (const OgdenChoice[]){ { "final-state", N_ ("Final state") },
                                   { "empty-stack", N_ ("Empty stack") },
                                   { "command", N_ ("Accept command") },
                                   { NULL } },
            .offered = offers_acceptance },
          { "stages", OGDEN_OPTION_TEXT, "LIST",
            N_ ("the stages of CNF in your own order: start, split, epsilon, cycles, units, useless, wrap"),
            N_ ("Own stages"), .offered = offers_stages },
          { "order", OGDEN_OPTION_TEXT, "LIST",
            N_ ("the order of the nonterminals for the method “ordering”, or of the states to eliminate"), N_ ("Order"),
            .offered = offers_order },
          OGDEN_MINOR_TREE_OPTIONS,
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = applies,
  .needs = N_ ("This needs a context-free or non-contracting grammar, a regular expression, or an automaton with at "
               "most one tape."),
  .panels = "grammar,result,tree,details,automaton",
  .run = run,
};
