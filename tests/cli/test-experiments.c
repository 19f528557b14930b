/* Saved experiments, their parts, and the user's own programs, on the command line. */
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

#include "program.h"
#include "support.h"

#define X ".flowshop-experiment"
#define DESIGN                                                                                     \
  "experiment --family F3,F7 --jobs 9,12 --machines 2 --count 5 --method h1 --method ts4 --method annealing "
#define TABLES " --table gap --table shares --table first-best --table ranking --table pairs"
/* It adds a line to a file each time that it is run. */
#define COUNTER "--program \"sh -c 'echo >>calls; cut -d, -f1 | tail -n +2 | paste -sd,'\" "

static char *
read_file (const char *path)
{
  char *text = NULL;

  return g_file_get_contents (path, &text, NULL, NULL) ? text : g_strdup ("");
}

static gsize
measure (const char *path)
{
  g_autofree char *text = read_file (path);

  return strlen (text);
}

static void
assert_answer (const char *arguments, int status, const char *complaint)
{
  g_autoptr (Outcome) outcome = program_run (arguments);

  test_assert_contains (outcome->err, complaint);
  g_assert_cmpint (outcome->status, ==, status);
}

/* A row for each run, without its time. */
static char *
list_runs (const char *arguments)
{
  g_autofree char *command = g_strconcat (arguments, " --output -", NULL);
  g_autofree char *text = program_output (command);
  g_autoptr (GRegex) last_cell = g_regex_new (",[^,]*$", G_REGEX_MULTILINE, 0, NULL);

  return g_regex_replace_literal (last_cell, text, -1, 0, "", 0, NULL);
}

static void
assert_same_runs (const char *arguments, const char *expected)
{
  g_autofree char *runs = list_runs (arguments);
  g_autofree char *expected_runs = list_runs (expected);

  g_assert_cmpuint (strlen (runs), >, 1000);
  g_assert_cmpstr (runs, ==, expected_runs);
}

static void
test_parts_equal_the_whole (void)
{
  g_autofree char *whole = program_output (DESIGN TABLES);

  g_free (program_output (DESIGN "--part 1/3 -o p1" X TABLES));
  g_free (program_output (DESIGN "--part 2/3 -o p2" X TABLES " --threads 1"));
  g_free (program_output (DESIGN "--part 3/3 -o p3" X TABLES));

  g_autofree char *merged =
      program_output ("experiment --open p3" X " --open p1" X " --open p2" X " --open p1" X TABLES);
  g_assert_cmpstr (merged, ==, whole);
  assert_same_runs ("experiment --open p1" X " --open p2" X " --open p3" X, DESIGN);
  assert_answer ("experiment --open p1" X " --open p3" X, 0, "unfinished, with 13 of 20 instances");
  assert_same_runs ("experiment --open p1" X " --open p3" X " -o all" X, DESIGN);
  assert_same_runs ("experiment --open all" X, DESIGN);
}

static void
test_other_designs_are_refused (void)
{
  static const char *const others[][2] = {
    { "--seed 2", "other instances" },
    { "--count 6", "other instances" },
    { "--budget evaluations=50", "another budget" },
    { "--method h2", "other methods" },
    { "--sweep list-length=3,4", "other methods" },
  };

  g_free (program_output (DESIGN "--part 1/2 -o first" X));
  for (gsize i = 0; i < G_N_ELEMENTS (others); i++)
    {
      g_autofree char *command =
          g_strconcat (DESIGN "--part 2/2 -o second" X " ", others[i][0], NULL);

      g_free (program_output (command));
      assert_answer ("experiment --open first" X " --open second" X, 1, others[i][1]);
      g_unlink ("second" X);
    }

  const gsize size = measure ("first" X);
  assert_answer (DESIGN "--seed 2 -o first" X, 1, "another design");
  g_assert_cmpuint (measure ("first" X), ==, size);
  assert_answer (DESIGN "--table none -o never" X, 2, "is not one of");
  g_assert_false (g_file_test ("never" X, G_FILE_TEST_EXISTS));
  assert_answer (DESIGN "--sweep iterations=5,9 --budget time=1", 2, "cannot be swept");
  assert_answer ("experiment --open first" X " --count 3", 2, "--open takes the instances");
  assert_answer (DESIGN "--part 3/2", 2, "is not K/N");
  assert_answer (DESIGN "--hide h2", 2, "no method “h2”");
  assert_answer (DESIGN "--figure sweep -o a.svg", 2, "needs --sweep");
}

