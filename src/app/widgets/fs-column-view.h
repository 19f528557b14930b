/* Helpers for what GtkColumnView cannot do in every version of GTK. */
#pragma once

#include <gtk/gtk.h>

void fs_column_view_scroll_to (GtkColumnView *view, guint position);
/* @heading is one of the widgets in the header of a column view. */
void fs_column_heading_align_to_end (GtkWidget *heading);
/* Newer versions of GTK put a removed row's cells aside, still bound to it. Those are not held. */
gboolean fs_column_view_holds (GtkColumnView *view, GtkWidget *cell);
/* From the one at @first on. */
void fs_column_view_remove_columns (GtkColumnView *view, guint first);
/* GTK does not wrap a heading, so one of more letters than this is folded. */
#define FS_SHORT_HEADING 10
