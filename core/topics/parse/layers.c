/* The graph of a derivation is planar, so it needs no layout: each form is a centred row.
 *
 *      A  B  S
 *      ╲__╱  │      what a step consumes and what it makes are the two sides of one tinted band
 *      B  A  S
 */
#include "topics/parse/layers.h"

#include "report/json.h"
#include "theory/language/unrestricted.h"
#include "topics/common/inputs.h"
#include "topics/kinds/kinds.h"

#define ROW_HEIGHT 2.5
#define HALF_HEIGHT 0.65
#define MAX_DRAWN_STEPS 80
#define MAX_DRAWN_SYMBOLS 60
#define ROWS_ON_A_SLIDE 12

typedef struct
{
  OgdenGrammar *grammar;
  OgdenNumbers steps; /* rule and position in turn */
  GArray *forms;      /* OgdenNumbers */
  guint longest;
  double pitch;        /* from one symbol to the next */
  gboolean with_graph; /* for DOT, which no window with links needs */
} Layers;

static const OgdenNumbers *
get_form (const Layers *layers, guint n)
{
  return &g_array_index (layers->forms, OgdenNumbers, n);
}

static Layers *
layers_new (const OgdenGrammar *grammar, OgdenNumbers *steps)
{
  Layers layers = { ogden_grammar_ref (grammar), *steps, g_array_new (FALSE, TRUE, sizeof (OgdenNumbers)), 1, 1.5 };

  *steps = (OgdenNumbers){ 0 };
  g_array_set_clear_func (layers.forms, (GDestroyNotify) ogden_numbers_clear);
  g_array_set_size (layers.forms, layers.steps.length / 2 + 1);
  OGDEN_PUSH (g_array_index (layers.forms, OgdenNumbers, 0)) = grammar->start;
  for (guint n = 1; n < layers.forms->len; n++)
    {
      ogden_rule_apply (&grammar->rules[layers.steps.items[2 * n - 2]], get_form (&layers, n - 1),
                        layers.steps.items[2 * n - 1], &g_array_index (layers.forms, OgdenNumbers, n));
      layers.longest = MAX (layers.longest, get_form (&layers, n)->length);
    }
  for (OgdenSymbol s = 0; s < grammar->n_symbols; s++)
    layers.pitch = MAX (layers.pitch, 0.8 + 0.62 * g_utf8_strlen (ogden_grammar_get_name (grammar, s), -1));
  return g_memdup2 (&layers, sizeof layers);
}

static void
layers_free (gpointer data)
{
  Layers *layers = data;

  ogden_grammar_unref (layers->grammar);
  g_free (layers->steps.items);
  g_array_unref (layers->forms);
  g_free (layers);
}

/* @place counts symbols from the middle of the first one. */
static double
get_x (const Layers *layers, guint n, double place)
{
  return (place - (get_form (layers, n)->length - 1.0) / 2) * layers->pitch;
}

/* The step that leads to form @n. */
static void
draw_step (OgdenBlock *sketch, const Layers *layers, guint n, OgdenRole role)
{
  guint32 number = layers->steps.items[2 * n - 2], at = layers->steps.items[2 * n - 1];
  const OgdenRule *rule = &layers->grammar->rules[number];
  OgdenSubject subject = OGDEN_SUBJECT (RULE, 0, number, 0);
  double top = (n - 1) * ROW_HEIGHT + HALF_HEIGHT, bottom = n * ROW_HEIGHT - HALF_HEIGHT,
         edge = rule->n_right > 0 ? 0.3 : 0.5;

  for (guint i = 0; i < get_form (layers, n - 1)->length; i++)
    if (i < at || i >= at + rule->n_left)
      ogden_sketch_add (sketch, OGDEN_STROKE_LINE,
                        (OgdenLabel){ NULL, role == OGDEN_ROLE_HIDDEN ? role : OGDEN_ROLE_MUTED }, 2,
                        (double[]){ get_x (layers, n - 1, i), top,
                                    get_x (layers, n, i < at ? i : i + rule->n_right - rule->n_left), bottom });
  ogden_sketch_add (
      sketch, OGDEN_STROKE_AREA, (OgdenLabel){ NULL, role == OGDEN_ROLE_PLAIN ? OGDEN_ROLE_PART_3 : role, subject }, 4,
      (double[]){ get_x (layers, n - 1, at - 0.3), top, get_x (layers, n - 1, at + rule->n_left - 0.7), top,
                  get_x (layers, n, at + rule->n_right - 1.0 + edge), bottom, get_x (layers, n, at - edge), bottom });
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER,
                    (OgdenLabel){ ogden_text_rule (layers->grammar, number, 0),
                                  role == OGDEN_ROLE_PLAIN ? OGDEN_ROLE_MUTED : role, subject },
                    1, (double[]){ (layers->longest / 2.0 + 0.5) * layers->pitch, (top + bottom) / 2 });
}

