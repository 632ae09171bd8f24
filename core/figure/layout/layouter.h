/* Graphviz behind one door: measured boxes and edges go in, and geometry comes out. */
#pragma once

#include "base/budget.h"
#include "base/vector.h"
#include "figure/scene/geometry.h"
#include "figure/scene/type.h"
#include "report/block.h"

/* The Graphviz process, which starts when it is first needed, and the layouts that it has made. Threads may share it.
 */
typedef struct _OgdenLayouter OgdenLayouter;

OgdenLayouter *ogden_layouter_new (void);
void ogden_layouter_free (OgdenLayouter *layouter);

typedef struct
{
  double width;
  double height;
  gboolean round;
  guint rank; /* as in OgdenGraphNode */
  OgdenPoint centre;
  gboolean initial;
  double entry_angle; /* as in OgdenSceneNode */
  guint64 steps;      /* as in OgdenGraphNode, but never 0 */
} OgdenPlanNode;

typedef struct
{
  guint from;
  guint to;
  guint weight;
  OgdenPoint label_size; /* 0 for no label */
  OgdenPoint label_centre;
  guint first; /* the 3k + 1 control points of its curves, from outline to outline */
  guint count;
  guint64 steps;
  gboolean fixed;     /* the block has chosen its course */
  OgdenCourse course; /* these four are as in OgdenSceneEdge */
  double angle;
  double label_place;
  gboolean label_left;
} OgdenPlanEdge;

/* A graph to lay out. Running it fills in the centres and the curves. */
typedef struct
{
  gboolean downwards;
  gboolean ordered;
  gboolean nodes_only;
  double node_gap;
  double rank_gap;
  OGDEN_VECTOR (OgdenPlanNode) nodes;
  OGDEN_VECTOR (OgdenPlanEdge) edges;
  OGDEN_VECTOR (OgdenPoint) points;
} OgdenPlan;

void ogden_plan_clear (OgdenPlan *plan);
/* Its geometry, which a plan with as many nodes and edges can take over. */
GBytes *ogden_plan_save (const OgdenPlan *plan);
void ogden_plan_restore (OgdenPlan *plan, GBytes *saved);

/* Starts the process, unless it runs already, and does not wait for it. */
void ogden_layouter_start (OgdenLayouter *layouter);
/* A plan with the geometry of an earlier one is answered from memory. If the budget ends, the process is killed; if the
 * process dies, this fails with OGDEN_ERROR_FAILED. The next plan starts another. */
gboolean ogden_layouter_run (OgdenLayouter *layouter, OgdenPlan *plan, OgdenBudget *budget, GError **error);
/* Other work on layouts is remembered too. Recalling gives NULL for a question that is not known. */
GBytes *ogden_layouter_recall (OgdenLayouter *layouter, GBytes *question);
void ogden_layouter_remember (OgdenLayouter *layouter, GBytes *question, GBytes *answer);
/* 0 if none runs. */
GPid ogden_layouter_get_process (OgdenLayouter *layouter);
OgdenType *ogden_layouter_ref_type (OgdenLayouter *layouter, const char *family);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenLayouter, ogden_layouter_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenPlan, ogden_plan_clear)
