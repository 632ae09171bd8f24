/* The proof for every p, written out by cases. */
#include "topics/kinds/set.h"
#include "topics/proofs/proofs.h"
#include "topics/pump/game.h"

static OgdenText *
spell_affine (OgdenAffine value)
{
  OgdenText *sum = ogden_text_new ();

  ogden_text_add_term (sum, value.per_p, ogden_text_literal (OGDEN_FACE_VARIABLE, "p"));
  ogden_text_add_term (sum, value.constant, NULL);
  return sum;
}

static OgdenText *
spell_power (const OgdenFamily *family, guint block, OgdenAffine exponent)
{
  return ogden_text_block (family->blocks->pdata[block],
                           exponent.per_p == 0 && exponent.constant == 1 ? NULL : spell_affine (exponent));
}

/* Unless @own is NULL, the word after pumping: its first block gains i letters for each further copy, and its last j.
 */
static OgdenText *
spell_word (const OgdenFamily *family, const OgdenPumpingCase *own, guint times)
{
  OgdenText *word = ogden_text_new ();

  for (guint b = 0; b < family->blocks->len; b++)
    {
      OgdenAffine exponent = ogden_family_get_exponent (family, b);
      OgdenText *sum = own != NULL && (b == own->first || b == own->last) ? spell_affine (exponent) : NULL;

      if (sum != NULL)
        ogden_text_add_term (sum, (int) times - 1,
                             ogden_text_literal (OGDEN_FACE_VARIABLE, b == own->first ? "i" : "j"));
      ogden_text_append (word, sum != NULL ? ogden_text_block (family->blocks->pdata[b], sum)
                                           : spell_power (family, b, exponent));
    }
  return word;
}

/* A block is told from another of its letter by its number. */
static OgdenText *
name_block (const OgdenFamily *family, guint block)
{
  OgdenText *text = spell_power (family, block, ogden_family_get_exponent (family, block));

  for (guint b = 0; b < family->blocks->len; b++)
    if (b != block && g_str_equal (ogden_word_get_name (family->blocks->pdata[b], 0),
                                   ogden_word_get_name (family->blocks->pdata[block], 0)))
      return ogden_text_format (_ ("{1} (block {2})"), text, ogden_text_number (block + 1), NULL);
  return text;
}

static OgdenText *
spell_marks (const OgdenFamily *family)
{
  g_autoptr (OgdenText) list = ogden_text_new ();
  gboolean all = TRUE;

  for (guint s = 0; s < family->n_segments; s++)
    {
      const OgdenSegment *own = &family->segments[s];
      gboolean starts = s == 0 || own[-1].block != own->block,
               ends = s + 1 == family->n_segments || own[1].block != own->block;

      all &= own->marked;
      if (own->marked)
        ogden_text_join (list, ", ",
                         ogden_text_format (starts && ends ? "{2}"
                                            : starts       ? _ ("the first {1} letters of {2}")
                                            : ends         ? _ ("the last {1} letters of {2}")
                                                           : _ ("{1} letters inside {2}"),
                                            spell_affine (own->length), name_block (family, own->block), NULL));
    }
  return all ? ogden_text_prose (_ ("Mark all its letters."))
             : ogden_text_format (_ ("Mark {1}."), g_steal_pointer (&list), NULL);
}

static OgdenText *
introduce (const OgdenMatch *match, const OgdenFamily *family, const OgdenPumpingProof *proof)
{
  OgdenText *text = ogden_text_format (
      match->lemma == OGDEN_LEMMA_REGULAR ? _ ("Suppose that $L$ is regular, and let $p$ be its pumping length.")
      : match->lemma == OGDEN_LEMMA_PLAIN
          ? _ ("Suppose that $L$ is context-free, and let $p$ be its pumping length.")
          : _ ("Suppose that $L$ is context-free, and let $p$ be its length in Ogden’s lemma."),
      NULL);

  if (proof->least_p > 1)
    ogden_text_join (text, " ",
                     ogden_text_format (_ ("Any larger length will do too, so let $p ≥ {1}$."),
                                        ogden_text_number (proof->least_p), NULL));
  ogden_text_join (text, " ",
                   ogden_text_format (_ ("Take the word {1}, which is in $L$."), spell_word (family, NULL, 1), NULL));
  if (match->lemma == OGDEN_LEMMA_OGDEN || match->lemma == OGDEN_LEMMA_STRONG)
    ogden_text_join (text, " ", spell_marks (family));
  ogden_text_join (text, " ", ogden_match_state_split (match));
  ogden_text_join (text, " ",
                   ogden_text_format (_ ("By the lemma, {1} is in $L$ for every $k$."),
                                      ogden_parts_spell_pumped (&match->parts, ogden_text_format ("$k$", NULL),
                                                                match->lemma == OGDEN_LEMMA_REGULAR),
                                      NULL));
  if (proof->conditions.length > 0)
    ogden_text_join (text, " ",
                     ogden_text_format (_ ("A word {1} is in $L$ exactly if {2}."),
                                        ogden_text_named_blocks (family->blocks),
                                        ogden_text_conditions (&proof->conditions), NULL));
  return text;
}

