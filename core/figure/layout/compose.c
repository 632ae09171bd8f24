/* Lays a block out, and puts a margin round it. */
#include "figure/layout/compose.h"

#include "figure/layout/layout.h"

#define MARGIN 4.0

OgdenScene *
ogden_scene_new (const OgdenBlock *block, const OgdenSceneOptions *options, OgdenLayouter *layouter,
                 OgdenBudget *budget, GError **error)
{
  g_autoptr (OgdenScene) scene = NULL;
  g_auto (OgdenPen) pen = { .options = options, .layouter = layouter, .budget = budget };
  OgdenPoint size;

  /* Graphviz starts up while the fonts load. */
  if (ogden_layout_needs_graphviz (block))
    ogden_layouter_start (layouter);
  pen.scene = scene = ogden_scene_new_empty (block, ogden_layouter_ref_type (layouter, options->font));
  ogden_layout_block (&pen, block, options->measure > 0 ? options->measure : OGDEN_DEFAULT_MEASURE);
  if (pen.error != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&pen.error));
      return NULL;
    }
  size = ogden_pen_place (&pen, 0, MARGIN, MARGIN);
  scene->width = size.x + 2 * MARGIN;
  scene->height = size.y + 2 * MARGIN;
  ogden_scene_build_index (scene);
  return g_steal_pointer (&scene);
}
