/* What moves things on a diagram: placing and dragging states, bending edges, and the rubber band. */
#include "canvas/diagram-private.h"

#define PIXELS_TO_SNAP 7.0
#define DEGREE (G_PI / 180)
#define MAX_BEND 90
#define BEND_STEP 5
#define BEND_BY_KEY 10
#define TURN_STEP 15
/* How far the control points of a bent edge lie along its length, as in TikZ. */
#define BEND_PULL 0.3915

/* Lines @point up with the nearest state in each direction, among those that are not @moving. Sets the guides. */
static OgdenPosition
snap (OgdenDiagram *self, OgdenPoint point, const gboolean *moving)
{
  double reach = PIXELS_TO_SNAP / ogden_diagram_get_zoom (self);
  OgdenPoint nearest = { reach, reach };
  OgdenPosition snapped = { round (point.x), round (point.y) };

  for (guint32 q = 0; q < self->held->automaton->states.length; q++)
    {
      OgdenPosition other = self->held->layout[q];

      if (moving != NULL && moving[q])
        continue;
      if (fabs (other.x - point.x) < nearest.x)
        {
          nearest.x = fabs (other.x - point.x);
          snapped.x = self->guides.x = other.x;
        }
      if (fabs (other.y - point.y) < nearest.y)
        {
          nearest.y = fabs (other.y - point.y);
          snapped.y = self->guides.y = other.y;
        }
    }
  return snapped;
}

void
ogden_diagram_place_state (OgdenDiagram *self)
{
  const OgdenDrawing *held = self->held;
  GError *error = NULL;

  ogden_diagram_commit (
      self, ogden_edit_add_state (held->document, NULL, snap (self, self->start, NULL), held->layout, &error), &error);
}

static void
move_selection (OgdenDiagram *self, OgdenPosition by)
{
  const OgdenDrawing *held = self->held;
  GError *error = NULL;

  ogden_diagram_commit (self, ogden_edit_move_states (held->document, held->selected_states, by, held->layout, &error),
                        &error);
}

static void
drag_states (OgdenDiagram *self, gboolean snaps)
{
  OgdenPosition from = self->held->layout[self->hit.index];
  OgdenPoint wish = { from.x + self->pointer.x - self->start.x, from.y + self->pointer.y - self->start.y };
  OgdenPosition to = { round (wish.x), round (wish.y) };

  self->guides = OGDEN_POINT (NAN, NAN);
  if (snaps)
    to = snap (self, wish, self->held->selected_states);
  move_selection (self, (OgdenPosition){ to.x - from.x, to.y - from.y });
}

void
ogden_diagram_set_angle (OgdenDiagram *self, double angle)
{
  const OgdenDrawing *held = self->held;
  const OgdenTransition *t = &held->automaton->transitions.items[self->hit.index];
  GError *error = NULL;

  ogden_diagram_commit (
      self, ogden_edit_bend (held->document, (OgdenBend){ t->from, t->to, angle }, held->layout, &error), &error);
}

/* The straight line of the edge that is held, between the centres of its ends. */
typedef struct
{
  OgdenPoint from;
  OgdenPoint left; /* a unit vector */
  double length;   /* 0 for a loop */
  double radius;   /* of the state that it leaves */
  double angle;    /* of the edge as it is drawn */
} Chord;

static Chord
get_chord (OgdenDiagram *self)
{
  const OgdenGraphEdge *edge = ogden_drawing_get_edge (self->held, self->hit.index);
  OgdenBox box = ogden_drawing_get_node_box (self->held, edge->from);
  OgdenPoint from = ogden_box_centre (box), to = ogden_box_centre (ogden_drawing_get_node_box (self->held, edge->to));
  double direction = atan2 (to.y - from.y, to.x - from.x);

  return (Chord){ from, OGDEN_POINT (sin (direction), -cos (direction)), ogden_point_distance (from, to),
                  from.y - box.y0, ogden_drawing_get_route (self->held, self->hit.index)->angle };
}

static gboolean
holds_loop (OgdenDiagram *self)
{
  const OgdenGraphEdge *edge = ogden_drawing_get_edge (self->held, self->hit.index);

  return edge->from == edge->to;
}

/* How far to the left of the chord the middle of the edge lies when it is bent by so many degrees. */
static double
get_height (const Chord *chord, double bend)
{
  double span = MAX (chord->length - 2 * chord->radius * cos (bend * DEGREE), 0);

  return (chord->radius + 0.75 * BEND_PULL * span) * sin (bend * DEGREE);
}

/* The middle of the edge moves sideways as far as the pointer has. */
static void
drag_edge (OgdenDiagram *self)
{
  Chord chord = get_chord (self);
  double height = get_height (&chord, chord.angle) + (self->pointer.x - self->start.x) * chord.left.x +
                  (self->pointer.y - self->start.y) * chord.left.y;
  int best = 0;

  for (int bend = -MAX_BEND; bend <= MAX_BEND; bend += BEND_STEP)
    if (fabs (get_height (&chord, bend) - height) < fabs (get_height (&chord, best) - height))
      best = bend;
  ogden_diagram_set_angle (self, best);
}

static void
turn_loop (OgdenDiagram *self, double degrees)
{
  ogden_diagram_set_angle (self, fmod (round (degrees / TURN_STEP) * TURN_STEP + 360, 360));
}

