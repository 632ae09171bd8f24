/* Reads an edge a line. Each line is separated by the first of tabs, semicolons, commas and spaces that gives it three
 * fields, so a name may hold the later ones. */
#include "notation/graph/reader.h"
#include "notation/scan/source.h"

#define MAX_FIELDS 64
#define MAX_TITLES 8
#define LINES_TO_LOOK_AT 60

typedef struct
{
  const char *start;
  const char *end;
} Piece;

typedef struct
{
  Piece items[MAX_FIELDS];
  guint length; /* without the empty ones at the end */
  guint n_filled;
  const char *separators;
} Fields;

static const char *const separators[] = { "\t", ";", ",", " ", " \t,;" };

/* The length of the blank at @p, no-break and other Unicode spaces included; or 0. */
static guint
measure_blank (const char *p)
{
  if ((guchar) *p < 0xC2)
    return *p == ' ' || *p == '\t';
  return ogden_fold_character (g_utf8_get_char (p)) == ' ' || ogden_fold_character (g_utf8_get_char (p)) == 0
             ? (guint) g_utf8_skip[(guchar) *p]
             : 0;
}

static Piece
trim (Piece piece)
{
  while (piece.start < piece.end && measure_blank (piece.start) > 0)
    piece.start += measure_blank (piece.start);
  while (piece.start < piece.end && measure_blank (g_utf8_prev_char (piece.end)) > 0)
    piece.end = g_utf8_prev_char (piece.end);
  return piece;
}

static gboolean
is (Piece piece, const char *text)
{
  return (gsize) (piece.end - piece.start) == strlen (text) &&
         g_ascii_strncasecmp (piece.start, text, strlen (text)) == 0;
}

static gboolean
is_empty (Piece piece)
{
  return piece.start == piece.end;
}

static gboolean
are_equal (Piece a, Piece b)
{
  return a.end - a.start == b.end - b.start && memcmp (a.start, b.start, a.end - a.start) == 0;
}

static gboolean
is_number (Piece field)
{
  return !is_empty (field) && g_unichar_isdigit (g_utf8_get_char (field.start + (*field.start == '"')));
}

static guint
count_numbers (const Fields *fields)
{
  guint count = 0;

  for (guint i = 0; i < fields->length; i++)
    count += is_number (fields->items[i]);
  return count;
}

static gboolean
holds (Piece piece, const char *text)
{
  return memmem (piece.start, piece.end - piece.start, text, strlen (text)) != NULL;
}

/* The end of the text in quotes at @p, or NULL. A quote inside it is doubled, or follows a backslash. */
static const char *
skip_quoted (const char *p, const char *end, GString *content)
{
  const char *closer = *p == '"'                   ? "\""
                       : *p == '\''                ? "'"
                       : *p != '\xE2'              ? NULL
                       : g_str_has_prefix (p, "“") ? "”"
                       : g_str_has_prefix (p, "‘") ? "’"
                                                   : NULL;

  for (p += closer != NULL ? strlen (closer) : 0; closer != NULL && p < end; p++)
    {
      if (p[1] == *closer && (*p == *closer || *p == '\\') && closer[1] == '\0' && p + 2 < end)
        p++;
      else if (g_str_has_prefix (p, closer))
        return p + strlen (closer);
      if (content != NULL)
        g_string_append_c (content, *p);
    }
  return NULL;
}

static void
split_by (Piece line, const char *set, Fields *fields)
{
  gboolean loose = *set == ' ';

  fields->length = fields->n_filled = 0;
  fields->separators = set;
  for (guint n = 0; line.start < line.end && n < MAX_FIELDS;)
    {
      const char *first = line.start, *p;

      while (first < line.end && *first != *set && measure_blank (first) > 0)
        first += measure_blank (first);
      p = skip_quoted (first, line.end, NULL);
      for (p = p != NULL ? p : first; p < line.end && *p != *set; p = g_utf8_next_char (p))
        if (loose && (measure_blank (p) > 0 || (set[1] != '\0' && strchr (set, *p) != NULL)))
          break;
      fields->items[n] = trim ((Piece){ first, p });
      line.start = p < line.end ? g_utf8_next_char (p) : p;
      if (fields->items[n].start < fields->items[n].end && !is (fields->items[n], "\"\""))
        {
          fields->n_filled++;
          fields->length = ++n;
        }
      else if (!loose)
        fields->items[n++] = (Piece){ p, p };
    }
}

