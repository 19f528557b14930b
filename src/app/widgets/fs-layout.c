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
