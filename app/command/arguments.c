/* Reads a command line. GOption would take a word such as -x+1 for options, so only --name, -o and -h are options here.
 */
#include "arguments.h"

#include <math.h>
#include <string.h>

static const OgdenChoice formats[] = { { "text" },  { "json" }, { "svg" },  { "pdf" },   { "png" },
                                       { "tex" },   { "dot" },  { "html" }, { "ogden" }, { "jff" },
                                       { "bison" }, { "y" },    { "ebnf" }, { "csv" },   { NULL } };

const OgdenOption *
ogden_common_options (void)
{
  static const OgdenChoice empties[] = { { "ε" }, { "λ" }, { "epsilon" }, { "lambda" }, { NULL } };
  static const OgdenChoice styles[] = { { "sipser" }, { "hopcroft" }, { "linz" }, { "dragon" }, { "shur" }, { NULL } };
  static const OgdenChoice themes[] = { { "print" }, { "grey" }, { "dark" }, { NULL } };
  static const OgdenChoice packages[] = { { "tikz" }, { "forest" }, { NULL } };
  static const OgdenOption options[] = {
    { "output", OGDEN_OPTION_TEXT, "OUT", N_ ("or -o: write to this file, in the format of its extension") },
    { "format", OGDEN_OPTION_CHOICE, "FORMAT", N_ ("write this format"), .choices = formats },
    { "input-format", OGDEN_OPTION_TEXT, "NAME", N_ ("read the files in this format, whatever they look like") },
    { "steps", OGDEN_OPTION_FLAG, NULL, N_ ("add the explained steps") },
    { "step", OGDEN_OPTION_NUMBER, "N", N_ ("show only this step"), .minimum = 1, .maximum = G_MAXINT },
    { "blank", OGDEN_OPTION_FLAG, NULL, N_ ("leave the answers out, for a worksheet") },
    { "caption", OGDEN_OPTION_FLAG, NULL, N_ ("add the verdict and the commentary to a figure") },
    { "style", OGDEN_OPTION_CHOICE, "BOOK", N_ ("follow the conventions of this textbook"), .choices = styles },
    { "word-file", OGDEN_OPTION_TEXT, "F", N_ ("read the word from this file") },
    { "words-from", OGDEN_OPTION_TEXT, "F", N_ ("read words from this file, one a line") },
    { "width", OGDEN_OPTION_TEXT, "LENGTH",
      N_ ("fit the figure to this width: 8cm, 3in, 200pt; for LaTeX also 0.5\\linewidth") },
    { "font-size", OGDEN_OPTION_TEXT, "LENGTH", N_ ("set the figure in this size: 11pt") },
    { "font", OGDEN_OPTION_TEXT, "FAMILY", N_ ("set the figure in this font") },
    { "theme", OGDEN_OPTION_CHOICE, "THEME", N_ ("the colours of the figure"), .choices = themes },
    { "grey", OGDEN_OPTION_FLAG, NULL, N_ ("the same as --theme grey") },
    { "scale", OGDEN_OPTION_TEXT, "X", N_ ("make a PNG this many times as large") },
    { "live-text", OGDEN_OPTION_FLAG, NULL, N_ ("keep the text of an SVG editable; its readers then need the fonts") },
    { "outline-text", OGDEN_OPTION_FLAG, NULL, N_ ("draw the letters of an SVG as outlines, as it does by default") },
    { "tex", OGDEN_OPTION_CHOICE, "PACKAGE", N_ ("write the trees of LaTeX for this package"), .choices = packages },
    { "overlays", OGDEN_OPTION_FLAG, NULL,
      N_ ("with --steps: write one figure for beamer, with an overlay for each step") },
    { "standalone", OGDEN_OPTION_FLAG, NULL, N_ ("write a whole LaTeX document") },
    { "empty", OGDEN_OPTION_CHOICE, "SIGN", N_ ("write the empty word so"), .choices = empties },
    { "letters", OGDEN_OPTION_TEXT, "NAMES", N_ ("name the five parts of a pumped word: uvwxy, or x1,y1,z,y2,x2") },
    { "time-limit", OGDEN_OPTION_TEXT, "SECONDS", N_ ("give up after this time; 30 unless it is given") },
    { "help", OGDEN_OPTION_FLAG, NULL, N_ ("or -h: show this help") },
    { NULL },
  };

  return options;
}

void
ogden_arguments_free (OgdenArguments *arguments)
{
  ogden_request_free (arguments->request);
  g_ptr_array_unref (arguments->files);
  g_hash_table_unref (arguments->common);
  g_free (arguments);
}

