/* The parts of the reports of `sets`, `ll` and `lr`. */
#pragma once

#include "report/json.h"
#include "theory/tables/table.h"
#include "topics/common/story.h"

#define OGDEN_STATE_SUBJECT(state) OGDEN_SUBJECT (STATE, OGDEN_OWNER_DERIVED, state, 0)
#define OGDEN_CELL_SUBJECT(cell) OGDEN_SUBJECT (CELL, OGDEN_OWNER_DERIVED, (cell).row, (cell).lookahead)
#define OGDEN_NO_CELL ((OgdenTableCell){ OGDEN_NONE, OGDEN_NONE })

/* spelling.c */

/* A terminal, or the textbook's end marker; another one if the grammar has a terminal of that name. */
OgdenText *ogden_text_lookahead (const OgdenGrammar *grammar, guint32 lookahead);
/* With spaces between them, since a comma may be one. Those after the first @max are left out. */
OgdenText *ogden_text_lookaheads (const OgdenSets *sets, const OgdenBits *set, guint max);
/* A → α•β */
OgdenText *ogden_text_item (const OgdenSets *sets, guint32 slot);
/* I₅ */
OgdenText *ogden_text_item_set (guint32 state);
/* As in a cell: s5, r2, acc, or a rule. */
OgdenText *ogden_text_short_action (const OgdenGrammar *grammar, OgdenAction action);
/* In words: “reduce by A → α”. */
OgdenText *ogden_text_action (const OgdenGrammar *grammar, OgdenAction action);
/* A name, or null for the end marker. */
JsonNode *ogden_json_lookahead (const OgdenGrammar *grammar, guint32 lookahead);
gboolean ogden_is_useful (const OgdenSets *sets, OgdenSymbol nonterminal);
/* In the order of their first rules. */
OgdenNumbers ogden_list_useful_nonterminals (const OgdenSets *sets);
/* Finds the sets of the first document, and says which symbols are left out as useless. */
OgdenSets *ogden_request_find_sets (const OgdenRequest *request, OgdenReport *report, GError **error);

/* sets.c */

OgdenBlock *ogden_view_sets (const OgdenSets *sets);

/* grid.c */

/* Whether the whole table is small enough to be read. */
gboolean ogden_parse_table_is_drawable (const OgdenParseTable *table);
/* With @current highlighted. Of a table that is too large it shows only the row of @current. */
OgdenBlock *ogden_view_parse_table (const OgdenParseTable *table, OgdenTableCell current, gboolean links);
/* The rules with the numbers that an LR table gives them. */
OgdenBlock *ogden_view_numbered_rules (const OgdenSets *sets);
void ogden_tell_parse_table (OgdenStory *story, const OgdenParseTable *table);

/* states.c */

/* The whole automaton if it is small and @whole, else @state with its neighbours. @state may be OGDEN_NONE. */
OgdenBlock *ogden_view_item_sets (const OgdenParseTable *table, guint32 state, gboolean whole, gboolean links);
/* The box of one state. */
OgdenBlock *ogden_view_item_set (const OgdenParseTable *table, guint32 state);
/* Which LR(1) states have the same LALR state; NULL if none do, or if there are too many to show. */
OgdenBlock *ogden_view_merged_states (const OgdenParseTable *table, JsonObject *json, OgdenBudget *budget);
void ogden_tell_item_sets (OgdenStory *story, const OgdenParseTable *table);

/* conflicts.c */

/* Adds the example of a conflict to the body. */
void ogden_show_conflict (const OgdenRequest *request, OgdenReport *report, const OgdenParseTable *table, guint index);
/* A button that leads to the conversion. */
void ogden_offer_ll1 (OgdenBlock *buttons);
/* Sets "conflicts" and "resolved". */
void ogden_describe_conflicts (const OgdenRequest *request, OgdenReport *report, const OgdenParseTable *table);
OgdenText *ogden_explain_resolution (const OgdenParseTable *table, const OgdenResolution *resolution);

/* moves.c */

/* Runs the table on the report's word, and adds the run to the body and to the steps. */
gboolean ogden_show_parser_run (OgdenRequest *request, OgdenReport *report, OgdenStory *story,
                                const OgdenParseTable *table, GError **error);

/* json.c */

/* The value of "table". */
char *ogden_parse_table_to_json (const OgdenParseTable *table, OgdenBudget *budget, GError **error);
const char *ogden_action_get_name (OgdenActionKind kind);
JsonObject *ogden_json_action (OgdenAction action);
