/* A block, laid out: a flat list of shapes and measured text, each with a role and a subject. It never changes. */
#pragma once

#include "base/vector.h"
#include "figure/scene/geometry.h"
#include "figure/scene/type.h"
#include "report/link.h"

typedef enum
{
  OGDEN_SCENE_ITEM_TEXT,
  OGDEN_SCENE_ITEM_PATH,
  OGDEN_SCENE_ITEM_RECTANGLE,
  OGDEN_SCENE_ITEM_ELLIPSE,
  OGDEN_SCENE_ITEM_ORIGIN, /* not drawn: where the point (0, 0) of an editable diagram lies */
} OgdenSceneItemKind;

typedef enum
{
  OGDEN_PAINT_LINE = 1 << 0,
  OGDEN_PAINT_INK = 1 << 1, /* filled with the ink of its role */
  OGDEN_PAINT_TINT = 1 << 2,
  OGDEN_PAINT_PAPER = 1 << 3,
  OGDEN_PAINT_DASHED = 1 << 4,
  OGDEN_PAINT_HEAVY = 1 << 5,
  OGDEN_PAINT_THIN = 1 << 6,
  OGDEN_PAINT_CLOSED = 1 << 7,
  OGDEN_PAINT_LOOSE = 1 << 8, /* takes no room, so that a mark can come and go and nothing moves */
} OgdenPaint;

typedef enum
{
  OGDEN_ANCHOR_START,
  OGDEN_ANCHOR_MIDDLE,
  OGDEN_ANCHOR_END,
} OgdenAnchor;

/* From the origin of its item. The first starts the path; three in a row that are @curved make a Bézier curve. */
typedef struct
{
  OgdenPoint at;
  gboolean curved;
} OgdenKnot;

typedef struct
{
  const OgdenPiece *piece;
  float x; /* from the origin of its item */
  float advance;
  OgdenSubject subject;
  guint8 script;
  guint8 role;
} OgdenSetRun;

typedef struct
{
  guint8 kind;
  guint8 role;
  guint8 anchor; /* the part of a text that stays in place if a reader has another font */
  guint16 paint;
  float size;        /* of the type, or the radius of a rectangle's corners */
  OgdenPoint origin; /* of a text: the left end of its baseline */
  OgdenBox box;
  OgdenSubject subject;
  OgdenSubject echo; /* it is also highlighted, more faintly, by this */
  guint32 first;     /* its runs or knots */
  guint32 count;
} OgdenSceneItem;

/* A graph block as it was drawn, for a writer that names nodes and edges. These records hold no coordinates, only the
 * numbers of items, so they stay true wherever the block is placed. */
typedef struct
{
  guint32 outline;    /* the item whose box gives its centre and size. It is an ellipse or a rectangle */
  double entry_angle; /* of an initial node: the side that its arrow comes from, in degrees as for a loop */
} OgdenSceneNode;

typedef struct
{
  guint32 line; /* its path, which stops just short of the tip of its arrowhead */
  OgdenCourse course;
  double angle;        /* whole degrees */
  double label_place;  /* from 0 at its start to 1 at its end: TikZ's pos */
  gboolean label_left; /* on the left of one who travels along it: TikZ's auto=left. A loop runs clockwise */
  guint32 first_label; /* the items of its labels, up to @end_label. On a FREE course only they tell the place */
  guint32 end_label;
} OgdenSceneEdge;

/* Node i of @graph has the record graph_nodes[first_node + i] of the scene, and edge i graph_edges[first_edge + i].
 * Shapes, roles and texts are those of the block. */
typedef struct
{
  const OgdenGraphBlock *graph; /* in the scene's block */
  guint32 first_node;
  guint32 first_edge;
  guint32 first_item; /* all its items, up to @end_item */
  guint32 end_item;
} OgdenSceneGraph;

/* Level 0 of the index has a box round each so many items, and level k + 1 round each so many boxes of level k. */
#define OGDEN_INDEX_FAN 8

typedef struct
{
  double width; /* margins included; the top left corner is (0, 0) */
  double height;
  OgdenBlock *block;
  OgdenType *type;
  OGDEN_VECTOR (OgdenSceneItem) items; /* from back to front */
  OGDEN_VECTOR (OgdenSetRun) runs;
  OGDEN_VECTOR (OgdenKnot) knots;
  OGDEN_VECTOR (OgdenSceneGraph) graphs;
  OGDEN_VECTOR (OgdenSceneNode) graph_nodes;
  OGDEN_VECTOR (OgdenSceneEdge) graph_edges;
  GPtrArray *index;
  guint32 origin_item; /* that of an editable diagram, or OGDEN_NONE */
} OgdenScene;

/* For the layout: a scene with no items, and what ends its making. */
OgdenScene *ogden_scene_new_empty (const OgdenBlock *block, OgdenType *type);
void ogden_scene_build_index (OgdenScene *scene);

OgdenScene *ogden_scene_ref (const OgdenScene *scene);
void ogden_scene_unref (OgdenScene *scene);

/* @item is NULL for a whole group of items that is smaller than the grain. */
typedef void (*OgdenVisitFunc) (const OgdenSceneItem *item, OgdenBox box, gpointer user_data);

/* Visits what shows in @area, from back to front, in time that grows with that and not with the scene. */
void ogden_scene_visit (const OgdenScene *scene, OgdenBox area, double grain, OgdenVisitFunc func, gpointer user_data);

/* What lies at a point: a run, and the label or shape that holds it. Either may have no subject. */
typedef struct
{
  OgdenSubject inner;
  OgdenSubject outer;
  OgdenBox box;
} OgdenPick;

OgdenPick ogden_scene_pick (const OgdenScene *scene, OgdenPoint point);
/* All that the keyboard can go to, as OgdenPick. */
GArray *ogden_scene_list_picks (const OgdenScene *scene);
/* FALSE unless it has an editable diagram. */
gboolean ogden_scene_get_diagram_origin (const OgdenScene *scene, OgdenPoint *origin);

/* NULL if @graph is not drawn in the scene. */
const OgdenSceneGraph *ogden_scene_find_graph (const OgdenScene *scene, const OgdenGraphBlock *graph);
/* The box round the labels of @edge; OGDEN_NO_BOX if it has none. */
OgdenBox ogden_scene_edge_get_label_box (const OgdenScene *scene, const OgdenSceneEdge *edge);

double ogden_scene_item_get_line_width (const OgdenSceneItem *item);
/* The size of a run's type, and how far its baseline is below that of its item. */
double ogden_set_run_get_size (const OgdenSetRun *run, double size);
double ogden_set_run_get_drop (const OgdenSetRun *run, double size);
OgdenBox ogden_set_run_get_box (const OgdenSetRun *run, const OgdenSceneItem *item);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenScene, ogden_scene_unref)