static void
split (Piece line, Fields *fields)
{
  for (guint k = 0; k < G_N_ELEMENTS (separators); k++)
    {
      if (*separators[k] != ' ' && memchr (line.start, *separators[k], line.end - line.start) == NULL)
        continue;
      split_by (line, separators[k], fields);
      /* N-Triples end each line with a full stop. */
      if (fields->length == 4 && is (fields->items[3], "."))
        fields->n_filled = fields->length = 3;
      if (fields->length >= 3)
        return;
    }
}

/* Takes the next line from *@rest, without its comment, which starts at *@comment. */
static Piece
take_line (const char **rest, Piece *comment)
{
  Piece whole = { *rest, strchrnul (*rest, '\n') }, line = trim (whole);
  const char *slashes = line.start;

  *rest = whole.end + (*whole.end == '\n');
  while ((slashes = memmem (slashes, line.end - slashes, "//", 2)) != NULL && slashes > line.start &&
         measure_blank (slashes - 1) == 0)
    slashes += 2;
  *comment = (Piece){ slashes != NULL ? slashes : line.end, line.end };
  if (line.start < line.end && (*line.start == '#' || g_str_has_prefix (line.start, "```") || *line.start == '%' ||
                                (line.end == line.start + 5 && g_str_has_prefix (line.start, "sep="))))
    comment->start = line.start;
  /* Tabs at the start are empty cells. */
  return (Piece){ comment->start > line.start ? whole.start : line.start, comment->start };
}

/* Whether it has the signs of a rule, a transition, a tree or a set. */
static gboolean
is_other_notation (Piece line, const Fields *fields)
{
  static const char *const signs[] = { "->", "→", "⟶", "⇒", "=>", "::=", "\\to", "ightarrow", "⊢" };
  const Piece *head = &fields->items[0];

  line = trim (line);
  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (holds (line, signs[i]))
      return TRUE;
  if (strchr ("[{(|\\$", *line.start) != NULL || (holds (*head, "(") && !holds (*head, ")")))
    return TRUE;
  if (holds (line, "://") || (fields->length == 3 && count_numbers (fields) >= 2))
    return FALSE;
  for (const Piece *field = head; field < head + MIN (fields->length, 3); field++)
    if (!is_empty (*field) && (holds (*field, "=") || *field->start == ':' || field->end[-1] == ':'))
      return TRUE;
  return holds (*head, ":") && !holds ((Piece){ head->end, line.end }, ":");
}

/* 0 for a source, 1 for a label, 2 for a target, else 3. */
static guint
classify_heading (Piece field)
{
  static const char *const names[] = {
    " from source src start tail tailentity subject subj entity1 origin node1 vertex1 fromnode fromnodeid sourceid "
    "откуда из начало источник ",
    " label edge type predicate pred relation relationship rel symbol letter terminal edgelabel edgetype метка символ "
    "ребро ",
    " to target dst dest destination end head headentity object obj entity2 node2 vertex2 tonode tonodeid targetid "
    "куда в конец цель ",
  };
  g_autofree char *lower =
      field.end - field.start < 40 ? g_utf8_strdown (field.start, field.end - field.start) : g_strdup ("");
  g_autoptr (GString) key = g_string_new (" ");
  guint role = 0;

  for (const char *p = lower; *p != '\0'; p = g_utf8_next_char (p))
    if (g_unichar_isalnum (g_utf8_get_char (p)))
      g_string_append_unichar (key, g_utf8_get_char (p));
  for (g_string_append_c (key, ' '); role < 3 && strstr (names[role], key->str) == NULL;)
    role++;
  return role;
}

