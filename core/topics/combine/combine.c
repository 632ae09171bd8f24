/* `combine`: the operations on languages. */
#include "formats/readers.h"
#include "notation/scan/source.h"
#include "topics/combine/closures.h"
#include "topics/kinds/kinds.h"

/* The first ones are those of OgdenClosure. */
typedef enum
{
  INTERSECT = OGDEN_CLOSURE_REVERSE + 1,
  DIFFERENCE,
  LEFT_QUOTIENT,
  RIGHT_QUOTIENT,
  COMPLEMENT,
  MAP,
  INVERSE_MAP,
  SUBSTITUTE
} Operation;

static const OgdenChoice operations[] = {
  { "union", N_ ("Union") },
  { "concat", N_ ("Concatenation") },
  { "star", N_ ("Star") },
  { "reverse", N_ ("Reversal") },
  { "intersect", N_ ("Intersection") },
  { "difference", N_ ("Difference") },
  { "left-quotient", N_ ("Left quotient") },
  { "right-quotient", N_ ("Right quotient") },
  { "complement", N_ ("Complement") },
  { "map", N_ ("Homomorphism") },
  { "inverse-homomorphism", N_ ("Inverse homomorphism") },
  { "substitute", N_ ("Substitution") },
  { NULL },
};

static guint
get_operation (const OgdenRequest *request)
{
  for (guint i = 0; operations[i].name != NULL; i++)
    if (g_strcmp0 (operations[i].name, ogden_request_get (request, "operation")) == 0)
      return i;
  return OGDEN_CLOSURE_STAR;
}

static void
image_clear (gpointer data)
{
  OgdenImage *image = data;

  g_clear_pointer (&image->word, ogden_word_unref);
  g_clear_pointer (&image->grammar, ogden_grammar_unref);
}

/* Takes the text up to the first of @stops that is not in quotes. */
static char *
take_until (const char **text, const char *stops)
{
  const char *start = *text;

  while (**text != '\0' && strchr (stops, **text) == NULL)
    *text = ogden_unquote (*text, NULL) > 0 ? *text + ogden_unquote (*text, NULL) : g_utf8_next_char (*text);
  return g_strstrip (g_strndup (start, *text - start));
}

/* A letter is a character or, where there are spaces, a word; or anything in quotes. */
static OgdenWord *
read_image (const char *text)
{
  g_autoptr (OgdenAlphabet) alphabet = ogden_alphabet_new ();
  g_autoptr (GString) name = g_string_new (NULL);
  gboolean spaced = strchr (text, ' ') != NULL;
  OgdenNumbers letters = { 0 };

  for (text = ogden_name_is_empty_word (text) ? "" : text; *(text += strspn (text, " ")) != '\0';)
    {
      gsize length = ogden_unquote (text, g_string_truncate (name, 0));

      if (length == 0)
        {
          length = spaced ? strcspn (text, " ") : (gsize) (g_utf8_next_char (text) - text);
          g_string_append_len (g_string_truncate (name, 0), text, (gssize) length);
        }
      if (name->len > 0)
        OGDEN_PUSH (letters) = ogden_alphabet_add (alphabet, name->str);
      text += length;
    }
  return ogden_word_new_take (alphabet, letters.items, letters.length);
}

static char *
unquote (const char *text)
{
  GString *content = g_string_new (NULL);

  if (ogden_unquote (text, content) != strlen (text))
    g_string_assign (content, text);
  return g_string_free (content, FALSE);
}

static OgdenDocument *
load (const char *path, OgdenBudget *budget, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;
  OgdenDocument *document;
  char *contents;
  gsize size;

  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR) || !g_file_get_contents (path, &contents, &size, NULL))
    {
      g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“%s” is not a file that can be read."), path);
      return NULL;
    }
  bytes = g_bytes_new_take (contents, size);
  document = ogden_read_bytes (path, bytes, NULL, budget, error);
  if (document == NULL)
    g_prefix_error (error, "%s: ", path);
  return document;
}

