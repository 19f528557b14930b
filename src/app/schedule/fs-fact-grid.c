#include "fs-fact-grid.h"

FsFactGrid
fs_fact_grid_begin (GtkGrid *grid)
{
  return (FsFactGrid){ grid, gtk_widget_get_first_child (GTK_WIDGET (grid)), 0 };
}

static GtkLabel *
take_label (FsFactGrid *self, int column)
{
  GtkWidget *label = self->next;

  if (label == NULL)
    {
      label = g_object_new (GTK_TYPE_LABEL, "xalign", column == 0 ? 0.0 : 1.0, "hexpand",
                            column == 0, "max-width-chars", column == 0 ? 1 : -1, "wrap",
                            column == 0, "wrap-mode", PANGO_WRAP_WORD_CHAR, "yalign", 0.0, NULL);
      gtk_grid_attach (self->grid, label, column, self->row, 1, 1);
    }
  self->next = gtk_widget_get_next_sibling (label);
  return GTK_LABEL (label);
}

void
fs_fact_grid_add (FsFactGrid *self, const char *style, const char *name, const char *first,
                  const char *second)
{
  fs_fact_grid_add_all (self, style, (const char *[FS_FACT_GRID_COLUMNS]){ name, first, second });
}

void
fs_fact_grid_add_all (FsFactGrid *self, const char *style, const char *const *texts)
{
  for (int column = 0; column < FS_FACT_GRID_COLUMNS; column++)
    {
      GtkLabel *label = take_label (self, column);

      if (texts[column] != NULL && !g_str_equal (gtk_label_get_text (label), texts[column]))
        gtk_label_set_text (label, texts[column]);
      if (g_strcmp0 (g_object_get_data (G_OBJECT (label), "style"), style) != 0)
        {
          gtk_widget_set_css_classes (GTK_WIDGET (label), (const char *[]){ style, NULL });
          g_object_set_data_full (G_OBJECT (label), "style", g_strdup (style), g_free);
        }
      gtk_widget_set_visible (GTK_WIDGET (label), texts[column] != NULL);
    }
  self->row++;
}

void
fs_fact_grid_end (FsFactGrid *self)
{
  while (self->next != NULL)
    gtk_grid_remove (self->grid, GTK_WIDGET (take_label (self, 0)));
}