gboolean
ogden_looks_like_edge_list (const char *text)
{
  guint n_edges = 0, n_others = 0;
  gboolean headed = FALSE;
  Fields fields;

  while (*text != '\0' && n_edges + n_others < LINES_TO_LOOK_AT)
    {
      Piece comment, line = take_line (&text, &comment);
      gboolean other;

      if (*comment.start == '%' && g_ascii_isalpha (comment.start[1]))
        return g_str_has_prefix (comment.start, "%columns");
      split (line, &fields);
      if (fields.n_filled == 0)
        continue;
      other = is_other_notation (line, &fields);
      /* A title may have a colon, but then edges follow. */
      if (other && (n_edges > 0 || !holds (line, ":") || holds (line, "::") || n_others > 3))
        return FALSE;
      headed |= n_edges + n_others == 0 && fields.length > 1 && classify_heading (fields.items[0]) < 3 &&
                classify_heading (fields.items[1]) < 3;
      if (!other && (headed || fields.n_filled == 3 || count_numbers (&fields) >= 2 ||
                     (fields.n_filled > 3 && *fields.separators != ' ')))
        n_edges++;
      else
        n_others++;
    }
  return n_edges > 0 && n_edges >= n_others;
}

typedef struct
{
  OgdenGraphReader *reader;
  guint columns[3];   /* of the three cells in a line, if a header says */
  guint width;        /* of the header, or 0 */
  guint index_column; /* where the header has one, or OGDEN_NONE */
  Piece header;
  OgdenColumns declared;
  gboolean has_setting;
  OGDEN_VECTOR (Piece) places; /* of the cells, if they get tokens */
} Table;

static gboolean
starts_with (Piece piece, const char *text)
{
  piece.start += !is_empty (piece) && *piece.start == '"';
  return is ((Piece){ piece.start, MIN (piece.end, piece.start + strlen (text)) }, text);
}

/* In graph theory an edge goes from its tail to its head, but a relation of a knowledge graph goes the other way. */
static void
orient (Table *table, const Fields *fields)
{
  guint tail = table->columns[0], head = table->columns[2];
  Piece label = fields->items[table->columns[1]];
  const char *text = table->reader->document->text;

  if (!starts_with (fields->items[tail], "tail") || !starts_with (fields->items[head], "head"))
    return;
  if (starts_with (label, "rel") || starts_with (label, "pred"))
    {
      table->columns[0] = head;
      table->columns[2] = tail;
    }
  else if (head < tail)
    {
      Piece first = fields->items[head], last = fields->items[tail];
      OgdenSpan span = { first.start - text, last.end - text };
      g_autofree char *header = g_strdup_printf ("from%.*sto", (int) (last.start - first.end), first.end);

      ogden_diagnostic_offer_edit (ogden_diagnostics_add (table->reader->document->diagnostics, OGDEN_SEVERITY_WARNING,
                                                          span,
                                                          _ ("Call the columns from and to, to say which way they go."),
                                                          _ ("Edges are read as going from the tail to the head.")),
                                   _ ("Reverse the Edges"), span, header);
    }
}

/* A header names all three columns, or in the @first line two of just three. */
static gboolean
read_header (Table *table, Piece line, gboolean first)
{
  guint columns[4] = { OGDEN_NONE, OGDEN_NONE, OGDEN_NONE, OGDEN_NONE }, n_known = 0;
  Fields fields;

  split (line, &fields);
  for (guint i = 0; i < fields.length; i++)
    {
      guint role = classify_heading (fields.items[i]);

      n_known += role < 3 && columns[role] == OGDEN_NONE;
      if (fields.items[i].start < fields.items[i].end && (columns[role] == OGDEN_NONE || is (fields.items[i], "label")))
        columns[role] = i;
    }
  if (n_known < (fields.n_filled == 3 && first ? 2U : 3U) || (n_known == 2 && columns[3] == OGDEN_NONE))
    return FALSE;
  for (guint role = 0; role < 3; role++)
    table->columns[role] = columns[role] != OGDEN_NONE ? columns[role] : columns[3];
  orient (table, &fields);
  table->width = fields.length;
  table->index_column = OGDEN_NONE;
  for (guint i = 0; i < fields.length; i++)
    if (starts_with (fields.items[i], "index") || starts_with (fields.items[i], "idx") || is (fields.items[i], "i"))
      table->index_column = i;
  table->header = trim (line);
  return TRUE;
}