static void
test_only_what_is_missing_runs (void)
{
  g_unlink ("calls");
  g_free (program_output (DESIGN COUNTER "--part 1/2 -o added" X));
  g_assert_cmpuint (measure ("calls"), ==, 10);

  assert_answer ("experiment --open added" X " -o added" X, 1,
                 "If you trust it, add --program 'sh -c ");
  g_assert_cmpuint (measure ("calls"), ==, 10);
  g_free (program_output ("experiment --open added" X " -o added" X " " COUNTER));
  g_assert_cmpuint (measure ("calls"), ==, 20);

  g_free (program_output ("experiment --open added" X " -o added" X " --method neh"));
  g_free (program_output (DESIGN COUNTER "--method h2 -o added" X));
  g_assert_cmpuint (measure ("calls"), ==, 20);

  g_autofree char *table =
      program_output ("experiment --open added" X " --format csv --hide ts4 --hide program");
  g_assert_true (g_pattern_match_simple ("row,*\nh1,*\nannealing,*\nneh,*\nh2,*", table));
  g_assert_null (strstr (table, "ts4"));
}

static void
wait_until_gone (const char *number)
{
  g_autofree char *path = g_strdup_printf ("/proc/%s/stat", number);

  for (;; g_usleep (1000))
    {
      g_autofree char *state = read_file (path);

      if (state[0] == '\0' || strstr (state, ") Z ") != NULL)
        return;
    }
}

/* The program hangs on its eighth call, with a child of its own. */
static void
test_resumes_after_a_kill (void)
{
  g_autoptr (GSubprocessLauncher) launcher = program_new_launcher (G_SUBPROCESS_FLAGS_NONE);

  g_unlink ("calls");
  g_file_set_contents ("hang.sh",
                       "echo >>calls\n"
                       "if [ $(wc -l <calls) = 8 ]; then sleep 900 & echo $! >child; wait; fi\n"
                       "cut -d, -f1 | tail -n +2 | paste -sd,\n",
                       -1, NULL);

  g_autoptr (GSubprocess) doomed =
      program_start (launcher, DESIGN "--program 'sh hang.sh' --threads 1 -o killed" X);
  while (measure ("child") == 0)
    g_usleep (1000);
  assert_answer (DESIGN "--program 'sh hang.sh' -o killed" X, 1,
                 "Another window or command is writing");
  g_subprocess_force_exit (doomed);
  g_subprocess_wait (doomed, NULL, NULL);

  g_autofree char *child = read_file ("child");
  wait_until_gone (g_strchomp (child));
  assert_answer ("experiment --open killed" X, 0, "unfinished, with 7 of 20");
  g_free (program_output (DESIGN "--program 'sh hang.sh' -o killed" X));
  g_assert_cmpuint (measure ("calls"), ==, 21);
  assert_same_runs ("experiment --open killed" X, DESIGN "--program 'sh hang.sh'");
}

static void
shrink_disk (gpointer data G_GNUC_UNUSED)
{
  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 5000, 5000 });
}

static void
test_resumes_after_a_full_disk (void)
{
  g_autoptr (GSubprocessLauncher) launcher =
      program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);

  g_subprocess_launcher_set_child_setup (launcher, shrink_disk, NULL, NULL);

  g_autoptr (GSubprocess) process = program_start (launcher, DESIGN "-o full" X);
  g_autoptr (Outcome) outcome = program_finish (process, NULL);

  g_assert_cmpint (outcome->status, ==, 1);
  test_assert_contains (outcome->err, "The runs that were written are kept");
  assert_answer ("experiment --open full" X, 0, "unfinished");
  assert_same_runs (DESIGN "-o full" X, DESIGN);
}

static void
test_changed_file_is_noticed (void)
{
  g_assert_no_errno (g_mkdir ("shops", 0700));
  g_file_set_contents ("shops/a.csv", "job,r,a,b,q,type\nJ1,0,1,2,0,1\nJ2,0,3,1,0,1\n", -1, NULL);
  g_free (program_output ("experiment --folder shops --method h1 -o shops/own" X));
  g_free (program_output ("experiment --folder shops --method h2 -o shops/own" X));
  g_file_set_contents ("shops/a.csv", "job,r,a,b,q,type\nJ1,0,1,2,0,1\nJ2,0,3,9,0,1\n", -1, NULL);
  assert_answer ("experiment --folder shops --method h1 -o shops/own" X, 1,
                 "its “a.csv” has other jobs");
  g_file_set_contents ("shops/bad.csv", "job,a,b\nJ1,four,4\n", -1, NULL);
  assert_answer ("experiment --folder shops --method h1 -o bad" X, 1, "bad.csv: ");
  assert_answer ("experiment --open bad" X, 1, "bad.csv: ");
  g_unlink ("shops/bad.csv");
  g_unlink ("shops/a.csv");
  g_unlink ("shops/own" X);
  g_rmdir ("shops");
}

/* Whichever is refused, no run that one has reported is missing from the file. */
static void
test_two_writers (void)
{
  g_autoptr (GSubprocessLauncher) launcher =
      program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);

  for (guint i = 0; i < 10; i++)
    {
      g_autoptr (GSubprocess) first = program_start (launcher, DESIGN "--part 1/2 -o race" X);
      g_autoptr (GSubprocess) second = program_start (launcher, DESIGN "--part 2/2 -o race" X);
      g_autoptr (Outcome) one = program_finish (first, NULL);
      g_autoptr (Outcome) other = program_finish (second, NULL);

      if (one->status == 0 && other->status == 0)
        g_free (program_output ("experiment --open race" X));
      else
        test_assert_contains (one->status != 0 ? one->err : other->err,
                              "Another window or command");
      g_unlink ("race" X);
    }
}

