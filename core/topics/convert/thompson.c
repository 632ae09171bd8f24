/* Thompson's automaton as the textbooks draw it: each part in a frame, the operands of a union one above the other. */
#include "topics/convert/thompson.h"

#include <math.h>

#include "theory/automata/nfa.h"
#include "theory/automata/thompson.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/kinds/machine.h"

/* In ems. */
#define PITCH 4.2
#define RADIUS 1.0
#define MARGIN 0.35
#define LINE 1.3
#define POINTS_IN_A_CORNER 6

/* Around the axis of a part, on which its start state and its final state stand. */
typedef struct
{
  double x;
  double y;
  double width; /* between those two states */
  double above;
  double below;
  double side;
  gboolean framed;
} Room;

typedef struct
{
  const OgdenRegex *regex;
  const OgdenAutomaton *nfa;
  const OgdenRegexParts *parts;
  Room *rooms;
  OgdenPosition *places; /* of the states */
} Drawing;

static OgdenRegexKind
get_kind (const Drawing *d, guint32 part)
{
  return d->regex->nodes.items[d->parts->items[part].node].kind;
}

static void
put_in_frame (const Drawing *d, guint32 part)
{
  Room *room = &d->rooms[part];

  if (room->framed)
    return;
  room->framed = TRUE;
  room->above += get_kind (d, part) > OGDEN_REGEX_LETTER ? LINE + MARGIN : MARGIN;
  room->below += MARGIN;
  room->side += MARGIN;
}

static void
measure (const Drawing *d, guint32 part)
{
  const guint32 *operands = d->parts->items[part].operands;
  OgdenRegexKind kind = get_kind (d, part);
  Room *room = &d->rooms[part], a, b;

  *room = (Room){ .width = PITCH, RADIUS + 0.2, RADIUS, RADIUS };
  if (kind <= OGDEN_REGEX_LETTER)
    return;
  for (guint i = 0; i < 2 && operands[i] != OGDEN_NONE && kind != OGDEN_REGEX_CONCAT; i++)
    put_in_frame (d, operands[i]);
  a = d->rooms[operands[0]];
  b = d->rooms[operands[kind >= OGDEN_REGEX_CONCAT]];
  if (kind == OGDEN_REGEX_CONCAT)
    *room = (Room){ .width = a.width + b.width, MAX (a.above, b.above), MAX (a.below, b.below), MAX (a.side, b.side) };
  else if (kind == OGDEN_REGEX_UNION)
    *room = (Room){
      .width = MAX (a.width, b.width) + 2 * PITCH, a.above + a.below + MARGIN, b.above + b.below + MARGIN, RADIUS
    };
  else
    *room = (Room){ .width = a.width + 2 * PITCH,
                    a.above + (kind != OGDEN_REGEX_OPTION ? LINE + MARGIN : 0),
                    a.below + (kind != OGDEN_REGEX_PLUS ? LINE + MARGIN : 0),
                    RADIUS };
  if (kind != OGDEN_REGEX_CONCAT)
    put_in_frame (d, part);
}

static void
place (const Drawing *d, guint32 number)
{
  const OgdenRegexPart *part = &d->parts->items[number];
  const Room *room = &d->rooms[number];
  OgdenRegexKind kind = get_kind (d, number);

  d->places[part->start] = (OgdenPosition){ room->x, room->y };
  d->places[part->final] = (OgdenPosition){ room->x + room->width, room->y };
  for (guint i = 0; i < 2 && part->operands[i] != OGDEN_NONE; i++)
    {
      Room *inner = &d->rooms[part->operands[i]];

      inner->x = room->x + (room->width - inner->width) * (kind == OGDEN_REGEX_CONCAT ? i : 0.5);
      inner->y = room->y;
      if (kind == OGDEN_REGEX_UNION)
        inner->y += i == 0 ? -inner->below - MARGIN : inner->above + MARGIN;
    }
}

static void
add_text (OgdenBlock *sketch, OgdenLabel label, double x, double y, gboolean small)
{
  ogden_sketch_add (sketch, OGDEN_STROKE_TEXT, label, 1, (double[]){ x, y })->faint = small;
}

