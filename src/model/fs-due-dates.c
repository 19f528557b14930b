#include "fs-due-dates.h"

static FsTime
get_finish (const FsSchedule *schedule, guint job)
{
  return fs_schedule_get_operation (schedule, job, schedule->instance->shop->n_stages - 1)->end;
}

FsTime
fs_schedule_get_tardiness (const FsSchedule *schedule, guint job)
{
  const FsJobRow *row = &schedule->instance->rows[job];

  return row->has_due && fs_schedule_has_job (schedule, job)
             ? fs_time_max (0, get_finish (schedule, job) - row->due)
             : 0;
}

FsDueSummary
fs_schedule_summarise_due_dates (const FsSchedule *schedule)
{
  FsDueSummary summary = { .max_lateness = -FS_TIME_INFINITE };

  for (guint i = 0; i < schedule->length; i++)
    {
      const guint job = schedule->order[i];
      const FsJobRow *row = &schedule->instance->rows[job];
      const FsTime tardiness = fs_schedule_get_tardiness (schedule, job);

      summary.flow_time += fs_time_to_units (get_finish (schedule, job) - row->r);
      summary.tardiness += fs_time_to_units (tardiness);
      summary.n_late += tardiness > 0 ? 1 : 0;
      if (row->has_due)
        summary.max_lateness =
            fs_time_max (summary.max_lateness, get_finish (schedule, job) - row->due);
    }
  return summary;
}

FsTime
fs_instance_find_latest_due (const FsInstance *instance)
{
  FsTime latest = 0;

  for (const FsJobRow *row = instance->rows; row < instance->rows + instance->n_jobs; row++)
    latest = fs_time_max (latest, row->has_due ? row->due : 0);
  return latest;
}

FsInstance *
fs_edit_set_due_dates (const FsInstance *instance, FsTime due)
{
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);

  for (guint job = 0; job < rows->len; job++)
    {
      FsJobRow *row = &g_array_index (rows, FsJobRow, job);

      row->has_due = due < FS_TIME_INFINITE;
      row->due = row->has_due ? fs_time_min (due, FS_TIME_LIMIT) : 0;
    }
  return fs_instance_new_like (instance, rows, NULL);
}

FsInstance *
fs_edit_deliver_by_due_dates (const FsInstance *instance)
{
  const FsTime latest = fs_instance_find_latest_due (instance);
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);

  for (guint job = 0; job < rows->len; job++)
    {
      FsJobRow *row = &g_array_index (rows, FsJobRow, job);

      row->q = row->has_due ? latest - row->due : 0;
    }
  return fs_instance_new_like (instance, rows, NULL);
}
