/* What happens when the user points at a subject in a block, or clicks it.
 * A click only ever changes the request, so whatever the window shows, a command can draw. */
#pragma once

#include "report/block.h"

typedef enum
{
  OGDEN_LINK_HIGHLIGHT,    /* pointing also highlights @other */
  OGDEN_LINK_TIP,          /* pointing shows @text */
  OGDEN_LINK_CLICK,        /* a click applies @settings; where there are several, a menu of their @text asks */
  OGDEN_LINK_DOUBLE_CLICK, /* a double click applies @settings */
  OGDEN_LINK_DRAG,         /* a drag over the letters of a span, from either end to the other, applies @settings */
} OgdenLinkKind;

/* @settings holds names and values in turn, up to NULL. A name is an option of the operation, where "" unsets it;
 * or "word"; or "step", from 1; or "view", the operation to go to, to which the later settings then apply. */
typedef struct
{
  OgdenLinkKind kind;
  OgdenSubject subject;
  OgdenSubject other;
  OgdenText *text;
  char **settings;
} OgdenLink;

void ogden_block_add_highlight (OgdenBlock *block, OgdenSubject subject, OgdenSubject other);
void ogden_block_add_tip (OgdenBlock *block, OgdenSubject subject, OgdenText *tip);
/* @title may be NULL. Names and values follow it. */
void ogden_block_add_click (OgdenBlock *block, OgdenSubject subject, OgdenText *title, ...) G_GNUC_NULL_TERMINATED;
void ogden_block_add_drag (OgdenBlock *block, OgdenSubject span, ...) G_GNUC_NULL_TERMINATED;

/* A line of buttons, which only the screen shows. A figure has at most one. */
OgdenBlock *ogden_block_new_buttons (void);
/* Names and values follow @title. */
void ogden_buttons_add (OgdenBlock *buttons, const char *title, ...) G_GNUC_NULL_TERMINATED;

/* Copies of the links of @subject in @block and all inside it, as OgdenLink, those that trees and marked words have
 * by themselves included. Highlights are not followed further. */
GArray *ogden_block_find_links (const OgdenBlock *block, OgdenSubject subject);
/* The settings that a drag over the letters from one subject to another applies, or NULL if it does nothing. */
char **ogden_block_find_drag (const OgdenBlock *block, OgdenSubject from, OgdenSubject to);
