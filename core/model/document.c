/* Documents. */
#include "model/document.h"

void
ogden_exercise_clear (OgdenExercise *exercise)
{
  g_free (exercise->task);
  g_free (exercise->require);
  g_free (exercise->practice);
  g_free (exercise->entries);
}

OgdenDocument *
ogden_document_new (OgdenKind kind, const char *name, const char *text)
{
  OgdenDocument *document = g_atomic_rc_box_new0 (OgdenDocument);

  document->kind = kind;
  document->name = g_strdup (name);
  document->text = g_strdup (text);
  document->tokens = g_array_new (FALSE, FALSE, sizeof (OgdenToken));
  document->diagnostics = ogden_diagnostics_new ();
  return document;
}

OgdenDocument *
ogden_document_ref (const OgdenDocument *document)
{
  return g_atomic_rc_box_acquire ((gpointer) document);
}

static void
document_clear (gpointer data)
{
  OgdenDocument *document = data;

  g_free (document->name);
  g_free (document->text);
  g_array_unref (document->tokens);
  g_ptr_array_unref (document->diagnostics);
  ogden_exercise_clear (&document->exercise);
  if (document->translation != NULL)
    {
      ogden_document_unref (document->translation);
      return;
    }
  g_free (document->word);
  g_clear_pointer (&document->grammar, ogden_grammar_unref);
  g_clear_pointer (&document->tree, ogden_tree_unref);
  g_clear_pointer (&document->triangles, g_array_unref);
  g_clear_pointer (&document->automaton, ogden_automaton_unref);
  g_clear_pointer (&document->places, g_array_unref);
  g_clear_pointer (&document->regex, ogden_regex_unref);
  g_clear_pointer (&document->edges, ogden_edge_list_free);
  g_clear_pointer (&document->set, ogden_set_free);
}

void
ogden_document_unref (OgdenDocument *document)
{
  g_atomic_rc_box_release_full (document, document_clear);
}

void
ogden_document_take_translation (OgdenDocument *document, OgdenDocument *translation)
{
  OgdenDocument own = *document;

  *document = *translation;
  document->name = own.name;
  document->text = own.text;
  document->tokens = own.tokens;
  document->diagnostics = own.diagnostics;
  document->format = own.format;
  document->exercise = own.exercise;
  document->translation = translation;
}

const OgdenDocument *
ogden_document_get_native (const OgdenDocument *document)
{
  return document->translation != NULL ? document->translation : document;
}

gboolean
ogden_document_is_broken (const OgdenDocument *document)
{
  return ogden_diagnostics_have_error (document->diagnostics);
}

const OgdenAlphabet *
ogden_document_get_alphabet (const OgdenDocument *document)
{
  if (document->automaton != NULL)
    return document->automaton->letters;
  if (document->set != NULL)
    return document->set->letters;
  if (document->regex != NULL)
    return document->regex->letters;
  return document->grammar != NULL ? document->grammar->terminals : NULL;
}

const OgdenGrammar *
ogden_document_get_context_free (const OgdenDocument *document)
{
  if (document->kind != OGDEN_KIND_GRAMMAR || document->grammar == NULL || !document->grammar->context_free)
    return NULL;
  return document->grammar;
}

OgdenSpan
ogden_document_find_span (const OgdenDocument *document, OgdenSubject subject)
{
  subject.owner = 0;
  for (guint i = 0; i < document->tokens->len; i++)
    {
      const OgdenToken *token = &g_array_index (document->tokens, OgdenToken, i);

      if (ogden_subject_equal (token->subject, subject))
        return token->span;
    }
  return (OgdenSpan){ 0, 0 };
}

const char *
ogden_kind_get_name (OgdenKind kind)
{
  static const char *const names[] = { "grammar", "tree", "automaton", "regex", "language", "graph" };

  return names[kind];
}
