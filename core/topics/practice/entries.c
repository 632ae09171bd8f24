/* Reads, writes and compares entries. */
#include "topics/practice/entries.h"

#include <string.h>

/* 0 if the line starts with no number. @text gets what follows it. */
static guint
read_number (const char *line, const char **text)
{
  char *rest;
  guint64 number = g_ascii_strtoull (line, &rest, 10);

  *text = rest + (*rest == ' ');
  return (*rest == ' ' || *rest == '\t' || *rest == '\0') && number <= G_MAXINT ? (guint) number : 0;
}

GHashTable *
ogden_entries_read (const char *entries, guint *latest, GError **error)
{
  g_autoptr (GHashTable) table = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_auto (GStrv) lines = g_strsplit (entries != NULL ? entries : "", "\n", -1);
  g_autoptr (GString) entry = g_string_new (NULL);

  *latest = 0;
  for (char **line = lines; *line != NULL; line++)
    {
      const char *text;
      guint number = read_number (*line, &text);

      if (**line == '\0')
        continue;
      if (number == 0)
        {
          g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT,
                       _ ("The entry “%s” must start with the number of its question."), *line);
          return NULL;
        }
      if (number != *latest && *latest != 0)
        g_hash_table_insert (table, GUINT_TO_POINTER (*latest), g_strdup (entry->str));
      g_string_append (number == *latest ? g_string_append_c (entry, '\n') : g_string_truncate (entry, 0), text);
      *latest = number;
    }
  if (*latest != 0)
    g_hash_table_insert (table, GUINT_TO_POINTER (*latest), g_strdup (entry->str));
  return g_steal_pointer (&table);
}

void
ogden_entries_add (GString *entries, guint number, const char *entry)
{
  g_autofree char *bare = g_strchomp (g_strdup (entry));
  g_auto (GStrv) old = g_strsplit (entries->str, "\n", -1), lines = g_strsplit (bare, "\n", -1);
  const char *text;

  g_string_truncate (entries, 0);
  for (char **line = old; *line != NULL; line++)
    if (**line != '\0' && read_number (*line, &text) != number)
      g_string_append_printf (entries, "%s\n", *line);
  if (*lines == NULL)
    g_string_append_printf (entries, "%u\n", number);
  for (char **line = lines; *line != NULL; line++)
    g_string_append_printf (entries, "%u %s\n", number, *line);
}

char *
ogden_fold_entry (const char *entry)
{
  static const char *const spellings[][2] = {
    { "->", "→" },      { "′", "'" },   { "’", "'" },      { "−", "-" }, { "∗", "*" },
    { "epsilon", "ε" }, { "eps", "ε" }, { "lambda", "ε" }, { "λ", "ε" }, { "\t", " " },
  };
  g_autofree char *normal = g_utf8_normalize (entry, -1, G_NORMALIZE_NFKC);
  GString *folded = g_string_new (NULL);

  for (const char *p = normal != NULL ? normal : ""; *p != '\0'; p++)
    if (*p != '_' || !g_ascii_isdigit (p[1]))
      g_string_append_c (folded, *p);
  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    g_string_replace (folded, spellings[i][0], spellings[i][1], 0);
  return g_strstrip (g_string_free (folded, FALSE));
}

static GString *
squeeze (const char *entry)
{
  g_autofree char *folded = ogden_fold_entry (entry);
  GString *squeezed = g_string_new (folded);

  g_string_replace (squeezed, " ", "", 0);
  if (squeezed->len == 0)
    g_string_append (squeezed, "ε");
  return squeezed;
}

static gboolean
is_inside (const GString *inner, const GString *outer)
{
  return outer->len == inner->len + 2 && strchr ("([", outer->str[0]) != NULL &&
         strchr (")]", outer->str[outer->len - 1]) != NULL && strncmp (outer->str + 1, inner->str, inner->len) == 0;
}

gboolean
ogden_entry_matches (const char *entry, const char *answer)
{
  g_autoptr (GString) typed = squeeze (entry), right = squeeze (answer);

  /* A tuple may be in any brackets. In anything else they are letters. */
  return g_string_equal (typed, right) || (strstr (answer, ", ") != NULL && is_inside (right, typed));
}
