/* Turns a plan into a question for Graphviz, and its answer into geometry. Keeps the process and earlier answers. */
#include "figure/layout/layouter.h"

#include "figure/layout/process.h"

#define MAX_CACHED_BYTES ((gsize) 16 * 1024 * 1024)
/* Graphviz leaks, so a process retires after so many layouts. */
#define MAX_LAYOUTS 1000

struct _OgdenLayouter
{
  GMutex process_lock; /* held for a whole layout */
  OgdenLayoutProcess *process;
  GPid process_id; /* atomic; 0 while there is no process */
  guint n_layouts;

  GMutex lock; /* held briefly, for what follows */
  GHashTable *answers;
  gsize cached_bytes;
  OgdenType *type;
};

void
ogden_plan_clear (OgdenPlan *plan)
{
  g_free (plan->nodes.items);
  g_free (plan->edges.items);
  g_free (plan->points.items);
}

GBytes *
ogden_plan_save (const OgdenPlan *plan)
{
  GByteArray *saved = g_byte_array_new ();

  g_byte_array_append (saved, (gpointer) plan->nodes.items, plan->nodes.length * sizeof (OgdenPlanNode));
  g_byte_array_append (saved, (gpointer) plan->edges.items, plan->edges.length * sizeof (OgdenPlanEdge));
  g_byte_array_append (saved, (gpointer) plan->points.items, plan->points.length * sizeof (OgdenPoint));
  return g_byte_array_free_to_bytes (saved);
}

void
ogden_plan_restore (OgdenPlan *plan, GBytes *saved)
{
  gsize size;
  const OgdenPlanNode *nodes = g_bytes_get_data (saved, &size);
  const OgdenPlanEdge *edges = (gconstpointer) (nodes + plan->nodes.length);
  const OgdenPoint *point = (gconstpointer) (edges + plan->edges.length);

  for (guint i = 0; i < plan->nodes.length; i++)
    plan->nodes.items[i] = nodes[i];
  for (guint i = 0; i < plan->edges.length; i++)
    plan->edges.items[i] = edges[i];
  for (plan->points.length = 0; (const char *) point < (const char *) nodes + size; point++)
    OGDEN_PUSH (plan->points) = *point;
}

OgdenLayouter *
ogden_layouter_new (void)
{
  OgdenLayouter *layouter = g_new0 (OgdenLayouter, 1);

  g_mutex_init (&layouter->process_lock);
  g_mutex_init (&layouter->lock);
  layouter->answers = g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref,
                                             (GDestroyNotify) g_bytes_unref);
  return layouter;
}

static void
stop_process (OgdenLayouter *layouter)
{
  g_clear_pointer (&layouter->process, ogden_layout_process_free);
  g_atomic_int_set (&layouter->process_id, 0);
}

void
ogden_layouter_free (OgdenLayouter *layouter)
{
  if (layouter == NULL)
    return;
  stop_process (layouter);
  g_hash_table_unref (layouter->answers);
  g_clear_pointer (&layouter->type, ogden_type_unref);
  g_mutex_clear (&layouter->process_lock);
  g_mutex_clear (&layouter->lock);
  g_free (layouter);
}

OgdenType *
ogden_layouter_ref_type (OgdenLayouter *layouter, const char *family)
{
  OgdenType *type;

  g_mutex_lock (&layouter->lock);
  if (layouter->type != NULL && !ogden_type_serves (layouter->type, family))
    g_clear_pointer (&layouter->type, ogden_type_unref);
  if (layouter->type == NULL)
    layouter->type = ogden_type_new (family);
  type = ogden_type_ref (layouter->type);
  g_mutex_unlock (&layouter->lock);
  return type;
}

static gboolean
start_process (OgdenLayouter *layouter, GError **error)
{
  if (layouter->process != NULL)
    return TRUE;
  layouter->process = ogden_layout_process_new (error);
  if (layouter->process == NULL)
    return FALSE;
  layouter->n_layouts = 0;
  g_atomic_int_set (&layouter->process_id, ogden_layout_process_get_id (layouter->process));
  return TRUE;
}

void
ogden_layouter_start (OgdenLayouter *layouter)
{
  if (!g_mutex_trylock (&layouter->process_lock))
    return;
  start_process (layouter, NULL);
  g_mutex_unlock (&layouter->process_lock);
}

GPid
ogden_layouter_get_process (OgdenLayouter *layouter)
{
  return g_atomic_int_get (&layouter->process_id);
}

static GBytes *
ask (OgdenLayouter *layouter, const GString *question, OgdenBudget *budget, GError **error)
{
  GBytes *answer = NULL;

  while (!g_mutex_trylock (&layouter->process_lock))
    {
      if (budget != NULL && !ogden_budget_check (budget, error))
        return NULL;
      g_usleep (500);
    }
  /* A process that died while it was idle need not cost a figure. */
  if (layouter->process != NULL && ogden_layout_process_has_ended (layouter->process))
    stop_process (layouter);
  if (start_process (layouter, error))
    answer = ogden_layout_process_ask (layouter->process, question, budget, error);
  if (answer == NULL || ++layouter->n_layouts >= MAX_LAYOUTS)
    stop_process (layouter);
  g_mutex_unlock (&layouter->process_lock);
  return answer;
}

/* DOT wants inches, with a point whatever the locale. */
static void
append_inches (GString *out, const char *name, double points)
{
  long thousandths = lround (points * 1000 / 72);

  g_string_append_printf (out, "%s=%ld.%03ld ", name, thousandths / 1000, thousandths % 1000);
}