static gboolean
shares_a_name (const Fields *fields, const Piece *lines, guint n_lines)
{
  Fields other;

  for (guint n = 0; n < n_lines; n++)
    {
      split (lines[n], &other);
      for (guint i = 0; i < fields->length * other.length; i++)
        if (!is_empty (fields->items[i / other.length]) &&
            are_equal (fields->items[i / other.length], other.items[i % other.length]))
          return TRUE;
    }
  return FALSE;
}

/* Whether the first of the lines is a title, or a header of unknown words: it is prose where the others are not, or has
 * none of their names. With @all they are the rest of the text. */
static gboolean
is_title (const Piece *lines, guint n_lines, gboolean all)
{
  Fields fields, usual;
  guint n_numbers;

  split (lines[0], &fields);
  split (lines[(n_lines + 1) / 2], &usual);
  n_numbers = count_numbers (&fields);
  if (is_other_notation (lines[0], &fields))
    return TRUE;
  if (is_number (fields.items[0]) || (n_numbers > 0 && *fields.separators != ' '))
    return FALSE;
  if (fields.n_filled != usual.n_filled)
    return *fields.separators == ' ' && (fields.n_filled > 3 || !shares_a_name (&fields, lines + 1, n_lines - 1));
  return n_numbers < 2 && !shares_a_name (&fields, lines + 1, n_lines - 1) &&
         (fields.separators != usual.separators || count_numbers (&usual) >= 2 || (all && n_lines > 3));
}

/* Where the edges start, after a header or titles. */
static const char *
find_first_edge (Table *table, const char *text)
{
  Piece lines[LINES_TO_LOOK_AT], comment;
  guint n = 0, first = 0;
  gboolean early = TRUE;
  Fields fields;

  while (*text != '\0' && n < LINES_TO_LOOK_AT)
    {
      lines[n] = take_line (&text, &comment);
      split (lines[n], &fields);
      if (early && *comment.start == '#' && fields.n_filled == 0)
        read_header (table, (Piece){ comment.start + 1, comment.end }, FALSE);
      if (fields.n_filled == 0)
        continue;
      if (early && read_header (table, lines[n], n == 0))
        return text;
      early &= ++n < MAX_TITLES && count_numbers (&fields) < 2;
    }
  while (first + 1 < MIN (n, MAX_TITLES) && is_title (lines + first, n - first, *text == '\0'))
    first++;
  return n > 0 ? lines[first].start : text;
}

/* @index, unless it is NULL, takes the place of the last letter. */
static void
add_cell (Table *table, Piece field, const Piece *index)
{
  OgdenGraphReader *reader = table->reader;

  if (skip_quoted (field.start, field.end, g_string_truncate (reader->scratch, 0)) != field.end ||
      reader->scratch->len == 0)
    g_string_append_len (g_string_truncate (reader->scratch, 0), field.start, field.end - field.start);
  if (index != NULL)
    g_string_append_len (g_string_truncate (reader->scratch, reader->scratch->len - 1), index->start,
                         index->end - index->start);
  OGDEN_PUSH (reader->list->cells) = ogden_graph_reader_add_name (reader);
  if (reader->highlighted)
    OGDEN_PUSH (table->places) = field;
}

/* Edges with spaces, and @separator after each: 0 a 1, 1 a 2. Three in a row with no space after it are long names. */
static gboolean
read_several (Table *table, Piece line, const char *separator)
{
  Fields all, one;

  if (!holds (line, separator))
    return FALSE;
  split_by (line, separator, &all);
  if (all.length == 0 || all.length == MAX_FIELDS || (all.length == 3 && all.items[1].start == all.items[0].end + 1))
    return FALSE;
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < all.length; i++)
      {
        split_by (all.items[i], " ,", &one);
        if (one.length != 3 || *all.items[i].start == '"')
          return FALSE;
        for (guint c = 0; pass == 1 && c < 3; c++)
          add_cell (table, one.items[table->width == 3 ? table->columns[c] : c], NULL);
      }
  return TRUE;
}

