/* A user's own program as a method. */
#include <glib/gstdio.h>

#include "fs-program.h"
#include "fs-study-file.h"
#include "support.h"

/* Long enough for any computer, and never reached by a test that passes. */
#define PATIENCE 60

static FsSettings
in_shell (const char *script)
{
  g_autofree char *quoted = g_shell_quote (script);
  g_autofree char *command = g_strconcat ("sh -c ", quoted, NULL);

  return fs_settings_default (fs_program_add (command, NULL));
}

static FsResult *
run_script (const char *script, double time_limit)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  return fs_solve (&(FsRequest){
      .instance = instance, .settings = in_shell (script), .time_limit = time_limit });
}

static void
test_orders_are_timed (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){
      .instance = instance,
      .settings = in_shell ("printf 'J1,J2,J3,J4,J5\\r\\n\\nJ1,J2,J3,J5,J4\\nJ1, J4, J3, J2, J5'"),
      .trace = trace,
  });
  g_autoptr (FsSchedule) expected = fs_schedule_new (instance, (const guint[]){ 0, 3, 2, 1, 4 });

  g_assert_null (result->failure);
  test_assert_same_schedule (result->schedule, expected);
  g_assert_cmpuint (fs_trace_get_length (trace), ==, 3);
  g_assert_cmpint (fs_trace_get_event (trace, 0)->makespan, ==, 34000);
}

static void
test_what_it_is_given (void)
{
  g_autoptr (FsResult) result =
      run_script ("echo $FLOWSHOP_SEED $FLOWSHOP_TIME_LIMIT >&2; head -n 2 >&2", 42.5);

  test_assert_contains (result->failure, "  1 42.5\n  job,r,a,b,q,type\n  J1,2,4,4,5,1");
}

static void
test_failures (void)
{
  static const char *const cases[][2] = {
    { "echo J1,J2,J3,J4,J5; echo J1,J1,J2,J3,J4", "Line 2 *“J1” comes twice." },
    { "echo J1,J2,J3,J4", "Line 1 *“J5” is missing*" },
    { "printf 'J1,J2,J3,J4,J5\\\\0x\\n'", "Line 1 *no job is named*" },
    { "echo J1,J2,J3,J4,J5; echo oh >&2; exit 3", "It ended with exit status 3.\n*\n  oh" },
    { "kill -SEGV $$", "It crashed, with signal 11*" },
    { "seq 1000 >&2; printf '\\033[2J' >&2",
      "It ended without printing an order.\n*\n  996\n*1000\n   [2J" },
    { "yes J1,J2,J3,J4,J5", "It floods its output: more than*" },
    { "yes ''", "It floods its output: more than*" },
    { "cat /dev/zero", "It floods its output: line 1*" },
    { "yes >&2", "It floods its standard error*" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FsResult) result = run_script (cases[i][0], PATIENCE);

      g_test_message ("%s", cases[i][0]);
      g_assert_cmpint (result->ending, ==, FS_ENDING_FAILED);
      g_assert_true (g_pattern_match_simple (cases[i][1], result->failure));
    }

  g_autoptr (FsResult) silent = run_script ("printf J1,J2; sleep 600", 0.1);
  test_assert_contains (silent->failure, "It printed no order in its 0.1 s");
}

static void
test_no_shell (void)
{
  static const char *const refused[] = {
    "", "  ", "a 'b", "a\nb", "a \xe2\x80\x8b b", "# a", "\xff"
  };
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsResult) result = fs_solve (
      &(FsRequest){ .instance = instance,
                    .settings = fs_settings_default (fs_program_add ("echo $HOME|cat", NULL)) });

  test_assert_contains (result->failure, "no job is named “$HOME|cat”");
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_null (fs_program_find (refused[i], NULL));
}

static gboolean
is_alive (const char *number)
{
  g_autofree char *path = g_strdup_printf ("/proc/%s/stat", number);
  g_autofree char *state = NULL;

  return g_file_get_contents (path, &state, NULL, NULL) && strstr (state, ") Z ") == NULL;
}

static void
stop_at_an_order (const FsProgress *progress, gpointer stop)
{
  *(atomic_bool *) stop = progress->best < FS_TIME_INFINITE;
}

