/* Cuts a typed word into the letters of an alphabet. Only a text that has no cut as it stands is looked at for
 * powers, quotes and spellings of the empty word, so those characters can be letters too. */
#include "notation/read.h"
#include "notation/scan/source.h"

#define MAX_WORD_BYTES (256 * 1024 * 1024)
#define MAX_CUTS 10000
#define MIN_VOCABULARY 20
#define MAX_TOWER 8

typedef struct
{
  guint32 child;
  guint32 sibling;
  OgdenSymbol letter; /* whose name ends here, or OGDEN_NONE */
  guchar byte;
} Node;

typedef struct
{
  const OgdenAlphabet *alphabet;
  OGDEN_VECTOR (Node) nodes; /* the trie of the names. 0 is no node */
  guint32 roots[256];
  gboolean blank[256]; /* bytes that only part letters */
  gboolean prefixes;   /* a name is the start of another, so there may be several cuts */
  gboolean spacious;   /* a name holds a blank */
  gboolean vocabulary; /* the letters are the words of a language */
  OgdenAcceptFunc accept;
  gpointer accept_data;
  OgdenBudget *budget;
} Cutter;

static inline guint32
step (const Cutter *c, guint32 node, guchar byte)
{
  node = c->nodes.items[node].child;
  while (node != 0 && c->nodes.items[node].byte != byte)
    node = c->nodes.items[node].sibling;
  return node;
}

static void
build_trie (Cutter *c)
{
  guint n_words = 0;

  OGDEN_PUSH (c->nodes) = (Node){ .letter = OGDEN_NONE };
  for (const char *p = " \t\r\n"; *p != '\0'; p++)
    c->blank[(guchar) *p] = ogden_alphabet_find (c->alphabet, (char[]){ *p, '\0' }) == OGDEN_NONE;
  for (OgdenSymbol letter = 0; letter < ogden_alphabet_get_size (c->alphabet); letter++)
    {
      const guchar *name = (const guchar *) ogden_alphabet_get_name (c->alphabet, letter);
      guint32 node = 0;

      c->prefixes |= c->blank[*name];
      n_words += g_unichar_isalpha (g_utf8_get_char ((const char *) name)) && *g_utf8_next_char (name) != '\0';
      for (const guchar *p = name; *p != '\0'; p++)
        {
          guint32 next = step (c, node, *p), sibling = c->nodes.items[node].child;

          c->prefixes |= c->nodes.items[node].letter != OGDEN_NONE;
          c->spacious |= c->blank[*p];
          if (next == 0)
            {
              next = c->nodes.items[node].child = c->nodes.length;
              OGDEN_PUSH (c->nodes) = (Node){ 0, sibling, OGDEN_NONE, *p };
            }
          if (node == 0)
            c->roots[*p] = next;
          node = next;
        }
      c->prefixes |= c->nodes.items[node].child != 0;
      if (node != 0)
        c->nodes.items[node].letter = letter;
    }
  c->vocabulary = n_words >= MIN_VOCABULARY && 2 * n_words > ogden_alphabet_get_size (c->alphabet);
}

/* A cutter, followed by its nodes. */
static gpointer
build_index (const OgdenAlphabet *alphabet)
{
  Cutter c = { .alphabet = alphabet }, *index;

  build_trie (&c);
  index = g_malloc (sizeof c + c.nodes.length * sizeof (Node));
  *index = c;
  index->nodes.items = memcpy (index + 1, c.nodes.items, c.nodes.length * sizeof (Node));
  g_free (c.nodes.items);
  return index;
}

/* Whether what was typed between two spaces is one letter: a terminal, or in a vocabulary any word. */
static gboolean
stays_whole (const Cutter *c, const guchar *from, const guchar *to)
{
  guint32 node = c->roots[*from];
  gboolean alphabetic = c->vocabulary;

  for (const guchar *p = from + 1; p < to && node != 0; p++)
    node = step (c, node, *p);
  if (node != 0 && c->nodes.items[node].letter != OGDEN_NONE)
    return TRUE;
  for (const guchar *p = from; p < to && alphabetic; p++)
    alphabetic = g_ascii_isalpha (*p) || *p >= 0x80;
  return alphabetic;
}

