/* The cases of a proof by induction. Each is a chain from its form to the right side of its claim. */
#include "report/json.h"
#include "topics/proofs/proofs.h"

typedef struct _Walk Walk;
struct _Walk
{
  const OgdenInclusionProof *proof;
  void (*visit) (Walk *walk, OgdenNumbers *form, const OgdenRewrite *rewrites, guint n_rewrites);
  gpointer result;
  guint first_number;
  guint32 claim;
  guint next_case;
  guint next_rewrite;
  guint n_visited;
};

static void
walk_case (Walk *walk, const OgdenNumbers *outer, guint position, guint length, const OgdenSymbol *with, guint n_with)
{
  const OgdenGrammar *grammar = walk->proof->joint.grammar;
  const OgdenClaim *claim = &walk->proof->claims.items[walk->claim];
  OgdenProofCase own = claim->cases.items[walk->next_case++];
  g_auto (OgdenNumbers) form = { 0 };
  const guint32 *rules;
  guint n_rules;

  ogden_form_replace (&form, 0, 0, outer->items, outer->length);
  ogden_form_replace (&form, position, length, with, n_with);
  if (own.split == OGDEN_NONE)
    {
      walk->visit (walk, &form, own.n_rewrites > 0 ? claim->rewrites.items + walk->next_rewrite : NULL, own.n_rewrites);
      walk->next_rewrite += own.n_rewrites;
      walk->n_visited++;
      return;
    }
  g_assert (own.split < form.length);
  rules = ogden_grammar_get_rules_of (grammar, form.items[own.split], &n_rules);
  for (guint r = 0; r < n_rules; r++)
    walk_case (walk, &form, own.split, 1, grammar->rules[rules[r]].right, grammar->rules[rules[r]].n_right);
}

static void
walk_claim (Walk *walk, guint32 claim)
{
  walk->claim = claim;
  walk->next_case = walk->next_rewrite = walk->n_visited = 0;
  walk_case (walk, &walk->proof->claims.items[claim].left, 0, 0, NULL, 0);
}

static void
apply (const OgdenInclusionProof *proof, OgdenNumbers *form, OgdenRewrite rewrite)
{
  if (rewrite.rule != OGDEN_NONE)
    {
      const OgdenRule *rule = &proof->joint.grammar->rules[rewrite.rule];

      ogden_form_replace (form, rewrite.position, rule->n_right, &rule->head, 1);
    }
  else
    {
      const OgdenClaim *claim = &proof->claims.items[rewrite.claim];

      ogden_form_replace (form, rewrite.position, claim->left.length, claim->right.items, claim->right.length);
    }
}

static OgdenText *
spell_form (const Walk *walk, const OgdenNumbers *form)
{
  return ogden_text_symbols (walk->proof->joint.grammar, form->items, form->length);
}

/* The nonterminal that is split first stands out. */
static OgdenText *
spell_claim (const Walk *walk)
{
  const OgdenClaim *claim = &walk->proof->claims.items[walk->claim];
  const OgdenGrammar *grammar = walk->proof->joint.grammar;
  OgdenText *left = ogden_text_new ();

  for (guint i = 0; i < claim->left.length; i++)
    {
      if (i > 0)
        ogden_text_append (left, ogden_text_symbol_gap (grammar));
      ogden_text_append (left,
                         ogden_text_with_role (ogden_text_symbol (grammar, claim->left.items[i]),
                                               i == claim->position && claim->left.length > 1 ? OGDEN_ROLE_CHANGED
                                                                                              : OGDEN_ROLE_PLAIN));
    }
  return ogden_text_format ("({1})  {2} $⊆$ {3}", ogden_text_number (walk->first_number + walk->claim), left,
                            spell_form (walk, &claim->right), NULL);
}

/* Rewrites of one kind that follow each other are shown as one link of the chain. */
static void
add_row (Walk *walk, OgdenNumbers *form, const OgdenRewrite *rewrites, guint n_rewrites)
{
  OgdenText *chain = spell_form (walk, form);

  for (guint i = 0, end = 0; i < n_rewrites; i = end)
    {
      for (; end < n_rewrites && rewrites[end].claim == rewrites[i].claim; end++)
        apply (walk->proof, form, rewrites[end]);
      if (rewrites[i].claim != OGDEN_NONE)
        chain = ogden_text_format ("{1} $⊆_{2}$ {3}", chain, ogden_text_number (walk->first_number + rewrites[i].claim),
                                   spell_form (walk, form), NULL);
      else
        chain = ogden_text_format (end - i > 1 ? "{1} $⇐^*$ {2}" : "{1} $⇐$ {2}", chain, spell_form (walk, form), NULL);
    }
  if (n_rewrites == 0)
    chain = ogden_text_format (_ ("{1}, which is the right side"), chain, NULL);
  ogden_table_add (walk->result, OGDEN_LABEL (walk->n_visited == 0 ? spell_claim (walk) : NULL));
  ogden_table_add (walk->result, OGDEN_LABEL (chain));
}

OgdenBlock *
ogden_view_claims (const OgdenInclusionProof *proof, guint first_number)
{
  OgdenBlock *table = ogden_block_new_table (OGDEN_TABLE_RULED, 2, "l");
  Walk walk = { proof, add_row, table, first_number };

  table->table.n_header_rows = 1;
  ogden_table_add_row (table, ogden_text_prose (_ ("Claim")), ogden_text_prose (_ ("Cases")));
  for (guint32 c = 0; c < proof->claims.length; c++)
    walk_claim (&walk, c);
  return table;
}

static void
add_json_case (Walk *walk, OgdenNumbers *form, const OgdenRewrite *rewrites, guint n_rewrites)
{
  JsonArray *chain = json_array_new ();

  for (guint i = 0; i <= n_rewrites; i++)
    {
      json_array_add_array_element (chain, ogden_json_symbols (walk->proof->joint.grammar, form->items, form->length));
      if (i < n_rewrites)
        apply (walk->proof, form, rewrites[i]);
    }
  json_array_add_array_element (walk->result, chain);
}

JsonArray *
ogden_json_claims (const OgdenInclusionProof *proof)
{
  JsonArray *claims = json_array_new ();

  for (guint32 c = 0; c < proof->claims.length; c++)
    {
      const OgdenClaim *claim = &proof->claims.items[c];
      JsonObject *object = json_object_new ();
      Walk walk = { proof, add_json_case, json_array_new () };

      walk_claim (&walk, c);
      json_object_set_array_member (object, "left",
                                    ogden_json_symbols (proof->joint.grammar, claim->left.items, claim->left.length));
      json_object_set_array_member (object, "right",
                                    ogden_json_symbols (proof->joint.grammar, claim->right.items, claim->right.length));
      json_object_set_array_member (object, "cases", walk.result);
      json_array_add_object_element (claims, object);
    }
  return claims;
}
