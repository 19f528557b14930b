#include "fs-layout.h"

FsSize
fs_widget_measure (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  FsSize size;

  gtk_widget_measure (widget, orientation, for_size, &size.least, &size.natural, NULL, NULL);
  return size;
}

void
fs_widget_place (GtkWidget *child, int x, int width, int height)
{
  const int needed = fs_widget_measure (child, GTK_ORIENTATION_VERTICAL, width).least;

  gtk_widget_size_allocate (child, &(GtkAllocation){ x, 0, width, MAX (height, needed) }, -1);
}

void
fs_widget_unparent_children (GtkWidget *widget)
{
  for (GtkWidget *child; (child = gtk_widget_get_first_child (widget)) != NULL;)
    gtk_widget_unparent (child);
}

static void
measure_child (GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
               int *minimum, int *natural, int *minimum_baseline G_GNUC_UNUSED,
               int *natural_baseline G_GNUC_UNUSED)
{
  const FsSize size = fs_widget_measure (gtk_widget_get_first_child (widget), orientation, -1);

  *minimum = size.least;
  *natural = size.natural;
}

static void
place_child (GtkWidget *widget, int width, int height, int baseline G_GNUC_UNUSED)
{
  gtk_widget_allocate (gtk_widget_get_first_child (widget), width, height, -1, NULL);
}

void
fs_widget_use_plain_layout (GtkWidget *widget)
{
  gtk_widget_set_layout_manager (widget, gtk_custom_layout_new (NULL, measure_child, place_child));
}
