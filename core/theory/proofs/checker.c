/* Replays a proof by induction. Take a least word that refutes a claim, with a least tree of the nonterminal that the
 * claim splits. Its case is rewritten to the right side, so a claim that is used there fails too, on a word that is no
 * longer. Going on for ever, the words would stay equally long from some point on, and the claims would stay in one
 * circle. In such a circle each use must be for a smaller tree, which cannot go on. */
#include "base/components.h"
#include "theory/grammar/sets.h"
#include "theory/proofs/induction.h"

#define MAX_FORM 256

typedef struct
{
  OgdenSymbol symbol;
  gboolean has_letter; /* its part of the word is not empty */
  gboolean inside;     /* its tree is a proper part of the tree that was split first */
} Piece;

typedef struct
{
  Piece pieces[MAX_FORM];
  guint length;
} Form;

typedef struct
{
  const OgdenGrammar *grammar;
  const OgdenClaims *claims;
  const OgdenRounds *nullable;
  guint32 claim;
  guint next_case;
  guint next_rewrite;
  OgdenNumbers same_length; /* the uses for a word that may be as long, as edges between claims */
  OgdenNumbers unguarded;   /* those of them that are not for a smaller tree */
} Checker;

static gboolean
stands_at (const Form *form, guint position, const OgdenSymbol *symbols, guint n)
{
  gboolean same = position <= form->length && n <= form->length - position;

  for (guint i = 0; same && i < n; i++)
    same = form->pieces[position + i].symbol == symbols[i];
  return same;
}

static gboolean
put (const Checker *c, Form *form, guint position, guint n_old, const OgdenSymbol *symbols, guint n_new,
     gboolean inside)
{
  gboolean had_letter = FALSE;

  if (form->length - n_old + n_new > MAX_FORM)
    return FALSE;
  for (guint i = 0; i < n_old; i++)
    had_letter |= form->pieces[position + i].has_letter;
  memmove (form->pieces + position + n_new, form->pieces + position + n_old,
           (form->length - position - n_old) * sizeof (Piece));
  for (guint i = 0; i < n_new; i++)
    form->pieces[position + i] =
        (Piece){ symbols[i], !ogden_rounds_has (c->nullable, symbols[i]) || (had_letter && n_new == 1), inside };
  form->length += n_new - n_old;
  return TRUE;
}

static void
note_use (Checker *c, const Form *form, guint position, guint32 used)
{
  const OgdenClaim *claim = &c->claims->items[used];

  for (guint i = 0; i < form->length; i++)
    if (form->pieces[i].has_letter && (i < position || i >= position + claim->left.length))
      return;
  OGDEN_PUSH (c->same_length) = c->claim;
  OGDEN_PUSH (c->same_length) = used;
  if (form->pieces[position + claim->position].inside)
    return;
  OGDEN_PUSH (c->unguarded) = c->claim;
  OGDEN_PUSH (c->unguarded) = used;
}

static gboolean
check_rewrite (Checker *c, Form *form, OgdenRewrite rewrite)
{
  const OgdenRule *rule = rewrite.rule < c->grammar->n_rules ? &c->grammar->rules[rewrite.rule] : NULL;
  const OgdenClaim *claim = rewrite.claim < c->claims->length ? &c->claims->items[rewrite.claim] : NULL;

  if (rule != NULL)
    return stands_at (form, rewrite.position, rule->right, rule->n_right) &&
           put (c, form, rewrite.position, rule->n_right, &rule->head, 1, FALSE);
  if (claim == NULL || claim->position >= claim->left.length ||
      !stands_at (form, rewrite.position, claim->left.items, claim->left.length))
    return FALSE;
  note_use (c, form, rewrite.position, rewrite.claim);
  return put (c, form, rewrite.position, claim->left.length, claim->right.items, claim->right.length, FALSE);
}

static gboolean
check_case (Checker *c, Form form)
{
  const OgdenClaim *claim = &c->claims->items[c->claim];
  gboolean is_first = c->next_case == 0, holds = TRUE;
  OgdenProofCase own;
  const guint32 *rules;
  guint n_rules;

  if (c->next_case == claim->cases.length)
    return FALSE;
  own = claim->cases.items[c->next_case++];
  if (own.split == OGDEN_NONE)
    {
      for (guint i = 0; holds && i < own.n_rewrites; i++)
        holds = c->next_rewrite < claim->rewrites.length &&
                check_rewrite (c, &form, claim->rewrites.items[c->next_rewrite++]);
      return holds && form.length == claim->right.length &&
             stands_at (&form, 0, claim->right.items, claim->right.length);
    }
  if (own.split >= form.length || ogden_grammar_is_terminal (c->grammar, form.pieces[own.split].symbol) ||
      (is_first && own.split != claim->position))
    return FALSE;
  rules = ogden_grammar_get_rules_of (c->grammar, form.pieces[own.split].symbol, &n_rules);
  for (guint r = 0; holds && r < n_rules; r++)
    {
      const OgdenRule *rule = &c->grammar->rules[rules[r]];
      Form split = form;

      holds = put (c, &split, own.split, 1, rule->right, rule->n_right, is_first || form.pieces[own.split].inside) &&
              check_case (c, split);
    }
  return holds;
}

gboolean
ogden_claims_check (const OgdenGrammar *grammar, const OgdenClaims *claims)
{
  g_autoptr (OgdenRounds) nullable = ogden_grammar_find_nullable (grammar);
  Checker c = { grammar, claims, nullable };
  g_autofree guint32 *circle = NULL;
  gboolean holds = TRUE;

  for (; holds && c.claim < claims->length; c.claim++)
    {
      const OgdenClaim *claim = &claims->items[c.claim];
      Form form = { 0 };

      c.next_case = c.next_rewrite = 0;
      holds = put (&c, &form, 0, 0, claim->left.items, claim->left.length, FALSE) && check_case (&c, form);
    }
  circle = ogden_find_components (claims->length, &c.same_length);
  for (guint i = 0; holds && i < c.unguarded.length; i += 2)
    holds = circle[c.unguarded.items[i]] != circle[c.unguarded.items[i + 1]];
  ogden_numbers_clear (&c.same_length);
  ogden_numbers_clear (&c.unguarded);
  return holds;
}
