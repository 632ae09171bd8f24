/* Gestures on the diagram of an automaton. Each becomes an edit in the editor, so there is one undo.
 * Points are in the scene. The functions that return a gboolean say whether they took the gesture.
 *
 * Signal: "changed" when it shows another automaton or has another tool. */
#pragma once

#include "canvas/canvas.h"
#include "editor/editor.h"
#include "session/session.h"

/* What a click or a drag does. */
typedef enum
{
  OGDEN_TOOL_SELECT,
  OGDEN_TOOL_STATE,
  OGDEN_TOOL_TRANSITION,
  OGDEN_TOOL_DELETE,
  OGDEN_N_TOOLS,
} OgdenTool;

#define OGDEN_TYPE_DIAGRAM (ogden_diagram_get_type ())
G_DECLARE_FINAL_TYPE (OgdenDiagram, ogden_diagram, OGDEN, DIAGRAM, GObject)

/* The three outlive it. */
OgdenDiagram *ogden_diagram_new (OgdenSession *session, OgdenCanvas *canvas, OgdenEditor *editor);
/* The automaton that is drawn, or NULL if the canvas shows no editable diagram. */
const OgdenDocument *ogden_diagram_get_document (OgdenDiagram *self);
/* Whether there is one, and it is what the editor has now. */
gboolean ogden_diagram_is_editable (OgdenDiagram *self);
/* Takes edits of that document. For NULL it shows @error, and clears it. */
gboolean ogden_diagram_apply (OgdenDiagram *self, GArray *edits, GError **error);

OgdenTool ogden_diagram_get_tool (OgdenDiagram *self);
void ogden_diagram_set_tool (OgdenDiagram *self, OgdenTool tool);
/* Translated: how the tool is used, in a sentence. */
const char *ogden_tool_get_hint (OgdenTool tool);

gboolean ogden_diagram_click (OgdenDiagram *self, OgdenPoint point, int n_presses, GdkModifierType modifiers);
/* A drag moves states, draws a transition, bends an edge or selects, by where it begins and by the tool. */
gboolean ogden_diagram_begin_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers);
void ogden_diagram_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers);
void ogden_diagram_end_drag (OgdenDiagram *self, OgdenPoint point, GdkModifierType modifiers);
/* The name of the cursor that tells what the pointer would do, or NULL. */
const char *ogden_diagram_get_cursor (OgdenDiagram *self, OgdenPoint point);
gboolean ogden_diagram_show_menu (OgdenDiagram *self, OgdenPoint point);
/* @pick is the part that the keyboard has gone to, if any. */
gboolean ogden_diagram_press_key (OgdenDiagram *self, OgdenPick pick, guint key, GdkModifierType modifiers);

/* In a free place. */
gboolean ogden_diagram_add_state (OgdenDiagram *self);
void ogden_diagram_tidy (OgdenDiagram *self);
