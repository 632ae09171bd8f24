/* What is painted over a diagram: the selection, the drag that is under way, and a hint. */
#include "canvas/diagram-private.h"
#include "figure/output/paint.h"

#define SAMPLES_OF_A_LINE 32
#define MARGIN_OF_THE_HINT 10
#define SELECTION_ALPHA 0.3

static void
set_accent (cairo_t *cr, double alpha)
{
  ogden_cairo_set_colour (cr, ogden_get_screen_theme ()->ink[OGDEN_ROLE_CURRENT], alpha);
}

/* It has no outline, which would look like the second circle of a final state. */
static void
paint_halo (const OgdenDrawing *drawing, guint32 state, cairo_t *cr)
{
  OgdenBox box = ogden_box_grow (ogden_drawing_get_node_box (drawing, state), 3, 3);

  cairo_save (cr);
  cairo_translate (cr, ogden_box_centre (box).x, ogden_box_centre (box).y);
  cairo_scale (cr, (box.x1 - box.x0) / 2, (box.y1 - box.y0) / 2);
  cairo_new_path (cr);
  cairo_arc (cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_restore (cr);
  set_accent (cr, SELECTION_ALPHA);
  cairo_fill (cr);
}

/* What the rubber band meets is shown as selected already. */
static void
paint_selection (const OgdenDrawing *drawing, OgdenBox band, cairo_t *cr)
{
  g_autofree gboolean *painted = g_new0 (gboolean, drawing->graph->graph->edges->len + 1);

  for (guint32 q = 0; q < drawing->automaton->states.length; q++)
    if (drawing->selected_states[q] || ogden_box_meets (band, ogden_drawing_get_node_box (drawing, q)))
      paint_halo (drawing, q, cr);
  set_accent (cr, SELECTION_ALPHA);
  cairo_set_line_width (cr, 3.5);
  for (guint32 t = 0; t < drawing->automaton->transitions.length; t++)
    {
      if (!drawing->selected_transitions[t] && !ogden_box_meets (band, drawing->labels[t]))
        continue;
      ogden_cairo_rounded_box (cr, ogden_box_grow (drawing->labels[t], 1.5, 0), 2);
      cairo_fill (cr);
      for (guint i = 0; i <= SAMPLES_OF_A_LINE && !painted[drawing->edges[t]]; i++)
        {
          OgdenPoint point = ogden_drawing_follow_edge (drawing, t, (double) i / SAMPLES_OF_A_LINE);

          cairo_line_to (cr, point.x, point.y);
        }
      cairo_stroke (cr);
      painted[drawing->edges[t]] = TRUE;
    }
}

static void
paint_new_arrow (OgdenDiagram *self, cairo_t *cr)
{
  OgdenBox box = ogden_drawing_get_node_box (self->held, self->hit.index);
  OgdenPoint from = ogden_box_centre (box), tip = self->pointer;
  OgdenHit end = ogden_drawing_hit (self->held, tip);
  double angle = atan2 (tip.y - from.y, tip.x - from.x);

  if (end.kind == OGDEN_HIT_STATE)
    paint_halo (self->held, end.index, cr);
  from = ogden_point_towards (from, angle, from.y - box.y0);
  set_accent (cr, 1);
  cairo_set_line_width (cr, 1);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, tip.x, tip.y);
  for (int side = -1; side <= 1; side += 2)
    {
      OgdenPoint barb = ogden_point_towards (tip, angle + side * 0.87 * G_PI, 6);

      cairo_move_to (cr, tip.x, tip.y);
      cairo_line_to (cr, barb.x, barb.y);
    }
  cairo_stroke (cr);
}

static void
paint_guides (OgdenPoint guides, double pixel, cairo_t *cr)
{
  OgdenBox view;

  cairo_clip_extents (cr, &view.x0, &view.y0, &view.x1, &view.y1);
  cairo_set_dash (cr, (double[]){ 5 * pixel }, 1, 0);
  if (!isnan (guides.x))
    {
      cairo_move_to (cr, guides.x, view.y0);
      cairo_line_to (cr, guides.x, view.y1);
    }
  if (!isnan (guides.y))
    {
      cairo_move_to (cr, view.x0, guides.y);
      cairo_line_to (cr, view.x1, guides.y);
    }
  cairo_stroke (cr);
}

static void
paint_band (OgdenBox band, cairo_t *cr)
{
  cairo_rectangle (cr, band.x0, band.y0, band.x1 - band.x0, band.y1 - band.y0);
  cairo_stroke_preserve (cr);
  set_accent (cr, SELECTION_ALPHA / 3);
  cairo_fill (cr);
}

/* At the top of the view, in the font of the window. */
static void
paint_hint (OgdenDiagram *self, const char *hint, double pixel, cairo_t *cr)
{
  GtkWidget *widget = GTK_WIDGET (self->canvas);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, hint);
  OgdenPoint corner = ogden_canvas_to_scene (self->canvas, MARGIN_OF_THE_HINT, MARGIN_OF_THE_HINT);

  pango_layout_set_width (layout, MAX (gtk_widget_get_width (widget) - 2 * MARGIN_OF_THE_HINT, 1) * PANGO_SCALE);
  pango_layout_set_alignment (layout, PANGO_ALIGN_CENTER);
  cairo_save (cr);
  cairo_translate (cr, corner.x, corner.y);
  cairo_scale (cr, pixel, pixel);
  ogden_cairo_set_colour (cr, ogden_get_screen_theme ()->ink[OGDEN_ROLE_MUTED], 1);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
  cairo_restore (cr);
}

void
ogden_diagram_paint (OgdenDiagram *self, cairo_t *cr)
{
  double pixel = 1 / ogden_diagram_get_zoom (self);
  OgdenBox band = self->drag == OGDEN_DRAG_SELECTING ? ogden_diagram_get_band (self) : OGDEN_NO_BOX;

  if (self->shown == NULL)
    return;
  if (self->tool != OGDEN_TOOL_SELECT)
    paint_hint (self, ogden_tool_get_hint (self->tool), pixel, cr);
  else if (self->shown->automaton->states.length == 0)
    paint_hint (self, _ ("Choose State and click here, or double-click, to add the first state."), pixel, cr);
  cairo_save (cr);
  cairo_translate (cr, self->shown->origin.x, self->shown->origin.y);
  paint_selection (self->shown, band, cr);
  set_accent (cr, 1);
  cairo_set_line_width (cr, pixel);
  if (self->drag == OGDEN_DRAG_CONNECTING)
    paint_new_arrow (self, cr);
  else if (self->drag == OGDEN_DRAG_MOVING)
    paint_guides (self->guides, pixel, cr);
  else if (self->drag == OGDEN_DRAG_SELECTING)
    paint_band (band, cr);
  cairo_restore (cr);
}
