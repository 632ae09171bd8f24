/* An editable diagram as it was drawn: where its parts are, and which of them are selected.
 *
 * Its points are those of %position. They stay true when the bounds of the scene change, as they do during a drag. */
#pragma once

#include "figure/scene/scene.h"
#include "model/document.h"

typedef struct
{
  char *typed; /* the text in the editor. In another program's notation, the first edit translates it */
  OgdenDocument *document;
  const OgdenAutomaton *automaton;
  OgdenScene *scene;
  const OgdenSceneGraph *graph;
  OgdenPoint origin;     /* in the scene */
  OgdenPosition *layout; /* the centre of each state */
  OgdenBox *labels;      /* of each transition */
  guint32 *edges;        /* of each transition */
  gboolean *selected_states;
  gboolean *selected_transitions;
} OgdenDrawing;

typedef enum
{
  OGDEN_HIT_NOTHING,
  OGDEN_HIT_STATE,
  OGDEN_HIT_LABEL, /* of one transition */
  OGDEN_HIT_LINE,  /* of an edge, which stands for all its transitions */
} OgdenHitKind;

typedef struct
{
  OgdenHitKind kind;
  guint32 index; /* the state, or the transition; for a line the first one */
  gboolean on_rim;
} OgdenHit;

/* NULL unless @scene has an editable diagram of @document. */
OgdenDrawing *ogden_drawing_new (const OgdenScene *scene, const OgdenDocument *document);
OgdenDrawing *ogden_drawing_ref (OgdenDrawing *drawing);
void ogden_drawing_unref (OgdenDrawing *drawing);

OgdenPoint ogden_drawing_from_scene (const OgdenDrawing *drawing, OgdenPoint point);
/* State q is node q. */
OgdenBox ogden_drawing_get_node_box (const OgdenDrawing *drawing, guint32 node);
/* The edge that shows a transition: its ends, how it was drawn, and the point at @t, from 0 to 1, along it. */
const OgdenGraphEdge *ogden_drawing_get_edge (const OgdenDrawing *drawing, guint32 transition);
const OgdenSceneEdge *ogden_drawing_get_route (const OgdenDrawing *drawing, guint32 transition);
OgdenPoint ogden_drawing_follow_edge (const OgdenDrawing *drawing, guint32 transition, double t);
OgdenHit ogden_drawing_hit (const OgdenDrawing *drawing, OgdenPoint point);

gboolean ogden_drawing_is_selected (const OgdenDrawing *drawing, OgdenHit hit);
void ogden_drawing_select (OgdenDrawing *drawing, OgdenHit hit, gboolean selected);
void ogden_drawing_select_all (OgdenDrawing *drawing, gboolean selected);
/* Adds the states and the labels that meet @box. */
void ogden_drawing_select_box (OgdenDrawing *drawing, OgdenBox box);
/* A part that is not selected becomes the whole selection. */
void ogden_drawing_focus (OgdenDrawing *drawing, OgdenHit hit);
/* The first selected state, or else transition. */
OgdenHit ogden_drawing_get_first_selected (const OgdenDrawing *drawing);
/* Selects what was selected in @before, as far as it is still there. */
void ogden_drawing_inherit_selection (OgdenDrawing *drawing, const OgdenDrawing *before);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenDrawing, ogden_drawing_unref)