/* With no name of a file, it is the second document. */
static OgdenGrammar *
load_image (const OgdenRequest *request, const char *typed, GError **error)
{
  g_autofree char *path = unquote (typed);
  g_autoptr (OgdenDocument) document = NULL;

  if (*path != '\0')
    document = load (path, request->budget, error);
  else if (request->documents[1] != NULL)
    document = ogden_document_ref (request->documents[1]);
  else
    g_set_error_literal (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("This needs a second document."));
  if (document != NULL && !ogden_document_is_broken (document))
    return ogden_document_require_grammar (document, request->budget, error);
  if (document != NULL)
    g_set_error (error, OGDEN_ERROR, OGDEN_ERROR_INPUT, _ ("“%s” has errors."), path);
  return NULL;
}

static gboolean
read_images (const OgdenRequest *request, const char *text, gboolean languages, OgdenImage *images, GError **error)
{
  const OgdenAlphabet *letters = ogden_document_get_alphabet (request->documents[0]);

  for (; *text != '\0'; text += *text == ',')
    {
      g_autofree char *typed = take_until (&text, ",="), *name = unquote (typed), *value = NULL;
      OgdenSymbol letter = ogden_alphabet_find (letters, name);

      if (letter == OGDEN_NONE)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("In --with, “%s” is not a letter of the language."), name);
      if ((*text != '=' && !languages) || images[letter].word != NULL || images[letter].grammar != NULL)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("In --with, “%s” needs exactly one image, as in a=01,b=."),
                           name);
      text += *text == '=';
      value = take_until (&text, ",");
      if (!languages)
        images[letter].word = read_image (value);
      else if ((images[letter].grammar = load_image (request, value, error)) == NULL)
        return FALSE;
    }
  return TRUE;
}

static gboolean
substitute (OgdenRequest *request, OgdenReport *report, gboolean languages, GError **error)
{
  const OgdenAlphabet *letters = ogden_document_get_alphabet (request->documents[0]);
  g_autoptr (GArray) images = g_array_new (FALSE, TRUE, sizeof (OgdenImage));
  g_autoptr (GString) with = g_string_new (ogden_request_get (request, "with"));

  g_array_set_clear_func (images, image_clear);
  g_array_set_size (images, ogden_alphabet_get_size (letters) + 1);
  if (with->len == 0 && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Say what takes the place of the letters: %s"),
                       languages ? "--with a=FILE" : "--with 'a=01,b='");
  if (with->len == 0 && ogden_alphabet_get_size (letters) > 0)
    {
      ogden_append_quoted (with, ogden_alphabet_get_name (letters, 0));
      g_string_append (with, languages ? "" : "=01");
      ogden_request_set (request, "with", with->str);
    }
  return read_images (request, with->str, languages, &g_array_index (images, OgdenImage, 0), error) &&
         ogden_view_substitution (request, report, &g_array_index (images, OgdenImage, 0), error);
}

/* Here --with names the letters of the result, and their images are over those of the language. */
static gboolean
map_back (OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenAlphabet *old = ogden_document_get_alphabet (request->documents[0]);
  g_autoptr (OgdenAlphabet) letters = ogden_alphabet_new ();
  g_autoptr (GArray) images = g_array_new (FALSE, TRUE, sizeof (OgdenImage));
  g_autoptr (GString) with = g_string_new (ogden_request_get (request, "with"));

  g_array_set_clear_func (images, image_clear);
  if (with->len == 0 && !request->forgiving)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("Say what takes the place of the letters: %s"), "--with '0=ab,1='");
  if (with->len == 0)
    {
      for (OgdenSymbol a = 0; a < ogden_alphabet_get_size (old); a++)
        {
          g_string_append_printf (with, "%s%u=", a > 0 ? "," : "", a);
          ogden_append_quoted (with, ogden_alphabet_get_name (old, a));
        }
      ogden_request_set (request, "with", with->str);
    }
  for (const char *text = with->str; *text != '\0'; text += *text == ',')
    {
      g_autofree char *typed = take_until (&text, ",="), *name = unquote (typed), *value = NULL;
      OgdenImage image = { 0 };

      if (*text != '=' || *name == '\0' || ogden_alphabet_add (letters, name) != images->len)
        return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("In --with, “%s” needs exactly one image, as in a=01,b=."),
                           name);
      text++;
      value = take_until (&text, ",");
      image.word = read_image (value);
      g_array_append_val (images, image);
    }
  return ogden_view_inverse_images (request, report, letters, (const OgdenImage *) images->data, error);
}