static OgdenText *
spell_symbol (const Layers *layers, guint n, guint i)
{
  const OgdenNumbers *form = get_form (layers, n);

  return form->length > 0 ? ogden_text_symbol (layers->grammar, form->items[i]) : ogden_text_empty_word ();
}

/* The step to form @n is node @step. It follows the nodes of the form before, and those of form @n follow it. */
static void
join_step (OgdenBlock *graph, const Layers *layers, guint n, guint step, OgdenRole role)
{
  const OgdenRule *rule = &layers->grammar->rules[layers->steps.items[2 * n - 2]];
  guint at = layers->steps.items[2 * n - 1], length = get_form (layers, n - 1)->length;

  for (guint i = 0; i < length; i++)
    {
      gboolean consumed = i >= at && i < at + rule->n_left;
      guint below = consumed ? step : step + 1 + (i < at ? i : i + rule->n_right - rule->n_left);

      ogden_graph_block_add_edge (graph, step - length + i, below, role)->headless = !consumed;
    }
  for (guint i = 0; i < (get_form (layers, n)->length > 0 ? rule->n_right : 1); i++)
    ogden_graph_block_add_edge (graph, step, step + 1 + at + i, role);
}

/* The same picture as nodes and edges, with a box for each step. */
static OgdenBlock *
make_graph (const Layers *layers, guint first, guint end, guint current)
{
  OgdenBlock *graph = ogden_block_new_graph ();

  graph->graph.downwards = graph->graph.ordered = TRUE;
  for (guint n = first; n < end; n++)
    {
      OgdenRole role = n > current ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN;
      guint step = graph->graph.nodes->len;

      if (n > first)
        ogden_graph_block_add_node (graph, OGDEN_SHAPE_BOX,
                                    (OgdenLabel){ ogden_text_rule (layers->grammar, layers->steps.items[2 * n - 2], 0),
                                                  n == current ? OGDEN_ROLE_CURRENT : role });
      for (guint i = 0; i < MAX (get_form (layers, n)->length, 1); i++)
        ogden_graph_block_add_node (graph, OGDEN_SHAPE_TEXT, (OgdenLabel){ spell_symbol (layers, n, i), role })->rank =
            n + 1;
      if (n > first)
        join_step (graph, layers, n, step, role);
    }
  return graph;
}

/* Forms @first up to @end. The step to form @current stands out, and later ones are hidden. */
static OgdenBlock *
draw_layers (const Layers *layers, guint first, guint end, guint current)
{
  OgdenBlock *sketch = ogden_block_new_sketch ();

  for (guint n = first; n < end; n++)
    {
      const OgdenNumbers *form = get_form (layers, n);
      OgdenRole role = n > current ? OGDEN_ROLE_HIDDEN : OGDEN_ROLE_PLAIN;

      if (n > first)
        draw_step (sketch, layers, n, n == current ? OGDEN_ROLE_CURRENT : role);
      for (guint i = 0; i < MAX (form->length, 1); i++)
        ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, (OgdenLabel){ spell_symbol (layers, n, i), role }, 1,
                          (double[]){ form->length > 0 ? get_x (layers, n, i) : 0, n * ROW_HEIGHT });
    }
  if (layers->with_graph)
    sketch->graph_shown = make_graph (layers, first, end, current);
  return ogden_panel ("graph", sketch);
}

static OgdenText *
spell_form (const Layers *layers, guint n)
{
  return ogden_text_symbols (layers->grammar, get_form (layers, n)->items, get_form (layers, n)->length);
}

