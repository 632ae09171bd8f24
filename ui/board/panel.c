/* The canvas takes no more room than its figure needs, so that the note stands right beside it or below it. */
#include "board/panel.h"

#include "canvas/machine-bar.h"
#include "widgets/markup.h"
#include "widgets/widgets.h"

#define GAP 12
/* In pixels, for type of up to this size. */
#define NOTE_TYPE_SIZE 17
#define NOTE_WIDTH 280
#define NOTE_HEIGHT 76
#define LEAST_WIDTH 110

G_DEFINE_FINAL_TYPE (OgdenPanel, ogden_panel, GTK_TYPE_WIDGET)

static gboolean
has_note (OgdenPanel *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self->note));
}

/* A note grows with its type. */
static int
scale_note (OgdenPanel *self, int pixels)
{
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (GTK_WIDGET (self->note)));

  return MAX (pixels, pixels * PANGO_PIXELS (pango_font_description_get_size (font)) / NOTE_TYPE_SIZE);
}

/* The room that the canvas needs of @room, along both axes. */
static OgdenPoint
measure_canvas (OgdenPanel *self, OgdenPoint room)
{
  OgdenPoint extent = ogden_canvas_get_extent (self->canvas);
  double margins = 2 * OGDEN_CANVAS_MARGIN;
  double zoom = MIN (self->most_zoom, MIN ((room.x - margins) / extent.x, (room.y - margins) / extent.y));

  zoom = MAX (zoom, self->least_zoom);
  return OGDEN_POINT (MIN (room.x, ceil (extent.x * zoom + margins)), MIN (room.y, ceil (extent.y * zoom + margins)));
}

/* Level with what the step changed. */
static void
place_note_beside (OgdenPanel *self, int top, int width, int height)
{
  int least = scale_note (self, NOTE_WIDTH);
  int left = (int) measure_canvas (self, OGDEN_POINT (width - least - GAP, height)).x;
  int note_width = CLAMP (width - left - GAP, least, 3 * least / 2),
      note_height = ogden_widget_get_natural_height (self->note, note_width);
  OgdenBox news = ogden_canvas_get_news (self->canvas);
  int y = GAP;

  /* A picture and its note stand in the middle together. */
  if (!ogden_canvas_is_for_reading (self->canvas))
    left = MAX (left, (width - note_width - GAP + left) / 2);
  ogden_widget_place (self->scrolled, 0, top, left, height);
  if (news.x0 <= news.x1)
    {
      GdkRectangle place = ogden_canvas_from_scene (self->canvas, news);

      y = place.y + MIN (place.height, note_height) / 2 - note_height / 2;
    }
  ogden_widget_place (self->note, left, top + MAX (MIN (y, height - note_height - GAP), 0), note_width, note_height);
}

static void
place_note_below (OgdenPanel *self, int top, int width, int height)
{
  int note_height = ogden_widget_get_natural_height (self->note, width - 2 * GAP);
  int room = MAX (height - MAX (note_height, scale_note (self, NOTE_HEIGHT)) - GAP, height / 3);
  int bottom = (int) measure_canvas (self, OGDEN_POINT (width, room)).y;

  ogden_widget_place (self->scrolled, 0, top, width, bottom);
  ogden_widget_place (self->note, GAP, top + bottom, width - 2 * GAP, note_height);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  OgdenPanel *self = OGDEN_PANEL (widget);
  int top = ogden_widget_get_natural_height (self->top, width);

  ogden_widget_place (self->top, 0, 0, width, top);
  if (!has_note (self))
    ogden_widget_place (self->scrolled, 0, top, width, height - top);
  else if (self->note_beside)
    place_note_beside (self, top, width, height - top);
  else
    place_note_below (self, top, width, height - top);
}

static void
export_clicked (OgdenPanel *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "tab.export-panel", "s", self->name);
}

static void
maximise_clicked (OgdenPanel *self)
{
  g_signal_emit_by_name (self, "maximise");
}

static void
dispose (GObject *object)
{
  OgdenPanel *self = OGDEN_PANEL (object);

  g_clear_object (&self->explorer);
  g_clear_object (&self->diagram);
  ogden_widget_remove_children (self);
  G_OBJECT_CLASS (ogden_panel_parent_class)->dispose (object);
}