static void
drag_loop (OgdenDiagram *self)
{
  OgdenPoint centre = get_chord (self).from;

  turn_loop (self, atan2 (centre.y - self->pointer.y, self->pointer.x - centre.x) / DEGREE);
}

void
ogden_diagram_nudge (OgdenDiagram *self, int x, int y)
{
  Chord chord;
  double push;

  if (self->hit.kind == OGDEN_HIT_STATE)
    {
      move_selection (self, (OgdenPosition){ x * OGDEN_EM, y * OGDEN_EM });
      return;
    }
  chord = get_chord (self);
  /* The part of the direction that bends the edge to its left, or turns the loop anticlockwise. */
  push = holds_loop (self) ? -x * sin (chord.angle * DEGREE) - y * cos (chord.angle * DEGREE)
                           : x * chord.left.x + y * chord.left.y;
  if (fabs (push) < 0.01)
    return;
  if (holds_loop (self))
    turn_loop (self, chord.angle + copysign (TURN_STEP, push));
  else
    ogden_diagram_set_angle (self, CLAMP (chord.angle + copysign (BEND_BY_KEY, push), -MAX_BEND, MAX_BEND));
}

static OgdenDrag
choose_drag (OgdenTool tool, OgdenHit hit, GdkModifierType modifiers)
{
  if (hit.kind == OGDEN_HIT_NOTHING || tool == OGDEN_TOOL_DELETE)
    return OGDEN_DRAG_SELECTING;
  if (hit.kind != OGDEN_HIT_STATE)
    return OGDEN_DRAG_BENDING;
  if (tool == OGDEN_TOOL_TRANSITION || (tool == OGDEN_TOOL_SELECT && hit.on_rim) || (modifiers & GDK_SHIFT_MASK) != 0)
    return OGDEN_DRAG_CONNECTING;
  return OGDEN_DRAG_MOVING;
}

const char *
ogden_diagram_get_cursor (OgdenDiagram *self, OgdenPoint point)
{
  static const char *const cursors[] = { [OGDEN_DRAG_MOVING] = "move",
                                         [OGDEN_DRAG_CONNECTING] = "crosshair",
                                         [OGDEN_DRAG_BENDING] = "grab",
                                         [OGDEN_DRAG_SELECTING] = NULL };
  OgdenHit hit;

  if (!ogden_diagram_is_editable (self))
    return NULL;
  hit = ogden_drawing_hit (self->shown, ogden_drawing_from_scene (self->shown, point));
  if (self->tool == OGDEN_TOOL_STATE && hit.kind == OGDEN_HIT_NOTHING)
    return "cell";
  if (self->tool == OGDEN_TOOL_DELETE && hit.kind != OGDEN_HIT_NOTHING)
    return "pointer";
  return cursors[choose_drag (self->tool, hit, 0)];
}

gboolean
ogden_diagram_begin_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers)
{
  if (self->shown == NULL)
    return FALSE;
  point = ogden_drawing_from_scene (self->shown, point);
  if (!ogden_diagram_hold (self, ogden_drawing_hit (self->shown, point), point))
    return FALSE;
  self->drag = choose_drag (self->tool, self->hit, modifiers);
  if (self->drag == OGDEN_DRAG_MOVING || self->drag == OGDEN_DRAG_BENDING)
    {
      ogden_drawing_focus (self->held, self->hit);
      self->batch = g_object_ref (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->editor)));
      gtk_text_buffer_begin_user_action (self->batch);
    }
  else if (self->drag == OGDEN_DRAG_CONNECTING || (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) == 0)
    ogden_drawing_select_all (self->held, FALSE);
  return TRUE;
}

void
ogden_diagram_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers)
{
  if (self->shown == NULL)
    return;
  self->pointer = ogden_drawing_from_scene (self->shown, point);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  if (self->drag == OGDEN_DRAG_MOVING)
    drag_states (self, (modifiers & GDK_CONTROL_MASK) == 0);
  else if (self->drag == OGDEN_DRAG_BENDING && holds_loop (self))
    drag_loop (self);
  else if (self->drag == OGDEN_DRAG_BENDING)
    drag_edge (self);
}

void
ogden_diagram_end_batch (OgdenDiagram *self)
{
  if (self->batch != NULL)
    gtk_text_buffer_end_user_action (self->batch);
  g_clear_object (&self->batch);
}

OgdenBox
ogden_diagram_get_band (OgdenDiagram *self)
{
  return ogden_box_join (ogden_box_around (self->start, 0, 0), ogden_box_around (self->pointer, 0, 0));
}

void
ogden_diagram_end_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers)
{
  OgdenDrag drag = self->drag;
  OgdenHit end;

  ogden_diagram_drag (self, point, modifiers);
  ogden_diagram_end_batch (self);
  self->drag = OGDEN_DRAG_NONE;
  if (self->shown == NULL)
    return;
  end = ogden_drawing_hit (self->held, self->pointer);
  if (drag == OGDEN_DRAG_SELECTING)
    ogden_drawing_select_box (self->shown, ogden_diagram_get_band (self));
  else if (drag == OGDEN_DRAG_CONNECTING && end.kind == OGDEN_HIT_STATE)
    ogden_diagram_ask_for_transition (self, end.index);
}
