/* What a window holds: the jobs, their schedule, and the selected job.
 *
 * ::jobs-changed comes first, then ::schedule-changed, then ::shown-changed; each implies those
 * after it. A preview, such as a frame of a playback, changes only what is shown. */
#pragma once

#include <gio/gio.h>

#include "fs-bounds.h"
#include "fs-schedule.h"

#define FS_TYPE_DOCUMENT (fs_document_get_type ())
G_DECLARE_FINAL_TYPE (FsDocument, fs_document, FS, DOCUMENT, GObject)

typedef struct
{
  FsSchedule *schedule;
  /* The job to point out, or FS_NO_JOB. */
  guint moved;
  /* The longest makespan that later previews will have, or 0. */
  FsTime horizon;
  /* How soon the next preview may come, or 0 if none is due. */
  double seconds;
} FsPreview;

FsDocument *fs_document_new (void);
/* Starts afresh, with the jobs in file order and nothing to save. */
void fs_document_reset (FsDocument *self, FsInstance *instance);

FsInstance *fs_document_get_instance (FsDocument *self);
const FsBounds *fs_document_get_bounds (FsDocument *self);
FsSchedule *fs_document_get_schedule (FsDocument *self);
/* The preview, or else the schedule. */
const FsPreview *fs_document_get_shown (FsDocument *self);

/* Keeps the order on screen, and times it anew. */
void fs_document_set_jobs (FsDocument *self, FsInstance *instance);
/* These two take only schedules of the document's own jobs. */
void fs_document_set_schedule (FsDocument *self, FsSchedule *schedule);
void fs_document_set_preview (FsDocument *self, const FsPreview *preview);

/* An index, or FS_NO_JOB. */
guint fs_document_get_selected (FsDocument *self);
void fs_document_select (FsDocument *self, guint job);

gboolean fs_document_is_modified (FsDocument *self);
void fs_document_mark_saved (FsDocument *self, FsInstance *saved);