static Piece
unquote (Piece field)
{
  return field.end - field.start >= 2 && *field.start == '"' && field.end[-1] == '"'
             ? (Piece){ field.start + 1, field.end - 1 }
             : field;
}

/* In "0 1 call_i 7" the label is call_7. Sets @index, and returns the cell of such a label; or 0. */
static guint
find_indexed_label (const Table *table, const Fields *fields, const Piece cells[3], Piece *index)
{
  guint column = table->width > 0 ? table->index_column : fields->length == 4 && fields->n_filled == 4 ? 3 : OGDEN_NONE;

  if (column >= fields->length || !is_number (fields->items[column]))
    return 0;
  *index = unquote (fields->items[column]);
  for (guint c = 1; c < (table->width > 0 ? 2 : 3); c++)
    {
      Piece label = unquote (cells[c]);

      if (label.end - label.start > 2 && memcmp (label.end - 2, "_i", 2) == 0)
        return c;
    }
  return 0;
}

static void
read_line (Table *table, Piece line)
{
  Piece bare = trim (line), cells[3], index;
  guint n = 0, indexed;
  Fields fields;
  gboolean whole;

  split (line, &fields);
  if (fields.n_filled == 0 || (table->width > 0 && are_equal (bare, table->header)) ||
      (holds (bare, " ") && (read_several (table, bare, ";") || read_several (table, bare, ","))))
    return;
  for (guint i = 0; i < (table->width > 0 ? 3 : fields.length) && n < 3; i++)
    {
      guint column = table->width > 0 ? table->columns[i] : i;

      if (column < fields.length && !is_empty (fields.items[column]))
        cells[n++] = fields.items[column];
    }
  indexed = n == 3 ? find_indexed_label (table, &fields, cells, &index) : 0;
  whole = n == 3 && (table->width > 0 ? fields.length <= table->width : fields.n_filled == 3 || indexed != 0);
  for (guint c = 0; c < 3 && whole; c++)
    add_cell (table, cells[c], c == indexed && c != 0 ? &index : NULL);
  if (!whole)
    ogden_graph_reader_say (table->reader, OGDEN_SEVERITY_ERROR, bare.start, bare.end,
                            fields.n_filled > 3
                                ? _ ("Put a name with spaces in quotes. Where there are more columns, name three of "
                                     "them from, label and to in a header.")
                                : _ ("Write an edge as in “0 a 1”, or start a comment with #."),
                            _ ("An edge must have exactly three fields: a source, a label and a target."));
}

static void
read_comment (Table *table, Piece comment)
{
  gboolean setting = g_str_has_prefix (comment.start, "%columns");
  g_autofree char *value = setting ? g_strndup (comment.start + 8, comment.end - comment.start - 8) : NULL;
  g_autoptr (GError) error = NULL;

  ogden_graph_reader_add_token (table->reader, setting ? OGDEN_TOKEN_SETTING : OGDEN_TOKEN_COMMENT, comment.start,
                                comment.end, OGDEN_NONE);
  if (setting && !(table->has_setting = ogden_columns_parse (g_strstrip (value), &table->declared, &error)))
    ogden_graph_reader_say (table->reader, OGDEN_SEVERITY_ERROR, comment.start, comment.end, NULL, error->message);
}

static void
skip_title (Table *table, Piece line)
{
  gboolean header = line.start == table->header.start;

  ogden_graph_reader_add_token (table->reader, header ? OGDEN_TOKEN_SETTING : OGDEN_TOKEN_TITLE, line.start, line.end,
                                OGDEN_NONE);
  if (!header)
    ogden_graph_reader_say (table->reader, OGDEN_SEVERITY_HINT, line.start, line.end,
                            _ ("If it is an edge, write it like the others."),
                            _ ("This line is not like the edges below it, and is skipped as a title."));
}

