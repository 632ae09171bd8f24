/* A derivation, form by form. Any nonterminal may be rewritten, as long as the word can still be reached. */
#include "theory/proofs/induction.h"
#include "topics/common/growth.h"
#include "topics/practice/constructions.h"
#include "topics/practice/entries.h"

#define MAX_LETTERS 60

typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenWord *word;
  OgdenBudget *budget;
  OgdenNumbers form;
  guint32 rule; /* that gave it */
} Derivation;

static OgdenNumbers
rewrite (const Derivation *d, guint position, guint32 rule)
{
  OgdenNumbers form = { 0 };

  ogden_form_replace (&form, 0, 0, d->form.items, d->form.length);
  ogden_form_replace (&form, position, 1, d->grammar->rules[rule].right, d->grammar->rules[rule].n_right);
  return form;
}

static OgdenText *
spell (const Derivation *d, const OgdenNumbers *form)
{
  return ogden_text_symbols (d->grammar, form->items, form->length);
}

static gboolean
is_spelled (const char *entry, OgdenText *text)
{
  g_autofree char *string = ogden_text_to_string (text, NULL);

  ogden_text_free (text);
  return ogden_entry_matches (entry, string);
}

/* The entry is the next form, or the rule for the leftmost nonterminal that it fits. */
static OgdenText *
judge_form (const char *entry, gpointer data)
{
  Derivation *d = data;
  g_autoptr (OgdenText) reason =
      ogden_text_format (_ ("No rule makes that of {1} in one step."), spell (d, &d->form), NULL);

  for (guint position = 0; position < d->form.length; position++)
    {
      guint n_rules;
      const guint32 *rules = ogden_grammar_get_rules_of (d->grammar, d->form.items[position], &n_rules);

      for (guint i = 0; i < n_rules; i++)
        {
          g_auto (OgdenNumbers) form = rewrite (d, position, rules[i]);
          g_autoptr (OgdenTree) tree = NULL;

          if (!is_spelled (entry, spell (d, &form)) && !is_spelled (entry, ogden_text_rule (d->grammar, rules[i], 0)))
            continue;
          tree = ogden_complete_form (d->grammar, &form, d->word, d->budget, NULL);
          if (tree != NULL)
            {
              ogden_form_replace (&d->form, 0, d->form.length, form.items, form.length);
              d->rule = rules[i];
              return NULL;
            }
          ogden_text_free (reason);
          reason = ogden_text_format (_ ("That step is allowed, but {1} does not derive {2}."), spell (d, &form),
                                      ogden_text_word (d->word), NULL);
        }
    }
  return g_steal_pointer (&reason);
}

/* The first nonterminal of the form is node @position + 1 of @completion. */
static gboolean
ask_for_form (OgdenQuiz *quiz, Derivation *d, guint position, const OgdenTree *completion, OgdenBlock *table)
{
  const OgdenTreeNode *node = &completion->nodes[position + 1];
  g_auto (OgdenNumbers) next = rewrite (d, position, node->rule);
  guint cell = table->table.cells->len + 1;
  OgdenQuestion question = {
    ogden_text_format (_ ("What comes after {1}, on the way to {2}? Enter the next form."), spell (d, &d->form),
                       ogden_text_word (d->word), NULL),
    ogden_text_format (_ ("Let the leftmost {1} derive {2}."), ogden_text_symbol (d->grammar, d->form.items[position]),
                       ogden_text_subword (d->word, node->start, node->end), NULL),
    ogden_text_format (_ ("Apply {1}."), ogden_text_rule (d->grammar, node->rule, 0), NULL),
    .table = table,
    .cell = cell,
    .judge = judge_form,
    .data = d,
  };
  OgdenLabel *label;

  ogden_table_add (table, OGDEN_LABEL (ogden_text_literal (OGDEN_FACE_MATH, "⇒")));
  ogden_table_add (table, OGDEN_ANSWER_LABEL (spell (d, &next), OGDEN_ROLE_PLAIN));
  ogden_table_add (table, OGDEN_LABEL (NULL));
  if (!ogden_quiz_ask (quiz, question))
    return FALSE;
  label = &g_array_index (table->table.cells, OgdenLabel, cell);
  ogden_text_free (label->text);
  label->text = spell (d, &d->form);
  label[1] = OGDEN_ANSWER_LABEL (ogden_text_rule (d->grammar, d->rule, 0), OGDEN_ROLE_MUTED);
  return TRUE;
}

static gboolean
derive (OgdenQuiz *quiz, Derivation *d, OgdenBlock *table, GError **error)
{
  for (guint n_steps = 0; ogden_allow_questions (n_steps, error); n_steps++)
    {
      GError *problem = NULL;
      g_autoptr (OgdenTree) completion = ogden_complete_form (d->grammar, &d->form, d->word, d->budget, &problem);
      guint position = 0;

      if (problem != NULL)
        {
          g_propagate_error (error, problem);
          return FALSE;
        }
      if (completion == NULL)
        return ogden_fail (error, OGDEN_ERROR_INPUT, "%s",
                           _ ("The word is not in the language, so it has no derivation."));
      while (position < d->form.length && ogden_grammar_is_terminal (d->grammar, d->form.items[position]))
        position++;
      if (position == d->form.length || !ask_for_form (quiz, d, position, completion, table))
        return TRUE;
    }
  return FALSE;
}

gboolean
ogden_practise_derivation (OgdenQuiz *quiz, OgdenRequest *request, OgdenReport *report, GError **error)
{
  Derivation d = { request->documents[0]->grammar, ogden_practice_get_word (request, report, error), request->budget };
  OgdenBlock *table;
  gboolean done;

  if (d.word == NULL || !ogden_allow_questions ((guint64) d.word->length * OGDEN_MAX_QUESTIONS / MAX_LETTERS, error))
    return FALSE;
  OGDEN_PUSH (d.form) = d.grammar->start;
  table = ogden_report_add_question (report, "forms", ogden_block_new_table (OGDEN_TABLE_PLAIN, 3, "l"));
  ogden_table_add_row (table, NULL, spell (&d, &d.form), NULL);
  done = derive (quiz, &d, table, error);
  ogden_numbers_clear (&d.form);
  ogden_report_set_task (report, ogden_text_format (_ ("Give a derivation of {1}."), ogden_text_word (d.word), NULL));
  ogden_report_set_summary (report, ogden_text_format (_ ("You have derived {1}."), ogden_text_word (d.word), NULL));
  return done;
}
