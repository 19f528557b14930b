#include "fs-result-cell-view.h"

#include "fs-painter.h"
#include "fs-widgets.h"

/* The hottest cell still leaves its text easy to read. */
#define MAX_OPACITY 0.6
/* Only a user's own names are longer. */
#define LONG_TEXT 90

struct _FsResultCellView
{
  GtkBox parent_instance;

  /* Template */
  GtkLabel *text;
  GtkLabel *aside;

  guint row, column;
  double heat;
};

G_DEFINE_FINAL_TYPE (FsResultCellView, fs_result_cell_view, GTK_TYPE_BOX)

static guint clicked_signal;

void
fs_result_cell_view_set_place (FsResultCellView *self, guint row, guint column)
{
  self->row = row;
  self->column = column;
}

void
fs_result_cell_view_show (FsResultCellView *self, const FsResultTable *table,
                          const guint *aside_lengths)
{
  const FsResultCell *cell = fs_result_table_get_cell (table, self->row, self->column);
  const char *text = cell->spelled_out != NULL ? cell->spelled_out : cell->text;
  const gboolean is_long = g_utf8_strlen (text, -1) > LONG_TEXT;
  const int aside_length = (int) aside_lengths[self->column];
  g_autofree char *aside = cell->aside != NULL ? g_strdup_printf ("(%s)", cell->aside) : NULL;

  self->heat = cell->heat;
  gtk_label_set_text (self->text, text);
  gtk_label_set_xalign (self->text,
                        fs_result_table_get_column (table, self->column)->is_numeric ? 1 : 0);
  gtk_label_set_ellipsize (self->text, is_long ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  gtk_label_set_width_chars (self->text, is_long ? LONG_TEXT / 2 : -1);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), is_long ? text : NULL);
  fs_widget_set_css_class (GTK_WIDGET (self->text), "strong",
                           cell->is_strong && cell->spelled_out == NULL);
  gtk_label_set_text (self->aside, aside != NULL ? aside : "");
  /* Room for the longest keeps the figures of a column in line. */
  gtk_label_set_width_chars (self->aside, aside_length + 1);
  gtk_widget_set_visible (GTK_WIDGET (self->aside), aside_length > 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

guint
fs_result_cell_view_get_row (FsResultCellView *self)
{
  return self->row;
}

guint
fs_result_cell_view_get_column (FsResultCellView *self)
{
  return self->column;
}

int
fs_result_cell_view_measure_aside (FsResultCellView *self)
{
  int width = 0;

  if (!gtk_widget_get_visible (GTK_WIDGET (self->aside)))
    return 0;
  gtk_widget_measure (GTK_WIDGET (self->aside), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL,
                      NULL);
  return width + gtk_box_get_spacing (GTK_BOX (self));
}

static void
on_released (FsResultCellView *self, int n_presses)
{
  if (n_presses == 1)
    g_signal_emit (self, clicked_signal, 0, self->row, self->column);
}

static void
fs_result_cell_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const double heat = FS_RESULT_CELL_VIEW (widget)->heat;
  const FsColour warm =
      fs_type_fill (adw_style_manager_get_dark (adw_style_manager_get_default ()) ? 6 : 1).colour;
  graphene_rect_t bounds;

  if (heat > 0 && gtk_widget_compute_bounds (widget, widget, &bounds))
    gtk_snapshot_append_color (snapshot,
                               &(GdkRGBA){ (float) warm.red, (float) warm.green, (float) warm.blue,
                                           (float) (fmin (heat, 1) * MAX_OPACITY) },
                               &bounds);
  GTK_WIDGET_CLASS (fs_result_cell_view_parent_class)->snapshot (widget, snapshot);
}

static void
fs_result_cell_view_class_init (FsResultCellViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->snapshot = fs_result_cell_view_snapshot;
  clicked_signal = g_signal_new ("clicked", FS_TYPE_RESULT_CELL_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);

  gtk_widget_class_set_css_name (widget_class, "resultcell");
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("result-cell-view"));
  gtk_widget_class_bind_template_child (widget_class, FsResultCellView, text);
  gtk_widget_class_bind_template_child (widget_class, FsResultCellView, aside);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
}

static void
fs_result_cell_view_init (FsResultCellView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
