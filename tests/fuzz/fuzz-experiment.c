/* An experiment's file. What is read can be summed up, and survives saving. Nothing is run. */
#include "fs-experiment-file.h"
#include "fs-summary-table.h"
#include "fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GPtrArray) notes = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (FsExperiment) experiment = fs_experiment_read (bytes, &error);

  fuzz_check_outcome (experiment, notes, error);
  if (experiment == NULL)
    return 0;
  for (guint i = 0; i < fs_summary_kind_count (experiment->design); i++)
    fs_summary_table_free (fs_summary_table_new (
        experiment, fs_summary_kind_at (experiment->design, i), (FsFilter){ 0 }, FS_BY_ALL));

  g_autoptr (GBytes) written = fs_experiment_write (experiment, NULL);
  g_autoptr (FsExperiment) again = fs_experiment_read (written, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (again->n_settled, ==, experiment->n_settled);
  return 0;
}
