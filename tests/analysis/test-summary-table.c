/* The tables of an experiment, against figures worked out on paper for two instances.
 *
 * Example C has the bounds 31, 29, 30, 32, 32, and 32 with preemption. Its two orders give 39 and
 * 38; Johnson's rule takes the first. The other instance is one job, and all its figures are 10. */
#include "fs-experiment-run.h"
#include "fs-result-table-writer.h"
#include "fs-summary-table.h"
#include "fs-trial-table.h"
#include "support.h"

static FsInstance *
load (const FsTrial *trial, GBytes *data G_GNUC_UNUSED, GPtrArray *notes G_GNUC_UNUSED,
      char **checksum G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  static const gint64 one_job[][5] = { { 1, 2, 3, 4, 1 } };

  return g_str_equal (trial->path, "c") ? test_example_c () : test_instance (one_job, 1);
}

static FsExperimentDesign *
new_design (const char *methods)
{
  FsExperimentDesign *design = fs_experiment_design_new_thesis ();
  g_auto (GStrv) texts = g_strsplit (methods, ",", -1);

  g_array_set_size (design->methods, g_strv_length (texts));
  for (guint i = 0; texts[i] != NULL; i++)
    g_array_index (design->methods, FsSettings, i) = test_settings (texts[i]);
  return design;
}

static FsExperiment *
run_on_both (const char *methods)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  FsExperimentDesign *design = new_design (methods);

  design->folder = g_strdup (".");
  g_ptr_array_add (paths, (gpointer) "c");
  g_ptr_array_add (paths, (gpointer) "=one");

  g_autoptr (GBytes) nothing = g_bytes_new (NULL, 0);
  FsExperiment *experiment = fs_experiment_new_for_files (design, paths, load, nothing);
  fs_experiment_run (experiment, &(FsExperimentRequest){ 0 });
  return experiment;
}

static const FsSummaryKind *
find_summary_kind (const char *id)
{
  guint index = 0;

  while (!g_str_equal (fs_summary_kind_at (NULL, index)->id, id))
    index++;
  return fs_summary_kind_at (NULL, index);
}

static void
assert_table (const char *methods, const char *summary_kind, const char *rows)
{
  g_autoptr (FsExperiment) experiment = run_on_both (methods);
  g_autoptr (FsSummaryTable) summary = fs_summary_table_new (
      experiment, find_summary_kind (summary_kind), (FsFilter){ 0 }, FS_BY_JOBS);
  g_autofree char *text = fs_result_table_write (summary->table, FS_TABLE_CSV);
  g_autofree char *expected = g_strconcat ("row,n1,n2,all\n", rows, NULL);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_gaps (void)
{
  /* 7/32 and 6/32. */
  assert_table ("johnson,optimal", "gap", "johnson,0,21.875,10.9375\noptimal,0,18.75,9.375\n");
  assert_table ("johnson", "at-bound", "instances,1,1,2\njohnson,1,0,1\n");
  assert_table ("johnson,neh-full,optimal", "heuristics", "johnson,1,2,2\nneh-full,1,1,1\n");
}

static void
test_shares (void)
{
  assert_table ("johnson,optimal", "shares",
                "proved,1,1,2\nbound,0,18.75,9.375\njohnson,0,3.125,1.5625\noptimal,0,0,0\n");
  /* The best makespan found is not the optimum until it is proved. */
  assert_table ("neh-full", "shares", "proved,1,0,1\nbound,0,,0\nneh-full,0,,0\n");
}

static void
test_bounds (void)
{
  assert_table (
      "h1", "bounds",
      "lb1,100,0,50\nlb2,100,0,50\nlb3,100,0,50\nlb4,100,100,100\nlb5,100,100,100\njackson,0,0,0\n");
}

/* With two jobs the walk goes to and fro between 38 and 39, and −1 / ln 0.99 = 99.4991625. */
static void
test_worsening (void)
{
  assert_table ("h1", "worsening",
                "worsening,,1,1\nworsening_deviation,,,\ntemperature,,99.4991625,99.4991625\n"
                "worse,0,50,25\nno_better,100,50,75\nmetropolis_tests,2000,1000,1500\n");
}

static void
test_deviation (void)
{
  g_autoptr (FsExperiment) experiment = run_on_both ("johnson");
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, (FsFilter){ 0 });
  const FsMeasure measure = { .read = fs_trial_get_thesis_gap, .total = FS_TOTAL_DEVIATION };

  g_assert_cmpfloat_with_epsilon (fs_measure_total (&measure, trials), 21.875 / G_SQRT2, 1e-9);
}

