/* The tail lies on a line and the loop on a circle. The middle of a long one is left out. */
#include "topics/convert/lasso.h"

#include <math.h>

#include "theory/pumping/lengths.h"
#include "topics/common/spelling.h"
#include "topics/kinds/machine.h"

#define MAX_IN_TAIL 7
#define MAX_IN_LOOP 12
#define MAX_LISTED 40
#define SPACING 62.0

gboolean
ogden_document_has_one_letter (const OgdenDocument *document)
{
  return ogden_document_get_context_free (document) != NULL && document->grammar->n_terminals == 1;
}

/* Of @count states from @first, at most @most are shown. Returns the one at @place, or OGDEN_NONE for the gap. */
static guint32
get_shown (guint first, guint count, guint most, guint place)
{
  if (count <= most || place < most / 2)
    return first + place;
  return place == most / 2 ? OGDEN_NONE : first + count - (most - place);
}

static void
add_state (OgdenBlock *graph, const OgdenAutomaton *dfa, guint32 state, double x, double y)
{
  guint index = graph->graph.nodes->len;
  OgdenGraphNode *node =
      state == OGDEN_NONE
          ? ogden_graph_block_add_node (graph, OGDEN_SHAPE_TEXT, OGDEN_LABEL (ogden_text_prose ("…")))
          : ogden_graph_block_add_node (
                graph, dfa->states.items[state].final ? OGDEN_SHAPE_DOUBLE_CIRCLE : OGDEN_SHAPE_CIRCLE,
                (OgdenLabel){ ogden_text_state (dfa, state, 1), OGDEN_ROLE_PLAIN, OGDEN_SUBJECT (STATE, 1, state, 0) });

  node->initial = index == 0;
  node->placed = TRUE;
  node->x = x;
  node->y = y;
  if (index > 0)
    ogden_graph_block_add_label (graph, index - 1, index, OGDEN_LABEL (ogden_text_letter (dfa->letters, 0)));
}

static OgdenBlock *
draw_lasso (const OgdenAutomaton *dfa, const OgdenLengths *lengths)
{
  OgdenBlock *graph = ogden_block_new_graph ();
  guint loop = dfa->transitions.length == dfa->states.length ? lengths->period : 0, tail = dfa->states.length - loop;
  guint in_tail = MIN (tail, MAX_IN_TAIL), in_loop = MIN (loop, MAX_IN_LOOP);
  double spacing = SPACING + (dfa->states.length > 100 ? 14 : 0);
  double radius = in_loop > 1 ? spacing / 2 / sin (G_PI / in_loop) : 0;

  for (guint i = 0; i < in_tail; i++)
    add_state (graph, dfa, get_shown (0, tail, MAX_IN_TAIL, i), i * spacing, 0);
  for (guint i = 0; i < in_loop; i++)
    add_state (graph, dfa, get_shown (tail, loop, MAX_IN_LOOP, i),
               in_tail * spacing + radius * (1 - cos (2 * G_PI * i / in_loop)), -radius * sin (2 * G_PI * i / in_loop));
  if (loop > 0)
    ogden_graph_block_add_label (graph, in_tail + in_loop - 1, in_tail,
                                 OGDEN_LABEL (ogden_text_letter (dfa->letters, 0)));
  return graph;
}

/* The members from @first up to @end, or NULL if there are none. Three or more in a row are a range. */
static OgdenText *
list_members (const OgdenLengths *lengths, gsize first, gsize end)
{
  OgdenText *list = NULL;
  guint count = 0;

  for (gsize n = mpz_scan1 (lengths->members, first); n < end && count <= MAX_LISTED;
       n = mpz_scan1 (lengths->members, n + 1))
    {
      gsize last = MIN (mpz_scan0 (lengths->members, n), end) - 1;

      list = ogden_text_join (list != NULL ? list : ogden_text_new (), ", ",
                              count++ < MAX_LISTED ? ogden_text_number (n) : ogden_text_prose ("…"));
      if (last > n + 1 && count <= MAX_LISTED)
        ogden_text_join (list, "–", ogden_text_number (n = last));
    }
  return list;
}

static OgdenText *
describe_lengths (const OgdenLengths *lengths)
{
  gsize cut = lengths->tail;
  OgdenText *early = list_members (lengths, 0, cut), *late = list_members (lengths, cut, cut + lengths->period);

  if (late == NULL)
    return early == NULL ? ogden_text_prose (_ ("The language is empty."))
                         : ogden_text_format (_ ("The lengths of the words are {1}."), early, NULL);
  late = lengths->period == 1
             ? ogden_text_format (_ ("all numbers from {1} on"), late, NULL)
             : ogden_text_format (_ ("{1} plus any multiple of {2}"), late, ogden_text_number (lengths->period), NULL);
  return early == NULL ? ogden_text_format (_ ("The lengths of the words are {1}."), late, NULL)
                       : ogden_text_format (_ ("The lengths of the words are {1}; and {2}."), early, late, NULL);
}

static void
describe_json (JsonObject *json, const OgdenLengths *lengths)
{
  JsonArray *members = json_array_new ();

  for (gsize n = 0; n < lengths->tail + lengths->period; n++)
    if (ogden_lengths_has (lengths, n))
      json_array_add_int_element (members, (gint64) n);
  json_object_set_int_member (json, "tail", (gint64) lengths->tail);
  json_object_set_int_member (json, "period", (gint64) lengths->period);
  json_object_set_array_member (json, "lengths", members);
}

gboolean
ogden_view_lasso (OgdenRequest *request, OgdenReport *report, gboolean complete, GError **error)
{
  const OgdenGrammar *grammar = request->documents[0]->grammar;
  g_autoptr (OgdenLengths) lengths = ogden_grammar_find_lengths (grammar, request->budget, error);
  g_autoptr (OgdenAutomaton) dfa =
      lengths != NULL ? ogden_lengths_to_dfa (lengths, grammar->terminals, complete, request->budget, error) : NULL;

  if (dfa == NULL || !ogden_report_show_automaton (report, request, dfa, error))
    return FALSE;
  g_ptr_array_set_size (report->body->group.children, 0);
  ogden_report_add_panel (report, "result", draw_lasso (dfa, lengths));
  ogden_report_set_summary (report, describe_lengths (lengths));
  ogden_report_add_caption (report, ogden_text_copy (report->summary));
  if (!ogden_lengths_is_finite (lengths))
    ogden_report_add_caption (report, ogden_text_format (_ ("The tail has length {1}, and the loop length {2}."),
                                                         ogden_text_number (lengths->tail),
                                                         ogden_text_number (lengths->period), NULL));
  if (request->listing)
    g_ptr_array_add (report->notices, ogden_text_to_string (report->summary, NULL));
  if (request->json)
    describe_json (report->json, lengths);
  return TRUE;
}
