/* Finds the files, marks them on all cores, and groups them by their mistakes. */
#include "topics/practice/pile.h"

#include <glib/gstdio.h>
#include <libxml/parser.h>

#include "base/file.h"
#include "base/parallel.h"

#define MAX_PAPERS 10000
#define MAX_DEPTH 8
#define BYTES_FOR_ONE ((gsize) 512 << 20)

/* From the checksum of an exercise and an answer to its marking. */
typedef struct
{
  GMutex lock;
  GHashTable *markings;
} Memory;

typedef struct
{
  OgdenPile *pile;
  const OgdenModelAnswer *model;
  double seconds;
  GCancellable *cancellable;
  GHashTable *earlier; /* only read */
  Memory now;
  gboolean *crowded; /* for each paper: it ran out of memory, which the others count towards */
} Work;

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static gboolean
add_path (OgdenPile *pile, const char *path, guint depth, OgdenBudget *budget, GError **error)
{
  g_autoptr (GDir) folder = depth < MAX_DEPTH && (depth == 0 || !g_file_test (path, G_FILE_TEST_IS_SYMLINK))
                                ? g_dir_open (path, 0, NULL)
                                : NULL;
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);

  if (pile->papers.length == MAX_PAPERS)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("At most %u answers can be graded at once."), MAX_PAPERS);
  if (folder == NULL)
    OGDEN_PUSH (pile->papers) = (OgdenPaper){ g_strdup (path), g_filename_display_name (path) };
  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    if (*name != '.' && !g_str_equal (name, "__MACOSX"))
      g_ptr_array_add (paths, g_build_filename (path, name, NULL));
  g_ptr_array_sort (paths, compare_paths);
  for (guint i = 0; i < paths->len; i++)
    if (!add_path (pile, paths->pdata[i], depth + 1, budget, error))
      return FALSE;
  return ogden_budget_check (budget, error);
}

gboolean
ogden_pile_add (OgdenPile *pile, const char *path, OgdenBudget *budget, GError **error)
{
  return add_path (pile, path, 0, budget, error);
}

/* A pipe would never end, and a huge file need not be read to be refused. */
static GBytes *
load (const OgdenPaper *paper, GError **error)
{
  GStatBuf status;

  if (g_stat (paper->path, &status) != 0 || (S_ISREG (status.st_mode) && status.st_size <= OGDEN_MAX_ANSWER_BYTES))
    return ogden_load_file (paper->path, error);
  if (S_ISREG (status.st_mode))
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, "%s", _ ("The answer is larger than the limit of 1 MiB."));
  else
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, "%s", _ ("This is not an ordinary file."));
  return NULL;
}

static OgdenMarking *
recall (Work *work, const char *key)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&work->now.lock);
  const OgdenMarking *marking = g_hash_table_lookup (work->now.markings, key);

  if (marking == NULL && work->earlier != NULL)
    marking = g_hash_table_lookup (work->earlier, key);
  return marking != NULL ? ogden_marking_ref (marking) : NULL;
}

static void
mark_paper (guint number, guint worker, gpointer data)
{
  Work *work = data;
  OgdenPaper *paper = &work->pile->papers.items[number];
  g_autoptr (OgdenBudget) budget = ogden_budget_new (work->seconds, BYTES_FOR_ONE, work->cancellable);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = load (paper, &error);
  const char *exercise = work->model->document->text;
  g_autofree char *key = NULL;
  gboolean again = work->crowded[number];

  if (bytes == NULL)
    {
      paper->marking = ogden_marking_for_error (error);
      return;
    }
  key = g_compute_hmac_for_data (G_CHECKSUM_SHA256, (const guchar *) exercise, strlen (exercise),
                                 g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  paper->marking = recall (work, key);
  if (paper->marking == NULL)
    {
      paper->marking = ogden_mark_bytes (work->model, paper->name, bytes, budget);
      work->crowded[number] = !again && paper->marking->grade != OGDEN_GRADE_CORRECT &&
                              paper->marking->grade != OGDEN_GRADE_WRONG && !ogden_budget_has_memory (budget);
    }
  if (work->crowded[number])
    return;
  g_mutex_lock (&work->now.lock);
  g_hash_table_insert (work->now.markings, g_steal_pointer (&key), ogden_marking_ref (paper->marking));
  g_mutex_unlock (&work->now.lock);
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  const GPtrArray *x = *(GPtrArray *const *) a, *y = *(GPtrArray *const *) b;

  return (int) y->len - (int) x->len;
}

static void
group_papers (OgdenPile *pile)
{
  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GHashTable) by_mistake = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < pile->papers.length; i++)
    {
      char *mistake = pile->papers.items[i].marking->mistake;

      if (mistake == NULL)
        continue;
      if (!g_hash_table_contains (by_mistake, mistake))
        {
          g_ptr_array_add (groups, g_ptr_array_new ());
          g_hash_table_insert (by_mistake, mistake, groups->pdata[groups->len - 1]);
        }
      g_ptr_array_add (g_hash_table_lookup (by_mistake, mistake), &pile->papers.items[i]);
    }
  g_ptr_array_sort (groups, compare_sizes);
  for (GPtrArray *group; pile->n_groups < groups->len && (group = groups->pdata[pile->n_groups])->len > 1;
       pile->n_groups++)
    for (guint i = 0; i < group->len; i++)
      ((OgdenPaper *) group->pdata[i])->group = pile->n_groups + 1;
}

static Memory last_pile;

/* NULL before any pile has been remembered. */
static GHashTable *
ref_last_markings (void)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&last_pile.lock);

  return last_pile.markings != NULL ? g_hash_table_ref (last_pile.markings) : NULL;
}

static void
remember_markings (GHashTable *markings)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&last_pile.lock);

  g_clear_pointer (&last_pile.markings, g_hash_table_unref);
  last_pile.markings = g_hash_table_ref (markings);
}

gboolean
ogden_pile_mark (OgdenPile *pile, const OgdenModelAnswer *model, double seconds, gboolean remember, OgdenBudget *budget,
                 GError **error)
{
  g_autoptr (GHashTable) earlier = remember ? ref_last_markings () : NULL;
  g_autoptr (GHashTable) markings =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) ogden_marking_unref);
  g_autofree gboolean *crowded = g_new0 (gboolean, pile->papers.length + 1);
  Work work = { pile,   model, seconds, budget != NULL ? budget->cancellable : NULL, earlier, { .markings = markings },
                crowded };

  /* The library must be set up before two threads read JFLAP files. */
  xmlInitParser ();
  g_mutex_init (&work.now.lock);
  ogden_do_in_parallel (pile->papers.length, mark_paper, &work, budget);
  for (guint i = 0; i < pile->papers.length; i++)
    if (crowded[i])
      {
        ogden_marking_unref (pile->papers.items[i].marking);
        mark_paper (i, 0, &work);
      }
  g_mutex_clear (&work.now.lock);
  if (g_cancellable_is_cancelled (work.cancellable))
    return ogden_budget_check (budget, error);
  if (remember)
    remember_markings (markings);
  group_papers (pile);
  return TRUE;
}

void
ogden_pile_clear (OgdenPile *pile)
{
  for (guint i = 0; i < pile->papers.length; i++)
    {
      g_free (pile->papers.items[i].path);
      g_free (pile->papers.items[i].name);
      g_clear_pointer (&pile->papers.items[i].marking, ogden_marking_unref);
    }
  g_free (pile->papers.items);
}
