#include "fs-schedule-sheet.h"

#include <glib/gi18n-lib.h>

static void
add_job (FsSheet *sheet, const FsJobRow *row, const FsTiming *timing)
{
  fs_sheet_add_text (sheet, row->name);
  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    fs_sheet_add_time (sheet, fs_job_row_get_time (row, field));
  fs_sheet_add_text (sheet, row->type);
  fs_sheet_add_time (sheet, timing->start1);
  fs_sheet_add_time (sheet, timing->end1);
  fs_sheet_add_time (sheet, timing->start2);
  fs_sheet_add_time (sheet, timing->end2);
  fs_sheet_add_time (sheet, timing->delivered);
}

FsSheet *
fs_schedule_to_sheet (const FsSchedule *schedule)
{
  g_autofree char *title =
      g_strdup_printf (_ ("Schedule of makespan %s"), fs_time_label (schedule->makespan).str);
  FsSheet *sheet = fs_sheet_new (title, NULL);

  fs_sheet_add_column (sheet, fs_field_key (FS_FIELD_NAME), _ ("Job"), FALSE);
  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    fs_sheet_add_column (sheet, fs_field_key (field), fs_field_key (field), TRUE);
  fs_sheet_add_column (sheet, fs_field_key (FS_FIELD_TYPE), _ ("Type"), FALSE);
  fs_sheet_add_column (sheet, "start1", _ ("Mc start"), TRUE);
  fs_sheet_add_column (sheet, "end1", _ ("Mc end"), TRUE);
  fs_sheet_add_column (sheet, "start2", C_ ("time", "Start"), TRUE);
  fs_sheet_add_column (sheet, "end2", _ ("End"), TRUE);
  fs_sheet_add_column (sheet, "delivered", _ ("Delivered"), TRUE);

  for (guint i = 0; i < schedule->length; i++)
    add_job (sheet, &schedule->instance->rows[schedule->order[i]],
             &schedule->timings[schedule->order[i]]);
  return sheet;
}
