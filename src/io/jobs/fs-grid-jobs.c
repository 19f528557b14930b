#include "fs-grid-jobs.h"

#include <glib/gi18n-lib.h>

#include "fs-benchmark.h"
#include "fs-cells.h"
#include "fs-error.h"
#include "fs-job-rows.h"
#include "fs-notes.h"
#include "fs-table-finder.h"

/* "Paint" and "paint" are two machines, which is seldom what was meant. */
static void
note_similar_types (const FsInstance *instance, GPtrArray *notes)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint type = 0; type < instance->n_types; type++)
    if (!g_hash_table_add (seen, g_utf8_casefold (instance->type_names[type], -1)))
      {
        fs_notes_add (
            notes, _ ("The type “%s” differs from another only by case, yet has its own machine."),
            instance->type_names[type]);
        return;
      }
}

FsInstance *
fs_grid_read_table (const FsGrid *grid, const FsColumns *columns, FsDecimalMark mark,
                    FsReading *reading, GError **error)
{
  g_autoptr (GArray) rows = fs_job_rows_find (grid, columns, reading->notes);
  FsInstance *instance = fs_cells_read_rows (grid, columns, rows, mark, reading, error);

  if (instance != NULL)
    note_similar_types (instance, reading->notes);
  return instance;
}

FsInstance *
fs_grid_read (const FsGrid *grid, FsReading *reading, GError **error)
{
  g_return_val_if_fail (grid != NULL && reading != NULL, NULL);

  FsColumns columns;

  if (grid->n_rows == 0)
    {
      fs_fail (error, FS_ERROR_INVALID, _ ("There are no jobs in the file"));
      return NULL;
    }
  if (fs_benchmark_is_meant (grid, &reading->choices))
    return fs_benchmark_read (grid, reading, error);
  if (!fs_reading_check_instance (reading, 1, error)
      || !fs_table_find (&columns, grid, reading, error))
    return NULL;
  if (!fs_columns_has (&columns, FS_FIELD_A))
    {
      fs_fail (error, FS_ERROR_INVALID,
               _ ("Say which column holds “a”, the time on the common machine"));
      fs_reading_doubt (reading, FS_DOUBT_COLUMNS);
      return NULL;
    }
  fs_columns_note_defaults (&columns, reading->notes);
  return fs_grid_read_table (grid, &columns, FS_DECIMAL_UNKNOWN, reading, error);
}

FsInstance *
fs_grid_to_jobs (const FsGrid *grid, GPtrArray *notes, GError **error)
{
  g_auto (FsReading) reading = { .notes = notes };

  return fs_grid_read (grid, &reading, error);
}