/* Whether it is stopped, or leaves a child behind that holds its output open. */
static void
test_children_end (void)
{
  static const char *const endings[] = { "wait", "exit" };
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autofree char *path = NULL;

  g_close (g_file_open_tmp (NULL, &path, NULL), NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    {
      atomic_bool stop = FALSE;
      g_autofree char *number = NULL;
      g_autofree char *script = g_strdup_printf (
          "trap '' TERM; timeout 600 sleep 600 & sleep 0.1; echo $! >'%s'; echo 1,2,3,4,5; %s",
          path, endings[i]);
      g_autoptr (FsResult) result = fs_solve (&(FsRequest){ .instance = instance,
                                                            .settings = in_shell (script),
                                                            .time_limit = PATIENCE,
                                                            .stop = i == 0 ? &stop : NULL,
                                                            .on_progress = stop_at_an_order,
                                                            .progress_data = &stop });

      g_assert_null (result->failure);
      g_assert_cmpint (result->ending, ==, i == 0 ? FS_ENDING_STOPPED : FS_ENDING_COMPLETE);
      g_assert_true (g_file_get_contents (path, &number, NULL, NULL));
      for (guint waited = 0; is_alive (g_strchomp (number)); waited++)
        {
          g_assert_cmpuint (waited, <, PATIENCE * 1000UL);
          g_usleep (1000);
        }
    }
  g_unlink (path);
}

static void
test_failure_spoils_no_other_run (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsComparison) start = fs_comparison_new (instance);
  const FsSettings methods[] = {
    in_shell ("exit 1"),
    in_shell ("test $FLOWSHOP_SEED -lt 3 && echo 1,2,3,4,5"),
    test_settings ("h1"),
    test_settings ("ts4"),
  };
  g_autoptr (FsComparison) comparison = fs_comparison_run (&(FsComparisonRequest){
      .start = start, .methods = methods, .n_methods = G_N_ELEMENTS (methods), .n_seeds = 5 });

  g_assert_cmpuint (comparison->failures->len, ==, 2);
  g_assert_cmpuint (comparison->entries->len, ==, 3);
  g_assert_cmpuint (fs_comparison_get_entry (comparison, 0)->makespans->len, ==, 2);
  g_assert_cmpuint (fs_comparison_get_entry (comparison, 2)->makespans->len, ==, 5);
}

static void
test_stored_command_needs_a_yes (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsStudy) empty = fs_study_new_for_jobs (instance);
  const FsRecord run = { .schedule = empty->schedule,
                         .settings =
                             fs_settings_default (fs_program_find ("echo 5,4,3,2,1", NULL)) };
  g_autoptr (FsStudy) study = fs_study_with_record (empty, &run);
  g_autoptr (GBytes) bytes = fs_study_write (study, NULL);
  g_auto (FsReadAttempt) attempt = { 0 };
  g_autoptr (FsStudy) read = fs_study_read (bytes, NULL, &attempt, NULL);
  const FsRequest request = { .instance = instance,
                              .settings = ((const FsRecord *) read->records->pdata[0])->settings };
  g_autoptr (FsResult) refused = fs_solve (&request);

  g_assert_cmpstr (request.settings.method->command, ==, "echo 5,4,3,2,1");
  test_assert_contains (refused->failure, "you have not allowed it");
  fs_program_approve (request.settings.method);

  g_autoptr (FsResult) result = fs_solve (&request);
  g_assert_null (result->failure);
}

typedef struct
{
  FsTime optimum;
  atomic_bool stop;
} Goal;

static void
stop_at_goal (const FsProgress *progress, gpointer data)
{
  Goal *goal = data;

  goal->stop = progress->best <= goal->optimum;
}

/* It gets to the optimum only if it times orders as we do, and writes any name so that we read it.
 */
static void
test_example (void)
{
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "..", "data", "examples", "mine.py", NULL);
  g_autofree char *quoted = g_shell_quote (path);
  g_autofree char *command = g_strconcat ("python3 ", quoted, NULL);

  for (guint32 seed = 1; seed <= 16; seed++)
    {
      g_autoptr (FsInstance) instance =
          seed % 2 == 0 ? test_random_line (seed, 3) : test_random_named_instance (seed, 3);
      g_autoptr (FsResult) best = test_solve (instance, "optimal", NULL);
      Goal goal = { .optimum = best->schedule->makespan };
      g_autoptr (FsResult) result =
          fs_solve (&(FsRequest){ .instance = instance,
                                  .settings = fs_settings_default (fs_program_add (command, NULL)),
                                  .time_limit = PATIENCE,
                                  .stop = &goal.stop,
                                  .on_progress = stop_at_goal,
                                  .progress_data = &goal });

      g_assert_cmpstr (result->failure, ==, NULL);
      g_assert_cmpint (result->schedule->makespan, ==, goal.optimum);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/program/orders-are-timed", test_orders_are_timed);
  g_test_add_func ("/program/what-it-is-given", test_what_it_is_given);
  g_test_add_func ("/program/failures", test_failures);
  g_test_add_func ("/program/no-shell", test_no_shell);
  g_test_add_func ("/program/children-end", test_children_end);
  g_test_add_func ("/program/failure-spoils-no-other-run", test_failure_spoils_no_other_run);
  g_test_add_func ("/program/stored-command-needs-a-yes", test_stored_command_needs_a_yes);
  g_test_add_func ("/program/example", test_example);
  return g_test_run ();
}