#define FLAKY "--program \"sh -c 'test -e mended && cut -d, -f1 | tail -n +2 | paste -sd,'\" "

static void
test_failures_are_tried_again (void)
{
  assert_answer (DESIGN COUNTER FLAKY "-o failed" X, 1, "failed on 20 instances");
  assert_same_runs ("experiment --open failed" X
                    " --hide \"sh -c 'test -e mended && cut -d, -f1 | tail -n +2 | paste -sd,'\"",
                    DESIGN COUNTER);
  g_file_set_contents ("mended", "", -1, NULL);
  assert_answer ("experiment --open failed" X " -o again" X, 1, "To try its failed runs again");
  g_free (program_output ("experiment --open failed" X " -o again" X " " FLAKY));
  assert_same_runs ("experiment --open failed" X " --open again" X,
                    "experiment --open again" X " --open failed" X);
}

static void
test_changed_code_is_noticed (void)
{
  g_file_set_contents ("mine.sh", "cut -d, -f1 | tail -n +2 | paste -sd,", -1, NULL);

  g_autofree char *before = program_output (DESIGN "--program 'sh mine.sh' --part 1/2 -o edited" X);
  g_file_set_contents ("mine.sh", "cut -d, -f1 | tail -n +2 | sort | paste -sd,", -1, NULL);

  g_autofree char *after = program_output (DESIGN "--program 'sh mine.sh' -o edited" X
                                                  " --table ranking --format latex");
  g_assert_null (strstr (before, "Warning"));
  test_assert_contains (after, "a file of “sh mine.sh” changed between its runs");
  test_assert_contains (after, "$\\chi^2$");
}

static void
test_program (void)
{
  g_autofree char *json =
      program_output ("solve a.csv --program 'echo J1,J2,J3,J4,J5' --time-limit 77 --json");
  g_autoptr (Outcome) compared = program_run ("compare a.csv --method h1 --program false -o -");
  g_autoptr (Outcome) tried = program_run (DESIGN "--program false --table ranking --format csv");

  test_assert_contains (json, "\"makespan\": 34,");
  test_assert_contains (json, "\"time-limit\": \"77\"");
  test_assert_contains (json, "\"command\": \"echo J1,J2,J3,J4,J5\"");
  g_assert_cmpint (compared->status, ==, 1);
  test_assert_contains (compared->out, "\nh1,");
  g_assert_cmpint (tried->status, ==, 1);
  test_assert_contains (
      tried->err,
      "false failed on 20 instances, first on F3-n9-m2-s1: It ended with exit status 1.");
  test_assert_contains (tried->out, "\nannealing,");
  assert_answer ("solve a.csv --program 'echo J9'", 1, "no job is named “J9”");
  assert_answer ("solve a.csv --program x --method h1", 2, "takes the place");
  assert_answer ("compare a.csv --program x --budget evaluations=9", 2, "cannot be counted");
}

/* A study knows its family and CSV does not, so the same method may give two results. */
static void
test_family_is_shown (void)
{
  g_free (program_output ("generate --family F3 --jobs 9 --machines 2 -o f3.flowshop"));

  g_autofree char *table = program_output ("compare f3.flowshop --method annealing --seeds 3");
  g_autofree char *csv = program_output ("compare f3.flowshop --method annealing --seeds 3 -o -");
  g_autofree char *solved = program_output ("solve f3.flowshop --method annealing");

  g_assert_true (g_pattern_match_simple (
      "*Method * Mean  Spread  At optimum  Runs *(RS) · family=F3 *", table));
  g_assert_true (
      g_str_has_prefix (csv, "method,makespan,gap,above_optimum,seeds,mean_makespan,seconds,"));
  test_assert_contains (csv, " family=F3 ");
  test_assert_contains (solved, "family=F3");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/experiments/parts-equal-the-whole", test_parts_equal_the_whole);
  g_test_add_func ("/experiments/other-designs-are-refused", test_other_designs_are_refused);
  g_test_add_func ("/experiments/only-what-is-missing-runs", test_only_what_is_missing_runs);
  g_test_add_func ("/experiments/resumes-after-a-kill", test_resumes_after_a_kill);
  g_test_add_func ("/experiments/resumes-after-a-full-disk", test_resumes_after_a_full_disk);
  g_test_add_func ("/experiments/changed-file-is-noticed", test_changed_file_is_noticed);
  g_test_add_func ("/experiments/changed-code-is-noticed", test_changed_code_is_noticed);
  g_test_add_func ("/experiments/two-writers", test_two_writers);
  g_test_add_func ("/experiments/failures-are-tried-again", test_failures_are_tried_again);
  g_test_add_func ("/experiments/program", test_program);
  g_test_add_func ("/experiments/family-is-shown", test_family_is_shown);
  return program_run_tests ();
}
