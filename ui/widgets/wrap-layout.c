/* GtkFlowBox would align the children in columns, and AdwWrapBox needs libadwaita 1.7. */
#include "widgets/wrap-layout.h"

#define GAP 4

struct _OgdenWrapLayout
{
  GtkLayoutManager parent_instance;
};

G_DEFINE_FINAL_TYPE (OgdenWrapLayout, ogden_wrap_layout, GTK_TYPE_LAYOUT_MANAGER)

/* Returns the size that the lines take in @width. */
static GtkRequisition
flow (GtkWidget *widget, int width, gboolean allocate)
{
  GtkRequisition size, whole = { 0, 0 };
  int x = 0, y = 0, line_height = 0;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child; child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_should_layout (child))
      {
        gtk_widget_get_preferred_size (child, NULL, &size);
        line_height = MAX (line_height, size.height);
      }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child; child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_should_layout (child))
      {
        gtk_widget_get_preferred_size (child, NULL, &size);
        if (x > 0 && x + size.width > width)
          {
            x = 0;
            y += line_height + GAP;
          }
        if (allocate)
          gtk_widget_size_allocate (child, &(GtkAllocation){ x, y, size.width, line_height }, -1);
        whole = (GtkRequisition){ MAX (whole.width, x + size.width), y + line_height };
        x += size.width + GAP;
      }
  return whole;
}

static void
measure (GtkLayoutManager *manager, GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
         int *natural, int *minimum_baseline, int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_VERTICAL)
    *minimum = *natural = flow (widget, for_size < 0 ? G_MAXINT : for_size, FALSE).height;
  else
    {
      *minimum = flow (widget, 0, FALSE).width;
      *natural = flow (widget, G_MAXINT, FALSE).width;
    }
}

static void
allocate (GtkLayoutManager *manager, GtkWidget *widget, int width, int height, int baseline)
{
  flow (widget, width, TRUE);
}

static GtkSizeRequestMode
get_request_mode (GtkLayoutManager *manager, GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
ogden_wrap_layout_class_init (OgdenWrapLayoutClass *class)
{
  GTK_LAYOUT_MANAGER_CLASS (class)->measure = measure;
  GTK_LAYOUT_MANAGER_CLASS (class)->allocate = allocate;
  GTK_LAYOUT_MANAGER_CLASS (class)->get_request_mode = get_request_mode;
}

static void
ogden_wrap_layout_init (OgdenWrapLayout *self)
{
}
