#include "help/manual.h"

#include "services/services.h"

#define FOLDER OGDEN_RESOURCE ("manual/")

static char *
load (const char *language, const char *page)
{
  g_autofree char *path = g_build_path ("/", FOLDER, language, page, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);

  return bytes != NULL ? g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)) : NULL;
}

/* The folder of the first of the user's languages that has a manual; "" for English. */
static const char *
find_language (void)
{
  for (const char *const *name = g_get_language_names (); *name != NULL && !g_str_equal (*name, "en"); name++)
    {
      g_autofree char *index = load (*name, OGDEN_MANUAL_INDEX);

      if (index != NULL)
        return *name;
    }
  return "";
}

gboolean
ogden_manual_has_page (const char *page)
{
  g_autofree char *path = g_strconcat (FOLDER, page, NULL);

  return g_resources_get_info (path, 0, NULL, NULL, NULL);
}

char *
ogden_manual_dup_text (const char *page)
{
  char *translated = load (find_language (), page);
  g_autofree char *english = translated == NULL ? load ("", page) : NULL;

  if (english == NULL)
    return translated;
  return g_strdup_printf ("> %s\n\n%s", _ ("This page is not translated yet, so it is shown in English."), english);
}

/* Cuts @text before each heading. What stands before the first one is dropped. */
static GPtrArray *
list_sections (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text != NULL ? text : "", "\n", -1);
  GPtrArray *sections = g_ptr_array_new_with_free_func (g_free);
  gboolean in_code = FALSE;

  for (char **line = lines; *line != NULL; line++)
    {
      in_code ^= g_str_has_prefix (*line, "```");
      if (!in_code && **line == '#' && (*line)[strspn (*line, "#")] == ' ')
        g_ptr_array_add (sections, g_strdup (*line + strspn (*line, "# ")));
      else if (sections->len > 0)
        {
          g_autofree char *so_far = sections->pdata[sections->len - 1];

          sections->pdata[sections->len - 1] = g_strconcat (so_far, "\n", *line, NULL);
        }
    }
  return sections;
}

static char *
dup_heading (const char *section)
{
  return g_strndup (section, strcspn (section, "\n"));
}

/* “Draw and check” has the anchor draw-and-check, as on the sites that show Markdown. */
static char *
dup_anchor (const char *section)
{
  GString *anchor = g_string_new (NULL);

  for (const char *at = section; *at != '\0' && *at != '\n'; at = g_utf8_next_char (at))
    if (*at == ' ' || *at == '-')
      g_string_append_c (anchor, '-');
    else if (g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (anchor, g_unichar_tolower (g_utf8_get_char (at)));
  return g_string_free (anchor, FALSE);
}

guint
ogden_manual_find_heading (const char *page, const char *anchor)
{
  const char *languages[] = { find_language (), "" };

  for (guint i = 0; i < G_N_ELEMENTS (languages); i++)
    {
      g_autofree char *text = load (languages[i], page);
      g_autoptr (GPtrArray) sections = list_sections (text);

      for (guint k = 0; k < sections->len; k++)
        {
          g_autofree char *own = dup_anchor (sections->pdata[k]);

          if (g_str_equal (own, anchor))
            return k;
        }
    }
  return 0;
}

static void
search_page (GString *out, const char *page, const char *folded_query)
{
  g_autofree char *text = ogden_manual_dup_text (page);
  g_autoptr (GPtrArray) sections = list_sections (text);

  for (guint k = 0; k < sections->len; k++)
    {
      g_autofree char *folded = g_utf8_casefold (sections->pdata[k], -1);
      g_autofree char *title = dup_heading (sections->pdata[0]);
      g_autofree char *heading = dup_heading (sections->pdata[k]);
      g_autofree char *anchor = dup_anchor (sections->pdata[k]);

      if (strstr (folded, folded_query) != NULL)
        g_string_append_printf (out, "- [%s%s%s](%s#%s)\n", title, k > 0 ? " › " : "", k > 0 ? heading : "", page,
                                anchor);
    }
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

char *
ogden_manual_search (const char *query)
{
  g_auto (GStrv) pages = g_resources_enumerate_children (FOLDER, 0, NULL);
  g_autofree char *folded = g_utf8_casefold (query, -1);
  g_autoptr (GString) found = g_string_new (NULL);

  qsort (pages, g_strv_length (pages), sizeof *pages, compare_names);
  for (char **page = pages; *page != NULL; page++)
    if (g_str_has_suffix (*page, ".md") && !g_str_equal (*page, OGDEN_MANUAL_INDEX))
      search_page (found, *page, folded);
  return g_strdup_printf ("# %s\n\n%s", _ ("Search results"),
                          found->len > 0 ? found->str : _ ("No page has this text. Try a shorter or another word."));
}