/* Spaces are boundaries: for each byte of @text and its end, whether a letter may start there. */
static guint8 *
find_boundaries (const Cutter *c, const guchar *text, guint32 size)
{
  guint8 *allowed = memset (g_malloc (size + 1), TRUE, size + 1);
  guint n_pieces = 0;

  for (guint32 i = 0, end; i < size; i = end + 1)
    {
      for (end = i; end < size && !c->blank[text[end]];)
        end++;
      n_pieces += end > i;
      if (end > i + 1 && stays_whole (c, text + i, text + end))
        memset (allowed + i + 1, FALSE, end - i - 1);
    }
  return n_pieces > 1 ? allowed : memset (allowed, TRUE, size + 1);
}

/* The only cut, where no name starts another. */
static OgdenWord *
cut_simply (const Cutter *c, const guchar *text, gsize size)
{
  g_autofree OgdenSymbol *letters = g_new (OgdenSymbol, size + 1);
  guint length = 0;

  for (const guchar *p = text; *p != '\0';)
    {
      guint32 node = c->roots[*p];

      if (c->blank[*p++])
        continue;
      while (node != 0 && c->nodes.items[node].letter == OGDEN_NONE)
        node = step (c, node, *p++);
      if (node == 0)
        return NULL;
      letters[length++] = c->nodes.items[node].letter;
    }
  return ogden_word_new_take (c->alphabet, g_steal_pointer (&letters), length);
}

/* The only cut, where each of several pieces between blanks is a letter; else NULL. */
static OgdenWord *
cut_at_blanks (const Cutter *c, const guchar *text, gsize size)
{
  g_autofree OgdenSymbol *letters = g_new (OgdenSymbol, size / 2 + 1);
  guint length = 0;

  for (const guchar *p = text; *p != '\0';)
    {
      guint32 node = c->roots[*p];

      if (c->blank[*p++])
        continue;
      while (node != 0 && *p != '\0' && !c->blank[*p])
        node = step (c, node, *p++);
      letters[length] = c->nodes.items[node].letter;
      if (letters[length++] == OGDEN_NONE)
        return NULL;
    }
  return length > 1 ? ogden_word_new_take (c->alphabet, g_steal_pointer (&letters), length) : NULL;
}

/* The end of the longest (or else shortest) letter at @i that ends before @limit, and after which the rest has a cut;
 * or 0. A blank is the shortest, and no letter. */
static inline guint32
choose (const Cutter *c, const guchar *text, const guint8 *viable, guint32 i, guint32 limit, gboolean longest,
        OgdenSymbol *letter)
{
  guint32 end = c->blank[text[i]] && i + 1 < limit && viable[i + 1] ? i + 1 : 0;

  *letter = OGDEN_NONE;
  for (guint32 node = c->roots[text[i++]]; node != 0 && i < limit && (longest || end == 0);
       node = step (c, node, text[i++]))
    if (c->nodes.items[node].letter != OGDEN_NONE && viable[i])
      {
        end = i;
        *letter = c->nodes.items[node].letter;
      }
  return end;
}

typedef struct
{
  OgdenNumbers letters;
  OgdenNumbers
      forks; /* for each place where a shorter letter would do too: the place, the end taken, the letters before */
} Cut;

static OgdenWord *
finish_cut (const Cutter *c, const guchar *text, const guint8 *viable, guint32 i, guint32 limit, gboolean longest,
            Cut *cut)
{
  for (guint32 end; text[i] != '\0'; i = end, limit = G_MAXUINT32)
    {
      OgdenSymbol letter, other;

      end = choose (c, text, viable, i, limit, longest, &letter);
      if (end > i + 1 && choose (c, text, viable, i, end, FALSE, &other) != 0)
        {
          OGDEN_PUSH (cut->forks) = i;
          OGDEN_PUSH (cut->forks) = end;
          OGDEN_PUSH (cut->forks) = cut->letters.length;
        }
      if (letter != OGDEN_NONE)
        OGDEN_PUSH (cut->letters) = letter;
    }
  return ogden_word_new (c->alphabet, cut->letters.items, cut->letters.length);
}

