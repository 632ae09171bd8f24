/* `exercise`: variants of an exercise, as documents, or as worksheets with a key. */

#include "notation/read.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"
#include "topics/practice/exercise.h"
#include "topics/practice/practice.h"
#include "topics/practice/variants.h"

#define MAX_VARIANTS 200
#define MAX_ON_SCREEN 3
#define SEEDS_TO_SKIP 20

typedef struct
{
  OgdenRequest *request;
  OgdenReport *report;
  GPtrArray *keys; /* blocks */
  GString *listing;
  JsonArray *variants;
} Set;

static OgdenBlock *
start_sheet (const char *pattern, guint number, guint32 seed)
{
  OgdenBlock *sheet = ogden_block_new_column ();
  g_autofree char *digits = g_strdup_printf ("%u", number);
  OgdenText *title = ogden_text_format (pattern, ogden_text_prose (digits), NULL);

  for (guint i = 0; i < title->n_runs; i++)
    title->runs[i].face = OGDEN_FACE_STRONG;
  ogden_group_add (
      sheet, ogden_block_new_prose (ogden_text_join (
                 title, "  ", ogden_text_with_role (ogden_text_printf (_ ("(seed %u)"), seed), OGDEN_ROLE_MUTED))));
  return sheet;
}

/* Of a worksheet only the tables to fill in, since the rest would give the answer away. */
static void
add_panels (OgdenBlock *sheet, const OgdenReport *report, gboolean all)
{
  g_autoptr (GPtrArray) panels = ogden_list_panels (report->body);

  for (guint i = 0; i < panels->len; i++)
    {
      const OgdenBlock *panel = panels->pdata[i];

      if (all || (panel->question && panel->kind == OGDEN_BLOCK_TABLE))
        ogden_group_add (sheet, ogden_block_ref (panel));
    }
}

/* The key to a pumping exercise is the proof for every p. */
static OgdenReport *
prove (const OgdenDocument *exercise, const OgdenRequest *whole, GError **error)
{
  extern const OgdenOperation ogden_op_game;
  g_autoptr (OgdenRequest) request = ogden_request_new (&ogden_op_game);
  OgdenReport *report;

  request->documents[0] = ogden_document_ref (exercise);
  request->budget = whole->budget;
  request->letters = whole->letters;
  ogden_request_set (request, "show", "proof");
  report = ogden_request_run (request, error);
  if (report != NULL)
    {
      g_autoptr (OgdenBlock) body = report->body;

      report->body = ogden_report_choose_panels (report, body);
    }
  return report;
}

/* Adds what a construction has to the worksheet and to its key. */
static gboolean
add_tables (const OgdenRequest *request, const OgdenDocument *exercise, OgdenBlock *sheet, OgdenBlock *key,
            GError **error)
{
  gboolean is_game = g_str_equal (exercise->exercise.practice, "pumping");
  g_autoptr (OgdenReport) solved =
      is_game ? prove (exercise, request, error) : ogden_practise_exercise (exercise, NULL, TRUE, request, error);
  g_autoptr (OgdenReport) blank =
      solved != NULL && !is_game ? ogden_practise_exercise (exercise, NULL, FALSE, request, error) : NULL;

  if (solved == NULL || (blank == NULL && !is_game))
    return FALSE;
  add_panels (key, solved, TRUE);
  if (blank != NULL)
    add_panels (sheet, blank, FALSE);
  return TRUE;
}

