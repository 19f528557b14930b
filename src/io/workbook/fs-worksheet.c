#include "fs-worksheet.h"

#include "fs-error.h"

FsWorksheet *
fs_worksheet_new (const char *name, gboolean is_hidden)
{
  g_return_val_if_fail (name != NULL, NULL);

  FsWorksheet *self = g_new0 (FsWorksheet, 1);

  self->name = fs_excerpt (name);
  self->is_hidden = is_hidden;
  self->grid = fs_grid_new_sheet ();
  self->notes = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
fs_worksheet_free (FsWorksheet *self)
{
  g_free (self->name);
  fs_grid_free (self->grid);
  g_clear_error (&self->error);
  g_ptr_array_unref (self->notes);
  g_free (self);
}
