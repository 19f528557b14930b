#include <math.h>
#include <string.h>

#include "fs-comparison-table.h"
#include "fs-job-file.h"
#include "fs-result-table-writer.h"
#include "fs-schedule-table.h"
#include "fs-trace-csv.h"
#include "support.h"

static FsResultTable *
new_awkward_table (void)
{
  FsResultTable *table = fs_result_table_new ("50 % <b>", "a_b&c");

  table->aside_id = "published";
  fs_result_table_add_column (table, "name", "Name #", FALSE);
  fs_result_table_add_column (table, "gap", "Gap", TRUE);
  fs_result_table_add_text (table, "=1+1")->is_strong = TRUE;
  fs_result_cell_set_aside (fs_result_table_add_number (table, -1.0 / 3, 2), 0.5, 1);
  fs_result_table_add_text (table, "[%s|\\x], {$}--");
  fs_result_table_add_number (table, NAN, 2);
  return table;
}

static void
assert_written (FsTableFormat format, const char *expected)
{
  g_autoptr (FsResultTable) table = new_awkward_table ();
  g_autofree char *text = fs_result_table_write (table, format);

  test_assert_contains (text, expected);
}

static void
test_names_stay_text (void)
{
  assert_written (FS_TABLE_CSV,
                  "name,gap,gap_published\n'=1+1,-0.333333333,0.5\n\"[%s|\\x], {$}--\",,\n");
  assert_written (
      FS_TABLE_MARKDOWN,
      "50 % \\<b\\>. a\\_b\\&c\n\n| Name \\# | Gap |\n|---|---:|\n| **=1+1** | -0.33 (0.5) |\n| \\[%s\\|\\\\x\\], {\\$}-- |  |\n");
  assert_written (FS_TABLE_LATEX, "\\caption{50 \\% \\textless{}b\\textgreater{}. a\\_b\\&c}");
  assert_written (FS_TABLE_LATEX,
                  "    {[}\\%s\\textbar{}\\textbackslash{}x{]}, \\{\\$\\}-{}-{} &  \\\\\n");
}

static void
test_clipboard_forms (void)
{
  g_autoptr (FsResultTable) table = new_awkward_table ();

  fs_result_table_add_text (table, "<i>&");
  fs_result_table_add_number (table, 2, 0);

  g_autofree char *html = fs_result_table_write_html (table);
  g_autofree char *tabbed = fs_result_table_write_tabbed (table);

  test_assert_contains (html, "<tr><td><b>'=1+1</b></td><td>-0.33 (0.5)</td></tr>");
  test_assert_contains (html, "<tr><td>&lt;i&gt;&amp;</td><td>2</td></tr>");
  test_assert_contains (tabbed, "\tGap\n'=1+1\t-0.33 (0.5)\n");
}

static void
test_schedule_reads_back (void)
{
  for (guint32 seed = 0; seed < 300; seed++)
    {
      g_autoptr (FsInstance) original = test_random_named_instance (seed, 8);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (original);
      g_autoptr (FsResultTable) table = fs_schedule_to_table (schedule);
      g_autofree char *csv = fs_result_table_write (table, FS_TABLE_CSV);
      g_autoptr (GBytes) bytes = g_bytes_new_static (csv, strlen (csv));
      g_autoptr (GError) error = NULL;
      g_autoptr (FsInstance) back = fs_jobs_read (bytes, NULL, &error);

      g_assert_no_error (error);
      test_assert_same_jobs (back, original);
    }
}

/* The times are worked out again from each row's own cells. */
static void
test_schedule_of_a_line (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (FsInstance) line = test_random_line (seed, 8);
      g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (line);
      g_autoptr (FsResultTable) table = fs_schedule_to_table (schedule);
      g_autofree char *csv = fs_result_table_write (table, FS_TABLE_CSV);
      g_auto (GStrv) rows = g_strsplit (g_strchomp (csv), "\n", -1);
      const guint n_stages = line->shop->n_stages;

      g_assert_cmpuint (g_strv_length (rows), ==, line->n_jobs + 1);
      for (guint job = 0; job < line->n_jobs; job++)
        {
          /* job, r, the times, q, type, each start and end, delivered */
          g_auto (GStrv) cells = g_strsplit (rows[job + 1], ",", -1);
          double at = g_ascii_strtod (cells[1], NULL);

          g_assert_cmpuint (g_strv_length (cells), ==, 3 * n_stages + 5);
          for (guint stage = 0; stage < n_stages; stage++)
            {
              const double start = g_ascii_strtod (cells[n_stages + 4 + 2 * stage], NULL);

              g_assert_cmpfloat (start, >=, at);
              at = g_ascii_strtod (cells[n_stages + 5 + 2 * stage], NULL);
              g_assert_cmpfloat_with_epsilon (at - start, g_ascii_strtod (cells[2 + stage], NULL),
                                              1e-4);
            }
          g_assert_cmpfloat_with_epsilon (at + g_ascii_strtod (cells[n_stages + 2], NULL),
                                          g_ascii_strtod (cells[3 * n_stages + 4], NULL), 1e-4);
        }
    }
}

/* Example B: h1 gives 33 and h2 37, against an optimum of 31. */
static void
test_comparison (void)
{
  g_autoptr (FsInstance) instance = test_example_b ();
  g_autoptr (FsComparison) comparison = test_compare (instance, "h1 h2 optimal", 1);
  g_autoptr (FsResultTable) table = fs_comparison_to_table (comparison);
  g_autofree char *text = fs_result_table_write (table, FS_TABLE_MARKDOWN);

  test_assert_contains (text, "The optimum is 31");
  test_assert_contains (text, "(H1) | 33 | 6.45 | 2 | ");
  test_assert_contains (text, "(H2) | 37 | 19.35 | 6 | ");
  test_assert_contains (text, "| **31** | 0.00 | 0 | ");
}

static void
test_trace_is_a_table (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  for (guint i = 0; i < fs_method_count (); i++)
    {
      g_autoptr (FsTrace) trace = NULL;
      g_autofree char *settings = g_strconcat (
          fs_method_at (i)->id,
          fs_method_at (i)->group == &fs_group_annealing ? " iterations=500" : "", NULL);
      g_autoptr (FsResult) result = test_solve (instance, settings, &trace);
      g_autofree char *csv =
          fs_trace_to_csv (&(FsTracePart){ trace, fs_method_at (i), fs_trace_get_length (trace) });
      g_autoptr (FsGrid) grid = fs_grid_new (csv, FS_DELIMITER_COMMA, NULL);

      g_assert_cmpuint (grid->n_rows, ==, fs_trace_get_length (trace) + 1);
      for (guint row = 1; row < grid->n_rows; row++)
        g_assert_cmpuint (grid->rows[row].width, ==, grid->rows[0].width);
      g_assert_cmpstr (fs_grid_get (grid, grid->n_rows - 1, 1), ==, "finish");
      g_assert_cmpstr (fs_grid_get (grid, grid->n_rows - 1, 3), ==,
                       fs_time_text (result->schedule->makespan).str);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/result-table/names-stay-text", test_names_stay_text);
  g_test_add_func ("/result-table/schedule-reads-back", test_schedule_reads_back);
  g_test_add_func ("/result-table/schedule-of-a-line", test_schedule_of_a_line);
  g_test_add_func ("/result-table/comparison", test_comparison);
  g_test_add_func ("/result-table/trace-is-a-table", test_trace_is_a_table);
  g_test_add_func ("/result-table/clipboard-forms", test_clipboard_forms);
  return g_test_run ();
}
