/* The file dialog, with Ogden's filters, and with paths in place of GFile. */
#include "files/chooser.h"

#include "widgets/widgets.h"

static void
file_chosen (gpointer widget, GFile *file, gpointer chosen)
{
  g_autofree char *path = file != NULL ? g_file_get_path (file) : NULL;

  ((OgdenPathFunc) chosen) (widget, path);
}

static void
add_filter (GListStore *filters, const char *name, const char *const *patterns)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  for (; *patterns != NULL; patterns++)
    gtk_file_filter_add_pattern (filter, *patterns);
  g_list_store_append (filters, filter);
}

static GListModel *
filters_new (void)
{
  GListStore *filters = g_list_store_new (GTK_TYPE_FILE_FILTER);

  add_filter (filters, _ ("All files"), (const char *const[]){ "*", NULL });
  add_filter (filters, _ ("Ogden and JFLAP files"), (const char *const[]){ "*.ogden", "*.jff", "*.jflap", NULL });
  add_filter (filters, _ ("Grammars of other programs"),
              (const char *const[]){ "*.y", "*.yy", "*.g4", "*.abnf", "*.ebnf", "*.bnf", "*.lark", "*.ne", "*.cfg",
                                     "*.pcfg", NULL });
  return G_LIST_MODEL (filters);
}

void
ogden_choose_file (gpointer widget, const char *title, const char *name, const char *near, OgdenPathFunc chosen)
{
  g_autofree char *folder = near != NULL ? g_path_get_dirname (near) : NULL;
  g_autoptr (GFile) start = folder != NULL ? g_file_new_for_path (folder) : NULL;
  g_autoptr (GListModel) filters = name == NULL ? filters_new () : NULL;

  ogden_show_file_dialog (widget, title, name, start, filters, file_chosen, (gpointer) chosen);
}

void
ogden_choose_folder (gpointer widget, const char *title, OgdenPathFunc chosen)
{
  ogden_show_file_dialog (widget, title, NULL, NULL, NULL, file_chosen, (gpointer) chosen);
}
