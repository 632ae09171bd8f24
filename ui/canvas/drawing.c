/* Reads the places of states, edges and labels back from a scene. */
#include "canvas/drawing.h"

#include "base/tuples.h"

#define RIM_INSIDE 3.5
#define RIM_OUTSIDE 4.0
#define REACH_OF_A_LINE 4.0
#define SAMPLES_OF_A_LINE 24

static OgdenBox
box_from_scene (const OgdenDrawing *drawing, OgdenBox box)
{
  OgdenPoint origin = drawing->origin;

  return OGDEN_BOX (box.x0 - origin.x, box.y0 - origin.y, box.x1 - origin.x, box.y1 - origin.y);
}

static void
find_labels (OgdenDrawing *drawing)
{
  g_autoptr (GArray) picks = ogden_scene_list_picks (drawing->scene);
  guint n = drawing->automaton->transitions.length;

  for (guint t = 0; t < n; t++)
    drawing->labels[t] = OGDEN_NO_BOX;
  for (guint i = 0; i < picks->len; i++)
    {
      OgdenPick pick = g_array_index (picks, OgdenPick, i);
      OgdenSubject subject = pick.inner.kind == OGDEN_SUBJECT_TRANSITION ? pick.inner : pick.outer;

      if (subject.kind == OGDEN_SUBJECT_TRANSITION && subject.a < n)
        drawing->labels[subject.a] = ogden_box_join (drawing->labels[subject.a], box_from_scene (drawing, pick.box));
    }
}

/* There is an edge for each pair of ends, in the order of the text. FALSE if the scene has other edges than these. */
static gboolean
find_edges (OgdenDrawing *drawing)
{
  g_autoptr (OgdenTuples) pairs = ogden_tuples_new ();

  for (guint k = 0; k < drawing->automaton->transitions.length; k++)
    {
      const OgdenTransition *t = &drawing->automaton->transitions.items[k];

      drawing->edges[k] = ogden_tuples_add (pairs, (guint32[]){ t->from, t->to }, 2);
    }
  return ogden_tuples_get_size (pairs) == drawing->graph->graph->edges->len;
}

static const OgdenSceneGraph *
find_editable_graph (const OgdenScene *scene)
{
  for (guint i = 0; i < scene->graphs.length; i++)
    if (scene->graphs.items[i].graph->editable)
      return &scene->graphs.items[i];
  return NULL;
}

OgdenDrawing *
ogden_drawing_new (const OgdenScene *scene, const OgdenDocument *document)
{
  const OgdenSceneGraph *graph = find_editable_graph (scene);
  const OgdenAutomaton *automaton = document->automaton;
  g_autoptr (OgdenDrawing) drawing = NULL;
  OgdenPoint origin;

  if (graph == NULL || automaton == NULL || graph->graph->nodes->len < automaton->states.length ||
      !ogden_scene_get_diagram_origin (scene, &origin))
    return NULL;
  drawing = g_rc_box_new0 (OgdenDrawing);
  drawing->document = ogden_document_ref (ogden_document_get_native (document));
  drawing->typed = g_strdup (document->text);
  drawing->automaton = automaton;
  drawing->scene = ogden_scene_ref (scene);
  drawing->graph = graph;
  drawing->origin = origin;
  drawing->layout = g_new0 (OgdenPosition, automaton->states.length + 1);
  drawing->selected_states = g_new0 (gboolean, automaton->states.length + 1);
  drawing->labels = g_new0 (OgdenBox, automaton->transitions.length + 1);
  drawing->edges = g_new0 (guint32, automaton->transitions.length + 1);
  drawing->selected_transitions = g_new0 (gboolean, automaton->transitions.length + 1);
  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      const OgdenState *state = &automaton->states.items[q];
      OgdenPoint centre = ogden_box_centre (ogden_drawing_get_node_box (drawing, q));

      drawing->layout[q] = state->placed ? state->position : (OgdenPosition){ round (centre.x), round (centre.y) };
    }
  find_labels (drawing);
  return find_edges (drawing) ? g_steal_pointer (&drawing) : NULL;
}

OgdenDrawing *
ogden_drawing_ref (OgdenDrawing *drawing)
{
  return g_rc_box_acquire (drawing);
}

static void
drawing_clear (gpointer data)
{
  OgdenDrawing *drawing = data;

  ogden_document_unref (drawing->document);
  g_free (drawing->typed);
  ogden_scene_unref (drawing->scene);
  g_free (drawing->layout);
  g_free (drawing->labels);
  g_free (drawing->edges);
  g_free (drawing->selected_states);
  g_free (drawing->selected_transitions);
}

void
ogden_drawing_unref (OgdenDrawing *drawing)
{
  g_rc_box_release_full (drawing, drawing_clear);
}

OgdenPoint
ogden_drawing_from_scene (const OgdenDrawing *drawing, OgdenPoint point)
{
  return OGDEN_POINT (point.x - drawing->origin.x, point.y - drawing->origin.y);
}

OgdenBox
ogden_drawing_get_node_box (const OgdenDrawing *drawing, guint32 node)
{
  const OgdenScene *scene = drawing->scene;

  return box_from_scene (drawing,
                         scene->items.items[scene->graph_nodes.items[drawing->graph->first_node + node].outline].box);
}

const OgdenGraphEdge *
ogden_drawing_get_edge (const OgdenDrawing *drawing, guint32 transition)
{
  return &g_array_index (drawing->graph->graph->edges, OgdenGraphEdge, drawing->edges[transition]);
}

const OgdenSceneEdge *
ogden_drawing_get_route (const OgdenDrawing *drawing, guint32 transition)
{
  return &drawing->scene->graph_edges.items[drawing->graph->first_edge + drawing->edges[transition]];
}