/* A spreadsheet may write a number in two ways, which are two vertices here. */
static void
warn_of_twin_numbers (OgdenGraphReader *reader)
{
  const OgdenAlphabet *names = reader->list->names;

  for (guint32 i = 0; i < ogden_alphabet_get_size (names); i++)
    {
      const char *name = ogden_alphabet_get_name (names, i), *at;
      g_autofree char *message = NULL;
      char plain[G_ASCII_DTOSTR_BUF_SIZE], *end;
      double value;

      if (!g_ascii_isdigit (*name) || strpbrk (name, ".eE") == NULL)
        continue;
      value = g_ascii_strtod (name, &end);
      if (*end != '\0' || g_str_equal (g_ascii_formatd (plain, sizeof plain, "%.15g", value), name) ||
          ogden_alphabet_find (names, plain) == OGDEN_NONE)
        continue;
      at = strstr (reader->document->text, name);
      at = at != NULL ? at : reader->document->text;
      message = g_strdup_printf (_ ("“%s” and “%s” are read as different names."), name, plain);
      ogden_graph_reader_say (reader, OGDEN_SEVERITY_WARNING, at, at, _ ("Write each name in one way."), message);
      return;
    }
}

/* The one line `a + b` is an edge, but may be meant as an expression. */
static void
hint_at_expression (Table *table)
{
  OgdenDocument *document = table->reader->document;
  const Piece *places = table->places.items;
  guint32 start;

  if (table->places.length != 3 ||
      !(is (places[1], "+") || is (places[1], "|") || is (places[1], "∪") || is (places[1], "U")))
    return;
  start = places[0].start - document->text;
  ogden_diagnostic_offer_edit (ogden_diagnostics_add (document->diagnostics, OGDEN_SEVERITY_HINT,
                                                      (OgdenSpan){ start, places[2].end - document->text },
                                                      _ ("For a regular expression, start the line with %regex."),
                                                      _ ("This line is read as an edge of a graph.")),
                               _ ("Read as an Expression"), (OgdenSpan){ start, start }, "%regex ");
}

/* Brings the cells into the order that the setting gives, and highlights them. */
static void
finish (Table *table)
{
  OgdenGraphReader *reader = table->reader;
  OgdenEdgeList *list = reader->list;
  gboolean by_setting = table->has_setting && table->width == 0;
  OgdenColumns columns;

  list->settled = table->width > 0;
  columns = by_setting || !reader->highlighted ? table->declared : ogden_edge_list_guess_columns (list);
  for (guint i = 0; i < table->places.length; i++)
    {
      Piece place = table->places.items[i];

      ogden_graph_reader_add_token (reader, i % 3 == columns.label ? OGDEN_TOKEN_TERMINAL : OGDEN_TOKEN_STATE,
                                    place.start, place.end, list->cells.items[i]);
      if (i % 3 == columns.label && (is (place, "ε") || is (place, "λ")))
        ogden_graph_reader_say (reader, OGDEN_SEVERITY_WARNING, place.start, place.end,
                                _ ("A grammar matches it by a terminal in quotes."),
                                _ ("In a graph this is a label like any other, not the empty word."));
    }
  for (guint i = 0; by_setting && i < list->cells.length; i += 3)
    {
      guint32 *row = list->cells.items + i, ordered[] = { row[columns.from], row[columns.label], row[columns.to] };

      memcpy (row, ordered, sizeof ordered);
    }
  list->settled |= by_setting;
}

gboolean
ogden_read_edge_list (OgdenGraphReader *reader)
{
  Table table = { reader };
  const char *text = reader->document->text, *first_edge = find_first_edge (&table, text);
  double size = strlen (text);
  gboolean going = TRUE;

  for (const char *rest = text; *rest != '\0' && going;)
    {
      Piece comment, line = take_line (&rest, &comment);

      if (line.start >= first_edge)
        read_line (&table, line);
      else if (trim (line).start < trim (line).end)
        skip_title (&table, trim (line));
      if (comment.start < comment.end)
        read_comment (&table, comment);
      ogden_budget_set_fraction (reader->budget, (rest - text) / size);
      going = ogden_budget_spend (reader->budget, 100 + line.end - line.start, reader->error);
    }
  finish (&table);
  hint_at_expression (&table);
  warn_of_twin_numbers (reader);
  g_free (table.places.items);
  return going;
}