/* Goes through the cuts, longest letters first. Past the limit on their number, the finest one has a last chance. */
static OgdenWord *
search_cuts (const Cutter *c, const guchar *text, guint32 size, const guint8 *viable, Cut *cut, GError **error)
{
  g_autoptr (OgdenWord) first = finish_cut (c, text, viable, 0, G_MAXUINT32, TRUE, cut), word = ogden_word_ref (first);

  if (c->accept == NULL || cut->forks.length == 0)
    return g_steal_pointer (&first);
  for (guint tried = 0; ogden_budget_spend (c->budget, size, error); tried++)
    {
      if (c->accept (word, c->accept_data, error))
        return g_steal_pointer (&word);
      if (*error == NULL && tried > MAX_CUTS)
        g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT,
                     _ ("The word can be split into terminals in too many ways to try. Put spaces between them."));
      if (*error != NULL)
        return NULL;
      if (cut->forks.length == 0)
        return g_steal_pointer (&first);
      cut->forks.length -= 3;
      cut->letters.length = tried == MAX_CUTS ? 0 : cut->forks.items[cut->forks.length + 2];
      ogden_word_unref (word);
      word = tried == MAX_CUTS ? finish_cut (c, text, viable, 0, G_MAXUINT32, FALSE, cut)
                               : finish_cut (c, text, viable, cut->forks.items[cut->forks.length],
                                             cut->forks.items[cut->forks.length + 1], TRUE, cut);
    }
  return NULL;
}

/* NULL with no error if there is no cut. */
static OgdenWord *
cut_exactly (const Cutter *c, const char *string, GError **error)
{
  const guchar *text = (const guchar *) string;
  guint32 size = strlen (string);
  g_autofree guint8 *viable = NULL;
  Cut cut = { 0 };
  OgdenSymbol letter;
  OgdenWord *word;

  if (!c->prefixes)
    return cut_simply (c, text, size);
  word = c->spacious ? NULL : cut_at_blanks (c, text, size);
  if (word != NULL)
    return word;
  viable = find_boundaries (c, text, size);
  for (guint32 i = size; i-- > 0;)
    viable[i] = viable[i] && choose (c, text, viable, i, G_MAXUINT32, FALSE, &letter) != 0;
  word = viable[0] ? search_cuts (c, text, size, viable, &cut, error) : NULL;
  ogden_numbers_clear (&cut.letters);
  ogden_numbers_clear (&cut.forks);
  return word;
}

/* The cut that leaves the least over. Where letters are words, a whole strange word is one foreign letter. */
static OgdenWord *
cut_with_foreign_letters (const Cutter *c, const char *text)
{
  guint32 size = strlen (text), word_end = 0;
  g_autofree guint32 *cost = g_new0 (guint32, size + 1), *ends = g_new0 (guint32, size + 1);
  g_autofree guint8 *allowed = find_boundaries (c, (const guchar *) text, size);
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_copy (c->alphabet);
  gboolean wordy = ogden_alphabet_needs_spaces (c->alphabet) && strchr (text, ' ') != NULL;
  g_autoptr (GString) name = g_string_new (NULL);
  g_auto (OgdenNumbers) letters = { 0 };

  for (guint32 i = size; i-- > 0;)
    {
      if ((text[i] & 0xC0) == 0x80)
        continue;
      ends[i] = g_utf8_next_char (text + i) - text;
      word_end = !g_unichar_isalpha (g_utf8_get_char (text + i)) ? 0 : word_end != 0 ? word_end : ends[i];
      if (wordy && word_end != 0 && (i == 0 || !g_unichar_isalpha (g_utf8_get_char (g_utf8_prev_char (text + i)))))
        ends[i] = word_end;
      cost[i] = cost[ends[i]] + (c->blank[(guchar) text[i]] ? 0 : ends[i] == word_end && wordy ? 2 : 3);
      for (guint32 k = i + 1, node = c->roots[(guchar) text[i]]; node != 0; node = step (c, node, text[k++]))
        if (c->nodes.items[node].letter != OGDEN_NONE && allowed[k] &&
            (cost[k] < cost[i] || (cost[k] == cost[i] && k >= ends[i])))
          {
            cost[i] = cost[k];
            ends[i] = k;
          }
    }
  for (guint32 i = 0; i < size; i = ends[i])
    if (ends[i] > i + 1 || !c->blank[(guchar) text[i]])
      OGDEN_PUSH (letters) =
          ogden_alphabet_add (alphabet, g_string_append_len (g_string_truncate (name, 0), text + i, ends[i] - i)->str);
  return ogden_word_new (alphabet, letters.items, letters.length);
}