static void
test_runs (void)
{
  g_autoptr (FsExperiment) experiment = run_on_both ("johnson,optimal");
  g_autoptr (FsResultTable) table = fs_experiment_to_table (experiment);
  g_autofree char *text = fs_result_table_write (table, FS_TABLE_CSV);

  g_assert_cmpuint (fs_result_table_count_rows (table), ==, 4);
  test_assert_contains (text, "\nc,2,1,32,38,32,,,johnson,0,1,0,39,21.875,");
  test_assert_contains (text, "\n'=one,1,1,10,10,10,,,optimal,");
}

static const char *
find_aside (const FsSummaryTable *summary, guint row, guint column)
{
  return fs_result_table_get_cell (summary->table, row, column)->exact_aside;
}

/* Tables 3.13, 3.17 and 3.19 of the thesis, for F1 with five machines. */
static void
test_published (void)
{
  FsExperimentDesign *design = new_design ("h1,ts1 seed=2,ts1 kicks=off,h2");

  design->families.length = design->machines.length = 1;
  design->sizes.length = 2;
  design->count = 2;
  design->calibrates = FALSE;

  g_autoptr (FsExperiment) experiment = fs_experiment_new (design);
  fs_experiment_run (experiment, &(FsExperimentRequest){ 0 });

  g_autoptr (FsSummaryTable) gaps =
      fs_summary_table_new (experiment, find_summary_kind ("gap"), (FsFilter){ 0 }, FS_BY_JOBS);
  g_assert_cmpstr (find_aside (gaps, 0, 1), ==, "1.08");
  g_assert_cmpstr (find_aside (gaps, 0, 2), ==, "0.23");
  g_assert_cmpstr (find_aside (gaps, 0, 3), ==, "0.655");
  g_assert_cmpstr (find_aside (gaps, 1, 1), ==, "0.05");
  g_assert_null (find_aside (gaps, 2, 1));

  /* 18 of 20 is 1.8 of 2. */
  g_autoptr (FsSummaryTable) hits = fs_summary_table_new (
      experiment, find_summary_kind ("at-bound"), (FsFilter){ 0 }, FS_BY_JOBS);
  g_assert_cmpstr (find_aside (hits, 2, 1), ==, "1.8");

  g_autoptr (FsSummaryTable) ranks = fs_summary_table_new (
      experiment, find_summary_kind ("heuristics"), (FsFilter){ 0 }, FS_BY_FAMILY);
  g_assert_cmpstr (find_aside (ranks, 0, 1), ==, "1");
  g_assert_null (find_aside (ranks, 1, 1));
}

/* Only the window shades cells. The terminal prints the same note as the exports. */
static void
test_text_mentions_no_shade (void)
{
  g_autoptr (FsExperiment) experiment = run_on_both ("johnson");

  for (guint i = 0; i < fs_summary_kind_count (NULL); i++)
    {
      g_autoptr (FsSummaryTable) summary = fs_summary_table_new (
          experiment, fs_summary_kind_at (NULL, i), (FsFilter){ 0 }, FS_BY_JOBS);

      g_assert_null (strstr (summary->table->note, "shade"));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/summary-table/gaps", test_gaps);
  g_test_add_func ("/summary-table/shares", test_shares);
  g_test_add_func ("/summary-table/bounds", test_bounds);
  g_test_add_func ("/summary-table/worsening", test_worsening);
  g_test_add_func ("/summary-table/deviation", test_deviation);
  g_test_add_func ("/summary-table/runs", test_runs);
  g_test_add_func ("/summary-table/published", test_published);
  g_test_add_func ("/summary-table/text-mentions-no-shade", test_text_mentions_no_shade);
  return g_test_run ();
}
