/* Writes help in its three forms. */
#include "help.h"

#include "arguments.h"
#include "registry/operations.h"

#define HELP_COLUMN 26

typedef void (*EntryFunc) (GString *out, const char *term, const char *meaning);

static void
add_help_entry (GString *out, const char *term, const char *meaning)
{
  g_string_append_printf (out, "  %s%*s%s\n", term, (int) MAX (2, HELP_COLUMN - g_utf8_strlen (term, -1)), "", meaning);
}

static void
append_roff (GString *out, const char *text)
{
  g_string_append (out, "\\&");
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (*p == '-' || *p == '\\')
      g_string_append (out, *p == '-' ? "\\-" : "\\e");
    else if (g_utf8_get_char (p) < 128)
      g_string_append_c (out, *p);
    else
      g_string_append_printf (out, "\\[u%04X]", g_utf8_get_char (p));
  g_string_append_c (out, '\n');
}

static void
add_manual_entry (GString *out, const char *term, const char *meaning)
{
  append_roff (g_string_append (out, ".TP\n.B "), term);
  append_roff (out, meaning);
}

/* @panels, the values of --show, may be NULL. */
static void
add_options (GString *out, const OgdenOption *options, const char *panels, EntryFunc add)
{
  for (const OgdenOption *option = options; option != NULL && option->name != NULL; option++)
    {
      g_autofree char *term =
          option->positional
              ? g_strdup (option->placeholder)
              : g_strconcat ("--", option->name, option->placeholder != NULL ? " " : NULL, option->placeholder, NULL);
      g_autoptr (GString) meaning = g_string_new (_ (option->help));

      for (const OgdenChoice *choice = option->choices; choice != NULL && choice->name != NULL; choice++)
        g_string_append_printf (meaning, "%s%s", choice == option->choices ? ": " : ", ", choice->name);
      if (panels != NULL && g_str_equal (option->name, "show"))
        g_string_append_printf (meaning, ": %s", panels);
      if (option->fallback != NULL && *option->fallback != '\0')
        g_string_append_printf (meaning, " [%s]", option->fallback);
      add (out, term, meaning->str);
    }
}

static void
add_window_options (GString *out, EntryFunc add)
{
  add (out, "--word W", _ ("open the window with this word"));
  add (out, "--view V", _ ("open the window on the view of this command"));
  add (out, "--version", _ ("show the version"));
}

static void
add_statuses (GString *out, EntryFunc add)
{
  add (out, "0", _ ("done, or yes"));
  add (out, "1", _ ("no: rejected, different, or none found"));
  add (out, "2", _ ("bad input or usage"));
  add (out, "3", _ ("a limit was reached, so the answer is unknown"));
}

static const char *
get_notes_summary (void)
{
  return _ ("turn the ogden blocks of a Markdown file into figures");
}

char *
ogden_write_help (const OgdenOperation *operation)
{
  GString *out = g_string_new (NULL);

  if (operation != NULL)
    {
      g_string_append_printf (out, "ogden %s %s\n  %s\n\n", operation->name, operation->usage, _ (operation->summary));
      add_options (out, operation->options, operation->panels, add_help_entry);
      g_string_append_printf (out, "%s%s\n", operation->options != NULL ? "\n" : "", _ ("Every command:"));
      add_options (out, ogden_common_options (), NULL, add_help_entry);
      return g_string_free (out, FALSE);
    }
  g_string_append_printf (out, "%s\n\nogden [FILE…]\n", _ ("Ogden shows context-free grammars and automata at work."));
  add_window_options (out, add_help_entry);
  g_string_append (out, "\nogden COMMAND …\n");
  for (const OgdenOperation *const *each = ogden_operations (); *each != NULL; each++)
    if ((*each)->title != NULL)
      {
        g_autofree char *term = g_strconcat ((*each)->name, " ", (*each)->usage, NULL);

        add_help_entry (out, term, _ ((*each)->summary));
      }
  add_help_entry (out, "notes FILE.md -o OUT", get_notes_summary ());
  g_string_append_printf (out, "\n%s\n\n%s\n",
                          _ ("A FILE of - is standard input. “ogden COMMAND --help” lists a command’s options."),
                          _ ("Exit status:"));
  add_statuses (out, add_help_entry);
  return g_string_free (out, FALSE);
}

char *
ogden_write_manual (void)
{
  GString *out = g_string_new (
      ".TH OGDEN 1 \"\" \"Ogden " OGDEN_VERSION "\"\n.SH NAME\nogden \\- explore context-free grammars and automata\n"
      ".SH SYNOPSIS\n.B ogden\n[FILE...]\n.br\n.B ogden\nCOMMAND ARGUMENT...\n"
      ".SH DESCRIPTION\nWith no command it opens the window. A FILE holds a grammar, an automaton, a regular\n"
      "expression, a language or a graph, as text or as a JFLAP file; \\- is standard input.\n");

  add_window_options (out, add_manual_entry);
  g_string_append (out, ".SH COMMANDS\n");
  for (const OgdenOperation *const *each = ogden_operations (); *each != NULL; each++)
    if ((*each)->title != NULL)
      {
        g_autofree char *term = g_strconcat ((*each)->name, " ", (*each)->usage, NULL);

        add_manual_entry (out, term, (*each)->summary);
        add_options (g_string_append (out, ".RS\n"), (*each)->options, (*each)->panels, add_manual_entry);
        g_string_append (out, ".RE\n");
      }
  add_manual_entry (out, "notes FILE.md -o OUT", get_notes_summary ());
  add_options (g_string_append (out, ".SH OPTIONS\n"), ogden_common_options (), NULL, add_manual_entry);
  add_statuses (g_string_append (out, ".SH EXIT STATUS\n"), add_manual_entry);
  return g_string_free (out, FALSE);
}

static void
complete_options (GString *out, const OgdenOption *options, const char *previous, gboolean first, gboolean dashed)
{
  for (const OgdenOption *option = options; option != NULL && option->name != NULL; option++)
    {
      gboolean wanted =
          option->positional ? first : g_str_has_prefix (previous, "--") && g_str_equal (previous + 2, option->name);

      if (dashed && !option->positional)
        g_string_append_printf (out, "--%s\n", option->name);
      for (const OgdenChoice *choice = option->choices; wanted && !dashed && choice != NULL && choice->name != NULL;
           choice++)
        g_string_append_printf (out, "%s\n", choice->name);
    }
}

char *
ogden_write_completions (char **words)
{
  guint count = g_strv_length (words);
  const OgdenOperation *operation = count > 1 ? ogden_operation_find (words[0]) : NULL;
  gboolean dashed = count > 0 && words[count - 1][0] == '-';
  GString *out = g_string_new (NULL);

  if (operation != NULL)
    {
      complete_options (out, operation->options, words[count - 2], count == 2, dashed);
      complete_options (out, ogden_common_options (), words[count - 2], FALSE, dashed);
    }
  else if (dashed)
    g_string_append (out, "--word\n--view\n--version\n--help\n");
  else if (count <= 1 || g_str_equal (words[count - 2], "--view"))
    {
      for (const OgdenOperation *const *each = ogden_operations (); *each != NULL; each++)
        if ((*each)->title != NULL)
          g_string_append_printf (out, "%s\n", (*each)->name);
      g_string_append (out, count <= 1 ? "notes\n" : "");
    }
  return g_string_free (out, FALSE);
}