static gboolean
run (OgdenRequest *request, OgdenReport *report, GError **error)
{
  guint operation = get_operation (request);
  gboolean binary = operation < OGDEN_CLOSURE_STAR || (operation >= INTERSECT && operation <= RIGHT_QUOTIENT);

  if (binary && request->documents[1] == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("This needs a second document."));
  /* What a forgiving request does not need is dropped from it, so that it can be repeated strictly. */
  if (request->forgiving && !binary && operation != SUBSTITUTE)
    g_clear_pointer (&request->documents[1], ogden_document_unref);
  if (request->forgiving && operation != INTERSECT && operation != DIFFERENCE)
    g_ptr_array_set_size (request->words, 0);
  if (!binary && operation != SUBSTITUTE && request->documents[1] != NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is one argument too many."), request->documents[1]->name);
  if (operation != INTERSECT && operation != DIFFERENCE && request->words->len > 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is one argument too many."),
                       (const char *) request->words->pdata[0]);
  g_free (report->title);
  report->title = g_strdup (_ (operations[operation].title));
  ogden_report_set_task (report, ogden_text_printf (_ ("Construct the result of this operation: %s."), report->title));
  if (operation == INTERSECT)
    return ogden_view_intersection (request, report, error);
  if (operation == DIFFERENCE)
    return ogden_view_difference (request, report, error);
  if (operation == LEFT_QUOTIENT || operation == RIGHT_QUOTIENT)
    return ogden_view_quotient (request, report, operation == LEFT_QUOTIENT, error);
  if (operation == INVERSE_MAP)
    return map_back (request, report, error);
  if (operation == COMPLEMENT)
    return ogden_view_complement (request, report, error);
  return operation >= MAP ? substitute (request, report, operation == SUBSTITUTE, error)
                          : ogden_view_closure (request, report, operation, error);
}

static gboolean
offers_images (const OgdenRequest *request, const char *choice)
{
  return get_operation (request) >= MAP;
}

static gboolean
intersects (const OgdenRequest *request, gboolean with_regular)
{
  return get_operation (request) == INTERSECT && request->documents[0] != NULL && request->documents[1] != NULL &&
         with_regular ==
             (ogden_document_is_regular (request->documents[0]) || ogden_document_is_regular (request->documents[1]));
}

static gboolean
offers_method (const OgdenRequest *request, const char *choice)
{
  return intersects (request, TRUE) &&
         ogden_document_is (request->documents[ogden_document_is_regular (request->documents[1]) ? 0 : 1],
                            OGDEN_TRAIT_GRAMMAR);
}

static gboolean
offers_length (const OgdenRequest *request, const char *choice)
{
  return intersects (request, FALSE);
}

const OgdenOperation ogden_op_combine = {
  .name = "combine",
  .title = N_ ("Combine"),
  .topic = OGDEN_TOPIC_LANGUAGE,
  .summary = N_ ("unite, concatenate, intersect or otherwise combine languages"),
  .usage = "OP FILE [FILE [WORD]]",
  .min_documents = 1,
  .max_documents = 2,
  .words = OGDEN_WORDS_OPTIONAL,
  .options =
      (const OgdenOption[]){
          { "operation", OGDEN_OPTION_CHOICE, "OP", N_ ("what to do with the languages"), N_ ("Operation"), "star",
            operations, .positional = TRUE, .prominent = TRUE },
          { "with", OGDEN_OPTION_TEXT,
            "a=01,b=", N_ ("the word, or for substitute the file, that takes the place of each letter"), N_ ("Images"),
            .offered = offers_images, .prominent = TRUE },
          { "method", OGDEN_OPTION_CHOICE, "M", N_ ("how to intersect a grammar with a regular language"),
            N_ ("Method"), "direct",
            (const OgdenChoice[]){ { "direct", N_ ("Direct") }, { "worklist", N_ ("Worklist") }, { NULL } },
            .offered = offers_method },
          { "max-length", OGDEN_OPTION_NUMBER, "N",
            N_ ("where neither language is regular: list their common words up to this length"), N_ ("Up to length"),
            "12", .maximum = G_MAXINT, .offered = offers_length },
          OGDEN_SHOW_OPTION,
          { NULL },
      },
  .applies = ogden_document_is_context_free,
  .needs = OGDEN_NEEDS_CONTEXT_FREE_LANGUAGE,
  .panels = "result,automaton,grammar,worklist,tree,words",
  .run = run,
};