static void
ogden_panel_class_init (OgdenPanelClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "panel");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_GROUP);
  g_signal_new ("maximise", OGDEN_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ogden_panel_init (OgdenPanel *self)
{
  self->top = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->header = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  self->title = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->export = ogden_icon_button_new ("document-save-symbolic", _ ("Export this panel"));
  self->maximise = ogden_icon_button_new ("view-fullscreen-symbolic", _ ("Maximise or restore this panel"));
  self->canvas = g_object_new (OGDEN_TYPE_CANVAS, NULL);
  self->scrolled = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->canvas, NULL);
  self->note = ogden_paragraph_new ("note");
  gtk_widget_add_css_class (self->header, "panel-header");
  gtk_box_append (GTK_BOX (self->header), GTK_WIDGET (self->title));
  gtk_box_append (GTK_BOX (self->header), self->export);
  gtk_box_append (GTK_BOX (self->header), self->maximise);
  gtk_box_append (GTK_BOX (self->top), self->header);
  gtk_widget_set_parent (self->top, GTK_WIDGET (self));
  gtk_widget_set_parent (self->scrolled, GTK_WIDGET (self));
  gtk_widget_set_parent (GTK_WIDGET (self->note), GTK_WIDGET (self));
  gtk_widget_set_visible (GTK_WIDGET (self->note), FALSE);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  ogden_connect (self->export, "clicked", export_clicked, self);
  ogden_connect (self->maximise, "clicked", maximise_clicked, self);
}

OgdenPanel *
ogden_panel_new (OgdenSession *session, OgdenEditor *editor)
{
  OgdenPanel *self = g_object_new (OGDEN_TYPE_PANEL, "visible", FALSE, NULL);

  self->session = session;
  self->diagram = ogden_diagram_new (session, self->canvas, editor);
  self->explorer = ogden_explorer_new (session, self->canvas, self->diagram);
  return self;
}

void
ogden_panel_show (OgdenPanel *self, const OgdenPagePanel *content, OgdenSequel sequel)
{
  g_autofree char *title = content != NULL ? ogden_text_to_string (content->title, NULL) : NULL;
  OgdenPoint origin;

  if (content != NULL && self->machine_bar == NULL && ogden_scene_get_diagram_origin (content->scene, &origin))
    {
      self->machine_bar = ogden_machine_bar_new (self->session, self->diagram);
      gtk_box_append (GTK_BOX (self->top), self->machine_bar);
    }
  if (content != NULL)
    {
      ogden_canvas_set_scene (self->canvas, content->scene,
                              g_strcmp0 (content->name, self->name) == 0 ? sequel : OGDEN_SEQUEL_OTHER);
      ogden_label_show_text (self->title, content->title);
      ogden_widget_set_name_for_reader (self->canvas, *title != '\0' ? title : _ ("Figure"));
      gtk_widget_set_visible (self->header, *title != '\0');
    }
  self->name = content != NULL ? content->name : NULL;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
ogden_panel_set_note (OgdenPanel *self, const char *markup)
{
  gtk_widget_set_visible (GTK_WIDGET (self->note), markup != NULL);
  if (markup != NULL)
    ogden_label_show_markup (self->note, markup);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  markup != NULL ? gtk_label_get_text (self->note) : "", -1);
}

void
ogden_panel_set_buttons (OgdenPanel *self, gboolean can_maximise, gboolean maximised)
{
  const char *icon = maximised ? "view-restore-symbolic" : "view-fullscreen-symbolic";

  gtk_widget_set_visible (self->maximise, can_maximise);
  gtk_widget_set_visible (self->export, can_maximise && *self->name != '\0');
  if (!g_str_equal (gtk_button_get_icon_name (GTK_BUTTON (self->maximise)), icon))
    gtk_button_set_icon_name (GTK_BUTTON (self->maximise), icon);
}

void
ogden_panel_set_presenting (OgdenPanel *self, gboolean presenting)
{
  ogden_widget_set_class (self->note, "large", presenting);
  ogden_widget_set_class (self->title, "large", presenting);
}

OgdenPanelShape
ogden_panel_get_shape (OgdenPanel *self)
{
  OgdenPanelShape shape = { ogden_canvas_get_extent (self->canvas),
                            { 2 * OGDEN_CANVAS_MARGIN + 2,
                              2 * OGDEN_CANVAS_MARGIN + 2 + ogden_widget_get_natural_height (self->top, 2000) } };

  /* A narrow figure leaves room for its title. */
  shape.frame.x += MAX (LEAST_WIDTH - 1.5 * shape.figure.x, 0);
  if (has_note (self))
    {
      shape.note_beside = OGDEN_POINT (scale_note (self, NOTE_WIDTH) + GAP, scale_note (self, 2 * NOTE_HEIGHT));
      shape.note_below = OGDEN_POINT (scale_note (self, 3 * NOTE_WIDTH / 2), scale_note (self, NOTE_HEIGHT) + GAP);
    }
  return shape;
}

void
ogden_panel_prepare (OgdenPanel *self, double least_zoom, double most_zoom, gboolean note_beside)
{
  self->note_beside = note_beside;
  self->least_zoom = least_zoom;
  self->most_zoom = most_zoom;
  ogden_canvas_set_fitting_range (self->canvas, least_zoom, most_zoom);
}
