#include "editor/editor-split.h"

#define FOOTER_HEIGHT 176
#define FOOTER_WIDTH 290
#define MAX_FOOTER_PERCENT 64
#define LOW_HEIGHT 340

struct _OgdenEditorSplit
{
  GtkWidget parent_instance;
  int extra_height;
};

G_DEFINE_FINAL_TYPE (OgdenEditorSplit, ogden_editor_split, GTK_TYPE_WIDGET)

static int
get_minimum (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  int minimum;

  gtk_widget_measure (widget, orientation, for_size, &minimum, NULL, NULL, NULL);
  return minimum;
}

/* Where there is room for only one child, the footer is left out. */
static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural, int *baseline,
         int *natural_baseline)
{
  *minimum = get_minimum (gtk_widget_get_first_child (widget), orientation, -1);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = MAX (*minimum, get_minimum (gtk_widget_get_last_child (widget), orientation, -1));
  *natural = MAX (*minimum, orientation == GTK_ORIENTATION_HORIZONTAL ? FOOTER_WIDTH : LOW_HEIGHT);
}

static gboolean
fits (GtkWidget *child, const GtkAllocation *room)
{
  return get_minimum (child, GTK_ORIENTATION_HORIZONTAL, -1) <= room->width &&
         get_minimum (child, GTK_ORIENTATION_VERTICAL, room->width) <= room->height;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *text = gtk_widget_get_first_child (widget), *footer = gtk_widget_get_last_child (widget);
  GtkAllocation whole = { 0, 0, width, height }, text_room = whole, footer_room = whole;
  gboolean both;

  if (height < LOW_HEIGHT && width >= 2 * FOOTER_WIDTH)
    {
      footer_room.width = FOOTER_WIDTH;
      footer_room.x = text_room.width = width - FOOTER_WIDTH;
    }
  else
    {
      int wanted = FOOTER_HEIGHT + OGDEN_EDITOR_SPLIT (widget)->extra_height;

      footer_room.height = MIN (wanted, height * MAX_FOOTER_PERCENT / 100);
      footer_room.y = text_room.height = height - footer_room.height;
    }
  both = fits (text, &text_room) && fits (footer, &footer_room);
  gtk_widget_set_child_visible (footer, both);
  gtk_widget_size_allocate (text, both ? &text_room : &whole, -1);
  if (both)
    gtk_widget_size_allocate (footer, &footer_room, -1);
}

static void
dispose (GObject *object)
{
  while (gtk_widget_get_first_child (GTK_WIDGET (object)) != NULL)
    gtk_widget_unparent (gtk_widget_get_first_child (GTK_WIDGET (object)));
  G_OBJECT_CLASS (ogden_editor_split_parent_class)->dispose (object);
}

static void
ogden_editor_split_class_init (OgdenEditorSplitClass *class)
{
  G_OBJECT_CLASS (class)->dispose = dispose;
  GTK_WIDGET_CLASS (class)->measure = measure;
  GTK_WIDGET_CLASS (class)->size_allocate = size_allocate;
}

static void
ogden_editor_split_init (OgdenEditorSplit *self)
{
}

void
ogden_editor_split_set_extra_height (OgdenEditorSplit *self, int height)
{
  self->extra_height = height;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}