static OgdenBlock *
list_forms (const Layers *layers)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_PLAIN, 3, "l");

  ogden_table_add_row (table, NULL, spell_form (layers, 0), NULL);
  for (guint n = 1; n < layers->forms->len; n++)
    {
      ogden_table_add (table, OGDEN_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "⇒")));
      ogden_table_add (table, OGDEN_ANSWER_LABEL (spell_form (layers, n), OGDEN_ROLE_PLAIN));
      ogden_table_add (table, (OgdenLabel){ ogden_text_rule (layers->grammar, layers->steps.items[2 * n - 2], 0),
                                            OGDEN_ROLE_MUTED, .answer = TRUE });
    }
  return ogden_question_panel ("forms", table);
}

static OgdenStep
make_step (gconstpointer data, guint index, OgdenStepStyle style)
{
  const Layers *layers = data;
  guint first = index / ROWS_ON_A_SLIDE * ROWS_ON_A_SLIDE;

  return (OgdenStep){
    ogden_text_format (_ ("Apply {1} at position {2}."),
                       ogden_text_as_answer (ogden_text_rule (layers->grammar, layers->steps.items[2 * index], 0)),
                       ogden_text_as_answer (ogden_text_number (layers->steps.items[2 * index + 1] + 1)), NULL),
    style == OGDEN_STEP_SLIDE && layers->longest <= MAX_DRAWN_SYMBOLS
        ? draw_layers (layers, first, MIN (layers->forms->len, first + ROWS_ON_A_SLIDE + 1), index + 1)
        : ogden_panel ("forms", ogden_block_new_prose (ogden_text_format ("{1} $⇒$ {2}", spell_form (layers, index),
                                                                          spell_form (layers, index + 1), NULL)))
  };
}

static void
show_derivation (const OgdenRequest *request, OgdenReport *report, Layers *layers)
{
  guint n_steps = layers->forms->len - 1;
  gboolean drawn = request->pictures && !ogden_request_has (request, "no-tree") && n_steps <= MAX_DRAWN_STEPS &&
                   layers->longest <= MAX_DRAWN_SYMBOLS;
  JsonArray *forms = json_array_new ();

  layers->with_graph = !request->links;
  for (guint n = 0; n <= n_steps && request->json; n++)
    json_array_add_array_element (
        forms, ogden_json_symbols (layers->grammar, get_form (layers, n)->items, get_form (layers, n)->length));
  json_object_set_array_member (report->json, "forms", forms);
  ogden_report_add (report, drawn ? draw_layers (layers, 0, n_steps + 1, OGDEN_NONE) : list_forms (layers));
  ogden_report_set_steps (report, n_steps, make_step, layers, layers_free);
  ogden_report_set_summary (
      report, ogden_text_format (g_dngettext (GETTEXT_PACKAGE, "A shortest derivation of {1}, in {2} step.",
                                              "A shortest derivation of {1}, in {2} steps.", n_steps),
                                 ogden_text_word (report->word), ogden_text_number (n_steps), NULL));
}

gboolean
ogden_view_shortest_derivation (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  g_autoptr (OgdenLanguage) language = ogden_language_new (request->documents[0], request->budget, error);
  g_auto (OgdenNumbers) steps = { 0 };
  gboolean member;

  if (!request->forgiving && (ogden_request_has (request, "rightmost") || ogden_request_has (request, "index")))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ (OGDEN_NEEDS_CONTEXT_FREE));
  if (language == NULL || ogden_request_get_word (request, language, report, error) == NULL ||
      !ogden_grammar_search_word (grammar, report->word, &member, &steps, request->budget, error))
    return FALSE;
  json_object_set_array_member (report->json, "word", ogden_json_word (report->word));
  ogden_report_set_accepted (report, member);
  ogden_report_set_task (report,
                         ogden_text_format (_ ("Give a derivation of {1}."), ogden_text_word (report->word), NULL));
  if (member)
    {
      show_derivation (request, report, layers_new (grammar, &steps));
      return TRUE;
    }
  report->answer = OGDEN_ANSWER_NO;
  ogden_report_set_summary (
      report, ogden_text_format (_ ("The word {1} is not in the language."), ogden_text_word (report->word), NULL));
  ogden_report_add_caption (
      report, ogden_text_join (ogden_text_copy (report->summary), " ",
                               ogden_text_prose (_ ("Every sentential form that could lead to it was tried."))));
  return TRUE;
}