static int
compare_places (gconstpointer a, gconstpointer b, gpointer data)
{
  const OgdenPlanNode *nodes = data;
  double difference = nodes[*(const guint32 *) a].centre.x - nodes[*(const guint32 *) b].centre.x;

  return (difference > 0) - (difference < 0);
}

/* The nodes of a rank keep the order of the places that they have already, and else that of their numbers. */
static void
append_ranks (GString *out, const OgdenPlan *plan)
{
  g_autoptr (GHashTable) last_of_rank = g_hash_table_new (NULL, NULL);
  g_auto (OgdenNumbers) ranked = { 0 };

  for (guint i = 0; i < plan->nodes.length; i++)
    if (plan->nodes.items[i].rank > 0)
      OGDEN_PUSH (ranked) = i;
  g_qsort_with_data (ranked.items, (int) ranked.length, sizeof *ranked.items, compare_places, plan->nodes.items);
  for (guint k = 0; k < ranked.length; k++)
    {
      guint i = ranked.items[k];
      gpointer rank = GUINT_TO_POINTER (plan->nodes.items[i].rank), last;

      if (g_hash_table_lookup_extended (last_of_rank, rank, NULL, &last))
        g_string_append_printf (out, "{rank=same;%u->%u[style=invis]}\n", GPOINTER_TO_UINT (last), i);
      g_hash_table_insert (last_of_rank, rank, GUINT_TO_POINTER (i));
    }
}

/* It holds no text, only sizes: an edge's label is an empty table of the right size. */
static GString *
write_question (const OgdenPlan *plan)
{
  GString *out = g_string_new ("digraph{graph[");

  append_inches (out, "nodesep", plan->node_gap);
  append_inches (out, "ranksep", plan->rank_gap);
  g_string_append_printf (out, "rankdir=%s%s%s]node[label=\"\" shape=box fixedsize=true]edge[dir=none]\n",
                          plan->downwards ? "TB" : "LR", plan->ordered ? " ordering=out" : "",
                          plan->nodes_only ? " splines=none" : "");
  for (guint i = 0; i < plan->nodes.length; i++)
    {
      g_string_append_printf (out, "%u[", i);
      append_inches (out, "width", plan->nodes.items[i].width);
      append_inches (out, "height", plan->nodes.items[i].height);
      g_string_append (out, plan->nodes.items[i].round ? "shape=ellipse]\n" : "]\n");
    }
  for (guint i = 0; i < plan->edges.length; i++)
    {
      const OgdenPlanEdge *edge = &plan->edges.items[i];

      g_string_append_printf (out, "%u->%u[id=%u weight=%u", edge->from, edge->to, i, edge->weight);
      if (edge->label_size.x > 0)
        g_string_append_printf (out,
                                " label=<<TABLE BORDER=\"0\" CELLPADDING=\"0\" CELLSPACING=\"0\" FIXEDSIZE=\"TRUE\" "
                                "WIDTH=\"%d\" HEIGHT=\"%d\"><TR><TD></TD></TR></TABLE>>",
                                (int) MIN (ceil (edge->label_size.x), 60000),
                                (int) MIN (ceil (edge->label_size.y), 60000));
      g_string_append (out, "]\n");
    }
  append_ranks (out, plan);
  return g_string_append (out, "}");
}

static gboolean
read_answer (OgdenPlan *plan, GBytes *answer)
{
  gsize size;
  const OgdenPoint *p = g_bytes_get_data (answer, &size);
  gsize n = size / sizeof *p, at = plan->nodes.length;

  if (n < at)
    return FALSE;
  for (guint i = 0; i < plan->nodes.length; i++)
    plan->nodes.items[i].centre = p[i];
  while (at + 2 <= n)
    {
      guint number = (guint) p[at].x, count = (guint) p[at].y;

      if (number >= plan->edges.length || at + 2 + count > n)
        return FALSE;
      plan->edges.items[number].label_centre = p[at + 1];
      plan->edges.items[number].first = plan->points.length;
      plan->edges.items[number].count = count;
      for (at += 2; count-- > 0;)
        OGDEN_PUSH (plan->points) = p[at++];
    }
  return TRUE;
}

GBytes *
ogden_layouter_recall (OgdenLayouter *layouter, GBytes *question)
{
  GBytes *answer;

  g_mutex_lock (&layouter->lock);
  answer = g_hash_table_lookup (layouter->answers, question);
  if (answer != NULL)
    g_bytes_ref (answer);
  g_mutex_unlock (&layouter->lock);
  return answer;
}

void
ogden_layouter_remember (OgdenLayouter *layouter, GBytes *question, GBytes *answer)
{
  g_mutex_lock (&layouter->lock);
  if (layouter->cached_bytes > MAX_CACHED_BYTES)
    {
      g_hash_table_remove_all (layouter->answers);
      layouter->cached_bytes = 0;
    }
  layouter->cached_bytes += g_bytes_get_size (question) + g_bytes_get_size (answer);
  g_hash_table_insert (layouter->answers, g_bytes_ref (question), g_bytes_ref (answer));
  g_mutex_unlock (&layouter->lock);
}

gboolean
ogden_layouter_run (OgdenLayouter *layouter, OgdenPlan *plan, OgdenBudget *budget, GError **error)
{
  g_autoptr (GString) question = write_question (plan);
  g_autoptr (GBytes) key = g_bytes_new (question->str, question->len);
  g_autoptr (GBytes) answer = ogden_layouter_recall (layouter, key);

  if (answer == NULL)
    {
      answer = ask (layouter, question, budget, error);
      if (answer == NULL)
        return FALSE;
      ogden_layouter_remember (layouter, key, answer);
    }
  return read_answer (plan, answer) || ogden_fail_to_lay_out (error);
}
