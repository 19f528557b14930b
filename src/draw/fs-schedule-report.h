/* A schedule on paper: its figures, its chart with the key, and a work list for each machine, over
 * as many pages as they need. Only the thread that made a report may use it. */
#pragma once

#include "fs-painter.h"
#include "fs-proof.h"

typedef struct FsScheduleReport FsScheduleReport;

typedef struct
{
  /* It must be whole. */
  FsSchedule *schedule;
  char *title;
  FsTime bound;
  gboolean bound_is_optimum;
} FsReportSubject;

/* Releases the schedule and frees the title. */
void fs_report_subject_clear (FsReportSubject *self);

/* Borrows @subject. The size is that of the whole sheet, in points. */
FsScheduleReport *fs_schedule_report_new (const FsReportSubject *subject, double width,
                                          double height);
void fs_schedule_report_free (FsScheduleReport *self);
guint fs_schedule_report_count_pages (const FsScheduleReport *self);
/* The unit of @cr is the point. */
void fs_schedule_report_paint_page (const FsScheduleReport *self, guint page, cairo_t *cr);

/* The whole report as a PDF, on A4. */
GBytes *fs_schedule_report_write (const FsReportSubject *subject, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsScheduleReport, fs_schedule_report_free)
