/* What the files of OgdenDiagram share. Points here are those of the drawing. */
#pragma once

#include "canvas/diagram.h"
#include "canvas/drawing.h"
#include "notation/edit.h"
#include "widgets/widgets.h"

typedef enum
{
  OGDEN_DRAG_NONE,
  OGDEN_DRAG_MOVING,
  OGDEN_DRAG_CONNECTING,
  OGDEN_DRAG_BENDING,
  OGDEN_DRAG_SELECTING,
} OgdenDrag;

struct _OgdenDiagram
{
  GObject parent_instance;
  OgdenSession *session;
  OgdenCanvas *canvas;
  OgdenEditor *editor;
  OgdenTool tool;
  OgdenDrawing *shown; /* NULL if the scene has no editable diagram */

  /* The gesture, menu or question that is under way works on what was drawn when it began. */
  OgdenDrawing *held;
  OgdenHit hit;
  OgdenPoint start;
  guint32 target; /* of the new transition, or OGDEN_NONE while a part is changed */

  OgdenDrag drag;
  OgdenPoint pointer;
  OgdenPoint guides;    /* the x and the y that a moved state has snapped to, or NAN */
  GtkTextBuffer *batch; /* while a drag edits it, as one step to undo */
};

/* Starts a gesture on a part, or at an empty place. FALSE if the diagram cannot be edited now. */
gboolean ogden_diagram_hold (OgdenDiagram *self, OgdenHit hit, OgdenPoint point);
/* As ogden_diagram_apply(), for the held drawing. The view then keeps still. */
gboolean ogden_diagram_commit (OgdenDiagram *self, GArray *edits, GError **error);
/* How many pixels a point of the drawing takes. */
double ogden_diagram_get_zoom (OgdenDiagram *self);

/* These act on what is held. */
void ogden_diagram_place_state (OgdenDiagram *self);
void ogden_diagram_delete_selection (OgdenDiagram *self);
/* With NAN the layout chooses. */
void ogden_diagram_set_angle (OgdenDiagram *self, double angle);
/* Moves the selected states, or bends the edge, one step in this direction. */
void ogden_diagram_nudge (OgdenDiagram *self, int x, int y);
/* Renames the state, relabels the transition, or adds a state where there is neither. */
void ogden_diagram_edit (OgdenDiagram *self);
void ogden_diagram_ask_for_transition (OgdenDiagram *self, guint32 target);
void ogden_diagram_pop_up_menu (OgdenDiagram *self);

/* The rectangle that the pointer has dragged out. */
OgdenBox ogden_diagram_get_band (OgdenDiagram *self);
void ogden_diagram_end_batch (OgdenDiagram *self);
void ogden_diagram_paint (OgdenDiagram *self, cairo_t *cr);