/* It leaves upwards or downwards, runs at @height from the states, and comes back. */
static void
add_detour (OgdenBlock *sketch, OgdenLabel label, OgdenPosition from, OgdenPosition to, double height)
{
  double up = copysign (1, height), along = copysign (1, to.x - from.x), y = from.y + height;
  double points[2 * (2 * POINTS_IN_A_CORNER + 2)] = { from.x, from.y + up * RADIUS };
  double radius = MIN (1, (fabs (height) - RADIUS) / 2), *point = points + 2;

  for (guint corner = 0; corner < 2; corner++)
    for (guint i = 0; i < POINTS_IN_A_CORNER; i++)
      {
        double angle = G_PI_2 * (corner + (double) i / (POINTS_IN_A_CORNER - 1));

        *point++ = (corner == 0 ? from.x + along * radius : to.x - along * radius) - along * radius * cos (angle);
        *point++ = y - up * radius * (1 - sin (angle));
      }
  *point++ = to.x;
  *point = to.y + up * RADIUS;
  ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, (OgdenLabel){ NULL, label.role }, G_N_ELEMENTS (points) / 2, points);
  add_text (sketch, label, (from.x + to.x) / 2, y + up * 0.6, FALSE);
}

static void
add_transition (const Drawing *d, OgdenBlock *sketch, guint32 number, guint32 k, OgdenRole role)
{
  const OgdenRegexPart *part = &d->parts->items[number];
  const OgdenTransition *t = &d->nfa->transitions.items[k];
  OgdenLabel label = { ogden_text_label (d->nfa, k, OGDEN_OWNER_MADE), role,
                       OGDEN_SUBJECT (TRANSITION, OGDEN_OWNER_MADE, k, 0) };
  OgdenPosition p = d->places[t->from], q = d->places[t->to];
  double length = hypot (q.x - p.x, q.y - p.y), dx = (q.x - p.x) / length, dy = (q.y - p.y) / length;
  /* A label stands on the outer side of a union. */
  double side = p.y + q.y > 2 * d->rooms[number].y + MARGIN ? -0.65 : 0.65;

  if (t->to < t->from)
    add_detour (sketch, label, p, q, -d->rooms[part->operands[0]].above - 2 * MARGIN);
  else if (t->from == part->start && t->to == part->final && part->operands[0] != OGDEN_NONE)
    add_detour (sketch, label, p, q, d->rooms[part->operands[0]].below + 2 * MARGIN);
  else
    {
      ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, (OgdenLabel){ NULL, role }, 2,
                        (double[]){ p.x + dx * RADIUS, p.y + dy * RADIUS, q.x - dx * RADIUS, q.y - dy * RADIUS });
      add_text (sketch, label, (p.x + q.x) / 2 + dy * side, (p.y + q.y) / 2 - dx * side, FALSE);
    }
}

static void
add_frame (const Drawing *d, OgdenBlock *sketch, guint32 part, OgdenRole role)
{
  const Room *room = &d->rooms[part];
  double more = room->framed ? 0 : MARGIN / 2;

  ogden_sketch_add (sketch, OGDEN_STROKE_ROUNDED, (OgdenLabel){ NULL, role }, 2,
                    (double[]){ room->x - room->side - more, room->y - room->above - more,
                                room->x + room->width + room->side + more, room->y + room->below + more })
      ->faint = TRUE;
  if (room->framed && get_kind (d, part) > OGDEN_REGEX_LETTER)
    ogden_sketch_add (sketch, OGDEN_STROKE_TEXT_AFTER,
                      (OgdenLabel){ ogden_text_regex (d->regex, d->parts->items[part].node), role }, 1,
                      (double[]){ room->x + MARGIN, room->y - room->above + LINE / 2 })
        ->faint = TRUE;
}

static void
add_state (const Drawing *d, OgdenBlock *sketch, guint32 q, OgdenRole role)
{
  OgdenPosition p = d->places[q];

  for (guint ring = 0; ring <= (guint) d->nfa->states.items[q].final; ring++)
    {
      double r = RADIUS - 0.15 * ring;

      ogden_sketch_add (sketch, OGDEN_STROKE_CIRCLE, (OgdenLabel){ NULL, role }, 2,
                        (double[]){ p.x - r, p.y - r, p.x + r, p.y + r });
    }
  add_text (sketch,
            (OgdenLabel){ ogden_text_state (d->nfa, q, OGDEN_OWNER_MADE), role,
                          OGDEN_SUBJECT (STATE, OGDEN_OWNER_MADE, q, 0) },
            p.x, p.y, FALSE);
  if (q == d->nfa->start)
    ogden_sketch_add (sketch, OGDEN_STROKE_ARROW, (OgdenLabel){ NULL, role }, 2,
                      (double[]){ p.x - RADIUS - 2, p.y, p.x - RADIUS, p.y });
}

