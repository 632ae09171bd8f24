/* Members need nothing between them, and a separator may be a member too. So the entry is cut from its end, which tells
 * for each place whether the rest can be read. */
#include "topics/practice/members.h"

#include <string.h>

#include "topics/practice/entries.h"

#define SEPARATORS " ,;/|{}"

typedef struct
{
  gsize end; /* of the piece that starts here; 0 if the rest cannot be read */
  guint32 member;
} Piece;

OgdenMembers
ogden_members_new (void)
{
  return (OgdenMembers){ g_ptr_array_new_with_free_func ((GDestroyNotify) ogden_text_free),
                         g_ptr_array_new_with_free_func (g_free), .optional = OGDEN_NONE };
}

OgdenMembers
ogden_members_of_nonterminals (const OgdenGrammar *grammar)
{
  OgdenMembers members = ogden_members_new ();

  for (OgdenSymbol s = grammar->n_terminals; s < grammar->n_symbols; s++)
    {
      ogden_members_add (&members, ogden_text_symbol (grammar, s));
      ogden_members_spell (&members, "<%s>", ogden_grammar_get_name (grammar, s));
    }
  return members;
}

void
ogden_members_clear (OgdenMembers *members)
{
  g_ptr_array_unref (members->names);
  g_ptr_array_unref (members->spellings);
  ogden_numbers_clear (&members->owners);
}

void
ogden_members_add (OgdenMembers *members, OgdenText *name)
{
  g_autofree char *spelling = ogden_text_to_string (name, NULL);

  g_ptr_array_add (members->names, name);
  ogden_members_spell (members, "%s", spelling);
}

void
ogden_members_spell (OgdenMembers *members, const char *format, ...)
{
  g_autofree char *spelling = NULL;
  va_list arguments;

  va_start (arguments, format);
  spelling = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_ptr_array_add (members->spellings, ogden_fold_entry (spelling));
  OGDEN_PUSH (members->owners) = members->names->len - 1;
}

/* The length of @spelling at @text, or 0. */
static gsize
match (const char *text, const char *spelling)
{
  const char *p = text;

  for (; *spelling != '\0'; spelling++)
    if (*spelling == ' ')
      p += strspn (p, " ");
    else if (*p++ != *spelling)
      return 0;
  return p - text;
}

/* The longest member at @start after which the rest can be read, or with @pieces NULL any; else a separator. One that
 * clings to the member before it, as in “a, b”, is never a member. */
static Piece
cut (const OgdenMembers *members, const char *text, gsize start, const Piece *pieces)
{
  gboolean separates = strchr (SEPARATORS, text[start]) != NULL;
  gboolean clings = separates && start > 0 && strchr (SEPARATORS, text[start - 1]) == NULL;
  gsize skipped = separates ? 1 : match (text + start, "∅");
  Piece best = { 0, OGDEN_NONE };

  for (guint i = 0; i < members->spellings->len && !clings; i++)
    {
      gsize end = start + match (text + start, members->spellings->pdata[i]);

      if (end > MAX (start, best.end) && (pieces == NULL || pieces[end].end != 0))
        best = (Piece){ end, members->owners.items[i] };
    }
  if (best.end == 0 && skipped > 0 && (pieces == NULL || pieces[start + skipped].end != 0))
    best.end = start + skipped;
  return best;
}

/* The word in which reading from the start comes to a stop. */
static char *
find_stranger (const OgdenMembers *members, const char *text)
{
  gsize start = 0, end;

  while (text[start] != '\0' && (end = cut (members, text, start, NULL).end) != 0)
    start = end;
  while (start > 0 && strchr (SEPARATORS, text[start - 1]) == NULL)
    start--;
  return g_strndup (text + start, strcspn (text + start, ",;"));
}

char *
ogden_members_read (const OgdenMembers *members, const char *entry, OgdenNumbers *set)
{
  g_autofree char *text = ogden_fold_entry (entry);
  gsize length = strlen (text);
  g_autofree Piece *pieces = g_new0 (Piece, length + 1);

  set->length = 0;
  pieces[length].end = 1;
  for (gsize i = length; i-- > 0;)
    pieces[i] = cut (members, text, i, pieces);
  if (pieces[0].end == 0)
    return g_str_equal (text, "-") ? NULL : find_stranger (members, text);
  for (gsize i = 0; i < length; i = pieces[i].end)
    if (pieces[i].member != OGDEN_NONE && pieces[i].member != members->optional)
      OGDEN_PUSH (*set) = pieces[i].member;
  ogden_numbers_make_set (set);
  return NULL;
}
