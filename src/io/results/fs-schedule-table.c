#include "fs-schedule-table.h"

#include <glib/gi18n-lib.h>

static void
add_job (FsResultTable *table, const FsJobRow *row, const FsTiming *timing)
{
  fs_result_table_add_text (table, row->name);
  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    fs_result_table_add_time (table, fs_job_row_get_time (row, field));
  fs_result_table_add_text (table, row->type);
  fs_result_table_add_time (table, timing->start1);
  fs_result_table_add_time (table, timing->end1);
  fs_result_table_add_time (table, timing->start2);
  fs_result_table_add_time (table, timing->end2);
  fs_result_table_add_time (table, timing->delivered);
}

FsResultTable *
fs_schedule_to_table (const FsSchedule *schedule)
{
  g_autofree char *title =
      g_strdup_printf (_ ("Schedule of makespan %s"), fs_time_label (schedule->makespan).str);
  FsResultTable *table = fs_result_table_new (title, NULL);

  fs_result_table_add_column (table, fs_field_key (FS_FIELD_NAME), _ ("Job"), FALSE);
  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    fs_result_table_add_column (table, fs_field_key (field), fs_field_key (field), TRUE);
  fs_result_table_add_column (table, fs_field_key (FS_FIELD_TYPE), _ ("Type"), FALSE);
  fs_result_table_add_column (table, "start1", _ ("Mc start"), TRUE);
  fs_result_table_add_column (table, "end1", _ ("Mc end"), TRUE);
  fs_result_table_add_column (table, "start2", C_ ("time", "Start"), TRUE);
  fs_result_table_add_column (table, "end2", _ ("End"), TRUE);
  fs_result_table_add_column (table, "delivered", _ ("Delivered"), TRUE);

  for (guint i = 0; i < schedule->length; i++)
    add_job (table, &schedule->instance->rows[schedule->order[i]],
             &schedule->timings[schedule->order[i]]);
  return table;
}