/* The word whose letters are each in quotes, or NULL. */
static OgdenWord *
cut_quoted (const Cutter *c, const char *text)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_auto (OgdenNumbers) letters = { 0 };

  for (gsize length; *(text += strspn (text, " \t\r\n")) != '\0'; text += length)
    {
      length = ogden_unquote (text, g_string_truncate (name, 0));
      OGDEN_PUSH (letters) = ogden_alphabet_find (c->alphabet, name->str);
      if (length == 0 || letters.items[letters.length - 1] == OGDEN_NONE)
        return NULL;
    }
  return ogden_word_new (c->alphabet, letters.items, letters.length);
}

static gboolean
is_letter (const Cutter *c, gunichar character)
{
  char name[8] = { 0 };

  g_unichar_to_utf8 (character, name);
  return ogden_alphabet_find (c->alphabet, name) != OGDEN_NONE;
}

/* Where the exponent at @p ends, or NULL: ^3, ^{3}, ^(3) or ³. */
static const char *
read_one_exponent (const Cutter *c, const char *p, guint64 *count)
{
  const char *digits;
  gboolean braced;

  *count = 0;
  if (*p != '^' && ogden_raised_digit (g_utf8_get_char (p)) < 0)
    return NULL;
  if (is_letter (c, g_utf8_get_char (p)))
    return NULL;
  if (*p != '^')
    {
      for (; ogden_raised_digit (g_utf8_get_char (p)) >= 0; p = g_utf8_next_char (p))
        *count = MIN (*count * 10 + ogden_raised_digit (g_utf8_get_char (p)), G_MAXUINT32);
      return p;
    }
  braced = p[1] == '{' || p[1] == '(';
  /* In 0^31^3 the 1 is the next base. */
  for (digits = p += braced ? 2 : 1; g_ascii_isdigit (*p) && (p == digits || p[1] != '^' || !is_letter (c, *p)); p++)
    *count = MIN (*count * 10 + (*p - '0'), G_MAXUINT32);
  if (p == digits || (braced && *p != '}' && *p != ')'))
    return NULL;
  return braced ? p + 1 : p;
}

static guint64
raise_to (guint64 base, guint64 exponent)
{
  guint64 power = 1;

  /* After 32 factors any base above 1 has reached the greatest count. */
  for (guint64 i = 0; i < MIN (exponent, 32); i++)
    power = MIN (power * base, G_MAXUINT32);
  return power;
}

/* The same for a tower, which is read from the top: a^2^3 is a^8. */
static const char *
read_exponent (const Cutter *c, const char *p, guint64 *count)
{
  guint64 tower[MAX_TOWER];
  const char *end = NULL;
  guint height = 0;

  while (height < MAX_TOWER && (p = read_one_exponent (c, p, &tower[height])) != NULL)
    {
      end = p;
      height++;
    }
  for (*count = 1; height > 0; height--)
    *count = raise_to (tower[height - 1], *count);
  return end;
}

/* Where the last letter of @out starts. */
static gsize
find_last_letter (const Cutter *c, const GString *out)
{
  for (gsize start = out->len - MIN (out->len, 64); start < out->len; start++)
    if (ogden_alphabet_find (c->alphabet, out->str + start) != OGDEN_NONE &&
        !(start + 2 == out->len && out->str[start] == out->str[start + 1] && is_letter (c, out->str[start])))
      return start;
  return g_utf8_prev_char (out->str + out->len) - out->str;
}