static gboolean
add_variant (Set *set, const char *text, guint32 seed, GError **error)
{
  guint number = set->keys->len + 1;
  gboolean wants_solution = ogden_request_has (set->request, "solution");
  g_autoptr (OgdenDocument) exercise = ogden_read_text (_ ("exercise"), text, set->request->budget, error);
  g_autoptr (OgdenBlock) sheet = start_sheet (_ ("Variant {1}"), number, seed);
  OgdenBlock *key = start_sheet (_ ("Solution to variant {1}"), number, seed);
  g_autofree char *solution = NULL;
  g_auto (OgdenModelAnswer) model = { 0 };
  JsonObject *variant;

  g_ptr_array_add (set->keys, key);
  if (exercise == NULL)
    return FALSE;
  if (ogden_request_get_number (set->request, "count") > 1)
    ogden_group_add (sheet, ogden_block_new_prose (ogden_text_prose (_ ("Name: ______________________________"))));
  ogden_group_add (sheet, ogden_block_new_prose (ogden_text_task (exercise->exercise.task)));
  ogden_group_add (key, ogden_block_new_prose (ogden_text_task (exercise->exercise.task)));
  if (exercise->exercise.given)
    {
      ogden_group_add (key, ogden_view_document (exercise, "given"));
      ogden_group_add (key, ogden_block_new_prose (ogden_text_literal (OGDEN_FACE_STRONG, _ ("A solution"))));
    }
  if (exercise->exercise.given || exercise->exercise.practice != NULL)
    ogden_group_add (sheet, ogden_view_document (exercise, "given"));
  solution = ogden_model_answer_init (&model, exercise, set->request, error)
                 ? ogden_write_solution (&model, set->request, error)
                 : NULL;
  if (solution == NULL)
    return FALSE;
  if (exercise->exercise.practice == NULL)
    ogden_group_add (key, ogden_view_document (model.solution, "solution"));
  else if (set->request->pictures && !add_tables (set->request, exercise, sheet, key, error))
    return FALSE;
  if (!wants_solution)
    g_ptr_array_add (set->report->sheets, ogden_question_panel ("task", g_steal_pointer (&sheet)));
  g_string_append_printf (set->listing, "%s%s", number > 1 ? "\n" : "", wants_solution ? solution : text);
  variant = json_object_new ();
  json_array_add_object_element (set->variants, variant);
  json_object_set_int_member (variant, "seed", seed);
  json_object_set_string_member (variant, "exercise", text);
  json_object_set_string_member (variant, "solution", solution);
  return TRUE;
}

/* A seed whose exercise is in the set already is skipped. */
static gboolean
add_variants (Set *set, guint count, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint32 seed = ogden_request_get_number (set->request, "seed");

  for (guint n_skipped = 0; set->keys->len < count; seed++)
    {
      g_autofree char *text = ogden_make_exercise (ogden_request_get (set->request, "topic"), seed);

      if (!g_hash_table_add (seen, g_strdup (strchr (text, '\n'))) && n_skipped++ < SEEDS_TO_SKIP)
        continue;
      n_skipped = 0;
      ogden_budget_set_fraction (set->request->budget, (double) set->keys->len / count);
      if (!ogden_budget_check (set->request->budget, error) || !add_variant (set, text, seed, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  guint count = ogden_request_get_number (request, "count");
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_block_unref);
  g_autoptr (GString) listing = g_string_new (NULL);
  Set set = { request, report, keys, listing, json_array_new () };

  json_object_set_array_member (report->json, "variants", set.variants);
  if (!ogden_request_has (request, "topic") && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Name a topic, as in “ogden exercise cnf --seed 1”."));
  if (!ogden_request_has (request, "topic"))
    ogden_request_set (request, "topic", ogden_exercise_topics[0].name);
  report->sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_block_unref);
  if (!add_variants (&set, request->links ? MIN (count, MAX_ON_SCREEN) : count, error))
    return FALSE;
  for (guint i = 0; i < keys->len && (count > 1 || ogden_request_has (request, "solution")); i++)
    g_ptr_array_add (report->sheets, ogden_panel ("solution", ogden_block_ref (keys->pdata[i])));
  for (guint i = 0; i < report->sheets->len && (!request->links || i < keys->len); i++)
    ogden_report_add (report, ogden_block_ref (report->sheets->pdata[i]));
  if (count == 1)
    g_clear_pointer (&report->sheets, g_ptr_array_unref);
  ogden_report_set_summary (
      report,
      ogden_text_prose (_ ("Export several variants as PDF or LaTeX for a page each, followed by their solutions.")));
  report->listing = g_strdup (listing->str);
  return count > 1 || request->links || ogden_report_set_result (report, listing->str, request->budget, error);
}

const OgdenOperation ogden_op_exercise = {
  .name = "exercise",
  .title = N_ ("Worksheets"),
  .topic = OGDEN_TOPIC_PRACTICE,
  .summary = N_ ("make an exercise, or a set of worksheets with their solutions"),
  .usage = "TOPIC --seed N",
  .options =
      (const OgdenOption[]){
          { "topic", OGDEN_OPTION_CHOICE, "TOPIC", N_ ("what the exercise is about"), N_ ("Topic"), NULL,
            ogden_exercise_topics, .positional = TRUE, .prominent = TRUE },
          { "seed", OGDEN_OPTION_NUMBER, "N", N_ ("the number of the variant"), N_ ("Seed"), "1",
            .maximum = G_MAXUINT32, .prominent = TRUE },
          { "count", OGDEN_OPTION_NUMBER, "N", N_ ("make this many different variants"), N_ ("Variants"), "1",
            .minimum = 1, .maximum = MAX_VARIANTS, .prominent = TRUE },
          { "solution", OGDEN_OPTION_FLAG, NULL, N_ ("give the solutions instead"), N_ ("Solutions") },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .panels = "task,solution",
  .run = run,
};
