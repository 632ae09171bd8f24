/* Gestures on the diagram of an automaton. Each becomes an edit in the editor, so there is one undo.
 * Points are in the scene. The functions that return a gboolean say whether they took the gesture. */
#pragma once

#include "canvas/canvas.h"
#include "editor/editor.h"
#include "session/session.h"

#define OGDEN_TYPE_DIAGRAM (ogden_diagram_get_type ())
G_DECLARE_FINAL_TYPE (OgdenDiagram, ogden_diagram, OGDEN, DIAGRAM, GObject)

/* The three outlive it. */
OgdenDiagram *ogden_diagram_new (OgdenSession *session, OgdenCanvas *canvas, OgdenEditor *editor);

/* From the middle of a state a drag moves it. From its rim, or with @shift, it draws a transition. */
gboolean ogden_diagram_begin_drag (OgdenDiagram *self, OgdenPoint point, gboolean shift);
void ogden_diagram_drag (OgdenDiagram *self, OgdenPoint point);
void ogden_diagram_end_drag (OgdenDiagram *self, OgdenPoint point);
/* The name of the cursor that tells what a drag would do, or NULL. */
const char *ogden_diagram_get_cursor (OgdenDiagram *self, OgdenPoint point);

/* Renames the state, relabels the transition, or adds a state where there is neither. */
gboolean ogden_diagram_edit (OgdenDiagram *self, OgdenPick pick, OgdenPoint point);
gboolean ogden_diagram_show_menu (OgdenDiagram *self, OgdenPick pick, OgdenPoint point);
gboolean ogden_diagram_delete (OgdenDiagram *self, OgdenPick pick);
gboolean ogden_diagram_nudge (OgdenDiagram *self, OgdenPick pick, double x, double y);
/* In a free place. */
gboolean ogden_diagram_add_state (OgdenDiagram *self);
void ogden_diagram_tidy (OgdenDiagram *self);
