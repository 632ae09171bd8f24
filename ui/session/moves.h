/* Undo and redo in the views where the user makes moves: Build by Hand, and a round of the game. */
#pragma once

#include "session/session.h"

/* FALSE in any other view. In these they are TRUE even with no move left, so that the key never edits the text. */
gboolean ogden_moves_undo (OgdenSession *session);
gboolean ogden_moves_redo (OgdenSession *session);
