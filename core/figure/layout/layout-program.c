/* ogden-layout: Graphviz in a process of its own, since it is not thread-safe, cannot be interrupted, and may crash.
 *
 * Standard input is a socket. Each message on it is a 32-bit size and that many bytes. A question is a graph in DOT.
 * Its answer is pairs of doubles, with y downwards: the centre of each node; then for each edge that has an id, the id
 * and the number of its control points, the centre of its label, and those points. An empty answer is a failure. */
#include <gvc.h>
#include <poll.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef OGDEN_LINKS_DOT
extern gvplugin_library_t gvplugin_dot_layout_LTX_library;
#endif

static void
put (FILE *out, double x, double y)
{
  fwrite ((double[]){ x, y }, sizeof (double), 2, out);
}

static void
put_edge (FILE *out, Agedge_t *edge)
{
  const char *id = agget (edge, (char *) "id");
  const bezier *curve = ED_spl (edge) != NULL && ED_spl (edge)->size > 0 ? ED_spl (edge)->list : NULL;
  pointf label = ED_label (edge) != NULL ? ED_label (edge)->pos : (pointf){ 0, 0 };
  size_t count = curve != NULL ? (size_t) curve->size : 0;

  if (id == NULL || *id == '\0')
    return;
  put (out, (double) strtol (id, NULL, 10), (double) count);
  put (out, label.x, -label.y);
  for (size_t i = 0; i < count; i++)
    put (out, curve->list[i].x, -curve->list[i].y);
}

static void
lay_out (GVC_t *context, const char *question, FILE *out)
{
  Agraph_t *graph = agmemread (question);

  if (graph == NULL)
    return;
  if (gvLayout (context, graph, "dot") == 0)
    {
      for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
        put (out, ND_coord (node).x, -ND_coord (node).y);
      for (Agnode_t *node = agfstnode (graph); node != NULL; node = agnxtnode (graph, node))
        for (Agedge_t *edge = agfstout (graph, node); edge != NULL; edge = agnxtout (graph, edge))
          put_edge (out, edge);
      gvFreeLayout (context, graph);
    }
  agclose (graph);
}

/* A layout can take minutes, and must not outlive the one who asked for it. */
static void *
watch_parent (void *unused)
{
  struct pollfd waiting = { STDIN_FILENO, 0 };

  while (poll (&waiting, 1, -1) <= 0)
    ;
  _exit (0);
}

static GVC_t *
context_new (void)
{
#ifdef OGDEN_LINKS_DOT
  /* The usual context loads the plug-in for text, which takes longer than most layouts do. */
  static const lt_symlist_t plugins[] = { { "gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library },
                                          { NULL, NULL } };

  return gvContextPlugins (plugins, 0);
#else
  return gvContext ();
#endif
}

int
main (void)
{
  FILE *answers = fdopen (dup (STDIN_FILENO), "w");
  GVC_t *context = context_new ();
  pthread_t watcher;
  uint32_t size;

  pthread_create (&watcher, NULL, watch_parent, NULL);
  while (answers != NULL && fread (&size, sizeof size, 1, stdin) == 1)
    {
      char *question = calloc ((size_t) size + 1, 1), *answer = NULL;
      size_t length = 0;
      FILE *out = open_memstream (&answer, &length);

      if (question == NULL || out == NULL || fread (question, 1, size, stdin) != size)
        _exit (1);
      lay_out (context, question, out);
      fclose (out);
      size = (uint32_t) length;
      fwrite (&size, sizeof size, 1, answers);
      fwrite (answer, 1, length, answers);
      fflush (answers);
      free (question);
      free (answer);
    }
  _exit (0);
}
