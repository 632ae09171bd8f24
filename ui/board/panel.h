/* One panel of a page: its title, its canvas and, in a step, the note that explains it.
 *
 * Signal: "maximise" when its button is pressed. */
#pragma once

#include "board/arrangement.h"
#include "canvas/explorer.h"

#define OGDEN_TYPE_PANEL (ogden_panel_get_type ())
G_DECLARE_FINAL_TYPE (OgdenPanel, ogden_panel, OGDEN, PANEL, GtkWidget)

/* Others only read it. */
struct _OgdenPanel
{
  GtkWidget parent_instance;
  const char *name; /* of what it shows, or NULL if it is not in use */
  OgdenCanvas *canvas;
  OgdenDiagram *diagram;
  OgdenExplorer *explorer;

  /*< private >*/
  OgdenSession *session;
  GtkWidget *top;
  GtkWidget *machine_bar; /* made when it first shows a diagram that can be edited */
  GtkWidget *header;
  GtkLabel *title;
  GtkWidget *export;
  GtkWidget *maximise;
  GtkWidget *scrolled;
  GtkLabel *note;
  gboolean note_beside;
  double least_zoom;
  double most_zoom;
};

/* The two outlive it. */
OgdenPanel *ogden_panel_new (OgdenSession *session, OgdenEditor *editor);
/* With @content NULL it is hidden. */
void ogden_panel_show (OgdenPanel *self, const OgdenPagePanel *content, OgdenSequel sequel);
/* @markup may be NULL. */
void ogden_panel_set_note (OgdenPanel *self, const char *markup);
void ogden_panel_set_buttons (OgdenPanel *self, gboolean can_maximise, gboolean maximised);
void ogden_panel_set_presenting (OgdenPanel *self, gboolean presenting);

OgdenPanelShape ogden_panel_get_shape (OgdenPanel *self);
/* For the next allocation. */
void ogden_panel_prepare (OgdenPanel *self, double least_zoom, double most_zoom, gboolean note_beside);