OgdenPoint
ogden_drawing_follow_edge (const OgdenDrawing *drawing, guint32 transition, double t)
{
  const OgdenSceneItem *line = &drawing->scene->items.items[ogden_drawing_get_route (drawing, transition)->line];
  const OgdenKnot *knots = drawing->scene->knots.items + line->first;
  guint n_curves = (line->count - 1) / 3;
  OgdenPoint point = ogden_point_between (knots[0].at, knots[line->count - 1].at, t);

  if (n_curves > 0)
    {
      guint curve = MIN ((guint) (t * n_curves), n_curves - 1);
      const OgdenKnot *own = knots + (gsize) 3 * curve;

      point = ogden_curve_at ((OgdenPoint[]){ own[0].at, own[1].at, own[2].at, own[3].at }, t * n_curves - curve);
    }
  return ogden_drawing_from_scene (drawing, OGDEN_POINT (line->origin.x + point.x, line->origin.y + point.y));
}

static gboolean
is_line_near (const OgdenDrawing *drawing, guint32 transition, OgdenPoint point)
{
  OgdenBox near = ogden_box_around (point, 2 * REACH_OF_A_LINE, 2 * REACH_OF_A_LINE);
  OgdenPoint from = ogden_drawing_follow_edge (drawing, transition, 0);

  for (guint i = 1; i <= SAMPLES_OF_A_LINE; i++)
    {
      OgdenPoint to = ogden_drawing_follow_edge (drawing, transition, (double) i / SAMPLES_OF_A_LINE);

      if (ogden_box_is_crossed (near, from, to))
        return TRUE;
      from = to;
    }
  return FALSE;
}

OgdenHit
ogden_drawing_hit (const OgdenDrawing *drawing, OgdenPoint point)
{
  for (guint32 q = drawing->automaton->states.length; q-- > 0;)
    {
      OgdenBox box = ogden_drawing_get_node_box (drawing, q);
      OgdenPoint centre = ogden_box_centre (box);
      double a = centre.x - box.x0, b = centre.y - box.y0;
      double depth = (1 - hypot ((point.x - centre.x) / a, (point.y - centre.y) / b)) * b;

      if (depth >= -RIM_OUTSIDE)
        return (OgdenHit){ OGDEN_HIT_STATE, q, depth < RIM_INSIDE };
    }
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    if (ogden_box_meets (drawing->labels[t], ogden_box_around (point, 4, 1)))
      return (OgdenHit){ OGDEN_HIT_LABEL, t };
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    if (is_line_near (drawing, t, point))
      return (OgdenHit){ OGDEN_HIT_LINE, t };
  return (OgdenHit){ OGDEN_HIT_NOTHING };
}

gboolean
ogden_drawing_is_selected (const OgdenDrawing *drawing, OgdenHit hit)
{
  if (hit.kind == OGDEN_HIT_NOTHING)
    return FALSE;
  return hit.kind == OGDEN_HIT_STATE ? drawing->selected_states[hit.index] : drawing->selected_transitions[hit.index];
}

void
ogden_drawing_select (OgdenDrawing *drawing, OgdenHit hit, gboolean selected)
{
  if (hit.kind == OGDEN_HIT_STATE)
    drawing->selected_states[hit.index] = selected;
  else if (hit.kind == OGDEN_HIT_LABEL)
    drawing->selected_transitions[hit.index] = selected;
  else if (hit.kind == OGDEN_HIT_LINE)
    for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
      if (drawing->edges[t] == drawing->edges[hit.index])
        drawing->selected_transitions[t] = selected;
}

void
ogden_drawing_select_all (OgdenDrawing *drawing, gboolean selected)
{
  for (guint32 q = 0; q < drawing->automaton->states.length; q++)
    drawing->selected_states[q] = selected;
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    drawing->selected_transitions[t] = selected;
}

void
ogden_drawing_select_box (OgdenDrawing *drawing, OgdenBox box)
{
  for (guint32 q = 0; q < drawing->automaton->states.length; q++)
    drawing->selected_states[q] |= ogden_box_meets (box, ogden_drawing_get_node_box (drawing, q));
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    drawing->selected_transitions[t] |= ogden_box_meets (box, drawing->labels[t]);
}

void
ogden_drawing_focus (OgdenDrawing *drawing, OgdenHit hit)
{
  if (ogden_drawing_is_selected (drawing, hit))
    return;
  ogden_drawing_select_all (drawing, FALSE);
  ogden_drawing_select (drawing, hit, TRUE);
}

OgdenHit
ogden_drawing_get_first_selected (const OgdenDrawing *drawing)
{
  for (guint32 q = 0; q < drawing->automaton->states.length; q++)
    if (drawing->selected_states[q])
      return (OgdenHit){ OGDEN_HIT_STATE, q };
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    if (drawing->selected_transitions[t])
      return (OgdenHit){ OGDEN_HIT_LABEL, t };
  return (OgdenHit){ OGDEN_HIT_NOTHING };
}

/* A state is known by its name, and a transition by its number while none has come or gone. */
void
ogden_drawing_inherit_selection (OgdenDrawing *drawing, const OgdenDrawing *before)
{
  const OgdenAutomaton *automaton = drawing->automaton;

  for (guint32 q = 0; q < automaton->states.length; q++)
    {
      guint32 old = ogden_alphabet_find (before->automaton->state_names, ogden_automaton_get_state_name (automaton, q));

      drawing->selected_states[q] = old != OGDEN_NONE && before->selected_states[old];
    }
  if (automaton->transitions.length == before->automaton->transitions.length)
    memcpy (drawing->selected_transitions, before->selected_transitions,
            automaton->transitions.length * sizeof (gboolean));
}
