#include "fs-column-view.h"

/* GTK 4.8 has no function for this, only an action of the list inside the view. */
void
fs_column_view_scroll_to (GtkColumnView *view, guint position)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (view)), "list.scroll-to-item",
                              "u", position);
}

/* The sort arrow goes first, so that the title stands over the last digit. */
void
fs_column_heading_align_to_end (GtkWidget *heading)
{
  GtkWidget *box = gtk_widget_get_first_child (heading);

  gtk_widget_set_halign (box, GTK_ALIGN_END);
  gtk_widget_insert_after (gtk_widget_get_last_child (box), box, NULL);
}

gboolean
fs_column_view_holds (GtkColumnView *view, GtkWidget *cell)
{
  return gtk_widget_is_ancestor (cell, GTK_WIDGET (view));
}