const char *
ogden_arguments_get (const OgdenArguments *arguments, const char *name)
{
  return g_hash_table_lookup (arguments->common, name);
}

/* A positive number, with a point or a comma, times its unit if @with_unit. 0 if it is not given, and -1 if it is bad.
 */
static double
get_quantity (const OgdenArguments *arguments, const char *name, gboolean with_unit)
{
  static const struct
  {
    const char *name;
    double points;
  } units[] = { { "", 1 },    { "pt", 1 },         { "bp", 1 },         { "px", 0.75 },
                { "in", 72 }, { "cm", 72 / 2.54 }, { "mm", 7.2 / 2.54 } };
  g_autofree char *text = g_strdup (ogden_arguments_get (arguments, name));
  char *unit = NULL;
  double number;

  if (text == NULL)
    return 0;
  number = g_ascii_strtod (g_strdelimit (text, ",", '.'), &unit);
  for (guint i = 0; i < (with_unit ? G_N_ELEMENTS (units) : 1); i++)
    if (g_str_equal (g_strstrip (unit), units[i].name) && isfinite (number) && number > 0)
      return number * units[i].points;
  return -1;
}

/* The factor of a width such as 0.5\linewidth; 0 for any other. */
static double
get_text_widths (const OgdenArguments *arguments)
{
  static const char *const lengths[] = { "\\linewidth", "\\textwidth", "\\columnwidth", NULL };
  const char *typed = ogden_arguments_get (arguments, "width");
  char *name = NULL;
  double factor = typed != NULL ? g_ascii_strtod (typed, &name) : 0;

  if (typed == NULL || !g_strv_contains (lengths, name))
    return 0;
  return name == typed ? 1 : factor > 0 && factor <= 10 ? factor : 0;
}

static gboolean
is (const OgdenArguments *arguments, const char *name, const char *value)
{
  return g_strcmp0 (ogden_arguments_get (arguments, name), value) == 0;
}

static OgdenThemeName
get_theme (const OgdenArguments *arguments)
{
  if (is (arguments, "theme", "dark"))
    return OGDEN_THEME_DARK;
  return is (arguments, "theme", "grey") || ogden_arguments_get (arguments, "grey") != NULL ? OGDEN_THEME_GREY
                                                                                            : OGDEN_THEME_PRINT;
}

double
ogden_arguments_get_seconds (const OgdenArguments *arguments)
{
  double seconds = get_quantity (arguments, "time-limit", FALSE);

  return seconds > 0 ? seconds : OGDEN_DEFAULT_SECONDS;
}

OgdenExportOptions
ogden_arguments_get_export (const OgdenArguments *arguments)
{
  const char *step = ogden_arguments_get (arguments, "step");
  double text_widths = get_text_widths (arguments);

  return (OgdenExportOptions){
    .step = step != NULL ? (guint) g_ascii_strtoull (step, NULL, 10) : 0,
    .all_steps = ogden_arguments_get (arguments, "steps") != NULL,
    .width = text_widths > 0 ? 0 : get_quantity (arguments, "width", TRUE),
    .text_widths = text_widths,
    .of_page = text_widths > 0 && g_str_has_suffix (ogden_arguments_get (arguments, "width"), "textwidth"),
    .font_size = get_quantity (arguments, "font-size", TRUE),
    .scale = get_quantity (arguments, "scale", FALSE),
    .live_text = ogden_arguments_get (arguments, "live-text") != NULL,
    .tex_forest = is (arguments, "tex", "forest"),
    .overlays = ogden_arguments_get (arguments, "overlays") != NULL,
    .standalone = ogden_arguments_get (arguments, "standalone") != NULL,
    .theme = get_theme (arguments),
    .font = ogden_arguments_get (arguments, "font"),
    .empty = arguments->request->empty,
  };
}

const char *
ogden_arguments_get_format (const OgdenArguments *arguments)
{
  const char *output = ogden_arguments_get (arguments, "output");
  const char *dot = output != NULL ? strrchr (output, '.') : NULL;

  if (ogden_arguments_get (arguments, "format") != NULL)
    return ogden_arguments_get (arguments, "format");
  if (output == NULL || g_str_equal (output, "-") || (dot != NULL && g_ascii_strcasecmp (dot, ".txt") == 0))
    return "text";
  for (const OgdenChoice *format = formats; dot != NULL && format->name != NULL; format++)
    if (g_ascii_strcasecmp (dot + 1, format->name) == 0)
      return format->name;
  return NULL;
}

