#include "support.h"

FsInstance *
test_instance (const gint64 (*rows)[5], guint n_rows)
{
  g_autoptr (GStringChunk) strings = g_string_chunk_new (256);
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (FsJobRow));

  for (guint i = 0; i < n_rows; i++)
    {
      g_autofree char *name = g_strdup_printf ("J%u", i + 1);
      g_autofree char *type = g_strdup_printf ("%d", (int) rows[i][4]);
      const FsJobRow job = {
        .name = g_string_chunk_insert (strings, name),
        .r = rows[i][0] * FS_TIME_UNIT,
        .a = rows[i][1] * FS_TIME_UNIT,
        .b = rows[i][2] * FS_TIME_UNIT,
        .q = rows[i][3] * FS_TIME_UNIT,
        .type = g_string_chunk_insert (strings, type),
      };

      g_array_append_val (jobs, job);
    }
  return fs_instance_new ((const FsJobRow *) jobs->data, n_rows, FS_FAMILY_NONE, NULL, NULL);
}