static OgdenText *
state_case (const OgdenMatch *match, const OgdenFamily *family, const OgdenPumpingCase *own)
{
  gboolean regular = match->lemma == OGDEN_LEMMA_REGULAR;
  const char *pattern =
      own->crosses ? (regular ? _ ("{2} runs from {6} into {7}.") : _ ("{2} or {4} runs from {6} into {7}."))
      : own->first != own->last ? _ ("{2} has $i ≥ 1$ letters of {6}, and {4} has $j ≥ 1$ letters of {7}.")
      : regular                 ? _ ("{2} lies in {6}, and has $i ≥ 1$ letters.")
                                : _ ("{2} and {4} have $i ≥ 1$ letters together, all of {6}.");

  return ogden_parts_format (&match->parts, pattern, name_block (family, own->first), name_block (family, own->last),
                             NULL);
}

static OgdenText *
refute_case (const OgdenFamily *family, const OgdenPumpingProof *proof, const OgdenPumpingCase *own)
{
  guint times = __builtin_ctz (own->exponents);
  gboolean several = own->exponents != 1U << times;
  const char *pattern =
      several         ? _ ("Whatever its length, one of $k = {1}$ gives a word that is not in $L$.")
      : own->disorder ? _ ("With $k = {1}$ these letters alternate, which they do in no word of $L$.")
      : own->crosses
          ? (own->broken != OGDEN_NONE ? _ ("With $k = {1}$ both blocks get shorter, and {3} fails.")
                                       : _ ("With $k = {1}$ both blocks get shorter, and the word is not in $L$."))
      : own->broken != OGDEN_NONE ? _ ("With $k = {1}$ the word is {2}, in which {3} fails.")
                                  : _ ("With $k = {1}$ the word is {2}, which is not in $L$.");

  return ogden_text_format (
      pattern, ogden_text_exponents (own->exponents), spell_word (family, own, times),
      own->broken != OGDEN_NONE ? ogden_text_condition (&proof->conditions.items[own->broken]) : NULL, NULL);
}

OgdenText *
ogden_match_conclude_proof (const OgdenMatch *match)
{
  return ogden_text_format (
      match->lemma == OGDEN_LEMMA_REGULAR
          ? _ ("You win for every large $p$, which proves that the language is not regular.")
          : _ ("You win for every large $p$, which proves that the language is not context-free."),
      NULL);
}

static OgdenText *
conclude (const OgdenMatch *match)
{
  return ogden_parts_format (
      &match->parts,
      match->lemma == OGDEN_LEMMA_REGULAR ? _ ("There is no other case, since {1}{2} has at most $p$ letters. Each "
                                               "contradicts the lemma, so $L$ is not regular.")
      : match->lemma == OGDEN_LEMMA_PLAIN
          ? _ ("There is no other case, since {2}{3}{4} has at most $p$ letters. Each contradicts the lemma, so $L$ is "
               "not context-free.")
          : _ ("The marks allow no other case. Each contradicts the lemma, so $L$ is not context-free."),
      NULL);
}

OgdenBlock *
ogden_view_pumping_proof (const OgdenDocument *document, const OgdenMatch *match, const OgdenFamily *family,
                          const OgdenPumpingProof *proof)
{
  OgdenBlock *column = ogden_block_new_column ();

  if (document->set != NULL)
    ogden_group_add (
        column, ogden_block_new_prose (ogden_text_format (_ ("Let $L = ${1}."), ogden_text_set (document->set), NULL)));
  ogden_group_add (column, ogden_block_new_prose (introduce (match, family, proof)));
  for (guint i = 0; i < proof->cases.length; i++)
    {
      g_autofree char *title = g_strdup_printf (_ ("Case %u."), i + 1);
      OgdenText *text = ogden_text_literal (OGDEN_FACE_STRONG, title);

      ogden_text_join (text, " ", state_case (match, family, &proof->cases.items[i]));
      ogden_group_add (column, ogden_block_new_prose (
                                   ogden_text_join (text, " ", refute_case (family, proof, &proof->cases.items[i]))));
    }
  ogden_group_add (column, ogden_block_new_prose (conclude (match)));
  return column;
}