static gboolean
is_option (const char *argument)
{
  return g_str_has_prefix (argument, "--") || g_str_equal (argument, "-o") || g_str_equal (argument, "-h");
}

/* Takes the option at *@next, and its value. */
static gboolean
take_option (OgdenArguments *arguments, char ***next, GError **error)
{
  const OgdenOperation *operation = arguments->request->operation;
  const char *argument = *(*next)++, *equals = strchr (argument, '=');
  g_autofree char *name = argument[1] != '-' ? g_strdup (argument[1] == 'o' ? "output" : "help")
                                             : g_strndup (argument + 2, strcspn (argument + 2, "="));
  const OgdenOption *own = ogden_operation_find_option (operation, name), *option = own;
  const char *value = equals != NULL ? equals + 1 : NULL;

  for (const OgdenOption *common = ogden_common_options (); option == NULL && common->name != NULL; common++)
    if (g_str_equal (common->name, name))
      option = common;
  if (option == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“ogden %s” has no option --%s."), operation->name, name);
  if (option->type == OGDEN_OPTION_FLAG && value != NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("--%s takes no value."), name);
  if (option->type == OGDEN_OPTION_FLAG)
    value = "true";
  if (value == NULL)
    value = **next != NULL && !is_option (**next) ? *(*next)++ : option->bare;
  if (value == NULL || (*value == '\0' && option->type != OGDEN_OPTION_TEXT))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("--%s needs a value: %s."), name, option->placeholder);
  if (own != NULL && !g_utf8_validate (value, -1, NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("The value of --%s is not UTF-8 text."), name);
  if (own != NULL)
    ogden_request_set (arguments->request, name, value);
  else
    g_hash_table_insert (arguments->common, (char *) option->name, g_strdup (value));
  return ogden_option_check (option, value, error);
}

static gboolean
take_positional (OgdenArguments *arguments, const char *argument, GError **error)
{
  OgdenRequest *request = arguments->request;
  const OgdenOperation *operation = request->operation;

  for (const OgdenOption *option = operation->options; option != NULL && option->name != NULL; option++)
    if (option->positional && !ogden_request_has (request, option->name))
      {
        ogden_request_set (request, option->name, argument);
        return ogden_option_check (option, argument, error);
      }
  if (arguments->files->len < operation->max_documents)
    g_ptr_array_add (arguments->files, g_strdup (argument));
  else if (operation->words == OGDEN_WORDS_NONE)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is one argument too many."), argument);
  else if (operation->words != OGDEN_WORDS_MANY && operation->words != OGDEN_WORDS_FILES && request->words->len > 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“%s” is one argument too many. Put a word with spaces in quotes."),
                       argument);
  else if (operation->words != OGDEN_WORDS_FILES && !g_utf8_validate (argument, -1, NULL))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("A word is not UTF-8 text."));
  else
    g_ptr_array_add (request->words, g_strdup (argument));
  return TRUE;
}

