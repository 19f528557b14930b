#include "fs-incoming.h"

FsIncoming *
fs_incoming_new (FsOrigin origin)
{
  FsIncoming *self = g_new (FsIncoming, 1);

  *self =
      (FsIncoming){ .origin = origin, .notes = g_ptr_array_new_null_terminated (0, g_free, TRUE) };
  return self;
}

FsIncoming *
fs_incoming_new_for_jobs (FsInstance *instance, const char *title)
{
  FsIncoming *self = fs_incoming_new ((FsOrigin){ .title = g_strdup (title) });

  self->study = fs_study_new_for_jobs (instance);
  return self;
}

void
fs_incoming_free (FsIncoming *self)
{
  g_clear_pointer (&self->study, fs_study_unref);
  fs_origin_clear (&self->origin);
  g_ptr_array_unref (self->notes);
  g_clear_pointer (&self->import, fs_import_unref);
  g_free (self);
}

FsIncoming *
fs_incoming_new_like (const FsIncoming *other)
{
  FsIncoming *self = fs_incoming_new (fs_origin_copy (&other->origin));

  self->is_reload = other->is_reload;
  return self;
}

FsIncoming *
fs_incoming_new_for_import (const FsIncoming *other, FsImport *import)
{
  FsIncoming *self = fs_incoming_new_like (other);

  self->import = fs_import_ref (import);
  self->study = fs_study_ref (import->study);
  self->origin.format = import->format;
  self->origin.holds_more = import->notes->len > 0;
  for (guint i = 0; i < import->notes->len; i++)
    g_ptr_array_add (self->notes, g_strdup (import->notes->pdata[i]));
  return self;
}
