/* The page of a session: its commentary, its panels, and the outline of its stages.
 *
 * Signal: "pointed", with a GArray of the subjects to highlight. */
#pragma once

#include "board/panel.h"

#define OGDEN_TYPE_BOARD (ogden_board_get_type ())
G_DECLARE_FINAL_TYPE (OgdenBoard, ogden_board, OGDEN, BOARD, GtkWidget)

/* The two last until it is detached. */
void ogden_board_attach (OgdenBoard *self, OgdenSession *session, OgdenEditor *editor);
/* An event on its way can keep the board and a panel alive after their tab has gone. */
void ogden_board_detach (OgdenBoard *self);
/* The one that last had the focus, or else the first. There always is one. */
OgdenPanel *ogden_board_get_panel (OgdenBoard *self);
/* Gives the focus to that panel or, if it has it, to the next. */
void ogden_board_focus (OgdenBoard *self);
void ogden_board_toggle_maximised (OgdenBoard *self);
/* @subjects holds OgdenSubject. */
void ogden_board_highlight (OgdenBoard *self, const GArray *subjects);
