/* An experiment as a document. */
#include <string.h>

#include "fs-experiment-file.h"
#include "fs-experiment-folder.h"
#include "fs-experiment-review.h"
#include "fs-program.h"
#include "fs-result-table-writer.h"
#include "fs-summary-table.h"
#include "fs-trial-table.h"
#include "support.h"

static FsExperiment *
run_small_study (void)
{
  FsExperimentDesign *design = fs_experiment_design_new_thesis ();
  const FsSettings methods[] = {
    test_settings ("h1"),
    test_settings ("annealing acceptance=0.25"),
    test_settings ("optimal overtaking=on"),
    fs_settings_default (fs_program_add ("sh -c 'echo \"é\\\\\" >&2; exit 1'", NULL)),
  };

  design->families.length = 2;
  design->sizes = (FsLevels){ { 6 }, 1 };
  design->machines.length = 1;
  design->count = 2;
  g_array_set_size (design->methods, 0);
  g_array_append_vals (design->methods, methods, G_N_ELEMENTS (methods));

  FsExperiment *experiment = fs_experiment_prepare (design, NULL, NULL);
  fs_experiment_run (experiment, &(FsExperimentRequest){ 0 });
  return experiment;
}

static char *
write_every_table (const FsExperiment *experiment)
{
  g_autoptr (FsResultTable) runs = fs_experiment_to_table (experiment);
  g_autofree char *first = fs_result_table_write (runs, FS_TABLE_CSV);
  GString *all = g_string_new (first);

  for (guint i = 0; i < fs_summary_kind_count (experiment->design); i++)
    {
      g_autoptr (FsSummaryTable) summary = fs_summary_table_new (
          experiment, fs_summary_kind_at (experiment->design, i), (FsFilter){ 0 }, FS_BY_FAMILY);
      g_autofree char *text = fs_result_table_write (summary->table, FS_TABLE_MARKDOWN);

      g_string_append (all, text);
    }
  return g_string_free (all, FALSE);
}

static void
test_round_trip (void)
{
  g_autoptr (FsExperiment) experiment = run_small_study ();

  /* A time that is half a microsecond from a whole one could be rounded either way. */
  for (guint i = 0; i < experiment->n_trials * 4; i++)
    experiment->trials[i / 4].outcomes[i % 4].seconds = 0.125 * i;

  g_autoptr (GBytes) bytes = fs_experiment_write (experiment, NULL);
  g_autoptr (FsExperiment) read = fs_experiment_read (bytes, NULL);
  g_autoptr (GBytes) again = fs_experiment_write (read, NULL);
  g_autofree char *before = write_every_table (experiment);
  g_autofree char *after = write_every_table (read);

  g_assert_true (g_bytes_equal (bytes, again));
  g_assert_cmpstr (after, ==, before);
  test_assert_contains (after, "Runs were made by Flowshop Studio");
}

static guint
count_all_runs (const FsExperiment *experiment)
{
  guint count = 0;

  for (guint method = 0; method < experiment->design->methods->len; method++)
    count += fs_experiment_count_runs (experiment, method, NULL);
  return count;
}

/* Wherever a crash cuts the file, it has every run whose line is whole. */
static void
test_cut_anywhere (void)
{
  g_autoptr (FsExperiment) experiment = run_small_study ();
  g_autoptr (GBytes) bytes = fs_experiment_write (experiment, NULL);
  const char *text = g_bytes_get_data (bytes, NULL);
  const char *line = strchr (text, '\n');
  guint n_whole = 0;

  for (gsize size = (gsize) (line - text) + 1; size < g_bytes_get_size (bytes); size++)
    {
      if (text[size] == '\n')
        {
          n_whole += g_strstr_len (line, text + size - line, "\"method\"") != NULL;
          line = text + size;
        }
      else if (size % 7 != 0)
        continue;

      g_autoptr (GBytes) cut = g_bytes_new (text, size);
      g_autoptr (FsExperiment) read = fs_experiment_read (cut, NULL);
      g_assert_cmpuint (count_all_runs (read), ==, n_whole);
    }
  g_assert_cmpuint (n_whole, ==, 16);
}

static void
test_damage (void)
{
  static const char *const cases[][3] = {
    { "\"version\": 1", "\"version\": 2", "The experiment is in version 2*" },
    { "flowshop-experiment", "other", "The file is not an experiment*" },
    { "\"h1\"", "\"h9\"", "*line 1: methods[0].method: “h9” is unknown*" },
    { "\"count\": 2", "\"count\": 0", "*line 1: *" },
    { "\"instance\": 1, \"name\"", "\"instance\": 5, \"name\"", "*line 2: instance: *" },
    { "\"instance\": 1, \"name\"", "\"instance\": 2, \"name\"",
      "*line 3: instance: no earlier line describes it" },
    { "\"method\": 1,", "\"method\": 0,", "*line 3: method: numbers count from 1" },
    { "\"method\": 2,", "\"method\": 2", "*line 4: it is not a JSON object" },
  };
  g_autoptr (FsExperiment) experiment = run_small_study ();
  g_autoptr (GBytes) bytes = fs_experiment_write (experiment, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      GString *text =
          g_string_new_len (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
      g_autoptr (GError) error = NULL;

      g_assert_cmpuint (g_string_replace (text, cases[i][0], cases[i][1], 1), ==, 1);

      g_autoptr (GBytes) damaged = g_string_free_to_bytes (text);
      g_assert_null (fs_experiment_read (damaged, &error));
      g_test_message ("%s", error->message);
      g_assert_true (g_pattern_match_simple (cases[i][2], error->message));
    }
}

/* Its folder is gone, and is not needed to read it. */
static void
test_version_1 (void)
{
  g_autoptr (FsExperiment) experiment = fs_experiment_load (
      g_test_get_filename (G_TEST_DIST, "io", "version-1.flowshop-experiment", NULL), NULL);
  const FsSettings search = test_settings ("ts4 list-length=3");

  g_assert_cmpuint (experiment->n_settled, ==, 2);
  g_assert_cmpstr (experiment->trials[1].name, ==, "é 100%.csv");
  g_assert_cmpint (experiment->design->budget.kind, ==, FS_BUDGET_TIME);
  g_assert_cmpint (fs_experiment_get_choices (experiment)->mark, ==, FS_DECIMAL_POINT);
  g_assert_true (fs_settings_equal (fs_experiment_get_method (experiment, 1), &search));
  g_assert_cmpint (experiment->trials[0].outcomes[1].makespan, ==, 30000);
  g_assert_cmpint (experiment->trials[0].outcomes[2].makespan, ==, 34000);
  test_assert_contains (experiment->trials[1].outcomes[2].failure, "is not an order");
  g_assert_false (fs_program_is_approved (fs_experiment_get_method (experiment, 2)->method));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/experiment-file/round-trip", test_round_trip);
  g_test_add_func ("/experiment-file/cut-anywhere", test_cut_anywhere);
  g_test_add_func ("/experiment-file/damage", test_damage);
  g_test_add_func ("/experiment-file/version-1", test_version_1);
  return g_test_run ();
}
