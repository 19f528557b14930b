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
  gtk_label_set_justify (GTK_LABEL (gtk_widget_get_first_child (box)), GTK_JUSTIFY_RIGHT);
  gtk_widget_insert_after (gtk_widget_get_last_child (box), box, NULL);
}

gboolean
fs_column_view_holds (GtkColumnView *view, GtkWidget *cell)
{
  return gtk_widget_is_ancestor (cell, GTK_WIDGET (view));
}

/* On removing the column that last had the focus, newer versions of GTK leak a reference to the one
 * after it. So that one is always a spare, which lives as long as the program. */
void
fs_column_view_remove_columns (GtkColumnView *view, guint first)
{
  static GtkColumnViewColumn *spare;
  GListModel *columns = gtk_column_view_get_columns (view);

  if (spare == NULL)
    spare = g_object_new (GTK_TYPE_COLUMN_VIEW_COLUMN, "visible", FALSE, NULL);
  gtk_column_view_append_column (view, spare);
  for (guint i = g_list_model_get_n_items (columns) - 1; i > first; i--)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, i - 1);

      gtk_column_view_remove_column (view, column);
    }
  gtk_column_view_remove_column (view, spare);
}
