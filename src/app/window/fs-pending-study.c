#include "fs-pending-study.h"

FsPendingStudy *
fs_pending_study_new (FsStudyOrigin origin)
{
  FsPendingStudy *self = g_rc_box_new (FsPendingStudy);

  *self = (FsPendingStudy){ .origin = origin,
                            .notes = g_ptr_array_new_null_terminated (0, g_free, TRUE) };
  return self;
}

FsPendingStudy *
fs_pending_study_new_for_jobs (FsInstance *instance, const char *title)
{
  FsPendingStudy *self = fs_pending_study_new ((FsStudyOrigin){ .title = g_strdup (title) });

  self->study = fs_study_new_for_jobs (instance);
  return self;
}

static void
clear (gpointer data)
{
  FsPendingStudy *self = data;

  g_clear_pointer (&self->study, fs_study_unref);
  fs_study_origin_clear (&self->origin);
  g_ptr_array_unref (self->notes);
  g_clear_pointer (&self->import, fs_import_unref);
}

FsPendingStudy *
fs_pending_study_ref (FsPendingStudy *self)
{
  return g_rc_box_acquire (self);
}

void
fs_pending_study_unref (FsPendingStudy *self)
{
  g_rc_box_release_full (self, clear);
}

FsPendingStudy *
fs_pending_study_new_for_import (const FsPendingStudy *other, FsImport *import)
{
  FsPendingStudy *self = fs_pending_study_new (fs_study_origin_copy (&other->origin));

  self->is_reload = other->is_reload;
  self->import = fs_import_ref (import);
  self->study = fs_study_ref (import->study);
  self->origin.format = import->format;
  self->origin.holds_more = import->notes->len > 0;
  for (guint i = 0; i < import->notes->len; i++)
    g_ptr_array_add (self->notes, g_strdup (import->notes->pdata[i]));
  return self;
}