static gboolean
repeat (const Cutter *c, GString *out, gsize start, guint64 count, GError **error)
{
  gsize size;

  if (c->prefixes && c->blank[' '])
    g_string_append_c (out, ' ');
  size = out->len - start;
  if (start + size * count > MAX_WORD_BYTES)
    return ogden_fail (error, OGDEN_ERROR_LIMIT, _ ("A word can have at most %d MB of text."), MAX_WORD_BYTES >> 20);
  if (!ogden_budget_allow (c->budget, size * count, 8, error) || !ogden_budget_spend (c->budget, size * count, error))
    return FALSE;
  g_string_set_size (out, start + size * count);
  for (gsize i = start + size; i < out->len; i++)
    out->str[i] = out->str[i - size];
  return TRUE;
}

/* The text with its powers written out and its characters in their plain form. */
static char *
expand (const Cutter *c, const char *text, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  g_auto (OgdenNumbers) opened = { 0 };
  gboolean groups = !is_letter (c, '(') && !is_letter (c, ')');
  guint64 count;

  for (const char *p = text, *next; *p != '\0'; p = next)
    {
      gunichar typed = g_utf8_get_char (p),
               character = typed < 128 || is_letter (c, typed) ? typed : ogden_fold_character (typed);

      if (groups && *p == ')' && opened.length > 0 && (next = read_exponent (c, p + 1, &count)) != NULL)
        {
          g_string_erase (out, opened.items[--opened.length], 1);
          if (!repeat (c, out, opened.items[opened.length], count, error))
            return NULL;
          continue;
        }
      if (out->len > 0 && !(groups && out->str[out->len - 1] == '(') && (next = read_exponent (c, p, &count)) != NULL)
        {
          gsize start;

          if (out->len > 1 && c->blank[(guchar) out->str[out->len - 1]] && out->str[out->len - 2] != '(')
            g_string_truncate (out, out->len - 1);
          start = find_last_letter (c, out);
          if (!repeat (c, out, MAX (start, opened.length > 0 ? opened.items[opened.length - 1] + 1 : 0), count, error))
            return NULL;
          continue;
        }
      next = g_utf8_next_char (p);
      if (groups && *p == '(')
        OGDEN_PUSH (opened) = out->len;
      else if (*p == ')' && opened.length > 0)
        opened.length--;
      if (character != 0 &&
          !((character == U'ε' || character == U'λ' || character == U'·') && !is_letter (c, character)))
        g_string_append_unichar (out, character);
    }
  return g_string_free (g_steal_pointer (&out), FALSE);
}

static OgdenWord *
read_word (const Cutter *c, const char *text, GError **error)
{
  OgdenWord *word = cut_exactly (c, text, error);
  g_autofree char *stripped = NULL, *expanded = NULL;
  g_autoptr (GString) content = NULL;

  if (word != NULL || *error != NULL)
    return word;
  if (!g_utf8_validate (text, -1, NULL))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("The word is not valid UTF-8."));
      return NULL;
    }
  stripped = g_strstrip (g_strdup (text));
  if (ogden_name_is_empty_word (stripped + (*stripped == '\\' ? 1 : 0)) || g_str_equal (stripped, "\\varepsilon"))
    return ogden_word_new (c->alphabet, NULL, 0);
  word = cut_quoted (c, stripped);
  if (word != NULL)
    return word;
  content = g_string_new (NULL);
  expanded = expand (c,
                     ogden_unquote (stripped, content) == strlen (stripped) ? content->str
                     : c->blank[' ']                                        ? stripped
                                                                            : text,
                     error);
  if (expanded == NULL)
    return NULL;
  word = cut_exactly (c, expanded, error);
  return word != NULL || *error != NULL ? word : cut_with_foreign_letters (c, expanded);
}

OgdenWord *
ogden_read_word (const char *text, const OgdenAlphabet *alphabet, OgdenAcceptFunc accept, gpointer user_data,
                 OgdenBudget *budget, GError **error)
{
  Cutter c = *(const Cutter *) ogden_alphabet_get_index (alphabet, build_index);
  GError *failure = NULL;
  OgdenWord *word;

  if (strlen (text) > MAX_WORD_BYTES)
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_LIMIT, _ ("A word can have at most %d MB of text."),
                   MAX_WORD_BYTES >> 20);
      return NULL;
    }
  c.accept = accept;
  c.accept_data = user_data;
  c.budget = budget;
  word = read_word (&c, text, &failure);
  if (failure != NULL)
    g_propagate_error (error, failure);
  return word;
}
