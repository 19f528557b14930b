/* Fills a GtkGrid with lines that each have a name and a few figures. Labels are reused from one
 * filling to the next, as a playback refills it several times a second. */
#pragma once

#include <gtk/gtk.h>

#define FS_FACT_GRID_COLUMNS 4

typedef struct
{
  GtkGrid *grid;
  /* The label to reuse next. */
  GtkWidget *next;
  int row;
} FsFactGrid;

FsFactGrid fs_fact_grid_begin (GtkGrid *grid);
/* @style is a CSS class for the line. It and @second may be NULL. */
void fs_fact_grid_add (FsFactGrid *self, const char *style, const char *name, const char *first,
                       const char *second);
/* @texts has FS_FACT_GRID_COLUMNS entries, with NULL for those that are not used. */
void fs_fact_grid_add_all (FsFactGrid *self, const char *style, const char *const *texts);
/* Removes the lines that are left over. */
void fs_fact_grid_end (FsFactGrid *self);
