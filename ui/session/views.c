/* The table of operations says which group a view is in, and the kind of a document which view it opens in. */
#include "session/views.h"

#include "topics/kinds/kinds.h"

const OgdenOperation *
ogden_choose_view (const OgdenOperation *wish, const OgdenDocument *document)
{
  if (wish != NULL && (document == NULL || ogden_operation_applies (wish, document)))
    return wish;
  if (document == NULL || ogden_document_is_broken (document))
    return ogden_operations ()[0];
  return ogden_operation_find (ogden_document_get_row (document)->first_view);
}

GPtrArray *
ogden_list_views (OgdenTopic group, const OgdenDocument *document)
{
  GPtrArray *views = g_ptr_array_new ();

  for (const OgdenOperation *const *each = ogden_operations (); *each != NULL; each++)
    if ((*each)->title != NULL && (*each)->topic == group && ogden_operation_applies (*each, document))
      g_ptr_array_add (views, (gpointer) *each);
  return views;
}

const OgdenOperation *
ogden_choose_view_in_group (OgdenTopic group, const OgdenDocument *document)
{
  g_autoptr (GPtrArray) views = ogden_list_views (group, document);
  const OgdenOperation *first = ogden_choose_view (NULL, document);

  if (first->topic == group)
    return first;
  /* The drawing of a grammar only repeats the editor. */
  if (views->len > 1)
    g_ptr_array_remove (views, (gpointer) ogden_operation_find ("draw"));
  return views->len > 0 ? views->pdata[0] : NULL;
}

const char *
ogden_get_group_title (OgdenTopic group)
{
  static const char *const titles[OGDEN_N_TOPICS] = { N_ ("Parse"), N_ ("Convert"),  N_ ("Run"),
                                                      N_ ("Pump"),  N_ ("Language"), N_ ("Practice") };

  return _ (titles[group]);
}
