/* The things that an answer can be a set of, and the reading of such a set in any order and any usual spelling. */
#pragma once

#include "base/vector.h"
#include "report/text.h"

typedef struct
{
  GPtrArray *names;     /* OgdenText, for each member */
  GPtrArray *spellings; /* strings, in which a space stands for any number of them */
  OgdenNumbers owners;  /* the member of each spelling */
  guint32 optional;     /* a member that may be named or left out, or OGDEN_NONE */
} OgdenMembers;

OgdenMembers ogden_members_new (void);
/* Member n is nonterminal n_terminals + n. */
OgdenMembers ogden_members_of_nonterminals (const OgdenGrammar *grammar);
void ogden_members_clear (OgdenMembers *members);
/* Takes @name. Members are numbered as they are added. */
void ogden_members_add (OgdenMembers *members, OgdenText *name);
/* Another spelling of the last member. Of two members with one spelling, the earlier has it. */
void ogden_members_spell (OgdenMembers *members, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Sets @set, in order. Returns NULL, or the piece of @entry that is no member. */
char *ogden_members_read (const OgdenMembers *members, const char *entry, OgdenNumbers *set);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (OgdenMembers, ogden_members_clear)
