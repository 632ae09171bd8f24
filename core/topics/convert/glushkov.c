/* Glushkov's construction: the numbered expression, and the first and last letters of each of its parts. */
#include "theory/automata/thompson.h"
#include "topics/common/diagram.h"
#include "topics/common/spelling.h"
#include "topics/convert/thompson.h"
#include "topics/kinds/machine.h"

#define MAX_PARTS_TOLD 60

typedef struct
{
  const OgdenRegex *regex;
  OgdenText *text;
  guint number;
  guint marked[2]; /* the letters after the first number and up to the second stand out */
} Numbering;

static gboolean
add_sign (gunichar sign, OgdenSymbol letter, gpointer data)
{
  Numbering *n = data;
  char name[7] = { 0 };

  g_unichar_to_utf8 (sign, name);
  if (sign == 0)
    {
      n->number++;
      ogden_text_append (
          n->text, ogden_text_with_role (ogden_text_format ("${1}_{2}$", ogden_text_letter (n->regex->letters, letter),
                                                            ogden_text_number (n->number), NULL),
                                         n->number > n->marked[0] && n->number <= n->marked[1] ? OGDEN_ROLE_CURRENT
                                                                                               : OGDEN_ROLE_PLAIN));
    }
  else if (sign == '*' || sign == '+')
    ogden_text_append (n->text, ogden_text_format (sign == '*' ? "$^*$" : "$^+$", NULL));
  else
    ogden_text_append (n->text, ogden_text_literal (OGDEN_FACE_MATH, name));
  return TRUE;
}

static Numbering
spell_numbered (const OgdenRegex *regex, const OgdenRegexPart *part, guint after, guint up_to)
{
  Numbering numbering = { regex, ogden_text_new (), part->n_before, { after, up_to } };

  ogden_regex_spell (regex, part->node, FALSE, add_sign, &numbering);
  return numbering;
}

static OgdenText *
list_states (const OgdenAutomaton *nfa, const OgdenNumbers *states)
{
  return ogden_text_states (nfa, states->items, states->length, OGDEN_OWNER_MADE);
}

/* A row for each operator, of which those after @now are hidden. */
static OgdenBlock *
show_parts (const OgdenRegex *regex, const OgdenAutomaton *nfa, const OgdenRegexParts *parts, guint32 now)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 3, "l");
  const OgdenRegexPart *current = &parts->items[MIN (now, parts->length - 1)];
  Numbering inside = spell_numbered (regex, current, 0, 0);

  ogden_text_free (inside.text);
  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Subexpression")), ogden_text_prose (_ ("Starts in")),
                       ogden_text_prose (_ ("Ends in")));
  for (guint32 i = 0; i < parts->length; i++)
    {
      const OgdenRegexPart *part = &parts->items[i];
      OgdenRole role = i < now ? OGDEN_ROLE_PLAIN : i == now ? OGDEN_ROLE_CURRENT : OGDEN_ROLE_HIDDEN;

      if (part->operands[0] == OGDEN_NONE && i + 1 < parts->length)
        continue;
      ogden_table_add (table, (OgdenLabel){ spell_numbered (regex, part, 0, 0).text, role });
      ogden_table_add (table, OGDEN_ANSWER_LABEL (list_states (nfa, &part->first), role));
      ogden_table_add (table, OGDEN_ANSWER_LABEL (list_states (nfa, &part->last), role));
    }
  return ogden_block_with_caption (table, spell_numbered (regex, &parts->items[parts->length - 1], current->n_before,
                                                          now < parts->length ? inside.number : 0)
                                              .text);
}

static OgdenText *
explain (const OgdenRegex *regex, const OgdenAutomaton *nfa, const OgdenRegexParts *parts, const OgdenRegexPart *part)
{
  OgdenRegexKind kind = regex->nodes.items[part->node].kind;
  OgdenText *text = spell_numbered (regex, part, 0, 0).text;

  if (kind == OGDEN_REGEX_UNION || kind == OGDEN_REGEX_OPTION)
    return ogden_text_format (_ ("{1} starts and ends as its operands do, and adds no transition."), text, NULL);
  return ogden_text_format (_ ("In {1}, each of {2} can be followed by each of {3}."), text,
                            list_states (nfa, &parts->items[part->operands[0]].last),
                            list_states (nfa, &parts->items[part->operands[kind == OGDEN_REGEX_CONCAT]].first), NULL);
}

static void
tell (OgdenStory *story, const OgdenRegex *regex, const OgdenAutomaton *nfa, const OgdenRegexParts *parts)
{
  const OgdenRegexPart *whole = &parts->items[parts->length - 1];

  ogden_story_build (story, nfa, NULL, NULL);
  ogden_story_reveal (story,
                      ogden_text_format (_ ("Number the letters: {1}. The state $q_i$ means that letter $i$ has just "
                                            "been read."),
                                         spell_numbered (regex, whole, 0, 0).text, NULL),
                      0, NULL, 0);
  for (guint32 i = 0; i < parts->length; i++)
    if (parts->items[i].operands[0] != OGDEN_NONE)
      {
        ogden_story_reveal (story, explain (regex, nfa, parts, &parts->items[i]), parts->items[i].end, NULL, 0);
        ogden_story_add_table (story, show_parts (regex, nfa, parts, i));
      }
  ogden_story_reveal (story,
                      ogden_text_format (_ ("The start state leads to the first letters, {1}. The last letters, {2}, "
                                            "are final, and so is the start if the expression has $ε$."),
                                         list_states (nfa, &whole->first), list_states (nfa, &whole->last), NULL),
                      nfa->transitions.length, NULL, 0);
  ogden_story_add_table (story, show_parts (regex, nfa, parts, parts->length));
}

gboolean
ogden_view_glushkov (OgdenStory *story, const OgdenRequest *request, OgdenReport *report, GError **error)
{
  const OgdenRegex *regex = request->documents[0]->regex;
  g_auto (OgdenRegexParts) parts = { 0 };
  g_autoptr (OgdenAutomaton) nfa = ogden_regex_to_glushkov (regex, &parts, request->budget, error);

  if (nfa == NULL)
    return FALSE;
  if (ogden_story_begin (story, _ ("Glushkov’s construction"),
                         parts.length <= MAX_PARTS_TOLD ? parts.length : G_MAXUINT))
    tell (story, regex, nfa, &parts);
  return ogden_report_show_automaton (report, request, nfa, error);
}