/* The parts up to @now. The later ones are hidden, so that nothing moves. */
static OgdenBlock *
draw (const Drawing *d, guint32 now)
{
  OgdenBlock *sketch = ogden_block_new_sketch ();
  g_autofree gboolean *shown = g_new0 (gboolean, d->nfa->states.length);

  for (guint32 i = d->parts->length; i-- > 0;)
    if (d->rooms[i].framed || i == now)
      add_frame (d, sketch, i, i < now ? OGDEN_ROLE_MUTED : i == now ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN);
  for (guint32 i = 0, k = 0; i < d->parts->length; i++)
    {
      shown[d->parts->items[i].start] |= i <= now;
      shown[d->parts->items[i].final] |= i <= now;
      for (; k < d->parts->items[i].end; k++)
        add_transition (d, sketch, i, k, i < now ? OGDEN_ROLE_PLAIN : i == now ? OGDEN_ROLE_ADDED : OGDEN_ROLE_HIDDEN);
    }
  for (guint32 q = 0; q < d->nfa->states.length; q++)
    add_state (d, sketch, q, shown[q] ? OGDEN_ROLE_PLAIN : OGDEN_ROLE_HIDDEN);
  sketch->graph_shown = ogden_view_diagram (d->nfa, OGDEN_OWNER_MADE, NULL, NULL);
  return sketch;
}

static OgdenText *
explain (const Drawing *d, guint32 number)
{
  static const char *const patterns[] = {
    [OGDEN_REGEX_NOTHING] = N_ ("{1} gets the states {2} and {3}, and no transition."),
    [OGDEN_REGEX_EMPTY] = N_ ("{1} gets one transition, from {2} to {3}."),
    [OGDEN_REGEX_LETTER] = N_ ("{1} gets one transition, from {2} to {3}."),
    [OGDEN_REGEX_STAR] =
        N_ ("For {1}, $ε$-moves lead from {2} through the operand to {3}, back to repeat it, and past it."),
    [OGDEN_REGEX_PLUS] = N_ ("For {1}, $ε$-moves lead from {2} through the operand to {3}, and back to repeat it."),
    [OGDEN_REGEX_OPTION] = N_ ("For {1}, $ε$-moves lead from {2} through the operand to {3}, and past it."),
    [OGDEN_REGEX_CONCAT] =
        N_ ("For {1}, the second operand starts where the first ends. Together they lead from {2} to {3}."),
    [OGDEN_REGEX_UNION] = N_ ("For {1}, $ε$-moves lead from {2} through either operand to {3}."),
  };
  const OgdenRegexPart *part = &d->parts->items[number];

  return ogden_text_format (_ (patterns[get_kind (d, number)]), ogden_text_regex (d->regex, part->node),
                            ogden_text_state (d->nfa, part->start, OGDEN_OWNER_MADE),
                            ogden_text_state (d->nfa, part->final, OGDEN_OWNER_MADE), NULL);
}

OgdenAutomaton *
ogden_tell_thompson (OgdenStory *story, const OgdenRequest *request, OgdenBlock **picture, GError **error)
{
  const OgdenRegex *regex = request->documents[0]->regex;
  g_auto (OgdenRegexParts) parts = { 0 };
  g_autoptr (OgdenAutomaton) nfa = ogden_regex_to_thompson (regex, &parts, request->budget, error);
  g_autofree Room *rooms = NULL;
  g_autofree OgdenPosition *places = NULL;
  Drawing d;

  if (nfa == NULL || !ogden_automaton_is_drawable (nfa))
    return g_steal_pointer (&nfa);
  rooms = g_new0 (Room, parts.length);
  places = g_new0 (OgdenPosition, nfa->states.length);
  d = (Drawing){ regex, nfa, &parts, rooms, places };
  for (guint32 i = 0; i < parts.length; i++)
    measure (&d, i);
  for (guint32 i = parts.length; i-- > 0;)
    place (&d, i);
  if (ogden_story_begin (story, _ ("Thompson’s construction"), parts.length))
    for (guint32 i = 0; i < parts.length; i++)
      ogden_story_tell (story, explain (&d, i), draw (&d, i));
  if (picture != NULL)
    *picture = draw (&d, parts.length);
  return g_steal_pointer (&nfa);
}

gboolean
ogden_view_thompson (OgdenStory *story, const OgdenRequest *request, OgdenReport *report, GError **error)
{
  OgdenBlock *picture = NULL;
  g_autoptr (OgdenAutomaton) nfa = ogden_tell_thompson (story, request, request->pictures ? &picture : NULL, error);

  return picture != NULL ? ogden_report_show_automaton_as (report, request, nfa, picture, error)
                         : nfa != NULL && ogden_report_show_automaton (report, request, nfa, error);
}