/* Five names with commas, from those or from five characters. */
static char *
read_letters (const char *typed)
{
  g_auto (GStrv) names = g_strsplit (typed, ",", -1);
  GString *letters;

  if (!g_utf8_validate (typed, -1, NULL))
    return NULL;
  if (g_strv_length (names) == 5 && !g_strv_contains ((const char *const *) names, ""))
    return g_strdup (typed);
  if (g_strv_length (names) != 1 || g_utf8_strlen (typed, -1) != 5)
    return NULL;
  letters = g_string_new (NULL);
  for (const char *p = typed; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (g_string_append (letters, p > typed ? "," : ""), g_utf8_get_char (p));
  return g_string_free (letters, FALSE);
}

static gboolean
settle_common (OgdenArguments *arguments, GError **error)
{
  static const char *const quantities[] = { "width", "font-size", "scale", "time-limit" };
  OgdenRequest *request = arguments->request;
  const char *format = ogden_arguments_get_format (arguments), *empty = ogden_arguments_get (arguments, "empty");
  gboolean relative = get_text_widths (arguments) > 0;
  OgdenFormat figure;

  for (guint i = relative ? 1 : 0; i < G_N_ELEMENTS (quantities); i++)
    if (get_quantity (arguments, quantities[i], i < 2) < 0)
      return ogden_fail (error, OGDEN_ERROR_INPUT,
                         i < 2 ? _ ("--%s takes a length such as 8cm or 11pt, not “%s”.")
                               : _ ("--%s takes a number above 0, not “%s”."),
                         quantities[i], ogden_arguments_get (arguments, quantities[i]));
  if (format == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT,
                       _ ("The name “%s” does not tell the format. End it in .svg, .pdf, .png, .tex, .dot, .html, "
                          ".ogden, .jff, .y, .ebnf, .csv, .json or .txt."),
                       ogden_arguments_get (arguments, "output"));
  if ((relative || is (arguments, "tex", "forest") || ogden_arguments_get (arguments, "overlays") != NULL) &&
      !g_str_equal (format, "tex"))
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                       _ ("--tex, --overlays and a width such as \\linewidth are for LaTeX. Write a .tex file."));
  if (ogden_arguments_get (arguments, "overlays") != NULL && ogden_arguments_get (arguments, "steps") == NULL)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("--overlays needs --steps."));
  request->style = g_str_equal (format, "json") ? NULL : ogden_style_find (ogden_arguments_get (arguments, "style"));
  if (request->style != NULL)
    {
      request->empty = request->style->empty;
      request->letters = request->style->letters;
    }
  if (ogden_arguments_get (arguments, "letters") != NULL)
    {
      char *letters = read_letters (ogden_arguments_get (arguments, "letters"));

      if (letters == NULL)
        return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                           _ ("--letters takes five names, as in uvwxy or x1,y1,z,y2,x2."));
      g_hash_table_insert (arguments->common, (char *) "letters", letters);
      request->letters = letters;
    }
  if (empty != NULL)
    request->empty = g_str_equal (empty, "λ") || g_str_equal (empty, "lambda") ? "λ" : OGDEN_EMPTY;
  request->caption = ogden_arguments_get (arguments, "caption") != NULL;

  request->steps = ogden_arguments_get (arguments, "steps") != NULL ||
                   ogden_arguments_get (arguments, "step") != NULL ||
                   ogden_arguments_get (arguments, "blank") != NULL || g_str_equal (format, "html");
  request->pictures = ogden_format_from_extension (format, &figure);
  request->json = g_str_equal (format, "json");
  request->listing = !request->pictures && !request->json;
  /* Of the panels of a forest, only the graph is for Graphviz. */
  if (g_str_equal (format, "dot") && g_str_equal (request->operation->name, "forest") &&
      !ogden_request_has (request, "show"))
    ogden_request_set (request, "show", "graph");
  return TRUE;
}

static gboolean
check_counts (const OgdenArguments *arguments, GError **error)
{
  const OgdenOperation *operation = arguments->request->operation;
  gboolean one = ogden_arguments_get (arguments, "word-file") != NULL,
           many = ogden_arguments_get (arguments, "words-from") != NULL;

  if (arguments->files->len < operation->min_documents)
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("A file is missing: ogden %s %s"), operation->name,
                       operation->usage);
  if ((one && !ogden_operation_takes_words (operation)) || (many && operation->words != OGDEN_WORDS_MANY))
    return ogden_fail (error, OGDEN_ERROR_INPUT, _ ("“ogden %s” has no option --%s."), operation->name,
                       many ? "words-from" : "word-file");
  if (one && operation->words != OGDEN_WORDS_MANY && arguments->request->words->len > 0)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("Give either a word or --word-file."));
  if (operation->words == OGDEN_WORDS_MANY && arguments->request->words->len == 0 && !one && !many)
    return ogden_fail (error, OGDEN_ERROR_INPUT, "%s", _ ("This needs a word. Write '' for the empty word."));
  return TRUE;
}

OgdenArguments *
ogden_arguments_parse (const OgdenOperation *operation, const char *first_file, char **argv, GError **error)
{
  g_autoptr (OgdenArguments) arguments = g_new0 (OgdenArguments, 1);
  gboolean options_ended = FALSE;

  arguments->request = ogden_request_new (operation);
  arguments->files = g_ptr_array_new_with_free_func (g_free);
  arguments->common = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  if (first_file != NULL)
    g_ptr_array_add (arguments->files, g_strdup (first_file));
  while (*argv != NULL)
    if (!options_ended && g_str_equal (*argv, "--"))
      {
        options_ended = TRUE;
        argv++;
      }
    else if (!(!options_ended && is_option (*argv) ? take_option (arguments, &argv, error)
                                                   : take_positional (arguments, *argv++, error)))
      return NULL;
  if (ogden_arguments_get (arguments, "help") == NULL &&
      !(settle_common (arguments, error) && check_counts (arguments, error)))
    return NULL;
  return g_steal_pointer (&arguments);
}
