/* The links that only the window has, such as “Undo” or “Check my answer”, as buttons. */
#pragma once

#include <gtk/gtk.h>

#include "session/session.h"

#define OGDEN_TYPE_OFFERS (ogden_offers_get_type ())
G_DECLARE_FINAL_TYPE (OgdenOffers, ogden_offers, OGDEN, OFFERS, GtkBox)

/* @session outlives it. A button wraps after about @width characters. */
OgdenOffers *ogden_offers_new (OgdenSession *session, int width);
/* With @page NULL, or with nothing to offer, it is hidden. */
void ogden_offers_show (OgdenOffers *self, const OgdenPage *page);
